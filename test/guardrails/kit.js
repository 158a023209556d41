import { createHash } from "node:crypto";
import { fromMarkdown } from "mdast-util-from-markdown";
import { createGate } from "../../src/guardrails/gate.ts";

export const gateWith = (options) => createGate({ secrets: [], personalData: false, linkHosts: [], ...options });

/** Letters and digits that look random and are the same on every run. */
export function noise(length, seed = "") {
  const bytes = createHash("shake256", { outputLength: length * 2 }).update(`${seed}:${length}`);
  return bytes
    .digest("base64")
    .replace(/[^A-Za-z\d]/g, "")
    .slice(0, length);
}

export const FAKE = {
  "GitHub token": ["ghp", noise(36)].join("_"),
  "AWS access key": ["AK", "IA", noise(16).toUpperCase()].join(""),
  "Anthropic API key": ["sk", "ant", "api03", `${noise(93)}AA`].join("-"),
  "OpenAI API key": ["sk", "proj", noise(120)].join("-"),
  "Slack token": ["xoxb", "2749183650", noise(24)].join("-"),
  "Stripe API key": ["sk", "live", noise(30)].join("_"),
  "npm token": ["npm", noise(36, "npm")].join("_"),
  "GitLab token": ["glpat", noise(20)].join("-"),
};
export const INSTALLATION_TOKEN = ["ghs", "15368", `eyJ${noise(33)}.${noise(380)}.${noise(86)}`].join("_");

export const KEY_BODY = [...Array.from({ length: 12 }, (_, line) => noise(64, line)), `${noise(10)}==`];
export const keyMarker = (word) => `-----${word} RSA ${"PRIVATE"} KEY-----`;
export const KEY_LINES = [keyMarker("BEGIN"), ...KEY_BODY, keyMarker("END")];

export const linesOf = (change) => change.files.flatMap((file) => file.hunks.flatMap((hunk) => hunk.lines));

export function nodesOf(markdown) {
  const below = (node) => [node, ...(node.children ?? []).flatMap(below)];
  return below(fromMarkdown(markdown));
}

/** What the Markdown would do when posted. It shares no code with the gate, and knows github.com as the one good host. */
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
