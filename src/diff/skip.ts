import { posix } from "node:path";
import { splitLines } from "../common/text.ts";
import type { Side } from "../common/vocabulary.ts";
import { readText } from "../git/tree.ts";
import { hasAttribute } from "./attributes.ts";
import type { Change, FileChange } from "./change.ts";
import { sideOf } from "./hunks.ts";

const UNREADABLE = { binary: "binary", submodule: "submodule", symlink: "symlink", oversized: "too large" };

const LOCK_FILES = [
  /\.(lock|lockb|lockfile)$/,
  /[.-]lock\.(json|ya?ml|hcl)$/,
  /^(npm-shrinkwrap\.json|shrinkwrap\.yaml|go\.sum|go\.work\.sum|(package|cartfile)\.resolved|pylock\.toml)$/,
];

const GENERATED_FILES = [
  /\.pb\.(go|gw\.go|cc|h|swift|dart)$/,
  /_pb2(_grpc)?\.pyi?$/,
  /_pb\.(js|ts|d\.ts)$/,
  /\.(g|freezed)\.dart$/,
  /\.(g|g\.i|designer)\.cs$/,
  /\.generated\.\w+$/,
  /\.([cm]?js|css|d\.ts)\.map$/,
  /^zz_generated[._]/,
  /^\.pnp\.(c?js|loader\.mjs)$/,
];

const MINIFIED_FILE = /[.-]min\.([cm]?js|css)$/;
const MINIFIABLE_FILE = /\.([cm]?js|css)$/;
const MINIFIED_LINE_LENGTH = 500;

const HEADER_LINES = 40;
const HEADER_LINE_LENGTH = 300;
const COMMENT = /^\s*(\/\/|\/\*|\*|#|--|;|%|<!--|\(\*|"""|''')/;
const GENERATED_MARKS = [
  /^\W*(@generated\b|<auto-?generated)/i,
  /^\W*(code |file )?(auto-?|automatically )?generated\b.*\bdo not (edit|modify)\b/i,
  /^\W*do not (edit|modify)\b.*\b(auto)?generated\b/i,
  /^\W*(auto-?|automatically )generated (by|from|file|code)\b/i,
  /\bthis (file|code) (is|was|has been) (auto-?|automatically |machine[- ]|@)?generated\b/i,
];

/** Why a file has no lines to review. No setting overrides this. */
export function unreadableReason({ kind, hunks, status, modeChange }: FileChange): string | null {
  if (kind !== "text") return UNREADABLE[kind];
  if (hunks.length > 0) return null;
  if (status === "renamed" || status === "copied") return `${status} without edits`;
  if (status !== "modified") return "empty file";
  return modeChange ? "mode change only" : "encoding change only";
}

/**
 * Why a file looks like a tool's work. The contract's `include` overrides this. An existing file must have looked
 * so before the change too, or a change could hide its own edits.
 */
export async function generatedReason(file: FileChange, change: Change): Promise<string | null> {
  const reason = await reasonOnSide(file, change, file.status === "deleted" ? "old" : "new");
  if (!reason || file.status === "added" || file.status === "deleted") return reason;
  return (await reasonOnSide(file, change, "old")) && reason;
}

async function reasonOnSide(file: FileChange, change: Change, side: Side): Promise<string | null> {
  const [path, tree] = side === "old" ? [file.oldPath, change.before] : [file.path, change.after];
  const name = posix.basename(path).toLowerCase();
  const generated = await hasAttribute(change.before, path, "linguist-generated");
  if (generated !== false && LOCK_FILES.some((pattern) => pattern.test(name))) return "lock file";
  if (generated) return "generated";
  if (await hasAttribute(change.before, path, "linguist-vendored")) return "vendored";
  if (generated === false) return null;
  if (GENERATED_FILES.some((pattern) => pattern.test(name))) return "generated";
  if (MINIFIED_FILE.test(name)) return "minified";
  if (file.kind !== "text") return null;

  const text = await readText(tree, path);
  const lines = text === null ? linesFromTop(file, side) : splitLines(text);
  if (hasGeneratedHeader(lines)) return "generated";
  return MINIFIABLE_FILE.test(name) && isMinified(lines) ? "minified" : null;
}

/** All that a patch may tell of how a file starts. */
function linesFromTop({ hunks: [first] }: FileChange, side: Side): string[] {
  return first?.lines.some((line) => line[`${side}Line`] === 1) ? sideOf(first, side) : [];
}

/** Only comments above the first line of code count: further down, the words are about something else. */
function hasGeneratedHeader(lines: string[]): boolean {
  let inBlock = false;
  for (const line of lines.slice(0, HEADER_LINES).map((text) => text.slice(0, HEADER_LINE_LENGTH))) {
    if (inBlock || COMMENT.test(line)) {
      if (GENERATED_MARKS.some((mark) => mark.test(line))) return true;
      inBlock = (inBlock || /^\s*(\/\*|<!--)/.test(line)) && !/\*\/|-->/.test(line);
    } else if (!/^\s*($|<\?|package |["']use strict)/.test(line)) {
      return false;
    }
  }
  return false;
}

/** Most lines of code are long, and they hold statements rather than one long string. */
function isMinified(lines: string[]): boolean {
  const long = lines.filter((line) => line.length > MINIFIED_LINE_LENGTH);
  const ordinary = lines.filter((line) => line.length <= MINIFIED_LINE_LENGTH && line.trim() && !COMMENT.test(line));
  const code = long.join("");
  return long.length > ordinary.length && code.replace(/[^;{}()]/g, "").length > code.length / 100;
}
