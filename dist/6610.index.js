export const id = 6610;
export const ids = [6610];
export const modules = {
	57336: ((module) => {
		let p = process || {}, argv = p.argv || [], env = p.env || {}, isColorSupported = !(env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI), formatter = (open, close, replace = open) => (input) => {
			let string = "" + input, index = string.indexOf(close, open.length);
			return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
		}, replaceClose = (string, close, replace, index) => {
			let result = "", cursor = 0;
			do
				result += string.substring(cursor, index) + replace, cursor = index + close.length, index = string.indexOf(close, cursor);
			while (~index);
			return result + string.substring(cursor);
		}, createColors = (enabled = isColorSupported) => {
			let f = enabled ? formatter : () => String;
			return {
				isColorSupported: enabled,
				reset: f("\x1B[0m", "\x1B[0m"),
				bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
				dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
				italic: f("\x1B[3m", "\x1B[23m"),
				underline: f("\x1B[4m", "\x1B[24m"),
				inverse: f("\x1B[7m", "\x1B[27m"),
				hidden: f("\x1B[8m", "\x1B[28m"),
				strikethrough: f("\x1B[9m", "\x1B[29m"),
				black: f("\x1B[30m", "\x1B[39m"),
				red: f("\x1B[31m", "\x1B[39m"),
				green: f("\x1B[32m", "\x1B[39m"),
				yellow: f("\x1B[33m", "\x1B[39m"),
				blue: f("\x1B[34m", "\x1B[39m"),
				magenta: f("\x1B[35m", "\x1B[39m"),
				cyan: f("\x1B[36m", "\x1B[39m"),
				white: f("\x1B[37m", "\x1B[39m"),
				gray: f("\x1B[90m", "\x1B[39m"),
				bgBlack: f("\x1B[40m", "\x1B[49m"),
				bgRed: f("\x1B[41m", "\x1B[49m"),
				bgGreen: f("\x1B[42m", "\x1B[49m"),
				bgYellow: f("\x1B[43m", "\x1B[49m"),
				bgBlue: f("\x1B[44m", "\x1B[49m"),
				bgMagenta: f("\x1B[45m", "\x1B[49m"),
				bgCyan: f("\x1B[46m", "\x1B[49m"),
				bgWhite: f("\x1B[47m", "\x1B[49m"),
				blackBright: f("\x1B[90m", "\x1B[39m"),
				redBright: f("\x1B[91m", "\x1B[39m"),
				greenBright: f("\x1B[92m", "\x1B[39m"),
				yellowBright: f("\x1B[93m", "\x1B[39m"),
				blueBright: f("\x1B[94m", "\x1B[39m"),
				magentaBright: f("\x1B[95m", "\x1B[39m"),
				cyanBright: f("\x1B[96m", "\x1B[39m"),
				whiteBright: f("\x1B[97m", "\x1B[39m"),
				bgBlackBright: f("\x1B[100m", "\x1B[49m"),
				bgRedBright: f("\x1B[101m", "\x1B[49m"),
				bgGreenBright: f("\x1B[102m", "\x1B[49m"),
				bgYellowBright: f("\x1B[103m", "\x1B[49m"),
				bgBlueBright: f("\x1B[104m", "\x1B[49m"),
				bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
				bgCyanBright: f("\x1B[106m", "\x1B[49m"),
				bgWhiteBright: f("\x1B[107m", "\x1B[49m")
			};
		};
		module.exports = createColors(), module.exports.createColors = createColors;
	}),
	34135: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { run: () => explain_run });
		var external_node_path_ = __webpack_require__(76760), errors = __webpack_require__(51693), load = __webpack_require__(18635), explain_cases = __webpack_require__(4829), explain_rule = __webpack_require__(25440), story = __webpack_require__(20353), git_origin = __webpack_require__(89681), run = __webpack_require__(47810), github_site = __webpack_require__(12395), decision_log = __webpack_require__(89841), state_journal = __webpack_require__(1893), layout = __webpack_require__(80138), outcomes = __webpack_require__(10793), commands_knowledge = __webpack_require__(14511), options = __webpack_require__(59165), remote = __webpack_require__(81413), explain_history = __webpack_require__(59507);
		async function listLocally(host, clone, states) {
			let pull = host.options["pr-number"], subject = pull ? { pull } : { branch: await clone.branchName() }, folder = (0, layout.XW)(subject, (0, options.Od)(host.options)), cases = [];
			for (let state of states) {
				let paths = (await (0, state_journal.d_)(decision_log.Yv, state, folder)).get(folder) ?? [];
				cases.push(...(0, explain_cases.X)(await readAll(host, state, decision_log.Yv, paths)));
			}
			if (cases.length > 0) return cases;
			throw new errors.yo("pull" in subject ? `The decision log holds no finding for pull request ${pull}.` : `No local review of ${subject.branch} has a finding. Give an id, or list a pull request's with --pr-number.`);
		}
		async function explainLocally(host, clone, states, given) {
			let prefix = given.trim().toLowerCase();
			if (!/^[\da-f]+$/.test(prefix)) throw new errors.yo(`"${given}" is not a finding's id. An id ends the small print under a finding, and --pr-number lists them.`);
			let matches = (await Promise.all(states.map((state) => findCases(host, state, prefix)))).flat(), titles = new Map(matches.map(({ found }) => [found.id, found.claim.title]));
			if (titles.size === 0) throw new errors.yo(`No finding's id starts with ${prefix}. List a pull request's ids with --pr-number alone.`);
			if (titles.size > 1) {
				let some = [...titles].slice(0, 10).map(([id, title]) => `  ${id}  ${title}`);
				throw new errors.yo(`${titles.size} ids start with ${prefix}. Give more of the one you mean:
${some.join("\n")}`);
			}
			let promotions = (await Promise.all(states.map((state) => readPromotions(host, state)))).flat(), stories = matches.map(async ({ found, subject }) => (0, story.F)(found, subject, await tellRules(host, clone, found, promotions)));
			return Promise.all(stories);
		}
		async function findCases(host, state, prefix) {
			let pull = host.options["pr-number"], below = pull ? (0, layout.XW)({ pull }, (0, options.Od)(host.options)) : "pulls", needles = [`"finding":"${prefix}`, `"hash":"${prefix}`], hits = await state.search(needles, {
				paths: [below],
				limit: 1e400
			}), folders = new Set(hits.map(({ path }) => external_node_path_.posix.dirname(path))), matches = [];
			for (let [folder, paths] of await (0, state_journal.d_)(decision_log.Yv, state, below)) {
				let cases = folders.has(folder) ? (0, explain_cases.X)(await readAll(host, state, decision_log.Yv, paths)) : [], [, shard, name] = folder.split("/"), subject = shard === "local" ? `the local branch ${name}` : `pull request ${name}`;
				matches.push(...cases.filter(({ id }) => id.startsWith(prefix)).map((found) => ({
					found,
					subject
				})));
			}
			return matches;
		}
		async function readPromotions(host, state) {
			let folder = (0, layout.Ff)((0, options.Od)(host.options)), journal = (await (0, state_journal.d_)(outcomes.D, state, folder)).get(folder) ?? [];
			return (await readAll(host, state, outcomes.D, journal)).sort((a, b) => a.time.localeCompare(b.time));
		}
		async function readAll({ log }, state, format, paths) {
			let { records, damage } = await (0, state_journal.T3)(format, state, paths);
			for (let message of damage) log.warn(message);
			return records;
		}
		async function tellRules(host, clone, found, promotions) {
			let rules = (0, explain_cases.f)(found);
			if (rules.length === 0) return [];
			let configDir = host.options["config-dir"], base = await clone.resolve(await clone.defaultBase().catch(() => "HEAD")), github = await connectOrigin(host, clone), passages = rules.map(async (rule) => {
				let time = found.entries.findLast(({ decision }) => decision.rule === rule)?.time, commit = await (0, run.kA)(clone.git, [
					"rev-list",
					"-1",
					"--first-parent",
					`--before=${time}`,
					base
				]) || base, tree = clone.tree(commit);
				try {
					let contract = await (0, load.l)(tree, configDir), { knowledge, notices } = await (0, commands_knowledge.e)(host, contract, tree, [found.claim.path], null);
					for (let notice of notices) host.log.warn(notice);
					let history = await (0, explain_history.q)(clone, commit, github);
					return await (0, explain_rule.a)(rule, {
						tree,
						configDir,
						contract,
						knowledge,
						promotions,
						history
					});
				} catch (error) {
					if (!(error instanceof errors.xL)) throw error;
					let fact = `The rules at ${commit.slice(0, 7)} cannot be read. ${error.message}`;
					return {
						heading: `Rule ${rule}`,
						facts: [fact]
					};
				}
			});
			return Promise.all(passages);
		}
		async function connectOrigin(host, { git }) {
			let origin = host.options["github-token"] && await (0, git_origin.P)(git), site = origin && (0, github_site.t)(host.env, origin);
			return site ? (0, remote.n)(host, site).github : null;
		}
		var json = __webpack_require__(77199), render_story = __webpack_require__(43808), cli_invocation = __webpack_require__(21151), state_sources = __webpack_require__(61662);
		async function explain_run(invocation) {
			let { args, flags, host, terminal } = invocation, repository = await (0, cli_invocation.r)(invocation), states = (await (0, state_sources.y)(host, repository)).map(({ tree }) => tree), [id] = args;
			if (id === void 0) {
				let cases = await listLocally(host, repository, states);
				flags.format === "json" ? terminal.print((0, json.h)(cases.map(toRow))) : terminal.show((0, render_story.aF)(cases, terminal.screen));
			} else {
				let stories = await explainLocally(host, repository, states, id);
				flags.format === "json" ? terminal.print((0, json.h)(stories)) : terminal.show(stories.map((story) => (0, render_story.rR)(story, terminal.screen)).join("\n"));
			}
			return cli_invocation.d.done;
		}
		function toRow({ id, claim: { path, start_line, title }, outcome, reason }) {
			return {
				id,
				path,
				line: start_line,
				title,
				outcome,
				reason
			};
		}
	}),
	61662: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			x: () => localStore,
			y: () => stateSources
		});
		var external_node_path_ = __webpack_require__(76760), errors = __webpack_require__(51693), external_node_child_process_ = __webpack_require__(31421), external_node_events_ = __webpack_require__(78474), consumers_ = __webpack_require__(38321);
		let NO_PROMPTS = {
			GIT_TERMINAL_PROMPT: "0",
			GIT_ASKPASS: "",
			GCM_INTERACTIVE: "never",
			SSH_ASKPASS_REQUIRE: "never"
		}, FLAGS = [
			"--quiet",
			"--no-tags",
			"--no-prune",
			"--no-recurse-submodules",
			"--no-write-fetch-head",
			"--refmap="
		];
		async function fetchBranch({ cwd, env }, remote, branch, into, limit) {
			let detached = process.platform !== "win32", args = [
				"fetch",
				...FLAGS,
				"--no-auto-gc",
				"--",
				remote,
				`+refs/heads/${branch}:${into}`
			], git = (0, external_node_child_process_.spawn)("git", args, {
				cwd,
				env: {
					...env,
					...NO_PROMPTS,
					LC_ALL: "C"
				},
				stdio: [
					"ignore",
					"ignore",
					"pipe"
				],
				detached
			});
			try {
				let [[code], stderr] = await Promise.all([(0, external_node_events_.once)(git, "close", { signal: limit }), (0, consumers_.text)(git.stderr)]);
				if (code === 0) return null;
				let reason = /^fatal: (.*)/m.exec(stderr)?.[1] ?? (stderr.trim() || `git ended with ${code}`);
				return {
					reason,
					isMissing: reason.startsWith("couldn't find remote ref")
				};
			} catch (error) {
				if (!limit.aborted) throw error;
				return git.pid && git.exitCode === null && process.kill(detached ? -git.pid : git.pid), {
					reason: "it took too long",
					isMissing: !1
				};
			}
		}
		var folder_tree = __webpack_require__(94e3), run = __webpack_require__(47810), git_scan = __webpack_require__(76926), external_node_fs_ = __webpack_require__(73024), promises_ = __webpack_require__(51455), apply_updates = __webpack_require__(64937), external_node_crypto_ = __webpack_require__(77598), external_node_timers_promises_ = __webpack_require__(58500);
		async function withLock(lock, work) {
			let holder = `${process.pid}-${(0, external_node_crypto_.randomUUID)()}`;
			for (; !await claim(lock, holder);) await evictDead(lock), await (0, external_node_timers_promises_.setTimeout)(5 + Math.random() * 20);
			let beat = () => (0, promises_.utimes)((0, external_node_path_.join)(lock, holder), new Date(), new Date()).catch(() => {}), heartbeat = setInterval(beat, 2e3);
			try {
				return await work();
			} finally {
				clearInterval(heartbeat), await release(lock, holder);
			}
		}
		function tolerate(codes, fallback) {
			return (error) => {
				if (codes.includes(error.code ?? "")) return fallback;
				throw error;
			};
		}
		async function claim(lock, holder) {
			let offer = `${lock}-${holder}`, taken = [
				"ENOTEMPTY",
				"EEXIST",
				...process.platform === "win32" ? ["EPERM"] : []
			];
			await (0, promises_.mkdir)(offer, { recursive: !0 });
			try {
				return await (0, promises_.writeFile)((0, external_node_path_.join)(offer, holder), ""), await (0, promises_.rename)(offer, lock).then(() => !0, tolerate(taken, !1));
			} finally {
				await (0, promises_.rm)(offer, {
					recursive: !0,
					force: !0
				});
			}
		}
		async function evictDead(lock) {
			for (let holder of await (0, promises_.readdir)(lock).catch(tolerate(["ENOENT"], []))) {
				let file = await (0, promises_.stat)((0, external_node_path_.join)(lock, holder)).catch(tolerate(["ENOENT"], null));
				(file !== null && Date.now() - file.mtimeMs > 3e4 || !isRunning(Number.parseInt(holder, 10))) && await (0, promises_.rm)((0, external_node_path_.join)(lock, holder), { force: !0 });
			}
			await removeIfEmpty(lock);
		}
		async function release(lock, holder) {
			await (0, promises_.rm)((0, external_node_path_.join)(lock, holder), { force: !0 }), await removeIfEmpty(lock);
		}
		async function removeIfEmpty(lock) {
			await (0, promises_.rmdir)(lock).catch(tolerate([
				"ENOENT",
				"ENOTEMPTY",
				"EEXIST"
			], void 0));
		}
		function isRunning(pid) {
			try {
				return process.kill(pid, 0);
			} catch (error) {
				return error.code === "EPERM";
			}
		}
		let WORK = ".work", ABSENT = [
			"ENOENT",
			"ENOTDIR",
			"EISDIR"
		];
		function folderStore(dir) {
			let lock = (0, external_node_path_.join)(dir, WORK, "lock"), stage = (0, external_node_path_.join)(dir, WORK, "stage"), journal = (0, external_node_path_.join)(stage, "journal.json"), snapshot = folderSnapshot(dir);
			async function prepare(writes) {
				await (0, promises_.mkdir)(stage, { recursive: !0 });
				for (let [index, [path, content]] of [...writes].entries()) await (0, promises_.mkdir)((0, external_node_path_.dirname)((0, external_node_path_.join)(dir, path)), { recursive: !0 }), await (0, promises_.writeFile)((0, external_node_path_.join)(stage, String(index)), content, { flush: !0 });
				for (let path of writes.keys()) if ((await (0, promises_.stat)((0, external_node_path_.join)(dir, path)).catch(tolerate(ABSENT, null)))?.isDirectory()) throw Error(`${(0, external_node_path_.join)(dir, path)} is a folder, so it cannot be written.`);
				await (0, promises_.writeFile)(`${journal}.new`, JSON.stringify([...writes.keys()]), { flush: !0 }), await (0, promises_.rename)(`${journal}.new`, journal);
			}
			async function finish() {
				let paths = JSON.parse(await (0, promises_.readFile)(journal, "utf8").catch(tolerate(ABSENT, "[]")));
				for (let [index, path] of paths.entries()) await (0, promises_.rename)((0, external_node_path_.join)(stage, String(index)), (0, external_node_path_.join)(dir, path)).catch(tolerate(["ENOENT"], void 0));
				await (0, promises_.rm)(stage, {
					recursive: !0,
					force: !0
				});
			}
			return {
				async snapshot() {
					return (0, external_node_fs_.existsSync)(journal) && await withLock(lock, finish), snapshot;
				},
				commit: (_message, updates) => withLock(lock, async () => {
					await finish();
					let writes = await (0, apply_updates.$s)(snapshot, updates);
					writes.size !== 0 && (await prepare(writes), await finish());
				})
			};
		}
		function folderSnapshot(dir) {
			return {
				read: async (path) => (0, promises_.readFile)((0, external_node_path_.join)(dir, (0, apply_updates.Cg)(path))).catch(tolerate(ABSENT, null)),
				async list(folder) {
					let path = (0, external_node_path_.join)(dir, (0, apply_updates.p$)(folder)), entries = (await (0, promises_.readdir)(path).catch(tolerate(ABSENT, []))).filter((name) => folder !== "" || name !== WORK).map(async (name) => {
						let found = await (0, promises_.stat)((0, external_node_path_.join)(path, name));
						return found.isDirectory() ? {
							name,
							kind: "folder",
							size: 0
						} : {
							name,
							kind: "file",
							size: found.size
						};
					});
					return (0, apply_updates.nG)(await Promise.all(entries));
				}
			};
		}
		function localStore(repository) {
			return folderStore(localFolder(repository));
		}
		async function stateSources({ options, env, signal, log }, repository, { needsRemote = !1 } = {}) {
			let place = {
				cwd: localFolder(repository),
				env
			}, scan = (...args) => (0, git_scan.P)(place, ...args), local = {
				name: "local",
				tree: {
					...(0, folder_tree.jD)(place.cwd),
					scan
				}
			}, remotes = (await (0, run.kA)(repository.git, ["remote"])).split("\n"), remote = remotes.includes("origin") ? "origin" : remotes[0];
			if (!remote) return [local];
			let branch = options["state-branch"], name = `${remote}/${branch}`, copy = `refs/precedent/${name}`, earlier = await newestOf(repository, [copy, `refs/remotes/${name}`]);
			log.progress(`Fetching ${name}`);
			let limit = AbortSignal.any([signal, AbortSignal.timeout(6e4)]), failure = await fetchBranch({
				cwd: repository.root ?? repository.gitDir,
				env
			}, remote, branch, copy, limit);
			signal.throwIfAborted();
			let tip = failure ? earlier : await newestOf(repository, [copy]);
			if (failure?.isMissing) tip ? log.warn(`${remote} no longer has the branch ${branch}. This clone's copy of it is used.`) : needsRemote && log.warn(`${remote} has no branch ${branch}, so only local runs are read.`);
			else if (failure) {
				let problem = `${name} could not be fetched (${failure.reason}).`;
				if (needsRemote && !tip) throw new errors.yo(`${problem} Check that git can fetch from ${remote}.`);
				log.warn(`${problem} ${tip ? "This clone's copy is used, and may be out of date." : "Only local runs are read."}`);
			} else earlier && earlier !== tip && await (0, run.kA)(repository.git, [
				"rev-list",
				"-1",
				earlier,
				`^${tip}`
			]) && log.warn(`The history of ${name} was rewritten since this clone last read it, at ${earlier.slice(0, 12)}.`);
			return tip ? [local, {
				name,
				tree: repository.tree(tip)
			}] : [local];
		}
		function newestOf({ git }, refs) {
			return (0, run.kA)(git, [
				"for-each-ref",
				"--count=1",
				"--sort=-committerdate",
				"--format=%(objectname)",
				...refs
			]);
		}
		function localFolder({ gitDir }) {
			return (0, external_node_path_.join)(gitDir, "precedent");
		}
	}),
	81413: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { n: () => connectRemote });
		var _github_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463);
		function connectRemote({ options, fetch, signal }, site) {
			let connection = {
				...site,
				token: options["github-token"] ?? "",
				fetch
			};
			return {
				github: (0, _github_client_js__WEBPACK_IMPORTED_MODULE_0__.BB)({
					...connection,
					signal
				}),
				lasting: (0, _github_client_js__WEBPACK_IMPORTED_MODULE_0__.BB)(connection)
			};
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
	44463: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			BB: () => connectGitHub,
			ET: () => forRepository,
			Jk: () => repository,
			UG: () => graphql,
			UY: () => REPEATABLE
		});
		var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500), _octokit_rest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60891), _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693), _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47307), _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15892);
		let REPEATABLE = { repeatable: !0 };
		function connectGitHub(connection) {
			let { signal } = connection, wait = connection.wait ?? ((ms) => (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(ms, void 0, { signal })), pace = (0, _retry_js__WEBPACK_IMPORTED_MODULE_3__.vE)(wait), ignore = () => {}, api = new _octokit_rest__WEBPACK_IMPORTED_MODULE_4__.E({
				auth: connection.token || void 0,
				baseUrl: trimSlashes(connection.apiUrl),
				userAgent: "precedent-review",
				log: {
					debug: ignore,
					info: ignore,
					warn: ignore,
					error: ignore
				},
				request: { fetch: fetchWhole(connection) }
			});
			return api.hook.wrap("request", (request, options) => {
				options.headers["x-github-api-version"] = "2022-11-28";
				let path = new URL(api.request.endpoint.parse(options).url).pathname.replaceAll("%2F", "/"), action = `${options.method} ${path}`, query = typeof options.query == "string" ? options.query : null, writes = query === null ? options.method !== "GET" : query.startsWith("mutation"), needs = options.request?.needs ?? function permissionFor(route, writes) {
					let [, resource] = /\/repos\/[^/]+\/[^/]+\/(\w+)|\/repositories\/\d+\/(\w+)/.exec(route)?.filter(Boolean) ?? [], level = writes ? "write" : "read";
					return resource === "pulls" || resource === "issues" ? `pull-requests: ${level}` : resource === "git" || resource === "contents" || resource === "compare" ? `contents: ${level}` : null;
				}(options.url, writes), send = async () => {
					writes && !options.url.includes("/git/") && await pace();
					let answer = await Promise.resolve(request(options)).catch((error) => {
						throw signal?.throwIfAborted(), error.response ? (0, _errors_js__WEBPACK_IMPORTED_MODULE_2__.WE)(action, needs, error.response) : function unreachable(action, error) {
							let reason = (0, _common_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error), message = `GitHub did not answer ${action}: ${reason}. Check the network and the API's URL, then run again.`;
							return new _errors_js__WEBPACK_IMPORTED_MODULE_2__.y_(message, {
								status: null,
								reason
							});
						}(action, error);
					}), status = query === null ? 200 : (0, _errors_js__WEBPACK_IMPORTED_MODULE_2__.fN)(answer.data);
					if (status !== 200) throw (0, _errors_js__WEBPACK_IMPORTED_MODULE_2__.WE)(action, needs, {
						...answer,
						status
					});
					return answer;
				}, sendPolitely = () => (0, _retry_js__WEBPACK_IMPORTED_MODULE_3__.pq)(wait, send);
				return options.request?.repeatable ?? options.method !== "POST" ? (0, _retry_js__WEBPACK_IMPORTED_MODULE_3__.O0)(wait, sendPolitely) : sendPolitely();
			}), forRepository({
				api,
				wait,
				serverUrl: trimSlashes(connection.serverUrl),
				graphqlUrl: connection.graphqlUrl
			}, connection.owner, connection.repo);
		}
		function forRepository(github, owner, repo) {
			let webUrl = `${github.serverUrl}/${owner}/${repo}`;
			return {
				...github,
				owner,
				repo,
				webUrl,
				cloneUrl: `${webUrl}.git`
			};
		}
		function repository({ owner, repo }) {
			return {
				owner,
				repo
			};
		}
		async function graphql(github, needs, query, variables) {
			let request = {
				...REPEATABLE,
				needs
			};
			return (await github.api.request({
				method: "POST",
				url: github.graphqlUrl,
				query,
				variables,
				request
			})).data.data;
		}
		function fetchWhole({ fetch: send = fetch, signal, timeoutMs = 3e4 }) {
			return async (url, init) => {
				let timeout = AbortSignal.timeout(timeoutMs), response = await send(url, {
					...init,
					signal: signal ? AbortSignal.any([signal, timeout]) : timeout
				}), body = await response.arrayBuffer(), whole = new Response(body.byteLength > 0 ? body : null, {
					status: response.status,
					headers: [...response.headers]
				});
				return Object.defineProperty(whole, "url", { value: response.url });
			};
		}
		function trimSlashes(url) {
			return url.replace(/\/+$/, "");
		}
	}),
	47307: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			F2: () => unlessMissing,
			WE: () => explain,
			fN: () => graphqlStatus,
			uD: () => isOutage,
			vu: () => isRefusal,
			y_: () => GitHubError
		});
		var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693);
		class GitHubError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo {
			name = "GitHubError";
			status;
			reason;
			missingPermission;
			retryAfterMs;
			constructor(message, failure) {
				super(message), this.status = failure.status, this.reason = failure.reason, this.missingPermission = failure.missingPermission ?? null, this.retryAfterMs = failure.retryAfterMs ?? null;
			}
		}
		function isRefusal(error, status, reason) {
			return error instanceof GitHubError && error.status === status && (reason?.test(error.reason) ?? !0);
		}
		function isOutage(error) {
			return error instanceof GitHubError && (error.status === null || error.status >= 500);
		}
		async function unlessMissing(request) {
			try {
				return await request;
			} catch (error) {
				if (isRefusal(error, 404)) return null;
				throw error;
			}
		}
		let GRAPHQL_STATUSES = {
			FORBIDDEN: 403,
			INSUFFICIENT_SCOPES: 403,
			NOT_FOUND: 404,
			RATE_LIMIT: 429,
			RATE_LIMITED: 429,
			SERVICE_UNAVAILABLE: 503
		};
		function graphqlStatus(data) {
			let body = data, first = body?.errors?.[0];
			return typeof first == "object" ? GRAPHQL_STATUSES[first.type ?? ""] ?? (/something went wrong|timeout/i.test(first.message ?? "") ? 502 : 422) : body?.data ? 200 : 502;
		}
		function explain(action, needs, answer) {
			let { status } = answer, reason = reasonIn(answer.data), retryAfterMs = rateLimitWait(answer, reason), failure = {
				status,
				reason,
				missingPermission: status === 403 && /resource not accessible|scopes/i.test(reason) ? needs : null,
				retryAfterMs
			};
			return new GitHubError(`GitHub answered ${action} with ${status}: ${reason}.${remedy(failure)}`, failure);
		}
		function remedy({ status, missingPermission, retryAfterMs }) {
			return retryAfterMs === null ? missingPermission ? ` Add \`${missingPermission}\` under \`permissions:\` in the workflow.` : status === 401 ? " Check that the GitHub token is right and has not expired." : status === 404 ? " Check that it exists and that the token may see it." : status !== null && status >= 500 ? " Run again when GitHub has recovered." : "" : ` Run again in ${Math.max(1, Math.ceil(retryAfterMs / 6e4))} min.`;
		}
		function reasonIn(data) {
			let { message, errors } = typeof data == "object" && data ? data : {};
			return [message, ...(Array.isArray(errors) ? errors : []).map((error) => typeof error == "string" ? error : [error.field, error.message ?? error.code].filter(Boolean).join(" "))].filter(Boolean).join(": ").replace(/\.$/, "") || "no reason given";
		}
		function rateLimitWait({ status, headers }, reason) {
			if (status >= 500) return null;
			let after = Number(headers["retry-after"]), exhausted = String(headers["x-ratelimit-remaining"]) === "0";
			if (!(status === 429 || /rate limit|submitted too quickly/i.test(reason) || status === 403 && (exhausted || after >= 0))) return null;
			if (after >= 0) return after * 1e3;
			let reset = Number(headers["x-ratelimit-reset"]) * 1e3;
			return exhausted && reset > 0 ? Math.max(0, reset - Date.now()) + 1e3 : 6e4;
		}
	}),
	15892: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			O0: () => outlastOutage,
			pq: () => outlastRateLimits,
			vE: () => writePacer
		});
		var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47307);
		let OUTAGE_PAUSES_MS = [
			200,
			1e3,
			4e3
		], WRITE_INTERVAL_MS = 1200;
		async function outlastRateLimits(wait, send) {
			let waited = 0;
			for (let retry = 0;; retry++) try {
				return await send();
			} catch (error) {
				if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__.y_) || error.retryAfterMs === null) throw error;
				let pause = error.retryAfterMs * 2 ** retry;
				if (waited += pause, retry === 3 || waited > 18e4) throw error;
				await wait(pause);
			}
		}
		async function outlastOutage(wait, send, findEffect) {
			for (let retry = 0;; retry++) try {
				return await send();
			} catch (error) {
				if (!(0, _errors_js__WEBPACK_IMPORTED_MODULE_0__.uD)(error)) throw error;
				let pause = OUTAGE_PAUSES_MS[retry];
				pause !== void 0 && await wait(pause);
				let effect = await findEffect?.();
				if (effect !== void 0) return effect;
				if (pause === void 0) throw error;
			}
		}
		function writePacer(wait) {
			let paidUntil = 0;
			return async () => {
				let now = Date.now();
				paidUntil = Math.max(paidUntil, now) + WRITE_INTERVAL_MS;
				let pause = paidUntil - now - 30 * WRITE_INTERVAL_MS;
				pause > 0 && await wait(pause);
			};
		}
	}),
	12395: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			t: () => siteOfOrigin,
			z: () => siteOf
		});
		function siteOf(env, owner, repo) {
			let serverUrl = (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, ""), usualApi = /^https:\/\/(?:github|[\w-]+\.ghe)\.com$/.test(serverUrl) ? serverUrl.replace("//", "//api.") : `${serverUrl}/api/v3`, apiUrl = (env.GITHUB_API_URL || usualApi).replace(/\/+$/, "");
			return {
				serverUrl,
				apiUrl,
				graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`,
				owner,
				repo
			};
		}
		function siteOfOrigin(env, { host, owner, repo }) {
			let site = siteOf(env, owner, repo);
			return new URL(site.serverUrl).hostname === host ? site : null;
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
	}),
	64937: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$s: () => applyUpdates,
			Cg: () => checkPath,
			nG: () => byName,
			p$: () => checkFolder
		});
		async function applyUpdates(snapshot, updates) {
			let writes = new Map(), view = withWrites(snapshot, writes);
			for (let update of updates) for (let [path, content] of await update(view)) writes.set(checkPath(path), content);
			return writes;
		}
		function checkPath(path) {
			if (!path.split(/[/\\]/).every((name) => ![
				"",
				".",
				"..",
				".git"
			].includes(name))) throw Error(`${JSON.stringify(path)} is not a path inside the state.`);
			return path;
		}
		function checkFolder(folder) {
			return folder === "" ? folder : checkPath(folder.replace(/\/$/, ""));
		}
		function byName(entries) {
			return [...entries].sort((a, b) => a.name < b.name ? -1 : 1);
		}
		function withWrites(snapshot, writes) {
			return {
				async read(path) {
					let written = writes.get(path);
					return written === void 0 ? snapshot.read(path) : Buffer.from(written);
				},
				async list(folder) {
					let prefix = folder === "" ? "" : `${checkFolder(folder)}/`, entries = new Map((await snapshot.list(folder)).map((entry) => [entry.name, entry]));
					for (let [path, content] of writes) {
						if (!path.startsWith(prefix)) continue;
						let [name = "", below] = path.slice(prefix.length).split("/"), isFile = below === void 0;
						entries.set(name, {
							name,
							kind: isFile ? "file" : "folder",
							size: isFile ? Buffer.byteLength(content) : 0
						});
					}
					return byName(entries.values());
				}
			};
		}
	}),
	1893: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			CQ: () => Journal,
			Lb: () => serializeRecords,
			Q4: () => parseRecords,
			T3: () => readRecords,
			bP: () => NewerFormatError,
			dJ: () => segmentOf,
			d_: () => listJournals
		});
		var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573), node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760), _common_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29229), _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693);
		class NewerFormatError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo {
			name = "NewerFormatError";
		}
		function parseRecords(format, path, bytes) {
			let reading = {
				records: [],
				damage: []
			}, lines = bytes.toString().replace(/^\uFEFF/, "").split("\n");
			for (let [index, line] of lines.entries()) {
				if (line.trim() === "") continue;
				let fields = parseObject(line), version = fields.v;
				if (typeof version == "number" && version > format.version) throw new NewerFormatError(`${path} has format version ${version}, and this release of Precedent knows only version ${format.version}. It was left untouched: upgrade Precedent.`);
				let parsed = format.schema.safeParse(fields);
				version === format.version && parsed.success ? reading.records.push(parsed.data) : reading.damage.push(`${path}:${index + 1} is damaged, and was skipped.`);
			}
			return reading;
		}
		function serializeRecords(format, records) {
			return records.map((record) => `${JSON.stringify({
				v: format.version,
				...record
			})}
`).join("");
		}
		function segmentOf({ name }, path) {
			let [, found, number = 1] = /(?:^|\/)([^/.]+)(?:\.([1-9]\d*))?\.jsonl$/.exec(path) ?? [];
			return found === name ? Number(number) : null;
		}
		async function listJournals(format, state, below) {
			let oldestFirst = (await state.list(below)).map(({ path }) => path).filter((path) => segmentOf(format, path) !== null).sort((a, b) => Number(segmentOf(format, a)) - Number(segmentOf(format, b)));
			return (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_3__.$z)(oldestFirst, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname);
		}
		async function readRecords(format, state, paths) {
			let files = paths.map(async (path) => parseRecords(format, path, await state.read(path) ?? Buffer.alloc(0))), readings = await Promise.all(files);
			return {
				records: readings.flatMap(({ records }) => records),
				damage: readings.flatMap(({ damage }) => damage)
			};
		}
		function parseObject(line) {
			try {
				return JSON.parse(line) ?? {};
			} catch {
				return {};
			}
		}
		class Journal {
			#format;
			#folder;
			constructor(format, folder) {
				this.#format = format, this.#folder = folder;
			}
			async read(snapshot) {
				return readRecords(this.#format, snapshot, await this.paths(snapshot));
			}
			async last(snapshot) {
				for (let number of (await this.#numbers(snapshot)).reverse()) {
					let record = (await this.#load(snapshot, number)).records.at(-1);
					if (record) return record;
				}
			}
			async append(snapshot, records) {
				let writes = new Map();
				if (records.length === 0) return writes;
				let number = (await this.#numbers(snapshot)).at(-1) ?? 1, { bytes, damage } = await this.#load(snapshot, number), text = bytes.toString().replace(/(?<=[^\n])$/, "\n"), isClosed = damage.length > 0 || !(0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
				for (let record of records) (isClosed || text.length >= 262144) && ([number, text, isClosed] = [
					number + 1,
					"",
					!1
				]), text += serializeRecords(this.#format, [record]), writes.set(this.#path(number), text);
				return writes;
			}
			async paths(snapshot) {
				return (await this.#numbers(snapshot)).map((number) => this.#path(number));
			}
			async #numbers(snapshot) {
				return (await snapshot.list(this.#folder)).map(({ name }) => name).flatMap((name) => segmentOf(this.#format, name) ?? []).sort((a, b) => a - b);
			}
			async #load(snapshot, number) {
				let path = this.#path(number), bytes = (await this.#numbers(snapshot)).includes(number) && await snapshot.read(path) || Buffer.alloc(0);
				return {
					bytes,
					...parseRecords(this.#format, path, bytes)
				};
			}
			#path(number) {
				return `${this.#folder}/${this.#format.name}${number > 1 ? `.${number}` : ""}.jsonl`;
			}
		}
	})
};
