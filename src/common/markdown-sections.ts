export interface Section {
  /** Empty for what comes before the first heading. */
  heading: string;
  /** From 1 for `#`. */
  depth: number;
  /** Where `lines` starts, from 1. */
  line: number;
  /** Comments are left as blank lines. */
  lines: string[];
}

/**
 * Cuts a document at each heading outside code fences and comments.
 * It goes by lines, because a full Markdown parser takes many seconds over a long file of lists.
 */
export function sectionsOf(markdown: string): Section[] {
  let section: Section = { heading: "", depth: 0, line: 1, lines: [] };
  const sections = [section];
  let fence: string | undefined;
  let inComment = false;
  for (const [index, line] of markdown.split("\n").entries()) {
    const marks = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    if (fence) {
      if (marks?.startsWith(fence) && marks === line.trim()) fence = undefined;
      section.lines.push(line);
    } else if (inComment || line.trimStart().startsWith("<!--")) {
      inComment = !line.includes("-->");
      section.lines.push(inComment ? "" : line.slice(line.indexOf("-->") + "-->".length));
    } else {
      fence = marks;
      const heading = hashHeading(line) ?? takeUnderlined(line, section.lines);
      if (heading) {
        section = { ...heading, line: index + 2, lines: [] };
        sections.push(section);
      } else {
        section.lines.push(line);
      }
    }
  }
  return sections;
}

type Heading = Pick<Section, "heading" | "depth">;

function hashHeading(line: string): Heading | undefined {
  const [, hashes, text = ""] = /^ {0,3}(#{1,6})[ \t](.*)/.exec(line) ?? [];
  return hashes ? { heading: text.replace(/ #+$/, "").trim(), depth: hashes.length } : undefined;
}

/** Takes the heading that this line underlines off the end of the lines above. */
function takeUnderlined(line: string, above: string[]): Heading | undefined {
  if (!/^(={2,}|-{2,})$/.test(line) || above.at(-2) || !/^(?![-*+>] |\d+\. )\S/.test(above.at(-1) ?? ""))
    return undefined;
  return { heading: above.pop() ?? "", depth: line.startsWith("=") ? 1 : 2 };
}
