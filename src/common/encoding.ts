import { isUtf8 } from "node:buffer";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "latin1";

/** Text with what it takes to write the same bytes again. */
export interface DecodedText {
  text: string;
  encoding: Encoding;
  bom: boolean;
}

const BYTE_ORDER_MARKS: [Encoding, Buffer][] = [
  ["utf-8", Buffer.from([0xef, 0xbb, 0xbf])],
  ["utf-16le", Buffer.from([0xff, 0xfe])],
  ["utf-16be", Buffer.from([0xfe, 0xff])],
];

/** How far git looks for a NUL byte before it calls a file text. */
const BINARY_PROBE_BYTES = 8000;

/** Decodes a file as people save it, or returns null when it is binary. */
export function decodeText(bytes: Buffer): DecodedText | null {
  const [marked, mark] = BYTE_ORDER_MARKS.find(([, mark]) => bytes.subarray(0, mark.length).equals(mark)) ?? [];
  const encoding = marked ?? (isUtf8(bytes) ? "utf-8" : "latin1");
  const body = bytes.subarray(mark?.length ?? 0);
  const text = encoding.startsWith("utf-16")
    ? new TextDecoder(encoding).decode(body)
    : body.toString(encoding === "latin1" ? "latin1" : "utf8");
  return text.slice(0, BINARY_PROBE_BYTES).includes("\0") ? null : { text, encoding, bom: mark !== undefined };
}

/** The inverse of `decodeText`. Null when the encoding cannot hold the text. */
export function encodeText({ text, encoding, bom }: DecodedText): Buffer | null {
  const nodeEncoding = encoding === "utf-16be" ? "utf-16le" : encoding;
  const body = Buffer.from(text, nodeEncoding);
  if (body.toString(nodeEncoding) !== text) return null;
  if (encoding === "utf-16be") body.swap16();
  const mark = bom && BYTE_ORDER_MARKS.find(([marked]) => marked === encoding)?.[1];
  return mark ? Buffer.concat([mark, body]) : body;
}
