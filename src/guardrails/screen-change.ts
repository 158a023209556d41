import { decodeText } from "../common/encoding.ts";
import { remember } from "../common/memo.ts";
import { splitLines } from "../common/text.ts";
import type { DiffLine, FileChange } from "../diff/change.ts";
import type { Match, Tree } from "../git/tree.ts";
import { mayBeInsideKey } from "./private-keys.ts";
import { lineCounter, type Span } from "./spans.ts";

export interface Screened {
  /** Has the lines of the original, one for one. */
  text: string;
  /** What was redacted, by its place in the original. */
  spans: Span[];
}

/** `isFragment` says that the text comes from the middle of a file that cannot be read. */
export type Screen = (text: string, path: string, isFragment?: boolean) => Promise<Screened>;

export interface FoundSecret {
  path: string;
  line: number;
  rule: string;
  /** In plain words, such as "GitHub token". */
  name: string;
}

interface ScreenedLine {
  text: string;
  spans: Span[];
}

export interface ScreenedTree extends Tree {
  /** Null when the file is absent or binary. */
  lines(path: string): Promise<ScreenedLine[] | null>;
}

/** A file that had to be altered is served as UTF-8. Any other keeps its bytes. */
export function screenTree(tree: Tree, screen: Screen): ScreenedTree {
  const files = new Map<string, Promise<{ bytes: Buffer | null; lines?: ScreenedLine[] }>>();

  async function load(path: string): Promise<{ bytes: Buffer | null; lines?: ScreenedLine[] }> {
    const bytes = await tree.read(path);
    const text = bytes && decodeText(bytes)?.text;
    if (!text) return { bytes };
    const screened = await screen(text, path);
    return screened.text === text ? { bytes } : { bytes: Buffer.from(screened.text), lines: toLines(text, screened) };
  }

  function open(path: string): ReturnType<typeof load> {
    return remember(files, path, () => load(path));
  }

  async function screenMatch(match: Match): Promise<Match> {
    const inFile = mayBeInsideKey([match.text]) ? (await open(match.path)).lines?.[match.line - 1] : undefined;
    return { ...match, text: (inFile ?? (await screen(match.text, match.path))).text };
  }

  return {
    read: async (path) => (await open(path)).bytes,
    list: (folder) => tree.list(folder),
    async lines(path) {
      const { bytes, lines } = await open(path);
      const text = bytes && !lines ? decodeText(bytes)?.text : undefined;
      return lines ?? (text === undefined ? null : splitLines(text).map((line) => ({ text: line, spans: [] })));
    },
    async search(needles, options) {
      const matches: Match[] = [];
      for (const match of await tree.search(needles, options)) matches.push(await screenMatch(match));
      // A match inside a secret would give the secret away, one guess at a time.
      return matches.filter(({ text }) => needles.some((needle) => text.includes(needle)));
    },
  };
}

/** The file with its hunks screened, and the secrets that it adds. */
export async function screenFile(
  file: FileChange,
  trees: { before: ScreenedTree; after: ScreenedTree },
  screen: Screen,
): Promise<{ file: FileChange; secrets: FoundSecret[] }> {
  async function screenSide(number: "oldLine" | "newLine"): Promise<Map<DiffLine, ScreenedLine | undefined>> {
    const [tree, path] = number === "oldLine" ? [trees.before, file.oldPath] : [trees.after, file.path];
    const hunks = file.hunks.map((hunk) => hunk.lines.filter((line) => line[number] !== null));
    const lines = hunks.flat();
    const isWhole = file.status === "added" || file.status === "deleted";
    const needsFile = !isWhole && hunks.some((hunk) => mayBeInsideKey(hunk.map(({ text }) => text)));
    const whole = needsFile ? await tree.lines(path) : null;
    if (whole) return new Map(lines.map((line) => [line, whole[(line[number] ?? 0) - 1]]));

    const text = lines.map((line) => `${line.text}\r\n`).join("");
    const screened = toLines(text, await screen(text, path, needsFile));
    return new Map(lines.map((line, index) => [line, screened[index]]));
  }

  const removes = file.hunks.some((hunk) => hunk.lines.some(({ kind }) => kind === "removed"));
  const screened = new Map([...(removes ? await screenSide("oldLine") : []), ...(await screenSide("newLine"))]);

  const secrets = new Map<unknown, FoundSecret>();
  for (const [{ kind, newLine }, line] of screened) {
    if (kind !== "added" || newLine === null) continue;
    for (const { rule, name, start, group = `${start}` } of line?.spans ?? []) {
      if (name && !secrets.has(group)) secrets.set(group, { path: file.path, line: newLine, rule, name });
    }
  }
  const hunks = file.hunks.map((hunk) => ({
    ...hunk,
    lines: hunk.lines.map((line) => ({ ...line, text: screened.get(line)?.text ?? "" })),
  }));
  return { file: { ...file, hunks }, secrets: [...secrets.values()] };
}

function toLines(original: string, { text, spans }: Screened): ScreenedLine[] {
  const lines = splitLines(text).map((line): ScreenedLine => ({ text: line, spans: [] }));
  const lineAt = lineCounter(original);
  for (const span of spans) lines[lineAt(span.start)]?.spans.push(span);
  return lines;
}
