import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { configPath } from "../common/config-file.ts";
import { messageOf, UserError } from "../common/errors.ts";
import { folderTree, locate } from "../git/folder-tree.ts";
import type { Repository } from "../git/repository.ts";
import { ask } from "../git/run.ts";
import { workflowSteps } from "../setup/advice.ts";
import { detectCommands } from "../setup/detect.ts";
import { ownAction } from "../setup/home.ts";
import { starterRefactor, starterReview } from "../setup/starters.ts";
import { PLACEHOLDER_ACTION, renderWorkflow, WORKFLOW_PATH } from "../setup/workflow.ts";
import type { Host } from "./host.ts";
import { defaultOf } from "./options.ts";

const ACTION_NAME = /^\w[\w-]*\/[\w.-]+(?:\/[\w.-]+)*@\w[\w./+-]*$/;

/** Writes the files that are missing, and returns what to tell the user. */
export async function initialize({ options, env }: Host, repository: Repository, given?: string): Promise<string> {
  if (given !== undefined && !ACTION_NAME.test(given)) {
    throw new UserError(`--action is "${given}", but must be OWNER/REPO@REF, such as acme/precedent@v1.`);
  }
  const root = repository.requireRoot();
  const action = given ?? (await ownAction(env)) ?? PLACEHOLDER_ACTION;
  const commands = await detectCommands(repository.workTree());
  const changed = (["config-dir", "state-branch"] as const).filter((name) => options[name] !== defaultOf(name));
  const inputs = Object.fromEntries(changed.map((name) => [name, options[name]]));
  const reviewPath = configPath(options["config-dir"], "contracts/review.md");
  const refactorPath = configPath(options["config-dir"], "contracts/refactor.md");
  const files = {
    [WORKFLOW_PATH]: renderWorkflow({ action, inputs }),
    [reviewPath]: await starterReview(new Date()),
    [refactorPath]: starterRefactor(commands),
  };

  const written = new Set<string>();
  const report: string[] = [];
  for (const [path, content] of Object.entries(files)) {
    const existing = await findExisting(root, path);
    if (existing) {
      report.push(`Kept ${existing}, which exists`);
      continue;
    }
    if (!options["dry-run"]) await create(root, path, content);
    written.add(path);
    report.push(`${options["dry-run"] ? "Would write" : "Wrote"} ${path}`);
  }

  const listIgnored = ["ls-files", "--others", "--ignored", "--exclude-standard", "--"];
  const ignored = await ask(repository.git, [...listIgnored, ...Object.keys(files)]);
  const steps = [
    ...(await workflowSteps(folderTree(root), { action, inputs }, given !== undefined)),
    "Add a model key as a repository secret: gh secret set ANTHROPIC_API_KEY (or OPENAI_API_KEY).\nWith no key, only the scanner runs.",
    'Under Settings > Actions > General, turn on "Allow GitHub Actions to create and approve\npull requests", so that Precedent can propose what it learns.',
    written.has(reviewPath) && `Name the contract's owners in ${reviewPath}.`,
    written.has(refactorPath) &&
      (commands.verify.length > 0
        ? `Check the commands in ${refactorPath}:\n${[...commands.setup, ...commands.verify].join("; ")}`
        : `No test command was found. Add yours under "verify" in ${refactorPath}.`),
    ignored !== "" && `Git ignores these, so add them with git add --force:\n${ignored}`,
    written.size > 0 && "Commit these files to the default branch, and open a pull request.",
  ].filter((step) => step !== false);
  const numbered = steps.map((step, index) => `${index + 1}. ${step.replaceAll("\n", "\n   ")}`);
  return [...report, "", "Left to do:", ...numbered, ""].join("\n");
}

/** A workflow with the other ending counts, or every pull request would be reviewed twice. */
async function findExisting(root: string, path: string): Promise<string | null> {
  for (const name of new Set([path, path.replace(/\.yml$/, ".yaml")])) {
    if (await locate(root, name)) return name;
  }
  return null;
}

async function create(root: string, path: string, content: string): Promise<void> {
  try {
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), content, { flag: "wx" });
  } catch (error) {
    throw new UserError(`${path} could not be written (${messageOf(error)}). Mend that, and run init again.`);
  }
}
