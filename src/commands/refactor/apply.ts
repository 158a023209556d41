import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { UserError } from "../../common/errors.ts";
import { readFileBelow } from "../../git/folder-tree.ts";
import { filesAfter } from "../../refactor/stack.ts";
import type { Handover } from "./session.ts";

/** Writes the kept steps into the working files: all of them, or none when one has changed since it was read. */
export async function writeSteps(root: string, { outcome, ledger }: Handover): Promise<string[]> {
  const original = ledger.tree(outcome.start);
  const writes = new Map<string, Buffer>();
  const changed: string[] = [];
  for (const [path, { content }] of filesAfter(outcome.kept)) {
    const [before, onDisk] = [await original.read(path), await readFileBelow(root, path)];
    // Git may have checked the file out with CRLF.
    const versions = [before, content].flatMap((bytes) => bytes ?? []);
    const convert = [asStored, withCrlf].find((as) => versions.some((bytes) => onDisk?.equals(as(bytes))));
    if (convert) writes.set(path, convert(content));
    else changed.push(path);
  }
  if (changed.length > 0) {
    throw new UserError(
      `Nothing was written, because these files are no longer as they were refactored: ${changed.join(", ")}. ` +
        "Commit your edits and run again, or merge the patch in by hand.",
    );
  }
  for (const [path, content] of writes) await writeFile(join(root, path), content);
  return [...writes.keys()];
}

function asStored(bytes: Buffer): Buffer {
  return bytes;
}

function withCrlf(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, "\r\n"), "latin1");
}
