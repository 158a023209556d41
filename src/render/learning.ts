import { codeBlock, codeSpan, forTerminal, inlineText } from "../common/escape.ts";
import { plural } from "../common/text.ts";
import type { Learning, Proposal } from "../learn/result.ts";

const STATUSES: Record<Proposal["status"], string> = {
  opened: "Opened",
  updated: "Updated",
  open: "Already open",
  pushed: "Pushed",
  planned: "Would propose",
  waiting: "Waiting",
  queued: "Queued",
  failed: "Failed its backtest",
  declined: "Not proposed",
};

/** Such as "Read 3 pull requests: 1 rejected, 2 fixed. 1 lesson." */
function describeLearning({ pulls, outcomes, lessons }: Learning): string {
  const kinds = [...new Set(outcomes.map(({ outcome }) => outcome))];
  const counts = kinds.map((kind) => `${outcomes.filter(({ outcome }) => outcome === kind).length} ${kind}`);
  const news = [
    counts.length > 0 && `New outcomes: ${counts.join(", ")}.`,
    lessons.length > 0 && `${plural(lessons.length, "lesson")}.`,
  ];
  return [`Read ${plural(pulls.length, "pull request")}.`, ...news].filter(Boolean).join(" ");
}

export function linkEntry(id: string, url: string | null): string {
  return url ? `[${codeSpan(id)}](${url})` : codeSpan(id);
}

/** As an item of a Markdown list. */
export function describeProposal({ id, title, status, note, url }: Proposal): string {
  return `- **${STATUSES[status]}:** ${linkEntry(id, url)}, “${inlineText(title)}”. ${inlineText(note)}`.trim();
}

export function renderLearning(learning: Learning): string {
  const { proposals, notices, failures } = learning;
  const previews = proposals.flatMap(({ preview }) =>
    preview?.content ? [codeSpan(preview.path), codeBlock(preview.content.trimEnd(), "yaml")] : [],
  );
  const parts = [describeLearning(learning), proposals.map(describeProposal).join("\n"), ...previews];
  return ["### Learning", ...parts, ...[...notices, ...failures].map(inlineText)].filter(Boolean).join("\n\n");
}

export function renderLearningText(learning: Learning): string {
  const proposals = learning.proposals.map(({ id, title, status, note, url, preview }) => {
    const file = preview
      ? [
          `${preview.path}:`,
          ...(preview.content ?? "(deleted)")
            .trimEnd()
            .split("\n")
            .map((line) => `  ${line}`),
        ]
      : [];
    const details = [note, url, ...(preview?.backtest ?? []), ...file].filter(Boolean);
    return [`${STATUSES[status]}: ${id}`, title, ...details].join("\n  ");
  });
  return `${forTerminal([describeLearning(learning), ...(proposals.length > 0 ? proposals : ["Nothing to propose."])].join("\n\n"))}\n`;
}
