import type { Host } from "../../commands/host.ts";
import { reviewLocally } from "../../commands/review/local.ts";
import { UserError } from "../../common/errors.ts";
import { findRepository, openRepository } from "../../git/repository.ts";
import { renderJson } from "../../render/json.ts";
import { renderSarif } from "../../render/sarif.ts";
import { renderSummary } from "../../render/summary.ts";
import { renderText } from "../../render/terminal.ts";
import { describeGate } from "../../render/wording.ts";
import type { Review } from "../../review/result.ts";
import { failsGate } from "../../review/verdict.ts";
import { EXIT, type ExitCode, type Invocation } from "../invocation.ts";
import { type RangeFlags, readLocalChange, readPatchFile } from "../local-change.ts";
import { localStore } from "../state-sources.ts";
import type { Terminal } from "../terminal.ts";

interface ReviewFlags extends RangeFlags {
  diff?: string;
  pr?: string;
  post?: boolean;
  retry?: boolean;
  format: "text" | "json" | "markdown" | "sarif";
}

export async function run({ flags, host, terminal }: Invocation<ReviewFlags>): Promise<ExitCode> {
  terminal.progress("Reading the change");
  const review = await reviewAsked(host, flags);
  print(review, flags.format, terminal);

  const failOn = host.options["fail-on"];
  if (review.failure) {
    terminal.error(review.failure);
    return EXIT.failed;
  }
  if (!failsGate(review, failOn)) return EXIT.done;
  terminal.info(describeGate(review, failOn));
  return EXIT.gate;
}

async function reviewAsked(host: Host, { diff, pr, post, retry = false, ...range }: ReviewFlags): Promise<Review> {
  if (post && pr === undefined) throw new UserError("--post needs a pull request to post to. Name one with --pr.");
  if (diff === undefined && pr === undefined) {
    const repository = await openRepository(process.cwd(), host.env);
    return reviewLocally(host, await readLocalChange(host, repository, range), localStore(repository), retry);
  }

  const repository = await findRepository(process.cwd(), host.env);
  const store = repository && localStore(repository);
  if (pr === undefined) return reviewLocally(host, await readPatchFile(diff ?? "", repository), store, retry);

  // It brings GitHub's client, which a local review does without.
  const { reviewNamedPull } = await import("../named-pull.ts");
  return reviewNamedPull(host, pr, store, { post, retry });
}

function print(review: Review, format: ReviewFlags["format"], terminal: Terminal): void {
  if (format === "text") terminal.show(renderText(review, terminal.screen));
  else if (format === "markdown") terminal.show(`${renderSummary(review, { characters: Number.POSITIVE_INFINITY })}\n`);
  else terminal.print(format === "sarif" ? renderSarif(review) : renderJson(review));
}
