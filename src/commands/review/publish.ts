import type { GitHub } from "../../github/client.ts";
import { readDiscussion } from "../../github/discussion.ts";
import { GitHubError } from "../../github/errors.ts";
import { getPull } from "../../github/pulls.ts";
import type { Discussion, PullRequest } from "../../github/types.ts";
import { renderSummary } from "../../render/summary.ts";
import type { ReviewOutcome } from "../../review/pipeline.ts";
import type { Review } from "../../review/result.ts";
import type { Workbench } from "../../roles/workbench.ts";
import type { Host } from "../host.ts";
import { announce, compareEscalations, track } from "./escalation.ts";
import { postFindings } from "./inline.ts";
import type { Notebook } from "./notebook.ts";
import { ownSummaries, type TrackedEscalation, upsertSummary } from "./summary-comment.ts";
import { ownThreads, syncThreads } from "./threads.ts";

export interface Publication {
  host: Host;
  github: GitHub;
  /** As it was when it was read. */
  pull: PullRequest;
  scope: string;
  bench: Workbench;
  notebook: Notebook;
  outcome: ReviewOutcome;
  escalations: TrackedEscalation[];
}

export interface Published {
  review: Review;
  /** The ids of the findings that have an inline comment. */
  commented: Set<string>;
}

/** The pull request as it is after the models have taken their time. */
interface Present {
  pull: PullRequest;
  discussion: Discussion;
  isHead: boolean;
}

/** Comments go first and the summary last: the state records what was posted, and the summary what was not saved. */
export async function publish(publication: Publication): Promise<Published> {
  const { host, github, pull, scope, bench, outcome } = publication;
  const { review, memory } = outcome;
  const commented = (): Set<string> => new Set(memory.findings.filter(({ posted }) => posted).map(({ id }) => id));
  const attempt = <T>(what: string, step: () => Promise<T>, isVital = false): Promise<T | null> =>
    step().catch((error) => noteFailure(review, what, error, isVital, host.signal));

  const mayPost = !host.options["dry-run"] && !host.signal.aborted;
  const present = mayPost ? await attempt("The review was not posted.", () => lookAgain(publication), true) : null;
  if (!present) return { review: await save(publication, null), commented: commented() };

  const { discussion, isHead } = present;
  const threads = ownThreads(discussion, scope);
  for (const finding of memory.findings) finding.posted ||= threads.has(finding.id);
  const unposted = review.findings.filter(({ id, inline }) => inline && !commented().has(id));
  const posting = { number: pull.number, commit: pull.head.sha, isHead, scope };
  await attempt(
    "Inline comments were not posted.",
    () => postFindings(github, posting, unposted, memory.findings),
    true,
  );
  if (isHead) await attempt("Threads were not updated.", () => syncThreads(github, memory.findings, threads));

  const recorded = ownSummaries(discussion, scope)[0]?.data.escalations ?? [];
  const escalations = track(review.escalations, publication.escalations, discussion);
  const changes = compareEscalations(recorded, escalations);
  outcome.decisions.push(...changes.decisions);
  const { owners } = bench.contract.review.settings;
  const unasked = await attempt("The escalation was not announced.", () =>
    announce(github, present.pull, changes, owners),
  );
  if (unasked?.length) review.notices.push(`GitHub would not request a review from ${unasked.join(", ")}.`);

  await save(publication, changes.counts);
  const text = await bench.gate.redact(renderSummary(review, { webUrl: github.webUrl, commented: commented() }));
  const data = { head: pull.head.sha, escalations };
  await attempt("The summary was not posted.", () => upsertSummary(github, posting, discussion, text, data), true);
  return { review, commented: commented() };
}

/** Null when there is no one left to tell: it was closed, or a later commit already has its review. */
async function lookAgain({ github, pull: read, scope, outcome: { review } }: Publication): Promise<Present | null> {
  const [pull, discussion] = await Promise.all([getPull(github, read.number), readDiscussion(github, read.number)]);
  const isHead = pull.head.sha === read.head.sha;
  const isOvertaken = !isHead && ownSummaries(discussion, scope)[0]?.data.head === pull.head.sha;
  if (pull.state !== "open" || isOvertaken) {
    review.notices.push(
      `Nothing was posted, as ${isOvertaken ? "a later commit has been reviewed" : `the pull request is ${pull.state}`}.`,
    );
    return null;
  }
  if (!isHead) review.notices.push(`This is a review of ${read.head.sha.slice(0, 7)}. Later commits are not covered.`);
  return { pull, discussion, isHead };
}

async function save(
  { notebook, bench, outcome }: Publication,
  escalations: Parameters<Notebook["save"]>[2],
): Promise<Review> {
  const unsaved = await notebook.save(bench, outcome, escalations);
  if (unsaved) outcome.review.notices.push(unsaved);
  return outcome.review;
}

/** A read-only token is how forks run, so a missing permission is a notice and never a failure. */
function noteFailure(review: Review, what: string, error: unknown, isVital: boolean, signal: AbortSignal): null {
  if (signal.aborted) {
    review.failure ??= "The run was cancelled.";
    return null;
  }
  if (!(error instanceof GitHubError)) throw error;
  review.notices.push(`${what} ${error.message}`);
  if (isVital && !error.missingPermission) review.failure ??= `${what} ${error.message}`;
  return null;
}
