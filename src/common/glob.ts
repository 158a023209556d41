import picomatch from "picomatch";
import { z } from "zod";

const MAX_LENGTH = 1000;
/** A glob's matching time is a power of its wildcards. */
const MAX_WILDCARDS = 8;
const MAX_WILDCARDS_IN_NAME = 4;
const EXTGLOB = /[?*+@!]\(/;

/**
 * Matches paths as `.gitignore` does: a glob with no inner slash holds at any depth, a folder covers all below it,
 * and a later `!glob` takes paths back out. An empty list matches nothing.
 */
export function matcher(globs: readonly string[]): (path: string) => boolean {
  const rules = globs.map((glob) => ({ negated: isNegated(glob), test: compile(glob.slice(isNegated(glob) ? 1 : 0)) }));
  return (path) => rules.findLast(({ test }) => test(path))?.negated === false;
}

/** A glob for everything below one folder, whatever characters its name holds. */
export function folderGlob(folder: string): string {
  return `${folder.replace(/[\\*?[\]{}()!|]/g, "\\$&")}/**`;
}

/** A list of globs that a person wrote. */
export const globsSchema = z
  .array(
    z
      .string()
      .trim()
      .min(1)
      .superRefine((glob, context) => {
        const fault = faultOf(glob);
        if (fault) context.addIssue(fault);
      }),
  )
  .refine((globs) => !isNegated(globs[0] ?? ""), {
    message: 'A "!" glob takes paths out of the globs before it, and there are none. Put "**" first.',
    path: [0],
  })
  .default([]);

function isNegated(glob: string): boolean {
  return /^!(?!\()/.test(glob);
}

/** Compiling is the costly part, so it waits for a path that holds the glob's longest plain piece. */
function compile(glob: string): (path: string) => boolean {
  const body = glob
    .normalize()
    .replace(/^\.?\//, "")
    .replace(/\/$/, "");
  if (body === "" || body === ".") return () => true;
  const pieces = body.replace(/[[{(\\].*/s, "").match(/[\w.-]+(?:\/[\w.-]+)*/g) ?? [];
  const piece = pieces.reduce((longest, next) => (next.length > longest.length ? next : longest), "");
  let expression: RegExp | undefined;
  return (path) => {
    if (!path.includes(piece)) return false;
    expression ??= toExpression(glob.slice(0, -1).includes("/") ? body : `**/${body}`);
    const name = path.normalize();
    return (!glob.endsWith("/") && expression.test(name)) || matchesFolder(expression, name);
  };
}

function toExpression(glob: string): RegExp {
  // picomatch would read a folder such as app/(auth) as a regular expression's group.
  const escaped = EXTGLOB.test(glob) ? glob : glob.replace(/(?<!\\)[()|]/g, "\\$&");
  // It would also let a/** match a itself.
  return picomatch.makeRe(escaped.replace(/\/\*\*$/, "/**/*"), {
    dot: true,
    posix: true,
    nonegate: true,
    windows: false,
    flags: "s",
  });
}

function matchesFolder(expression: RegExp, path: string): boolean {
  for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1)) {
    if (expression.test(path.slice(0, end))) return true;
  }
  return false;
}

function faultOf(glob: string): string | undefined {
  if (glob.length > MAX_LENGTH) return `The glob is over ${MAX_LENGTH} characters. Split it into several.`;
  if (/\\(\w|\*\*|$)/.test(glob)) return `"${glob}" has a backslash. Separate folders with "/".`;
  if (/^[“”‘’„]/.test(glob)) return `${glob} is in curly quotes. Use straight ones.`;
  if (/(^|\/)\.\.(\/|$)/.test(glob)) return `"${glob}" has "..". Write it from the repository's root.`;
  if (glob === "!") return 'Write a glob after the "!".';
  let rest = glob.replace(/\\./g, "_").replace(/\[[^\]/]+\]/g, "_");
  const wildcards = (text: string): number => text.match(/\*+/g)?.length ?? 0;
  if (wildcards(rest) > MAX_WILDCARDS || rest.split(/[/,]/).some((name) => wildcards(name) > MAX_WILDCARDS_IN_NAME)) {
    return `"${glob}" has too many wildcards. Use at most ${MAX_WILDCARDS}, and ${MAX_WILDCARDS_IN_NAME} in one name.`;
  }
  const innermost = /\{[^{}]*\}|\([^()]*\)/;
  while (innermost.test(rest)) rest = rest.replace(innermost, "_");
  const stray = /[[\]{}()]/.exec(rest)?.[0];
  if (stray) return `"${glob}" has an unbalanced "${stray}". Pair it, or put a backslash before it.`;
  if (/,\s|[*/],|,\*/.test(rest)) return `"${glob}" looks like several globs. Write a list: ["a/**", "b/**"].`;
  return undefined;
}
