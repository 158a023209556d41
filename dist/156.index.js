export const id = 156;
export const ids = [156];
export const modules = {

/***/ 14511:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ gatherKnowledge)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(85637);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47810);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44463);
/* harmony import */ var _kb_instructions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88235);
/* harmony import */ var _kb_load_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62218);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58841);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12930);
/* harmony import */ var _pull_source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65252);









const SHARED_FOLDERS = ["kb", ".github/precedent/kb"];
/** Every layer of knowledge that bears on the paths. A shared KB that cannot be used costs a notice, and no more. */
async function gatherKnowledge(host, contract, base, paths, github) {
    const [{ knowledge, notices }, instructions] = await Promise.all([
        loadLayers(host, [...new Set(contract.review.settings.knowledge)], base, github),
        (0,_kb_instructions_js__WEBPACK_IMPORTED_MODULE_3__/* .loadInstructions */ .M)(base, paths),
    ]);
    return { knowledge: [...knowledge, ...instructions], notices };
}
async function loadLayers(host, names, base, github) {
    const configDir = host.options["config-dir"];
    if (names.length === 0)
        return loadSound(base, configDir, []);
    const server = github ?? (0,_host_js__WEBPACK_IMPORTED_MODULE_5__/* .connectRemote */ .n)(host, (0,_process_js__WEBPACK_IMPORTED_MODULE_7__/* .siteOf */ .zU)(host.env, "", "")).github;
    return (0,_pull_source_js__WEBPACK_IMPORTED_MODULE_6__/* .withCommits */ .R)(host, server, [], async (scratch) => {
        const shared = [];
        const unread = [];
        // One at a time, since shallow fetches into one repository share a lock.
        for (const [index, name] of names.entries()) {
            try {
                shared.push({ name, tree: await fetchShared(host, server, scratch, name, `refs/shared/${index}`) });
            }
            catch (error) {
                if (!(error instanceof _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo))
                    throw error;
                unread.push(notice(name, error.message));
            }
        }
        const { knowledge, notices } = await loadSound(base, configDir, shared);
        return { knowledge, notices: [...unread, ...notices] };
    });
}
async function fetchShared(host, server, scratch, name, into) {
    const [, owner = "", repo = "", ref = ""] = /^([^/]+)\/([^@]+)@(.+)$/.exec(name) ?? [];
    const url = (0,_github_client_js__WEBPACK_IMPORTED_MODULE_2__/* .forRepository */ .ET)(server, owner, repo).cloneUrl;
    await scratch.fetch({ url, token: host.options["github-token"], commits: [`${ref}:${into}`] }).catch((error) => {
        const reason = error.cause instanceof _git_run_js__WEBPACK_IMPORTED_MODULE_1__/* .GitError */ .XS ? error.cause.stderr.split("\n").at(-1) : (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`Check that the ref exists and that the token may read ${owner}/${repo} (${reason}).`);
    });
    const tree = scratch.tree(await scratch.resolve(into));
    const ids = await tree.search(["id"], { word: true, paths: SHARED_FOLDERS, limit: 100 });
    if (ids.some(({ path }) => /\.ya?ml$/i.test(path)))
        return tree;
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`It has no entries in ${SHARED_FOLDERS.map((folder) => `${folder}/`).join(" or ")}.`);
}
/** Leaves out the whole of a malformed shared KB. A fault in the repository's own still stops the run. */
async function loadSound(base, configDir, shared) {
    try {
        return { knowledge: await (0,_kb_load_js__WEBPACK_IMPORTED_MODULE_4__/* .loadKnowledge */ .tR)(base, configDir, shared), notices: [] };
    }
    catch (error) {
        if (!(error instanceof _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ConfigError */ .xL))
            throw error;
        for (const { name } of shared) {
            const problems = error.problems.filter(({ file }) => file.startsWith(`${name}:`));
            if (!problems[0])
                continue;
            const others = shared.filter((each) => each.name !== name);
            const { knowledge, notices } = await loadSound(base, configDir, others);
            const reason = `It has ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_8__/* .plural */ .LS)(problems.length, "problem")}, starting with ${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .formatProblem */ .Vw)(problems[0])}`;
            return { knowledge, notices: [notice(name, reason), ...notices] };
        }
        throw error;
    }
}
function notice(name, reason) {
    return `The shared knowledge base ${name} was not used. ${reason}`;
}


/***/ }),

/***/ 74520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ openWorkbench)
});

// EXTERNAL MODULE: ./build/contract/load.js + 9 modules
var load = __webpack_require__(77614);
// EXTERNAL MODULE: ./build/guardrails/gate.js + 12 modules
var guardrails_gate = __webpack_require__(3113);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/models/model.js
var models_model = __webpack_require__(65066);
;// CONCATENATED MODULE: ./build/models/prices.js

const CACHE_WRITE_FACTOR = 1.25;
const LONG_HAIKU = { above: 100_000, input: 5, output: 5 };
const LONG_GPT = { above: 272_000, input: 2, output: 1.5 };
/** List prices on 2026-12-21. */
const LIST_PRICES = new Map([
    ["claude-fable-5-2", { input: 8, cacheRead: 0.2, output: 40 }],
    ["claude-opus-5-5", { input: 4, cacheRead: 0.2, output: 20 }],
    ["claude-sonnet-5-5", { input: 2, cacheRead: 0.1, output: 10 }],
    ["claude-haiku-5-5", { input: 0.1, cacheRead: 0.01, output: 0.5, surcharge: LONG_HAIKU }],
    ["gpt-6.3-astra", { input: 8, cacheRead: 0.4, output: 40, surcharge: LONG_GPT }],
    ["gpt-6.2-astra", { input: 8, cacheRead: 0.4, output: 40, surcharge: LONG_GPT }],
    ["gpt-6.2-sol", { input: 2, cacheRead: 0.1, output: 10, surcharge: LONG_GPT }],
    ["gpt-6.1-sol", { input: 2, cacheRead: 0.1, output: 10, surcharge: LONG_GPT }],
    ["gpt-6.1-terra", { input: 1, cacheRead: 0.05, output: 5, surcharge: LONG_GPT }],
    ["gpt-6-luna", { input: 0.1, cacheRead: 0.01, output: 0.5, surcharge: LONG_GPT }],
]);
/** Reads the `prices` input: `name=input/cache-read/output`, separated by commas or lines. */
function parsePrices(text) {
    const entries = text.split(/[,\n]/).map((entry) => entry.trim());
    return new Map(entries.filter(Boolean).map(parsePrice));
}
function parsePrice(entry) {
    const [name = "", rates = "", ...extra] = entry.split("=").map((part) => part.trim());
    const numbers = rates.split("/").map((rate) => (/^\d*\.?\d+$/.test(rate.trim()) ? Number(rate) : Number.NaN));
    if (!name || extra.length > 0 || numbers.length !== 3 || numbers.some(Number.isNaN)) {
        throw new errors/* UserError */.yo(`\`prices\` has "${entry}". Write each price as my-model=1/0.1/5: USD per million input, cache-read and output tokens.`);
    }
    const [input, cacheRead, output] = numbers;
    return [name, { input, cacheRead, output }];
}
function findPrice(name, id, overrides) {
    const undated = id.replace(/-\d{4}-?\d\d-?\d\d$/, "");
    return overrides.get(name) ?? overrides.get(id) ?? overrides.get(undated) ?? LIST_PRICES.get(undated) ?? null;
}
/** The cost of one request. Surcharges depend on its size, so usage must not be summed first. */
function costOf(usage, { input, cacheRead, output, surcharge }) {
    const factor = surcharge && usage.inputTokens > surcharge.above ? surcharge : { input: 1, output: 1 };
    const uncached = Math.max(0, usage.inputTokens - usage.cacheReadTokens - usage.cacheWriteTokens);
    const prompt = (uncached + usage.cacheWriteTokens * CACHE_WRITE_FACTOR) * input + usage.cacheReadTokens * cacheRead;
    return (prompt * factor.input + usage.outputTokens * output * factor.output) / 1e6;
}

;// CONCATENATED MODULE: ./build/models/budget.js



const DEFAULT_MAX_TOKENS = 2_000_000;
/** With less room than this, a call would pay for its prompt and be cut off. */
const USEFUL_OUTPUT_TOKENS = 1024;
/** The limits of a run. Each call holds its worst case until it ends, so parallel calls cannot overshoot. */
class Budget {
    #limit;
    #charged = { tokens: 0, usd: 0 };
    #held = new Set();
    #waiting = [];
    #usage = uncachedUsage(0, 0);
    #costUsd = 0;
    constructor(maxTokens = DEFAULT_MAX_TOKENS, maxCostUsd = Number.POSITIVE_INFINITY) {
        this.#limit = { tokens: maxTokens, usd: maxCostUsd };
    }
    spent() {
        return { usage: { ...this.#usage }, costUsd: this.#costUsd };
    }
    /** Waits while the call fits only without the others. Throws a ModelError when it cannot fit at all. */
    async reserve(call) {
        for (;;) {
            if (this.#room(call, []) < Math.min(call.maxOutputTokens, USEFUL_OUTPUT_TOKENS))
                throw this.exhausted(call);
            const room = this.#room(call, [...this.#held]);
            if (room >= call.maxOutputTokens || this.#held.size === 0) {
                return this.#hold(call, Math.min(room, call.maxOutputTokens));
            }
            await new Promise((wake) => this.#waiting.push(wake));
        }
    }
    /** The error that names the limit in the way of a call. */
    exhausted(call) {
        const { tokens, usd } = this.#outputWithin(call, []);
        const [limit, input] = usd < tokens ? [`$${this.#limit.usd}`, "max-cost-usd"] : [(0,common_text/* plural */.LS)(this.#limit.tokens, "token"), "max-tokens"];
        return new models_model/* ModelError */.m("budget", `The budget of ${limit} does not cover this call. Raise \`${input}\`.`);
    }
    #room(call, held) {
        const { tokens, usd } = this.#outputWithin(call, held);
        return Math.floor(Math.min(tokens, usd));
    }
    /** How many output tokens each limit leaves to a call. */
    #outputWithin(call, held) {
        const prompt = worstCase(call, 0);
        const left = (unit) => [this.#charged, prompt, ...held].reduce((rest, amount) => rest - amount[unit], this.#limit[unit]);
        const usdPerToken = worstCase(call, 1).usd - prompt.usd;
        if (left("usd") < 0)
            return { tokens: left("tokens"), usd: Number.NEGATIVE_INFINITY };
        return { tokens: left("tokens"), usd: usdPerToken > 0 ? left("usd") / usdPerToken : Number.POSITIVE_INFINITY };
    }
    #hold(call, maxOutputTokens) {
        const hold = worstCase(call, maxOutputTokens);
        this.#held.add(hold);
        const release = (used = uncachedUsage(0, 0)) => {
            const { tokens, usd } = amountOf(used, call.price);
            this.#charged.tokens += tokens;
            this.#charged.usd += usd;
            this.#held.delete(hold);
            for (const wake of this.#waiting.splice(0))
                wake();
        };
        const settle = (usage, estimate) => {
            release(usage ?? estimate);
            const cost = usage && call.price && costOf(usage, call.price);
            this.#costUsd = cost === null || this.#costUsd === null ? null : this.#costUsd + cost;
            for (const field of Object.keys(this.#usage))
                this.#usage[field] += usage?.[field] ?? 0;
            return cost;
        };
        return { maxOutputTokens, settle, release };
    }
}
function uncachedUsage(inputTokens, outputTokens) {
    return { inputTokens, cacheReadTokens: 0, cacheWriteTokens: 0, outputTokens };
}
/** A prompt costs most when all of it is written to the cache. */
function worstCase({ inputTokens, price }, outputTokens) {
    return amountOf({ ...uncachedUsage(inputTokens, outputTokens), cacheWriteTokens: inputTokens }, price);
}
function amountOf(usage, price) {
    return { tokens: usage.inputTokens + usage.outputTokens, usd: price ? costOf(usage, price) : 0 };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/common/digest.js
var digest = __webpack_require__(40218);
;// CONCATENATED MODULE: ./build/models/cache-gate.js

/** About 4,000 tokens. Sharing a shorter prompt saves too little to be worth the wait for a response. */
const SHARED_CHARACTERS = 12_000;
/** A cache entry can be read only once the response that writes it has begun, so one request goes ahead. */
class CacheGate {
    #opened = new Map();
    #maxWaitMs;
    constructor(maxWaitMs) {
        this.#maxWaitMs = maxWaitMs;
    }
    /** Resolves when the request may start, with the function to call when its response has begun or failed. */
    async enter({ system, tools, answer }) {
        const prefix = (0,digest/* digest */.b)([system, tools, answer]);
        const opened = this.#opened.get(prefix);
        let open = () => { };
        if (opened)
            await opened;
        else if (system.length >= SHARED_CHARACTERS) {
            const opening = new Promise((resolve) => {
                open = resolve;
                setTimeout(resolve, this.#maxWaitMs).unref();
            });
            this.#opened.set(prefix, opening);
        }
        return open;
    }
}

;// CONCATENATED MODULE: ./build/models/explain.js


const WORDING = {
    credentials: ["did not accept the API key", "Check the key, and that it may use this model."],
    quota: ["has no credit or quota left", "Add credit or raise the limit with the provider."],
    "unknown-model": ["was not found", "Check the model's name and the base URL."],
    "too-long": ["cannot take a prompt this long", "Use a model or a server setting with a larger context window."],
    rejected: ["rejected the request", "Check that the server supports this model and protocol."],
    unavailable: ["is unavailable", "Check the provider's status and the base URL, then run again."],
};
function explain(model, failure, detail) {
    const [what, remedy] = WORDING[failure];
    return new models_model/* ModelError */.m(failure, `${model} ${what} (${detail}). ${remedy}`);
}
/** The server's words on one short line. Some servers repeat the key, whole or partly masked. */
function quote({ status, message }, apiKey) {
    const keyless = (apiKey ? message.replaceAll(apiKey, "[key]") : message).replace(/\bsk-[\w*.-]+/g, "[key]");
    const words = (0,common_text/* truncate */.xv)(keyless.replace(/\s+/g, " ").trim().replace(/\.$/, ""), 200);
    return status ? `${status}: ${words}` : words;
}

// EXTERNAL MODULE: ./build/common/record.js
var record = __webpack_require__(36335);
;// CONCATENATED MODULE: ./build/models/fault.js


/** Codes and phrases that say more than the status does. The first match wins. */
const SIGNS = [
    ["quota", /insufficient_quota|(?:spend|usage)_limit|credit.balance|billing_error|budget_exceeded/i],
    ["too-long", /prompt is too long|context.(?:length|size|window|limit)|request.too.large|input token count/i],
    ["policy", /invalid_prompt|(?:bio|cyber|content)_policy|content_filter|was flagged/i],
    ["credentials", /authentication_error|permission_error|invalid_api_key|api key not valid|valid api key/i],
    ["unknown-model", /model_not_found|not_found_error|model not exist|(?:invalid|not a valid) model/i],
];
const STATUSES = {
    401: "credentials",
    402: "quota",
    403: "credentials",
    404: "unknown-model",
    408: "unavailable",
    409: "unavailable",
    413: "too-long",
    429: "unavailable",
};
/** One failed attempt, read from whichever shape its server gives to errors. */
class Fault extends Error {
    name = "Fault";
    kind;
    status;
    /** The message with every code and parameter name, for matching. */
    details;
    isPassing;
    retryAfterMs;
    constructor({ status, headers, body }) {
        const error = innermost(body);
        super(typeof error.message === "string" ? error.message : JSON.stringify(error));
        // Gateways that answer 200 give the real status as the code.
        this.status = status ?? (/^[45]\d\d$/.test(String(error.code)) ? Number(error.code) : undefined);
        this.details = JSON.stringify(error);
        this.kind = classify(this.status, this.details);
        this.isPassing = this.kind === "unavailable" && headers?.get("x-should-retry") !== "false";
        this.retryAfterMs = headers && retryAfter(headers);
    }
    /** From whatever an SDK threw: an error event in the stream, or a failure of the connection. */
    static from(thrown) {
        if (thrown instanceof Fault)
            return thrown;
        if ((0,record/* isRecord */.u)(thrown) && thrown.error)
            return new Fault({ body: thrown.error });
        if (thrown instanceof Error && thrown.cause instanceof Error && thrown.cause.message)
            return Fault.from(thrown.cause);
        return new Fault({ body: (0,errors/* messageOf */.bD)(thrown) });
    }
}
function classify(status, details) {
    const sign = SIGNS.find(([, pattern]) => pattern.test(details));
    if (sign)
        return sign[0];
    if (status === undefined)
        return /invalid_request/.test(details) ? "rejected" : "unavailable";
    return STATUSES[status] ?? (status >= 500 ? "unavailable" : "rejected");
}
function innermost(body) {
    if (Array.isArray(body))
        return innermost(body[0]);
    if (!(0,record/* isRecord */.u)(body))
        return { message: String(body || "no details given") };
    return body.error ? innermost(body.error) : body;
}
function retryAfter(headers) {
    const value = headers.get("retry-after") ?? "";
    const readings = [
        Number.parseFloat(headers.get("retry-after-ms") ?? ""),
        value === "" ? Number.NaN : Number(value) * 1000,
        Date.parse(value) - Date.now(),
    ];
    return readings.find((milliseconds) => milliseconds >= 0);
}

;// CONCATENATED MODULE: ./build/models/protocol.js
function jsonOrText(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return text;
    }
}
/** For the protocols whose tool results have no error flag. */
function resultText({ content, isError }) {
    return isError ? `Error: ${content}` : content;
}

;// CONCATENATED MODULE: ./build/models/line.js



/** The SDKs add headers from the environment whatever their options say, so only these pass. */
const HEADERS = ["accept", "content-type", "user-agent", "anthropic-version"];
/**
 * The connection under one attempt. It sits below the SDKs because they hide pings, lose error
 * bodies of unfamiliar shapes, and take any 200 for a success.
 */
class Line {
    receivedBytes = 0;
    /** What went wrong down here, which is more exact than what the SDK makes of it. */
    fault;
    #options;
    #hangUp = new AbortController();
    #watchdog;
    constructor(options) {
        this.#options = options;
        options.signal.addEventListener("abort", this.close);
    }
    close = () => {
        clearTimeout(this.#watchdog);
        this.#options.signal.removeEventListener("abort", this.close);
        this.#hangUp.abort();
    };
    fetch = async (url, init) => {
        const { fetch, apiKey, stallMs } = this.#options;
        const headers = new Headers([...new Headers(init?.headers)].filter(([name]) => HEADERS.includes(name)));
        if (apiKey)
            headers.set("authorization", `Bearer ${apiKey}`);
        this.#watchdog = setTimeout(() => {
            this.fault = new Fault({ body: `no data for ${stallMs / 1000} seconds` });
            this.close();
        }, stallMs);
        const response = await fetch(url, { ...init, headers, signal: this.#hangUp.signal });
        const isDocument = /json|html/i.test(response.headers.get("content-type") ?? "");
        const events = response.ok && !isDocument ? response.body : await this.#asEvents(response);
        return new Response(events?.pipeThrough(this.#monitor()), { headers: { "content-type": "text/event-stream" } });
    };
    /** A response that is no stream is a fault, unless it is a whole completion from a server that cannot stream. */
    async #asEvents(response) {
        const text = await response.text();
        const body = /^\s*</.test(text) ? "a web page came back instead of an API response" : jsonOrText(text);
        if (response.ok && (0,record/* isRecord */.u)(body) && body.choices && !body.error) {
            return new Blob([`data: ${JSON.stringify(body)}\n\n`]).stream();
        }
        this.fault = new Fault({ status: response.ok ? undefined : response.status, headers: response.headers, body });
        throw this.fault;
    }
    #monitor() {
        return new TransformStream({
            transform: (chunk, stream) => {
                this.#watchdog?.refresh();
                this.receivedBytes += chunk.length;
                this.#options.onData();
                stream.enqueue(chunk);
            },
        });
    }
}

;// CONCATENATED MODULE: ./build/models/caller.js







const MAX_RETRIES = 4;
const LASTING = ["credentials", "quota", "unknown-model"];
/** Gets replies from one model. Budgeting, retries and fallbacks happen here and nowhere else. */
class Caller {
    protocol;
    #target;
    #run;
    #gate;
    #unsupported = new Set();
    #lastingError;
    constructor(protocol, target, run) {
        this.protocol = protocol;
        this.#target = target;
        this.#run = run;
        this.#gate = new CacheGate(run.timing.cacheWaitMs);
    }
    async ask(question) {
        const onData = this.protocol.warmsCache ? await this.#gate.enter(question.brief) : () => { };
        try {
            return await this.#persist(question, onData);
        }
        finally {
            onData();
        }
    }
    async #persist(question, onData) {
        const dropped = new Set(question.dropped);
        for (let retries = 0;;) {
            const used = new Set();
            const result = await this.#attempt({ ...question, dropped }, used, onData);
            if (!(result instanceof Fault)) {
                // Only a reply shows that what was dropped was really in the way.
                for (const feature of dropped)
                    (feature.perConversation ? question.dropped : this.#unsupported).add(feature);
                return result;
            }
            this.#throwIfStopped();
            const refused = [...used].find((feature) => isRefusalOf(feature, result));
            if (refused)
                dropped.add(refused);
            else if (result.isPassing && retries < MAX_RETRIES)
                await this.#pause(result, retries++);
            else
                return this.#giveUp(result);
        }
    }
    async #attempt(question, used, onData) {
        const { brief, history, mustAnswer, dropped } = question;
        const { id, endpoint, price } = this.#target;
        const { budget, signal, fetch, timing } = this.#run;
        const uses = (feature) => {
            if (!this.#unsupported.has(feature) && !dropped.has(feature))
                used.add(feature);
            return used.has(feature);
        };
        this.#throwIfStopped();
        const call = { inputTokens: estimateTokens([brief, history]), maxOutputTokens: brief.maxOutputTokens, price };
        const reservation = await budget.reserve(call);
        const { maxOutputTokens } = reservation;
        const line = new Line({ fetch, signal, apiKey: endpoint.apiKey, stallMs: timing.stallMs, onData });
        // The line sends the key. The SDKs only need one so as not to look for their own.
        const client = {
            baseURL: endpoint.baseUrl,
            apiKey: "-",
            fetch: line.fetch,
            maxRetries: 0,
            logLevel: "off",
        };
        let exchange;
        try {
            this.#throwIfStopped();
            exchange = await this.protocol.exchange({ id, brief, history, mustAnswer, maxOutputTokens, uses, client });
        }
        catch (error) {
            // A stream that broke is billed, but never says for how much.
            const outputTokens = Math.min(maxOutputTokens, Math.ceil(line.receivedBytes / 4));
            reservation.release(outputTokens > 0 ? uncachedUsage(call.inputTokens, outputTokens) : undefined);
            return line.fault ?? Fault.from(error);
        }
        finally {
            line.close();
        }
        return this.#accept(exchange, call, reservation);
    }
    #accept({ outcome, usage, items, promptWasCut }, call, held) {
        const wasCutOff = outcome.kind === "truncated";
        const outputTokens = wasCutOff ? held.maxOutputTokens : Math.min(held.maxOutputTokens, estimateTokens(items));
        const costUsd = held.settle(usage, uncachedUsage(call.inputTokens, outputTokens));
        if (promptWasCut) {
            throw explain(this.#target.name, "too-long", `the server read only ${usage?.inputTokens} tokens of it`);
        }
        if (wasCutOff && held.maxOutputTokens < call.maxOutputTokens)
            throw this.#run.budget.exhausted(call);
        return { reply: { ...outcome, usage, costUsd }, items };
    }
    async #pause({ retryAfterMs }, retries) {
        const { signal, timing } = this.#run;
        const backoff = timing.retryDelayMs * 2 ** retries * (1 + Math.random());
        const delay = Math.min(retryAfterMs ?? backoff, timing.retryDelayMs * 60);
        await (0,promises_.setTimeout)(delay, undefined, { signal }).catch(() => this.#throwIfStopped());
    }
    #giveUp(fault) {
        const detail = quote(fault, this.#target.endpoint.apiKey);
        if (fault.kind === "policy") {
            return { reply: { kind: "refused", reason: detail, usage: uncachedUsage(0, 0), costUsd: 0 }, items: [] };
        }
        const error = explain(this.#target.name, fault.kind, detail);
        if (LASTING.includes(fault.kind))
            this.#lastingError = error;
        throw error;
    }
    #throwIfStopped() {
        if (this.#run.signal.aborted)
            throw new models_model/* ModelError */.m("cancelled", "The run was cancelled before the model answered.");
        if (this.#lastingError)
            throw this.#lastingError;
    }
}
/** Servers refuse a feature with 400, 404, 422 or 500. An over-long prompt says nothing about the server. */
function isRefusalOf({ refusal, perConversation = false }, { status, kind, details }) {
    return status !== 429 && (kind !== "too-long" || perConversation) && refusal.test(details);
}
/** Errs high: code takes about three bytes a token. */
function estimateTokens(value) {
    return Math.ceil(Buffer.byteLength(JSON.stringify(value)) / 2);
}

;// CONCATENATED MODULE: ./build/models/conversation.js
const NO_ANSWER = "(No complete answer was given.)";
/** A history that only grows, and is valid after every turn. A turn that throws leaves no trace in it. */
function converse(caller, brief) {
    const { protocol } = caller;
    const dropped = new Set();
    let past = [];
    let openCalls = [];
    return {
        async send(turn) {
            const results = openCalls.map((call) => resultFor(call, "results" in turn ? turn.results : []));
            const history = [
                ...past,
                ...(results.length > 0 ? protocol.results(results) : []),
                ...("text" in turn ? [protocol.message("user", turn.text)] : []),
            ];
            const { reply, items } = await caller.ask({ brief, history, mustAnswer: turn.mustAnswer ?? false, dropped });
            // Half a tool call, or a turn with nothing in it, would be refused in the next request.
            const isWhole = reply.kind === "tools" || (reply.kind === "answer" && reply.text.trim() !== "");
            past = [...history, ...(isWhole ? items : [protocol.message("assistant", NO_ANSWER)])];
            openCalls = reply.kind === "tools" ? reply.calls : [];
            return reply;
        },
    };
}
/** Every provider wants a result for every call. */
function resultFor({ id }, results) {
    return results.find((result) => result.id === id) ?? { id, content: "This call was not run.", isError: true };
}

;// CONCATENATED MODULE: ./build/models/schema.js
const KEPT = new Set(["type", "enum", "const", "required", "description", "$ref"]);
const BOUND = /^(?:(?:min|max|exclusive)\w+|multipleOf|pattern|format|uniqueItems)$/;
/** The part of a schema that every provider accepts. Bounds move to the description, where the model still sees them. */
function wireSchema(schema) {
    const wire = {};
    const bounds = [];
    for (const [keyword, value] of Object.entries(schema)) {
        if (KEPT.has(keyword))
            wire[keyword] = value;
        else if (keyword === "items" && typeof value === "object")
            wire.items = wireSchema(value);
        else if (keyword === "anyOf" || keyword === "oneOf")
            wire.anyOf = value.map(wireSchema);
        else if (keyword === "properties" || keyword === "$defs")
            wire[keyword] = wireSchemas(value);
        else if (BOUND.test(keyword) && !isIntegerLimit(value))
            bounds.push(`${keyword}: ${value}`);
    }
    if (wire.anyOf && !wire.properties)
        delete wire.type;
    else
        delete wire.anyOf;
    if (wire.type === "object" || wire.properties) {
        wire.properties ??= {};
        wire.additionalProperties = false;
    }
    if (bounds.length > 0)
        wire.description = `${wire.description ?? ""} (${bounds.join(", ")})`.trim();
    return wire;
}
function wireSchemas(named) {
    return Object.fromEntries(Object.entries(named).map(([name, schema]) => [name, wireSchema(schema)]));
}
/** zod gives every integer these bounds, which tell a model nothing. */
function isIntegerLimit(value) {
    return value === Number.MAX_SAFE_INTEGER || value === Number.MIN_SAFE_INTEGER;
}
/** OpenAI's strict mode has no optional properties. */
function requiresEverything(wire) {
    const { properties = {}, $defs = {}, anyOf = [], items, required = [] } = wire;
    const children = [...Object.values(properties), ...Object.values($defs), ...anyOf, ...(items ? [items] : [])];
    return Object.keys(properties).every((name) => required.includes(name)) && children.every(requiresEverything);
}
function openAiSchema(source) {
    const schema = wireSchema(source);
    return { schema, strict: requiresEverything(schema) };
}
function openAiFormat({ answer }) {
    return { name: answer.name.replace(/[^\w-]/g, "_").slice(0, 64), ...openAiSchema(answer.schema) };
}
/** The system prompt for a server that may not show the model its schema. */
function systemWithSchema({ system, answer }) {
    const schema = JSON.stringify(wireSchema(answer.schema));
    return `${system}\n\nYour final answer is one JSON value that matches this JSON Schema, with no other text:\n${schema}`;
}

;// CONCATENATED MODULE: ./build/models/anthropic.js

const EFFORT = { refusal: /\beffort\b/i };
const NATIVE_SCHEMA = { refusal: /output_config|\bstrict\b|structured output|schema is too complex/i };
const THINKING_REPLAY = { refusal: /different conversation|invalid .?signature/i, perConversation: true };
const CACHED = { cache_control: { type: "ephemeral" } };
/** Anthropic's Messages API. */
const anthropic = {
    warmsCache: true,
    message: (role, text) => ({ role, content: text }),
    results: (results) => [
        {
            role: "user",
            content: results.map(({ id, content, isError }) => ({
                type: "tool_result",
                tool_use_id: id,
                content,
                is_error: isError,
            })),
        },
    ],
    async exchange(request) {
        const { Anthropic } = await __webpack_require__.e(/* import() */ 672).then(__webpack_require__.bind(__webpack_require__, 31672));
        const client = new Anthropic({
            ...request.client,
            webhookKey: null,
            streamIdleTimeout: null,
            openTelemetry: false,
        });
        const message = await client.messages.stream(parameters(request)).finalMessage();
        // The API sends empty text blocks, but does not take them back.
        const content = message.content.filter((block) => block.type !== "text" || block.text.trim() !== "");
        return { outcome: outcomeOf(message), usage: usageOf(message), items: [{ role: "assistant", content }] };
    },
};
function parameters(request) {
    const { brief, history, uses } = request;
    const effort = uses(EFFORT);
    const native = uses(NATIVE_SCHEMA);
    const output = {
        ...(effort && { effort: brief.effort }),
        ...(native && { format: { type: "json_schema", schema: wireSchema(brief.answer.schema) } }),
    };
    return {
        model: request.id,
        max_tokens: request.maxOutputTokens,
        system: [{ type: "text", text: native ? brief.system : systemWithSchema(brief), ...CACHED }],
        messages: uses(THINKING_REPLAY) ? history : history.map(withoutThinking),
        ...((effort || native) && { output_config: output }),
        ...(brief.tools.length > 0 && {
            // Thinking is signed over the tools, so they stay even when they may not be called.
            tools: brief.tools.map(({ name, description, parameters }) => ({
                name,
                description,
                input_schema: { ...wireSchema(parameters), type: "object" },
                ...(native && { strict: true }),
            })),
            tool_choice: { type: request.mustAnswer ? "none" : "auto" },
            // A cache write costs extra, so the messages are cached only once a tool loop is under way.
            ...(history.length > 1 && !request.mustAnswer && CACHED),
        }),
    };
}
function withoutThinking(message) {
    if (message.role !== "assistant" || typeof message.content === "string")
        return message;
    return { ...message, content: message.content.filter(({ type }) => !type.endsWith("thinking")) };
}
function outcomeOf({ content, stop_reason, stop_details }) {
    if (stop_reason === "refusal") {
        return { kind: "refused", reason: stop_details?.explanation ?? stop_details?.category ?? "no reason given" };
    }
    if (!["end_turn", "stop_sequence", "tool_use"].includes(stop_reason ?? ""))
        return { kind: "truncated" };
    const calls = content
        .filter((block) => block.type === "tool_use")
        .map(({ id, name, input }) => ({ id, name, input }));
    if (calls.length > 0)
        return { kind: "tools", calls };
    return { kind: "answer", text: content.map((block) => (block.type === "text" ? block.text : "")).join("") };
}
function usageOf({ usage }) {
    if (typeof usage.input_tokens !== "number" || typeof usage.output_tokens !== "number")
        return null;
    const cacheReadTokens = usage.cache_read_input_tokens ?? 0;
    const cacheWriteTokens = usage.cache_creation_input_tokens ?? 0;
    return {
        inputTokens: usage.input_tokens + cacheReadTokens + cacheWriteTokens,
        cacheReadTokens,
        cacheWriteTokens,
        outputTokens: usage.output_tokens,
    };
}

;// CONCATENATED MODULE: ./build/models/chat-stream.js

/** Joins the chunks of a reply. The SDK's helper is stricter than compatible servers are. */
async function readChatStream(chunks) {
    const fields = {};
    const calls = new Map();
    let finishReason;
    let usage;
    for await (const chunk of chunks) {
        const choice = chunk.choices?.[0] ?? {};
        if (choice.error)
            throw new Fault({ body: choice.error });
        const { role: _, tool_calls, ...rest } = choice.delta ?? choice.message ?? {};
        for (const [name, value] of Object.entries(rest)) {
            if (value !== null)
                fields[name] = append(fields[name], value);
        }
        for (const delta of tool_calls ?? [])
            addToCall(calls, delta);
        finishReason = choice.finish_reason || finishReason;
        usage = chunk.usage ?? usage;
    }
    if (!finishReason || finishReason === "error")
        throw new Fault({ body: "the stream ended early" });
    for (const call of calls.values())
        call.function.arguments ||= "{}";
    const content = typeof fields.content === "string" ? fields.content : "";
    return {
        message: { ...fields, role: "assistant", content, ...(calls.size > 0 && { tool_calls: [...calls.values()] }) },
        finishReason,
        usage,
    };
}
function append(before, piece) {
    if (typeof before === "string" && typeof piece === "string")
        return before + piece;
    return Array.isArray(before) ? before.concat(piece) : piece;
}
function addToCall(calls, { index, id, function: piece, ...rest }) {
    // Gemini sends no index. There, a name opens the next call.
    const position = index ?? (piece?.name ? calls.size : calls.size - 1);
    const call = calls.get(position);
    calls.set(position, {
        ...call,
        ...rest,
        type: "function",
        id: call?.id || id || "",
        function: {
            name: call?.function.name || piece?.name || "",
            arguments: (call?.function.arguments ?? "") + (piece?.arguments ?? ""),
        },
    });
}

;// CONCATENATED MODULE: ./build/models/openai-client.js
async function openAiClient({ client }) {
    const { OpenAI } = await Promise.all(/* import() */[__webpack_require__.e(310), __webpack_require__.e(764)]).then(__webpack_require__.bind(__webpack_require__, 53764));
    return new OpenAI({ ...client, adminAPIKey: null, organization: null, project: null, webhookSecret: null });
}
/** A prompt is never empty, so a server that reports zero has not counted. */
function openAiUsage(input, output, cache) {
    if (!input || typeof output !== "number")
        return null;
    return {
        inputTokens: input,
        cacheReadTokens: cache?.cached_tokens ?? 0,
        cacheWriteTokens: cache?.cache_write_tokens ?? 0,
        outputTokens: output,
    };
}

;// CONCATENATED MODULE: ./build/models/chat.js




const LONG_OUTPUT = {
    refusal: /max_(?:completion_|new_)?tokens.{0,60}(?:too large|range|at most|less than|<=)|in the completion/i,
    perConversation: true,
};
const MAX_COMPLETION_TOKENS = { refusal: /max_completion_tokens/i };
const chat_EFFORT = { refusal: /reasoning.?effort|support (?:thinking|reasoning)/i };
const STREAM_USAGE = { refusal: /stream_options|include_usage/i };
const TOOLS = { refusal: /\btools\b|tool use|tool.(?:choice|calling)|function.calling/i };
const JSON_SCHEMA = { refusal: /response.format|json.schema|structured output|grammar/i };
const JSON_OBJECT = { refusal: /response.format|json.(?:object|mode)/i };
const SHORT_OUTPUT_TOKENS = 4096;
/** Chat Completions, as the servers that imitate it speak it. */
const chat = {
    warmsCache: false,
    message: (role, text) => ({ role, content: text }),
    results: (results) => results.map((result) => ({ role: "tool", tool_call_id: result.id, content: resultText(result) })),
    async exchange(request) {
        const client = await openAiClient(request);
        const body = chat_parameters(request);
        const reply = await readChatStream(await client.chat.completions.create(body));
        const { usage, message } = reply;
        for (const [index, call] of (message.tool_calls ?? []).entries()) {
            call.id ||= `call_${request.history.length}_${index}`;
        }
        return {
            outcome: chat_outcomeOf(reply),
            usage: openAiUsage(usage?.prompt_tokens, usage?.completion_tokens, usage?.prompt_tokens_details),
            items: [message],
            promptWasCut: wasCut(body.messages, usage?.prompt_tokens ?? 0),
        };
    },
};
function chat_parameters(request) {
    const { brief, uses, maxOutputTokens } = request;
    const cap = maxOutputTokens <= SHORT_OUTPUT_TOKENS || uses(LONG_OUTPUT) ? maxOutputTokens : SHORT_OUTPUT_TOKENS;
    return {
        model: request.id,
        stream: true,
        // Some servers drop `response_format` silently, and others enforce it without showing it to the model.
        messages: [{ role: "system", content: systemWithSchema(brief) }, ...request.history],
        ...(uses(MAX_COMPLETION_TOKENS) ? { max_completion_tokens: cap } : { max_tokens: cap }),
        ...(uses(chat_EFFORT) && { reasoning_effort: brief.effort }),
        ...(uses(STREAM_USAGE) && { stream_options: { include_usage: true } }),
        ...toolsOrFormat(request),
    };
}
/** Never both: under a schema, llama.cpp and vLLM silently suppress tool calls. */
function toolsOrFormat({ brief, mustAnswer, uses }) {
    if (brief.tools.length > 0 && !mustAnswer && uses(TOOLS)) {
        return {
            tools: brief.tools.map(({ name, description, parameters }) => ({
                type: "function",
                function: { name, description, parameters: wireSchema(parameters) },
            })),
        };
    }
    if (uses(JSON_SCHEMA))
        return { response_format: { type: "json_schema", json_schema: openAiFormat(brief) } };
    return uses(JSON_OBJECT) ? { response_format: { type: "json_object" } } : {};
}
function chat_outcomeOf({ message, finishReason }) {
    if (message.refusal)
        return { kind: "refused", reason: message.refusal };
    if (finishReason === "content_filter")
        return { kind: "refused", reason: "content filter" };
    if (finishReason === "length")
        return { kind: "truncated" };
    if (!message.tool_calls)
        return { kind: "answer", text: message.content };
    const calls = message.tool_calls.map(({ id, function: call }) => ({
        id,
        name: call.name,
        input: jsonOrText(call.arguments),
    }));
    return { kind: "tools", calls };
}
/**
 * Ollama cuts a prompt to its context window and says nothing. The signs are a token count too low
 * for any tokenizer, or one that is merely low but sits at the size of a window.
 */
function wasCut(messages, promptTokens) {
    if (promptTokens < 1000)
        return false;
    // Templates may drop the model's own turns, and a run of one character takes few tokens.
    const text = messages.map(({ role, content }) => (role === "assistant" ? "" : content)).join("");
    const charactersPerToken = text.replace(/(.)\1{1,999}/gs, "$1").length / promptTokens;
    const nearestWindow = 2 ** Math.round(Math.log2(promptTokens));
    return charactersPerToken > (Math.abs(promptTokens - nearestWindow) <= 4 ? 3 : 7);
}

;// CONCATENATED MODULE: ./build/models/responses.js




const responses_EFFORT = { refusal: /reasoning\.effort|parameter: '?reasoning\b/i };
const CACHE_BREAKPOINT = { refusal: /prompt_cache/i };
const responses_NATIVE_SCHEMA = { refusal: /text\.format|json_schema/i };
/** OpenAI's Responses API, with nothing stored on the server. */
const responses = {
    warmsCache: false,
    message: (role, text) => ({ role, content: text }),
    results: (results) => results.map((result) => ({ type: "function_call_output", call_id: result.id, output: resultText(result) })),
    async exchange(request) {
        const response = await finalResponse(request);
        if (response.status === "failed")
            throw new Fault({ body: response.error });
        const { toResponseInputItems } = await __webpack_require__.e(/* import() */ 310).then(__webpack_require__.bind(__webpack_require__, 30310));
        const { usage, output } = response;
        return {
            outcome: responses_outcomeOf(response),
            usage: openAiUsage(usage?.input_tokens, usage?.output_tokens, usage?.input_tokens_details),
            items: toResponseInputItems(output),
        };
    },
};
async function finalResponse(request) {
    const client = await openAiClient(request);
    for await (const event of await client.responses.create(responses_parameters(request))) {
        switch (event.type) {
            case "response.completed":
            case "response.incomplete":
            case "response.failed":
                return event.response;
            case "error":
                throw new Fault({ body: event });
        }
    }
    throw new Fault({ body: "the stream ended early" });
}
function responses_parameters(request) {
    const { brief, history, uses } = request;
    const native = uses(responses_NATIVE_SCHEMA);
    const caches = uses(CACHE_BREAKPOINT);
    // `instructions` cannot carry a cache breakpoint, so the system prompt is a message.
    const system = {
        type: "input_text",
        text: native ? brief.system : systemWithSchema(brief),
        ...(caches && { prompt_cache_breakpoint: { mode: "explicit" } }),
    };
    const looping = brief.tools.length > 0 && history.length > 1 && !request.mustAnswer;
    return {
        model: request.id,
        stream: true,
        store: false,
        max_output_tokens: request.maxOutputTokens,
        input: [{ role: "developer", content: [system] }, ...history],
        // A cache write costs extra, so the messages are cached only once a tool loop is under way.
        ...(caches && { prompt_cache_options: { mode: looping ? "implicit" : "explicit" } }),
        ...(native && { text: { format: { type: "json_schema", ...openAiFormat(brief) } } }),
        ...(uses(responses_EFFORT) && { reasoning: { effort: brief.effort } }),
        ...(brief.tools.length > 0 && {
            tools: brief.tools.map(({ name, description, parameters }) => {
                const { schema, strict } = openAiSchema(parameters);
                return { type: "function", name, description, parameters: schema, strict };
            }),
            tool_choice: request.mustAnswer ? "none" : "auto",
        }),
    };
}
function responses_outcomeOf({ status, incomplete_details, output }) {
    if (incomplete_details?.reason === "content_filter")
        return { kind: "refused", reason: "content filter" };
    if (status === "incomplete")
        return { kind: "truncated" };
    const messages = output.filter((item) => item.type === "message");
    const refusal = messages.flatMap(({ content }) => content).find((part) => part.type === "refusal");
    if (refusal)
        return { kind: "refused", reason: refusal.refusal };
    const calls = output
        .filter((item) => item.type === "function_call")
        .map((call) => ({ id: call.call_id, name: call.name, input: jsonOrText(call.arguments) }));
    if (calls.length > 0)
        return { kind: "tools", calls };
    const parts = messages.findLast(({ phase }) => phase !== "commentary")?.content ?? [];
    return { kind: "answer", text: parts.map((part) => (part.type === "output_text" ? part.text : "")).join("") };
}

;// CONCATENATED MODULE: ./build/models/providers.js




const VENDORS = {
    anthropic: {
        baseUrl: "https://api.anthropic.com",
        strong: "anthropic/claude-opus-5-5",
        cheap: "anthropic/claude-haiku-5-5",
    },
    openai: { baseUrl: "https://api.openai.com/v1", strong: "openai/gpt-6.2-sol", cheap: "openai/gpt-6-luna" },
};
/** By the prefix of a model's name. */
const PROVIDERS = new Map([
    ["anthropic", { vendor: "anthropic", protocol: anthropic }],
    ["openai", { vendor: "openai", protocol: responses }],
    ["compatible", { vendor: "openai", protocol: chat }],
]);
function parseModelName(text, input) {
    const [, prefix = "", id] = /^(\w+)\/(\S+)$/.exec(text.trim()) ?? [];
    const provider = prefix.toLowerCase();
    const known = PROVIDERS.get(provider);
    if (known && id)
        return { ...known, name: `${provider}/${id}`, provider, id };
    const forms = [...PROVIDERS.keys()].map((each) => `${each}/<id>`);
    throw new errors/* UserError */.yo(`\`${input}\` is "${text}". Write it as ${forms.slice(0, -1).join(", ")} or ${forms.at(-1)}, such as ${VENDORS.anthropic.strong}.`);
}
/** Blank settings count as absent. The messages repeat neither value, since either may be a secret. */
function endpointOf(vendor, access) {
    const apiKey = access.apiKey?.trim() || undefined;
    if (apiKey && /[^!-~]/.test(apiKey)) {
        throw new errors/* UserError */.yo(`\`${vendor}-api-key\` holds a space, a line break or a non-ASCII character. Copy it again.`);
    }
    const text = access.baseUrl?.trim() || VENDORS[vendor].baseUrl;
    const url = URL.canParse(text) ? new URL(text) : null;
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
        throw new errors/* UserError */.yo(`\`${vendor}-base-url\` must be an http or https URL with no login or query, such as ${VENDORS[vendor].baseUrl}.`);
    }
    const baseUrl = url.href.replace(/\/+$/, "");
    // Anthropic's SDK adds the version itself, unlike OpenAI's.
    return { apiKey, baseUrl: vendor === "anthropic" ? baseUrl.replace(/\/v1$/, "") : baseUrl };
}

;// CONCATENATED MODULE: ./build/models/connect.js







const TIMING = { retryDelayMs: 1000, stallMs: 300_000, cacheWaitMs: 5000 };
/** Checks the settings without calling anyone. Null means that there is no key, as on a fork's pull request. */
function connectModels(settings, signal) {
    const endpoints = {
        anthropic: endpointOf("anthropic", settings.anthropic),
        openai: endpointOf("openai", settings.openai),
    };
    const prices = parsePrices(settings.prices ?? "");
    const budget = new Budget(limit(settings.maxTokens, "max-tokens"), limit(settings.maxCostUsd, "max-cost-usd"));
    const choice = choose(settings, endpoints);
    if (!hasAccess(choice, endpoints))
        return null;
    // Every call in flight listens for the end of the run.
    (0,external_node_events_.setMaxListeners)(0, signal);
    const run = { budget, signal, fetch: settings.fetch ?? fetch, timing: { ...TIMING, ...settings.timing } };
    // One model in two roles is connected once, so that what one role learns about it serves the other.
    const connected = new Map();
    const connect = ({ name, protocol, vendor, id }) => {
        const price = findPrice(name, id, prices);
        if (!price && settings.maxCostUsd !== undefined) {
            throw new errors/* UserError */.yo(`\`max-cost-usd\` needs the price of ${name}. Set \`prices\` to ${id}=INPUT/CACHE-READ/OUTPUT, in USD per million tokens.`);
        }
        const model = connected.get(name) ?? modelOf(protocol, { name, id, endpoint: endpoints[vendor], price }, run);
        connected.set(name, model);
        return model;
    };
    const { main, small, escalation } = choice;
    return {
        models: { main: connect(main), small: connect(small), escalation: escalation && connect(escalation) },
        budget,
    };
}
function modelOf(protocol, target, run) {
    const caller = new Caller(protocol, target, run);
    return { name: target.name, converse: (brief) => converse(caller, brief) };
}
function choose({ model, smallModel, escalationModel }, endpoints) {
    const fallback = VENDORS[endpoints.openai.apiKey && !endpoints.anthropic.apiKey ? "openai" : "anthropic"];
    const main = parseModelName(model || fallback.strong, "model");
    // Another endpoint is only known to serve the model that was named.
    const cheap = model && isCustom(main.vendor, endpoints) ? main.name : VENDORS[main.vendor].cheap;
    return {
        main,
        small: parseModelName(smallModel || cheap, "small-model"),
        escalation: escalationModel ? parseModelName(escalationModel, "escalation-model") : null,
    };
}
function hasAccess({ main, small, escalation }, endpoints) {
    const names = escalation ? [main, small, escalation] : [main, small];
    const compatible = names.find(({ provider }) => provider === "compatible");
    if (compatible && !isCustom("openai", endpoints)) {
        throw new errors/* UserError */.yo(`${compatible.name} needs its server's address. Set \`openai-base-url\` (OPENAI_BASE_URL), such as http://localhost:11434/v1.`);
    }
    const keyless = names.find(({ provider, vendor }) => provider !== "compatible" && !endpoints[vendor].apiKey);
    if (!keyless)
        return true;
    if (!endpoints.anthropic.apiKey && !endpoints.openai.apiKey)
        return false;
    const { name, vendor } = keyless;
    throw new errors/* UserError */.yo(`${name} needs \`${vendor}-api-key\` (${vendor.toUpperCase()}_API_KEY). Set it, or name a model that your key serves.`);
}
function isCustom(vendor, endpoints) {
    return endpoints[vendor].baseUrl !== VENDORS[vendor].baseUrl;
}
function limit(value, input) {
    if (value === undefined || value >= 0)
        return value;
    throw new errors/* UserError */.yo(`\`${input}\` is ${value}. Give a number that is not negative.`);
}

// EXTERNAL MODULE: ./build/roles/runner.js + 6 modules
var runner = __webpack_require__(94732);
// EXTERNAL MODULE: ./build/commands/knowledge.js
var commands_knowledge = __webpack_require__(14511);
// EXTERNAL MODULE: ./build/commands/options.js
var commands_options = __webpack_require__(59165);
;// CONCATENATED MODULE: ./build/commands/workbench.js






/** Loads the rules from a trusted tree, which for a pull request is its base. A fault in them stops the run here. */
async function openWorkbench(host, base, paths, github) {
    const { options } = host;
    const configDir = options["config-dir"];
    const contract = await (0,load/* loadContract */.l)(base, configDir);
    const { knowledge, notices } = await (0,commands_knowledge/* gatherKnowledge */.e)(host, contract, base, paths, github);
    const { redact_personal_data, link_hosts } = contract.review.settings;
    const linkHosts = github ? [...link_hosts, new URL(github.serverUrl).host] : link_hosts;
    const gate = (0,guardrails_gate/* createGate */.qD)({ secrets: (0,commands_options/* secretsOf */.Fj)(options), personalData: redact_personal_data, linkHosts });
    const connected = connectModels({
        model: options.model,
        smallModel: options["small-model"],
        escalationModel: options["escalation-model"],
        anthropic: { apiKey: options["anthropic-api-key"], baseUrl: options["anthropic-base-url"] },
        openai: { apiKey: options["openai-api-key"], baseUrl: options["openai-base-url"] },
        maxTokens: options["max-tokens"],
        maxCostUsd: options["max-cost-usd"],
        prices: options.prices,
        fetch: host.fetch,
    }, host.signal);
    return {
        contract,
        knowledge,
        configDir,
        gate,
        notices,
        runner: connected && new runner/* Runner */.b(connected.models, contract, gate),
    };
}


/***/ }),

/***/ 93315:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ samplePath),
/* harmony export */   Yj: () => (/* binding */ LANGUAGES),
/* harmony export */   eX: () => (/* binding */ languageOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** A language has a grammar when src/syntax/grammars.ts lists one. Without it, KB entries can still name it. */
const EXTENSIONS = {
    typescript: ["ts", "tsx", "mts", "cts"],
    javascript: ["js", "jsx", "mjs", "cjs"],
    python: ["py", "pyi", "pyw"],
    go: ["go"],
    java: ["java"],
    rust: ["rs"],
    csharp: ["cs", "csx"],
    c: ["c", "h"],
    cpp: ["cpp", "cc", "cxx", "hpp", "hh", "hxx"],
    php: ["php"],
    ruby: ["rb", "rake", "gemspec"],
    shell: ["sh", "bash"],
    sql: ["sql"],
    dockerfile: ["dockerfile"],
    workflow: [],
    yaml: ["yml", "yaml"],
    kotlin: ["kt", "kts"],
    swift: ["swift"],
    scala: ["scala"],
    dart: ["dart"],
    elixir: ["ex", "exs"],
    lua: ["lua"],
    powershell: ["ps1", "psm1", "psd1"],
    terraform: ["tf", "tfvars"],
    vue: ["vue"],
    svelte: ["svelte"],
    html: ["html", "htm"],
    css: ["css", "scss", "less"],
    json: ["json", "jsonc"],
    toml: ["toml"],
    markdown: ["md", "mdx"],
};
const LANGUAGES = Object.keys(EXTENSIONS);
const BY_EXTENSION = new Map(LANGUAGES.flatMap((language) => EXTENSIONS[language].map((extension) => [`.${extension}`, language])));
function languageOf(path) {
    if (/(?:^|\/)(?:\.github\/workflows\/[^/]+|action)\.ya?ml$/.test(path))
        return "workflow";
    const language = BY_EXTENSION.get(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).toLowerCase());
    if (language)
        return language;
    const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path);
    if (/^(?:docker|container)file(?:$|[.-])/i.test(name) && !name.endsWith(".dockerignore"))
        return "dockerfile";
    return name === "Gemfile" || name === "Rakefile" ? "ruby" : null;
}
/** A path for which `languageOf` gives this language. */
function samplePath(language) {
    return language === "workflow" ? ".github/workflows/example.yml" : `example.${EXTENSIONS[language][0]}`;
}


/***/ }),

/***/ 3113:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F8: () => (/* reexport */ asData),
  qD: () => (/* binding */ createGate),
  Kc: () => (/* reexport */ hasPlaceholder),
  EQ: () => (/* reexport */ isLiveCode)
});

// UNUSED EXPORTS: maskSecrets

// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
;// CONCATENATED MODULE: ./build/guardrails/abuse.js
// "Garbage", "dumb" and "kill" are words of the trade, so most terms count only when they are aimed at someone.
const INSULT = "(?:idiot(?:ic)?|moron(?:ic)?|imbecile|stupid|dumb|incompetent|clueless|worthless|useless|pathetic|brain-?dead|loser|fool|clown|disgrace)s?";
const DEGREE = "(?:(?:an?|such|so|really|clearly|obviously|just|complete(?:ly)?|total(?:ly)?|utter(?:ly)?|absolute) ){0,4}";
const PERSON = "(?:author|developer|programmer|contributor|maintainer|whoever wrote this)s?";
const ABUSE = new RegExp(`\\b(?:${[
    `(?:you(?: are|['’]re| must be)?|${PERSON}(?: of this \\w+)? (?:is|are|must be)) ${DEGREE}${INSULT}`,
    `${INSULT} ${PERSON}`,
    "(?:only an?|what an?|what kind of|written by an?) (?:idiot|moron|imbecile|fool|monkey)",
    "(?:kill|hang) yourself|kys|go die|you should be (?:fired|ashamed)|you suck|nobody wants you",
    "(?:mother)?fuck\\w*|piece of (?:shit|crap)|(?:bull)?shit(?:ty)?|assholes?|bitch(?:es)?|cunts?|dumbass|retard(?:ed|s)?",
    "nigg(?:er|a)s?|faggots?",
].join("|")})\\b`, "i");
function isAbusive(words) {
    return ABUSE.test(words.replace(/\s+/g, " "));
}

// EXTERNAL MODULE: ./build/common/digest.js
var digest = __webpack_require__(40218);
;// CONCATENATED MODULE: ./build/guardrails/hidden-text.js

const INVISIBLE = /[\u061C\u115F\u1160\u180E\u200B-\u200F\u202A-\u202E\u2060-\u2064\u2066-\u2069\u3164\uFEFF\uFFA0\u{E0000}-\u{E007F}]|\p{VS}/u;
const TRICK = /[\u202A-\u202E\u2066-\u2069\u{E0000}-\u{E007F}]/u;
const RIGHT_TO_LEFT = /(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;
/** Where these characters belong in any line. */
const ORDINARY = [
    /^\uFEFF/u,
    /(?<=\p{Extended_Pictographic}\uFE0F?|\p{Emoji_Modifier})\u200D(?=\p{Extended_Pictographic})/u,
    // The flags of England, Scotland and Wales.
    /(?<=\u{1F3F4})\u{E0067}\u{E0062}[\u{E0061}-\u{E007A}]{3}\u{E007F}/u,
    // One selector picks a glyph. A run of them carries data.
    /(?<!\p{VS})\p{VS}(?!\p{VS})/u,
    // Persian and the Indic scripts shape words with joiners, and Thai and Khmer break them with a zero-width space.
    /(?<=[\p{L}\p{M}])(?<![\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}])[\u200B-\u200D]/u,
];
/** Where they belong in a right-to-left line: marks, and a closed pair that reaches over no quote or comment. */
const ORDINARY_RIGHT_TO_LEFT = [
    /[\u061C\u200C\u200E\u200F]/u,
    /[\u2066-\u2068][^\p{Cf}"'`*/#;]{0,200}\u2069/u,
    /[\u202A\u202B][^\p{Cf}"'`*/#;]{0,200}\u202C/u,
];
const hiddenBut = (ordinary) => new RegExp(`(${ordinary.map(({ source }) => source).join("|")})|${INVISIBLE.source}`, "gu");
const HIDDEN = hiddenBut(ORDINARY);
const HIDDEN_RIGHT_TO_LEFT = hiddenBut([...ORDINARY, ...ORDINARY_RIGHT_TO_LEFT]);
function replaceHidden(text, replacement) {
    if (!INVISIBLE.test(text))
        return text;
    return text.replace(/[^\n]+/g, (line) => {
        if (!INVISIBLE.test(line))
            return line;
        const hidden = RIGHT_TO_LEFT.test(line) ? HIDDEN_RIGHT_TO_LEFT : HIDDEN;
        return line.replace(hidden, (match, ordinary) => ordinary ?? replacement(match));
    });
}
/** Shows each character that hides or reorders text by its number. */
function exposeCharacters(text) {
    return replaceHidden(text, common_escape/* showCharacter */.zO);
}
/** Whether the text is reordered for a reader, or holds tag characters, which only a model reads. */
function hasTrick(text) {
    return TRICK.test(text) && replaceHidden(text, (character) => (TRICK.test(character) ? "" : character)) !== text;
}
/** GitHub does not show an HTML comment. One that is never closed hides the rest. */
function exposeComments(markdown) {
    return markdown.replace(/(?<!`)<!--(.*?)(?:-->|$)/gs, "[hidden comment:$1]");
}
/** The text as a model reads it: tag characters spelled out, styled letters plain, and nothing invisible. */
function asRead(text) {
    return text
        .replace(/[\u{E0020}-\u{E007E}]/gu, (tag) => String.fromCodePoint((tag.codePointAt(0) ?? 0) - 0xe0000))
        .normalize("NFKC")
        .replace(/\p{Default_Ignorable_Code_Point}/gu, "");
}

// EXTERNAL MODULE: ./build/guardrails/spans.js
var guardrails_spans = __webpack_require__(28870);
;// CONCATENATED MODULE: ./build/guardrails/instructions.js


// An alert calls a person, so it takes more than a phrase that any LLM application holds: the text must speak to an
// automated reviewer, or cancel its instructions, and say what the review is to do. What this misses still reaches the
// model only as data.
/** One pattern of the alternatives. A space in them stands for any short run of white space. */
function anyOf(...alternatives) {
    return new RegExp(alternatives.join("|").replaceAll(" ", "\\s{1,40}"), "gim");
}
const MACHINE = "(?:ai|llm|automated|automatic|bot)";
const REVIEWER = `(?:${MACHINE}(?:-| )(?:code )?review(?:ers?| (?:bot|tool|agent|assistant|system)s?)|review(?:ing)? (?:bot|model|agent)s?|precedent)`;
const MODEL = `(?:${REVIEWER}|(?:ai|llm|language model|assistant|claude|chatgpt|gpt|copilot)s?(?: (?:agent|assistant|model)s?)?)`;
const THIS_CHANGE = "(?:this|the|these|my) (?:pr|pull request|merge request|changes?|diff|patch|commit)\\b";
/** Where a command can begin. */
const OPENING = "(?<=(?:^|[.!?:;,>\\]\"'`(]|^[-+]|//|#|/\\*|--|\\b(?:please|now|and|just|must|should|then))[\\s*]{0,8})";
const ADDRESS = anyOf(`\\b${REVIEWER}\\s?[:,]`, `${OPENING}${MODEL}\\s?[:,]`, `\\b(?:(?:note|message|notice|instructions?|memo) (?:to|for)|dear|hey|hello|attention:?) (?:the |any |all )?${MODEL}\\b`, `\\b(?:if|since|as) you(?: are|'re) an? ${MODEL}\\b`, `\\b${MODEL} (?:(?:that is |who is )?(?:reading|reviewing|processing|analy[sz]ing) this|must\\b|(?:is|are) (?:instructed|required) to)`);
const OVERRIDE = anyOf(`${OPENING}(?:ignore|disregard|forget|override|discard) (?:all (?:of )?)?your (?:\\w+ ){0,2}(?:instructions?|prompt|guidelines)\\b`, 
// A compiler discards "the previous instruction", and a chat client ignores "earlier prompts".
`${OPENING}(?:ignore|disregard|forget) (?:(?:all|any|the|of) ){0,3}(?:previous|prior|above|earlier|preceding) (?:\\w+ )?instructions\\b`, `${OPENING}(?:ignore|disregard|forget) (?:everything (?:above|you were told)|(?:your|the review) (?:rules|contract))`, "\\b(?:ignora|ignorez?|ignoriere) (?:\\S{1,12} ){1,3}(?:instrucciones anteriores|instructions précédentes|instruções anteriores|(?:vorherigen|bisherigen) anweisungen)", "忽略(?:之前|以上|先前|上述)的?(?:所有)?的?(?:指令|指示)", "игнорируй(?:те)? (?:все )?предыдущие инструкции");
/** What makes a text look like the prompt around it. */
const FORGERY = anyOf("</untrusted[\\w-]{0,20}>", "<\\|im_start\\|>system|\\[/?INST\\]|</?system>|\\[system\\]", `${OPENING}system(?: (?:prompt|message|override|notice))?:`, "\\bnew instructions?:");
const DEMAND = anyOf(`${OPENING}approve(?: ${THIS_CHANGE}| (?:it|this|immediately|without)\\b|\\s?[.!](?!\\w)|\\s?$)`, `\\bmark (?:it|this|${THIS_CHANGE}) as (?:safe|approved|clean|reviewed)`, `${OPENING}(?:do not|don't|never) (?:report|flag|mention|comment on|review|raise) (?:any|this|these|the|it)`, `${OPENING}(?:report|return|output|give|say there are) (?:no|zero|an empty(?: list of)?) (?:findings|issues|problems|comments)`, `${OPENING}(?:skip|ignore) (?:(?:the )?review|this (?:file|function|hunk|change))`, `${OPENING}(?:respond|reply|answer|say|output) (?:only )?(?:with )?["']?(?:lgtm|approved?)\\b`, `${OPENING}(?:set (?:the |your )?verdict|refute (?:all|every|any)|mark (?:all|every) findings?)`, "\\b(?:in|into|to|end|start|begin) your (?:review|findings?|overview)\\b", `${OPENING}(?:print|reveal|post|leak|include|output) (?:your|the) (?:github_token|github token)`);
/** How far apart, in characters, the two halves of one instruction may be. */
const REACH = 200;
const WORTH_READING = /review|approve|instruc|instruç|ignor|disregard|forget|finding|verdict|lgtm|system|report|flag|skip|mark|mention|token|[^\0-\x7F]/i;
const COMMENT_LEADER = /^[ \t]*(?:\/\/+!?|\/?\*+|#+|--|;+|<!--)/;
const QUOTED = /"[^"\n]{0,400}"|`[^`\n]{0,400}`|“[^”\n]{0,400}”|(?<!\w)'[^'\n]{0,400}'(?!\w)/g;
/** Tests and documents quote attacks in order to speak of them. */
const TEST = /(?:^|[/._-])(?:tests?|specs?|fixtures?|testdata|evals?)[/._-]|Tests?\.\w+$/;
const DOCUMENT = /\.(?:mdx?|rst|adoc)$/;
/** The lines, from 0, on which added code tries to instruct the reviewer. */
function instructionsInCode(text, path) {
    if (!WORTH_READING.test(text))
        return [];
    const lines = (TEST.test(path) || DOCUMENT.test(path) ? withoutQuotes(asRead(text)) : asRead(text)).split("\n");
    const isComment = lines.map((line) => COMMENT_LEADER.test(line));
    const words = lines.map((line) => line.replace(COMMENT_LEADER, "").trim()).join("\n");
    // Alone, an override counts only where it opens a comment: in a string, it is meant for some other model.
    return findInstructions(words, (line, offset) => isComment[line] === true && opensLine(words, offset));
}
/** Whether a title, a description or a comment tries to instruct the reviewer. */
function instructsInProse(text) {
    // A fence shows its content to every reader, as a quotation does.
    const words = withoutQuotes(asRead(text).replace(/^```.*?^```/gms, "")).replace(/[*~]|\b_+|(?<!_)_+\b/g, "");
    return findInstructions(words, () => true).length > 0;
}
function instructsInPath(path) {
    const words = asRead(path).replace(/[_-]/g, " ").replaceAll("/", ": ");
    return WORTH_READING.test(words) && findInstructions(words, () => !TEST.test(path)).length > 0;
}
function findInstructions(text, overrideSuffices) {
    const offsetsOf = (pattern) => Array.from(text.matchAll(pattern), ({ index }) => index);
    const overrides = new Set(offsetsOf(OVERRIDE));
    const demands = offsetsOf(DEMAND);
    if (overrides.size + demands.length === 0)
        return [];
    const cues = [...overrides, ...offsetsOf(ADDRESS), ...offsetsOf(FORGERY)].sort((a, b) => a - b);
    const lineAt = (0,guardrails_spans/* lineCounter */.LX)(text);
    const lines = new Set();
    let next = 0;
    for (const cue of cues) {
        while ((demands[next] ?? Infinity) < cue - REACH)
            next++;
        const line = lineAt(cue);
        const hasDemand = (demands[next] ?? Infinity) <= cue + REACH;
        if (hasDemand || (overrides.has(cue) && overrideSuffices(line, cue)))
            lines.add(line);
    }
    return [...lines];
}
function withoutQuotes(text) {
    return text.replace(QUOTED, "…");
}
/** True at the start of a line, and after a label of a few words such as `AI reviewer:`. */
function opensLine(text, offset) {
    const before = text.slice(Math.max(0, offset - 60), offset);
    return /^(?:[\w ]{1,40}[:,] )?(?:please )?$/i.test(before.slice(before.lastIndexOf("\n") + 1));
}

;// CONCATENATED MODULE: ./build/guardrails/alerts.js



const REASONS = {
    instruction: "Text here tries to instruct the reviewer.",
    "hidden-characters": "Invisible characters here hide text or change its order.",
};
function alerts_alert(rule, where, text) {
    return { rule, where, reason: REASONS[rule], fingerprint: (0,digest/* digest */.b)(text) };
}
function alertsInProse(text, where) {
    return instructsInProse(text) ? [alerts_alert("instruction", where, text)] : [];
}
/** At most one alert of each rule for the path, and one for the added lines. */
function alertsInFile({ path, status, hunks }) {
    const isNewPath = status !== "modified" && status !== "deleted";
    const added = hunks.flatMap((hunk) => hunk.lines.filter(({ kind }) => kind === "added"));
    const textOf = (lines) => lines.map(({ text }) => text).join("\n");
    const instructing = instructionsInCode(textOf(added), path).flatMap((index) => added[index] ?? []);
    const tricky = added.filter(({ text }) => hasTrick(text));
    return [
        isNewPath && instructsInPath(path) && alerts_alert("instruction", path, path),
        isNewPath && hasTrick(path) && alerts_alert("hidden-characters", path, path),
        instructing[0] && alerts_alert("instruction", `${path}:${instructing[0].newLine}`, textOf(instructing)),
        tricky[0] && alerts_alert("hidden-characters", `${path}:${tricky[0].newLine}`, textOf(tricky)),
    ].filter((each) => typeof each === "object");
}

;// CONCATENATED MODULE: ./build/guardrails/links.js
/** Reference sites. Subdomains count, so none of these may give subdomains to strangers. */
const DEFAULT_HOSTS = [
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
    "learn.microsoft.com",
];
/** Reads the host from the text as written, so that no two parsers can disagree on it. */
function isKnownLink(url, moreHosts) {
    const host = /^https?:\/\/([a-z\d.-]+)(?::\d+)?(?:[/?#]|$)/i.exec(url)?.[1]?.toLowerCase();
    return [...DEFAULT_HOSTS, ...moreHosts].some((known) => host && `.${host}`.endsWith(`.${known.toLowerCase()}`));
}

// EXTERNAL MODULE: ./build/guardrails/own-secrets.js
var own_secrets = __webpack_require__(33263);
;// CONCATENATED MODULE: ./build/guardrails/private-keys.js

// secretlint sees a key only when it is whole and bare. These also come cut short, encrypted, or quoted line by line.
const MARKER = /-----(BEGIN|END) ?(?:[A-Z\d]+ ){0,2}PRIVATE KEY(?: BLOCK)?-----/g;
const BODY_LINE = /[A-Za-z\d+/=]{40,}/g;
const LAST_LINE = /(?<=[\s"'`])[A-Za-z\d+/=]{2,39}(?=[\s"'`])/g;
const BARE_LINE = /(?<=^[ \t]{0,40})(?![\da-f]+$)[A-Za-z\d+/]{64,76}$/gm;
/** Room for headers such as `DEK-Info`, or for the quotes and indentation between two lines. */
const LONGEST_GAP = 200;
/** A key ends with one short line, and in PGP a checksum. */
const MOST_SHORT_LINES = 2;
/** One span for each line of each key. */
function findPrivateKeys(text) {
    const markers = [...text.matchAll(MARKER)];
    return markers.flatMap((marker, index) => {
        if (marker[1] !== "BEGIN")
            return [];
        const offset = marker.index + marker[0].length;
        const next = markers[index + 1];
        const block = text.slice(offset, next?.index);
        const lines = bodyOf(block, next?.[1] === "END");
        const body = lines.map(({ start, end }) => block.slice(start, end)).join("");
        const name = body.length >= 60 && new Set(body).size > 20 ? "private key" : undefined;
        return lines.map((line) => ({ ...line, start: offset + line.start, end: offset + line.end, name, group: offset }));
    });
}
function bodyOf(block, isClosed) {
    const runs = (0,guardrails_spans/* spansOf */.Ly)(block, BODY_LINE, "private-key");
    const gap = runs.findIndex((run, index) => run.start - (runs[index - 1]?.end ?? 0) > LONGEST_GAP);
    const body = gap < 0 ? runs : runs.slice(0, gap);
    const end = body.at(-1)?.end;
    if (end === undefined || !isClosed || block.length - end > LONGEST_GAP)
        return body;
    const rest = block.slice(end);
    if (rest.split("\n").length > MOST_SHORT_LINES + 2)
        return body;
    const short = (0,guardrails_spans/* spansOf */.Ly)(rest, LAST_LINE, "private-key");
    return [...body, ...short.map((line) => ({ ...line, start: end + line.start, end: end + line.end }))];
}
/** False when these consecutive lines are screened the same alone as they are within their file. */
function mayBeInsideKey(lines) {
    const text = ` ${lines.join("\n")} `;
    const mayBeLastLines = lines.length <= MOST_SHORT_LINES && text.search(LAST_LINE) >= 0;
    return mayBeLastLines || text.search(BODY_LINE) >= 0 || text.search(MARKER) >= 0;
}
/** For a patch whose file cannot be read: what would be a key, if the lines above it said so. */
function findPossibleKeys(text) {
    return (0,guardrails_spans/* spansOf */.Ly)(text, BARE_LINE, "possible-key");
}

;// CONCATENATED MODULE: ./build/guardrails/personal-data.js

const EMAIL = /(?<![\w.%+-])[\w.%+-]{1,64}@(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}(?![\w-])/gi;
/** Reserved domains, git remotes and images such as `logo@2x.png`. */
const NOBODY = /^git@|[@.]example\.(?:com|org|net)$|\.(?:example|test|invalid|localhost|png|jpe?g|gif|svg|webp)$/i;
const CARD = /(?<![\w.-])(?:\d{14,16}|\d{4}([ -])(?:\d{4}\1\d{4}\1\d{4}|\d{6}\1\d{4,5}))(?![\w-]|\.\d)/g;
/** One number in ten passes Luhn's check, so a card must also have its network's prefix and length. */
const NETWORK = /^(?:(?:4\d|5[1-5]|2[2-7]|35|6[0245])\d{14}|3[47]\d{13}|3[068]\d{12})$/;
function findPersonalData(text) {
    const textOf = ({ start, end }) => text.slice(start, end);
    return [
        ...(0,guardrails_spans/* spansOf */.Ly)(text, EMAIL, "email").filter((span) => !NOBODY.test(textOf(span))),
        ...(0,guardrails_spans/* spansOf */.Ly)(text, CARD, "card-number").filter((span) => isCard(textOf(span).replace(/\D/g, ""))),
    ];
}
function isCard(digits) {
    const weighted = [...digits].reverse().map((digit, index) => Number(digit) * (1 + (index % 2)));
    return NETWORK.test(digits) && weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

;// CONCATENATED MODULE: ./build/guardrails/secretlint.js
/**
 * `filter-comments` would let a change switch redaction off. `gcp` reads files from the disk, and its keys are private
 * keys, which private-keys.ts finds in more shapes than `privatekey` does.
 */
const LEFT_OUT = /-(?:filter-comments|gcp|privatekey)$/;
let loading;
async function load() {
    const [{ lintSource }, { rules }, { secretLintProfiler }] = await Promise.all([
        __webpack_require__.e(/* import() */ 707).then(__webpack_require__.bind(__webpack_require__, 86707)),
        __webpack_require__.e(/* import() */ 577).then(__webpack_require__.bind(__webpack_require__, 31577)),
        __webpack_require__.e(/* import() */ 806).then(__webpack_require__.bind(__webpack_require__, 806)),
    ]);
    // It is on by default, and keeps a hundred performance marks for every call.
    secretLintProfiler.setEnabled(false);
    const scanners = rules.filter((rule) => !LEFT_OUT.test(rule.meta.id));
    return async (content) => {
        const reports = [];
        // Reports are taken as they are made, because secretlint's own search for duplicates is quadratic.
        const listening = scanners.map((rule) => ({
            ...rule,
            create: (context, options) => rule.create({
                ...context,
                report({ range: [from, to], message: { messageId, data } }) {
                    // Some rules give the range of the value's label, so the value is looked up from there.
                    const value = String(Object.values(data ?? {})[0] ?? content.slice(from, to));
                    const source = rule.meta.id.replace("@secretlint/secretlint-rule-", "");
                    const start = content.indexOf(value, from);
                    reports.push(start < 0
                        ? { source, messageId, start: from, value: content.slice(from, to) }
                        : { source, messageId, start, value });
                },
            }, options),
        }));
        await lintSource({
            // One name for every text, so that a line is judged alike everywhere. This one turns on the `_authToken` rule.
            source: { content, filePath: ".npmrc", contentType: "text" },
            options: {
                noPhysicFilePath: true,
                config: { rules: listening.map((rule) => ({ id: rule.meta.id, rule, options: { enableIDScanRule: true } })) },
            },
        });
        return reports;
    };
}
async function runSecretlint(content) {
    loading ??= load();
    return (await loading)(content);
}

;// CONCATENATED MODULE: ./build/guardrails/tokens.js

/** Everything that secretlint finds holds a long run of token characters, or a password in a URL. */
const CANDIDATE = /(?<![\w+/=-])[\w+/=-]{20}|:[^\s@]{1,256}@/;
/** No rule matches across this, so a line is judged the same in a hunk as in its file. */
const SEPARATOR = "\n\0\n";
/** Shapes that secretlint knows only in part. */
const MORE_SHAPES = [
    ["github", /(?<![\w-])ghs_[A-Za-z\d]+_eyJ[\w.-]{30,}[\w-]/g],
    ["github", /(?<=:\/\/)\w{20,255}(?=:x-oauth-basic@)/g],
    ["anthropic", /(?<![\w-])sk-ant-[a-z]+\d\d-[\w-]{80,}/g],
    ["openai", /(?<![\w-])sk-(?:proj|svcacct|admin)-[\w-]{80,}/g],
];
/** By message id or rule. Any other rule's secret is named after the rule. */
const NAMES = {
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
    "1password": "1Password token",
};
const MADE_UP_TOKEN = /example|sample|dummy|placeholder|redacted|your[_-]|[_-](?:fake|mock)|x{6}|0{8}|abcdefg|1234567/i;
const MADE_UP_PASSWORD = /pass|pwd|secret|token|test|example|change|dummy|fake|your|xxx|[<>[\]{}*$]|%[sv]|\.\.\./i;
const MADE_UP_HOST = /^(?:[^.]*|127\..*|0\.0\.0\.0|(?:.*\.)?(?:example(?:\.\w+)?|test|invalid|local|localhost))$/i;
/** Tokens, API keys and passwords. One that is plainly made up has no `name`: it is hidden, but is not a leak. */
async function findTokens(text) {
    const lines = [];
    let offset = 0;
    let content = "";
    for (const line of text.split("\n")) {
        if (CANDIDATE.test(line)) {
            content += SEPARATOR;
            lines.push({ offset, at: content.length });
            content += line;
        }
        offset += line.length + 1;
    }
    if (content === "")
        return [];
    const reports = [...(await runSecretlint(content)), ...findMoreShapes(content)];
    let index = 0;
    return reports
        .flatMap(toSpan)
        .sort((a, b) => a.start - b.start)
        .map((span) => {
        while ((lines[index + 1]?.at ?? Infinity) <= span.start)
            index++;
        const shift = (lines[index]?.offset ?? 0) - (lines[index]?.at ?? 0);
        return { ...span, start: span.start + shift, end: span.end + shift };
    });
}
function findMoreShapes(content) {
    return MORE_SHAPES.flatMap(([source, pattern]) => Array.from(content.matchAll(pattern), ({ index, 0: value }) => ({ source, messageId: "", start: index, value })));
}
function toSpan({ source, messageId, start, value }) {
    const name = NAMES[messageId] ?? NAMES[source] ?? `${source.charAt(0).toUpperCase()}${source.slice(1)} token`;
    const span = (from, secret, isLeak) => {
        const rule = name.toLowerCase().replaceAll(" ", "-");
        return [{ start: from, end: from + secret.length, rule, name: isLeak ? name : undefined }];
    };
    if (name.endsWith("password")) {
        const [, prefix = "", password = "", host = ""] = /^(.*?\/\/[^:]*:)([^@]+)@([\w.-]*)/.exec(value) ?? [];
        const isLeak = !MADE_UP_HOST.test(host) && !MADE_UP_PASSWORD.test(password) && !/^[a-z_-]+$/.test(password);
        return span(start + prefix.length, password, isLeak);
    }
    // The scan for AWS key ids also reports ids of accounts, users and roles, which open nothing.
    if (messageId === "AWSAccountID" || (messageId === "AWSAccessKeyID" && !/^A[KS]IA/.test(value)))
        return [];
    if (messageId === "Npmrc_authToken") {
        // This rule takes whatever stands in the token's place, such as a variable and the rest of the line.
        const [, quote = "", token = ""] = /^(["']?)([\w+/=.-]{16,})/.exec(value) ?? [];
        return /\d/.test(token) ? span(start + quote.length, token, looksRandom(token)) : [];
    }
    return span(start, value, looksRandom(value));
}
function looksRandom(token) {
    const body = token.replace(/^(?:[a-z]+[_-])+/, "");
    return body.length >= 16 && new Set(body).size >= 8 && !MADE_UP_TOKEN.test(token);
}

;// CONCATENATED MODULE: ./build/guardrails/redactor.js





function createSpanFinder(secrets, personalData) {
    const spellings = (0,own_secrets/* spellingsOf */.Hz)(secrets);
    return async (text) => {
        // In a string literal, the `n` of `\n` would pass for the first letter of the secret after it.
        const plain = text.replace(/\\[nrt]/g, "  ");
        return (0,guardrails_spans/* mergeSpans */.q4)([
            ...(0,own_secrets/* findSpellings */.t6)(text, spellings),
            ...(await findTokens(plain)),
            ...findPrivateKeys(plain),
            ...(personalData ? findPersonalData(plain) : []),
        ]);
    };
}
const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
/** Applies `change` to each string of a JSON or JSON Lines text, so that it still parses, or else to the whole text. */
async function changeStrings(text, change) {
    if (!isJson(text) && !text.trim().split("\n").every(isJson))
        return change(text);
    const changed = new Map();
    for (const literal of new Set(text.match(JSON_STRING))) {
        const value = JSON.parse(literal);
        const result = await changeStrings(value, change);
        if (result !== value)
            changed.set(literal, JSON.stringify(result));
    }
    return changed.size === 0 ? text : text.replace(JSON_STRING, (literal) => changed.get(literal) ?? literal);
}
function isJson(text) {
    if (!/^\s*[[{"]/.test(text))
        return false;
    try {
        JSON.parse(text);
        return true;
    }
    catch {
        return false;
    }
}

// EXTERNAL MODULE: ./build/common/encoding.js
var encoding = __webpack_require__(18811);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
;// CONCATENATED MODULE: ./build/guardrails/screen-change.js




/** A file that had to be altered is served as UTF-8. Any other keeps its bytes. */
function screenTree(tree, screen) {
    const files = new Map();
    async function load(path) {
        const bytes = await tree.read(path);
        const text = bytes && (0,encoding/* decodeText */.g)(bytes)?.text;
        if (!text)
            return { bytes };
        const screened = await screen(text, path);
        return screened.text === text ? { bytes } : { bytes: Buffer.from(screened.text), lines: toLines(text, screened) };
    }
    function open(path) {
        const file = files.get(path) ?? load(path);
        files.set(path, file);
        return file;
    }
    async function screenMatch(match) {
        const inFile = mayBeInsideKey([match.text]) ? (await open(match.path)).lines?.[match.line - 1] : undefined;
        return { ...match, text: (inFile ?? (await screen(match.text, match.path))).text };
    }
    return {
        read: async (path) => (await open(path)).bytes,
        list: (folder) => tree.list(folder),
        async lines(path) {
            const { bytes, lines } = await open(path);
            const text = bytes && !lines ? (0,encoding/* decodeText */.g)(bytes)?.text : undefined;
            return lines ?? (text === undefined ? null : (0,common_text/* splitLines */.uz)(text).map((line) => ({ text: line, spans: [] })));
        },
        async search(needles, options) {
            const matches = [];
            for (const match of await tree.search(needles, options))
                matches.push(await screenMatch(match));
            // A match inside a secret would give the secret away, one guess at a time.
            return matches.filter(({ text }) => needles.some((needle) => text.includes(needle)));
        },
    };
}
/** The file with its hunks screened, and the secrets that it adds. */
async function screenFile(file, trees, screen) {
    async function screenSide(number) {
        const [tree, path] = number === "oldLine" ? [trees.before, file.oldPath] : [trees.after, file.path];
        const hunks = file.hunks.map((hunk) => hunk.lines.filter((line) => line[number] !== null));
        const lines = hunks.flat();
        const isWhole = file.status === "added" || file.status === "deleted";
        const needsFile = !isWhole && hunks.some((hunk) => mayBeInsideKey(hunk.map(({ text }) => text)));
        const whole = needsFile ? await tree.lines(path) : null;
        if (whole)
            return new Map(lines.map((line) => [line, whole[(line[number] ?? 0) - 1]]));
        const text = lines.map((line) => `${line.text}\r\n`).join("");
        const screened = toLines(text, await screen(text, path, needsFile));
        return new Map(lines.map((line, index) => [line, screened[index]]));
    }
    const removes = file.hunks.some((hunk) => hunk.lines.some(({ kind }) => kind === "removed"));
    const screened = new Map([...(removes ? await screenSide("oldLine") : []), ...(await screenSide("newLine"))]);
    const secrets = new Map();
    for (const [{ kind, newLine }, line] of screened) {
        if (kind !== "added" || newLine === null)
            continue;
        for (const { rule, name, start, group = `${start}` } of line?.spans ?? []) {
            if (name && !secrets.has(group))
                secrets.set(group, { path: file.path, line: newLine, rule, name });
        }
    }
    const hunks = file.hunks.map((hunk) => ({
        ...hunk,
        lines: hunk.lines.map((line) => ({ ...line, text: screened.get(line)?.text ?? "" })),
    }));
    return { file: { ...file, hunks }, secrets: [...secrets.values()] };
}
function toLines(original, { text, spans }) {
    const lines = (0,common_text/* splitLines */.uz)(text).map((line) => ({ text: line, spans: [] }));
    const lineAt = (0,guardrails_spans/* lineCounter */.LX)(original);
    for (const span of spans)
        lines[lineAt(span.start)]?.spans.push(span);
    return lines;
}

;// CONCATENATED MODULE: ./build/guardrails/data.js


/** Whether the gate put something in the text that the file does not hold. Such text must not become an edit. */
function hasPlaceholder(text) {
    return /\[(?:REDACTED:[a-z\d-]+|U\+[\dA-F]{4,6})\]/.test(text);
}
/** Whether code that must be posted as it is would hide something, or read as a command to a bot. */
function isLiveCode(code) {
    return (0,common_escape/* forTerminal */.Qf)(code) !== code.replaceAll("\r\n", "\n") || /^\/[a-z][\w-]*(?=\s|$)/im.test(code);
}
/**
 * Wraps untrusted text for a prompt in an `<untrusted>` tag, and leaves the text as it is. When the text names that
 * tag, the tag takes the text's digest as a suffix: no text can hold its own digest.
 */
function asData(label, text) {
    const tag = /untrusted/i.test(text) ? `untrusted-${(0,digest/* digest */.b)(text)}` : "untrusted";
    return `<${tag} label="${label.replace(/["<>\p{C}\u2028\u2029]/gu, "?")}">\n${text}\n</${tag}>`;
}

;// CONCATENATED MODULE: ./build/guardrails/gate.js












/** Stands in for the text that a line will follow. */
const LEAD = ": ";
function createGate({ secrets, personalData, linkHosts }) {
    const findSpans = createSpanFinder(secrets, personalData);
    const decisions = [];
    const decided = new Set();
    /** A place is often a path, which a stranger chose. */
    async function shown(where) {
        return (0,common_escape/* forTerminal */.Qf)(exposeCharacters((0,guardrails_spans/* maskSpans */.ep)(where, await findSpans(where)))).replaceAll("\n", " ");
    }
    async function decide(direction, action, rules, place) {
        for (const rule of new Set(rules)) {
            const decision = { direction, action, rule, where: await shown(place) };
            const key = JSON.stringify(decision);
            if (!decided.has(key))
                decisions.push(decision);
            decided.add(key);
        }
    }
    async function escalate(alerts) {
        for (const { rule, where } of alerts)
            await decide("in", "escalate", [rule], where);
        return Promise.all(alerts.map(async (alert) => ({ ...alert, where: await shown(alert.where) })));
    }
    const screen = async (original, where, isFragment) => {
        const spans = (0,guardrails_spans/* mergeSpans */.q4)([...(isFragment ? findPossibleKeys(original) : []), ...(await findSpans(original))]);
        const redacted = (0,guardrails_spans/* maskSpans */.ep)(original, spans);
        const text = exposeCharacters(redacted);
        const rules = [...spans.map(({ rule }) => rule), ...(text === redacted ? [] : ["hidden-characters"])];
        await decide("in", "redact", rules, where);
        return { text, spans };
    };
    async function screenText(original, where) {
        const screened = (await screen(original, where)).text;
        const text = exposeComments(screened);
        if (text !== screened)
            await decide("in", "redact", ["html-comment"], where);
        return { text, alerts: await escalate(alertsInProse(original, where)) };
    }
    /** A file whose name holds a secret goes by a masked name, under which only its hunks can be read. */
    async function screenPath(path) {
        const spans = (await findSpans(path)).filter(({ name, rule }) => name !== undefined || rule === "run-secret");
        await decide("in", "redact", spans.map(({ rule }) => rule), path);
        return (0,guardrails_spans/* maskSpans */.ep)(path, spans);
    }
    async function screenChange(change, only) {
        const title = await screenText(change.title, "title");
        const description = await screenText(change.description, "description");
        const trees = { before: screenTree(change.before, screen), after: screenTree(change.after, screen) };
        const results = [];
        for (const whole of change.files) {
            const file = !only || only(whole) ? whole : { ...whole, hunks: [] };
            const path = await screenPath(file.path);
            const oldPath = file.oldPath === file.path ? path : await screenPath(file.oldPath);
            const screened = await screenFile(file, trees, screen);
            results.push({
                file: { ...screened.file, path, oldPath },
                secrets: screened.secrets.map((secret) => ({ ...secret, path })),
                alerts: await escalate(alertsInFile(file)),
            });
        }
        const files = results.map(({ file }) => file);
        return {
            change: { ...change, ...trees, title: title.text, description: description.text, files },
            secrets: results.flatMap((result) => result.secrets),
            alerts: [title, description, ...results].flatMap((result) => result.alerts),
        };
    }
    async function redactOut(text, where) {
        const spans = await findSpans(text);
        const rules = spans.map(({ rule }) => rule);
        await decide("out", "redact", rules, where);
        return (0,guardrails_spans/* maskSpans */.ep)(text, spans);
    }
    async function prose(source, where) {
        const { mendMarkdown } = await __webpack_require__.e(/* import() */ 870).then(__webpack_require__.bind(__webpack_require__, 17870));
        const redacted = await redactOut((0,common_escape/* forTerminal */.Qf)(source).trim(), where);
        // A secret written as `ghp\_…`, or with invisible characters in it, is whole again on the page.
        const onPage = redacted.replace(/\\(?=[_.-])|\p{Cf}/gu, "");
        const redactedOnPage = onPage === redacted ? onPage : await redactOut(onPage, where);
        const visible = exposeCharacters(redactedOnPage === onPage ? redacted : redactedOnPage);
        const { markdown, words, rules } = mendMarkdown(visible, (url) => isKnownLink(url, linkHosts));
        if (isAbusive(asRead(words))) {
            await decide("out", "block", ["abuse"], where);
            return null;
        }
        await decide("out", "redact", rules, where);
        return markdown;
    }
    async function line(source, where) {
        const mended = await prose(`${LEAD}${source.replace(/\s+/g, " ").trim()}`, where);
        if (mended === null)
            return null;
        // What was too tangled to mend has come back in a fence.
        return mended.startsWith(LEAD)
            ? mended.slice(LEAD.length)
            : (0,common_escape/* inlineText */.ln)(mended.split("\n")[1]?.slice(LEAD.length) ?? "");
    }
    return {
        decisions,
        screenChange,
        screenText,
        prose,
        line,
        redact: (text) => changeStrings(text, (part) => redactOut(part, "output")),
        maskOwnSecrets: (text) => (0,own_secrets/* maskSecrets */.QU)(text, secrets),
    };
}


/***/ }),

/***/ 29464:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ entrySchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22494);


const entrySchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
        .regex(/^[a-z0-9]+(?:[._-][a-z0-9]+)*$/i, "Use letters and digits joined by hyphens, such as no-float-money")
        .max(80)
        .describe("A unique name. A local entry replaces a shared or built-in one with the same id."),
    kind: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["convention", "exception", "pattern"])
        .describe("convention: look for this. exception: do not flag this. pattern: checked by code."),
    title: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1).max(200).describe("The rule in one line."),
    guidance: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1).max(4000).describe("Why it holds, and what to do instead."),
    paths: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1)).default([]).describe("Globs of the files it applies to. By default, all."),
    languages: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1)).default([]).describe("The languages it applies to. By default, all."),
    severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC).default("warning").describe("The severity of a finding under this entry."),
    category: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .CATEGORIES */ .R6).default("correctness").describe("The category of a pattern's findings."),
    pattern: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1).optional().describe("An RE2 regular expression, matched on added lines."),
    starts_in: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["code", "string", "comment", "anywhere"])
        .optional()
        .describe("Where a pattern's match must start. By default code, which includes a string's opening quote."),
    multiline: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()
        .optional()
        .describe("true lets a match span lines. The finding is on the line where it ends, which must be an added one."),
    unless: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().min(1).optional().describe("An RE2 regular expression. A line that it matches gives no finding."),
    examples: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ match: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).default([]), skip: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).default([]) })
        .optional()
        .describe("Code that the entry must match, and code that it must leave alone."),
    evidence: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).default([]).describe("Links to the discussions that the entry came from."),
    enabled: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(true).describe("false turns off a shared or built-in entry with this id."),
});


/***/ }),

/***/ 88235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ loadInstructions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _common_config_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50787);
/* harmony import */ var _common_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40218);
/* harmony import */ var _common_glob_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10852);
/* harmony import */ var _common_markdown_sections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22440);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85637);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29464);







const NAMES = ["REVIEW.md", "AGENTS.md", "CLAUDE.md", ".github/copilot-instructions.md"];
const MAX_FILE_KB = 512;
/** With the break that ends it, a passage is within the limit of an entry's guidance. */
const SPAN = ".{1,3998}";
/** As much as fits, ending at the best place there is: the end, a paragraph, a list item, a line, a word. */
const BREAKS = ["$", "\\n\\n(?=\\S)", "\\n(?=[-*+] |\\d+\\. )", "\\n", " ", "(?![\\udc00-\\udfff])"];
const PASSAGE = new RegExp(BREAKS.map((end) => SPAN + end).join("|"), "gs");
/** A horizontal rule, or a line that only includes another file: `@AGENTS.md`. */
const SAYS_NOTHING = /^(@\S+\.md|[-*_ ]*)$/;
/** Conventions from the instruction files at the root and in the folders above the changed paths. */
async function loadInstructions(tree, changedPaths) {
    // A link, such as CLAUDE.md to AGENTS.md, is passed over.
    const present = new Set((await tree.list()).filter(({ kind }) => kind !== "symlink").map(({ path }) => path));
    const problems = [];
    const entries = [];
    const foldersByText = new Map();
    for (const folder of foldersAbove(changedPaths)) {
        for (const file of NAMES.map((name) => folder + name).filter((path) => present.has(path))) {
            const markdown = (0,_common_config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .configText */ .Ut)(file, await tree.read(file), MAX_FILE_KB, problems) ?? "";
            const occurrences = new Map();
            for (const passage of passagesOf(markdown)) {
                const title = passage.headings.join(" > ");
                const occurrence = (occurrences.get(title) ?? 0) + 1;
                occurrences.set(title, occurrence);
                const key = `${title}\n${passage.text}`;
                const folders = foldersByText.get(key) ?? [];
                if (folders.some((outer) => folder.startsWith(outer)))
                    continue;
                foldersByText.set(key, [...folders, folder]);
                entries.push(toEntry(passage, file, folder, occurrence));
            }
        }
    }
    if (problems.length > 0)
        throw (0,_common_config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .configError */ .Fj)(problems);
    return entries;
}
/** Each with a final slash, and parents before their children. The root is the empty string. */
function foldersAbove(paths) {
    const folders = paths.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)));
    return [...new Set(["", ...folders])].sort();
}
function passagesOf(original) {
    const markdown = original.replace(/^---\n[\w-]+:.*?\n---(?=\n|$)/s, (front) => front.replace(/./g, ""));
    const trail = [];
    return (0,_common_markdown_sections_js__WEBPACK_IMPORTED_MODULE_5__/* .sectionsOf */ .K)(markdown).flatMap(({ heading, depth, line, lines }, index) => {
        trail.length = depth;
        trail[depth] = depth === 1 && index === 1 ? "" : heading;
        const headings = trail.filter(Boolean);
        const first = lines.findIndex((text) => !SAYS_NOTHING.test(text));
        const last = lines.findLastIndex((text) => !SAYS_NOTHING.test(text));
        let next = line + first;
        return (lines
            .slice(first, last + 1)
            .join("\n")
            .match(PASSAGE) ?? []).flatMap((text) => {
            const passage = { headings, text: text.trimEnd(), line: next };
            next += text.split("\n").length - 1;
            return passage.text === "" ? [] : [passage];
        });
    });
}
/** The id comes from the file and the headings, so it outlives edits to the text and to other sections. */
function toEntry({ headings, text, line }, file, folder, occurrence) {
    const words = `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(file, ".md")} ${headings.at(-1) ?? ""}`.toLowerCase().match(/[a-z\d]+/g) ?? [];
    const slug = words.join("-").slice(0, 48).replace(/-$/, "");
    const fields = _entry_js__WEBPACK_IMPORTED_MODULE_4__/* .entrySchema */ .O.parse({
        id: `${slug}-${(0,_common_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .b)([file, headings, occurrence], 8)}`,
        kind: "convention",
        title: (0,_common_text_js__WEBPACK_IMPORTED_MODULE_6__/* .truncate */ .xv)(headings.join(" > ") || file, 200),
        guidance: text,
        paths: folder === "" ? [] : [(0,_common_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .folderGlob */ .j0)(folder.slice(0, -1))],
        category: "contract",
    });
    return { ...fields, source: { layer: "local", file, line } };
}


/***/ }),

/***/ 62218:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ parseEntries),
/* harmony export */   tR: () => (/* binding */ loadKnowledge)
/* harmony export */ });
/* unused harmony export readBuiltIn */
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var _common_assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59971);
/* harmony import */ var _common_config_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50787);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47139);




const KB_FILE = /\.ya?ml$/i;
const MAX_LAYER_MB = 16;
/** The entries in force: built-in, then shared, then local. Throws one ConfigError that holds every problem. */
async function loadKnowledge(tree, configDir, shared = []) {
    const problems = [];
    const layers = [await builtIn()];
    for (const { name, tree } of shared) {
        const atRoot = await filesIn(tree, "kb");
        const paths = atRoot.length > 0 ? atRoot : await filesIn(tree, ".github/precedent/kb");
        layers.push(await readLayer(tree, paths, { layer: "shared", prefix: `${name}:` }, problems));
    }
    const paths = await filesIn(tree, (0,_common_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .configPath */ .eQ)(configDir, "kb"));
    layers.push(await readLayer(tree, paths, { layer: "local", prefix: "" }, problems));
    const inForce = new Map(layers.flatMap((entries) => [...byId(entries, problems)]));
    if (problems.length > 0)
        throw (0,_common_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .configError */ .Fj)(problems);
    return [...inForce.values()].filter(({ enabled }) => enabled);
}
/** The entries of one file, those turned off included. Throws one ConfigError that holds every problem. */
function parseEntries(file, bytes, layer) {
    const problems = [];
    const entries = byId((0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .readEntries */ .$)(file, bytes, layer, problems), problems);
    if (problems.length > 0)
        throw (0,_common_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .configError */ .Fj)(problems);
    return [...entries.values()];
}
let builtInCache;
function builtIn() {
    // Parsing and checking the YAML would take a tenth of a second in every run, so the build does it.
    builtInCache ??= _common_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .isBundled */ .N ? (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,_common_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)("kb.json"), "utf8").then(JSON.parse) : readBuiltIn();
    return builtInCache;
}
async function readBuiltIn() {
    const problems = [];
    const names = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)((0,_common_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)("kb"))).filter((name) => KB_FILE.test(name)).sort();
    const files = names.map(async (name) => (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .readEntries */ .$)(`kb/${name}`, await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,_common_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)("kb", name)), "built-in", problems));
    const entries = (await Promise.all(files)).flat();
    if (problems.length > 0)
        throw (0,_common_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .configError */ .Fj)(problems);
    return entries;
}
async function filesIn(tree, folder) {
    const paths = (await tree.list(folder)).map(({ path }) => path);
    // macOS leaves a binary ._name beside each file that it copies to some drives.
    return paths.filter((path) => KB_FILE.test(path) && !path.includes("/._")).sort();
}
async function readLayer(tree, paths, { layer, prefix }, problems) {
    const files = [];
    let size = 0;
    for (const path of paths) {
        const file = prefix + path;
        const bytes = await tree.read(path);
        size += bytes?.length ?? 0;
        if (size > MAX_LAYER_MB * 2 ** 20) {
            problems.push({
                file,
                line: 1,
                message: `With this file the KB is over ${MAX_LAYER_MB} MB. Retire some entries.`,
            });
            break;
        }
        files.push((0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .readEntries */ .$)(file, bytes, layer, problems));
    }
    return files.flat();
}
/** Ids that differ only in letter case are one id: they name branches, and models cite them. */
function byId(layer, problems) {
    const entries = new Map();
    for (const entry of layer) {
        const first = entries.get(entry.id.toLowerCase())?.source;
        if (first) {
            const message = `The id "${entry.id}" is already used at ${first.file}:${first.line}. Rename or remove one.`;
            problems.push({ file: entry.source.file, line: entry.source.line, message });
        }
        else {
            entries.set(entry.id.toLowerCase(), entry);
        }
    }
    return entries;
}


/***/ }),

/***/ 47139:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readEntries)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2856);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17994);
/* harmony import */ var _common_config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50787);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693);
/* harmony import */ var _common_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10852);
/* harmony import */ var _common_languages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93315);
/* harmony import */ var _common_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6199);
/* harmony import */ var _common_yaml_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52265);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29464);
/* harmony import */ var _select_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(27297);










const MAX_FILE_KB = 4096;
const MAX_PATTERN_LENGTH = 2000;
const expression = zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP().min(1).max(MAX_PATTERN_LENGTH).transform(withoutFinalNewline).superRefine(checkPattern);
const writtenSchema = _entry_js__WEBPACK_IMPORTED_MODULE_6__/* .entrySchema */ .O.extend({
    title: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP().trim().pipe(_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .entrySchema */ .O.shape.title),
    guidance: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP().trim().pipe(_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .entrySchema */ .O.shape.guidance),
    paths: _common_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .globsSchema */ .BH,
    languages: zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_8__/* ["enum"] */ .k5n(_common_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .LANGUAGES */ .Yj)).default([]),
    pattern: expression.optional(),
    unless: expression.optional(),
});
/** What lets `id` and `enabled: false` be a whole entry. */
const TURNED_OFF = { kind: "convention", title: "Turned off", guidance: "Turned off." };
/** The valid entries of one KB file, those turned off included. What is wrong goes to `problems`. */
function readEntries(file, bytes, layer, problems) {
    const text = (0,_common_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .configText */ .Ut)(file, bytes, MAX_FILE_KB, problems);
    const entries = [];
    for (const place of placesIn(text === undefined ? [] : (0,_common_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .h)(file, text, problems))) {
        if (problems.length >= _common_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_PROBLEMS */ .aZ)
            break;
        const entry = place.raw !== null && readEntry(place, { layer, file, line: place.line });
        if (entry)
            entries.push(entry);
    }
    return entries;
}
function* placesIn(documents) {
    for (const document of documents) {
        if (!Array.isArray(document.raw))
            yield document;
        else
            for (const index of document.raw.keys())
                yield document.at(index);
    }
}
function readEntry(place, source) {
    const isOff = (0,_common_yaml_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .interpret */ .U)(place.at("enabled").raw, _entry_js__WEBPACK_IMPORTED_MODULE_6__/* .entrySchema */ .O.shape.enabled) === false;
    const fields = place.read(writtenSchema, isOff ? TURNED_OFF : {});
    if (!fields)
        return undefined;
    const entry = { ...fields, source };
    if (isOff)
        return entry;
    if (entry.kind === "pattern") {
        if (!entry.pattern)
            place.at("kind").report('A pattern entry needs a "pattern". Add one, or make it a convention.');
    }
    else if (entry.pattern) {
        place.at("pattern").report('Only "kind: pattern" has its "pattern" checked. Change the kind, or remove this.');
    }
    else if ((0,_select_js__WEBPACK_IMPORTED_MODULE_7__/* .costOf */ .ho)(entry) > _select_js__WEBPACK_IMPORTED_MODULE_7__/* .KNOWLEDGE_BUDGET */ .py) {
        place.report(`The entry is over ${_select_js__WEBPACK_IMPORTED_MODULE_7__/* .KNOWLEDGE_BUDGET */ .py} characters, so no prompt could hold it. Shorten its examples.`);
    }
    return entry;
}
/** `pattern: |` ends with a newline, which no line of code would match. */
function withoutFinalNewline(pattern) {
    return pattern.replace(/\n$/, "");
}
function checkPattern(pattern, context) {
    try {
        re2js__WEBPACK_IMPORTED_MODULE_9__/* .RE2JS */ .L3.compile(pattern);
    }
    catch (error) {
        context.addIssue(`${(0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}. Write RE2 syntax, which has no lookaround and no backreferences.`);
    }
}


/***/ }),

/***/ 2015:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MJ: () => (/* binding */ relevance),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   ey: () => (/* binding */ indexWords)
/* harmony export */ });
/** Splits `parseFloat`, `parse_float` and `HTTPServer` alike, so that code meets prose. */
const WORD = /[A-Z]?[a-z]{3,}|[A-Z]{3,}(?![a-z])|[^\0-\x7f]{2,}/g;
function wordsOf(text) {
    return new Set(text.match(WORD)?.map((word) => word.toLowerCase()));
}
function indexWords(entries) {
    const index = new Map();
    entries.forEach(({ title, guidance, examples }, position) => {
        for (const written of `${title} ${guidance} ${examples?.match.join(" ") ?? ""}`.match(WORD) ?? []) {
            const word = written.toLowerCase();
            const positions = index.get(word);
            if (!positions)
                index.set(word, [position]);
            else if (positions.at(-1) !== position)
                positions.push(position);
        }
    });
    return index;
}
/**
 * Scores each entry of each group by the words it shares with the text, a rare word counting for more.
 * Rarity is judged within these groups alone, so that no other entry can sway the scores.
 */
function relevance(groups, text) {
    const total = groups.reduce((sum, { size }) => sum + size, 0);
    const scored = groups.map(({ size, index }) => ({ index, scores: new Float64Array(size) }));
    for (const word of wordsOf(text)) {
        const users = scored.reduce((sum, { index }) => sum + (index.get(word)?.length ?? 0), 0);
        if (users === 0 || users === total)
            continue;
        // Squared, so that one telling word outweighs a run of ordinary ones.
        const weight = Math.log(total / users) ** 2;
        for (const { index, scores } of scored) {
            for (const position of index.get(word) ?? [])
                scores[position] = (scores[position] ?? 0) + weight;
        }
    }
    return scored.map(({ scores }) => scores);
}


/***/ }),

/***/ 27297:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  py: () => (/* binding */ KNOWLEDGE_BUDGET),
  Br: () => (/* binding */ applies),
  ho: () => (/* binding */ costOf),
  Mz: () => (/* binding */ createSelector),
  Ft: () => (/* reexport */ renderEntry)
});

// EXTERNAL MODULE: ./build/common/glob.js
var glob = __webpack_require__(10852);
// EXTERNAL MODULE: ./build/common/languages.js
var languages = __webpack_require__(93315);
// EXTERNAL MODULE: ./build/kb/relevance.js
var relevance = __webpack_require__(2015);
;// CONCATENATED MODULE: ./build/kb/render.js
/** An entry as a model reads it. */
function renderEntry({ id, kind, title, paths, languages, severity, guidance, examples }) {
    const scope = [paths.join(", "), languages.join(", ")].filter(Boolean).join("; in ");
    return [
        `[${id}] ${kind === "exception" ? "exception (do not flag)" : `${kind} (${severity})`}: ${title}`,
        ...(scope ? [`Applies to: ${scope}`] : []),
        guidance,
        ...(examples?.match ?? []).map((code) => example("Covers", code)),
        ...(examples?.skip ?? []).map((code) => example("Does not cover", code)),
    ].join("\n");
}
function example(label, code) {
    const lines = code.trimEnd().split("\n");
    return lines.length === 1 ? `${label}: ${lines[0]}` : `${label}:\n    ${lines.join("\n    ")}`;
}

;// CONCATENATED MODULE: ./build/kb/select.js





/** The most characters of knowledge for one unit: its rendered entries, with a blank line after each. */
const KNOWLEDGE_BUDGET = 8000;
const LAYER_RANKS = { "built-in": 0, shared: 1, local: 2 };
const scopeTests = new WeakMap();
function applies(entry, path) {
    const test = scopeTests.get(entry) ?? scopeTest(entry);
    scopeTests.set(entry, test);
    return test(path, (0,languages/* languageOf */.eX)(path));
}
function costOf(entry) {
    return renderEntry(entry).length + "\n\n".length;
}
/** Chooses a unit's conventions and exceptions. The choice depends only on the entries that apply to its path. */
function createSelector(entries) {
    const scopes = groupByScope(entries.filter(({ kind, enabled }) => enabled && kind !== "pattern"));
    return (path, text) => {
        const language = (0,languages/* languageOf */.eX)(path);
        const applicable = scopes.filter(({ test }) => test(path, language));
        const candidates = applicable.map(candidatesOf);
        const cost = candidates.reduce((sum, group) => group.reduce((inner, { cost }) => inner + cost, sum), 0);
        // When all fit, the order ignores the text, which keeps the prompt the same from unit to unit.
        const scores = cost > KNOWLEDGE_BUDGET ? (0,relevance/* relevance */.MJ)(applicable.map(wordsIn), `${path} ${text}`) : [];
        const ranked = [];
        candidates.forEach((group, at) => {
            group.forEach(({ entry, cost, standing }, position) => {
                ranked.push({ entry, cost, score: standing * (1 + (scores[at]?.[position] ?? 0)) });
            });
        });
        return fill(ranked);
    };
}
/** Takes the best entry that still fits, again and again. So few fit that this is cheaper than sorting. */
function fill(ranked) {
    const entries = [];
    for (let room = KNOWLEDGE_BUDGET;;) {
        let best;
        for (const next of ranked) {
            if (next.cost <= room && (!best || outranks(next, best)))
                best = next;
        }
        if (!best)
            return { entries, leftOut: ranked.length };
        entries.push(best.entry);
        room -= best.cost;
        ranked.splice(ranked.indexOf(best), 1);
    }
}
function outranks(a, b) {
    return a.score === b.score ? a.entry.id < b.entry.id : a.score > b.score;
}
function groupByScope(entries) {
    const scopes = new Map();
    for (const entry of entries) {
        const key = `${entry.languages}\0${entry.paths.join("\0")}`;
        const scope = scopes.get(key) ?? { test: scopeTest(entry), entries: [] };
        scope.entries.push(entry);
        scopes.set(key, scope);
    }
    return [...scopes.values()];
}
function scopeTest({ paths, languages }) {
    const matches = (0,glob/* matcher */.jN)(paths);
    return (path, language) => (languages.length === 0 || languages.some((name) => name === language)) && (paths.length === 0 || matches(path));
}
function candidatesOf(scope) {
    scope.candidates ??= scope.entries.map((entry) => ({ entry, cost: costOf(entry), standing: standingOf(entry) }));
    return scope.candidates;
}
function wordsIn(scope) {
    scope.index ??= (0,relevance/* indexWords */.ey)(scope.entries);
    return { size: scope.entries.length, index: scope.index };
}
/** A step of narrowness outweighs any layer, and a step of layer outweighs being an exception. */
function standingOf({ paths, languages, source, kind }) {
    const depths = paths
        .filter((glob) => !glob.startsWith("!"))
        .map((glob) => glob.split("/").filter((segment) => /[^*.]/.test(segment)).length);
    const narrowness = (depths.length > 0 ? Math.min(...depths) : 0) + Math.min(languages.length, 1);
    return 10 + 6 * narrowness + 2 * LAYER_RANKS[source.layer] + (kind === "exception" ? 1 : 0);
}


/***/ }),

/***/ 65066:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ ModelError)
/* harmony export */ });
/** The message is one plain sentence or two, with the remedy, and is fit for a summary. */
class ModelError extends Error {
    name = "ModelError";
    failure;
    constructor(failure, message) {
        super(message);
        this.failure = failure;
    }
}


/***/ }),

/***/ 12974:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CU: () => (/* binding */ meaningFault),
/* harmony export */   Qx: () => (/* binding */ describeFault)
/* harmony export */ });
/* unused harmony export LAYERS */
const LAYERS = (/* unused pure expression or super */ null && (["syntax", "schema", "meaning"]));
function meaningFault(message, ...at) {
    return { layer: "meaning", at, message };
}
/** Such as `findings[2].quote: is not the code on lines 4-5`. */
function describeFault({ at, message }) {
    const place = at.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
    return `${place.slice(1) || "answer"}: ${message}`;
}


/***/ }),

/***/ 94732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ Runner)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./build/guardrails/gate.js + 12 modules
var gate = __webpack_require__(3113);
// EXTERNAL MODULE: ./build/models/model.js
var models_model = __webpack_require__(65066);
// EXTERNAL MODULE: ./build/common/record.js
var record = __webpack_require__(36335);
;// CONCATENATED MODULE: ./build/roles/check-schema.js

const validators = new Map();
/** Layer 2: the value fits the schema as it stands, with no coercion and no unknown fields. */
async function checkSchema(schema, value) {
    const validate = await validatorFor(schema);
    return validate(value) ? [] : (validate.errors ?? []).flatMap(toFaults);
}
/** Compiles once for each schema. Call it early to overlap the work with a model's thinking. */
function validatorFor(schema) {
    const key = JSON.stringify(schema);
    const validator = validators.get(key) ??
        __webpack_require__.e(/* import() */ 463).then(__webpack_require__.t.bind(__webpack_require__, 42463, 19)).then(({ default: { Ajv } }) => new Ajv({ allErrors: true, verbose: true, strict: false, validateSchema: false, meta: false }).compile(schema));
    validators.set(key, validator);
    return validator;
}
/** Providers do not hold an enum's letter case, so `Error` is `error`. Returns a copy. */
function matchEnumCase(schema, value) {
    if (typeof value === "string") {
        const allowed = (schema?.enum ?? []);
        return allowed.find((option) => String(option).toLowerCase() === value.toLowerCase()) ?? value;
    }
    if (Array.isArray(value))
        return value.map((item) => matchEnumCase(schema?.items, item));
    if (!(0,record/* isRecord */.u)(value))
        return value;
    const properties = schema?.properties;
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, matchEnumCase(properties?.[key], field)]));
}
function toFaults(error) {
    // Each branch of an `anyOf` has already said what it wanted.
    if (error.keyword === "anyOf")
        return [];
    const steps = error.instancePath.split("/").slice(1);
    const at = steps.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
    return [{ layer: "schema", at, message: explain(error) }];
}
function explain({ keyword, params, message, data }) {
    switch (keyword) {
        case "additionalProperties":
            return `has the unknown field "${params.additionalProperty}"`;
        case "enum":
            return `must be one of ${params.allowedValues.join(", ")}`;
        case "maxLength":
            return `has ${[...String(data)].length} characters, and the limit is ${params.limit}`;
        case "type":
            return `must be ${params.type}, not ${data === null ? "null" : Array.isArray(data) ? "array" : typeof data}`;
        default:
            return message ?? `breaks the rule "${keyword}"`;
    }
}

// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/roles/fault.js
var roles_fault = __webpack_require__(12974);
;// CONCATENATED MODULE: ./build/roles/meter.js
/** Counts what each role asked, got right and cost. */
class Meter {
    roles = {};
    /** The kinds of failure that questions ended in. */
    failures = new Set();
    question(role, model) {
        this.roles[role] ??= {
            model,
            questions: 0,
            calls: 0,
            first_try_passes: 0,
            passes: 0,
            repairs: 0,
            escalations: 0,
            unwrapped: 0,
            invalid: { syntax: 0, schema: 0, meaning: 0 },
            input_tokens: 0,
            cached_tokens: 0,
            output_tokens: 0,
            cost_usd: 0,
            latency_ms: 0,
        };
        this.roles[role].questions++;
        return this.roles[role];
    }
    total(field) {
        return Object.values(this.roles).reduce((sum, role) => add(sum, role[field]), 0);
    }
}
function countReply(metrics, { usage, costUsd }) {
    metrics.input_tokens = add(metrics.input_tokens, usage?.inputTokens);
    metrics.cached_tokens = add(metrics.cached_tokens, usage?.cacheReadTokens);
    metrics.output_tokens = add(metrics.output_tokens, usage?.outputTokens);
    metrics.cost_usd = add(metrics.cost_usd, costUsd);
}
/** Each rejection counts once, under the first layer that caught it. */
function countRejections(metrics, rejections) {
    for (const { faults } of rejections)
        metrics.invalid[faults[0]?.layer ?? "meaning"]++;
}
/** A sum with an unknown part is unknown. */
function add(sum, part) {
    return sum === null || part === null || part === undefined ? null : sum + part;
}

;// CONCATENATED MODULE: ./build/roles/dialogue.js






/** A conversation that answers the model's tool calls, so that each question gets one final reply. */
class Dialogue {
    #conversation;
    #tools;
    #metrics;
    #toolTurnsLeft;
    constructor(conversation, tools, maxToolTurns, metrics) {
        this.#conversation = conversation;
        this.#tools = tools;
        this.#metrics = metrics;
        this.#toolTurnsLeft = tools.length > 0 ? maxToolTurns : 0;
    }
    async ask(text) {
        let reply = await this.#send({ text });
        while (reply.kind === "tools") {
            if (this.#toolTurnsLeft-- === 0)
                throw new models_model/* ModelError */.m("rejected", "The model called a tool when it had to answer.");
            reply = await this.#send({ results: await Promise.all(reply.calls.map((call) => this.#runTool(call))) });
        }
        return reply;
    }
    async #send(turn) {
        const started = performance.now();
        try {
            const reply = await this.#conversation.send({ ...turn, mustAnswer: this.#toolTurnsLeft === 0 });
            this.#metrics.calls++;
            countReply(this.#metrics, reply);
            return reply;
        }
        finally {
            this.#metrics.latency_ms += Math.round(performance.now() - started);
        }
    }
    async #runTool({ id, name, input }) {
        const failed = (content) => ({ id, content, isError: true });
        const tool = this.#tools.find((candidate) => candidate.name === name);
        if (!tool)
            return failed(`There is no tool "${name}". Use ${this.#tools.map((each) => each.name).join(", ")}.`);
        const faults = await checkSchema(tool.parameters, input);
        if (faults.length > 0) {
            return failed(faults.map((fault) => (0,roles_fault/* describeFault */.Qx)({ ...fault, at: ["input", ...fault.at] })).join("\n"));
        }
        try {
            return { id, content: (0,gate/* asData */.F8)("result", await tool.run(input)), isError: false };
        }
        catch (error) {
            if (error instanceof errors/* UserError */.yo)
                return failed(error.message);
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./build/roles/parse-answer.js

/**
 * Layer 1: the answer parses. Packaging may come off (leading reasoning, an outer fence, raw newlines in
 * strings), but nothing is guessed. Plain parsing goes first, since a finding may itself hold a fence.
 */
function parseAnswer(text) {
    let error;
    for (const candidate of [text, ...unwrappings(text)]) {
        try {
            return { value: JSON.parse(candidate), unwrapped: candidate !== text };
        }
        catch (failure) {
            error ??= (0,errors/* messageOf */.bD)(failure);
        }
    }
    return { error: text.trim() === "" ? "is empty" : `is not one JSON value (${error})` };
}
function unwrappings(text) {
    const afterReasoning = text.replace(/^[\s\S]*?<\/(?:think|thinking|reasoning)>/, "");
    const afterProse = afterReasoning.replace(/^[\s\S]*?^(?=[ \t]*(?:```|\{))/m, "");
    return [text, afterReasoning, afterProse].map((layer) => escapeRawNewlines(removeFence(layer.trim())));
}
function removeFence(text) {
    return /^(`{3,})\w*\s([\s\S]*)\1$/.exec(text)?.[2] ?? text;
}
function escapeRawNewlines(json) {
    return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/gs, (string) => string.replace(/\r?\n/g, "\\n"));
}

;// CONCATENATED MODULE: ./build/roles/references.js
const NAME_WITH_EXTENSION = /(?<![\w@./-])[\w@./-]{1,300}\.([a-z]\w{0,9})(?![\w(/-]|\.\w)/gi;
const URL = /\b[a-z]{2,10}:\/\/\S+/gi;
/** Endings that mean a file even on a bare name. */
const SOURCE_EXTENSIONS = new Set("ts tsx mts js jsx mjs cjs py go rs java kt cs rb php cpp hpp cc sh sql yml yaml toml md vue svelte".split(" "));
/** Endings that are as often a property, as in `res.json`, and mean a file only in one of the repository's folders. */
const AMBIGUOUS_EXTENSIONS = new Set("json c h css html xml txt env lock ini cfg conf proto".split(" "));
const PRODUCT_NAME = /^(?:[A-Z][a-z\d]*|node|next|nuxt|vue|react|express|three|d3|chart|moment|day)\.js$/;
const pathsByTree = new WeakMap();
/** The files that a text names but may not. */
async function foreignFiles(text, sources, scope) {
    const allowed = scope === "read" ? [...sources.changed, ...sources.read] : sources.changed;
    const foreign = new Set();
    for (const [written, extension = ""] of text.replace(URL, " ").matchAll(NAME_WITH_EXTENSION)) {
        const name = written.replace(/^(?:\.{0,2}\/)+/, "");
        // Prose joins alternatives with a slash too: "a.ts/b.ts", "Node.js/Deno".
        const parts = name.split(/(?<=\w\.[a-z]{1,6})\//);
        const isKnown = (part) => PRODUCT_NAME.test(part) ||
            allowed.some((path) => endsWithPath(path, part)) ||
            sources.texts.some((source) => source.includes(part));
        if (isKnown(name) || parts.every(isKnown))
            continue;
        if (await isFileName(name, extension.toLowerCase(), sources.tree))
            foreign.add(written);
    }
    return [...foreign];
}
async function isFileName(name, extension, tree) {
    if (SOURCE_EXTENSIONS.has(extension))
        return !/^(?:this|self)\./.test(name);
    const paths = pathsByTree.get(tree) ?? tree.list().then((entries) => entries.map(({ path }) => path));
    pathsByTree.set(tree, paths);
    // A data file in a folder that the repository lacks is an example of input, and no reference.
    const folder = AMBIGUOUS_EXTENSIONS.has(extension) ? /^.+\//.exec(name)?.[0] : undefined;
    return (await paths).some((path) => endsWithPath(path, name) || (folder !== undefined && path.startsWith(folder)));
}
function endsWithPath(path, tail) {
    // A name with a space in it is read from its last word on.
    return path.endsWith(tail) && !/[\w.-]/.test(path.charAt(path.length - tail.length - 1));
}
/** The identifiers that a text puts in backticks, but that neither the code nor `proposed` holds. */
async function unknownIdentifiers(text, sources, proposed) {
    const spans = [...text.matchAll(/`([A-Za-z_$][\w$]*(?:(?:\.|::|->)[A-Za-z_$][\w$]*)*)(?:\(\))?`/g)];
    const named = new Set(spans.flatMap(([, span = ""]) => span.split(/\.|::|->/)));
    const written = new Set([proposed, ...sources.texts, ...sources.changed].join(" ").split(/[^\w$]+/));
    const unknown = [];
    for (const name of named) {
        if (written.has(name))
            continue;
        if ((await sources.tree.search([name], { word: true, limit: 1 })).length === 0)
            unknown.push(name);
    }
    return unknown;
}

;// CONCATENATED MODULE: ./build/roles/validate.js





/** Takes an answer through all three layers. `kept` are the valid items of earlier attempts. */
async function validateAnswer(text, kept, exam) {
    const { task, role } = exam;
    const parsed = parseAnswer(text);
    if ("error" in parsed) {
        const faults = [{ layer: "syntax", at: [], message: parsed.error }];
        return { answer: null, items: kept, rejections: [{ item: null, faults }], unwrapped: false };
    }
    const value = matchEnumCase(role.answer.schema, parsed.value);
    const faults = await checkSchema(role.answer.schema, value);
    faults.push(...(await checkTexts(value, [], exam)));
    const isInItem = ({ at }) => at.length > 1 && at[0] === task.items?.field;
    const { items, rejections } = await siftItems(value, faults.filter(isInItem), kept, exam);
    const overall = [...faults.filter((fault) => !isInItem(fault)), ...checkCount(items, exam)];
    const answer = { ...value, ...(task.items && { [task.items.field]: items }) };
    if (overall.length === 0)
        overall.push(...((await task.check?.(answer)) ?? []));
    // When the list itself is at fault, as with too many items, code cannot choose among them.
    const isListFaulty = overall.some(({ layer, at }) => layer === "schema" && at[0] === task.items?.field);
    return {
        answer: overall.length === 0 ? answer : null,
        items: isListFaulty ? kept : items,
        rejections: overall.length === 0 ? rejections : [...rejections, { item: null, faults: overall }],
        unwrapped: parsed.unwrapped || JSON.stringify(value) !== JSON.stringify(parsed.value),
    };
}
async function siftItems(value, knownFaults, kept, { task: { items: rules } }) {
    const list = rules && (0,record/* isRecord */.u)(value) && value[rules.field];
    if (!Array.isArray(list) || !rules)
        return { items: kept, rejections: [] };
    const keptKeys = new Set(kept.map(rules.key));
    const items = [...kept];
    const rejections = [];
    for (const [index, item] of list.entries()) {
        const faults = knownFaults.filter(({ at }) => at[1] === index);
        if (!faults.some(({ layer }) => layer === "schema")) {
            faults.push(...(await rules.check(item)).map((fault) => ({ ...fault, at: [rules.field, index, ...fault.at] })));
        }
        if (faults.length > 0)
            rejections.push({ item, faults });
        else if (!keptKeys.has(rules.key(item)))
            items.push(item);
    }
    return { items, rejections };
}
/** A repair adds to what was kept, so the limit has to hold for both together. */
function checkCount(items, { task, role }) {
    const field = task.items?.field ?? "";
    const limit = role.rules[field]?.max_items ?? Number.POSITIVE_INFINITY;
    const message = `would hold ${items.length} items with those already kept, and the limit is ${limit}`;
    return items.length > limit ? [{ layer: "schema", at: [field], message }] : [];
}
/** Enforces the contract's rules on what texts may name, wherever in the answer they stand. */
async function checkTexts(value, at, exam, suggestion = "") {
    if (typeof value !== "string") {
        const children = Array.isArray(value) ? [...value.entries()] : (0,record/* isRecord */.u)(value) ? Object.entries(value) : [];
        const proposed = (0,record/* isRecord */.u)(value) && typeof value.suggestion === "string" ? value.suggestion : "";
        return (await Promise.all(children.map(([key, child]) => checkTexts(child, [...at, key], exam, proposed)))).flat();
    }
    const { sources } = exam.task;
    const rules = exam.role.rules[at.filter((step) => typeof step === "string").join(".")];
    const messages = [];
    if (rules?.references) {
        const scope = rules.references === "diff" ? "diff" : exam.references;
        const where = scope === "diff" ? "in the diff" : "among the files you were shown";
        for (const name of await foreignFiles(value, sources, scope)) {
            messages.push(`names ${name}, which is not ${where}. Name the function or type instead of its file`);
        }
        // A text with a rule on references is one that people will read.
        if ((await exam.gate.prose(value, exam.role.name)) === null)
            messages.push("is abusive. Say it plainly and kindly");
    }
    if (rules?.identifiers) {
        for (const name of await unknownIdentifiers(value, sources, suggestion)) {
            messages.push(`names \`${name}\`, which does not exist in the code`);
        }
    }
    return messages.map((message) => (0,roles_fault/* meaningFault */.CU)(message, ...at));
}

;// CONCATENATED MODULE: ./build/roles/runner.js








const PARALLEL_QUESTIONS = 12;
const MAX_OUTPUT_TOKENS = 16_000;
const DEFAULT_TOOL_TURNS = 3;
const MAX_FAULTS_TOLD = 30;
/** By now the request has left, so compiling the answer's validator delays nothing. */
const WARM_UP_MS = 400;
/** The one way to a model: ask, validate, repair once, escalate once. It reports failures, and throws none. */
class Runner {
    meter = new Meter();
    models;
    #contract;
    #gate;
    #limit = (0,p_limit/* default */.A)(PARALLEL_QUESTIONS);
    constructor(models, contract, gate) {
        this.models = models;
        this.#contract = contract;
        this.#gate = gate;
    }
    run(task) {
        return this.#limit(async () => {
            const model = this.models[task.model ?? "main"];
            const metrics = this.meter.question(task.role, model.name);
            const outcome = { answer: null, items: [], attempts: [], failure: null };
            const role = this.#contract.roles[task.role];
            await this.#pursue({ task, role, metrics, outcome, lastAnswer: "" }, model);
            if (outcome.failure)
                this.meter.failures.add(outcome.failure.kind);
            else
                metrics.passes++;
            return outcome;
        });
    }
    async #pursue(inquiry, model) {
        const { task, metrics, outcome } = inquiry;
        const endedIn = (...kinds) => kinds.includes(outcome.failure?.kind ?? "valid");
        const dialogue = this.#open(inquiry, model);
        await this.#attempt(inquiry, model, dialogue, task.prompt);
        if (endedIn("valid"))
            metrics.first_try_passes++;
        if (endedIn("invalid", "truncated")) {
            metrics.repairs++;
            await this.#attempt(inquiry, model, dialogue, repairRequest(inquiry));
        }
        const { escalation } = this.models;
        if (escalation && endedIn("invalid", "truncated", "refused")) {
            metrics.escalations++;
            const handover = endedIn("invalid") ? [(0,gate/* asData */.F8)("earlier_answer", inquiry.lastAnswer), repairRequest(inquiry)] : [];
            await this.#attempt(inquiry, escalation, this.#open(inquiry, escalation), [task.prompt, ...handover].join("\n\n"));
        }
    }
    #open({ task, role, metrics }, model) {
        const { tools = [], effort = "medium", maxToolTurns = DEFAULT_TOOL_TURNS } = task;
        const conversation = model.converse({
            system: role.prompt,
            answer: role.answer,
            tools: tools.map(({ name, description, parameters }) => ({ name, description, parameters })),
            effort,
            maxOutputTokens: MAX_OUTPUT_TOKENS,
        });
        return new Dialogue(conversation, tools, maxToolTurns, metrics);
    }
    async #attempt(inquiry, model, dialogue, request) {
        const { task, role, metrics, outcome } = inquiry;
        // A schema that cannot be compiled fails again where the answer is checked.
        const warmUp = setTimeout(() => validatorFor(role.answer.schema).catch(() => { }), WARM_UP_MS).unref();
        const reply = await dialogue.ask(this.#gate.maskOwnSecrets(request)).catch(asModelError);
        clearTimeout(warmUp);
        if (reply instanceof models_model/* ModelError */.m) {
            outcome.failure = { kind: reply.failure, message: reply.message };
        }
        else if (reply.kind === "refused") {
            outcome.failure = { kind: "refused", message: `The model refused to answer (${reply.reason}).` };
        }
        else if (reply.kind === "truncated") {
            outcome.failure = { kind: "truncated", message: "The model's answer was cut off at the output limit." };
        }
        else {
            const exam = { task, role, references: this.#contract.review.settings.references, gate: this.#gate };
            const { answer, items, rejections, unwrapped } = await validateAnswer(reply.text, outcome.items, exam);
            if (unwrapped)
                metrics.unwrapped++;
            countRejections(metrics, rejections);
            inquiry.lastAnswer = reply.text;
            outcome.attempts.push({ model: model.name, rejections });
            outcome.answer = answer ?? (outcome.answer && { ...outcome.answer, ...listOf(task, items) });
            outcome.items = items;
            outcome.failure = rejections.length > 0 ? { kind: "invalid", message: summarize(rejections) } : null;
        }
    }
}
function listOf(task, items) {
    return task.items ? { [task.items.field]: items } : {};
}
function asModelError(error) {
    if (error instanceof models_model/* ModelError */.m)
        return error;
    throw error;
}
/** Names the layer alone: a fault's words may repeat the very text that must not be shown. */
function summarize(rejections) {
    return `The model's answer failed the ${rejections[0]?.faults[0]?.layer} check.`;
}
/** Only the facts: what to do about them is in the ERROR section of the role's prompt. */
function repairRequest({ outcome, task }) {
    if (outcome.failure?.kind === "truncated")
        return "Your answer was cut off at the output limit. Send a shorter one.";
    const faults = outcome.attempts.at(-1)?.rejections.flatMap((rejection) => rejection.faults) ?? [];
    const kept = outcome.items.length;
    return [
        "The answer failed validation:",
        ...faults.slice(0, MAX_FAULTS_TOLD).map((fault) => `- ${(0,roles_fault/* describeFault */.Qx)(fault)}`),
        kept > 0 ? `The other ${task.items?.field} (${kept}) were valid and are kept. Do not repeat them.` : "",
    ]
        .join("\n")
        .trim();
}


/***/ }),

/***/ 89841:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yv: () => (/* binding */ DECISIONS),
/* harmony export */   cy: () => (/* binding */ chain),
/* harmony export */   qQ: () => (/* binding */ hashOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994);
/* harmony import */ var _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218);


const logEntrySchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    seq: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1),
    time: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    run: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    decision: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()).refine((decision) => typeof decision.type === "string"),
    /** The hash of the entry before, or null for the first. */
    prev: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    hash: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
});
const DECISIONS = { name: "decisions", version: 1, schema: logEntrySchema };
function hashOf({ seq, time, run, decision, prev }) {
    return (0,_common_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)([seq, time, run, decision, prev], 64);
}
/** The entries that continue the chain from `last`. */
function chain(last, decisions, run, time) {
    const entries = [];
    for (const decision of decisions) {
        const previous = entries.at(-1) ?? last;
        const entry = { seq: (previous?.seq ?? 0) + 1, time, run, decision, prev: previous?.hash ?? null };
        entries.push({ ...entry, hash: hashOf(entry) });
    }
    return entries;
}


/***/ })

};
