import type { Contract } from "../contract/contract.ts";
import type { Tree } from "../git/tree.ts";
import type { GitHub } from "../github/client.ts";
import type { Entry } from "../kb/entry.ts";
import { loadInstructions } from "../kb/instructions.ts";
import { loadKnowledge } from "../kb/load.ts";
import type { Host } from "./host.ts";

/** Every layer of knowledge that bears on the paths. */
export async function gatherKnowledge(
  { options }: Host,
  contract: Contract,
  base: Tree,
  paths: string[],
  _github: GitHub | null,
): Promise<{ knowledge: Entry[]; notices: string[] }> {
  const layers = await Promise.all([loadKnowledge(base, options["config-dir"]), loadInstructions(base, paths)]);
  const notices = contract.review.settings.knowledge.map((name) => `The shared knowledge base ${name} was not read.`);
  return { knowledge: layers.flat(), notices };
}
