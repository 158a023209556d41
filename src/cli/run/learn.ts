import type { Host } from "../../commands/host.ts";
import { learn } from "../../commands/learn/run.ts";
import { connectRemote } from "../../commands/remote.ts";
import { UserError } from "../../common/errors.ts";
import { readOrigin } from "../../git/origin.ts";
import { findRepository } from "../../git/repository.ts";
import { getPull } from "../../github/pulls.ts";
import type { Site } from "../../github/site.ts";
import { siteOf, siteOfOrigin } from "../../github/site.ts";
import { renderJson } from "../../render/json.ts";
import { renderLearningText } from "../../render/learning.ts";
import { EXIT, type ExitCode, type Invocation } from "../invocation.ts";

interface LearnFlags {
  repo?: string;
  history?: string;
  format: "text" | "json";
}

/** A person's token has 5,000 GraphQL points an hour, and a discussion costs about 12. */
const MAX_HISTORY = 300;

export async function run({ flags, host, terminal }: Invocation<LearnFlags>): Promise<ExitCode> {
  const number = host.options["pr-number"];
  const history = flags.history === undefined ? undefined : parseHistory(flags.history);
  if (history && number) throw new UserError("--history reads many pull requests, so leave out --pr-number.");
  const site = await findSite(host, flags.repo);
  if (!host.options["github-token"]) {
    throw new UserError("learn needs a GitHub token. Set GITHUB_TOKEN, for example to the output of `gh auth token`.");
  }

  const remote = connectRemote(host, site);
  const pull = number === undefined ? undefined : await getPull(remote.github, number);
  const { result } = await learn(host, remote, { pull, history });
  if (flags.format === "json") terminal.print(renderJson(result));
  else terminal.show(renderLearningText(result));
  for (const notice of result.notices) terminal.warn(notice);
  for (const failure of result.failures) terminal.error(failure);
  return result.failures.length > 0 ? EXIT.failed : EXIT.done;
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
  const origin = repository && (await readOrigin(repository.git));
  if (!origin)
    throw new UserError("There is no origin remote on GitHub here. Name the repository with --repo OWNER/REPO.");

  const site = siteOfOrigin(env, origin);
  if (site) return site;
  const server = new URL(siteOf(env, "", "").serverUrl).hostname;
  throw new UserError(
    `The origin remote is on ${origin.host}, not ${server}. Set GITHUB_SERVER_URL, or name the repository with --repo.`,
  );
}
