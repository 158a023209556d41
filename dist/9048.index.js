export const id = 9048;
export const ids = [9048];
export const modules = {
	16151: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { z: () => foldName });
		function foldName(name, windows) {
			let folded = name.replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, "").normalize("NFD").toLowerCase().toUpperCase().toLowerCase();
			return windows ? folded.replace(/:.*$/s, "").replace(/[. ]+$/, "") : folded;
		}
	}),
	29048: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			TrustedPath: () => TrustedPath,
			UM: () => resolveTrusted,
			bL: () => Root,
			jZ: () => SubprocessPath,
			lM: () => insideAny,
			lr: () => SecureFSError,
			readConfigFile: () => readConfigFile,
			readSecretFile: () => readSecretFile,
			readUncheckedFile: () => readUncheckedFile,
			writeSecretFile: () => writeSecretFile
		});
		var _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33364), _node_mjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024), _node_mjs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760), _node_mjs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161), _node_mjs__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77598), _fold_name_mjs__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16151), _TrustedPath_path, _SubprocessPath_path, _AnchoredDir_handle, _PlainDir_path;
		let fsp = _node_mjs__WEBPACK_IMPORTED_MODULE_0__.promises, MESSAGES = {
			"invalid-path": "not a path this module accepts",
			"escapes-root": "path leads outside the root",
			"not-found": "no such file or directory",
			exists: "already exists",
			"not-a-file": "not a regular file",
			"not-a-directory": "not a directory",
			"read-only": "inside a read-only directory",
			"too-large": "larger than the limit",
			"limit-exceeded": "more entries or bytes than the limit",
			"insecure-permissions": "owner or permissions are too open",
			io: "file system error"
		};
		var SecureFSError = (() => {
			class SecureFSError extends Error {
				constructor(code, path, more = {}) {
					path = path.replace(UNPRINTABLE, "\uFFFD"), super(MESSAGES[code] + (more.errno ? " (" + more.errno + ")" : "") + ": " + JSON.stringify(path) + (more.detail ? ". " + more.detail : "")), this.name = "SecureFSError", this.code = code, this.path = path, this.errno = more.errno;
				}
			}
			return SecureFSError;
		})(), TrustedPath = (() => {
			class TrustedPath {
				constructor(_key, path) {
					_TrustedPath_path.set(this, void 0), (0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.G)(this, _TrustedPath_path, _node_mjs__WEBPACK_IMPORTED_MODULE_2__.resolve(path), "f");
				}
				static trust(path) {
					return new TrustedPath(construct, path);
				}
				static fromEnv(variable) {
					let value = process.env[variable]?.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, "");
					return value ? new TrustedPath(construct, value) : void 0;
				}
				static home() {
					let home = "";
					try {
						home = _node_mjs__WEBPACK_IMPORTED_MODULE_3__.homedir();
					} catch {}
					if (!_node_mjs__WEBPACK_IMPORTED_MODULE_2__.isAbsolute(home)) throw new SecureFSError("invalid-path", "~", { detail: "the home directory is not known" });
					return new TrustedPath(construct, home);
				}
				child(name) {
					return new TrustedPath(construct, _node_mjs__WEBPACK_IMPORTED_MODULE_2__.join((0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.g)(this, _TrustedPath_path, "f"), parseName(name)));
				}
				get value() {
					return (0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.g)(this, _TrustedPath_path, "f");
				}
			}
			return _TrustedPath_path = new WeakMap(), TrustedPath;
		})();
		class Root {
			constructor(_key, state) {
				states.set(this, state);
			}
			static at(dir, options) {
				return new Root(construct, {
					top: dir.value,
					floor: [],
					keepPermissions: options.replacedFiles === "keep-permissions",
					readOnly: []
				});
			}
			static async ensure(dir, options) {
				return await fsp.mkdir(dir.value, {
					recursive: !0,
					mode: DIR_MODE
				}).catch((e) => {
					throw [
						"EEXIST",
						"ENOENT",
						"ELOOP"
					].includes(errnoOf(e)) ? new SecureFSError("not-a-directory", dir.value) : translate(e, dir.value);
				}), Root.at(dir, options);
			}
			static async locate(dirs, path, options) {
				let names = splitPath(_node_mjs__WEBPACK_IMPORTED_MODULE_2__.resolve(dirs[0]?.value ?? _node_mjs__WEBPACK_IMPORTED_MODULE_2__.sep, path));
				for (let dir of dirs) for (let top of [dir.value, await fsp.realpath(dir.value).catch(() => dir.value)]) {
					let prefix = splitPath(top);
					if (startsWith(names, prefix)) return {
						root: Root.at(dir, options),
						path: names.slice(prefix.length).join("/")
					};
				}
				throw new SecureFSError("escapes-root", path);
			}
			async read(path, limits) {
				return withFile(stateOf(this), path, (handle) => readCapped(handle, limits.maxBytes ?? 1e400, path)).catch(absent);
			}
			async readStream(path, use) {
				let opened = !1;
				return withFile(stateOf(this), path, (handle, size) => (opened = !0, use({
					size,
					chunks: readChunks(handle)
				}))).catch((e) => opened ? Promise.reject(e) : absent(e));
			}
			async stat(path) {
				return lookup(stateOf(this), parsePath(path), path, { followLeaf: !0 }, async ({ dir, leaf }) => {
					let st = await fsp.lstat(dir.at(leaf ?? "."), { bigint: !0 });
					return {
						kind: kindOf(st),
						...infoOf(st)
					};
				}).catch(absent);
			}
			async walk(path, options, visit) {
				let entriesLeft = options.maxEntries ?? 1e400, maxDepth = options.maxDepth ?? 1e400, gone = options.ifUnlistable === "skip" ? () => void 0 : ignore("ENOENT"), descend = async (dir, names, depth) => {
					try {
						let listed = [];
						try {
							for await (let raw of listDir(dir.self())) {
								let name = raw.toString("utf8");
								if (!TEMP_NAME.test(name)) {
									if (!Buffer.from(name, "utf8").equals(raw) || nameProblem(name, WINDOWS)) {
										if (options.ifUnlistable === "refuse") throw new SecureFSError("invalid-path", path, { detail: "the directory has a name that cannot be listed" });
									} else {
										if (--entriesLeft < 0) throw new SecureFSError("limit-exceeded", path);
										listed.push({
											raw,
											name
										});
									}
								}
							}
						} catch (e) {
							if (depth === 1 || e instanceof SecureFSError) throw e;
							return gone(e), !0;
						}
						listed.sort((a, b) => Buffer.compare(a.raw, b.raw));
						for (let { name } of listed) {
							let st = await fsp.lstat(dir.at(name), { bigint: !0 }).catch(gone);
							if (!st) continue;
							let verdict = await visit({
								path: [...names, name].join("/"),
								kind: kindOf(st),
								...infoOf(st)
							});
							if (verdict === "stop") return !1;
							if (!st.isDirectory() || verdict === "skip" || depth >= maxDepth) continue;
							if (depth > MAX_LEVELS) throw new SecureFSError("invalid-path", path);
							let child = await dir.open(name).catch(gone);
							if (child && !("link" in child) && !await descend(child, [...names, name], depth + 1)) return !1;
						}
						return !0;
					} finally {
						await dir.close();
					}
				}, names = parsePath(path);
				await lookup(stateOf(this), names, path, { followLeaf: !0 }, async (found) => descend(await openLeafDir(found, path), names, 1));
			}
			async write(path, data, options) {
				let state = stateOf(this), replace = options.ifExists === "replace";
				await lookup(state, parsePath(path), path, {
					followLeaf: replace,
					makeParents: !0,
					changes: !0
				}, async ({ dir, leaf }) => {
					if (leaf === void 0) throw new SecureFSError(replace ? "not-a-file" : "exists", path);
					let existing = await fsp.lstat(dir.at(leaf)).catch(ignore("ENOENT"));
					if (existing && !replace) throw new SecureFSError("exists", path);
					if (existing && !existing.isFile()) throw new SecureFSError("not-a-file", path);
					let mode = state.keepPermissions && existing ? existing.mode & 511 : FILE_MODE;
					await (replace ? writeViaTemp : writeExclusive)(dir, leaf, mode, data, path);
				});
			}
			async remove(path) {
				await withEntry(stateOf(this), path, async (dir, leaf) => {
					if ((await fsp.lstat(dir.at(leaf))).isDirectory()) throw new SecureFSError("not-a-file", path);
					await fsp.unlink(dir.at(leaf));
				});
			}
			async removeTree(path) {
				await withEntry(stateOf(this), path, (dir, leaf) => removeEntry(dir, leaf)).catch((e) => {
					if (e.code !== "not-found") throw e;
				});
			}
			async rename(from, to) {
				let state = stateOf(this);
				await withEntry(state, from, async (dir, leaf) => {
					await fsp.lstat(dir.at(leaf)), await lookup(state, parsePath(to), to, {
						followLeaf: !1,
						makeParents: !0,
						changes: !0
					}, async (target) => {
						if (target.leaf === void 0 || await fsp.lstat(target.dir.at(target.leaf)).catch(ignore("ENOENT"))) throw new SecureFSError("exists", to);
						await fsp.rename(dir.at(leaf), target.dir.at(target.leaf));
					});
				});
			}
			async writeTree(name, entries, limits) {
				let state = stateOf(this), entriesLeft = limits.maxEntries ?? 1e400, count = () => {
					if (--entriesLeft < 0) throw new SecureFSError("limit-exceeded", name);
				}, budget = { bytes: limits.maxTotalBytes ?? 1e400 }, floor = await lookup(state, [parseName(name)], name, {
					followLeaf: !1,
					changes: !0
				}, async ({ dir, names }) => {
					if (await fsp.lstat(dir.at(name)).catch(ignore("ENOENT"))) throw new SecureFSError("exists", name);
					let temp = tempName();
					await fsp.mkdir(dir.at(temp), { mode: DIR_MODE });
					try {
						let staged = {
							...state,
							floor: [...names.slice(0, -1), temp]
						};
						for await (let entry of entries) {
							let options = {
								followLeaf: !1,
								makeParents: !0,
								onMkdir: count
							};
							await lookup(staged, parsePath(entry.path), entry.path, options, async ({ dir, leaf }) => {
								if (leaf === void 0) throw new SecureFSError("invalid-path", entry.path);
								if (entry.kind === "dir") return fsp.mkdir(dir.at(leaf), { mode: DIR_MODE }).then(count, ignore("EEXIST"));
								count(), await writeExclusive(dir, leaf, entry.executable ? EXECUTABLE_MODE : FILE_MODE, entry.content, entry.path, budget);
							});
						}
						await fsp.rename(dir.at(temp), dir.at(name));
					} catch (e) {
						throw await removeEntry(dir, temp).catch(() => {}), e;
					}
					return names;
				});
				return new OwnedRoot(construct, {
					...state,
					floor,
					keepPermissions: !1
				});
			}
			async ensureRoot(name) {
				let state = stateOf(this);
				parseName(name);
				let floor = await lookup(state, [name], name, { followLeaf: !0 }, async (found) => (await (await openLeafDir(found, name)).close(), found.names)).catch((e) => {
					if (e.code !== "not-found") throw e;
					return lookup(state, [name, tempName()], name, {
						followLeaf: !1,
						makeParents: !0,
						changes: !0
					}, async (found) => found.names.slice(0, -1));
				});
				return new Root(construct, {
					...state,
					floor
				});
			}
			async createRoot(name) {
				let state = stateOf(this), floor = await lookup(state, [parseName(name)], name, {
					followLeaf: !1,
					changes: !0
				}, async ({ dir, names }) => (await fsp.mkdir(dir.at(name), { mode: DIR_MODE }), names));
				return new OwnedRoot(construct, {
					...state,
					floor,
					keepPermissions: !1
				});
			}
			withReadOnly(dirs) {
				let state = stateOf(this);
				return new Root(construct, {
					...state,
					readOnly: [...state.readOnly, ...dirs.map((dir) => dir.value)]
				});
			}
			async pathForSubprocess(path) {
				let state = stateOf(this);
				return lookup(state, parsePath(path), path, { followLeaf: !0 }, async ({ dir, leaf, names }) => (await fsp.lstat(dir.at(leaf ?? ".")), new SubprocessPath(construct, _node_mjs__WEBPACK_IMPORTED_MODULE_2__.join(await fsp.realpath(state.top), ...names))));
			}
		}
		class OwnedRoot extends Root {
			async destroy() {
				let state = stateOf(this), name = state.floor[state.floor.length - 1];
				await lookup({
					...state,
					floor: state.floor.slice(0, -1)
				}, [name], "", {
					followLeaf: !1,
					changes: !0
				}, async ({ dir }) => {
					if (!(await fsp.lstat(dir.at(name))).isDirectory()) throw new SecureFSError("not-a-directory", "");
					await removeEntry(dir, name);
				}).catch(absent);
			}
		}
		var SubprocessPath = (() => {
			class SubprocessPath {
				constructor(_key, path) {
					_SubprocessPath_path.set(this, void 0), (0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.G)(this, _SubprocessPath_path, path, "f");
				}
				get value() {
					return (0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.g)(this, _SubprocessPath_path, "f");
				}
			}
			return _SubprocessPath_path = new WeakMap(), SubprocessPath;
		})();
		function readSecretFile(path) {
			return readChecked(path, 63, "chmod 600");
		}
		function readConfigFile(path) {
			return readChecked(path, 18, "chmod go-w");
		}
		function readUncheckedFile(path) {
			return fsp.readFile(path.value).catch((e) => absent(translate(e, path.value)));
		}
		async function writeSecretFile(path, data) {
			let shown = path.value, parent = await Root.ensure(TrustedPath.trust(_node_mjs__WEBPACK_IMPORTED_MODULE_2__.dirname(shown)), { replacedFiles: "owner-only" });
			await lookup(stateOf(parent), [_node_mjs__WEBPACK_IMPORTED_MODULE_2__.basename(shown)], shown, { followLeaf: !1 }, async ({ dir, leaf }) => {
				await writeViaTemp(dir, leaf, FILE_MODE, data, shown);
				let handle = await fsp.open(dir.self(), flags("dir", !0)).catch(() => void 0);
				await handle?.sync().catch(() => {}), await handle?.close().catch(() => {});
			});
		}
		async function resolveTrusted(path) {
			try {
				return (await walkTrusted(path)).places;
			} catch (e) {
				throw translate(e, path);
			}
		}
		async function insideAny(dirs) {
			let prefixes = await Promise.all(dirs.map(async ({ value }) => fold(splitPath((await resolveTrusted(value))[0]))));
			return (resolved) => prefixes.some((prefix) => startsWith(fold(splitPath(resolved)), prefix));
		}
		let fold = (names) => names.map((name) => (0, _fold_name_mjs__WEBPACK_IMPORTED_MODULE_4__.z)(name, WINDOWS));
		function nameProblem(name, windows) {
			return name.search(UNPRINTABLE) >= 0 ? "the name has a character that cannot be shown" : TEMP_NAME.test(name) ? "the name is reserved for temporary files" : windows && WINDOWS_ALIAS.test(name) ? "Windows takes the name for another file or for a device" : void 0;
		}
		function checkName(name, shown) {
			let why = nameProblem(name, WINDOWS);
			if (why) throw new SecureFSError("invalid-path", shown, { detail: why });
		}
		function parsePath(path) {
			if (Buffer.byteLength(path) > MAX_PATH_BYTES) throw new SecureFSError("invalid-path", path, { detail: "the path is too long" });
			let parts = path.split(SEPARATORS);
			if (path !== "" && parts[0] === "") throw new SecureFSError("invalid-path", path, { detail: "the path must be relative" });
			let names = [];
			for (let part of parts) if (part !== "" && part !== ".") {
				if (part !== "..") names.push(part);
				else if (names.pop() === void 0) throw new SecureFSError("escapes-root", path);
			}
			if (names.length > MAX_LEVELS) throw new SecureFSError("invalid-path", path, { detail: "the path is too long" });
			for (let name of names) checkName(name, path);
			return names;
		}
		function parseName(name) {
			if (name === "" || name === "." || name === ".." || SEPARATORS.test(name)) throw new SecureFSError("invalid-path", name, { detail: "one file name is expected" });
			return checkName(name, name), name;
		}
		let tempName = () => ".secure-fs-tmp-" + _node_mjs__WEBPACK_IMPORTED_MODULE_5__.randomBytes(8).toString("hex"), startsWith = (names, prefix) => prefix.every((name, i) => names[i] === name), splitPath = (path) => path.split(SEPARATORS).filter((part) => part !== "" && part !== "."), states = new WeakMap(), stateOf = (root) => states.get(root), construct = Symbol("construct");
		async function lookup(state, names, shown, options, use) {
			let floor = state.floor.length, guard = options.changes && state.readOnly.length > 0 ? await readOnlyGuard(state, shown) : void 0, parts = [...state.floor, ...names], links = 0, steps = 0, follow = (i, target) => {
				if (i < floor || ++links > MAX_LINKS || _node_mjs__WEBPACK_IMPORTED_MODULE_2__.isAbsolute(target)) throw new SecureFSError("escapes-root", shown);
				let targetParts = splitPath(target);
				for (let part of targetParts) part !== ".." && checkName(part, shown);
				parts.splice(i, 1, ...targetParts);
			};
			restart: for (;;) {
				let dir, i = 0;
				try {
					for (dir = await openTop(state.top); i < parts.length; i++) {
						let part = parts[i];
						if (++steps > MAX_STEPS) throw new SecureFSError("escapes-root", shown);
						if (part === "..") {
							if (i <= floor) throw new SecureFSError("escapes-root", shown);
							parts.splice(i - 1, 2);
							continue restart;
						}
						if (await guard?.(parts.slice(0, i + 1), dir.at(part), !1), i === parts.length - 1 && i >= floor) {
							let link = options.followLeaf ? await readLink(dir.at(part)) : void 0;
							if (link === void 0) break;
							follow(i, link);
							continue restart;
						}
						options.makeParents && i >= floor && await fsp.mkdir(dir.at(part), { mode: DIR_MODE }).then(options.onMkdir, ignore("EEXIST"));
						let child = await dir.open(part);
						if ("link" in child) {
							follow(i, child.link);
							continue restart;
						}
						await dir.close(), dir = child;
					}
					let leaf = parts.length > floor ? parts[parts.length - 1] : void 0;
					return await guard?.(parts, dir.at(leaf ?? "."), !0), await use({
						dir,
						leaf,
						names: parts
					});
				} catch (e) {
					throw errnoOf(e) === "ENOTDIR" && (!dir || i < floor) ? new SecureFSError("not-a-directory", "", { detail: "the root is not a directory" }) : translate(e, shown);
				} finally {
					await dir?.close();
				}
			}
		}
		async function openLeafDir({ dir, leaf }, shown) {
			let child = await dir.open(leaf ?? ".");
			if ("link" in child) throw new SecureFSError("escapes-root", shown);
			return child;
		}
		async function openTop(path) {
			if (anchoring ??= process.platform === "linux" && !OLD_DENO && process.permission?.has("fs.write", "/proc/self/fd") !== !1 && !!await fsp.stat("/proc/self/fd").catch(ignore("ENOENT", "EACCES", "EPERM", "NotCapable"))) return new AnchoredDir(await fsp.open(path, flags("dir", !0)));
			if (!(await fsp.stat(path)).isDirectory()) throw osError("ENOTDIR");
			return new PlainDir(path);
		}
		let OLD_DENO = /^(1\.|2\.[0-7]\.|2\.8\.[0-2]$)/.test(process.versions.deno ?? ""), NAMES = OLD_DENO ? {} : { encoding: "buffer" }, anchoring, join = (dir, name) => typeof dir == "string" && typeof name == "string" ? dir + _node_mjs__WEBPACK_IMPORTED_MODULE_2__.sep + name : Buffer.concat([
			Buffer.from(dir),
			Buffer.from(_node_mjs__WEBPACK_IMPORTED_MODULE_2__.sep),
			Buffer.from(name)
		]);
		var AnchoredDir = (() => {
			class AnchoredDir {
				constructor(handle) {
					_AnchoredDir_handle.set(this, void 0), (0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.G)(this, _AnchoredDir_handle, handle, "f");
				}
				self() {
					return "/proc/self/fd/" + (0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.g)(this, _AnchoredDir_handle, "f").fd;
				}
				at(name) {
					return join(this.self(), name);
				}
				async open(name) {
					try {
						return new AnchoredDir(await fsp.open(this.at(name), flags("dir")));
					} catch (e) {
						if (errnoOf(e) !== "ELOOP" && errnoOf(e) !== "ENOTDIR") throw e;
						let link = await readLink(this.at(name));
						if (link === void 0) throw e;
						return { link };
					}
				}
				close() {
					return (0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.g)(this, _AnchoredDir_handle, "f").close();
				}
			}
			return _AnchoredDir_handle = new WeakMap(), AnchoredDir;
		})(), PlainDir = (() => {
			class PlainDir {
				constructor(path) {
					_PlainDir_path.set(this, void 0), (0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.G)(this, _PlainDir_path, path, "f");
				}
				self() {
					return (0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.g)(this, _PlainDir_path, "f");
				}
				at(name) {
					return join((0, _tslib_mjs__WEBPACK_IMPORTED_MODULE_1__.g)(this, _PlainDir_path, "f"), name);
				}
				async open(name) {
					let st = await fsp.lstat(this.at(name)), link = st.isSymbolicLink() ? await readLink(this.at(name)) : void 0;
					if (link !== void 0) return { link };
					if (!st.isDirectory()) throw osError("ENOTDIR");
					return new PlainDir(this.at(name));
				}
				async close() {}
			}
			return _PlainDir_path = new WeakMap(), PlainDir;
		})();
		async function* listDir(path) {
			if ("bun" in process.versions || "deno" in process.versions) {
				for (let name of await fsp.readdir(path, NAMES)) yield Buffer.from(name);
				return;
			}
			let dir = await fsp.opendir(path, { encoding: "buffer" });
			for await (let { name } of dir) yield Buffer.from(name);
		}
		async function readLink(path) {
			let raw = await fsp.readlink(path, { encoding: "buffer" }).then((bytes) => Buffer.from(bytes), ignore("EINVAL", "ENOENT", "ENOTDIR"));
			if (raw && !Buffer.from(raw.toString()).equals(raw)) throw osError("EILSEQ");
			return raw?.toString();
		}
		function flags(what, followLinks = !1) {
			if (WINDOWS) return what === "create" ? "wx" : "r";
			let c = _node_mjs__WEBPACK_IMPORTED_MODULE_0__.constants, O_CLOEXEC = process.platform === "linux" ? 524288 : process.platform === "darwin" ? 16777216 : 0;
			return (what === "dir" ? c.O_RDONLY | c.O_DIRECTORY : what === "file" ? c.O_RDONLY | c.O_NONBLOCK : c.O_WRONLY | c.O_CREAT | c.O_EXCL) | O_CLOEXEC | (followLinks ? 0 : c.O_NOFOLLOW);
		}
		async function walkTrusted(path) {
			let links = [], ups = [], at = _node_mjs__WEBPACK_IMPORTED_MODULE_2__.parse(path).root, rest = splitPath(path.slice(at.length)), steps = 0;
			for (let name = rest.shift(); name !== void 0; name = rest.shift()) {
				if (++steps > MAX_STEPS) throw osError("ELOOP");
				let next = _node_mjs__WEBPACK_IMPORTED_MODULE_2__.join(at, name);
				name === ".." && ups.push(at + _node_mjs__WEBPACK_IMPORTED_MODULE_2__.sep + name);
				let target = name === ".." ? void 0 : await readLink(next);
				if (target === void 0) at = await longPath(next);
				else {
					if (links.push(next) > MAX_TRUSTED_LINKS) throw osError("ELOOP");
					_node_mjs__WEBPACK_IMPORTED_MODULE_2__.isAbsolute(target) && (at = _node_mjs__WEBPACK_IMPORTED_MODULE_2__.parse(target).root), rest.unshift(...splitPath(_node_mjs__WEBPACK_IMPORTED_MODULE_2__.isAbsolute(target) ? target.slice(at.length) : target));
				}
			}
			return {
				places: [await longPath(at), ...links],
				ups
			};
		}
		let longPath = async (path) => WINDOWS && await fsp.realpath(path).catch(ignore("ENOENT", "ENOTDIR")) || path;
		async function readOnlyGuard(state, shown) {
			let known = new Map(), enter = async (parent, name, entry) => {
				let names = [...parent, ...fold([name])], st = WINDOWS ? void 0 : await fsp.lstat(entry, { bigint: !0 }).catch(() => void 0);
				if (st === void 0) return names;
				let id = st.dev + ":" + st.ino;
				return known.has(id) || known.set(id, names), known.get(id);
			}, namesAt = new Map(), namesOf = async (path) => {
				let up = _node_mjs__WEBPACK_IMPORTED_MODULE_2__.dirname(path), names = namesAt.get(path) ?? (up === path ? fold(splitPath(path)) : await enter(await namesOf(up), _node_mjs__WEBPACK_IMPORTED_MODULE_2__.basename(path), path));
				return namesAt.set(path, names), names;
			}, dirs = [], top;
			try {
				top = await namesOf((await walkTrusted(state.top)).places[0]);
				for (let path of state.readOnly) {
					let { places, ups } = await walkTrusted(path);
					for (let place of places) dirs.push(await namesOf(place));
					for (let up of ups) dirs.push([...await namesOf(_node_mjs__WEBPACK_IMPORTED_MODULE_2__.dirname(up)), ".."]);
				}
			} catch {
				throw new SecureFSError("read-only", shown, { detail: "a read-only directory could not be resolved" });
			}
			let real = [top];
			return async (names, entry, whole) => {
				let last = names.length;
				last > 0 && (real[last] = await enter(real[last - 1], names[last - 1], entry));
				let target = real[last];
				if (dirs.some((dir) => startsWith(target, dir) || whole && startsWith(dir, target))) throw new SecureFSError("read-only", shown);
			};
		}
		function withFile(state, path, use) {
			return lookup(state, parsePath(path), path, { followLeaf: !0 }, async ({ dir, leaf }) => {
				if (leaf === void 0) throw new SecureFSError("not-a-file", path);
				let handle = await fsp.open(dir.at(leaf), flags("file"));
				try {
					let st = await handle.stat();
					if (!st.isFile()) throw new SecureFSError("not-a-file", path);
					return await use(handle, st.size);
				} finally {
					await handle.close();
				}
			});
		}
		async function readCapped(handle, maxBytes, shown) {
			let chunks = [], total = 0;
			for await (let chunk of readChunks(handle)) {
				if ((total += chunk.length) > maxBytes) throw new SecureFSError("too-large", shown);
				chunks.push(chunk);
			}
			return Buffer.concat(chunks, total);
		}
		async function* readChunks(handle) {
			let size = 65536;
			for (;;) {
				let { bytesRead, buffer } = await handle.read(Buffer.alloc(size), 0, size, null);
				if (bytesRead === 0) return;
				yield buffer.subarray(0, bytesRead);
			}
		}
		async function readChecked(path, forbidden, fix) {
			let shown = path.value, handle;
			try {
				handle = await fsp.open(shown, flags("file", !0));
				let st = await handle.stat();
				if (!st.isFile()) throw new SecureFSError("not-a-file", shown);
				let uid = process.geteuid?.();
				if (uid !== void 0) {
					let ownerOk = uid === 0 || st.uid === uid || st.uid === 0;
					if (!ownerOk || (st.mode & forbidden) !== 0) {
						let found = "It belongs to uid " + st.uid + " with mode " + octal(st.mode), wanted = "It must belong to uid " + uid + " or to the root user, with none of the bits " + octal(forbidden);
						throw new SecureFSError("insecure-permissions", shown, { detail: found + ". " + wanted + ". Fix: " + (ownerOk ? fix : "chown " + uid) });
					}
				}
				return await readCapped(handle, MAX_CHECKED_BYTES, shown);
			} catch (e) {
				return absent(translate(e, shown));
			} finally {
				await handle?.close();
			}
		}
		let octal = (mode) => "0" + (mode & 511).toString(8).padStart(3, "0"), kindOf = (st) => st.isFile() ? "file" : st.isDirectory() ? "dir" : st.isSymbolicLink() ? "link" : "other", infoOf = (st) => ({
			size: Number(st.size),
			mtimeNs: st.mtimeNs,
			ctimeNs: st.ctimeNs,
			executable: (st.mode & 64n) != 0n
		});
		async function writeViaTemp(dir, leaf, mode, data, shown) {
			let temp = tempName();
			await writeExclusive(dir, temp, mode, data, shown), await fsp.rename(dir.at(temp), dir.at(leaf)).catch(async (e) => {
				throw await fsp.unlink(dir.at(temp)).catch(() => {}), e;
			});
		}
		async function writeExclusive(dir, name, mode, data, shown, common) {
			let whole = typeof data == "string" || data instanceof Uint8Array, budget = common ?? { bytes: whole ? 1e400 : data.maxBytes ?? 1e400 }, handle = await fsp.open(dir.at(name), flags("create"), FILE_MODE);
			try {
				mode !== FILE_MODE && await handle.chmod(mode).catch(ignore(...NOT_ON_THIS_DISK));
				for await (let chunk of whole ? [data] : data.stream) {
					if (budget.bytes -= typeof chunk == "string" ? Buffer.byteLength(chunk) : chunk.byteLength, budget.bytes < 0) throw new SecureFSError(common ? "limit-exceeded" : "too-large", shown);
					await handle.writeFile(chunk);
				}
				common || await handle.sync().catch(ignore(...NOT_ON_THIS_DISK)), await handle.close();
			} catch (e) {
				throw await handle.close().catch(() => {}), await fsp.unlink(dir.at(name)).catch(() => {}), e;
			}
		}
		function withEntry(state, path, use) {
			return lookup(state, parsePath(path), path, {
				followLeaf: !1,
				changes: !0
			}, async ({ dir, leaf }) => {
				if (leaf === void 0) throw new SecureFSError("invalid-path", path);
				return use(dir, leaf);
			});
		}
		async function removeEntry(dir, name, depth = 1) {
			if (!(await fsp.lstat(dir.at(name))).isDirectory()) return fsp.unlink(dir.at(name));
			if (depth > MAX_LEVELS + 1) throw osError("ENAMETOOLONG");
			let child = await dir.open(name);
			if ("link" in child) return fsp.unlink(dir.at(name));
			try {
				for (let entry of await fsp.readdir(child.self(), NAMES)) await removeEntry(child, entry, depth + 1).catch(ignore("ENOENT"));
			} finally {
				await child.close();
			}
			await fsp.rmdir(dir.at(name));
		}
		function translate(e, shown) {
			if (typeof e?.syscall != "string") return e;
			let errno = errnoOf(e) ?? "UNKNOWN";
			if (errno === "EILSEQ") return new SecureFSError("invalid-path", shown, { detail: "a link on the way has a target that is not valid UTF-8" });
			let code = ERRNO_CODES[errno];
			return code ? new SecureFSError(code, shown) : new SecureFSError("io", shown, { errno });
		}
		let ERRNO_CODES = {
			ENOENT: "not-found",
			EEXIST: "exists",
			EISDIR: "not-a-file",
			ENOTDIR: "not-a-directory",
			ENAMETOOLONG: "invalid-path"
		}, absent = (e) => {
			let code = e?.code;
			if (code !== "not-found" && (code !== "not-a-directory" || e.path === "")) throw e;
		}, osError = (code) => Object.assign(Error(), {
			code,
			syscall: "none"
		}), errnoOf = (e) => e?.code ?? e?.name, ignore = (...errnos) => (e) => {
			if (!errnos.includes(errnoOf(e))) throw e;
		}, NOT_ON_THIS_DISK = [
			"EINVAL",
			"ENOTSUP",
			"EOPNOTSUPP",
			"ENOSYS"
		], FILE_MODE = 384, EXECUTABLE_MODE = 448, DIR_MODE = 448, MAX_LINKS = 8, MAX_STEPS = 8192, MAX_PATH_BYTES = 4096, MAX_LEVELS = 128, MAX_TRUSTED_LINKS = 40, MAX_CHECKED_BYTES = 1048576, TEMP_NAME = /^\.secure-fs-tmp-[0-9a-f]{16}$/, WINDOWS = _node_mjs__WEBPACK_IMPORTED_MODULE_3__.platform() === "win32", SEPARATORS = WINDOWS ? /[\\/]/ : /\//, WINDOWS_ALIAS = /[. ]$|:|~[0-9]|^(con|prn|aux|nul|(com|lpt)[1-9\u00B9\u00B2\u00B3]|con(in|out)\$) *(\.|$)/i, UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]|\p{Cs}/gu;
	})
};
