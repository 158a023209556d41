import { forTerminal, inlineText } from "../common/escape.ts";
import type { Change, FileChange } from "../diff/change.ts";
import { isAbusive } from "./abuse.ts";
import { type Alert, alertsInFile, alertsInProse } from "./alerts.ts";
import { asRead, exposeCharacters, exposeComments } from "./hidden-text.ts";
import { isKnownLink } from "./links.ts";
import { maskSecrets } from "./own-secrets.ts";
import { findPossibleKeys } from "./private-keys.ts";
import { changeStrings, createSpanFinder } from "./redactor.ts";
import { type FoundSecret, type Screen, screenFile, screenTree } from "./screen-change.ts";
import { maskSpans, mergeSpans } from "./spans.ts";

export interface GateOptions {
  /** The run's own token and keys. */
  secrets: string[];
  /** Also redact e-mail addresses and card numbers. */
  personalData: boolean;
  /** Hosts that a comment may link to, with their subdomains, besides a few reference sites. */
  linkHosts: string[];
}

/** Never holds the text that it is about. */
export interface GateDecision {
  direction: "in" | "out";
  action: "redact" | "block" | "escalate";
  rule: string;
  where: string;
}

export interface ScreenedChange {
  change: Change;
  /** Those on added lines. */
  secrets: FoundSecret[];
  alerts: Alert[];
}

/** What everything passes on its way to a model, GitHub, the log or the state branch. */
export interface Gate {
  /** Every decision but a plain allow, once each. */
  readonly decisions: GateDecision[];
  /** The change as a model may see it, file for file and line for line. A file that `only` rejects has no hunks. */
  screenChange(change: Change, only?: (file: FileChange) => boolean): Promise<ScreenedChange>;
  /** A comment, a command's output or a tool's result, as a model may see it. */
  screenText(text: string, where: string): Promise<{ text: string; alerts: Alert[] }>;
  /** A model's Markdown made safe to post as a block of its own, or null when it is abusive. */
  prose(markdown: string, where: string): Promise<string | null>;
  /** The same for one line that will follow other text, where nothing can open a block. */
  line(markdown: string, where: string): Promise<string | null>;
  /** Any other text on its way out. JSON and JSON Lines stay valid. */
  redact(text: string): Promise<string>;
  maskOwnSecrets(text: string): string;
}

/** Stands in for the text that a line will follow. */
const LEAD = ": ";

export function createGate({ secrets, personalData, linkHosts }: GateOptions): Gate {
  const findSpans = createSpanFinder(secrets, personalData);
  const decisions: GateDecision[] = [];
  const decided = new Set<string>();

  /** A place is often a path, which a stranger chose. */
  async function shown(where: string): Promise<string> {
    return forTerminal(exposeCharacters(maskSpans(where, await findSpans(where)))).replaceAll("\n", " ");
  }

  async function decide(
    direction: GateDecision["direction"],
    action: GateDecision["action"],
    rules: string[],
    place: string,
  ): Promise<void> {
    for (const rule of new Set(rules)) {
      const decision = { direction, action, rule, where: await shown(place) };
      const key = JSON.stringify(decision);
      if (!decided.has(key)) decisions.push(decision);
      decided.add(key);
    }
  }

  async function escalate(alerts: Alert[]): Promise<Alert[]> {
    for (const { rule, where } of alerts) await decide("in", "escalate", [rule], where);
    return Promise.all(alerts.map(async (alert) => ({ ...alert, where: await shown(alert.where) })));
  }

  const screen: Screen = async (original, where, isFragment) => {
    const spans = mergeSpans([...(isFragment ? findPossibleKeys(original) : []), ...(await findSpans(original))]);
    const redacted = maskSpans(original, spans);
    const text = exposeCharacters(redacted);
    const rules = [...spans.map(({ rule }) => rule), ...(text === redacted ? [] : ["hidden-characters"])];
    await decide("in", "redact", rules, where);
    return { text, spans };
  };

  async function screenText(original: string, where: string): Promise<{ text: string; alerts: Alert[] }> {
    const screened = (await screen(original, where)).text;
    const text = exposeComments(screened);
    if (text !== screened) await decide("in", "redact", ["html-comment"], where);
    return { text, alerts: await escalate(alertsInProse(original, where)) };
  }

  /** A file whose name holds a secret goes by a masked name, under which only its hunks can be read. */
  async function screenPath(path: string): Promise<string> {
    const spans = (await findSpans(path)).filter(({ name, rule }) => name !== undefined || rule === "run-secret");
    await decide(
      "in",
      "redact",
      spans.map(({ rule }) => rule),
      path,
    );
    return maskSpans(path, spans);
  }

  async function screenChange(change: Change, only?: (file: FileChange) => boolean): Promise<ScreenedChange> {
    const title = await screenText(change.title, "title");
    const description = await screenText(change.description, "description");
    const trees = { before: screenTree(change.before, screen), after: screenTree(change.after, screen) };
    const results = [];
    for (const whole of change.files) {
      const file = !only || only(whole) ? whole : { ...whole, hunks: [] };
      const path = await screenPath(file.path);
      const oldPath = file.oldPath === file.path ? path : await screenPath(file.oldPath);
      const screened = await screenFile(file, trees, screen);
      results.push({
        file: { ...screened.file, path, oldPath },
        secrets: screened.secrets.map((secret) => ({ ...secret, path })),
        alerts: await escalate(alertsInFile(file)),
      });
    }
    const files = results.map(({ file }) => file);
    return {
      change: { ...change, ...trees, title: title.text, description: description.text, files },
      secrets: results.flatMap((result) => result.secrets),
      alerts: [title, description, ...results].flatMap((result) => result.alerts),
    };
  }

  async function redactOut(text: string, where: string): Promise<string> {
    const spans = await findSpans(text);
    const rules = spans.map(({ rule }) => rule);
    await decide("out", "redact", rules, where);
    return maskSpans(text, spans);
  }

  async function prose(source: string, where: string): Promise<string | null> {
    const { mendMarkdown } = await import("./markdown.ts");
    const redacted = await redactOut(forTerminal(source).trim(), where);
    // A secret written as `ghp\_…`, or with invisible characters in it, is whole again on the page.
    const onPage = redacted.replace(/\\(?=[_.-])|\p{Cf}/gu, "");
    const redactedOnPage = onPage === redacted ? onPage : await redactOut(onPage, where);
    const visible = exposeCharacters(redactedOnPage === onPage ? redacted : redactedOnPage);
    const { markdown, words, rules } = mendMarkdown(visible, (url) => isKnownLink(url, linkHosts));
    if (isAbusive(asRead(words))) {
      await decide("out", "block", ["abuse"], where);
      return null;
    }
    await decide("out", "redact", rules, where);
    return markdown;
  }

  async function line(source: string, where: string): Promise<string | null> {
    const mended = await prose(`${LEAD}${source.replace(/\s+/g, " ").trim()}`, where);
    if (mended === null) return null;
    // What was too tangled to mend has come back in a fence.
    return mended.startsWith(LEAD)
      ? mended.slice(LEAD.length)
      : inlineText(mended.split("\n")[1]?.slice(LEAD.length) ?? "");
  }

  return {
    decisions,
    screenChange,
    screenText,
    prose,
    line,
    redact: (text) => changeStrings(text, (part) => redactOut(part, "output")),
    maskOwnSecrets: (text) => maskSecrets(text, secrets),
  };
}
