export const id = 915;
export const ids = [915];
export const modules = {

/***/ 73844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   R_: () => (/* binding */ heading),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
function heading(text) {
    return { kind: "heading", text };
}
function paragraph(...phrases) {
    return { kind: "paragraph", phrases };
}
/** A column whose head is null is left out. */
function table(head, rows, fold) {
    const shown = rows.map((row) => row.filter((_, column) => head[column] !== null));
    return { kind: "table", head: head.filter((name) => name !== null), rows: shown, fold };
}
function textOf(phrase) {
    return typeof phrase === "string" ? phrase : phrase.text;
}
/** Where a link may lead. Null for anything but a plain web address, or a plain path when there is a `root` for it. */
function addressOf({ target }, root) {
    if (/^https?:\/\/[\w.:-]+\/[\w./#?=&%-]*$/.test(target))
        return target;
    return root !== null && /^\w[\w.-]*(?:\/\w[\w.-]*)*$/.test(target) ? root + target : null;
}


/***/ }),

/***/ 40255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K2: () => (/* binding */ ownersOf),
/* harmony export */   hc: () => (/* binding */ incidentBlocks),
/* harmony export */   qi: () => (/* binding */ incidentLessons)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85637);
/* harmony import */ var _report_causes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6611);
/* harmony import */ var _report_group_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25988);
/* harmony import */ var _report_incidents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2928);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73844);
/* harmony import */ var _quantities_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96879);






const MAX_LISTED = 20;
function incidentBlocks({ incidents, scopes }) {
    const open = incidents.filter(({ status }) => status === "open");
    const rows = open.slice(0, MAX_LISTED).map((incident) => {
        const { severity, opened, scope, owners, url, lesson, runs } = incident;
        const text = (0,_common_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(incident.title, 120) + (runs !== null && runs > 1 ? ` (${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(runs)} runs)` : "");
        const what = url === null ? text : { text, target: url };
        const lessonCell = lesson === null ? "not yet written" : { text: lesson.split("/").at(-1) ?? "", target: lesson };
        return [severity, incident.class, opened, scope, what, ownersOf(owners), lessonCell];
    });
    const tally = _report_causes_js__WEBPACK_IMPORTED_MODULE_0__/* .INCIDENT_CLASSES */ .WI.map((name) => {
        const its = incidents.filter((incident) => incident.class === name);
        return [name, ...["open", "closed"].map((state) => (0,_quantities_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(its.filter(({ status }) => status === state).length))];
    });
    const head = [
        "Severity",
        "Class",
        "Opened",
        scopes.length > 1 ? "Configuration" : null,
        "What happened",
        "Owner",
        "Lesson",
    ];
    return [
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .heading */ .R_)("Open incidents"),
        rows.length > 0 ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .table */ .tp)(head, rows) : (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)("None."),
        ...(open.length > rows.length
            ? [(0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)(`The ${rows.length} most severe of ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(open.length)}. The JSON report lists them all.`)]
            : []),
        ...(incidents.length > 0 ? [(0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .table */ .tp)(["Class", "Open", "Closed"], tally, "All incidents by class")] : []),
    ];
}
/** By path, a lesson for each kind of trouble that runs met. Those of false findings and misses are the learner's. */
function incidentLessons({ incidents }) {
    const ofRuns = incidents.filter(({ runs }) => runs !== null);
    return [...(0,_report_group_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$)(ofRuns, ({ lesson }) => lesson ?? "")].map(([path, episodes]) => [path, lessonOf(episodes)]);
}
function ownersOf(owners) {
    return owners.join(", ") || "none named";
}
function lessonOf(episodes) {
    const [{ title, severity, owners, remedy, class: kind }] = episodes;
    const rows = episodes
        .slice(0, MAX_LISTED)
        .map(({ status, opened, last_seen, runs, pulls }) => [
        status,
        opened,
        last_seen,
        (0,_quantities_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(runs ?? 0),
        pulls.join(", "),
    ]);
    const closes = kind === "outage" ? "a later run gets its answers from the model" : `${_report_incidents_js__WEBPACK_IMPORTED_MODULE_1__/* .QUIET_DAYS */ .T} days pass without it`;
    return [
        { kind: "title", text: title },
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)(`Class: ${kind}. Severity: ${severity}. Owner: ${ownersOf(owners)}`),
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .heading */ .R_)("What happened"),
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .table */ .tp)(["Status", "Opened", "Last seen", "Runs", "Latest pull requests"], rows),
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .heading */ .R_)("What to do"),
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)(remedy),
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)(`The incident closes when ${closes}. This page is generated from the metrics, and edits to it are replaced.`),
    ];
}


/***/ }),

/***/ 82745:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ describeDrops),
/* harmony export */   KZ: () => (/* binding */ describeCoverage),
/* harmony export */   M0: () => (/* binding */ overview),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   r: () => (/* binding */ dropAlerts)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85637);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73844);
/* harmony import */ var _incidents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40255);
/* harmony import */ var _quantities_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96879);




const MAX_VERSIONS = 20;
const MAX_PROMOTIONS = 50;
const MAX_DAMAGE = 10;
const FIGURES = ["Reviews", "Acceptance", "Valid first try", "Cost per acted on", "p50 · p95"];
/** The whole report. `links` go under the summary at the top. */
function overview(report, charts, links = []) {
    const title = { kind: "title", text: "Precedent report" };
    const top = [title, ...dropAlerts(report), (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(describeCoverage(report)), ...links];
    if (!report.period)
        return [...top, ...damageBlocks(report)];
    return [
        ...top,
        headline(report),
        { kind: "charts", charts },
        seriesTable(report, report.period.interval),
        ...versionBlocks(report),
        ...(0,_incidents_js__WEBPACK_IMPORTED_MODULE_0__/* .incidentBlocks */ .hc)(report),
        ...knowledgeBlocks(report),
        ...damageBlocks(report),
    ];
}
function dropAlerts(report) {
    return describeDrops(report).map((text) => ({ kind: "alert", text }));
}
function describeDrops({ drops, scopes }) {
    const weeks = (some) => (some.weeks === 1 ? "week" : `${some.weeks} weeks`);
    return drops.map(({ measure, scope, until, recent, before, p_value }) => {
        const [name, unit] = measure === "validity" ? ["First-try validity", "answers"] : ["Acceptance", "findings"];
        const chance = p_value < 0.001 ? "p < 0.001" : `p = ${p_value.toFixed(3)}`;
        return (`${name} has dropped${scopes.length > 1 ? ` in ${scope}` : ""}: ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .sampled */ .jJ)(recent)} ${unit} in the ` +
            `${weeks(recent)} to ${until}, against ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .sampled */ .jJ)(before)} in the ${weeks(before)} before (${chance}).`);
    });
}
function describeCoverage({ period, totals, filters, scopes }) {
    const only = Object.entries(filters).flatMap(([name, value]) => (value ? [`${name} ${value}`] : []));
    if (!period) {
        return only.length > 0
            ? `No runs match ${only.join(", ")}. Leave the filters out to see what is recorded.`
            : "No runs are recorded yet. Figures appear after the first review, and acceptance once a reviewed pull request closes.";
    }
    const dates = period.from === period.to ? `on ${period.from}` : `from ${period.from} to ${period.to}`;
    const others = totals.runs > totals.reviews ? ` and ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(totals.runs - totals.reviews, "other run")}` : "";
    return [
        `${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(totals.reviews, "review")}${others} ${dates} (UTC), with ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(totals.findings.posted, "finding")} posted.`,
        ...(scopes.length > 1 ? [`Configurations: ${scopes.join(", ")}.`] : []),
        ...(only.length > 0 ? [`Filters: ${only.join(", ")}.`] : []),
    ].join(" ");
}
function headline({ totals, incidents }) {
    const { acceptance, validity, findings, cost, cost_per_acted_on: each, latency } = totals;
    const open = incidents.filter(({ status }) => status === "open").length;
    const unpriced = cost.unpriced_runs > 0 ? `, and ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(cost.unpriced_runs)} with no known price` : "";
    const outcomes = `${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(findings.acted_on)} acted on, ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(findings.rejected)} rejected, ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(findings.ignored)} ignored`;
    const tiles = [
        ["Acceptance", (0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .percent */ .KN)(acceptance.rate), acceptance.of + findings.ignored > 0 ? outcomes : "no outcomes yet"],
        [
            "Valid on the first try",
            (0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .percent */ .KN)(validity.rate),
            validity.of > 0 ? `${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(validity.count)} of ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(validity.of, "answer")}` : "no answers yet",
        ],
        [
            "Cost per finding acted on",
            (0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .dollars */ .E9)(each.usd),
            each.findings > 0 ? `over ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(each.findings, "finding")}` : "no priced finding acted on yet",
        ],
        ["Latency, p50 · p95", latencies(totals), `over ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(latency.reviews, "review")}`],
        ["Total cost", (0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .dollars */ .E9)(cost.usd), `over ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(cost.runs, "run")}${unpriced}`],
        ["Open incidents", (0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(open), `${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(incidents.length - open)} closed`],
    ];
    return { kind: "tiles", tiles: tiles.map(([label, value, note]) => ({ label, value, note })) };
}
function latencies({ latency }) {
    return latency.reviews > 0 ? `${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA)(latency.p50_ms)} · ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA)(latency.p95_ms)}` : _quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV;
}
function cellsOf(figures) {
    const { usd, findings } = figures.cost_per_acted_on;
    const each = usd === null ? _quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV : `${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .dollars */ .E9)(usd)} over ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(findings)}`;
    return [(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(figures.reviews), (0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .sampled */ .jJ)(figures.acceptance), (0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .sampled */ .jJ)(figures.validity), each, latencies(figures)];
}
function seriesTable({ series }, interval) {
    const rows = series.map((figures) => [figures.start, ...cellsOf(figures)]);
    return (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(["From", ...FIGURES], rows, `Figures and sample sizes by ${interval}`);
}
function versionBlocks({ versions, scopes }) {
    if (versions.length === 0)
        return [];
    const inUse = new Set(versions.toSorted((a, b) => Date.parse(a.to) - Date.parse(b.to)).slice(-MAX_VERSIONS));
    const rows = versions
        .filter((version) => inUse.has(version))
        .map((version) => {
        const { scope, contract, model, from } = version;
        return [scope, from, contract.slice(0, 7), model ?? "none asked", ...cellsOf(version)];
    });
    return [
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)("By contract version and model"),
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)([scopes.length > 1 ? "Configuration" : null, "Since", "Contract", "Model", ...FIGURES], rows),
        ...(versions.length > rows.length ? [(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(`The ${rows.length} last used of ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(versions.length)}.`)] : []),
    ];
}
function knowledgeBlocks({ knowledge, scopes }) {
    const { sizes, promotions, most_useful, least_useful } = knowledge;
    const scopeColumn = scopes.length > 1 ? "Configuration" : null;
    const ranking = (title, entries) => {
        const rows = entries.map(({ scope, rule, acceptance }) => [
            /^\d+$/.test(rule) ? `Principle ${rule}` : rule,
            scope,
            (0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(acceptance.count),
            (0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(acceptance.of - acceptance.count),
            (0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .sampled */ .jJ)(acceptance),
        ]);
        return rows.length > 0 ? [(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)([title, scopeColumn, "Acted on", "Rejected", "Acceptance"], rows)] : [];
    };
    const now = [...new Map(sizes.map(({ scope, entries }) => [scope, entries]))].map(([scope, entries]) => `${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(entries, "entry", "entries")}${scopeColumn ? ` in ${scope}` : ""}`);
    const rankings = [...ranking("Most useful", most_useful), ...ranking("Least useful", least_useful)];
    const promoted = promotions
        .slice(-MAX_PROMOTIONS)
        .map(({ time, scope, entry, pull }) => [time.slice(0, 10), scope, entry, pull === null ? _quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV : String(pull)]);
    const summary = `${[...now, (0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(promotions.length, "promotion")].join(", ")}.`;
    return [
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)("Knowledge base"),
        (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(summary, rankings.length > 0 ? "" : " No finding that cites an entry has been acted on or rejected yet."),
        ...rankings,
        ...(promoted.length > 0
            ? [(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(["Merged", scopeColumn, "Entry", "Pull request"], promoted, "Latest promotions")]
            : []),
    ];
}
function damageBlocks({ damage }) {
    if (damage.length === 0)
        return [];
    const more = damage.length > MAX_DAMAGE ? [`And ${(0,_quantities_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(damage.length - MAX_DAMAGE)} more.`] : [];
    return [(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)("Damaged records"), { kind: "list", items: [...damage.slice(0, MAX_DAMAGE), ...more] }];
}


/***/ }),

/***/ 96879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ dollars),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   jJ: () => (/* binding */ sampled)
/* harmony export */ });
const UNKNOWN = "n/a";
function count(value) {
    return value.toLocaleString("en-US");
}
/** Only all is 100%, and only none is 0%. */
function percent(rate) {
    if (rate === null)
        return UNKNOWN;
    const tenths = rate > 0 && rate < 1 ? Math.min(Math.max(Math.round(rate * 1000), 1), 999) : rate * 1000;
    return `${tenths / 10}%`;
}
function sampled({ rate, of }) {
    return rate === null ? UNKNOWN : `${percent(rate)} of ${count(of)}`;
}
function dollars(usd) {
    if (usd === null)
        return UNKNOWN;
    const digits = usd > 0 && usd < 0.01 ? { maximumSignificantDigits: 2 } : {};
    return usd.toLocaleString("en-US", { style: "currency", currency: "USD", ...digits });
}
function seconds(ms) {
    if (ms === null)
        return UNKNOWN;
    return `${ms >= 10_000 ? count(Math.round(ms / 1000)) : Number((ms / 1000).toPrecision(2))} s`;
}


/***/ }),

/***/ 6611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N1: () => (/* binding */ INCIDENT_SEVERITIES),
/* harmony export */   WI: () => (/* binding */ INCIDENT_CLASSES),
/* harmony export */   hE: () => (/* binding */ CAUSES)
/* harmony export */ });
const INCIDENT_CLASSES = ["false finding", "miss", "invalid output", "guardrail", "outage"];
const INCIDENT_SEVERITIES = ["high", "medium", "low"];
/** The troubles of a run that are incidents. A spent budget, a file too long and a cancelled run are not. */
const CAUSES = new Map(Object.entries({
    credentials: {
        class: "outage",
        severity: "high",
        title: "The provider refused the API key",
        remedy: "Replace the key in the repository's secrets, and check that it may use the model.",
    },
    quota: {
        class: "outage",
        severity: "high",
        title: "The provider's quota ran out",
        remedy: "Add credit or raise the spending limit with the provider.",
    },
    "unknown-model": {
        class: "outage",
        severity: "high",
        title: "The provider does not know the model",
        remedy: "Name a model that the provider still serves, in the workflow.",
    },
    rejected: {
        class: "outage",
        severity: "high",
        title: "The provider rejected the request",
        remedy: "Read the provider's reason in the review's summary, and check the model and base URL in the workflow.",
    },
    unavailable: {
        class: "outage",
        severity: "medium",
        title: "The provider could not be reached",
        remedy: "Check the provider's status and the base URL, then review the affected pull requests again.",
    },
    invalid: {
        class: "invalid output",
        severity: "medium",
        title: "An answer stayed invalid after repair",
        remedy: "Find the failed check in the decision log. If it recurs, set escalation-model or choose a stronger model.",
    },
    truncated: {
        class: "invalid output",
        severity: "low",
        title: "An answer was cut off",
        remedy: "Exclude generated or very large files in the contract, or set escalation-model.",
    },
    refused: {
        class: "invalid output",
        severity: "low",
        title: "The model refused to answer",
        remedy: "Have a person review the files that the summary lists as not reviewed, or set escalation-model.",
    },
    block: {
        class: "guardrail",
        severity: "medium",
        title: "A model's text was blocked as abusive",
        remedy: "Nothing was posted. Check the pull request and the contract for text that provoked it.",
    },
    escalate: {
        class: "guardrail",
        severity: "high",
        title: "Suspicious text was escalated to a person",
        remedy: "Read the place that the decision log names, and decide whether it was meant to steer the review.",
    },
}));


/***/ }),

/***/ 6657:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QV: () => (/* binding */ configurationOf),
/* harmony export */   S9: () => (/* binding */ CONFIGURATIONS),
/* harmony export */   jV: () => (/* binding */ systemCardPath),
/* harmony export */   yD: () => (/* binding */ configurationPath)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);

/** Who answers for a configuration. It is stored because a dashboard covers all of them, and a run knows only its own. */
const configurationSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    scope: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    owners: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
const CONFIGURATIONS = { name: "configuration", version: 1, schema: configurationSchema };
function configurationPath(scope) {
    return `configurations/${scope}.jsonl`;
}
function systemCardPath(scope) {
    return scope === "default" ? "system-card.md" : `system-card-${scope}.md`;
}
function configurationOf(scope, { review: { settings } }) {
    return { scope, owners: settings.owners };
}


/***/ }),

/***/ 86376:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ eachFile)
/* harmony export */ });
/** The files that a report reads, by their top folder. */
const FILES = {
    metrics: /\.jsonl$/,
    pulls: /\/outcomes(?:\.\d+)?\.jsonl$/,
    knowledge: /\/promotions(?:\.\d+)?\.jsonl$/,
    configurations: /\.jsonl$/,
    lessons: /\.md$/,
    incidents: /\.md$/,
};
/** Under the usual limit on open files, also when several folders are read at once. */
const BATCH = 50;
/** Holds only a few files at a time. */
async function eachFile(trees, folder, take) {
    for (const tree of trees) {
        await (tree.scan ? tree.scan(folder, FILES[folder], take) : readInBatches(tree, folder, take));
    }
}
async function readInBatches(tree, folder, take) {
    const paths = (await tree.list(folder)).map(({ path }) => path).filter((path) => FILES[folder].test(path));
    for (let start = 0; start < paths.length; start += BATCH) {
        const files = paths.slice(start, start + BATCH).map(async (path) => ({ path, bytes: await tree.read(path) }));
        for (const { path, bytes } of await Promise.all(files))
            if (bytes)
                take(path, bytes);
    }
}


/***/ }),

/***/ 25988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** Groups keep the order of their first items. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 81817:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ readHistory)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/core/compile.js
var compile = __webpack_require__(27478);
// EXTERNAL MODULE: ./build/state/journal.js
var journal = __webpack_require__(1893);
// EXTERNAL MODULE: ./build/state/metrics.js
var metrics = __webpack_require__(82051);
// EXTERNAL MODULE: ./build/state/outcomes.js
var state_outcomes = __webpack_require__(10793);
// EXTERNAL MODULE: ./build/report/configuration.js
var configuration = __webpack_require__(6657);
// EXTERNAL MODULE: ./build/report/files.js
var files = __webpack_require__(86376);
// EXTERNAL MODULE: ./build/report/group.js
var group = __webpack_require__(25988);
;// CONCATENATED MODULE: ./build/report/run.js
const NONE = [];
/** The one copy in `names` of a text that many records repeat. */
function shared(names, text) {
    if (!names.has(text))
        names.set(text, text);
    return names.get(text) ?? text;
}
function condense(metrics, names) {
    const { failures, guardrails } = metrics;
    const roles = Object.values(metrics.roles);
    const model = (metrics.roles.reviewer ?? roles[0])?.model;
    const troubles = [...failures];
    if (guardrails.block > 0)
        troubles.push("block");
    if (guardrails.escalate > 0)
        troubles.push("escalate");
    return {
        time: Date.parse(metrics.time),
        scope: metrics.scope,
        isReview: metrics.command === "review",
        pull: metrics.pull,
        commit: metrics.commit,
        model: model === undefined ? null : shared(names, model),
        contract: shared(names, metrics.versions.contract),
        setup: shared(names, `${metrics.scope} ${metrics.versions.contract} ${model}`),
        durationMs: metrics.duration_ms,
        costUsd: metrics.cost_usd,
        answers: roles.reduce((sum, role) => sum + answersOf(role, failures), 0),
        firstTryPasses: roles.reduce((sum, role) => sum + role.first_try_passes, 0),
        posted: metrics.findings?.posted ?? 0,
        entries: metrics.knowledge.entries,
        troubles: troubles.length > 0 ? troubles : NONE,
    };
}
/** A question that an outage left unanswered says nothing about validity. */
function answersOf({ questions, passes, invalid }, failures) {
    if (failures.includes("truncated") || failures.includes("refused"))
        return questions;
    return Math.min(questions, passes + invalid.syntax + invalid.schema + invalid.meaning);
}

;// CONCATENATED MODULE: ./build/report/history.js








/** A record that several trees hold counts once. */
async function readHistory(trees) {
    const runsById = new Map();
    const latest = new Map();
    const names = new Map();
    const recorded = new LastLines();
    const proposals = new LastLines();
    const configurations = new Map();
    // Side by side, so that git lists one folder while another is being parsed.
    const damage = await Promise.all([
        eachRecord(trees, metrics/* METRICS */.C, "metrics", (metrics) => {
            const run = condense(metrics, names);
            runsById.set(metrics.run, run);
            const key = `${run.scope} ${metrics.command} ${run.model === null}`;
            if (run.time >= (latest.get(key)?.time ?? 0))
                latest.set(key, { time: run.time, metrics });
        }),
        eachRecord(trees, state_outcomes/* OUTCOMES */.i, "pulls", (record, path) => {
            const scope = shared(names, scopeIn(path));
            recorded.add([scope, record.pull, record.id], record.time, path, { record, scope });
        }),
        eachRecord(trees, state_outcomes/* PROMOTIONS */.D, "knowledge", (record, path) => {
            const promotion = { ...record, scope: scopeIn(path) };
            const { scope, entry, status, pull, time } = promotion;
            proposals.add([scope, entry], time, path, promotion);
            // A later proposal to edit the entry does not undo this one.
            if (status === "merged")
                proposals.add([scope, entry, pull ?? time], time, path, promotion);
        }),
        eachRecord(trees, configuration/* CONFIGURATIONS */.S9, "configurations", (record) => configurations.set(record.scope, record)),
    ]);
    const runs = [...runsById.values()].sort(byTime);
    runsById.clear();
    const reviews = (0,group/* groupBy */.$)(runs.filter(({ isReview }) => isReview), ({ pull }) => pull);
    const outcomes = recorded.drain().map(({ record, scope }) => attribute(record, scope, reviews.get(record.pull)));
    const promotions = [...new Set(proposals.drain())].sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
    return {
        runs,
        outcomes: outcomes.sort(byTime),
        promotions,
        configurations: [...configurations.values()],
        latest: [...latest.values()].sort(byTime).map(({ metrics }) => metrics),
        waiting: await findWaiting(trees, promotions),
        damage: [...new Set(damage.flat())],
    };
}
/** Returns a message for each line that was skipped. */
async function eachRecord(trees, format, folder, take) {
    const compiled = { ...format, schema: compile/* compile */.wE(format.schema) };
    const damage = [];
    await (0,files/* eachFile */.a)(trees, folder, (path, bytes) => {
        const reading = (0,journal/* parseRecords */.Q4)(compiled, path, bytes);
        for (const message of reading.damage)
            damage.push(message);
        for (const record of reading.records)
            take(record, path);
    });
    return damage;
}
/** The last line for each key, in whatever order a journal's files are read. */
class LastLines {
    #lines = new Map();
    add(parts, timestamp, path, value) {
        const key = parts.join(" ");
        const line = { time: Date.parse(timestamp), segment: Number(/\.(\d+)\.jsonl$/.exec(path)?.[1] ?? 1), value };
        const kept = this.#lines.get(key);
        if (!kept || (line.time - kept.time || line.segment - kept.segment) >= 0)
            this.#lines.set(key, line);
    }
    drain() {
        const values = Array.from(this.#lines.values(), ({ value }) => value);
        this.#lines.clear();
        return values;
    }
}
function scopeIn(path) {
    return path.split("/").at(-2) ?? "";
}
/** An outcome belongs to the review of its commit, or failing that to the last one before it that posted. */
function attribute(record, scope, reviews = []) {
    const { outcome, pull, title, severity, rule, url, lesson, head } = record;
    const recorded = Date.parse(record.time);
    const earlier = reviews.filter((run) => run.scope === scope && run.time <= recorded);
    const ofCommit = earlier.filter(({ commit }) => commit === head);
    const hasPosted = ({ posted }) => posted > 0;
    const run = ofCommit.find(hasPosted) ?? ofCommit[0] ?? earlier.findLast(hasPosted) ?? earlier.at(-1) ?? null;
    const incident = outcome === "rejected" || outcome === "missed" ? { pull, title, severity, url, lesson, recorded } : null;
    return { outcome, rule, scope, time: run?.time ?? recorded, run, incident };
}
async function findWaiting(trees, promotions) {
    const waiting = new Map();
    const undecided = promotions.filter(({ status }) => status === "pushed" || status === "open");
    if (undecided.length === 0)
        return waiting;
    await (0,files/* eachFile */.a)(trees, "lessons", (path, bytes) => {
        const words = new Set(bytes.toString().match(/[a-z\d]+(?:[._-][a-z\d]+)*/gi));
        const named = undecided.filter(({ entry, scope }) => words.has(entry) && path.endsWith(`-${scope}.md`));
        if (named.length > 0)
            waiting.set(path, named.map(({ entry }) => entry));
    });
    return waiting;
}
function byTime(a, b) {
    return a.time - b.time;
}


/***/ }),

/***/ 2928:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ QUIET_DAYS),
/* harmony export */   r: () => (/* binding */ findIncidents)
/* harmony export */ });
/* harmony import */ var _state_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80138);
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22733);
/* harmony import */ var _causes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6611);
/* harmony import */ var _group_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25988);




/** Runs with the same trouble are one incident until it has stayed away this long. */
const QUIET_DAYS = 7;
const MAX_PULLS = 5;
/** Open ones first, then by severity, then the newest. */
function findIncidents({ runs, outcomes }, history, now) {
    const owners = new Map(history.configurations.map(({ scope, owners }) => [scope, owners]));
    const ofRuns = [...(0,_group_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(runs, ({ scope }) => scope)].flatMap(([scope, its]) => fromRuns(scope, its, history, now));
    const rank = ({ status, severity }) => (status === "open" ? 0 : _causes_js__WEBPACK_IMPORTED_MODULE_1__/* .INCIDENT_SEVERITIES */ .N1.length) + _causes_js__WEBPACK_IMPORTED_MODULE_1__/* .INCIDENT_SEVERITIES */ .N1.indexOf(severity);
    return [...ofRuns, ...outcomes.flatMap((outcome) => fromOutcome(outcome, history))]
        .sort((a, b) => rank(a) - rank(b) || Number(b.opened > a.opened) - Number(b.opened < a.opened))
        .map((incident) => ({ ...incident, owners: owners.get(incident.scope) ?? [] }));
}
function fromOutcome({ outcome, scope, incident }, { waiting, promotions }) {
    if (!incident)
        return [];
    const { title, severity, pull, url, lesson, recorded } = incident;
    // Once an entry has been merged for it, a later proposal to edit that entry does not reopen it.
    const isMergedSince = (id) => promotions.some((each) => each.entry === id && each.scope === scope && each.status === "merged" && Date.parse(each.time) > recorded);
    const entries = (waiting.get(lesson ?? "") ?? []).filter((id) => !isMergedSince(id));
    const remedy = entries.length > 0 ? `Merge or close the proposal for ${entries.join(", ")}.` : "";
    return [
        {
            class: outcome === "missed" ? "miss" : "false finding",
            severity: { error: "high", warning: "medium", suggestion: "low" }[severity ?? "warning"],
            title,
            remedy: lesson === null ? "Run learn with a model key, to write its lesson." : remedy,
            scope,
            status: lesson === null || entries.length > 0 ? "open" : "closed",
            opened: (0,_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .dateOf */ .Q$)(recorded),
            last_seen: (0,_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .dateOf */ .Q$)(recorded),
            runs: null,
            pulls: [pull],
            url,
            lesson,
        },
    ];
}
function fromRuns(scope, runs, history, now) {
    const troubled = runs.filter(({ troubles }) => troubles.length > 0);
    // A filter must not hide the run that ended an outage.
    const lastAnswered = history.runs.findLast((run) => run.scope === scope && run.time <= now && isServed(run));
    return [..._causes_js__WEBPACK_IMPORTED_MODULE_1__/* .CAUSES */ .hE].flatMap(([name, cause]) => {
        const episodes = splitEpisodes(troubled.filter(({ troubles }) => troubles.includes(name)));
        return episodes.map((episode) => {
            const [first, last] = [episode[0]?.time ?? 0, episode.at(-1)?.time ?? 0];
            const isOver = cause.class === "outage" ? (lastAnswered?.time ?? 0) > last : now - last > QUIET_DAYS * _calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .DAY */ .d_;
            return {
                ...cause,
                scope,
                status: isOver || episode !== episodes.at(-1) ? "closed" : "open",
                opened: (0,_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .dateOf */ .Q$)(first),
                last_seen: (0,_calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .dateOf */ .Q$)(last),
                runs: episode.length,
                pulls: [...new Set(episode.flatMap(({ pull }) => pull ?? []))].slice(-MAX_PULLS),
                url: null,
                lesson: `incidents/${(0,_state_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .safeName */ .jC)(scope)}/${name}.md`,
            };
        });
    });
}
function isServed({ answers, troubles }) {
    return answers > 0 && !troubles.some((name) => _causes_js__WEBPACK_IMPORTED_MODULE_1__/* .CAUSES */ .hE.get(name)?.class === "outage");
}
function splitEpisodes(runs) {
    const episodes = [];
    for (const [index, run] of runs.entries()) {
        const previous = runs[index - 1];
        if (previous && run.time - previous.time <= QUIET_DAYS * _calendar_js__WEBPACK_IMPORTED_MODULE_3__/* .DAY */ .d_)
            episodes.at(-1)?.push(run);
        else
            episodes.push([run]);
    }
    return episodes;
}


/***/ }),

/***/ 18899:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ buildReport)
});

// EXTERNAL MODULE: ./build/report/calendar.js
var calendar = __webpack_require__(22733);
;// CONCATENATED MODULE: ./build/report/statistics.js
function rateOf(count, of) {
    return { count, of, rate: of > 0 ? count / of : null };
}
/** By nearest rank, so that it is a value that was seen. */
function percentile(sorted, share) {
    return sorted[Math.ceil(share * sorted.length) - 1] ?? null;
}
/** The low end of Wilson's 95% interval, which ranks 40 of 50 above 1 of 1. */
function lowerBound(count, of) {
    const z = 1.96;
    return (count + z ** 2 / 2 - z * Math.sqrt((count * (of - count)) / of + z ** 2 / 4)) / (of + z ** 2);
}
/** Fisher's exact test, one-sided: the chance of so few recent successes, had the rate not changed. */
function chanceOfDrop(before, recent) {
    const [total, successes] = [before.of + recent.of, before.count + recent.count];
    const logFactorials = new Float64Array(total + 1);
    for (let n = 2; n <= total; n++)
        logFactorials[n] = (logFactorials[n - 1] ?? 0) + Math.log(n);
    const logChoose = (n, k) => (logFactorials[n] ?? 0) - (logFactorials[k] ?? 0) - (logFactorials[n - k] ?? 0);
    let chance = 0;
    for (let k = Math.max(0, successes - before.of); k <= recent.count; k++) {
        chance += Math.exp(logChoose(recent.of, k) + logChoose(before.of, successes - k) - logChoose(total, successes));
    }
    return Math.min(chance, 1);
}

;// CONCATENATED MODULE: ./build/report/figures.js

function isActedOn({ outcome }) {
    return outcome === "fixed" || outcome === "accepted";
}
function acceptanceOf({ outcomes }) {
    const actedOn = outcomes.filter(isActedOn).length;
    return rateOf(actedOn, actedOn + countOf(outcomes, "rejected"));
}
function validityOf({ runs }) {
    return rateOf(sumOf(runs, (run) => run.firstTryPasses), sumOf(runs, (run) => run.answers));
}
/** One pass over each list, since a long history is gone through for the totals, the periods and the versions. */
function figuresOf({ runs, outcomes }) {
    const findings = { posted: 0, acted_on: 0, rejected: 0, ignored: 0, missed: 0 };
    const sums = { passes: 0, answers: 0, priced: 0, cost: 0, reviewCost: 0, paidFor: 0 };
    const durations = [];
    for (const run of runs) {
        sums.passes += run.firstTryPasses;
        sums.answers += run.answers;
        sums.cost += run.costUsd ?? 0;
        if (run.costUsd !== null)
            sums.priced++;
        if (!run.isReview)
            continue;
        durations.push(run.durationMs);
        findings.posted += run.posted;
        if (run.pull !== null)
            sums.reviewCost += run.costUsd ?? 0;
    }
    for (const each of outcomes) {
        const { outcome, run } = each;
        if (outcome === "rejected" || outcome === "ignored" || outcome === "missed")
            findings[outcome]++;
        if (!isActedOn(each))
            continue;
        findings.acted_on++;
        if (run && run.costUsd !== null)
            sums.paidFor++;
    }
    const { passes, answers, priced, cost, reviewCost, paidFor } = sums;
    const sorted = new Float64Array(durations).sort();
    return {
        runs: runs.length,
        reviews: sorted.length,
        findings,
        acceptance: rateOf(findings.acted_on, findings.acted_on + findings.rejected),
        validity: rateOf(passes, answers),
        cost: { usd: priced > 0 ? inDollars(cost) : null, runs: priced, unpriced_runs: runs.length - priced },
        cost_per_acted_on: { usd: paidFor > 0 ? inDollars(reviewCost / paidFor) : null, findings: paidFor },
        latency: { p50_ms: percentile(sorted, 0.5), p95_ms: percentile(sorted, 0.95), reviews: sorted.length },
    };
}
function countOf(outcomes, kind) {
    return outcomes.filter(({ outcome }) => outcome === kind).length;
}
function sumOf(runs, read) {
    return runs.reduce((sum, run) => sum + (read(run) ?? 0), 0);
}
function inDollars(amount) {
    return Number(amount.toFixed(6));
}

;// CONCATENATED MODULE: ./build/report/selection.js

/** The first moment in the period, and the first after it. */
function boundsOf({ since, until }) {
    return [
        since ? Date.parse(since) : Number.NEGATIVE_INFINITY,
        until ? Date.parse(until) + calendar/* DAY */.d_ : Number.POSITIVE_INFINITY,
    ];
}
function between({ runs, outcomes }, from, to) {
    const within = (items) => items.slice(countBefore(items, from), countBefore(items, to));
    return { runs: within(runs), outcomes: within(outcomes) };
}
function countBefore(oldestFirst, limit) {
    let [low, high] = [0, oldestFirst.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((oldestFirst[middle]?.time ?? limit) < limit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** Applies every filter but the period. */
function matching({ runs, outcomes }, { model, contract, scope }) {
    const matches = (its, run) => (!scope || its === scope) &&
        (!model || `/${run?.model}`.endsWith(`/${model}`)) &&
        (!contract || run?.contract.startsWith(contract) === true);
    return {
        runs: runs.filter((run) => matches(run.scope, run)),
        outcomes: outcomes.filter((outcome) => matches(outcome.scope, outcome.run)),
    };
}
/** The first and last times in it. Null when it is empty. */
function spanOf({ runs, outcomes }) {
    const times = [runs[0], runs.at(-1), outcomes[0], outcomes.at(-1)].flatMap((each) => each?.time ?? []);
    return times.length > 0 ? { first: Math.min(...times), last: Math.max(...times) } : null;
}

;// CONCATENATED MODULE: ./build/report/drops.js




/** Recent weeks, and the weeks before them. A quiet repository needs the longer pair to have enough samples. */
const WINDOWS = [
    [1, 4],
    [4, 12],
];
const MIN_SAMPLES = 20;
const MAX_P_VALUE = 0.01;
/** With enough samples any difference is significant, and this much is also worth a look. */
const MIN_FALL = 0.05;
/** The clear drops in one configuration's runs, in the weeks that end with the day of `last`. */
function findDrops(scope, selection, last) {
    const end = (0,calendar/* startOf */.GH)("day", last) + calendar/* DAY */.d_;
    const windows = WINDOWS.map(([recentWeeks, earlierWeeks]) => {
        const start = end - recentWeeks * 7 * calendar/* DAY */.d_;
        const recent = between(selection, start, end);
        return { recentWeeks, earlierWeeks, recent, before: between(selection, start - earlierWeeks * 7 * calendar/* DAY */.d_, start) };
    });
    return ["acceptance", "validity"].flatMap((measure) => {
        const rateIn = measure === "validity" ? validityOf : acceptanceOf;
        const sampled = windows
            .map(({ recent, recentWeeks, before, earlierWeeks }) => ({
            recent: { ...rateIn(recent), weeks: recentWeeks },
            before: { ...rateIn(before), weeks: earlierWeeks },
        }))
            .find(({ recent, before }) => Math.min(recent.of, before.of) >= MIN_SAMPLES);
        if (!sampled || (sampled.before.rate ?? 0) - (sampled.recent.rate ?? 0) < MIN_FALL)
            return [];
        const p_value = chanceOfDrop(sampled.before, sampled.recent);
        return p_value < MAX_P_VALUE ? [{ measure, scope, until: (0,calendar/* dateOf */.Q$)(last), ...sampled, p_value }] : [];
    });
}

// EXTERNAL MODULE: ./build/report/group.js
var group = __webpack_require__(25988);
// EXTERNAL MODULE: ./build/report/incidents.js
var incidents = __webpack_require__(2928);
;// CONCATENATED MODULE: ./build/report/report.js







const RANKED_ENTRIES = 5;
/** `now` only decides which incidents are still open, so the same history gives the same report. */
function buildReport(history, filters, now) {
    const [from, to] = boundsOf(filters);
    const selection = between(matching(history, filters), from, to);
    const span = spanOf(selection);
    const interval = (0,calendar/* intervalFor */.nC)(span ? span.last - span.first : 0);
    const scopes = scopesOf(selection);
    const isShown = ({ status, scope, time }) => status === "merged" && scopes.includes(scope) && from <= Date.parse(time) && Date.parse(time) < to;
    return {
        version: 1,
        filters,
        period: span && { from: (0,calendar/* dateOf */.Q$)(span.first), to: (0,calendar/* dateOf */.Q$)(span.last), interval },
        scopes,
        // The weeks before may lie outside the period.
        drops: span ? scopes.flatMap((scope) => findDrops(scope, matching(history, { ...filters, scope }), span.last)) : [],
        totals: figuresOf(selection),
        series: span ? seriesOf(selection, interval, (0,calendar/* periodsBetween */.n4)(interval, span.first, span.last)) : [],
        versions: versionsOf(selection),
        knowledge: {
            sizes: sizesOf(selection.runs.filter(({ isReview }) => isReview)),
            promotions: history.promotions.filter(isShown),
            ...rankEntries(selection.outcomes),
        },
        incidents: (0,incidents/* findIncidents */.r)(selection, history, Math.min(now, to)),
        damage: history.damage,
    };
}
function scopesOf({ runs, outcomes }) {
    const scopes = new Set();
    for (const records of [runs, outcomes])
        for (const { scope } of records)
            scopes.add(scope);
    return [...scopes].sort();
}
function seriesOf(selection, interval, starts) {
    const periodOf = ({ time }) => (0,calendar/* startOf */.GH)(interval, time);
    const [runs, outcomes] = [(0,group/* groupBy */.$)(selection.runs, periodOf), (0,group/* groupBy */.$)(selection.outcomes, periodOf)];
    return starts.map((start) => ({
        start: (0,calendar/* dateOf */.Q$)(start),
        ...figuresOf({ runs: runs.get(start) ?? [], outcomes: outcomes.get(start) ?? [] }),
    }));
}
/** In the order that they were first used. */
function versionsOf(selection) {
    const outcomes = (0,group/* groupBy */.$)(selection.outcomes, ({ run }) => run?.setup);
    const reviews = selection.runs.filter(({ isReview }) => isReview);
    return [...(0,group/* groupBy */.$)(reviews, ({ setup }) => setup)].map(([key, runs]) => {
        const { scope, contract, model, time } = runs[0];
        const dates = { from: (0,calendar/* dateOf */.Q$)(time), to: (0,calendar/* dateOf */.Q$)(runs.at(-1)?.time ?? time) };
        return { scope, contract, model, ...dates, ...figuresOf({ runs, outcomes: outcomes.get(key) ?? [] }) };
    });
}
function sizesOf(runs) {
    return [...(0,group/* groupBy */.$)(runs, ({ scope }) => scope)].flatMap(([scope, its]) => {
        // An older branch has an older KB, and a run reads only the instruction files near its change.
        const days = [...(0,group/* groupBy */.$)(its, ({ time }) => (0,calendar/* startOf */.GH)("day", time))].map(([day, ofDay]) => ({
            scope,
            date: (0,calendar/* dateOf */.Q$)(day),
            entries: ofDay.reduce((most, { entries }) => Math.max(most, entries), 0),
        }));
        return days.filter(({ entries }, index) => index === days.length - 1 || entries !== days[index - 1]?.entries);
    });
}
function rankEntries(outcomes) {
    const cited = (0,group/* groupBy */.$)(outcomes.filter(({ rule }) => rule !== null), ({ rule }) => rule);
    const entries = [...cited.values()]
        .flatMap((all) => [...(0,group/* groupBy */.$)(all, ({ scope }) => scope).values()])
        .map((its) => ({
        scope: its[0].scope,
        rule: its[0].rule ?? "",
        acceptance: acceptanceOf({ outcomes: its }),
    }));
    const top = (some, hits) => {
        const score = ({ acceptance }) => lowerBound(hits(acceptance), acceptance.of);
        return some.sort((a, b) => score(b) - score(a)).slice(0, RANKED_ENTRIES);
    };
    const judged = entries.filter(({ acceptance }) => acceptance.of > 0);
    const isUseful = ({ acceptance }) => acceptance.count * 2 > acceptance.of;
    const most_useful = top(judged.filter(isUseful), ({ count }) => count);
    const rejected = judged.filter((entry) => entry.acceptance.count < entry.acceptance.of && !most_useful.includes(entry));
    return { most_useful, least_useful: top(rejected, ({ count, of }) => of - count) };
}


/***/ }),

/***/ 10793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ PROMOTIONS),
/* harmony export */   i: () => (/* binding */ OUTCOMES)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64377);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22494);


/** What the team made of a finding, or what it caught that Precedent had passed. The last line for an id holds. */
const outcomeRecordSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** The finding's id, or for a miss an id of its own. */
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    pull: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
    time: zod__WEBPACK_IMPORTED_MODULE_1__/* .datetime */ .w$(),
    outcome: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["fixed", "accepted", "rejected", "ignored", "missed"]),
    /** The commits of the diff that it was raised on. */
    base: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    head: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().nullable(),
    quote: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    title: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC).nullable(),
    category: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .CATEGORIES */ .R6).nullable(),
    rule: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    /** The thread. */
    url: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** The path of the lesson that it led to. */
    lesson: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
});
/** What became of a KB entry that Precedent proposed. The last line for an entry holds. */
const promotionRecordSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    entry: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    time: zod__WEBPACK_IMPORTED_MODULE_1__/* .datetime */ .w$(),
    status: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["pushed", "open", "merged", "closed"]),
    pull: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().nullable(),
    /** `owner/repo` when it went to a shared KB. `pull` is then null, as it is no number of this repository. */
    shared: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
/** In each pull request's folder. */
const OUTCOMES = { name: "outcomes", version: 1, schema: outcomeRecordSchema };
/** In `knowledge/<scope>/`. */
const PROMOTIONS = { name: "promotions", version: 1, schema: promotionRecordSchema };


/***/ })

};
