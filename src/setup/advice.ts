import { readText, type Tree } from "../git/tree.ts";
import { PLACEHOLDER_ACTION, renderWorkflow, WORKFLOW_PATH, type WorkflowChoices } from "./workflow.ts";

const WORKFLOW_FILE = /^\.github\/workflows\/[^/]+\.ya?ml$/;
const USES_PRECEDENT = /^[\s-]*uses:\s*["']?[\w-]+\/precedent[\w.-]*@/im;

/** What is left to do about the workflows in `tree`. `isActionNamed` is whether the user chose the action. */
export async function workflowSteps(tree: Tree, choices: WorkflowChoices, isActionNamed: boolean): Promise<string[]> {
  const workflows = new Map<string, string>();
  for (const { path } of await tree.list(".github/workflows")) {
    if (WORKFLOW_FILE.test(path)) workflows.set(path, (await readText(tree, path)) ?? "");
  }
  const own = [...workflows.keys()].find((path) => path.replace(/\.yaml$/, ".yml") === WORKFLOW_PATH) ?? WORKFLOW_PATH;
  // A dry run has written none.
  const text = workflows.get(own) ?? renderWorkflow(choices);
  const { action, inputs } = choices;

  const lacking = [
    !text.includes("issue_comment") && "the events for comment commands",
    isActionNamed && !text.includes(action) && `uses: ${action}`,
    ...Object.entries(inputs).map(
      ([name, value]) => !(text.includes(name) && text.includes(value)) && `${name}: ${value}`,
    ),
  ].filter((each) => each !== false);
  const others = [...workflows].filter(([path, other]) => path !== own && USES_PRECEDENT.test(other));
  return [
    lacking.length > 0 && `${own} lacks ${lacking.join(" and ")}.\nEdit it, or delete it and run init again.`,
    text.includes(PLACEHOLDER_ACTION) &&
      `Replace the placeholder ${PLACEHOLDER_ACTION} in ${own}\nwith the GitHub repository and ref that hold your copy of Precedent.`,
    ...others.map(([path]) => `${path} runs Precedent too. Remove it, unless it does another job.`),
  ].filter((step) => step !== false);
}
