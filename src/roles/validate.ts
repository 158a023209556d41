import { isRecord } from "../common/record.ts";
import type { Answer, RoleName } from "../contract/answers.ts";
import type { Role } from "../contract/contract.ts";
import type { Gate } from "../guardrails/gate.ts";
import { checkSchema, matchEnumCase } from "./check-schema.ts";
import { type Fault, type Location, meaningFault } from "./fault.ts";
import { parseAnswer } from "./parse-answer.ts";
import { foreignFiles, unknownIdentifiers } from "./references.ts";
import type { Rejection, Task } from "./task.ts";

export interface Examination<Name extends RoleName, Item> {
  task: Task<Name, Item>;
  role: Role<Name>;
  references: "diff" | "read";
  gate: Gate;
}

export interface Validated<Name extends RoleName, Item> {
  answer: Answer<Name> | null;
  items: Item[];
  rejections: Rejection[];
  unwrapped: boolean;
}

/** Takes an answer through all three layers. `kept` are the valid items of earlier attempts. */
export async function validateAnswer<Name extends RoleName, Item>(
  text: string,
  kept: Item[],
  exam: Examination<Name, Item>,
): Promise<Validated<Name, Item>> {
  const { task, role } = exam;
  const parsed = parseAnswer(text);
  if ("error" in parsed) {
    const faults: Fault[] = [{ layer: "syntax", at: [], message: parsed.error }];
    return { answer: null, items: kept, rejections: [{ item: null, faults }], unwrapped: false };
  }

  const value = matchEnumCase(role.answer.schema, parsed.value);
  const faults = await checkSchema(role.answer.schema, value);
  faults.push(...(await checkTexts(value, [], exam)));

  const isInItem = ({ at }: Fault): boolean => at.length > 1 && at[0] === task.items?.field;
  const { items, rejections } = await siftItems(value, faults.filter(isInItem), kept, exam);
  const overall = [...faults.filter((fault) => !isInItem(fault)), ...checkCount(items, exam)];
  const answer = { ...(value as object), ...(task.items && { [task.items.field]: items }) } as Answer<Name>;
  if (overall.length === 0) overall.push(...((await task.check?.(answer)) ?? []));

  // When the list itself is at fault, as with too many items, code cannot choose among them.
  const isListFaulty = overall.some(({ layer, at }) => layer === "schema" && at[0] === task.items?.field);
  return {
    answer: overall.length === 0 ? answer : null,
    items: isListFaulty ? kept : items,
    rejections: overall.length === 0 ? rejections : [...rejections, { item: null, faults: overall }],
    unwrapped: parsed.unwrapped || JSON.stringify(value) !== JSON.stringify(parsed.value),
  };
}

async function siftItems<Name extends RoleName, Item>(
  value: unknown,
  knownFaults: Fault[],
  kept: Item[],
  { task: { items: rules } }: Examination<Name, Item>,
): Promise<{ items: Item[]; rejections: Rejection[] }> {
  const list = rules && isRecord(value) && value[rules.field];
  if (!Array.isArray(list) || !rules) return { items: kept, rejections: [] };

  const keptKeys = new Set(kept.map(rules.key));
  const items = [...kept];
  const rejections: Rejection[] = [];
  for (const [index, item] of (list as Item[]).entries()) {
    const faults = knownFaults.filter(({ at }) => at[1] === index);
    if (!faults.some(({ layer }) => layer === "schema")) {
      faults.push(...(await rules.check(item)).map((fault) => ({ ...fault, at: [rules.field, index, ...fault.at] })));
    }
    if (faults.length > 0) rejections.push({ item, faults });
    else if (!keptKeys.has(rules.key(item))) items.push(item);
  }
  return { items, rejections };
}

/** A repair adds to what was kept, so the limit has to hold for both together. */
function checkCount<Name extends RoleName, Item>(items: Item[], { task, role }: Examination<Name, Item>): Fault[] {
  const field = task.items?.field ?? "";
  const limit = role.rules[field]?.max_items ?? Number.POSITIVE_INFINITY;
  const message = `would hold ${items.length} items with those already kept, and the limit is ${limit}`;
  return items.length > limit ? [{ layer: "schema", at: [field], message }] : [];
}

/** Enforces the contract's rules on what texts may name, wherever in the answer they stand. */
async function checkTexts<Name extends RoleName, Item>(
  value: unknown,
  at: Location,
  exam: Examination<Name, Item>,
  suggestion = "",
): Promise<Fault[]> {
  if (typeof value !== "string") {
    const children = Array.isArray(value) ? [...value.entries()] : isRecord(value) ? Object.entries(value) : [];
    const proposed = isRecord(value) && typeof value.suggestion === "string" ? value.suggestion : "";
    return (await Promise.all(children.map(([key, child]) => checkTexts(child, [...at, key], exam, proposed)))).flat();
  }

  const { sources } = exam.task;
  const rules = exam.role.rules[at.filter((step) => typeof step === "string").join(".")];
  const messages: string[] = [];
  if (rules?.references) {
    const scope = rules.references === "diff" ? "diff" : exam.references;
    const where = scope === "diff" ? "in the diff" : "among the files you were shown";
    for (const name of await foreignFiles(value, sources, scope)) {
      messages.push(`names ${name}, which is not ${where}. Name the function or type instead of its file`);
    }
    // A text with a rule on references is one that people will read.
    if ((await exam.gate.prose(value, exam.role.name)) === null) messages.push("is abusive. Say it plainly and kindly");
  }
  if (rules?.identifiers) {
    for (const name of await unknownIdentifiers(value, sources, suggestion)) {
      messages.push(`names \`${name}\`, which does not exist in the code`);
    }
  }
  return messages.map((message) => meaningFault(message, ...at));
}
