import { maskSpans, mergeSpans, type Span } from "./spans.ts";

/** Local model servers take a word such as `ollama` for a key. Masking it would garble the code under review. */
const SHORTEST_SECRET = 8;

/** Masks the run's own token and keys, whatever they look like. */
export function maskSecrets(text: string, secrets: string[]): string {
  return maskSpans(text, mergeSpans(findSpellings(text, spellingsOf(secrets))));
}

/** Each secret as it appears in text, in JSON, in a URL and in base64. */
export function spellingsOf(secrets: string[]): string[] {
  const spellings = secrets
    .flatMap((secret) => secret.split("\n").map((line) => line.trim()))
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .flatMap((secret) => [
      secret,
      JSON.stringify(secret).slice(1, -1),
      new URLSearchParams({ "": secret }).toString().slice(1),
      ...inBase64(secret, "base64"),
      ...inBase64(secret, "base64url"),
    ]);
  return [...new Set(spellings)];
}

/** Inside longer base64, such as git's Basic header, a secret starts at any of three offsets. */
function inBase64(secret: string, alphabet: "base64" | "base64url"): string[] {
  const inside = [0, 1, 2].map((offset) => {
    const bytes = Buffer.from(" ".repeat(offset) + secret);
    return bytes.toString(alphabet).slice(Math.ceil((offset * 4) / 3), Math.floor((bytes.length * 4) / 3));
  });
  return [Buffer.from(secret).toString(alphabet), ...inside];
}

export function findSpellings(text: string, spellings: string[]): Span[] {
  const spans: Span[] = [];
  for (const spelling of spellings) {
    for (let start = text.indexOf(spelling); start >= 0; start = text.indexOf(spelling, start + spelling.length)) {
      spans.push({ start, end: start + spelling.length, rule: "run-secret" });
    }
  }
  return spans;
}
