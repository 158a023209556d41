export const id = 870;
export const ids = [870];
export const modules = {

/***/ 17870:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mendMarkdown: () => (/* binding */ mendMarkdown)
/* harmony export */ });
/* harmony import */ var mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83825);
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59789);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28870);



const MOST_PASSES = 8;
/** The parser is quadratic on some inputs. No answer of a model may be this long. */
const LONGEST_PARSED = 12_000;
/** What GitHub brings to life in plain text, by rule. A backslash stops few of them. */
const LIVE_TEXT = [
    ["link", /(?:(?:https?|ftp)\\?:\\?\/\\?\/|(?<![a-z\d])www\\?\.)[^\s<]*[^\s<.,:;!?)"']/gi],
    ["link", /(?<![\w.+-])[\w.+-]+\\?@[\w-]+(?:\\?\.[\w-]+)*\\?\.[a-z]+/gi],
    ["mention", /(?<![a-z\d])@[a-z\d](?:[\w/-]*[a-z\d])?/gi],
    ["html", /&(?!(?:amp|lt|gt|quot|nbsp);)#?\w+;/g],
];
/** A known address with something in it that would act by itself, should GitHub not link the whole. */
const CARRIES_MORE = /@|\/\/.*(?::\\?\/|[^a-z\d]www\\?\.)/i;
/** Fences that GitHub applies or draws. */
const LIVE_FENCE = /^(?:suggestion|mermaid|math|geojson|topojson|stl)/i;
const COMMAND = /^\/[a-z][\w-]*(?=\s|$)/gim;
const MARKER = /<!--\s*(?=\/?precedent)/gi;
const TABLE_RULE = /^[ \t>|:]*-[ \t|:-]*$/m;
/** The Markdown with nothing in it that acts, its words outside code, and the rules that altered it. */
function mendMarkdown(source, mayLink) {
    const rules = new Set();
    // Markers are looked for in a comment's source, where even code would not hide one.
    const unmarked = source.replace(MARKER, "<!-- quoted: ");
    if (unmarked !== source)
        rules.add("marker");
    let markdown = unmarked;
    for (let pass = 0; pass < MOST_PASSES && markdown.length <= LONGEST_PARSED; pass++) {
        const nodes = descendants((0,mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_0__/* .fromMarkdown */ .Y)(markdown));
        const mends = nodes.flatMap((node) => mendsOf(node, markdown, mayLink));
        if (mends.length === 0)
            return { markdown, words: wordsOf(nodes), rules: [...rules] };
        for (const { rule } of mends)
            rules.add(rule);
        markdown = (0,_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceRanges */ .v9)(markdown, settle(mends), ({ text, isCode }) => (isCode ? (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)(text) : text)).trim();
    }
    return {
        markdown: (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .codeBlock */ .DV)(unmarked.replace(COMMAND, " $&")),
        words: source,
        rules: [...rules, "tangled-markdown"],
    };
}
function descendants(root) {
    const nodes = [];
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
        nodes.push(node);
        if ("children" in node)
            pending.push(...node.children.toReversed());
    }
    return nodes;
}
function wordsOf(nodes) {
    return nodes
        .map((node) => (node.type === "text" ? node.value : /^(?:strong|emphasis)$/.test(node.type) ? "" : " "))
        .join("");
}
/** Of two mends that overlap, the second waits for the next pass. */
function settle(mends) {
    const settled = [];
    for (const mend of mends.toSorted((a, b) => a.start - b.start)) {
        const last = settled.at(-1);
        if (last?.isCode && mend.isCode && last.end === mend.start) {
            settled[settled.length - 1] = { ...last, end: mend.end, text: last.text + mend.text };
        }
        else if (!last || last.end <= mend.start)
            settled.push(mend);
    }
    return settled;
}
function rangeOf(node) {
    return { start: node?.position?.start.offset ?? 0, end: node?.position?.end.offset ?? 0 };
}
function mendsOf(node, source, mayLink) {
    const { start, end } = rangeOf(node);
    const raw = source.slice(start, end);
    const inner = "children" in node ? source.slice(rangeOf(node.children[0]).start, rangeOf(node.children.at(-1)).end) : "";
    const replace = (rule, text) => (text === raw ? [] : [{ start, end, rule, text }]);
    switch (node.type) {
        case "text":
            return mendText(raw, start, source, mayLink);
        case "html":
            return [mendHtml(raw, start, source)];
        case "link":
            if (mayLink(node.url))
                return [];
            return replace("link", raw.startsWith("<") ? (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)(inner) : `${inner} (${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)(node.url)})`);
        case "image":
            return replace("image", node.alt || "image");
        case "definition":
            return replace("link", `\\${raw}`);
        case "heading":
            return replace("heading", inner === "" || /verdict|summary|issues/i.test(inner) ? inner : `**${inner}**`);
        case "code":
            return replace("fence", mendCode(node, raw, source.slice(source.lastIndexOf("\n", start) + 1, start)));
        case "inlineCode": {
            // GitHub cuts a table into cells before it looks for code, which would let text out of the span.
            const span = raw.includes("\n") ? (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSpan */ .SS)(node.value) : raw;
            const paragraph = source.slice(source.lastIndexOf("\n\n", start) + 1, `${source}\n\n`.indexOf("\n\n", end));
            const isInTable = span.includes("|") && TABLE_RULE.test(paragraph);
            return replace("code-span", isInTable ? span.replace(/(?<!\\)\|/g, "\\|") : span);
        }
        default:
            return [];
    }
}
function mendText(raw, offset, source, mayLink) {
    const mends = [];
    const add = (rule, { index, 0: text }) => {
        // A backslash just before the match would escape the span's first backtick.
        const escapes = countBackslashes(raw, index) % 2;
        mends.push({ start: offset + index - escapes, end: offset + index + text.length, rule, text, isCode: true });
    };
    const insert = (rule, at, text) => void mends.push({ start: at, end: at, rule, text });
    for (const [rule, pattern] of LIVE_TEXT) {
        for (const match of raw.matchAll(pattern)) {
            if (rule !== "link" || !mayLink(match[0]) || CARRIES_MORE.test(match[0]))
                add(rule, match);
            else {
                // GitHub's link runs to the next space, and would swallow the backtick or backslash that keeps text safe.
                const swallowed = /^[^\s<`\\]*[`\\]/.exec(source.slice(offset + match.index));
                if (swallowed)
                    insert(rule, offset + match.index + swallowed[0].length - 1, " ");
            }
        }
    }
    for (const match of raw.matchAll(/\/[a-z][\w-]*(?=\s|$)/gi)) {
        const before = source.slice(source.lastIndexOf("\n", offset + match.index) + 1, offset + match.index);
        if (/^[\s>]*$/.test(before))
            add("slash-command", match);
    }
    // A stray backtick would pair with a later one, `[^1]:` opens a footnote, and `<` may open a tag that is never closed.
    for (const { index } of raw.matchAll(/`|\[(?=\^[^\]\s]*\]:)|<(?=[!?])/g)) {
        if (countBackslashes(raw, index) % 2 === 0)
            insert("stray-markup", offset + index, "\\");
    }
    return mends;
}
function countBackslashes(text, before) {
    let count = 0;
    while (text[before - count - 1] === "\\")
        count++;
    return count;
}
/** Shows the first tag as code, with the name before it, as in `List<String>`. The next pass sees to the rest. */
function mendHtml(raw, offset, source) {
    const name = /[A-Za-z\d]*$/.exec(source.slice(Math.max(0, offset - 60), offset))?.[0] ?? "";
    const tag = /^\s*<[^>\n]*>?/.exec(raw)?.[0] ?? raw;
    return { start: offset - name.length, end: offset + tag.length, rule: "html", text: name + tag, isCode: true };
}
/** A closed backtick fence, with a language that GitHub only colours and no line that a bot would take as a command. */
function mendCode({ lang, meta, value }, raw, linePrefix) {
    const lines = raw.split("\n");
    const isClosed = lines.length === (value === "" ? 2 : value.split("\n").length + 2) && /```\s*$/.test(raw);
    const isLive = LIVE_FENCE.test(lang ?? "");
    if (raw.startsWith("```") && isClosed && !isLive && !meta && value.search(COMMAND) < 0)
        return raw;
    const block = (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .codeBlock */ .DV)(value.replace(COMMAND, " $&"), isLive ? "" : (lang ?? ""));
    return block.replaceAll("\n", `\n${linePrefix.replace(/[^>\t]/g, " ")}`);
}


/***/ })

};
