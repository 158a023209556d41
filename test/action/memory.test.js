import { describe, expect, test } from "vitest";
import { openLocalShop, post } from "../support/pipeline.js";
import { BUGGY_CART, FIXED_CART, flagging, stateRecords } from "../support/reviewing.js";

const FOLDER = "pulls/000/1/default";

async function start(setup) {
  const shop = await openLocalShop(setup);
  return { ...shop, run: (inputs, pull = shop.pull) => post({ ...shop, pull }, { inputs }) };
}

describe("threads", () => {
  test("with the state branch deleted, a reworded, moved finding in a renamed file is not posted again", async () => {
    const { github, models, pull, push, run } = await start();
    await run();
    github.git("branch", "-D", "precedent-state");
    models.roles.reviewer = flagging(/<=/, { title: "Off by one", body: "Other words." });
    push({ "src/cart.ts": null, "src/basket.ts": `// Totals.\n${BUGGY_CART}` });
    expect((await run()).findings).toMatchObject([{ path: "src/basket.ts", start_line: 4 }]);
    expect(pull.threads).toMatchObject([{ resolvedBy: null }]);
  });

  test("a thread in which people talk stays open after the fix", async () => {
    const { pull, push, run } = await start();
    await run();
    pull.reply(pull.threads[0], "author", "Would a for-of be better?");
    push({ "src/cart.ts": FIXED_CART });
    expect((await run()).verdict).toBe("APPROVE");
    expect(pull.threads[0].resolvedBy).toBeNull();
  });

  test.each([
    ["maintainer", "APPROVE"],
    ["stranger", "REQUEST_CHANGES"],
  ])("resolved by a %s, a finding is not raised again, and the verdict is %s", async (person, verdict) => {
    const { pull, push, run } = await start();
    await run();
    pull.resolve(pull.threads[0], person);
    push({ "src/cart.ts": `// Totals.\n${BUGGY_CART}` });
    expect((await run()).verdict).toBe(verdict);
    expect(pull.threads).toMatchObject([{ resolvedBy: person }]);

    pull.unresolve(pull.threads[0]);
    expect((await run()).verdict).toBe("REQUEST_CHANGES");
  });

  test("a marker copied into someone else's comment means nothing", async () => {
    const { repo, github, pull, run } = await start();
    await run();
    repo.git("branch", "again");
    const other = github.openPull({ head: "again" });
    const copy = other.comment("maintainer", pull.comments[0].body);
    const thread = other.reviewComment("maintainer", {
      path: "src/cart.ts",
      line: 3,
      body: pull.threads[0].comments[0].body,
    });
    other.resolve(thread, "maintainer");

    expect((await run({}, other)).verdict).toBe("REQUEST_CHANGES");
    expect(other.threads).toHaveLength(2);
    expect(other.comments).toMatchObject([{ id: copy.id, user: "maintainer" }, { user: github.viewer }]);
  });

  test("two configurations keep their comments and state apart", async () => {
    const { github, models, pull, run } = await start();
    await run();
    models.roles.reviewer = flagging(/nothing/);
    await run({ "config-dir": "tools/security" });
    expect((await run()).verdict).toBe("REQUEST_CHANGES");
    expect(pull.comments.map(({ body }) => /\*\*([A-Z_]+)\*\*/.exec(body)[1])).toEqual(["REQUEST_CHANGES", "APPROVE"]);
    expect(pull.threads).toMatchObject([{ resolvedBy: null }]);
    expect(Object.keys(github.files("precedent-state")).filter((path) => path.endsWith("units.jsonl"))).toHaveLength(2);
  });
});

describe("the state branch", () => {
  test("20 runs that finish together lose nothing, two of them on one pull request", async () => {
    const { github, pull, run } = await start({ roles: { reviewer: flagging(/nothing/) } });
    const pulls = [pull, pull];
    while (pulls.length < 20) {
      github.setBranch(`copy-${pulls.length}`, pull.head.sha);
      pulls.push(github.addPull({ head: `copy-${pulls.length}` }));
    }
    const { promise: everyoneIsReady, resolve } = Promise.withResolvers();
    let writers = 0;
    github.intercept(async ({ route }) => {
      if (route !== "POST /git/trees") return;
      if (++writers === pulls.length) resolve();
      await everyoneIsReady;
    });

    const reviews = await Promise.all(pulls.map((each) => run({}, each)));
    expect(reviews.flatMap(({ notices }) => notices)).toEqual([]);
    expect(stateRecords(github, /^metrics\//)).toHaveLength(20);
    expect(stateRecords(github, /units\.jsonl$/)).toHaveLength(20);
    const log = stateRecords(github, new RegExp(`^${FOLDER}/decisions`));
    expect(log.filter(({ decision }) => decision.type === "run")).toHaveLength(2);
    expect(log.map(({ prev }) => prev)).toEqual([null, ...log.slice(0, -1).map(({ hash }) => hash)]);
  });

  test("two runs at once on one pull request leave one comment of each kind", async () => {
    const { github, pull, run } = await start();
    const { promise: bothArePosting, resolve } = Promise.withResolvers();
    let posters = 0;
    github.intercept(async ({ route }) => {
      if (route !== "POST /pulls/:number/reviews") return;
      if (++posters === 2) resolve();
      await bothArePosting;
    });
    await Promise.all([run(), run()]);
    expect(pull.threads).toHaveLength(1);
    expect(pull.comments).toHaveLength(1);
  });

  test("a damaged line is reported, skipped and kept", async () => {
    const { github, models, push, run } = await start();
    await run();
    const path = `${FOLDER}/units.jsonl`;
    const damaged = `<<<<<<< not JSON\n${github.files("precedent-state")[path]}`;
    github.commit("precedent-state", { [path]: damaged });
    models.take();
    push({ "src/tax.ts": "export const RATE = 0.2;\n" });
    expect((await run()).notices).toEqual([`${path}:1 is damaged, and was skipped.`]);
    await run();
    expect(models.requests).toHaveLength(1);
    expect(github.files("precedent-state")[path]).toBe(damaged);
  });

  test.each(["findings", "decisions"])("a newer format of %s is refused and left untouched", async (name) => {
    const { github, pull, run } = await start();
    github.commit("precedent-state", { [`${FOLDER}/${name}.jsonl`]: '{"v":2}\n' });
    const before = github.sha("precedent-state");
    await run();
    expect(github.sha("precedent-state")).toBe(before);
    expect(pull.comments[0].body).toMatch(/format version 2.*upgrade Precedent/);
  });

  test("when state cannot be written, the review is posted and says so", async () => {
    const { github, pull, run } = await start();
    github.permissions.contents = "read";
    expect((await run()).failure).toBeNull();
    expect(pull.threads).toHaveLength(1);
    expect(pull.comments[0].body).toMatch(/State could not be saved.*contents: write/);
  });
});
