import { configPath } from "../common/config-file.ts";
import { digest } from "../common/digest.ts";
import { matcher } from "../common/glob.ts";
import type { ReviewSettings } from "../contract/settings.ts";
import type { Change, FileChange } from "../diff/change.ts";
import type { Alert } from "../guardrails/gate.ts";
import type { Escalation, Finding } from "./result.ts";
import { essenceOf } from "./units.ts";

const NAMES_SHOWN = 3;

/** The changed files that a person must approve, whether or not a model reads them. */
export async function escalateFiles(
  change: Change,
  settings: ReviewSettings,
  configDir: string,
): Promise<Escalation[]> {
  const folders = ["contracts/", "kb/"].map((folder) => configPath(configDir, folder));
  const kinds: [(path: string) => boolean, string][] = [
    [(path) => folders.some((folder) => path.startsWith(folder)), "It changes the contract or the knowledge base"],
    [matcher(settings.sensitive), "It changes paths that the contract marks as sensitive"],
  ];
  const contentOf = async ({ path, status, hunks, modeChange }: FileChange): Promise<unknown> => {
    const content =
      hunks.length > 0 ? essenceOf(hunks) : digest((await change.after.read(path))?.toString("base64") ?? "");
    return [path, status, modeChange, content];
  };

  const escalations: Escalation[] = [];
  for (const [matches, what] of kinds) {
    const files = change.files.filter(({ path, oldPath }) => matches(path) || matches(oldPath));
    if (files.length === 0) continue;
    const key = digest([what, await Promise.all(files.map(contentOf))]);
    escalations.push({ key, reason: `${what}: ${listSome(files.map(({ path }) => path))}.`, sticky: false });
  }
  return escalations;
}

/** Sticky, because what a model concluded under the attempt is reused after the text is taken back. */
export function escalateAlerts(alerts: Alert[]): Escalation[] {
  return [...new Set(alerts.map(({ reason }) => reason))].map((reason) => {
    const places = alerts.filter((alert) => alert.reason === reason).map(({ where }) => where);
    const key = digest([reason, places.map((place) => place.replace(/:\d+$/, ""))]);
    return { key, reason: `${reason.replace(/\.$/, "")}: ${listSome(places)}.`, sticky: true };
  });
}

export function escalateDoubts(findings: Finding[]): Escalation[] {
  const doubts = findings.filter(({ severity, ruling }) => severity === "error" && ruling === "uncertain");
  if (doubts.length === 0) return [];
  const places = listSome(doubts.map(({ path, start_line }) => `${path}:${start_line}`));
  const key = digest(doubts.map(({ id }) => id).sort());
  return [{ key, reason: `A possible error could be neither confirmed nor ruled out: ${places}.`, sticky: false }];
}

function listSome(names: string[]): string {
  const rest = names.length - NAMES_SHOWN;
  return names.slice(0, NAMES_SHOWN).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
