import { asData } from "../guardrails/data.ts";
import type { Entry } from "../kb/entry.ts";
import { indexWords, relevance } from "../kb/relevance.ts";
import { renderEntry } from "../kb/render.ts";
import { applies, KNOWLEDGE_BUDGET } from "../kb/select.ts";
import { sections } from "../roles/prompt.ts";
import type { Candidate } from "../state/learning.ts";
import { entryOf } from "./candidates.ts";
import type { Signal } from "./signals.ts";

/** What the learner is told. It holds no link, commit or time, so the same feedback makes the same request. */
export function briefLearner(signals: Signal[], knowledge: Entry[], candidates: Candidate[]): string {
  const cited = new Set(signals.map(({ about }) => about?.finding.rule));
  const ours = knowledge.filter(({ id, source }) => source.layer !== "built-in" || cited.has(id));
  const source = { layer: "local", file: "", line: 1 } as const;
  const earlier = new Map<Entry, Candidate>(
    candidates.map((candidate) => [{ ...entryOf(candidate), source }, candidate]),
  );
  const listed = nearest([...earlier.keys()], signals, (entry) => `${describe(entry)}${remarkOn(earlier.get(entry))}`);
  return sections({
    "Team knowledge": nearest(ours, signals, describe),
    "Earlier candidates": listed && asData("candidates", listed),
    Signals: asData("signals", signals.map(describeSignal).join("\n")),
  });
}

export function describeSignal({ kind, pull, author, text, paths, about, context }: Signal, index: number): string {
  const finding = about
    ? { title: about.finding.title, body: about.finding.body, rule: about.finding.rule }
    : undefined;
  const said = text || undefined;
  return JSON.stringify({ signal: index + 1, kind, pull, paths, finding, context: context || undefined, author, said });
}

/** As many entries as the budget holds: those that were cited, then those in scope, each by the words they share. */
function nearest(entries: Entry[], signals: Signal[], render: (entry: Entry) => string): string {
  const words = signals.map(({ text, about }) => `${text} ${about?.finding.title ?? ""} ${about?.finding.body ?? ""}`);
  const [scores] = relevance([{ size: entries.length, index: indexWords(entries) }], words.join(" "));
  const paths = [...new Set(signals.flatMap((signal) => signal.paths))];
  const ranked = entries.map((entry, index) => {
    const isCited = signals.some(({ about }) => about?.finding.rule === entry.id);
    const weight = paths.some((path) => applies(entry, path)) ? 3 : 1;
    return { entry, score: isCited ? Number.MAX_VALUE : weight * (1 + (scores?.[index] ?? 0)) };
  });

  const shown: string[] = [];
  let room = KNOWLEDGE_BUDGET;
  for (const { entry } of ranked.sort((a, b) => b.score - a.score)) {
    const text = render(entry);
    if (text.length > room) continue;
    shown.push(text);
    room -= text.length + "\n\n".length;
  }
  return shown.join("\n\n");
}

function describe(entry: Entry): string {
  return entry.pattern ? `${renderEntry(entry)}\nPattern: ${entry.pattern}` : renderEntry(entry);
}

function remarkOn(candidate: Candidate | undefined): string {
  const status = candidate?.settled?.status;
  if (status === "declined") return "\nThe team declined this.";
  return status === "failed" ? `\nNot proposed: ${candidate?.settled?.note}` : "";
}
