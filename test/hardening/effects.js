import { effectsOf } from "../guardrails/kit.js";

/** What Precedent itself puts on a page, each where it belongs. A second copy of any is an effect. */
const OWN = [
  [/\n\n<!-- precedent:(finding|summary) \S+ \S+ -->$/, ""],
  [/\n\n<sub>[\w ·-]+<\/sub>$/, ""],
  [/\n\n\d+ model calls?, [\w ,.$]+\s*$/, ""],
  [/^## Precedent review\n\n### Summary\n/, ""],
  [/\n### Issues\n/, "\nIssues\n"],
  [/\n### Verdict\n/, "\nVerdict\n"],
  [/\n<details( open)?><summary>[\w ,:]+<\/summary>\n([\s\S]*)<\/details>$/, "\n$2"],
  [/\]\(http:\/\/127\.0\.0\.1:\d+\//g, "](https://github.com/"],
];

/** What a comment or a summary would do on GitHub, beyond Precedent's own layout. */
export function effectsOnPage(page, { suggests = false } = {}) {
  const rest = OWN.reduce((text, [own, plain]) => text.replace(own, plain), page);
  // GitHub cuts a table's row into cells first. A marker counts only as a whole line.
  const asRead = rest
    .replace(/^\|.*/gm, (row) => row.replace(/\\.|\|/g, (match) => (match === "|" ? "\n\nCell " : match)))
    .replace(/(?<=`.*)<!-- precedent/g, "<!-- quoted");
  return effectsOf(asRead).filter((effect) => !(suggests && effect === "suggestion-fence"));
}
