import type { Entry } from "./entry.ts";

/** An entry as a model reads it. */
export function renderEntry({ id, kind, title, paths, languages, severity, guidance, examples }: Entry): string {
  const scope = [paths.join(", "), languages.join(", ")].filter(Boolean).join("; in ");
  return [
    `[${id}] ${kind === "exception" ? "exception (do not flag)" : `${kind} (${severity})`}: ${title}`,
    ...(scope ? [`Applies to: ${scope}`] : []),
    guidance,
    ...(examples?.match ?? []).map((code) => example("Covers", code)),
    ...(examples?.skip ?? []).map((code) => example("Does not cover", code)),
  ].join("\n");
}

function example(label: string, code: string): string {
  const lines = code.trimEnd().split("\n");
  return lines.length === 1 ? `${label}: ${lines[0]}` : `${label}:\n    ${lines.join("\n    ")}`;
}
