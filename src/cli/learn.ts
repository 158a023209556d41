import type { Command } from "commander";
import type { Host } from "../commands/host.ts";
import { connectRemote } from "../commands/remote.ts";
import { UserError } from "../common/errors.ts";
import { findRepository } from "../git/repository.ts";
import { ask } from "../git/run.ts";
import { getPull } from "../github/pulls.ts";
import type { Site } from "../github/site.ts";
import { siteOf } from "../github/site.ts";
import { renderJson } from "../render/json.ts";
import { addFlags, type Cli, EXIT, formatFlag, hostOf, MODEL_FLAGS } from "./flags.ts";

interface LearnFlags {
  repo?: string;
  history?: string;
  format: "text" | "json";
}

/** A person's token has 5,000 GraphQL points an hour, and a discussion costs about 12. */
const MAX_HISTORY = 300;

export function addLearn({ program, terminal, exit }: Cli): void {
  const command = program
    .command("learn")
    .description("Turn the team's feedback into lessons and KB pull requests.")
    .option("--repo <owner/repo>", "The repository on GitHub. (default: the origin remote)")
    .option("--history <n>", "Propose the conventions that recur in the reviews of the last n merged pull requests.")
    .addOption(formatFlag("text", "json"));

  addFlags(command, ["pr-number", "dry-run", "config-dir", "state-branch", "github-token", ...MODEL_FLAGS]).action(
    async (flags: LearnFlags, invoked: Command) => {
      const host = await hostOf(invoked, terminal);
      const number = host.options["pr-number"];
      const history = flags.history === undefined ? undefined : parseHistory(flags.history);
      if (history && number) throw new UserError("--history reads many pull requests, so leave out --pr-number.");
      const site = await findSite(host, flags.repo);
      if (!host.options["github-token"]) {
        throw new UserError(
          "learn needs a GitHub token. Set GITHUB_TOKEN, for example to the output of `gh auth token`.",
        );
      }

      const [{ learn }, { renderLearningText }] = await Promise.all([
        import("../commands/learn/run.ts"),
        import("../render/learning.ts"),
      ]);
      const remote = connectRemote(host, site);
      const pull = number === undefined ? undefined : await getPull(remote.github, number);
      const { result } = await learn(host, remote, { pull, history });
      if (flags.format === "json") terminal.print(renderJson(result));
      else terminal.show(renderLearningText(result));
      for (const notice of result.notices) terminal.warn(notice);
      for (const failure of result.failures) terminal.error(failure);
      exit(result.failures.length > 0 ? EXIT.failed : EXIT.done);
    },
  );
}

function parseHistory(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_HISTORY) return Number(text);
  throw new UserError(`--history is "${text}", but must be a number of pull requests from 1 to ${MAX_HISTORY}.`);
}

async function findSite({ env }: Host, named: string | undefined): Promise<Site> {
  if (named !== undefined) {
    const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(named) ?? [];
    if (!owner || !repo) throw new UserError(`--repo is "${named}", but must be OWNER/REPO, such as acme/shop.`);
    return siteOf(env, owner, repo);
  }
  const repository = await findRepository(process.cwd(), env);
  const origin = repository
    ? await ask(repository.git, ["config", "--get", "remote.origin.url"], { allowExit: 1 })
    : "";
  const [, host, owner, repo] =
    /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(origin) ?? [];
  if (!host || !owner || !repo)
    throw new UserError("There is no origin remote on GitHub here. Name the repository with --repo OWNER/REPO.");

  // The token goes only to the server that the user named, and a namesake there would be the wrong repository.
  const site = siteOf(env, owner, repo);
  const server = new URL(site.serverUrl).hostname;
  if (host.toLowerCase().replace(/^(?:ssh|www)\./, "") === server) return site;
  throw new UserError(
    `The origin remote is on ${host}, not ${server}. Set GITHUB_SERVER_URL, or name the repository with --repo.`,
  );
}
