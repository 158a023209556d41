import { configPath } from "../common/config-file.ts";
import { matcher } from "../common/glob.ts";
import type { Change } from "../diff/change.ts";
import { isWithin } from "../git/paths.ts";
import type { Skip } from "../review/triage.ts";
import type { Workbench } from "../roles/workbench.ts";
import { hasParser } from "../syntax/parsing.ts";

const WORKFLOW = /^\.github\/(?:workflows|actions)\/|(?:^|\/)action\.ya?ml$/i;

/** Says why a path may not be edited, in words that follow the path. Null when it may. */
export type Barrier = (path: string) => string | null;

export function barrierFor({ files }: Change, skips: Map<string, Skip>, { contract, configDir }: Workbench): Barrier {
  const { settings } = contract.refactor;
  const isProtected = matcher(settings.protected);
  const folder = configPath(configDir, ".");
  const ownFolders = [".github/precedent", ...(/^\.\/?$/.test(folder) ? ["contracts", "kb"] : [folder.toLowerCase()])];
  const changed = new Map(files.map((file) => [file.path, file]));

  return (path) => {
    const file = changed.get(path);
    if (!file) return "is outside the diff";
    if (WORKFLOW.test(path)) return "is a workflow";
    if (ownFolders.some((own) => isWithin(path.toLowerCase(), own))) return "is Precedent's own configuration";
    if (isProtected(path) || isProtected(file.oldPath)) return "is protected by the contract";
    if (file.kind === "symlink") return "is a symlink";
    if (file.status === "deleted") return "is deleted by the change";
    if (skips.has(path)) return `is not read (${skips.get(path)?.reason})`;
    if (settings.verify.length === 0 && !hasParser(path))
      return "has neither a parser nor a verify command to check it";
    return null;
  };
}
