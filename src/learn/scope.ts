import { posix } from "node:path";
import picomatch from "picomatch";
import { folderGlob, matcher } from "../common/glob.ts";
import { isWithin } from "../git/paths.ts";
import type { Evidence } from "../state/learning.ts";

/**
 * The globs that the evidence bears out: at least the siblings of its files, and at most the folder that those share
 * or one that a person named. An empty list is the whole repository.
 */
export function fitScope(wanted: string[], evidence: Evidence[]): string[] {
  const files = [...new Set(evidence.flatMap(({ paths }) => paths))];
  if (files.length === 0 || evidence.some(({ kind }) => kind === "remember")) return wanted;

  const folders = files.map(folderOf);
  const shared = sharedFolder(folders);
  const spansRepository = new Set(folders.map((folder) => folder.split("/")[0])).size > 1;
  if (spansRepository && wanted.length === 0) return [];

  // In a deep tree, siblings often have a folder each: handlers/users/ and handlers/orders/.
  const ceiling = shared.split("/").length > 2 ? folderOf(shared) : shared;
  const words = evidence.flatMap(({ text }) => text.match(/[\w.-]*\/[\w./-]*/g) ?? []);
  const named = words.map((word) => word.replace(/^\.?\/|[./]+$/g, ""));

  const fit = (glob: string): string[] => {
    const { base, glob: rest } = picomatch.scan(glob.replace(/^\.?\//, "").replace(/\/$/, ""));
    if (files.includes(base)) return [];
    if (spansRepository || (ceiling !== "" && isWithin(base, ceiling))) return [glob];
    if (base !== "" && named.includes(base)) return [glob];
    const name = posix.basename(rest);
    return shared !== "" && isWithin(shared, base)
      ? [`${folderGlob(shared)}${/^\**$/.test(name) ? "" : `/${name}`}`]
      : [];
  };
  const fitted = (wanted.length > 0 ? wanted : ["**"]).filter((glob) => !isExclusion(glob)).flatMap(fit);
  const covers = matcher(fitted);
  const siblings = files.filter((file) => !covers(file)).map(siblingsOf);
  return [...new Set([...fitted, ...siblings, ...wanted.filter(isExclusion)])];
}

/** An edit adds to an entry's scope. Only a `!glob` takes anything away. */
export function joinScopes(existing: string[], added: string[]): string[] {
  const exclusions = [...existing, ...added].filter(isExclusion);
  const isWhole = existing.length === 0 || added.length === 0;
  if (isWhole && exclusions.length === 0) return [];
  return [
    ...new Set([...(isWhole ? ["**"] : [...existing, ...added].filter((glob) => !isExclusion(glob))), ...exclusions]),
  ];
}

function isExclusion(glob: string): boolean {
  return glob.startsWith("!");
}

function siblingsOf(file: string): string {
  if (folderOf(file) !== "") return folderGlob(folderOf(file));
  return posix.extname(file) ? `/*${posix.extname(file)}` : `/${file}`;
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

function sharedFolder(folders: string[]): string {
  let shared = folders[0] ?? "";
  while (!folders.every((folder) => isWithin(folder, shared))) shared = folderOf(shared);
  return shared;
}
