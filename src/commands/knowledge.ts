import type { Contract } from "../contract/contract.ts";
import type { Tree } from "../git/tree.ts";
import type { GitHub } from "../github/client.ts";
import { loadInstructions } from "../kb/instructions.ts";
import { loadKnowledge } from "../kb/load.ts";
import type { Host } from "./host.ts";

import type { Gathered } from "./shared-knowledge.ts";

/** Every layer of knowledge that bears on the paths. */
export async function gatherKnowledge(
  host: Host,
  contract: Contract,
  base: Tree,
  paths: string[],
  github: GitHub | null,
): Promise<Gathered> {
  const [{ knowledge, notices }, instructions] = await Promise.all([
    loadLayers(host, [...new Set(contract.review.settings.knowledge)], base, github),
    loadInstructions(base, paths),
  ]);
  return { knowledge: [...knowledge, ...instructions], notices };
}

async function loadLayers(host: Host, names: string[], base: Tree, github: GitHub | null): Promise<Gathered> {
  if (names.length === 0) return { knowledge: await loadKnowledge(base, host.options["config-dir"]), notices: [] };
  // It brings GitHub's client, which a local review otherwise does without.
  const { loadWithShared } = await import("./shared-knowledge.ts");
  return loadWithShared(host, names, base, github);
}
