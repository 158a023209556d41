import { appendFile, mkdtemp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import * as core from "@actions/core";
import type { Host, Log } from "../commands/host.ts";
import { scopeOf } from "../commands/options.ts";
import type { Remote } from "../commands/remote.ts";
import { signReply } from "../commands/review/replies.ts";
import type { Problem } from "../common/errors.ts";
import { forActionLog } from "../common/escape.ts";
import type { Severity } from "../common/vocabulary.ts";
import { createComment, replyInThread } from "../github/comments.ts";
import { isRefusal } from "../github/errors.ts";
import { maskSecrets } from "../guardrails/own-secrets.ts";
import type { Job } from "./route.ts";

export const OUTPUTS = {
  verdict: "APPROVE, REQUEST_CHANGES or NEEDS_HUMAN. Empty when nothing was reviewed.",
  findings: "The number of open findings on the whole pull request.",
  "result-file": "The path of the result, as JSON.",
  "sarif-file": "The path of the findings, as SARIF 2.1.0.",
  "cost-usd": "What this run's model calls cost. Empty when that is unknown.",
  "pull-requests": "The numbers of the pull requests that this run opened, as a JSON array.",
};

/** A step summary may take 1 MiB, and a character up to three bytes. */
export const SUMMARY_CHARACTERS = 300_000;

export interface JobContext {
  host: Host;
  remote: Remote;
  step: Step;
}

export type JobHandler = (job: Job, context: JobContext) => Promise<void>;

const ANNOTATE = { error: core.error, warning: core.warning, suggestion: core.notice };

/** Everything that the Action tells the runner. No text reaches the log as a workflow command, or with a key in it. */
export class Step implements Log {
  readonly #secrets: string[];
  readonly #opened: number[] = [];
  #costUsd: number | null = 0;

  constructor(secrets: string[]) {
    this.#secrets = secrets;
    for (const secret of secrets) core.setSecret(secret);
  }

  info(message: string): void {
    core.info(this.#safe(message));
  }

  warn(message: string): void {
    core.warning(this.#safe(message));
  }

  progress = (message: string): void => this.info(message);

  fail(message: string): void {
    core.setFailed(this.#safe(message));
  }

  annotate(
    severity: Severity,
    { file, line, message }: Problem,
    more: { title?: string; endLine?: number } = {},
  ): void {
    const title = more.title && this.#safe(more.title);
    ANNOTATE[severity](this.#safe(message), { file: this.#safe(file), startLine: line, endLine: more.endLine, title });
  }

  /** Takes Markdown that is already safe. */
  async summarize(markdown: string): Promise<void> {
    const path = process.env.GITHUB_STEP_SUMMARY;
    if (path) await appendFile(path, `${maskSecrets(markdown, this.#secrets)}\n\n`);
  }

  output(name: "verdict" | "findings", value: string | number): void {
    core.setOutput(name, value);
  }

  async outputFile(name: "result-file" | "sarif-file", folder: string, content: string): Promise<void> {
    const path = join(
      await mkdtemp(join(folder, "precedent-")),
      name === "sarif-file" ? "review.sarif" : "result.json",
    );
    await writeFile(path, content);
    core.setOutput(name, path);
  }

  spent(costUsd: number | null): void {
    this.#costUsd = costUsd === null || this.#costUsd === null ? null : this.#costUsd + costUsd;
  }

  opened(...pulls: number[]): void {
    this.#opened.push(...pulls);
  }

  /** Writes the outputs that add up over a run's jobs. */
  finish(): void {
    core.setOutput("cost-usd", this.#costUsd === null ? "" : Number(this.#costUsd.toFixed(6)));
    core.setOutput("pull-requests", JSON.stringify(this.#opened));
  }

  #safe(text: string): string {
    return forActionLog(maskSecrets(text, this.#secrets));
  }
}

/** Answers where the command was given. Takes Markdown that is already safe. */
export async function reply(
  { pull, trigger }: Job,
  { host, remote, step }: JobContext,
  markdown: string,
): Promise<void> {
  if (pull === null || host.options["dry-run"]) return host.log.info(markdown);
  const body = signReply(markdown, scopeOf(host.options), trigger?.id ?? "");
  try {
    if (trigger?.threadStart) await replyInThread(remote.github, pull, trigger.threadStart, body);
    else await createComment(remote.github, pull, body);
  } catch (error) {
    // A command in a thread of a fork's pull request always comes with a read-only token.
    if (!isRefusal(error, 403) || error.retryAfterMs !== null) throw error;
    await step.summarize(markdown);
    step.warn(`The reply is in the job summary only. ${error.message}`);
  }
}
