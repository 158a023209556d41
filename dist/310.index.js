export const id = 310;
export const ids = [310];
export const modules = {
	97922: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Is: () => UnprocessableEntityError,
			JA: () => SubjectTokenProviderError,
			LG: () => APIError,
			Ll: () => PermissionDeniedError,
			OE: () => RateLimitError,
			PO: () => InternalServerError,
			RA: () => InvalidWebhookSignatureError,
			W5: () => OAuthError,
			cH: () => APIUserAbortError,
			fK: () => ConflictError,
			k5: () => LengthFinishReasonError,
			m_: () => NotFoundError,
			pf: () => ContentFilterFinishReasonError,
			qA: () => APIConnectionTimeoutError,
			v3: () => AuthenticationError,
			v7: () => BadRequestError,
			vc: () => OpenAIError,
			xX: () => APIConnectionError
		});
		var _internal_errors_mjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37367);
		class OpenAIError extends Error {}
		class APIError extends OpenAIError {
			constructor(status, error, message, headers) {
				super(`${APIError.makeMessage(status, error, message)}`), this.status = status, this.headers = headers, this.requestID = headers?.get("x-request-id"), this.error = error;
				let data = error;
				this.code = data?.code, this.param = data?.param, this.type = data?.type;
			}
			static makeMessage(status, error, message) {
				let msg = error?.message ? typeof error.message == "string" ? error.message : JSON.stringify(error.message) : error ? JSON.stringify(error) : message;
				return status && msg ? `${status} ${msg}` : status ? `${status} status code (no body)` : msg || "(no status code or body)";
			}
			static generate(status, errorResponse, message, headers) {
				if (!status || !headers) return new APIConnectionError({
					message,
					cause: (0, _internal_errors_mjs__WEBPACK_IMPORTED_MODULE_0__.r)(errorResponse)
				});
				let error = errorResponse?.error;
				return status === 400 ? new BadRequestError(status, error, message, headers) : status === 401 ? new AuthenticationError(status, error, message, headers) : status === 403 ? new PermissionDeniedError(status, error, message, headers) : status === 404 ? new NotFoundError(status, error, message, headers) : status === 409 ? new ConflictError(status, error, message, headers) : status === 422 ? new UnprocessableEntityError(status, error, message, headers) : status === 429 ? new RateLimitError(status, error, message, headers) : status >= 500 ? new InternalServerError(status, error, message, headers) : new APIError(status, error, message, headers);
			}
		}
		class APIUserAbortError extends APIError {
			constructor({ message } = {}) {
				super(void 0, void 0, message || "Request was aborted.", void 0);
			}
		}
		class APIConnectionError extends APIError {
			constructor({ message, cause }) {
				super(void 0, void 0, message || "Connection error.", void 0), cause && (this.cause = cause);
			}
		}
		class APIConnectionTimeoutError extends APIConnectionError {
			constructor({ message } = {}) {
				super({ message: message ?? "Request timed out." });
			}
		}
		class BadRequestError extends APIError {}
		class AuthenticationError extends APIError {}
		class PermissionDeniedError extends APIError {}
		class NotFoundError extends APIError {}
		class ConflictError extends APIError {}
		class UnprocessableEntityError extends APIError {}
		class RateLimitError extends APIError {}
		class InternalServerError extends APIError {}
		class LengthFinishReasonError extends OpenAIError {
			constructor() {
				super("Could not parse response content as the length limit was reached");
			}
		}
		class ContentFilterFinishReasonError extends OpenAIError {
			constructor() {
				super("Could not parse response content as the request was rejected by the content filter");
			}
		}
		class InvalidWebhookSignatureError extends Error {
			constructor(message) {
				super(message);
			}
		}
		class OAuthError extends APIError {
			constructor(status, error, headers) {
				let finalMessage = "OAuth2 authentication error", error_code;
				if (error && typeof error == "object") {
					let errorData = error;
					error_code = errorData.error;
					let description = errorData.error_description;
					description && typeof description == "string" ? finalMessage = description : error_code && (finalMessage = error_code);
				}
				super(status, error, finalMessage, headers), this.error_code = error_code;
			}
		}
		class SubjectTokenProviderError extends OpenAIError {
			constructor(message, provider, cause) {
				super(message), this.provider = provider, this.cause = cause;
			}
		}
	}),
	37367: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			r: () => castToError,
			z: () => isAbortError
		});
		function isAbortError(err) {
			return typeof err == "object" && !!err && ("name" in err && err.name === "AbortError" || "message" in err && String(err.message).includes("FetchRequestCanceledException"));
		}
		let castToError = (err) => {
			if (err instanceof Error) return err;
			if (typeof err == "object" && err) {
				try {
					if (Object.prototype.toString.call(err) === "[object Error]") {
						let hasCause = "cause" in err, error = Error(err.message, hasCause ? { cause: err.cause } : {});
						return err.stack && (error.stack = err.stack), hasCause && !Object.prototype.hasOwnProperty.call(error, "cause") && (error.cause = err.cause), err.name && (error.name = err.name), error;
					}
				} catch {}
				try {
					return Error(JSON.stringify(err));
				} catch {}
			}
			return Error(err);
		};
	}),
	37055: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Ec: () => isReplayableVideoURL,
			sh: () => isReplayableAudioInput
		});
		var _utils_values_mjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67630);
		function emitted(value, key) {
			return Object.prototype.propertyIsEnumerable.call(value, key) ? value[key] : void 0;
		}
		function inputCacheBreakpoint(value, role) {
			var ___0;
			return value === void 0 || role === "user" && value === null || (0, _utils_values_mjs__WEBPACK_IMPORTED_MODULE_0__.sA)(value) && emitted(value, "mode") === "explicit" && ((___0 = emitted(value, "ttl")) === void 0 || ___0 === "30m" || ___0 === "12h");
		}
		function decodedBase64Bytes(payload) {
			let padding = Number(payload.endsWith("=")) + Number(payload.endsWith("=="));
			return payload.length / 4 * 3 - padding;
		}
		function audioInputFormat(value, payload) {
			if (!(0, _utils_values_mjs__WEBPACK_IMPORTED_MODULE_0__.sA)(value)) return !1;
			let encoding = emitted(value, "type");
			if (Object.keys(value).some((key) => key !== "type" && (encoding !== "audio/pcm" || key !== "sample_rate") && emitted(value, key) !== void 0)) return !1;
			let rate = emitted(value, "sample_rate");
			if (encoding === "audio/pcm") {
				if (typeof rate != "number" || !Number.isInteger(rate) || rate < 8e3 || rate > 48e3) return !1;
				if (payload === void 0) return !0;
				let samples = decodedBase64Bytes(payload) / 2;
				return Number.isInteger(samples) && samples >= rate * .0125 && samples <= rate * 1200;
			}
			return rate === void 0 && [
				"audio/wav",
				"audio/mpeg",
				"audio/mp4",
				"audio/webm",
				"audio/ogg"
			].some((type) => type === encoding);
		}
		let audioMimeAliases = new Map([
			["audio/wave", "audio/wav"],
			["audio/x-wav", "audio/wav"],
			["audio/mp3", "audio/mpeg"],
			["audio/m4a", "audio/mp4"],
			["audio/x-m4a", "audio/mp4"]
		]), maxAudioURLLength = 52428800;
		function isBase64Payload(payload) {
			return payload.length % 4 == 0 && /^[A-Za-z0-9+/]+={0,2}$/u.test(payload);
		}
		let videoMediaTypes = {
			frame: ["image/png", "image/jpeg"],
			server: ["audio/pcm"],
			client: [
				"audio/wav",
				"audio/wave",
				"audio/x-wav",
				"audio/mp4",
				"audio/m4a",
				"audio/x-m4a"
			]
		}, videoMediaHeader = /^\s*data:[^;,]+(?:;[^;,=]+=[^;,]*)*;[Bb][Aa][Ss][Ee]64(?:;[^;,=]+=[^;,]*)*,/u;
		function isReplayableVideoURL(value, kind) {
			if (typeof value != "string" || kind !== "frame" && value.length > maxAudioURLLength) return !1;
			let header = videoMediaHeader.exec(value)?.[0];
			if (!header) return !1;
			let mime = header.slice(header.indexOf(":") + 1, header.indexOf(";"));
			if (!videoMediaTypes[kind].includes(mime)) return !1;
			let payload = value.slice(header.length).replace(/\s+/gu, ""), bytes = decodedBase64Bytes(payload);
			return kind === "frame" && bytes > 52428800 ? !1 : isBase64Payload(payload) && (kind !== "server" || bytes % 2 == 0);
		}
		function audioURLMatchesFormat(url, format) {
			if (typeof url != "string" || url.length > maxAudioURLLength) return !1;
			let header = /^data:audio\/[a-z0-9-]+;base64,/u.exec(url)?.[0];
			if (!header) return !1;
			let source = header.slice(5, -8), mime = audioMimeAliases.get(source) ?? source, declared = format === void 0 ? { type: mime } : format;
			if (!(0, _utils_values_mjs__WEBPACK_IMPORTED_MODULE_0__.sA)(declared) || emitted(declared, "type") !== mime) return !1;
			let payload = url.slice(header.length);
			return isBase64Payload(payload) && audioInputFormat(declared, payload);
		}
		function isReplayableAudioInput(value, role) {
			if (role !== "user" || !(0, _utils_values_mjs__WEBPACK_IMPORTED_MODULE_0__.sA)(value)) return !1;
			let fileId = emitted(value, "file_id"), audioURL = emitted(value, "audio_url"), format = emitted(value, "format");
			return (audioURL === void 0 ? typeof fileId == "string" && fileId.trim().length > 0 && (format === void 0 || audioInputFormat(format)) : fileId === void 0 && audioURLMatchesFormat(audioURL, format)) && inputCacheBreakpoint(emitted(value, "prompt_cache_breakpoint"), role);
		}
	}),
	67630: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$3: () => hasOwn,
			MH: () => isReadonlyArray,
			cy: () => isArray,
			i8: () => maybeObj,
			ml: () => safeJSON,
			nt: () => isAbsoluteURL,
			sA: () => isObj,
			wQ: () => validatePositiveInteger,
			ze: () => isEmptyObj
		});
		var _core_error_mjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97922);
		let startsWithSchemeRegexp = /^[a-z][a-z0-9+.-]*:/i, isAbsoluteURL = (url) => startsWithSchemeRegexp.test(url), isArray = (val) => (isArray = Array.isArray, isArray(val)), isReadonlyArray = isArray;
		function maybeObj(x) {
			return typeof x == "object" ? x ?? {} : {};
		}
		function isEmptyObj(obj) {
			if (!obj) return !0;
			for (let _k in obj) return !1;
			return !0;
		}
		function hasOwn(obj, key) {
			return Object.prototype.hasOwnProperty.call(obj, key);
		}
		function isObj(obj) {
			return typeof obj == "object" && !!obj && !Array.isArray(obj);
		}
		let validatePositiveInteger = (name, n) => {
			if (typeof n != "number" || !Number.isInteger(n)) throw new _core_error_mjs__WEBPACK_IMPORTED_MODULE_0__.vc(`${name} must be an integer`);
			if (n < 0) throw new _core_error_mjs__WEBPACK_IMPORTED_MODULE_0__.vc(`${name} must be a positive integer`);
			return n;
		}, safeJSON = (text) => {
			try {
				return JSON.parse(text);
			} catch {}
		};
	}),
	30310: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { toResponseInputItems: () => toResponseInputItems });
		var _internal_native_response_message_mjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37055), _internal_utils_values_mjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67630);
		let videoDiagnostic = /^[\s\S]{1,2000}$/u, videoCallId = /^[\s\S]{1,64}$/u;
		function toResponseInputItems(items) {
			let inputItems = [], pending = new Map();
			for (let item of items) {
				let inputItem = toResponseInputItem(item);
				if (inputItem) {
					if ((inputItem.type === "video_read_call" || inputItem.type === "video_metadata_call") && inputItem.execution === "server") {
						if (pending.has(inputItem.call_id)) continue;
						pending.set(inputItem.call_id, inputItems.length);
					} else if ((inputItem.type === "video_read_call_output" || inputItem.type === "video_metadata_call_output") && inputItem.execution === "server") {
						let index = pending.get(inputItem.call_id), call = index === void 0 ? void 0 : inputItems[index];
						if (!call || `${call.type}_output` !== inputItem.type) continue;
						if (call.type === "video_read_call" && inputItem.type === "video_read_call_output" && typeof inputItem.output != "string") {
							let { audio, frames } = inputItem.output;
							if (audio && !call.modalities?.includes("audio")) continue;
							if (frames?.length) {
								let first = frames[0], last = frames[frames.length - 1];
								if (!call.modalities?.includes("frames") || !isVideoTime(call.start_seconds) || !isVideoTime(call.end_seconds) || !first || !last || first.timestamp_seconds < call.start_seconds || last.timestamp_seconds >= call.end_seconds) continue;
							}
						}
						pending.delete(inputItem.call_id);
					}
					inputItems.push(inputItem);
				}
			}
			if (pending.size === 0) return inputItems;
			let unpaired = new Set(pending.values());
			return inputItems.filter((_, index) => !unpaired.has(index));
		}
		function toResponseInputItem(item) {
			switch (item.type) {
				case void 0:
				case "message": {
					if (!("role" in item)) return stripCreatedBy(item);
					if (!isReplayableMessage(item)) return null;
					if (item.role !== "assistant" || !("id" in item) || !Array.isArray(item.content)) return stripCreatedBy(item);
					let content = item.content.map((part) => {
						if ((part.type === "output_text" || part.type === "refusal") && "parsed" in part) {
							let { parsed: _parsed, ...inputPart } = part;
							return inputPart;
						}
						return part;
					});
					return content.every((part, index) => part === item.content[index]) ? stripCreatedBy(item) : {
						...stripCreatedBy(item),
						content
					};
				}
				case "function_call": {
					let inputItem = stripCreatedBy(item);
					if (!("parsed_arguments" in inputItem)) return inputItem;
					let { parsed_arguments: _parsedArguments, ...withoutParsedArguments } = inputItem;
					return withoutParsedArguments;
				}
				case "video_metadata_call":
				case "video_read_call":
				case "video_metadata_call_output":
				case "video_read_call_output": {
					let video = { ...item };
					if (video.type !== item.type || !hasSource(video.call_id) || !videoCallId.test(video.call_id)) return null;
					if (video.type === "video_metadata_call" || video.type === "video_read_call") {
						if (!hasSource(video.id)) return null;
						let { file_id, video_id } = video, execution = video.type === "video_read_call" ? video.execution ?? (file_id == null ? "client" : "server") : video.execution;
						if (execution === "server" ? !isVideoId(file_id) || video_id != null : execution !== "client" || !isVideoId(video_id) || file_id != null) return null;
						if (video.type === "video_read_call") return isReplayableVideoRead(video) ? {
							...stripCreatedBy(video),
							execution
						} : null;
					} else if (video.id !== void 0 && video.id !== null && typeof video.id != "string") return null;
					if (video.type === "video_metadata_call_output") {
						if (video.execution !== void 0 && video.execution !== "client" && video.execution !== "server") return null;
						if (typeof video.output == "string") {
							if (video.execution !== "server" || !videoDiagnostic.test(video.output)) return null;
						} else {
							if (!isStoredObject(video.output)) return null;
							let metadata = { ...video.output }, { duration_seconds, source_fps } = metadata;
							if (typeof metadata.has_audio != "boolean" || !hasVideoDimensions(metadata) || !isFinitePositive(duration_seconds) || (source_fps == null ? video.execution !== "server" : !isFinitePositive(source_fps))) return null;
						}
					}
					if (video.type === "video_read_call_output") {
						if (video.status !== "completed" || video.execution !== "server" && video.execution !== "client") return null;
						if (typeof video.output == "string") {
							if (!videoDiagnostic.test(video.output)) return null;
						} else {
							if (!isStoredObject(video.output)) return null;
							let { audio, frames } = video.output;
							if (frames != null && (!isStoredObject(video.output, "frames") || !Array.isArray(frames) || frames.length > 16384) || video.execution === "server" && !audio && !frames?.length || audio != null && (!isStoredObject(video.output, "audio") || !isStoredObject(audio, "start_seconds", "audio_url") || !isVideoTime(audio.start_seconds) || !(0, _internal_native_response_message_mjs__WEBPACK_IMPORTED_MODULE_0__.Ec)(audio.audio_url, video.execution))) return null;
							let previous = -1;
							for (let frame of frames ?? []) {
								if (!isStoredObject(frame, "timestamp_seconds", "image_url") || !isVideoTime(frame.timestamp_seconds) || frame.timestamp_seconds <= previous || !(0, _internal_native_response_message_mjs__WEBPACK_IMPORTED_MODULE_0__.Ec)(frame.image_url, "frame")) return null;
								previous = frame.timestamp_seconds;
							}
						}
					}
					return stripCreatedBy(video);
				}
				case "additional_tools": return item.role === "developer" ? stripCreatedBy(item) : null;
				case "shell_call_output": {
					let output = item.output.map((chunk) => stripCreatedBy(chunk));
					return {
						...stripCreatedBy(item),
						output
					};
				}
				case "computer_call_output": {
					let { created_by: _createdBy, ...withoutCreatedBy } = item;
					return withoutCreatedBy.status === "failed" ? null : withoutCreatedBy;
				}
				case "custom_tool_call_output": {
					if ("status" in item && item.status !== "completed") return null;
					let { created_by: _createdBy, status: _status, ...inputItem } = item;
					return inputItem;
				}
				case "apply_patch_call":
				case "apply_patch_call_output":
				case "code_interpreter_call":
				case "compaction":
				case "compaction_trigger":
				case "computer_call":
				case "configuration_update":
				case "custom_tool_call":
				case "file_search_call":
				case "function_call_output":
				case "image_generation_call":
				case "item_reference":
				case "local_shell_call":
				case "local_shell_call_output":
				case "mcp_approval_request":
				case "mcp_approval_response":
				case "mcp_call":
				case "mcp_list_tools":
				case "program":
				case "program_output":
				case "reasoning":
				case "reasoning_deadline":
				case "current_time_reminder":
				case "clock_call":
				case "clock_call_output":
				case "shell_call":
				case "tool_search_call":
				case "tool_search_output":
				case "web_search_call":
				case null: return stripCreatedBy(item);
				default: return assertNever(item);
			}
		}
		function isReplayableMessage(item) {
			if (!Array.isArray(item.content)) return !0;
			for (let part of item.content) if (!isStoredObject(part, "type") || part.type === "input_video_reference" && (item.role !== "user" || !(part.execution === "server" ? isStoredObject(part, "execution", "file_id") && isVideoId(part.file_id) && /^file[a-zA-Z0-9_-]*$/u.test(part.file_id) && (!("video_id" in part) || part.video_id === void 0) : part.execution === "client" && isStoredObject(part, "execution", "video_id") && isVideoId(part.video_id) && (!("file_id" in part) || part.file_id === void 0))) || part.type === "input_audio" && !(0, _internal_native_response_message_mjs__WEBPACK_IMPORTED_MODULE_0__.sh)(part, item.role)) return !1;
			return !0;
		}
		function isStoredObject(value, ...required) {
			return (0, _internal_utils_values_mjs__WEBPACK_IMPORTED_MODULE_1__.sA)(value) && required.every((key) => Object.prototype.propertyIsEnumerable.call(value, key));
		}
		function isVideoTime(value) {
			return value != null && Number.isFinite(value) && value >= 0;
		}
		function isUint32(value) {
			return Number.isInteger(value) && value >= 0 && value <= 0xffffffff;
		}
		function isFinitePositive(value) {
			return Number.isFinite(value) && value > 0;
		}
		function hasVideoDimensions(value) {
			return isStoredObject(value, "width", "height") && value.width > 0 && value.height > 0 && isUint32(value.width) && isUint32(value.height);
		}
		function isReplayableVideoRead(item) {
			let { start_seconds, end_seconds, compression, modalities, frames } = item;
			if (!Array.isArray(modalities) || modalities.length === 0 || modalities.length > 2) return !1;
			for (let modality of modalities) if (modality !== "audio" && (modality !== "frames" || !frames)) return !1;
			if (frames != null) {
				if (!isStoredObject(frames, "fps")) return !1;
				let { fps, size, crop } = frames;
				if (!isFinitePositive(fps) || size != null && !hasVideoDimensions(size) || crop != null && (!isStoredObject(crop, "x", "y") || !hasVideoDimensions(crop) || !isUint32(crop.x) || !isUint32(crop.y))) return !1;
			}
			return item.status === "completed" && isVideoTime(start_seconds) && isVideoTime(end_seconds) && end_seconds > start_seconds && (compression == null || Number.isFinite(compression) && compression >= 0 && compression <= 1) && (modalities.length === 1 || modalities[0] !== modalities[1]);
		}
		function isVideoId(value) {
			return hasSource(value) && value.length <= 64 && new TextEncoder().encode(value).length <= 64;
		}
		function hasSource(value) {
			return typeof value == "string" && value.length > 0;
		}
		function stripCreatedBy(item) {
			if (!("created_by" in item)) return item;
			let { created_by: _createdBy, ...rest } = item;
			return rest;
		}
		function assertNever(value) {
			let type = value.type;
			throw TypeError(`Unsupported response item type: ${String(type)}`);
		}
	})
};
