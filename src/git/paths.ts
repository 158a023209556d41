import { isUtf8 } from "node:buffer";

/** File names are bytes. One that is not UTF-8 is read as Latin-1. */
export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString("latin1")
    .split("/")
    .map((name) => {
      const raw = Buffer.from(name, "latin1");
      return isUtf8(raw) ? raw.toString() : name;
    })
    .join("/");
}

/** The records that git prints under `-z`. */
export function splitRecords(output: Buffer): string[] {
  if (isUtf8(output)) return output.toString().split("\0").slice(0, -1);
  const records = output.toString("latin1").split("\0").slice(0, -1);
  return records.map((record) => decodePath(Buffer.from(record, "latin1")));
}

/** Whether the path is the folder or lies below it. The empty folder is the root. */
export function isWithin(path: string, folder: string): boolean {
  if (folder === "" || folder === ".") return true;
  return `${path}/`.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** `isWithin` for any of the folders, in a time that does not grow with their number. */
export function withinAny(folders: string[]): (path: string) => boolean {
  if (folders.includes("") || folders.includes(".")) return () => true;
  const known = new Set(folders.map((folder) => folder.replace(/\/$/, "")));
  return (path) => path.split("/").some((_, index, steps) => known.has(steps.slice(0, index + 1).join("/")));
}
