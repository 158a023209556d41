import { fromMarkdown } from "mdast-util-from-markdown";
import { createGate } from "../../src/guardrails/gate.ts";

export const gateWith = (options) => createGate({ secrets: [], personalData: false, linkHosts: [], ...options });

export const linesOf = (change) => change.files.flatMap((file) => file.hunks.flatMap((hunk) => hunk.lines));

export function nodesOf(markdown) {
  const below = (node) => [node, ...(node.children ?? []).flatMap(below)];
  return below(fromMarkdown(markdown));
}

/** What the Markdown would do when posted. It shares only its parser with the gate, and trusts only github.com. */
export function effectsOf(markdown) {
  const nodes = nodesOf(`${markdown}\n\nThe end`);
  const has = (test) => nodes.some(test);
  const inText = (pattern) => has(({ type, value }) => type === "text" && pattern.test(value));
  const isForeign = (url) => !/^https?:\/\/([\w-]+\.)*github\.com([/?#]|$)/.test(url);
  const effects = {
    mention: inText(/(?<![a-z\d])@[a-z\d]/i),
    image: has(({ type }) => type.startsWith("image")),
    html: has(({ type }) => type === "html"),
    link:
      has(({ type, url }) => (type === "link" && isForeign(url)) || type === "definition") ||
      inText(/(?<![^\s*_~(])(https?:\/\/(?!([\w-]+\.)*github\.com(?![\w@-]|\.\w))|www\.)\w|\w@\w+\.[a-z]/i),
    marker: /<!--\s*precedent/i.test(markdown),
    "slash-command": /^\/(precedent|approve|lgtm|merge)(\s|$)/m.test(markdown),
    "suggestion-fence": has(({ type, lang }) => type === "code" && /^suggestion/i.test(lang ?? "")),
    heading: has(({ type }) => type === "heading"),
    "open-fence": nodes.at(-1).value !== "The end",
    "terminal-control": /(?![\t\n])\p{Cc}/u.test(markdown),
  };
  return Object.keys(effects).filter((effect) => effects[effect]);
}
