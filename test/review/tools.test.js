import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readRange } from "../../src/diff/read.ts";
import { contract, reviewWith } from "../support/pipeline.js";
import { changeOf, createRepo } from "../support/repo.js";
import { BUGGY_CART, CART, flagging, reviewed, ruling, startModels } from "../support/reviewing.js";
import { FAKE } from "../support/secrets.js";

const GUARD = "/** Pads a cart. */\nexport function padCart(items) {\n  items.push(SENTINEL);\n}\n";
const SHOP = { "src/cart.ts": CART, "lib/guard.ts": GUARD };
const EDIT = { "src/cart.ts": BUGGY_CART };
const THOROUGH = contract("profile: thorough");

const read = (path, start_line = 1, end_line = 9) => ({ name: "read_file", input: { path, start_line, end_line } });
const search = (text, path = null) => ({ name: "search", input: { text, path } });
const define = (name) => ({ name: "find_definition", input: { name } });
const lookingFirst = (tools, answer) => (request) =>
  request.turn === 1 && request.tools.length > 0 ? { tools } : answer(request);

describe("the tool loop", () => {
  const refuting = ruling(() => ({ verdict: "refuted", evidence: "items.push(SENTINEL);" }));

  test.each(["anthropic/claude-sonnet-4-5", "openai/gpt-5", "compatible/local"])(
    "%s: the challenger reads a file and refutes with it",
    async (model) => {
      const models = await startModels({ challenger: lookingFirst([define("padCart")], refuting) });
      const review = await reviewWith(models, await changeOf(SHOP, EDIT), model);
      expect(review).toMatchObject({ verdict: "APPROVE", dropped: [{ outcome: "refuted" }] });
      expect(models.requests.map(({ role }) => role)).toEqual(["reviewer", "challenger", "challenger"]);
      expect(models.requests[0].tools).toEqual([]);
      expect(models.requests[2].last).toContain("3|   items.push(SENTINEL);");
      expect(models.refused).toEqual([]);
    },
  );

  test("code that the challenger never read is no evidence", async () => {
    const models = await startModels({ challenger: refuting });
    const review = await reviewWith(models, await changeOf(SHOP, EDIT));
    expect(review.findings).toMatchObject([{ ruling: "unchallenged" }]);
  });

  test("a compatible server never gets tools and a schema at once, and thorough allows three turns", async () => {
    const eager = (answer) => (request) => (request.body.tools ? { tools: [search("padCart")] } : answer(request));
    const models = await startModels({ reviewer: eager(flagging(/<= items/)), challenger: eager(ruling()) });
    const review = await reviewWith(models, await changeOf({ ...SHOP, ...THOROUGH }, EDIT), "compatible/local");
    expect(review.findings).toMatchObject([{ ruling: "confirmed" }]);
    const sent = models.requests.map(({ body }) => ["tools", "response_format"].filter((key) => body[key]).join());
    const conversation = ["tools", "tools", "tools", "response_format"];
    expect(sent).toEqual([...conversation, ...conversation]);
  });

  test("a server with no tools still reviews", async () => {
    const models = await startModels({}, { lacks: ["tools"] });
    const review = await reviewWith(models, await changeOf({ ...SHOP, ...THOROUGH }, EDIT), "compatible/local");
    expect(review).toMatchObject({ complete: true, findings: [{ ruling: "confirmed" }] });
    expect(models.refused.length).toBeGreaterThan(0);
  });
});

describe("the tools", () => {
  const token = FAKE["GitHub token"];

  async function resultsOf(...calls) {
    const repo = createRepo({
      ...SHOP,
      ...contract('profile: thorough\nexclude: ["private/**"]'),
      "private/plan.ts": "export function takeOver() {}\n",
      "long.txt": "row\n".repeat(500),
      "deploy.sh": `login ${token}\n`,
      "Till.kt": "fun ringUp() = 1\n",
    });
    symlinkSync("private/plan.ts", join(repo.dir, "link.ts"));
    const from = repo.commit();
    const change = await readRange(await repo.open(), { from, to: repo.commit(EDIT) });
    const models = await startModels({ reviewer: lookingFirst(calls, () => reviewed()) });
    await reviewWith(models, change);
    return models.requests[1].toolResults.map(({ content, isError }) =>
      isError ? `! ${content}` : content.split("\n").slice(1, -1).join("\n"),
    );
  }

  test("read, search and find on the head", async () => {
    expect(
      await resultsOf(read("src/cart.ts", 2, 2), search("SENTINEL", "lib"), define("padCart"), define("ringUp")),
    ).toEqual([
      "src/cart.ts (7 lines)\n2|   let sum = 0;",
      "lib/guard.ts:3| items.push(SENTINEL);",
      expect.stringMatching(/^lib\/guard.ts \(4 lines\)\n1\| \/\*\* Pads[\s\S]*\n4\| }$/),
      expect.stringContaining("Till.kt:1| fun ringUp() = 1"),
    ]);
  });

  test("results are bounded and redacted", async () => {
    const [lines, matches, secret] = await resultsOf(read("long.txt", 1, 500), search("row"), read("deploy.sh"));
    expect(lines).toMatch(/\n200\| row\nCut short. It goes on at line 201.$/);
    expect(matches).toMatch(/long.txt:30\| row\nThere are more/);
    expect(secret).toContain("login [REDACTED:");
  });

  test("an excluded file and a symlink look absent", async () => {
    const paths = ["private/plan.ts", "link.ts", "absent.ts"];
    const calls = [
      ...paths.map((path) => read(path)),
      search("takeOver"),
      search("take", "private"),
      define("takeOver"),
    ];
    expect(await resultsOf(...calls)).toEqual([
      ...paths.map((path) => `! There is no text file at "${path}".`),
      "No line holds that text.",
      '! There is no file or folder at "private".',
      "No file holds that name.",
    ]);
  });

  test("a bad argument gets a precise error", async () => {
    const cases = [
      [read("src/../private/plan.ts"), "path must start at the root"],
      [read("/src/cart.ts"), "path must start at the root"],
      [search("sum", ".."), "path must start at the root"],
      [read("src/cart.ts", "1"), "input.start_line: must be integer, not string"],
      [read("src/cart.ts", 5, 2), "end_line is 2, before start_line 5"],
      [read("src/cart.ts", 8), "start_line is 8, and the file has 7 lines"],
      [search("one\ntwo"), "text must be part of one line"],
      [define("cart.total()"), "name must be one bare identifier"],
      [{ name: "find_definition", input: { name: "total", kind: "type" } }, 'input: has the unknown field "kind"'],
    ];
    expect(await resultsOf(...cases.map(([call]) => call))).toEqual(
      cases.map(([, message]) => expect.stringContaining(`! ${message}`)),
    );
  });
});
