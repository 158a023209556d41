export const id = 2332;
export const ids = [2332];
export const modules = {
	21151: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			d: () => EXIT,
			r: () => requireClone
		});
		var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693), _git_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63362);
		let EXIT = {
			done: 0,
			gate: 1,
			failed: 2
		};
		async function requireClone({ name, host }) {
			let repository = await (0, _git_repository_js__WEBPACK_IMPORTED_MODULE_1__.W1)(process.cwd(), host.env);
			if (repository) return repository;
			throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`This folder is in no git repository. Run precedent ${name} in a clone.`);
		}
	}),
	73879: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { main: () => main });
		var external_node_os_ = __webpack_require__(48161), esm = __webpack_require__(48179), host = __webpack_require__(58841), commands_options = __webpack_require__(59165), errors = __webpack_require__(51693), version = __webpack_require__(35024);
		let MODEL_FLAGS = [
			"model",
			"small-model",
			"escalation-model",
			"prices",
			"max-tokens",
			"max-cost-usd",
			...commands_options.I_
		], VARIABLES = {
			...Object.fromEntries(commands_options.I_.map((name) => [name, [name.toUpperCase().replaceAll("-", "_")]])),
			"anthropic-api-key": ["ANTHROPIC_API_KEY", "ANTHROPIC_AUTH_TOKEN"],
			"github-token": ["GITHUB_TOKEN", "GH_TOKEN"]
		};
		function addFlags(command, names) {
			for (let name of names) {
				let fallback = name === "dry-run" ? void 0 : (0, commands_options.HA)(name), help = `${commands_options.lw[name].description}${fallback ? ` (default: ${fallback})` : ""}`;
				command.addOption(new esm.c$(name === "dry-run" ? "--dry-run" : `--${name} <value>`, help).hideHelp(name in VARIABLES));
			}
			return command;
		}
		function formatFlag(...formats) {
			return new esm.c$("--format <format>", "How to print the result.").choices(formats).default(formats[0]);
		}
		function addRangeFlags(command) {
			return command.option("--base <ref>", "What the change is compared with, from their merge base. (default: the main branch)").option("--head <ref>", "The change's last commit. (default: HEAD, or uncommitted work if HEAD adds nothing)").addOption(new esm.c$("--staged", "The changes that are staged for a commit.").conflicts(["base", "head"]));
		}
		function collect(value, earlier = []) {
			return [...earlier, value];
		}
		function numeric(pattern, which) {
			return (value) => {
				if (!pattern.test(value)) throw new esm.Di(`Give a number ${which}.`);
				return Number(value);
			};
		}
		var period = __webpack_require__(18928);
		let COMMANDS = {
			review: {
				declare: function review(command) {
					let range = [
						"base",
						"head",
						"staged"
					];
					addRangeFlags(command).description("Review a branch, a patch or a pull request.").addOption(new esm.c$("--diff <file>", "A patch, or - for standard input.").conflicts(range)).addOption(new esm.c$("--pr <owner/repo#n>", "A pull request on GitHub.").conflicts([...range, "diff"])).option("--post", "With --pr: post the review and keep state on the branch, as the Action does.").option("--retry", "Also try the files that the model has twice refused or answered invalidly.").addOption(formatFlag("text", "json", "markdown", "sarif")), addFlags(command, [
						"fail-on",
						"dry-run",
						"config-dir",
						"state-branch",
						"github-token",
						...MODEL_FLAGS
					]);
				},
				load: () => Promise.all([
					__webpack_require__.e(5890),
					__webpack_require__.e(2856),
					__webpack_require__.e(3441),
					__webpack_require__.e(8635),
					__webpack_require__.e(8900),
					__webpack_require__.e(4511),
					__webpack_require__.e(6293),
					__webpack_require__.e(5932),
					__webpack_require__.e(54),
					__webpack_require__.e(136),
					__webpack_require__.e(7573),
					__webpack_require__.e(5358)
				]).then(__webpack_require__.bind(__webpack_require__, 55358))
			},
			refactor: {
				declare: function refactor(command) {
					addRangeFlags(command).description("Refactor the code that a branch touches, in verified steps, and print the patch.").argument("[goal...]", "What to aim at, in your own words.").option("--apply", "Also write the patch to the working files."), addFlags(command, [
						"dry-run",
						"config-dir",
						...MODEL_FLAGS
					]);
				},
				load: () => Promise.all([
					__webpack_require__.e(5890),
					__webpack_require__.e(2856),
					__webpack_require__.e(8635),
					__webpack_require__.e(8900),
					__webpack_require__.e(4511),
					__webpack_require__.e(6293),
					__webpack_require__.e(5932),
					__webpack_require__.e(54),
					__webpack_require__.e(9684),
					__webpack_require__.e(6981)
				]).then(__webpack_require__.bind(__webpack_require__, 46981))
			},
			learn: {
				declare: function learn(command) {
					command.description("Turn the team's feedback into lessons and KB pull requests.").option("--repo <owner/repo>", "The repository on GitHub. (default: the origin remote)").option("--history <n>", "Propose the conventions that recur in the reviews of the last n merged pull requests.").addOption(formatFlag("text", "json")), addFlags(command, [
						"pr-number",
						"dry-run",
						"config-dir",
						"state-branch",
						"github-token",
						...MODEL_FLAGS
					]);
				},
				load: () => Promise.all([
					__webpack_require__.e(5890),
					__webpack_require__.e(2856),
					__webpack_require__.e(891),
					__webpack_require__.e(1023),
					__webpack_require__.e(8635),
					__webpack_require__.e(8900),
					__webpack_require__.e(4511),
					__webpack_require__.e(6293),
					__webpack_require__.e(5932),
					__webpack_require__.e(54),
					__webpack_require__.e(136),
					__webpack_require__.e(2464),
					__webpack_require__.e(178),
					__webpack_require__.e(1605)
				]).then(__webpack_require__.bind(__webpack_require__, 21605))
			},
			init: {
				declare: function init(command) {
					command.description("Write a workflow and starter contracts. Nothing is overwritten.").option("--action <owner/repo@ref>", "Where the workflow gets Precedent. (default: the origin of this CLI's clone)"), addFlags(command, [
						"config-dir",
						"state-branch",
						"dry-run"
					]);
				},
				load: () => __webpack_require__.e(311).then(__webpack_require__.bind(__webpack_require__, 60311))
			},
			check: {
				declare: function check(command) {
					command.description("Check the contracts and the knowledge base in the working files.").option("--strict", "Exit 1 for a warning too.").addOption(formatFlag("text", "json")), addFlags(command, ["config-dir", "github-token"]);
				},
				load: () => Promise.all([
					__webpack_require__.e(5890),
					__webpack_require__.e(2856),
					__webpack_require__.e(8635),
					__webpack_require__.e(4511),
					__webpack_require__.e(3317)
				]).then(__webpack_require__.bind(__webpack_require__, 93317))
			},
			report: {
				declare: function report(command) {
					(0, period.k)(command).description("Show what reviews found, what the team made of it, and what it cost.").addOption(formatFlag("text", "html", "json")).option("--model <name>", "Only runs with this model, with or without its provider.").option("--contract <version>", "Only runs under this contract version, as the report shows it.").option("--scope <name>", "Only this configuration, where several share the state."), addFlags(command, ["config-dir", "state-branch"]);
				},
				load: () => Promise.all([
					__webpack_require__.e(5890),
					__webpack_require__.e(7478),
					__webpack_require__.e(8635),
					__webpack_require__.e(5154),
					__webpack_require__.e(443)
				]).then(__webpack_require__.bind(__webpack_require__, 7315))
			},
			explain: {
				declare: function explain(command) {
					command.description("Tell the story of a finding, posted or dropped, from the decision log.").argument("[id]", "The finding's id, or enough of its start. Without it, this branch's findings are listed.").option("--pr-number <n>", "List or search this pull request's findings only.").addOption(formatFlag("text", "json")), addFlags(command, [
						"config-dir",
						"state-branch",
						"github-token"
					]);
				},
				load: () => Promise.all([
					__webpack_require__.e(5890),
					__webpack_require__.e(2856),
					__webpack_require__.e(891),
					__webpack_require__.e(8635),
					__webpack_require__.e(4511),
					__webpack_require__.e(681),
					__webpack_require__.e(6610)
				]).then(__webpack_require__.bind(__webpack_require__, 34135))
			},
			audit: {
				declare: function audit(command) {
					(0, period.k)(command).description("Verify the decision logs, and export them as JSON or CSV.").addOption(formatFlag("text", "json", "csv")), addFlags(command, ["state-branch"]);
				},
				load: () => __webpack_require__.e(2423).then(__webpack_require__.bind(__webpack_require__, 2423))
			},
			eval: {
				declare: function evaluate(command) {
					command.description("Measure reviews on labelled cases, and compare contracts, prompts, models or KBs.").argument("[cases...]", "YAML or JSON files of cases, or folders of them.").option("--variant <variant>", "What to measure. Repeat it to compare others with the first.", collect).option("--case <id>", "Run only this case. May be repeated.", collect).option("--judge-model <model>", "The model that matches findings with labels. (default: --model)").option("--repos <folder>", "Holds the cases' clones, as owner/name or owner+name. Without it, they are fetched.").option("--cache <folder>", "Keeps the answers, so that a run resumes. (default: ~/.cache/precedent)").option("--concurrency <cases>", "How many cases run at once.", numeric(/^[1-9]\d{0,3}$/, "from 1 to 9999"), 4).option("--seed <number>", "Seeds the bootstrap.", numeric(/^\d{1,9}$/, "of at most nine digits"), 1).option("--fail-under <f1>", "Exit with 1 when the last variant's F1 is below this percentage.", numeric(/^(?:0|100|[1-9]\d?(?:\.\d+)?)$/, "that is a percentage, such as 40")).option("--from-outcomes", "Draw cases from the outcomes recorded for this repository.").option("--write <file>", "With --from-outcomes: write the cases to a new file, and run nothing.").option("--output <file>", "Also write the result to a file, as JSON.").addOption(formatFlag("text", "json")).addHelpText("after", "\nA variant joins any of these with commas: current (the rules in --config-dir), plain (one ordinary\nprompt), quiet, balanced, thorough, config=FOLDER, model=MODEL, name=NAME.\n--max-tokens and --max-cost-usd hold for each review, not for the whole evaluation.\n\nExample:\n  precedent eval examples/eval --variant plain --variant balanced"), addFlags(command, [
						"config-dir",
						"state-branch",
						"github-token",
						...MODEL_FLAGS
					]);
				},
				load: () => Promise.all([
					__webpack_require__.e(5890),
					__webpack_require__.e(2856),
					__webpack_require__.e(1023),
					__webpack_require__.e(8635),
					__webpack_require__.e(8900),
					__webpack_require__.e(4511),
					__webpack_require__.e(6293),
					__webpack_require__.e(5932),
					__webpack_require__.e(54),
					__webpack_require__.e(136),
					__webpack_require__.e(7573),
					__webpack_require__.e(4752)
				]).then(__webpack_require__.bind(__webpack_require__, 44752))
			}
		};
		var invocation = __webpack_require__(21151), common_escape = __webpack_require__(59789), own_secrets = __webpack_require__(33263);
		let CLEAR_LINE = "\r\x1B[2K";
		class Terminal {
			screen;
			secrets = [];
			#showsProgress;
			#isInWorkflow;
			#hasProgressLine = !1;
			constructor(env) {
				let isCapable = env.TERM !== "dumb", isForced = !!env.FORCE_COLOR && env.FORCE_COLOR !== "0";
				this.screen = {
					color: !env.NO_COLOR && (isForced || process.stdout.isTTY === !0 && isCapable),
					columns: Math.min(process.stdout.columns || 100, 100)
				}, this.#showsProgress = process.stderr.isTTY === !0 && isCapable, this.#isInWorkflow = env.GITHUB_ACTIONS === "true";
			}
			print(output) {
				this.#clearProgress(), process.stdout.write(output);
			}
			show(text) {
				this.print(this.#isInWorkflow ? (0, common_escape.eY)(text) : text);
			}
			info(message) {
				this.#clearProgress();
				let safe = this.#isInWorkflow ? common_escape.eY : common_escape.Qf;
				process.stderr.write(`${safe((0, own_secrets.QU)(message, this.secrets))}
`);
			}
			warn(message) {
				this.info(`warning: ${message}`);
			}
			error(message) {
				this.info(`error: ${message}`);
			}
			progress = (message) => {
				this.#showsProgress && (process.stderr.write(`${CLEAR_LINE}${(0, common_escape.Qf)(message)}\u2026`), this.#hasProgressLine = !0);
			};
			#clearProgress() {
				this.#hasProgressLine && process.stderr.write(CLEAR_LINE), this.#hasProgressLine = !1;
			}
		}
		async function main(args) {
			let terminal = new Terminal(process.env), program = new esm.uB("precedent").description("Reviews pull requests under a contract that your team checks in.").version(version.x).addHelpText("afterAll", "\nEnvironment:\n  ANTHROPIC_API_KEY, ANTHROPIC_BASE_URL, OPENAI_API_KEY, OPENAI_BASE_URL, GITHUB_TOKEN, NO_COLOR\n  With no model key, a review runs only the scanner.").exitOverride();
			process.stdout.on("error", (error) => {
				if (error.code !== "EPIPE") throw error;
			});
			let exitCode = invocation.d.done;
			for (let [name, { declare, load }] of Object.entries(COMMANDS)) {
				let command = program.command(name).action(async () => {
					let [host, { run }] = await Promise.all([openHost(command, terminal), load()]);
					exitCode = await run({
						name,
						args: command.args,
						flags: command.opts(),
						host,
						terminal
					});
				});
				declare(command);
			}
			try {
				return await program.parseAsync(args, { from: "user" }), exitCode;
			} catch (error) {
				return error instanceof esm.b7 ? error.exitCode === 0 ? invocation.d.done : invocation.d.failed : (terminal.error(error instanceof Error && error.name === "AbortError" ? "The run was cancelled." : (0, errors.Uc)(error)), invocation.d.failed);
			}
		}
		async function openHost(command, terminal) {
			let { env } = process, options = function readOptions(command, env) {
				return (0, commands_options.Ac)((name) => {
					let flag = command.getOptionValue(new esm.c$(`--${name}`).attributeName());
					return flag === void 0 ? VARIABLES[name]?.map((variable) => env[variable]).find(Boolean) : String(flag);
				});
			}(command, env);
			return terminal.secrets.push(...(0, commands_options.Fj)(options)), {
				options,
				env,
				signal: (0, host.B)(),
				log: terminal,
				fetch: await (0, host.G)(env),
				tempDir: (0, external_node_os_.tmpdir)()
			};
		}
	}),
	18928: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			U: () => checkPeriod,
			k: () => addPeriodFlags
		});
		var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179), _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693), _common_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47367);
		function addPeriodFlags(command) {
			return command.option("--since <day>", "The first day, in UTC: a date such as 2026-11-01, or 30d or 8w ago.", parseDay).option("--until <day>", "The last day, in the same form.", parseDay);
		}
		function checkPeriod({ since, until }) {
			if (since && until && since > until) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__.yo(`--since ${since} is after --until ${until}. Swap them.`);
		}
		function parseDay(text) {
			let [, amount, unit] = /^(\d{1,4})([dw])$/.exec(text) ?? [];
			if (amount) return (0, _common_time_js__WEBPACK_IMPORTED_MODULE_2__.Q)(Date.now() - Number(amount) * (unit === "w" ? 7 : 1) * _common_time_js__WEBPACK_IMPORTED_MODULE_2__.d);
			let time = Date.parse(text);
			if (!Number.isNaN(time) && (0, _common_time_js__WEBPACK_IMPORTED_MODULE_2__.Q)(time) === text) return text;
			throw new commander__WEBPACK_IMPORTED_MODULE_0__.Di("Give a date such as 2026-11-01, or an age such as 30d or 8w.");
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
	35024: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { x: () => VERSION });
		let VERSION = "0.1.0";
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
