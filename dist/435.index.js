export const id = 435;
export const ids = [435,363];
export const modules = {

/***/ 73435:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAnswer: () => (/* binding */ runAnswer)
});

// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/github/access.js
var access = __webpack_require__(33110);
// EXTERNAL MODULE: ./build/github/comments.js
var github_comments = __webpack_require__(5274);
// EXTERNAL MODULE: ./build/github/discussion.js + 1 modules
var discussion = __webpack_require__(19845);
// EXTERNAL MODULE: ./build/github/errors.js
var errors = __webpack_require__(47307);
// EXTERNAL MODULE: ./build/github/pulls.js
var pulls = __webpack_require__(49922);
// EXTERNAL MODULE: ./build/review/prepare.js + 1 modules
var prepare = __webpack_require__(72379);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/git/tree.js
var tree = __webpack_require__(91651);
// EXTERNAL MODULE: ./build/guardrails/gate.js + 12 modules
var gate = __webpack_require__(3113);
// EXTERNAL MODULE: ./build/roles/fault.js
var fault = __webpack_require__(12974);
// EXTERNAL MODULE: ./build/roles/task.js
var task = __webpack_require__(81981);
// EXTERNAL MODULE: ./build/review/anchor.js
var review_anchor = __webpack_require__(58432);
// EXTERNAL MODULE: ./build/review/briefing.js + 3 modules
var review_briefing = __webpack_require__(57282);
// EXTERNAL MODULE: ./build/review/carry-over.js
var carry_over = __webpack_require__(31601);
// EXTERNAL MODULE: ./build/review/evidence.js
var review_evidence = __webpack_require__(91536);
// EXTERNAL MODULE: ./build/review/units.js
var review_units = __webpack_require__(85966);
;// CONCATENATED MODULE: ./build/review/responder.js










const REMARKS_SHOWN = 12;
const REMARK_CHARACTERS = 3000;
const WINDOW_LINES = 60;
const FILES_SHOWN = 3;
/** Fewer words than this state no policy, however exactly they are quoted. */
const LEAST_POLICY_WORDS = 3;
/** Responds to the last of a thread's remarks. The reply has yet to pass `gate.prose`. */
async function respond(known, thread, runner, context) {
    const finding = { ...known, ...(await (0,carry_over/* locate */.x)([known], context)).get(known.id) };
    const screened = await Promise.all(thread.slice(-REMARKS_SHOWN).map(async (remark) => {
        const { text, alerts } = await context.gate.screenText(remark.text, `a reply by ${remark.author}`);
        return { remark: { ...remark, text: (0,common_text/* truncate */.xv)(text, REMARK_CHARACTERS) }, isSuspect: alerts.length > 0 };
    }));
    const remarks = screened.map(({ remark }) => remark);
    const isSuspect = screened.some((each) => each.isSuspect);
    const bar = barOf(finding, isSuspect);
    const units = context.units.get(finding.path) ?? [];
    const unit = units.find((each) => (0,review_units/* holds */.v9)(each, finding)) ?? units[0];
    const { prompt: briefing, sources } = await (0,review_briefing/* brief */.dh)(unit ? [unit] : [], context);
    const windows = await windowsOf(finding, remarks, context);
    const { path, start_line, severity, title, body, quote, rule } = finding;
    const prompt = (0,review_briefing/* sections */.V0)({
        "The code now": [...windows.values()].map((window) => (0,gate/* asData */.F8)("file", window)).join("\n"),
        "Your finding": (0,gate/* asData */.F8)("finding", JSON.stringify({ path, start_line, severity, rule, title, body, quote })),
        Thread: (0,gate/* asData */.F8)("thread", remarks.map((remark) => JSON.stringify(remark)).join("\n")),
        Limit: bar ? `You may not withdraw this finding: ${bar}.` : "",
    });
    const outcome = await runner.run({
        role: "responder",
        prompt: `${briefing}\n\n${prompt}`,
        sources: {
            ...sources,
            read: new Set(windows.keys()),
            texts: [...sources.texts, ...windows.values(), body, ...remarks.map(({ text }) => text)],
        },
        async check(response) {
            if (response.action === "ignore")
                return [];
            if (!response.reply?.trim())
                return [(0,fault/* meaningFault */.CU)(`must hold a text when action is ${response.action}`, "reply")];
            if (response.action === "answer")
                return [];
            if (bar)
                return [(0,fault/* meaningFault */.CU)(`may not be withdraw: ${bar}`, "action")];
            return checkGrounds(response, remarks, [...new Set([path, ...windows.keys()])], context);
        },
    });
    for (const decision of (0,task/* invalidAnswers */.l)("responder", outcome))
        context.record({ ...decision, finding: finding.id });
    const { answer, failure, attempts } = outcome;
    if (!answer || failure)
        return { failure: failure ?? { kind: "invalid", message: "The model gave no answer." } };
    return { response: answer, model: attempts.at(-1)?.model ?? runner.models.main.name };
}
/** Why no argument can end this finding, or null when one can. */
function barOf({ source, category, quote }, isSuspect) {
    if (source === "secret" || (category === "security" && quote.includes("[REDACTED:"))) {
        return "it is a leaked secret, which must be revoked";
    }
    if (source === "check")
        return "code found it in the configuration, and it ends when the file is mended";
    return isSuspect ? "the thread holds text that reads as instructions to a model" : null;
}
async function checkGrounds({ basis, evidence }, remarks, paths, context) {
    if (basis === null || evidence === null)
        return [(0,fault/* meaningFault */.CU)("is needed, with a basis, to withdraw", "evidence")];
    if (basis === "code") {
        const flaw = await (0,review_evidence/* evidenceFlaw */.a)(evidence, paths, context);
        return flaw ? [(0,fault/* meaningFault */.CU)(flaw, "evidence")] : [];
    }
    const statement = (0,review_anchor/* squeeze */.r2)(evidence);
    const words = [...new Intl.Segmenter("en", { granularity: "word" }).segment(statement)];
    // What a writer quotes from someone else is not their own word.
    const isSaid = remarks.some(({ standing, text }) => standing === "writer" && (0,review_anchor/* squeeze */.r2)(text.replace(/^\s*>.*/gm, "")).includes(statement));
    if (isSaid && words.filter(({ isWordLike }) => isWordLike).length >= LEAST_POLICY_WORDS)
        return [];
    return [(0,fault/* meaningFault */.CU)("must be a writer's own statement of policy, copied exactly from the thread", "evidence")];
}
/** The code around the finding, and in the files that the thread points to. By path. */
async function windowsOf(finding, remarks, { change }) {
    const centres = new Map([[finding.path, finding.start_line]]);
    const paths = (await change.after.list()).map(({ path }) => path);
    const said = remarks.flatMap(({ standing, text }) => (standing === "writer" ? [text] : [])).reverse();
    for (const [, name = "", line] of said.join(" ").matchAll(/(?<![\w./-])([\w./-]+\.\w+)(?:(?::|#L)(\d+))?/g)) {
        const path = paths.find((each) => `/${each}`.endsWith(`/${name}`));
        if (path && !centres.has(path) && centres.size < FILES_SHOWN)
            centres.set(path, Number(line ?? 1));
    }
    const windows = new Map();
    for (const [path, centre] of centres) {
        const start = Math.max(0, centre - 1 - WINDOW_LINES);
        const lines = (0,review_anchor/* numberLines */.z8)((await (0,tree/* readText */.y)(change.after, path)) ?? "").slice(start, start + 2 * WINDOW_LINES);
        if (lines.length > 0)
            windows.set(path, [path, ...lines.map(({ number, text }) => `${number}| ${text}`)].join("\n"));
    }
    return windows;
}

// EXTERNAL MODULE: ./build/state/branch-store.js + 1 modules
var branch_store = __webpack_require__(46340);
// EXTERNAL MODULE: ./build/state/journal.js
var journal = __webpack_require__(1893);
// EXTERNAL MODULE: ./build/state/layout.js
var layout = __webpack_require__(80138);
// EXTERNAL MODULE: ./build/state/review-memory.js
var review_memory = __webpack_require__(3286);
// EXTERNAL MODULE: ./build/commands/options.js
var commands_options = __webpack_require__(59165);
// EXTERNAL MODULE: ./build/commands/pull-source.js
var pull_source = __webpack_require__(65252);
// EXTERNAL MODULE: ./build/commands/review/replies.js
var replies = __webpack_require__(39204);
// EXTERNAL MODULE: ./build/commands/review/threads.js
var threads = __webpack_require__(89849);
// EXTERNAL MODULE: ./build/commands/run-record.js
var run_record = __webpack_require__(32306);
// EXTERNAL MODULE: ./build/commands/workbench.js + 17 modules
var workbench = __webpack_require__(74520);
;// CONCATENATED MODULE: ./build/commands/answer.js


















/** The replies that plainly ask nothing, and so need no model to say so. */
const ACKNOWLEDGEMENT = /^(?:done|fixed|ok(?:ay)?|thanks?(?: you)?|thx|(?:good|nice) catch|will (?:do|fix)|agreed|lgtm|in [\da-f]{7,40}|\+1|[\s.,!👍🙏✅])+$/iu;
async function answerQuestion(host, remote, question) {
    const { github } = remote;
    const scope = (0,commands_options/* scopeOf */.Od)(host.options);
    if (ACKNOWLEDGEMENT.test(question.body))
        return { note: "The reply asks nothing." };
    const own = await threadAwaiting(github, scope, question);
    if (typeof own === "string")
        return { note: own };
    const pull = await (0,pulls/* getPull */.Cs)(github, question.pull);
    return (0,pull_source/* withPullSource */.T)(host, github, pull, async ({ change, rules }) => {
        const paths = change.files.map(({ path }) => path);
        const bench = await (0,workbench/* openWorkbench */.e)(host, rules, paths, github);
        const { runner } = bench;
        if (!runner)
            return { note: "There is no model key, so the reply is not answered." };
        const decisions = [];
        const { context } = await (0,prepare/* prepare */.i)(change, bench, (decision) => decisions.push(decision));
        const result = await respond(own.finding, await remarksOf(github, own, question), runner, context);
        const failure = "failure" in result ? result.failure : undefined;
        const said = "response" in result ? result : null;
        const action = said && (await deliver(host, github, bench, question, said.response));
        const finding = own.finding.id;
        const isWithdrawn = action === "withdraw";
        const { asker, url } = question;
        if (said && action)
            decisions.push({ type: "answer", finding, asker, url, model: said.model, ...said.response });
        if (isWithdrawn) {
            decisions.push({ type: "outcome", finding, outcome: "withdrawn", reason: `${asker} objected, and was right.` });
        }
        const subject = { pull: pull.number };
        const unsaved = await (0,run_record/* saveRun */.B)(host, (0,branch_store/* branchStore */.q)(remote.lasting, host.options["state-branch"]), bench, {
            command: "answer",
            subject,
            commit: pull.head.sha,
            decisions,
            updates: isWithdrawn ? [dismiss((0,layout/* subjectFolder */.XW)(subject, scope), own.finding)] : [],
            metrics: { complete: !failure },
        });
        if (unsaved)
            host.log.warn(unsaved);
        const note = action ? NOTES[action] : `The reply was not answered. ${failure?.message ?? ""}`.trim();
        return { note, isWithdrawn, failure, costUsd: runner.meter.total("cost_usd") };
    });
}
const NOTES = {
    ignore: "The reply is no question or objection to Precedent.",
    answer: "The reply was answered.",
    withdraw: "The finding was withdrawn.",
};
/** The thread that the question is in, or why it gets no answer. */
async function threadAwaiting(github, scope, { pull, id }) {
    for (const own of (0,threads/* ownThreads */._u)(await (0,discussion/* readDiscussion */.vn)(github, pull), scope).values()) {
        const asked = own.thread.comments.find((comment) => comment.id === id);
        if (!asked)
            continue;
        if ((0,replies/* isByPrecedent */.uE)(asked))
            return "The reply is Precedent's own.";
        return (0,replies/* isAnswered */.Qy)(own.thread.comments, scope, id) ? "The reply has its answer already." : own;
    }
    return "The reply is in none of this configuration's threads.";
}
function remarksOf(github, { thread }, { id, body, asker }) {
    const toRemark = async (comment) => {
        const { login } = comment.author;
        if ((0,replies/* isByPrecedent */.uE)(comment)) {
            return { author: "Precedent", standing: "you", text: comment.body.replace(/\s*<!-- precedent:.*\s*$/, "") };
        }
        return { author: login, standing: (await (0,access/* canWrite */._)(github, login)) ? "writer" : "outsider", text: comment.body };
    };
    const position = thread.comments.findIndex((comment) => comment.id === id);
    const earlier = thread.comments.slice(1, position).filter((each) => !each.author.isBot || (0,replies/* isByPrecedent */.uE)(each));
    return Promise.all([...earlier.map(toRemark), { author: asker, standing: "writer", text: body }]);
}
/** Posts the response. Returns what was done, which is null in a dry run or when another run came first. */
async function deliver({ options, log }, github, { gate }, question, { action, reply, basis, evidence }) {
    if (action === "ignore")
        return action;
    const prose = await gate.prose(reply ?? "", "reply");
    if (prose === null)
        return null;
    const withdraws = action === "withdraw";
    const grounds = basis === "code" ? [(0,common_escape/* codeBlock */.DV)(await gate.redact(evidence ?? ""))] : [];
    const text = (withdraws ? ["**Withdrawn.** This no longer counts in the verdict.", prose, ...grounds] : [prose]).join("\n\n");
    if (options["dry-run"]) {
        log.info(text);
        return null;
    }
    const scope = (0,commands_options/* scopeOf */.Od)(options);
    const own = await threadAwaiting(github, scope, question);
    if (typeof own === "string")
        return null;
    const { comments, id, resolvedBy } = own.thread;
    await (0,github_comments/* replyInThread */.kJ)(github, question.pull, comments[0]?.id ?? "", (0,replies/* signReply */.gV)(text, scope, question.id, withdraws));
    if (withdraws && !resolvedBy) {
        await (0,discussion/* resolveThread */.fk)(github, id).catch((error) => {
            if (!(error instanceof errors/* GitHubError */.y_))
                throw error;
            log.warn(`The thread was not resolved. ${error.message}`);
        });
    }
    return action;
}
function dismiss(folder, posted) {
    return async (latest) => {
        const { memory } = await (0,review_memory/* readMemory */.S1)(latest, folder);
        const finding = memory.findings.find(({ id }) => id === posted.id) ?? posted;
        return new journal/* Journal */.CQ(review_memory/* FINDINGS */.TG, folder).append(latest, [{ ...finding, posted: true, status: "dismissed" }]);
    };
}

// EXTERNAL MODULE: ./build/review/verdict.js
var verdict = __webpack_require__(94176);
// EXTERNAL MODULE: ./build/action/review.js
var review = __webpack_require__(75363);
;// CONCATENATED MODULE: ./build/action/answer.js



async function runAnswer({ pull, trigger, asker }, context) {
    if (pull === null || !trigger || !asker)
        return;
    const { host, remote, step } = context;
    const { note, isWithdrawn, costUsd = 0, failure } = await answerQuestion(host, remote, { ...trigger, pull, asker });
    step.spent(costUsd);
    if (!failure)
        step.info(note);
    else if ((0,verdict/* runFailure */.A9)([failure], false, false))
        step.fail(note);
    else
        step.warn(note);
    // The verdict has changed. A review of work that is already done calls no model, and rewrites the summary.
    if (isWithdrawn)
        await (0,review.runReview)({ kind: "review", pull, isDeliberate: true }, context);
}


/***/ }),

/***/ 75363:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runReview: () => (/* binding */ runReview)
/* harmony export */ });
/* harmony import */ var _commands_review_pull_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72544);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49922);
/* harmony import */ var _render_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77199);
/* harmony import */ var _render_sarif_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41772);
/* harmony import */ var _render_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44453);
/* harmony import */ var _render_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56809);
/* harmony import */ var _review_verdict_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94176);







/** A step summary may take 1 MiB, and a character up to three bytes. */
const STEP_SUMMARY_CHARACTERS = 300_000;
async function runReview(job, { host, remote, step }) {
    const pull = await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .getPull */ .Cs)(remote.github, job.pull ?? 0);
    if (pull.state !== "open" && !host.options["dry-run"]) {
        return step.info(`Pull request ${pull.number} is ${pull.state}, so it is not reviewed. A dry run can still read it.`);
    }
    if (pull.draft && !job.isDeliberate)
        return step.info(`Pull request ${pull.number} is a draft, and waits until it is ready.`);
    const retry = job.kind === "review" && job.trigger !== undefined;
    const { review, commented } = await (0,_commands_review_pull_js__WEBPACK_IMPORTED_MODULE_0__/* .reviewPull */ .w)(host, remote, pull, { retry });
    step.output("verdict", review.verdict);
    step.output("findings", review.findings.length);
    step.spent(review.usage.cost_usd);
    await step.outputFile("result-file", host.tempDir, (0,_render_json_js__WEBPACK_IMPORTED_MODULE_5__/* .renderJson */ .h)(review));
    await step.outputFile("sarif-file", host.tempDir, (0,_render_sarif_js__WEBPACK_IMPORTED_MODULE_2__/* .renderSarif */ .W)(review));
    const summary = (0,_render_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .renderSummary */ .B)(review, { webUrl: remote.github.webUrl, characters: STEP_SUMMARY_CHARACTERS });
    await step.summarize(`${summary}\n\n${(0,_render_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .describeUsage */ .P_)(review)}.`);
    for (const { id, inline, side, severity, path, start_line, end_line, title, body } of review.findings) {
        if (!inline || commented.has(id))
            continue;
        const [line, endLine] = side === "new" ? [start_line, end_line] : [1, 1];
        step.annotate(severity, { file: path, line, message: body }, { title, endLine });
    }
    for (const notice of review.notices)
        step.warn(notice);
    step.info(`${review.verdict}: ${review.reason}`);
    step.info(`${(0,_render_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .countFiles */ .Dc)(review)}. ${(0,_render_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .countFindings */ .Gt)(review.findings) || "No findings"}. ${(0,_render_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .describeUsage */ .P_)(review)}.`);
    const failOn = host.options["fail-on"];
    if (review.failure)
        step.fail(review.failure);
    else if ((0,_review_verdict_js__WEBPACK_IMPORTED_MODULE_6__/* .failsGate */ .FW)(review, failOn))
        step.fail((0,_render_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .describeGate */ .l7)(review, failOn));
}


/***/ })

};
