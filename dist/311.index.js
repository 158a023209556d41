export const id = 311;
export const ids = [311];
export const modules = {
	60311: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__), __webpack_require__.d(__webpack_exports__, { run: () => init_run });
		var promises_ = __webpack_require__(51455), external_node_path_ = __webpack_require__(76760), config_file = __webpack_require__(50787), errors = __webpack_require__(51693), folder_tree = __webpack_require__(94e3), run = __webpack_require__(47810), git_tree = __webpack_require__(91651);
		let WORKFLOW_PATH = ".github/workflows/precedent.yml", PLACEHOLDER_ACTION = "OWNER/precedent@v0";
		function renderWorkflow({ action, inputs }) {
			return `name: Precedent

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
${[
				`      - uses: ${action}${action === PLACEHOLDER_ACTION ? " # PLACEHOLDER: name the repository that holds Precedent" : ""}`,
				"        with:",
				"          anthropic-api-key: ${{ secrets.ANTHROPIC_API_KEY }}",
				"          openai-api-key: ${{ secrets.OPENAI_API_KEY }}",
				...Object.entries(inputs).map(([name, value]) => `          ${name}: ${JSON.stringify(value)}`)
			].join("\n")}
`;
		}
		let WORKFLOW_FILE = /^\.github\/workflows\/[^/]+\.ya?ml$/, USES_PRECEDENT = /^[\s-]*uses:\s*["']?[\w-]+\/precedent[\w.-]*@/im;
		async function workflowSteps(tree, choices, isActionNamed) {
			let workflows = new Map();
			for (let { path } of await tree.list(".github/workflows")) WORKFLOW_FILE.test(path) && workflows.set(path, await (0, git_tree.y)(tree, path) ?? "");
			let own = [...workflows.keys()].find((path) => path.replace(/\.yaml$/, ".yml") === WORKFLOW_PATH) ?? WORKFLOW_PATH, text = workflows.get(own) ?? renderWorkflow(choices), { action, inputs } = choices, lacking = [
				!text.includes("issue_comment") && "the events for comment commands",
				isActionNamed && !text.includes(action) && `uses: ${action}`,
				...Object.entries(inputs).map(([name, value]) => !(text.includes(name) && text.includes(value)) && `${name}: ${value}`)
			].filter((each) => each !== !1), others = [...workflows].filter(([path, other]) => path !== own && USES_PRECEDENT.test(other));
			return [
				lacking.length > 0 && `${own} lacks ${lacking.join(" and ")}.
Edit it, or delete it and run init again.`,
				text.includes(PLACEHOLDER_ACTION) && `Replace the placeholder ${PLACEHOLDER_ACTION} in ${own}
with the GitHub repository and ref that hold your copy of Precedent.`,
				...others.map(([path]) => `${path} runs Precedent too. Remove it, unless it does another job.`)
			].filter((step) => step !== !1);
		}
		let NONE = {
			setup: [],
			verify: []
		}, BY_FILE = [
			[[
				/^go\.mod$/,
				"go test ./...",
				"go mod download"
			]],
			[[
				/^Cargo\.toml$/,
				"cargo test",
				"cargo fetch"
			]],
			[
				[/^gradlew$/, "./gradlew test"],
				[/^mvnw$/, "./mvnw --batch-mode test"],
				[/^build\.gradle(\.kts)?$/, "gradle test"],
				[/^pom\.xml$/, "mvn --batch-mode test"]
			],
			[[
				/^[^/]+\.(slnx?|csproj)$/,
				"dotnet test",
				"dotnet restore"
			]],
			[[
				/^\.rspec$/,
				"bundle exec rspec",
				"bundle install"
			], [
				/^test\/test_helper\.rb$/,
				"bundle exec rake test",
				"bundle install"
			]],
			[[
				/^phpunit(\.dist)?\.xml(\.dist)?$/,
				"vendor/bin/phpunit",
				"composer install --no-interaction"
			]],
			[[
				/^mix\.exs$/,
				"mix test",
				"mix deps.get"
			]]
		];
		async function detectCommands(tree) {
			let paths = (await tree.list()).map(({ path }) => path), root = {
				paths,
				has: (name) => paths.includes(name),
				text: async (name) => await (0, git_tree.y)(tree, name) ?? ""
			}, others = BY_FILE.map((rows) => {
				let row = rows.find(([file]) => paths.some((path) => file.test(path)));
				return row ? {
					verify: [row[1]],
					setup: row[2] ? [row[2]] : []
				} : NONE;
			}), found = [
				await forNode(root),
				await forPython(root),
				...others
			], verify = found.flatMap((each) => each.verify);
			if (verify.length > 0) return {
				setup: found.flatMap((each) => each.setup),
				verify
			};
			let target = /^(test|check)\s*:(?!=)/m.exec(await root.text("Makefile"))?.[1];
			return target ? {
				setup: [],
				verify: [`make ${target}`]
			} : NONE;
		}
		async function forNode({ has, text }) {
			let { scripts, packageManager } = function parseManifest(json) {
				try {
					return { ...JSON.parse(json) };
				} catch {
					return {};
				}
			}(await text("package.json"));
			if (typeof scripts?.test != "string" || scripts.test.includes("no test specified")) return NONE;
			let uses = (name, ...locks) => locks.some(has) || String(packageManager).startsWith(`${name}@`), run = (tool, install) => ({
				setup: [`${tool} ${install}`],
				verify: [...scripts.typecheck ? [`${tool} run typecheck`] : [], `${tool} run test`]
			});
			if (uses("pnpm", "pnpm-lock.yaml")) return run("corepack pnpm", "install --frozen-lockfile");
			if (uses("bun", "bun.lock", "bun.lockb")) return run("bun", "install --frozen-lockfile");
			if (uses("yarn", "yarn.lock")) return run("corepack yarn", has(".yarnrc.yml") ? "install --immutable" : "install --frozen-lockfile");
			let { setup, verify } = run("npm", has("package-lock.json") || has("npm-shrinkwrap.json") ? "ci" : "install");
			return {
				setup,
				verify: verify.with(-1, "npm test")
			};
		}
		async function forPython({ paths, has, text }) {
			let requirements = paths.filter((path) => /^requirements([-_](dev|tests?))?\.txt$/.test(path)), project = await text("pyproject.toml"), isPackage = has("setup.py") || /^\[(project|build-system)\]/m.test(project);
			if (!(isPackage || requirements.length > 0 || [
				"pyproject.toml",
				"pytest.ini",
				"tox.ini"
			].some(has)) || !paths.some((path) => /(^|\/)(test_\w+|\w+_test|tests)\.py$/.test(path))) return NONE;
			let test = has("manage.py") ? "python manage.py test" : "python -m pytest";
			if (has("uv.lock")) return {
				setup: ["uv sync --locked"],
				verify: [`uv run ${test}`]
			};
			if (has("poetry.lock")) return {
				setup: ["poetry install"],
				verify: [`poetry run ${test}`]
			};
			let extras = project.split(/^(?=\[)/m).find((table) => table.startsWith("[project.optional-dependencies]")) ?? "", extra = [
				"test",
				"tests",
				"testing",
				"dev"
			].find((name) => RegExp(`^${name}\\s*=`, "m").test(extras)), itself = extra ? `-e '.[${extra}]'` : "-e .";
			return {
				setup: ["python3 -m venv .venv", `.venv/bin/pip install ${[
					...requirements.map((file) => `-r ${file}`),
					...isPackage ? [itself] : [],
					"pytest"
				].join(" ")}`],
				verify: [`.venv/bin/${test}`]
			};
		}
		var assets = __webpack_require__(59971), git_origin = __webpack_require__(89681), repository = __webpack_require__(63362);
		async function ownAction(env, folder = (0, external_node_path_.dirname)((0, assets.Q$)("kb"))) {
			try {
				let clone = await (0, repository.W1)(folder, {
					...env,
					GIT_DIR: void 0,
					GIT_WORK_TREE: void 0
				});
				return clone && await actionOf(clone, folder);
			} catch (error) {
				if (error instanceof errors.yo) return null;
				throw error;
			}
		}
		async function actionOf({ git }, folder) {
			if (!await (0, run.kA)(git, [
				"ls-files",
				"--",
				"action.yml"
			]) || !await (0, run.kA)(git, [
				"ls-files",
				"--",
				folder
			]) || /[\\/]node_modules[\\/]/.test(folder)) return null;
			let origin = await (0, git_origin.P)(git);
			if (origin?.host !== "github.com") return null;
			let pushed = await (0, run.kA)(git, [
				"for-each-ref",
				"--format=%(objectname)",
				"refs/remotes/origin"
			]), commit = await (0, run.kA)(git, pushed ? [
				"merge-base",
				"HEAD",
				...pushed.split("\n")
			] : ["rev-parse", "HEAD"]);
			return `${origin.owner}/${origin.repo}@${commit}`;
		}
		var time = __webpack_require__(47367);
		async function starterReview(today) {
			let builtIn = await (0, promises_.readFile)((0, assets.Q$)("contracts", "review.md"), "utf8");
			return `---
version: 1
owners: [] # who answers for this contract, such as ["@acme/platform"]
review_by: ${(0, time.Q)(today.getTime() + 180 * time.d)} # past this date, the summary asks the owners to look again
profile: balanced # or quiet, or thorough
exclude: [] # globs of files that no model may see
sensitive: [] # globs of files whose changes always need a person
---
${builtIn.replace(/^---\r?\n[\s\S]*?\n---\r?\n/, "")}`;
		}
		function starterRefactor({ setup, verify }) {
			let list = (commands) => `[${commands.map((command) => JSON.stringify(command)).join(", ")}]`;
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
		var commands_options = __webpack_require__(59165);
		let ACTION_NAME = /^\w[\w-]*\/[\w.-]+(?:\/[\w.-]+)*@\w[\w./+-]*$/;
		async function initialize({ options, env }, repository, given) {
			if (given !== void 0 && !ACTION_NAME.test(given)) throw new errors.yo(`--action is "${given}", but must be OWNER/REPO@REF, such as acme/precedent@v1.`);
			let root = repository.requireRoot(), action = given ?? await ownAction(env) ?? PLACEHOLDER_ACTION, commands = await detectCommands(repository.workTree()), changed = ["config-dir", "state-branch"].filter((name) => options[name] !== (0, commands_options.HA)(name)), inputs = Object.fromEntries(changed.map((name) => [name, options[name]])), reviewPath = (0, config_file.eQ)(options["config-dir"], "contracts/review.md"), refactorPath = (0, config_file.eQ)(options["config-dir"], "contracts/refactor.md"), files = {
				[WORKFLOW_PATH]: renderWorkflow({
					action,
					inputs
				}),
				[reviewPath]: await starterReview(new Date()),
				[refactorPath]: starterRefactor(commands)
			}, written = new Set(), report = [];
			for (let [path, content] of Object.entries(files)) {
				let existing = await findExisting(root, path);
				existing ? report.push(`Kept ${existing}, which exists`) : (options["dry-run"] || await create(root, path, content), written.add(path), report.push(`${options["dry-run"] ? "Would write" : "Wrote"} ${path}`));
			}
			let ignored = await (0, run.kA)(repository.git, [
				"ls-files",
				"--others",
				"--ignored",
				"--exclude-standard",
				"--",
				...Object.keys(files)
			]), numbered = [
				...await workflowSteps((0, folder_tree.jD)(root), {
					action,
					inputs
				}, given !== void 0),
				"Add a model key as a repository secret: gh secret set ANTHROPIC_API_KEY (or OPENAI_API_KEY).\nWith no key, only the scanner runs.",
				"Under Settings > Actions > General, turn on \"Allow GitHub Actions to create and approve\npull requests\", so that Precedent can propose what it learns.",
				written.has(reviewPath) && `Name the contract's owners in ${reviewPath}.`,
				written.has(refactorPath) && (commands.verify.length > 0 ? `Check the commands in ${refactorPath}:
${[...commands.setup, ...commands.verify].join("; ")}` : `No test command was found. Add yours under "verify" in ${refactorPath}.`),
				ignored !== "" && `Git ignores these, so add them with git add --force:
${ignored}`,
				written.size > 0 && "Commit these files to the default branch, and open a pull request."
			].filter((step) => step !== !1).map((step, index) => `${index + 1}. ${step.replaceAll("\n", "\n   ")}`);
			return [
				...report,
				"",
				"Left to do:",
				...numbered,
				""
			].join("\n");
		}
		async function findExisting(root, path) {
			for (let name of new Set([path, path.replace(/\.yml$/, ".yaml")])) if (await (0, folder_tree.x5)(root, name)) return name;
			return null;
		}
		async function create(root, path, content) {
			try {
				await (0, promises_.mkdir)((0, external_node_path_.dirname)((0, external_node_path_.join)(root, path)), { recursive: !0 }), await (0, promises_.writeFile)((0, external_node_path_.join)(root, path), content, { flag: "wx" });
			} catch (error) {
				throw new errors.yo(`${path} could not be written (${(0, errors.bD)(error)}). Mend that, and run init again.`);
			}
		}
		var common_escape = __webpack_require__(59789), cli_invocation = __webpack_require__(21151);
		async function init_run(invocation) {
			let { flags, host, terminal } = invocation, repository = await (0, cli_invocation.r)(invocation);
			if (!repository.root) throw new errors.yo("There are no working files here. Run precedent init in a work tree.");
			return terminal.show((0, common_escape.Qf)(await initialize(host, repository, flags.action))), cli_invocation.d.done;
		}
	}),
	59971: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Nt: () => isBundled,
			Q$: () => assetPath,
			iR: () => prebuilt
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024), node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455), node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760), node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136), _memo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53524);
		let here = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0, node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(import.meta.url)), isBundled = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(here, "assets"));
		function assetPath(...segments) {
			return (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(here, isBundled ? "assets" : "../..", ...segments);
		}
		function prebuilt(name, build) {
			return {
				name,
				load: (0, _memo_js__WEBPACK_IMPORTED_MODULE_4__.Oo)(isBundled ? () => (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(assetPath(name), "utf8").then(JSON.parse) : build)
			};
		}
	}),
	89681: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { P: () => readOrigin });
		var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47810);
		let REMOTE_URL = /^(?:(https?:\/\/)|\w+:\/\/)?(?:[^/]*@)?((?:(?:ssh|www)\.)?(\w[\w.-]*)(?::\d+)?)[:/]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/i;
		async function readOrigin(git) {
			let url = await (0, _run_js__WEBPACK_IMPORTED_MODULE_0__.kA)(git, [
				"config",
				"--get",
				"remote.origin.url"
			], { allowExit: 1 }), [, webScheme, server, host, owner, repo] = REMOTE_URL.exec(url) ?? [];
			if (!host || !owner || !repo) return null;
			let webUrl = webScheme ? webScheme + server : `https://${host}`;
			return {
				host: host.toLowerCase(),
				webUrl: webUrl.toLowerCase(),
				owner,
				repo
			};
		}
	}),
	91651: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { y: () => readText });
		var _common_encoding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18811);
		async function readText(tree, path) {
			let bytes = await tree.read(path);
			return bytes && ((0, _common_encoding_js__WEBPACK_IMPORTED_MODULE_0__.g)(bytes)?.text ?? null);
		}
	})
};
