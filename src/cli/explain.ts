import type { Command } from "commander";
import { UserError } from "../common/errors.ts";
import { findRepository } from "../git/repository.ts";
import { renderJson } from "../render/json.ts";
import { addFlags, type Cli, formatFlag, hostOf } from "./flags.ts";
import { stateSources } from "./state-sources.ts";

export function addExplain({ program, terminal }: Cli): void {
  const command = program
    .command("explain")
    .description("Tell the story of a finding, posted or dropped, from the decision log.")
    .argument("[id]", "The finding's id, or enough of its start. Without it, this branch's findings are listed.")
    .option("--pr-number <n>", "List or search this pull request's findings only.")
    .addOption(formatFlag("text", "json"));

  addFlags(command, ["config-dir", "state-branch", "github-token"]).action(
    async (id: string | undefined, { format }: { format: string }, invoked: Command) => {
      const { explainLocally, listLocally } = await import("../commands/explain/local.ts");
      const { renderCaseListText, renderStoryText } = await import("../render/story.ts");
      const host = await hostOf(invoked, terminal);
      const repository = await findRepository(process.cwd(), host.env);
      if (!repository) throw new UserError("Run explain in a clone of the repository that Precedent reviews.");

      const states = (await stateSources(host, repository)).map(({ tree }) => tree);
      if (id === undefined) {
        const cases = await listLocally(host, repository, states);
        if (format === "text") return terminal.show(renderCaseListText(cases, terminal.screen));
        const rows = cases.map(({ id, claim: { path, start_line, title }, outcome, reason }) => {
          return { id, path, line: start_line, title, outcome, reason };
        });
        return terminal.print(renderJson(rows));
      }
      const stories = await explainLocally(host, repository, states, id);
      if (format === "json") terminal.print(renderJson(stories));
      else terminal.show(stories.map((story) => renderStoryText(story, terminal.screen)).join("\n"));
    },
  );
}
