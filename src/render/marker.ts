import type { z } from "zod";

export type MarkerKind = "finding" | "summary" | "refactor" | "reply";

/** Data that a comment carries out of sight. It must be the comment's last line. */
export function marker(kind: MarkerKind, scope: string, data: object): string {
  return `<!-- precedent:${kind} ${scope} ${Buffer.from(JSON.stringify({ v: 1, ...data })).toString("base64")} -->`;
}

/** Anyone can copy a marker, so it counts only in a comment that Precedent's own identity wrote. */
export function readMarker<Data>(
  comment: { body: string; isOwn: boolean } | undefined,
  kind: MarkerKind,
  scope: string,
  schema: z.ZodType<Data>,
): Data | null {
  const [, foundKind, foundScope, encoded = ""] = comment?.isOwn ? partsOf(comment.body) : [];
  if (foundKind !== kind || foundScope !== scope) return null;
  try {
    return schema.parse(JSON.parse(Buffer.from(encoded, "base64").toString()));
  } catch {
    return null;
  }
}

export function scopeOfMarker(body: string): string | undefined {
  return partsOf(body)[2];
}

function partsOf(body: string): string[] {
  return /^<!-- precedent:(\w+) (\S+) (\S+) -->$/.exec(body.trimEnd().split("\n").at(-1) ?? "") ?? [];
}
