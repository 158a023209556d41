import { z } from "zod";
import type { LogEntry } from "../state/decision-log.ts";
import type { Case } from "./cases.ts";

/** A step of a story. Nothing in it has been made safe to show. */
export interface Passage {
  heading: string;
  code?: string;
  /** Markdown, from a model or a rule's author. */
  said?: string;
  /** Plain text. */
  facts: string[];
}

export interface Story {
  id: string;
  /** Such as "pull request 12". */
  subject: string;
  outcome: string;
  passages: Passage[];
}

const text = z.string().nullish();
const names = z.record(z.string(), z.string());

/** The decisions that a story tells. Those of other types, as a later release may write, are passed over. */
const toldSchema = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("run"),
    command: z.string(),
    commit: text,
    versions: z.object({ precedent: z.string(), contract: z.string(), kb: z.string(), prompts: names, schemas: names }),
    models: names,
  }),
  z.object({ type: z.literal("proposed") }),
  z.object({
    type: z.literal("invalid"),
    role: z.string(),
    model: z.string(),
    checks: z.array(z.object({ layer: z.string(), fault: z.string() })),
  }),
  z.object({
    type: z.literal("ruling"),
    model: z.string(),
    verdict: z.string(),
    effect: z.string(),
    reason: z.string(),
    evidence: text,
    rule: text,
    policy: z.string(),
    worth: z.number(),
    duplicate_of: text,
  }),
  z.object({
    type: z.literal("answer"),
    asker: z.string(),
    action: z.string(),
    reply: text,
    basis: text,
    evidence: text,
  }),
  z.object({ type: z.literal("outcome"), outcome: z.string(), reason: z.string() }),
]);

type Told<Type> = Extract<z.infer<typeof toldSchema>, { type: Type }>;

const IDS_SHOWN = 20;

const NO_RULE: Record<Case["claim"]["source"], string> = {
  reviewer: "It cites no principle and no KB entry, so it rests on the reviewer's own judgement.",
  pattern: "It cites no KB entry.",
  secret: "The search for secrets is built into Precedent.",
  check: "The check of contracts and KB files is built into Precedent.",
};

/** `rules` has a passage for each rule of the case. */
export function tellStory(found: Case, subject: string, rules: Passage[]): Story {
  const { source, severity, category, path, start_line, quote, title, body } = found.claim;
  const passages = [
    {
      heading: `The ${severity} (${category}) at ${path}:${start_line}`,
      code: quote,
      said: `${title}\n\n${body}`,
      facts: [],
    },
    ...(rules.length > 0 || found.outcome === "invalid" ? rules : [{ heading: "Rule", facts: [NO_RULE[source]] }]),
    ...found.entries.flatMap((entry) => tell(entry, found) ?? []),
    // The log has no outcome for what never became a finding.
    ...(found.outcome === "invalid" ? [tellOutcome(found)] : []),
  ];
  return { id: found.id, subject, outcome: found.outcome, passages };
}

function tell({ decision, time, run }: LogEntry, { claim, entries }: Case): Passage | null {
  const told = toldSchema.safeParse(decision).data;
  switch (told?.type) {
    case "run":
      return {
        heading: `Run ${run} (${told.command}), ${time.slice(0, 16).replace("T", " ")} UTC`,
        facts: tellRun(told, rolesIn(entries.filter((entry) => entry.run === run))),
      };
    case "invalid":
      return {
        heading: `Validation turned away an answer of the ${told.role} (${told.model})`,
        facts: told.checks.map(({ layer, fault }) => `${layer}: ${fault}`),
      };
    case "proposed":
      return tellProposal(claim);
    case "ruling":
      return tellRuling(told);
    case "answer":
      return tellAnswer(told);
    case "outcome":
      return tellOutcome(told);
    default:
      return null;
  }
}

/** A run asks many roles, and few of them have a say on any one finding. */
function rolesIn(entries: LogEntry[]): unknown[] {
  return entries.map(({ decision: { type, source, role } }) => {
    const roles: Record<string, unknown> = {
      proposed: source,
      invalid: role,
      ruling: "challenger",
      answer: "responder",
    };
    return roles[String(type)];
  });
}

function tellRun({ commit, versions, models }: Told<"run">, roles: unknown[]): string[] {
  const { precedent, contract, kb, prompts, schemas } = versions;
  return [
    `${commit ? `Commit ${commit.slice(0, 7)}, ` : ""}Precedent ${precedent}, contract ${contract}, KB ${kb}`,
    ...Object.entries(models)
      .filter(([role]) => roles.includes(role))
      .map(([role, model]) => `${role}: ${model}, prompt ${prompts[role]}, schema ${schemas[role]}`),
  ];
}

function tellOutcome({ outcome, reason }: Pick<Case, "outcome" | "reason">): Passage {
  return { heading: `Outcome: ${outcome}`, facts: [reason] };
}

function tellProposal({ source, models, checks, knowledge, check }: Case["claim"]): Passage {
  if (source !== "reviewer") {
    const how = {
      pattern: "A KB pattern matched",
      secret: `The secret rule ${check} matched`,
      check: "precedent check found it",
    };
    return { heading: "Raised by code", facts: [`${how[source]}, with no model.`] };
  }
  const more = knowledge.length > IDS_SHOWN ? ` and ${knowledge.length - IDS_SHOWN} more` : "";
  return {
    heading: `Raised by the reviewer (${models.join(", then ")})`,
    facts: [
      `Checks: ${checks.join("; ")}`,
      `KB entries in the prompt: ${knowledge.slice(0, IDS_SHOWN).join(", ") || "none"}${more}`,
    ],
  };
}

function tellRuling(ruling: Told<"ruling">): Passage {
  const { model, verdict, effect, reason, evidence, rule, policy, worth, duplicate_of } = ruling;
  const facts = [
    `It is worth ${worth} out of 10.`,
    policy !== "ok" && `On the contract: ${policy}`,
    rule && `It applied the exception ${rule}.`,
    duplicate_of && `It is the same problem as ${duplicate_of}.`,
    effect !== verdict && `Code counted this as ${effect}, since the grounds given cannot refute such a finding.`,
  ];
  return {
    heading: `The challenger (${model}) ruled: ${verdict}`,
    code: evidence ?? undefined,
    said: reason,
    facts: facts.flatMap((fact) => fact || []),
  };
}

function tellAnswer({ asker, action, reply, basis, evidence }: Told<"answer">): Passage {
  if (action === "ignore") return { heading: `${asker} replied`, facts: ["It called for no answer."] };
  const grounds = action === "withdraw" ? basis : null;
  return {
    heading: `${asker} replied, and Precedent answered`,
    code: grounds === "code" ? (evidence ?? undefined) : undefined,
    said: reply ?? undefined,
    facts: grounds === "policy" ? [`The team's policy, as stated: ${evidence}`] : [],
  };
}
