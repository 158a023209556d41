export const id = 273;
export const ids = [273];
export const modules = {

/***/ 50273:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkConfig: () => (/* binding */ checkConfig),
  q: () => (/* binding */ warnAtSetting)
});

// EXTERNAL MODULE: ./build/common/config-file.js
var config_file = __webpack_require__(50787);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/git/memory-tree.js
var memory_tree = __webpack_require__(97693);
// EXTERNAL MODULE: ./build/git/tree.js
var git_tree = __webpack_require__(91651);
// EXTERNAL MODULE: ./build/kb/patterns.js
var patterns = __webpack_require__(40553);
// EXTERNAL MODULE: ./build/kb/select.js + 1 modules
var kb_select = __webpack_require__(27297);
;// CONCATENATED MODULE: ./build/kb/lint.js


const NEGATION = /\b(?:never|not|no|avoid|don't)\b/;
const FILLER = /\b(?:always|do|use|using|prefer|must|should|a|an|the)\b/g;
/** What is wrong with well-formed entries. `inherited` are those that they lie over, and `paths` the repository's. */
async function lintEntries(entries, inherited, paths) {
    const scopes = new Map();
    const filesOf = (entry) => {
        const key = JSON.stringify([entry.paths, entry.languages]);
        const files = scopes.get(key) ?? paths.filter((path) => (0,kb_select/* applies */.Br)(entry, path));
        scopes.set(key, files);
        return files;
    };
    const flaws = [];
    const alike = new Map();
    const remember = (entry) => {
        for (const trait of traitsOf(entry))
            alike.set(trait, [...(alike.get(trait) ?? []), entry]);
    };
    inherited.forEach(remember);
    for (const entry of entries) {
        const report = (severity, message) => {
            flaws.push({ file: entry.source.file, line: entry.source.line, severity, message: `${entry.id}: ${message}` });
        };
        for (const failure of await exampleFailures(entry))
            report("error", failure);
        if (entry.kind === "pattern" && !entry.examples?.match.length) {
            report("warning", 'Nothing shows that the pattern can match. Add a line under "examples: match".');
        }
        if (entry.paths.length > 0 && filesOf({ ...entry, languages: [] }).length === 0) {
            report("warning", `It is dead: it applies to no file in ${entry.paths.join(", ")}. Mend or retire it.`);
        }
        for (const other of new Set(traitsOf(entry).flatMap((trait) => alike.get(trait) ?? []))) {
            const clash = clashOf(entry, other, filesOf);
            if (!clash)
                continue;
            report("warning", clash);
            break;
        }
        remember(entry);
    }
    return flaws;
}
/** Only a pattern can be run. Any entry's examples can be at odds with each other. */
async function exampleFailures(entry) {
    if (entry.kind === "pattern")
        return (0,patterns/* checkExamples */.G)(entry);
    const skipped = new Set(entry.examples?.skip.map(plain));
    const both = entry.examples?.match.filter((example) => skipped.has(plain(example))) ?? [];
    return both.map((example) => `${JSON.stringify(example)} is an example of both match and skip. Remove one.`);
}
/** Entries that share none of these are never compared, which keeps a large KB quick. */
function traitsOf({ title, pattern, examples }) {
    return [
        `topic ${topicOf(title)}`,
        ...(pattern ? [`pattern ${pattern}`] : []),
        ...(examples?.match ?? []).map((example) => `example ${plain(example)}`),
    ];
}
function clashOf(entry, other, filesOf) {
    if (!filesOf(entry).some((path) => (0,kb_select/* applies */.Br)(other, path)))
        return null;
    const { layer, file, line } = other.source;
    const named = layer === "built-in" ? `the built-in ${other.id}` : `${other.id} at ${file}:${line}`;
    if ((entry.kind === "exception") !== (other.kind === "exception")) {
        // An exception is meant to carve a part out of a rule, and is at fault only when it leaves nothing.
        const [exception, rule] = entry.kind === "exception" ? [entry, other] : [other, entry];
        const cancels = rule.source.layer === "local" && filesOf(rule).every((path) => (0,kb_select/* applies */.Br)(exception, path));
        return cancels ? `It contradicts ${named}: one flags what the other allows, in the same files. Narrow one.` : null;
    }
    const isSameTopic = topicOf(entry.title) === topicOf(other.title);
    if (isSameTopic && NEGATION.test(plain(entry.title)) !== NEGATION.test(plain(other.title))) {
        return `It contradicts ${named}: their titles say opposite things of the same files. Remove or narrow one.`;
    }
    const isSamePattern = entry.pattern !== undefined && entry.pattern === other.pattern && entry.unless === other.unless;
    return isSameTopic || isSamePattern ? `It duplicates ${named}. Merge the two.` : null;
}
/** A title without its yes or no, so that "Use X" and "Never use X" are one topic. */
function topicOf(title) {
    const words = plain(title).replace(new RegExp(NEGATION, "g"), "").replace(FILLER, "");
    return plain(words.replace(/[`"]|[.!]$/g, "")) || plain(title);
}
function plain(text) {
    return text.toLowerCase().replace(/\s+/g, " ").trim();
}

// EXTERNAL MODULE: ./build/kb/load.js
var load = __webpack_require__(62218);
// EXTERNAL MODULE: ./build/kb/parse.js
var parse = __webpack_require__(47139);
// EXTERNAL MODULE: ./build/contract/load.js + 9 modules
var contract_load = __webpack_require__(77614);
;// CONCATENATED MODULE: ./build/contract/check.js








/** Checks the contracts and the KB of a tree, with no model and no network. */
async function checkConfig(tree, configDir) {
    const problems = [];
    const note = (error) => {
        if (!(error instanceof errors/* ConfigError */.xL))
            throw error;
        problems.push(...error.problems);
        return null;
    };
    const contract = await (0,contract_load/* loadContract */.l)(tree, configDir).catch(note);
    await (0,load/* loadKnowledge */.tR)(tree, configDir).catch(note);
    const paths = (await tree.list()).map(({ path }) => path);
    const below = (folder) => paths.filter((path) => path.startsWith((0,config_file/* configPath */.eQ)(configDir, folder)));
    const written = await soundEntries(tree, below("kb/"));
    const builtIn = await (0,load/* loadKnowledge */.tR)((0,memory_tree/* memoryTree */.K)({}), configDir);
    const replaced = new Set(written.map(idOf));
    const inherited = builtIn.filter((entry) => !replaced.has(idOf(entry)));
    const inForce = written.filter(({ enabled }) => enabled);
    const flaws = [
        ...problems.map((problem) => ({ ...problem, severity: "error" })),
        ...(await lintEntries(inForce, inherited, paths)),
        ...(contract?.review.settings.knowledge.length === 0 ? idleSwitches(written, builtIn) : []),
    ];
    const due = contract?.review.settings.review_by;
    if (due && due < new Date().toISOString().slice(0, 10)) {
        const message = `The contract was due for a review on ${due}. Look it over, and set a new date.`;
        flaws.push(await warnAtSetting(tree, configDir, "review_by", message));
    }
    return {
        flaws: flaws.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line),
        contract,
        contractFiles: below("contracts/").filter((path) => path.endsWith(".md")).length,
        entries: written.length,
    };
}
/** A warning on the line of review.md that holds a setting. */
async function warnAtSetting(tree, configDir, key, message) {
    const file = (0,config_file/* configPath */.eQ)(configDir, "contracts/review.md");
    const lines = ((await (0,git_tree/* readText */.y)(tree, file)) ?? "").split("\n");
    const index = lines.findIndex((line) => line.trimStart().startsWith(key));
    return { file, line: Math.max(index, 0) + 1, severity: "warning", message };
}
/** One malformed entry must not hide what is wrong with the others. */
async function soundEntries(tree, paths) {
    const files = paths.filter((path) => /\.ya?ml$/i.test(path)).sort();
    const read = files.map(async (path) => (0,parse/* readEntries */.$)(path, await tree.read(path), "local", []));
    const ids = new Set();
    return (await Promise.all(read)).flat().filter((entry) => !ids.has(idOf(entry)) && ids.add(idOf(entry)));
}
/** `enabled: false` with a misspelled id leaves the rule on. */
function idleSwitches(written, builtIn) {
    const known = new Set(builtIn.map(idOf));
    return written
        .filter((entry) => !entry.enabled && !known.has(idOf(entry)))
        .map(({ id, source: { file, line } }) => ({
        file,
        line,
        severity: "warning",
        message: `${id}: It is dead: it is turned off, and no built-in entry has its id. Mend or remove it.`,
    }));
}
function idOf({ id }) {
    return id.toLowerCase();
}


/***/ })

};
