import { expect, test } from "vitest";
import { parse } from "yaml";
import { contract } from "../support/pipeline.js";
import { createRepo } from "../support/repo.js";
import { stateRecords } from "../support/reviewing.js";
import { BUG, CONVENTION, EXCEPTION, excepting, KB, learning, startTeam, statuses } from "./kit.js";

const FILE = `${KB}/mesh-retries.yml`;

function remember(team, text = "Read the time from the clock.") {
  const pull = team.open({ "notes.md": `${team.github.pulls.length}\n` });
  pull.comment("maintainer", `/precedent remember ${text}`);
  return team.learn({ pull });
}

test.each([
  ["hides a finding that the team fixed", () => true, "which the team fixed"],
  ["does not suppress its own finding", () => false, "which it came from"],
])("an exception that %s is not proposed", async (_, covers, note) => {
  const team = await startTeam();
  const buggy = await team.review({ "src/clients/loop.ts": BUG });
  team.github.commit(buggy.head.ref, { "src/clients/loop.ts": BUG.replace("<=", "<") });
  buggy.merge();
  await team.learn({ pull: buggy });

  const pull = await team.reject("stock");
  team.models.roles.challenger = excepting(covers);
  expect((await team.learn({ pull })).proposals).toMatchObject([
    { status: "failed", note: expect.stringContaining(note) },
  ]);
  expect(team.github.branches()).not.toContain("precedent/kb/mesh-retries");
  expect(team.models.take().at(-1).prompt).toContain(`1+| ${BUG}`);
  await team.learn();
  expect(team.roles()).toEqual([]);
});

test("new evidence updates the open pull request, and keeps a maintainer's edits", async () => {
  const team = await startTeam();
  const { github } = team;
  await team.learn({ pull: await team.reject("stock") });
  const [proposal] = team.proposals();
  github.commit(proposal.head.ref, {
    [FILE]: `# Ask Ana.\n${github.text(proposal.head.sha, FILE).replace("Clients do not retry", "No retries")}`,
  });

  team.models.roles.learner = learning([
    { ...EXCEPTION, title: "Reworded", guidance: "The mesh retries three times." },
  ]);
  expect(statuses(await team.learn({ pull: await team.reject("prices") }))).toEqual(["mesh-retries updated"]);
  const text = github.text(proposal.head.sha, FILE);
  expect(text).toMatch(/^# Ask Ana/);
  expect(parse(text)).toMatchObject({
    title: "No retries",
    guidance: "The mesh retries three times.",
    evidence: { length: 2 },
  });
  expect(proposal.body).toMatch(/No retries.*2 of 2/s);

  proposal.body = `My note.\n\n${proposal.body}`;
  await team.learn({ pull: await team.reject("tax") });
  expect([proposal.body, proposal.comments[0].body]).toEqual([
    expect.stringMatching(/^My note/),
    expect.stringContaining("3 of 3"),
  ]);
  expect(team.proposals()).toHaveLength(1);
});

test("one that was closed unmerged is never proposed again, even when the state is lost", async () => {
  const team = await startTeam();
  const first = await team.reject("stock");
  await team.learn();
  team.proposals()[0].close();
  expect(statuses(await team.learn({ pull: await team.reject("prices") }))).toEqual(["mesh-retries declined"]);
  expect(team.models.take().at(-1).prompt).toContain("The team declined this");
  expect(team.lesson(1)).toContain("**Declined:** [`mesh-retries`]");

  team.forget();
  expect(statuses(await team.learn())).toEqual(["mesh-retries declined"]);
  team.forget();
  team.models.roles.learner = learning([{ ...EXCEPTION, id: "mesh-again" }]);
  expect(statuses(await team.learn({ pull: first }))).toEqual(["mesh-again declined"]);
  expect(team.proposals()).toHaveLength(1);
});

test("at most five are open, and the sixth follows a merge", async () => {
  const team = await startTeam({ learner: learning([..."abcdef"].map((id) => ({ ...CONVENTION, id }))) });
  expect(statuses(await remember(team)).slice(4)).toEqual(["e opened", "f queued"]);
  team.models.take();
  team.proposals()[0].merge();
  expect(statuses(await team.learn())).toEqual(["f opened"]);
  expect(team.roles()).toEqual([]);
});

test("where Actions may not open pull requests, the branch is pushed and a link opens it", async () => {
  const team = await startTeam({ learner: learning([CONVENTION]) });
  team.github.mayOpenPulls = false;
  const [{ status, url, note }] = (await remember(team)).proposals;
  expect([status, url]).toEqual(["pushed", expect.stringContaining("/compare/main...precedent/kb/use-the-clock")]);
  expect(note).toContain("Allow GitHub Actions to create and approve pull requests");

  const tips = () => ["precedent/kb/use-the-clock", "precedent-state"].map((ref) => team.github.sha(ref));
  const before = tips();
  await team.learn();
  expect(tips()).toEqual(before);
  team.github.mayOpenPulls = true;
  expect(statuses(await team.learn())).toEqual(["use-the-clock opened"]);
});

test("a close entry is edited where it stands, again after that edit is merged", async () => {
  const other = "# Ours.\n- {id: other,   kind: convention, title: T, guidance: G}\n";
  const entry = "- id: use-the-clock\n  kind: convention\n  title: Use the clock # Short.\n  guidance: Old.\n";
  const team = await startTeam({ base: { [`${KB}/team.yml`]: other + entry }, learner: learning([CONVENTION]) });
  await remember(team);
  expect(team.models.take()[0].prompt).toContain("[use-the-clock] convention");
  team.proposals()[0].merge();
  expect(team.github.text("main", `${KB}/team.yml`)).toContain(other + entry.replace("Old.", "Tests move it."));

  team.models.roles.learner = learning([{ ...CONVENTION, guidance: "Newer." }]);
  expect(statuses(await remember(team))).toEqual(["use-the-clock opened"]);
  expect(team.proposals()[1].files()).toMatchObject([{ filename: `${KB}/team.yml`, deletions: 1 }]);
});

test.each(["../../workflows/ci", "a.lock", "nul"])("the id %s goes back to the learner", async (id) => {
  const team = await startTeam({ learner: learning([{ ...CONVENTION, id }]) });
  expect((await remember(team)).proposals).toEqual([]);
  expect(team.models.take()[1].last).toContain("candidates[0].id: must be lower-case words");
});

test.each([
  ["write", 1, ""],
  ["read", 0, "may not write to acme/kb"],
])("--shared with %s access to the shared KB", async (level, there, note) => {
  const base = contract('knowledge: ["acme/kb@main"]');
  const team = await startTeam({ base, learner: learning([CONVENTION]) });
  const shared = team.github.addRepository("acme/kb", createRepo({ "README.md": "Ours.\n" }));
  shared.permissions = { contents: level, "pull-requests": level };
  const { proposals } = await remember(team, "--shared Read the time from the clock.");
  expect(proposals).toMatchObject([{ status: "opened", note: expect.stringContaining(note) }]);
  expect([shared.pulls.length, team.proposals().length]).toEqual([there, 1 - there]);
  if (there) expect(shared.files("precedent/kb/use-the-clock")).toHaveProperty(["kb/use-the-clock.yml"]);
});

test("entries are counted, and retired when they keep being rejected or their paths are gone", async () => {
  const noisy = "- id: noisy\n  kind: pattern\n  title: No exports\n  guidance: G\n  pattern: 'export const'\n";
  const gone = "- id: gone\n  kind: convention\n  title: T\n  guidance: G\n  paths: [legacy/]\n";
  const kept = "- id: kept\n  kind: convention\n  title: T\n  guidance: G\n";
  const team = await startTeam({ base: { [`${KB}/team.yml`]: noisy + gone + kept }, learner: learning([]) });
  const vote = async (name) => {
    const pull = await team.review({ [`src/${name}.ts`]: "export const a = 1;\n" });
    pull.react(pull.threads[0], "maintainer", "-1");
  };
  await vote("a");
  await vote("b");
  expect(statuses(await team.learn())).toEqual(["gone opened"]);
  await vote("c");
  expect(statuses(await team.learn())).toEqual(["noisy opened"]);

  expect(team.proposals().map(({ head }) => team.github.text(head.sha, `${KB}/team.yml`))).toEqual([
    noisy + kept,
    gone + kept,
  ]);
  expect(stateRecords(team.github, /counts/)[0].entries).toMatchObject({
    noisy: { cited: 3, rejected: 3, fixed: 0 },
    kept: { shown: 3 },
  });
  expect(statuses(await team.learn())).toEqual([]);
});
