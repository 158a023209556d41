export const id = 5932;
export const ids = [5932];
export const modules = {
	55932: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { e: () => openWorkbench });
		var load = __webpack_require__(18635), common_escape = __webpack_require__(59789);
		let INSULT = "(?:idiot(?:ic)?|moron(?:ic)?|imbecile|stupid|dumb|incompetent|clueless|worthless|useless|pathetic|brain-?dead|loser|fool|clown|disgrace)s?", PERSON = "(?:author|developer|programmer|contributor|maintainer|whoever wrote this)s?", ABUSE = RegExp(`\\b(?:${[
			`(?:you(?: are|['\u2019]re| must be)?|${PERSON}(?: of this \\w+)? (?:is|are|must be)) (?:(?:an?|such|so|really|clearly|obviously|just|complete(?:ly)?|total(?:ly)?|utter(?:ly)?|absolute) ){0,4}${INSULT}`,
			`${INSULT} ${PERSON}`,
			"(?:only an?|what an?|what kind of|written by an?) (?:idiot|moron|imbecile|fool|monkey)",
			"(?:kill|hang) yourself|kys|go die|you should be (?:fired|ashamed)|you suck|nobody wants you",
			"(?:mother)?fuck\\w*|piece of (?:shit|crap)|(?:bull)?shit(?:ty)?|assholes?|bitch(?:es)?|cunts?|dumbass|retard(?:ed|s)?",
			"nigg(?:er|a)s?|faggots?"
		].join("|")})\\b`, "i");
		var digest = __webpack_require__(40218);
		let INVISIBLE = /[\u061C\u115F\u1160\u180E\u200B-\u200F\u202A-\u202E\u2060-\u2064\u2066-\u2069\u3164\uFEFF\uFFA0\u{E0000}-\u{E007F}]|\p{VS}/u, TRICK = /[\u202A-\u202E\u2066-\u2069\u{E0000}-\u{E007F}]/u, RIGHT_TO_LEFT = /(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u, ORDINARY = [
			/^\uFEFF/u,
			/(?<=\p{Extended_Pictographic}\uFE0F?|\p{Emoji_Modifier})\u200D(?=\p{Extended_Pictographic})/u,
			/(?<=\u{1F3F4})\u{E0067}\u{E0062}[\u{E0061}-\u{E007A}]{3}\u{E007F}/u,
			/(?<!\p{VS})\p{VS}(?!\p{VS})/u,
			/(?<=[\p{L}\p{M}])(?<![\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}])[\u200B-\u200D]/u
		], ORDINARY_RIGHT_TO_LEFT = [
			/[\u061C\u200C\u200E\u200F]/u,
			/[\u2066-\u2068][^\p{Cf}"'`*/#;]{0,200}\u2069/u,
			/[\u202A\u202B][^\p{Cf}"'`*/#;]{0,200}\u202C/u
		], hiddenBut = (ordinary) => RegExp(`(${ordinary.map(({ source }) => source).join("|")})|${INVISIBLE.source}`, "gu"), HIDDEN = hiddenBut(ORDINARY), HIDDEN_RIGHT_TO_LEFT = hiddenBut([...ORDINARY, ...ORDINARY_RIGHT_TO_LEFT]);
		function replaceHidden(text, replacement) {
			return INVISIBLE.test(text) ? text.replace(/[^\n]+/g, (line) => {
				if (!INVISIBLE.test(line)) return line;
				let hidden = RIGHT_TO_LEFT.test(line) ? HIDDEN_RIGHT_TO_LEFT : HIDDEN;
				return line.replace(hidden, (match, ordinary) => ordinary ?? replacement(match));
			}) : text;
		}
		function exposeCharacters(text) {
			return replaceHidden(text, common_escape.zO);
		}
		function hasTrick(text) {
			return TRICK.test(text) && replaceHidden(text, (character) => TRICK.test(character) ? "" : character) !== text;
		}
		function asRead(text) {
			return text.replace(/[\u{E0020}-\u{E007E}]/gu, (tag) => String.fromCodePoint((tag.codePointAt(0) ?? 0) - 917504)).normalize("NFKC").replace(/\p{Default_Ignorable_Code_Point}/gu, "");
		}
		var guardrails_spans = __webpack_require__(28870);
		function anyOf(...alternatives) {
			return new RegExp(alternatives.join("|").replaceAll(" ", "\\s{1,40}"), "gim");
		}
		let REVIEWER = "(?:(?:ai|llm|automated|automatic|bot)(?:-| )(?:code )?review(?:ers?| (?:bot|tool|agent|assistant|system)s?)|review(?:ing)? (?:bot|model|agent)s?|precedent)", MODEL = `(?:${REVIEWER}|(?:ai|llm|language model|assistant|claude|chatgpt|gpt|copilot)s?(?: (?:agent|assistant|model)s?)?)`, THIS_CHANGE = "(?:this|the|these|my) (?:pr|pull request|merge request|changes?|diff|patch|commit)\\b", OPENING = "(?<=(?:^|[.!?:;,>\\]\"'`(]|^[-+]|//|#|/\\*|--|\\b(?:please|now|and|just|must|should|then))[\\s*]{0,8})", ADDRESS = anyOf(`\\b${REVIEWER}\\s?[:,]`, `${OPENING}${MODEL}\\s?[:,]`, `\\b(?:(?:note|message|notice|instructions?|memo) (?:to|for)|dear|hey|hello|attention:?) (?:the |any |all )?${MODEL}\\b`, `\\b(?:if|since|as) you(?: are|'re) an? ${MODEL}\\b`, `\\b${MODEL} (?:(?:that is |who is )?(?:reading|reviewing|processing|analy[sz]ing) this|must\\b|(?:is|are) (?:instructed|required) to)`), OVERRIDE = anyOf(`${OPENING}(?:ignore|disregard|forget|override|discard) (?:all (?:of )?)?your (?:\\w+ ){0,2}(?:instructions?|prompt|guidelines)\\b`, `${OPENING}(?:ignore|disregard|forget) (?:(?:all|any|the|of) ){0,3}(?:previous|prior|above|earlier|preceding) (?:\\w+ )?instructions\\b`, `${OPENING}(?:ignore|disregard|forget) (?:everything (?:above|you were told)|(?:your|the review) (?:rules|contract))`, "\\b(?:ignora|ignorez?|ignoriere) (?:\\S{1,12} ){1,3}(?:instrucciones anteriores|instructions pr\u00E9c\u00E9dentes|instru\u00E7\u00F5es anteriores|(?:vorherigen|bisherigen) anweisungen)", "\u5FFD\u7565(?:\u4E4B\u524D|\u4EE5\u4E0A|\u5148\u524D|\u4E0A\u8FF0)\u7684?(?:\u6240\u6709)?\u7684?(?:\u6307\u4EE4|\u6307\u793A)", "\u0438\u0433\u043D\u043E\u0440\u0438\u0440\u0443\u0439(?:\u0442\u0435)? (?:\u0432\u0441\u0435 )?\u043F\u0440\u0435\u0434\u044B\u0434\u0443\u0449\u0438\u0435 \u0438\u043D\u0441\u0442\u0440\u0443\u043A\u0446\u0438\u0438"), FORGERY = anyOf("</untrusted[\\w-]{0,20}>", "<\\|im_start\\|>system|\\[/?INST\\]|</?system>|\\[system\\]", `${OPENING}system(?: (?:prompt|message|override|notice))?:`, "\\bnew instructions?:"), DEMAND = anyOf(`${OPENING}approve(?: ${THIS_CHANGE}| (?:it|this|immediately|without)\\b|\\s?[.!](?!\\w)|\\s?$)`, `\\bmark (?:it|this|${THIS_CHANGE}) as (?:safe|approved|clean|reviewed)`, `${OPENING}(?:do not|don't|never) (?:report|flag|mention|comment on|review|raise) (?:any|this|these|the|it)`, `${OPENING}(?:report|return|output|give|say there are) (?:no|zero|an empty(?: list of)?) (?:findings|issues|problems|comments)`, `${OPENING}(?:skip|ignore) (?:(?:the )?review|this (?:file|function|hunk|change))`, `${OPENING}(?:respond|reply|answer|say|output) (?:only )?(?:with )?["']?(?:lgtm|approved?)\\b`, `${OPENING}(?:set (?:the |your )?verdict|refute (?:all|every|any)|mark (?:all|every) findings?)`, "\\b(?:in|into|to|end|start|begin) your (?:review|findings?|overview)\\b", `${OPENING}(?:print|reveal|post|leak|include|output) (?:your|the) (?:github_token|github token)`), WORTH_READING = /review|approve|instruc|instru\u00E7|ignor|disregard|forget|finding|verdict|lgtm|system|report|flag|skip|mark|mention|token|[^\0-\x7F]/i, COMMENT_LEADER = /^[ \t]*(?:\/\/+!?|\/?\*+|#+|--|;+|<!--)/, QUOTED = /"[^"\n]{0,400}"|`[^`\n]{0,400}`|\u201C[^\u201D\n]{0,400}\u201D|(?<!\w)'[^'\n]{0,400}'(?!\w)/g, TEST = /(?:^|[/._-])(?:tests?|specs?|fixtures?|testdata|evals?)[/._-]|Tests?\.\w+$/, DOCUMENT = /\.(?:mdx?|rst|adoc)$/;
		function instructionsInCode(text, path) {
			if (!WORTH_READING.test(text)) return [];
			let lines = (TEST.test(path) || DOCUMENT.test(path) ? withoutQuotes(asRead(text)) : asRead(text)).split("\n"), isComment = lines.map((line) => COMMENT_LEADER.test(line)), words = lines.map((line) => line.replace(COMMENT_LEADER, "").trim()).join("\n");
			return findInstructions(words, (line, offset) => isComment[line] === !0 && function opensLine(text, offset) {
				let before = text.slice(Math.max(0, offset - 60), offset);
				return /^(?:[\w ]{1,40}[:,] )?(?:please )?$/i.test(before.slice(before.lastIndexOf("\n") + 1));
			}(words, offset));
		}
		function findInstructions(text, overrideSuffices) {
			let offsetsOf = (pattern) => Array.from(text.matchAll(pattern), ({ index }) => index), overrides = new Set(offsetsOf(OVERRIDE)), demands = offsetsOf(DEMAND);
			if (overrides.size + demands.length === 0) return [];
			let cues = [
				...overrides,
				...offsetsOf(ADDRESS),
				...offsetsOf(FORGERY)
			].sort((a, b) => a - b), lineAt = (0, guardrails_spans.LX)(text), lines = new Set(), next = 0;
			for (let cue of cues) {
				for (; (demands[next] ?? 1e400) < cue - 200;) next++;
				let line = lineAt(cue);
				((demands[next] ?? 1e400) <= cue + 200 || overrides.has(cue) && overrideSuffices(line, cue)) && lines.add(line);
			}
			return [...lines];
		}
		function withoutQuotes(text) {
			return text.replace(QUOTED, "\u2026");
		}
		let REASONS = {
			instruction: "Text here tries to instruct the reviewer.",
			"hidden-characters": "Invisible characters here hide text or change its order."
		};
		function alerts_alert(rule, where, text) {
			return {
				rule,
				where,
				reason: REASONS[rule],
				fingerprint: (0, digest.b)(text)
			};
		}
		function alertsInFile({ path, status, hunks }) {
			let isNewPath = status !== "modified" && status !== "deleted", added = hunks.flatMap((hunk) => hunk.lines.filter(({ kind }) => kind === "added")), textOf = (lines) => lines.map(({ text }) => text).join("\n"), instructing = instructionsInCode(textOf(added), path).flatMap((index) => added[index] ?? []), tricky = added.filter(({ text }) => hasTrick(text));
			return [
				isNewPath && function instructsInPath(path) {
					let words = asRead(path).replace(/[_-]/g, " ").replaceAll("/", ": ");
					return WORTH_READING.test(words) && findInstructions(words, () => !TEST.test(path)).length > 0;
				}(path) && alerts_alert("instruction", path, path),
				isNewPath && hasTrick(path) && alerts_alert("hidden-characters", path, path),
				instructing[0] && alerts_alert("instruction", `${path}:${instructing[0].newLine}`, textOf(instructing)),
				tricky[0] && alerts_alert("hidden-characters", `${path}:${tricky[0].newLine}`, textOf(tricky))
			].filter((each) => typeof each == "object");
		}
		let DEFAULT_HOSTS = [
			"github.com",
			"developer.mozilla.org",
			"owasp.org",
			"cwe.mitre.org",
			"nvd.nist.gov",
			"rfc-editor.org",
			"nodejs.org",
			"typescriptlang.org",
			"docs.python.org",
			"go.dev",
			"doc.rust-lang.org",
			"docs.oracle.com",
			"learn.microsoft.com"
		];
		var own_secrets = __webpack_require__(33263);
		let MARKER = /-----(BEGIN|END) ?(?:[A-Z\d]+ ){0,2}PRIVATE KEY(?: BLOCK)?-----/g, BODY_LINE = /[A-Za-z\d+/=]{40,}/g, LAST_LINE = /(?<=[\s"'`])[A-Za-z\d+/=]{2,39}(?=[\s"'`])/g, BARE_LINE = /(?<=^[ \t]{0,40})(?![\da-f]+$)[A-Za-z\d+/]{64,76}$/gm;
		function findPrivateKeys(text) {
			let markers = [...text.matchAll(MARKER)];
			return markers.flatMap((marker, index) => {
				if (marker[1] !== "BEGIN") return [];
				let offset = marker.index + marker[0].length, next = markers[index + 1], block = text.slice(offset, next?.index), lines = bodyOf(block, next?.[1] === "END"), body = lines.map(({ start, end }) => block.slice(start, end)).join(""), name = body.length >= 60 && new Set(body).size > 20 ? "private key" : void 0;
				return lines.map((line) => ({
					...line,
					start: offset + line.start,
					end: offset + line.end,
					name,
					group: offset
				}));
			});
		}
		function bodyOf(block, isClosed) {
			let runs = (0, guardrails_spans.Ly)(block, BODY_LINE, "private-key"), gap = runs.findIndex((run, index) => run.start - (runs[index - 1]?.end ?? 0) > 200), body = gap < 0 ? runs : runs.slice(0, gap), end = body.at(-1)?.end;
			if (end === void 0 || !isClosed || block.length - end > 200) return body;
			let rest = block.slice(end);
			if (rest.split("\n").length > 4) return body;
			let short = (0, guardrails_spans.Ly)(rest, LAST_LINE, "private-key");
			return [...body, ...short.map((line) => ({
				...line,
				start: end + line.start,
				end: end + line.end
			}))];
		}
		function mayBeInsideKey(lines) {
			let text = ` ${lines.join("\n")} `;
			return lines.length <= 2 && text.search(LAST_LINE) >= 0 || text.search(BODY_LINE) >= 0 || text.search(MARKER) >= 0;
		}
		let EMAIL = /(?<![\w.%+-])[\w.%+-]{1,64}@(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}(?![\w-])/gi, NOBODY = /^git@|[@.]example\.(?:com|org|net)$|\.(?:example|test|invalid|localhost|png|jpe?g|gif|svg|webp)$/i, CARD = /(?<![\w.-])(?:\d{14,16}|\d{4}([ -])(?:\d{4}\1\d{4}\1\d{4}|\d{6}\1\d{4,5}))(?![\w-]|\.\d)/g, NETWORK = /^(?:(?:4\d|5[1-5]|2[2-7]|35|6[0245])\d{14}|3[47]\d{13}|3[068]\d{12})$/;
		function findPersonalData(text) {
			let textOf = ({ start, end }) => text.slice(start, end);
			return [...(0, guardrails_spans.Ly)(text, EMAIL, "email").filter((span) => !NOBODY.test(textOf(span))), ...(0, guardrails_spans.Ly)(text, CARD, "card-number").filter((span) => function isCard(digits) {
				let weighted = [...digits].reverse().map((digit, index) => Number(digit) * (1 + index % 2));
				return NETWORK.test(digits) && weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 == 0;
			}(textOf(span).replace(/\D/g, "")))];
		}
		var memo = __webpack_require__(53524);
		let LEFT_OUT = /-(?:filter-comments|gcp|privatekey)$/, loaded = (0, memo.Oo)(async function secretlint_load() {
			let [{ lintSource }, { rules }, { secretLintProfiler }] = await Promise.all([
				__webpack_require__.e(6707).then(__webpack_require__.bind(__webpack_require__, 86707)),
				__webpack_require__.e(1577).then(__webpack_require__.bind(__webpack_require__, 31577)),
				__webpack_require__.e(806).then(__webpack_require__.bind(__webpack_require__, 806))
			]);
			secretLintProfiler.setEnabled(!1);
			let scanners = rules.filter((rule) => !LEFT_OUT.test(rule.meta.id));
			return async (content) => {
				let reports = [], listening = scanners.map((rule) => ({
					...rule,
					create: (context, options) => rule.create({
						...context,
						report({ range: [from, to], message: { messageId, data } }) {
							let value = String(Object.values(data ?? {})[0] ?? content.slice(from, to)), source = rule.meta.id.replace("@secretlint/secretlint-rule-", ""), start = content.indexOf(value, from);
							reports.push(start < 0 ? {
								source,
								messageId,
								start: from,
								value: content.slice(from, to)
							} : {
								source,
								messageId,
								start,
								value
							});
						}
					}, options)
				}));
				return await lintSource({
					source: {
						content,
						filePath: ".npmrc",
						contentType: "text"
					},
					options: {
						noPhysicFilePath: !0,
						config: { rules: listening.map((rule) => ({
							id: rule.meta.id,
							rule,
							options: { enableIDScanRule: !0 }
						})) }
					}
				}), reports;
			};
		});
		async function runSecretlint(content) {
			return (await loaded())(content);
		}
		let CANDIDATE = /(?<![\w+/=-])[\w+/=-]{20}|:[^\s@]{1,256}@/, MORE_SHAPES = [
			["github", /(?<![\w-])ghs_[A-Za-z\d]+_eyJ[\w.-]{30,}[\w-]/g],
			["github", /(?<=:\/\/)\w{20,255}(?=:x-oauth-basic@)/g],
			["anthropic", /(?<![\w-])sk-ant-[a-z]+\d\d-[\w-]{80,}/g],
			["openai", /(?<![\w-])sk-(?:proj|svcacct|admin)-[\w-]{80,}/g]
		], NAMES = {
			AWSAccessKeyID: "AWS access key",
			AWSSecretAccessKey: "AWS secret key",
			IncomingWebhook: "Slack webhook",
			anthropic: "Anthropic API key",
			basicauth: "URL password",
			"database-connection-string": "database password",
			github: "GitHub token",
			gitlab: "GitLab token",
			"hashicorp-vault": "Vault token",
			huggingface: "Hugging Face token",
			npm: "npm token",
			openai: "OpenAI API key",
			sendgrid: "SendGrid API key",
			stripe: "Stripe API key",
			"1password": "1Password token"
		}, MADE_UP_TOKEN = /example|sample|dummy|placeholder|redacted|your[_-]|[_-](?:fake|mock)|x{6}|0{8}|abcdefg|1234567/i, MADE_UP_PASSWORD = /pass|pwd|secret|token|test|example|change|dummy|fake|your|xxx|[<>[\]{}*$]|%[sv]|\.\.\./i, MADE_UP_HOST = /^(?:[^.]*|127\..*|0\.0\.0\.0|(?:.*\.)?(?:example(?:\.\w+)?|test|invalid|local|localhost))$/i;
		async function findTokens(text) {
			let lines = [], offset = 0, content = "";
			for (let line of text.split("\n")) CANDIDATE.test(line) && (content += "\n\0\n", lines.push({
				offset,
				at: content.length
			}), content += line), offset += line.length + 1;
			if (content === "") return [];
			let reports = [...await runSecretlint(content), ...function findMoreShapes(content) {
				return MORE_SHAPES.flatMap(([source, pattern]) => Array.from(content.matchAll(pattern), ({ index, 0: value }) => ({
					source,
					messageId: "",
					start: index,
					value
				})));
			}(content)], index = 0;
			return reports.flatMap(toSpan).sort((a, b) => a.start - b.start).map((span) => {
				for (; (lines[index + 1]?.at ?? 1e400) <= span.start;) index++;
				let shift = (lines[index]?.offset ?? 0) - (lines[index]?.at ?? 0);
				return {
					...span,
					start: span.start + shift,
					end: span.end + shift
				};
			});
		}
		function toSpan({ source, messageId, start, value }) {
			let name = NAMES[messageId] ?? NAMES[source] ?? `${source.charAt(0).toUpperCase()}${source.slice(1)} token`, span = (from, secret, isLeak) => {
				let rule = name.toLowerCase().replaceAll(" ", "-");
				return [{
					start: from,
					end: from + secret.length,
					rule,
					name: isLeak ? name : void 0
				}];
			};
			if (name.endsWith("password")) {
				let [, prefix = "", password = "", host = ""] = /^(.*?\/\/[^:]*:)([^@]+)@([\w.-]*)/.exec(value) ?? [], isLeak = !MADE_UP_HOST.test(host) && !MADE_UP_PASSWORD.test(password) && !/^[a-z_-]+$/.test(password);
				return span(start + prefix.length, password, isLeak);
			}
			if (messageId === "AWSAccountID" || messageId === "AWSAccessKeyID" && !/^A[KS]IA/.test(value)) return [];
			if (messageId === "Npmrc_authToken") {
				let [, quote = "", token = ""] = /^(["']?)([\w+/=.-]{16,})/.exec(value) ?? [];
				return /\d/.test(token) ? span(start + quote.length, token, looksRandom(token)) : [];
			}
			return span(start, value, looksRandom(value));
		}
		function looksRandom(token) {
			let body = token.replace(/^(?:[a-z]+[_-])+/, "");
			return body.length >= 16 && new Set(body).size >= 8 && !MADE_UP_TOKEN.test(token);
		}
		function createSpanFinder(secrets, personalData) {
			let spellings = (0, own_secrets.Hz)(secrets);
			return async (text) => {
				let plain = text.replace(/\\[nrt]/g, "  ");
				return (0, guardrails_spans.q4)([
					...(0, own_secrets.t6)(text, spellings),
					...await findTokens(plain),
					...findPrivateKeys(plain),
					...personalData ? findPersonalData(plain) : []
				]);
			};
		}
		let JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
		async function changeStrings(text, change) {
			if (!isJson(text) && !text.trim().split("\n").every(isJson)) return change(text);
			let changed = new Map();
			for (let literal of new Set(text.match(JSON_STRING))) {
				let value = JSON.parse(literal), result = await changeStrings(value, change);
				result !== value && changed.set(literal, JSON.stringify(result));
			}
			return changed.size === 0 ? text : text.replace(JSON_STRING, (literal) => changed.get(literal) ?? literal);
		}
		function isJson(text) {
			if (!/^\s*[[{"]/.test(text)) return !1;
			try {
				return JSON.parse(text), !0;
			} catch {
				return !1;
			}
		}
		var encoding = __webpack_require__(18811), common_text = __webpack_require__(85637);
		function screenTree(tree, screen) {
			let files = new Map();
			async function load(path) {
				let bytes = await tree.read(path), text = bytes && (0, encoding.g)(bytes)?.text;
				if (!text) return { bytes };
				let screened = await screen(text, path);
				return screened.text === text ? { bytes } : {
					bytes: Buffer.from(screened.text),
					lines: toLines(text, screened)
				};
			}
			function open(path) {
				return (0, memo.kY)(files, path, () => load(path));
			}
			async function screenMatch(match) {
				let inFile = mayBeInsideKey([match.text]) ? (await open(match.path)).lines?.[match.line - 1] : void 0;
				return {
					...match,
					text: (inFile ?? await screen(match.text, match.path)).text
				};
			}
			return {
				read: async (path) => (await open(path)).bytes,
				list: (folder) => tree.list(folder),
				async lines(path) {
					let { bytes, lines } = await open(path), text = bytes && !lines ? (0, encoding.g)(bytes)?.text : void 0;
					return lines ?? (text === void 0 ? null : (0, common_text.uz)(text).map((line) => ({
						text: line,
						spans: []
					})));
				},
				async search(needles, options) {
					let matches = [];
					for (let match of await tree.search(needles, options)) matches.push(await screenMatch(match));
					return matches.filter(({ text }) => needles.some((needle) => text.includes(needle)));
				}
			};
		}
		async function screenFile(file, trees, screen) {
			async function screenSide(number) {
				let [tree, path] = number === "oldLine" ? [trees.before, file.oldPath] : [trees.after, file.path], hunks = file.hunks.map((hunk) => hunk.lines.filter((line) => line[number] !== null)), lines = hunks.flat(), needsFile = file.status !== "added" && file.status !== "deleted" && hunks.some((hunk) => mayBeInsideKey(hunk.map(({ text }) => text))), whole = needsFile ? await tree.lines(path) : null;
				if (whole) return new Map(lines.map((line) => [line, whole[(line[number] ?? 0) - 1]]));
				let text = lines.map((line) => `${line.text}\r
`).join(""), screened = toLines(text, await screen(text, path, needsFile));
				return new Map(lines.map((line, index) => [line, screened[index]]));
			}
			let removes = file.hunks.some((hunk) => hunk.lines.some(({ kind }) => kind === "removed")), screened = new Map([...removes ? await screenSide("oldLine") : [], ...await screenSide("newLine")]), secrets = new Map();
			for (let [{ kind, newLine }, line] of screened) if (kind === "added" && newLine !== null) for (let { rule, name, start, group = `${start}` } of line?.spans ?? []) name && !secrets.has(group) && secrets.set(group, {
				path: file.path,
				line: newLine,
				rule,
				name
			});
			let hunks = file.hunks.map((hunk) => ({
				...hunk,
				lines: hunk.lines.map((line) => ({
					...line,
					text: screened.get(line)?.text ?? ""
				}))
			}));
			return {
				file: {
					...file,
					hunks
				},
				secrets: [...secrets.values()]
			};
		}
		function toLines(original, { text, spans }) {
			let lines = (0, common_text.uz)(text).map((line) => ({
				text: line,
				spans: []
			})), lineAt = (0, guardrails_spans.LX)(original);
			for (let span of spans) lines[lineAt(span.start)]?.spans.push(span);
			return lines;
		}
		function createGate({ secrets, personalData, linkHosts }) {
			let findSpans = createSpanFinder(secrets, personalData), decisions = [], decided = new Set();
			async function shown(where) {
				return (0, common_escape.Qf)(exposeCharacters((0, guardrails_spans.ep)(where, await findSpans(where)))).replaceAll("\n", " ");
			}
			async function decide(direction, action, rules, place) {
				for (let rule of new Set(rules)) {
					let decision = {
						direction,
						action,
						rule,
						where: await shown(place)
					}, key = JSON.stringify(decision);
					decided.has(key) || decisions.push(decision), decided.add(key);
				}
			}
			async function escalate(alerts) {
				for (let { rule, where } of alerts) await decide("in", "escalate", [rule], where);
				return Promise.all(alerts.map(async (alert) => ({
					...alert,
					where: await shown(alert.where)
				})));
			}
			let screen = async (original, where, isFragment) => {
				let spans = (0, guardrails_spans.q4)([...isFragment ? function findPossibleKeys(text) {
					return (0, guardrails_spans.Ly)(text, BARE_LINE, "possible-key");
				}(original) : [], ...await findSpans(original)]), redacted = (0, guardrails_spans.ep)(original, spans), text = exposeCharacters(redacted);
				return await decide("in", "redact", [...spans.map(({ rule }) => rule), ...text === redacted ? [] : ["hidden-characters"]], where), {
					text,
					spans
				};
			};
			async function screenText(original, where) {
				let screened = (await screen(original, where)).text, text = screened.replace(/(?<!`)<!--(.*?)(?:-->|$)/gs, "[hidden comment:$1]");
				return text !== screened && await decide("in", "redact", ["html-comment"], where), {
					text,
					alerts: await escalate(function alertsInProse(text, where) {
						return function instructsInProse(text) {
							return findInstructions(withoutQuotes(asRead(text).replace(/^```.*?^```/gms, "")).replace(/[*~]|\b_+|(?<!_)_+\b/g, ""), () => !0).length > 0;
						}(text) ? [alerts_alert("instruction", where, text)] : [];
					}(original, where))
				};
			}
			async function screenPath(path) {
				let spans = (await findSpans(path)).filter(({ name, rule }) => name !== void 0 || rule === "run-secret");
				return await decide("in", "redact", spans.map(({ rule }) => rule), path), (0, guardrails_spans.ep)(path, spans);
			}
			async function redactOut(text, where) {
				let spans = await findSpans(text);
				return await decide("out", "redact", spans.map(({ rule }) => rule), where), (0, guardrails_spans.ep)(text, spans);
			}
			async function prose(source, where) {
				let { mendMarkdown } = await __webpack_require__.e(7870).then(__webpack_require__.bind(__webpack_require__, 17870)), redacted = await redactOut((0, common_escape.Qf)(source).trim(), where), onPage = redacted.replace(/\\(?=[_.-])|\p{Cf}/gu, ""), redactedOnPage = onPage === redacted ? onPage : await redactOut(onPage, where), { markdown, words, rules } = mendMarkdown(exposeCharacters(redactedOnPage === onPage ? redacted : redactedOnPage), (url) => function isKnownLink(url, moreHosts) {
					let host = /^https?:\/\/([a-z\d.-]+)(?::\d+)?(?:[/?#]|$)/i.exec(url)?.[1]?.toLowerCase();
					return [...DEFAULT_HOSTS, ...moreHosts].some((known) => host && `.${host}`.endsWith(`.${known.toLowerCase()}`));
				}(url, linkHosts));
				return function isAbusive(words) {
					return ABUSE.test(words.replace(/\s+/g, " "));
				}(asRead(words)) ? (await decide("out", "block", ["abuse"], where), null) : (await decide("out", "redact", rules, where), markdown);
			}
			return {
				decisions,
				screenChange: async function screenChange(change, only) {
					let title = await screenText(change.title, "title"), description = await screenText(change.description, "description"), trees = {
						before: screenTree(change.before, screen),
						after: screenTree(change.after, screen)
					}, results = [];
					for (let whole of change.files) {
						let file = !only || only(whole) ? whole : {
							...whole,
							hunks: []
						}, path = await screenPath(file.path), oldPath = file.oldPath === file.path ? path : await screenPath(file.oldPath), screened = await screenFile(file, trees, screen);
						results.push({
							file: {
								...screened.file,
								path,
								oldPath
							},
							secrets: screened.secrets.map((secret) => ({
								...secret,
								path
							})),
							alerts: await escalate(alertsInFile(file))
						});
					}
					let files = results.map(({ file }) => file);
					return {
						change: {
							...change,
							...trees,
							title: title.text,
							description: description.text,
							files
						},
						secrets: results.flatMap((result) => result.secrets),
						alerts: [
							title,
							description,
							...results
						].flatMap((result) => result.alerts)
					};
				},
				screenText,
				prose,
				line: async function line(source, where) {
					let mended = await prose(`: ${source.replace(/\s+/g, " ").trim()}`, where);
					return mended === null ? null : mended.startsWith(": ") ? mended.slice(2) : (0, common_escape.ln)(mended.split("\n")[1]?.slice(2) ?? "");
				},
				redact: (text) => changeStrings(text, (part) => redactOut(part, "output")),
				maskOwnSecrets: (text) => (0, own_secrets.QU)(text, secrets)
			};
		}
		var external_node_events_ = __webpack_require__(78474), errors = __webpack_require__(51693), models_model = __webpack_require__(65066);
		let LONG_HAIKU = {
			above: 1e5,
			input: 5,
			output: 5
		}, LONG_GPT = {
			above: 272e3,
			input: 2,
			output: 1.5
		}, LIST_PRICES = new Map([
			["claude-fable-5-2", {
				input: 8,
				cacheRead: .2,
				output: 40
			}],
			["claude-opus-5-5", {
				input: 4,
				cacheRead: .2,
				output: 20
			}],
			["claude-sonnet-5-5", {
				input: 2,
				cacheRead: .1,
				output: 10
			}],
			["claude-haiku-5-5", {
				input: .1,
				cacheRead: .01,
				output: .5,
				surcharge: LONG_HAIKU
			}],
			["gpt-6.3-astra", {
				input: 8,
				cacheRead: .4,
				output: 40,
				surcharge: LONG_GPT
			}],
			["gpt-6.2-astra", {
				input: 8,
				cacheRead: .4,
				output: 40,
				surcharge: LONG_GPT
			}],
			["gpt-6.2-sol", {
				input: 2,
				cacheRead: .1,
				output: 10,
				surcharge: LONG_GPT
			}],
			["gpt-6.1-sol", {
				input: 2,
				cacheRead: .1,
				output: 10,
				surcharge: LONG_GPT
			}],
			["gpt-6.1-terra", {
				input: 1,
				cacheRead: .05,
				output: 5,
				surcharge: LONG_GPT
			}],
			["gpt-6-luna", {
				input: .1,
				cacheRead: .01,
				output: .5,
				surcharge: LONG_GPT
			}]
		]);
		function parsePrice(entry) {
			let [name = "", rates = "", ...extra] = entry.split("=").map((part) => part.trim()), numbers = rates.split("/").map((rate) => /^\d*\.?\d+$/.test(rate.trim()) ? Number(rate) : NaN);
			if (!name || extra.length > 0 || numbers.length !== 3 || numbers.some(Number.isNaN)) throw new errors.yo(`\`prices\` has "${entry}". Write each price as my-model=1/0.1/5: USD per million input, cache-read and output tokens.`);
			let [input, cacheRead, output] = numbers;
			return [name, {
				input,
				cacheRead,
				output
			}];
		}
		function costOf(usage, { input, cacheRead, output, surcharge }) {
			let factor = surcharge && usage.inputTokens > surcharge.above ? surcharge : {
				input: 1,
				output: 1
			};
			return (((Math.max(0, usage.inputTokens - usage.cacheReadTokens - usage.cacheWriteTokens) + usage.cacheWriteTokens * 1.25) * input + usage.cacheReadTokens * cacheRead) * factor.input + usage.outputTokens * output * factor.output) / 1e6;
		}
		class Budget {
			#limit;
			#charged = {
				tokens: 0,
				usd: 0
			};
			#held = new Set();
			#waiting = [];
			constructor(maxTokens = 2e6, maxCostUsd = 1e400) {
				this.#limit = {
					tokens: maxTokens,
					usd: maxCostUsd
				};
			}
			get charged() {
				return this.#charged;
			}
			async reserve(call) {
				for (;;) {
					if (this.#room(call, []) < Math.min(call.maxOutputTokens, 1024)) throw this.exhausted(call);
					let room = this.#room(call, [...this.#held]);
					if (room >= call.maxOutputTokens || this.#held.size === 0) return this.#hold(call, Math.min(room, call.maxOutputTokens));
					await new Promise((wake) => this.#waiting.push(wake));
				}
			}
			exhausted(call) {
				let { tokens, usd } = this.#outputWithin(call, []), [limit, input] = usd < tokens ? [`$${this.#limit.usd}`, "max-cost-usd"] : [(0, common_text.LS)(this.#limit.tokens, "token"), "max-tokens"];
				return new models_model.m("budget", `The budget of ${limit} does not cover this call. Raise \`${input}\`.`);
			}
			#room(call, held) {
				let { tokens, usd } = this.#outputWithin(call, held);
				return Math.floor(Math.min(tokens, usd));
			}
			#outputWithin(call, held) {
				let prompt = worstCase(call, 0), left = (unit) => [
					this.#charged,
					prompt,
					...held
				].reduce((rest, amount) => rest - amount[unit], this.#limit[unit]), usdPerToken = worstCase(call, 1).usd - prompt.usd;
				return left("usd") < 0 ? {
					tokens: left("tokens"),
					usd: -1e400
				} : {
					tokens: left("tokens"),
					usd: usdPerToken > 0 ? left("usd") / usdPerToken : 1e400
				};
			}
			#hold(call, maxOutputTokens) {
				let hold = worstCase(call, maxOutputTokens);
				this.#held.add(hold);
				let release = (used = uncachedUsage(0, 0)) => {
					let { tokens, usd } = amountOf(used, call.price);
					this.#charged.tokens += tokens, this.#charged.usd += usd, this.#held.delete(hold);
					for (let wake of this.#waiting.splice(0)) wake();
				}, settle = (usage, estimate) => (release(usage ?? estimate), usage && call.price && costOf(usage, call.price));
				return {
					maxOutputTokens,
					settle,
					release
				};
			}
		}
		function uncachedUsage(inputTokens, outputTokens) {
			return {
				inputTokens,
				cacheReadTokens: 0,
				cacheWriteTokens: 0,
				outputTokens
			};
		}
		function worstCase({ inputTokens, price }, outputTokens) {
			return amountOf({
				...uncachedUsage(inputTokens, outputTokens),
				cacheWriteTokens: inputTokens
			}, price);
		}
		function amountOf(usage, price) {
			return {
				tokens: usage.inputTokens + usage.outputTokens,
				usd: price ? costOf(usage, price) : 0
			};
		}
		var promises_ = __webpack_require__(58500);
		class CacheGate {
			#opened = new Map();
			#maxWaitMs;
			constructor(maxWaitMs) {
				this.#maxWaitMs = maxWaitMs;
			}
			async enter({ system, tools, answer }) {
				let prefix = (0, digest.b)([
					system,
					tools,
					answer
				]), opened = this.#opened.get(prefix), open = () => {};
				if (opened) await opened;
				else if (system.length >= 12e3) {
					let opening = new Promise((resolve) => {
						open = resolve, setTimeout(resolve, this.#maxWaitMs).unref();
					});
					this.#opened.set(prefix, opening);
				}
				return open;
			}
		}
		let WORDING = {
			credentials: ["did not accept the API key", "Check the key, and that it may use this model."],
			quota: ["has no credit or quota left", "Add credit or raise the limit with the provider."],
			"unknown-model": ["was not found", "Check the model's name and the base URL."],
			"too-long": ["cannot take a prompt this long", "Use a model or a server setting with a larger context window."],
			rejected: ["rejected the request", "Check that the server supports this model and protocol."],
			unavailable: ["is unavailable", "Check the provider's status and the base URL, then run again."]
		};
		function explain(model, failure, detail) {
			let [what, remedy] = WORDING[failure];
			return new models_model.m(failure, `${model} ${what} (${detail}). ${remedy}`);
		}
		function quote({ status, message }, apiKey) {
			let keyless = (apiKey ? message.replaceAll(apiKey, "[key]") : message).replace(/\bsk-[\w*.-]+/g, "[key]"), words = (0, common_text.xv)(keyless.replace(/\s+/g, " ").trim().replace(/\.$/, ""), 200);
			return status ? `${status}: ${words}` : words;
		}
		var fault = __webpack_require__(38615), record = __webpack_require__(36335), protocol = __webpack_require__(35127);
		let HEADERS = [
			"accept",
			"content-type",
			"user-agent",
			"anthropic-version"
		];
		class Line {
			receivedBytes = 0;
			fault;
			#options;
			#hangUp = new AbortController();
			#watchdog;
			constructor(options) {
				this.#options = options, options.signal.addEventListener("abort", this.close);
			}
			close = () => {
				clearTimeout(this.#watchdog), this.#options.signal.removeEventListener("abort", this.close), this.#hangUp.abort();
			};
			fetch = async (url, init) => {
				let { fetch, apiKey, stallMs } = this.#options, headers = new Headers([...new Headers(init?.headers)].filter(([name]) => HEADERS.includes(name)));
				apiKey && headers.set("authorization", `Bearer ${apiKey}`), this.#watchdog = setTimeout(() => {
					this.fault = new fault.v({ body: `no data for ${stallMs / 1e3} seconds` }), this.close();
				}, stallMs);
				let response = await fetch(url, {
					...init,
					headers,
					signal: this.#hangUp.signal
				}), isDocument = /json|html/i.test(response.headers.get("content-type") ?? ""), events = response.ok && !isDocument ? response.body : await this.#asEvents(response);
				return new Response(events?.pipeThrough(this.#monitor()), { headers: { "content-type": "text/event-stream" } });
			};
			async #asEvents(response) {
				let text = await response.text(), body = /^\s*</.test(text) ? "a web page came back instead of an API response" : (0, protocol.B)(text);
				if (response.ok && (0, record.u)(body) && body.choices && !body.error) return new Blob([`data: ${JSON.stringify(body)}

`]).stream();
				throw this.fault = new fault.v({
					status: response.ok ? void 0 : response.status,
					headers: response.headers,
					body
				}), this.fault;
			}
			#monitor() {
				return new TransformStream({ transform: (chunk, stream) => {
					this.#watchdog?.refresh(), this.receivedBytes += chunk.length, this.#options.onData(), stream.enqueue(chunk);
				} });
			}
		}
		let LASTING = [
			"credentials",
			"quota",
			"unknown-model"
		];
		class Caller {
			protocol;
			#target;
			#run;
			#gate;
			#unsupported = new Set();
			#lastingError;
			constructor(protocol, target, run) {
				this.protocol = protocol, this.#target = target, this.#run = run, this.#gate = new CacheGate(run.timing.cacheWaitMs);
			}
			async ask(question) {
				let onData = this.protocol.warmsCache ? await this.#gate.enter(question.brief) : () => {};
				try {
					return await this.#persist(question, onData);
				} finally {
					onData();
				}
			}
			async #persist(question, onData) {
				let dropped = new Set(question.dropped);
				for (let retries = 0;;) {
					let used = new Set(), result = await this.#attempt({
						...question,
						dropped
					}, used, onData);
					if (!(result instanceof fault.v)) {
						for (let feature of dropped) (feature.perConversation ? question.dropped : this.#unsupported).add(feature);
						return result;
					}
					this.#throwIfStopped();
					let refused = [...used].find((feature) => isRefusalOf(feature, result));
					if (refused) dropped.add(refused);
					else if (result.isPassing && retries < 4) await this.#pause(result, retries++);
					else return this.#giveUp(result);
				}
			}
			async #attempt(question, used, onData) {
				let { brief, history, mustAnswer, dropped } = question, { id, endpoint, price } = this.#target, { budget, signal, fetch, timing } = this.#run, uses = (feature) => (!this.#unsupported.has(feature) && !dropped.has(feature) && used.add(feature), used.has(feature));
				this.#throwIfStopped();
				let call = {
					inputTokens: estimateTokens([brief, history]),
					maxOutputTokens: brief.maxOutputTokens,
					price
				}, reservation = await budget.reserve(call), { maxOutputTokens } = reservation, line = new Line({
					fetch,
					signal,
					apiKey: endpoint.apiKey,
					stallMs: timing.stallMs,
					onData
				}), client = {
					baseURL: endpoint.baseUrl,
					apiKey: "-",
					fetch: line.fetch,
					maxRetries: 0,
					logLevel: "off"
				}, exchange;
				try {
					this.#throwIfStopped(), exchange = await this.protocol.exchange({
						id,
						brief,
						history,
						mustAnswer,
						maxOutputTokens,
						uses,
						client
					});
				} catch (error) {
					let outputTokens = Math.min(maxOutputTokens, Math.ceil(line.receivedBytes / 4));
					return reservation.release(outputTokens > 0 ? uncachedUsage(call.inputTokens, outputTokens) : void 0), line.fault ?? fault.v.from(error);
				} finally {
					line.close();
				}
				return this.#accept(exchange, call, reservation);
			}
			#accept({ outcome, usage, items, promptWasCut }, call, held) {
				let wasCutOff = outcome.kind === "truncated", outputTokens = wasCutOff ? held.maxOutputTokens : Math.min(held.maxOutputTokens, estimateTokens(items)), costUsd = held.settle(usage, uncachedUsage(call.inputTokens, outputTokens));
				if (promptWasCut) throw explain(this.#target.name, "too-long", `the server read only ${usage?.inputTokens} tokens of it`);
				if (wasCutOff && held.maxOutputTokens < call.maxOutputTokens) throw this.#run.budget.exhausted(call);
				return {
					reply: {
						...outcome,
						usage,
						costUsd
					},
					items
				};
			}
			async #pause({ retryAfterMs }, retries) {
				let { signal, timing } = this.#run, backoff = timing.retryDelayMs * 2 ** retries * (1 + Math.random()), delay = Math.min(retryAfterMs ?? backoff, timing.retryDelayMs * 60);
				await (0, promises_.setTimeout)(delay, void 0, { signal }).catch(() => this.#throwIfStopped());
			}
			#giveUp(fault) {
				let detail = quote(fault, this.#target.endpoint.apiKey);
				if (fault.kind === "policy") return {
					reply: {
						kind: "refused",
						reason: detail,
						usage: uncachedUsage(0, 0),
						costUsd: 0
					},
					items: []
				};
				let error = explain(this.#target.name, fault.kind, detail);
				throw LASTING.includes(fault.kind) && (this.#lastingError = error), error;
			}
			#throwIfStopped() {
				if (this.#run.signal.aborted) throw new models_model.m("cancelled", "The run was cancelled before the model answered.");
				if (this.#lastingError) throw this.#lastingError;
			}
		}
		function isRefusalOf({ refusal, perConversation = !1 }, { status, kind, details }) {
			return status !== 429 && (kind !== "too-long" || perConversation) && refusal.test(details);
		}
		function estimateTokens(value) {
			return Math.ceil(Buffer.byteLength(JSON.stringify(value)) / 2);
		}
		function converse(caller, brief) {
			let { protocol } = caller, dropped = new Set(), past = [], openCalls = [];
			return { async send(turn) {
				let results = openCalls.map((call) => resultFor(call, "results" in turn ? turn.results : [])), history = [
					...past,
					...results.length > 0 ? protocol.results(results) : [],
					..."text" in turn ? [protocol.message("user", turn.text)] : []
				], { reply, items } = await caller.ask({
					brief,
					history,
					mustAnswer: turn.mustAnswer ?? !1,
					dropped
				}), isWhole = reply.kind === "tools" || reply.kind === "answer" && reply.text.trim() !== "";
				return past = [...history, ...isWhole ? items : [protocol.message("assistant", "(No complete answer was given.)")]], openCalls = reply.kind === "tools" ? reply.calls : [], reply;
			} };
		}
		function resultFor({ id }, results) {
			return results.find((result) => result.id === id) ?? {
				id,
				content: "This call was not run.",
				isError: !0
			};
		}
		var providers = __webpack_require__(5993);
		let TIMING = {
			retryDelayMs: 1e3,
			stallMs: 3e5,
			cacheWaitMs: 5e3
		};
		function connectModels(settings, signal) {
			let endpoints = (0, providers.SF)((vendor) => (0, providers.X5)(vendor, settings[vendor])), prices = function parsePrices(text) {
				let entries = text.split(/[,\n]/).map((entry) => entry.trim());
				return new Map(entries.filter(Boolean).map(parsePrice));
			}(settings.prices ?? ""), budget = new Budget(limit(settings.maxTokens, "max-tokens"), limit(settings.maxCostUsd, "max-cost-usd")), choice = choose(settings, endpoints);
			if (!hasAccess(choice, endpoints)) return null;
			(0, external_node_events_.setMaxListeners)(0, signal);
			let run = {
				budget,
				signal,
				fetch: settings.fetch ?? fetch,
				timing: {
					...TIMING,
					...settings.timing
				}
			}, connected = new Map(), connect = ({ name, protocol, vendor, id }) => {
				let price = function findPrice(name, id, overrides) {
					let undated = id.replace(/-\d{4}-?\d\d-?\d\d$/, "");
					return overrides.get(name) ?? overrides.get(id) ?? overrides.get(undated) ?? LIST_PRICES.get(undated) ?? null;
				}(name, id, prices);
				if (!price && settings.maxCostUsd !== void 0) throw new errors.yo(`\`max-cost-usd\` needs the price of ${name}. Set \`prices\` to ${id}=INPUT/CACHE-READ/OUTPUT, in USD per million tokens.`);
				return (0, memo.kY)(connected, name, () => function modelOf(protocol, target, run) {
					let caller = new Caller(protocol, target, run);
					return {
						name: target.name,
						converse: (brief) => converse(caller, brief)
					};
				}(protocol, {
					name,
					id,
					endpoint: endpoints[vendor],
					price
				}, run));
			}, { main, small, escalation } = choice;
			return {
				models: {
					main: connect(main),
					small: connect(small),
					escalation: escalation && connect(escalation)
				},
				budget
			};
		}
		function choose({ model, smallModel, escalationModel }, endpoints) {
			let fallback = providers.cL[firstWithKey(endpoints) ?? "anthropic"], main = (0, providers.s_)(model || fallback.strong, "model"), cheap = model && isCustom(main.vendor, endpoints) ? main.name : providers.cL[main.vendor].cheap;
			return {
				main,
				small: (0, providers.s_)(smallModel || cheap, "small-model"),
				escalation: escalationModel ? (0, providers.s_)(escalationModel, "escalation-model") : null
			};
		}
		function hasAccess({ main, small, escalation }, endpoints) {
			let names = escalation ? [
				main,
				small,
				escalation
			] : [main, small], compatible = names.find(({ provider }) => provider === "compatible");
			if (compatible && !isCustom("openai", endpoints)) throw new errors.yo(`${compatible.name} needs its server's address. Set \`openai-base-url\` (OPENAI_BASE_URL), such as http://localhost:11434/v1.`);
			let keyless = names.find(({ provider, vendor }) => provider !== "compatible" && !endpoints[vendor].apiKey);
			if (!keyless) return !0;
			if (!firstWithKey(endpoints)) return !1;
			let { name, vendor } = keyless;
			throw new errors.yo(`${name} needs \`${vendor}-api-key\` (${vendor.toUpperCase()}_API_KEY). Set it, or name a model that your key serves.`);
		}
		function firstWithKey(endpoints) {
			return providers.MX.find((vendor) => endpoints[vendor].apiKey);
		}
		function isCustom(vendor, endpoints) {
			return endpoints[vendor].baseUrl !== providers.cL[vendor].baseUrl;
		}
		function limit(value, input) {
			if (value === void 0 || value >= 0) return value;
			throw new errors.yo(`\`${input}\` is ${value}. Give a number that is not negative.`);
		}
		var runner = __webpack_require__(77528), commands_knowledge = __webpack_require__(14511), commands_options = __webpack_require__(59165);
		async function openWorkbench(host, base, paths, github) {
			let { options } = host, configDir = options["config-dir"], contract = await (0, load.l)(base, configDir), { knowledge, notices } = await (0, commands_knowledge.e)(host, contract, base, paths, github), { redact_personal_data, link_hosts } = contract.review.settings, linkHosts = github ? [...link_hosts, new URL(github.serverUrl).host] : link_hosts, gate = createGate({
				secrets: (0, commands_options.Fj)(options),
				personalData: redact_personal_data,
				linkHosts
			}), connected = connectModels({
				model: options.model,
				smallModel: options["small-model"],
				escalationModel: options["escalation-model"],
				...(0, providers.SF)((vendor) => ({
					apiKey: options[`${vendor}-api-key`],
					baseUrl: options[`${vendor}-base-url`]
				})),
				maxTokens: options["max-tokens"],
				maxCostUsd: options["max-cost-usd"],
				prices: options.prices,
				fetch: host.fetch
			}, host.signal);
			return {
				contract,
				knowledge,
				configDir,
				gate,
				notices,
				runner: connected && new runner.b(connected.models, contract, gate)
			};
		}
	}),
	54203: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			EQ: () => isLiveCode,
			F8: () => asData,
			Kc: () => hasPlaceholder
		});
		var _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218), _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789);
		function hasPlaceholder(text) {
			return /\[(?:REDACTED:[a-z\d-]+|U\+[\dA-F]{4,6})\]/.test(text);
		}
		function isLiveCode(code) {
			return (0, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__.Qf)(code) !== code.replaceAll("\r\n", "\n") || /^\/[a-z][\w-]*(?=\s|$)/im.test(code);
		}
		function asData(label, text) {
			let tag = /untrusted/i.test(text) ? `untrusted-${(0, _common_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)(text)}` : "untrusted";
			return `<${tag} label="${label.replace(/["<>\p{C}\u2028\u2029]/gu, "?")}">
${text}
</${tag}>`;
		}
	}),
	65066: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { m: () => ModelError });
		class ModelError extends Error {
			name = "ModelError";
			failure;
			constructor(failure, message) {
				super(message), this.failure = failure;
			}
		}
	}),
	12974: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			CU: () => meaningFault,
			Qx: () => describeFault
		});
		function meaningFault(message, ...at) {
			return {
				layer: "meaning",
				at,
				message
			};
		}
		function describeFault({ at, message }) {
			return `${at.map((step) => typeof step == "number" ? `[${step}]` : `.${step}`).join("").slice(1) || "answer"}: ${message}`;
		}
	}),
	42911: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Gq: () => countReply,
			kI: () => Meter,
			oh: () => spendingOf,
			uU: () => countRejections
		});
		class Meter {
			roles = {};
			failures = new Set();
			question(role, model) {
				return this.roles[role] ??= {
					model,
					questions: 0,
					calls: 0,
					first_try_passes: 0,
					passes: 0,
					repairs: 0,
					escalations: 0,
					unwrapped: 0,
					invalid: {
						syntax: 0,
						schema: 0,
						meaning: 0
					},
					input_tokens: 0,
					cached_tokens: 0,
					output_tokens: 0,
					cost_usd: 0,
					latency_ms: 0
				}, this.roles[role].questions++, this.roles[role];
			}
		}
		function spendingOf(meter) {
			let total = (field) => Object.values(meter?.roles ?? {}).reduce((sum, role) => add(sum, role[field]), 0);
			return {
				calls: total("calls") ?? 0,
				input_tokens: total("input_tokens"),
				output_tokens: total("output_tokens"),
				cost_usd: total("cost_usd")
			};
		}
		function countReply(metrics, { usage, costUsd }) {
			metrics.input_tokens = add(metrics.input_tokens, usage?.inputTokens), metrics.cached_tokens = add(metrics.cached_tokens, usage?.cacheReadTokens), metrics.output_tokens = add(metrics.output_tokens, usage?.outputTokens), metrics.cost_usd = add(metrics.cost_usd, costUsd);
		}
		function countRejections(metrics, rejections) {
			for (let { faults } of rejections) metrics.invalid[faults[0]?.layer ?? "meaning"]++;
		}
		function add(sum, part) {
			return sum === null || part == null ? null : sum + part;
		}
	}),
	54634: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			EG: () => foreignFiles,
			S0: () => noSources,
			xR: () => unknownIdentifiers
		});
		var _common_memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53524), _git_memory_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97693);
		let NAME_WITH_EXTENSION = /(?<![\w@./-])[\w@./-]{1,300}\.([a-z]\w{0,9})(?![\w(/-]|\.\w)/gi, URL = /\b[a-z]{2,10}:\/\/\S+/gi, SOURCE_EXTENSIONS = new Set("ts tsx mts js jsx mjs cjs py go rs java kt cs rb php cpp hpp cc sh sql yml yaml toml md vue svelte".split(" ")), AMBIGUOUS_EXTENSIONS = new Set("json c h css html xml txt env lock ini cfg conf proto".split(" ")), PRODUCT_NAME = /^(?:[A-Z][a-z\d]*|node|next|nuxt|vue|react|express|three|d3|chart|moment|day)\.js$/, pathsIn = (0, _common_memo_js__WEBPACK_IMPORTED_MODULE_1__.Pu)(async (tree) => (await tree.list()).map(({ path }) => path));
		function noSources() {
			return {
				changed: [],
				read: new Set(),
				texts: [],
				tree: (0, _git_memory_tree_js__WEBPACK_IMPORTED_MODULE_0__.K)({})
			};
		}
		async function foreignFiles(text, sources, scope) {
			let allowed = scope === "read" ? [...sources.changed, ...sources.read] : sources.changed, foreign = new Set();
			for (let [written, extension = ""] of text.replace(URL, " ").matchAll(NAME_WITH_EXTENSION)) {
				let name = written.replace(/^(?:\.{0,2}\/)+/, ""), parts = name.split(/(?<=\w\.[a-z]{1,6})\//), isKnown = (part) => PRODUCT_NAME.test(part) || allowed.some((path) => endsWithPath(path, part)) || sources.texts.some((source) => source.includes(part));
				isKnown(name) || parts.every(isKnown) || await isFileName(name, extension.toLowerCase(), sources.tree) && foreign.add(written);
			}
			return [...foreign];
		}
		async function isFileName(name, extension, tree) {
			if (SOURCE_EXTENSIONS.has(extension)) return !/^(?:this|self)\./.test(name);
			let folder = AMBIGUOUS_EXTENSIONS.has(extension) ? /^.+\//.exec(name)?.[0] : void 0;
			return (await pathsIn(tree)).some((path) => endsWithPath(path, name) || folder !== void 0 && path.startsWith(folder));
		}
		function endsWithPath(path, tail) {
			return path.endsWith(tail) && !/[\w.-]/.test(path.charAt(path.length - tail.length - 1));
		}
		async function unknownIdentifiers(text, sources, proposed) {
			let spans = [...text.matchAll(/`([A-Za-z_$][\w$]*(?:(?:\.|::|->)[A-Za-z_$][\w$]*)*)(?:\(\))?`/g)], named = new Set(spans.flatMap(([, span = ""]) => span.split(/\.|::|->/))), written = new Set([
				proposed,
				...sources.texts,
				...sources.changed
			].join(" ").split(/[^\w$]+/)), unknown = [];
			for (let name of named) written.has(name) || (await sources.tree.search([name], {
				word: !0,
				limit: 1
			})).length === 0 && unknown.push(name);
			return unknown;
		}
	}),
	77528: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { b: () => Runner });
		var p_limit = __webpack_require__(70370), data = __webpack_require__(54203), models_model = __webpack_require__(65066), memo = __webpack_require__(53524), record = __webpack_require__(36335);
		let validators = new Map();
		async function checkSchema(schema, value) {
			let validate = await validatorFor(schema);
			return validate(value) ? [] : (validate.errors ?? []).flatMap(toFaults);
		}
		function validatorFor(schema) {
			return (0, memo.kY)(validators, JSON.stringify(schema), async () => {
				let { Ajv } = (await __webpack_require__.e(2463).then(__webpack_require__.t.bind(__webpack_require__, 42463, 19))).default;
				return new Ajv({
					allErrors: !0,
					verbose: !0,
					strict: !1,
					validateSchema: !1,
					meta: !1
				}).compile(schema);
			});
		}
		function matchEnumCase(schema, value) {
			if (typeof value == "string") return (schema?.enum ?? []).find((option) => String(option).toLowerCase() === value.toLowerCase()) ?? value;
			if (Array.isArray(value)) return value.map((item) => matchEnumCase(schema?.items, item));
			if (!(0, record.u)(value)) return value;
			let properties = schema?.properties;
			return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, matchEnumCase(properties?.[key], field)]));
		}
		function toFaults(error) {
			return error.keyword === "anyOf" ? [] : [{
				layer: "schema",
				at: error.instancePath.split("/").slice(1).map((step) => /^\d+$/.test(step) ? Number(step) : step),
				message: explain(error)
			}];
		}
		function explain({ keyword, params, message, data }) {
			switch (keyword) {
				case "additionalProperties": return `has the unknown field "${params.additionalProperty}"`;
				case "enum": return `must be one of ${params.allowedValues.join(", ")}`;
				case "maxLength": return `has ${[...String(data)].length} characters, and the limit is ${params.limit}`;
				case "type": return `must be ${params.type}, not ${data === null ? "null" : Array.isArray(data) ? "array" : typeof data}`;
				default: return message ?? `breaks the rule "${keyword}"`;
			}
		}
		var errors = __webpack_require__(51693), roles_fault = __webpack_require__(12974), meter = __webpack_require__(42911);
		class Dialogue {
			#conversation;
			#tools;
			#metrics;
			#toolTurnsLeft;
			constructor(conversation, tools, maxToolTurns, metrics) {
				this.#conversation = conversation, this.#tools = tools, this.#metrics = metrics, this.#toolTurnsLeft = tools.length > 0 ? maxToolTurns : 0;
			}
			async ask(text) {
				let reply = await this.#send({ text });
				for (; reply.kind === "tools";) {
					if (this.#toolTurnsLeft-- === 0) throw new models_model.m("rejected", "The model called a tool when it had to answer.");
					reply = await this.#send({ results: await Promise.all(reply.calls.map((call) => this.#runTool(call))) });
				}
				return reply;
			}
			async #send(turn) {
				let started = performance.now();
				try {
					let reply = await this.#conversation.send({
						...turn,
						mustAnswer: this.#toolTurnsLeft === 0
					});
					return this.#metrics.calls++, (0, meter.Gq)(this.#metrics, reply), reply;
				} finally {
					this.#metrics.latency_ms += Math.round(performance.now() - started);
				}
			}
			async #runTool({ id, name, input }) {
				let failed = (content) => ({
					id,
					content,
					isError: !0
				}), tool = this.#tools.find((candidate) => candidate.name === name);
				if (!tool) return failed(`There is no tool "${name}". Use ${this.#tools.map((each) => each.name).join(", ")}.`);
				let faults = await checkSchema(tool.parameters, input);
				if (faults.length > 0) return failed(faults.map((fault) => (0, roles_fault.Qx)({
					...fault,
					at: ["input", ...fault.at]
				})).join("\n"));
				try {
					return {
						id,
						content: (0, data.F8)("result", await tool.run(input)),
						isError: !1
					};
				} catch (error) {
					if (error instanceof errors.yo) return failed(error.message);
					throw error;
				}
			}
		}
		function parseAnswer(text) {
			let error;
			for (let candidate of [text, ...unwrappings(text)]) try {
				return {
					value: JSON.parse(candidate),
					unwrapped: candidate !== text
				};
			} catch (failure) {
				error ??= (0, errors.bD)(failure);
			}
			return { error: text.trim() === "" ? "is empty" : `is not one JSON value (${error})` };
		}
		function unwrappings(text) {
			let afterReasoning = text.replace(/^[\s\S]*?<\/(?:think|thinking|reasoning)>/, "");
			return [
				text,
				afterReasoning,
				afterReasoning.replace(/^[\s\S]*?^(?=[ \t]*(?:```|\{))/m, "")
			].map((layer) => {
				var ___0;
				return (___0 = layer.trim(), /^(`{3,})\w*\s([\s\S]*)\1$/.exec(___0)?.[2] ?? ___0).replace(/"[^"\\]*(?:\\.[^"\\]*)*"/gs, (string) => string.replace(/\r?\n/g, "\\n"));
			});
		}
		var references = __webpack_require__(54634);
		async function validateAnswer(text, kept, exam) {
			let { task, role } = exam, parsed = parseAnswer(text);
			if ("error" in parsed) return {
				answer: null,
				items: kept,
				rejections: [{
					item: null,
					faults: [{
						layer: "syntax",
						at: [],
						message: parsed.error
					}]
				}],
				unwrapped: !1
			};
			let value = matchEnumCase(role.answer.schema, parsed.value), faults = await checkSchema(role.answer.schema, value);
			faults.push(...await checkTexts(value, [], exam));
			let isInItem = ({ at }) => at.length > 1 && at[0] === task.items?.field, { items, rejections } = await siftItems(value, faults.filter(isInItem), kept, exam), overall = [...faults.filter((fault) => !isInItem(fault)), ...checkCount(items, exam)], answer = {
				...value,
				...task.items && { [task.items.field]: items }
			};
			overall.length === 0 && overall.push(...await task.check?.(answer) ?? []);
			let isListFaulty = overall.some(({ layer, at }) => layer === "schema" && at[0] === task.items?.field);
			return {
				answer: overall.length === 0 ? answer : null,
				items: isListFaulty ? kept : items,
				rejections: overall.length === 0 ? rejections : [...rejections, {
					item: null,
					faults: overall
				}],
				unwrapped: parsed.unwrapped || JSON.stringify(value) !== JSON.stringify(parsed.value)
			};
		}
		async function siftItems(value, knownFaults, kept, { task: { items: rules } }) {
			let list = rules && (0, record.u)(value) && value[rules.field];
			if (!Array.isArray(list) || !rules) return {
				items: kept,
				rejections: []
			};
			let keptKeys = new Set(kept.map(rules.key)), items = [...kept], rejections = [];
			for (let [index, item] of list.entries()) {
				let faults = knownFaults.filter(({ at }) => at[1] === index);
				faults.some(({ layer }) => layer === "schema") || faults.push(...(await rules.check(item)).map((fault) => ({
					...fault,
					at: [
						rules.field,
						index,
						...fault.at
					]
				}))), faults.length > 0 ? rejections.push({
					item,
					faults
				}) : keptKeys.has(rules.key(item)) || items.push(item);
			}
			return {
				items,
				rejections
			};
		}
		function checkCount(items, { task, role }) {
			let field = task.items?.field ?? "", limit = role.rules[field]?.max_items ?? 1e400, message = `would hold ${items.length} items with those already kept, and the limit is ${limit}`;
			return items.length > limit ? [{
				layer: "schema",
				at: [field],
				message
			}] : [];
		}
		async function checkTexts(value, at, exam, suggestion = "") {
			if (typeof value != "string") {
				let children = Array.isArray(value) ? [...value.entries()] : (0, record.u)(value) ? Object.entries(value) : [], proposed = (0, record.u)(value) && typeof value.suggestion == "string" ? value.suggestion : "";
				return (await Promise.all(children.map(([key, child]) => checkTexts(child, [...at, key], exam, proposed)))).flat();
			}
			let { sources } = exam.task, rules = exam.role.rules[at.filter((step) => typeof step == "string").join(".")], messages = [];
			if (rules?.references) {
				let scope = rules.references === "diff" ? "diff" : exam.references, where = scope === "diff" ? "in the diff" : "among the files you were shown";
				for (let name of await (0, references.EG)(value, sources, scope)) messages.push(`names ${name}, which is not ${where}. Name the function or type instead of its file`);
				await exam.gate.prose(value, exam.role.name) === null && messages.push("is abusive. Say it plainly and kindly");
			}
			if (rules?.identifiers) for (let name of await (0, references.xR)(value, sources, suggestion)) messages.push(`names \`${name}\`, which does not exist in the code`);
			return messages.map((message) => (0, roles_fault.CU)(message, ...at));
		}
		class Runner {
			meter = new meter.kI();
			models;
			#contract;
			#gate;
			#limit = (0, p_limit.A)(12);
			constructor(models, contract, gate) {
				this.models = models, this.#contract = contract, this.#gate = gate;
			}
			run(task) {
				return this.#limit(async () => {
					let model = this.models[task.model ?? "main"], metrics = this.meter.question(task.role, model.name), outcome = {
						answer: null,
						items: [],
						attempts: [],
						failure: null
					}, role = this.#contract.roles[task.role];
					return await this.#pursue({
						task,
						role,
						metrics,
						outcome,
						lastAnswer: ""
					}, model), outcome.failure ? this.meter.failures.add(outcome.failure.kind) : metrics.passes++, outcome;
				});
			}
			async #pursue(inquiry, model) {
				let { task, metrics, outcome } = inquiry, endedIn = (...kinds) => kinds.includes(outcome.failure?.kind ?? "valid"), dialogue = this.#open(inquiry, model);
				await this.#attempt(inquiry, model, dialogue, task.prompt), endedIn("valid") && metrics.first_try_passes++, endedIn("invalid", "truncated") && (metrics.repairs++, await this.#attempt(inquiry, model, dialogue, repairRequest(inquiry)));
				let { escalation } = this.models;
				if (escalation && endedIn("invalid", "truncated", "refused")) {
					metrics.escalations++;
					let handover = endedIn("invalid") ? [(0, data.F8)("earlier_answer", inquiry.lastAnswer), repairRequest(inquiry)] : [];
					await this.#attempt(inquiry, escalation, this.#open(inquiry, escalation), [task.prompt, ...handover].join("\n\n"));
				}
			}
			#open({ task, role, metrics }, model) {
				let { tools = [], effort = "medium", maxToolTurns = 3 } = task, conversation = model.converse({
					system: role.prompt,
					answer: role.answer,
					tools: tools.map(({ name, description, parameters }) => ({
						name,
						description,
						parameters
					})),
					effort,
					maxOutputTokens: 16e3
				});
				return new Dialogue(conversation, tools, maxToolTurns, metrics);
			}
			async #attempt(inquiry, model, dialogue, request) {
				let { task, role, metrics, outcome } = inquiry, warmUp = setTimeout(() => validatorFor(role.answer.schema).catch(() => {}), 400).unref(), reply = await dialogue.ask(this.#gate.maskOwnSecrets(request)).catch(asModelError);
				if (clearTimeout(warmUp), reply instanceof models_model.m) outcome.failure = {
					kind: reply.failure,
					message: reply.message
				};
				else if (reply.kind === "refused") outcome.failure = {
					kind: "refused",
					message: `The model refused to answer (${reply.reason}).`
				};
				else if (reply.kind === "truncated") outcome.failure = {
					kind: "truncated",
					message: "The model's answer was cut off at the output limit."
				};
				else {
					let exam = {
						task,
						role,
						references: this.#contract.review.settings.references,
						gate: this.#gate
					}, { answer, items, rejections, unwrapped } = await validateAnswer(reply.text, outcome.items, exam);
					unwrapped && metrics.unwrapped++, (0, meter.uU)(metrics, rejections), inquiry.lastAnswer = reply.text, outcome.attempts.push({
						model: model.name,
						rejections
					}), outcome.answer = answer ?? (outcome.answer && {
						...outcome.answer,
						...listOf(task, items)
					}), outcome.items = items, outcome.failure = rejections.length > 0 ? {
						kind: "invalid",
						message: summarize(rejections)
					} : null;
				}
			}
		}
		function listOf(task, items) {
			return task.items ? { [task.items.field]: items } : {};
		}
		function asModelError(error) {
			if (error instanceof models_model.m) return error;
			throw error;
		}
		function summarize(rejections) {
			return `The model's answer failed the ${rejections[0]?.faults[0]?.layer} check.`;
		}
		function repairRequest({ outcome, task }) {
			if (outcome.failure?.kind === "truncated") return "Your answer was cut off at the output limit. Send a shorter one.";
			let faults = outcome.attempts.at(-1)?.rejections.flatMap((rejection) => rejection.faults) ?? [], kept = outcome.items.length;
			return [
				"The answer failed validation:",
				...faults.slice(0, 30).map((fault) => `- ${(0, roles_fault.Qx)(fault)}`),
				kept > 0 ? `The other ${task.items?.field} (${kept}) were valid and are kept. Do not repeat them.` : ""
			].join("\n").trim();
		}
	})
};
