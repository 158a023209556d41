import { plural, splitLines } from "../common/text.ts";
import type { PlannedStep } from "../contract/answers/refactor.ts";
import type { FileChange } from "../diff/change.ts";
import { readText, type Tree } from "../git/tree.ts";
import { asData } from "../guardrails/data.ts";
import { describePull, sourcesOf } from "../review/briefing.ts";
import { listHunks } from "../review/context-reader/listing.ts";
import { meaningFault } from "../roles/fault.ts";
import { sections } from "../roles/prompt.ts";
import type { Runner } from "../roles/runner.ts";
import { invalidAnswers } from "../roles/task.ts";
import { type RefactorContext, rulesFor } from "./context.ts";
import type { MappedFile } from "./mapper.ts";
import { Halt } from "./result.ts";

/** A longer file is shown by its changed functions. */
const WHOLE_FILE_CHARACTERS = 40_000;
const PROMPT_CHARACTERS = 160_000;

/** The steps' titles and rationales have been through the gate. */
export async function plan(
  goal: string,
  map: MappedFile[],
  runner: Runner,
  context: RefactorContext,
): Promise<PlannedStep[]> {
  const { gate, contract } = context.bench;
  const limit = contract.refactor.settings.max_steps;
  const shown = await showFiles(map, context);
  if (shown.length === 0) return [];

  const parts = {
    ...rulesFor(
      shown.map(({ path }) => path),
      context,
    ),
    Limit: `At most ${plural(limit, "step")}.`,
    Goal: goal && asData("goal", goal),
    "Pull request": describePull(context.screened),
    Map: asData("map", await gate.redact(shown.map(({ uses }) => uses).join("\n"))),
    Files: shown.map(({ listing }) => asData("file", listing)).join("\n"),
  };
  const outcome = await runner.run({
    role: "planner",
    effort: "high",
    prompt: sections(parts),
    sources: sourcesOf(context.screened, Object.values(parts)),
    check: async ({ steps }) =>
      steps.length > limit ? [meaningFault(`holds ${steps.length} steps, and the limit is ${limit}`, "steps")] : [],
  });
  for (const decision of invalidAnswers("planner", outcome)) context.record(decision);
  if (!outcome.answer)
    throw new Halt(outcome.failure?.kind ?? "invalid", `No plan was made. ${outcome.failure?.message}`);

  const steps: PlannedStep[] = [];
  for (const { title, rationale, paths } of outcome.answer.steps) {
    steps.push({
      title: ((await gate.prose(title.replace(/\s+/g, " "), "plan")) ?? "").replace(/\s+/g, " "),
      rationale: (await gate.prose(rationale, "plan")) ?? "",
      paths: await Promise.all([...new Set(paths)].map((path) => gate.redact(path))),
    });
  }
  return steps;
}

async function showFiles(
  map: MappedFile[],
  { editable, screened, notices }: RefactorContext,
): Promise<{ path: string; listing: string; uses: string }[]> {
  const shown = [];
  let room = PROMPT_CHARACTERS;
  for (const file of editable) {
    const listing = await listFile(file, screened.change.after);
    const uses = map
      .filter(({ path }) => path === file.path)
      .map(describeUses)
      .join("");
    if (listing.length + uses.length > room) continue;
    room -= listing.length + uses.length;
    shown.push({ path: file.path, listing, uses });
  }
  const unseen = editable.length - shown.length;
  if (unseen > 0)
    notices.push(`The change is too large for one plan: the planner did not see ${plural(unseen, "file")}.`);
  return shown;
}

async function listFile(file: FileChange, after: Tree): Promise<string> {
  const text = (await readText(after, file.path)) ?? "";
  if (text.length > WHOLE_FILE_CHARACTERS) return (await listHunks(file, file.hunks, after)).text;
  const added = new Set(
    file.hunks.flatMap(({ lines }) => lines.map(({ kind, newLine }) => kind === "added" && newLine)),
  );
  return [file.path, ...splitLines(text).map((line, index) => `${added.has(index + 1) ? "+" : " "}| ${line}`)].join(
    "\n",
  );
}

function describeUses({ path, imports, symbols }: MappedFile): string {
  const rows = symbols
    .filter(({ users }) => users > 0)
    .map(
      ({ name, used_by, users }) =>
        `  ${name} is used by ${used_by.join(", ")}${users > used_by.length ? " and more" : ""}`,
    );
  return [`${path} imports ${imports.join(", ") || "nothing"}`, ...rows].join("\n");
}
