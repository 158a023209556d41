export const id = 777;
export const ids = [777];
export const modules = {

/***/ 93927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ openNotebook),
/* harmony export */   w: () => (/* binding */ NO_NOTEBOOK)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693);
/* harmony import */ var _state_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1893);
/* harmony import */ var _state_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80138);
/* harmony import */ var _state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3286);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59165);
/* harmony import */ var _run_record_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32306);







const NO_NOTEBOOK = { memory: _state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY_MEMORY */ .Q3, notices: [], save: async () => null };
/** State that cannot be read costs a fuller review, and never the review itself. */
async function openNotebook(host, store, subject) {
    const folder = (0,_state_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .subjectFolder */ .XW)(subject, (0,_options_js__WEBPACK_IMPORTED_MODULE_5__/* .scopeOf */ .Od)(host.options));
    let [memory, notices] = [_state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .EMPTY_MEMORY */ .Q3, []];
    try {
        ({ memory, damage: notices } = await (0,_state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .readMemory */ .S1)(await store.snapshot(), folder));
    }
    catch (error) {
        if (error instanceof _state_journal_js__WEBPACK_IMPORTED_MODULE_2__/* .NewerFormatError */ .bP)
            return { ...NO_NOTEBOOK, notices: [`State was not used. ${error.message}`] };
        notices = [`State could not be read, so everything was reviewed afresh. ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`];
    }
    const before = new Map(memory.findings.map((finding) => [finding.id, finding]));
    const save = (bench, outcome, escalations = null) => {
        const changed = outcome.memory.findings.filter((finding) => !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(finding, before.get(finding.id)));
        const fates = changed.flatMap((finding) => fatesOf(finding, before.get(finding.id), outcome));
        return (0,_run_record_js__WEBPACK_IMPORTED_MODULE_6__/* .saveRun */ .B)(host, store, bench, {
            command: "review",
            subject,
            commit: outcome.review.head,
            decisions: [
                ...outcome.decisions,
                ...fates,
                { type: "verdict", verdict: outcome.review.verdict, reason: outcome.review.reason },
            ],
            updates: (0,_state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .appendMemory */ .qL)(folder, { ...outcome.memory, findings: changed }),
            metrics: { ...measureReview(bench, outcome, fates), escalations },
        });
    };
    return { memory, notices, save };
}
/** What became of a finding in this run, for the decision log. */
function fatesOf(now, before, { review }) {
    const fate = (outcome, reason) => ({ type: "outcome", finding: now.id, outcome, reason });
    const dropped = review.dropped.find(({ id }) => id === now.id);
    if (dropped)
        return [fate(dropped.outcome, dropped.reason)];
    const fates = now.posted && !before?.posted ? [fate("posted", "It was posted as an inline comment.")] : [];
    if (now.status === before?.status)
        return fates;
    if (now.status === "dismissed")
        fates.push(fate("dismissed", "Someone with write access resolved its thread."));
    if (now.status === "fixed") {
        const wasRefuted = now.rulings.at(-1)?.verdict === "refuted";
        fates.push(fate("fixed", wasRefuted ? "The challenger refuted it after a change." : "Its code is gone."));
    }
    if (now.status === "open" && before)
        fates.push(fate("reopened", "It stands again."));
    if (now.status === "open" && !before && !now.posted)
        fates.push(fate("listed", "It was reported with no inline comment."));
    return fates;
}
function measureReview(bench, { review, work, decisions }, fates) {
    const files = (state) => review.coverage.filter((file) => file.state === state).length;
    const ended = (outcome) => fates.filter((fate) => fate.outcome === outcome).length;
    const known = new Set(bench.knowledge.map(({ id }) => id));
    const cited = decisions.flatMap(({ rule }) => (typeof rule === "string" && known.has(rule) ? [rule] : []));
    return {
        verdict: review.verdict,
        complete: review.complete,
        failures: work.failures,
        files: { reviewed: files("reviewed"), skipped: files("skipped"), failed: files("failed") },
        units: { total: work.units, reused: work.reused },
        findings: {
            proposed: work.proposed,
            invalid: bench.runner?.meter.roles.reviewer?.invalid ?? { syntax: 0, schema: 0, meaning: 0 },
            refuted: ended("refuted"),
            suppressed: ended("suppressed"),
            duplicate: ended("duplicate"),
            posted: ended("posted"),
            fixed: ended("fixed"),
            dismissed: ended("dismissed"),
            open: review.findings.length,
        },
        knowledge: (0,_run_record_js__WEBPACK_IMPORTED_MODULE_6__/* .knowledgeMetrics */ .a)(bench, work.shown, cited),
    };
}


/***/ }),

/***/ 72544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ reviewPull)
});

// EXTERNAL MODULE: ./build/github/discussion.js + 1 modules
var github_discussion = __webpack_require__(19845);
// EXTERNAL MODULE: ./build/review/pipeline.js + 12 modules
var pipeline = __webpack_require__(73923);
// EXTERNAL MODULE: ./build/state/branch-store.js + 1 modules
var branch_store = __webpack_require__(46340);
// EXTERNAL MODULE: ./build/commands/options.js
var options = __webpack_require__(59165);
// EXTERNAL MODULE: ./build/commands/pull-source.js
var pull_source = __webpack_require__(65252);
// EXTERNAL MODULE: ./build/commands/workbench.js + 17 modules
var workbench = __webpack_require__(74520);
// EXTERNAL MODULE: ./build/commands/review/escalation.js
var escalation = __webpack_require__(25927);
// EXTERNAL MODULE: ./build/commands/review/notebook.js
var notebook = __webpack_require__(93927);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/github/errors.js
var github_errors = __webpack_require__(47307);
// EXTERNAL MODULE: ./build/github/pulls.js
var pulls = __webpack_require__(49922);
// EXTERNAL MODULE: ./build/render/summary.js
var summary = __webpack_require__(44453);
// EXTERNAL MODULE: ./build/review/escalations.js
var review_escalations = __webpack_require__(28915);
// EXTERNAL MODULE: ./build/diff/hunks.js
var hunks = __webpack_require__(56191);
// EXTERNAL MODULE: ./build/github/reviews.js
var reviews = __webpack_require__(4299);
// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/render/wording.js
var wording = __webpack_require__(56809);
;// CONCATENATED MODULE: ./build/render/comment.js


/** A finding as an inline comment. Its title and body have already been through the gate. */
function renderComment(finding) {
    const { severity, title, body, suggestion } = finding;
    return [
        `**${wording/* SEVERITY_LABELS */.Gs[severity]}:** ${title}`,
        body,
        suggestion !== null && (0,common_escape/* codeBlock */.DV)(suggestion.replace(/\r?\n$/, ""), "suggestion"),
        `<sub>${(0,wording/* detailsOf */.cz)(finding).join(" · ")}</sub>`,
    ]
        .filter(Boolean)
        .join("\n\n");
}

// EXTERNAL MODULE: ./build/render/marker.js
var marker = __webpack_require__(90259);
;// CONCATENATED MODULE: ./build/commands/review/inline.js






/** Posts findings as one review, and marks the records of those that GitHub took. */
async function postFindings(github, { number, commit, isHead, scope }, findings, records) {
    if (findings.length === 0)
        return;
    const patches = isHead ? await (0,pulls/* getPatches */.NN)(github, number) : new Map();
    const comments = new Map();
    for (const finding of findings) {
        const patch = patches.get(finding.path);
        const placed = patch ? fitToPatch(finding, (0,hunks/* parseHunks */.FS)(patch)) : finding;
        const record = records.find(({ id }) => id === finding.id);
        if (!placed || !record)
            continue;
        const body = `${renderComment(placed)}\n\n${(0,marker/* marker */.xL)("finding", scope, { ...record, suggestion: null })}`;
        comments.set({ path: placed.path, side: placed.side, startLine: placed.start_line, endLine: placed.end_line, body }, record);
    }
    const body = `Precedent found ${(0,wording/* countFindings */.Gt)([...comments.values()])}.`;
    await (0,reviews/* postReview */.X)(github, number, { commit, body, comments: [...comments.keys()] }, (batch) => {
        for (const [comment, record] of comments)
            record.posted ||= batch.includes(comment);
    });
}
/** GitHub's hunks can differ from git's, and only they take comments. A narrowed range loses its suggestion. */
function fitToPatch(finding, hunks) {
    const { side, start_line, end_line } = finding;
    for (const { lines } of hunks) {
        const numbers = lines.flatMap((line) => line[`${side}Line`] ?? []).filter((n) => n >= start_line && n <= end_line);
        const [first, last] = [numbers[0], numbers.at(-1)];
        if (first === undefined || last === undefined)
            continue;
        const isWhole = first === start_line && last === end_line;
        return isWhole ? finding : { ...finding, start_line: first, end_line: last, suggestion: null };
    }
    return null;
}

// EXTERNAL MODULE: ./build/commands/review/summary-comment.js
var summary_comment = __webpack_require__(17460);
// EXTERNAL MODULE: ./build/github/comments.js
var comments = __webpack_require__(5274);
// EXTERNAL MODULE: ./build/state/review-memory.js
var review_memory = __webpack_require__(3286);
;// CONCATENATED MODULE: ./build/commands/review/sweep.js





/**
 * GitHub has no way to post only if absent, so two runs that finish together can say the same thing.
 * Whichever posts last sees both, and takes back all but the first, unless someone has answered it.
 */
async function sweepRepeats(github, { number, scope }) {
    const discussion = await (0,github_discussion/* readDiscussion */.vn)(github, number);
    for (const { comment } of (0,summary_comment/* ownSummaries */.pi)(discussion, scope).slice(1))
        await (0,comments/* deleteComment */.Tu)(github, comment.id);
    const said = new Set();
    for (const { comments: [first, ...replies], } of discussion.threads) {
        const finding = (0,marker/* readMarker */.t7)(first, "finding", scope, review_memory/* findingRecordSchema */.Cy);
        if (!first || !finding)
            continue;
        if (said.has(finding.id) && replies.length === 0)
            await (0,comments/* deleteReviewComment */.jw)(github, first.id);
        said.add(finding.id);
    }
}

// EXTERNAL MODULE: ./build/commands/review/threads.js
var review_threads = __webpack_require__(89849);
;// CONCATENATED MODULE: ./build/commands/review/publish.js











const READ_ONLY_BY_DESIGN = "GitHub gives the runs that a fork or Dependabot starts a read-only token and none of the repository's secrets. " +
    "For a full review, someone with write access can comment: /precedent review";
/** Comments go first and the summary last: the state records what was posted, and the summary what was not saved. */
async function publish(publication) {
    const { host, github, pull, scope, bench, outcome } = publication;
    const { review, memory } = outcome;
    const commented = () => new Set(memory.findings.filter(({ posted }) => posted).map(({ id }) => id));
    const attempt = attempter(publication);
    const present = host.options["dry-run"]
        ? null
        : await attempt("The review was not posted.", () => lookAgain(publication), "vital");
    if (!present) {
        await save(publication, null);
        return { review, commented: commented() };
    }
    const { discussion, isHead } = present;
    const threads = (0,review_threads/* ownThreads */._u)(discussion, scope);
    for (const finding of memory.findings)
        finding.posted ||= threads.has(finding.id);
    const posted = commented();
    const unposted = review.findings.filter(({ id, inline }) => inline && !posted.has(id));
    const posting = { number: pull.number, commit: pull.head.sha, isHead, scope };
    await attempt("Inline comments were not posted.", () => postFindings(github, posting, unposted, memory.findings), "vital");
    if (isHead)
        await attempt("Threads were not updated.", () => (0,review_threads/* syncThreads */.$4)(github, memory.findings, threads));
    (0,review_escalations/* escalateLate */.ZE)(review, (0,escalation/* stickyOf */.fQ)(present.escalations));
    const escalations = (0,escalation/* track */.u4)(review.escalations, present.escalations, discussion);
    const changes = (0,escalation/* compareEscalations */.mL)((0,summary_comment/* ownSummaries */.pi)(discussion, scope)[0]?.data.escalations ?? [], escalations);
    outcome.decisions.push(...changes.decisions);
    const { owners } = bench.contract.review.settings;
    const unasked = await attempt("The escalation was not announced.", () => (0,escalation/* announce */.iP)(github, present, escalations, owners));
    if (unasked?.length)
        review.notices.push(`GitHub would not request a review from ${unasked.join(", ")}.`);
    await save(publication, changes.counts);
    const text = await bench.gate.redact((0,summary/* renderSummary */.B)(review, { webUrl: github.webUrl, commented: commented() }));
    const data = { head: pull.head.sha, escalations };
    await attempt("The summary was not posted.", () => (0,summary_comment/* upsertSummary */.AG)(github, posting, discussion, text, data), "vital");
    const hasPosted = unposted.length > 0 || (0,summary_comment/* ownSummaries */.pi)(discussion, scope).length !== 1;
    if (hasPosted)
        await attempt("Repeated comments were not looked for.", () => sweepRepeats(github, posting));
    return { review, commented: commented() };
}
/** Null when there is no one left to tell: it was closed, or a later commit already has its review. */
async function lookAgain({ github, pull: read, scope, outcome: { review } }) {
    const [pull, discussion] = await Promise.all([(0,pulls/* getPull */.Cs)(github, read.number), (0,github_discussion/* readDiscussion */.vn)(github, read.number)]);
    const isHead = pull.head.sha === read.head.sha;
    const isOvertaken = !isHead && (0,summary_comment/* ownSummaries */.pi)(discussion, scope)[0]?.data.head === pull.head.sha;
    if (pull.state !== "open" || isOvertaken) {
        review.notices.push(`Nothing was posted, as ${isOvertaken ? "a later commit has been reviewed" : `the pull request is ${pull.state}`}.`);
        return null;
    }
    if (!isHead)
        review.notices.push(`This is a review of ${read.head.sha.slice(0, 7)}. Later commits are not covered.`);
    const scene = { pull, discussion, scope };
    return { ...scene, isHead, escalations: await (0,escalation/* recallEscalations */.ep)(github, scene) };
}
async function save({ notebook, bench, outcome }, counts) {
    const unsaved = await notebook.save(bench, outcome, counts);
    if (unsaved)
        outcome.review.notices.push(unsaved);
}
/** Runs steps whose failure goes into the review and is not thrown, so that what was paid for is still saved. */
function attempter({ host: { signal }, pull, outcome: { review } }) {
    let isReadOnly = false;
    return async (what, step, weight) => {
        if (isReadOnly)
            return null;
        try {
            signal.throwIfAborted();
            return await step();
        }
        catch (error) {
            const message = `${what} ${(0,errors/* describeError */.Uc)(error)}`;
            if (signal.aborted)
                review.failure ??= "The run was cancelled.";
            else if (!(error instanceof github_errors/* GitHubError */.y_))
                review.failure ??= message;
            else if (error.missingPermission === "pull-requests: write") {
                // This is how forks run, so it is a notice and never a failure.
                isReadOnly = true;
                if (pull.fromFork || pull.author === "dependabot[bot]")
                    review.notices.push(READ_ONLY_BY_DESIGN);
                review.notices.push(`Nothing was posted. ${error.message}`);
            }
            else {
                review.notices.push(message);
                if (weight === "vital")
                    review.failure ??= message;
            }
            return null;
        }
    };
}

;// CONCATENATED MODULE: ./build/commands/review/pull.js










/** Reviews a pull request in the light of all that was said on it before, then posts and stores the result. */
async function reviewPull(host, { github, lasting }, pull, { retry, withSource = pull_source/* withPullSource */.T } = {}) {
    const scope = (0,options/* scopeOf */.Od)(host.options);
    const history = Promise.all([
        (0,notebook/* openNotebook */.A)(host, (0,branch_store/* branchStore */.q)(lasting, host.options["state-branch"]), { pull: pull.number }),
        (0,github_discussion/* readDiscussion */.vn)(github, pull.number),
    ]);
    // It is read while git fetches. A failure surfaces where it is awaited.
    history.catch(() => { });
    return withSource(host, github, pull, async ({ change, rules }) => {
        const bench = await (0,workbench/* openWorkbench */.e)(host, rules, change.files.map(({ path }) => path), github);
        const [notebook, discussion] = await history;
        const { findings, dismissed } = await (0,review_threads/* recallFindings */.ml)(github, notebook.memory.findings, (0,review_threads/* ownThreads */._u)(discussion, scope));
        const escalations = await (0,escalation/* recallEscalations */.ep)(github, { pull, discussion, scope });
        const outcome = await (0,pipeline/* reviewChange */.r)(change, bench, {
            memory: { ...notebook.memory, findings },
            dismissed,
            escalations: (0,escalation/* stickyOf */.fQ)(escalations),
            signedOff: new Set(escalations.filter(({ ended }) => ended).map(({ key }) => key)),
            retry,
            progress: host.log.progress,
        });
        outcome.review.notices.push(...notebook.notices);
        return publish({ host, github, pull, scope, bench, notebook, outcome });
    });
}


/***/ }),

/***/ 4299:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ postReview)
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463);
/* harmony import */ var _discussion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19845);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47307);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15892);




/** Larger reviews tend to end in a 502. */
const MAX_COMMENTS = 30;
const BAD_COMMENT = /could not be resolved|part of the diff|same hunk|diff.hunk|is too large|too long|is invalid/i;
/** GitHub sometimes leaves out the cause, which is then most likely an anchor. */
const NO_CAUSE = /^(unprocessable entity|validation failed)$/i;
/**
 * Posts the comments as one review, or as several when they are many or GitHub refuses some: it then refuses the
 * whole review without naming the culprit. The body goes with the first review. No comments, no review.
 */
async function postReview(github, number, { commit, body, comments }, onPosted = () => { }) {
    const rejected = [];
    let unsaid = body;
    const post = async (batch) => {
        try {
            await submitPastPending(github, number, { commit, body: unsaid, comments: batch });
            unsaid = "";
            onPosted(batch);
        }
        catch (error) {
            if (![BAD_COMMENT, NO_CAUSE].some((reason) => (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .vu)(error, 422, reason)))
                throw error;
            if (batch.length === 1) {
                rejected.push(...batch);
                return;
            }
            const middle = Math.ceil(batch.length / 2);
            await post(batch.slice(0, middle));
            await post(batch.slice(middle));
        }
    };
    for (let at = 0; at < comments.length; at += MAX_COMMENTS)
        await post(comments.slice(at, at + MAX_COMMENTS));
    return { rejected };
}
async function submitPastPending(github, number, review) {
    try {
        await submitOnce(github, number, review);
    }
    catch (error) {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .vu)(error, 422, /one pending review/i))
            throw error;
        await discardPending(github, number, error);
        await submitOnce(github, number, review);
    }
}
async function submitOnce(github, number, { commit, body, comments }) {
    let missing = comments;
    await (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .outlastOutage */ .O0)(github.wait, () => github.api.pulls.createReview({
        ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github),
        pull_number: number,
        commit_id: commit,
        event: "COMMENT",
        body,
        comments: missing.map((comment) => ({ path: comment.path, body: comment.body, ...anchorOf(comment) })),
    }), async () => {
        const posted = (await (0,_discussion_js__WEBPACK_IMPORTED_MODULE_1__/* .readDiscussion */ .vn)(github, number)).threads.flatMap((thread) => thread.comments);
        missing = missing.filter((comment) => !(0,_discussion_js__WEBPACK_IMPORTED_MODULE_1__/* .findOwn */ .gq)(posted, comment.body));
        return missing.length === 0 ? posted : undefined;
    });
}
/** GitHub shows a token no pending review but its own. A bot's is a leftover; a person's is their unsent work. */
async function discardPending(github, number, refusal) {
    const pull = { ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), pull_number: number };
    const reviews = await github.api.paginate(github.api.pulls.listReviews, { ...pull, per_page: 100 });
    const pending = reviews.find(({ state }) => state === "PENDING");
    if (!pending)
        return;
    if (pending.user?.type !== "Bot") {
        const message = `The token belongs to ${pending.user?.login}, who has an unsent review on #${number}, and GitHub allows only ` +
            "one. Submit or discard that review, then run again.";
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GitHubError */ .y_(message, refusal);
    }
    await (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessMissing */ .F2)(github.api.pulls.deletePendingReview({ ...pull, review_id: Number(pending.id) }));
}
function anchorOf({ side, startLine, endLine }) {
    const column = side === "new" ? "RIGHT" : "LEFT";
    return { line: endLine, side: column, ...(startLine !== endLine && { start_line: startLine, start_side: column }) };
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

/***/ 41772:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ renderSarif)
/* harmony export */ });
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789);
/* harmony import */ var _common_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35024);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77199);



const LEVELS = { error: "error", warning: "warning", suggestion: "note" };
function renderSarif(review) {
    const rules = new Map(review.findings.map((finding) => [ruleIdOf(finding), describeRule(finding)]));
    const unfinished = review.coverage.filter(({ state }) => state === "failed");
    const messages = [...review.notices, ...unfinished.map(({ path, reason }) => `${path}: ${reason}`)];
    const run = {
        tool: { driver: { name: "Precedent", semanticVersion: _common_version_js__WEBPACK_IMPORTED_MODULE_0__/* .VERSION */ .x, rules: [...rules.values()] } },
        invocations: [
            {
                executionSuccessful: review.complete && review.failure === null,
                toolExecutionNotifications: messages.map((text) => ({ level: "warning", message: { text: (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forSarif */ .zR)(text) } })),
            },
        ],
        results: review.findings.map(toResult),
        properties: { verdict: review.verdict },
    };
    const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .renderJson */ .h)(log);
}
function ruleIdOf({ rule, source, category }) {
    if (rule === null)
        return source === "secret" ? "secret" : category;
    return /^\d+$/.test(rule) ? `principle-${rule}` : rule;
}
function describeRule(finding) {
    const id = ruleIdOf(finding);
    return {
        id,
        shortDescription: { text: finding.source === "pattern" ? (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forSarif */ .zR)(finding.title) : `Precedent: ${id}` },
    };
}
function toResult(finding) {
    const { id, path, side, start_line, end_line, quote, severity, category, title, body, suggestion } = finding;
    const artifactLocation = { uri: path.split("/").map(encodeURIComponent).join("/") };
    const range = { startLine: start_line, endLine: end_line };
    // SARIF locates results in the new file, where removed lines have no place.
    const region = side === "new" ? { ...range, snippet: { text: quote } } : { startLine: 1 };
    const removal = side === "old" ? `\n\nThis concerns the removed lines ${start_line}-${end_line}.` : "";
    // A region stops short of its last line break.
    const replacement = { deletedRegion: range, insertedContent: { text: suggestion?.replace(/\r?\n$/, "") } };
    return {
        ruleId: ruleIdOf(finding),
        level: LEVELS[severity],
        message: { text: (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forSarif */ .zR)(`${title}\n\n${body}${removal}`) },
        locations: [{ physicalLocation: { artifactLocation, region } }],
        partialFingerprints: { "precedent/v1": id },
        ...(suggestion !== null && { fixes: [{ artifactChanges: [{ artifactLocation, replacements: [replacement] }] }] }),
        properties: { category },
    };
}


/***/ }),

/***/ 44453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ renderSummary),
/* harmony export */   U: () => (/* binding */ fit)
/* harmony export */ });
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85637);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56809);



const STATE_ORDER = ["failed", "skipped", "reviewed"];
const NOTE_CHARACTERS = 500;
function renderSummary(review, options = {}) {
    const { characters = 44_000 } = options;
    const more = (rest) => `and ${rest} more, in the result file`;
    const issues = review.findings.map((finding) => renderIssue(finding, review, options));
    const nothing = review.complete ? "None found." : "None found in what could be checked.";
    const notes = (texts, prefix, share) => fit(texts.map((text) => `${prefix}${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)((0,_common_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(text, NOTE_CHARACTERS))}`), characters * share, (rest) => `${prefix}${more(rest)}`);
    return [
        "## Precedent review",
        "### Summary",
        // Markdown that is cut short may no longer be safe.
        (review.summary.length <= characters * 0.1 && review.summary) || `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .countFiles */ .Dc)(review)}.`,
        "### Issues",
        fit(issues, characters * 0.5, (rest) => `- ${more(rest)}`) || nothing,
        "### Verdict",
        `**${review.verdict}**: ${review.reason}`,
        notes(review.escalations.map(({ reason }) => reason), "- ", 0.05),
        review.notices.length > 0 && `> [!NOTE]\n${notes(review.notices, "> - ", 0.12)}`,
        renderCoverage(review, characters * 0.2),
    ]
        .filter(Boolean)
        .join("\n\n");
}
function renderIssue(finding, review, { webUrl, commented }) {
    const { id, path, side, start_line, end_line, severity, title, body, suggestion } = finding;
    const commit = side === "new" ? review.head : review.base;
    const place = (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forTerminal */ .Qf)((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(finding)));
    const file = path.split("/").map(encodeURIComponent).join("/").replaceAll("(", "%28").replaceAll(")", "%29");
    const link = webUrl && commit ? `[${place}](${webUrl}/blob/${commit}/${file}#L${start_line}-L${end_line})` : place;
    const headline = `- **${_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITY_LABELS */ .Gs[severity]}** in ${link}: ${title}`;
    if (commented?.has(id))
        return headline;
    // Indenting would move the tab stops, and with them what counts as code.
    const text = body.replace(/(?<=^|\t)([^\t\n]*)\t/gm, (_, before) => before + " ".repeat(4 - (before.length % 4)));
    const explanation = suggestion === null ? text : `${text}\n\nSuggested code:\n\n${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(suggestion)}`;
    return `${headline}\n\n${explanation.replace(/^(?=.)/gm, "  ")}\n`;
}
function renderCoverage(review, characters) {
    if (review.coverage.length === 0)
        return "";
    const rows = STATE_ORDER.flatMap((state) => review.coverage.filter((file) => file.state === state)).map(({ path, state, reason }) => `| ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .tableCell */ .xR)((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forTerminal */ .Qf)(path)))} | ${state} | ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .tableCell */ .xR)((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(reason ?? ""))} |`);
    const hasFailures = review.coverage.some(({ state }) => state === "failed");
    return [
        `<details${hasFailures ? " open" : ""}><summary>${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .countFiles */ .Dc)(review)}${review.head ? `, at ${review.head.slice(0, 7)}` : ""}</summary>`,
        `| File | State | Note |\n|---|---|---|\n${fit(rows, characters, (rest) => `| and ${rest} more, in the result file | | |`)}`,
        "</details>",
    ].join("\n\n");
}
/** As many rows as fit, and then one that says how many did not. */
function fit(rows, characters, more) {
    let used = 0;
    const shown = rows.filter((row) => {
        used += row.length + 1;
        return used <= characters;
    });
    return [...shown, ...(shown.length < rows.length ? [more(rows.length - shown.length)] : [])].join("\n").trimEnd();
}


/***/ }),

/***/ 56809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Dc: () => (/* binding */ countFiles),
/* harmony export */   Gs: () => (/* binding */ SEVERITY_LABELS),
/* harmony export */   Gt: () => (/* binding */ countFindings),
/* harmony export */   P9: () => (/* binding */ describeCost),
/* harmony export */   P_: () => (/* binding */ describeUsage),
/* harmony export */   S$: () => (/* binding */ countDropped),
/* harmony export */   cz: () => (/* binding */ detailsOf),
/* harmony export */   l7: () => (/* binding */ describeGate)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85637);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22494);


const SEVERITY_LABELS = {
    error: "Error",
    warning: "Warning",
    suggestion: "Suggestion",
};
function placeOf({ path, side, start_line, end_line }) {
    return `${path}:${start_line}${end_line > start_line ? `-${end_line}` : ""}${side === "old" ? " (removed)" : ""}`;
}
/** The small print under a finding. */
function detailsOf({ category, rule, ruling, id }) {
    const cited = rule === null ? [] : [/^\d+$/.test(rule) ? `principle ${rule}` : `rule ${rule}`];
    const doubt = { confirmed: [], uncertain: ["not confirmed"], unchallenged: ["not double-checked"] }[ruling];
    return [category, ...cited, ...doubt, id];
}
/** Such as "1 error, 2 suggestions". */
function countFindings(findings) {
    return countEach(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC, findings.map(({ severity }) => severity), _common_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS);
}
/** Such as "5 files: 4 reviewed, 1 skipped". */
function countFiles({ coverage }) {
    const states = countEach(["reviewed", "skipped", "failed"], coverage.map(({ state }) => state), (n, state) => `${n} ${state}`);
    return coverage.length === 0 ? "No files changed" : `${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(coverage.length, "file")}: ${states}`;
}
/** Why `fail-on` was met, which the verdict alone does not say. */
function describeGate({ complete, findings, reason }, failOn) {
    return `fail-on is ${failOn}. ${complete ? `Found ${countFindings(findings)}.` : reason}`;
}
function countDropped({ dropped }) {
    const outcomes = dropped.map(({ outcome }) => outcome);
    const counts = countEach(["refuted", "suppressed", "duplicate"], outcomes, (n, outcome) => `${n} ${outcome}`);
    return counts && `Left out: ${counts}`;
}
function describeUsage({ usage: { calls, input_tokens, output_tokens, cost_usd }, }) {
    if (calls === 0)
        return "No model calls";
    const tokens = input_tokens === null || output_tokens === null ? "tokens unknown" : (0,_common_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(input_tokens + output_tokens, "token");
    const cost = cost_usd === null ? "cost unknown" : describeCost(cost_usd);
    return `${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(calls, "model call")}, ${tokens}, ${cost}`;
}
function describeCost(usd) {
    return `$${usd.toFixed(usd < 0.1 ? 4 : 2)}`;
}
function countEach(kinds, values, say) {
    const counts = kinds.map((kind) => [values.filter((value) => value === kind).length, kind]);
    return counts.flatMap(([count, kind]) => (count > 0 ? [say(count, kind)] : [])).join(", ");
}


/***/ }),

/***/ 31601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91651);
/* harmony import */ var _anchor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58432);


/** Where the code of each earlier finding stands now, by id. A finding whose code is gone has no place. */
async function locate(known, context) {
    const twins = new Map();
    for (const finding of known) {
        const key = JSON.stringify([finding.path, finding.side, (0,_anchor_js__WEBPACK_IMPORTED_MODULE_1__/* .squeeze */ .r2)(finding.quote), finding.category, finding.source]);
        twins.set(key, [finding, ...(twins.get(key) ?? [])]);
    }
    const places = new Map();
    for (const group of twins.values()) {
        const free = await candidates(group.find(({ on_context }) => on_context) ?? group[0], context);
        const hasEnded = ({ status }) => status === "fixed" || status === "dropped";
        const [live, ended] = [group.filter((each) => !hasEnded(each)), group.filter(hasEnded)];
        const moves = pairUp(linesOf(live), free);
        const rest = free.filter((place) => ![...moves.values()].includes(place));
        const returns = pairUp(linesOf(ended), rest.length > 0 ? rest : free);
        for (const finding of group) {
            const place = (hasEnded(finding) ? returns : moves).get(finding.start_line);
            if (place)
                places.set(finding.id, place);
        }
    }
    return places;
}
function linesOf(findings) {
    return [...new Set(findings.map(({ start_line }) => start_line))].sort((a, b) => a - b);
}
/** Equal code may stand twice with a finding on each. They keep their order, or else take the nearest place. */
function pairUp(lines, places) {
    if (lines.length === places.length)
        return new Map(places.map((place, index) => [lines[index] ?? 0, place]));
    const pairs = lines.flatMap((line) => places.map((place) => ({ line, place, gap: Math.abs(place.start_line - line) })));
    const [paired, taken] = [new Map(), new Set()];
    for (const { line, place } of pairs.sort((a, b) => a.gap - b.gap)) {
        if (paired.has(line) || taken.has(place))
            continue;
        paired.set(line, place);
        taken.add(place);
    }
    return paired;
}
async function candidates(finding, { change, files }) {
    const { path, side, quote, start_line, end_line, on_context } = finding;
    // The check of the configuration reads whole files, changed or not, and may point at a line with no text.
    if (finding.source === "check") {
        const lines = (0,_anchor_js__WEBPACK_IMPORTED_MODULE_1__/* .findQuote */ .m5)([(0,_anchor_js__WEBPACK_IMPORTED_MODULE_1__/* .numberLines */ .z8)((await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .y)(change.after, path)) ?? "")], quote);
        return (lines.length > 0 ? lines : [{ start_line, end_line, quote }]).map((anchor) => ({ ...anchor, path }));
    }
    // Equal code that was there all along is not the code that the change brought in.
    const inHunks = (file) => (0,_anchor_js__WEBPACK_IMPORTED_MODULE_1__/* .findQuote */ .m5)((0,_anchor_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOn */ .Bo)(file, side), quote)
        .filter((anchor) => on_context || (0,_anchor_js__WEBPACK_IMPORTED_MODULE_1__/* .isChanged */ .Hq)(file, side, anchor))
        .map((anchor) => ({ ...anchor, path: file.path }));
    const file = change.files.find((each) => each.path === path && (side === "old" || each.status !== "deleted")) ??
        change.files.find((each) => each.oldPath === path && each.status === "renamed");
    // A file that the pull request itself added leaves no trace of a rename, so its code is the only clue.
    if (!file)
        return [...files.values()].filter(({ status }) => status !== "modified").flatMap(inHunks);
    const isReviewed = files.has(file.path);
    const places = inHunks(file);
    if (places.length > 0 || (isReviewed && !on_context))
        return places;
    const text = await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .y)(side === "new" ? change.after : change.before, side === "new" ? file.path : file.oldPath);
    // Nothing is known of a file that can no longer be read, so nothing in it counts as fixed.
    if (text === null)
        return isReviewed ? [] : [{ path: file.path, start_line, end_line, quote }];
    return (0,_anchor_js__WEBPACK_IMPORTED_MODULE_1__/* .findQuote */ .m5)([(0,_anchor_js__WEBPACK_IMPORTED_MODULE_1__/* .numberLines */ .z8)(text)], quote).map((anchor) => ({ ...anchor, path: file.path }));
}


/***/ }),

/***/ 28915:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EO: () => (/* binding */ escalateAlerts),
/* harmony export */   Mr: () => (/* binding */ escalateFiles),
/* harmony export */   Sz: () => (/* binding */ escalateDoubts),
/* harmony export */   ZE: () => (/* binding */ escalateLate)
/* harmony export */ });
/* harmony import */ var _common_config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50787);
/* harmony import */ var _common_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40218);
/* harmony import */ var _common_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10852);
/* harmony import */ var _git_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5231);
/* harmony import */ var _units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85966);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94176);






const NAMES_SHOWN = 3;
/** The changed files that a person must approve, whether or not a model reads them. */
async function escalateFiles(change, settings, configDir) {
    const folders = ["contracts", "kb"].map((folder) => (0,_common_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .configPath */ .eQ)(configDir, folder));
    const kinds = [
        [
            (path) => folders.some((folder) => (0,_git_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(path, folder) || (0,_git_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(folder, path)),
            "It changes the contract or the knowledge base",
        ],
        [(0,_common_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .matcher */ .jN)(settings.sensitive), "It changes paths that the contract marks as sensitive"],
    ];
    const contentOf = async ({ path, status, hunks, modeChange }) => {
        if (hunks.length > 0)
            return [path, status, modeChange, (0,_units_js__WEBPACK_IMPORTED_MODULE_4__/* .essenceOf */ .Wy)(hunks)];
        const bytes = status === "deleted" ? Buffer.alloc(0) : await change.after.read(path);
        // Where a link or a submodule points cannot be read, so every commit counts as a change to it.
        return [path, status, modeChange, bytes ? (0,_common_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(bytes.toString("base64")) : change.head];
    };
    const escalations = [];
    for (const [matches, what] of kinds) {
        const files = change.files.filter(({ path, oldPath }) => matches(path) || matches(oldPath));
        if (files.length === 0)
            continue;
        const key = (0,_common_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)([what, await Promise.all(files.map(contentOf))]);
        escalations.push({ key, reason: `${what}: ${listSome(files.map(({ path }) => path))}.`, sticky: false });
    }
    return escalations;
}
/** Sticky, because a person should know of the attempt even after the text is taken back. */
function escalateAlerts(alerts) {
    return [...new Set(alerts.map(({ reason }) => reason))].map((reason) => {
        const alike = alerts.filter((alert) => alert.reason === reason);
        const places = alike.map(({ where }) => where);
        const key = (0,_common_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)([reason, alike.map(({ where, fingerprint }) => [where.replace(/:\d+$/, ""), fingerprint])]);
        return { key, reason: `${reason.replace(/\.$/, "")}: ${listSome(places)}.`, sticky: true };
    });
}
function escalateDoubts(findings) {
    const doubts = findings.filter(({ severity, ruling }) => severity === "error" && ruling === "uncertain");
    if (doubts.length === 0)
        return [];
    const places = listSome(doubts.map(({ path, start_line }) => `${path}:${start_line}`));
    const key = (0,_common_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(doubts.map(({ id }) => id).sort());
    return [{ key, reason: `A possible error could be neither confirmed nor ruled out: ${places}.`, sticky: false }];
}
/** Adds the escalations that a person or another run raised while this review was under way. */
function escalateLate(review, standing) {
    const late = standing.filter(({ key }) => !review.escalations.some((each) => each.key === key));
    if (late.length === 0)
        return;
    if (review.verdict === "APPROVE")
        Object.assign(review, (0,_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .decide */ .LD)(review.findings, late, []));
    review.escalations.push(...late);
}
function listSome(names) {
    const rest = names.length - NAMES_SHOWN;
    return names.slice(0, NAMES_SHOWN).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}


/***/ }),

/***/ 73923:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ reviewChange)
});

// EXTERNAL MODULE: ./build/state/review-memory.js
var review_memory = __webpack_require__(3286);
// EXTERNAL MODULE: ./build/common/vocabulary.js
var vocabulary = __webpack_require__(22494);
// EXTERNAL MODULE: ./build/review/challenger.js
var challenger = __webpack_require__(61824);
// EXTERNAL MODULE: ./build/review/profiles.js
var profiles = __webpack_require__(61267);
// EXTERNAL MODULE: ./build/review/standing.js
var review_standing = __webpack_require__(34269);
;// CONCATENATED MODULE: ./build/review/settle.js



/** A policy is free text, and one that names nothing violated must not cost a true finding. */
const NO_OBJECTION = /^\W*(?:$|(?:ok|okay|none|null|n\/a|no violations?)\b)/i;
/** Writes each judgement into its finding, and returns the findings that fell before anyone saw them. */
function settle(judgements, context) {
    const ruled = judgements.filter((judgement) => "ruling" in judgement);
    const unseen = new Set(ruled.map(({ finding }) => finding).filter(isUnseen));
    const dropped = [];
    for (const judgement of judgements) {
        const { finding } = judgement;
        const on = (0,review_standing/* rulingKey */.Z5)(finding, context);
        if ("failure" in judgement) {
            if ((0,review_standing/* isStrike */.Jx)(judgement.failure.kind))
                finding.rulings = [...finding.rulings, { on, verdict: "unanswered" }];
            continue;
        }
        const { ruling, model, duplicateOf } = judgement;
        const verdict = effectiveVerdict(ruling, finding);
        finding.rulings = [...finding.rulings, { on, verdict }];
        finding.worth = ruling.worth;
        context.record({
            type: "ruling",
            ...ruling,
            finding: finding.id,
            duplicate_of: duplicateOf?.id ?? null,
            model,
            effect: verdict,
        });
        const objection = verdict === "refuted" ? ruling.reason : objectionTo(judgement, context);
        if (objection !== null && unseen.has(finding)) {
            dropped.push(drop(finding, verdict === "refuted" && ruling.rule === null ? "refuted" : "suppressed", objection));
        }
    }
    return [...dropped, ...mergeRepeats(ruled, unseen)];
}
/** Leaves one finding for each problem, however the rulings point at each other. */
function mergeRepeats(ruled, unseen) {
    const mergedInto = new Map();
    const survivorOf = (finding) => {
        const next = mergedInto.get(finding);
        return next ? survivorOf(next) : finding;
    };
    const verdictOn = ({ rulings }) => rulings.at(-1)?.verdict;
    const isLive = (each) => each.status !== "dropped" && verdictOn(each) !== "refuted";
    // The scanner would raise its own again on the next run.
    const mayGo = (each) => unseen.has(each) && each.source === "reviewer";
    const outweighs = (a, b) => a.severity === b.severity
        ? verdictOn(a) === "confirmed" && verdictOn(b) !== "confirmed"
        : (0,vocabulary/* isAtLeast */.du)(a.severity, b.severity);
    return ruled.flatMap((judgement) => {
        const [finding, other] = [survivorOf(judgement.finding), survivorOf(judgement.duplicateOf ?? judgement.finding)];
        const yields = mayGo(finding) && !(mayGo(other) && outweighs(finding, other));
        const [kept, repeat] = yields ? [other, finding] : [finding, other];
        if (kept === repeat || !isLive(kept) || !isLive(repeat) || !mayGo(repeat))
            return [];
        // Merging must not soften the verdict.
        if (!(0,vocabulary/* isAtLeast */.du)(kept.severity, repeat.severity))
            kept.severity = repeat.severity;
        mergedInto.set(repeat, kept);
        repeat.duplicate_of = kept.id;
        return [drop(repeat, "duplicate", `It is the same problem as ${kept.id}.`)];
    });
}
function drop(finding, outcome, reason) {
    finding.status = "dropped";
    return { id: finding.id, path: finding.path, line: finding.start_line, title: finding.title, outcome, reason };
}
function isUnseen({ posted, rulings }) {
    return !posted && !rulings.some(({ verdict }) => verdict === "confirmed" || verdict === "uncertain");
}
/** Only quoted code or an exception refutes a finding, and only an exception outweighs a pattern. */
function effectiveVerdict({ verdict, evidence, rule }, { source }) {
    if (verdict === "refuted" && rule !== null)
        return "refuted";
    if (source !== "reviewer")
        return "confirmed";
    return verdict === "refuted" && evidence === null ? "uncertain" : verdict;
}
/** What the contract has against a finding that may well be true. It never hides an error. */
function objectionTo({ finding, ruling }, context) {
    if (finding.severity === "error" || finding.source !== "reviewer")
        return null;
    if (!NO_OBJECTION.test(ruling.policy))
        return `It goes against the contract: ${ruling.policy}`;
    const { leastWorth } = (0,profiles/* profileOf */.d)(context);
    const { profile } = context.contract.review.settings;
    if (ruling.worth >= leastWorth)
        return null;
    return `It is worth ${ruling.worth} out of 10, and the ${profile} profile asks for ${leastWorth}.`;
}

;// CONCATENATED MODULE: ./build/review/adjudicate.js




/** Gets a ruling for each open finding that lacks one, and sets every finding's status by the result. */
async function adjudicate(findings, runner, retry, context) {
    const { min_severity } = context.contract.review.settings;
    const open = () => findings.filter(({ status }) => status === "open");
    const dropped = open()
        .filter((finding) => isUnseen(finding) && !(0,vocabulary/* isAtLeast */.du)(finding.severity, min_severity))
        .map((finding) => drop(finding, "suppressed", `The contract's min_severity is ${min_severity}.`));
    const pending = open().filter((finding) => context.files.has(finding.path) &&
        (0,review_standing/* standingOf */.YP)(finding, context) === "unchallenged" &&
        (retry || (0,review_standing/* strikesOn */.dE)(finding, context) < review_standing/* MAX_STRIKES */.PV));
    const settled = findings.filter((each) => ["open", "dismissed"].includes(each.status) && !pending.includes(each));
    const judgements = runner ? await (0,challenger/* challenge */.y)(pending, settled, runner, context) : [];
    dropped.push(...settle(judgements, context));
    for (const finding of open()) {
        if ((0,review_standing/* standingOf */.YP)(finding, context) === "refuted")
            finding.status = isUnseen(finding) ? "dropped" : "fixed";
    }
    return { dropped, failures: judgements.flatMap((judgement) => ("failure" in judgement ? [judgement.failure] : [])) };
}

// EXTERNAL MODULE: ./build/review/batches.js + 1 modules
var batches = __webpack_require__(58597);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/review/anchor.js
var review_anchor = __webpack_require__(58432);
;// CONCATENATED MODULE: ./build/review/coverage.js

/** A state for every file of the change. `failures` is by unit key, and null when there was no model. */
function coverageOf(skips, failures, { change, units }) {
    return change.files.map((file) => {
        const { path } = file;
        const skip = skips.get(path);
        if (skip)
            return { path, state: "skipped", reason: skip.reason };
        if (!failures)
            return { path, state: "skipped", reason: "scanned only, as there is no model key" };
        const failure = units
            .get(path)
            ?.map(({ key }) => failures.get(key))
            .find(Boolean);
        if (!failure)
            return { path, state: "reviewed", reason: hasCutLines(file) ? "very long lines were cut" : null };
        return { path, state: "failed", reason: `${failure.kind === "invalid" ? "UNVALIDATED. " : ""}${failure.message}` };
    });
}
function hasCutLines({ hunks }) {
    return hunks.some(({ lines }) => lines.some(({ kind, text }) => kind === "added" && text.length > review_anchor/* LINE_CHARACTERS */.m0));
}

// EXTERNAL MODULE: ./build/review/escalations.js
var review_escalations = __webpack_require__(28915);
// EXTERNAL MODULE: ./build/contract/answers/review.js
var review = __webpack_require__(60075);
// EXTERNAL MODULE: ./build/common/digest.js
var digest = __webpack_require__(40218);
// EXTERNAL MODULE: ./build/review/carry-over.js
var carry_over = __webpack_require__(31601);
;// CONCATENATED MODULE: ./build/review/reconcile.js




const WITHHELD = "(Withheld for its wording.)";
/** Joins this run's drafts with the earlier findings. The reviewer's silence ends none of those. */
async function reconcile(drafts, history, context) {
    // The scanner raises an excepted match on every run, and its ruling should be paid for once.
    const known = history.findings.filter(({ id, status, source, duplicate_of }) => status !== "dropped" || source === "pattern" || (duplicate_of && history.recalled.has(id)));
    const places = await (0,carry_over/* locate */.x)(known, context);
    const findings = known.map((finding) => moveTo(finding, places.get(finding.id)));
    const matches = matchDrafts(drafts, findings.filter(({ id }) => places.has(id)));
    const raised = new Set([...history.recalled, ...[...matches.values()].map(({ id }) => id)]);
    for (const finding of findings) {
        const { id, status, source, path } = finding;
        if (finding.duplicate_of) {
            // One fix was to settle both. If it left this one's file as it was, the challenger looks again.
            const isLeftOver = !places.has(finding.duplicate_of) && places.has(id);
            if (!isLeftOver)
                continue;
            finding.rulings = [];
            delete finding.duplicate_of;
        }
        const mustBeRaised = status === "fixed" || source === "check" || (source !== "reviewer" && context.files.has(path));
        const stands = places.has(id) && (raised.has(id) || !mustBeRaised);
        // A dismissal outlives its code, so that an edit does not bring the same comment back.
        if (history.dismissed.has(id) && (stands || status === "dismissed"))
            finding.status = "dismissed";
        else if (stands)
            finding.status = "open";
        else if (status !== "dropped")
            finding.status = "fixed";
    }
    const taken = new Set(findings.map(({ id }) => id));
    const ids = new Map();
    for (const draft of drafts) {
        const twin = matches.get(draft) ?? findings.find((finding) => repeats(draft, finding));
        const finding = twin ?? (await admit(draft, freeId(draft, taken), context));
        if (!twin)
            findings.push(finding);
        else if (setsSeverity(draft, twin, findings))
            twin.severity = draft.severity;
        taken.add(finding.id);
        ids.set(draft, finding.id);
    }
    return { findings, ids };
}
/** A suggestion was checked against the code as it was laid out then. */
function moveTo(finding, place) {
    return { ...finding, ...place, ...(place && place.quote !== finding.quote && { suggestion: null }) };
}
/** A finding is its file, quoted code and category. Each stands for one draft, since a line can have two problems. */
function matchDrafts(drafts, located) {
    const matches = new Map();
    const free = new Set(located.toSorted((a, b) => Number(a.status === "fixed") - Number(b.status === "fixed")));
    const isSameTitle = (draft, finding) => draft.title === finding.title;
    // A graver claim on the same code may be another problem, which is the challenger's to say.
    const isSameKind = (draft, finding) => draft.source === "reviewer"
        ? draft.severity !== "error" || finding.severity === "error"
        : draft.source !== "check" && draft.rule === finding.rule;
    for (const isAlike of [isSameTitle, isSameKind]) {
        for (const draft of drafts.filter((each) => !matches.has(each))) {
            const match = [...free].find((finding) => sharesCode(draft, finding) && identity(draft) === identity(finding) && isAlike(draft, finding));
            if (match && free.delete(match))
                matches.set(draft, match);
        }
    }
    return matches;
}
/** A model's second word can only raise it. A pattern follows its entry, unless a model's finding was merged into it. */
function setsSeverity(draft, twin, findings) {
    if (draft.source !== twin.source)
        return false;
    if ((0,vocabulary/* isAtLeast */.du)(draft.severity, twin.severity))
        return true;
    return draft.source === "pattern" && !findings.some(({ duplicate_of }) => duplicate_of === twin.id);
}
/** The repeats that need no judgement. */
function repeats(draft, finding) {
    if (finding.status === "fixed" || finding.status === "dropped" || !sharesCode(draft, finding))
        return false;
    if (draft.title === finding.title)
        return true;
    if (draft.source !== "reviewer")
        return draft.rule !== null && draft.rule === finding.rule;
    return finding.source === "secret"
        ? draft.category === "security"
        : finding.source === "pattern" && draft.rule === finding.rule;
}
function sharesCode(a, b) {
    return a.path === b.path && a.side === b.side && (0,review_anchor/* overlaps */.$f)(a, b);
}
function identity({ path, side, quote, category, source }) {
    return JSON.stringify([path, side, (0,review_anchor/* squeeze */.r2)(quote), category, source]);
}
function freeId(draft, taken) {
    for (let ordinal = 0;; ordinal++) {
        const id = (0,digest/* digest */.b)([identity(draft), ordinal], 10);
        if (!taken.has(id))
            return id;
    }
}
async function admit({ unit: _, origin, ...claim }, id, { gate, files, record }) {
    const [title, body] = [await gate.line(claim.title, `finding ${id}`), await gate.prose(claim.body, `finding ${id}`)];
    const worded = { ...claim, title: title ?? WITHHELD, body: body ?? WITHHELD };
    record({ type: "proposed", finding: id, ...worded, ...origin });
    const file = files.get(claim.path);
    const isOnContext = file && !(0,review_anchor/* isChanged */.Hq)(file, claim.side, claim);
    return {
        id,
        status: "open",
        posted: false,
        ...worded,
        ...(isOnContext && { on_context: true }),
        worth: null,
        rulings: [],
    };
}

;// CONCATENATED MODULE: ./build/review/rank.js




const proposalFields = review/* proposalSchema */.ye.strip();
/** The open findings, most important first. The first `max_findings` get inline comments. */
function rank(records, context) {
    const { min_severity, max_findings } = context.contract.review.settings;
    const open = records
        .filter(({ status, posted, severity }) => status === "open" && (posted || (0,vocabulary/* isAtLeast */.du)(severity, min_severity)))
        .sort(byImportance);
    const said = records.filter(({ posted, status }) => posted && status !== "fixed");
    let room = max_findings - open.filter(({ posted }) => posted).length;
    return open.map((record) => {
        const { id, source, posted } = record;
        const standing = (0,review_standing/* lastStanding */.tG)(record, context);
        // Until the challenger has compared the two, this one may be a repeat.
        const mustWait = standing === "unchallenged" && said.some((other) => sharesCode(record, other));
        const inline = posted || (!mustWait && room-- > 0);
        return {
            id,
            ...proposalFields.parse(record),
            source,
            ruling: standing === "refuted" ? "uncertain" : standing,
            inline,
        };
    });
}
function byImportance(a, b) {
    const weight = ({ worth, confidence }) => (worth ?? 5) + confidence;
    return (vocabulary/* SEVERITIES */.oC.indexOf(a.severity) - vocabulary/* SEVERITIES */.oC.indexOf(b.severity) ||
        Number(b.source === "secret") - Number(a.source === "secret") ||
        weight(b) - weight(a) ||
        a.path.localeCompare(b.path, "en") ||
        a.start_line - b.start_line);
}

// EXTERNAL MODULE: ./build/review/verdict.js
var verdict = __webpack_require__(94176);
;// CONCATENATED MODULE: ./build/review/conclude.js





/** For each role, so that one role's failures cannot crowd out another's. */
const FAILURES_TOLD = 2;
function conclude(results, signedOff, bench, context) {
    const { runner, contract } = bench;
    const { settings } = contract.review;
    const findings = rank(results.findings, context);
    const coverage = coverageOf(results.skips, runner && results.unread, context);
    const raised = new Map([...results.escalations, ...(0,review_escalations/* escalateDoubts */.Sz)(findings)].map((each) => [each.key, each]));
    const escalations = [...raised.values()].filter(({ key }) => !signedOff.has(key));
    const unreviewed = coverage.filter(({ path, state }) => state === "failed" || results.skips.get(path)?.isGap).length;
    const unchallenged = findings.filter(({ ruling }) => ruling === "unchallenged").length;
    const gaps = [
        !runner && "only the scanner ran, as there is no model key",
        unreviewed > 0 && `${(0,common_text/* plural */.LS)(unreviewed, "file")} could not be reviewed`,
        unchallenged > 0 && `${(0,common_text/* plural */.LS)(unchallenged, "finding")} could not be challenged`,
    ].filter((gap) => gap !== false);
    const hasReviewed = coverage.some(({ state }) => state === "reviewed");
    const total = (field) => runner ? runner.meter.total(field) : 0;
    return {
        version: 1,
        ...(0,verdict/* decide */.LD)(findings, escalations, gaps),
        failure: (0,verdict/* runFailure */.A9)(Object.values(results.failures).flat(), settings.mode === "strict", hasReviewed),
        summary: results.summary,
        base: context.change.base,
        head: context.change.head,
        findings,
        dropped: results.dropped,
        coverage,
        escalations,
        notices: [...describeFailures(results.failures), ...bench.notices, ...overdue(settings)],
        usage: {
            calls: total("calls") ?? 0,
            input_tokens: total("input_tokens"),
            output_tokens: total("output_tokens"),
            cost_usd: total("cost_usd"),
        },
    };
}
function describeFailures(failures) {
    return Object.entries(failures).flatMap(([role, each]) => [...new Set(each.map(({ message }) => `The ${role} could not finish. ${message}`))].slice(0, FAILURES_TOLD));
}
function overdue({ review_by, owners }) {
    if (!review_by || review_by >= new Date().toISOString().slice(0, 10))
        return [];
    return [
        `The contract was due for a review on ${review_by}. ${owners.join(", ") || "Maintainers"}: please look at it again.`,
    ];
}

// EXTERNAL MODULE: ./build/common/config-file.js
var config_file = __webpack_require__(50787);
// EXTERNAL MODULE: ./build/git/tree.js
var tree = __webpack_require__(91651);
;// CONCATENATED MODULE: ./build/review/config-check.js




const TITLE_CHARACTERS = 200;
const BODY_CHARACTERS = 1000;
/**
 * `precedent check` on the head of a change to the contracts or the KB. It reads `original`, as redaction could
 * change what a file means, but quotes only what the gate has screened.
 */
async function checkConfigChange(original, configDir, context) {
    const folders = ["contracts/", "kb/"].map((folder) => (0,config_file/* configPath */.eQ)(configDir, folder));
    const isConfig = (path) => folders.some((folder) => path.startsWith(folder));
    const touched = original.files.filter(({ path, oldPath }) => isConfig(path) || isConfig(oldPath));
    if (touched.length === 0)
        return [];
    for (const { path, kind, status } of touched) {
        // A patch with no repository behind it may hold only parts of a file.
        if (kind === "text" && status !== "deleted" && !(await original.after.read(path)))
            return [];
    }
    const { checkConfig } = await __webpack_require__.e(/* import() */ 273).then(__webpack_require__.bind(__webpack_require__, 50273));
    const builtIn = await rolesBeingBuilt(original.after, configDir);
    const flaws = (await checkConfig(original.after, configDir)).flaws.filter(({ file }) => !builtIn.has(file));
    const isAtHand = ({ severity, file }) => severity === "error" || touched.some(({ path }) => path === file);
    // A warning about another file is this change's business only when the change causes it.
    const earlier = flaws.every(isAtHand) ? [] : (await checkConfig(original.before, configDir)).flaws;
    const known = new Set(earlier.map(wordingOf));
    const reported = flaws.filter((flaw) => isAtHand(flaw) || !known.has(wordingOf(flaw)));
    return Promise.all(reported.map((flaw) => toDraft(flaw, context.change.after)));
}
/**
 * In Precedent's own source, a role file with a schema beside it is the next release's built-in one. It may be new, or
 * looser than this release's, which is no judge of it.
 */
async function rolesBeingBuilt(head, configDir) {
    if ((0,config_file/* configPath */.eQ)(configDir, "contracts") !== "contracts")
        return new Set();
    const schemas = await head.list("contracts/schemas");
    return new Set(schemas.map(({ path }) => path.replace(/schemas\/(.+)\.v\d+\.json$/, "roles/$1.md")));
}
function wordingOf({ file, message }) {
    return `${file} ${message.replace(/:\d+/g, "")}`;
}
async function toDraft({ file, line, severity, message }, screened) {
    const overflow = message.length > TITLE_CHARACTERS ? `${(0,common_text/* truncate */.xv)(message, BODY_CHARACTERS)}\n\n` : "";
    return {
        path: file,
        side: "new",
        start_line: line,
        end_line: line,
        quote: (0,review_anchor/* numberLines */.z8)((await (0,tree/* readText */.y)(screened, file)) ?? "")[line - 1]?.text ?? "",
        severity,
        category: "contract",
        title: (0,common_text/* truncate */.xv)(message, TITLE_CHARACTERS),
        body: `${overflow}\`precedent check\` reports this, and can be run before you push.`,
        suggestion: null,
        rule: null,
        confidence: 1,
        source: "check",
        unit: null,
        origin: {},
    };
}

// EXTERNAL MODULE: ./build/review/prepare.js + 1 modules
var prepare = __webpack_require__(72379);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/kb/patterns.js
var kb_patterns = __webpack_require__(40553);
// EXTERNAL MODULE: ./build/kb/select.js + 1 modules
var kb_select = __webpack_require__(27297);
;// CONCATENATED MODULE: ./build/review/scanner.js





/** Far more than anyone would read. Matching findings with each other takes quadratic time. */
const MAX_MATCHES = 2000;
/** What code alone can find on added lines: the KB's patterns, and the secrets that the gate redacted. */
async function scan(secrets, context) {
    checkCount(secrets.length);
    const drafts = secrets.map(({ path, line, rule, name }) => {
        const claim = {
            severity: "error",
            category: "security",
            title: `A secret is committed here: ${name}`,
            body: "Revoke it and issue a new one, since removing the line leaves it in the history. Then read it from the environment or a secret store.",
        };
        return {
            ...placeOf(context.files.get(path), line),
            ...claim,
            source: "secret",
            rule: null,
            origin: { check: rule },
        };
    });
    const patterns = context.knowledge.filter(({ kind }) => kind === "pattern");
    const searches = [...context.files.values()].map(async (file) => {
        const entries = patterns.filter((entry) => (0,kb_select/* applies */.Br)(entry, file.path));
        const added = file.hunks.flatMap(({ lines }) => lines).filter(({ kind }) => kind === "added");
        if (entries.length === 0 || added.length === 0)
            return [];
        return { file, entries, added, text: (await (0,tree/* readText */.y)(context.change.after, file.path)) ?? textFromHunks(file) };
    });
    for (const { file, entries, added, text } of (await Promise.all(searches)).flat()) {
        const numbers = new Set(added.map(({ newLine }) => newLine ?? 0));
        const matches = await (0,kb_patterns/* matchPatterns */.B)(entries, file.path, text, numbers);
        checkCount(drafts.length + matches.length);
        for (const { entry, line } of matches) {
            const { id, severity, category, title, guidance, source } = entry;
            const claim = { severity, category, title, body: guidance.trim(), rule: id };
            drafts.push({ ...placeOf(file, line), ...claim, source: "pattern", origin: { entry: source } });
        }
    }
    return drafts;
}
function checkCount(matches) {
    if (matches <= MAX_MATCHES)
        return;
    throw new errors/* UserError */.yo(`The scanner matched over ${MAX_MATCHES.toLocaleString("en-US")} lines. Add generated files to the contract's exclude, or review the change in parts.`);
}
function placeOf(file, line) {
    const isIt = ({ newLine }) => newLine === line;
    const quote = (0,review_anchor/* visible */.RK)(file?.hunks.find(({ lines }) => lines.some(isIt))?.lines.find(isIt)?.text ?? "");
    const range = { start_line: line, end_line: line };
    return { path: file?.path ?? "", side: "new", ...range, quote, suggestion: null, confidence: 1, unit: null };
}
/** All that a patch tells of its file, with every line at its own number. */
function textFromHunks(file) {
    const lines = [];
    for (const { number, text } of (0,review_anchor/* linesOn */.Bo)(file, "new").flat())
        lines[number - 1] = text;
    return lines.join("\n");
}

// EXTERNAL MODULE: ./build/guardrails/gate.js + 12 modules
var guardrails_gate = __webpack_require__(3113);
// EXTERNAL MODULE: ./build/roles/task.js
var task = __webpack_require__(81981);
// EXTERNAL MODULE: ./build/review/briefing.js + 3 modules
var review_briefing = __webpack_require__(57282);
;// CONCATENATED MODULE: ./build/review/summarizer.js




const OVERVIEWS_SHOWN = 4;
const OVERVIEWS_MERGED = 60;
/** Merges the reviewer's overviews. With no runner, or a single overview, they serve as they are. */
async function summarize(overviews, earlier, runner, context) {
    const key = (0,digest/* digest */.b)([overviews, context.contract.roles.summarizer.digest]);
    const remembered = earlier.find((record) => record.key === key)?.summary;
    const fallback = { text: remembered ?? joinOverviews(overviews), written: null, failure: null };
    if (!runner || remembered !== undefined || overviews.length < 2)
        return fallback;
    const outcome = await runner.run({
        role: "summarizer",
        model: "small",
        effort: "low",
        prompt: (0,review_briefing/* sections */.V0)({
            "Pull request": (0,review_briefing/* describePull */.p5)(context),
            Overviews: (0,guardrails_gate/* asData */.F8)("overviews", overviews.slice(0, OVERVIEWS_MERGED).join("\n\n")),
        }),
        sources: (0,review_briefing/* sourcesOf */.u0)(context, overviews),
    });
    for (const decision of (0,task/* invalidAnswers */.l)("summarizer", outcome))
        context.record(decision);
    const summary = outcome.answer && (await context.gate.prose(outcome.answer.summary, "summary"));
    return summary
        ? { text: summary, written: { key, summary }, failure: null }
        : { ...fallback, failure: outcome.failure };
}
function joinOverviews(overviews) {
    const rest = overviews.length - OVERVIEWS_SHOWN;
    const note = rest > 0 ? [`That covers ${OVERVIEWS_SHOWN} of the change's ${overviews.length} parts.`] : [];
    return [...overviews.slice(0, OVERVIEWS_SHOWN), ...note].join("\n\n");
}

// EXTERNAL MODULE: ./build/common/record.js
var record = __webpack_require__(36335);
// EXTERNAL MODULE: ./build/roles/fault.js
var fault = __webpack_require__(12974);
// EXTERNAL MODULE: ./build/roles/tools.js
var tools = __webpack_require__(9349);
// EXTERNAL MODULE: ./build/syntax/parsing.js + 1 modules
var parsing = __webpack_require__(71421);
;// CONCATENATED MODULE: ./build/review/suggestion.js





/** Why a proposal's suggestion is not safe to commit with one click, or null when it is. */
async function suggestionFlaw({ path, side, start_line, end_line, quote, suggestion }, anchor, { change, files, gate }) {
    if (suggestion === null)
        return null;
    const [current, proposed] = [anchor.quote.split("\n"), (0,common_text/* splitLines */.uz)(suggestion)];
    if (side === "old")
        return "removed lines take no suggestion";
    if (suggestion.trim() === "")
        return "it is empty";
    if ((0,review_anchor/* squeeze */.r2)(quote) !== (0,review_anchor/* squeeze */.r2)(anchor.quote))
        return "it would replace more than was quoted";
    if (end_line - start_line >= current.length)
        return "it was written for more lines than were quoted";
    if (current.some((line) => line.length >= review_anchor/* LINE_CHARACTERS */.m0))
        return "the line was too long to be read whole";
    if (isSame(current, proposed))
        return "it changes nothing";
    if ((0,guardrails_gate/* hasPlaceholder */.Kc)(suggestion) || (await gate.redact(suggestion)) !== suggestion)
        return "it holds redacted text";
    if ((0,guardrails_gate/* isLiveCode */.EQ)(suggestion))
        return "it holds a control character or a slash command";
    const text = await (0,tree/* readText */.y)(change.after, path);
    const file = files.get(path);
    const known = new Map(file && (0,review_anchor/* linesOn */.Bo)(file, "new").flatMap((run) => run.map((line) => [line.number, line.text])));
    const lines = text === null ? [...known.values()] : (0,common_text/* splitLines */.uz)(text);
    const misfit = fitFlaw(current, proposed, lines, known.get(anchor.start_line - 1), known.get(anchor.end_line + 1));
    if (misfit)
        return misfit;
    if (text === null)
        return bracketBalance(current) === bracketBalance(proposed) ? null : "its brackets do not match";
    const edited = lines.toSpliced(anchor.start_line - 1, current.length, ...proposed);
    const breaks = await (0,parsing/* stopsParsing */.O)(path, `${lines.join("\n")}\n`, `${edited.join("\n")}\n`);
    return breaks ? "the file would no longer parse" : null;
}
function isSame(current, proposed) {
    const trimmed = (lines) => lines
        .map((line) => line.trimEnd())
        .join("\n")
        .trimEnd();
    return trimmed(current) === trimmed(proposed);
}
function fitFlaw(current, proposed, file, above = "", below = "") {
    const isIndented = (lines) => /^[ \t]/.test(lines.find((line) => line.trim()) ?? "");
    const isForeign = (pattern) => proposed.some((line) => pattern.test(line)) && !file.some((line) => pattern.test(line));
    const repeats = (neighbour, edge) => /\w/.test(neighbour) && proposed.at(edge) === neighbour && current.at(edge) !== neighbour;
    if (isIndented(current) && !isIndented(proposed))
        return "it loses the indentation";
    if ((isForeign(/^\t/) || isForeign(/^ {2}/)) && file.some((line) => /^(?:\t| {2})/.test(line))) {
        return "it is not indented the way the file is";
    }
    if (isForeign(/^\d*[+-]?\| /) || (isForeign(/^```/) && proposed[0]?.startsWith("```")))
        return "it is not plain code";
    return repeats(above, 0) || repeats(below, -1) ? "it repeats a line outside its range" : null;
}
/** The best that can be checked when a patch comes without its file. */
function bracketBalance(lines) {
    const code = lines.join("\n");
    return code.replace(/[^([{]/g, "").length - code.replace(/[^)\]}]/g, "").length;
}

// EXTERNAL MODULE: ./build/review/units.js
var review_units = __webpack_require__(85966);
;// CONCATENATED MODULE: ./build/review/reviewer.js











/** Reviews a batch. One that is too much for the model, or holds a file that it refuses, is split. */
async function reviewer_review(units, scanned, runner, context) {
    const briefing = await (0,review_briefing/* brief */.dh)(units, context);
    const outcome = await runner.run({
        role: "reviewer",
        prompt: [briefing.prompt, listScanned(scanned, units)].join("\n\n").trim(),
        sources: briefing.sources,
        ...(0,tools/* codeTools */.F)(briefing.sources, (0,profiles/* profileOf */.d)(context).toolTurns.reviewer),
        items: {
            field: "findings",
            check: async (proposal) => checkProposal(proposal, context),
            key: ({ path, side, start_line, quote, category, title }) => JSON.stringify([path, side, start_line, (0,review_anchor/* squeeze */.r2)(quote), category, title]),
        },
    });
    const kind = outcome.failure?.kind;
    const mayShrink = kind === "too-long" || kind === "truncated" || (kind === "refused" && units.length > 1);
    const parts = mayShrink && outcome.attempts.length === 0 && (0,batches/* splitBatch */.$p)(units);
    if (parts)
        return (await Promise.all(parts.map((part) => reviewer_review(part, scanned, runner, context)))).flat();
    for (const decision of (0,task/* invalidAnswers */.l)("reviewer", outcome))
        context.record(decision);
    const rejectedItems = outcome.attempts.flatMap(({ rejections }) => rejections).filter(({ item }) => item !== null);
    return [
        {
            units,
            overview: outcome.answer && (await context.gate.prose(outcome.answer.overview, "overview")),
            drafts: await Promise.all(outcome.items.map((item) => reviewer_toDraft(item, units, outcome, briefing, context))),
            proposed: outcome.items.length + rejectedItems.length,
            failures: blame(units, outcome),
        },
    ];
}
function listScanned(scanned, units) {
    const paths = new Set(units.map(({ file }) => file.path));
    const rows = scanned.filter(({ path }) => paths.has(path)).map((hit) => `${hit.path}:${hit.start_line} ${hit.title}`);
    return (0,review_briefing/* sections */.V0)({ "Already reported by the scanner": rows.length > 0 ? (0,guardrails_gate/* asData */.F8)("findings", rows.join("\n")) : "" });
}
/** Layer 3 for one finding. Its suggestion is judged later, since a bad one costs only the suggestion. */
function checkProposal(proposal, { files, knowledge, contract }) {
    const { path, rule } = proposal;
    const file = files.get(path);
    if (!file)
        return [(0,fault/* meaningFault */.CU)(`${JSON.stringify(path)} is not among the files under review`, "path")];
    const anchor = (0,review_anchor/* anchorProposal */.OT)(proposal, file);
    const faults = "layer" in anchor ? [anchor] : [];
    if (rule !== null && !contract.review.principles.has(rule) && !knowledge.some(({ id }) => id === rule)) {
        const message = `${JSON.stringify(rule)} is neither a knowledge id nor the bare number of a principle. Use null for none`;
        faults.push((0,fault/* meaningFault */.CU)(message, "rule"));
    }
    return faults;
}
async function reviewer_toDraft(proposal, units, { attempts }, { knowledge }, context) {
    const file = context.files.get(proposal.path);
    const anchor = file && (0,review_anchor/* anchorProposal */.OT)(proposal, file);
    if (!anchor || "layer" in anchor)
        throw new Error(`A validated finding has no anchor in ${proposal.path}.`);
    const flaw = await suggestionFlaw(proposal, anchor, context);
    const checks = ["syntax", "schema", "path", "lines", "quote", "references", "rule"].map((check) => `${check}: ok`);
    if (anchor.start_line !== proposal.start_line)
        checks.push(`moved from line ${proposal.start_line} to its quote`);
    if (proposal.suggestion !== null)
        checks.push(flaw ? `suggestion: dropped, as ${flaw}` : "suggestion: ok");
    return {
        ...proposal,
        ...anchor,
        suggestion: flaw ? null : proposal.suggestion,
        source: "reviewer",
        unit: (units.find((unit) => (0,review_units/* holds */.v9)(unit, { ...proposal, ...anchor })) ?? units[0])?.key ?? null,
        origin: {
            models: [...new Set(attempts.map(({ model }) => model))],
            checks,
            knowledge: knowledge.map(({ id }) => id),
        },
    };
}
/** An invalid finding leaves only its own file unvalidated. Anything else concerns the whole batch. */
function blame(units, { failure, attempts }) {
    if (!failure)
        return new Map();
    const paths = attempts.at(-1)?.rejections.map(({ item }) => ((0,record/* isRecord */.u)(item) ? item.path : null)) ?? [null];
    const isLocated = paths.every((path) => units.some(({ file }) => file.path === path));
    const blamed = isLocated ? units.filter(({ file }) => paths.includes(file.path)) : units;
    return new Map(blamed.map(({ key }) => [key, failure]));
}

;// CONCATENATED MODULE: ./build/review/work.js



function planWork(units, records, retry) {
    const byKey = new Map();
    for (const record of records)
        byKey.set(record.key, [...(byKey.get(record.key) ?? []), record]);
    const plan = { reused: new Map(), abandoned: new Map(), pending: [] };
    for (const unit of units) {
        const attempts = byKey.get(unit.key) ?? [];
        const done = attempts.find(({ status }) => status === "reviewed");
        if (done)
            plan.reused.set(unit.key, done);
        else if (retry || attempts.length < review_standing/* MAX_STRIKES */.PV)
            plan.pending.push(unit);
        else
            plan.abandoned.set(unit.key, abandonment(attempts.at(-1)?.status === "refused"));
    }
    return plan;
}
function abandonment(wasRefused) {
    const what = wasRefused ? "The model refused it twice" : "The model's answers were invalid in two runs";
    const message = `${what}. It is tried again when it changes, or on request.`;
    return { kind: wasRefused ? "refused" : "invalid", message };
}
async function readAll(pending, scanned, runner, context, progress) {
    let done = 0;
    const report = () => progress(`Reviewing: ${done} of ${pending.length} done`);
    if (pending.length > 0)
        report();
    const readings = (0,batches/* batchUnits */.u1)(pending).map(async (batch) => {
        const result = await reviewer_review(batch, scanned, runner, context);
        done += batch.length;
        report();
        return result;
    });
    return (await Promise.all(readings)).flat();
}
/** What to remember of the units just read. An outage leaves no record, since it says nothing about the unit. */
function recordUnits(readings, idOf) {
    const failures = new Map(readings.flatMap((reading) => [...reading.failures]));
    const records = new Map();
    for (const { units, overview, drafts } of readings) {
        for (const { key, file } of units) {
            const kind = failures.get(key)?.kind;
            if (kind && !(0,review_standing/* isStrike */.Jx)(kind))
                continue;
            const raised = drafts.filter(({ unit }) => unit === key).flatMap((draft) => idOf(draft) ?? []);
            const findings = [...(records.get(key)?.findings ?? []), ...raised];
            records.set(key, { key, path: file.path, status: kind ?? "reviewed", overview, findings });
        }
    }
    return [...records.values()];
}

;// CONCATENATED MODULE: ./build/review/pipeline.js











/** A change goes in, and a review that code has checked comes out. It neither posts nor stores anything. */
async function reviewChange(change, bench, request = {}) {
    const { memory = review_memory/* EMPTY_MEMORY */.Q3, dismissed = new Set(), retry = false, progress = () => { } } = request;
    const { runner } = bench;
    const decisions = [];
    const { context, skips, secrets, alerts } = await (0,prepare/* prepare */.i)(change, bench, (decision) => decisions.push(decision));
    const scanned = [...(await scan(secrets, context)), ...(await checkConfigChange(change, bench.configDir, context))];
    const units = [...context.units.values()].flat();
    const { reused, abandoned, pending } = planWork(units, memory.units, retry);
    const readings = runner ? await readAll(pending, scanned, runner, context, progress) : [];
    const drafts = [...scanned, ...readings.flatMap((reading) => reading.drafts)];
    const recalled = new Set([...reused.values()].flatMap((record) => record.findings));
    const { findings, ids } = await reconcile(drafts, { findings: memory.findings, recalled, dismissed }, context);
    const fresh = new Map(readings.flatMap(({ units, overview }) => units.map(({ key }) => [key, overview])));
    const overviews = [...new Set(units.flatMap(({ key }) => fresh.get(key) || reused.get(key)?.overview || []))];
    const hasFindings = findings.some(({ status }) => status === "open");
    if (runner && hasFindings)
        progress("Challenging the findings");
    const [{ dropped, failures: unruled }, summary] = await Promise.all([
        adjudicate(findings, runner, retry, context),
        summarize(overviews, memory.summaries, hasFindings && readings.length > 0 ? runner : null, context),
    ]);
    const raised = [
        ...(await (0,review_escalations/* escalateFiles */.Mr)(change, context.contract.review.settings, bench.configDir)),
        ...(0,review_escalations/* escalateAlerts */.EO)(alerts),
    ];
    const unread = new Map([...abandoned, ...readings.flatMap((reading) => [...reading.failures])]);
    const failures = {
        reviewer: [...unread.values()],
        challenger: unruled,
        summarizer: summary.failure ? [summary.failure] : [],
    };
    const escalations = [...(request.escalations ?? []), ...raised];
    const results = { findings, dropped, skips, unread, failures, escalations, summary: summary.text };
    const kept = new Set(findings.filter((each) => each.status !== "dropped" || each.duplicate_of).map(({ id }) => id));
    const review = conclude(results, request.signedOff ?? new Set(), bench, context);
    // Paths, the challenger's reasons and a provider's errors have not met the gate yet.
    const remarks = { dropped, escalations: review.escalations, notices: review.notices, failure: review.failure };
    return {
        review: { ...review, ...JSON.parse(await bench.gate.redact(JSON.stringify(remarks))) },
        memory: {
            findings,
            units: recordUnits(readings, (draft) => [ids.get(draft)].find((id) => id && kept.has(id)) ?? null),
            summaries: summary.written ? [summary.written] : [],
        },
        decisions,
        work: {
            units: units.length,
            reused: reused.size,
            proposed: readings.reduce((sum, { proposed }) => sum + proposed, scanned.length),
            shown: (0,batches/* knowledgeOf */.a$)(readings.flatMap((reading) => reading.units)).map(({ id }) => id),
            failures: [...new Set(Object.values(failures).flatMap((each) => each.map(({ kind }) => kind)))],
        },
    };
}


/***/ }),

/***/ 94176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A9: () => (/* binding */ runFailure),
/* harmony export */   FW: () => (/* binding */ failsGate),
/* harmony export */   LD: () => (/* binding */ decide)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85637);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22494);


/** `gaps` are the ways in which the review is unfinished, each a clause. */
function decide(findings, escalations, gaps) {
    const errors = findings.filter(({ severity, ruling }) => severity === "error" && ruling === "confirmed").length;
    const complete = gaps.length === 0;
    const reason = [
        errors > 0 && `${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(errors, "confirmed error")} to fix.`,
        escalations.length > 0 && "A person needs to look at this.",
        !complete && `The review is incomplete: ${gaps.join("; ")}.`,
    ]
        .filter(Boolean)
        .join(" ");
    if (errors > 0)
        return { verdict: "REQUEST_CHANGES", reason, complete };
    if (reason)
        return { verdict: "NEEDS_HUMAN", reason, complete };
    return {
        verdict: "APPROVE",
        reason: findings.length > 0 ? "Nothing here blocks a merge." : "Nothing to fix.",
        complete,
    };
}
/** An incomplete review fails any gate, so that the gate cannot be starved open. */
function failsGate({ findings, complete }, failOn) {
    return failOn !== "never" && (!complete || findings.some(({ severity }) => (0,_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(severity, failOn)));
}
const FATAL = ["cancelled", "credentials", "quota", "unknown-model"];
const OUTAGES = ["unavailable", "rejected"];
/** Why the run as a whole failed: someone must act, nothing got through, or the contract forgives nothing. */
function runFailure(failures, isStrict, hasReviewed) {
    const fatal = failures.find(({ kind }) => FATAL.includes(kind) || (!hasReviewed && OUTAGES.includes(kind)));
    if (fatal)
        return fatal.message;
    const isInvalid = failures.some(({ kind }) => kind === "invalid" || kind === "truncated");
    return isStrict && isInvalid ? "A model's answer stayed invalid, and the contract's mode is strict." : null;
}


/***/ }),

/***/ 71421:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ hasParser),
  O: () => (/* binding */ stopsParsing)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/syntax/parse.js
var parse = __webpack_require__(19565);
;// CONCATENATED MODULE: ./build/syntax/errors.js

/** Grammars reject some valid code, so compare the count before an edit with the count after it. */
function syntaxErrors(path, text) {
    const source = text.replace(/^\uFEFF/, "");
    return (0,parse/* readTree */.Z)(path, source, (root, { name }) => parseErrors(root) + (name === "python" ? indentErrors(root) : 0));
}
function parseErrors(root) {
    let count = 0;
    const pending = root.hasError ? [root] : [];
    for (let node = pending.pop(); node; node = pending.pop()) {
        const broken = node.children.filter((child) => child.hasError);
        // A node with an error but no broken child lacks a token, which may be a hidden one.
        if (node.isError || broken.length === 0)
            count++;
        for (const child of broken)
            pending.push(child);
    }
    return count;
}
/** Python's grammar accepts empty blocks and statements out of line with their neighbours. Python does not. */
function indentErrors(root) {
    let count = 0;
    for (const block of (0,parse/* nodesOfType */.x)(root, ["module", "block"])) {
        const statements = block.namedChildren.filter((child) => !child.isExtra);
        if (block.type === "block" && statements.length === 0)
            count++;
        const indent = block.type === "module" ? 0 : statements[0]?.startPosition.column;
        count += statements.filter((statement, index) => {
            const { row, column } = statement.startPosition;
            return row !== statements[index - 1]?.endPosition.row && column !== indent;
        }).length;
    }
    const clauses = (0,parse/* nodesOfType */.x)(root, ["elif_clause", "else_clause", "except_clause", "finally_clause"]);
    return count + clauses.filter((it) => it.startPosition.column !== it.parent?.startPosition.column).length;
}

// EXTERNAL MODULE: ./build/syntax/grammars.js
var grammars = __webpack_require__(15170);
;// CONCATENATED MODULE: ./build/syntax/parsing.js



const YAML_FILE = /\.ya?ml$/i;
const JSON_FILE = /\.json$/i;
function hasParser(path) {
    return YAML_FILE.test(path) || JSON_FILE.test(path) || !!(0,grammars/* grammarOf */.Le)(path);
}
/** Grammars reject some valid code, so only errors that an edit adds count. */
async function stopsParsing(path, before, after) {
    return (await errorsIn(path, after)) > (await errorsIn(path, before));
}
async function errorsIn(path, text) {
    if (YAML_FILE.test(path))
        return (0,dist/* parseAllDocuments */.hR)(text).reduce((sum, { errors }) => sum + errors.length, 0);
    if (!JSON_FILE.test(path))
        return (await syntaxErrors(path, text)) ?? 0;
    try {
        JSON.parse(text);
        return 0;
    }
    catch {
        return 1;
    }
}


/***/ })

};
