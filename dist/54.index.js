export const id = 54;
export const ids = [54];
export const modules = {
	10103: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			m: () => generatedReason,
			Q: () => unreadableReason
		});
		var external_node_path_ = __webpack_require__(76760), common_text = __webpack_require__(85637), git_tree = __webpack_require__(91651), picomatch = __webpack_require__(14006), memo = __webpack_require__(53524), quoting = __webpack_require__(45909);
		let GIT_GLOBS = {
			dot: !0,
			nobrace: !0,
			noextglob: !0,
			nonegate: !0,
			strictSlashes: !0,
			posix: !0
		}, rulesOf = (0, memo.Pu)(async function readRules(tree) {
			return (0, common_text.uz)(await (0, git_tree.y)(tree, ".gitattributes") ?? "").flatMap((line) => {
				let [, written, attributes] = /^("(?:[^"\\]|\\.)+"|[^#\s]\S*)\s+(.*)/.exec(line.trim()) ?? [];
				if (!written || !attributes?.includes("linguist-")) return [];
				let pattern = (0, quoting._)(written).replace(/[()|]/g, "\\$&");
				return {
					matches: picomatch(pattern.includes("/") ? pattern.replace(/^\/(?=.)/, "") : `**/${pattern}`, GIT_GLOBS),
					attributes: attributes.split(/\s+/)
				};
			});
		});
		async function hasAttribute(tree, path, name) {
			let last = (await rulesOf(tree)).flatMap((rule) => rule.matches(path) ? rule.attributes : []).findLast((attribute) => attribute.replace(/^[-!]|=.*/g, "") === name);
			return !last || last.startsWith("!") ? null : !/^-|=false$/i.test(last);
		}
		var hunks = __webpack_require__(56191);
		let UNREADABLE = {
			binary: "binary",
			submodule: "submodule",
			symlink: "symlink",
			oversized: "too large"
		}, LOCK_FILES = [
			/\.(lock|lockb|lockfile)$/,
			/[.-]lock\.(json|ya?ml|hcl)$/,
			/^(npm-shrinkwrap\.json|shrinkwrap\.yaml|go\.sum|go\.work\.sum|(package|cartfile)\.resolved|pylock\.toml)$/
		], GENERATED_FILES = [
			/\.pb\.(go|gw\.go|cc|h|swift|dart)$/,
			/_pb2(_grpc)?\.pyi?$/,
			/_pb\.(js|ts|d\.ts)$/,
			/\.(g|freezed)\.dart$/,
			/\.(g|g\.i|designer)\.cs$/,
			/\.generated\.\w+$/,
			/\.([cm]?js|css|d\.ts)\.map$/,
			/^zz_generated[._]/,
			/^\.pnp\.(c?js|loader\.mjs)$/
		], MINIFIED_FILE = /[.-]min\.([cm]?js|css)$/, MINIFIABLE_FILE = /\.([cm]?js|css)$/, COMMENT = /^\s*(\/\/|\/\*|\*|#|--|;|%|<!--|\(\*|"""|''')/, GENERATED_MARKS = [
			/^\W*(@generated\b|<auto-?generated)/i,
			/^\W*(code |file )?(auto-?|automatically )?generated\b.*\bdo not (edit|modify)\b/i,
			/^\W*do not (edit|modify)\b.*\b(auto)?generated\b/i,
			/^\W*(auto-?|automatically )generated (by|from|file|code)\b/i,
			/\bthis (file|code) (is|was|has been) (auto-?|automatically |machine[- ]|@)?generated\b/i
		];
		function unreadableReason({ kind, hunks, status, modeChange }) {
			return kind === "text" ? hunks.length > 0 ? null : status === "renamed" || status === "copied" ? `${status} without edits` : status === "modified" ? modeChange ? "mode change only" : "encoding change only" : "empty file" : UNREADABLE[kind];
		}
		async function generatedReason(file, change) {
			let reason = await reasonOnSide(file, change, file.status === "deleted" ? "old" : "new");
			return (!reason || file.status === "added" || file.status === "deleted" || await reasonOnSide(file, change, "old")) && reason;
		}
		async function reasonOnSide(file, change, side) {
			let [path, tree] = side === "old" ? [file.oldPath, change.before] : [file.path, change.after], name = external_node_path_.posix.basename(path).toLowerCase(), generated = await hasAttribute(change.before, path, "linguist-generated");
			if (generated !== !1 && LOCK_FILES.some((pattern) => pattern.test(name))) return "lock file";
			if (generated) return "generated";
			if (await hasAttribute(change.before, path, "linguist-vendored")) return "vendored";
			if (generated === !1) return null;
			if (GENERATED_FILES.some((pattern) => pattern.test(name))) return "generated";
			if (MINIFIED_FILE.test(name)) return "minified";
			if (file.kind !== "text") return null;
			let text = await (0, git_tree.y)(tree, path), lines = text === null ? linesFromTop(file, side) : (0, common_text.uz)(text);
			return hasGeneratedHeader(lines) ? "generated" : MINIFIABLE_FILE.test(name) && function isMinified(lines) {
				let long = lines.filter((line) => line.length > 500), ordinary = lines.filter((line) => line.length <= 500 && line.trim() && !COMMENT.test(line)), code = long.join("");
				return long.length > ordinary.length && code.replace(/[^;{}()]/g, "").length > code.length / 100;
			}(lines) ? "minified" : null;
		}
		function linesFromTop({ hunks: [first] }, side) {
			return first?.lines.some((line) => line[`${side}Line`] === 1) ? (0, hunks.Jh)(first, side) : [];
		}
		function hasGeneratedHeader(lines) {
			let inBlock = !1;
			for (let line of lines.slice(0, 40).map((text) => text.slice(0, 300))) if (inBlock || COMMENT.test(line)) {
				if (GENERATED_MARKS.some((mark) => mark.test(line))) return !0;
				inBlock = (inBlock || /^\s*(\/\*|<!--)/.test(line)) && !/\*\/|-->/.test(line);
			} else if (!/^\s*($|<\?|package |["']use strict)/.test(line)) return !1;
			return !1;
		}
	}),
	91651: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { y: () => readText });
		var _common_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18811);
		async function readText(tree, path) {
			let bytes = await tree.read(path);
			return bytes && ((0, _common_encoding_js__WEBPACK_IMPORTED_MODULE_0__.g)(bytes)?.text ?? null);
		}
	}),
	58432: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$f: () => overlaps,
			Bo: () => linesOn,
			Hq: () => isChanged,
			OT: () => anchorProposal,
			RK: () => visible,
			m0: () => LINE_CHARACTERS,
			m5: () => findQuote,
			r2: () => squeeze,
			z8: () => numberLines
		});
		var _common_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53524), _common_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85637), _roles_fault_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12974);
		let LINE_CHARACTERS = 2e3;
		function visible(text) {
			return (0, _common_text_js__WEBPACK_IMPORTED_MODULE_0__.xv)(text, LINE_CHARACTERS);
		}
		function squeeze(code) {
			return code.trim().replace(/\s+/g, " ");
		}
		let runsOf = {
			new: (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_1__.Pu)(runsOn),
			old: (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_1__.Pu)(runsOn)
		}, filledLinesOf = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_1__.Pu)((run) => run.map(({ text }, index) => ({
			index,
			text: squeeze(text)
		})).filter(({ text }) => text));
		function linesOn({ hunks }, side) {
			return runsOf[side](hunks, side);
		}
		function runsOn(hunks, side) {
			return hunks.map(({ lines }) => lines.flatMap((line) => {
				let number = line[`${side}Line`];
				return number === null ? [] : [{
					number,
					text: visible(line.text)
				}];
			}));
		}
		function numberLines(text) {
			return (0, _common_text_js__WEBPACK_IMPORTED_MODULE_0__.uz)(text).map((line, index) => ({
				number: index + 1,
				text: visible(line)
			}));
		}
		function findQuote(runs, quote) {
			let wanted = (0, _common_text_js__WEBPACK_IMPORTED_MODULE_0__.uz)(quote).map(squeeze).filter(Boolean);
			return wanted.length === 0 ? [] : runs.flatMap((run) => {
				let filled = filledLinesOf(run), places = [];
				for (let [at, first] of filled.entries()) first.text === wanted[0] && wanted.every((text, offset) => filled[at + offset]?.text === text) && places.push(anchorOf(run.slice(first.index, (filled[at + wanted.length - 1]?.index ?? 0) + 1)));
				return places;
			});
		}
		function isChanged(file, side, { start_line, end_line }) {
			let isInRange = (number) => number !== null && number >= start_line && number <= end_line;
			return file.hunks.some(({ lines }) => lines.some((line) => line.kind !== "context" && isInRange(line[`${side}Line`])));
		}
		function overlaps(a, b) {
			return a.start_line <= b.end_line && b.start_line <= a.end_line;
		}
		function anchorProposal(proposal, file) {
			let { side, start_line, end_line, quote } = proposal;
			if (squeeze(quote) === "") return (0, _roles_fault_js__WEBPACK_IMPORTED_MODULE_2__.CU)("is empty. Copy the code that the finding is about", "quote");
			if (end_line < start_line) return (0, _roles_fault_js__WEBPACK_IMPORTED_MODULE_2__.CU)(`is ${end_line}, before start_line ${start_line}`, "end_line");
			let runs = linesOn(file, side), claimed = runs.map((run) => run.filter(({ number }) => number >= start_line && number <= end_line)).find((lines) => lines.length === end_line - start_line + 1), stated = claimed && anchorOf(claimed);
			if (stated && squeeze(stated.quote) === squeeze(quote)) return stated;
			let whole = findQuote(runs, quote), fragments = function findFragment(runs, quote) {
				let fragment = squeeze(quote);
				return fragment.length < 8 ? [] : runs.flat().flatMap((line) => squeeze(line.text).includes(fragment) ? [anchorOf([line])] : []);
			}(runs, quote), places = [
				...[whole, fragments].map((places) => places.filter((place) => stated && overlaps(place, stated))),
				whole,
				fragments
			].find((candidates) => candidates.length > 0) ?? [];
			if (places.length === 1 && places[0]) return places[0];
			let hint = hintFor(proposal, file, places), range = `${side} lines ${start_line}-${end_line} of ${file.path}`;
			return stated ? (0, _roles_fault_js__WEBPACK_IMPORTED_MODULE_2__.CU)(`is not the code on ${range}, which is ${JSON.stringify((0, _common_text_js__WEBPACK_IMPORTED_MODULE_0__.xv)(stated.quote, 400))}.${hint}`, "quote") : (0, _roles_fault_js__WEBPACK_IMPORTED_MODULE_2__.CU)(`${range} do not lie in one hunk. The hunks cover ${runs.filter((run) => run.length > 0).map((run) => `${run[0]?.number}-${run.at(-1)?.number}`).join(", ") || "no line on that side"}.${hint}`, "start_line");
		}
		function hintFor({ side, quote }, file, places) {
			if (places.length > 1) return ` The quote stands at lines ${places.map((place) => place.start_line).join(", ")}.`;
			let otherSide = side === "new" ? "old" : "new";
			return findQuote(linesOn(file, otherSide), quote).length > 0 ? ` The quote is on the ${otherSide} side.` : "";
		}
		function anchorOf(lines) {
			let quote = lines.map(({ text }) => text).join("\n");
			return {
				start_line: lines[0]?.number ?? 0,
				end_line: lines.at(-1)?.number ?? 0,
				quote
			};
		}
	}),
	58597: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			u1: () => batchUnits,
			a$: () => knowledgeOf,
			$p: () => splitBatch
		});
		var collections = __webpack_require__(29229), kb_select = __webpack_require__(89246), kinship = __webpack_require__(4595), mentions = __webpack_require__(95684);
		let IMPORTS = [
			/(?:\bfrom|\bimport|\brequire\w*|#include)[\s(]*["'<]([^"'>\s]+)/,
			/^\s*(?:from|import|use)\s+([\w.:\\]+)/,
			/^\s*"([\w.-]+\/[\w./-]+)"$/
		], DECLARATION = /\b(?:function|def|fn|func(?: \([^)]{0,80}\))?|class|struct|interface|type|enum|export const) (\w+)/;
		function clusterUnits(units) {
			let parents = new Map(), rootOf = (unit) => {
				let root = unit;
				for (let next = parents.get(root); next; next = parents.get(root)) root = next;
				return root !== unit && parents.set(unit, root), root;
			}, owners = new Map();
			for (let unit of units) for (let key of offers(unit)) {
				let owner = owners.get(key);
				owner?.file !== unit.file && owners.set(key, owner === void 0 ? unit : null);
			}
			for (let unit of units) for (let owner of needs(unit).flatMap((key) => owners.get(key) ?? [])) rootOf(owner) !== rootOf(unit) && parents.set(rootOf(unit), rootOf(owner));
			return [...(0, collections.$z)(units, rootOf).values()];
		}
		function offers(unit) {
			let { path } = unit.file;
			if ((0, kinship.Nu)(path)) return [`file ${path}`];
			let names = codeOf(unit).flatMap((text) => DECLARATION.exec(text)?.[1] ?? []);
			return [
				`file ${path}`,
				`subject ${(0, kinship.et)(path)}`,
				...(0, kinship.k8)(path),
				...names.filter(mentions.j)
			];
		}
		function needs(unit) {
			let { path } = unit.file, code = codeOf(unit), sources = code.flatMap((text) => IMPORTS.flatMap((pattern) => pattern.exec(text)?.[1] ?? []));
			return [
				`file ${path}`,
				...(0, kinship.Nu)(path) ? [`subject ${(0, kinship.et)(path)}`] : [],
				...sources.flatMap((source) => (0, kinship.vJ)(path, source)),
				...code.flatMap((text) => text.match(/\w{8,}/g) ?? [])
			];
		}
		function codeOf({ file, hunks }) {
			return (0, kinship.Ap)(file.path) ? hunks.flatMap(({ lines }) => lines.map(({ text }) => text.slice(0, 300))) : [];
		}
		var units = __webpack_require__(85966);
		function batchUnits(units) {
			let batches = [];
			for (let cluster of clusterUnits(units)) for (let group of fits(cluster) ? [cluster] : cluster.map((unit) => [unit])) {
				let batch = batches.at(-1);
				batch && fits([...batch, ...group]) ? batch.push(...group) : batches.push(group);
			}
			return batches;
		}
		function fits(batch) {
			let knowledgeSize = (0, collections.XN)(knowledgeOf(batch), kb_select.ho), size = (0, units.ss)(batch.flatMap(({ hunks }) => hunks));
			return batch.length <= 16 && size <= 24e3 && knowledgeSize <= kb_select.py;
		}
		function knowledgeOf(units) {
			return [...new Set(units.flatMap(({ knowledge }) => knowledge))];
		}
		function splitBatch(batch) {
			let [unit] = batch;
			if (batch.length > 1) return (0, collections.AP)(batch);
			if (!unit || (0, units.ss)(unit.hunks) <= 1e3) return null;
			let parts = (0, units.Qr)(unit.hunks, (0, units.ss)(unit.hunks) * .6);
			return parts.length > 1 ? parts.map((hunks) => [{
				...unit,
				hunks
			}]) : null;
		}
	}),
	57282: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			dh: () => brief,
			p5: () => describePull,
			u0: () => sourcesOf
		});
		var common_text = __webpack_require__(85637), data = __webpack_require__(54203), render = __webpack_require__(24830), roles_prompt = __webpack_require__(32754), batches = __webpack_require__(58597), listing = __webpack_require__(64315), grammars = __webpack_require__(15170), syntax_source = __webpack_require__(6125), leads = __webpack_require__(68520);
		async function mapOthers(units, change) {
			let shown = new Set(units.map(({ file }) => file.path)), others = change.files.filter(({ path }) => !shown.has(path)), centre = change.files.findIndex(({ path }) => shown.has(path)), start = Math.max(0, Math.min(centre - 15, others.length - 30)), rows = await Promise.all(others.slice(start, start + 30).map((file) => describe(file, change)));
			return others.length > rows.length && rows.push(`and ${others.length - rows.length} more`), rows.join("\n");
		}
		async function describe(file, { after }) {
			let row = `${file.path} (${(0, listing.Wn)(file)})`, source = file.hunks.flatMap(({ lines }) => lines).filter(({ kind }) => kind !== "context").length >= 3 && (0, grammars.Le)(file.path) && await (0, syntax_source.oD)(after, file.path), names = source ? [...new Set((0, leads.vS)(source, file.hunks).map(({ name }) => name))] : [];
			return names.length === 0 ? row : `${row}: ${names.slice(0, 4).join(", ")}${names.length > 4 ? ", \u2026" : ""}`;
		}
		var collections = __webpack_require__(29229), profiles = __webpack_require__(61267), review_units = __webpack_require__(85966), external_node_path_ = __webpack_require__(76760), memo = __webpack_require__(53524), skip = __webpack_require__(10103), outline = __webpack_require__(73440), kinship = __webpack_require__(4595), context_reader_mentions = __webpack_require__(95684);
		let DEFINITION_LINES = {
			function: 30,
			type: 16,
			value: 10
		}, USES_SHOWN = {
			code: 3,
			tests: 1
		}, LINES_AROUND_USE = {
			before: 3,
			after: 5
		}, excerptsFor = (0, memo.Pu)(async function follow(unit, context) {
			let survey = await (0, context_reader_mentions.y)(unit, context), whole = context.units.get(unit.file.path)?.find(({ key }) => key === unit.key) ?? unit, { path } = unit.file, isUsed = (name) => survey?.mentions.get(name)?.some((each, index) => index > 0 || each.path !== path || !(0, syntax_source.Ng)(each.text, name)) ?? !1, leads = (survey?.leads.get(whole) ?? []).filter(({ kind, name }) => kind === "called" || isUsed(name)).slice(0, 40);
			if (leads.length === 0) return [];
			let source = await (0, syntax_source.oD)(context.change.after, path), origin = {
				path,
				source,
				imported: source ? await (0, kinship.SW)(source, context.change.after) : new Set(),
				context
			}, found = leads.map((lead) => {
				let mentions = (survey?.mentions.get(lead.name) ?? []).filter((each) => (0, kinship.Ap)(each.path) === (0, kinship.Ap)(path));
				return lead.kind === "called" ? definitionsOf(lead, mentions, origin) : usesOf(lead, mentions, origin);
			});
			return (await Promise.all(found)).flat();
		});
		async function definitionsOf({ name, weight, receiver }, mentions, origin) {
			let isModule = origin.source?.imports.some(({ source }) => source.split(/\W+/).at(-1) === receiver), isCandidate = (path) => (isModule ? origin.imported.has(path) : (0, context_reader_mentions.j)(name) || nearness(path, origin) > 1) && (path === origin.path || !(0, kinship.Nu)(path) || (0, kinship.Nu)(origin.path) && nearness(path, origin) > 1), found = (await openNearest([origin.path, ...mentions.filter(({ text }) => (0, syntax_source.Ng)(text, name)).map(({ path }) => path)].filter(isCandidate), origin)).flatMap((source) => source.definitions.filter((each) => each.name === name && (each.kind !== "value" || source.path === origin.path || !each.parent)).filter((each) => nearness(source.path, origin) > 1 || isKnownFromAfar(each, origin)).map((definition) => ({
				source,
				definition,
				near: nearness(source.path, origin)
			}))), nearest = found.filter(({ near }) => near === found[0]?.near);
			return new Set(nearest.map(({ source }) => source)).size > 2 ? [] : nearest.slice(0, 2).map(({ source, definition, near }) => ({
				source,
				numbers: (0, syntax_source.Dx)(source, definition, DEFINITION_LINES[definition.kind]),
				focus: definition.startLine,
				reason: `defines ${name}`,
				score: weight * (near > 1 ? 1 : .7) / nearest.length
			}));
		}
		function isKnownFromAfar({ name, parent, exported }, { source }) {
			return !exported || parent === null ? exported : name.split(/_|(?<=[a-z])(?=[A-Z])/).length > 2 || (source?.lines.some((line) => line.includes(parent)) ?? !1);
		}
		async function usesOf({ name, kind, weight, isPrivate }, mentions, origin) {
			let sharesFolder = ["go", "java"].includes((0, kinship.Ap)(origin.path) ?? ""), inReach = mentions.filter(({ path }) => !isPrivate || path === origin.path || sharesFolder && nearness(path, origin) > 1), definers = new Set(mentions.filter(({ text }) => (0, syntax_source.Ng)(text, name)).map(({ path }) => (0, kinship.et)(path))), isUnique = (0, context_reader_mentions.j)(name) && [...definers].every((subject) => subject === (0, kinship.et)(origin.path)), excerpts = [];
			for (let [group, most] of Object.entries(USES_SHOWN)) {
				let uses = inReach.filter(({ path }) => (0, kinship.Nu)(path) === (group === "tests")), places = [], paths = uses.map(({ path }) => path);
				for (let source of await openNearest(paths, origin)) {
					if (!isUnique && !await meansOrigin(source, name, origin)) continue;
					let lines = uses.filter(({ path, line }) => path === source.path && isUse(source, line, name));
					places.push(...lines.map(({ line }, turn) => ({
						source,
						line,
						turn
					})));
				}
				for (let [rank, { source, line }] of places.sort((a, b) => a.turn - b.turn).slice(0, most).entries()) {
					let { before, after } = LINES_AROUND_USE, around = (0, outline.p)(source, line) ?? {
						startLine: Math.max(1, line - before),
						endLine: line + after
					}, last = Math.min(line + after, around.endLine, source.lines.length);
					excerpts.push({
						source,
						numbers: [around.startLine, ...(0, collections.y1)(Math.max(around.startLine, line - before), last)],
						focus: line,
						reason: `${kind === "removed" ? "still names" : group === "tests" ? "tests" : "uses"} ${name}`,
						score: weight * (group === "tests" ? .7 : 1) / (1 + rank / 2)
					});
				}
			}
			return excerpts;
		}
		async function meansOrigin(source, name, origin) {
			if (source.path === origin.path || (await (0, kinship.SW)(source, origin.context.change.after)).has(origin.path)) return !0;
			let keys = origin.source ? [] : (0, kinship.k8)(origin.path), importsDeleted = ({ source: module }) => (0, kinship.vJ)(source.path, module).some((key) => keys.includes(key));
			if (source.imports.some(importsDeleted)) return !0;
			let owner = external_node_path_.posix.parse(origin.path).name;
			return !source.definitions.some((each) => each.name === name) && (nearness(source.path, origin) > 1 || source.lines.some((line) => line.includes(`${owner}.${name}`)));
		}
		function isUse({ definitions, calls }, line, name) {
			return definitions.some((each) => each.name === name && each.startLine === line) ? !1 : calls.some((call) => call.name === name && call.line === line) ? !0 : definitions.some((each) => each.startLine <= line && line <= each.endLine && each.name !== "__all__");
		}
		function nearness(path, origin) {
			return path === origin.path ? 4 : origin.imported.has(path) || (0, kinship.Ek)(path, origin.path) ? 3 : external_node_path_.posix.dirname(path) === external_node_path_.posix.dirname(origin.path) ? 2 : 1;
		}
		async function openNearest(paths, origin) {
			let { change, files } = origin.context, sources = [...new Set(paths)].sort((a, b) => nearness(b, origin) - nearness(a, origin)).slice(0, 4).map(async (path) => {
				let asFile = {
					path,
					oldPath: path,
					status: "added",
					kind: "text",
					modeChange: null
				};
				return !files.has(path) && await (0, skip.m)({
					...asFile,
					hunks: []
				}, change) ? null : (0, syntax_source.oD)(change.after, path);
			});
			return (await Promise.all(sources)).filter((source) => source !== null);
		}
		async function relatedCode(units, listings, context) {
			let size = (0, review_units.ss)(units.flatMap(({ hunks }) => hunks)), room = (0, profiles.d)(context).relatedCharacters * Math.sqrt(size / 2500), excerpts = (await Promise.all(units.map((unit) => excerptsFor(unit, context)))).flat(), chosen = new Map();
			for (let { source, numbers, focus, reason } of excerpts.sort((a, b) => b.score - a.score)) {
				let selection = chosen.get(source) ?? {
					numbers: new Set(),
					reasons: new Set()
				}, listed = listings.filter(({ path }) => path === source.path), isShown = (line) => selection.numbers.has(line) || listed.some(({ shown }) => shown.has(line));
				if (isShown(focus)) continue;
				let fresh = numbers.filter((line) => !isShown(line)), cost = source.path.length + reason.length + (0, collections.XN)(fresh, (line) => row(source, line).length + 1);
				if (!(cost > room)) {
					room -= cost;
					for (let line of fresh) selection.numbers.add(line);
					selection.reasons.add(reason), chosen.set(source, selection);
				}
			}
			return new Map([...chosen].map(([source, selection]) => [source.path, list(source, selection)]));
		}
		function list(source, { numbers, reasons }) {
			let rows = [...numbers].sort((a, b) => a - b).flatMap((line) => [...numbers.has(line - 1) ? [] : [`\u2026 line ${line}`], row(source, line)]), last = Math.max(...numbers), isCut = source.definitions.some(({ startLine, endLine }) => numbers.has(startLine) && endLine > last);
			return [
				`${source.path}: ${[...reasons].join(", ")}`,
				...rows,
				...isCut ? ["\u2026"] : []
			].join("\n");
		}
		function row({ lines }, line) {
			return `| ${(0, common_text.xv)(lines[line - 1] ?? "", 200)}`;
		}
		async function brief(units, context) {
			let { change } = context, knowledge = (0, batches.a$)(units), listings = await Promise.all(units.map(({ file, hunks }) => (0, listing.sE)(file, hunks, change.after))), [others, related] = await Promise.all([mapOthers(units, change), relatedCode(units, listings, context)]), rules = [termsOf(context), knowledge.map(render.F).join("\n")];
			return {
				prompt: (0, roles_prompt.V)({
					Contract: rules[0],
					"Team knowledge": rules[1],
					"Pull request": describePull(context),
					"Also changed, and reviewed separately": others && (0, data.F8)("paths", others),
					"Related code": [...related.values()].map((text) => (0, data.F8)("related", text)).join("\n"),
					Changes: listings.map(({ text }) => (0, data.F8)("file", text)).join("\n")
				}),
				knowledge,
				sources: {
					...sourcesOf(context, [...listings.map(({ text }) => text), ...rules]),
					read: new Set(related.keys())
				}
			};
		}
		function sourcesOf({ change }, texts) {
			return {
				changed: change.files.flatMap(({ path, oldPath }) => [path, oldPath]),
				read: new Set(),
				texts,
				tree: change.after
			};
		}
		function describePull({ change: { title, description } }) {
			let text = `${title}

${(0, common_text.xv)(description, 3e3)}`.trim();
			return text && (0, data.F8)("pull_request", text);
		}
		function termsOf({ contract: { review } }) {
			let { profile, focus, min_severity, references } = review.settings;
			return [
				review.prose.trim(),
				`Profile: ${profile}.`,
				focus.length > 0 && `Look hardest at: ${focus.join(", ")}.`,
				min_severity !== "suggestion" && `Nothing less severe than ${min_severity} is wanted.`,
				references === "read" && "Texts may also name any file that you were shown."
			].filter(Boolean).join("\n");
		}
	}),
	4595: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Ap: () => familyOf,
			Ek: () => isCounterpart,
			Nu: () => isTest,
			SW: () => importedBy,
			et: () => subjectOf,
			k8: () => keysOfFile,
			vJ: () => keysOfImport
		});
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760), _common_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93315), _common_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53524);
		let TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__|spec)\//i, TEST_AFFIX = /^test_|[._-](?:[Tt]ests?|spec)$|(?<=[a-z\d])(?:Tests?|Spec)$/, FOLDER_MODULE = /\/(?:index|mod|__init__)$/, DIALECTS = {
			javascript: "typescript",
			c: "cpp"
		}, modulesOf = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_2__.Pu)(async function indexModules(tree) {
			let modules = new Map();
			for (let { path } of await tree.list()) for (let key of keysOfFile(path)) (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_2__.kY)(modules, key, () => []).push(path);
			return modules;
		});
		function isTest(path) {
			return TEST_FOLDER.test(path) || TEST_AFFIX.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path).name);
		}
		function subjectOf(path) {
			return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path).name.replace(TEST_AFFIX, "").toLowerCase();
		}
		function isCounterpart(a, b) {
			return subjectOf(a) === subjectOf(b) ? familyOf(a) === "go" ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(a) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(b) : isTest(a) !== isTest(b) || familyOf(a) === "cpp" : !1;
		}
		function familyOf(path) {
			let language = (0, _common_languages_js__WEBPACK_IMPORTED_MODULE_1__.eX)(path);
			return language && (DIALECTS[language] ?? language);
		}
		async function importedBy({ path, imports }, tree) {
			if (imports.length === 0) return new Set();
			let modules = await modulesOf(tree), resolve = (source) => keysOfImport(path, source).map((key) => modules.get(key) ?? []).find((paths) => paths.length > 0 && paths.length <= 40) ?? [];
			return new Set(imports.flatMap(({ source }) => resolve(source)));
		}
		function keysOfFile(path) {
			let family = familyOf(path), module = family === "go" ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path) : moduleOf(path), steps = module.split("/");
			return [...new Set([
				`/${module}`,
				steps.slice(-2).join("/"),
				steps.at(-1)
			])].map((key) => `${family}:${key}`);
		}
		function keysOfImport(from, source) {
			let family = familyOf(from);
			if (/^\.\.?(?:\/|$)/.test(source)) return [`${family}:/${moduleOf(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), source))}`];
			let steps = (family === "cpp" ? moduleOf(source) : source.replace(/\{.*/s, "")).split(/[./\\:]+/).filter((step) => /\w/.test(step) && !/^(?:crate|super|self)$/.test(step));
			return (family === "rust" ? [steps, steps.slice(0, -1)] : [steps]).map((end) => `${family}:${end.slice(-2).join("/")}`);
		}
		function moduleOf(path) {
			return ((0, _common_languages_js__WEBPACK_IMPORTED_MODULE_1__.eX)(path) ? path.replace(/\.\w+$/, "") : path).replace(FOLDER_MODULE, "");
		}
	}),
	68520: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Bo: () => leadsOf,
			fE: () => changedPlaces,
			vS: () => changedDefinitions
		});
		var _syntax_grammars_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15170), _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6125), _kinship_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4595);
		let COMMON = new Set("add all any append apply assert bool call catch clear clone close collect concat contains copy count default delete\n  equal equals err error errorf exec expect filter find foreach format from get has includes indexof init insert int into\n  isinstance items iter join keys len length list log main make map match max min name new next none now open parse pop\n  print printf println push put range read reduce remove replace run self set size slice some sort split sprintf str\n  string super test then this tostring trim type unwrap update value values write".split(/\s+/)), LITERAL_VALUE = /^(?:\w+ ){0,3}(\w+)(?:: \w+)? = (?:-?[\d._]+|true|false|"[^"]*"|'[^']*');?$/, CONSTRUCTOR = /^(?:constructor|__init__|__construct|initialize)$/;
		async function leadsOf({ file, hunks }, change) {
			if (!(0, _syntax_grammars_js__WEBPACK_IMPORTED_MODULE_0__.Le)(file.path)) return [];
			let lines = hunks.flatMap((hunk) => hunk.lines), values = function retunedValues(lines) {
				let namesOn = (kind) => lines.filter((line) => line.kind === kind).map(({ text }) => LITERAL_VALUE.exec(text)?.[1]), [added, removed] = [namesOn("added"), namesOn("removed")];
				return added.includes(void 0) || removed.some((name) => !added.includes(name)) ? null : removed.flatMap((name) => name ? {
					name,
					kind: "changed",
					weight: 8
				} : []);
			}(lines), source = values ? null : await (0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__.oD)(change.after, file.path), leads = [
				...values ?? await removedNames(file, lines, source, change),
				...source && !(0, _kinship_js__WEBPACK_IMPORTED_MODULE_2__.Nu)(file.path) ? changedNames(source, hunks) : [],
				...source ? calledNames(source, lines) : []
			].filter(({ name }) => /^[A-Za-z_]\w{2,}$/.test(name) && !COMMON.has(name.toLowerCase()));
			return [...new Map(leads.map((lead) => [`${lead.kind} ${lead.name}`, lead])).values()].sort((a, b) => b.weight - a.weight);
		}
		function changedDefinitions({ definitions }, hunks) {
			let around = (line) => definitions.findLast(({ startLine, endLine }) => startLine <= line && line <= endLine) ?? [];
			return [...new Set(hunks.flatMap(changedPlaces).flatMap(around))];
		}
		function changedPlaces({ lines }) {
			let place = 1;
			return lines.flatMap(({ kind, newLine }, index) => {
				place = newLine ?? place;
				let endsRemoval = kind === "removed" && (lines[index + 1]?.kind ?? "context") === "context";
				return kind === "added" || endsRemoval ? [place] : [];
			});
		}
		function changedNames(source, hunks) {
			let lines = hunks.flatMap((hunk) => hunk.lines), added = numbersOf(lines, "added"), removedWords = wordsOn(lines, "removed");
			return changedDefinitions(source, hunks).flatMap(({ name, parent, kind, startLine, exported }) => {
				let hasNewSignature = added.has(startLine);
				if (hasNewSignature && !removedWords.has(name)) return [];
				let weight = hasNewSignature ? 8 : kind === "type" ? 1 : 4;
				return parent && CONSTRUCTOR.test(name) ? [{
					name: parent,
					kind: "changed",
					weight
				}] : [{
					name,
					kind: "changed",
					weight,
					isPrivate: !exported
				}];
			});
		}
		async function removedNames({ oldPath }, lines, source, { before }) {
			let remaining = new Set(source?.definitions.map(({ name }) => name)), rewritten = wordsOn(lines, "added"), mayLose = ({ kind, text }) => kind === "removed" && (0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__.Hn)(text).some((word) => !rewritten.has(word) && (0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__.Ng)(text, word));
			if (!lines.some(mayLose)) return [];
			let removed = numbersOf(lines, "removed");
			return ((await (0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__.oD)(before, oldPath))?.definitions ?? []).filter(({ name, startLine }) => removed.has(startLine) && !remaining.has(name)).map(({ name, exported }) => ({
				name,
				kind: "removed",
				weight: 10,
				isPrivate: !exported
			}));
		}
		function calledNames({ path, calls, definitions, lines: code }, lines) {
			let added = numbersOf(lines, "added"), [written, removed] = [wordsOn(lines, "added"), wordsOn(lines, "removed")], share = (0, _kinship_js__WEBPACK_IMPORTED_MODULE_2__.Nu)(path) ? .25 : 1, mentioned = definitions.filter(({ name, parent }) => written.has(name) && parent === null).map(({ name }) => ({
				name,
				kind: "called",
				weight: 3 * share
			})), called = calls.filter(({ line }) => added.has(line)).map(({ name, line }) => {
				let text = code[line - 1] ?? "", receiver = /(\w*)(?:\.|::|->)$/.exec(text.slice(0, Math.max(0, text.indexOf(name))).slice(-80))?.[1];
				return {
					name,
					kind: "called",
					weight: (removed.has(name) ? 3 : 6) * share,
					receiver
				};
			});
			return [...mentioned, ...called];
		}
		function numbersOf(lines, kind) {
			return new Set(lines.filter((line) => line.kind === kind).map(({ newLine, oldLine }) => newLine ?? oldLine));
		}
		function wordsOn(lines, kind) {
			return new Set(lines.filter((line) => line.kind === kind).flatMap(({ text }) => (0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__.Hn)(text)));
		}
	}),
	64315: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Jq: () => listWindow,
			Wn: () => describeStatus,
			lj: () => listLine,
			sE: () => listHunks
		});
		var _common_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29229), _common_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85637), _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91651), _syntax_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73440), _syntax_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6125), _anchor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58432), _leads_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68520);
		let SIGNS = {
			added: "+",
			removed: "-",
			context: ""
		};
		async function listHunks(file, hunks, after) {
			let inHunks = hunks.map(spanOf).flatMap((span) => (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_5__.y1)(span.first, span.last)), text = file.status === "added" || file.status === "deleted" ? null : await (0, _git_tree_js__WEBPACK_IMPORTED_MODULE_0__.y)(after, file.path), source = (0, _common_text_js__WEBPACK_IMPORTED_MODULE_6__.uz)(text ?? "").length > inHunks.length ? await (0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_2__.oD)(after, file.path) : null, pending = source ? surroundings(source, hunks) : [], rows = [`${file.path} (${describeStatus(file)})`], last = 0, emit = (first, lines, upTo) => {
				first > last + 1 && rows.push("\u2026"), rows.push(...lines), last = upTo;
			}, emitContext = (before) => {
				for (let number of pending.filter((line) => line > last && line < before)) emit(number, [`| ${(0, _anchor_js__WEBPACK_IMPORTED_MODULE_3__.RK)(source?.lines[number - 1] ?? "")}`], number);
			};
			for (let hunk of hunks) {
				let span = spanOf(hunk);
				emitContext(span.first), emit(span.first, hunk.lines.map((line) => listLine({
					...line,
					text: (0, _anchor_js__WEBPACK_IMPORTED_MODULE_3__.RK)(line.text)
				})), Math.max(last, span.last));
			}
			return emitContext(1e400), {
				path: file.path,
				text: rows.join("\n"),
				shown: new Set([...pending, ...inHunks])
			};
		}
		function listWindow(path, lines) {
			return [path, ...lines.map(({ number, text }) => `${number}| ${text}`)].join("\n");
		}
		function describeStatus({ status, oldPath, modeChange }) {
			return `${status}${status === "renamed" || status === "copied" ? ` from ${oldPath}` : ""}${modeChange ? `, mode ${modeChange.from} to ${modeChange.to}` : ""}`;
		}
		function surroundings(symbols, hunks) {
			let numbers = new Set();
			for (let hunk of hunks) {
				let { first, last } = spanOf(hunk);
				for (let found of new Set((0, _leads_js__WEBPACK_IMPORTED_MODULE_4__.fE)(hunk).map((line) => (0, _syntax_outline_js__WEBPACK_IMPORTED_MODULE_1__.p)(symbols, line)))) {
					if (!found) continue;
					numbers.add(found.startLine);
					let end = Math.min(found.endLine, last + 40);
					for (let line = Math.max(found.startLine, first - 40); line <= end; line++) numbers.add(line);
				}
			}
			return [...numbers].sort((a, b) => a - b);
		}
		function spanOf({ lines }) {
			let numbers = lines.flatMap(({ newLine }) => newLine ?? []);
			return {
				first: numbers[0] ?? 0,
				last: numbers.at(-1) ?? -1
			};
		}
		function listLine({ kind, text, oldLine, newLine }) {
			return `${newLine ?? oldLine}${SIGNS[kind]}| ${text}`;
		}
	}),
	95684: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			j: () => isDistinctive,
			y: () => surveyOf
		});
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760), _common_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29229), _common_memo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53524), _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6125), _kinship_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4595), _leads_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68520);
		let BORROWED = /(?:^|\/)(?:vendor|vendored|node_modules|third[_-]?party|dist)\//i, surveysOf = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_4__.Pu)(function planSurveys(context) {
			let units = [...context.units.values()].flat(), size = Math.max(100, Math.ceil(units.length / 6)), surveys = (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_5__.VN)(units, size).flatMap((group) => {
				let start = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_4__.Oo)(() => survey(group, context));
				return group.map(({ key }) => [key, start]);
			});
			return new Map(surveys);
		});
		async function surveyOf(unit, context) {
			return surveysOf(context).get(unit.key)?.();
		}
		function isDistinctive(name) {
			return name.length >= 8 && /[a-z\d][A-Z]|[A-Za-z\d]_[A-Za-z]/.test(name);
		}
		async function survey(units, { change }) {
			let leads = new Map(await Promise.all(units.map(async (unit) => [unit, await (0, _leads_js__WEBPACK_IMPORTED_MODULE_3__.Bo)(unit, change)]))), wanted = [], neighbourhood = new Set();
			for (let [{ file }, ofUnit] of leads) {
				if (ofUnit.length === 0) continue;
				let source = ofUnit.some(({ kind }) => kind === "called") ? await (0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__.oD)(change.after, file.path) : null, own = new Set(source?.definitions.map(({ name }) => name)), foreign = ofUnit.filter(({ kind, name }) => kind !== "called" || !own.has(name));
				wanted.push(...foreign.map((lead, index) => ({
					lead,
					priority: lead.weight / (index + 4)
				}))), neighbourhood.add(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path));
				for (let path of source ? await (0, _kinship_js__WEBPACK_IMPORTED_MODULE_2__.SW)(source, change.after) : []) neighbourhood.add(path);
			}
			let ranked = wanted.sort((a, b) => b.priority - a.priority).map(({ lead }) => lead), reachesFar = ({ kind, name, isPrivate }) => kind === "called" ? isDistinctive(name) : !isPrivate, far = new Set(ranked.filter(reachesFar).map(({ name }) => name)), near = new Set(ranked.map(({ name }) => name).filter((name) => !far.has(name))), found = await Promise.all([findMentions(change.after, [...far].slice(0, 60), [""]), findMentions(change.after, [...near].slice(0, 60), [...neighbourhood])]);
			return {
				leads,
				mentions: new Map(found.flatMap((mentions) => [...mentions]))
			};
		}
		async function findMentions(tree, names, paths, retries = 2) {
			if (names.length === 0) return new Map();
			let matches = await tree.search(names, {
				word: !0,
				paths,
				limit: 600
			}), byName = new Map(names.map((name) => [name, []]));
			for (let match of matches) for (let word of new Set((0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__.Hn)(match.text))) byName.get(word)?.push(match);
			let mentions = new Map([...byName].map(([name, all]) => [name, all.filter(isOwnCode)])), rare = names.filter((name) => (byName.get(name)?.length ?? 0) < 30);
			return matches.length < 600 || retries === 0 || rare.length === names.length ? mentions : new Map([...mentions, ...await findMentions(tree, rare, paths, retries - 1)]);
		}
		function isOwnCode({ path, text }) {
			return text.length <= 300 && !(0, _syntax_source_js__WEBPACK_IMPORTED_MODULE_1__.Cn)(text) && !BORROWED.test(path);
		}
	}),
	72379: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { i: () => prepare });
		var glob = __webpack_require__(10852);
		function hidingTree(tree, isHidden) {
			let isShown = ({ path }) => !isHidden(path);
			return {
				read: async (path) => isHidden(path) ? null : tree.read(path),
				list: async (folder) => (await tree.list(folder)).filter(isShown),
				async search(needles, options) {
					let first = await tree.search(needles, options);
					return first.every(isShown) ? first : (await tree.search(needles, {
						...options,
						limit: options.limit * 10
					})).filter(isShown).slice(0, options.limit);
				}
			};
		}
		var triage = __webpack_require__(8333), review_units = __webpack_require__(85966);
		async function prepare(original, { contract, knowledge, gate, runner }, record) {
			let { settings } = contract.review, skipped = await (0, triage.N)(original, settings), { change: screened, secrets, alerts } = await gate.screenChange(original, ({ path }) => !skipped.has(path)), skips = new Map();
			for (let [index, { path }] of screened.files.entries()) {
				let skip = skipped.get(original.files[index]?.path ?? path);
				skip && skips.set(path, skip);
			}
			let isExcluded = (0, glob.jN)(settings.exclude), moved = new Set(original.files.filter(({ oldPath }) => isExcluded(oldPath)).map(({ path }) => path)), isHidden = (path) => isExcluded(path) || moved.has(path), change = {
				...screened,
				before: hidingTree(screened.before, isHidden),
				after: hidingTree(screened.after, isHidden)
			}, files = change.files.filter(({ path }) => !skips.has(path)), units = new Map(files.map(({ path }) => [path, []])), reader = [runner?.models.main.name ?? "", ...alerts.map(({ fingerprint }) => fingerprint)].join(" ");
			for (let unit of (0, review_units.ap)(files, contract, knowledge, reader)) units.get(unit.file.path)?.push(unit);
			return {
				context: {
					change,
					files: new Map(files.map((file) => [file.path, file])),
					units,
					contract,
					knowledge,
					gate,
					record
				},
				skips,
				isHidden,
				secrets,
				alerts
			};
		}
	}),
	61267: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { d: () => profileOf });
		let PROFILES = {
			quiet: {
				leastWorth: 6,
				relatedCharacters: 4e3,
				toolTurns: {
					reviewer: 0,
					challenger: 1
				}
			},
			balanced: {
				leastWorth: 4,
				relatedCharacters: 5e3,
				toolTurns: {
					reviewer: 0,
					challenger: 1
				}
			},
			thorough: {
				leastWorth: 0,
				relatedCharacters: 12e3,
				toolTurns: {
					reviewer: 3,
					challenger: 3
				}
			}
		};
		function profileOf({ contract }) {
			return PROFILES[contract.review.settings.profile];
		}
	}),
	8333: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { N: () => triage });
		var _common_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10852), _common_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93315), _diff_skip_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10103);
		async function triage(change, settings) {
			let isExcluded = (0, _common_glob_js__WEBPACK_IMPORTED_MODULE_0__.jN)(settings.exclude), isIncluded = (0, _common_glob_js__WEBPACK_IMPORTED_MODULE_0__.jN)(settings.include), isNamed = (0, _common_glob_js__WEBPACK_IMPORTED_MODULE_0__.jN)(settings.include.filter((glob) => !/[*?[{]|\/$/.test(glob.replace(/^\*\*\//, "")))), skipOf = async (file) => {
				if (isExcluded(file.path)) return {
					reason: "excluded by the contract",
					isGap: !1
				};
				if (settings.include.length > 0 && !isIncluded(file.path)) return {
					reason: "not included by the contract",
					isGap: !1
				};
				if (isExcluded(file.oldPath)) return {
					reason: "moved from an excluded path",
					isGap: !0
				};
				let generated = isNamed(file.path) ? null : await (0, _diff_skip_js__WEBPACK_IMPORTED_MODULE_2__.m)(file, change);
				if (generated) return {
					reason: generated,
					isGap: !1
				};
				let unreadable = (0, _diff_skip_js__WEBPACK_IMPORTED_MODULE_2__.Q)(file), isSource = file.kind === "oversized" || file.kind === "binary" && (0, _common_languages_js__WEBPACK_IMPORTED_MODULE_1__.eX)(file.path) !== null;
				return unreadable ? {
					reason: unreadable,
					isGap: isSource && file.status !== "deleted"
				} : null;
			}, skips = await Promise.all(change.files.map(async (file) => [file.path, await skipOf(file)]));
			return new Map(skips.flatMap(([path, skip]) => skip ? [[path, skip]] : []));
		}
	}),
	85966: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Qr: () => divide,
			Wy: () => essenceOf,
			ap: () => buildUnits,
			qq: () => pack,
			ss: () => changedSize,
			v9: () => holds
		});
		var _common_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29229), _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218), _kb_render_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24830), _kb_select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89246), _anchor_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58432);
		function buildUnits(files, contract, knowledge, model) {
			let select = (0, _kb_select_js__WEBPACK_IMPORTED_MODULE_1__.Mz)(knowledge), judges = [
				contract.review.digest,
				contract.roles.reviewer.digest,
				contract.roles.challenger.digest,
				model
			];
			return files.flatMap((file) => divide(file.hunks, 24e3).map((hunks) => {
				let essence = essenceOf(hunks), { entries } = select(file.path, essence);
				return {
					key: (0, _common_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([
						file.path,
						essence,
						judges,
						entries.map(_kb_render_js__WEBPACK_IMPORTED_MODULE_3__.F)
					]),
					file,
					hunks,
					knowledge: entries
				};
			}));
		}
		function holds({ file, hunks }, place) {
			let isThere = (line) => line[`${place.side}Line`] === place.start_line;
			return file.path === place.path && hunks.some(({ lines }) => lines.some(isThere));
		}
		function essenceOf(hunks) {
			let isChanged = (line) => line !== void 0 && line.kind !== "context";
			return hunks.flatMap(({ lines }) => lines.filter((line, i) => [
				lines[i - 1],
				line,
				lines[i + 1]
			].some(isChanged))).map(({ kind, text }) => `${kind[0]} ${text}`).join("\n");
		}
		function divide(hunks, limit) {
			return pack(hunks.flatMap((hunk) => pack(hunk.lines, lineSize, limit).map((lines) => ({ lines }))), (hunk) => changedSize([hunk]), limit);
		}
		function changedSize(hunks) {
			return (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_4__.XN)(hunks, ({ lines }) => (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_4__.XN)(lines, lineSize));
		}
		function lineSize(line) {
			return line.kind === "context" ? 0 : (0, _anchor_js__WEBPACK_IMPORTED_MODULE_2__.RK)(line.text).length + 1;
		}
		function pack(items, sizeOf, limit) {
			let groups = [], used = 0;
			for (let item of items) {
				let size = sizeOf(item);
				(groups.length === 0 || used > 0 && size > 0 && used + size > limit) && (groups.push([]), used = 0), groups.at(-1)?.push(item), used += size;
			}
			return groups;
		}
	}),
	32754: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { V: () => sections });
		function sections(parts) {
			return Object.entries(parts).flatMap(([heading, text]) => text ? [`## ${heading}
${text}`] : []).join("\n\n");
		}
	}),
	81981: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { l: () => invalidAnswers });
		var _fault_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12974);
		function invalidAnswers(role, { attempts }) {
			return attempts.flatMap(({ model, rejections }) => rejections.map(({ item, faults }) => ({
				type: "invalid",
				role,
				model,
				item,
				checks: faults.map((fault) => ({
					layer: fault.layer,
					fault: (0, _fault_js__WEBPACK_IMPORTED_MODULE_0__.Qx)(fault)
				}))
			})));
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
	73440: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			p: () => enclosingFunction,
			r: () => outline
		});
		var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19565);
		let LAMBDA = /^(?:arrow_function|function_expression|generator_function|lambda(?:_expression)?|func_literal)$/, SCOPES = [
			"arrow_function",
			"func_literal",
			"impl_item"
		], EXPORTED = ["export_specifier"], IDENTIFIER = /identifier$|^(?:name|constant|word|variable_name|operator_name|destructor_name|import)$/, NAME_FIELDS = "name declarator property attribute field method function constructor macro\n  key left type".split(/\s+/), WRAPPER = /^(?:const_element|generic_(?:name|type)|command_name|\w+_declarator|object_creation_expression)$/, QUALIFIED = /^(?:scoped_type_identifier|qualified_name|conditional_access_expression)$/;
		function outline(path, text) {
			return (0, _parse_js__WEBPACK_IMPORTED_MODULE_0__.Z)(path, text, (root, grammar) => {
				let ofType = indexNodes(root, grammar), calls = [], imports = ofType(grammar.imports).flatMap((node) => importsOf(node, sourcesOf(node)));
				for (let node of ofType(grammar.calls)) {
					let name = nameOf(node);
					name && (grammar.loaders?.includes(name.text) ? imports.push(...importsOf(node, loadedBy(node))) : calls.push({
						name: name.text,
						line: firstLine(name)
					}));
				}
				let byLine = (a, b) => a.line - b.line;
				return {
					definitions: definitionsOf(ofType, grammar),
					calls: calls.sort(byLine),
					imports: imports.sort(byLine)
				};
			});
		}
		function enclosingFunction({ definitions }, line) {
			return definitions.findLast((it) => it.kind === "function" && it.startLine <= line && line <= it.endLine) ?? null;
		}
		function indexNodes(root, { functions, types, values, calls, imports }) {
			let wanted = [
				...functions,
				...types,
				...values,
				...calls,
				...imports,
				...SCOPES,
				...EXPORTED
			], found = (0, _parse_js__WEBPACK_IMPORTED_MODULE_0__.x)(root, wanted).map((node) => ({
				node,
				type: node.type
			}));
			return (some) => found.filter(({ type }) => some.includes(type)).map(({ node }) => node);
		}
		function definitionsOf(ofType, grammar) {
			let definitions = [], scopes = [], listed = new Set(ofType(EXPORTED).map((node) => nameOf(node)?.text)), types = [
				...grammar.functions,
				...grammar.types,
				...grammar.values,
				...SCOPES
			];
			for (let node of ofType(types)) {
				for (; (scopes.at(-1)?.end ?? 1e400) <= node.startIndex;) scopes.pop();
				let scope = scopes.at(-1) ?? {
					name: null,
					isLocal: !1
				}, kind = kindOf(node, grammar);
				if (kind === "value" && scope.isLocal) continue;
				let name = nameOf(node)?.text;
				kind && name && definitions.push({
					name,
					kind,
					startLine: firstLine(node.parent?.type === "decorated_definition" ? node.parent : node),
					endLine: node.endPosition.row + (node.endPosition.column === 0 ? 0 : 1),
					exported: !scope.isLocal && (grammar.isExported(node, name) || !scope.name && listed.has(name)),
					parent: receiverOf(node) ?? scope.name
				});
				let isLocal = scope.isLocal || kind === "function" || LAMBDA.test(node.type);
				scopes.push({
					end: node.endIndex,
					name: name ?? scope.name,
					isLocal
				});
			}
			return definitions;
		}
		function kindOf(node, grammar) {
			let { type } = node;
			return grammar.functions.includes(type) ? "function" : grammar.types.includes(type) ? type.endsWith("_specifier") && !field(node, "body") ? null : "type" : grammar.values.includes(type) ? LAMBDA.test(field(node, "value", "right")?.type ?? "") ? "function" : type === "pair" || type === "assignment_expression" ? null : "value" : null;
		}
		function nameOf(node) {
			let current = node;
			for (; current;) {
				let { type } = current;
				if (LAMBDA.test(type)) return current === node ? field(current, "name") : null;
				let inner = QUALIFIED.test(type) ? current.lastNamedChild : field(current, ...NAME_FIELDS);
				if (!inner && IDENTIFIER.test(type)) return current;
				current = inner ?? (WRAPPER.test(type) ? current.firstNamedChild : null);
			}
			return null;
		}
		function receiverOf(node) {
			return (field(node, "receiver")?.descendantsOfType("type_identifier")[0] ?? nameOf(node)?.parent?.childForFieldName("scope"))?.text;
		}
		function sourcesOf(node) {
			let source = field(node, "source", "path", "module_name", "argument");
			if (source) return [source];
			if (node.type === "import_statement") return node.childrenForFieldName("name").map((it) => field(it, "name") ?? it);
			if (node.type === "export_statement") return [];
			let names = node.namedChildren.filter((child) => /identifier|name/.test(child.type));
			return node.type === "using_directive" ? names.slice(-1) : names.slice(0, 1);
		}
		function loadedBy(call) {
			let argument = field(call, "argument") ?? field(call, "arguments")?.firstNamedChild;
			return argument && /string|word|concatenation/.test(argument.type) ? [argument] : [];
		}
		function importsOf(node, sources) {
			return sources.map(({ text }) => ({
				source: text.replace(/^["'`<]|["'`>]$/g, ""),
				line: firstLine(node)
			}));
		}
		function field(node, ...names) {
			for (let name of names) {
				let child = node.childForFieldName(name);
				if (child) return child;
			}
			return null;
		}
		function firstLine(node) {
			return node.startPosition.row + 1;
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
	6125: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Cn: () => isComment,
			Dx: () => linesOf,
			Hn: () => wordsIn,
			Ng: () => mayDefine,
			oD: () => openSource
		});
		var _common_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29229), _common_memo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53524), _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85637), _git_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91651), _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73440);
		let COMMENT = /^\s*(?:\/\/|\/?\*|#(?!\s*define))/, ONLY_USES = /[=."'`]|\b(?:return|new|await|throw|yield|if|import|from|use|using)\b|\([^)]*$/, sourcesIn = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_2__.Pu)((_) => new Map());
		function openSource(tree, path) {
			return (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_2__.kY)(sourcesIn(tree), path, () => parse(tree, path));
		}
		async function parse(tree, path) {
			let text = await (0, _git_tree_js__WEBPACK_IMPORTED_MODULE_0__.y)(tree, path);
			return text === null ? null : {
				path,
				lines: (0, _common_text_js__WEBPACK_IMPORTED_MODULE_3__.uz)(text),
				definitions: [],
				calls: [],
				imports: [],
				...await (0, _outline_js__WEBPACK_IMPORTED_MODULE_1__.r)(path, text)
			};
		}
		function wordsIn(text) {
			return text.match(/[A-Za-z_]\w*/g) ?? [];
		}
		function isComment(line) {
			return COMMENT.test(line);
		}
		function mayDefine(line, name) {
			let at = [...line.matchAll(/\w+/g)].find(([word]) => word === name)?.index;
			if (at === void 0 || isComment(line)) return !1;
			let before = line.slice(0, at).replace(/\b(?:module\.)?exports\.$|\b(?:self|prototype)\.$/, ""), isBareCall = /^\s+$/.test(before) && /^\(.*\);?\s*$/.test(line.slice(at + name.length));
			return !ONLY_USES.test(before) && !isBareCall;
		}
		function linesOf({ lines }, { startLine, endLine }, most) {
			let first = startLine;
			for (; startLine - first < 4 && isComment(lines[first - 2] ?? "");) first--;
			return (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_4__.y1)(first, Math.min(endLine, startLine + most - 1));
		}
	})
};
