import { entryOf } from "../../learn/candidates.ts";
import type { Proposal } from "../../learn/result.ts";
import { describeProposal } from "../../render/learning.ts";
import { describeEnding, type Lesson, renderLesson, restateCandidate } from "../../render/lesson.ts";
import { lessonPath } from "../../state/layout.ts";
import type { Candidate } from "../../state/learning.ts";
import type { Sitting } from "./sitting.ts";
import { standing } from "./submit.ts";

export function proposalOf({ result }: Sitting, candidate: Candidate): Proposal {
  const { id, title } = entryOf(candidate);
  const { settled } = candidate;
  const earlier = settled
    ? standing(settled.status === "proposed" ? "open" : settled.status, settled.note, settled.url)
    : standing("waiting", "It needs the same signal on another pull request.");
  return result.proposals.find((proposal) => proposal.id === id) ?? { id, title, ...earlier };
}

export async function writeLesson(sitting: Sitting, lesson: Lesson): Promise<void> {
  const { ledger, bench, result, scope } = sitting;
  const ids = new Set(lesson.studies.flatMap(({ candidates }) => candidates));
  const items = [...ids].flatMap((id) => itemOf(sitting, id) ?? []);
  const path = lessonPath(lesson.pull, scope);
  const text = await bench.gate.redact(renderLesson(lesson, items));
  if ((await ledger.snapshot.read(path))?.toString() === text) return;
  result.lessons.push(path);
  ledger.updates.push(async () => new Map([[path, text]]));
}

/** A proposal moves on long after its lessons were written, and nobody visits their pull requests again. */
export async function restateLessons(sitting: Sitting, moved: Candidate[]): Promise<void> {
  const { ledger, bench, scope } = sitting;
  for (const { id, evidence } of moved) {
    const item = await bench.gate.redact(itemOf(sitting, id) ?? "");
    const paths = new Set(evidence.map(({ pull }) => lessonPath(pull, scope)));
    ledger.updates.push(async (latest) => {
      const writes = new Map<string, string>();
      for (const path of item ? paths : []) {
        const before = (await latest.read(path))?.toString() ?? "";
        const after = restateCandidate(before, id, item);
        if (after !== before) writes.set(path, after);
      }
      return writes;
    });
  }
}

/** Where a candidate stands, as an item of a lesson's list. Null once it has been forgotten. */
function itemOf(sitting: Sitting, id: string): string | null {
  const { ledger, github } = sitting;
  const candidate = ledger.candidates.get(id.toLowerCase());
  const { status, pull } = ledger.promotions.get(id) ?? {};
  const url = pull ? `${github.webUrl}/pull/${pull}` : (candidate?.settled?.url ?? null);
  if (!candidate) return status === "merged" ? describeEnding(id, status, url) : null;
  return status === "closed" ? describeEnding(id, status, url) : describeProposal(proposalOf(sitting, candidate));
}
