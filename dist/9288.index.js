export const id = 9288;
export const ids = [9288];
export const modules = {
	73193: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, {
			runLearn: () => runLearn,
			runRemember: () => runRemember
		});
		var _commands_learn_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70178), _common_escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59789), _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49922), _render_learning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8951), _step_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24541);
		let UNPRIVILEGED_EVENTS = ["pull_request", "pull_request_review_comment"];
		async function runLearn(job, context) {
			let pull = job.pull === null ? void 0 : await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__.Cs)(context.remote.github, job.pull);
			isPowerless(pull, context) || await learnAndReport(pull, context);
		}
		async function runRemember(job, context) {
			let pull = await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_1__.Cs)(context.remote.github, job.pull ?? 0);
			if (isPowerless(pull, context)) return;
			if (!job.argument) return (0, _step_js__WEBPACK_IMPORTED_MODULE_3__.Tm)(job, context, "Say what to remember, as in `/precedent remember Clients do not retry, because the mesh does.`");
			let { result, proposalsFrom } = await learnAndReport(pull, context), proposals = proposalsFrom(job.trigger?.url ?? ""), obstacles = [...result.failures, ...result.notices.filter((notice) => notice.includes("model key"))], excuse = obstacles.length > 0 ? `Precedent could not propose this yet, and a later run will pick it up. ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_4__.ln)(obstacles.join(" "))}` : "Precedent found no new rule in this, so it opened no pull request. Say what reviews should flag or leave alone, where, and why.";
			await (0, _step_js__WEBPACK_IMPORTED_MODULE_3__.Tm)(job, context, proposals.length > 0 ? proposals.map(_render_learning_js__WEBPACK_IMPORTED_MODULE_2__.cm).join("\n") : excuse);
		}
		function isPowerless(pull, { host, step }) {
			return !pull?.fromFork || !UNPRIVILEGED_EVENTS.includes(host.env.GITHUB_EVENT_NAME ?? "") ? !1 : (step.info(`Pull request ${pull.number} is from a fork, so this run cannot write. The scheduled run will learn from it.`), !0);
		}
		async function learnAndReport(pull, { host, remote, step }) {
			let learned = await (0, _commands_learn_run_js__WEBPACK_IMPORTED_MODULE_0__.n)(host, remote, { pull }), { result } = learned;
			step.spent(result.cost_usd), step.opened(...result.proposals.flatMap(({ status, pull: number }) => status === "opened" && number ? [number] : [])), await step.summarize((0, _render_learning_js__WEBPACK_IMPORTED_MODULE_2__.j4)(result)), step.info((0, _render_learning_js__WEBPACK_IMPORTED_MODULE_2__._K)(result).trimEnd());
			for (let { status, note, url } of result.proposals) status === "pushed" && step.warn(`${note} ${url}`);
			for (let notice of result.notices) step.warn(notice);
			return result.failures.length > 0 && step.fail(`${result.failures.join("\n")}
A later run takes up what is left.`), learned;
		}
	}),
	35024: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { x: () => VERSION });
		let VERSION = "0.1.0";
	})
};
