export const id = 136;
export const ids = [136];
export const modules = {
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
	61824: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { y: () => challenge });
		var _common_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(29229), _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91651), _guardrails_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54203), _kb_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89246), _roles_fault_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(12974), _roles_prompt_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(32754), _roles_task_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(81981), _roles_tools_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9349), _anchor_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58432), _batches_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58597), _briefing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57282), _context_reader_listing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64315), _evidence_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(91536), _profiles_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61267), _units_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(85966);
		async function challenge(findings, settled, runner, context) {
			let groups = (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_11__.$z)(findings, (finding) => unitOf(finding, context)), heard = (0, _units_js__WEBPACK_IMPORTED_MODULE_10__.qq)([...groups], ([unit, group]) => (0, _units_js__WEBPACK_IMPORTED_MODULE_10__.ss)(unit?.hunks ?? []) + group.length * 2e3, 3e4).map((request) => hear(request.flatMap(([, group]) => group), settled, runner, context));
			return (await Promise.all(heard)).flat();
		}
		async function hear(findings, settled, runner, context, units = [...new Set(findings.flatMap((finding) => unitOf(finding, context) ?? []))]) {
			let briefing = await (0, _briefing_js__WEBPACK_IMPORTED_MODULE_6__.dh)(units, context), others = settled.filter(({ path }) => findings.some((finding) => finding.path === path)), numbered = [...findings, ...others], prompt = (0, _roles_prompt_js__WEBPACK_IMPORTED_MODULE_12__.V)({
				"Code outside the hunks": (await Promise.all(findings.map((finding) => showWindow(finding, context)))).join(""),
				"Findings to rule on": listFindings(findings, 1),
				"Already reported, and given only for duplicate_of": listFindings(others, findings.length + 1)
			}), { items, attempts, failure } = await runner.run({
				role: "challenger",
				prompt: `${briefing.prompt}

${prompt}`,
				sources: briefing.sources,
				...(0, _roles_tools_js__WEBPACK_IMPORTED_MODULE_3__.F)(briefing.sources, (0, _profiles_js__WEBPACK_IMPORTED_MODULE_9__.d)(context).toolTurns.challenger),
				items: {
					field: "rulings",
					check: (ruling) => checkRuling(ruling, numbered, briefing, context),
					key: ({ finding }) => String(finding)
				},
				async check({ rulings }) {
					return findings.map((_, i) => i + 1).filter((number) => !rulings.some(({ finding }) => finding === number)).map((number) => (0, _roles_fault_js__WEBPACK_IMPORTED_MODULE_13__.CU)(`has no valid ruling on finding ${number}`, "rulings"));
				}
			});
			if (failure?.kind === "too-long" && findings.length > 1) return (await Promise.all((0, _common_collections_js__WEBPACK_IMPORTED_MODULE_11__.AP)(findings).map((half) => hear(half, settled, runner, context)))).flat();
			let holdsAll = (unit) => findings.every((finding) => (0, _units_js__WEBPACK_IMPORTED_MODULE_10__.v9)(unit, finding)), part = failure?.kind === "too-long" && (0, _batches_js__WEBPACK_IMPORTED_MODULE_5__.$p)(units)?.find((each) => each.some(holdsAll));
			if (part) return hear(findings, settled, runner, context, part);
			for (let decision of (0, _roles_task_js__WEBPACK_IMPORTED_MODULE_14__.l)("challenger", { attempts })) context.record(decision);
			return findings.map((finding, index) => {
				let ruling = items.find((item) => item.finding === index + 1);
				return ruling ? {
					finding,
					ruling,
					duplicateOf: numbered[(ruling.duplicate_of ?? 0) - 1] ?? null,
					model: attempts.at(-1)?.model ?? runner.models.main.name
				} : {
					finding,
					failure: failure ?? {
						kind: "invalid",
						message: "The model gave no ruling."
					}
				};
			});
		}
		async function checkRuling({ finding: number, verdict, evidence, rule, duplicate_of }, numbered, { knowledge, sources }, context) {
			let finding = numbered[number - 1];
			if (!finding) return [(0, _roles_fault_js__WEBPACK_IMPORTED_MODULE_13__.CU)(`is ${number}, and the findings run from 1 to ${numbered.length}`, "finding")];
			let faults = [];
			if (duplicate_of !== null && (duplicate_of === number || duplicate_of > numbered.length) && faults.push((0, _roles_fault_js__WEBPACK_IMPORTED_MODULE_13__.CU)("must be the number of another finding in this request, or null", "duplicate_of")), verdict !== "refuted") return faults;
			let exception = knowledge.find(({ id, kind }) => id === rule && kind === "exception");
			if (rule !== null && !(exception && (0, _kb_select_js__WEBPACK_IMPORTED_MODULE_2__.Br)(exception, finding.path)) && faults.push((0, _roles_fault_js__WEBPACK_IMPORTED_MODULE_13__.CU)(`${JSON.stringify(rule)} is not an exception that applies to ${finding.path}`, "rule")), rule === null && evidence !== null) {
				let flaw = await (0, _evidence_js__WEBPACK_IMPORTED_MODULE_8__.a)(evidence, [...new Set([...numbered.map(({ path }) => path), ...sources.read])], context);
				flaw && faults.push((0, _roles_fault_js__WEBPACK_IMPORTED_MODULE_13__.CU)(flaw, "evidence"));
			}
			return faults;
		}
		function listFindings(findings, firstNumber) {
			let rows = findings.map(({ path, side, start_line, end_line, severity, category, title, body, quote, rule }, i) => JSON.stringify({
				finding: firstNumber + i,
				path,
				side,
				start_line,
				end_line,
				severity,
				category,
				rule,
				title,
				body,
				quote
			}));
			return rows.length > 0 ? (0, _guardrails_data_js__WEBPACK_IMPORTED_MODULE_1__.F8)("findings", rows.join("\n")) : "";
		}
		function unitOf(finding, { units }) {
			let ofFile = units.get(finding.path) ?? [];
			return ofFile.find((unit) => (0, _units_js__WEBPACK_IMPORTED_MODULE_10__.v9)(unit, finding)) ?? ofFile[0];
		}
		async function showWindow(finding, { units, change }) {
			if (units.get(finding.path)?.some((unit) => (0, _units_js__WEBPACK_IMPORTED_MODULE_10__.v9)(unit, finding))) return "";
			let window = (0, _anchor_js__WEBPACK_IMPORTED_MODULE_4__.z8)(await (0, _git_tree_js__WEBPACK_IMPORTED_MODULE_0__.y)(change.after, finding.path) ?? "").slice(Math.max(0, finding.start_line - 1 - 20), finding.end_line + 20);
			return (0, _guardrails_data_js__WEBPACK_IMPORTED_MODULE_1__.F8)("file", (0, _context_reader_listing_js__WEBPACK_IMPORTED_MODULE_7__.Jq)(finding.path, window));
		}
	}),
	96866: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			L: () => isLeak,
			c: () => identityOf
		});
		var _anchor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58432);
		function identityOf({ path, side, quote, category, source }) {
			return JSON.stringify([
				path,
				side,
				(0, _anchor_js__WEBPACK_IMPORTED_MODULE_0__.r2)(quote),
				category,
				source
			]);
		}
		function isLeak({ source, category, quote }) {
			return source === "secret" || category === "security" && quote.includes("[REDACTED:");
		}
	}),
	91536: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { a: () => evidenceFlaw });
		var _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85637), _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91651), _syntax_regions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61405), _anchor_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58432);
		let LINE_COMMENT = /(?:^|[ \t])(?:\/\/|\/\*|#|--|<!--).*/gm;
		async function evidenceFlaw(evidence, paths, context) {
			let quoted = (0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.uz)(evidence).map(_anchor_js__WEBPACK_IMPORTED_MODULE_2__.r2).filter((line) => /\w/.test(line));
			if (quoted.length === 0) return "holds no code";
			let files = await Promise.all(paths.map((path) => readQuotable(path, context))), [written, trusted] = [files.flatMap((file) => file.written), files.flatMap((file) => file.trusted)], isIn = (lines, line) => lines.some((candidate) => candidate.includes(line)), invented = quoted.find((line) => !isIn(written, line));
			if (invented) return `has the line ${JSON.stringify(invented)}, which is not in the code you were shown. Copy code exactly`;
			let holdsCode = (line) => isIn(trusted, line) || files.some(({ codeOf }) => /\w/.test(codeOf.get(line) ?? ""));
			return quoted.some(holdsCode) ? null : "is a comment that this change adds, and that refutes nothing. Quote code";
		}
		async function readQuotable(path, { change, files }) {
			let file = files.get(path), isSkipped = !file && change.files.some((each) => each.path === path), text = await (0, _git_tree_js__WEBPACK_IMPORTED_MODULE_0__.y)(change.after, path), current = text === null ? file ? (0, _anchor_js__WEBPACK_IMPORTED_MODULE_2__.Bo)(file, "new").flat() : [] : (0, _anchor_js__WEBPACK_IMPORTED_MODULE_2__.z8)(text), diff = file?.hunks.flatMap(({ lines }) => lines) ?? [], added = new Set(diff.filter(({ kind }) => kind === "added").map(({ newLine }) => newLine)), removed = diff.filter(({ kind }) => kind === "removed").map((line) => (0, _anchor_js__WEBPACK_IMPORTED_MODULE_2__.r2)(line.text)), source = current.map((line) => line.text).join("\n"), code = (await (0, _syntax_regions_js__WEBPACK_IMPORTED_MODULE_1__.dK)(path, source, ["comment"]) ?? source.replace(LINE_COMMENT, "")).split("\n"), pairs = current.map(({ number, text }, index) => [(0, _anchor_js__WEBPACK_IMPORTED_MODULE_2__.r2)(text), (0, _anchor_js__WEBPACK_IMPORTED_MODULE_2__.r2)(isSkipped || added.has(number) ? code[index] ?? "" : text)]);
			return {
				written: [...pairs.map(([line]) => line), ...removed],
				trusted: [...pairs.map(([, line]) => line), ...removed],
				codeOf: new Map(pairs)
			};
		}
	}),
	34269: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Jx: () => isStrike,
			PV: () => MAX_STRIKES,
			YP: () => standingOf,
			Z5: () => rulingKey,
			dE: () => strikesOn,
			tG: () => lastStanding
		});
		var _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218), _common_memo_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53524), _kb_render_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24830), _batches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58597), _units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85966);
		let MAX_STRIKES = 2;
		function isStrike(kind) {
			return kind === "invalid" || kind === "truncated" || kind === "refused";
		}
		let keyOfFile = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_3__.Pu)((_, path, context) => (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([(0, _units_js__WEBPACK_IMPORTED_MODULE_2__.Wy)(context.files.get(path)?.hunks ?? []), exceptionsFor(path, context).map(_kb_render_js__WEBPACK_IMPORTED_MODULE_4__.F)]));
		function rulingKey({ path }, context) {
			return keyOfFile(context.units.get(path) ?? [], path, context);
		}
		function standingOf(finding, context) {
			let key = context.files.has(finding.path) ? rulingKey(finding, context) : null, ruling = finding.rulings.findLast(({ on, verdict }) => verdict !== "unanswered" && (key === null || on === key));
			return ruling && ruling.verdict !== "unanswered" ? ruling.verdict : isOpenToChallenge(finding, context) ? "unchallenged" : "confirmed";
		}
		function lastStanding(finding, context) {
			let standing = standingOf(finding, context);
			return standing === "unchallenged" && (finding.source !== "reviewer" || finding.rulings.some(({ verdict }) => verdict === "confirmed")) ? "confirmed" : standing;
		}
		function strikesOn(finding, context) {
			let key = rulingKey(finding, context);
			return finding.rulings.filter(({ on, verdict }) => on === key && verdict === "unanswered").length;
		}
		function isOpenToChallenge({ source, path }, context) {
			return source === "pattern" ? exceptionsFor(path, context).some((entry) => entry.source.layer !== "built-in") : source === "reviewer";
		}
		function exceptionsFor(path, { units }) {
			return (0, _batches_js__WEBPACK_IMPORTED_MODULE_1__.a$)(units.get(path) ?? []).filter(({ kind }) => kind === "exception");
		}
	}),
	9349: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { F: () => codeTools });
		var _common_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29229), _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693), _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85637), _git_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91651), _syntax_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6125);
		let RESULT_CHARACTERS = 8e3;
		function codeTools(sources, maxToolTurns) {
			return {
				tools: maxToolTurns > 0 ? [
					readFile(sources),
					search(sources),
					findDefinition(sources)
				] : [],
				maxToolTurns
			};
		}
		function readFile({ tree, read }) {
			let line = {
				type: "integer",
				minimum: 1
			};
			return {
				name: "read_file",
				description: "Up to 200 lines of a file, as it is after the change.",
				parameters: strictObject({
					path: { type: "string" },
					start_line: line,
					end_line: line
				}),
				async run(input) {
					let { path, start_line, end_line } = input;
					if (checkPath(path), end_line < start_line) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`end_line is ${end_line}, before start_line ${start_line}.`);
					let text = await (0, _git_tree_js__WEBPACK_IMPORTED_MODULE_1__.y)(tree, path);
					if (text === null) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`There is no text file at ${JSON.stringify(path)}.`);
					let lines = (0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.uz)(text);
					if (start_line > lines.length) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`start_line is ${start_line}, and the file has ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(lines.length, "line")}.`);
					return read.add(path), listLines(path, lines, (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_4__.y1)(start_line, Math.min(end_line, lines.length)), RESULT_CHARACTERS);
				}
			};
		}
		function search({ tree, read }) {
			return {
				name: "search",
				description: "The lines that hold a literal text, case included. `path` is a file or folder, or null for all.",
				parameters: strictObject({
					text: {
						type: "string",
						minLength: 3,
						maxLength: 200
					},
					path: { type: ["string", "null"] }
				}),
				async run(input) {
					let { text, path } = input;
					if (/[\r\n\0]/.test(text)) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo("text must be part of one line.");
					if (path !== null && checkPath(path), path !== null && (await tree.list(path)).length === 0) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`There is no file or folder at ${JSON.stringify(path)}.`);
					let matches = await tree.search([text], {
						paths: [path ?? ""],
						limit: 31
					}), rest = matches.length > 30 ? "\nThere are more. Narrow the text or the path." : "";
					return matches.length > 0 ? listMatches(matches, read) + rest : "No line holds that text.";
				}
			};
		}
		function findDefinition({ tree, read }) {
			return {
				name: "find_definition",
				description: "The code of a function, type or constant, by its bare name.",
				parameters: strictObject({ name: {
					type: "string",
					maxLength: 200
				} }),
				async run(input) {
					let { name } = input;
					if (!/^\w+$/.test(name)) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo("name must be one bare identifier: \"save\", not \"store.save()\".");
					let mentions = await tree.search([name], {
						word: !0,
						limit: 500
					}), likely = mentions.filter(({ text }) => (0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_2__.Ng)(text, name)), paths = [...new Set(likely.map(({ path }) => path))].slice(0, 12), found = (await Promise.all(paths.map((path) => (0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_2__.oD)(tree, path)))).flatMap((source) => source ? source.definitions.filter((each) => each.name === name).map((each) => ({
						source,
						each
					})) : []);
					if (mentions.length === 0) return "No file holds that name.";
					if (found.length === 0) return `No definition was recognised. The name stands here:
${listMatches([...new Set([...likely, ...mentions])], read)}`;
					let shown = found.slice(0, 3).map(({ source, each }) => {
						read.add(source.path);
						let numbers = (0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_2__.Dx)(source, each, 1e400);
						return listLines(source.path, source.lines, numbers, RESULT_CHARACTERS / 3, 60);
					}), others = found.slice(3, 30);
					return [...shown, ...others.map(({ source, each }) => `Also at ${source.path}:${each.startLine}`)].join("\n");
				}
			};
		}
		function strictObject(properties) {
			return {
				type: "object",
				properties,
				required: Object.keys(properties),
				additionalProperties: !1
			};
		}
		function checkPath(path) {
			if (/^$|^\/|(?:^|\/)\.\.?(?:\/|$)/.test(path)) throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo("path must start at the root of the repository, with no \".\" or \"..\", as in \"src/app.ts\".");
		}
		function listLines(path, lines, numbers, characters, most = 200) {
			let rows = [`${path} (${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(lines.length, "line")})`], used = 0;
			for (let [index, number] of numbers.entries()) {
				let row = `${number}| ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.xv)(lines[number - 1] ?? "", 300)}`;
				if (used += row.length + 1, index === most || used > characters) return [...rows, `Cut short. It goes on at line ${number}.`].join("\n");
				rows.push(row);
			}
			return rows.join("\n");
		}
		function listMatches(matches, read) {
			let shown = matches.slice(0, 30);
			for (let { path } of shown) read.add(path);
			return shown.map(({ path, line, text }) => `${path}:${line}| ${(0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.xv)(text.trim(), 266)}`).join("\n");
		}
	}),
	3286: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Cy: () => findingRecordSchema,
			Q3: () => EMPTY_MEMORY,
			S1: () => readMemory,
			TG: () => FINDINGS,
			qL: () => appendMemory
		});
		var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994), _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22494), _journal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1893);
		let findingRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			id: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			status: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
				"open",
				"fixed",
				"dismissed",
				"dropped"
			]),
			posted: zod__WEBPACK_IMPORTED_MODULE_1__.zMY(),
			source: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
				"reviewer",
				"pattern",
				"secret",
				"check"
			]),
			path: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			side: zod__WEBPACK_IMPORTED_MODULE_1__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__.BV),
			start_line: zod__WEBPACK_IMPORTED_MODULE_1__.Whr(),
			end_line: zod__WEBPACK_IMPORTED_MODULE_1__.Whr(),
			quote: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			on_context: zod__WEBPACK_IMPORTED_MODULE_1__.euz(!0).optional(),
			severity: zod__WEBPACK_IMPORTED_MODULE_1__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__.oC),
			category: zod__WEBPACK_IMPORTED_MODULE_1__.k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__.R6),
			title: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			body: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			suggestion: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().nullable(),
			rule: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().nullable(),
			confidence: zod__WEBPACK_IMPORTED_MODULE_1__.aig(),
			worth: zod__WEBPACK_IMPORTED_MODULE_1__.aig().nullable(),
			duplicate_of: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().optional(),
			rulings: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
				on: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
				verdict: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
					"confirmed",
					"uncertain",
					"refuted",
					"unanswered"
				])
			}))
		}), unitRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			key: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			path: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			status: zod__WEBPACK_IMPORTED_MODULE_1__.k5n([
				"reviewed",
				"invalid",
				"truncated",
				"refused"
			]),
			overview: zod__WEBPACK_IMPORTED_MODULE_1__.YjP().nullable(),
			findings: zod__WEBPACK_IMPORTED_MODULE_1__.YOg(zod__WEBPACK_IMPORTED_MODULE_1__.YjP())
		}), summaryRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__.Ikc({
			key: zod__WEBPACK_IMPORTED_MODULE_1__.YjP(),
			summary: zod__WEBPACK_IMPORTED_MODULE_1__.YjP()
		}), FINDINGS = {
			name: "findings",
			version: 1,
			schema: findingRecordSchema
		}, UNITS = {
			name: "units",
			version: 1,
			schema: unitRecordSchema
		}, SUMMARIES = {
			name: "summaries",
			version: 1,
			schema: summaryRecordSchema
		}, EMPTY_MEMORY = {
			findings: [],
			units: [],
			summaries: []
		};
		async function readMemory(snapshot, folder) {
			let [findings, units, summaries] = await Promise.all([
				new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(FINDINGS, folder).read(snapshot),
				new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(UNITS, folder).read(snapshot),
				new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(SUMMARIES, folder).read(snapshot)
			]);
			return {
				memory: {
					findings: mergeFindings(findings.records),
					units: units.records,
					summaries: summaries.records
				},
				damage: [
					...findings.damage,
					...units.damage,
					...summaries.damage
				]
			};
		}
		function mergeFindings(lines) {
			let byId = new Map();
			for (let line of lines) {
				let earlier = byId.get(line.id), unseen = earlier?.rulings.filter(({ on }) => !line.rulings.some((ruling) => ruling.on === on)) ?? [];
				byId.set(line.id, {
					...line,
					posted: line.posted || !!earlier?.posted,
					rulings: [...unseen, ...line.rulings]
				});
			}
			return [...byId.values()];
		}
		function appendMemory(folder, additions) {
			return [
				(latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(FINDINGS, folder).append(latest, additions.findings),
				(latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(UNITS, folder).append(latest, additions.units),
				(latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__.CQ(SUMMARIES, folder).append(latest, additions.summaries)
			];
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
