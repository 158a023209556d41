export const id = 351;
export const ids = [351];
export const modules = {

/***/ 78771:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runRefactor: () => (/* binding */ runRefactor)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(17994);
// EXTERNAL MODULE: ./build/github/comments.js
var comments = __webpack_require__(5274);
// EXTERNAL MODULE: ./build/github/discussion.js + 1 modules
var github_discussion = __webpack_require__(19845);
// EXTERNAL MODULE: ./build/github/errors.js
var errors = __webpack_require__(47307);
// EXTERNAL MODULE: ./build/render/marker.js
var marker = __webpack_require__(90259);
// EXTERNAL MODULE: ./build/state/refactor-memory.js
var refactor_memory = __webpack_require__(89000);
// EXTERNAL MODULE: ./build/commands/options.js
var options = __webpack_require__(59165);
;// CONCATENATED MODULE: ./build/commands/refactor/comment.js







/** The last push is kept here too, so that Precedent knows its own branch when state could not be saved. */
const commentDataSchema = schemas/* object */.Ikc({ push: refactor_memory/* pushRecordSchema */.Xk.nullable() });
function ownComment({ comments }, scope) {
    return comments.flatMap((comment) => {
        const data = (0,marker/* readMarker */.t7)(comment, "refactor", scope, commentDataSchema);
        return data ? [{ comment, push: data.push }] : [];
    })[0];
}
/** Writes the pull request's one comment on refactoring. Takes Markdown that is already safe. */
async function upsertComment(host, github, number, text, push) {
    if (host.options["dry-run"])
        return;
    const scope = (0,options/* scopeOf */.Od)(host.options);
    const existing = ownComment(await (0,github_discussion/* readDiscussion */.vn)(github, number), scope);
    const body = `${text}\n\n${(0,marker/* marker */.xL)("refactor", scope, { push: push ?? existing?.push ?? null })}`;
    try {
        if (!existing)
            await (0,comments/* createComment */.eT)(github, number, body);
        else if (existing.comment.body !== body)
            await (0,comments/* updateComment */.vv)(github, existing.comment.id, body);
    }
    catch (error) {
        if (!(0,errors/* isRefusal */.vu)(error, 403))
            throw error;
        host.log.warn(`The result is in the job summary only. ${error.message}`);
    }
}

// EXTERNAL MODULE: ./build/github/pulls.js
var pulls = __webpack_require__(49922);
// EXTERNAL MODULE: ./build/render/refactoring.js
var refactoring = __webpack_require__(2915);
// EXTERNAL MODULE: ./build/state/branch-store.js + 1 modules
var branch_store = __webpack_require__(46340);
// EXTERNAL MODULE: ./build/commands/pull-source.js
var pull_source = __webpack_require__(65252);
// EXTERNAL MODULE: ./build/commands/refactor/session.js + 16 modules
var session = __webpack_require__(29222);
// EXTERNAL MODULE: ./build/github/commits.js
var commits = __webpack_require__(72628);
;// CONCATENATED MODULE: ./build/commands/refactor/stacked-pull.js



/** Opens the pull request into the author's branch, or finds it again. Each push is added to the outcome. */
async function stackPull(github, stacking) {
    const { pull, outcome, pushes, description } = stacking;
    const branch = `precedent/refactor/${pull.number}`;
    const offered = pushes.findLast(({ plan, pull }) => plan === outcome.key && pull !== null)?.pull;
    if (offered) {
        const { number, url, state } = await (0,pulls/* getPull */.Cs)(github, offered);
        return { kind: "pull", number, url, state };
    }
    try {
        const tip = [pull.head.ref, pull.base.ref].includes(branch) ? null : await pushSteps(github, branch, stacking);
        if (tip === null) {
            const reason = `The branch ${branch} holds commits that Precedent did not make, so it was left alone. Merge or delete it to get a new pull request.`;
            return { kind: "unopened", reason, url: null };
        }
        const push = { plan: outcome.key, tip, pull: null };
        outcome.additions.pushes.push(push);
        const opened = await (0,pulls/* openPull */.Q_)(github, { head: branch, base: pull.head.ref, ...description });
        if (opened.kind === "forbidden")
            return { kind: "unopened", reason: opened.remedy, url: opened.url };
        if (opened.kind === "exists")
            await (0,pulls/* updatePull */.pZ)(github, opened.number, description);
        push.pull = opened.number;
        return { kind: "pull", number: opened.number, url: opened.url, state: opened.kind === "opened" ? "new" : "open" };
    }
    catch (error) {
        if ((0,errors/* isOutage */.uD)(error) || !(error instanceof errors/* GitHubError */.y_))
            throw error;
        return { kind: "unopened", reason: error.message, url: null };
    }
}
/** The last step's commit, once it is on the branch. Null when putting it there would discard a person's commits. */
async function pushSteps(github, branch, { pull, outcome, pushes }) {
    const holds = async (commit, ancestor) => ["ahead", "identical"].includes((await (0,commits/* compareCommits */.kC)(github, ancestor, commit)) ?? "");
    const found = await (0,commits/* getBranch */.d7)(github, branch);
    if (found !== null) {
        const pushed = pushes.findLast(({ plan }) => plan === outcome.key)?.tip;
        if (pushed && (await holds(found, pushed)))
            return pushed;
        if (!pushes.some(({ tip }) => tip === found) && !(await holds(pull.head.sha, found)))
            return null;
    }
    const tip = await commitSteps(github, pull.head.sha, outcome.kept);
    if (found === null)
        return (await (0,commits/* createBranch */.lY)(github, branch, tip)) ? tip : null;
    // A forced update cannot name the commit that it expects, so look again at the last moment.
    if ((await (0,commits/* getBranch */.d7)(github, branch)) !== found)
        return null;
    await (0,commits/* forceBranch */.is)(github, branch, tip);
    return tip;
}
async function commitSteps(github, head, steps) {
    let parent = head;
    for (const { title, rationale, files } of steps) {
        const contents = [...files].map(([path, { content, kind }]) => [path, { content, executable: kind === "executable" }]);
        parent = await (0,commits/* createCommit */.kt)(github, { parent, message: `${title}\n\n${rationale}`, files: new Map(contents) });
    }
    return parent;
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/diff/hunks.js
var hunks = __webpack_require__(56191);
// EXTERNAL MODULE: ./build/git/tree.js
var tree = __webpack_require__(91651);
// EXTERNAL MODULE: ./build/github/reviews.js
var reviews = __webpack_require__(4299);
// EXTERNAL MODULE: ./build/refactor/stack.js
var stack = __webpack_require__(48371);
;// CONCATENATED MODULE: ./build/commands/refactor/suggestions.js










const suggestionDataSchema = schemas/* object */.Ikc({ plan: schemas/* string */.YjP(), part: schemas/* int */.Whr() });
/**
 * Suggests as many of the first steps as fit the diff whole, since only such a run of steps has passed the checks.
 * Returns how many steps that is.
 */
async function suggestSteps(github, { pull, scope, discussion }, handover) {
    const { key: plan, kept, refactoring } = handover.outcome;
    const patches = await (0,pulls/* getPatches */.NN)(github, pull.number);
    for (let count = kept.length; count > 0; count--) {
        const parts = await replacementsFor(kept.slice(0, count), patches, handover);
        if (!parts)
            continue;
        const posted = discussion.threads.map(({ comments }) => (0,marker/* readMarker */.t7)(comments[0], "refactor", scope, suggestionDataSchema));
        const comments = parts.flatMap(({ lines, ...place }, part) => {
            if (posted.some((data) => data?.plan === plan && data.part === part))
                return [];
            const lead = parts.length === 1
                ? "Refactoring."
                : `Refactoring, part ${part + 1} of ${parts.length}. Commit all the parts as one batch.`;
            // An empty block removes the lines, so one blank line needs a line ending of its own.
            const block = lines.join("\n") === "" && lines.length === 1
                ? "```suggestion\n\n```"
                : (0,common_escape/* codeBlock */.DV)(lines.join("\n"), "suggestion");
            return [{ ...place, side: "new", body: [lead, block, (0,marker/* marker */.xL)("refactor", scope, { plan, part })].join("\n\n") }];
        });
        const body = [
            "These suggestions were checked together, and not one by one.",
            ...kept.slice(0, count).map(({ title }) => `- ${title}`),
        ];
        const { rejected } = await (0,reviews/* postReview */.X)(github, pull.number, {
            commit: pull.head.sha,
            body: body.join("\n"),
            comments,
        });
        if (rejected.length === 0)
            return count;
        refactoring.notices.push("GitHub refused some of the suggestions. Do not commit the others: use the patch.");
        break;
    }
    return 0;
}
/** Null unless every changed line can take a suggestion. */
async function replacementsFor(steps, patches, { outcome: { start }, ledger, bench }) {
    const parts = [];
    for (const [path, { content }] of (0,stack/* filesAfter */.W)(steps)) {
        const diff = (await ledger.changedLines(start, steps.at(-1)?.tree ?? start, path)).toString();
        const at = diff.search(/^@@/m);
        if (at < 0 || !(0,external_node_buffer_.isUtf8)(content))
            return null;
        const source = (0,common_text/* splitLines */.uz)((await (0,tree/* readText */.y)(ledger.tree(start), path)) ?? "");
        const commentable = (0,hunks/* parseHunks */.FS)(patches.get(path) ?? "").map(({ lines }) => lines.map(({ newLine }) => newLine));
        let lastLine = 0;
        for (const hunk of (0,hunks/* takeHunks */.Rd)(new hunks/* DiffCursor */.uE(diff.slice(at)))) {
            const part = { path, ...replacementOf(hunk, source) };
            const text = part.lines.join("\n");
            const fits = commentable.some((numbers) => numbers.includes(part.startLine) && numbers.includes(part.endLine));
            if (!fits || part.startLine <= lastLine || (await bench.gate.redact(text)) !== text)
                return null;
            parts.push(part);
            lastLine = part.endLine;
        }
    }
    return parts;
}
function replacementOf(hunk, source) {
    const [removed, lines] = [(0,hunks/* sideOf */.Jh)(hunk, "old").length, (0,hunks/* sideOf */.Jh)(hunk, "new")];
    if (removed > 0)
        return { startLine: hunk.oldStart, endLine: hunk.oldStart + removed - 1, lines };
    // A suggestion must replace something, so an insertion takes in a neighbour.
    const line = Math.max(hunk.oldStart - 1, 1);
    const neighbour = source[line - 1] ?? "";
    return { startLine: line, endLine: line, lines: hunk.oldStart === 1 ? [...lines, neighbour] : [neighbour, ...lines] };
}

;// CONCATENATED MODULE: ./build/commands/refactor/pull.js













/** Leaves room for the marker. */
const COMMENT_CHARACTERS = comments/* MAX_BODY_LENGTH */.tr - 1000;
/** Refactors a pull request of this repository, delivers the kept steps, and says so in one comment. */
async function refactorPull(host, { github, lasting }, pull, goal) {
    const store = (0,branch_store/* branchStore */.q)(lasting, host.options["state-branch"]);
    const { report, push } = await (0,pull_source/* withPullSource */.T)(host, github, pull, (source) => (0,session.withRefactoring)(host, { ...source, goal, github, store, subject: { pull: pull.number } }, async (handover) => {
        const { refactoring, additions, decisions } = handover.outcome;
        const delivery = await deliver(host, lasting, pull, handover);
        if (delivery)
            decisions.push({ type: "delivery", ...delivery });
        return { report: { ...refactoring, delivery, patch: await showPatch(handover) }, push: additions.pushes.at(-1) };
    }));
    await upsertComment(host, lasting, pull.number, (0,refactoring/* renderRefactoring */.lA)(report, COMMENT_CHARACTERS), push);
    return report;
}
async function deliver(host, github, pull, handover) {
    const { outcome, memory, patch } = handover;
    if (outcome.refactoring.status !== "finished" || patch.length === 0)
        return null;
    const patchOnly = (reason) => ({ kind: "patch", reason, url: null, suggested: 0 });
    if (host.options["dry-run"])
        return patchOnly("This is a dry run.");
    const [now, discussion] = await Promise.all([(0,pulls/* getPull */.Cs)(github, pull.number), (0,github_discussion/* readDiscussion */.vn)(github, pull.number)]);
    if (now.state !== "open")
        return patchOnly(`The pull request was ${now.state} during the run.`);
    if (now.head.sha !== pull.head.sha)
        return patchOnly("The branch moved on during the run. Ask again for a new plan.");
    const scope = (0,options/* scopeOf */.Od)(host.options);
    const { title, body } = (0,refactoring/* describeStackedPull */.C$)(outcome.refactoring, pull.number, COMMENT_CHARACTERS);
    const description = {
        title,
        body: `${body}\n\n${(0,marker/* marker */.xL)("refactor", scope, { pull: pull.number, plan: outcome.key })}`,
    };
    const remembered = ownComment(discussion, scope)?.push;
    const pushes = remembered ? [...memory.pushes, remembered] : memory.pushes;
    const stacked = await stackPull(github, { pull, outcome, pushes, description });
    if (stacked.kind === "pull")
        return stacked;
    const suggested = await suggestSteps(github, { pull, scope, discussion }, handover).catch((error) => {
        if ((0,errors/* isRefusal */.vu)(error, 403))
            return 0;
        throw error;
    });
    return { ...stacked, kind: "patch", suggested };
}
/** The lines around an edit may hold a secret, and a page loses carriage returns and bytes that are not UTF-8. */
async function showPatch({ patch, bench }) {
    if (patch.length === 0)
        return null;
    const text = await bench.gate.redact(patch.toString());
    const redacted = text !== patch.toString();
    const survives = !/[\r\uFFFD]/.test(text);
    return { text, redacted, base64: survives || redacted ? null : patch.toString("base64") };
}

// EXTERNAL MODULE: ./build/github/access.js
var access = __webpack_require__(33110);
// EXTERNAL MODULE: ./build/render/json.js
var json = __webpack_require__(77199);
// EXTERNAL MODULE: ./build/render/refactor-wording.js
var refactor_wording = __webpack_require__(78634);
;// CONCATENATED MODULE: ./build/action/refactor.js







/** A step summary may take 1 MiB, and a character up to three bytes. */
const SUMMARY_CHARACTERS = 300_000;
const FORK_NOTICE = "This pull request comes from a fork. A refactoring has to run its code, and Precedent never runs code from a fork. " +
    "To refactor it, read it and push it to a branch of this repository.";
async function runRefactor(job, { host, remote, step }) {
    const pull = await (0,pulls/* getPull */.Cs)(remote.github, job.pull ?? 0);
    if (pull.state !== "open")
        return step.info(`Pull request ${pull.number} is ${pull.state}, so it is not refactored.`);
    if (pull.fromFork) {
        const text = `${refactoring/* REFACTORING_HEADING */.cL}\n\n${FORK_NOTICE}`;
        step.warn(FORK_NOTICE);
        await step.summarize(text);
        return upsertComment(host, remote.github, pull.number, text);
    }
    // Starting a workflow by hand takes write access. A push has no asker, so the author answers for it.
    if (job.asker === undefined && !job.isDeliberate && !(await (0,access/* canWrite */._)(remote.github, pull.author))) {
        return step.info(`${pull.author} has no write access, so Precedent does not refactor this pull request.`);
    }
    const report = await refactorPull(host, remote, pull, job.argument ?? "");
    const { delivery } = report;
    step.spent(report.usage.cost_usd);
    if (delivery?.kind === "pull" && delivery.state === "new")
        step.opened(delivery.number);
    await step.outputFile("result-file", host.tempDir, (0,json/* renderJson */.h)(report));
    await step.summarize(`${(0,refactoring/* renderRefactoring */.lA)(report, SUMMARY_CHARACTERS)}\n\n${(0,refactor_wording.describeCost)(report)}`);
    step.info((0,refactor_wording.refactoringText)(report));
    if (delivery)
        step.info(delivery.kind === "pull" ? delivery.url : `No pull request was opened. ${delivery.reason}`);
    for (const notice of report.notices)
        step.warn(notice);
    if (report.status !== "finished")
        step.fail((0,refactor_wording.headlineOf)(report));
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
