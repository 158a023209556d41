import { halves, sumOf } from "../common/collections.ts";
import type { Entry } from "../kb/entry.ts";
import { costOf, KNOWLEDGE_BUDGET } from "../kb/select.ts";
import { clusterUnits } from "./context-reader/clusters.ts";
import { changedSize, divide, type Unit } from "./units.ts";

const BATCH_CHARACTERS = 24_000;
const BATCH_UNITS = 16;
const SMALLEST_PART_CHARACTERS = 1000;

/** Packs units into requests. Related ones travel together when they fit, and paths sort the rest into folders. */
export function batchUnits(units: Unit[]): Unit[][] {
  const batches: Unit[][] = [];
  for (const cluster of clusterUnits(units)) {
    for (const group of fits(cluster) ? [cluster] : cluster.map((unit) => [unit])) {
      const batch = batches.at(-1);
      if (batch && fits([...batch, ...group])) batch.push(...group);
      else batches.push(group);
    }
  }
  return batches;
}

function fits(batch: Unit[]): boolean {
  const knowledgeSize = sumOf(knowledgeOf(batch), costOf);
  const size = changedSize(batch.flatMap(({ hunks }) => hunks));
  return batch.length <= BATCH_UNITS && size <= BATCH_CHARACTERS && knowledgeSize <= KNOWLEDGE_BUDGET;
}

export function knowledgeOf(units: Unit[]): Entry[] {
  return [...new Set(units.flatMap(({ knowledge }) => knowledge))];
}

/** Smaller requests for the same work, or null when it is as small as it gets. Parts of a unit keep its key. */
export function splitBatch(batch: Unit[]): Unit[][] | null {
  const [unit] = batch;
  if (batch.length > 1) return halves(batch);
  if (!unit || changedSize(unit.hunks) <= SMALLEST_PART_CHARACTERS) return null;
  const parts = divide(unit.hunks, changedSize(unit.hunks) * 0.6);
  return parts.length > 1 ? parts.map((hunks) => [{ ...unit, hunks }]) : null;
}
