import type { Tree } from "../git/tree.ts";
import { listJournals, readRecords } from "../state/journal.ts";
import { OUTCOMES, type OutcomeRecord } from "../state/outcomes.ts";
import type { RepositoryCase } from "./cases.ts";

const LISTS = {
  fixed: "expected",
  accepted: "expected",
  missed: "expected",
  rejected: "wrong",
  ignored: null,
} as const;

/** A case for each diff whose findings the team took a stand on. Silence labels nothing. */
export async function casesFromOutcomes(
  states: Tree[],
  scope: string,
  repository: string,
): Promise<{ cases: RepositoryCase[]; notices: string[] }> {
  const { records, damage } = await readOutcomes(states, scope);
  const latest = new Map(records.map((record) => [`${record.pull} ${record.id}`, record]));
  const cases = new Map<string, RepositoryCase>();
  const notices = [...damage];
  for (const { id: finding, pull, base, head, outcome, path, line, title, quote } of latest.values()) {
    const list = LISTS[outcome];
    if (list && base && head) {
      const id = `pull-${pull}-${base.slice(0, 7)}-${head.slice(0, 7)}`;
      const found = cases.get(id) ?? { id, repository, base, head, expected: [], wrong: [] };
      found[list].push({ path, ...(line && { line }), text: quote ? `${title}\nOn this code: ${quote}` : title });
      cases.set(id, found);
    } else if (list) {
      notices.push(`The outcome of ${finding} in pull request ${pull} names no commits, and was left out.`);
    }
  }
  return { cases: [...cases.values()], notices };
}

/** Oldest first. */
async function readOutcomes(states: Tree[], scope: string): Promise<{ records: OutcomeRecord[]; damage: string[] }> {
  const readings = [];
  for (const state of states) {
    for (const [folder, paths] of await listJournals(OUTCOMES, state, "pulls")) {
      if (folder.endsWith(`/${scope}`)) readings.push(await readRecords(OUTCOMES, state, paths));
    }
  }
  return {
    records: readings.flatMap(({ records }) => records).sort((a, b) => Date.parse(a.time) - Date.parse(b.time)),
    damage: readings.flatMap(({ damage }) => damage),
  };
}
