export const id = 6756;
export const ids = [6756];
export const modules = {
	29229: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$z: () => groupBy,
			AP: () => halves,
			VN: () => chunks,
			XN: () => sumOf,
			cz: () => sum,
			y1: () => range
		});
		function groupBy(items, keyOf) {
			let groups = new Map();
			for (let item of items) {
				let key = keyOf(item), group = groups.get(key);
				group ? group.push(item) : groups.set(key, [item]);
			}
			return groups;
		}
		function sum(amounts) {
			return sumOf(amounts, (amount) => amount);
		}
		function sumOf(items, amountOf) {
			return items.reduce((total, item) => total + amountOf(item), 0);
		}
		function halves(items) {
			let middle = Math.floor(items.length / 2);
			return [items.slice(0, middle), items.slice(middle)];
		}
		function chunks(items, size) {
			return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
		}
		function range(first, last) {
			return Array.from({ length: last - first + 1 }, (_, index) => first + index);
		}
	}),
	47367: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Q: () => dateOf,
			d: () => DAY
		});
		let DAY = 864e5;
		function dateOf(time) {
			return new Date(time).toISOString().slice(0, 10);
		}
	}),
	79395: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => fetchCommits,
			f: () => isShallow
		});
		var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693), _run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47810);
		async function fetchCommits(git, env, options) {
			let { url, token, commits, depth = 1 } = options;
			if (commits.length === 0) return;
			let settings = [
				["gc.auto", "0"],
				["maintenance.auto", "false"],
				["http.lowSpeedLimit", "1"],
				["http.lowSpeedTime", "120"],
				...token && /^https?:/i.test(url) ? function credentials(url, token) {
					let basic = Buffer.from(`x-access-token:${token}`).toString("base64");
					return [
						["credential.helper", ""],
						[`http.${url}.followRedirects`, "false"],
						[`http.${url}.extraHeader`, ""],
						[`http.${url}.extraHeader`, `Authorization: Basic ${basic}`]
					];
				}(url, token) : []
			], flags = [
				"--quiet",
				"--no-tags",
				"--no-recurse-submodules",
				"--no-write-fetch-head"
			];
			await hasWholeHistory(git) || flags.push(`--depth=${depth}`);
			let http_proxy = env.http_proxy || env.HTTP_PROXY;
			try {
				await git([
					"fetch",
					...flags,
					"--",
					url,
					...new Set(commits)
				], { env: {
					...asVariables(settings, env),
					http_proxy,
					GIT_ASKPASS: "",
					GCM_INTERACTIVE: "never"
				} });
			} catch (error) {
				throw error instanceof _run_js__WEBPACK_IMPORTED_MODULE_1__.XS ? new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`Could not fetch ${commits.join(", ")}. Check that the commits still exist and that the token may read the repository ("contents: read").
${error.stderr}`, { cause: error }) : error;
			}
		}
		async function isShallow(git) {
			return await (0, _run_js__WEBPACK_IMPORTED_MODULE_1__.kA)(git, ["rev-parse", "--is-shallow-repository"]) === "true";
		}
		async function hasWholeHistory(git) {
			return await (0, _run_js__WEBPACK_IMPORTED_MODULE_1__.kA)(git, ["for-each-ref", "--count=1"]) !== "" && !await isShallow(git);
		}
		function asVariables(settings, env) {
			let count = Number(env.GIT_CONFIG_COUNT) || 0, variables = {};
			for (let [key, value] of settings) variables[`GIT_CONFIG_KEY_${count}`] = key, variables[`GIT_CONFIG_VALUE_${count++}`] = value;
			return {
				...variables,
				GIT_CONFIG_COUNT: String(count)
			};
		}
	}),
	94e3: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Ir: () => readFileBelow,
			Mc: () => entriesOf,
			jD: () => folderTree,
			x5: () => locate
		});
		var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455), node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760), _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5231), _search_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57103);
		let ABSENT = [
			"ENOENT",
			"ENOTDIR",
			"ENAMETOOLONG",
			"EILSEQ"
		];
		function folderTree(dir) {
			let list = async (folder = "") => {
				let path = folder.replace(/^\.$|\/$/, ""), found = await locate(dir, path);
				if (!found) return [];
				if (!found.stats.isDirectory()) return entriesOf(path, found.stats);
				let names = (await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(found.location, "buffer")).map(_paths_js__WEBPACK_IMPORTED_MODULE_2__.q0).sort();
				return (await Promise.all(names.map((name) => list(path ? `${path}/${name}` : name)))).flat();
			};
			return {
				read: (path) => readFileBelow(dir, path),
				list,
				async search(needles, options) {
					let files = (await list()).map(({ path }) => path);
					return (0, _search_js__WEBPACK_IMPORTED_MODULE_3__._)(files, (path, maxBytes) => readFileBelow(dir, path, maxBytes), needles, options);
				}
			};
		}
		async function readFileBelow(dir, path, maxBytes = 1e400) {
			let found = await locate(dir, path);
			return found?.stats.isFile() && found.stats.size <= maxBytes ? (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(found.location) : null;
		}
		function entriesOf(path, stats) {
			return stats.isSymbolicLink() ? [{
				path,
				kind: "symlink"
			}] : stats.isFile() ? [{
				path,
				kind: stats.mode & 64 ? "executable" : "file"
			}] : [];
		}
		async function locate(dir, path) {
			let found = await inspect(Buffer.from(`${dir}${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}.`));
			for (let name of path === "" ? [] : path.split("/")) {
				if (!found?.stats.isDirectory() || /^(\.{0,2}|\.git)$|\0/i.test(name) || name.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)) return null;
				let parent = found.location, child = (encoding) => Buffer.concat([parent, Buffer.from(node_path__WEBPACK_IMPORTED_MODULE_1__.sep + name, encoding)]);
				found = await inspect(child("utf8")) ?? (/[\u0100-\uffff]/.test(name) ? null : await inspect(child("latin1")));
			}
			return found;
		}
		async function inspect(location) {
			try {
				return {
					location,
					stats: await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)(location)
				};
			} catch (error) {
				if (ABSENT.includes(error.code ?? "")) return null;
				throw error;
			}
		}
	}),
	5231: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			DQ: () => splitRecords,
			OQ: () => withinAny,
			UO: () => isWithin,
			q0: () => decodePath
		});
		var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
		function decodePath(bytes) {
			return (0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? bytes.toString() : bytes.toString("latin1").split("/").map((name) => {
				let raw = Buffer.from(name, "latin1");
				return (0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(raw) ? raw.toString() : name;
			}).join("/");
		}
		function splitRecords(output) {
			return (0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(output) ? output.toString().split("\0").slice(0, -1) : output.toString("latin1").split("\0").slice(0, -1).map((record) => decodePath(Buffer.from(record, "latin1")));
		}
		function isWithin(path, folder) {
			return folder === "" || folder === "." || `${path}/`.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
		}
		function withinAny(folders) {
			if (folders.includes("") || folders.includes(".")) return () => !0;
			let known = new Set(folders.map((folder) => folder.replace(/\/$/, "")));
			return (path) => path.split("/").some((_, index, steps) => known.has(steps.slice(0, index + 1).join("/")));
		}
	}),
	63362: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Ne: () => createBareRepository,
			W1: () => findRepository,
			h_: () => openRepository
		});
		var external_node_fs_ = __webpack_require__(73024), promises_ = __webpack_require__(51455), external_node_path_ = __webpack_require__(76760), errors = __webpack_require__(51693), run = __webpack_require__(47810);
		class BlobReader {
			#place;
			#batch = null;
			constructor(place) {
				this.#place = place;
			}
			read(id, maxBytes = 1e400) {
				return this.#batch?.running || (this.#batch = new Batch(this.#place)), this.#batch.read(id, maxBytes);
			}
			close() {
				this.#batch?.end();
			}
		}
		class Batch {
			running = !0;
			#child;
			#waiting = [];
			#header = "";
			#body = null;
			constructor(place) {
				let stderr = "";
				this.#child = (0, run.Iz)(["cat-file", "--batch"], place), this.#child.stdout.on("data", (chunk) => this.#receive(chunk)), this.#child.stderr.on("data", (chunk) => {
					stderr += chunk;
				}), this.#child.on("error", (error) => this.#fail(error.message)), this.#child.on("close", () => this.#fail(stderr.trim() || "cat-file stopped early"));
			}
			read(id, maxBytes) {
				return new Promise((resolve, reject) => {
					this.#waiting.push({
						maxBytes,
						resolve,
						reject
					}) === 1 && this.#holdProcess("ref");
					let { stdin } = this.#child;
					stdin.cork(), stdin.write(`${id}
`), process.nextTick(() => stdin.uncork());
				});
			}
			end() {
				this.running = !1, this.#child.stdin.end();
			}
			#receive(chunk) {
				let rest = chunk;
				for (; rest.length > 0;) rest = rest.subarray(this.#takeBody(rest) ?? this.#takeHeader(rest));
				this.#waiting.length === 0 && this.#holdProcess("unref");
			}
			#takeHeader(bytes) {
				let taken = bytes.indexOf(10) + 1 || bytes.length;
				if (this.#header += bytes.toString("latin1", 0, taken), !this.#header.endsWith("\n")) return taken;
				let [id, , size] = this.#header.split(" ");
				if (this.#header = "", size === void 0) this.#waiting.shift()?.reject(new run.XS(`object ${id} is missing. Run "git fetch" and try again.`));
				else {
					let wanted = Number(size) <= (this.#waiting[0]?.maxBytes ?? 0);
					this.#body = {
						left: Number(size) + 1,
						chunks: wanted ? [] : null
					};
				}
				return taken;
			}
			#takeBody(bytes) {
				let body = this.#body;
				if (!body) return null;
				let part = bytes.subarray(0, body.left);
				return body.chunks?.push(part), body.left -= part.length, body.left === 0 && (this.#body = null, this.#waiting.shift()?.resolve(body.chunks && Buffer.concat(body.chunks).subarray(0, -1))), part.length;
			}
			#holdProcess(method) {
				this.#child[method]();
				for (let pipe of this.#child.stdio) pipe[method]();
			}
			#fail(reason) {
				this.running = !1;
				for (let request of this.#waiting.splice(0)) request.reject(new run.XS(reason));
			}
		}
		var fetch = __webpack_require__(79395), trees = __webpack_require__(30182);
		let DEFAULT_BASES = [
			"refs/remotes/origin/HEAD",
			"refs/heads/main",
			"refs/heads/master",
			"refs/remotes/origin/main",
			"refs/remotes/origin/master"
		], UNSHALLOW = "This clone is shallow: run \"git fetch --unshallow\", or give actions/checkout \"fetch-depth: 0\".";
		class Repository {
			root;
			gitDir;
			git;
			blobs;
			#place;
			#commits = new Map();
			constructor(root, gitDir, env) {
				this.#place = {
					cwd: root ?? gitDir,
					env
				}, this.root = root, this.gitDir = gitDir, this.git = (0, run.uM)(this.#place), this.blobs = new BlobReader(this.#place);
			}
			async find(ref) {
				if (this.#commits.has(checkedRef(ref))) return ref;
				let lookUp = async (name) => /^\w+$/.exec(await (0, run.kA)(this.git, [
					"rev-parse",
					"--quiet",
					"--verify",
					name
				], { allowExit: 1 }))?.[0] ?? null, object = ref.includes(":") ? await lookUp(ref) : ref, commit = object && await lookUp(`${object}^{commit}`);
				return commit ? (this.#commits.set(commit, this.tree(commit)), commit) : null;
			}
			async resolve(ref) {
				let commit = await this.find(ref);
				if (commit) return commit;
				if (ref === "HEAD") throw new errors.yo("This branch has no commits yet. Make one, or review with --staged.");
				let remedy = await (0, fetch.f)(this.git) ? UNSHALLOW : "Check the spelling, or run \"git fetch\".";
				throw new errors.yo(`"${ref}" names no commit in this repository. ${remedy}`);
			}
			async mergeBase(a, b) {
				let args = [
					"merge-base",
					checkedRef(a),
					checkedRef(b)
				], base = await (0, run.kA)(this.git, args, { allowExit: 1 }).catch(async (error) => {
					for (let ref of [a, b]) await this.resolve(ref);
					throw error;
				});
				if (base) return base;
				let remedy = await (0, fetch.f)(this.git) ? UNSHALLOW : "Name a base that this work started from.";
				throw new errors.yo(`"${a}" and "${b}" have no commit in common. ${remedy}`);
			}
			async currentBranch() {
				return await (0, run.kA)(this.git, ["branch", "--show-current"]) || null;
			}
			async branchName() {
				return await this.currentBranch() ?? "detached";
			}
			async defaultBase() {
				for (let ref of DEFAULT_BASES) if (await this.find(ref)) return (0, run.kA)(this.git, [
					"rev-parse",
					"--abbrev-ref",
					ref
				]);
				throw new errors.yo("There is no origin/HEAD, main or master to compare with. Name the base with --base.");
			}
			tree(commit) {
				return this.#commits.get(commit) ?? (0, trees.SC)(this.#place, this.blobs, checkedRef(commit));
			}
			indexTree() {
				return this.requireRoot(), (0, trees.DK)(this.git, this.blobs);
			}
			workTree() {
				return (0, trees._E)(this.git, this.requireRoot());
			}
			requireRoot() {
				if (this.root !== null) return this.root;
				throw new errors.yo("There are no working files here. Run in a work tree, or name commits with --base and --head.");
			}
			fetch(options) {
				return (0, fetch.B)(this.git, this.#place.env, options);
			}
			close() {
				this.blobs.close();
			}
		}
		async function findRepository(cwd, env) {
			if (!(0, external_node_fs_.existsSync)(cwd)) return null;
			let git = (0, run.uM)({
				cwd,
				env
			}), answer;
			try {
				answer = await (0, run.kA)(git, [
					"rev-parse",
					"--is-inside-work-tree",
					"--path-format=absolute",
					"--git-common-dir"
				]);
			} catch (error) {
				if (error instanceof run.XS && /not a git repository/i.test(error.stderr)) return null;
				throw error;
			}
			let gitDir = answer.slice(answer.indexOf("\n") + 1);
			if (!answer.startsWith("true")) return new Repository(null, gitDir, {
				...env,
				GIT_DIR: gitDir
			});
			let root = await (0, run.kA)(git, ["rev-parse", "--show-toplevel"]), located = {
				GIT_DIR: env.GIT_DIR && (0, external_node_path_.resolve)(cwd, env.GIT_DIR),
				GIT_WORK_TREE: env.GIT_WORK_TREE && root
			};
			return new Repository(root, gitDir, {
				...env,
				...located
			});
		}
		async function openRepository(cwd, env) {
			let repository = await findRepository(cwd, env);
			if (repository) return repository;
			throw new errors.yo(`${cwd} is not in a git repository. Run Precedent in one, or give it a patch with --diff.`);
		}
		async function createBareRepository(dir, env) {
			let gitDir = (0, external_node_path_.resolve)(dir);
			await (0, promises_.mkdir)(gitDir, { recursive: !0 });
			let repository = new Repository(null, gitDir, {
				...env,
				GIT_DIR: gitDir,
				GIT_COMMON_DIR: void 0,
				GIT_INDEX_FILE: void 0,
				GIT_OBJECT_DIRECTORY: void 0,
				GIT_WORK_TREE: void 0
			});
			return await repository.git([
				"init",
				"--quiet",
				"--bare",
				"--template="
			]), repository;
		}
		function checkedRef(ref) {
			if (!ref.startsWith("-")) return ref;
			throw new errors.yo(`"${ref}" starts with a dash, so it is no ref. Name a branch, a tag or a commit.`);
		}
	}),
	47810: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Iz: () => spawnGit,
			XS: () => GitError,
			kA: () => ask,
			uM: () => gitIn
		});
		var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421), node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38321), _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693);
		class GitError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo {
			name = "GitError";
			stderr;
			constructor(stderr) {
				super(`git failed: ${stderr}`), this.stderr = stderr;
			}
		}
		let SETTINGS = [
			"core.useReplaceRefs=false",
			"core.fsmonitor=false",
			"core.attributesFile=/dev/null"
		], VARIABLES = {
			LC_ALL: "C",
			GIT_ATTR_NOSYSTEM: "1",
			GIT_NO_REPLACE_OBJECTS: "1",
			GIT_OPTIONAL_LOCKS: "0",
			GIT_TERMINAL_PROMPT: "0",
			GIT_LITERAL_PATHSPECS: "1",
			GIT_GLOB_PATHSPECS: void 0,
			GIT_NOGLOB_PATHSPECS: void 0,
			GIT_ICASE_PATHSPECS: void 0,
			GIT_DIFF_OPTS: void 0
		};
		function spawnGit(args, { cwd, env }) {
			let settings = SETTINGS.flatMap((setting) => ["-c", setting]), child = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)("git", [...settings, ...args], {
				cwd,
				env: {
					...env,
					...VARIABLES
				}
			});
			return child.stdin.on("error", () => {}), child;
		}
		function gitIn({ cwd, env }) {
			return async (args, options = {}) => {
				let child = spawnGit(args, {
					cwd,
					env: {
						...env,
						...options.env
					}
				}), exited = new Promise((resolve, reject) => {
					child.on("close", resolve), child.on("error", ({ message }) => {
						reject(new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`Could not run git in ${cwd} (${message}). Install git and put it on the PATH.`));
					});
				});
				child.stdin.end(options.input);
				let [code, chunks, stderr] = await Promise.all([
					exited,
					child.stdout.toArray(),
					(0, node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__.text)(child.stderr)
				]);
				if (code === 0 || code === options.allowExit) return Buffer.concat(chunks);
				throw new GitError(stderr.trim() || `it ended with ${code ?? child.signalCode}`);
			};
		}
		async function ask(git, args, options) {
			return (await git(args, options)).toString().replace(/\n$/, "");
		}
	}),
	76926: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			P: () => scanDisk,
			h: () => scanCommit
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024), node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38321), _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47810);
		let [NUL, NEWLINE] = [0, 10], GREP = [
			...[
				"core.packedGitWindowSize=8m",
				"core.packedGitLimit=32m",
				"core.deltaBaseCacheLimit=16m"
			].flatMap((limit) => ["-c", limit]),
			"--no-literal-pathspecs",
			"grep",
			"--threads=1",
			"--text",
			"--null",
			"--no-recurse-submodules",
			"--no-color",
			"--no-line-number",
			"--no-column",
			"--basic-regexp",
			"-e",
			""
		], UNREAD = /^(?:error: '|error: failed to stat|warning: could not open directory).*/m;
		function scanCommit(place, commit, folder, pattern, take) {
			return grep(place, [
				commit,
				"--",
				folder
			], "Run \"git fetch\" and try again.", (name, bytes) => {
				let path = name.slice(commit.length + 1);
				pattern.test(path) && take(path, bytes);
			});
		}
		async function scanDisk({ cwd, env }, folder, pattern, take) {
			(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(cwd) && await grep({
				cwd,
				env: {
					...env,
					GIT_DIR: cwd
				}
			}, [
				"--no-index",
				"--",
				folder
			], `Check the permissions in ${cwd}.`, (path, bytes) => {
				pattern.test(path) && take(path, bytes);
			});
		}
		async function grep(place, source, remedy, take) {
			let child = (0, _run_js__WEBPACK_IMPORTED_MODULE_2__.Iz)([...GREP, ...source], place), ended = Promise.all([new Promise((resolve) => child.on("close", resolve).on("error", resolve)), (0, node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__.text)(child.stderr)]);
			try {
				await joinLines(child.stdout, take);
				let [code, stderr] = await ended, unread = UNREAD.exec(stderr)?.[0];
				if (unread) throw new _run_js__WEBPACK_IMPORTED_MODULE_2__.XS(`${unread}. ${remedy}`);
				if (code !== 0 && code !== 1) throw new _run_js__WEBPACK_IMPORTED_MODULE_2__.XS(stderr.trim() || "grep stopped early");
			} finally {
				child.kill();
			}
		}
		async function joinLines(chunks, take) {
			let name = "", lines = [], finishFile = () => {
				lines[0] && take(name, lines.length === 1 ? lines[0] : Buffer.concat(lines)), lines = [];
			}, held = [];
			for await (let chunk of chunks) {
				if (held.push(chunk), !chunk.includes(NEWLINE)) continue;
				let bytes = Buffer.concat(held), start = 0;
				for (;;) {
					let line = bytes.indexOf(NUL, start) + 1, end = line && bytes.indexOf(NEWLINE, line) + 1;
					if (end === 0) break;
					let next = bytes.toString("utf8", start, line - 1);
					next !== name && finishFile(), name = next, lines.push(bytes.subarray(line, end)), start = end;
				}
				held = [bytes.subarray(start)];
			}
			finishFile();
		}
	}),
	57103: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			_: () => searchFiles,
			u: () => grepFiles
		});
		var _common_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29229), _common_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18811), _common_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85637), _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5231);
		async function searchFiles(files, read, needles, { word, paths = [""], limit }) {
			let literals = needles.filter((needle) => needle !== "").map((needle) => needle.replace(/\W/g, "\\$&"));
			if (literals.length === 0) return [];
			let pattern = new RegExp(word ? `(?<!\\w)(?:${literals.join("|")})(?!\\w)` : literals.join("|")), matchesIn = async (path) => {
				let bytes = await read(path, 8388608), found = [];
				for (let [index, text] of (0, _common_text_js__WEBPACK_IMPORTED_MODULE_2__.uz)((bytes && (0, _common_encoding_js__WEBPACK_IMPORTED_MODULE_0__.g)(bytes)?.text) ?? "").entries()) found.length < limit && pattern.test(text) && found.push({
					path,
					line: index + 1,
					text
				});
				return found;
			}, matches = [];
			for (let some of (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_3__.VN)(files.filter((0, _paths_js__WEBPACK_IMPORTED_MODULE_1__.OQ)(paths)), 16)) {
				if (matches.length >= limit) break;
				matches = matches.concat(...await Promise.all(some.map(matchesIn)));
			}
			return matches.slice(0, limit);
		}
		async function grepFiles(git, source, needles) {
			let patterns = needles.filter((needle) => needle !== "" && !/[\n\0]/.test(needle));
			if (patterns.length === 0) return [];
			let flags = [
				"-l",
				"-z",
				"-F",
				"--text",
				"--no-color",
				"--no-textconv",
				"--no-recurse-submodules"
			], input = `${patterns.join("\n")}
`;
			return (0, _paths_js__WEBPACK_IMPORTED_MODULE_1__.DQ)(await git([
				"grep",
				...flags,
				"-f",
				"-",
				...source,
				"--"
			], {
				input,
				allowExit: 1
			}));
		}
	}),
	30182: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			DK: () => indexTree,
			SC: () => commitTree,
			_E: () => workTree,
			bd: () => LIST_UNTRACKED,
			z1: () => kindOfMode
		});
		var _common_memo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53524), _folder_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94e3), _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5231), _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47810), _scan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76926), _search_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57103);
		let LIST_UNTRACKED = [
			"ls-files",
			"-z",
			"--others",
			"--exclude-standard"
		];
		function kindOfMode(mode) {
			return mode === "120000" ? "symlink" : mode === "160000" ? "submodule" : mode === "100755" ? "executable" : "file";
		}
		function commitTree(place, blobs, commit) {
			let git = (0, _run_js__WEBPACK_IMPORTED_MODULE_2__.uM)(place);
			return {
				...storedTree(blobs, (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_5__.Oo)(async () => parseListing(await git([
					"ls-tree",
					"-r",
					"-z",
					"--full-tree",
					commit
				]))), async (needles) => (await (0, _search_js__WEBPACK_IMPORTED_MODULE_4__.u)(git, [commit], needles)).map((name) => name.slice(`${commit}:`.length))),
				scan: (folder, pattern, take) => (0, _scan_js__WEBPACK_IMPORTED_MODULE_3__.h)(place, commit, folder, pattern, take)
			};
		}
		function indexTree(git, blobs) {
			return storedTree(blobs, (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_5__.Oo)(() => listIndex(git)), (needles) => (0, _search_js__WEBPACK_IMPORTED_MODULE_4__.u)(git, ["--cached"], needles));
		}
		function workTree(git, root) {
			let tracked = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_5__.Oo)(() => listIndex(git)), untracked = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_5__.Oo)(async () => new Set((0, _paths_js__WEBPACK_IMPORTED_MODULE_1__.DQ)(await git(LIST_UNTRACKED)))), read = async (path, maxBytes) => (await tracked()).has(path) || (await untracked()).has(path) ? (0, _folder_tree_js__WEBPACK_IMPORTED_MODULE_0__.Ir)(root, path, maxBytes) : null;
			return {
				read: (path) => read(path),
				async list(folder = "") {
					let index = await tracked(), paths = [...index.keys(), ...await untracked()].filter((path) => (0, _paths_js__WEBPACK_IMPORTED_MODULE_1__.UO)(path, folder)), entries = [];
					for (let path of paths.sort()) {
						let found = await (0, _folder_tree_js__WEBPACK_IMPORTED_MODULE_0__.x5)(root, path);
						index.get(path)?.kind === "submodule" ? entries.push({
							path,
							kind: "submodule"
						}) : found && entries.push(...(0, _folder_tree_js__WEBPACK_IMPORTED_MODULE_0__.Mc)(path, found.stats));
					}
					return entries;
				},
				async search(needles, options) {
					let files = new Set([...await (0, _search_js__WEBPACK_IMPORTED_MODULE_4__.u)(git, [], needles), ...await untracked()]);
					return (0, _search_js__WEBPACK_IMPORTED_MODULE_4__._)([...files].sort(), read, needles, options);
				}
			};
		}
		function storedTree(blobs, listing, filesHolding) {
			let read = async (path, maxBytes) => {
				let entry = (await listing()).get(path);
				return entry?.kind === "file" || entry?.kind === "executable" ? blobs.read(entry.id, maxBytes) : null;
			};
			return {
				read: (path) => read(path),
				async list(folder = "") {
					return [...await listing()].filter(([path]) => (0, _paths_js__WEBPACK_IMPORTED_MODULE_1__.UO)(path, folder)).map(([path, { kind }]) => ({
						path,
						kind
					}));
				},
				search: async (needles, options) => (0, _search_js__WEBPACK_IMPORTED_MODULE_4__._)(await filesHolding(needles), read, needles, options)
			};
		}
		async function listIndex(git) {
			return parseListing(await git([
				"ls-files",
				"-z",
				"--stage"
			]));
		}
		function parseListing(output) {
			let listing = new Map();
			for (let record of (0, _paths_js__WEBPACK_IMPORTED_MODULE_1__.DQ)(output)) {
				let [, mode = "", id = "", path = ""] = /^(\d+) (?:blob |commit )?(\w+)(?: \d)?\t(.*)$/s.exec(record) ?? [];
				listing.set(path, {
					kind: kindOfMode(mode),
					id
				});
			}
			return listing;
		}
	})
};
