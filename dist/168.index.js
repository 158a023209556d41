export const id = 168;
export const ids = [168];
export const modules = {

/***/ 65252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ withCommits),
/* harmony export */   T: () => (/* binding */ withPullSource)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _diff_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8900);
/* harmony import */ var _git_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63362);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49922);





/** Fetches commits at depth 1 into a bare repository that lasts as long as `work`. Nothing is checked out. */
async function withCommits({ tempDir, env, options }, github, commits, work) {
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tempDir, "precedent-git-"));
    const repository = await (0,_git_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .createBareRepository */ .Ne)(folder, env);
    try {
        await repository.fetch({ url: github.cloneUrl, token: options["github-token"], commits: [...new Set(commits)] });
        return await work(repository);
    }
    finally {
        repository.close();
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, { recursive: true, force: true, maxRetries: 3 });
    }
}
async function withPullSource(host, github, pull, work) {
    const from = await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_4__/* .getMergeBase */ .sT)(github, pull);
    return withCommits(host, github, [from, pull.base.sha, pull.head.sha], async (repository) => {
        const change = await (0,_diff_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readRange */ .qX)(repository, { from, to: pull.head.sha });
        const described = { ...change, title: pull.title, description: pull.body };
        return work({ repository, change: described, rules: repository.tree(pull.base.sha) });
    });
}


/***/ }),

/***/ 59971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ isBundled),
/* harmony export */   Q: () => (/* binding */ assetPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);



const here = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url));
/** The build puts the contract, the KB and the grammars beside the bundle; the source finds them at the root. */
const isBundled = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, "assets"));
function assetPath(...segments) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, isBundled ? "assets" : "../..", ...segments);
}


/***/ }),

/***/ 10852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ globsSchema),
/* harmony export */   j0: () => (/* binding */ folderGlob),
/* harmony export */   jN: () => (/* binding */ matcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14006);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);


const MAX_LENGTH = 1000;
/** A glob's matching time is a power of its wildcards. */
const MAX_WILDCARDS = 8;
const MAX_WILDCARDS_IN_NAME = 4;
const EXTGLOB = /[?*+@!]\(/;
/**
 * Matches paths as `.gitignore` does: a glob with no inner slash holds at any depth, a folder covers all below it,
 * and a later `!glob` takes paths back out. An empty list matches nothing.
 */
function matcher(globs) {
    const rules = globs.map((glob) => ({ negated: isNegated(glob), test: compile(glob.slice(isNegated(glob) ? 1 : 0)) }));
    return (path) => rules.findLast(({ test }) => test(path))?.negated === false;
}
/** A glob for everything below one folder, whatever characters its name holds. */
function folderGlob(folder) {
    return `${folder.replace(/[\\*?[\]{}()!|]/g, "\\$&")}/**`;
}
/** A list of globs that a person wrote. */
const globsSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
    .trim()
    .min(1)
    .superRefine((glob, context) => {
    const fault = faultOf(glob);
    if (fault)
        context.addIssue(fault);
}))
    .refine((globs) => !isNegated(globs[0] ?? ""), {
    message: 'A "!" glob takes paths out of the globs before it, and there are none. Put "**" first.',
    path: [0],
})
    .default([]);
function isNegated(glob) {
    return /^!(?!\()/.test(glob);
}
/** Compiling is the costly part, so it waits for a path that holds the glob's longest plain piece. */
function compile(glob) {
    const body = glob
        .normalize()
        .replace(/^\.?\//, "")
        .replace(/\/$/, "");
    if (body === "" || body === ".")
        return () => true;
    const pieces = body.replace(/[[{(\\].*/s, "").match(/[\w.-]+(?:\/[\w.-]+)*/g) ?? [];
    const piece = pieces.reduce((longest, next) => (next.length > longest.length ? next : longest), "");
    let expression;
    return (path) => {
        if (!path.includes(piece))
            return false;
        expression ??= toExpression(glob.slice(0, -1).includes("/") ? body : `**/${body}`);
        const name = path.normalize();
        return (!glob.endsWith("/") && expression.test(name)) || matchesFolder(expression, name);
    };
}
function toExpression(glob) {
    // picomatch would read a folder such as app/(auth) as a regular expression's group.
    const escaped = EXTGLOB.test(glob) ? glob : glob.replace(/(?<!\\)[()|]/g, "\\$&");
    // It would also let a/** match a itself.
    return picomatch__WEBPACK_IMPORTED_MODULE_1__.makeRe(escaped.replace(/\/\*\*$/, "/**/*"), {
        dot: true,
        posix: true,
        nonegate: true,
        windows: false,
        flags: "s",
    });
}
function matchesFolder(expression, path) {
    for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1)) {
        if (expression.test(path.slice(0, end)))
            return true;
    }
    return false;
}
function faultOf(glob) {
    if (glob.length > MAX_LENGTH)
        return `The glob is over ${MAX_LENGTH} characters. Split it into several.`;
    if (/\\(\w|\*\*|$)/.test(glob))
        return `"${glob}" has a backslash. Separate folders with "/".`;
    if (/^[“”‘’„]/.test(glob))
        return `${glob} is in curly quotes. Use straight ones.`;
    if (/(^|\/)\.\.(\/|$)/.test(glob))
        return `"${glob}" has "..". Write it from the repository's root.`;
    if (glob === "!")
        return 'Write a glob after the "!".';
    let rest = glob.replace(/\\./g, "_").replace(/\[[^\]/]+\]/g, "_");
    const wildcards = (text) => text.match(/\*+/g)?.length ?? 0;
    if (wildcards(rest) > MAX_WILDCARDS || rest.split(/[/,]/).some((name) => wildcards(name) > MAX_WILDCARDS_IN_NAME)) {
        return `"${glob}" has too many wildcards. Use at most ${MAX_WILDCARDS}, and ${MAX_WILDCARDS_IN_NAME} in one name.`;
    }
    const innermost = /\{[^{}]*\}|\([^()]*\)/;
    while (innermost.test(rest))
        rest = rest.replace(innermost, "_");
    const stray = /[[\]{}()]/.exec(rest)?.[0];
    if (stray)
        return `"${glob}" has an unbalanced "${stray}". Pair it, or put a backslash before it.`;
    if (/,\s|[*/],|,\*/.test(rest))
        return `"${glob}" looks like several globs. Write a list: ["a/**", "b/**"].`;
    return undefined;
}


/***/ }),

/***/ 22440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ sectionsOf)
/* harmony export */ });
/**
 * Cuts a document at each heading outside code fences and comments.
 * It goes by lines, because a full Markdown parser takes many seconds over a long file of lists.
 */
function sectionsOf(markdown) {
    let section = { heading: "", depth: 0, line: 1, lines: [] };
    const sections = [section];
    let fence;
    let inComment = false;
    for (const [index, line] of markdown.split("\n").entries()) {
        const marks = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
        if (fence) {
            if (marks?.startsWith(fence) && marks === line.trim())
                fence = undefined;
            section.lines.push(line);
        }
        else if (inComment || line.trimStart().startsWith("<!--")) {
            inComment = !line.includes("-->");
            section.lines.push(inComment ? "" : line.slice(line.indexOf("-->") + "-->".length));
        }
        else {
            fence = marks;
            const heading = hashHeading(line) ?? takeUnderlined(line, section.lines);
            if (heading) {
                section = { ...heading, line: index + 2, lines: [] };
                sections.push(section);
            }
            else {
                section.lines.push(line);
            }
        }
    }
    return sections;
}
function hashHeading(line) {
    const [, hashes, text = ""] = /^ {0,3}(#{1,6})[ \t](.*)/.exec(line) ?? [];
    return hashes ? { heading: text.replace(/ #+$/, "").trim(), depth: hashes.length } : undefined;
}
/** Takes the heading that this line underlines off the end of the lines above. */
function takeUnderlined(line, above) {
    if (!/^(={2,}|-{2,})$/.test(line) || above.at(-2) || !/^(?![-*+>] |\d+\. )\S/.test(above.at(-1) ?? ""))
        return undefined;
    return { heading: above.pop() ?? "", depth: line.startsWith("=") ? 1 : 2 };
}


/***/ }),

/***/ 36335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ isRecord)
/* harmony export */ });
function isRecord(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}


/***/ }),

/***/ 71138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ suggest),
/* harmony export */   k: () => (/* binding */ closest)
/* harmony export */ });
/** The choice that a mistyped word most likely meant, if any is close. */
function closest(word, choices) {
    const typed = word.toLowerCase().slice(0, 100);
    const [best] = choices
        .map((choice) => ({ choice, distance: editDistance(typed, choice.toLowerCase()) }))
        .filter(({ choice, distance }) => distance <= Math.ceil(choice.length / 4) || isStem(typed, choice))
        .sort((a, b) => a.distance - b.distance);
    return best?.choice;
}
/** The remedy for an unknown word: the closest choice, or else all of them. */
function suggest(word, choices) {
    const choice = closest(word, choices);
    return choice === undefined ? `Use one of: ${choices.join(", ")}.` : `Did you mean "${choice}"?`;
}
function isStem(typed, choice) {
    return typed.length >= 3 && (choice.startsWith(typed) || choice.endsWith(`.${typed}`));
}
function editDistance(a, b) {
    let row = Array.from({ length: b.length + 1 }, (_, index) => index);
    for (let i = 0; i < a.length; i++) {
        const next = [i + 1];
        for (let j = 0; j < b.length; j++) {
            next.push(Math.min((next[j] ?? 0) + 1, (row[j + 1] ?? 0) + 1, (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1)));
        }
        row = next;
    }
    return row[b.length] ?? 0;
}


/***/ }),

/***/ 22494:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BV: () => (/* binding */ SIDES),
/* harmony export */   R6: () => (/* binding */ CATEGORIES),
/* harmony export */   bk: () => (/* binding */ VERDICTS),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/** From most to least severe. */
const SEVERITIES = ["error", "warning", "suggestion"];
const CATEGORIES = ["correctness", "security", "performance", "maintainability", "contract"];
const SIDES = ["new", "old"];
const VERDICTS = ["APPROVE", "REQUEST_CHANGES", "NEEDS_HUMAN"];
function isAtLeast(severity, threshold) {
    return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}


/***/ }),

/***/ 52265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ explainIssue),
/* harmony export */   U: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50787);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36335);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71138);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85637);





const NOUNS = {
    string: 'text. Put it in quotes if it holds ": " or starts with a bracket',
    number: "a number",
    int: "a whole number",
    boolean: "true or false",
    array: "a list",
    object: '"key: value" lines',
    record: '"key: value" lines',
};
/** Reads YAML's texts as what the schema wants there. What does not fit is left for the schema to refuse. */
function interpret(value, outer) {
    const schema = unwrap(outer);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodArray */ .naA) {
        const items = Array.isArray(value) ? value : [value];
        const end = items.findLastIndex((item) => item !== null) + 1;
        return items.slice(0, end).map((item) => interpret(item, schema.element));
    }
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodObject */ .bvH && (0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u)(value)) {
        const fields = Object.entries(value).flatMap(([key, field]) => {
            if (!Object.hasOwn(schema.shape, key))
                return [[key, field]];
            return field === null ? [] : [[key, interpret(field, schema.shape[key])]];
        });
        return Object.fromEntries(fields);
    }
    if (typeof value !== "string")
        return value;
    const word = value.trim().toLowerCase();
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodNumber */ .rSt)
        return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(word) ? Number(word) : value;
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodBoolean */ .WFD)
        return zod__WEBPACK_IMPORTED_MODULE_1__/* .stringbool */ .uEf().safeParse(word).data ?? value;
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodEnum */ .Vb4 || schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodLiteral */ .DN5) {
        const choices = schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodEnum */ .Vb4 ? schema.options : [...schema.values];
        return choices.find((choice) => String(choice).toLowerCase() === word || choice === Number(word || "-")) ?? value;
    }
    return value;
}
/** Says where an issue lies and how to mend it. `name` is what to call the value that the schema was given. */
function explainIssue(issue, schema, name) {
    if (issue.code === "unrecognized_keys") {
        const known = keysAt(schema, issue.path);
        return issue.keys
            .slice(0, _config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_PROBLEMS */ .aZ)
            .map((key) => [[...issue.path, key], `Unknown key ${quote(key)}. ${(0,_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .Z)(key, known)}`]);
    }
    const key = issue.path.findLast((step) => typeof step === "string") ?? name;
    return [[issue.path, explainValue(issue, key)]];
}
function explainValue(issue, key) {
    const { input } = issue;
    const choices = issue.code === "invalid_value" ? issue.values.map(String) : [];
    if (input === undefined && issue.code !== "custom") {
        return `"${key}" is missing. Add "${key}: ${choices.join(" | ") || "…"}".`;
    }
    switch (issue.code) {
        case "invalid_type":
            return `"${key}" cannot be ${quote(input)}. Write ${NOUNS[issue.expected] ?? issue.expected}.`;
        case "invalid_value":
            if (key === "version")
                return `Version ${quote(input)} is not supported. Write "version: ${choices[0]}".`;
            if (typeof input === "string" && input.includes(","))
                return `Write several values as a list: [${input}].`;
            return `"${key}" cannot be ${quote(input)}. ${(0,_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .Z)(typeof input === "string" ? input : "", choices)}`;
        case "too_small":
            if (issue.origin === "string" || issue.origin === "array")
                return `"${key}" is empty. Give it a value.`;
            return `"${key}" is too small. Write ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}.`;
        case "too_big":
            if (issue.origin === "string")
                return `"${key}" is too long. Shorten it to ${issue.maximum} characters.`;
            return `"${key}" is too large. Write at most ${issue.maximum}.`;
        case "invalid_format": {
            const remedy = issue.format === "date" ? "Write a real date as YYYY-MM-DD" : issue.message;
            return `"${key}" cannot be ${quote(input)}. ${remedy}.`;
        }
        default:
            return issue.message;
    }
}
function quote(value) {
    if (value === null)
        return "empty";
    if (typeof value === "object")
        return Array.isArray(value) ? "a list" : "a mapping";
    return JSON.stringify((0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(String(value), 60));
}
function unwrap(schema) {
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodPipe */ .utH)
        return unwrap(schema.in);
    return schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodOptional */ .IiU || schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodDefault */ .XiL ? unwrap(schema.unwrap()) : schema;
}
function keysAt(outer, [step, ...rest]) {
    const schema = unwrap(outer);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodArray */ .naA)
        return keysAt(schema.element, rest);
    if (!(schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodObject */ .bvH))
        return [];
    return step === undefined ? Object.keys(schema.shape) : keysAt(schema.shape[String(step)], rest);
}


/***/ }),

/***/ 6199:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/common/config-file.js
var config_file = __webpack_require__(50787);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/common/record.js
var record = __webpack_require__(36335);
// EXTERNAL MODULE: ./build/common/yaml-schema.js
var yaml_schema = __webpack_require__(52265);
;// CONCATENATED MODULE: ./build/common/yaml-syntax.js

const MAX_DEPTH = 32;
const MAX_TOKENS = 750_000;
const MAX_ALIASES = 1000;
/** Parses YAML with every scalar left as text, so that only a schema decides what `no` or `1.10` means. */
function parseSyntax(text) {
    const asWritten = parse(text);
    if (asWritten.documents.length > 0 || !/^( *-)?\t/m.test(text))
        return asWritten;
    // YAML forbids tabs as indentation. One most likely stands for more than any indentation that was left as spaces.
    const widths = /^ {4,7}\S/m.test(text) ? [8, 4, 2] : /^\t* {2,3}\S/m.test(text) ? [4, 2] : [2];
    let likeliest;
    for (const width of widths) {
        const spaced = parse(text.replace(/^\t+/gm, (tabs) => " ".repeat(tabs.length * width)).replace(/^( *-)\t/gm, "$1 "));
        if (spaced.documents.length > 0)
            return spaced;
        likeliest ??= spaced;
    }
    return likeliest ?? asWritten;
}
function parse(text) {
    const lines = new dist/* LineCounter */.HN();
    const lineAt = (offset) => lines.linePos(Math.min(offset, text.length - 1)).line || 1;
    const tokens = tokenize(text, lines);
    if (!Array.isArray(tokens))
        return { documents: [], faults: [tokens], lineAt };
    const composer = new dist/* Composer */.Dk({ schema: "failsafe", customTags: ["null"], merge: true, uniqueKeys: false });
    const documents = [...composer.compose(tokens, true, text.length)];
    const fatal = [];
    const duplicates = [];
    for (const document of documents) {
        // What the parser says after its first error is mostly an echo of it.
        const [error] = [...document.errors, ...document.warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED")];
        if (error)
            fatal.push({ line: lineAt(startOf(error, document)), message: explain(error, text) });
        fatal.push(...aliasFaults(document, lineAt));
        if (!error)
            duplicates.push(...duplicateKeys(document, lineAt));
    }
    return { documents: fatal.length > 0 ? [] : documents, faults: [...fatal, ...duplicates], lineAt };
}
/** Drives the parser by hand, to stop at a limit before the memory is spent. */
function tokenize(text, lines) {
    const parser = new dist/* Parser */.iX(lines.addNewLine);
    const tokens = [];
    const refuse = (message) => ({ line: lines.lineStarts.length, message });
    let count = 0;
    lines.addNewLine(0);
    for (const lexeme of new dist/* Lexer */.JG().lex(text)) {
        tokens.push(...parser.next(lexeme));
        if (parser.stack.length > MAX_DEPTH)
            return refuse(`This is nested over ${MAX_DEPTH} levels deep. Flatten it.`);
        if (++count > MAX_TOKENS)
            return refuse("The file holds too many values. Split it.");
    }
    return [...tokens, ...parser.end()];
}
/** The parser notices an unclosed quote or bracket where the value ends. The mistake is where it starts. */
function startOf({ message, pos: [offset] }, document) {
    if (!/Missing closing|end with a/.test(message))
        return offset;
    let start = offset;
    (0,dist/* visit */.YR)(document, (_, node) => {
        const { range, flow } = (node ?? {});
        const [from = offset, to = 0] = range ?? [];
        if ((message.startsWith("Missing") ? (0,dist/* isScalar */.jn)(node) : flow) && from < offset) {
            if (start === offset || to >= offset)
                start = from;
        }
    });
    return start;
}
function explain({ code, message, pos: [offset] }, text) {
    if (text.startsWith("```", offset))
        return "This is a Markdown code fence. Remove it, and the one at the end.";
    switch (code) {
        case "BAD_SCALAR_START":
        case "TAG_RESOLVE_FAILED":
            return needsQuotes(/^[^\n,\]]*/.exec(text.slice(offset, offset + 80))?.[0].trim() ?? "");
        case "BLOCK_AS_IMPLICIT_KEY":
            return 'Put a value that holds ": " in quotes, or check the indentation of the next line.';
        case "MULTILINE_IMPLICIT_KEY":
            return 'Expected "key: value". Check the colon, the space after it and the indentation.';
        case "BAD_DQ_ESCAPE":
            return `${message}. Use 'single quotes', which keep backslashes as they are.`;
        default:
            return `${message}. Check the indentation, quotes and brackets, and quote a value that starts with punctuation.`;
    }
}
function needsQuotes(value) {
    return `YAML gives a leading ${value.charAt(0)} a meaning of its own. Put the value in quotes: "${value}".`;
}
function aliasFaults(document, lineAt) {
    const anchors = new Set();
    const faults = [];
    let count = 0;
    (0,dist/* visit */.YR)(document, {
        Value: (_, { anchor }) => void anchors.add(anchor),
        Alias(_, { source, range }) {
            const line = lineAt(range?.[0] ?? 0);
            if (!anchors.has(source))
                faults.push({ line, message: needsQuotes(`*${source}`) });
            if (++count <= MAX_ALIASES)
                return undefined;
            faults.push({ line, message: `The file has over ${MAX_ALIASES} aliases. Split it.` });
            return dist/* visit */.YR.BREAK;
        },
    });
    return faults;
}
function duplicateKeys(document, lineAt) {
    const faults = [];
    (0,dist/* visit */.YR)(document, {
        Map(_, { items }) {
            const seen = new Map();
            for (const key of items.map((pair) => pair.key).filter(dist/* isScalar */.jn)) {
                const line = lineAt(key.range?.[0] ?? 0);
                const first = seen.get(key.value);
                if (first)
                    faults.push({ line, message: `"${key.source}" is already set on line ${first}. Keep only one.` });
                else
                    seen.set(key.value, line);
            }
        },
    });
    return faults;
}

;// CONCATENATED MODULE: ./build/common/yaml.js






/** The documents of a YAML text, or none when it cannot be read. */
function parseYaml(file, text, problems) {
    const { documents, faults, lineAt } = parseSyntax(text);
    for (const fault of faults)
        problems.push({ file, ...fault });
    return documents.flatMap((document) => {
        const line = lineAt(document.contents?.range[0] ?? 0);
        try {
            const raw = document.toJS({ maxAliasCount: MAX_ALIASES + 1 });
            return [locate({ file, problems, lineAt }, { raw, node: document.contents, line, name: "entry" })];
        }
        catch (error) {
            problems.push({ file, line, message: `${(0,errors/* messageOf */.bD)(error)}. Write the values out in place of the aliases.` });
            return [];
        }
    });
}
function locate(source, place) {
    const { raw, line, name } = place;
    const value = {
        raw,
        line,
        at: (key) => locate(source, descend(source, place, key)),
        report: (message) => void source.problems.push({ file: source.file, line, message }),
        read(schema, base = {}) {
            const written = (0,yaml_schema/* interpret */.U)(raw ?? {}, schema);
            const result = schema.safeParse((0,record/* isRecord */.u)(written) ? { ...base, ...written } : written, { reportInput: true });
            const faults = (result.error?.issues ?? [])
                .slice(0, config_file/* MAX_PROBLEMS */.aZ)
                .flatMap((issue) => (0,yaml_schema/* explainIssue */.J)(issue, schema, name));
            for (const [path, message] of faults)
                follow(value, path).report(message);
            return result.data;
        },
    };
    return value;
}
function follow(value, path) {
    return path.reduce((parent, key) => parent.at(key), value);
}
/** A key that is absent, or reached through an alias, takes the line of its parent. */
function descend({ lineAt }, { raw, node, line, name }, key) {
    const pair = (0,dist/* isMap */.jh)(node) ? node.items.find((item) => (0,dist/* isScalar */.jn)(item.key) && item.key.value === key) : undefined;
    const child = (0,dist/* isSeq */.oP)(node) ? node.items[Number(key)] : pair?.value;
    const start = pair?.key ?? child;
    return {
        raw: typeof raw === "object" && raw !== null ? Reflect.get(raw, key) : undefined,
        node: child,
        line: (0,dist/* isNode */.Ll)(start) && start.range ? lineAt(start.range[0]) : line,
        name: typeof key === "string" ? key : name,
    };
}


/***/ }),

/***/ 60075:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   vJ: () => (/* binding */ REVIEW_ANSWERS),
/* harmony export */   ye: () => (/* binding */ proposalSchema)
/* harmony export */ });
/* unused harmony export rulingSchema */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22494);


const proposalSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    side: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV),
    start_line: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(1),
    end_line: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(1),
    quote: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC),
    category: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .CATEGORIES */ .R6),
    title: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    body: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    suggestion: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    rule: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    confidence: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0).max(1),
});
const rulingSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    finding: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(1),
    verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["confirmed", "refuted", "uncertain"]),
    reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    evidence: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    rule: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    policy: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    worth: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0).max(10),
    duplicate_of: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().min(1).nullable(),
});
const REVIEW_ANSWERS = {
    reviewer: { version: 1, schema: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ overview: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), findings: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(proposalSchema) }) },
    challenger: { version: 1, schema: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ rulings: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(rulingSchema) }) },
    summarizer: { version: 1, schema: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ summary: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }) },
};


/***/ }),

/***/ 77614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ loadContract)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(17994);
// EXTERNAL MODULE: ./build/common/assets.js
var assets = __webpack_require__(59971);
// EXTERNAL MODULE: ./build/common/config-file.js
var config_file = __webpack_require__(50787);
// EXTERNAL MODULE: ./build/common/digest.js
var digest = __webpack_require__(40218);
// EXTERNAL MODULE: ./build/common/suggest.js
var suggest = __webpack_require__(71138);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(98439);
;// CONCATENATED MODULE: ./build/contract/answer-schema.js

const KEYWORDS = {
    min_length: "minLength",
    max_length: "maxLength",
    min_items: "minItems",
    max_items: "maxItems",
};
const BOUNDS = Object.keys(KEYWORDS);
const converted = new WeakMap();
/** The answer's JSON Schema, narrowed by the rules that JSON Schema can state. */
function answerSchema(answer, rules = {}) {
    const whole = converted.get(answer) ?? convert(answer);
    converted.set(answer, whole);
    const schema = structuredClone(whole);
    for (const [path, field] of fieldsOf(schema))
        narrow(field, rules[path] ?? {});
    return schema;
}
function convert(answer) {
    const { $schema: _, ...schema } = json_schema_processors/* toJSONSchema */.bl(answer, {
        override({ jsonSchema }) {
            if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER)
                delete jsonSchema.minimum;
            if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER)
                delete jsonSchema.maximum;
        },
    });
    return schema;
}
/** Every field by its path. A path runs through lists: `findings.title` is the title of each finding. */
function fieldsOf(schema, prefix = "") {
    const { properties = {} } = schema.items ?? schema;
    return new Map(Object.entries(properties).flatMap(([name, property]) => {
        const field = property.anyOf?.find(({ type }) => type !== "null") ?? property;
        return [[prefix + name, field], ...fieldsOf(field, `${prefix}${name}.`)];
    }));
}
function hasType(field, type) {
    return [field.type].flat().includes(type);
}
function narrow(field, rules) {
    for (const bound of BOUNDS) {
        if (rules[bound] !== undefined)
            field[KEYWORDS[bound]] = rules[bound];
    }
    if (rules.one_of)
        field.enum = [...new Set(rules.one_of), ...(hasType(field, "null") ? [null] : [])];
}

;// CONCATENATED MODULE: ./build/contract/answers/eval.js

const remarkSchema = schemas/* strictObject */.rej({
    path: schemas/* string */.YjP(),
    start_line: schemas/* int */.Whr(),
    end_line: schemas/* int */.Whr(),
    title: schemas/* string */.YjP(),
    body: schemas/* string */.YjP(),
});
const matchSchema = schemas/* strictObject */.rej({ reason: schemas/* string */.YjP(), finding: schemas/* int */.Whr().min(1), label: schemas/* int */.Whr().min(1) });
const EVAL_ANSWERS = {
    plain: { version: 1, schema: schemas/* strictObject */.rej({ findings: schemas/* array */.YOg(remarkSchema) }) },
    judge: { version: 1, schema: schemas/* strictObject */.rej({ matches: schemas/* array */.YOg(matchSchema) }) },
};

// EXTERNAL MODULE: ./build/common/vocabulary.js
var vocabulary = __webpack_require__(22494);
;// CONCATENATED MODULE: ./build/contract/answers/learn.js


const STANCES = ["rejects", "accepts", "neutral"];
/** A KB entry, with the signals that it rests on. Code turns those into its evidence. */
const draftSchema = schemas/* strictObject */.rej({
    id: schemas/* string */.YjP(),
    kind: schemas/* enum */.k5n(["convention", "exception", "pattern"]),
    title: schemas/* string */.YjP(),
    guidance: schemas/* string */.YjP(),
    signals: schemas/* array */.YOg(schemas/* int */.Whr().min(1)).optional(),
    paths: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    languages: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    severity: schemas/* enum */.k5n(vocabulary/* SEVERITIES */.oC).optional(),
    category: schemas/* enum */.k5n(vocabulary/* CATEGORIES */.R6).optional(),
    pattern: schemas/* string */.YjP().nullish(),
    unless: schemas/* string */.YjP().nullish(),
    examples: schemas/* strictObject */.rej({ match: schemas/* array */.YOg(schemas/* string */.YjP()), skip: schemas/* array */.YOg(schemas/* string */.YjP()) }).nullish(),
});
const LEARN_ANSWERS = {
    learner: {
        version: 1,
        schema: schemas/* strictObject */.rej({
            replies: schemas/* array */.YOg(schemas/* strictObject */.rej({ reply: schemas/* int */.Whr().min(1), stance: schemas/* enum */.k5n(STANCES) })),
            diagnosis: schemas/* string */.YjP(),
            hypotheses: schemas/* string */.YjP(),
            action: schemas/* string */.YjP(),
            verification: schemas/* string */.YjP(),
            candidates: schemas/* array */.YOg(draftSchema),
            out_of_scope: schemas/* string */.YjP(),
        }),
    },
};

;// CONCATENATED MODULE: ./build/contract/answers/refactor.js

const stepSchema = schemas/* strictObject */.rej({ title: schemas/* string */.YjP(), rationale: schemas/* string */.YjP(), paths: schemas/* array */.YOg(schemas/* string */.YjP()) });
const editSchema = schemas/* strictObject */.rej({ path: schemas/* string */.YjP(), find: schemas/* string */.YjP(), replace: schemas/* string */.YjP() });
const REFACTOR_ANSWERS = {
    planner: { version: 1, schema: schemas/* strictObject */.rej({ steps: schemas/* array */.YOg(stepSchema) }) },
    applier: { version: 1, schema: schemas/* strictObject */.rej({ edits: schemas/* array */.YOg(editSchema) }) },
};

// EXTERNAL MODULE: ./build/contract/answers/review.js
var review = __webpack_require__(60075);
;// CONCATENATED MODULE: ./build/contract/answers/thread.js

const responseSchema = schemas/* strictObject */.rej({
    action: schemas/* enum */.k5n(["ignore", "answer", "withdraw"]),
    reply: schemas/* string */.YjP().nullable(),
    basis: schemas/* enum */.k5n(["code", "policy"]).nullable(),
    evidence: schemas/* string */.YjP().nullable(),
});
const THREAD_ANSWERS = { responder: { version: 1, schema: responseSchema } };

;// CONCATENATED MODULE: ./build/contract/answers.js





/** Every model role, by the name of its file in `contracts/roles/`. A changed shape needs a new version. */
const ANSWERS = { ...review/* REVIEW_ANSWERS */.vJ, ...THREAD_ANSWERS, ...REFACTOR_ANSWERS, ...LEARN_ANSWERS, ...EVAL_ANSWERS };

// EXTERNAL MODULE: ./build/common/record.js
var record = __webpack_require__(36335);
// EXTERNAL MODULE: ./build/common/yaml.js + 1 modules
var yaml = __webpack_require__(6199);
;// CONCATENATED MODULE: ./build/contract/contract-file.js



const MAX_KB = 128;
/** Splits a contract file into front matter and prose, or reports why it cannot. */
function parseContractFile(file, bytes, problems) {
    const report = (index, message) => void problems.push({ file, line: index + 1, message });
    const text = (0,config_file/* configText */.Ut)(file, bytes, MAX_KB, problems);
    if (text === undefined)
        return undefined;
    const lines = text.split("\n");
    const open = lines.findIndex((line) => line !== "");
    if (lines[open]?.trim() !== "---") {
        return report(0, 'The front matter is missing. Start the file with three lines: "---", "version: 1" and "---".');
    }
    const close = lines.findIndex((line, index) => index > open && (line === "---" || line === "..."));
    if (close < 0)
        return report(open, 'The front matter never ends. Add a "---" line after the settings.');
    // The lines above it stay, blank, so that YAML counts lines as the file does.
    const [frontMatter] = (0,yaml/* parseYaml */.h)(file, "\n".repeat(open + 1) + lines.slice(open + 1, close).join("\n"), problems);
    if (!frontMatter)
        return undefined;
    if (!(0,record/* isRecord */.u)(frontMatter.raw ?? {})) {
        return report(frontMatter.line - 1, 'Write the front matter as "key: value" lines, such as "version: 1".');
    }
    const proseStart = lines.findIndex((line, index) => index > close && line !== "");
    return {
        frontMatter,
        prose: proseStart < 0 ? "" : lines.slice(proseStart).join("\n").trimEnd(),
        reportProse: (message) => report(Math.max(proseStart, close), message),
    };
}

// EXTERNAL MODULE: ./build/contract/prose.js
var contract_prose = __webpack_require__(46928);
// EXTERNAL MODULE: ./build/contract/settings.js
var settings = __webpack_require__(5162);
;// CONCATENATED MODULE: ./build/contract/rules.js

const count = schemas/* int */.Whr().min(0);
/** The fixed vocabulary of a role's validation rules. */
const fieldRulesSchema = schemas/* strictObject */.rej({
    min_length: count.describe("The fewest characters in a text."),
    max_length: count.describe("The most characters in a text."),
    min_items: count.describe("The fewest items in a list."),
    max_items: count.describe("The most items in a list."),
    one_of: schemas/* array */.YOg(schemas/* string */.YjP()).min(1).describe("The values that are allowed."),
    references: schemas/* enum */.k5n(["diff", "read"])
        .describe("The files a text may name. The stricter of this and the review contract's `references` holds."),
    identifiers: schemas/* literal */.euz("exist")
        .describe("An identifier in backticks must occur in the repository or the answer's suggestion."),
})
    .partial();

;// CONCATENATED MODULE: ./build/contract/tighten.js




/** Lays a file's rules over those in force. `fields` is the answer's schema as those already narrow it. */
function tighten(current, written, fields) {
    const paths = written.raw ?? {};
    if (!(0,record/* isRecord */.u)(paths)) {
        written.report('Write "rules" as fields with their rules, such as "findings.title: { max_length: 80 }".');
        return current;
    }
    const rules = { ...current };
    for (const path of Object.keys(paths)) {
        const place = written.at(path);
        const field = fields.get(path);
        if (!field)
            place.report(`The answer has no field "${path}". ${(0,suggest/* suggest */.Z)(path, [...fields.keys()])}`);
        const added = place.read(fieldRulesSchema);
        if (!field || !added || Object.keys(added).length === 0)
            continue;
        if (added.one_of)
            added.one_of = added.one_of.map((value) => spelling(value, field));
        checkTypes(added, field, place, path);
        checkBounds(added, field, place);
        checkValues(added, field, place);
        if (added.references === "read" && current[path]?.references === "diff") {
            place.at("references").report('Rules may only tighten, and the built-in "references" is "diff". Remove this.');
        }
        rules[path] = fieldRulesSchema.parse({ ...current[path], ...added });
    }
    // Sorted, so that the digest does not depend on the order they were written in.
    return Object.fromEntries(Object.entries(rules).sort(([a], [b]) => (a < b ? -1 : 1)));
}
function spelling(value, field) {
    return field.enum?.find((allowed) => allowed?.toLowerCase() === value.toLowerCase()) ?? value;
}
function checkTypes(added, field, place, path) {
    for (const rule of Object.keys(added)) {
        const [type, noun] = rule.endsWith("_items") ? ["array", "a list"] : ["string", "a text"];
        if (hasType(field, type))
            continue;
        const instead = hasType(field, "array") ? "Use min_items or max_items." : "Remove it.";
        place.at(rule).report(`"${rule}" is a rule for ${noun}, and "${path}" is not one. ${instead}`);
    }
}
function checkBounds(added, field, place) {
    for (const bound of BOUNDS) {
        const [value, limit] = [added[bound], field[KEYWORDS[bound]]];
        const isMax = bound.startsWith("max");
        if (value === undefined || limit === undefined || (isMax ? value <= limit : value >= limit))
            continue;
        place.at(bound).report(`Rules may only tighten. Set "${bound}" to ${limit} or ${isMax ? "less" : "more"}.`);
    }
    for (const unit of ["length", "items"]) {
        const [min, max] = [`min_${unit}`, `max_${unit}`];
        const least = added[min] ?? field[KEYWORDS[min]] ?? 0;
        const most = added[max] ?? field[KEYWORDS[max]] ?? Number.POSITIVE_INFINITY;
        if (least <= most)
            continue;
        place
            .at(min in added ? min : max)
            .report(`No answer can meet "${min}" ${least} and "${max}" ${most}. Change one of them.`);
    }
}
function checkValues(added, field, place) {
    const allowed = field.enum?.filter((value) => value !== null);
    for (const [index, value] of added.one_of?.entries() ?? []) {
        if (!allowed || allowed.includes(value))
            continue;
        place
            .at("one_of")
            .at(index)
            .report(`"${value}" is not an allowed value. ${(0,suggest/* suggest */.Z)(value, allowed)}`);
    }
    const least = added.min_length ?? field.minLength ?? 0;
    const most = added.max_length ?? field.maxLength ?? Number.POSITIVE_INFINITY;
    if ((added.one_of ?? allowed)?.every(({ length }) => length < least || length > most)) {
        place.report("None of the allowed values has an allowed length. Change the values or the lengths.");
    }
}

;// CONCATENATED MODULE: ./build/contract/load.js













const ROLE_NAMES = Object.keys(ANSWERS);
const ROLE_FILES = ROLE_NAMES.map((name) => `roles/${name}.md`);
const FILES = ["review.md", "refactor.md", ...ROLE_FILES];
/** The built-in contract under the team's own. Throws one ConfigError that holds every problem. */
async function loadContract(tree, configDir) {
    const folder = (0,config_file/* configPath */.eQ)(configDir, "contracts");
    const written = (await tree.list(folder)).map(({ path }) => path.slice(folder.length + 1));
    const problems = written.flatMap((name) => misnamed(folder, name));
    const layersOf = async (name) => {
        const file = `${folder}/${name}`;
        return [
            parseContractFile(`built-in:contracts/${name}`, await (0,promises_.readFile)((0,assets/* assetPath */.Q)("contracts", name)), problems),
            written.includes(name) ? parseContractFile(file, await tree.read(file), problems) : undefined,
        ].filter((layer) => layer !== undefined);
    };
    const review = mergeTerms(settings/* reviewSettingsSchema */.q, await layersOf("review.md"));
    const refactor = mergeTerms(settings/* refactorSettingsSchema */.Z, await layersOf("refactor.md"));
    const roles = await Promise.all(ROLE_NAMES.map(async (name) => [name, mergeRole(name, await layersOf(`roles/${name}.md`))]));
    if (!review || !refactor || problems.length > 0)
        throw (0,config_file/* configError */.Fj)(problems);
    return { review, refactor, roles: Object.fromEntries(roles) };
}
/** A file that was meant as a contract must not be passed over in silence. */
function misnamed(folder, name) {
    if (FILES.includes(name) || /(^|\/)\./.test(name))
        return [];
    const { dir, name: stem, ext } = external_node_path_.posix.parse(name.toLowerCase().replace(/\.txt$/, ""));
    const isRole = /^roles?(\/|$)/.test(dir);
    const meant = (0,suggest/* closest */.k)(stem, isRole ? ROLE_NAMES : ["review", "refactor", ...ROLE_NAMES]);
    const path = FILES.find((known) => external_node_path_.posix.basename(known, ".md") === meant);
    // With `config-dir: .` the folder may hold other things, so outside roles/ only a near miss counts.
    if (!isRole && !(path && dir === "" && /^\.(md|markdown|ya?ml)$/.test(ext)))
        return [];
    const remedy = path ? `Did you mean "${path}"?` : `Use one of: ${ROLE_FILES.join(", ")}.`;
    return [{ file: `${folder}/${name}`, line: 1, message: `No contract has this file name. ${remedy}` }];
}
function mergeTerms(schema, layers) {
    let settings;
    for (const { frontMatter } of layers) {
        // Every file states its own version.
        settings = frontMatter.read(schema, { ...settings, version: undefined });
    }
    const prose = lastProse(layers);
    if (!settings)
        return undefined;
    let principles;
    return {
        settings,
        prose,
        digest: (0,digest/* digest */.b)([settings, prose]),
        // Most runs cite none, and so need not parse the Markdown.
        get principles() {
            principles ??= (0,contract_prose/* principlesOf */.V)(prose);
            return principles;
        },
    };
}
function mergeRole(name, layers) {
    const { version, schema } = ANSWERS[name];
    let rules = {};
    for (const { frontMatter } of layers) {
        frontMatter.read(schemas/* strictObject */.rej({ version: schemas/* literal */.euz(version), rules: schemas/* unknown */.L5J().optional() }));
        const written = frontMatter.at("rules");
        if (written.raw !== undefined)
            rules = tighten(rules, written, fieldsOf(answerSchema(schema, rules)));
    }
    // The built-in prompt's sections are checked by a test.
    for (const { prose, reportProse } of layers.slice(1)) {
        const missing = prose === "" ? [] : (0,contract_prose/* missingRoleSections */.B)(prose).map((section) => `"## ${section}"`);
        if (missing.length > 0) {
            reportProse(`The prompt is incomplete. Add ${missing.join(", ")}, or remove the prose to keep the built-in one.`);
        }
    }
    const prompt = lastProse(layers);
    const answer = { name: `${name}.v${version}`, schema: answerSchema(schema, rules) };
    return { name, version, prompt, rules, answer, digest: (0,digest/* digest */.b)([prompt, rules, answer]) };
}
function lastProse(layers) {
    return layers.findLast(({ prose }) => prose !== "")?.prose ?? "";
}


/***/ }),

/***/ 46928:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ missingRoleSections),
/* harmony export */   V: () => (/* binding */ principlesOf)
/* harmony export */ });
/* harmony import */ var mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83825);
/* harmony import */ var _common_markdown_sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22440);


const ROLE_SECTIONS = ["INPUT", "OUTPUT", "VALIDATION", "ERROR"];
/** The items of the top-level numbered lists. Where two lists use one number, it stands for both items. */
function principlesOf(prose) {
    const principles = new Map();
    for (const list of (0,mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_0__/* .fromMarkdown */ .Y)(prose).children) {
        if (list.type !== "list" || !list.ordered)
            continue;
        let number = -1;
        for (const { position } of list.children) {
            const source = prose.slice(position?.start.offset, position?.end.offset).trim();
            // A list written as 1. 1. 1. counts up, as it does when rendered.
            number = Math.max(number + 1, Number.parseInt(source, 10));
            const text = source.replace(/^\d+[.)]\s*/, "").replace(/\n\s+/g, "\n");
            const earlier = principles.get(String(number));
            principles.set(String(number), earlier ? `${earlier}\n${text}` : text);
        }
    }
    return principles;
}
function missingRoleSections(prose) {
    const headings = (0,_common_markdown_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionsOf */ .K)(prose).map(({ heading }) => /[a-z]+/i.exec(heading)?.[0].toUpperCase());
    return ROLE_SECTIONS.filter((name) => !headings.includes(name) && !headings.includes(`${name}S`));
}


/***/ }),

/***/ 5162:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ refactorSettingsSchema),
/* harmony export */   q: () => (/* binding */ reviewSettingsSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64377);
/* harmony import */ var _common_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10852);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22494);



const texts = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(1)).default([]);
const version = zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz(1).describe("The format of this file.");
const owner = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^@[a-z\d][\w-]*(\/[\w.-]+)?$/i, 'Write each owner as "@user" or "@org/team"');
const sharedKb = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()
    .regex(/^\w[\w-]*\/(?!\.+@)[\w.-]+@(?!.*\.\.)\w[\w./+@-]*$/, 'Write owner/repo@ref, such as "acme/kb@v3"');
const host = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^[^\s/,@]+$/, 'Write the host name alone, such as "docs.acme.com"');
const reviewSettingsSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    version,
    owners: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(owner)
        .default([])
        .describe("The users and teams who answer for the contract, such as `@acme/platform`."),
    review_by: zod__WEBPACK_IMPORTED_MODULE_2__/* .date */ .p6()
        .optional()
        .describe("Past this date, the summary asks the owners to look at the contract again."),
    profile: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["quiet", "balanced", "thorough"])
        .default("balanced")
        .describe("`quiet`: only what is surely worth a fix. `thorough`: everything found."),
    knowledge: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(sharedKb).default([]).describe("Shared knowledge bases, as `owner/repo@ref`."),
    mode: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["forgiving", "strict"])
        .default("forgiving")
        .describe("`strict`: an answer that stays invalid fails the step."),
    include: _common_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .globsSchema */ .BH.describe("Globs of the only files to review. By default, all."),
    exclude: _common_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .globsSchema */ .BH.describe("Globs of files that no model may see."),
    sensitive: _common_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .globsSchema */ .BH.describe("Globs of files whose changes always need a person's review."),
    redact_personal_data: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY()
        .default(false)
        .describe("Also hide e-mail addresses and card numbers from the models."),
    link_hosts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(host).default([]).describe("Further hosts that comments may link to."),
    focus: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .CATEGORIES */ .R6)).default([]).describe("The categories that the reviewer looks at hardest."),
    max_findings: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(0).default(10).describe("The most inline comments. The summary lists the rest."),
    min_severity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC).default("suggestion").describe("Less severe findings are left out."),
    references: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["diff", "read"])
        .default("diff")
        .describe("`read`: a comment may also name files that the role was shown."),
});
const refactorSettingsSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    version,
    protected: _common_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .globsSchema */ .BH.describe("Globs of files that a refactoring may not touch."),
    setup: texts.describe("Commands that prepare the work tree, such as `npm ci`."),
    verify: texts.describe("Commands that must pass after every step."),
    image: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(1).optional().describe("A container image to run the commands in."),
    max_steps: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1).max(20).default(5).describe("The most steps in a plan."),
    timeout_minutes: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().positive().default(10).describe("The time limit of each command."),
});


/***/ }),

/***/ 56191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FS: () => (/* binding */ parseHunks),
/* harmony export */   Jh: () => (/* binding */ sideOf),
/* harmony export */   Rd: () => (/* binding */ takeHunks),
/* harmony export */   uE: () => (/* binding */ DiffCursor)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3648);


const HEADER = /^@@ -(\d{1,9})(?:,(\d{1,9}))? \+(\d{1,9})(?:,(\d{1,9}))? @@/;
// Editors and mail strip the lone space that stands for an empty line of context.
const KINDS = { "+": "added", "-": "removed", " ": "context", "": "context" };
/** A position in the lines of a diff. */
class DiffCursor {
    #lines;
    #index = 0;
    constructor(text) {
        this.#lines = (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .splitDiff */ .wN)(text);
    }
    get done() {
        return this.#index >= this.#lines.length;
    }
    /** A line without its ending. Empty past the end. */
    peek(ahead = 0) {
        const line = this.#lines[this.#index + ahead] ?? "";
        return line.endsWith("\r") ? line.slice(0, -1) : line;
    }
    take() {
        const line = this.peek();
        this.#index++;
        return line;
    }
    error(problem) {
        const line = Math.min(this.#index + 1, this.#lines.length);
        return new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Line ${line} of the diff: ${problem}. Make it again with git diff or diff -u.`);
    }
}
/** Parses hunks that have no file header, as in the `patch` field of GitHub's API. */
function parseHunks(patch) {
    const cursor = new DiffCursor(patch);
    const hunks = takeHunks(cursor);
    if (!cursor.done)
        throw cursor.error("expected a hunk header");
    return hunks.map(({ lines }) => ({ lines }));
}
function takeHunks(cursor) {
    const hunks = [];
    while (cursor.peek().startsWith("@@"))
        hunks.push(takeHunk(cursor, hunks.at(-1)));
    return hunks;
}
/** The texts of the lines that one side of the hunk has. */
function sideOf({ lines }, side) {
    return lines.filter(({ kind }) => kind !== (side === "old" ? "added" : "removed")).map(({ text }) => text);
}
function takeHunk(cursor, previous) {
    const header = HEADER.exec(cursor.peek());
    if (!header)
        throw cursor.error("the hunk header is malformed");
    const [oldStart, oldEnd] = rangeOf(header[1], header[2]);
    const [newStart, newEnd] = rangeOf(header[3], header[4]);
    const earliest = previous ? previous.oldStart + sideOf(previous, "old").length : 1;
    if (oldStart < earliest || newStart < 1)
        throw cursor.error("the hunk is out of order");
    cursor.take();
    const hunk = { oldStart, newStart, lines: [], unterminated: { old: false, new: false } };
    let [oldNext, newNext] = [oldStart, newStart];
    while (oldNext < oldEnd || newNext < newEnd) {
        if (cursor.done)
            throw cursor.error("it ends in the middle of a hunk");
        const kind = KINDS[cursor.peek().charAt(0)];
        const oldLine = kind === "added" ? null : oldNext++;
        const newLine = kind === "removed" ? null : newNext++;
        if (!kind || oldNext > oldEnd || newNext > newEnd) {
            throw cursor.error("the hunk does not have the lines that its header counts");
        }
        hunk.lines.push({ kind, text: cursor.take().slice(1), oldLine, newLine });
        if (cursor.peek().startsWith("\\")) {
            cursor.take();
            hunk.unterminated.old ||= oldLine !== null;
            hunk.unterminated.new ||= newLine !== null;
        }
    }
    return hunk;
}
function rangeOf(line, count = "1") {
    const start = Number(line) + (Number(count) === 0 ? 1 : 0);
    return [start, start + Number(count)];
}


/***/ }),

/***/ 3648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U8: () => (/* binding */ checkChangeSize),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   wN: () => (/* binding */ splitDiff),
/* harmony export */   ww: () => (/* binding */ collectDiff)
/* harmony export */ });
/* unused harmony export CHANGE_LIMITS */
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693);

const MEGABYTE = 1024 * 1024;
/** A file that is larger on either side is `oversized`. */
const MAX_FILE_BYTES = 2 * MEGABYTE;
/** A whole change is refused beyond any of these. */
const CHANGE_LIMITS = { files: 20_000, lines: 500_000, bytes: 32 * MEGABYTE };
function checkChangeSize(unit, size) {
    if (size <= CHANGE_LIMITS[unit])
        return;
    const [found, limit] = [size, CHANGE_LIMITS[unit]].map((count) => count.toLocaleString("en-US"));
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The diff has ${found} ${unit}, and Precedent reads at most ${limit}. Check the base, or review it in parts.`);
}
/** Stops reading at the limit, so that a wrong file or an endless pipe is refused cheaply. */
async function collectDiff(source) {
    const chunks = [];
    let size = 0;
    for await (const chunk of source) {
        size += chunk.length;
        if (size > CHANGE_LIMITS.bytes) {
            throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The diff is over ${CHANGE_LIMITS.bytes / MEGABYTE} MB, the most that Precedent reads. Review it in parts.`);
        }
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
/** Counts the lines before any is made, so that too many are refused cheaply. */
function splitDiff(text) {
    let count = 0;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1))
        count++;
    checkChangeSize("lines", count);
    const lines = text.split("\n");
    if (lines.at(-1) === "")
        lines.pop();
    return lines;
}


/***/ }),

/***/ 45909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ unquote)
/* harmony export */ });
/* harmony import */ var _git_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5231);

const ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
/** Undoes the C quoting that git and GNU diff put around an unusual file name. */
function unquote(name) {
    if (!/^".*"$/s.test(name))
        return name;
    const bytes = Buffer.from(name.slice(1, -1))
        .toString("latin1")
        .replace(/\\([0-7]{3}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code));
    return (0,_git_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePath */ .q0)(Buffer.from(bytes, "latin1"));
}


/***/ }),

/***/ 8900:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hx: () => (/* binding */ readPatch),
  qX: () => (/* binding */ readRange),
  pl: () => (/* binding */ readStaged),
  gJ: () => (/* binding */ readWorkTree)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/git/folder-tree.js
var folder_tree = __webpack_require__(94000);
// EXTERNAL MODULE: ./build/git/memory-tree.js
var memory_tree = __webpack_require__(97693);
// EXTERNAL MODULE: ./build/git/run.js
var run = __webpack_require__(47810);
// EXTERNAL MODULE: ./build/git/trees.js + 1 modules
var trees = __webpack_require__(81109);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./build/common/encoding.js
var encoding = __webpack_require__(18811);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/git/paths.js
var paths = __webpack_require__(5231);
;// CONCATENATED MODULE: ./build/diff/entries.js



/** Makes git's diff plumbing print what `parseEntries` reads. */
const RAW_FORMAT = ["--raw", "-z", "-r", "--no-abbrev", "--find-renames", "-l3000"];
const STATUSES = { A: "added", D: "deleted", R: "renamed" };
function parseEntries(output) {
    const records = (0,paths/* splitRecords */.DQ)(output).values();
    const entries = [];
    for (const record of records) {
        const [oldMode, newMode, oldId, newId, code = ""] = record.slice(1).split(" ");
        const status = STATUSES[code.charAt(0)] ?? "modified";
        const oldPath = records.next().value ?? "";
        const path = status === "renamed" ? (records.next().value ?? "") : oldPath;
        if (code === "U")
            throw new errors/* UserError */.yo(`${path} has a merge conflict. Resolve it, stage it and try again.`);
        entries.push({
            status,
            before: { path: oldPath, mode: unlessZero(oldMode), id: unlessZero(oldId) },
            after: { path, mode: unlessZero(newMode), id: unlessZero(newId) },
        });
    }
    return entries;
}
/** A file that changes type counts as what it becomes, so code that replaces a symlink is reviewed. */
function kindOfModes(from, to) {
    const kind = (0,trees/* kindOfMode */.z1)(to ?? from ?? "");
    return kind === "symlink" || kind === "submodule" ? kind : "text";
}
function isRegular(mode) {
    return mode?.startsWith("100") ?? false;
}
function modeChangeOf(from, to) {
    return from && to && from !== to ? { from, to } : null;
}
function unlessZero(field = "") {
    return /^0*$/.test(field) ? null : field;
}

// EXTERNAL MODULE: ./build/diff/hunks.js
var diff_hunks = __webpack_require__(56191);
// EXTERNAL MODULE: ./build/diff/limits.js
var limits = __webpack_require__(3648);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./build/diff/scratch.js




/** Lends a private folder for as long as the work takes. */
async function withScratch(work) {
    const folder = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "precedent-diff-"));
    try {
        return await work(folder);
    }
    finally {
        (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true, maxRetries: 3 });
    }
}

;// CONCATENATED MODULE: ./build/diff/compare.js










const FILES_AT_ONCE = 16;
/** Git outside any repository and with no configuration: its default diff, which is also GitHub's. */
const UNCONFIGURED = {
    GIT_DIR: "/dev/null",
    GIT_WORK_TREE: undefined,
    GIT_CONFIG_GLOBAL: "/dev/null",
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CONFIG_COUNT: undefined,
    GIT_CONFIG_PARAMETERS: undefined,
};
/**
 * Gives each entry its kind and hunks. The decoded texts go to numbered scratch files for one `git diff`, so no
 * name, encoding or attribute has a say in the result.
 */
function compareEntries(repo, entries) {
    (0,limits/* checkChangeSize */.U8)("files", entries.length);
    return withScratch(async (scratch) => {
        await Promise.all([(0,promises_.mkdir)((0,external_node_path_.join)(scratch, "old")), (0,promises_.mkdir)((0,external_node_path_.join)(scratch, "new"))]);
        const kinds = await (0,p_limit/* default */.A)(FILES_AT_ONCE).map(entries, async (entry, index) => {
            const { kind, texts } = await load(repo, entry);
            // For a small file, the thread pool costs more than the write.
            for (const [side, text] of Object.entries(texts ?? {}))
                (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(scratch, side, `${index}`), text);
            return kind;
        });
        const hunks = await diffFolders(repo, scratch);
        return entries.flatMap(({ status, before, after }, index) => {
            const kind = kinds[index];
            if (!kind)
                return [];
            const modeChange = modeChangeOf(before.mode, after.mode);
            return { path: after.path, oldPath: before.path, status, kind, modeChange, hunks: hunks.get(index) ?? [] };
        });
    });
}
async function load(repo, { status, before, after }) {
    const kind = kindOfModes(before.mode, after.mode);
    if (kind !== "text")
        return { kind };
    const [oldBytes, newBytes] = await Promise.all([contentOf(repo, before), contentOf(repo, after)]);
    if (!oldBytes || !newBytes)
        return { kind: "oversized" };
    if (status === "modified" && before.mode === after.mode && oldBytes.equals(newBytes))
        return { kind: null };
    const [oldText, newText] = [(0,encoding/* decodeText */.g)(oldBytes), (0,encoding/* decodeText */.g)(newBytes)];
    if (!newText || (!oldText && newText.text === ""))
        return { kind: "binary" };
    // Text that replaces a binary is all new, and is reviewed.
    const old = oldText?.text ?? "";
    // A checkout may have CRLF where the commit has LF, and that is no edit.
    const converted = after.id === null && !old.includes("\r\n");
    return { kind, texts: { old, new: converted ? newText.text.replaceAll("\r\n", "\n") : newText.text } };
}
/** Empty where there is no regular file, and null for one that is too large. */
async function contentOf(repo, { mode, id, path }) {
    if (!isRegular(mode))
        return Buffer.alloc(0);
    return id ? repo.blobs.read(id, limits/* MAX_FILE_BYTES */.gZ) : (0,folder_tree/* readFileBelow */.Ir)(repo.requireRoot(), path, limits/* MAX_FILE_BYTES */.gZ);
}
async function diffFolders(repo, scratch) {
    const output = (0,external_node_path_.join)(scratch, "diff");
    const options = ["--no-index", "--text", "--no-renames", "--no-ext-diff", `--output=${output}`];
    await repo.git(["-C", scratch, "diff", ...options, "old", "new"], { env: UNCONFIGURED, allowExit: 1 });
    (0,limits/* checkChangeSize */.U8)("bytes", (await (0,promises_.stat)(output)).size);
    const cursor = new diff_hunks/* DiffCursor */.uE(await (0,promises_.readFile)(output, "utf8"));
    const hunks = new Map();
    while (!cursor.done) {
        const index = /^\+\+\+ b\/new\/(\d+)$/.exec(cursor.take())?.[1];
        if (index)
            hunks.set(Number(index), (0,diff_hunks/* takeHunks */.Rd)(cursor).map(({ lines }) => ({ lines })));
    }
    return hunks;
}

;// CONCATENATED MODULE: ./build/diff/message.js
/** Commit messages, oldest first: the first subject is the title, and all the rest describes the change. */
function describeCommits(messages) {
    const [title = "", ...rest] = messages
        .map((message) => message.trim())
        .filter((message) => message !== "")
        .join("\n\n")
        .split(/\r?\n/);
    return { title, description: rest.join("\n").trim() };
}

// EXTERNAL MODULE: ./build/diff/quoting.js
var quoting = __webpack_require__(45909);
;// CONCATENATED MODULE: ./build/diff/patch/mail.js

const ENCODED_WORDS = /(?:=\?[\w-]+\?[bq]\?[^?\s]*\?=\s*)+/gi;
const ENCODED_WORD = /=\?[\w-]+\?([bq])\?([^?\s]*)\?=/gi;
/** Reads from the Subject line of `git format-patch` to the end of the commit message. */
function takeMessage(cursor, atFile) {
    let subject = cursor.take().slice("Subject:".length);
    while (/^\s/.test(cursor.peek()))
        subject += cursor.take();
    while (cursor.peek() !== "" && !atFile())
        cursor.take();
    const body = [];
    while (!cursor.done && cursor.peek() !== "---" && !atFile())
        body.push(cursor.take());
    const title = decodeWords(subject).replace(/^\s*\[[^\]]*\]/, "");
    return `${title}\n\n${body.join("\n").trim()}`;
}
/** Mail headers carry other characters than ASCII as the encoded words of RFC 2047. */
function decodeWords(header) {
    return header.replace(ENCODED_WORDS, (words) => {
        const parts = [...words.matchAll(ENCODED_WORD)].map(([, scheme, text = ""]) => scheme?.toLowerCase() === "b" ? Buffer.from(text, "base64") : decodeQuoted(text));
        return ((0,encoding/* decodeText */.g)(Buffer.concat(parts))?.text ?? "") + words.slice(words.trimEnd().length);
    });
}
function decodeQuoted(text) {
    const byte = (_, hex) => String.fromCharCode(Number.parseInt(hex, 16));
    return Buffer.from(text.replaceAll("_", " ").replace(/=([\da-f]{2})/gi, byte), "latin1");
}

;// CONCATENATED MODULE: ./build/diff/patch/names.js

const NO_FILE = "/dev/null";
/** The one path that the two names of a file header stand for, without the folders that tell the sides apart. */
function sharedPath(oldName, newName) {
    if (oldName === NO_FILE)
        return relative(newName.replace(/^b\//, ""));
    if (newName === NO_FILE)
        return relative(oldName.replace(/^a\//, ""));
    if (oldName.startsWith("/") && !newName.startsWith("/"))
        return relative(newName);
    const [oldParts, newParts] = [oldName.split("/"), newName.split("/")];
    const differing = newParts.findLastIndex((part, index) => part !== oldParts.at(index - newParts.length));
    if (differing < newParts.length - 1)
        return relative(newParts.slice(differing + 1).join("/"));
    // Two file names, as in "diff -u app.js.orig app.js" or "diff -u app.js app.js.new".
    if (newName.startsWith(`${oldName}.`))
        return relative(oldName);
    return relative(oldName.startsWith("a/") ? newName.replace(/^b\//, "") : newName);
}
/** The path in "<old name><separator><new name>". A name may hold the separator, so each place is tried. */
function pathOfPair(pair, separator) {
    const withoutPrefix = (name) => name.slice(name.indexOf("/") + 1);
    for (let at = pair.indexOf(separator); at >= 0; at = pair.indexOf(separator, at + 1)) {
        const [left, right] = [(0,quoting/* unquote */._)(pair.slice(0, at)), (0,quoting/* unquote */._)(pair.slice(at + separator.length))];
        if (left === right)
            return relative(left);
        if (left.includes("/") && right.includes("/") && withoutPrefix(left) === withoutPrefix(right)) {
            return relative(withoutPrefix(right));
        }
    }
    return null;
}
/** A path that stays below the root, whatever the patch says. */
function relative(name) {
    return name
        .split("/")
        .filter((part) => !/^\.{0,2}$/.test(part))
        .join("/");
}

;// CONCATENATED MODULE: ./build/diff/patch/parse.js







const GIT_FIELD = /^((?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:\w+ )?index) (.*)$/s;
const BINARY_FILES = /^Binary files (.* and .*) differ$/s;
const MOVED_SUBMODULE = /^Submodule (.+) [\da-f]+\.{2,3}[\da-f]+/;
const EMPTY_BLOB = /(^|\.)(e69d|473a)/;
/** The time that `diff -N` gives a file that is absent, in any time zone. */
const EPOCH = /\b(1970|1969)\b|nonexistent/;
/** Lines that tell of a change which the patch does not show in a form that can be reviewed. */
const UNSUPPORTED = [
    [/^@@ -\d/, "the hunk has no file header above it"],
    [/^diff --(cc|combined) /, "this is the combined diff of a merge, not a diff against one parent"],
    [/^Only in .*: /, "a file is on one side only, and without -N diff leaves its text out"],
    [/^(File .* is a .* while file |Files .* differ$)/, "diff names a change here without showing it"],
];
function parsePatch(bytes) {
    (0,limits/* checkChangeSize */.U8)("bytes", bytes.length);
    const text = decodePatch(bytes);
    const cursor = new diff_hunks/* DiffCursor */.uE(text);
    const commits = [{ message: "", files: [] }];
    while (!cursor.done) {
        if (cursor.peek().startsWith("Subject: ")) {
            commits.push({ message: takeMessage(cursor, () => atFile(cursor)), files: [] });
        }
        else {
            const file = atFile(cursor) ? takeFile(cursor) : takeRemark(cursor);
            if (file)
                commits.at(-1)?.files.push(file);
        }
    }
    if (text.trim() !== "" && commits.every(({ files }) => files.length === 0)) {
        throw cursor.error("it ends without a file header, so it is no unified diff");
    }
    return commits;
}
function decodePatch(bytes) {
    const whole = (0,encoding/* decodeText */.g)(bytes);
    const decodeLine = (line) => (0,encoding/* decodeText */.g)(Buffer.from(line, "latin1"))?.text ?? line;
    // One patch can hold files of different encodings.
    const text = whole && whole.encoding !== "latin1" ? whole.text : bytes.toString("latin1").replace(/.+/g, decodeLine);
    return /^[^\n]*\r\n/.test(text) ? text.replaceAll("\r\n", "\n") : text;
}
function atFile(cursor) {
    return cursor.peek().startsWith("diff --git ") || atNames(cursor);
}
function atNames(cursor) {
    return cursor.peek().startsWith("--- ") && cursor.peek(1).startsWith("+++ ");
}
/** A line between files. Most say nothing of the change. */
function takeRemark(cursor) {
    const problem = UNSUPPORTED.find(([pattern]) => pattern.test(cursor.peek()))?.[1];
    if (problem)
        throw cursor.error(problem);
    const line = cursor.take();
    if (cursor.done && /^(diff |--- \S)/.test(line))
        throw cursor.error("it ends in the middle of a file header");
    const binaries = BINARY_FILES.exec(line)?.[1];
    const path = binaries ? pathOfBinaries(binaries) : relative(MOVED_SUBMODULE.exec(line)?.[1] ?? "");
    if (!path)
        return null;
    const kind = binaries ? "binary" : "submodule";
    return { path, oldPath: path, status: "modified", kind, oldMode: null, newMode: null, hunks: [] };
}
function pathOfBinaries(pair) {
    const [oldName = "", newName = ""] = pair.split(" and ").map(quoting/* unquote */._);
    return pathOfPair(pair, " and ") ?? sharedPath(oldName, newName);
}
function takeFile(cursor) {
    const pair = cursor.peek().startsWith("diff --git ") ? cursor.take().slice("diff --git ".length) : "";
    const fields = takeFields(cursor);
    const binaries = BINARY_FILES.exec(cursor.peek())?.[1];
    const binary = binaries !== undefined || cursor.peek() === "GIT binary patch";
    if (binary)
        cursor.take();
    const body = atNames(cursor) ? takeBody(cursor) : null;
    const status = statusOf(fields) ?? body?.status ?? "modified";
    if (!binary && !body && !isWholeWithoutHunks(fields, status))
        throw cursor.error("the file's hunks are missing");
    const named = (end) => relative((0,quoting/* unquote */._)(fields[`rename ${end}`] ?? fields[`copy ${end}`] ?? ""));
    const paired = pair.endsWith(" ") && body ? null : pathOfPair(pair, " ");
    const path = named("to") || paired || body?.path || (binaries && pathOfBinaries(binaries));
    if (!path)
        throw cursor.error("the header above names no file");
    const mode = fields.index?.split(" ")[1] ?? null;
    const oldMode = fields["old mode"] ?? fields["deleted file mode"] ?? mode;
    const newMode = fields["new mode"] ?? fields["new file mode"] ?? mode;
    const kind = binary ? "binary" : kindOfModes(oldMode, newMode);
    const hunks = kind === "text" ? (body?.hunks ?? []) : [];
    return { path, oldPath: named("from") || path, status, kind, oldMode, newMode, hunks };
}
function takeFields(cursor) {
    const fields = {};
    while (GIT_FIELD.test(cursor.peek())) {
        const [, name = "", value] = GIT_FIELD.exec(cursor.take()) ?? [];
        fields[name] = value;
    }
    return fields;
}
function statusOf(fields) {
    if (fields["new file mode"])
        return "added";
    if (fields["deleted file mode"])
        return "deleted";
    if (fields["rename to"])
        return "renamed";
    return fields["copy to"] ? "copied" : null;
}
/** An empty file, a new mode or a new name needs no hunks. Any other header without them was cut off. */
function isWholeWithoutHunks(fields, status) {
    if (status === "added" || status === "deleted")
        return EMPTY_BLOB.test(fields.index ?? "");
    if (fields.index)
        return false;
    return status === "modified" ? fields["new mode"] !== undefined : fields["similarity index"] === "100%";
}
/** A name and its time. A tab follows a name that has spaces, so without one, spaces at the end are padding. */
function takeName(cursor) {
    return cursor
        .take()
        .slice(4)
        .replace(/(?<! ) +$/, "")
        .split("\t")
        .map(quoting/* unquote */._);
}
function takeBody(cursor) {
    const [oldName = "", oldTime = ""] = takeName(cursor);
    const [newName = "", newTime = ""] = takeName(cursor);
    const hunks = (0,diff_hunks/* takeHunks */.Rd)(cursor);
    const [first] = hunks;
    if (!first)
        throw cursor.error("expected a hunk header");
    while (/^ +$/.test(cursor.peek()))
        cursor.take();
    if (/^[-+ ]/.test(cursor.peek()) && !/^-- ?$/.test(cursor.peek()) && !atFile(cursor)) {
        throw cursor.error("the hunk above has more lines than its header counts");
    }
    for (const line of first.lines) {
        if (line.oldLine === 1 || line.newLine === 1)
            line.text = line.text.replace(/^\uFEFF/, "");
    }
    const added = oldName === NO_FILE || (EPOCH.test(oldTime) && (0,diff_hunks/* sideOf */.Jh)(first, "old").length === 0);
    const deleted = newName === NO_FILE || (EPOCH.test(newTime) && (0,diff_hunks/* sideOf */.Jh)(first, "new").length === 0);
    return { path: sharedPath(oldName, newName), status: added ? "added" : deleted ? "deleted" : "modified", hunks };
}

;// CONCATENATED MODULE: ./build/diff/patch/apply.js

/** One side of a hunk, each line with its newline when it has one. */
function endedLines(hunk, side) {
    const lines = (0,diff_hunks/* sideOf */.Jh)(hunk, side);
    return lines.map((line, index) => (hunk.unterminated[side] && index === lines.length - 1 ? line : `${line}\n`));
}
/**
 * Turns ended lines of one side into those of the other. Null unless every hunk fits exactly where it says:
 * a text that fits only with an offset would disagree with the hunks' line numbers.
 */
function applyHunks(lines, hunks, from, firstLine = 1) {
    const parts = [];
    let done = 0;
    for (const hunk of hunks) {
        const start = hunk[`${from}Start`] - firstLine;
        const expected = endedLines(hunk, from);
        if (start < done || start > lines.length || expected.some((line, at) => line !== lines[start + at]))
            return null;
        parts.push(lines.slice(done, start), endedLines(hunk, from === "old" ? "new" : "old"));
        done = start + expected.length;
    }
    const result = [...parts.flat(), ...lines.slice(done)];
    return result.slice(0, -1).every((line) => line.endsWith("\n")) ? result : null;
}

;// CONCATENATED MODULE: ./build/diff/patch/restore.js





/** Works out the files on both sides of a patch from a tree that may hold either side, or neither. */
async function restore(patches, tree) {
    const files = [];
    const before = new Map();
    const after = new Map();
    for (const patch of patches) {
        const { path, oldPath, status } = patch;
        const texts = patch.kind === "text" ? await textsOf(patch, tree) : {};
        const kind = texts ? patch.kind : "oversized";
        const hunks = texts ? patch.hunks.map(({ lines }) => ({ lines })) : [];
        files.push({ path, oldPath, status, kind, modeChange: modeChangeOf(patch.oldMode, patch.newMode), hunks });
        // Two entries can share a path, as when a new file takes the name of a renamed one. A text outranks none.
        before.set(oldPath, texts?.old ?? before.get(oldPath) ?? null);
        after.set(path, texts?.new ?? after.get(path) ?? null);
        if (!before.has(path))
            before.set(path, null);
        if (!after.has(oldPath) && status !== "copied")
            after.set(oldPath, null);
    }
    return { files, before: overlay(tree, before), after: overlay(tree, after) };
}
/** Null when the file is oversized. */
async function textsOf(patch, tree) {
    const shown = (side) => patch.hunks.flatMap((hunk) => endedLines(hunk, side)).join("");
    const [oldShown, newShown] = [shown("old"), shown("new")];
    if (isOversized(oldShown) || isOversized(newShown))
        return null;
    if (patch.status === "added" || kindOfModes(patch.oldMode, null) !== "text")
        return { new: newShown };
    if (patch.status === "deleted")
        return { old: oldShown };
    // The shorter side of a hunk may fit both texts, so the longer one is tried first.
    const sides = newShown.length > oldShown.length ? ["new", "old"] : ["old", "new"];
    for (const side of sides) {
        const bytes = await tree.read(side === "old" ? patch.oldPath : patch.path);
        if (bytes && isOversized(bytes))
            return null;
        const text = bytes && (0,encoding/* decodeText */.g)(bytes)?.text;
        if (typeof text !== "string")
            continue;
        const lines = text.replaceAll("\r\n", "\n").match(/[^\n]*\n|[^\n]+/g) ?? [];
        const applied = applyHunks(lines, patch.hunks, side);
        // A patch with hunks cut out still applies, but its line numbers no longer hold on the other side.
        if (!applied || !applyHunks(applied, patch.hunks, side === "old" ? "new" : "old"))
            continue;
        const other = applied.join("").replaceAll("\n", text.includes("\r\n") ? "\r\n" : "\n");
        if (isOversized(other))
            return null;
        return side === "old" ? { old: text, new: other } : { old: other, new: text };
    }
    return {};
}
function isOversized(content) {
    return Buffer.byteLength(content) > limits/* MAX_FILE_BYTES */.gZ;
}
/** The tree with some files replaced, or hidden where the text is null. */
function overlay(tree, texts) {
    const top = (0,memory_tree/* memoryTree */.K)(Object.fromEntries([...texts].filter((entry) => entry[1] !== null)));
    const showsThrough = ({ path }) => !texts.has(path);
    return {
        read: (path) => (texts.has(path) ? top : tree).read(path),
        list: async (folder) => [...(await tree.list(folder)).filter(showsThrough), ...(await top.list(folder))],
        async search(needles, options) {
            const own = await top.search(needles, options);
            // Matches in hidden files use up the limit, so it is raised until enough others show.
            for (let limit = options.limit;; limit *= 4) {
                const below = await tree.search(needles, { ...options, limit });
                const matches = [...own, ...below.filter(showsThrough)];
                if (below.length < limit || matches.length >= options.limit)
                    return matches.slice(0, options.limit);
            }
        },
    };
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(61318);
;// CONCATENATED MODULE: ./build/diff/patch/compose.js


/** Beyond this many edits in one stretch, a shortest diff is too slow to find and it is shown as rewritten. */
const MAX_EDITS = 2000;
/** The hunks that do what two patches do in turn, from their lines alone. Null when the two do not fit together. */
function composeHunks(earlier, later) {
    const hunks = [];
    let [oldShift, newShift] = [0, 0];
    for (const stretch of stretchesOf(earlier, later)) {
        const { start, lines } = stretch;
        const oldLines = applyHunks(lines, stretch.earlier, "new", start);
        const newLines = applyHunks(lines, stretch.later, "old", start);
        if (!oldLines || !newLines)
            return null;
        hunks.push(hunkOf(oldLines, newLines, start + oldShift, start + newShift));
        oldShift += oldLines.length - lines.length;
        newShift += newLines.length - lines.length;
    }
    return hunks.filter(({ lines }) => lines.some(({ kind }) => kind !== "context"));
}
function stretchesOf(earlier, later) {
    const pieces = [
        ...earlier.map((hunk) => ({ start: hunk.newStart, lines: endedLines(hunk, "new"), earlier: [hunk], later: [] })),
        ...later.map((hunk) => ({ start: hunk.oldStart, lines: endedLines(hunk, "old"), earlier: [], later: [hunk] })),
    ];
    const stretches = [];
    for (const piece of pieces.sort((a, b) => a.start - b.start)) {
        const last = stretches.at(-1);
        const overlap = last ? last.start + last.lines.length - piece.start : -1;
        if (last && overlap >= 0) {
            for (const line of piece.lines.slice(overlap))
                last.lines.push(line);
            last.earlier.push(...piece.earlier);
            last.later.push(...piece.later);
        }
        else {
            stretches.push(piece);
        }
    }
    return stretches;
}
function hunkOf(oldLines, newLines, oldStart, newStart) {
    const parts = (0,array/* diffArrays */.E)(oldLines, newLines, { maxEditLength: MAX_EDITS }) ?? [
        { value: oldLines, added: false, removed: true },
        { value: newLines, added: true, removed: false },
    ];
    let [oldNext, newNext] = [oldStart, newStart];
    const lines = parts.flatMap(({ value, added, removed }) => value.map((line) => ({
        kind: added ? "added" : removed ? "removed" : "context",
        text: line.replace(/\n$/, ""),
        oldLine: added ? null : oldNext++,
        newLine: removed ? null : newNext++,
    })));
    const isOpen = (side) => side.at(-1)?.endsWith("\n") === false;
    return { oldStart, newStart, lines, unterminated: { old: isOpen(oldLines), new: isOpen(newLines) } };
}

;// CONCATENATED MODULE: ./build/diff/patch/series.js



/** What a series of commits does as a whole, with one patch for each file. */
function squash(commits) {
    const current = new Map();
    const overwritten = [];
    for (const { files } of commits) {
        // A rename or a copy starts from the file as the commit found it, whatever else the commit does to it.
        const sources = files.map((file) => (file.oldPath === file.path ? undefined : current.get(file.oldPath)));
        for (const file of files)
            if (file.status === "renamed")
                current.delete(file.oldPath);
        for (const [index, file] of files.entries()) {
            const standing = current.get(file.path);
            if (standing && file.oldPath !== file.path)
                overwritten.push(standing);
            const earlier = file.oldPath === file.path ? standing : sources[index];
            const combined = earlier ? combine(earlier, file) : file;
            if (combined)
                current.set(file.path, combined);
            else
                current.delete(file.path);
        }
    }
    return [...overwritten, ...current.values()].map((file) => file.status === "deleted" ? { ...file, path: file.oldPath } : file);
}
/** Null when the later patch undoes the earlier one. */
function combine(earlier, later) {
    const status = combinedStatus(earlier, later);
    if (!status)
        return null;
    const kind = earlier.kind === "text" || later.status === "added" ? later.kind : earlier.kind;
    const hunks = kind === "text" ? composeHunks(earlier.hunks, later.hunks) : [];
    if (!hunks) {
        throw new errors/* UserError */.yo(`The diff changes ${later.path} twice, and the second change does not fit the first. ` +
            "Put the patches in order, oldest first, or make one diff of the whole change.");
    }
    const oldMode = earlier.oldMode ?? (status === "added" ? null : later.oldMode);
    const newMode = later.newMode ?? (status === "deleted" ? null : earlier.newMode);
    if (status === "modified" && kind === "text" && hunks.length === 0 && !modeChangeOf(oldMode, newMode))
        return null;
    const oldPath = status === "added" ? later.path : earlier.oldPath;
    return { path: later.path, oldPath, status, kind, oldMode, newMode, hunks };
}
function combinedStatus(earlier, later) {
    const isNew = earlier.status === "added" || earlier.status === "copied";
    if (later.status === "deleted")
        return isNew ? null : "deleted";
    if (isNew)
        return earlier.status;
    if (later.status === "copied")
        return "copied";
    return earlier.oldPath === later.path ? "modified" : "renamed";
}

;// CONCATENATED MODULE: ./build/diff/read.js















const MAX_MESSAGES = 50;
/** The difference between exactly these two commits. For a branch, `from` is the merge base. */
async function readRange(repo, { from, to }) {
    const [base, head] = await Promise.all([repo.resolve(from), repo.resolve(to)]);
    const [entries, messages] = await Promise.all([committedEntries(repo, base, head), messagesOf(repo, base, head)]);
    const files = await compareEntries(repo, entries);
    return { ...describeCommits(messages), base, head, files, before: repo.tree(base), after: repo.tree(head) };
}
/** What `git commit` would record. */
async function readStaged(repo) {
    const after = repo.indexTree();
    const base = await repo.find("HEAD");
    const flags = [...RAW_FORMAT, "--cached", "--ita-invisible-in-index", "--ignore-submodules=none"];
    const output = await repo.git(["diff-index", ...flags, base ?? (await emptyId(repo, "tree")), "--"]);
    const files = await compareEntries(repo, parseEntries(output));
    const before = base ? repo.tree(base) : (0,memory_tree/* memoryTree */.K)({});
    return { title: "", description: "", base, head: null, files, before, after };
}
/** From a commit to the working files, with those that are untracked but not ignored. */
async function readWorkTree(repo, from) {
    const after = repo.workTree();
    const [base, tip] = await Promise.all([repo.resolve(from), repo.find("HEAD")]);
    const messages = tip ? await messagesOf(repo, base, tip) : [];
    const files = await compareEntries(repo, await workingEntries(repo, base));
    return { ...describeCommits(messages), base, head: null, files, before: repo.tree(base), after };
}
/** The output of `git diff`, `git format-patch` or `diff -u`. The tree may hold either side of it, or neither. */
async function readPatch(bytes, tree) {
    const commits = parsePatch(bytes);
    const patches = squash(commits);
    (0,limits/* checkChangeSize */.U8)("files", patches.length);
    const messages = commits.map(({ message }) => message);
    return { ...describeCommits(messages), base: null, head: null, ...(await restore(patches, tree)) };
}
async function committedEntries(repo, base, head) {
    // Attributes sway how alike two files look. With no working files and no index, git finds none.
    const env = { GIT_DIR: repo.gitDir, GIT_WORK_TREE: repo.gitDir, GIT_INDEX_FILE: (0,external_node_path_.join)(repo.gitDir, "no-index") };
    const args = ["-C", repo.gitDir, "diff-tree", ...RAW_FORMAT, "--ignore-submodules=none", base, head, "--"];
    return parseEntries(await repo.git(args, { env }));
}
/** Git sees a rename only between files in the index, so the untracked ones are entered in a copy of it. */
function workingEntries(repo, base) {
    return withScratch(async (scratch) => {
        const [index, placeholder, untracked] = await Promise.all([
            (0,run/* ask */.kA)(repo.git, ["rev-parse", "--path-format=absolute", "--git-path", "index"]),
            emptyId(repo, "blob"),
            repo.git(trees/* LIST_UNTRACKED */.bd),
        ]);
        const env = { GIT_INDEX_FILE: (0,external_node_path_.join)(scratch, "index") };
        // Git tells by the index's own time which files may have changed since it was written.
        if ((0,external_node_fs_.existsSync)(index))
            await (0,promises_.cp)(index, env.GIT_INDEX_FILE, { preserveTimestamps: true });
        const records = untracked
            .toString("latin1")
            .split("\0")
            .filter((path) => path !== "" && !path.endsWith("/"))
            .map((path) => `100644 ${placeholder}\t${path}\0`);
        const update = ["-c", "core.splitIndex=false", "-c", "core.hooksPath=/dev/null", "update-index"];
        await repo.git([...update, "-q", "--unmerged", "--refresh", "--replace", "-z", "--index-info"], {
            env,
            input: Buffer.from(records.join(""), "latin1"),
        });
        const args = ["diff-index", ...RAW_FORMAT, "--ignore-submodules=dirty", base, "--"];
        const entries = parseEntries(await repo.git(args, { env }));
        // Git prints ids for working files that it has hashed but not stored. Only a sparse checkout needs the blob.
        for (const { after } of entries)
            if (await (0,folder_tree/* locate */.x5)(repo.requireRoot(), after.path))
                after.id = null;
        return entries;
    });
}
async function messagesOf(repo, base, head) {
    const flags = ["--no-merges", "--reverse", `--max-count=${MAX_MESSAGES}`, "--encoding=UTF-8", "--format=%x00%B%x00"];
    const output = await (0,run/* ask */.kA)(repo.git, ["rev-list", ...flags, `${base}..${head}`, "--"]);
    return output.split("\0").filter((_, index) => index % 2 === 1);
}
function emptyId(repo, type) {
    return (0,run/* ask */.kA)(repo.git, ["hash-object", "-t", type, "--stdin"]);
}


/***/ }),

/***/ 79395:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ fetchCommits),
/* harmony export */   f: () => (/* binding */ isShallow)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47810);


const STALL_SECONDS = 120;
async function fetchCommits(git, env, options) {
    const { url, token, commits, depth = 1 } = options;
    if (commits.length === 0)
        return;
    const settings = [
        ["gc.auto", "0"],
        ["maintenance.auto", "false"],
        ["http.lowSpeedLimit", "1"],
        ["http.lowSpeedTime", String(STALL_SECONDS)],
        ...(token && /^https?:/i.test(url) ? credentials(url, token) : []),
    ];
    const flags = ["--quiet", "--no-tags", "--no-recurse-submodules", "--no-write-fetch-head"];
    if (!(await hasWholeHistory(git)))
        flags.push(`--depth=${depth}`);
    // Git reads the other proxy variables in either case, but not this one.
    const http_proxy = env.http_proxy || env.HTTP_PROXY;
    try {
        await git(["fetch", ...flags, "--", url, ...new Set(commits)], {
            env: { ...asVariables(settings, env), http_proxy, GIT_ASKPASS: "", GCM_INTERACTIVE: "never" },
        });
    }
    catch (error) {
        if (!(error instanceof _run_js__WEBPACK_IMPORTED_MODULE_1__/* .GitError */ .XS))
            throw error;
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Could not fetch ${commits.join(", ")}. Check that the commits still exist and that the token may read the ` +
            `repository ("contents: read").\n${error.stderr}`, { cause: error });
    }
}
async function isShallow(git) {
    return (await (0,_run_js__WEBPACK_IMPORTED_MODULE_1__/* .ask */ .kA)(git, ["rev-parse", "--is-shallow-repository"])) === "true";
}
async function hasWholeHistory(git) {
    return (await (0,_run_js__WEBPACK_IMPORTED_MODULE_1__/* .ask */ .kA)(git, ["for-each-ref", "--count=1"])) !== "" && !(await isShallow(git));
}
function credentials(url, token) {
    const basic = Buffer.from(`x-access-token:${token}`).toString("base64");
    return [
        ["credential.helper", ""],
        // Git would go on sending the header to wherever it was redirected.
        [`http.${url}.followRedirects`, "false"],
        // The empty value drops a header that a checkout left behind: GitHub refuses two.
        [`http.${url}.extraHeader`, ""],
        [`http.${url}.extraHeader`, `Authorization: Basic ${basic}`],
    ];
}
/** Settings in the environment show up neither in the process list nor on disk. */
function asVariables(settings, env) {
    let count = Number(env.GIT_CONFIG_COUNT) || 0;
    const variables = {};
    for (const [key, value] of settings) {
        variables[`GIT_CONFIG_KEY_${count}`] = key;
        variables[`GIT_CONFIG_VALUE_${count++}`] = value;
    }
    return { ...variables, GIT_CONFIG_COUNT: String(count) };
}


/***/ }),

/***/ 94000:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ readFileBelow),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   jD: () => (/* binding */ folderTree),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5231);
/* harmony import */ var _search_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57103);




const ABSENT = ["ENOENT", "ENOTDIR", "ENAMETOOLONG", "EILSEQ"];
/** The files below a folder, without `.git`. No symlink is followed, and a missing folder is empty. */
function folderTree(dir) {
    const list = async (folder = "") => {
        const path = folder.replace(/^\.$|\/$/, "");
        const found = await locate(dir, path);
        if (!found)
            return [];
        if (!found.stats.isDirectory())
            return entriesOf(path, found.stats);
        const names = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(found.location, "buffer")).map(_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePath */ .q0).sort();
        return (await Promise.all(names.map((name) => list(path ? `${path}/${name}` : name)))).flat();
    };
    return {
        read: (path) => readFileBelow(dir, path),
        list,
        async search(needles, options) {
            const files = (await list()).map(({ path }) => path);
            return (0,_search_js__WEBPACK_IMPORTED_MODULE_3__/* .searchFiles */ ._)(files, (path, maxBytes) => readFileBelow(dir, path, maxBytes), needles, options);
        },
    };
}
/** Null unless the path leads, by real folders only, to a regular file of at most `maxBytes`. */
async function readFileBelow(dir, path, maxBytes = Number.POSITIVE_INFINITY) {
    const found = await locate(dir, path);
    return found?.stats.isFile() && found.stats.size <= maxBytes ? (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(found.location) : null;
}
/** No entry for what git could not hold, such as a socket. */
function entriesOf(path, stats) {
    if (stats.isSymbolicLink())
        return [{ path, kind: "symlink" }];
    return stats.isFile() ? [{ path, kind: stats.mode & 0o100 ? "executable" : "file" }] : [];
}
async function locate(dir, path) {
    let found = await inspect(Buffer.from(`${dir}${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}.`));
    for (const name of path === "" ? [] : path.split("/")) {
        if (!found?.stats.isDirectory() || /^(\.{0,2}|\.git)$|\0/i.test(name) || name.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.sep))
            return null;
        const parent = found.location;
        const child = (encoding) => Buffer.concat([parent, Buffer.from(node_path__WEBPACK_IMPORTED_MODULE_1__.sep + name, encoding)]);
        // Only a name that Latin-1 can spell is tried in it: any other would be cut down to different bytes.
        found = (await inspect(child("utf8"))) ?? (/[\u0100-\uffff]/.test(name) ? null : await inspect(child("latin1")));
    }
    return found;
}
async function inspect(location) {
    try {
        return { location, stats: await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)(location) };
    }
    catch (error) {
        if (ABSENT.includes(error.code ?? ""))
            return null;
        throw error;
    }
}


/***/ }),

/***/ 97693:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ memoryTree)
/* harmony export */ });
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5231);
/* harmony import */ var _search_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57103);


/** A tree of the given texts, by path. */
function memoryTree(files) {
    const texts = new Map(Object.entries(files));
    const read = async (path) => {
        const text = texts.get(path);
        return text === undefined ? null : Buffer.from(text);
    };
    return {
        read,
        async list(folder = "") {
            return [...texts.keys()].filter((path) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isWithin */ .UO)(path, folder)).map((path) => ({ path, kind: "file" }));
        },
        search: (needles, options) => (0,_search_js__WEBPACK_IMPORTED_MODULE_1__/* .searchFiles */ ._)([...texts.keys()], read, needles, options),
    };
}


/***/ }),

/***/ 5231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ splitRecords),
/* harmony export */   OQ: () => (/* binding */ withinAny),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   q0: () => (/* binding */ decodePath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

/** File names are bytes. One that is not UTF-8 is read as Latin-1. */
function decodePath(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    return bytes
        .toString("latin1")
        .split("/")
        .map((name) => {
        const raw = Buffer.from(name, "latin1");
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(raw) ? raw.toString() : name;
    })
        .join("/");
}
/** The records that git prints under `-z`. */
function splitRecords(output) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(output))
        return output.toString().split("\0").slice(0, -1);
    const records = output.toString("latin1").split("\0").slice(0, -1);
    return records.map((record) => decodePath(Buffer.from(record, "latin1")));
}
/** Whether the path is the folder or lies below it. The empty folder is the root. */
function isWithin(path, folder) {
    if (folder === "" || folder === ".")
        return true;
    return `${path}/`.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}
/** `isWithin` for any of the folders, in a time that does not grow with their number. */
function withinAny(folders) {
    if (folders.includes("") || folders.includes("."))
        return () => true;
    const known = new Set(folders.map((folder) => folder.replace(/\/$/, "")));
    return (path) => path.split("/").some((_, index, steps) => known.has(steps.slice(0, index + 1).join("/")));
}


/***/ }),

/***/ 63362:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ne: () => (/* binding */ createBareRepository),
  W1: () => (/* binding */ findRepository),
  h_: () => (/* binding */ openRepository)
});

// UNUSED EXPORTS: Repository

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/git/run.js
var run = __webpack_require__(47810);
;// CONCATENATED MODULE: ./build/git/blobs.js

const NEWLINE = 0x0a;
/** Reads objects through one `git cat-file --batch`, which starts on demand and never keeps Node alive. */
class BlobReader {
    #place;
    #batch = null;
    constructor(place) {
        this.#place = place;
    }
    /** Null for a blob over `maxBytes`, which is passed over without being held. */
    read(id, maxBytes = Number.POSITIVE_INFINITY) {
        if (!this.#batch?.running)
            this.#batch = new Batch(this.#place);
        return this.#batch.read(id, maxBytes);
    }
    close() {
        this.#batch?.end();
    }
}
class Batch {
    running = true;
    #child;
    #waiting = [];
    #header = "";
    /** `left` counts the newline that follows the content. */
    #body = null;
    constructor(place) {
        let stderr = "";
        this.#child = (0,run/* spawnGit */.Iz)(["cat-file", "--batch"], place);
        this.#child.stdout.on("data", (chunk) => this.#receive(chunk));
        this.#child.stderr.on("data", (chunk) => {
            stderr += chunk;
        });
        this.#child.on("error", (error) => this.#fail(error.message));
        this.#child.on("close", () => this.#fail(stderr.trim() || "cat-file stopped early"));
    }
    read(id, maxBytes) {
        return new Promise((resolve, reject) => {
            if (this.#waiting.push({ maxBytes, resolve, reject }) === 1)
                this.#holdProcess("ref");
            // Reads that start together reach git in one write.
            const { stdin } = this.#child;
            stdin.cork();
            stdin.write(`${id}\n`);
            process.nextTick(() => stdin.uncork());
        });
    }
    end() {
        this.running = false;
        this.#child.stdin.end();
    }
    #receive(chunk) {
        let rest = chunk;
        while (rest.length > 0)
            rest = rest.subarray(this.#takeBody(rest) ?? this.#takeHeader(rest));
        if (this.#waiting.length === 0)
            this.#holdProcess("unref");
    }
    #takeHeader(bytes) {
        const taken = bytes.indexOf(NEWLINE) + 1 || bytes.length;
        this.#header += bytes.toString("latin1", 0, taken);
        if (!this.#header.endsWith("\n"))
            return taken;
        const [id, , size] = this.#header.split(" ");
        this.#header = "";
        if (size === undefined) {
            this.#waiting.shift()?.reject(new run/* GitError */.XS(`object ${id} is missing. Run "git fetch" and try again.`));
        }
        else {
            const wanted = Number(size) <= (this.#waiting[0]?.maxBytes ?? 0);
            this.#body = { left: Number(size) + 1, chunks: wanted ? [] : null };
        }
        return taken;
    }
    #takeBody(bytes) {
        const body = this.#body;
        if (!body)
            return null;
        const part = bytes.subarray(0, body.left);
        body.chunks?.push(part);
        body.left -= part.length;
        if (body.left === 0) {
            this.#body = null;
            this.#waiting.shift()?.resolve(body.chunks && Buffer.concat(body.chunks).subarray(0, -1));
        }
        return part.length;
    }
    #holdProcess(method) {
        this.#child[method]();
        for (const pipe of this.#child.stdio)
            pipe[method]();
    }
    #fail(reason) {
        this.running = false;
        for (const request of this.#waiting.splice(0))
            request.reject(new run/* GitError */.XS(reason));
    }
}

// EXTERNAL MODULE: ./build/git/fetch.js
var fetch = __webpack_require__(79395);
// EXTERNAL MODULE: ./build/git/trees.js + 1 modules
var trees = __webpack_require__(81109);
;// CONCATENATED MODULE: ./build/git/repository.js








const DEFAULT_BASES = [
    "refs/remotes/origin/HEAD",
    "refs/heads/main",
    "refs/heads/master",
    "refs/remotes/origin/main",
    "refs/remotes/origin/master",
];
const UNSHALLOW = 'This clone is shallow: run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0".';
class Repository {
    /** The top of the work tree. Null when the repository is bare. */
    root;
    /** The git directory that all work trees share. */
    gitDir;
    /** Runs git at the root. A failure is a GitError. */
    git;
    blobs;
    #place;
    /** The commits found so far, by id. An id never changes its meaning, so git is asked about each only once. */
    #commits = new Map();
    constructor(root, gitDir, env) {
        this.#place = { cwd: root ?? gitDir, env };
        this.root = root;
        this.gitDir = gitDir;
        this.git = (0,run/* gitIn */.uM)(this.#place);
        this.blobs = new BlobReader(this.#place);
    }
    /** The id of the commit that the ref names, or null. */
    async find(ref) {
        if (this.#commits.has(checkedRef(ref)))
            return ref;
        const lookUp = async (name) => /^\w+$/.exec(await (0,run/* ask */.kA)(this.git, ["rev-parse", "--quiet", "--verify", name], { allowExit: 1 }))?.[0] ?? null;
        // A ref such as ":/fix" would take the suffix as part of its pattern.
        const object = ref.includes(":") ? await lookUp(ref) : ref;
        const commit = object && (await lookUp(`${object}^{commit}`));
        if (!commit)
            return null;
        this.#commits.set(commit, this.tree(commit));
        return commit;
    }
    async resolve(ref) {
        const commit = await this.find(ref);
        if (commit)
            return commit;
        if (ref === "HEAD")
            throw new errors/* UserError */.yo("This branch has no commits yet. Make one, or review with --staged.");
        const remedy = (await (0,fetch/* isShallow */.f)(this.git)) ? UNSHALLOW : 'Check the spelling, or run "git fetch".';
        throw new errors/* UserError */.yo(`"${ref}" names no commit in this repository. ${remedy}`);
    }
    async mergeBase(a, b) {
        const args = ["merge-base", checkedRef(a), checkedRef(b)];
        const base = await (0,run/* ask */.kA)(this.git, args, { allowExit: 1 }).catch(async (error) => {
            // A ref that names no commit has a better message than git's.
            for (const ref of [a, b])
                await this.resolve(ref);
            throw error;
        });
        if (base)
            return base;
        const remedy = (await (0,fetch/* isShallow */.f)(this.git)) ? UNSHALLOW : "Name a base that this work started from.";
        throw new errors/* UserError */.yo(`"${a}" and "${b}" have no commit in common. ${remedy}`);
    }
    /** Null when HEAD is detached. */
    async currentBranch() {
        return (await (0,run/* ask */.kA)(this.git, ["branch", "--show-current"])) || null;
    }
    /** The name of the branch that work is usually merged into, such as `origin/main`. */
    async defaultBase() {
        for (const ref of DEFAULT_BASES) {
            if (await this.find(ref))
                return (0,run/* ask */.kA)(this.git, ["rev-parse", "--abbrev-ref", ref]);
        }
        throw new errors/* UserError */.yo("There is no origin/HEAD, main or master to compare with. Name the base with --base.");
    }
    tree(commit) {
        return this.#commits.get(commit) ?? (0,trees/* commitTree */.SC)(this.#place, this.blobs, checkedRef(commit));
    }
    indexTree() {
        this.requireRoot();
        return (0,trees/* indexTree */.DK)(this.git, this.blobs);
    }
    workTree() {
        return (0,trees/* workTree */._E)(this.git, this.requireRoot());
    }
    requireRoot() {
        if (this.root !== null)
            return this.root;
        throw new errors/* UserError */.yo("There are no working files here. Run in a work tree, or name commits with --base and --head.");
    }
    fetch(options) {
        return (0,fetch/* fetchCommits */.B)(this.git, this.#place.env, options);
    }
    /** Ends the process that reads blobs. A later read starts another. */
    close() {
        this.blobs.close();
    }
}
/** The repository that holds `cwd`, or null when there is none. */
async function findRepository(cwd, env) {
    if (!(0,external_node_fs_.existsSync)(cwd))
        return null;
    const git = (0,run/* gitIn */.uM)({ cwd, env });
    let answer;
    try {
        answer = await (0,run/* ask */.kA)(git, ["rev-parse", "--is-inside-work-tree", "--path-format=absolute", "--git-common-dir"]);
    }
    catch (error) {
        if (error instanceof run/* GitError */.XS && /not a git repository/i.test(error.stderr))
            return null;
        throw error;
    }
    const gitDir = answer.slice(answer.indexOf("\n") + 1);
    if (!answer.startsWith("true"))
        return new Repository(null, gitDir, { ...env, GIT_DIR: gitDir });
    const root = await (0,run/* ask */.kA)(git, ["rev-parse", "--show-toplevel"]);
    // Hooks set these relative to the folder that they start in.
    const located = { GIT_DIR: env.GIT_DIR && (0,external_node_path_.resolve)(cwd, env.GIT_DIR), GIT_WORK_TREE: env.GIT_WORK_TREE && root };
    return new Repository(root, gitDir, { ...env, ...located });
}
async function openRepository(cwd, env) {
    const repository = await findRepository(cwd, env);
    if (repository)
        return repository;
    throw new errors/* UserError */.yo(`${cwd} is not in a git repository. Run Precedent in one, or give it a patch with --diff.`);
}
async function createBareRepository(dir, env) {
    const gitDir = (0,external_node_path_.resolve)(dir);
    await (0,promises_.mkdir)(gitDir, { recursive: true });
    const repository = new Repository(null, gitDir, {
        ...env,
        GIT_DIR: gitDir,
        GIT_COMMON_DIR: undefined,
        GIT_INDEX_FILE: undefined,
        GIT_OBJECT_DIRECTORY: undefined,
        GIT_WORK_TREE: undefined,
    });
    await repository.git(["init", "--quiet", "--bare", "--template="]);
    return repository;
}
function checkedRef(ref) {
    if (!ref.startsWith("-"))
        return ref;
    throw new errors/* UserError */.yo(`"${ref}" starts with a dash, so it is no ref. Name a branch, a tag or a commit.`);
}


/***/ }),

/***/ 47810:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iz: () => (/* binding */ spawnGit),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   uM: () => (/* binding */ gitIn)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38321);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693);



class GitError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo {
    name = "GitError";
    stderr;
    constructor(stderr) {
        super(`git failed: ${stderr}`);
        this.stderr = stderr;
    }
}
const SETTINGS = ["core.useReplaceRefs=false", "core.fsmonitor=false", "core.attributesFile=/dev/null"];
const VARIABLES = {
    LC_ALL: "C",
    GIT_ATTR_NOSYSTEM: "1",
    GIT_NO_REPLACE_OBJECTS: "1",
    GIT_OPTIONAL_LOCKS: "0",
    GIT_TERMINAL_PROMPT: "0",
    GIT_LITERAL_PATHSPECS: "1",
    GIT_GLOB_PATHSPECS: undefined,
    GIT_NOGLOB_PATHSPECS: undefined,
    GIT_ICASE_PATHSPECS: undefined,
    GIT_DIFF_OPTS: undefined,
};
function spawnGit(args, { cwd, env }) {
    const settings = SETTINGS.flatMap((setting) => ["-c", setting]);
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)("git", [...settings, ...args], { cwd, env: { ...env, ...VARIABLES } });
    // Git may exit before it has read its input. Its exit code tells that story better than EPIPE.
    child.stdin.on("error", () => { });
    return child;
}
function gitIn({ cwd, env }) {
    return async (args, options = {}) => {
        const child = spawnGit(args, { cwd, env: { ...env, ...options.env } });
        const exited = new Promise((resolve, reject) => {
            child.on("close", resolve);
            child.on("error", ({ message }) => {
                reject(new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Could not run git in ${cwd} (${message}). Install git and put it on the PATH.`));
            });
        });
        child.stdin.end(options.input);
        const [code, chunks, stderr] = await Promise.all([exited, child.stdout.toArray(), (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__.text)(child.stderr)]);
        if (code === 0 || code === options.allowExit)
            return Buffer.concat(chunks);
        throw new GitError(stderr.trim() || `it ended with ${code ?? child.signalCode}`);
    };
}
/** The answer of a command that prints one value. */
async function ask(git, args, options) {
    return (await git(args, options)).toString().replace(/\n$/, "");
}


/***/ }),

/***/ 57103:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ searchFiles),
/* harmony export */   u: () => (/* binding */ grepFiles)
/* harmony export */ });
/* harmony import */ var _common_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18811);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85637);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5231);



/** A larger file is data, and is not searched. */
const MAX_SEARCH_BYTES = 8 * 1024 * 1024;
const FILES_AT_ONCE = 16;
/** Finds the lines that hold any of the needles in the given files. */
async function searchFiles(files, read, needles, { word, paths = [""], limit }) {
    const literals = needles.filter((needle) => needle !== "").map((needle) => needle.replace(/\W/g, "\\$&"));
    if (literals.length === 0)
        return [];
    const pattern = new RegExp(word ? `(?<!\\w)(?:${literals.join("|")})(?!\\w)` : literals.join("|"));
    const matchesIn = async (path) => {
        const bytes = await read(path, MAX_SEARCH_BYTES);
        const found = [];
        for (const [index, text] of (0,_common_text_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .uz)((bytes && (0,_common_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes)?.text) ?? "").entries()) {
            if (found.length < limit && pattern.test(text))
                found.push({ path, line: index + 1, text });
        }
        return found;
    };
    const wanted = files.filter((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .withinAny */ .OQ)(paths));
    let matches = [];
    for (let start = 0; start < wanted.length && matches.length < limit; start += FILES_AT_ONCE) {
        matches = matches.concat(...(await Promise.all(wanted.slice(start, start + FILES_AT_ONCE).map(matchesIn))));
    }
    return matches.slice(0, limit);
}
/**
 * The files worth searching, by `git grep` with the given source arguments. Git is told that every file is text,
 * because its own judgement follows `.gitattributes`.
 */
async function grepFiles(git, source, needles) {
    const patterns = needles.filter((needle) => needle !== "" && !/[\n\0]/.test(needle));
    if (patterns.length === 0)
        return [];
    const flags = ["-l", "-z", "-F", "--text", "--no-color", "--no-textconv", "--no-recurse-submodules"];
    const input = `${patterns.join("\n")}\n`;
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .splitRecords */ .DQ)(await git(["grep", ...flags, "-f", "-", ...source, "--"], { input, allowExit: 1 }));
}


/***/ }),

/***/ 81109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bd: () => (/* binding */ LIST_UNTRACKED),
  SC: () => (/* binding */ commitTree),
  DK: () => (/* binding */ indexTree),
  z1: () => (/* binding */ kindOfMode),
  _E: () => (/* binding */ workTree)
});

// EXTERNAL MODULE: ./build/git/folder-tree.js
var folder_tree = __webpack_require__(94000);
// EXTERNAL MODULE: ./build/git/paths.js
var git_paths = __webpack_require__(5231);
// EXTERNAL MODULE: ./build/git/run.js
var run = __webpack_require__(47810);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
;// CONCATENATED MODULE: ./build/git/scan.js


/** Git would otherwise map the whole pack, and cache 96 MB of it. */
const LIMITS = ["core.packedGitWindowSize=8m", "core.packedGitLimit=32m", "core.deltaBaseCacheLimit=16m"];
/** Streams a folder's files from one git process. Reading them one by one would hold a listing of the whole commit. */
async function scanCommit(place, commit, folder, pattern, take) {
    await stream(place, await list(place, commit, folder, pattern), take);
}
/** A line with the id and path of each regular file that matches. */
async function list(place, commit, folder, pattern) {
    const listing = await (0,run/* gitIn */.uM)(place)(["ls-tree", "-r", "-z", "--full-tree", commit, "--", folder]);
    const lines = Buffer.allocUnsafe(listing.length);
    let length = 0;
    for (const [, id, path = ""] of listing.toString().matchAll(/100\d{3} blob (\w+)\t([^\0\n]+)\0/g)) {
        if (pattern.test(path))
            length += lines.write(`${id} ${path}\n`, length);
    }
    return lines.subarray(0, length);
}
async function stream(place, files, take) {
    if (files.length === 0)
        return;
    const limits = LIMITS.flatMap((limit) => ["-c", limit]);
    const child = (0,run/* spawnGit */.Iz)([...limits, "cat-file", "--batch=%(objectsize) %(rest)", "--buffer"], place);
    const ended = Promise.all([
        new Promise((resolve) => child.on("close", resolve).on("error", resolve)),
        (0,consumers_.text)(child.stderr),
    ]);
    child.stdin.end(files);
    try {
        let held = [];
        let missing = 0;
        for await (const chunk of child.stdout) {
            held.push(chunk);
            missing -= chunk.length;
            if (missing <= 0)
                [held, missing] = takeWhole(Buffer.concat(held), take);
        }
        const [code, stderr] = await ended;
        if (code !== 0)
            throw new run/* GitError */.XS(stderr.trim() || "cat-file stopped early");
    }
    finally {
        child.kill();
    }
}
/** Takes each whole file. Returns what is left over, and how many more bytes it is known to need. */
function takeWhole(bytes, take) {
    for (let start = 0;;) {
        const content = bytes.indexOf(0x0a, start) + 1;
        if (content === 0)
            return [[bytes.subarray(start)], 0];
        const header = bytes.toString("utf8", start, content - 1);
        if (header.endsWith(" missing"))
            throw new run/* GitError */.XS(`object ${header}. Run "git fetch" and try again.`);
        const end = content + Number.parseInt(header, 10);
        if (end >= bytes.length)
            return [[bytes.subarray(start)], end + 1 - bytes.length];
        take(header.slice(header.indexOf(" ") + 1), bytes.subarray(content, end));
        start = end + 1;
    }
}

// EXTERNAL MODULE: ./build/git/search.js
var search = __webpack_require__(57103);
;// CONCATENATED MODULE: ./build/git/trees.js





const LIST_UNTRACKED = ["ls-files", "-z", "--others", "--exclude-standard"];
function kindOfMode(mode) {
    if (mode === "120000")
        return "symlink";
    if (mode === "160000")
        return "submodule";
    return mode === "100755" ? "executable" : "file";
}
function commitTree(place, blobs, commit) {
    const git = (0,run/* gitIn */.uM)(place);
    const tree = storedTree(blobs, once(async () => parseListing(await git(["ls-tree", "-r", "-z", "--full-tree", commit]))), async (needles) => (await (0,search/* grepFiles */.u)(git, [commit], needles)).map((name) => name.slice(`${commit}:`.length)));
    return { ...tree, scan: (folder, pattern, take) => scanCommit(place, commit, folder, pattern, take) };
}
function indexTree(git, blobs) {
    return storedTree(blobs, once(() => listIndex(git)), (needles) => (0,search/* grepFiles */.u)(git, ["--cached"], needles));
}
/** Tracked and untracked files as they are on disk. Ignored ones, where secrets are kept, cannot be read. */
function workTree(git, root) {
    const tracked = once(() => listIndex(git));
    const untracked = once(async () => new Set((0,git_paths/* splitRecords */.DQ)(await git(LIST_UNTRACKED))));
    const read = async (path, maxBytes) => (await tracked()).has(path) || (await untracked()).has(path) ? (0,folder_tree/* readFileBelow */.Ir)(root, path, maxBytes) : null;
    return {
        read: (path) => read(path),
        async list(folder = "") {
            const index = await tracked();
            const paths = [...index.keys(), ...(await untracked())].filter((path) => (0,git_paths/* isWithin */.UO)(path, folder));
            const entries = [];
            for (const path of paths.sort()) {
                const found = await (0,folder_tree/* locate */.x5)(root, path);
                if (index.get(path)?.kind === "submodule")
                    entries.push({ path, kind: "submodule" });
                else if (found)
                    entries.push(...(0,folder_tree/* entriesOf */.Mc)(path, found.stats));
            }
            return entries;
        },
        async search(needles, options) {
            const files = new Set([...(await (0,search/* grepFiles */.u)(git, [], needles)), ...(await untracked())]);
            return (0,search/* searchFiles */._)([...files].sort(), read, needles, options);
        },
    };
}
function storedTree(blobs, listing, filesHolding) {
    const read = async (path, maxBytes) => {
        const entry = (await listing()).get(path);
        return entry?.kind === "file" || entry?.kind === "executable" ? blobs.read(entry.id, maxBytes) : null;
    };
    return {
        read: (path) => read(path),
        async list(folder = "") {
            return [...(await listing())]
                .filter(([path]) => (0,git_paths/* isWithin */.UO)(path, folder))
                .map(([path, { kind }]) => ({ path, kind }));
        },
        search: async (needles, options) => (0,search/* searchFiles */._)(await filesHolding(needles), read, needles, options),
    };
}
async function listIndex(git) {
    return parseListing(await git(["ls-files", "-z", "--stage"]));
}
/** Reads `mode type id<tab>path` from ls-tree, and `mode id stage<tab>path` from ls-files. */
function parseListing(output) {
    const listing = new Map();
    for (const record of (0,git_paths/* splitRecords */.DQ)(output)) {
        const [, mode = "", id = "", path = ""] = /^(\d+) (?:blob |commit )?(\w+)(?: \d)?\t(.*)$/s.exec(record) ?? [];
        listing.set(path, { kind: kindOfMode(mode), id });
    }
    return listing;
}
function once(load) {
    let loaded;
    return () => (loaded ??= load());
}


/***/ }),

/***/ 72628:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TA: () => (/* binding */ readFile),
/* harmony export */   d7: () => (/* binding */ getBranch),
/* harmony export */   gm: () => (/* binding */ readBlob),
/* harmony export */   is: () => (/* binding */ forceBranch),
/* harmony export */   kC: () => (/* binding */ compareCommits),
/* harmony export */   kt: () => (/* binding */ createCommit),
/* harmony export */   lY: () => (/* binding */ createBranch),
/* harmony export */   xq: () => (/* binding */ advanceBranch)
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47307);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15892);



async function getBranch(github, name) {
    try {
        const { data } = await github.api.git.getRef({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), ref: `heads/${name}` });
        return data.object.sha;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error, 404) || (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error, 409, /is empty/i))
            return null;
        throw error;
    }
}
/** Returns the commit's sha. Nothing refers to it until a branch is pointed at it, so every step can be repeated. */
async function createCommit(github, { parent, parentTree, message, files }) {
    const { git } = github.api;
    const where = { ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), request: _client_js__WEBPACK_IMPORTED_MODULE_0__/* .REPEATABLE */ .UY };
    const baseTree = parent && (parentTree ?? (await git.getCommit({ ...where, commit_sha: parent })).data.tree.sha);
    const entries = [];
    for (const [path, file] of files)
        entries.push(await treeEntry(github, path, file));
    const tree = await git
        .createTree({ ...where, tree: entries, ...(baseTree && { base_tree: baseTree }) })
        .catch((error) => {
        const workflow = [...files.keys()].find((path) => path.startsWith(".github/workflows/"));
        if (!workflow || !(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error, 403, /not accessible|workflow/i))
            throw error;
        // No line under `permissions:` grants this, so none is offered.
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_(`This token may not change workflow files such as ${workflow}.`, {
            status: 403,
            reason: error.reason,
        });
    });
    const commit = await git.createCommit({ ...where, message, tree: tree.data.sha, parents: parent ? [parent] : [] });
    return commit.data.sha;
}
/** False when the branch already exists. */
function createBranch(github, name, sha) {
    return swap(github, name, sha, () => github.api.git.createRef({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), ref: `refs/heads/${name}`, sha }));
}
/** Moves a branch forward to `sha`. False when someone else moved or deleted it first; a refusal throws. */
function advanceBranch(github, name, sha) {
    const update = { ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), ref: `heads/${name}`, sha, force: false, request: { repeatable: false } };
    return swap(github, name, sha, () => github.api.git.updateRef(update));
}
/** Points a branch at `sha`, whatever it held and whether or not it existed. */
async function forceBranch(github, name, sha) {
    if (await createBranch(github, name, sha))
        return;
    await github.api.git.updateRef({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), ref: `heads/${name}`, sha, force: true });
}
/** How `head` stands to `base`. Null when they share no history, or one of them does not exist. */
async function compareCommits(github, base, head) {
    const parameters = { ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), basehead: `${base}...${head}`, per_page: 1 };
    return (await (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2)(github.api.repos.compareCommitsWithBasehead(parameters)))?.data.status ?? null;
}
/** Null when there is no file at that path. */
async function readFile(github, ref, path) {
    const file = (await (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2)(github.api.repos.getContent({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), ref, path })))?.data;
    if (!file || Array.isArray(file) || file.type !== "file")
        return null;
    // Past 1 MB the content is left out.
    return file.encoding === "base64" ? Buffer.from(file.content, "base64") : readBlob(github, file.sha);
}
async function readBlob(github, sha) {
    const { data } = await github.api.git.getBlob({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), file_sha: sha });
    return Buffer.from(data.content, "base64");
}
async function treeEntry(github, path, file) {
    const entry = { path, mode: file?.executable ? "100755" : "100644", type: "blob" };
    if (file === null)
        return { ...entry, sha: null };
    if (typeof file.content === "string")
        return { ...entry, content: file.content };
    const blob = { content: file.content.toString("base64"), encoding: "base64", request: _client_js__WEBPACK_IMPORTED_MODULE_0__/* .REPEATABLE */ .UY };
    return { ...entry, sha: (await github.api.git.createBlob({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), ...blob })).data.sha };
}
/** Whether `sha` got onto the branch. */
async function swap(github, name, sha, write) {
    let inDoubt = false;
    const landed = async () => {
        const status = await compareCommits(github, sha, `refs/heads/${name}`);
        return status === "identical" || status === "ahead";
    };
    const attempt = async () => {
        try {
            await write();
            return true;
        }
        catch (error) {
            inDoubt ||= (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isOutage */ .uD)(error);
            if (!isLostRace(error))
                throw error;
            // The winner may be our own earlier attempt, taking effect late.
            return inDoubt && landed();
        }
    };
    return (0,_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .outlastOutage */ .O0)(github.wait, attempt, async () => (await landed()) || undefined);
}
function isLostRace(error) {
    if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error, 409))
        return !/is empty|rule|protected/i.test(error.reason);
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error, 422, /not a fast.forward|reference (already exists|does not exist|cannot be updated)|but expected/i);
}


/***/ }),

/***/ 8382:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ readObjects),
/* harmony export */   av: () => (/* binding */ readTip),
/* harmony export */   bn: () => (/* binding */ MAX_PATHS_PER_QUERY)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44463);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47307);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15892);




/** More in one query risks GraphQL's time limit. */
const MAX_PATHS_PER_QUERY = 50;
const ENTRIES = "entries { name type size }";
/** In one request. `tip` is null when the branch does not exist. */
async function readTip(github, branch) {
    const query = `query Tip($owner: String!, $repo: String!, $ref: String!) {
    repository(owner: $owner, name: $repo) {
      defaultBranchRef { name }
      ref(qualifiedName: $ref) { target { oid ... on Commit { message tree { oid ${ENTRIES} } } } }
    }
  }`;
    const variables = { ...(0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .repository */ .Jk)(github), ref: `refs/heads/${branch}` };
    const { repository: found } = await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .graphql */ .UG)(github, "contents: read", query, variables);
    const commit = found.ref?.target;
    return {
        tip: commit
            ? { sha: commit.oid, tree: commit.tree.oid, message: commit.message, entries: entriesOf(commit.tree) }
            : null,
        defaultBranch: found.defaultBranchRef?.name ?? null,
    };
}
/** What is at each path of a commit, in one request. */
async function readObjects(github, commit, paths) {
    const fields = paths.map((path, index) => `at${index}: object(expression: ${JSON.stringify(`${commit}:${path}`)}) {
        oid ... on Blob { text } ... on Tree { ${ENTRIES} }
      }`);
    const query = `query Objects($owner: String!, $repo: String!, $commit: String!) {
    repository(owner: $owner, name: $repo) { commit: object(expression: $commit) { oid } ${fields.join("\n")} }
  }`;
    const ask = async () => {
        const data = await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .graphql */ .UG)(github, "contents: read", query, {
            ...(0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .repository */ .Jk)(github),
            commit,
        });
        return data.repository;
    };
    // A replica that lacks the commit calls every path absent, and an append would then overwrite the file.
    const askAgain = async () => {
        const found = await ask();
        if (found.commit)
            return found;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GitHubError */ .y_(`GitHub could not find commit ${commit}. Run again.`, { status: null, reason: "no commit" });
    };
    const first = await ask();
    const found = first.commit ? first : await (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .outlastOutage */ .O0)(github.wait, askAgain);
    return paths.map((_, index) => toObject(found[`at${index}`]));
}
function toObject(raw) {
    if (!raw)
        return null;
    if ("entries" in raw)
        return { kind: "folder", entries: entriesOf(raw) };
    // GraphQL cuts long text short and transcodes the rest. The hash says whether these are the stored bytes.
    const bytes = Buffer.from(raw.text ?? "");
    const sha = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
    return { kind: "file", sha: raw.oid, content: sha === raw.oid ? bytes : null };
}
function entriesOf({ entries }) {
    return entries.map(({ name, type, size }) => type === "tree" ? { name, kind: "folder", size: 0 } : { name, kind: "file", size });
}


/***/ }),

/***/ 64937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $s: () => (/* binding */ applyUpdates),
/* harmony export */   Cg: () => (/* binding */ checkPath),
/* harmony export */   nG: () => (/* binding */ byName),
/* harmony export */   p$: () => (/* binding */ checkFolder)
/* harmony export */ });
/** Runs the updates in order. Each sees what the earlier ones wrote, so two appends to one file both count. */
async function applyUpdates(snapshot, updates) {
    const writes = new Map();
    const view = withWrites(snapshot, writes);
    for (const update of updates) {
        for (const [path, content] of await update(view))
            writes.set(checkPath(path), content);
    }
    return writes;
}
function checkPath(path) {
    const isPlain = path.split(/[/\\]/).every((name) => !["", ".", "..", ".git"].includes(name));
    if (!isPlain)
        throw new Error(`${JSON.stringify(path)} is not a path inside the state.`);
    return path;
}
/** The top folder is the empty path. */
function checkFolder(folder) {
    return folder === "" ? folder : checkPath(folder.replace(/\/$/, ""));
}
function byName(entries) {
    return [...entries].sort((a, b) => (a.name < b.name ? -1 : 1));
}
function withWrites(snapshot, writes) {
    return {
        async read(path) {
            const written = writes.get(path);
            return written === undefined ? snapshot.read(path) : Buffer.from(written);
        },
        async list(folder) {
            const prefix = folder === "" ? "" : `${checkFolder(folder)}/`;
            const entries = new Map((await snapshot.list(folder)).map((entry) => [entry.name, entry]));
            for (const [path, content] of writes) {
                if (!path.startsWith(prefix))
                    continue;
                const [name = "", below] = path.slice(prefix.length).split("/");
                const isFile = below === undefined;
                entries.set(name, { name, kind: isFile ? "file" : "folder", size: isFile ? Buffer.byteLength(content) : 0 });
            }
            return byName(entries.values());
        },
    };
}


/***/ }),

/***/ 46340:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ branchStore)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/github/commits.js
var commits = __webpack_require__(72628);
// EXTERNAL MODULE: ./build/github/objects.js
var github_objects = __webpack_require__(8382);
// EXTERNAL MODULE: ./build/state/apply-updates.js
var apply_updates = __webpack_require__(64937);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/state/branch-snapshot.js




/**
 * Reads a commit lazily. Reads and listings that start together share one request, and none is made twice.
 * `blobs` keeps large files by sha, from one snapshot to the next.
 */
function branchSnapshot(github, tip, blobs) {
    const objects = new Map();
    let filling = null;
    let inFlight = Promise.resolve();
    async function lookUp(commit, path) {
        if (!filling || filling.paths.length === github_objects/* MAX_PATHS_PER_QUERY */.bn) {
            const paths = [];
            const found = Promise.allSettled([inFlight, (0,promises_.setImmediate)()]).then(() => {
                if (filling?.paths === paths)
                    filling = null;
                return (0,github_objects/* readObjects */.$I)(github, commit, paths);
            });
            inFlight = found;
            filling = { paths, found };
        }
        const index = filling.paths.push(path) - 1;
        return (await filling.found)[index] ?? null;
    }
    async function objectAt(path) {
        if (!tip)
            return null;
        if (path === "")
            return { kind: "folder", entries: tip.entries };
        if (!tip.entries.some(({ name }) => name === path.split("/")[0]))
            return null;
        return remember(objects, path, () => lookUp(tip.sha, path));
    }
    return {
        async read(path) {
            const file = await objectAt((0,apply_updates/* checkPath */.Cg)(path));
            if (file?.kind !== "file")
                return null;
            return file.content ?? remember(blobs, file.sha, () => (0,commits/* readBlob */.gm)(github, file.sha));
        },
        async list(folder) {
            const found = await objectAt((0,apply_updates/* checkFolder */.p$)(folder));
            return found?.kind === "folder" ? (0,apply_updates/* byName */.nG)(found.entries) : [];
        },
    };
}
/** Failures are forgotten, so that an outage early in a run does not also fail its commit. */
function remember(cache, key, load) {
    const value = cache.get(key) ?? load();
    cache.set(key, value);
    value.catch(() => cache.delete(key));
    return value;
}

;// CONCATENATED MODULE: ./build/state/branch-store.js






/** Each race has a winner, so this many writers at once get through even with the worst luck. */
const MAX_ATTEMPTS = 25;
const MAX_PAUSE_MS = 20_000;
/** Marks our commits, and keeps two writers that make the same change in the same second from sharing one. */
const TRAILER = "Precedent-Write:";
/** State on an orphan branch, which the first commit creates. */
function branchStore(github, branch) {
    const blobs = new Map();
    let known = null;
    async function readHead() {
        const { tip, defaultBranch } = await (0,github_objects/* readTip */.av)(github, branch);
        if (!known || known.tip?.sha !== tip?.sha)
            known = { tip, defaultBranch, snapshot: branchSnapshot(github, tip, blobs) };
        return known;
    }
    /** False when another writer came first. */
    async function write(head, message, writes) {
        await refuseCodeBranch(github, branch, head);
        const sha = await (0,commits/* createCommit */.kt)(github, {
            parent: head.tip?.sha ?? null,
            parentTree: head.tip?.tree,
            message: `${message}\n\n${TRAILER} ${(0,external_node_crypto_.randomUUID)()}`,
            files: new Map([...writes].map(([path, content]) => [path, { content }])),
        });
        known = null;
        return head.tip ? (0,commits/* advanceBranch */.xq)(github, branch, sha) : (0,commits/* createBranch */.lY)(github, branch, sha);
    }
    return {
        snapshot: async () => (await readHead()).snapshot,
        async commit(message, updates) {
            if (updates.length === 0)
                return;
            for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
                const started = Date.now();
                const reused = attempt === 0 ? known : null;
                const head = reused ?? (await readHead());
                const writes = await plan(head.snapshot, updates);
                if (writes.size > 0 ? await write(head, message, writes) : !reused)
                    return;
                // What a reused snapshot got wrong is old news, not a crowd to back away from.
                if (!reused)
                    await github.wait(Math.random() * Math.min((Date.now() - started) * 2 ** (attempt + 1), MAX_PAUSE_MS));
            }
            throw new errors/* UserError */.yo(`Other runs changed ${branch} during each of ${MAX_ATTEMPTS} attempts to save. Run again.`);
        },
    };
}
async function plan(snapshot, updates) {
    // A rehearsal side by side fetches what the updates read in one request, instead of one for each.
    if (updates.length > 1)
        await Promise.allSettled(updates.map(async (update) => update(snapshot)));
    return (0,apply_updates/* applyUpdates */.$s)(snapshot, updates);
}
/** Costs a request only when the branch's last commit is not ours. */
async function refuseCodeBranch(github, branch, { tip, defaultBranch }) {
    if (!tip || defaultBranch === null)
        return;
    const holdsCode = branch === defaultBranch ||
        (!tip.message.includes(TRAILER) && (await (0,commits/* compareCommits */.kC)(github, `refs/heads/${defaultBranch}`, tip.sha)) !== null);
    if (holdsCode) {
        throw new errors/* UserError */.yo(`The branch ${branch} holds the repository's code, so state is not written to it. ` +
            "Set state-branch to a name that is not in use, such as precedent-state.");
    }
}


/***/ }),

/***/ 1893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CQ: () => (/* binding */ Journal),
/* harmony export */   Lb: () => (/* binding */ serializeRecords),
/* harmony export */   Q4: () => (/* binding */ parseRecords),
/* harmony export */   bP: () => (/* binding */ NewerFormatError)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693);


class NewerFormatError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
    name = "NewerFormatError";
}
/** Well under the 1 MB at which GitHub stops serving a file inline. */
const SEGMENT_BYTES = 256 * 1024;
function parseRecords(format, path, bytes) {
    const reading = { records: [], damage: [] };
    for (const [index, line] of bytes
        .toString()
        .replace(/^\uFEFF/, "")
        .split("\n")
        .entries()) {
        if (line.trim() === "")
            continue;
        const { v: version, ...fields } = parseObject(line);
        if (typeof version === "number" && version > format.version) {
            throw new NewerFormatError(`${path} has format version ${version}, and this release of Precedent knows only version ${format.version}. It was left untouched: upgrade Precedent.`);
        }
        const parsed = format.schema.safeParse(fields);
        if (version === format.version && parsed.success)
            reading.records.push(parsed.data);
        else
            reading.damage.push(`${path}:${index + 1} is damaged, and was skipped.`);
    }
    return reading;
}
function serializeRecords(format, records) {
    return records.map((record) => `${JSON.stringify({ v: format.version, ...record })}\n`).join("");
}
function parseObject(line) {
    try {
        return JSON.parse(line) ?? {};
    }
    catch {
        return {};
    }
}
/**
 * An append-only list of records in `<name>.jsonl`, then `<name>.2.jsonl` and so on. Since nothing is
 * rewritten, two runs merge by appending, and a damaged line stays for a person to look at.
 */
class Journal {
    #format;
    #folder;
    constructor(format, folder) {
        this.#format = format;
        this.#folder = folder;
    }
    async read(snapshot) {
        const segments = await Promise.all((await this.#numbers(snapshot)).map((number) => this.#load(snapshot, number)));
        return { records: segments.flatMap(({ records }) => records), damage: segments.flatMap(({ damage }) => damage) };
    }
    async last(snapshot) {
        for (const number of (await this.#numbers(snapshot)).reverse()) {
            const record = (await this.#load(snapshot, number)).records.at(-1);
            if (record)
                return record;
        }
        return undefined;
    }
    async append(snapshot, records) {
        const writes = new Map();
        if (records.length === 0)
            return writes;
        let number = (await this.#numbers(snapshot)).at(-1) ?? 1;
        const { bytes, damage } = await this.#load(snapshot, number);
        let text = bytes.toString().replace(/(?<=[^\n])$/, "\n");
        let isClosed = damage.length > 0 || !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
        for (const record of records) {
            if (isClosed || text.length >= SEGMENT_BYTES)
                [number, text, isClosed] = [number + 1, "", false];
            text += serializeRecords(this.#format, [record]);
            writes.set(this.#path(number), text);
        }
        return writes;
    }
    /** The journal's files, oldest first. */
    async paths(snapshot) {
        return (await this.#numbers(snapshot)).map((number) => this.#path(number));
    }
    async #numbers(snapshot) {
        const pattern = new RegExp(`^${this.#format.name}(?:\\.([1-9]\\d*))?\\.jsonl$`);
        const matches = (await snapshot.list(this.#folder)).map(({ name }) => pattern.exec(name));
        return matches.flatMap((match) => (match ? [Number(match[1] ?? 1)] : [])).sort((a, b) => a - b);
    }
    async #load(snapshot, number) {
        const path = this.#path(number);
        const exists = (await this.#numbers(snapshot)).includes(number);
        const bytes = (exists && (await snapshot.read(path))) || Buffer.alloc(0);
        return { bytes, ...parseRecords(this.#format, path, bytes) };
    }
    #path(number) {
        return `${this.#folder}/${this.#format.name}${number > 1 ? `.${number}` : ""}.jsonl`;
    }
}


/***/ })

};
