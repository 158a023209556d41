import { showCharacter } from "../common/escape.ts";

const INVISIBLE =
  /[\u061C\u115F\u1160\u180E\u200B-\u200F\u202A-\u202E\u2060-\u2064\u2066-\u2069\u3164\uFEFF\uFFA0\u{E0000}-\u{E007F}]|\p{VS}/u;
const TRICK = /[\u202A-\u202E\u2066-\u2069\u{E0000}-\u{E007F}]/u;
const RIGHT_TO_LEFT = /(?=\p{L})[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** Where these characters belong in any line. */
const ORDINARY = [
  /^\uFEFF/u,
  /(?<=\p{Extended_Pictographic}\uFE0F?|\p{Emoji_Modifier})\u200D(?=\p{Extended_Pictographic})/u,
  // The flags of England, Scotland and Wales.
  /(?<=\u{1F3F4})\u{E0067}\u{E0062}[\u{E0061}-\u{E007A}]{3}\u{E007F}/u,
  // One selector picks a glyph. A run of them carries data.
  /(?<!\p{VS})\p{VS}(?!\p{VS})/u,
  // Persian and the Indic scripts shape words with joiners, and Thai and Khmer break them with a zero-width space.
  /(?<=[\p{L}\p{M}])(?<![\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}])[\u200B-\u200D]/u,
];
/** Where they belong in a right-to-left line: marks, and a closed pair that reaches over no quote or comment. */
const ORDINARY_RIGHT_TO_LEFT = [
  /[\u061C\u200C\u200E\u200F]/u,
  /[\u2066-\u2068][^\p{Cf}"'`*/#;]{0,200}\u2069/u,
  /[\u202A\u202B][^\p{Cf}"'`*/#;]{0,200}\u202C/u,
];

const hiddenBut = (ordinary: RegExp[]): RegExp =>
  new RegExp(`(${ordinary.map(({ source }) => source).join("|")})|${INVISIBLE.source}`, "gu");
const HIDDEN = hiddenBut(ORDINARY);
const HIDDEN_RIGHT_TO_LEFT = hiddenBut([...ORDINARY, ...ORDINARY_RIGHT_TO_LEFT]);

function replaceHidden(text: string, replacement: (character: string) => string): string {
  if (!INVISIBLE.test(text)) return text;
  return text.replace(/[^\n]+/g, (line) => {
    if (!INVISIBLE.test(line)) return line;
    const hidden = RIGHT_TO_LEFT.test(line) ? HIDDEN_RIGHT_TO_LEFT : HIDDEN;
    return line.replace(hidden, (match, ordinary?: string) => ordinary ?? replacement(match));
  });
}

/** Shows each character that hides or reorders text by its number. */
export function exposeCharacters(text: string): string {
  return replaceHidden(text, showCharacter);
}

/** Whether the text is reordered for a reader, or holds tag characters, which only a model reads. */
export function hasTrick(text: string): boolean {
  return TRICK.test(text) && replaceHidden(text, (character) => (TRICK.test(character) ? "" : character)) !== text;
}

/** GitHub does not show an HTML comment. One that is never closed hides the rest. */
export function exposeComments(markdown: string): string {
  return markdown.replace(/(?<!`)<!--(.*?)(?:-->|$)/gs, "[hidden comment:$1]");
}

/** The text as a model reads it: tag characters spelled out, styled letters plain, and nothing invisible. */
export function asRead(text: string): string {
  return text
    .replace(/[\u{E0020}-\u{E007E}]/gu, (tag) => String.fromCodePoint((tag.codePointAt(0) ?? 0) - 0xe0000))
    .normalize("NFKC")
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "");
}
