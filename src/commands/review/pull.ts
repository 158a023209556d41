import { readDiscussion } from "../../github/discussion.ts";
import type { PullRequest } from "../../github/types.ts";
import { reviewChange } from "../../review/pipeline.ts";
import { branchStore } from "../../state/branch-store.ts";
import type { Host } from "../host.ts";
import { scopeOf } from "../options.ts";
import { withPullSource } from "../pull-source.ts";
import type { Remote } from "../remote.ts";
import { openWorkbench } from "../workbench.ts";
import { recallEscalations, stickyOf } from "./escalation.ts";
import { openNotebook } from "./notebook.ts";
import { type Published, publish } from "./publish.ts";
import { ownThreads, recallFindings } from "./threads.ts";

export interface PullReviewRequest {
  /** Also try the work that was given up on. */
  retry?: boolean;
  /** How the change is come by. By default, it is fetched. */
  withSource?: typeof withPullSource;
}

/** Reviews a pull request in the light of all that was said on it before, then posts and stores the result. */
export async function reviewPull(
  host: Host,
  { github, lasting }: Remote,
  pull: PullRequest,
  { retry, withSource = withPullSource }: PullReviewRequest = {},
): Promise<Published> {
  const scope = scopeOf(host.options);
  const history = Promise.all([
    openNotebook(host, branchStore(lasting, host.options["state-branch"]), { pull: pull.number }),
    readDiscussion(github, pull.number),
  ]);
  // It is read while git fetches. A failure surfaces where it is awaited.
  history.catch(() => {});

  return withSource(host, github, pull, async ({ change, rules }) => {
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
    const escalations = await recallEscalations(github, { pull, discussion, scope });

    const outcome = await reviewChange(change, bench, {
      memory: { ...notebook.memory, findings },
      dismissed,
      escalations: stickyOf(escalations),
      signedOff: new Set(escalations.filter(({ ended }) => ended).map(({ key }) => key)),
      retry,
      progress: host.log.progress,
    });
    outcome.review.notices.push(...notebook.notices);
    return publish({ host, github, pull, scope, bench, notebook, outcome });
  });
}
