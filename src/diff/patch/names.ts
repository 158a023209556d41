import { unquote } from "../quoting.ts";

export const NO_FILE = "/dev/null";

/** The one path that the two names of a file header stand for, without the folders that tell the sides apart. */
export function sharedPath(oldName: string, newName: string): string {
  if (oldName === NO_FILE) return relative(newName.replace(/^b\//, ""));
  if (newName === NO_FILE) return relative(oldName.replace(/^a\//, ""));
  if (oldName.startsWith("/") && !newName.startsWith("/")) return relative(newName);
  const [oldParts, newParts] = [oldName.split("/"), newName.split("/")];
  const differing = newParts.findLastIndex((part, index) => part !== oldParts.at(index - newParts.length));
  if (differing < newParts.length - 1) return relative(newParts.slice(differing + 1).join("/"));
  // Two file names, as in "diff -u app.js.orig app.js" or "diff -u app.js app.js.new".
  if (newName.startsWith(`${oldName}.`)) return relative(oldName);
  return relative(oldName.startsWith("a/") ? newName.replace(/^b\//, "") : newName);
}

/** The path in "<old name><separator><new name>". A name may hold the separator, so each place is tried. */
export function pathOfPair(pair: string, separator: string): string | null {
  const withoutPrefix = (name: string): string => name.slice(name.indexOf("/") + 1);
  for (let at = pair.indexOf(separator); at >= 0; at = pair.indexOf(separator, at + 1)) {
    const [left, right] = [unquote(pair.slice(0, at)), unquote(pair.slice(at + separator.length))];
    if (left === right) return relative(left);
    if (left.includes("/") && right.includes("/") && withoutPrefix(left) === withoutPrefix(right)) {
      return relative(withoutPrefix(right));
    }
  }
  return null;
}

/** A path that stays below the root, whatever the patch says. */
export function relative(name: string): string {
  return name
    .split("/")
    .filter((part) => !/^\.{0,2}$/.test(part))
    .join("/");
}
