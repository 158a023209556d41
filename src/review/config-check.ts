import { configPath } from "../common/config-file.ts";
import { truncate } from "../common/text.ts";
import type { Change } from "../diff/change.ts";
import { readText, type Tree } from "../git/tree.ts";
import type { Flaw } from "../kb/lint.ts";
import { numberLines } from "./anchor.ts";
import type { ReviewContext } from "./context.ts";
import type { Draft } from "./draft.ts";

const TITLE_CHARACTERS = 200;
const BODY_CHARACTERS = 1000;

/**
 * `precedent check` on the head of a change to the contracts or the KB. It reads `original`, as redaction could
 * change what a file means, but quotes only what the gate has screened.
 */
export async function checkConfigChange(original: Change, configDir: string, context: ReviewContext): Promise<Draft[]> {
  const folders = ["contracts/", "kb/"].map((folder) => configPath(configDir, folder));
  const isConfig = (path: string): boolean => folders.some((folder) => path.startsWith(folder));
  const touched = original.files.filter(({ path, oldPath }) => isConfig(path) || isConfig(oldPath));
  if (touched.length === 0) return [];
  for (const { path, kind, status } of touched) {
    // A patch with no repository behind it may hold only parts of a file.
    if (kind === "text" && status !== "deleted" && !(await original.after.read(path))) return [];
  }

  const { checkConfig } = await import("../contract/check.ts");
  const builtIn = await rolesBeingBuilt(original.after, configDir);
  const flaws = (await checkConfig(original.after, configDir)).flaws.filter(({ file }) => !builtIn.has(file));
  const isAtHand = ({ severity, file }: Flaw): boolean =>
    severity === "error" || touched.some(({ path }) => path === file);
  // A warning about another file is this change's business only when the change causes it.
  const earlier = flaws.every(isAtHand) ? [] : (await checkConfig(original.before, configDir)).flaws;
  const known = new Set(earlier.map(wordingOf));
  const reported = flaws.filter((flaw) => isAtHand(flaw) || !known.has(wordingOf(flaw)));
  return Promise.all(reported.map((flaw) => toDraft(flaw, context.change.after)));
}

/**
 * In Precedent's own source, a role file with a schema beside it is the next release's built-in one. It may be new, or
 * looser than this release's, which is no judge of it.
 */
async function rolesBeingBuilt(head: Tree, configDir: string): Promise<Set<string>> {
  if (configPath(configDir, "contracts") !== "contracts") return new Set();
  const schemas = await head.list("contracts/schemas");
  return new Set(schemas.map(({ path }) => path.replace(/schemas\/(.+)\.v\d+\.json$/, "roles/$1.md")));
}

function wordingOf({ file, message }: Flaw): string {
  return `${file} ${message.replace(/:\d+/g, "")}`;
}

async function toDraft({ file, line, severity, message }: Flaw, screened: Tree): Promise<Draft> {
  const overflow = message.length > TITLE_CHARACTERS ? `${truncate(message, BODY_CHARACTERS)}\n\n` : "";
  return {
    path: file,
    side: "new",
    start_line: line,
    end_line: line,
    quote: numberLines((await readText(screened, file)) ?? "")[line - 1]?.text ?? "",
    severity,
    category: "contract",
    title: truncate(message, TITLE_CHARACTERS),
    body: `${overflow}\`precedent check\` reports this, and can be run before you push.`,
    suggestion: null,
    rule: null,
    confidence: 1,
    source: "check",
    unit: null,
    origin: {},
  };
}
