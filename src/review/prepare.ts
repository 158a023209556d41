import { matcher } from "../common/glob.ts";
import type { Change } from "../diff/change.ts";
import { hidingTree } from "../git/hiding-tree.ts";
import type { Alert } from "../guardrails/alerts.ts";
import type { FoundSecret } from "../guardrails/screen-change.ts";
import type { Workbench } from "../roles/workbench.ts";
import type { Decision } from "../state/decision-log.ts";
import type { ReviewContext } from "./context.ts";
import { type Skip, triage } from "./triage.ts";
import { buildUnits, type Unit } from "./units.ts";

export interface Prepared {
  context: ReviewContext;
  skips: Map<string, Skip>;
  /** Whether the contract keeps the path from models. */
  isHidden(path: string): boolean;
  secrets: FoundSecret[];
  alerts: Alert[];
}

/** Turns a change into what the roles may see of it. Nothing after this reads the original. */
export async function prepare(
  original: Change,
  { contract, knowledge, gate, runner }: Workbench,
  record: (decision: Decision) => void,
): Promise<Prepared> {
  const { settings } = contract.review;
  const skipped = await triage(original, settings);
  const { change: screened, secrets, alerts } = await gate.screenChange(original, ({ path }) => !skipped.has(path));
  // The gate may have masked a name.
  const skips = new Map<string, Skip>();
  for (const [index, { path }] of screened.files.entries()) {
    const skip = skipped.get(original.files[index]?.path ?? path);
    if (skip) skips.set(path, skip);
  }

  const isExcluded = matcher(settings.exclude);
  const moved = new Set(original.files.filter(({ oldPath }) => isExcluded(oldPath)).map(({ path }) => path));
  const isHidden = (path: string): boolean => isExcluded(path) || moved.has(path);
  const change = {
    ...screened,
    before: hidingTree(screened.before, isHidden),
    after: hidingTree(screened.after, isHidden),
  };

  const files = change.files.filter(({ path }) => !skips.has(path));
  const units = new Map<string, Unit[]>(files.map(({ path }) => [path, []]));
  // What a model concluded while it was being instructed must not outlive the instruction.
  const reader = [runner?.models.main.name ?? "", ...alerts.map(({ fingerprint }) => fingerprint)].join(" ");
  for (const unit of buildUnits(files, contract, knowledge, reader)) {
    units.get(unit.file.path)?.push(unit);
  }
  const context = {
    change,
    files: new Map(files.map((file) => [file.path, file])),
    units,
    contract,
    knowledge,
    gate,
    record,
  };
  return { context, skips, isHidden, secrets, alerts };
}
