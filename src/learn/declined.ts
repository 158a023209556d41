import { wordsOf } from "../kb/relevance.ts";
import type { Candidate, Evidence } from "../state/learning.ts";
import { entryOf } from "./candidates.ts";

/** A rule that the team turned down. */
export interface Declined {
  id: string;
  isException: boolean;
  /** Its title and guidance. */
  wording: string;
  /** Empty when only its pull request remembers it. */
  evidence: Evidence[];
  url: string | null;
}

/** The share of their words that two texts have in common when they say the same. */
const SAME_WORDS = 0.7;
const FILLER = wordsOf("the and for are not that this with from must should never always");

export function asDeclined(candidate: Candidate): Declined {
  const { id, kind, title, guidance } = entryOf(candidate);
  const { evidence, settled } = candidate;
  return {
    id,
    isException: kind === "exception",
    wording: `${title} ${guidance}`,
    evidence,
    url: settled?.url ?? null,
  };
}

/** The declined rule that a candidate brings back under another id: in much the same words, or on the same grounds. */
export function findDeclined(candidate: Candidate, declined: Declined[]): Declined | undefined {
  const own = asDeclined(candidate);
  return declined.find(
    ({ id, isException, wording, evidence }) =>
      id !== own.id &&
      isException === own.isException &&
      (isNear(wording, own.wording) || own.evidence.every((piece) => repeats(piece, evidence))),
  );
}

/** One comment may state two rules, so the very signal that the declined rule came from repeats nothing. */
function repeats(piece: Evidence, earlier: Evidence[]): boolean {
  if (earlier.some(({ key }) => key === piece.key)) return false;
  const gistOf = ({ about, text }: Evidence): string => `${about?.finding.title ?? ""} ${text}`;
  return earlier.some((each) => isNear(gistOf(each), gistOf(piece)));
}

function isNear(one: string, other: string): boolean {
  const telling = (text: string): string[] => [...wordsOf(text)].filter((word) => !FILLER.has(word));
  const [ours, theirs] = [telling(one), telling(other)];
  const common = ours.filter((word) => theirs.includes(word)).length;
  return common > 0 && common >= SAME_WORDS * Math.max(ours.length, theirs.length);
}
