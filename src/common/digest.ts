import { createHash } from "node:crypto";

/** A stable name for a JSON value: equal content gives an equal digest. */
export function digest(value: unknown, length = 16): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}
