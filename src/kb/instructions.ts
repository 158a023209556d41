import { posix } from "node:path";
import type { Nodes } from "mdast";
import { configError, configText } from "../common/config-file.ts";
import { digest } from "../common/digest.ts";
import type { Problem } from "../common/errors.ts";
import { folderGlob } from "../common/glob.ts";
import { sectionsOf, sourceOf } from "../common/markdown-sections.ts";
import { truncate } from "../common/text.ts";
import type { Tree } from "../git/tree.ts";
import { type Entry, entrySchema } from "./entry.ts";

const NAMES = ["REVIEW.md", "AGENTS.md", "CLAUDE.md", ".github/copilot-instructions.md"];
const MAX_FILE_KB = 512;
const MAX_GUIDANCE = 4000;

interface Passage {
  /** The headings above it, outermost first. The document's own title is left out. */
  headings: string[];
  text: string;
  line: number;
}

/** Conventions from the instruction files at the root and in the folders above the changed paths. */
export async function loadInstructions(tree: Tree, changedPaths: readonly string[]): Promise<Entry[]> {
  // A link, such as CLAUDE.md to AGENTS.md, is passed over.
  const present = new Set((await tree.list()).filter(({ kind }) => kind !== "symlink").map(({ path }) => path));
  const problems: Problem[] = [];
  const entries: Entry[] = [];
  const foldersByText = new Map<string, string[]>();
  for (const folder of foldersAbove(changedPaths)) {
    for (const file of NAMES.map((name) => folder + name).filter((path) => present.has(path))) {
      const markdown = configText(file, await tree.read(file), MAX_FILE_KB, problems) ?? "";
      const occurrences = new Map<string, number>();
      for (const passage of passagesOf(markdown)) {
        const title = passage.headings.join(" > ");
        const occurrence = (occurrences.get(title) ?? 0) + 1;
        occurrences.set(title, occurrence);

        const key = `${title}\n${passage.text}`;
        const folders = foldersByText.get(key) ?? [];
        if (folders.some((outer) => folder.startsWith(outer))) continue;
        foldersByText.set(key, [...folders, folder]);
        entries.push(toEntry(passage, file, folder, occurrence));
      }
    }
  }
  if (problems.length > 0) throw configError(problems);
  return entries;
}

/** Each with a final slash, and parents before their children. The root is the empty string. */
function foldersAbove(paths: readonly string[]): string[] {
  const folders = paths.flatMap((path) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)));
  return [...new Set(["", ...folders])].sort();
}

function passagesOf(original: string): Passage[] {
  const markdown = original.replace(/^---\n[\w-]+:.*?\n---(?=\n|$)/s, (front) => front.replace(/./g, ""));
  const trail: string[] = [];
  return sectionsOf(markdown).flatMap(({ heading, depth, blocks }, index) => {
    trail.length = depth;
    trail[depth] = depth === 1 && index === 1 ? "" : heading;
    const headings = trail.filter(Boolean);
    const said = blocks.filter((block) => !isSilent(sourceOf(block, markdown)));
    return pack(said.flatMap((block) => piecesOf(block, markdown))).map((piece) => ({ ...piece, headings }));
  });
}

/** Comments, rules, and lines that only include another file (`@AGENTS.md`). */
function isSilent(source: string): boolean {
  return /^<!--((?!-->).)*-->$/s.test(source.trim()) || /^(@\S+(\s+|$))+$|^[-*_ ]+$/.test(source);
}

interface Piece {
  text: string;
  line: number;
  lastLine: number;
}

/** A block that is too long is cut between its list items, or failing that between lines or words. */
function piecesOf(node: Nodes, markdown: string): Piece[] {
  const text = sourceOf(node, markdown);
  if (text.length > MAX_GUIDANCE && node.type === "list")
    return node.children.flatMap((item) => piecesOf(item, markdown));
  const most = MAX_GUIDANCE - 1;
  const cuts = new RegExp(`.{1,${most}}$|.{1,${most}}\\n|.{1,${most}} |.{1,${most}}`, "gs");
  let line = node.position?.start.line ?? 1;
  return (text.match(cuts) ?? []).map((cut) => {
    const first = line;
    line += cut.split("\n").length - 1;
    return { text: cut.trimEnd(), line: first, lastLine: line };
  });
}

function pack(pieces: Piece[]): Piece[] {
  const packed: Piece[] = [];
  for (const piece of pieces) {
    const last = packed.at(-1);
    const joined = last && last.text + (piece.line > last.lastLine + 1 ? "\n\n" : "\n") + piece.text;
    if (last && joined && joined.length <= MAX_GUIDANCE)
      Object.assign(last, { text: joined, lastLine: piece.lastLine });
    else if (piece.text !== "") packed.push({ ...piece });
  }
  return packed;
}

/** The id comes from the file and the headings, so it outlives edits to the text and to other sections. */
function toEntry({ headings, text, line }: Passage, file: string, folder: string, occurrence: number): Entry {
  const words = `${posix.basename(file, ".md")} ${headings.at(-1) ?? ""}`.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const slug = words.join("-").slice(0, 48).replace(/-$/, "");
  const fields = entrySchema.parse({
    id: `${slug}-${digest([file, headings, occurrence], 8)}`,
    kind: "convention",
    title: truncate(headings.join(" > ") || file, 200),
    guidance: text,
    paths: folder === "" ? [] : [folderGlob(folder.slice(0, -1))],
    category: "contract",
  });
  return { ...fields, source: { layer: "local", file, line } };
}
