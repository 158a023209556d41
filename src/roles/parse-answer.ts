import { messageOf } from "../common/errors.ts";

export type Parsed = { value: unknown; unwrapped: boolean } | { error: string };

/**
 * Layer 1: the answer parses. Packaging may come off (leading reasoning, an outer fence, raw newlines in
 * strings), but nothing is guessed. Plain parsing goes first, since a finding may itself hold a fence.
 */
export function parseAnswer(text: string): Parsed {
  let error: string | undefined;
  for (const candidate of [text, ...unwrappings(text)]) {
    try {
      return { value: JSON.parse(candidate), unwrapped: candidate !== text };
    } catch (failure) {
      error ??= messageOf(failure);
    }
  }
  return { error: text.trim() === "" ? "is empty" : `is not one JSON value (${error})` };
}

function unwrappings(text: string): string[] {
  const afterReasoning = text.replace(/^[\s\S]*?<\/(?:think|thinking|reasoning)>/, "");
  const afterProse = afterReasoning.replace(/^[\s\S]*?^(?=[ \t]*(?:```|\{))/m, "");
  return [text, afterReasoning, afterProse].map((layer) => escapeRawNewlines(removeFence(layer.trim())));
}

function removeFence(text: string): string {
  return /^(`{3,})\w*\s([\s\S]*)\1$/.exec(text)?.[2] ?? text;
}

function escapeRawNewlines(json: string): string {
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/gs, (string) => string.replace(/\r?\n/g, "\\n"));
}
