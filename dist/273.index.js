export const id = 273;
export const ids = [273];
export const modules = { 50273: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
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
}) };
