import { digest } from "../common/digest.ts";
import { forTerminal } from "../common/escape.ts";

/** Whether the gate put something in the text that the file does not hold. Such text must not become an edit. */
export function hasPlaceholder(text: string): boolean {
  return /\[(?:REDACTED:[a-z\d-]+|U\+[\dA-F]{4,6})\]/.test(text);
}

/** Whether code that must be posted as it is would hide something, or read as a command to a bot. */
export function isLiveCode(code: string): boolean {
  return forTerminal(code) !== code.replaceAll("\r\n", "\n") || /^\/[a-z][\w-]*(?=\s|$)/im.test(code);
}

/**
 * Wraps untrusted text for a prompt in an `<untrusted>` tag, and leaves the text as it is. When the text names that
 * tag, the tag takes the text's digest as a suffix: no text can hold its own digest.
 */
export function asData(label: string, text: string): string {
  const tag = /untrusted/i.test(text) ? `untrusted-${digest(text)}` : "untrusted";
  return `<${tag} label="${label.replace(/["<>\p{C}\u2028\u2029]/gu, "?")}">\n${text}\n</${tag}>`;
}
