import { join } from "node:path";
import { expect, test } from "vitest";
import { cloneHistory, githubHistory } from "../../src/commands/explain/history.ts";
import { tellApproval } from "../../src/explain/approval.ts";
import { folderTree } from "../../src/git/folder-tree.ts";
import { parseRecords } from "../../src/state/journal.ts";
import { PROMOTIONS } from "../../src/state/outcomes.ts";
import { startWithPull } from "../support/fake-github/connect.js";
import { ROOT } from "../support/product.js";
import { cloneOf, openBare } from "../support/repo.js";

const onLine = (line) => ({ path: "app.js", wordingIn: (bytes) => bytes.toString().split("\n")[line - 1] });
const APPROVED = "was approved by maintainer and merged by lead.";

test("who let a rule in is told from GitHub, the state or git, and else said to be unknown", async () => {
  const { github, client, pull } = await startWithPull();
  for (const user of ["maintainer", "doubter"]) pull.approve(user);
  pull.review("doubter", { state: "CHANGES_REQUESTED" });
  const commit = pull.merge("lead");
  pull.approve("latecomer");
  const [clone, shallow] = [openBare(github.dir), await cloneOf(github, "--depth=1", "--branch=main")];
  const tell = async (history, promotions = [], line = 10) =>
    (await tellApproval(onLine(line), await history, promotions)).join("\n");

  for (const history of [
    githubHistory(client, commit),
    cloneHistory(clone, commit, client),
    cloneHistory(shallow, commit, client),
  ]) {
    expect(await tell(history)).toContain(`pull request 1, which ${APPROVED}`);
  }
  expect(await tell(githubHistory(client, commit), [], 1)).toMatch(/committed.*Start\n.*no pull request/);
  expect(await tell(cloneHistory(shallow, commit, null))).toMatch(/^Who approved .* not known.*--unshallow/);

  const offline = cloneHistory(clone, commit, null);
  expect(await tell(offline)).toMatch(/merged this wording .*Merge pull request #1\n.*not known.*GITHUB_TOKEN/);
  const sample = await folderTree(join(ROOT, "test/fixtures/state/approval-v1")).read("promotions.jsonl");
  const [earlier] = parseRecords(PROMOTIONS, "", sample).records;
  const promotion = { ...earlier, approval: { ...earlier.approval, commit } };
  expect(await tell(offline, [promotion])).toMatch(new RegExp(`proposed it in pull request 2, which ${APPROVED}$`));
  expect(await tell(offline, [earlier]), "an approval covers no later edit").toContain("not known");

  github.failOnce("GET /pulls/:number/reviews", { status: 401, body: { message: "Bad credentials" } });
  expect(await tell(cloneHistory(clone, commit, client))).toMatch(/not known: GitHub answered .* 401/);
});
