import type { Problem } from "../common/errors.ts";
import { remember } from "../common/memo.ts";
import type { Entry } from "./entry.ts";
import { checkExamples } from "./patterns.ts";
import { applies } from "./select.ts";

/** An error is something that does not work as written. A warning is something that a person should judge. */
export interface Flaw extends Problem {
  severity: "error" | "warning";
}

const TELLING_WORDS = 8;
const NEGATION = /\b(?:never|not|no|avoid|don't)\b/;
const FILLER = /\b(?:always|do|use|using|prefer|must|should|a|an|the)\b/g;

/** What is wrong with well-formed entries. `inherited` are those that they lie over, and `paths` the repository's. */
export async function lintEntries(entries: Entry[], inherited: Entry[], paths: string[]): Promise<Flaw[]> {
  const scopes = new Map<string, string[]>();
  const filesOf = (entry: Entry): string[] => {
    const key = JSON.stringify([entry.paths, entry.languages]);
    return remember(scopes, key, () => paths.filter((path) => applies(entry, path)));
  };

  const flaws: Flaw[] = [];
  const alike = new Map<string, Entry[]>();
  const index = (entry: Entry): void => {
    for (const trait of traitsOf(entry)) remember(alike, trait, () => []).push(entry);
  };
  inherited.forEach(index);

  for (const entry of entries) {
    const report = (severity: Flaw["severity"], message: string): void => {
      flaws.push({ file: entry.source.file, line: entry.source.line, severity, message: `${entry.id}: ${message}` });
    };
    for (const failure of await exampleFailures(entry)) report("error", failure);
    if (entry.kind === "pattern" && !entry.examples?.match.length) {
      report("warning", 'Nothing shows that the pattern can match. Add a line under "examples: match".');
    }
    if (entry.paths.length > 0 && filesOf({ ...entry, languages: [] }).length === 0) {
      report("warning", `It is dead: it applies to no file in ${entry.paths.join(", ")}. Mend or retire it.`);
    }
    for (const other of new Set(traitsOf(entry).flatMap((trait) => alike.get(trait) ?? []))) {
      const clash = clashOf(entry, other, filesOf);
      if (!clash) continue;
      report("warning", clash);
      break;
    }
    index(entry);
  }
  return flaws;
}

/** Only a pattern can be run. Any entry's examples can be at odds with each other. */
async function exampleFailures(entry: Entry): Promise<string[]> {
  if (entry.kind === "pattern") return checkExamples(entry);
  const skipped = new Set(entry.examples?.skip.map(plain));
  const both = entry.examples?.match.filter((example) => skipped.has(plain(example))) ?? [];
  return both.map((example) => `${JSON.stringify(example)} is an example of both match and skip. Remove one.`);
}

/** Entries that share none of these are never compared, which keeps a large KB quick. */
function traitsOf(entry: Entry): string[] {
  const { title, pattern, examples } = entry;
  const guidance = guidanceOf(entry);
  return [
    ...(guidance ? [`guidance ${guidance}`] : []),
    `topic ${topicOf(title)}`,
    ...(pattern ? [`pattern ${pattern}`] : []),
    ...(examples?.match ?? []).map((example) => `example ${plain(example)}`),
  ];
}

function clashOf(entry: Entry, other: Entry, filesOf: (entry: Entry) => string[]): string | null {
  if (!filesOf(entry).some((path) => applies(other, path))) return null;
  const { layer, file, line } = other.source;
  const named = layer === "built-in" ? `the built-in ${other.id}` : `${other.id} at ${file}:${line}`;

  if ((entry.kind === "exception") !== (other.kind === "exception")) {
    // An exception is meant to carve a part out of a rule, and is at fault only when it leaves nothing.
    const [exception, rule] = entry.kind === "exception" ? [entry, other] : [other, entry];
    const cancels = rule.source.layer === "local" && filesOf(rule).every((path) => applies(exception, path));
    return cancels ? `It contradicts ${named}: one flags what the other allows, in the same files. Narrow one.` : null;
  }
  const isSameTopic = topicOf(entry.title) === topicOf(other.title);
  if (isSameTopic && NEGATION.test(plain(entry.title)) !== NEGATION.test(plain(other.title))) {
    return `It contradicts ${named}: their titles say opposite things of the same files. Remove or narrow one.`;
  }
  const isSamePattern = entry.pattern !== undefined && entry.pattern === other.pattern && entry.unless === other.unless;
  const isSameGuidance = guidanceOf(entry) !== null && guidanceOf(entry) === guidanceOf(other);
  return isSameTopic || isSamePattern || isSameGuidance ? `It duplicates ${named}. Merge the two.` : null;
}

/** Null where two entries may well share it: a few words, or the reason behind two different patterns. */
function guidanceOf({ kind, guidance }: Entry): string | null {
  const text = plain(guidance);
  return kind === "pattern" || text.split(" ").length < TELLING_WORDS ? null : `${kind} ${text}`;
}

/** A title without its yes or no, so that "Use X" and "Never use X" are one topic. */
function topicOf(title: string): string {
  const words = plain(title).replace(new RegExp(NEGATION, "g"), "").replace(FILLER, "");
  return plain(words.replace(/[`"]|[.!]$/g, "")) || plain(title);
}

function plain(text: string): string {
  return text.toLowerCase().replaceAll("’", "'").replace(/\s+/g, " ").trim();
}
