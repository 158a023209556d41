export const id = 193;
export const ids = [193];
export const modules = {

/***/ 73193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runLearn: () => (/* binding */ runLearn),
/* harmony export */   runRemember: () => (/* binding */ runRemember)
/* harmony export */ });
/* harmony import */ var _commands_learn_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12090);
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59789);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49922);
/* harmony import */ var _render_learning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8951);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24541);





/** From a fork, these come with a read-only token and no secrets. */
const UNPRIVILEGED_EVENTS = ["pull_request", "pull_request_review_comment"];
const USAGE = "Say what to remember, as in `/precedent remember Clients do not retry, because the mesh does.`";
async function runLearn(job, context) {
    const pull = job.pull === null ? undefined : await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .getPull */ .Cs)(context.remote.github, job.pull);
    if (!isPowerless(pull, context))
        await learnAndReport(pull, context);
}
async function runRemember(job, context) {
    const pull = await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_1__/* .getPull */ .Cs)(context.remote.github, job.pull ?? 0);
    if (isPowerless(pull, context))
        return;
    if (!job.argument)
        return (0,_step_js__WEBPACK_IMPORTED_MODULE_3__/* .reply */ .Tm)(job, context, USAGE);
    const { result, proposalsFrom } = await learnAndReport(pull, context);
    const proposals = proposalsFrom(job.trigger?.url ?? "");
    const obstacles = [...result.failures, ...result.notices.filter((notice) => notice.includes("model key"))];
    const excuse = obstacles.length > 0
        ? `Precedent could not propose this yet, and a later run will pick it up. ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .inlineText */ .ln)(obstacles.join(" "))}`
        : "Precedent found no new rule in this, so it opened no pull request. Say what reviews should flag or leave alone, where, and why.";
    await (0,_step_js__WEBPACK_IMPORTED_MODULE_3__/* .reply */ .Tm)(job, context, proposals.length > 0 ? proposals.map(_render_learning_js__WEBPACK_IMPORTED_MODULE_2__.describeProposal).join("\n") : excuse);
}
function isPowerless(pull, { host, step }) {
    if (!pull?.fromFork || !UNPRIVILEGED_EVENTS.includes(host.env.GITHUB_EVENT_NAME ?? ""))
        return false;
    step.info(`Pull request ${pull.number} is from a fork, so this run cannot write. The scheduled run will learn from it.`);
    return true;
}
async function learnAndReport(pull, { host, remote, step }) {
    const learned = await (0,_commands_learn_run_js__WEBPACK_IMPORTED_MODULE_0__.learn)(host, remote, { pull });
    const { result } = learned;
    step.spent(result.cost_usd);
    step.opened(...result.proposals.flatMap(({ status, pull: number }) => (status === "opened" && number ? [number] : [])));
    await step.summarize((0,_render_learning_js__WEBPACK_IMPORTED_MODULE_2__.renderLearning)(result));
    step.info((0,_render_learning_js__WEBPACK_IMPORTED_MODULE_2__.renderLearningText)(result).trimEnd());
    for (const { status, note, url } of result.proposals)
        if (status === "pushed")
            step.warn(`${note} ${url}`);
    for (const notice of result.notices)
        step.warn(notice);
    if (result.failures.length > 0)
        step.fail(`${result.failures.join("\n")}\nA later run takes up what is left.`);
    return learned;
}


/***/ })

};
