import { expect, test } from "vitest";
import { explainLocally, listLocally } from "../../src/commands/explain/local.ts";
import { reviewLocally } from "../../src/commands/review/local.ts";
import { readRange } from "../../src/diff/read.ts";
import { folderTree } from "../../src/git/folder-tree.ts";
import { renderCaseList } from "../../src/render/story.ts";
import { folderStore } from "../../src/state/folder-store.ts";
import { contract, hostWith } from "../support/pipeline.js";
import { tempDir } from "../support/repo.js";
import { BUGGY_CART, createShop, findingOn, linesIn, reviewed, startModels } from "../support/reviewing.js";
import { FAKE } from "../support/secrets.js";

test("a local run's findings are listed and told, whatever dropped them and whoever raised them", async () => {
  const key = FAKE["AWS access key"];
  const change = { "src/cart.ts": `${BUGGY_CART}const key = "${key}";\n` };
  const clone = await createShop({ base: contract("min_severity: warning"), change }).open();
  const models = await startModels({
    reviewer({ prompt, turn }) {
      const on = (pattern, more) =>
        findingOn(
          linesIn(prompt).find(({ text }) => pattern.test(text)),
          more,
        );
      if (turn > 1) return reviewed(on(/<=/));
      return reviewed(
        on(/<=/, { quote: "misquoted" }),
        on(/sum \+=/, { title: "Ask @everyone", quote: "invented" }),
        on(/let sum/, { title: "Rename it", severity: "suggestion" }),
      );
    },
  });
  const [host, dir] = [hostWith(models), tempDir()];
  const read = await readRange(clone, { from: "main", to: "feature" });
  await reviewLocally(host, { change: read, rules: read.before, name: "feature" }, folderStore(dir), false);

  const states = [folderTree(dir)];
  const cases = await listLocally(host, clone, states);
  expect(cases).toHaveLength(4);
  const story = async (title) => {
    const { id } = cases.find(({ claim }) => claim.title.includes(title));
    const [{ passages }] = await explainLocally(host, clone, states, id.slice(0, 7).toUpperCase());
    return passages.flatMap(({ heading, facts }) => [heading, ...facts]).join("\n");
  };
  expect(await story("past the end")).toMatch(/turned away.*quote.*Raised by the reviewer.*ruled: confirmed/s);
  expect(await story("@everyone")).toMatch(/schema reviewer.v1\nValidation turned away.*quote.*Outcome: invalid/s);
  expect(await story("Rename")).toMatch(/Outcome: suppressed\n.*min_severity is warning/);
  expect(await story("secret")).toMatch(/built into Precedent.\nRun .*\nCommit .*\nRaised by code/);
  expect(renderCaseList(cases), "what failed validation has not been through the gate").not.toContain("@everyone");

  await expect(explainLocally(host, clone, states, "#1")).rejects.toThrow("--pr-number");
  await expect(listLocally(hostWith(null, { "pr-number": "9" }), clone, states)).rejects.toThrow("pull request 9");
});
