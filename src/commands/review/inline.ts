import type { Hunk } from "../../diff/change.ts";
import { parseHunks } from "../../diff/hunks.ts";
import type { GitHub } from "../../github/client.ts";
import { getPatches } from "../../github/pulls.ts";
import { postReview } from "../../github/reviews.ts";
import type { InlineComment } from "../../github/types.ts";
import { renderComment } from "../../render/comment.ts";
import { marker } from "../../render/marker.ts";
import { countFindings } from "../../render/wording.ts";
import type { Finding } from "../../review/result.ts";
import type { FindingRecord } from "../../state/review-memory.ts";

export interface Posting {
  number: number;
  commit: string;
  /** False once the branch has moved on, when GitHub's patches are no longer this commit's. */
  isHead: boolean;
  scope: string;
}

/** Posts findings as one review, and marks the records of those that GitHub took. */
export async function postFindings(
  github: GitHub,
  { number, commit, isHead, scope }: Posting,
  findings: Finding[],
  records: FindingRecord[],
): Promise<void> {
  if (findings.length === 0) return;
  const patches = isHead ? await getPatches(github, number) : new Map<string, null>();
  const comments = new Map<InlineComment, FindingRecord>();
  for (const finding of findings) {
    const patch = patches.get(finding.path);
    const placed = patch ? fitToPatch(finding, parseHunks(patch)) : finding;
    const record = records.find(({ id }) => id === finding.id);
    if (!placed || !record) continue;
    const body = `${renderComment(placed)}\n\n${marker("finding", scope, { ...record, suggestion: null })}`;
    comments.set(
      { path: placed.path, side: placed.side, startLine: placed.start_line, endLine: placed.end_line, body },
      record,
    );
  }

  const body = `Precedent found ${countFindings([...comments.values()])}.`;
  await postReview(github, number, { commit, body, comments: [...comments.keys()] }, (batch) => {
    for (const [comment, record] of comments) record.posted ||= batch.includes(comment);
  });
}

/** GitHub's hunks can differ from git's, and only they take comments. A narrowed range loses its suggestion. */
function fitToPatch(finding: Finding, hunks: Hunk[]): Finding | null {
  const { side, start_line, end_line } = finding;
  for (const { lines } of hunks) {
    const numbers = lines.flatMap((line) => line[`${side}Line`] ?? []).filter((n) => n >= start_line && n <= end_line);
    const [first, last] = [numbers[0], numbers.at(-1)];
    if (first === undefined || last === undefined) continue;
    const isWhole = first === start_line && last === end_line;
    return isWhole ? finding : { ...finding, start_line: first, end_line: last, suggestion: null };
  }
  return null;
}
