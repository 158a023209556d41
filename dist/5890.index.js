export const id = 5890;
export const ids = [5890];
export const modules = {
	14006: ((module, __unused_webpack_exports, __webpack_require__) => {
		let pico = __webpack_require__(98016), utils = __webpack_require__(64059);
		function picomatch(glob, options, returnState = !1) {
			return options && (options.windows === null || options.windows === void 0) && (options = {
				...options,
				windows: utils.isWindows()
			}), pico(glob, options, returnState);
		}
		Object.assign(picomatch, pico), module.exports = picomatch;
	}),
	5595: ((module) => {
		let WIN_NO_SLASH = "[^\\\\/]", QMARK = "[^/]", END_ANCHOR = "(?:\\/|$)", START_ANCHOR = "(?:^|\\/)", DOTS_SLASH = `\\.{1,2}${END_ANCHOR}`, POSIX_CHARS = {
			DOT_LITERAL: "\\.",
			PLUS_LITERAL: "\\+",
			QMARK_LITERAL: "\\?",
			SLASH_LITERAL: "\\/",
			ONE_CHAR: "(?=.)",
			QMARK,
			END_ANCHOR,
			DOTS_SLASH,
			NO_DOT: "(?!\\.)",
			NO_DOTS: `(?!${START_ANCHOR}${DOTS_SLASH})`,
			NO_DOT_SLASH: `(?!\\.{0,1}${END_ANCHOR})`,
			NO_DOTS_SLASH: `(?!${DOTS_SLASH})`,
			QMARK_NO_DOT: "[^.\\/]",
			STAR: `${QMARK}*?`,
			START_ANCHOR,
			SEP: "/"
		}, WINDOWS_CHARS = {
			...POSIX_CHARS,
			SLASH_LITERAL: "[\\\\/]",
			QMARK: WIN_NO_SLASH,
			STAR: `${WIN_NO_SLASH}*?`,
			DOTS_SLASH: "\\.{1,2}(?:[\\\\/]|$)",
			NO_DOT: "(?!\\.)",
			NO_DOTS: "(?!(?:^|[\\\\/])\\.{1,2}(?:[\\\\/]|$))",
			NO_DOT_SLASH: "(?!\\.{0,1}(?:[\\\\/]|$))",
			NO_DOTS_SLASH: "(?!\\.{1,2}(?:[\\\\/]|$))",
			QMARK_NO_DOT: "[^.\\\\/]",
			START_ANCHOR: "(?:^|[\\\\/])",
			END_ANCHOR: "(?:[\\\\/]|$)",
			SEP: "\\"
		};
		module.exports = {
			DEFAULT_MAX_EXTGLOB_RECURSION: 0,
			MAX_LENGTH: 65536,
			POSIX_REGEX_SOURCE: {
				__proto__: null,
				alnum: "a-zA-Z0-9",
				alpha: "a-zA-Z",
				ascii: "\\x00-\\x7F",
				blank: " \\t",
				cntrl: "\\x00-\\x1F\\x7F",
				digit: "0-9",
				graph: "\\x21-\\x7E",
				lower: "a-z",
				print: "\\x20-\\x7E ",
				punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
				space: " \\t\\r\\n\\v\\f",
				upper: "A-Z",
				word: "A-Za-z0-9_",
				xdigit: "A-Fa-f0-9"
			},
			REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
			REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
			REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
			REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
			REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
			REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
			REPLACEMENTS: {
				__proto__: null,
				"***": "*",
				"**/**": "**",
				"**/**/**": "**"
			},
			CHAR_0: 48,
			CHAR_9: 57,
			CHAR_UPPERCASE_A: 65,
			CHAR_LOWERCASE_A: 97,
			CHAR_UPPERCASE_Z: 90,
			CHAR_LOWERCASE_Z: 122,
			CHAR_LEFT_PARENTHESES: 40,
			CHAR_RIGHT_PARENTHESES: 41,
			CHAR_ASTERISK: 42,
			CHAR_AMPERSAND: 38,
			CHAR_AT: 64,
			CHAR_BACKWARD_SLASH: 92,
			CHAR_CARRIAGE_RETURN: 13,
			CHAR_CIRCUMFLEX_ACCENT: 94,
			CHAR_COLON: 58,
			CHAR_COMMA: 44,
			CHAR_DOT: 46,
			CHAR_DOUBLE_QUOTE: 34,
			CHAR_EQUAL: 61,
			CHAR_EXCLAMATION_MARK: 33,
			CHAR_FORM_FEED: 12,
			CHAR_FORWARD_SLASH: 47,
			CHAR_GRAVE_ACCENT: 96,
			CHAR_HASH: 35,
			CHAR_HYPHEN_MINUS: 45,
			CHAR_LEFT_ANGLE_BRACKET: 60,
			CHAR_LEFT_CURLY_BRACE: 123,
			CHAR_LEFT_SQUARE_BRACKET: 91,
			CHAR_LINE_FEED: 10,
			CHAR_NO_BREAK_SPACE: 160,
			CHAR_PERCENT: 37,
			CHAR_PLUS: 43,
			CHAR_QUESTION_MARK: 63,
			CHAR_RIGHT_ANGLE_BRACKET: 62,
			CHAR_RIGHT_CURLY_BRACE: 125,
			CHAR_RIGHT_SQUARE_BRACKET: 93,
			CHAR_SEMICOLON: 59,
			CHAR_SINGLE_QUOTE: 39,
			CHAR_SPACE: 32,
			CHAR_TAB: 9,
			CHAR_UNDERSCORE: 95,
			CHAR_VERTICAL_LINE: 124,
			CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
			extglobChars(chars) {
				return {
					"!": {
						type: "negate",
						open: "(?:(?!(?:",
						close: `))${chars.STAR})`
					},
					"?": {
						type: "qmark",
						open: "(?:",
						close: ")?"
					},
					"+": {
						type: "plus",
						open: "(?:",
						close: ")+"
					},
					"*": {
						type: "star",
						open: "(?:",
						close: ")*"
					},
					"@": {
						type: "at",
						open: "(?:",
						close: ")"
					}
				};
			},
			globChars(win32) {
				return win32 === !0 ? WINDOWS_CHARS : POSIX_CHARS;
			}
		};
	}),
	78265: ((module, __unused_webpack_exports, __webpack_require__) => {
		let constants = __webpack_require__(5595), utils = __webpack_require__(64059), { MAX_LENGTH, POSIX_REGEX_SOURCE, REGEX_NON_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_BACKREF, REPLACEMENTS } = constants, expandRange = (args, options) => {
			if (typeof options.expandRange == "function") return options.expandRange(...args, options);
			args.sort();
			let value = `[${args.join("-")}]`;
			try {
				new RegExp(value);
			} catch {
				return args.map((v) => utils.escapeRegex(v)).join("..");
			}
			return value;
		}, syntaxError = (type, char) => `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`, splitTopLevel = (input) => {
			let parts = [], bracket = 0, paren = 0, quote = 0, value = "", escaped = !1;
			for (let ch of input) if (escaped === !0) value += ch, escaped = !1;
			else if (ch === "\\") value += ch, escaped = !0;
			else if (ch === "\"") quote = quote === 1 ? 0 : 1, value += ch;
			else {
				if (quote === 0) {
					if (ch === "[") bracket++;
					else if (ch === "]" && bracket > 0) bracket--;
					else if (bracket === 0) {
						if (ch === "(") paren++;
						else if (ch === ")" && paren > 0) paren--;
						else if (ch === "|" && paren === 0) {
							parts.push(value), value = "";
							continue;
						}
					}
				}
				value += ch;
			}
			return parts.push(value), parts;
		}, isPlainBranch = (branch) => {
			let escaped = !1;
			for (let ch of branch) if (escaped === !0) escaped = !1;
			else if (ch === "\\") escaped = !0;
			else if (/[?*+@!()[\]{}]/.test(ch)) return !1;
			return !0;
		}, normalizeSimpleBranch = (branch) => {
			let value = branch.trim(), changed = !0;
			for (; changed === !0;) changed = !1, /^@\([^\\()[\]{}|]+\)$/.test(value) && (value = value.slice(2, -1), changed = !0);
			if (isPlainBranch(value)) return value.replace(/\\(.)/g, "$1");
		}, hasRepeatedCharPrefixOverlap = (branches) => {
			let values = branches.map(normalizeSimpleBranch).filter(Boolean);
			for (let i = 0; i < values.length; i++) for (let j = i + 1; j < values.length; j++) {
				let a = values[i], b = values[j], char = a[0];
				if (char && a === char.repeat(a.length) && b === char.repeat(b.length) && (a === b || a.startsWith(b) || b.startsWith(a))) return !0;
			}
			return !1;
		}, parseRepeatedExtglob = (pattern, requireEnd = !0) => {
			if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") return;
			let bracket = 0, paren = 0, quote = 0, escaped = !1;
			for (let i = 1; i < pattern.length; i++) {
				let ch = pattern[i];
				if (escaped === !0) escaped = !1;
				else if (ch === "\\") escaped = !0;
				else if (ch === "\"") quote = quote === 1 ? 0 : 1;
				else if (quote !== 1) {
					if (ch === "[") bracket++;
					else if (ch === "]" && bracket > 0) bracket--;
					else if (!(bracket > 0)) {
						if (ch === "(") paren++;
						else if (ch === ")" && --paren === 0) return requireEnd === !0 && i !== pattern.length - 1 ? void 0 : {
							type: pattern[0],
							body: pattern.slice(2, i),
							end: i
						};
					}
				}
			}
		}, buildCharClassStar = (chars) => `${chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`}*`, getStarExtglobSequenceChars = (pattern) => {
			let index = 0, chars = [];
			for (; index < pattern.length;) {
				let match = parseRepeatedExtglob(pattern.slice(index), !1);
				if (!match || match.type !== "*") return;
				let branches = splitTopLevel(match.body).map((branch) => branch.trim());
				if (branches.length !== 1) return;
				let branch = normalizeSimpleBranch(branches[0]);
				if (!branch || branch.length !== 1) return;
				chars.push(branch), index += match.end + 1;
			}
			if (!(chars.length < 1)) return chars;
		}, repeatedExtglobRecursion = (pattern) => {
			let depth = 0, value = pattern.trim(), match = parseRepeatedExtglob(value);
			for (; match;) depth++, value = match.body.trim(), match = parseRepeatedExtglob(value);
			return depth;
		}, analyzeRepeatedExtglob = (body, options) => {
			if (options.maxExtglobRecursion === !1) return { risky: !1 };
			let max = typeof options.maxExtglobRecursion == "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION, branches = splitTopLevel(body).map((branch) => branch.trim());
			if (branches.length > 1 && (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches))) return { risky: !0 };
			let safeChars = [], sawStarSequence = !1, combinable = !0;
			for (let branch of branches) {
				let chars = getStarExtglobSequenceChars(branch);
				if (chars) {
					sawStarSequence = !0, safeChars.push(...chars);
					continue;
				}
				let literal = normalizeSimpleBranch(branch);
				if (literal && literal.length === 1) safeChars.push(literal);
				else if (combinable = !1, repeatedExtglobRecursion(branch) > max) return { risky: !0 };
			}
			return sawStarSequence ? combinable ? {
				risky: !0,
				safeOutput: buildCharClassStar([...new Set(safeChars)])
			} : { risky: !0 } : { risky: !1 };
		}, parse = (input, options) => {
			if (typeof input != "string") throw TypeError("Expected a string");
			input = REPLACEMENTS[input] || input;
			let opts = { ...options }, max = typeof opts.maxLength == "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH, len = input.length;
			if (len > max) throw SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
			let bos = {
				type: "bos",
				value: "",
				output: opts.prepend || ""
			}, tokens = [bos], capture = opts.capture ? "" : "?:", PLATFORM_CHARS = constants.globChars(opts.windows), EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS), { DOT_LITERAL, PLUS_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOT_SLASH, NO_DOTS_SLASH, QMARK, QMARK_NO_DOT, STAR, START_ANCHOR } = PLATFORM_CHARS, globstar = (opts) => `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`, nodot = opts.dot ? "" : NO_DOT, qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT, star = opts.bash === !0 ? globstar(opts) : STAR;
			opts.capture && (star = `(${star})`), typeof opts.noext == "boolean" && (opts.noextglob = opts.noext);
			let state = {
				input,
				index: -1,
				start: 0,
				dot: opts.dot === !0,
				consumed: "",
				output: "",
				prefix: "",
				backtrack: !1,
				negated: !1,
				brackets: 0,
				braces: 0,
				parens: 0,
				quotes: 0,
				globstar: !1,
				tokens
			};
			input = utils.removePrefix(input, state), len = input.length;
			let extglobs = [], braces = [], stack = [], prev = bos, value, eos = () => state.index === len - 1, peek = state.peek = (n = 1) => input[state.index + n], advance = state.advance = () => input[++state.index] || "", remaining = () => input.slice(state.index + 1), consume = (value = "", num = 0) => {
				state.consumed += value, state.index += num;
			}, append = (token) => {
				state.output += token.output == null ? token.value : token.output, consume(token.value);
			}, negate = () => {
				let count = 1;
				for (; peek() === "!" && (peek(2) !== "(" || peek(3) === "?");) advance(), state.start++, count++;
				return count % 2 != 0 && (state.negated = !0, state.start++, !0);
			}, increment = (type) => {
				state[type]++, stack.push(type);
			}, decrement = (type) => {
				state[type]--, stack.pop();
			}, push = (tok) => {
				if (prev.type === "globstar") {
					let isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace"), isExtglob = tok.extglob === !0 || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
					tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob && (state.output = state.output.slice(0, -prev.output.length), prev.type = "star", prev.value = "*", prev.output = star, state.output += prev.output);
				}
				extglobs.length && tok.type !== "paren" && (extglobs[extglobs.length - 1].inner += tok.value), (tok.value || tok.output) && append(tok), prev && prev.type === "text" && tok.type === "text" ? (prev.output = (prev.output || prev.value) + tok.value, prev.value += tok.value) : (tok.prev = prev, tokens.push(tok), prev = tok);
			}, extglobOpen = (type, value) => {
				let token = {
					...EXTGLOB_CHARS[value],
					conditions: 1,
					inner: ""
				};
				token.prev = prev, token.parens = state.parens, token.output = state.output, token.startIndex = state.index, token.tokensIndex = tokens.length;
				let output = (opts.capture ? "(" : "") + token.open;
				increment("parens"), push({
					type,
					value,
					output: state.output ? "" : ONE_CHAR
				}), push({
					type: "paren",
					extglob: !0,
					value: advance(),
					output
				}), extglobs.push(token);
			}, extglobClose = (token) => {
				let literal = input.slice(token.startIndex, state.index + 1), body = input.slice(token.startIndex + 2, state.index), analysis = analyzeRepeatedExtglob(body, opts);
				if ((token.type === "plus" || token.type === "star") && analysis.risky) {
					let safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0, open = tokens[token.tokensIndex];
					open.type = "text", open.value = literal, open.output = safeOutput || utils.escapeRegex(literal);
					for (let i = token.tokensIndex + 1; i < tokens.length; i++) tokens[i].value = "", tokens[i].output = "", delete tokens[i].suffix;
					state.output = token.output + open.output, state.backtrack = !0, push({
						type: "paren",
						extglob: !0,
						value,
						output: ""
					}), decrement("parens");
					return;
				}
				let output = token.close + (opts.capture ? ")" : ""), rest;
				if (token.type === "negate") {
					let extglobStar = star;
					token.inner && token.inner.length > 1 && token.inner.includes("/") && (extglobStar = globstar(opts)), (extglobStar !== star || eos() || /^\)+$/.test(remaining())) && (output = token.close = `)$))${extglobStar}`), token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest) && (output = token.close = `)${parse(rest, {
						...options,
						fastpaths: !1
					}).output})${extglobStar})`), token.prev.type === "bos" && (state.negatedExtglob = !0);
				}
				push({
					type: "paren",
					extglob: !0,
					value,
					output
				}), decrement("parens");
			};
			if (opts.fastpaths !== !1 && !/(^[*!]|[/()[\]{}"])/.test(input)) {
				let backslashes = !1, output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => first === "\\" ? (backslashes = !0, m) : first === "?" ? esc ? esc + first + (rest ? QMARK.repeat(rest.length) : "") : index === 0 ? qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "") : QMARK.repeat(chars.length) : first === "." ? DOT_LITERAL.repeat(chars.length) : first === "*" ? esc ? esc + first + (rest ? star : "") : star : esc ? m : `\\${m}`);
				return backslashes === !0 && (output = opts.unescape === !0 ? output.replace(/\\/g, "") : output.replace(/\\+/g, (m) => m.length % 2 == 0 ? "\\\\" : m ? "\\" : "")), output === input && opts.contains === !0 ? (state.output = input, state) : (state.output = utils.wrapOutput(output, state, options), state);
			}
			for (; !eos();) {
				if ((value = advance()) === "\0") continue;
				if (value === "\\") {
					let next = peek();
					if (next === "/" && opts.bash !== !0 || next === "." || next === ";") continue;
					if (!next) {
						value += "\\", push({
							type: "text",
							value
						});
						continue;
					}
					let match = /^\\+/.exec(remaining()), slashes = 0;
					if (match && match[0].length > 2 && (slashes = match[0].length, state.index += slashes, slashes % 2 != 0 && (value += "\\")), opts.unescape === !0 ? value = advance() : value += advance(), state.brackets === 0) {
						push({
							type: "text",
							value
						});
						continue;
					}
				}
				if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
					if (opts.posix !== !1 && value === ":") {
						let inner = prev.value.slice(1);
						if (inner.includes("[") && (prev.posix = !0, inner.includes(":"))) {
							let idx = prev.value.lastIndexOf("["), pre = prev.value.slice(0, idx), rest = prev.value.slice(idx + 2), posix = POSIX_REGEX_SOURCE[rest];
							if (posix) {
								prev.value = pre + posix, state.backtrack = !0, advance(), !bos.output && tokens.indexOf(prev) === 1 && (bos.output = ONE_CHAR);
								continue;
							}
						}
					}
					(value === "[" && peek() !== ":" || value === "-" && peek() === "]") && (value = `\\${value}`), value === "]" && (prev.value === "[" || prev.value === "[^") && (value = `\\${value}`), opts.posix === !0 && value === "!" && prev.value === "[" && (value = "^"), prev.value += value, append({ value });
					continue;
				}
				if (state.quotes === 1 && value !== "\"") {
					value = utils.escapeRegex(value), prev.value += value, append({ value });
					continue;
				}
				if (value === "\"") {
					state.quotes = state.quotes === 1 ? 0 : 1, opts.keepQuotes === !0 && push({
						type: "text",
						value
					});
					continue;
				}
				if (value === "(") {
					increment("parens"), push({
						type: "paren",
						value
					});
					continue;
				}
				if (value === ")") {
					if (state.parens === 0 && opts.strictBrackets === !0) throw SyntaxError(syntaxError("opening", "("));
					let extglob = extglobs[extglobs.length - 1];
					if (extglob && state.parens === extglob.parens + 1) {
						extglobClose(extglobs.pop());
						continue;
					}
					push({
						type: "paren",
						value,
						output: state.parens ? ")" : "\\)"
					}), decrement("parens");
					continue;
				}
				if (value === "[") {
					if (opts.nobracket === !0 || !remaining().includes("]")) {
						if (opts.nobracket !== !0 && opts.strictBrackets === !0) throw SyntaxError(syntaxError("closing", "]"));
						value = `\\${value}`;
					} else increment("brackets");
					push({
						type: "bracket",
						value
					});
					continue;
				}
				if (value === "]") {
					if (opts.nobracket === !0 || prev && prev.type === "bracket" && prev.value.length === 1) {
						push({
							type: "text",
							value,
							output: `\\${value}`
						});
						continue;
					}
					if (state.brackets === 0) {
						if (opts.strictBrackets === !0) throw SyntaxError(syntaxError("opening", "["));
						push({
							type: "text",
							value,
							output: `\\${value}`
						});
						continue;
					}
					decrement("brackets");
					let prevValue = prev.value.slice(1);
					if (prev.posix !== !0 && prevValue[0] === "^" && !prevValue.includes("/") && (value = `/${value}`), prev.value += value, append({ value }), opts.literalBrackets === !1 || utils.hasRegexChars(prevValue)) continue;
					let escaped = utils.escapeRegex(prev.value);
					if (state.output = state.output.slice(0, -prev.value.length), opts.literalBrackets === !0) {
						state.output += escaped, prev.value = escaped;
						continue;
					}
					prev.value = `(${capture}${escaped}|${prev.value})`, state.output += prev.value;
					continue;
				}
				if (value === "{" && opts.nobrace !== !0) {
					increment("braces");
					let open = {
						type: "brace",
						value,
						output: "(",
						outputIndex: state.output.length,
						tokensIndex: state.tokens.length
					};
					braces.push(open), push(open);
					continue;
				}
				if (value === "}") {
					let brace = braces[braces.length - 1];
					if (opts.nobrace === !0 || !brace) {
						push({
							type: "text",
							value,
							output: value
						});
						continue;
					}
					let output = ")";
					if (brace.dots === !0) {
						let arr = tokens.slice(), range = [];
						for (let i = arr.length - 1; i >= 0 && (tokens.pop(), arr[i].type !== "brace"); i--) arr[i].type !== "dots" && range.unshift(arr[i].value);
						output = expandRange(range, opts), state.backtrack = !0;
					}
					if (brace.comma !== !0 && brace.dots !== !0) {
						let out = state.output.slice(0, brace.outputIndex), toks = state.tokens.slice(brace.tokensIndex);
						brace.value = brace.output = "\\{", value = output = "\\}", state.output = out;
						for (let t of toks) state.output += t.output || t.value;
					}
					push({
						type: "brace",
						value,
						output
					}), decrement("braces"), braces.pop();
					continue;
				}
				if (value === "|") {
					extglobs.length > 0 && extglobs[extglobs.length - 1].conditions++, push({
						type: "text",
						value
					});
					continue;
				}
				if (value === ",") {
					let output = value, brace = braces[braces.length - 1];
					brace && stack[stack.length - 1] === "braces" && (brace.comma = !0, output = "|"), push({
						type: "comma",
						value,
						output
					});
					continue;
				}
				if (value === "/") {
					if (prev.type === "dot" && state.index === state.start + 1) {
						state.start = state.index + 1, state.consumed = "", state.output = "", tokens.pop(), prev = bos;
						continue;
					}
					push({
						type: "slash",
						value,
						output: SLASH_LITERAL
					});
					continue;
				}
				if (value === ".") {
					if (state.braces > 0 && prev.type === "dot") {
						prev.value === "." && (prev.output = DOT_LITERAL);
						let brace = braces[braces.length - 1];
						prev.type = "dots", prev.output += value, prev.value += value, brace.dots = !0;
						continue;
					}
					if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
						push({
							type: "text",
							value,
							output: DOT_LITERAL
						});
						continue;
					}
					push({
						type: "dot",
						value,
						output: DOT_LITERAL
					});
					continue;
				}
				if (value === "?") {
					if (!(prev && prev.value === "(") && opts.noextglob !== !0 && peek() === "(" && peek(2) !== "?") {
						extglobOpen("qmark", value);
						continue;
					}
					if (prev && prev.type === "paren") {
						let next = peek(), output = value;
						(prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) && (output = `\\${value}`), push({
							type: "text",
							value,
							output
						});
						continue;
					}
					if (opts.dot !== !0 && (prev.type === "slash" || prev.type === "bos")) {
						push({
							type: "qmark",
							value,
							output: QMARK_NO_DOT
						});
						continue;
					}
					push({
						type: "qmark",
						value,
						output: QMARK
					});
					continue;
				}
				if (value === "!") {
					if (opts.noextglob !== !0 && peek() === "(" && (peek(2) !== "?" || !/[!=<:]/.test(peek(3)))) {
						extglobOpen("negate", value);
						continue;
					}
					if (opts.nonegate !== !0 && state.index === 0) {
						negate();
						continue;
					}
				}
				if (value === "+") {
					if (opts.noextglob !== !0 && peek() === "(" && peek(2) !== "?") {
						extglobOpen("plus", value);
						continue;
					}
					if (prev && prev.value === "(" || opts.regex === !1) {
						push({
							type: "plus",
							value,
							output: PLUS_LITERAL
						});
						continue;
					}
					if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
						push({
							type: "plus",
							value
						});
						continue;
					}
					push({
						type: "plus",
						value: PLUS_LITERAL
					});
					continue;
				}
				if (value === "@") {
					if (opts.noextglob !== !0 && peek() === "(" && peek(2) !== "?") {
						push({
							type: "at",
							extglob: !0,
							value,
							output: ""
						});
						continue;
					}
					push({
						type: "text",
						value
					});
					continue;
				}
				if (value !== "*") {
					(value === "$" || value === "^") && (value = `\\${value}`);
					let match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
					match && (value += match[0], state.index += match[0].length), push({
						type: "text",
						value
					});
					continue;
				}
				if (prev && (prev.type === "globstar" || prev.star === !0)) {
					prev.type = "star", prev.star = !0, prev.value += value, prev.output = star, state.backtrack = !0, state.globstar = !0, consume(value);
					continue;
				}
				let rest = remaining();
				if (opts.noextglob !== !0 && /^\([^?]/.test(rest)) {
					extglobOpen("star", value);
					continue;
				}
				if (prev.type === "star") {
					if (opts.noglobstar === !0) {
						consume(value);
						continue;
					}
					let prior = prev.prev, before = prior.prev, isStart = prior.type === "slash" || prior.type === "bos", afterStar = before && (before.type === "star" || before.type === "globstar");
					if (opts.bash === !0 && (!isStart || rest[0] && rest[0] !== "/")) {
						push({
							type: "star",
							value,
							output: ""
						});
						continue;
					}
					let isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace"), isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
					if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
						push({
							type: "star",
							value,
							output: ""
						});
						continue;
					}
					for (; rest.slice(0, 3) === "/**";) {
						let after = input[state.index + 4];
						if (after && after !== "/") break;
						rest = rest.slice(3), consume("/**", 3);
					}
					let isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
					if (prior.type === "bos" && eos()) {
						prev.type = "globstar", prev.value += value, prev.output = globstar(opts), state.output = prev.output, state.globstar = !0, consume(value);
						continue;
					}
					if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
						state.output = state.output.slice(0, -(prior.output + prev.output).length), prior.output = `(?:${prior.output}`, prev.type = "globstar", prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)"), prev.value += value, state.globstar = !0, state.output += prior.output + prev.output, consume(value);
						continue;
					}
					if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
						let end = rest[1] === void 0 ? "" : "|$";
						state.output = state.output.slice(0, -(prior.output + prev.output).length), prior.output = `(?:${prior.output}`, prev.type = "globstar", prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`, prev.value += value, state.output += prior.output + prev.output, state.globstar = !0, consume(value + advance()), push({
							type: "slash",
							value: "/",
							output: ""
						});
						continue;
					}
					if (prior.type === "bos" && rest[0] === "/") {
						prev.type = "globstar", prev.value += value, prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`, state.output = prev.output, state.globstar = !0, consume(value + advance()), push({
							type: "slash",
							value: "/",
							output: ""
						});
						continue;
					}
					state.output = state.output.slice(0, -prev.output.length), prev.type = "globstar", prev.output = globstar(opts), prev.value += value, state.output += prev.output, state.globstar = !0, consume(value);
					continue;
				}
				let token = {
					type: "star",
					value,
					output: star
				};
				opts.bash === !0 ? (token.output = ".*?", (prev.type === "bos" || prev.type === "slash") && (token.output = nodot + token.output), push(token)) : prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === !0 ? (token.output = value, push(token)) : ((state.index === state.start || prev.type === "slash" || prev.type === "dot") && (prev.type === "dot" ? (state.output += NO_DOT_SLASH, prev.output += NO_DOT_SLASH) : opts.dot === !0 ? (state.output += NO_DOTS_SLASH, prev.output += NO_DOTS_SLASH) : (state.output += nodot, prev.output += nodot), peek() !== "*" && (state.output += ONE_CHAR, prev.output += ONE_CHAR)), push(token));
			}
			for (; state.brackets > 0;) {
				if (opts.strictBrackets === !0) throw SyntaxError(syntaxError("closing", "]"));
				state.output = utils.escapeLast(state.output, "["), decrement("brackets");
			}
			for (; state.parens > 0;) {
				if (opts.strictBrackets === !0) throw SyntaxError(syntaxError("closing", ")"));
				state.output = utils.escapeLast(state.output, "("), decrement("parens");
			}
			for (; state.braces > 0;) {
				if (opts.strictBrackets === !0) throw SyntaxError(syntaxError("closing", "}"));
				state.output = utils.escapeLast(state.output, "{"), decrement("braces");
			}
			if (opts.strictSlashes !== !0 && (prev.type === "star" || prev.type === "bracket") && push({
				type: "maybe_slash",
				value: "",
				output: `${SLASH_LITERAL}?`
			}), state.backtrack === !0) {
				state.output = "";
				for (let token of state.tokens) state.output += token.output == null ? token.value : token.output, token.suffix && (state.output += token.suffix);
			}
			return state;
		};
		parse.fastpaths = (input, options) => {
			let opts = { ...options }, max = typeof opts.maxLength == "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH, len = input.length;
			if (len > max) throw SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
			input = REPLACEMENTS[input] || input;
			let { DOT_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOTS, NO_DOTS_SLASH, STAR, START_ANCHOR } = constants.globChars(opts.windows), nodot = opts.dot ? NO_DOTS : NO_DOT, slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT, capture = opts.capture ? "" : "?:", state = {
				negated: !1,
				prefix: ""
			}, star = opts.bash === !0 ? ".*?" : STAR;
			opts.capture && (star = `(${star})`);
			let globstar = (opts) => opts.noglobstar === !0 ? star : `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`, create = (str) => {
				switch (str) {
					case "*": return `${nodot}${ONE_CHAR}${star}`;
					case ".*": return `${DOT_LITERAL}${ONE_CHAR}${star}`;
					case "*.*": return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
					case "*/*": return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
					case "**": return nodot + globstar(opts);
					case "**/*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
					case "**/*.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
					case "**/.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
					default: {
						let match = /^(.*?)\.(\w+)$/.exec(str);
						if (!match) return;
						let source = create(match[1]);
						return source ? source + DOT_LITERAL + match[2] : void 0;
					}
				}
			}, source = create(utils.removePrefix(input, state));
			return source && opts.strictSlashes !== !0 && (source += `${SLASH_LITERAL}?`), source;
		}, module.exports = parse;
	}),
	98016: ((module, __unused_webpack_exports, __webpack_require__) => {
		let scan = __webpack_require__(31781), parse = __webpack_require__(78265), utils = __webpack_require__(64059), constants = __webpack_require__(5595), isObject = (val) => val && typeof val == "object" && !Array.isArray(val), picomatch = (glob, options, returnState = !1) => {
			if (Array.isArray(glob)) {
				let fns = glob.map((input) => picomatch(input, options, returnState)), arrayMatcher = (str) => {
					for (let isMatch of fns) {
						let state = isMatch(str);
						if (state) return state;
					}
					return !1;
				};
				return arrayMatcher;
			}
			let isState = isObject(glob) && glob.tokens && glob.input;
			if (glob === "" || typeof glob != "string" && !isState) throw TypeError("Expected pattern to be a non-empty string");
			let opts = options || {}, posix = opts.windows, regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, !1, !0), state = regex.state;
			delete regex.state;
			let isIgnored = () => !1;
			if (opts.ignore) {
				let ignoreOpts = {
					...options,
					ignore: null,
					onMatch: null,
					onResult: null
				};
				isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
			}
			let matcher = (input, returnObject = !1) => {
				let { isMatch, match, output } = picomatch.test(input, regex, options, {
					glob,
					posix
				}), result = {
					glob,
					state,
					regex,
					posix,
					input,
					output,
					match,
					isMatch
				};
				return typeof opts.onResult == "function" && opts.onResult(result), isMatch === !1 ? (result.isMatch = !1, returnObject ? result : !1) : isIgnored(input) ? (typeof opts.onIgnore == "function" && opts.onIgnore(result), result.isMatch = !1, returnObject ? result : !1) : (typeof opts.onMatch == "function" && opts.onMatch(result), !returnObject || result);
			};
			return returnState && (matcher.state = state), matcher;
		};
		picomatch.test = (input, regex, options, { glob, posix } = {}) => {
			if (typeof input != "string") throw TypeError("Expected input to be a string");
			if (input === "") return {
				isMatch: !1,
				output: ""
			};
			let opts = options || {}, format = opts.format || (posix ? utils.toPosixSlashes : null), match = input === glob, output = match && format ? format(input) : input;
			return match === !1 && (output = format ? format(input) : input, match = output === glob), (match === !1 || opts.capture === !0) && (match = opts.matchBase === !0 || opts.basename === !0 ? picomatch.matchBase(input, regex, options, posix) : regex.exec(output)), {
				isMatch: !!match,
				match,
				output
			};
		}, picomatch.matchBase = (input, glob, options, posix = options && options.windows) => (glob instanceof RegExp ? glob : picomatch.makeRe(glob, options)).test(utils.basename(input, { windows: posix })), picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str), picomatch.parse = (pattern, options) => Array.isArray(pattern) ? pattern.map((p) => picomatch.parse(p, options)) : parse(pattern, {
			...options,
			fastpaths: !1
		}), picomatch.scan = (input, options) => scan(input, options), picomatch.compileRe = (state, options, returnOutput = !1, returnState = !1) => {
			if (returnOutput === !0) return state.output;
			let opts = options || {}, prepend = opts.contains ? "" : "^", append = opts.contains ? "" : "$", source = `${prepend}(?:${state.output})${append}`;
			state && state.negated === !0 && (source = `^(?!${source}).*$`);
			let regex = picomatch.toRegex(source, options);
			return returnState === !0 && (regex.state = state), regex;
		}, picomatch.makeRe = (input, options = {}, returnOutput = !1, returnState = !1) => {
			if (!input || typeof input != "string") throw TypeError("Expected a non-empty string");
			let parsed = {
				negated: !1,
				fastpaths: !0
			};
			return options.fastpaths !== !1 && (input[0] === "." || input[0] === "*") && (parsed.output = parse.fastpaths(input, options)), parsed.output || (parsed = parse(input, options)), picomatch.compileRe(parsed, options, returnOutput, returnState);
		}, picomatch.toRegex = (source, options) => {
			try {
				let opts = options || {};
				return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
			} catch (err) {
				if (options && options.debug === !0) throw err;
				return /$^/;
			}
		}, picomatch.constants = constants, module.exports = picomatch;
	}),
	31781: ((module, __unused_webpack_exports, __webpack_require__) => {
		let utils = __webpack_require__(64059), { CHAR_ASTERISK, CHAR_AT, CHAR_BACKWARD_SLASH, CHAR_COMMA, CHAR_DOT, CHAR_EXCLAMATION_MARK, CHAR_FORWARD_SLASH, CHAR_LEFT_CURLY_BRACE, CHAR_LEFT_PARENTHESES, CHAR_LEFT_SQUARE_BRACKET, CHAR_PLUS, CHAR_QUESTION_MARK, CHAR_RIGHT_CURLY_BRACE, CHAR_RIGHT_PARENTHESES, CHAR_RIGHT_SQUARE_BRACKET } = __webpack_require__(5595), isPathSeparator = (code) => code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH, depth = (token) => {
			token.isPrefix !== !0 && (token.depth = token.isGlobstar ? 1e400 : 1);
		}, scan = (input, options) => {
			let opts = options || {}, length = input.length - 1, scanToEnd = opts.parts === !0 || opts.tokens === !0 || opts.scanToEnd === !0, slashes = [], tokens = [], parts = [], str = input, index = -1, start = 0, lastIndex = 0, isBrace = !1, isBracket = !1, isGlob = !1, isExtglob = !1, isGlobstar = !1, braceEscaped = !1, backslashes = !1, negated = !1, negatedExtglob = !1, finished = !1, braces = 0, prev, code, token = {
				value: "",
				depth: 0,
				isGlob: !1
			}, eos = () => index >= length, peek = () => str.charCodeAt(index + 1), advance = () => (prev = code, str.charCodeAt(++index));
			for (; index < length;) {
				code = advance();
				let next;
				if (code === CHAR_BACKWARD_SLASH) backslashes = token.backslashes = !0, (code = advance()) === CHAR_LEFT_CURLY_BRACE && (braceEscaped = !0);
				else {
					if (braceEscaped === !0 || code === CHAR_LEFT_CURLY_BRACE) {
						for (braces++; eos() !== !0 && (code = advance());) if (code === CHAR_BACKWARD_SLASH) backslashes = token.backslashes = !0, advance();
						else if (code === CHAR_LEFT_CURLY_BRACE) braces++;
						else {
							if (braceEscaped !== !0 && code === CHAR_DOT && (code = advance()) === CHAR_DOT || braceEscaped !== !0 && code === CHAR_COMMA) {
								if (isBrace = token.isBrace = !0, isGlob = token.isGlob = !0, finished = !0, scanToEnd === !0) continue;
								break;
							}
							if (code === CHAR_RIGHT_CURLY_BRACE && --braces === 0) {
								braceEscaped = !1, isBrace = token.isBrace = !0, finished = !0;
								break;
							}
						}
						if (scanToEnd === !0) continue;
						break;
					}
					if (code === CHAR_FORWARD_SLASH) {
						if (slashes.push(index), tokens.push(token), token = {
							value: "",
							depth: 0,
							isGlob: !1
						}, finished === !0) continue;
						if (prev === CHAR_DOT && index === start + 1) {
							start += 2;
							continue;
						}
						lastIndex = index + 1;
					} else {
						if (opts.noext !== !0 && (code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK) && peek() === CHAR_LEFT_PARENTHESES) {
							if (isGlob = token.isGlob = !0, isExtglob = token.isExtglob = !0, finished = !0, code === CHAR_EXCLAMATION_MARK && index === start && (negatedExtglob = !0), scanToEnd === !0) {
								let parens = 0;
								for (; eos() !== !0 && (code = advance());) if (code === CHAR_BACKWARD_SLASH) backslashes = token.backslashes = !0, advance();
								else if (code === CHAR_LEFT_PARENTHESES) parens++;
								else if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
									finished = !0;
									break;
								}
								continue;
							}
							break;
						}
						if (code === CHAR_ASTERISK) {
							if (prev === CHAR_ASTERISK && (isGlobstar = token.isGlobstar = !0), isGlob = token.isGlob = !0, finished = !0, scanToEnd === !0) continue;
							break;
						}
						if (code === CHAR_QUESTION_MARK) {
							if (isGlob = token.isGlob = !0, finished = !0, scanToEnd === !0) continue;
							break;
						}
						if (code === CHAR_LEFT_SQUARE_BRACKET) {
							for (; eos() !== !0 && (next = advance());) if (next === CHAR_BACKWARD_SLASH) backslashes = token.backslashes = !0, advance();
							else if (next === CHAR_RIGHT_SQUARE_BRACKET) {
								isBracket = token.isBracket = !0, isGlob = token.isGlob = !0, finished = !0;
								break;
							}
							if (scanToEnd === !0) continue;
							break;
						}
						if (opts.nonegate !== !0 && code === CHAR_EXCLAMATION_MARK && index === start) negated = token.negated = !0, start++;
						else {
							if (opts.noparen !== !0 && code === CHAR_LEFT_PARENTHESES) {
								if (isGlob = token.isGlob = !0, scanToEnd === !0) {
									let parens = 1;
									for (; eos() !== !0 && (code = advance());) if (code === CHAR_BACKWARD_SLASH) backslashes = token.backslashes = !0, advance();
									else if (code === CHAR_LEFT_PARENTHESES) parens++;
									else if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
										finished = !0;
										break;
									}
									continue;
								}
								break;
							}
							if (isGlob === !0) {
								if (finished = !0, scanToEnd === !0) continue;
								break;
							}
						}
					}
				}
			}
			opts.noext === !0 && (isGlob = isExtglob = !1);
			let base = str, prefix = "", glob = "";
			start > 0 && (prefix = str.slice(0, start), str = str.slice(start), lastIndex -= start), base && isGlob === !0 && lastIndex > 0 ? (base = str.slice(0, lastIndex), glob = str.slice(lastIndex)) : isGlob === !0 ? (base = "", glob = str) : base = str, base && base !== "" && base !== "/" && base !== str && isPathSeparator(base.charCodeAt(base.length - 1)) && (base = base.slice(0, -1)), opts.unescape === !0 && (glob &&= utils.removeBackslashes(glob), base && backslashes === !0 && (base = utils.removeBackslashes(base)));
			let state = {
				prefix,
				input,
				start,
				base,
				glob,
				isBrace,
				isBracket,
				isGlob,
				isExtglob,
				isGlobstar,
				negated,
				negatedExtglob
			};
			if (opts.tokens === !0 && (state.maxDepth = 0, isPathSeparator(code) || tokens.push(token), state.tokens = tokens), opts.parts === !0 || opts.tokens === !0) {
				let prevIndex;
				for (let idx = 0; idx < slashes.length; idx++) {
					let n = prevIndex === void 0 ? start : prevIndex + 1, i = slashes[idx], value = input.slice(n, i);
					opts.tokens && (idx === 0 && start !== 0 ? (tokens[idx].isPrefix = !0, tokens[idx].value = prefix) : tokens[idx].value = value, depth(tokens[idx]), state.maxDepth += tokens[idx].depth), i >= start && (parts.push(value), prevIndex = i);
				}
				let n = prevIndex === void 0 ? start : prevIndex + 1, value = input.slice(n);
				parts.push(value), opts.tokens && prevIndex && prevIndex + 1 < input.length && (tokens[tokens.length - 1].value = value, depth(tokens[tokens.length - 1]), state.maxDepth += tokens[tokens.length - 1].depth), state.slashes = slashes, state.parts = parts;
			}
			return state;
		};
		module.exports = scan;
	}),
	64059: ((__unused_webpack_module, exports, __webpack_require__) => {
		let { REGEX_BACKSLASH, REGEX_REMOVE_BACKSLASH, REGEX_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_GLOBAL } = __webpack_require__(5595);
		exports.isObject = (val) => typeof val == "object" && !!val && !Array.isArray(val), exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str), exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str), exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1"), exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/"), exports.isWindows = () => {
			if (typeof navigator < "u" && navigator.platform) {
				let platform = navigator.platform.toLowerCase();
				return platform === "win32" || platform === "windows";
			}
			return typeof process < "u" && process.platform ? process.platform === "win32" : !1;
		}, exports.removeBackslashes = (str) => str.replace(REGEX_REMOVE_BACKSLASH, (match) => match === "\\" ? "" : match), exports.escapeLast = (input, char, lastIdx) => {
			let idx = input.lastIndexOf(char, lastIdx);
			return idx === -1 ? input : input[idx - 1] === "\\" ? exports.escapeLast(input, char, idx - 1) : `${input.slice(0, idx)}\\${input.slice(idx)}`;
		}, exports.removePrefix = (input, state = {}) => {
			let output = input;
			return output.startsWith("./") && (output = output.slice(2), state.prefix = "./"), output;
		}, exports.wrapOutput = (input, state = {}, options = {}) => {
			let output = `${options.contains ? "" : "^"}(?:${input})${options.contains ? "" : "$"}`;
			return state.negated === !0 && (output = `(?:^(?!${output}).*$)`), output;
		}, exports.basename = (path, { windows } = {}) => {
			let segs = path.split(windows ? /[\\/]/ : "/"), last = segs[segs.length - 1];
			return last === "" ? segs[segs.length - 2] : last;
		};
	}),
	57349: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), Scalar = __webpack_require__(63301), YAMLMap = __webpack_require__(84454), YAMLSeq = __webpack_require__(92223), resolveBlockMap = __webpack_require__(87103), resolveBlockSeq = __webpack_require__(90334), resolveFlowCollection = __webpack_require__(13142);
		function resolveCollection(CN, ctx, token, onError, tagName, tag) {
			let coll = token.type === "block-map" ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag) : token.type === "block-seq" ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag) : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag), Coll = coll.constructor;
			return tagName === "!" || tagName === Coll.tagName ? (coll.tag = Coll.tagName, coll) : (tagName && (coll.tag = tagName), coll);
		}
		exports.composeCollection = function composeCollection(CN, ctx, token, props, onError) {
			let tagToken = props.tag, tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
			if (token.type === "block-seq") {
				let { anchor, newlineAfterProp: nl } = props, lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
				lastProp && (!nl || nl.offset < lastProp.offset) && onError(lastProp, "MISSING_CHAR", "Missing newline after block sequence props");
			}
			let expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
			if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.YAMLSeq.tagName && expType === "seq") return resolveCollection(CN, ctx, token, onError, tagName);
			let tag = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
			if (!tag) {
				let kt = ctx.schema.knownTags[tagName];
				if (kt?.collection === expType) ctx.schema.tags.push(Object.assign({}, kt, { default: !1 })), tag = kt;
				else return kt ? onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, !0) : onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, !0), resolveCollection(CN, ctx, token, onError, tagName);
			}
			let coll = resolveCollection(CN, ctx, token, onError, tagName, tag), res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll, node = identity.isNode(res) ? res : new Scalar.Scalar(res);
			return node.range = coll.range, node.tag = tagName, tag?.format && (node.format = tag.format), node;
		};
	}),
	23683: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Document = __webpack_require__(3021), composeNode = __webpack_require__(45937), resolveEnd = __webpack_require__(17788), resolveProps = __webpack_require__(34631);
		exports.composeDoc = function composeDoc(options, directives, { offset, start, value, end }, onError) {
			let opts = Object.assign({ _directives: directives }, options), doc = new Document.Document(void 0, opts), ctx = {
				atKey: !1,
				atRoot: !0,
				directives: doc.directives,
				options: doc.options,
				schema: doc.schema
			}, props = resolveProps.resolveProps(start, {
				indicator: "doc-start",
				next: value ?? end?.[0],
				offset,
				onError,
				parentIndent: 0,
				startOnNewline: !0
			});
			props.found && (doc.directives.docStart = !0, value && (value.type === "block-map" || value.type === "block-seq") && !props.hasNewline && onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker")), doc.contents = value ? composeNode.composeNode(ctx, value, props, onError) : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
			let contentEnd = doc.contents.range[2], re = resolveEnd.resolveEnd(end, contentEnd, !1, onError);
			return re.comment && (doc.comment = re.comment), doc.range = [
				offset,
				contentEnd,
				re.offset
			], doc;
		};
	}),
	45937: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Alias = __webpack_require__(4065), identity = __webpack_require__(41127), composeCollection = __webpack_require__(57349), composeScalar = __webpack_require__(5413), resolveEnd = __webpack_require__(17788), utilEmptyScalarPosition = __webpack_require__(22599);
		let CN = {
			composeNode,
			composeEmptyNode
		};
		function composeNode(ctx, token, props, onError) {
			let atKey = ctx.atKey, { spaceBefore, comment, anchor, tag } = props, node, isSrcToken = !0;
			switch (token.type) {
				case "alias":
					node = composeAlias(ctx, token, onError), (anchor || tag) && onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
					break;
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar":
				case "block-scalar":
					node = composeScalar.composeScalar(ctx, token, tag, onError), anchor && (node.anchor = anchor.source.substring(1));
					break;
				case "block-map":
				case "block-seq":
				case "flow-collection":
					try {
						node = composeCollection.composeCollection(CN, ctx, token, props, onError), anchor && (node.anchor = anchor.source.substring(1));
					} catch (error) {
						onError(token, "RESOURCE_EXHAUSTION", error instanceof Error ? error.message : String(error));
					}
					break;
				default: onError(token, "UNEXPECTED_TOKEN", token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`), isSrcToken = !1;
			}
			return node ??= composeEmptyNode(ctx, token.offset, void 0, null, props, onError), anchor && node.anchor === "" && onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string"), atKey && ctx.options.stringKeys && (!identity.isScalar(node) || typeof node.value != "string" || node.tag && node.tag !== "tag:yaml.org,2002:str") && onError(tag ?? token, "NON_STRING_KEY", "With stringKeys, all keys must be strings"), spaceBefore && (node.spaceBefore = !0), comment && (token.type === "scalar" && token.source === "" ? node.comment = comment : node.commentBefore = comment), ctx.options.keepSourceTokens && isSrcToken && (node.srcToken = token), node;
		}
		function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
			let token = {
				type: "scalar",
				offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
				indent: -1,
				source: ""
			}, node = composeScalar.composeScalar(ctx, token, tag, onError);
			return anchor && (node.anchor = anchor.source.substring(1), node.anchor === "" && onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string")), spaceBefore && (node.spaceBefore = !0), comment && (node.comment = comment, node.range[2] = end), node;
		}
		function composeAlias({ options }, { offset, source, end }, onError) {
			let alias = new Alias.Alias(source.substring(1));
			alias.source === "" && onError(offset, "BAD_ALIAS", "Alias cannot be an empty string"), alias.source.endsWith(":") && onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", !0);
			let valueEnd = offset + source.length, re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
			return alias.range = [
				offset,
				valueEnd,
				re.offset
			], re.comment && (alias.comment = re.comment), alias;
		}
		exports.composeEmptyNode = composeEmptyNode, exports.composeNode = composeNode;
	}),
	5413: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), Scalar = __webpack_require__(63301), resolveBlockScalar = __webpack_require__(48913), resolveFlowScalar = __webpack_require__(76842);
		function findScalarTagByName(schema, value, tagName, tagToken, onError) {
			if (tagName === "!") return schema[identity.SCALAR];
			let matchWithTest = [];
			for (let tag of schema.tags) if (!tag.collection && tag.tag === tagName) {
				if (tag.default && tag.test) matchWithTest.push(tag);
				else return tag;
			}
			for (let tag of matchWithTest) if (tag.test?.test(value)) return tag;
			let kt = schema.knownTags[tagName];
			return kt && !kt.collection ? (schema.tags.push(Object.assign({}, kt, {
				default: !1,
				test: void 0
			})), kt) : (onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str"), schema[identity.SCALAR]);
		}
		function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
			let tag = schema.tags.find((tag) => (tag.default === !0 || atKey && tag.default === "key") && tag.test?.test(value)) || schema[identity.SCALAR];
			if (schema.compat) {
				let compat = schema.compat.find((tag) => tag.default && tag.test?.test(value)) ?? schema[identity.SCALAR];
				tag.tag !== compat.tag && onError(token, "TAG_RESOLVE_FAILED", `Value may be parsed as either ${directives.tagString(tag.tag)} or ${directives.tagString(compat.tag)}`, !0);
			}
			return tag;
		}
		exports.composeScalar = function composeScalar(ctx, token, tagToken, onError) {
			let { value, type, comment, range } = token.type === "block-scalar" ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError) : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError), tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null, tag, scalar;
			tag = ctx.options.stringKeys && ctx.atKey ? ctx.schema[identity.SCALAR] : tagName ? findScalarTagByName(ctx.schema, value, tagName, tagToken, onError) : token.type === "scalar" ? findScalarTagByTest(ctx, value, token, onError) : ctx.schema[identity.SCALAR];
			try {
				let res = tag.resolve(value, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
				scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
			} catch (error) {
				let msg = error instanceof Error ? error.message : String(error);
				onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), scalar = new Scalar.Scalar(value);
			}
			return scalar.range = range, scalar.source = value, type && (scalar.type = type), tagName && (scalar.tag = tagName), tag.format && (scalar.format = tag.format), comment && (scalar.comment = comment), scalar;
		};
	}),
	89984: ((__unused_webpack_module, exports, __webpack_require__) => {
		var node_process = __webpack_require__(932), directives = __webpack_require__(61342), Document = __webpack_require__(3021), errors = __webpack_require__(91464), identity = __webpack_require__(41127), composeDoc = __webpack_require__(23683), resolveEnd = __webpack_require__(17788);
		function getErrorPos(src) {
			if (typeof src == "number") return [src, src + 1];
			if (Array.isArray(src)) return src.length === 2 ? src : [src[0], src[1]];
			let { offset, source } = src;
			return [offset, offset + (typeof source == "string" ? source.length : 1)];
		}
		function parsePrelude(prelude) {
			let comment = "", atComment = !1, afterEmptyLine = !1;
			for (let i = 0; i < prelude.length; ++i) {
				let source = prelude[i];
				switch (source[0]) {
					case "#":
						comment += (comment === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source.substring(1) || " "), atComment = !0, afterEmptyLine = !1;
						break;
					case "%":
						prelude[i + 1]?.[0] !== "#" && (i += 1), atComment = !1;
						break;
					default: atComment || (afterEmptyLine = !0), atComment = !1;
				}
			}
			return {
				comment,
				afterEmptyLine
			};
		}
		class Composer {
			constructor(options = {}) {
				this.doc = null, this.atDirectives = !1, this.prelude = [], this.errors = [], this.warnings = [], this.onError = (source, code, message, warning) => {
					let pos = getErrorPos(source);
					warning ? this.warnings.push(new errors.YAMLWarning(pos, code, message)) : this.errors.push(new errors.YAMLParseError(pos, code, message));
				}, this.directives = new directives.Directives({ version: options.version || "1.2" }), this.options = options;
			}
			decorate(doc, afterDoc) {
				let { comment, afterEmptyLine } = parsePrelude(this.prelude);
				if (comment) {
					let dc = doc.contents;
					if (afterDoc) doc.comment = doc.comment ? `${doc.comment}
${comment}` : comment;
					else if (afterEmptyLine || doc.directives.docStart || !dc) doc.commentBefore = comment;
					else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
						let it = dc.items[0];
						identity.isPair(it) && (it = it.key);
						let cb = it.commentBefore;
						it.commentBefore = cb ? `${comment}
${cb}` : comment;
					} else {
						let cb = dc.commentBefore;
						dc.commentBefore = cb ? `${comment}
${cb}` : comment;
					}
				}
				if (afterDoc) {
					for (let i = 0; i < this.errors.length; ++i) doc.errors.push(this.errors[i]);
					for (let i = 0; i < this.warnings.length; ++i) doc.warnings.push(this.warnings[i]);
				} else doc.errors = this.errors, doc.warnings = this.warnings;
				this.prelude = [], this.errors = [], this.warnings = [];
			}
			streamInfo() {
				return {
					comment: parsePrelude(this.prelude).comment,
					directives: this.directives,
					errors: this.errors,
					warnings: this.warnings
				};
			}
			*compose(tokens, forceDoc = !1, endOffset = -1) {
				for (let token of tokens) yield* this.next(token);
				yield* this.end(forceDoc, endOffset);
			}
			*next(token) {
				switch (node_process.env.LOG_STREAM && console.dir(token, { depth: null }), token.type) {
					case "directive":
						this.directives.add(token.source, (offset, message, warning) => {
							let pos = getErrorPos(token);
							pos[0] += offset, this.onError(pos, "BAD_DIRECTIVE", message, warning);
						}), this.prelude.push(token.source), this.atDirectives = !0;
						break;
					case "document": {
						let doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
						this.atDirectives && !doc.directives.docStart && this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line"), this.decorate(doc, !1), this.doc && (yield this.doc), this.doc = doc, this.atDirectives = !1;
						break;
					}
					case "byte-order-mark":
					case "space": break;
					case "comment":
					case "newline":
						this.prelude.push(token.source);
						break;
					case "error": {
						let msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message, error = new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
						this.atDirectives || !this.doc ? this.errors.push(error) : this.doc.errors.push(error);
						break;
					}
					case "doc-end": {
						if (!this.doc) {
							this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", "Unexpected doc-end without preceding document"));
							break;
						}
						this.doc.directives.docEnd = !0;
						let end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
						if (this.decorate(this.doc, !0), end.comment) {
							let dc = this.doc.comment;
							this.doc.comment = dc ? `${dc}
${end.comment}` : end.comment;
						}
						this.doc.range[2] = end.offset;
						break;
					}
					default: this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
				}
			}
			*end(forceDoc = !1, endOffset = -1) {
				if (this.doc) this.decorate(this.doc, !0), yield this.doc, this.doc = null;
				else if (forceDoc) {
					let opts = Object.assign({ _directives: this.directives }, this.options), doc = new Document.Document(void 0, opts);
					this.atDirectives && this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line"), doc.range = [
						0,
						endOffset,
						endOffset
					], this.decorate(doc, !1), yield doc;
				}
			}
		}
		exports.Composer = Composer;
	}),
	87103: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Pair = __webpack_require__(57165), YAMLMap = __webpack_require__(84454), resolveProps = __webpack_require__(34631), utilContainsNewline = __webpack_require__(9499), utilFlowIndentCheck = __webpack_require__(74051), utilMapIncludes = __webpack_require__(81187);
		let startColMsg = "All mapping items must start at the same column";
		exports.resolveBlockMap = function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
			let map = new ((tag?.nodeClass) ?? YAMLMap.YAMLMap)(ctx.schema);
			ctx.atRoot &&= !1;
			let offset = bm.offset, commentEnd = null;
			for (let collItem of bm.items) {
				let { start, key, sep, value } = collItem, keyProps = resolveProps.resolveProps(start, {
					indicator: "explicit-key-ind",
					next: key ?? sep?.[0],
					offset,
					onError,
					parentIndent: bm.indent,
					startOnNewline: !0
				}), implicitKey = !keyProps.found;
				if (implicitKey) {
					if (key && (key.type === "block-seq" ? onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key") : "indent" in key && key.indent !== bm.indent && onError(offset, "BAD_INDENT", startColMsg)), !keyProps.anchor && !keyProps.tag && !sep) {
						commentEnd = keyProps.end, keyProps.comment && (map.comment ? map.comment += "\n" + keyProps.comment : map.comment = keyProps.comment);
						continue;
					}
					(keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) && onError(key ?? start[start.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
				} else keyProps.found?.indent !== bm.indent && onError(offset, "BAD_INDENT", startColMsg);
				ctx.atKey = !0;
				let keyStart = keyProps.end, keyNode = key ? composeNode(ctx, key, keyProps, onError) : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
				ctx.schema.compat && utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError), ctx.atKey = !1, utilMapIncludes.mapIncludes(ctx, map.items, keyNode) && onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
				let valueProps = resolveProps.resolveProps(sep ?? [], {
					indicator: "map-value-ind",
					next: value,
					offset: keyNode.range[2],
					onError,
					parentIndent: bm.indent,
					startOnNewline: !key || key.type === "block-scalar"
				});
				if (offset = valueProps.end, valueProps.found) {
					implicitKey && (value?.type === "block-map" && !valueProps.hasNewline && onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings"), ctx.options.strict && keyProps.start < valueProps.found.offset - 1024 && onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key"));
					let valueNode = value ? composeNode(ctx, value, valueProps, onError) : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
					ctx.schema.compat && utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError), offset = valueNode.range[2];
					let pair = new Pair.Pair(keyNode, valueNode);
					ctx.options.keepSourceTokens && (pair.srcToken = collItem), map.items.push(pair);
				} else {
					implicitKey && onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values"), valueProps.comment && (keyNode.comment ? keyNode.comment += "\n" + valueProps.comment : keyNode.comment = valueProps.comment);
					let pair = new Pair.Pair(keyNode);
					ctx.options.keepSourceTokens && (pair.srcToken = collItem), map.items.push(pair);
				}
			}
			return commentEnd && commentEnd < offset && onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content"), map.range = [
				bm.offset,
				offset,
				commentEnd ?? offset
			], map;
		};
	}),
	48913: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Scalar = __webpack_require__(63301);
		function parseBlockScalarHeader({ offset, props }, strict, onError) {
			if (props[0].type !== "block-scalar-header") return onError(props[0], "IMPOSSIBLE", "Block scalar header not found"), null;
			let { source } = props[0], mode = source[0], indent = 0, chomp = "", error = -1;
			for (let i = 1; i < source.length; ++i) {
				let ch = source[i];
				if (!chomp && (ch === "-" || ch === "+")) chomp = ch;
				else {
					let n = Number(ch);
					!indent && n ? indent = n : error === -1 && (error = offset + i);
				}
			}
			error !== -1 && onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
			let hasSpace = !1, comment = "", length = source.length;
			for (let i = 1; i < props.length; ++i) {
				let token = props[i];
				switch (token.type) {
					case "space": hasSpace = !0;
					case "newline":
						length += token.source.length;
						break;
					case "comment":
						strict && !hasSpace && onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters"), length += token.source.length, comment = token.source.substring(1);
						break;
					case "error":
						onError(token, "UNEXPECTED_TOKEN", token.message), length += token.source.length;
						break;
					default: {
						onError(token, "UNEXPECTED_TOKEN", `Unexpected token in block scalar header: ${token.type}`);
						let ts = token.source;
						ts && typeof ts == "string" && (length += ts.length);
					}
				}
			}
			return {
				mode,
				indent,
				chomp,
				comment,
				length
			};
		}
		function splitLines(source) {
			let split = source.split(/\n( *)/), first = split[0], m = first.match(/^( *)/), lines = [m?.[1] ? [m[1], first.slice(m[1].length)] : ["", first]];
			for (let i = 1; i < split.length; i += 2) lines.push([split[i], split[i + 1]]);
			return lines;
		}
		exports.resolveBlockScalar = function resolveBlockScalar(ctx, scalar, onError) {
			let start = scalar.offset, header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
			if (!header) return {
				value: "",
				type: null,
				comment: "",
				range: [
					start,
					start,
					start
				]
			};
			let type = header.mode === ">" ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL, lines = scalar.source ? splitLines(scalar.source) : [], chompStart = lines.length;
			for (let i = lines.length - 1; i >= 0; --i) {
				let content = lines[i][1];
				if (content === "" || content === "\r") chompStart = i;
				else break;
			}
			if (chompStart === 0) {
				let value = header.chomp === "+" && lines.length > 0 ? "\n".repeat(Math.max(1, lines.length - 1)) : "", end = start + header.length;
				return scalar.source && (end += scalar.source.length), {
					value,
					type,
					comment: header.comment,
					range: [
						start,
						end,
						end
					]
				};
			}
			let trimIndent = scalar.indent + header.indent, offset = scalar.offset + header.length, contentStart = 0;
			for (let i = 0; i < chompStart; ++i) {
				let [indent, content] = lines[i];
				if (content === "" || content === "\r") header.indent === 0 && indent.length > trimIndent && (trimIndent = indent.length);
				else {
					indent.length < trimIndent && onError(offset + indent.length, "MISSING_CHAR", "Block scalars with more-indented leading empty lines must use an explicit indentation indicator"), header.indent === 0 && (trimIndent = indent.length), contentStart = i, trimIndent === 0 && !ctx.atRoot && onError(offset, "BAD_INDENT", "Block scalar values in collections must be indented");
					break;
				}
				offset += indent.length + content.length + 1;
			}
			for (let i = lines.length - 1; i >= chompStart; --i) lines[i][0].length > trimIndent && (chompStart = i + 1);
			let value = "", sep = "", prevMoreIndented = !1;
			for (let i = 0; i < contentStart; ++i) value += lines[i][0].slice(trimIndent) + "\n";
			for (let i = contentStart; i < chompStart; ++i) {
				let [indent, content] = lines[i];
				offset += indent.length + content.length + 1;
				let crlf = content[content.length - 1] === "\r";
				if (crlf && (content = content.slice(0, -1)), content && indent.length < trimIndent) {
					let message = `Block scalar lines must not be less indented than their ${header.indent ? "explicit indentation indicator" : "first line"}`;
					onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message), indent = "";
				}
				type === Scalar.Scalar.BLOCK_LITERAL ? (value += sep + indent.slice(trimIndent) + content, sep = "\n") : indent.length > trimIndent || content[0] === "	" ? (sep === " " ? sep = "\n" : !prevMoreIndented && sep === "\n" && (sep = "\n\n"), value += sep + indent.slice(trimIndent) + content, sep = "\n", prevMoreIndented = !0) : content === "" ? sep === "\n" ? value += "\n" : sep = "\n" : (value += sep + content, sep = " ", prevMoreIndented = !1);
			}
			switch (header.chomp) {
				case "-": break;
				case "+":
					for (let i = chompStart; i < lines.length; ++i) value += "\n" + lines[i][0].slice(trimIndent);
					value[value.length - 1] !== "\n" && (value += "\n");
					break;
				default: value += "\n";
			}
			let end = start + header.length + scalar.source.length;
			return {
				value,
				type,
				comment: header.comment,
				range: [
					start,
					end,
					end
				]
			};
		};
	}),
	90334: ((__unused_webpack_module, exports, __webpack_require__) => {
		var YAMLSeq = __webpack_require__(92223), resolveProps = __webpack_require__(34631), utilFlowIndentCheck = __webpack_require__(74051);
		exports.resolveBlockSeq = function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
			let seq = new ((tag?.nodeClass) ?? YAMLSeq.YAMLSeq)(ctx.schema);
			ctx.atRoot &&= !1, ctx.atKey &&= !1;
			let offset = bs.offset, commentEnd = null;
			for (let { start, value } of bs.items) {
				let props = resolveProps.resolveProps(start, {
					indicator: "seq-item-ind",
					next: value,
					offset,
					onError,
					parentIndent: bs.indent,
					startOnNewline: !0
				});
				if (!props.found) {
					if (props.anchor || props.tag || value) value?.type === "block-seq" ? onError(props.end, "BAD_INDENT", "All sequence items must start at the same column") : onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
					else {
						commentEnd = props.end, props.comment && (seq.comment = props.comment);
						continue;
					}
				}
				let node = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, start, null, props, onError);
				ctx.schema.compat && utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError), offset = node.range[2], seq.items.push(node);
			}
			return seq.range = [
				bs.offset,
				offset,
				commentEnd ?? offset
			], seq;
		};
	}),
	17788: ((__unused_webpack_module, exports) => {
		exports.resolveEnd = function resolveEnd(end, offset, reqSpace, onError) {
			let comment = "";
			if (end) {
				let hasSpace = !1, sep = "";
				for (let token of end) {
					let { source, type } = token;
					switch (type) {
						case "space":
							hasSpace = !0;
							break;
						case "comment": {
							reqSpace && !hasSpace && onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
							let cb = source.substring(1) || " ";
							comment ? comment += sep + cb : comment = cb, sep = "";
							break;
						}
						case "newline":
							comment && (sep += source), hasSpace = !0;
							break;
						default: onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
					}
					offset += source.length;
				}
			}
			return {
				comment,
				offset
			};
		};
	}),
	13142: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), Pair = __webpack_require__(57165), YAMLMap = __webpack_require__(84454), YAMLSeq = __webpack_require__(92223), resolveEnd = __webpack_require__(17788), resolveProps = __webpack_require__(34631), utilContainsNewline = __webpack_require__(9499), utilMapIncludes = __webpack_require__(81187);
		let blockMsg = "Block collections are not allowed within flow collections", isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
		exports.resolveFlowCollection = function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
			let isMap = fc.start.source === "{", fcName = isMap ? "flow map" : "flow sequence", coll = new ((tag?.nodeClass) ?? (isMap ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq))(ctx.schema);
			coll.flow = !0;
			let atRoot = ctx.atRoot;
			atRoot && (ctx.atRoot = !1), ctx.atKey &&= !1;
			let offset = fc.offset + fc.start.source.length;
			for (let i = 0; i < fc.items.length; ++i) {
				let collItem = fc.items[i], { start, key, sep, value } = collItem, props = resolveProps.resolveProps(start, {
					flow: fcName,
					indicator: "explicit-key-ind",
					next: key ?? sep?.[0],
					offset,
					onError,
					parentIndent: fc.indent,
					startOnNewline: !1
				});
				if (!props.found) {
					if (!props.anchor && !props.tag && !sep && !value) {
						i === 0 && props.comma ? onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`) : i < fc.items.length - 1 && onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`), props.comment && (coll.comment ? coll.comment += "\n" + props.comment : coll.comment = props.comment), offset = props.end;
						continue;
					}
					!isMap && ctx.options.strict && utilContainsNewline.containsNewline(key) && onError(key, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
				}
				if (i === 0) props.comma && onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
				else if (props.comma || onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`), props.comment) {
					let prevItemComment = "";
					loop: for (let st of start) switch (st.type) {
						case "comma":
						case "space": break;
						case "comment":
							prevItemComment = st.source.substring(1);
							break loop;
						default: break loop;
					}
					if (prevItemComment) {
						let prev = coll.items[coll.items.length - 1];
						identity.isPair(prev) && (prev = prev.value ?? prev.key), prev.comment ? prev.comment += "\n" + prevItemComment : prev.comment = prevItemComment, props.comment = props.comment.substring(prevItemComment.length + 1);
					}
				}
				if (!isMap && !sep && !props.found) {
					let valueNode = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, sep, null, props, onError);
					coll.items.push(valueNode), offset = valueNode.range[2], isBlock(value) && onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
				} else {
					ctx.atKey = !0;
					let keyStart = props.end, keyNode = key ? composeNode(ctx, key, props, onError) : composeEmptyNode(ctx, keyStart, start, null, props, onError);
					isBlock(key) && onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg), ctx.atKey = !1;
					let valueProps = resolveProps.resolveProps(sep ?? [], {
						flow: fcName,
						indicator: "map-value-ind",
						next: value,
						offset: keyNode.range[2],
						onError,
						parentIndent: fc.indent,
						startOnNewline: !1
					});
					if (valueProps.found) {
						if (!isMap && !props.found && ctx.options.strict) {
							if (sep) for (let st of sep) {
								if (st === valueProps.found) break;
								if (st.type === "newline") {
									onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
									break;
								}
							}
							props.start < valueProps.found.offset - 1024 && onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
						}
					} else value && ("source" in value && value.source?.[0] === ":" ? onError(value, "MISSING_CHAR", `Missing space after : in ${fcName}`) : onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`));
					let valueNode = value ? composeNode(ctx, value, valueProps, onError) : valueProps.found ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError) : null;
					valueNode ? isBlock(value) && onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg) : valueProps.comment && (keyNode.comment ? keyNode.comment += "\n" + valueProps.comment : keyNode.comment = valueProps.comment);
					let pair = new Pair.Pair(keyNode, valueNode);
					if (ctx.options.keepSourceTokens && (pair.srcToken = collItem), isMap) {
						let map = coll;
						utilMapIncludes.mapIncludes(ctx, map.items, keyNode) && onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique"), map.items.push(pair);
					} else {
						let map = new YAMLMap.YAMLMap(ctx.schema);
						map.flow = !0, map.items.push(pair);
						let endRange = (valueNode ?? keyNode).range;
						map.range = [
							keyNode.range[0],
							endRange[1],
							endRange[2]
						], coll.items.push(map);
					}
					offset = valueNode ? valueNode.range[2] : valueProps.end;
				}
			}
			let expectedEnd = isMap ? "}" : "]", [ce, ...ee] = fc.end, cePos = offset;
			if (ce?.source === expectedEnd) cePos = ce.offset + ce.source.length;
			else {
				let name = fcName[0].toUpperCase() + fcName.substring(1), msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
				onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg), ce && ce.source.length !== 1 && ee.unshift(ce);
			}
			if (ee.length > 0) {
				let end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
				end.comment && (coll.comment ? coll.comment += "\n" + end.comment : coll.comment = end.comment), coll.range = [
					fc.offset,
					cePos,
					end.offset
				];
			} else coll.range = [
				fc.offset,
				cePos,
				cePos
			];
			return coll;
		};
	}),
	76842: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Scalar = __webpack_require__(63301), resolveEnd = __webpack_require__(17788);
		function plainValue(source, onError) {
			let badChar = "";
			switch (source[0]) {
				case "	":
					badChar = "a tab character";
					break;
				case ",":
					badChar = "flow indicator character ,";
					break;
				case "%":
					badChar = "directive indicator character %";
					break;
				case "|":
				case ">":
					badChar = `block scalar indicator ${source[0]}`;
					break;
				case "@":
				case "`": badChar = `reserved character ${source[0]}`;
			}
			return badChar && onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`), unfoldLines(source);
		}
		function singleQuotedValue(source, onError) {
			return (source[source.length - 1] !== "'" || source.length === 1) && onError(source.length, "MISSING_CHAR", "Missing closing 'quote"), unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
		}
		function unfoldLines(source) {
			let line = /(.*?)\r?\n/sy, match = line.exec(source), trimEnd, trimBoth;
			if (!match) return source;
			try {
				trimEnd = RegExp("(?<![ 	])[ 	]+$"), trimBoth = RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
			} catch {
				trimEnd = /[ \t]+$/, trimBoth = /^[ \t]+|[ \t]+$/g;
			}
			let res = match[1].replace(trimEnd, ""), sep = " ", pos = line.lastIndex;
			for (; match = line.exec(source);) {
				let lm = match[1].replace(trimBoth, "");
				lm === "" ? sep === "\n" ? res += sep : sep = "\n" : (res += sep + lm, sep = " "), pos = line.lastIndex;
			}
			let last = /[ \t]*(.*)/sy;
			return last.lastIndex = pos, match = last.exec(source), res + sep + (match?.[1] ?? "");
		}
		function doubleQuotedValue(source, onError) {
			let res = "";
			for (let i = 1; i < source.length - 1; ++i) {
				let ch = source[i];
				if (ch !== "\r" || source[i + 1] !== "\n") {
					if (ch === "\n") {
						let { fold, offset } = foldNewline(source, i);
						res += fold, i = offset;
					} else if (ch === "\\") {
						let next = source[++i], cc = escapeCodes[next];
						if (cc) res += cc;
						else if (next === "\n") for (next = source[i + 1]; next === " " || next === "	";) next = source[++i + 1];
						else if (next === "\r" && source[i + 1] === "\n") for (next = source[++i + 1]; next === " " || next === "	";) next = source[++i + 1];
						else if (next === "x" || next === "u" || next === "U") {
							let length = next === "x" ? 2 : next === "u" ? 4 : 8;
							res += parseCharCode(source, i + 1, length, onError), i += length;
						} else {
							let raw = source.substr(i - 1, 2);
							onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`), res += raw;
						}
					} else if (ch === " " || ch === "	") {
						let wsStart = i, next = source[i + 1];
						for (; next === " " || next === "	";) next = source[++i + 1];
						next !== "\n" && (next !== "\r" || source[i + 2] !== "\n") && (res += i > wsStart ? source.slice(wsStart, i + 1) : ch);
					} else res += ch;
				}
			}
			return (source[source.length - 1] !== "\"" || source.length === 1) && onError(source.length, "MISSING_CHAR", "Missing closing \"quote"), res;
		}
		function foldNewline(source, offset) {
			let fold = "", ch = source[offset + 1];
			for (; (ch === " " || ch === "	" || ch === "\n" || ch === "\r") && (ch !== "\r" || source[offset + 2] === "\n");) ch === "\n" && (fold += "\n"), offset += 1, ch = source[offset + 1];
			return fold ||= " ", {
				fold,
				offset
			};
		}
		let escapeCodes = {
			0: "\0",
			a: "\x07",
			b: "\b",
			e: "\x1B",
			f: "\f",
			n: "\n",
			r: "\r",
			t: "	",
			v: "\v",
			N: "\u0085",
			_: "\u00A0",
			L: "\u2028",
			P: "\u2029",
			" ": " ",
			"\"": "\"",
			"/": "/",
			"\\": "\\",
			"	": "	"
		};
		function parseCharCode(source, offset, length, onError) {
			let cc = source.substr(offset, length), code = cc.length === length && /^[0-9a-fA-F]+$/.test(cc) ? parseInt(cc, 16) : NaN;
			try {
				return String.fromCodePoint(code);
			} catch {
				let raw = source.substr(offset - 2, length + 2);
				return onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`), raw;
			}
		}
		exports.resolveFlowScalar = function resolveFlowScalar(scalar, strict, onError) {
			let { offset, type, source, end } = scalar, _type, value, _onError = (rel, code, msg) => onError(offset + rel, code, msg);
			switch (type) {
				case "scalar":
					_type = Scalar.Scalar.PLAIN, value = plainValue(source, _onError);
					break;
				case "single-quoted-scalar":
					_type = Scalar.Scalar.QUOTE_SINGLE, value = singleQuotedValue(source, _onError);
					break;
				case "double-quoted-scalar":
					_type = Scalar.Scalar.QUOTE_DOUBLE, value = doubleQuotedValue(source, _onError);
					break;
				default: return onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`), {
					value: "",
					type: null,
					comment: "",
					range: [
						offset,
						offset + source.length,
						offset + source.length
					]
				};
			}
			let valueEnd = offset + source.length, re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
			return {
				value,
				type: _type,
				comment: re.comment,
				range: [
					offset,
					valueEnd,
					re.offset
				]
			};
		};
	}),
	34631: ((__unused_webpack_module, exports) => {
		exports.resolveProps = function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
			let spaceBefore = !1, atNewline = startOnNewline, hasSpace = startOnNewline, comment = "", commentSep = "", hasNewline = !1, reqSpace = !1, tab = null, anchor = null, tag = null, newlineAfterProp = null, comma = null, found = null, start = null;
			for (let token of tokens) switch (reqSpace &&= (token.type !== "space" && token.type !== "newline" && token.type !== "comma" && onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space"), !1), tab &&= (atNewline && token.type !== "comment" && token.type !== "newline" && onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation"), null), token.type) {
				case "space":
					!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("	") && (tab = token), hasSpace = !0;
					break;
				case "comment": {
					hasSpace || onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
					let cb = token.source.substring(1) || " ";
					comment ? comment += commentSep + cb : comment = cb, commentSep = "", atNewline = !1;
					break;
				}
				case "newline":
					atNewline ? comment ? comment += token.source : found && indicator === "seq-item-ind" || (spaceBefore = !0) : commentSep += token.source, hasNewline = atNewline = !0, (anchor || tag) && (newlineAfterProp = token), hasSpace = !0;
					break;
				case "anchor":
					anchor && onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor"), token.source.endsWith(":") && onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", !0), anchor = token, start ??= token.offset, hasSpace = atNewline = !1, reqSpace = !0;
					break;
				case "tag":
					tag && onError(token, "MULTIPLE_TAGS", "A node can have at most one tag"), tag = token, start ??= token.offset, hasSpace = atNewline = !1, reqSpace = !0;
					break;
				case indicator:
					(anchor || tag) && onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`), found && onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`), found = token, atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind", hasSpace = !1;
					break;
				case "comma": if (flow) {
					comma && onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`), comma = token, hasSpace = atNewline = !1;
					break;
				}
				default: onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`), hasSpace = atNewline = !1;
			}
			let last = tokens[tokens.length - 1], end = last ? last.offset + last.source.length : offset;
			return reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "") && onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space"), tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq") && onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation"), {
				comma,
				found,
				spaceBefore,
				comment,
				hasNewline,
				anchor,
				tag,
				newlineAfterProp,
				end,
				start: start ?? end
			};
		};
	}),
	9499: ((__unused_webpack_module, exports) => {
		function containsNewline(key) {
			if (!key) return null;
			switch (key.type) {
				case "alias":
				case "scalar":
				case "double-quoted-scalar":
				case "single-quoted-scalar":
					if (key.source.includes("\n")) return !0;
					if (key.end) {
						for (let st of key.end) if (st.type === "newline") return !0;
					}
					return !1;
				case "flow-collection":
					for (let it of key.items) {
						for (let st of it.start) if (st.type === "newline") return !0;
						if (it.sep) {
							for (let st of it.sep) if (st.type === "newline") return !0;
						}
						if (containsNewline(it.key) || containsNewline(it.value)) return !0;
					}
					return !1;
				default: return !0;
			}
		}
		exports.containsNewline = containsNewline;
	}),
	22599: ((__unused_webpack_module, exports) => {
		exports.emptyScalarPosition = function emptyScalarPosition(offset, before, pos) {
			if (before) {
				pos ??= before.length;
				for (let i = pos - 1; i >= 0; --i) {
					let st = before[i];
					switch (st.type) {
						case "space":
						case "comment":
						case "newline":
							offset -= st.source.length;
							continue;
					}
					for (st = before[++i]; st?.type === "space";) offset += st.source.length, st = before[++i];
					break;
				}
			}
			return offset;
		};
	}),
	74051: ((__unused_webpack_module, exports, __webpack_require__) => {
		var utilContainsNewline = __webpack_require__(9499);
		exports.flowIndentCheck = function flowIndentCheck(indent, fc, onError) {
			if (fc?.type === "flow-collection") {
				let end = fc.end[0];
				end.indent === indent && (end.source === "]" || end.source === "}") && utilContainsNewline.containsNewline(fc) && onError(end, "BAD_INDENT", "Flow end indicator should be more indented than parent", !0);
			}
		};
	}),
	81187: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127);
		exports.mapIncludes = function mapIncludes(ctx, items, search) {
			let { uniqueKeys } = ctx.options;
			if (uniqueKeys === !1) return !1;
			let isEqual = typeof uniqueKeys == "function" ? uniqueKeys : (a, b) => a === b || identity.isScalar(a) && identity.isScalar(b) && a.value === b.value;
			return items.some((pair) => isEqual(pair.key, search));
		};
	}),
	3021: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Alias = __webpack_require__(4065), Collection = __webpack_require__(40101), identity = __webpack_require__(41127), Pair = __webpack_require__(57165), toJS = __webpack_require__(74043), Schema = __webpack_require__(45840), stringifyDocument = __webpack_require__(6829), anchors = __webpack_require__(71596), applyReviver = __webpack_require__(83661), createNode = __webpack_require__(42404), directives = __webpack_require__(61342);
		class Document {
			constructor(value, replacer, options) {
				this.commentBefore = null, this.comment = null, this.errors = [], this.warnings = [], Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
				let _replacer = null;
				typeof replacer == "function" || Array.isArray(replacer) ? _replacer = replacer : options === void 0 && replacer && (options = replacer, replacer = void 0);
				let opt = Object.assign({
					intAsBigInt: !1,
					keepSourceTokens: !1,
					logLevel: "warn",
					prettyErrors: !0,
					strict: !0,
					stringKeys: !1,
					uniqueKeys: !0,
					version: "1.2"
				}, options);
				this.options = opt;
				let { version } = opt;
				options?._directives ? (this.directives = options._directives.atDocument(), this.directives.yaml.explicit && (version = this.directives.yaml.version)) : this.directives = new directives.Directives({ version }), this.setSchema(version, options), this.contents = value === void 0 ? null : this.createNode(value, _replacer, options);
			}
			clone() {
				let copy = Object.create(Document.prototype, { [identity.NODE_TYPE]: { value: identity.DOC } });
				return copy.commentBefore = this.commentBefore, copy.comment = this.comment, copy.errors = this.errors.slice(), copy.warnings = this.warnings.slice(), copy.options = Object.assign({}, this.options), this.directives && (copy.directives = this.directives.clone()), copy.schema = this.schema.clone(), copy.contents = identity.isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents, this.range && (copy.range = this.range.slice()), copy;
			}
			add(value) {
				assertCollection(this.contents) && this.contents.add(value);
			}
			addIn(path, value) {
				assertCollection(this.contents) && this.contents.addIn(path, value);
			}
			createAlias(node, name) {
				if (!node.anchor) {
					let prev = anchors.anchorNames(this);
					node.anchor = !name || prev.has(name) ? anchors.findNewAnchor(name || "a", prev) : name;
				}
				return new Alias.Alias(node.anchor);
			}
			createNode(value, replacer, options) {
				let _replacer;
				if (typeof replacer == "function") value = replacer.call({ "": value }, "", value), _replacer = replacer;
				else if (Array.isArray(replacer)) {
					let keyToStr = (v) => typeof v == "number" || v instanceof String || v instanceof Number, asStr = replacer.filter(keyToStr).map(String);
					asStr.length > 0 && (replacer = replacer.concat(asStr)), _replacer = replacer;
				} else options === void 0 && replacer && (options = replacer, replacer = void 0);
				let { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {}, { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(this, anchorPrefix || "a"), ctx = {
					aliasDuplicateObjects: aliasDuplicateObjects ?? !0,
					keepUndefined: keepUndefined ?? !1,
					onAnchor,
					onTagObj,
					replacer: _replacer,
					schema: this.schema,
					sourceObjects
				}, node = createNode.createNode(value, tag, ctx);
				return flow && identity.isCollection(node) && (node.flow = !0), setAnchors(), node;
			}
			createPair(key, value, options = {}) {
				let k = this.createNode(key, null, options), v = this.createNode(value, null, options);
				return new Pair.Pair(k, v);
			}
			delete(key) {
				return assertCollection(this.contents) ? this.contents.delete(key) : !1;
			}
			deleteIn(path) {
				return Collection.isEmptyPath(path) ? this.contents != null && (this.contents = null, !0) : assertCollection(this.contents) ? this.contents.deleteIn(path) : !1;
			}
			get(key, keepScalar) {
				return identity.isCollection(this.contents) ? this.contents.get(key, keepScalar) : void 0;
			}
			getIn(path, keepScalar) {
				return Collection.isEmptyPath(path) ? !keepScalar && identity.isScalar(this.contents) ? this.contents.value : this.contents : identity.isCollection(this.contents) ? this.contents.getIn(path, keepScalar) : void 0;
			}
			has(key) {
				return identity.isCollection(this.contents) ? this.contents.has(key) : !1;
			}
			hasIn(path) {
				return Collection.isEmptyPath(path) ? this.contents !== void 0 : identity.isCollection(this.contents) ? this.contents.hasIn(path) : !1;
			}
			set(key, value) {
				this.contents == null ? this.contents = Collection.collectionFromPath(this.schema, [key], value) : assertCollection(this.contents) && this.contents.set(key, value);
			}
			setIn(path, value) {
				Collection.isEmptyPath(path) ? this.contents = value : this.contents == null ? this.contents = Collection.collectionFromPath(this.schema, Array.from(path), value) : assertCollection(this.contents) && this.contents.setIn(path, value);
			}
			setSchema(version, options = {}) {
				typeof version == "number" && (version = String(version));
				let opt;
				switch (version) {
					case "1.1":
						this.directives ? this.directives.yaml.version = "1.1" : this.directives = new directives.Directives({ version: "1.1" }), opt = {
							resolveKnownTags: !1,
							schema: "yaml-1.1"
						};
						break;
					case "1.2":
					case "next":
						this.directives ? this.directives.yaml.version = version : this.directives = new directives.Directives({ version }), opt = {
							resolveKnownTags: !0,
							schema: "core"
						};
						break;
					case null:
						this.directives && delete this.directives, opt = null;
						break;
					default: {
						let sv = JSON.stringify(version);
						throw Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
					}
				}
				if (options.schema instanceof Object) this.schema = options.schema;
				else if (opt) this.schema = new Schema.Schema(Object.assign(opt, options));
				else throw Error("With a null YAML version, the { schema: Schema } option is required");
			}
			toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
				let ctx = {
					anchors: new Map(),
					doc: this,
					keep: !json,
					mapAsMap: mapAsMap === !0,
					mapKeyWarned: !1,
					maxAliasCount: typeof maxAliasCount == "number" ? maxAliasCount : 100
				}, res = toJS.toJS(this.contents, jsonArg ?? "", ctx);
				if (typeof onAnchor == "function") for (let { count, res } of ctx.anchors.values()) onAnchor(res, count);
				return typeof reviver == "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
			}
			toJSON(jsonArg, onAnchor) {
				return this.toJS({
					json: !0,
					jsonArg,
					mapAsMap: !1,
					onAnchor
				});
			}
			toString(options = {}) {
				if (this.errors.length > 0) throw Error("Document with errors cannot be stringified");
				if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
					let s = JSON.stringify(options.indent);
					throw Error(`"indent" option must be a positive integer, not ${s}`);
				}
				return stringifyDocument.stringifyDocument(this, options);
			}
		}
		function assertCollection(contents) {
			if (identity.isCollection(contents)) return !0;
			throw Error("Expected a YAML collection as document contents");
		}
		exports.Document = Document;
	}),
	71596: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), visit = __webpack_require__(10204);
		function anchorNames(root) {
			let anchors = new Set();
			return visit.visit(root, { Value(_key, node) {
				node.anchor && anchors.add(node.anchor);
			} }), anchors;
		}
		function findNewAnchor(prefix, exclude) {
			for (let i = 1;; ++i) {
				let name = `${prefix}${i}`;
				if (!exclude.has(name)) return name;
			}
		}
		exports.anchorIsValid = function anchorIsValid(anchor) {
			if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
				let msg = `Anchor must not contain whitespace or control characters: ${JSON.stringify(anchor)}`;
				throw Error(msg);
			}
			return !0;
		}, exports.anchorNames = anchorNames, exports.createNodeAnchors = function createNodeAnchors(doc, prefix) {
			let aliasObjects = [], sourceObjects = new Map(), prevAnchors = null;
			return {
				onAnchor: (source) => {
					aliasObjects.push(source), prevAnchors ??= anchorNames(doc);
					let anchor = findNewAnchor(prefix, prevAnchors);
					return prevAnchors.add(anchor), anchor;
				},
				setAnchors: () => {
					for (let source of aliasObjects) {
						let ref = sourceObjects.get(source);
						if (typeof ref == "object" && ref.anchor && (identity.isScalar(ref.node) || identity.isCollection(ref.node))) ref.node.anchor = ref.anchor;
						else {
							let error = Error("Failed to resolve repeated object (this should not happen)");
							throw error.source = source, error;
						}
					}
				},
				sourceObjects
			};
		}, exports.findNewAnchor = findNewAnchor;
	}),
	83661: ((__unused_webpack_module, exports) => {
		function applyReviver(reviver, obj, key, val) {
			if (val && typeof val == "object") {
				if (Array.isArray(val)) for (let i = 0, len = val.length; i < len; ++i) {
					let v0 = val[i], v1 = applyReviver(reviver, val, String(i), v0);
					v1 === void 0 ? delete val[i] : v1 !== v0 && (val[i] = v1);
				}
				else if (val instanceof Map) for (let k of Array.from(val.keys())) {
					let v0 = val.get(k), v1 = applyReviver(reviver, val, k, v0);
					v1 === void 0 ? val.delete(k) : v1 !== v0 && val.set(k, v1);
				}
				else if (val instanceof Set) for (let v0 of Array.from(val)) {
					let v1 = applyReviver(reviver, val, v0, v0);
					v1 === void 0 ? val.delete(v0) : v1 !== v0 && (val.delete(v0), val.add(v1));
				}
				else for (let [k, v0] of Object.entries(val)) {
					let v1 = applyReviver(reviver, val, k, v0);
					v1 === void 0 ? delete val[k] : v1 !== v0 && (val[k] = v1);
				}
			}
			return reviver.call(obj, key, val);
		}
		exports.applyReviver = applyReviver;
	}),
	42404: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Alias = __webpack_require__(4065), identity = __webpack_require__(41127), Scalar = __webpack_require__(63301);
		function findTagObject(value, tagName, tags) {
			if (tagName) {
				let match = tags.filter((t) => t.tag === tagName), tagObj = match.find((t) => !t.format) ?? match[0];
				if (!tagObj) throw Error(`Tag ${tagName} not found`);
				return tagObj;
			}
			return tags.find((t) => t.identify?.(value) && !t.format);
		}
		exports.createNode = function createNode(value, tagName, ctx) {
			if (identity.isDocument(value) && (value = value.contents), identity.isNode(value)) return value;
			if (identity.isPair(value)) {
				let map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
				return map.items.push(value), map;
			}
			(value instanceof String || value instanceof Number || value instanceof Boolean || typeof BigInt < "u" && value instanceof BigInt) && (value = value.valueOf());
			let { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx, ref;
			if (aliasDuplicateObjects && value && typeof value == "object") {
				if (ref = sourceObjects.get(value)) return ref.anchor ?? (ref.anchor = onAnchor(value)), new Alias.Alias(ref.anchor);
				ref = {
					anchor: null,
					node: null
				}, sourceObjects.set(value, ref);
			}
			tagName?.startsWith("!!") && (tagName = "tag:yaml.org,2002:" + tagName.slice(2));
			let tagObj = findTagObject(value, tagName, schema.tags);
			if (!tagObj) {
				if (value && typeof value.toJSON == "function" && (value = value.toJSON()), !value || typeof value != "object") {
					let node = new Scalar.Scalar(value);
					return ref && (ref.node = node), node;
				}
				tagObj = value instanceof Map ? schema[identity.MAP] : Symbol.iterator in Object(value) ? schema[identity.SEQ] : schema[identity.MAP];
			}
			onTagObj && (onTagObj(tagObj), delete ctx.onTagObj);
			let node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value, ctx) : typeof tagObj?.nodeClass?.from == "function" ? tagObj.nodeClass.from(ctx.schema, value, ctx) : new Scalar.Scalar(value);
			return tagName ? node.tag = tagName : tagObj.default || (node.tag = tagObj.tag), ref && (ref.node = node), node;
		};
	}),
	61342: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), visit = __webpack_require__(10204);
		let escapeChars = {
			"!": "%21",
			",": "%2C",
			"[": "%5B",
			"]": "%5D",
			"{": "%7B",
			"}": "%7D"
		}, escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
		class Directives {
			constructor(yaml, tags) {
				this.docStart = null, this.docEnd = !1, this.yaml = Object.assign({}, Directives.defaultYaml, yaml), this.tags = Object.assign({}, Directives.defaultTags, tags);
			}
			clone() {
				let copy = new Directives(this.yaml, this.tags);
				return copy.docStart = this.docStart, copy;
			}
			atDocument() {
				let res = new Directives(this.yaml, this.tags);
				switch (this.yaml.version) {
					case "1.1":
						this.atNextDocument = !0;
						break;
					case "1.2": this.atNextDocument = !1, this.yaml = {
						explicit: Directives.defaultYaml.explicit,
						version: "1.2"
					}, this.tags = Object.assign({}, Directives.defaultTags);
				}
				return res;
			}
			add(line, onError) {
				this.atNextDocument &&= (this.yaml = {
					explicit: Directives.defaultYaml.explicit,
					version: "1.1"
				}, this.tags = Object.assign({}, Directives.defaultTags), !1);
				let parts = line.trim().split(/[ \t]+/), name = parts.shift();
				switch (name) {
					case "%TAG": {
						if (parts.length !== 2 && (onError(0, "%TAG directive should contain exactly two parts"), parts.length < 2)) return !1;
						let [handle, prefix] = parts;
						return this.tags[handle] = prefix, !0;
					}
					case "%YAML": {
						if (this.yaml.explicit = !0, parts.length !== 1) return onError(0, "%YAML directive should contain exactly one part"), !1;
						let [version] = parts;
						if (version === "1.1" || version === "1.2") return this.yaml.version = version, !0;
						{
							let isValid = /^\d+\.\d+$/.test(version);
							return onError(6, `Unsupported YAML version ${version}`, isValid), !1;
						}
					}
					default: return onError(0, `Unknown directive ${name}`, !0), !1;
				}
			}
			tagName(source, onError) {
				if (source === "!") return "!";
				if (source[0] !== "!") return onError(`Not a valid tag: ${source}`), null;
				if (source[1] === "<") {
					let verbatim = source.slice(2, -1);
					return verbatim === "!" || verbatim === "!!" ? (onError(`Verbatim tags aren't resolved, so ${source} is invalid.`), null) : (source[source.length - 1] !== ">" && onError("Verbatim tags must end with a >"), verbatim);
				}
				let [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
				suffix || onError(`The ${source} tag has no suffix`);
				let prefix = this.tags[handle];
				if (prefix) try {
					return prefix + decodeURIComponent(suffix);
				} catch (error) {
					return onError(String(error)), null;
				}
				return handle === "!" ? source : (onError(`Could not resolve tag: ${source}`), null);
			}
			tagString(tag) {
				for (let [handle, prefix] of Object.entries(this.tags)) if (tag.startsWith(prefix)) return handle + escapeTagName(tag.substring(prefix.length));
				return tag[0] === "!" ? tag : `!<${tag}>`;
			}
			toString(doc) {
				let lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [], tagEntries = Object.entries(this.tags), tagNames;
				if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
					let tags = {};
					visit.visit(doc.contents, (_key, node) => {
						identity.isNode(node) && node.tag && (tags[node.tag] = !0);
					}), tagNames = Object.keys(tags);
				} else tagNames = [];
				for (let [handle, prefix] of tagEntries) handle === "!!" && prefix === "tag:yaml.org,2002:" || doc && !tagNames.some((tn) => tn.startsWith(prefix)) || lines.push(`%TAG ${handle} ${prefix}`);
				return lines.join("\n");
			}
		}
		Directives.defaultYaml = {
			explicit: !1,
			version: "1.2"
		}, Directives.defaultTags = { "!!": "tag:yaml.org,2002:" }, exports.Directives = Directives;
	}),
	91464: ((__unused_webpack_module, exports) => {
		class YAMLError extends Error {
			constructor(name, pos, code, message) {
				super(), this.name = name, this.code = code, this.message = message, this.pos = pos;
			}
		}
		class YAMLParseError extends YAMLError {
			constructor(pos, code, message) {
				super("YAMLParseError", pos, code, message);
			}
		}
		class YAMLWarning extends YAMLError {
			constructor(pos, code, message) {
				super("YAMLWarning", pos, code, message);
			}
		}
		let prettifyError = (src, lc) => (error) => {
			if (error.pos[0] === -1) return;
			error.linePos = error.pos.map((pos) => lc.linePos(pos));
			let { line, col } = error.linePos[0];
			error.message += ` at line ${line}, column ${col}`;
			let ci = col - 1, lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
			if (ci >= 60 && lineStr.length > 80) {
				let trimStart = Math.min(ci - 39, lineStr.length - 79);
				lineStr = "\u2026" + lineStr.substring(trimStart), ci -= trimStart - 1;
			}
			if (lineStr.length > 80 && (lineStr = lineStr.substring(0, 79) + "\u2026"), line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
				let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
				prev.length > 80 && (prev = prev.substring(0, 79) + "\u2026\n"), lineStr = prev + lineStr;
			}
			if (/[^ ]/.test(lineStr)) {
				let count = 1, end = error.linePos[1];
				end?.line === line && end.col > col && (count = Math.max(1, Math.min(end.col - col, 80 - ci)));
				let pointer = " ".repeat(ci) + "^".repeat(count);
				error.message += `:

${lineStr}
${pointer}
`;
			}
		};
		exports.YAMLError = YAMLError, exports.YAMLParseError = YAMLParseError, exports.YAMLWarning = YAMLWarning, exports.prettifyError = prettifyError;
	}),
	38815: ((__unused_webpack_module, exports, __webpack_require__) => {
		var composer = __webpack_require__(89984), Document = __webpack_require__(3021), Schema = __webpack_require__(45840), errors = __webpack_require__(91464), Alias = __webpack_require__(4065), identity = __webpack_require__(41127), Pair = __webpack_require__(57165), Scalar = __webpack_require__(63301), YAMLMap = __webpack_require__(84454), YAMLSeq = __webpack_require__(92223);
		__webpack_require__(3461);
		var lexer = __webpack_require__(40361), lineCounter = __webpack_require__(66628), parser = __webpack_require__(3456), publicApi = __webpack_require__(84047), visit = __webpack_require__(10204);
		exports.Dk = composer.Composer, exports.yo = Document.Document, Schema.Schema, errors.YAMLError, errors.YAMLParseError, errors.YAMLWarning, Alias.Alias, identity.isAlias, identity.isCollection, identity.isDocument, exports.jh = identity.isMap, exports.Ll = identity.isNode, identity.isPair, exports.jn = identity.isScalar, exports.oP = identity.isSeq, Pair.Pair, Scalar.Scalar, YAMLMap.YAMLMap, YAMLSeq.YAMLSeq, exports.JG = lexer.Lexer, exports.HN = lineCounter.LineCounter, exports.iX = parser.Parser, publicApi.parse, exports.hR = publicApi.parseAllDocuments, publicApi.parseDocument, exports.As = publicApi.stringify, exports.YR = visit.visit, visit.visitAsync;
	}),
	57249: ((__unused_webpack_module, exports, __webpack_require__) => {
		var node_process = __webpack_require__(932);
		exports.debug = function debug(logLevel, ...messages) {
			logLevel === "debug" && console.log(...messages);
		}, exports.warn = function warn(logLevel, warning) {
			(logLevel === "debug" || logLevel === "warn") && (typeof node_process.emitWarning == "function" ? node_process.emitWarning(warning) : console.warn(warning));
		};
	}),
	4065: ((__unused_webpack_module, exports, __webpack_require__) => {
		var anchors = __webpack_require__(71596), visit = __webpack_require__(10204), identity = __webpack_require__(41127), Node = __webpack_require__(66673), toJS = __webpack_require__(74043);
		class Alias extends Node.NodeBase {
			constructor(source) {
				super(identity.ALIAS), this.source = source, Object.defineProperty(this, "tag", { set() {
					throw Error("Alias nodes cannot have tags");
				} });
			}
			resolve(doc, ctx) {
				if (ctx?.maxAliasCount === 0) throw ReferenceError("Alias resolution is disabled");
				let nodes, found;
				ctx?.aliasResolveCache ? nodes = ctx.aliasResolveCache : (nodes = [], visit.visit(doc, { Node: (_key, node) => {
					(identity.isAlias(node) || identity.hasAnchor(node)) && nodes.push(node);
				} }), ctx && (ctx.aliasResolveCache = nodes));
				for (let node of nodes) {
					if (node === this) break;
					node.anchor === this.source && (found = node);
				}
				if (found && ctx) {
					let { anchors, doc, maxAliasCount } = ctx, data = anchors.get(found);
					if ((data ||= (toJS.toJS(found, null, ctx), anchors.get(found)))?.res === void 0) throw ReferenceError("This should not happen: Alias anchor was not resolved?");
					if (maxAliasCount >= 0 && (data.count += 1, data.aliasCount === 0 && (data.aliasCount = getAliasCount(doc, found, anchors)), data.count * data.aliasCount > maxAliasCount)) throw ReferenceError("Excessive alias count indicates a resource exhaustion attack");
				}
				return found;
			}
			toJSON(_arg, ctx) {
				if (!ctx) return { source: this.source };
				let source = this.resolve(ctx.doc, ctx);
				if (!source) {
					let msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
					throw ReferenceError(msg);
				}
				return ctx.anchors.get(source).res;
			}
			toString(ctx, _onComment, _onChompKeep) {
				let src = `*${this.source}`;
				if (ctx) {
					if (anchors.anchorIsValid(this.source), ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
						let msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
						throw Error(msg);
					}
					if (ctx.implicitKey) return `${src} `;
				}
				return src;
			}
		}
		function getAliasCount(doc, node, anchors) {
			if (identity.isAlias(node)) {
				let source = node.resolve(doc), anchor = anchors && source && anchors.get(source);
				return anchor ? anchor.count * anchor.aliasCount : 0;
			}
			if (identity.isCollection(node)) {
				let count = 0;
				for (let item of node.items) {
					let c = getAliasCount(doc, item, anchors);
					c > count && (count = c);
				}
				return count;
			}
			if (identity.isPair(node)) {
				let kc = getAliasCount(doc, node.key, anchors), vc = getAliasCount(doc, node.value, anchors);
				return Math.max(kc, vc);
			}
			return 1;
		}
		exports.Alias = Alias;
	}),
	40101: ((__unused_webpack_module, exports, __webpack_require__) => {
		var createNode = __webpack_require__(42404), identity = __webpack_require__(41127), Node = __webpack_require__(66673);
		function collectionFromPath(schema, path, value) {
			let v = value;
			for (let i = path.length - 1; i >= 0; --i) {
				let k = path[i];
				if (typeof k == "number" && Number.isInteger(k) && k >= 0) {
					let a = [];
					a[k] = v, v = a;
				} else v = new Map([[k, v]]);
			}
			return createNode.createNode(v, void 0, {
				aliasDuplicateObjects: !1,
				keepUndefined: !1,
				onAnchor: () => {
					throw Error("This should not happen, please report a bug.");
				},
				schema,
				sourceObjects: new Map()
			});
		}
		let isEmptyPath = (path) => path == null || typeof path == "object" && !!path[Symbol.iterator]().next().done;
		class Collection extends Node.NodeBase {
			constructor(type, schema) {
				super(type), Object.defineProperty(this, "schema", {
					value: schema,
					configurable: !0,
					enumerable: !1,
					writable: !0
				});
			}
			clone(schema) {
				let copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
				return schema && (copy.schema = schema), copy.items = copy.items.map((it) => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it), this.range && (copy.range = this.range.slice()), copy;
			}
			addIn(path, value) {
				if (isEmptyPath(path)) this.add(value);
				else {
					let [key, ...rest] = path, node = this.get(key, !0);
					if (identity.isCollection(node)) node.addIn(rest, value);
					else if (node === void 0 && this.schema) this.set(key, collectionFromPath(this.schema, rest, value));
					else throw Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
				}
			}
			deleteIn(path) {
				let [key, ...rest] = path;
				if (rest.length === 0) return this.delete(key);
				let node = this.get(key, !0);
				if (identity.isCollection(node)) return node.deleteIn(rest);
				throw Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
			}
			getIn(path, keepScalar) {
				let [key, ...rest] = path, node = this.get(key, !0);
				return rest.length === 0 ? !keepScalar && identity.isScalar(node) ? node.value : node : identity.isCollection(node) ? node.getIn(rest, keepScalar) : void 0;
			}
			hasAllNullValues(allowScalar) {
				return this.items.every((node) => {
					if (!identity.isPair(node)) return !1;
					let n = node.value;
					return n == null || allowScalar && identity.isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
				});
			}
			hasIn(path) {
				let [key, ...rest] = path;
				if (rest.length === 0) return this.has(key);
				let node = this.get(key, !0);
				return identity.isCollection(node) ? node.hasIn(rest) : !1;
			}
			setIn(path, value) {
				let [key, ...rest] = path;
				if (rest.length === 0) this.set(key, value);
				else {
					let node = this.get(key, !0);
					if (identity.isCollection(node)) node.setIn(rest, value);
					else if (node === void 0 && this.schema) this.set(key, collectionFromPath(this.schema, rest, value));
					else throw Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
				}
			}
		}
		exports.Collection = Collection, exports.collectionFromPath = collectionFromPath, exports.isEmptyPath = isEmptyPath;
	}),
	66673: ((__unused_webpack_module, exports, __webpack_require__) => {
		var applyReviver = __webpack_require__(83661), identity = __webpack_require__(41127), toJS = __webpack_require__(74043);
		class NodeBase {
			constructor(type) {
				Object.defineProperty(this, identity.NODE_TYPE, { value: type });
			}
			clone() {
				let copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
				return this.range && (copy.range = this.range.slice()), copy;
			}
			toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
				if (!identity.isDocument(doc)) throw TypeError("A document argument is required");
				let ctx = {
					anchors: new Map(),
					doc,
					keep: !0,
					mapAsMap: mapAsMap === !0,
					mapKeyWarned: !1,
					maxAliasCount: typeof maxAliasCount == "number" ? maxAliasCount : 100
				}, res = toJS.toJS(this, "", ctx);
				if (typeof onAnchor == "function") for (let { count, res } of ctx.anchors.values()) onAnchor(res, count);
				return typeof reviver == "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
			}
		}
		exports.NodeBase = NodeBase;
	}),
	57165: ((__unused_webpack_module, exports, __webpack_require__) => {
		var createNode = __webpack_require__(42404), stringifyPair = __webpack_require__(59748), addPairToJSMap = __webpack_require__(97104), identity = __webpack_require__(41127);
		class Pair {
			constructor(key, value = null) {
				Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR }), this.key = key, this.value = value;
			}
			clone(schema) {
				let { key, value } = this;
				return identity.isNode(key) && (key = key.clone(schema)), identity.isNode(value) && (value = value.clone(schema)), new Pair(key, value);
			}
			toJSON(_, ctx) {
				let pair = ctx?.mapAsMap ? new Map() : {};
				return addPairToJSMap.addPairToJSMap(ctx, pair, this);
			}
			toString(ctx, onComment, onChompKeep) {
				return ctx?.doc ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
			}
		}
		exports.Pair = Pair, exports.createPair = function createPair(key, value, ctx) {
			let k = createNode.createNode(key, void 0, ctx), v = createNode.createNode(value, void 0, ctx);
			return new Pair(k, v);
		};
	}),
	63301: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), Node = __webpack_require__(66673), toJS = __webpack_require__(74043);
		let isScalarValue = (value) => !value || typeof value != "function" && typeof value != "object";
		class Scalar extends Node.NodeBase {
			constructor(value) {
				super(identity.SCALAR), this.value = value;
			}
			toJSON(arg, ctx) {
				return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
			}
			toString() {
				return String(this.value);
			}
		}
		Scalar.BLOCK_FOLDED = "BLOCK_FOLDED", Scalar.BLOCK_LITERAL = "BLOCK_LITERAL", Scalar.PLAIN = "PLAIN", Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE", Scalar.QUOTE_SINGLE = "QUOTE_SINGLE", exports.Scalar = Scalar, exports.isScalarValue = isScalarValue;
	}),
	84454: ((__unused_webpack_module, exports, __webpack_require__) => {
		var stringifyCollection = __webpack_require__(61212), addPairToJSMap = __webpack_require__(97104), Collection = __webpack_require__(40101), identity = __webpack_require__(41127), Pair = __webpack_require__(57165), Scalar = __webpack_require__(63301);
		function findPair(items, key) {
			let k = identity.isScalar(key) ? key.value : key;
			for (let it of items) if (identity.isPair(it) && (it.key === key || it.key === k || identity.isScalar(it.key) && it.key.value === k)) return it;
		}
		class YAMLMap extends Collection.Collection {
			static get tagName() {
				return "tag:yaml.org,2002:map";
			}
			constructor(schema) {
				super(identity.MAP, schema), this.items = [];
			}
			static from(schema, obj, ctx) {
				let { keepUndefined, replacer } = ctx, map = new this(schema), add = (key, value) => {
					if (typeof replacer == "function") value = replacer.call(obj, key, value);
					else if (Array.isArray(replacer) && !replacer.includes(key)) return;
					(value !== void 0 || keepUndefined) && map.items.push(Pair.createPair(key, value, ctx));
				};
				if (obj instanceof Map) for (let [key, value] of obj) add(key, value);
				else if (obj && typeof obj == "object") for (let key of Object.keys(obj)) add(key, obj[key]);
				return typeof schema.sortMapEntries == "function" && map.items.sort(schema.sortMapEntries), map;
			}
			add(pair, overwrite) {
				let _pair;
				_pair = identity.isPair(pair) ? pair : !pair || typeof pair != "object" || !("key" in pair) ? new Pair.Pair(pair, pair?.value) : new Pair.Pair(pair.key, pair.value);
				let prev = findPair(this.items, _pair.key), sortEntries = this.schema?.sortMapEntries;
				if (prev) {
					if (!overwrite) throw Error(`Key ${_pair.key} already set`);
					identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value) ? prev.value.value = _pair.value : prev.value = _pair.value;
				} else if (sortEntries) {
					let i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
					i === -1 ? this.items.push(_pair) : this.items.splice(i, 0, _pair);
				} else this.items.push(_pair);
			}
			delete(key) {
				let it = findPair(this.items, key);
				return it ? this.items.splice(this.items.indexOf(it), 1).length > 0 : !1;
			}
			get(key, keepScalar) {
				let node = findPair(this.items, key)?.value;
				return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? void 0;
			}
			has(key) {
				return !!findPair(this.items, key);
			}
			set(key, value) {
				this.add(new Pair.Pair(key, value), !0);
			}
			toJSON(_, ctx, Type) {
				let map = Type ? new Type() : ctx?.mapAsMap ? new Map() : {};
				ctx?.onCreate && ctx.onCreate(map);
				for (let item of this.items) addPairToJSMap.addPairToJSMap(ctx, map, item);
				return map;
			}
			toString(ctx, onComment, onChompKeep) {
				if (!ctx) return JSON.stringify(this);
				for (let item of this.items) if (!identity.isPair(item)) throw Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
				return !ctx.allNullValues && this.hasAllNullValues(!1) && (ctx = Object.assign({}, ctx, { allNullValues: !0 })), stringifyCollection.stringifyCollection(this, ctx, {
					blockItemPrefix: "",
					flowChars: {
						start: "{",
						end: "}"
					},
					itemIndent: ctx.indent || "",
					onChompKeep,
					onComment
				});
			}
		}
		exports.YAMLMap = YAMLMap, exports.findPair = findPair;
	}),
	92223: ((__unused_webpack_module, exports, __webpack_require__) => {
		var createNode = __webpack_require__(42404), stringifyCollection = __webpack_require__(61212), Collection = __webpack_require__(40101), identity = __webpack_require__(41127), Scalar = __webpack_require__(63301), toJS = __webpack_require__(74043);
		class YAMLSeq extends Collection.Collection {
			static get tagName() {
				return "tag:yaml.org,2002:seq";
			}
			constructor(schema) {
				super(identity.SEQ, schema), this.items = [];
			}
			add(value) {
				this.items.push(value);
			}
			delete(key) {
				let idx = asItemIndex(key);
				return typeof idx == "number" && this.items.splice(idx, 1).length > 0;
			}
			get(key, keepScalar) {
				let idx = asItemIndex(key);
				if (typeof idx != "number") return;
				let it = this.items[idx];
				return !keepScalar && identity.isScalar(it) ? it.value : it;
			}
			has(key) {
				let idx = asItemIndex(key);
				return typeof idx == "number" && idx < this.items.length;
			}
			set(key, value) {
				let idx = asItemIndex(key);
				if (typeof idx != "number") throw Error(`Expected a valid index, not ${key}.`);
				let prev = this.items[idx];
				identity.isScalar(prev) && Scalar.isScalarValue(value) ? prev.value = value : this.items[idx] = value;
			}
			toJSON(_, ctx) {
				let seq = [];
				ctx?.onCreate && ctx.onCreate(seq);
				let i = 0;
				for (let item of this.items) seq.push(toJS.toJS(item, String(i++), ctx));
				return seq;
			}
			toString(ctx, onComment, onChompKeep) {
				return ctx ? stringifyCollection.stringifyCollection(this, ctx, {
					blockItemPrefix: "- ",
					flowChars: {
						start: "[",
						end: "]"
					},
					itemIndent: (ctx.indent || "") + "  ",
					onChompKeep,
					onComment
				}) : JSON.stringify(this);
			}
			static from(schema, obj, ctx) {
				let { replacer } = ctx, seq = new this(schema);
				if (obj && Symbol.iterator in Object(obj)) {
					let i = 0;
					for (let it of obj) {
						if (typeof replacer == "function") {
							let key = obj instanceof Set ? it : String(i++);
							it = replacer.call(obj, key, it);
						}
						seq.items.push(createNode.createNode(it, void 0, ctx));
					}
				}
				return seq;
			}
		}
		function asItemIndex(key) {
			let idx = identity.isScalar(key) ? key.value : key;
			return idx && typeof idx == "string" && (idx = Number(idx)), typeof idx == "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
		}
		exports.YAMLSeq = YAMLSeq;
	}),
	97104: ((__unused_webpack_module, exports, __webpack_require__) => {
		var log = __webpack_require__(57249), merge = __webpack_require__(90452), stringify = __webpack_require__(2148), identity = __webpack_require__(41127), toJS = __webpack_require__(74043);
		function stringifyKey(key, jsKey, ctx) {
			if (jsKey === null) return "";
			if (typeof jsKey != "object") return String(jsKey);
			if (identity.isNode(key) && ctx?.doc) {
				let strCtx = stringify.createStringifyContext(ctx.doc, {});
				strCtx.anchors = new Set();
				for (let node of ctx.anchors.keys()) strCtx.anchors.add(node.anchor);
				strCtx.inFlow = !0, strCtx.inStringifyKey = !0;
				let strKey = key.toString(strCtx);
				if (!ctx.mapKeyWarned) {
					let jsonStr = JSON.stringify(strKey);
					jsonStr.length > 40 && (jsonStr = jsonStr.substring(0, 36) + "...\""), log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`), ctx.mapKeyWarned = !0;
				}
				return strKey;
			}
			return JSON.stringify(jsKey);
		}
		exports.addPairToJSMap = function addPairToJSMap(ctx, map, { key, value }) {
			if (identity.isNode(key) && key.addToJSMap) key.addToJSMap(ctx, map, value);
			else if (merge.isMergeKey(ctx, key)) merge.addMergeToJSMap(ctx, map, value);
			else {
				let jsKey = toJS.toJS(key, "", ctx);
				if (map instanceof Map) map.set(jsKey, toJS.toJS(value, jsKey, ctx));
				else if (map instanceof Set) map.add(jsKey);
				else {
					let stringKey = stringifyKey(key, jsKey, ctx), jsValue = toJS.toJS(value, stringKey, ctx);
					stringKey in map ? Object.defineProperty(map, stringKey, {
						value: jsValue,
						writable: !0,
						enumerable: !0,
						configurable: !0
					}) : map[stringKey] = jsValue;
				}
			}
			return map;
		};
	}),
	41127: ((__unused_webpack_module, exports) => {
		let ALIAS = Symbol.for("yaml.alias"), DOC = Symbol.for("yaml.document"), MAP = Symbol.for("yaml.map"), PAIR = Symbol.for("yaml.pair"), SCALAR = Symbol.for("yaml.scalar"), SEQ = Symbol.for("yaml.seq"), NODE_TYPE = Symbol.for("yaml.node.type"), isAlias = (node) => !!node && typeof node == "object" && node[NODE_TYPE] === ALIAS, isDocument = (node) => !!node && typeof node == "object" && node[NODE_TYPE] === DOC, isMap = (node) => !!node && typeof node == "object" && node[NODE_TYPE] === MAP, isPair = (node) => !!node && typeof node == "object" && node[NODE_TYPE] === PAIR, isScalar = (node) => !!node && typeof node == "object" && node[NODE_TYPE] === SCALAR, isSeq = (node) => !!node && typeof node == "object" && node[NODE_TYPE] === SEQ;
		function isCollection(node) {
			if (node && typeof node == "object") switch (node[NODE_TYPE]) {
				case MAP:
				case SEQ: return !0;
			}
			return !1;
		}
		let hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;
		exports.ALIAS = ALIAS, exports.DOC = DOC, exports.MAP = MAP, exports.NODE_TYPE = NODE_TYPE, exports.PAIR = PAIR, exports.SCALAR = SCALAR, exports.SEQ = SEQ, exports.hasAnchor = hasAnchor, exports.isAlias = isAlias, exports.isCollection = isCollection, exports.isDocument = isDocument, exports.isMap = isMap, exports.isNode = function isNode(node) {
			if (node && typeof node == "object") switch (node[NODE_TYPE]) {
				case ALIAS:
				case MAP:
				case SCALAR:
				case SEQ: return !0;
			}
			return !1;
		}, exports.isPair = isPair, exports.isScalar = isScalar, exports.isSeq = isSeq;
	}),
	74043: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127);
		function toJS(value, arg, ctx) {
			if (Array.isArray(value)) return value.map((v, i) => toJS(v, String(i), ctx));
			if (value && typeof value.toJSON == "function") {
				if (!ctx || !identity.hasAnchor(value)) return value.toJSON(arg, ctx);
				let data = {
					aliasCount: 0,
					count: 1,
					res: void 0
				};
				ctx.anchors.set(value, data), ctx.onCreate = (res) => {
					data.res = res, delete ctx.onCreate;
				};
				let res = value.toJSON(arg, ctx);
				return ctx.onCreate && ctx.onCreate(res), res;
			}
			return typeof value == "bigint" && !ctx?.keep ? Number(value) : value;
		}
		exports.toJS = toJS;
	}),
	60110: ((__unused_webpack_module, exports, __webpack_require__) => {
		var resolveBlockScalar = __webpack_require__(48913), resolveFlowScalar = __webpack_require__(76842), errors = __webpack_require__(91464), stringifyString = __webpack_require__(83069);
		function setBlockScalarValue(token, source) {
			let he = source.indexOf("\n"), head = source.substring(0, he), body = source.substring(he + 1) + "\n";
			if (token.type === "block-scalar") {
				let header = token.props[0];
				if (header.type !== "block-scalar-header") throw Error("Invalid block scalar header");
				header.source = head, token.source = body;
			} else {
				let { offset } = token, indent = "indent" in token ? token.indent : -1, props = [{
					type: "block-scalar-header",
					offset,
					indent,
					source: head
				}];
				addEndtoBlockProps(props, "end" in token ? token.end : void 0) || props.push({
					type: "newline",
					offset: -1,
					indent,
					source: "\n"
				});
				for (let key of Object.keys(token)) key !== "type" && key !== "offset" && delete token[key];
				Object.assign(token, {
					type: "block-scalar",
					indent,
					props,
					source: body
				});
			}
		}
		function addEndtoBlockProps(props, end) {
			if (end) for (let st of end) switch (st.type) {
				case "space":
				case "comment":
					props.push(st);
					break;
				case "newline": return props.push(st), !0;
			}
			return !1;
		}
		function setFlowScalarValue(token, source, type) {
			switch (token.type) {
				case "scalar":
				case "double-quoted-scalar":
				case "single-quoted-scalar":
					token.type = type, token.source = source;
					break;
				case "block-scalar": {
					let end = token.props.slice(1), oa = source.length;
					token.props[0].type === "block-scalar-header" && (oa -= token.props[0].source.length);
					for (let tok of end) tok.offset += oa;
					delete token.props, Object.assign(token, {
						type,
						source,
						end
					});
					break;
				}
				case "block-map":
				case "block-seq": {
					let nl = {
						type: "newline",
						offset: token.offset + source.length,
						indent: token.indent,
						source: "\n"
					};
					delete token.items, Object.assign(token, {
						type,
						source,
						end: [nl]
					});
					break;
				}
				default: {
					let indent = "indent" in token ? token.indent : -1, end = "end" in token && Array.isArray(token.end) ? token.end.filter((st) => st.type === "space" || st.type === "comment" || st.type === "newline") : [];
					for (let key of Object.keys(token)) key !== "type" && key !== "offset" && delete token[key];
					Object.assign(token, {
						type,
						indent,
						source,
						end
					});
				}
			}
		}
		exports.createScalarToken = function createScalarToken(value, context) {
			let { implicitKey = !1, indent, inFlow = !1, offset = -1, type = "PLAIN" } = context, source = stringifyString.stringifyString({
				type,
				value
			}, {
				implicitKey,
				indent: indent > 0 ? " ".repeat(indent) : "",
				inFlow,
				options: {
					blockQuote: !0,
					lineWidth: -1
				}
			}), end = context.end ?? [{
				type: "newline",
				offset: -1,
				indent,
				source: "\n"
			}];
			switch (source[0]) {
				case "|":
				case ">": {
					let he = source.indexOf("\n"), head = source.substring(0, he), body = source.substring(he + 1) + "\n", props = [{
						type: "block-scalar-header",
						offset,
						indent,
						source: head
					}];
					return addEndtoBlockProps(props, end) || props.push({
						type: "newline",
						offset: -1,
						indent,
						source: "\n"
					}), {
						type: "block-scalar",
						offset,
						indent,
						props,
						source: body
					};
				}
				case "\"": return {
					type: "double-quoted-scalar",
					offset,
					indent,
					source,
					end
				};
				case "'": return {
					type: "single-quoted-scalar",
					offset,
					indent,
					source,
					end
				};
				default: return {
					type: "scalar",
					offset,
					indent,
					source,
					end
				};
			}
		}, exports.resolveAsScalar = function resolveAsScalar(token, strict = !0, onError) {
			if (token) {
				let _onError = (pos, code, message) => {
					let offset = typeof pos == "number" ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
					if (onError) onError(offset, code, message);
					else throw new errors.YAMLParseError([offset, offset + 1], code, message);
				};
				switch (token.type) {
					case "scalar":
					case "single-quoted-scalar":
					case "double-quoted-scalar": return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
					case "block-scalar": return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
				}
			}
			return null;
		}, exports.setScalarValue = function setScalarValue(token, value, context = {}) {
			let { afterKey = !1, implicitKey = !1, inFlow = !1, type } = context, indent = "indent" in token ? token.indent : null;
			if (afterKey && typeof indent == "number" && (indent += 2), !type) switch (token.type) {
				case "single-quoted-scalar":
					type = "QUOTE_SINGLE";
					break;
				case "double-quoted-scalar":
					type = "QUOTE_DOUBLE";
					break;
				case "block-scalar": {
					let header = token.props[0];
					if (header.type !== "block-scalar-header") throw Error("Invalid block scalar header");
					type = header.source[0] === ">" ? "BLOCK_FOLDED" : "BLOCK_LITERAL";
					break;
				}
				default: type = "PLAIN";
			}
			let source = stringifyString.stringifyString({
				type,
				value
			}, {
				implicitKey: implicitKey || indent === null,
				indent: indent !== null && indent > 0 ? " ".repeat(indent) : "",
				inFlow,
				options: {
					blockQuote: !0,
					lineWidth: -1
				}
			});
			switch (source[0]) {
				case "|":
				case ">":
					setBlockScalarValue(token, source);
					break;
				case "\"":
					setFlowScalarValue(token, source, "double-quoted-scalar");
					break;
				case "'":
					setFlowScalarValue(token, source, "single-quoted-scalar");
					break;
				default: setFlowScalarValue(token, source, "scalar");
			}
		};
	}),
	91733: ((__unused_webpack_module, exports) => {
		let stringify = (cst) => "type" in cst ? stringifyToken(cst) : stringifyItem(cst);
		function stringifyToken(token) {
			switch (token.type) {
				case "block-scalar": {
					let res = "";
					for (let tok of token.props) res += stringifyToken(tok);
					return res + token.source;
				}
				case "block-map":
				case "block-seq": {
					let res = "";
					for (let item of token.items) res += stringifyItem(item);
					return res;
				}
				case "flow-collection": {
					let res = token.start.source;
					for (let item of token.items) res += stringifyItem(item);
					for (let st of token.end) res += st.source;
					return res;
				}
				case "document": {
					let res = stringifyItem(token);
					if (token.end) for (let st of token.end) res += st.source;
					return res;
				}
				default: {
					let res = token.source;
					if ("end" in token && token.end) for (let st of token.end) res += st.source;
					return res;
				}
			}
		}
		function stringifyItem({ start, key, sep, value }) {
			let res = "";
			for (let st of start) res += st.source;
			if (key && (res += stringifyToken(key)), sep) for (let st of sep) res += st.source;
			return value && (res += stringifyToken(value)), res;
		}
		exports.stringify = stringify;
	}),
	97715: ((__unused_webpack_module, exports) => {
		let BREAK = Symbol("break visit"), SKIP = Symbol("skip children"), REMOVE = Symbol("remove item");
		function visit(cst, visitor) {
			"type" in cst && cst.type === "document" && (cst = {
				start: cst.start,
				value: cst.value
			}), _visit(Object.freeze([]), cst, visitor);
		}
		visit.BREAK = BREAK, visit.SKIP = SKIP, visit.REMOVE = REMOVE, visit.itemAtPath = (cst, path) => {
			let item = cst;
			for (let [field, index] of path) {
				let tok = item?.[field];
				if (tok && "items" in tok) item = tok.items[index];
				else return;
			}
			return item;
		}, visit.parentCollection = (cst, path) => {
			let parent = visit.itemAtPath(cst, path.slice(0, -1)), field = path[path.length - 1][0], coll = parent?.[field];
			if (coll && "items" in coll) return coll;
			throw Error("Parent collection not found");
		};
		function _visit(path, item, visitor) {
			let ctrl = visitor(item, path);
			if (typeof ctrl == "symbol") return ctrl;
			for (let field of ["key", "value"]) {
				let token = item[field];
				if (token && "items" in token) {
					for (let i = 0; i < token.items.length; ++i) {
						let ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
						if (typeof ci == "number") i = ci - 1;
						else if (ci === BREAK) return BREAK;
						else ci === REMOVE && (token.items.splice(i, 1), --i);
					}
					typeof ctrl == "function" && field === "key" && (ctrl = ctrl(item, path));
				}
			}
			return typeof ctrl == "function" ? ctrl(item, path) : ctrl;
		}
		exports.visit = visit;
	}),
	3461: ((__unused_webpack_module, exports, __webpack_require__) => {
		var cstScalar = __webpack_require__(60110), cstStringify = __webpack_require__(91733), cstVisit = __webpack_require__(97715);
		let isCollection = (token) => !!token && "items" in token, isScalar = (token) => !!token && (token.type === "scalar" || token.type === "single-quoted-scalar" || token.type === "double-quoted-scalar" || token.type === "block-scalar");
		exports.createScalarToken = cstScalar.createScalarToken, exports.resolveAsScalar = cstScalar.resolveAsScalar, exports.setScalarValue = cstScalar.setScalarValue, exports.stringify = cstStringify.stringify, exports.visit = cstVisit.visit, exports.BOM = "\uFEFF", exports.DOCUMENT = "", exports.FLOW_END = "", exports.SCALAR = "", exports.isCollection = isCollection, exports.isScalar = isScalar, exports.prettyToken = function prettyToken(token) {
			switch (token) {
				case "\uFEFF": return "<BOM>";
				case "": return "<DOC>";
				case "": return "<FLOW_END>";
				case "": return "<SCALAR>";
				default: return JSON.stringify(token);
			}
		}, exports.tokenType = function tokenType(source) {
			switch (source) {
				case "\uFEFF": return "byte-order-mark";
				case "": return "doc-mode";
				case "": return "flow-error-end";
				case "": return "scalar";
				case "---": return "doc-start";
				case "...": return "doc-end";
				case "":
				case "\n":
				case "\r\n": return "newline";
				case "-": return "seq-item-ind";
				case "?": return "explicit-key-ind";
				case ":": return "map-value-ind";
				case "{": return "flow-map-start";
				case "}": return "flow-map-end";
				case "[": return "flow-seq-start";
				case "]": return "flow-seq-end";
				case ",": return "comma";
			}
			switch (source[0]) {
				case " ":
				case "	": return "space";
				case "#": return "comment";
				case "%": return "directive-line";
				case "*": return "alias";
				case "&": return "anchor";
				case "!": return "tag";
				case "'": return "single-quoted-scalar";
				case "\"": return "double-quoted-scalar";
				case "|":
				case ">": return "block-scalar-header";
			}
			return null;
		};
	}),
	40361: ((__unused_webpack_module, exports, __webpack_require__) => {
		var cst = __webpack_require__(3461);
		function isEmpty(ch) {
			switch (ch) {
				case void 0:
				case " ":
				case "\n":
				case "\r":
				case "	": return !0;
				default: return !1;
			}
		}
		let hexDigits = new Set("0123456789ABCDEFabcdef"), tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()"), flowIndicatorChars = new Set(",[]{}"), invalidAnchorChars = new Set(" ,[]{}\n\r	"), isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
		class Lexer {
			constructor() {
				this.atEnd = !1, this.blockScalarIndent = -1, this.blockScalarKeep = !1, this.buffer = "", this.flowKey = !1, this.flowLevel = 0, this.indentNext = 0, this.indentValue = 0, this.lineEndPos = null, this.next = null, this.pos = 0;
			}
			*lex(source, incomplete = !1) {
				if (source) {
					if (typeof source != "string") throw TypeError("source is not a string");
					this.buffer = this.buffer ? this.buffer + source : source, this.lineEndPos = null;
				}
				this.atEnd = !incomplete;
				let next = this.next ?? "stream";
				for (; next && (incomplete || this.hasChars(1));) next = yield* this.parseNext(next);
			}
			atLineEnd() {
				let i = this.pos, ch = this.buffer[i];
				for (; ch === " " || ch === "	";) ch = this.buffer[++i];
				return !ch || ch === "#" || ch === "\n" || ch === "\r" && this.buffer[i + 1] === "\n";
			}
			charAt(n) {
				return this.buffer[this.pos + n];
			}
			continueScalar(offset) {
				let ch = this.buffer[offset];
				if (this.indentNext > 0) {
					let indent = 0;
					for (; ch === " ";) ch = this.buffer[++indent + offset];
					if (ch === "\r") {
						let next = this.buffer[indent + offset + 1];
						if (next === "\n" || !next && !this.atEnd) return offset + indent + 1;
					}
					return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
				}
				if (ch === "-" || ch === ".") {
					let dt = this.buffer.substr(offset, 3);
					if ((dt === "---" || dt === "...") && isEmpty(this.buffer[offset + 3])) return -1;
				}
				return offset;
			}
			getLine() {
				let end = this.lineEndPos;
				return (typeof end != "number" || end !== -1 && end < this.pos) && (end = this.buffer.indexOf("\n", this.pos), this.lineEndPos = end), end === -1 ? this.atEnd ? this.buffer.substring(this.pos) : null : (this.buffer[end - 1] === "\r" && --end, this.buffer.substring(this.pos, end));
			}
			hasChars(n) {
				return this.pos + n <= this.buffer.length;
			}
			setNext(state) {
				return this.buffer = this.buffer.substring(this.pos), this.pos = 0, this.lineEndPos = null, this.next = state, null;
			}
			peek(n) {
				return this.buffer.substr(this.pos, n);
			}
			*parseNext(next) {
				switch (next) {
					case "stream": return yield* this.parseStream();
					case "line-start": return yield* this.parseLineStart();
					case "block-start": return yield* this.parseBlockStart();
					case "doc": return yield* this.parseDocument();
					case "flow": return yield* this.parseFlowCollection();
					case "quoted-scalar": return yield* this.parseQuotedScalar();
					case "block-scalar": return yield* this.parseBlockScalar();
					case "plain-scalar": return yield* this.parsePlainScalar();
				}
			}
			*parseStream() {
				let line = this.getLine();
				if (line === null) return this.setNext("stream");
				if (line[0] === cst.BOM && (yield* this.pushCount(1), line = line.substring(1)), line[0] === "%") {
					let dirEnd = line.length, cs = line.indexOf("#");
					for (; cs !== -1;) {
						let ch = line[cs - 1];
						if (ch === " " || ch === "	") {
							dirEnd = cs - 1;
							break;
						}
						cs = line.indexOf("#", cs + 1);
					}
					for (;;) {
						let ch = line[dirEnd - 1];
						if (ch === " " || ch === "	") --dirEnd;
						else break;
					}
					let n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(!0));
					return yield* this.pushCount(line.length - n), this.pushNewline(), "stream";
				}
				if (this.atLineEnd()) {
					let sp = yield* this.pushSpaces(!0);
					return yield* this.pushCount(line.length - sp), yield* this.pushNewline(), "stream";
				}
				return yield cst.DOCUMENT, yield* this.parseLineStart();
			}
			*parseLineStart() {
				let ch = this.charAt(0);
				if (!ch && !this.atEnd) return this.setNext("line-start");
				if (ch === "-" || ch === ".") {
					if (!this.atEnd && !this.hasChars(4)) return this.setNext("line-start");
					let s = this.peek(3);
					if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) return yield* this.pushCount(3), this.indentValue = 0, this.indentNext = 0, s === "---" ? "doc" : "stream";
				}
				return this.indentValue = yield* this.pushSpaces(!1), this.indentNext > this.indentValue && !isEmpty(this.charAt(1)) && (this.indentNext = this.indentValue), yield* this.parseBlockStart();
			}
			*parseBlockStart() {
				let [ch0, ch1] = this.peek(2);
				if (!ch1 && !this.atEnd) return this.setNext("block-start");
				if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
					let n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(!0));
					return this.indentNext = this.indentValue + 1, this.indentValue += n, "block-start";
				}
				return "doc";
			}
			*parseDocument() {
				yield* this.pushSpaces(!0);
				let line = this.getLine();
				if (line === null) return this.setNext("doc");
				let n = yield* this.pushIndicators();
				switch (line[n]) {
					case "#": yield* this.pushCount(line.length - n);
					case void 0: return yield* this.pushNewline(), yield* this.parseLineStart();
					case "{":
					case "[": return yield* this.pushCount(1), this.flowKey = !1, this.flowLevel = 1, "flow";
					case "}":
					case "]": return yield* this.pushCount(1), "doc";
					case "*": return yield* this.pushUntil(isNotAnchorChar), "doc";
					case "\"":
					case "'": return yield* this.parseQuotedScalar();
					case "|":
					case ">": return n += yield* this.parseBlockScalarHeader(), n += yield* this.pushSpaces(!0), yield* this.pushCount(line.length - n), yield* this.pushNewline(), yield* this.parseBlockScalar();
					default: return yield* this.parsePlainScalar();
				}
			}
			*parseFlowCollection() {
				let nl, sp, indent = -1;
				do
					(nl = yield* this.pushNewline()) > 0 ? (sp = yield* this.pushSpaces(!1), this.indentValue = indent = sp) : sp = 0, sp += yield* this.pushSpaces(!0);
				while (nl + sp > 0);
				let line = this.getLine();
				if (line === null) return this.setNext("flow");
				if ((indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) && (indent !== this.indentNext - 1 || this.flowLevel !== 1 || line[0] !== "]" && line[0] !== "}")) return this.flowLevel = 0, yield cst.FLOW_END, yield* this.parseLineStart();
				let n = 0;
				for (; line[n] === ",";) n += yield* this.pushCount(1), n += yield* this.pushSpaces(!0), this.flowKey = !1;
				switch (n += yield* this.pushIndicators(), line[n]) {
					case void 0: return "flow";
					case "#": return yield* this.pushCount(line.length - n), "flow";
					case "{":
					case "[": return yield* this.pushCount(1), this.flowKey = !1, this.flowLevel += 1, "flow";
					case "}":
					case "]": return yield* this.pushCount(1), this.flowKey = !0, --this.flowLevel, this.flowLevel ? "flow" : "doc";
					case "*": return yield* this.pushUntil(isNotAnchorChar), "flow";
					case "\"":
					case "'": return this.flowKey = !0, yield* this.parseQuotedScalar();
					case ":": {
						let next = this.charAt(1);
						if (this.flowKey || isEmpty(next) || next === ",") return this.flowKey = !1, yield* this.pushCount(1), yield* this.pushSpaces(!0), "flow";
					}
					default: return this.flowKey = !1, yield* this.parsePlainScalar();
				}
			}
			*parseQuotedScalar() {
				let quote = this.charAt(0), end = this.buffer.indexOf(quote, this.pos + 1);
				if (quote === "'") for (; end !== -1 && this.buffer[end + 1] === "'";) end = this.buffer.indexOf("'", end + 2);
				else for (; end !== -1;) {
					let n = 0;
					for (; this.buffer[end - 1 - n] === "\\";) n += 1;
					if (n % 2 == 0) break;
					end = this.buffer.indexOf("\"", end + 1);
				}
				let qb = this.buffer.substring(0, end), nl = qb.indexOf("\n", this.pos);
				if (nl !== -1) {
					for (; nl !== -1;) {
						let cs = this.continueScalar(nl + 1);
						if (cs === -1) break;
						nl = qb.indexOf("\n", cs);
					}
					nl !== -1 && (end = nl - (qb[nl - 1] === "\r" ? 2 : 1));
				}
				if (end === -1) {
					if (!this.atEnd) return this.setNext("quoted-scalar");
					end = this.buffer.length;
				}
				return yield* this.pushToIndex(end + 1, !1), this.flowLevel ? "flow" : "doc";
			}
			*parseBlockScalarHeader() {
				this.blockScalarIndent = -1, this.blockScalarKeep = !1;
				let i = this.pos;
				for (;;) {
					let ch = this.buffer[++i];
					if (ch === "+") this.blockScalarKeep = !0;
					else if (ch > "0" && ch <= "9") this.blockScalarIndent = Number(ch) - 1;
					else if (ch !== "-") break;
				}
				return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
			}
			*parseBlockScalar() {
				let nl = this.pos - 1, indent = 0, ch;
				loop: for (let i = this.pos; ch = this.buffer[i]; ++i) switch (ch) {
					case " ":
						indent += 1;
						break;
					case "\n":
						nl = i, indent = 0;
						break;
					case "\r": {
						let next = this.buffer[i + 1];
						if (!next && !this.atEnd) return this.setNext("block-scalar");
						if (next === "\n") break;
					}
					default: break loop;
				}
				if (!ch && !this.atEnd) return this.setNext("block-scalar");
				if (indent >= this.indentNext) {
					this.indentNext = this.blockScalarIndent === -1 ? indent : this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
					do {
						let cs = this.continueScalar(nl + 1);
						if (cs === -1) break;
						nl = this.buffer.indexOf("\n", cs);
					} while (nl !== -1);
					if (nl === -1) {
						if (!this.atEnd) return this.setNext("block-scalar");
						nl = this.buffer.length;
					}
				}
				let i = nl + 1;
				for (ch = this.buffer[i]; ch === " ";) ch = this.buffer[++i];
				if (ch === "	") {
					for (; ch === "	" || ch === " " || ch === "\r" || ch === "\n";) ch = this.buffer[++i];
					nl = i - 1;
				} else if (!this.blockScalarKeep) do {
					let i = nl - 1, ch = this.buffer[i];
					ch === "\r" && (ch = this.buffer[--i]);
					let lastChar = i;
					for (; ch === " ";) ch = this.buffer[--i];
					if (ch === "\n" && i >= this.pos && i + 1 + indent > lastChar) nl = i;
					else break;
				} while (1);
				return yield cst.SCALAR, yield* this.pushToIndex(nl + 1, !0), yield* this.parseLineStart();
			}
			*parsePlainScalar() {
				let inFlow = this.flowLevel > 0, end = this.pos - 1, i = this.pos - 1, ch;
				for (; ch = this.buffer[++i];) if (ch === ":") {
					let next = this.buffer[i + 1];
					if (isEmpty(next) || inFlow && flowIndicatorChars.has(next)) break;
					end = i;
				} else if (isEmpty(ch)) {
					let next = this.buffer[i + 1];
					if (ch === "\r" && (next === "\n" ? (i += 1, ch = "\n", next = this.buffer[i + 1]) : end = i), next === "#" || inFlow && flowIndicatorChars.has(next)) break;
					if (ch === "\n") {
						let cs = this.continueScalar(i + 1);
						if (cs === -1) break;
						i = Math.max(i, cs - 2);
					}
				} else {
					if (inFlow && flowIndicatorChars.has(ch)) break;
					end = i;
				}
				return !ch && !this.atEnd ? this.setNext("plain-scalar") : (yield cst.SCALAR, yield* this.pushToIndex(end + 1, !0), inFlow ? "flow" : "doc");
			}
			*pushCount(n) {
				return n > 0 ? (yield this.buffer.substr(this.pos, n), this.pos += n, n) : 0;
			}
			*pushToIndex(i, allowEmpty) {
				let s = this.buffer.slice(this.pos, i);
				return s ? (yield s, this.pos += s.length, s.length) : (allowEmpty && (yield ""), 0);
			}
			*pushIndicators() {
				let n = 0;
				for (;;) {
					switch (this.charAt(0)) {
						case "!":
							n += yield* this.pushTag(), n += yield* this.pushSpaces(!0);
							continue;
						case "&":
							n += yield* this.pushUntil(isNotAnchorChar), n += yield* this.pushSpaces(!0);
							continue;
						case "-":
						case "?":
						case ":": {
							let inFlow = this.flowLevel > 0, ch1 = this.charAt(1);
							if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
								inFlow ? this.flowKey &&= !1 : this.indentNext = this.indentValue + 1, n += yield* this.pushCount(1), n += yield* this.pushSpaces(!0);
								continue;
							}
						}
					}
					break;
				}
				return n;
			}
			*pushTag() {
				if (this.charAt(1) === "<") {
					let i = this.pos + 2, ch = this.buffer[i];
					for (; !isEmpty(ch) && ch !== ">";) ch = this.buffer[++i];
					return yield* this.pushToIndex(ch === ">" ? i + 1 : i, !1);
				}
				{
					let i = this.pos + 1, ch = this.buffer[i];
					for (; ch;) if (tagChars.has(ch)) ch = this.buffer[++i];
					else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) ch = this.buffer[i += 3];
					else break;
					return yield* this.pushToIndex(i, !1);
				}
			}
			*pushNewline() {
				let ch = this.buffer[this.pos];
				return ch === "\n" ? yield* this.pushCount(1) : ch === "\r" && this.charAt(1) === "\n" ? yield* this.pushCount(2) : 0;
			}
			*pushSpaces(allowTabs) {
				let i = this.pos - 1, ch;
				do
					ch = this.buffer[++i];
				while (ch === " " || allowTabs && ch === "	");
				let n = i - this.pos;
				return n > 0 && (yield this.buffer.substr(this.pos, n), this.pos = i), n;
			}
			*pushUntil(test) {
				let i = this.pos, ch = this.buffer[i];
				for (; !test(ch);) ch = this.buffer[++i];
				return yield* this.pushToIndex(i, !1);
			}
		}
		exports.Lexer = Lexer;
	}),
	66628: ((__unused_webpack_module, exports) => {
		class LineCounter {
			constructor() {
				this.lineStarts = [], this.addNewLine = (offset) => this.lineStarts.push(offset), this.linePos = (offset) => {
					let low = 0, high = this.lineStarts.length;
					for (; low < high;) {
						let mid = low + high >> 1;
						this.lineStarts[mid] < offset ? low = mid + 1 : high = mid;
					}
					if (this.lineStarts[low] === offset) return {
						line: low + 1,
						col: 1
					};
					if (low === 0) return {
						line: 0,
						col: offset
					};
					let start = this.lineStarts[low - 1];
					return {
						line: low,
						col: offset - start + 1
					};
				};
			}
		}
		exports.LineCounter = LineCounter;
	}),
	3456: ((__unused_webpack_module, exports, __webpack_require__) => {
		var node_process = __webpack_require__(932), cst = __webpack_require__(3461), lexer = __webpack_require__(40361);
		function includesToken(list, type) {
			for (let i = 0; i < list.length; ++i) if (list[i].type === type) return !0;
			return !1;
		}
		function findNonEmptyIndex(list) {
			for (let i = 0; i < list.length; ++i) switch (list[i].type) {
				case "space":
				case "comment":
				case "newline": break;
				default: return i;
			}
			return -1;
		}
		function isFlowToken(token) {
			switch (token?.type) {
				case "alias":
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar":
				case "flow-collection": return !0;
				default: return !1;
			}
		}
		function getPrevProps(parent) {
			switch (parent.type) {
				case "document": return parent.start;
				case "block-map": {
					let it = parent.items[parent.items.length - 1];
					return it.sep ?? it.start;
				}
				case "block-seq": return parent.items[parent.items.length - 1].start;
				default: return [];
			}
		}
		function getFirstKeyStartProps(prev) {
			if (prev.length === 0) return [];
			let i = prev.length;
			loop: for (; --i >= 0;) switch (prev[i].type) {
				case "doc-start":
				case "explicit-key-ind":
				case "map-value-ind":
				case "seq-item-ind":
				case "newline": break loop;
			}
			for (; prev[++i]?.type === "space";);
			return prev.splice(i, prev.length);
		}
		function arrayPushArray(target, source) {
			if (source.length < 1e5) Array.prototype.push.apply(target, source);
			else for (let i = 0; i < source.length; ++i) target.push(source[i]);
		}
		function fixFlowSeqItems(fc) {
			if (fc.start.type === "flow-seq-start") for (let it of fc.items) it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind") && (it.key && (it.value = it.key), delete it.key, isFlowToken(it.value) ? it.value.end ? arrayPushArray(it.value.end, it.sep) : it.value.end = it.sep : arrayPushArray(it.start, it.sep), delete it.sep);
		}
		class Parser {
			constructor(onNewLine) {
				this.atNewLine = !0, this.atScalar = !1, this.indent = 0, this.offset = 0, this.onKeyLine = !1, this.stack = [], this.source = "", this.type = "", this.lexer = new lexer.Lexer(), this.onNewLine = onNewLine;
			}
			*parse(source, incomplete = !1) {
				this.onNewLine && this.offset === 0 && this.onNewLine(0);
				for (let lexeme of this.lexer.lex(source, incomplete)) yield* this.next(lexeme);
				incomplete || (yield* this.end());
			}
			*next(source) {
				if (this.source = source, node_process.env.LOG_TOKENS && console.log("|", cst.prettyToken(source)), this.atScalar) {
					this.atScalar = !1, yield* this.step(), this.offset += source.length;
					return;
				}
				let type = cst.tokenType(source);
				if (!type) {
					let message = `Not a YAML token: ${source}`;
					yield* this.pop({
						type: "error",
						offset: this.offset,
						message,
						source
					}), this.offset += source.length;
				} else if (type === "scalar") this.atNewLine = !1, this.atScalar = !0, this.type = "scalar";
				else {
					switch (this.type = type, yield* this.step(), type) {
						case "newline":
							this.atNewLine = !0, this.indent = 0, this.onNewLine && this.onNewLine(this.offset + source.length);
							break;
						case "space":
							this.atNewLine && source[0] === " " && (this.indent += source.length);
							break;
						case "explicit-key-ind":
						case "map-value-ind":
						case "seq-item-ind":
							this.atNewLine && (this.indent += source.length);
							break;
						case "doc-mode":
						case "flow-error-end": return;
						default: this.atNewLine = !1;
					}
					this.offset += source.length;
				}
			}
			*end() {
				for (; this.stack.length > 0;) yield* this.pop();
			}
			get sourceToken() {
				return {
					type: this.type,
					offset: this.offset,
					indent: this.indent,
					source: this.source
				};
			}
			*step() {
				let top = this.peek(1);
				if (this.type === "doc-end" && top?.type !== "doc-end") {
					for (; this.stack.length > 0;) yield* this.pop();
					this.stack.push({
						type: "doc-end",
						offset: this.offset,
						source: this.source
					});
				} else {
					if (!top) return yield* this.stream();
					switch (top.type) {
						case "document": return yield* this.document(top);
						case "alias":
						case "scalar":
						case "single-quoted-scalar":
						case "double-quoted-scalar": return yield* this.scalar(top);
						case "block-scalar": return yield* this.blockScalar(top);
						case "block-map": return yield* this.blockMap(top);
						case "block-seq": return yield* this.blockSequence(top);
						case "flow-collection": return yield* this.flowCollection(top);
						case "doc-end": return yield* this.documentEnd(top);
					}
					yield* this.pop();
				}
			}
			peek(n) {
				return this.stack[this.stack.length - n];
			}
			*pop(error) {
				let token = error ?? this.stack.pop();
				if (!token) yield {
					type: "error",
					offset: this.offset,
					source: "",
					message: "Tried to pop an empty stack"
				};
				else if (this.stack.length === 0) yield token;
				else {
					let top = this.peek(1);
					switch (token.type === "block-scalar" ? token.indent = "indent" in top ? top.indent : 0 : token.type === "flow-collection" && top.type === "document" && (token.indent = 0), token.type === "flow-collection" && fixFlowSeqItems(token), top.type) {
						case "document":
							top.value = token;
							break;
						case "block-scalar":
							top.props.push(token);
							break;
						case "block-map": {
							let it = top.items[top.items.length - 1];
							if (it.value) {
								top.items.push({
									start: [],
									key: token,
									sep: []
								}), this.onKeyLine = !0;
								return;
							}
							if (it.sep) it.value = token;
							else {
								Object.assign(it, {
									key: token,
									sep: []
								}), this.onKeyLine = !it.explicitKey;
								return;
							}
							break;
						}
						case "block-seq": {
							let it = top.items[top.items.length - 1];
							it.value ? top.items.push({
								start: [],
								value: token
							}) : it.value = token;
							break;
						}
						case "flow-collection": {
							let it = top.items[top.items.length - 1];
							!it || it.value ? top.items.push({
								start: [],
								key: token,
								sep: []
							}) : it.sep ? it.value = token : Object.assign(it, {
								key: token,
								sep: []
							});
							return;
						}
						default: yield* this.pop(), yield* this.pop(token);
					}
					if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
						let last = token.items[token.items.length - 1];
						last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token.indent)) && (top.type === "document" ? top.end = last.start : top.items.push({ start: last.start }), token.items.splice(-1, 1));
					}
				}
			}
			*stream() {
				switch (this.type) {
					case "directive-line":
						yield {
							type: "directive",
							offset: this.offset,
							source: this.source
						};
						return;
					case "byte-order-mark":
					case "space":
					case "comment":
					case "newline":
						yield this.sourceToken;
						return;
					case "doc-mode":
					case "doc-start": {
						let doc = {
							type: "document",
							offset: this.offset,
							start: []
						};
						this.type === "doc-start" && doc.start.push(this.sourceToken), this.stack.push(doc);
						return;
					}
				}
				yield {
					type: "error",
					offset: this.offset,
					message: `Unexpected ${this.type} token in YAML stream`,
					source: this.source
				};
			}
			*document(doc) {
				if (doc.value) return yield* this.lineEnd(doc);
				switch (this.type) {
					case "doc-start":
						findNonEmptyIndex(doc.start) === -1 ? doc.start.push(this.sourceToken) : (yield* this.pop(), yield* this.step());
						return;
					case "anchor":
					case "tag":
					case "space":
					case "comment":
					case "newline":
						doc.start.push(this.sourceToken);
						return;
				}
				let bv = this.startBlockValue(doc);
				bv ? this.stack.push(bv) : yield {
					type: "error",
					offset: this.offset,
					message: `Unexpected ${this.type} token in YAML document`,
					source: this.source
				};
			}
			*scalar(scalar) {
				if (this.type === "map-value-ind") {
					let start = getFirstKeyStartProps(getPrevProps(this.peek(2))), sep;
					scalar.end ? (sep = scalar.end, sep.push(this.sourceToken), delete scalar.end) : sep = [this.sourceToken];
					let map = {
						type: "block-map",
						offset: scalar.offset,
						indent: scalar.indent,
						items: [{
							start,
							key: scalar,
							sep
						}]
					};
					this.onKeyLine = !0, this.stack[this.stack.length - 1] = map;
				} else yield* this.lineEnd(scalar);
			}
			*blockScalar(scalar) {
				switch (this.type) {
					case "space":
					case "comment":
					case "newline":
						scalar.props.push(this.sourceToken);
						return;
					case "scalar":
						if (scalar.source = this.source, this.atNewLine = !0, this.indent = 0, this.onNewLine) {
							let nl = this.source.indexOf("\n") + 1;
							for (; nl !== 0;) this.onNewLine(this.offset + nl), nl = this.source.indexOf("\n", nl) + 1;
						}
						yield* this.pop();
						break;
					default: yield* this.pop(), yield* this.step();
				}
			}
			*blockMap(map) {
				let it = map.items[map.items.length - 1];
				switch (this.type) {
					case "newline":
						if (this.onKeyLine = !1, it.value) {
							let end = "end" in it.value ? it.value.end : void 0;
							(Array.isArray(end) ? end[end.length - 1] : void 0)?.type === "comment" ? end?.push(this.sourceToken) : map.items.push({ start: [this.sourceToken] });
						} else it.sep ? it.sep.push(this.sourceToken) : it.start.push(this.sourceToken);
						return;
					case "space":
					case "comment":
						if (it.value) map.items.push({ start: [this.sourceToken] });
						else if (it.sep) it.sep.push(this.sourceToken);
						else {
							if (this.atIndentedComment(it.start, map.indent)) {
								let end = map.items[map.items.length - 2]?.value?.end;
								if (Array.isArray(end)) {
									arrayPushArray(end, it.start), end.push(this.sourceToken), map.items.pop();
									return;
								}
							}
							it.start.push(this.sourceToken);
						}
						return;
				}
				if (this.indent >= map.indent) {
					let atMapIndent = !this.onKeyLine && this.indent === map.indent, atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind", start = [];
					if (atNextItem && it.sep && !it.value) {
						let nl = [];
						for (let i = 0; i < it.sep.length; ++i) {
							let st = it.sep[i];
							switch (st.type) {
								case "newline":
									nl.push(i);
									break;
								case "space": break;
								case "comment":
									st.indent > map.indent && (nl.length = 0);
									break;
								default: nl.length = 0;
							}
						}
						nl.length >= 2 && (start = it.sep.splice(nl[1]));
					}
					switch (this.type) {
						case "anchor":
						case "tag":
							atNextItem || it.value ? (start.push(this.sourceToken), map.items.push({ start }), this.onKeyLine = !0) : it.sep ? it.sep.push(this.sourceToken) : it.start.push(this.sourceToken);
							return;
						case "explicit-key-ind":
							!it.sep && !it.explicitKey ? (it.start.push(this.sourceToken), it.explicitKey = !0) : atNextItem || it.value ? (start.push(this.sourceToken), map.items.push({
								start,
								explicitKey: !0
							})) : this.stack.push({
								type: "block-map",
								offset: this.offset,
								indent: this.indent,
								items: [{
									start: [this.sourceToken],
									explicitKey: !0
								}]
							}), this.onKeyLine = !0;
							return;
						case "map-value-ind":
							if (it.explicitKey) {
								if (!it.sep) {
									if (includesToken(it.start, "newline")) Object.assign(it, {
										key: null,
										sep: [this.sourceToken]
									});
									else {
										let start = getFirstKeyStartProps(it.start);
										this.stack.push({
											type: "block-map",
											offset: this.offset,
											indent: this.indent,
											items: [{
												start,
												key: null,
												sep: [this.sourceToken]
											}]
										});
									}
								} else if (it.value) map.items.push({
									start: [],
									key: null,
									sep: [this.sourceToken]
								});
								else if (includesToken(it.sep, "map-value-ind")) this.stack.push({
									type: "block-map",
									offset: this.offset,
									indent: this.indent,
									items: [{
										start,
										key: null,
										sep: [this.sourceToken]
									}]
								});
								else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
									let start = getFirstKeyStartProps(it.start), key = it.key, sep = it.sep;
									sep.push(this.sourceToken), delete it.key, delete it.sep, this.stack.push({
										type: "block-map",
										offset: this.offset,
										indent: this.indent,
										items: [{
											start,
											key,
											sep
										}]
									});
								} else start.length > 0 ? it.sep = it.sep.concat(start, this.sourceToken) : it.sep.push(this.sourceToken);
							} else it.sep ? it.value || atNextItem ? map.items.push({
								start,
								key: null,
								sep: [this.sourceToken]
							}) : includesToken(it.sep, "map-value-ind") ? this.stack.push({
								type: "block-map",
								offset: this.offset,
								indent: this.indent,
								items: [{
									start: [],
									key: null,
									sep: [this.sourceToken]
								}]
							}) : it.sep.push(this.sourceToken) : Object.assign(it, {
								key: null,
								sep: [this.sourceToken]
							});
							this.onKeyLine = !0;
							return;
						case "alias":
						case "scalar":
						case "single-quoted-scalar":
						case "double-quoted-scalar": {
							let fs = this.flowScalar(this.type);
							atNextItem || it.value ? (map.items.push({
								start,
								key: fs,
								sep: []
							}), this.onKeyLine = !0) : it.sep ? this.stack.push(fs) : (Object.assign(it, {
								key: fs,
								sep: []
							}), this.onKeyLine = !0);
							return;
						}
						default: {
							let bv = this.startBlockValue(map);
							if (bv) {
								if (bv.type === "block-seq") {
									if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
										yield* this.pop({
											type: "error",
											offset: this.offset,
											message: "Unexpected block-seq-ind on same line with key",
											source: this.source
										});
										return;
									}
								} else atMapIndent && map.items.push({ start });
								this.stack.push(bv);
								return;
							}
						}
					}
				}
				yield* this.pop(), yield* this.step();
			}
			*blockSequence(seq) {
				let it = seq.items[seq.items.length - 1];
				switch (this.type) {
					case "newline":
						if (it.value) {
							let end = "end" in it.value ? it.value.end : void 0;
							(Array.isArray(end) ? end[end.length - 1] : void 0)?.type === "comment" ? end?.push(this.sourceToken) : seq.items.push({ start: [this.sourceToken] });
						} else it.start.push(this.sourceToken);
						return;
					case "space":
					case "comment":
						if (it.value) seq.items.push({ start: [this.sourceToken] });
						else {
							if (this.atIndentedComment(it.start, seq.indent)) {
								let end = seq.items[seq.items.length - 2]?.value?.end;
								if (Array.isArray(end)) {
									arrayPushArray(end, it.start), end.push(this.sourceToken), seq.items.pop();
									return;
								}
							}
							it.start.push(this.sourceToken);
						}
						return;
					case "anchor":
					case "tag":
						if (it.value || this.indent <= seq.indent) break;
						it.start.push(this.sourceToken);
						return;
					case "seq-item-ind":
						if (this.indent !== seq.indent) break;
						it.value || includesToken(it.start, "seq-item-ind") ? seq.items.push({ start: [this.sourceToken] }) : it.start.push(this.sourceToken);
						return;
				}
				if (this.indent > seq.indent) {
					let bv = this.startBlockValue(seq);
					if (bv) {
						this.stack.push(bv);
						return;
					}
				}
				yield* this.pop(), yield* this.step();
			}
			*flowCollection(fc) {
				let it = fc.items[fc.items.length - 1];
				if (this.type === "flow-error-end") {
					let top;
					do
						yield* this.pop(), top = this.peek(1);
					while (top?.type === "flow-collection");
				} else if (fc.end.length === 0) {
					switch (this.type) {
						case "comma":
						case "explicit-key-ind":
							!it || it.sep ? fc.items.push({ start: [this.sourceToken] }) : it.start.push(this.sourceToken);
							return;
						case "map-value-ind":
							!it || it.value ? fc.items.push({
								start: [],
								key: null,
								sep: [this.sourceToken]
							}) : it.sep ? it.sep.push(this.sourceToken) : Object.assign(it, {
								key: null,
								sep: [this.sourceToken]
							});
							return;
						case "space":
						case "comment":
						case "newline":
						case "anchor":
						case "tag":
							!it || it.value ? fc.items.push({ start: [this.sourceToken] }) : it.sep ? it.sep.push(this.sourceToken) : it.start.push(this.sourceToken);
							return;
						case "alias":
						case "scalar":
						case "single-quoted-scalar":
						case "double-quoted-scalar": {
							let fs = this.flowScalar(this.type);
							!it || it.value ? fc.items.push({
								start: [],
								key: fs,
								sep: []
							}) : it.sep ? this.stack.push(fs) : Object.assign(it, {
								key: fs,
								sep: []
							});
							return;
						}
						case "flow-map-end":
						case "flow-seq-end":
							fc.end.push(this.sourceToken);
							return;
					}
					let bv = this.startBlockValue(fc);
					bv ? this.stack.push(bv) : (yield* this.pop(), yield* this.step());
				} else {
					let parent = this.peek(2);
					if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) yield* this.pop(), yield* this.step();
					else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
						let start = getFirstKeyStartProps(getPrevProps(parent));
						fixFlowSeqItems(fc);
						let sep = fc.end.splice(1, fc.end.length);
						sep.push(this.sourceToken);
						let map = {
							type: "block-map",
							offset: fc.offset,
							indent: fc.indent,
							items: [{
								start,
								key: fc,
								sep
							}]
						};
						this.onKeyLine = !0, this.stack[this.stack.length - 1] = map;
					} else yield* this.lineEnd(fc);
				}
			}
			flowScalar(type) {
				if (this.onNewLine) {
					let nl = this.source.indexOf("\n") + 1;
					for (; nl !== 0;) this.onNewLine(this.offset + nl), nl = this.source.indexOf("\n", nl) + 1;
				}
				return {
					type,
					offset: this.offset,
					indent: this.indent,
					source: this.source
				};
			}
			startBlockValue(parent) {
				switch (this.type) {
					case "alias":
					case "scalar":
					case "single-quoted-scalar":
					case "double-quoted-scalar": return this.flowScalar(this.type);
					case "block-scalar-header": return {
						type: "block-scalar",
						offset: this.offset,
						indent: this.indent,
						props: [this.sourceToken],
						source: ""
					};
					case "flow-map-start":
					case "flow-seq-start": return {
						type: "flow-collection",
						offset: this.offset,
						indent: this.indent,
						start: this.sourceToken,
						items: [],
						end: []
					};
					case "seq-item-ind": return {
						type: "block-seq",
						offset: this.offset,
						indent: this.indent,
						items: [{ start: [this.sourceToken] }]
					};
					case "explicit-key-ind": {
						this.onKeyLine = !0;
						let start = getFirstKeyStartProps(getPrevProps(parent));
						return start.push(this.sourceToken), {
							type: "block-map",
							offset: this.offset,
							indent: this.indent,
							items: [{
								start,
								explicitKey: !0
							}]
						};
					}
					case "map-value-ind": {
						this.onKeyLine = !0;
						let start = getFirstKeyStartProps(getPrevProps(parent));
						return {
							type: "block-map",
							offset: this.offset,
							indent: this.indent,
							items: [{
								start,
								key: null,
								sep: [this.sourceToken]
							}]
						};
					}
				}
				return null;
			}
			atIndentedComment(start, indent) {
				return this.type !== "comment" || this.indent <= indent ? !1 : start.every((st) => st.type === "newline" || st.type === "space");
			}
			*documentEnd(docEnd) {
				this.type !== "doc-mode" && (docEnd.end ? docEnd.end.push(this.sourceToken) : docEnd.end = [this.sourceToken], this.type === "newline" && (yield* this.pop()));
			}
			*lineEnd(token) {
				switch (this.type) {
					case "comma":
					case "doc-start":
					case "doc-end":
					case "flow-seq-end":
					case "flow-map-end":
					case "map-value-ind":
						yield* this.pop(), yield* this.step();
						break;
					case "newline": this.onKeyLine = !1;
					default: token.end ? token.end.push(this.sourceToken) : token.end = [this.sourceToken], this.type === "newline" && (yield* this.pop());
				}
			}
		}
		exports.Parser = Parser;
	}),
	84047: ((__unused_webpack_module, exports, __webpack_require__) => {
		var composer = __webpack_require__(89984), Document = __webpack_require__(3021), errors = __webpack_require__(91464), log = __webpack_require__(57249), identity = __webpack_require__(41127), lineCounter = __webpack_require__(66628), parser = __webpack_require__(3456);
		function parseOptions(options) {
			let prettyErrors = options.prettyErrors !== !1;
			return {
				lineCounter: options.lineCounter || prettyErrors && new lineCounter.LineCounter() || null,
				prettyErrors
			};
		}
		function parseDocument(source, options = {}) {
			let { lineCounter, prettyErrors } = parseOptions(options), parser$1 = new parser.Parser(lineCounter?.addNewLine), composer$1 = new composer.Composer(options), doc = null;
			for (let _doc of composer$1.compose(parser$1.parse(source), !0, source.length)) if (!doc) doc = _doc;
			else if (doc.options.logLevel !== "silent") {
				doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
				break;
			}
			return prettyErrors && lineCounter && (doc.errors.forEach(errors.prettifyError(source, lineCounter)), doc.warnings.forEach(errors.prettifyError(source, lineCounter))), doc;
		}
		exports.parse = function parse(src, reviver, options) {
			let _reviver;
			typeof reviver == "function" ? _reviver = reviver : options === void 0 && reviver && typeof reviver == "object" && (options = reviver);
			let doc = parseDocument(src, options);
			if (!doc) return null;
			if (doc.warnings.forEach((warning) => log.warn(doc.options.logLevel, warning)), doc.errors.length > 0) {
				if (doc.options.logLevel !== "silent") throw doc.errors[0];
				doc.errors = [];
			}
			return doc.toJS(Object.assign({ reviver: _reviver }, options));
		}, exports.parseAllDocuments = function parseAllDocuments(source, options = {}) {
			let { lineCounter, prettyErrors } = parseOptions(options), parser$1 = new parser.Parser(lineCounter?.addNewLine), composer$1 = new composer.Composer(options), docs = Array.from(composer$1.compose(parser$1.parse(source)));
			if (prettyErrors && lineCounter) for (let doc of docs) doc.errors.forEach(errors.prettifyError(source, lineCounter)), doc.warnings.forEach(errors.prettifyError(source, lineCounter));
			return docs.length > 0 ? docs : Object.assign([], { empty: !0 }, composer$1.streamInfo());
		}, exports.parseDocument = parseDocument, exports.stringify = function stringify(value, replacer, options) {
			let _replacer = null;
			if (typeof replacer == "function" || Array.isArray(replacer) ? _replacer = replacer : options === void 0 && replacer && (options = replacer), typeof options == "string" && (options = options.length), typeof options == "number") {
				let indent = Math.round(options);
				options = indent < 1 ? void 0 : indent > 8 ? { indent: 8 } : { indent };
			}
			if (value === void 0) {
				let { keepUndefined } = options ?? replacer ?? {};
				if (!keepUndefined) return;
			}
			return identity.isDocument(value) && !_replacer ? value.toString(options) : new Document.Document(value, _replacer, options).toString(options);
		};
	}),
	45840: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), map = __webpack_require__(47451), seq = __webpack_require__(1706), string = __webpack_require__(66464), tags = __webpack_require__(90018);
		let sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : +(a.key > b.key);
		class Schema {
			constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
				this.compat = Array.isArray(compat) ? tags.getTags(compat, "compat") : compat ? tags.getTags(null, compat) : null, this.name = typeof schema == "string" && schema || "core", this.knownTags = resolveKnownTags ? tags.coreKnownTags : {}, this.tags = tags.getTags(customTags, this.name, merge), this.toStringOptions = toStringDefaults ?? null, Object.defineProperty(this, identity.MAP, { value: map.map }), Object.defineProperty(this, identity.SCALAR, { value: string.string }), Object.defineProperty(this, identity.SEQ, { value: seq.seq }), this.sortMapEntries = typeof sortMapEntries == "function" ? sortMapEntries : sortMapEntries === !0 ? sortMapEntriesByKey : null;
			}
			clone() {
				let copy = Object.create(Schema.prototype, Object.getOwnPropertyDescriptors(this));
				return copy.tags = this.tags.slice(), copy;
			}
		}
		exports.Schema = Schema;
	}),
	47451: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), YAMLMap = __webpack_require__(84454);
		exports.map = {
			collection: "map",
			default: !0,
			nodeClass: YAMLMap.YAMLMap,
			tag: "tag:yaml.org,2002:map",
			resolve(map, onError) {
				return identity.isMap(map) || onError("Expected a mapping for this tag"), map;
			},
			createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
		};
	}),
	73632: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Scalar = __webpack_require__(63301);
		let nullTag = {
			identify: (value) => value == null,
			createNode: () => new Scalar.Scalar(null),
			default: !0,
			tag: "tag:yaml.org,2002:null",
			test: /^(?:~|[Nn]ull|NULL)?$/,
			resolve: () => new Scalar.Scalar(null),
			stringify: ({ source }, ctx) => typeof source == "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
		};
		exports.nullTag = nullTag;
	}),
	1706: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), YAMLSeq = __webpack_require__(92223);
		exports.seq = {
			collection: "seq",
			default: !0,
			nodeClass: YAMLSeq.YAMLSeq,
			tag: "tag:yaml.org,2002:seq",
			resolve(seq, onError) {
				return identity.isSeq(seq) || onError("Expected a sequence for this tag"), seq;
			},
			createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
		};
	}),
	66464: ((__unused_webpack_module, exports, __webpack_require__) => {
		var stringifyString = __webpack_require__(83069);
		exports.string = {
			identify: (value) => typeof value == "string",
			default: !0,
			tag: "tag:yaml.org,2002:str",
			resolve: (str) => str,
			stringify(item, ctx, onComment, onChompKeep) {
				return ctx = Object.assign({ actualString: !0 }, ctx), stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
			}
		};
	}),
	73959: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Scalar = __webpack_require__(63301);
		let boolTag = {
			identify: (value) => typeof value == "boolean",
			default: !0,
			tag: "tag:yaml.org,2002:bool",
			test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
			resolve: (str) => new Scalar.Scalar(str[0] === "t" || str[0] === "T"),
			stringify({ source, value }, ctx) {
				return source && boolTag.test.test(source) && value === (source[0] === "t" || source[0] === "T") ? source : value ? ctx.options.trueStr : ctx.options.falseStr;
			}
		};
		exports.boolTag = boolTag;
	}),
	38405: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Scalar = __webpack_require__(63301), stringifyNumber = __webpack_require__(28689);
		let floatNaN = {
			identify: (value) => typeof value == "number",
			default: !0,
			tag: "tag:yaml.org,2002:float",
			test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
			resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? -1e400 : 1e400,
			stringify: stringifyNumber.stringifyNumber
		};
		exports.float = {
			identify: (value) => typeof value == "number",
			default: !0,
			tag: "tag:yaml.org,2002:float",
			test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
			resolve(str) {
				let node = new Scalar.Scalar(parseFloat(str)), dot = str.indexOf(".");
				return dot !== -1 && str[str.length - 1] === "0" && (node.minFractionDigits = str.length - dot - 1), node;
			},
			stringify: stringifyNumber.stringifyNumber
		}, exports.floatExp = {
			identify: (value) => typeof value == "number",
			default: !0,
			tag: "tag:yaml.org,2002:float",
			format: "EXP",
			test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
			resolve: (str) => parseFloat(str),
			stringify(node) {
				let num = Number(node.value);
				return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
			}
		}, exports.floatNaN = floatNaN;
	}),
	59874: ((__unused_webpack_module, exports, __webpack_require__) => {
		var stringifyNumber = __webpack_require__(28689);
		let intIdentify = (value) => typeof value == "bigint" || Number.isInteger(value), intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
		function intStringify(node, radix, prefix) {
			let { value } = node;
			return intIdentify(value) && value >= 0 ? prefix + value.toString(radix) : stringifyNumber.stringifyNumber(node);
		}
		exports.int = {
			identify: intIdentify,
			default: !0,
			tag: "tag:yaml.org,2002:int",
			test: /^[-+]?[0-9]+$/,
			resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
			stringify: stringifyNumber.stringifyNumber
		}, exports.intHex = {
			identify: (value) => intIdentify(value) && value >= 0,
			default: !0,
			tag: "tag:yaml.org,2002:int",
			format: "HEX",
			test: /^0x[0-9a-fA-F]+$/,
			resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
			stringify: (node) => intStringify(node, 16, "0x")
		}, exports.intOct = {
			identify: (value) => intIdentify(value) && value >= 0,
			default: !0,
			tag: "tag:yaml.org,2002:int",
			format: "OCT",
			test: /^0o[0-7]+$/,
			resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
			stringify: (node) => intStringify(node, 8, "0o")
		};
	}),
	70896: ((__unused_webpack_module, exports, __webpack_require__) => {
		var map = __webpack_require__(47451), _null = __webpack_require__(73632), seq = __webpack_require__(1706), string = __webpack_require__(66464), bool = __webpack_require__(73959), float = __webpack_require__(38405), int = __webpack_require__(59874);
		exports.schema = [
			map.map,
			seq.seq,
			string.string,
			_null.nullTag,
			bool.boolTag,
			int.intOct,
			int.int,
			int.intHex,
			float.floatNaN,
			float.floatExp,
			float.float
		];
	}),
	33559: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Scalar = __webpack_require__(63301), map = __webpack_require__(47451), seq = __webpack_require__(1706);
		function intIdentify(value) {
			return typeof value == "bigint" || Number.isInteger(value);
		}
		let stringifyJSON = ({ value }) => JSON.stringify(value), jsonScalars = [
			{
				identify: (value) => typeof value == "string",
				default: !0,
				tag: "tag:yaml.org,2002:str",
				resolve: (str) => str,
				stringify: stringifyJSON
			},
			{
				identify: (value) => value == null,
				createNode: () => new Scalar.Scalar(null),
				default: !0,
				tag: "tag:yaml.org,2002:null",
				test: /^null$/,
				resolve: () => null,
				stringify: stringifyJSON
			},
			{
				identify: (value) => typeof value == "boolean",
				default: !0,
				tag: "tag:yaml.org,2002:bool",
				test: /^true$|^false$/,
				resolve: (str) => str === "true",
				stringify: stringifyJSON
			},
			{
				identify: intIdentify,
				default: !0,
				tag: "tag:yaml.org,2002:int",
				test: /^-?(?:0|[1-9][0-9]*)$/,
				resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
				stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
			},
			{
				identify: (value) => typeof value == "number",
				default: !0,
				tag: "tag:yaml.org,2002:float",
				test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
				resolve: (str) => parseFloat(str),
				stringify: stringifyJSON
			}
		];
		exports.schema = [map.map, seq.seq].concat(jsonScalars, {
			default: !0,
			tag: "",
			test: /^/,
			resolve(str, onError) {
				return onError(`Unresolved plain scalar ${JSON.stringify(str)}`), str;
			}
		});
	}),
	90018: ((__unused_webpack_module, exports, __webpack_require__) => {
		var map = __webpack_require__(47451), _null = __webpack_require__(73632), seq = __webpack_require__(1706), string = __webpack_require__(66464), bool = __webpack_require__(73959), float = __webpack_require__(38405), int = __webpack_require__(59874), schema = __webpack_require__(70896), schema$1 = __webpack_require__(33559), binary = __webpack_require__(56083), merge = __webpack_require__(90452), omap = __webpack_require__(50303), pairs = __webpack_require__(18385), schema$2 = __webpack_require__(35913), set = __webpack_require__(81528), timestamp = __webpack_require__(24371);
		let schemas = new Map([
			["core", schema.schema],
			["failsafe", [
				map.map,
				seq.seq,
				string.string
			]],
			["json", schema$1.schema],
			["yaml11", schema$2.schema],
			["yaml-1.1", schema$2.schema]
		]), tagsByName = {
			binary: binary.binary,
			bool: bool.boolTag,
			float: float.float,
			floatExp: float.floatExp,
			floatNaN: float.floatNaN,
			floatTime: timestamp.floatTime,
			int: int.int,
			intHex: int.intHex,
			intOct: int.intOct,
			intTime: timestamp.intTime,
			map: map.map,
			merge: merge.merge,
			null: _null.nullTag,
			omap: omap.omap,
			pairs: pairs.pairs,
			seq: seq.seq,
			set: set.set,
			timestamp: timestamp.timestamp
		};
		exports.coreKnownTags = {
			"tag:yaml.org,2002:binary": binary.binary,
			"tag:yaml.org,2002:merge": merge.merge,
			"tag:yaml.org,2002:omap": omap.omap,
			"tag:yaml.org,2002:pairs": pairs.pairs,
			"tag:yaml.org,2002:set": set.set,
			"tag:yaml.org,2002:timestamp": timestamp.timestamp
		}, exports.getTags = function getTags(customTags, schemaName, addMergeTag) {
			let schemaTags = schemas.get(schemaName);
			if (schemaTags && !customTags) return addMergeTag && !schemaTags.includes(merge.merge) ? schemaTags.concat(merge.merge) : schemaTags.slice();
			let tags = schemaTags;
			if (!tags) {
				if (Array.isArray(customTags)) tags = [];
				else {
					let keys = Array.from(schemas.keys()).filter((key) => key !== "yaml11").map((key) => JSON.stringify(key)).join(", ");
					throw Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
				}
			}
			if (Array.isArray(customTags)) for (let tag of customTags) tags = tags.concat(tag);
			else typeof customTags == "function" && (tags = customTags(tags.slice()));
			return addMergeTag && (tags = tags.concat(merge.merge)), tags.reduce((tags, tag) => {
				let tagObj = typeof tag == "string" ? tagsByName[tag] : tag;
				if (!tagObj) {
					let tagName = JSON.stringify(tag), keys = Object.keys(tagsByName).map((key) => JSON.stringify(key)).join(", ");
					throw Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
				}
				return tags.includes(tagObj) || tags.push(tagObj), tags;
			}, []);
		};
	}),
	56083: ((__unused_webpack_module, exports, __webpack_require__) => {
		var node_buffer = __webpack_require__(20181), Scalar = __webpack_require__(63301), stringifyString = __webpack_require__(83069);
		exports.binary = {
			identify: (value) => value instanceof Uint8Array,
			default: !1,
			tag: "tag:yaml.org,2002:binary",
			resolve(src, onError) {
				if (typeof node_buffer.Buffer == "function") return node_buffer.Buffer.from(src, "base64");
				if (typeof atob == "function") {
					let str = atob(src.replace(/[\n\r]/g, "")), buffer = new Uint8Array(str.length);
					for (let i = 0; i < str.length; ++i) buffer[i] = str.charCodeAt(i);
					return buffer;
				}
				return onError("This environment does not support reading binary tags; either Buffer or atob is required"), src;
			},
			stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
				if (!value) return "";
				let buf = value, str;
				if (typeof node_buffer.Buffer == "function") str = buf instanceof node_buffer.Buffer ? buf.toString("base64") : node_buffer.Buffer.from(buf.buffer).toString("base64");
				else if (typeof btoa == "function") {
					let s = "";
					for (let i = 0; i < buf.length; ++i) s += String.fromCharCode(buf[i]);
					str = btoa(s);
				} else throw Error("This environment does not support writing binary tags; either Buffer or btoa is required");
				if ((type ??= Scalar.Scalar.BLOCK_LITERAL) !== Scalar.Scalar.QUOTE_DOUBLE) {
					let lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth), n = Math.ceil(str.length / lineWidth), lines = Array(n);
					for (let i = 0, o = 0; i < n; ++i, o += lineWidth) lines[i] = str.substr(o, lineWidth);
					str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? "\n" : " ");
				}
				return stringifyString.stringifyString({
					comment,
					type,
					value: str
				}, ctx, onComment, onChompKeep);
			}
		};
	}),
	88398: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Scalar = __webpack_require__(63301);
		function boolStringify({ value, source }, ctx) {
			return source && (value ? trueTag : falseTag).test.test(source) ? source : value ? ctx.options.trueStr : ctx.options.falseStr;
		}
		let trueTag = {
			identify: (value) => value === !0,
			default: !0,
			tag: "tag:yaml.org,2002:bool",
			test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
			resolve: () => new Scalar.Scalar(!0),
			stringify: boolStringify
		}, falseTag = {
			identify: (value) => value === !1,
			default: !0,
			tag: "tag:yaml.org,2002:bool",
			test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
			resolve: () => new Scalar.Scalar(!1),
			stringify: boolStringify
		};
		exports.falseTag = falseTag, exports.trueTag = trueTag;
	}),
	35782: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Scalar = __webpack_require__(63301), stringifyNumber = __webpack_require__(28689);
		let floatNaN = {
			identify: (value) => typeof value == "number",
			default: !0,
			tag: "tag:yaml.org,2002:float",
			test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
			resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? -1e400 : 1e400,
			stringify: stringifyNumber.stringifyNumber
		};
		exports.float = {
			identify: (value) => typeof value == "number",
			default: !0,
			tag: "tag:yaml.org,2002:float",
			test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
			resolve(str) {
				let node = new Scalar.Scalar(parseFloat(str.replace(/_/g, ""))), dot = str.indexOf(".");
				if (dot !== -1) {
					let f = str.substring(dot + 1).replace(/_/g, "");
					f[f.length - 1] === "0" && (node.minFractionDigits = f.length);
				}
				return node;
			},
			stringify: stringifyNumber.stringifyNumber
		}, exports.floatExp = {
			identify: (value) => typeof value == "number",
			default: !0,
			tag: "tag:yaml.org,2002:float",
			format: "EXP",
			test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
			resolve: (str) => parseFloat(str.replace(/_/g, "")),
			stringify(node) {
				let num = Number(node.value);
				return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
			}
		}, exports.floatNaN = floatNaN;
	}),
	10873: ((__unused_webpack_module, exports, __webpack_require__) => {
		var stringifyNumber = __webpack_require__(28689);
		let intIdentify = (value) => typeof value == "bigint" || Number.isInteger(value);
		function intResolve(str, offset, radix, { intAsBigInt }) {
			let sign = str[0];
			if ((sign === "-" || sign === "+") && (offset += 1), str = str.substring(offset).replace(/_/g, ""), intAsBigInt) {
				switch (radix) {
					case 2:
						str = `0b${str}`;
						break;
					case 8:
						str = `0o${str}`;
						break;
					case 16: str = `0x${str}`;
				}
				let n = BigInt(str);
				return sign === "-" ? BigInt(-1) * n : n;
			}
			let n = parseInt(str, radix);
			return sign === "-" ? -1 * n : n;
		}
		function intStringify(node, radix, prefix) {
			let { value } = node;
			if (intIdentify(value)) {
				let str = value.toString(radix);
				return value < 0 ? "-" + prefix + str.substr(1) : prefix + str;
			}
			return stringifyNumber.stringifyNumber(node);
		}
		let intBin = {
			identify: intIdentify,
			default: !0,
			tag: "tag:yaml.org,2002:int",
			format: "BIN",
			test: /^[-+]?0b[0-1_]+$/,
			resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
			stringify: (node) => intStringify(node, 2, "0b")
		}, intOct = {
			identify: intIdentify,
			default: !0,
			tag: "tag:yaml.org,2002:int",
			format: "OCT",
			test: /^[-+]?0[0-7_]+$/,
			resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
			stringify: (node) => intStringify(node, 8, "0")
		}, int = {
			identify: intIdentify,
			default: !0,
			tag: "tag:yaml.org,2002:int",
			test: /^[-+]?[0-9][0-9_]*$/,
			resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
			stringify: stringifyNumber.stringifyNumber
		}, intHex = {
			identify: intIdentify,
			default: !0,
			tag: "tag:yaml.org,2002:int",
			format: "HEX",
			test: /^[-+]?0x[0-9a-fA-F_]+$/,
			resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
			stringify: (node) => intStringify(node, 16, "0x")
		};
		exports.int = int, exports.intBin = intBin, exports.intHex = intHex, exports.intOct = intOct;
	}),
	90452: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), Scalar = __webpack_require__(63301);
		let merge = {
			identify: (value) => value === "<<" || typeof value == "symbol" && value.description === "<<",
			default: "key",
			tag: "tag:yaml.org,2002:merge",
			test: /^<<$/,
			resolve: () => Object.assign(new Scalar.Scalar(Symbol("<<")), { addToJSMap: addMergeToJSMap }),
			stringify: () => "<<"
		}, isMergeKey = (ctx, key) => (merge.identify(key) || identity.isScalar(key) && (!key.type || key.type === Scalar.Scalar.PLAIN) && merge.identify(key.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge.tag && tag.default);
		function addMergeToJSMap(ctx, map, value) {
			let source = resolveAliasValue(ctx, value);
			if (identity.isSeq(source)) for (let it of source.items) mergeValue(ctx, map, it);
			else if (Array.isArray(source)) for (let it of source) mergeValue(ctx, map, it);
			else mergeValue(ctx, map, source);
		}
		function mergeValue(ctx, map, value) {
			let source = resolveAliasValue(ctx, value);
			if (!identity.isMap(source)) throw Error("Merge sources must be maps or map aliases");
			let srcMap = source.toJSON(null, ctx, Map);
			for (let [key, value] of srcMap) map instanceof Map ? map.has(key) || map.set(key, value) : map instanceof Set ? map.add(key) : Object.prototype.hasOwnProperty.call(map, key) || Object.defineProperty(map, key, {
				value,
				writable: !0,
				enumerable: !0,
				configurable: !0
			});
			return map;
		}
		function resolveAliasValue(ctx, value) {
			return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
		}
		exports.addMergeToJSMap = addMergeToJSMap, exports.isMergeKey = isMergeKey, exports.merge = merge;
	}),
	50303: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), toJS = __webpack_require__(74043), YAMLMap = __webpack_require__(84454), YAMLSeq = __webpack_require__(92223), pairs = __webpack_require__(18385);
		class YAMLOMap extends YAMLSeq.YAMLSeq {
			constructor() {
				super(), this.add = YAMLMap.YAMLMap.prototype.add.bind(this), this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this), this.get = YAMLMap.YAMLMap.prototype.get.bind(this), this.has = YAMLMap.YAMLMap.prototype.has.bind(this), this.set = YAMLMap.YAMLMap.prototype.set.bind(this), this.tag = YAMLOMap.tag;
			}
			toJSON(_, ctx) {
				if (!ctx) return super.toJSON(_);
				let map = new Map();
				ctx?.onCreate && ctx.onCreate(map);
				for (let pair of this.items) {
					let key, value;
					if (identity.isPair(pair) ? (key = toJS.toJS(pair.key, "", ctx), value = toJS.toJS(pair.value, key, ctx)) : key = toJS.toJS(pair, "", ctx), map.has(key)) throw Error("Ordered maps must not include duplicate keys");
					map.set(key, value);
				}
				return map;
			}
			static from(schema, iterable, ctx) {
				let pairs$1 = pairs.createPairs(schema, iterable, ctx), omap = new this();
				return omap.items = pairs$1.items, omap;
			}
		}
		YAMLOMap.tag = "tag:yaml.org,2002:omap";
		let omap = {
			collection: "seq",
			identify: (value) => value instanceof Map,
			nodeClass: YAMLOMap,
			default: !1,
			tag: "tag:yaml.org,2002:omap",
			resolve(seq, onError) {
				let pairs$1 = pairs.resolvePairs(seq, onError), seenKeys = [];
				for (let { key } of pairs$1.items) identity.isScalar(key) && (seenKeys.includes(key.value) ? onError(`Ordered maps must not include duplicate keys: ${key.value}`) : seenKeys.push(key.value));
				return Object.assign(new YAMLOMap(), pairs$1);
			},
			createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
		};
		exports.YAMLOMap = YAMLOMap, exports.omap = omap;
	}),
	18385: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), Pair = __webpack_require__(57165), Scalar = __webpack_require__(63301), YAMLSeq = __webpack_require__(92223);
		function resolvePairs(seq, onError) {
			if (identity.isSeq(seq)) for (let i = 0; i < seq.items.length; ++i) {
				let item = seq.items[i];
				if (!identity.isPair(item)) {
					if (identity.isMap(item)) {
						item.items.length > 1 && onError("Each pair must have its own sequence indicator");
						let pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
						if (item.commentBefore && (pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}
${pair.key.commentBefore}` : item.commentBefore), item.comment) {
							let cn = pair.value ?? pair.key;
							cn.comment = cn.comment ? `${item.comment}
${cn.comment}` : item.comment;
						}
						item = pair;
					}
					seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
				}
			}
			else onError("Expected a sequence for this tag");
			return seq;
		}
		function createPairs(schema, iterable, ctx) {
			let { replacer } = ctx, pairs = new YAMLSeq.YAMLSeq(schema);
			pairs.tag = "tag:yaml.org,2002:pairs";
			let i = 0;
			if (iterable && Symbol.iterator in Object(iterable)) for (let it of iterable) {
				typeof replacer == "function" && (it = replacer.call(iterable, String(i++), it));
				let key, value;
				if (Array.isArray(it)) {
					if (it.length === 2) key = it[0], value = it[1];
					else throw TypeError(`Expected [key, value] tuple: ${it}`);
				} else if (it && it instanceof Object) {
					let keys = Object.keys(it);
					if (keys.length === 1) key = keys[0], value = it[key];
					else throw TypeError(`Expected tuple with one key, not ${keys.length} keys`);
				} else key = it;
				pairs.items.push(Pair.createPair(key, value, ctx));
			}
			return pairs;
		}
		let pairs = {
			collection: "seq",
			default: !1,
			tag: "tag:yaml.org,2002:pairs",
			resolve: resolvePairs,
			createNode: createPairs
		};
		exports.createPairs = createPairs, exports.pairs = pairs, exports.resolvePairs = resolvePairs;
	}),
	35913: ((__unused_webpack_module, exports, __webpack_require__) => {
		var map = __webpack_require__(47451), _null = __webpack_require__(73632), seq = __webpack_require__(1706), string = __webpack_require__(66464), binary = __webpack_require__(56083), bool = __webpack_require__(88398), float = __webpack_require__(35782), int = __webpack_require__(10873), merge = __webpack_require__(90452), omap = __webpack_require__(50303), pairs = __webpack_require__(18385), set = __webpack_require__(81528), timestamp = __webpack_require__(24371);
		exports.schema = [
			map.map,
			seq.seq,
			string.string,
			_null.nullTag,
			bool.trueTag,
			bool.falseTag,
			int.intBin,
			int.intOct,
			int.int,
			int.intHex,
			float.floatNaN,
			float.floatExp,
			float.float,
			binary.binary,
			merge.merge,
			omap.omap,
			pairs.pairs,
			set.set,
			timestamp.intTime,
			timestamp.floatTime,
			timestamp.timestamp
		];
	}),
	81528: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), Pair = __webpack_require__(57165), YAMLMap = __webpack_require__(84454);
		class YAMLSet extends YAMLMap.YAMLMap {
			constructor(schema) {
				super(schema), this.tag = YAMLSet.tag;
			}
			add(key) {
				let pair;
				pair = identity.isPair(key) ? key : key && typeof key == "object" && "key" in key && "value" in key && key.value === null ? new Pair.Pair(key.key, null) : new Pair.Pair(key, null), YAMLMap.findPair(this.items, pair.key) || this.items.push(pair);
			}
			get(key, keepPair) {
				let pair = YAMLMap.findPair(this.items, key);
				return !keepPair && identity.isPair(pair) ? identity.isScalar(pair.key) ? pair.key.value : pair.key : pair;
			}
			set(key, value) {
				if (typeof value != "boolean") throw Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
				let prev = YAMLMap.findPair(this.items, key);
				prev && !value ? this.items.splice(this.items.indexOf(prev), 1) : !prev && value && this.items.push(new Pair.Pair(key));
			}
			toJSON(_, ctx) {
				return super.toJSON(_, ctx, Set);
			}
			toString(ctx, onComment, onChompKeep) {
				if (!ctx) return JSON.stringify(this);
				if (this.hasAllNullValues(!0)) return super.toString(Object.assign({}, ctx, { allNullValues: !0 }), onComment, onChompKeep);
				throw Error("Set items must all have null values");
			}
			static from(schema, iterable, ctx) {
				let { replacer } = ctx, set = new this(schema);
				if (iterable && Symbol.iterator in Object(iterable)) for (let value of iterable) typeof replacer == "function" && (value = replacer.call(iterable, value, value)), set.items.push(Pair.createPair(value, null, ctx));
				return set;
			}
		}
		YAMLSet.tag = "tag:yaml.org,2002:set";
		let set = {
			collection: "map",
			identify: (value) => value instanceof Set,
			nodeClass: YAMLSet,
			default: !1,
			tag: "tag:yaml.org,2002:set",
			createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
			resolve(map, onError) {
				if (identity.isMap(map)) {
					if (map.hasAllNullValues(!0)) return Object.assign(new YAMLSet(), map);
					onError("Set items must all have null values");
				} else onError("Expected a mapping for this tag");
				return map;
			}
		};
		exports.YAMLSet = YAMLSet, exports.set = set;
	}),
	24371: ((__unused_webpack_module, exports, __webpack_require__) => {
		var stringifyNumber = __webpack_require__(28689);
		function parseSexagesimal(str, asBigInt) {
			let sign = str[0], parts = sign === "-" || sign === "+" ? str.substring(1) : str, num = (n) => asBigInt ? BigInt(n) : Number(n), res = parts.replace(/_/g, "").split(":").reduce((res, p) => res * num(60) + num(p), num(0));
			return sign === "-" ? num(-1) * res : res;
		}
		function stringifySexagesimal(node) {
			let { value } = node, num = (n) => n;
			if (typeof value == "bigint") num = (n) => BigInt(n);
			else if (isNaN(value) || !isFinite(value)) return stringifyNumber.stringifyNumber(node);
			let sign = "";
			value < 0 && (sign = "-", value *= num(-1));
			let _60 = num(60), parts = [value % _60];
			return value < 60 ? parts.unshift(0) : (value = (value - parts[0]) / _60, parts.unshift(value % _60), value >= 60 && (value = (value - parts[0]) / _60, parts.unshift(value))), sign + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
		}
		let intTime = {
			identify: (value) => typeof value == "bigint" || Number.isInteger(value),
			default: !0,
			tag: "tag:yaml.org,2002:int",
			format: "TIME",
			test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
			resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
			stringify: stringifySexagesimal
		}, floatTime = {
			identify: (value) => typeof value == "number",
			default: !0,
			tag: "tag:yaml.org,2002:float",
			format: "TIME",
			test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
			resolve: (str) => parseSexagesimal(str, !1),
			stringify: stringifySexagesimal
		}, timestamp = {
			identify: (value) => value instanceof Date,
			default: !0,
			tag: "tag:yaml.org,2002:timestamp",
			test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
			resolve(str) {
				let match = str.match(timestamp.test);
				if (!match) throw Error("!!timestamp expects a date, starting with yyyy-mm-dd");
				let [, year, month, day, hour, minute, second] = match.map(Number), millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0, date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec), tz = match[8];
				if (tz && tz !== "Z") {
					let d = parseSexagesimal(tz, !1);
					Math.abs(d) < 30 && (d *= 60), date -= 6e4 * d;
				}
				return new Date(date);
			},
			stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
		};
		exports.floatTime = floatTime, exports.intTime = intTime, exports.timestamp = timestamp;
	}),
	34475: ((__unused_webpack_module, exports) => {
		let FOLD_BLOCK = "block", FOLD_QUOTED = "quoted";
		function consumeMoreIndentedLines(text, i, indent) {
			let end = i, start = i + 1, ch = text[start];
			for (; ch === " " || ch === "	";) if (i < start + indent) ch = text[++i];
			else {
				do
					ch = text[++i];
				while (ch && ch !== "\n");
				end = i, start = i + 1, ch = text[start];
			}
			return end;
		}
		exports.FOLD_BLOCK = FOLD_BLOCK, exports.FOLD_FLOW = "flow", exports.FOLD_QUOTED = FOLD_QUOTED, exports.foldFlowLines = function foldFlowLines(text, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
			if (!lineWidth || lineWidth < 0) return text;
			lineWidth < minContentWidth && (minContentWidth = 0);
			let endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
			if (text.length <= endStep) return text;
			let folds = [], escapedFolds = {}, end = lineWidth - indent.length;
			typeof indentAtStart == "number" && (indentAtStart > lineWidth - Math.max(2, minContentWidth) ? folds.push(0) : end = lineWidth - indentAtStart);
			let split, prev, overflow = !1, i = -1, escStart = -1, escEnd = -1;
			mode === FOLD_BLOCK && (i = consumeMoreIndentedLines(text, i, indent.length)) !== -1 && (end = i + endStep);
			for (let ch; ch = text[i += 1];) {
				if (mode === FOLD_QUOTED && ch === "\\") {
					switch (escStart = i, text[i + 1]) {
						case "x":
							i += 3;
							break;
						case "u":
							i += 5;
							break;
						case "U":
							i += 9;
							break;
						default: i += 1;
					}
					escEnd = i;
				}
				if (ch === "\n") mode === FOLD_BLOCK && (i = consumeMoreIndentedLines(text, i, indent.length)), end = i + indent.length + endStep, split = void 0;
				else {
					if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
						let next = text[i + 1];
						next && next !== " " && next !== "\n" && next !== "	" && (split = i);
					}
					if (i >= end) {
						if (split) folds.push(split), end = split + endStep, split = void 0;
						else if (mode === FOLD_QUOTED) {
							for (; prev === " " || prev === "	";) prev = ch, ch = text[i += 1], overflow = !0;
							let j = i > escEnd + 1 ? i - 2 : escStart - 1;
							if (escapedFolds[j]) return text;
							folds.push(j), escapedFolds[j] = !0, end = j + endStep, split = void 0;
						} else overflow = !0;
					}
				}
				prev = ch;
			}
			if (overflow && onOverflow && onOverflow(), folds.length === 0) return text;
			onFold && onFold();
			let res = text.slice(0, folds[0]);
			for (let i = 0; i < folds.length; ++i) {
				let fold = folds[i], end = folds[i + 1] || text.length;
				fold === 0 ? res = `
${indent}${text.slice(0, end)}` : (mode === FOLD_QUOTED && escapedFolds[fold] && (res += `${text[fold]}\\`), res += `
${indent}${text.slice(fold + 1, end)}`);
			}
			return res;
		};
	}),
	2148: ((__unused_webpack_module, exports, __webpack_require__) => {
		var anchors = __webpack_require__(71596), identity = __webpack_require__(41127), stringifyComment = __webpack_require__(59799), stringifyString = __webpack_require__(83069);
		function getTagObject(tags, item) {
			if (item.tag) {
				let match = tags.filter((t) => t.tag === item.tag);
				if (match.length > 0) return match.find((t) => t.format === item.format) ?? match[0];
			}
			let tagObj, obj;
			if (identity.isScalar(item)) {
				obj = item.value;
				let match = tags.filter((t) => t.identify?.(obj));
				if (match.length > 1) {
					let testMatch = match.filter((t) => t.test);
					testMatch.length > 0 && (match = testMatch);
				}
				tagObj = match.find((t) => t.format === item.format) ?? match.find((t) => !t.format);
			} else obj = item, tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
			if (!tagObj) {
				let name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
				throw Error(`Tag not resolved for ${name} value`);
			}
			return tagObj;
		}
		function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
			if (!doc.directives) return "";
			let props = [], anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
			anchor && anchors.anchorIsValid(anchor) && (anchors$1.add(anchor), props.push(`&${anchor}`));
			let tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
			return tag && props.push(doc.directives.tagString(tag)), props.join(" ");
		}
		exports.createStringifyContext = function createStringifyContext(doc, options) {
			let opt = Object.assign({
				blockQuote: !0,
				commentString: stringifyComment.stringifyComment,
				defaultKeyType: null,
				defaultStringType: "PLAIN",
				directives: null,
				doubleQuotedAsJSON: !1,
				doubleQuotedMinMultiLineLength: 40,
				falseStr: "false",
				flowCollectionPadding: !0,
				indentSeq: !0,
				lineWidth: 80,
				minContentWidth: 20,
				nullStr: "null",
				simpleKeys: !1,
				singleQuote: null,
				trailingComma: !1,
				trueStr: "true",
				verifyAliasOrder: !0
			}, doc.schema.toStringOptions, options), inFlow;
			switch (opt.collectionStyle) {
				case "block":
					inFlow = !1;
					break;
				case "flow":
					inFlow = !0;
					break;
				default: inFlow = null;
			}
			return {
				anchors: new Set(),
				doc,
				flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
				indent: "",
				indentStep: typeof opt.indent == "number" ? " ".repeat(opt.indent) : "  ",
				inFlow,
				options: opt
			};
		}, exports.stringify = function stringify(item, ctx, onComment, onChompKeep) {
			if (identity.isPair(item)) return item.toString(ctx, onComment, onChompKeep);
			if (identity.isAlias(item)) {
				if (ctx.doc.directives) return item.toString(ctx);
				if (ctx.resolvedAliases?.has(item)) throw TypeError("Cannot stringify circular structure without alias nodes");
				ctx.resolvedAliases ? ctx.resolvedAliases.add(item) : ctx.resolvedAliases = new Set([item]), item = item.resolve(ctx.doc);
			}
			let tagObj, node = identity.isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
			tagObj ??= getTagObject(ctx.doc.schema.tags, node);
			let props = stringifyProps(node, tagObj, ctx);
			props.length > 0 && (ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1);
			let str = typeof tagObj.stringify == "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : identity.isScalar(node) ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
			return props ? identity.isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}
${ctx.indent}${str}` : str;
		};
	}),
	61212: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), stringify = __webpack_require__(2148), stringifyComment = __webpack_require__(59799);
		function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
			let { indent, options: { commentString } } = ctx, itemCtx = Object.assign({}, ctx, {
				indent: itemIndent,
				type: null
			}), chompKeep = !1, lines = [], str;
			for (let i = 0; i < items.length; ++i) {
				let item = items[i], comment = null;
				if (identity.isNode(item)) !chompKeep && item.spaceBefore && lines.push(""), addCommentBefore(ctx, lines, item.commentBefore, chompKeep), item.comment && (comment = item.comment);
				else if (identity.isPair(item)) {
					let ik = identity.isNode(item.key) ? item.key : null;
					ik && (!chompKeep && ik.spaceBefore && lines.push(""), addCommentBefore(ctx, lines, ik.commentBefore, chompKeep));
				}
				chompKeep = !1;
				let str = stringify.stringify(item, itemCtx, () => comment = null, () => chompKeep = !0);
				comment && (str += stringifyComment.lineComment(str, itemIndent, commentString(comment))), chompKeep && comment && (chompKeep = !1), lines.push(blockItemPrefix + str);
			}
			if (lines.length === 0) str = flowChars.start + flowChars.end;
			else {
				str = lines[0];
				for (let i = 1; i < lines.length; ++i) {
					let line = lines[i];
					str += line ? `
${indent}${line}` : "\n";
				}
			}
			return comment ? (str += "\n" + stringifyComment.indentComment(commentString(comment), indent), onComment && onComment()) : chompKeep && onChompKeep && onChompKeep(), str;
		}
		function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
			let { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
			itemIndent += indentStep;
			let itemCtx = Object.assign({}, ctx, {
				indent: itemIndent,
				inFlow: !0,
				type: null
			}), reqNewline = !1, linesAtValue = 0, lines = [];
			for (let i = 0; i < items.length; ++i) {
				let item = items[i], comment = null;
				if (identity.isNode(item)) item.spaceBefore && lines.push(""), addCommentBefore(ctx, lines, item.commentBefore, !1), item.comment && (comment = item.comment);
				else if (identity.isPair(item)) {
					let ik = identity.isNode(item.key) ? item.key : null;
					ik && (ik.spaceBefore && lines.push(""), addCommentBefore(ctx, lines, ik.commentBefore, !1), ik.comment && (reqNewline = !0));
					let iv = identity.isNode(item.value) ? item.value : null;
					iv ? (iv.comment && (comment = iv.comment), iv.commentBefore && (reqNewline = !0)) : item.value == null && ik?.comment && (comment = ik.comment);
				}
				comment && (reqNewline = !0);
				let str = stringify.stringify(item, itemCtx, () => comment = null);
				reqNewline ||= lines.length > linesAtValue || str.includes("\n"), i < items.length - 1 ? str += "," : ctx.options.trailingComma && (ctx.options.lineWidth > 0 && (reqNewline ||= lines.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth), reqNewline && (str += ",")), comment && (str += stringifyComment.lineComment(str, itemIndent, commentString(comment))), lines.push(str), linesAtValue = lines.length;
			}
			let { start, end } = flowChars;
			if (lines.length === 0) return start + end;
			if (!reqNewline) {
				let len = lines.reduce((sum, line) => sum + line.length + 2, 2);
				reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
			}
			if (reqNewline) {
				let str = start;
				for (let line of lines) str += line ? `
${indentStep}${indent}${line}` : "\n";
				return `${str}
${indent}${end}`;
			}
			return `${start}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
		}
		function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
			if (comment && chompKeep && (comment = comment.replace(/^\n+/, "")), comment) {
				let ic = stringifyComment.indentComment(commentString(comment), indent);
				lines.push(ic.trimStart());
			}
		}
		exports.stringifyCollection = function stringifyCollection(collection, ctx, options) {
			return (ctx.inFlow ?? collection.flow ? stringifyFlowCollection : stringifyBlockCollection)(collection, ctx, options);
		};
	}),
	59799: ((__unused_webpack_module, exports) => {
		let stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
		function indentComment(comment, indent) {
			return /^\n+$/.test(comment) ? comment.substring(1) : indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
		}
		let lineComment = (str, indent, comment) => str.endsWith("\n") ? indentComment(comment, indent) : comment.includes("\n") ? "\n" + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;
		exports.indentComment = indentComment, exports.lineComment = lineComment, exports.stringifyComment = stringifyComment;
	}),
	6829: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), stringify = __webpack_require__(2148), stringifyComment = __webpack_require__(59799);
		exports.stringifyDocument = function stringifyDocument(doc, options) {
			let lines = [], hasDirectives = options.directives === !0;
			if (options.directives !== !1 && doc.directives) {
				let dir = doc.directives.toString(doc);
				dir ? (lines.push(dir), hasDirectives = !0) : doc.directives.docStart && (hasDirectives = !0);
			}
			hasDirectives && lines.push("---");
			let ctx = stringify.createStringifyContext(doc, options), { commentString } = ctx.options;
			if (doc.commentBefore) {
				lines.length !== 1 && lines.unshift("");
				let cs = commentString(doc.commentBefore);
				lines.unshift(stringifyComment.indentComment(cs, ""));
			}
			let chompKeep = !1, contentComment = null;
			if (doc.contents) {
				if (identity.isNode(doc.contents)) {
					if (doc.contents.spaceBefore && hasDirectives && lines.push(""), doc.contents.commentBefore) {
						let cs = commentString(doc.contents.commentBefore);
						lines.push(stringifyComment.indentComment(cs, ""));
					}
					ctx.forceBlockIndent = !!doc.comment, contentComment = doc.contents.comment;
				}
				let onChompKeep = contentComment ? void 0 : () => chompKeep = !0, body = stringify.stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
				contentComment && (body += stringifyComment.lineComment(body, "", commentString(contentComment))), (body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---" ? lines[lines.length - 1] = `--- ${body}` : lines.push(body);
			} else lines.push(stringify.stringify(doc.contents, ctx));
			if (doc.directives?.docEnd) {
				if (doc.comment) {
					let cs = commentString(doc.comment);
					cs.includes("\n") ? (lines.push("..."), lines.push(stringifyComment.indentComment(cs, ""))) : lines.push(`... ${cs}`);
				} else lines.push("...");
			} else {
				let dc = doc.comment;
				dc && chompKeep && (dc = dc.replace(/^\n+/, "")), dc && ((!chompKeep || contentComment) && lines[lines.length - 1] !== "" && lines.push(""), lines.push(stringifyComment.indentComment(commentString(dc), "")));
			}
			return lines.join("\n") + "\n";
		};
	}),
	28689: ((__unused_webpack_module, exports) => {
		exports.stringifyNumber = function stringifyNumber({ format, minFractionDigits, tag, value }) {
			if (typeof value == "bigint") return String(value);
			let num = typeof value == "number" ? value : Number(value);
			if (!isFinite(num)) return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
			let n = Object.is(value, -0) ? "-0" : JSON.stringify(value);
			if (!format && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
				let i = n.indexOf(".");
				i < 0 && (i = n.length, n += ".");
				let d = minFractionDigits - (n.length - i - 1);
				for (; d-- > 0;) n += "0";
			}
			return n;
		};
	}),
	59748: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127), Scalar = __webpack_require__(63301), stringify = __webpack_require__(2148), stringifyComment = __webpack_require__(59799);
		exports.stringifyPair = function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
			let { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx, keyComment = identity.isNode(key) && key.comment || null;
			if (simpleKeys) {
				if (keyComment) throw Error("With simple keys, key nodes cannot have comments");
				if (identity.isCollection(key) || !identity.isNode(key) && typeof key == "object") throw Error("With simple keys, collection cannot be used as a key value");
			}
			let explicitKey = !simpleKeys && (!key || keyComment && value == null && !ctx.inFlow || identity.isCollection(key) || (identity.isScalar(key) ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL : typeof key == "object"));
			ctx = Object.assign({}, ctx, {
				allNullValues: !1,
				implicitKey: !explicitKey && (simpleKeys || !allNullValues),
				indent: indent + indentStep
			});
			let keyCommentDone = !1, chompKeep = !1, str = stringify.stringify(key, ctx, () => keyCommentDone = !0, () => chompKeep = !0), vsb, vcb, valueComment;
			if (!explicitKey && !ctx.inFlow && str.length > 1024) {
				if (simpleKeys) throw Error("With simple keys, single line scalar must not span more than 1024 characters");
				explicitKey = !0;
			}
			if (ctx.inFlow) {
				if (allNullValues || value == null) return keyCommentDone && onComment && onComment(), str === "" ? "?" : explicitKey ? `? ${str}` : str;
			} else if (allNullValues && !simpleKeys || value == null && explicitKey) return str = `? ${str}`, keyComment && !keyCommentDone ? str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment)) : chompKeep && onChompKeep && onChompKeep(), str;
			keyCommentDone && (keyComment = null), explicitKey ? (keyComment && (str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment))), str = `? ${str}
${indent}:`) : (str = `${str}:`, keyComment && (str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment)))), identity.isNode(value) ? (vsb = !!value.spaceBefore, vcb = value.commentBefore, valueComment = value.comment) : (vsb = !1, valueComment = vcb = null, value && typeof value == "object" && (value = doc.createNode(value))), ctx.implicitKey = !1, !explicitKey && !keyComment && identity.isScalar(value) && (ctx.indentAtStart = str.length + 1), chompKeep = !1, !indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && identity.isSeq(value) && !value.flow && !value.tag && !value.anchor && (ctx.indent = ctx.indent.substring(2));
			let valueCommentDone = !1, valueStr = stringify.stringify(value, ctx, () => valueCommentDone = !0, () => chompKeep = !0), ws = " ";
			if (keyComment || vsb || vcb) {
				if (ws = vsb ? "\n" : "", vcb) {
					let cs = commentString(vcb);
					ws += `
${stringifyComment.indentComment(cs, ctx.indent)}`;
				}
				valueStr === "" && !ctx.inFlow ? ws === "\n" && valueComment && (ws = "\n\n") : ws += `
${ctx.indent}`;
			} else if (!explicitKey && identity.isCollection(value)) {
				let vs0 = valueStr[0], nl0 = valueStr.indexOf("\n"), hasNewline = nl0 !== -1, flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
				if (hasNewline || !flow) {
					let hasPropsLine = !1;
					if (hasNewline && (vs0 === "&" || vs0 === "!")) {
						let sp0 = valueStr.indexOf(" ");
						vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!" && (sp0 = valueStr.indexOf(" ", sp0 + 1)), (sp0 === -1 || nl0 < sp0) && (hasPropsLine = !0);
					}
					hasPropsLine || (ws = `
${ctx.indent}`);
				}
			} else (valueStr === "" || valueStr[0] === "\n") && (ws = "");
			return str += ws + valueStr, ctx.inFlow ? valueCommentDone && onComment && onComment() : valueComment && !valueCommentDone ? str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment)) : chompKeep && onChompKeep && onChompKeep(), str;
		};
	}),
	83069: ((__unused_webpack_module, exports, __webpack_require__) => {
		var Scalar = __webpack_require__(63301), foldFlowLines = __webpack_require__(34475);
		let getFoldOptions = (ctx, isBlock) => ({
			indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
			lineWidth: ctx.options.lineWidth,
			minContentWidth: ctx.options.minContentWidth
		}), containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
		function lineLengthOverLimit(str, lineWidth, indentLength) {
			if (!lineWidth || lineWidth < 0) return !1;
			let limit = lineWidth - indentLength, strLen = str.length;
			if (strLen <= limit) return !1;
			for (let i = 0, start = 0; i < strLen; ++i) if (str[i] === "\n") {
				if (i - start > limit) return !0;
				if (start = i + 1, strLen - start <= limit) return !1;
			}
			return !0;
		}
		function doubleQuotedString(value, ctx) {
			let json = JSON.stringify(value);
			if (ctx.options.doubleQuotedAsJSON) return json;
			let { implicitKey } = ctx, minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength, indent = ctx.indent || (containsDocumentMarker(value) ? "  " : ""), str = "", start = 0;
			for (let i = 0, ch = json[i]; ch; ch = json[++i]) if (ch === " " && json[i + 1] === "\\" && json[i + 2] === "n" && (str += json.slice(start, i) + "\\ ", start = i += 1, ch = "\\"), ch === "\\") switch (json[i + 1]) {
				case "u":
					{
						str += json.slice(start, i);
						let code = json.substr(i + 2, 4);
						switch (code) {
							case "0000":
								str += "\\0";
								break;
							case "0007":
								str += "\\a";
								break;
							case "000b":
								str += "\\v";
								break;
							case "001b":
								str += "\\e";
								break;
							case "0085":
								str += "\\N";
								break;
							case "00a0":
								str += "\\_";
								break;
							case "2028":
								str += "\\L";
								break;
							case "2029":
								str += "\\P";
								break;
							default: code.substr(0, 2) === "00" ? str += "\\x" + code.substr(2) : str += json.substr(i, 6);
						}
						i += 5, start = i + 1;
					}
					break;
				case "n":
					if (implicitKey || json[i + 2] === "\"" || json.length < minMultiLineLength) i += 1;
					else {
						for (str += json.slice(start, i) + "\n\n"; json[i + 2] === "\\" && json[i + 3] === "n" && json[i + 4] !== "\"";) str += "\n", i += 2;
						str += indent, json[i + 2] === " " && (str += "\\"), i += 1, start = i + 1;
					}
					break;
				default: i += 1;
			}
			return str = start ? str + json.slice(start) : json, implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, !1));
		}
		function singleQuotedString(value, ctx) {
			if (ctx.options.singleQuote === !1 || ctx.implicitKey && value.includes("\n") || /[ \t]\n|\n[ \t]/.test(value)) return doubleQuotedString(value, ctx);
			let indent = ctx.indent || (containsDocumentMarker(value) ? "  " : ""), res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&
${indent}`) + "'";
			return ctx.implicitKey ? res : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, !1));
		}
		function quotedString(value, ctx) {
			let { singleQuote } = ctx.options, qs;
			if (singleQuote === !1) qs = doubleQuotedString;
			else {
				let hasDouble = value.includes("\""), hasSingle = value.includes("'");
				qs = hasDouble && !hasSingle ? singleQuotedString : hasSingle && !hasDouble ? doubleQuotedString : singleQuote ? singleQuotedString : doubleQuotedString;
			}
			return qs(value, ctx);
		}
		let blockEndNewlines;
		try {
			blockEndNewlines = RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
		} catch {
			blockEndNewlines = /\n+(?!\n|$)/g;
		}
		function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
			let { blockQuote, commentString, lineWidth } = ctx.options;
			if (!blockQuote || /\n[\t ]+$/.test(value)) return quotedString(value, ctx);
			let indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value) ? "  " : ""), literal = blockQuote === "literal" ? !0 : blockQuote === "folded" || type === Scalar.Scalar.BLOCK_FOLDED ? !1 : type === Scalar.Scalar.BLOCK_LITERAL || !lineLengthOverLimit(value, lineWidth, indent.length), chomp, endStart;
			if (!value) return literal ? "|\n" : ">\n";
			for (endStart = value.length; endStart > 0; --endStart) {
				let ch = value[endStart - 1];
				if (ch !== "\n" && ch !== "	" && ch !== " ") break;
			}
			let end = value.substring(endStart), endNlPos = end.indexOf("\n");
			endNlPos === -1 ? chomp = "-" : value === end || endNlPos !== end.length - 1 ? (chomp = "+", onChompKeep && onChompKeep()) : chomp = "", end &&= (value = value.slice(0, -end.length), end[end.length - 1] === "\n" && (end = end.slice(0, -1)), end.replace(blockEndNewlines, `$&${indent}`));
			let startWithSpace = !1, startEnd, startNlPos = -1;
			for (startEnd = 0; startEnd < value.length; ++startEnd) {
				let ch = value[startEnd];
				if (ch === " ") startWithSpace = !0;
				else if (ch === "\n") startNlPos = startEnd;
				else break;
			}
			let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
			start &&= (value = value.substring(start.length), start.replace(/\n+/g, `$&${indent}`));
			let header = (startWithSpace ? indent ? "2" : "1" : "") + chomp;
			if (comment && (header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " ")), onComment && onComment()), !literal) {
				let foldedValue = value.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`), literalFallback = !1, foldOptions = getFoldOptions(ctx, !0);
				blockQuote !== "folded" && type !== Scalar.Scalar.BLOCK_FOLDED && (foldOptions.onOverflow = () => {
					literalFallback = !0;
				});
				let body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
				if (!literalFallback) return `>${header}
${indent}${body}`;
			}
			return value = value.replace(/\n+/g, `$&${indent}`), `|${header}
${indent}${start}${value}${end}`;
		}
		function plainString(item, ctx, onComment, onChompKeep) {
			let { type, value } = item, { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
			if (implicitKey && value.includes("\n") || inFlow && /[[\]{},]/.test(value)) return quotedString(value, ctx);
			if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) return implicitKey || inFlow || !value.includes("\n") ? quotedString(value, ctx) : blockString(item, ctx, onComment, onChompKeep);
			if (!implicitKey && !inFlow && type !== Scalar.Scalar.PLAIN && value.includes("\n")) return blockString(item, ctx, onComment, onChompKeep);
			if (containsDocumentMarker(value)) {
				if (indent === "") return ctx.forceBlockIndent = !0, blockString(item, ctx, onComment, onChompKeep);
				if (implicitKey && indent === indentStep) return quotedString(value, ctx);
			}
			let str = value.replace(/\n+/g, `$&
${indent}`);
			if (actualString) {
				let test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str), { compat, tags } = ctx.doc.schema;
				if (tags.some(test) || compat?.some(test)) return quotedString(value, ctx);
			}
			return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, !1));
		}
		exports.stringifyString = function stringifyString(item, ctx, onComment, onChompKeep) {
			let { implicitKey, inFlow } = ctx, ss = typeof item.value == "string" ? item : Object.assign({}, item, { value: String(item.value) }), { type } = item;
			type !== Scalar.Scalar.QUOTE_DOUBLE && /[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value) && (type = Scalar.Scalar.QUOTE_DOUBLE);
			let _stringify = (_type) => {
				switch (_type) {
					case Scalar.Scalar.BLOCK_FOLDED:
					case Scalar.Scalar.BLOCK_LITERAL: return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
					case Scalar.Scalar.QUOTE_DOUBLE: return doubleQuotedString(ss.value, ctx);
					case Scalar.Scalar.QUOTE_SINGLE: return singleQuotedString(ss.value, ctx);
					case Scalar.Scalar.PLAIN: return plainString(ss, ctx, onComment, onChompKeep);
					default: return null;
				}
			}, res = _stringify(type);
			if (res === null) {
				let { defaultKeyType, defaultStringType } = ctx.options, t = implicitKey && defaultKeyType || defaultStringType;
				if ((res = _stringify(t)) === null) throw Error(`Unsupported default string type ${t}`);
			}
			return res;
		};
	}),
	10204: ((__unused_webpack_module, exports, __webpack_require__) => {
		var identity = __webpack_require__(41127);
		let BREAK = Symbol("break visit"), SKIP = Symbol("skip children"), REMOVE = Symbol("remove node");
		function visit(node, visitor) {
			let visitor_ = initVisitor(visitor);
			identity.isDocument(node) ? visit_(null, node.contents, visitor_, Object.freeze([node])) === REMOVE && (node.contents = null) : visit_(null, node, visitor_, Object.freeze([]));
		}
		visit.BREAK = BREAK, visit.SKIP = SKIP, visit.REMOVE = REMOVE;
		function visit_(key, node, visitor, path) {
			let ctrl = callVisitor(key, node, visitor, path);
			if (identity.isNode(ctrl) || identity.isPair(ctrl)) return replaceNode(key, path, ctrl), visit_(key, ctrl, visitor, path);
			if (typeof ctrl != "symbol") {
				if (identity.isCollection(node)) {
					path = Object.freeze(path.concat(node));
					for (let i = 0; i < node.items.length; ++i) {
						let ci = visit_(i, node.items[i], visitor, path);
						if (typeof ci == "number") i = ci - 1;
						else if (ci === BREAK) return BREAK;
						else ci === REMOVE && (node.items.splice(i, 1), --i);
					}
				} else if (identity.isPair(node)) {
					path = Object.freeze(path.concat(node));
					let ck = visit_("key", node.key, visitor, path);
					if (ck === BREAK) return BREAK;
					ck === REMOVE && (node.key = null);
					let cv = visit_("value", node.value, visitor, path);
					if (cv === BREAK) return BREAK;
					cv === REMOVE && (node.value = null);
				}
			}
			return ctrl;
		}
		async function visitAsync(node, visitor) {
			let visitor_ = initVisitor(visitor);
			identity.isDocument(node) ? await visitAsync_(null, node.contents, visitor_, Object.freeze([node])) === REMOVE && (node.contents = null) : await visitAsync_(null, node, visitor_, Object.freeze([]));
		}
		visitAsync.BREAK = BREAK, visitAsync.SKIP = SKIP, visitAsync.REMOVE = REMOVE;
		async function visitAsync_(key, node, visitor, path) {
			let ctrl = await callVisitor(key, node, visitor, path);
			if (identity.isNode(ctrl) || identity.isPair(ctrl)) return replaceNode(key, path, ctrl), visitAsync_(key, ctrl, visitor, path);
			if (typeof ctrl != "symbol") {
				if (identity.isCollection(node)) {
					path = Object.freeze(path.concat(node));
					for (let i = 0; i < node.items.length; ++i) {
						let ci = await visitAsync_(i, node.items[i], visitor, path);
						if (typeof ci == "number") i = ci - 1;
						else if (ci === BREAK) return BREAK;
						else ci === REMOVE && (node.items.splice(i, 1), --i);
					}
				} else if (identity.isPair(node)) {
					path = Object.freeze(path.concat(node));
					let ck = await visitAsync_("key", node.key, visitor, path);
					if (ck === BREAK) return BREAK;
					ck === REMOVE && (node.key = null);
					let cv = await visitAsync_("value", node.value, visitor, path);
					if (cv === BREAK) return BREAK;
					cv === REMOVE && (node.value = null);
				}
			}
			return ctrl;
		}
		function initVisitor(visitor) {
			return typeof visitor == "object" && (visitor.Collection || visitor.Node || visitor.Value) ? Object.assign({
				Alias: visitor.Node,
				Map: visitor.Node,
				Scalar: visitor.Node,
				Seq: visitor.Node
			}, visitor.Value && {
				Map: visitor.Value,
				Scalar: visitor.Value,
				Seq: visitor.Value
			}, visitor.Collection && {
				Map: visitor.Collection,
				Seq: visitor.Collection
			}, visitor) : visitor;
		}
		function callVisitor(key, node, visitor, path) {
			if (typeof visitor == "function") return visitor(key, node, path);
			if (identity.isMap(node)) return visitor.Map?.(key, node, path);
			if (identity.isSeq(node)) return visitor.Seq?.(key, node, path);
			if (identity.isPair(node)) return visitor.Pair?.(key, node, path);
			if (identity.isScalar(node)) return visitor.Scalar?.(key, node, path);
			if (identity.isAlias(node)) return visitor.Alias?.(key, node, path);
		}
		function replaceNode(key, path, node) {
			let parent = path[path.length - 1];
			if (identity.isCollection(parent)) parent.items[key] = node;
			else if (identity.isPair(parent)) key === "key" ? parent.key = node : parent.value = node;
			else if (identity.isDocument(parent)) parent.contents = node;
			else {
				let pt = identity.isAlias(parent) ? "alias" : "scalar";
				throw Error(`Cannot replace node with ${pt} parent`);
			}
		}
		exports.visit = visit, exports.visitAsync = visitAsync;
	}),
	47785: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { A: () => leven });
		let array = [], characterCodeCache = [];
		function leven(first, second, options) {
			if (first === second) return 0;
			let maxDistance = options?.maxDistance, swap = first;
			first.length > second.length && (first = second, second = swap);
			let firstLength = first.length, secondLength = second.length;
			for (; firstLength > 0 && first.charCodeAt(~-firstLength) === second.charCodeAt(~-secondLength);) firstLength--, secondLength--;
			let start = 0;
			for (; start < firstLength && first.charCodeAt(start) === second.charCodeAt(start);) start++;
			if (firstLength -= start, secondLength -= start, maxDistance !== void 0 && secondLength - firstLength > maxDistance) return maxDistance;
			if (firstLength === 0) return maxDistance !== void 0 && secondLength > maxDistance ? maxDistance : secondLength;
			let bCharacterCode, result, temporary, temporary2, index = 0, index2 = 0;
			for (; index < firstLength;) characterCodeCache[index] = first.charCodeAt(start + index), array[index] = ++index;
			for (; index2 < secondLength;) {
				for (bCharacterCode = second.charCodeAt(start + index2), temporary = index2++, result = index2, index = 0; index < firstLength; index++) temporary2 = bCharacterCode === characterCodeCache[index] ? temporary : temporary + 1, temporary = array[index], result = array[index] = temporary > result ? temporary2 > result ? result + 1 : temporary2 : temporary2 > temporary ? temporary + 1 : temporary2;
				if (maxDistance !== void 0) {
					let rowMinimum = result;
					for (index = 0; index < firstLength; index++) array[index] < rowMinimum && (rowMinimum = array[index]);
					if (rowMinimum > maxDistance) return maxDistance;
				}
			}
			return array.length = firstLength, characterCodeCache.length = firstLength, maxDistance !== void 0 && result > maxDistance ? maxDistance : result;
		}
	}),
	83825: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { Y: () => fromMarkdown });
		var constructs_namespaceObject = {};
		__webpack_require__.r(constructs_namespaceObject), __webpack_require__.d(constructs_namespaceObject, {
			attentionMarkers: () => attentionMarkers,
			contentInitial: () => contentInitial,
			disable: () => disable,
			document: () => constructs_document,
			flow: () => constructs_flow,
			flowInitial: () => flowInitial,
			insideSpan: () => insideSpan,
			string: () => constructs_string,
			text: () => constructs_text
		});
		let emptyOptions = {};
		function one(value, includeImageAlt, includeHtml) {
			if (value && typeof value == "object") {
				if ("value" in value) return value.type === "html" && !includeHtml ? "" : value.value;
				if (includeImageAlt && "alt" in value && value.alt) return value.alt;
				if ("children" in value) return lib_all(value.children, includeImageAlt, includeHtml);
			}
			return Array.isArray(value) ? lib_all(value, includeImageAlt, includeHtml) : "";
		}
		function lib_all(values, includeImageAlt, includeHtml) {
			let result = [], index = -1;
			for (; ++index < values.length;) result[index] = one(values[index], includeImageAlt, includeHtml);
			return result.join("");
		}
		function splice(list, start, remove, items) {
			let end = list.length, chunkStart = 0, parameters;
			if (start = start < 0 ? -start > end ? 0 : end + start : start > end ? end : start, remove = remove > 0 ? remove : 0, items.length < 1e4) (parameters = Array.from(items)).unshift(start, remove), list.splice(...parameters);
			else for (remove && list.splice(start, remove); chunkStart < items.length;) (parameters = items.slice(chunkStart, chunkStart + 1e4)).unshift(start, 0), list.splice(...parameters), chunkStart += 1e4, start += 1e4;
		}
		function push(list, items) {
			return list.length > 0 ? (splice(list, list.length, 0, items), list) : items;
		}
		class SpliceBuffer {
			constructor(initial) {
				this.left = initial ? [...initial] : [], this.right = [];
			}
			get(index) {
				if (index < 0 || index >= this.left.length + this.right.length) throw RangeError("Cannot access index `" + index + "` in a splice buffer of size `" + (this.left.length + this.right.length) + "`");
				return index < this.left.length ? this.left[index] : this.right[this.right.length - index + this.left.length - 1];
			}
			get length() {
				return this.left.length + this.right.length;
			}
			shift() {
				return this.setCursor(0), this.right.pop();
			}
			slice(start, end) {
				let stop = end ?? 1e400;
				return stop < this.left.length ? this.left.slice(start, stop) : start > this.left.length ? this.right.slice(this.right.length - stop + this.left.length, this.right.length - start + this.left.length).reverse() : this.left.slice(start).concat(this.right.slice(this.right.length - stop + this.left.length).reverse());
			}
			splice(start, deleteCount, items) {
				let count = deleteCount || 0;
				this.setCursor(Math.trunc(start));
				let removed = this.right.splice(this.right.length - count, 1e400);
				return items && chunkedPush(this.left, items), removed.reverse();
			}
			pop() {
				return this.setCursor(1e400), this.left.pop();
			}
			push(item) {
				this.setCursor(1e400), this.left.push(item);
			}
			pushMany(items) {
				this.setCursor(1e400), chunkedPush(this.left, items);
			}
			unshift(item) {
				this.setCursor(0), this.right.push(item);
			}
			unshiftMany(items) {
				this.setCursor(0), chunkedPush(this.right, items.reverse());
			}
			setCursor(n) {
				if (!(n === this.left.length || n > this.left.length && this.right.length === 0 || n < 0 && this.left.length === 0)) {
					if (n < this.left.length) {
						let removed = this.left.splice(n, 1e400);
						chunkedPush(this.right, removed.reverse());
					} else {
						let removed = this.right.splice(this.left.length + this.right.length - n, 1e400);
						chunkedPush(this.left, removed.reverse());
					}
				}
			}
		}
		function chunkedPush(list, right) {
			let chunkStart = 0;
			if (right.length < 1e4) list.push(...right);
			else for (; chunkStart < right.length;) list.push(...right.slice(chunkStart, chunkStart + 1e4)), chunkStart += 1e4;
		}
		function subtokenize(eventsArray) {
			let jumps = {}, index = -1, event, lineIndex, otherIndex, otherEvent, parameters, subevents, more, events = new SpliceBuffer(eventsArray);
			for (; ++index < events.length;) {
				for (; index in jumps;) index = jumps[index];
				if (event = events.get(index), index && event[1].type === "chunkFlow" && events.get(index - 1)[1].type === "listItemPrefix" && (subevents = event[1]._tokenizer.events, (otherIndex = 0) < subevents.length && subevents[otherIndex][1].type === "lineEndingBlank" && (otherIndex += 2), otherIndex < subevents.length && subevents[otherIndex][1].type === "content")) for (; ++otherIndex < subevents.length && subevents[otherIndex][1].type !== "content";) subevents[otherIndex][1].type === "chunkText" && (subevents[otherIndex][1]._isInFirstContentOfListItem = !0, otherIndex++);
				if (event[0] === "enter") event[1].contentType && (Object.assign(jumps, subcontent(events, index)), index = jumps[index], more = !0);
				else if (event[1]._container) {
					for (otherIndex = index, lineIndex = void 0; otherIndex--;) if ((otherEvent = events.get(otherIndex))[1].type === "lineEnding" || otherEvent[1].type === "lineEndingBlank") otherEvent[0] === "enter" && (lineIndex && (events.get(lineIndex)[1].type = "lineEndingBlank"), otherEvent[1].type = "lineEnding", lineIndex = otherIndex);
					else if (otherEvent[1].type !== "linePrefix" && otherEvent[1].type !== "listItemIndent") break;
					lineIndex && (event[1].end = { ...events.get(lineIndex)[1].start }, (parameters = events.slice(lineIndex, index)).unshift(event), events.splice(lineIndex, index - lineIndex + 1, parameters));
				}
			}
			return splice(eventsArray, 0, 1e400, events.slice(0)), !more;
		}
		function subcontent(events, eventIndex) {
			let token = events.get(eventIndex)[1], context = events.get(eventIndex)[2], startPosition = eventIndex - 1, startPositions = [], tokenizer = token._tokenizer;
			tokenizer || (tokenizer = context.parser[token.contentType](token.start), token._contentTypeTextTrailing && (tokenizer._contentTypeTextTrailing = !0));
			let childEvents = tokenizer.events, jumps = [], gaps = {}, stream, previous, index = -1, current = token, adjust = 0, start = 0, breaks = [start];
			for (; current;) {
				for (; events.get(++startPosition)[1] !== current;);
				startPositions.push(startPosition), current._tokenizer || (stream = context.sliceStream(current), current.next || stream.push(null), previous && tokenizer.defineSkip(current.start), current._isInFirstContentOfListItem && (tokenizer._gfmTasklistFirstContentOfListItem = !0), tokenizer.write(stream), current._isInFirstContentOfListItem && (tokenizer._gfmTasklistFirstContentOfListItem = void 0)), previous = current, current = current.next;
			}
			for (current = token; ++index < childEvents.length;) childEvents[index][0] === "exit" && childEvents[index - 1][0] === "enter" && childEvents[index][1].type === childEvents[index - 1][1].type && childEvents[index][1].start.line !== childEvents[index][1].end.line && (start = index + 1, breaks.push(start), current._tokenizer = void 0, current.previous = void 0, current = current.next);
			for (tokenizer.events = [], current ? (current._tokenizer = void 0, current.previous = void 0) : breaks.pop(), index = breaks.length; index--;) {
				let slice = childEvents.slice(breaks[index], breaks[index + 1]), start = startPositions.pop();
				jumps.push([start, start + slice.length - 1]), events.splice(start, 2, slice);
			}
			for (jumps.reverse(), index = -1; ++index < jumps.length;) gaps[adjust + jumps[index][0]] = adjust + jumps[index][1], adjust += jumps[index][1] - jumps[index][0] - 1;
			return gaps;
		}
		let micromark_util_combine_extensions_hasOwnProperty = {}.hasOwnProperty;
		function combineExtensions(extensions) {
			let all = {}, index = -1;
			for (; ++index < extensions.length;) syntaxExtension(all, extensions[index]);
			return all;
		}
		function syntaxExtension(all, extension) {
			let hook;
			for (hook in extension) {
				let left = (micromark_util_combine_extensions_hasOwnProperty.call(all, hook) ? all[hook] : void 0) || (all[hook] = {}), right = extension[hook], code;
				if (right) for (code in right) {
					micromark_util_combine_extensions_hasOwnProperty.call(left, code) || (left[code] = []);
					let value = right[code];
					constructs(left[code], Array.isArray(value) ? value : value ? [value] : []);
				}
			}
		}
		function constructs(existing, list) {
			let index = -1, before = [];
			for (; ++index < list.length;) (list[index].add === "after" ? existing : before).push(list[index]);
			splice(existing, 0, 0, before);
		}
		let asciiAlpha = regexCheck(/[A-Za-z]/), asciiAlphanumeric = regexCheck(/[\dA-Za-z]/), asciiAtext = regexCheck(/[#-'*+\--9=?A-Z^-~]/);
		function asciiControl(code) {
			return code !== null && (code < 32 || code === 127);
		}
		let asciiDigit = regexCheck(/\d/), asciiHexDigit = regexCheck(/[\dA-Fa-f]/), asciiPunctuation = regexCheck(/[!-/:-@[-`{-~]/);
		function markdownLineEnding(code) {
			return code !== null && code < -2;
		}
		function markdownLineEndingOrSpace(code) {
			return code !== null && (code < 0 || code === 32);
		}
		function markdownSpace(code) {
			return code === -2 || code === -1 || code === 32;
		}
		let unicodePunctuation = regexCheck(/\p{P}|\p{S}/u), unicodeWhitespace = regexCheck(/\s/);
		function regexCheck(regex) {
			return function check(code) {
				return code !== null && code > -1 && regex.test(String.fromCharCode(code));
			};
		}
		function factorySpace(effects, ok, type, max) {
			let limit = max ? max - 1 : 1e400, size = 0;
			return function start(code) {
				return markdownSpace(code) ? (effects.enter(type), prefix(code)) : ok(code);
			};
			function prefix(code) {
				return markdownSpace(code) && size++ < limit ? (effects.consume(code), prefix) : (effects.exit(type), ok(code));
			}
		}
		function factorySpaceMinMax(effects, ok, nok, type, min, max) {
			let size = 0;
			return function start(code) {
				return max > 0 && markdownSpace(code) ? (effects.enter(type), prefix(code)) : after(code);
			};
			function prefix(code) {
				return markdownSpace(code) && size < max ? (effects.consume(code), size++, prefix) : (effects.exit(type), after(code));
			}
			function after(code) {
				return size >= min ? ok(code) : nok(code);
			}
		}
		let content = { tokenize: function initializeContent(effects) {
			let contentStart = effects.attempt(this.parser.constructs.contentInitial, function afterContentStartConstruct(code) {
				if (code === null) effects.consume(code);
				else return effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), factorySpace(effects, contentStart, "linePrefix");
			}, function paragraphInitial(code) {
				return effects.enter("paragraph"), lineStart(code);
			}), previous;
			return contentStart;
			function lineStart(code) {
				let token = effects.enter("chunkText", {
					contentType: "text",
					previous
				});
				return previous && (previous.next = token), previous = token, data(code);
			}
			function data(code) {
				if (code === null) effects.exit("chunkText"), effects.exit("paragraph"), effects.consume(code);
				else return markdownLineEnding(code) ? (effects.consume(code), effects.exit("chunkText"), lineStart) : (effects.consume(code), data);
			}
		} };
		class EditMap {
			constructor() {
				this.index = new Map(), this.map = [];
			}
			add(index, remove, add) {
				addImplementation(this, index, remove, add, !1);
			}
			addBefore(index, remove, add) {
				addImplementation(this, index, remove, add, !0);
			}
			consume(events) {
				if (this.map.sort(function(a, b) {
					return a[0] - b[0];
				}), this.map.length === 0) return;
				let index = this.map.length, vecs = [];
				for (; index > 0;) --index, vecs.push(events.slice(this.map[index][0] + this.map[index][1]), this.map[index][2]), events.length = this.map[index][0];
				vecs.push(events.slice()), events.length = 0;
				let slice = vecs.pop();
				for (; slice;) {
					for (let element of slice) events.push(element);
					slice = vecs.pop();
				}
				this.map.length = 0, this.index.clear();
			}
		}
		function addImplementation(editMap, at, remove, add, before) {
			if (remove === 0 && add.length === 0) return;
			let existing = editMap.index.get(at);
			if (existing) {
				existing[1] += remove, before ? (add.push(...existing[2]), existing[2] = add) : existing[2].push(...add);
				return;
			}
			let change = [
				at,
				remove,
				add
			];
			editMap.map.push(change), editMap.index.set(at, change);
		}
		let document_document = { tokenize: function initializeDocument(effects) {
			let self = this, stack = [], continued = 0, childFlow, childToken, lineStartOffset;
			return start;
			function start(code) {
				if (continued < stack.length) {
					let item = stack[continued];
					return self.containerState = item[1], effects.attempt(item[0].continuation, documentContinue, checkNewContainers)(code);
				}
				return checkNewContainers(code);
			}
			function documentContinue(code) {
				if (continued++, self.containerState._closeFlow) {
					self.containerState._closeFlow = void 0, childFlow && closeFlow();
					let indexBeforeExits = self.events.length, indexBeforeFlow = indexBeforeExits, point;
					for (; indexBeforeFlow--;) if (self.events[indexBeforeFlow][0] === "exit" && self.events[indexBeforeFlow][1].type === "chunkFlow") {
						point = self.events[indexBeforeFlow][1].end;
						break;
					}
					exitContainers(continued);
					let index = indexBeforeExits;
					for (; index < self.events.length;) self.events[index][1].end = { ...point }, index++;
					let editMap = new EditMap();
					return editMap.add(indexBeforeFlow + 1, 0, self.events.slice(indexBeforeExits)), editMap.add(indexBeforeExits, index - indexBeforeExits, []), editMap.consume(self.events), checkNewContainers(code);
				}
				return start(code);
			}
			function checkNewContainers(code) {
				if (continued === stack.length) {
					if (!childFlow) return documentContinued(code);
					if (childFlow.currentConstruct && childFlow.currentConstruct.concrete) return flowStart(code);
					self.interrupt = !(!childFlow.currentConstruct || childFlow._gfmTableDynamicInterruptHack);
				}
				return self.containerState = {}, effects.check(containerConstruct, thereIsANewContainer, thereIsNoNewContainer)(code);
			}
			function thereIsANewContainer(code) {
				return childFlow && closeFlow(), exitContainers(continued), documentContinued(code);
			}
			function thereIsNoNewContainer(code) {
				return self.parser.lazy[self.now().line] = continued !== stack.length, lineStartOffset = self.now().offset, flowStart(code);
			}
			function documentContinued(code) {
				return self.containerState = {}, effects.attempt(containerConstruct, containerContinue, flowStart)(code);
			}
			function containerContinue(code) {
				return continued++, stack.push([self.currentConstruct, self.containerState]), documentContinued(code);
			}
			function flowStart(code) {
				if (code === null) childFlow && closeFlow(), exitContainers(0), effects.consume(code);
				else return childFlow ||= self.parser.flow(self.now()), effects.enter("chunkFlow", {
					_tokenizer: childFlow,
					contentType: "flow",
					previous: childToken
				}), flowContinue(code);
			}
			function flowContinue(code) {
				if (code === null) writeToChild(effects.exit("chunkFlow"), !0), exitContainers(0), effects.consume(code);
				else return markdownLineEnding(code) ? (effects.consume(code), writeToChild(effects.exit("chunkFlow")), continued = 0, self.interrupt = void 0, start) : (effects.consume(code), flowContinue);
			}
			function writeToChild(token, endOfFile) {
				let stream = self.sliceStream(token);
				if (endOfFile && stream.push(null), token.previous = childToken, childToken && (childToken.next = token), childToken = token, childFlow.defineSkip(token.start), childFlow.write(stream), self.parser.lazy[token.start.line]) {
					let index = childFlow.events.length;
					for (; index--;) if (childFlow.events[index][1].start.offset < lineStartOffset && (!childFlow.events[index][1].end || childFlow.events[index][1].end.offset > lineStartOffset)) return;
					let indexBeforeExits = self.events.length, indexBeforeFlow = indexBeforeExits, seen, point;
					for (; indexBeforeFlow--;) if (self.events[indexBeforeFlow][0] === "exit" && self.events[indexBeforeFlow][1].type === "chunkFlow") {
						if (seen) {
							point = self.events[indexBeforeFlow][1].end;
							break;
						}
						seen = !0;
					}
					for (exitContainers(continued), index = indexBeforeExits; index < self.events.length;) self.events[index][1].end = { ...point }, index++;
					let editMap = new EditMap();
					editMap.add(indexBeforeFlow + 1, 0, self.events.slice(indexBeforeExits)), editMap.add(indexBeforeExits, index - indexBeforeExits, []), editMap.consume(self.events);
				}
			}
			function exitContainers(size) {
				let index = stack.length;
				for (; index-- > size;) {
					let entry = stack[index];
					self.containerState = entry[1], entry[0].exit.call(self, effects);
				}
				stack.length = size;
			}
			function closeFlow() {
				childFlow.write([null]), childToken = void 0, childFlow = void 0, self.containerState._closeFlow = void 0;
			}
		} }, containerConstruct = { tokenize: function tokenizeContainer(effects, ok, nok) {
			return factorySpace(effects, effects.attempt(this.parser.constructs.document, ok, nok), "linePrefix", this.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4);
		} }, blankLine = {
			partial: !0,
			tokenize: function tokenizeBlankLine(effects, ok, nok) {
				return function start(code) {
					return markdownSpace(code) ? factorySpace(effects, after, "linePrefix")(code) : after(code);
				};
				function after(code) {
					return code === null || markdownLineEnding(code) ? ok(code) : nok(code);
				}
			}
		}, content_content = {
			resolve: function resolveContent(events) {
				return subtokenize(events), events;
			},
			tokenize: function tokenizeContent(effects, ok) {
				let previous;
				return function chunkStart(code) {
					return effects.enter("content"), previous = effects.enter("chunkContent", { contentType: "content" }), chunkInside(code);
				};
				function chunkInside(code) {
					return code === null ? contentEnd(code) : markdownLineEnding(code) ? effects.check(continuationConstruct, contentContinue, contentEnd)(code) : (effects.consume(code), chunkInside);
				}
				function contentEnd(code) {
					return effects.exit("chunkContent"), effects.exit("content"), ok(code);
				}
				function contentContinue(code) {
					return effects.consume(code), effects.exit("chunkContent"), previous.next = effects.enter("chunkContent", {
						contentType: "content",
						previous
					}), previous = previous.next, chunkInside;
				}
			}
		}, continuationConstruct = {
			partial: !0,
			tokenize: function tokenizeContinuation(effects, ok, nok) {
				let self = this;
				return function startLookahead(code) {
					return effects.exit("chunkContent"), effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), factorySpace(effects, prefixed, "linePrefix");
				};
				function prefixed(code) {
					if (code === null || markdownLineEnding(code)) return nok(code);
					let tail = self.events[self.events.length - 1];
					return !self.parser.constructs.disable.null.includes("codeIndented") && tail && tail[1].type === "linePrefix" && tail[2].sliceSerialize(tail[1], !0).length >= 4 ? ok(code) : effects.interrupt(self.parser.constructs.flow, nok, ok)(code);
				}
			}
		}, flow = { tokenize: function initializeFlow(effects) {
			let self = this, initial = effects.attempt(blankLine, function atBlankEnding(code) {
				if (code === null) effects.consume(code);
				else return effects.enter("lineEndingBlank"), effects.consume(code), effects.exit("lineEndingBlank"), self.currentConstruct = void 0, initial;
			}, effects.attempt(this.parser.constructs.flowInitial, afterConstruct, factorySpace(effects, effects.attempt(this.parser.constructs.flow, afterConstruct, effects.attempt(content_content, afterConstruct)), "linePrefix")));
			return initial;
			function afterConstruct(code) {
				if (code === null) effects.consume(code);
				else return effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), self.currentConstruct = void 0, initial;
			}
		} }, resolver = { resolveAll: createResolver() }, string = initializeFactory("string"), text_text = initializeFactory("text");
		function initializeFactory(field) {
			return {
				resolveAll: createResolver(field === "text" ? resolveAllLineSuffixes : void 0),
				tokenize: function initializeText(effects) {
					let self = this, constructs = this.parser.constructs[field], text = effects.attempt(constructs, start, notText);
					return start;
					function start(code) {
						return atBreak(code) ? text(code) : notText(code);
					}
					function notText(code) {
						if (code === null) effects.consume(code);
						else return effects.enter("data"), effects.consume(code), data;
					}
					function data(code) {
						return atBreak(code) ? (effects.exit("data"), text(code)) : (effects.consume(code), data);
					}
					function atBreak(code) {
						if (code === null) return !0;
						let list = constructs[code], index = -1;
						if (list) for (; ++index < list.length;) {
							let item = list[index];
							if (!item.previous || item.previous.call(self, self.previous)) return !0;
						}
						return !1;
					}
				}
			};
		}
		function createResolver(extraResolver) {
			return function resolveAllText(events, context) {
				let index = -1, enter;
				for (; ++index <= events.length;) enter === void 0 ? events[index] && events[index][1].type === "data" && (enter = index, index++) : events[index] && events[index][1].type === "data" || (index !== enter + 2 && (events[enter][1].end = events[index - 1][1].end, events.splice(enter + 2, index - enter - 2), index = enter + 2), enter = void 0);
				return extraResolver ? extraResolver(events, context) : events;
			};
		}
		function resolveAllLineSuffixes(events, context) {
			let editMap = new EditMap(), eventIndex = 0;
			for (; ++eventIndex <= events.length;) if ((eventIndex === events.length || events[eventIndex][1].type === "lineEnding") && events[eventIndex - 1][1].type === "data") {
				let data = events[eventIndex - 1][1], chunks = context.sliceStream(data), index = chunks.length, bufferIndex = -1, size = 0, tabs;
				for (; index--;) {
					let chunk = chunks[index];
					if (typeof chunk == "string") {
						for (bufferIndex = chunk.length; chunk.charCodeAt(bufferIndex - 1) === 32;) size++, bufferIndex--;
						if (bufferIndex) break;
						bufferIndex = -1;
					} else if (chunk === -2) tabs = !0, size++;
					else if (chunk !== -1) {
						index++;
						break;
					}
				}
				if (context._contentTypeTextTrailing && eventIndex === events.length && (size = 0), size) {
					let token = {
						type: eventIndex === events.length || tabs || size < 2 ? "lineSuffix" : "hardBreakTrailing",
						start: {
							_bufferIndex: index ? bufferIndex : data.start._bufferIndex + bufferIndex,
							_index: data.start._index + index,
							line: data.end.line,
							column: data.end.column - size,
							offset: data.end.offset - size
						},
						end: { ...data.end }
					};
					data.end = { ...token.start }, data.start.offset === data.end.offset ? Object.assign(data, token) : editMap.add(eventIndex, 0, [[
						"enter",
						token,
						context
					], [
						"exit",
						token,
						context
					]]);
				}
				eventIndex++;
			}
			return editMap.consume(events), events;
		}
		let thematicBreak = {
			name: "thematicBreak",
			tokenize: function tokenizeThematicBreak(effects, ok, nok) {
				let size = 0, marker;
				return function start(code) {
					return effects.enter("thematicBreak"), marker = code, atBreak(code);
				};
				function atBreak(code) {
					return code === marker ? (effects.enter("thematicBreakSequence"), sequence(code)) : size >= 3 && (code === null || markdownLineEnding(code)) ? (effects.exit("thematicBreak"), ok(code)) : nok(code);
				}
				function sequence(code) {
					return code === marker ? (effects.consume(code), size++, sequence) : (effects.exit("thematicBreakSequence"), markdownSpace(code) ? factorySpace(effects, atBreak, "whitespace")(code) : atBreak(code));
				}
			}
		}, list = {
			continuation: { tokenize: function tokenizeListContinuation(effects, ok, nok) {
				let self = this;
				return self.containerState._closeFlow = void 0, effects.check(blankLine, function onBlank(code) {
					return self.containerState.furtherBlankLines = self.containerState.furtherBlankLines || self.containerState.initialBlankLine, factorySpace(effects, ok, "listItemIndent", self.containerState.size + 1)(code);
				}, function notBlank(code) {
					return self.containerState.furtherBlankLines || !markdownSpace(code) ? (self.containerState.furtherBlankLines = void 0, self.containerState.initialBlankLine = void 0, notInCurrentItem(code)) : (self.containerState.furtherBlankLines = void 0, self.containerState.initialBlankLine = void 0, effects.attempt(indentConstruct, ok, notInCurrentItem)(code));
				});
				function notInCurrentItem(code) {
					return self.containerState._closeFlow = !0, self.interrupt = void 0, factorySpace(effects, effects.attempt(list, ok, nok), "linePrefix", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4)(code);
				}
			} },
			exit: function tokenizeListEnd(effects) {
				effects.exit(this.containerState.type);
			},
			name: "list",
			tokenize: function tokenizeListStart(effects, ok, nok) {
				let self = this, tail = self.events[self.events.length - 1], initialSize = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], !0).length : 0, size = 0;
				return function start(code) {
					let kind = self.containerState.type || (code === 42 || code === 43 || code === 45 ? "listUnordered" : "listOrdered");
					if (kind === "listUnordered" ? !self.containerState.marker || code === self.containerState.marker : asciiDigit(code)) {
						if (self.containerState.type || (self.containerState.type = kind, effects.enter(kind, { _container: !0 })), kind === "listUnordered") return effects.enter("listItemPrefix"), code === 42 || code === 45 ? effects.check(thematicBreak, nok, atMarker)(code) : atMarker(code);
						if (!self.interrupt || code === 49) return effects.enter("listItemPrefix"), effects.enter("listItemValue"), inside(code);
					}
					return nok(code);
				};
				function inside(code) {
					return asciiDigit(code) && ++size < 10 ? (effects.consume(code), inside) : (!self.interrupt || size < 2) && (self.containerState.marker ? code === self.containerState.marker : code === 41 || code === 46) ? (effects.exit("listItemValue"), atMarker(code)) : nok(code);
				}
				function atMarker(code) {
					return effects.enter("listItemMarker"), effects.consume(code), effects.exit("listItemMarker"), self.containerState.marker = self.containerState.marker || code, effects.check(blankLine, self.interrupt ? nok : onBlank, effects.attempt(listItemPrefixWhitespaceConstruct, endOfPrefix, otherPrefix));
				}
				function onBlank(code) {
					return self.containerState.initialBlankLine = !0, initialSize++, endOfPrefix(code);
				}
				function otherPrefix(code) {
					return markdownSpace(code) ? (effects.enter("listItemPrefixWhitespace"), effects.consume(code), effects.exit("listItemPrefixWhitespace"), endOfPrefix) : nok(code);
				}
				function endOfPrefix(code) {
					return self.containerState.size = initialSize + self.sliceSerialize(effects.exit("listItemPrefix"), !0).length, ok(code);
				}
			}
		}, listItemPrefixWhitespaceConstruct = {
			partial: !0,
			tokenize: function tokenizeListItemPrefixWhitespace(effects, ok, nok) {
				let self = this;
				return factorySpace(effects, function afterPrefix(code) {
					let tail = self.events[self.events.length - 1];
					return !markdownSpace(code) && tail && tail[1].type === "listItemPrefixWhitespace" ? ok(code) : nok(code);
				}, "listItemPrefixWhitespace", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 5);
			}
		}, indentConstruct = {
			partial: !0,
			tokenize: function tokenizeIndent(effects, ok, nok) {
				let self = this;
				return factorySpace(effects, function afterPrefix(code) {
					let tail = self.events[self.events.length - 1];
					return tail && tail[1].type === "listItemIndent" && tail[2].sliceSerialize(tail[1], !0).length === self.containerState.size ? ok(code) : nok(code);
				}, "listItemIndent", self.containerState.size + 1);
			}
		}, blockQuote = {
			continuation: { tokenize: function tokenizeBlockQuoteContinuation(effects, ok, nok) {
				let self = this;
				return function contStart(code) {
					return markdownSpace(code) ? factorySpace(effects, contBefore, "linePrefix", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4)(code) : contBefore(code);
				};
				function contBefore(code) {
					return effects.attempt(blockQuote, ok, nok)(code);
				}
			} },
			exit: function exit(effects) {
				effects.exit("blockQuote");
			},
			name: "blockQuote",
			tokenize: function tokenizeBlockQuoteStart(effects, ok, nok) {
				let self = this;
				return function start(code) {
					if (code === 62) {
						let state = self.containerState;
						return state.open ||= (effects.enter("blockQuote", { _container: !0 }), !0), effects.enter("blockQuotePrefix"), effects.enter("blockQuoteMarker"), effects.consume(code), effects.exit("blockQuoteMarker"), after;
					}
					return nok(code);
				};
				function after(code) {
					return markdownSpace(code) ? (effects.enter("blockQuotePrefixWhitespace"), effects.consume(code), effects.exit("blockQuotePrefixWhitespace"), effects.exit("blockQuotePrefix"), ok) : (effects.exit("blockQuotePrefix"), ok(code));
				}
			}
		};
		function factoryDestination(effects, ok, nok, type, literalType, literalMarkerType, rawType, stringType, max) {
			let limit = max || 1e400, balance = 0;
			return function start(code) {
				return code === 60 ? (effects.enter(type), effects.enter(literalType), effects.enter(literalMarkerType), effects.consume(code), effects.exit(literalMarkerType), enclosedBefore) : code === null || code === 32 || code === 41 || asciiControl(code) ? nok(code) : (effects.enter(type), effects.enter(rawType), effects.enter(stringType), effects.enter("chunkString", { contentType: "string" }), raw(code));
			};
			function enclosedBefore(code) {
				return code === 62 ? (effects.enter(literalMarkerType), effects.consume(code), effects.exit(literalMarkerType), effects.exit(literalType), effects.exit(type), ok) : (effects.enter(stringType), effects.enter("chunkString", { contentType: "string" }), enclosed(code));
			}
			function enclosed(code) {
				return code === 62 ? (effects.exit("chunkString"), effects.exit(stringType), enclosedBefore(code)) : code === null || code === 60 || markdownLineEnding(code) ? nok(code) : (effects.consume(code), code === 92 ? enclosedEscape : enclosed);
			}
			function enclosedEscape(code) {
				return code === 60 || code === 62 || code === 92 ? (effects.consume(code), enclosed) : enclosed(code);
			}
			function raw(code) {
				return !balance && (code === null || code === 41 || markdownLineEndingOrSpace(code)) ? (effects.exit("chunkString"), effects.exit(stringType), effects.exit(rawType), effects.exit(type), ok(code)) : balance < limit && code === 40 ? (effects.consume(code), balance++, raw) : code === 41 ? (effects.consume(code), balance--, raw) : code === null || code === 32 || code === 40 || asciiControl(code) ? nok(code) : (effects.consume(code), code === 92 ? rawEscape : raw);
			}
			function rawEscape(code) {
				return code === 40 || code === 41 || code === 92 ? (effects.consume(code), raw) : raw(code);
			}
		}
		function factoryLabel(effects, ok, nok, type, markerType, stringType) {
			let self = this, size = 0, seen;
			return function start(code) {
				return effects.enter(type), effects.enter(markerType), effects.consume(code), effects.exit(markerType), effects.enter(stringType), atBreak;
			};
			function atBreak(code) {
				return size > 999 || code === null || code === 91 || code === 93 && !seen || code === 94 && !size && "_hiddenFootnoteSupport" in self.parser.constructs ? nok(code) : code === 93 ? (effects.exit(stringType), effects.enter(markerType), effects.consume(code), effects.exit(markerType), effects.exit(type), ok) : markdownLineEnding(code) ? (effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), atBreak) : (effects.enter("chunkString", { contentType: "string" }), labelInside(code));
			}
			function labelInside(code) {
				return code === null || code === 91 || code === 93 || markdownLineEnding(code) || size++ > 999 ? (effects.exit("chunkString"), atBreak(code)) : (effects.consume(code), seen ||= !markdownSpace(code), code === 92 ? labelEscape : labelInside);
			}
			function labelEscape(code) {
				return code === 91 || code === 92 || code === 93 ? (effects.consume(code), size++, labelInside) : labelInside(code);
			}
		}
		function factoryTitle(effects, ok, nok, type, markerType, stringType) {
			let marker;
			return function start(code) {
				return code === 34 || code === 39 || code === 40 ? (effects.enter(type), effects.enter(markerType), effects.consume(code), effects.exit(markerType), marker = code === 40 ? 41 : code, begin) : nok(code);
			};
			function begin(code) {
				return code === marker ? (effects.enter(markerType), effects.consume(code), effects.exit(markerType), effects.exit(type), ok) : (effects.enter(stringType), atBreak(code));
			}
			function atBreak(code) {
				return code === marker ? (effects.exit(stringType), begin(marker)) : code === null ? nok(code) : markdownLineEnding(code) ? (effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), factorySpace(effects, atBreak, "linePrefix")) : (effects.enter("chunkString", { contentType: "string" }), inside(code));
			}
			function inside(code) {
				return code === marker || code === null || markdownLineEnding(code) ? (effects.exit("chunkString"), atBreak(code)) : (effects.consume(code), code === 92 ? escape : inside);
			}
			function escape(code) {
				return code === marker || code === 92 ? (effects.consume(code), inside) : inside(code);
			}
		}
		function factoryWhitespace(effects, ok) {
			let seen;
			return start;
			function start(code) {
				return markdownLineEnding(code) ? (effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), seen = !0, start) : markdownSpace(code) ? factorySpace(effects, start, seen ? "linePrefix" : "lineSuffix")(code) : ok(code);
			}
		}
		function normalizeIdentifier(value) {
			return value.replace(/[\t\n\r ]+/g, " ").replace(/^ | $/g, "").toLowerCase().toUpperCase();
		}
		let definition = {
			name: "definition",
			tokenize: function tokenizeDefinition(effects, ok, nok) {
				let self = this, identifier;
				return function start(code) {
					return effects.enter("definition"), function before(code) {
						return factoryLabel.call(self, effects, labelAfter, nok, "definitionLabel", "definitionLabelMarker", "definitionLabelString")(code);
					}(code);
				};
				function labelAfter(code) {
					return identifier = normalizeIdentifier(self.sliceSerialize(self.events[self.events.length - 1][1]).slice(1, -1)), code === 58 ? (effects.enter("definitionMarker"), effects.consume(code), effects.exit("definitionMarker"), markerAfter) : nok(code);
				}
				function markerAfter(code) {
					return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, destinationBefore)(code) : destinationBefore(code);
				}
				function destinationBefore(code) {
					return factoryDestination(effects, destinationAfter, nok, "definitionDestination", "definitionDestinationLiteral", "definitionDestinationLiteralMarker", "definitionDestinationRaw", "definitionDestinationString")(code);
				}
				function destinationAfter(code) {
					return effects.attempt(titleBefore, after, after)(code);
				}
				function after(code) {
					return markdownSpace(code) ? factorySpace(effects, afterWhitespace, "whitespace")(code) : afterWhitespace(code);
				}
				function afterWhitespace(code) {
					return code === null || markdownLineEnding(code) ? (effects.exit("definition"), self.parser.defined.push(identifier), ok(code)) : nok(code);
				}
			}
		}, titleBefore = {
			partial: !0,
			tokenize: function tokenizeTitleBefore(effects, ok, nok) {
				return function titleBefore(code) {
					return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, beforeMarker)(code) : nok(code);
				};
				function beforeMarker(code) {
					return factoryTitle(effects, titleAfter, nok, "definitionTitle", "definitionTitleMarker", "definitionTitleString")(code);
				}
				function titleAfter(code) {
					return markdownSpace(code) ? factorySpace(effects, titleAfterOptionalWhitespace, "whitespace")(code) : titleAfterOptionalWhitespace(code);
				}
				function titleAfterOptionalWhitespace(code) {
					return code === null || markdownLineEnding(code) ? ok(code) : nok(code);
				}
			}
		}, codeIndented = {
			name: "codeIndented",
			tokenize: function tokenizeCodeIndented(effects, ok, nok) {
				return function start(code) {
					return effects.enter("codeIndented"), factorySpaceMinMax(effects, atBreak, nok, "linePrefix", 4, 4)(code);
				};
				function atBreak(code) {
					return code === null ? after(code) : markdownLineEnding(code) ? effects.attempt(furtherStart, atBreak, after)(code) : (effects.enter("codeFlowValue"), inside(code));
				}
				function inside(code) {
					return code === null || markdownLineEnding(code) ? (effects.exit("codeFlowValue"), atBreak(code)) : (effects.consume(code), inside);
				}
				function after(code) {
					return effects.exit("codeIndented"), ok(code);
				}
			}
		}, furtherStart = {
			partial: !0,
			tokenize: function tokenizeFurtherStart(effects, ok, nok) {
				let self = this;
				return furtherStart;
				function furtherStart(code) {
					return self.parser.lazy[self.now().line] ? nok(code) : markdownLineEnding(code) ? (effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), furtherStart) : factorySpaceMinMax(effects, ok, onNotEnoughPrefix, "linePrefix", 4, 4)(code);
				}
				function onNotEnoughPrefix(code) {
					return markdownLineEnding(code) ? furtherStart(code) : nok(code);
				}
			}
		}, headingAtx = {
			name: "headingAtx",
			resolve: function resolveHeadingAtx(events, context) {
				let contentEnd = events.length - 2, contentStart = 3;
				if (events[contentStart][1].type === "whitespace" && (contentStart += 2), contentEnd - 2 > contentStart && events[contentEnd][1].type === "whitespace" && (contentEnd -= 2), events[contentEnd][1].type === "atxHeadingSequence" && (contentStart === contentEnd - 1 || contentEnd - 4 > contentStart && events[contentEnd - 2][1].type === "whitespace") && (contentEnd -= contentStart + 1 === contentEnd ? 2 : 4), contentEnd > contentStart) {
					let content = {
						type: "atxHeadingText",
						start: events[contentStart][1].start,
						end: events[contentEnd][1].end
					}, text = {
						type: "chunkText",
						start: events[contentStart][1].start,
						end: events[contentEnd][1].end,
						contentType: "text"
					};
					splice(events, contentStart, contentEnd - contentStart + 1, [
						[
							"enter",
							content,
							context
						],
						[
							"enter",
							text,
							context
						],
						[
							"exit",
							text,
							context
						],
						[
							"exit",
							content,
							context
						]
					]);
				}
				return events;
			},
			tokenize: function tokenizeHeadingAtx(effects, ok, nok) {
				let size = 0;
				return function start(code) {
					return effects.enter("atxHeading"), function before(code) {
						return effects.enter("atxHeadingSequence"), sequenceOpen(code);
					}(code);
				};
				function sequenceOpen(code) {
					return code === 35 && size++ < 6 ? (effects.consume(code), sequenceOpen) : code === null || markdownLineEndingOrSpace(code) ? (effects.exit("atxHeadingSequence"), atBreak(code)) : nok(code);
				}
				function atBreak(code) {
					return code === 35 ? (effects.enter("atxHeadingSequence"), sequenceFurther(code)) : code === null || markdownLineEnding(code) ? (effects.exit("atxHeading"), ok(code)) : markdownSpace(code) ? factorySpace(effects, atBreak, "whitespace")(code) : (effects.enter("atxHeadingText"), data(code));
				}
				function sequenceFurther(code) {
					return code === 35 ? (effects.consume(code), sequenceFurther) : (effects.exit("atxHeadingSequence"), atBreak(code));
				}
				function data(code) {
					return code === null || code === 35 || markdownLineEndingOrSpace(code) ? (effects.exit("atxHeadingText"), atBreak(code)) : (effects.consume(code), data);
				}
			}
		}, setextUnderline = {
			name: "setextUnderline",
			resolveTo: function resolveToSetextUnderline(events, context) {
				let editMap = new EditMap(), index = events.length, content, text, definition;
				for (; index--;) if (events[index][0] === "enter") {
					if (events[index][1].type === "content") {
						content = index;
						break;
					}
					events[index][1].type === "paragraph" && (text = index);
				} else events[index][1].type === "content" && editMap.add(index, 1, []), !definition && events[index][1].type === "definition" && (definition = index);
				let heading = {
					type: "setextHeading",
					start: { ...events[content][1].start },
					end: { ...events[events.length - 1][1].end }
				};
				return events[text][1].type = "setextHeadingText", definition ? (editMap.add(text, 0, [[
					"enter",
					heading,
					context
				]]), editMap.add(definition + 1, 0, [[
					"exit",
					events[content][1],
					context
				]]), events[content][1].end = { ...events[definition][1].end }) : events[content][1] = heading, editMap.add(events.length, 0, [[
					"exit",
					heading,
					context
				]]), editMap.consume(events), events;
			},
			tokenize: function tokenizeSetextUnderline(effects, ok, nok) {
				let self = this, marker;
				return function start(code) {
					let index = self.events.length, paragraph;
					for (; index--;) if (self.events[index][1].type !== "lineEnding" && self.events[index][1].type !== "linePrefix" && self.events[index][1].type !== "content") {
						paragraph = self.events[index][1].type === "paragraph";
						break;
					}
					return !self.parser.lazy[self.now().line] && (self.interrupt || paragraph) ? (effects.enter("setextHeadingLine"), marker = code, function before(code) {
						return effects.enter("setextHeadingLineSequence"), inside(code);
					}(code)) : nok(code);
				};
				function inside(code) {
					return code === marker ? (effects.consume(code), inside) : (effects.exit("setextHeadingLineSequence"), markdownSpace(code) ? factorySpace(effects, after, "lineSuffix")(code) : after(code));
				}
				function after(code) {
					return code === null || markdownLineEnding(code) ? (effects.exit("setextHeadingLine"), ok(code)) : nok(code);
				}
			}
		}, htmlBlockNames = "address.article.aside.base.basefont.blockquote.body.caption.center.col.colgroup.dd.details.dialog.dir.div.dl.dt.fieldset.figcaption.figure.footer.form.frame.frameset.h1.h2.h3.h4.h5.h6.head.header.hr.html.iframe.legend.li.link.main.menu.menuitem.nav.noframes.ol.optgroup.option.p.param.search.section.summary.table.tbody.td.tfoot.th.thead.title.tr.track.ul".split("."), htmlRawNames = [
			"pre",
			"script",
			"style",
			"textarea"
		], nonLazyContinuation = {
			partial: !0,
			tokenize: function tokenizeNonLazyContinuation(effects, ok, nok) {
				let self = this;
				return function start(code) {
					return code === null ? nok(code) : (effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), after);
				};
				function after(code) {
					return self.parser.lazy[self.now().line] ? nok(code) : ok(code);
				}
			}
		}, htmlFlow = {
			concrete: !0,
			name: "htmlFlow",
			resolveTo: function resolveToHtmlFlow(events) {
				let index = events.length;
				for (; index-- && (events[index][0] !== "enter" || events[index][1].type !== "htmlFlow"););
				return index > 1 && events[index - 2][1].type === "linePrefix" && (events[index][1].start = events[index - 2][1].start, events[index + 1][1].start = events[index - 2][1].start, events.splice(index - 2, 2)), events;
			},
			tokenize: function tokenizeHtmlFlow(effects, ok, nok) {
				let self = this, marker, closingTag, buffer, index, markerB;
				return function start(code) {
					return function before(code) {
						return effects.enter("htmlFlow"), effects.enter("htmlFlowData"), effects.consume(code), open;
					}(code);
				};
				function open(code) {
					return code === 33 ? (effects.consume(code), declarationOpen) : code === 47 ? (effects.consume(code), closingTag = !0, tagCloseStart) : code === 63 ? (effects.consume(code), marker = 3, self.interrupt ? ok : continuationDeclarationInside) : asciiAlpha(code) ? (effects.consume(code), buffer = String.fromCharCode(code), tagName) : nok(code);
				}
				function declarationOpen(code) {
					return code === 45 ? (effects.consume(code), marker = 2, commentOpenInside) : code === 91 ? (effects.consume(code), marker = 5, index = 0, cdataOpenInside) : asciiAlpha(code) ? (effects.consume(code), marker = 4, self.interrupt ? ok : continuationDeclarationInside) : nok(code);
				}
				function commentOpenInside(code) {
					return code === 45 ? (effects.consume(code), self.interrupt ? ok : continuationDeclarationInside) : nok(code);
				}
				function cdataOpenInside(code) {
					return code === "CDATA[".charCodeAt(index++) ? (effects.consume(code), index === 6 ? self.interrupt ? ok : continuation : cdataOpenInside) : nok(code);
				}
				function tagCloseStart(code) {
					return asciiAlpha(code) ? (effects.consume(code), buffer = String.fromCharCode(code), tagName) : nok(code);
				}
				function tagName(code) {
					if (code === null || code === 47 || code === 62 || markdownLineEndingOrSpace(code)) {
						let slash = code === 47, name = buffer.toLowerCase();
						return !slash && !closingTag && htmlRawNames.includes(name) ? (marker = 1, self.interrupt ? ok(code) : continuation(code)) : htmlBlockNames.includes(buffer.toLowerCase()) ? (marker = 6, slash ? (effects.consume(code), basicSelfClosing) : self.interrupt ? ok(code) : continuation(code)) : (marker = 7, self.interrupt && !self.parser.lazy[self.now().line] ? nok(code) : closingTag ? completeClosingTagAfter(code) : completeAttributeNameBefore(code));
					}
					return code === 45 || asciiAlphanumeric(code) ? (effects.consume(code), buffer += String.fromCharCode(code), tagName) : nok(code);
				}
				function basicSelfClosing(code) {
					return code === 62 ? (effects.consume(code), self.interrupt ? ok : continuation) : nok(code);
				}
				function completeClosingTagAfter(code) {
					return markdownSpace(code) ? (effects.consume(code), completeClosingTagAfter) : completeEnd(code);
				}
				function completeAttributeNameBefore(code) {
					return code === 47 ? (effects.consume(code), completeEnd) : code === 58 || code === 95 || asciiAlpha(code) ? (effects.consume(code), completeAttributeName) : markdownSpace(code) ? (effects.consume(code), completeAttributeNameBefore) : completeEnd(code);
				}
				function completeAttributeName(code) {
					return code === 45 || code === 46 || code === 58 || code === 95 || asciiAlphanumeric(code) ? (effects.consume(code), completeAttributeName) : completeAttributeNameAfter(code);
				}
				function completeAttributeNameAfter(code) {
					return code === 61 ? (effects.consume(code), completeAttributeValueBefore) : markdownSpace(code) ? (effects.consume(code), completeAttributeNameAfter) : completeAttributeNameBefore(code);
				}
				function completeAttributeValueBefore(code) {
					return code === null || code === 60 || code === 61 || code === 62 || code === 96 ? nok(code) : code === 34 || code === 39 ? (effects.consume(code), markerB = code, completeAttributeValueQuoted) : markdownSpace(code) ? (effects.consume(code), completeAttributeValueBefore) : completeAttributeValueUnquoted(code);
				}
				function completeAttributeValueQuoted(code) {
					return code === markerB ? (effects.consume(code), markerB = null, completeAttributeValueQuotedAfter) : code === null || markdownLineEnding(code) ? nok(code) : (effects.consume(code), completeAttributeValueQuoted);
				}
				function completeAttributeValueUnquoted(code) {
					return code === null || code === 34 || code === 39 || code === 47 || code === 60 || code === 61 || code === 62 || code === 96 || markdownLineEndingOrSpace(code) ? completeAttributeNameAfter(code) : (effects.consume(code), completeAttributeValueUnquoted);
				}
				function completeAttributeValueQuotedAfter(code) {
					return code === 47 || code === 62 || markdownSpace(code) ? completeAttributeNameBefore(code) : nok(code);
				}
				function completeEnd(code) {
					return code === 62 ? (effects.consume(code), completeAfter) : nok(code);
				}
				function completeAfter(code) {
					return code === null || markdownLineEnding(code) ? continuation(code) : markdownSpace(code) ? (effects.consume(code), completeAfter) : nok(code);
				}
				function continuation(code) {
					return code === 45 && marker === 2 ? (effects.consume(code), continuationCommentInside) : code === 60 && marker === 1 ? (effects.consume(code), continuationRawTagOpen) : code === 62 && marker === 4 ? (effects.consume(code), continuationClose) : code === 63 && marker === 3 ? (effects.consume(code), continuationDeclarationInside) : code === 93 && marker === 5 ? (effects.consume(code), continuationCdataInside) : markdownLineEnding(code) && (marker === 6 || marker === 7) ? (effects.exit("htmlFlowData"), effects.check(blankLineBefore, continuationAfter, continuationStart)(code)) : code === null || markdownLineEnding(code) ? (effects.exit("htmlFlowData"), continuationStart(code)) : (effects.consume(code), continuation);
				}
				function continuationStart(code) {
					return effects.check(nonLazyContinuation, continuationStartNonLazy, continuationAfter)(code);
				}
				function continuationStartNonLazy(code) {
					return effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), continuationBefore;
				}
				function continuationBefore(code) {
					return code === null || markdownLineEnding(code) ? continuationStart(code) : (effects.enter("htmlFlowData"), continuation(code));
				}
				function continuationCommentInside(code) {
					return code === 45 ? (effects.consume(code), continuationDeclarationInside) : continuation(code);
				}
				function continuationRawTagOpen(code) {
					return code === 47 ? (effects.consume(code), buffer = "", continuationRawEndTag) : continuation(code);
				}
				function continuationRawEndTag(code) {
					if (code === 62) {
						let name = buffer.toLowerCase();
						return htmlRawNames.includes(name) ? (effects.consume(code), continuationClose) : continuation(code);
					}
					return asciiAlpha(code) && buffer.length < 8 ? (effects.consume(code), buffer += String.fromCharCode(code), continuationRawEndTag) : continuation(code);
				}
				function continuationCdataInside(code) {
					return code === 93 ? (effects.consume(code), continuationDeclarationInside) : continuation(code);
				}
				function continuationDeclarationInside(code) {
					return code === 62 ? (effects.consume(code), continuationClose) : code === 45 && marker === 2 ? (effects.consume(code), continuationDeclarationInside) : continuation(code);
				}
				function continuationClose(code) {
					return code === null || markdownLineEnding(code) ? (effects.exit("htmlFlowData"), continuationAfter(code)) : (effects.consume(code), continuationClose);
				}
				function continuationAfter(code) {
					return effects.exit("htmlFlow"), ok(code);
				}
			}
		}, blankLineBefore = {
			partial: !0,
			tokenize: function tokenizeBlankLineBefore(effects, ok, nok) {
				return function start(code) {
					return effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), effects.attempt(blankLine, ok, nok);
				};
			}
		}, codeFenced = {
			concrete: !0,
			name: "codeFenced",
			tokenize: function tokenizeCodeFenced(effects, ok, nok) {
				let self = this, closeStart = {
					partial: !0,
					tokenize: function tokenizeCloseStart(effects, ok, nok) {
						let size = 0;
						return function startBefore(code) {
							return effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), start;
						};
						function start(code) {
							return effects.enter("codeFencedFence"), markdownSpace(code) ? factorySpace(effects, beforeSequenceClose, "linePrefix", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4)(code) : beforeSequenceClose(code);
						}
						function beforeSequenceClose(code) {
							return code === marker ? (effects.enter("codeFencedFenceSequence"), sequenceClose(code)) : nok(code);
						}
						function sequenceClose(code) {
							return code === marker ? (size++, effects.consume(code), sequenceClose) : size >= sizeOpen ? (effects.exit("codeFencedFenceSequence"), markdownSpace(code) ? factorySpace(effects, sequenceCloseAfter, "whitespace")(code) : sequenceCloseAfter(code)) : nok(code);
						}
						function sequenceCloseAfter(code) {
							return code === null || markdownLineEnding(code) ? (effects.exit("codeFencedFence"), ok(code)) : nok(code);
						}
					}
				}, initialPrefix = 0, sizeOpen = 0, marker;
				return function start(code) {
					return beforeSequenceOpen(code);
				};
				function beforeSequenceOpen(code) {
					let tail = self.events[self.events.length - 1];
					return initialPrefix = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], !0).length : 0, marker = code, effects.enter("codeFenced"), effects.enter("codeFencedFence"), effects.enter("codeFencedFenceSequence"), sequenceOpen(code);
				}
				function sequenceOpen(code) {
					return code === marker ? (sizeOpen++, effects.consume(code), sequenceOpen) : sizeOpen < 3 ? nok(code) : (effects.exit("codeFencedFenceSequence"), markdownSpace(code) ? factorySpace(effects, infoBefore, "whitespace")(code) : infoBefore(code));
				}
				function infoBefore(code) {
					return code === null || markdownLineEnding(code) ? (effects.exit("codeFencedFence"), self.interrupt ? ok(code) : effects.check(nonLazyContinuation, atNonLazyBreak, after)(code)) : (effects.enter("codeFencedFenceInfo"), effects.enter("chunkString", { contentType: "string" }), info(code));
				}
				function info(code) {
					return code === null || markdownLineEnding(code) ? (effects.exit("chunkString"), effects.exit("codeFencedFenceInfo"), infoBefore(code)) : markdownSpace(code) ? (effects.exit("chunkString"), effects.exit("codeFencedFenceInfo"), factorySpace(effects, metaBefore, "whitespace")(code)) : code === 96 && code === marker ? nok(code) : (effects.consume(code), info);
				}
				function metaBefore(code) {
					return code === null || markdownLineEnding(code) ? infoBefore(code) : (effects.enter("codeFencedFenceMeta"), effects.enter("chunkString", { contentType: "string" }), meta(code));
				}
				function meta(code) {
					return code === null || markdownLineEnding(code) ? (effects.exit("chunkString"), effects.exit("codeFencedFenceMeta"), infoBefore(code)) : code === 96 && code === marker ? nok(code) : (effects.consume(code), meta);
				}
				function atNonLazyBreak(code) {
					return effects.attempt(closeStart, after, contentBefore)(code);
				}
				function contentBefore(code) {
					return effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), contentStart;
				}
				function contentStart(code) {
					return initialPrefix > 0 && markdownSpace(code) ? factorySpace(effects, beforeContentChunk, "linePrefix", initialPrefix + 1)(code) : beforeContentChunk(code);
				}
				function beforeContentChunk(code) {
					return code === null || markdownLineEnding(code) ? effects.check(nonLazyContinuation, atNonLazyBreak, after)(code) : (effects.enter("codeFlowValue"), contentChunk(code));
				}
				function contentChunk(code) {
					return code === null || markdownLineEnding(code) ? (effects.exit("codeFlowValue"), beforeContentChunk(code)) : (effects.consume(code), contentChunk);
				}
				function after(code) {
					return effects.exit("codeFenced"), ok(code);
				}
			}
		}, characterEntities = {
			AElig: "\u00C6",
			AMP: "&",
			Aacute: "\u00C1",
			Abreve: "\u0102",
			Acirc: "\u00C2",
			Acy: "\u0410",
			Afr: "\u{1D504}",
			Agrave: "\u00C0",
			Alpha: "\u0391",
			Amacr: "\u0100",
			And: "\u2A53",
			Aogon: "\u0104",
			Aopf: "\u{1D538}",
			ApplyFunction: "\u2061",
			Aring: "\u00C5",
			Ascr: "\u{1D49C}",
			Assign: "\u2254",
			Atilde: "\u00C3",
			Auml: "\u00C4",
			Backslash: "\u2216",
			Barv: "\u2AE7",
			Barwed: "\u2306",
			Bcy: "\u0411",
			Because: "\u2235",
			Bernoullis: "\u212C",
			Beta: "\u0392",
			Bfr: "\u{1D505}",
			Bopf: "\u{1D539}",
			Breve: "\u02D8",
			Bscr: "\u212C",
			Bumpeq: "\u224E",
			CHcy: "\u0427",
			COPY: "\u00A9",
			Cacute: "\u0106",
			Cap: "\u22D2",
			CapitalDifferentialD: "\u2145",
			Cayleys: "\u212D",
			Ccaron: "\u010C",
			Ccedil: "\u00C7",
			Ccirc: "\u0108",
			Cconint: "\u2230",
			Cdot: "\u010A",
			Cedilla: "\u00B8",
			CenterDot: "\u00B7",
			Cfr: "\u212D",
			Chi: "\u03A7",
			CircleDot: "\u2299",
			CircleMinus: "\u2296",
			CirclePlus: "\u2295",
			CircleTimes: "\u2297",
			ClockwiseContourIntegral: "\u2232",
			CloseCurlyDoubleQuote: "\u201D",
			CloseCurlyQuote: "\u2019",
			Colon: "\u2237",
			Colone: "\u2A74",
			Congruent: "\u2261",
			Conint: "\u222F",
			ContourIntegral: "\u222E",
			Copf: "\u2102",
			Coproduct: "\u2210",
			CounterClockwiseContourIntegral: "\u2233",
			Cross: "\u2A2F",
			Cscr: "\u{1D49E}",
			Cup: "\u22D3",
			CupCap: "\u224D",
			DD: "\u2145",
			DDotrahd: "\u2911",
			DJcy: "\u0402",
			DScy: "\u0405",
			DZcy: "\u040F",
			Dagger: "\u2021",
			Darr: "\u21A1",
			Dashv: "\u2AE4",
			Dcaron: "\u010E",
			Dcy: "\u0414",
			Del: "\u2207",
			Delta: "\u0394",
			Dfr: "\u{1D507}",
			DiacriticalAcute: "\u00B4",
			DiacriticalDot: "\u02D9",
			DiacriticalDoubleAcute: "\u02DD",
			DiacriticalGrave: "`",
			DiacriticalTilde: "\u02DC",
			Diamond: "\u22C4",
			DifferentialD: "\u2146",
			Dopf: "\u{1D53B}",
			Dot: "\u00A8",
			DotDot: "\u20DC",
			DotEqual: "\u2250",
			DoubleContourIntegral: "\u222F",
			DoubleDot: "\u00A8",
			DoubleDownArrow: "\u21D3",
			DoubleLeftArrow: "\u21D0",
			DoubleLeftRightArrow: "\u21D4",
			DoubleLeftTee: "\u2AE4",
			DoubleLongLeftArrow: "\u27F8",
			DoubleLongLeftRightArrow: "\u27FA",
			DoubleLongRightArrow: "\u27F9",
			DoubleRightArrow: "\u21D2",
			DoubleRightTee: "\u22A8",
			DoubleUpArrow: "\u21D1",
			DoubleUpDownArrow: "\u21D5",
			DoubleVerticalBar: "\u2225",
			DownArrow: "\u2193",
			DownArrowBar: "\u2913",
			DownArrowUpArrow: "\u21F5",
			DownBreve: "\u0311",
			DownLeftRightVector: "\u2950",
			DownLeftTeeVector: "\u295E",
			DownLeftVector: "\u21BD",
			DownLeftVectorBar: "\u2956",
			DownRightTeeVector: "\u295F",
			DownRightVector: "\u21C1",
			DownRightVectorBar: "\u2957",
			DownTee: "\u22A4",
			DownTeeArrow: "\u21A7",
			Downarrow: "\u21D3",
			Dscr: "\u{1D49F}",
			Dstrok: "\u0110",
			ENG: "\u014A",
			ETH: "\u00D0",
			Eacute: "\u00C9",
			Ecaron: "\u011A",
			Ecirc: "\u00CA",
			Ecy: "\u042D",
			Edot: "\u0116",
			Efr: "\u{1D508}",
			Egrave: "\u00C8",
			Element: "\u2208",
			Emacr: "\u0112",
			EmptySmallSquare: "\u25FB",
			EmptyVerySmallSquare: "\u25AB",
			Eogon: "\u0118",
			Eopf: "\u{1D53C}",
			Epsilon: "\u0395",
			Equal: "\u2A75",
			EqualTilde: "\u2242",
			Equilibrium: "\u21CC",
			Escr: "\u2130",
			Esim: "\u2A73",
			Eta: "\u0397",
			Euml: "\u00CB",
			Exists: "\u2203",
			ExponentialE: "\u2147",
			Fcy: "\u0424",
			Ffr: "\u{1D509}",
			FilledSmallSquare: "\u25FC",
			FilledVerySmallSquare: "\u25AA",
			Fopf: "\u{1D53D}",
			ForAll: "\u2200",
			Fouriertrf: "\u2131",
			Fscr: "\u2131",
			GJcy: "\u0403",
			GT: ">",
			Gamma: "\u0393",
			Gammad: "\u03DC",
			Gbreve: "\u011E",
			Gcedil: "\u0122",
			Gcirc: "\u011C",
			Gcy: "\u0413",
			Gdot: "\u0120",
			Gfr: "\u{1D50A}",
			Gg: "\u22D9",
			Gopf: "\u{1D53E}",
			GreaterEqual: "\u2265",
			GreaterEqualLess: "\u22DB",
			GreaterFullEqual: "\u2267",
			GreaterGreater: "\u2AA2",
			GreaterLess: "\u2277",
			GreaterSlantEqual: "\u2A7E",
			GreaterTilde: "\u2273",
			Gscr: "\u{1D4A2}",
			Gt: "\u226B",
			HARDcy: "\u042A",
			Hacek: "\u02C7",
			Hat: "^",
			Hcirc: "\u0124",
			Hfr: "\u210C",
			HilbertSpace: "\u210B",
			Hopf: "\u210D",
			HorizontalLine: "\u2500",
			Hscr: "\u210B",
			Hstrok: "\u0126",
			HumpDownHump: "\u224E",
			HumpEqual: "\u224F",
			IEcy: "\u0415",
			IJlig: "\u0132",
			IOcy: "\u0401",
			Iacute: "\u00CD",
			Icirc: "\u00CE",
			Icy: "\u0418",
			Idot: "\u0130",
			Ifr: "\u2111",
			Igrave: "\u00CC",
			Im: "\u2111",
			Imacr: "\u012A",
			ImaginaryI: "\u2148",
			Implies: "\u21D2",
			Int: "\u222C",
			Integral: "\u222B",
			Intersection: "\u22C2",
			InvisibleComma: "\u2063",
			InvisibleTimes: "\u2062",
			Iogon: "\u012E",
			Iopf: "\u{1D540}",
			Iota: "\u0399",
			Iscr: "\u2110",
			Itilde: "\u0128",
			Iukcy: "\u0406",
			Iuml: "\u00CF",
			Jcirc: "\u0134",
			Jcy: "\u0419",
			Jfr: "\u{1D50D}",
			Jopf: "\u{1D541}",
			Jscr: "\u{1D4A5}",
			Jsercy: "\u0408",
			Jukcy: "\u0404",
			KHcy: "\u0425",
			KJcy: "\u040C",
			Kappa: "\u039A",
			Kcedil: "\u0136",
			Kcy: "\u041A",
			Kfr: "\u{1D50E}",
			Kopf: "\u{1D542}",
			Kscr: "\u{1D4A6}",
			LJcy: "\u0409",
			LT: "<",
			Lacute: "\u0139",
			Lambda: "\u039B",
			Lang: "\u27EA",
			Laplacetrf: "\u2112",
			Larr: "\u219E",
			Lcaron: "\u013D",
			Lcedil: "\u013B",
			Lcy: "\u041B",
			LeftAngleBracket: "\u27E8",
			LeftArrow: "\u2190",
			LeftArrowBar: "\u21E4",
			LeftArrowRightArrow: "\u21C6",
			LeftCeiling: "\u2308",
			LeftDoubleBracket: "\u27E6",
			LeftDownTeeVector: "\u2961",
			LeftDownVector: "\u21C3",
			LeftDownVectorBar: "\u2959",
			LeftFloor: "\u230A",
			LeftRightArrow: "\u2194",
			LeftRightVector: "\u294E",
			LeftTee: "\u22A3",
			LeftTeeArrow: "\u21A4",
			LeftTeeVector: "\u295A",
			LeftTriangle: "\u22B2",
			LeftTriangleBar: "\u29CF",
			LeftTriangleEqual: "\u22B4",
			LeftUpDownVector: "\u2951",
			LeftUpTeeVector: "\u2960",
			LeftUpVector: "\u21BF",
			LeftUpVectorBar: "\u2958",
			LeftVector: "\u21BC",
			LeftVectorBar: "\u2952",
			Leftarrow: "\u21D0",
			Leftrightarrow: "\u21D4",
			LessEqualGreater: "\u22DA",
			LessFullEqual: "\u2266",
			LessGreater: "\u2276",
			LessLess: "\u2AA1",
			LessSlantEqual: "\u2A7D",
			LessTilde: "\u2272",
			Lfr: "\u{1D50F}",
			Ll: "\u22D8",
			Lleftarrow: "\u21DA",
			Lmidot: "\u013F",
			LongLeftArrow: "\u27F5",
			LongLeftRightArrow: "\u27F7",
			LongRightArrow: "\u27F6",
			Longleftarrow: "\u27F8",
			Longleftrightarrow: "\u27FA",
			Longrightarrow: "\u27F9",
			Lopf: "\u{1D543}",
			LowerLeftArrow: "\u2199",
			LowerRightArrow: "\u2198",
			Lscr: "\u2112",
			Lsh: "\u21B0",
			Lstrok: "\u0141",
			Lt: "\u226A",
			Map: "\u2905",
			Mcy: "\u041C",
			MediumSpace: "\u205F",
			Mellintrf: "\u2133",
			Mfr: "\u{1D510}",
			MinusPlus: "\u2213",
			Mopf: "\u{1D544}",
			Mscr: "\u2133",
			Mu: "\u039C",
			NJcy: "\u040A",
			Nacute: "\u0143",
			Ncaron: "\u0147",
			Ncedil: "\u0145",
			Ncy: "\u041D",
			NegativeMediumSpace: "\u200B",
			NegativeThickSpace: "\u200B",
			NegativeThinSpace: "\u200B",
			NegativeVeryThinSpace: "\u200B",
			NestedGreaterGreater: "\u226B",
			NestedLessLess: "\u226A",
			NewLine: "\n",
			Nfr: "\u{1D511}",
			NoBreak: "\u2060",
			NonBreakingSpace: "\u00A0",
			Nopf: "\u2115",
			Not: "\u2AEC",
			NotCongruent: "\u2262",
			NotCupCap: "\u226D",
			NotDoubleVerticalBar: "\u2226",
			NotElement: "\u2209",
			NotEqual: "\u2260",
			NotEqualTilde: "\u2242\u0338",
			NotExists: "\u2204",
			NotGreater: "\u226F",
			NotGreaterEqual: "\u2271",
			NotGreaterFullEqual: "\u2267\u0338",
			NotGreaterGreater: "\u226B\u0338",
			NotGreaterLess: "\u2279",
			NotGreaterSlantEqual: "\u2A7E\u0338",
			NotGreaterTilde: "\u2275",
			NotHumpDownHump: "\u224E\u0338",
			NotHumpEqual: "\u224F\u0338",
			NotLeftTriangle: "\u22EA",
			NotLeftTriangleBar: "\u29CF\u0338",
			NotLeftTriangleEqual: "\u22EC",
			NotLess: "\u226E",
			NotLessEqual: "\u2270",
			NotLessGreater: "\u2278",
			NotLessLess: "\u226A\u0338",
			NotLessSlantEqual: "\u2A7D\u0338",
			NotLessTilde: "\u2274",
			NotNestedGreaterGreater: "\u2AA2\u0338",
			NotNestedLessLess: "\u2AA1\u0338",
			NotPrecedes: "\u2280",
			NotPrecedesEqual: "\u2AAF\u0338",
			NotPrecedesSlantEqual: "\u22E0",
			NotReverseElement: "\u220C",
			NotRightTriangle: "\u22EB",
			NotRightTriangleBar: "\u29D0\u0338",
			NotRightTriangleEqual: "\u22ED",
			NotSquareSubset: "\u228F\u0338",
			NotSquareSubsetEqual: "\u22E2",
			NotSquareSuperset: "\u2290\u0338",
			NotSquareSupersetEqual: "\u22E3",
			NotSubset: "\u2282\u20D2",
			NotSubsetEqual: "\u2288",
			NotSucceeds: "\u2281",
			NotSucceedsEqual: "\u2AB0\u0338",
			NotSucceedsSlantEqual: "\u22E1",
			NotSucceedsTilde: "\u227F\u0338",
			NotSuperset: "\u2283\u20D2",
			NotSupersetEqual: "\u2289",
			NotTilde: "\u2241",
			NotTildeEqual: "\u2244",
			NotTildeFullEqual: "\u2247",
			NotTildeTilde: "\u2249",
			NotVerticalBar: "\u2224",
			Nscr: "\u{1D4A9}",
			Ntilde: "\u00D1",
			Nu: "\u039D",
			OElig: "\u0152",
			Oacute: "\u00D3",
			Ocirc: "\u00D4",
			Ocy: "\u041E",
			Odblac: "\u0150",
			Ofr: "\u{1D512}",
			Ograve: "\u00D2",
			Omacr: "\u014C",
			Omega: "\u03A9",
			Omicron: "\u039F",
			Oopf: "\u{1D546}",
			OpenCurlyDoubleQuote: "\u201C",
			OpenCurlyQuote: "\u2018",
			Or: "\u2A54",
			Oscr: "\u{1D4AA}",
			Oslash: "\u00D8",
			Otilde: "\u00D5",
			Otimes: "\u2A37",
			Ouml: "\u00D6",
			OverBar: "\u203E",
			OverBrace: "\u23DE",
			OverBracket: "\u23B4",
			OverParenthesis: "\u23DC",
			PartialD: "\u2202",
			Pcy: "\u041F",
			Pfr: "\u{1D513}",
			Phi: "\u03A6",
			Pi: "\u03A0",
			PlusMinus: "\u00B1",
			Poincareplane: "\u210C",
			Popf: "\u2119",
			Pr: "\u2ABB",
			Precedes: "\u227A",
			PrecedesEqual: "\u2AAF",
			PrecedesSlantEqual: "\u227C",
			PrecedesTilde: "\u227E",
			Prime: "\u2033",
			Product: "\u220F",
			Proportion: "\u2237",
			Proportional: "\u221D",
			Pscr: "\u{1D4AB}",
			Psi: "\u03A8",
			QUOT: "\"",
			Qfr: "\u{1D514}",
			Qopf: "\u211A",
			Qscr: "\u{1D4AC}",
			RBarr: "\u2910",
			REG: "\u00AE",
			Racute: "\u0154",
			Rang: "\u27EB",
			Rarr: "\u21A0",
			Rarrtl: "\u2916",
			Rcaron: "\u0158",
			Rcedil: "\u0156",
			Rcy: "\u0420",
			Re: "\u211C",
			ReverseElement: "\u220B",
			ReverseEquilibrium: "\u21CB",
			ReverseUpEquilibrium: "\u296F",
			Rfr: "\u211C",
			Rho: "\u03A1",
			RightAngleBracket: "\u27E9",
			RightArrow: "\u2192",
			RightArrowBar: "\u21E5",
			RightArrowLeftArrow: "\u21C4",
			RightCeiling: "\u2309",
			RightDoubleBracket: "\u27E7",
			RightDownTeeVector: "\u295D",
			RightDownVector: "\u21C2",
			RightDownVectorBar: "\u2955",
			RightFloor: "\u230B",
			RightTee: "\u22A2",
			RightTeeArrow: "\u21A6",
			RightTeeVector: "\u295B",
			RightTriangle: "\u22B3",
			RightTriangleBar: "\u29D0",
			RightTriangleEqual: "\u22B5",
			RightUpDownVector: "\u294F",
			RightUpTeeVector: "\u295C",
			RightUpVector: "\u21BE",
			RightUpVectorBar: "\u2954",
			RightVector: "\u21C0",
			RightVectorBar: "\u2953",
			Rightarrow: "\u21D2",
			Ropf: "\u211D",
			RoundImplies: "\u2970",
			Rrightarrow: "\u21DB",
			Rscr: "\u211B",
			Rsh: "\u21B1",
			RuleDelayed: "\u29F4",
			SHCHcy: "\u0429",
			SHcy: "\u0428",
			SOFTcy: "\u042C",
			Sacute: "\u015A",
			Sc: "\u2ABC",
			Scaron: "\u0160",
			Scedil: "\u015E",
			Scirc: "\u015C",
			Scy: "\u0421",
			Sfr: "\u{1D516}",
			ShortDownArrow: "\u2193",
			ShortLeftArrow: "\u2190",
			ShortRightArrow: "\u2192",
			ShortUpArrow: "\u2191",
			Sigma: "\u03A3",
			SmallCircle: "\u2218",
			Sopf: "\u{1D54A}",
			Sqrt: "\u221A",
			Square: "\u25A1",
			SquareIntersection: "\u2293",
			SquareSubset: "\u228F",
			SquareSubsetEqual: "\u2291",
			SquareSuperset: "\u2290",
			SquareSupersetEqual: "\u2292",
			SquareUnion: "\u2294",
			Sscr: "\u{1D4AE}",
			Star: "\u22C6",
			Sub: "\u22D0",
			Subset: "\u22D0",
			SubsetEqual: "\u2286",
			Succeeds: "\u227B",
			SucceedsEqual: "\u2AB0",
			SucceedsSlantEqual: "\u227D",
			SucceedsTilde: "\u227F",
			SuchThat: "\u220B",
			Sum: "\u2211",
			Sup: "\u22D1",
			Superset: "\u2283",
			SupersetEqual: "\u2287",
			Supset: "\u22D1",
			THORN: "\u00DE",
			TRADE: "\u2122",
			TSHcy: "\u040B",
			TScy: "\u0426",
			Tab: "	",
			Tau: "\u03A4",
			Tcaron: "\u0164",
			Tcedil: "\u0162",
			Tcy: "\u0422",
			Tfr: "\u{1D517}",
			Therefore: "\u2234",
			Theta: "\u0398",
			ThickSpace: "\u205F\u200A",
			ThinSpace: "\u2009",
			Tilde: "\u223C",
			TildeEqual: "\u2243",
			TildeFullEqual: "\u2245",
			TildeTilde: "\u2248",
			Topf: "\u{1D54B}",
			TripleDot: "\u20DB",
			Tscr: "\u{1D4AF}",
			Tstrok: "\u0166",
			Uacute: "\u00DA",
			Uarr: "\u219F",
			Uarrocir: "\u2949",
			Ubrcy: "\u040E",
			Ubreve: "\u016C",
			Ucirc: "\u00DB",
			Ucy: "\u0423",
			Udblac: "\u0170",
			Ufr: "\u{1D518}",
			Ugrave: "\u00D9",
			Umacr: "\u016A",
			UnderBar: "_",
			UnderBrace: "\u23DF",
			UnderBracket: "\u23B5",
			UnderParenthesis: "\u23DD",
			Union: "\u22C3",
			UnionPlus: "\u228E",
			Uogon: "\u0172",
			Uopf: "\u{1D54C}",
			UpArrow: "\u2191",
			UpArrowBar: "\u2912",
			UpArrowDownArrow: "\u21C5",
			UpDownArrow: "\u2195",
			UpEquilibrium: "\u296E",
			UpTee: "\u22A5",
			UpTeeArrow: "\u21A5",
			Uparrow: "\u21D1",
			Updownarrow: "\u21D5",
			UpperLeftArrow: "\u2196",
			UpperRightArrow: "\u2197",
			Upsi: "\u03D2",
			Upsilon: "\u03A5",
			Uring: "\u016E",
			Uscr: "\u{1D4B0}",
			Utilde: "\u0168",
			Uuml: "\u00DC",
			VDash: "\u22AB",
			Vbar: "\u2AEB",
			Vcy: "\u0412",
			Vdash: "\u22A9",
			Vdashl: "\u2AE6",
			Vee: "\u22C1",
			Verbar: "\u2016",
			Vert: "\u2016",
			VerticalBar: "\u2223",
			VerticalLine: "|",
			VerticalSeparator: "\u2758",
			VerticalTilde: "\u2240",
			VeryThinSpace: "\u200A",
			Vfr: "\u{1D519}",
			Vopf: "\u{1D54D}",
			Vscr: "\u{1D4B1}",
			Vvdash: "\u22AA",
			Wcirc: "\u0174",
			Wedge: "\u22C0",
			Wfr: "\u{1D51A}",
			Wopf: "\u{1D54E}",
			Wscr: "\u{1D4B2}",
			Xfr: "\u{1D51B}",
			Xi: "\u039E",
			Xopf: "\u{1D54F}",
			Xscr: "\u{1D4B3}",
			YAcy: "\u042F",
			YIcy: "\u0407",
			YUcy: "\u042E",
			Yacute: "\u00DD",
			Ycirc: "\u0176",
			Ycy: "\u042B",
			Yfr: "\u{1D51C}",
			Yopf: "\u{1D550}",
			Yscr: "\u{1D4B4}",
			Yuml: "\u0178",
			ZHcy: "\u0416",
			Zacute: "\u0179",
			Zcaron: "\u017D",
			Zcy: "\u0417",
			Zdot: "\u017B",
			ZeroWidthSpace: "\u200B",
			Zeta: "\u0396",
			Zfr: "\u2128",
			Zopf: "\u2124",
			Zscr: "\u{1D4B5}",
			aacute: "\u00E1",
			abreve: "\u0103",
			ac: "\u223E",
			acE: "\u223E\u0333",
			acd: "\u223F",
			acirc: "\u00E2",
			acute: "\u00B4",
			acy: "\u0430",
			aelig: "\u00E6",
			af: "\u2061",
			afr: "\u{1D51E}",
			agrave: "\u00E0",
			alefsym: "\u2135",
			aleph: "\u2135",
			alpha: "\u03B1",
			amacr: "\u0101",
			amalg: "\u2A3F",
			amp: "&",
			and: "\u2227",
			andand: "\u2A55",
			andd: "\u2A5C",
			andslope: "\u2A58",
			andv: "\u2A5A",
			ang: "\u2220",
			ange: "\u29A4",
			angle: "\u2220",
			angmsd: "\u2221",
			angmsdaa: "\u29A8",
			angmsdab: "\u29A9",
			angmsdac: "\u29AA",
			angmsdad: "\u29AB",
			angmsdae: "\u29AC",
			angmsdaf: "\u29AD",
			angmsdag: "\u29AE",
			angmsdah: "\u29AF",
			angrt: "\u221F",
			angrtvb: "\u22BE",
			angrtvbd: "\u299D",
			angsph: "\u2222",
			angst: "\u00C5",
			angzarr: "\u237C",
			aogon: "\u0105",
			aopf: "\u{1D552}",
			ap: "\u2248",
			apE: "\u2A70",
			apacir: "\u2A6F",
			ape: "\u224A",
			apid: "\u224B",
			apos: "'",
			approx: "\u2248",
			approxeq: "\u224A",
			aring: "\u00E5",
			ascr: "\u{1D4B6}",
			ast: "*",
			asymp: "\u2248",
			asympeq: "\u224D",
			atilde: "\u00E3",
			auml: "\u00E4",
			awconint: "\u2233",
			awint: "\u2A11",
			bNot: "\u2AED",
			backcong: "\u224C",
			backepsilon: "\u03F6",
			backprime: "\u2035",
			backsim: "\u223D",
			backsimeq: "\u22CD",
			barvee: "\u22BD",
			barwed: "\u2305",
			barwedge: "\u2305",
			bbrk: "\u23B5",
			bbrktbrk: "\u23B6",
			bcong: "\u224C",
			bcy: "\u0431",
			bdquo: "\u201E",
			becaus: "\u2235",
			because: "\u2235",
			bemptyv: "\u29B0",
			bepsi: "\u03F6",
			bernou: "\u212C",
			beta: "\u03B2",
			beth: "\u2136",
			between: "\u226C",
			bfr: "\u{1D51F}",
			bigcap: "\u22C2",
			bigcirc: "\u25EF",
			bigcup: "\u22C3",
			bigodot: "\u2A00",
			bigoplus: "\u2A01",
			bigotimes: "\u2A02",
			bigsqcup: "\u2A06",
			bigstar: "\u2605",
			bigtriangledown: "\u25BD",
			bigtriangleup: "\u25B3",
			biguplus: "\u2A04",
			bigvee: "\u22C1",
			bigwedge: "\u22C0",
			bkarow: "\u290D",
			blacklozenge: "\u29EB",
			blacksquare: "\u25AA",
			blacktriangle: "\u25B4",
			blacktriangledown: "\u25BE",
			blacktriangleleft: "\u25C2",
			blacktriangleright: "\u25B8",
			blank: "\u2423",
			blk12: "\u2592",
			blk14: "\u2591",
			blk34: "\u2593",
			block: "\u2588",
			bne: "=\u20E5",
			bnequiv: "\u2261\u20E5",
			bnot: "\u2310",
			bopf: "\u{1D553}",
			bot: "\u22A5",
			bottom: "\u22A5",
			bowtie: "\u22C8",
			boxDL: "\u2557",
			boxDR: "\u2554",
			boxDl: "\u2556",
			boxDr: "\u2553",
			boxH: "\u2550",
			boxHD: "\u2566",
			boxHU: "\u2569",
			boxHd: "\u2564",
			boxHu: "\u2567",
			boxUL: "\u255D",
			boxUR: "\u255A",
			boxUl: "\u255C",
			boxUr: "\u2559",
			boxV: "\u2551",
			boxVH: "\u256C",
			boxVL: "\u2563",
			boxVR: "\u2560",
			boxVh: "\u256B",
			boxVl: "\u2562",
			boxVr: "\u255F",
			boxbox: "\u29C9",
			boxdL: "\u2555",
			boxdR: "\u2552",
			boxdl: "\u2510",
			boxdr: "\u250C",
			boxh: "\u2500",
			boxhD: "\u2565",
			boxhU: "\u2568",
			boxhd: "\u252C",
			boxhu: "\u2534",
			boxminus: "\u229F",
			boxplus: "\u229E",
			boxtimes: "\u22A0",
			boxuL: "\u255B",
			boxuR: "\u2558",
			boxul: "\u2518",
			boxur: "\u2514",
			boxv: "\u2502",
			boxvH: "\u256A",
			boxvL: "\u2561",
			boxvR: "\u255E",
			boxvh: "\u253C",
			boxvl: "\u2524",
			boxvr: "\u251C",
			bprime: "\u2035",
			breve: "\u02D8",
			brvbar: "\u00A6",
			bscr: "\u{1D4B7}",
			bsemi: "\u204F",
			bsim: "\u223D",
			bsime: "\u22CD",
			bsol: "\\",
			bsolb: "\u29C5",
			bsolhsub: "\u27C8",
			bull: "\u2022",
			bullet: "\u2022",
			bump: "\u224E",
			bumpE: "\u2AAE",
			bumpe: "\u224F",
			bumpeq: "\u224F",
			cacute: "\u0107",
			cap: "\u2229",
			capand: "\u2A44",
			capbrcup: "\u2A49",
			capcap: "\u2A4B",
			capcup: "\u2A47",
			capdot: "\u2A40",
			caps: "\u2229\uFE00",
			caret: "\u2041",
			caron: "\u02C7",
			ccaps: "\u2A4D",
			ccaron: "\u010D",
			ccedil: "\u00E7",
			ccirc: "\u0109",
			ccups: "\u2A4C",
			ccupssm: "\u2A50",
			cdot: "\u010B",
			cedil: "\u00B8",
			cemptyv: "\u29B2",
			cent: "\u00A2",
			centerdot: "\u00B7",
			cfr: "\u{1D520}",
			chcy: "\u0447",
			check: "\u2713",
			checkmark: "\u2713",
			chi: "\u03C7",
			cir: "\u25CB",
			cirE: "\u29C3",
			circ: "\u02C6",
			circeq: "\u2257",
			circlearrowleft: "\u21BA",
			circlearrowright: "\u21BB",
			circledR: "\u00AE",
			circledS: "\u24C8",
			circledast: "\u229B",
			circledcirc: "\u229A",
			circleddash: "\u229D",
			cire: "\u2257",
			cirfnint: "\u2A10",
			cirmid: "\u2AEF",
			cirscir: "\u29C2",
			clubs: "\u2663",
			clubsuit: "\u2663",
			colon: ":",
			colone: "\u2254",
			coloneq: "\u2254",
			comma: ",",
			commat: "@",
			comp: "\u2201",
			compfn: "\u2218",
			complement: "\u2201",
			complexes: "\u2102",
			cong: "\u2245",
			congdot: "\u2A6D",
			conint: "\u222E",
			copf: "\u{1D554}",
			coprod: "\u2210",
			copy: "\u00A9",
			copysr: "\u2117",
			crarr: "\u21B5",
			cross: "\u2717",
			cscr: "\u{1D4B8}",
			csub: "\u2ACF",
			csube: "\u2AD1",
			csup: "\u2AD0",
			csupe: "\u2AD2",
			ctdot: "\u22EF",
			cudarrl: "\u2938",
			cudarrr: "\u2935",
			cuepr: "\u22DE",
			cuesc: "\u22DF",
			cularr: "\u21B6",
			cularrp: "\u293D",
			cup: "\u222A",
			cupbrcap: "\u2A48",
			cupcap: "\u2A46",
			cupcup: "\u2A4A",
			cupdot: "\u228D",
			cupor: "\u2A45",
			cups: "\u222A\uFE00",
			curarr: "\u21B7",
			curarrm: "\u293C",
			curlyeqprec: "\u22DE",
			curlyeqsucc: "\u22DF",
			curlyvee: "\u22CE",
			curlywedge: "\u22CF",
			curren: "\u00A4",
			curvearrowleft: "\u21B6",
			curvearrowright: "\u21B7",
			cuvee: "\u22CE",
			cuwed: "\u22CF",
			cwconint: "\u2232",
			cwint: "\u2231",
			cylcty: "\u232D",
			dArr: "\u21D3",
			dHar: "\u2965",
			dagger: "\u2020",
			daleth: "\u2138",
			darr: "\u2193",
			dash: "\u2010",
			dashv: "\u22A3",
			dbkarow: "\u290F",
			dblac: "\u02DD",
			dcaron: "\u010F",
			dcy: "\u0434",
			dd: "\u2146",
			ddagger: "\u2021",
			ddarr: "\u21CA",
			ddotseq: "\u2A77",
			deg: "\u00B0",
			delta: "\u03B4",
			demptyv: "\u29B1",
			dfisht: "\u297F",
			dfr: "\u{1D521}",
			dharl: "\u21C3",
			dharr: "\u21C2",
			diam: "\u22C4",
			diamond: "\u22C4",
			diamondsuit: "\u2666",
			diams: "\u2666",
			die: "\u00A8",
			digamma: "\u03DD",
			disin: "\u22F2",
			div: "\u00F7",
			divide: "\u00F7",
			divideontimes: "\u22C7",
			divonx: "\u22C7",
			djcy: "\u0452",
			dlcorn: "\u231E",
			dlcrop: "\u230D",
			dollar: "$",
			dopf: "\u{1D555}",
			dot: "\u02D9",
			doteq: "\u2250",
			doteqdot: "\u2251",
			dotminus: "\u2238",
			dotplus: "\u2214",
			dotsquare: "\u22A1",
			doublebarwedge: "\u2306",
			downarrow: "\u2193",
			downdownarrows: "\u21CA",
			downharpoonleft: "\u21C3",
			downharpoonright: "\u21C2",
			drbkarow: "\u2910",
			drcorn: "\u231F",
			drcrop: "\u230C",
			dscr: "\u{1D4B9}",
			dscy: "\u0455",
			dsol: "\u29F6",
			dstrok: "\u0111",
			dtdot: "\u22F1",
			dtri: "\u25BF",
			dtrif: "\u25BE",
			duarr: "\u21F5",
			duhar: "\u296F",
			dwangle: "\u29A6",
			dzcy: "\u045F",
			dzigrarr: "\u27FF",
			eDDot: "\u2A77",
			eDot: "\u2251",
			eacute: "\u00E9",
			easter: "\u2A6E",
			ecaron: "\u011B",
			ecir: "\u2256",
			ecirc: "\u00EA",
			ecolon: "\u2255",
			ecy: "\u044D",
			edot: "\u0117",
			ee: "\u2147",
			efDot: "\u2252",
			efr: "\u{1D522}",
			eg: "\u2A9A",
			egrave: "\u00E8",
			egs: "\u2A96",
			egsdot: "\u2A98",
			el: "\u2A99",
			elinters: "\u23E7",
			ell: "\u2113",
			els: "\u2A95",
			elsdot: "\u2A97",
			emacr: "\u0113",
			empty: "\u2205",
			emptyset: "\u2205",
			emptyv: "\u2205",
			emsp13: "\u2004",
			emsp14: "\u2005",
			emsp: "\u2003",
			eng: "\u014B",
			ensp: "\u2002",
			eogon: "\u0119",
			eopf: "\u{1D556}",
			epar: "\u22D5",
			eparsl: "\u29E3",
			eplus: "\u2A71",
			epsi: "\u03B5",
			epsilon: "\u03B5",
			epsiv: "\u03F5",
			eqcirc: "\u2256",
			eqcolon: "\u2255",
			eqsim: "\u2242",
			eqslantgtr: "\u2A96",
			eqslantless: "\u2A95",
			equals: "=",
			equest: "\u225F",
			equiv: "\u2261",
			equivDD: "\u2A78",
			eqvparsl: "\u29E5",
			erDot: "\u2253",
			erarr: "\u2971",
			escr: "\u212F",
			esdot: "\u2250",
			esim: "\u2242",
			eta: "\u03B7",
			eth: "\u00F0",
			euml: "\u00EB",
			euro: "\u20AC",
			excl: "!",
			exist: "\u2203",
			expectation: "\u2130",
			exponentiale: "\u2147",
			fallingdotseq: "\u2252",
			fcy: "\u0444",
			female: "\u2640",
			ffilig: "\uFB03",
			fflig: "\uFB00",
			ffllig: "\uFB04",
			ffr: "\u{1D523}",
			filig: "\uFB01",
			fjlig: "fj",
			flat: "\u266D",
			fllig: "\uFB02",
			fltns: "\u25B1",
			fnof: "\u0192",
			fopf: "\u{1D557}",
			forall: "\u2200",
			fork: "\u22D4",
			forkv: "\u2AD9",
			fpartint: "\u2A0D",
			frac12: "\u00BD",
			frac13: "\u2153",
			frac14: "\u00BC",
			frac15: "\u2155",
			frac16: "\u2159",
			frac18: "\u215B",
			frac23: "\u2154",
			frac25: "\u2156",
			frac34: "\u00BE",
			frac35: "\u2157",
			frac38: "\u215C",
			frac45: "\u2158",
			frac56: "\u215A",
			frac58: "\u215D",
			frac78: "\u215E",
			frasl: "\u2044",
			frown: "\u2322",
			fscr: "\u{1D4BB}",
			gE: "\u2267",
			gEl: "\u2A8C",
			gacute: "\u01F5",
			gamma: "\u03B3",
			gammad: "\u03DD",
			gap: "\u2A86",
			gbreve: "\u011F",
			gcirc: "\u011D",
			gcy: "\u0433",
			gdot: "\u0121",
			ge: "\u2265",
			gel: "\u22DB",
			geq: "\u2265",
			geqq: "\u2267",
			geqslant: "\u2A7E",
			ges: "\u2A7E",
			gescc: "\u2AA9",
			gesdot: "\u2A80",
			gesdoto: "\u2A82",
			gesdotol: "\u2A84",
			gesl: "\u22DB\uFE00",
			gesles: "\u2A94",
			gfr: "\u{1D524}",
			gg: "\u226B",
			ggg: "\u22D9",
			gimel: "\u2137",
			gjcy: "\u0453",
			gl: "\u2277",
			glE: "\u2A92",
			gla: "\u2AA5",
			glj: "\u2AA4",
			gnE: "\u2269",
			gnap: "\u2A8A",
			gnapprox: "\u2A8A",
			gne: "\u2A88",
			gneq: "\u2A88",
			gneqq: "\u2269",
			gnsim: "\u22E7",
			gopf: "\u{1D558}",
			grave: "`",
			gscr: "\u210A",
			gsim: "\u2273",
			gsime: "\u2A8E",
			gsiml: "\u2A90",
			gt: ">",
			gtcc: "\u2AA7",
			gtcir: "\u2A7A",
			gtdot: "\u22D7",
			gtlPar: "\u2995",
			gtquest: "\u2A7C",
			gtrapprox: "\u2A86",
			gtrarr: "\u2978",
			gtrdot: "\u22D7",
			gtreqless: "\u22DB",
			gtreqqless: "\u2A8C",
			gtrless: "\u2277",
			gtrsim: "\u2273",
			gvertneqq: "\u2269\uFE00",
			gvnE: "\u2269\uFE00",
			hArr: "\u21D4",
			hairsp: "\u200A",
			half: "\u00BD",
			hamilt: "\u210B",
			hardcy: "\u044A",
			harr: "\u2194",
			harrcir: "\u2948",
			harrw: "\u21AD",
			hbar: "\u210F",
			hcirc: "\u0125",
			hearts: "\u2665",
			heartsuit: "\u2665",
			hellip: "\u2026",
			hercon: "\u22B9",
			hfr: "\u{1D525}",
			hksearow: "\u2925",
			hkswarow: "\u2926",
			hoarr: "\u21FF",
			homtht: "\u223B",
			hookleftarrow: "\u21A9",
			hookrightarrow: "\u21AA",
			hopf: "\u{1D559}",
			horbar: "\u2015",
			hscr: "\u{1D4BD}",
			hslash: "\u210F",
			hstrok: "\u0127",
			hybull: "\u2043",
			hyphen: "\u2010",
			iacute: "\u00ED",
			ic: "\u2063",
			icirc: "\u00EE",
			icy: "\u0438",
			iecy: "\u0435",
			iexcl: "\u00A1",
			iff: "\u21D4",
			ifr: "\u{1D526}",
			igrave: "\u00EC",
			ii: "\u2148",
			iiiint: "\u2A0C",
			iiint: "\u222D",
			iinfin: "\u29DC",
			iiota: "\u2129",
			ijlig: "\u0133",
			imacr: "\u012B",
			image: "\u2111",
			imagline: "\u2110",
			imagpart: "\u2111",
			imath: "\u0131",
			imof: "\u22B7",
			imped: "\u01B5",
			in: "\u2208",
			incare: "\u2105",
			infin: "\u221E",
			infintie: "\u29DD",
			inodot: "\u0131",
			int: "\u222B",
			intcal: "\u22BA",
			integers: "\u2124",
			intercal: "\u22BA",
			intlarhk: "\u2A17",
			intprod: "\u2A3C",
			iocy: "\u0451",
			iogon: "\u012F",
			iopf: "\u{1D55A}",
			iota: "\u03B9",
			iprod: "\u2A3C",
			iquest: "\u00BF",
			iscr: "\u{1D4BE}",
			isin: "\u2208",
			isinE: "\u22F9",
			isindot: "\u22F5",
			isins: "\u22F4",
			isinsv: "\u22F3",
			isinv: "\u2208",
			it: "\u2062",
			itilde: "\u0129",
			iukcy: "\u0456",
			iuml: "\u00EF",
			jcirc: "\u0135",
			jcy: "\u0439",
			jfr: "\u{1D527}",
			jmath: "\u0237",
			jopf: "\u{1D55B}",
			jscr: "\u{1D4BF}",
			jsercy: "\u0458",
			jukcy: "\u0454",
			kappa: "\u03BA",
			kappav: "\u03F0",
			kcedil: "\u0137",
			kcy: "\u043A",
			kfr: "\u{1D528}",
			kgreen: "\u0138",
			khcy: "\u0445",
			kjcy: "\u045C",
			kopf: "\u{1D55C}",
			kscr: "\u{1D4C0}",
			lAarr: "\u21DA",
			lArr: "\u21D0",
			lAtail: "\u291B",
			lBarr: "\u290E",
			lE: "\u2266",
			lEg: "\u2A8B",
			lHar: "\u2962",
			lacute: "\u013A",
			laemptyv: "\u29B4",
			lagran: "\u2112",
			lambda: "\u03BB",
			lang: "\u27E8",
			langd: "\u2991",
			langle: "\u27E8",
			lap: "\u2A85",
			laquo: "\u00AB",
			larr: "\u2190",
			larrb: "\u21E4",
			larrbfs: "\u291F",
			larrfs: "\u291D",
			larrhk: "\u21A9",
			larrlp: "\u21AB",
			larrpl: "\u2939",
			larrsim: "\u2973",
			larrtl: "\u21A2",
			lat: "\u2AAB",
			latail: "\u2919",
			late: "\u2AAD",
			lates: "\u2AAD\uFE00",
			lbarr: "\u290C",
			lbbrk: "\u2772",
			lbrace: "{",
			lbrack: "[",
			lbrke: "\u298B",
			lbrksld: "\u298F",
			lbrkslu: "\u298D",
			lcaron: "\u013E",
			lcedil: "\u013C",
			lceil: "\u2308",
			lcub: "{",
			lcy: "\u043B",
			ldca: "\u2936",
			ldquo: "\u201C",
			ldquor: "\u201E",
			ldrdhar: "\u2967",
			ldrushar: "\u294B",
			ldsh: "\u21B2",
			le: "\u2264",
			leftarrow: "\u2190",
			leftarrowtail: "\u21A2",
			leftharpoondown: "\u21BD",
			leftharpoonup: "\u21BC",
			leftleftarrows: "\u21C7",
			leftrightarrow: "\u2194",
			leftrightarrows: "\u21C6",
			leftrightharpoons: "\u21CB",
			leftrightsquigarrow: "\u21AD",
			leftthreetimes: "\u22CB",
			leg: "\u22DA",
			leq: "\u2264",
			leqq: "\u2266",
			leqslant: "\u2A7D",
			les: "\u2A7D",
			lescc: "\u2AA8",
			lesdot: "\u2A7F",
			lesdoto: "\u2A81",
			lesdotor: "\u2A83",
			lesg: "\u22DA\uFE00",
			lesges: "\u2A93",
			lessapprox: "\u2A85",
			lessdot: "\u22D6",
			lesseqgtr: "\u22DA",
			lesseqqgtr: "\u2A8B",
			lessgtr: "\u2276",
			lesssim: "\u2272",
			lfisht: "\u297C",
			lfloor: "\u230A",
			lfr: "\u{1D529}",
			lg: "\u2276",
			lgE: "\u2A91",
			lhard: "\u21BD",
			lharu: "\u21BC",
			lharul: "\u296A",
			lhblk: "\u2584",
			ljcy: "\u0459",
			ll: "\u226A",
			llarr: "\u21C7",
			llcorner: "\u231E",
			llhard: "\u296B",
			lltri: "\u25FA",
			lmidot: "\u0140",
			lmoust: "\u23B0",
			lmoustache: "\u23B0",
			lnE: "\u2268",
			lnap: "\u2A89",
			lnapprox: "\u2A89",
			lne: "\u2A87",
			lneq: "\u2A87",
			lneqq: "\u2268",
			lnsim: "\u22E6",
			loang: "\u27EC",
			loarr: "\u21FD",
			lobrk: "\u27E6",
			longleftarrow: "\u27F5",
			longleftrightarrow: "\u27F7",
			longmapsto: "\u27FC",
			longrightarrow: "\u27F6",
			looparrowleft: "\u21AB",
			looparrowright: "\u21AC",
			lopar: "\u2985",
			lopf: "\u{1D55D}",
			loplus: "\u2A2D",
			lotimes: "\u2A34",
			lowast: "\u2217",
			lowbar: "_",
			loz: "\u25CA",
			lozenge: "\u25CA",
			lozf: "\u29EB",
			lpar: "(",
			lparlt: "\u2993",
			lrarr: "\u21C6",
			lrcorner: "\u231F",
			lrhar: "\u21CB",
			lrhard: "\u296D",
			lrm: "\u200E",
			lrtri: "\u22BF",
			lsaquo: "\u2039",
			lscr: "\u{1D4C1}",
			lsh: "\u21B0",
			lsim: "\u2272",
			lsime: "\u2A8D",
			lsimg: "\u2A8F",
			lsqb: "[",
			lsquo: "\u2018",
			lsquor: "\u201A",
			lstrok: "\u0142",
			lt: "<",
			ltcc: "\u2AA6",
			ltcir: "\u2A79",
			ltdot: "\u22D6",
			lthree: "\u22CB",
			ltimes: "\u22C9",
			ltlarr: "\u2976",
			ltquest: "\u2A7B",
			ltrPar: "\u2996",
			ltri: "\u25C3",
			ltrie: "\u22B4",
			ltrif: "\u25C2",
			lurdshar: "\u294A",
			luruhar: "\u2966",
			lvertneqq: "\u2268\uFE00",
			lvnE: "\u2268\uFE00",
			mDDot: "\u223A",
			macr: "\u00AF",
			male: "\u2642",
			malt: "\u2720",
			maltese: "\u2720",
			map: "\u21A6",
			mapsto: "\u21A6",
			mapstodown: "\u21A7",
			mapstoleft: "\u21A4",
			mapstoup: "\u21A5",
			marker: "\u25AE",
			mcomma: "\u2A29",
			mcy: "\u043C",
			mdash: "\u2014",
			measuredangle: "\u2221",
			mfr: "\u{1D52A}",
			mho: "\u2127",
			micro: "\u00B5",
			mid: "\u2223",
			midast: "*",
			midcir: "\u2AF0",
			middot: "\u00B7",
			minus: "\u2212",
			minusb: "\u229F",
			minusd: "\u2238",
			minusdu: "\u2A2A",
			mlcp: "\u2ADB",
			mldr: "\u2026",
			mnplus: "\u2213",
			models: "\u22A7",
			mopf: "\u{1D55E}",
			mp: "\u2213",
			mscr: "\u{1D4C2}",
			mstpos: "\u223E",
			mu: "\u03BC",
			multimap: "\u22B8",
			mumap: "\u22B8",
			nGg: "\u22D9\u0338",
			nGt: "\u226B\u20D2",
			nGtv: "\u226B\u0338",
			nLeftarrow: "\u21CD",
			nLeftrightarrow: "\u21CE",
			nLl: "\u22D8\u0338",
			nLt: "\u226A\u20D2",
			nLtv: "\u226A\u0338",
			nRightarrow: "\u21CF",
			nVDash: "\u22AF",
			nVdash: "\u22AE",
			nabla: "\u2207",
			nacute: "\u0144",
			nang: "\u2220\u20D2",
			nap: "\u2249",
			napE: "\u2A70\u0338",
			napid: "\u224B\u0338",
			napos: "\u0149",
			napprox: "\u2249",
			natur: "\u266E",
			natural: "\u266E",
			naturals: "\u2115",
			nbsp: "\u00A0",
			nbump: "\u224E\u0338",
			nbumpe: "\u224F\u0338",
			ncap: "\u2A43",
			ncaron: "\u0148",
			ncedil: "\u0146",
			ncong: "\u2247",
			ncongdot: "\u2A6D\u0338",
			ncup: "\u2A42",
			ncy: "\u043D",
			ndash: "\u2013",
			ne: "\u2260",
			neArr: "\u21D7",
			nearhk: "\u2924",
			nearr: "\u2197",
			nearrow: "\u2197",
			nedot: "\u2250\u0338",
			nequiv: "\u2262",
			nesear: "\u2928",
			nesim: "\u2242\u0338",
			nexist: "\u2204",
			nexists: "\u2204",
			nfr: "\u{1D52B}",
			ngE: "\u2267\u0338",
			nge: "\u2271",
			ngeq: "\u2271",
			ngeqq: "\u2267\u0338",
			ngeqslant: "\u2A7E\u0338",
			nges: "\u2A7E\u0338",
			ngsim: "\u2275",
			ngt: "\u226F",
			ngtr: "\u226F",
			nhArr: "\u21CE",
			nharr: "\u21AE",
			nhpar: "\u2AF2",
			ni: "\u220B",
			nis: "\u22FC",
			nisd: "\u22FA",
			niv: "\u220B",
			njcy: "\u045A",
			nlArr: "\u21CD",
			nlE: "\u2266\u0338",
			nlarr: "\u219A",
			nldr: "\u2025",
			nle: "\u2270",
			nleftarrow: "\u219A",
			nleftrightarrow: "\u21AE",
			nleq: "\u2270",
			nleqq: "\u2266\u0338",
			nleqslant: "\u2A7D\u0338",
			nles: "\u2A7D\u0338",
			nless: "\u226E",
			nlsim: "\u2274",
			nlt: "\u226E",
			nltri: "\u22EA",
			nltrie: "\u22EC",
			nmid: "\u2224",
			nopf: "\u{1D55F}",
			not: "\u00AC",
			notin: "\u2209",
			notinE: "\u22F9\u0338",
			notindot: "\u22F5\u0338",
			notinva: "\u2209",
			notinvb: "\u22F7",
			notinvc: "\u22F6",
			notni: "\u220C",
			notniva: "\u220C",
			notnivb: "\u22FE",
			notnivc: "\u22FD",
			npar: "\u2226",
			nparallel: "\u2226",
			nparsl: "\u2AFD\u20E5",
			npart: "\u2202\u0338",
			npolint: "\u2A14",
			npr: "\u2280",
			nprcue: "\u22E0",
			npre: "\u2AAF\u0338",
			nprec: "\u2280",
			npreceq: "\u2AAF\u0338",
			nrArr: "\u21CF",
			nrarr: "\u219B",
			nrarrc: "\u2933\u0338",
			nrarrw: "\u219D\u0338",
			nrightarrow: "\u219B",
			nrtri: "\u22EB",
			nrtrie: "\u22ED",
			nsc: "\u2281",
			nsccue: "\u22E1",
			nsce: "\u2AB0\u0338",
			nscr: "\u{1D4C3}",
			nshortmid: "\u2224",
			nshortparallel: "\u2226",
			nsim: "\u2241",
			nsime: "\u2244",
			nsimeq: "\u2244",
			nsmid: "\u2224",
			nspar: "\u2226",
			nsqsube: "\u22E2",
			nsqsupe: "\u22E3",
			nsub: "\u2284",
			nsubE: "\u2AC5\u0338",
			nsube: "\u2288",
			nsubset: "\u2282\u20D2",
			nsubseteq: "\u2288",
			nsubseteqq: "\u2AC5\u0338",
			nsucc: "\u2281",
			nsucceq: "\u2AB0\u0338",
			nsup: "\u2285",
			nsupE: "\u2AC6\u0338",
			nsupe: "\u2289",
			nsupset: "\u2283\u20D2",
			nsupseteq: "\u2289",
			nsupseteqq: "\u2AC6\u0338",
			ntgl: "\u2279",
			ntilde: "\u00F1",
			ntlg: "\u2278",
			ntriangleleft: "\u22EA",
			ntrianglelefteq: "\u22EC",
			ntriangleright: "\u22EB",
			ntrianglerighteq: "\u22ED",
			nu: "\u03BD",
			num: "#",
			numero: "\u2116",
			numsp: "\u2007",
			nvDash: "\u22AD",
			nvHarr: "\u2904",
			nvap: "\u224D\u20D2",
			nvdash: "\u22AC",
			nvge: "\u2265\u20D2",
			nvgt: ">\u20D2",
			nvinfin: "\u29DE",
			nvlArr: "\u2902",
			nvle: "\u2264\u20D2",
			nvlt: "<\u20D2",
			nvltrie: "\u22B4\u20D2",
			nvrArr: "\u2903",
			nvrtrie: "\u22B5\u20D2",
			nvsim: "\u223C\u20D2",
			nwArr: "\u21D6",
			nwarhk: "\u2923",
			nwarr: "\u2196",
			nwarrow: "\u2196",
			nwnear: "\u2927",
			oS: "\u24C8",
			oacute: "\u00F3",
			oast: "\u229B",
			ocir: "\u229A",
			ocirc: "\u00F4",
			ocy: "\u043E",
			odash: "\u229D",
			odblac: "\u0151",
			odiv: "\u2A38",
			odot: "\u2299",
			odsold: "\u29BC",
			oelig: "\u0153",
			ofcir: "\u29BF",
			ofr: "\u{1D52C}",
			ogon: "\u02DB",
			ograve: "\u00F2",
			ogt: "\u29C1",
			ohbar: "\u29B5",
			ohm: "\u03A9",
			oint: "\u222E",
			olarr: "\u21BA",
			olcir: "\u29BE",
			olcross: "\u29BB",
			oline: "\u203E",
			olt: "\u29C0",
			omacr: "\u014D",
			omega: "\u03C9",
			omicron: "\u03BF",
			omid: "\u29B6",
			ominus: "\u2296",
			oopf: "\u{1D560}",
			opar: "\u29B7",
			operp: "\u29B9",
			oplus: "\u2295",
			or: "\u2228",
			orarr: "\u21BB",
			ord: "\u2A5D",
			order: "\u2134",
			orderof: "\u2134",
			ordf: "\u00AA",
			ordm: "\u00BA",
			origof: "\u22B6",
			oror: "\u2A56",
			orslope: "\u2A57",
			orv: "\u2A5B",
			oscr: "\u2134",
			oslash: "\u00F8",
			osol: "\u2298",
			otilde: "\u00F5",
			otimes: "\u2297",
			otimesas: "\u2A36",
			ouml: "\u00F6",
			ovbar: "\u233D",
			par: "\u2225",
			para: "\u00B6",
			parallel: "\u2225",
			parsim: "\u2AF3",
			parsl: "\u2AFD",
			part: "\u2202",
			pcy: "\u043F",
			percnt: "%",
			period: ".",
			permil: "\u2030",
			perp: "\u22A5",
			pertenk: "\u2031",
			pfr: "\u{1D52D}",
			phi: "\u03C6",
			phiv: "\u03D5",
			phmmat: "\u2133",
			phone: "\u260E",
			pi: "\u03C0",
			pitchfork: "\u22D4",
			piv: "\u03D6",
			planck: "\u210F",
			planckh: "\u210E",
			plankv: "\u210F",
			plus: "+",
			plusacir: "\u2A23",
			plusb: "\u229E",
			pluscir: "\u2A22",
			plusdo: "\u2214",
			plusdu: "\u2A25",
			pluse: "\u2A72",
			plusmn: "\u00B1",
			plussim: "\u2A26",
			plustwo: "\u2A27",
			pm: "\u00B1",
			pointint: "\u2A15",
			popf: "\u{1D561}",
			pound: "\u00A3",
			pr: "\u227A",
			prE: "\u2AB3",
			prap: "\u2AB7",
			prcue: "\u227C",
			pre: "\u2AAF",
			prec: "\u227A",
			precapprox: "\u2AB7",
			preccurlyeq: "\u227C",
			preceq: "\u2AAF",
			precnapprox: "\u2AB9",
			precneqq: "\u2AB5",
			precnsim: "\u22E8",
			precsim: "\u227E",
			prime: "\u2032",
			primes: "\u2119",
			prnE: "\u2AB5",
			prnap: "\u2AB9",
			prnsim: "\u22E8",
			prod: "\u220F",
			profalar: "\u232E",
			profline: "\u2312",
			profsurf: "\u2313",
			prop: "\u221D",
			propto: "\u221D",
			prsim: "\u227E",
			prurel: "\u22B0",
			pscr: "\u{1D4C5}",
			psi: "\u03C8",
			puncsp: "\u2008",
			qfr: "\u{1D52E}",
			qint: "\u2A0C",
			qopf: "\u{1D562}",
			qprime: "\u2057",
			qscr: "\u{1D4C6}",
			quaternions: "\u210D",
			quatint: "\u2A16",
			quest: "?",
			questeq: "\u225F",
			quot: "\"",
			rAarr: "\u21DB",
			rArr: "\u21D2",
			rAtail: "\u291C",
			rBarr: "\u290F",
			rHar: "\u2964",
			race: "\u223D\u0331",
			racute: "\u0155",
			radic: "\u221A",
			raemptyv: "\u29B3",
			rang: "\u27E9",
			rangd: "\u2992",
			range: "\u29A5",
			rangle: "\u27E9",
			raquo: "\u00BB",
			rarr: "\u2192",
			rarrap: "\u2975",
			rarrb: "\u21E5",
			rarrbfs: "\u2920",
			rarrc: "\u2933",
			rarrfs: "\u291E",
			rarrhk: "\u21AA",
			rarrlp: "\u21AC",
			rarrpl: "\u2945",
			rarrsim: "\u2974",
			rarrtl: "\u21A3",
			rarrw: "\u219D",
			ratail: "\u291A",
			ratio: "\u2236",
			rationals: "\u211A",
			rbarr: "\u290D",
			rbbrk: "\u2773",
			rbrace: "}",
			rbrack: "]",
			rbrke: "\u298C",
			rbrksld: "\u298E",
			rbrkslu: "\u2990",
			rcaron: "\u0159",
			rcedil: "\u0157",
			rceil: "\u2309",
			rcub: "}",
			rcy: "\u0440",
			rdca: "\u2937",
			rdldhar: "\u2969",
			rdquo: "\u201D",
			rdquor: "\u201D",
			rdsh: "\u21B3",
			real: "\u211C",
			realine: "\u211B",
			realpart: "\u211C",
			reals: "\u211D",
			rect: "\u25AD",
			reg: "\u00AE",
			rfisht: "\u297D",
			rfloor: "\u230B",
			rfr: "\u{1D52F}",
			rhard: "\u21C1",
			rharu: "\u21C0",
			rharul: "\u296C",
			rho: "\u03C1",
			rhov: "\u03F1",
			rightarrow: "\u2192",
			rightarrowtail: "\u21A3",
			rightharpoondown: "\u21C1",
			rightharpoonup: "\u21C0",
			rightleftarrows: "\u21C4",
			rightleftharpoons: "\u21CC",
			rightrightarrows: "\u21C9",
			rightsquigarrow: "\u219D",
			rightthreetimes: "\u22CC",
			ring: "\u02DA",
			risingdotseq: "\u2253",
			rlarr: "\u21C4",
			rlhar: "\u21CC",
			rlm: "\u200F",
			rmoust: "\u23B1",
			rmoustache: "\u23B1",
			rnmid: "\u2AEE",
			roang: "\u27ED",
			roarr: "\u21FE",
			robrk: "\u27E7",
			ropar: "\u2986",
			ropf: "\u{1D563}",
			roplus: "\u2A2E",
			rotimes: "\u2A35",
			rpar: ")",
			rpargt: "\u2994",
			rppolint: "\u2A12",
			rrarr: "\u21C9",
			rsaquo: "\u203A",
			rscr: "\u{1D4C7}",
			rsh: "\u21B1",
			rsqb: "]",
			rsquo: "\u2019",
			rsquor: "\u2019",
			rthree: "\u22CC",
			rtimes: "\u22CA",
			rtri: "\u25B9",
			rtrie: "\u22B5",
			rtrif: "\u25B8",
			rtriltri: "\u29CE",
			ruluhar: "\u2968",
			rx: "\u211E",
			sacute: "\u015B",
			sbquo: "\u201A",
			sc: "\u227B",
			scE: "\u2AB4",
			scap: "\u2AB8",
			scaron: "\u0161",
			sccue: "\u227D",
			sce: "\u2AB0",
			scedil: "\u015F",
			scirc: "\u015D",
			scnE: "\u2AB6",
			scnap: "\u2ABA",
			scnsim: "\u22E9",
			scpolint: "\u2A13",
			scsim: "\u227F",
			scy: "\u0441",
			sdot: "\u22C5",
			sdotb: "\u22A1",
			sdote: "\u2A66",
			seArr: "\u21D8",
			searhk: "\u2925",
			searr: "\u2198",
			searrow: "\u2198",
			sect: "\u00A7",
			semi: ";",
			seswar: "\u2929",
			setminus: "\u2216",
			setmn: "\u2216",
			sext: "\u2736",
			sfr: "\u{1D530}",
			sfrown: "\u2322",
			sharp: "\u266F",
			shchcy: "\u0449",
			shcy: "\u0448",
			shortmid: "\u2223",
			shortparallel: "\u2225",
			shy: "\u00AD",
			sigma: "\u03C3",
			sigmaf: "\u03C2",
			sigmav: "\u03C2",
			sim: "\u223C",
			simdot: "\u2A6A",
			sime: "\u2243",
			simeq: "\u2243",
			simg: "\u2A9E",
			simgE: "\u2AA0",
			siml: "\u2A9D",
			simlE: "\u2A9F",
			simne: "\u2246",
			simplus: "\u2A24",
			simrarr: "\u2972",
			slarr: "\u2190",
			smallsetminus: "\u2216",
			smashp: "\u2A33",
			smeparsl: "\u29E4",
			smid: "\u2223",
			smile: "\u2323",
			smt: "\u2AAA",
			smte: "\u2AAC",
			smtes: "\u2AAC\uFE00",
			softcy: "\u044C",
			sol: "/",
			solb: "\u29C4",
			solbar: "\u233F",
			sopf: "\u{1D564}",
			spades: "\u2660",
			spadesuit: "\u2660",
			spar: "\u2225",
			sqcap: "\u2293",
			sqcaps: "\u2293\uFE00",
			sqcup: "\u2294",
			sqcups: "\u2294\uFE00",
			sqsub: "\u228F",
			sqsube: "\u2291",
			sqsubset: "\u228F",
			sqsubseteq: "\u2291",
			sqsup: "\u2290",
			sqsupe: "\u2292",
			sqsupset: "\u2290",
			sqsupseteq: "\u2292",
			squ: "\u25A1",
			square: "\u25A1",
			squarf: "\u25AA",
			squf: "\u25AA",
			srarr: "\u2192",
			sscr: "\u{1D4C8}",
			ssetmn: "\u2216",
			ssmile: "\u2323",
			sstarf: "\u22C6",
			star: "\u2606",
			starf: "\u2605",
			straightepsilon: "\u03F5",
			straightphi: "\u03D5",
			strns: "\u00AF",
			sub: "\u2282",
			subE: "\u2AC5",
			subdot: "\u2ABD",
			sube: "\u2286",
			subedot: "\u2AC3",
			submult: "\u2AC1",
			subnE: "\u2ACB",
			subne: "\u228A",
			subplus: "\u2ABF",
			subrarr: "\u2979",
			subset: "\u2282",
			subseteq: "\u2286",
			subseteqq: "\u2AC5",
			subsetneq: "\u228A",
			subsetneqq: "\u2ACB",
			subsim: "\u2AC7",
			subsub: "\u2AD5",
			subsup: "\u2AD3",
			succ: "\u227B",
			succapprox: "\u2AB8",
			succcurlyeq: "\u227D",
			succeq: "\u2AB0",
			succnapprox: "\u2ABA",
			succneqq: "\u2AB6",
			succnsim: "\u22E9",
			succsim: "\u227F",
			sum: "\u2211",
			sung: "\u266A",
			sup1: "\u00B9",
			sup2: "\u00B2",
			sup3: "\u00B3",
			sup: "\u2283",
			supE: "\u2AC6",
			supdot: "\u2ABE",
			supdsub: "\u2AD8",
			supe: "\u2287",
			supedot: "\u2AC4",
			suphsol: "\u27C9",
			suphsub: "\u2AD7",
			suplarr: "\u297B",
			supmult: "\u2AC2",
			supnE: "\u2ACC",
			supne: "\u228B",
			supplus: "\u2AC0",
			supset: "\u2283",
			supseteq: "\u2287",
			supseteqq: "\u2AC6",
			supsetneq: "\u228B",
			supsetneqq: "\u2ACC",
			supsim: "\u2AC8",
			supsub: "\u2AD4",
			supsup: "\u2AD6",
			swArr: "\u21D9",
			swarhk: "\u2926",
			swarr: "\u2199",
			swarrow: "\u2199",
			swnwar: "\u292A",
			szlig: "\u00DF",
			target: "\u2316",
			tau: "\u03C4",
			tbrk: "\u23B4",
			tcaron: "\u0165",
			tcedil: "\u0163",
			tcy: "\u0442",
			tdot: "\u20DB",
			telrec: "\u2315",
			tfr: "\u{1D531}",
			there4: "\u2234",
			therefore: "\u2234",
			theta: "\u03B8",
			thetasym: "\u03D1",
			thetav: "\u03D1",
			thickapprox: "\u2248",
			thicksim: "\u223C",
			thinsp: "\u2009",
			thkap: "\u2248",
			thksim: "\u223C",
			thorn: "\u00FE",
			tilde: "\u02DC",
			times: "\u00D7",
			timesb: "\u22A0",
			timesbar: "\u2A31",
			timesd: "\u2A30",
			tint: "\u222D",
			toea: "\u2928",
			top: "\u22A4",
			topbot: "\u2336",
			topcir: "\u2AF1",
			topf: "\u{1D565}",
			topfork: "\u2ADA",
			tosa: "\u2929",
			tprime: "\u2034",
			trade: "\u2122",
			triangle: "\u25B5",
			triangledown: "\u25BF",
			triangleleft: "\u25C3",
			trianglelefteq: "\u22B4",
			triangleq: "\u225C",
			triangleright: "\u25B9",
			trianglerighteq: "\u22B5",
			tridot: "\u25EC",
			trie: "\u225C",
			triminus: "\u2A3A",
			triplus: "\u2A39",
			trisb: "\u29CD",
			tritime: "\u2A3B",
			trpezium: "\u23E2",
			tscr: "\u{1D4C9}",
			tscy: "\u0446",
			tshcy: "\u045B",
			tstrok: "\u0167",
			twixt: "\u226C",
			twoheadleftarrow: "\u219E",
			twoheadrightarrow: "\u21A0",
			uArr: "\u21D1",
			uHar: "\u2963",
			uacute: "\u00FA",
			uarr: "\u2191",
			ubrcy: "\u045E",
			ubreve: "\u016D",
			ucirc: "\u00FB",
			ucy: "\u0443",
			udarr: "\u21C5",
			udblac: "\u0171",
			udhar: "\u296E",
			ufisht: "\u297E",
			ufr: "\u{1D532}",
			ugrave: "\u00F9",
			uharl: "\u21BF",
			uharr: "\u21BE",
			uhblk: "\u2580",
			ulcorn: "\u231C",
			ulcorner: "\u231C",
			ulcrop: "\u230F",
			ultri: "\u25F8",
			umacr: "\u016B",
			uml: "\u00A8",
			uogon: "\u0173",
			uopf: "\u{1D566}",
			uparrow: "\u2191",
			updownarrow: "\u2195",
			upharpoonleft: "\u21BF",
			upharpoonright: "\u21BE",
			uplus: "\u228E",
			upsi: "\u03C5",
			upsih: "\u03D2",
			upsilon: "\u03C5",
			upuparrows: "\u21C8",
			urcorn: "\u231D",
			urcorner: "\u231D",
			urcrop: "\u230E",
			uring: "\u016F",
			urtri: "\u25F9",
			uscr: "\u{1D4CA}",
			utdot: "\u22F0",
			utilde: "\u0169",
			utri: "\u25B5",
			utrif: "\u25B4",
			uuarr: "\u21C8",
			uuml: "\u00FC",
			uwangle: "\u29A7",
			vArr: "\u21D5",
			vBar: "\u2AE8",
			vBarv: "\u2AE9",
			vDash: "\u22A8",
			vangrt: "\u299C",
			varepsilon: "\u03F5",
			varkappa: "\u03F0",
			varnothing: "\u2205",
			varphi: "\u03D5",
			varpi: "\u03D6",
			varpropto: "\u221D",
			varr: "\u2195",
			varrho: "\u03F1",
			varsigma: "\u03C2",
			varsubsetneq: "\u228A\uFE00",
			varsubsetneqq: "\u2ACB\uFE00",
			varsupsetneq: "\u228B\uFE00",
			varsupsetneqq: "\u2ACC\uFE00",
			vartheta: "\u03D1",
			vartriangleleft: "\u22B2",
			vartriangleright: "\u22B3",
			vcy: "\u0432",
			vdash: "\u22A2",
			vee: "\u2228",
			veebar: "\u22BB",
			veeeq: "\u225A",
			vellip: "\u22EE",
			verbar: "|",
			vert: "|",
			vfr: "\u{1D533}",
			vltri: "\u22B2",
			vnsub: "\u2282\u20D2",
			vnsup: "\u2283\u20D2",
			vopf: "\u{1D567}",
			vprop: "\u221D",
			vrtri: "\u22B3",
			vscr: "\u{1D4CB}",
			vsubnE: "\u2ACB\uFE00",
			vsubne: "\u228A\uFE00",
			vsupnE: "\u2ACC\uFE00",
			vsupne: "\u228B\uFE00",
			vzigzag: "\u299A",
			wcirc: "\u0175",
			wedbar: "\u2A5F",
			wedge: "\u2227",
			wedgeq: "\u2259",
			weierp: "\u2118",
			wfr: "\u{1D534}",
			wopf: "\u{1D568}",
			wp: "\u2118",
			wr: "\u2240",
			wreath: "\u2240",
			wscr: "\u{1D4CC}",
			xcap: "\u22C2",
			xcirc: "\u25EF",
			xcup: "\u22C3",
			xdtri: "\u25BD",
			xfr: "\u{1D535}",
			xhArr: "\u27FA",
			xharr: "\u27F7",
			xi: "\u03BE",
			xlArr: "\u27F8",
			xlarr: "\u27F5",
			xmap: "\u27FC",
			xnis: "\u22FB",
			xodot: "\u2A00",
			xopf: "\u{1D569}",
			xoplus: "\u2A01",
			xotime: "\u2A02",
			xrArr: "\u27F9",
			xrarr: "\u27F6",
			xscr: "\u{1D4CD}",
			xsqcup: "\u2A06",
			xuplus: "\u2A04",
			xutri: "\u25B3",
			xvee: "\u22C1",
			xwedge: "\u22C0",
			yacute: "\u00FD",
			yacy: "\u044F",
			ycirc: "\u0177",
			ycy: "\u044B",
			yen: "\u00A5",
			yfr: "\u{1D536}",
			yicy: "\u0457",
			yopf: "\u{1D56A}",
			yscr: "\u{1D4CE}",
			yucy: "\u044E",
			yuml: "\u00FF",
			zacute: "\u017A",
			zcaron: "\u017E",
			zcy: "\u0437",
			zdot: "\u017C",
			zeetrf: "\u2128",
			zeta: "\u03B6",
			zfr: "\u{1D537}",
			zhcy: "\u0436",
			zigrarr: "\u21DD",
			zopf: "\u{1D56B}",
			zscr: "\u{1D4CF}",
			zwj: "\u200D",
			zwnj: "\u200C"
		}, own = {}.hasOwnProperty;
		function decodeNamedCharacterReference(value) {
			return own.call(characterEntities, value) ? characterEntities[value] : !1;
		}
		let characterReference = {
			name: "characterReference",
			tokenize: function tokenizeCharacterReference(effects, ok, nok) {
				let self = this, size = 0, max, test;
				return function start(code) {
					return effects.enter("characterReference"), effects.enter("characterReferenceMarker"), effects.consume(code), effects.exit("characterReferenceMarker"), open;
				};
				function open(code) {
					return code === 35 ? (effects.enter("characterReferenceMarkerNumeric"), effects.consume(code), effects.exit("characterReferenceMarkerNumeric"), numeric) : (effects.enter("characterReferenceValue"), max = 31, test = asciiAlphanumeric, value(code));
				}
				function numeric(code) {
					return code === 88 || code === 120 ? (effects.enter("characterReferenceMarkerHexadecimal"), effects.consume(code), effects.exit("characterReferenceMarkerHexadecimal"), effects.enter("characterReferenceValue"), max = 6, test = asciiHexDigit, value) : (effects.enter("characterReferenceValue"), max = 7, test = asciiDigit, value(code));
				}
				function value(code) {
					if (code === 59 && size) {
						let token = effects.exit("characterReferenceValue");
						return test === asciiAlphanumeric && !decodeNamedCharacterReference(self.sliceSerialize(token)) ? nok(code) : (effects.enter("characterReferenceMarker"), effects.consume(code), effects.exit("characterReferenceMarker"), effects.exit("characterReference"), ok);
					}
					return test(code) && size++ < max ? (effects.consume(code), value) : nok(code);
				}
			}
		}, characterEscape = {
			name: "characterEscape",
			tokenize: function tokenizeCharacterEscape(effects, ok, nok) {
				return function start(code) {
					return effects.enter("characterEscape"), effects.enter("escapeMarker"), effects.consume(code), effects.exit("escapeMarker"), inside;
				};
				function inside(code) {
					return asciiPunctuation(code) ? (effects.enter("characterEscapeValue"), effects.consume(code), effects.exit("characterEscapeValue"), effects.exit("characterEscape"), ok) : nok(code);
				}
			}
		}, lineEnding = {
			name: "lineEnding",
			tokenize: function tokenizeLineEnding(effects, ok) {
				return function start(code) {
					return effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), factorySpace(effects, ok, "linePrefix");
				};
			}
		};
		function resolveAll(constructs, events, context) {
			let called = [], index = -1;
			for (; ++index < constructs.length;) {
				let resolve = constructs[index].resolveAll;
				resolve && !called.includes(resolve) && (events = resolve(events, context), called.push(resolve));
			}
			return events;
		}
		let labelEnd = {
			name: "labelEnd",
			resolveAll: function resolveAllLabelEnd(events) {
				let index = -1, newEvents = [];
				for (; ++index < events.length;) {
					let token = events[index][1];
					if (newEvents.push(events[index]), token.type === "labelImage" || token.type === "labelLink" || token.type === "labelEnd") {
						let offset = token.type === "labelImage" ? 4 : 2;
						token.type = "data", index += offset;
					}
				}
				return events.length !== newEvents.length && splice(events, 0, events.length, newEvents), events;
			},
			resolveTo: function resolveToLabelEnd(events, context) {
				let index = events.length, offset = 0, open, close, media;
				for (; index--;) {
					let token = events[index][1];
					if (open) {
						if (token.type === "link" || token.type === "labelLink" && token._inactive) break;
						events[index][0] === "enter" && token.type === "labelLink" && (token._inactive = !0);
					} else if (close) {
						if (events[index][0] === "enter" && (token.type === "labelImage" || token.type === "labelLink") && !token._balanced && (open = index, token.type !== "labelLink")) {
							offset = 2;
							break;
						}
					} else token.type === "labelEnd" && (close = index);
				}
				let group = {
					type: events[open][1].type === "labelLink" ? "link" : "image",
					start: { ...events[open][1].start },
					end: { ...events[events.length - 1][1].end }
				}, label = {
					type: "label",
					start: { ...events[open][1].start },
					end: { ...events[close][1].end }
				}, text = {
					type: "labelText",
					start: { ...events[open + offset + 2][1].end },
					end: { ...events[close - 2][1].start }
				};
				return media = [[
					"enter",
					group,
					context
				], [
					"enter",
					label,
					context
				]], media = push(media, events.slice(open + 1, open + offset + 3)), media = push(media, [[
					"enter",
					text,
					context
				]]), media = push(media, resolveAll(context.parser.constructs.insideSpan.null, events.slice(open + offset + 4, close - 3), context)), media = push(media, [
					[
						"exit",
						text,
						context
					],
					events[close - 2],
					events[close - 1],
					[
						"exit",
						label,
						context
					]
				]), media = push(media, events.slice(close + 1)), media = push(media, [[
					"exit",
					group,
					context
				]]), splice(events, open, events.length, media), events;
			},
			tokenize: function tokenizeLabelEnd(effects, ok, nok) {
				let self = this, labelStarts = self._labelStarts, labelStart, defined;
				if (labelStarts) {
					for (; labelStarts.length > 0 && labelStarts[labelStarts.length - 1]._balanced;) labelStarts.pop();
					labelStart = labelStarts[labelStarts.length - 1];
				}
				return function start(code) {
					return labelStart ? labelStart._inactive ? labelEndNok(code) : (defined = self.parser.defined.includes(normalizeIdentifier(self.sliceSerialize({
						start: labelStart.end,
						end: self.now()
					}))), effects.enter("labelEnd"), effects.enter("labelMarker"), effects.consume(code), effects.exit("labelMarker"), effects.exit("labelEnd"), after) : nok(code);
				};
				function after(code) {
					return code === 40 ? effects.attempt(resourceConstruct, labelEndOk, defined ? labelEndOk : labelEndNok)(code) : code === 91 ? effects.attempt(referenceFullConstruct, labelEndOk, defined ? referenceNotFull : labelEndNok)(code) : defined ? labelEndOk(code) : labelEndNok(code);
				}
				function referenceNotFull(code) {
					return effects.attempt(referenceCollapsedConstruct, labelEndOk, labelEndNok)(code);
				}
				function labelEndOk(code) {
					return labelStarts.pop(), ok(code);
				}
				function labelEndNok(code) {
					return labelStart._balanced = !0, nok(code);
				}
			}
		}, resourceConstruct = { tokenize: function tokenizeResource(effects, ok, nok) {
			return function resourceStart(code) {
				return effects.enter("resource"), effects.enter("resourceMarker"), effects.consume(code), effects.exit("resourceMarker"), resourceBefore;
			};
			function resourceBefore(code) {
				return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, resourceOpen)(code) : resourceOpen(code);
			}
			function resourceOpen(code) {
				return code === 41 ? resourceEnd(code) : factoryDestination(effects, resourceDestinationAfter, resourceDestinationMissing, "resourceDestination", "resourceDestinationLiteral", "resourceDestinationLiteralMarker", "resourceDestinationRaw", "resourceDestinationString", 32)(code);
			}
			function resourceDestinationAfter(code) {
				return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, resourceBetween)(code) : resourceEnd(code);
			}
			function resourceDestinationMissing(code) {
				return nok(code);
			}
			function resourceBetween(code) {
				return code === 34 || code === 39 || code === 40 ? factoryTitle(effects, resourceTitleAfter, nok, "resourceTitle", "resourceTitleMarker", "resourceTitleString")(code) : resourceEnd(code);
			}
			function resourceTitleAfter(code) {
				return markdownLineEndingOrSpace(code) ? factoryWhitespace(effects, resourceEnd)(code) : resourceEnd(code);
			}
			function resourceEnd(code) {
				return code === 41 ? (effects.enter("resourceMarker"), effects.consume(code), effects.exit("resourceMarker"), effects.exit("resource"), ok) : nok(code);
			}
		} }, referenceFullConstruct = { tokenize: function tokenizeReferenceFull(effects, ok, nok) {
			let self = this;
			return function referenceFull(code) {
				return factoryLabel.call(self, effects, referenceFullAfter, referenceFullMissing, "reference", "referenceMarker", "referenceString")(code);
			};
			function referenceFullAfter(code) {
				return self.parser.defined.includes(normalizeIdentifier(self.sliceSerialize(self.events[self.events.length - 1][1]).slice(1, -1))) ? ok(code) : nok(code);
			}
			function referenceFullMissing(code) {
				return nok(code);
			}
		} }, referenceCollapsedConstruct = { tokenize: function tokenizeReferenceCollapsed(effects, ok, nok) {
			return function referenceCollapsedStart(code) {
				return effects.enter("reference"), effects.enter("referenceMarker"), effects.consume(code), effects.exit("referenceMarker"), referenceCollapsedOpen;
			};
			function referenceCollapsedOpen(code) {
				return code === 93 ? (effects.enter("referenceMarker"), effects.consume(code), effects.exit("referenceMarker"), effects.exit("reference"), ok) : nok(code);
			}
		} }, labelStartImage = {
			name: "labelStartImage",
			resolveAll: labelEnd.resolveAll,
			tokenize: function tokenizeLabelStartImage(effects, ok, nok) {
				let self = this, labelImage;
				return function start(code) {
					return effects.enter("labelImage"), effects.enter("labelImageMarker"), effects.consume(code), effects.exit("labelImageMarker"), open;
				};
				function open(code) {
					return code === 91 ? (effects.enter("labelMarker"), effects.consume(code), effects.exit("labelMarker"), labelImage = effects.exit("labelImage"), after) : nok(code);
				}
				function after(code) {
					return code === 94 && "_hiddenFootnoteSupport" in self.parser.constructs ? nok(code) : (self._labelStarts = self._labelStarts || [], self._labelStarts.push(labelImage), ok(code));
				}
			}
		};
		function classifyCharacter(code) {
			if (code === null || markdownLineEndingOrSpace(code) || unicodeWhitespace(code)) return 1;
			if (unicodePunctuation(code)) return 2;
		}
		let attention = {
			name: "attention",
			resolveAll: function resolveAllAttention(events, context) {
				let index = -1, nextEvents;
				for (; ++index < events.length;) if (events[index][0] === "enter" && events[index][1].type === "attentionSequence" && events[index][1]._close) {
					let open = index;
					for (; open--;) if (events[open][0] === "exit" && events[open][1].type === "attentionSequence" && events[open][1]._open && context.sliceSerialize(events[open][1]).charCodeAt(0) === context.sliceSerialize(events[index][1]).charCodeAt(0)) {
						if ((events[open][1]._close || events[index][1]._open) && (events[index][1].end.offset - events[index][1].start.offset) % 3 && !((events[open][1].end.offset - events[open][1].start.offset + events[index][1].end.offset - events[index][1].start.offset) % 3)) continue;
						let use = events[open][1].end.offset - events[open][1].start.offset > 1 && events[index][1].end.offset - events[index][1].start.offset > 1 ? 2 : 1, start = { ...events[open][1].end }, end = { ...events[index][1].start };
						movePoint(start, -use), movePoint(end, use);
						let openingSequence = {
							type: use > 1 ? "strongSequence" : "emphasisSequence",
							start,
							end: { ...events[open][1].end }
						}, closingSequence = {
							type: use > 1 ? "strongSequence" : "emphasisSequence",
							start: { ...events[index][1].start },
							end
						}, text = {
							type: use > 1 ? "strongText" : "emphasisText",
							start: { ...events[open][1].end },
							end: { ...events[index][1].start }
						}, group = {
							type: use > 1 ? "strong" : "emphasis",
							start: { ...openingSequence.start },
							end: { ...closingSequence.end }
						};
						events[open][1].end = { ...openingSequence.start }, events[index][1].start = { ...closingSequence.end }, nextEvents = [], events[open][1].end.offset - events[open][1].start.offset && (nextEvents = push(nextEvents, [[
							"enter",
							events[open][1],
							context
						], [
							"exit",
							events[open][1],
							context
						]])), nextEvents = push(nextEvents, [
							[
								"enter",
								group,
								context
							],
							[
								"enter",
								openingSequence,
								context
							],
							[
								"exit",
								openingSequence,
								context
							],
							[
								"enter",
								text,
								context
							]
						]), nextEvents = push(nextEvents, resolveAll(context.parser.constructs.insideSpan.null, events.slice(open + 1, index), context)), nextEvents = push(nextEvents, [
							[
								"exit",
								text,
								context
							],
							[
								"enter",
								closingSequence,
								context
							],
							[
								"exit",
								closingSequence,
								context
							],
							[
								"exit",
								group,
								context
							]
						]);
						let offset = 0;
						events[index][1].end.offset - events[index][1].start.offset && (offset = 2, nextEvents = push(nextEvents, [[
							"enter",
							events[index][1],
							context
						], [
							"exit",
							events[index][1],
							context
						]])), splice(events, open - 1, index - open + 3, nextEvents), index = open + nextEvents.length - offset - 2;
						break;
					}
				}
				for (index = -1; ++index < events.length;) events[index][1].type === "attentionSequence" && (events[index][1].type = "data");
				return events;
			},
			tokenize: function tokenizeAttention(effects, ok) {
				let attentionMarkers = this.parser.constructs.attentionMarkers.null, previous = this.previous, before = classifyCharacter(previous), marker;
				return function start(code) {
					return marker = code, effects.enter("attentionSequence"), inside(code);
				};
				function inside(code) {
					if (code === marker) return effects.consume(code), inside;
					let token = effects.exit("attentionSequence"), after = classifyCharacter(code), open = !after || after === 2 && before || attentionMarkers.includes(code) && code !== 42 && code !== 95, close = !before || before === 2 && after || attentionMarkers.includes(previous) && previous !== 42 && previous !== 95;
					return token._open = !!(marker === 42 ? open : open && (before || !close)), token._close = !!(marker === 42 ? close : close && (after || !open)), ok(code);
				}
			}
		};
		function movePoint(point, offset) {
			point.column += offset, point.offset += offset, point._bufferIndex += offset;
		}
		let autolink = {
			name: "autolink",
			tokenize: function tokenizeAutolink(effects, ok, nok) {
				let size = 0;
				return function start(code) {
					return effects.enter("autolink"), effects.enter("autolinkMarker"), effects.consume(code), effects.exit("autolinkMarker"), effects.enter("autolinkProtocol"), open;
				};
				function open(code) {
					return asciiAlpha(code) ? (effects.consume(code), schemeOrEmailAtext) : code === 64 ? nok(code) : emailAtext(code);
				}
				function schemeOrEmailAtext(code) {
					return code === 43 || code === 45 || code === 46 || asciiAlphanumeric(code) ? (size = 1, schemeInsideOrEmailAtext(code)) : emailAtext(code);
				}
				function schemeInsideOrEmailAtext(code) {
					return code === 58 ? (effects.consume(code), size = 0, urlInside) : (code === 43 || code === 45 || code === 46 || asciiAlphanumeric(code)) && size++ < 32 ? (effects.consume(code), schemeInsideOrEmailAtext) : (size = 0, emailAtext(code));
				}
				function urlInside(code) {
					return code === 62 ? (effects.exit("autolinkProtocol"), effects.enter("autolinkMarker"), effects.consume(code), effects.exit("autolinkMarker"), effects.exit("autolink"), ok) : code === null || code === 32 || code === 60 || asciiControl(code) ? nok(code) : (effects.consume(code), urlInside);
				}
				function emailAtext(code) {
					return code === 64 ? (effects.consume(code), emailAtSignOrDot) : asciiAtext(code) ? (effects.consume(code), emailAtext) : nok(code);
				}
				function emailAtSignOrDot(code) {
					return asciiAlphanumeric(code) ? emailLabel(code) : nok(code);
				}
				function emailLabel(code) {
					return code === 46 ? (effects.consume(code), size = 0, emailAtSignOrDot) : code === 62 ? (effects.exit("autolinkProtocol").type = "autolinkEmail", effects.enter("autolinkMarker"), effects.consume(code), effects.exit("autolinkMarker"), effects.exit("autolink"), ok) : emailValue(code);
				}
				function emailValue(code) {
					if ((code === 45 || asciiAlphanumeric(code)) && size++ < 63) {
						let next = code === 45 ? emailValue : emailLabel;
						return effects.consume(code), next;
					}
					return nok(code);
				}
			}
		}, htmlText = {
			name: "htmlText",
			tokenize: function tokenizeHtmlText(effects, ok, nok) {
				let self = this, marker, index, returnState;
				return function start(code) {
					return effects.enter("htmlText"), effects.enter("htmlTextData"), effects.consume(code), open;
				};
				function open(code) {
					return code === 33 ? (effects.consume(code), declarationOpen) : code === 47 ? (effects.consume(code), tagCloseStart) : code === 63 ? (effects.consume(code), instruction) : asciiAlpha(code) ? (effects.consume(code), tagOpen) : nok(code);
				}
				function declarationOpen(code) {
					return code === 45 ? (effects.consume(code), commentOpenInside) : code === 91 ? (effects.consume(code), index = 0, cdataOpenInside) : asciiAlpha(code) ? (effects.consume(code), declaration) : nok(code);
				}
				function commentOpenInside(code) {
					return code === 45 ? (effects.consume(code), commentEnd) : nok(code);
				}
				function comment(code) {
					return code === null ? nok(code) : code === 45 ? (effects.consume(code), commentClose) : markdownLineEnding(code) ? (returnState = comment, lineEndingBefore(code)) : (effects.consume(code), comment);
				}
				function commentClose(code) {
					return code === 45 ? (effects.consume(code), commentEnd) : comment(code);
				}
				function commentEnd(code) {
					return code === 62 ? end(code) : code === 45 ? commentClose(code) : comment(code);
				}
				function cdataOpenInside(code) {
					return code === "CDATA[".charCodeAt(index++) ? (effects.consume(code), index === 6 ? cdata : cdataOpenInside) : nok(code);
				}
				function cdata(code) {
					return code === null ? nok(code) : code === 93 ? (effects.consume(code), cdataClose) : markdownLineEnding(code) ? (returnState = cdata, lineEndingBefore(code)) : (effects.consume(code), cdata);
				}
				function cdataClose(code) {
					return code === 93 ? (effects.consume(code), cdataEnd) : cdata(code);
				}
				function cdataEnd(code) {
					return code === 62 ? end(code) : code === 93 ? (effects.consume(code), cdataEnd) : cdata(code);
				}
				function declaration(code) {
					return code === null || code === 62 ? end(code) : markdownLineEnding(code) ? (returnState = declaration, lineEndingBefore(code)) : (effects.consume(code), declaration);
				}
				function instruction(code) {
					return code === null ? nok(code) : code === 63 ? (effects.consume(code), instructionClose) : markdownLineEnding(code) ? (returnState = instruction, lineEndingBefore(code)) : (effects.consume(code), instruction);
				}
				function instructionClose(code) {
					return code === 62 ? end(code) : instruction(code);
				}
				function tagCloseStart(code) {
					return asciiAlpha(code) ? (effects.consume(code), tagClose) : nok(code);
				}
				function tagClose(code) {
					return code === 45 || asciiAlphanumeric(code) ? (effects.consume(code), tagClose) : tagCloseBetween(code);
				}
				function tagCloseBetween(code) {
					return markdownLineEnding(code) ? (returnState = tagCloseBetween, lineEndingBefore(code)) : markdownSpace(code) ? (effects.consume(code), tagCloseBetween) : end(code);
				}
				function tagOpen(code) {
					return code === 45 || asciiAlphanumeric(code) ? (effects.consume(code), tagOpen) : code === 47 || code === 62 || markdownLineEndingOrSpace(code) ? tagOpenBetween(code) : nok(code);
				}
				function tagOpenBetween(code) {
					return code === 47 ? (effects.consume(code), end) : code === 58 || code === 95 || asciiAlpha(code) ? (effects.consume(code), tagOpenAttributeName) : markdownLineEnding(code) ? (returnState = tagOpenBetween, lineEndingBefore(code)) : markdownSpace(code) ? (effects.consume(code), tagOpenBetween) : end(code);
				}
				function tagOpenAttributeName(code) {
					return code === 45 || code === 46 || code === 58 || code === 95 || asciiAlphanumeric(code) ? (effects.consume(code), tagOpenAttributeName) : tagOpenAttributeNameAfter(code);
				}
				function tagOpenAttributeNameAfter(code) {
					return code === 61 ? (effects.consume(code), tagOpenAttributeValueBefore) : markdownLineEnding(code) ? (returnState = tagOpenAttributeNameAfter, lineEndingBefore(code)) : markdownSpace(code) ? (effects.consume(code), tagOpenAttributeNameAfter) : tagOpenBetween(code);
				}
				function tagOpenAttributeValueBefore(code) {
					return code === null || code === 60 || code === 61 || code === 62 || code === 96 ? nok(code) : code === 34 || code === 39 ? (effects.consume(code), marker = code, tagOpenAttributeValueQuoted) : markdownLineEnding(code) ? (returnState = tagOpenAttributeValueBefore, lineEndingBefore(code)) : markdownSpace(code) ? (effects.consume(code), tagOpenAttributeValueBefore) : (effects.consume(code), tagOpenAttributeValueUnquoted);
				}
				function tagOpenAttributeValueQuoted(code) {
					return code === marker ? (effects.consume(code), marker = void 0, tagOpenAttributeValueQuotedAfter) : code === null ? nok(code) : markdownLineEnding(code) ? (returnState = tagOpenAttributeValueQuoted, lineEndingBefore(code)) : (effects.consume(code), tagOpenAttributeValueQuoted);
				}
				function tagOpenAttributeValueUnquoted(code) {
					return code === null || code === 34 || code === 39 || code === 60 || code === 61 || code === 96 ? nok(code) : code === 47 || code === 62 || markdownLineEndingOrSpace(code) ? tagOpenBetween(code) : (effects.consume(code), tagOpenAttributeValueUnquoted);
				}
				function tagOpenAttributeValueQuotedAfter(code) {
					return code === 47 || code === 62 || markdownLineEndingOrSpace(code) ? tagOpenBetween(code) : nok(code);
				}
				function end(code) {
					return code === 62 ? (effects.consume(code), effects.exit("htmlTextData"), effects.exit("htmlText"), ok) : nok(code);
				}
				function lineEndingBefore(code) {
					return effects.exit("htmlTextData"), effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), lineEndingAfter;
				}
				function lineEndingAfter(code) {
					return markdownSpace(code) ? factorySpace(effects, lineEndingAfterPrefix, "linePrefix", self.parser.constructs.disable.null.includes("codeIndented") ? void 0 : 4)(code) : lineEndingAfterPrefix(code);
				}
				function lineEndingAfterPrefix(code) {
					return effects.enter("htmlTextData"), returnState(code);
				}
			}
		}, labelStartLink = {
			name: "labelStartLink",
			resolveAll: labelEnd.resolveAll,
			tokenize: function tokenizeLabelStartLink(effects, ok, nok) {
				let self = this, labelLink;
				return function start(code) {
					return effects.enter("labelLink"), effects.enter("labelMarker"), effects.consume(code), effects.exit("labelMarker"), labelLink = effects.exit("labelLink"), after;
				};
				function after(code) {
					return code === 94 && "_hiddenFootnoteSupport" in self.parser.constructs ? nok(code) : (self._labelStarts = self._labelStarts || [], self._labelStarts.push(labelLink), ok(code));
				}
			}
		}, hardBreakEscape = {
			name: "hardBreakEscape",
			tokenize: function tokenizeHardBreakEscape(effects, ok, nok) {
				return function start(code) {
					return effects.enter("hardBreakEscape"), effects.consume(code), after;
				};
				function after(code) {
					return markdownLineEnding(code) ? (effects.exit("hardBreakEscape"), ok(code)) : nok(code);
				}
			}
		}, codeText = {
			name: "codeText",
			previous: function previous(code) {
				return code !== 96 || this.events[this.events.length - 1][1].type === "characterEscape";
			},
			resolve: function resolveCodeText(events) {
				let tailExitIndex = events.length - 4, headEnterIndex = 3, index, enter;
				if ((events[headEnterIndex][1].type === "lineEnding" || events[headEnterIndex][1].type === "space") && (events[tailExitIndex][1].type === "lineEnding" || events[tailExitIndex][1].type === "space")) {
					for (index = headEnterIndex; ++index < tailExitIndex;) if (events[index][1].type === "codeTextData") {
						events[headEnterIndex][1].type = "codeTextPadding", events[tailExitIndex][1].type = "codeTextPadding", headEnterIndex += 2, tailExitIndex -= 2;
						break;
					}
				}
				for (index = headEnterIndex - 1, tailExitIndex++; ++index <= tailExitIndex;) enter === void 0 ? index !== tailExitIndex && events[index][1].type !== "lineEnding" && (enter = index) : (index === tailExitIndex || events[index][1].type === "lineEnding") && (events[enter][1].type = "codeTextData", index !== enter + 2 && (events[enter][1].end = events[index - 1][1].end, events.splice(enter + 2, index - enter - 2), tailExitIndex -= index - enter - 2, index = enter + 2), enter = void 0);
				return events;
			},
			tokenize: function tokenizeCodeText(effects, ok, nok) {
				let sizeOpen = 0, size, token;
				return function start(code) {
					return effects.enter("codeText"), effects.enter("codeTextSequence"), sequenceOpen(code);
				};
				function sequenceOpen(code) {
					return code === 96 ? (effects.consume(code), sizeOpen++, sequenceOpen) : (effects.exit("codeTextSequence"), between(code));
				}
				function between(code) {
					return code === null ? nok(code) : code === 32 ? (effects.enter("space"), effects.consume(code), effects.exit("space"), between) : code === 96 ? (token = effects.enter("codeTextSequence"), size = 0, sequenceClose(code)) : markdownLineEnding(code) ? (effects.enter("lineEnding"), effects.consume(code), effects.exit("lineEnding"), between) : (effects.enter("codeTextData"), data(code));
				}
				function data(code) {
					return code === null || code === 32 || code === 96 || markdownLineEnding(code) ? (effects.exit("codeTextData"), between(code)) : (effects.consume(code), data);
				}
				function sequenceClose(code) {
					return code === 96 ? (effects.consume(code), size++, sequenceClose) : size === sizeOpen ? (effects.exit("codeTextSequence"), effects.exit("codeText"), ok(code)) : (token.type = "codeTextData", data(code));
				}
			}
		}, constructs_document = {
			42: list,
			43: list,
			45: list,
			48: list,
			49: list,
			50: list,
			51: list,
			52: list,
			53: list,
			54: list,
			55: list,
			56: list,
			57: list,
			62: blockQuote
		}, contentInitial = { 91: definition }, flowInitial = {
			[-2]: codeIndented,
			[-1]: codeIndented,
			32: codeIndented
		}, constructs_flow = {
			35: headingAtx,
			42: thematicBreak,
			45: [setextUnderline, thematicBreak],
			60: htmlFlow,
			61: setextUnderline,
			95: thematicBreak,
			96: codeFenced,
			126: codeFenced
		}, constructs_string = {
			38: characterReference,
			92: characterEscape
		}, constructs_text = {
			[-5]: lineEnding,
			[-4]: lineEnding,
			[-3]: lineEnding,
			33: labelStartImage,
			38: characterReference,
			42: attention,
			60: [autolink, htmlText],
			91: labelStartLink,
			92: [hardBreakEscape, characterEscape],
			93: labelEnd,
			95: attention,
			96: codeText
		}, insideSpan = { null: [attention, resolver] }, attentionMarkers = { null: [42, 95] }, disable = { null: [] };
		function createTokenizer(parser, initialize, from) {
			let point = {
				_bufferIndex: -1,
				_index: 0,
				line: from && from.line || 1,
				column: from && from.column || 1,
				offset: from && from.offset || 0
			}, columnStart = {}, resolveAllConstructs = [], chunks = [], stack = [], effects = {
				attempt: constructFactory(function onsuccessfulconstruct(construct, info) {
					addResult(construct, info.from);
				}),
				check: constructFactory(onsuccessfulcheck),
				consume: function consume(code) {
					markdownLineEnding(code) ? (point.line++, point.column = 1, point.offset += code === -3 ? 2 : 1, accountForPotentialSkip()) : code !== -1 && (point.column++, point.offset++), point._bufferIndex < 0 ? point._index++ : (point._bufferIndex++, point._bufferIndex === chunks[point._index].length && (point._bufferIndex = -1, point._index++)), context.previous = code;
				},
				enter: function enter(type, fields) {
					let token = fields || {};
					return token.type = type, token.start = now(), context.events.push([
						"enter",
						token,
						context
					]), stack.push(token), token;
				},
				exit: function exit(type) {
					let token = stack.pop();
					return token.end = now(), context.events.push([
						"exit",
						token,
						context
					]), token;
				},
				interrupt: constructFactory(onsuccessfulcheck, { interrupt: !0 })
			}, context = {
				code: null,
				containerState: {},
				defineSkip: function defineSkip(value) {
					columnStart[value.line] = value.column, accountForPotentialSkip();
				},
				events: [],
				now,
				parser,
				previous: null,
				sliceSerialize: function sliceSerialize(token, expandTabs) {
					return serializeChunks(sliceStream(token), expandTabs);
				},
				sliceStream,
				write: function write(slice) {
					return chunks = push(chunks, slice), main(), chunks[chunks.length - 1] === null ? (addResult(initialize, 0), context.events = resolveAll(resolveAllConstructs, context.events, context), context.events) : [];
				}
			}, state = initialize.tokenize.call(context, effects);
			return initialize.resolveAll && resolveAllConstructs.push(initialize), context;
			function sliceStream(token) {
				return sliceChunks(chunks, token);
			}
			function now() {
				let { _bufferIndex, _index, line, column, offset } = point;
				return {
					_bufferIndex,
					_index,
					line,
					column,
					offset
				};
			}
			function main() {
				for (; point._index < chunks.length;) {
					let chunk = chunks[point._index];
					if (typeof chunk == "string") {
						let chunkIndex = point._index;
						for (point._bufferIndex < 0 && (point._bufferIndex = 0); point._index === chunkIndex && point._bufferIndex < chunk.length;) go(chunk.charCodeAt(point._bufferIndex));
					} else go(chunk);
				}
			}
			function go(code) {
				state = state(code);
			}
			function onsuccessfulcheck(_, info) {
				info.restore();
			}
			function constructFactory(onreturn, fields) {
				return function hook(constructs, returnState, bogusState) {
					let listOfConstructs, constructIndex, currentConstruct, info;
					return Array.isArray(constructs) ? handleListOfConstructs(constructs) : "tokenize" in constructs ? handleListOfConstructs([constructs]) : function handleMapOfConstructs(map) {
						return function start(code) {
							let left = code !== null && map[code], all = code !== null && map.null;
							return handleListOfConstructs([...Array.isArray(left) ? left : left ? [left] : [], ...Array.isArray(all) ? all : all ? [all] : []])(code);
						};
					}(constructs);
					function handleListOfConstructs(list) {
						return listOfConstructs = list, constructIndex = 0, list.length === 0 ? bogusState : handleConstruct(list[constructIndex]);
					}
					function handleConstruct(construct) {
						return function start(code) {
							return info = function store() {
								let startPoint = now(), startPrevious = context.previous, startCurrentConstruct = context.currentConstruct, startEventsIndex = context.events.length, startStack = Array.from(stack);
								return {
									from: startEventsIndex,
									restore: function restore() {
										point = startPoint, context.previous = startPrevious, context.currentConstruct = startCurrentConstruct, context.events.length = startEventsIndex, stack = startStack, accountForPotentialSkip();
									}
								};
							}(), currentConstruct = construct, construct.partial || (context.currentConstruct = construct), construct.name && context.parser.constructs.disable.null.includes(construct.name) ? nok(code) : construct.tokenize.call(fields ? Object.assign(Object.create(context), fields) : context, effects, ok, nok)(code);
						};
					}
					function ok(code) {
						return onreturn(currentConstruct, info), returnState;
					}
					function nok(code) {
						return info.restore(), ++constructIndex < listOfConstructs.length ? handleConstruct(listOfConstructs[constructIndex]) : bogusState;
					}
				};
			}
			function addResult(construct, from) {
				construct.resolveAll && !resolveAllConstructs.includes(construct) && resolveAllConstructs.push(construct), construct.resolve && splice(context.events, from, context.events.length - from, construct.resolve(context.events.slice(from), context)), construct.resolveTo && (context.events = construct.resolveTo(context.events, context));
			}
			function accountForPotentialSkip() {
				point.line in columnStart && point.column < 2 && (point.column = columnStart[point.line], point.offset += columnStart[point.line] - 1);
			}
		}
		function sliceChunks(chunks, token) {
			let startIndex = token.start._index, startBufferIndex = token.start._bufferIndex, endIndex = token.end._index, endBufferIndex = token.end._bufferIndex, view;
			if (startIndex === endIndex) view = [chunks[startIndex].slice(startBufferIndex, endBufferIndex)];
			else {
				if (view = chunks.slice(startIndex, endIndex), startBufferIndex > -1) {
					let head = view[0];
					typeof head == "string" ? view[0] = head.slice(startBufferIndex) : view.shift();
				}
				endBufferIndex > 0 && view.push(chunks[endIndex].slice(0, endBufferIndex));
			}
			return view;
		}
		function serializeChunks(chunks, expandTabs) {
			let index = -1, result = [], atTab;
			for (; ++index < chunks.length;) {
				let chunk = chunks[index], value;
				if (typeof chunk == "string") value = chunk;
				else switch (chunk) {
					case -5:
						value = "\r";
						break;
					case -4:
						value = "\n";
						break;
					case -3:
						value = "\r\n";
						break;
					case -2:
						value = expandTabs ? " " : "	";
						break;
					case -1:
						if (!expandTabs && atTab) continue;
						value = " ";
						break;
					default: value = String.fromCharCode(chunk);
				}
				atTab = chunk === -2, result.push(value);
			}
			return result.join("");
		}
		function parse(options) {
			let parser = {
				constructs: combineExtensions([constructs_namespaceObject, ...(options || {}).extensions || []]),
				content: create(content),
				defined: [],
				document: create(document_document),
				flow: create(flow),
				lazy: {},
				string: create(string),
				text: create(text_text)
			};
			return parser;
			function create(initial) {
				return function creator(from) {
					return createTokenizer(parser, initial, from);
				};
			}
		}
		let search = /[\0\t\n\r]/g;
		function preprocess() {
			let column = 1, buffer = "", start = !0, atCarriageReturn;
			return function preprocessor(value, encoding, end) {
				value = buffer + (typeof value == "string" ? value.toString() : new TextDecoder(encoding || void 0).decode(value));
				let chunks = [], startPosition = 0;
				for (buffer = "", start &&= (value.charCodeAt(0) === 65279 && startPosition++, void 0); startPosition < value.length;) {
					search.lastIndex = startPosition;
					let match = search.exec(value), endPosition = match && match.index !== void 0 ? match.index : value.length, code = value.charCodeAt(endPosition);
					if (!match) {
						buffer = value.slice(startPosition);
						break;
					}
					if (code === 10 && startPosition === endPosition && atCarriageReturn) chunks.push(-3), atCarriageReturn = void 0;
					else switch (atCarriageReturn &&= (chunks.push(-5), void 0), startPosition < endPosition && (chunks.push(value.slice(startPosition, endPosition)), column += endPosition - startPosition), code) {
						case 0:
							chunks.push(65533), column++;
							break;
						case 9: {
							let next = Math.ceil(column / 4) * 4;
							for (chunks.push(-2); column++ < next;) chunks.push(-1);
							break;
						}
						case 10:
							chunks.push(-4), column = 1;
							break;
						default: atCarriageReturn = !0, column = 1;
					}
					startPosition = endPosition + 1;
				}
				return end && (atCarriageReturn && chunks.push(-5), buffer && chunks.push(buffer), chunks.push(null)), chunks;
			};
		}
		function decodeNumericCharacterReference(value, base) {
			let code = Number.parseInt(value, base);
			return code < 9 || code === 11 || code > 13 && code < 32 || code > 126 && code < 160 || code > 55295 && code < 57344 || code > 64975 && code < 65008 || (code & 65535) == 65535 || (code & 65535) == 65534 || code > 1114111 ? "\uFFFD" : String.fromCodePoint(code);
		}
		let characterEscapeOrReference = /\\([!-/:-@[-`{-~])|&(#(?:\d{1,7}|x[\da-f]{1,6})|[\da-z]{1,31});/gi;
		function decode($0, $1, $2) {
			if ($1) return $1;
			if ($2.charCodeAt(0) === 35) {
				let head = $2.charCodeAt(1), hex = head === 120 || head === 88;
				return decodeNumericCharacterReference($2.slice(hex ? 2 : 1), hex ? 16 : 10);
			}
			return decodeNamedCharacterReference($2) || $0;
		}
		function stringifyPosition(value) {
			return !value || typeof value != "object" ? "" : "position" in value || "type" in value ? position(value.position) : "start" in value || "end" in value ? position(value) : "line" in value || "column" in value ? point(value) : "";
		}
		function point(point) {
			return index(point && point.line) + ":" + index(point && point.column);
		}
		function position(pos) {
			return point(pos && pos.start) + "-" + point(pos && pos.end);
		}
		function index(value) {
			return value && typeof value == "number" ? value : 1;
		}
		let lib_own = {}.hasOwnProperty;
		function fromMarkdown(value, encoding, options) {
			return encoding && typeof encoding == "object" && (options = encoding, encoding = void 0), compiler(options)(function postprocess(events) {
				for (; !subtokenize(events););
				return events;
			}(parse(options).document().write(preprocess()(value, encoding, !0))));
		}
		function compiler(options) {
			let config = {
				afterExit: [],
				beforeEnter: [],
				transforms: [],
				canContainEols: [
					"emphasis",
					"fragment",
					"heading",
					"paragraph",
					"strong"
				],
				enter: {
					autolink: opener(link),
					autolinkProtocol: onenterdata,
					autolinkEmail: onenterdata,
					atxHeading: opener(heading),
					blockQuote: opener(function blockQuote() {
						return {
							type: "blockquote",
							children: [],
							position: void 0
						};
					}),
					characterEscape: onenterdata,
					characterReference: onenterdata,
					codeFenced: opener(codeFlow),
					codeFencedFenceInfo: buffer,
					codeFencedFenceMeta: buffer,
					codeIndented: opener(codeFlow, buffer),
					codeText: opener(function codeText() {
						return {
							type: "inlineCode",
							value: "",
							position: void 0
						};
					}, buffer),
					codeTextData: onenterdata,
					data: onenterdata,
					codeFlowValue: onenterdata,
					definition: opener(function definition() {
						return {
							type: "definition",
							identifier: "",
							label: null,
							title: null,
							url: "",
							position: void 0
						};
					}),
					definitionDestinationString: buffer,
					definitionLabelString: buffer,
					definitionTitleString: buffer,
					emphasis: opener(function emphasis() {
						return {
							type: "emphasis",
							children: [],
							position: void 0
						};
					}),
					hardBreakEscape: opener(hardBreak),
					hardBreakTrailing: opener(hardBreak),
					htmlFlow: opener(html, buffer),
					htmlFlowData: onenterdata,
					htmlText: opener(html, buffer),
					htmlTextData: onenterdata,
					image: opener(function image() {
						return {
							type: "image",
							title: null,
							url: "",
							alt: null,
							position: void 0
						};
					}),
					label: buffer,
					link: opener(link),
					listItem: opener(function listItem(token) {
						return {
							type: "listItem",
							spread: token._spread,
							checked: null,
							children: [],
							position: void 0
						};
					}),
					listItemValue: function onenterlistitemvalue(token) {
						if (this.data.expectingFirstListItemValue) {
							let ancestor = this.stack[this.stack.length - 2];
							ancestor.start = Number.parseInt(this.sliceSerialize(token), 10), this.data.expectingFirstListItemValue = void 0;
						}
					},
					listOrdered: opener(list, function onenterlistordered() {
						this.data.expectingFirstListItemValue = !0;
					}),
					listUnordered: opener(list),
					paragraph: opener(function paragraph() {
						return {
							type: "paragraph",
							children: [],
							position: void 0
						};
					}),
					reference: function onenterreference() {
						this.data.referenceType = "collapsed";
					},
					referenceString: buffer,
					resourceDestinationString: buffer,
					resourceTitleString: buffer,
					setextHeading: opener(heading),
					strong: opener(function strong() {
						return {
							type: "strong",
							children: [],
							position: void 0
						};
					}),
					thematicBreak: opener(function thematicBreak() {
						return {
							type: "thematicBreak",
							position: void 0
						};
					})
				},
				exit: {
					atxHeading: closer(),
					atxHeadingSequence: function onexitatxheadingsequence(token) {
						let node = this.stack[this.stack.length - 1];
						node.depth ||= this.sliceSerialize(token).length;
					},
					autolink: closer(),
					autolinkEmail: function onexitautolinkemail(token) {
						onexitdata.call(this, token);
						let node = this.stack[this.stack.length - 1];
						node.url = "mailto:" + this.sliceSerialize(token);
					},
					autolinkProtocol: function onexitautolinkprotocol(token) {
						onexitdata.call(this, token);
						let node = this.stack[this.stack.length - 1];
						node.url = this.sliceSerialize(token);
					},
					blockQuote: closer(),
					characterEscapeValue: onexitdata,
					characterReferenceMarkerHexadecimal: onexitcharacterreferencemarker,
					characterReferenceMarkerNumeric: onexitcharacterreferencemarker,
					characterReferenceValue: function onexitcharacterreferencevalue(token) {
						let data = this.sliceSerialize(token), type = this.data.characterReferenceType, value;
						type ? (value = decodeNumericCharacterReference(data, type === "characterReferenceMarkerNumeric" ? 10 : 16), this.data.characterReferenceType = void 0) : value = decodeNamedCharacterReference(data);
						let tail = this.stack[this.stack.length - 1];
						tail.value += value;
					},
					characterReference: function onexitcharacterreference(token) {
						let tail = this.stack.pop();
						tail.position.end = lib_point(token.end);
					},
					codeFenced: closer(function onexitcodefenced() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.value = data.replace(/^(\r?\n|\r)|(\r?\n|\r)$/g, ""), this.data.flowCodeInside = void 0;
					}),
					codeFencedFence: function onexitcodefencedfence() {
						this.data.flowCodeInside || (this.buffer(), this.data.flowCodeInside = !0);
					},
					codeFencedFenceInfo: function onexitcodefencedfenceinfo() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.lang = data;
					},
					codeFencedFenceMeta: function onexitcodefencedfencemeta() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.meta = data;
					},
					codeFlowValue: onexitdata,
					codeIndented: closer(function onexitcodeindented() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.value = data.replace(/(\r?\n|\r)$/g, "");
					}),
					codeText: closer(function onexitcodetext() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.value = data;
					}),
					codeTextData: onexitdata,
					data: onexitdata,
					definition: closer(),
					definitionDestinationString: function onexitdefinitiondestinationstring() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.url = data;
					},
					definitionLabelString: function onexitdefinitionlabelstring(token) {
						let label = this.resume(), node = this.stack[this.stack.length - 1];
						node.label = label, node.identifier = normalizeIdentifier(this.sliceSerialize(token)).toLowerCase();
					},
					definitionTitleString: function onexitdefinitiontitlestring() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.title = data;
					},
					emphasis: closer(),
					hardBreakEscape: closer(onexithardbreak),
					hardBreakTrailing: closer(onexithardbreak),
					htmlFlow: closer(function onexithtmlflow() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.value = data;
					}),
					htmlFlowData: onexitdata,
					htmlText: closer(function onexithtmltext() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.value = data;
					}),
					htmlTextData: onexitdata,
					image: closer(function onexitimage() {
						let node = this.stack[this.stack.length - 1];
						if (this.data.inReference) {
							let referenceType = this.data.referenceType || "shortcut";
							node.type += "Reference", node.referenceType = referenceType, delete node.url, delete node.title;
						} else delete node.identifier, delete node.label;
						this.data.referenceType = void 0;
					}),
					label: function onexitlabel() {
						let fragment = this.stack[this.stack.length - 1], value = this.resume(), node = this.stack[this.stack.length - 1];
						this.data.inReference = !0, node.type === "link" ? node.children = fragment.children : node.alt = value;
					},
					labelText: function onexitlabeltext(token) {
						let string = this.sliceSerialize(token), ancestor = this.stack[this.stack.length - 2];
						ancestor.label = string.replace(characterEscapeOrReference, decode), ancestor.identifier = normalizeIdentifier(string).toLowerCase();
					},
					lineEnding: function onexitlineending(token) {
						let context = this.stack[this.stack.length - 1];
						if (this.data.atHardBreak) {
							let tail = context.children[context.children.length - 1];
							tail.position.end = lib_point(token.end), this.data.atHardBreak = void 0;
						} else !this.data.setextHeadingSlurpLineEnding && config.canContainEols.includes(context.type) && (onenterdata.call(this, token), onexitdata.call(this, token));
					},
					link: closer(function onexitlink() {
						let node = this.stack[this.stack.length - 1];
						if (this.data.inReference) {
							let referenceType = this.data.referenceType || "shortcut";
							node.type += "Reference", node.referenceType = referenceType, delete node.url, delete node.title;
						} else delete node.identifier, delete node.label;
						this.data.referenceType = void 0;
					}),
					listItem: closer(),
					listOrdered: closer(),
					listUnordered: closer(),
					paragraph: closer(),
					referenceString: function onexitreferencestring(token) {
						let label = this.resume(), node = this.stack[this.stack.length - 1];
						node.label = label, node.identifier = normalizeIdentifier(this.sliceSerialize(token)).toLowerCase(), this.data.referenceType = "full";
					},
					resourceDestinationString: function onexitresourcedestinationstring() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.url = data;
					},
					resourceTitleString: function onexitresourcetitlestring() {
						let data = this.resume(), node = this.stack[this.stack.length - 1];
						node.title = data;
					},
					resource: function onexitresource() {
						this.data.inReference = void 0;
					},
					setextHeading: closer(function onexitsetextheading() {
						this.data.setextHeadingSlurpLineEnding = void 0;
					}),
					setextHeadingLineSequence: function onexitsetextheadinglinesequence(token) {
						let node = this.stack[this.stack.length - 1];
						node.depth = this.sliceSerialize(token).codePointAt(0) === 61 ? 1 : 2;
					},
					setextHeadingText: function onexitsetextheadingtext() {
						this.data.setextHeadingSlurpLineEnding = !0;
					},
					strong: closer(),
					thematicBreak: closer()
				}
			};
			configure(config, (options || {}).mdastExtensions || []);
			let data = {};
			return function compile(events) {
				let tree = {
					type: "root",
					children: [],
					position: void 0
				}, context = {
					stack: [tree],
					tokenStack: [],
					config,
					enter,
					exit,
					buffer,
					resume,
					data
				}, listStack = [], prepared = [], index = -1;
				for (; ++index < events.length;) prepared.push(events[index]), (events[index][1].type === "listOrdered" || events[index][1].type === "listUnordered") && (events[index][0] === "enter" ? listStack.push(prepared.length - 1) : prepareList(prepared, listStack.pop()));
				for (events = prepared, index = -1; ++index < events.length;) {
					let handler = config[events[index][0]];
					events[index][0] === "enter" && config.beforeEnter.length > 0 && callListeners(config.beforeEnter, {
						...context,
						sliceSerialize: events[index][2].sliceSerialize
					}, events[index][1]), lib_own.call(handler, events[index][1].type) && handler[events[index][1].type].call({
						...context,
						sliceSerialize: events[index][2].sliceSerialize
					}, events[index][1]), events[index][0] === "exit" && config.afterExit.length > 0 && callListeners(config.afterExit, {
						...context,
						sliceSerialize: events[index][2].sliceSerialize
					}, events[index][1]);
				}
				if (context.tokenStack.length > 0) {
					let tail = context.tokenStack[context.tokenStack.length - 1];
					(tail[1] || defaultOnError).call(context, void 0, tail[0]);
				}
				for (tree.position = {
					start: lib_point(events.length > 0 ? events[0][1].start : {
						line: 1,
						column: 1,
						offset: 0
					}),
					end: lib_point(events.length > 0 ? events[events.length - 2][1].end : {
						line: 1,
						column: 1,
						offset: 0
					})
				}, index = -1; ++index < config.transforms.length;) tree = config.transforms[index](tree) || tree;
				return tree;
			};
			function callListeners(listeners, context, token) {
				let index = -1;
				for (; ++index < listeners.length;) listeners[index].call(context, token);
			}
			function prepareList(events, start) {
				let end = events.length - 1, index = start - 1, containerBalance = -1, listSpread = !1, listItem, lineIndex, firstBlankLineIndex, atMarker, insertions = [];
				for (; ++index <= end;) {
					let event = events[index];
					switch (event[1].type) {
						case "listUnordered":
						case "listOrdered":
						case "blockQuote":
							event[0] === "enter" ? containerBalance++ : containerBalance--, atMarker = void 0;
							break;
						case "lineEndingBlank":
							event[0] === "enter" && (listItem && !atMarker && !containerBalance && !firstBlankLineIndex && (firstBlankLineIndex = index), atMarker = void 0);
							break;
						case "linePrefix":
						case "listItemValue":
						case "listItemMarker":
						case "listItemPrefix":
						case "listItemPrefixWhitespace": break;
						default: atMarker = void 0;
					}
					if (!containerBalance && event[0] === "enter" && event[1].type === "listItemPrefix" || containerBalance === -1 && event[0] === "exit" && (event[1].type === "listUnordered" || event[1].type === "listOrdered")) {
						if (listItem) {
							let tailIndex = index;
							for (lineIndex = void 0; tailIndex--;) {
								let tailEvent = events[tailIndex];
								if (tailEvent[1].type === "lineEnding" || tailEvent[1].type === "lineEndingBlank") {
									if (tailEvent[0] === "exit") continue;
									lineIndex && (events[lineIndex][1].type = "lineEndingBlank", listSpread = !0), tailEvent[1].type = "lineEnding", lineIndex = tailIndex;
								} else if (tailEvent[1].type !== "linePrefix" && tailEvent[1].type !== "blockQuotePrefix" && tailEvent[1].type !== "blockQuotePrefixWhitespace" && tailEvent[1].type !== "blockQuoteMarker" && tailEvent[1].type !== "listItemIndent") break;
							}
							firstBlankLineIndex && (!lineIndex || firstBlankLineIndex < lineIndex) && (listItem._spread = !0), listItem.end = Object.assign({}, lineIndex ? events[lineIndex][1].start : event[1].end), insertions.push({
								at: lineIndex || index,
								event: [
									"exit",
									listItem,
									event[2]
								]
							});
						}
						if (event[1].type === "listItemPrefix") {
							let item = {
								type: "listItem",
								_spread: !1,
								start: Object.assign({}, event[1].start),
								end: void 0
							};
							listItem = item, insertions.push({
								at: index,
								event: [
									"enter",
									item,
									event[2]
								]
							}), firstBlankLineIndex = void 0, atMarker = !0;
						}
					}
				}
				let listEvents = events.splice(start), insertion = 0;
				for (index = -1; ++index < listEvents.length;) {
					for (; insertion < insertions.length && insertions[insertion].at === start + index;) events.push(insertions[insertion++].event);
					events.push(listEvents[index]);
				}
				events[start][1]._spread = listSpread;
			}
			function opener(create, and) {
				return function open(token) {
					enter.call(this, create(token), token), and && and.call(this, token);
				};
			}
			function buffer() {
				this.stack.push({
					type: "fragment",
					children: []
				});
			}
			function enter(node, token, errorHandler) {
				this.stack[this.stack.length - 1].children.push(node), this.stack.push(node), this.tokenStack.push([token, errorHandler || void 0]), node.position = {
					start: lib_point(token.start),
					end: void 0
				};
			}
			function closer(and) {
				return function close(token) {
					and && and.call(this, token), exit.call(this, token);
				};
			}
			function exit(token, onExitError) {
				let node = this.stack.pop(), open = this.tokenStack.pop();
				if (!open) throw Error("Cannot close `" + token.type + "` (" + stringifyPosition({
					start: token.start,
					end: token.end
				}) + "): it\u2019s not open");
				open[0].type !== token.type && (onExitError ? onExitError.call(this, token, open[0]) : (open[1] || defaultOnError).call(this, token, open[0])), node.position.end = lib_point(token.end);
			}
			function resume() {
				return function lib_toString(value, options) {
					let settings = emptyOptions;
					return one(value, typeof settings.includeImageAlt != "boolean" || settings.includeImageAlt, typeof settings.includeHtml != "boolean" || settings.includeHtml);
				}(this.stack.pop());
			}
			function onenterdata(token) {
				let siblings = this.stack[this.stack.length - 1].children, tail = siblings[siblings.length - 1];
				tail && tail.type === "text" || (tail = {
					type: "text",
					value: "",
					position: void 0
				}, tail.position = {
					start: lib_point(token.start),
					end: void 0
				}, siblings.push(tail)), this.stack.push(tail);
			}
			function onexitdata(token) {
				let tail = this.stack.pop();
				tail.value += this.sliceSerialize(token), tail.position.end = lib_point(token.end);
			}
			function onexithardbreak() {
				this.data.atHardBreak = !0;
			}
			function onexitcharacterreferencemarker(token) {
				this.data.characterReferenceType = token.type;
			}
			function codeFlow() {
				return {
					type: "code",
					lang: null,
					meta: null,
					value: "",
					position: void 0
				};
			}
			function heading() {
				return {
					type: "heading",
					depth: 0,
					children: [],
					position: void 0
				};
			}
			function hardBreak() {
				return {
					type: "break",
					position: void 0
				};
			}
			function html() {
				return {
					type: "html",
					value: "",
					position: void 0
				};
			}
			function link() {
				return {
					type: "link",
					title: null,
					url: "",
					children: [],
					position: void 0
				};
			}
			function list(token) {
				return {
					type: "list",
					ordered: token.type === "listOrdered",
					start: null,
					spread: token._spread,
					children: [],
					position: void 0
				};
			}
		}
		function lib_point(d) {
			return {
				line: d.line,
				column: d.column,
				offset: d.offset
			};
		}
		function configure(combined, extensions) {
			let index = -1;
			for (; ++index < extensions.length;) {
				let value = extensions[index];
				Array.isArray(value) ? configure(combined, value) : extension(combined, value);
			}
		}
		function extension(combined, extension) {
			let key;
			for (key in extension) if (lib_own.call(extension, key)) switch (key) {
				case "canContainEols":
				case "transforms": {
					let right = extension[key];
					right && combined[key].push(...right);
					break;
				}
				case "afterExit":
				case "beforeEnter": {
					let right = extension[key];
					right && combined[key].push(right);
					break;
				}
				case "enter":
				case "exit": {
					let right = extension[key];
					right && Object.assign(combined[key], right);
				}
			}
		}
		function defaultOnError(left, right) {
			throw Error(left ? "Cannot close `" + left.type + "` (" + stringifyPosition({
				start: left.start,
				end: left.end
			}) + "): a different token (`" + right.type + "`, " + stringifyPosition({
				start: right.start,
				end: right.end
			}) + ") is open" : "Cannot close document, a token (`" + right.type + "`, " + stringifyPosition({
				start: right.start,
				end: right.end
			}) + ") is still open");
		}
	}),
	64377: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			p6: () => date,
			w$: () => datetime
		});
		var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759), _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994);
		function datetime(params) {
			return _core_index_js__WEBPACK_IMPORTED_MODULE_0__.G1(_schemas_js__WEBPACK_IMPORTED_MODULE_1__.You, params);
		}
		function date(params) {
			return _core_index_js__WEBPACK_IMPORTED_MODULE_0__.db(_schemas_js__WEBPACK_IMPORTED_MODULE_1__.Brp, params);
		}
	})
};
