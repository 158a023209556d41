import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { events, MODEL_KEY, runAction } from "../support/product.js";
import { flagging, openShop } from "../support/reviewing.js";

const FIX = "  for (let i = 0; i < items.length; i++) {";

describe.each([
  ["anthropic", (url) => ({ "anthropic-api-key": MODEL_KEY, "anthropic-base-url": url })],
  ["responses", (url) => ({ "openai-api-key": MODEL_KEY, "openai-base-url": url })],
  ["chat", (url) => ({ model: "compatible/local", "openai-base-url": url, prices: "local=1/0.1/5" })],
])("over the %s protocol", (protocol, inputsFor) => {
  test("posts a validated review, and sets every output", async () => {
    const { github, models, pull } = await openShop({ roles: { reviewer: flagging(/<=/, { suggestion: FIX }) } });
    const run = await runAction(github, events.pull(pull, "opened"), { inputs: inputsFor(models.url) });
    expect(run.code).toBe(0);
    expect(models.refused).toEqual([]);
    expect(models.requests.map((request) => [request.protocol, request.role])).toEqual([
      [protocol, "reviewer"],
      [protocol, "challenger"],
    ]);
    expect(pull.reviews).toMatchObject([{ state: "COMMENTED", commit: pull.head.sha }]);
    expect(pull.threads).toMatchObject([{ path: "src/cart.ts", line: 3, side: "RIGHT" }]);
    expect(pull.threads[0].comments[0].body).toContain(`\`\`\`suggestion\n${FIX}\n\`\`\``);
    expect(pull.comments).toHaveLength(1);
    expect(pull.comments[0].body).toMatch(/### Summary.*### Issues.*### Verdict\s+\*\*REQUEST_CHANGES/s);

    expect(run.outputs).toMatchObject({ verdict: "REQUEST_CHANGES", findings: "1", "pull-requests": "[]" });
    expect(Number(run.outputs["cost-usd"])).toBeGreaterThan(0);
    expect(run.result.coverage).toEqual([{ path: "src/cart.ts", state: "reviewed", reason: null }]);
    expect(JSON.parse(readFileSync(run.outputs["sarif-file"], "utf8")).runs[0].results).toHaveLength(1);
    expect(run.summary).toContain("The loop reads past the end");
  });
});
