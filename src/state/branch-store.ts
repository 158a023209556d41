import { randomUUID } from "node:crypto";
import { UserError } from "../common/errors.ts";
import type { GitHub } from "../github/client.ts";
import { advanceBranch, compareCommits, createBranch, createCommit } from "../github/commits.ts";
import { readTip, type Tip } from "../github/objects.ts";
import { applyUpdates } from "./apply-updates.ts";
import { branchSnapshot } from "./branch-snapshot.ts";
import type { Snapshot, Store, Update, Writes } from "./store.ts";

interface Head {
  tip: Tip | null;
  defaultBranch: string | null;
  snapshot: Snapshot;
}

/** Each race has a winner, so this many writers at once get through even with the worst luck. */
const MAX_ATTEMPTS = 25;
const MAX_PAUSE_MS = 20_000;

/** Marks our commits, and keeps two writers that make the same change in the same second from sharing one. */
const TRAILER = "Precedent-Write:";

/** State on an orphan branch, which the first commit creates. */
export function branchStore(github: GitHub, branch: string): Store {
  const blobs = new Map<string, Promise<Buffer>>();
  let known: Head | null = null;

  async function readHead(): Promise<Head> {
    const { tip, defaultBranch } = await readTip(github, branch);
    if (!known || known.tip?.sha !== tip?.sha)
      known = { tip, defaultBranch, snapshot: branchSnapshot(github, tip, blobs) };
    return known;
  }

  /** False when another writer came first. */
  async function write(head: Head, message: string, writes: Writes): Promise<boolean> {
    await refuseCodeBranch(github, branch, head);
    const sha = await createCommit(github, {
      parent: head.tip?.sha ?? null,
      parentTree: head.tip?.tree,
      message: `${message}\n\n${TRAILER} ${randomUUID()}`,
      files: new Map([...writes].map(([path, content]) => [path, { content }])),
    });
    known = null;
    return head.tip ? advanceBranch(github, branch, sha) : createBranch(github, branch, sha);
  }

  return {
    snapshot: async () => (await readHead()).snapshot,

    async commit(message, updates) {
      if (updates.length === 0) return;
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const started = Date.now();
        const reused = attempt === 0 ? known : null;
        const head = reused ?? (await readHead());
        const writes = await plan(head.snapshot, updates);
        if (writes.size > 0 ? await write(head, message, writes) : !reused) return;
        // What a reused snapshot got wrong is old news, not a crowd to back away from.
        if (!reused)
          await github.wait(Math.random() * Math.min((Date.now() - started) * 2 ** (attempt + 1), MAX_PAUSE_MS));
      }
      throw new UserError(`Other runs changed ${branch} during each of ${MAX_ATTEMPTS} attempts to save. Run again.`);
    },
  };
}

async function plan(snapshot: Snapshot, updates: Update[]): Promise<Writes> {
  // A rehearsal side by side fetches what the updates read in one request, instead of one for each.
  if (updates.length > 1) await Promise.allSettled(updates.map(async (update) => update(snapshot)));
  return applyUpdates(snapshot, updates);
}

/** Costs a request only when the branch's last commit is not ours. */
async function refuseCodeBranch(github: GitHub, branch: string, { tip, defaultBranch }: Head): Promise<void> {
  if (!tip || defaultBranch === null) return;
  const holdsCode =
    branch === defaultBranch ||
    (!tip.message.includes(TRAILER) && (await compareCommits(github, `refs/heads/${defaultBranch}`, tip.sha)) !== null);
  if (holdsCode) {
    throw new UserError(
      `The branch ${branch} holds the repository's code, so state is not written to it. ` +
        "Set state-branch to a name that is not in use, such as precedent-state.",
    );
  }
}
