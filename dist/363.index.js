export const id = 363;
export const ids = [363];
export const modules = {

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
