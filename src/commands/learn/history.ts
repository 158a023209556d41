import { UserError } from "../../common/errors.ts";
import { matcher } from "../../common/glob.ts";
import { plural } from "../../common/text.ts";
import { listPulls } from "../../github/pulls.ts";
import type { PullRequest } from "../../github/types.ts";
import { asDiff, linesAround, screenLines } from "../../learn/excerpt.ts";
import type { Signal } from "../../learn/signals.ts";
import { HISTORY } from "../../state/learning.ts";
import { Table } from "../../state/table.ts";
import { entryIdOf } from "./branches.ts";
import { attempt, type Sitting } from "./sitting.ts";
import { inBatches, study } from "./study.ts";
import { byWriters, isCommand, readConversation, signalOf } from "./voices.ts";

const CODE_LINES = 6;
/** GitHub lists the merged among the closed, so more are listed than are wanted. */
const LISTED_PER_MERGED = 4;

/** Reads what writers said in review on the last merged pull requests, and makes candidates of it. */
export async function studyHistory(sitting: Sitting, count: number): Promise<void> {
  const { github, bench, ledger, result, host } = sitting;
  const { runner } = bench;
  if (!runner) throw new UserError("--history needs a model. Set ANTHROPIC_API_KEY or OPENAI_API_KEY.");
  const read = await Table.open(HISTORY, ledger.folder, ledger.snapshot);
  ledger.updates.push(read.update);

  const closed = await listPulls(github, { state: "closed", limit: Math.max(100, count * LISTED_PER_MERGED) });
  const merged = closed.filter((pull) => pull.state === "merged" && entryIdOf(pull) === null).slice(0, count);
  const signals: Signal[] = [];
  for (const pull of merged.reverse()) {
    host.log.progress(`Reading pull request ${pull.number}`);
    const found = await attempt(sitting, `Pull request ${pull.number} was not read`, () => commentsOn(sitting, pull));
    if (!found) break;
    result.pulls.push(pull.number);
    signals.push(...found.filter(({ key }) => !read.get(key)));
  }
  host.log.info(`Found ${plural(signals.length, "new review comment")} by people with write access.`);

  for (const batch of inBatches(signals)) {
    host.log.progress("Looking for what recurs");
    const done = await attempt(sitting, "The history was not learned from", () =>
      study(sitting, runner, batch, () => true),
    );
    if (!done) break;
    if (done.analysis) for (const key of done.signals) read.put({ key });
  }
}

async function commentsOn(sitting: Sitting, pull: PullRequest): Promise<Signal[]> {
  const { github, bench } = sitting;
  const isExcluded = matcher(bench.contract.review.settings.exclude);
  const signals: Signal[] = [];
  for (const { path, original, comments } of (await readConversation(github, pull.number)).threads) {
    const [comment] = isExcluded(path) ? [] : await byWriters(github, comments.slice(0, 1));
    if (!comment || isCommand(comment)) continue;
    const code = await screenLines(bench.gate, path, linesAround(original.diffHunk, null));
    const context = asDiff(code.slice(-CODE_LINES));
    signals.push(await signalOf(sitting, comment, { kind: "comment", pull: pull.number, paths: [path], context }));
  }
  return signals;
}
