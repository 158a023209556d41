import { expect, test } from "vitest";
import { handle, openLocalShop, post } from "../support/pipeline.js";
import { events, runAction, runCli } from "../support/product.js";
import { findingOn, linesIn, reviewed, ruling } from "../support/reviewing.js";

const KB = ".github/precedent/kb/loops.yml";
const entry = (id) =>
  `- { id: ${id}, kind: convention, title: Loops stop before the length, guidance: Use a for-of loop. }\n`;
const PROMOTION = { v: 1, entry: "loop-bounds", time: "2026-03-01T00:00:00.000Z", status: "merged", pull: 41 };

/** One finding that cites a rule of the team's, and one that is refuted. */
async function reviewedShop() {
  const reviewer = ({ prompt }) => {
    const on = (pattern) => linesIn(prompt).find(({ text }) => pattern.test(text));
    return reviewed(
      findingOn(on(/<=/), { rule: "loop-bounds" }),
      findingOn(on(/sum \+=/), { title: "The sum starts undefined", rule: "1" }),
    );
  };
  const challenger = ruling(({ rule }) =>
    rule === "1" ? { verdict: "refuted", reason: "It starts at zero.", evidence: "let sum = 0;" } : {},
  );
  const shop = await openLocalShop({ roles: { reviewer, challenger } });
  const { repo, github } = shop;
  repo.git("checkout", "--quiet", "main");
  const added = repo.commit({ [KB]: entry("loop-bounds") }, "Add the rule on loops");
  repo.commit({ [KB]: entry("other") + entry("loop-bounds") }, "Add another rule");
  github.push("main");
  const { findings, dropped } = await post(shop);
  github.commit("precedent-state", { "knowledge/default/promotions.jsonl": JSON.stringify(PROMOTION) });
  return { ...shop, added, posted: findings[0].id, dropped: dropped[0].id };
}

test("a clone explains and audits a posted review", async () => {
  const { repo, github, added, posted, dropped } = await reviewedShop();
  repo.git("remote", "add", "origin", `${github.env.GITHUB_SERVER_URL}/acme/shop.git`);
  repo.git("config", `url.${github.dir}.insteadOf`, `${github.env.GITHUB_SERVER_URL}/acme/shop.git`);
  const cli = (...args) => runCli(args, { cwd: repo.dir, env: { ...github.env, GITHUB_TOKEN: github.token } });

  const story = (await cli("explain", posted.slice(0, 6))).stdout;
  expect(story).toMatch(
    /on pull request 1: posted.*i <= items.length.*Use a for-of loop.*pull request 41.*schema reviewer.v1.*quote: ok.*ruled: confirmed/s,
  );
  expect(story).toContain(`in ${added.slice(0, 7)}: Add the rule on loops`);
  expect(story).toContain("GitHub knows of no pull request");
  expect((await cli("explain", "--pr-number=1")).stdout).toMatch(new RegExp(`${posted}.*${dropped}.*refuted: It`, "s"));
  expect((await cli("explain", dropped)).stdout).toMatch(
    /: refuted.*Principle 1.*built into.*let sum = 0;\s+It starts at zero/s,
  );
  expect(await cli("explain", "0000000")).toMatchObject({ code: 2, stderr: expect.stringContaining("No finding") });

  expect(await cli("audit", "--format=json", "--until=2020-01-01")).toMatchObject({
    code: 0,
    json: { intact: true, entries: [] },
  });
  const path = "pulls/000/1/default/decisions.jsonl";
  github.commit("precedent-state", { [path]: github.files("precedent-state")[path].replace("past the end", "fine") });
  const { code, stdout, stderr } = await cli("audit", "--format=csv", "--since=2020-01-01");
  expect([code, stderr]).toEqual([1, expect.stringContaining(`${path}:2: Entry 2 was altered`)]);
  expect(stdout).toContain(`"proposed","${posted}","false"`);
});

test("/precedent explain lists the findings, and tells a story by its id or in its thread, once", async () => {
  const { github, pull, added, posted, dropped } = await reviewedShop();

  await handle({ github }, events.comment(pull, "author", "/precedent explain"));
  expect(pull.comments.at(-1).body).toMatch(
    new RegExp(`${posted}.*posted.*\\n.*${dropped}.*refuted: It starts at zero`),
  );
  await runAction(github, events.comment(pull, "author", `/precedent explain ${dropped.slice(0, 5)}`));
  expect(pull.comments.at(-1).body).toContain("> It starts at zero.");

  const [thread] = pull.threads;
  const asked = events.reply(pull, thread, "author", "/precedent explain");
  await handle({ github }, asked);
  await handle({ github }, asked);
  expect(thread.comments).toHaveLength(3);
  expect(thread.comments[2].body).toContain(`in ${added.slice(0, 7)}: Add the rule on loops`);
});
