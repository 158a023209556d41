import type { Nodes, RootContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";

export interface Section {
  /** Empty for what comes before the first heading. */
  heading: string;
  /** From 1 for `#`. */
  depth: number;
  blocks: RootContent[];
}

/** Cuts a document at each heading. A `#` inside a code block is none. */
export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = [{ heading: "", depth: 0, blocks: [] }];
  for (const block of fromMarkdown(markdown).children) {
    if (block.type === "heading") {
      const heading = block.children.map((child) => sourceOf(child, markdown)).join("");
      sections.push({ heading: heading.replace(/\s+/g, " "), depth: block.depth, blocks: [] });
    } else {
      sections.at(-1)?.blocks.push(block);
    }
  }
  return sections;
}

export function sourceOf({ position }: Nodes, markdown: string): string {
  return markdown.slice(position?.start.offset, position?.end.offset);
}
