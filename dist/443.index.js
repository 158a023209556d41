export const id = 443;
export const ids = [443];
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
	7315: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { run: () => run });
		var external_node_v8_ = __webpack_require__(78877), errors = __webpack_require__(51693), load = __webpack_require__(18635), git_origin = __webpack_require__(89681), configuration = __webpack_require__(6657), files = __webpack_require__(86376), report_history = __webpack_require__(60289), report_report = __webpack_require__(28296), commands_options = __webpack_require__(59165);
		async function reportLocally(host, repository, trees, filters) {
			let written = new Set();
			await (0, files.ap)(trees, files.cn.incidents, (path) => written.add(path));
			let history = await (0, report_history.L)(trees);
			history.configurations.some(({ scope }) => scope === (0, commands_options.Od)(host.options)) || history.configurations.push(...await ownConfiguration(host, repository));
			let report = (0, report_report.F)(history, filters, Date.now());
			for (let incident of report.incidents) incident.runs !== null && !written.has(incident.lesson ?? "") && (incident.lesson = null);
			return report;
		}
		async function stateBranchUrl({ options }, { git }) {
			let origin = await (0, git_origin.P)(git);
			return origin?.host.includes(".") ? `${origin.webUrl}/${origin.owner}/${origin.repo}/blob/${options["state-branch"]}/` : null;
		}
		async function ownConfiguration({ options, log }, repository) {
			let head = await repository.find("HEAD");
			try {
				return head ? [(0, configuration.QV)((0, commands_options.Od)(options), await (0, load.l)(repository.tree(head), options["config-dir"]))] : [];
			} catch (error) {
				if (!(error instanceof errors.xL)) throw error;
				return log.warn(`Owners are not shown, as the contract could not be read.
${error.message}`), [];
			}
		}
		var common_text = __webpack_require__(85637), json = __webpack_require__(77199), common_escape = __webpack_require__(59789), blocks = __webpack_require__(73844);
		function renderBlock(block, root) {
			switch (block.kind) {
				case "title": return `<h1>${safe(block.text)}</h1>`;
				case "heading": return `<h2>${safe(block.text)}</h2>`;
				case "alert": return `<p class="alert" role="alert">${safe(block.text)}</p>`;
				case "paragraph": return `<p>${block.phrases.map((phrase) => renderPhrase(phrase, root)).join(" ")}</p>`;
				case "list": return `<ul>${block.items.map((item) => `<li>${safe(item)}</li>`).join("")}</ul>`;
				case "tiles": return `<dl class="tiles">${block.tiles.map(({ label, value, note }) => `<div><dt>${safe(label)}</dt><dd class="value">${safe(value)}</dd><dd>${safe(note)}</dd></div>`).join("")}</dl>`;
				case "charts": return `<div class="charts">${block.charts.map(renderPicture).join("\n")}</div>`;
				case "table": return renderTable(block, root);
			}
		}
		function safe(text) {
			return (0, common_escape.B2)((0, common_escape.Qf)(text));
		}
		function renderPhrase(phrase, root) {
			let address = typeof phrase == "string" ? null : (0, blocks.ci)(phrase, root);
			return address === null ? safe((0, blocks.b6)(phrase)) : `<a href="${(0, common_escape.B2)(address)}">${safe((0, blocks.b6)(phrase))}</a>`;
		}
		function renderTable({ head, rows, fold }, root) {
			let cell = (phrase) => `<td${(0, blocks.b6)(phrase).length < 28 ? "" : " class=\"long\""}>${renderPhrase(phrase, root)}</td>`, html = `<div class="table"><table><thead><tr>${head.map((name) => `<th scope="col">${safe(name)}</th>`).join("")}</tr></thead><tbody>
${rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("\n")}</tbody></table></div>`;
			return fold ? `<details><summary>${safe(fold)}</summary>${html}</details>` : html;
		}
		function renderPicture({ title, light, dark }) {
			let embed = (svg) => `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
			return `<picture><source media="(prefers-color-scheme: dark)" srcset="${embed(dark)}"><img alt="${safe(title)}" src="${embed(light)}"></picture>`;
		}
		var overview = __webpack_require__(82745), picocolors = __webpack_require__(57336);
		function renderText(blocks, { color }) {
			let { bold, dim, yellow } = picocolors.createColors(color), linesOf = (block) => {
				switch (block.kind) {
					case "title":
					case "heading": return [bold(plain(block.text))];
					case "alert": return [yellow(`Warning: ${plain(block.text)}`)];
					case "paragraph": return [block.phrases.map(plain).join(" ").trim()];
					case "list": return block.items.map((item) => `- ${plain(item)}`);
					case "tiles": return align(block.tiles.map(({ label, value, note }) => [
						label,
						value,
						note
					]));
					case "charts": return [];
					case "table": {
						let [head = "", ...rows] = align([block.head, ...block.rows]);
						return [
							...block.fold ? [block.fold] : [],
							dim(head),
							...rows
						];
					}
				}
			};
			return `${blocks.map((block) => linesOf(block).join("\n")).filter(Boolean).join("\n\n")}
`;
		}
		function plain(phrase) {
			return (0, common_escape.Qf)((0, blocks.b6)(phrase).replace(/\s+/g, " ").trim());
		}
		function align(phrases) {
			let rows = phrases.map((row) => row.map(plain)), widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
			return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`.trimEnd());
		}
		var cli_invocation = __webpack_require__(21151), period = __webpack_require__(18928), state_sources = __webpack_require__(61662);
		async function run(invocation) {
			let { flags, host, terminal } = invocation, { format, since, until, model, contract, scope } = flags;
			(0, period.U)(flags);
			let repository = await (0, cli_invocation.r)(invocation);
			(0, external_node_v8_.setFlagsFromString)("--semi-space-growth-factor=1 --no-parallel-scavenge"), terminal.progress("Reading the state");
			let report = await reportLocally(host, repository, (await (0, state_sources.y)(host, repository)).map(({ tree }) => tree), {
				since,
				until,
				model,
				contract,
				scope
			});
			if (report.damage.length > 0 && terminal.warn(`Skipped ${(0, common_text.LS)(report.damage.length, "damaged line")}, which the report names.`), format === "json") terminal.print((0, json.h)(report));
			else if (format === "text") terminal.show(renderText((0, overview.M0)(report, []), terminal.screen));
			else {
				let { drawCharts } = await Promise.all([__webpack_require__.e(724), __webpack_require__.e(3271)]).then(__webpack_require__.bind(__webpack_require__, 13271));
				terminal.print(function renderHtml(blocks, root) {
					return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Precedent report</title>
<style>
:root { color-scheme: light dark; --page: #f6f8fa; --card: #fff; --text: #1f2328; --muted: #59636e; --line: #d8dee4;
  --link: #0969da; --alert: #fff8c5; --alert-line: #bf8700; }
@media (prefers-color-scheme: dark) { :root { --page: #0d1117; --card: #151b23; --text: #e6edf3; --muted: #9198a1;
  --line: #30363d; --link: #58a6ff; --alert: #2b2111; --alert-line: #d29922; } }
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); overflow-wrap: break-word;
  font: 15px/1.5 -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; }
main { max-width: 1080px; margin: 0 auto; padding: 32px 16px 64px; }
h1 { margin: 0 0 12px; font-size: 28px; letter-spacing: -0.02em; }
h2 { margin: 36px 0 10px; font-size: 19px; }
p, ul { margin: 10px 0; color: var(--muted); }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
.alert { padding: 10px 14px; border-left: 4px solid var(--alert-line); border-radius: 6px; background: var(--alert); color: var(--text); }
.tiles, .charts { display: grid; gap: 12px; margin: 12px 0; }
.tiles { grid-template-columns: repeat(3, 1fr); margin-top: 20px; }
.charts { grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr)); }
.tiles > div, picture, .table { border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
.tiles > div { padding: 12px 16px; }
dt, dd { margin: 0; color: var(--muted); font-size: 13px; }
dd.value { color: var(--text); font-size: 26px; font-weight: 600; }
picture { padding: 4px; }
img { display: block; width: 100%; }
.table { margin: 12px 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 8px 12px; text-align: left; vertical-align: top; white-space: nowrap; }
th { color: var(--muted); font-size: 13px; font-weight: 600; }
td { border-top: 1px solid var(--line); }
td.long { min-width: 220px; white-space: normal; overflow-wrap: anywhere; }
summary { margin: 10px 0; color: var(--link); cursor: pointer; }
@media (min-width: 900px) { .table:has(+ .table) table, .table + .table table { table-layout: fixed; } }
@media (max-width: 640px) { .tiles { grid-template-columns: 1fr 1fr; } dd.value { font-size: 20px; } }
</style>
</head>
<body>
<main>
${blocks.map((block) => renderBlock(block, root)).join("\n")}
</main>
</body>
</html>
`;
				}((0, overview.M0)(report, drawCharts(report)), await stateBranchUrl(host, repository)));
			}
			return cli_invocation.d.done;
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
