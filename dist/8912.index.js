export const id = 8912;
export const ids = [8912];
export const modules = {
	7261: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { main: () => main });
		var external_node_os_ = __webpack_require__(48161), core = __webpack_require__(96421), commands_host = __webpack_require__(58841), commands_options = __webpack_require__(59165), commands_remote = __webpack_require__(81413), errors = __webpack_require__(51693), site = __webpack_require__(12395), promises_ = __webpack_require__(51455), schemas = __webpack_require__(17994);
		let user = schemas.Ikc({
			login: schemas.YjP(),
			type: schemas.YjP().optional()
		}), payloadSchema = schemas.Ikc({
			action: schemas.YjP().optional(),
			sender: user.nullish(),
			label: schemas.Ikc({ name: schemas.YjP() }).nullish(),
			review: schemas.Ikc({ state: schemas.YjP() }).nullish(),
			issue: schemas.Ikc({
				number: schemas.aig(),
				pull_request: schemas.L5J().optional()
			}).nullish(),
			pull_request: schemas.Ikc({
				number: schemas.aig(),
				labels: schemas.YOg(schemas.Ikc({ name: schemas.YjP() })).default([])
			}).nullish(),
			comment: schemas.Ikc({
				id: schemas.aig().transform(String),
				body: schemas.YjP().nullish(),
				html_url: schemas.YjP().default(""),
				user: user.nullish(),
				in_reply_to_id: schemas.aig().transform(String).nullish()
			}).nullish(),
			inputs: schemas.g1P(schemas.YjP(), schemas.L5J()).nullish()
		});
		async function readEvent({ GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path }) {
			if (!name) throw new errors.yo("This is the GitHub Action, and no runner started it. For the command line, run dist/cli.js.");
			return {
				name,
				...payloadSchema.parse(path ? JSON.parse(await (0, promises_.readFile)(path, "utf8")) : {})
			};
		}
		var common_escape = __webpack_require__(59789), common_text = __webpack_require__(85637), access = __webpack_require__(33110), comments = __webpack_require__(5274), github_errors = __webpack_require__(47307), comment_command = __webpack_require__(7150), escalation = __webpack_require__(25927);
		let COMMENT_COMMANDS = [
			"review",
			"refactor",
			"remember",
			"explain",
			"human"
		], REVIEW_ACTIONS = [
			"opened",
			"synchronize",
			"reopened",
			"ready_for_review"
		];
		function route(event, options) {
			let { name, pull_request, issue } = event, { command } = options, pull = options["pr-number"] ?? pull_request?.number ?? (issue?.pull_request ? issue.number : null) ?? (name === "workflow_dispatch" ? dispatchedPull(event) : null), isDeliberate = name === "workflow_dispatch";
			if (name === "merge_group") return [];
			if (name === "issue_comment" || name === "pull_request_review_comment") return (pull === null ? [] : routeComment(event, pull)).filter(({ kind }) => command === "auto" || command === (FAMILIES[kind] ?? kind));
			if (command !== "auto") {
				if (pull === null && (command === "review" || command === "refactor")) throw new errors.yo(`The ${name} event names no pull request, and command: ${command} needs one. Set pr-number.`);
				return [{
					kind: command,
					pull,
					isDeliberate,
					asker: event.action === "labeled" ? event.sender?.login : void 0
				}];
			}
			return isDeliberate && pull !== null ? [{
				kind: "review",
				pull,
				isDeliberate
			}] : isDeliberate || name === "schedule" ? [{
				kind: "learn",
				pull: null
			}, {
				kind: "report",
				pull: null
			}] : name.startsWith("pull_request") && pull !== null ? routePull(event, pull) : [];
		}
		let FAMILIES = {
			human: "review",
			explain: "review",
			answer: "review",
			remember: "learn"
		};
		function routePull({ name, action = "", label, review, sender, pull_request }, pull) {
			return name === "pull_request_review" ? pull_request?.labels.some((each) => each.name === escalation.FA) && review?.state.toLowerCase() === "approved" ? [{
				kind: "review",
				pull
			}] : [] : action === "closed" ? [{
				kind: "learn",
				pull
			}] : action === "labeled" && label?.name === "precedent:refactor" ? [{
				kind: "refactor",
				pull,
				asker: sender?.login ?? ""
			}] : action === "unlabeled" && label?.name === escalation.FA || REVIEW_ACTIONS.includes(action) ? [{
				kind: "review",
				pull
			}] : [];
		}
		function routeComment({ name, action, comment }, pull) {
			if (action !== "created" || !comment?.user || comment.user.type === "Bot") return [];
			let body = comment.body ?? "", inThread = name === "pull_request_review_comment", threadStart = inThread ? comment.in_reply_to_id ?? comment.id : null, trigger = {
				id: comment.id,
				url: comment.html_url,
				body,
				inThread,
				threadStart
			}, job = {
				pull,
				asker: comment.user.login,
				trigger,
				isDeliberate: !0
			}, parsed = (0, comment_command.R)(body);
			if (!parsed) return comment.in_reply_to_id ? [{
				...job,
				kind: "answer"
			}] : [];
			let { word, argument } = parsed, kind = COMMENT_COMMANDS.find((command) => command === word.toLowerCase());
			return [kind ? {
				...job,
				kind,
				argument
			} : {
				...job,
				kind: "unknown",
				argument: word
			}];
		}
		function dispatchedPull({ inputs }) {
			let value = String(inputs?.["pr-number"] ?? "").trim();
			return /^[1-9]\d*$/.test(value) ? Number(value) : null;
		}
		var action_step = __webpack_require__(24541);
		let HANDLERS = {
			review: async () => (await Promise.all([
				__webpack_require__.e(5890),
				__webpack_require__.e(2856),
				__webpack_require__.e(8635),
				__webpack_require__.e(8900),
				__webpack_require__.e(4511),
				__webpack_require__.e(6293),
				__webpack_require__.e(5932),
				__webpack_require__.e(54),
				__webpack_require__.e(6756),
				__webpack_require__.e(136),
				__webpack_require__.e(7573),
				__webpack_require__.e(2544),
				__webpack_require__.e(3747)
			]).then(__webpack_require__.bind(__webpack_require__, 75363))).runReview,
			human: async () => (await Promise.all([
				__webpack_require__.e(5890),
				__webpack_require__.e(2856),
				__webpack_require__.e(8635),
				__webpack_require__.e(8900),
				__webpack_require__.e(4511),
				__webpack_require__.e(6293),
				__webpack_require__.e(5932),
				__webpack_require__.e(54),
				__webpack_require__.e(6756),
				__webpack_require__.e(136),
				__webpack_require__.e(7573),
				__webpack_require__.e(2544),
				__webpack_require__.e(3747)
			]).then(__webpack_require__.bind(__webpack_require__, 75363))).runReview,
			refactor: async () => (await Promise.all([
				__webpack_require__.e(5890),
				__webpack_require__.e(2856),
				__webpack_require__.e(8635),
				__webpack_require__.e(8900),
				__webpack_require__.e(4511),
				__webpack_require__.e(6293),
				__webpack_require__.e(5932),
				__webpack_require__.e(54),
				__webpack_require__.e(6756),
				__webpack_require__.e(9684),
				__webpack_require__.e(7106)
			]).then(__webpack_require__.bind(__webpack_require__, 78771))).runRefactor,
			learn: async () => (await Promise.all([
				__webpack_require__.e(5890),
				__webpack_require__.e(2856),
				__webpack_require__.e(1023),
				__webpack_require__.e(8635),
				__webpack_require__.e(8900),
				__webpack_require__.e(4511),
				__webpack_require__.e(6293),
				__webpack_require__.e(5932),
				__webpack_require__.e(54),
				__webpack_require__.e(6756),
				__webpack_require__.e(136),
				__webpack_require__.e(178),
				__webpack_require__.e(9288)
			]).then(__webpack_require__.bind(__webpack_require__, 73193))).runLearn,
			remember: async () => (await Promise.all([
				__webpack_require__.e(5890),
				__webpack_require__.e(2856),
				__webpack_require__.e(1023),
				__webpack_require__.e(8635),
				__webpack_require__.e(8900),
				__webpack_require__.e(4511),
				__webpack_require__.e(6293),
				__webpack_require__.e(5932),
				__webpack_require__.e(54),
				__webpack_require__.e(6756),
				__webpack_require__.e(136),
				__webpack_require__.e(178),
				__webpack_require__.e(9288)
			]).then(__webpack_require__.bind(__webpack_require__, 73193))).runRemember,
			report: async () => (await Promise.all([
				__webpack_require__.e(5890),
				__webpack_require__.e(724),
				__webpack_require__.e(7478),
				__webpack_require__.e(8635),
				__webpack_require__.e(8900),
				__webpack_require__.e(6293),
				__webpack_require__.e(6756),
				__webpack_require__.e(5154),
				__webpack_require__.e(430)
			]).then(__webpack_require__.bind(__webpack_require__, 94073))).runReport,
			explain: async () => (await Promise.all([
				__webpack_require__.e(5890),
				__webpack_require__.e(2856),
				__webpack_require__.e(5822),
				__webpack_require__.e(8635),
				__webpack_require__.e(8900),
				__webpack_require__.e(4511),
				__webpack_require__.e(6293),
				__webpack_require__.e(5932),
				__webpack_require__.e(6756),
				__webpack_require__.e(681),
				__webpack_require__.e(8891)
			]).then(__webpack_require__.bind(__webpack_require__, 8891))).runExplain,
			answer: async () => (await Promise.all([
				__webpack_require__.e(5890),
				__webpack_require__.e(2856),
				__webpack_require__.e(8635),
				__webpack_require__.e(8900),
				__webpack_require__.e(4511),
				__webpack_require__.e(6293),
				__webpack_require__.e(5932),
				__webpack_require__.e(54),
				__webpack_require__.e(6756),
				__webpack_require__.e(136),
				__webpack_require__.e(7573),
				__webpack_require__.e(2544),
				__webpack_require__.e(3931)
			]).then(__webpack_require__.bind(__webpack_require__, 73435))).runAnswer,
			unknown: async () => listCommands
		};
		async function runJob(job, context) {
			let { host, remote, step } = context;
			if (job.asker !== void 0 && !await (0, access._)(remote.github, job.asker)) return step.info(`${job.asker} has no write access, so Precedent does not act on this.`);
			job.trigger && job.kind !== "answer" && !host.options["dry-run"] && await (0, comments.wv)(remote.github, job.trigger, "eyes").catch((error) => {
				if (!(error instanceof github_errors.y_)) throw error;
			}), await (await HANDLERS[job.kind]())(job, context);
		}
		function listCommands(job, context) {
			let complaint = job.argument ? `Precedent has no command ${(0, common_escape.SS)((0, common_text.xv)(job.argument, 20))}. ` : "";
			return (0, action_step.Tm)(job, context, `${complaint}The commands are ${COMMENT_COMMANDS.map(common_escape.SS).join(", ")}.`);
		}
		async function main() {
			let step = new action_step.pn(commands_options.C.map((name) => (0, core.V4)(name)).filter(Boolean)), signal = (0, commands_host.B)();
			try {
				await run(step, signal);
			} catch (error) {
				if (error instanceof errors.xL) for (let problem of error.problems) step.annotate("error", problem);
				step.fail(signal.aborted ? "The run was cancelled." : (0, errors.Uc)(error));
			}
			step.finish();
		}
		async function run(step, signal) {
			let { env } = process, options = (0, commands_options.Ac)(core.V4), event = await readEvent(env), jobs = route(event, options);
			if (jobs.length === 0) return step.info(`Precedent has nothing to do for this ${event.name} event.`);
			let [owner, repo] = (env.GITHUB_REPOSITORY ?? "").split("/");
			if (!owner || !repo) throw new errors.yo("GITHUB_REPOSITORY must name the repository, as owner/name.");
			if (!options["github-token"]) throw new errors.yo("github-token is empty. Leave it out to use the workflow's own token.");
			let host = {
				options,
				env,
				signal,
				log: step,
				fetch: await (0, commands_host.G)(env),
				tempDir: env.RUNNER_TEMP || (0, external_node_os_.tmpdir)()
			}, remote = (0, commands_remote.n)(host, (0, site.z)(env, owner, repo));
			for (let job of jobs) await runJob(job, {
				host,
				remote,
				step
			});
		}
	}),
	24541: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Tm: () => reply,
			m6: () => SUMMARY_CHARACTERS,
			pn: () => Step
		});
		var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455), node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760), _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96421), _commands_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59165), _commands_review_replies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39204), _common_escape_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(59789), _github_comments_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5274), _github_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(47307), _guardrails_own_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33263);
		let SUMMARY_CHARACTERS = 3e5, ANNOTATE = {
			error: _actions_core__WEBPACK_IMPORTED_MODULE_2__.z3,
			warning: _actions_core__WEBPACK_IMPORTED_MODULE_2__.$e,
			suggestion: _actions_core__WEBPACK_IMPORTED_MODULE_2__.lm
		};
		class Step {
			#secrets;
			#opened = [];
			#costUsd = 0;
			constructor(secrets) {
				this.#secrets = secrets;
				for (let secret of secrets) _actions_core__WEBPACK_IMPORTED_MODULE_2__.Pq(secret);
			}
			info(message) {
				_actions_core__WEBPACK_IMPORTED_MODULE_2__.pq(this.#safe(message));
			}
			warn(message) {
				_actions_core__WEBPACK_IMPORTED_MODULE_2__.$e(this.#safe(message));
			}
			progress = (message) => this.info(message);
			fail(message) {
				_actions_core__WEBPACK_IMPORTED_MODULE_2__.C1(this.#safe(message));
			}
			annotate(severity, { file, line, message }, more = {}) {
				let title = more.title && this.#safe(more.title);
				ANNOTATE[severity](this.#safe(message), {
					file: this.#safe(file),
					startLine: line,
					endLine: more.endLine,
					title
				});
			}
			async summarize(markdown) {
				let path = process.env.GITHUB_STEP_SUMMARY;
				path && await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(path, `${(0, _guardrails_own_secrets_js__WEBPACK_IMPORTED_MODULE_7__.QU)(markdown, this.#secrets)}

`);
			}
			output(name, value) {
				_actions_core__WEBPACK_IMPORTED_MODULE_2__.uH(name, value);
			}
			async outputFile(name, folder, content) {
				let path = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "precedent-")), name === "sarif-file" ? "review.sarif" : "result.json");
				await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(path, content), _actions_core__WEBPACK_IMPORTED_MODULE_2__.uH(name, path);
			}
			spent(costUsd) {
				this.#costUsd = costUsd === null || this.#costUsd === null ? null : this.#costUsd + costUsd;
			}
			opened(...pulls) {
				this.#opened.push(...pulls);
			}
			finish() {
				_actions_core__WEBPACK_IMPORTED_MODULE_2__.uH("cost-usd", this.#costUsd === null ? "" : Number(this.#costUsd.toFixed(6))), _actions_core__WEBPACK_IMPORTED_MODULE_2__.uH("pull-requests", JSON.stringify(this.#opened));
			}
			#safe(text) {
				return (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_8__.eY)((0, _guardrails_own_secrets_js__WEBPACK_IMPORTED_MODULE_7__.QU)(text, this.#secrets));
			}
		}
		async function reply({ pull, trigger }, { host, remote, step }, markdown) {
			if (pull === null || host.options["dry-run"]) return host.log.info(markdown);
			let body = (0, _commands_review_replies_js__WEBPACK_IMPORTED_MODULE_4__.gV)(markdown, (0, _commands_options_js__WEBPACK_IMPORTED_MODULE_3__.Od)(host.options), trigger?.id ?? "");
			try {
				trigger?.threadStart ? await (0, _github_comments_js__WEBPACK_IMPORTED_MODULE_5__.kJ)(remote.github, pull, trigger.threadStart, body) : await (0, _github_comments_js__WEBPACK_IMPORTED_MODULE_5__.eT)(remote.github, pull, body);
			} catch (error) {
				if (!(0, _github_errors_js__WEBPACK_IMPORTED_MODULE_6__.vu)(error, 403) || error.retryAfterMs !== null) throw error;
				await step.summarize(markdown), step.warn(`The reply is in the job summary only. ${error.message}`);
			}
		}
	}),
	58841: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => cancelSignal,
			G: () => fetchFor
		});
		async function fetchFor(env) {
			let httpProxy = env.http_proxy || env.HTTP_PROXY, httpsProxy = env.https_proxy || env.HTTPS_PROXY;
			if (!httpProxy && !httpsProxy) return fetch;
			let undici = await __webpack_require__.e(6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19)), dispatcher = new undici.EnvHttpProxyAgent({
				httpProxy,
				httpsProxy,
				noProxy: env.no_proxy || env.NO_PROXY
			}), send = undici.fetch;
			return (url, init) => send(url, {
				...init,
				dispatcher
			});
		}
		function cancelSignal() {
			let controller = new AbortController();
			for (let name of ["SIGINT", "SIGTERM"]) process.once(name, () => controller.abort());
			return controller.signal;
		}
	}),
	59165: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Ac: () => parseOptions,
			C: () => SECRET_OPTIONS,
			Fj: () => secretsOf,
			HA: () => defaultOf,
			I_: () => ACCESS_OPTIONS,
			Od: () => scopeOf,
			lw: () => OPTIONS
		});
		var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17994), _common_config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50787), _common_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40218), _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693), _state_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80138);
		let text = zod__WEBPACK_IMPORTED_MODULE_4__.YjP().optional(), lowerCase = zod__WEBPACK_IMPORTED_MODULE_4__.YjP().toLowerCase(), choice = (...values) => lowerCase.pipe(zod__WEBPACK_IMPORTED_MODULE_4__.k5n(values, `one of ${values.join(", ")}`)), number = (pattern, expected) => zod__WEBPACK_IMPORTED_MODULE_4__.YjP().regex(pattern, expected).transform(Number).optional(), OPTIONS = {
			"github-token": text.describe("The token that reads and comments on pull requests."),
			"anthropic-api-key": text.describe("An Anthropic API key. With no key at all, only the scanner runs."),
			"anthropic-base-url": text.describe("The address of an Anthropic gateway, without /v1."),
			"openai-api-key": text.describe("An API key for OpenAI or a compatible server."),
			"openai-base-url": text.describe("The address of an OpenAI gateway or a compatible server, with /v1."),
			model: text.describe("anthropic/<id>, openai/<id> or compatible/<id>. By default, chosen from the key."),
			"small-model": text.describe("The model for light work, such as the summary."),
			"escalation-model": text.describe("The model that takes over when an answer is refused or stays invalid."),
			prices: text.describe("Prices to add or correct, as id=input/cache-read/output in USD per million tokens."),
			command: choice("auto", "review", "refactor", "learn", "report").prefault("auto").describe("auto, review, refactor, learn or report. auto goes by the event."),
			"pr-number": number(/^[1-9]\d{0,9}$/, "a pull request's number").describe("The pull request, when the event names none."),
			"config-dir": zod__WEBPACK_IMPORTED_MODULE_4__.YjP().default(".github/precedent").describe("The folder that holds contracts/ and kb/."),
			"state-branch": zod__WEBPACK_IMPORTED_MODULE_4__.YjP().regex(/^(?!.*(?:\.\.|\.$|\.lock$))\w[\w.-]*(?:\/\w[\w.-]*)*$/, "a branch name, such as precedent-state").default("precedent-state").describe("The branch that keeps state and metrics."),
			"fail-on": choice("never", "error", "warning").prefault("never").describe("never, error or warning: fail on such a finding, or on an incomplete review."),
			"max-tokens": number(/^\d+$/, "a whole number, such as 500000").describe("The most tokens for one run. By default, 2000000."),
			"max-cost-usd": number(/^(?:\d+\.?\d*|\.\d+)$/, "an amount, such as 1.50").describe("The most US dollars for one run."),
			"dry-run": choice("true", "false").transform((value) => value === "true").prefault("false").describe("Do the work, but post and store nothing.")
		}, OPTION_NAMES = Object.keys(OPTIONS);
		function endingIn(...endings) {
			return OPTION_NAMES.filter((name) => endings.some((ending) => name.endsWith(`-${ending}`)));
		}
		let SECRET_OPTIONS = endingIn("token", "api-key"), ACCESS_OPTIONS = endingIn("api-key", "base-url");
		function parseOptions(read) {
			let given = Object.fromEntries(OPTION_NAMES.map((name) => [name, read(name)?.trim() || void 0])), parsed = zod__WEBPACK_IMPORTED_MODULE_4__.Ikc(OPTIONS).safeParse(given);
			if (parsed.success) return parsed.data;
			let complaints = parsed.error.issues.map(({ path: [name = ""], message }) => `${String(name)} is ${JSON.stringify(given[String(name)])}, but must be ${message}.`);
			throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(complaints.join("\n"));
		}
		function defaultOf(name) {
			return OPTIONS[name].parse(void 0)?.toString();
		}
		function scopeOf(options) {
			let folder = (0, _common_config_file_js__WEBPACK_IMPORTED_MODULE_0__.eQ)(options["config-dir"], ".").replace(/\/$/, ""), name = folder === defaultOf("config-dir") ? "default" : (0, _state_layout_js__WEBPACK_IMPORTED_MODULE_3__.jC)(folder);
			return options["state-branch"] === defaultOf("state-branch") ? name : `${name}-${(0, _common_digest_js__WEBPACK_IMPORTED_MODULE_1__.b)(options["state-branch"], 6)}`;
		}
		function secretsOf(options) {
			return SECRET_OPTIONS.flatMap((name) => options[name] ?? []);
		}
	}),
	25927: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			FA: () => NEEDS_HUMAN_LABEL,
			ep: () => recallEscalations,
			fQ: () => stickyOf,
			iP: () => announce,
			mL: () => compareEscalations,
			u4: () => track
		});
		var _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218), _common_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85637), _github_access_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33110), _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49922), _comment_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7150), _summary_comment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17460);
		let NEEDS_HUMAN_LABEL = "precedent:needs-human";
		async function recallEscalations(github, scene) {
			let { pull, discussion, scope } = scene, { head, escalations = [] } = (0, _summary_comment_js__WEBPACK_IMPORTED_MODULE_3__.pi)(discussion, scope)[0]?.data ?? {}, call = await callForHuman(github, discussion), tracked = call && !escalations.some(({ key }) => key === call.key) ? [...escalations, call] : escalations, signOffs = signOffsIn(discussion).filter(({ by, how, commit }) => by.login !== pull.author && (how === "unlabelled" || [head, pull.head.sha].includes(commit ?? ""))), endingOf = async ({ after }) => {
				for (let { by, at, how } of signOffs) if (at > after && await (0, _github_access_js__WEBPACK_IMPORTED_MODULE_1__._)(github, by.login)) return how;
				return null;
			};
			return Promise.all(tracked.map(async (each) => ({
				...each,
				ended: each.ended ?? await endingOf(each)
			})));
		}
		async function callForHuman(github, { comments, threads }) {
			let calls = [...comments, ...threads.flatMap((thread) => thread.comments)].filter(({ body }) => (0, _comment_command_js__WEBPACK_IMPORTED_MODULE_4__.R)(body)?.word.toLowerCase() === "human").sort((a, b) => b.createdAt.localeCompare(a.createdAt));
			for (let { id, author, createdAt } of calls) {
				if (!await (0, _github_access_js__WEBPACK_IMPORTED_MODULE_1__._)(github, author.login)) continue;
				let reason = `${author.login} asked for a person's review.`;
				return {
					key: (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)(["human", id]),
					reason,
					sticky: !0,
					after: createdAt,
					ended: null,
					announced: !1
				};
			}
			return null;
		}
		function stickyOf(tracked) {
			return tracked.filter(({ sticky, ended }) => sticky && !ended).map(({ key, reason, sticky }) => ({
				key,
				reason,
				sticky
			}));
		}
		function track(standing, earlier, discussion) {
			let after = signOffsIn(discussion).at(-1)?.at ?? "", open = standing.map((each) => ({
				after,
				ended: null,
				announced: !1,
				...earlier.find(({ key }) => key === each.key),
				...each,
				reason: (0, _common_text_js__WEBPACK_IMPORTED_MODULE_5__.xv)(each.reason, 300)
			}));
			return [...earlier.filter((each) => each.ended).map((each) => ({
				...each,
				reason: ""
			})).slice(-20), ...open.filter((each) => !each.ended).slice(-8)];
		}
		function compareEscalations(before, now) {
			let raised = now.filter(({ key }) => !before.some((each) => each.key === key)), events = raised.map(({ key, reason }) => ({
				key,
				reason,
				event: "raised"
			}));
			for (let { key, reason } of [...before.filter(({ ended }) => !ended), ...raised]) {
				let current = now.find((each) => each.key === key);
				(!current || current.ended) && events.push({
					key,
					reason,
					event: current?.ended ?? "lapsed"
				});
			}
			let count = (name) => events.filter(({ event }) => event === name).length;
			return {
				decisions: events.map((event) => ({
					type: "escalation",
					...event
				})),
				counts: {
					raised: raised.length,
					approved: count("approved"),
					unlabelled: count("unlabelled"),
					lapsed: count("lapsed"),
					open: now.filter(({ ended }) => !ended).length
				}
			};
		}
		async function announce(github, { pull, discussion, scope }, escalations, owners) {
			let open = escalations.filter(({ ended }) => !ended), isLabelled = pull.labels.includes(NEEDS_HUMAN_LABEL);
			if (open.length > 0 && !isLabelled && await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__.Y_)(github, pull.number, NEEDS_HUMAN_LABEL), open.length === 0 && isLabelled && function isOwnLabel(discussion, scope) {
				let labeller = discussion.labelEvents.findLast(({ label }) => label === NEEDS_HUMAN_LABEL)?.actor.login;
				return (0, _summary_comment_js__WEBPACK_IMPORTED_MODULE_3__.pi)(discussion, scope).some(({ comment }) => comment.author.login === labeller);
			}(discussion, scope) && !(0, _summary_comment_js__WEBPACK_IMPORTED_MODULE_3__.br)(discussion, scope) && await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__.tA)(github, pull.number, NEEDS_HUMAN_LABEL), open.every(({ announced }) => announced)) return [];
			let others = owners.filter((owner) => owner.toLowerCase() !== `@${pull.author.toLowerCase()}`), { refused } = await (0, _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__.i5)(github, pull.number, others);
			for (let each of open) each.announced = !0;
			return refused;
		}
		function signOffsIn({ reviews, labelEvents }) {
			let approvals = reviews.filter(({ state }) => state === "APPROVED").map(({ author, submittedAt, commit }) => ({
				by: author,
				at: submittedAt,
				how: "approved",
				commit
			})), removals = labelEvents.filter(({ label, action }) => label === NEEDS_HUMAN_LABEL && action === "removed").map(({ actor, at }) => ({
				by: actor,
				at,
				how: "unlabelled",
				commit: null
			}));
			return [...approvals, ...removals].sort((a, b) => a.at.localeCompare(b.at));
		}
	}),
	50787: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Fj: () => configError,
			Ut: () => configText,
			aZ: () => MAX_PROBLEMS,
			eQ: () => configPath
		});
		var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573), node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760), _encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18811), _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51693);
		let MAX_PROBLEMS = 100, NOT_WESTERN = /[\xa1-\xff]{4}|[\x80-\xff]{6}|[\xc2\xc3][\x80-\xbf]|\xe2\x80/, LINE_LEAD = /^\s*(?:(?:-|#+|\d+\.)\s+)?(?:[\w.]+\s*:\s*)?/;
		function configPath(configDir, path) {
			let joined = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(configDir.trim().replaceAll("\\", "/"), path);
			if (/^(\/|\.\.\/|[a-z]:\/)/i.test(joined)) throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__.yo(`config-dir "${configDir}" is not a path inside the repository. Give it from the root, such as .github/precedent.`);
			return joined;
		}
		function configText(file, bytes, maxKb, problems) {
			let refuse = (message, line = 1) => void problems.push({
				file,
				line,
				message
			});
			if (bytes === null) return refuse("This is a link, and links are not followed. Replace it with the file itself.");
			if (bytes.length > maxKb * 1024) return refuse(`The file is over the limit of ${maxKb} KB. Shorten or split it.`);
			let decoded = (0, _encoding_js__WEBPACK_IMPORTED_MODULE_2__.g)(bytes);
			return decoded ? decoded.encoding === "latin1" ? NOT_WESTERN.test(decoded.text) ? refuse("This line is not UTF-8, and the file's encoding is unclear. Save it as UTF-8.", decoded.text.split("\n").findIndex((line) => !(0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(line, "latin1"))) + 1) : tidy(new TextDecoder("windows-1252").decode(bytes, { stream: !0 })) : tidy(decoded.text) : refuse("The file is not text: it holds NUL bytes. Save it as UTF-8.");
		}
		function tidy(text) {
			return text.normalize().split(/\r\n?|\n/).map((line) => line.trimEnd().replace(LINE_LEAD, (lead) => lead.replaceAll("\u00A0", " "))).join("\n");
		}
		function configError(problems) {
			let distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
			return new _errors_js__WEBPACK_IMPORTED_MODULE_3__.xL([...distinct.values()].sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line));
		}
	}),
	40218: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { b: () => digest });
		var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
		function digest(value, length = 16) {
			return (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
		}
	}),
	18811: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			g: () => decodeText,
			w: () => encodeText
		});
		var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
		let BYTE_ORDER_MARKS = [
			["utf-8", Buffer.from([
				239,
				187,
				191
			])],
			["utf-16le", Buffer.from([255, 254])],
			["utf-16be", Buffer.from([254, 255])]
		];
		function decodeText(bytes) {
			let [marked, mark] = BYTE_ORDER_MARKS.find(([, mark]) => bytes.subarray(0, mark.length).equals(mark)) ?? [], encoding = marked ?? ((0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? "utf-8" : "latin1"), body = bytes.subarray(mark?.length ?? 0), text = encoding.startsWith("utf-16") ? new TextDecoder(encoding).decode(body) : body.toString(encoding === "latin1" ? "latin1" : "utf8");
			return text.slice(0, 8e3).includes("\0") ? null : {
				text,
				encoding,
				bom: mark !== void 0
			};
		}
		function encodeText({ text, encoding, bom }) {
			let nodeEncoding = encoding === "utf-16be" ? "utf-16le" : encoding, body = Buffer.from(text, nodeEncoding);
			if (body.toString(nodeEncoding) !== text) return null;
			encoding === "utf-16be" && body.swap16();
			let mark = bom && BYTE_ORDER_MARKS.find(([marked]) => marked === encoding)?.[1];
			return mark ? Buffer.concat([mark, body]) : body;
		}
	}),
	51693: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Uc: () => describeError,
			Vw: () => formatProblem,
			bD: () => messageOf,
			xL: () => ConfigError,
			yo: () => UserError
		});
		class UserError extends Error {
			name = "UserError";
		}
		class ConfigError extends UserError {
			name = "ConfigError";
			problems;
			constructor(problems) {
				super(problems.map(formatProblem).join("\n")), this.problems = problems;
			}
		}
		function formatProblem({ file, line, message }) {
			return `${file}:${line}: ${message}`;
		}
		function messageOf(error) {
			return error instanceof Error ? error.message : String(error);
		}
		function describeError(error) {
			return error instanceof UserError ? error.message : `Precedent met an unexpected error. Please report it.
${error instanceof Error ? error.stack : error}`;
		}
	}),
	59789: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B2: () => forHtml,
			DV: () => codeBlock,
			Qf: () => forTerminal,
			SS: () => codeSpan,
			eY: () => forActionLog,
			ln: () => inlineText,
			xR: () => tableCell,
			zO: () => showCharacter,
			zR: () => forSarif
		});
		let UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028-\u202E\u2066-\u2069\u{E0000}-\u{E007F}]/gu, COLOUR = /\p{Cc}(?<![\t\n])\[[\d;]*m/gu, ACTIVE_WORD = /@|:\/\/|www\.|#\d|^\//i, PUNCTUATION = /[\\`*[\]<~$]|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu;
		function showCharacter(character) {
			return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]`;
		}
		function codeSpan(text) {
			let line = text.replace(/\r\n?|\n/g, " ") || " ", fence = fenceFor(line, 1), padding = line.startsWith(" ") && line.endsWith(" ") && /[^ ]/.test(line) || line.startsWith("`") || line.endsWith("`") ? " " : "";
			return fence + padding + line + padding + fence;
		}
		function codeBlock(text, language = "") {
			let fence = fenceFor(text, 3);
			return `${fence}${language.replace(/[^\w+#.-]/g, "")}
${text === "" ? "" : `${text}
`}${fence}`;
		}
		function fenceFor(text, shortest) {
			return "`".repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
		}
		function inlineText(text) {
			return forTerminal(text.replace(/\s+/g, " ").trim()).split(" ").map((word) => ACTIVE_WORD.test(word) ? codeSpan(word) : word.replace(PUNCTUATION, "\\$&")).join(" ").replace(/^[#>+=-]/, "\\$&").replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
		}
		function tableCell(markdown) {
			return markdown.replace(/[\r\n]+/g, " ").replace(/\\.|\|/gs, (match) => match === "|" ? "\\|" : match);
		}
		function forTerminal(text) {
			return text.replaceAll("\r\n", "\n").replace(COLOUR, "").replace(UNPRINTABLE, showCharacter);
		}
		function forActionLog(text) {
			return forTerminal(text).replace(/^((?:[^\S\n]|\p{Cf}(?<!\uFEFF))*):(?=\p{Cf}*:)/gmu, "$1: ").replace(/##\[/g, "## [");
		}
		function forHtml(text) {
			let names = {
				"&": "amp",
				"<": "lt",
				">": "gt",
				"\"": "quot",
				"'": "#39"
			};
			return text.replace(/[&<>"']/g, (character) => `&${names[character]};`);
		}
		function forSarif(text) {
			return forTerminal(text).replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&");
		}
	}),
	53524: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Oo: () => once,
			Pu: () => oncePer,
			bf: () => rememberSuccess,
			kY: () => remember
		});
		function once(make) {
			let value;
			return () => value ??= make();
		}
		function oncePer(make) {
			let values = new WeakMap();
			return (key, ...rest) => remember(values, key, () => make(key, ...rest));
		}
		function remember(cache, key, make) {
			let value = cache.get(key) ?? make();
			return cache.set(key, value), value;
		}
		function rememberSuccess(cache, key, load) {
			let value = remember(cache, key, load);
			return value.catch(() => cache.delete(key)), value;
		}
	}),
	85637: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			I1: () => ownWords,
			LS: () => plural,
			rj: () => countWords,
			uz: () => splitLines,
			xv: () => truncate
		});
		function splitLines(text) {
			return text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
		}
		function truncate(text, limit) {
			return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, "")}\u2026`;
		}
		function plural(count, noun, nouns = `${noun}s`) {
			return `${count.toLocaleString("en-US")} ${count === 1 ? noun : nouns}`;
		}
		function countWords(text) {
			return [...new Intl.Segmenter("en", { granularity: "word" }).segment(text)].filter(({ isWordLike }) => isWordLike).length;
		}
		function ownWords(markdown) {
			return markdown.replace(/^\s*>.*/gm, "");
		}
	}),
	33263: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Hz: () => spellingsOf,
			QU: () => maskSecrets,
			t6: () => findSpellings
		});
		var _spans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28870);
		function maskSecrets(text, secrets) {
			return (0, _spans_js__WEBPACK_IMPORTED_MODULE_0__.ep)(text, (0, _spans_js__WEBPACK_IMPORTED_MODULE_0__.q4)(findSpellings(text, spellingsOf(secrets))));
		}
		function spellingsOf(secrets) {
			let spellings = secrets.flatMap((secret) => secret.split("\n").map((line) => line.trim())).filter((secret) => secret.length >= 8).flatMap((secret) => [
				secret,
				JSON.stringify(secret).slice(1, -1),
				new URLSearchParams({ "": secret }).toString().slice(1),
				...inBase64(secret, "base64"),
				...inBase64(secret, "base64url")
			]);
			return [...new Set(spellings)];
		}
		function inBase64(secret, alphabet) {
			let inside = [
				0,
				1,
				2
			].map((offset) => {
				let bytes = Buffer.from(" ".repeat(offset) + secret);
				return bytes.toString(alphabet).slice(Math.ceil(offset * 4 / 3), Math.floor(bytes.length * 4 / 3));
			});
			return [Buffer.from(secret).toString(alphabet), ...inside];
		}
		function findSpellings(text, spellings) {
			let spans = [];
			for (let spelling of spellings) for (let start = text.indexOf(spelling); start >= 0; start = text.indexOf(spelling, start + spelling.length)) spans.push({
				start,
				end: start + spelling.length,
				rule: "run-secret"
			});
			return spans;
		}
	}),
	28870: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			LX: () => lineCounter,
			Ly: () => spansOf,
			ep: () => maskSpans,
			q4: () => mergeSpans,
			v9: () => replaceRanges
		});
		function spansOf(text, pattern, rule) {
			return Array.from(text.matchAll(pattern), ({ index, 0: match }) => ({
				start: index,
				end: index + match.length,
				rule
			}));
		}
		function mergeSpans(spans) {
			let merged = [];
			for (let span of spans.toSorted((a, b) => a.start - b.start)) {
				let last = merged.at(-1);
				!last || span.start >= last.end ? merged.push(span) : merged[merged.length - 1] = {
					...last.name ? last : span,
					start: last.start,
					end: Math.max(last.end, span.end)
				};
			}
			return merged;
		}
		function replaceRanges(text, ranges, replacement) {
			return ranges.map((range, index) => text.slice(ranges[index - 1]?.end ?? 0, range.start) + replacement(range)).join("") + text.slice(ranges.at(-1)?.end ?? 0);
		}
		function maskSpans(text, spans) {
			return replaceRanges(text, spans, ({ rule }) => `[REDACTED:${rule}]`);
		}
		function lineCounter(text) {
			let line = 0, newline = text.indexOf("\n");
			return (offset) => {
				for (; newline >= 0 && newline < offset; newline = text.indexOf("\n", newline + 1)) line++;
				return line;
			};
		}
	}),
	80138: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Eq: () => lessonPath,
			Ff: () => knowledgeFolder,
			JE: () => metricsPath,
			XW: () => subjectFolder,
			jC: () => safeName
		});
		var _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218);
		function subjectFolder(subject, scope) {
			return "branch" in subject ? `pulls/local/${safeName(subject.branch)}/${scope}` : `pulls/${shardOf(subject.pull)}/${subject.pull}/${scope}`;
		}
		function knowledgeFolder(scope) {
			return `knowledge/${scope}`;
		}
		function lessonPath(pull, scope) {
			return `lessons/${shardOf(pull)}/${pull}-${scope}.md`;
		}
		function shardOf(pull) {
			return String(Math.floor(pull / 1e3)).padStart(3, "0");
		}
		function metricsPath(time, run) {
			return `metrics/${time.slice(0, 10).replaceAll("-", "/")}/${time.slice(11, 19).replaceAll(":", "")}-${run}.jsonl`;
		}
		function safeName(text) {
			let readable = text.toLowerCase().match(/[a-z\d]+/g)?.join("-").slice(0, 40);
			return readable === text ? text : `${readable ?? "root"}-${(0, _common_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)(text, 6)}`;
		}
	})
};
