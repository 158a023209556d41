import type { Tree } from "../git/tree.ts";

export interface DiffLine {
  kind: "added" | "removed" | "context";
  /** Without the diff's sign and without the line ending. */
  text: string;
  oldLine: number | null;
  newLine: number | null;
}

export interface Hunk {
  lines: DiffLine[];
}

export interface FileChange {
  /** The new path, or the old one when the file is deleted. */
  path: string;
  /** Differs from `path` only for a rename or a copy. */
  oldPath: string;
  status: "added" | "modified" | "renamed" | "copied" | "deleted";
  /** Only `text` has hunks. `oversized` is beyond the size that Precedent reads. */
  kind: "text" | "binary" | "submodule" | "symlink" | "oversized";
  modeChange: { from: string; to: string } | null;
  hunks: Hunk[];
}

/** What is under review: a pull request, a range of commits, or a patch. */
export interface Change {
  title: string;
  description: string;
  /** The commit that the diff starts from, when there is one. */
  base: string | null;
  /** The commit that was read. Null for a patch or uncommitted work. */
  head: string | null;
  files: FileChange[];
  /** A changed file that can be read from these trees agrees with its hunks. A patch may leave it unreadable. */
  before: Tree;
  after: Tree;
}
