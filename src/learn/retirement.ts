import { matcher } from "../common/glob.ts";
import { remember } from "../common/memo.ts";
import { plural } from "../common/text.ts";
import type { Entry } from "../kb/entry.ts";
import type { Case } from "../state/learning.ts";
import { isEditable } from "./candidates.ts";
import { pageOf } from "./signals.ts";

const REJECTING_PULLS = 3;

export interface Retirement {
  entry: Entry;
  reason: string;
  rejections: Case[];
}

/** The entries that keep being rejected, and the repository's own whose paths match no file. */
export function findRetirements(knowledge: Entry[], cases: Case[], files: string[]): Retirement[] {
  const scopes = new Map<string, boolean>();
  const hasFiles = (paths: string[]): boolean => remember(scopes, paths.join("\0"), () => files.some(matcher(paths)));

  return knowledge.filter(isEditable).flatMap((entry): Retirement[] => {
    if (entry.source.layer === "local" && entry.paths.length > 0 && !hasFiles(entry.paths)) {
      return [{ entry, reason: `No file matches its paths any more: ${entry.paths.join(", ")}`, rejections: [] }];
    }
    // A rejection that the entry was since edited for no longer speaks against it.
    const isAnswered = ({ url }: Case): boolean => entry.evidence.some((link) => pageOf(link) === pageOf(url));
    const cited = cases.filter((each) => each.finding.rule === entry.id && !isAnswered(each));
    const rejections = cited.filter(({ outcome }) => outcome === "rejected");
    const pulls = new Set(rejections.map(({ pull }) => pull)).size;
    const upheld = cited.length - rejections.length;
    if (pulls < REJECTING_PULLS || rejections.length <= upheld) return [];
    const reason = `The team rejected ${plural(rejections.length, "recent finding")} under it, on ${pulls} pull requests, and fixed or accepted ${upheld}.`;
    return [{ entry, reason, rejections }];
  });
}
