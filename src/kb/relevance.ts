import { sumOf } from "../common/collections.ts";
import type { Entry } from "./entry.ts";

/** Splits `parseFloat`, `parse_float` and `HTTPServer` alike, so that code meets prose. */
const WORD = /[A-Z]?[a-z]{3,}|[A-Z]{3,}(?![a-z])|[^\0-\x7f]{2,}/g;

/** For each word, the positions of the entries that use it. */
export type WordIndex = Map<string, number[]>;

export function wordsOf(text: string): Set<string> {
  return new Set(text.match(WORD)?.map((word) => word.toLowerCase()));
}

export function indexWords(entries: Entry[]): WordIndex {
  const index: WordIndex = new Map();
  entries.forEach(({ title, guidance, examples }, position) => {
    for (const written of `${title} ${guidance} ${examples?.match.join(" ") ?? ""}`.match(WORD) ?? []) {
      const word = written.toLowerCase();
      const positions = index.get(word);
      if (!positions) index.set(word, [position]);
      else if (positions.at(-1) !== position) positions.push(position);
    }
  });
  return index;
}

/**
 * Scores each entry of each group by the words it shares with the text, a rare word counting for more.
 * Rarity is judged within these groups alone, so that no other entry can sway the scores.
 */
export function relevance(groups: { size: number; index: WordIndex }[], text: string): Float64Array[] {
  const total = sumOf(groups, ({ size }) => size);
  const scored = groups.map(({ size, index }) => ({ index, scores: new Float64Array(size) }));
  for (const word of wordsOf(text)) {
    const users = sumOf(scored, ({ index }) => index.get(word)?.length ?? 0);
    if (users === 0 || users === total) continue;
    // Squared, so that one telling word outweighs a run of ordinary ones.
    const weight = Math.log(total / users) ** 2;
    for (const { index, scores } of scored) {
      for (const position of index.get(word) ?? []) scores[position] = (scores[position] ?? 0) + weight;
    }
  }
  return scored.map(({ scores }) => scores);
}
