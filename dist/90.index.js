export const id = 90;
export const ids = [90,951];
export const modules = {

/***/ 12090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  learn: () => (/* binding */ learn)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./build/common/digest.js
var digest = __webpack_require__(40218);
// EXTERNAL MODULE: ./build/common/glob.js
var common_glob = __webpack_require__(10852);
// EXTERNAL MODULE: ./build/kb/entry.js
var kb_entry = __webpack_require__(29464);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(17994);
// EXTERNAL MODULE: ./build/state/review-memory.js
var review_memory = __webpack_require__(3286);
;// CONCATENATED MODULE: ./build/state/learning.js


/** A finding with the code that it was raised on, which is all that the challenger needs to rule on it again. */
const recordingSchema = schemas/* object */.Ikc({
    finding: review_memory/* findingRecordSchema */.Cy,
    lines: schemas/* array */.YOg(schemas/* object */.Ikc({
        kind: schemas/* enum */.k5n(["added", "removed", "context"]),
        text: schemas/* string */.YjP(),
        oldLine: schemas/* int */.Whr().nullable(),
        newLine: schemas/* int */.Whr().nullable(),
    })),
});
const caseSchema = recordingSchema.extend({
    pull: schemas/* int */.Whr(),
    url: schemas/* string */.YjP(),
    outcome: schemas/* enum */.k5n(["fixed", "accepted", "rejected"]),
});
/** Something that a person with write access said or did. */
const evidenceSchema = schemas/* object */.Ikc({
    /** Changes with the words, so that an edited comment is read again. */
    key: schemas/* string */.YjP(),
    kind: schemas/* enum */.k5n(["reply", "thumbs-down", "miss", "remember", "refactor", "comment"]),
    pull: schemas/* int */.Whr(),
    url: schemas/* string */.YjP(),
    author: schemas/* string */.YjP(),
    text: schemas/* string */.YjP(),
    paths: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** The finding that it answers. */
    about: recordingSchema.nullable(),
});
const backtestSchema = schemas/* object */.Ikc({ on: schemas/* string */.YjP(), passed: schemas/* boolean */.zMY(), lines: schemas/* array */.YOg(schemas/* string */.YjP()) });
const fieldsSchema = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J());
const candidateSchema = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    /** The KB entry as it should read. */
    entry: fieldsSchema,
    /** The entry as Precedent last saw or wrote it. A field that now differs from this is a person's edit. */
    basis: fieldsSchema.nullable(),
    evidence: schemas/* array */.YOg(evidenceSchema),
    backtest: backtestSchema.nullable(),
    /** What was done about it. That holds until the entry or its evidence changes. */
    settled: schemas/* object */.Ikc({
        on: schemas/* string */.YjP(),
        status: schemas/* enum */.k5n(["proposed", "failed", "declined"]),
        note: schemas/* string */.YjP(),
        url: schemas/* string */.YjP().nullable(),
    })
        .nullable(),
});
const analysisSchema = schemas/* object */.Ikc({
    diagnosis: schemas/* string */.YjP(),
    hypotheses: schemas/* string */.YjP(),
    action: schemas/* string */.YjP(),
    verification: schemas/* string */.YjP(),
    out_of_scope: schemas/* string */.YjP(),
});
/** One question to the learner. */
const studySchema = schemas/* object */.Ikc({
    signals: schemas/* array */.YOg(schemas/* string */.YjP()),
    stances: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* enum */.k5n(["rejects", "accepts", "neutral"])),
    /** Null when the answer was refused or stayed invalid, which counts towards giving up. */
    analysis: analysisSchema.nullable(),
    /** The candidates that it led to, and why any others were left out. */
    candidates: schemas/* array */.YOg(schemas/* string */.YjP()),
    dropped: schemas/* array */.YOg(schemas/* string */.YjP()),
});
/** The last look at a pull request. `digest` is null while some of its feedback has not been learned from. */
const visitSchema = schemas/* object */.Ikc({ pull: schemas/* int */.Whr(), updated: schemas/* string */.YjP(), digest: schemas/* string */.YjP().nullable() });
/** In each pull request's folder. The tables below are in `knowledge/<scope>/`. */
const STUDIES = { name: "studies", version: 1, schema: studySchema };
const CANDIDATES = {
    name: "candidates",
    version: 1,
    schema: candidateSchema,
    keyOf: ({ id }) => id.toLowerCase(),
    limit: 500,
    merge: (ours, theirs) => ({ ...ours, evidence: joinEvidence(theirs.evidence, ours.evidence) }),
};
const CASES = {
    name: "cases",
    version: 1,
    schema: caseSchema,
    keyOf: ({ pull, finding }) => `${pull}/${finding.id}`,
    limit: 300,
};
const VISITS = {
    name: "visits",
    version: 1,
    schema: visitSchema,
    keyOf: ({ pull }) => String(pull),
    limit: 2000,
};
/** The comments that `learn --history` has read. */
const HISTORY = {
    name: "history",
    version: 1,
    schema: schemas/* object */.Ikc({ key: schemas/* string */.YjP() }),
    keyOf: ({ key }) => key,
    limit: 10_000,
};
/** One piece for each link, the later telling of it. */
function joinEvidence(earlier, later) {
    return [...new Map([...earlier, ...later].map((piece) => [piece.url, piece])).values()];
}
function knowledgeFolder(scope) {
    return `knowledge/${scope}`;
}
function lessonPath(pull, scope) {
    return `lessons/${String(Math.floor(pull / 1000)).padStart(3, "0")}/${pull}-${scope}.md`;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
// EXTERNAL MODULE: ./build/git/paths.js
var paths = __webpack_require__(5231);
;// CONCATENATED MODULE: ./build/learn/scope.js




/**
 * The globs that the evidence bears out: at least the siblings of its files, and at most the folder that those share
 * or one that a person named. An empty list is the whole repository.
 */
function fitScope(wanted, evidence) {
    const files = [...new Set(evidence.flatMap(({ paths }) => paths))];
    if (files.length === 0 || evidence.some(({ kind }) => kind === "remember"))
        return wanted;
    const folders = files.map(folderOf);
    const shared = sharedFolder(folders);
    const spansRepository = new Set(folders.map((folder) => folder.split("/")[0])).size > 1;
    if (spansRepository && wanted.length === 0)
        return [];
    // In a deep tree, siblings often have a folder each: handlers/users/ and handlers/orders/.
    const ceiling = shared.split("/").length > 2 ? folderOf(shared) : shared;
    const words = evidence.flatMap(({ text }) => text.match(/[\w.-]*\/[\w./-]*/g) ?? []);
    const named = words.map((word) => word.replace(/^\.?\/|[./]+$/g, ""));
    const fit = (glob) => {
        const { base, glob: rest } = picomatch.scan(glob.replace(/^\.?\//, "").replace(/\/$/, ""));
        if (files.includes(base))
            return [];
        if (spansRepository || (ceiling !== "" && (0,paths/* isWithin */.UO)(base, ceiling)))
            return [glob];
        if (base !== "" && named.includes(base))
            return [glob];
        const name = external_node_path_.posix.basename(rest);
        return shared !== "" && (0,paths/* isWithin */.UO)(shared, base)
            ? [`${(0,common_glob/* folderGlob */.j0)(shared)}${/^\**$/.test(name) ? "" : `/${name}`}`]
            : [];
    };
    const fitted = (wanted.length > 0 ? wanted : ["**"]).filter((glob) => !isExclusion(glob)).flatMap(fit);
    const covers = (0,common_glob/* matcher */.jN)(fitted);
    const siblings = files.filter((file) => !covers(file)).map(siblingsOf);
    return [...new Set([...fitted, ...siblings, ...wanted.filter(isExclusion)])];
}
/** An edit adds to an entry's scope. Only a `!glob` takes anything away. */
function joinScopes(existing, added) {
    const exclusions = [...existing, ...added].filter(isExclusion);
    const isWhole = existing.length === 0 || added.length === 0;
    if (isWhole && exclusions.length === 0)
        return [];
    return [
        ...new Set([...(isWhole ? ["**"] : [...existing, ...added].filter((glob) => !isExclusion(glob))), ...exclusions]),
    ];
}
function isExclusion(glob) {
    return glob.startsWith("!");
}
function siblingsOf(file) {
    if (folderOf(file) !== "")
        return (0,common_glob/* folderGlob */.j0)(folderOf(file));
    return external_node_path_.posix.extname(file) ? `/*${external_node_path_.posix.extname(file)}` : `/${file}`;
}
function folderOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function sharedFolder(folders) {
    let shared = folders[0] ?? "";
    while (!folders.every((folder) => (0,paths/* isWithin */.UO)(folder, shared)))
        shared = folderOf(shared);
    return shared;
}

;// CONCATENATED MODULE: ./build/learn/signals.js

/** "False positive" and "Won't fix" are verdicts, and give no reason. */
const FEWEST_WORDS_OF_A_REASON = 3;
const PULLS_FOR_A_WEAK_SIGNAL = 2;
function signalKey(kind, url, text) {
    return (0,digest/* digest */.b)([kind, url, text]);
}
function needsStance({ kind }) {
    return kind === "reply" || kind === "refactor";
}
function isRejection({ kind }) {
    return kind === "reply" || kind === "thumbs-down" || kind === "refactor";
}
/** Null while a reply has not been read. Words outweigh thumbs, and the last word on a thread holds. */
function outcomeOf({ replies, thumbs, isFixed }, stances) {
    if (replies.some((key) => !stances.has(key)))
        return null;
    const stance = replies.map((key) => stances.get(key)).findLast((each) => each !== "neutral");
    if (stance ? stance === "rejects" : thumbs.down > 0 && thumbs.down >= thumbs.up)
        return "rejected";
    if (isFixed)
        return "fixed";
    return stance === "accepts" || thumbs.up > 0 ? "accepted" : "ignored";
}
/**
 * A reason or an instruction is enough alone. Anything weaker must recur on another pull request, and the ones that
 * the `adopted` entry came from count for a signal that points the same way.
 */
function isEnough(evidence, adopted) {
    if (evidence.some((piece) => piece.kind === "remember" || (needsStance(piece) && givesReason(piece.text))))
        return true;
    return [true, false].some((rejects) => {
        const links = evidence.filter((piece) => isRejection(piece) === rejects).map(({ url }) => url);
        const earlier = adopted && (adopted.kind === "exception") === rejects ? adopted.evidence : [];
        return links.length > 0 && new Set([...earlier, ...links].map(pageOf)).size >= PULLS_FOR_A_WEAK_SIGNAL;
    });
}
/** The pull request that a link to a comment is on. */
function pageOf(link) {
    return link.replace(/#.*/, "");
}
function isAboutSecret({ about }) {
    if (!about)
        return false;
    const { source, category, quote } = about.finding;
    return source === "secret" || (category === "security" && quote.includes("[REDACTED:"));
}
function givesReason(text) {
    const ownWords = new Intl.Segmenter("en", { granularity: "word" }).segment(text.replace(/^\s*>.*$/gm, ""));
    return [...ownWords].filter(({ isWordLike }) => isWordLike).length >= FEWEST_WORDS_OF_A_REASON;
}

;// CONCATENATED MODULE: ./build/learn/candidates.js







const MAX_EVIDENCE = 10;
function entryOf({ entry }) {
    return kb_entry/* entrySchema */.O.parse(entry);
}
/** Changes when there is something new to propose. */
function revisionOf(candidate) {
    return (0,digest/* digest */.b)([entryOf(candidate), candidate.evidence.map(({ key }) => key)]);
}
function findEntry(knowledge, id) {
    return knowledge.find((entry) => entry.id.toLowerCase() === id.toLowerCase());
}
/** Entries from instruction files such as AGENTS.md are outside the KB folder, which is all that Precedent edits. */
function isEditable({ source }) {
    return /\.ya?ml$/i.test(source.file);
}
/** The fields that a draft states, over those of the entry that it edits. */
function fieldsOf({ signals: _, ...draft }, earlier = {}) {
    const stated = Object.entries(draft).filter(([, value]) => value !== null && value !== undefined);
    return { ...earlier, ...Object.fromEntries(stated), id: earlier.id ?? draft.id };
}
/** The signals that a draft names. If it names none, those of its own kind, and of them the ones in its scope. */
function signalsBehind({ kind, signals: numbers, paths = [] }, signals) {
    if (numbers?.length)
        return signals.filter((_, index) => numbers.includes(index + 1));
    const alike = signals.filter((signal) => signal.kind === "remember" || signal.kind === "refactor" ? true : isRejection(signal) === (kind === "exception"));
    const covers = (0,common_glob/* matcher */.jN)(paths);
    const inScope = alike.filter((signal) => signal.paths.length === 0 || signal.paths.some(covers));
    return inScope.length > 0 ? inScope : alike;
}
/** Joins a draft with what is already known under its id, or says why it is no candidate. */
function toCandidate(draft, signals, earlier, knowledge) {
    const usable = signals.filter((signal) => draft.kind !== "exception" || !isAboutSecret(signal));
    if (usable.length === 0) {
        return signals.length > 0
            ? "No exception can silence a leaked secret."
            : "No new rejection, miss or instruction bears it out.";
    }
    const existing = findEntry(knowledge, draft.id);
    const inKb = existing && kb_entry/* entrySchema */.O.strip().parse(existing);
    const fresh = usable.map(({ context: _, ...piece }) => piece);
    const evidence = joinEvidence(earlier?.evidence ?? [], fresh).slice(-MAX_EVIDENCE);
    const previous = earlier && entryOf(earlier).kind === draft.kind ? entryOf(earlier) : inKb;
    const scope = draft.paths || !previous ? fitScope(draft.paths ?? [], evidence) : fitScope(previous.paths, evidence);
    const entry = kb_entry/* entrySchema */.O.parse({
        ...fieldsOf(draft, previous),
        paths: inKb ? joinScopes(inKb.paths, scope) : scope,
        evidence: [...new Set([...(inKb?.evidence ?? []), ...evidence.map(({ url }) => url)])],
    });
    // Another link is not worth a maintainer's time, unless the rule changes too.
    if (inKb && !earlier && (0,external_node_util_.isDeepStrictEqual)({ ...entry, evidence: inKb.evidence }, inKb))
        return "The KB already says this.";
    return {
        backtest: null,
        settled: null,
        ...earlier,
        id: entry.id,
        entry,
        basis: earlier?.basis ?? inKb ?? null,
        evidence,
    };
}

// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/render/learning.js
var learning = __webpack_require__(8951);
;// CONCATENATED MODULE: ./build/render/proposal.js


const QUOTE_CHARACTERS = 300;
const EFFECTS = {
    exception: "Reviews will stop flagging this. No exception covers a leaked secret.",
    convention: "Reviews will look for this.",
    pattern: "Added lines will be checked for this, with no model.",
};
const DEEDS = {
    reply: "rejected",
    "thumbs-down": "voted down",
    miss: "caught what Precedent had passed",
    remember: "asked Precedent to remember",
    refactor: "turned down a refactoring",
    comment: "said in review",
};
/** A title is also a commit message, where a mention or a "fixes #1" would act. The id can hold neither. */
function titleOf(verb, { id, kind }) {
    return `${verb} the ${kind} ${id}`;
}
async function describeCandidate({ entry, isEdit, evidence, backtest, counts }, gate) {
    const text = [
        "### Rule",
        `**${(0,common_escape/* inlineText */.ln)(entry.title)}**`,
        await gate.prose(entry.guidance, `entry ${entry.id}`),
        entry.pattern && `Pattern: ${(0,common_escape/* codeSpan */.SS)(entry.pattern)}`,
        `Applies to ${scopeOf(entry)}. ${EFFECTS[entry.kind]}`,
        isEdit && `This edits an entry that is in use. ${describeCounts(counts)}`,
        "### Evidence",
        evidence.map(describeEvidence).join("\n"),
        "### Backtest",
        backtest.map((line) => `- ${(0,common_escape/* inlineText */.ln)(line)}`).join("\n"),
        "**Merge** to adopt it: until then, no review sees it. **Edit** the file to reword it: your edits are kept. **Close** to decline it: it will not be proposed again.",
    ];
    return gate.redact(text.filter(Boolean).join("\n\n"));
}
/** Reads back the rule that `describeCandidate` wrote. */
function ruleIn(description) {
    const wording = /^### Rule\r?\n(.*?)\nApplies to /s.exec(description)?.[1];
    return wording ? { wording, isException: description.includes(EFFECTS.exception) } : null;
}
function describeRetirement({ entry, reason, rejections }, counts) {
    const rejected = rejections
        .slice(-10)
        .map(({ pull, url, finding }) => `- [Pull request ${pull}](${url}): rejected in ${(0,common_escape/* codeSpan */.SS)(finding.path)}`);
    return [
        "### Rule to retire",
        `**${(0,common_escape/* inlineText */.ln)(entry.title)}**`,
        `Applies to ${scopeOf(entry)}. ${describeCounts(counts)}`,
        "### Evidence",
        (0,common_escape/* inlineText */.ln)(reason),
        rejected.join("\n"),
        "**Merge** to retire it. **Close** to keep it: this will not be proposed again.",
    ]
        .filter(Boolean)
        .join("\n\n");
}
function describeEvidence({ kind, pull, url, author, text, paths, about }) {
    const finding = about && kind !== "remember" ? ` “${(0,common_escape/* inlineText */.ln)(about.finding.title)}”` : "";
    const place = paths.length === 1 ? ` in ${(0,common_escape/* codeSpan */.SS)(paths[0] ?? "")}` : "";
    const said = text && `: “${(0,common_escape/* inlineText */.ln)((0,common_text/* truncate */.xv)(text, QUOTE_CHARACTERS))}”`;
    return `- [Pull request ${pull}](${url}): ${(0,common_escape/* inlineText */.ln)(author)} ${DEEDS[kind]}${finding}${place}${said}`;
}
function scopeOf({ paths, languages }) {
    const where = paths.map(common_escape/* codeSpan */.SS).join(", ") || "the whole repository";
    return languages.length > 0 ? `${where}, in ${languages.join(", ")}` : where;
}
function describeCounts(counts) {
    const { shown = 0, cited = 0, fixed = 0, rejected = 0 } = counts ?? {};
    return `It was shown in ${(0,common_text/* plural */.LS)(shown, "review")} and cited in ${cited}. Of its findings, ${fixed} were fixed and ${rejected} rejected.`;
}

;// CONCATENATED MODULE: ./build/render/lesson.js




const FAULTS_SHOWN = 10;
const FAULT_CHARACTERS = 300;
/** A validation failure is about a model and its contract, so code can say all there is to say. */
const ON_VALIDATION = {
    hypotheses: "A syntax or schema fault suggests a model that is too weak for the role, or a contract that limits the answer too tightly. A meaning fault means that the model misquoted or misplaced code.",
    action: "The faults were sent back to the model, and nothing invalid was posted. If they recur, set `escalation-model`, or loosen the role's rules in the contract.",
    verification: "The role's share of answers that pass at the first try, in the metrics, should rise.",
    out_of_scope: "A validation failure says nothing about the team's rules, so it makes no KB candidate.",
};
/** The studies' texts have been through the gate. `merged` are the candidates that are now in the KB. */
function renderLesson({ pull, url, evidence, studies, invalid }, proposals, merged) {
    const analyses = studies.flatMap(({ analysis }) => analysis ?? []);
    if (invalid.length > 0)
        analyses.push({ ...ON_VALIDATION, diagnosis: describeInvalid(invalid) });
    const part = (name) => [...new Set(analyses.map((each) => each[name]))].filter(Boolean).join("\n\n");
    const candidates = [
        ...proposals.map(learning.describeProposal),
        ...merged.map((id) => `- ${(0,common_escape/* codeSpan */.SS)(id)} was merged.`),
        ...studies.flatMap(({ dropped }) => dropped.map((line) => `- Left out, ${(0,common_escape/* inlineText */.ln)(line)}`)),
    ];
    const sections = {
        Diagnosis: [part("diagnosis"), evidence.map(describeEvidence).join("\n")].filter(Boolean).join("\n\n"),
        Hypotheses: part("hypotheses"),
        Action: part("action"),
        Verification: part("verification"),
        "KB candidates": candidates.join("\n"),
        "Out of scope": part("out_of_scope"),
    };
    const body = Object.entries(sections).map(([heading, text]) => `## ${heading}\n\n${demote(text) || "None."}`);
    return `${[`# Lesson from [pull request ${pull}](${url})`, ...body, "<!-- precedent:lesson v1 -->"].join("\n\n")}\n`;
}
/** A heading in a model's text must not pass for a seventh section. */
function demote(markdown) {
    return markdown.replace(/^#{1,2} /gm, "### ");
}
function describeInvalid(invalid) {
    const faults = invalid.flatMap(({ role, checks }) => (Array.isArray(checks) ? checks : []).map(({ layer, fault }) => `- ${(0,common_escape/* inlineText */.ln)((0,common_text/* truncate */.xv)(`${role}, ${layer}: ${fault}`, FAULT_CHARACTERS))}`));
    return `Validation turned away ${(0,common_text/* plural */.LS)(invalid.length, "answer")}:\n\n${[...new Set(faults)].slice(0, FAULTS_SHOWN).join("\n")}`;
}

// EXTERNAL MODULE: ./build/state/apply-updates.js
var apply_updates = __webpack_require__(64937);
// EXTERNAL MODULE: ./build/state/branch-store.js + 1 modules
var branch_store = __webpack_require__(46340);
// EXTERNAL MODULE: ./build/state/journal.js
var state_journal = __webpack_require__(1893);
// EXTERNAL MODULE: ./build/state/layout.js
var layout = __webpack_require__(80138);
// EXTERNAL MODULE: ./build/state/metrics.js
var metrics = __webpack_require__(82051);
// EXTERNAL MODULE: ./build/state/outcomes.js
var state_outcomes = __webpack_require__(10793);
;// CONCATENATED MODULE: ./build/state/entry-counts.js






const countsSchema = schemas/* object */.Ikc({ shown: schemas/* int */.Whr(), cited: schemas/* int */.Whr(), fixed: schemas/* int */.Whr(), rejected: schemas/* int */.Whr() });
/** `through` is the last metrics file that has been counted. */
const tallySchema = schemas/* object */.Ikc({ through: schemas/* string */.YjP(), entries: schemas/* record */.g1P(schemas/* string */.YjP(), countsSchema) });
const COUNTS = { name: "counts", version: 1, schema: tallySchema };
/** A run that is further behind than this leaves the rest to the next. */
const MAX_METRICS_FILES = 2000;
/** Each entry's counts, brought up to date with the newer runs and with outcomes that are about to be stored. */
async function countEntries(snapshot, scope, outcomes) {
    const path = countsPath(scope);
    const [stored] = (0,state_journal/* parseRecords */.Q4)(COUNTS, path, (await snapshot.read(path)) ?? Buffer.alloc(0)).records;
    const entries = new Map(Object.entries(stored?.entries ?? {}));
    const files = await filesAfter(snapshot, "metrics", stored?.through ?? "", MAX_METRICS_FILES);
    let isChanged = files.length === MAX_METRICS_FILES;
    const add = (id, count, amount) => {
        const counts = entries.get(id) ?? { shown: 0, cited: 0, fixed: 0, rejected: 0 };
        entries.set(id, { ...counts, [count]: counts[count] + amount });
        isChanged = true;
    };
    const readings = files.map(async (file) => (0,state_journal/* parseRecords */.Q4)(metrics/* METRICS */.C, file, (await snapshot.read(file)) ?? Buffer.alloc(0)));
    for (const run of (await Promise.all(readings)).flatMap(({ records }) => records)) {
        if (run.scope !== scope)
            continue;
        for (const id of run.knowledge.shown)
            add(id, "shown", 1);
        for (const id of new Set(run.knowledge.cited))
            add(id, "cited", 1);
    }
    const count = (record, amount) => {
        // A number is a principle of the contract.
        if (!record?.rule || /^\d+$/.test(record.rule))
            return;
        if (record.outcome === "fixed" || record.outcome === "rejected")
            add(record.rule, record.outcome, amount);
    };
    for (const now of outcomes) {
        const { records } = await new state_journal/* Journal */.CQ(state_outcomes/* OUTCOMES */.i, (0,layout/* subjectFolder */.XW)({ pull: now.pull }, scope)).read(snapshot);
        const before = records.findLast(({ id }) => id === now.id);
        if (before?.outcome === now.outcome)
            continue;
        count(before, -1);
        count(now, 1);
    }
    return { through: files.at(-1) ?? stored?.through ?? "", entries, isChanged };
}
/** Must come before the update that stores the outcomes. */
function updateCounts(scope, outcomes) {
    return async (latest) => {
        const { through, entries, isChanged } = await countEntries(latest, scope, outcomes);
        const text = (0,state_journal/* serializeRecords */.Lb)(COUNTS, [{ through, entries: Object.fromEntries(entries) }]);
        return new Map(isChanged ? [[countsPath(scope), text]] : []);
    };
}
function countsPath(scope) {
    return `${knowledgeFolder(scope)}/${COUNTS.name}.jsonl`;
}
/** Metrics paths sort by time, so the folders of earlier days are never opened. */
async function filesAfter(snapshot, folder, after, limit) {
    const files = [];
    for (const { name, kind } of await snapshot.list(folder)) {
        const path = `${folder}/${name}`;
        if (files.length >= limit)
            break;
        if (kind === "file" && path > after)
            files.push(path);
        if (kind === "folder" && (path > after || after.startsWith(`${path}/`))) {
            files.push(...(await filesAfter(snapshot, path, after, limit - files.length)));
        }
    }
    return files;
}

// EXTERNAL MODULE: ./build/commands/options.js
var options = __webpack_require__(59165);
// EXTERNAL MODULE: ./build/commands/pull-source.js
var pull_source = __webpack_require__(65252);
// EXTERNAL MODULE: ./build/commands/run-record.js
var run_record = __webpack_require__(32306);
// EXTERNAL MODULE: ./build/commands/workbench.js + 17 modules
var workbench = __webpack_require__(74520);
// EXTERNAL MODULE: ./build/common/config-file.js
var config_file = __webpack_require__(50787);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/github/client.js
var client = __webpack_require__(44463);
// EXTERNAL MODULE: ./build/github/commits.js
var commits = __webpack_require__(72628);
// EXTERNAL MODULE: ./build/github/objects.js
var objects = __webpack_require__(8382);
// EXTERNAL MODULE: ./build/github/pulls.js
var github_pulls = __webpack_require__(49922);
;// CONCATENATED MODULE: ./build/commands/learn/sitting.js

/** Notes a failure and returns null, so that one piece of work does not cost the run the rest. */
async function attempt({ host, result }, what, work) {
    try {
        host.signal.throwIfAborted();
        return await work();
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo) && !host.signal.aborted)
            throw error;
        const failure = host.signal.aborted ? "The run was cancelled." : `${what}: ${(0,errors/* messageOf */.bD)(error)}`;
        if (!result.failures.includes(failure))
            result.failures.push(failure);
        return null;
    }
}

;// CONCATENATED MODULE: ./build/commands/learn/branches.js







const PREFIX = "precedent/kb/";
const LISTED = 300;
function entryIdOf({ head, fromFork }) {
    return !fromFork && head.ref.startsWith(PREFIX) ? head.ref.slice(PREFIX.length) : null;
}
async function readDefaultBranch(github) {
    const { defaultBranch: name } = await (0,objects/* readTip */.av)(github, "HEAD");
    const sha = name && (await (0,commits/* getBranch */.d7)(github, name));
    if (!name || !sha)
        throw new errors/* UserError */.yo(`${github.owner}/${github.repo} has no commits, so it has no KB to add to.`);
    return { name, sha };
}
async function readEntryBranch(github, id) {
    const name = PREFIX + id;
    const [tip, pulls] = await Promise.all([
        (0,commits/* getBranch */.d7)(github, name),
        (0,github_pulls/* listPulls */.bK)(github, { state: "all", head: name, limit: 100 }),
    ]);
    const [open, merged, closed] = ["open", "merged", "closed"].map((state) => pulls.find((pull) => pull.state === state));
    const isSpent = !open && pulls.some((pull) => pull.state === "merged" && pull.head.sha === tip);
    return { name, tip: isSpent ? null : tip, open, merged, declined: open ? undefined : closed };
}
/** This repository, or the shared KB named `owner/repo`. */
function homeOf({ github }, shared) {
    const [owner, repo] = shared?.split("/") ?? [];
    return owner && repo ? (0,client/* forRepository */.ET)(github, owner, repo) : github;
}
async function treeAt({ repository, host }, home, commit) {
    const commits = (await repository.find(commit)) ? [] : [commit];
    await repository.fetch({ url: home.cloneUrl, token: host.options["github-token"], commits });
    return repository.tree(commit);
}
async function kbFolder({ bench }, tree, shared) {
    if (shared === undefined)
        return (0,config_file/* configPath */.eQ)(bench.configDir, "kb");
    const nested = ".github/precedent/kb";
    return (await tree.list("kb")).length === 0 && (await tree.list(nested)).length > 0 ? nested : "kb";
}
function isPending({ status }) {
    return status === "open" || status === "pushed";
}
/** Brings the ledger's promotions up to date with GitHub, which knows them even when the state was deleted. */
async function syncPromotions(sitting) {
    const { github, ledger } = sitting;
    const open = await (0,github_pulls/* listPulls */.bK)(github, { state: "open", limit: LISTED });
    const listed = new Set();
    for (const pull of open) {
        const entry = entryIdOf(pull);
        if (entry === null)
            continue;
        listed.add(entry);
        ledger.promoted({ entry, status: "open", pull: pull.number });
    }
    for (const record of [...ledger.promotions.values()].filter((each) => isPending(each) && !listed.has(each.entry))) {
        await attempt(sitting, `The proposal of ${record.entry} was not checked`, () => follow(sitting, record));
    }
    return open;
}
async function follow(sitting, { entry, shared, status: before }) {
    const { ledger } = sitting;
    const { tip, open, merged, declined } = await readEntryBranch(homeOf(sitting, shared), entry);
    const isStillPushed = before === "pushed" && tip !== null;
    const status = open ? "open" : declined ? "closed" : isStillPushed ? "pushed" : merged ? "merged" : "closed";
    const pull = shared || status === "pushed" ? null : ((open ?? declined ?? merged)?.number ?? null);
    ledger.promoted({ entry, status, pull, shared });
    const candidate = ledger.candidates.get(entry.toLowerCase());
    if (status === "merged")
        ledger.candidates.delete(entry.toLowerCase());
    if (status === "closed" && candidate) {
        const note = declined ? "Its pull request was closed unmerged." : "Its branch was deleted.";
        ledger.candidates.put({ ...candidate, settled: { on: "", status: "declined", note, url: declined?.url ?? null } });
    }
}

// EXTERNAL MODULE: ./build/github/errors.js
var github_errors = __webpack_require__(47307);
;// CONCATENATED MODULE: ./build/commands/learn/due.js






const due_LISTED = 300;
const RECENT_DAYS = 30;
/** A discussion costs about 12 of the 1,000 GraphQL points that a workflow has in an hour. */
const VISITS_PER_RUN = 40;
/**
 * The pull requests to read, oldest first: those that changed or were left unfinished, and then recent ones in turn,
 * because a reaction changes no time that GitHub lists.
 */
async function duePulls(sitting) {
    const { github, ledger, result } = sitting;
    const listed = await (0,github_pulls/* listPulls */.bK)(github, { state: "all", limit: due_LISTED });
    const since = new Date(Date.now() - RECENT_DAYS * 86_400_000).toISOString();
    const recent = listed.filter((pull) => pull.updatedAt >= since && entryIdOf(pull) === null).reverse();
    const unfinished = ledger.visits.rows.filter((visit) => visit.digest === null).map(({ pull }) => pull);
    const changed = recent.filter(({ number, updatedAt }) => ledger.visits.get(`${number}`)?.updated !== updatedAt);
    const urgent = new Set([...unfinished, ...changed.map(({ number }) => number)]);
    if (urgent.size > VISITS_PER_RUN) {
        result.notices.push(`The next run will read ${(0,common_text/* plural */.LS)(urgent.size - VISITS_PER_RUN, "more pull request")}.`);
    }
    const hour = new Date().toISOString().slice(0, 13);
    const inTurn = recent.map(({ number }) => number).sort((a, b) => (0,digest/* digest */.b)([hour, a]).localeCompare((0,digest/* digest */.b)([hour, b])));
    const pulls = [];
    for (const number of [...new Set([...urgent, ...inTurn])].slice(0, VISITS_PER_RUN).sort((a, b) => a - b)) {
        await attempt(sitting, `Pull request ${number} was not read`, async () => {
            const pull = listed.find((each) => each.number === number) ?? (await (0,github_errors/* unlessMissing */.F2)((0,github_pulls/* getPull */.Cs)(github, number)));
            if (pull)
                pulls.push(pull);
            else
                ledger.visits.delete(`${number}`);
        });
    }
    return pulls;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(85725);
// EXTERNAL MODULE: ./build/git/memory-tree.js
var memory_tree = __webpack_require__(97693);
;// CONCATENATED MODULE: ./build/learn/excerpt.js



const LINES_BEFORE = 25;
const LINES_AFTER = 10;
const LINE_CHARACTERS = 300;
/** How far from a comment a change may be, and still be its answer. */
const NEARBY_LINES = 4;
const MAX_EDITS = 2000;
const SIGNS = { added: "+", removed: "-", context: " " };
/** The code around a review comment. GitHub's hunk stops at the commented line, so the file supplies the rest. */
function linesAround(diffHunk, file) {
    const [header = "", ...rows] = (0,common_text/* splitLines */.uz)(diffHunk);
    const [, oldStart = "1", newStart = "1"] = /^@@ -(\d+)\S* \+(\d+)/.exec(header) ?? [];
    const above = numberRows(rows, Math.max(1, Number(oldStart)), Math.max(1, Number(newStart)));
    const last = above.at(-1)?.newLine ?? null;
    const below = last === null ? [] : (0,common_text/* splitLines */.uz)(file ?? "").slice(last, last + LINES_AFTER);
    const context = below.map((text, index) => ({ kind: "context", text, oldLine: null, newLine: (last ?? 0) + index + 1 }));
    return [...above.slice(-LINES_BEFORE), ...context];
}
/** What changed at or near a line, between two versions of a file. Empty when nothing did. */
function changeNear(line, before, after) {
    const patch = (0,create/* structuredPatch */.YB)("", "", before, after, "", "", { context: NEARBY_LINES, maxEditLength: MAX_EDITS });
    const hunk = patch?.hunks.find(({ oldStart, oldLines }) => line >= oldStart && line < oldStart + oldLines);
    if (!hunk)
        return [];
    const lines = numberRows(hunk.lines, hunk.oldStart, hunk.newStart);
    const at = lines.findIndex(({ oldLine }) => oldLine === line);
    return lines.slice(Math.max(0, at - LINES_AFTER), at + LINES_BEFORE);
}
/** Lines as they may be stored and shown to a model. */
async function screenLines(gate, path, lines) {
    const { change } = await gate.screenChange(changeOf([{ path, lines }]));
    return (change.files[0]?.hunks[0]?.lines ?? []).map((line) => ({
        ...line,
        text: (0,common_text/* truncate */.xv)(line.text, LINE_CHARACTERS),
    }));
}
function asDiff(lines) {
    return lines.map(({ kind, text }) => SIGNS[kind] + text).join("\n");
}
/** A change of which only these excerpts are known. */
function changeOf(excerpts) {
    const files = excerpts.map(({ path, lines }) => ({
        path,
        oldPath: path,
        status: "modified",
        kind: "text",
        modeChange: null,
        hunks: [{ lines }],
    }));
    return { title: "", description: "", base: null, head: null, files, before: (0,memory_tree/* memoryTree */.K)({}), after: (0,memory_tree/* memoryTree */.K)({}) };
}
function numberRows(rows, oldStart, newStart) {
    let [oldNext, newNext] = [oldStart, newStart];
    return rows
        .filter((row) => !row.startsWith("\\"))
        .map((row) => {
        const kind = row.startsWith("+") ? "added" : row.startsWith("-") ? "removed" : "context";
        const text = row.slice(1).replace(/\r$/, "");
        return {
            kind,
            text,
            oldLine: kind === "added" ? null : oldNext++,
            newLine: kind === "removed" ? null : newNext++,
        };
    });
}

;// CONCATENATED MODULE: ./build/state/table.js


/** Rows by key in one file of bounded size: a working set that costs the same to read however old the repository is. */
class Table {
    damage;
    #format;
    #path;
    #read;
    #rows;
    static async open(format, folder, snapshot) {
        const path = `${folder}/${format.name}.jsonl`;
        return new Table(format, path, await snapshot.read(path));
    }
    constructor(format, path, bytes) {
        const { records, damage } = (0,state_journal/* parseRecords */.Q4)(format, path, bytes ?? Buffer.alloc(0));
        this.damage = damage;
        this.#format = format;
        this.#path = path;
        this.#read = new Map(records.map((row) => [format.keyOf(row), row]));
        this.#rows = new Map(this.#read);
    }
    /** Oldest first. */
    get rows() {
        return [...this.#rows.values()];
    }
    get(key) {
        return this.#rows.get(key);
    }
    put(row) {
        this.#rows.set(this.#format.keyOf(row), row);
    }
    delete(key) {
        this.#rows.delete(key);
    }
    /** Applies only what this run changed, so that other runs' rows survive. */
    update = async (latest) => {
        const changed = [...new Set([...this.#read.keys(), ...this.#rows.keys()])].filter((key) => !(0,external_node_util_.isDeepStrictEqual)(this.#read.get(key), this.#rows.get(key)));
        if (changed.length === 0)
            return new Map();
        const { limit, merge } = this.#format;
        const rows = new Table(this.#format, this.#path, await latest.read(this.#path)).#rows;
        for (const key of changed) {
            const [ours, theirs] = [this.#rows.get(key), rows.get(key)];
            const isContested = theirs && !(0,external_node_util_.isDeepStrictEqual)(theirs, this.#read.get(key));
            rows.delete(key);
            if (ours)
                rows.set(key, isContested && merge ? merge(ours, theirs) : ours);
        }
        return new Map([[this.#path, (0,state_journal/* serializeRecords */.Lb)(this.#format, [...rows.values()].slice(-limit))]]);
    };
}

// EXTERNAL MODULE: ./build/kb/instructions.js
var kb_instructions = __webpack_require__(88235);
// EXTERNAL MODULE: ./build/guardrails/gate.js + 12 modules
var guardrails_gate = __webpack_require__(3113);
// EXTERNAL MODULE: ./build/kb/relevance.js
var relevance = __webpack_require__(2015);
// EXTERNAL MODULE: ./build/kb/select.js + 1 modules
var kb_select = __webpack_require__(27297);
// EXTERNAL MODULE: ./build/review/briefing.js + 3 modules
var briefing = __webpack_require__(57282);
;// CONCATENATED MODULE: ./build/learn/briefing.js





/** What the learner is told. It holds no link, commit or time, so the same feedback makes the same request. */
function briefLearner(signals, knowledge, candidates) {
    const cited = new Set(signals.map(({ about }) => about?.finding.rule));
    const ours = knowledge.filter(({ id, source }) => source.layer !== "built-in" || cited.has(id));
    const source = { layer: "local", file: "", line: 1 };
    const earlier = new Map(candidates.map((candidate) => [{ ...entryOf(candidate), source }, candidate]));
    const listed = nearest([...earlier.keys()], signals, (entry) => `${describe(entry)}${remarkOn(earlier.get(entry))}`);
    return (0,briefing/* sections */.V0)({
        "Team knowledge": nearest(ours, signals, describe),
        "Earlier candidates": listed && (0,guardrails_gate/* asData */.F8)("candidates", listed),
        Signals: (0,guardrails_gate/* asData */.F8)("signals", signals.map(describeSignal).join("\n")),
    });
}
function describeSignal({ kind, pull, author, text, paths, about, context }, index) {
    const finding = about
        ? { title: about.finding.title, body: about.finding.body, rule: about.finding.rule }
        : undefined;
    const said = text || undefined;
    return JSON.stringify({ signal: index + 1, kind, pull, paths, finding, context: context || undefined, author, said });
}
/** As many entries as the budget holds: those that were cited, then those in scope, each by the words they share. */
function nearest(entries, signals, render) {
    const words = signals.map(({ text, about }) => `${text} ${about?.finding.title ?? ""} ${about?.finding.body ?? ""}`);
    const [scores] = (0,relevance/* relevance */.MJ)([{ size: entries.length, index: (0,relevance/* indexWords */.ey)(entries) }], words.join(" "));
    const paths = [...new Set(signals.flatMap((signal) => signal.paths))];
    const ranked = entries.map((entry, index) => {
        const isCited = signals.some(({ about }) => about?.finding.rule === entry.id);
        const weight = paths.some((path) => (0,kb_select/* applies */.Br)(entry, path)) ? 3 : 1;
        return { entry, score: isCited ? Number.MAX_VALUE : weight * (1 + (scores?.[index] ?? 0)) };
    });
    const shown = [];
    let room = kb_select/* KNOWLEDGE_BUDGET */.py;
    for (const { entry } of ranked.sort((a, b) => b.score - a.score)) {
        const text = render(entry);
        if (text.length > room)
            continue;
        shown.push(text);
        room -= text.length + "\n\n".length;
    }
    return shown.join("\n\n");
}
function describe(entry) {
    return entry.pattern ? `${(0,kb_select/* renderEntry */.Ft)(entry)}\nPattern: ${entry.pattern}` : (0,kb_select/* renderEntry */.Ft)(entry);
}
function remarkOn(candidate) {
    const status = candidate?.settled?.status;
    if (status === "declined")
        return "\nThe team declined this.";
    return status === "failed" ? `\nNot proposed: ${candidate?.settled?.note}` : "";
}

// EXTERNAL MODULE: ./build/kb/load.js
var load = __webpack_require__(62218);
// EXTERNAL MODULE: ./build/kb/patterns.js
var patterns = __webpack_require__(40553);
// EXTERNAL MODULE: ./build/roles/fault.js
var fault = __webpack_require__(12974);
// EXTERNAL MODULE: ./build/roles/task.js
var task = __webpack_require__(81981);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./build/learn/kb-file.js



const STYLE = { lineWidth: 0, flowCollectionPadding: false, verifyAliasOrder: false };
const FIELDS = Object.keys(kb_entry/* entrySchema */.O.shape);
/** A file that holds just this entry, without the fields that only repeat a default. */
function newFile(entry) {
    const said = FIELDS.filter((field) => field in entry && !(0,external_node_util_.isDeepStrictEqual)(entry[field], kb_entry/* entrySchema */.O.shape[field].safeParse(undefined).data));
    return new dist/* Document */.yo(Object.fromEntries(said.map((field) => [field, entry[field]]))).toString(STYLE);
}
/** Writes the fields that differ. Every byte outside the entry stays, and so do the comments inside it. */
function editEntry(text, current, wanted) {
    const changed = FIELDS.filter((field) => !(0,external_node_util_.isDeepStrictEqual)(current[field], wanted[field]));
    if (changed.length === 0)
        return text;
    const { node } = locate(text, current.id);
    const document = new dist/* Document */.yo();
    for (const field of changed) {
        const [old, value] = [node.get(field, true), wanted[field]];
        if (value === undefined)
            node.delete(field);
        else if ((0,dist/* isSeq */.oP)(old) && Array.isArray(value))
            old.items = value.map((item) => itemOf(old, item) ?? item);
        else
            node.set(field, typeof value === "object" ? document.createNode(value) : value);
    }
    return rewrite(text, node);
}
function removeEntry(text, id) {
    const { node, list } = locate(text, id);
    if (list?.flow) {
        list.items = list.items.filter((item) => item !== node);
        return rewrite(text, list);
    }
    const [start = 0, , end = 0] = node.range ?? [];
    const from = text.lastIndexOf("\n", list ? text.lastIndexOf("-", start) : start) + 1;
    return text.slice(0, from) + text.slice(end).replace(/^\r?\n/, "");
}
function itemOf(list, value) {
    return list.items.find((item) => (0,dist/* isNode */.Ll)(item) && item.toJSON() === value);
}
function locate(text, id) {
    for (const { contents } of (0,dist/* parseAllDocuments */.hR)(text)) {
        const list = (0,dist/* isSeq */.oP)(contents) ? contents : null;
        const node = (list?.items ?? [contents]).find((item) => (0,dist/* isMap */.jh)(item) && String(item.get("id")) === id);
        if ((0,dist/* isMap */.jh)(node))
            return { node, list };
    }
    throw new Error(`The file has no entry ${id}.`);
}
/** Prints one node over its own place in the text. Printing the whole document would restyle its neighbours. */
function rewrite(text, node) {
    const [start = 0, end = 0] = node.range ?? [];
    const outside = { commentBefore: null, comment: null, spaceBefore: false, anchor: undefined };
    const first = (0,dist/* isMap */.jh)(node) && node.items[0]?.key;
    if ((0,dist/* isNode */.Ll)(first))
        Object.assign(first, { commentBefore: null, spaceBefore: false });
    const printed = new dist/* Document */.yo(Object.assign(node, outside)).toString(STYLE).trimEnd();
    const indent = " ".repeat(start - (text.lastIndexOf("\n", start) + 1));
    const newline = text.includes("\r\n") ? "\r\n" : "\n";
    const lines = printed.split(/\r?\n/).map((line, index) => (index === 0 || line === "" ? line : indent + line));
    const ending = /\s*$/.exec(text.slice(start, end))?.[0] ?? "";
    return text.slice(0, start) + lines.join(newline) + ending + text.slice(end);
}

;// CONCATENATED MODULE: ./build/learn/learner.js











/** Safe as a branch and as a file, on every system that may check it out. */
const SAFE_ID = /^(?!(?:con|prn|aux|nul|com\d|lpt\d|\d+)$)[a-z\d]+(?:-[a-z\d]+)*$/;
/** Asks the learner what some signals teach. All that comes back has been through the gate. */
async function askLearner(question, runner, gate) {
    const { signals, knowledge, candidates } = question;
    const outcome = await runner.run({
        role: "learner",
        prompt: briefLearner(signals, knowledge, candidates),
        sources: { changed: signals.flatMap(({ paths }) => paths), read: new Set(), texts: [], tree: (0,memory_tree/* memoryTree */.K)({}) },
        items: { field: "candidates", check: (draft) => checkDraft(draft, question, gate), key: ({ id }) => id },
        check: async ({ replies }) => signals.flatMap((signal, index) => needsStance(signal) && !replies.some(({ reply }) => reply === index + 1)
            ? [(0,fault/* meaningFault */.CU)(`has no stance on signal ${index + 1}`, "replies")]
            : []),
    });
    const { answer, failure } = outcome;
    const decisions = (0,task/* invalidAnswers */.l)("learner", outcome);
    // A repair that an outage cut short is tried again, so that the candidate it was mending is not lost.
    if (!answer || (failure && failure.kind !== "invalid")) {
        return { decisions, failure: failure ?? { kind: "invalid", message: "The model gave no answer." } };
    }
    const { replies, candidates: drafts, ...sections } = answer;
    const stances = replies.flatMap(({ reply, stance }) => {
        const signal = signals[reply - 1];
        return signal && needsStance(signal) ? [[signal.key, stance]] : [];
    });
    const safe = Object.entries(sections).map(async ([name, text]) => [name, (await gate.prose(text, "lesson")) ?? ""]);
    return {
        decisions,
        stances: Object.fromEntries(stances),
        analysis: Object.fromEntries(await Promise.all(safe)),
        drafts: JSON.parse(await gate.redact(JSON.stringify(drafts))),
    };
}
async function checkDraft(draft, { signals, knowledge }, gate) {
    const { id, kind, signals: numbers = [] } = draft;
    const existing = findEntry(knowledge, id);
    if (existing ? /\.lock$/i.test(id) : !SAFE_ID.test(id)) {
        return [(0,fault/* meaningFault */.CU)("must be lower-case words joined by hyphens, such as no-float-money", "id")];
    }
    if (existing && !isEditable(existing)) {
        return [(0,fault/* meaningFault */.CU)(`is a part of ${existing.source.file}, which cannot be edited. Use a new id`, "id")];
    }
    if (existing && existing.kind !== kind) {
        return [(0,fault/* meaningFault */.CU)(`is taken by an entry of the kind ${existing.kind}. Keep that kind, or use a new id`, "id")];
    }
    const spansPulls = new Set(signals.map(({ pull }) => pull)).size > 1;
    if (numbers.some((number) => number > signals.length) || (spansPulls && numbers.length === 0)) {
        return [(0,fault/* meaningFault */.CU)(`must list the signals that it rests on, from 1 to ${signals.length}`, "signals")];
    }
    if ((await gate.prose(`${draft.title}\n\n${draft.guidance}`, "learner")) === null) {
        return [(0,fault/* meaningFault */.CU)("is abusive. Say it plainly and kindly", "guidance")];
    }
    if ((0,guardrails_gate/* hasPlaceholder */.Kc)(await gate.redact(JSON.stringify([id, draft.pattern, draft.unless, draft.paths])))) {
        return [(0,fault/* meaningFault */.CU)("holds a secret or a redacted value. Describe the case without it")];
    }
    return (await problemsIn(newFile(fieldsOf(draft, existing)))).map((problem) => (0,fault/* meaningFault */.CU)(problem));
}
async function problemsIn(file) {
    try {
        const [entry] = (0,load/* parseEntries */.Km)("candidate.yml", Buffer.from(file), "local");
        if (entry?.kind === "pattern" && !entry.examples?.match.length)
            return ["A pattern needs examples that it matches."];
        return entry ? await (0,patterns/* checkExamples */.G)(entry) : [];
    }
    catch (error) {
        if (error instanceof errors/* ConfigError */.xL)
            return error.problems.map(({ message }) => message);
        throw error;
    }
}

// EXTERNAL MODULE: ./build/review/standing.js
var standing = __webpack_require__(34269);
// EXTERNAL MODULE: ./build/review/units.js
var units = __webpack_require__(85966);
;// CONCATENATED MODULE: ./build/commands/learn/study.js







const REQUEST_CHARACTERS = 60_000;
function inBatches(signals) {
    return (0,units/* pack */.qq)(signals, (signal) => describeSignal(signal, 0).length, REQUEST_CHARACTERS);
}
/**
 * Puts signals to the learner, and its candidates into the ledger. `counts` says whether a signal is evidence, given
 * the stances in the answer. Throws when the model could not be reached.
 */
async function study(sitting, runner, signals, counts) {
    const { bench, ledger, tree } = sitting;
    const instructions = await (0,kb_instructions/* loadInstructions */.M)(tree, signals.flatMap(({ paths }) => paths));
    const knowledge = [...new Map([...bench.knowledge, ...instructions].map((entry) => [entry.id, entry])).values()];
    const reading = await askLearner({ signals, knowledge, candidates: ledger.candidates.rows }, runner, bench.gate);
    sitting.decisions.push(...reading.decisions);
    const record = {
        signals: signals.map(({ key }) => key),
        stances: {},
        analysis: null,
        candidates: [],
        dropped: [],
    };
    if ("failure" in reading) {
        if (!(0,standing/* isStrike */.Jx)(reading.failure.kind))
            throw new errors/* UserError */.yo(reading.failure.message);
        sitting.result.failures.push(`The learner gave no usable answer. ${reading.failure.message}`);
        return record;
    }
    // The KB itself remembers what it came from, which matters once the state has been deleted.
    const absorbed = new Set(knowledge.flatMap(({ evidence }) => evidence));
    const { stances, analysis, drafts } = reading;
    for (const draft of drafts) {
        const behind = signalsBehind(draft, signals).filter((signal) => counts(signal, stances) && !absorbed.has(signal.url));
        const candidate = toCandidate(draft, behind, ledger.candidates.get(draft.id.toLowerCase()), knowledge);
        if (typeof candidate === "string") {
            record.dropped.push(`${draft.id}: ${candidate}`);
        }
        else {
            ledger.candidates.put(candidate);
            record.candidates.push(candidate.id);
        }
    }
    return { ...record, stances, analysis };
}

// EXTERNAL MODULE: ./build/github/access.js
var access = __webpack_require__(33110);
// EXTERNAL MODULE: ./build/github/discussion.js + 1 modules
var github_discussion = __webpack_require__(19845);
// EXTERNAL MODULE: ./build/commands/review/replies.js
var replies = __webpack_require__(39204);
;// CONCATENATED MODULE: ./build/commands/learn/voices.js





const ACTIONS_BOT = "github-actions[bot]";
const COMMENT_CHARACTERS = 2000;
/** The CLI reads with a person's token, and must still know the Action's comments for Precedent's own. */
async function readConversation(github, number) {
    const discussion = await (0,github_discussion/* readDiscussion */.vn)(github, number);
    for (const comment of [discussion, ...discussion.threads].flatMap(({ comments }) => comments)) {
        comment.isOwn ||= comment.author.login === ACTIONS_BOT;
    }
    return discussion;
}
/** What was said outside the threads. A review's own text reads there as a comment does. */
function conversationOf({ comments, reviews }) {
    return [...comments, ...reviews.flatMap(({ comment }) => comment ?? [])];
}
function isCommand({ body }) {
    return /^\/precedent(?:\s|$)/i.test(body.trim());
}
async function byWriters(github, comments) {
    const people = comments.filter(replies/* isByPerson */.rd);
    const allowed = await writersAmong(github, people.map(({ author }) => author.login));
    return people.filter(({ author }) => allowed.includes(author.login));
}
async function writersAmong(github, logins) {
    const answers = await Promise.all(logins.map((login) => (0,access/* canWrite */._)(github, login)));
    return logins.filter((_, index) => answers[index]);
}
/** A writer's comment as a signal, with its words through the gate. */
async function signalOf(sitting, { url, author, body }, place) {
    const text = await screened(sitting, body);
    const key = signalKey(place.kind, url, text);
    return { key, url, author: author.login, text, paths: [], about: null, context: "", ...place };
}
async function screened({ bench }, text) {
    return (0,common_text/* truncate */.xv)((await bench.gate.screenText(text.trim(), "comment")).text, COMMENT_CHARACTERS);
}

;// CONCATENATED MODULE: ./build/commands/learn/history.js











const CODE_LINES = 6;
/** GitHub lists the merged among the closed, so more are listed than are wanted. */
const LISTED_PER_MERGED = 4;
/** Reads what writers said in review on the last merged pull requests, and makes candidates of it. */
async function studyHistory(sitting, count) {
    const { github, bench, ledger, result, host } = sitting;
    const { runner } = bench;
    if (!runner)
        throw new errors/* UserError */.yo("--history needs a model. Set ANTHROPIC_API_KEY or OPENAI_API_KEY.");
    const read = await Table.open(HISTORY, ledger.folder, ledger.snapshot);
    ledger.updates.push(read.update);
    const closed = await (0,github_pulls/* listPulls */.bK)(github, { state: "closed", limit: Math.max(100, count * LISTED_PER_MERGED) });
    const merged = closed.filter((pull) => pull.state === "merged" && entryIdOf(pull) === null).slice(0, count);
    const signals = [];
    for (const pull of merged.reverse()) {
        host.log.progress(`Reading pull request ${pull.number}`);
        const found = await attempt(sitting, `Pull request ${pull.number} was not read`, () => commentsOn(sitting, pull));
        if (!found)
            break;
        result.pulls.push(pull.number);
        signals.push(...found.filter(({ key }) => !read.get(key)));
    }
    host.log.info(`Found ${(0,common_text/* plural */.LS)(signals.length, "new review comment")} by people with write access.`);
    for (const batch of inBatches(signals)) {
        host.log.progress("Looking for what recurs");
        const done = await attempt(sitting, "The history was not learned from", () => study(sitting, runner, batch, () => true));
        if (!done)
            break;
        if (done.analysis)
            for (const key of done.signals)
                read.put({ key });
    }
}
async function commentsOn(sitting, pull) {
    const { github, bench } = sitting;
    const isExcluded = (0,common_glob/* matcher */.jN)(bench.contract.review.settings.exclude);
    const signals = [];
    for (const { path, original, comments } of (await readConversation(github, pull.number)).threads) {
        const [comment] = isExcluded(path) ? [] : await byWriters(github, comments.slice(0, 1));
        if (!comment || isCommand(comment))
            continue;
        const code = await screenLines(bench.gate, path, linesAround(original.diffHunk, null));
        const context = asDiff(code.slice(-CODE_LINES));
        signals.push(await signalOf(sitting, comment, { kind: "comment", pull: pull.number, paths: [path], context }));
    }
    return signals;
}

;// CONCATENATED MODULE: ./build/commands/learn/ledger.js




async function openLedger(snapshot, scope) {
    const folder = knowledgeFolder(scope);
    const journal = new state_journal/* Journal */.CQ(state_outcomes/* PROMOTIONS */.D, folder);
    const [candidates, cases, visits, history] = await Promise.all([
        Table.open(CANDIDATES, folder, snapshot),
        Table.open(CASES, folder, snapshot),
        Table.open(VISITS, folder, snapshot),
        journal.read(snapshot),
    ]);
    const promotions = new Map(history.records.map((record) => [record.entry, record]));
    const added = [];
    function promoted(change) {
        const last = promotions.get(change.entry);
        if (last?.status === change.status && last.pull === change.pull)
            return;
        const record = { ...change, time: new Date().toISOString() };
        promotions.set(record.entry, record);
        added.push(record);
    }
    const updates = [candidates.update, cases.update, visits.update, (latest) => journal.append(latest, added)];
    const damage = [candidates, cases, visits, history].flatMap((each) => each.damage);
    return { snapshot, folder, candidates, cases, visits, promotions, promoted, updates, damage };
}

// EXTERNAL MODULE: ./build/git/tree.js
var git_tree = __webpack_require__(91651);
// EXTERNAL MODULE: ./build/review/challenger.js
var challenger = __webpack_require__(61824);
// EXTERNAL MODULE: ./build/review/prepare.js + 1 modules
var prepare = __webpack_require__(72379);
;// CONCATENATED MODULE: ./build/learn/backtest.js












const MAX_GUARDS = 20;
const MAX_FILES_SEARCHED = 5000;
const PLACES_SHOWN = 5;
/** Tries an entry before anyone is asked to read it. Throws when the trial could not be held. */
async function backtest(entry, candidate, ground) {
    if (entry.kind === "exception")
        return tryException(entry, candidate, ground);
    const isExcluded = (0,common_glob/* matcher */.jN)(ground.bench.contract.review.settings.exclude);
    const all = (await ground.tree.list()).map(({ path }) => path);
    const files = all.filter((path) => (0,kb_select/* applies */.Br)(entry, path) && !isExcluded(path));
    const on = (0,digest/* digest */.b)((0,kb_select/* renderEntry */.Ft)(entry));
    if (entry.kind === "pattern")
        return { on, ...(await tryPattern(entry, files, ground.tree)) };
    return {
        on,
        passed: true,
        lines: [`A convention is not replayed. It applies to ${(0,common_text/* plural */.LS)(files.length, "file")} today.`],
    };
}
async function tryPattern(entry, files, tree) {
    const failures = await (0,patterns/* checkExamples */.G)(entry);
    if (failures.length > 0)
        return { passed: false, lines: failures };
    const searched = files.slice(0, MAX_FILES_SEARCHED);
    const places = [];
    for (const path of searched) {
        const text = (await (0,git_tree/* readText */.y)(tree, path)) ?? "";
        const lines = new Set((0,common_text/* splitLines */.uz)(text).map((_, index) => index + 1));
        for (const { line } of await (0,patterns/* matchPatterns */.B)([entry], path, text, lines))
            places.push(`${path}:${line}`);
    }
    const { match = [], skip = [] } = entry.examples ?? {};
    const where = `${files.length > searched.length ? "the first " : ""}${(0,common_text/* plural */.LS)(searched.length, "file")}`;
    const first = places.length > 0 ? `: ${places.slice(0, PLACES_SHOWN).join(", ")}` : "";
    const fires = `It fires ${(0,common_text/* plural */.LS)(places.length, "time")} in ${where} in its scope today${first}`;
    const examples = `It passes its ${(0,common_text/* plural */.LS)(match.length + skip.length, "example")}.`;
    return { passed: true, lines: [examples, `${fires}${places.length > PLACES_SHOWN ? " and others" : ""}.`] };
}
async function tryException(entry, candidate, { bench, cases }) {
    const rejected = candidate.evidence.filter((piece) => isRejection(piece) && !isAboutSecret(piece));
    const origins = [
        ...new Map(rejected.flatMap(({ pull, about }) => (about ? [[`${pull}/${about.finding.id}`, about]] : []))).values(),
    ];
    const upheld = cases.filter(({ outcome, finding }) => outcome !== "rejected" && finding.source !== "secret" && (0,kb_select/* applies */.Br)(entry, finding.path));
    // The findings most like the rejected ones are those that the exception could swallow.
    const isAlike = ({ finding }) => Number(origins.some((origin) => origin.finding.category === finding.category));
    const guards = upheld.toSorted((a, b) => isAlike(a) - isAlike(b)).slice(-MAX_GUARDS);
    const on = (0,digest/* digest */.b)([(0,kb_select/* renderEntry */.Ft)(entry), [...origins, ...guards].map(({ finding }) => finding.id)]);
    if (candidate.backtest?.on === on)
        return candidate.backtest;
    const rulings = await replay([...origins, ...guards], entry, bench);
    if (!rulings)
        return { on, passed: false, lines: ["The challenger gave no valid ruling, so the exception is untested."] };
    const name = ({ finding }) => `"${finding.title}" in ${finding.path}`;
    const faults = [
        ...origins
            .filter((each) => !rulings.has(each))
            .map((each) => `It does not suppress ${name(each)}, which it came from.`),
        ...guards
            .filter((each) => rulings.has(each))
            .map((each) => `It would hide ${name(each)}, which the team ${each.outcome}.`),
    ];
    if (faults.length > 0)
        return { on, passed: false, lines: faults };
    const sample = upheld.length > guards.length ? ` (the closest of ${upheld.length})` : "";
    const lines = [
        origins.length > 0
            ? `It suppresses ${origins.length} of ${(0,common_text/* plural */.LS)(origins.length, "rejected finding")} that it came from.`
            : "It came from no finding, so there was none to replay.",
        guards.length > 0
            ? `It hides 0 of ${(0,common_text/* plural */.LS)(guards.length, "finding")}${sample} in its scope that the team fixed or accepted.`
            : "No finding in its scope is on record as fixed or accepted.",
    ];
    return { on, passed: true, lines };
}
/** The findings that the challenger drops by this exception, or null when it would not rule on them all. */
async function replay(recordings, entry, bench) {
    if (recordings.length === 0)
        return new Set();
    const { runner } = bench;
    if (!runner)
        throw new errors/* UserError */.yo("The backtest needs a model key.");
    const heard = rounds(recordings).map(async (round) => {
        const change = changeOf(round.map(({ finding, lines }) => ({ path: finding.path, lines })));
        const { context } = await (0,prepare/* prepare */.i)(change, { ...bench, knowledge: [entry] }, () => { });
        return (0,challenger/* challenge */.y)(round.map(({ finding }) => finding), [], runner, context);
    });
    const suppressed = new Set();
    for (const judgement of (await Promise.all(heard)).flat()) {
        if ("failure" in judgement) {
            if ((0,standing/* isStrike */.Jx)(judgement.failure.kind))
                return null;
            throw new errors/* UserError */.yo(judgement.failure.message);
        }
        if (judgement.ruling.verdict === "refuted" && judgement.ruling.rule === entry.id)
            suppressed.add(judgement.finding);
    }
    return new Set(recordings.filter(({ finding }) => suppressed.has(finding)));
}
/** A change holds one version of a file, so two recordings of one path are heard apart. */
function rounds(recordings) {
    const groups = [];
    for (const recording of recordings) {
        const free = groups.find((group) => group.every(({ finding }) => finding.path !== recording.finding.path));
        if (free)
            free.push(recording);
        else
            groups.push([recording]);
    }
    return groups;
}

;// CONCATENATED MODULE: ./build/learn/declined.js


/** The share of their words that two texts have in common when they say the same. */
const SAME_WORDS = 0.7;
const FILLER = (0,relevance/* wordsOf */.Z9)("the and for are not that this with from must should never always");
function asDeclined(candidate) {
    const { id, kind, title, guidance } = entryOf(candidate);
    const { evidence, settled } = candidate;
    return {
        id,
        isException: kind === "exception",
        wording: `${title} ${guidance}`,
        evidence,
        url: settled?.url ?? null,
    };
}
/** The declined rule that a candidate brings back under another id: in much the same words, or on the same grounds. */
function findDeclined(candidate, declined) {
    const own = asDeclined(candidate);
    return declined.find(({ id, isException, wording, evidence }) => id !== own.id &&
        isException === own.isException &&
        (isNear(wording, own.wording) || own.evidence.every((piece) => repeats(piece, evidence))));
}
/** One comment may state two rules, so the very signal that the declined rule came from repeats nothing. */
function repeats(piece, earlier) {
    if (earlier.some(({ key }) => key === piece.key))
        return false;
    const gistOf = ({ about, text }) => `${about?.finding.title ?? ""} ${text}`;
    return earlier.some((each) => isNear(gistOf(each), gistOf(piece)));
}
function isNear(one, other) {
    const telling = (text) => [...(0,relevance/* wordsOf */.Z9)(text)].filter((word) => !FILLER.has(word));
    const [ours, theirs] = [telling(one), telling(other)];
    const common = ours.filter((word) => theirs.includes(word)).length;
    return common > 0 && common >= SAME_WORDS * Math.max(ours.length, theirs.length);
}

;// CONCATENATED MODULE: ./build/learn/kb-edit.js







/** Writes a candidate into the KB folder of a tree. Where a person has changed a field, theirs stays. */
async function writeCandidate(tree, folder, candidate) {
    const { found, freePath } = await search(tree, folder, candidate.id);
    const wanted = entryOf(candidate);
    const path = found?.source.file ?? freePath;
    const before = found ? ((await (0,git_tree/* readText */.y)(tree, path)) ?? "") : null;
    const after = found ? editEntry(before ?? "", found, mergeFields(found, candidate.basis, wanted)) : newFile(wanted);
    const entry = kb_edit_load({ path, before, after }, candidate.id);
    if (!entry)
        throw new Error(`${path} lacks the entry that was written to it.`);
    return { path, before, after, entry, isNew: !found };
}
/** Removes a local entry, and turns off any other. */
async function retireEntry(tree, folder, { id, source }) {
    const { found, freePath } = await search(tree, folder, id);
    if (!found) {
        return { path: freePath, before: null, after: source.layer === "local" ? null : `id: ${id}\nenabled: false\n` };
    }
    const path = found.source.file;
    const before = (await (0,git_tree/* readText */.y)(tree, path)) ?? "";
    if (!found.enabled)
        return { path, before, after: before };
    const isAlone = (0,load/* parseEntries */.Km)(path, Buffer.from(before), "local").length === 1;
    const edit = { path, before, after: isAlone ? null : removeEntry(before, found.id) };
    kb_edit_load(edit, id);
    return edit;
}
function mergeFields(current, basis, wanted) {
    const known = kb_entry/* entrySchema */.O.safeParse(basis).data;
    const fields = Object.keys(kb_entry/* entrySchema */.O.shape).map((field) => {
        const isUntouched = known && (0,external_node_util_.isDeepStrictEqual)(current[field], known[field]);
        return [field, (isUntouched ? wanted : current)[field]];
    });
    const links = wanted.evidence.filter((link) => !known?.evidence.includes(link));
    return { ...Object.fromEntries(fields), id: current.id, evidence: [...new Set([...current.evidence, ...links])] };
}
async function search(tree, folder, id) {
    const paths = (await tree.list(folder)).map(({ path }) => path).filter((path) => /\.ya?ml$/i.test(path));
    const taken = new Set(paths.map((path) => path.toLowerCase()));
    let freePath = `${folder}/${id}.yml`;
    for (let copy = 2; taken.has(freePath.toLowerCase()); copy++)
        freePath = `${folder}/${id}-${copy}.yml`;
    for (const path of paths) {
        const text = await (0,git_tree/* readText */.y)(tree, path);
        if (!text?.toLowerCase().includes(id.toLowerCase()))
            continue;
        const found = (0,load/* parseEntries */.Km)(path, Buffer.from(text), "local").find((entry) => hasId(entry, id));
        if (found)
            return { found, freePath };
    }
    return { found: undefined, freePath };
}
/** The entry as a review would load it. Throws unless the file loads, with its other entries as they were. */
function kb_edit_load({ path, before, after }, id) {
    const [old = [], now = []] = [before, after].map((text) => (0,load/* parseEntries */.Km)(path, Buffer.from(text ?? ""), "local"));
    const others = (entries) => entries.filter((entry) => !hasId(entry, id)).map(({ source: _, ...fields }) => fields);
    if (!(0,external_node_util_.isDeepStrictEqual)(others(old), others(now))) {
        throw new errors/* UserError */.yo(`Changing ${id} would change other entries of ${path}. Give it a file of its own.`);
    }
    return now.find((entry) => hasId(entry, id));
}
function hasId(entry, id) {
    return entry.id.toLowerCase() === id.toLowerCase();
}

;// CONCATENATED MODULE: ./build/learn/retirement.js




const REJECTING_PULLS = 3;
/** The entries that keep being rejected, and the repository's own whose paths match no file. */
function findRetirements(knowledge, cases, files) {
    const scopes = new Map();
    const hasFiles = (paths) => {
        const key = paths.join("\0");
        if (!scopes.has(key))
            scopes.set(key, files.some((0,common_glob/* matcher */.jN)(paths)));
        return scopes.get(key) === true;
    };
    return knowledge.filter(isEditable).flatMap((entry) => {
        if (entry.source.layer === "local" && entry.paths.length > 0 && !hasFiles(entry.paths)) {
            return [{ entry, reason: `No file matches its paths any more: ${entry.paths.join(", ")}`, rejections: [] }];
        }
        // A rejection that the entry was since edited for no longer speaks against it.
        const isAnswered = ({ url }) => entry.evidence.some((link) => pageOf(link) === pageOf(url));
        const cited = cases.filter((each) => each.finding.rule === entry.id && !isAnswered(each));
        const rejections = cited.filter(({ outcome }) => outcome === "rejected");
        const pulls = new Set(rejections.map(({ pull }) => pull)).size;
        const upheld = cited.length - rejections.length;
        if (pulls < REJECTING_PULLS || rejections.length <= upheld)
            return [];
        const reason = `The team rejected ${(0,common_text/* plural */.LS)(rejections.length, "recent finding")} under it, on ${pulls} pull requests, and fixed or accepted ${upheld}.`;
        return [{ entry, reason, rejections }];
    });
}

// EXTERNAL MODULE: ./build/github/comments.js
var comments = __webpack_require__(5274);
;// CONCATENATED MODULE: ./build/commands/learn/submit.js






const MAX_OPEN = 5;
const SEAL = /\n\n<!-- precedent:proposal (\w+) -->\s*$/;
function submit_standing(status, note, url = null) {
    return { status, note, url, pull: null };
}
/** Opens or updates an entry's one pull request, here or in the shared KB named `owner/repo`. */
async function submit_submit(sitting, id, shared, draft) {
    const { ledger, host } = sitting;
    const others = [...ledger.promotions.values()].filter((record) => isPending(record) && record.entry !== id);
    const own = ledger.promotions.get(id);
    if (others.length >= MAX_OPEN && !(own && isPending(own))) {
        return submit_standing("queued", `${MAX_OPEN} proposals are open. It follows when one of them is merged or closed.`);
    }
    const home = homeOf(sitting, shared);
    const branch = await readEntryBranch(home, id);
    const numbered = (number) => (shared ? null : number);
    if (branch.declined) {
        ledger.promoted({ entry: id, status: "closed", pull: numbered(branch.declined.number), shared });
        return submit_standing("declined", "Its pull request was closed unmerged.", branch.declined.url);
    }
    const base = await readDefaultBranch(home);
    const tree = await treeAt(sitting, home, branch.tip ?? base.sha);
    const submission = await draft(tree, await kbFolder(sitting, tree, shared), branch);
    if ("status" in submission)
        return submission;
    const { edit, title, description, backtest } = submission;
    if (edit.before === edit.after && branch.tip === null)
        return submit_standing("declined", "The KB already says this.");
    if (host.options["dry-run"]) {
        ledger.promoted({ entry: id, status: "open", pull: null, shared });
        const note = `${branch.open ? "It would update" : "It would open a pull request from"} ${branch.name}${shared ? ` in ${shared}` : ""}.`;
        return {
            ...submit_standing("planned", note, branch.open?.url),
            preview: { path: edit.path, content: edit.after, backtest },
        };
    }
    if (edit.before !== edit.after)
        await push(home, branch, base.sha, submission);
    if (branch.open) {
        await describeAgain(home, branch.open, description);
        ledger.promoted({ entry: id, status: "open", pull: numbered(branch.open.number), shared });
        return { ...submit_standing("updated", "", branch.open.url), pull: numbered(branch.open.number) };
    }
    const opened = await (0,github_pulls/* openPull */.Q_)(home, { head: branch.name, base: base.name, title, body: sealed(description) });
    if (opened.kind === "forbidden") {
        ledger.promoted({ entry: id, status: "pushed", pull: null, shared });
        return submit_standing("pushed", `The token may not open pull requests, so open it from this link. ${opened.remedy}`, opened.url);
    }
    ledger.promoted({ entry: id, status: "open", pull: numbered(opened.number), shared });
    const { refused } = await (0,github_pulls/* requestReviewers */.i5)(home, opened.number, sitting.bench.contract.review.settings.owners);
    const note = refused.length > 0 ? `GitHub would not ask ${refused.join(", ")} to review it.` : "";
    return { ...submit_standing(opened.kind === "opened" ? "opened" : "open", note, opened.url), pull: numbered(opened.number) };
}
/** A live branch only ever moves forward, so nobody's commit on it is lost. */
async function push(home, { name, tip }, base, { edit, title }) {
    const files = new Map([[edit.path, edit.after === null ? null : { content: edit.after }]]);
    const sha = await (0,commits/* createCommit */.kt)(home, { parent: tip ?? base, message: title, files });
    if (tip === null)
        return (0,commits/* forceBranch */.is)(home, name, sha);
    if (!(await (0,commits/* advanceBranch */.xq)(home, name, sha)))
        throw new errors/* UserError */.yo(`Someone pushed to ${name} meanwhile.`);
}
/** A description that a person has edited stays, and the news goes into a comment. */
async function describeAgain(home, { number, body }, description) {
    const current = body.replaceAll("\r\n", "\n").trimEnd();
    if (current === sealed(description))
        return;
    if (current === sealed(current.replace(SEAL, "")))
        await (0,github_pulls/* updatePull */.pZ)(home, number, { body: sealed(description) });
    else
        await (0,comments/* createComment */.eT)(home, number, sealed(`There is new evidence for this entry.\n\n${description}`));
}
function sealed(description) {
    return `${description}\n\n<!-- precedent:proposal ${(0,digest/* digest */.b)(description)} -->`;
}

;// CONCATENATED MODULE: ./build/commands/learn/promote.js












const ASKS_FOR_SHARED = /^--shared\b/;
const RETRY = "It could not be proposed now, and a later run will try again.";
/** Proposes every candidate that has enough evidence and has not been acted on as it now stands. */
async function promoteCandidates(sitting) {
    const { ledger, result } = sitting;
    const due = ledger.candidates.rows.filter((candidate) => isEnough(candidate.evidence, findEntry(sitting.bench.knowledge, candidate.id)) &&
        candidate.settled?.status !== "declined" &&
        candidate.settled?.on !== revisionOf(candidate));
    if (due.length === 0)
        return;
    const closed = await (0,github_pulls/* listPulls */.bK)(sitting.github, { state: "closed", limit: 100 });
    const declined = closed.filter((pull) => pull.state === "closed" && entryIdOf(pull) !== null);
    for (const candidate of due) {
        const { id, title } = entryOf(candidate);
        const now = await attempt(sitting, `${id} was not proposed`, () => promote(sitting, candidate, declined));
        result.proposals.push({ id, title, ...(now ?? submit_standing("queued", RETRY)) });
    }
}
async function promote(sitting, candidate, declined) {
    const { bench, ledger, tree } = sitting;
    let tried = candidate.backtest;
    const draft = async (home, folder, branch) => {
        const { entry, isNew, ...edit } = await writeCandidate(home, folder, candidate);
        if (!entry.enabled)
            return submit_standing("declined", "The team has turned this entry off.");
        if (isNew && branch.open)
            return submit_standing("open", "Someone renamed or removed it on its branch, which is left alone.", branch.open.url);
        const canReplay = entry.kind !== "exception" || bench.runner !== null || tried !== null;
        if (!canReplay)
            return submit_standing("queued", "Its backtest waits for a run that has a model key.");
        tried = await backtest(entry, { ...candidate, backtest: tried }, { bench, tree, cases: ledger.cases.rows });
        if (!tried.passed)
            return submit_standing("failed", tried.lines.join(" "));
        const isEdit = findEntry(bench.knowledge, entry.id) !== undefined;
        const details = {
            entry,
            isEdit,
            evidence: candidate.evidence,
            backtest: tried.lines,
            counts: sitting.result.counts[entry.id],
        };
        const description = await describeCandidate(details, bench.gate);
        return { edit, title: titleOf(isEdit ? "Edit" : "Add", entry), description, backtest: tried.lines };
    };
    const twin = declinedTwin(sitting, candidate, declined);
    try {
        const now = twin
            ? submit_standing("declined", `The team declined the same rule as ${twin.id}.`, twin.url)
            : await submitHome(sitting, candidate, draft);
        ledger.candidates.put({ ...candidate, ...settle(candidate, now) });
        return now;
    }
    finally {
        ledger.candidates.put({ ...(ledger.candidates.get(candidate.id.toLowerCase()) ?? candidate), backtest: tried });
    }
}
/** What a new rule was declined as. Where the state has forgotten a proposal, its pull request still tells. */
function declinedTwin({ bench, ledger }, candidate, closed) {
    if (findEntry(bench.knowledge, candidate.id) || ledger.promotions.has(candidate.id))
        return undefined;
    const declined = ledger.candidates.rows
        .filter(({ id }) => ledger.promotions.get(id)?.status === "closed")
        .map(asDeclined);
    for (const pull of closed) {
        const { body, url } = pull;
        const id = entryIdOf(pull) ?? "";
        if (ledger.candidates.get(id.toLowerCase()))
            continue;
        if (candidate.evidence.every((piece) => body.includes(`(${piece.url})`)))
            return { id, url };
        const rule = ruleIn(body);
        if (rule)
            declined.push({ ...rule, id, url, evidence: [] });
    }
    return findDeclined(candidate, declined);
}
/** A pushed branch stays due, so that its pull request is opened as soon as that is allowed. */
function settle(candidate, { status, note, url }) {
    const on = revisionOf(candidate);
    if (status === "failed" || status === "declined")
        return { settled: { on, status, note, url } };
    if (status === "pushed")
        return { basis: candidate.entry };
    return status === "queued" ? {} : { basis: candidate.entry, settled: { on, status: "proposed", note, url } };
}
/** Goes to the shared KB that holds the entry or that a writer asked for, and stays here when the token is refused. */
async function submitHome(sitting, { id, evidence }, draft) {
    const { bench, ledger } = sitting;
    const earlier = ledger.promotions.get(id);
    if (earlier && isPending(earlier))
        return submit_submit(sitting, id, earlier.shared, draft);
    const source = findEntry(bench.knowledge, id)?.source;
    const isAsked = evidence.some(({ kind, text }) => kind === "remember" && ASKS_FOR_SHARED.test(text));
    const named = source?.layer === "shared" ? source.file : isAsked ? bench.contract.review.settings.knowledge[0] : undefined;
    const shared = named?.split("@")[0];
    let excuse = isAsked ? "The contract names no shared KB, so it is proposed here." : "";
    try {
        if (shared)
            return await submit_submit(sitting, id, shared, draft);
    }
    catch (error) {
        if (!(0,github_errors/* isRefusal */.vu)(error, 404) && !((0,github_errors/* isRefusal */.vu)(error, 403) && error.retryAfterMs === null))
            throw error;
        excuse = `The token may not write to ${shared}, so it is proposed here.`;
    }
    const now = await submit_submit(sitting, id, undefined, draft);
    return { ...now, note: `${excuse} ${now.note}`.trim() };
}
/** An entry that an open pull request gave rise to may be about files that have yet to be merged. */
async function promoteRetirements(sitting, open) {
    const { bench, ledger, result, tree } = sitting;
    const files = (await tree.list()).map(({ path }) => path);
    const unmerged = new Set(open.map(({ url }) => url));
    for (const retirement of findRetirements(bench.knowledge, ledger.cases.rows, files)) {
        const { entry } = retirement;
        const { id, title } = entry;
        const status = ledger.promotions.get(id)?.status;
        if (status === "open" || status === "closed" || result.proposals.some((proposal) => proposal.id === id))
            continue;
        if (retirement.rejections.length === 0 && entry.evidence.some((link) => unmerged.has(pageOf(link))))
            continue;
        const draft = async (home, folder) => ({
            edit: await retireEntry(home, folder, entry),
            title: titleOf("Retire", entry),
            description: await bench.gate.redact(describeRetirement(retirement, result.counts[id])),
            backtest: [retirement.reason],
        });
        const now = await attempt(sitting, `Retiring ${id} was not proposed`, () => submit_submit(sitting, id, undefined, draft));
        result.proposals.push({ id, title: `Retire: ${title}`, ...(now ?? submit_standing("queued", RETRY)) });
    }
}

// EXTERNAL MODULE: ./build/state/decision-log.js
var decision_log = __webpack_require__(89841);
// EXTERNAL MODULE: ./build/review/anchor.js
var review_anchor = __webpack_require__(58432);
// EXTERNAL MODULE: ./build/commands/review/summary-comment.js
var summary_comment = __webpack_require__(17460);
// EXTERNAL MODULE: ./build/commands/review/threads.js
var threads = __webpack_require__(89849);
;// CONCATENATED MODULE: ./build/commands/learn/feedback.js










const REMEMBER = /^\/precedent\s+remember\s+(?=\S)/i;
const REFACTOR_BRANCH = /^precedent\/refactor\/\d+$/;
const MAX_REFACTORED_PATHS = 30;
async function readFeedback(sitting, pull, discussion, memory) {
    const { bench, scope } = sitting;
    const own = [...(0,threads/* ownThreads */._u)(discussion, scope).values()];
    const feedback = { receptions: [], misses: [], signals: [], conceded: [] };
    const file = fileReader(sitting);
    for (const each of own) {
        const { reception, signals } = await readFinding(sitting, pull, each, memory, file);
        feedback.receptions.push(reception);
        feedback.signals.push(...signals);
        const objection = each.thread.comments.find(({ id }) => id === (0,replies/* concededIn */.th)(each.thread, scope));
        feedback.conceded.push(...signals.filter(({ url }) => url === objection?.url).map(({ key }) => key));
    }
    const isExcluded = (0,common_glob/* matcher */.jN)(bench.contract.review.settings.exclude);
    const wasReviewed = own.length > 0 || (0,summary_comment/* ownSummaries */.pi)(discussion, scope).length > 0;
    const wasPassed = (thread) => wasReviewed &&
        !isExcluded(thread.path) &&
        (memory.units.length === 0 ||
            memory.units.some(({ path, status }) => path === thread.path && status === "reviewed")) &&
        !own.some((each) => each.thread === thread || isOnFinding(thread, each));
    for (const thread of discussion.threads.filter(wasPassed)) {
        const miss = await readMiss(sitting, pull, thread, file);
        if (miss)
            feedback.misses.push(miss);
    }
    feedback.signals.push(...feedback.misses.map(({ signal }) => signal), ...(await readInstructions(sitting, pull, discussion, feedback.receptions)), ...(await readClosedRefactor(sitting, pull, discussion)));
    return feedback;
}
/** Null for a file that is gone or very large. */
function fileReader({ github }) {
    const texts = new Map();
    return async (commit, path) => {
        const key = `${commit}:${path}`;
        if (commit !== null && !texts.has(key)) {
            const [found] = await (0,objects/* readObjects */.$I)(github, commit, [path]);
            texts.set(key, found?.kind === "file" ? (found.content?.toString() ?? null) : null);
        }
        return texts.get(key) ?? null;
    };
}
async function readFinding(sitting, pull, { thread, finding, withdrawn }, memory, file) {
    const { github, bench } = sitting;
    const { path, original, resolvedBy } = thread;
    const [first, ...rest] = thread.comments;
    const around = linesAround(original.diffHunk, await file(original.commit, path));
    const about = { finding: { ...finding, rulings: [] }, lines: await screenLines(bench.gate, path, around) };
    const isExcluded = (0,common_glob/* matcher */.jN)(bench.contract.review.settings.exclude)(path);
    const place = { pull: pull.number, paths: [path], about, context: isExcluded ? "" : asDiff(about.lines) };
    const replies = [];
    for (const comment of await byWriters(github, rest.filter((each) => !isCommand(each)))) {
        const earlier = replies.slice(-3).map(({ author, text }) => `\n\n${author} had replied: ${text}`);
        replies.push(await signalOf(sitting, comment, { ...place, kind: "reply", context: place.context + earlier.join("") }));
    }
    const [up, down] = [await writersAmong(github, first.thumbsUp), await writersAmong(github, first.thumbsDown)];
    const votes = down.slice(0, 1).map((author) => {
        return {
            ...place,
            kind: "thumbs-down",
            key: signalKey("thumbs-down", first.url, ""),
            url: first.url,
            author,
            text: "",
        };
    });
    // The last push may never have been reviewed, and the state may be gone, so the code has a say too.
    const isCodeGone = async () => finding.side === "new" &&
        (0,review_anchor/* findQuote */.m5)([(0,review_anchor/* numberLines */.z8)((await file(pull.head.sha, path)) ?? "")], finding.quote).length === 0;
    const isFixed = memory.findings.some(({ id, status }) => id === finding.id && status === "fixed") ||
        (!withdrawn && !!resolvedBy?.isBot && resolvedBy.login === first.author.login) ||
        (thread.isOutdated && (await isCodeGone()));
    const thumbs = { up: up.length, down: down.length };
    const reception = {
        ...about,
        url: first.url,
        commit: original.commit,
        replies: replies.map(({ key }) => key),
        thumbs,
        isFixed,
    };
    return { reception, signals: [...replies, ...votes] };
}
function isOnFinding({ path, original }, { thread, finding }) {
    const isSameCode = lastRow(original.diffHunk) === lastRow(thread.original.diffHunk);
    const line = original.commit === thread.original.commit ? (original.line ?? 0) : 0;
    return path === thread.path && (isSameCode || (line >= finding.start_line && line <= finding.end_line));
}
function lastRow(diffHunk) {
    return diffHunk.slice(diffHunk.lastIndexOf("\n") + 2);
}
async function readMiss(sitting, pull, thread, file) {
    const { path, original, comments } = thread;
    if (original.commit === pull.head.sha || original.line === null)
        return null;
    const [comment] = await byWriters(sitting.github, comments.slice(0, 1));
    if (!comment || isCommand(comment))
        return null;
    const [before, after] = [await file(original.commit, path), await file(pull.head.sha, path)];
    const fix = before === null || after === null ? [] : changeNear(original.line, before, after);
    if (fix.length === 0 && !thread.isOutdated)
        return null;
    const code = await screenLines(sitting.bench.gate, path, linesAround(original.diffHunk, null));
    const change = asDiff(await screenLines(sitting.bench.gate, path, fix));
    const context = `The code, down to the commented line:\n${asDiff(code)}${change && `\n\nThe change that followed:\n${change}`}`;
    const signal = await signalOf(sitting, comment, { kind: "miss", pull: pull.number, paths: [path], context });
    return { signal, thread, quote: code.at(-1)?.text ?? "" };
}
async function readInstructions(sitting, pull, discussion, receptions) {
    const signals = [];
    for (const { comments, path } of [{ comments: conversationOf(discussion), path: null }, ...discussion.threads]) {
        const found = receptions.find(({ url }) => path !== null && url === comments[0]?.url);
        const about = found ? { finding: found.finding, lines: found.lines } : null;
        for (const comment of await byWriters(sitting.github, comments.filter(({ body }) => REMEMBER.test(body.trim())))) {
            const said = { ...comment, body: comment.body.trim().replace(REMEMBER, "") };
            signals.push(await signalOf(sitting, said, { kind: "remember", pull: pull.number, paths: path ? [path] : [], about }));
        }
    }
    return signals;
}
async function readClosedRefactor(sitting, pull, discussion) {
    if (pull.state !== "closed" || pull.fromFork || !REFACTOR_BRANCH.test(pull.head.ref))
        return [];
    const inThreads = discussion.threads.flatMap(({ comments }) => comments);
    const said = [...conversationOf(discussion), ...inThreads].filter((each) => !isCommand(each));
    const comments = await byWriters(sitting.github, said);
    if (comments.length === 0)
        return [];
    const paths = [...(await (0,github_pulls/* getPatches */.NN)(sitting.github, pull.number)).keys()].slice(0, MAX_REFACTORED_PATHS);
    const context = await screened(sitting, `${pull.title}\n\n${pull.body}`);
    return Promise.all(comments.map((comment) => signalOf(sitting, comment, { kind: "refactor", pull: pull.number, paths, context })));
}

;// CONCATENATED MODULE: ./build/commands/learn/outcomes.js











const TITLE_CHARACTERS = 200;
/** Adds the outcomes that are new or changed to the run's result, and keeps the findings that a backtest can use. */
async function recordOutcomes(sitting, pull, aftermath) {
    const { github, ledger, result, scope } = sitting;
    const journal = new state_journal/* Journal */.CQ(state_outcomes/* OUTCOMES */.i, (0,layout/* subjectFolder */.XW)({ pull: pull.number }, scope));
    const stored = new Map((await journal.read(ledger.snapshot)).records.map((record) => [record.id, record]));
    keepCases(sitting, pull.number, aftermath);
    const bases = new Map([[null, null]]);
    for (const fate of fatesOf(pull, aftermath)) {
        const { id, head, outcome } = fate;
        const before = stored.get(id);
        // While the pull request is open, someone may yet answer.
        if (outcome === "ignored" && pull.state === "open" && !before)
            continue;
        const lesson = outcome === "rejected" || outcome === "missed" ? aftermath.lesson : null;
        if ((0,external_node_util_.isDeepStrictEqual)([before?.outcome, before?.lesson], [outcome, lesson]))
            continue;
        if (head !== null && !bases.has(head)) {
            bases.set(head, await (0,github_errors/* unlessMissing */.F2)((0,github_pulls/* getMergeBase */.sT)(github, { base: pull.base, head: { ...pull.head, sha: head } })));
        }
        result.outcomes.push({
            ...fate,
            pull: pull.number,
            time: new Date().toISOString(),
            base: bases.get(head) ?? null,
            lesson,
        });
    }
}
function keepCases({ ledger }, pull, { feedback, stances }) {
    for (const reception of feedback.receptions) {
        const { finding, lines, url } = reception;
        const outcome = outcomeOf(reception, stances);
        if (outcome === "ignored")
            ledger.cases.delete(CASES.keyOf({ pull, url, outcome: "fixed", finding, lines }));
        else if (outcome)
            ledger.cases.put({ pull, url, outcome, finding, lines });
    }
}
function fatesOf(pull, { feedback: { receptions, misses }, stances, memory }) {
    const threaded = receptions.flatMap((reception) => {
        const outcome = outcomeOf(reception, stances);
        return outcome ? [{ ...outcomes_describe(reception.finding), outcome, head: reception.commit, url: reception.url }] : [];
    });
    const listedOnly = memory.findings
        .filter(({ id, status }) => status !== "dropped" && !receptions.some(({ finding }) => finding.id === id))
        .map((finding) => {
        return {
            ...outcomes_describe(finding),
            outcome: finding.status === "fixed" ? "fixed" : "ignored",
            head: null,
            url: pull.url,
        };
    });
    const missed = misses.map(({ signal, thread: { path, original }, quote }) => {
        const title = (0,common_text/* truncate */.xv)((0,review_anchor/* squeeze */.r2)(signal.text), TITLE_CHARACTERS);
        const unknown = { severity: null, category: null, rule: null };
        const place = { head: original.commit, path, line: original.line, quote, url: signal.url };
        return { id: (0,digest/* digest */.b)(["miss", signal.url], 10), outcome: "missed", title, ...place, ...unknown };
    });
    return [...threaded, ...listedOnly, ...missed];
}
function outcomes_describe({ id, path, start_line, quote, title, severity, category, rule, }) {
    return { id, path, line: start_line, quote, title, severity, category, rule };
}

;// CONCATENATED MODULE: ./build/commands/learn/visit.js














/** Learns what is new on a pull request. Returns its lesson, if it has one to write. */
async function visit(sitting, pull) {
    const { ledger, scope, result } = sitting;
    const known = ledger.visits.get(`${pull.number}`)?.digest;
    const visited = (seen) => ledger.visits.put({ pull: pull.number, updated: pull.updatedAt, digest: seen });
    visited(null);
    const discussion = await readConversation(sitting.github, pull.number);
    const seen = digestOf(pull, discussion, scope);
    result.pulls.push(pull.number);
    if (seen === known) {
        visited(seen);
        return null;
    }
    const folder = (0,layout/* subjectFolder */.XW)({ pull: pull.number }, scope);
    const [{ memory }, { records: studies }, { records: log }] = await Promise.all([
        (0,review_memory/* readMemory */.S1)(ledger.snapshot, folder),
        new state_journal/* Journal */.CQ(STUDIES, folder).read(ledger.snapshot),
        new state_journal/* Journal */.CQ(decision_log/* DECISIONS */.Yv, folder).read(ledger.snapshot),
    ]);
    const feedback = await readFeedback(sitting, pull, discussion, memory);
    studies.push(...(await studyNews(sitting, pull, feedback, studies)));
    const stances = stancesIn(studies, feedback);
    const evidence = feedback.signals.filter((signal) => isEvidence(signal, feedback, stances));
    const invalid = log
        .map(({ decision }) => decision)
        .filter(({ type, role }) => type === "invalid" && role !== "learner");
    const isUnread = unread(feedback.signals, studies).length > 0;
    const hasLesson = (evidence.length > 0 && studies.length > 0) || invalid.length > 0;
    await recordOutcomes(sitting, pull, {
        feedback,
        stances,
        memory,
        lesson: hasLesson ? lessonPath(pull.number, scope) : null,
    });
    if (!isUnread) {
        withdrawEvidence(sitting, pull.number, evidence);
        visited(seen);
    }
    return hasLesson ? { pull: pull.number, url: pull.url, evidence, studies, invalid } : null;
}
/** Covers all that could make a signal or an outcome, and of Precedent's own replies only the withdrawals. */
function digestOf({ state, head }, discussion, scope) {
    const { threads } = discussion;
    const said = (all) => all.filter(replies/* isByPerson */.rd).map(({ id, body }) => [id, body]);
    const inThreads = threads.map(({ id, resolvedBy, comments: all }) => [
        id,
        resolvedBy?.login,
        all[0]?.thumbsUp,
        all[0]?.thumbsDown,
        said(all),
    ]);
    return (0,digest/* digest */.b)([
        state,
        head.sha,
        said(conversationOf(discussion)),
        inThreads,
        ...threads.flatMap((thread) => (0,replies/* concededIn */.th)(thread, scope) ?? []),
    ]);
}
async function studyNews(sitting, pull, feedback, earlier) {
    const { bench, ledger, result, scope, host } = sitting;
    const { runner } = bench;
    const news = unread(feedback.signals, earlier);
    if (news.length === 0)
        return [];
    if (!runner) {
        result.notices.push(`The feedback on pull request ${pull.number} waits for a run that has a model key.`);
        return [];
    }
    host.log.progress(`Learning from pull request ${pull.number}`);
    const studies = [];
    for (const batch of inBatches(news)) {
        const counts = (signal, stances) => isEvidence(signal, feedback, stancesIn([...earlier, ...studies, { stances }], feedback));
        const done = await attempt(sitting, `Pull request ${pull.number} was not learned from`, () => study(sitting, runner, batch, counts));
        if (!done)
            break;
        studies.push(done);
    }
    const journal = new state_journal/* Journal */.CQ(STUDIES, (0,layout/* subjectFolder */.XW)({ pull: pull.number }, scope));
    ledger.updates.push((latest) => journal.append(latest, studies));
    return studies;
}
/** The signals that no answer has covered, unless the learner has been given up on for them. */
function unread(signals, studies) {
    return signals.filter(({ key }) => {
        const tries = studies.filter((each) => each.signals.includes(key));
        return tries.length < standing/* MAX_STRIKES */.PV && tries.every(({ analysis }) => analysis === null);
    });
}
/** A reply that a finding was withdrawn for is a rejection, however mildly it was put. */
function stancesIn(studies, { conceded }) {
    const read = studies.flatMap(({ stances }) => Object.entries(stances));
    return new Map([...read, ...conceded.map((key) => [key, "rejects"])]);
}
/** A reply or a vote is evidence only against a finding that ended up rejected. */
function isEvidence({ kind, key, about }, { receptions }, stances) {
    if (kind === "miss" || kind === "remember")
        return true;
    if (kind !== "thumbs-down" && stances.get(key) !== "rejects")
        return false;
    const reception = receptions.find(({ finding }) => finding.id === about?.finding.id);
    return !reception || (outcomeOf(reception, stances) ?? "rejected") === "rejected";
}
/** A vote that was taken back, or a rejection that was overruled, no longer speaks for a candidate. */
function withdrawEvidence({ ledger }, pull, standing) {
    const links = new Set(standing.map(({ url }) => url));
    for (const candidate of ledger.candidates.rows.filter(({ settled }) => settled === null)) {
        const evidence = candidate.evidence.filter((piece) => piece.pull !== pull || piece.kind === "comment" || links.has(piece.url));
        if (evidence.length === 0)
            ledger.candidates.delete(candidate.id.toLowerCase());
        else
            ledger.candidates.put({ ...candidate, evidence });
    }
}

;// CONCATENATED MODULE: ./build/commands/learn/run.js





















/** Turns feedback into outcomes, lessons and KB pull requests. What it cannot finish stays due for a later run. */
async function learn(host, { github, lasting }, request) {
    const scope = (0,options/* scopeOf */.Od)(host.options);
    const store = (0,branch_store/* branchStore */.q)(lasting, host.options["state-branch"]);
    const [base, ledger] = await Promise.all([
        readDefaultBranch(github),
        store.snapshot().then((state) => openLedger(state, scope)),
    ]);
    return (0,pull_source/* withCommits */.R)(host, github, [base.sha], async (repository) => {
        const tree = repository.tree(base.sha);
        const bench = await (0,workbench/* openWorkbench */.e)(host, tree, [], github);
        const notices = [...bench.notices, ...ledger.damage];
        const result = {
            version: 1,
            pulls: [],
            outcomes: [],
            lessons: [],
            proposals: [],
            counts: {},
            notices,
            failures: [],
            cost_usd: 0,
        };
        const sitting = { host, github, scope, bench, repository, tree, ledger, decisions: [], result };
        const known = new Map(ledger.candidates.rows.map(({ id, evidence }) => [id, evidence.length]));
        const open = await syncPromotions(sitting);
        const lessons = await gather(sitting, request);
        await attempt(sitting, "Nothing was proposed", async () => {
            result.counts = Object.fromEntries((await countEntries(ledger.snapshot, scope, result.outcomes)).entries);
            await promoteCandidates(sitting);
            await promoteRetirements(sitting, open);
        });
        const grown = ledger.candidates.rows.filter(({ id, evidence }) => evidence.length > (known.get(id) ?? 0));
        result.proposals = [...new Set([...result.proposals, ...grown.map((candidate) => proposalOf(sitting, candidate))])];
        for (const lesson of lessons)
            await writeLesson(sitting, lesson);
        await save(sitting, store, request.pull, base.sha);
        result.cost_usd = bench.runner ? bench.runner.meter.total("cost_usd") : 0;
        const proposalsFrom = (link) => ledger.candidates.rows
            .filter(({ evidence }) => evidence.some(({ url }) => url === link))
            .map((each) => proposalOf(sitting, each));
        return { result, proposalsFrom };
    });
}
/** One pull request after another, so that the learner sees the candidates of those before. */
async function gather(sitting, { pull, history }) {
    if (history !== undefined) {
        await studyHistory(sitting, history);
        return [];
    }
    const lessons = [];
    for (const each of pull ? [pull] : await duePulls(sitting)) {
        const lesson = await attempt(sitting, `Pull request ${each.number} was not read`, () => visit(sitting, each));
        if (lesson)
            lessons.push(lesson);
    }
    return lessons;
}
function proposalOf({ result }, candidate) {
    const { id, title } = entryOf(candidate);
    const { settled } = candidate;
    const earlier = settled
        ? submit_standing(settled.status === "proposed" ? "open" : settled.status, settled.note, settled.url)
        : submit_standing("waiting", "It needs the same signal on another pull request.");
    return result.proposals.find((proposal) => proposal.id === id) ?? { id, title, ...earlier };
}
async function writeLesson(sitting, lesson) {
    const { ledger, bench, result, scope } = sitting;
    const ids = [...new Set(lesson.studies.flatMap(({ candidates }) => candidates))];
    const proposals = ids.flatMap((id) => {
        const candidate = ledger.candidates.get(id.toLowerCase());
        return candidate ? [proposalOf(sitting, candidate)] : [];
    });
    const merged = ids.filter((id) => !ledger.candidates.get(id.toLowerCase()) && ledger.promotions.get(id)?.status === "merged");
    const path = lessonPath(lesson.pull, scope);
    const text = await bench.gate.redact(renderLesson(lesson, proposals, merged));
    if ((await ledger.snapshot.read(path))?.toString() === text)
        return;
    result.lessons.push(path);
    ledger.updates.push(async () => new Map([[path, text]]));
}
/** A run that changed nothing leaves no commit, and so no line of metrics either. */
async function save(sitting, store, pull, commit) {
    const { host, bench, ledger, result, scope } = sitting;
    const { outcomes, proposals, failures } = result;
    const appends = [...new Set(outcomes.map((each) => each.pull))].map((number) => {
        const journal = new state_journal/* Journal */.CQ(state_outcomes/* OUTCOMES */.i, (0,layout/* subjectFolder */.XW)({ pull: number }, scope));
        return (latest) => journal.append(latest, outcomes.filter((each) => each.pull === number));
    });
    const updates = [updateCounts(scope, outcomes), ...appends, ...ledger.updates];
    const hasAsked = (bench.runner?.meter.total("calls") ?? 0) > 0;
    if (!hasAsked && (await (0,apply_updates/* applyUpdates */.$s)(ledger.snapshot, updates)).size === 0)
        return;
    const notice = await (0,run_record/* saveRun */.B)(host, store, bench, {
        command: "learn",
        subject: pull ? { pull: pull.number } : null,
        commit,
        decisions: [
            ...sitting.decisions,
            ...proposals.map(({ id, status, note }) => ({ type: "promotion", entry: id, status, note })),
        ],
        updates,
        metrics: { complete: failures.length === 0 },
    });
    if (notice)
        result.notices.push(notice);
}


/***/ }),

/***/ 8951:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeLearning: () => (/* binding */ describeLearning),
/* harmony export */   describeProposal: () => (/* binding */ describeProposal),
/* harmony export */   renderLearning: () => (/* binding */ renderLearning),
/* harmony export */   renderLearningText: () => (/* binding */ renderLearningText)
/* harmony export */ });
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85637);


const STATUSES = {
    opened: "Opened",
    updated: "Updated",
    open: "Already open",
    pushed: "Pushed",
    planned: "Would propose",
    waiting: "Waiting",
    queued: "Queued",
    failed: "Failed its backtest",
    declined: "Not proposed",
};
/** Such as "Read 3 pull requests: 1 rejected, 2 fixed. 1 lesson." */
function describeLearning({ pulls, outcomes, lessons }) {
    const kinds = [...new Set(outcomes.map(({ outcome }) => outcome))];
    const counts = kinds.map((kind) => `${outcomes.filter(({ outcome }) => outcome === kind).length} ${kind}`);
    const news = [
        counts.length > 0 && `New outcomes: ${counts.join(", ")}.`,
        lessons.length > 0 && `${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(lessons.length, "lesson")}.`,
    ];
    return [`Read ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(pulls.length, "pull request")}.`, ...news].filter(Boolean).join(" ");
}
/** As an item of a Markdown list. */
function describeProposal({ id, title, status, note, url }) {
    const name = url ? `[${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(id)}](${url})` : (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(id);
    return `- **${STATUSES[status]}:** ${name}, “${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(title)}”. ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(note)}`.trim();
}
function renderLearning(learning) {
    const { proposals, notices, failures } = learning;
    const previews = proposals.flatMap(({ preview }) => preview?.content ? [(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(preview.path), (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(preview.content.trimEnd(), "yaml")] : []);
    const parts = [describeLearning(learning), proposals.map(describeProposal).join("\n"), ...previews];
    return ["### Learning", ...parts, ...[...notices, ...failures].map(_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)].filter(Boolean).join("\n\n");
}
function renderLearningText(learning) {
    const proposals = learning.proposals.map(({ id, title, status, note, url, preview }) => {
        const file = preview
            ? [
                `${preview.path}:`,
                ...(preview.content ?? "(deleted)")
                    .trimEnd()
                    .split("\n")
                    .map((line) => `  ${line}`),
            ]
            : [];
        const details = [note, url, ...(preview?.backtest ?? []), ...file].filter(Boolean);
        return [`${STATUSES[status]}: ${id}`, title, ...details].join("\n  ");
    });
    return `${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .forTerminal */ .Qf)([describeLearning(learning), ...(proposals.length > 0 ? proposals : ["Nothing to propose."])].join("\n\n"))}\n`;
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
