import { isRecord } from "../common/record.ts";
import type { Proposal } from "../contract/answers/review.ts";
import { asData } from "../guardrails/data.ts";
import { type Fault, meaningFault } from "../roles/fault.ts";
import { sections } from "../roles/prompt.ts";
import type { Runner } from "../roles/runner.ts";
import { type Failure, invalidAnswers, type Outcome } from "../roles/task.ts";
import { codeTools } from "../roles/tools.ts";
import { anchorProposal, squeeze } from "./anchor.ts";
import { splitBatch } from "./batches.ts";
import { type Briefing, brief } from "./briefing.ts";
import type { ReviewContext } from "./context.ts";
import type { Draft } from "./draft.ts";
import { profileOf } from "./profiles.ts";
import { suggestionFlaw } from "./suggestion.ts";
import { holds, type Unit } from "./units.ts";

/** What one request made of its units. */
export interface Reading {
  units: Unit[];
  overview: string | null;
  drafts: Draft[];
  proposed: number;
  /** By unit key. A unit that is not here is done. */
  failures: Map<string, Failure>;
}

/** Reviews a batch. One that is too much for the model, or holds a file that it refuses, is split. */
export async function review(
  units: Unit[],
  scanned: Draft[],
  runner: Runner,
  context: ReviewContext,
): Promise<Reading[]> {
  const briefing = await brief(units, context);
  const outcome = await runner.run<"reviewer", Proposal>({
    role: "reviewer",
    prompt: [briefing.prompt, listScanned(scanned, units)].join("\n\n").trim(),
    sources: briefing.sources,
    ...codeTools(briefing.sources, profileOf(context).toolTurns.reviewer),
    items: {
      field: "findings",
      check: async (proposal) => checkProposal(proposal, context),
      key: ({ path, side, start_line, quote, category, title }) =>
        JSON.stringify([path, side, start_line, squeeze(quote), category, title]),
    },
  });

  const kind = outcome.failure?.kind;
  const mayShrink = kind === "too-long" || kind === "truncated" || (kind === "refused" && units.length > 1);
  const parts = mayShrink && outcome.attempts.length === 0 && splitBatch(units);
  if (parts) return (await Promise.all(parts.map((part) => review(part, scanned, runner, context)))).flat();

  for (const decision of invalidAnswers("reviewer", outcome)) context.record(decision);
  const rejectedItems = outcome.attempts.flatMap(({ rejections }) => rejections).filter(({ item }) => item !== null);
  return [
    {
      units,
      overview: outcome.answer && (await context.gate.prose(outcome.answer.overview, "overview")),
      drafts: await Promise.all(outcome.items.map((item) => toDraft(item, units, outcome, briefing, context))),
      proposed: outcome.items.length + rejectedItems.length,
      failures: blame(units, outcome),
    },
  ];
}

function listScanned(scanned: Draft[], units: Unit[]): string {
  const paths = new Set(units.map(({ file }) => file.path));
  const rows = scanned.filter(({ path }) => paths.has(path)).map((hit) => `${hit.path}:${hit.start_line} ${hit.title}`);
  return sections({ "Already reported by the scanner": rows.length > 0 ? asData("findings", rows.join("\n")) : "" });
}

/** Layer 3 for one finding. Its suggestion is judged later, since a bad one costs only the suggestion. */
function checkProposal(proposal: Proposal, { files, knowledge, contract }: ReviewContext): Fault[] {
  const { path, rule } = proposal;
  const file = files.get(path);
  if (!file) return [meaningFault(`${JSON.stringify(path)} is not among the files under review`, "path")];

  const anchor = anchorProposal(proposal, file);
  const faults = "layer" in anchor ? [anchor] : [];
  if (rule !== null && !contract.review.principles.has(rule) && !knowledge.some(({ id }) => id === rule)) {
    const message = `${JSON.stringify(rule)} is neither a knowledge id nor the bare number of a principle. Use null for none`;
    faults.push(meaningFault(message, "rule"));
  }
  return faults;
}

async function toDraft(
  proposal: Proposal,
  units: Unit[],
  { attempts }: Outcome<"reviewer", Proposal>,
  { knowledge }: Briefing,
  context: ReviewContext,
): Promise<Draft> {
  const file = context.files.get(proposal.path);
  const anchor = file && anchorProposal(proposal, file);
  if (!anchor || "layer" in anchor) throw new Error(`A validated finding has no anchor in ${proposal.path}.`);

  const flaw = await suggestionFlaw(proposal, anchor, context);
  const checks = ["syntax", "schema", "path", "lines", "quote", "references", "rule"].map((check) => `${check}: ok`);
  if (anchor.start_line !== proposal.start_line) checks.push(`moved from line ${proposal.start_line} to its quote`);
  if (proposal.suggestion !== null) checks.push(flaw ? `suggestion: dropped, as ${flaw}` : "suggestion: ok");

  return {
    ...proposal,
    ...anchor,
    suggestion: flaw ? null : proposal.suggestion,
    source: "reviewer",
    unit: (units.find((unit) => holds(unit, { ...proposal, ...anchor })) ?? units[0])?.key ?? null,
    origin: {
      models: [...new Set(attempts.map(({ model }) => model))],
      checks,
      knowledge: knowledge.map(({ id }) => id),
    },
  };
}

/** An invalid finding leaves only its own file unvalidated. Anything else concerns the whole batch. */
function blame(units: Unit[], { failure, attempts }: Outcome<"reviewer", Proposal>): Map<string, Failure> {
  if (!failure) return new Map();
  const paths = attempts.at(-1)?.rejections.map(({ item }) => (isRecord(item) ? item.path : null)) ?? [null];
  const isLocated = paths.every((path) => units.some(({ file }) => file.path === path));
  const blamed = isLocated ? units.filter(({ file }) => paths.includes(file.path)) : units;
  return new Map(blamed.map(({ key }) => [key, failure]));
}
