import { isRecord } from "../common/record.ts";
import { suggest } from "../common/suggest.ts";
import type { YamlValue } from "../common/yaml.ts";
import { BOUNDS, type Field, hasType, KEYWORDS } from "./answer-schema.ts";
import { type FieldRules, fieldRulesSchema } from "./rules.ts";

type Rules = Record<string, FieldRules>;

/** Lays a file's rules over those in force. `fields` is the answer's schema as those already narrow it. */
export function tighten(current: Rules, written: YamlValue, fields: Map<string, Field>): Rules {
  const paths = written.raw ?? {};
  if (!isRecord(paths)) {
    written.report('Write "rules" as fields with their rules, such as "findings.title: { max_length: 80 }".');
    return current;
  }
  const rules = { ...current };
  for (const path of Object.keys(paths)) {
    const place = written.at(path);
    const field = fields.get(path);
    if (!field) place.report(`The answer has no field "${path}". ${suggest(path, [...fields.keys()])}`);
    const added = place.read(fieldRulesSchema);
    if (!field || !added || Object.keys(added).length === 0) continue;

    if (added.one_of) added.one_of = added.one_of.map((value) => spelling(value, field));
    checkTypes(added, field, place, path);
    checkBounds(added, field, place);
    checkValues(added, field, place);
    if (added.references === "read" && current[path]?.references === "diff") {
      place.at("references").report('Rules may only tighten, and the built-in "references" is "diff". Remove this.');
    }
    rules[path] = fieldRulesSchema.parse({ ...current[path], ...added });
  }
  // Sorted, so that the digest does not depend on the order they were written in.
  return Object.fromEntries(Object.entries(rules).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function spelling(value: string, field: Field): string {
  return field.enum?.find((allowed) => allowed?.toLowerCase() === value.toLowerCase()) ?? value;
}

function checkTypes(added: FieldRules, field: Field, place: YamlValue, path: string): void {
  for (const rule of Object.keys(added)) {
    const [type, noun] = rule.endsWith("_items") ? ["array", "a list"] : ["string", "a text"];
    if (hasType(field, type)) continue;
    const instead = hasType(field, "array") ? "Use min_items or max_items." : "Remove it.";
    place.at(rule).report(`"${rule}" is a rule for ${noun}, and "${path}" is not one. ${instead}`);
  }
}

function checkBounds(added: FieldRules, field: Field, place: YamlValue): void {
  for (const bound of BOUNDS) {
    const [value, limit] = [added[bound], field[KEYWORDS[bound]]];
    const isMax = bound.startsWith("max");
    if (value === undefined || limit === undefined || (isMax ? value <= limit : value >= limit)) continue;
    place.at(bound).report(`Rules may only tighten. Set "${bound}" to ${limit} or ${isMax ? "less" : "more"}.`);
  }
  for (const unit of ["length", "items"] as const) {
    const [min, max] = [`min_${unit}`, `max_${unit}`] as const;
    const least = added[min] ?? field[KEYWORDS[min]] ?? 0;
    const most = added[max] ?? field[KEYWORDS[max]] ?? Number.POSITIVE_INFINITY;
    if (least <= most) continue;
    place
      .at(min in added ? min : max)
      .report(`No answer can meet "${min}" ${least} and "${max}" ${most}. Change one of them.`);
  }
}

function checkValues(added: FieldRules, field: Field, place: YamlValue): void {
  const allowed = field.enum?.filter((value) => value !== null);
  for (const [index, value] of added.one_of?.entries() ?? []) {
    if (!allowed || allowed.includes(value)) continue;
    place
      .at("one_of")
      .at(index)
      .report(`"${value}" is not an allowed value. ${suggest(value, allowed)}`);
  }
  const least = added.min_length ?? field.minLength ?? 0;
  const most = added.max_length ?? field.maxLength ?? Number.POSITIVE_INFINITY;
  if ((added.one_of ?? allowed)?.every(({ length }) => length < least || length > most)) {
    place.report("None of the allowed values has an allowed length. Change the values or the lengths.");
  }
}
