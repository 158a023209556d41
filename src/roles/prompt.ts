/** Markdown with a heading for each part that has any text. */
export function sections(parts: Record<string, string | undefined>): string {
  return Object.entries(parts)
    .flatMap(([heading, text]) => (text ? [`## ${heading}\n${text}`] : []))
    .join("\n\n");
}
