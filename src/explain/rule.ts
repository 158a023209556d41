import { configPath, configText } from "../common/config-file.ts";
import { isYaml } from "../common/languages.ts";
import { truncate } from "../common/text.ts";
import type { Contract } from "../contract/contract.ts";
import { principlesOf } from "../contract/prose.ts";
import type { Tree } from "../git/tree.ts";
import type { Entry } from "../kb/entry.ts";
import { readEntries } from "../kb/parse.ts";
import type { PromotionRecord } from "../state/outcomes.ts";
import { type History, tellApproval, tellPromotion } from "./approval.ts";
import type { Passage } from "./story.ts";

export interface Rulebook {
  tree: Tree;
  configDir: string;
  contract: Contract;
  knowledge: Entry[];
  history: History;
  promotions: PromotionRecord[];
}

const EVIDENCE_SHOWN = 3;
const GUIDANCE_CHARACTERS = 600;

/** What a rule says, and how it came to be in force. A number is a principle of the contract. */
export async function tellRule(rule: string, book: Rulebook): Promise<Passage> {
  const entry = book.knowledge.find(({ id }) => id === rule);
  if (!entry && /^\d+$/.test(rule)) return tellPrinciple(rule, book);

  const promotions = book.promotions.filter(({ entry, status }) => entry === rule && status === "merged");
  const promoted = tellPromotion(promotions[0]);
  if (!entry) return { heading: `Rule ${rule}`, facts: [absentFrom("knowledge base", book), ...promoted] };

  const { kind, title, guidance, source, evidence } = entry;
  const place = `${source.file}:${source.line}`;
  const wordingIn = (bytes: Buffer): string => {
    if (!isYaml(source.file)) return String(bytes.toString().replaceAll("\r", "").includes(guidance));
    const written = readEntries(source.file, bytes, "local", []).find(({ id }) => id === rule);
    return JSON.stringify({ ...written, source: null });
  };
  const origin = {
    "built-in": async () => ["It is built into Precedent."],
    shared: async () => [
      `It is in a shared knowledge base, whose history shows who approved it: ${place}`,
      ...promoted,
    ],
    local: async () => [
      `It is at ${place}.`,
      ...(await tellApproval({ path: source.file, wordingIn }, book.history, promotions)),
    ],
  };
  const links = evidence.slice(0, EVIDENCE_SHOWN).map((link) => `Evidence: ${link}`);
  return {
    heading: `Rule ${rule} (${kind})`,
    said: `${title}\n\n${truncate(guidance, GUIDANCE_CHARACTERS)}`,
    facts: [...(await origin[source.layer]()), ...links],
  };
}

async function tellPrinciple(number: string, book: Rulebook): Promise<Passage> {
  const { tree, configDir, contract, history } = book;
  const heading = `Principle ${number} of the contract`;
  const said = contract.review.principles.get(number);
  if (!said) return { heading, facts: [absentFrom("contract", book)] };

  const file = configPath(configDir, "contracts/review.md");
  const wordingIn = (bytes: Buffer | null): string =>
    principlesOf((bytes && configText(file, bytes, Infinity, [])) ?? "").get(number) ?? "";
  if (!wordingIn(await tree.read(file))) return { heading, said, facts: ["It is built into Precedent."] };
  const owners = contract.review.settings.owners.join(", ");
  const facts = [
    `It is in ${file}${owners ? `, owned by ${owners}` : ""}.`,
    ...(await tellApproval({ path: file, wordingIn }, history, [])),
  ];
  return { heading, said, facts };
}

function absentFrom(what: string, { configDir }: Rulebook): string {
  return `It is not in the ${what} read from ${configDir}. It may have been removed, or a clone may need "git fetch".`;
}
