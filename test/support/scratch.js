import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Vitest's global setup: all temporary files go in one folder, which is removed even if a worker is killed. */
export function setup() {
  const dir = mkdtempSync(join(tmpdir(), "precedent-"));
  process.env.TMPDIR = dir;
  return () => rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
}
