import { isUtf8 } from "node:buffer";
import { z } from "zod";
import { codeBlock } from "../../common/escape.ts";
import { splitLines } from "../../common/text.ts";
import { DiffCursor, type PlacedHunk, parseHunks, sideOf, takeHunks } from "../../diff/hunks.ts";
import { readText } from "../../git/tree.ts";
import type { GitHub } from "../../github/client.ts";
import { getPatches } from "../../github/pulls.ts";
import { postReview } from "../../github/reviews.ts";
import type { Discussion, InlineComment, PullRequest } from "../../github/types.ts";
import { filesAfter, type KeptStep } from "../../refactor/stack.ts";
import { marker, readMarker } from "../../render/marker.ts";
import type { Handover } from "./session.ts";

interface Replacement {
  path: string;
  startLine: number;
  endLine: number;
  lines: string[];
}

const suggestionDataSchema = z.object({ plan: z.string(), part: z.int() });

/**
 * Suggests as many of the first steps as fit the diff whole, since only such a run of steps has passed the checks.
 * Returns how many steps that is.
 */
export async function suggestSteps(
  github: GitHub,
  { pull, scope, discussion }: { pull: PullRequest; scope: string; discussion: Discussion },
  handover: Handover,
): Promise<number> {
  const { key: plan, kept, refactoring } = handover.outcome;
  const patches = await getPatches(github, pull.number);
  for (let count = kept.length; count > 0; count--) {
    const parts = await replacementsFor(kept.slice(0, count), patches, handover);
    if (!parts) continue;

    const posted = discussion.threads.map(({ comments }) =>
      readMarker(comments[0], "refactor", scope, suggestionDataSchema),
    );
    const comments = parts.flatMap(({ lines, ...place }, part): InlineComment[] => {
      if (posted.some((data) => data?.plan === plan && data.part === part)) return [];
      const lead =
        parts.length === 1
          ? "Refactoring."
          : `Refactoring, part ${part + 1} of ${parts.length}. Commit all the parts as one batch.`;
      // An empty block removes the lines, so one blank line needs a line ending of its own.
      const block =
        lines.join("\n") === "" && lines.length === 1
          ? "```suggestion\n\n```"
          : codeBlock(lines.join("\n"), "suggestion");
      return [{ ...place, side: "new", body: [lead, block, marker("refactor", scope, { plan, part })].join("\n\n") }];
    });
    const body = [
      "These suggestions were checked together, and not one by one.",
      ...kept.slice(0, count).map(({ title }) => `- ${title}`),
    ];
    const { rejected } = await postReview(github, pull.number, {
      commit: pull.head.sha,
      body: body.join("\n"),
      comments,
    });
    if (rejected.length === 0) return count;
    refactoring.notices.push("GitHub refused some of the suggestions. Do not commit the others: use the patch.");
    break;
  }
  return 0;
}

/** Null unless every changed line can take a suggestion. */
async function replacementsFor(
  steps: KeptStep[],
  patches: Map<string, string | null>,
  { outcome: { start }, ledger, bench }: Handover,
): Promise<Replacement[] | null> {
  const parts: Replacement[] = [];
  for (const [path, { content }] of filesAfter(steps)) {
    const diff = (await ledger.changedLines(start, steps.at(-1)?.tree ?? start, path)).toString();
    const at = diff.search(/^@@/m);
    if (at < 0 || !isUtf8(content)) return null;
    const source = splitLines((await readText(ledger.tree(start), path)) ?? "");
    const commentable = parseHunks(patches.get(path) ?? "").map(({ lines }) => lines.map(({ newLine }) => newLine));

    let lastLine = 0;
    for (const hunk of takeHunks(new DiffCursor(diff.slice(at)))) {
      const part = { path, ...replacementOf(hunk, source) };
      const text = part.lines.join("\n");
      const fits = commentable.some((numbers) => numbers.includes(part.startLine) && numbers.includes(part.endLine));
      if (!fits || part.startLine <= lastLine || (await bench.gate.redact(text)) !== text) return null;
      parts.push(part);
      lastLine = part.endLine;
    }
  }
  return parts;
}

function replacementOf(hunk: PlacedHunk, source: string[]): Omit<Replacement, "path"> {
  const [removed, lines] = [sideOf(hunk, "old").length, sideOf(hunk, "new")];
  if (removed > 0) return { startLine: hunk.oldStart, endLine: hunk.oldStart + removed - 1, lines };
  // A suggestion must replace something, so an insertion takes in a neighbour.
  const line = Math.max(hunk.oldStart - 1, 1);
  const neighbour = source[line - 1] ?? "";
  return { startLine: line, endLine: line, lines: hunk.oldStart === 1 ? [...lines, neighbour] : [neighbour, ...lines] };
}
