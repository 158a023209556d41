import { findSpellings, spellingsOf } from "./own-secrets.ts";
import { findPersonalData } from "./personal-data.ts";
import { findPrivateKeys } from "./private-keys.ts";
import { mergeSpans, type Span } from "./spans.ts";
import { findTokens } from "./tokens.ts";

/** Finds what must not be shown, in order. No span holds a line ending. */
export type SpanFinder = (text: string) => Promise<Span[]>;

export function createSpanFinder(secrets: string[], personalData: boolean): SpanFinder {
  const spellings = spellingsOf(secrets);
  return async (text) => {
    // In a string literal, the `n` of `\n` would pass for the first letter of the secret after it.
    const plain = text.replace(/\\[nrt]/g, "  ");
    return mergeSpans([
      ...findSpellings(text, spellings),
      ...(await findTokens(plain)),
      ...findPrivateKeys(plain),
      ...(personalData ? findPersonalData(plain) : []),
    ]);
  };
}

const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

/** Applies `change` to each string of a JSON or JSON Lines text, so that it still parses, or else to the whole text. */
export async function changeStrings(text: string, change: (text: string) => Promise<string>): Promise<string> {
  if (!isJson(text) && !text.trim().split("\n").every(isJson)) return change(text);
  const changed = new Map<string, string>();
  for (const literal of new Set(text.match(JSON_STRING))) {
    const value: string = JSON.parse(literal);
    const result = await changeStrings(value, change);
    if (result !== value) changed.set(literal, JSON.stringify(result));
  }
  return changed.size === 0 ? text : text.replace(JSON_STRING, (literal) => changed.get(literal) ?? literal);
}

function isJson(text: string): boolean {
  if (!/^\s*[[{"]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
