import { digest } from "../common/digest.ts";
import { countWords, ownWords } from "../common/text.ts";
import type { Stance } from "../contract/answers/learn.ts";
import type { EntryFields } from "../kb/entry.ts";
import { isLeak } from "../review/draft.ts";
import type { Evidence, Recording } from "../state/learning.ts";

/** Evidence, with what the learner needs to make sense of it. It has been through the gate. */
export interface Signal extends Evidence {
  context: string;
}

/** What the people with write access did about a finding. */
export interface Reception extends Recording {
  url: string;
  commit: string | null;
  /** The keys of their replies, oldest first. */
  replies: string[];
  thumbs: { up: number; down: number };
  isFixed: boolean;
}

/** "False positive" and "Won't fix" are verdicts, and give no reason. */
const FEWEST_WORDS_OF_A_REASON = 3;
const PULLS_FOR_A_WEAK_SIGNAL = 2;

export function signalKey(kind: Evidence["kind"], url: string, text: string): string {
  return digest([kind, url, text]);
}

export function needsStance({ kind }: Evidence): boolean {
  return kind === "reply" || kind === "refactor";
}

export function isRejection({ kind }: Evidence): boolean {
  return kind === "reply" || kind === "thumbs-down" || kind === "refactor";
}

/** Null while a reply has not been read. Words outweigh thumbs, and the last word on a thread holds. */
export function outcomeOf(
  { replies, thumbs, isFixed }: Reception,
  stances: Map<string, Stance>,
): "fixed" | "accepted" | "rejected" | "ignored" | null {
  if (replies.some((key) => !stances.has(key))) return null;
  const stance = replies.map((key) => stances.get(key)).findLast((each) => each !== "neutral");
  if (stance ? stance === "rejects" : thumbs.down > 0 && thumbs.down >= thumbs.up) return "rejected";
  if (isFixed) return "fixed";
  return stance === "accepts" || thumbs.up > 0 ? "accepted" : "ignored";
}

/**
 * A reason or an instruction is enough alone. Anything weaker must recur on another pull request, and the ones that
 * the `adopted` entry came from count for a signal that points the same way.
 */
export function isEnough(evidence: Evidence[], adopted: EntryFields | undefined): boolean {
  if (evidence.some((piece) => piece.kind === "remember" || (needsStance(piece) && givesReason(piece.text))))
    return true;
  return [true, false].some((rejects) => {
    const links = evidence.filter((piece) => isRejection(piece) === rejects).map(({ url }) => url);
    const earlier = adopted && (adopted.kind === "exception") === rejects ? adopted.evidence : [];
    return links.length > 0 && new Set([...earlier, ...links].map(pageOf)).size >= PULLS_FOR_A_WEAK_SIGNAL;
  });
}

/** The pull request that a link to a comment is on. */
export function pageOf(link: string): string {
  return link.replace(/#.*/, "");
}

export function isAboutSecret({ about }: Evidence): boolean {
  return about !== null && isLeak(about.finding);
}

function givesReason(text: string): boolean {
  return countWords(ownWords(text)) >= FEWEST_WORDS_OF_A_REASON;
}
