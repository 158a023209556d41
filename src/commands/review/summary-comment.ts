import { z } from "zod";
import type { GitHub } from "../../github/client.ts";
import { createComment, updateComment } from "../../github/comments.ts";
import { isRefusal } from "../../github/errors.ts";
import type { Comment, Discussion } from "../../github/types.ts";
import { marker, readMarker, scopeOfMarker } from "../../render/marker.ts";

const trackedEscalationSchema = z.object({
  key: z.string(),
  reason: z.string(),
  sticky: z.boolean(),
  /** GitHub's time of the last approval or label removal before it was raised. Only later ones sign it off. */
  after: z.string(),
  ended: z.enum(["approved", "unlabelled"]).nullable(),
  /** Whether the owners were asked. */
  announced: z.boolean().default(true),
});

/** Escalations live in the comment and not on the state branch, so that they also work without one. */
const summaryDataSchema = z.object({ head: z.string(), escalations: z.array(trackedEscalationSchema) });

export type TrackedEscalation = z.infer<typeof trackedEscalationSchema>;
export type SummaryData = z.infer<typeof summaryDataSchema>;

/** This configuration's summaries, oldest first. Only a race leaves more than one. */
export function ownSummaries({ comments }: Discussion, scope: string): { comment: Comment; data: SummaryData }[] {
  return comments.flatMap((comment) => {
    const data = readMarker(comment, "summary", scope, summaryDataSchema);
    return data ? [{ comment, data }] : [];
  });
}

/** All the configurations of a repository share one label. */
export function isEscalatedElsewhere({ comments }: Discussion, scope: string): boolean {
  return comments.some((comment) => {
    const other = scopeOfMarker(comment.body) ?? scope;
    const data = other === scope ? null : readMarker(comment, "summary", other, summaryDataSchema);
    return data?.escalations.some(({ ended }) => !ended);
  });
}

export async function upsertSummary(
  github: GitHub,
  { number, scope }: { number: number; scope: string },
  discussion: Discussion,
  text: string,
  data: SummaryData,
): Promise<void> {
  const body = `${text}\n\n${marker("summary", scope, data)}`;
  const existing = ownSummaries(discussion, scope)[0]?.comment;
  if (existing?.body === body) return;
  try {
    await (existing ? updateComment(github, existing.id, body) : createComment(github, number, body));
  } catch (error) {
    if (!existing || !isRefusal(error, 404)) throw error;
    await createComment(github, number, body);
  }
}
