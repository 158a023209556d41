import { posix } from "node:path";
import { configError, configText } from "../common/config-file.ts";
import { digest } from "../common/digest.ts";
import type { Problem } from "../common/errors.ts";
import { folderGlob } from "../common/glob.ts";
import { sectionsOf } from "../common/markdown-sections.ts";
import { truncate } from "../common/text.ts";
import type { Tree } from "../git/tree.ts";
import { type Entry, entrySchema } from "./entry.ts";

const NAMES = ["REVIEW.md", "AGENTS.md", "CLAUDE.md", ".github/copilot-instructions.md"];
const MAX_FILE_KB = 512;

/** With the break that ends it, a passage is within the limit of an entry's guidance. */
const SPAN = ".{1,3998}";
/** As much as fits, ending at the best place there is: the end, a paragraph, a list item, a line, a word. */
const BREAKS = ["$", "\\n\\n(?=\\S)", "\\n(?=[-*+] |\\d+\\. )", "\\n", " ", "(?![\\udc00-\\udfff])"];
const PASSAGE = new RegExp(BREAKS.map((end) => SPAN + end).join("|"), "gs");

/** A horizontal rule, or a line that only includes another file: `@AGENTS.md`. */
const SAYS_NOTHING = /^(@\S+\.md|[-*_ ]*)$/;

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
  return sectionsOf(markdown).flatMap(({ heading, depth, line, lines }, index) => {
    trail.length = depth;
    trail[depth] = depth === 1 && index === 1 ? "" : heading;
    const headings = trail.filter(Boolean);
    const first = lines.findIndex((text) => !SAYS_NOTHING.test(text));
    const last = lines.findLastIndex((text) => !SAYS_NOTHING.test(text));
    let next = line + first;
    return (
      lines
        .slice(first, last + 1)
        .join("\n")
        .match(PASSAGE) ?? []
    ).flatMap((text) => {
      const passage = { headings, text: text.trimEnd(), line: next };
      next += text.split("\n").length - 1;
      return passage.text === "" ? [] : [passage];
    });
  });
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
