import type { GitHub } from "../../github/client.ts";
import { MAX_BODY_LENGTH } from "../../github/comments.ts";
import { readDiscussion } from "../../github/discussion.ts";
import { isRefusal } from "../../github/errors.ts";
import { getPull } from "../../github/pulls.ts";
import type { PullRequest } from "../../github/types.ts";
import type { Delivery, Report } from "../../refactor/result.ts";
import { marker } from "../../render/marker.ts";
import { describeStackedPull, renderRefactoring } from "../../render/refactoring.ts";
import { branchStore } from "../../state/branch-store.ts";
import type { Host } from "../host.ts";
import { scopeOf } from "../options.ts";
import { withPullSource } from "../pull-source.ts";
import type { Remote } from "../remote.ts";
import { ownComment, upsertComment } from "./comment.ts";
import { type Handover, withRefactoring } from "./session.ts";
import { stackPull } from "./stacked-pull.ts";
import { suggestSteps } from "./suggestions.ts";

/** Leaves room for the marker. */
const COMMENT_CHARACTERS = MAX_BODY_LENGTH - 1000;

/** Refactors a pull request of this repository, delivers the kept steps, and says so in one comment. */
export async function refactorPull(
  host: Host,
  { github, lasting }: Remote,
  pull: PullRequest,
  goal: string,
): Promise<Report> {
  const store = branchStore(lasting, host.options["state-branch"]);
  const { report, push } = await withPullSource(host, github, pull, (source) =>
    withRefactoring(host, { ...source, goal, github, store, subject: { pull: pull.number } }, async (handover) => {
      const { refactoring, additions, decisions } = handover.outcome;
      const delivery = await deliver(host, lasting, pull, handover);
      if (delivery) decisions.push({ type: "delivery", ...delivery });
      return { report: { ...refactoring, delivery, patch: await showPatch(handover) }, push: additions.pushes.at(-1) };
    }),
  );
  await upsertComment(host, lasting, pull.number, renderRefactoring(report, COMMENT_CHARACTERS), push);
  return report;
}

async function deliver(host: Host, github: GitHub, pull: PullRequest, handover: Handover): Promise<Delivery | null> {
  const { outcome, memory, patch } = handover;
  if (outcome.refactoring.status !== "finished" || patch.length === 0) return null;
  const patchOnly = (reason: string): Delivery => ({ kind: "patch", reason, url: null, suggested: 0 });
  if (host.options["dry-run"]) return patchOnly("This is a dry run.");
  const [now, discussion] = await Promise.all([getPull(github, pull.number), readDiscussion(github, pull.number)]);
  if (now.state !== "open") return patchOnly(`The pull request was ${now.state} during the run.`);
  if (now.head.sha !== pull.head.sha) return patchOnly("The branch moved on during the run. Ask again for a new plan.");

  const scope = scopeOf(host.options);
  const { title, body } = describeStackedPull(outcome.refactoring, pull.number, COMMENT_CHARACTERS);
  const description = {
    title,
    body: `${body}\n\n${marker("refactor", scope, { pull: pull.number, plan: outcome.key })}`,
  };
  const remembered = ownComment(discussion, scope)?.push;
  const pushes = remembered ? [...memory.pushes, remembered] : memory.pushes;
  const stacked = await stackPull(github, { pull, outcome, pushes, description });
  if (stacked.kind === "pull") return stacked;

  const suggested = await suggestSteps(github, { pull, scope, discussion }, handover).catch((error) => {
    if (isRefusal(error, 403)) return 0;
    throw error;
  });
  return { ...stacked, kind: "patch", suggested };
}

/** The lines around an edit may hold a secret, and a page loses carriage returns and bytes that are not UTF-8. */
async function showPatch({ patch, bench }: Handover): Promise<Report["patch"]> {
  if (patch.length === 0) return null;
  const text = await bench.gate.redact(patch.toString());
  const redacted = text !== patch.toString();
  const survives = !/[\r\uFFFD]/.test(text);
  return { text, redacted, base64: survives || redacted ? null : patch.toString("base64") };
}
