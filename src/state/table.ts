import { isDeepStrictEqual } from "node:util";
import { type Format, parseRecords, serializeRecords } from "./journal.ts";
import type { Snapshot, Update } from "./store.ts";

export interface TableFormat<Row> extends Format<Row> {
  keyOf(row: Row): string;
  /** Past this many rows, those that changed longest ago go. */
  limit: number;
  /** Joins this run's row with the one that another run wrote meanwhile. By default, this run's wins. */
  merge?(ours: Row, theirs: Row): Row;
}

/** Rows by key in one file of bounded size: a working set that costs the same to read however old the repository is. */
export class Table<Row> {
  readonly damage: string[];
  readonly #format: TableFormat<Row>;
  readonly #path: string;
  readonly #read: Map<string, Row>;
  readonly #rows: Map<string, Row>;

  static async open<Row>(format: TableFormat<Row>, folder: string, snapshot: Snapshot): Promise<Table<Row>> {
    const path = `${folder}/${format.name}.jsonl`;
    return new Table(format, path, await snapshot.read(path));
  }

  private constructor(format: TableFormat<Row>, path: string, bytes: Buffer | null) {
    const { records, damage } = parseRecords(format, path, bytes ?? Buffer.alloc(0));
    this.damage = damage;
    this.#format = format;
    this.#path = path;
    this.#read = new Map(records.map((row) => [format.keyOf(row), row]));
    this.#rows = new Map(this.#read);
  }

  /** Oldest first. */
  get rows(): Row[] {
    return [...this.#rows.values()];
  }

  get(key: string): Row | undefined {
    return this.#rows.get(key);
  }

  put(row: Row): void {
    this.#rows.set(this.#format.keyOf(row), row);
  }

  delete(key: string): void {
    this.#rows.delete(key);
  }

  /** Applies only what this run changed, so that other runs' rows survive. */
  readonly update: Update = async (latest) => {
    const changed = [...new Set([...this.#read.keys(), ...this.#rows.keys()])].filter(
      (key) => !isDeepStrictEqual(this.#read.get(key), this.#rows.get(key)),
    );
    if (changed.length === 0) return new Map();

    const { limit, merge } = this.#format;
    const rows = new Table(this.#format, this.#path, await latest.read(this.#path)).#rows;
    for (const key of changed) {
      const [ours, theirs] = [this.#rows.get(key), rows.get(key)];
      const isContested = theirs && !isDeepStrictEqual(theirs, this.#read.get(key));
      rows.delete(key);
      if (ours) rows.set(key, isContested && merge ? merge(ours, theirs) : ours);
    }
    return new Map([[this.#path, serializeRecords(this.#format, [...rows.values()].slice(-limit))]]);
  };
}
