import { decodeText } from "../common/encoding.ts";

export interface TreeEntry {
  path: string;
  kind: "file" | "executable" | "symlink" | "submodule";
}

export interface Match {
  path: string;
  line: number;
  text: string;
}

export interface SearchOptions {
  /** Match whole words only. */
  word?: boolean;
  /** Literal paths of the files or folders to look in. By default, everywhere. */
  paths?: string[];
  /** The most matches to return. */
  limit: number;
}

export type Take = (path: string, bytes: Buffer) => void;

/** A read-only snapshot of files: a commit, the index, a folder. Paths use `/` and start at its root. */
export interface Tree {
  /** Null when there is no regular file at the path. A symlink is never followed. */
  read(path: string): Promise<Buffer | null>;
  /** Every entry below the folder, or in the whole tree. */
  list(folder?: string): Promise<TreeEntry[]>;
  /** The lines of text files that hold any of the literal strings. */
  search(needles: string[], options: SearchOptions): Promise<Match[]>;
  /** Streams the files below a folder whose paths match, where git can do that faster. See scan.ts. */
  scan?(folder: string, pattern: RegExp, take: Take): Promise<void>;
}

/** Null when the file is absent or binary. */
export async function readText(tree: Tree, path: string): Promise<string | null> {
  const bytes = await tree.read(path);
  return bytes && (decodeText(bytes)?.text ?? null);
}
