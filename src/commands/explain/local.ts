import { posix } from "node:path";
import { ConfigError, UserError } from "../../common/errors.ts";
import { loadContract } from "../../contract/load.ts";
import { listLogs } from "../../explain/audit.ts";
import { type Case, casesIn, rulesOf } from "../../explain/cases.ts";
import { tellRule } from "../../explain/rule.ts";
import { type Passage, type Story, tellStory } from "../../explain/story.ts";
import type { Repository } from "../../git/repository.ts";
import { ask } from "../../git/run.ts";
import type { Tree } from "../../git/tree.ts";
import { DECISIONS } from "../../state/decision-log.ts";
import { type Format, parseRecords } from "../../state/journal.ts";
import { PROMOTIONS, type PromotionRecord } from "../../state/outcomes.ts";
import type { Host } from "../host.ts";
import { gatherKnowledge } from "../knowledge.ts";
import { scopeOf } from "../options.ts";
import { cloneHistory } from "./history.ts";

/** The same code raises the same id anywhere, so an id has a story for each pull request or branch that had it. */
export async function explainLocally(host: Host, clone: Repository, states: Tree[], given: string): Promise<Story[]> {
  const prefix = given.trim().toLowerCase();
  if (!/^[\da-f]+$/.test(prefix)) {
    throw new UserError(`"${given}" is not a finding's id. The id ends the small print under a finding.`);
  }
  const matches: { found: Case; folder: string }[] = [];
  const promotions: PromotionRecord[] = [];
  for (const state of states) {
    const hits = await state.search([`"finding":"${prefix}`], { paths: ["pulls"], limit: Number.POSITIVE_INFINITY });
    const folders = new Set(hits.map(({ path }) => posix.dirname(path)));
    for (const [folder, paths] of await listLogs(state)) {
      const cases = folders.has(folder) ? casesIn(await readAll(host, state, DECISIONS, paths)) : [];
      matches.push(...cases.filter(({ id }) => id.startsWith(prefix)).map((found) => ({ found, folder })));
    }
    const files = (await state.list(`knowledge/${scopeOf(host.options)}`)).map(({ path }) => path);
    const journal = files.filter((path) => posix.basename(path).startsWith(`${PROMOTIONS.name}.`));
    promotions.push(...(await readAll(host, state, PROMOTIONS, journal)));
  }

  const titles = new Map(matches.map(({ found }) => [found.id, found.claim.title]));
  if (titles.size === 0)
    throw new UserError(`No finding's id starts with ${prefix}. Check the id, and --state-branch.`);
  if (titles.size > 1) {
    const some = [...titles].slice(0, 10).map(([id, title]) => `  ${id}  ${title}`);
    throw new UserError(`${titles.size} ids start with ${prefix}. Give more of the one you mean:\n${some.join("\n")}`);
  }
  const stories = matches.map(async ({ found, folder }) => {
    const [, shard, name] = folder.split("/");
    const subject = shard === "local" ? `the local branch ${name}` : `pull request ${name}`;
    return tellStory(found, subject, await tellRules(host, clone, found, promotions));
  });
  return Promise.all(stories);
}

async function readAll<Record>({ log }: Host, state: Tree, format: Format<Record>, paths: string[]): Promise<Record[]> {
  const files = paths.map(async (path) => parseRecords(format, path, (await state.read(path)) ?? Buffer.alloc(0)));
  const readings = await Promise.all(files);
  for (const message of readings.flatMap(({ damage }) => damage)) log.warn(message);
  return readings.flatMap(({ records }) => records);
}

/** Each rule as the main branch had it when it was cited, since it may have changed or gone. */
async function tellRules(
  host: Host,
  clone: Repository,
  found: Case,
  promotions: PromotionRecord[],
): Promise<Passage[]> {
  const rules = rulesOf(found);
  if (rules.length === 0) return [];
  const configDir = host.options["config-dir"];
  const base = await clone.resolve(await clone.defaultBase().catch(() => "HEAD"));
  const passages = rules.map(async (rule): Promise<Passage> => {
    const time = found.entries.findLast(({ decision }) => decision.rule === rule)?.time;
    const commit = (await ask(clone.git, ["rev-list", "-1", "--first-parent", `--before=${time}`, base])) || base;
    const tree = clone.tree(commit);
    try {
      const contract = await loadContract(tree, configDir);
      const { knowledge, notices } = await gatherKnowledge(host, contract, tree, [found.claim.path], null);
      for (const notice of notices) host.log.warn(notice);
      return await tellRule(rule, {
        tree,
        configDir,
        contract,
        knowledge,
        promotions,
        history: cloneHistory(clone, commit),
      });
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      return {
        heading: `Rule ${rule}`,
        facts: [`The rules at ${commit.slice(0, 7)} cannot be read. ${error.message}`],
      };
    }
  });
  return Promise.all(passages);
}
