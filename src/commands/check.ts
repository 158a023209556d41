import { ConfigError } from "../common/errors.ts";
import { type Checkup, checkConfig, warnAtSetting } from "../contract/check.ts";
import type { Tree } from "../git/tree.ts";
import { loadInstructions } from "../kb/instructions.ts";
import type { Host } from "./host.ts";
import { gatherKnowledge } from "./knowledge.ts";

/** The check of the files, and then all else that a review loads: shared KBs and instruction files. */
export async function checkSetup(host: Host, tree: Tree): Promise<Checkup> {
  const configDir = host.options["config-dir"];
  const checkup = await checkConfig(tree, configDir);
  const { contract, flaws } = checkup;
  const paths = (await tree.list()).map(({ path }) => path);
  await loadInstructions(tree, paths).catch((error) => {
    if (!(error instanceof ConfigError)) throw error;
    for (const problem of error.problems) flaws.push({ ...problem, severity: "error" });
  });
  if (!contract?.review.settings.knowledge.length || flaws.some(({ severity }) => severity === "error")) return checkup;

  const { notices } = await gatherKnowledge(host, contract, tree, [], null);
  for (const notice of notices) flaws.push(await warnAtSetting(tree, configDir, "knowledge", notice));
  return checkup;
}
