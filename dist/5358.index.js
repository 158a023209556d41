export const id = 5358;
export const ids = [5358];
export const modules = {
	77531: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			U: () => readLocalChange,
			v: () => readPatchFile
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024), _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693), _diff_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3648), _diff_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8900), _git_folder_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94e3), _git_memory_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97693);
		async function readLocalChange({ log }, repository, flags) {
			if (flags.staged) return {
				change: await (0, _diff_read_js__WEBPACK_IMPORTED_MODULE_3__.pl)(repository),
				rules: await headTree(repository),
				name: await repository.branchName()
			};
			let { base = await repository.defaultBase(), head = "HEAD" } = flags, [branch, baseCommit, to, from] = await Promise.all([
				repository.branchName(),
				repository.resolve(base),
				repository.resolve(head),
				repository.mergeBase(base, head)
			]), rules = repository.tree(baseCommit);
			if (from === to && flags.head === void 0 && repository.root !== null) return log.info(`HEAD has no commits beyond ${base}, so the uncommitted work is the change.`), {
				change: await (0, _diff_read_js__WEBPACK_IMPORTED_MODULE_3__.gJ)(repository, from),
				rules,
				name: branch
			};
			let name = head === "HEAD" || to.startsWith(head) ? branch : head;
			return {
				change: await (0, _diff_read_js__WEBPACK_IMPORTED_MODULE_3__.qX)(repository, {
					from,
					to
				}),
				rules,
				name
			};
		}
		async function readPatchFile(path, repository) {
			let bytes = await (0, _diff_limits_js__WEBPACK_IMPORTED_MODULE_2__.ww)(path === "-" ? process.stdin : (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path)).catch((error) => {
				throw error instanceof _common_errors_js__WEBPACK_IMPORTED_MODULE_1__.yo ? error : new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__.yo(`The patch ${path} cannot be read (${(0, _common_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error)}). Give --diff a file, or - for standard input.`);
			}), folder = (0, _git_folder_tree_js__WEBPACK_IMPORTED_MODULE_4__.jD)(process.cwd()), rules = repository ? await headTree(repository) : folder, files = repository === null ? folder : repository.root === null ? rules : repository.workTree();
			return {
				change: await (0, _diff_read_js__WEBPACK_IMPORTED_MODULE_3__.Hx)(bytes, files),
				rules,
				name: "patch"
			};
		}
		async function headTree(repository) {
			let head = await repository.find("HEAD");
			return head ? repository.tree(head) : (0, _git_memory_tree_js__WEBPACK_IMPORTED_MODULE_5__.K)({});
		}
	}),
	55358: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { run: () => run });
		var local = __webpack_require__(1487), errors = __webpack_require__(51693), git_repository = __webpack_require__(63362), json = __webpack_require__(77199), sarif = __webpack_require__(41772), summary = __webpack_require__(44453), picocolors = __webpack_require__(57336), common_escape = __webpack_require__(59789), memo = __webpack_require__(53524), common_text = __webpack_require__(85637), fit = __webpack_require__(53302), wording = __webpack_require__(56809);
		function renderText(review, { color, columns }) {
			let colors = picocolors.createColors(color), { bold, dim, green, red, yellow } = colors, paint = {
				APPROVE: green,
				REQUEST_CHANGES: red,
				NEEDS_HUMAN: yellow
			}[review.verdict], totals = [
				(0, wording.Gt)(review.findings) || "No findings",
				(0, wording.S$)(review),
				(0, wording.P_)(review)
			], bullets = [...review.escalations.map(({ reason }) => reason), ...review.notices];
			return `${[
				(0, fit.L)(review.summary, columns, ""),
				...review.findings.map((finding) => renderFinding(finding, columns, colors)),
				[(0, wording.Dc)(review), ...renderCoverage(review, colors)].join("\n"),
				[
					(0, fit.L)(`${review.verdict}  ${review.reason}`, columns, "").replace(review.verdict, bold(paint(review.verdict))),
					...bullets.map((text) => `-${(0, fit.L)(text, columns, "  ").slice(1)}`),
					dim(`${totals.filter(Boolean).join(". ")}.`)
				].join("\n")
			].filter(Boolean).join("\n\n")}
`;
		}
		function renderFinding(finding, columns, { bold, cyan, dim, green, red, yellow }) {
			let { severity, title, body, quote, suggestion, start_line, end_line } = finding, paint = {
				error: red,
				warning: yellow,
				suggestion: cyan
			}[severity], row = (gutter, code) => `  ${dim(`${gutter.padStart(String(end_line).length)} \u2502`)} ${(0, common_escape.Qf)((0, common_text.xv)(code, 200))}`;
			return [
				`${bold(paint(severity))} ${oneLine((0, wording.$t)(finding))}`,
				bold((0, fit.L)(title, columns, "  ")),
				...(0, common_text.uz)(quote).map((line, index) => row(String(start_line + index), line)),
				...(0, common_text.uz)(suggestion ?? "").map((line) => green(row("+", line))),
				(0, fit.L)(body, columns, "  "),
				dim(`  ${(0, common_escape.Qf)((0, wording.cz)(finding).join(" \u00B7 "))}`)
			].join("\n");
		}
		function renderCoverage({ coverage }, { dim, red }) {
			let groups = new Map();
			for (let { path, state, reason } of coverage) {
				if (reason === null) continue;
				let heading = `  ${state === "failed" ? red(state) : state}: ${oneLine(reason)}`;
				(0, memo.kY)(groups, heading, () => []).push(dim(`    ${oneLine(path)}`));
			}
			return [...groups].flat(2);
		}
		function oneLine(text) {
			return (0, common_escape.Qf)(text).replace(/\s*\n\s*/g, " ");
		}
		var verdict = __webpack_require__(94176), invocation = __webpack_require__(21151), local_change = __webpack_require__(77531), state_sources = __webpack_require__(61662);
		async function run({ flags, host, terminal }) {
			terminal.progress("Reading the change");
			let review = await reviewAsked(host, flags);
			print(review, flags.format, terminal);
			let failOn = host.options["fail-on"];
			return review.failure ? (terminal.error(review.failure), invocation.d.failed) : (0, verdict.FW)(review, failOn) ? (terminal.info((0, wording.l7)(review, failOn)), invocation.d.gate) : invocation.d.done;
		}
		async function reviewAsked(host, { diff, pr, post, retry = !1, ...range }) {
			if (post && pr === void 0) throw new errors.yo("--post needs a pull request to post to. Name one with --pr.");
			if (diff === void 0 && pr === void 0) {
				let repository = await (0, git_repository.h_)(process.cwd(), host.env);
				return (0, local.v)(host, await (0, local_change.U)(host, repository, range), (0, state_sources.x)(repository), retry);
			}
			let repository = await (0, git_repository.W1)(process.cwd(), host.env), store = repository && (0, state_sources.x)(repository);
			if (pr === void 0) return (0, local.v)(host, await (0, local_change.v)(diff ?? "", repository), store, retry);
			let { reviewNamedPull } = await Promise.all([
				__webpack_require__.e(891),
				__webpack_require__.e(2544),
				__webpack_require__.e(2464),
				__webpack_require__.e(5648)
			]).then(__webpack_require__.bind(__webpack_require__, 93678));
			return reviewNamedPull(host, pr, store, {
				post,
				retry
			});
		}
		function print(review, format, terminal) {
			format === "text" ? terminal.show(renderText(review, terminal.screen)) : format === "markdown" ? terminal.show(`${(0, summary.B)(review, { characters: 1e400 })}
`) : terminal.print(format === "sarif" ? (0, sarif.W)(review) : (0, json.h)(review));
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
	1487: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { v: () => reviewLocally });
		var _review_pipeline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73923), _workbench_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55932), _notebook_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93927);
		async function reviewLocally(host, local, store, retry) {
			let { change, rules, name, github = null } = local, bench = await (0, _workbench_js__WEBPACK_IMPORTED_MODULE_1__.e)(host, rules, change.files.map(({ path }) => path), github), { memory, notices, save } = store ? await (0, _notebook_js__WEBPACK_IMPORTED_MODULE_2__.A)(host, store, { branch: name }) : _notebook_js__WEBPACK_IMPORTED_MODULE_2__.w, outcome = await (0, _review_pipeline_js__WEBPACK_IMPORTED_MODULE_0__.r)(change, bench, {
				memory,
				retry,
				progress: host.log.progress
			}), unsaved = await save(bench, outcome);
			return {
				...outcome.review,
				notices: [
					...outcome.review.notices,
					...notices,
					...unsaved ? [unsaved] : []
				]
			};
		}
	}),
	93927: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			A: () => openNotebook,
			w: () => NO_NOTEBOOK
		});
		var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975), _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693), _state_journal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1893), _state_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80138), _state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3286), _options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59165), _run_record_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32306);
		let NO_NOTEBOOK = {
			memory: _state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__.Q3,
			notices: [],
			save: async () => null
		};
		async function openNotebook(host, store, subject) {
			let folder = (0, _state_layout_js__WEBPACK_IMPORTED_MODULE_3__.XW)(subject, (0, _options_js__WEBPACK_IMPORTED_MODULE_5__.Od)(host.options)), [memory, notices] = [_state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__.Q3, []];
			try {
				({memory, damage: notices} = await (0, _state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__.S1)(await store.snapshot(), folder));
			} catch (error) {
				if (error instanceof _state_journal_js__WEBPACK_IMPORTED_MODULE_2__.bP) return {
					...NO_NOTEBOOK,
					notices: [`State was not used. ${error.message}`]
				};
				notices = [`State could not be read, so everything was reviewed afresh. ${(0, _common_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error)}`];
			}
			let before = new Map(memory.findings.map((finding) => [finding.id, finding])), save = (bench, outcome, escalations = null) => {
				let changed = outcome.memory.findings.filter((finding) => !(0, node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(finding, before.get(finding.id))), fates = changed.flatMap((finding) => fatesOf(finding, before.get(finding.id), outcome));
				return (0, _run_record_js__WEBPACK_IMPORTED_MODULE_6__.B)(host, store, bench, {
					command: "review",
					subject,
					commit: outcome.review.head,
					decisions: [
						...outcome.decisions,
						...fates,
						{
							type: "verdict",
							verdict: outcome.review.verdict,
							reason: outcome.review.reason
						}
					],
					updates: (0, _state_review_memory_js__WEBPACK_IMPORTED_MODULE_4__.qL)(folder, {
						...outcome.memory,
						findings: changed
					}),
					metrics: {
						...measureReview(bench, outcome, fates),
						escalations
					}
				});
			};
			return {
				memory,
				notices,
				save
			};
		}
		function fatesOf(now, before, { review }) {
			let fate = (outcome, reason) => ({
				type: "outcome",
				finding: now.id,
				outcome,
				reason
			}), dropped = review.dropped.find(({ id }) => id === now.id);
			if (dropped) return [fate(dropped.outcome, dropped.reason)];
			let fates = now.posted && !before?.posted ? [fate("posted", "It was posted as an inline comment.")] : [];
			if (now.status === before?.status) return fates;
			if (now.status === "dismissed" && fates.push(fate("dismissed", "Someone with write access resolved its thread.")), now.status === "fixed") {
				let wasRefuted = now.rulings.at(-1)?.verdict === "refuted";
				fates.push(fate("fixed", wasRefuted ? "The challenger refuted it after a change." : "Its code is gone."));
			}
			return now.status === "open" && before && fates.push(fate("reopened", "It stands again.")), now.status === "open" && !before && !now.posted && fates.push(fate("listed", "It was reported with no inline comment.")), fates;
		}
		function measureReview(bench, { review, work, decisions }, fates) {
			let files = (state) => review.coverage.filter((file) => file.state === state).length, ended = (outcome) => fates.filter((fate) => fate.outcome === outcome).length, known = new Set(bench.knowledge.map(({ id }) => id)), cited = decisions.flatMap(({ rule }) => typeof rule == "string" && known.has(rule) ? [rule] : []);
			return {
				verdict: review.verdict,
				complete: review.complete,
				failures: work.failures,
				files: {
					reviewed: files("reviewed"),
					skipped: files("skipped"),
					failed: files("failed")
				},
				units: {
					total: work.units,
					reused: work.reused
				},
				findings: {
					proposed: work.proposed,
					invalid: bench.runner?.meter.roles.reviewer?.invalid ?? {
						syntax: 0,
						schema: 0,
						meaning: 0
					},
					refuted: ended("refuted"),
					suppressed: ended("suppressed"),
					duplicate: ended("duplicate"),
					posted: ended("posted"),
					fixed: ended("fixed"),
					dismissed: ended("dismissed"),
					open: review.findings.length
				},
				knowledge: (0, _run_record_js__WEBPACK_IMPORTED_MODULE_6__.a)(bench, work.shown, cited)
			};
		}
	}),
	32306: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => saveRun,
			a: () => knowledgeMetrics
		});
		var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598), _common_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40218), _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693), _common_version_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(35024), _roles_meter_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42911), _state_decision_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89841), _state_journal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1893), _state_layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80138), _state_metrics_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82051), _options_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59165);
		async function saveRun(host, store, bench, record) {
			if (host.options["dry-run"]) return null;
			let { command, subject, commit } = record, metrics = {
				...measure(host, bench, record),
				...record.metrics
			}, { run, time, scope, versions, roles } = metrics, models = Object.fromEntries(Object.entries(roles).map(([role, { model }]) => [role, model])), guardrails = bench.gate.decisions.map((decision) => ({
				type: "guardrail",
				...decision
			})), all = [
				{
					type: "run",
					command,
					commit,
					versions,
					models
				},
				...record.decisions,
				...guardrails
			], decisions = JSON.parse(await bench.gate.redact(JSON.stringify(all))), appendRecords = async (latest) => {
				let folder = subject && (0, _state_layout_js__WEBPACK_IMPORTED_MODULE_5__.XW)(subject, scope), journal = folder === null ? null : new _state_journal_js__WEBPACK_IMPORTED_MODULE_4__.CQ(_state_decision_log_js__WEBPACK_IMPORTED_MODULE_3__.Yv, folder), entries = journal ? (0, _state_decision_log_js__WEBPACK_IMPORTED_MODULE_3__.cy)(await journal.last(latest), decisions, run, time) : [], last = entries.at(-1), log = last && folder ? {
					folder,
					seq: last.seq,
					hash: last.hash
				} : null, writes = await journal?.append(latest, entries) ?? new Map();
				return !(subject !== null && "branch" in subject) && !(await latest.list("")).some(({ name }) => name === "README.md") && writes.set("README.md", "# Precedent's state\n\nThis branch holds Precedent's findings, decision logs, lessons and metrics. It shares no history with the code:\ndo not merge it.\n\nThis page becomes a dashboard when the workflow next runs on its schedule. To fill it now, start the workflow\nfrom the Actions tab with no pull request number. In a clone, `precedent report` prints the same figures.\n"), writes.set((0, _state_layout_js__WEBPACK_IMPORTED_MODULE_5__.JE)(time, run), (0, _state_journal_js__WEBPACK_IMPORTED_MODULE_4__.Lb)(_state_metrics_js__WEBPACK_IMPORTED_MODULE_6__.C, [{
					...metrics,
					log
				}]));
			}, about = subject === null ? "" : ` of ${"pull" in subject ? `pull request ${subject.pull}` : subject.branch}`;
			try {
				return await store.commit(`Record ${command} run ${run}${about}`, [...record.updates, appendRecords]), null;
			} catch (error) {
				return `State could not be saved, so the next run will repeat this work. ${(0, _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(error)}`;
			}
		}
		function knowledgeMetrics({ knowledge }, shown, cited) {
			let local = knowledge.filter(({ source }) => source.layer === "local").length;
			return {
				entries: knowledge.length,
				local,
				shown,
				cited
			};
		}
		function measure({ options }, bench, { command, subject, commit }) {
			let { contract, knowledge, gate, runner } = bench, roles = Object.values(contract.roles), decided = (action) => gate.decisions.filter((decision) => decision.action === action).length;
			return {
				run: (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)().replaceAll("-", "").slice(0, 12),
				time: new Date().toISOString(),
				scope: (0, _options_js__WEBPACK_IMPORTED_MODULE_7__.Od)(options),
				command,
				pull: subject && "pull" in subject ? subject.pull : null,
				commit,
				verdict: null,
				complete: !0,
				failures: [...runner?.meter.failures ?? []],
				duration_ms: Math.round(performance.now()),
				cost_usd: (0, _roles_meter_js__WEBPACK_IMPORTED_MODULE_8__.oh)(runner?.meter).cost_usd,
				versions: {
					precedent: _common_version_js__WEBPACK_IMPORTED_MODULE_9__.x,
					contract: command === "refactor" ? contract.refactor.digest : contract.review.digest,
					kb: (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_1__.b)(knowledge.map(({ source: _, ...fields }) => fields)),
					prompts: Object.fromEntries(roles.map((role) => [role.name, role.digest])),
					schemas: Object.fromEntries(roles.map((role) => [role.name, role.answer.name]))
				},
				files: null,
				units: null,
				findings: null,
				escalations: null,
				steps: null,
				guardrails: {
					redact: decided("redact"),
					block: decided("block"),
					escalate: decided("escalate")
				},
				knowledge: knowledgeMetrics(bench, [], []),
				roles: runner?.meter.roles ?? {},
				log: null
			};
		}
	}),
	53302: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			L: () => wrap,
			U: () => fit
		});
		var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789), _common_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85637);
		function fit(rows, characters, more) {
			let used = 0, shown = rows.filter((row) => (used += row.length + 1) <= characters);
			return [...shown, ...shown.length < rows.length ? [more(rows.length - shown.length)] : []].join("\n").trimEnd();
		}
		function wrap(text, columns, indent) {
			let width = Math.max(20, columns - indent.length), breaks = RegExp(`(?=.{${width + 1}})(.{1,${width}}|\\S+) `, "g"), isCode = !1;
			return (0, _common_text_js__WEBPACK_IMPORTED_MODULE_0__.uz)((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.Qf)(text)).map((line) => (line.startsWith("```") && (isCode = !isCode), isCode ? line : line.replace(breaks, "$1\n"))).join("\n").replace(/^(?=.)/gm, indent);
		}
	}),
	41772: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { W: () => renderSarif });
		var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789), _common_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35024), _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77199);
		let LEVELS = {
			error: "error",
			warning: "warning",
			suggestion: "note"
		};
		function renderSarif(review) {
			let rules = new Map(review.findings.map((finding) => {
				var ___0;
				return [ruleIdOf(finding), (___0 = ruleIdOf(finding), {
					id: ___0,
					shortDescription: { text: finding.source === "pattern" ? (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.zR)(finding.title) : `Precedent: ${___0}` }
				})];
			})), unfinished = review.coverage.filter(({ state }) => state === "failed"), messages = [...review.notices, ...unfinished.map(({ path, reason }) => `${path}: ${reason}`)], log = {
				$schema: "https://json.schemastore.org/sarif-2.1.0.json",
				version: "2.1.0",
				runs: [{
					tool: { driver: {
						name: "Precedent",
						semanticVersion: _common_version_js__WEBPACK_IMPORTED_MODULE_0__.x,
						rules: [...rules.values()]
					} },
					invocations: [{
						executionSuccessful: review.complete && review.failure === null,
						toolExecutionNotifications: messages.map((text) => ({
							level: "warning",
							message: { text: (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.zR)(text) }
						}))
					}],
					results: review.findings.map(toResult),
					properties: { verdict: review.verdict }
				}]
			};
			return (0, _json_js__WEBPACK_IMPORTED_MODULE_2__.h)(log);
		}
		function ruleIdOf({ rule, source, category }) {
			return rule === null ? source === "secret" ? "secret" : category : /^\d+$/.test(rule) ? `principle-${rule}` : rule;
		}
		function toResult(finding) {
			let { id, path, side, start_line, end_line, quote, severity, category, title, body, suggestion } = finding, artifactLocation = { uri: path.split("/").map(encodeURIComponent).join("/") }, range = {
				startLine: start_line,
				endLine: end_line
			}, region = side === "new" ? {
				...range,
				snippet: { text: quote }
			} : { startLine: 1 }, removal = side === "old" ? `

This concerns the removed lines ${start_line}-${end_line}.` : "", replacement = {
				deletedRegion: range,
				insertedContent: { text: suggestion?.replace(/\r?\n$/, "") }
			};
			return {
				ruleId: ruleIdOf(finding),
				level: LEVELS[severity],
				message: { text: (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.zR)(`${title}

${body}${removal}`) },
				locations: [{ physicalLocation: {
					artifactLocation,
					region
				} }],
				partialFingerprints: { "precedent/v1": id },
				...suggestion !== null && { fixes: [{ artifactChanges: [{
					artifactLocation,
					replacements: [replacement]
				}] }] },
				properties: { category }
			};
		}
	}),
	44453: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { B: () => renderSummary });
		var _common_escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59789), _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85637), _fit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53302), _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56809);
		let STATE_ORDER = [
			"failed",
			"skipped",
			"reviewed"
		];
		function renderSummary(review, options = {}) {
			let { characters = 44e3 } = options, more = (rest) => `and ${rest} more, in the result file`, issues = review.findings.map((finding) => renderIssue(finding, review, options)), nothing = review.complete ? "None found." : "None found in what could be checked.", notes = (texts, prefix, share) => (0, _fit_js__WEBPACK_IMPORTED_MODULE_1__.U)(texts.map((text) => `${prefix}${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.ln)((0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.xv)(text, 500))}`), characters * share, (rest) => `${prefix}${more(rest)}`);
			return [
				"## Precedent review",
				"### Summary",
				review.summary.length <= characters * .1 && review.summary || `${(0, _wording_js__WEBPACK_IMPORTED_MODULE_0__.Dc)(review)}.`,
				"### Issues",
				(0, _fit_js__WEBPACK_IMPORTED_MODULE_1__.U)(issues, characters * .5, (rest) => `- ${more(rest)}`) || nothing,
				"### Verdict",
				`**${review.verdict}**: ${review.reason}`,
				notes(review.escalations.map(({ reason }) => reason), "- ", .05),
				review.notices.length > 0 && `> [!NOTE]
${notes(review.notices, "> - ", .12)}`,
				renderCoverage(review, characters * .2)
			].filter(Boolean).join("\n\n");
		}
		function renderIssue(finding, review, { webUrl, commented }) {
			let { id, path, side, start_line, end_line, severity, title, body, suggestion } = finding, commit = side === "new" ? review.head : review.base, place = (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.SS)((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.Qf)((0, _wording_js__WEBPACK_IMPORTED_MODULE_0__.$t)(finding))), file = path.split("/").map(encodeURIComponent).join("/").replaceAll("(", "%28").replaceAll(")", "%29"), link = webUrl && commit ? `[${place}](${webUrl}/blob/${commit}/${file}#L${start_line}-L${end_line})` : place, headline = `- **${_wording_js__WEBPACK_IMPORTED_MODULE_0__.Gs[severity]}** in ${link}: ${title}`;
			if (commented?.has(id)) return headline;
			let text = body.replace(/(?<=^|\t)([^\t\n]*)\t/gm, (_, before) => before + " ".repeat(4 - before.length % 4));
			return `${headline}

${(suggestion === null ? text : `${text}

Suggested code:

${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.DV)(suggestion)}`).replace(/^(?=.)/gm, "  ")}
`;
		}
		function renderCoverage(review, characters) {
			if (review.coverage.length === 0) return "";
			let rows = STATE_ORDER.flatMap((state) => review.coverage.filter((file) => file.state === state)).map(({ path, state, reason }) => `| ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.xR)((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.SS)((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.Qf)(path)))} | ${state} | ${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.xR)((0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.ln)(reason ?? ""))} |`);
			return [
				`<details${review.coverage.some(({ state }) => state === "failed") ? " open" : ""}><summary>${(0, _wording_js__WEBPACK_IMPORTED_MODULE_0__.Dc)(review)}${review.head ? `, at ${review.head.slice(0, 7)}` : ""}</summary>`,
				`| File | State | Note |
|---|---|---|
${(0, _fit_js__WEBPACK_IMPORTED_MODULE_1__.U)(rows, characters, (rest) => `| and ${rest} more, in the result file | | |`)}`,
				"</details>"
			].join("\n\n");
		}
	}),
	89841: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Yv: () => DECISIONS,
			cy: () => chain,
			qQ: () => hashOf
		});
		var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994), _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218);
		let DECISIONS = {
			name: "decisions",
			version: 1,
			schema: zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
				seq: zod__WEBPACK_IMPORTED_MODULE_1__.Whr().min(1),
				time: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
				run: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
				decision: zod__WEBPACK_IMPORTED_MODULE_1__.g1P(zod__WEBPACK_IMPORTED_MODULE_1__.YjP(), zod__WEBPACK_IMPORTED_MODULE_1__.L5J()).refine((decision) => typeof decision.type == "string"),
				prev: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().nullable(),
				hash: zod__WEBPACK_IMPORTED_MODULE_1__.YjP()
			})
		};
		function hashOf({ seq, time, run, decision, prev }) {
			return (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([
				seq,
				time,
				run,
				decision,
				prev
			], 64);
		}
		function chain(last, decisions, run, time) {
			let entries = [];
			for (let decision of decisions) {
				let previous = entries.at(-1) ?? last, entry = {
					seq: (previous?.seq ?? 0) + 1,
					time,
					run,
					decision,
					prev: previous?.hash ?? null
				};
				entries.push({
					...entry,
					hash: hashOf(entry)
				});
			}
			return entries;
		}
	}),
	82051: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { C: () => METRICS });
		var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994), zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64377), _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22494);
		let count = zod__WEBPACK_IMPORTED_MODULE_0__.Whr().min(0), byLayer = zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
			syntax: count,
			schema: count,
			meaning: count
		}), roleMetricsSchema = zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
			model: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			questions: count,
			calls: count,
			first_try_passes: count,
			passes: count,
			repairs: count,
			escalations: count,
			unwrapped: count,
			invalid: byLayer,
			input_tokens: count.nullable(),
			cached_tokens: count.nullable(),
			output_tokens: count.nullable(),
			cost_usd: zod__WEBPACK_IMPORTED_MODULE_0__.aig().nullable(),
			latency_ms: count
		}), METRICS = {
			name: "metrics",
			version: 1,
			schema: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
				run: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				time: zod__WEBPACK_IMPORTED_MODULE_1__.w$(),
				scope: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				command: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
				pull: zod__WEBPACK_IMPORTED_MODULE_0__.Whr().nullable(),
				commit: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
				verdict: zod__WEBPACK_IMPORTED_MODULE_0__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__.bk).nullable(),
				complete: zod__WEBPACK_IMPORTED_MODULE_0__.zMY(),
				failures: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(zod__WEBPACK_IMPORTED_MODULE_0__.YjP()),
				duration_ms: count,
				cost_usd: zod__WEBPACK_IMPORTED_MODULE_0__.aig().nullable(),
				versions: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					precedent: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					contract: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					kb: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					prompts: zod__WEBPACK_IMPORTED_MODULE_0__.g1P(zod__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod__WEBPACK_IMPORTED_MODULE_0__.YjP()),
					schemas: zod__WEBPACK_IMPORTED_MODULE_0__.g1P(zod__WEBPACK_IMPORTED_MODULE_0__.YjP(), zod__WEBPACK_IMPORTED_MODULE_0__.YjP())
				}),
				files: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					reviewed: count,
					skipped: count,
					failed: count
				}).nullable(),
				units: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					total: count,
					reused: count
				}).nullable(),
				findings: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					proposed: count,
					invalid: byLayer,
					refuted: count,
					suppressed: count,
					duplicate: count,
					posted: count,
					fixed: count,
					dismissed: count,
					open: count
				}).nullable(),
				escalations: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					raised: count,
					approved: count,
					unlabelled: count,
					lapsed: count,
					open: count
				}).nullable(),
				steps: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					planned: count,
					kept: count,
					repaired: count,
					rolled_back: count,
					refused: count,
					skipped: count
				}).nullable().default(null),
				guardrails: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					redact: count,
					block: count,
					escalate: count
				}),
				knowledge: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					entries: count,
					local: count,
					shown: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(zod__WEBPACK_IMPORTED_MODULE_0__.YjP()),
					cited: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(zod__WEBPACK_IMPORTED_MODULE_0__.YjP())
				}),
				roles: zod__WEBPACK_IMPORTED_MODULE_0__.g1P(zod__WEBPACK_IMPORTED_MODULE_0__.YjP(), roleMetricsSchema),
				log: zod__WEBPACK_IMPORTED_MODULE_0__.Ikc({
					folder: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					seq: count,
					hash: zod__WEBPACK_IMPORTED_MODULE_0__.YjP()
				}).nullable()
			})
		};
	})
};
