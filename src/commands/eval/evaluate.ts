import { join } from "node:path";
import pLimit from "p-limit";
import { AnswerCache } from "../../eval/answer-cache.ts";
import type { Filed } from "../../eval/cases.ts";
import type { Evaluation } from "../../eval/result.ts";
import { type Bench, reviewInFull, reviewPlainly } from "../../eval/reviewers.ts";
import { compareVariants, scoreVariant } from "../../eval/score.ts";
import { type Contestant, runTrial } from "../../eval/trial.ts";
import type { Host } from "../host.ts";
import { type Folders, withChange } from "./case-change.ts";
import { openShelf } from "./shelf.ts";
import { openStation } from "./station.ts";
import type { Variant } from "./variants.ts";

export interface Plan extends Folders {
  cases: Filed[];
  /** The first is the baseline. */
  variants: Variant[];
  judgeModel?: string;
  concurrency: number;
  seed: number;
}

export async function evaluate(host: Host, plan: Plan): Promise<Evaluation> {
  const { cases, variants, seed } = plan;
  const cache = new AnswerCache(await openShelf(join(plan.cache, "answers")));
  // Being plain, the judge never hands over to the escalation model: one model judges everything.
  const judge = { name: "judge", isPlain: true, model: plan.judgeModel };
  const openJudge = async (): Promise<Bench> => (await openStation(host, cache, judge)).bench;

  // A fault in any variant stops the run before anything is paid for.
  const judgeModel = (await openJudge()).runner.models.main.name;
  for (const variant of variants) await openStation(host, cache, variant);

  const contestants = variants.map(
    (variant): Contestant => ({
      open: (change) => openStation(host, cache, variant, change),
      review: variant.isPlain ? reviewPlainly : reviewInFull,
    }),
  );
  let done = 0;
  const rows = await pLimit(plan.concurrency).map(cases, async (filed) => {
    if (host.signal.aborted) return [];
    const trials = await withChange(host, filed, plan, (change) =>
      Promise.all(contestants.map((contestant) => runTrial(filed, change, contestant, openJudge))),
    );
    host.log.info(`${++done}/${cases.length} ${filed.id}${trials.some(({ failure }) => failure) ? " failed" : ""}`);
    return trials;
  });
  host.signal.throwIfAborted();

  const results = variants.map(({ name }, column) =>
    scoreVariant(
      name,
      rows.flatMap((row) => row[column] ?? []),
      seed,
    ),
  );
  const [baseline, ...others] = results;
  const comparisons = baseline ? others.map((other) => compareVariants(other, baseline, seed)) : [];
  return { version: 1, judge: judgeModel, seed, variants: results, comparisons };
}
