import { forHtml, inlineText, tableCell } from "../../common/escape.ts";
import { addressOf, type Block, type Chart, type Phrase, type Table } from "./blocks.ts";

export function chartPath({ name }: Chart, theme: "light" | "dark"): string {
  return `charts/${name}-${theme}.svg`;
}

/** For a page at the top of the state branch. */
export function renderMarkdown(blocks: Block[]): string {
  return `${blocks.map(renderBlock).filter(Boolean).join("\n\n")}\n`;
}

function renderBlock(block: Block): string {
  switch (block.kind) {
    case "title":
      return `# ${inlineText(block.text)}`;
    case "heading":
      return `## ${inlineText(block.text)}`;
    case "alert":
      return `> [!WARNING]\n> ${inlineText(block.text)}`;
    case "paragraph":
      return block.phrases.map(renderPhrase).filter(Boolean).join(" ");
    case "list":
      return block.items.map((item) => `- ${inlineText(item)}`).join("\n");
    case "tiles": {
      const cells = block.tiles.map(({ label, value, note }) => [
        inlineText(label),
        `**${inlineText(value)}**`,
        inlineText(note),
      ]);
      return grid(["Measure", "Value", "Sample"], cells);
    }
    case "charts":
      return block.charts.length > 0 ? `<p>\n${block.charts.map(renderPicture).join("\n")}\n</p>` : "";
    case "table":
      return renderTable(block);
  }
}

function renderPhrase(phrase: Phrase): string {
  if (typeof phrase === "string") return inlineText(phrase);
  const address = addressOf(phrase, "");
  return address === null ? inlineText(phrase.text) : `[${inlineText(phrase.text)}](${address})`;
}

function renderTable({ head, rows, fold }: Table): string {
  const markdown = grid(
    head.map(inlineText),
    rows.map((row) => row.map(renderCell)),
  );
  return fold ? `<details>\n<summary>${forHtml(fold)}</summary>\n\n${markdown}\n\n</details>` : markdown;
}

/** In a crowded table GitHub would break a date or a lesson's name at a hyphen, and a sample after its "of". */
function renderCell(phrase: Phrase): string {
  return renderPhrase(phrase)
    .replace(/^\d{4}-\d\d-\d\d$|^\[\d+-(?=\w+\.md\])/, (whole) => whole.replaceAll("-", "\u2011"))
    .replace(/^([$\d.,%]+ (?:of|over)) /, "$1&nbsp;");
}

function grid(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.map(tableCell).join(" | ")} |`).join("\n");
}

function renderPicture(chart: Chart): string {
  const dark = `<source media="(prefers-color-scheme: dark)" srcset="${chartPath(chart, "dark")}">`;
  return `<picture>${dark}<img alt="${forHtml(chart.title)}" src="${chartPath(chart, "light")}" width="400"></picture>`;
}
