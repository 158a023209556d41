export const id = 152;
export const ids = [152];
export const modules = {

/***/ 6222:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ formatFlag),
/* harmony export */   Wt: () => (/* binding */ MODEL_FLAGS),
/* harmony export */   dc: () => (/* binding */ EXIT),
/* harmony export */   w4: () => (/* binding */ hostOf),
/* harmony export */   zA: () => (/* binding */ addFlags)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48179);
/* harmony import */ var _commands_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59165);
/* harmony import */ var _commands_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12930);




const EXIT = { done: 0, gate: 1, failed: 2 };
const MODEL_FLAGS = [
    "model",
    "small-model",
    "escalation-model",
    "prices",
    "max-tokens",
    "max-cost-usd",
    "anthropic-api-key",
    "anthropic-base-url",
    "openai-api-key",
    "openai-base-url",
];
/** Keys belong in the environment, where other users' `ps` cannot see them, so help leaves their flags out. */
const VARIABLES = {
    "github-token": ["GITHUB_TOKEN", "GH_TOKEN"],
    "anthropic-api-key": ["ANTHROPIC_API_KEY", "ANTHROPIC_AUTH_TOKEN"],
    "anthropic-base-url": ["ANTHROPIC_BASE_URL"],
    "openai-api-key": ["OPENAI_API_KEY"],
    "openai-base-url": ["OPENAI_BASE_URL"],
};
/** Gives a command the Action's inputs of these names as flags. */
function addFlags(command, names) {
    for (const name of names) {
        const fallback = name === "dry-run" ? undefined : (0,_commands_options_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultOf */ .HA)(name);
        const help = `${_commands_options_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTIONS */ .lw[name].description}${fallback ? ` (default: ${fallback})` : ""}`;
        command.addOption(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$(name === "dry-run" ? "--dry-run" : `--${name} <value>`, help).hideHelp(name in VARIABLES));
    }
    return command;
}
function formatFlag(...formats) {
    return new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$("--format <format>", "How to print the result.").choices(formats).default(formats[0]);
}
async function hostOf(command, terminal) {
    const { env } = process;
    const options = (0,_commands_options_js__WEBPACK_IMPORTED_MODULE_2__/* .parseOptions */ .Ac)((name) => {
        const flag = command.getOptionValue(new commander__WEBPACK_IMPORTED_MODULE_1__/* .Option */ .c$(`--${name}`).attributeName());
        return flag === undefined ? VARIABLES[name]?.map((variable) => env[variable]).find(Boolean) : String(flag);
    });
    terminal.secrets.push(...(0,_commands_options_js__WEBPACK_IMPORTED_MODULE_2__/* .secretsOf */ .Fj)(options));
    return { options, env, signal: (0,_commands_process_js__WEBPACK_IMPORTED_MODULE_3__/* .cancelSignal */ .Bj)(), log: terminal, fetch: await (0,_commands_process_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchFor */ .Gt)(env), tempDir: (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)() };
}


/***/ }),

/***/ 25152:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/common/version.js
var version = __webpack_require__(35024);
// EXTERNAL MODULE: ./build/git/repository.js + 1 modules
var git_repository = __webpack_require__(63362);
// EXTERNAL MODULE: ./build/cli/flags.js
var cli_flags = __webpack_require__(6222);
// EXTERNAL MODULE: ./build/report/calendar.js
var calendar = __webpack_require__(22733);
;// CONCATENATED MODULE: ./build/cli/period.js


function addPeriodFlags(command) {
    return command
        .option("--since <day>", "The first day, in UTC: a date such as 2026-11-01, or 30d or 8w ago.", parseDay)
        .option("--until <day>", "The last day, in the same form.", parseDay);
}
function parseDay(text) {
    const [, amount, unit] = /^(\d{1,4})([dw])$/.exec(text) ?? [];
    if (amount)
        return (0,calendar/* dateOf */.Q$)(Date.now() - Number(amount) * (unit === "w" ? 7 : 1) * calendar/* DAY */.d_);
    const time = Date.parse(text);
    if (!Number.isNaN(time) && (0,calendar/* dateOf */.Q$)(time) === text)
        return text;
    throw new esm/* InvalidArgumentError */.Di("Give a date such as 2026-11-01, or an age such as 30d or 8w.");
}

// EXTERNAL MODULE: ./build/cli/state-sources.js + 3 modules
var state_sources = __webpack_require__(61662);
;// CONCATENATED MODULE: ./build/cli/audit.js





function addAudit({ program, terminal, exit }) {
    const command = addPeriodFlags(program.command("audit"))
        .description("Verify the decision logs, and export them as JSON or CSV.")
        .addOption((0,cli_flags/* formatFlag */.AN)("text", "json", "csv"));
    (0,cli_flags/* addFlags */.zA)(command, ["state-branch"]).action(async ({ format, since, until }, invoked) => {
        if (since && until && since > until)
            throw new errors/* UserError */.yo(`--since ${since} is after --until ${until}.`);
        if (format === "text" && (since || until)) {
            throw new errors/* UserError */.yo("A period selects what to export, so add --format json or --format csv.");
        }
        const { auditState } = await __webpack_require__.e(/* import() */ 771).then(__webpack_require__.bind(__webpack_require__, 80771));
        const { renderAuditCsv, renderAuditJson, renderAuditText } = await __webpack_require__.e(/* import() */ 666).then(__webpack_require__.bind(__webpack_require__, 60666));
        const host = await (0,cli_flags/* hostOf */.w4)(invoked, terminal);
        const repository = await (0,git_repository/* findRepository */.W1)(process.cwd(), host.env);
        if (!repository)
            throw new errors/* UserError */.yo("Run audit in a clone of the repository that Precedent reviews.");
        const isExported = ({ time }) => format !== "text" && (!since || time >= since) && (!until || time.slice(0, 10) <= until);
        const audits = [];
        for (const { name, tree } of await (0,state_sources/* stateSources */.y)(host, repository, { needsRemote: true })) {
            audits.push({ source: name, ...(await auditState(tree, isExported)) });
        }
        if (format === "text")
            terminal.show(renderAuditText(audits));
        else {
            terminal.print(format === "csv" ? renderAuditCsv(audits) : renderAuditJson(audits));
            terminal.info(renderAuditText(audits).trimEnd());
        }
        exit(audits.some(({ faults }) => faults.length > 0) ? cli_flags/* EXIT */.dc.gate : cli_flags/* EXIT */.dc.done);
    });
}

// EXTERNAL MODULE: ./build/common/escape.js
var common_escape = __webpack_require__(59789);
// EXTERNAL MODULE: ./build/common/text.js
var common_text = __webpack_require__(85637);
// EXTERNAL MODULE: ./build/git/folder-tree.js
var folder_tree = __webpack_require__(94000);
// EXTERNAL MODULE: ./build/render/json.js
var json = __webpack_require__(77199);
;// CONCATENATED MODULE: ./build/cli/check.js






function addCheck({ program, terminal, exit }) {
    const command = program
        .command("check")
        .description("Check the contracts and the knowledge base in the working files.")
        .option("--strict", "Exit 1 for a warning too.")
        .addOption((0,cli_flags/* formatFlag */.AN)("text", "json"));
    (0,cli_flags/* addFlags */.zA)(command, ["config-dir", "github-token"]).action(async ({ format, strict }, invoked) => {
        const { checkSetup } = await __webpack_require__.e(/* import() */ 979).then(__webpack_require__.bind(__webpack_require__, 21979));
        const host = await (0,cli_flags/* hostOf */.w4)(invoked, terminal);
        const repository = await (0,git_repository/* findRepository */.W1)(process.cwd(), host.env);
        const checkup = await checkSetup(host, repository?.workTree() ?? (0,folder_tree/* folderTree */.jD)(process.cwd()));
        const { flaws, entries } = checkup;
        if (format === "json")
            terminal.print((0,json/* renderJson */.h)({ entries, problems: flaws }));
        else
            terminal.show((0,common_escape/* forTerminal */.Qf)(describe(checkup, host.options["config-dir"])));
        exit(flaws.some(({ severity }) => strict || severity === "error") ? cli_flags/* EXIT */.dc.gate : cli_flags/* EXIT */.dc.done);
    });
}
function describe({ flaws, contractFiles, entries }, configDir) {
    if (flaws.length + contractFiles + entries === 0) {
        return `There is no contract and no KB entry in ${configDir}, so the built-in ones apply.\n`;
    }
    const count = (kind) => (0,common_text/* plural */.LS)(flaws.filter(({ severity }) => severity === kind).length, kind);
    const checked = `${(0,common_text/* plural */.LS)(contractFiles, "contract")} and ${(0,common_text/* plural */.LS)(entries, "KB entry", "KB entries")}`;
    const rows = flaws.map(({ file, line, severity, message }) => `${file}:${line}: ${severity}: ${message}\n`);
    return `${rows.join("")}Checked ${checked}: ${count("error")}, ${count("warning")}.\n`;
}

;// CONCATENATED MODULE: ./build/cli/eval.js


const HELP = `
A variant joins any of these with commas: current (the rules in --config-dir), plain (one ordinary
prompt), quiet, balanced, thorough, config=FOLDER, model=MODEL, name=NAME.
--max-tokens and --max-cost-usd hold for each review, not for the whole evaluation.

Example:
  precedent eval examples/eval --variant plain --variant balanced`;
function addEval({ program, terminal, exit }) {
    const command = program
        .command("eval")
        .description("Measure reviews on labelled cases, and compare contracts, prompts, models or KBs.")
        .argument("[cases...]", "YAML or JSON files of cases, or folders of them.")
        .option("--variant <variant>", "What to measure. Repeat it to compare others with the first.", collect)
        .option("--case <id>", "Run only this case. May be repeated.", collect)
        .option("--judge-model <model>", "The model that matches findings with labels. (default: --model)")
        .option("--repos <folder>", "Holds the cases' clones, as owner/name or owner+name. Without it, they are fetched.")
        .option("--cache <folder>", "Keeps the answers, so that a run resumes. (default: ~/.cache/precedent)")
        .option("--concurrency <cases>", "How many cases run at once.", numeric(/^[1-9]\d{0,3}$/, "from 1 to 9999"), 4)
        .option("--seed <number>", "Seeds the bootstrap.", numeric(/^\d{1,9}$/, "of at most nine digits"), 1)
        .option("--fail-under <f1>", "Exit with 1 when the last variant's F1 is below this percentage.", numeric(/^(?:0|100|[1-9]\d?(?:\.\d+)?)$/, "that is a percentage, such as 40"))
        .option("--from-outcomes", "Draw cases from the outcomes recorded for this repository.")
        .option("--write <file>", "With --from-outcomes: write the cases to a new file, and run nothing.")
        .option("--output <file>", "Also write the result to a file, as JSON.")
        .addOption((0,cli_flags/* formatFlag */.AN)("text", "json"))
        .addHelpText("after", HELP);
    (0,cli_flags/* addFlags */.zA)(command, ["config-dir", "state-branch", "github-token", ...cli_flags/* MODEL_FLAGS */.Wt]).action(async (paths, flags, invoked) => {
        const { runEval } = await __webpack_require__.e(/* import() */ 898).then(__webpack_require__.bind(__webpack_require__, 5898));
        exit(await runEval(await (0,cli_flags/* hostOf */.w4)(invoked, terminal), terminal, paths, flags));
    });
}
function collect(value, earlier = []) {
    return [...earlier, value];
}
function numeric(pattern, which) {
    return (value) => {
        if (!pattern.test(value))
            throw new esm/* InvalidArgumentError */.Di(`Give a number ${which}.`);
        return Number(value);
    };
}

;// CONCATENATED MODULE: ./build/cli/explain.js





function addExplain({ program, terminal }) {
    const command = program
        .command("explain")
        .description("Tell the story of a finding, posted or dropped, from the decision log.")
        .argument("<id>", "The finding's id, or enough of its start to be unique.")
        .addOption((0,cli_flags/* formatFlag */.AN)("text", "json"));
    (0,cli_flags/* addFlags */.zA)(command, ["config-dir", "state-branch", "github-token"]).action(async (id, { format }, invoked) => {
        const { explainLocally } = await __webpack_require__.e(/* import() */ 324).then(__webpack_require__.bind(__webpack_require__, 51324));
        const { renderStoryText } = await __webpack_require__.e(/* import() */ 808).then(__webpack_require__.bind(__webpack_require__, 43808));
        const host = await (0,cli_flags/* hostOf */.w4)(invoked, terminal);
        const repository = await (0,git_repository/* findRepository */.W1)(process.cwd(), host.env);
        if (!repository)
            throw new errors/* UserError */.yo("Run explain in a clone of the repository that Precedent reviews.");
        const states = (await (0,state_sources/* stateSources */.y)(host, repository)).map(({ tree }) => tree);
        const stories = await explainLocally(host, repository, states, id);
        if (format === "json")
            terminal.print((0,json/* renderJson */.h)(stories));
        else
            terminal.show(stories.map((story) => renderStoryText(story, terminal.screen)).join("\n"));
    });
}

;// CONCATENATED MODULE: ./build/cli/init.js




function addInit({ program, terminal }) {
    const command = program
        .command("init")
        .description("Write a workflow and starter contracts. Nothing is overwritten.")
        .option("--action <owner/repo@ref>", "Where the workflow gets Precedent. (default: the origin of this CLI's clone)");
    (0,cli_flags/* addFlags */.zA)(command, ["config-dir", "state-branch", "dry-run"]).action(async ({ action }, invoked) => {
        const { initialize } = await __webpack_require__.e(/* import() */ 658).then(__webpack_require__.bind(__webpack_require__, 78658));
        const host = await (0,cli_flags/* hostOf */.w4)(invoked, terminal);
        const repository = await (0,git_repository/* findRepository */.W1)(process.cwd(), host.env);
        if (!repository?.root)
            throw new errors/* UserError */.yo("Run init in a clone of the repository that is to be reviewed.");
        terminal.show((0,common_escape/* forTerminal */.Qf)(await initialize(host, repository, action)));
    });
}

// EXTERNAL MODULE: ./build/commands/host.js
var commands_host = __webpack_require__(58841);
// EXTERNAL MODULE: ./build/commands/process.js
var commands_process = __webpack_require__(12930);
// EXTERNAL MODULE: ./build/git/run.js
var run = __webpack_require__(47810);
// EXTERNAL MODULE: ./build/github/pulls.js
var pulls = __webpack_require__(49922);
;// CONCATENATED MODULE: ./build/cli/learn.js








/** A person's token has 5,000 GraphQL points an hour, and a discussion costs about 12. */
const MAX_HISTORY = 300;
function addLearn({ program, terminal, exit }) {
    const command = program
        .command("learn")
        .description("Turn the team's feedback into lessons and KB pull requests.")
        .option("--repo <owner/repo>", "The repository on GitHub. (default: the origin remote)")
        .option("--history <n>", "Propose the conventions that recur in the reviews of the last n merged pull requests.")
        .addOption((0,cli_flags/* formatFlag */.AN)("text", "json"));
    (0,cli_flags/* addFlags */.zA)(command, ["pr-number", "dry-run", "config-dir", "state-branch", "github-token", ...cli_flags/* MODEL_FLAGS */.Wt]).action(async (flags, invoked) => {
        const host = await (0,cli_flags/* hostOf */.w4)(invoked, terminal);
        const number = host.options["pr-number"];
        const history = flags.history === undefined ? undefined : parseHistory(flags.history);
        if (history && number)
            throw new errors/* UserError */.yo("--history reads many pull requests, so leave out --pr-number.");
        const site = await findSite(host, flags.repo);
        if (!host.options["github-token"]) {
            throw new errors/* UserError */.yo("learn needs a GitHub token. Set GITHUB_TOKEN, for example to the output of `gh auth token`.");
        }
        const [{ learn }, { renderLearningText }] = await Promise.all([
            __webpack_require__.e(/* import() */ 90).then(__webpack_require__.bind(__webpack_require__, 12090)),
            __webpack_require__.e(/* import() */ 951).then(__webpack_require__.bind(__webpack_require__, 8951)),
        ]);
        const remote = (0,commands_host/* connectRemote */.n)(host, site);
        const pull = number === undefined ? undefined : await (0,pulls/* getPull */.Cs)(remote.github, number);
        const { result } = await learn(host, remote, { pull, history });
        if (flags.format === "json")
            terminal.print((0,json/* renderJson */.h)(result));
        else
            terminal.show(renderLearningText(result));
        for (const notice of result.notices)
            terminal.warn(notice);
        for (const failure of result.failures)
            terminal.error(failure);
        exit(result.failures.length > 0 ? cli_flags/* EXIT */.dc.failed : cli_flags/* EXIT */.dc.done);
    });
}
function parseHistory(text) {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_HISTORY)
        return Number(text);
    throw new errors/* UserError */.yo(`--history is "${text}", but must be a number of pull requests from 1 to ${MAX_HISTORY}.`);
}
async function findSite({ env }, named) {
    if (named !== undefined) {
        const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(named) ?? [];
        if (!owner || !repo)
            throw new errors/* UserError */.yo(`--repo is "${named}", but must be OWNER/REPO, such as acme/shop.`);
        return (0,commands_process/* siteOf */.zU)(env, owner, repo);
    }
    const repository = await (0,git_repository/* findRepository */.W1)(process.cwd(), env);
    const origin = repository
        ? await (0,run/* ask */.kA)(repository.git, ["config", "--get", "remote.origin.url"], { allowExit: 1 })
        : "";
    const [, host, owner, repo] = /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(origin) ?? [];
    if (!host || !owner || !repo)
        throw new errors/* UserError */.yo("There is no origin remote on GitHub here. Name the repository with --repo OWNER/REPO.");
    // The token goes only to the server that the user named, and a namesake there would be the wrong repository.
    const site = (0,commands_process/* siteOf */.zU)(env, owner, repo);
    const server = new URL(site.serverUrl).hostname;
    if (host.toLowerCase().replace(/^(?:ssh|www)\./, "") === server)
        return site;
    throw new errors/* UserError */.yo(`The origin remote is on ${host}, not ${server}. Set GITHUB_SERVER_URL, or name the repository with --repo.`);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/diff/limits.js
var limits = __webpack_require__(3648);
// EXTERNAL MODULE: ./build/diff/read.js + 11 modules
var read = __webpack_require__(8900);
// EXTERNAL MODULE: ./build/git/memory-tree.js
var memory_tree = __webpack_require__(97693);
;// CONCATENATED MODULE: ./build/cli/local-change.js








function addRangeFlags(command) {
    return command
        .option("--base <ref>", "What the change is compared with, from their merge base. (default: the main branch)")
        .option("--head <ref>", "The change's last commit. (default: HEAD, or uncommitted work if HEAD adds nothing)")
        .addOption(new esm/* Option */.c$("--staged", "The changes that are staged for a commit.").conflicts(["base", "head"]));
}
async function readLocalChange({ log }, repository, flags) {
    const branch = (await repository.currentBranch()) ?? "detached";
    if (flags.staged)
        return { change: await (0,read/* readStaged */.pl)(repository), rules: await headTree(repository), name: branch };
    const { base = await repository.defaultBase(), head = "HEAD" } = flags;
    const [baseCommit, to, from] = await Promise.all([
        repository.resolve(base),
        repository.resolve(head),
        repository.mergeBase(base, head),
    ]);
    const rules = repository.tree(baseCommit);
    if (from === to && flags.head === undefined && repository.root !== null) {
        log.info(`HEAD has no commits beyond ${base}, so the uncommitted work is the change.`);
        return { change: await (0,read/* readWorkTree */.gJ)(repository, from), rules, name: branch };
    }
    // Naming state after a commit would start it afresh with every commit.
    const name = head === "HEAD" || to.startsWith(head) ? branch : head;
    return { change: await (0,read/* readRange */.qX)(repository, { from, to }), rules, name };
}
async function readPatchFile(path, repository) {
    const bytes = await (0,limits/* collectDiff */.ww)(path === "-" ? process.stdin : (0,external_node_fs_.createReadStream)(path)).catch((error) => {
        if (error instanceof errors/* UserError */.yo)
            throw error;
        throw new errors/* UserError */.yo(`The patch ${path} cannot be read (${(0,errors/* messageOf */.bD)(error)}). Give --diff a file, or - for standard input.`);
    });
    const folder = (0,folder_tree/* folderTree */.jD)(process.cwd());
    const rules = repository ? await headTree(repository) : folder;
    const files = repository === null ? folder : repository.root === null ? rules : repository.workTree();
    return { change: await (0,read/* readPatch */.Hx)(bytes, files), rules, name: "patch" };
}
/** Reads `OWNER/REPO#N`, or a pull request's address. */
function parsePullName({ env }, name) {
    const [, owner, repo, number] = /^(?:https?:\/\/[^/]+\/)?([\w.-]+)\/([\w.-]+)(?:#|\/pull\/)(\d+)(?:[/#?].*)?$/.exec(name) ?? [];
    if (!owner || !repo)
        throw new errors/* UserError */.yo(`--pr is "${name}", but must be OWNER/REPO#NUMBER, such as acme/shop#42.`);
    return { site: (0,commands_process/* siteOf */.zU)(env, owner, repo), number: Number(number) };
}
async function headTree(repository) {
    const head = await repository.find("HEAD");
    return head ? repository.tree(head) : (0,memory_tree/* memoryTree */.K)({});
}

;// CONCATENATED MODULE: ./build/cli/refactor.js





function addRefactor(cli) {
    const command = cli.program
        .command("refactor")
        .description("Refactor the code that a branch touches, in verified steps, and print the patch.")
        .argument("[goal...]", "What to aim at, in your own words.");
    addRangeFlags(command).option("--apply", "Also write the patch to the working files.");
    (0,cli_flags/* addFlags */.zA)(command, ["dry-run", "config-dir", ...cli_flags/* MODEL_FLAGS */.Wt]).action((goal, flags, invoked) => refactor(goal.join(" "), flags, invoked, cli));
}
async function refactor(goal, { apply, ...range }, invoked, { terminal, exit }) {
    const [{ withRefactoring }, { writeSteps }, { headlineOf, refactoringText }] = await Promise.all([
        __webpack_require__.e(/* import() */ 222).then(__webpack_require__.bind(__webpack_require__, 29222)),
        __webpack_require__.e(/* import() */ 462).then(__webpack_require__.bind(__webpack_require__, 43462)),
        __webpack_require__.e(/* import() */ 634).then(__webpack_require__.bind(__webpack_require__, 78634)),
    ]);
    const host = await (0,cli_flags/* hostOf */.w4)(invoked, terminal);
    const repository = await (0,git_repository/* openRepository */.h_)(process.cwd(), host.env);
    const root = apply ? repository.requireRoot() : null;
    const { change, rules, name } = await readLocalChange(host, repository, range);
    const request = {
        repository,
        change,
        rules,
        goal,
        github: null,
        store: (0,state_sources/* localStore */.x)(repository),
        subject: { branch: name },
    };
    const refactoring = await withRefactoring(host, request, async (handover) => {
        const { patch, outcome } = handover;
        terminal.print(process.stdout.isTTY ? (0,common_escape/* forTerminal */.Qf)(patch.toString()) : patch);
        terminal.info(refactoringText(outcome.refactoring));
        if (root !== null && patch.length > 0 && outcome.refactoring.status === "finished") {
            if (host.options["dry-run"])
                terminal.info("This is a dry run, so nothing was written.");
            else
                terminal.info(`Wrote ${(await writeSteps(root, handover)).join(", ")}.`);
        }
        return outcome.refactoring;
    });
    for (const notice of refactoring.notices)
        terminal.warn(notice);
    if (refactoring.status === "finished")
        return;
    terminal.error(headlineOf(refactoring));
    exit(cli_flags/* EXIT */.dc.failed);
}

;// CONCATENATED MODULE: ./build/cli/report.js


function addReport({ program, terminal }) {
    const command = addPeriodFlags(program.command("report"))
        .description("Show what reviews found, what the team made of it, and what it cost.")
        .addOption((0,cli_flags/* formatFlag */.AN)("text", "html", "json"))
        .option("--model <name>", "Only runs with this model, with or without its provider.")
        .option("--contract <version>", "Only runs under this contract version, as the report shows it.")
        .option("--scope <name>", "Only this configuration, where several share the state.");
    (0,cli_flags/* addFlags */.zA)(command, ["config-dir", "state-branch"]).action(async (flags, invoked) => {
        await (await Promise.all(/* import() */[__webpack_require__.e(478), __webpack_require__.e(915), __webpack_require__.e(840)]).then(__webpack_require__.bind(__webpack_require__, 52840))).printReport(flags, invoked, terminal);
    });
}

// EXTERNAL MODULE: ./build/commands/pull-source.js
var pull_source = __webpack_require__(65252);
// EXTERNAL MODULE: ./build/review/pipeline.js + 12 modules
var pipeline = __webpack_require__(73923);
// EXTERNAL MODULE: ./build/commands/workbench.js + 17 modules
var workbench = __webpack_require__(74520);
// EXTERNAL MODULE: ./build/commands/review/notebook.js
var notebook = __webpack_require__(93927);
;// CONCATENATED MODULE: ./build/commands/review/local.js



/** Reviews a change without posting it anywhere. With no store, nothing is remembered. */
async function reviewLocally(host, local, store, retry) {
    const { change, rules, name, github = null } = local;
    const bench = await (0,workbench/* openWorkbench */.e)(host, rules, change.files.map(({ path }) => path), github);
    const { memory, notices, save } = store ? await (0,notebook/* openNotebook */.A)(host, store, { branch: name }) : notebook/* NO_NOTEBOOK */.w;
    const outcome = await (0,pipeline/* reviewChange */.r)(change, bench, { memory, retry, progress: host.log.progress });
    const unsaved = await save(bench, outcome);
    return { ...outcome.review, notices: [...outcome.review.notices, ...notices, ...(unsaved ? [unsaved] : [])] };
}

// EXTERNAL MODULE: ./build/commands/review/pull.js + 4 modules
var review_pull = __webpack_require__(72544);
// EXTERNAL MODULE: ./build/render/sarif.js
var sarif = __webpack_require__(41772);
// EXTERNAL MODULE: ./build/render/summary.js
var summary = __webpack_require__(44453);
// EXTERNAL MODULE: ./build/render/terminal.js
var render_terminal = __webpack_require__(64425);
// EXTERNAL MODULE: ./build/render/wording.js
var wording = __webpack_require__(56809);
// EXTERNAL MODULE: ./build/review/verdict.js
var verdict = __webpack_require__(94176);
;// CONCATENATED MODULE: ./build/cli/review.js

















function addReview({ program, terminal, exit }) {
    const range = ["base", "head", "staged"];
    const command = addRangeFlags(program.command("review").description("Review a branch, a patch or a pull request."))
        .addOption(new esm/* Option */.c$("--diff <file>", "A patch, or - for standard input.").conflicts(range))
        .addOption(new esm/* Option */.c$("--pr <owner/repo#n>", "A pull request on GitHub.").conflicts([...range, "diff"]))
        .option("--post", "With --pr: post the review and keep state on the branch, as the Action does.")
        .option("--retry", "Also try the files that the model has twice refused or answered invalidly.")
        .addOption((0,cli_flags/* formatFlag */.AN)("text", "json", "markdown", "sarif"));
    (0,cli_flags/* addFlags */.zA)(command, ["fail-on", "dry-run", "config-dir", "state-branch", "github-token", ...cli_flags/* MODEL_FLAGS */.Wt]).action(async (flags, invoked) => {
        const host = await (0,cli_flags/* hostOf */.w4)(invoked, terminal);
        terminal.progress("Reading the change");
        const review = await reviewAsked(host, flags);
        print(review, flags.format, terminal);
        const failOn = host.options["fail-on"];
        if (review.failure) {
            terminal.error(review.failure);
            exit(cli_flags/* EXIT */.dc.failed);
        }
        else if ((0,verdict/* failsGate */.FW)(review, failOn)) {
            terminal.info((0,wording/* describeGate */.l7)(review, failOn));
            exit(cli_flags/* EXIT */.dc.gate);
        }
    });
}
async function reviewAsked(host, { diff, pr, post, retry = false, ...range }) {
    if (post && pr === undefined)
        throw new errors/* UserError */.yo("--post needs a pull request to post to. Name one with --pr.");
    if (diff === undefined && pr === undefined) {
        const repository = await (0,git_repository/* openRepository */.h_)(process.cwd(), host.env);
        return reviewLocally(host, await readLocalChange(host, repository, range), (0,state_sources/* localStore */.x)(repository), retry);
    }
    const repository = await (0,git_repository/* findRepository */.W1)(process.cwd(), host.env);
    const store = repository && (0,state_sources/* localStore */.x)(repository);
    if (pr === undefined)
        return reviewLocally(host, await readPatchFile(diff ?? "", repository), store, retry);
    const { site, number } = parsePullName(host, pr);
    const remote = (0,commands_host/* connectRemote */.n)(host, site);
    const pull = await (0,pulls/* getPull */.Cs)(remote.github, number);
    if (post)
        return (await (0,review_pull/* reviewPull */.w)(host, remote, pull, { retry })).review;
    const name = `${site.owner}/${site.repo}#${number}`;
    return (0,pull_source/* withPullSource */.T)(host, remote.github, pull, ({ change, rules }) => reviewLocally(host, { change, rules, name, github: remote.github }, store, retry));
}
function print(review, format, terminal) {
    if (format === "text")
        terminal.show((0,render_terminal/* renderText */.S)(review, terminal.screen));
    else if (format === "markdown")
        terminal.show(`${(0,summary/* renderSummary */.B)(review, { characters: Number.POSITIVE_INFINITY })}\n`);
    else
        terminal.print(format === "sarif" ? (0,sarif/* renderSarif */.W)(review) : (0,json/* renderJson */.h)(review));
}

// EXTERNAL MODULE: ./build/guardrails/own-secrets.js
var own_secrets = __webpack_require__(33263);
;// CONCATENATED MODULE: ./build/cli/terminal.js


const CLEAR_LINE = "\r\x1b[2K";
const WIDEST = 100;
/** Results go to standard output, and everything else to standard error. */
class Terminal {
    screen;
    secrets = [];
    #showsProgress;
    /** A CI job that runs the CLI has its output read for workflow commands. */
    #isInWorkflow;
    #hasProgressLine = false;
    constructor(env) {
        const isCapable = env.TERM !== "dumb";
        const isForced = !!env.FORCE_COLOR && env.FORCE_COLOR !== "0";
        this.screen = {
            color: !env.NO_COLOR && (isForced || (process.stdout.isTTY === true && isCapable)),
            columns: Math.min(process.stdout.columns || WIDEST, WIDEST),
        };
        this.#showsProgress = process.stderr.isTTY === true && isCapable;
        this.#isInWorkflow = env.GITHUB_ACTIONS === "true";
    }
    /** Writes a result exactly as it is: JSON, a patch, a page. */
    print(output) {
        this.#clearProgress();
        process.stdout.write(output);
    }
    /** Writes a result that a person reads, and whose untrusted parts have been through `forTerminal`. */
    show(text) {
        this.print(this.#isInWorkflow ? (0,common_escape/* forActionLog */.eY)(text) : text);
    }
    info(message) {
        this.#clearProgress();
        const safe = this.#isInWorkflow ? common_escape/* forActionLog */.eY : common_escape/* forTerminal */.Qf;
        process.stderr.write(`${safe((0,own_secrets/* maskSecrets */.QU)(message, this.secrets))}\n`);
    }
    warn(message) {
        this.info(`warning: ${message}`);
    }
    error(message) {
        this.info(`error: ${message}`);
    }
    progress = (message) => {
        if (!this.#showsProgress)
            return;
        process.stderr.write(`${CLEAR_LINE}${(0,common_escape/* forTerminal */.Qf)(message)}…`);
        this.#hasProgressLine = true;
    };
    #clearProgress() {
        if (this.#hasProgressLine)
            process.stderr.write(CLEAR_LINE);
        this.#hasProgressLine = false;
    }
}

;// CONCATENATED MODULE: ./build/cli/main.js














const COMMANDS = [addReview, addRefactor, addLearn, addInit, addCheck, addReport, addExplain, addAudit, addEval];
const ENVIRONMENT_HELP = `
Environment:
  ANTHROPIC_API_KEY, ANTHROPIC_BASE_URL, OPENAI_API_KEY, OPENAI_BASE_URL, GITHUB_TOKEN, NO_COLOR
  With no model key, a review runs only the scanner.`;
/** Returns the exit code. */
async function main(args) {
    const terminal = new Terminal(process.env);
    const program = new esm/* Command */.uB("precedent")
        .description("Reviews pull requests under a contract that your team checks in.")
        .version(version/* VERSION */.x)
        .addHelpText("afterAll", ENVIRONMENT_HELP)
        .exitOverride();
    // A reader such as `head` may leave before the result has been written.
    process.stdout.on("error", (error) => {
        if (error.code !== "EPIPE")
            throw error;
    });
    let exitCode = cli_flags/* EXIT */.dc.done;
    const exit = (code) => {
        exitCode = code;
    };
    for (const add of COMMANDS)
        add({ program, terminal, exit });
    try {
        await program.parseAsync(args, { from: "user" });
        return exitCode;
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7)
            return error.exitCode === 0 ? cli_flags/* EXIT */.dc.done : cli_flags/* EXIT */.dc.failed;
        terminal.error(error instanceof Error && error.name === "AbortError" ? "The run was cancelled." : (0,errors/* describeError */.Uc)(error));
        return cli_flags/* EXIT */.dc.failed;
    }
}


/***/ }),

/***/ 61662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ localStore),
  y: () => (/* binding */ stateSources)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
;// CONCATENATED MODULE: ./build/git/fetch-branch.js



const NO_PROMPTS = {
    GIT_TERMINAL_PROMPT: "0",
    GIT_ASKPASS: "",
    GCM_INTERACTIVE: "never",
    SSH_ASKPASS_REQUIRE: "never",
};
/** The empty refmap keeps git from moving the remote-tracking branch too. With no depth, nothing becomes shallow. */
const FLAGS = ["--quiet", "--no-tags", "--no-prune", "--no-recurse-submodules", "--no-write-fetch-head", "--refmap="];
/** Copies a remote's branch to the ref `into`, with the user's own credentials. Returns null, or what went wrong. */
async function fetchBranch({ cwd, env }, remote, branch, into, limit) {
    // Without a terminal ssh cannot ask for a passphrase, and a process group lets git's helpers be stopped with it.
    const detached = process.platform !== "win32";
    const args = ["fetch", ...FLAGS, "--no-auto-gc", "--", remote, `+refs/heads/${branch}:${into}`];
    const git = (0,external_node_child_process_.spawn)("git", args, {
        cwd,
        env: { ...env, ...NO_PROMPTS, LC_ALL: "C" },
        stdio: ["ignore", "ignore", "pipe"],
        detached,
    });
    try {
        const [[code], stderr] = await Promise.all([(0,external_node_events_.once)(git, "close", { signal: limit }), (0,consumers_.text)(git.stderr)]);
        if (code === 0)
            return null;
        const reason = /^fatal: (.*)/m.exec(stderr)?.[1] ?? (stderr.trim() || `git ended with ${code}`);
        return { reason, isMissing: reason.startsWith("couldn't find remote ref") };
    }
    catch (error) {
        if (!limit.aborted)
            throw error;
        if (git.pid && git.exitCode === null)
            process.kill(detached ? -git.pid : git.pid);
        return { reason: "it took too long", isMissing: false };
    }
}

// EXTERNAL MODULE: ./build/git/folder-tree.js
var folder_tree = __webpack_require__(94000);
// EXTERNAL MODULE: ./build/git/run.js
var run = __webpack_require__(47810);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./build/state/apply-updates.js
var apply_updates = __webpack_require__(64937);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./build/state/folder-lock.js




const HEARTBEAT_MS = 2000;
/** Covers a holder whose pid now belongs to another process. */
const ABANDONED_AFTER_MS = 30_000;
/**
 * Runs `work` while holding the lock: a folder with one file, named after its holder. Renaming a folder onto it
 * succeeds only while it is absent or empty. Evicting a dead holder removes that holder's file by name, so two
 * waiters that evict at once cannot remove a live successor.
 */
async function withLock(lock, work) {
    const holder = `${process.pid}-${(0,external_node_crypto_.randomUUID)()}`;
    while (!(await claim(lock, holder))) {
        await evictDead(lock);
        await (0,external_node_timers_promises_.setTimeout)(5 + Math.random() * 20);
    }
    const beat = () => (0,promises_.utimes)((0,external_node_path_.join)(lock, holder), new Date(), new Date()).catch(() => { });
    const heartbeat = setInterval(beat, HEARTBEAT_MS);
    try {
        return await work();
    }
    finally {
        clearInterval(heartbeat);
        await release(lock, holder);
    }
}
/** Turns the given file-system errors into a fallback value. */
function tolerate(codes, fallback) {
    return (error) => {
        if (codes.includes(error.code ?? ""))
            return fallback;
        throw error;
    };
}
async function claim(lock, holder) {
    const offer = `${lock}-${holder}`;
    const taken = ["ENOTEMPTY", "EEXIST", ...(process.platform === "win32" ? ["EPERM"] : [])];
    await (0,promises_.mkdir)(offer, { recursive: true });
    try {
        await (0,promises_.writeFile)((0,external_node_path_.join)(offer, holder), "");
        return await (0,promises_.rename)(offer, lock).then(() => true, tolerate(taken, false));
    }
    finally {
        await (0,promises_.rm)(offer, { recursive: true, force: true });
    }
}
async function evictDead(lock) {
    for (const holder of await (0,promises_.readdir)(lock).catch(tolerate(["ENOENT"], []))) {
        const file = await (0,promises_.stat)((0,external_node_path_.join)(lock, holder)).catch(tolerate(["ENOENT"], null));
        const isSilent = file !== null && Date.now() - file.mtimeMs > ABANDONED_AFTER_MS;
        if (isSilent || !isRunning(Number.parseInt(holder, 10)))
            await (0,promises_.rm)((0,external_node_path_.join)(lock, holder), { force: true });
    }
    await removeIfEmpty(lock);
}
async function release(lock, holder) {
    await (0,promises_.rm)((0,external_node_path_.join)(lock, holder), { force: true });
    await removeIfEmpty(lock);
}
/** Windows cannot rename onto a folder, even an empty one. */
async function removeIfEmpty(lock) {
    await (0,promises_.rmdir)(lock).catch(tolerate(["ENOENT", "ENOTEMPTY", "EEXIST"], undefined));
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return error.code === "EPERM";
    }
}

;// CONCATENATED MODULE: ./build/state/folder-store.js





/** The store's own files, which listings leave out. */
const WORK = ".work";
const ABSENT = ["ENOENT", "ENOTDIR", "EISDIR"];
/**
 * State in a folder. A commit stages its files, then records where they go, then renames each into place, so after
 * a crash it has either not happened or is finished by the next caller. Snapshots take no lock: they see whole files,
 * as they are at the time of each read.
 */
function folderStore(dir) {
    const lock = (0,external_node_path_.join)(dir, WORK, "lock");
    const stage = (0,external_node_path_.join)(dir, WORK, "stage");
    const journal = (0,external_node_path_.join)(stage, "journal.json");
    const snapshot = folderSnapshot(dir);
    async function prepare(writes) {
        await (0,promises_.mkdir)(stage, { recursive: true });
        for (const [index, [path, content]] of [...writes].entries()) {
            // A path that cannot take a file must fail now: once in the journal it would block every later commit.
            await (0,promises_.mkdir)((0,external_node_path_.dirname)((0,external_node_path_.join)(dir, path)), { recursive: true });
            await (0,promises_.writeFile)((0,external_node_path_.join)(stage, String(index)), content, { flush: true });
        }
        for (const path of writes.keys()) {
            const existing = await (0,promises_.stat)((0,external_node_path_.join)(dir, path)).catch(tolerate(ABSENT, null));
            if (existing?.isDirectory())
                throw new Error(`${(0,external_node_path_.join)(dir, path)} is a folder, so it cannot be written.`);
        }
        await (0,promises_.writeFile)(`${journal}.new`, JSON.stringify([...writes.keys()]), { flush: true });
        await (0,promises_.rename)(`${journal}.new`, journal);
    }
    async function finish() {
        const paths = JSON.parse(await (0,promises_.readFile)(journal, "utf8").catch(tolerate(ABSENT, "[]")));
        for (const [index, path] of paths.entries()) {
            await (0,promises_.rename)((0,external_node_path_.join)(stage, String(index)), (0,external_node_path_.join)(dir, path)).catch(tolerate(["ENOENT"], undefined));
        }
        await (0,promises_.rm)(stage, { recursive: true, force: true });
    }
    return {
        async snapshot() {
            if ((0,external_node_fs_.existsSync)(journal))
                await withLock(lock, finish);
            return snapshot;
        },
        commit: (_message, updates) => withLock(lock, async () => {
            await finish();
            const writes = await (0,apply_updates/* applyUpdates */.$s)(snapshot, updates);
            if (writes.size === 0)
                return;
            await prepare(writes);
            await finish();
        }),
    };
}
function folderSnapshot(dir) {
    return {
        read: async (path) => (0,promises_.readFile)((0,external_node_path_.join)(dir, (0,apply_updates/* checkPath */.Cg)(path))).catch(tolerate(ABSENT, null)),
        async list(folder) {
            const path = (0,external_node_path_.join)(dir, (0,apply_updates/* checkFolder */.p$)(folder));
            const names = await (0,promises_.readdir)(path).catch(tolerate(ABSENT, []));
            const entries = names
                .filter((name) => folder !== "" || name !== WORK)
                .map(async (name) => {
                const found = await (0,promises_.stat)((0,external_node_path_.join)(path, name));
                return found.isDirectory() ? { name, kind: "folder", size: 0 } : { name, kind: "file", size: found.size };
            });
            return (0,apply_updates/* byName */.nG)(await Promise.all(entries));
        },
    };
}

;// CONCATENATED MODULE: ./build/cli/state-sources.js






const FETCH_LIMIT_MS = 60_000;
/** The same files as on the state branch, inside the git directory. */
function localStore(repository) {
    return folderStore(localFolder(repository));
}
/**
 * All the state that a clone can reach: its own runs, and the remote's state branch, fetched afresh if it can be.
 * With `needsRemote`, a branch that can be neither fetched nor found in the clone is an error.
 */
async function stateSources({ options, env, signal, log }, repository, { needsRemote = false } = {}) {
    const local = { name: "local", tree: (0,folder_tree/* folderTree */.jD)(localFolder(repository)) };
    const remotes = (await (0,run/* ask */.kA)(repository.git, ["remote"])).split("\n");
    const remote = remotes.includes("origin") ? "origin" : remotes[0];
    if (!remote)
        return [local];
    const branch = options["state-branch"];
    const name = `${remote}/${branch}`;
    const copy = `refs/precedent/${name}`;
    log.progress(`Fetching ${name}`);
    const limit = AbortSignal.any([signal, AbortSignal.timeout(FETCH_LIMIT_MS)]);
    const failure = await fetchBranch({ cwd: repository.root ?? repository.gitDir, env }, remote, branch, copy, limit);
    signal.throwIfAborted();
    const tip = await newestOf(repository, failure ? [copy, `refs/remotes/${name}`] : [copy]);
    if (failure && (tip || !failure.isMissing)) {
        if (needsRemote && !tip) {
            throw new errors/* UserError */.yo(`${name} could not be fetched (${failure.reason}). Check that git can fetch from ${remote}.`);
        }
        const fallback = tip ? "This clone's copy is used, and may be out of date." : "Only local runs are read.";
        log.warn(`${name} could not be fetched (${failure.reason}). ${fallback}`);
    }
    return tip ? [local, { name, tree: repository.tree(tip) }] : [local];
}
function newestOf({ git }, refs) {
    return (0,run/* ask */.kA)(git, ["for-each-ref", "--count=1", "--sort=-committerdate", "--format=%(objectname)", ...refs]);
}
function localFolder({ gitDir }) {
    return (0,external_node_path_.join)(gitDir, "precedent");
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

/***/ 22733:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   Q$: () => (/* binding */ dateOf),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   n4: () => (/* binding */ periodsBetween),
/* harmony export */   nC: () => (/* binding */ intervalFor)
/* harmony export */ });
const DAY = 86_400_000;
/** More would not fit a chart. Totals still cover everything. */
const MAX_PERIODS = 120;
function dateOf(time) {
    return new Date(time).toISOString().slice(0, 10);
}
function intervalFor(span) {
    return span <= 28 * DAY ? "day" : span <= 370 * DAY ? "week" : "month";
}
/** In UTC. A week starts on Monday, and 1970 began on a Thursday. */
function startOf(interval, time) {
    const day = Math.floor(time / DAY);
    if (interval === "day")
        return day * DAY;
    return (interval === "week" ? day - ((day + 3) % 7) : day - new Date(time).getUTCDate() + 1) * DAY;
}
/** The start of every period from the first time to the last, with or without runs. */
function periodsBetween(interval, first, last) {
    const starts = [startOf(interval, last)];
    while ((starts[0] ?? 0) > first && starts.length < MAX_PERIODS)
        starts.unshift(startOf(interval, (starts[0] ?? 0) - 1));
    return starts;
}


/***/ })

};
