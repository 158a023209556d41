import { codeBlock } from "../common/escape.ts";
import type { Finding } from "../review/result.ts";
import { detailsOf, SEVERITY_LABELS } from "./wording.ts";

/** A finding as an inline comment. Its title and body have already been through the gate. */
export function renderComment(finding: Finding): string {
  const { severity, title, body, suggestion } = finding;
  return [
    `**${SEVERITY_LABELS[severity]}:** ${title}`,
    body,
    suggestion !== null && codeBlock(suggestion.replace(/\r?\n$/, ""), "suggestion"),
    `<sub>${detailsOf(finding).join(" · ")}</sub>`,
  ]
    .filter(Boolean)
    .join("\n\n");
}
