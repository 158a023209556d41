import type { Change } from "../../diff/change.ts";
import type { Tree } from "../../git/tree.ts";
import type { GitHub } from "../../github/client.ts";
import { reviewChange } from "../../review/pipeline.ts";
import type { Review } from "../../review/result.ts";
import type { Store } from "../../state/store.ts";
import type { Host } from "../host.ts";
import { openWorkbench } from "../workbench.ts";
import { NO_NOTEBOOK, openNotebook } from "./notebook.ts";

export interface LocalChange {
  change: Change;
  /** The tree that the contract and the KB are read from. */
  rules: Tree;
  /** What its state is kept under, such as the branch's name. */
  name: string;
  github?: GitHub;
}

/** Reviews a change without posting it anywhere. With no store, nothing is remembered. */
export async function reviewLocally(
  host: Host,
  local: LocalChange,
  store: Store | null,
  retry: boolean,
): Promise<Review> {
  const { change, rules, name, github = null } = local;
  const bench = await openWorkbench(
    host,
    rules,
    change.files.map(({ path }) => path),
    github,
  );
  const { memory, notices, save } = store ? await openNotebook(host, store, { branch: name }) : NO_NOTEBOOK;
  const outcome = await reviewChange(change, bench, { memory, retry, progress: host.log.progress });
  const unsaved = await save(bench, outcome);
  return { ...outcome.review, notices: [...outcome.review.notices, ...notices, ...(unsaved ? [unsaved] : [])] };
}
