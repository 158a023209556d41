export const id = 898;
export const ids = [898];
export const modules = {

/***/ 5898:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runEval: () => (/* binding */ runEval)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/common/config-file.js
var config_file = __webpack_require__(50787);
// EXTERNAL MODULE: ./build/common/encoding.js
var encoding = __webpack_require__(18811);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/common/suggest.js
var suggest = __webpack_require__(71138);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(17994);
// EXTERNAL MODULE: ./build/common/record.js
var record = __webpack_require__(36335);
// EXTERNAL MODULE: ./build/common/yaml.js + 1 modules
var yaml = __webpack_require__(6199);
;// CONCATENATED MODULE: ./build/eval/cases.js



const cases_text = schemas/* string */.YjP().min(1);
const labelFields = { path: cases_text, start_line: schemas/* int */.Whr().min(1).optional(), line: schemas/* int */.Whr().min(1).optional(), text: cases_text };
const labels = schemas/* array */.YOg(schemas/* strictObject */.rej(labelFields)).default([]);
const about = { id: cases_text, title: schemas/* string */.YjP().optional(), description: schemas/* string */.YjP().optional() };
const common = { ...about, kind: cases_text.optional(), expected: labels, wrong: labels };
const inlineCaseSchema = schemas/* strictObject */.rej({
    ...common,
    before: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).default({}),
    after: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP().nullable()),
});
const repositoryCaseSchema = schemas/* strictObject */.rej({ ...common, repository: cases_text, base: cases_text, head: cases_text });
/** AACR-Bench's files hold much else, so here an unknown key is no mistake. */
const aacrLabels = schemas/* array */.YOg(schemas/* object */.Ikc(labelFields)).default([]);
const aacrCaseSchema = schemas/* object */.Ikc({ ...about, repo: cases_text, base: cases_text, head: cases_text, accepted: aacrLabels, rejected: aacrLabels })
    .transform(({ repo, accepted, rejected, ...rest }) => ({
    ...rest,
    repository: repo,
    expected: accepted,
    wrong: rejected,
}));
const fileSchema = schemas/* strictObject */.rej({
    version: schemas/* literal */.euz(1),
    labels: schemas/* string */.YjP().optional(),
    cases: schemas/* array */.YOg(schemas/* unknown */.L5J()),
});
/** The cases of a YAML or JSON file: a bare list, or a mapping with `version` and `cases`. */
function parseCases(file, content, problems) {
    return (0,yaml/* parseYaml */.h)(file, content, problems).flatMap((document) => {
        const isBare = Array.isArray(document.raw);
        if (!isBare && !document.read(fileSchema))
            return [];
        const list = isBare ? document : document.at("cases");
        const items = Array.isArray(list.raw) ? list.raw.map((_, index) => list.at(index)) : [list];
        return items.flatMap((item) => {
            const found = readCase(item);
            return found ? [{ ...found, source: { file, line: item.line } }] : [];
        });
    });
}
function readCase(item) {
    const has = (...keys) => (0,record/* isRecord */.u)(item.raw) && keys.some((key) => key in item.raw);
    if (has("before", "after"))
        return item.read(inlineCaseSchema);
    return has("accepted", "rejected") ? item.read(aacrCaseSchema) : item.read(repositoryCaseSchema);
}

;// CONCATENATED MODULE: ./build/commands/eval/case-files.js








/** The cases in these files and folders. Throws one ConfigError that holds every problem. */
async function loadCases(paths) {
    const problems = [];
    const cases = new Map();
    for (const file of new Set((await Promise.all(paths.map(filesAt))).flat())) {
        for (const found of parseCases(file, (0,encoding/* decodeText */.g)(await (0,promises_.readFile)(file))?.text ?? "", problems)) {
            const first = cases.get(found.id)?.source;
            const message = `The id "${found.id}" is already used at ${first?.file}:${first?.line}. Rename or remove one.`;
            if (first)
                problems.push({ ...found.source, message });
            else
                cases.set(found.id, found);
        }
    }
    if (problems.length > 0)
        throw (0,config_file/* configError */.Fj)(problems);
    return [...cases.values()];
}
async function filesAt(path) {
    const stats = await (0,promises_.stat)(path).catch((error) => {
        throw new errors/* UserError */.yo(`${path} cannot be read (${(0,errors/* messageOf */.bD)(error)}). Name a file of cases, or a folder of them.`);
    });
    if (!stats.isDirectory())
        return [(0,external_node_path_.join)(path)];
    const names = (await (0,promises_.readdir)(path)).filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name));
    return names.sort().map((name) => (0,external_node_path_.join)(path, name));
}
/** The cases with these ids. With no ids, all of them. */
function selectCases(cases, ids) {
    const known = cases.map(({ id }) => id);
    for (const id of ids.filter((each) => !known.includes(each))) {
        const meant = (0,suggest/* closest */.k)(id, known);
        throw new errors/* UserError */.yo(`No case has the id "${id}". ${meant ? `Did you mean "${meant}"?` : "Check the spelling."}`);
    }
    return ids.length === 0 ? cases : cases.filter(({ id }) => ids.includes(id));
}
/** Never replaces a file: its labels may have been corrected since. */
async function writeCases(file, labels, cases) {
    const content = { version: 1, labels, cases };
    const text = /\.json$/i.test(file) ? `${JSON.stringify(content, null, 2)}\n` : (0,dist/* stringify */.As)(content);
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
        await (0,promises_.writeFile)(file, text, { flag: "wx" });
    }
    catch (error) {
        throw new errors/* UserError */.yo(`${file} cannot be written (${(0,errors/* messageOf */.bD)(error)}). Name a new file.`);
    }
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./build/common/digest.js
var digest = __webpack_require__(40218);
;// CONCATENATED MODULE: ./build/eval/answer-cache.js


const billing = {
    usage: schemas/* object */.Ikc({ inputTokens: schemas/* int */.Whr(), cacheReadTokens: schemas/* int */.Whr(), cacheWriteTokens: schemas/* int */.Whr(), outputTokens: schemas/* int */.Whr() })
        .nullable(),
    costUsd: schemas/* number */.aig().nullable(),
};
const callSchema = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP(), input: schemas/* unknown */.L5J() });
const replySchema = schemas/* discriminatedUnion */.gMt("kind", [
    schemas/* object */.Ikc({ kind: schemas/* literal */.euz("answer"), text: schemas/* string */.YjP(), ...billing }),
    schemas/* object */.Ikc({ kind: schemas/* literal */.euz("tools"), calls: schemas/* array */.YOg(callSchema), ...billing }),
    schemas/* object */.Ikc({ kind: schemas/* literal */.euz("truncated"), ...billing }),
    schemas/* object */.Ikc({ kind: schemas/* literal */.euz("refused"), reason: schemas/* string */.YjP(), ...billing }),
]);
const recordingSchema = schemas/* object */.Ikc({ reply: replySchema, latency_ms: schemas/* int */.Whr() });
const RECORDINGS = { name: "answers", version: 1, schema: recordingSchema };
/** Asks each question once, across variants and across runs. A call that throws is not remembered. */
class AnswerCache {
    #shelf;
    #answers = new Map();
    /** The provider's conversations, by the key of their last answer. Whoever continues from there takes it. */
    #live = new Map();
    constructor(shelf) {
        this.#shelf = shelf;
    }
    /** The model behind this cache. Each of its conversations adds one item to `waits`. */
    wrap(model, waits) {
        return { ...model, converse: (brief) => this.#converse(model, brief, waits) };
    }
    #converse(model, brief, waits) {
        const wait = { role: brief.answer.name, ms: 0 };
        waits.push(wait);
        const past = [];
        let lastKey = (0,digest/* digest */.b)([model.name, brief], 32);
        const askLive = async (turn, key) => {
            const held = this.#live.get(lastKey);
            this.#live.delete(lastKey);
            const conversation = held ?? model.converse(brief);
            const started = performance.now();
            const reply = await conversation.send(held || past.length === 0 ? turn : retell(past, turn));
            const recording = { reply, latency_ms: Math.round(performance.now() - started) };
            this.#live.set(key, conversation);
            await this.#shelf.put(key, recording);
            return recording;
        };
        return {
            send: async (turn) => {
                const key = (0,digest/* digest */.b)([lastKey, said(past.at(-1)?.reply), turn], 32);
                const { reply, latency_ms } = await this.#once(key, () => askLive(turn, key));
                past.push({ turn, reply });
                lastKey = key;
                wait.ms += latency_ms;
                return reply;
            },
        };
    }
    #once(key, ask) {
        const answer = this.#answers.get(key) ?? this.#shelf.get(key).then((stored) => stored ?? ask());
        this.#answers.set(key, answer);
        answer.catch(() => this.#answers.delete(key));
        return answer;
    }
}
/**
 * A provider's conversation holds only the turns that it made itself, and asking for the earlier ones again would
 * cost again and give other answers. So a new conversation is told them in its first message.
 */
function retell(past, next) {
    const parts = past.flatMap(({ turn, reply }) => [
        told(turn),
        `## Your earlier reply\n${said(reply)}`,
        "## The response to it",
    ]);
    return { text: [...parts, told(next)].join("\n\n"), mustAnswer: next.mustAnswer };
}
function told(turn) {
    if ("text" in turn)
        return turn.text;
    return turn.results
        .map(({ id, content, isError }) => `${isError ? "Error" : "Result"} of ${id}:\n${content}`)
        .join("\n\n");
}
function said(reply) {
    if (reply?.kind !== "tools")
        return reply?.kind === "answer" ? reply.text : "(No complete answer was given.)";
    return reply.calls.map(({ id, name, input }) => `Call ${id}: ${name} ${JSON.stringify(input)}`).join("\n");
}

// EXTERNAL MODULE: ./build/guardrails/gate.js + 12 modules
var guardrails_gate = __webpack_require__(3113);
// EXTERNAL MODULE: ./build/review/pipeline.js + 12 modules
var pipeline = __webpack_require__(73923);
// EXTERNAL MODULE: ./build/review/triage.js
var triage = __webpack_require__(8333);
// EXTERNAL MODULE: ./build/git/memory-tree.js
var memory_tree = __webpack_require__(97693);
// EXTERNAL MODULE: ./build/roles/fault.js
var roles_fault = __webpack_require__(12974);
;// CONCATENATED MODULE: ./build/eval/judge.js




/** For a role whose texts are not checked against any files. */
function noSources() {
    return { changed: [], read: new Set(), texts: [], tree: (0,memory_tree/* memoryTree */.K)({}) };
}
/** Pairs findings with labels, one to one. The judge is told neither who found them, nor which labels are wrong. */
async function judge(remarks, labelled, { runner, gate }) {
    const findings = inNeutralOrder(remarks.map(({ path, start_line, end_line, title, body }, index) => {
        return { path, start_line, line: end_line, text: `${title}\n${body}`, index };
    }));
    const labels = inNeutralOrder(["expected", "wrong"].flatMap((list) => labelled[list].map((each, index) => ({ ...each, list, index }))));
    if (findings.length === 0 || labels.length === 0)
        return { matches: [], failure: null };
    const { answer, failure } = await runner.run({
        role: "judge",
        prompt: `${await listing("finding", findings, gate)}\n\n${await listing("label", labels, gate)}`,
        sources: noSources(),
        check: async ({ matches }) => [
            ...checkNumbers(matches, "finding", findings.length),
            ...checkNumbers(matches, "label", labels.length),
        ],
    });
    if (failure)
        return { matches: [], failure: failure.message };
    const matches = [];
    for (const match of answer?.matches ?? []) {
        const [finding, label] = [findings[match.finding - 1], labels[match.label - 1]];
        const reason = (await gate.prose(match.reason, "judge")) ?? "";
        if (finding && label)
            matches.push({ finding: finding.index, list: label.list, label: label.index, reason });
    }
    return { matches, failure: null };
}
/** By place, and then by chance: the order shows neither a finding's rank nor a label's list. */
function inNeutralOrder(comments) {
    return comments.toSorted((a, b) => a.path.localeCompare(b.path, "en") ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (0,digest/* digest */.b)(a.text).localeCompare((0,digest/* digest */.b)(b.text), "en"));
}
async function listing(noun, comments, gate) {
    const rows = comments.map(async ({ path, line, start_line = line, text }, index) => {
        const lines = [...new Set([start_line, line])].join("-");
        return JSON.stringify({ [noun]: index + 1, path, lines, text: (await gate.screenText(text, noun)).text });
    });
    return (0,guardrails_gate/* asData */.F8)(`${noun}s`, (await Promise.all(rows)).join("\n"));
}
function checkNumbers(matches, side, count) {
    const numbers = matches.map((match) => match[side]);
    return numbers.flatMap((number, index) => {
        const fault = (message) => [(0,roles_fault/* meaningFault */.CU)(message, "matches", index, side)];
        if (number > count)
            return fault(`is ${number}, but the last ${side} is ${count}`);
        return numbers.indexOf(number) < index ? fault(`uses ${side} ${number} again. Keep only its closest match`) : [];
    });
}

;// CONCATENATED MODULE: ./build/eval/reviewers.js




const SIGNS = { added: "+", removed: "-", context: "" };
/** The real pipeline, as on a pull request's first review. */
async function reviewInFull(change, bench) {
    const { review, memory, work } = await (0,pipeline/* reviewChange */.r)(change, bench);
    const records = new Map(memory.findings.map(({ status: _, posted: __, rulings: ___, ...rest }) => [rest.id, rest]));
    // A file that is too large leaves a review incomplete on every run. That is its result, and no failure.
    const isCutShort = !review.complete && work.failures.length > 0;
    return {
        findings: review.findings.map((finding) => ({ ...finding, worth: records.get(finding.id)?.worth ?? null })),
        dropped: review.dropped.flatMap(({ id, outcome, reason }) => {
            const record = records.get(id);
            return record ? { ...record, outcome, reason } : [];
        }),
        failure: review.failure ?? (isCutShort ? [review.reason, ...review.notices].join(" ") : null),
    };
}
/** The rival: one ordinary prompt that holds the diff of the files that the pipeline would read, and nothing else. */
async function reviewPlainly(change, { contract, gate, runner }) {
    const skips = await (0,triage/* triage */.N)(change, contract.review.settings);
    const screened = await gate.screenChange(change, ({ path }) => !skips.has(path));
    const files = screened.change.files.filter(({ path }) => !skips.has(path));
    if (files.length === 0)
        return { findings: [], dropped: [], failure: null };
    const prompt = files.map((file) => (0,guardrails_gate/* asData */.F8)("file", listDiff(file))).join("\n");
    const { answer, failure } = await runner.run({ role: "plain", prompt, sources: noSources() });
    const safe = async (text) => (await gate.prose(text, "plain")) ?? "";
    const findings = [];
    for (const { title, body, ...place } of answer?.findings ?? []) {
        findings.push({ ...place, title: await safe(title), body: await safe(body), worth: null });
    }
    return { findings, dropped: [], failure: failure?.message ?? null };
}
function listDiff({ path, status, hunks }) {
    const listings = hunks.map(({ lines }) => lines.map(({ kind, text, oldLine, newLine }) => `${newLine ?? oldLine}${SIGNS[kind]}| ${text}`).join("\n"));
    return `${path} (${status})\n${listings.join("\n…\n")}`;
}

;// CONCATENATED MODULE: ./build/eval/statistics.js
const RESAMPLES = 5000;
function sum(values) {
    return values.reduce((total, value) => total + value, 0);
}
/** Interpolates between the two nearest values, so that the 0.5 quantile is the usual median. */
function quantile(values, share) {
    const sorted = values.toSorted((a, b) => a - b);
    const place = (sorted.length - 1) * share;
    const [below = Number.NaN, above = below] = sorted.slice(Math.floor(place));
    return below + (above - below) * (place % 1);
}
/** A statistic with its 95% percentile interval. A resample on which it is undefined (NaN) is left out. */
function bootstrap(items, statistic, seed) {
    const value = statistic(items);
    if (Number.isNaN(value))
        return null;
    const random = seededRandom(seed);
    const resample = () => items.map(() => items[Math.floor(random() * items.length)]);
    const values = Array.from({ length: RESAMPLES }, () => statistic(resample())).filter((each) => !Number.isNaN(each));
    return { value, low: quantile(values, 0.025), high: quantile(values, 0.975) };
}
/** A 32-bit linear congruential generator. Only its high bits pick an item, and those are sound. */
function seededRandom(seed) {
    let state = seed;
    return () => {
        state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
        return state / 2 ** 32;
    };
}

;// CONCATENATED MODULE: ./build/eval/score.js

/** With fewer, even winning every case happens by chance more than once in twenty times. */
const FEWEST_PAIRS = 6;
const MEASURES = {
    precision: ({ matched, findings }) => matched / findings,
    recall: ({ matched, expected }) => matched / expected,
    f1: ({ matched, findings, expected }) => (2 * matched) / (findings + expected),
    wrong_repeated: ({ repeated, wrong }) => repeated / wrong,
};
/** Validity counts every trial, since invalid answers are what makes one fail. All else is of the scored trials. */
function scoreVariant(name, trials, seed) {
    const scored = trials.filter(({ failure }) => !failure);
    const perCase = scored.map(countsOf);
    const counts = pool(perCase);
    const latencies = scored.map(({ latency_ms }) => latency_ms);
    const tokens = spent(scored, "input_tokens", "output_tokens");
    const costs = spent(scored, "cost_usd");
    return {
        name,
        scored: scored.length,
        failed: trials.length - scored.length,
        counts,
        scores: byMeasure((measure) => bootstrap(perCase, (sample) => measure(pool(sample)), seed)),
        validity: validityOf(trials.flatMap(({ roles }) => Object.values(roles))),
        latency_ms: scored.length > 0 ? { p50: quantile(latencies, 0.5), p95: quantile(latencies, 0.95) } : null,
        tokens: tokens && { median: quantile(tokens, 0.5), mean: sum(tokens) / tokens.length },
        cost_usd: costs && { total: sum(costs), per_valid_finding: counts.matched ? sum(costs) / counts.matched : null },
        cases: trials,
    };
}
/** Resamples the cases in pairs, so that how hard a case is cancels out. */
function compareVariants(variant, baseline, seed) {
    const pairs = variant.cases.flatMap((trial) => {
        const other = baseline.cases.find(({ id }) => id === trial.id);
        return other && !other.failure && !trial.failure ? [{ ours: countsOf(trial), theirs: countsOf(other) }] : [];
    });
    const differences = byMeasure((measure) => {
        const lead = (sample) => measure(pool(sample.map(({ ours }) => ours))) - measure(pool(sample.map(({ theirs }) => theirs)));
        const found = bootstrap(pairs, lead, seed);
        return found && { ...found, within_noise: pairs.length < FEWEST_PAIRS || (found.low <= 0 && found.high >= 0) };
    });
    return { variant: variant.name, baseline: baseline.name, cases: pairs.length, differences };
}
function byMeasure(estimate) {
    const entries = Object.entries(MEASURES).map(([name, measure]) => [name, estimate(measure)]);
    return Object.fromEntries(entries);
}
function countsOf({ findings, expected, wrong, matches }) {
    const matched = matches.filter(({ list }) => list === "expected").length;
    const repeated = matches.length - matched;
    return { findings: findings.length, expected: expected.length, matched, wrong: wrong.length, repeated };
}
function pool(cases) {
    const total = { findings: 0, expected: 0, matched: 0, wrong: 0, repeated: 0 };
    for (const counts of cases) {
        total.findings += counts.findings;
        total.expected += counts.expected;
        total.matched += counts.matched;
        total.wrong += counts.wrong;
        total.repeated += counts.repeated;
    }
    return total;
}
/** What each trial spent, or null when any part of that is unknown. */
function spent(trials, ...fields) {
    const amounts = trials.map(({ roles }) => sum(Object.values(roles).flatMap((role) => fields.map((field) => role[field] ?? Number.NaN))));
    return amounts.length === 0 || amounts.some(Number.isNaN) ? null : amounts;
}
function validityOf(roles) {
    const total = (count) => sum(roles.map(count));
    return {
        questions: total((role) => role.questions),
        first_try: total((role) => role.first_try_passes),
        after_repair: total((role) => role.passes),
        invalid: {
            syntax: total(({ invalid }) => invalid.syntax),
            schema: total(({ invalid }) => invalid.schema),
            meaning: total(({ invalid }) => invalid.meaning),
        },
    };
}

;// CONCATENATED MODULE: ./build/eval/trial.js



/** Reviews a case and has the review judged. Whatever goes wrong becomes the trial's failure, so the others go on. */
async function runTrial({ id, expected, wrong }, reading, contestant, openJudge) {
    let trial = {
        id,
        failure: null,
        expected,
        wrong,
        findings: [],
        dropped: [],
        matches: [],
        roles: {},
        latency_ms: 0,
    };
    let stage = "change";
    const failed = (message) => ({ ...trial, failure: { stage, message } });
    try {
        const change = await reading;
        stage = "review";
        const { bench, waits } = await contestant.open(change);
        const { failure, ...found } = await contestant.review(change, bench);
        const roles = Object.entries(bench.runner.meter.roles).map(([name, { latency_ms: _, ...usage }]) => [name, usage]);
        trial = { ...trial, ...found, roles: Object.fromEntries(roles), latency_ms: latencyOf(waits) };
        if (failure)
            return failed(failure);
        stage = "judge";
        const judged = await judge(trial.findings, trial, await openJudge());
        return judged.failure ? failed(judged.failure) : { ...trial, matches: judged.matches };
    }
    catch (error) {
        return failed((0,errors/* describeError */.Uc)(error));
    }
}
/** A role's conversations run side by side, and the roles in turn. Unlike the clock, this holds for cached answers. */
function latencyOf(waits) {
    const slowest = new Map();
    for (const { role, ms } of waits)
        slowest.set(role, Math.max(ms, slowest.get(role) ?? 0));
    return sum([...slowest.values()]);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/diff/read.js + 11 modules
var diff_read = __webpack_require__(8900);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(85725);
// EXTERNAL MODULE: ./build/diff/hunks.js
var diff_hunks = __webpack_require__(56191);
;// CONCATENATED MODULE: ./build/eval/inline-change.js



/** A file that `after` leaves out is unchanged, and null deletes one. */
function inlineChange({ title = "", description = "", before, after }) {
    const old = new Map(Object.entries(before));
    const files = Object.keys(after)
        .sort()
        .flatMap((path) => compare(path, old.get(path) ?? null, after[path] ?? null));
    const kept = Object.entries({ ...before, ...after }).filter((entry) => entry[1] !== null);
    const trees = { before: (0,memory_tree/* memoryTree */.K)(before), after: (0,memory_tree/* memoryTree */.K)(Object.fromEntries(kept)) };
    return { title, description, base: null, head: null, files, ...trees };
}
function compare(path, before, after) {
    if (before === after)
        return [];
    const patch = (0,create/* createPatch */.B8)("", before ?? "", after ?? "", "", "", { context: 3 });
    const hunks = (0,diff_hunks/* parseHunks */.FS)(/^@@.*/ms.exec(patch)?.[0] ?? "");
    const status = before === null ? "added" : after === null ? "deleted" : "modified";
    return [{ path, oldPath: path, status, kind: "text", modeChange: null, hunks }];
}

// EXTERNAL MODULE: ./build/git/repository.js + 1 modules
var git_repository = __webpack_require__(63362);
// EXTERNAL MODULE: ./build/commands/process.js
var commands_process = __webpack_require__(12930);
;// CONCATENATED MODULE: ./build/commands/eval/case-change.js








const ADDRESS = /^(?:(?:https?|ssh|file):\/\/|[\w.-]+@[\w.-]+:)/;
const NAME = /^\w[\w-]*\/\w[\w.-]*$/;
/** Lends a case's change to `work`, as a promise, so that each variant can report a failure to read it. */
async function withChange(host, filed, folders, work) {
    let repository;
    const read = async () => {
        if ("after" in filed)
            return inlineChange(filed);
        repository = await locate(host, filed, (0,external_node_path_.dirname)(filed.source.file), folders);
        const change = await (0,diff_read/* readRange */.qX)(repository, { from: filed.base, to: filed.head });
        const { title, description = "" } = filed;
        return title === undefined ? change : { ...change, title, description };
    };
    try {
        return await work(read());
    }
    finally {
        repository?.close();
    }
}
async function locate(host, found, beside, folders) {
    const { repository: name } = found;
    const { repos, cache } = folders;
    const isAddress = ADDRESS.test(name);
    const isRemote = isAddress || (NAME.test(name) && !(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(beside, name)));
    if (isRemote && repos === undefined)
        return fetchCase(host, found, (0,external_node_path_.join)(cache, "repositories"));
    const parts = name
        .replace(/(\.git)?\/*$/, "")
        .split(/[/:]/)
        .slice(-2);
    const places = isRemote
        ? ["/", "+"].map((joint) => (0,external_node_path_.resolve)(repos ?? "", parts.join(joint)))
        : [(0,external_node_path_.resolve)(beside, name)];
    for (const place of places) {
        const repository = await (0,git_repository/* findRepository */.W1)(place, host.env);
        if (repository)
            return repository;
    }
    throw new errors/* UserError */.yo(`There is no git repository at ${places.join(" or ")}. Clone it there.`);
}
/** Each case has a repository of its own, since two shallow fetches cannot share one. A later run finds it there. */
async function fetchCase({ env, options }, found, folder) {
    const { id, repository: name, base, head } = found;
    if (![base, head].every((commit) => /^[\da-f]{40,64}$/.test(commit))) {
        throw new errors/* UserError */.yo(`To fetch from ${name}, base and head must be whole commit ids. Write those, or use --repos.`);
    }
    const { serverUrl } = (0,commands_process/* siteOf */.zU)(env, "", "");
    const url = ADDRESS.test(name) ? name : `${serverUrl}/${name}.git`;
    const repository = await (0,git_repository/* createBareRepository */.Ne)((0,external_node_path_.join)(folder, (0,digest/* digest */.b)([id, url, base, head])), env);
    if (!(await repository.find(base)) || !(await repository.find(head))) {
        // Anyone can write a case, and the token is for GitHub alone.
        const token = url.startsWith(`${serverUrl}/`) ? options["github-token"] : undefined;
        await repository.fetch({ url, token, commits: [base, head] });
    }
    return repository;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/state/journal.js
var journal = __webpack_require__(1893);
;// CONCATENATED MODULE: ./build/commands/eval/shelf.js






/** A file for each answer, written whole or not at all. A damaged one is asked for again. */
async function openShelf(folder) {
    await (0,promises_.mkdir)(folder, { recursive: true, mode: 0o700 }).catch((error) => {
        throw new errors/* UserError */.yo(`The cache cannot be made (${(0,errors/* messageOf */.bD)(error)}). Name another folder with --cache.`);
    });
    const fileOf = (key) => (0,external_node_path_.join)(folder, `${key}.jsonl`);
    return {
        async get(key) {
            const bytes = await (0,promises_.readFile)(fileOf(key)).catch(() => Buffer.alloc(0));
            return (0,journal/* parseRecords */.Q4)(RECORDINGS, fileOf(key), bytes).records[0] ?? null;
        },
        async put(key, recording) {
            const draft = (0,external_node_path_.join)(folder, `${(0,external_node_crypto_.randomUUID)()}.tmp`);
            await (0,promises_.writeFile)(draft, (0,journal/* serializeRecords */.Lb)(RECORDINGS, [recording]));
            await (0,promises_.rename)(draft, fileOf(key));
        },
    };
}

// EXTERNAL MODULE: ./build/git/folder-tree.js
var folder_tree = __webpack_require__(94000);
// EXTERNAL MODULE: ./build/git/paths.js
var git_paths = __webpack_require__(5231);
// EXTERNAL MODULE: ./build/roles/runner.js + 6 modules
var runner = __webpack_require__(94732);
// EXTERNAL MODULE: ./build/commands/workbench.js + 17 modules
var workbench = __webpack_require__(74520);
;// CONCATENATED MODULE: ./build/commands/eval/station.js







/** Where a variant's folder appears among a case's files. */
const MOUNT = ".github/precedent";
/** The workbench of a real review, with the variant's rules and the cache before its models. */
async function openStation(host, cache, variant, change) {
    const { config = host.options["config-dir"], model = host.options.model, profile } = variant;
    const options = { ...host.options, model, "config-dir": MOUNT };
    const rules = mount((0,folder_tree/* folderTree */.jD)(config), change?.before ?? (0,memory_tree/* memoryTree */.K)({}));
    const paths = change?.files.map(({ path }) => path) ?? [];
    const bench = await (0,workbench/* openWorkbench */.e)({ ...host, options }, rules, paths, null).catch((error) => {
        if (!(error instanceof errors/* ConfigError */.xL))
            throw error;
        const onDisk = (file) => ((0,git_paths/* isWithin */.UO)(file, MOUNT) ? external_node_path_.posix.join(config, unmount(file)) : file);
        throw new errors/* ConfigError */.xL(error.problems.map((problem) => ({ ...problem, file: onDisk(problem.file) })));
    });
    if (!bench.runner)
        throw new errors/* UserError */.yo("An evaluation needs a model. Set ANTHROPIC_API_KEY or OPENAI_API_KEY.");
    const { review } = bench.contract;
    const settings = { ...review.settings, profile: profile ?? review.settings.profile };
    const contract = { ...bench.contract, review: { ...review, settings } };
    const waits = [];
    const { main, small, escalation } = bench.runner.models;
    const models = {
        main: cache.wrap(main, waits),
        small: cache.wrap(small, waits),
        escalation: escalation && !variant.isPlain ? cache.wrap(escalation, waits) : null,
    };
    return { bench: { ...bench, contract, runner: new runner/* Runner */.b(models, contract, bench.gate) }, waits };
}
/** The base, whose instruction files count as in a real review, with the folder in place of its own configuration. */
function mount(folder, base) {
    return {
        ...base,
        read: (path) => ((0,git_paths/* isWithin */.UO)(path, MOUNT) ? folder.read(unmount(path)) : base.read(path)),
        async list(below = "") {
            if (!(0,git_paths/* isWithin */.UO)(below, MOUNT))
                return base.list(below);
            return (await folder.list(unmount(below))).map((entry) => ({ ...entry, path: `${MOUNT}/${entry.path}` }));
        },
    };
}
function unmount(path) {
    return path.slice(MOUNT.length + 1);
}

;// CONCATENATED MODULE: ./build/commands/eval/evaluate.js









async function evaluate(host, plan) {
    const { cases, variants, seed } = plan;
    const cache = new AnswerCache(await openShelf((0,external_node_path_.join)(plan.cache, "answers")));
    // Being plain, the judge never hands over to the escalation model: one model judges everything.
    const judge = { name: "judge", isPlain: true, model: plan.judgeModel };
    const openJudge = async () => (await openStation(host, cache, judge)).bench;
    // A fault in any variant stops the run before anything is paid for.
    const judgeModel = (await openJudge()).runner.models.main.name;
    for (const variant of variants)
        await openStation(host, cache, variant);
    const contestants = variants.map((variant) => ({
        open: (change) => openStation(host, cache, variant, change),
        review: variant.isPlain ? reviewPlainly : reviewInFull,
    }));
    let done = 0;
    const rows = await (0,p_limit/* default */.A)(plan.concurrency).map(cases, async (filed) => {
        if (host.signal.aborted)
            return [];
        const trials = await withChange(host, filed, plan, (change) => Promise.all(contestants.map((contestant) => runTrial(filed, change, contestant, openJudge))));
        host.log.info(`${++done}/${cases.length} ${filed.id}${trials.some(({ failure }) => failure) ? " failed" : ""}`);
        return trials;
    });
    host.signal.throwIfAborted();
    const results = variants.map(({ name }, column) => scoreVariant(name, rows.flatMap((row) => row[column] ?? []), seed));
    const [baseline, ...others] = results;
    const comparisons = baseline ? others.map((other) => compareVariants(other, baseline, seed)) : [];
    return { version: 1, judge: judgeModel, seed, variants: results, comparisons };
}

// EXTERNAL MODULE: ./build/contract/settings.js
var settings = __webpack_require__(5162);
;// CONCATENATED MODULE: ./build/commands/eval/variants.js



const PROFILES = settings/* reviewSettingsSchema */.q.shape.profile.unwrap().options;
/** Reads the likes of `plain`, `thorough` and `name=new,config=../new,model=openai/gpt-x`. */
function parseVariants(specs) {
    const variants = (specs.length > 0 ? specs : ["current"]).map(parseVariant);
    const repeated = variants.find(({ name }, index) => variants.findIndex((other) => other.name === name) < index);
    if (repeated)
        throw new errors/* UserError */.yo(`Two variants are named "${repeated.name}". Add name=… to one, or remove it.`);
    return variants;
}
function parseVariant(spec) {
    const variant = { name: spec, isPlain: false };
    for (const part of spec.split(",").map((each) => each.trim())) {
        const [, key, value] = /^(name|config|model)=(.+)$/.exec(part) ?? [];
        const profile = PROFILES.find((name) => part === name || part === `profile=${name}`);
        if (value)
            variant[key] = value;
        else if (profile)
            variant.profile = profile;
        else if (part === "plain")
            variant.isPlain = true;
        else if (part !== "current") {
            throw new errors/* UserError */.yo(`--variant cannot hold "${part}". Join any of these with commas: current, plain, ${PROFILES.join(", ")}, config=FOLDER, model=MODEL, name=NAME.`);
        }
    }
    if (variant.isPlain && variant.profile)
        throw new errors/* UserError */.yo(`"${spec}": plain has no profile. Give --variant twice.`);
    const { config } = variant;
    if (config !== undefined && !["contracts", "kb"].some((name) => (0,external_node_fs_.existsSync)(`${config}/${name}`))) {
        throw new errors/* UserError */.yo(`${config} holds neither contracts/ nor kb/. Give config= a folder that does.`);
    }
    return variant;
}

// EXTERNAL MODULE: ./build/commands/options.js
var options = __webpack_require__(59165);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/state/outcomes.js
var outcomes = __webpack_require__(10793);
;// CONCATENATED MODULE: ./build/eval/outcome-cases.js


const LISTS = {
    fixed: "expected",
    accepted: "expected",
    missed: "expected",
    rejected: "wrong",
    ignored: null,
};
/** A case for each diff whose findings the team took a stand on. Silence labels nothing. */
async function casesFromOutcomes(states, scope, repository) {
    const { records, damage } = await readOutcomes(states, scope);
    const latest = new Map(records.map((record) => [`${record.pull} ${record.id}`, record]));
    const cases = new Map();
    const notices = [...damage];
    for (const { id: finding, pull, base, head, outcome, path, line, title, quote } of latest.values()) {
        const list = LISTS[outcome];
        if (list && base && head) {
            const id = `pull-${pull}-${base.slice(0, 7)}-${head.slice(0, 7)}`;
            const found = cases.get(id) ?? { id, repository, base, head, expected: [], wrong: [] };
            found[list].push({ path, ...(line && { line }), text: quote ? `${title}\nOn this code: ${quote}` : title });
            cases.set(id, found);
        }
        else if (list) {
            notices.push(`The outcome of ${finding} in pull request ${pull} names no commits, and was left out.`);
        }
    }
    return { cases: [...cases.values()], notices };
}
/** Oldest first. */
async function readOutcomes(states, scope) {
    const readings = [];
    for (const state of states) {
        for (const { path } of await state.list("pulls")) {
            const bytes = /\/([^/]+)\/outcomes(?:\.\d+)?\.jsonl$/.exec(path)?.[1] === scope && (await state.read(path));
            if (bytes)
                readings.push((0,journal/* parseRecords */.Q4)(outcomes/* OUTCOMES */.i, path, bytes));
        }
    }
    return {
        records: readings.flatMap(({ records }) => records).sort((a, b) => Date.parse(a.time) - Date.parse(b.time)),
        damage: readings.flatMap(({ damage }) => damage),
    };
}

// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/render/wording.js
var wording = __webpack_require__(56809);
;// CONCATENATED MODULE: ./build/render/evaluation.js



const evaluation_MEASURES = [
    ["precision", "Precision"],
    ["recall", "Recall"],
    ["f1", "F1"],
    ["wrong_repeated", "Known-wrong repeated"],
];
const ROWS = {
    "Cases scored": ({ scored, failed }) => `${scored} of ${scored + failed}`,
    Findings: ({ counts }) => `${counts.findings}`,
    "Expected and found": ({ counts }) => `${counts.matched} of ${counts.expected}`,
    "Known-wrong and found": ({ counts }) => `${counts.repeated} of ${counts.wrong}`,
    ...Object.fromEntries(evaluation_MEASURES.map(([measure, name]) => [
        `${name}, %`,
        ({ scores }) => interval(scores[measure], percent),
    ])),
    "Valid on the first try": ({ validity }) => share(validity.first_try, validity.questions),
    "Valid after repair": ({ validity }) => share(validity.after_repair, validity.questions),
    "Invalid: syntax, schema, meaning": ({ validity: { invalid } }) => `${invalid.syntax}, ${invalid.schema}, ${invalid.meaning}`,
    "Latency: p50, p95": ({ latency_ms: ms }) => ms && `${seconds(ms.p50)}, ${seconds(ms.p95)}`,
    "Tokens a case: median, mean": ({ tokens }) => tokens && `${whole(tokens.median)}, ${whole(tokens.mean)}`,
    Cost: ({ cost_usd }) => dollars(cost_usd?.total ?? null),
    "Cost per valid finding": ({ cost_usd }) => dollars(cost_usd?.per_valid_finding ?? null),
};
function renderEvaluation({ variants, comparisons, judge }) {
    const figures = Object.entries(ROWS).map(([name, cell]) => [name, ...variants.map((each) => cell(each) ?? "n/a")]);
    const blocks = [
        table([["", ...variants.map(({ name }) => name)], ...figures]),
        ...comparisons.map(renderComparison),
        ...variants.filter(({ failed }) => failed > 0).map(renderFailures),
        `Model-judged by ${judge}. Brackets hold 95% bootstrap intervals.`,
    ];
    return (0,common_escape/* forTerminal */.Qf)(`${blocks.join("\n\n")}\n`);
}
function renderComparison({ variant, baseline, cases, differences }) {
    const rows = evaluation_MEASURES.map(([measure, name]) => {
        const difference = differences[measure];
        if (!difference)
            return [`  ${name}`, "n/a"];
        const reading = difference.within_noise ? "within noise" : difference.value > 0 ? "higher" : "lower";
        return [`  ${name}`, interval(difference, points) ?? "", reading];
    });
    return `${variant} against ${baseline}, in points, paired on ${(0,common_text/* plural */.LS)(cases, "case")}\n${table(rows)}`;
}
function renderFailures({ name, failed, cases }) {
    const byCause = new Map();
    for (const { id, failure } of cases) {
        const cause = failure && `${failure.stage}: ${failure.message}`;
        if (cause)
            byCause.set(cause, [...(byCause.get(cause) ?? []), id]);
    }
    const lines = [...byCause].map(([cause, ids]) => `  ${ids.join(", ")}\n    ${cause}`);
    return [`${name} has no score for ${(0,common_text/* plural */.LS)(failed, "failed case")}`, ...lines].join("\n");
}
function table(rows) {
    const width = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    const line = (row) => row.map((cell, column) => cell.padEnd(width(column))).join("   ");
    return rows.map((row) => line(row).trimEnd()).join("\n");
}
function interval(estimate, show) {
    return estimate && `${show(estimate.value)} [${show(estimate.low)}, ${show(estimate.high)}]`;
}
function percent(value) {
    return (value * 100).toFixed(1);
}
function points(value) {
    return `${value > 0 ? "+" : ""}${percent(value)}`;
}
function share(part, total) {
    return total === 0 ? null : `${percent(part / total)}% of ${total}`;
}
function seconds(ms) {
    return `${(ms / 1000).toFixed(1)} s`;
}
function whole(count) {
    return Math.round(count).toLocaleString("en-US");
}
function dollars(amount) {
    return amount === null ? null : (0,wording/* describeCost */.P9)(amount);
}

// EXTERNAL MODULE: ./build/render/json.js
var render_json = __webpack_require__(77199);
// EXTERNAL MODULE: ./build/cli/flags.js
var cli_flags = __webpack_require__(6222);
// EXTERNAL MODULE: ./build/cli/state-sources.js + 3 modules
var state_sources = __webpack_require__(61662);
;// CONCATENATED MODULE: ./build/cli/eval-run.js















/** Returns the exit code. */
async function runEval(host, terminal, paths, flags) {
    const { fromOutcomes = false, write, output, case: ids = [] } = flags;
    if (fromOutcomes === paths.length > 0)
        throw new errors/* UserError */.yo("Either name files of cases, or use --from-outcomes.");
    if (write !== undefined) {
        if (!fromOutcomes)
            throw new errors/* UserError */.yo("--write saves the cases of --from-outcomes. For a result, use --output.");
        const cases = selectCases(await recordedCases(host, (0,external_node_path_.dirname)(write)), ids);
        await writeCases(write, "drawn from recorded outcomes", cases);
        terminal.info(`Wrote ${(0,common_text/* plural */.LS)(cases.length, "case")} to ${write}.`);
        return cli_flags/* EXIT */.dc.done;
    }
    const variants = parseVariants(flags.variant ?? []);
    const source = { file: "outcomes", line: 1 };
    const all = fromOutcomes
        ? (await recordedCases(host, ".")).map((each) => ({ ...each, source }))
        : await loadCases(paths);
    if (all.length === 0)
        throw new errors/* UserError */.yo(`There are no cases in ${paths.join(", ")}. Name a YAML or JSON file of them.`);
    const cache = flags.cache ?? (0,external_node_path_.join)(host.env.XDG_CACHE_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), ".cache"), "precedent");
    const evaluation = await evaluate(host, { ...flags, cache, variants, cases: selectCases(all, ids) });
    const json = (0,render_json/* renderJson */.h)(evaluation);
    if (flags.format === "json")
        terminal.print(json);
    else
        terminal.show(renderEvaluation(evaluation));
    if (output !== undefined) {
        await (0,promises_.writeFile)(output, json).catch((error) => {
            throw new errors/* UserError */.yo(`${output} cannot be written (${(0,errors/* messageOf */.bD)(error)}). Name another: the answers are cached.`);
        });
    }
    return conclude(evaluation, flags.failUnder, terminal);
}
/** Their repository is this one, as a path from `folder`. */
async function recordedCases(host, folder) {
    const repository = await (0,git_repository/* findRepository */.W1)(process.cwd(), host.env);
    if (!repository)
        throw new errors/* UserError */.yo("--from-outcomes reads a repository's state. Run it in a clone.");
    const states = (await (0,state_sources/* stateSources */.y)(host, repository)).map(({ tree }) => tree);
    const path = `./${(0,external_node_path_.relative)(folder, repository.root ?? repository.gitDir)}`.replace(/^\.\/(?=\.\.)/, "");
    const { cases, notices } = await casesFromOutcomes(states, (0,options/* scopeOf */.Od)(host.options), path);
    for (const notice of notices)
        host.log.warn(notice);
    if (cases.length > 0)
        return cases;
    throw new errors/* UserError */.yo(`No accepted, rejected or missed findings are recorded. Run "git fetch origin ${host.options["state-branch"]}", or "precedent learn".`);
}
/** A failed case fails the run, so that the gate cannot be passed on the easy cases alone. */
function conclude({ variants }, failUnder, terminal) {
    if (variants.some(({ failed }) => failed > 0)) {
        terminal.error("Some cases failed, and are not in the scores. Another run asks only what is still unanswered.");
        return cli_flags/* EXIT */.dc.failed;
    }
    const last = variants.at(-1);
    if (failUnder === undefined || !last?.scores.f1)
        return cli_flags/* EXIT */.dc.done;
    const f1 = percent(last.scores.f1.value);
    if (Number(f1) >= failUnder)
        return cli_flags/* EXIT */.dc.done;
    terminal.error(`The F1 of ${last.name} is ${f1}, which is under ${failUnder}.`);
    return cli_flags/* EXIT */.dc.gate;
}


/***/ }),

/***/ 10793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ PROMOTIONS),
/* harmony export */   i: () => (/* binding */ OUTCOMES)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64377);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22494);


/** What the team made of a finding, or what it caught that Precedent had passed. The last line for an id holds. */
const outcomeRecordSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** The finding's id, or for a miss an id of its own. */
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    pull: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr(),
    time: zod__WEBPACK_IMPORTED_MODULE_1__/* .datetime */ .w$(),
    outcome: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["fixed", "accepted", "rejected", "ignored", "missed"]),
    /** The commits of the diff that it was raised on. */
    base: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    head: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().nullable(),
    quote: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    title: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC).nullable(),
    category: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .CATEGORIES */ .R6).nullable(),
    rule: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    /** The thread. */
    url: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** The path of the lesson that it led to. */
    lesson: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
});
/** What became of a KB entry that Precedent proposed. The last line for an entry holds. */
const promotionRecordSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    entry: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    time: zod__WEBPACK_IMPORTED_MODULE_1__/* .datetime */ .w$(),
    status: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["pushed", "open", "merged", "closed"]),
    pull: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().nullable(),
    /** `owner/repo` when it went to a shared KB. `pull` is then null, as it is no number of this repository. */
    shared: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
/** In each pull request's folder. */
const OUTCOMES = { name: "outcomes", version: 1, schema: outcomeRecordSchema };
/** In `knowledge/<scope>/`. */
const PROMOTIONS = { name: "promotions", version: 1, schema: promotionRecordSchema };


/***/ }),

/***/ 85725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B8: () => (/* binding */ createPatch),
  YB: () => (/* binding */ structuredPatch)
});

// UNUSED EXPORTS: FILE_HEADERS_ONLY, INCLUDE_HEADERS, OMIT_HEADERS, createTwoFilesPatch, formatPatch

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/base.js
var base = __webpack_require__(63102);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/line.js


class LineDiff extends base/* default */.A {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/create.js

/**
 * Returns true if the filename contains characters that require C-style
 * quoting (as used by Git and GNU diffutils in diff output).
 */
function needsQuoting(s) {
    for (let i = 0; i < s.length; i++) {
        if (s[i] < '\x20' || s[i] > '\x7e' || s[i] === '"' || s[i] === '\\') {
            return true;
        }
    }
    return false;
}
/**
 * C-style quotes a filename, encoding special characters as escape sequences
 * and non-ASCII bytes as octal escapes. This is the inverse of
 * `parseQuotedFileName` in parse.ts.
 *
 * Non-ASCII bytes are encoded as UTF-8 before being emitted as octal escapes.
 * This matches the behaviour of both Git and GNU diffutils, which always emit
 * UTF-8 octal escapes regardless of the underlying filesystem encoding (e.g.
 * Git for Windows converts from NTFS's UTF-16 to UTF-8 internally).
 *
 * If the filename doesn't need quoting, returns it as-is.
 */
function quoteFileNameIfNeeded(s) {
    if (!needsQuoting(s)) {
        return s;
    }
    let result = '"';
    const bytes = new TextEncoder().encode(s);
    let i = 0;
    while (i < bytes.length) {
        const b = bytes[i];
        // See https://en.wikipedia.org/wiki/Escape_sequences_in_C#Escape_sequences
        if (b === 0x07) {
            result += '\\a';
        }
        else if (b === 0x08) {
            result += '\\b';
        }
        else if (b === 0x09) {
            result += '\\t';
        }
        else if (b === 0x0a) {
            result += '\\n';
        }
        else if (b === 0x0b) {
            result += '\\v';
        }
        else if (b === 0x0c) {
            result += '\\f';
        }
        else if (b === 0x0d) {
            result += '\\r';
        }
        else if (b === 0x22) {
            result += '\\"';
        }
        else if (b === 0x5c) {
            result += '\\\\';
        }
        else if (b >= 0x20 && b <= 0x7e) {
            // Just a printable ASCII character that is neither a double quote nor a
            // backslash; no need to escape it.
            result += String.fromCharCode(b);
        }
        else {
            // Either part of a non-ASCII character or a control character without a
            // special escape sequence; needs escaping as a 3-digit octal escape
            result += '\\' + b.toString(8).padStart(3, '0');
        }
        i++;
    }
    result += '"';
    return result;
}
const INCLUDE_HEADERS = {
    includeIndex: true,
    includeUnderline: true,
    includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: true
};
const OMIT_HEADERS = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: false
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    let optionsObj;
    if (!options) {
        optionsObj = {};
    }
    else if (typeof options === 'function') {
        optionsObj = { callback: options };
    }
    else {
        optionsObj = options;
    }
    if (typeof optionsObj.context === 'undefined') {
        optionsObj.context = 4;
    }
    // We copy this into its own variable to placate TypeScript, which thinks
    // optionsObj.context might be undefined in the callbacks below.
    const context = optionsObj.context;
    // @ts-expect-error (runtime check for something that is correctly a static type error)
    if (optionsObj.newlineIsToken) {
        throw new Error('newlineIsToken may not be used with patch-generation functions, only with diffing functions');
    }
    if (!optionsObj.callback) {
        return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
    }
    else {
        const { callback } = optionsObj;
        diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
                const patch = diffLinesResultToPatch(diff);
                // TypeScript is unhappy without the cast because it does not understand that `patch` may
                // be undefined here only if `callback` is StructuredPatchCallbackAbortable:
                callback(patch);
            } }));
    }
    function diffLinesResultToPatch(diff) {
        // STEP 1: Build up the patch with no "\ No newline at end of file" lines and with the arrays
        //         of lines containing trailing newline characters. We'll tidy up later...
        if (!diff) {
            return;
        }
        diff.push({ value: '', lines: [] }); // Append an empty value to make cleanup easier
        function contextLines(lines) {
            return lines.map(function (entry) { return ' ' + entry; });
        }
        const hunks = [];
        let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
        for (let i = 0; i < diff.length; i++) {
            const current = diff[i], lines = current.lines || splitLines(current.value);
            current.lines = lines;
            if (current.added || current.removed) {
                // If we have previous context, start with that
                if (!oldRangeStart) {
                    const prev = diff[i - 1];
                    oldRangeStart = oldLine;
                    newRangeStart = newLine;
                    if (prev) {
                        curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
                        oldRangeStart -= curRange.length;
                        newRangeStart -= curRange.length;
                    }
                }
                // Output our changes
                for (const line of lines) {
                    curRange.push((current.added ? '+' : '-') + line);
                }
                // Track the updated file position
                if (current.added) {
                    newLine += lines.length;
                }
                else {
                    oldLine += lines.length;
                }
            }
            else {
                // Identical context lines. Track line changes
                if (oldRangeStart) {
                    // Close out any changes that have been output (or join overlapping)
                    if (lines.length <= context * 2 && i < diff.length - 2) {
                        // Overlapping
                        for (const line of contextLines(lines)) {
                            curRange.push(line);
                        }
                    }
                    else {
                        // end the range and output
                        const contextSize = Math.min(lines.length, context);
                        for (const line of contextLines(lines.slice(0, contextSize))) {
                            curRange.push(line);
                        }
                        const hunk = {
                            oldStart: oldRangeStart,
                            oldLines: (oldLine - oldRangeStart + contextSize),
                            newStart: newRangeStart,
                            newLines: (newLine - newRangeStart + contextSize),
                            lines: curRange
                        };
                        hunks.push(hunk);
                        oldRangeStart = 0;
                        newRangeStart = 0;
                        curRange = [];
                    }
                }
                oldLine += lines.length;
                newLine += lines.length;
            }
        }
        // Step 2: eliminate the trailing `\n` from each line of each hunk, and, where needed, add
        //         "\ No newline at end of file".
        for (const hunk of hunks) {
            for (let i = 0; i < hunk.lines.length; i++) {
                if (hunk.lines[i].endsWith('\n')) {
                    hunk.lines[i] = hunk.lines[i].slice(0, -1);
                }
                else {
                    hunk.lines.splice(i + 1, 0, '\\ No newline at end of file');
                    i++; // Skip the line we just added, then continue iterating
                }
            }
        }
        return {
            oldFileName: oldFileName, newFileName: newFileName,
            oldHeader: oldHeader, newHeader: newHeader,
            hunks: hunks
        };
    }
}
/**
 * creates a unified diff patch.
 *
 * @param patch either a single structured patch object (as returned by `structuredPatch`) or an
 *   array of them (as returned by `parsePatch`).
 * @param headerOptions behaves the same as the `headerOptions` option of `createTwoFilesPatch`.
 *   Ignored for patches where `isGit` is `true`.
 *
 * When a patch has `isGit: true`, `formatPatch` output is changed to more closely match Git's
 * output: it emits a `diff --git` header, emits Git extended headers as appropriate based on
 * properties like `isRename`, `isCreate`, `newMode`, etc, and will omit `---`/`+++` file
 * headers for patches with no hunks (e.g. renames without content changes).
 */
function formatPatch(patch, headerOptions) {
    var _a, _b, _c, _d, _e, _f;
    if (!headerOptions) {
        headerOptions = INCLUDE_HEADERS;
    }
    if (Array.isArray(patch)) {
        if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every(p => p.isGit)) {
            throw new Error('Cannot omit file headers on a multi-file patch. '
                + '(The result would be unparseable; how would a tool trying to apply '
                + 'the patch know which changes are to which file?)');
        }
        return patch.map(p => formatPatch(p, headerOptions)).join('\n');
    }
    const ret = [];
    // Git patches have a fixed header format (diff --git, extended headers,
    // and ---/+++ when hunks are present), so headerOptions is ignored.
    if (patch.isGit) {
        headerOptions = INCLUDE_HEADERS;
        // Emit Git-style diff --git header and extended headers.
        // Git never puts /dev/null in the "diff --git" line; for file
        // creations/deletions it uses the real filename on both sides.
        if (!patch.oldFileName) {
            throw new Error('oldFileName must be specified for Git patches');
        }
        if (!patch.newFileName) {
            throw new Error('newFileName must be specified for Git patches');
        }
        let gitOldName = patch.oldFileName;
        let gitNewName = patch.newFileName;
        if (patch.isCreate && gitOldName === '/dev/null') {
            gitOldName = gitNewName.replace(/^b\//, 'a/');
        }
        else if (patch.isDelete && gitNewName === '/dev/null') {
            gitNewName = gitOldName.replace(/^a\//, 'b/');
        }
        ret.push('diff --git ' + quoteFileNameIfNeeded(gitOldName) + ' ' + quoteFileNameIfNeeded(gitNewName));
        if (patch.isDelete) {
            ret.push('deleted file mode ' + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : '100644'));
        }
        if (patch.isCreate) {
            ret.push('new file mode ' + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : '100644'));
        }
        if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
            ret.push('old mode ' + patch.oldMode);
            ret.push('new mode ' + patch.newMode);
        }
        if (patch.isRename) {
            ret.push('rename from ' + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : '').replace(/^a\//, '')));
            ret.push('rename to ' + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : '').replace(/^b\//, '')));
        }
        if (patch.isCopy) {
            ret.push('copy from ' + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : '').replace(/^a\//, '')));
            ret.push('copy to ' + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : '').replace(/^b\//, '')));
        }
    }
    else {
        if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== undefined) {
            ret.push('Index: ' + patch.oldFileName);
        }
        if (headerOptions.includeUnderline) {
            ret.push('===================================================================');
        }
    }
    // Emit --- / +++ file headers. For Git patches with no hunks (e.g.
    // pure renames, mode-only changes), Git omits these, so we do too.
    const hasHunks = patch.hunks.length > 0;
    if (headerOptions.includeFileHeaders && patch.oldFileName !== undefined && patch.newFileName !== undefined
        && (!patch.isGit || hasHunks)) {
        ret.push('--- ' + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? '\t' + patch.oldHeader : ''));
        ret.push('+++ ' + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? '\t' + patch.newHeader : ''));
    }
    for (let i = 0; i < patch.hunks.length; i++) {
        const hunk = patch.hunks[i];
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
        const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
        ret.push('@@ -' + oldStart + ',' + hunk.oldLines
            + ' +' + newStart + ',' + hunk.newLines
            + ' @@');
        for (const line of hunk.lines) {
            ret.push(line);
        }
    }
    return ret.join('\n') + '\n';
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    if (typeof options === 'function') {
        options = { callback: options };
    }
    if (!(options === null || options === void 0 ? void 0 : options.callback)) {
        const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
        if (!patchObj) {
            return;
        }
        return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
    }
    else {
        const { callback } = options;
        structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: patchObj => {
                if (!patchObj) {
                    callback(undefined);
                }
                else {
                    callback(formatPatch(patchObj, options.headerOptions));
                }
            } }));
    }
}
function createPatch(fileName, oldStr, newStr, oldHeader, newHeader, options) {
    return createTwoFilesPatch(fileName, fileName, oldStr, newStr, oldHeader, newHeader, options);
}
/**
 * Split `text` into an array of lines, including the trailing newline character (where present)
 */
function splitLines(text) {
    const hasTrailingNl = text.endsWith('\n');
    const result = text.split('\n').map(line => line + '\n');
    if (hasTrailingNl) {
        result.pop();
    }
    else {
        result.push(result.pop().slice(0, -1));
    }
    return result;
}


/***/ })

};
