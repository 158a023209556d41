import { Journal } from "../../state/journal.ts";
import { knowledgeFolder } from "../../state/layout.ts";
import { CANDIDATES, CASES, type Candidate, type Case, VISITS, type Visit } from "../../state/learning.ts";
import { PROMOTIONS, type PromotionRecord } from "../../state/outcomes.ts";
import type { Snapshot, Update } from "../../state/store.ts";
import { Table } from "../../state/table.ts";

/** What earlier runs of `learn` left, with this run's changes. Nothing is written until the run is saved. */
export interface Ledger {
  snapshot: Snapshot;
  folder: string;
  candidates: Table<Candidate>;
  cases: Table<Case>;
  visits: Table<Visit>;
  /** The last word on each entry that was proposed. */
  promotions: ReadonlyMap<string, PromotionRecord>;
  promoted(record: Omit<PromotionRecord, "time">): void;
  /** Other writes may be added. */
  updates: Update[];
  damage: string[];
}

export async function openLedger(snapshot: Snapshot, scope: string): Promise<Ledger> {
  const folder = knowledgeFolder(scope);
  const journal = new Journal(PROMOTIONS, folder);
  const [candidates, cases, visits, history] = await Promise.all([
    Table.open(CANDIDATES, folder, snapshot),
    Table.open(CASES, folder, snapshot),
    Table.open(VISITS, folder, snapshot),
    journal.read(snapshot),
  ]);

  const promotions = new Map(history.records.map((record) => [record.entry, record]));
  const added: PromotionRecord[] = [];
  function promoted(change: Omit<PromotionRecord, "time">): void {
    const last = promotions.get(change.entry);
    if (last?.status === change.status && last.pull === change.pull) return;
    const record = { ...change, time: new Date().toISOString() };
    promotions.set(record.entry, record);
    added.push(record);
  }

  const updates: Update[] = [candidates.update, cases.update, visits.update, (latest) => journal.append(latest, added)];
  const damage = [candidates, cases, visits, history].flatMap((each) => each.damage);
  return { snapshot, folder, candidates, cases, visits, promotions, promoted, updates, damage };
}
