export const id = 6981;
export const ids = [6981];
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
	46981: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { run: () => run });
		var promises_ = __webpack_require__(51455), external_node_path_ = __webpack_require__(76760), errors = __webpack_require__(51693), folder_tree = __webpack_require__(94e3), stack = __webpack_require__(48371);
		async function writeSteps(root, { outcome, ledger }) {
			let original = ledger.tree(outcome.start), writes = new Map(), changed = [];
			for (let [path, { content }] of (0, stack.W)(outcome.kept)) {
				let [before, onDisk] = [await original.read(path), await (0, folder_tree.Ir)(root, path)], versions = [before, content].flatMap((bytes) => bytes ?? []), convert = [asStored, withCrlf].find((as) => versions.some((bytes) => onDisk?.equals(as(bytes))));
				convert ? writes.set(path, convert(content)) : changed.push(path);
			}
			if (changed.length > 0) throw new errors.yo(`Nothing was written, because these files are no longer as they were refactored: ${changed.join(", ")}. Commit your edits and run again, or merge the patch in by hand.`);
			for (let [path, content] of writes) await (0, promises_.writeFile)((0, external_node_path_.join)(root, path), content);
			return [...writes.keys()];
		}
		function asStored(bytes) {
			return bytes;
		}
		function withCrlf(bytes) {
			return Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, "\r\n"), "latin1");
		}
		var session = __webpack_require__(29222), common_escape = __webpack_require__(59789), git_repository = __webpack_require__(63362), refactor_wording = __webpack_require__(78634), invocation = __webpack_require__(21151), local_change = __webpack_require__(77531), state_sources = __webpack_require__(61662);
		async function run({ args, flags, host, terminal }) {
			let { apply, ...range } = flags, repository = await (0, git_repository.h_)(process.cwd(), host.env), root = apply ? repository.requireRoot() : null, { change, rules, name } = await (0, local_change.U)(host, repository, range), request = {
				repository,
				change,
				rules,
				goal: args.join(" "),
				github: null,
				store: (0, state_sources.x)(repository),
				subject: { branch: name }
			}, refactoring = await (0, session.D)(host, request, async (handover) => {
				let { patch, outcome } = handover;
				return terminal.print(process.stdout.isTTY ? (0, common_escape.Qf)(patch.toString()) : patch), terminal.info((0, refactor_wording.ap)(outcome.refactoring)), root !== null && patch.length > 0 && outcome.refactoring.status === "finished" && (host.options["dry-run"] ? terminal.info("This is a dry run, so nothing was written.") : terminal.info(`Wrote ${(await writeSteps(root, handover)).join(", ")}.`)), outcome.refactoring;
			});
			for (let notice of refactoring.notices) terminal.warn(notice);
			return refactoring.status === "finished" ? invocation.d.done : (terminal.error((0, refactor_wording.gD)(refactoring)), invocation.d.failed);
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
	})
};
