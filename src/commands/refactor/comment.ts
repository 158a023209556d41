import { z } from "zod";
import type { GitHub } from "../../github/client.ts";
import { createComment, updateComment } from "../../github/comments.ts";
import { readDiscussion } from "../../github/discussion.ts";
import { isRefusal } from "../../github/errors.ts";
import type { Comment, Discussion } from "../../github/types.ts";
import { marker, readMarker } from "../../render/marker.ts";
import { type PushRecord, pushRecordSchema } from "../../state/refactor-memory.ts";
import type { Host } from "../host.ts";
import { scopeOf } from "../options.ts";

/** The last push is kept here too, so that Precedent knows its own branch when state could not be saved. */
const commentDataSchema = z.object({ push: pushRecordSchema.nullable() });

export function ownComment(
  { comments }: Discussion,
  scope: string,
): { comment: Comment; push: PushRecord | null } | undefined {
  return comments.flatMap((comment) => {
    const data = readMarker(comment, "refactor", scope, commentDataSchema);
    return data ? [{ comment, push: data.push }] : [];
  })[0];
}

/** Writes the pull request's one comment on refactoring. Takes Markdown that is already safe. */
export async function upsertComment(
  host: Host,
  github: GitHub,
  number: number,
  text: string,
  push?: PushRecord,
): Promise<void> {
  if (host.options["dry-run"]) return;
  const scope = scopeOf(host.options);
  const existing = ownComment(await readDiscussion(github, number), scope);
  const body = `${text}\n\n${marker("refactor", scope, { push: push ?? existing?.push ?? null })}`;
  try {
    if (!existing) await createComment(github, number, body);
    else if (existing.comment.body !== body) await updateComment(github, existing.comment.id, body);
  } catch (error) {
    if (!isRefusal(error, 403)) throw error;
    host.log.warn(`The result is in the job summary only. ${error.message}`);
  }
}
