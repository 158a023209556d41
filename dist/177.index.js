export const id = 177;
export const ids = [177];
export const modules = {

/***/ 7150:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parseCommand)
/* harmony export */ });
/** The word after `/precedent` and the text after that, or null when the comment is no command. */
function parseCommand(body) {
    const [isCommand, word = "", argument = ""] = /^\/precedent(?:\s+(\S+)|$)([\s\S]*)/i.exec(body.trim()) ?? [];
    return isCommand ? { word, argument: argument.trim() } : null;
}


/***/ }),

/***/ 58841:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ connectRemote)
/* harmony export */ });
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463);

function connectRemote({ options, fetch, signal }, site) {
    const connection = { ...site, token: options["github-token"] ?? "", fetch };
    return { github: (0,_github_client_js__WEBPACK_IMPORTED_MODULE_0__/* .connectGitHub */ .BB)({ ...connection, signal }), lasting: (0,_github_client_js__WEBPACK_IMPORTED_MODULE_0__/* .connectGitHub */ .BB)(connection) };
}


/***/ }),

/***/ 59165:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ parseOptions),
/* harmony export */   C: () => (/* binding */ SECRET_OPTIONS),
/* harmony export */   Fj: () => (/* binding */ secretsOf),
/* harmony export */   HA: () => (/* binding */ defaultOf),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   lw: () => (/* binding */ OPTIONS)
/* harmony export */ });
/* unused harmony export OPTION_NAMES */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17994);
/* harmony import */ var _common_config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50787);
/* harmony import */ var _common_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40218);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51693);
/* harmony import */ var _state_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80138);





const text = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional();
const lowerCase = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().toLowerCase();
const choice = (...values) => lowerCase.pipe(zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(values, `one of ${values.join(", ")}`));
const number = (pattern, expected) => zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(pattern, expected).transform(Number).optional();
/** The one definition of the Action's inputs, which are the CLI's flags too. `action.yml` and the docs come from it. */
const OPTIONS = {
    "github-token": text.describe("The token that reads and comments on pull requests."),
    "anthropic-api-key": text.describe("An Anthropic API key. With no key at all, only the scanner runs."),
    "anthropic-base-url": text.describe("The address of an Anthropic gateway, without /v1."),
    "openai-api-key": text.describe("An API key for OpenAI or a compatible server."),
    "openai-base-url": text.describe("The address of an OpenAI gateway or a compatible server, with /v1."),
    model: text.describe("anthropic/<id>, openai/<id> or compatible/<id>. By default, chosen from the key."),
    "small-model": text.describe("The model for light work, such as the summary."),
    "escalation-model": text.describe("The model that takes over when an answer is refused or stays invalid."),
    prices: text.describe("Prices to add or correct, as id=input/cache-read/output in USD per million tokens."),
    command: choice("auto", "review", "refactor", "learn", "report")
        .prefault("auto")
        .describe("auto, review, refactor, learn or report. auto goes by the event."),
    "pr-number": number(/^[1-9]\d{0,9}$/, "a pull request's number").describe("The pull request, when the event names none."),
    "config-dir": zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().default(".github/precedent").describe("The folder that holds contracts/ and kb/."),
    "state-branch": zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()
        .regex(/^(?!.*(?:\.\.|\.$|\.lock$))\w[\w.-]*(?:\/\w[\w.-]*)*$/, "a branch name, such as precedent-state")
        .default("precedent-state")
        .describe("The branch that keeps state and metrics."),
    "fail-on": choice("never", "error", "warning")
        .prefault("never")
        .describe("never, error or warning: fail on such a finding, or on an incomplete review."),
    "max-tokens": number(/^\d+$/, "a whole number, such as 500000").describe("The most tokens for one run. By default, 2000000."),
    "max-cost-usd": number(/^(?:\d+\.?\d*|\.\d+)$/, "an amount, such as 1.50").describe("The most US dollars for one run."),
    "dry-run": choice("true", "false")
        .transform((value) => value === "true")
        .prefault("false")
        .describe("Do the work, but post and store nothing."),
};
const OPTION_NAMES = Object.keys(OPTIONS);
const SECRET_OPTIONS = ["github-token", "anthropic-api-key", "openai-api-key"];
/** An empty value is no value, as a workflow cannot tell the two apart. */
function parseOptions(read) {
    const given = Object.fromEntries(OPTION_NAMES.map((name) => [name, read(name)?.trim() || undefined]));
    const parsed = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc(OPTIONS).safeParse(given);
    if (parsed.success)
        return parsed.data;
    const complaints = parsed.error.issues.map(({ path: [name = ""], message }) => `${String(name)} is ${JSON.stringify(given[String(name)])}, but must be ${message}.`);
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(complaints.join("\n"));
}
function defaultOf(name) {
    return OPTIONS[name].parse(undefined)?.toString();
}
/** Names a configuration, so that two in one repository keep their comments and state apart. */
function scopeOf(options) {
    const folder = (0,_common_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .configPath */ .eQ)(options["config-dir"], ".").replace(/\/$/, "");
    const name = folder === defaultOf("config-dir") ? "default" : (0,_state_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .safeName */ .jC)(folder);
    return options["state-branch"] === defaultOf("state-branch") ? name : `${name}-${(0,_common_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(options["state-branch"], 6)}`;
}
function secretsOf(options) {
    return SECRET_OPTIONS.flatMap((name) => options[name] ?? []);
}


/***/ }),

/***/ 12930:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ cancelSignal),
/* harmony export */   Gt: () => (/* binding */ fetchFor),
/* harmony export */   zU: () => (/* binding */ siteOf)
/* harmony export */ });
/** The runner sets these for Enterprise Server as for github.com, and a person can set them for the CLI. */
function siteOf(env, owner, repo) {
    const serverUrl = (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
    const isCloud = /^https:\/\/(?:github|[\w-]+\.ghe)\.com$/.test(serverUrl);
    const usualApi = isCloud ? serverUrl.replace("//", "//api.") : `${serverUrl}/api/v3`;
    const apiUrl = (env.GITHUB_API_URL || usualApi).replace(/\/+$/, "");
    const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`;
    return { serverUrl, apiUrl, graphqlUrl, owner, repo };
}
/** Node's own fetch ignores the proxy variables. */
async function fetchFor(env) {
    const httpProxy = env.http_proxy || env.HTTP_PROXY;
    const httpsProxy = env.https_proxy || env.HTTPS_PROXY;
    if (!httpProxy && !httpsProxy)
        return fetch;
    const undici = await __webpack_require__.e(/* import() */ 752).then(__webpack_require__.t.bind(__webpack_require__, 24371, 19));
    const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy: env.no_proxy || env.NO_PROXY });
    const send = undici.fetch;
    return (url, init) => send(url, { ...init, dispatcher });
}
/** A runner cancels with SIGINT, and follows with SIGTERM 7.5 s later: time enough to save. A second Ctrl-C ends it. */
function cancelSignal() {
    const controller = new AbortController();
    for (const name of ["SIGINT", "SIGTERM"])
        process.once(name, () => controller.abort());
    return controller.signal;
}


/***/ }),

/***/ 25927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FA: () => (/* binding */ NEEDS_HUMAN_LABEL),
/* harmony export */   ep: () => (/* binding */ recallEscalations),
/* harmony export */   fQ: () => (/* binding */ stickyOf),
/* harmony export */   iP: () => (/* binding */ announce),
/* harmony export */   mL: () => (/* binding */ compareEscalations),
/* harmony export */   u4: () => (/* binding */ track)
/* harmony export */ });
/* harmony import */ var _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85637);
/* harmony import */ var _github_access_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33110);
/* harmony import */ var _github_pulls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49922);
/* harmony import */ var _comment_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7150);
/* harmony import */ var _summary_comment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17460);






const NEEDS_HUMAN_LABEL = "precedent:needs-human";
/** The summary comment has only so much room. Whoever signs off the latest escalations signs off the older ones too. */
const OPEN_KEPT = 8;
const REASON_CHARACTERS = 300;
/** Ended escalations are kept so that their cause does not raise them again. */
const ENDED_KEPT = 20;
/** The escalations on record, ended where a writer other than the author has since approved or taken the label off. */
async function recallEscalations(github, scene) {
    const { pull, discussion, scope } = scene;
    const { head, escalations = [] } = (0,_summary_comment_js__WEBPACK_IMPORTED_MODULE_3__/* .ownSummaries */ .pi)(discussion, scope)[0]?.data ?? {};
    const call = await callForHuman(github, discussion);
    const tracked = call && !escalations.some(({ key }) => key === call.key) ? [...escalations, call] : escalations;
    // A review page left open approves the commit that it showed, which may predate the cause.
    const signOffs = signOffsIn(discussion).filter(({ by, how, commit }) => by.login !== pull.author && (how === "unlabelled" || [head, pull.head.sha].includes(commit ?? "")));
    const endingOf = async ({ after }) => {
        for (const { by, at, how } of signOffs)
            if (at > after && (await (0,_github_access_js__WEBPACK_IMPORTED_MODULE_1__/* .canWrite */ ._)(github, by.login)))
                return how;
        return null;
    };
    return Promise.all(tracked.map(async (each) => ({ ...each, ended: each.ended ?? (await endingOf(each)) })));
}
/** Read from the discussion and not from the event, since GitHub cancels a waiting run when another is queued. */
async function callForHuman(github, { comments, threads }) {
    const calls = [...comments, ...threads.flatMap((thread) => thread.comments)]
        .filter(({ body }) => (0,_comment_command_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCommand */ .R)(body)?.word.toLowerCase() === "human")
        .sort((a, b) => b.createdAt.localeCompare(a.createdAt));
    for (const { id, author, createdAt } of calls) {
        if (!(await (0,_github_access_js__WEBPACK_IMPORTED_MODULE_1__/* .canWrite */ ._)(github, author.login)))
            continue;
        const reason = `${author.login} asked for a person's review.`;
        return { key: (0,_common_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(["human", id]), reason, sticky: true, after: createdAt, ended: null, announced: false };
    }
    return null;
}
/** Those that stand whatever a run finds. */
function stickyOf(tracked) {
    return tracked
        .filter(({ sticky, ended }) => sticky && !ended)
        .map(({ key, reason, sticky }) => ({ key, reason, sticky }));
}
/** What to track from now on: the escalations that stand, and those that were signed off. */
function track(standing, earlier, discussion) {
    const after = signOffsIn(discussion).at(-1)?.at ?? "";
    const open = standing.map((each) => ({
        after,
        ended: null,
        announced: false,
        ...earlier.find(({ key }) => key === each.key),
        ...each,
        reason: (0,_common_text_js__WEBPACK_IMPORTED_MODULE_5__/* .truncate */ .xv)(each.reason, REASON_CHARACTERS),
    }));
    const ended = earlier.filter((each) => each.ended).map((each) => ({ ...each, reason: "" }));
    return [...ended.slice(-ENDED_KEPT), ...open.filter((each) => !each.ended).slice(-OPEN_KEPT)];
}
function compareEscalations(before, now) {
    const raised = now.filter(({ key }) => !before.some((each) => each.key === key));
    const events = raised.map(({ key, reason }) => ({ key, reason, event: "raised" }));
    for (const { key, reason } of [...before.filter(({ ended }) => !ended), ...raised]) {
        const current = now.find((each) => each.key === key);
        if (!current || current.ended)
            events.push({ key, reason, event: current?.ended ?? "lapsed" });
    }
    const count = (name) => events.filter(({ event }) => event === name).length;
    return {
        decisions: events.map((event) => ({ type: "escalation", ...event })),
        counts: {
            raised: raised.length,
            approved: count("approved"),
            unlabelled: count("unlabelled"),
            lapsed: count("lapsed"),
            open: now.filter(({ ended }) => !ended).length,
        },
    };
}
/** Sets the label by the escalations, and asks the owners about new ones. Returns the owners GitHub would not ask. */
async function announce(github, { pull, discussion, scope }, escalations, owners) {
    const open = escalations.filter(({ ended }) => !ended);
    const isLabelled = pull.labels.includes(NEEDS_HUMAN_LABEL);
    if (open.length > 0 && !isLabelled)
        await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .addLabel */ .Y_)(github, pull.number, NEEDS_HUMAN_LABEL);
    if (open.length === 0 && isLabelled && isOwnLabel(discussion, scope) && !(0,_summary_comment_js__WEBPACK_IMPORTED_MODULE_3__/* .isEscalatedElsewhere */ .br)(discussion, scope))
        await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .removeLabel */ .tA)(github, pull.number, NEEDS_HUMAN_LABEL);
    if (open.every(({ announced }) => announced))
        return [];
    const others = owners.filter((owner) => owner.toLowerCase() !== `@${pull.author.toLowerCase()}`);
    const { refused } = await (0,_github_pulls_js__WEBPACK_IMPORTED_MODULE_2__/* .requestReviewers */ .i5)(github, pull.number, others);
    for (const each of open)
        each.announced = true;
    return refused;
}
/** A label that a person put on is theirs to take off. */
function isOwnLabel(discussion, scope) {
    const labeller = discussion.labelEvents.findLast(({ label }) => label === NEEDS_HUMAN_LABEL)?.actor.login;
    return (0,_summary_comment_js__WEBPACK_IMPORTED_MODULE_3__/* .ownSummaries */ .pi)(discussion, scope).some(({ comment }) => comment.author.login === labeller);
}
function signOffsIn({ reviews, labelEvents }) {
    const approvals = reviews
        .filter(({ state }) => state === "APPROVED")
        .map(({ author, submittedAt, commit }) => ({ by: author, at: submittedAt, how: "approved", commit }));
    const removals = labelEvents
        .filter(({ label, action }) => label === NEEDS_HUMAN_LABEL && action === "removed")
        .map(({ actor, at }) => ({ by: actor, at, how: "unlabelled", commit: null }));
    return [...approvals, ...removals].sort((a, b) => a.at.localeCompare(b.at));
}


/***/ }),

/***/ 39204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qy: () => (/* binding */ isAnswered),
/* harmony export */   gV: () => (/* binding */ signReply),
/* harmony export */   r4: () => (/* binding */ isWithdrawn),
/* harmony export */   rd: () => (/* binding */ isByPerson),
/* harmony export */   th: () => (/* binding */ concededIn),
/* harmony export */   uE: () => (/* binding */ isByPrecedent)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);
/* harmony import */ var _render_marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90259);


/** `to` is the id of the comment that it answers. */
const replySchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ to: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), withdraws: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() });
/** The marker is what stops a second answer, and what keeps a withdrawal when the state is lost. */
function signReply(markdown, scope, to, withdraws = false) {
    return `${markdown}\n\n${(0,_render_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)("reply", scope, { to, withdraws })}`;
}
function isAnswered(comments, scope, id) {
    return comments.some((comment) => (0,_render_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarker */ .t7)(comment, "reply", scope, replySchema)?.to === id);
}
/** The id of the comment that Precedent withdrew the thread's finding for. */
function concededIn({ comments }, scope) {
    return comments.map((comment) => (0,_render_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .readMarker */ .t7)(comment, "reply", scope, replySchema)).find((reply) => reply?.withdraws)
        ?.to;
}
function isWithdrawn(thread, scope) {
    return concededIn(thread, scope) !== undefined;
}
/** Under a personal token Precedent and its owner are one account, and only the marker tells them apart. */
function isByPrecedent({ isOwn, body }) {
    return isOwn && /^<!-- precedent:\w+ .* -->\s*$/m.test(body);
}
function isByPerson(comment) {
    return !comment.author.isBot && !isByPrecedent(comment);
}


/***/ }),

/***/ 17460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ upsertSummary),
/* harmony export */   br: () => (/* binding */ isEscalatedElsewhere),
/* harmony export */   pi: () => (/* binding */ ownSummaries)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17994);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5274);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47307);
/* harmony import */ var _render_marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90259);




const trackedEscalationSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    key: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    reason: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    sticky: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    /** GitHub's time of the last approval or label removal before it was raised. Only later ones sign it off. */
    after: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    ended: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["approved", "unlabelled"]).nullable(),
    /** Whether the owners were asked. */
    announced: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().default(true),
});
/** Escalations live in the comment and not on the state branch, so that they also work without one. */
const summaryDataSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ head: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), escalations: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(trackedEscalationSchema) });
/** This configuration's summaries, oldest first. Only a race leaves more than one. */
function ownSummaries({ comments }, scope) {
    return comments.flatMap((comment) => {
        const data = (0,_render_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .readMarker */ .t7)(comment, "summary", scope, summaryDataSchema);
        return data ? [{ comment, data }] : [];
    });
}
/** All the configurations of a repository share one label. */
function isEscalatedElsewhere({ comments }, scope) {
    return comments.some((comment) => {
        const other = (0,_render_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .scopeOfMarker */ .uS)(comment.body) ?? scope;
        const data = other === scope ? null : (0,_render_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .readMarker */ .t7)(comment, "summary", other, summaryDataSchema);
        return data?.escalations.some(({ ended }) => !ended);
    });
}
async function upsertSummary(github, { number, scope }, discussion, text, data) {
    const body = `${text}\n\n${(0,_render_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .marker */ .xL)("summary", scope, data)}`;
    const existing = ownSummaries(discussion, scope)[0]?.comment;
    if (existing?.body === body)
        return;
    try {
        await (existing ? (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .updateComment */ .vv)(github, existing.id, body) : (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .createComment */ .eT)(github, number, body));
    }
    catch (error) {
        if (!existing || !(0,_github_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error, 404))
            throw error;
        await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_0__/* .createComment */ .eT)(github, number, body);
    }
}


/***/ }),

/***/ 50787:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fj: () => (/* binding */ configError),
/* harmony export */   Ut: () => (/* binding */ configText),
/* harmony export */   aZ: () => (/* binding */ MAX_PROBLEMS),
/* harmony export */   eQ: () => (/* binding */ configPath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18811);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51693);




/** Past this many, the file is not what it was taken for, and more problems would help nobody. */
const MAX_PROBLEMS = 100;
/** In bytes read as Latin-1: a word of another script, or UTF-8 that a stray byte has spoiled. */
const NOT_WESTERN = /[\xa1-\xff]{4}|[\x80-\xff]{6}|[\xc2\xc3][\x80-\xbf]|\xe2\x80/;
/** Indentation, a list or heading mark, and a key: where a no-break space from a web page would change the meaning. */
const LINE_LEAD = /^\s*(?:(?:-|#+|\d+\.)\s+)?(?:[\w.]+\s*:\s*)?/;
/** A tree path below the configuration folder, however that was spelled: `.`, `./x/`, `x\y`. */
function configPath(configDir, path) {
    const joined = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(configDir.trim().replaceAll("\\", "/"), path);
    if (/^(\/|\.\.\/|[a-z]:\/)/i.test(joined)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`config-dir "${configDir}" is not a path inside the repository. Give it from the root, such as .github/precedent.`);
    }
    return joined;
}
/** The text of a file that a person wrote, the same however it was saved. Null bytes stand for a link. */
function configText(file, bytes, maxKb, problems) {
    const refuse = (message, line = 1) => void problems.push({ file, line, message });
    if (bytes === null)
        return refuse("This is a link, and links are not followed. Replace it with the file itself.");
    if (bytes.length > maxKb * 1024)
        return refuse(`The file is over the limit of ${maxKb} KB. Shorten or split it.`);
    const decoded = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)(bytes);
    if (!decoded)
        return refuse("The file is not text: it holds NUL bytes. Save it as UTF-8.");
    if (decoded.encoding !== "latin1")
        return tidy(decoded.text);
    if (NOT_WESTERN.test(decoded.text)) {
        const index = decoded.text.split("\n").findIndex((line) => !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(line, "latin1")));
        return refuse("This line is not UTF-8, and the file's encoding is unclear. Save it as UTF-8.", index + 1);
    }
    // "Latin-1" files hold Windows' curly quotes and dashes. Some Node versions map those only when streaming.
    return tidy(new TextDecoder("windows-1252").decode(bytes, { stream: true }));
}
function tidy(text) {
    return text
        .normalize()
        .split(/\r\n?|\n/)
        .map((line) => line.trimEnd().replace(LINE_LEAD, (lead) => lead.replaceAll("\u00a0", " ")))
        .join("\n");
}
/** One error for all the problems, in the order a person would mend them. */
function configError(problems) {
    const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
    return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ConfigError */ .xL([...distinct.values()].sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line));
}


/***/ }),

/***/ 40218:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

/** A stable name for a JSON value: equal content gives an equal digest. */
function digest(value, length = 16) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}


/***/ }),

/***/ 18811:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText),
/* harmony export */   w: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

const BYTE_ORDER_MARKS = [
    ["utf-8", Buffer.from([0xef, 0xbb, 0xbf])],
    ["utf-16le", Buffer.from([0xff, 0xfe])],
    ["utf-16be", Buffer.from([0xfe, 0xff])],
];
/** How far git looks for a NUL byte before it calls a file text. */
const BINARY_PROBE_BYTES = 8000;
/** Decodes a file as people save it, or returns null when it is binary. */
function decodeText(bytes) {
    const [marked, mark] = BYTE_ORDER_MARKS.find(([, mark]) => bytes.subarray(0, mark.length).equals(mark)) ?? [];
    const encoding = marked ?? ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? "utf-8" : "latin1");
    const body = bytes.subarray(mark?.length ?? 0);
    const text = encoding.startsWith("utf-16")
        ? new TextDecoder(encoding).decode(body)
        : body.toString(encoding === "latin1" ? "latin1" : "utf8");
    return text.slice(0, BINARY_PROBE_BYTES).includes("\0") ? null : { text, encoding, bom: mark !== undefined };
}
/** The inverse of `decodeText`. Null when the encoding cannot hold the text. */
function encodeText({ text, encoding, bom }) {
    const nodeEncoding = encoding === "utf-16be" ? "utf-16le" : encoding;
    const body = Buffer.from(text, nodeEncoding);
    if (body.toString(nodeEncoding) !== text)
        return null;
    if (encoding === "utf-16be")
        body.swap16();
    const mark = bom && BYTE_ORDER_MARKS.find(([marked]) => marked === encoding)?.[1];
    return mark ? Buffer.concat([mark, body]) : body;
}


/***/ }),

/***/ 51693:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   Vw: () => (/* binding */ formatProblem),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   xL: () => (/* binding */ ConfigError),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** A failure the user can mend. Its message says how, and is shown without a stack trace. */
class UserError extends Error {
    name = "UserError";
}
class ConfigError extends UserError {
    name = "ConfigError";
    problems;
    constructor(problems) {
        super(problems.map(formatProblem).join("\n"));
        this.problems = problems;
    }
}
function formatProblem({ file, line, message }) {
    return `${file}:${line}: ${message}`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** What to tell the user. Only a fault in Precedent itself comes with its stack. */
function describeError(error) {
    if (error instanceof UserError)
        return error.message;
    return `Precedent met an unexpected error. Please report it.\n${error instanceof Error ? error.stack : error}`;
}


/***/ }),

/***/ 59789:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B2: () => (/* binding */ forHtml),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   Qf: () => (/* binding */ forTerminal),
/* harmony export */   SS: () => (/* binding */ codeSpan),
/* harmony export */   eY: () => (/* binding */ forActionLog),
/* harmony export */   ln: () => (/* binding */ inlineText),
/* harmony export */   xR: () => (/* binding */ tableCell),
/* harmony export */   zO: () => (/* binding */ showCharacter),
/* harmony export */   zR: () => (/* binding */ forSarif)
/* harmony export */ });
/** Controls other than tab and newline, line separators, and what reorders or hides text. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028-\u202E\u2066-\u2069\u{E0000}-\u{E007F}]/gu;
const COLOUR = /\p{Cc}(?<![\t\n])\[[\d;]*m/gu;
/** GitHub makes mentions, links and commands of these after Markdown is parsed, so a backslash does not stop them. */
const ACTIVE_WORD = /@|:\/\/|www\.|#\d|^\//i;
const PUNCTUATION = /[\\`*[\]<~$]|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu;
/** A character by its number, such as `[U+202E]`. */
function showCharacter(character) {
    return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]`;
}
function codeSpan(text) {
    const line = text.replace(/\r\n?|\n/g, " ") || " ";
    const fence = fenceFor(line, 1);
    const wouldLoseSpaces = line.startsWith(" ") && line.endsWith(" ") && /[^ ]/.test(line);
    const padding = wouldLoseSpaces || line.startsWith("`") || line.endsWith("`") ? " " : "";
    return fence + padding + line + padding + fence;
}
function codeBlock(text, language = "") {
    const fence = fenceFor(text, 3);
    return `${fence}${language.replace(/[^\w+#.-]/g, "")}\n${text === "" ? "" : `${text}\n`}${fence}`;
}
function fenceFor(text, shortest) {
    return "`".repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
}
/** Plain text as one line of Markdown that shows just that text. */
function inlineText(text) {
    return forTerminal(text.replace(/\s+/g, " ").trim())
        .split(" ")
        .map((word) => (ACTIVE_WORD.test(word) ? codeSpan(word) : word.replace(PUNCTUATION, "\\$&")))
        .join(" ")
        .replace(/^[#>+=-]/, "\\$&")
        .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
/** Markdown that is already safe, made to stay in one cell of a table. */
function tableCell(markdown) {
    return markdown.replace(/[\r\n]+/g, " ").replace(/\\.|\|/gs, (match) => (match === "|" ? "\\|" : match));
}
/** Drops colours, and shows every other control character by its number. */
function forTerminal(text) {
    return text.replaceAll("\r\n", "\n").replace(COLOUR, "").replace(UNPRINTABLE, showCharacter);
}
/** The runner obeys `::name::` at the start of a line, and `##[name]` anywhere in it. */
function forActionLog(text) {
    return forTerminal(text)
        .replace(/^((?:[^\S\n]|\p{Cf}(?<!\uFEFF))*):(?=\p{Cf}*:)/gmu, "$1: ")
        .replace(/##\[/g, "## [");
}
/** For an element's content or a quoted attribute. */
function forHtml(text) {
    const names = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "#39" };
    return text.replace(/[&<>"']/g, (character) => `&${names[character]};`);
}
/** In a SARIF message, brackets make a link and braces make a placeholder. */
function forSarif(text) {
    return forTerminal(text)
        .replace(/[\\[\]]/g, "\\$&")
        .replace(/[{}]/g, "$&$&");
}


/***/ }),

/***/ 85637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
/** The lines of a text without their endings. A final newline opens no further line. */
function splitLines(text) {
    if (text === "")
        return [];
    return text.replace(/\r?\n$/, "").split(/\r?\n/);
}
function truncate(text, limit) {
    return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, "")}…`;
}
function plural(count, noun, nouns = `${noun}s`) {
    return `${count.toLocaleString("en-US")} ${count === 1 ? noun : nouns}`;
}


/***/ }),

/***/ 33110:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ canWrite)
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47307);


const answers = new WeakMap();
/** Whether a person has write access. An outage throws: taking it for "no" would discard a maintainer's word. */
function canWrite(github, login) {
    const known = answers.get(github) ?? new Map();
    const key = login.toLowerCase();
    const answer = known.get(key) ?? ask(github, login);
    answers.set(github, known.set(key, answer));
    answer.catch(() => known.delete(key));
    return answer;
}
async function ask(github, username) {
    if (username === "" || username.endsWith("[bot]"))
        return false;
    try {
        const { data } = await github.api.repos.getCollaboratorPermissionLevel({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), username });
        return data.permission === "admin" || data.permission === "write";
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubError */ .y_ && /is not a user/i.test(error.reason))
            return false;
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error, 404))
            return false;
        throw error;
    }
}


/***/ }),

/***/ 44463:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BB: () => (/* binding */ connectGitHub),
/* harmony export */   ET: () => (/* binding */ forRepository),
/* harmony export */   Jk: () => (/* binding */ repository),
/* harmony export */   UG: () => (/* binding */ graphql),
/* harmony export */   UY: () => (/* binding */ REPEATABLE)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _octokit_rest__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60891);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47307);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15892);





/** Octokit's `request` option for a POST that can safely be sent twice. Other methods are taken to be. */
const REPEATABLE = { repeatable: true };
const API_VERSION = "2022-11-28";
const TIMEOUT_MS = 30_000;
function connectGitHub(connection) {
    const { signal } = connection;
    const wait = connection.wait ?? ((ms) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(ms, undefined, { signal }));
    const pace = (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .writePacer */ .vE)(wait);
    const ignore = () => { };
    const api = new _octokit_rest__WEBPACK_IMPORTED_MODULE_4__/* .Octokit */ .E({
        auth: connection.token || undefined,
        baseUrl: trimSlashes(connection.apiUrl),
        userAgent: "precedent-review",
        log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
        request: { fetch: fetchWhole(connection) },
    });
    api.hook.wrap("request", (request, options) => {
        options.headers["x-github-api-version"] = API_VERSION;
        const path = new URL(api.request.endpoint.parse(options).url).pathname.replaceAll("%2F", "/");
        const action = `${options.method} ${path}`;
        const query = typeof options.query === "string" ? options.query : null;
        const writes = query === null ? options.method !== "GET" : query.startsWith("mutation");
        const needs = options.request?.needs ?? permissionFor(options.url, writes);
        const send = async () => {
            if (writes && !options.url.includes("/git/"))
                await pace();
            const answer = await Promise.resolve(request(options)).catch((error) => {
                signal?.throwIfAborted();
                throw error.response ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .explain */ .WE)(action, needs, error.response) : unreachable(action, error);
            });
            const status = query === null ? 200 : (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .graphqlStatus */ .fN)(answer.data);
            if (status !== 200)
                throw (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .explain */ .WE)(action, needs, { ...answer, status });
            return answer;
        };
        const sendPolitely = () => (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .outlastRateLimits */ .pq)(wait, send);
        const repeatable = options.request?.repeatable ?? options.method !== "POST";
        return repeatable ? (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .outlastOutage */ .O0)(wait, sendPolitely) : sendPolitely();
    });
    const shared = { api, wait, serverUrl: trimSlashes(connection.serverUrl), graphqlUrl: connection.graphqlUrl };
    return forRepository(shared, connection.owner, connection.repo);
}
/** The same connection and token, for another repository on that server. */
function forRepository(github, owner, repo) {
    const webUrl = `${github.serverUrl}/${owner}/${repo}`;
    return { ...github, owner, repo, webUrl, cloneUrl: `${webUrl}.git` };
}
/** The parameters that name the repository in a request. */
function repository({ owner, repo }) {
    return { owner, repo };
}
/** Runs a query, or a mutation that is safe to repeat. */
async function graphql(github, needs, query, variables) {
    const request = { ...REPEATABLE, needs };
    const answer = await github.api.request({ method: "POST", url: github.graphqlUrl, query, variables, request });
    return answer.data.data;
}
/** Reads the body here, under the time limit: Octokit would take a body that broke off for an empty one. */
function fetchWhole({ fetch: send = fetch, signal, timeoutMs = TIMEOUT_MS }) {
    return async (url, init) => {
        const timeout = AbortSignal.timeout(timeoutMs);
        const response = await send(url, { ...init, signal: signal ? AbortSignal.any([signal, timeout]) : timeout });
        const body = await response.arrayBuffer();
        const whole = new Response(body.byteLength > 0 ? body : null, {
            status: response.status,
            headers: [...response.headers],
        });
        return Object.defineProperty(whole, "url", { value: response.url });
    };
}
function permissionFor(route, writes) {
    const [, resource] = /\/repos\/[^/]+\/[^/]+\/(\w+)|\/repositories\/\d+\/(\w+)/.exec(route)?.filter(Boolean) ?? [];
    const level = writes ? "write" : "read";
    if (resource === "pulls" || resource === "issues")
        return `pull-requests: ${level}`;
    return resource === "git" || resource === "contents" || resource === "compare" ? `contents: ${level}` : null;
}
function unreachable(action, error) {
    const reason = (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error);
    const message = `GitHub did not answer ${action}: ${reason}. Check the network and the API's URL, then run again.`;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GitHubError */ .y_(message, { status: null, reason });
}
function trimSlashes(url) {
    return url.replace(/\/+$/, "");
}


/***/ }),

/***/ 5274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tu: () => (/* binding */ deleteComment),
/* harmony export */   eT: () => (/* binding */ createComment),
/* harmony export */   jw: () => (/* binding */ deleteReviewComment),
/* harmony export */   kJ: () => (/* binding */ replyInThread),
/* harmony export */   tr: () => (/* binding */ MAX_BODY_LENGTH),
/* harmony export */   vv: () => (/* binding */ updateComment),
/* harmony export */   wv: () => (/* binding */ react)
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463);
/* harmony import */ var _discussion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19845);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47307);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15892);




/** The longest body of a comment, a review or a pull request. */
const MAX_BODY_LENGTH = 65_536;
function createComment(github, number, body) {
    return postOnce(github, number, () => github.api.issues.createComment({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), issue_number: number, body }), ({ comments }) => (0,_discussion_js__WEBPACK_IMPORTED_MODULE_1__/* .findOwn */ .gq)(comments, body));
}
function replyInThread(github, number, firstCommentId, body) {
    const parameters = { ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), pull_number: number, comment_id: Number(firstCommentId), body };
    return postOnce(github, number, () => github.api.pulls.createReplyForReviewComment(parameters), ({ threads }) => (0,_discussion_js__WEBPACK_IMPORTED_MODULE_1__/* .findOwn */ .gq)(threads.find(({ comments }) => comments[0]?.id === firstCommentId)?.comments ?? [], body));
}
/** Edits a comment of the conversation. Fails with status 404 when someone has deleted it. */
async function updateComment(github, id, body) {
    await github.api.issues.updateComment({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), comment_id: Number(id), body });
}
async function deleteComment(github, id) {
    await (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessMissing */ .F2)(github.api.issues.deleteComment({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), comment_id: Number(id) }));
}
async function deleteReviewComment(github, id) {
    await (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessMissing */ .F2)(github.api.pulls.deleteReviewComment({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), comment_id: Number(id) }));
}
async function react(github, comment, content) {
    const parameters = { ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), comment_id: Number(comment.id), content, request: _client_js__WEBPACK_IMPORTED_MODULE_0__/* .REPEATABLE */ .UY };
    if (comment.inThread)
        await github.api.reactions.createForPullRequestReviewComment(parameters);
    else
        await github.api.reactions.createForIssueComment(parameters);
}
async function postOnce(github, number, post, find) {
    const { id, url } = await (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .outlastOutage */ .O0)(github.wait, () => post().then(({ data }) => ({ id: String(data.id), url: data.html_url })), async () => find(await (0,_discussion_js__WEBPACK_IMPORTED_MODULE_1__/* .readDiscussion */ .vn)(github, number)));
    return { id, url };
}


/***/ }),

/***/ 19845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gq: () => (/* binding */ findOwn),
  vn: () => (/* binding */ readDiscussion),
  fk: () => (/* binding */ resolveThread),
  E6: () => (/* binding */ unresolveThread)
});

// EXTERNAL MODULE: ./build/github/client.js
var client = __webpack_require__(44463);
;// CONCATENATED MODULE: ./build/github/discussion-query.js

const ACTOR = "{ __typename login }";
const LABEL_EVENT = `{ label { name } actor ${ACTOR} createdAt }`;
// GitHub prices a query by the product of its nested page sizes, so inner lists start with a short page.
const REACTIONS = { field: "reactions", selection: `content user ${ACTOR}` };
const COMMENTS = {
    field: "comments",
    selection: `id fullDatabaseId url body createdAt author ${ACTOR} ${discussion_query_select(REACTIONS, "first: 20")}`,
};
const THREAD_COMMENTS = {
    field: "comments",
    selection: `${COMMENTS.selection} state diffHunk originalCommit { oid }`,
};
const THREADS = {
    field: "reviewThreads",
    selection: `id path line originalLine isOutdated isResolved resolvedBy ${ACTOR} ${discussion_query_select(THREAD_COMMENTS, "first: 10")}`,
};
const REVIEWS = {
    field: "reviews",
    selection: `fullDatabaseId url body author ${ACTOR} state commit { oid } submittedAt`,
};
const LABEL_EVENTS = {
    field: "timelineItems",
    filter: "itemTypes: [LABELED_EVENT, UNLABELED_EVENT]",
    selection: `__typename ... on LabeledEvent ${LABEL_EVENT} ... on UnlabeledEvent ${LABEL_EVENT}`,
};
const DISCUSSION = `query Discussion($owner: String!, $repo: String!, $number: Int!) {
  viewer { login }
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      id ${[COMMENTS, THREADS, REVIEWS, LABEL_EVENTS].map((list) => discussion_query_select(list, "first: 100")).join("\n")}
    }
  }
}`;
/** The token's login and the pull request, with every list read to its end. */
async function queryDiscussion(github, number) {
    const data = await (0,client/* graphql */.UG)(github, "pull-requests: read", DISCUSSION, { ...(0,client/* repository */.Jk)(github), number });
    const pull = data.repository.pullRequest;
    await readRest(github, "PullRequest", pull.id, COMMENTS, pull.comments);
    await readRest(github, "PullRequest", pull.id, THREADS, pull.reviewThreads);
    await readRest(github, "PullRequest", pull.id, REVIEWS, pull.reviews);
    await readRest(github, "PullRequest", pull.id, LABEL_EVENTS, pull.timelineItems);
    const threads = pull.reviewThreads.nodes;
    for (const { id, comments } of threads) {
        await readRest(github, "PullRequestReviewThread", id, THREAD_COMMENTS, comments);
    }
    for (const { id, reactions } of [...pull.comments.nodes, ...threads.flatMap(({ comments }) => comments.nodes)]) {
        await readRest(github, "Reactable", id, REACTIONS, reactions);
    }
    return { viewer: data.viewer.login, pull };
}
/** Appends the remaining pages of a node's list to its first. */
async function readRest(github, type, id, list, first) {
    while (first.pageInfo.hasNextPage) {
        const query = `query NextPage($id: ID!, $after: String) {
      node(id: $id) { ... on ${type} { page: ${discussion_query_select(list, "first: 100, after: $after")} } }
    }`;
        const variables = { id, after: first.pageInfo.endCursor };
        const { node } = await (0,client/* graphql */.UG)(github, "pull-requests: read", query, variables);
        first.nodes.push(...node.page.nodes);
        first.pageInfo = node.page.pageInfo;
    }
}
function discussion_query_select({ field, filter = "", selection }, range) {
    return `${field}(${range} ${filter}) { pageInfo { hasNextPage endCursor } nodes { ${selection} } }`;
}

;// CONCATENATED MODULE: ./build/github/discussion.js


/** Takes one request unless a list is long. Drafts in a pending review have not been said, and are left out. */
async function readDiscussion(github, number) {
    const { viewer, pull } = await queryDiscussion(github, number);
    return {
        comments: pull.comments.nodes.map((comment) => toComment(comment, viewer)),
        threads: pull.reviewThreads.nodes.flatMap((thread) => toThread(thread, viewer) ?? []),
        reviews: pull.reviews.nodes.flatMap((review) => toReview(review, viewer) ?? []),
        labelEvents: pull.timelineItems.nodes.map((event) => ({
            label: event.label.name,
            action: event.__typename === "LabeledEvent" ? "added" : "removed",
            actor: toAuthor(event.actor),
            at: event.createdAt,
        })),
    };
}
function resolveThread(github, threadId) {
    return changeThread(github, "resolveReviewThread", threadId);
}
function unresolveThread(github, threadId) {
    return changeThread(github, "unresolveReviewThread", threadId);
}
/** Our latest comment with this body, which GitHub may have trimmed. */
function findOwn(comments, body) {
    const tidy = (text) => text.replaceAll("\r\n", "\n").trim();
    return comments.findLast((comment) => comment.isOwn && tidy(comment.body) === tidy(body));
}
async function changeThread(github, mutation, threadId) {
    const query = `mutation Thread($threadId: ID!) { ${mutation}(input: { threadId: $threadId }) { thread { id } } }`;
    // Besides `pull-requests: write`, which whoever started the thread already has.
    await (0,client/* graphql */.UG)(github, "contents: write", query, { threadId });
}
function toThread(thread, viewer) {
    const comments = thread.comments.nodes.filter(({ state }) => state !== "PENDING");
    const [first] = comments;
    if (!first)
        return null;
    const resolver = toAuthor(thread.resolvedBy);
    return {
        id: thread.id,
        path: thread.path,
        line: thread.line,
        isOutdated: thread.isOutdated,
        resolvedBy: thread.isResolved ? { ...resolver, isSelf: resolver.login === viewer } : null,
        original: { commit: first.originalCommit?.oid ?? null, line: thread.originalLine, diffHunk: first.diffHunk },
        comments: comments.map((comment) => toComment(comment, viewer)),
    };
}
function toReview(review, viewer) {
    const { author, state, commit, submittedAt, body } = review;
    if (state === "PENDING")
        return null;
    const comment = body.trim() ? toComment({ ...review, createdAt: submittedAt }, viewer) : null;
    return { author: toAuthor(author), state, commit: commit?.oid ?? null, submittedAt, comment };
}
function toComment(comment, viewer) {
    const author = toAuthor(comment.author);
    const reactedWith = (content) => (comment.reactions?.nodes ?? [])
        .filter((reaction) => reaction.content === content)
        .map(({ user }) => toAuthor(user).login);
    return {
        id: String(comment.fullDatabaseId),
        url: comment.url,
        body: comment.body,
        author,
        isOwn: author.login === viewer,
        createdAt: comment.createdAt,
        thumbsUp: reactedWith("THUMBS_UP"),
        thumbsDown: reactedWith("THUMBS_DOWN"),
    };
}
/** GraphQL drops `[bot]` where it types an actor as a Bot, and keeps it where it types one as a User. */
function toAuthor(actor) {
    if (!actor)
        return { login: "ghost", isBot: false };
    const name = actor.login.replace(/\[bot\]$/, "");
    const isBot = actor.__typename === "Bot" || name !== actor.login;
    return { login: isBot ? `${name}[bot]` : name, isBot };
}


/***/ }),

/***/ 47307:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: () => (/* binding */ unlessMissing),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   fN: () => (/* binding */ graphqlStatus),
/* harmony export */   uD: () => (/* binding */ isOutage),
/* harmony export */   vu: () => (/* binding */ isRefusal),
/* harmony export */   y_: () => (/* binding */ GitHubError)
/* harmony export */ });
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51693);

class GitHubError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    name = "GitHubError";
    status;
    reason;
    missingPermission;
    retryAfterMs;
    constructor(message, failure) {
        super(message);
        this.status = failure.status;
        this.reason = failure.reason;
        this.missingPermission = failure.missingPermission ?? null;
        this.retryAfterMs = failure.retryAfterMs ?? null;
    }
}
function isRefusal(error, status, reason) {
    return error instanceof GitHubError && error.status === status && (reason?.test(error.reason) ?? true);
}
/** A 5xx or a lost connection. A write that ends this way may have taken effect. */
function isOutage(error) {
    return error instanceof GitHubError && (error.status === null || error.status >= 500);
}
async function unlessMissing(request) {
    try {
        return await request;
    }
    catch (error) {
        if (isRefusal(error, 404))
            return null;
        throw error;
    }
}
const GRAPHQL_STATUSES = {
    FORBIDDEN: 403,
    INSUFFICIENT_SCOPES: 403,
    NOT_FOUND: 404,
    RATE_LIMIT: 429,
    RATE_LIMITED: 429,
    SERVICE_UNAVAILABLE: 503,
};
/** GraphQL reports its faults, rate limits and timeouts included, inside a 200. */
function graphqlStatus(data) {
    const body = data;
    const first = body?.errors?.[0];
    if (typeof first !== "object")
        return body?.data ? 200 : 502;
    return GRAPHQL_STATUSES[first.type ?? ""] ?? (/something went wrong|timeout/i.test(first.message ?? "") ? 502 : 422);
}
/** Turns GitHub's answer to `action` into an error that says what to do about it. */
function explain(action, needs, answer) {
    const { status } = answer;
    const reason = reasonIn(answer.data);
    const retryAfterMs = rateLimitWait(answer, reason);
    const missingPermission = status === 403 && /resource not accessible|scopes/i.test(reason) ? needs : null;
    const failure = { status, reason, missingPermission, retryAfterMs };
    return new GitHubError(`GitHub answered ${action} with ${status}: ${reason}.${remedy(failure)}`, failure);
}
function remedy({ status, missingPermission, retryAfterMs }) {
    if (retryAfterMs !== null)
        return ` Run again in ${Math.max(1, Math.ceil(retryAfterMs / 60_000))} min.`;
    if (missingPermission)
        return ` Add \`${missingPermission}\` under \`permissions:\` in the workflow.`;
    if (status === 401)
        return " Check that the GitHub token is right and has not expired.";
    if (status === 404)
        return " Check that it exists and that the token may see it.";
    return status !== null && status >= 500 ? " Run again when GitHub has recovered." : "";
}
function reasonIn(data) {
    // A gateway's error page is HTML, and says nothing that its status does not.
    const { message, errors } = (typeof data === "object" && data !== null ? data : {});
    const details = (Array.isArray(errors) ? errors : []).map((error) => typeof error === "string" ? error : [error.field, error.message ?? error.code].filter(Boolean).join(" "));
    return [message, ...details].filter(Boolean).join(": ").replace(/\.$/, "") || "no reason given";
}
function rateLimitWait({ status, headers }, reason) {
    if (status >= 500)
        return null;
    const after = Number(headers["retry-after"]);
    const exhausted = String(headers["x-ratelimit-remaining"]) === "0";
    const limited = status === 429 || /rate limit|submitted too quickly/i.test(reason) || (status === 403 && (exhausted || after >= 0));
    if (!limited)
        return null;
    if (after >= 0)
        return after * 1000;
    const reset = Number(headers["x-ratelimit-reset"]) * 1000;
    return exhausted && reset > 0 ? Math.max(0, reset - Date.now()) + 1000 : 60_000;
}


/***/ }),

/***/ 49922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ getPull),
/* harmony export */   NN: () => (/* binding */ getPatches),
/* harmony export */   Q_: () => (/* binding */ openPull),
/* harmony export */   Y_: () => (/* binding */ addLabel),
/* harmony export */   bK: () => (/* binding */ listPulls),
/* harmony export */   i5: () => (/* binding */ requestReviewers),
/* harmony export */   pZ: () => (/* binding */ updatePull),
/* harmony export */   sT: () => (/* binding */ getMergeBase),
/* harmony export */   tA: () => (/* binding */ removeLabel)
/* harmony export */ });
/* unused harmony export toPullRequest */
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44463);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47307);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15892);



const OPEN_PULLS_SETTING = 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings → Actions → General.';
async function getPull(github, number) {
    const { data } = await github.api.pulls.get({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), pull_number: number });
    return toPullRequest(data);
}
/** Reads a pull request as the REST API or a `pull_request` event gives it. */
function toPullRequest(pull) {
    return {
        number: pull.number,
        title: pull.title,
        body: pull.body ?? "",
        url: pull.html_url,
        author: pull.user?.login ?? "ghost",
        state: pull.merged_at ? "merged" : pull.state === "open" ? "open" : "closed",
        draft: pull.draft ?? false,
        labels: pull.labels.map((label) => label.name),
        base: { ref: pull.base.ref, sha: pull.base.sha },
        head: { ref: pull.head.ref, sha: pull.head.sha },
        // The head has no repository once its fork is deleted.
        fromFork: pull.head.repo?.full_name !== pull.base.repo.full_name,
        updatedAt: pull.updated_at,
    };
}
async function getMergeBase(github, pull) {
    const basehead = `${pull.base.sha}...${pull.head.sha}`;
    const { data } = await github.api.repos.compareCommitsWithBasehead({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), basehead, per_page: 1 });
    return data.merge_base_commit.sha;
}
/** GitHub's hunks by path, for its first 3,000 files. Null for a binary, a pure rename or a very large diff. */
async function getPatches(github, number) {
    const parameters = { ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), pull_number: number, per_page: 100 };
    const files = await github.api.paginate(github.api.pulls.listFiles, parameters);
    return new Map(files.map((file) => [file.filename, file.patch ?? null]));
}
/** The most recently updated first. `head` is a branch of this repository, and `closed` includes the merged. */
async function listPulls(github, { state, head, limit }) {
    const pages = github.api.paginate.iterator(github.api.pulls.list, {
        ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github),
        ...(head !== undefined && { head: `${github.owner}:${head}` }),
        state,
        sort: "updated",
        direction: "desc",
        per_page: Math.min(limit, 100),
    });
    // An update between two pages moves a pull request, so that another can come twice.
    const pulls = new Map();
    for await (const { data } of pages) {
        for (const pull of data)
            pulls.set(pull.number, toPullRequest(pull));
        if (pulls.size >= limit)
            break;
    }
    return [...pulls.values()].slice(0, limit);
}
async function openPull(github, pull) {
    const create = async () => {
        const { data } = await github.api.pulls.create({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), ...pull });
        return { kind: "opened", number: data.number, url: data.html_url };
    };
    const find = async (kind) => {
        const open = await listPulls(github, { state: "open", head: pull.head, limit: 100 });
        const found = open.find(({ base }) => base.ref === pull.base);
        return found && { kind, number: found.number, url: found.url };
    };
    try {
        return await (0,_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .outlastOutage */ .O0)(github.wait, create, () => find("opened"));
    }
    catch (error) {
        const range = [pull.base, pull.head].map((ref) => encodeURIComponent(ref).replaceAll("%2F", "/")).join("...");
        const url = `${github.webUrl}/compare/${range}?expand=1`;
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error, 403, /not permitted to create/i))
            return { kind: "forbidden", url, remedy: OPEN_PULLS_SETTING };
        const existing = (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error, 422, /already exists/i) && (await find("exists"));
        if (existing)
            return existing;
        throw error;
    }
}
async function updatePull(github, number, changes) {
    await github.api.pulls.update({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), pull_number: number, ...changes });
}
/** Asks `@user` and `@org/team` owners. GitHub refuses the author, outsiders and teams that the token cannot see. */
async function requestReviewers(github, number, owners) {
    if (owners.length === 0)
        return { refused: [] };
    const names = owners.map((owner) => owner.replace(/^@/, ""));
    try {
        await github.api.pulls.requestReviewers({
            ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github),
            pull_number: number,
            reviewers: names.filter((name) => !name.includes("/")),
            team_reviewers: names.flatMap((name) => name.split("/").slice(1)),
            request: _client_js__WEBPACK_IMPORTED_MODULE_0__/* .REPEATABLE */ .UY,
        });
        return { refused: [] };
    }
    catch (error) {
        if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error, 422))
            throw error;
        if (owners.length === 1)
            return { refused: owners };
        // One bad name fails the whole request.
        const refused = [];
        for (const owner of owners)
            refused.push(...(await requestReviewers(github, number, [owner])).refused);
        return { refused };
    }
}
async function addLabel(github, number, name) {
    const parameters = { ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), issue_number: number, labels: [name], request: _client_js__WEBPACK_IMPORTED_MODULE_0__/* .REPEATABLE */ .UY };
    await github.api.issues.addLabels(parameters);
}
async function removeLabel(github, number, name) {
    await (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2)(github.api.issues.removeLabel({ ...(0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)(github), issue_number: number, name }));
}


/***/ }),

/***/ 15892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O0: () => (/* binding */ outlastOutage),
/* harmony export */   pq: () => (/* binding */ outlastRateLimits),
/* harmony export */   vE: () => (/* binding */ writePacer)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47307);

const OUTAGE_PAUSES_MS = [200, 1000, 4000];
const MAX_RATE_LIMIT_RETRIES = 3;
/** Waiting longer than this for one request costs more runner time than a later run would. */
const MAX_RATE_LIMIT_WAIT_MS = 180_000;
/** With these, no minute holds more than the 80 content writes that GitHub allows. */
const BURST_WRITES = 30;
const WRITE_INTERVAL_MS = 1200;
/** A rate-limited request had no effect, so any request can be sent again. */
async function outlastRateLimits(wait, send) {
    let waited = 0;
    for (let retry = 0;; retry++) {
        try {
            return await send();
        }
        catch (error) {
            if (!(error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GitHubError */ .y_) || error.retryAfterMs === null)
                throw error;
            const pause = error.retryAfterMs * 2 ** retry;
            waited += pause;
            if (retry === MAX_RATE_LIMIT_RETRIES || waited > MAX_RATE_LIMIT_WAIT_MS)
                throw error;
            await wait(pause);
        }
    }
}
/**
 * Sends again after a 5xx or a lost connection. A write that is not safe to repeat passes `findEffect`, which looks
 * whether the failed attempt took effect all the same, and returns its result if so.
 */
async function outlastOutage(wait, send, findEffect) {
    for (let retry = 0;; retry++) {
        try {
            return await send();
        }
        catch (error) {
            if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .isOutage */ .uD)(error))
                throw error;
            const pause = OUTAGE_PAUSES_MS[retry];
            if (pause !== undefined)
                await wait(pause);
            const effect = await findEffect?.();
            if (effect !== undefined)
                return effect;
            if (pause === undefined)
                throw error;
        }
    }
}
/** Lets a burst of writes through at once, and spaces out the rest. Await the result before each write. */
function writePacer(wait) {
    let paidUntil = 0;
    return async () => {
        const now = Date.now();
        paidUntil = Math.max(paidUntil, now) + WRITE_INTERVAL_MS;
        const pause = paidUntil - now - BURST_WRITES * WRITE_INTERVAL_MS;
        if (pause > 0)
            await wait(pause);
    };
}


/***/ }),

/***/ 33263:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   QU: () => (/* binding */ maskSecrets),
/* harmony export */   t6: () => (/* binding */ findSpellings)
/* harmony export */ });
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28870);

/** Local model servers take a word such as `ollama` for a key. Masking it would garble the code under review. */
const SHORTEST_SECRET = 8;
/** Masks the run's own token and keys, whatever they look like. */
function maskSecrets(text, secrets) {
    return (0,_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .maskSpans */ .ep)(text, (0,_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeSpans */ .q4)(findSpellings(text, spellingsOf(secrets))));
}
/** Each secret as it appears in text, in JSON, in a URL and in base64. */
function spellingsOf(secrets) {
    const spellings = secrets
        .flatMap((secret) => secret.split("\n").map((line) => line.trim()))
        .filter((secret) => secret.length >= SHORTEST_SECRET)
        .flatMap((secret) => [
        secret,
        JSON.stringify(secret).slice(1, -1),
        new URLSearchParams({ "": secret }).toString().slice(1),
        ...inBase64(secret, "base64"),
        ...inBase64(secret, "base64url"),
    ]);
    return [...new Set(spellings)];
}
/** Inside longer base64, such as git's Basic header, a secret starts at any of three offsets. */
function inBase64(secret, alphabet) {
    const inside = [0, 1, 2].map((offset) => {
        const bytes = Buffer.from(" ".repeat(offset) + secret);
        return bytes.toString(alphabet).slice(Math.ceil((offset * 4) / 3), Math.floor((bytes.length * 4) / 3));
    });
    return [Buffer.from(secret).toString(alphabet), ...inside];
}
function findSpellings(text, spellings) {
    const spans = [];
    for (const spelling of spellings) {
        for (let start = text.indexOf(spelling); start >= 0; start = text.indexOf(spelling, start + spelling.length)) {
            spans.push({ start, end: start + spelling.length, rule: "run-secret" });
        }
    }
    return spans;
}


/***/ }),

/***/ 28870:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LX: () => (/* binding */ lineCounter),
/* harmony export */   Ly: () => (/* binding */ spansOf),
/* harmony export */   ep: () => (/* binding */ maskSpans),
/* harmony export */   q4: () => (/* binding */ mergeSpans),
/* harmony export */   v9: () => (/* binding */ replaceRanges)
/* harmony export */ });
function spansOf(text, pattern, rule) {
    return Array.from(text.matchAll(pattern), ({ index, 0: match }) => ({
        start: index,
        end: index + match.length,
        rule,
    }));
}
/** In order and without overlaps. */
function mergeSpans(spans) {
    const merged = [];
    for (const span of spans.toSorted((a, b) => a.start - b.start)) {
        const last = merged.at(-1);
        if (!last || span.start >= last.end)
            merged.push(span);
        else
            merged[merged.length - 1] = {
                ...(last.name ? last : span),
                start: last.start,
                end: Math.max(last.end, span.end),
            };
    }
    return merged;
}
/** Replaces ranges that are in order and do not overlap. */
function replaceRanges(text, ranges, replacement) {
    const parts = ranges.map((range, index) => text.slice(ranges[index - 1]?.end ?? 0, range.start) + replacement(range));
    return parts.join("") + text.slice(ranges.at(-1)?.end ?? 0);
}
function maskSpans(text, spans) {
    return replaceRanges(text, spans, ({ rule }) => `[REDACTED:${rule}]`);
}
/** Gives the line, from 0, of each offset. The offsets must not decrease. */
function lineCounter(text) {
    let line = 0;
    let newline = text.indexOf("\n");
    return (offset) => {
        for (; newline >= 0 && newline < offset; newline = text.indexOf("\n", newline + 1))
            line++;
        return line;
    };
}


/***/ }),

/***/ 90259:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t7: () => (/* binding */ readMarker),
/* harmony export */   uS: () => (/* binding */ scopeOfMarker),
/* harmony export */   xL: () => (/* binding */ marker)
/* harmony export */ });
/** Data that a comment carries out of sight. It must be the comment's last line. */
function marker(kind, scope, data) {
    return `<!-- precedent:${kind} ${scope} ${Buffer.from(JSON.stringify({ v: 1, ...data })).toString("base64")} -->`;
}
/** Anyone can copy a marker, so it counts only in a comment that Precedent's own identity wrote. */
function readMarker(comment, kind, scope, schema) {
    const [, foundKind, foundScope, encoded = ""] = comment?.isOwn ? partsOf(comment.body) : [];
    if (foundKind !== kind || foundScope !== scope)
        return null;
    try {
        return schema.parse(JSON.parse(Buffer.from(encoded, "base64").toString()));
    }
    catch {
        return null;
    }
}
function scopeOfMarker(body) {
    return partsOf(body)[2];
}
function partsOf(body) {
    return /^<!-- precedent:(\w+) (\S+) (\S+) -->$/.exec(body.trimEnd().split("\n").at(-1) ?? "") ?? [];
}


/***/ }),

/***/ 80138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JE: () => (/* binding */ metricsPath),
/* harmony export */   XW: () => (/* binding */ subjectFolder),
/* harmony export */   jC: () => (/* binding */ safeName)
/* harmony export */ });
/* harmony import */ var _common_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40218);

/** A thousand pull requests share a folder, so that no folder grows without bound. */
function subjectFolder(subject, scope) {
    if ("branch" in subject)
        return `pulls/local/${safeName(subject.branch)}/${scope}`;
    return `pulls/${String(Math.floor(subject.pull / 1000)).padStart(3, "0")}/${subject.pull}/${scope}`;
}
/** Each run has a file of its own, so writing metrics reads nothing and meets no other writer. */
function metricsPath(time, run) {
    return `metrics/${time.slice(0, 10).replaceAll("-", "/")}/${time.slice(11, 19).replaceAll(":", "")}-${run}.jsonl`;
}
/** A readable file name that no other text shares. */
function safeName(text) {
    const readable = text
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join("-")
        .slice(0, 40);
    return readable === text ? text : `${readable ?? "root"}-${(0,_common_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(text, 6)}`;
}


/***/ })

};
