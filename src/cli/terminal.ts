import type { Log } from "../commands/host.ts";
import { forActionLog, forTerminal } from "../common/escape.ts";
import type { Environment } from "../git/run.ts";
import { maskSecrets } from "../guardrails/own-secrets.ts";
import type { Screen } from "../render/terminal.ts";

const CLEAR_LINE = "\r\x1b[2K";
const WIDEST = 100;

/** Results go to standard output, and everything else to standard error. */
export class Terminal implements Log {
  readonly screen: Screen;
  readonly secrets: string[] = [];
  readonly #showsProgress: boolean;
  /** A CI job that runs the CLI has its output read for workflow commands. */
  readonly #isInWorkflow: boolean;
  #hasProgressLine = false;

  constructor(env: Environment) {
    const isCapable = env.TERM !== "dumb";
    const isForced = !!env.FORCE_COLOR && env.FORCE_COLOR !== "0";
    this.screen = {
      color: !env.NO_COLOR && (isForced || (process.stdout.isTTY === true && isCapable)),
      columns: Math.min(process.stdout.columns || WIDEST, WIDEST),
    };
    this.#showsProgress = process.stderr.isTTY === true && isCapable;
    this.#isInWorkflow = env.GITHUB_ACTIONS === "true";
  }

  /** Writes a result exactly as it is: JSON, a patch, a page. */
  print(output: string | Buffer): void {
    this.#clearProgress();
    process.stdout.write(output);
  }

  /** Writes a result that a person reads, and whose untrusted parts have been through `forTerminal`. */
  show(text: string): void {
    this.print(this.#isInWorkflow ? forActionLog(text) : text);
  }

  info(message: string): void {
    this.#clearProgress();
    const safe = this.#isInWorkflow ? forActionLog : forTerminal;
    process.stderr.write(`${safe(maskSecrets(message, this.secrets))}\n`);
  }

  warn(message: string): void {
    this.info(`warning: ${message}`);
  }

  error(message: string): void {
    this.info(`error: ${message}`);
  }

  progress = (message: string): void => {
    if (!this.#showsProgress) return;
    process.stderr.write(`${CLEAR_LINE}${forTerminal(message)}…`);
    this.#hasProgressLine = true;
  };

  #clearProgress(): void {
    if (this.#hasProgressLine) process.stderr.write(CLEAR_LINE);
    this.#hasProgressLine = false;
  }
}
