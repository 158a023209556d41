import { UserError } from "../common/errors.ts";

const MEGABYTE = 1024 * 1024;

/** A file that is larger on either side is `oversized`. */
export const MAX_FILE_BYTES = 2 * MEGABYTE;

/** A whole change is refused beyond any of these. */
export const CHANGE_LIMITS = { files: 20_000, lines: 500_000, bytes: 32 * MEGABYTE };

export function checkChangeSize(unit: keyof typeof CHANGE_LIMITS, size: number): void {
  if (size <= CHANGE_LIMITS[unit]) return;
  const [found, limit] = [size, CHANGE_LIMITS[unit]].map((count) => count.toLocaleString("en-US"));
  throw new UserError(
    `The diff has ${found} ${unit}, and Precedent reads at most ${limit}. Check the base, or review it in parts.`,
  );
}

/** Stops reading at the limit, so that a wrong file or an endless pipe is refused cheaply. */
export async function collectDiff(source: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > CHANGE_LIMITS.bytes) {
      throw new UserError(
        `The diff is over ${CHANGE_LIMITS.bytes / MEGABYTE} MB, the most that Precedent reads. Review it in parts.`,
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Counts the lines before any is made, so that too many are refused cheaply. */
export function splitDiff(text: string): string[] {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  checkChangeSize("lines", count);
  const lines = text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
