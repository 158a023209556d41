import { forHtml, forTerminal } from "../../common/escape.ts";
import { addressOf, type Block, type Chart, type Phrase, type Table, textOf } from "./blocks.ts";

/** Shorter cells, such as dates and figures, stay on one line. */
const WRAP_FROM = 28;

const STYLE = `
:root { color-scheme: light dark; --page: #f6f8fa; --card: #fff; --text: #1f2328; --muted: #59636e; --line: #d8dee4;
  --link: #0969da; --alert: #fff8c5; --alert-line: #bf8700; }
@media (prefers-color-scheme: dark) { :root { --page: #0d1117; --card: #151b23; --text: #e6edf3; --muted: #9198a1;
  --line: #30363d; --link: #58a6ff; --alert: #2b2111; --alert-line: #d29922; } }
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); overflow-wrap: break-word;
  font: 15px/1.5 -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; }
main { max-width: 1080px; margin: 0 auto; padding: 32px 16px 64px; }
h1 { margin: 0 0 12px; font-size: 28px; letter-spacing: -0.02em; }
h2 { margin: 36px 0 10px; font-size: 19px; }
p, ul { margin: 10px 0; color: var(--muted); }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
.alert { padding: 10px 14px; border-left: 4px solid var(--alert-line); border-radius: 6px; background: var(--alert); color: var(--text); }
.tiles, .charts { display: grid; gap: 12px; margin: 12px 0; }
.tiles { grid-template-columns: repeat(3, 1fr); margin-top: 20px; }
.charts { grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr)); }
.tiles > div, picture, .table { border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
.tiles > div { padding: 12px 16px; }
dt, dd { margin: 0; color: var(--muted); font-size: 13px; }
dd.value { color: var(--text); font-size: 26px; font-weight: 600; }
picture { padding: 4px; }
img { display: block; width: 100%; }
.table { margin: 12px 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 8px 12px; text-align: left; vertical-align: top; white-space: nowrap; }
th { color: var(--muted); font-size: 13px; font-weight: 600; }
td { border-top: 1px solid var(--line); }
td.long { min-width: 220px; white-space: normal; overflow-wrap: anywhere; }
summary { margin: 10px 0; color: var(--link); cursor: pointer; }
@media (min-width: 900px) { .table:has(+ .table) table, .table + .table table { table-layout: fixed; } }
@media (max-width: 640px) { .tiles { grid-template-columns: 1fr 1fr; } dd.value { font-size: 20px; } }
`;

/** One page that runs no script and loads nothing. `root` is the state branch's web address, where that is known. */
export function renderHtml(blocks: Block[], root: string | null): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Precedent report</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${blocks.map((block) => renderBlock(block, root)).join("\n")}
</main>
</body>
</html>
`;
}

function renderBlock(block: Block, root: string | null): string {
  switch (block.kind) {
    case "title":
      return `<h1>${safe(block.text)}</h1>`;
    case "heading":
      return `<h2>${safe(block.text)}</h2>`;
    case "alert":
      return `<p class="alert" role="alert">${safe(block.text)}</p>`;
    case "paragraph":
      return `<p>${block.phrases.map((phrase) => renderPhrase(phrase, root)).join(" ")}</p>`;
    case "list":
      return `<ul>${block.items.map((item) => `<li>${safe(item)}</li>`).join("")}</ul>`;
    case "tiles": {
      const tiles = block.tiles.map(
        ({ label, value, note }) =>
          `<div><dt>${safe(label)}</dt><dd class="value">${safe(value)}</dd><dd>${safe(note)}</dd></div>`,
      );
      return `<dl class="tiles">${tiles.join("")}</dl>`;
    }
    case "charts":
      return `<div class="charts">${block.charts.map(renderPicture).join("\n")}</div>`;
    case "table":
      return renderTable(block, root);
  }
}

function safe(text: string): string {
  return forHtml(forTerminal(text));
}

function renderPhrase(phrase: Phrase, root: string | null): string {
  const address = typeof phrase === "string" ? null : addressOf(phrase, root);
  return address === null ? safe(textOf(phrase)) : `<a href="${forHtml(address)}">${safe(textOf(phrase))}</a>`;
}

function renderTable({ head, rows, fold }: Table, root: string | null): string {
  const cell = (phrase: Phrase): string =>
    `<td${textOf(phrase).length < WRAP_FROM ? "" : ' class="long"'}>${renderPhrase(phrase, root)}</td>`;
  const top = head.map((name) => `<th scope="col">${safe(name)}</th>`).join("");
  const body = rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("\n");
  const html = `<div class="table"><table><thead><tr>${top}</tr></thead><tbody>\n${body}</tbody></table></div>`;
  return fold ? `<details><summary>${safe(fold)}</summary>${html}</details>` : html;
}

function renderPicture({ title, light, dark }: Chart): string {
  const embed = (svg: string): string => `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  const source = `<source media="(prefers-color-scheme: dark)" srcset="${embed(dark)}">`;
  return `<picture>${source}<img alt="${safe(title)}" src="${embed(light)}"></picture>`;
}
