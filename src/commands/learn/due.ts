import { digest } from "../../common/digest.ts";
import { plural } from "../../common/text.ts";
import { DAY } from "../../common/time.ts";
import { unlessMissing } from "../../github/errors.ts";
import { getPull, listPulls } from "../../github/pulls.ts";
import type { PullRequest } from "../../github/types.ts";
import { entryIdOf } from "./branches.ts";
import { attempt, type Sitting } from "./sitting.ts";

const LISTED = 300;
const RECENT_DAYS = 30;
/** A discussion costs about 12 of the 1,000 GraphQL points that a workflow has in an hour. */
const VISITS_PER_RUN = 40;

/**
 * The pull requests to read, oldest first: those that changed or were left unfinished, and then recent ones in turn,
 * because a reaction changes no time that GitHub lists.
 */
export async function duePulls(sitting: Sitting): Promise<PullRequest[]> {
  const { github, ledger, result } = sitting;
  const listed = await listPulls(github, { state: "all", limit: LISTED });
  const since = new Date(Date.now() - RECENT_DAYS * DAY).toISOString();
  const recent = listed.filter((pull) => pull.updatedAt >= since && entryIdOf(pull) === null).reverse();

  const unfinished = ledger.visits.rows.filter((visit) => visit.digest === null).map(({ pull }) => pull);
  const changed = recent.filter(({ number, updatedAt }) => ledger.visits.get(`${number}`)?.updated !== updatedAt);
  const urgent = new Set([...unfinished, ...changed.map(({ number }) => number)]);
  if (urgent.size > VISITS_PER_RUN) {
    result.notices.push(`The next run will read ${plural(urgent.size - VISITS_PER_RUN, "more pull request")}.`);
  }

  const hour = new Date().toISOString().slice(0, 13);
  const inTurn = recent.map(({ number }) => number).sort((a, b) => digest([hour, a]).localeCompare(digest([hour, b])));
  const pulls: PullRequest[] = [];
  for (const number of [...new Set([...urgent, ...inTurn])].slice(0, VISITS_PER_RUN).sort((a, b) => a - b)) {
    await attempt(sitting, `Pull request ${number} was not read`, async () => {
      const pull = listed.find((each) => each.number === number) ?? (await unlessMissing(getPull(github, number)));
      if (pull) pulls.push(pull);
      else ledger.visits.delete(`${number}`);
    });
  }
  return pulls;
}
