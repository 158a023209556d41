/** A part of one line that must not be shown. */
export interface Span {
  start: number;
  end: number;
  /** Names the placeholder, such as `github-token`. */
  rule: string;
  /** Set when the span is worth reporting as a leak: what it is, in plain words. */
  name?: string;
  /** Shared by the spans of a secret that takes several lines. */
  group?: number;
}

export function spansOf(text: string, pattern: RegExp, rule: string): Span[] {
  return Array.from(text.matchAll(pattern), ({ index, 0: match }) => ({
    start: index,
    end: index + match.length,
    rule,
  }));
}

/** In order and without overlaps. */
export function mergeSpans(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (!last || span.start >= last.end) merged.push(span);
    else
      merged[merged.length - 1] = {
        ...(last.name ? last : span),
        start: last.start,
        end: Math.max(last.end, span.end),
      };
  }
  return merged;
}

/** Replaces ranges that are in order and do not overlap. */
export function replaceRanges<Range extends { start: number; end: number }>(
  text: string,
  ranges: Range[],
  replacement: (range: Range) => string,
): string {
  const parts = ranges.map((range, index) => text.slice(ranges[index - 1]?.end ?? 0, range.start) + replacement(range));
  return parts.join("") + text.slice(ranges.at(-1)?.end ?? 0);
}

export function maskSpans(text: string, spans: Span[]): string {
  return replaceRanges(text, spans, ({ rule }) => `[REDACTED:${rule}]`);
}

/** Gives the line, from 0, of each offset. The offsets must not decrease. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 0;
  let newline = text.indexOf("\n");
  return (offset) => {
    for (; newline >= 0 && newline < offset; newline = text.indexOf("\n", newline + 1)) line++;
    return line;
  };
}
