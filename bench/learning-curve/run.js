/** Plays the shop's pull requests through the built Action, with and without learning. See docs/learning.md. */
import { readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "vitest";
import { parse } from "yaml";
import { startFakeGitHub } from "../../test/support/fake-github.js";
import { events, MODEL_KEY, runAction } from "../../test/support/product.js";
import { createRepo } from "../../test/support/repo.js";
import { maintain } from "./maintainer.js";
import { startScriptedModels } from "./scripted.js";

const { ANTHROPIC_BASE_URL, ANTHROPIC_API_KEY = MODEL_KEY, SCRIPTED, SERIES = "4" } = process.env;
const { OUT = join(tmpdir(), "learning-curve.json") } = process.env;
const shop = parse(readFileSync(join(import.meta.dirname, "shop.yml"), "utf8"));

test("the learning curve", async () => {
  const url = SCRIPTED ? (await startScriptedModels()).url : ANTHROPIC_BASE_URL;
  if (!url) throw new Error("Set ANTHROPIC_BASE_URL, or SCRIPTED=1 to check the bench without a model.");
  // A list gives the arm without learning, and then each series, a server of its own.
  const urls = url.split(",");
  const inputsOf = (arm) => ({
    "anthropic-base-url": urls[arm % urls.length],
    "anthropic-api-key": SCRIPTED ? MODEL_KEY : ANTHROPIC_API_KEY,
  });

  // Each series starts at another pull request, so that no position is always the easy one.
  const starts = Array.from({ length: Number(SERIES) }, (_, index) =>
    Math.floor((index * shop.pulls.length) / Number(SERIES)),
  );
  const rotate = (items, start) => [...items.slice(start), ...items.slice(0, start)];
  // Without learning the order makes no difference, so each pull request is reviewed once.
  const [alone, learning] = await Promise.all([
    Promise.all(shop.pulls.map(async (pull) => (await play("without", [pull], inputsOf(0), false)).runs[0])),
    Promise.all(
      starts.map((start, index) => play(`series ${index + 1}`, rotate(shop.pulls, start), inputsOf(index + 1), true)),
    ),
  ]);
  const without = starts.map((start) => ({ runs: rotate(alone, start) }));
  writeFileSync(OUT, `${JSON.stringify({ scripted: !!SCRIPTED, learning, without: alone }, null, 2)}\n`);

  const rows = shop.pulls.map((_, at) => `| ${at + 1} | ${summarize(learning, at)} | ${summarize(without, at)} |`);
  const head = "| Run | Clean, with learning | Rejected, missed, other | Clean, without | Rejected, missed, other |";
  console.log(["", head, "|---|---|---|---|---|", ...rows, "", `Every finding and entry is in ${OUT}.`].join("\n"));
  if (SCRIPTED) console.log("The models were scripted, so these figures measure nothing.");
});

async function play(name, pulls, inputs, learns) {
  const github = await startFakeGitHub(createRepo(shop.base));
  const act = async (event) => {
    const run = await runAction(github, event, { inputs });
    if (run.code !== 0 || run.result?.complete === false) console.log(`${name}: a run did not finish.\n${run.log}`);
    return run;
  };

  const runs = [];
  for (const [index, change] of pulls.entries()) {
    const head = `change-${index + 1}`;
    github.setBranch(head, github.sha("main"));
    github.commit(head, Object.fromEntries(change.files.map(({ path, code }) => [path, code])), { author: "author" });
    const pull = github.addPull({ head, title: change.title });
    const { result } = await act(events.pull(pull, "opened"));
    const tally = maintain(github, pull, change, shop.rules, result.findings);
    const clean = result.complete && tally.rejected.length + tally.missed.length === 0;
    pull.merge();

    // What the last pull request teaches would reach no review.
    const learned = learns && index < pulls.length - 1 ? (await act(events.pull(pull, "closed"))).summary : null;
    for (const proposal of github.pulls.filter(({ state }) => state === "open")) proposal.merge();
    runs.push({ title: change.title, clean, complete: result.complete, ...tally, learned });
    console.log(`${name}, "${change.title}": ${tally.rejected.length} rejected, ${tally.missed.length} missed`);
  }
  return {
    runs,
    kb: Object.fromEntries(Object.entries(github.files("main")).filter(([path]) => path.includes("/kb/"))),
  };
}

function summarize(series, at) {
  const runs = series.map((each) => each.runs[at]);
  const clean = runs.filter((run) => run.clean).length;
  const totals = ["rejected", "missed", "other"].map((kind) => runs.flatMap((run) => run[kind]).length);
  return `${Math.round((100 * clean) / runs.length)}% (${clean} of ${runs.length}) | ${totals.join(", ")}`;
}
