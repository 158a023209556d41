import { RE2JS } from "re2js";
import { z } from "zod";
import { configText, MAX_PROBLEMS } from "../common/config-file.ts";
import { messageOf, type Problem } from "../common/errors.ts";
import { globsSchema } from "../common/glob.ts";
import { LANGUAGES } from "../common/languages.ts";
import { parseYaml, type YamlValue } from "../common/yaml.ts";
import { interpret } from "../common/yaml-schema.ts";
import { type Entry, entrySchema } from "./entry.ts";
import { costOf, KNOWLEDGE_BUDGET } from "./select.ts";

const MAX_FILE_KB = 4096;
const MAX_PATTERN_LENGTH = 2000;

const expression = z.string().min(1).max(MAX_PATTERN_LENGTH).transform(withoutFinalNewline).superRefine(checkPattern);

const writtenSchema = entrySchema.extend({
  title: z.string().trim().pipe(entrySchema.shape.title),
  guidance: z.string().trim().pipe(entrySchema.shape.guidance),
  paths: globsSchema,
  languages: z.array(z.enum(LANGUAGES)).default([]),
  pattern: expression.optional(),
  unless: expression.optional(),
});

/** What lets `id` and `enabled: false` be a whole entry. */
const TURNED_OFF = { kind: "convention", title: "Turned off", guidance: "Turned off." };

export type Layer = Entry["source"]["layer"];

/** The valid entries of one KB file, those turned off included. What is wrong goes to `problems`. */
export function readEntries(file: string, bytes: Buffer | null, layer: Layer, problems: Problem[]): Entry[] {
  const text = configText(file, bytes, MAX_FILE_KB, problems);
  const entries: Entry[] = [];
  for (const place of placesIn(text === undefined ? [] : parseYaml(file, text, problems))) {
    if (problems.length >= MAX_PROBLEMS) break;
    const entry = place.raw !== null && readEntry(place, { layer, file, line: place.line });
    if (entry) entries.push(entry);
  }
  return entries;
}

function* placesIn(documents: YamlValue[]): Generator<YamlValue> {
  for (const document of documents) {
    if (!Array.isArray(document.raw)) yield document;
    else for (const index of document.raw.keys()) yield document.at(index);
  }
}

function readEntry(place: YamlValue, source: Entry["source"]): Entry | undefined {
  const isOff = interpret(place.at("enabled").raw, entrySchema.shape.enabled) === false;
  const fields = place.read(writtenSchema, isOff ? TURNED_OFF : {});
  if (!fields) return undefined;
  const entry = { ...fields, source };
  if (isOff) return entry;

  if (entry.kind === "pattern") {
    if (!entry.pattern) place.at("kind").report('A pattern entry needs a "pattern". Add one, or make it a convention.');
  } else if (entry.pattern) {
    place.at("pattern").report('Only "kind: pattern" has its "pattern" checked. Change the kind, or remove this.');
  } else if (costOf(entry) > KNOWLEDGE_BUDGET) {
    place.report(`The entry is over ${KNOWLEDGE_BUDGET} characters, so no prompt could hold it. Shorten its examples.`);
  }
  return entry;
}

/** `pattern: |` ends with a newline, which no line of code would match. */
function withoutFinalNewline(pattern: string): string {
  return pattern.replace(/\n$/, "");
}

function checkPattern(pattern: string, context: z.RefinementCtx): void {
  try {
    RE2JS.compile(pattern);
  } catch (error) {
    context.addIssue(`${messageOf(error)}. Write RE2 syntax, which has no lookaround and no backreferences.`);
  }
}
