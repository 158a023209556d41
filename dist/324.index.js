export const id = 324;
export const ids = [324,771];
export const modules = {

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

/***/ 51324:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explainLocally: () => (/* binding */ explainLocally)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51693);
/* harmony import */ var _contract_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77614);
/* harmony import */ var _explain_audit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80771);
/* harmony import */ var _explain_cases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4829);
/* harmony import */ var _explain_rule_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8532);
/* harmony import */ var _explain_story_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20353);
/* harmony import */ var _git_run_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(47810);
/* harmony import */ var _state_decision_log_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89841);
/* harmony import */ var _state_journal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1893);
/* harmony import */ var _state_outcomes_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(10793);
/* harmony import */ var _knowledge_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(14511);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(59165);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(59507);














/** The same code raises the same id anywhere, so an id has a story for each pull request or branch that had it. */
async function explainLocally(host, clone, states, given) {
    const prefix = given.trim().toLowerCase();
    if (!/^[\da-f]+$/.test(prefix)) {
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`"${given}" is not a finding's id. The id ends the small print under a finding.`);
    }
    const matches = [];
    const promotions = [];
    for (const state of states) {
        const hits = await state.search([`"finding":"${prefix}`], { paths: ["pulls"], limit: Number.POSITIVE_INFINITY });
        const folders = new Set(hits.map(({ path }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)));
        for (const [folder, paths] of await (0,_explain_audit_js__WEBPACK_IMPORTED_MODULE_3__/* .listLogs */ .G)(state)) {
            const cases = folders.has(folder) ? (0,_explain_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .casesIn */ .X)(await readAll(host, state, _state_decision_log_js__WEBPACK_IMPORTED_MODULE_8__/* .DECISIONS */ .Yv, paths)) : [];
            matches.push(...cases.filter(({ id }) => id.startsWith(prefix)).map((found) => ({ found, folder })));
        }
        const files = (await state.list(`knowledge/${(0,_options_js__WEBPACK_IMPORTED_MODULE_12__/* .scopeOf */ .Od)(host.options)}`)).map(({ path }) => path);
        const journal = files.filter((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).startsWith(`${_state_outcomes_js__WEBPACK_IMPORTED_MODULE_10__/* .PROMOTIONS */ .D.name}.`));
        promotions.push(...(await readAll(host, state, _state_outcomes_js__WEBPACK_IMPORTED_MODULE_10__/* .PROMOTIONS */ .D, journal)));
    }
    const titles = new Map(matches.map(({ found }) => [found.id, found.claim.title]));
    if (titles.size === 0)
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`No finding's id starts with ${prefix}. Check the id, and --state-branch.`);
    if (titles.size > 1) {
        const some = [...titles].slice(0, 10).map(([id, title]) => `  ${id}  ${title}`);
        throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${titles.size} ids start with ${prefix}. Give more of the one you mean:\n${some.join("\n")}`);
    }
    const stories = matches.map(async ({ found, folder }) => {
        const [, shard, name] = folder.split("/");
        const subject = shard === "local" ? `the local branch ${name}` : `pull request ${name}`;
        return (0,_explain_story_js__WEBPACK_IMPORTED_MODULE_6__/* .tellStory */ .F)(found, subject, await tellRules(host, clone, found, promotions));
    });
    return Promise.all(stories);
}
async function readAll({ log }, state, format, paths) {
    const files = paths.map(async (path) => (0,_state_journal_js__WEBPACK_IMPORTED_MODULE_9__/* .parseRecords */ .Q4)(format, path, (await state.read(path)) ?? Buffer.alloc(0)));
    const readings = await Promise.all(files);
    for (const message of readings.flatMap(({ damage }) => damage))
        log.warn(message);
    return readings.flatMap(({ records }) => records);
}
/** Each rule as the main branch had it when it was cited, since it may have changed or gone. */
async function tellRules(host, clone, found, promotions) {
    const rules = (0,_explain_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .rulesOf */ .f)(found);
    if (rules.length === 0)
        return [];
    const configDir = host.options["config-dir"];
    const base = await clone.resolve(await clone.defaultBase().catch(() => "HEAD"));
    const passages = rules.map(async (rule) => {
        const time = found.entries.findLast(({ decision }) => decision.rule === rule)?.time;
        const commit = (await (0,_git_run_js__WEBPACK_IMPORTED_MODULE_7__/* .ask */ .kA)(clone.git, ["rev-list", "-1", "--first-parent", `--before=${time}`, base])) || base;
        const tree = clone.tree(commit);
        try {
            const contract = await (0,_contract_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadContract */ .l)(tree, configDir);
            const { knowledge, notices } = await (0,_knowledge_js__WEBPACK_IMPORTED_MODULE_11__/* .gatherKnowledge */ .e)(host, contract, tree, [found.claim.path], null);
            for (const notice of notices)
                host.log.warn(notice);
            return await (0,_explain_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .tellRule */ .a)(rule, {
                tree,
                configDir,
                contract,
                knowledge,
                promotions,
                history: (0,_history_js__WEBPACK_IMPORTED_MODULE_13__/* .cloneHistory */ .q)(clone, commit),
            });
        }
        catch (error) {
            if (!(error instanceof _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ConfigError */ .xL))
                throw error;
            return {
                heading: `Rule ${rule}`,
                facts: [`The rules at ${commit.slice(0, 7)} cannot be read. ${error.message}`],
            };
        }
    });
    return Promise.all(passages);
}


/***/ }),

/***/ 80771:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ listLogs),
/* harmony export */   auditState: () => (/* binding */ auditState)
/* harmony export */ });
/* harmony import */ var _state_decision_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89841);
/* harmony import */ var _state_journal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1893);
/* harmony import */ var _state_metrics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82051);



const LOG_FILE = /^(pulls\/.+)\/decisions(?:\.([1-9]\d*))?\.jsonl$/;
const READ_TOGETHER = 200;
/** The files of each decision log, oldest first, by its folder. */
async function listLogs(state, below = "pulls") {
    const matches = (await state.list(below)).map(({ path }) => LOG_FILE.exec(path)).filter((match) => match !== null);
    const logs = new Map();
    for (const [path, folder = ""] of matches.sort((a, b) => Number(a[2] ?? 1) - Number(b[2] ?? 1))) {
        logs.set(folder, [...(logs.get(folder) ?? []), path]);
    }
    return logs;
}
/** Verifies every log in one store of state, and returns the entries that `keep` asks for. */
async function auditState(state, keep) {
    const { seals, faults } = await readSeals(state);
    const logs = await listLogs(state);
    const folders = [...new Set([...logs.keys(), ...seals.keys()])].sort();
    const entries = [];
    for (const log of folders) {
        const lines = await readLines(state, _state_decision_log_js__WEBPACK_IMPORTED_MODULE_0__/* .DECISIONS */ .Yv, logs.get(log) ?? []);
        const fault = firstFault(log, lines, seals.get(log) ?? []);
        if (fault)
            faults.push(fault);
        for (const [index, { record }] of lines.entries()) {
            if (record && keep(record))
                entries.push({ log, ...record, verified: index + 1 < (fault?.seq ?? Infinity) });
        }
    }
    return { logs: folders.length, entries, faults };
}
async function readSeals(state) {
    const paths = (await state.list("metrics")).map(({ path }) => path).filter((path) => path.endsWith(".jsonl"));
    const seals = new Map();
    const faults = [];
    for (let start = 0; start < paths.length; start += READ_TOGETHER) {
        for (const { where, record } of await readLines(state, _state_metrics_js__WEBPACK_IMPORTED_MODULE_2__/* .METRICS */ .C, paths.slice(start, start + READ_TOGETHER))) {
            if (!record)
                faults.push({ kind: "damaged", where, seq: null, message: "This line of the metrics is damaged." });
            if (record?.log)
                seals.set(record.log.folder, [...(seals.get(record.log.folder) ?? []), { ...record.log, where }]);
        }
    }
    return { seals, faults };
}
async function readLines(state, format, paths) {
    const files = paths.map(async (path) => {
        const lines = ((await state.read(path)) ?? "").toString().split("\n");
        return lines.flatMap((line, index) => {
            if (line.trim() === "")
                return [];
            const [record = null] = (0,_state_journal_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRecords */ .Q4)(format, path, Buffer.from(line)).records;
            return [{ where: `${path}:${index + 1}`, record }];
        });
    });
    return (await Promise.all(files)).flat();
}
function firstFault(log, lines, seals) {
    const fault = (kind, seq, message) => ({
        kind,
        where: lines[seq - 1]?.where ?? log,
        seq,
        message: `Entry ${seq} ${message}`,
    });
    let sealed = 0;
    for (const [index, { record }] of lines.entries()) {
        const seq = index + 1;
        if (!record)
            return fault("damaged", seq, "is damaged, and cannot be read.");
        if (record.hash !== (0,_state_decision_log_js__WEBPACK_IMPORTED_MODULE_0__/* .hashOf */ .qQ)(record))
            return fault("altered", seq, "was altered: it does not match its hash.");
        if (record.seq > seq)
            return fault("removed", seq, `was removed or moved: entry ${record.seq} is in its place.`);
        if (record.seq < seq)
            return fault("altered", seq, `is out of order: it is numbered ${record.seq}.`);
        if (record.prev !== (lines[index - 1]?.record?.hash ?? null)) {
            return fault("altered", Math.max(seq - 1, 1), "was altered and hashed anew: the chain breaks at it.");
        }
        // A chain that was rewritten to its end is whole in itself, and only the metrics remember the true one.
        for (const { hash, where } of seals.filter((seal) => seal.seq === seq)) {
            const span = seq > sealed + 1 ? `or a later one up to ${seq} ` : "";
            if (hash !== record.hash)
                return fault("altered", sealed + 1, `${span}was replaced: ${where} has another hash.`);
            sealed = seq;
        }
    }
    const lost = seals.filter(({ seq }) => seq > lines.length).sort((a, b) => b.seq - a.seq)[0];
    if (lost) {
        const how = lines.length === 0 ? "the whole log" : "the log's end";
        return fault("removed", lines.length + 1, `was removed with ${how}: ${lost.where} records ${lost.seq} entries.`);
    }
    if (sealed === lines.length)
        return null;
    return fault("altered", sealed + 1, "is vouched for by no run: it was added, or its run's metrics were removed.");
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


/***/ })

};
