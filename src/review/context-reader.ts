import type { FileChange, Hunk } from "../diff/change.ts";
import type { Tree } from "../git/tree.ts";
import { listHunks as listing } from "./context/listing.ts";

/** A listing's text alone, for a role that is shown no related code. */
export async function listHunks(file: FileChange, hunks: Hunk[], after: Tree): Promise<string> {
  return (await listing(file, hunks, after)).text;
}
