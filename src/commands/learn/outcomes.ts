import { isDeepStrictEqual } from "node:util";
import { digest } from "../../common/digest.ts";
import { truncate } from "../../common/text.ts";
import type { Stance } from "../../contract/answers/learn.ts";
import { unlessMissing } from "../../github/errors.ts";
import { getMergeBase } from "../../github/pulls.ts";
import type { PullRequest } from "../../github/types.ts";
import { outcomeOf } from "../../learn/signals.ts";
import { squeeze } from "../../review/anchor.ts";
import { Journal } from "../../state/journal.ts";
import { subjectFolder } from "../../state/layout.ts";
import { CASES } from "../../state/learning.ts";
import { OUTCOMES, type OutcomeRecord } from "../../state/outcomes.ts";
import type { FindingRecord, Memory } from "../../state/review-memory.ts";
import type { Feedback } from "./feedback.ts";
import type { Sitting } from "./sitting.ts";

export interface Aftermath {
  feedback: Feedback;
  stances: Map<string, Stance>;
  memory: Memory;
  lesson: string | null;
}

type Fate = Omit<OutcomeRecord, "pull" | "time" | "base" | "lesson">;

const TITLE_CHARACTERS = 200;

/** Adds the outcomes that are new or changed to the run's result, and keeps the findings that a backtest can use. */
export async function recordOutcomes(sitting: Sitting, pull: PullRequest, aftermath: Aftermath): Promise<void> {
  const { github, ledger, result, scope } = sitting;
  const journal = new Journal(OUTCOMES, subjectFolder({ pull: pull.number }, scope));
  const stored = new Map((await journal.read(ledger.snapshot)).records.map((record) => [record.id, record]));
  keepCases(sitting, pull.number, aftermath);

  const bases = new Map<string | null, string | null>([[null, null]]);
  for (const fate of fatesOf(pull, aftermath)) {
    const { id, head, outcome } = fate;
    const before = stored.get(id);
    // While the pull request is open, someone may yet answer.
    if (outcome === "ignored" && pull.state === "open" && !before) continue;
    const lesson = outcome === "rejected" || outcome === "missed" ? aftermath.lesson : null;
    if (isDeepStrictEqual([before?.outcome, before?.lesson], [outcome, lesson])) continue;

    if (head !== null && !bases.has(head)) {
      bases.set(
        head,
        await unlessMissing(getMergeBase(github, { base: pull.base, head: { ...pull.head, sha: head } })),
      );
    }
    result.outcomes.push({
      ...fate,
      pull: pull.number,
      time: new Date().toISOString(),
      base: bases.get(head) ?? null,
      lesson,
    });
  }
}

function keepCases({ ledger }: Sitting, pull: number, { feedback, stances }: Aftermath): void {
  for (const reception of feedback.receptions) {
    const { finding, lines, url } = reception;
    const outcome = outcomeOf(reception, stances);
    if (outcome === "ignored") ledger.cases.delete(CASES.keyOf({ pull, url, outcome: "fixed", finding, lines }));
    else if (outcome) ledger.cases.put({ pull, url, outcome, finding, lines });
  }
}

function fatesOf(pull: PullRequest, { feedback: { receptions, misses }, stances, memory }: Aftermath): Fate[] {
  const threaded = receptions.flatMap((reception) => {
    const outcome = outcomeOf(reception, stances);
    return outcome ? [{ ...describe(reception.finding), outcome, head: reception.commit, url: reception.url }] : [];
  });
  const listedOnly = memory.findings
    .filter(({ id, status }) => status !== "dropped" && !receptions.some(({ finding }) => finding.id === id))
    .map((finding): Fate => {
      return {
        ...describe(finding),
        outcome: finding.status === "fixed" ? "fixed" : "ignored",
        head: null,
        url: pull.url,
      };
    });
  const missed = misses.map(({ signal, thread: { path, original }, quote }): Fate => {
    const title = truncate(squeeze(signal.text), TITLE_CHARACTERS);
    const unknown = { severity: null, category: null, rule: null };
    const place = { head: original.commit, path, line: original.line, quote, url: signal.url };
    return { id: digest(["miss", signal.url], 10), outcome: "missed", title, ...place, ...unknown };
  });
  return [...threaded, ...listedOnly, ...missed];
}

function describe({
  id,
  path,
  start_line,
  quote,
  title,
  severity,
  category,
  rule,
}: FindingRecord): Omit<Fate, "outcome" | "head" | "url"> {
  return { id, path, line: start_line, quote, title, severity, category, rule };
}
