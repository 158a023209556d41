import { configPath } from "../common/config-file.ts";
import { digest } from "../common/digest.ts";
import { matcher } from "../common/glob.ts";
import type { ReviewSettings } from "../contract/settings.ts";
import type { Change, FileChange } from "../diff/change.ts";
import { isWithin } from "../git/paths.ts";
import type { Alert } from "../guardrails/alerts.ts";
import type { Escalation, Finding, Review } from "./result.ts";
import { essenceOf } from "./units.ts";
import { decide } from "./verdict.ts";

const NAMES_SHOWN = 3;

/** The changed files that a person must approve, whether or not a model reads them. */
export async function escalateFiles(
  change: Change,
  settings: ReviewSettings,
  configDir: string,
): Promise<Escalation[]> {
  const folders = ["contracts", "kb"].map((folder) => configPath(configDir, folder));
  const kinds: [(path: string) => boolean, string][] = [
    [
      (path) => folders.some((folder) => isWithin(path, folder) || isWithin(folder, path)),
      "It changes the contract or the knowledge base",
    ],
    [matcher(settings.sensitive), "It changes paths that the contract marks as sensitive"],
  ];
  const contentOf = async ({ path, status, hunks, modeChange }: FileChange): Promise<unknown> => {
    if (hunks.length > 0) return [path, status, modeChange, essenceOf(hunks)];
    const bytes = status === "deleted" ? Buffer.alloc(0) : await change.after.read(path);
    // Where a link or a submodule points cannot be read, so every commit counts as a change to it.
    return [path, status, modeChange, bytes ? digest(bytes.toString("base64")) : change.head];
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

/** Sticky, because a person should know of the attempt even after the text is taken back. */
export function escalateAlerts(alerts: Alert[]): Escalation[] {
  return [...new Set(alerts.map(({ reason }) => reason))].map((reason) => {
    const alike = alerts.filter((alert) => alert.reason === reason);
    const places = alike.map(({ where }) => where);
    const key = digest([reason, alike.map(({ where, fingerprint }) => [where.replace(/:\d+$/, ""), fingerprint])]);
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

/** Adds the escalations that a person or another run raised while this review was under way. */
export function escalateLate(review: Review, standing: Escalation[]): void {
  const late = standing.filter(({ key }) => !review.escalations.some((each) => each.key === key));
  if (late.length === 0) return;
  if (review.verdict === "APPROVE") Object.assign(review, decide(review.findings, late, []));
  review.escalations.push(...late);
}

function listSome(names: string[]): string {
  const rest = names.length - NAMES_SHOWN;
  return names.slice(0, NAMES_SHOWN).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
