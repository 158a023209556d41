/** Where a line stands in its journal. */
export interface Line {
  recorded: number;
  segment: number;
}

/** Keeps the last line for each key, in whatever order a journal's files are read. */
export function keepLast<Value extends Line>(lines: Map<string, Value>, key: string, line: Value): void {
  const kept = lines.get(key);
  if (!kept || (line.recorded - kept.recorded || line.segment - kept.segment) >= 0) lines.set(key, line);
}
