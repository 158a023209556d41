import { type DecodedText, decodeText, encodeText } from "../common/encoding.ts";
import type { Edit } from "../contract/answers/refactor.ts";
import { readText, type Tree } from "../git/tree.ts";
import { hasPlaceholder } from "../guardrails/data.ts";
import type { Gate } from "../guardrails/gate.ts";
import { type Fault, meaningFault } from "../roles/fault.ts";
import type { FileVersion } from "./ledger.ts";
import type { Barrier } from "./scope.ts";
import { isUsedIn, lostSymbols } from "./symbols.ts";

export interface Edited {
  /** The files that differ afterwards. Of no use when there are faults. */
  files: Map<string, FileVersion>;
  faults: Fault[];
}

/** Works out a step's edits in memory, or says why they are refused. */
export async function applyEdits(edits: Edit[], tree: Tree, barrier: Barrier, gate: Gate): Promise<Edited> {
  const texts = new Map<string, DecodedText>();
  const faults: Fault[] = [];

  const apply = async ({ path, find, replace }: Edit): Promise<string | null> => {
    const barred = barrier(path);
    if (barred) return `${path} ${barred}`;
    for (const text of [find, replace]) {
      if (hasPlaceholder(text) || (await gate.redact(text)) !== text)
        return "it holds a secret or a redaction placeholder";
    }
    const file = texts.get(path) ?? losslessText(await tree.read(path));
    if (!file) return `${path} is not text that can be written back as it was`;
    const result = replaceOnce(file.text, find, replace);
    if (typeof result !== "string") return `its find must occur exactly once in ${path}, and occurs ${result.found}`;
    if (result.includes("\0") || !encodeText({ ...file, text: result }))
      return `${path} is ${file.encoding} text, which cannot hold the replacement`;
    texts.set(path, { ...file, text: result });
    return null;
  };
  for (const [index, edit] of edits.entries()) {
    const refusal = await apply(edit);
    if (refusal) faults.push(meaningFault(refusal, "edits", index));
  }

  const files = new Map<string, FileVersion>();
  if (faults.length > 0) return { files, faults };
  for (const [path, file] of texts) {
    const [before, content, [entry]] = [await readText(tree, path), encodeText(file), await tree.list(path)];
    if (before === null || before === file.text || !content || !entry) continue;
    files.set(path, { content, kind: entry.kind });
    for (const symbol of await lostSymbols(path, before, file.text)) {
      // A changed file that may not be edited cannot follow a rename either.
      if (await isUsedIn(tree, (user) => barrier(user) !== null, symbol, path)) {
        faults.push(
          meaningFault(`the step removes or renames ${symbol.name}, which is used outside the diff`, "edits"),
        );
      }
    }
  }
  return { files, faults };
}

function losslessText(bytes: Buffer | null): DecodedText | null {
  const decoded = bytes && decodeText(bytes);
  return decoded && encodeText(decoded)?.equals(bytes) ? decoded : null;
}

/** Matches whatever the line endings are. Lines that stay keep their own, and new ones take those of their place. */
export function replaceOnce(text: string, find: string, replace: string): string | { found: "nowhere" | "more often" } {
  const [plain, needle, replacement] = [withLf(text), withLf(find), withLf(replace)];
  const at = plain.indexOf(needle);
  if (at < 0) return { found: "nowhere" };
  if (plain.indexOf(needle, at + 1) >= 0) return { found: "more often" };

  const shorter = Math.min(needle.length, replacement.length);
  let [lead, trail] = [0, 0];
  while (lead < shorter && needle[lead] === replacement[lead]) lead++;
  while (lead + trail < shorter && needle.at(-1 - trail) === replacement.at(-1 - trail)) trail++;

  const [start, end] = [offsetIn(text, at + lead), offsetIn(text, at + needle.length - trail)];
  const ending = (/\r?\n/.exec(text.slice(start)) ?? /\r?\n/.exec(text))?.[0] ?? "\n";
  const inserted = replacement.slice(lead, replacement.length - trail).replaceAll("\n", ending);
  return text.slice(0, start) + inserted + text.slice(end);
}

export function withLf(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

/** Where an offset into `withLf(text)` falls in the text. */
function offsetIn(text: string, plainOffset: number): number {
  let offset = 0;
  for (let passed = 0; passed < plainOffset; passed++) offset += text.startsWith("\r\n", offset) ? 2 : 1;
  return offset;
}
