/** The choice that a mistyped word most likely meant, if any is close. */
export function closest(word: string, choices: readonly string[]): string | undefined {
  const typed = word.toLowerCase().slice(0, 100);
  const [best] = choices
    .map((choice) => ({ choice, distance: editDistance(typed, choice.toLowerCase()) }))
    .filter(({ choice, distance }) => distance <= Math.ceil(choice.length / 4) || isStem(typed, choice))
    .sort((a, b) => a.distance - b.distance);
  return best?.choice;
}

/** The remedy for an unknown word: the closest choice, or else all of them. */
export function suggest(word: string, choices: readonly string[]): string {
  const choice = closest(word, choices);
  return choice === undefined ? `Use one of: ${choices.join(", ")}.` : `Did you mean "${choice}"?`;
}

function isStem(typed: string, choice: string): boolean {
  return typed.length >= 3 && (choice.startsWith(typed) || choice.endsWith(`.${typed}`));
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min((next[j] ?? 0) + 1, (row[j + 1] ?? 0) + 1, (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}
