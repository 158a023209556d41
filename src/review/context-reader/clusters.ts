import { groupBy } from "../../common/collections.ts";
import type { Unit } from "../units.ts";
import { familyOf, isTest, keysOfFile, keysOfImport, subjectOf } from "./kinship.ts";
import { isDistinctive } from "./mentions.ts";

const IMPORTS = [
  /(?:\bfrom|\bimport|\brequire\w*|#include)[\s(]*["'<]([^"'>\s]+)/,
  /^\s*(?:from|import|use)\s+([\w.:\\]+)/,
  /^\s*"([\w.-]+\/[\w./-]+)"$/,
];
const DECLARATION =
  /\b(?:function|def|fn|func(?: \([^)]{0,80}\))?|class|struct|interface|type|enum|export const) (\w+)/;

/**
 * Units in groups that belong together: the parts of a file, a source and its test, a file and one that it imports or
 * takes a name from. Only the hunks are read, since what they do not show links no two changes. The order is kept.
 */
export function clusterUnits(units: Unit[]): Unit[][] {
  const parents = new Map<Unit, Unit>();
  const rootOf = (unit: Unit): Unit => {
    let root = unit;
    for (let next = parents.get(root); next; next = parents.get(root)) root = next;
    if (root !== unit) parents.set(unit, root);
    return root;
  };

  // Null marks a key that several files offer, which points to none of them.
  const owners = new Map<string, Unit | null>();
  for (const unit of units) {
    for (const key of offers(unit)) {
      const owner = owners.get(key);
      if (owner?.file !== unit.file) owners.set(key, owner === undefined ? unit : null);
    }
  }
  for (const unit of units) {
    for (const owner of needs(unit).flatMap((key) => owners.get(key) ?? [])) {
      if (rootOf(owner) !== rootOf(unit)) parents.set(rootOf(unit), rootOf(owner));
    }
  }

  return [...groupBy(units, rootOf).values()];
}

function offers(unit: Unit): string[] {
  const { path } = unit.file;
  if (isTest(path)) return [`file ${path}`];
  const names = codeOf(unit).flatMap((text) => DECLARATION.exec(text)?.[1] ?? []);
  return [`file ${path}`, `subject ${subjectOf(path)}`, ...keysOfFile(path), ...names.filter(isDistinctive)];
}

function needs(unit: Unit): string[] {
  const { path } = unit.file;
  const code = codeOf(unit);
  const sources = code.flatMap((text) => IMPORTS.flatMap((pattern) => pattern.exec(text)?.[1] ?? []));
  return [
    `file ${path}`,
    ...(isTest(path) ? [`subject ${subjectOf(path)}`] : []),
    ...sources.flatMap((source) => keysOfImport(path, source)),
    ...code.flatMap((text) => text.match(/\w{8,}/g) ?? []),
  ];
}

function codeOf({ file, hunks }: Unit): string[] {
  return familyOf(file.path) ? hunks.flatMap(({ lines }) => lines.map(({ text }) => text.slice(0, 300))) : [];
}
