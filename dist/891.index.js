export const id = 891;
export const ids = [891,808];
export const modules = {

/***/ 57336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 8891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runExplain: () => (/* binding */ runExplain)
});

// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/explain/cases.js
var explain_cases = __webpack_require__(4829);
// EXTERNAL MODULE: ./build/explain/rule.js
var explain_rule = __webpack_require__(8532);
// EXTERNAL MODULE: ./build/explain/story.js
var explain_story = __webpack_require__(20353);
// EXTERNAL MODULE: ./build/github/discussion.js + 1 modules
var github_discussion = __webpack_require__(19845);
// EXTERNAL MODULE: ./build/github/pulls.js
var pulls = __webpack_require__(49922);
// EXTERNAL MODULE: ./build/render/story.js
var render_story = __webpack_require__(43808);
// EXTERNAL MODULE: ./build/state/branch-store.js + 1 modules
var branch_store = __webpack_require__(46340);
// EXTERNAL MODULE: ./build/state/decision-log.js
var decision_log = __webpack_require__(89841);
// EXTERNAL MODULE: ./build/state/journal.js
var journal = __webpack_require__(1893);
// EXTERNAL MODULE: ./build/state/layout.js
var layout = __webpack_require__(80138);
// EXTERNAL MODULE: ./build/state/outcomes.js
var outcomes = __webpack_require__(10793);
// EXTERNAL MODULE: ./build/commands/options.js
var options = __webpack_require__(59165);
// EXTERNAL MODULE: ./build/commands/pull-source.js
var pull_source = __webpack_require__(65252);
// EXTERNAL MODULE: ./build/commands/review/replies.js
var replies = __webpack_require__(39204);
// EXTERNAL MODULE: ./build/commands/review/threads.js
var review_threads = __webpack_require__(89849);
// EXTERNAL MODULE: ./build/commands/workbench.js + 17 modules
var workbench = __webpack_require__(74520);
// EXTERNAL MODULE: ./build/commands/explain/history.js
var explain_history = __webpack_require__(59507);
;// CONCATENATED MODULE: ./build/commands/explain/pull.js



















/** The reply to `/precedent explain`, safe to post. Null when the comment has had its reply. */
async function explainOnPull(host, github, request) {
    const { pull, comment, argument } = request;
    const scope = (0,options/* scopeOf */.Od)(host.options);
    const [discussion, state] = await Promise.all([
        (0,github_discussion/* readDiscussion */.vn)(github, pull),
        (0,branch_store/* branchStore */.q)(github, host.options["state-branch"]).snapshot(),
    ]);
    const said = [...discussion.comments, ...discussion.threads.flatMap(({ comments }) => comments)];
    if ((0,replies/* isAnswered */.Qy)(said, scope, comment))
        return null;
    const { records, damage } = await new journal/* Journal */.CQ(decision_log/* DECISIONS */.Yv, (0,layout/* subjectFolder */.XW)({ pull }, scope)).read(state);
    for (const message of damage)
        host.log.warn(message);
    const cases = (0,explain_cases/* casesIn */.X)(records);
    const threads = [...(0,review_threads/* ownThreads */._u)(discussion, scope).values()];
    const here = threads.find(({ thread }) => thread.comments.some(({ id }) => id === comment))?.finding.id;
    // Words after the command, as in "/precedent explain this please", are no id.
    const prefix = /^`?([\da-f]+)`?(?:\s|$)/.exec(argument.toLowerCase())?.[1] ?? here;
    const [match, ...more] = prefix ? cases.filter(({ id }) => id.startsWith(prefix)) : [];
    if (match && more.length === 0)
        return explainCase(host, github, pull, match, state);
    const complaint = prefix && `${match ? "Several findings" : "No findings"} in the log match ${(0,common_escape/* codeSpan */.SS)((0,common_text/* truncate */.xv)(prefix, 20))}.`;
    const listed = match ? [match, ...more] : cases;
    const list = listed.length > 0 ? (0,render_story/* renderCaseList */.t)(listed) : "The decision log holds no finding for this pull request.";
    return [complaint, list].filter(Boolean).join("\n\n");
}
async function explainCase(host, github, number, found, state) {
    const { base } = await (0,pulls/* getPull */.Cs)(github, number);
    const { records: promotions } = await new journal/* Journal */.CQ(outcomes/* PROMOTIONS */.D, `knowledge/${(0,options/* scopeOf */.Od)(host.options)}`).read(state);
    return (0,pull_source/* withCommits */.R)(host, github, [base.sha], async (repository) => {
        const tree = repository.tree(base.sha);
        const bench = await (0,workbench/* openWorkbench */.e)(host, tree, [found.claim.path], github);
        const book = { ...bench, tree, promotions, history: (0,explain_history/* githubHistory */.u)(github, base.sha) };
        const rules = await Promise.all((0,explain_cases/* rulesOf */.f)(found).map((rule) => (0,explain_rule/* tellRule */.a)(rule, book)));
        const story = (0,explain_story/* tellStory */.F)(found, `pull request ${number}`, rules);
        return bench.gate.redact(await (0,render_story/* renderStoryMarkdown */.f)(story, bench.gate));
    });
}

// EXTERNAL MODULE: ./build/action/step.js
var step = __webpack_require__(24541);
;// CONCATENATED MODULE: ./build/action/explain.js


async function runExplain(job, context) {
    const { pull, trigger, argument = "" } = job;
    if (pull === null || !trigger)
        return;
    const markdown = await explainOnPull(context.host, context.remote.github, { pull, comment: trigger.id, argument });
    if (markdown === null)
        context.step.info("The comment has its reply already.");
    else
        await (0,step/* reply */.Tm)(job, context, markdown);
}


/***/ }),

/***/ 59507:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ cloneHistory),
/* harmony export */   u: () => (/* binding */ githubHistory)
/* harmony export */ });
/* harmony import */ var _git_fetch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79395);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47810);
/* harmony import */ var _github_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44463);
/* harmony import */ var _github_commits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72628);
/* harmony import */ var _github_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47307);





/** Follows first parents, so that a change made on a branch is credited to the merge that let it in. */
function cloneHistory(clone, commit) {
    return {
        async revisions(path, limit) {
            const flags = ["--first-parent", "--no-show-signature", "--no-follow", "--format=%H%x00%an%x00%cI%x00%s"];
            const lines = (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__/* .ask */ .kA)(clone.git, ["log", ...flags, `-${limit}`, commit, "--", path])).split("\n");
            const revisions = lines.filter(Boolean).map((line) => {
                const [sha = "", author = "", date = "", subject = ""] = line.split("\0");
                return { sha, author, date, subject };
            });
            // Where a shallow clone's history stops, one commit seems to have written everything.
            const edges = (await (0,_git_fetch_js__WEBPACK_IMPORTED_MODULE_0__/* .isShallow */ .f)(clone.git)) ? await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_1__/* .ask */ .kA)(clone.git, ["rev-list", "--max-parents=0", commit]) : "";
            return revisions.some(({ sha }) => edges.includes(sha)) ? [] : revisions;
        },
        read: (sha, path) => clone.tree(sha).read(path),
    };
}
function githubHistory(github, commit) {
    const { repos, pulls } = github.api;
    const where = (0,_github_client_js__WEBPACK_IMPORTED_MODULE_2__/* .repository */ .Jk)(github);
    const list = async (path, limit) => {
        const { data } = await repos.listCommits({ ...where, sha: commit, path, per_page: limit });
        return data.map(({ sha, author, commit }) => ({
            sha,
            author: author?.login ?? commit.author?.name ?? "Someone",
            date: commit.committer?.date ?? "",
            subject: commit.message.split("\n")[0] ?? "",
        }));
    };
    const approve = async (sha) => {
        const { data } = await repos.listPullRequestsAssociatedWithCommit({ ...where, commit_sha: sha });
        const number = data.find(({ merged_at }) => merged_at)?.number;
        if (!number)
            return "It was pushed with no pull request.";
        const pull = { ...where, pull_number: number };
        const [{ data: merged }, reviews] = await Promise.all([
            pulls.get(pull),
            github.api.paginate(pulls.listReviews, pull),
        ]);
        const approvers = new Set(reviews.flatMap(({ state, user }) => (state === "APPROVED" && user ? [user.login] : [])));
        const merger = merged.merged_by ? ` by ${merged.merged_by.login}` : "";
        const approval = approvers.size > 0 ? `approved by ${[...approvers].join(", ")}` : "with no approving review";
        return `Pull request ${number} was merged${merger}, ${approval}.`;
    };
    return {
        revisions: (path, limit) => list(path, limit).catch(orElse([])),
        read: (sha, path) => (0,_github_commits_js__WEBPACK_IMPORTED_MODULE_3__/* .readFile */ .TA)(github, sha, path),
        approval: (sha) => approve(sha).catch(orElse(null)),
    };
}
/** The rest of a story is worth telling without this part. */
function orElse(fallback) {
    return (error) => {
        if (error instanceof _github_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GitHubError */ .y_)
            return fallback;
        throw error;
    };
}


/***/ }),

/***/ 89849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $4: () => (/* binding */ syncThreads),
/* harmony export */   _u: () => (/* binding */ ownThreads),
/* harmony export */   ml: () => (/* binding */ recallFindings)
/* harmony export */ });
/* harmony import */ var _github_access_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33110);
/* harmony import */ var _github_discussion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19845);
/* harmony import */ var _render_marker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90259);
/* harmony import */ var _state_review_memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3286);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39204);





/** The threads that this configuration started, by finding id. */
function ownThreads({ threads }, scope) {
    const own = new Map();
    for (const thread of threads) {
        const finding = (0,_render_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .readMarker */ .t7)(thread.comments[0], "finding", scope, _state_review_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .findingRecordSchema */ .Cy);
        if (finding && !own.has(finding.id))
            own.set(finding.id, { thread, finding, withdrawn: (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithdrawn */ .r4)(thread, scope) });
    }
    return own;
}
/** The stored findings, with what the threads add. The threads alone are enough when the state is lost. */
async function recallFindings(github, stored, threads) {
    const findings = new Map(stored.map((finding) => [finding.id, finding]));
    const dismissed = new Set(stored.filter(({ status }) => status === "dismissed").map(({ id }) => id));
    for (const [id, { thread, finding: posted, withdrawn }] of threads) {
        const { resolvedBy } = thread;
        const known = findings.get(id);
        const status = withdrawn ? "dismissed" : resolvedBy?.isSelf && resolvedBy.isBot ? "fixed" : "open";
        const recovered = { ...posted, status };
        findings.set(id, { ...(known && known.status !== "dropped" ? known : recovered), posted: true });
        // Under a personal token, only the state tells the person's own click from Precedent's.
        const isResolvedByPerson = resolvedBy && !resolvedBy.isBot && !(resolvedBy.isSelf && known?.status === "fixed");
        if (withdrawn || (isResolvedByPerson && (await (0,_github_access_js__WEBPACK_IMPORTED_MODULE_0__/* .canWrite */ ._)(github, resolvedBy.login))))
            dismissed.add(id);
        else
            dismissed.delete(id);
    }
    return { findings: [...findings.values()], dismissed };
}
/** Resolves the threads whose problem is gone, and reopens those of its own closing whose problem is back. */
async function syncThreads(github, findings, threads) {
    for (const { id, status } of findings) {
        const { thread, withdrawn } = threads.get(id) ?? {};
        if (!thread || withdrawn)
            continue;
        const hasPeople = thread.comments.slice(1).some(_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .isByPerson */ .rd);
        if (status === "fixed" && !thread.resolvedBy && !hasPeople)
            await (0,_github_discussion_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveThread */ .fk)(github, thread.id);
        if (status === "open" && thread.resolvedBy?.isSelf)
            await (0,_github_discussion_js__WEBPACK_IMPORTED_MODULE_1__/* .unresolveThread */ .E6)(github, thread.id);
    }
}


/***/ }),

/***/ 4829:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ casesIn),
/* harmony export */   f: () => (/* binding */ rulesOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994);
/* harmony import */ var _state_review_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3286);


const claimSchema = _state_review_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .findingRecordSchema */ .Cy
    .pick({ source: true, path: true, start_line: true, quote: true, severity: true, category: true })
    .extend({
    finding: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    title: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    body: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    rule: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    models: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]),
    checks: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]),
    /** The KB entries that were in the prompt. */
    knowledge: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]),
    /** The rule that matched a secret. */
    check: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
/** The findings of one log, dropped ones included, in the order they were raised. */
function casesIn(log) {
    const cases = new Map();
    let opening;
    let rejected = [];
    for (const entry of log) {
        const { decision } = entry;
        if (decision.type === "run")
            [opening, rejected] = [entry, []];
        if (decision.type === "invalid" && decision.role === "reviewer")
            rejected.push(entry);
        const claim = decision.type === "proposed" ? claimSchema.safeParse(decision).data : undefined;
        if (claim) {
            const entries = cases.get(claim.finding)?.entries ?? [];
            cases.set(claim.finding, { id: claim.finding, claim, entries, outcome: "proposed", reason: "" });
        }
        const found = cases.get(String(decision.finding));
        if (!found)
            continue;
        if (opening && !found.entries.includes(opening))
            found.entries.push(opening);
        const drafts = rejected.filter(({ decision: { item } }) => claim && Object(item).title === claim.title);
        found.entries.push(...drafts, entry);
        if (decision.type === "outcome")
            Object.assign(found, { outcome: decision.outcome, reason: decision.reason });
    }
    return [...cases.values()];
}
/** The rules that bore on a finding: the one it cites, and any exception that a ruling did. */
function rulesOf({ entries }) {
    return [...new Set(entries.flatMap(({ decision: { rule } }) => (typeof rule === "string" ? [rule] : [])))];
}


/***/ }),

/***/ 8532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ tellRule)
/* harmony export */ });
/* harmony import */ var _common_config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50787);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85637);
/* harmony import */ var _contract_prose_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46928);
/* harmony import */ var _kb_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47139);




const REVISIONS_SEARCHED = 30;
const GUIDANCE_CHARACTERS = 600;
/** What a rule says, and how it came to be in force. A number is a principle of the contract. */
async function tellRule(rule, book) {
    const entry = book.knowledge.find(({ id }) => id === rule);
    if (!entry && /^\d+$/.test(rule))
        return tellPrinciple(rule, book);
    const promotion = book.promotions.findLast(({ entry, status }) => entry === rule && status === "merged");
    const where = promotion?.shared ? `a pull request to ${promotion.shared}` : `pull request ${promotion?.pull}`;
    const promoted = promotion ? [`Precedent proposed it in ${where}, which was merged.`] : [];
    if (!entry)
        return { heading: `Rule ${rule}`, facts: ["It is not in the knowledge base that could be read.", ...promoted] };
    const { kind, title, guidance, source, evidence } = entry;
    const place = `${source.file}:${source.line}`;
    const wordingIn = (bytes) => {
        if (!/\.ya?ml$/i.test(source.file))
            return String(bytes.toString().replaceAll("\r", "").includes(guidance));
        const written = (0,_kb_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .readEntries */ .$)(source.file, bytes, "local", []).find(({ id }) => id === rule);
        return JSON.stringify({ ...written, source: null });
    };
    const origin = {
        "built-in": async () => ["It is built into Precedent."],
        shared: async () => [`It comes from a shared knowledge base, whose history shows who approved it: ${place}`],
        local: async () => [`It is at ${place}.`, ...(await tellApproval(source.file, wordingIn, book.history))],
    };
    return {
        heading: `Rule ${rule} (${kind})`,
        said: `${title}\n\n${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(guidance, GUIDANCE_CHARACTERS)}`,
        facts: [...(await origin[source.layer]()), ...promoted, ...evidence.slice(0, 3).map((link) => `Evidence: ${link}`)],
    };
}
async function tellPrinciple(number, { tree, configDir, contract, history }) {
    const heading = `Principle ${number} of the contract`;
    const said = contract.review.principles.get(number);
    if (!said)
        return { heading, facts: ["It is not in the contract that could be read."] };
    const file = (0,_common_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .configPath */ .eQ)(configDir, "contracts/review.md");
    const wordingIn = (bytes) => (0,_contract_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .principlesOf */ .V)(String(bytes ?? "")).get(number) ?? "";
    if (!wordingIn(await tree.read(file)))
        return { heading, said, facts: ["It is built into Precedent."] };
    const owners = contract.review.settings.owners.join(", ");
    const facts = [
        `It is in ${file}${owners ? `, owned by ${owners}` : ""}.`,
        ...(await tellApproval(file, wordingIn, history)),
    ];
    return { heading, said, facts };
}
/** A file holds many rules, so this goes back to the commit that gave this one its wording. */
async function tellApproval(path, wordingIn, history) {
    const revisions = await history.revisions(path, REVISIONS_SEARCHED);
    let found;
    for (const revision of revisions) {
        const bytes = await history.read(revision.sha, path);
        const wording = bytes ? wordingIn(bytes) : "";
        if (found && wording !== found.wording)
            break;
        found = { revision, wording };
    }
    if (!found)
        return ["The history of its file could not be read."];
    const { sha, author, date, subject } = found.revision;
    if (found.revision === revisions[REVISIONS_SEARCHED - 1])
        return [`It has not changed since ${date.slice(0, 10)} at the latest.`];
    const approval = await history.approval?.(sha);
    return [
        `${author} committed it on ${date.slice(0, 10)}, in ${sha.slice(0, 7)}: ${subject}`,
        ...(approval ? [approval] : []),
    ];
}


/***/ }),

/***/ 20353:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ tellStory)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17994);

const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish();
const names = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
/** The decisions that a story tells. Those of other types, as a later release may write, are passed over. */
const toldSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .discriminatedUnion */ .gMt("type", [
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("run"),
        command: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        commit: text,
        versions: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ precedent: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), contract: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), kb: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), prompts: names, schemas: names }),
        models: names,
    }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("proposed") }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("invalid"),
        role: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ layer: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), fault: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("ruling"),
        model: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        effect: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        evidence: text,
        rule: text,
        policy: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        worth: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
        duplicate_of: text,
    }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("answer"),
        asker: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        action: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        reply: text,
        basis: text,
        evidence: text,
    }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("outcome"), outcome: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
]);
const IDS_SHOWN = 20;
/** `rules` has a passage for each rule of the case. */
function tellStory(found, subject, rules) {
    const { severity, category, path, start_line, quote, title, body } = found.claim;
    const passages = [
        {
            heading: `The ${severity} (${category}) at ${path}:${start_line}`,
            code: quote,
            said: `${title}\n\n${body}`,
            facts: [],
        },
        ...(rules.length > 0 ? rules : [{ heading: "Rule", facts: ["It cites no principle and no KB entry."] }]),
        ...found.entries.flatMap((entry) => tell(entry, found) ?? []),
    ];
    return { id: found.id, subject, outcome: found.outcome, passages };
}
function tell({ decision, time, run }, { claim }) {
    const told = toldSchema.safeParse(decision).data;
    switch (told?.type) {
        case "run":
            return {
                heading: `Run ${run} (${told.command}), ${time.slice(0, 16).replace("T", " ")} UTC`,
                facts: tellRun(told),
            };
        case "invalid":
            return {
                heading: `An answer of the ${told.role} was turned away`,
                facts: told.checks.map(({ layer, fault }) => `${layer}: ${fault}`),
            };
        case "proposed":
            return tellProposal(claim);
        case "ruling":
            return tellRuling(told);
        case "answer":
            return tellAnswer(told);
        case "outcome":
            return { heading: `Outcome: ${told.outcome}`, facts: [told.reason] };
        default:
            return null;
    }
}
function tellRun({ commit, versions: { precedent, contract, kb, prompts, schemas }, models }) {
    return [
        `${commit ? `Commit ${commit.slice(0, 7)}, ` : ""}Precedent ${precedent}, contract ${contract}, KB ${kb}`,
        ...Object.entries(models).map(([role, model]) => `${role}: ${model}, prompt ${prompts[role]}, schema ${schemas[role]}`),
    ];
}
function tellProposal({ source, models, checks, knowledge, check }) {
    if (source !== "reviewer") {
        const how = {
            pattern: "A KB pattern matched",
            secret: `The secret rule ${check} matched`,
            check: "precedent check found it",
        };
        return { heading: "Raised by code", facts: [`${how[source]}, with no model.`] };
    }
    const more = knowledge.length > IDS_SHOWN ? ` and ${knowledge.length - IDS_SHOWN} more` : "";
    return {
        heading: `Raised by the reviewer (${models.join(", then ")})`,
        facts: [
            `Checks: ${checks.join("; ")}`,
            `KB entries in the prompt: ${knowledge.slice(0, IDS_SHOWN).join(", ") || "none"}${more}`,
        ],
    };
}
function tellRuling(ruling) {
    const { model, verdict, effect, reason, evidence, rule, policy, worth, duplicate_of } = ruling;
    const facts = [
        `Worth ${worth} out of 10. Policy: ${policy}`,
        rule && `It applied the exception ${rule}.`,
        duplicate_of && `It is the same problem as ${duplicate_of}.`,
        effect !== verdict && `Code counted this as ${effect}, since the grounds given cannot refute such a finding.`,
    ];
    return {
        heading: `The challenger (${model}) ruled: ${verdict}`,
        code: evidence ?? undefined,
        said: reason,
        facts: facts.flatMap((fact) => fact || []),
    };
}
function tellAnswer({ asker, action, reply, basis, evidence }) {
    if (action === "ignore")
        return { heading: `${asker} replied`, facts: ["It called for no answer."] };
    const grounds = action === "withdraw" ? basis : null;
    return {
        heading: `${asker} replied, and Precedent answered`,
        code: grounds === "code" ? (evidence ?? undefined) : undefined,
        said: reply ?? undefined,
        facts: grounds === "policy" ? [`The team's policy, as stated: ${evidence}`] : [],
    };
}


/***/ }),

/***/ 43808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ renderStoryMarkdown),
/* harmony export */   renderStoryText: () => (/* binding */ renderStoryText),
/* harmony export */   t: () => (/* binding */ renderCaseList)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57336);
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59789);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85637);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44453);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64425);





const COMMENT_CHARACTERS = 50_000;
const CODE_CHARACTERS = 2000;
function renderStoryText({ id, subject, outcome, passages }, { color, columns }) {
    const { bold, dim } = picocolors__WEBPACK_IMPORTED_MODULE_2__.createColors(color);
    const blocks = passages.map(({ heading, code = "", said = "", facts }) => [
        bold((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .forTerminal */ .Qf)(heading)),
        ...(0,_common_text_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLines */ .uz)(code).map((line) => `  ${dim("│")} ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .forTerminal */ .Qf)(line)}`),
        ...(said ? [(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .L)(said.replaceAll("\n\n", "\n"), columns, "  ")] : []),
        ...facts.map((fact) => `  -${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .L)(fact, columns, "    ").slice(3)}`),
    ].join("\n"));
    return `${[bold((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .forTerminal */ .Qf)(`Finding ${id}, on ${subject}: ${outcome}`)), ...blocks].join("\n\n")}\n`;
}
async function renderStoryMarkdown({ id, outcome, passages }, gate) {
    const render = async ({ heading, code, said, facts }) => {
        const prose = said && (await gate.prose(said, "explanation"));
        const parts = [
            `**${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inlineText */ .ln)(heading)}**`,
            code && (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeBlock */ .DV)((0,_common_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(code, CODE_CHARACTERS)),
            prose?.replace(/^/gm, "> "),
            facts.map((fact) => `- ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inlineText */ .ln)(fact)}`).join("\n"),
        ];
        return `${parts.filter(Boolean).join("\n\n")}\n`;
    };
    const rest = (count) => `For ${count} more steps, run ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(`precedent explain ${id}`)}.`;
    const steps = (0,_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .fit */ .U)(await Promise.all(passages.map(render)), COMMENT_CHARACTERS, rest);
    return `### Finding ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(id)}: ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inlineText */ .ln)(outcome)}\n\n${steps}`;
}
/** A title in the log has been through the gate. A reason has not. */
function renderCaseList(cases) {
    const rows = cases.map(({ id, claim: { path, start_line, title }, outcome, reason }) => {
        const cells = [
            (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(id),
            (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSpan */ .SS)(`${path}:${start_line}`),
            title,
            (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .inlineText */ .ln)(`${outcome}: ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_4__/* .truncate */ .xv)(reason, 200)}`),
        ];
        return `| ${cells.map(_common_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .tableCell */ .xR).join(" | ")} |`;
    });
    const table = (0,_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .fit */ .U)(rows, COMMENT_CHARACTERS, (count) => `| and ${count} more | | | |`);
    return `| Id | Place | Finding | Outcome |\n|---|---|---|---|\n${table}\n\nFor the story of one, comment \`/precedent explain ID\`.`;
}


/***/ }),

/***/ 44453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ renderSummary),
/* harmony export */   U: () => (/* binding */ fit)
/* harmony export */ });
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85637);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56809);



const STATE_ORDER = ["failed", "skipped", "reviewed"];
const NOTE_CHARACTERS = 500;
function renderSummary(review, options = {}) {
    const { characters = 44_000 } = options;
    const more = (rest) => `and ${rest} more, in the result file`;
    const issues = review.findings.map((finding) => renderIssue(finding, review, options));
    const nothing = review.complete ? "None found." : "None found in what could be checked.";
    const notes = (texts, prefix, share) => fit(texts.map((text) => `${prefix}${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)((0,_common_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(text, NOTE_CHARACTERS))}`), characters * share, (rest) => `${prefix}${more(rest)}`);
    return [
        "## Precedent review",
        "### Summary",
        // Markdown that is cut short may no longer be safe.
        (review.summary.length <= characters * 0.1 && review.summary) || `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .countFiles */ .Dc)(review)}.`,
        "### Issues",
        fit(issues, characters * 0.5, (rest) => `- ${more(rest)}`) || nothing,
        "### Verdict",
        `**${review.verdict}**: ${review.reason}`,
        notes(review.escalations.map(({ reason }) => reason), "- ", 0.05),
        review.notices.length > 0 && `> [!NOTE]\n${notes(review.notices, "> - ", 0.12)}`,
        renderCoverage(review, characters * 0.2),
    ]
        .filter(Boolean)
        .join("\n\n");
}
function renderIssue(finding, review, { webUrl, commented }) {
    const { id, path, side, start_line, end_line, severity, title, body, suggestion } = finding;
    const commit = side === "new" ? review.head : review.base;
    const place = (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forTerminal */ .Qf)((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(finding)));
    const file = path.split("/").map(encodeURIComponent).join("/").replaceAll("(", "%28").replaceAll(")", "%29");
    const link = webUrl && commit ? `[${place}](${webUrl}/blob/${commit}/${file}#L${start_line}-L${end_line})` : place;
    const headline = `- **${_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITY_LABELS */ .Gs[severity]}** in ${link}: ${title}`;
    if (commented?.has(id))
        return headline;
    // Indenting would move the tab stops, and with them what counts as code.
    const text = body.replace(/(?<=^|\t)([^\t\n]*)\t/gm, (_, before) => before + " ".repeat(4 - (before.length % 4)));
    const explanation = suggestion === null ? text : `${text}\n\nSuggested code:\n\n${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(suggestion)}`;
    return `${headline}\n\n${explanation.replace(/^(?=.)/gm, "  ")}\n`;
}
function renderCoverage(review, characters) {
    if (review.coverage.length === 0)
        return "";
    const rows = STATE_ORDER.flatMap((state) => review.coverage.filter((file) => file.state === state)).map(({ path, state, reason }) => `| ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .tableCell */ .xR)((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forTerminal */ .Qf)(path)))} | ${state} | ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .tableCell */ .xR)((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(reason ?? ""))} |`);
    const hasFailures = review.coverage.some(({ state }) => state === "failed");
    return [
        `<details${hasFailures ? " open" : ""}><summary>${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .countFiles */ .Dc)(review)}${review.head ? `, at ${review.head.slice(0, 7)}` : ""}</summary>`,
        `| File | State | Note |\n|---|---|---|\n${fit(rows, characters, (rest) => `| and ${rest} more, in the result file | | |`)}`,
        "</details>",
    ].join("\n\n");
}
/** As many rows as fit, and then one that says how many did not. */
function fit(rows, characters, more) {
    let used = 0;
    const shown = rows.filter((row) => {
        used += row.length + 1;
        return used <= characters;
    });
    return [...shown, ...(shown.length < rows.length ? [more(rows.length - shown.length)] : [])].join("\n").trimEnd();
}


/***/ }),

/***/ 64425:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ wrap),
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57336);
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59789);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85637);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56809);




const CODE_CHARACTERS = 200;
function renderText(review, { color, columns }) {
    const colors = picocolors__WEBPACK_IMPORTED_MODULE_1__.createColors(color);
    const { bold, dim, green, red, yellow } = colors;
    const paint = { APPROVE: green, REQUEST_CHANGES: red, NEEDS_HUMAN: yellow }[review.verdict];
    const totals = [(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .countFindings */ .Gt)(review.findings) || "No findings", (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .countDropped */ .S$)(review), (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .describeUsage */ .P_)(review)];
    const bullets = [...review.escalations.map(({ reason }) => reason), ...review.notices];
    const blocks = [
        wrap(review.summary, columns, ""),
        ...review.findings.map((finding) => renderFinding(finding, columns, colors)),
        [(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .countFiles */ .Dc)(review), ...renderCoverage(review, colors)].join("\n"),
        [
            wrap(`${review.verdict}  ${review.reason}`, columns, "").replace(review.verdict, bold(paint(review.verdict))),
            ...bullets.map((text) => `-${wrap(text, columns, "  ").slice(1)}`),
            dim(`${totals.filter(Boolean).join(". ")}.`),
        ].join("\n"),
    ];
    return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
function renderFinding(finding, columns, { bold, cyan, dim, green, red, yellow }) {
    const { severity, title, body, quote, suggestion, start_line, end_line } = finding;
    const paint = { error: red, warning: yellow, suggestion: cyan }[severity];
    const row = (gutter, code) => `  ${dim(`${gutter.padStart(String(end_line).length)} │`)} ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .forTerminal */ .Qf)((0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .truncate */ .xv)(code, CODE_CHARACTERS))}`;
    return [
        `${bold(paint(severity))} ${oneLine((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(finding))}`,
        bold(wrap(title, columns, "  ")),
        ...(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(quote).map((line, index) => row(String(start_line + index), line)),
        ...(0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)(suggestion ?? "").map((line) => green(row("+", line))),
        wrap(body, columns, "  "),
        dim(`  ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .forTerminal */ .Qf)((0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .detailsOf */ .cz)(finding).join(" · "))}`),
    ].join("\n");
}
/** The files that were not simply reviewed, under their reasons. */
function renderCoverage({ coverage }, { dim, red }) {
    const groups = new Map();
    for (const { path, state, reason } of coverage) {
        if (reason === null)
            continue;
        const heading = `  ${state === "failed" ? red(state) : state}: ${oneLine(reason)}`;
        groups.set(heading, groups.get(heading) ?? []);
        groups.get(heading)?.push(dim(`    ${oneLine(path)}`));
    }
    return [...groups].flat(2);
}
function oneLine(text) {
    return (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .forTerminal */ .Qf)(text).replace(/\s*\n\s*/g, " ");
}
/** Wraps prose at spaces, and leaves fenced code as it is. */
function wrap(text, columns, indent) {
    const width = Math.max(20, columns - indent.length);
    const breaks = new RegExp(`(?=.{${width + 1}})(.{1,${width}}|\\S+) `, "g");
    let isCode = false;
    const lines = (0,_common_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitLines */ .uz)((0,_common_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .forTerminal */ .Qf)(text)).map((line) => {
        if (line.startsWith("```"))
            isCode = !isCode;
        return isCode ? line : line.replace(breaks, "$1\n");
    });
    return lines.join("\n").replace(/^(?=.)/gm, indent);
}


/***/ }),

/***/ 56809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Dc: () => (/* binding */ countFiles),
/* harmony export */   Gs: () => (/* binding */ SEVERITY_LABELS),
/* harmony export */   Gt: () => (/* binding */ countFindings),
/* harmony export */   P9: () => (/* binding */ describeCost),
/* harmony export */   P_: () => (/* binding */ describeUsage),
/* harmony export */   S$: () => (/* binding */ countDropped),
/* harmony export */   cz: () => (/* binding */ detailsOf),
/* harmony export */   l7: () => (/* binding */ describeGate)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85637);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22494);


const SEVERITY_LABELS = {
    error: "Error",
    warning: "Warning",
    suggestion: "Suggestion",
};
function placeOf({ path, side, start_line, end_line }) {
    return `${path}:${start_line}${end_line > start_line ? `-${end_line}` : ""}${side === "old" ? " (removed)" : ""}`;
}
/** The small print under a finding. */
function detailsOf({ category, rule, ruling, id }) {
    const cited = rule === null ? [] : [/^\d+$/.test(rule) ? `principle ${rule}` : `rule ${rule}`];
    const doubt = { confirmed: [], uncertain: ["not confirmed"], unchallenged: ["not double-checked"] }[ruling];
    return [category, ...cited, ...doubt, id];
}
/** Such as "1 error, 2 suggestions". */
function countFindings(findings) {
    return countEach(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC, findings.map(({ severity }) => severity), _common_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS);
}
/** Such as "5 files: 4 reviewed, 1 skipped". */
function countFiles({ coverage }) {
    const states = countEach(["reviewed", "skipped", "failed"], coverage.map(({ state }) => state), (n, state) => `${n} ${state}`);
    return coverage.length === 0 ? "No files changed" : `${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(coverage.length, "file")}: ${states}`;
}
/** Why `fail-on` was met, which the verdict alone does not say. */
function describeGate({ complete, findings, reason }, failOn) {
    return `fail-on is ${failOn}. ${complete ? `Found ${countFindings(findings)}.` : reason}`;
}
function countDropped({ dropped }) {
    const outcomes = dropped.map(({ outcome }) => outcome);
    const counts = countEach(["refuted", "suppressed", "duplicate"], outcomes, (n, outcome) => `${n} ${outcome}`);
    return counts && `Left out: ${counts}`;
}
function describeUsage({ usage: { calls, input_tokens, output_tokens, cost_usd }, }) {
    if (calls === 0)
        return "No model calls";
    const tokens = input_tokens === null || output_tokens === null ? "tokens unknown" : (0,_common_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(input_tokens + output_tokens, "token");
    const cost = cost_usd === null ? "cost unknown" : describeCost(cost_usd);
    return `${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(calls, "model call")}, ${tokens}, ${cost}`;
}
function describeCost(usd) {
    return `$${usd.toFixed(usd < 0.1 ? 4 : 2)}`;
}
function countEach(kinds, values, say) {
    const counts = kinds.map((kind) => [values.filter((value) => value === kind).length, kind]);
    return counts.flatMap(([count, kind]) => (count > 0 ? [say(count, kind)] : [])).join(", ");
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

/***/ 3286:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cy: () => (/* binding */ findingRecordSchema),
/* harmony export */   Q3: () => (/* binding */ EMPTY_MEMORY),
/* harmony export */   S1: () => (/* binding */ readMemory),
/* harmony export */   TG: () => (/* binding */ FINDINGS),
/* harmony export */   qL: () => (/* binding */ appendMemory)
/* harmony export */ });
/* unused harmony exports UNITS, SUMMARIES, mergeFindings */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994);
/* harmony import */ var _common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22494);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1893);



const findingRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** `fixed`: its code is gone, or was refuted after a change. `dropped`: it fell at its first ruling. */
    status: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["open", "fixed", "dismissed", "dropped"]),
    posted: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
    source: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["reviewer", "pattern", "secret", "check"]),
    path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    side: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV),
    start_line: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(),
    end_line: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(),
    quote: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Set when the change touched none of its lines. */
    on_context: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz(true).optional(),
    severity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC),
    category: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_common_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .CATEGORIES */ .R6),
    title: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    body: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    suggestion: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    rule: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    confidence: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    worth: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().nullable(),
    /** The id of the finding that it was merged into. */
    duplicate_of: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The challenger's word on each version of the file. `unanswered` counts towards giving up. */
    rulings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ on: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), verdict: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["confirmed", "uncertain", "refuted", "unanswered"]) })),
});
const unitRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    key: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Only `reviewed` is done. The others count towards giving up. */
    status: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["reviewed", "invalid", "truncated", "refused"]),
    overview: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    findings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
const summaryRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ key: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), summary: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
const FINDINGS = { name: "findings", version: 1, schema: findingRecordSchema };
const UNITS = { name: "units", version: 1, schema: unitRecordSchema };
const SUMMARIES = { name: "summaries", version: 1, schema: summaryRecordSchema };
const EMPTY_MEMORY = { findings: [], units: [], summaries: [] };
async function readMemory(snapshot, folder) {
    const [findings, units, summaries] = await Promise.all([
        new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(FINDINGS, folder).read(snapshot),
        new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(UNITS, folder).read(snapshot),
        new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(SUMMARIES, folder).read(snapshot),
    ]);
    return {
        memory: { findings: mergeFindings(findings.records), units: units.records, summaries: summaries.records },
        damage: [...findings.damage, ...units.damage, ...summaries.damage],
    };
}
/** The last line about a finding wins, but no run can undo that another posted it or paid for a ruling. */
function mergeFindings(lines) {
    const byId = new Map();
    for (const line of lines) {
        const earlier = byId.get(line.id);
        const unseen = earlier?.rulings.filter(({ on }) => !line.rulings.some((ruling) => ruling.on === on)) ?? [];
        byId.set(line.id, { ...line, posted: line.posted || !!earlier?.posted, rulings: [...unseen, ...line.rulings] });
    }
    return [...byId.values()];
}
function appendMemory(folder, additions) {
    return [
        (latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(FINDINGS, folder).append(latest, additions.findings),
        (latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(UNITS, folder).append(latest, additions.units),
        (latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(SUMMARIES, folder).append(latest, additions.summaries),
    ];
}


/***/ })

};
