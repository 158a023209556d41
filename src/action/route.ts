import { parseCommand } from "../commands/comment-command.ts";
import type { Options } from "../commands/options.ts";
import { NEEDS_HUMAN_LABEL } from "../commands/review/escalation.ts";
import { UserError } from "../common/errors.ts";
import type { Event } from "./event.ts";

const REFACTOR_LABEL = "precedent:refactor";
export const COMMENT_COMMANDS = ["review", "refactor", "remember", "explain", "human"] as const;

/** The comment that set a job off. */
export interface Trigger {
  id: string;
  url: string;
  body: string;
  inThread: boolean;
  /** The first comment of its review thread, when it is in one. */
  threadStart: string | null;
}

export interface Job {
  kind: (typeof COMMENT_COMMANDS)[number] | "answer" | "unknown" | "learn" | "report";
  pull: number | null;
  /** The person who asked for it. The job runs only if they have write access. */
  asker?: string;
  trigger?: Trigger;
  /** What follows the command, or for `unknown` the command itself. */
  argument?: string;
  /** Asked for by a person, and not by a push. */
  isDeliberate?: boolean;
}

const REVIEW_ACTIONS = ["opened", "synchronize", "reopened", "ready_for_review"];

/** What an event calls for, in order. */
export function route(event: Event, options: Options): Job[] {
  const { name, pull_request, issue } = event;
  const { command } = options;
  const named = options["pr-number"] ?? pull_request?.number ?? (issue?.pull_request ? issue.number : null);
  const pull = named ?? (name === "workflow_dispatch" ? dispatchedPull(event) : null);
  const isDeliberate = name === "workflow_dispatch";

  if (name === "merge_group") return [];
  // Anyone can comment, so no `command` input may skip the check of who did.
  if (name === "issue_comment" || name === "pull_request_review_comment") {
    const jobs = pull === null ? [] : routeComment(event, pull);
    return jobs.filter(({ kind }) => command === "auto" || command === (FAMILIES[kind] ?? kind));
  }
  if (command !== "auto") {
    if (pull === null && (command === "review" || command === "refactor")) {
      throw new UserError(`The ${name} event names no pull request, and command: ${command} needs one. Set pr-number.`);
    }
    return [{ kind: command, pull, isDeliberate, asker: event.action === "labeled" ? event.sender?.login : undefined }];
  }
  if (isDeliberate && pull !== null) return [{ kind: "review", pull, isDeliberate }];
  if (isDeliberate || name === "schedule")
    return [
      { kind: "learn", pull: null },
      { kind: "report", pull: null },
    ];
  return name.startsWith("pull_request") && pull !== null ? routePull(event, pull) : [];
}

/** The `command` input that each of the lesser jobs belongs to. */
const FAMILIES: Partial<Record<Job["kind"], Options["command"]>> = {
  human: "review",
  explain: "review",
  answer: "review",
  remember: "learn",
};

function routePull({ name, action = "", label, review, sender, pull_request }: Event, pull: number): Job[] {
  if (name === "pull_request_review") {
    const isEscalated = pull_request?.labels.some((each) => each.name === NEEDS_HUMAN_LABEL);
    return isEscalated && review?.state.toLowerCase() === "approved" ? [{ kind: "review", pull }] : [];
  }
  if (action === "closed") return [{ kind: "learn", pull }];
  if (action === "labeled" && label?.name === REFACTOR_LABEL)
    return [{ kind: "refactor", pull, asker: sender?.login ?? "" }];
  const isSignOff = action === "unlabeled" && label?.name === NEEDS_HUMAN_LABEL;
  return isSignOff || REVIEW_ACTIONS.includes(action) ? [{ kind: "review", pull }] : [];
}

function routeComment({ name, action, comment }: Event, pull: number): Job[] {
  if (action !== "created" || !comment?.user || comment.user.type === "Bot") return [];
  const body = comment.body ?? "";
  const inThread = name === "pull_request_review_comment";
  const threadStart = inThread ? (comment.in_reply_to_id ?? comment.id) : null;
  const trigger = { id: comment.id, url: comment.html_url, body, inThread, threadStart };
  const job = { pull, asker: comment.user.login, trigger, isDeliberate: true };

  const parsed = parseCommand(body);
  if (!parsed) return comment.in_reply_to_id ? [{ ...job, kind: "answer" }] : [];
  const { word, argument } = parsed;
  const kind = COMMENT_COMMANDS.find((command) => command === word.toLowerCase());
  return [kind ? { ...job, kind, argument } : { ...job, kind: "unknown", argument: word }];
}

/** A workflow's own `pr-number` input counts, even when it is not passed on to the step. */
function dispatchedPull({ inputs }: Event): number | null {
  const value = String(inputs?.["pr-number"] ?? "").trim();
  return /^[1-9]\d*$/.test(value) ? Number(value) : null;
}
