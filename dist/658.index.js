export const id = 658;
export const ids = [658];
export const modules = {

/***/ 78658:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initialize: () => (/* binding */ initialize)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/common/config-file.js
var config_file = __webpack_require__(50787);
// EXTERNAL MODULE: ./build/common/errors.js
var errors = __webpack_require__(51693);
// EXTERNAL MODULE: ./build/git/folder-tree.js
var folder_tree = __webpack_require__(94000);
// EXTERNAL MODULE: ./build/git/tree.js
var git_tree = __webpack_require__(91651);
;// CONCATENATED MODULE: ./build/setup/detect.js

const NONE = { setup: [], verify: [] };
/** For each ecosystem, the first row whose file is at the root. */
const BY_FILE = [
    [[/^go\.mod$/, "go test ./...", "go mod download"]],
    [[/^Cargo\.toml$/, "cargo test", "cargo fetch"]],
    [
        [/^gradlew$/, "./gradlew test"],
        [/^mvnw$/, "./mvnw --batch-mode test"],
        [/^build\.gradle(\.kts)?$/, "gradle test"],
        [/^pom\.xml$/, "mvn --batch-mode test"],
    ],
    [[/^[^/]+\.(slnx?|csproj)$/, "dotnet test", "dotnet restore"]],
    [
        [/^\.rspec$/, "bundle exec rspec", "bundle install"],
        [/^test\/test_helper\.rb$/, "bundle exec rake test", "bundle install"],
    ],
    [[/^phpunit(\.dist)?\.xml(\.dist)?$/, "vendor/bin/phpunit", "composer install --no-interaction"]],
    [[/^mix\.exs$/, "mix test", "mix deps.get"]],
];
/** How a repository installs and tests itself, going by the files at its root. Nothing is run. */
async function detectCommands(tree) {
    const paths = (await tree.list()).map(({ path }) => path);
    const root = {
        paths,
        has: (name) => paths.includes(name),
        text: async (name) => (await (0,git_tree/* readText */.y)(tree, name)) ?? "",
    };
    const others = BY_FILE.map((rows) => {
        const row = rows.find(([file]) => paths.some((path) => file.test(path)));
        return row ? { verify: [row[1]], setup: row[2] ? [row[2]] : [] } : NONE;
    });
    const found = [await forNode(root), await forPython(root), ...others];
    const verify = found.flatMap((each) => each.verify);
    if (verify.length > 0)
        return { setup: found.flatMap((each) => each.setup), verify };
    const target = /^(test|check)\s*:(?!=)/m.exec(await root.text("Makefile"))?.[1];
    return target ? { setup: [], verify: [`make ${target}`] } : NONE;
}
async function forNode({ has, text }) {
    const { scripts, packageManager } = parseManifest(await text("package.json"));
    // The script that `npm init` writes only fails.
    if (typeof scripts?.test !== "string" || scripts.test.includes("no test specified"))
        return NONE;
    const uses = (name, ...locks) => locks.some(has) || String(packageManager).startsWith(`${name}@`);
    const run = (tool, install) => ({
        setup: [`${tool} ${install}`],
        verify: [...(scripts.typecheck ? [`${tool} run typecheck`] : []), `${tool} run test`],
    });
    if (uses("pnpm", "pnpm-lock.yaml"))
        return run("corepack pnpm", "install --frozen-lockfile");
    if (uses("bun", "bun.lock", "bun.lockb"))
        return run("bun", "install --frozen-lockfile");
    if (uses("yarn", "yarn.lock")) {
        return run("corepack yarn", has(".yarnrc.yml") ? "install --immutable" : "install --frozen-lockfile");
    }
    const { setup, verify } = run("npm", has("package-lock.json") || has("npm-shrinkwrap.json") ? "ci" : "install");
    return { setup, verify: verify.with(-1, "npm test") };
}
function parseManifest(json) {
    try {
        return { ...JSON.parse(json) };
    }
    catch {
        return {};
    }
}
async function forPython({ paths, has, text }) {
    const requirements = paths.filter((path) => /^requirements([-_](dev|tests?))?\.txt$/.test(path));
    const isPackage = has("setup.py") || /^\[(project|build-system)\]/m.test(await text("pyproject.toml"));
    const isPython = isPackage || requirements.length > 0 || ["pyproject.toml", "pytest.ini", "tox.ini"].some(has);
    if (!isPython || !paths.some((path) => /(^|\/)(test_\w+|\w+_test|tests)\.py$/.test(path)))
        return NONE;
    const test = has("manage.py") ? "python manage.py test" : "python -m pytest";
    if (has("uv.lock"))
        return { setup: ["uv sync --locked"], verify: [`uv run ${test}`] };
    if (has("poetry.lock"))
        return { setup: ["poetry install"], verify: [`poetry run ${test}`] };
    const wanted = [...requirements.map((file) => `-r ${file}`), ...(isPackage ? ["-e ."] : []), "pytest"];
    return {
        setup: ["python3 -m venv .venv", `.venv/bin/pip install ${wanted.join(" ")}`],
        verify: [`.venv/bin/${test}`],
    };
}

// EXTERNAL MODULE: ./build/common/assets.js
var assets = __webpack_require__(59971);
// EXTERNAL MODULE: ./build/git/repository.js + 1 modules
var repository = __webpack_require__(63362);
// EXTERNAL MODULE: ./build/git/run.js
var run = __webpack_require__(47810);
;// CONCATENATED MODULE: ./build/setup/home.js





const GITHUB_URL = /^(?:(?:https?|ssh|git):\/\/)?(?:[^@/]+@)?github\.com(?::\d+)?[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/i;
/** The Action that the running CLI is a clone of, as `uses:` names it. Null when that is not on GitHub. */
async function ownAction(env, folder = (0,external_node_path_.dirname)((0,assets/* assetPath */.Q)("kb"))) {
    try {
        const clone = await (0,repository/* findRepository */.W1)(folder, { ...env, GIT_DIR: undefined, GIT_WORK_TREE: undefined });
        return clone && (await actionOf(clone, folder));
    }
    catch (error) {
        // Git refuses another user's clone, which is no reason for init to fail.
        if (error instanceof errors/* UserError */.yo)
            return null;
        throw error;
    }
}
async function actionOf({ git }, folder) {
    // An installed copy, as under node_modules, lies within someone else's clone.
    const manifest = await (0,run/* ask */.kA)(git, ["ls-files", "--", "action.yml"]);
    if (!manifest || !(await (0,run/* ask */.kA)(git, ["ls-files", "--", folder])) || /[\\/]node_modules[\\/]/.test(folder))
        return null;
    const name = GITHUB_URL.exec(await (0,run/* ask */.kA)(git, ["config", "remote.origin.url"], { allowExit: 1 }))?.[1];
    // The latest commit that origin is known to have: a local one could not be fetched by a runner.
    const pushed = await (0,run/* ask */.kA)(git, ["for-each-ref", "--format=%(objectname)", "refs/remotes/origin"]);
    if (!name)
        return null;
    return `${name}@${await (0,run/* ask */.kA)(git, pushed ? ["merge-base", "HEAD", ...pushed.split("\n")] : ["rev-parse", "HEAD"])}`;
}

;// CONCATENATED MODULE: ./build/setup/starters.js


const DAYS_TO_REVIEW = 180;
/** A team's prose replaces the built-in prose, so the starter begins as a copy of it. */
async function starterReview(today) {
    const builtIn = await (0,promises_.readFile)((0,assets/* assetPath */.Q)("contracts", "review.md"), "utf8");
    const due = new Date(today.getTime() + DAYS_TO_REVIEW * 86_400_000).toISOString().slice(0, 10);
    return `---
version: 1
owners: [] # who answers for this contract, such as ["@acme/platform"]
review_by: ${due} # past this date, the summary asks the owners to look again
profile: balanced # or quiet, or thorough
exclude: [] # globs of files that no model may see
sensitive: [] # globs of files whose changes always need a person
---
${builtIn.replace(/^---\r?\n[\s\S]*?\n---\r?\n/, "")}`;
}
function starterRefactor({ setup, verify }) {
    const list = (commands) => `[${commands.map((command) => JSON.stringify(command)).join(", ")}]`;
    return `---
version: 1
# These prepare a scratch work tree.
setup: ${list(setup)}
# These must pass after every step. With none, only syntax is checked.
verify: ${list(verify)}
# Globs of files that a refactoring may not touch.
protected: []
---
`;
}

;// CONCATENATED MODULE: ./build/setup/workflow.js
const WORKFLOW_PATH = ".github/workflows/precedent.yml";
const PLACEHOLDER_ACTION = "OWNER/precedent@v0";
/** The events and conditions mirror src/action/route.ts, and a test holds the two together. */
const JOB = `name: Precedent

on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, closed, labeled, unlabeled]
  pull_request_review:
    types: [submitted]
  pull_request_review_comment:
    types: [created]
  issue_comment:
    types: [created]
  schedule:
    - cron: "23 5 * * 1"
  workflow_dispatch:
    inputs:
      pr-number:
        description: The pull request to review. Leave it empty to learn and report.
        required: false

permissions: {}

jobs:
  precedent:
    # Any other event starts no runner, and takes no place in a queue.
    if: >-
      github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
      || github.event.action == 'closed'
      || github.event.action == 'labeled' && github.event.label.name == 'precedent:refactor'
      || !github.event.pull_request.draft && (
        contains(fromJSON('["opened", "synchronize", "reopened", "ready_for_review"]'), github.event.action)
        || github.event.action == 'unlabeled' && github.event.label.name == 'precedent:needs-human'
        || github.event.review.state == 'approved'
          && contains(github.event.pull_request.labels.*.name, 'precedent:needs-human'))
      || github.event.comment.user.type == 'User' && (github.event.issue.pull_request || github.event.pull_request)
        && (startsWith(github.event.comment.body, '/precedent') || github.event.comment.in_reply_to_id)
    # A newcomer cancels the run that waits in its group. So the reviews of a pull request share
    # one, where the later does the work of the earlier, and every other comment has its own.
    concurrency:
      group: >-
        precedent-\${{ github.event.pull_request.number || github.event.issue.number || github.event.inputs.pr-number }}-\${{
          contains(fromJSON('["OWNER", "MEMBER", "COLLABORATOR"]'), github.event.comment.author_association)
            && (startsWith(format('{0} ', github.event.comment.body), '/precedent review ')
              || startsWith(format('{0} ', github.event.comment.body), '/precedent human ')) && 'review'
          || github.event.comment.id
          || github.event.action == 'closed' && 'learn'
          || github.event.action == 'labeled' && 'refactor'
          || 'review' }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: write # the state branch, proposed branches, and resolving threads
      pull-requests: write # comments, labels and proposed pull requests
    steps:
`;
function renderWorkflow({ action, inputs }) {
    const remark = action === PLACEHOLDER_ACTION ? " # PLACEHOLDER: name the repository that holds Precedent" : "";
    const lines = [
        `      - uses: ${action}${remark}`,
        "        with:",
        `          anthropic-api-key: \${{ secrets.ANTHROPIC_API_KEY }}`,
        `          openai-api-key: \${{ secrets.OPENAI_API_KEY }}`,
        ...Object.entries(inputs).map(([name, value]) => `          ${name}: ${JSON.stringify(value)}`),
    ];
    return `${JOB}${lines.join("\n")}\n`;
}

// EXTERNAL MODULE: ./build/commands/options.js
var commands_options = __webpack_require__(59165);
;// CONCATENATED MODULE: ./build/commands/init.js










const ACTION_NAME = /^\w[\w-]*\/[\w.-]+(?:\/[\w.-]+)*@\w[\w./+-]*$/;
/** Writes the files that are missing, and returns what to tell the user. */
async function initialize({ options, env }, repository, given) {
    if (given !== undefined && !ACTION_NAME.test(given)) {
        throw new errors/* UserError */.yo(`--action is "${given}", but must be OWNER/REPO@REF, such as acme/precedent@v1.`);
    }
    const root = repository.requireRoot();
    const action = given ?? (await ownAction(env)) ?? PLACEHOLDER_ACTION;
    const commands = await detectCommands(repository.workTree());
    const changed = ["config-dir", "state-branch"].filter((name) => options[name] !== (0,commands_options/* defaultOf */.HA)(name));
    const inputs = Object.fromEntries(changed.map((name) => [name, options[name]]));
    const reviewPath = (0,config_file/* configPath */.eQ)(options["config-dir"], "contracts/review.md");
    const refactorPath = (0,config_file/* configPath */.eQ)(options["config-dir"], "contracts/refactor.md");
    const files = {
        [WORKFLOW_PATH]: renderWorkflow({ action, inputs }),
        [reviewPath]: await starterReview(new Date()),
        [refactorPath]: starterRefactor(commands),
    };
    const written = new Set();
    const report = [];
    for (const [path, content] of Object.entries(files)) {
        const existing = await findExisting(root, path);
        if (!existing && !options["dry-run"])
            await create(root, path, content);
        if (!existing)
            written.add(path);
        report.push(existing ? `Kept ${existing}, which exists` : `${options["dry-run"] ? "Would write" : "Wrote"} ${path}`);
    }
    const steps = [
        written.has(WORKFLOW_PATH) &&
            action === PLACEHOLDER_ACTION &&
            `Replace the placeholder ${action} in ${WORKFLOW_PATH}\nwith the GitHub repository and ref that hold your copy of Precedent.`,
        "Add a model key as a repository secret: gh secret set ANTHROPIC_API_KEY (or OPENAI_API_KEY).\nWith no key, only the scanner runs.",
        'Under Settings > Actions > General, turn on "Allow GitHub Actions to create and approve\npull requests", so that Precedent can propose what it learns.',
        written.has(reviewPath) && `Name the contract's owners in ${reviewPath}.`,
        written.has(refactorPath) &&
            (commands.verify.length > 0
                ? `Check the commands in ${refactorPath}:\n${[...commands.setup, ...commands.verify].join("; ")}`
                : `No test command was found. Add yours under "verify" in ${refactorPath}.`),
        written.size > 0 && "Commit these files to the default branch, and open a pull request.",
    ].filter((step) => step !== false);
    const numbered = steps.map((step, index) => `${index + 1}. ${step.replaceAll("\n", "\n   ")}`);
    return [...report, "", "Left to do:", ...numbered, ""].join("\n");
}
/** A workflow with the other ending counts, or every pull request would be reviewed twice. */
async function findExisting(root, path) {
    for (const name of new Set([path, path.replace(/\.yml$/, ".yaml")])) {
        if (await (0,folder_tree/* locate */.x5)(root, name))
            return name;
    }
    return null;
}
async function create(root, path, content) {
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)((0,external_node_path_.join)(root, path)), { recursive: true });
        await (0,promises_.writeFile)((0,external_node_path_.join)(root, path), content, { flag: "wx" });
    }
    catch (error) {
        throw new errors/* UserError */.yo(`${path} could not be written (${(0,errors/* messageOf */.bD)(error)}). Mend that, and run init again.`);
    }
}


/***/ })

};
