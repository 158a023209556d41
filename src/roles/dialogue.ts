import { UserError } from "../common/errors.ts";
import { asData } from "../guardrails/data.ts";
import {
  type Conversation,
  ModelError,
  type Reply,
  type ToolCall,
  type ToolResult,
  type Turn,
} from "../models/model.ts";
import type { RoleMetrics } from "../state/metrics.ts";
import { checkSchema } from "./check-schema.ts";
import { describeFault } from "./fault.ts";
import { countReply } from "./meter.ts";
import type { Tool } from "./task.ts";

export type FinalReply = Exclude<Reply, { kind: "tools" }>;

/** A conversation that answers the model's tool calls, so that each question gets one final reply. */
export class Dialogue {
  readonly #conversation: Conversation;
  readonly #tools: Tool[];
  readonly #metrics: RoleMetrics;
  #toolTurnsLeft: number;

  constructor(conversation: Conversation, tools: Tool[], maxToolTurns: number, metrics: RoleMetrics) {
    this.#conversation = conversation;
    this.#tools = tools;
    this.#metrics = metrics;
    this.#toolTurnsLeft = tools.length > 0 ? maxToolTurns : 0;
  }

  async ask(text: string): Promise<FinalReply> {
    let reply = await this.#send({ text });
    while (reply.kind === "tools") {
      if (this.#toolTurnsLeft-- === 0)
        throw new ModelError("rejected", "The model called a tool when it had to answer.");
      reply = await this.#send({ results: await Promise.all(reply.calls.map((call) => this.#runTool(call))) });
    }
    return reply;
  }

  async #send(turn: Turn): Promise<Reply> {
    const started = performance.now();
    try {
      const reply = await this.#conversation.send({ ...turn, mustAnswer: this.#toolTurnsLeft === 0 });
      this.#metrics.calls++;
      countReply(this.#metrics, reply);
      return reply;
    } finally {
      this.#metrics.latency_ms += Math.round(performance.now() - started);
    }
  }

  async #runTool({ id, name, input }: ToolCall): Promise<ToolResult> {
    const failed = (content: string): ToolResult => ({ id, content, isError: true });
    const tool = this.#tools.find((candidate) => candidate.name === name);
    if (!tool) return failed(`There is no tool "${name}". Use ${this.#tools.map((each) => each.name).join(", ")}.`);
    const faults = await checkSchema(tool.parameters, input);
    if (faults.length > 0) {
      return failed(faults.map((fault) => describeFault({ ...fault, at: ["input", ...fault.at] })).join("\n"));
    }
    try {
      return { id, content: asData("result", await tool.run(input)), isError: false };
    } catch (error) {
      if (error instanceof UserError) return failed(error.message);
      throw error;
    }
  }
}
