import { isRefusal } from "../../github/errors.ts";
import { listPulls } from "../../github/pulls.ts";
import type { PullRequest } from "../../github/types.ts";
import { backtest } from "../../learn/backtest.ts";
import { entryOf, findEntry, revisionOf } from "../../learn/candidates.ts";
import { asDeclined, type Declined, findDeclined } from "../../learn/declined.ts";
import { retireEntry, writeCandidate } from "../../learn/kb-edit.ts";
import { findRetirements } from "../../learn/retirement.ts";
import { isEnough, pageOf } from "../../learn/signals.ts";
import { describeCandidate, describeRetirement, ruleIn, titleOf } from "../../render/proposal.ts";
import type { Candidate } from "../../state/learning.ts";
import { entryIdOf, isPending } from "./branches.ts";
import { attempt, type Sitting } from "./sitting.ts";
import { type Drafter, type Standing, standing, submit } from "./submit.ts";

const ASKS_FOR_SHARED = /^--shared\b/;
const RETRY = "It could not be proposed now, and a later run will try again.";

/** Proposes every candidate that has enough evidence and has not been acted on as it now stands. */
export async function promoteCandidates(sitting: Sitting): Promise<void> {
  const { ledger, result } = sitting;
  const due = ledger.candidates.rows.filter(
    (candidate) =>
      isEnough(candidate.evidence, findEntry(sitting.bench.knowledge, candidate.id)) &&
      candidate.settled?.status !== "declined" &&
      candidate.settled?.on !== revisionOf(candidate),
  );
  if (due.length === 0) return;
  const closed = await listPulls(sitting.github, { state: "closed", limit: 100 });
  const declined = closed.filter((pull) => pull.state === "closed" && entryIdOf(pull) !== null);

  for (const candidate of due) {
    const { id, title } = entryOf(candidate);
    const now = await attempt(sitting, `${id} was not proposed`, () => promote(sitting, candidate, declined));
    result.proposals.push({ id, title, ...(now ?? standing("queued", RETRY)) });
  }
}

async function promote(sitting: Sitting, candidate: Candidate, declined: PullRequest[]): Promise<Standing> {
  const { bench, ledger, tree } = sitting;
  let tried = candidate.backtest;
  const draft: Drafter = async (home, folder, branch) => {
    const { entry, isNew, ...edit } = await writeCandidate(home, folder, candidate);
    if (!entry.enabled) return standing("declined", "The team has turned this entry off.");
    if (isNew && branch.open)
      return standing("open", "Someone renamed or removed it on its branch, which is left alone.", branch.open.url);
    const canReplay = entry.kind !== "exception" || bench.runner !== null || tried !== null;
    if (!canReplay) return standing("queued", "Its backtest waits for a run that has a model key.");
    tried = await backtest(entry, { ...candidate, backtest: tried }, { bench, tree, cases: ledger.cases.rows });
    if (!tried.passed) return standing("failed", tried.lines.join(" "));

    const isEdit = findEntry(bench.knowledge, entry.id) !== undefined;
    const details = {
      entry,
      isEdit,
      evidence: candidate.evidence,
      backtest: tried.lines,
      counts: sitting.result.counts[entry.id],
    };
    const description = await describeCandidate(details, bench.gate);
    return { edit, title: titleOf(isEdit ? "Edit" : "Add", entry), description, backtest: tried.lines };
  };

  const twin = declinedTwin(sitting, candidate, declined);
  try {
    const now = twin
      ? standing("declined", `The team declined the same rule as ${twin.id}.`, twin.url)
      : await submitHome(sitting, candidate, draft);
    ledger.candidates.put({ ...candidate, ...settle(candidate, now) });
    return now;
  } finally {
    ledger.candidates.put({ ...(ledger.candidates.get(candidate.id.toLowerCase()) ?? candidate), backtest: tried });
  }
}

/** What a new rule was declined as. Where the state has forgotten a proposal, its pull request still tells. */
function declinedTwin(
  { bench, ledger }: Sitting,
  candidate: Candidate,
  closed: PullRequest[],
): Pick<Declined, "id" | "url"> | undefined {
  if (findEntry(bench.knowledge, candidate.id) || ledger.promotions.has(candidate.id)) return undefined;
  const declined = ledger.candidates.rows
    .filter(({ id }) => ledger.promotions.get(id)?.status === "closed")
    .map(asDeclined);
  for (const pull of closed) {
    const { body, url } = pull;
    const id = entryIdOf(pull) ?? "";
    if (ledger.candidates.get(id.toLowerCase())) continue;
    if (candidate.evidence.every((piece) => body.includes(`(${piece.url})`))) return { id, url };
    const rule = ruleIn(body);
    if (rule) declined.push({ ...rule, id, url, evidence: [] });
  }
  return findDeclined(candidate, declined);
}

/** A pushed branch stays due, so that its pull request is opened as soon as that is allowed. */
function settle(candidate: Candidate, { status, note, url }: Standing): Partial<Candidate> {
  const on = revisionOf(candidate);
  if (status === "failed" || status === "declined") return { settled: { on, status, note, url } };
  if (status === "pushed") return { basis: candidate.entry };
  return status === "queued" ? {} : { basis: candidate.entry, settled: { on, status: "proposed", note, url } };
}

/** Goes to the shared KB that holds the entry or that a writer asked for, and stays here when the token is refused. */
async function submitHome(sitting: Sitting, { id, evidence }: Candidate, draft: Drafter): Promise<Standing> {
  const { bench, ledger } = sitting;
  const earlier = ledger.promotions.get(id);
  if (earlier && isPending(earlier)) return submit(sitting, id, earlier.shared, draft);

  const source = findEntry(bench.knowledge, id)?.source;
  const isAsked = evidence.some(({ kind, text }) => kind === "remember" && ASKS_FOR_SHARED.test(text));
  const named =
    source?.layer === "shared" ? source.file : isAsked ? bench.contract.review.settings.knowledge[0] : undefined;
  const shared = named?.split("@")[0];
  let excuse = isAsked ? "The contract names no shared KB, so it is proposed here." : "";
  try {
    if (shared) return await submit(sitting, id, shared, draft);
  } catch (error) {
    if (!isRefusal(error, 404) && !(isRefusal(error, 403) && error.retryAfterMs === null)) throw error;
    excuse = `The token may not write to ${shared}, so it is proposed here.`;
  }
  const now = await submit(sitting, id, undefined, draft);
  return { ...now, note: `${excuse} ${now.note}`.trim() };
}

/** An entry that an open pull request gave rise to may be about files that have yet to be merged. */
export async function promoteRetirements(sitting: Sitting, open: PullRequest[]): Promise<void> {
  const { bench, ledger, result, tree } = sitting;
  const files = (await tree.list()).map(({ path }) => path);
  const unmerged = new Set(open.map(({ url }) => url));
  for (const retirement of findRetirements(bench.knowledge, ledger.cases.rows, files)) {
    const { entry } = retirement;
    const { id, title } = entry;
    const status = ledger.promotions.get(id)?.status;
    if (status === "open" || status === "closed" || result.proposals.some((proposal) => proposal.id === id)) continue;
    if (retirement.rejections.length === 0 && entry.evidence.some((link) => unmerged.has(pageOf(link)))) continue;

    const draft: Drafter = async (home, folder) => ({
      edit: await retireEntry(home, folder, entry),
      title: titleOf("Retire", entry),
      description: await bench.gate.redact(describeRetirement(retirement, result.counts[id])),
      backtest: [retirement.reason],
    });
    const now = await attempt(sitting, `Retiring ${id} was not proposed`, () => submit(sitting, id, undefined, draft));
    result.proposals.push({ id, title: `Retire: ${title}`, ...(now ?? standing("queued", RETRY)) });
  }
}
