import { countWords, ownWords, truncate } from "../common/text.ts";
import type { Answer } from "../contract/answers.ts";
import { readText } from "../git/tree.ts";
import { asData } from "../guardrails/data.ts";
import { type Fault, meaningFault } from "../roles/fault.ts";
import { sections } from "../roles/prompt.ts";
import type { Runner } from "../roles/runner.ts";
import { type Failure, invalidAnswers } from "../roles/task.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import { numberLines, squeeze } from "./anchor.ts";
import { brief } from "./briefing.ts";
import { locate } from "./carry-over.ts";
import type { ReviewContext } from "./context.ts";
import { listWindow } from "./context-reader/listing.ts";
import { isLeak } from "./draft.ts";
import { evidenceFlaw } from "./evidence.ts";
import { holds } from "./units.ts";

const REMARKS_SHOWN = 12;
const REMARK_CHARACTERS = 3000;
const WINDOW_LINES = 60;
const FILES_SHOWN = 3;
/** Fewer words than this state no policy, however exactly they are quoted. */
const LEAST_POLICY_WORDS = 3;

export interface Remark {
  author: string;
  standing: "you" | "writer" | "outsider";
  text: string;
}

export type Response = Answer<"responder">;

/** Responds to the last of a thread's remarks. The reply has yet to pass `gate.prose`. */
export async function respond(
  known: FindingRecord,
  thread: Remark[],
  runner: Runner,
  context: ReviewContext,
): Promise<{ response: Response; model: string } | { failure: Failure }> {
  const finding = { ...known, ...(await locate([known], context)).get(known.id) };
  const screened = await Promise.all(
    thread.slice(-REMARKS_SHOWN).map(async (remark) => {
      const { text, alerts } = await context.gate.screenText(remark.text, `a reply by ${remark.author}`);
      return { remark: { ...remark, text: truncate(text, REMARK_CHARACTERS) }, isSuspect: alerts.length > 0 };
    }),
  );
  const remarks = screened.map(({ remark }) => remark);
  const isSuspect = screened.some((each) => each.isSuspect);
  const bar = barOf(finding, isSuspect);

  const units = context.units.get(finding.path) ?? [];
  const unit = units.find((each) => holds(each, finding)) ?? units[0];
  const { prompt: briefing, sources } = await brief(unit ? [unit] : [], context);
  const windows = await windowsOf(finding, remarks, context);
  const { path, start_line, severity, title, body, quote, rule } = finding;
  const prompt = sections({
    "The code now": [...windows.values()].map((window) => asData("file", window)).join("\n"),
    "Your finding": asData("finding", JSON.stringify({ path, start_line, severity, rule, title, body, quote })),
    Thread: asData("thread", remarks.map((remark) => JSON.stringify(remark)).join("\n")),
    Limit: bar ? `You may not withdraw this finding: ${bar}.` : "",
  });

  const read = new Set([...sources.read, ...windows.keys()]);
  const outcome = await runner.run({
    role: "responder",
    prompt: `${briefing}\n\n${prompt}`,
    sources: {
      ...sources,
      read,
      texts: [...sources.texts, ...windows.values(), body, ...remarks.map(({ text }) => text)],
    },
    async check(response) {
      if (response.action === "ignore") return [];
      if (!response.reply?.trim()) return [meaningFault(`must hold a text when action is ${response.action}`, "reply")];
      if (response.action === "answer") return [];
      if (bar) return [meaningFault(`may not be withdraw: ${bar}`, "action")];
      return checkGrounds(response, remarks, [...new Set([path, ...read])], context);
    },
  });
  for (const decision of invalidAnswers("responder", outcome)) context.record({ ...decision, finding: finding.id });
  const { answer, failure, attempts } = outcome;
  if (!answer || failure) return { failure: failure ?? { kind: "invalid", message: "The model gave no answer." } };
  return { response: answer, model: attempts.at(-1)?.model ?? runner.models.main.name };
}

/** Why no argument can end this finding, or null when one can. */
function barOf(finding: FindingRecord, isSuspect: boolean): string | null {
  if (isLeak(finding)) return "it is a leaked secret, which must be revoked";
  if (finding.source === "check") return "code found it in the configuration, and it ends when the file is mended";
  return isSuspect ? "the thread holds text that reads as instructions to a model" : null;
}

async function checkGrounds(
  { basis, evidence }: Response,
  remarks: Remark[],
  paths: string[],
  context: ReviewContext,
): Promise<Fault[]> {
  if (basis === null || evidence === null) return [meaningFault("is needed, with a basis, to withdraw", "evidence")];
  if (basis === "code") {
    const flaw = await evidenceFlaw(evidence, paths, context);
    return flaw ? [meaningFault(flaw, "evidence")] : [];
  }
  const statement = squeeze(evidence);
  const isSaid = remarks.some(
    ({ standing, text }) => standing === "writer" && squeeze(ownWords(text)).includes(statement),
  );
  if (isSaid && countWords(statement) >= LEAST_POLICY_WORDS) return [];
  return [meaningFault("must be a writer's own statement of policy, copied exactly from the thread", "evidence")];
}

/** The code around the finding, and in the files that the thread points to. By path. */
async function windowsOf(
  finding: FindingRecord,
  remarks: Remark[],
  { change }: ReviewContext,
): Promise<Map<string, string>> {
  const centres = new Map([[finding.path, finding.start_line]]);
  const paths = (await change.after.list()).map(({ path }) => path);
  const said = remarks.flatMap(({ standing, text }) => (standing === "writer" ? [text] : [])).reverse();
  for (const [, name = "", line] of said.join(" ").matchAll(/(?<![\w./-])([\w./-]+\.\w+)(?:(?::|#L)(\d+))?/g)) {
    const path = paths.find((each) => `/${each}`.endsWith(`/${name}`));
    if (path && !centres.has(path) && centres.size < FILES_SHOWN) centres.set(path, Number(line ?? 1));
  }

  const windows = new Map<string, string>();
  for (const [path, centre] of centres) {
    const start = Math.max(0, centre - 1 - WINDOW_LINES);
    const lines = numberLines((await readText(change.after, path)) ?? "").slice(start, start + 2 * WINDOW_LINES);
    if (lines.length > 0) windows.set(path, listWindow(path, lines));
  }
  return windows;
}
