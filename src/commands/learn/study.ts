import { UserError } from "../../common/errors.ts";
import type { Stance } from "../../contract/answers/learn.ts";
import { loadInstructions } from "../../kb/instructions.ts";
import { describeSignal } from "../../learn/briefing.ts";
import { signalsBehind, toCandidate } from "../../learn/candidates.ts";
import { askLearner } from "../../learn/learner.ts";
import type { Signal } from "../../learn/signals.ts";
import { isStrike } from "../../review/standing.ts";
import { pack } from "../../review/units.ts";
import type { Runner } from "../../roles/runner.ts";
import type { Study } from "../../state/learning.ts";
import type { Sitting } from "./sitting.ts";

const REQUEST_CHARACTERS = 60_000;

export function inBatches(signals: Signal[]): Signal[][] {
  return pack(signals, (signal) => describeSignal(signal, 0).length, REQUEST_CHARACTERS);
}

/**
 * Puts signals to the learner, and its candidates into the ledger. `counts` says whether a signal is evidence, given
 * the stances in the answer. Throws when the model could not be reached.
 */
export async function study(
  sitting: Sitting,
  runner: Runner,
  signals: Signal[],
  counts: (signal: Signal, stances: Record<string, Stance>) => boolean,
): Promise<Study> {
  const { bench, ledger, tree } = sitting;
  const instructions = await loadInstructions(
    tree,
    signals.flatMap(({ paths }) => paths),
  );
  const knowledge = [...new Map([...bench.knowledge, ...instructions].map((entry) => [entry.id, entry])).values()];
  const reading = await askLearner({ signals, knowledge, candidates: ledger.candidates.rows }, runner, bench.gate);
  sitting.decisions.push(...reading.decisions);

  const record: Study = {
    signals: signals.map(({ key }) => key),
    stances: {},
    analysis: null,
    candidates: [],
    dropped: [],
  };
  if ("failure" in reading) {
    if (!isStrike(reading.failure.kind)) throw new UserError(reading.failure.message);
    sitting.result.failures.push(`The learner gave no usable answer. ${reading.failure.message}`);
    return record;
  }

  // The KB itself remembers what it came from, which matters once the state has been deleted.
  const absorbed = new Set(knowledge.flatMap(({ evidence }) => evidence));
  const { stances, analysis, drafts } = reading;
  for (const draft of drafts) {
    const behind = signalsBehind(draft, signals).filter(
      (signal) => counts(signal, stances) && !absorbed.has(signal.url),
    );
    const candidate = toCandidate(draft, behind, ledger.candidates.get(draft.id.toLowerCase()), knowledge);
    if (typeof candidate === "string") {
      record.dropped.push(`${draft.id}: ${candidate}`);
    } else {
      ledger.candidates.put(candidate);
      record.candidates.push(candidate.id);
    }
  }
  return { ...record, stances, analysis };
}
