import { codeBlock } from "../common/escape.ts";
import { canWrite } from "../github/access.ts";
import type { GitHub } from "../github/client.ts";
import { react, replyInThread } from "../github/comments.ts";
import { readDiscussion, resolveThread } from "../github/discussion.ts";
import { GitHubError } from "../github/errors.ts";
import { getPull } from "../github/pulls.ts";
import type { Comment } from "../github/types.ts";
import { prepare } from "../review/prepare.ts";
import { type Remark, type Response, respond } from "../review/responder.ts";
import { spendingOf } from "../roles/meter.ts";
import type { Failure } from "../roles/task.ts";
import type { Workbench } from "../roles/workbench.ts";
import { branchStore } from "../state/branch-store.ts";
import type { Decision } from "../state/decision-log.ts";
import { Journal } from "../state/journal.ts";
import { subjectFolder } from "../state/layout.ts";
import { FINDINGS, type FindingRecord, readMemory } from "../state/review-memory.ts";
import type { Update } from "../state/store.ts";
import type { Host } from "./host.ts";
import { scopeOf } from "./options.ts";
import { withPullSource } from "./pull-source.ts";
import type { Remote } from "./remote.ts";
import { isAnswered, isByPrecedent, signReply } from "./review/replies.ts";
import { type OwnThread, ownThreads } from "./review/threads.ts";
import { saveRun } from "./run-record.ts";
import { openWorkbench } from "./workbench.ts";

/** A writer's reply in a review thread, as it was when the event fired. */
export interface Question {
  pull: number;
  id: string;
  body: string;
  url: string;
  asker: string;
}

export interface Answered {
  /** What happened, for the log. */
  note: string;
  /** An answer was due, and the workflow does not allow it. */
  isBlocked?: boolean;
  isWithdrawn?: boolean;
  costUsd?: number | null;
  failure?: Failure;
}

/** The replies that plainly ask nothing, and so need no model to say so. */
const ACKNOWLEDGEMENT =
  /^(?:done|fixed|ok(?:ay)?|thanks?(?: you)?|thx|(?:good|nice) catch|will (?:do|fix)|agreed|lgtm|in [\da-f]{7,40}|\+1|[\s.,!👍🙏✅])+$/iu;

const WITHDRAWN = "**Withdrawn.** This no longer counts in the verdict.";

export async function answerQuestion(host: Host, remote: Remote, question: Question): Promise<Answered> {
  const { github } = remote;
  const scope = scopeOf(host.options);
  if (ACKNOWLEDGEMENT.test(question.body)) return { note: "The reply asks nothing." };
  const own = await threadAwaiting(github, scope, question);
  if (typeof own === "string") return { note: own };

  const pull = await getPull(github, question.pull);
  return withPullSource(host, github, pull, async ({ change, rules }) => {
    const paths = change.files.map(({ path }) => path);
    const bench = await openWorkbench(host, rules, paths, github);
    const { runner } = bench;
    if (!runner) return { note: "There is no model key, so the reply is not answered." };
    const refusal = await acknowledge(host, github, question);
    if (refusal) return { note: `The token cannot write, so the reply is not answered. ${refusal}`, isBlocked: true };

    const decisions: Decision[] = [];
    const { context } = await prepare(change, bench, (decision) => decisions.push(decision));
    const result = await respond(own.finding, await remarksOf(github, own, question), runner, context);
    const failure = "failure" in result ? result.failure : undefined;
    const said = "response" in result ? result : null;
    const action = said && (await deliver(host, github, bench, question, said.response));

    const finding = own.finding.id;
    const isWithdrawn = action === "withdraw";
    const { asker, url } = question;
    if (said && action) decisions.push({ type: "answer", finding, asker, url, model: said.model, ...said.response });
    if (isWithdrawn) {
      decisions.push({ type: "outcome", finding, outcome: "withdrawn", reason: `${asker} objected, and was right.` });
    }
    const subject = { pull: pull.number };
    const unsaved = await saveRun(host, branchStore(remote.lasting, host.options["state-branch"]), bench, {
      command: "answer",
      subject,
      commit: pull.head.sha,
      decisions,
      updates: isWithdrawn ? [dismiss(subjectFolder(subject, scope), own.finding)] : [],
      metrics: { complete: !failure },
    });
    if (unsaved) host.log.warn(unsaved);
    const note = action ? NOTES[action] : `The reply was not answered. ${failure?.message ?? ""}`.trim();
    return { note, isWithdrawn, failure, costUsd: spendingOf(runner.meter).cost_usd };
  });
}

const NOTES: Record<Response["action"], string> = {
  ignore: "The reply is no question or objection to Precedent.",
  answer: "The reply was answered.",
  withdraw: "The finding was withdrawn.",
};

/** The thread that the question is in, or why it gets no answer. */
async function threadAwaiting(github: GitHub, scope: string, { pull, id }: Question): Promise<OwnThread | string> {
  for (const own of ownThreads(await readDiscussion(github, pull), scope).values()) {
    const asked = own.thread.comments.find((comment) => comment.id === id);
    if (!asked) continue;
    if (isByPrecedent(asked)) return "The reply is Precedent's own.";
    return isAnswered(own.thread.comments, scope, id) ? "The reply has its answer already." : own;
  }
  return "The reply is in none of this configuration's threads.";
}

/** The reaction shows whether the token can write, before a model is paid. Returns GitHub's refusal, if any. */
async function acknowledge({ options }: Host, github: GitHub, { id }: Question): Promise<string | null> {
  try {
    if (!options["dry-run"]) await react(github, { id, inThread: true }, "eyes");
    return null;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    return error.missingPermission ? error.message : null;
  }
}

function remarksOf(github: GitHub, { thread }: OwnThread, { id, body, asker }: Question): Promise<Remark[]> {
  const toRemark = async (comment: Comment): Promise<Remark> => {
    const { login } = comment.author;
    if (isByPrecedent(comment)) {
      return { author: "Precedent", standing: "you", text: comment.body.replace(/\s*<!-- precedent:.*\s*$/, "") };
    }
    return { author: login, standing: (await canWrite(github, login)) ? "writer" : "outsider", text: comment.body };
  };
  const position = thread.comments.findIndex((comment) => comment.id === id);
  const earlier = thread.comments.slice(1, position).filter((each) => !each.author.isBot || isByPrecedent(each));
  return Promise.all([...earlier.map(toRemark), { author: asker, standing: "writer", text: body } satisfies Remark]);
}

/** Posts the response. Returns what was done, which is null in a dry run or when another run came first. */
async function deliver(
  { options, log }: Host,
  github: GitHub,
  { gate }: Workbench,
  question: Question,
  { action, reply, basis, evidence }: Response,
): Promise<Response["action"] | null> {
  if (action === "ignore") return action;
  const prose = await gate.prose(reply ?? "", "reply");
  if (prose === null) return null;
  const withdraws = action === "withdraw";
  const grounds = basis === "code" ? [codeBlock(await gate.redact(evidence ?? ""))] : [];
  const text = withdraws ? [WITHDRAWN, prose, ...grounds].join("\n\n") : prose;
  if (options["dry-run"]) {
    log.info(text);
    return null;
  }

  const scope = scopeOf(options);
  const own = await threadAwaiting(github, scope, question);
  if (typeof own === "string") return null;
  const { comments, id, resolvedBy } = own.thread;
  await replyInThread(github, question.pull, comments[0]?.id ?? "", signReply(text, scope, question.id, withdraws));
  if (withdraws && !resolvedBy) {
    await resolveThread(github, id).catch((error) => {
      if (!(error instanceof GitHubError)) throw error;
      log.warn(`The thread was not resolved. ${error.message}`);
    });
  }
  return action;
}

function dismiss(folder: string, posted: FindingRecord): Update {
  return async (latest) => {
    const { memory } = await readMemory(latest, folder);
    const finding = memory.findings.find(({ id }) => id === posted.id) ?? posted;
    return new Journal(FINDINGS, folder).append(latest, [{ ...finding, posted: true, status: "dismissed" }]);
  };
}
