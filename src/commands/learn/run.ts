import type { PullRequest } from "../../github/types.ts";
import type { Learning, Proposal } from "../../learn/result.ts";
import type { Lesson } from "../../render/lesson.ts";
import { spendingOf } from "../../roles/meter.ts";
import { applyUpdates } from "../../state/apply-updates.ts";
import { branchStore } from "../../state/branch-store.ts";
import { countEntries, updateCounts } from "../../state/entry-counts.ts";
import { Journal } from "../../state/journal.ts";
import { subjectFolder } from "../../state/layout.ts";
import type { Candidate } from "../../state/learning.ts";
import { OUTCOMES } from "../../state/outcomes.ts";
import type { Store, Update } from "../../state/store.ts";
import type { Host } from "../host.ts";
import { scopeOf } from "../options.ts";
import { withCommits } from "../pull-source.ts";
import type { Remote } from "../remote.ts";
import { saveRun } from "../run-record.ts";
import { openWorkbench } from "../workbench.ts";
import { readDefaultBranch, syncPromotions } from "./branches.ts";
import { duePulls } from "./due.ts";
import { studyHistory } from "./history.ts";
import { openLedger } from "./ledger.ts";
import { proposalOf, restateLessons, writeLesson } from "./lessons.ts";
import { promoteCandidates, promoteRetirements } from "./promote.ts";
import { attempt, type Sitting } from "./sitting.ts";
import { visit } from "./visit.ts";

/** With neither, the recent pull requests are read. */
export interface LearnRequest {
  pull?: PullRequest;
  /** How many merged pull requests to read the review comments of. */
  history?: number;
}

export interface Learned {
  result: Learning;
  /** Where the candidates stand that rest on the comment at this link. */
  proposalsFrom(url: string): Proposal[];
}

/** Turns feedback into outcomes, lessons and KB pull requests. What it cannot finish stays due for a later run. */
export async function learn(host: Host, { github, lasting }: Remote, request: LearnRequest): Promise<Learned> {
  const scope = scopeOf(host.options);
  const store = branchStore(lasting, host.options["state-branch"]);
  const [base, ledger] = await Promise.all([
    readDefaultBranch(github),
    store.snapshot().then((state) => openLedger(state, scope)),
  ]);

  return withCommits(host, github, [base.sha], async (repository) => {
    const tree = repository.tree(base.sha);
    const bench = await openWorkbench(host, tree, [], github);
    const notices = [...bench.notices, ...ledger.damage];
    const result: Learning = {
      version: 1,
      pulls: [],
      outcomes: [],
      lessons: [],
      proposals: [],
      counts: {},
      notices,
      failures: [],
      cost_usd: 0,
    };
    const sitting: Sitting = { host, github, scope, bench, repository, tree, ledger, decisions: [], result };
    const known = new Map(ledger.candidates.rows.map((candidate) => [candidate.id, candidate]));
    const promoted = new Map(ledger.promotions);

    const open = await syncPromotions(sitting);
    const lessons = await gather(sitting, request);
    await attempt(sitting, "Nothing was proposed", async () => {
      result.counts = Object.fromEntries((await countEntries(ledger.snapshot, scope, result.outcomes)).entries);
      await promoteCandidates(sitting);
      await promoteRetirements(sitting, open);
    });
    const grown = ledger.candidates.rows.filter(
      ({ id, evidence }) => evidence.length > (known.get(id)?.evidence.length ?? 0),
    );
    result.proposals = [...new Set([...result.proposals, ...grown.map((candidate) => proposalOf(sitting, candidate))])];

    for (const lesson of lessons) await writeLesson(sitting, lesson);
    const hasMoved = ({ id }: Candidate): boolean =>
      ledger.promotions.get(id) !== promoted.get(id) || result.proposals.some((proposal) => proposal.id === id);
    await restateLessons(sitting, [...known.values()].filter(hasMoved));
    await save(sitting, store, request.pull, base.sha);
    result.cost_usd = spendingOf(bench.runner?.meter).cost_usd;
    const proposalsFrom = (link: string): Proposal[] =>
      ledger.candidates.rows
        .filter(({ evidence }) => evidence.some(({ url }) => url === link))
        .map((each) => proposalOf(sitting, each));
    return { result, proposalsFrom };
  });
}

/** One pull request after another, so that the learner sees the candidates of those before. */
async function gather(sitting: Sitting, { pull, history }: LearnRequest): Promise<Lesson[]> {
  if (history !== undefined) {
    await studyHistory(sitting, history);
    return [];
  }
  const lessons: Lesson[] = [];
  for (const each of pull ? [pull] : await duePulls(sitting)) {
    const lesson = await attempt(sitting, `Pull request ${each.number} was not read`, () => visit(sitting, each));
    if (lesson) lessons.push(lesson);
  }
  return lessons;
}

/** A run that changed nothing leaves no commit, and so no line of metrics either. */
async function save(sitting: Sitting, store: Store, pull: PullRequest | undefined, commit: string): Promise<void> {
  const { host, bench, ledger, result, scope } = sitting;
  const { outcomes, proposals, failures } = result;
  const appends = [...new Set(outcomes.map((each) => each.pull))].map((number): Update => {
    const journal = new Journal(OUTCOMES, subjectFolder({ pull: number }, scope));
    return (latest) =>
      journal.append(
        latest,
        outcomes.filter((each) => each.pull === number),
      );
  });
  const updates = [updateCounts(scope, outcomes), ...appends, ...ledger.updates];
  const hasAsked = spendingOf(bench.runner?.meter).calls > 0;
  if (!hasAsked && (await applyUpdates(ledger.snapshot, updates)).size === 0) return;

  const notice = await saveRun(host, store, bench, {
    command: "learn",
    subject: pull ? { pull: pull.number } : null,
    commit,
    decisions: [
      ...sitting.decisions,
      ...proposals.map(({ id, status, note }) => ({ type: "promotion", entry: id, status, note })),
    ],
    updates,
    metrics: { complete: failures.length === 0 },
  });
  if (notice) result.notices.push(notice);
}
