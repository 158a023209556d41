import { matcher } from "../common/glob.ts";
import { languageOf } from "../common/languages.ts";
import type { ReviewSettings } from "../contract/settings.ts";
import type { Change, FileChange } from "../diff/change.ts";
import { generatedReason, unreadableReason } from "../diff/skip.ts";

export interface Skip {
  reason: string;
  /** Source that should have been read, so the review is not complete without it. */
  isGap: boolean;
}

/** The files that no role will look at, by path. */
export async function triage(change: Change, settings: ReviewSettings): Promise<Map<string, Skip>> {
  const isExcluded = matcher(settings.exclude);
  const isIncluded = matcher(settings.include);
  // Only a file's own name overrides a default: `src/**` does not ask for the lock file in `src/`.
  const isNamed = matcher(settings.include.filter((glob) => !/[*?[{]|\/$/.test(glob.replace(/^\*\*\//, ""))));

  const skipOf = async (file: FileChange): Promise<Skip | null> => {
    if (isExcluded(file.path)) return { reason: "excluded by the contract", isGap: false };
    if (settings.include.length > 0 && !isIncluded(file.path)) {
      return { reason: "not included by the contract", isGap: false };
    }
    if (isExcluded(file.oldPath)) return { reason: "moved from an excluded path", isGap: true };
    const generated = isNamed(file.path) ? null : await generatedReason(file, change);
    if (generated) return { reason: generated, isGap: false };
    const unreadable = unreadableReason(file);
    // One NUL byte in a comment makes a source file binary, and most languages still run it.
    const isSource = file.kind === "oversized" || (file.kind === "binary" && languageOf(file.path) !== null);
    return unreadable ? { reason: unreadable, isGap: isSource && file.status !== "deleted" } : null;
  };

  const skips = await Promise.all(change.files.map(async (file) => [file.path, await skipOf(file)] as const));
  return new Map(skips.flatMap(([path, skip]) => (skip ? [[path, skip]] : [])));
}
