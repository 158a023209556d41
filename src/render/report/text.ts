import picocolors from "picocolors";
import { forTerminal } from "../../common/escape.ts";
import type { Screen } from "../terminal.ts";
import { type Block, type Phrase, textOf } from "./blocks.ts";

export function renderText(blocks: Block[], { color }: Screen): string {
  const { bold, dim, yellow } = picocolors.createColors(color);
  const linesOf = (block: Block): string[] => {
    switch (block.kind) {
      case "title":
      case "heading":
        return [bold(plain(block.text))];
      case "alert":
        return [yellow(`Warning: ${plain(block.text)}`)];
      case "paragraph":
        return [block.phrases.map(plain).join(" ").trim()];
      case "list":
        return block.items.map((item) => `- ${plain(item)}`);
      case "tiles":
        return align(block.tiles.map(({ label, value, note }) => [label, value, note]));
      case "charts":
        return [];
      case "table": {
        const [head = "", ...rows] = align([block.head, ...block.rows]);
        return [...(block.fold ? [block.fold] : []), dim(head), ...rows];
      }
    }
  };
  const paragraphs = blocks.map((block) => linesOf(block).join("\n"));
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

function plain(phrase: Phrase): string {
  return forTerminal(textOf(phrase).replace(/\s+/g, " ").trim());
}

function align(phrases: Phrase[][]): string[] {
  const rows = phrases.map((row) => row.map(plain));
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`.trimEnd());
}
