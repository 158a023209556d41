export const id = 840;
export const ids = [840];
export const modules = {

/***/ 52840:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  printReport: () => (/* binding */ printReport)
});

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/contract/load.js + 9 modules
var load = __webpack_require__(77614);
// EXTERNAL MODULE: ./build/git/run.js
var run = __webpack_require__(47810);
// EXTERNAL MODULE: ./build/report/configuration.js
var configuration = __webpack_require__(6657);
// EXTERNAL MODULE: ./build/report/files.js
var files = __webpack_require__(86376);
// EXTERNAL MODULE: ./build/report/history.js + 1 modules
var report_history = __webpack_require__(81817);
// EXTERNAL MODULE: ./build/report/report.js + 4 modules
var report_report = __webpack_require__(18899);
// EXTERNAL MODULE: ./build/commands/options.js
var commands_options = __webpack_require__(59165);
;// CONCATENATED MODULE: ./build/commands/report/local.js








async function reportLocally(host, repository, trees, filters) {
    const history = await (0,report_history/* readHistory */.L)(trees);
    if (!history.configurations.some(({ scope }) => scope === (0,commands_options/* scopeOf */.Od)(host.options))) {
        history.configurations.push(...(await ownConfiguration(host, repository)));
    }
    const report = (0,report_report/* buildReport */.F)(history, filters, Date.now());
    // The lessons of outages and the like are written with the dashboard, which may not have seen them yet.
    const written = new Set();
    await (0,files/* eachFile */.a)(trees, "incidents", (path) => written.add(path));
    for (const incident of report.incidents) {
        if (incident.runs !== null && !written.has(incident.lesson ?? ""))
            incident.lesson = null;
    }
    return report;
}
/** Where the state branch's files are on the web, going by `origin`. Any login in its address is left behind. */
async function stateBranchUrl({ options }, { git }) {
    const origin = await (0,run/* ask */.kA)(git, ["config", "--get", "remote.origin.url"], { allowExit: 1 });
    const [, site, name] = /^(?:https:\/\/|ssh:\/\/)?(?:[^/]*@)?(\w[\w-]*(?:\.[\w-]+)+)[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(origin) ??
        [];
    return site ? `https://${site}/${name}/blob/${options["state-branch"]}/` : null;
}
/** Until a dashboard has recorded the owners, the checked-out contract names them. */
async function ownConfiguration({ options, log }, repository) {
    const head = await repository.find("HEAD");
    try {
        return head
            ? [(0,configuration/* configurationOf */.QV)((0,commands_options/* scopeOf */.Od)(options), await (0,load/* loadContract */.l)(repository.tree(head), options["config-dir"]))]
            : [];
    }
    catch (error) {
        if (!(error instanceof errors/* ConfigError */.xL))
            throw error;
        log.warn(`Owners are not shown, as the contract could not be read.\n${error.message}`);
        return [];
    }
}

// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/git/repository.js + 1 modules
var git_repository = __webpack_require__(63362);
// EXTERNAL MODULE: ./build/render/json.js
var json = __webpack_require__(77199);
// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/render/report/blocks.js
var blocks = __webpack_require__(73844);
;// CONCATENATED MODULE: ./build/render/report/html.js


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
@media (max-width: 640px) { .tiles { grid-template-columns: 1fr 1fr; } dd.value { font-size: 20px; } }
`;
/** One page that runs no script and loads nothing. `root` is the state branch's web address, where that is known. */
function renderHtml(blocks, root) {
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
function renderBlock(block, root) {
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
            const tiles = block.tiles.map(({ label, value, note }) => `<div><dt>${safe(label)}</dt><dd class="value">${safe(value)}</dd><dd>${safe(note)}</dd></div>`);
            return `<dl class="tiles">${tiles.join("")}</dl>`;
        }
        case "charts":
            return `<div class="charts">${block.charts.map(renderPicture).join("\n")}</div>`;
        case "table":
            return renderTable(block, root);
    }
}
function safe(text) {
    return (0,common_escape/* forHtml */.B2)((0,common_escape/* forTerminal */.Qf)(text));
}
function renderPhrase(phrase, root) {
    const address = typeof phrase === "string" ? null : (0,blocks/* addressOf */.ci)(phrase, root);
    return address === null ? safe((0,blocks/* textOf */.b6)(phrase)) : `<a href="${(0,common_escape/* forHtml */.B2)(address)}">${safe((0,blocks/* textOf */.b6)(phrase))}</a>`;
}
function renderTable({ head, rows, fold }, root) {
    const cell = (phrase) => `<td${(0,blocks/* textOf */.b6)(phrase).length < WRAP_FROM ? "" : ' class="long"'}>${renderPhrase(phrase, root)}</td>`;
    const top = head.map((name) => `<th scope="col">${safe(name)}</th>`).join("");
    const body = rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("\n");
    const html = `<div class="table"><table><thead><tr>${top}</tr></thead><tbody>\n${body}</tbody></table></div>`;
    return fold ? `<details><summary>${safe(fold)}</summary>${html}</details>` : html;
}
function renderPicture({ title, light, dark }) {
    const embed = (svg) => `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
    const source = `<source media="(prefers-color-scheme: dark)" srcset="${embed(dark)}">`;
    return `<picture>${source}<img alt="${safe(title)}" src="${embed(light)}"></picture>`;
}

// EXTERNAL MODULE: ./build/render/report/overview.js
var overview = __webpack_require__(82745);
// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
;// CONCATENATED MODULE: ./build/render/report/text.js



function renderText(blocks, { color }) {
    const { bold, dim, yellow } = picocolors.createColors(color);
    const linesOf = (block) => {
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
function plain(phrase) {
    return (0,common_escape/* forTerminal */.Qf)((0,blocks/* textOf */.b6)(phrase).replace(/\s+/g, " ").trim());
}
function align(phrases) {
    const rows = phrases.map((row) => row.map(plain));
    const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
    return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`.trimEnd());
}

// EXTERNAL MODULE: ./build/cli/flags.js
var cli_flags = __webpack_require__(6222);
// EXTERNAL MODULE: ./build/cli/state-sources.js + 3 modules
var state_sources = __webpack_require__(61662);
;// CONCATENATED MODULE: ./build/cli/print-report.js











async function printReport(flags, command, terminal) {
    const { format, since, until, model, contract, scope } = flags;
    if (since && until && since > until)
        throw new errors/* UserError */.yo(`--since ${since} is after --until ${until}. Swap them.`);
    const host = await (0,cli_flags/* hostOf */.w4)(command, terminal);
    const repository = await (0,git_repository/* findRepository */.W1)(process.cwd(), host.env);
    if (!repository)
        throw new errors/* UserError */.yo("This folder is in no git repository. Run precedent report in a clone.");
    // A long history is nearly all short-lived garbage, for which V8 would grow the heap by half as much again.
    (0,external_node_v8_.setFlagsFromString)("--semi-space-growth-factor=1");
    (0,external_node_v8_.setFlagsFromString)("--heap-growing-percent=30");
    terminal.progress("Reading the state");
    const trees = (await (0,state_sources/* stateSources */.y)(host, repository)).map(({ tree }) => tree);
    const report = await reportLocally(host, repository, trees, { since, until, model, contract, scope });
    if (report.damage.length > 0)
        terminal.warn(`Skipped ${(0,common_text/* plural */.LS)(report.damage.length, "damaged line")}, which the report names.`);
    if (format === "json")
        return terminal.print((0,json/* renderJson */.h)(report));
    if (format === "text")
        return terminal.show(renderText((0,overview/* overview */.M0)(report, []), terminal.screen));
    const { drawCharts } = await Promise.all(/* import() */[__webpack_require__.e(724), __webpack_require__.e(271)]).then(__webpack_require__.bind(__webpack_require__, 13271));
    terminal.print(renderHtml((0,overview/* overview */.M0)(report, drawCharts(report)), await stateBranchUrl(host, repository)));
}


/***/ })

};
