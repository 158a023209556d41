export const id = 261;
export const ids = [261];
export const modules = {

/***/ 7261:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(96421);
// EXTERNAL MODULE: ./build/commands/host.js
var commands_host = __webpack_require__(58841);
// EXTERNAL MODULE: ./build/commands/options.js
var commands_options = __webpack_require__(59165);
// EXTERNAL MODULE: ./build/commands/process.js
var commands_process = __webpack_require__(12930);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(17994);
;// CONCATENATED MODULE: ./build/action/event.js



const user = schemas/* object */.Ikc({ login: schemas/* string */.YjP(), type: schemas/* string */.YjP().optional() });
/** The parts of a webhook's payload that Precedent goes by. */
const payloadSchema = schemas/* object */.Ikc({
    action: schemas/* string */.YjP().optional(),
    sender: user.nullish(),
    label: schemas/* object */.Ikc({ name: schemas/* string */.YjP() }).nullish(),
    review: schemas/* object */.Ikc({ state: schemas/* string */.YjP() }).nullish(),
    issue: schemas/* object */.Ikc({ number: schemas/* number */.aig(), pull_request: schemas/* unknown */.L5J().optional() }).nullish(),
    pull_request: schemas/* object */.Ikc({ number: schemas/* number */.aig(), labels: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP() })).default([]) }).nullish(),
    comment: schemas/* object */.Ikc({
        id: schemas/* number */.aig().transform(String),
        body: schemas/* string */.YjP().nullish(),
        html_url: schemas/* string */.YjP().default(""),
        user: user.nullish(),
        in_reply_to_id: schemas/* number */.aig().transform(String).nullish(),
    })
        .nullish(),
    inputs: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).nullish(),
});
async function readEvent({ GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path }) {
    if (!name)
        throw new errors/* UserError */.yo("This is the GitHub Action, and no runner started it. For the command line, run dist/cli.js.");
    return { name, ...payloadSchema.parse(path ? JSON.parse(await (0,promises_.readFile)(path, "utf8")) : {}) };
}

// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/github/access.js
var access = __webpack_require__(33110);
// EXTERNAL MODULE: ./build/github/comments.js
var comments = __webpack_require__(5274);
// EXTERNAL MODULE: ./build/github/errors.js
var github_errors = __webpack_require__(47307);
// EXTERNAL MODULE: ./build/commands/comment-command.js
var comment_command = __webpack_require__(7150);
// EXTERNAL MODULE: ./build/commands/review/escalation.js
var escalation = __webpack_require__(25927);
;// CONCATENATED MODULE: ./build/action/route.js



const REFACTOR_LABEL = "precedent:refactor";
const COMMENT_COMMANDS = ["review", "refactor", "remember", "explain", "human"];
const REVIEW_ACTIONS = ["opened", "synchronize", "reopened", "ready_for_review"];
/** What an event calls for, in order. */
function route(event, options) {
    const { name, pull_request, issue } = event;
    const { command } = options;
    const named = options["pr-number"] ?? pull_request?.number ?? (issue?.pull_request ? issue.number : null);
    const pull = named ?? (name === "workflow_dispatch" ? dispatchedPull(event) : null);
    const isDeliberate = name === "workflow_dispatch";
    if (name === "merge_group")
        return [];
    // Anyone can comment, so no `command` input may skip the check of who did.
    if (name === "issue_comment" || name === "pull_request_review_comment") {
        const jobs = pull === null ? [] : routeComment(event, pull);
        return jobs.filter(({ kind }) => command === "auto" || command === (FAMILIES[kind] ?? kind));
    }
    if (command !== "auto") {
        if (pull === null && (command === "review" || command === "refactor")) {
            throw new errors/* UserError */.yo(`The ${name} event names no pull request, and command: ${command} needs one. Set pr-number.`);
        }
        return [{ kind: command, pull, isDeliberate, asker: event.action === "labeled" ? event.sender?.login : undefined }];
    }
    if (isDeliberate && pull !== null)
        return [{ kind: "review", pull, isDeliberate }];
    if (isDeliberate || name === "schedule")
        return [
            { kind: "learn", pull: null },
            { kind: "report", pull: null },
        ];
    return name.startsWith("pull_request") && pull !== null ? routePull(event, pull) : [];
}
/** The `command` input that each of the lesser jobs belongs to. */
const FAMILIES = {
    human: "review",
    explain: "review",
    answer: "review",
    remember: "learn",
};
function routePull({ name, action = "", label, review, sender, pull_request }, pull) {
    if (name === "pull_request_review") {
        const isEscalated = pull_request?.labels.some((each) => each.name === escalation/* NEEDS_HUMAN_LABEL */.FA);
        return isEscalated && review?.state.toLowerCase() === "approved" ? [{ kind: "review", pull }] : [];
    }
    if (action === "closed")
        return [{ kind: "learn", pull }];
    if (action === "labeled" && label?.name === REFACTOR_LABEL)
        return [{ kind: "refactor", pull, asker: sender?.login ?? "" }];
    const isSignOff = action === "unlabeled" && label?.name === escalation/* NEEDS_HUMAN_LABEL */.FA;
    return isSignOff || REVIEW_ACTIONS.includes(action) ? [{ kind: "review", pull }] : [];
}
function routeComment({ name, action, comment }, pull) {
    if (action !== "created" || !comment?.user || comment.user.type === "Bot")
        return [];
    const body = comment.body ?? "";
    const inThread = name === "pull_request_review_comment";
    const threadStart = inThread ? (comment.in_reply_to_id ?? comment.id) : null;
    const trigger = { id: comment.id, url: comment.html_url, body, inThread, threadStart };
    const job = { pull, asker: comment.user.login, trigger, isDeliberate: true };
    const parsed = (0,comment_command/* parseCommand */.R)(body);
    if (!parsed)
        return comment.in_reply_to_id ? [{ ...job, kind: "answer" }] : [];
    const { word, argument } = parsed;
    const kind = COMMENT_COMMANDS.find((command) => command === word.toLowerCase());
    return [kind ? { ...job, kind, argument } : { ...job, kind: "unknown", argument: word }];
}
/** A workflow's own `pr-number` input counts, even when it is not passed on to the step. */
function dispatchedPull({ inputs }) {
    const value = String(inputs?.["pr-number"] ?? "").trim();
    return /^[1-9]\d*$/.test(value) ? Number(value) : null;
}

// EXTERNAL MODULE: ./build/action/step.js
var action_step = __webpack_require__(24541);
;// CONCATENATED MODULE: ./build/action/jobs.js







/** A run loads only the job that it does. */
const HANDLERS = {
    review: async () => (await Promise.all(/* import() */[__webpack_require__.e(732), __webpack_require__.e(856), __webpack_require__.e(168), __webpack_require__.e(156), __webpack_require__.e(87), __webpack_require__.e(262), __webpack_require__.e(777), __webpack_require__.e(363)]).then(__webpack_require__.bind(__webpack_require__, 75363))).runReview,
    human: async () => (await Promise.all(/* import() */[__webpack_require__.e(732), __webpack_require__.e(856), __webpack_require__.e(168), __webpack_require__.e(156), __webpack_require__.e(87), __webpack_require__.e(262), __webpack_require__.e(777), __webpack_require__.e(363)]).then(__webpack_require__.bind(__webpack_require__, 75363))).runReview,
    refactor: async () => (await Promise.all(/* import() */[__webpack_require__.e(732), __webpack_require__.e(856), __webpack_require__.e(168), __webpack_require__.e(156), __webpack_require__.e(87), __webpack_require__.e(222), __webpack_require__.e(351)]).then(__webpack_require__.bind(__webpack_require__, 78771))).runRefactor,
    learn: async () => (await Promise.all(/* import() */[__webpack_require__.e(732), __webpack_require__.e(856), __webpack_require__.e(168), __webpack_require__.e(156), __webpack_require__.e(87), __webpack_require__.e(262), __webpack_require__.e(90), __webpack_require__.e(193)]).then(__webpack_require__.bind(__webpack_require__, 73193))).runLearn,
    remember: async () => (await Promise.all(/* import() */[__webpack_require__.e(732), __webpack_require__.e(856), __webpack_require__.e(168), __webpack_require__.e(156), __webpack_require__.e(87), __webpack_require__.e(262), __webpack_require__.e(90), __webpack_require__.e(193)]).then(__webpack_require__.bind(__webpack_require__, 73193))).runRemember,
    report: async () => (await Promise.all(/* import() */[__webpack_require__.e(732), __webpack_require__.e(724), __webpack_require__.e(478), __webpack_require__.e(168), __webpack_require__.e(915), __webpack_require__.e(35)]).then(__webpack_require__.bind(__webpack_require__, 94073))).runReport,
    explain: async () => (await Promise.all(/* import() */[__webpack_require__.e(732), __webpack_require__.e(856), __webpack_require__.e(168), __webpack_require__.e(156), __webpack_require__.e(891)]).then(__webpack_require__.bind(__webpack_require__, 8891))).runExplain,
    answer: async () => (await Promise.all(/* import() */[__webpack_require__.e(732), __webpack_require__.e(856), __webpack_require__.e(168), __webpack_require__.e(156), __webpack_require__.e(87), __webpack_require__.e(262), __webpack_require__.e(777), __webpack_require__.e(435)]).then(__webpack_require__.bind(__webpack_require__, 73435))).runAnswer,
    unknown: async () => listCommands,
};
async function runJob(job, context) {
    const { host, remote, step } = context;
    if (job.asker !== undefined && !(await (0,access/* canWrite */._)(remote.github, job.asker))) {
        return step.info(`${job.asker} has no write access, so Precedent does not act on this.`);
    }
    if (job.trigger && job.kind !== "answer" && !host.options["dry-run"]) {
        await (0,comments/* react */.wv)(remote.github, job.trigger, "eyes").catch((error) => {
            // The reaction is a courtesy, and no reason to leave the work undone.
            if (!(error instanceof github_errors/* GitHubError */.y_))
                throw error;
        });
    }
    await (await HANDLERS[job.kind]())(job, context);
}
function listCommands(job, context) {
    const complaint = job.argument ? `Precedent has no command ${(0,common_escape/* codeSpan */.SS)((0,common_text/* truncate */.xv)(job.argument, 20))}. ` : "";
    return (0,action_step/* reply */.Tm)(job, context, `${complaint}The commands are ${COMMENT_COMMANDS.map(common_escape/* codeSpan */.SS).join(", ")}.`);
}

;// CONCATENATED MODULE: ./build/action/main.js










async function main() {
    const step = new action_step/* Step */.pn(commands_options/* SECRET_OPTIONS */.C.map((name) => (0,core/* getInput */.V4)(name)).filter(Boolean));
    const signal = (0,commands_process/* cancelSignal */.Bj)();
    try {
        await run(step, signal);
    }
    catch (error) {
        if (error instanceof errors/* ConfigError */.xL)
            for (const problem of error.problems)
                step.annotate("error", problem);
        step.fail(signal.aborted ? "The run was cancelled." : (0,errors/* describeError */.Uc)(error));
    }
    step.finish();
}
async function run(step, signal) {
    const { env } = process;
    const options = (0,commands_options/* parseOptions */.Ac)(core/* getInput */.V4);
    const event = await readEvent(env);
    const jobs = route(event, options);
    if (jobs.length === 0)
        return step.info(`Precedent has nothing to do for this ${event.name} event.`);
    const [owner, repo] = (env.GITHUB_REPOSITORY ?? "").split("/");
    if (!owner || !repo)
        throw new errors/* UserError */.yo("GITHUB_REPOSITORY must name the repository, as owner/name.");
    if (!options["github-token"])
        throw new errors/* UserError */.yo("github-token is empty. Leave it out to use the workflow's own token.");
    const host = { options, env, signal, log: step, fetch: await (0,commands_process/* fetchFor */.Gt)(env), tempDir: env.RUNNER_TEMP || (0,external_node_os_.tmpdir)() };
    const remote = (0,commands_host/* connectRemote */.n)(host, (0,commands_process/* siteOf */.zU)(env, owner, repo));
    for (const job of jobs)
        await runJob(job, { host, remote, step });
}


/***/ }),

/***/ 24541:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tm: () => (/* binding */ reply),
/* harmony export */   pn: () => (/* binding */ Step)
/* harmony export */ });
/* unused harmony export OUTPUTS */
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96421);
/* harmony import */ var _commands_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59165);
/* harmony import */ var _commands_review_replies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39204);
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(59789);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5274);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(47307);
/* harmony import */ var _guardrails_own_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33263);









const OUTPUTS = {
    verdict: "APPROVE, REQUEST_CHANGES or NEEDS_HUMAN. Empty when nothing was reviewed.",
    findings: "The number of open findings on the whole pull request.",
    "result-file": "The path of the result, as JSON.",
    "sarif-file": "The path of the findings, as SARIF 2.1.0.",
    "cost-usd": "What this run's model calls cost. Empty when that is unknown.",
    "pull-requests": "The numbers of the pull requests that this run opened, as a JSON array.",
};
const ANNOTATE = { error: _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3, warning: _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e, suggestion: _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .notice */ .lm };
/** Everything that the Action tells the runner. No text reaches the log as a workflow command, or with a key in it. */
class Step {
    #secrets;
    #opened = [];
    #costUsd = 0;
    constructor(secrets) {
        this.#secrets = secrets;
        for (const secret of secrets)
            _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setSecret */ .Pq(secret);
    }
    info(message) {
        _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .info */ .pq(this.#safe(message));
    }
    warn(message) {
        _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e(this.#safe(message));
    }
    progress = (message) => this.info(message);
    fail(message) {
        _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setFailed */ .C1(this.#safe(message));
    }
    annotate(severity, { file, line, message }, more = {}) {
        const title = more.title && this.#safe(more.title);
        ANNOTATE[severity](this.#safe(message), { file: this.#safe(file), startLine: line, endLine: more.endLine, title });
    }
    /** Takes Markdown that is already safe. */
    async summarize(markdown) {
        const path = process.env.GITHUB_STEP_SUMMARY;
        if (path)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(path, `${(0,_guardrails_own_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .maskSecrets */ .QU)(markdown, this.#secrets)}\n\n`);
    }
    output(name, value) {
        _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setOutput */ .uH(name, value);
    }
    async outputFile(name, folder, content) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "precedent-")), name === "sarif-file" ? "review.sarif" : "result.json");
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(path, content);
        _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setOutput */ .uH(name, path);
    }
    spent(costUsd) {
        this.#costUsd = costUsd === null || this.#costUsd === null ? null : this.#costUsd + costUsd;
    }
    opened(...pulls) {
        this.#opened.push(...pulls);
    }
    /** Writes the outputs that add up over a run's jobs. */
    finish() {
        _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setOutput */ .uH("cost-usd", this.#costUsd === null ? "" : Number(this.#costUsd.toFixed(6)));
        _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setOutput */ .uH("pull-requests", JSON.stringify(this.#opened));
    }
    #safe(text) {
        return (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .forActionLog */ .eY)((0,_guardrails_own_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .maskSecrets */ .QU)(text, this.#secrets));
    }
}
/** Answers where the command was given. Takes Markdown that is already safe. */
async function reply({ pull, trigger }, { host, remote, step }, markdown) {
    if (pull === null || host.options["dry-run"])
        return host.log.info(markdown);
    const body = (0,_commands_review_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .signReply */ .gV)(markdown, (0,_commands_options_js__WEBPACK_IMPORTED_MODULE_3__/* .scopeOf */ .Od)(host.options), trigger?.id ?? "");
    try {
        if (trigger?.threadStart)
            await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_5__/* .replyInThread */ .kJ)(remote.github, pull, trigger.threadStart, body);
        else
            await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_5__/* .createComment */ .eT)(remote.github, pull, body);
    }
    catch (error) {
        // A command in a thread of a fork's pull request always comes with a read-only token.
        if (!(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .isRefusal */ .vu)(error, 403) || error.retryAfterMs !== null)
            throw error;
        await step.summarize(markdown);
        step.warn(`The reply is in the job summary only. ${error.message}`);
    }
}


/***/ })

};
