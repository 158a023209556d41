import { configPath } from "../common/config-file.ts";
import { truncate } from "../common/text.ts";
import type { Contract } from "../contract/contract.ts";
import { principlesOf } from "../contract/prose.ts";
import type { Tree } from "../git/tree.ts";
import type { Entry } from "../kb/entry.ts";
import { readEntries } from "../kb/parse.ts";
import type { PromotionRecord } from "../state/outcomes.ts";
import type { Passage } from "./story.ts";

export interface Revision {
  sha: string;
  author: string;
  date: string;
  subject: string;
}

/** The history of the branch that the rules were read from. */
export interface History {
  /** The latest commits that changed a file, newest first. */
  revisions(path: string, limit: number): Promise<Revision[]>;
  read(sha: string, path: string): Promise<Buffer | null>;
  /** Who approved and merged a commit, in a sentence. Only GitHub knows. */
  approval?(sha: string): Promise<string | null>;
}

export interface Rulebook {
  tree: Tree;
  configDir: string;
  contract: Contract;
  knowledge: Entry[];
  history: History;
  promotions: PromotionRecord[];
}

const REVISIONS_SEARCHED = 30;
const GUIDANCE_CHARACTERS = 600;

/** What a rule says, and how it came to be in force. A number is a principle of the contract. */
export async function tellRule(rule: string, book: Rulebook): Promise<Passage> {
  const entry = book.knowledge.find(({ id }) => id === rule);
  if (!entry && /^\d+$/.test(rule)) return tellPrinciple(rule, book);

  const promotion = book.promotions.findLast(({ entry, status }) => entry === rule && status === "merged");
  const where = promotion?.shared ? `a pull request to ${promotion.shared}` : `pull request ${promotion?.pull}`;
  const promoted = promotion ? [`Precedent proposed it in ${where}, which was merged.`] : [];
  if (!entry)
    return { heading: `Rule ${rule}`, facts: ["It is not in the knowledge base that could be read.", ...promoted] };

  const { kind, title, guidance, source, evidence } = entry;
  const place = `${source.file}:${source.line}`;
  const wordingIn = (bytes: Buffer): string => {
    if (!/\.ya?ml$/i.test(source.file)) return String(bytes.toString().replaceAll("\r", "").includes(guidance));
    const written = readEntries(source.file, bytes, "local", []).find(({ id }) => id === rule);
    return JSON.stringify({ ...written, source: null });
  };
  const origin = {
    "built-in": async () => ["It is built into Precedent."],
    shared: async () => [`It comes from a shared knowledge base, whose history shows who approved it: ${place}`],
    local: async () => [`It is at ${place}.`, ...(await tellApproval(source.file, wordingIn, book.history))],
  };
  return {
    heading: `Rule ${rule} (${kind})`,
    said: `${title}\n\n${truncate(guidance, GUIDANCE_CHARACTERS)}`,
    facts: [...(await origin[source.layer]()), ...promoted, ...evidence.slice(0, 3).map((link) => `Evidence: ${link}`)],
  };
}

async function tellPrinciple(number: string, { tree, configDir, contract, history }: Rulebook): Promise<Passage> {
  const heading = `Principle ${number} of the contract`;
  const said = contract.review.principles.get(number);
  if (!said) return { heading, facts: ["It is not in the contract that could be read."] };

  const file = configPath(configDir, "contracts/review.md");
  const wordingIn = (bytes: Buffer | null): string => principlesOf(String(bytes ?? "")).get(number) ?? "";
  if (!wordingIn(await tree.read(file))) return { heading, said, facts: ["It is built into Precedent."] };
  const owners = contract.review.settings.owners.join(", ");
  const facts = [
    `It is in ${file}${owners ? `, owned by ${owners}` : ""}.`,
    ...(await tellApproval(file, wordingIn, history)),
  ];
  return { heading, said, facts };
}

/** A file holds many rules, so this goes back to the commit that gave this one its wording. */
async function tellApproval(path: string, wordingIn: (bytes: Buffer) => string, history: History): Promise<string[]> {
  const revisions = await history.revisions(path, REVISIONS_SEARCHED);
  let found: { revision: Revision; wording: string } | undefined;
  for (const revision of revisions) {
    const bytes = await history.read(revision.sha, path);
    const wording = bytes ? wordingIn(bytes) : "";
    if (found && wording !== found.wording) break;
    found = { revision, wording };
  }
  if (!found) return ["The history of its file could not be read."];

  const { sha, author, date, subject } = found.revision;
  if (found.revision === revisions[REVISIONS_SEARCHED - 1])
    return [`It has not changed since ${date.slice(0, 10)} at the latest.`];
  const approval = await history.approval?.(sha);
  return [
    `${author} committed it on ${date.slice(0, 10)}, in ${sha.slice(0, 7)}: ${subject}`,
    ...(approval ? [approval] : []),
  ];
}
