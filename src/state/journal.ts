import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import type { z } from "zod";
import { groupBy } from "../common/collections.ts";
import { UserError } from "../common/errors.ts";
import type { Tree } from "../git/tree.ts";
import type { Snapshot, Writes } from "./store.ts";

/** A kind of record. Each line of its files carries the format's version as `v`. */
export interface Format<Record> {
  name: string;
  version: number;
  schema: z.ZodType<Record>;
}

export interface Reading<Record> {
  records: Record[];
  /** A message for each line that was skipped. */
  damage: string[];
}

export class NewerFormatError extends UserError {
  override name = "NewerFormatError";
}

/** Well under the 1 MB at which GitHub stops serving a file inline. */
const SEGMENT_BYTES = 256 * 1024;

export function parseRecords<Record>(format: Format<Record>, path: string, bytes: Buffer): Reading<Record> {
  const reading: Reading<Record> = { records: [], damage: [] };
  const lines = bytes
    .toString()
    .replace(/^\uFEFF/, "")
    .split("\n");
  for (const [index, line] of lines.entries()) {
    if (line.trim() === "") continue;
    const fields = parseObject(line);
    const version = fields.v;
    if (typeof version === "number" && version > format.version) {
      throw new NewerFormatError(
        `${path} has format version ${version}, and this release of Precedent knows only version ${format.version}. It was left untouched: upgrade Precedent.`,
      );
    }
    const parsed = format.schema.safeParse(fields);
    if (version === format.version && parsed.success) reading.records.push(parsed.data);
    else reading.damage.push(`${path}:${index + 1} is damaged, and was skipped.`);
  }
  return reading;
}

export function serializeRecords<Record>(format: Format<Record>, records: Record[]): string {
  return records.map((record) => `${JSON.stringify({ v: format.version, ...record })}\n`).join("");
}

/** Which of a journal's files a path is, from 1. Null when it is no file of this format. */
export function segmentOf({ name }: { name: string }, path: string): number | null {
  const [, found, number = 1] = /(?:^|\/)([^/.]+)(?:\.([1-9]\d*))?\.jsonl$/.exec(path) ?? [];
  return found === name ? Number(number) : null;
}

/** The files of each journal of this format below a folder, oldest first, by the journal's own folder. */
export async function listJournals(
  format: { name: string },
  state: Tree,
  below: string,
): Promise<Map<string, string[]>> {
  const paths = (await state.list(below)).map(({ path }) => path).filter((path) => segmentOf(format, path) !== null);
  const oldestFirst = paths.sort((a, b) => Number(segmentOf(format, a)) - Number(segmentOf(format, b)));
  return groupBy(oldestFirst, posix.dirname);
}

/** The records of these files, in their order. */
export async function readRecords<Record>(
  format: Format<Record>,
  state: Pick<Snapshot, "read">,
  paths: string[],
): Promise<Reading<Record>> {
  const files = paths.map(async (path) => parseRecords(format, path, (await state.read(path)) ?? Buffer.alloc(0)));
  const readings = await Promise.all(files);
  return { records: readings.flatMap(({ records }) => records), damage: readings.flatMap(({ damage }) => damage) };
}

function parseObject(line: string): { [field: string]: unknown } {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    return {};
  }
}

/**
 * An append-only list of records in `<name>.jsonl`, then `<name>.2.jsonl` and so on. Since nothing is
 * rewritten, two runs merge by appending, and a damaged line stays for a person to look at.
 */
export class Journal<Record> {
  readonly #format: Format<Record>;
  readonly #folder: string;

  constructor(format: Format<Record>, folder: string) {
    this.#format = format;
    this.#folder = folder;
  }

  async read(snapshot: Snapshot): Promise<Reading<Record>> {
    return readRecords(this.#format, snapshot, await this.paths(snapshot));
  }

  async last(snapshot: Snapshot): Promise<Record | undefined> {
    for (const number of (await this.#numbers(snapshot)).reverse()) {
      const record = (await this.#load(snapshot, number)).records.at(-1);
      if (record) return record;
    }
    return undefined;
  }

  async append(snapshot: Snapshot, records: Record[]): Promise<Writes> {
    const writes: Writes = new Map();
    if (records.length === 0) return writes;

    let number = (await this.#numbers(snapshot)).at(-1) ?? 1;
    const { bytes, damage } = await this.#load(snapshot, number);
    let text = bytes.toString().replace(/(?<=[^\n])$/, "\n");
    let isClosed = damage.length > 0 || !isUtf8(bytes);
    for (const record of records) {
      if (isClosed || text.length >= SEGMENT_BYTES) [number, text, isClosed] = [number + 1, "", false];
      text += serializeRecords(this.#format, [record]);
      writes.set(this.#path(number), text);
    }
    return writes;
  }

  /** The journal's files, oldest first. */
  async paths(snapshot: Snapshot): Promise<string[]> {
    return (await this.#numbers(snapshot)).map((number) => this.#path(number));
  }

  async #numbers(snapshot: Snapshot): Promise<number[]> {
    const names = (await snapshot.list(this.#folder)).map(({ name }) => name);
    return names.flatMap((name) => segmentOf(this.#format, name) ?? []).sort((a, b) => a - b);
  }

  async #load(snapshot: Snapshot, number: number): Promise<Reading<Record> & { bytes: Buffer }> {
    const path = this.#path(number);
    const exists = (await this.#numbers(snapshot)).includes(number);
    const bytes = (exists && (await snapshot.read(path))) || Buffer.alloc(0);
    return { bytes, ...parseRecords(this.#format, path, bytes) };
  }

  #path(number: number): string {
    return `${this.#folder}/${this.#format.name}${number > 1 ? `.${number}` : ""}.jsonl`;
  }
}
