import { diffArrays } from "diff";
import { unprocessable } from "./refusal.js";

const STATUSES = { A: "added", D: "removed", M: "modified", R: "renamed", T: "changed" };
const MAX_CHANGED_LINES = 2000;

/** The entries of `GET pulls/N/files`. */
export function changedFiles(bare, from, to) {
  const output = bare.run("diff", "--raw", "--patch", "-z", "-M", from, to);
  const boundary = output.indexOf("\0\0");
  const fields = output.slice(0, Math.max(boundary, 0)).split("\0");
  const sections = output
    .slice(boundary + 2)
    .split(/(?<=^|\n)diff --git /)
    .slice(1);
  const files = [];
  while (fields.length > 1) {
    const status = STATUSES[fields.shift().split(" ")[4][0]];
    const previous_filename = status === "renamed" ? fields.shift() : undefined;
    // Git shows a change of type as a deletion and an addition.
    const section = sections.splice(0, status === "changed" ? 2 : 1).at(-1);
    const start = section.indexOf("\n@@ ");
    const patch = start === -1 ? undefined : section.slice(start + 1, -1);
    const count = (sign) => patch?.split("\n").filter((line) => line[0] === sign).length ?? 0;
    const [additions, deletions] = [count("+"), count("-")];
    const shown = additions + deletions > MAX_CHANGED_LINES ? undefined : patch;
    files.push({ filename: fields.shift(), previous_filename, status, additions, deletions, patch: shown });
  }
  return files;
}

/** Refuses an anchor as GitHub does, or returns its hunk down to the anchored line. */
export function resolveAnchor(files, { path, line, side = "RIGHT", startLine, startSide = side }) {
  const file = files.find(({ filename }) => filename === path) ?? unprocessable("Path could not be resolved");
  const end = locate(file.patch, side, line) ?? unprocessable("Line could not be resolved");
  if (startLine === undefined) return end.text;
  const start = locate(file.patch, startSide, startLine);
  if (!start || startLine >= line) unprocessable("Start position could not be resolved");
  // The stricter rule of Enterprise Server.
  if (start.hunk !== end.hunk)
    unprocessable("Pull request review thread start line must be part of the same hunk as the line.");
  return end.text;
}

function locate(patch, side, line) {
  const [sign, header] = side === "LEFT" ? ["-", /-(\d+)/] : ["+", /\+(\d+)/];
  for (const [hunk, text] of (patch?.split(/\n(?=@@ )/) ?? []).entries()) {
    const rows = text.split("\n");
    let number = Number(header.exec(rows[0])[1]);
    const index = rows.findIndex((row) => (row[0] === " " || row[0] === sign) && number++ === line);
    if (index !== -1) return { hunk, text: rows.slice(0, index + 1).join("\n") };
  }
  return null;
}

/** How far lines `first` to `last` moved between two versions of a file, or null when any of them changed. */
export function shiftOf(before, after, first, last) {
  let [oldLine, newLine] = [1, 1];
  for (const { added, removed, count } of diffArrays(before.split("\n"), after.split("\n"))) {
    if (!added && !removed && first >= oldLine && last < oldLine + count) return newLine - oldLine;
    if (!added) oldLine += count;
    if (!removed) newLine += count;
  }
  return null;
}
