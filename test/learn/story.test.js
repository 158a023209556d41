import { expect, test } from "vitest";
import { parse } from "yaml";
import { contract } from "../support/pipeline.js";
import { events, runAction, runCli } from "../support/product.js";
import { stateRecords } from "../support/reviewing.js";
import { BUG, CONVENTION, client, EXCEPTION, KB, learning, REASON, RETRY, startTeam } from "./kit.js";

test("a comment that was rejected once is never made again, and a real bug still is", async () => {
  const team = await startTeam({ base: contract('owners: ["@acme/platform"]') });
  const { github, models } = team;
  const act = async (event) => {
    const run = await runAction(github, event, { models });
    expect(run.code, run.log).toBe(0);
    return run;
  };

  const first = team.open(client("stock"));
  await act(events.pull(first, "opened"));
  expect(first.threads[0].comments[0].body).toContain(RETRY.title);
  const rejection = first.reply(first.threads[0], "maintainer", REASON);
  first.merge();
  models.take();

  const learned = await act(events.pull(first, "closed"));
  expect(team.roles()).toEqual(["learner", "challenger"]);
  const lesson = team.lesson(1);
  expect(lesson.match(/(?<=^## ).*/gm)).toEqual([
    "Diagnosis",
    "Hypotheses",
    "Action",
    "Verification",
    "KB candidates",
    "Out of scope",
  ]);
  expect(stateRecords(github, /outcomes/)).toMatchObject([
    { outcome: "rejected", head: first.head.sha, lesson: "lessons/000/1-default.md" },
  ]);

  const [proposal] = team.proposals();
  expect(learned.outputs["pull-requests"]).toBe(`[${proposal.number}]`);
  expect(proposal).toMatchObject({
    head: { ref: "precedent/kb/mesh-retries" },
    requestedReviewers: ["@acme/platform"],
  });
  expect(proposal.files().map(({ filename }) => filename)).toEqual([`${KB}/mesh-retries.yml`]);
  expect(parse(github.text(proposal.head.sha, `${KB}/mesh-retries.yml`))).toEqual({
    ...EXCEPTION,
    evidence: [rejection.url],
  });
  expect(proposal.body).toMatch(/### Rule.*Clients do not retry.*### Evidence.*mesh.*### Backtest.*suppresses 1 of 1/s);
  for (const link of [rejection.url, proposal.url]) expect(lesson).toContain(link);

  expect((await team.review(client("early"))).threads, "nothing counts until it is merged").toHaveLength(1);
  proposal.approve("maintainer");
  proposal.merge();
  await act(events.pull(proposal, "closed"));
  expect(team.roles()).toEqual([]);
  expect(stateRecords(github, /promotions/).map(({ status }) => status)).toEqual(["open", "merged"]);
  expect(stateRecords(github, /promotions/)[1].approval).toMatchObject({
    commit: proposal.mergeCommit,
    approved_by: ["maintainer"],
    merged_by: "maintainer",
  });
  expect(team.lesson(1)).toBe(
    lesson.replace(/^- \*\*Opened.*/m, `- **Merged:** [\`mesh-retries\`](${proposal.url}) is in the KB.`),
  );

  const next = team.open(client("prices", BUG));
  const { result } = await act(events.pull(next, "opened"));
  expect(next.threads.map(({ comments }) => comments[0].body)).toEqual([expect.stringContaining("reads past the end")]);
  expect(result.dropped).toMatchObject([{ title: RETRY.title, outcome: "suppressed" }]);
});

test("remember answers with its pull request, or with why there is none", async () => {
  const team = await startTeam({ learner: learning([CONVENTION]) });
  const { github, models } = team;
  const pull = team.open(client("stock"));
  const command = "/precedent remember Read the time from the clock.";

  await runAction(github, events.comment(pull, "maintainer", command));
  expect(pull.comments.at(-1).body).toMatch(/a later run will pick it up.*model key/);
  await runAction(github, events.comment(pull, "maintainer", command), { models });
  expect(team.proposals()).toHaveLength(1);
  expect(pull.comments.at(-1).body).toContain(`(${team.proposals()[0].url})`);
});

test("a fork's close event passes and writes nothing, and the CLI learns from it under a person's token", async () => {
  const team = await startTeam();
  const { github, models, repo } = team;
  const pull = await team.reject("stock");
  pull.fork = true;
  github.requests.length = 0;
  const closed = await runAction(github, events.pull(pull, "closed"));
  expect([closed.code, closed.log]).toEqual([0, expect.stringContaining("scheduled run")]);

  github.viewer = "maintainer";
  repo.git("remote", "add", "origin", `${github.env.GITHUB_SERVER_URL}/acme/shop.git`);
  const options = { cwd: repo.dir, models, env: { ...github.env, GITHUB_TOKEN: github.token } };
  const dry = await runCli(["learn", "--dry-run"], options);
  expect(dry.stdout).toMatch(/1 rejected.*Would propose: mesh-retries.*suppresses 1 of 1.*kind: exception/s);
  expect(github.requests.filter(({ writes }) => writes)).toEqual([]);

  const real = await runCli(["learn", "--repo", "acme/shop", "--pr-number", "1", "--format", "json"], options);
  expect(real.json.proposals).toMatchObject([{ status: "opened", pull: 2 }]);
});

test.each([
  [[], "--repo OWNER/REPO"],
  [["--repo", "acme/shop"], "GITHUB_TOKEN"],
  [["--history", "many"], "from 1 to 300"],
])("learn %j says what is missing", async (args, remedy) => {
  expect(await runCli(["learn", ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(remedy) });
});
