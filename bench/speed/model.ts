/** One loopback model for both tools. It finds nothing, and is silent for the whole of its delay. */
import { setTimeout as sleep } from "node:timers/promises";
import { pathsIn, reviewed, startFakeModels } from "./kit.ts";

export interface Request {
  role?: string;
  prompt: string;
  tools: string[];
  body: { stream?: boolean };
}

export interface Model {
  url: string;
  requests: Request[];
}

const GROUP_FILES = 10;

export async function startModel(delayMs: number): Promise<Model> {
  const model = await startFakeModels(async (request: Request) => {
    if (delayMs > 0) await sleep(delayMs);
    return request.role === "reviewer" ? reviewed() : answerPeer(request);
  });
  return model;
}

/** The files whose changes a request shows, in either tool's words. */
export function filesIn({ prompt }: Request): string[] {
  return [...pathsIn(prompt), ...Array.from(prompt.matchAll(/^<file path="(.+)">$/gm), ([, path]) => path)];
}

/** The peer does not stream. It first has the files grouped, and then expects each review to end with a tool call. */
function answerPeer({ prompt, tools }: Request): object {
  const isReview = tools.includes("task_done");
  const block = isReview
    ? { type: "tool_use", id: "call_1", name: "task_done", input: { state: "DONE" } }
    : { type: "text", text: JSON.stringify(groupsOf(prompt)) };
  const message = { id: "msg_1", type: "message", role: "assistant", usage: { input_tokens: 1, output_tokens: 1 } };
  return { raw: { body: { ...message, content: [block], stop_reason: isReview ? "tool_use" : "end_turn" } } };
}

function groupsOf(prompt: string): { label: string; files: number[] }[] {
  const files = Array.from(prompt.matchAll(/^\[(\d+)\] /gm), ([, index]) => Number(index));
  return Array.from({ length: Math.ceil(files.length / GROUP_FILES) }, (_, group) => ({
    label: `Group ${group}`,
    files: files.slice(group * GROUP_FILES, (group + 1) * GROUP_FILES),
  }));
}
