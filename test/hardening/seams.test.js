/** Where learning, refactoring, answers and reports depend on what another of them wrote. */

import { expect, test } from "vitest";
import { reply } from "../../src/action/step.ts";
import { stateSources } from "../../src/cli/state-sources.ts";
import { signReply } from "../../src/commands/review/replies.ts";
import { auditState } from "../../src/explain/audit.ts";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { asDeclined, findDeclined } from "../../src/learn/declined.ts";
import { readHistory } from "../../src/report/history.ts";
import { buildReport } from "../../src/report/report.ts";
import { checkConfigChange } from "../../src/review/config-check.ts";
import { serializeRecords } from "../../src/state/journal.ts";
import { PROMOTIONS } from "../../src/state/outcomes.ts";
import { client, EXCEPTION, learning, REASON, startTeam, statuses } from "../learn/kit.js";
import { ADD_IN_PLACE, edit, onGitHub, refactor } from "../refactor/kit.js";
import { hostWith, runOn } from "../support/pipeline.js";
import { createRepo, tempDir } from "../support/repo.js";
import { stateRecords } from "../support/reviewing.js";

const stateOf = (github) => memoryTree(github.files("precedent-state"));
const reportOn = async (state) => buildReport(await readHistory([state]), {}, Date.now());

test("a finding that was withdrawn counts as rejected, however the learner read the reply", async () => {
  const team = await startTeam();
  const pull = await team.review(client("stock"));
  const question = pull.reply(pull.threads[0], "maintainer", "Surely the mesh retries this?");
  pull.reply(pull.threads[0], team.github.viewer, signReply("Withdrawn.", "default", String(question.id), true));
  expect(statuses(await team.learn({ pull }))).toEqual(["mesh-retries opened"]);
  expect((await reportOn(stateOf(team.github))).incidents).toMatchObject([{ class: "false finding", status: "open" }]);
  expect(await auditState(stateOf(team.github), () => false)).toMatchObject({ logs: 1, faults: [] });
});

test("a refactoring's closing reason may be a review's text, and once declined it stays so under any id", async () => {
  const team = await startTeam();
  const turnDown = (id, name) => {
    team.models.roles.learner = learning([{ ...EXCEPTION, id }]);
    const pull = team.open(client(name), { head: `precedent/refactor/${team.github.pulls.length}` });
    pull.review("maintainer", { state: "CHANGES_REQUESTED", body: `No retries for ${name}, please.` });
    pull.close();
    return team.learn({ pull });
  };
  expect(statuses(await turnDown("mesh-retries", "stock"))).toEqual(["mesh-retries opened"]);
  team.proposals()[0].close();
  const { url } = team.proposals()[0];
  expect((await turnDown("mesh-again", "prices")).proposals).toMatchObject([{ status: "declined", url }]);
  team.forget();
  expect((await turnDown("mesh-anew", "carts")).proposals).toMatchObject([{ status: "declined", url }]);
});

const said = (key, text) => ({ key, text, about: null });
const REWORDED = { title: "Leave resilience to infrastructure", guidance: "Sidecars repeat requests." };
test.each([
  ["much the same words", { title: "Clients never retry" }, said("b", "Not wanted in here."), true],
  ["other words on the same grounds", REWORDED, said("b", `Again: ${REASON}`), true],
  ["other words on new grounds", REWORDED, said("b", "Sidecars repeat requests."), false],
  ["a second rule from the same comment", REWORDED, said("a", REASON), false],
  ["the opposite rule", { kind: "convention" }, said("b", REASON), false],
])("whether a declined rule is back, given %s", (_, fields, piece, isBack) => {
  const declined = asDeclined({ entry: EXCEPTION, evidence: [said("a", REASON)] });
  const candidate = { entry: { ...EXCEPTION, id: "other", ...fields }, evidence: [piece] };
  expect(findDeclined(candidate, [declined])).toBe(isBack ? declined : undefined);
});

test("a merged entry is proposed again only to change it, and the incident that it ended stays closed", async () => {
  const team = await startTeam();
  const [first, second, third] = [await team.reject("stock"), await team.reject("prices"), await team.reject("carts")];
  await team.learn({ pull: first });
  team.proposals()[0].merge();
  expect(statuses(await team.learn({ pull: second }))).toEqual([]);
  team.models.roles.learner = learning([{ ...EXCEPTION, guidance: "The mesh retries, with a backoff." }]);
  expect(statuses(await team.learn({ pull: third }))).toEqual(["mesh-retries opened"]);
  const { incidents } = await reportOn(stateOf(team.github));
  const statusOf = ({ number }) => incidents.find(({ pulls }) => pulls.includes(number)).status;
  expect([first, third].map(statusOf)).toEqual(["closed", "open"]);
});

test("an outage that learn meets is an incident", async () => {
  const team = await startTeam({ learner: () => ({ fault: "credentials" }) });
  const pull = team.open(client("stock"));
  pull.comment("maintainer", "/precedent remember Read the time from the clock.");
  await team.learn({ pull });
  expect((await reportOn(stateOf(team.github))).incidents).toMatchObject([{ class: "outage", status: "open" }]);
});

test("the report keeps every promotion of an entry that is edited again", async () => {
  const steps = ["open", "merged", "open", "merged", "open"].map((status, index) => {
    return { entry: "a", status, pull: 1 + Math.floor(index / 2), time: `2026-01-0${index + 1}T00:00:00Z` };
  });
  const state = memoryTree({ "knowledge/default/promotions.jsonl": serializeRecords(PROMOTIONS, steps) });
  const { promotions } = await readHistory([state, state]);
  expect(promotions.map(({ status, pull }) => `${status} ${pull}`)).toEqual(["merged 1", "merged 2", "open 3"]);
});

test("a refactoring's metrics count its steps, and its log passes the audit", async () => {
  const shop = await onGitHub({ steps: { Kept: [ADD_IN_PLACE], Refused: [edit("absent", "x")] } });
  const { github } = shop;
  await refactor(shop);
  expect(stateRecords(github, /^metrics/)).toMatchObject([{ steps: { planned: 2, kept: 1, refused: 1, skipped: 0 } }]);
  expect(await auditState(stateOf(github), () => false)).toMatchObject({ logs: 1, faults: [] });
});

test("a reply that the token may not post goes to the job summary", async () => {
  const { github } = await onGitHub();
  github.permissions["pull-requests"] = "read";
  const told = [];
  const step = { summarize: (text) => told.push(text), warn: (text) => told.push(text) };
  await reply({ pull: 1 }, { ...runOn({ github }), step }, "The story.");
  expect(told).toEqual(["The story.", expect.stringContaining("pull-requests: write")]);
});

test("an audit does not pass over a state branch that it could not reach", async () => {
  const repo = createRepo();
  repo.git("remote", "add", "origin", tempDir());
  const sources = stateSources(hostWith(), await repo.open(), { needsRemote: true });
  await expect(sources).rejects.toThrow("could not be fetched");
});

test.each([
  ["comes with its schema", { "contracts/schemas/critic.v1.json": "{}" }, []],
  ["has none", {}, ["contracts/roles/critic.md"]],
])("the check of Precedent's own pull request, when a new role %s", async (_, more, faulted) => {
  const path = "contracts/roles/critic.md";
  const after = memoryTree({ [path]: "---\nversion: 1\n---\n", ...more });
  const change = { files: [{ path, oldPath: path, kind: "text", status: "added" }], before: memoryTree({}), after };
  expect((await checkConfigChange(change, ".", { change })).map((draft) => draft.path)).toEqual(faulted);
});
