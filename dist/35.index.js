export const id = 35;
export const ids = [35,271];
export const modules = {

/***/ 94073:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runReport: () => (/* binding */ runReport)
});

// EXTERNAL MODULE: ./build/contract/load.js + 9 modules
var load = __webpack_require__(77614);
// EXTERNAL MODULE: ./build/git/memory-tree.js
var memory_tree = __webpack_require__(97693);
// EXTERNAL MODULE: ./build/git/tree.js
var tree = __webpack_require__(91651);
// EXTERNAL MODULE: ./build/github/commits.js
var commits = __webpack_require__(72628);
// EXTERNAL MODULE: ./build/github/objects.js
var objects = __webpack_require__(8382);
// EXTERNAL MODULE: ./build/render/report/blocks.js
var blocks = __webpack_require__(73844);
// EXTERNAL MODULE: ./build/render/report/charts.js + 1 modules
var report_charts = __webpack_require__(13271);
// EXTERNAL MODULE: ./build/render/report/incidents.js
var incidents = __webpack_require__(40255);
// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
;// CONCATENATED MODULE: ./build/render/report/markdown.js


function chartPath({ name }, theme) {
    return `charts/${name}-${theme}.svg`;
}
/** For a page at the top of the state branch. */
function renderMarkdown(blocks) {
    return `${blocks.map(renderBlock).filter(Boolean).join("\n\n")}\n`;
}
function renderBlock(block) {
    switch (block.kind) {
        case "title":
            return `# ${(0,common_escape/* inlineText */.ln)(block.text)}`;
        case "heading":
            return `## ${(0,common_escape/* inlineText */.ln)(block.text)}`;
        case "alert":
            return `> [!WARNING]\n> ${(0,common_escape/* inlineText */.ln)(block.text)}`;
        case "paragraph":
            return block.phrases.map(renderPhrase).filter(Boolean).join(" ");
        case "list":
            return block.items.map((item) => `- ${(0,common_escape/* inlineText */.ln)(item)}`).join("\n");
        case "tiles": {
            const cells = block.tiles.map(({ label, value, note }) => [
                (0,common_escape/* inlineText */.ln)(label),
                `**${(0,common_escape/* inlineText */.ln)(value)}**`,
                (0,common_escape/* inlineText */.ln)(note),
            ]);
            return grid(["Measure", "Value", "Sample"], cells);
        }
        case "charts":
            return block.charts.length > 0 ? `<p>\n${block.charts.map(renderPicture).join("\n")}\n</p>` : "";
        case "table":
            return renderTable(block);
    }
}
function renderPhrase(phrase) {
    if (typeof phrase === "string")
        return (0,common_escape/* inlineText */.ln)(phrase);
    const address = (0,blocks/* addressOf */.ci)(phrase, "");
    return address === null ? (0,common_escape/* inlineText */.ln)(phrase.text) : `[${(0,common_escape/* inlineText */.ln)(phrase.text)}](${address})`;
}
function renderTable({ head, rows, fold }) {
    const markdown = grid(head.map(common_escape/* inlineText */.ln), rows.map((row) => row.map(renderCell)));
    return fold ? `<details>\n<summary>${(0,common_escape/* forHtml */.B2)(fold)}</summary>\n\n${markdown}\n\n</details>` : markdown;
}
/** GitHub would break a date at its hyphens in a crowded table. */
function renderCell(phrase) {
    return renderPhrase(phrase).replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$1\u2011$2\u2011$3");
}
function grid(head, rows) {
    return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.map(common_escape/* tableCell */.xR).join(" | ")} |`).join("\n");
}
function renderPicture(chart) {
    const dark = `<source media="(prefers-color-scheme: dark)" srcset="${chartPath(chart, "dark")}">`;
    return `<picture>${dark}<img alt="${(0,common_escape/* forHtml */.B2)(chart.title)}" src="${chartPath(chart, "light")}" width="400"></picture>`;
}

// EXTERNAL MODULE: ./build/render/report/overview.js
var overview = __webpack_require__(82745);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/render/report/quantities.js
var quantities = __webpack_require__(96879);
;// CONCATENATED MODULE: ./build/render/report/system-card.js





const PURPOSE = "Precedent reviews this repository's pull requests under a contract that the team checks in, proposes " +
    "refactorings on request, and turns the team's reactions into knowledge-base pull requests. A model proposes " +
    "findings. Code checks each against the diff, and decides the verdict and every write. People decide what is merged.";
const LIMITS = [
    "It misses real faults and raises false ones. A clean review is no proof that a change is correct or secure.",
    "A review reads code and does not run it. Excluded, binary and generated files are not reviewed.",
    "Redaction and the detection of prompt injection go by patterns, and can miss what has an unusual form.",
    "Without a model key, as on a fork's pull request, only the pattern scanner runs.",
    "Acceptance measures how the team reacted, and a miss counts only when a person points it out.",
    "Costs are worked out from token counts and listed prices, and are not the provider's bill.",
];
/** `report` covers this configuration alone. */
function systemCard(facts, report) {
    const { owners, review_by, profile, knowledge: shared } = facts.contract.settings;
    const last = facts.latest.findLast(({ command }) => command === "review") ?? facts.latest.at(-1);
    const overdue = review_by && review_by < facts.today
        ? [{ kind: "alert", text: `The owners' review of the contract was due on ${review_by}.` }]
        : [];
    const size = last && `${(0,common_text/* plural */.LS)(last.knowledge.entries, "entry", "entries")}, ${last.knowledge.local} local`;
    const roles = rolesOf(facts.latest);
    return [
        { kind: "title", text: `System card: Precedent${facts.scope === "default" ? "" : ` (${facts.scope})`}` },
        ...overdue,
        ...(0,overview/* dropAlerts */.r)(report),
        (0,blocks/* heading */.R_)("Purpose"),
        (0,blocks/* paragraph */.FY)(PURPOSE),
        (0,blocks/* heading */.R_)("Owners and versions"),
        (0,blocks/* table */.tp)(["Item", "Value"], [
            ["Owners", (0,incidents/* ownersOf */.K2)(owners)],
            ["Review by", review_by ?? "no date set"],
            ["Contract", `${facts.contract.digest} (profile: ${profile})`],
            ["Knowledge base, as last used", last ? `${last.versions.kb} (${size})` : quantities/* UNKNOWN */.HV],
            ["Shared knowledge bases", shared.join(", ") || "none"],
            ["Precedent, as last run", last?.versions.precedent ?? quantities/* UNKNOWN */.HV],
        ]),
        (0,blocks/* heading */.R_)("Models"),
        roles.length > 0
            ? (0,blocks/* table */.tp)(["Role", "Model", "Prompt", "Answer schema", "Last seen"], roles)
            : (0,blocks/* paragraph */.FY)("No run has asked a model yet."),
        (0,blocks/* heading */.R_)("What data goes where"),
        (0,blocks/* table */.tp)(["To", "What"], dataFlows(facts)),
        (0,blocks/* heading */.R_)("Known limits"),
        { kind: "list", items: LIMITS },
        (0,blocks/* heading */.R_)("Current figures"),
        (0,blocks/* paragraph */.FY)((0,overview/* describeCoverage */.KZ)(report), " The ", { text: "dashboard", target: "README.md" }, " has the rest."),
        ...(report.period ? [(0,overview/* headline */.Pl)(report)] : []),
    ];
}
function rolesOf(latest) {
    const rows = latest.flatMap(({ roles, versions: { prompts, schemas }, time }) => Object.entries(roles).map(([role, { model }]) => [
        role,
        model,
        prompts[role] ?? quantities/* UNKNOWN */.HV,
        schemas[role] ?? quantities/* UNKNOWN */.HV,
        time.slice(0, 10),
    ]));
    return [...new Map(rows.map((row) => [row[0], row])).values()];
}
function dataFlows({ contract, latest, gateways }) {
    const { exclude, redact_personal_data } = contract.settings;
    const providers = latest.flatMap(({ roles }) => Object.values(roles).map(({ model }) => model.split("/")[0] ?? ""));
    const recipients = [...new Set(providers)].map((provider) => provider === "compatible" || gateways.includes(provider)
        ? `${provider}, at the base URL in the workflow`
        : provider);
    const hidden = redact_personal_data ? "Secrets, e-mail addresses and card numbers" : "Secrets";
    const withheld = exclude.length > 0 ? ` Never sent: ${exclude.join(", ")}.` : "";
    return [
        [
            `The model provider (${recipients.join("; ") || "none so far"})`,
            "The diff, related code, the pull request's title and description, replies in review threads, the contract and " +
                `knowledge entries, and for a refactoring the output of its checks. ${hidden} are redacted first.${withheld}`,
        ],
        [
            "The pull request",
            "Comments, a summary, labels and suggested changes. Proposals come as pull requests of their own.",
        ],
        [
            "This branch",
            "Findings with the code that they quote, decision logs, lessons and metrics, with secrets redacted and no whole " +
                "prompts. Whoever can read the repository can read them.",
        ],
        ["Anywhere else", "Nothing. Precedent has no server and no telemetry."],
    ];
}

// EXTERNAL MODULE: ./build/report/calendar.js
var calendar = __webpack_require__(22733);
// EXTERNAL MODULE: ./build/report/configuration.js
var report_configuration = __webpack_require__(6657);
// EXTERNAL MODULE: ./build/report/history.js + 1 modules
var report_history = __webpack_require__(81817);
// EXTERNAL MODULE: ./build/report/report.js + 4 modules
var report_report = __webpack_require__(18899);
// EXTERNAL MODULE: ./build/state/branch-store.js + 1 modules
var branch_store = __webpack_require__(46340);
// EXTERNAL MODULE: ./build/state/journal.js
var journal = __webpack_require__(1893);
// EXTERNAL MODULE: ./build/commands/options.js
var commands_options = __webpack_require__(59165);
// EXTERNAL MODULE: ./build/commands/pull-source.js
var pull_source = __webpack_require__(65252);
;// CONCATENATED MODULE: ./build/commands/state-tree.js



/** The whole state branch, fetched with git. Its cost grows with history, so a review never asks for it. */
async function withStateTree(host, github, work) {
    const tip = await (0,commits/* getBranch */.d7)(github, host.options["state-branch"]);
    if (tip === null)
        return work((0,memory_tree/* memoryTree */.K)({}));
    return (0,pull_source/* withCommits */.R)(host, github, [tip], (repository) => work(repository.tree(tip)));
}

;// CONCATENATED MODULE: ./build/commands/report/dashboard.js




















/** Brings the state branch's pages up to date in one commit, or in none when they are. */
async function updateDashboard(host, github) {
    const { options } = host;
    const scope = (0,commands_options/* scopeOf */.Od)(options);
    const contract = await currentContract(host, github);
    const configuration = (0,journal/* serializeRecords */.Lb)(report_configuration/* CONFIGURATIONS */.S9, [(0,report_configuration/* configurationOf */.QV)(scope, contract)]);
    const now = Date.now();
    const { report, writes } = await withStateTree(host, github, async (state) => {
        const history = await (0,report_history/* readHistory */.L)([state, (0,memory_tree/* memoryTree */.K)({ [(0,report_configuration/* configurationPath */.yD)(scope)]: configuration })]);
        const report = (0,report_report/* buildReport */.F)(history, {}, now);
        const files = dashboardFiles(report, history)
            .set((0,report_configuration/* systemCardPath */.jV)(scope), renderCard(host, contract, history, now))
            .set((0,report_configuration/* configurationPath */.yD)(scope), configuration);
        return { report, writes: await changedIn(state, files) };
    });
    if (writes.size > 0 && !options["dry-run"]) {
        await (0,branch_store/* branchStore */.q)(github, options["state-branch"]).commit("Update the dashboard", [async () => writes]);
    }
    return { report, changed: [...writes.keys()] };
}
/** The files that come out the same whichever configuration writes them. */
function dashboardFiles(report, { configurations }) {
    const charts = (0,report_charts.drawCharts)(report);
    const scopes = configurations.map(({ scope }) => scope).sort();
    const cards = scopes.map((scope) => ({
        text: scopes.length > 1 ? scope : "system card",
        target: (0,report_configuration/* systemCardPath */.jV)(scope),
    }));
    const links = cards.length > 1
        ? (0,blocks/* paragraph */.FY)("System cards:", ...cards.flatMap((card, index) => (index > 0 ? ["·", card] : [card])))
        : (0,blocks/* paragraph */.FY)("The", ...cards, "gives the owners, the models, where data goes and the known limits.");
    return new Map([
        ["README.md", renderMarkdown((0,overview/* overview */.M0)(report, charts, cards.length > 0 ? [links] : []))],
        ...charts.flatMap((chart) => ["light", "dark"].map((theme) => [chartPath(chart, theme), chart[theme]])),
        ...(0,incidents/* incidentLessons */.qi)(report).map(([path, page]) => [path, renderMarkdown(page)]),
    ]);
}
function renderCard({ options }, contract, history, now) {
    const scope = (0,commands_options/* scopeOf */.Od)(options);
    const facts = {
        scope,
        contract: contract.review,
        latest: history.latest.filter((run) => run.scope === scope),
        gateways: ["anthropic", "openai"].filter((provider) => options[`${provider}-base-url`]),
        today: (0,calendar/* dateOf */.Q$)(now),
    };
    return renderMarkdown(systemCard(facts, { ...(0,report_report/* buildReport */.F)(history, { scope }, now), filters: {} }));
}
/** From the default branch, whichever commit the event is about. */
async function currentContract(host, github) {
    const folder = host.options["config-dir"];
    const { defaultBranch } = await (0,objects/* readTip */.av)(github, host.options["state-branch"]);
    const tip = defaultBranch && (await (0,commits/* getBranch */.d7)(github, defaultBranch));
    if (!tip)
        return (0,load/* loadContract */.l)((0,memory_tree/* memoryTree */.K)({}), folder);
    return (0,pull_source/* withCommits */.R)(host, github, [tip], (repository) => (0,load/* loadContract */.l)(repository.tree(tip), folder));
}
async function changedIn(state, files) {
    const before = await Promise.all([...files.keys()].map((path) => (0,tree/* readText */.y)(state, path)));
    return new Map([...files].filter(([, text], index) => text !== before[index]));
}

// EXTERNAL MODULE: ./build/render/json.js
var json = __webpack_require__(77199);
;// CONCATENATED MODULE: ./build/action/report.js






async function runReport(_job, { host, remote, step }) {
    const { report, changed } = await updateDashboard(host, remote.github);
    const branch = host.options["state-branch"];
    const link = { text: "Open the dashboard", target: `${remote.github.webUrl}/tree/${branch}` };
    await step.outputFile("result-file", host.tempDir, (0,json/* renderJson */.h)(report));
    const figures = report.period ? [(0,overview/* headline */.Pl)(report)] : [];
    await step.summarize(renderMarkdown([...(0,overview/* dropAlerts */.r)(report), (0,blocks/* paragraph */.FY)((0,overview/* describeCoverage */.KZ)(report), link), ...figures]));
    for (const drop of (0,overview/* describeDrops */.AA)(report))
        step.warn(drop);
    if (report.damage.length > 0)
        step.warn(`Skipped ${(0,common_text/* plural */.LS)(report.damage.length, "damaged line")}. First: ${report.damage[0]}`);
    const files = `${(0,common_text/* plural */.LS)(changed.length, "file")} on ${branch}`;
    if (changed.length === 0)
        step.info(`The dashboard on ${branch} is up to date.`);
    else
        step.info(host.options["dry-run"] ? `A real run would update ${files}.` : `Updated ${files}.`);
}


/***/ }),

/***/ 91651:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var _common_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18811);

/** Null when the file is absent or binary. */
async function readText(tree, path) {
    const bytes = await tree.read(path);
    return bytes && ((0,_common_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes)?.text ?? null);
}


/***/ }),

/***/ 77199:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
/** What JSON leaves as it is, and a terminal or a runner's log would act on. All of it stands inside strings. */
const LIVE = /(?<=##)\[|[\u007F-\u009F\u2028-\u202E\u2066-\u2069]/g;
/** Indented JSON that is safe to print. */
function renderJson(value) {
    const byNumber = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return `${JSON.stringify(value, null, 2).replace(LIVE, byNumber)}\n`;
}


/***/ }),

/***/ 13271:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  drawCharts: () => (/* binding */ drawCharts)
});

// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/report/calendar.js
var calendar = __webpack_require__(22733);
// EXTERNAL MODULE: ./build/report/group.js
var group = __webpack_require__(25988);
// EXTERNAL MODULE: ./build/render/report/quantities.js
var quantities = __webpack_require__(96879);
// EXTERNAL MODULE: ./node_modules/echarts/lib/chart/bar/install.js + 10 modules
var install = __webpack_require__(47670);
// EXTERNAL MODULE: ./node_modules/echarts/lib/chart/line/install.js + 6 modules
var line_install = __webpack_require__(62707);
// EXTERNAL MODULE: ./node_modules/echarts/lib/chart/scatter/install.js + 3 modules
var scatter_install = __webpack_require__(40023);
// EXTERNAL MODULE: ./node_modules/echarts/lib/component/grid/install.js + 9 modules
var grid_install = __webpack_require__(27737);
// EXTERNAL MODULE: ./node_modules/echarts/lib/component/legend/installLegendPlain.js + 5 modules
var installLegendPlain = __webpack_require__(50317);
// EXTERNAL MODULE: ./node_modules/echarts/lib/component/title/install.js
var title_install = __webpack_require__(97373);
// EXTERNAL MODULE: ./node_modules/echarts/lib/extension.js + 1 modules
var extension = __webpack_require__(90354);
// EXTERNAL MODULE: ./node_modules/echarts/lib/core/echarts.js + 18 modules
var echarts = __webpack_require__(8541);
// EXTERNAL MODULE: ./node_modules/echarts/lib/renderer/installSVGRenderer.js + 10 modules
var installSVGRenderer = __webpack_require__(9833);
;// CONCATENATED MODULE: ./build/render/report/svg.js




/** GitHub's own colours. Blue against orange reads with any colour vision. */
const THEMES = {
    light: {
        text: "#1f2328",
        muted: "#59636e",
        line: "#d8dee4",
        colors: ["#0969da", "#e16f24", "#afb8c1", "#8250df", "#1a7f37"],
    },
    dark: {
        text: "#e6edf3",
        muted: "#9198a1",
        line: "#30363d",
        colors: ["#4493f8", "#f0883e", "#59636e", "#ab7df8", "#3fb950"],
    },
};
const SIZE = { width: 400, height: 270 };
const FONT = "Helvetica, Arial, sans-serif";
/** The same plot always gives the same bytes. */
function drawSvg(plot, theme) {
    (0,extension/* use */.Y)([install/* install */.a, line_install/* install */.a, scatter_install/* install */.a, grid_install/* install */.a, installLegendPlain/* install */.a, title_install/* install */.a, installSVGRenderer/* install */.a]);
    const chart = (0,echarts/* init */.Ts)(null, null, { renderer: "svg", ssr: true, ...SIZE });
    try {
        chart.setOption(optionOf(plot, theme));
        // Hover styles and ids are numbered by how many charts the process has drawn.
        const svg = chart.renderToSVGString().replace(/<style[\s\S]*<\/style>| (?:class|ecmeta_\w+)="[^"]*"/g, "");
        return `${svg.replace(/(id="|url\(#)zr\d+-/g, "$1")}\n`;
    }
    finally {
        chart.dispose();
    }
}
function optionOf({ title, subtitle, xAxis, yAxis, format, series }, theme) {
    const small = { color: theme.muted, fontSize: 12 };
    const heading = { text: title, subtext: subtitle, left: 8, top: 8, itemGap: 6, subtextStyle: small };
    const common = { animation: false, useUTC: true, color: theme.colors, textStyle: { fontFamily: FONT } };
    const titles = [{ ...heading, textStyle: { color: theme.text, fontSize: 15 } }];
    if (series.length === 0) {
        const note = {
            text: "No data yet",
            left: "center",
            top: "middle",
            textStyle: { ...small, fontSize: 14, fontWeight: 400 },
        };
        return { ...common, title: [...titles, note] };
    }
    const ticks = { axisLine: { lineStyle: { color: theme.line } }, axisTick: { show: false } };
    const { axisLabel, ...axis } = { axisLabel: {}, ...xAxis };
    return {
        ...common,
        title: titles,
        legend: { bottom: 4, icon: "circle", itemWidth: 9, itemHeight: 9, itemGap: 16, textStyle: small },
        grid: { left: 54, right: 26, top: 68, bottom: 54 },
        xAxis: { ...ticks, ...axis, axisLabel: { ...small, hideOverlap: true, ...axisLabel } },
        yAxis: {
            splitNumber: 4,
            splitLine: { lineStyle: { color: theme.line } },
            axisLabel: { ...small, formatter: format },
            ...yAxis,
        },
        series: series.map((each) => ({ silent: true, ...each })),
    };
}

;// CONCATENATED MODULE: ./build/render/report/charts.js






const MAX_DATE_LABELS = 5;
function drawCharts(report) {
    if (!report.period)
        return [];
    return Object.entries(plotsOf(report, report.period.interval)).map(([name, plot]) => ({
        name,
        title: `${plot.title}: ${plot.subtitle}`,
        light: drawSvg(plot, THEMES.light),
        dark: drawSvg(plot, THEMES.dark),
    }));
}
function plotsOf(report, interval) {
    const { series, totals } = report;
    const xAxis = {
        type: "category",
        data: series.map(({ start }) => labelOf(Date.parse(start), interval)),
        axisLabel: { interval: Math.ceil(series.length / MAX_DATE_LABELS) - 1 },
    };
    const over = (sample, noun) => ({
        subtitle: `${(0,common_text/* plural */.LS)(sample, noun)}, by ${interval}`,
        xAxis,
    });
    // A period with no sample is a gap in the line, and never a zero.
    const line = (name, read) => {
        const data = series.map(read);
        const dots = { symbol: "circle", symbolSize: series.length > 30 ? 4 : 6, showAllSymbol: true };
        return data.some((value) => value !== null) ? [{ type: "line", name, data, ...dots }] : [];
    };
    const bar = (name, read) => ({
        type: "bar",
        stack: "all",
        barMaxWidth: 28,
        name,
        data: series.map(read),
    });
    const bars = [
        bar("Acted on", ({ findings }) => findings.acted_on),
        bar("Rejected", ({ findings }) => findings.rejected),
        bar("Ignored", ({ findings }) => findings.ignored),
    ];
    const judged = totals.acceptance.of + totals.findings.ignored;
    const rates = { max: 1, min: ({ min }) => Math.min(Math.floor(min * 5) / 5, 0.8) };
    return {
        findings: {
            title: "Findings acted on and rejected",
            ...over(judged, "outcome"),
            format: quantities/* count */.U9,
            yAxis: { minInterval: 1 },
            series: judged > 0 ? bars : [],
        },
        acceptance: {
            title: "Acceptance",
            ...over(totals.acceptance.of, "finding"),
            format: quantities/* percent */.KN,
            yAxis: rates,
            series: line("Acted on, of those acted on or rejected", ({ acceptance }) => acceptance.rate),
        },
        validity: {
            title: "First-try validity",
            ...over(totals.validity.of, "answer"),
            format: quantities/* percent */.KN,
            yAxis: rates,
            series: line("Answers that needed no repair", ({ validity }) => validity.rate),
        },
        cost: {
            title: "Cost per finding acted on",
            ...over(totals.cost_per_acted_on.findings, "finding"),
            format: quantities/* dollars */.E9,
            series: line("US dollars", ({ cost_per_acted_on }) => cost_per_acted_on.usd),
        },
        latency: {
            title: "Review latency",
            ...over(totals.latency.reviews, "review"),
            format: quantities/* seconds */.YA,
            series: [...line("p50", ({ latency }) => latency.p50_ms), ...line("p95", ({ latency }) => latency.p95_ms)],
        },
        knowledge: knowledgePlot(report, interval),
    };
}
function knowledgePlot({ knowledge: { sizes, promotions } }, interval) {
    const byScope = (0,group/* groupBy */.$)(sizes, ({ scope }) => scope);
    const lines = [...byScope].map(([scope, its]) => ({
        type: "line",
        step: "end",
        name: byScope.size > 1 ? (0,common_text/* truncate */.xv)((0,common_escape/* forTerminal */.Qf)(scope), 16) : "Entries",
        symbol: "circle",
        showSymbol: its.length === 1,
        data: its.map(({ date, entries }) => [Date.parse(date), entries]),
    }));
    const marks = promotions.flatMap(({ scope, time }) => {
        const its = byScope.get(scope);
        const size = its?.findLast(({ date }) => date <= time) ?? its?.[0];
        return size ? [[Date.parse(time), size.entries]] : [];
    });
    const promoted = {
        type: "scatter",
        name: "Promotion",
        symbol: "diamond",
        symbolSize: 11,
        z: 5,
        itemStyle: { opacity: 1 },
        data: marks,
    };
    const times = [...sizes.map(({ date }) => date), ...promotions.map(({ time }) => time)].map(Date.parse);
    const [first, last] = [Math.min(...times), Math.max(...times)];
    const step = Math.max(Math.ceil((last - first) / calendar/* DAY */.d_ / (MAX_DATE_LABELS - 1)), 1) * calendar/* DAY */.d_;
    const range = first === last ? { min: first - calendar/* DAY */.d_, max: last + calendar/* DAY */.d_ } : { min: first, max: last };
    return {
        title: "Knowledge base size",
        subtitle: (0,common_text/* plural */.LS)(promotions.length, "promotion"),
        xAxis: {
            type: "value",
            ...range,
            interval: step,
            splitLine: { show: false },
            axisLine: { show: false },
            axisLabel: { formatter: (time) => labelOf(time, interval) },
        },
        yAxis: { scale: true, minInterval: 1, axisLine: { show: false }, axisTick: { show: false } },
        format: quantities/* count */.U9,
        series: marks.length > 0 ? [...lines, promoted] : lines,
    };
}
function labelOf(time, interval) {
    const detail = interval === "month" ? { year: "numeric" } : { day: "numeric" };
    return new Date(time).toLocaleDateString("en-US", { timeZone: "UTC", month: "short", ...detail });
}


/***/ }),

/***/ 22733:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   Q$: () => (/* binding */ dateOf),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   n4: () => (/* binding */ periodsBetween),
/* harmony export */   nC: () => (/* binding */ intervalFor)
/* harmony export */ });
const DAY = 86_400_000;
/** More would not fit a chart. Totals still cover everything. */
const MAX_PERIODS = 120;
function dateOf(time) {
    return new Date(time).toISOString().slice(0, 10);
}
function intervalFor(span) {
    return span <= 28 * DAY ? "day" : span <= 370 * DAY ? "week" : "month";
}
/** In UTC. A week starts on Monday, and 1970 began on a Thursday. */
function startOf(interval, time) {
    const day = Math.floor(time / DAY);
    if (interval === "day")
        return day * DAY;
    return (interval === "week" ? day - ((day + 3) % 7) : day - new Date(time).getUTCDate() + 1) * DAY;
}
/** The start of every period from the first time to the last, with or without runs. */
function periodsBetween(interval, first, last) {
    const starts = [startOf(interval, last)];
    while ((starts[0] ?? 0) > first && starts.length < MAX_PERIODS)
        starts.unshift(startOf(interval, (starts[0] ?? 0) - 1));
    return starts;
}


/***/ }),

/***/ 82051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ METRICS)
/* harmony export */ });
/* unused harmony export runMetricsSchema */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64377);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22494);


const count = zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(0);
const byLayer = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ syntax: count, schema: count, meaning: count });
const roleMetricsSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    model: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    questions: count,
    calls: count,
    first_try_passes: count,
    passes: count,
    repairs: count,
    escalations: count,
    unwrapped: count,
    invalid: byLayer,
    input_tokens: count.nullable(),
    cached_tokens: count.nullable(),
    output_tokens: count.nullable(),
    cost_usd: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullable(),
    latency_ms: count,
});
/** Additive: a field may be added, with a default for older lines, but never changed or removed. Unknown is null. */
const runMetricsSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    run: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    time: zod__WEBPACK_IMPORTED_MODULE_1__/* .datetime */ .w$(),
    scope: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    command: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    pull: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().nullable(),
    commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .VERDICTS */ .bk).nullable(),
    complete: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    /** The kinds of failure that the run met, such as `unavailable` or `invalid`. */
    failures: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    duration_ms: count,
    cost_usd: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullable(),
    versions: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        precedent: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        contract: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        kb: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        prompts: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
        schemas: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    }),
    files: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ reviewed: count, skipped: count, failed: count }).nullable(),
    units: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ total: count, reused: count }).nullable(),
    findings: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        proposed: count,
        invalid: byLayer,
        refuted: count,
        suppressed: count,
        duplicate: count,
        posted: count,
        fixed: count,
        dismissed: count,
        open: count,
    })
        .nullable(),
    escalations: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ raised: count, approved: count, unlabelled: count, lapsed: count, open: count }).nullable(),
    /** A refactoring's plan as it stood after the run, with the steps that earlier runs took. */
    steps: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ planned: count, kept: count, repaired: count, rolled_back: count, refused: count, skipped: count })
        .nullable()
        .default(null),
    guardrails: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ redact: count, block: count, escalate: count }),
    knowledge: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ entries: count, local: count, shown: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), cited: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) }),
    roles: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), roleMetricsSchema),
    /** The decision log's last entry after this run, which shows whether its end was later cut off. */
    log: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ folder: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), seq: count, hash: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }).nullable(),
});
const METRICS = { name: "metrics", version: 1, schema: runMetricsSchema };


/***/ })

};
