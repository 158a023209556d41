export const id = 262;
export const ids = [262];
export const modules = {

/***/ 89849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $4: () => (/* binding */ syncThreads),
/* harmony export */   _u: () => (/* binding */ ownThreads),
/* harmony export */   ml: () => (/* binding */ recallFindings)
/* harmony export */ });
/* harmony import */ var _github_access_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33110);
/* harmony import */ var _github_discussion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19845);
/* harmony import */ var _render_marker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90259);
/* harmony import */ var _state_review_memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3286);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39204);





/** The threads that this configuration started, by finding id. */
function ownThreads({ threads }, scope) {
    const own = new Map();
    for (const thread of threads) {
        const finding = (0,_render_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .readMarker */ .t7)(thread.comments[0], "finding", scope, _state_review_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .findingRecordSchema */ .Cy);
        if (finding && !own.has(finding.id))
            own.set(finding.id, { thread, finding, withdrawn: (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithdrawn */ .r4)(thread, scope) });
    }
    return own;
}
/** The stored findings, with what the threads add. The threads alone are enough when the state is lost. */
async function recallFindings(github, stored, threads) {
    const findings = new Map(stored.map((finding) => [finding.id, finding]));
    const dismissed = new Set(stored.filter(({ status }) => status === "dismissed").map(({ id }) => id));
    for (const [id, { thread, finding: posted, withdrawn }] of threads) {
        const { resolvedBy } = thread;
        const known = findings.get(id);
        const status = withdrawn ? "dismissed" : resolvedBy?.isSelf && resolvedBy.isBot ? "fixed" : "open";
        const recovered = { ...posted, status };
        findings.set(id, { ...(known && known.status !== "dropped" ? known : recovered), posted: true });
        // Under a personal token, only the state tells the person's own click from Precedent's.
        const isResolvedByPerson = resolvedBy && !resolvedBy.isBot && !(resolvedBy.isSelf && known?.status === "fixed");
        if (withdrawn || (isResolvedByPerson && (await (0,_github_access_js__WEBPACK_IMPORTED_MODULE_0__/* .canWrite */ ._)(github, resolvedBy.login))))
            dismissed.add(id);
        else
            dismissed.delete(id);
    }
    return { findings: [...findings.values()], dismissed };
}
/** Resolves the threads whose problem is gone, and reopens those of its own closing whose problem is back. */
async function syncThreads(github, findings, threads) {
    for (const { id, status } of findings) {
        const { thread, withdrawn } = threads.get(id) ?? {};
        if (!thread || withdrawn)
            continue;
        const hasPeople = thread.comments.slice(1).some(_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .isByPerson */ .rd);
        if (status === "fixed" && !thread.resolvedBy && !hasPeople)
            await (0,_github_discussion_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveThread */ .fk)(github, thread.id);
        if (status === "open" && thread.resolvedBy?.isSelf)
            await (0,_github_discussion_js__WEBPACK_IMPORTED_MODULE_1__/* .unresolveThread */ .E6)(github, thread.id);
    }
}


/***/ }),

/***/ 40553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ matchPatterns),
/* harmony export */   G: () => (/* binding */ checkExamples)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2856);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693);
/* harmony import */ var _common_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93315);
/* harmony import */ var _syntax_regions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61405);




/** One search takes linear time. Capping the searches of a span keeps the whole linear too. */
const MAX_SEARCHES = 200;
const compiled = new Map();
/**
 * Where the entries' patterns fire on the given lines (from 1) of a file or a fragment, at most once for each entry
 * and line. The caller has already chosen the entries that apply to the path.
 */
async function matchPatterns(entries, path, text, lines) {
    const source = text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
    const spans = lineSpans(source);
    const given = spans.filter(({ line }) => lines.has(line));
    const matches = [];
    let regions;
    for (const entry of given.length > 0 ? entries : []) {
        if (entry.kind !== "pattern" || !entry.pattern)
            continue;
        const pattern = compile(entry.pattern, entry);
        const unless = entry.unless ? compile(entry.unless, entry) : null;
        const searched = entry.multiline ? [{ text: source, offset: 0, line: 1 }] : given;
        for (const span of searched.filter(({ text }) => pattern.test(text))) {
            regions ??= (0,_syntax_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .regionsOf */ .NV)(path, source);
            for (const line of matchedLines(pattern, span, startTest(entry, await regions))) {
                if (lines.has(line) && !unless?.test(spans[line - 1]?.text ?? ""))
                    matches.push({ entry, line });
            }
        }
    }
    return matches.sort((a, b) => a.line - b.line);
}
/** What is wrong with a pattern, going by its own examples. */
async function checkExamples(entry) {
    if (entry.kind !== "pattern" || !entry.examples)
        return [];
    const path = examplePath(entry);
    const fires = async (example) => {
        const lines = new Set(lineSpans(example).map(({ line }) => line));
        return (await matchPatterns([entry], path, example, lines)).length > 0;
    };
    const failures = [];
    for (const example of entry.examples.match) {
        if (!(await fires(example)))
            failures.push(`The pattern does not match its example ${JSON.stringify(example)}.`);
    }
    for (const example of entry.examples.skip) {
        if (await fires(example))
            failures.push(`The pattern matches ${JSON.stringify(example)}, which it should skip.`);
    }
    return failures;
}
/** A file of the entry's first language, or of one that its globs name. TypeScript is the last resort. */
function examplePath({ languages, paths }) {
    const named = languages.find((name) => _common_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .LANGUAGES */ .Yj.includes(name));
    const globbed = paths
        .filter((glob) => !glob.startsWith("!"))
        .map((glob) => glob.replace(/\{([^,}]*)[^}]*\}/g, "$1").replace(/\*+/g, "example"))
        .find(_common_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX);
    return named ? (0,_common_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .samplePath */ .KQ)(named) : (globbed ?? (0,_common_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .samplePath */ .KQ)("typescript"));
}
function compile(expression, { id, source }) {
    try {
        const pattern = compiled.get(expression) ?? re2js__WEBPACK_IMPORTED_MODULE_3__/* .RE2JS */ .L3.compile(expression, re2js__WEBPACK_IMPORTED_MODULE_3__/* .RE2JS */ .L3.MULTILINE);
        compiled.set(expression, pattern);
        return pattern;
    }
    catch (error) {
        const message = `${id}: ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}. Use RE2 syntax, which has no lookaround or backreferences.`;
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ConfigError */ .xL([{ file: source.file, line: source.line, message }]);
    }
}
function lineSpans(source) {
    let end = 0;
    return source.split("\n").map((text, index) => {
        const offset = end;
        end += text.length + 1;
        return { text, offset, line: index + 1 };
    });
}
/** Whether a match may start at an offset. Where comments and strings cannot be told apart, it may start anywhere. */
function startTest({ starts_in = "code" }, regions) {
    if (!regions || starts_in === "anywhere")
        return () => true;
    return (offset) => ((regions[offset] ?? _syntax_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .REGION */ .Zg.code) & _syntax_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .REGION */ .Zg[starts_in]) !== 0;
}
/** The lines on which matches end. A match starts at its first character that is not white space. */
function matchedLines(pattern, span, mayStart) {
    const { text, offset, line } = span;
    const found = new Set();
    const matcher = pattern.matcher(text);
    let from = 0;
    for (let searches = 0; searches < MAX_SEARCHES && from <= text.length && matcher.find(from); searches++) {
        const match = matcher.group() ?? "";
        const start = matcher.start() + Math.max(0, match.search(/\S/));
        if (mayStart(offset + start)) {
            const last = Math.max(start, matcher.end() - 1);
            found.add(line + text.slice(0, last).split("\n").length - 1);
            from = text.indexOf("\n", last) + 1 || Infinity;
        }
        else {
            from = start + 1;
            while (from < text.length && !mayStart(offset + from))
                from++;
        }
    }
    return found;
}


/***/ }),

/***/ 61824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ challenge)
/* harmony export */ });
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91651);
/* harmony import */ var _guardrails_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3113);
/* harmony import */ var _kb_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27297);
/* harmony import */ var _roles_fault_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(12974);
/* harmony import */ var _roles_task_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81981);
/* harmony import */ var _roles_tools_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9349);
/* harmony import */ var _anchor_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58432);
/* harmony import */ var _batches_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58597);
/* harmony import */ var _briefing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57282);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(91536);
/* harmony import */ var _profiles_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61267);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85966);












const REQUEST_CHARACTERS = 30_000;
/** What a finding weighs in a request, so that one holds about a dozen at most. */
const FINDING_CHARACTERS = 2000;
const WINDOW_LINES = 20;
/** Tries to refute each finding. `settled` ones are shown too, so that a repeat of one is recognised. */
async function challenge(findings, settled, runner, context) {
    // Findings on one unit stay in one request, where they can be compared.
    const groups = new Map();
    for (const finding of findings) {
        const unit = unitOf(finding, context);
        groups.set(unit, [...(groups.get(unit) ?? []), finding]);
    }
    const requests = (0,_units_js__WEBPACK_IMPORTED_MODULE_9__/* .pack */ .qq)([...groups], ([unit, group]) => (0,_units_js__WEBPACK_IMPORTED_MODULE_9__/* .changedSize */ .ss)(unit?.hunks ?? []) + group.length * FINDING_CHARACTERS, REQUEST_CHARACTERS);
    const heard = requests.map((request) => hear(request.flatMap(([, group]) => group), settled, runner, context));
    return (await Promise.all(heard)).flat();
}
async function hear(findings, settled, runner, context, units = [...new Set(findings.flatMap((finding) => unitOf(finding, context) ?? []))]) {
    const briefing = await (0,_briefing_js__WEBPACK_IMPORTED_MODULE_6__/* .brief */ .dh)(units, context);
    const others = settled.filter(({ path }) => findings.some((finding) => finding.path === path));
    const numbered = [...findings, ...others];
    const prompt = (0,_briefing_js__WEBPACK_IMPORTED_MODULE_6__/* .sections */ .V0)({
        "Code outside the hunks": (await Promise.all(findings.map((finding) => showWindow(finding, context)))).join(""),
        "Findings to rule on": listFindings(findings, 1),
        "Already reported, and given only for duplicate_of": listFindings(others, findings.length + 1),
    });
    const { items, attempts, failure } = await runner.run({
        role: "challenger",
        prompt: `${briefing.prompt}\n\n${prompt}`,
        sources: briefing.sources,
        ...(0,_roles_tools_js__WEBPACK_IMPORTED_MODULE_3__/* .codeTools */ .F)(briefing.sources, (0,_profiles_js__WEBPACK_IMPORTED_MODULE_8__/* .profileOf */ .d)(context).toolTurns.challenger),
        items: {
            field: "rulings",
            check: (ruling) => checkRuling(ruling, numbered, briefing, context),
            key: ({ finding }) => String(finding),
        },
        async check({ rulings }) {
            const unruled = findings
                .map((_, i) => i + 1)
                .filter((number) => !rulings.some(({ finding }) => finding === number));
            return unruled.map((number) => (0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_10__/* .meaningFault */ .CU)(`has no valid ruling on finding ${number}`, "rulings"));
        },
    });
    if (failure?.kind === "too-long" && findings.length > 1) {
        const halves = [findings.slice(0, findings.length >> 1), findings.slice(findings.length >> 1)];
        return (await Promise.all(halves.map((half) => hear(half, settled, runner, context)))).flat();
    }
    const holdsAll = (unit) => findings.every((finding) => (0,_units_js__WEBPACK_IMPORTED_MODULE_9__/* .holds */ .v9)(unit, finding));
    const part = failure?.kind === "too-long" && (0,_batches_js__WEBPACK_IMPORTED_MODULE_5__/* .splitBatch */ .$p)(units)?.find((each) => each.some(holdsAll));
    if (part)
        return hear(findings, settled, runner, context, part);
    for (const decision of (0,_roles_task_js__WEBPACK_IMPORTED_MODULE_11__/* .invalidAnswers */ .l)("challenger", { attempts }))
        context.record(decision);
    return findings.map((finding, index) => {
        const ruling = items.find((item) => item.finding === index + 1);
        if (!ruling)
            return { finding, failure: failure ?? { kind: "invalid", message: "The model gave no ruling." } };
        const duplicateOf = numbered[(ruling.duplicate_of ?? 0) - 1] ?? null;
        return { finding, ruling, duplicateOf, model: attempts.at(-1)?.model ?? runner.models.main.name };
    });
}
async function checkRuling({ finding: number, verdict, evidence, rule, duplicate_of }, numbered, { knowledge, sources }, context) {
    const finding = numbered[number - 1];
    if (!finding)
        return [(0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_10__/* .meaningFault */ .CU)(`is ${number}, and the findings run from 1 to ${numbered.length}`, "finding")];
    const faults = [];
    if (duplicate_of !== null && (duplicate_of === number || duplicate_of > numbered.length)) {
        faults.push((0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_10__/* .meaningFault */ .CU)("must be the number of another finding in this request, or null", "duplicate_of"));
    }
    if (verdict !== "refuted")
        return faults;
    const exception = knowledge.find(({ id, kind }) => id === rule && kind === "exception");
    if (rule !== null && !(exception && (0,_kb_select_js__WEBPACK_IMPORTED_MODULE_2__/* .applies */ .Br)(exception, finding.path))) {
        faults.push((0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_10__/* .meaningFault */ .CU)(`${JSON.stringify(rule)} is not an exception that applies to ${finding.path}`, "rule"));
    }
    if (rule === null && evidence !== null) {
        const flaw = await (0,_evidence_js__WEBPACK_IMPORTED_MODULE_7__/* .evidenceFlaw */ .a)(evidence, [...new Set([...numbered.map(({ path }) => path), ...sources.read])], context);
        if (flaw)
            faults.push((0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_10__/* .meaningFault */ .CU)(flaw, "evidence"));
    }
    return faults;
}
function listFindings(findings, firstNumber) {
    const rows = findings.map(({ path, side, start_line, end_line, severity, category, title, body, quote, rule }, i) => JSON.stringify({
        finding: firstNumber + i,
        path,
        side,
        start_line,
        end_line,
        severity,
        category,
        rule,
        title,
        body,
        quote,
    }));
    return rows.length > 0 ? (0,_guardrails_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .asData */ .F8)("findings", rows.join("\n")) : "";
}
function unitOf(finding, { units }) {
    const ofFile = units.get(finding.path) ?? [];
    return ofFile.find((unit) => (0,_units_js__WEBPACK_IMPORTED_MODULE_9__/* .holds */ .v9)(unit, finding)) ?? ofFile[0];
}
/** An earlier finding's code may have left the hunks without leaving the file. */
async function showWindow(finding, { units, change }) {
    if (units.get(finding.path)?.some((unit) => (0,_units_js__WEBPACK_IMPORTED_MODULE_9__/* .holds */ .v9)(unit, finding)))
        return "";
    const lines = (0,_anchor_js__WEBPACK_IMPORTED_MODULE_4__/* .numberLines */ .z8)((await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .y)(change.after, finding.path)) ?? "");
    const window = lines.slice(Math.max(0, finding.start_line - 1 - WINDOW_LINES), finding.end_line + WINDOW_LINES);
    return (0,_guardrails_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .asData */ .F8)("file", [finding.path, ...window.map(({ number, text }) => `${number}| ${text}`)].join("\n"));
}


/***/ }),

/***/ 91536:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ evidenceFlaw)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85637);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91651);
/* harmony import */ var _syntax_regions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61405);
/* harmony import */ var _anchor_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58432);




/** The usual ways to open a comment, for a language that has no grammar here. */
const LINE_COMMENT = /(?:^|[ \t])(?:\/\/|\/\*|#|--|<!--).*/gm;
/**
 * Why a quotation cannot refute a finding, or null when it can. It must be real, and not merely a
 * comment that the change adds, or an author could talk any finding away.
 */
async function evidenceFlaw(evidence, paths, context) {
    const quoted = (0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(evidence)
        .map(_anchor_js__WEBPACK_IMPORTED_MODULE_2__/* .squeeze */ .r2)
        .filter((line) => /\w/.test(line));
    if (quoted.length === 0)
        return "holds no code";
    const files = await Promise.all(paths.map((path) => readQuotable(path, context)));
    const [written, trusted] = [files.flatMap((file) => file.written), files.flatMap((file) => file.trusted)];
    const isIn = (lines, line) => lines.some((candidate) => candidate.includes(line));
    const invented = quoted.find((line) => !isIn(written, line));
    if (invented)
        return `has the line ${JSON.stringify(invented)}, which is not in the code you were shown. Copy code exactly`;
    const holdsCode = (line) => isIn(trusted, line) || files.some(({ codeOf }) => /\w/.test(codeOf.get(line) ?? ""));
    return quoted.some(holdsCode) ? null : "is a comment that this change adds, and that refutes nothing. Quote code";
}
async function readQuotable(path, { change, files }) {
    const file = files.get(path);
    // A skipped file's hunks are not kept, so any of its comments may be new.
    const isSkipped = !file && change.files.some((each) => each.path === path);
    const text = await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .y)(change.after, path);
    const current = text === null ? (file ? (0,_anchor_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOn */ .Bo)(file, "new").flat() : []) : (0,_anchor_js__WEBPACK_IMPORTED_MODULE_2__/* .numberLines */ .z8)(text);
    const diff = file?.hunks.flatMap(({ lines }) => lines) ?? [];
    const added = new Set(diff.filter(({ kind }) => kind === "added").map(({ newLine }) => newLine));
    const removed = diff.filter(({ kind }) => kind === "removed").map((line) => (0,_anchor_js__WEBPACK_IMPORTED_MODULE_2__/* .squeeze */ .r2)(line.text));
    const source = current.map((line) => line.text).join("\n");
    const code = ((await (0,_syntax_regions_js__WEBPACK_IMPORTED_MODULE_1__/* .mask */ .dK)(path, source, ["comment"])) ?? source.replace(LINE_COMMENT, "")).split("\n");
    const pairs = current.map(({ number, text }, index) => [
        (0,_anchor_js__WEBPACK_IMPORTED_MODULE_2__/* .squeeze */ .r2)(text),
        (0,_anchor_js__WEBPACK_IMPORTED_MODULE_2__/* .squeeze */ .r2)(isSkipped || added.has(number) ? (code[index] ?? "") : text),
    ]);
    return {
        written: [...pairs.map(([line]) => line), ...removed],
        trusted: [...pairs.map(([, line]) => line), ...removed],
        codeOf: new Map(pairs),
    };
}


/***/ }),

/***/ 34269:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jx: () => (/* binding */ isStrike),
/* harmony export */   PV: () => (/* binding */ MAX_STRIKES),
/* harmony export */   YP: () => (/* binding */ standingOf),
/* harmony export */   Z5: () => (/* binding */ rulingKey),
/* harmony export */   dE: () => (/* binding */ strikesOn),
/* harmony export */   tG: () => (/* binding */ lastStanding)
/* harmony export */ });
/* harmony import */ var _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218);
/* harmony import */ var _kb_select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27297);
/* harmony import */ var _batches_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58597);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85966);




/** After this many refused or invalid answers, work is tried again only when it changes or someone asks. */
const MAX_STRIKES = 2;
function isStrike(kind) {
    return kind === "invalid" || kind === "truncated" || kind === "refused";
}
const keysByFile = new WeakMap();
/** What a ruling was made on. While the file's change and the team's exceptions stay the same, it holds. */
function rulingKey({ path }, context) {
    const units = context.units.get(path) ?? [];
    const key = keysByFile.get(units) ??
        (0,_common_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)([(0,_units_js__WEBPACK_IMPORTED_MODULE_3__/* .essenceOf */ .Wy)(context.files.get(path)?.hunks ?? []), exceptionsFor(path, context).map(_kb_select_js__WEBPACK_IMPORTED_MODULE_1__/* .renderEntry */ .Ft)]);
    keysByFile.set(units, key);
    return key;
}
function standingOf(finding, context) {
    // A file that is no longer reviewed cannot be ruled on again.
    const key = context.files.has(finding.path) ? rulingKey(finding, context) : null;
    const ruling = finding.rulings.findLast(({ on, verdict }) => verdict !== "unanswered" && (key === null || on === key));
    if (ruling && ruling.verdict !== "unanswered")
        return ruling.verdict;
    return isOpenToChallenge(finding, context) ? "unchallenged" : "confirmed";
}
/** The standing that the verdict goes by: an earlier ruling holds until a new one can be had. */
function lastStanding(finding, context) {
    const standing = standingOf(finding, context);
    if (standing !== "unchallenged")
        return standing;
    const isConfirmed = finding.source !== "reviewer" || finding.rulings.some(({ verdict }) => verdict === "confirmed");
    return isConfirmed ? "confirmed" : standing;
}
function strikesOn(finding, context) {
    const key = rulingKey(finding, context);
    return finding.rulings.filter(({ on, verdict }) => on === key && verdict === "unanswered").length;
}
/** A pattern is a fact unless the team has made an exception, and nothing excuses a secret. */
function isOpenToChallenge({ source, path }, context) {
    if (source !== "pattern")
        return source === "reviewer";
    return exceptionsFor(path, context).some((entry) => entry.source.layer !== "built-in");
}
function exceptionsFor(path, { units }) {
    return (0,_batches_js__WEBPACK_IMPORTED_MODULE_2__/* .knowledgeOf */ .a$)(units.get(path) ?? []).filter(({ kind }) => kind === "exception");
}


/***/ }),

/***/ 9349:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ codeTools)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85637);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91651);
/* harmony import */ var _syntax_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6125);




const RESULT_CHARACTERS = 8000;
const LINE_CHARACTERS = 300;
const READ_LINES = 200;
const MATCHES_SHOWN = 30;
const MENTIONS_READ = 500;
const FILES_PARSED = 12;
const DEFINITIONS_SHOWN = 3;
const DEFINITION_LINES = 60;
/** Read-only tools over `sources.tree`, as a task takes them. Each file that they show joins `sources.read`. */
function codeTools(sources, maxToolTurns) {
    return { tools: maxToolTurns > 0 ? [readFile(sources), search(sources), findDefinition(sources)] : [], maxToolTurns };
}
function readFile({ tree, read }) {
    const line = { type: "integer", minimum: 1 };
    return {
        name: "read_file",
        description: `Up to ${READ_LINES} lines of a file, as it is after the change.`,
        parameters: strictObject({ path: { type: "string" }, start_line: line, end_line: line }),
        async run(input) {
            const { path, start_line, end_line } = input;
            checkPath(path);
            if (end_line < start_line)
                throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`end_line is ${end_line}, before start_line ${start_line}.`);
            const text = await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .y)(tree, path);
            if (text === null)
                throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`There is no text file at ${JSON.stringify(path)}.`);
            const lines = (0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(text);
            if (start_line > lines.length) {
                throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`start_line is ${start_line}, and the file has ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(lines.length, "line")}.`);
            }
            read.add(path);
            return listLines(path, lines, (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_2__/* .range */ .y1)(start_line, Math.min(end_line, lines.length)), RESULT_CHARACTERS);
        },
    };
}
function search({ tree, read }) {
    return {
        name: "search",
        description: "The lines that hold a literal text, case included. `path` is a file or folder, or null for all.",
        parameters: strictObject({
            text: { type: "string", minLength: 3, maxLength: 200 },
            path: { type: ["string", "null"] },
        }),
        async run(input) {
            const { text, path } = input;
            if (/[\r\n\0]/.test(text))
                throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo("text must be part of one line.");
            if (path !== null)
                checkPath(path);
            if (path !== null && (await tree.list(path)).length === 0) {
                throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`There is no file or folder at ${JSON.stringify(path)}.`);
            }
            const matches = await tree.search([text], { paths: [path ?? ""], limit: MATCHES_SHOWN + 1 });
            const rest = matches.length > MATCHES_SHOWN ? "\nThere are more. Narrow the text or the path." : "";
            return matches.length > 0 ? listMatches(matches, read) + rest : "No line holds that text.";
        },
    };
}
function findDefinition({ tree, read }) {
    return {
        name: "find_definition",
        description: "The code of a function, type or constant, by its bare name.",
        parameters: strictObject({ name: { type: "string", maxLength: 200 } }),
        async run(input) {
            const { name } = input;
            if (!/^\w+$/.test(name))
                throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('name must be one bare identifier: "save", not "store.save()".');
            const mentions = await tree.search([name], { word: true, limit: MENTIONS_READ });
            const likely = mentions.filter(({ text }) => (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_2__/* .mayDefine */ .Ng)(text, name));
            const paths = [...new Set(likely.map(({ path }) => path))].slice(0, FILES_PARSED);
            const found = (await Promise.all(paths.map((path) => (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_2__/* .openSource */ .oD)(tree, path)))).flatMap((source) => source ? source.definitions.filter((each) => each.name === name).map((each) => ({ source, each })) : []);
            if (mentions.length === 0)
                return "No file holds that name.";
            if (found.length === 0) {
                return `No definition was recognised. The name stands here:\n${listMatches([...new Set([...likely, ...mentions])], read)}`;
            }
            const shown = found.slice(0, DEFINITIONS_SHOWN).map(({ source, each }) => {
                read.add(source.path);
                const numbers = (0,_syntax_source_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(source, each, Number.POSITIVE_INFINITY);
                return listLines(source.path, source.lines, numbers, RESULT_CHARACTERS / DEFINITIONS_SHOWN, DEFINITION_LINES);
            });
            const others = found.slice(DEFINITIONS_SHOWN, MATCHES_SHOWN);
            return [...shown, ...others.map(({ source, each }) => `Also at ${source.path}:${each.startLine}`)].join("\n");
        },
    };
}
function strictObject(properties) {
    return { type: "object", properties, required: Object.keys(properties), additionalProperties: false };
}
function checkPath(path) {
    if (/^$|^\/|(?:^|\/)\.\.?(?:\/|$)/.test(path)) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('path must start at the root of the repository, with no "." or "..", as in "src/app.ts".');
    }
}
/** Says where it stopped, so that a part is never taken for the whole. */
function listLines(path, lines, numbers, characters, most = READ_LINES) {
    const rows = [`${path} (${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(lines.length, "line")})`];
    let used = 0;
    for (const [index, number] of numbers.entries()) {
        const row = `${number}| ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .truncate */ .xv)(lines[number - 1] ?? "", LINE_CHARACTERS)}`;
        used += row.length + 1;
        if (index === most || used > characters)
            return [...rows, `Cut short. It goes on at line ${number}.`].join("\n");
        rows.push(row);
    }
    return rows.join("\n");
}
function listMatches(matches, read) {
    const shown = matches.slice(0, MATCHES_SHOWN);
    for (const { path } of shown)
        read.add(path);
    const width = Math.floor(RESULT_CHARACTERS / MATCHES_SHOWN);
    return shown.map(({ path, line, text }) => `${path}:${line}| ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .truncate */ .xv)(text.trim(), width)}`).join("\n");
}


/***/ }),

/***/ 3286:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cy: () => (/* binding */ findingRecordSchema),
/* harmony export */   Q3: () => (/* binding */ EMPTY_MEMORY),
/* harmony export */   S1: () => (/* binding */ readMemory),
/* harmony export */   TG: () => (/* binding */ FINDINGS),
/* harmony export */   qL: () => (/* binding */ appendMemory)
/* harmony export */ });
/* unused harmony exports UNITS, SUMMARIES, mergeFindings */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22494);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1893);



const findingRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** `fixed`: its code is gone, or was refuted after a change. `dropped`: it fell at its first ruling. */
    status: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["open", "fixed", "dismissed", "dropped"]),
    posted: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
    source: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["reviewer", "pattern", "secret", "check"]),
    path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    side: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV),
    start_line: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(),
    end_line: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(),
    quote: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Set when the change touched none of its lines. */
    on_context: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz(true).optional(),
    severity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC),
    category: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .CATEGORIES */ .R6),
    title: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    body: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    suggestion: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    rule: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    confidence: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    worth: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().nullable(),
    /** The id of the finding that it was merged into. */
    duplicate_of: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The challenger's word on each version of the file. `unanswered` counts towards giving up. */
    rulings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ on: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), verdict: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["confirmed", "uncertain", "refuted", "unanswered"]) })),
});
const unitRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    key: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Only `reviewed` is done. The others count towards giving up. */
    status: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["reviewed", "invalid", "truncated", "refused"]),
    overview: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    findings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
const summaryRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ key: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), summary: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
const FINDINGS = { name: "findings", version: 1, schema: findingRecordSchema };
const UNITS = { name: "units", version: 1, schema: unitRecordSchema };
const SUMMARIES = { name: "summaries", version: 1, schema: summaryRecordSchema };
const EMPTY_MEMORY = { findings: [], units: [], summaries: [] };
async function readMemory(snapshot, folder) {
    const [findings, units, summaries] = await Promise.all([
        new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(FINDINGS, folder).read(snapshot),
        new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(UNITS, folder).read(snapshot),
        new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(SUMMARIES, folder).read(snapshot),
    ]);
    return {
        memory: { findings: mergeFindings(findings.records), units: units.records, summaries: summaries.records },
        damage: [...findings.damage, ...units.damage, ...summaries.damage],
    };
}
/** The last line about a finding wins, but no run can undo that another posted it or paid for a ruling. */
function mergeFindings(lines) {
    const byId = new Map();
    for (const line of lines) {
        const earlier = byId.get(line.id);
        const unseen = earlier?.rulings.filter(({ on }) => !line.rulings.some((ruling) => ruling.on === on)) ?? [];
        byId.set(line.id, { ...line, posted: line.posted || !!earlier?.posted, rulings: [...unseen, ...line.rulings] });
    }
    return [...byId.values()];
}
function appendMemory(folder, additions) {
    return [
        (latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(FINDINGS, folder).append(latest, additions.findings),
        (latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(UNITS, folder).append(latest, additions.units),
        (latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(SUMMARIES, folder).append(latest, additions.summaries),
    ];
}


/***/ }),

/***/ 61405:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Zg: () => (/* binding */ REGION),
  dK: () => (/* binding */ mask),
  NV: () => (/* binding */ regionsOf)
});

// EXTERNAL MODULE: ./build/common/languages.js
var languages = __webpack_require__(93315);
;// CONCATENATED MODULE: ./build/syntax/lexers.js
/** Finds the comments (group `comment`) and strings (any other match) of a language that has no grammar. */
function lexer(comments, strings) {
    const either = (patterns) => patterns.map(({ source }) => source).join("|");
    return new RegExp(`(?<comment>${either(comments)})|${either(strings)}`, "g");
}
// A string that is left open runs to the end of its line or file, so that no text is searched twice.
const DOUBLE_QUOTED = /"(?:[^"\\\n]|\\.)*"?/;
const SINGLE_QUOTED = /(?<!\w)'[^'\n]*'/;
const TRIPLE_QUOTED = /"""[\s\S]*?(?:"""|$)/;
const BLOCK_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)/;
const slashes = lexer([/\/\/.*/, BLOCK_COMMENT], [TRIPLE_QUOTED, DOUBLE_QUOTED, SINGLE_QUOTED]);
const hashes = lexer([/(?<!\S)#.*/], [DOUBLE_QUOTED, SINGLE_QUOTED]);
const LEXERS = {
    sql: lexer([/--.*/, BLOCK_COMMENT], [/'[^']*'?/, DOUBLE_QUOTED]),
    dockerfile: hashes,
    workflow: hashes,
    yaml: hashes,
    toml: hashes,
    terraform: hashes,
    powershell: hashes,
    elixir: hashes,
    kotlin: slashes,
    swift: slashes,
    scala: slashes,
    dart: slashes,
};

// EXTERNAL MODULE: ./build/syntax/parse.js
var parse = __webpack_require__(19565);
;// CONCATENATED MODULE: ./build/syntax/regions.js



/** Bit flags. A string's opening quote is both code and string. */
const REGION = { code: 1, string: 2, comment: 4 };
const COMMENTS = ["comment", "line_comment", "block_comment", "html_comment"];
const QUOTED = `string template_string template_literal_type regex string_literal raw_string_literal raw_string
  interpreted_string_literal verbatim_string_literal interpolated_string_expression encapsed_string ansi_c_string
  char_literal character_literal rune_literal`.split(/\s+/);
/** Text with no quote of its own. The pieces of a string are here too, as a broken parse may leave only them. */
const UNQUOTED = "heredoc_body nowdoc_body jsx_text string_content string_fragment".split(" ");
const INTERPOLATIONS = "template_substitution interpolation command_substitution expansion simple_expansion".split(" ");
/** The `REGION` of each character of a file or a fragment of one. Null when the language cannot be read. */
async function regionsOf(path, text) {
    const language = (0,languages/* languageOf */.eX)(path);
    const lexer = language && LEXERS[language];
    if (lexer)
        return lex(text, lexer, language === "workflow");
    // Without its opening tag, a fragment of PHP would be read as HTML.
    const prefix = language === "php" && !text.includes("<?") ? "<?php " : "";
    const source = prefix + text;
    return (0,parse/* readTree */.Z)(path, source, (root, { name }) => {
        const regions = paint(root, source);
        if (root.hasError && name !== "bash")
            markCutComments(regions, source);
        return regions.subarray(prefix.length);
    });
}
/** The text with spaces in place of its comments and strings, or only those named. Lines and columns stay. */
async function mask(path, text, hidden = ["comment", "string"]) {
    const regions = await regionsOf(path, text);
    const flags = hidden.reduce((all, region) => all | REGION[region], 0);
    return regions && text.replace(/[^\r\n]/g, (character, at) => ((regions[at] ?? 0) & flags ? " " : character));
}
/** Outer nodes come first, so an interpolation paints over its string. */
function paint(root, text) {
    const regions = new Uint8Array(text.length).fill(REGION.code);
    for (const node of (0,parse/* nodesOfType */.x)(root, [...COMMENTS, ...QUOTED, ...UNQUOTED, ...INTERPOLATIONS])) {
        const { type, startIndex, endIndex } = node;
        if (COMMENTS.includes(type))
            regions.fill(REGION.comment, startIndex, endIndex);
        else if (QUOTED.includes(type))
            markString(regions, text, startIndex, endIndex);
        else
            regions.fill(UNQUOTED.includes(type) ? REGION.string : REGION.code, startIndex, endIndex);
    }
    return regions;
}
function lex(text, lexer, hasExpressions) {
    const regions = new Uint8Array(text.length).fill(REGION.code);
    for (const { 0: token, index, groups } of text.matchAll(lexer)) {
        if (groups?.comment) {
            regions.fill(REGION.comment, index, index + token.length);
            continue;
        }
        markString(regions, text, index, index + token.length);
        for (const expression of hasExpressions ? token.matchAll(/\$\{\{[^{}]*\}\}/g) : []) {
            regions.fill(REGION.code, index + expression.index, index + expression.index + expression[0].length);
        }
    }
    return regions;
}
function markString(regions, text, start, end) {
    // The opening includes a prefix, as in f"…", r#"…"# or $@"…".
    const opening = Math.max(0, text.slice(start, Math.min(end, start + 6)).search(/["'`/]/)) + 1;
    regions.fill(REGION.string, start, end).fill(REGION.code | REGION.string, start, start + opening);
}
/** A hunk can start or end inside a block comment. Its lines still show what they are by their leading star. */
function markCutComments(regions, text) {
    for (const { 0: line, index } of text.matchAll(/^[ \t]*(?:\* |\/\*)(?:(?!\*\/).)*/gm)) {
        regions.fill(REGION.comment, index, index + line.length);
    }
}


/***/ })

};
