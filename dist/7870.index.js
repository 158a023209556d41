export const id = 7870;
export const ids = [7870];
export const modules = { 17870: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.d(__webpack_exports__, { mendMarkdown: () => mendMarkdown });
	var mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83825), _common_escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59789), _spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28870);
	let LIVE_TEXT = [
		["link", /(?:(?:https?|ftp)\\?:\\?\/\\?\/|(?<![a-z\d])www\\?\.)[^\s<]*[^\s<.,:;!?)"']/gi],
		["link", /(?<![\w.+-])[\w.+-]+\\?@[\w-]+(?:\\?\.[\w-]+)*\\?\.[a-z]+/gi],
		["mention", /(?<![a-z\d])@[a-z\d](?:[\w/-]*[a-z\d])?/gi],
		["html", /&(?!(?:amp|lt|gt|quot|nbsp);)#?\w+;/g]
	], CARRIES_MORE = /@|\/\/.*(?::\\?\/|[^a-z\d]www\\?\.)/i, LIVE_FENCE = /^(?:suggestion|mermaid|math|geojson|topojson|stl)/i, COMMAND = /^\/[a-z][\w-]*(?=\s|$)/gim, MARKER = /<!--\s*(?=\/?precedent)/gi, TABLE_RULE = /^[ \t>|:]*-[ \t|:-]*$/m;
	function mendMarkdown(source, mayLink) {
		let rules = new Set(), unmarked = source.replace(MARKER, "<!-- quoted: ");
		unmarked !== source && rules.add("marker");
		let markdown = unmarked;
		for (let pass = 0; pass < 8 && markdown.length <= 12e3; pass++) {
			let nodes = descendants((0, mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_0__.Y)(markdown)), mends = nodes.flatMap((node) => mendsOf(node, markdown, mayLink));
			if (mends.length === 0) return {
				markdown,
				words: wordsOf(nodes),
				rules: [...rules]
			};
			for (let { rule } of mends) rules.add(rule);
			markdown = (0, _spans_js__WEBPACK_IMPORTED_MODULE_1__.v9)(markdown, settle(mends), ({ text, isCode }) => isCode ? (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.SS)(text) : text).trim();
		}
		return {
			markdown: (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.DV)(unmarked.replace(COMMAND, " $&")),
			words: source,
			rules: [...rules, "tangled-markdown"]
		};
	}
	function descendants(root) {
		let nodes = [], pending = [root];
		for (let node = pending.pop(); node; node = pending.pop()) nodes.push(node), "children" in node && pending.push(...node.children.toReversed());
		return nodes;
	}
	function wordsOf(nodes) {
		return nodes.map((node) => node.type === "text" ? node.value : /^(?:strong|emphasis)$/.test(node.type) ? "" : " ").join("");
	}
	function settle(mends) {
		let settled = [];
		for (let mend of mends.toSorted((a, b) => a.start - b.start)) {
			let last = settled.at(-1);
			last?.isCode && mend.isCode && last.end === mend.start ? settled[settled.length - 1] = {
				...last,
				end: mend.end,
				text: last.text + mend.text
			} : (!last || last.end <= mend.start) && settled.push(mend);
		}
		return settled;
	}
	function rangeOf(node) {
		return {
			start: node?.position?.start.offset ?? 0,
			end: node?.position?.end.offset ?? 0
		};
	}
	function mendsOf(node, source, mayLink) {
		let { start, end } = rangeOf(node), raw = source.slice(start, end), inner = "children" in node ? source.slice(rangeOf(node.children[0]).start, rangeOf(node.children.at(-1)).end) : "", replace = (rule, text) => text === raw ? [] : [{
			start,
			end,
			rule,
			text
		}];
		switch (node.type) {
			case "text": return mendText(raw, start, source, mayLink);
			case "html": return [mendHtml(raw, start, source)];
			case "link": return mayLink(node.url) ? [] : replace("link", raw.startsWith("<") ? (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.SS)(inner) : `${inner} (${(0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.SS)(node.url)})`);
			case "image": return replace("image", node.alt || "image");
			case "definition": return replace("link", `\\${raw}`);
			case "heading": return replace("heading", inner === "" || /verdict|summary|issues/i.test(inner) ? inner : `**${inner}**`);
			case "code": return replace("fence", mendCode(node, raw, source.slice(source.lastIndexOf("\n", start) + 1, start)));
			case "inlineCode": {
				let span = raw.includes("\n") ? (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.SS)(node.value) : raw, paragraph = source.slice(source.lastIndexOf("\n\n", start) + 1, `${source}

`.indexOf("\n\n", end));
				return replace("code-span", span.includes("|") && TABLE_RULE.test(paragraph) ? span.replace(/(?<!\\)\|/g, "\\|") : span);
			}
			default: return [];
		}
	}
	function mendText(raw, offset, source, mayLink) {
		let mends = [], add = (rule, { index, 0: text }) => {
			let escapes = countBackslashes(raw, index) % 2;
			mends.push({
				start: offset + index - escapes,
				end: offset + index + text.length,
				rule,
				text,
				isCode: !0
			});
		}, insert = (rule, at, text) => void mends.push({
			start: at,
			end: at,
			rule,
			text
		});
		for (let [rule, pattern] of LIVE_TEXT) for (let match of raw.matchAll(pattern)) if (rule !== "link" || !mayLink(match[0]) || CARRIES_MORE.test(match[0])) add(rule, match);
		else {
			let swallowed = /^[^\s<`\\]*[`\\]/.exec(source.slice(offset + match.index));
			swallowed && insert(rule, offset + match.index + swallowed[0].length - 1, " ");
		}
		for (let match of raw.matchAll(/\/[a-z][\w-]*(?=\s|$)/gi)) {
			let before = source.slice(source.lastIndexOf("\n", offset + match.index) + 1, offset + match.index);
			/^[\s>]*$/.test(before) && add("slash-command", match);
		}
		for (let { index } of raw.matchAll(/`|\[(?=\^[^\]\s]*\]:)|<(?=[!?])/g)) countBackslashes(raw, index) % 2 == 0 && insert("stray-markup", offset + index, "\\");
		return mends;
	}
	function countBackslashes(text, before) {
		let count = 0;
		for (; text[before - count - 1] === "\\";) count++;
		return count;
	}
	function mendHtml(raw, offset, source) {
		let name = /[A-Za-z\d]*$/.exec(source.slice(Math.max(0, offset - 60), offset))?.[0] ?? "", tag = /^\s*<[^>\n]*>?/.exec(raw)?.[0] ?? raw;
		return {
			start: offset - name.length,
			end: offset + tag.length,
			rule: "html",
			text: name + tag,
			isCode: !0
		};
	}
	function mendCode({ lang, meta, value }, raw, linePrefix) {
		let isClosed = raw.split("\n").length === (value === "" ? 2 : value.split("\n").length + 2) && /```\s*$/.test(raw), isLive = LIVE_FENCE.test(lang ?? "");
		return raw.startsWith("```") && isClosed && !isLive && !meta && value.search(COMMAND) < 0 ? raw : (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_2__.DV)(value.replace(COMMAND, " $&"), isLive ? "" : lang ?? "").replaceAll("\n", `
${linePrefix.replace(/[^>\t]/g, " ")}`);
	}
}) };
