import { type Span, spansOf } from "./spans.ts";

const EMAIL = /(?<![\w.%+-])[\w.%+-]{1,64}@(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}(?![\w-])/gi;
/** Reserved domains, git remotes and images such as `logo@2x.png`. */
const NOBODY = /^git@|[@.]example\.(?:com|org|net)$|\.(?:example|test|invalid|localhost|png|jpe?g|gif|svg|webp)$/i;

const CARD = /(?<![\w.-])(?:\d{14,16}|\d{4}([ -])(?:\d{4}\1\d{4}\1\d{4}|\d{6}\1\d{4,5}))(?![\w-]|\.\d)/g;
/** One number in ten passes Luhn's check, so a card must also have its network's prefix and length. */
const NETWORK = /^(?:(?:4\d|5[1-5]|2[2-7]|35|6[0245])\d{14}|3[47]\d{13}|3[068]\d{12})$/;

export function findPersonalData(text: string): Span[] {
  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  return [
    ...spansOf(text, EMAIL, "email").filter((span) => !NOBODY.test(textOf(span))),
    ...spansOf(text, CARD, "card-number").filter((span) => isCard(textOf(span).replace(/\D/g, ""))),
  ];
}

function isCard(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, index) => Number(digit) * (1 + (index % 2)));
  return NETWORK.test(digits) && weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}
