export const id = 6293;
export const ids = [6293];
export const modules = {
	38615: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { v: () => Fault });
		var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693), _common_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36335);
		let SIGNS = [
			["quota", /insufficient_quota|(?:spend|usage)_limit|credit.balance|billing_error|budget_exceeded/i],
			["too-long", /prompt is too long|context.(?:length|size|window|limit)|request.too.large|input token count/i],
			["policy", /invalid_prompt|(?:bio|cyber|content)_policy|content_filter|was flagged/i],
			["credentials", /authentication_error|permission_error|invalid_api_key|api key not valid|valid api key/i],
			["unknown-model", /model_not_found|not_found_error|model not exist|(?:invalid|not a valid) model/i]
		], STATUSES = {
			401: "credentials",
			402: "quota",
			403: "credentials",
			404: "unknown-model",
			408: "unavailable",
			409: "unavailable",
			413: "too-long",
			429: "unavailable"
		};
		class Fault extends Error {
			name = "Fault";
			kind;
			status;
			details;
			isPassing;
			retryAfterMs;
			constructor({ status, headers, body }) {
				let error = innermost(body);
				super(typeof error.message == "string" ? error.message : JSON.stringify(error)), this.status = status ?? (/^[45]\d\d$/.test(String(error.code)) ? Number(error.code) : void 0), this.details = JSON.stringify(error), this.kind = classify(this.status, this.details), this.isPassing = this.kind === "unavailable" && headers?.get("x-should-retry") !== "false", this.retryAfterMs = headers && retryAfter(headers);
			}
			static from(thrown) {
				return thrown instanceof Fault ? thrown : (0, _common_record_js__WEBPACK_IMPORTED_MODULE_1__.u)(thrown) && thrown.error ? new Fault({ body: thrown.error }) : thrown instanceof Error && thrown.cause instanceof Error && thrown.cause.message ? Fault.from(thrown.cause) : new Fault({ body: (0, _common_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(thrown) });
			}
		}
		function classify(status, details) {
			let sign = SIGNS.find(([, pattern]) => pattern.test(details));
			return sign ? sign[0] : status === void 0 ? /invalid_request/.test(details) ? "rejected" : "unavailable" : STATUSES[status] ?? (status >= 500 ? "unavailable" : "rejected");
		}
		function innermost(body) {
			return Array.isArray(body) ? innermost(body[0]) : (0, _common_record_js__WEBPACK_IMPORTED_MODULE_1__.u)(body) ? body.error ? innermost(body.error) : body : { message: String(body || "no details given") };
		}
		function retryAfter(headers) {
			let value = headers.get("retry-after") ?? "";
			return [
				Number.parseFloat(headers.get("retry-after-ms") ?? ""),
				value === "" ? NaN : Number(value) * 1e3,
				Date.parse(value) - Date.now()
			].find((milliseconds) => milliseconds >= 0);
		}
	}),
	35127: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => jsonOrText,
			D: () => resultText
		});
		function jsonOrText(text) {
			try {
				return JSON.parse(text);
			} catch {
				return text;
			}
		}
		function resultText({ content, isError }) {
			return isError ? `Error: ${content}` : content;
		}
	}),
	5993: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			cL: () => VENDORS,
			MX: () => VENDOR_NAMES,
			SF: () => byVendor,
			X5: () => endpointOf,
			s_: () => parseModelName
		});
		var errors = __webpack_require__(51693);
		let KEPT = new Set([
			"type",
			"enum",
			"const",
			"required",
			"description",
			"$ref"
		]), BOUND = /^(?:(?:min|max|exclusive)\w+|multipleOf|pattern|format|uniqueItems)$/;
		function wireSchema(schema) {
			let wire = {}, bounds = [];
			for (let [keyword, value] of Object.entries(schema)) KEPT.has(keyword) ? wire[keyword] = value : keyword === "items" && typeof value == "object" ? wire.items = wireSchema(value) : keyword === "anyOf" || keyword === "oneOf" ? wire.anyOf = value.map(wireSchema) : keyword === "properties" || keyword === "$defs" ? wire[keyword] = wireSchemas(value) : BOUND.test(keyword) && !isIntegerLimit(value) && bounds.push(`${keyword}: ${value}`);
			return wire.anyOf && !wire.properties ? delete wire.type : delete wire.anyOf, (wire.type === "object" || wire.properties) && (wire.properties ??= {}, wire.additionalProperties = !1), bounds.length > 0 && (wire.description = `${wire.description ?? ""} (${bounds.join(", ")})`.trim()), wire;
		}
		function wireSchemas(named) {
			return Object.fromEntries(Object.entries(named).map(([name, schema]) => [name, wireSchema(schema)]));
		}
		function isIntegerLimit(value) {
			return value === 2 ** 53 - 1 || value === -(2 ** 53 - 1);
		}
		function requiresEverything(wire) {
			let { properties = {}, $defs = {}, anyOf = [], items, required = [] } = wire, children = [
				...Object.values(properties),
				...Object.values($defs),
				...anyOf,
				...items ? [items] : []
			];
			return Object.keys(properties).every((name) => required.includes(name)) && children.every(requiresEverything);
		}
		function openAiSchema(source) {
			let schema = wireSchema(source);
			return {
				schema,
				strict: requiresEverything(schema)
			};
		}
		function openAiFormat({ answer }) {
			return {
				name: answer.name.replace(/[^\w-]/g, "_").slice(0, 64),
				...openAiSchema(answer.schema)
			};
		}
		function systemWithSchema({ system, answer }) {
			return `${system}

Your final answer is one JSON value that matches this JSON Schema, with no other text:
${JSON.stringify(wireSchema(answer.schema))}`;
		}
		let EFFORT = { refusal: /\beffort\b/i }, NATIVE_SCHEMA = { refusal: /output_config|\bstrict\b|structured output|schema is too complex/i }, THINKING_REPLAY = {
			refusal: /different conversation|invalid .?signature/i,
			perConversation: !0
		}, CACHED = { cache_control: { type: "ephemeral" } }, anthropic = {
			warmsCache: !0,
			message: (role, text) => ({
				role,
				content: text
			}),
			results: (results) => [{
				role: "user",
				content: results.map(({ id, content, isError }) => ({
					type: "tool_result",
					tool_use_id: id,
					content,
					is_error: isError
				}))
			}],
			async exchange(request) {
				let { Anthropic } = await __webpack_require__.e(1672).then(__webpack_require__.bind(__webpack_require__, 31672)), message = await new Anthropic({
					...request.client,
					webhookKey: null,
					streamIdleTimeout: null,
					openTelemetry: !1
				}).messages.stream(parameters(request)).finalMessage(), content = message.content.filter((block) => block.type !== "text" || block.text.trim() !== "");
				return {
					outcome: outcomeOf(message),
					usage: usageOf(message),
					items: [{
						role: "assistant",
						content
					}]
				};
			}
		};
		function parameters(request) {
			let { brief, history, uses } = request, effort = uses(EFFORT), native = uses(NATIVE_SCHEMA), output = {
				...effort && { effort: brief.effort },
				...native && { format: {
					type: "json_schema",
					schema: wireSchema(brief.answer.schema)
				} }
			};
			return {
				model: request.id,
				max_tokens: request.maxOutputTokens,
				system: [{
					type: "text",
					text: native ? brief.system : systemWithSchema(brief),
					...CACHED
				}],
				messages: uses(THINKING_REPLAY) ? history : history.map(withoutThinking),
				...(effort || native) && { output_config: output },
				...brief.tools.length > 0 && {
					tools: brief.tools.map(({ name, description, parameters }) => ({
						name,
						description,
						input_schema: {
							...wireSchema(parameters),
							type: "object"
						},
						...native && { strict: !0 }
					})),
					tool_choice: { type: request.mustAnswer ? "none" : "auto" },
					...history.length > 1 && !request.mustAnswer && CACHED
				}
			};
		}
		function withoutThinking(message) {
			return message.role !== "assistant" || typeof message.content == "string" ? message : {
				...message,
				content: message.content.filter(({ type }) => !type.endsWith("thinking"))
			};
		}
		function outcomeOf({ content, stop_reason, stop_details }) {
			if (stop_reason === "refusal") return {
				kind: "refused",
				reason: stop_details?.explanation ?? stop_details?.category ?? "no reason given"
			};
			if (![
				"end_turn",
				"stop_sequence",
				"tool_use"
			].includes(stop_reason ?? "")) return { kind: "truncated" };
			let calls = content.filter((block) => block.type === "tool_use").map(({ id, name, input }) => ({
				id,
				name,
				input
			}));
			return calls.length > 0 ? {
				kind: "tools",
				calls
			} : {
				kind: "answer",
				text: content.map((block) => block.type === "text" ? block.text : "").join("")
			};
		}
		function usageOf({ usage }) {
			if (typeof usage.input_tokens != "number" || typeof usage.output_tokens != "number") return null;
			let cacheReadTokens = usage.cache_read_input_tokens ?? 0, cacheWriteTokens = usage.cache_creation_input_tokens ?? 0;
			return {
				inputTokens: usage.input_tokens + cacheReadTokens + cacheWriteTokens,
				cacheReadTokens,
				cacheWriteTokens,
				outputTokens: usage.output_tokens
			};
		}
		var fault = __webpack_require__(38615);
		async function readChatStream(chunks) {
			let fields = {}, calls = new Map(), finishReason, usage;
			for await (let chunk of chunks) {
				let choice = chunk.choices?.[0] ?? {};
				if (choice.error) throw new fault.v({ body: choice.error });
				let { role: _, tool_calls, ...rest } = choice.delta ?? choice.message ?? {};
				for (let [name, value] of Object.entries(rest)) value !== null && (fields[name] = append(fields[name], value));
				for (let delta of tool_calls ?? []) addToCall(calls, delta);
				finishReason = choice.finish_reason || finishReason, usage = chunk.usage ?? usage;
			}
			if (!finishReason || finishReason === "error") throw new fault.v({ body: "the stream ended early" });
			for (let call of calls.values()) call.function.arguments ||= "{}";
			let content = typeof fields.content == "string" ? fields.content : "";
			return {
				message: {
					...fields,
					role: "assistant",
					content,
					...calls.size > 0 && { tool_calls: [...calls.values()] }
				},
				finishReason,
				usage
			};
		}
		function append(before, piece) {
			return typeof before == "string" && typeof piece == "string" ? before + piece : Array.isArray(before) ? before.concat(piece) : piece;
		}
		function addToCall(calls, { index, id, function: piece, ...rest }) {
			let position = index ?? (piece?.name ? calls.size : calls.size - 1), call = calls.get(position);
			calls.set(position, {
				...call,
				...rest,
				type: "function",
				id: call?.id || id || "",
				function: {
					name: call?.function.name || piece?.name || "",
					arguments: (call?.function.arguments ?? "") + (piece?.arguments ?? "")
				}
			});
		}
		async function openAiClient({ client }) {
			let { OpenAI } = await Promise.all([__webpack_require__.e(310), __webpack_require__.e(3764)]).then(__webpack_require__.bind(__webpack_require__, 53764));
			return new OpenAI({
				...client,
				adminAPIKey: null,
				organization: null,
				project: null,
				webhookSecret: null
			});
		}
		function openAiUsage(input, output, cache) {
			return !input || typeof output != "number" ? null : {
				inputTokens: input,
				cacheReadTokens: cache?.cached_tokens ?? 0,
				cacheWriteTokens: cache?.cache_write_tokens ?? 0,
				outputTokens: output
			};
		}
		var protocol = __webpack_require__(35127);
		let LONG_OUTPUT = {
			refusal: /max_(?:completion_|new_)?tokens.{0,60}(?:too large|range|at most|less than|<=)|in the completion/i,
			perConversation: !0
		}, MAX_COMPLETION_TOKENS = { refusal: /max_completion_tokens/i }, chat_EFFORT = { refusal: /reasoning.?effort|support (?:thinking|reasoning)/i }, STREAM_USAGE = { refusal: /stream_options|include_usage/i }, TOOLS = { refusal: /\btools\b|tool use|tool.(?:choice|calling)|function.calling/i }, JSON_SCHEMA = { refusal: /response.format|json.schema|structured output|grammar/i }, JSON_OBJECT = { refusal: /response.format|json.(?:object|mode)/i }, SHORT_OUTPUT_TOKENS = 4096, chat = {
			warmsCache: !1,
			message: (role, text) => ({
				role,
				content: text
			}),
			results: (results) => results.map((result) => ({
				role: "tool",
				tool_call_id: result.id,
				content: (0, protocol.D)(result)
			})),
			async exchange(request) {
				let client = await openAiClient(request), body = chat_parameters(request), reply = await readChatStream(await client.chat.completions.create(body)), { usage, message } = reply;
				for (let [index, call] of (message.tool_calls ?? []).entries()) call.id ||= `call_${request.history.length}_${index}`;
				return {
					outcome: chat_outcomeOf(reply),
					usage: openAiUsage(usage?.prompt_tokens, usage?.completion_tokens, usage?.prompt_tokens_details),
					items: [message],
					promptWasCut: wasCut(body.messages, usage?.prompt_tokens ?? 0)
				};
			}
		};
		function chat_parameters(request) {
			let { brief, uses, maxOutputTokens } = request, cap = maxOutputTokens <= SHORT_OUTPUT_TOKENS || uses(LONG_OUTPUT) ? maxOutputTokens : SHORT_OUTPUT_TOKENS;
			return {
				model: request.id,
				stream: !0,
				messages: [{
					role: "system",
					content: systemWithSchema(brief)
				}, ...request.history],
				...uses(MAX_COMPLETION_TOKENS) ? { max_completion_tokens: cap } : { max_tokens: cap },
				...uses(chat_EFFORT) && { reasoning_effort: brief.effort },
				...uses(STREAM_USAGE) && { stream_options: { include_usage: !0 } },
				...toolsOrFormat(request)
			};
		}
		function toolsOrFormat({ brief, mustAnswer, uses }) {
			return brief.tools.length > 0 && !mustAnswer && uses(TOOLS) ? { tools: brief.tools.map(({ name, description, parameters }) => ({
				type: "function",
				function: {
					name,
					description,
					parameters: wireSchema(parameters)
				}
			})) } : uses(JSON_SCHEMA) ? { response_format: {
				type: "json_schema",
				json_schema: openAiFormat(brief)
			} } : uses(JSON_OBJECT) ? { response_format: { type: "json_object" } } : {};
		}
		function chat_outcomeOf({ message, finishReason }) {
			return message.refusal ? {
				kind: "refused",
				reason: message.refusal
			} : finishReason === "content_filter" ? {
				kind: "refused",
				reason: "content filter"
			} : finishReason === "length" ? { kind: "truncated" } : message.tool_calls ? {
				kind: "tools",
				calls: message.tool_calls.map(({ id, function: call }) => ({
					id,
					name: call.name,
					input: (0, protocol.B)(call.arguments)
				}))
			} : {
				kind: "answer",
				text: message.content
			};
		}
		function wasCut(messages, promptTokens) {
			if (promptTokens < 1e3) return !1;
			let charactersPerToken = messages.map(({ role, content }) => role === "assistant" ? "" : content).join("").replace(/(.)\1{1,999}/gs, "$1").length / promptTokens, nearestWindow = 2 ** Math.round(Math.log2(promptTokens));
			return charactersPerToken > (Math.abs(promptTokens - nearestWindow) <= 4 ? 3 : 7);
		}
		let responses_EFFORT = { refusal: /reasoning\.effort|parameter: '?reasoning\b/i }, CACHE_BREAKPOINT = { refusal: /prompt_cache/i }, responses_NATIVE_SCHEMA = { refusal: /text\.format|json_schema/i }, responses = {
			warmsCache: !1,
			message: (role, text) => ({
				role,
				content: text
			}),
			results: (results) => results.map((result) => ({
				type: "function_call_output",
				call_id: result.id,
				output: (0, protocol.D)(result)
			})),
			async exchange(request) {
				let response = await finalResponse(request);
				if (response.status === "failed") throw new fault.v({ body: response.error });
				let { toResponseInputItems } = await __webpack_require__.e(310).then(__webpack_require__.bind(__webpack_require__, 30310)), { usage, output } = response;
				return {
					outcome: responses_outcomeOf(response),
					usage: openAiUsage(usage?.input_tokens, usage?.output_tokens, usage?.input_tokens_details),
					items: toResponseInputItems(output)
				};
			}
		};
		async function finalResponse(request) {
			let client = await openAiClient(request);
			for await (let event of await client.responses.create(responses_parameters(request))) switch (event.type) {
				case "response.completed":
				case "response.incomplete":
				case "response.failed": return event.response;
				case "error": throw new fault.v({ body: event });
			}
			throw new fault.v({ body: "the stream ended early" });
		}
		function responses_parameters(request) {
			let { brief, history, uses } = request, native = uses(responses_NATIVE_SCHEMA), caches = uses(CACHE_BREAKPOINT), system = {
				type: "input_text",
				text: native ? brief.system : systemWithSchema(brief),
				...caches && { prompt_cache_breakpoint: { mode: "explicit" } }
			}, looping = brief.tools.length > 0 && history.length > 1 && !request.mustAnswer;
			return {
				model: request.id,
				stream: !0,
				store: !1,
				max_output_tokens: request.maxOutputTokens,
				input: [{
					role: "developer",
					content: [system]
				}, ...history],
				...caches && { prompt_cache_options: { mode: looping ? "implicit" : "explicit" } },
				...native && { text: { format: {
					type: "json_schema",
					...openAiFormat(brief)
				} } },
				...uses(responses_EFFORT) && { reasoning: { effort: brief.effort } },
				...brief.tools.length > 0 && {
					tools: brief.tools.map(({ name, description, parameters }) => {
						let { schema, strict } = openAiSchema(parameters);
						return {
							type: "function",
							name,
							description,
							parameters: schema,
							strict
						};
					}),
					tool_choice: request.mustAnswer ? "none" : "auto"
				}
			};
		}
		function responses_outcomeOf({ status, incomplete_details, output }) {
			if (incomplete_details?.reason === "content_filter") return {
				kind: "refused",
				reason: "content filter"
			};
			if (status === "incomplete") return { kind: "truncated" };
			let messages = output.filter((item) => item.type === "message"), refusal = messages.flatMap(({ content }) => content).find((part) => part.type === "refusal");
			if (refusal) return {
				kind: "refused",
				reason: refusal.refusal
			};
			let calls = output.filter((item) => item.type === "function_call").map((call) => ({
				id: call.call_id,
				name: call.name,
				input: (0, protocol.B)(call.arguments)
			}));
			return calls.length > 0 ? {
				kind: "tools",
				calls
			} : {
				kind: "answer",
				text: (messages.findLast(({ phase }) => phase !== "commentary")?.content ?? []).map((part) => part.type === "output_text" ? part.text : "").join("")
			};
		}
		let VENDORS = {
			anthropic: {
				baseUrl: "https://api.anthropic.com",
				strong: "anthropic/claude-opus-5-5",
				cheap: "anthropic/claude-haiku-5-5"
			},
			openai: {
				baseUrl: "https://api.openai.com/v1",
				strong: "openai/gpt-6.2-sol",
				cheap: "openai/gpt-6-luna"
			}
		}, VENDOR_NAMES = Object.keys(VENDORS);
		function byVendor(valueFor) {
			let entries = VENDOR_NAMES.map((vendor) => [vendor, valueFor(vendor)]);
			return Object.fromEntries(entries);
		}
		let PROVIDERS = new Map([
			["anthropic", {
				vendor: "anthropic",
				protocol: anthropic
			}],
			["openai", {
				vendor: "openai",
				protocol: responses
			}],
			["compatible", {
				vendor: "openai",
				protocol: chat
			}]
		]);
		function parseModelName(text, input) {
			let [, prefix = "", id] = /^(\w+)\/(\S+)$/.exec(text.trim()) ?? [], provider = prefix.toLowerCase(), known = PROVIDERS.get(provider);
			if (known && id) return {
				...known,
				name: `${provider}/${id}`,
				provider,
				id
			};
			let forms = [...PROVIDERS.keys()].map((each) => `${each}/<id>`);
			throw new errors.yo(`\`${input}\` is "${text}". Write it as ${forms.slice(0, -1).join(", ")} or ${forms.at(-1)}, such as ${VENDORS.anthropic.strong}.`);
		}
		function endpointOf(vendor, access) {
			let apiKey = access.apiKey?.trim() || void 0;
			if (apiKey && /[^!-~]/.test(apiKey)) throw new errors.yo(`\`${vendor}-api-key\` holds a space, a line break or a non-ASCII character. Copy it again.`);
			let text = access.baseUrl?.trim() || VENDORS[vendor].baseUrl, url = URL.canParse(text) ? new URL(text) : null;
			if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) throw new errors.yo(`\`${vendor}-base-url\` must be an http or https URL with no login or query, such as ${VENDORS[vendor].baseUrl}.`);
			let baseUrl = url.href.replace(/\/+$/, "");
			return {
				apiKey,
				baseUrl: vendor === "anthropic" ? baseUrl.replace(/\/v1$/, "") : baseUrl
			};
		}
	}),
	64937: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$s: () => applyUpdates,
			Cg: () => checkPath,
			nG: () => byName,
			p$: () => checkFolder
		});
		async function applyUpdates(snapshot, updates) {
			let writes = new Map(), view = withWrites(snapshot, writes);
			for (let update of updates) for (let [path, content] of await update(view)) writes.set(checkPath(path), content);
			return writes;
		}
		function checkPath(path) {
			if (!path.split(/[/\\]/).every((name) => ![
				"",
				".",
				"..",
				".git"
			].includes(name))) throw Error(`${JSON.stringify(path)} is not a path inside the state.`);
			return path;
		}
		function checkFolder(folder) {
			return folder === "" ? folder : checkPath(folder.replace(/\/$/, ""));
		}
		function byName(entries) {
			return [...entries].sort((a, b) => a.name < b.name ? -1 : 1);
		}
		function withWrites(snapshot, writes) {
			return {
				async read(path) {
					let written = writes.get(path);
					return written === void 0 ? snapshot.read(path) : Buffer.from(written);
				},
				async list(folder) {
					let prefix = folder === "" ? "" : `${checkFolder(folder)}/`, entries = new Map((await snapshot.list(folder)).map((entry) => [entry.name, entry]));
					for (let [path, content] of writes) {
						if (!path.startsWith(prefix)) continue;
						let [name = "", below] = path.slice(prefix.length).split("/"), isFile = below === void 0;
						entries.set(name, {
							name,
							kind: isFile ? "file" : "folder",
							size: isFile ? Buffer.byteLength(content) : 0
						});
					}
					return byName(entries.values());
				}
			};
		}
	}),
	1893: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			CQ: () => Journal,
			Lb: () => serializeRecords,
			Q4: () => parseRecords,
			T3: () => readRecords,
			bP: () => NewerFormatError,
			dJ: () => segmentOf,
			d_: () => listJournals
		});
		var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573), node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760), _common_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29229), _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693);
		class NewerFormatError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo {
			name = "NewerFormatError";
		}
		function parseRecords(format, path, bytes) {
			let reading = {
				records: [],
				damage: []
			}, lines = bytes.toString().replace(/^\uFEFF/, "").split("\n");
			for (let [index, line] of lines.entries()) {
				if (line.trim() === "") continue;
				let fields = parseObject(line), version = fields.v;
				if (typeof version == "number" && version > format.version) throw new NewerFormatError(`${path} has format version ${version}, and this release of Precedent knows only version ${format.version}. It was left untouched: upgrade Precedent.`);
				let parsed = format.schema.safeParse(fields);
				version === format.version && parsed.success ? reading.records.push(parsed.data) : reading.damage.push(`${path}:${index + 1} is damaged, and was skipped.`);
			}
			return reading;
		}
		function serializeRecords(format, records) {
			return records.map((record) => `${JSON.stringify({
				v: format.version,
				...record
			})}
`).join("");
		}
		function segmentOf({ name }, path) {
			let [, found, number = 1] = /(?:^|\/)([^/.]+)(?:\.([1-9]\d*))?\.jsonl$/.exec(path) ?? [];
			return found === name ? Number(number) : null;
		}
		async function listJournals(format, state, below) {
			let oldestFirst = (await state.list(below)).map(({ path }) => path).filter((path) => segmentOf(format, path) !== null).sort((a, b) => Number(segmentOf(format, a)) - Number(segmentOf(format, b)));
			return (0, _common_collections_js__WEBPACK_IMPORTED_MODULE_3__.$z)(oldestFirst, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname);
		}
		async function readRecords(format, state, paths) {
			let files = paths.map(async (path) => parseRecords(format, path, await state.read(path) ?? Buffer.alloc(0))), readings = await Promise.all(files);
			return {
				records: readings.flatMap(({ records }) => records),
				damage: readings.flatMap(({ damage }) => damage)
			};
		}
		function parseObject(line) {
			try {
				return JSON.parse(line) ?? {};
			} catch {
				return {};
			}
		}
		class Journal {
			#format;
			#folder;
			constructor(format, folder) {
				this.#format = format, this.#folder = folder;
			}
			async read(snapshot) {
				return readRecords(this.#format, snapshot, await this.paths(snapshot));
			}
			async last(snapshot) {
				for (let number of (await this.#numbers(snapshot)).reverse()) {
					let record = (await this.#load(snapshot, number)).records.at(-1);
					if (record) return record;
				}
			}
			async append(snapshot, records) {
				let writes = new Map();
				if (records.length === 0) return writes;
				let number = (await this.#numbers(snapshot)).at(-1) ?? 1, { bytes, damage } = await this.#load(snapshot, number), text = bytes.toString().replace(/(?<=[^\n])$/, "\n"), isClosed = damage.length > 0 || !(0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
				for (let record of records) (isClosed || text.length >= 262144) && ([number, text, isClosed] = [
					number + 1,
					"",
					!1
				]), text += serializeRecords(this.#format, [record]), writes.set(this.#path(number), text);
				return writes;
			}
			async paths(snapshot) {
				return (await this.#numbers(snapshot)).map((number) => this.#path(number));
			}
			async #numbers(snapshot) {
				return (await snapshot.list(this.#folder)).map(({ name }) => name).flatMap((name) => segmentOf(this.#format, name) ?? []).sort((a, b) => a - b);
			}
			async #load(snapshot, number) {
				let path = this.#path(number), bytes = (await this.#numbers(snapshot)).includes(number) && await snapshot.read(path) || Buffer.alloc(0);
				return {
					bytes,
					...parseRecords(this.#format, path, bytes)
				};
			}
			#path(number) {
				return `${this.#folder}/${this.#format.name}${number > 1 ? `.${number}` : ""}.jsonl`;
			}
		}
	})
};
