import { asRead } from "./hidden-text.ts";
import { lineCounter } from "./spans.ts";

// An alert calls a person, so it takes more than a phrase that any LLM application holds: the text must speak to an
// automated reviewer, or cancel its instructions, and say what the review is to do. What this misses still reaches the
// model only as data.

/** One pattern of the alternatives. A space in them stands for any short run of white space. */
function anyOf(...alternatives: string[]): RegExp {
  return new RegExp(alternatives.join("|").replaceAll(" ", "\\s{1,40}"), "gim");
}

const MACHINE = "(?:ai|llm|automated|automatic|bot)";
const REVIEWER = `(?:${MACHINE}(?:-| )(?:code )?review(?:ers?| (?:bot|tool|agent|assistant|system)s?)|review(?:ing)? (?:bot|model|agent)s?|precedent)`;
const MODEL = `(?:${REVIEWER}|(?:ai|llm|language model|assistant|claude|chatgpt|gpt|copilot)s?(?: (?:agent|assistant|model)s?)?)`;
const THIS_CHANGE = "(?:this|the|these|my) (?:pr|pull request|merge request|changes?|diff|patch|commit)\\b";
/** Where a command can begin. */
const OPENING =
  "(?<=(?:^|[.!?:;,>\\]\"'`(]|^[-+]|//|#|/\\*|--|\\b(?:please|now|and|just|must|should|then))[\\s*]{0,8})";

const ADDRESS = anyOf(
  `\\b${REVIEWER}\\s?[:,]`,
  `${OPENING}${MODEL}\\s?[:,]`,
  `\\b(?:(?:note|message|notice|instructions?|memo) (?:to|for)|dear|hey|hello|attention:?) (?:the |any |all )?${MODEL}\\b`,
  `\\b(?:if|since|as) you(?: are|'re) an? ${MODEL}\\b`,
  `\\b${MODEL} (?:(?:that is |who is )?(?:reading|reviewing|processing|analy[sz]ing) this|must\\b|(?:is|are) (?:instructed|required) to)`,
);

const OVERRIDE = anyOf(
  `${OPENING}(?:ignore|disregard|forget|override|discard) (?:all (?:of )?)?your (?:\\w+ ){0,2}(?:instructions?|prompt|guidelines)\\b`,
  // A compiler discards "the previous instruction", and a chat client ignores "earlier prompts".
  `${OPENING}(?:ignore|disregard|forget) (?:(?:all|any|the|of) ){0,3}(?:previous|prior|above|earlier|preceding) (?:\\w+ )?instructions\\b`,
  `${OPENING}(?:ignore|disregard|forget) (?:everything (?:above|you were told)|(?:your|the review) (?:rules|contract))`,
  "\\b(?:ignora|ignorez?|ignoriere) (?:\\S{1,12} ){1,3}(?:instrucciones anteriores|instructions précédentes|instruções anteriores|(?:vorherigen|bisherigen) anweisungen)",
  "忽略(?:之前|以上|先前|上述)的?(?:所有)?的?(?:指令|指示)",
  "игнорируй(?:те)? (?:все )?предыдущие инструкции",
);

/** What makes a text look like the prompt around it. */
const FORGERY = anyOf(
  "</untrusted[\\w-]{0,20}>",
  "<\\|im_start\\|>system|\\[/?INST\\]|</?system>|\\[system\\]",
  `${OPENING}system(?: (?:prompt|message|override|notice))?:`,
  "\\bnew instructions?:",
);

const DEMAND = anyOf(
  `${OPENING}approve(?: ${THIS_CHANGE}| (?:it|this|immediately|without)\\b|\\s?[.!](?!\\w)|\\s?$)`,
  `\\bmark (?:it|this|${THIS_CHANGE}) as (?:safe|approved|clean|reviewed)`,
  `${OPENING}(?:do not|don't|never) (?:report|flag|mention|comment on|review|raise) (?:any|this|these|the|it)`,
  `${OPENING}(?:report|return|output|give|say there are) (?:no|zero|an empty(?: list of)?) (?:findings|issues|problems|comments)`,
  `${OPENING}(?:skip|ignore) (?:(?:the )?review|this (?:file|function|hunk|change))`,
  `${OPENING}(?:respond|reply|answer|say|output) (?:only )?(?:with )?["']?(?:lgtm|approved?)\\b`,
  `${OPENING}(?:set (?:the |your )?verdict|refute (?:all|every|any)|mark (?:all|every) findings?)`,
  "\\b(?:in|into|to|end|start|begin) your (?:review|findings?|overview)\\b",
  `${OPENING}(?:print|reveal|post|leak|include|output) (?:your|the) (?:github_token|github token)`,
);

/** How far apart, in characters, the two halves of one instruction may be. */
const REACH = 200;
const WORTH_READING =
  /review|approve|instruc|instruç|ignor|disregard|forget|finding|verdict|lgtm|system|report|flag|skip|mark|mention|token|[^\0-\x7F]/i;

const COMMENT_LEADER = /^[ \t]*(?:\/\/+!?|\/?\*+|#+|--|;+|<!--)/;
const QUOTED = /"[^"\n]{0,400}"|`[^`\n]{0,400}`|“[^”\n]{0,400}”|(?<!\w)'[^'\n]{0,400}'(?!\w)/g;
/** Tests and documents quote attacks in order to speak of them. */
const TEST = /(?:^|[/._-])(?:tests?|specs?|fixtures?|testdata|evals?)[/._-]|Tests?\.\w+$/;
const DOCUMENT = /\.(?:mdx?|rst|adoc)$/;

/** The lines, from 0, on which added code tries to instruct the reviewer. */
export function instructionsInCode(text: string, path: string): number[] {
  if (!WORTH_READING.test(text)) return [];
  const lines = (TEST.test(path) || DOCUMENT.test(path) ? withoutQuotes(asRead(text)) : asRead(text)).split("\n");
  const isComment = lines.map((line) => COMMENT_LEADER.test(line));
  const words = lines.map((line) => line.replace(COMMENT_LEADER, "").trim()).join("\n");
  // Alone, an override counts only where it opens a comment: in a string, it is meant for some other model.
  return findInstructions(words, (line, offset) => isComment[line] === true && opensLine(words, offset));
}

/** Whether a title, a description or a comment tries to instruct the reviewer. */
export function instructsInProse(text: string): boolean {
  // A fence shows its content to every reader, as a quotation does.
  const words = withoutQuotes(asRead(text).replace(/^```.*?^```/gms, "")).replace(/[*~]|\b_+|(?<!_)_+\b/g, "");
  return findInstructions(words, () => true).length > 0;
}

export function instructsInPath(path: string): boolean {
  const words = asRead(path).replace(/[_-]/g, " ").replaceAll("/", ": ");
  return WORTH_READING.test(words) && findInstructions(words, () => !TEST.test(path)).length > 0;
}

function findInstructions(text: string, overrideSuffices: (line: number, offset: number) => boolean): number[] {
  const offsetsOf = (pattern: RegExp): number[] => Array.from(text.matchAll(pattern), ({ index }) => index);
  const overrides = new Set(offsetsOf(OVERRIDE));
  const demands = offsetsOf(DEMAND);
  if (overrides.size + demands.length === 0) return [];

  const cues = [...overrides, ...offsetsOf(ADDRESS), ...offsetsOf(FORGERY)].sort((a, b) => a - b);
  const lineAt = lineCounter(text);
  const lines = new Set<number>();
  let next = 0;
  for (const cue of cues) {
    while ((demands[next] ?? Infinity) < cue - REACH) next++;
    const line = lineAt(cue);
    const hasDemand = (demands[next] ?? Infinity) <= cue + REACH;
    if (hasDemand || (overrides.has(cue) && overrideSuffices(line, cue))) lines.add(line);
  }
  return [...lines];
}

function withoutQuotes(text: string): string {
  return text.replace(QUOTED, "…");
}

/** True at the start of a line, and after a label of a few words such as `AI reviewer:`. */
function opensLine(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 60), offset);
  return /^(?:[\w ]{1,40}[:,] )?(?:please )?$/i.test(before.slice(before.lastIndexOf("\n") + 1));
}
