import { decodeText } from "../../common/encoding.ts";
import type { DiffCursor } from "../hunks.ts";

const ENCODED_WORDS = /(?:=\?[\w-]+\?[bq]\?[^?\s]*\?=\s*)+/gi;
const ENCODED_WORD = /=\?[\w-]+\?([bq])\?([^?\s]*)\?=/gi;

/** Reads from the Subject line of `git format-patch` to the end of the commit message. */
export function takeMessage(cursor: DiffCursor, atFile: () => boolean): string {
  let subject = cursor.take().slice("Subject:".length);
  while (/^\s/.test(cursor.peek())) subject += cursor.take();
  while (cursor.peek() !== "" && !atFile()) cursor.take();
  const body: string[] = [];
  while (!cursor.done && cursor.peek() !== "---" && !atFile()) body.push(cursor.take());
  const title = decodeWords(subject).replace(/^\s*\[[^\]]*\]/, "");
  return `${title}\n\n${body.join("\n").trim()}`;
}

/** Mail headers carry other characters than ASCII as the encoded words of RFC 2047. */
function decodeWords(header: string): string {
  return header.replace(ENCODED_WORDS, (words) => {
    const parts = [...words.matchAll(ENCODED_WORD)].map(([, scheme, text = ""]) =>
      scheme?.toLowerCase() === "b" ? Buffer.from(text, "base64") : decodeQuoted(text),
    );
    return (decodeText(Buffer.concat(parts))?.text ?? "") + words.slice(words.trimEnd().length);
  });
}

function decodeQuoted(text: string): Buffer {
  const byte = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(text.replaceAll("_", " ").replace(/=([\da-f]{2})/gi, byte), "latin1");
}
