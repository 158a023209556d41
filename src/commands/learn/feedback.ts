import { matcher } from "../../common/glob.ts";
import { readObjects } from "../../github/objects.ts";
import { getPatches } from "../../github/pulls.ts";
import type { Comment, Discussion, PullRequest, Thread } from "../../github/types.ts";
import { asDiff, changeNear, linesAround, screenLines } from "../../learn/excerpt.ts";
import { type Reception, type Signal, signalKey } from "../../learn/signals.ts";
import { findQuote, numberLines } from "../../review/anchor.ts";
import type { Memory } from "../../state/review-memory.ts";
import { concededIn } from "../review/replies.ts";
import { ownSummaries } from "../review/summary-comment.ts";
import { type OwnThread, ownThreads } from "../review/threads.ts";
import type { Sitting } from "./sitting.ts";
import { byWriters, conversationOf, isCommand, screened, signalOf, writersAmong } from "./voices.ts";

/** All that the people with write access said and did on one pull request. */
export interface Feedback {
  receptions: Reception[];
  misses: { signal: Signal; thread: Thread; quote: string }[];
  signals: Signal[];
  /** The keys of the replies that Precedent withdrew a finding for. */
  conceded: string[];
}

const REMEMBER = /^\/precedent\s+remember\s+(?=\S)/i;
const REFACTOR_BRANCH = /^precedent\/refactor\/\d+$/;
const MAX_REFACTORED_PATHS = 30;

export async function readFeedback(
  sitting: Sitting,
  pull: PullRequest,
  discussion: Discussion,
  memory: Memory,
): Promise<Feedback> {
  const { bench, scope } = sitting;
  const own = [...ownThreads(discussion, scope).values()];
  const feedback: Feedback = { receptions: [], misses: [], signals: [], conceded: [] };
  const file = fileReader(sitting);
  for (const each of own) {
    const { reception, signals } = await readFinding(sitting, pull, each, memory, file);
    feedback.receptions.push(reception);
    feedback.signals.push(...signals);
    const objection = each.thread.comments.find(({ id }) => id === concededIn(each.thread, scope));
    feedback.conceded.push(...signals.filter(({ url }) => url === objection?.url).map(({ key }) => key));
  }

  const isExcluded = matcher(bench.contract.review.settings.exclude);
  const wasReviewed = own.length > 0 || ownSummaries(discussion, scope).length > 0;
  const wasPassed = (thread: Thread): boolean =>
    wasReviewed &&
    !isExcluded(thread.path) &&
    (memory.units.length === 0 ||
      memory.units.some(({ path, status }) => path === thread.path && status === "reviewed")) &&
    !own.some((each) => each.thread === thread || isOnFinding(thread, each));
  for (const thread of discussion.threads.filter(wasPassed)) {
    const miss = await readMiss(sitting, pull, thread, file);
    if (miss) feedback.misses.push(miss);
  }

  feedback.signals.push(
    ...feedback.misses.map(({ signal }) => signal),
    ...(await readInstructions(sitting, pull, discussion, feedback.receptions)),
    ...(await readClosedRefactor(sitting, pull, discussion)),
  );
  return feedback;
}

type FileReader = (commit: string | null, path: string) => Promise<string | null>;

/** Null for a file that is gone or very large. */
function fileReader({ github }: Sitting): FileReader {
  const texts = new Map<string, string | null>();
  return async (commit, path) => {
    const key = `${commit}:${path}`;
    if (commit !== null && !texts.has(key)) {
      const [found] = await readObjects(github, commit, [path]);
      texts.set(key, found?.kind === "file" ? (found.content?.toString() ?? null) : null);
    }
    return texts.get(key) ?? null;
  };
}

async function readFinding(
  sitting: Sitting,
  pull: PullRequest,
  { thread, finding, withdrawn }: OwnThread,
  memory: Memory,
  file: FileReader,
): Promise<{ reception: Reception; signals: Signal[] }> {
  const { github, bench } = sitting;
  const { path, original, resolvedBy } = thread;
  const [first, ...rest] = thread.comments as [Comment, ...Comment[]];
  const around = linesAround(original.diffHunk, await file(original.commit, path));
  const about = { finding: { ...finding, rulings: [] }, lines: await screenLines(bench.gate, path, around) };
  const isExcluded = matcher(bench.contract.review.settings.exclude)(path);
  const place = { pull: pull.number, paths: [path], about, context: isExcluded ? "" : asDiff(about.lines) };

  const replies: Signal[] = [];
  for (const comment of await byWriters(
    github,
    rest.filter((each) => !isCommand(each)),
  )) {
    const earlier = replies.slice(-3).map(({ author, text }) => `\n\n${author} had replied: ${text}`);
    replies.push(
      await signalOf(sitting, comment, { ...place, kind: "reply", context: place.context + earlier.join("") }),
    );
  }
  const [up, down] = [await writersAmong(github, first.thumbsUp), await writersAmong(github, first.thumbsDown)];
  const votes = down.slice(0, 1).map((author): Signal => {
    return {
      ...place,
      kind: "thumbs-down",
      key: signalKey("thumbs-down", first.url, ""),
      url: first.url,
      author,
      text: "",
    };
  });

  // The last push may never have been reviewed, and the state may be gone, so the code has a say too.
  const isCodeGone = async (): Promise<boolean> =>
    finding.side === "new" &&
    findQuote([numberLines((await file(pull.head.sha, path)) ?? "")], finding.quote).length === 0;
  const isFixed =
    memory.findings.some(({ id, status }) => id === finding.id && status === "fixed") ||
    (!withdrawn && !!resolvedBy?.isBot && resolvedBy.login === first.author.login) ||
    (thread.isOutdated && (await isCodeGone()));
  const thumbs = { up: up.length, down: down.length };
  const reception = {
    ...about,
    url: first.url,
    commit: original.commit,
    replies: replies.map(({ key }) => key),
    thumbs,
    isFixed,
  };
  return { reception, signals: [...replies, ...votes] };
}

function isOnFinding({ path, original }: Thread, { thread, finding }: OwnThread): boolean {
  const isSameCode = lastRow(original.diffHunk) === lastRow(thread.original.diffHunk);
  const line = original.commit === thread.original.commit ? (original.line ?? 0) : 0;
  return path === thread.path && (isSameCode || (line >= finding.start_line && line <= finding.end_line));
}

function lastRow(diffHunk: string): string {
  return diffHunk.slice(diffHunk.lastIndexOf("\n") + 2);
}

async function readMiss(
  sitting: Sitting,
  pull: PullRequest,
  thread: Thread,
  file: FileReader,
): Promise<Feedback["misses"][number] | null> {
  const { path, original, comments } = thread;
  if (original.commit === pull.head.sha || original.line === null) return null;
  const [comment] = await byWriters(sitting.github, comments.slice(0, 1));
  if (!comment || isCommand(comment)) return null;

  const [before, after] = [await file(original.commit, path), await file(pull.head.sha, path)];
  const fix = before === null || after === null ? [] : changeNear(original.line, before, after);
  if (fix.length === 0 && !thread.isOutdated) return null;

  const code = await screenLines(sitting.bench.gate, path, linesAround(original.diffHunk, null));
  const change = asDiff(await screenLines(sitting.bench.gate, path, fix));
  const context = `The code, down to the commented line:\n${asDiff(code)}${change && `\n\nThe change that followed:\n${change}`}`;
  const signal = await signalOf(sitting, comment, { kind: "miss", pull: pull.number, paths: [path], context });
  return { signal, thread, quote: code.at(-1)?.text ?? "" };
}

async function readInstructions(
  sitting: Sitting,
  pull: PullRequest,
  discussion: Discussion,
  receptions: Reception[],
): Promise<Signal[]> {
  const signals: Signal[] = [];
  for (const { comments, path } of [{ comments: conversationOf(discussion), path: null }, ...discussion.threads]) {
    const found = receptions.find(({ url }) => path !== null && url === comments[0]?.url);
    const about = found ? { finding: found.finding, lines: found.lines } : null;
    for (const comment of await byWriters(
      sitting.github,
      comments.filter(({ body }) => REMEMBER.test(body.trim())),
    )) {
      const said = { ...comment, body: comment.body.trim().replace(REMEMBER, "") };
      signals.push(
        await signalOf(sitting, said, { kind: "remember", pull: pull.number, paths: path ? [path] : [], about }),
      );
    }
  }
  return signals;
}

async function readClosedRefactor(sitting: Sitting, pull: PullRequest, discussion: Discussion): Promise<Signal[]> {
  if (pull.state !== "closed" || pull.fromFork || !REFACTOR_BRANCH.test(pull.head.ref)) return [];
  const inThreads = discussion.threads.flatMap(({ comments }) => comments);
  const said = [...conversationOf(discussion), ...inThreads].filter((each) => !isCommand(each));
  const comments = await byWriters(sitting.github, said);
  if (comments.length === 0) return [];
  const paths = [...(await getPatches(sitting.github, pull.number)).keys()].slice(0, MAX_REFACTORED_PATHS);
  const context = await screened(sitting, `${pull.title}\n\n${pull.body}`);
  return Promise.all(
    comments.map((comment) => signalOf(sitting, comment, { kind: "refactor", pull: pull.number, paths, context })),
  );
}
