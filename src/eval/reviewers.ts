import type { Change, FileChange } from "../diff/change.ts";
import { asData } from "../guardrails/data.ts";
import { listLine } from "../review/context-reader/listing.ts";
import { reviewChange } from "../review/pipeline.ts";
import { triage } from "../review/triage.ts";
import { noSources } from "../roles/references.ts";
import type { Runner } from "../roles/runner.ts";
import type { Workbench } from "../roles/workbench.ts";
import type { Attempt, Remark } from "./result.ts";

/** A workbench that has a model. */
export type Bench = Workbench & { runner: Runner };

/** The real pipeline, as on a pull request's first review. */
export async function reviewInFull(change: Change, bench: Bench): Promise<Attempt> {
  const { review, memory, work } = await reviewChange(change, bench);
  const records = new Map(memory.findings.map(({ status: _, posted: __, rulings: ___, ...rest }) => [rest.id, rest]));
  // A file that is too large leaves a review incomplete on every run. That is its result, and no failure.
  const isCutShort = !review.complete && work.failures.length > 0;
  return {
    findings: review.findings.map((finding) => ({ ...finding, worth: records.get(finding.id)?.worth ?? null })),
    dropped: review.dropped.flatMap(({ id, outcome, reason }) => {
      const record = records.get(id);
      return record ? { ...record, outcome, reason } : [];
    }),
    failure: review.failure ?? (isCutShort ? [review.reason, ...review.notices].join(" ") : null),
  };
}

/** The rival: one ordinary prompt that holds the diff of the files that the pipeline would read, and nothing else. */
export async function reviewPlainly(change: Change, { contract, gate, runner }: Bench): Promise<Attempt> {
  const skips = await triage(change, contract.review.settings);
  const screened = await gate.screenChange(change, ({ path }) => !skips.has(path));
  const files = screened.change.files.filter(({ path }) => !skips.has(path));
  if (files.length === 0) return { findings: [], dropped: [], failure: null };

  const prompt = files.map((file) => asData("file", listDiff(file))).join("\n");
  const { answer, failure } = await runner.run({ role: "plain", prompt, sources: noSources() });
  const safe = async (text: string): Promise<string> => (await gate.prose(text, "plain")) ?? "";
  const findings: Remark[] = [];
  for (const { title, body, ...place } of answer?.findings ?? []) {
    findings.push({ ...place, title: await safe(title), body: await safe(body), worth: null });
  }
  return { findings, dropped: [], failure: failure?.message ?? null };
}

function listDiff({ path, status, hunks }: FileChange): string {
  const listings = hunks.map(({ lines }) => lines.map(listLine).join("\n"));
  return `${path} (${status})\n${listings.join("\n…\n")}`;
}
