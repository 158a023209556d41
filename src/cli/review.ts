import { type Command, Option } from "commander";
import type { Host } from "../commands/host.ts";
import { withPullSource } from "../commands/pull-source.ts";
import { connectRemote } from "../commands/remote.ts";
import { reviewLocally } from "../commands/review/local.ts";
import { reviewPull } from "../commands/review/pull.ts";
import { UserError } from "../common/errors.ts";
import { findRepository, openRepository } from "../git/repository.ts";
import { getPull } from "../github/pulls.ts";
import { renderJson } from "../render/json.ts";
import { renderSarif } from "../render/sarif.ts";
import { renderSummary } from "../render/summary.ts";
import { renderText } from "../render/terminal.ts";
import { describeGate } from "../render/wording.ts";
import type { Review } from "../review/result.ts";
import { failsGate } from "../review/verdict.ts";
import { addFlags, type Cli, EXIT, formatFlag, hostOf, MODEL_FLAGS } from "./flags.ts";
import { addRangeFlags, parsePullName, type RangeFlags, readLocalChange, readPatchFile } from "./local-change.ts";
import { localStore } from "./state-sources.ts";
import type { Terminal } from "./terminal.ts";

interface ReviewFlags extends RangeFlags {
  diff?: string;
  pr?: string;
  post?: boolean;
  retry?: boolean;
  format: "text" | "json" | "markdown" | "sarif";
}

export function addReview({ program, terminal, exit }: Cli): void {
  const range = ["base", "head", "staged"];
  const command = addRangeFlags(program.command("review").description("Review a branch, a patch or a pull request."))
    .addOption(new Option("--diff <file>", "A patch, or - for standard input.").conflicts(range))
    .addOption(new Option("--pr <owner/repo#n>", "A pull request on GitHub.").conflicts([...range, "diff"]))
    .option("--post", "With --pr: post the review and keep state on the branch, as the Action does.")
    .option("--retry", "Also try the files that the model has twice refused or answered invalidly.")
    .addOption(formatFlag("text", "json", "markdown", "sarif"));

  addFlags(command, ["fail-on", "dry-run", "config-dir", "state-branch", "github-token", ...MODEL_FLAGS]).action(
    async (flags: ReviewFlags, invoked: Command) => {
      const host = await hostOf(invoked, terminal);
      terminal.progress("Reading the change");
      const review = await reviewAsked(host, flags);
      print(review, flags.format, terminal);
      const failOn = host.options["fail-on"];
      if (review.failure) {
        terminal.error(review.failure);
        exit(EXIT.failed);
      } else if (failsGate(review, failOn)) {
        terminal.info(describeGate(review, failOn));
        exit(EXIT.gate);
      }
    },
  );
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

  const { site, number } = parsePullName(host, pr);
  const remote = connectRemote(host, site);
  const pull = await getPull(remote.github, number);
  if (post) return (await reviewPull(host, remote, pull, { retry })).review;
  const name = `${site.owner}/${site.repo}#${number}`;
  return withPullSource(host, remote.github, pull, ({ change, rules }) =>
    reviewLocally(host, { change, rules, name, github: remote.github }, store, retry),
  );
}

function print(review: Review, format: ReviewFlags["format"], terminal: Terminal): void {
  if (format === "text") terminal.show(renderText(review, terminal.screen));
  else if (format === "markdown") terminal.show(`${renderSummary(review, { characters: Number.POSITIVE_INFINITY })}\n`);
  else terminal.print(format === "sarif" ? renderSarif(review) : renderJson(review));
}
