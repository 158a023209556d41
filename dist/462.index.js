export const id = 462;
export const ids = [462];
export const modules = {

/***/ 43462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeSteps: () => (/* binding */ writeSteps)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693);
/* harmony import */ var _git_folder_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94000);
/* harmony import */ var _refactor_stack_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48371);





/** Writes the kept steps into the working files: all of them, or none when one has changed since it was read. */
async function writeSteps(root, { outcome, ledger }) {
    const original = ledger.tree(outcome.start);
    const writes = new Map();
    const changed = [];
    for (const [path, { content }] of (0,_refactor_stack_js__WEBPACK_IMPORTED_MODULE_4__/* .filesAfter */ .W)(outcome.kept)) {
        const [before, onDisk] = [await original.read(path), await (0,_git_folder_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .readFileBelow */ .Ir)(root, path)];
        // Git may have checked the file out with CRLF.
        const versions = [before, content].flatMap((bytes) => bytes ?? []);
        const convert = [asStored, withCrlf].find((as) => versions.some((bytes) => onDisk?.equals(as(bytes))));
        if (convert)
            writes.set(path, convert(content));
        else
            changed.push(path);
    }
    if (changed.length > 0) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Nothing was written, because these files are no longer as they were refactored: ${changed.join(", ")}. ` +
            "Commit your edits and run again, or merge the patch in by hand.");
    }
    for (const [path, content] of writes)
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), content);
    return [...writes.keys()];
}
function asStored(bytes) {
    return bytes;
}
function withCrlf(bytes) {
    return Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, "\r\n"), "latin1");
}


/***/ }),

/***/ 62498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ withLf),
/* harmony export */   ct: () => (/* binding */ applyEdits)
/* harmony export */ });
/* unused harmony export replaceOnce */
/* harmony import */ var _common_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18811);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91651);
/* harmony import */ var _guardrails_gate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3113);
/* harmony import */ var _roles_fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12974);
/* harmony import */ var _symbols_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73842);





/** Works out a step's edits in memory, or says why they are refused. */
async function applyEdits(edits, tree, barrier, gate) {
    const texts = new Map();
    const faults = [];
    const apply = async ({ path, find, replace }) => {
        const barred = barrier(path);
        if (barred)
            return `${path} ${barred}`;
        for (const text of [find, replace]) {
            if ((0,_guardrails_gate_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPlaceholder */ .Kc)(text) || (await gate.redact(text)) !== text)
                return "it holds a secret or a redaction placeholder";
        }
        const file = texts.get(path) ?? losslessText(await tree.read(path));
        if (!file)
            return `${path} is not text that can be written back as it was`;
        const result = replaceOnce(file.text, find, replace);
        if (typeof result !== "string")
            return `its find must occur exactly once in ${path}, and occurs ${result.found}`;
        if (result.includes("\0") || !(0,_common_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .w)({ ...file, text: result }))
            return `${path} is ${file.encoding} text, which cannot hold the replacement`;
        texts.set(path, { ...file, text: result });
        return null;
    };
    for (const [index, edit] of edits.entries()) {
        const refusal = await apply(edit);
        if (refusal)
            faults.push((0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .meaningFault */ .CU)(refusal, "edits", index));
    }
    const files = new Map();
    if (faults.length > 0)
        return { files, faults };
    for (const [path, file] of texts) {
        const [before, content, [entry]] = [await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .y)(tree, path), (0,_common_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .w)(file), await tree.list(path)];
        if (before === null || before === file.text || !content || !entry)
            continue;
        files.set(path, { content, kind: entry.kind });
        for (const symbol of await (0,_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .lostSymbols */ .wB)(path, before, file.text)) {
            // A changed file that may not be edited cannot follow a rename either.
            if (await (0,_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .isUsedIn */ .Fn)(tree, (user) => barrier(user) !== null, symbol, path)) {
                faults.push((0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .meaningFault */ .CU)(`the step removes or renames ${symbol.name}, which is used outside the diff`, "edits"));
            }
        }
    }
    return { files, faults };
}
function losslessText(bytes) {
    const decoded = bytes && (0,_common_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes);
    return decoded && (0,_common_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .w)(decoded)?.equals(bytes) ? decoded : null;
}
/** Matches whatever the line endings are. Lines that stay keep their own, and new ones take those of their place. */
function replaceOnce(text, find, replace) {
    const [plain, needle, replacement] = [withLf(text), withLf(find), withLf(replace)];
    const at = plain.indexOf(needle);
    if (at < 0)
        return { found: "nowhere" };
    if (plain.indexOf(needle, at + 1) >= 0)
        return { found: "more often" };
    const shorter = Math.min(needle.length, replacement.length);
    let [lead, trail] = [0, 0];
    while (lead < shorter && needle[lead] === replacement[lead])
        lead++;
    while (lead + trail < shorter && needle.at(-1 - trail) === replacement.at(-1 - trail))
        trail++;
    const [start, end] = [offsetIn(text, at + lead), offsetIn(text, at + needle.length - trail)];
    const ending = (/\r?\n/.exec(text.slice(start)) ?? /\r?\n/.exec(text))?.[0] ?? "\n";
    const inserted = replacement.slice(lead, replacement.length - trail).replaceAll("\n", ending);
    return text.slice(0, start) + inserted + text.slice(end);
}
function withLf(text) {
    return text.replaceAll("\r\n", "\n");
}
/** Where an offset into `withLf(text)` falls in the text. */
function offsetIn(text, plainOffset) {
    let offset = 0;
    for (let passed = 0; passed < plainOffset; passed++)
        offset += text.startsWith("\r\n", offset) ? 2 : 1;
    return offset;
}


/***/ }),

/***/ 48371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Stack),
/* harmony export */   W: () => (/* binding */ filesAfter)
/* harmony export */ });
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62498);

/** The kept steps, one on another. A step that fails never gets here, so there is nothing to undo. */
class Stack {
    kept = [];
    /** The code after the last kept step, and its tree's id. */
    top;
    #context;
    constructor(context) {
        this.#context = context;
        this.top = { id: context.start, tree: context.original };
    }
    /** The files that the edits would change. Null when they are refused. */
    async preview(edits) {
        const { barrier, bench } = this.#context;
        const { files, faults } = await (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .applyEdits */ .ct)(edits, this.top.tree, barrier, bench.gate);
        return faults.length === 0 ? files : null;
    }
    async keep(step, files) {
        const { ledger } = this.#context.workspace;
        const id = await ledger.write(this.top.id, files);
        this.kept.push({ ...step, files, tree: id });
        this.top = { id, tree: ledger.tree(id) };
    }
}
/** Every file that the steps edit, as the last of them leaves it. */
function filesAfter(steps) {
    return new Map(steps.flatMap(({ files }) => [...files]));
}


/***/ }),

/***/ 73842:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fn: () => (/* binding */ isUsedIn),
/* harmony export */   ZR: () => (/* binding */ symbolsOf),
/* harmony export */   wB: () => (/* binding */ lostSymbols)
/* harmony export */ });
/* harmony import */ var _common_languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93315);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91651);
/* harmony import */ var _syntax_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73440);
/* harmony import */ var _syntax_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19565);




const SCRIPT = /\.[cm]?[jt]sx?$/;
/** Past this many, a name is used elsewhere whatever the rest are. */
const MAX_MATCHES = 5000;
/** What a file defines or passes on to others. */
async function symbolsOf(path, text) {
    const definitions = (await (0,_syntax_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .outline */ .r)(path, text))?.definitions ?? [];
    const isModule = SCRIPT.test(path) && /^(?:import|export)\s/m.test(text);
    const isLocal = (inner) => definitions.some((outer) => outer.kind === "function" &&
        outer.name === inner.parent &&
        outer.startLine <= inner.startLine &&
        inner.endLine <= outer.endLine);
    const symbols = definitions.map((definition) => {
        const { name, kind, parent, exported, startLine: line } = definition;
        // A script's inner function may be a method of the object that the outer one returns.
        const isPrivate = !exported && (SCRIPT.test(path) ? isModule && parent === null : isLocal(definition));
        return { name, kind, parent, exported, line, isPrivate };
    });
    const listed = SCRIPT.test(path) ? await (0,_syntax_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .readTree */ .Z)(path, text, listedExports) : null;
    for (const symbol of listed ?? []) {
        const defined = symbols.find(({ name, parent }) => name === symbol.name && parent === null);
        if (defined)
            Object.assign(defined, { exported: true, isPrivate: false });
        else
            symbols.push(symbol);
    }
    return symbols;
}
/** `export { a as b }`, `exports.b = …` and `module.exports = { b }`. */
function listedExports(root) {
    const names = (0,_syntax_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .nodesOfType */ .x)(root, ["export_specifier", "assignment_expression"]).flatMap((node) => {
        if (node.type === "export_specifier")
            return [node.lastNamedChild];
        const [left, right] = [node.childForFieldName("left"), node.childForFieldName("right")];
        if (/^(?:module\.)?exports\.[\w$]+$/.test(left?.text ?? ""))
            return [left?.lastNamedChild];
        if (left?.text !== "module.exports" || right?.type !== "object")
            return [];
        return right.namedChildren.map((member) => member.childForFieldName("key") ?? member.childForFieldName("name") ?? member);
    });
    return names
        .flatMap((node) => (node && /^[\w$]+$/.test(node.text) ? [node] : []))
        .map(({ text: name, startPosition: { row } }) => ({
        name,
        kind: "export",
        parent: null,
        exported: true,
        line: row + 1,
        isPrivate: false,
    }));
}
/** The symbols that other files could use before an edit, and cannot after it. */
async function lostSymbols(path, before, after) {
    const [had, has] = await Promise.all([symbolsOf(path, before), symbolsOf(path, after)]);
    const remains = (old) => has.some(({ name, parent, exported }) => name === old.name && parent === old.parent && (exported || !old.exported));
    return had.filter((symbol) => !symbol.isPrivate && !remains(symbol));
}
/** Goes by the name alone, so it errs towards yes. */
async function isUsedIn(tree, isCandidate, { name, exported }, definedIn) {
    const matches = await tree.search([name], { word: true, limit: MAX_MATCHES });
    for (const path of new Set(matches.map((match) => match.path).filter(isCandidate))) {
        if (exported)
            return true;
        if ((0,_common_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) === null)
            continue;
        const own = await symbolsOf(path, (await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .y)(tree, path)) ?? "");
        // A file with a top-level helper of the same name means its own.
        const hasOwn = own.some((symbol) => symbol.name === name && symbol.parent === null && symbol.kind === "function");
        if (!hasOwn || (0,_common_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) !== (0,_common_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(definedIn))
            return true;
    }
    return matches.length === MAX_MATCHES;
}


/***/ })

};
