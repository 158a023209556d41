export const id = 222;
export const ids = [222,634];
export const modules = {

/***/ 29222:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withRefactoring: () => (/* binding */ withRefactoring)
});

// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/common/digest.js
var digest = __webpack_require__(40218);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/state/refactor-memory.js
var refactor_memory = __webpack_require__(89000);
// EXTERNAL MODULE: ./build/common/glob.js
var glob = __webpack_require__(10852);
// EXTERNAL MODULE: ./build/kb/select.js + 1 modules
var kb_select = __webpack_require__(27297);
// EXTERNAL MODULE: ./build/review/batches.js + 1 modules
var batches = __webpack_require__(58597);
// EXTERNAL MODULE: ./build/review/prepare.js + 1 modules
var prepare = __webpack_require__(72379);
// EXTERNAL MODULE: ./build/common/config-file.js
var config_file = __webpack_require__(50787);
// EXTERNAL MODULE: ./build/git/paths.js
var paths = __webpack_require__(5231);
// EXTERNAL MODULE: ./build/syntax/parsing.js + 1 modules
var parsing = __webpack_require__(71421);
;// CONCATENATED MODULE: ./build/refactor/scope.js




const WORKFLOW = /^\.github\/(?:workflows|actions)\/|(?:^|\/)action\.ya?ml$/i;
function barrierFor({ files }, skips, { contract, configDir }) {
    const { settings } = contract.refactor;
    const isProtected = (0,glob/* matcher */.jN)(settings.protected);
    const folder = (0,config_file/* configPath */.eQ)(configDir, ".");
    const ownFolders = [".github/precedent", ...(/^\.\/?$/.test(folder) ? ["contracts", "kb"] : [folder.toLowerCase()])];
    const changed = new Map(files.map((file) => [file.path, file]));
    return (path) => {
        const file = changed.get(path);
        if (!file)
            return "is outside the diff";
        if (WORKFLOW.test(path))
            return "is a workflow";
        if (ownFolders.some((own) => (0,paths/* isWithin */.UO)(path.toLowerCase(), own)))
            return "is Precedent's own configuration";
        if (isProtected(path) || isProtected(file.oldPath))
            return "is protected by the contract";
        if (file.kind === "symlink")
            return "is a symlink";
        if (file.status === "deleted")
            return "is deleted by the change";
        if (skips.has(path))
            return `is not read (${skips.get(path)?.reason})`;
        if (settings.verify.length === 0 && !(0,parsing/* hasParser */.u)(path))
            return "has neither a parser nor a verify command to check it";
        return null;
    };
}

;// CONCATENATED MODULE: ./build/refactor/context.js





async function openContext(change, surroundings, record) {
    const { bench, workspace } = surroundings;
    const start = await workspace.ledger.enter(change, workspace.source.root);
    const original = workspace.ledger.tree(start);
    const { context: screened, skips } = await (0,prepare/* prepare */.i)({ ...change, after: original }, bench, record);
    const barrier = barrierFor(change, skips, bench);
    const isExcluded = (0,glob/* matcher */.jN)(bench.contract.review.settings.exclude);
    const moved = new Set(change.files.filter(({ oldPath }) => isExcluded(oldPath)).map(({ path }) => path));
    return {
        ...surroundings,
        start,
        original,
        screened,
        editable: screened.change.files.filter(({ path }) => barrier(path) === null),
        barrier,
        isHidden: (path) => isExcluded(path) || moved.has(path),
        isolation: new Set(),
        shown: new Set(),
        notices: [...bench.notices],
        record,
    };
}
/** The prompt's sections on the team's rules for these files. */
function rulesFor(paths, { bench, screened, shown }) {
    const entries = (0,batches/* knowledgeOf */.a$)(paths.flatMap((path) => screened.units.get(path) ?? []));
    for (const { id } of entries)
        shown.add(id);
    return { Contract: bench.contract.refactor.prose.trim(), "Team knowledge": entries.map(kb_select/* renderEntry */.Ft).join("\n") };
}

// EXTERNAL MODULE: ./build/git/tree.js
var git_tree = __webpack_require__(91651);
// EXTERNAL MODULE: ./build/syntax/outline.js
var outline = __webpack_require__(73440);
// EXTERNAL MODULE: ./build/refactor/symbols.js
var symbols = __webpack_require__(73842);
;// CONCATENATED MODULE: ./build/refactor/mapper.js



const MAX_MATCHES = 20_000;
const USERS_NAMED = 10;
/** The symbols and imports of these files, and who uses them. One search of the repository serves them all. */
async function mapDependencies(paths, tree) {
    const files = [];
    for (const path of paths) {
        const text = (await (0,git_tree/* readText */.y)(tree, path)) ?? "";
        const imports = (await (0,outline/* outline */.r)(path, text))?.imports.map(({ source }) => source) ?? [];
        files.push({ path, imports: [...new Set(imports)], symbols: await (0,symbols/* symbolsOf */.ZR)(path, text) });
    }
    const names = files.flatMap(({ symbols }) => symbols.filter(({ isPrivate }) => !isPrivate).map(({ name }) => name));
    const holders = new Map(names.map((name) => [name, new Set()]));
    for (const { path, text } of await tree.search([...holders.keys()], { word: true, limit: MAX_MATCHES })) {
        for (const word of text.match(/[\p{L}\d_$]+/gu) ?? [])
            holders.get(word)?.add(path);
    }
    return files.map((file) => ({
        ...file,
        symbols: file.symbols.map(({ isPrivate, ...symbol }) => {
            const users = isPrivate ? [] : [...(holders.get(symbol.name) ?? [])].filter((path) => path !== file.path);
            return { ...symbol, used_by: users.slice(0, USERS_NAMED), users: users.length };
        }),
    }));
}

// EXTERNAL MODULE: ./build/guardrails/gate.js + 12 modules
var guardrails_gate = __webpack_require__(3113);
// EXTERNAL MODULE: ./build/review/briefing.js + 3 modules
var briefing = __webpack_require__(57282);
// EXTERNAL MODULE: ./build/review/context-reader/listing.js
var listing = __webpack_require__(64315);
// EXTERNAL MODULE: ./build/roles/fault.js
var fault = __webpack_require__(12974);
// EXTERNAL MODULE: ./build/roles/task.js
var task = __webpack_require__(81981);
;// CONCATENATED MODULE: ./build/refactor/result.js

/** Ends a run early. What it finished is kept. */
class Halt extends errors/* UserError */.yo {
    name = "Halt";
    kind;
    output;
    /** `kind` is `checks` or a model's failure, as the metrics name it. */
    constructor(kind, message, output = null) {
        super(message);
        this.kind = kind;
        this.output = output;
    }
}

;// CONCATENATED MODULE: ./build/refactor/planner.js









/** A longer file is shown by its changed functions. */
const WHOLE_FILE_CHARACTERS = 40_000;
const PROMPT_CHARACTERS = 160_000;
/** The steps' titles and rationales have been through the gate. */
async function plan(goal, map, runner, context) {
    const { gate, contract } = context.bench;
    const limit = contract.refactor.settings.max_steps;
    const shown = await showFiles(map, context);
    if (shown.length === 0)
        return [];
    const parts = {
        ...rulesFor(shown.map(({ path }) => path), context),
        Limit: `At most ${(0,common_text/* plural */.LS)(limit, "step")}.`,
        Goal: goal && (0,guardrails_gate/* asData */.F8)("goal", goal),
        "Pull request": (0,briefing/* describePull */.p5)(context.screened),
        Map: (0,guardrails_gate/* asData */.F8)("map", await gate.redact(shown.map(({ uses }) => uses).join("\n"))),
        Files: shown.map(({ listing }) => (0,guardrails_gate/* asData */.F8)("file", listing)).join("\n"),
    };
    const outcome = await runner.run({
        role: "planner",
        effort: "high",
        prompt: (0,briefing/* sections */.V0)(parts),
        sources: (0,briefing/* sourcesOf */.u0)(context.screened, Object.values(parts)),
        check: async ({ steps }) => steps.length > limit ? [(0,fault/* meaningFault */.CU)(`holds ${steps.length} steps, and the limit is ${limit}`, "steps")] : [],
    });
    for (const decision of (0,task/* invalidAnswers */.l)("planner", outcome))
        context.record(decision);
    if (!outcome.answer)
        throw new Halt(outcome.failure?.kind ?? "invalid", `No plan was made. ${outcome.failure?.message}`);
    const steps = [];
    for (const { title, rationale, paths } of outcome.answer.steps) {
        steps.push({
            title: ((await gate.prose(title.replace(/\s+/g, " "), "plan")) ?? "").replace(/\s+/g, " "),
            rationale: (await gate.prose(rationale, "plan")) ?? "",
            paths: await Promise.all([...new Set(paths)].map((path) => gate.redact(path))),
        });
    }
    return steps;
}
async function showFiles(map, { editable, screened, notices }) {
    const shown = [];
    let room = PROMPT_CHARACTERS;
    for (const file of editable) {
        const listing = await listFile(file, screened.change.after);
        const uses = map
            .filter(({ path }) => path === file.path)
            .map(describeUses)
            .join("");
        if (listing.length + uses.length > room)
            continue;
        room -= listing.length + uses.length;
        shown.push({ path: file.path, listing, uses });
    }
    const unseen = editable.length - shown.length;
    if (unseen > 0)
        notices.push(`The change is too large for one plan: the planner did not see ${(0,common_text/* plural */.LS)(unseen, "file")}.`);
    return shown;
}
async function listFile(file, after) {
    const text = (await (0,git_tree/* readText */.y)(after, file.path)) ?? "";
    if (text.length > WHOLE_FILE_CHARACTERS)
        return (await (0,listing/* listHunks */.s)(file, file.hunks, after)).text;
    const added = new Set(file.hunks.flatMap(({ lines }) => lines.map(({ kind, newLine }) => kind === "added" && newLine)));
    return [file.path, ...(0,common_text/* splitLines */.uz)(text).map((line, index) => `${added.has(index + 1) ? "+" : " "}| ${line}`)].join("\n");
}
function describeUses({ path, imports, symbols }) {
    const rows = symbols
        .filter(({ users }) => users > 0)
        .map(({ name, used_by, users }) => `  ${name} is used by ${used_by.join(", ")}${users > used_by.length ? " and more" : ""}`);
    return [`${path} imports ${imports.join(", ") || "nothing"}`, ...rows].join("\n");
}

// EXTERNAL MODULE: ./build/refactor/stack.js
var refactor_stack = __webpack_require__(48371);
// EXTERNAL MODULE: ./build/refactor/edits.js
var refactor_edits = __webpack_require__(62498);
;// CONCATENATED MODULE: ./build/refactor/applier.js







/** These are about one step. Any other failure would meet the next step too, and stops the run. */
const OF_THE_STEP = ["invalid", "refused", "truncated", "too-long"];
/** Edits that break no rule, or why the model gave none. */
async function askForEdits({ step, tree, earlier, failed }, runner, context) {
    const { gate } = context.bench;
    const { change } = await gate.screenChange({ ...context.screened.change, files: [], after: tree });
    const paths = [...new Set([...step.paths, ...(failed?.edits.map(({ path }) => path) ?? [])])];
    const files = [];
    for (const path of paths)
        files.push((0,guardrails_gate/* asData */.F8)(path, (0,refactor_edits/* withLf */.$A)((await (0,git_tree/* readText */.y)(change.after, path)) ?? "")));
    const history = earlier.map(({ title, status }) => `${status}: ${title}`).join("\n");
    const outcome = await runner.run({
        role: "applier",
        prompt: (0,briefing/* sections */.V0)({
            ...rulesFor(paths, context),
            "Earlier steps": history && (0,guardrails_gate/* asData */.F8)("steps", history),
            Step: (0,guardrails_gate/* asData */.F8)("step", `${step.title}\n\n${step.rationale}`),
            Files: files.join("\n"),
            "Failed attempt, now undone": failed ? (0,guardrails_gate/* asData */.F8)("edits", JSON.stringify(failed.edits)) : "",
            "What the checks said": failed ? (0,guardrails_gate/* asData */.F8)("output", `${failed.reason}\n${failed.output ?? ""}`.trim()) : "",
        }),
        sources: (0,briefing/* sourcesOf */.u0)(context.screened, files),
        check: async ({ edits }) => (await (0,refactor_edits/* applyEdits */.ct)(edits, tree, context.barrier, gate)).faults,
    });
    for (const decision of (0,task/* invalidAnswers */.l)("applier", outcome))
        context.record(decision);
    const { answer, failure, attempts } = outcome;
    if (!failure)
        return answer?.edits ?? [];
    if (!OF_THE_STEP.includes(failure.kind))
        throw new Halt(failure.kind, failure.message);
    const fault = failure.kind === "invalid" ? attempts.at(-1)?.rejections[0]?.faults[0] : undefined;
    return {
        refusal: fault?.layer === "meaning" ? `An edit was refused: ${await gate.redact(fault.message)}.` : failure.message,
    };
}

;// CONCATENATED MODULE: ./build/refactor/step.js



/** Applies a step and checks it, with one repair. A step that passes goes onto the stack. */
async function takeStep(attempt, { runner, verifier }, context) {
    const { step, earlier, stack, drafts } = attempt;
    const unmade = { output: null, repaired: false, edits: [] };
    const barred = step.paths.find((path) => context.barrier(path) !== null);
    if (barred !== undefined)
        return { ...unmade, status: "refused", reason: `${barred} ${context.barrier(barred)}.` };
    const obtainEdits = async (failed) => {
        const key = (0,digest/* digest */.b)([attempt.key, stack.top.id, failed?.edits]);
        const saved = drafts.saved.findLast((draft) => draft.key === key)?.edits;
        if (saved && (await stack.preview(saved)))
            return saved;
        const edits = await askForEdits({ step, tree: stack.top.tree, earlier, failed }, runner, context);
        if (Array.isArray(edits))
            drafts.fresh.push({ key, edits });
        return edits;
    };
    const tryOnce = async (failed) => {
        const edits = await obtainEdits(failed);
        if (!Array.isArray(edits))
            return { ...unmade, status: "refused", reason: edits.refusal };
        const files = await stack.preview(edits);
        if (!files?.size)
            return { ...unmade, status: "skipped", reason: "The applier found nothing that it could safely change." };
        const failure = await verifier.check((0,refactor_stack/* filesAfter */.W)([...stack.kept, { files }]));
        if (failure)
            return { ...failure, status: "rolled-back", repaired: failed !== null, edits };
        await stack.keep(step, files);
        return { status: "kept", reason: null, output: null, repaired: failed !== null, edits };
    };
    const first = await tryOnce(null);
    if (first.status !== "rolled-back")
        return first;
    const second = await tryOnce({ reason: first.reason ?? "", output: first.output, edits: first.edits });
    return second.repaired ? second : first;
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/common/encoding.js
var encoding = __webpack_require__(18811);
// EXTERNAL MODULE: ./build/git/run.js
var run = __webpack_require__(47810);
;// CONCATENATED MODULE: ./build/refactor/checkout.js


const IDENTITY = ["-c", "user.name=Precedent", "-c", "user.email=precedent@localhost"];
/** The scratch work tree that commands run in. */
class Checkout {
    #folder;
    #ledger;
    #git;
    constructor(folder, ledger) {
        this.#folder = folder;
        this.#ledger = ledger;
        this.#git = (0,run/* gitIn */.uM)({
            cwd: folder,
            env: { ...ledger.env, GIT_DIR: ledger.repository.gitDir, GIT_WORK_TREE: folder },
        });
    }
    /** Tools expect a repository, so the folder gets one of its own: one commit, no remote, and never read again. */
    async create(tree) {
        await (0,promises_.mkdir)(this.#folder, { recursive: true });
        await this.reset(tree);
        const git = (0,run/* gitIn */.uM)({ cwd: this.#folder, env: this.#ledger.env });
        await git(["init", "--quiet", "--template=", "--initial-branch=main"]);
        await git(["-c", "core.looseCompression=0", "add", "--all", "--force"]);
        await git([...IDENTITY, "-c", "maintenance.auto=false", "commit", "--quiet", "--allow-empty", "--message=Scratch"]);
    }
    /** Makes the tracked files those of the tree. Others, such as installed packages, stay. */
    async reset(tree) {
        await this.#git(["read-tree", "--reset", "-u", tree]);
    }
    /** The tracked files as they are now. */
    async snapshot() {
        await this.#git(["add", "--update"]);
        return (0,run/* ask */.kA)(this.#git, ["write-tree"]);
    }
}

// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
;// CONCATENATED MODULE: ./build/refactor/output.js



const SHOWN_CHARACTERS = 6000;
/** A shorter line, such as `return;`, is in every file. */
const TELLING_CHARACTERS = 8;
/** The end of a command's output, as a model or a comment may see it. */
async function screenOutput(output, context) {
    const plain = (0,common_escape/* forTerminal */.Qf)(output.replace(/\r(?!\n)/g, "\n")).replaceAll(`${context.workspace.folder}/tree/`, "");
    const { text } = await context.bench.gate.screenText(plain, "command output");
    const end = text.length > SHOWN_CHARACTERS ? `…${text.slice(-SHOWN_CHARACTERS)}` : text;
    const withheld = await excludedLines(plain, context);
    return (0,common_text/* splitLines */.uz)(end.trim())
        .map((line) => (withheld.some((part) => line.includes(part)) ? "[a line about an excluded file]" : line))
        .join("\n");
}
/** A stack trace or a compiler names a file and quotes its lines. */
async function excludedLines(output, { original, isHidden }) {
    const named = (await original.list()).filter(({ path }) => isHidden(path) && output.includes(path));
    const lines = await Promise.all(named.map(async ({ path }) => (0,common_text/* splitLines */.uz)((await (0,git_tree/* readText */.y)(original, path)) ?? "")));
    const telling = lines.flat().flatMap((line) => (line.trim().length < TELLING_CHARACTERS ? [] : [line.trim()]));
    return [...named.map(({ path }) => path), ...telling];
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./build/refactor/environment.js


/** What tools need to find themselves and the network. A list of what to drop would miss the next secret. */
const PASSED = new RegExp(`^(?:${[
    "PATH|LANG|LANGUAGE|LC_[A-Z]+|TZ|USER|LOGNAME|LD_LIBRARY_PATH|PKG_CONFIG_PATH",
    "JAVA_HOME|GOROOT|GOPROXY|GOTOOLCHAIN|DOTNET_ROOT|RUSTUP_HOME|PYENV_ROOT|PYENV_VERSION|VIRTUAL_ENV",
    "HTTPS?_PROXY|NO_PROXY|SSL_CERT_(?:FILE|DIR)|NODE_EXTRA_CA_CERTS|NPM_CONFIG_REGISTRY|PIP_INDEX_URL",
].join("|")})$`, "i");
const URL_WITH_LOGIN = /(?:^|\/\/)[^/\s]+@/;
/** Python takes a file that changed within a second, and kept its size, for the one that it has compiled. */
const FIXED_VARIABLES = { CI: "true", NO_COLOR: "1", PYTHONDONTWRITEBYTECODE: "1" };
/** The environment of the contract's commands. `mask` hides the run's own token and keys. */
function commandEnvironment(env, mask) {
    const passed = Object.entries(env).filter(([name, value = ""]) => PASSED.test(name) && mask(value) === value && !URL_WITH_LOGIN.test(value));
    // Commands get an empty home, in which rustup would find no compiler.
    const rustup = env.HOME && (0,external_node_path_.join)(env.HOME, ".rustup");
    return {
        ...(rustup && (0,external_node_fs_.existsSync)(rustup) && { RUSTUP_HOME: rustup }),
        ...Object.fromEntries(passed),
        ...FIXED_VARIABLES,
    };
}
/** What the docker client needs to reach its engine and pull an image. None of it enters the container. */
function dockerEnvironment(env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => /^(?:PATH|HOME|XDG_RUNTIME_DIR|DOCKER_\w+)$/.test(name)));
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/refactor/process.js



const KEPT_CHARACTERS = 200_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A process that left the group may hold the pipes open for ever. */
const DRAIN_MS = 1000;
/** Runs a program, and ends whatever it started when it exits, runs out of time or is cancelled. */
async function runProcess([program = "", ...args], place, limits) {
    limits.signal?.throwIfAborted();
    const child = (0,external_node_child_process_.spawn)(program, args, { ...place, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    const { pid } = child;
    if (pid === undefined)
        return { code: null, timedOut: false, output: String((await (0,external_node_events_.once)(child, "error"))[0]) };
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding("utf8").on("data", (text) => {
            output += text;
            // Half a line could be half a secret, which the gate would not know.
            if (output.length > 2 * KEPT_CHARACTERS)
                output = output.slice(-KEPT_CHARACTERS).replace(/^.*/, "");
        });
    }
    let timedOut = false;
    const stop = () => kill([-pid, ...familyOf(pid, place)]);
    const expire = () => {
        timedOut = true;
        stop();
    };
    const timer = setTimeout(expire, Math.min(limits.timeoutMs, LONGEST_TIMER_MS));
    limits.signal?.addEventListener("abort", stop);
    const closed = (0,external_node_events_.once)(child, "close");
    const [code] = await (0,external_node_events_.once)(child, "exit");
    clearTimeout(timer);
    limits.signal?.removeEventListener("abort", stop);
    kill([-pid]);
    await Promise.race([closed, (0,external_node_timers_promises_.setTimeout)(DRAIN_MS, null, { ref: false })]);
    child.stdout.destroy();
    child.stderr.destroy();
    return { code, timedOut, output };
}
/** The process and its descendants, some of which may have a process group of their own. */
function familyOf(root, { env }) {
    const table = (0,external_node_child_process_.spawnSync)("ps", ["-A", "-o", "pid=", "-o", "ppid="], { env, encoding: "utf8" }).stdout ?? "";
    const rows = [...table.matchAll(/(\d+) +(\d+)/g)].map(([, pid, parent]) => [Number(pid), Number(parent)]);
    const family = new Set([root]);
    for (const member of family)
        for (const [pid, parent] of rows)
            if (parent === member)
                family.add(pid);
    return [...family];
}
function kill(pids) {
    for (const pid of pids) {
        try {
            process.kill(pid, "SIGKILL");
        }
        catch {
            // It has already ended.
        }
    }
}

;// CONCATENATED MODULE: ./build/refactor/sandbox.js




const PROBE = { timeoutMs: 30_000 };
const NEW_PIDS = ["--pid", "--fork", "--mount-proc", "--kill-child"];
/** A namespace's first process is deaf to signals, so a shell takes that place instead of the command. */
const AS_SECOND_PROCESS = ["sh", "-c", '"$@"; exit $?', "sh"];
/** The second is for root, on a system without user namespaces. */
const NAMESPACES = [
    ["unshare", "--user", "--map-current-user", ...NEW_PIDS, ...AS_SECOND_PROCESS],
    ["unshare", ...NEW_PIDS, ...AS_SECOND_PROCESS],
];
async function openSandbox(options) {
    const { image, folders, env, mask } = options;
    if (image !== undefined)
        return openContainer(image, options);
    const place = {
        cwd: folders.tree,
        env: { ...commandEnvironment(env, mask), HOME: folders.home, TMPDIR: folders.temp },
    };
    const under = (isolation, wrapper) => ({
        isolation,
        run: (command, limits) => runProcess([...wrapper, "sh", "-ec", command], place, limits),
    });
    for (const wrapper of NAMESPACES) {
        const sandbox = under("pid-namespace", wrapper);
        if ((await sandbox.run("true", PROBE)).code === 0)
            return sandbox;
    }
    return under("none", []);
}
async function openContainer(image, { folders, env }) {
    if (image.startsWith("-"))
        throw new Halt("checks", `The contract's image, "${image}", is no image's name.`);
    const place = { cwd: folders.tree, env: dockerEnvironment(env) };
    if ((await runProcess(["docker", "info"], place, PROBE)).code !== 0) {
        throw new Halt("checks", `The contract names the image ${image}, but no Docker engine answers, so nothing was run. Start one, or remove "image" from refactor.md.`);
    }
    const variables = Object.entries({ ...FIXED_VARIABLES, HOME: "/home/precedent" });
    const flags = [
        ...["--rm", "--init", "--cap-drop", "ALL", "--security-opt", "no-new-privileges"],
        // Files that the container's root wrote could be neither reset nor removed.
        ...(process.getuid && process.getgid ? ["--user", `${process.getuid()}:${process.getgid()}`] : []),
        ...["--volume", `${folders.tree}:/work`, "--volume", `${folders.home}:/home/precedent`, "--workdir", "/work"],
        ...variables.flatMap(([name, value]) => ["--env", `${name}=${value}`]),
    ];
    return {
        isolation: "container",
        async run(command, limits) {
            const name = `precedent-${(0,external_node_crypto_.randomUUID)()}`;
            const args = ["docker", "run", "--name", name, ...flags, "--entrypoint", "sh", image, "-ec", command];
            const exit = await runProcess(args, place, limits);
            // A container outlives its killed client.
            if (exit.code === null)
                await runProcess(["docker", "rm", "--force", name], place, PROBE);
            return exit;
        },
    };
}

;// CONCATENATED MODULE: ./build/refactor/verifier.js









/** Runs `setup`, and then `verify` on the untouched code: checks that already fail can vouch for no step. */
async function startVerifier(context) {
    const { bench, workspace, start } = context;
    const { setup, verify, image } = bench.contract.refactor.settings;
    if (verify.length === 0)
        return { isolation: null, check: (edited) => checkSyntax(edited, context) };
    const { folder, ledger, env } = workspace;
    const folders = { tree: (0,external_node_path_.join)(folder, "tree"), home: (0,external_node_path_.join)(folder, "home"), temp: (0,external_node_path_.join)(folder, "tmp") };
    await Promise.all(Object.values(folders).map((path) => (0,promises_.mkdir)(path)));
    const sandbox = await openSandbox({ image, folders, env, mask: bench.gate.maskOwnSecrets });
    const checkout = new Checkout(folders.tree, ledger);
    await checkout.create(start);
    context.isolation.add(sandbox.isolation);
    const insistOn = async (commands) => {
        const failed = await runCommands(commands, sandbox, context);
        if (!failed)
            return;
        const message = `The checks already fail before any edit, so nothing was changed. ${failed.reason}`;
        throw new Halt("checks", message, failed.output);
    };
    await insistOn(setup);
    // What `setup` did to tracked files lasts. What `verify` does to them is undone before the next check.
    const prepared = await checkout.snapshot();
    await insistOn(verify);
    context.record({ type: "baseline", setup, verify, isolation: sandbox.isolation });
    return {
        isolation: sandbox.isolation,
        async check(edited) {
            const broken = await checkSyntax(edited, context);
            if (broken)
                return broken;
            await checkout.reset(await ledger.write(prepared, edited));
            return runCommands(verify, sandbox, context);
        },
    };
}
async function checkSyntax(edited, context) {
    for (const [path, { content }] of edited) {
        const original = await context.original.read(path);
        const [before = "", after = ""] = [original, content].map((bytes) => (bytes ? (0,encoding/* decodeText */.g)(bytes)?.text : ""));
        if (await (0,parsing/* stopsParsing */.O)(path, before, after))
            return { reason: `${path} no longer parses.`, output: null };
    }
    return null;
}
async function runCommands(commands, sandbox, context) {
    const { bench, signal, progress } = context;
    const minutes = bench.contract.refactor.settings.timeout_minutes;
    for (const command of commands) {
        const shown = await bench.gate.redact(command);
        progress(`Running ${shown}`);
        const { code, timedOut, output } = await sandbox.run(command, { timeoutMs: minutes * 60_000, signal });
        signal.throwIfAborted();
        if (code === 0)
            continue;
        const ending = code === null ? "was killed, or could not start" : `exited with ${code}`;
        const reason = `"${shown}" ${timedOut ? `ran past the limit of ${(0,common_text/* plural */.LS)(minutes, "minute")}` : ending}.`;
        return { reason, output: (await screenOutput(output, context)) || null };
    }
    return null;
}

;// CONCATENATED MODULE: ./build/refactor/pipeline.js











const GOAL_CHARACTERS = 2000;
/** Maps, plans, and then applies and verifies each step. What `memory` holds is not done again. */
async function refactorChange(change, surroundings, request) {
    const decisions = [];
    const context = await openContext(change, surroundings, (decision) => decisions.push(decision));
    const goal = (0,common_text/* truncate */.xv)((await context.bench.gate.screenText(request.goal.trim(), "goal")).text, GOAL_CHARACTERS);
    const run = new Run(context, goal, request.memory);
    const halt = await run.proceed().then(() => null, (error) => asHalt(error, context.signal));
    const { key, stack, map, additions } = run;
    return {
        refactoring: run.describe(halt),
        key,
        start: context.start,
        kept: stack.kept,
        map,
        additions,
        decisions,
        failure: halt?.kind ?? null,
        shown: [...context.shown],
    };
}
function asHalt(error, signal) {
    // Ctrl-C reaches git as well, so a cancel can surface as any error.
    if (signal.aborted)
        return new Halt("cancelled", "The run was cancelled.");
    if (error instanceof Halt)
        return error;
    if (error instanceof errors/* UserError */.yo)
        return new Halt("error", error.message);
    throw error;
}
/** One run's progress, which outlasts a halt. */
class Run {
    key;
    stack;
    additions = (0,refactor_memory/* emptyRefactorMemory */.V9)();
    map = null;
    #context;
    #goal;
    #memory;
    #ended = [];
    #plan;
    #crew;
    constructor(context, goal, memory) {
        const { refactor, roles } = context.bench.contract;
        const code = [context.screened.change.head, context.start, context.editable.map(({ path }) => path)];
        this.key = (0,digest/* digest */.b)([code, goal, refactor.digest, roles.planner.digest, roles.applier.digest]);
        this.stack = new refactor_stack/* Stack */.B(context);
        this.#context = context;
        this.#goal = goal;
        this.#memory = memory;
        this.#plan = memory.plans.find(({ key }) => key === this.key);
    }
    async proceed() {
        const context = this.#context;
        if (context.editable.length === 0) {
            context.notices.push("The change holds no file that a refactoring may edit.");
            return;
        }
        this.#plan ??= await this.#makePlan();
        for (const [index, step] of this.#plan.steps.entries()) {
            const place = { plan: this.key, step: index + 1, title: step.title, from: this.stack.top.id };
            const saved = this.#memory.steps.findLast((it) => it.plan === place.plan && it.step === place.step && it.from === place.from);
            const files = saved?.status === "kept" ? await this.stack.preview(saved.edits) : null;
            if (files)
                await this.stack.keep(step, files);
            if (saved && (files || saved.status !== "kept")) {
                this.#ended.push(saved);
                continue;
            }
            const crew = await this.#gatherCrew();
            context.signal.throwIfAborted();
            context.progress(`Step ${place.step} of ${this.#plan.steps.length}: ${step.title}`);
            const drafts = { saved: this.#memory.drafts, fresh: this.additions.drafts };
            const attempt = { key: (0,digest/* digest */.b)(place), step, earlier: this.#ended, stack: this.stack, drafts };
            const record = { ...place, ...(await takeStep(attempt, crew, context)), isolation: crew.verifier.isolation };
            this.#ended.push(record);
            this.additions.steps.push(record);
            this.additions.drafts = [];
            const { edits: _, output: __, ...decided } = record;
            context.record({ type: "step", ...decided });
        }
    }
    describe(halt) {
        const { bench, screened, isolation, notices } = this.#context;
        const meter = bench.runner?.meter;
        const steps = (this.#plan?.steps ?? []).map((step, index) => {
            const { status = "pending", reason = null, output = null, repaired = false, isolation = null, } = this.#ended[index] ?? {};
            return { ...step, status, reason, output, repaired, isolation };
        });
        return {
            status: halt === null ? "finished" : halt.kind === "checks" ? "blocked" : "stopped",
            reason: halt?.message ?? null,
            output: halt?.output ?? null,
            head: screened.change.head,
            goal: this.#goal,
            verify: bench.contract.refactor.settings.verify,
            isolation: [...new Set([...steps.flatMap((step) => step.isolation ?? []), ...isolation])],
            steps,
            notices,
            usage: {
                calls: meter?.total("calls") ?? 0,
                input_tokens: meter ? meter.total("input_tokens") : 0,
                output_tokens: meter ? meter.total("output_tokens") : 0,
                cost_usd: meter ? meter.total("cost_usd") : 0,
            },
        };
    }
    async #makePlan() {
        const context = this.#context;
        const { runner } = await this.#gatherCrew();
        const { change, files } = context.screened;
        const paths = [...files.values()].filter(({ status }) => status !== "deleted").map(({ path }) => path);
        context.progress("Planning");
        this.map = await mapDependencies(paths, change.after);
        const steps = await plan(this.#goal, this.map, runner, context);
        const record = { key: this.key, head: change.head, goal: this.#goal, steps };
        this.additions.plans.push(record);
        context.record({ type: "plan", ...record });
        return record;
    }
    /** Runs no command until there is work to do, and asks no model until the commands have passed. */
    async #gatherCrew() {
        const { runner } = this.#context.bench;
        if (!runner)
            throw new Halt("credentials", "A refactoring needs a model. Give Precedent an Anthropic or OpenAI API key.");
        this.#crew ??= { runner, verifier: await startVerifier(this.#context) };
        return this.#crew;
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/git/repository.js + 1 modules
var git_repository = __webpack_require__(63362);
;// CONCATENATED MODULE: ./build/refactor/ledger.js





const MODES = { file: "100644", executable: "100755", symlink: "120000", submodule: "160000" };
/**
 * Holds each version of the code as a git tree, in a private repository that borrows the source's objects.
 * Commits and patches come from here, and never from the folder that commands run in.
 */
class Ledger {
    repository;
    /** For git: no token, and nothing of the user's configuration. */
    env;
    constructor(repository, env) {
        this.repository = repository;
        this.env = env;
    }
    static async open(folder, source, { PATH }) {
        const hash = await (0,run/* ask */.kA)(source.git, ["rev-parse", "--show-object-format"]);
        const env = { PATH, GIT_CONFIG_GLOBAL: external_node_os_.devNull, GIT_CONFIG_NOSYSTEM: "1", GIT_DEFAULT_HASH: hash };
        const repository = await (0,git_repository/* createBareRepository */.Ne)(folder, env);
        await (0,promises_.writeFile)((0,external_node_path_.join)(folder, "objects/info/alternates"), `${(0,external_node_path_.join)(source.gitDir, "objects")}\n`);
        return new Ledger(repository, env);
    }
    tree(id) {
        return this.repository.tree(id);
    }
    /** The tree of the code after a change, committed or not. `root` is where uncommitted links are read. */
    async enter({ head, base, files, after }, root) {
        if (head)
            return (0,run/* ask */.kA)(this.repository.git, ["rev-parse", `${head}^{tree}`]);
        const kinds = new Map((await after.list()).map(({ path, kind }) => [path, kind]));
        const versions = new Map();
        for (const path of files.flatMap((file) => [file.oldPath, file.path])) {
            const kind = kinds.get(path) ?? "file";
            const content = kind === "symlink" && root ? await (0,promises_.readlink)((0,external_node_path_.join)(root, path), "buffer") : await after.read(path);
            versions.set(path, content && { content, kind });
        }
        return this.write(base, versions);
    }
    /** The tree with these files laid over it. Null removes a file. */
    async write(tree, files) {
        const { git, gitDir } = this.repository;
        const env = { GIT_INDEX_FILE: (0,external_node_path_.join)(gitDir, "draft-index") };
        let input = "";
        for (const [path, file] of files) {
            const id = await (0,run/* ask */.kA)(git, ["hash-object", "-w", "--no-filters", "--stdin"], { input: file?.content });
            input += `${file ? MODES[file.kind] : "0"} ${id}\t${path}\0`;
        }
        await git(["read-tree", tree ?? "--empty"], { env });
        await git(["update-index", "--replace", "-z", "--index-info"], { env, input });
        return (0,run/* ask */.kA)(git, ["write-tree", "--missing-ok"], { env });
    }
    /** A patch that `git apply` takes. */
    patch(from, to) {
        return this.repository.git(["diff-tree", "-r", "-p", "--binary", from, to]);
    }
    /** One file's changed lines, with no context. */
    changedLines(from, to, path) {
        return this.repository.git(["diff-tree", "-r", "--unified=0", from, to, "--", path]);
    }
}

;// CONCATENATED MODULE: ./build/refactor/workspace.js




async function withWorkspace({ tempDir, env, log }, source, work) {
    const folder = await (0,promises_.realpath)(await (0,promises_.mkdtemp)((0,external_node_path_.join)(tempDir, "precedent-refactor-")));
    let ledger;
    try {
        ledger = await Ledger.open((0,external_node_path_.join)(folder, "ledger"), source, env);
        return await work({ folder, source, ledger, env });
    }
    finally {
        ledger?.repository.close();
        // Commands can leave read-only folders, which is no reason to lose the result.
        await (0,promises_.rm)(folder, { recursive: true, force: true, maxRetries: 3 }).catch((error) => log.warn(`The scratch folder ${folder} could not be removed. ${(0,errors/* messageOf */.bD)(error)}`));
    }
}

// EXTERNAL MODULE: ./build/render/refactoring.js
var render_refactoring = __webpack_require__(2915);
// EXTERNAL MODULE: ./build/state/journal.js
var journal = __webpack_require__(1893);
// EXTERNAL MODULE: ./build/state/layout.js
var layout = __webpack_require__(80138);
// EXTERNAL MODULE: ./build/commands/options.js
var options = __webpack_require__(59165);
// EXTERNAL MODULE: ./build/commands/run-record.js
var run_record = __webpack_require__(32306);
// EXTERNAL MODULE: ./build/commands/workbench.js + 17 modules
var workbench = __webpack_require__(74520);
;// CONCATENATED MODULE: ./build/commands/refactor/session.js










/** Refactors a change from where the last run stopped, hands it over, and saves the run even if that fails. */
async function withRefactoring(host, request, handOver) {
    const { repository, change, rules, goal, github, store, subject } = request;
    const folder = (0,layout/* subjectFolder */.XW)(subject, (0,options/* scopeOf */.Od)(host.options));
    const paths = change.files.map(({ path }) => path);
    const bench = await (0,workbench/* openWorkbench */.e)(host, rules, paths, github);
    const { memory, damage } = await recall(store, folder);
    return withWorkspace(host, repository, async (workspace) => {
        const surroundings = { bench, workspace, signal: host.signal, progress: host.log.progress };
        const outcome = await refactorChange(change, surroundings, { goal, memory });
        const { ledger } = workspace;
        const { start, kept, refactoring } = outcome;
        refactoring.notices.push(...damage);
        try {
            return await handOver({
                outcome,
                bench,
                ledger,
                memory,
                patch: await ledger.patch(start, kept.at(-1)?.tree ?? start),
            });
        }
        catch (error) {
            outcome.failure ??= "delivery";
            throw error;
        }
        finally {
            const unsaved = await save(host, request, bench, outcome, folder);
            if (unsaved)
                refactoring.notices.push(unsaved);
        }
    });
}
/** State that cannot be read costs a fresh plan, and never the run. */
async function recall(store, folder) {
    try {
        return await (0,refactor_memory/* readRefactorMemory */.e4)(await store.snapshot(), folder);
    }
    catch (error) {
        if (error instanceof journal/* NewerFormatError */.bP)
            throw error;
        return {
            memory: (0,refactor_memory/* emptyRefactorMemory */.V9)(),
            damage: [`State could not be read, so this run began afresh. ${(0,errors/* messageOf */.bD)(error)}`],
        };
    }
}
async function save(host, { store, subject }, bench, { refactoring, map, additions, decisions, failure, shown }, folder) {
    const { head, status, reason } = refactoring;
    const files = new Map();
    if (map)
        files.set(`${folder}/dependencies.json`, await bench.gate.redact(`${JSON.stringify({ v: 1, head, files: map }, null, 2)}\n`));
    for (const plan of additions.plans)
        files.set(`${folder}/refactor-plan.md`, (0,render_refactoring/* renderPlan */.EG)(plan));
    return (0,run_record/* saveRun */.B)(host, store, bench, {
        command: "refactor",
        subject,
        commit: head,
        decisions: [...decisions, { type: "refactoring", status, reason }],
        updates: [...(0,refactor_memory/* appendRefactorMemory */.U3)(folder, additions), async () => files],
        metrics: {
            complete: failure === null,
            failures: failure ? [failure] : [],
            steps: countSteps(refactoring.steps),
            knowledge: (0,run_record/* knowledgeMetrics */.a)(bench, shown, []),
        },
    });
}
function countSteps(steps) {
    const ended = (status) => steps.filter((step) => step.status === status);
    return {
        planned: steps.length,
        kept: ended("kept").length,
        repaired: ended("kept").filter(({ repaired }) => repaired).length,
        rolled_back: ended("rolled-back").length,
        refused: ended("refused").length,
        skipped: ended("skipped").length,
    };
}


/***/ }),

/***/ 62498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ withLf),
/* harmony export */   ct: () => (/* binding */ applyEdits)
/* harmony export */ });
/* unused harmony export replaceOnce */
/* harmony import */ var _common_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18811);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91651);
/* harmony import */ var _guardrails_gate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3113);
/* harmony import */ var _roles_fault_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12974);
/* harmony import */ var _symbols_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73842);





/** Works out a step's edits in memory, or says why they are refused. */
async function applyEdits(edits, tree, barrier, gate) {
    const texts = new Map();
    const faults = [];
    const apply = async ({ path, find, replace }) => {
        const barred = barrier(path);
        if (barred)
            return `${path} ${barred}`;
        for (const text of [find, replace]) {
            if ((0,_guardrails_gate_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPlaceholder */ .Kc)(text) || (await gate.redact(text)) !== text)
                return "it holds a secret or a redaction placeholder";
        }
        const file = texts.get(path) ?? losslessText(await tree.read(path));
        if (!file)
            return `${path} is not text that can be written back as it was`;
        const result = replaceOnce(file.text, find, replace);
        if (typeof result !== "string")
            return `its find must occur exactly once in ${path}, and occurs ${result.found}`;
        if (result.includes("\0") || !(0,_common_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .w)({ ...file, text: result }))
            return `${path} is ${file.encoding} text, which cannot hold the replacement`;
        texts.set(path, { ...file, text: result });
        return null;
    };
    for (const [index, edit] of edits.entries()) {
        const refusal = await apply(edit);
        if (refusal)
            faults.push((0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .meaningFault */ .CU)(refusal, "edits", index));
    }
    const files = new Map();
    if (faults.length > 0)
        return { files, faults };
    for (const [path, file] of texts) {
        const [before, content, [entry]] = [await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .y)(tree, path), (0,_common_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .w)(file), await tree.list(path)];
        if (before === null || before === file.text || !content || !entry)
            continue;
        files.set(path, { content, kind: entry.kind });
        for (const symbol of await (0,_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .lostSymbols */ .wB)(path, before, file.text)) {
            // A changed file that may not be edited cannot follow a rename either.
            if (await (0,_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .isUsedIn */ .Fn)(tree, (user) => barrier(user) !== null, symbol, path)) {
                faults.push((0,_roles_fault_js__WEBPACK_IMPORTED_MODULE_4__/* .meaningFault */ .CU)(`the step removes or renames ${symbol.name}, which is used outside the diff`, "edits"));
            }
        }
    }
    return { files, faults };
}
function losslessText(bytes) {
    const decoded = bytes && (0,_common_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes);
    return decoded && (0,_common_encoding_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeText */ .w)(decoded)?.equals(bytes) ? decoded : null;
}
/** Matches whatever the line endings are. Lines that stay keep their own, and new ones take those of their place. */
function replaceOnce(text, find, replace) {
    const [plain, needle, replacement] = [withLf(text), withLf(find), withLf(replace)];
    const at = plain.indexOf(needle);
    if (at < 0)
        return { found: "nowhere" };
    if (plain.indexOf(needle, at + 1) >= 0)
        return { found: "more often" };
    const shorter = Math.min(needle.length, replacement.length);
    let [lead, trail] = [0, 0];
    while (lead < shorter && needle[lead] === replacement[lead])
        lead++;
    while (lead + trail < shorter && needle.at(-1 - trail) === replacement.at(-1 - trail))
        trail++;
    const [start, end] = [offsetIn(text, at + lead), offsetIn(text, at + needle.length - trail)];
    const ending = (/\r?\n/.exec(text.slice(start)) ?? /\r?\n/.exec(text))?.[0] ?? "\n";
    const inserted = replacement.slice(lead, replacement.length - trail).replaceAll("\n", ending);
    return text.slice(0, start) + inserted + text.slice(end);
}
function withLf(text) {
    return text.replaceAll("\r\n", "\n");
}
/** Where an offset into `withLf(text)` falls in the text. */
function offsetIn(text, plainOffset) {
    let offset = 0;
    for (let passed = 0; passed < plainOffset; passed++)
        offset += text.startsWith("\r\n", offset) ? 2 : 1;
    return offset;
}


/***/ }),

/***/ 48371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Stack),
/* harmony export */   W: () => (/* binding */ filesAfter)
/* harmony export */ });
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62498);

/** The kept steps, one on another. A step that fails never gets here, so there is nothing to undo. */
class Stack {
    kept = [];
    /** The code after the last kept step, and its tree's id. */
    top;
    #context;
    constructor(context) {
        this.#context = context;
        this.top = { id: context.start, tree: context.original };
    }
    /** The files that the edits would change. Null when they are refused. */
    async preview(edits) {
        const { barrier, bench } = this.#context;
        const { files, faults } = await (0,_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .applyEdits */ .ct)(edits, this.top.tree, barrier, bench.gate);
        return faults.length === 0 ? files : null;
    }
    async keep(step, files) {
        const { ledger } = this.#context.workspace;
        const id = await ledger.write(this.top.id, files);
        this.kept.push({ ...step, files, tree: id });
        this.top = { id, tree: ledger.tree(id) };
    }
}
/** Every file that the steps edit, as the last of them leaves it. */
function filesAfter(steps) {
    return new Map(steps.flatMap(({ files }) => [...files]));
}


/***/ }),

/***/ 73842:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fn: () => (/* binding */ isUsedIn),
/* harmony export */   ZR: () => (/* binding */ symbolsOf),
/* harmony export */   wB: () => (/* binding */ lostSymbols)
/* harmony export */ });
/* harmony import */ var _common_languages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93315);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91651);
/* harmony import */ var _syntax_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73440);
/* harmony import */ var _syntax_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19565);




const SCRIPT = /\.[cm]?[jt]sx?$/;
/** Past this many, a name is used elsewhere whatever the rest are. */
const MAX_MATCHES = 5000;
/** What a file defines or passes on to others. */
async function symbolsOf(path, text) {
    const definitions = (await (0,_syntax_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .outline */ .r)(path, text))?.definitions ?? [];
    const isModule = SCRIPT.test(path) && /^(?:import|export)\s/m.test(text);
    const isLocal = (inner) => definitions.some((outer) => outer.kind === "function" &&
        outer.name === inner.parent &&
        outer.startLine <= inner.startLine &&
        inner.endLine <= outer.endLine);
    const symbols = definitions.map((definition) => {
        const { name, kind, parent, exported, startLine: line } = definition;
        // A script's inner function may be a method of the object that the outer one returns.
        const isPrivate = !exported && (SCRIPT.test(path) ? isModule && parent === null : isLocal(definition));
        return { name, kind, parent, exported, line, isPrivate };
    });
    const listed = SCRIPT.test(path) ? await (0,_syntax_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .readTree */ .Z)(path, text, listedExports) : null;
    for (const symbol of listed ?? []) {
        const defined = symbols.find(({ name, parent }) => name === symbol.name && parent === null);
        if (defined)
            Object.assign(defined, { exported: true, isPrivate: false });
        else
            symbols.push(symbol);
    }
    return symbols;
}
/** `export { a as b }`, `exports.b = …` and `module.exports = { b }`. */
function listedExports(root) {
    const names = (0,_syntax_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .nodesOfType */ .x)(root, ["export_specifier", "assignment_expression"]).flatMap((node) => {
        if (node.type === "export_specifier")
            return [node.lastNamedChild];
        const [left, right] = [node.childForFieldName("left"), node.childForFieldName("right")];
        if (/^(?:module\.)?exports\.[\w$]+$/.test(left?.text ?? ""))
            return [left?.lastNamedChild];
        if (left?.text !== "module.exports" || right?.type !== "object")
            return [];
        return right.namedChildren.map((member) => member.childForFieldName("key") ?? member.childForFieldName("name") ?? member);
    });
    return names
        .flatMap((node) => (node && /^[\w$]+$/.test(node.text) ? [node] : []))
        .map(({ text: name, startPosition: { row } }) => ({
        name,
        kind: "export",
        parent: null,
        exported: true,
        line: row + 1,
        isPrivate: false,
    }));
}
/** The symbols that other files could use before an edit, and cannot after it. */
async function lostSymbols(path, before, after) {
    const [had, has] = await Promise.all([symbolsOf(path, before), symbolsOf(path, after)]);
    const remains = (old) => has.some(({ name, parent, exported }) => name === old.name && parent === old.parent && (exported || !old.exported));
    return had.filter((symbol) => !symbol.isPrivate && !remains(symbol));
}
/** Goes by the name alone, so it errs towards yes. */
async function isUsedIn(tree, isCandidate, { name, exported }, definedIn) {
    const matches = await tree.search([name], { word: true, limit: MAX_MATCHES });
    for (const path of new Set(matches.map((match) => match.path).filter(isCandidate))) {
        if (exported)
            return true;
        if ((0,_common_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) === null)
            continue;
        const own = await symbolsOf(path, (await (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .y)(tree, path)) ?? "");
        // A file with a top-level helper of the same name means its own.
        const hasOwn = own.some((symbol) => symbol.name === name && symbol.parent === null && symbol.kind === "function");
        if (!hasOwn || (0,_common_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(path) !== (0,_common_languages_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(definedIn))
            return true;
    }
    return matches.length === MAX_MATCHES;
}


/***/ }),

/***/ 78634:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeChecks: () => (/* binding */ describeChecks),
/* harmony export */   describeCost: () => (/* binding */ describeCost),
/* harmony export */   headlineOf: () => (/* binding */ headlineOf),
/* harmony export */   labelOf: () => (/* binding */ labelOf),
/* harmony export */   refactoringText: () => (/* binding */ refactoringText)
/* harmony export */ });
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85637);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56809);


const STATUS_LABELS = {
    kept: "Kept",
    "rolled-back": "Rolled back",
    refused: "Refused",
    skipped: "Skipped",
    pending: "Not reached",
};
const ISOLATIONS = {
    container: "Commands ran in a container.",
    "pid-namespace": "Commands ran in a PID namespace, which hides other processes but not files or the network.",
    none: "Commands ran with no isolation: the contract names no image, and this system allows no PID namespace.",
};
function labelOf({ status, repaired }) {
    return `${STATUS_LABELS[status]}${repaired ? " after one repair" : ""}`;
}
/** How the run ended, as plain text. */
function headlineOf({ status, reason, steps }) {
    if (status === "blocked")
        return reason ?? "";
    const kept = `${steps.filter((step) => step.status === "kept").length} of ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(steps.length, "step")} kept.`;
    if (status === "finished")
        return steps.length === 0 ? "No steps: nothing here is worth refactoring." : kept;
    const progress = steps.length === 0 ? "" : ` So far, ${kept} Run it again, with the same goal, to resume.`;
    return `The refactoring did not finish. ${reason}${progress}`;
}
/** What vouches for the kept steps. `quote` sets a command apart. */
function describeChecks({ steps, verify, isolation }, quote) {
    const passed = verify.length === 0
        ? "Only syntax was checked: the contract has no verify commands."
        : `Each kept step parses, and passes ${verify.map(quote).join(", ")}.`;
    const hasKept = steps.some(({ status }) => status === "kept");
    return [...(hasKept ? [passed] : []), ...isolation.map((kind) => ISOLATIONS[kind])].join(" ");
}
function describeCost({ usage }) {
    return `${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .describeUsage */ .P_)({ usage })}.`;
}
/** For a terminal or a log, which make it safe. */
function refactoringText(refactoring) {
    const indent = (text) => text.replace(/^(?=.)/gm, "   ");
    const steps = refactoring.steps.map((step, index) => {
        const details = [step.rationale, step.reason, step.output].flatMap((text) => (text ? [indent(text)] : []));
        return [`${index + 1}. ${labelOf(step)}: ${step.title}`, ...details].join("\n");
    });
    const headline = refactoring.status === "finished" && headlineOf(refactoring);
    const ending = [headline, describeChecks(refactoring, (command) => `"${command}"`), describeCost(refactoring)];
    return [...steps, refactoring.output, ending.filter(Boolean).join("\n")].filter(Boolean).join("\n\n");
}


/***/ }),

/***/ 2915:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ describeStackedPull),
/* harmony export */   EG: () => (/* binding */ renderPlan),
/* harmony export */   cL: () => (/* binding */ REFACTORING_HEADING),
/* harmony export */   lA: () => (/* binding */ renderRefactoring)
/* harmony export */ });
/* harmony import */ var _common_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59789);
/* harmony import */ var _common_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85637);
/* harmony import */ var _refactor_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78634);



const REFACTORING_HEADING = "## Precedent refactoring";
/** The comment and the job summary. What does not fit is left out whole: outputs first, and then the patch. */
function renderRefactoring(report, characters) {
    const { delivery, output, notices } = report;
    const page = (withOutput, patch) => paragraphs(REFACTORING_HEADING, (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)((0,_refactor_wording_js__WEBPACK_IMPORTED_MODULE_0__.headlineOf)(report)), output && (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(output, "text"), delivery && describeDelivery(delivery), ...planAndChecks(report, withOutput), delivery?.kind === "patch" && patch, notices.map((notice) => `- ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(notice)}`).join("\n"));
    const patch = renderPatch(report);
    const whole = [page(true, patch), page(false, patch)].find(({ length }) => length <= characters);
    return whole ?? page(false, "The patch is too long to show here. It is in the run's `result-file` output.");
}
function describeStackedPull(refactoring, number, characters) {
    const kept = refactoring.steps.filter(({ status }) => status === "kept");
    const page = (withOutput) => paragraphs(REFACTORING_HEADING, `Refactors #${number} in ${(0,_common_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(kept.length, "step")}, one commit a step. Merging adds them to that pull request.`, ...planAndChecks(refactoring, withOutput), "If you do not want this, close it with a comment that says why. Precedent learns from the reason.");
    const title = `Refactor #${number}${kept.length === 1 ? `: ${kept[0]?.title}` : ` in ${kept.length} steps`}`;
    return { title, body: page(true).length <= characters ? page(true) : page(false) };
}
/** `refactor-plan.md`. */
function renderPlan({ key, head, goal, steps }) {
    return `${paragraphs(`---\nversion: 1\nplan: "${key}"\nhead: ${JSON.stringify(head)}\n---\n# Refactoring plan`, goal && `Goal: ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(goal)}`, steps.length === 0 && "No steps.", ...steps.flatMap(({ title, rationale, paths }, index) => [
        `## ${index + 1}. ${title}`,
        rationale,
        `Files: ${paths.map(_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS).join(", ")}`,
    ]))}\n`;
}
function planAndChecks(refactoring, withOutput) {
    const { goal, steps, head } = refactoring;
    const checks = (0,_refactor_wording_js__WEBPACK_IMPORTED_MODULE_0__.describeChecks)(refactoring, _common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS);
    return [
        goal && `Goal: ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(goal)}`,
        steps.length > 0 ? "### Plan" : "",
        ...steps.map((step, index) => renderStep(step, index + 1, withOutput)),
        checks && paragraphs("### What was verified", `${checks} The run started from ${head}.`),
    ];
}
function renderStep(step, number, withOutput) {
    return paragraphs(`**${number}. ${(0,_refactor_wording_js__WEBPACK_IMPORTED_MODULE_0__.labelOf)(step)}:** ${step.title}`, step.rationale, step.reason && `> ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(step.reason)}`, withOutput && step.output && folded("Output", (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(step.output, "text")));
}
function describeDelivery(delivery) {
    if (delivery.kind === "pull") {
        const fate = {
            new: ".",
            open: ".",
            merged: ", which was merged.",
            closed: ", which was closed and is not opened again.",
        };
        return `The kept steps are in #${delivery.number}${fate[delivery.state]}`;
    }
    const { reason, url, suggested } = delivery;
    const offers = [
        `No pull request was opened. ${(0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inlineText */ .ln)(reason)}`,
        url && `The branch is ready, so you can [open it yourself](${url}).`,
        suggested > 0 &&
            `The suggestions on the diff cover the first ${suggested === 1 ? "kept step" : `${suggested} kept steps`}.`,
        "The patch below holds every kept step.",
    ];
    return offers.filter(Boolean).join(" ");
}
function renderPatch({ patch }) {
    if (!patch)
        return "";
    return paragraphs("### Patch", patch.redacted
        ? "A secret in this patch is redacted. Put its line back before `git apply`."
        : "Save it, and run `git apply` on it.", (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(patch.text.replace(/\n$/, ""), "diff"), patch.base64 &&
        folded("A page cannot keep these line endings or this encoding: use base64 -d | git apply on this", (0,_common_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(patch.base64)));
}
function folded(title, markdown) {
    return `<details><summary>${title}</summary>\n\n${markdown}\n\n</details>`;
}
function paragraphs(...parts) {
    return parts.filter(Boolean).join("\n\n");
}


/***/ }),

/***/ 89000:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U3: () => (/* binding */ appendRefactorMemory),
/* harmony export */   V9: () => (/* binding */ emptyRefactorMemory),
/* harmony export */   Xk: () => (/* binding */ pushRecordSchema),
/* harmony export */   e4: () => (/* binding */ readRefactorMemory)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17994);
/* harmony import */ var _journal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1893);


const editsSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), find: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), replace: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }));
const planRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** Names the code, the goal and the rules that the plan was made for. */
    key: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    head: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    goal: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    steps: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ title: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), rationale: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), paths: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()) })),
});
const stepRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    plan: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    step: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(1),
    title: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** The git tree that the step started from. Its result holds for no other. */
    from: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** `refused`: it broke a rule, and never ran. `skipped`: the applier made no edits. */
    status: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["kept", "rolled-back", "refused", "skipped"]),
    reason: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    /** The end of what the failing check printed. */
    output: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    repaired: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
    /** Null when there are no commands to run. */
    isolation: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["container", "pid-namespace", "none"]).nullable(),
    edits: editsSchema,
});
/** Edits that were paid for, in a step that the run did not finish. */
const draftRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ key: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), edits: editsSchema });
/** A commit that Precedent put on the refactor branch. Any other tip is a person's work. */
const pushRecordSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ plan: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), tip: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), pull: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().nullable() });
const PLANS = { name: "refactor-plans", version: 1, schema: planRecordSchema };
const STEPS = { name: "applied-steps", version: 1, schema: stepRecordSchema };
const DRAFTS = { name: "refactor-drafts", version: 1, schema: draftRecordSchema };
const PUSHES = { name: "refactor-pushes", version: 1, schema: pushRecordSchema };
function emptyRefactorMemory() {
    return { plans: [], steps: [], drafts: [], pushes: [] };
}
async function readRefactorMemory(snapshot, folder) {
    const [plans, steps, drafts, pushes] = await Promise.all([
        new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(PLANS, folder).read(snapshot),
        new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(STEPS, folder).read(snapshot),
        new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(DRAFTS, folder).read(snapshot),
        new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(PUSHES, folder).read(snapshot),
    ]);
    return {
        memory: { plans: plans.records, steps: steps.records, drafts: drafts.records, pushes: pushes.records },
        damage: [plans, steps, drafts, pushes].flatMap(({ damage }) => damage),
    };
}
function appendRefactorMemory(folder, additions) {
    return [
        (latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(PLANS, folder).append(latest, additions.plans),
        (latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(STEPS, folder).append(latest, additions.steps),
        (latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(DRAFTS, folder).append(latest, additions.drafts),
        (latest) => new _journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .CQ(PUSHES, folder).append(latest, additions.pushes),
    ];
}


/***/ })

};
