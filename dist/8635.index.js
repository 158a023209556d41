export const id = 8635;
export const ids = [8635];
export const modules = {
	59971: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Nt: () => isBundled,
			Q$: () => assetPath,
			iR: () => prebuilt
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024), node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455), node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760), node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136), _memo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53524);
		let here = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0, node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(import.meta.url)), isBundled = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(here, "assets"));
		function assetPath(...segments) {
			return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(here, isBundled ? "assets" : "../..", ...segments);
		}
		function prebuilt(name, build) {
			return {
				name,
				load: (0, _memo_js__WEBPACK_IMPORTED_MODULE_4__.Oo)(isBundled ? () => (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(assetPath(name), "utf8").then(JSON.parse) : build)
			};
		}
	}),
	10852: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			BH: () => globsSchema,
			j0: () => folderGlob,
			jN: () => matcher
		});
		var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14006), zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);
		let MAX_LENGTH = 1e3, EXTGLOB = /[?*+@!]\(/;
		function matcher(globs) {
			let rules = globs.map((glob) => ({
				negated: isNegated(glob),
				test: compile(glob.slice(+!!isNegated(glob)))
			}));
			return (path) => rules.findLast(({ test }) => test(path))?.negated === !1;
		}
		function folderGlob(folder) {
			return `${folder.replace(/[\\*?[\]{}()!|]/g, "\\$&")}/**`;
		}
		let globsSchema = zod__WEBPACK_IMPORTED_MODULE_0__.YOg(zod__WEBPACK_IMPORTED_MODULE_0__.YjP().trim().min(1).superRefine((glob, context) => {
			let fault = faultOf(glob);
			fault && context.addIssue(fault);
		})).refine((globs) => !isNegated(globs[0] ?? ""), {
			message: "A \"!\" glob takes paths out of the globs before it, and there are none. Put \"**\" first.",
			path: [0]
		}).default([]);
		function isNegated(glob) {
			return /^!(?!\()/.test(glob);
		}
		function compile(glob) {
			let body = glob.normalize().replace(/^\.?\//, "").replace(/\/$/, "");
			if (body === "" || body === ".") return () => !0;
			let piece = (body.replace(/[[{(\\].*/s, "").match(/[\w.-]+(?:\/[\w.-]+)*/g) ?? []).reduce((longest, next) => next.length > longest.length ? next : longest, ""), expression;
			return (path) => {
				if (!path.includes(piece)) return !1;
				expression ??= function toExpression(glob) {
					let escaped = EXTGLOB.test(glob) ? glob : glob.replace(/(?<!\\)[()|]/g, "\\$&");
					return picomatch__WEBPACK_IMPORTED_MODULE_1__.makeRe(escaped.replace(/\/\*\*$/, "/**/*"), {
						dot: !0,
						posix: !0,
						nonegate: !0,
						windows: !1,
						flags: "s"
					});
				}(glob.slice(0, -1).includes("/") ? body : `**/${body}`);
				let name = path.normalize();
				return !glob.endsWith("/") && expression.test(name) || matchesFolder(expression, name);
			};
		}
		function matchesFolder(expression, path) {
			for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1)) if (expression.test(path.slice(0, end))) return !0;
			return !1;
		}
		function faultOf(glob) {
			if (glob.length > MAX_LENGTH) return `The glob is over ${MAX_LENGTH} characters. Split it into several.`;
			if (/\\(\w|\*\*|$)/.test(glob)) return `"${glob}" has a backslash. Separate folders with "/".`;
			if (/^[\u201C\u201D\u2018\u2019\u201E]/.test(glob)) return `${glob} is in curly quotes. Use straight ones.`;
			if (/(^|\/)\.\.(\/|$)/.test(glob)) return `"${glob}" has "..". Write it from the repository's root.`;
			if (glob === "!") return "Write a glob after the \"!\".";
			let rest = glob.replace(/\\./g, "_").replace(/\[[^\]/]+\]/g, "_"), wildcards = (text) => text.match(/\*+/g)?.length ?? 0;
			if (wildcards(rest) > 8 || rest.split(/[/,]/).some((name) => wildcards(name) > 4)) return `"${glob}" has too many wildcards. Use at most 8, and 4 in one name.`;
			let innermost = /\{[^{}]*\}|\([^()]*\)/;
			for (; innermost.test(rest);) rest = rest.replace(innermost, "_");
			let stray = /[[\]{}()]/.exec(rest)?.[0];
			if (stray) return `"${glob}" has an unbalanced "${stray}". Pair it, or put a backslash before it.`;
			if (/,\s|[*/],|,\*/.test(rest)) return `"${glob}" looks like several globs. Write a list: ["a/**", "b/**"].`;
		}
	}),
	22440: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { K: () => sectionsOf });
		function sectionsOf(markdown) {
			let section = {
				heading: "",
				depth: 0,
				line: 1,
				lines: []
			}, sections = [section], fence, inComment = !1;
			for (let [index, line] of markdown.split("\n").entries()) {
				let marks = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
				if (fence) marks?.startsWith(fence) && marks === line.trim() && (fence = void 0), section.lines.push(line);
				else if (inComment || line.trimStart().startsWith("<!--")) inComment = !line.includes("-->"), section.lines.push(inComment ? "" : line.slice(line.indexOf("-->") + 3));
				else {
					fence = marks;
					let heading = hashHeading(line) ?? takeUnderlined(line, section.lines);
					heading ? (section = {
						...heading,
						line: index + 2,
						lines: []
					}, sections.push(section)) : section.lines.push(line);
				}
			}
			return sections;
		}
		function hashHeading(line) {
			let [, hashes, text = ""] = /^ {0,3}(#{1,6})[ \t](.*)/.exec(line) ?? [];
			return hashes ? {
				heading: text.replace(/ #+$/, "").trim(),
				depth: hashes.length
			} : void 0;
		}
		function takeUnderlined(line, above) {
			if (/^(={2,}|-{2,})$/.test(line) && !above.at(-2) && /^(?![-*+>] |\d+\. )\S/.test(above.at(-1) ?? "")) return {
				heading: above.pop() ?? "",
				depth: line.startsWith("=") ? 1 : 2
			};
		}
	}),
	36335: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { u: () => isRecord });
		function isRecord(value) {
			return typeof value == "object" && !!value && !Array.isArray(value);
		}
	}),
	71138: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Z: () => suggest,
			k: () => closest
		});
		var leven__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47785);
		function closest(word, choices) {
			let typed = word.toLowerCase().slice(0, 100), [best] = choices.map((choice) => ({
				choice,
				distance: (0, leven__WEBPACK_IMPORTED_MODULE_0__.A)(typed, choice.toLowerCase())
			})).filter(({ choice, distance }) => distance <= Math.ceil(choice.length / 4) || function isStem(typed, choice) {
				return typed.length >= 3 && (choice.startsWith(typed) || choice.endsWith(`.${typed}`));
			}(typed, choice)).sort((a, b) => a.distance - b.distance);
			return best?.choice;
		}
		function suggest(word, choices) {
			let choice = closest(word, choices);
			return choice === void 0 ? `Use one of: ${choices.join(", ")}.` : `Did you mean "${choice}"?`;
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
	52265: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			J: () => explainIssue,
			U: () => interpret
		});
		var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994), _config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50787), _record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36335), _suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71138), _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85637);
		let NOUNS = {
			string: "text. Put it in quotes if it holds \": \" or starts with a bracket",
			number: "a number",
			int: "a whole number",
			boolean: "true or false",
			array: "a list",
			object: "\"key: value\" lines",
			record: "\"key: value\" lines"
		};
		function interpret(value, outer) {
			let schema = unwrap(outer);
			if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.naA) {
				let items = Array.isArray(value) ? value : [value], end = items.findLastIndex((item) => item !== null) + 1;
				return items.slice(0, end).map((item) => interpret(item, schema.element));
			}
			if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.bvH && (0, _record_js__WEBPACK_IMPORTED_MODULE_2__.u)(value)) {
				let fields = Object.entries(value).flatMap(([key, field]) => Object.hasOwn(schema.shape, key) ? field === null ? [] : [[key, interpret(field, schema.shape[key])]] : [[key, field]]);
				return Object.fromEntries(fields);
			}
			if (typeof value != "string") return value;
			let word = value.trim().toLowerCase();
			return schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.rSt ? /^[+-]?(\d+\.?\d*|\.\d+)$/.test(word) ? Number(word) : value : schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.WFD ? zod__WEBPACK_IMPORTED_MODULE_1__.uEf().safeParse(word).data ?? value : schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.Vb4 || schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.DN5 ? (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.Vb4 ? schema.options : [...schema.values]).find((choice) => String(choice).toLowerCase() === word || choice === Number(word || "-")) ?? value : value;
		}
		function explainIssue(issue, schema, name) {
			if (issue.code === "unrecognized_keys") {
				let known = keysAt(schema, issue.path);
				return issue.keys.slice(0, _config_file_js__WEBPACK_IMPORTED_MODULE_0__.aZ).map((key) => [[...issue.path, key], `Unknown key ${quote(key)}. ${(0, _suggest_js__WEBPACK_IMPORTED_MODULE_3__.Z)(key, known)}`]);
			}
			let key = issue.path.findLast((step) => typeof step == "string") ?? name;
			return [[issue.path, explainValue(issue, key)]];
		}
		function explainValue(issue, key) {
			let { input } = issue, choices = issue.code === "invalid_value" ? issue.values.map(String) : [];
			if (input === void 0 && issue.code !== "custom") return `"${key}" is missing. Add "${key}: ${choices.join(" | ") || "\u2026"}".`;
			switch (issue.code) {
				case "invalid_type": return `"${key}" cannot be ${quote(input)}. Write ${NOUNS[issue.expected] ?? issue.expected}.`;
				case "invalid_value": return key === "version" ? `Version ${quote(input)} is not supported. Write "version: ${choices[0]}".` : typeof input == "string" && input.includes(",") ? `Write several values as a list: [${input}].` : `"${key}" cannot be ${quote(input)}. ${(0, _suggest_js__WEBPACK_IMPORTED_MODULE_3__.Z)(typeof input == "string" ? input : "", choices)}`;
				case "too_small": return issue.origin === "string" || issue.origin === "array" ? `"${key}" is empty. Give it a value.` : `"${key}" is too small. Write ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}.`;
				case "too_big": return issue.origin === "string" ? `"${key}" is too long. Shorten it to ${issue.maximum} characters.` : `"${key}" is too large. Write at most ${issue.maximum}.`;
				case "invalid_format": {
					let remedy = issue.format === "date" ? "Write a real date as YYYY-MM-DD" : issue.message;
					return `"${key}" cannot be ${quote(input)}. ${remedy}.`;
				}
				default: return issue.message;
			}
		}
		function quote(value) {
			return value === null ? "empty" : typeof value == "object" ? Array.isArray(value) ? "a list" : "a mapping" : JSON.stringify((0, _text_js__WEBPACK_IMPORTED_MODULE_4__.xv)(String(value), 60));
		}
		function unwrap(schema) {
			return schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.utH ? unwrap(schema.in) : schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.IiU || schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.XiL ? unwrap(schema.unwrap()) : schema;
		}
		function keysAt(outer, [step, ...rest]) {
			let schema = unwrap(outer);
			return schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.naA ? keysAt(schema.element, rest) : schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__.bvH ? step === void 0 ? Object.keys(schema.shape) : keysAt(schema.shape[String(step)], rest) : [];
		}
	}),
	6199: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { h: () => parseYaml });
		var dist = __webpack_require__(38815), config_file = __webpack_require__(50787), errors = __webpack_require__(51693), record = __webpack_require__(36335), yaml_schema = __webpack_require__(52265);
		let MAX_ALIASES = 1e3;
		function parseSyntax(text) {
			let asWritten = parse(text);
			if (asWritten.documents.length > 0 || !/^( *-)?\t/m.test(text)) return asWritten;
			let widths = /^ {4,7}\S/m.test(text) ? [
				8,
				4,
				2
			] : /^\t* {2,3}\S/m.test(text) ? [4, 2] : [2], likeliest;
			for (let width of widths) {
				let spaced = parse(text.replace(/^\t+/gm, (tabs) => " ".repeat(tabs.length * width)).replace(/^( *-)\t/gm, "$1 "));
				if (spaced.documents.length > 0) return spaced;
				likeliest ??= spaced;
			}
			return likeliest ?? asWritten;
		}
		function parse(text) {
			let lines = new dist.HN(), lineAt = (offset) => lines.linePos(Math.min(offset, text.length - 1)).line || 1, tokens = tokenize(text, lines);
			if (!Array.isArray(tokens)) return {
				documents: [],
				faults: [tokens],
				lineAt
			};
			let documents = [...new dist.Dk({
				schema: "failsafe",
				customTags: ["null"],
				merge: !0,
				uniqueKeys: !1
			}).compose(tokens, !0, text.length)], fatal = [], duplicates = [];
			for (let document of documents) {
				let [error] = [...document.errors, ...document.warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED")];
				error && fatal.push({
					line: lineAt(startOf(error, document)),
					message: explain(error, text)
				}), fatal.push(...aliasFaults(document, lineAt)), error || duplicates.push(...duplicateKeys(document, lineAt));
			}
			return {
				documents: fatal.length > 0 ? [] : documents,
				faults: [...fatal, ...duplicates],
				lineAt
			};
		}
		function tokenize(text, lines) {
			let parser = new dist.iX(lines.addNewLine), tokens = [], refuse = (message) => ({
				line: lines.lineStarts.length,
				message
			}), count = 0;
			lines.addNewLine(0);
			for (let lexeme of new dist.JG().lex(text)) {
				if (tokens.push(...parser.next(lexeme)), parser.stack.length > 32) return refuse("This is nested over 32 levels deep. Flatten it.");
				if (++count > 75e4) return refuse("The file holds too many values. Split it.");
			}
			return [...tokens, ...parser.end()];
		}
		function startOf({ message, pos: [offset] }, document) {
			if (!/Missing closing|end with a/.test(message)) return offset;
			let start = offset;
			return (0, dist.YR)(document, (_, node) => {
				let { range, flow } = node ?? {}, [from = offset, to = 0] = range ?? [];
				(message.startsWith("Missing") ? (0, dist.jn)(node) : flow) && from < offset && (start === offset || to >= offset) && (start = from);
			}), start;
		}
		function explain({ code, message, pos: [offset] }, text) {
			if (text.startsWith("```", offset)) return "This is a Markdown code fence. Remove it, and the one at the end.";
			switch (code) {
				case "BAD_SCALAR_START":
				case "TAG_RESOLVE_FAILED": return needsQuotes(/^[^\n,\]]*/.exec(text.slice(offset, offset + 80))?.[0].trim() ?? "");
				case "BLOCK_AS_IMPLICIT_KEY": return "Put a value that holds \": \" in quotes, or check the indentation of the next line.";
				case "MULTILINE_IMPLICIT_KEY": return "Expected \"key: value\". Check the colon, the space after it and the indentation.";
				case "BAD_DQ_ESCAPE": return `${message}. Use 'single quotes', which keep backslashes as they are.`;
				default: return `${message}. Check the indentation, quotes and brackets, and quote a value that starts with punctuation.`;
			}
		}
		function needsQuotes(value) {
			return `YAML gives a leading ${value.charAt(0)} a meaning of its own. Put the value in quotes: "${value}".`;
		}
		function aliasFaults(document, lineAt) {
			let anchors = new Set(), faults = [], count = 0;
			return (0, dist.YR)(document, {
				Value: (_, { anchor }) => void anchors.add(anchor),
				Alias(_, { source, range }) {
					let line = lineAt(range?.[0] ?? 0);
					if (anchors.has(source) || faults.push({
						line,
						message: needsQuotes(`*${source}`)
					}), !(++count <= MAX_ALIASES)) return faults.push({
						line,
						message: `The file has over ${MAX_ALIASES} aliases. Split it.`
					}), dist.YR.BREAK;
				}
			}), faults;
		}
		function duplicateKeys(document, lineAt) {
			let faults = [];
			return (0, dist.YR)(document, { Map(_, { items }) {
				let seen = new Map();
				for (let key of items.map((pair) => pair.key).filter(dist.jn)) {
					let line = lineAt(key.range?.[0] ?? 0), first = seen.get(key.value);
					first ? faults.push({
						line,
						message: `"${key.source}" is already set on line ${first}. Keep only one.`
					}) : seen.set(key.value, line);
				}
			} }), faults;
		}
		function parseYaml(file, text, problems) {
			let { documents, faults, lineAt } = parseSyntax(text);
			for (let fault of faults) problems.push({
				file,
				...fault
			});
			return documents.flatMap((document) => {
				let line = lineAt(document.contents?.range[0] ?? 0);
				try {
					let raw = document.toJS({ maxAliasCount: 1001 });
					return [locate({
						file,
						problems,
						lineAt
					}, {
						raw,
						node: document.contents,
						line,
						name: "entry"
					})];
				} catch (error) {
					return problems.push({
						file,
						line,
						message: `${(0, errors.bD)(error)}. Write the values out in place of the aliases.`
					}), [];
				}
			});
		}
		function locate(source, place) {
			let { raw, line, name } = place, value = {
				raw,
				line,
				at: (key) => locate(source, descend(source, place, key)),
				report: (message) => void source.problems.push({
					file: source.file,
					line,
					message
				}),
				read(schema, base = {}) {
					let written = (0, yaml_schema.U)(raw ?? {}, schema), result = schema.safeParse((0, record.u)(written) ? {
						...base,
						...written
					} : written, { reportInput: !0 }), faults = (result.error?.issues ?? []).slice(0, config_file.aZ).flatMap((issue) => (0, yaml_schema.J)(issue, schema, name));
					for (let [path, message] of faults) follow(value, path).report(message);
					return result.data;
				}
			};
			return value;
		}
		function follow(value, path) {
			return path.reduce((parent, key) => parent.at(key), value);
		}
		function descend({ lineAt }, { raw, node, line, name }, key) {
			let pair = (0, dist.jh)(node) ? node.items.find((item) => (0, dist.jn)(item.key) && item.key.value === key) : void 0, child = (0, dist.oP)(node) ? node.items[Number(key)] : pair?.value, start = pair?.key ?? child;
			return {
				raw: typeof raw == "object" && raw ? Reflect.get(raw, key) : void 0,
				node: child,
				line: (0, dist.Ll)(start) && start.range ? lineAt(start.range[0]) : line,
				name: typeof key == "string" ? key : name
			};
		}
	}),
	60075: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			vJ: () => REVIEW_ANSWERS,
			ye: () => proposalSchema
		});
		var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994), _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22494);
		let proposalSchema = zod__WEBPACK_IMPORTED_MODULE_0__.rej({
			path: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			side: zod__WEBPACK_IMPORTED_MODULE_0__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.BV),
			start_line: zod__WEBPACK_IMPORTED_MODULE_0__.Whr().min(1),
			end_line: zod__WEBPACK_IMPORTED_MODULE_0__.Whr().min(1),
			quote: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			severity: zod__WEBPACK_IMPORTED_MODULE_0__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.oC),
			category: zod__WEBPACK_IMPORTED_MODULE_0__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__.R6),
			title: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			body: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			suggestion: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
			rule: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
			confidence: zod__WEBPACK_IMPORTED_MODULE_0__.aig().min(0).max(1)
		}), rulingSchema = zod__WEBPACK_IMPORTED_MODULE_0__.rej({
			finding: zod__WEBPACK_IMPORTED_MODULE_0__.Whr().min(1),
			verdict: zod__WEBPACK_IMPORTED_MODULE_0__.k5n([
				"confirmed",
				"refuted",
				"uncertain"
			]),
			reason: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			evidence: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
			rule: zod__WEBPACK_IMPORTED_MODULE_0__.YjP().nullable(),
			policy: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
			worth: zod__WEBPACK_IMPORTED_MODULE_0__.aig().min(0).max(10),
			duplicate_of: zod__WEBPACK_IMPORTED_MODULE_0__.Whr().min(1).nullable()
		}), REVIEW_ANSWERS = {
			reviewer: {
				version: 1,
				schema: zod__WEBPACK_IMPORTED_MODULE_0__.rej({
					overview: zod__WEBPACK_IMPORTED_MODULE_0__.YjP(),
					findings: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(proposalSchema)
				})
			},
			challenger: {
				version: 1,
				schema: zod__WEBPACK_IMPORTED_MODULE_0__.rej({ rulings: zod__WEBPACK_IMPORTED_MODULE_0__.YOg(rulingSchema) })
			},
			summarizer: {
				version: 1,
				schema: zod__WEBPACK_IMPORTED_MODULE_0__.rej({ summary: zod__WEBPACK_IMPORTED_MODULE_0__.YjP() })
			}
		};
	}),
	18635: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { l: () => loadContract });
		var promises_ = __webpack_require__(51455), external_node_path_ = __webpack_require__(76760), assets = __webpack_require__(59971), config_file = __webpack_require__(50787), digest = __webpack_require__(40218), memo = __webpack_require__(53524), suggest = __webpack_require__(71138), schemas = __webpack_require__(17994);
		let remarkSchema = schemas.rej({
			path: schemas.YjP(),
			start_line: schemas.Whr(),
			end_line: schemas.Whr(),
			title: schemas.YjP(),
			body: schemas.YjP()
		}), matchSchema = schemas.rej({
			reason: schemas.YjP(),
			finding: schemas.Whr().min(1),
			label: schemas.Whr().min(1)
		}), EVAL_ANSWERS = {
			plain: {
				version: 1,
				schema: schemas.rej({ findings: schemas.YOg(remarkSchema) })
			},
			judge: {
				version: 1,
				schema: schemas.rej({ matches: schemas.YOg(matchSchema) })
			}
		};
		var vocabulary = __webpack_require__(22494);
		let STANCES = [
			"rejects",
			"accepts",
			"neutral"
		], draftSchema = schemas.rej({
			id: schemas.YjP(),
			kind: schemas.k5n([
				"convention",
				"exception",
				"pattern"
			]),
			title: schemas.YjP(),
			guidance: schemas.YjP(),
			signals: schemas.YOg(schemas.Whr().min(1)).optional(),
			paths: schemas.YOg(schemas.YjP()).optional(),
			languages: schemas.YOg(schemas.YjP()).optional(),
			severity: schemas.k5n(vocabulary.oC).optional(),
			category: schemas.k5n(vocabulary.R6).optional(),
			pattern: schemas.YjP().nullish(),
			unless: schemas.YjP().nullish(),
			examples: schemas.rej({
				match: schemas.YOg(schemas.YjP()),
				skip: schemas.YOg(schemas.YjP())
			}).nullish()
		}), LEARN_ANSWERS = { learner: {
			version: 1,
			schema: schemas.rej({
				replies: schemas.YOg(schemas.rej({
					reply: schemas.Whr().min(1),
					stance: schemas.k5n(STANCES)
				})),
				diagnosis: schemas.YjP(),
				hypotheses: schemas.YjP(),
				action: schemas.YjP(),
				verification: schemas.YjP(),
				candidates: schemas.YOg(draftSchema),
				out_of_scope: schemas.YjP()
			})
		} }, stepSchema = schemas.rej({
			title: schemas.YjP(),
			rationale: schemas.YjP(),
			paths: schemas.YOg(schemas.YjP())
		}), editSchema = schemas.rej({
			path: schemas.YjP(),
			find: schemas.YjP(),
			replace: schemas.YjP()
		}), REFACTOR_ANSWERS = {
			planner: {
				version: 1,
				schema: schemas.rej({ steps: schemas.YOg(stepSchema) })
			},
			applier: {
				version: 1,
				schema: schemas.rej({ edits: schemas.YOg(editSchema) })
			}
		};
		var review = __webpack_require__(60075);
		let THREAD_ANSWERS = { responder: {
			version: 1,
			schema: schemas.rej({
				action: schemas.k5n([
					"ignore",
					"answer",
					"withdraw"
				]),
				reply: schemas.YjP().nullable(),
				basis: schemas.k5n(["code", "policy"]).nullable(),
				evidence: schemas.YjP().nullable()
			})
		} }, ANSWERS = {
			...review.vJ,
			...THREAD_ANSWERS,
			...REFACTOR_ANSWERS,
			...LEARN_ANSWERS,
			...EVAL_ANSWERS
		}, ROLE_NAMES = Object.keys(ANSWERS);
		var record = __webpack_require__(36335), yaml = __webpack_require__(6199);
		function parseContractFile(file, bytes, problems) {
			let report = (index, message) => void problems.push({
				file,
				line: index + 1,
				message
			}), text = (0, config_file.Ut)(file, bytes, 128, problems);
			if (text === void 0) return;
			let lines = text.split("\n"), open = lines.findIndex((line) => line !== "");
			if (lines[open]?.trim() !== "---") return report(0, "The front matter is missing. Start the file with three lines: \"---\", \"version: 1\" and \"---\".");
			let close = lines.findIndex((line, index) => index > open && (line === "---" || line === "..."));
			if (close < 0) return report(open, "The front matter never ends. Add a \"---\" line after the settings.");
			let [frontMatter] = (0, yaml.h)(file, "\n".repeat(open + 1) + lines.slice(open + 1, close).join("\n"), problems);
			if (!frontMatter) return;
			if (!(0, record.u)(frontMatter.raw ?? {})) return report(frontMatter.line - 1, "Write the front matter as \"key: value\" lines, such as \"version: 1\".");
			let proseStart = lines.findIndex((line, index) => index > close && line !== "");
			return {
				frontMatter,
				prose: proseStart < 0 ? "" : lines.slice(proseStart).join("\n").trimEnd(),
				reportProse: (message) => report(Math.max(proseStart, close), message)
			};
		}
		var json_schema_processors = __webpack_require__(98439);
		let KEYWORDS = {
			min_length: "minLength",
			max_length: "maxLength",
			min_items: "minItems",
			max_items: "maxItems"
		}, BOUNDS = Object.keys(KEYWORDS), converted = (0, memo.Pu)(function convert(answer) {
			let { $schema: _, ...schema } = json_schema_processors.bl(answer, { override({ jsonSchema }) {
				jsonSchema.minimum === -(2 ** 53 - 1) && delete jsonSchema.minimum, jsonSchema.maximum === 2 ** 53 - 1 && delete jsonSchema.maximum;
			} });
			return schema;
		});
		function answerSchema(answer, rules = {}) {
			let schema = structuredClone(converted(answer));
			for (let [path, field] of fieldsOf(schema)) narrow(field, rules[path] ?? {});
			return schema;
		}
		function fieldsOf(schema, prefix = "") {
			let { properties = {} } = schema.items ?? schema;
			return new Map(Object.entries(properties).flatMap(([name, property]) => {
				let field = property.anyOf?.find(({ type }) => type !== "null") ?? property;
				return [[prefix + name, field], ...fieldsOf(field, `${prefix}${name}.`)];
			}));
		}
		function hasType(field, type) {
			return [field.type].flat().includes(type);
		}
		function narrow(field, rules) {
			for (let bound of BOUNDS) rules[bound] !== void 0 && (field[KEYWORDS[bound]] = rules[bound]);
			rules.one_of && (field.enum = [...new Set(rules.one_of), ...hasType(field, "null") ? [null] : []]);
		}
		var contract_prose = __webpack_require__(46928), settings = __webpack_require__(5162);
		let count = schemas.Whr().min(0), fieldRulesSchema = schemas.rej({
			min_length: count.describe("The fewest characters in a text."),
			max_length: count.describe("The most characters in a text."),
			min_items: count.describe("The fewest items in a list."),
			max_items: count.describe("The most items in a list."),
			one_of: schemas.YOg(schemas.YjP()).min(1).describe("The values that are allowed."),
			references: schemas.k5n(["diff", "read"]).describe("The files a text may name. The stricter of this and the review contract's `references` holds."),
			identifiers: schemas.euz("exist").describe("An identifier in backticks must occur in the repository or the answer's suggestion.")
		}).partial();
		function tighten(current, written, fields) {
			let paths = written.raw ?? {};
			if (!(0, record.u)(paths)) return written.report("Write \"rules\" as fields with their rules, such as \"findings.title: { max_length: 80 }\"."), current;
			let rules = { ...current };
			for (let path of Object.keys(paths)) {
				let place = written.at(path), field = fields.get(path);
				field || place.report(`The answer has no field "${path}". ${(0, suggest.Z)(path, [...fields.keys()])}`);
				let added = place.read(fieldRulesSchema);
				field && added && Object.keys(added).length !== 0 && (added.one_of &&= added.one_of.map((value) => spelling(value, field)), checkTypes(added, field, place, path), checkBounds(added, field, place), checkValues(added, field, place), added.references === "read" && current[path]?.references === "diff" && place.at("references").report("Rules may only tighten, and the built-in \"references\" is \"diff\". Remove this."), rules[path] = fieldRulesSchema.parse({
					...current[path],
					...added
				}));
			}
			return Object.fromEntries(Object.entries(rules).sort(([a], [b]) => a < b ? -1 : 1));
		}
		function spelling(value, field) {
			return field.enum?.find((allowed) => allowed?.toLowerCase() === value.toLowerCase()) ?? value;
		}
		function checkTypes(added, field, place, path) {
			for (let rule of Object.keys(added)) {
				let [type, noun] = rule.endsWith("_items") ? ["array", "a list"] : ["string", "a text"];
				if (hasType(field, type)) continue;
				let instead = hasType(field, "array") ? "Use min_items or max_items." : "Remove it.";
				place.at(rule).report(`"${rule}" is a rule for ${noun}, and "${path}" is not one. ${instead}`);
			}
		}
		function checkBounds(added, field, place) {
			for (let bound of BOUNDS) {
				let [value, limit] = [added[bound], field[KEYWORDS[bound]]], isMax = bound.startsWith("max");
				value === void 0 || limit === void 0 || (isMax ? value <= limit : value >= limit) || place.at(bound).report(`Rules may only tighten. Set "${bound}" to ${limit} or ${isMax ? "less" : "more"}.`);
			}
			for (let unit of ["length", "items"]) {
				let [min, max] = [`min_${unit}`, `max_${unit}`], least = added[min] ?? field[KEYWORDS[min]] ?? 0, most = added[max] ?? field[KEYWORDS[max]] ?? 1e400;
				least <= most || place.at(min in added ? min : max).report(`No answer can meet "${min}" ${least} and "${max}" ${most}. Change one of them.`);
			}
		}
		function checkValues(added, field, place) {
			let allowed = field.enum?.filter((value) => value !== null);
			for (let [index, value] of added.one_of?.entries() ?? []) allowed && !allowed.includes(value) && place.at("one_of").at(index).report(`"${value}" is not an allowed value. ${(0, suggest.Z)(value, allowed)}`);
			let least = added.min_length ?? field.minLength ?? 0, most = added.max_length ?? field.maxLength ?? 1e400;
			(added.one_of ?? allowed)?.every(({ length }) => length < least || length > most) && place.report("None of the allowed values has an allowed length. Change the values or the lengths.");
		}
		function overlay(below, files) {
			let review = overlayTerms(settings.ZZ, below?.review, files.get("review.md")), refactor = overlayTerms(settings.Zu, below?.refactor, files.get("refactor.md")), roles = ROLE_NAMES.map((name) => [name, overlayRole(name, below?.roles[name], files.get(`roles/${name}.md`))]);
			return review && refactor ? {
				review,
				refactor,
				roles: Object.fromEntries(roles)
			} : null;
		}
		function overlayTerms(schema, below, file) {
			if (!file) return below;
			let settings = file.frontMatter.read(schema, {
				...below?.settings,
				version: void 0
			});
			return settings && {
				settings,
				prose: file.prose || (below?.prose ?? "")
			};
		}
		function overlayRole(name, below, file) {
			if (!file) return below;
			let { frontMatter, prose, reportProse } = file, { version, schema } = ANSWERS[name];
			frontMatter.read(schemas.rej({
				version: schemas.euz(version),
				rules: schemas.L5J().optional()
			}));
			let inherited = below?.rules ?? {}, written = frontMatter.at("rules"), rules = written.raw === void 0 ? inherited : tighten(inherited, written, fieldsOf(answerSchema(schema, inherited))), missing = prose === "" ? [] : (0, contract_prose.B)(prose).map((section) => `"## ${section}"`);
			missing.length > 0 && reportProse(`The prompt is incomplete. Add ${missing.join(", ")}, or remove the prose to keep the built-in one.`);
			let prompt = prose || (below?.prompt ?? ""), answer = {
				name: `${name}.v${version}`,
				schema: answerSchema(schema, rules)
			};
			return {
				name,
				version,
				prompt,
				rules,
				answer,
				digest: (0, digest.b)([
					prompt,
					rules,
					answer
				])
			};
		}
		let ROLE_FILES = ROLE_NAMES.map((name) => `roles/${name}.md`), FILES = [
			"review.md",
			"refactor.md",
			...ROLE_FILES
		], BUILT_IN_CONTRACT = (0, assets.iR)("contract.json", () => readLayer(null, "built-in:contracts", FILES, (name) => (0, promises_.readFile)((0, assets.Q$)("contracts", name))));
		async function loadContract(tree, configDir) {
			let folder = (0, config_file.eQ)(configDir, "contracts"), [builtIn, entries] = await Promise.all([BUILT_IN_CONTRACT.load(), tree.list(folder)]), { review, refactor, roles } = await readLayer(builtIn, folder, entries.map(({ path }) => path.slice(folder.length + 1)), (name) => tree.read(`${folder}/${name}`));
			return {
				review: termsOf(review),
				refactor: termsOf(refactor),
				roles
			};
		}
		async function readLayer(below, folder, names, read) {
			let problems = names.flatMap((name) => misnamed(folder, name)), files = names.filter((name) => FILES.includes(name)).map(async (name) => [name, parseContractFile(`${folder}/${name}`, await read(name), problems)]), layer = overlay(below, new Map(await Promise.all(files)));
			if (!layer || problems.length > 0) throw (0, config_file.Fj)(problems);
			return layer;
		}
		function misnamed(folder, name) {
			if (FILES.includes(name) || /(^|\/)\./.test(name)) return [];
			let { dir, name: stem, ext } = external_node_path_.posix.parse(name.toLowerCase().replace(/\.txt$/, "")), isRole = /^roles?(\/|$)/.test(dir), meant = (0, suggest.k)(stem, isRole ? ROLE_NAMES : [
				"review",
				"refactor",
				...ROLE_NAMES
			]), path = FILES.find((known) => external_node_path_.posix.basename(known, ".md") === meant);
			if (!isRole && !(path && dir === "" && /^\.(md|markdown|ya?ml)$/.test(ext))) return [];
			let remedy = path ? `Did you mean "${path}"?` : `Use one of: ${ROLE_FILES.join(", ")}.`;
			return [{
				file: `${folder}/${name}`,
				line: 1,
				message: `No contract has this file name. ${remedy}`
			}];
		}
		function termsOf({ settings, prose }) {
			let principles = (0, memo.Oo)(() => (0, contract_prose.V)(prose));
			return {
				settings,
				prose,
				digest: (0, digest.b)([settings, prose]),
				get principles() {
					return principles();
				}
			};
		}
	}),
	46928: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => missingRoleSections,
			V: () => principlesOf
		});
		var mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83825), _common_markdown_sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22440);
		let ROLE_SECTIONS = [
			"INPUT",
			"OUTPUT",
			"VALIDATION",
			"ERROR"
		];
		function principlesOf(prose) {
			let principles = new Map();
			for (let list of (0, mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_0__.Y)(prose).children) {
				if (list.type !== "list" || !list.ordered) continue;
				let number = -1;
				for (let { position } of list.children) {
					let source = prose.slice(position?.start.offset, position?.end.offset).trim();
					number = Math.max(number + 1, Number.parseInt(source, 10));
					let text = source.replace(/^\d+[.)]\s*/, "").replace(/\n\s+/g, "\n"), earlier = principles.get(String(number));
					principles.set(String(number), earlier ? `${earlier}
${text}` : text);
				}
			}
			return principles;
		}
		function missingRoleSections(prose) {
			let headings = (0, _common_markdown_sections_js__WEBPACK_IMPORTED_MODULE_1__.K)(prose).map(({ heading }) => /[a-z]+/i.exec(heading)?.[0].toUpperCase());
			return ROLE_SECTIONS.filter((name) => !headings.includes(name) && !headings.includes(`${name}S`));
		}
	}),
	5162: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Jv: () => isOverdue,
			ZZ: () => reviewSettingsSchema,
			Zu: () => refactorSettingsSchema
		});
		var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994), zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64377), _common_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10852), _common_time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47367), _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22494);
		let texts = zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP().min(1)).default([]), version = zod__WEBPACK_IMPORTED_MODULE_1__.euz(1).describe("The format of this file."), owner = zod__WEBPACK_IMPORTED_MODULE_1__.YjP().regex(/^@[a-z\d][\w-]*(\/[\w.-]+)?$/i, "Write each owner as \"@user\" or \"@org/team\""), sharedKb = zod__WEBPACK_IMPORTED_MODULE_1__.YjP().regex(/^\w[\w-]*\/(?!\.+@)[\w.-]+@(?!.*\.\.)\w[\w./+@-]*$/, "Write owner/repo@ref, such as \"acme/kb@v3\""), host = zod__WEBPACK_IMPORTED_MODULE_1__.YjP().regex(/^[^\s/,@]+$/, "Write the host name alone, such as \"docs.acme.com\""), reviewSettingsSchema = zod__WEBPACK_IMPORTED_MODULE_1__.rej({
			version,
			owners: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(owner).default([]).describe("The users and teams who answer for the contract, such as `@acme/platform`."),
			review_by: zod__WEBPACK_IMPORTED_MODULE_2__.p6().optional().describe("Past this date, the summary asks the owners to look at the contract again."),
			profile: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
				"quiet",
				"balanced",
				"thorough"
			]).default("balanced").describe("`quiet`: only what is surely worth a fix. `thorough`: everything found."),
			knowledge: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(sharedKb).default([]).describe("Shared knowledge bases, as `owner/repo@ref`."),
			mode: zod__WEBPACK_IMPORTED_MODULE_1__.k5n(["forgiving", "strict"]).default("forgiving").describe("`strict`: an answer that stays invalid fails the step."),
			include: _common_glob_js__WEBPACK_IMPORTED_MODULE_0__.BH.describe("Globs of the only files to review. By default, all."),
			exclude: _common_glob_js__WEBPACK_IMPORTED_MODULE_0__.BH.describe("Globs of files that no model may see."),
			sensitive: _common_glob_js__WEBPACK_IMPORTED_MODULE_0__.BH.describe("Globs of files whose changes always need a person's review."),
			redact_personal_data: zod__WEBPACK_IMPORTED_MODULE_1__.zMY().default(!1).describe("Also hide e-mail addresses and card numbers from the models."),
			link_hosts: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(host).default([]).describe("Further hosts that comments may link to."),
			focus: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.R6)).default([]).describe("The categories that the reviewer looks at hardest."),
			max_findings: zod__WEBPACK_IMPORTED_MODULE_1__.Whr().min(0).default(10).describe("The most inline comments. The summary lists the rest."),
			min_severity: zod__WEBPACK_IMPORTED_MODULE_1__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__.oC).default("suggestion").describe("Less severe findings are left out."),
			references: zod__WEBPACK_IMPORTED_MODULE_1__.k5n(["diff", "read"]).default("diff").describe("`read`: a comment may also name files that the role was shown.")
		}), refactorSettingsSchema = zod__WEBPACK_IMPORTED_MODULE_1__.rej({
			version,
			protected: _common_glob_js__WEBPACK_IMPORTED_MODULE_0__.BH.describe("Globs of files that a refactoring may not touch."),
			setup: texts.describe("Commands that prepare the work tree, such as `npm ci`."),
			verify: texts.describe("Commands that must pass after every step."),
			image: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().min(1).optional().describe("A container image to run the commands in."),
			max_steps: zod__WEBPACK_IMPORTED_MODULE_1__.Whr().min(1).max(20).default(5).describe("The most steps in a plan."),
			timeout_minutes: zod__WEBPACK_IMPORTED_MODULE_1__.aig().positive().default(10).describe("The time limit of each command.")
		});
		function isOverdue(reviewBy) {
			return reviewBy !== void 0 && reviewBy < (0, _common_time_js__WEBPACK_IMPORTED_MODULE_4__.Q)(Date.now());
		}
	})
};
