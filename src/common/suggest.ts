import leven from "leven";

/** The choice that a mistyped word most likely meant, if any is close. */
export function closest(word: string, choices: readonly string[]): string | undefined {
  const typed = word.toLowerCase().slice(0, 100);
  const [best] = choices
    .map((choice) => ({ choice, distance: leven(typed, choice.toLowerCase()) }))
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
