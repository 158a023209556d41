/** What JSON leaves as it is, and a terminal or a runner's log would act on. All of it stands inside strings. */
const LIVE = /(?<=##)\[|[\u007F-\u009F\u2028-\u202E\u2066-\u2069]/g;

/** Indented JSON that is safe to print. */
export function renderJson(value: unknown): string {
  const byNumber = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value, null, 2).replace(LIVE, byNumber)}\n`;
}
