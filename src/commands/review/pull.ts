import { readDiscussion } from "../../github/discussion.ts";
import type { PullRequest } from "../../github/types.ts";
import { reviewChange } from "../../review/pipeline.ts";
import type { Escalation } from "../../review/result.ts";
import { branchStore } from "../../state/branch-store.ts";
import type { Host, Remote } from "../host.ts";
import { scopeOf } from "../options.ts";
import { withPullSource } from "../pull-source.ts";
import { openWorkbench } from "../workbench.ts";
import { applySignOffs } from "./escalation.ts";
import { openNotebook } from "./notebook.ts";
import { type Published, publish } from "./publish.ts";
import { ownSummaries } from "./summary-comment.ts";
import { ownThreads, recallFindings } from "./threads.ts";

export interface PullReviewRequest {
  /** Also try the work that was given up on. */
  retry?: boolean;
  /** A person's own call for a human review. */
  escalation?: Escalation;
}

/** Reviews a pull request in the light of all that was said on it before, then posts and stores the result. */
export async function reviewPull(
  host: Host,
  { github, lasting }: Remote,
  pull: PullRequest,
  { retry, escalation }: PullReviewRequest = {},
): Promise<Published> {
  const scope = scopeOf(host.options);
  const history = Promise.all([
    openNotebook(host, branchStore(lasting, host.options["state-branch"]), { pull: pull.number }),
    readDiscussion(github, pull.number),
  ]);
  // It is read while git fetches. A failure surfaces where it is awaited.
  history.catch(() => {});

  return withPullSource(host, github, pull, async ({ change, rules }) => {
    const bench = await openWorkbench(
      host,
      rules,
      change.files.map(({ path }) => path),
      github,
    );
    const [notebook, discussion] = await history;
    const { findings, dismissed } = await recallFindings(
      github,
      notebook.memory.findings,
      ownThreads(discussion, scope),
    );
    const tracked = ownSummaries(discussion, scope)[0]?.data.escalations ?? [];
    const escalations = await applySignOffs(github, pull, discussion, tracked);
    const sticky = escalations
      .filter((each) => each.sticky)
      .map(({ key, reason, sticky }) => ({ key, reason, sticky }));

    const outcome = await reviewChange(change, bench, {
      memory: { ...notebook.memory, findings },
      dismissed,
      escalations: escalation ? [...sticky, escalation] : sticky,
      signedOff: new Set(escalations.filter(({ ended }) => ended).map(({ key }) => key)),
      retry,
      progress: host.log.progress,
    });
    outcome.review.notices.push(...notebook.notices);
    return publish({ host, github, pull, scope, bench, notebook, outcome, escalations });
  });
}
