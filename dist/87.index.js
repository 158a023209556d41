export const id = 87;
export const ids = [87];
export const modules = {

/***/ 32306:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ saveRun),
/* harmony export */   a: () => (/* binding */ knowledgeMetrics)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _common_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40218);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693);
/* harmony import */ var _common_version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35024);
/* harmony import */ var _state_decision_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89841);
/* harmony import */ var _state_journal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1893);
/* harmony import */ var _state_layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80138);
/* harmony import */ var _state_metrics_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82051);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59165);









/** Stands in until a report replaces it with the dashboard, which needs the history that a review must not read. */
const FIRST_README = `# Precedent's state

This branch holds Precedent's findings, decision logs, lessons and metrics. It shares no history with the code:
do not merge it.

This page becomes a dashboard when the workflow next runs on its schedule. To fill it now, start the workflow
from the Actions tab with no pull request number. In a clone, \`precedent report\` prints the same figures.
`;
/** Saves a run as one commit. Returns a notice when it could not, since no run should fail for that alone. */
async function saveRun(host, store, bench, record) {
    if (host.options["dry-run"])
        return null;
    const { command, subject, commit } = record;
    const metrics = { ...measure(host, bench, record), ...record.metrics };
    const { run, time, scope, versions, roles } = metrics;
    const models = Object.fromEntries(Object.entries(roles).map(([role, { model }]) => [role, model]));
    const guardrails = bench.gate.decisions.map((decision) => ({ type: "guardrail", ...decision }));
    const all = [{ type: "run", command, commit, versions, models }, ...record.decisions, ...guardrails];
    const decisions = JSON.parse(await bench.gate.redact(JSON.stringify(all)));
    const appendRecords = async (latest) => {
        const folder = subject && (0,_state_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .subjectFolder */ .XW)(subject, scope);
        const journal = folder === null ? null : new _state_journal_js__WEBPACK_IMPORTED_MODULE_4__/* .Journal */ .CQ(_state_decision_log_js__WEBPACK_IMPORTED_MODULE_3__/* .DECISIONS */ .Yv, folder);
        const entries = journal ? (0,_state_decision_log_js__WEBPACK_IMPORTED_MODULE_3__/* .chain */ .cy)(await journal.last(latest), decisions, run, time) : [];
        const last = entries.at(-1);
        const log = last && folder ? { folder, seq: last.seq, hash: last.hash } : null;
        const writes = (await journal?.append(latest, entries)) ?? new Map();
        const isLocal = subject !== null && "branch" in subject;
        if (!isLocal && !(await latest.list("")).some(({ name }) => name === "README.md"))
            writes.set("README.md", FIRST_README);
        return writes.set((0,_state_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .metricsPath */ .JE)(time, run), (0,_state_journal_js__WEBPACK_IMPORTED_MODULE_4__/* .serializeRecords */ .Lb)(_state_metrics_js__WEBPACK_IMPORTED_MODULE_6__/* .METRICS */ .C, [{ ...metrics, log }]));
    };
    const about = subject === null ? "" : ` of ${"pull" in subject ? `pull request ${subject.pull}` : subject.branch}`;
    try {
        await store.commit(`Record ${command} run ${run}${about}`, [...record.updates, appendRecords]);
        return null;
    }
    catch (error) {
        return `State could not be saved, so the next run will repeat this work. ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`;
    }
}
function knowledgeMetrics({ knowledge }, shown, cited) {
    const local = knowledge.filter(({ source }) => source.layer === "local").length;
    return { entries: knowledge.length, local, shown, cited };
}
function measure({ options }, bench, { command, subject, commit }) {
    const { contract, knowledge, gate, runner } = bench;
    const roles = Object.values(contract.roles);
    const decided = (action) => gate.decisions.filter((decision) => decision.action === action).length;
    return {
        run: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)().replaceAll("-", "").slice(0, 12),
        time: new Date().toISOString(),
        scope: (0,_options_js__WEBPACK_IMPORTED_MODULE_7__/* .scopeOf */ .Od)(options),
        command,
        pull: subject && "pull" in subject ? subject.pull : null,
        commit,
        verdict: null,
        complete: true,
        failures: [...(runner?.meter.failures ?? [])],
        duration_ms: Math.round(performance.now()),
        cost_usd: runner ? runner.meter.total("cost_usd") : 0,
        versions: {
            precedent: _common_version_js__WEBPACK_IMPORTED_MODULE_8__/* .VERSION */ .x,
            contract: command === "refactor" ? contract.refactor.digest : contract.review.digest,
            kb: (0,_common_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(knowledge.map(({ source: _, ...fields }) => fields)),
            prompts: Object.fromEntries(roles.map((role) => [role.name, role.digest])),
            schemas: Object.fromEntries(roles.map((role) => [role.name, role.answer.name])),
        },
        files: null,
        units: null,
        findings: null,
        escalations: null,
        steps: null,
        guardrails: { redact: decided("redact"), block: decided("block"), escalate: decided("escalate") },
        knowledge: knowledgeMetrics(bench, [], []),
        roles: runner?.meter.roles ?? {},
        log: null,
    };
}


/***/ }),

/***/ 35024:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = "0.1.0";


/***/ }),

/***/ 10103:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mj: () => (/* binding */ generatedReason),
  Qk: () => (/* binding */ unreadableReason)
});

// UNUSED EXPORTS: builtInSkipReason

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/git/tree.js
var git_tree = __webpack_require__(91651);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
// EXTERNAL MODULE: ./build/diff/quoting.js
var quoting = __webpack_require__(45909);
;// CONCATENATED MODULE: ./build/diff/attributes.js




const GIT_GLOBS = { dot: true, nobrace: true, noextglob: true, nonegate: true, strictSlashes: true, posix: true };
const rulesByTree = new WeakMap();
/** What the tree's root `.gitattributes` says of a path: set, unset, or nothing (null). */
async function hasAttribute(tree, path, name) {
    const rules = rulesByTree.get(tree) ?? readRules(tree);
    rulesByTree.set(tree, rules);
    const last = (await rules)
        .flatMap((rule) => (rule.matches(path) ? rule.attributes : []))
        .findLast((attribute) => attribute.replace(/^[-!]|=.*/g, "") === name);
    if (!last || last.startsWith("!"))
        return null;
    return !/^-|=false$/i.test(last);
}
async function readRules(tree) {
    return (0,common_text/* splitLines */.uz)((await (0,git_tree/* readText */.y)(tree, ".gitattributes")) ?? "").flatMap((line) => {
        const [, written, attributes] = /^("(?:[^"\\]|\\.)+"|[^#\s]\S*)\s+(.*)/.exec(line.trim()) ?? [];
        if (!written || !attributes?.includes("linguist-"))
            return [];
        const pattern = (0,quoting/* unquote */._)(written).replace(/[()|]/g, "\\$&");
        const glob = pattern.includes("/") ? pattern.replace(/^\/(?=.)/, "") : `**/${pattern}`;
        return { matches: picomatch(glob, GIT_GLOBS), attributes: attributes.split(/\s+/) };
    });
}

// EXTERNAL MODULE: ./build/diff/hunks.js
var hunks = __webpack_require__(56191);
;// CONCATENATED MODULE: ./build/diff/skip.js





const UNREADABLE = { binary: "binary", submodule: "submodule", symlink: "symlink", oversized: "too large" };
const LOCK_FILES = [
    /\.(lock|lockb|lockfile)$/,
    /[.-]lock\.(json|ya?ml|hcl)$/,
    /^(npm-shrinkwrap\.json|shrinkwrap\.yaml|go\.sum|go\.work\.sum|(package|cartfile)\.resolved|pylock\.toml)$/,
];
const GENERATED_FILES = [
    /\.pb\.(go|gw\.go|cc|h|swift|dart)$/,
    /_pb2(_grpc)?\.pyi?$/,
    /_pb\.(js|ts|d\.ts)$/,
    /\.(g|freezed)\.dart$/,
    /\.(g|g\.i|designer)\.cs$/,
    /\.generated\.\w+$/,
    /\.([cm]?js|css|d\.ts)\.map$/,
    /^zz_generated[._]/,
    /^\.pnp\.(c?js|loader\.mjs)$/,
];
const MINIFIED_FILE = /[.-]min\.([cm]?js|css)$/;
const MINIFIABLE_FILE = /\.([cm]?js|css)$/;
const MINIFIED_LINE_LENGTH = 500;
const HEADER_LINES = 40;
const HEADER_LINE_LENGTH = 300;
const COMMENT = /^\s*(\/\/|\/\*|\*|#|--|;|%|<!--|\(\*|"""|''')/;
const GENERATED_MARKS = [
    /^\W*(@generated\b|<auto-?generated)/i,
    /^\W*(code |file )?(auto-?|automatically )?generated\b.*\bdo not (edit|modify)\b/i,
    /^\W*do not (edit|modify)\b.*\b(auto)?generated\b/i,
    /^\W*(auto-?|automatically )generated (by|from|file|code)\b/i,
    /\bthis (file|code) (is|was|has been) (auto-?|automatically |machine[- ]|@)?generated\b/i,
];
/** Why a file is not reviewed by default, or null when it is. */
async function builtInSkipReason(file, change) {
    return unreadableReason(file) ?? generatedReason(file, change);
}
/** Why a file has no lines to review. No setting overrides this. */
function unreadableReason({ kind, hunks, status, modeChange }) {
    if (kind !== "text")
        return UNREADABLE[kind];
    if (hunks.length > 0)
        return null;
    if (status === "renamed" || status === "copied")
        return `${status} without edits`;
    if (status !== "modified")
        return "empty file";
    return modeChange ? "mode change only" : "encoding change only";
}
/**
 * Why a file looks like a tool's work. The contract's `include` overrides this. An existing file must have looked
 * so before the change too, or a change could hide its own edits.
 */
async function generatedReason(file, change) {
    const reason = await reasonOnSide(file, change, file.status === "deleted" ? "old" : "new");
    if (!reason || file.status === "added" || file.status === "deleted")
        return reason;
    return (await reasonOnSide(file, change, "old")) && reason;
}
async function reasonOnSide(file, change, side) {
    const [path, tree] = side === "old" ? [file.oldPath, change.before] : [file.path, change.after];
    const name = external_node_path_.posix.basename(path).toLowerCase();
    const generated = await hasAttribute(change.before, path, "linguist-generated");
    if (generated !== false && LOCK_FILES.some((pattern) => pattern.test(name)))
        return "lock file";
    if (generated)
        return "generated";
    if (await hasAttribute(change.before, path, "linguist-vendored"))
        return "vendored";
    if (generated === false)
        return null;
    if (GENERATED_FILES.some((pattern) => pattern.test(name)))
        return "generated";
    if (MINIFIED_FILE.test(name))
        return "minified";
    if (file.kind !== "text")
        return null;
    const text = await (0,git_tree/* readText */.y)(tree, path);
    const lines = text === null ? linesFromTop(file, side) : (0,common_text/* splitLines */.uz)(text);
    if (hasGeneratedHeader(lines))
        return "generated";
    return MINIFIABLE_FILE.test(name) && isMinified(lines) ? "minified" : null;
}
/** All that a patch may tell of how a file starts. */
function linesFromTop({ hunks: [first] }, side) {
    return first?.lines.some((line) => line[`${side}Line`] === 1) ? (0,hunks/* sideOf */.Jh)(first, side) : [];
}
/** Only comments above the first line of code count: further down, the words are about something else. */
function hasGeneratedHeader(lines) {
    let inBlock = false;
    for (const line of lines.slice(0, HEADER_LINES).map((text) => text.slice(0, HEADER_LINE_LENGTH))) {
        if (inBlock || COMMENT.test(line)) {
            if (GENERATED_MARKS.some((mark) => mark.test(line)))
                return true;
            inBlock = (inBlock || /^\s*(\/\*|<!--)/.test(line)) && !/\*\/|-->/.test(line);
        }
        else if (!/^\s*($|<\?|package |["']use strict)/.test(line)) {
            return false;
        }
    }
    return false;
}
/** Most lines of code are long, and they hold statements rather than one long string. */
function isMinified(lines) {
    const long = lines.filter((line) => line.length > MINIFIED_LINE_LENGTH);
    const ordinary = lines.filter((line) => line.length <= MINIFIED_LINE_LENGTH && line.trim() && !COMMENT.test(line));
    const code = long.join("");
    return long.length > ordinary.length && code.replace(/[^;{}()]/g, "").length > code.length / 100;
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

/***/ 58432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ overlaps),
/* harmony export */   Bo: () => (/* binding */ linesOn),
/* harmony export */   Hq: () => (/* binding */ isChanged),
/* harmony export */   OT: () => (/* binding */ anchorProposal),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   m0: () => (/* binding */ LINE_CHARACTERS),
/* harmony export */   m5: () => (/* binding */ findQuote),
/* harmony export */   r2: () => (/* binding */ squeeze),
/* harmony export */   z8: () => (/* binding */ numberLines)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85637);
/* harmony import */ var _roles_fault_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12974);


const LINE_CHARACTERS = 2000;
const SHORTEST_FRAGMENT = 8;
/** A line as the models see it, and so as they can quote it. */
function visible(text) {
    return (0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(text, LINE_CHARACTERS);
}
/** Code without its layout, so that re-indenting changes no finding. */
function squeeze(code) {
    return code.trim().replace(/\s+/g, " ");
}
// Each finding is looked for in the same lines, and a file can have thousands of both.
const runsBySide = { new: new WeakMap(), old: new WeakMap() };
const filledByRun = new WeakMap();
/** The lines of each hunk that exist on one side. */
function linesOn({ hunks }, side) {
    const runs = runsBySide[side].get(hunks) ??
        hunks.map(({ lines }) => lines.flatMap(({ oldLine, newLine, text }) => {
            const number = side === "new" ? newLine : oldLine;
            return number === null ? [] : [{ number, text: visible(text) }];
        }));
    runsBySide[side].set(hunks, runs);
    return runs;
}
function numberLines(text) {
    return (0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)(text).map((line, index) => ({ number: index + 1, text: visible(line) }));
}
/** Every place, within one run of lines, where the quote stands as whole lines. */
function findQuote(runs, quote) {
    const wanted = (0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLines */ .uz)(quote).map(squeeze).filter(Boolean);
    if (wanted.length === 0)
        return [];
    return runs.flatMap((run) => {
        const filled = filledByRun.get(run) ?? run.map(({ text }, index) => ({ index, text: squeeze(text) })).filter(({ text }) => text);
        filledByRun.set(run, filled);
        const places = [];
        for (const [at, first] of filled.entries()) {
            if (first.text !== wanted[0] || !wanted.every((text, offset) => filled[at + offset]?.text === text))
                continue;
            places.push(anchorOf(run.slice(first.index, (filled[at + wanted.length - 1]?.index ?? 0) + 1)));
        }
        return places;
    });
}
/** Whether the change added or removed any of the lines. */
function isChanged(file, side, { start_line, end_line }) {
    const isInRange = (number) => number !== null && number >= start_line && number <= end_line;
    return file.hunks.some(({ lines }) => lines.some((line) => line.kind !== "context" && isInRange(line[`${side}Line`])));
}
function overlaps(a, b) {
    return a.start_line <= b.end_line && b.start_line <= a.end_line;
}
/** Where a proposal belongs: where it says, or the one other place that holds its quote. */
function anchorProposal(proposal, file) {
    const { side, start_line, end_line, quote } = proposal;
    if (squeeze(quote) === "")
        return (0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningFault */ .CU)("is empty. Copy the code that the finding is about", "quote");
    if (end_line < start_line)
        return (0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningFault */ .CU)(`is ${end_line}, before start_line ${start_line}`, "end_line");
    const runs = linesOn(file, side);
    const claimed = runs
        .map((run) => run.filter(({ number }) => number >= start_line && number <= end_line))
        .find((lines) => lines.length === end_line - start_line + 1);
    const stated = claimed && anchorOf(claimed);
    if (stated && squeeze(stated.quote) === squeeze(quote))
        return stated;
    const whole = findQuote(runs, quote);
    const fragments = findFragment(runs, quote);
    const within = [whole, fragments].map((places) => places.filter((place) => stated && overlaps(place, stated)));
    const places = [...within, whole, fragments].find((candidates) => candidates.length > 0) ?? [];
    if (places.length === 1 && places[0])
        return places[0];
    const hint = hintFor(proposal, file, places);
    const range = `${side} lines ${start_line}-${end_line} of ${file.path}`;
    return stated
        ? (0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningFault */ .CU)(`is not the code on ${range}, which is ${JSON.stringify((0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(stated.quote, 400))}.${hint}`, "quote")
        : (0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningFault */ .CU)(`${range} do not lie in one hunk. The hunks cover ${describeRuns(runs)}.${hint}`, "start_line");
}
/** A distinctive part of a line proves that line as well as the whole of it does. */
function findFragment(runs, quote) {
    const fragment = squeeze(quote);
    if (fragment.length < SHORTEST_FRAGMENT)
        return [];
    return runs.flat().flatMap((line) => (squeeze(line.text).includes(fragment) ? [anchorOf([line])] : []));
}
function hintFor({ side, quote }, file, places) {
    if (places.length > 1)
        return ` The quote stands at lines ${places.map((place) => place.start_line).join(", ")}.`;
    const otherSide = side === "new" ? "old" : "new";
    return findQuote(linesOn(file, otherSide), quote).length > 0 ? ` The quote is on the ${otherSide} side.` : "";
}
function describeRuns(runs) {
    const ranges = runs.filter((run) => run.length > 0).map((run) => `${run[0]?.number}-${run.at(-1)?.number}`);
    return ranges.join(", ") || "no line on that side";
}
function anchorOf(lines) {
    const quote = lines.map(({ text }) => text).join("\n");
    return { start_line: lines[0]?.number ?? 0, end_line: lines.at(-1)?.number ?? 0, quote };
}


/***/ }),

/***/ 58597:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u1: () => (/* binding */ batchUnits),
  a$: () => (/* binding */ knowledgeOf),
  $p: () => (/* binding */ splitBatch)
});

// EXTERNAL MODULE: ./build/kb/select.js + 1 modules
var kb_select = __webpack_require__(27297);
// EXTERNAL MODULE: ./build/review/context-reader/kinship.js
var kinship = __webpack_require__(4595);
// EXTERNAL MODULE: ./build/review/context-reader/mentions.js
var mentions = __webpack_require__(95684);
;// CONCATENATED MODULE: ./build/review/context-reader/clusters.js


const IMPORTS = [
    /(?:\bfrom|\bimport|\brequire\w*|#include)[\s(]*["'<]([^"'>\s]+)/,
    /^\s*(?:from|import|use)\s+([\w.:\\]+)/,
    /^\s*"([\w.-]+\/[\w./-]+)"$/,
];
const DECLARATION = /\b(?:function|def|fn|func(?: \([^)]{0,80}\))?|class|struct|interface|type|enum|export const) (\w+)/;
/**
 * Units in groups that belong together: the parts of a file, a source and its test, a file and one that it imports or
 * takes a name from. Only the hunks are read, since what they do not show links no two changes. The order is kept.
 */
function clusterUnits(units) {
    const parents = new Map();
    const rootOf = (unit) => {
        let root = unit;
        for (let next = parents.get(root); next; next = parents.get(root))
            root = next;
        if (root !== unit)
            parents.set(unit, root);
        return root;
    };
    // Null marks a key that several files offer, which points to none of them.
    const owners = new Map();
    for (const unit of units) {
        for (const key of offers(unit)) {
            const owner = owners.get(key);
            if (owner?.file !== unit.file)
                owners.set(key, owner === undefined ? unit : null);
        }
    }
    for (const unit of units) {
        for (const owner of needs(unit).flatMap((key) => owners.get(key) ?? [])) {
            if (rootOf(owner) !== rootOf(unit))
                parents.set(rootOf(unit), rootOf(owner));
        }
    }
    const clusters = new Map();
    for (const unit of units) {
        if (!clusters.get(rootOf(unit))?.push(unit))
            clusters.set(rootOf(unit), [unit]);
    }
    return [...clusters.values()];
}
function offers(unit) {
    const { path } = unit.file;
    if ((0,kinship/* isTest */.Nu)(path))
        return [`file ${path}`];
    const names = codeOf(unit).flatMap((text) => DECLARATION.exec(text)?.[1] ?? []);
    return [`file ${path}`, `subject ${(0,kinship/* subjectOf */.et)(path)}`, ...(0,kinship/* keysOfFile */.k8)(path), ...names.filter(mentions/* isDistinctive */.j)];
}
function needs(unit) {
    const { path } = unit.file;
    const code = codeOf(unit);
    const sources = code.flatMap((text) => IMPORTS.flatMap((pattern) => pattern.exec(text)?.[1] ?? []));
    return [
        `file ${path}`,
        ...((0,kinship/* isTest */.Nu)(path) ? [`subject ${(0,kinship/* subjectOf */.et)(path)}`] : []),
        ...sources.flatMap((source) => (0,kinship/* keysOfImport */.vJ)(path, source)),
        ...code.flatMap((text) => text.match(/\w{8,}/g) ?? []),
    ];
}
function codeOf({ file, hunks }) {
    return (0,kinship/* familyOf */.Ap)(file.path) ? hunks.flatMap(({ lines }) => lines.map(({ text }) => text.slice(0, 300))) : [];
}

// EXTERNAL MODULE: ./build/review/units.js
var units = __webpack_require__(85966);
;// CONCATENATED MODULE: ./build/review/batches.js



const BATCH_CHARACTERS = 24_000;
const BATCH_UNITS = 16;
const SMALLEST_PART_CHARACTERS = 1000;
/** Packs units into requests. Related ones travel together when they fit, and paths sort the rest into folders. */
function batchUnits(units) {
    const batches = [];
    for (const cluster of clusterUnits(units)) {
        for (const group of fits(cluster) ? [cluster] : cluster.map((unit) => [unit])) {
            const batch = batches.at(-1);
            if (batch && fits([...batch, ...group]))
                batch.push(...group);
            else
                batches.push(group);
        }
    }
    return batches;
}
function fits(batch) {
    const knowledgeSize = knowledgeOf(batch).reduce((sum, entry) => sum + (0,kb_select/* costOf */.ho)(entry), 0);
    const size = (0,units/* changedSize */.ss)(batch.flatMap(({ hunks }) => hunks));
    return batch.length <= BATCH_UNITS && size <= BATCH_CHARACTERS && knowledgeSize <= kb_select/* KNOWLEDGE_BUDGET */.py;
}
function knowledgeOf(units) {
    return [...new Set(units.flatMap(({ knowledge }) => knowledge))];
}
/** Smaller requests for the same work, or null when it is as small as it gets. Parts of a unit keep its key. */
function splitBatch(batch) {
    const [unit] = batch;
    if (batch.length > 1)
        return [batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1)];
    if (!unit || (0,units/* changedSize */.ss)(unit.hunks) <= SMALLEST_PART_CHARACTERS)
        return null;
    const parts = (0,units/* divide */.Qr)(unit.hunks, (0,units/* changedSize */.ss)(unit.hunks) * 0.6);
    return parts.length > 1 ? parts.map((hunks) => [{ ...unit, hunks }]) : null;
}


/***/ }),

/***/ 57282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dh: () => (/* binding */ brief),
  p5: () => (/* binding */ describePull),
  V0: () => (/* binding */ sections),
  u0: () => (/* binding */ sourcesOf)
});

// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/guardrails/gate.js + 12 modules
var gate = __webpack_require__(3113);
// EXTERNAL MODULE: ./build/kb/select.js + 1 modules
var kb_select = __webpack_require__(27297);
// EXTERNAL MODULE: ./build/review/batches.js + 1 modules
var batches = __webpack_require__(58597);
// EXTERNAL MODULE: ./build/review/context-reader/listing.js
var listing = __webpack_require__(64315);
// EXTERNAL MODULE: ./build/syntax/grammars.js
var grammars = __webpack_require__(15170);
// EXTERNAL MODULE: ./build/syntax/source.js
var syntax_source = __webpack_require__(6125);
// EXTERNAL MODULE: ./build/review/context-reader/leads.js
var leads = __webpack_require__(68520);
;// CONCATENATED MODULE: ./build/review/context-reader/map.js




const MAP_FILES = 30;
const MAP_NAMES = 4;
/** Naming what a smaller edit touches would take about as much room as the edit. */
const LEAST_NAMED_LINES = 3;
/** The files nearest to these units, so that a request stays the same size however large the change is. */
async function mapOthers(units, change) {
    const shown = new Set(units.map(({ file }) => file.path));
    const others = change.files.filter(({ path }) => !shown.has(path));
    const centre = change.files.findIndex(({ path }) => shown.has(path));
    const start = Math.max(0, Math.min(centre - MAP_FILES / 2, others.length - MAP_FILES));
    const rows = await Promise.all(others.slice(start, start + MAP_FILES).map((file) => describe(file, change)));
    if (others.length > rows.length)
        rows.push(`and ${others.length - rows.length} more`);
    return rows.join("\n");
}
async function describe(file, { after }) {
    const row = `${file.path} (${(0,listing/* describeStatus */.W)(file)})`;
    const changed = file.hunks.flatMap(({ lines }) => lines).filter(({ kind }) => kind !== "context");
    const source = changed.length >= LEAST_NAMED_LINES && (0,grammars/* grammarOf */.Le)(file.path) && (await (0,syntax_source/* openSource */.oD)(after, file.path));
    const names = source ? [...new Set((0,leads/* changedDefinitions */.vS)(source, file.hunks).map(({ name }) => name))] : [];
    if (names.length === 0)
        return row;
    return `${row}: ${names.slice(0, MAP_NAMES).join(", ")}${names.length > MAP_NAMES ? ", …" : ""}`;
}

// EXTERNAL MODULE: ./build/review/profiles.js
var profiles = __webpack_require__(61267);
// EXTERNAL MODULE: ./build/review/units.js
var review_units = __webpack_require__(85966);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/diff/skip.js + 1 modules
var skip = __webpack_require__(10103);
// EXTERNAL MODULE: ./build/syntax/outline.js
var outline = __webpack_require__(73440);
// EXTERNAL MODULE: ./build/review/context-reader/kinship.js
var kinship = __webpack_require__(4595);
// EXTERNAL MODULE: ./build/review/context-reader/mentions.js
var context_reader_mentions = __webpack_require__(95684);
;// CONCATENATED MODULE: ./build/review/context-reader/excerpts.js






const LEADS_FOLLOWED = 40;
const FILES_OPENED = 4;
/** With more definitions than this, equally near, there is no telling which one is called. */
const MOST_NAMESAKES = 2;
const DEFINITION_LINES = { function: 30, type: 16, value: 10 };
const USES_SHOWN = { code: 3, tests: 1 };
const LINES_AROUND_USE = { before: 3, after: 5 };
const excerptsByUnit = new WeakMap();
/** Found once, for the reviewer and the challenger both. */
function excerptsFor(unit, context) {
    const excerpts = excerptsByUnit.get(unit) ?? follow(unit, context);
    excerptsByUnit.set(unit, excerpts);
    return excerpts;
}
async function follow(unit, context) {
    const survey = await (0,context_reader_mentions/* surveyOf */.y)(unit, context);
    // A part of a unit that was split is a new object with the same key.
    const whole = context.units.get(unit.file.path)?.find(({ key }) => key === unit.key) ?? unit;
    const { path } = unit.file;
    const isUsed = (name) => survey?.mentions.get(name)?.some((each, index) => index > 0 || each.path !== path || !(0,syntax_source/* mayDefine */.Ng)(each.text, name)) ??
        false;
    const leads = (survey?.leads.get(whole) ?? [])
        .filter(({ kind, name }) => kind === "called" || isUsed(name))
        .slice(0, LEADS_FOLLOWED);
    if (leads.length === 0)
        return [];
    const source = await (0,syntax_source/* openSource */.oD)(context.change.after, path);
    const imported = source ? await (0,kinship/* importedBy */.SW)(source, context.change.after) : new Set();
    const origin = { path, source, imported, context };
    const found = leads.map((lead) => {
        const mentions = (survey?.mentions.get(lead.name) ?? []).filter((each) => (0,kinship/* familyOf */.Ap)(each.path) === (0,kinship/* familyOf */.Ap)(path));
        return lead.kind === "called" ? definitionsOf(lead, mentions, origin) : usesOf(lead, mentions, origin);
    });
    return (await Promise.all(found)).flat();
}
async function definitionsOf({ name, weight, receiver }, mentions, origin) {
    // A call on an imported module or class is defined there, or outside the repository.
    const isModule = origin.source?.imports.some(({ source }) => source.split(/\W+/).at(-1) === receiver);
    const isCandidate = (path) => (isModule ? origin.imported.has(path) : (0,context_reader_mentions/* isDistinctive */.j)(name) || nearness(path, origin) > 1) &&
        (path === origin.path || !(0,kinship/* isTest */.Nu)(path) || ((0,kinship/* isTest */.Nu)(origin.path) && nearness(path, origin) > 1));
    const paths = [origin.path, ...mentions.filter(({ text }) => (0,syntax_source/* mayDefine */.Ng)(text, name)).map(({ path }) => path)];
    const found = (await openNearest(paths.filter(isCandidate), origin)).flatMap((source) => source.definitions
        .filter((each) => each.name === name && (each.kind !== "value" || source.path === origin.path || !each.parent))
        .filter((each) => nearness(source.path, origin) > 1 || isKnownFromAfar(each, origin))
        .map((definition) => ({ source, definition, near: nearness(source.path, origin) })));
    const nearest = found.filter(({ near }) => near === found[0]?.near);
    if (new Set(nearest.map(({ source }) => source)).size > MOST_NAMESAKES)
        return [];
    return nearest.slice(0, MOST_NAMESAKES).map(({ source, definition, near }) => ({
        source,
        numbers: (0,syntax_source/* linesOf */.Dx)(source, definition, DEFINITION_LINES[definition.kind]),
        focus: definition.startLine,
        reason: `defines ${name}`,
        score: (weight * (near > 1 ? 1 : 0.7)) / nearest.length,
    }));
}
/** A far method with a short name, such as `getMessage`, is more often a library's, unless its type is named too. */
function isKnownFromAfar({ name, parent, exported }, { source }) {
    if (!exported || parent === null)
        return exported;
    return (name.split(/_|(?<=[a-z])(?=[A-Z])/).length > 2 || (source?.lines.some((line) => line.includes(parent)) ?? false));
}
async function usesOf({ name, kind, weight, isPrivate }, mentions, origin) {
    // These languages share unexported names within a folder.
    const sharesFolder = ["go", "java"].includes((0,kinship/* familyOf */.Ap)(origin.path) ?? "");
    const inReach = mentions.filter(({ path }) => !isPrivate || path === origin.path || (sharesFolder && nearness(path, origin) > 1));
    const definers = new Set(mentions.filter(({ text }) => (0,syntax_source/* mayDefine */.Ng)(text, name)).map(({ path }) => (0,kinship/* subjectOf */.et)(path)));
    const isUnique = (0,context_reader_mentions/* isDistinctive */.j)(name) && [...definers].every((subject) => subject === (0,kinship/* subjectOf */.et)(origin.path));
    const excerpts = [];
    for (const [group, most] of Object.entries(USES_SHOWN)) {
        const uses = inReach.filter(({ path }) => (0,kinship/* isTest */.Nu)(path) === (group === "tests"));
        const places = [];
        const paths = uses.map(({ path }) => path);
        for (const source of await openNearest(paths, origin)) {
            if (!isUnique && !(await meansOrigin(source, name, origin)))
                continue;
            const lines = uses.filter(({ path, line }) => path === source.path && isUse(source, line, name));
            places.push(...lines.map(({ line }, turn) => ({ source, line, turn })));
        }
        // One use from each file comes before a second from any.
        for (const [rank, { source, line }] of places
            .sort((a, b) => a.turn - b.turn)
            .slice(0, most)
            .entries()) {
            const { before, after } = LINES_AROUND_USE;
            const around = (0,outline/* enclosingFunction */.p)(source, line) ?? {
                startLine: Math.max(1, line - before),
                endLine: line + after,
            };
            const last = Math.min(line + after, around.endLine, source.lines.length);
            excerpts.push({
                source,
                numbers: [around.startLine, ...(0,syntax_source/* range */.y1)(Math.max(around.startLine, line - before), last)],
                focus: line,
                reason: `${kind === "removed" ? "still names" : group === "tests" ? "tests" : "uses"} ${name}`,
                score: (weight * (group === "tests" ? 0.7 : 1)) / (1 + rank / 2),
            });
        }
    }
    return excerpts;
}
/** Whether the name, as this file writes it, is likely to be the one that changed. */
async function meansOrigin(source, name, origin) {
    if (source.path === origin.path)
        return true;
    if ((await (0,kinship/* importedBy */.SW)(source, origin.context.change.after)).has(origin.path))
        return true;
    const keys = origin.source ? [] : (0,kinship/* keysOfFile */.k8)(origin.path);
    const importsDeleted = ({ source: module }) => (0,kinship/* keysOfImport */.vJ)(source.path, module).some((key) => keys.includes(key));
    if (source.imports.some(importsDeleted))
        return true;
    const owner = external_node_path_.posix.parse(origin.path).name;
    const hasItsOwn = source.definitions.some((each) => each.name === name);
    return (!hasItsOwn && (nearness(source.path, origin) > 1 || source.lines.some((line) => line.includes(`${owner}.${name}`))));
}
/** An import, a list of exports and a comment between definitions tell nothing of how a name is used. */
function isUse({ definitions, calls }, line, name) {
    if (definitions.some((each) => each.name === name && each.startLine === line))
        return false;
    if (calls.some((call) => call.name === name && call.line === line))
        return true;
    return definitions.some((each) => each.startLine <= line && line <= each.endLine && each.name !== "__all__");
}
function nearness(path, origin) {
    if (path === origin.path)
        return 4;
    if (origin.imported.has(path) || (0,kinship/* isCounterpart */.Ek)(path, origin.path))
        return 3;
    return external_node_path_.posix.dirname(path) === external_node_path_.posix.dirname(origin.path) ? 2 : 1;
}
/** The nearest few of these files that people wrote. */
async function openNearest(paths, origin) {
    const { change, files } = origin.context;
    const nearest = [...new Set(paths)].sort((a, b) => nearness(b, origin) - nearness(a, origin)).slice(0, FILES_OPENED);
    const sources = nearest.map(async (path) => {
        const asFile = { path, oldPath: path, status: "added", kind: "text", modeChange: null };
        const isGenerated = !files.has(path) && (await (0,skip/* generatedReason */.mj)({ ...asFile, hunks: [] }, change));
        return isGenerated ? null : (0,syntax_source/* openSource */.oD)(change.after, path);
    });
    return (await Promise.all(sources)).filter((source) => source !== null);
}

;// CONCATENATED MODULE: ./build/review/context-reader/related.js




const TYPICAL_CHANGE_CHARACTERS = 2500;
const LINE_CHARACTERS = 200;
/** The most useful code that the listings do not show and the profile can afford, by path. */
async function relatedCode(units, listings, context) {
    const size = (0,review_units/* changedSize */.ss)(units.flatMap(({ hunks }) => hunks));
    let room = (0,profiles/* profileOf */.d)(context).relatedCharacters * Math.sqrt(size / TYPICAL_CHANGE_CHARACTERS);
    const excerpts = (await Promise.all(units.map((unit) => excerptsFor(unit, context)))).flat();
    const chosen = new Map();
    for (const { source, numbers, focus, reason } of excerpts.sort((a, b) => b.score - a.score)) {
        const selection = chosen.get(source) ?? { numbers: new Set(), reasons: new Set() };
        const listed = listings.filter(({ path }) => path === source.path);
        const isShown = (line) => selection.numbers.has(line) || listed.some(({ shown }) => shown.has(line));
        if (isShown(focus))
            continue;
        const fresh = numbers.filter((line) => !isShown(line));
        const cost = fresh.reduce((sum, line) => sum + row(source, line).length + 1, source.path.length + reason.length);
        if (cost > room)
            continue;
        room -= cost;
        for (const line of fresh)
            selection.numbers.add(line);
        selection.reasons.add(reason);
        chosen.set(source, selection);
    }
    return new Map([...chosen].map(([source, selection]) => [source.path, list(source, selection)]));
}
/** Lines carry no numbers, since they take no comment. Each run says where it starts, for a tool to read on. */
function list(source, { numbers, reasons }) {
    const rows = [...numbers]
        .sort((a, b) => a - b)
        .flatMap((line) => [...(numbers.has(line - 1) ? [] : [`… line ${line}`]), row(source, line)]);
    const last = Math.max(...numbers);
    const isCut = source.definitions.some(({ startLine, endLine }) => numbers.has(startLine) && endLine > last);
    return [`${source.path}: ${[...reasons].join(", ")}`, ...rows, ...(isCut ? ["…"] : [])].join("\n");
}
function row({ lines }, line) {
    return `| ${(0,common_text/* truncate */.xv)(lines[line - 1] ?? "", LINE_CHARACTERS)}`;
}

;// CONCATENATED MODULE: ./build/review/briefing.js







const DESCRIPTION_CHARACTERS = 3000;
async function brief(units, context) {
    const { change } = context;
    const knowledge = (0,batches/* knowledgeOf */.a$)(units);
    const listings = await Promise.all(units.map(({ file, hunks }) => (0,listing/* listHunks */.s)(file, hunks, change.after)));
    const [others, related] = await Promise.all([mapOthers(units, change), relatedCode(units, listings, context)]);
    const rules = [termsOf(context), knowledge.map(kb_select/* renderEntry */.Ft).join("\n")];
    const prompt = sections({
        Contract: rules[0],
        "Team knowledge": rules[1],
        "Pull request": describePull(context),
        "Also changed, and reviewed separately": others && (0,gate/* asData */.F8)("paths", others),
        "Related code": [...related.values()].map((text) => (0,gate/* asData */.F8)("related", text)).join("\n"),
        Changes: listings.map(({ text }) => (0,gate/* asData */.F8)("file", text)).join("\n"),
    });
    const sources = sourcesOf(context, [...listings.map(({ text }) => text), ...rules]);
    return { prompt, knowledge, sources: { ...sources, read: new Set(related.keys()) } };
}
/** Markdown with a heading for each part that has any text. */
function sections(parts) {
    return Object.entries(parts)
        .flatMap(([heading, text]) => (text ? [`## ${heading}\n${text}`] : []))
        .join("\n\n");
}
function sourcesOf({ change }, texts) {
    const changed = change.files.flatMap(({ path, oldPath }) => [path, oldPath]);
    return { changed, read: new Set(), texts, tree: change.after };
}
function describePull({ change: { title, description } }) {
    const text = `${title}\n\n${(0,common_text/* truncate */.xv)(description, DESCRIPTION_CHARACTERS)}`.trim();
    return text && (0,gate/* asData */.F8)("pull_request", text);
}
function termsOf({ contract: { review } }) {
    const { profile, focus, min_severity, references } = review.settings;
    return [
        review.prose.trim(),
        `Profile: ${profile}.`,
        focus.length > 0 && `Look hardest at: ${focus.join(", ")}.`,
        min_severity !== "suggestion" && `Nothing less severe than ${min_severity} is wanted.`,
        references === "read" && "Texts may also name any file that you were shown.",
    ]
        .filter(Boolean)
        .join("\n");
}


/***/ }),

/***/ 4595:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   Ek: () => (/* binding */ isCounterpart),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   SW: () => (/* binding */ importedBy),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   k8: () => (/* binding */ keysOfFile),
/* harmony export */   vJ: () => (/* binding */ keysOfImport)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _common_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93315);


const TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__|spec)\//i;
const TEST_AFFIX = /^test_|[._-](?:[Tt]ests?|spec)$|(?<=[a-z\d])(?:Tests?|Spec)$/;
const FOLDER_MODULE = /\/(?:index|mod|__init__)$/;
const DIALECTS = { javascript: "typescript", c: "cpp" };
/** An import that fits more files than this says nothing about any of them. */
const MOST_FILES_IMPORTED = 40;
const modulesByTree = new WeakMap();
function isTest(path) {
    return TEST_FOLDER.test(path) || TEST_AFFIX.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path).name);
}
/** What a source, its header and its test have in common: `cart` for `CartTest.java`. */
function subjectOf(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path).name.replace(TEST_AFFIX, "").toLowerCase();
}
/** A source and its test or its header. Go keeps tests beside their source, so a namesake elsewhere is none. */
function isCounterpart(a, b) {
    if (subjectOf(a) !== subjectOf(b))
        return false;
    if (familyOf(a) === "go")
        return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(a) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(b);
    return isTest(a) !== isTest(b) || familyOf(a) === "cpp";
}
/** Files of one family can call each other. */
function familyOf(path) {
    const language = (0,_common_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path);
    return language && (DIALECTS[language] ?? language);
}
/** The files that a source imports, as far as paths tell: no build configuration is read. */
async function importedBy({ path, imports }, tree) {
    if (imports.length === 0)
        return new Set();
    const indexed = modulesByTree.get(tree) ?? indexModules(tree);
    modulesByTree.set(tree, indexed);
    const modules = await indexed;
    const resolve = (source) => keysOfImport(path, source)
        .map((key) => modules.get(key) ?? [])
        .find((paths) => paths.length > 0 && paths.length <= MOST_FILES_IMPORTED) ?? [];
    return new Set(imports.flatMap(({ source }) => resolve(source)));
}
async function indexModules(tree) {
    const modules = new Map();
    for (const { path } of await tree.list()) {
        for (const key of keysOfFile(path)) {
            if (!modules.get(key)?.push(path))
                modules.set(key, [path]);
        }
    }
    return modules;
}
/** The names that an import may know a file by: its whole path, or the end of it. Go imports folders. */
function keysOfFile(path) {
    const family = familyOf(path);
    const module = family === "go" ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path) : moduleOf(path);
    const steps = module.split("/");
    return [...new Set([`/${module}`, steps.slice(-2).join("/"), steps.at(-1)])].map((key) => `${family}:${key}`);
}
/** The keys that an import may mean, the likeliest first. */
function keysOfImport(from, source) {
    const family = familyOf(from);
    if (/^\.\.?(?:\/|$)/.test(source))
        return [`${family}:/${moduleOf(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), source))}`];
    const steps = (family === "cpp" ? moduleOf(source) : source.replace(/\{.*/s, ""))
        .split(/[./\\:]+/)
        .filter((step) => /\w/.test(step) && !/^(?:crate|super|self)$/.test(step));
    // The last step may name something in the file.
    const ends = family === "rust" ? [steps, steps.slice(0, -1)] : [steps];
    return ends.map((end) => `${family}:${end.slice(-2).join("/")}`);
}
function moduleOf(path) {
    return ((0,_common_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(path) ? path.replace(/\.\w+$/, "") : path).replace(FOLDER_MODULE, "");
}


/***/ }),

/***/ 68520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ leadsOf),
/* harmony export */   fE: () => (/* binding */ changedPlaces),
/* harmony export */   vS: () => (/* binding */ changedDefinitions)
/* harmony export */ });
/* harmony import */ var _syntax_grammars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15170);
/* harmony import */ var _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6125);
/* harmony import */ var _kinship_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4595);



/** Nearly always the language's own, whatever the repository also defines under the name. */
const COMMON = new Set(`add all any append apply assert bool call catch clear clone close collect concat contains copy count default delete
  equal equals err error errorf exec expect filter find foreach format from get has includes indexof init insert int into
  isinstance items iter join keys len length list log main make map match max min name new next none now open parse pop
  print printf println push put range read reduce remove replace run self set size slice some sort split sprintf str
  string super test then this tostring trim type unwrap update value values write`.split(/\s+/));
const LITERAL_VALUE = /^(?:\w+ ){0,3}(\w+)(?:: \w+)? = (?:-?[\d._]+|true|false|"[^"]*"|'[^']*');?$/;
const CONSTRUCTOR = /^(?:constructor|__init__|__construct|initialize)$/;
/** The names that a unit's changed lines point to, the weightiest first. */
async function leadsOf({ file, hunks }, change) {
    if (!(0,_syntax_grammars_js__WEBPACK_IMPORTED_MODULE_0__/* .grammarOf */ .Le)(file.path))
        return [];
    const lines = hunks.flatMap((hunk) => hunk.lines);
    const values = retunedValues(lines);
    const source = values ? null : await (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_1__/* .openSource */ .oD)(change.after, file.path);
    const leads = [
        ...(values ?? (await removedNames(file, lines, source, change))),
        ...(source && !(0,_kinship_js__WEBPACK_IMPORTED_MODULE_2__/* .isTest */ .Nu)(file.path) ? changedNames(source, hunks) : []),
        ...(source ? calledNames(source, lines) : []),
    ].filter(({ name }) => /^[A-Za-z_]\w{2,}$/.test(name) && !COMMON.has(name.toLowerCase()));
    const distinct = new Map(leads.map((lead) => [`${lead.kind} ${lead.name}`, lead]));
    return [...distinct.values()].sort((a, b) => b.weight - a.weight);
}
/** The innermost definition around each change. */
function changedDefinitions({ definitions }, hunks) {
    const around = (line) => definitions.findLast(({ startLine, endLine }) => startLine <= line && line <= endLine) ?? [];
    return [...new Set(hunks.flatMap(changedPlaces).flatMap(around))];
}
/** A removal has no new line of its own, so the line before it stands in, unless an added line replaces it. */
function changedPlaces({ lines }) {
    let place = 1;
    return lines.flatMap(({ kind, newLine }, index) => {
        place = newLine ?? place;
        const endsRemoval = kind === "removed" && (lines[index + 1]?.kind ?? "context") === "context";
        return kind === "added" || endsRemoval ? [place] : [];
    });
}
/** When a change only gives top-level values new literals, their names are plain without loading a parser. */
function retunedValues(lines) {
    const namesOn = (kind) => lines.filter((line) => line.kind === kind).map(({ text }) => LITERAL_VALUE.exec(text)?.[1]);
    const [added, removed] = [namesOn("added"), namesOn("removed")];
    if (added.includes(undefined) || removed.some((name) => !added.includes(name)))
        return null;
    return removed.flatMap((name) => (name ? { name, kind: "changed", weight: 8 } : []));
}
function changedNames(source, hunks) {
    const lines = hunks.flatMap((hunk) => hunk.lines);
    const added = numbersOf(lines, "added");
    const removedWords = wordsOn(lines, "removed");
    return changedDefinitions(source, hunks).flatMap(({ name, parent, kind, startLine, exported }) => {
        const hasNewSignature = added.has(startLine);
        // Whatever uses a new definition is itself in the change.
        if (hasNewSignature && !removedWords.has(name))
            return [];
        const weight = hasNewSignature ? 8 : kind === "type" ? 1 : 4;
        if (parent && CONSTRUCTOR.test(name))
            return [{ name: parent, kind: "changed", weight }];
        return [{ name, kind: "changed", weight, isPrivate: !exported }];
    });
}
async function removedNames({ oldPath }, lines, source, { before }) {
    const remaining = new Set(source?.definitions.map(({ name }) => name));
    const rewritten = wordsOn(lines, "added");
    const mayLose = ({ kind, text }) => kind === "removed" && (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(text).some((word) => !rewritten.has(word) && (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_1__/* .mayDefine */ .Ng)(text, word));
    if (!lines.some(mayLose))
        return [];
    const removed = numbersOf(lines, "removed");
    return ((await (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_1__/* .openSource */ .oD)(before, oldPath))?.definitions ?? [])
        .filter(({ name, startLine }) => removed.has(startLine) && !remaining.has(name))
        .map(({ name, exported }) => ({ name, kind: "removed", weight: 10, isPrivate: !exported }));
}
function calledNames({ path, calls, definitions, lines: code }, lines) {
    const added = numbersOf(lines, "added");
    const [written, removed] = [wordsOn(lines, "added"), wordsOn(lines, "removed")];
    const share = (0,_kinship_js__WEBPACK_IMPORTED_MODULE_2__/* .isTest */ .Nu)(path) ? 0.25 : 1;
    const mentioned = definitions
        .filter(({ name, parent }) => written.has(name) && parent === null)
        .map(({ name }) => ({ name, kind: "called", weight: 3 * share }));
    const called = calls
        .filter(({ line }) => added.has(line))
        .map(({ name, line }) => {
        const text = code[line - 1] ?? "";
        const receiver = /(\w*)(?:\.|::|->)$/.exec(text.slice(0, Math.max(0, text.indexOf(name))).slice(-80))?.[1];
        return { name, kind: "called", weight: (removed.has(name) ? 3 : 6) * share, receiver };
    });
    return [...mentioned, ...called];
}
function numbersOf(lines, kind) {
    return new Set(lines.filter((line) => line.kind === kind).map(({ newLine, oldLine }) => newLine ?? oldLine));
}
function wordsOn(lines, kind) {
    return new Set(lines.filter((line) => line.kind === kind).flatMap(({ text }) => (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(text)));
}


/***/ }),

/***/ 64315:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ describeStatus),
/* harmony export */   s: () => (/* binding */ listHunks)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85637);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91651);
/* harmony import */ var _syntax_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73440);
/* harmony import */ var _syntax_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6125);
/* harmony import */ var _anchor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58432);
/* harmony import */ var _leads_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68520);






/** How far a long function is shown on either side of a hunk. Its first line is shown in any case. */
const REACH_LINES = 40;
const SIGNS = { added: "+", removed: "-", context: "" };
/**
 * Hunks as the models read them, each inside its enclosing function. Only a hunk's lines carry
 * numbers, so a model cannot address a line that takes no comment.
 */
async function listHunks(file, hunks, after) {
    const inHunks = hunks.map(spanOf).flatMap((span) => (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_2__/* .range */ .y1)(span.first, span.last));
    const text = file.status === "added" || file.status === "deleted" ? null : await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .y)(after, file.path);
    const source = (0,_common_text_js__WEBPACK_IMPORTED_MODULE_5__/* .splitLines */ .uz)(text ?? "").length > inHunks.length ? await (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_2__/* .openSource */ .oD)(after, file.path) : null;
    const pending = source ? surroundings(source, hunks) : [];
    const rows = [`${file.path} (${describeStatus(file)})`];
    let last = 0;
    const emit = (first, lines, upTo) => {
        if (first > last + 1)
            rows.push("…");
        rows.push(...lines);
        last = upTo;
    };
    const emitContext = (before) => {
        for (const number of pending.filter((line) => line > last && line < before)) {
            emit(number, [`| ${(0,_anchor_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(source?.lines[number - 1] ?? "")}`], number);
        }
    };
    for (const hunk of hunks) {
        const span = spanOf(hunk);
        emitContext(span.first);
        emit(span.first, hunk.lines.map(listLine), Math.max(last, span.last));
    }
    emitContext(Number.POSITIVE_INFINITY);
    return { path: file.path, text: rows.join("\n"), shown: new Set([...pending, ...inHunks]) };
}
function describeStatus({ status, oldPath, modeChange }) {
    const origin = status === "renamed" || status === "copied" ? ` from ${oldPath}` : "";
    return `${status}${origin}${modeChange ? `, mode ${modeChange.from} to ${modeChange.to}` : ""}`;
}
/** The numbers of the lines in the functions that the changes fall in, in order. */
function surroundings(symbols, hunks) {
    const numbers = new Set();
    for (const hunk of hunks) {
        const { first, last } = spanOf(hunk);
        for (const found of new Set((0,_leads_js__WEBPACK_IMPORTED_MODULE_4__/* .changedPlaces */ .fE)(hunk).map((line) => (0,_syntax_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .enclosingFunction */ .p)(symbols, line)))) {
            if (!found)
                continue;
            numbers.add(found.startLine);
            const end = Math.min(found.endLine, last + REACH_LINES);
            for (let line = Math.max(found.startLine, first - REACH_LINES); line <= end; line++)
                numbers.add(line);
        }
    }
    return [...numbers].sort((a, b) => a - b);
}
function spanOf({ lines }) {
    const numbers = lines.flatMap(({ newLine }) => newLine ?? []);
    return { first: numbers[0] ?? 0, last: numbers.at(-1) ?? -1 };
}
function listLine({ kind, text, oldLine, newLine }) {
    return `${newLine ?? oldLine}${SIGNS[kind]}| ${(0,_anchor_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(text)}`;
}


/***/ }),

/***/ 95684:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ isDistinctive),
/* harmony export */   y: () => (/* binding */ surveyOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6125);
/* harmony import */ var _kinship_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4595);
/* harmony import */ var _leads_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68520);




/** A search reads the whole tree, so their number must not grow with the change. */
const MOST_SURVEYS = 6;
const SURVEY_UNITS = 100;
const SURVEY_NAMES = 60;
const MATCHES = 600;
/** A name with this many of a full search's matches has crowded out the others. */
const CROWD = 30;
const LONGEST_LINE = 300;
const BORROWED = /(?:^|\/)(?:vendor|vendored|node_modules|third[_-]?party|dist)\//i;
const surveysByReview = new WeakMap();
/** Units share a survey by their place in the change, so the result does not depend on who asks first. */
async function surveyOf(unit, context) {
    const surveys = surveysByReview.get(context) ?? planSurveys(context);
    surveysByReview.set(context, surveys);
    return surveys.get(unit.key)?.();
}
/** A name of several words is seldom used for two things. */
function isDistinctive(name) {
    return name.length >= 8 && /[a-z\d][A-Z]|[A-Za-z\d]_[A-Za-z]/.test(name);
}
function planSurveys(context) {
    const units = [...context.units.values()].flat();
    const size = Math.max(SURVEY_UNITS, Math.ceil(units.length / MOST_SURVEYS));
    const started = [];
    const start = (part) => (started[part] ??= survey(units.slice(part * size, (part + 1) * size), context));
    return new Map(units.map(({ key }, index) => [key, () => start(Math.floor(index / size))]));
}
async function survey(units, { change }) {
    const leads = new Map(await Promise.all(units.map(async (unit) => [unit, await (0,_leads_js__WEBPACK_IMPORTED_MODULE_3__/* .leadsOf */ .Bo)(unit, change)])));
    const wanted = [];
    const neighbourhood = new Set();
    for (const [{ file }, ofUnit] of leads) {
        if (ofUnit.length === 0)
            continue;
        const source = ofUnit.some(({ kind }) => kind === "called") ? await (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_1__/* .openSource */ .oD)(change.after, file.path) : null;
        const own = new Set(source?.definitions.map(({ name }) => name));
        const foreign = ofUnit.filter(({ kind, name }) => kind !== "called" || !own.has(name));
        wanted.push(...foreign.map((lead, index) => ({ lead, priority: lead.weight / (index + 4) })));
        neighbourhood.add(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path));
        for (const path of source ? await (0,_kinship_js__WEBPACK_IMPORTED_MODULE_2__/* .importedBy */ .SW)(source, change.after) : [])
            neighbourhood.add(path);
    }
    const ranked = wanted.sort((a, b) => b.priority - a.priority).map(({ lead }) => lead);
    const reachesFar = ({ kind, name, isPrivate }) => kind === "called" ? isDistinctive(name) : !isPrivate;
    const far = new Set(ranked.filter(reachesFar).map(({ name }) => name));
    const near = new Set(ranked.map(({ name }) => name).filter((name) => !far.has(name)));
    const found = await Promise.all([
        findMentions(change.after, [...far].slice(0, SURVEY_NAMES), [""]),
        findMentions(change.after, [...near].slice(0, SURVEY_NAMES), [...neighbourhood]),
    ]);
    return { leads, mentions: new Map(found.flatMap((mentions) => [...mentions])) };
}
/** A search that fills up is tried again without the names that filled it, which are too common to tell much. */
async function findMentions(tree, names, paths, retries = 2) {
    if (names.length === 0)
        return new Map();
    const matches = await tree.search(names, { word: true, paths, limit: MATCHES });
    const byName = new Map(names.map((name) => [name, []]));
    for (const match of matches) {
        for (const word of new Set((0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsIn */ .Hn)(match.text)))
            byName.get(word)?.push(match);
    }
    const mentions = new Map([...byName].map(([name, all]) => [name, all.filter(isOwnCode)]));
    const rare = names.filter((name) => (byName.get(name)?.length ?? 0) < CROWD);
    if (matches.length < MATCHES || retries === 0 || rare.length === names.length)
        return mentions;
    return new Map([...mentions, ...(await findMentions(tree, rare, paths, retries - 1))]);
}
function isOwnCode({ path, text }) {
    return text.length <= LONGEST_LINE && !(0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_1__/* .isComment */ .Cn)(text) && !BORROWED.test(path);
}


/***/ }),

/***/ 72379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ prepare)
});

// EXTERNAL MODULE: ./build/common/glob.js
var glob = __webpack_require__(10852);
;// CONCATENATED MODULE: ./build/git/hiding-tree.js
/** How many more matches to ask for, when some turn out to be hidden. */
const SEARCH_SLACK = 10;
/** The tree as if the hidden paths were not in it. */
function hidingTree(tree, isHidden) {
    const isShown = ({ path }) => !isHidden(path);
    return {
        read: async (path) => (isHidden(path) ? null : tree.read(path)),
        list: async (folder) => (await tree.list(folder)).filter(isShown),
        async search(needles, options) {
            const first = await tree.search(needles, options);
            if (first.every(isShown))
                return first;
            const matches = await tree.search(needles, { ...options, limit: options.limit * SEARCH_SLACK });
            return matches.filter(isShown).slice(0, options.limit);
        },
    };
}

// EXTERNAL MODULE: ./build/review/triage.js
var triage = __webpack_require__(8333);
// EXTERNAL MODULE: ./build/review/units.js
var review_units = __webpack_require__(85966);
;// CONCATENATED MODULE: ./build/review/prepare.js




/** Turns a change into what the roles may see of it. Nothing after this reads the original. */
async function prepare(original, { contract, knowledge, gate, runner }, record) {
    const { settings } = contract.review;
    const skipped = await (0,triage/* triage */.N)(original, settings);
    const { change: screened, secrets, alerts } = await gate.screenChange(original, ({ path }) => !skipped.has(path));
    // The gate may have masked a name.
    const skips = new Map();
    for (const [index, { path }] of screened.files.entries()) {
        const skip = skipped.get(original.files[index]?.path ?? path);
        if (skip)
            skips.set(path, skip);
    }
    const isExcluded = (0,glob/* matcher */.jN)(settings.exclude);
    const moved = new Set(original.files.filter(({ oldPath }) => isExcluded(oldPath)).map(({ path }) => path));
    const isHidden = (path) => isExcluded(path) || moved.has(path);
    const change = {
        ...screened,
        before: hidingTree(screened.before, isHidden),
        after: hidingTree(screened.after, isHidden),
    };
    const files = change.files.filter(({ path }) => !skips.has(path));
    const units = new Map(files.map(({ path }) => [path, []]));
    // What a model concluded while it was being instructed must not outlive the instruction.
    const reader = [runner?.models.main.name ?? "", ...alerts.map(({ fingerprint }) => fingerprint)].join(" ");
    for (const unit of (0,review_units/* buildUnits */.ap)(files, contract, knowledge, reader)) {
        units.get(unit.file.path)?.push(unit);
    }
    const context = {
        change,
        files: new Map(files.map((file) => [file.path, file])),
        units,
        contract,
        knowledge,
        gate,
        record,
    };
    return { context, skips, secrets, alerts };
}


/***/ }),

/***/ 61267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ profileOf)
/* harmony export */ });
/** All that a profile decides in code: the trade between noise, recall and cost. */
const PROFILES = {
    quiet: { leastWorth: 6, relatedCharacters: 4000, toolTurns: { reviewer: 0, challenger: 1 } },
    balanced: { leastWorth: 4, relatedCharacters: 5000, toolTurns: { reviewer: 0, challenger: 1 } },
    thorough: { leastWorth: 0, relatedCharacters: 12_000, toolTurns: { reviewer: 3, challenger: 3 } },
};
function profileOf({ contract }) {
    return PROFILES[contract.review.settings.profile];
}


/***/ }),

/***/ 8333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ triage)
/* harmony export */ });
/* harmony import */ var _common_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10852);
/* harmony import */ var _common_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93315);
/* harmony import */ var _diff_skip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10103);



/** The files that no role will look at, by path. */
async function triage(change, settings) {
    const isExcluded = (0,_common_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)(settings.exclude);
    const isIncluded = (0,_common_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)(settings.include);
    // Only a file's own name overrides a default: `src/**` does not ask for the lock file in `src/`.
    const isNamed = (0,_common_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)(settings.include.filter((glob) => !/[*?[{]|\/$/.test(glob.replace(/^\*\*\//, ""))));
    const skipOf = async (file) => {
        if (isExcluded(file.path))
            return { reason: "excluded by the contract", isGap: false };
        if (settings.include.length > 0 && !isIncluded(file.path)) {
            return { reason: "not included by the contract", isGap: false };
        }
        if (isExcluded(file.oldPath))
            return { reason: "moved from an excluded path", isGap: true };
        const generated = isNamed(file.path) ? null : await (0,_diff_skip_js__WEBPACK_IMPORTED_MODULE_2__/* .generatedReason */ .mj)(file, change);
        if (generated)
            return { reason: generated, isGap: false };
        const unreadable = (0,_diff_skip_js__WEBPACK_IMPORTED_MODULE_2__/* .unreadableReason */ .Qk)(file);
        // One NUL byte in a comment makes a source file binary, and most languages still run it.
        const isSource = file.kind === "oversized" || (file.kind === "binary" && (0,_common_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(file.path) !== null);
        return unreadable ? { reason: unreadable, isGap: isSource && file.status !== "deleted" } : null;
    };
    const skips = await Promise.all(change.files.map(async (file) => [file.path, await skipOf(file)]));
    return new Map(skips.flatMap(([path, skip]) => (skip ? [[path, skip]] : [])));
}


/***/ }),

/***/ 85966:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qr: () => (/* binding */ divide),
/* harmony export */   Wy: () => (/* binding */ essenceOf),
/* harmony export */   ap: () => (/* binding */ buildUnits),
/* harmony export */   qq: () => (/* binding */ pack),
/* harmony export */   ss: () => (/* binding */ changedSize),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218);
/* harmony import */ var _kb_select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27297);
/* harmony import */ var _anchor_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58432);



const UNIT_CHARACTERS = 24_000;
/** A unit's key covers its change and all that judges it, but no commit, line number or wider context. */
function buildUnits(files, contract, knowledge, model) {
    const select = (0,_kb_select_js__WEBPACK_IMPORTED_MODULE_1__/* .createSelector */ .Mz)(knowledge);
    const judges = [contract.review.digest, contract.roles.reviewer.digest, contract.roles.challenger.digest, model];
    return files.flatMap((file) => divide(file.hunks, UNIT_CHARACTERS).map((hunks) => {
        const essence = essenceOf(hunks);
        const { entries } = select(file.path, essence);
        return { key: (0,_common_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)([file.path, essence, judges, entries.map(_kb_select_js__WEBPACK_IMPORTED_MODULE_1__/* .renderEntry */ .Ft)]), file, hunks, knowledge: entries };
    }));
}
function holds({ file, hunks }, place) {
    const isThere = (line) => line[`${place.side}Line`] === place.start_line;
    return file.path === place.path && hunks.some(({ lines }) => lines.some(isThere));
}
/**
 * The changed lines and their direct neighbours. The neighbours tell where a line went, and a clean
 * rebase cannot alter them, because git calls edits to adjacent lines a conflict.
 */
function essenceOf(hunks) {
    const isChanged = (line) => line !== undefined && line.kind !== "context";
    return hunks
        .flatMap(({ lines }) => lines.filter((line, i) => [lines[i - 1], line, lines[i + 1]].some(isChanged)))
        .map(({ kind, text }) => `${kind[0]} ${text}`)
        .join("\n");
}
/** Groups hunks into parts of about `limit` changed characters, and cuts a hunk only when it exceeds that alone. */
function divide(hunks, limit) {
    const pieces = hunks.flatMap((hunk) => pack(hunk.lines, lineSize, limit).map((lines) => ({ lines })));
    return pack(pieces, (hunk) => changedSize([hunk]), limit);
}
function changedSize(hunks) {
    return hunks.flatMap(({ lines }) => lines).reduce((sum, line) => sum + lineSize(line), 0);
}
function lineSize(line) {
    return line.kind === "context" ? 0 : (0,_anchor_js__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(line.text).length + 1;
}
/** Keeps the order, and starts a new group wherever the limit would be passed. */
function pack(items, sizeOf, limit) {
    const groups = [];
    let used = 0;
    for (const item of items) {
        const size = sizeOf(item);
        if (groups.length === 0 || (used > 0 && size > 0 && used + size > limit)) {
            groups.push([]);
            used = 0;
        }
        groups.at(-1)?.push(item);
        used += size;
    }
    return groups;
}


/***/ }),

/***/ 81981:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ invalidAnswers)
/* harmony export */ });
/* harmony import */ var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12974);

/** What validation turned away, for the decision log. */
function invalidAnswers(role, { attempts }) {
    return attempts.flatMap(({ model, rejections }) => rejections.map(({ item, faults }) => {
        const checks = faults.map((fault) => ({ layer: fault.layer, fault: (0,_fault_js__WEBPACK_IMPORTED_MODULE_0__/* .describeFault */ .Qx)(fault) }));
        return { type: "invalid", role, model, item, checks };
    }));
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


/***/ }),

/***/ 15170:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Le: () => (/* binding */ grammarOf),
/* harmony export */   Me: () => (/* binding */ GRAMMAR_FILES),
/* harmony export */   lr: () => (/* binding */ RUNTIME)
/* harmony export */ });
/* harmony import */ var _common_languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93315);

const words = (list) => list.trim().split(/\s+/);
function hasModifier(node, modifier) {
    return node?.children.some((child) => /modifier|specifier/.test(child.type) && modifier.test(child.text)) ?? false;
}
/** Java and C# put a field's modifiers above its declarator, and leave those of an interface's members unsaid. */
function isPublic(definition) {
    let node = definition;
    while (node.type.startsWith("variable_") && node.parent)
        node = node.parent;
    return (hasModifier(node, /\b(?:public|protected|internal)\b/) || node.parent?.parent?.type === "interface_declaration");
}
function isExportedFromModule(node, name) {
    if (name.startsWith("#") || hasModifier(node, /^private$/))
        return false;
    if (node.type === "assignment_expression")
        return /^(?:module\.)?exports\b/.test(node.text);
    let holder = node.parent;
    while (holder && holder.type !== "export_statement" && holder.type !== "statement_block")
        holder = holder.parent;
    return holder?.type === "export_statement";
}
const javascript = {
    name: "javascript",
    functions: words(`function_declaration generator_function_declaration function_expression method_definition
    method_signature abstract_method_signature`),
    types: words(`class_declaration abstract_class_declaration interface_declaration type_alias_declaration
    enum_declaration`),
    values: words("variable_declarator field_definition public_field_definition pair assignment_expression"),
    calls: words("call_expression new_expression"),
    imports: words("import_statement export_statement"),
    loaders: words("require import"),
    isExported: isExportedFromModule,
};
const cpp = {
    name: "cpp",
    functions: words("function_definition preproc_function_def"),
    types: words("struct_specifier class_specifier union_specifier enum_specifier type_definition alias_declaration"),
    values: words("init_declarator preproc_def"),
    calls: words("call_expression new_expression"),
    imports: words("preproc_include"),
    isExported: (node) => node.parent?.type === "field_declaration_list" ||
        !hasModifier(node.type === "init_declarator" ? node.parent : node, /^static$/),
};
const GRAMMARS = {
    javascript,
    typescript: { ...javascript, name: "typescript" },
    tsx: { ...javascript, name: "tsx" },
    python: {
        name: "python",
        functions: words("function_definition"),
        types: words("class_definition"),
        values: words("assignment"),
        calls: words("call"),
        imports: words("import_statement import_from_statement"),
        isExported: (_, name) => !name.startsWith("_"),
    },
    go: {
        name: "go",
        functions: words("function_declaration method_declaration method_elem"),
        types: words("type_spec type_alias"),
        values: words("const_spec var_spec"),
        calls: words("call_expression"),
        imports: words("import_spec"),
        isExported: (_, name) => /^\p{Lu}/u.test(name),
    },
    java: {
        name: "java",
        functions: words("method_declaration constructor_declaration"),
        types: words("class_declaration interface_declaration enum_declaration record_declaration"),
        values: words("variable_declarator"),
        calls: words("method_invocation object_creation_expression"),
        imports: words("import_declaration"),
        isExported: isPublic,
    },
    rust: {
        name: "rust",
        functions: words("function_item function_signature_item macro_definition"),
        types: words("struct_item enum_item union_item trait_item type_item"),
        values: words("const_item static_item"),
        calls: words("call_expression macro_invocation"),
        imports: words("use_declaration"),
        isExported: (node) => hasModifier(node, /^pub\b/),
    },
    csharp: {
        name: "c-sharp",
        functions: words("method_declaration constructor_declaration local_function_statement"),
        types: words("class_declaration interface_declaration struct_declaration enum_declaration record_declaration"),
        values: words("variable_declarator property_declaration"),
        calls: words("invocation_expression object_creation_expression"),
        imports: words("using_directive"),
        isExported: isPublic,
    },
    c: cpp,
    cpp,
    php: {
        name: "php",
        functions: words("function_definition method_declaration"),
        types: words("class_declaration interface_declaration trait_declaration enum_declaration"),
        values: words("const_element"),
        calls: words(`function_call_expression member_call_expression nullsafe_member_call_expression
      scoped_call_expression object_creation_expression`),
        imports: words("namespace_use_clause"),
        isExported: (node) => !hasModifier(node, /^private$/),
    },
    ruby: {
        name: "ruby",
        functions: words("method singleton_method"),
        types: words("class module"),
        values: words("assignment"),
        calls: words("call"),
        imports: [],
        loaders: words("require require_relative"),
        isExported: () => true,
    },
    shell: {
        name: "bash",
        functions: words("function_definition"),
        types: [],
        values: words("variable_assignment"),
        calls: words("command"),
        imports: [],
        loaders: words("source ."),
        isExported: () => true,
    },
};
const RUNTIME = "web-tree-sitter";
/** From a name to its file under node_modules. The build writes each one to `grammars/<name>.wasm.br`. */
const GRAMMAR_FILES = Object.fromEntries([
    [RUNTIME, "web-tree-sitter/web-tree-sitter.wasm"],
    ...Object.values(GRAMMARS).map(({ name }) => [name, `@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`]),
]);
function grammarOf(path) {
    const language = /\.tsx$/i.test(path) ? "tsx" : (0,_common_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path);
    return (language && GRAMMARS[language]) ?? null;
}


/***/ }),

/***/ 73440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ enclosingFunction),
/* harmony export */   r: () => (/* binding */ outline)
/* harmony export */ });
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19565);

const LAMBDA = /^(?:arrow_function|function_expression|generator_function|lambda(?:_expression)?|func_literal)$/;
/** Nodes that define nothing, but make what they hold local or give it a parent. */
const SCOPES = ["arrow_function", "func_literal", "impl_item"];
/** JavaScript can export a name far from its definition: `export { name }`. */
const EXPORTED = ["export_specifier"];
const IDENTIFIER = /identifier$|^(?:name|constant|word|variable_name|operator_name|destructor_name|import)$/;
/** The fields that lead from a definition or a call to its name, by preference. */
const NAME_FIELDS = `name declarator property attribute field method function constructor macro
  key left type`.split(/\s+/);
/** Nodes without such a field, whose name is their first child. */
const WRAPPER = /^(?:const_element|generic_(?:name|type)|command_name|\w+_declarator|object_creation_expression)$/;
/** Nodes whose name is their last child. */
const QUALIFIED = /^(?:scoped_type_identifier|qualified_name|conditional_access_expression)$/;
function outline(path, text) {
    return (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .readTree */ .Z)(path, text, (root, grammar) => {
        const ofType = indexNodes(root, grammar);
        const calls = [];
        const imports = ofType(grammar.imports).flatMap((node) => importsOf(node, sourcesOf(node)));
        for (const node of ofType(grammar.calls)) {
            const name = nameOf(node);
            if (!name)
                continue;
            if (grammar.loaders?.includes(name.text))
                imports.push(...importsOf(node, loadedBy(node)));
            else
                calls.push({ name: name.text, line: firstLine(name) });
        }
        const byLine = (a, b) => a.line - b.line;
        return { definitions: definitionsOf(ofType, grammar), calls: calls.sort(byLine), imports: imports.sort(byLine) };
    });
}
/** The innermost named function that holds the line. */
function enclosingFunction({ definitions }, line) {
    return definitions.findLast((it) => it.kind === "function" && it.startLine <= line && line <= it.endLine) ?? null;
}
/** Walks the tree once for all that an outline needs, since a walk costs the same whatever it looks for. */
function indexNodes(root, { functions, types, values, calls, imports }) {
    const wanted = [...functions, ...types, ...values, ...calls, ...imports, ...SCOPES, ...EXPORTED];
    const found = (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .nodesOfType */ .x)(root, wanted).map((node) => ({ node, type: node.type }));
    return (some) => found.filter(({ type }) => some.includes(type)).map(({ node }) => node);
}
function definitionsOf(ofType, grammar) {
    const definitions = [];
    const scopes = [];
    const listed = new Set(ofType(EXPORTED).map((node) => nameOf(node)?.text));
    const types = [...grammar.functions, ...grammar.types, ...grammar.values, ...SCOPES];
    for (const node of ofType(types)) {
        while ((scopes.at(-1)?.end ?? Infinity) <= node.startIndex)
            scopes.pop();
        const scope = scopes.at(-1) ?? { name: null, isLocal: false };
        const kind = kindOf(node, grammar);
        if (kind === "value" && scope.isLocal)
            continue;
        const name = nameOf(node)?.text;
        if (kind && name) {
            definitions.push({
                name,
                kind,
                startLine: firstLine(node.parent?.type === "decorated_definition" ? node.parent : node),
                endLine: node.endPosition.row + (node.endPosition.column === 0 ? 0 : 1),
                exported: !scope.isLocal && (grammar.isExported(node, name) || (!scope.name && listed.has(name))),
                parent: receiverOf(node) ?? scope.name,
            });
        }
        const isLocal = scope.isLocal || kind === "function" || LAMBDA.test(node.type);
        scopes.push({ end: node.endIndex, name: name ?? scope.name, isLocal });
    }
    return definitions;
}
function kindOf(node, grammar) {
    const { type } = node;
    if (grammar.functions.includes(type))
        return "function";
    // In C, `struct point` without a body only mentions the type.
    if (grammar.types.includes(type))
        return type.endsWith("_specifier") && !field(node, "body") ? null : "type";
    if (!grammar.values.includes(type))
        return null;
    if (LAMBDA.test(field(node, "value", "right")?.type ?? ""))
        return "function";
    return type === "pair" || type === "assignment_expression" ? null : "value";
}
function nameOf(node) {
    let current = node;
    while (current) {
        const { type } = current;
        if (LAMBDA.test(type))
            return current === node ? field(current, "name") : null;
        const inner = QUALIFIED.test(type) ? current.lastNamedChild : field(current, ...NAME_FIELDS);
        if (!inner && IDENTIFIER.test(type))
            return current;
        current = inner ?? (WRAPPER.test(type) ? current.firstNamedChild : null);
    }
    return null;
}
/** The type of a method that is written outside it: Go's `func (s *Store) Save`, C++'s `Store::save`. */
function receiverOf(node) {
    const receiver = field(node, "receiver")?.descendantsOfType("type_identifier")[0];
    return (receiver ?? nameOf(node)?.parent?.childForFieldName("scope"))?.text;
}
function sourcesOf(node) {
    const source = field(node, "source", "path", "module_name", "argument");
    if (source)
        return [source];
    if (node.type === "import_statement")
        return node.childrenForFieldName("name").map((it) => field(it, "name") ?? it);
    if (node.type === "export_statement")
        return [];
    // C# writes an alias before the name, and PHP after it.
    const names = node.namedChildren.filter((child) => /identifier|name/.test(child.type));
    return node.type === "using_directive" ? names.slice(-1) : names.slice(0, 1);
}
function loadedBy(call) {
    const argument = field(call, "argument") ?? field(call, "arguments")?.firstNamedChild;
    return argument && /string|word|concatenation/.test(argument.type) ? [argument] : [];
}
function importsOf(node, sources) {
    return sources.map(({ text }) => ({ source: text.replace(/^["'`<]|["'`>]$/g, ""), line: firstLine(node) }));
}
function field(node, ...names) {
    for (const name of names) {
        const child = node.childForFieldName(name);
        if (child)
            return child;
    }
    return null;
}
function firstLine(node) {
    return node.startPosition.row + 1;
}


/***/ }),

/***/ 19565:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ readTree),
/* harmony export */   x: () => (/* binding */ nodesOfType)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var _common_assets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59971);
/* harmony import */ var _grammars_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15170);
var __rewriteRelativeImportExtension = (undefined && undefined.__rewriteRelativeImportExtension) || function (path, preserveJsx, extraExtensions, ignoreCase) {
    if (typeof path === "string" && /^\.\.?\//.test(path)) {
        if (extraExtensions) {
            for (var extension in extraExtensions) {
                var suffix = path.slice(-extension.length);
                if (suffix === extension || ignoreCase && suffix.toLowerCase() === extension.toLowerCase()) {
                    var output = extraExtensions[extension];
                    return output === extension ? path : path.slice(0, -extension.length) + output;
                }
            }
        }
        return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function (m, tsx, d, ext, cm) {
            return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : (d + ext + "." + cm.toLowerCase() + "js");
        });
    }
    return path;
};





const MAX_CHARACTERS = 2_000_000;
const MAX_PARSE_MS = 5_000;
let runtime;
const languages = new Map();
/**
 * Parses a file and gives its tree to `read`, which must keep no node: the tree is freed afterwards.
 * Null when the file has no grammar, or is too large or too slow to parse.
 */
async function readTree(path, text, read) {
    const grammar = (0,_grammars_js__WEBPACK_IMPORTED_MODULE_4__/* .grammarOf */ .Le)(path);
    if (!grammar || text.length > MAX_CHARACTERS)
        return null;
    runtime ??= loadRuntime();
    const treeSitter = await runtime;
    const language = await loadLanguage(treeSitter, grammar.name);
    const parser = new treeSitter.Parser().setLanguage(language);
    const deadline = performance.now() + MAX_PARSE_MS;
    const tree = parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
    try {
        return tree && read(tree.rootNode, grammar);
    }
    finally {
        tree?.delete();
        parser.delete();
    }
}
/** The named nodes of these types, in the order of the text. Some grammars give a keyword the type of its node. */
function nodesOfType(root, types) {
    return types.length === 0 ? [] : root.descendantsOfType(types).filter((node) => node.isNamed);
}
async function loadRuntime() {
    // ncc breaks the runtime's own imports, so the build copies it beside the grammars instead of bundling it.
    const script = _common_assets_js__WEBPACK_IMPORTED_MODULE_3__/* .isBundled */ .N ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)((0,_common_assets_js__WEBPACK_IMPORTED_MODULE_3__/* .assetPath */ .Q)("grammars", `${_grammars_js__WEBPACK_IMPORTED_MODULE_4__/* .RUNTIME */ .lr}.js`)).href : _grammars_js__WEBPACK_IMPORTED_MODULE_4__/* .RUNTIME */ .lr;
    const treeSitter = await import(__rewriteRelativeImportExtension(/* webpackIgnore: true */ script));
    // With locateFile, the runtime does not look for its own file, which the bundle has moved.
    await treeSitter.Parser.init({ wasmBinary: await readWasm(_grammars_js__WEBPACK_IMPORTED_MODULE_4__/* .RUNTIME */ .lr), locateFile: (name) => name });
    return treeSitter;
}
function loadLanguage(treeSitter, name) {
    const language = languages.get(name) ?? readWasm(name).then((bytes) => treeSitter.Language.load(bytes));
    languages.set(name, language);
    return language;
}
async function readWasm(name) {
    if (_common_assets_js__WEBPACK_IMPORTED_MODULE_3__/* .isBundled */ .N)
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.brotliDecompressSync)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,_common_assets_js__WEBPACK_IMPORTED_MODULE_3__/* .assetPath */ .Q)("grammars", `${name}.wasm.br`)));
    return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,_common_assets_js__WEBPACK_IMPORTED_MODULE_3__/* .assetPath */ .Q)("node_modules", _grammars_js__WEBPACK_IMPORTED_MODULE_4__/* .GRAMMAR_FILES */ .Me[name] ?? name));
}


/***/ }),

/***/ 6125:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ isComment),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Hn: () => (/* binding */ wordsIn),
/* harmony export */   Ng: () => (/* binding */ mayDefine),
/* harmony export */   oD: () => (/* binding */ openSource),
/* harmony export */   y1: () => (/* binding */ range)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85637);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91651);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73440);



const COMMENT = /^\s*(?:\/\/|\/?\*|#(?!\s*define))/;
const ONLY_USES = /[=."'`]|\b(?:return|new|await|throw|yield|if|import|from|use|using)\b|\([^)]*$/;
const sourcesByTree = new WeakMap();
/** Reads and parses a file once. Null when it is absent or binary. */
function openSource(tree, path) {
    const sources = sourcesByTree.get(tree) ?? new Map();
    const source = sources.get(path) ?? parse(tree, path);
    sourcesByTree.set(tree, sources.set(path, source));
    return source;
}
async function parse(tree, path) {
    const text = await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .y)(tree, path);
    if (text === null)
        return null;
    return { path, lines: (0,_common_text_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .uz)(text), definitions: [], calls: [], imports: [], ...(await (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .outline */ .r)(path, text)) };
}
function wordsIn(text) {
    return text.match(/[A-Za-z_]\w*/g) ?? [];
}
function isComment(line) {
    return COMMENT.test(line);
}
/** A guess from one line, which spares parsing the many files that only use a name. */
function mayDefine(line, name) {
    const at = [...line.matchAll(/\w+/g)].find(([word]) => word === name)?.index;
    if (at === undefined || isComment(line))
        return false;
    const before = line.slice(0, at).replace(/\b(?:module\.)?exports\.$|\b(?:self|prototype)\.$/, "");
    const isBareCall = /^\s+$/.test(before) && /^\(.*\);?\s*$/.test(line.slice(at + name.length));
    return !ONLY_USES.test(before) && !isBareCall;
}
/** The lines that show a definition: the end of its comment, and as much of it as `most` allows. */
function linesOf({ lines }, { startLine, endLine }, most) {
    let first = startLine;
    while (startLine - first < 4 && isComment(lines[first - 2] ?? ""))
        first--;
    return range(first, Math.min(endLine, startLine + most - 1));
}
function range(first, last) {
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}


/***/ })

};
