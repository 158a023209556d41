import { readText, type Tree } from "../git/tree.ts";

export interface ProjectCommands {
  setup: string[];
  verify: string[];
}

interface Root {
  paths: string[];
  has(name: string): boolean;
  /** Empty when the file is absent. */
  text(name: string): Promise<string>;
}

const NONE: ProjectCommands = { setup: [], verify: [] };

/** For each ecosystem, the first row whose file is at the root. */
const BY_FILE: [file: RegExp, verify: string, setup?: string][][] = [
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
export async function detectCommands(tree: Tree): Promise<ProjectCommands> {
  const paths = (await tree.list()).map(({ path }) => path);
  const root: Root = {
    paths,
    has: (name) => paths.includes(name),
    text: async (name) => (await readText(tree, name)) ?? "",
  };
  const others = BY_FILE.map((rows): ProjectCommands => {
    const row = rows.find(([file]) => paths.some((path) => file.test(path)));
    return row ? { verify: [row[1]], setup: row[2] ? [row[2]] : [] } : NONE;
  });
  const found = [await forNode(root), await forPython(root), ...others];
  const verify = found.flatMap((each) => each.verify);
  if (verify.length > 0) return { setup: found.flatMap((each) => each.setup), verify };

  const target = /^(test|check)\s*:(?!=)/m.exec(await root.text("Makefile"))?.[1];
  return target ? { setup: [], verify: [`make ${target}`] } : NONE;
}

async function forNode({ has, text }: Root): Promise<ProjectCommands> {
  const { scripts, packageManager } = parseManifest(await text("package.json"));
  // The script that `npm init` writes only fails.
  if (typeof scripts?.test !== "string" || scripts.test.includes("no test specified")) return NONE;
  const uses = (name: string, ...locks: string[]): boolean =>
    locks.some(has) || String(packageManager).startsWith(`${name}@`);
  const run = (tool: string, install: string): ProjectCommands => ({
    setup: [`${tool} ${install}`],
    verify: [...(scripts.typecheck ? [`${tool} run typecheck`] : []), `${tool} run test`],
  });

  if (uses("pnpm", "pnpm-lock.yaml")) return run("corepack pnpm", "install --frozen-lockfile");
  if (uses("bun", "bun.lock", "bun.lockb")) return run("bun", "install --frozen-lockfile");
  if (uses("yarn", "yarn.lock")) {
    return run("corepack yarn", has(".yarnrc.yml") ? "install --immutable" : "install --frozen-lockfile");
  }
  const { setup, verify } = run("npm", has("package-lock.json") || has("npm-shrinkwrap.json") ? "ci" : "install");
  return { setup, verify: verify.with(-1, "npm test") };
}

function parseManifest(json: string): { scripts?: Record<string, unknown>; packageManager?: unknown } {
  try {
    return { ...JSON.parse(json) };
  } catch {
    return {};
  }
}

async function forPython({ paths, has, text }: Root): Promise<ProjectCommands> {
  const requirements = paths.filter((path) => /^requirements([-_](dev|tests?))?\.txt$/.test(path));
  const project = await text("pyproject.toml");
  const isPackage = has("setup.py") || /^\[(project|build-system)\]/m.test(project);
  const isPython = isPackage || requirements.length > 0 || ["pyproject.toml", "pytest.ini", "tox.ini"].some(has);
  if (!isPython || !paths.some((path) => /(^|\/)(test_\w+|\w+_test|tests)\.py$/.test(path))) return NONE;

  const test = has("manage.py") ? "python manage.py test" : "python -m pytest";
  if (has("uv.lock")) return { setup: ["uv sync --locked"], verify: [`uv run ${test}`] };
  if (has("poetry.lock")) return { setup: ["poetry install"], verify: [`poetry run ${test}`] };
  const extras = project.split(/^(?=\[)/m).find((table) => table.startsWith("[project.optional-dependencies]")) ?? "";
  const extra = ["test", "tests", "testing", "dev"].find((name) => new RegExp(`^${name}\\s*=`, "m").test(extras));
  const itself = extra ? `-e '.[${extra}]'` : "-e .";
  const wanted = [...requirements.map((file) => `-r ${file}`), ...(isPackage ? [itself] : []), "pytest"];
  return {
    setup: ["python3 -m venv .venv", `.venv/bin/pip install ${wanted.join(" ")}`],
    verify: [`.venv/bin/${test}`],
  };
}
