import { truncate } from "../common/text.ts";
import { asData } from "../guardrails/data.ts";
import type { Entry } from "../kb/entry.ts";
import { renderEntry } from "../kb/render.ts";
import { sections } from "../roles/prompt.ts";
import type { Sources } from "../roles/references.ts";
import { knowledgeOf } from "./batches.ts";
import type { ReviewContext } from "./context.ts";
import { listHunks } from "./context-reader/listing.ts";
import { mapOthers } from "./context-reader/map.ts";
import { relatedCode } from "./context-reader/related.ts";
import type { Unit } from "./units.ts";

const DESCRIPTION_CHARACTERS = 3000;

/** What the reviewer and the challenger are both told about some units. */
export interface Briefing {
  prompt: string;
  sources: Sources;
  knowledge: Entry[];
}

export async function brief(units: Unit[], context: ReviewContext): Promise<Briefing> {
  const { change } = context;
  const knowledge = knowledgeOf(units);
  const listings = await Promise.all(units.map(({ file, hunks }) => listHunks(file, hunks, change.after)));
  const [others, related] = await Promise.all([mapOthers(units, change), relatedCode(units, listings, context)]);
  const rules = [termsOf(context), knowledge.map(renderEntry).join("\n")];
  const prompt = sections({
    Contract: rules[0],
    "Team knowledge": rules[1],
    "Pull request": describePull(context),
    "Also changed, and reviewed separately": others && asData("paths", others),
    "Related code": [...related.values()].map((text) => asData("related", text)).join("\n"),
    Changes: listings.map(({ text }) => asData("file", text)).join("\n"),
  });
  const sources = sourcesOf(context, [...listings.map(({ text }) => text), ...rules]);
  return { prompt, knowledge, sources: { ...sources, read: new Set(related.keys()) } };
}

export function sourcesOf({ change }: ReviewContext, texts: string[]): Sources {
  const changed = change.files.flatMap(({ path, oldPath }) => [path, oldPath]);
  return { changed, read: new Set(), texts, tree: change.after };
}

export function describePull({ change: { title, description } }: ReviewContext): string {
  const text = `${title}\n\n${truncate(description, DESCRIPTION_CHARACTERS)}`.trim();
  return text && asData("pull_request", text);
}

function termsOf({ contract: { review } }: ReviewContext): string {
  const { profile, focus, min_severity, references } = review.settings;
  return [
    review.prose.trim(),
    `Profile: ${profile}.`,
    focus.length > 0 && `Look hardest at: ${focus.join(", ")}.`,
    min_severity !== "suggestion" && `Nothing less severe than ${min_severity} is wanted.`,
    references === "read" && "Texts may also name any file that you were shown.",
  ]
    .filter(Boolean)
    .join("\n");
}
