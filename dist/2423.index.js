export const id = 2423;
export const ids = [2423];
export const modules = {
	2423: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { run: () => run });
		var errors = __webpack_require__(51693), collections = __webpack_require__(29229), memo = __webpack_require__(53524), decision_log = __webpack_require__(89841), journal = __webpack_require__(1893), metrics = __webpack_require__(82051);
		async function auditState(state, keep) {
			let { seals, faults } = await readSeals(state), logs = await (0, journal.d_)(decision_log.Yv, state, "pulls"), folders = [...new Set([...logs.keys(), ...seals.keys()])].sort(), entries = [];
			for (let log of folders) {
				let lines = await readLines(state, decision_log.Yv, logs.get(log) ?? []), fault = firstFault(log, lines, seals.get(log) ?? []);
				fault && faults.push(fault);
				for (let [index, { record }] of lines.entries()) record && keep(record) && entries.push({
					log,
					...record,
					verified: index + 1 < (fault?.seq ?? 1e400)
				});
			}
			return {
				logs: folders.length,
				entries,
				faults
			};
		}
		async function readSeals(state) {
			let paths = (await state.list("metrics")).map(({ path }) => path).filter((path) => path.endsWith(".jsonl")), seals = new Map(), faults = [];
			for (let some of (0, collections.VN)(paths, 200)) for (let { where, record } of await readLines(state, metrics.C, some)) {
				record || faults.push({
					kind: "damaged",
					where,
					seq: null,
					message: "This line of the metrics is damaged."
				});
				let log = record?.log;
				log && (0, memo.kY)(seals, log.folder, () => []).push({
					...log,
					where
				});
			}
			return {
				seals,
				faults
			};
		}
		async function readLines(state, format, paths) {
			let files = paths.map(async (path) => (await state.read(path) ?? "").toString().split("\n").flatMap((line, index) => {
				if (line.trim() === "") return [];
				let [record = null] = (0, journal.Q4)(format, path, Buffer.from(line)).records;
				return [{
					where: `${path}:${index + 1}`,
					text: line,
					record
				}];
			}));
			return (await Promise.all(files)).flat();
		}
		function firstFault(log, lines, seals) {
			let fault = (kind, seq, message) => ({
				kind,
				where: lines[seq - 1]?.where ?? log,
				seq,
				message: `Entry ${seq} ${message}`
			}), sealed = 0;
			for (let [index, { text, record }] of lines.entries()) {
				let seq = index + 1;
				if (!record) return fault("damaged", seq, "is damaged, and cannot be read.");
				if (record.hash !== (0, decision_log.qQ)(record)) return fault("altered", seq, "was altered: it does not match its hash.");
				let added = Object.keys(JSON.parse(text.trim())).find((field) => field !== "v" && !Object.hasOwn(record, field));
				if (added !== void 0) return fault("altered", seq, `was altered: its hash does not cover the field "${added}".`);
				if (record.seq > seq) return fault("removed", seq, `was removed or moved: entry ${record.seq} is in its place.`);
				if (record.seq < seq) return fault("altered", seq, `is out of order: it is numbered ${record.seq}.`);
				if (record.prev !== (lines[index - 1]?.record?.hash ?? null)) return fault("altered", Math.max(seq - 1, 1), "was altered and hashed anew: the chain breaks at it.");
				for (let { hash, where } of seals.filter((seal) => seal.seq === seq)) {
					let span = seq > sealed + 1 ? `or a later one up to ${seq} ` : "";
					if (hash !== record.hash) return fault("altered", sealed + 1, `${span}was replaced: ${where} has another hash.`);
					sealed = seq;
				}
			}
			let lost = seals.filter(({ seq }) => seq > lines.length).sort((a, b) => b.seq - a.seq)[0];
			if (lost) {
				let how = lines.length === 0 ? "the whole log" : "the log's end";
				return fault("removed", lines.length + 1, `was removed with ${how}: ${lost.where} records ${lost.seq} entries.`);
			}
			return sealed === lines.length ? null : fault("altered", sealed + 1, "is vouched for by no run: it was added, or its run's metrics were removed.");
		}
		var common_escape = __webpack_require__(59789), common_text = __webpack_require__(85637), json = __webpack_require__(77199);
		let COLUMNS = [
			"source",
			"log",
			"seq",
			"time",
			"run",
			"type",
			"finding",
			"verified",
			"details",
			"prev",
			"hash"
		];
		function renderAuditText(audits) {
			let lines = audits.flatMap(({ source, logs, faults }) => {
				let result = faults.length === 0 ? "intact" : (0, common_text.LS)(faults.length, "fault");
				return [`${source}: ${logs + faults.length === 0 ? "no decision log" : `${(0, common_text.LS)(logs, "decision log")}, ${result}`}`, ...faults.map(({ where, message }) => `  ${where}: ${message}`)];
			});
			return (0, common_escape.Qf)(`${lines.join("\n")}
`);
		}
		function renderAuditCsv(audits) {
			let rows = entriesOf(audits).map(({ decision: { type, finding, ...details }, ...entry }) => {
				let fields = {
					...entry,
					type,
					finding,
					details: JSON.stringify(details)
				};
				return COLUMNS.map((column) => String(fields[column] ?? ""));
			});
			return [COLUMNS, ...rows].map((row) => `${row.map(csvCell).join(",")}\r
`).join("");
		}
		function entriesOf(audits) {
			return audits.flatMap(({ source, entries }) => entries.map((entry) => ({
				source,
				...entry
			}))).sort((a, b) => a.time.localeCompare(b.time));
		}
		function csvCell(text) {
			return `"${(0, common_escape.Qf)(text).replace(/(^|[;\t\n])(?=[ "]*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20])/g, "$1'").replaceAll("\"", "\"\"")}"`;
		}
		var cli_invocation = __webpack_require__(21151), period = __webpack_require__(18928), state_sources = __webpack_require__(61662);
		async function run(invocation) {
			let { flags, host, terminal } = invocation, { format, since, until } = flags;
			if ((0, period.U)(flags), format === "text" && (since || until)) throw new errors.yo("A period selects what to export, so add --format json or --format csv.");
			let repository = await (0, cli_invocation.r)(invocation), isExported = ({ time }) => format !== "text" && (!since || time >= since) && (!until || time.slice(0, 10) <= until), audits = [];
			for (let { name, tree } of await (0, state_sources.y)(host, repository, { needsRemote: !0 })) audits.push({
				source: name,
				...await auditState(tree, isExported)
			});
			return format === "text" ? terminal.show(renderAuditText(audits)) : (terminal.print(format === "csv" ? renderAuditCsv(audits) : function renderAuditJson(audits) {
				let faults = audits.flatMap(({ source, faults }) => faults.map((fault) => ({
					source,
					...fault
				})));
				return (0, json.h)({
					version: 1,
					intact: faults.length === 0,
					faults,
					entries: entriesOf(audits)
				});
			}(audits)), terminal.info(renderAuditText(audits).trimEnd())), audits.some(({ faults }) => faults.length > 0) ? cli_invocation.d.gate : cli_invocation.d.done;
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
	22494: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			BV: () => SIDES,
			R6: () => CATEGORIES,
			bk: () => VERDICTS,
			du: () => isAtLeast,
			oC: () => SEVERITIES
		});
		let SEVERITIES = [
			"error",
			"warning",
			"suggestion"
		], CATEGORIES = [
			"correctness",
			"security",
			"performance",
			"maintainability",
			"contract"
		], SIDES = ["new", "old"], VERDICTS = [
			"APPROVE",
			"REQUEST_CHANGES",
			"NEEDS_HUMAN"
		];
		function isAtLeast(severity, threshold) {
			return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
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
	}),
	64377: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			p6: () => date,
			w$: () => datetime
		});
		var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759), _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994);
		function datetime(params) {
			return _core_index_js__WEBPACK_IMPORTED_MODULE_0__.G1(_schemas_js__WEBPACK_IMPORTED_MODULE_1__.You, params);
		}
		function date(params) {
			return _core_index_js__WEBPACK_IMPORTED_MODULE_0__.db(_schemas_js__WEBPACK_IMPORTED_MODULE_1__.Brp, params);
		}
	})
};
