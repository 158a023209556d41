import { expect, test } from "vitest";
import { contract } from "../support/pipeline.js";
import { events, runAction, runCli } from "../support/product.js";
import { createRepo } from "../support/repo.js";
import { openShop } from "../support/reviewing.js";

const pattern = (id, title) => `{ id: ${id}, kind: pattern, title: ${title}, guidance: Why., pattern: 'let sum' }\n`;
const naming = (...names) => contract(`knowledge: ${JSON.stringify(names)}`);

function publishKb(github) {
  const kb = createRepo({ "kb/sums.yml": pattern("no-let", "Sum with reduce") });
  kb.git("tag", "--annotate", "--message", "Release", "v3");
  const pinned = kb.git("rev-parse", "HEAD");
  kb.commit({ "kb/sums.yml": pattern("no-let", "A later wording") });
  kb.git("branch", "next");
  kb.commit({ "kb/sums.yml": "id: [broken\n" });
  kb.git("tag", "broken");
  kb.commit({ "kb/sums.yml": "# Nothing yet.\n" });
  kb.git("tag", "empty");
  github.addRepository("acme/kb", kb);
  return pinned;
}

test("the Action reads a shared KB at its ref, and reports each source that it cannot use", async () => {
  const base = naming("acme/gone@v1", "acme/kb@v3", "acme/kb@v9", "acme/kb@broken", "acme/kb@empty");
  const { github, pull } = await openShop({ base });
  publishKb(github);
  const { code, result } = await runAction(github, events.pull(pull, "opened"));
  expect(code).toBe(0);
  expect(result.findings).toMatchObject([{ rule: "no-let", title: "Sum with reduce" }]);
  expect(result.notices).toEqual([
    expect.stringMatching(/acme\/gone@v1 was not used.*not found/),
    expect.stringMatching(/acme\/kb@v9 was not used.*couldn't find remote ref v9/),
    expect.stringMatching(/acme\/kb@empty was not used. It has no entries/),
    expect.stringMatching(/acme\/kb@broken was not used.*kb\/sums.yml:\d/),
  ]);
  expect(pull.comments[0].body).toContain("acme/gone@v1");
});

test("the CLI reads a commit and a branch with no pull request, and the later source wins", async () => {
  const { repo, github } = await openShop();
  const pinned = publishKb(github);
  repo.git("checkout", "--quiet", "main");
  repo.commit(naming(`acme/kb@${pinned}`, "acme/kb@next"));
  const env = { ...github.env, GITHUB_TOKEN: github.token };
  const { json } = await runCli(["review", "--head", "feature", "--format", "json"], { cwd: repo.dir, env });
  expect(json).toMatchObject({ findings: [{ title: "A later wording" }], notices: [] });
});
