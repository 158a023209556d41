import pLimit from "p-limit";
import type { RoleName } from "../contract/answers.ts";
import type { Contract, Role } from "../contract/contract.ts";
import { asData } from "../guardrails/data.ts";
import type { Gate } from "../guardrails/gate.ts";
import { type Model, ModelError, type Models } from "../models/model.ts";
import type { RoleMetrics } from "../state/metrics.ts";
import { validatorFor } from "./check-schema.ts";
import { Dialogue } from "./dialogue.ts";
import { describeFault } from "./fault.ts";
import { countRejections, Meter } from "./meter.ts";
import type { Outcome, Rejection, Task } from "./task.ts";
import { validateAnswer } from "./validate.ts";

const PARALLEL_QUESTIONS = 12;
const MAX_OUTPUT_TOKENS = 16_000;
const DEFAULT_TOOL_TURNS = 3;
const MAX_FAULTS_TOLD = 30;
/** By now the request has left, so compiling the answer's validator delays nothing. */
const WARM_UP_MS = 400;

/** A question on its way to an answer. */
interface Inquiry<Name extends RoleName, Item> {
  task: Task<Name, Item>;
  role: Role<Name>;
  metrics: RoleMetrics;
  outcome: Outcome<Name, Item>;
  lastAnswer: string;
}

/** The one way to a model: ask, validate, repair once, escalate once. It reports failures, and throws none. */
export class Runner {
  readonly meter: Meter = new Meter();
  readonly models: Models;
  readonly #contract: Contract;
  readonly #gate: Gate;
  readonly #limit = pLimit(PARALLEL_QUESTIONS);

  constructor(models: Models, contract: Contract, gate: Gate) {
    this.models = models;
    this.#contract = contract;
    this.#gate = gate;
  }

  run<Name extends RoleName, Item = never>(task: Task<Name, Item>): Promise<Outcome<Name, Item>> {
    return this.#limit(async () => {
      const model = this.models[task.model ?? "main"];
      const metrics = this.meter.question(task.role, model.name);
      const outcome: Outcome<Name, Item> = { answer: null, items: [], attempts: [], failure: null };
      const role = this.#contract.roles[task.role] as Role<Name>;
      await this.#pursue({ task, role, metrics, outcome, lastAnswer: "" }, model);
      if (outcome.failure) this.meter.failures.add(outcome.failure.kind);
      else metrics.passes++;
      return outcome;
    });
  }

  async #pursue<Name extends RoleName, Item>(inquiry: Inquiry<Name, Item>, model: Model): Promise<void> {
    const { task, metrics, outcome } = inquiry;
    const endedIn = (...kinds: string[]): boolean => kinds.includes(outcome.failure?.kind ?? "valid");

    const dialogue = this.#open(inquiry, model);
    await this.#attempt(inquiry, model, dialogue, task.prompt);
    if (endedIn("valid")) metrics.first_try_passes++;

    if (endedIn("invalid", "truncated")) {
      metrics.repairs++;
      await this.#attempt(inquiry, model, dialogue, repairRequest(inquiry));
    }

    const { escalation } = this.models;
    if (escalation && endedIn("invalid", "truncated", "refused")) {
      metrics.escalations++;
      const handover = endedIn("invalid") ? [asData("earlier_answer", inquiry.lastAnswer), repairRequest(inquiry)] : [];
      await this.#attempt(
        inquiry,
        escalation,
        this.#open(inquiry, escalation),
        [task.prompt, ...handover].join("\n\n"),
      );
    }
  }

  #open<Name extends RoleName, Item>({ task, role, metrics }: Inquiry<Name, Item>, model: Model): Dialogue {
    const { tools = [], effort = "medium", maxToolTurns = DEFAULT_TOOL_TURNS } = task;
    const conversation = model.converse({
      system: role.prompt,
      answer: role.answer,
      tools: tools.map(({ name, description, parameters }) => ({ name, description, parameters })),
      effort,
      maxOutputTokens: MAX_OUTPUT_TOKENS,
    });
    return new Dialogue(conversation, tools, maxToolTurns, metrics);
  }

  async #attempt<Name extends RoleName, Item>(
    inquiry: Inquiry<Name, Item>,
    model: Model,
    dialogue: Dialogue,
    request: string,
  ): Promise<void> {
    const { task, role, metrics, outcome } = inquiry;
    // A schema that cannot be compiled fails again where the answer is checked.
    const warmUp = setTimeout(() => validatorFor(role.answer.schema).catch(() => {}), WARM_UP_MS).unref();
    const reply = await dialogue.ask(this.#gate.maskOwnSecrets(request)).catch(asModelError);
    clearTimeout(warmUp);
    if (reply instanceof ModelError) {
      outcome.failure = { kind: reply.failure, message: reply.message };
    } else if (reply.kind === "refused") {
      outcome.failure = { kind: "refused", message: `The model refused to answer (${reply.reason}).` };
    } else if (reply.kind === "truncated") {
      outcome.failure = { kind: "truncated", message: "The model's answer was cut off at the output limit." };
    } else {
      const exam = { task, role, references: this.#contract.review.settings.references, gate: this.#gate };
      const { answer, items, rejections, unwrapped } = await validateAnswer(reply.text, outcome.items, exam);
      if (unwrapped) metrics.unwrapped++;
      countRejections(metrics, rejections);
      inquiry.lastAnswer = reply.text;
      outcome.attempts.push({ model: model.name, rejections });
      outcome.answer = answer ?? (outcome.answer && { ...outcome.answer, ...listOf(task, items) });
      outcome.items = items;
      outcome.failure = rejections.length > 0 ? { kind: "invalid", message: summarize(rejections) } : null;
    }
  }
}

function listOf<Name extends RoleName, Item>(task: Task<Name, Item>, items: Item[]): Record<string, Item[]> {
  return task.items ? { [task.items.field]: items } : {};
}

function asModelError(error: unknown): ModelError {
  if (error instanceof ModelError) return error;
  throw error;
}

/** Names the layer alone: a fault's words may repeat the very text that must not be shown. */
function summarize(rejections: Rejection[]): string {
  return `The model's answer failed the ${rejections[0]?.faults[0]?.layer} check.`;
}

/** Only the facts: what to do about them is in the ERROR section of the role's prompt. */
function repairRequest<Name extends RoleName, Item>({ outcome, task }: Inquiry<Name, Item>): string {
  if (outcome.failure?.kind === "truncated") return "Your answer was cut off at the output limit. Send a shorter one.";
  const faults = outcome.attempts.at(-1)?.rejections.flatMap((rejection) => rejection.faults) ?? [];
  const kept = outcome.items.length;
  return [
    "The answer failed validation:",
    ...faults.slice(0, MAX_FAULTS_TOLD).map((fault) => `- ${describeFault(fault)}`),
    kept > 0 ? `The other ${task.items?.field} (${kept}) were valid and are kept. Do not repeat them.` : "",
  ]
    .join("\n")
    .trim();
}
