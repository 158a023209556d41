import { posix } from "node:path";
import { ConfigError, UserError } from "../../common/errors.ts";
import { loadContract } from "../../contract/load.ts";
import { type Case, casesIn, rulesOf } from "../../explain/cases.ts";
import { tellRule } from "../../explain/rule.ts";
import { type Passage, type Story, tellStory } from "../../explain/story.ts";
import { readOrigin } from "../../git/origin.ts";
import type { Repository } from "../../git/repository.ts";
import { ask } from "../../git/run.ts";
import type { Tree } from "../../git/tree.ts";
import type { GitHub } from "../../github/client.ts";
import { siteOfOrigin } from "../../github/site.ts";
import { DECISIONS } from "../../state/decision-log.ts";
import { type Format, listJournals, readRecords } from "../../state/journal.ts";
import { knowledgeFolder, subjectFolder } from "../../state/layout.ts";
import { PROMOTIONS, type PromotionRecord } from "../../state/outcomes.ts";
import type { Host } from "../host.ts";
import { gatherKnowledge } from "../knowledge.ts";
import { scopeOf } from "../options.ts";
import { connectRemote } from "../remote.ts";
import { cloneHistory } from "./history.ts";

const IDS_OFFERED = 10;

/** The findings of the pull request that `pr-number` names, or else of the branch that is checked out. */
export async function listLocally(host: Host, clone: Repository, states: Tree[]): Promise<Case[]> {
  const pull = host.options["pr-number"];
  const subject = pull ? { pull } : { branch: await clone.branchName() };
  const folder = subjectFolder(subject, scopeOf(host.options));
  const cases: Case[] = [];
  for (const state of states) {
    const paths = (await listJournals(DECISIONS, state, folder)).get(folder) ?? [];
    cases.push(...casesIn(await readAll(host, state, DECISIONS, paths)));
  }
  if (cases.length > 0) return cases;
  throw new UserError(
    "pull" in subject
      ? `The decision log holds no finding for pull request ${pull}.`
      : `No local review of ${subject.branch} has a finding. Give an id, or list a pull request's with --pr-number.`,
  );
}

/** The same code raises the same id anywhere, so an id has a story for each pull request or branch that had it. */
export async function explainLocally(host: Host, clone: Repository, states: Tree[], given: string): Promise<Story[]> {
  const prefix = given.trim().toLowerCase();
  if (!/^[\da-f]+$/.test(prefix)) {
    throw new UserError(
      `"${given}" is not a finding's id. An id ends the small print under a finding, and --pr-number lists them.`,
    );
  }
  const matches = (await Promise.all(states.map((state) => findCases(host, state, prefix)))).flat();
  const titles = new Map(matches.map(({ found }) => [found.id, found.claim.title]));
  if (titles.size === 0) {
    throw new UserError(`No finding's id starts with ${prefix}. List a pull request's ids with --pr-number alone.`);
  }
  if (titles.size > 1) {
    const some = [...titles].slice(0, IDS_OFFERED).map(([id, title]) => `  ${id}  ${title}`);
    throw new UserError(`${titles.size} ids start with ${prefix}. Give more of the one you mean:\n${some.join("\n")}`);
  }

  const promotions = (await Promise.all(states.map((state) => readPromotions(host, state)))).flat();
  const stories = matches.map(async ({ found, subject }) =>
    tellStory(found, subject, await tellRules(host, clone, found, promotions)),
  );
  return Promise.all(stories);
}

async function findCases(host: Host, state: Tree, prefix: string): Promise<{ found: Case; subject: string }[]> {
  const pull = host.options["pr-number"];
  const below = pull ? subjectFolder({ pull }, scopeOf(host.options)) : "pulls";
  // A finding that never passed validation goes by the hash of its entry.
  const needles = [`"finding":"${prefix}`, `"hash":"${prefix}`];
  const hits = await state.search(needles, { paths: [below], limit: Number.POSITIVE_INFINITY });
  const folders = new Set(hits.map(({ path }) => posix.dirname(path)));
  const matches: { found: Case; subject: string }[] = [];
  for (const [folder, paths] of await listJournals(DECISIONS, state, below)) {
    const cases = folders.has(folder) ? casesIn(await readAll(host, state, DECISIONS, paths)) : [];
    const [, shard, name] = folder.split("/");
    const subject = shard === "local" ? `the local branch ${name}` : `pull request ${name}`;
    matches.push(...cases.filter(({ id }) => id.startsWith(prefix)).map((found) => ({ found, subject })));
  }
  return matches;
}

async function readPromotions(host: Host, state: Tree): Promise<PromotionRecord[]> {
  const folder = knowledgeFolder(scopeOf(host.options));
  const journal = (await listJournals(PROMOTIONS, state, folder)).get(folder) ?? [];
  return (await readAll(host, state, PROMOTIONS, journal)).sort((a, b) => a.time.localeCompare(b.time));
}

async function readAll<Record>({ log }: Host, state: Tree, format: Format<Record>, paths: string[]): Promise<Record[]> {
  const { records, damage } = await readRecords(format, state, paths);
  for (const message of damage) log.warn(message);
  return records;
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
  const github = await connectOrigin(host, clone);
  const passages = rules.map(async (rule): Promise<Passage> => {
    const time = found.entries.findLast(({ decision }) => decision.rule === rule)?.time;
    const commit = (await ask(clone.git, ["rev-list", "-1", "--first-parent", `--before=${time}`, base])) || base;
    const tree = clone.tree(commit);
    try {
      const contract = await loadContract(tree, configDir);
      const { knowledge, notices } = await gatherKnowledge(host, contract, tree, [found.claim.path], null);
      for (const notice of notices) host.log.warn(notice);
      const history = await cloneHistory(clone, commit, github);
      return await tellRule(rule, { tree, configDir, contract, knowledge, promotions, history });
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const fact = `The rules at ${commit.slice(0, 7)} cannot be read. ${error.message}`;
      return { heading: `Rule ${rule}`, facts: [fact] };
    }
  });
  return Promise.all(passages);
}

async function connectOrigin(host: Host, { git }: Repository): Promise<GitHub | null> {
  const origin = host.options["github-token"] && (await readOrigin(git));
  const site = origin && siteOfOrigin(host.env, origin);
  return site ? connectRemote(host, site).github : null;
}
