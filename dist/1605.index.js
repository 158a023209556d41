export const id = 1605;
export const ids = [1605];
export const modules = {
	21605: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { run: () => run });
		var _commands_learn_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70178), _commands_remote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81413), _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693), _git_origin_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89681), _git_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63362), _github_pulls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49922), _github_site_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(12395), _render_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(77199), _render_learning_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8951), _invocation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(21151);
		async function run({ flags, host, terminal }) {
			let number = host.options["pr-number"], history = flags.history === void 0 ? void 0 : function parseHistory(text) {
				if (/^[1-9]\d*$/.test(text) && Number(text) <= 300) return Number(text);
				throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`--history is "${text}", but must be a number of pull requests from 1 to 300.`);
			}(flags.history);
			if (history && number) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo("--history reads many pull requests, so leave out --pr-number.");
			let site = await findSite(host, flags.repo);
			if (!host.options["github-token"]) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo("learn needs a GitHub token. Set GITHUB_TOKEN, for example to the output of `gh auth token`.");
			let remote = (0, _commands_remote_js__WEBPACK_IMPORTED_MODULE_1__.n)(host, site), pull = number === void 0 ? void 0 : await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_5__.Cs)(remote.github, number), { result } = await (0, _commands_learn_run_js__WEBPACK_IMPORTED_MODULE_0__.n)(host, remote, {
				pull,
				history
			});
			flags.format === "json" ? terminal.print((0, _render_json_js__WEBPACK_IMPORTED_MODULE_8__.h)(result)) : terminal.show((0, _render_learning_js__WEBPACK_IMPORTED_MODULE_6__._K)(result));
			for (let notice of result.notices) terminal.warn(notice);
			for (let failure of result.failures) terminal.error(failure);
			return result.failures.length > 0 ? _invocation_js__WEBPACK_IMPORTED_MODULE_7__.d.failed : _invocation_js__WEBPACK_IMPORTED_MODULE_7__.d.done;
		}
		async function findSite({ env }, named) {
			if (named !== void 0) {
				let [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(named) ?? [];
				if (!owner || !repo) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`--repo is "${named}", but must be OWNER/REPO, such as acme/shop.`);
				return (0, _github_site_js__WEBPACK_IMPORTED_MODULE_9__.z)(env, owner, repo);
			}
			let repository = await (0, _git_repository_js__WEBPACK_IMPORTED_MODULE_4__.W1)(process.cwd(), env), origin = repository && await (0, _git_origin_js__WEBPACK_IMPORTED_MODULE_3__.P)(repository.git);
			if (!origin) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo("There is no origin remote on GitHub here. Name the repository with --repo OWNER/REPO.");
			let site = (0, _github_site_js__WEBPACK_IMPORTED_MODULE_9__.t)(env, origin);
			if (site) return site;
			let server = new URL((0, _github_site_js__WEBPACK_IMPORTED_MODULE_9__.z)(env, "", "").serverUrl).hostname;
			throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`The origin remote is on ${origin.host}, not ${server}. Set GITHUB_SERVER_URL, or name the repository with --repo.`);
		}
	}),
	89681: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { P: () => readOrigin });
		var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47810);
		let REMOTE_URL = /^(?:(https?:\/\/)|\w+:\/\/)?(?:[^/]*@)?((?:(?:ssh|www)\.)?(\w[\w.-]*)(?::\d+)?)[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/i;
		async function readOrigin(git) {
			let url = await (0, _run_js__WEBPACK_IMPORTED_MODULE_0__.kA)(git, [
				"config",
				"--get",
				"remote.origin.url"
			], { allowExit: 1 }), [, webScheme, server, host, owner, repo] = REMOTE_URL.exec(url) ?? [];
			if (!host || !owner || !repo) return null;
			let webUrl = webScheme ? webScheme + server : `https://${host}`;
			return {
				host: host.toLowerCase(),
				webUrl: webUrl.toLowerCase(),
				owner,
				repo
			};
		}
	}),
	77199: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { h: () => renderJson });
		let LIVE = /(?<=##)\[|[\u007F-\u009F\u2028-\u202E\u2066-\u2069]/g;
		function renderJson(value) {
			let byNumber = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
			return `${JSON.stringify(value, null, 2).replace(LIVE, byNumber)}
`;
		}
	})
};
