import { describeError } from "../../common/errors.ts";
import type { GitHub } from "../../github/client.ts";
import { readDiscussion } from "../../github/discussion.ts";
import { GitHubError } from "../../github/errors.ts";
import { getPull } from "../../github/pulls.ts";
import type { PullRequest } from "../../github/types.ts";
import { renderSummary } from "../../render/summary.ts";
import { escalateLate } from "../../review/escalations.ts";
import type { ReviewOutcome } from "../../review/pipeline.ts";
import type { Review } from "../../review/result.ts";
import type { Workbench } from "../../roles/workbench.ts";
import type { Host } from "../host.ts";
import {
  announce,
  compareEscalations,
  type EscalationChanges,
  recallEscalations,
  type Scene,
  stickyOf,
  track,
} from "./escalation.ts";
import { postFindings } from "./inline.ts";
import type { Notebook } from "./notebook.ts";
import { ownSummaries, type TrackedEscalation, upsertSummary } from "./summary-comment.ts";
import { sweepRepeats } from "./sweep.ts";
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
}

export interface Published {
  review: Review;
  /** The ids of the findings that have an inline comment. */
  commented: Set<string>;
}

/** The pull request as it is after the models have taken their time. */
interface Present extends Scene {
  isHead: boolean;
  escalations: TrackedEscalation[];
}

const READ_ONLY_BY_DESIGN =
  "GitHub gives the runs that a fork or Dependabot starts a read-only token and none of the repository's secrets. " +
  "For a full review, someone with write access can comment: /precedent review";

/** Comments go first and the summary last: the state records what was posted, and the summary what was not saved. */
export async function publish(publication: Publication): Promise<Published> {
  const { host, github, pull, scope, bench, outcome } = publication;
  const { review, memory } = outcome;
  const commented = (): Set<string> => new Set(memory.findings.filter(({ posted }) => posted).map(({ id }) => id));
  const attempt = attempter(publication);

  const present = host.options["dry-run"]
    ? null
    : await attempt("The review was not posted.", () => lookAgain(publication), "vital");
  if (!present) {
    await save(publication, null);
    return { review, commented: commented() };
  }

  const { discussion, isHead } = present;
  const threads = ownThreads(discussion, scope);
  for (const finding of memory.findings) finding.posted ||= threads.has(finding.id);
  const posted = commented();
  const unposted = review.findings.filter(({ id, inline }) => inline && !posted.has(id));
  const posting = { number: pull.number, commit: pull.head.sha, isHead, scope };
  await attempt(
    "Inline comments were not posted.",
    () => postFindings(github, posting, unposted, memory.findings),
    "vital",
  );
  if (isHead) await attempt("Threads were not updated.", () => syncThreads(github, memory.findings, threads));

  escalateLate(review, stickyOf(present.escalations));
  const escalations = track(review.escalations, present.escalations, discussion);
  const changes = compareEscalations(ownSummaries(discussion, scope)[0]?.data.escalations ?? [], escalations);
  outcome.decisions.push(...changes.decisions);
  const { owners } = bench.contract.review.settings;
  const unasked = await attempt("The escalation was not announced.", () =>
    announce(github, present, escalations, owners),
  );
  if (unasked?.length) review.notices.push(`GitHub would not request a review from ${unasked.join(", ")}.`);

  await save(publication, changes.counts);
  const text = await bench.gate.redact(renderSummary(review, { webUrl: github.webUrl, commented: commented() }));
  const data = { head: pull.head.sha, escalations };
  await attempt("The summary was not posted.", () => upsertSummary(github, posting, discussion, text, data), "vital");
  const hasPosted = unposted.length > 0 || ownSummaries(discussion, scope).length !== 1;
  if (hasPosted) await attempt("Repeated comments were not looked for.", () => sweepRepeats(github, posting));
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
  const scene = { pull, discussion, scope };
  return { ...scene, isHead, escalations: await recallEscalations(github, scene) };
}

async function save(
  { notebook, bench, outcome }: Publication,
  counts: EscalationChanges["counts"] | null,
): Promise<void> {
  const unsaved = await notebook.save(bench, outcome, counts);
  if (unsaved) outcome.review.notices.push(unsaved);
}

type Attempt = <T>(what: string, step: () => Promise<T>, weight?: "vital") => Promise<T | null>;

/** Runs steps whose failure goes into the review and is not thrown, so that what was paid for is still saved. */
function attempter({ host: { signal }, pull, outcome: { review } }: Publication): Attempt {
  let isReadOnly = false;
  return async (what, step, weight) => {
    if (isReadOnly) return null;
    try {
      signal.throwIfAborted();
      return await step();
    } catch (error) {
      const message = `${what} ${describeError(error)}`;
      if (signal.aborted) review.failure ??= "The run was cancelled.";
      else if (!(error instanceof GitHubError)) review.failure ??= message;
      else if (error.missingPermission === "pull-requests: write") {
        // This is how forks run, so it is a notice and never a failure.
        isReadOnly = true;
        if (pull.fromFork || pull.author === "dependabot[bot]") review.notices.push(READ_ONLY_BY_DESIGN);
        review.notices.push(`Nothing was posted. ${error.message}`);
      } else {
        review.notices.push(message);
        if (weight === "vital") review.failure ??= message;
      }
      return null;
    }
  };
}
