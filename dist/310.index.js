export const id = 310;
export const ids = [310];
export const modules = {

/***/ 97922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Is: () => (/* binding */ UnprocessableEntityError),
/* harmony export */   JA: () => (/* binding */ SubjectTokenProviderError),
/* harmony export */   LG: () => (/* binding */ APIError),
/* harmony export */   Ll: () => (/* binding */ PermissionDeniedError),
/* harmony export */   OE: () => (/* binding */ RateLimitError),
/* harmony export */   PO: () => (/* binding */ InternalServerError),
/* harmony export */   RA: () => (/* binding */ InvalidWebhookSignatureError),
/* harmony export */   W5: () => (/* binding */ OAuthError),
/* harmony export */   cH: () => (/* binding */ APIUserAbortError),
/* harmony export */   fK: () => (/* binding */ ConflictError),
/* harmony export */   k5: () => (/* binding */ LengthFinishReasonError),
/* harmony export */   m_: () => (/* binding */ NotFoundError),
/* harmony export */   pf: () => (/* binding */ ContentFilterFinishReasonError),
/* harmony export */   qA: () => (/* binding */ APIConnectionTimeoutError),
/* harmony export */   v3: () => (/* binding */ AuthenticationError),
/* harmony export */   v7: () => (/* binding */ BadRequestError),
/* harmony export */   vc: () => (/* binding */ OpenAIError),
/* harmony export */   xX: () => (/* binding */ APIConnectionError)
/* harmony export */ });
/* harmony import */ var _internal_errors_mjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37367);

class OpenAIError extends Error {
}
class APIError extends OpenAIError {
    constructor(status, error, message, headers) {
        super(`${APIError.makeMessage(status, error, message)}`);
        this.status = status;
        this.headers = headers;
        this.requestID = headers?.get('x-request-id');
        this.error = error;
        const data = error;
        this.code = data?.['code'];
        this.param = data?.['param'];
        this.type = data?.['type'];
    }
    static makeMessage(status, error, message) {
        const msg = error?.message
            ? typeof error.message === 'string'
                ? error.message
                : JSON.stringify(error.message)
            : error
                ? JSON.stringify(error)
                : message;
        if (status && msg) {
            return `${status} ${msg}`;
        }
        if (status) {
            return `${status} status code (no body)`;
        }
        if (msg) {
            return msg;
        }
        return '(no status code or body)';
    }
    static generate(status, errorResponse, message, headers) {
        if (!status || !headers) {
            return new APIConnectionError({ message, cause: (0,_internal_errors_mjs__WEBPACK_IMPORTED_MODULE_0__/* .castToError */ .r)(errorResponse) });
        }
        const error = errorResponse?.['error'];
        if (status === 400) {
            return new BadRequestError(status, error, message, headers);
        }
        if (status === 401) {
            return new AuthenticationError(status, error, message, headers);
        }
        if (status === 403) {
            return new PermissionDeniedError(status, error, message, headers);
        }
        if (status === 404) {
            return new NotFoundError(status, error, message, headers);
        }
        if (status === 409) {
            return new ConflictError(status, error, message, headers);
        }
        if (status === 422) {
            return new UnprocessableEntityError(status, error, message, headers);
        }
        if (status === 429) {
            return new RateLimitError(status, error, message, headers);
        }
        if (status >= 500) {
            return new InternalServerError(status, error, message, headers);
        }
        return new APIError(status, error, message, headers);
    }
}
class APIUserAbortError extends APIError {
    constructor({ message } = {}) {
        super(undefined, undefined, message || 'Request was aborted.', undefined);
    }
}
class APIConnectionError extends APIError {
    constructor({ message, cause }) {
        super(undefined, undefined, message || 'Connection error.', undefined);
        // in some environments the 'cause' property is already declared
        // @ts-ignore
        if (cause)
            this.cause = cause;
    }
}
class APIConnectionTimeoutError extends APIConnectionError {
    constructor({ message } = {}) {
        super({ message: message ?? 'Request timed out.' });
    }
}
class BadRequestError extends APIError {
}
class AuthenticationError extends APIError {
}
class PermissionDeniedError extends APIError {
}
class NotFoundError extends APIError {
}
class ConflictError extends APIError {
}
class UnprocessableEntityError extends APIError {
}
class RateLimitError extends APIError {
}
class InternalServerError extends APIError {
}
class LengthFinishReasonError extends OpenAIError {
    constructor() {
        super(`Could not parse response content as the length limit was reached`);
    }
}
class ContentFilterFinishReasonError extends OpenAIError {
    constructor() {
        super(`Could not parse response content as the request was rejected by the content filter`);
    }
}
class InvalidWebhookSignatureError extends Error {
    constructor(message) {
        super(message);
    }
}
/**
 * Error thrown by the API server during OAuth token exchange.
 * Can have status codes 400, 401, or 403.
 * Other status codes from OAuth endpoints are raised as normal APIError types.
 */
class OAuthError extends APIError {
    constructor(status, error, headers) {
        let finalMessage = 'OAuth2 authentication error';
        let error_code = undefined;
        if (error && typeof error === 'object') {
            const errorData = error;
            error_code = errorData['error'];
            const description = errorData['error_description'];
            if (description && typeof description === 'string') {
                finalMessage = description;
            }
            else if (error_code) {
                finalMessage = error_code;
            }
        }
        super(status, error, finalMessage, headers);
        this.error_code = error_code;
    }
}
class SubjectTokenProviderError extends OpenAIError {
    constructor(message, provider, cause) {
        super(message);
        this.provider = provider;
        this.cause = cause;
    }
}
//# sourceMappingURL=error.mjs.map

/***/ }),

/***/ 37367:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ castToError),
/* harmony export */   z: () => (/* binding */ isAbortError)
/* harmony export */ });
function isAbortError(err) {
    return (typeof err === 'object' &&
        err !== null &&
        // Spec-compliant fetch implementations
        (('name' in err && err.name === 'AbortError') ||
            // Expo fetch
            ('message' in err && String(err.message).includes('FetchRequestCanceledException'))));
}
const castToError = (err) => {
    if (err instanceof Error)
        return err;
    if (typeof err === 'object' && err !== null) {
        try {
            if (Object.prototype.toString.call(err) === '[object Error]') {
                const hasCause = 'cause' in err;
                // @ts-ignore - not all envs have native support for cause yet
                const error = new Error(err.message, hasCause ? { cause: err.cause } : {});
                if (err.stack)
                    error.stack = err.stack;
                // @ts-ignore - not all envs have native support for cause yet
                if (hasCause && !Object.prototype.hasOwnProperty.call(error, 'cause'))
                    error.cause = err.cause;
                if (err.name)
                    error.name = err.name;
                return error;
            }
        }
        catch { }
        try {
            return new Error(JSON.stringify(err));
        }
        catch { }
    }
    return new Error(err);
};
//# sourceMappingURL=errors.mjs.map

/***/ }),

/***/ 37055:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ec: () => (/* binding */ isReplayableVideoURL),
/* harmony export */   sh: () => (/* binding */ isReplayableAudioInput)
/* harmony export */ });
/* unused harmony exports isCacheBreakpointTTL, isNativeResponseMessage, isNativeResponseMessageInput, validateResponseConfigurationUpdate, isNativeResponseReasoning */
/* harmony import */ var _utils_values_mjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67630);
// oxlint-disable anti-slop/no-unknown-parameters, anti-slop/no-runtime-typeof -- This validates captured provider data at the native replay boundary.

// Stored messages can include inherited or non-enumerable fields that JSON omits.
// oxlint-disable-next-line anti-slop/no-unknown-returns, anti-slop/no-unsafe-dictionary-type -- The existing variant checks immediately validate this one captured, untrusted field.
function emitted(value, key) {
    return Object.prototype.propertyIsEnumerable.call(value, key) ? value[key] : undefined;
}
// Inspect every captured slot; sparse arrays serialize holes as null.
function allEntries(value, accepts) {
    if (!Array.isArray(value)) {
        return false;
    }
    for (let index = 0; index < value.length; index += 1) {
        const entry = Object.getOwnPropertyDescriptor(value, index);
        if (!entry?.enumerable || !('value' in entry) || !accepts(entry.value)) {
            return false;
        }
    }
    return true;
}
function annotation(value) {
    if (!isObj(value)) {
        return false;
    }
    switch (emitted(value, 'type')) {
        case 'file_citation': {
            return (typeof emitted(value, 'file_id') === 'string' &&
                typeof emitted(value, 'filename') === 'string' &&
                Number.isInteger(emitted(value, 'index')));
        }
        case 'url_citation': {
            return (typeof emitted(value, 'url') === 'string' &&
                typeof emitted(value, 'title') === 'string' &&
                Number.isInteger(emitted(value, 'start_index')) &&
                Number.isInteger(emitted(value, 'end_index')));
        }
        case 'container_file_citation': {
            return (typeof emitted(value, 'container_id') === 'string' &&
                typeof emitted(value, 'file_id') === 'string' &&
                typeof emitted(value, 'filename') === 'string' &&
                Number.isInteger(emitted(value, 'start_index')) &&
                Number.isInteger(emitted(value, 'end_index')));
        }
        case 'file_path': {
            return typeof emitted(value, 'file_id') === 'string' && Number.isInteger(emitted(value, 'index'));
        }
        default: {
            return false;
        }
    }
}
function topLogprob(value) {
    return (isObj(value) &&
        typeof emitted(value, 'token') === 'string' &&
        typeof emitted(value, 'logprob') === 'number' &&
        Number.isFinite(emitted(value, 'logprob')) &&
        allEntries(emitted(value, 'bytes'), Number.isInteger));
}
function logprob(value) {
    return isObj(value) && topLogprob(value) && allEntries(emitted(value, 'top_logprobs'), topLogprob);
}
function contentPart(value) {
    if (!isObj(value)) {
        return false;
    }
    if (emitted(value, 'type') === 'refusal') {
        return typeof emitted(value, 'refusal') === 'string';
    }
    const logprobs = emitted(value, 'logprobs');
    return (emitted(value, 'type') === 'output_text' &&
        typeof emitted(value, 'text') === 'string' &&
        allEntries(emitted(value, 'annotations'), annotation) &&
        // Native Python output may serialize an absent optional logprobs list as null.
        (logprobs === undefined || logprobs === null || allEntries(logprobs, logprob)));
}
function isCacheBreakpointTTL(ttl) {
    return ttl === undefined || ttl === '30m' || ttl === '12h';
}
// Only user messages accept the nullable fields of ResponseUserInputContent.
function inputCacheBreakpoint(value, role) {
    return (value === undefined ||
        (role === 'user' && value === null) ||
        ((0,_utils_values_mjs__WEBPACK_IMPORTED_MODULE_0__/* .isObj */ .sA)(value) && emitted(value, 'mode') === 'explicit' && isCacheBreakpointTTL(emitted(value, 'ttl'))));
}
// Validate native replay fields without discarding provider extension fields.
// Runners impose any stronger completion rule at their own execution boundary.
function isNativeResponseMessage(value) {
    if (!isObj(value)) {
        return false;
    }
    const status = emitted(value, 'status');
    const phase = emitted(value, 'phase');
    return (emitted(value, 'type') === 'message' &&
        typeof emitted(value, 'id') === 'string' &&
        emitted(value, 'role') === 'assistant' &&
        (status === 'completed' || status === 'incomplete' || status === 'in_progress') &&
        (phase === undefined || phase === null || phase === 'commentary' || phase === 'final_answer') &&
        allEntries(emitted(value, 'content'), contentPart));
}
function decodedBase64Bytes(payload) {
    const padding = Number(payload.endsWith('=')) + Number(payload.endsWith('=='));
    return (payload.length / 4) * 3 - padding;
}
function audioInputFormat(value, payload) {
    if (!(0,_utils_values_mjs__WEBPACK_IMPORTED_MODULE_0__/* .isObj */ .sA)(value)) {
        return false;
    }
    const encoding = emitted(value, 'type');
    if (Object.keys(value).some((key) => key !== 'type' &&
        !(encoding === 'audio/pcm' && key === 'sample_rate') &&
        emitted(value, key) !== undefined)) {
        return false;
    }
    const rate = emitted(value, 'sample_rate');
    if (encoding === 'audio/pcm') {
        if (typeof rate !== 'number' || !Number.isInteger(rate) || rate < 8000 || rate > 48000) {
            return false;
        }
        if (payload === undefined) {
            // Only the server can inspect a file_id.
            return true;
        }
        // Count mono PCM16 samples without decoding the recording. Accept 12.5 ms to 20 minutes.
        const samples = decodedBase64Bytes(payload) / 2;
        return Number.isInteger(samples) && samples >= rate * 0.0125 && samples <= rate * 1200;
    }
    return (rate === undefined &&
        ['audio/wav', 'audio/mpeg', 'audio/mp4', 'audio/webm', 'audio/ogg'].some((type) => type === encoding));
}
// Data URLs also accept these MIME aliases for the canonical request formats.
const audioMimeAliases = new Map([
    ['audio/wave', 'audio/wav'],
    ['audio/x-wav', 'audio/wav'],
    ['audio/mp3', 'audio/mpeg'],
    ['audio/m4a', 'audio/mp4'],
    ['audio/x-m4a', 'audio/mp4'],
]);
const maxAudioURLLength = 50 * 1024 * 1024;
const maxVideoFrameBytes = 50 * 1024 * 1024;
function isBase64Payload(payload) {
    return payload.length % 4 === 0 && /^[A-Za-z0-9+/]+={0,2}$/u.test(payload);
}
const videoMediaTypes = {
    frame: ['image/png', 'image/jpeg'],
    server: ['audio/pcm'],
    client: ['audio/wav', 'audio/wave', 'audio/x-wav', 'audio/mp4', 'audio/m4a', 'audio/x-m4a'],
};
// Only video results allow MIME parameters on either side of a case-insensitive base64 marker.
const videoMediaHeader = /^\s*data:[^;,]+(?:;[^;,=]+=[^;,]*)*;[Bb][Aa][Ss][Ee]64(?:;[^;,=]+=[^;,]*)*,/u;
// A hosted read already contains PCM. Preserve its original URL without
// applying the format and duration checks for a new audio input.
function isReplayableVideoURL(value, kind) {
    if (typeof value !== 'string' || (kind !== 'frame' && value.length > maxAudioURLLength)) {
        return false;
    }
    const header = videoMediaHeader.exec(value)?.[0];
    if (!header) {
        return false;
    }
    const mime = header.slice(header.indexOf(':') + 1, header.indexOf(';'));
    if (!videoMediaTypes[kind].includes(mime)) {
        return false;
    }
    // oxlint-disable-next-line unicorn/prefer-string-replace-all -- Public SDK source targets ES2020.
    const payload = value.slice(header.length).replace(/\s+/gu, '');
    const bytes = decodedBase64Bytes(payload);
    if (kind === 'frame' && bytes > maxVideoFrameBytes) {
        return false;
    }
    return isBase64Payload(payload) && (kind !== 'server' || bytes % 2 === 0);
}
function audioURLMatchesFormat(url, format) {
    if (typeof url !== 'string' || url.length > maxAudioURLLength) {
        return false;
    }
    const header = /^data:audio\/[a-z0-9-]+;base64,/u.exec(url)?.[0];
    if (!header) {
        return false;
    }
    const source = header.slice('data:'.length, -';base64,'.length);
    const mime = audioMimeAliases.get(source) ?? source;
    // Only a container can supply its own sample rate when format is absent.
    const declared = format === undefined ? { type: mime } : format;
    if (!(0,_utils_values_mjs__WEBPACK_IMPORTED_MODULE_0__/* .isObj */ .sA)(declared) || emitted(declared, 'type') !== mime) {
        return false;
    }
    const payload = url.slice(header.length);
    return isBase64Payload(payload) && audioInputFormat(declared, payload);
}
function isReplayableAudioInput(value, role) {
    if (role !== 'user' || !(0,_utils_values_mjs__WEBPACK_IMPORTED_MODULE_0__/* .isObj */ .sA)(value)) {
        return false;
    }
    const fileId = emitted(value, 'file_id');
    const audioURL = emitted(value, 'audio_url');
    const format = emitted(value, 'format');
    const validSource = audioURL === undefined
        ? typeof fileId === 'string' &&
            fileId.trim().length > 0 &&
            (format === undefined || audioInputFormat(format))
        : fileId === undefined && audioURLMatchesFormat(audioURL, format);
    return validSource && inputCacheBreakpoint(emitted(value, 'prompt_cache_breakpoint'), role);
}
function inputImageDetail(detail, role) {
    if (detail === undefined || detail === null) {
        return role === 'user';
    }
    return detail === 'auto' || detail === 'low' || detail === 'high' || detail === 'original';
}
// Message input also includes earlier assistant output, but assistant easy inputs remain valid.
function isNativeResponseMessageInput(value) {
    if (!isObj(value)) {
        return false;
    }
    const role = emitted(value, 'role');
    const content = emitted(value, 'content');
    if (role !== 'user' && role !== 'assistant' && role !== 'system' && role !== 'developer') {
        return false;
    }
    const phase = emitted(value, 'phase');
    if ((typeof content === 'string' || role === 'assistant') &&
        phase !== undefined &&
        phase !== null &&
        phase !== 'commentary' &&
        phase !== 'final_answer') {
        return false;
    }
    if (typeof content === 'string') {
        return true;
    }
    if (Array.isArray(content) &&
        content.some((part) => isObj(part) && (emitted(part, 'type') === 'output_text' || emitted(part, 'type') === 'refusal'))) {
        return isNativeResponseMessage(value);
    }
    return allEntries(content, (part) => {
        if (!isObj(part)) {
            return false;
        }
        switch (emitted(part, 'type')) {
            case 'input_text': {
                return (typeof emitted(part, 'text') === 'string' &&
                    inputCacheBreakpoint(emitted(part, 'prompt_cache_breakpoint'), role));
            }
            case 'input_image': {
                return (inputImageDetail(emitted(part, 'detail'), role) &&
                    ['image_url', 'file_id'].every((name) => {
                        const field = emitted(part, name);
                        return field === undefined || field === null || typeof field === 'string';
                    }) &&
                    inputCacheBreakpoint(emitted(part, 'prompt_cache_breakpoint'), role));
            }
            case 'input_audio': {
                return isReplayableAudioInput(part, role);
            }
            case 'input_file': {
                const detail = emitted(part, 'detail');
                const fileId = emitted(part, 'file_id');
                return ((detail === undefined || detail === 'auto' || detail === 'low' || detail === 'high') &&
                    (fileId === undefined || fileId === null || typeof fileId === 'string') &&
                    ['file_data', 'file_url', 'filename'].every((name) => {
                        const field = emitted(part, name);
                        return field === undefined || (role === 'user' && field === null) || typeof field === 'string';
                    }) &&
                    inputCacheBreakpoint(emitted(part, 'prompt_cache_breakpoint'), role));
            }
            default: {
                return false;
            }
        }
    });
}
function reasoningUpdate(value) {
    if (!isObj(value)) {
        return false;
    }
    const effort = emitted(value, 'effort');
    const experimental = emitted(value, 'experimental');
    if (experimental !== undefined) {
        if (!isObj(experimental)) {
            return false;
        }
        const persistent = emitted(experimental, 'persistent');
        if (persistent !== undefined) {
            return ((effort === undefined || effort === null) &&
                isObj(persistent) &&
                emitted(persistent, 'deadline') === '24h');
        }
    }
    return (typeof effort === 'string' &&
        ['none', 'minimal', 'low', 'medium', 'high', 'xhigh', 'max'].includes(effort));
}
function textUpdate(value) {
    const format = isObj(value) && emitted(value, 'format');
    if (!isObj(format)) {
        return false;
    }
    const type = emitted(format, 'type');
    if (type === 'text') {
        return true;
    }
    const description = emitted(format, 'description');
    const strict = emitted(format, 'strict');
    return (type === 'json_schema' &&
        typeof emitted(format, 'name') === 'string' &&
        isObj(emitted(format, 'schema')) &&
        (description === undefined || typeof description === 'string') &&
        (strict === undefined || strict === null || typeof strict === 'boolean'));
}
// Replaying a configuration update must not change the runner's registered tools.
function validateResponseConfigurationUpdate(value) {
    if (!isObj(value) || Object.keys(value).some((key) => !['type', 'id', 'reasoning', 'text'].includes(key))) {
        throw new TypeError('Ledger configuration update has unsupported fields.');
    }
    const id = emitted(value, 'id');
    const reasoning = emitted(value, 'reasoning');
    const text = emitted(value, 'text');
    if ((id !== undefined && id !== null && typeof id !== 'string') ||
        (reasoning === undefined && text === undefined) ||
        (reasoning !== undefined && !reasoningUpdate(reasoning)) ||
        (text !== undefined && !textUpdate(text))) {
        throw new TypeError('Ledger history requires native configuration update fields.');
    }
}
// Accept only native reasoning fields that can be replayed as Responses input.
function isNativeResponseReasoning(value) {
    if (!isObj(value)) {
        return false;
    }
    const status = emitted(value, 'status');
    const content = emitted(value, 'content');
    const encrypted_content = emitted(value, 'encrypted_content');
    return (emitted(value, 'type') === 'reasoning' &&
        typeof emitted(value, 'id') === 'string' &&
        allEntries(emitted(value, 'summary'), (part) => isObj(part) && emitted(part, 'type') === 'summary_text' && typeof emitted(part, 'text') === 'string') &&
        (content === undefined ||
            allEntries(content, (part) => isObj(part) &&
                emitted(part, 'type') === 'reasoning_text' &&
                typeof emitted(part, 'text') === 'string')) &&
        (encrypted_content === undefined ||
            encrypted_content === null ||
            typeof encrypted_content === 'string') &&
        (status === undefined || status === 'completed' || status === 'incomplete' || status === 'in_progress'));
}
//# sourceMappingURL=native-response-message.mjs.map

/***/ }),

/***/ 67630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ hasOwn),
/* harmony export */   MH: () => (/* binding */ isReadonlyArray),
/* harmony export */   cy: () => (/* binding */ isArray),
/* harmony export */   i8: () => (/* binding */ maybeObj),
/* harmony export */   ml: () => (/* binding */ safeJSON),
/* harmony export */   nt: () => (/* binding */ isAbsoluteURL),
/* harmony export */   sA: () => (/* binding */ isObj),
/* harmony export */   wQ: () => (/* binding */ validatePositiveInteger),
/* harmony export */   ze: () => (/* binding */ isEmptyObj)
/* harmony export */ });
/* unused harmony exports ensurePresent, coerceInteger, coerceFloat, coerceBoolean, maybeCoerceInteger, maybeCoerceFloat, maybeCoerceBoolean */
/* harmony import */ var _core_error_mjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97922);

// https://url.spec.whatwg.org/#url-scheme-string
const startsWithSchemeRegexp = /^[a-z][a-z0-9+.-]*:/i;
const isAbsoluteURL = (url) => {
    return startsWithSchemeRegexp.test(url);
};
let isArray = (val) => ((isArray = Array.isArray), isArray(val));
let isReadonlyArray = isArray;
/** Returns an object if the given value isn't an object, otherwise returns as-is */
function maybeObj(x) {
    if (typeof x !== 'object') {
        return {};
    }
    return x ?? {};
}
// https://stackoverflow.com/a/34491287
function isEmptyObj(obj) {
    if (!obj)
        return true;
    for (const _k in obj)
        return false;
    return true;
}
// https://eslint.org/docs/latest/rules/no-prototype-builtins
function hasOwn(obj, key) {
    return Object.prototype.hasOwnProperty.call(obj, key);
}
function isObj(obj) {
    return obj != null && typeof obj === 'object' && !Array.isArray(obj);
}
const ensurePresent = (value) => {
    if (value == null) {
        throw new OpenAIError(`Expected a value to be given but received ${value} instead.`);
    }
    return value;
};
const validatePositiveInteger = (name, n) => {
    if (typeof n !== 'number' || !Number.isInteger(n)) {
        throw new _core_error_mjs__WEBPACK_IMPORTED_MODULE_0__/* .OpenAIError */ .vc(`${name} must be an integer`);
    }
    if (n < 0) {
        throw new _core_error_mjs__WEBPACK_IMPORTED_MODULE_0__/* .OpenAIError */ .vc(`${name} must be a positive integer`);
    }
    return n;
};
const coerceInteger = (value) => {
    if (typeof value === 'number')
        return Math.round(value);
    if (typeof value === 'string')
        return parseInt(value, 10);
    throw new OpenAIError(`Could not coerce ${value} (type: ${typeof value}) into a number`);
};
const coerceFloat = (value) => {
    if (typeof value === 'number')
        return value;
    if (typeof value === 'string')
        return parseFloat(value);
    throw new OpenAIError(`Could not coerce ${value} (type: ${typeof value}) into a number`);
};
const coerceBoolean = (value) => {
    if (typeof value === 'boolean')
        return value;
    if (typeof value === 'string')
        return value === 'true';
    return Boolean(value);
};
const maybeCoerceInteger = (value) => {
    if (value == null) {
        return undefined;
    }
    return coerceInteger(value);
};
const maybeCoerceFloat = (value) => {
    if (value == null) {
        return undefined;
    }
    return coerceFloat(value);
};
const maybeCoerceBoolean = (value) => {
    if (value == null) {
        return undefined;
    }
    return coerceBoolean(value);
};
const safeJSON = (text) => {
    try {
        return JSON.parse(text);
    }
    catch (err) {
        return undefined;
    }
};
//# sourceMappingURL=values.mjs.map

/***/ }),

/***/ 30310:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   toResponseInputItems: () => (/* binding */ toResponseInputItems)
/* harmony export */ });
/* unused harmony export toResponseInputItem */
/* harmony import */ var _internal_native_response_message_mjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37055);
/* harmony import */ var _internal_utils_values_mjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67630);


// Both input schemas bound diagnostics in Unicode code points, including line breaks.
const videoDiagnostic = /^[\s\S]{1,2000}$/u;
const videoCallId = /^[\s\S]{1,64}$/u;
/**
 * Normalizes a mixed array of stored response history items into clean
 * `ResponseInputItem`s that can be sent back to `responses.create()`. Known items
 * that cannot be replayed without changing their meaning are omitted. SDK-only
 * parsed values are removed without changing the stored items. Supply hosted
 * video calls and their results together. Unpaired hosted items are omitted.
 * Client calls and results can be supplied on separate turns. Stored messages
 * containing media without a usable source are omitted in full.
 *
 * @throws {TypeError} If an item type is not supported by the installed SDK.
 */
function toResponseInputItems(items) {
    const inputItems = [];
    const pending = new Map();
    for (const item of items) {
        const inputItem = toResponseInputItem(item);
        if (!inputItem) {
            continue;
        }
        // Calls can overlap. Record their original positions and match only usable results.
        if ((inputItem.type === 'video_read_call' || inputItem.type === 'video_metadata_call') &&
            inputItem.execution === 'server') {
            if (pending.has(inputItem.call_id)) {
                continue;
            }
            pending.set(inputItem.call_id, inputItems.length);
        }
        else if ((inputItem.type === 'video_read_call_output' || inputItem.type === 'video_metadata_call_output') &&
            inputItem.execution === 'server') {
            const index = pending.get(inputItem.call_id);
            const call = index === undefined ? undefined : inputItems[index];
            if (!call || `${call.type}_output` !== inputItem.type) {
                continue;
            }
            // Server reads may return only the tracks present in this time window.
            if (call.type === 'video_read_call' &&
                inputItem.type === 'video_read_call_output' &&
                // oxlint-disable-next-line anti-slop/no-runtime-typeof -- String diagnostics do not carry media.
                typeof inputItem.output !== 'string') {
                const { audio, frames } = inputItem.output;
                if (audio && !call.modalities?.includes('audio')) {
                    continue;
                }
                if (frames?.length) {
                    // Normalization already checked strict ordering, so the endpoints bound every frame.
                    const first = frames[0];
                    // oxlint-disable-next-line unicorn/prefer-at -- The SDK targets ES2020.
                    const last = frames[frames.length - 1];
                    if (!call.modalities?.includes('frames') ||
                        !isVideoTime(call.start_seconds) ||
                        !isVideoTime(call.end_seconds) ||
                        !first ||
                        !last ||
                        first.timestamp_seconds < call.start_seconds ||
                        last.timestamp_seconds >= call.end_seconds) {
                        continue;
                    }
                }
            }
            pending.delete(inputItem.call_id);
        }
        inputItems.push(inputItem);
    }
    if (pending.size === 0) {
        return inputItems;
    }
    const unpaired = new Set(pending.values());
    return inputItems.filter((_, index) => !unpaired.has(index));
}
/**
 * Normalizes a stored response history item into a clean `ResponseInputItem`, or
 * returns `null` when a known item cannot be replayed without changing its
 * meaning. SDK-only parsed values are removed without changing the stored item.
 * Use `toResponseInputItems` to match hosted video calls to their results.
 *
 * @throws {TypeError} If the item type is not supported by the installed SDK.
 */
function toResponseInputItem(item) {
    switch (item.type) {
        case undefined:
        case 'message': {
            // Both messages and item references may omit their type.
            if (!('role' in item)) {
                return stripCreatedBy(item);
            }
            if (!isReplayableMessage(item)) {
                return null;
            }
            if (item.role !== 'assistant' || !('id' in item) || !Array.isArray(item.content)) {
                return stripCreatedBy(item);
            }
            const content = item.content.map((part) => {
                if ((part.type === 'output_text' || part.type === 'refusal') && 'parsed' in part) {
                    const { parsed: _parsed, ...inputPart } = part;
                    return inputPart;
                }
                return part;
            });
            if (content.every((part, index) => part === item.content[index])) {
                return stripCreatedBy(item);
            }
            return { ...stripCreatedBy(item), content };
        }
        case 'function_call': {
            const inputItem = stripCreatedBy(item);
            if (!('parsed_arguments' in inputItem)) {
                return inputItem;
            }
            const { parsed_arguments: _parsedArguments, ...withoutParsedArguments } = inputItem;
            return withoutParsedArguments;
        }
        case 'video_metadata_call':
        case 'video_read_call':
        case 'video_metadata_call_output':
        case 'video_read_call_output': {
            // Validate the same enumerable fields that will survive replay before pairing.
            const video = { ...item };
            if (video.type !== item.type || !hasSource(video.call_id) || !videoCallId.test(video.call_id)) {
                return null;
            }
            if (video.type === 'video_metadata_call' || video.type === 'video_read_call') {
                if (!hasSource(video.id)) {
                    return null;
                }
                const { file_id, video_id } = video;
                // Completed replay requires a mode, even when the output omits it.
                const execution = video.type === 'video_read_call'
                    ? (video.execution ?? (file_id === undefined || file_id === null ? 'client' : 'server'))
                    : video.execution;
                if (execution === 'server'
                    ? !isVideoId(file_id) || (video_id !== undefined && video_id !== null)
                    : execution !== 'client' || !isVideoId(video_id) || (file_id !== undefined && file_id !== null)) {
                    return null;
                }
                if (video.type === 'video_read_call') {
                    if (!isReplayableVideoRead(video)) {
                        return null;
                    }
                    return { ...stripCreatedBy(video), execution };
                }
            }
            else if (video.id !== undefined &&
                video.id !== null &&
                // oxlint-disable-next-line anti-slop/no-runtime-typeof -- Stored result IDs must be strings when present.
                typeof video.id !== 'string') {
                return null;
            }
            if (video.type === 'video_metadata_call_output') {
                if (video.execution !== undefined && video.execution !== 'client' && video.execution !== 'server') {
                    return null;
                }
                // oxlint-disable-next-line anti-slop/no-runtime-typeof -- Only hosted metadata can return a diagnostic.
                if (typeof video.output === 'string') {
                    if (video.execution !== 'server' || !videoDiagnostic.test(video.output)) {
                        return null;
                    }
                }
                else {
                    if (!isStoredObject(video.output)) {
                        return null;
                    }
                    const metadata = { ...video.output };
                    const { duration_seconds, source_fps } = metadata;
                    if (
                    // oxlint-disable-next-line anti-slop/no-runtime-typeof -- An incomplete result must not consume the pending call.
                    typeof metadata.has_audio !== 'boolean' ||
                        !hasVideoDimensions(metadata) ||
                        !isFinitePositive(duration_seconds) ||
                        (source_fps === undefined || source_fps === null
                            ? video.execution !== 'server'
                            : !isFinitePositive(source_fps))) {
                        return null;
                    }
                }
            }
            if (video.type === 'video_read_call_output') {
                if (video.status !== 'completed' || (video.execution !== 'server' && video.execution !== 'client')) {
                    return null;
                }
                // oxlint-disable-next-line anti-slop/no-runtime-typeof -- A diagnostic is replayable as a string. The media variant requires inline URLs.
                if (typeof video.output === 'string') {
                    if (!videoDiagnostic.test(video.output)) {
                        return null;
                    }
                }
                else {
                    if (!isStoredObject(video.output)) {
                        return null;
                    }
                    const { audio, frames } = video.output;
                    if ((frames !== undefined &&
                        frames !== null &&
                        (!isStoredObject(video.output, 'frames') ||
                            !Array.isArray(frames) ||
                            frames.length > 16384)) ||
                        (video.execution === 'server' && !audio && !frames?.length) ||
                        (audio !== undefined &&
                            audio !== null &&
                            (!isStoredObject(video.output, 'audio') ||
                                !isStoredObject(audio, 'start_seconds', 'audio_url') ||
                                !isVideoTime(audio.start_seconds) ||
                                !(0,_internal_native_response_message_mjs__WEBPACK_IMPORTED_MODULE_0__/* .isReplayableVideoURL */ .Ec)(audio.audio_url, video.execution)))) {
                        return null;
                    }
                    let previous = -1;
                    for (const frame of frames ?? []) {
                        if (!isStoredObject(frame, 'timestamp_seconds', 'image_url') ||
                            !isVideoTime(frame.timestamp_seconds) ||
                            frame.timestamp_seconds <= previous ||
                            !(0,_internal_native_response_message_mjs__WEBPACK_IMPORTED_MODULE_0__/* .isReplayableVideoURL */ .Ec)(frame.image_url, 'frame')) {
                            return null;
                        }
                        previous = frame.timestamp_seconds;
                    }
                }
            }
            // SAFETY: The retained call fields and completed outputs match the replay input variants.
            return stripCreatedBy(video);
        }
        case 'additional_tools': {
            if (item.role !== 'developer') {
                return null;
            }
            // SAFETY: The item discriminator selects its matching input type; removing output-only provenance fields preserves the remaining wire input fields.
            return stripCreatedBy(item);
        }
        case 'shell_call_output': {
            // SAFETY: The item discriminator selects its matching input type; removing output-only provenance fields preserves the remaining wire input fields.
            const output = item.output.map((chunk) => stripCreatedBy(chunk));
            // SAFETY: The item discriminator selects its matching input type; removing output-only provenance fields preserves the remaining wire input fields.
            return {
                ...stripCreatedBy(item),
                output,
            };
        }
        case 'computer_call_output': {
            // SAFETY: Runtime API items may contain the output-only created_by field; this view permits removing it without changing the declared input type.
            const { created_by: _createdBy, ...withoutCreatedBy } = item;
            if (withoutCreatedBy.status === 'failed') {
                return null;
            }
            // SAFETY: The item discriminator selects its matching input type; removing output-only provenance fields preserves the remaining wire input fields.
            return withoutCreatedBy;
        }
        case 'custom_tool_call_output': {
            if ('status' in item && item.status !== 'completed') {
                return null;
            }
            // SAFETY: Runtime API items may contain the output-only created_by field; this view permits removing it without changing the declared input type.
            const { created_by: _createdBy, status: _status, ...inputItem } = item;
            // SAFETY: The item discriminator selects its matching input type; removing output-only provenance fields preserves the remaining wire input fields.
            return inputItem;
        }
        case 'apply_patch_call':
        case 'apply_patch_call_output':
        case 'code_interpreter_call':
        case 'compaction':
        case 'compaction_trigger':
        case 'computer_call':
        case 'configuration_update':
        case 'custom_tool_call':
        case 'file_search_call':
        case 'function_call_output':
        case 'image_generation_call':
        case 'item_reference':
        case 'local_shell_call':
        case 'local_shell_call_output':
        case 'mcp_approval_request':
        case 'mcp_approval_response':
        case 'mcp_call':
        case 'mcp_list_tools':
        case 'program':
        case 'program_output':
        case 'reasoning':
        case 'reasoning_deadline':
        case 'current_time_reminder':
        case 'clock_call':
        case 'clock_call_output':
        case 'shell_call':
        case 'tool_search_call':
        case 'tool_search_output':
        case 'web_search_call':
        case null: {
            // SAFETY: The item discriminator selects its matching input type; removing output-only provenance fields preserves the remaining wire input fields.
            return stripCreatedBy(item);
        }
        default: {
            return assertNever(item);
        }
    }
}
// Listed messages may contain redacted audio or a format that create cannot accept.
// Reject the entire message so replay never silently changes its meaning.
function isReplayableMessage(item) {
    if (!Array.isArray(item.content)) {
        return true;
    }
    for (const part of item.content) {
        if (!isStoredObject(part, 'type')) {
            return false;
        }
        if (part.type === 'input_video_reference') {
            if (item.role !== 'user') {
                return false;
            }
            const valid = part.execution === 'server'
                ? isStoredObject(part, 'execution', 'file_id') &&
                    isVideoId(part.file_id) &&
                    /^file[a-zA-Z0-9_-]*$/u.test(part.file_id) &&
                    (!('video_id' in part) || part.video_id === undefined)
                : part.execution === 'client' &&
                    isStoredObject(part, 'execution', 'video_id') &&
                    isVideoId(part.video_id) &&
                    (!('file_id' in part) || part.file_id === undefined);
            if (!valid) {
                return false;
            }
        }
        if (part.type === 'input_audio' && !(0,_internal_native_response_message_mjs__WEBPACK_IMPORTED_MODULE_0__/* .isReplayableAudioInput */ .sh)(part, item.role)) {
            return false;
        }
    }
    return true;
}
// Nested objects are serialized in place. Required fields must be visible to JSON.
function isStoredObject(value, ...required) {
    return (0,_internal_utils_values_mjs__WEBPACK_IMPORTED_MODULE_1__/* .isObj */ .sA)(value) && required.every((key) => Object.prototype.propertyIsEnumerable.call(value, key));
}
function isVideoTime(value) {
    return value !== undefined && value !== null && Number.isFinite(value) && value >= 0;
}
function isUint32(value) {
    return Number.isInteger(value) && value >= 0 && value <= 4294967295;
}
function isFinitePositive(value) {
    return Number.isFinite(value) && value > 0;
}
function hasVideoDimensions(value) {
    return (isStoredObject(value, 'width', 'height') &&
        value.width > 0 &&
        value.height > 0 &&
        isUint32(value.width) &&
        isUint32(value.height));
}
// Output events may still be streaming. The checks below prove that all fields
// required for a completed replay are present before we normalize execution.
function isReplayableVideoRead(item) {
    const { start_seconds, end_seconds, compression, modalities, frames } = item;
    if (!Array.isArray(modalities) || modalities.length === 0 || modalities.length > 2) {
        return false;
    }
    // A sparse slot serializes as null and must not reserve the call ID.
    for (const modality of modalities) {
        if (modality !== 'audio' && (modality !== 'frames' || !frames)) {
            return false;
        }
    }
    if (frames !== undefined && frames !== null) {
        if (!isStoredObject(frames, 'fps')) {
            return false;
        }
        const { fps, size, crop } = frames;
        if (!isFinitePositive(fps) || (size !== undefined && size !== null && !hasVideoDimensions(size))) {
            return false;
        }
        if (crop !== undefined &&
            crop !== null &&
            (!isStoredObject(crop, 'x', 'y') || !hasVideoDimensions(crop) || !isUint32(crop.x) || !isUint32(crop.y))) {
            return false;
        }
    }
    return (item.status === 'completed' &&
        isVideoTime(start_seconds) &&
        isVideoTime(end_seconds) &&
        end_seconds > start_seconds &&
        (compression === undefined ||
            compression === null ||
            (Number.isFinite(compression) && compression >= 0 && compression <= 1)) &&
        (modalities.length === 1 || modalities[0] !== modalities[1]));
}
function isVideoId(value) {
    return hasSource(value) && value.length <= 64 && new TextEncoder().encode(value).length <= 64;
}
function hasSource(value) {
    // oxlint-disable-next-line anti-slop/no-runtime-typeof -- Stored media from the API may lack a usable source.
    return typeof value === 'string' && value.length > 0;
}
function stripCreatedBy(item) {
    if (!('created_by' in item)) {
        return item;
    }
    // SAFETY: Runtime API items may contain the output-only created_by field; this view permits removing it without changing the declared input type.
    const { created_by: _createdBy, ...rest } = item;
    // SAFETY: Only the optional output provenance property was removed; every field belonging to the generic input contract remains.
    return rest;
}
function assertNever(value) {
    // SAFETY: This always-throwing path reports a runtime discriminator outside the current TypeScript union without accepting it as a valid item.
    const type = value.type;
    throw new TypeError(`Unsupported response item type: ${String(type)}`);
}
//# sourceMappingURL=ResponseInputItems.mjs.map

/***/ })

};
