import { checkSetup } from "../../commands/check.ts";
import { forTerminal } from "../../common/escape.ts";
import { plural } from "../../common/text.ts";
import type { Checkup } from "../../contract/check.ts";
import { folderTree } from "../../git/folder-tree.ts";
import { findRepository } from "../../git/repository.ts";
import { renderJson } from "../../render/json.ts";
import { EXIT, type ExitCode, type Invocation } from "../invocation.ts";

interface CheckFlags {
  format: "text" | "json";
  strict?: boolean;
}

export async function run({ flags: { format, strict }, host, terminal }: Invocation<CheckFlags>): Promise<ExitCode> {
  const repository = await findRepository(process.cwd(), host.env);
  const checkup = await checkSetup(host, repository?.workTree() ?? folderTree(process.cwd()));
  const { flaws, entries } = checkup;

  if (format === "json") terminal.print(renderJson({ entries, problems: flaws }));
  else terminal.show(forTerminal(describe(checkup, host.options["config-dir"])));
  return flaws.some(({ severity }) => strict || severity === "error") ? EXIT.gate : EXIT.done;
}

function describe({ flaws, contractFiles, entries }: Checkup, configDir: string): string {
  if (flaws.length + contractFiles + entries === 0) {
    return `There is no contract and no KB entry in ${configDir}, so the built-in ones apply.\n`;
  }
  const count = (kind: string): string => plural(flaws.filter(({ severity }) => severity === kind).length, kind);
  const checked = `${plural(contractFiles, "contract")} and ${plural(entries, "KB entry", "KB entries")}`;
  const rows = flaws.map(({ file, line, severity, message }) => `${file}:${line}: ${severity}: ${message}\n`);
  return `${rows.join("")}Checked ${checked}: ${count("error")}, ${count("warning")}.\n`;
}
