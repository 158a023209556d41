import { decodeText } from "../../common/encoding.ts";
import type { Side } from "../../common/vocabulary.ts";
import { memoryTree } from "../../git/memory-tree.ts";
import type { Tree } from "../../git/tree.ts";
import type { Change, FileChange } from "../change.ts";
import { kindOfModes, modeChangeOf } from "../entries.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { applyHunks, endedLines } from "./apply.ts";
import type { FilePatch } from "./parse.ts";

/** A side is missing when the file is absent there or cannot be told. */
type Texts = Partial<Record<Side, string>>;

/** Works out the files on both sides of a patch from a tree that may hold either side, or neither. */
export async function restore(patches: FilePatch[], tree: Tree): Promise<Pick<Change, "files" | "before" | "after">> {
  const files: FileChange[] = [];
  const before = new Map<string, string | null>();
  const after = new Map<string, string | null>();
  for (const patch of patches) {
    const { path, oldPath, status } = patch;
    const texts = patch.kind === "text" ? await textsOf(patch, tree) : {};
    const kind = texts ? patch.kind : "oversized";
    const hunks = texts ? patch.hunks.map(({ lines }) => ({ lines })) : [];
    files.push({ path, oldPath, status, kind, modeChange: modeChangeOf(patch.oldMode, patch.newMode), hunks });
    // Two entries can share a path, as when a new file takes the name of a renamed one. A text outranks none.
    before.set(oldPath, texts?.old ?? before.get(oldPath) ?? null);
    after.set(path, texts?.new ?? after.get(path) ?? null);
    if (!before.has(path)) before.set(path, null);
    if (!after.has(oldPath) && status !== "copied") after.set(oldPath, null);
  }
  return { files, before: overlay(tree, before), after: overlay(tree, after) };
}

/** Null when the file is oversized. */
async function textsOf(patch: FilePatch, tree: Tree): Promise<Texts | null> {
  const shown = (side: Side): string => patch.hunks.flatMap((hunk) => endedLines(hunk, side)).join("");
  const [oldShown, newShown] = [shown("old"), shown("new")];
  if (isOversized(oldShown) || isOversized(newShown)) return null;
  if (patch.status === "added" || kindOfModes(patch.oldMode, null) !== "text") return { new: newShown };
  if (patch.status === "deleted") return { old: oldShown };

  // The shorter side of a hunk may fit both texts, so the longer one is tried first.
  const sides: Side[] = newShown.length > oldShown.length ? ["new", "old"] : ["old", "new"];
  for (const side of sides) {
    const bytes = await tree.read(side === "old" ? patch.oldPath : patch.path);
    if (bytes && isOversized(bytes)) return null;
    const text = bytes && decodeText(bytes)?.text;
    if (typeof text !== "string") continue;
    const lines = text.replaceAll("\r\n", "\n").match(/[^\n]*\n|[^\n]+/g) ?? [];
    const applied = applyHunks(lines, patch.hunks, side);
    // A patch with hunks cut out still applies, but its line numbers no longer hold on the other side.
    if (!applied || !applyHunks(applied, patch.hunks, side === "old" ? "new" : "old")) continue;
    const other = applied.join("").replaceAll("\n", text.includes("\r\n") ? "\r\n" : "\n");
    if (isOversized(other)) return null;
    return side === "old" ? { old: text, new: other } : { old: other, new: text };
  }
  return {};
}

function isOversized(content: string | Buffer): boolean {
  return Buffer.byteLength(content) > MAX_FILE_BYTES;
}

/** The tree with some files replaced, or hidden where the text is null. */
function overlay(tree: Tree, texts: Map<string, string | null>): Tree {
  const top = memoryTree(
    Object.fromEntries([...texts].filter((entry): entry is [string, string] => entry[1] !== null)),
  );
  const showsThrough = ({ path }: { path: string }): boolean => !texts.has(path);
  return {
    read: (path) => (texts.has(path) ? top : tree).read(path),
    list: async (folder) => [...(await tree.list(folder)).filter(showsThrough), ...(await top.list(folder))],
    async search(needles, options) {
      const own = await top.search(needles, options);
      // Matches in hidden files use up the limit, so it is raised until enough others show.
      for (let limit = options.limit; ; limit *= 4) {
        const below = await tree.search(needles, { ...options, limit });
        const matches = [...own, ...below.filter(showsThrough)];
        if (below.length < limit || matches.length >= options.limit) return matches.slice(0, options.limit);
      }
    },
  };
}
