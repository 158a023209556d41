import { groupBy, halves } from "../common/collections.ts";
import type { Ruling } from "../contract/answers/review.ts";
import { readText } from "../git/tree.ts";
import { asData } from "../guardrails/data.ts";
import { applies } from "../kb/select.ts";
import { type Fault, meaningFault } from "../roles/fault.ts";
import { sections } from "../roles/prompt.ts";
import type { Runner } from "../roles/runner.ts";
import { type Failure, invalidAnswers } from "../roles/task.ts";
import { codeTools } from "../roles/tools.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import { numberLines } from "./anchor.ts";
import { splitBatch } from "./batches.ts";
import { type Briefing, brief } from "./briefing.ts";
import type { ReviewContext } from "./context.ts";
import { listWindow } from "./context-reader/listing.ts";
import { evidenceFlaw } from "./evidence.ts";
import { profileOf } from "./profiles.ts";
import { changedSize, holds, pack, type Unit } from "./units.ts";

const REQUEST_CHARACTERS = 30_000;
/** What a finding weighs in a request, so that one holds about a dozen at most. */
const FINDING_CHARACTERS = 2000;
const WINDOW_LINES = 20;

export type Judgement =
  | { finding: FindingRecord; ruling: Ruling; duplicateOf: FindingRecord | null; model: string }
  | { finding: FindingRecord; failure: Failure };

/** Tries to refute each finding. `settled` ones are shown too, so that a repeat of one is recognised. */
export async function challenge(
  findings: FindingRecord[],
  settled: FindingRecord[],
  runner: Runner,
  context: ReviewContext,
): Promise<Judgement[]> {
  // Findings on one unit stay in one request, where they can be compared.
  const groups = groupBy(findings, (finding) => unitOf(finding, context));
  const requests = pack(
    [...groups],
    ([unit, group]) => changedSize(unit?.hunks ?? []) + group.length * FINDING_CHARACTERS,
    REQUEST_CHARACTERS,
  );
  const heard = requests.map((request) =>
    hear(
      request.flatMap(([, group]) => group),
      settled,
      runner,
      context,
    ),
  );
  return (await Promise.all(heard)).flat();
}

async function hear(
  findings: FindingRecord[],
  settled: FindingRecord[],
  runner: Runner,
  context: ReviewContext,
  units: Unit[] = [...new Set(findings.flatMap((finding) => unitOf(finding, context) ?? []))],
): Promise<Judgement[]> {
  const briefing = await brief(units, context);
  const others = settled.filter(({ path }) => findings.some((finding) => finding.path === path));
  const numbered = [...findings, ...others];
  const prompt = sections({
    "Code outside the hunks": (await Promise.all(findings.map((finding) => showWindow(finding, context)))).join(""),
    "Findings to rule on": listFindings(findings, 1),
    "Already reported, and given only for duplicate_of": listFindings(others, findings.length + 1),
  });

  const { items, attempts, failure } = await runner.run<"challenger", Ruling>({
    role: "challenger",
    prompt: `${briefing.prompt}\n\n${prompt}`,
    sources: briefing.sources,
    ...codeTools(briefing.sources, profileOf(context).toolTurns.challenger),
    items: {
      field: "rulings",
      check: (ruling) => checkRuling(ruling, numbered, briefing, context),
      key: ({ finding }) => String(finding),
    },
    async check({ rulings }) {
      const unruled = findings
        .map((_, i) => i + 1)
        .filter((number) => !rulings.some(({ finding }) => finding === number));
      return unruled.map((number) => meaningFault(`has no valid ruling on finding ${number}`, "rulings"));
    },
  });

  if (failure?.kind === "too-long" && findings.length > 1) {
    return (await Promise.all(halves(findings).map((half) => hear(half, settled, runner, context)))).flat();
  }
  const holdsAll = (unit: Unit): boolean => findings.every((finding) => holds(unit, finding));
  const part = failure?.kind === "too-long" && splitBatch(units)?.find((each) => each.some(holdsAll));
  if (part) return hear(findings, settled, runner, context, part);
  for (const decision of invalidAnswers("challenger", { attempts })) context.record(decision);
  return findings.map((finding, index): Judgement => {
    const ruling = items.find((item) => item.finding === index + 1);
    if (!ruling) return { finding, failure: failure ?? { kind: "invalid", message: "The model gave no ruling." } };
    const duplicateOf = numbered[(ruling.duplicate_of ?? 0) - 1] ?? null;
    return { finding, ruling, duplicateOf, model: attempts.at(-1)?.model ?? runner.models.main.name };
  });
}

async function checkRuling(
  { finding: number, verdict, evidence, rule, duplicate_of }: Ruling,
  numbered: FindingRecord[],
  { knowledge, sources }: Briefing,
  context: ReviewContext,
): Promise<Fault[]> {
  const finding = numbered[number - 1];
  if (!finding) return [meaningFault(`is ${number}, and the findings run from 1 to ${numbered.length}`, "finding")];

  const faults: Fault[] = [];
  if (duplicate_of !== null && (duplicate_of === number || duplicate_of > numbered.length)) {
    faults.push(meaningFault("must be the number of another finding in this request, or null", "duplicate_of"));
  }
  if (verdict !== "refuted") return faults;

  const exception = knowledge.find(({ id, kind }) => id === rule && kind === "exception");
  if (rule !== null && !(exception && applies(exception, finding.path))) {
    faults.push(meaningFault(`${JSON.stringify(rule)} is not an exception that applies to ${finding.path}`, "rule"));
  }
  if (rule === null && evidence !== null) {
    const flaw = await evidenceFlaw(
      evidence,
      [...new Set([...numbered.map(({ path }) => path), ...sources.read])],
      context,
    );
    if (flaw) faults.push(meaningFault(flaw, "evidence"));
  }
  return faults;
}

function listFindings(findings: FindingRecord[], firstNumber: number): string {
  const rows = findings.map(({ path, side, start_line, end_line, severity, category, title, body, quote, rule }, i) =>
    JSON.stringify({
      finding: firstNumber + i,
      path,
      side,
      start_line,
      end_line,
      severity,
      category,
      rule,
      title,
      body,
      quote,
    }),
  );
  return rows.length > 0 ? asData("findings", rows.join("\n")) : "";
}

function unitOf(finding: FindingRecord, { units }: ReviewContext): Unit | undefined {
  const ofFile = units.get(finding.path) ?? [];
  return ofFile.find((unit) => holds(unit, finding)) ?? ofFile[0];
}

/** An earlier finding's code may have left the hunks without leaving the file. */
async function showWindow(finding: FindingRecord, { units, change }: ReviewContext): Promise<string> {
  if (units.get(finding.path)?.some((unit) => holds(unit, finding))) return "";
  const lines = numberLines((await readText(change.after, finding.path)) ?? "");
  const window = lines.slice(Math.max(0, finding.start_line - 1 - WINDOW_LINES), finding.end_line + WINDOW_LINES);
  return asData("file", listWindow(finding.path, window));
}
