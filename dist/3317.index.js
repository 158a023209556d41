export const id = 3317;
export const ids = [3317, 273];
export const modules = {
	93317: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { run: () => run });
		var errors = __webpack_require__(51693), check = __webpack_require__(50273), instructions = __webpack_require__(88235), knowledge = __webpack_require__(14511);
		async function checkSetup(host, tree) {
			let configDir = host.options["config-dir"], checkup = await (0, check.checkConfig)(tree, configDir), { contract, flaws } = checkup, paths = (await tree.list()).map(({ path }) => path);
			if (await (0, instructions.M)(tree, paths).catch((error) => {
				if (!(error instanceof errors.xL)) throw error;
				for (let problem of error.problems) flaws.push({
					...problem,
					severity: "error"
				});
			}), !contract?.review.settings.knowledge.length || flaws.some(({ severity }) => severity === "error")) return checkup;
			let { notices } = await (0, knowledge.e)(host, contract, tree, [], null);
			for (let notice of notices) flaws.push(await (0, check.q)(tree, configDir, "knowledge", notice));
			return checkup;
		}
		var common_escape = __webpack_require__(59789), common_text = __webpack_require__(85637), folder_tree = __webpack_require__(94e3), git_repository = __webpack_require__(63362), json = __webpack_require__(77199), invocation = __webpack_require__(21151);
		async function run({ flags: { format, strict }, host, terminal }) {
			let checkup = await checkSetup(host, (await (0, git_repository.W1)(process.cwd(), host.env))?.workTree() ?? (0, folder_tree.jD)(process.cwd())), { flaws, entries } = checkup;
			return format === "json" ? terminal.print((0, json.h)({
				entries,
				problems: flaws
			})) : terminal.show((0, common_escape.Qf)(describe(checkup, host.options["config-dir"]))), flaws.some(({ severity }) => strict || severity === "error") ? invocation.d.gate : invocation.d.done;
		}
		function describe({ flaws, contractFiles, entries }, configDir) {
			if (flaws.length + contractFiles + entries === 0) return `There is no contract and no KB entry in ${configDir}, so the built-in ones apply.
`;
			let count = (kind) => (0, common_text.LS)(flaws.filter(({ severity }) => severity === kind).length, kind), checked = `${(0, common_text.LS)(contractFiles, "contract")} and ${(0, common_text.LS)(entries, "KB entry", "KB entries")}`;
			return `${flaws.map(({ file, line, severity, message }) => `${file}:${line}: ${severity}: ${message}
`).join("")}Checked ${checked}: ${count("error")}, ${count("warning")}.
`;
		}
	}),
	50273: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			checkConfig: () => checkConfig,
			q: () => warnAtSetting
		});
		var config_file = __webpack_require__(50787), errors = __webpack_require__(51693), languages = __webpack_require__(93315), memory_tree = __webpack_require__(97693), memo = __webpack_require__(53524), patterns = __webpack_require__(40553), kb_select = __webpack_require__(89246);
		let NEGATION = /\b(?:never|not|no|avoid|don't)\b/, FILLER = /\b(?:always|do|use|using|prefer|must|should|a|an|the)\b/g;
		async function lintEntries(entries, inherited, paths) {
			let scopes = new Map(), filesOf = (entry) => {
				let key = JSON.stringify([entry.paths, entry.languages]);
				return (0, memo.kY)(scopes, key, () => paths.filter((path) => (0, kb_select.Br)(entry, path)));
			}, flaws = [], alike = new Map(), index = (entry) => {
				for (let trait of traitsOf(entry)) (0, memo.kY)(alike, trait, () => []).push(entry);
			};
			inherited.forEach(index);
			for (let entry of entries) {
				let report = (severity, message) => {
					flaws.push({
						file: entry.source.file,
						line: entry.source.line,
						severity,
						message: `${entry.id}: ${message}`
					});
				};
				for (let failure of await exampleFailures(entry)) report("error", failure);
				entry.kind === "pattern" && !entry.examples?.match.length && report("warning", "Nothing shows that the pattern can match. Add a line under \"examples: match\"."), entry.paths.length > 0 && filesOf({
					...entry,
					languages: []
				}).length === 0 && report("warning", `It is dead: it applies to no file in ${entry.paths.join(", ")}. Mend or retire it.`);
				for (let other of new Set(traitsOf(entry).flatMap((trait) => alike.get(trait) ?? []))) {
					let clash = clashOf(entry, other, filesOf);
					if (clash) {
						report("warning", clash);
						break;
					}
				}
				index(entry);
			}
			return flaws;
		}
		async function exampleFailures(entry) {
			if (entry.kind === "pattern") return (0, patterns.G)(entry);
			let skipped = new Set(entry.examples?.skip.map(plain));
			return (entry.examples?.match.filter((example) => skipped.has(plain(example))) ?? []).map((example) => `${JSON.stringify(example)} is an example of both match and skip. Remove one.`);
		}
		function traitsOf(entry) {
			let { title, pattern, examples } = entry, guidance = guidanceOf(entry);
			return [
				...guidance ? [`guidance ${guidance}`] : [],
				`topic ${topicOf(title)}`,
				...pattern ? [`pattern ${pattern}`] : [],
				...(examples?.match ?? []).map((example) => `example ${plain(example)}`)
			];
		}
		function clashOf(entry, other, filesOf) {
			if (!filesOf(entry).some((path) => (0, kb_select.Br)(other, path))) return null;
			let { layer, file, line } = other.source, named = layer === "built-in" ? `the built-in ${other.id}` : `${other.id} at ${file}:${line}`;
			if (entry.kind === "exception" != (other.kind === "exception")) {
				let [exception, rule] = entry.kind === "exception" ? [entry, other] : [other, entry];
				return rule.source.layer === "local" && filesOf(rule).every((path) => (0, kb_select.Br)(exception, path)) ? `It contradicts ${named}: one flags what the other allows, in the same files. Narrow one.` : null;
			}
			let isSameTopic = topicOf(entry.title) === topicOf(other.title);
			if (isSameTopic && NEGATION.test(plain(entry.title)) !== NEGATION.test(plain(other.title))) return `It contradicts ${named}: their titles say opposite things of the same files. Remove or narrow one.`;
			let isSamePattern = entry.pattern !== void 0 && entry.pattern === other.pattern && entry.unless === other.unless, isSameGuidance = guidanceOf(entry) !== null && guidanceOf(entry) === guidanceOf(other);
			return isSameTopic || isSamePattern || isSameGuidance ? `It duplicates ${named}. Merge the two.` : null;
		}
		function guidanceOf({ kind, guidance }) {
			let text = plain(guidance);
			return kind === "pattern" || text.split(" ").length < 8 ? null : `${kind} ${text}`;
		}
		function topicOf(title) {
			return plain(plain(title).replace(new RegExp(NEGATION, "g"), "").replace(FILLER, "").replace(/[`"]|[.!]$/g, "")) || plain(title);
		}
		function plain(text) {
			return text.toLowerCase().replaceAll("\u2019", "'").replace(/\s+/g, " ").trim();
		}
		var load = __webpack_require__(62218), parse = __webpack_require__(47139), contract_load = __webpack_require__(18635), settings = __webpack_require__(5162);
		let STRAYS = [
			[/^kb\/.*\.(?:ya?ml\.txt|ymal|json)$/i, "A KB file is YAML, and its name ends in .yml."],
			[/^(?:kb|knowledge|rules|config|(?:kbs|knowledge)\/.+)\.ya?ml$/i, "KB files go in kb/, and settings in contracts/review.md."],
			[/^(?:contract\/)?(?:(?:review|refactor)\.md$|roles\/)/i, "Move it into contracts/."]
		];
		async function checkConfig(tree, configDir) {
			let problems = [], note = (error) => {
				if (!(error instanceof errors.xL)) throw error;
				return problems.push(...error.problems), null;
			}, contract = await (0, contract_load.l)(tree, configDir).catch(note);
			await (0, load.tR)(tree, configDir).catch(note);
			let paths = (await tree.list()).map(({ path }) => path), below = (folder) => paths.filter((path) => path.startsWith((0, config_file.eQ)(configDir, folder))), written = await soundEntries(tree, below("kb/")), builtIn = await (0, load.tR)((0, memory_tree.K)({}), configDir), replaced = new Set(written.map(idOf)), inherited = builtIn.filter((entry) => !replaced.has(idOf(entry))), inForce = written.filter(({ enabled }) => enabled), flaws = [
				...problems.map((problem) => ({
					...problem,
					severity: "error"
				})),
				...strays(paths, configDir),
				...await lintEntries(inForce, inherited, paths),
				...contract?.review.settings.knowledge.length === 0 ? function idleSwitches(written, builtIn) {
					let known = new Set(builtIn.map(idOf));
					return written.filter((entry) => !entry.enabled && !known.has(idOf(entry))).map(({ id, source: { file, line } }) => ({
						file,
						line,
						severity: "warning",
						message: `${id}: It is dead: it is turned off, and no built-in entry has its id. Mend or remove it.`
					}));
				}(written, builtIn) : []
			], due = contract?.review.settings.review_by;
			if ((0, settings.Jv)(due)) {
				let message = `The contract was due for a review on ${due}. Look it over, and set a new date.`;
				flaws.push(await warnAtSetting(tree, configDir, "review_by", message));
			}
			return {
				flaws: flaws.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line),
				contract,
				contractFiles: below("contracts/").filter((path) => path.endsWith(".md")).length,
				entries: written.length
			};
		}
		async function warnAtSetting(tree, configDir, key, message) {
			let file = (0, config_file.eQ)(configDir, "contracts/review.md"), index = ((0, config_file.Ut)(file, await tree.read(file), 1e400, []) ?? "").split("\n").findIndex((line) => line.trimStart().startsWith(key));
			return {
				file,
				line: Math.max(index, 0) + 1,
				severity: "warning",
				message
			};
		}
		function strays(paths, configDir) {
			let root = (0, config_file.eQ)(configDir, "kb").slice(0, -2), kinds = root === "" ? STRAYS.slice(0, 1) : STRAYS;
			return paths.flatMap((file) => {
				let remedy = file.startsWith(root) && kinds.find(([name]) => name.test(file.slice(root.length)))?.[1];
				return remedy ? [{
					file,
					line: 1,
					severity: "warning",
					message: `This file is never read. ${remedy}`
				}] : [];
			});
		}
		async function soundEntries(tree, paths) {
			let read = paths.filter((path) => (0, languages.uj)(path)).sort().map(async (path) => (0, parse.$)(path, await tree.read(path), "local", [])), ids = new Set();
			return (await Promise.all(read)).flat().filter((entry) => !ids.has(idOf(entry)) && ids.add(idOf(entry)));
		}
		function idOf({ id }) {
			return id.toLowerCase();
		}
	}),
	97693: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { K: () => memoryTree });
		var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5231), _search_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57103);
		function memoryTree(files) {
			let texts = new Map(Object.entries(files)), read = async (path) => {
				let text = texts.get(path);
				return text === void 0 ? null : Buffer.from(text);
			};
			return {
				read,
				async list(folder = "") {
					return [...texts.keys()].filter((path) => (0, _paths_js__WEBPACK_IMPORTED_MODULE_0__.UO)(path, folder)).map((path) => ({
						path,
						kind: "file"
					}));
				},
				search: (needles, options) => (0, _search_js__WEBPACK_IMPORTED_MODULE_1__._)([...texts.keys()], read, needles, options)
			};
		}
	}),
	40553: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => matchPatterns,
			G: () => checkExamples
		});
		var re2js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2856), _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693), _common_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93315), _common_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53524), _syntax_regions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61405);
		let compiled = new Map();
		async function matchPatterns(entries, path, text, lines) {
			let source = text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n"), spans = lineSpans(source), given = spans.filter(({ line }) => lines.has(line)), matches = [], regions;
			for (let entry of given.length > 0 ? entries : []) {
				if (entry.kind !== "pattern" || !entry.pattern) continue;
				let pattern = compile(entry.pattern, entry), unless = entry.unless ? compile(entry.unless, entry) : null, searched = entry.multiline ? [{
					text: source,
					offset: 0,
					line: 1
				}] : given;
				for (let span of searched.filter(({ text }) => pattern.test(text))) {
					regions ??= (0, _syntax_regions_js__WEBPACK_IMPORTED_MODULE_2__.NV)(path, source);
					for (let line of matchedLines(pattern, span, startTest(entry, await regions))) lines.has(line) && !unless?.test(spans[line - 1]?.text ?? "") && matches.push({
						entry,
						line
					});
				}
			}
			return matches.sort((a, b) => a.line - b.line);
		}
		async function checkExamples(entry) {
			if (entry.kind !== "pattern" || !entry.examples) return [];
			let path = examplePath(entry), fires = async (example) => {
				let lines = new Set(lineSpans(example).map(({ line }) => line));
				return (await matchPatterns([entry], path, example, lines)).length > 0;
			}, failures = [];
			for (let example of entry.examples.match) await fires(example) || failures.push(`The pattern does not match its example ${JSON.stringify(example)}.`);
			for (let example of entry.examples.skip) await fires(example) && failures.push(`The pattern matches ${JSON.stringify(example)}, which it should skip.`);
			return failures;
		}
		function examplePath({ languages, paths }) {
			let named = languages.find((name) => _common_languages_js__WEBPACK_IMPORTED_MODULE_1__.Yj.includes(name)), globbed = paths.filter((glob) => !glob.startsWith("!")).map((glob) => glob.replace(/\{([^,}]*)[^}]*\}/g, "$1").replace(/\*+/g, "example")).find(_common_languages_js__WEBPACK_IMPORTED_MODULE_1__.eX);
			return named ? (0, _common_languages_js__WEBPACK_IMPORTED_MODULE_1__.KQ)(named) : globbed ?? (0, _common_languages_js__WEBPACK_IMPORTED_MODULE_1__.KQ)("typescript");
		}
		function compile(expression, { id, source }) {
			try {
				return (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_3__.kY)(compiled, expression, () => re2js__WEBPACK_IMPORTED_MODULE_4__.L3.compile(expression, re2js__WEBPACK_IMPORTED_MODULE_4__.L3.MULTILINE));
			} catch (error) {
				let message = `${id}: ${(0, _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error)}. Use RE2 syntax, which has no lookaround or backreferences.`;
				throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.xL([{
					file: source.file,
					line: source.line,
					message
				}]);
			}
		}
		function lineSpans(source) {
			let end = 0;
			return source.split("\n").map((text, index) => {
				let offset = end;
				return end += text.length + 1, {
					text,
					offset,
					line: index + 1
				};
			});
		}
		function startTest({ starts_in = "code" }, regions) {
			return !regions || starts_in === "anywhere" ? () => !0 : (offset) => ((regions[offset] ?? _syntax_regions_js__WEBPACK_IMPORTED_MODULE_2__.Zg.code) & _syntax_regions_js__WEBPACK_IMPORTED_MODULE_2__.Zg[starts_in]) !== 0;
		}
		function matchedLines(pattern, span, mayStart) {
			let { text, offset, line } = span, found = new Set(), matcher = pattern.matcher(text), from = 0;
			for (let searches = 0; searches < 200 && from <= text.length && matcher.find(from); searches++) {
				let match = matcher.group() ?? "", start = matcher.start() + Math.max(0, match.search(/\S/));
				if (mayStart(offset + start)) {
					let last = Math.max(start, matcher.end() - 1);
					found.add(line + text.slice(0, last).split("\n").length - 1), from = text.indexOf("\n", last) + 1 || 1e400;
				} else for (from = start + 1; from < text.length && !mayStart(offset + from);) from++;
			}
			return found;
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
	15170: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Le: () => grammarOf,
			Me: () => GRAMMAR_FILES,
			lr: () => RUNTIME
		});
		var _common_languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93315);
		let words = (list) => list.trim().split(/\s+/);
		function hasModifier(node, modifier) {
			return node?.children.some((child) => /modifier|specifier/.test(child.type) && modifier.test(child.text)) ?? !1;
		}
		function isPublic(definition) {
			let node = definition;
			for (; node.type.startsWith("variable_") && node.parent;) node = node.parent;
			return hasModifier(node, /\b(?:public|protected|internal)\b/) || node.parent?.parent?.type === "interface_declaration";
		}
		let javascript = {
			name: "javascript",
			functions: words("function_declaration generator_function_declaration function_expression method_definition\n    method_signature abstract_method_signature"),
			types: words("class_declaration abstract_class_declaration interface_declaration type_alias_declaration\n    enum_declaration"),
			values: words("variable_declarator field_definition public_field_definition pair assignment_expression"),
			calls: words("call_expression new_expression"),
			imports: words("import_statement export_statement"),
			loaders: words("require import"),
			isExported: function isExportedFromModule(node, name) {
				if (name.startsWith("#") || hasModifier(node, /^private$/)) return !1;
				if (node.type === "assignment_expression") return /^(?:module\.)?exports\b/.test(node.text);
				let holder = node.parent;
				for (; holder && holder.type !== "export_statement" && holder.type !== "statement_block";) holder = holder.parent;
				return holder?.type === "export_statement";
			}
		}, cpp = {
			name: "cpp",
			functions: words("function_definition preproc_function_def"),
			types: words("struct_specifier class_specifier union_specifier enum_specifier type_definition alias_declaration"),
			values: words("init_declarator preproc_def"),
			calls: words("call_expression new_expression"),
			imports: words("preproc_include"),
			isExported: (node) => node.parent?.type === "field_declaration_list" || !hasModifier(node.type === "init_declarator" ? node.parent : node, /^static$/)
		}, GRAMMARS = {
			javascript,
			typescript: {
				...javascript,
				name: "typescript"
			},
			tsx: {
				...javascript,
				name: "tsx"
			},
			python: {
				name: "python",
				functions: words("function_definition"),
				types: words("class_definition"),
				values: words("assignment"),
				calls: words("call"),
				imports: words("import_statement import_from_statement"),
				isExported: (_, name) => !name.startsWith("_")
			},
			go: {
				name: "go",
				functions: words("function_declaration method_declaration method_elem"),
				types: words("type_spec type_alias"),
				values: words("const_spec var_spec"),
				calls: words("call_expression"),
				imports: words("import_spec"),
				isExported: (_, name) => /^\p{Lu}/u.test(name)
			},
			java: {
				name: "java",
				functions: words("method_declaration constructor_declaration"),
				types: words("class_declaration interface_declaration enum_declaration record_declaration"),
				values: words("variable_declarator"),
				calls: words("method_invocation object_creation_expression"),
				imports: words("import_declaration"),
				isExported: isPublic
			},
			rust: {
				name: "rust",
				functions: words("function_item function_signature_item macro_definition"),
				types: words("struct_item enum_item union_item trait_item type_item"),
				values: words("const_item static_item"),
				calls: words("call_expression macro_invocation"),
				imports: words("use_declaration"),
				isExported: (node) => hasModifier(node, /^pub\b/)
			},
			csharp: {
				name: "c-sharp",
				functions: words("method_declaration constructor_declaration local_function_statement"),
				types: words("class_declaration interface_declaration struct_declaration enum_declaration record_declaration"),
				values: words("variable_declarator property_declaration"),
				calls: words("invocation_expression object_creation_expression"),
				imports: words("using_directive"),
				isExported: isPublic
			},
			c: cpp,
			cpp,
			php: {
				name: "php",
				functions: words("function_definition method_declaration"),
				types: words("class_declaration interface_declaration trait_declaration enum_declaration"),
				values: words("const_element"),
				calls: words("function_call_expression member_call_expression nullsafe_member_call_expression\n      scoped_call_expression object_creation_expression"),
				imports: words("namespace_use_clause"),
				isExported: (node) => !hasModifier(node, /^private$/)
			},
			ruby: {
				name: "ruby",
				functions: words("method singleton_method"),
				types: words("class module"),
				values: words("assignment"),
				calls: words("call"),
				imports: [],
				loaders: words("require require_relative"),
				isExported: () => !0
			},
			shell: {
				name: "bash",
				functions: words("function_definition"),
				types: [],
				values: words("variable_assignment"),
				calls: words("command"),
				imports: [],
				loaders: words("source ."),
				isExported: () => !0
			}
		}, RUNTIME = "web-tree-sitter", GRAMMAR_FILES = Object.fromEntries([[RUNTIME, "web-tree-sitter/web-tree-sitter.wasm"], ...Object.values(GRAMMARS).map(({ name }) => [name, `@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`])]);
		function grammarOf(path) {
			let language = /\.tsx$/i.test(path) ? "tsx" : (0, _common_languages_js__WEBPACK_IMPORTED_MODULE_0__.eX)(path);
			return (language && GRAMMARS[language]) ?? null;
		}
	}),
	19565: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Z: () => readTree,
			x: () => nodesOfType
		});
		var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455), node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136), node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522), _common_assets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59971), _common_memo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53524), _grammars_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15170), __rewriteRelativeImportExtension = (0, function(path, preserveJsx, extraExtensions, ignoreCase) {
			if (typeof path == "string" && /^\.\.?\//.test(path)) {
				if (extraExtensions) for (var extension in extraExtensions) {
					var suffix = path.slice(-extension.length);
					if (suffix === extension || ignoreCase && suffix.toLowerCase() === extension.toLowerCase()) {
						var output = extraExtensions[extension];
						return output === extension ? path : path.slice(0, -extension.length) + output;
					}
				}
				return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function(m, tsx, d, ext, cm) {
					return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : d + ext + "." + cm.toLowerCase() + "js";
				});
			}
			return path;
		});
		let runtime = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_5__.Oo)(async function loadRuntime() {
			let treeSitter = await import(__rewriteRelativeImportExtension(_common_assets_js__WEBPACK_IMPORTED_MODULE_3__.Nt ? (0, node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)((0, _common_assets_js__WEBPACK_IMPORTED_MODULE_3__.Q$)("grammars", `${_grammars_js__WEBPACK_IMPORTED_MODULE_4__.lr}.js`)).href : _grammars_js__WEBPACK_IMPORTED_MODULE_4__.lr));
			return await treeSitter.Parser.init({
				wasmBinary: await readWasm(_grammars_js__WEBPACK_IMPORTED_MODULE_4__.lr),
				locateFile: (name) => name
			}), treeSitter;
		}), languages = new Map();
		async function readTree(path, text, read) {
			let grammar = (0, _grammars_js__WEBPACK_IMPORTED_MODULE_4__.Le)(path);
			if (!grammar || text.length > 2e6) return null;
			let treeSitter = await runtime(), language = await function loadLanguage(treeSitter, name) {
				return (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_5__.kY)(languages, name, async () => treeSitter.Language.load(await readWasm(name)));
			}(treeSitter, grammar.name), parser = new treeSitter.Parser().setLanguage(language), deadline = performance.now() + 5e3, tree = parser.parse(text, null, { progressCallback: () => performance.now() > deadline });
			try {
				return tree && read(tree.rootNode, grammar);
			} finally {
				tree?.delete(), parser.delete();
			}
		}
		function nodesOfType(root, types) {
			return types.length === 0 ? [] : root.descendantsOfType(types).filter((node) => node.isNamed);
		}
		async function readWasm(name) {
			return _common_assets_js__WEBPACK_IMPORTED_MODULE_3__.Nt ? (0, node_zlib__WEBPACK_IMPORTED_MODULE_2__.brotliDecompressSync)(await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0, _common_assets_js__WEBPACK_IMPORTED_MODULE_3__.Q$)("grammars", `${name}.wasm.br`))) : (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0, _common_assets_js__WEBPACK_IMPORTED_MODULE_3__.Q$)("node_modules", _grammars_js__WEBPACK_IMPORTED_MODULE_4__.Me[name] ?? name));
		}
	}),
	61405: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Zg: () => REGION,
			dK: () => mask,
			NV: () => regionsOf
		});
		var languages = __webpack_require__(93315), grammars = __webpack_require__(15170);
		function lexer(comments, strings) {
			let either = (patterns) => patterns.map(({ source }) => source).join("|");
			return RegExp(`(?<comment>${either(comments)})|${either(strings)}`, "g");
		}
		let DOUBLE_QUOTED = /"(?:[^"\\\n]|\\.)*"?/, SINGLE_QUOTED = /(?<!\w)'[^'\n]*'/, TRIPLE_QUOTED = /"""[\s\S]*?(?:"""|$)/, BLOCK_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)/, slashes = lexer([/\/\/.*/, BLOCK_COMMENT], [
			TRIPLE_QUOTED,
			DOUBLE_QUOTED,
			SINGLE_QUOTED
		]), hashes = lexer([/(?<!\S)#.*/], [DOUBLE_QUOTED, SINGLE_QUOTED]), LEXERS = {
			sql: lexer([/--.*/, BLOCK_COMMENT], [/'[^']*'?/, DOUBLE_QUOTED]),
			dockerfile: hashes,
			workflow: hashes,
			yaml: hashes,
			toml: hashes,
			terraform: hashes,
			powershell: hashes,
			elixir: hashes,
			kotlin: slashes,
			swift: slashes,
			scala: slashes,
			dart: slashes
		};
		var parse = __webpack_require__(19565);
		let REGION = {
			code: 1,
			string: 2,
			comment: 4
		}, COMMENTS = [
			"comment",
			"line_comment",
			"block_comment",
			"html_comment"
		], QUOTED = "string template_string template_literal_type regex string_literal raw_string_literal raw_string\n  interpreted_string_literal verbatim_string_literal interpolated_string_expression encapsed_string ansi_c_string\n  char_literal character_literal rune_literal".split(/\s+/), UNQUOTED = "heredoc_body nowdoc_body jsx_text string_content string_fragment".split(" "), INTERPOLATIONS = "template_substitution interpolation command_substitution expansion simple_expansion".split(" ");
		async function regionsOf(path, text) {
			let language = (0, languages.eX)(path), lexer = language && !(0, grammars.Le)(path) && LEXERS[language];
			if (lexer) return lex(text, lexer, language === "workflow");
			let prefix = language === "php" && !text.includes("<?") ? "<?php " : "", source = prefix + text;
			return (0, parse.Z)(path, source, (root, { name }) => {
				let regions = paint(root, source);
				return root.hasError && name !== "bash" && function markCutComments(regions, text) {
					for (let { 0: line, index } of text.matchAll(/^[ \t]*(?:\* |\/\*)(?:(?!\*\/).)*/gm)) regions.fill(REGION.comment, index, index + line.length);
				}(regions, source), regions.subarray(prefix.length);
			});
		}
		async function mask(path, text, hidden = ["comment", "string"]) {
			let regions = await regionsOf(path, text), flags = hidden.reduce((all, region) => all | REGION[region], 0);
			return regions && text.replace(/[^\r\n]/g, (character, at) => (regions[at] ?? 0) & flags ? " " : character);
		}
		function paint(root, text) {
			let regions = new Uint8Array(text.length).fill(REGION.code);
			for (let node of (0, parse.x)(root, [
				...COMMENTS,
				...QUOTED,
				...UNQUOTED,
				...INTERPOLATIONS
			])) {
				let { type, startIndex, endIndex } = node;
				COMMENTS.includes(type) ? regions.fill(REGION.comment, startIndex, endIndex) : QUOTED.includes(type) ? markString(regions, text, startIndex, endIndex) : regions.fill(UNQUOTED.includes(type) ? REGION.string : REGION.code, startIndex, endIndex);
			}
			return regions;
		}
		function lex(text, lexer, hasExpressions) {
			let regions = new Uint8Array(text.length).fill(REGION.code);
			for (let { 0: token, index, groups } of text.matchAll(lexer)) if (groups?.comment) regions.fill(REGION.comment, index, index + token.length);
			else {
				markString(regions, text, index, index + token.length);
				for (let expression of hasExpressions ? token.matchAll(/\$\{\{[^{}]*\}\}/g) : []) regions.fill(REGION.code, index + expression.index, index + expression.index + expression[0].length);
			}
			return regions;
		}
		function markString(regions, text, start, end) {
			let opening = Math.max(0, text.slice(start, Math.min(end, start + 6)).search(/["'`/]/)) + 1;
			regions.fill(REGION.string, start, end).fill(REGION.code | REGION.string, start, start + opening);
		}
	})
};
