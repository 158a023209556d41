import { tmpdir } from "node:os";
import { getInput } from "@actions/core";
import { cancelSignal, fetchFor } from "../commands/host.ts";
import { parseOptions, SECRET_OPTIONS } from "../commands/options.ts";
import { connectRemote } from "../commands/remote.ts";
import { ConfigError, describeError, UserError } from "../common/errors.ts";
import { siteOf } from "../github/site.ts";
import { readEvent } from "./event.ts";
import { runJob } from "./jobs.ts";
import { route } from "./route.ts";
import { Step } from "./step.ts";

export async function main(): Promise<void> {
  const step = new Step(SECRET_OPTIONS.map((name) => getInput(name)).filter(Boolean));
  const signal = cancelSignal();
  try {
    await run(step, signal);
  } catch (error) {
    if (error instanceof ConfigError) for (const problem of error.problems) step.annotate("error", problem);
    step.fail(signal.aborted ? "The run was cancelled." : describeError(error));
  }
  step.finish();
}

async function run(step: Step, signal: AbortSignal): Promise<void> {
  const { env } = process;
  const options = parseOptions(getInput);
  const event = await readEvent(env);
  const jobs = route(event, options);
  if (jobs.length === 0) return step.info(`Precedent has nothing to do for this ${event.name} event.`);

  const [owner, repo] = (env.GITHUB_REPOSITORY ?? "").split("/");
  if (!owner || !repo) throw new UserError("GITHUB_REPOSITORY must name the repository, as owner/name.");
  if (!options["github-token"])
    throw new UserError("github-token is empty. Leave it out to use the workflow's own token.");
  const host = { options, env, signal, log: step, fetch: await fetchFor(env), tempDir: env.RUNNER_TEMP || tmpdir() };
  const remote = connectRemote(host, siteOf(env, owner, repo));
  for (const job of jobs) await runJob(job, { host, remote, step });
}
