import { digest } from "../common/digest.ts";
import { asData } from "../guardrails/data.ts";
import { sections } from "../roles/prompt.ts";
import type { Runner } from "../roles/runner.ts";
import { type Failure, invalidAnswers } from "../roles/task.ts";
import type { SummaryRecord } from "../state/review-memory.ts";
import { describePull, sourcesOf } from "./briefing.ts";
import type { ReviewContext } from "./context.ts";

const OVERVIEWS_SHOWN = 4;
const OVERVIEWS_MERGED = 60;

export interface Summary {
  text: string;
  /** Set when a model wrote it in this run. */
  written: SummaryRecord | null;
  failure: Failure | null;
}

/** Merges the reviewer's overviews. With no runner, or a single overview, they serve as they are. */
export async function summarize(
  overviews: string[],
  earlier: SummaryRecord[],
  runner: Runner | null,
  context: ReviewContext,
): Promise<Summary> {
  const key = digest([overviews, context.contract.roles.summarizer.digest]);
  const remembered = earlier.find((record) => record.key === key)?.summary;
  const fallback = { text: remembered ?? joinOverviews(overviews), written: null, failure: null };
  if (!runner || remembered !== undefined || overviews.length < 2) return fallback;

  const outcome = await runner.run({
    role: "summarizer",
    model: "small",
    effort: "low",
    prompt: sections({
      "Pull request": describePull(context),
      Overviews: asData("overviews", overviews.slice(0, OVERVIEWS_MERGED).join("\n\n")),
    }),
    sources: sourcesOf(context, overviews),
  });
  for (const decision of invalidAnswers("summarizer", outcome)) context.record(decision);
  const summary = outcome.answer && (await context.gate.prose(outcome.answer.summary, "summary"));
  return summary
    ? { text: summary, written: { key, summary }, failure: null }
    : { ...fallback, failure: outcome.failure };
}

function joinOverviews(overviews: string[]): string {
  const rest = overviews.length - OVERVIEWS_SHOWN;
  const note = rest > 0 ? [`That covers ${OVERVIEWS_SHOWN} of the change's ${overviews.length} parts.`] : [];
  return [...overviews.slice(0, OVERVIEWS_SHOWN), ...note].join("\n\n");
}
