import type { GitHub } from "../../github/client.ts";
import { deleteComment, deleteReviewComment } from "../../github/comments.ts";
import { readDiscussion } from "../../github/discussion.ts";
import { readMarker } from "../../render/marker.ts";
import { findingRecordSchema } from "../../state/review-memory.ts";
import { ownSummaries } from "./summary-comment.ts";

/**
 * GitHub has no way to post only if absent, so two runs that finish together can say the same thing.
 * Whichever posts last sees both, and takes back all but the first, unless someone has answered it.
 */
export async function sweepRepeats(
  github: GitHub,
  { number, scope }: { number: number; scope: string },
): Promise<void> {
  const discussion = await readDiscussion(github, number);
  for (const { comment } of ownSummaries(discussion, scope).slice(1)) await deleteComment(github, comment.id);

  const said = new Set<string>();
  for (const {
    comments: [first, ...replies],
  } of discussion.threads) {
    const finding = readMarker(first, "finding", scope, findingRecordSchema);
    if (!first || !finding) continue;
    if (said.has(finding.id) && replies.length === 0) await deleteReviewComment(github, first.id);
    said.add(finding.id);
  }
}
