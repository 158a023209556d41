import { configPath } from "../../common/config-file.ts";
import { UserError } from "../../common/errors.ts";
import type { Tree } from "../../git/tree.ts";
import { readApproval } from "../../github/approval.ts";
import { forRepository, type GitHub } from "../../github/client.ts";
import { getBranch } from "../../github/commits.ts";
import { readTip } from "../../github/objects.ts";
import { listPulls } from "../../github/pulls.ts";
import type { PullRequest } from "../../github/types.ts";
import { sharedFolderOf } from "../../kb/load.ts";
import type { PromotionRecord } from "../../state/outcomes.ts";
import { attempt, type Sitting } from "./sitting.ts";

const PREFIX = "precedent/kb/";
const LISTED = 300;

/** An entry's branch in one repository, and the pull requests that were made from it. */
export interface EntryBranch {
  name: string;
  /** Null when there is none, or when all that it holds has been merged. */
  tip: string | null;
  open: PullRequest | undefined;
  merged: PullRequest | undefined;
  declined: PullRequest | undefined;
}

export function entryIdOf({ head, fromFork }: PullRequest): string | null {
  return !fromFork && head.ref.startsWith(PREFIX) ? head.ref.slice(PREFIX.length) : null;
}

export async function readDefaultBranch(github: GitHub): Promise<{ name: string; sha: string }> {
  const { defaultBranch: name } = await readTip(github, "HEAD");
  const sha = name && (await getBranch(github, name));
  if (!name || !sha) throw new UserError(`${github.owner}/${github.repo} has no commits, so it has no KB to add to.`);
  return { name, sha };
}

export async function readEntryBranch(github: GitHub, id: string): Promise<EntryBranch> {
  const name = PREFIX + id;
  const [tip, pulls] = await Promise.all([
    getBranch(github, name),
    listPulls(github, { state: "all", head: name, limit: 100 }),
  ]);
  const [open, merged, closed] = ["open", "merged", "closed"].map((state) =>
    pulls.find((pull) => pull.state === state),
  );
  const isSpent = !open && pulls.some((pull) => pull.state === "merged" && pull.head.sha === tip);
  return { name, tip: isSpent ? null : tip, open, merged, declined: open ? undefined : closed };
}

/** This repository, or the shared KB named `owner/repo`. */
export function homeOf({ github }: Sitting, shared: string | undefined): GitHub {
  const [owner, repo] = shared?.split("/") ?? [];
  return owner && repo ? forRepository(github, owner, repo) : github;
}

export async function treeAt({ repository, host }: Sitting, home: GitHub, commit: string): Promise<Tree> {
  const commits = (await repository.find(commit)) ? [] : [commit];
  await repository.fetch({ url: home.cloneUrl, token: host.options["github-token"], commits });
  return repository.tree(commit);
}

export async function kbFolder({ bench }: Sitting, tree: Tree, shared: string | undefined): Promise<string> {
  if (shared === undefined) return configPath(bench.configDir, "kb");
  return sharedFolderOf(tree);
}

export function isPending({ status }: PromotionRecord): boolean {
  return status === "open" || status === "pushed";
}

/** Brings the ledger's promotions up to date with GitHub, which knows them even when the state was deleted. */
export async function syncPromotions(sitting: Sitting): Promise<PullRequest[]> {
  const { github, ledger } = sitting;
  const open = await listPulls(github, { state: "open", limit: LISTED });
  const listed = new Set<string>();
  for (const pull of open) {
    const entry = entryIdOf(pull);
    if (entry === null) continue;
    listed.add(entry);
    ledger.promoted({ entry, status: "open", pull: pull.number });
  }
  for (const record of [...ledger.promotions.values()].filter((each) => isPending(each) && !listed.has(each.entry))) {
    await attempt(sitting, `The proposal of ${record.entry} was not checked`, () => follow(sitting, record));
  }
  return open;
}

async function follow(sitting: Sitting, { entry, shared, status: before }: PromotionRecord): Promise<void> {
  const { ledger } = sitting;
  const home = homeOf(sitting, shared);
  const { tip, open, merged, declined } = await readEntryBranch(home, entry);
  const isStillPushed = before === "pushed" && tip !== null;
  const status = open ? "open" : declined ? "closed" : isStillPushed ? "pushed" : merged ? "merged" : "closed";
  const pull = shared || status === "pushed" ? null : ((open ?? declined ?? merged)?.number ?? null);
  const approval = merged && status === "merged" ? await readApproval(home, merged.number) : undefined;
  ledger.promoted({ entry, status, pull, shared, approval });

  const candidate = ledger.candidates.get(entry.toLowerCase());
  if (status === "merged") ledger.candidates.delete(entry.toLowerCase());
  if (status === "closed" && candidate) {
    const note = declined ? "Its pull request was closed unmerged." : "Its branch was deleted.";
    ledger.candidates.put({ ...candidate, settled: { on: "", status: "declined", note, url: declined?.url ?? null } });
  }
}
