import { digest } from "../../common/digest.ts";
import type { Stance } from "../../contract/answers/learn.ts";
import type { Comment, Discussion, PullRequest } from "../../github/types.ts";
import { outcomeOf, type Signal } from "../../learn/signals.ts";
import type { Lesson } from "../../render/lesson.ts";
import { MAX_STRIKES } from "../../review/standing.ts";
import { DECISIONS } from "../../state/decision-log.ts";
import { Journal } from "../../state/journal.ts";
import { lessonPath, subjectFolder } from "../../state/layout.ts";
import { STUDIES, type Study } from "../../state/learning.ts";
import { readMemory } from "../../state/review-memory.ts";
import { concededIn, isByPerson } from "../review/replies.ts";
import { type Feedback, readFeedback } from "./feedback.ts";
import { recordOutcomes } from "./outcomes.ts";
import { attempt, type Sitting } from "./sitting.ts";
import { inBatches, study } from "./study.ts";
import { conversationOf, readConversation } from "./voices.ts";

/** Learns what is new on a pull request. Returns its lesson, if it has one to write. */
export async function visit(sitting: Sitting, pull: PullRequest): Promise<Lesson | null> {
  const { ledger, scope, result } = sitting;
  const known = ledger.visits.get(`${pull.number}`)?.digest;
  const visited = (seen: string | null): void =>
    ledger.visits.put({ pull: pull.number, updated: pull.updatedAt, digest: seen });
  visited(null);

  const discussion = await readConversation(sitting.github, pull.number);
  const seen = digestOf(pull, discussion, scope);
  result.pulls.push(pull.number);
  if (seen === known) {
    visited(seen);
    return null;
  }

  const folder = subjectFolder({ pull: pull.number }, scope);
  const [{ memory }, { records: studies }, { records: log }] = await Promise.all([
    readMemory(ledger.snapshot, folder),
    new Journal(STUDIES, folder).read(ledger.snapshot),
    new Journal(DECISIONS, folder).read(ledger.snapshot),
  ]);
  const feedback = await readFeedback(sitting, pull, discussion, memory);
  studies.push(...(await studyNews(sitting, pull, feedback, studies)));

  const stances = stancesIn(studies, feedback);
  const evidence = feedback.signals.filter((signal) => isEvidence(signal, feedback, stances));
  const invalid = log
    .map(({ decision }) => decision)
    .filter(({ type, role }) => type === "invalid" && role !== "learner");
  const isUnread = unread(feedback.signals, studies).length > 0;
  const hasLesson = (evidence.length > 0 && studies.length > 0) || invalid.length > 0;
  await recordOutcomes(sitting, pull, {
    feedback,
    stances,
    memory,
    lesson: hasLesson ? lessonPath(pull.number, scope) : null,
  });
  if (!isUnread) {
    withdrawEvidence(sitting, pull.number, evidence);
    visited(seen);
  }
  return hasLesson ? { pull: pull.number, url: pull.url, evidence, studies, invalid } : null;
}

/** Covers all that could make a signal or an outcome, and of Precedent's own replies only the withdrawals. */
function digestOf({ state, head }: PullRequest, discussion: Discussion, scope: string): string {
  const { threads } = discussion;
  const said = (all: Comment[]): string[][] => all.filter(isByPerson).map(({ id, body }) => [id, body]);
  const inThreads = threads.map(({ id, resolvedBy, comments: all }) => [
    id,
    resolvedBy?.login,
    all[0]?.thumbsUp,
    all[0]?.thumbsDown,
    said(all),
  ]);
  return digest([
    state,
    head.sha,
    said(conversationOf(discussion)),
    inThreads,
    ...threads.flatMap((thread) => concededIn(thread, scope) ?? []),
  ]);
}

async function studyNews(sitting: Sitting, pull: PullRequest, feedback: Feedback, earlier: Study[]): Promise<Study[]> {
  const { bench, ledger, result, scope, host } = sitting;
  const { runner } = bench;
  const news = unread(feedback.signals, earlier);
  if (news.length === 0) return [];
  if (!runner) {
    result.notices.push(`The feedback on pull request ${pull.number} waits for a run that has a model key.`);
    return [];
  }

  host.log.progress(`Learning from pull request ${pull.number}`);
  const studies: Study[] = [];
  for (const batch of inBatches(news)) {
    const counts = (signal: Signal, stances: Record<string, Stance>): boolean =>
      isEvidence(signal, feedback, stancesIn([...earlier, ...studies, { stances }], feedback));
    const done = await attempt(sitting, `Pull request ${pull.number} was not learned from`, () =>
      study(sitting, runner, batch, counts),
    );
    if (!done) break;
    studies.push(done);
  }
  const journal = new Journal(STUDIES, subjectFolder({ pull: pull.number }, scope));
  ledger.updates.push((latest) => journal.append(latest, studies));
  return studies;
}

/** The signals that no answer has covered, unless the learner has been given up on for them. */
function unread(signals: Signal[], studies: Study[]): Signal[] {
  return signals.filter(({ key }) => {
    const tries = studies.filter((each) => each.signals.includes(key));
    return tries.length < MAX_STRIKES && tries.every(({ analysis }) => analysis === null);
  });
}

/** A reply that a finding was withdrawn for is a rejection, however mildly it was put. */
function stancesIn(studies: Pick<Study, "stances">[], { conceded }: Feedback): Map<string, Stance> {
  const read = studies.flatMap(({ stances }) => Object.entries(stances));
  return new Map([...read, ...conceded.map((key) => [key, "rejects"] as const)]);
}

/** A reply or a vote is evidence only against a finding that ended up rejected. */
function isEvidence({ kind, key, about }: Signal, { receptions }: Feedback, stances: Map<string, Stance>): boolean {
  if (kind === "miss" || kind === "remember") return true;
  if (kind !== "thumbs-down" && stances.get(key) !== "rejects") return false;
  const reception = receptions.find(({ finding }) => finding.id === about?.finding.id);
  return !reception || (outcomeOf(reception, stances) ?? "rejected") === "rejected";
}

/** A vote that was taken back, or a rejection that was overruled, no longer speaks for a candidate. */
function withdrawEvidence({ ledger }: Sitting, pull: number, standing: Signal[]): void {
  const links = new Set(standing.map(({ url }) => url));
  for (const candidate of ledger.candidates.rows.filter(({ settled }) => settled === null)) {
    const evidence = candidate.evidence.filter(
      (piece) => piece.pull !== pull || piece.kind === "comment" || links.has(piece.url),
    );
    if (evidence.length === 0) ledger.candidates.delete(candidate.id.toLowerCase());
    else ledger.candidates.put({ ...candidate, evidence });
  }
}
