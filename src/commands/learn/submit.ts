import { digest } from "../../common/digest.ts";
import { UserError } from "../../common/errors.ts";
import type { Tree } from "../../git/tree.ts";
import type { GitHub } from "../../github/client.ts";
import { createComment } from "../../github/comments.ts";
import { advanceBranch, createCommit, forceBranch } from "../../github/commits.ts";
import { openPull, requestReviewers, updatePull } from "../../github/pulls.ts";
import type { PullRequest } from "../../github/types.ts";
import type { KbEdit } from "../../learn/kb-edit.ts";
import type { Proposal } from "../../learn/result.ts";
import {
  type EntryBranch,
  homeOf,
  isPending,
  kbFolder,
  readDefaultBranch,
  readEntryBranch,
  treeAt,
} from "./branches.ts";
import type { Sitting } from "./sitting.ts";

const MAX_OPEN = 5;
const SEAL = /\n\n<!-- precedent:proposal (\w+) -->\s*$/;

export type Standing = Omit<Proposal, "id" | "title">;

/** A pull request that is ready to be made. */
export interface Submission {
  edit: KbEdit;
  title: string;
  description: string;
  backtest: string[];
}

/** Makes the submission for a KB folder, or says why there is none. */
export type Drafter = (tree: Tree, folder: string, branch: EntryBranch) => Promise<Submission | Standing>;

export function standing(status: Standing["status"], note: string, url: string | null = null): Standing {
  return { status, note, url, pull: null };
}

/** Opens or updates an entry's one pull request, here or in the shared KB named `owner/repo`. */
export async function submit(
  sitting: Sitting,
  id: string,
  shared: string | undefined,
  draft: Drafter,
): Promise<Standing> {
  const { ledger, host } = sitting;
  const others = [...ledger.promotions.values()].filter((record) => isPending(record) && record.entry !== id);
  const own = ledger.promotions.get(id);
  if (others.length >= MAX_OPEN && !(own && isPending(own))) {
    return standing("queued", `${MAX_OPEN} proposals are open. It follows when one of them is merged or closed.`);
  }

  const home = homeOf(sitting, shared);
  const branch = await readEntryBranch(home, id);
  const numbered = (number: number): number | null => (shared ? null : number);
  if (branch.declined) {
    ledger.promoted({ entry: id, status: "closed", pull: numbered(branch.declined.number), shared });
    return standing("declined", "Its pull request was closed unmerged.", branch.declined.url);
  }

  const base = await readDefaultBranch(home);
  const tree = await treeAt(sitting, home, branch.tip ?? base.sha);
  const submission = await draft(tree, await kbFolder(sitting, tree, shared), branch);
  if ("status" in submission) return submission;
  const { edit, title, description, backtest } = submission;
  if (edit.before === edit.after && branch.tip === null) return standing("declined", "The KB already says this.");
  if (host.options["dry-run"]) {
    ledger.promoted({ entry: id, status: "open", pull: null, shared });
    const note = `${branch.open ? "It would update" : "It would open a pull request from"} ${branch.name}${shared ? ` in ${shared}` : ""}.`;
    return {
      ...standing("planned", note, branch.open?.url),
      preview: { path: edit.path, content: edit.after, backtest },
    };
  }

  if (edit.before !== edit.after) await push(home, branch, base.sha, submission);
  if (branch.open) {
    await describeAgain(home, branch.open, description);
    ledger.promoted({ entry: id, status: "open", pull: numbered(branch.open.number), shared });
    return { ...standing("updated", "", branch.open.url), pull: numbered(branch.open.number) };
  }

  const opened = await openPull(home, { head: branch.name, base: base.name, title, body: sealed(description) });
  if (opened.kind === "forbidden") {
    ledger.promoted({ entry: id, status: "pushed", pull: null, shared });
    return standing(
      "pushed",
      `The token may not open pull requests, so open it from this link. ${opened.remedy}`,
      opened.url,
    );
  }
  ledger.promoted({ entry: id, status: "open", pull: numbered(opened.number), shared });
  const { refused } = await requestReviewers(home, opened.number, sitting.bench.contract.review.settings.owners);
  const note = refused.length > 0 ? `GitHub would not ask ${refused.join(", ")} to review it.` : "";
  return { ...standing(opened.kind === "opened" ? "opened" : "open", note, opened.url), pull: numbered(opened.number) };
}

/** A live branch only ever moves forward, so nobody's commit on it is lost. */
async function push(
  home: GitHub,
  { name, tip }: EntryBranch,
  base: string,
  { edit, title }: Submission,
): Promise<void> {
  const files = new Map([[edit.path, edit.after === null ? null : { content: edit.after }]]);
  const sha = await createCommit(home, { parent: tip ?? base, message: title, files });
  if (tip === null) return forceBranch(home, name, sha);
  if (!(await advanceBranch(home, name, sha))) throw new UserError(`Someone pushed to ${name} meanwhile.`);
}

/** A description that a person has edited stays, and the news goes into a comment. */
async function describeAgain(home: GitHub, { number, body }: PullRequest, description: string): Promise<void> {
  const current = body.replaceAll("\r\n", "\n").trimEnd();
  if (current === sealed(description)) return;
  if (current === sealed(current.replace(SEAL, ""))) await updatePull(home, number, { body: sealed(description) });
  else await createComment(home, number, sealed(`There is new evidence for this entry.\n\n${description}`));
}

function sealed(description: string): string {
  return `${description}\n\n<!-- precedent:proposal ${digest(description)} -->`;
}
