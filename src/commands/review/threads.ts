import { canWrite } from "../../github/access.ts";
import type { GitHub } from "../../github/client.ts";
import { resolveThread, unresolveThread } from "../../github/discussion.ts";
import type { Discussion, Thread } from "../../github/types.ts";
import { readMarker } from "../../render/marker.ts";
import { type FindingRecord, findingRecordSchema } from "../../state/review-memory.ts";
import { isByPerson, isWithdrawn } from "./replies.ts";

export interface OwnThread {
  thread: Thread;
  /** The finding as it was when it was posted. */
  finding: FindingRecord;
  /** Precedent took it back in an answer. */
  withdrawn: boolean;
}

/** The threads that this configuration started, by finding id. */
export function ownThreads({ threads }: Discussion, scope: string): Map<string, OwnThread> {
  const own = new Map<string, OwnThread>();
  for (const thread of threads) {
    const finding = readMarker(thread.comments[0], "finding", scope, findingRecordSchema);
    if (finding && !own.has(finding.id))
      own.set(finding.id, { thread, finding, withdrawn: isWithdrawn(thread, scope) });
  }
  return own;
}

/** The stored findings, with what the threads add. The threads alone are enough when the state is lost. */
export async function recallFindings(
  github: GitHub,
  stored: FindingRecord[],
  threads: Map<string, OwnThread>,
): Promise<{ findings: FindingRecord[]; dismissed: Set<string> }> {
  const findings = new Map(stored.map((finding) => [finding.id, finding]));
  const dismissed = new Set(stored.filter(({ status }) => status === "dismissed").map(({ id }) => id));
  for (const [id, { thread, finding: posted, withdrawn }] of threads) {
    const { resolvedBy } = thread;
    const known = findings.get(id);
    const status = withdrawn ? "dismissed" : resolvedBy?.isSelf && resolvedBy.isBot ? "fixed" : "open";
    const recovered: FindingRecord = { ...posted, status };
    findings.set(id, { ...(known && known.status !== "dropped" ? known : recovered), posted: true });

    // Under a personal token, only the state tells the person's own click from Precedent's.
    const isResolvedByPerson = resolvedBy && !resolvedBy.isBot && !(resolvedBy.isSelf && known?.status === "fixed");
    if (withdrawn || (isResolvedByPerson && (await canWrite(github, resolvedBy.login)))) dismissed.add(id);
    else dismissed.delete(id);
  }
  return { findings: [...findings.values()], dismissed };
}

/** Resolves the threads whose problem is gone, and reopens those of its own closing whose problem is back. */
export async function syncThreads(
  github: GitHub,
  findings: FindingRecord[],
  threads: Map<string, OwnThread>,
): Promise<void> {
  for (const { id, status } of findings) {
    const { thread, withdrawn } = threads.get(id) ?? {};
    if (!thread || withdrawn) continue;
    const hasPeople = thread.comments.slice(1).some(isByPerson);
    if (status === "fixed" && !thread.resolvedBy && !hasPeople) await resolveThread(github, thread.id);
    if (status === "open" && thread.resolvedBy?.isSelf) await unresolveThread(github, thread.id);
  }
}
