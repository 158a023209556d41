import type { z } from "zod";

export type MarkerKind = "finding" | "summary";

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
  const lastLine = comment?.isOwn ? (comment.body.trimEnd().split("\n").at(-1) ?? "") : "";
  const [, foundKind, foundScope, encoded = ""] = /^<!-- precedent:(\w+) (\S+) (\S+) -->$/.exec(lastLine) ?? [];
  if (foundKind !== kind || foundScope !== scope) return null;
  try {
    return schema.parse(JSON.parse(Buffer.from(encoded, "base64").toString()));
  } catch {
    return null;
  }
}
