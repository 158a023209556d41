import { fromMarkdown } from "mdast-util-from-markdown";
import { sectionsOf } from "../common/markdown-sections.ts";

const ROLE_SECTIONS = ["INPUT", "OUTPUT", "VALIDATION", "ERROR"];

/** The items of the top-level numbered lists. Where two lists use one number, it stands for both items. */
export function principlesOf(prose: string): Map<string, string> {
  const principles = new Map<string, string>();
  for (const list of fromMarkdown(prose).children) {
    if (list.type !== "list" || !list.ordered) continue;
    let number = -1;
    for (const { position } of list.children) {
      const source = prose.slice(position?.start.offset, position?.end.offset).trim();
      // A list written as 1. 1. 1. counts up, as it does when rendered.
      number = Math.max(number + 1, Number.parseInt(source, 10));
      const text = source.replace(/^\d+[.)]\s*/, "").replace(/\n\s+/g, "\n");
      const earlier = principles.get(String(number));
      principles.set(String(number), earlier ? `${earlier}\n${text}` : text);
    }
  }
  return principles;
}

export function missingRoleSections(prose: string): string[] {
  const headings = sectionsOf(prose).map(({ heading }) => /[a-z]+/i.exec(heading)?.[0].toUpperCase());
  return ROLE_SECTIONS.filter((name) => !headings.includes(name) && !headings.includes(`${name}S`));
}
