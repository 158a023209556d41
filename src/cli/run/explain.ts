import { explainLocally, listLocally } from "../../commands/explain/local.ts";
import type { Case } from "../../explain/cases.ts";
import { renderJson } from "../../render/json.ts";
import { renderCaseListText, renderStoryText } from "../../render/story.ts";
import { EXIT, type ExitCode, type Invocation, requireClone } from "../invocation.ts";
import { stateSources } from "../state-sources.ts";

export async function run(invocation: Invocation<{ format: "text" | "json" }>): Promise<ExitCode> {
  const { args, flags, host, terminal } = invocation;
  const repository = await requireClone(invocation);
  const states = (await stateSources(host, repository)).map(({ tree }) => tree);
  const [id] = args;
  if (id === undefined) {
    const cases = await listLocally(host, repository, states);
    if (flags.format === "json") terminal.print(renderJson(cases.map(toRow)));
    else terminal.show(renderCaseListText(cases, terminal.screen));
  } else {
    const stories = await explainLocally(host, repository, states, id);
    if (flags.format === "json") terminal.print(renderJson(stories));
    else terminal.show(stories.map((story) => renderStoryText(story, terminal.screen)).join("\n"));
  }
  return EXIT.done;
}

function toRow({ id, claim: { path, start_line, title }, outcome, reason }: Case): object {
  return { id, path, line: start_line, title, outcome, reason };
}
