import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { anthropic } from "./fake-models/anthropic.js";
import { chat } from "./fake-models/chat.js";
import { responses } from "./fake-models/responses.js";
import { Refusal, tokens } from "./fake-models/rules.js";
import { listen } from "./listen.js";

const ROUTES = [
  [/^\/v1\/messages$/, anthropic],
  [/^(\/v1)?\/responses$/, responses],
  [/^(\/v1)?\/chat\/completions$/, chat],
];

const TRANSPORT_FAULTS = ["stall", "broken-stream", "short-stream", "stream-error", "html", "error-200"];
const MODEL_FAULTS = ["truncated", "refused", "no-usage"];

/**
 * A loopback server for Anthropic Messages, OpenAI Responses and Chat Completions. `fake.url` serves
 * as either base URL, until the test finishes.
 *
 * `respond({protocol, model, role, system, prompt, last, turn, tools, toolResults, body, headers})` returns one of
 * - `{answer}`, `{text}` or `{tools: [{name, input}]}`, with optional `usage: {input, cacheRead, cacheWrite, output}`;
 * - `{fault}`: "rate-limit", "overloaded", "server-error", "quota", "credentials", "unknown-model", "too-long",
 *   "rejected" (each with optional `headers`), or one of the two lists above;
 * - `{raw: {status, headers, body}}` or `{events: [...]}`, sent as they are.
 *
 * `options.key` is the only key accepted (by default, any). `options.lacks` names features to refuse, as older
 * models and other servers do. Requests that a real service would refuse are listed in `fake.refused`.
 * If `respond` throws, the request is refused and the test fails with that error.
 */
export async function startFakeModels(respond, { key, lacks = [] } = {}) {
  const mistakes = [];
  const server = createServer(async (incoming, outgoing) => {
    const protocol = ROUTES.find(([path]) => path.test(incoming.url))?.[1];
    if (!protocol || incoming.method !== "POST") return send(outgoing, { status: 404, body: "404 page not found" });
    try {
      const body = await json(incoming);
      authenticate(protocol, incoming.headers, key);
      protocol.check(body, lacks, incoming.headers);
      const request = describe(protocol, body, incoming.headers);
      fake.requests.push(request);
      await reply(outgoing, protocol, request, await fake.respond(request));
    } catch (error) {
      if (error instanceof Refusal) fake.refused.push(error.message);
      else if (error.code !== "ECONNRESET") mistakes.push(error);
      if (outgoing.headersSent) outgoing.destroy();
      else send(outgoing, protocol.error(error.fault ?? "rejected", error.message));
    }
  });
  const fake = { url: await listen(server), requests: [], refused: [], respond, close: () => server.close() };
  onTestFinished(() => {
    if (mistakes.length > 0) throw mistakes[0];
  });
  return fake;
}

function authenticate(protocol, headers, key) {
  const given = /^Bearer (.+)$/.exec(headers.authorization ?? "")?.[1];
  if (key ? given === key : given || protocol === chat) return;
  throw new Refusal(`Incorrect API key provided: ${given}.`, "credentials");
}

function describe(protocol, body, headers) {
  const { system, tools, messages } = protocol.read(body);
  const latest = messages.slice(messages.findLastIndex(({ from }) => from === "model") + 1);
  const replies = messages.filter(({ from }, index) => from === "model" && messages[index - 1]?.from !== "model");
  return {
    protocol: protocol.name,
    model: body.model,
    role: /^#+ +(.+)$/m.exec(system)?.[1].trim().toLowerCase(),
    system,
    prompt: messages.find(({ from }) => from === "user").text,
    last: latest.map(({ text }) => text).join("\n\n"),
    turn: replies.length + 1,
    tools,
    toolResults: latest
      .filter(({ from }) => from === "tool")
      .map(({ id, text, isError = text.startsWith("Error: ") }) => ({ id, content: text, isError })),
    body,
    headers,
  };
}

async function reply(outgoing, protocol, request, given) {
  const { fault, raw, headers } = given;
  // Told not to wait, a client retries at once, which keeps tests quick.
  const now = { "retry-after": "0", ...headers };
  if (raw) return send(outgoing, raw);
  if (fault === "html")
    return send(outgoing, { headers: { ...now, "content-type": "text/html" }, body: "<html>Sign in" });
  if (fault === "error-200") return send(outgoing, { ...protocol.error("overloaded"), status: 200, headers: now });
  if (fault && ![...TRANSPORT_FAULTS, ...MODEL_FAULTS].includes(fault)) {
    return send(outgoing, { ...protocol.error(fault), headers: now });
  }

  const events = given.events ?? protocol.events(request.body, complete(request, given));
  const write = (event) =>
    outgoing.write(`${event.type ? `event: ${event.type}\n` : ""}data: ${JSON.stringify(event)}\n\n`);
  outgoing.writeHead(200, { "content-type": "text/event-stream" });
  write(events[0]);
  outgoing.write(protocol === anthropic ? 'event: ping\ndata: {"type":"ping"}\n\n' : ": ping\n\n");
  if (fault === "stall") return;
  if (fault === "broken-stream") return outgoing.write("\n", () => outgoing.destroy());
  if (fault === "stream-error") write(protocol.streamError);
  else if (fault !== "short-stream") events.slice(1).forEach(write);
  outgoing.end(protocol === chat && fault !== "short-stream" ? "data: [DONE]\n\n" : "");
}

/** The reply in full, cut off where the request's output cap would cut it. */
function complete({ body, turn }, { answer, text = JSON.stringify(answer) ?? "", tools = [], fault, usage }) {
  const cap = body.max_tokens ?? body.max_output_tokens ?? body.max_completion_tokens;
  const output = usage?.output ?? tokens([text, tools]);
  const truncated = fault === "truncated" || output > cap;
  const input = tokens(body);
  return {
    text: truncated ? text.slice(0, text.length / 2) : text,
    calls: tools.map(({ name, input }, index) => ({
      id: `call_${turn}_${index}`,
      name,
      json: typeof input === "string" ? input : JSON.stringify(input),
    })),
    stop: truncated ? "truncated" : fault === "refused" ? "refused" : "done",
    usage:
      fault === "no-usage" ? null : { input, cacheRead: 0, cacheWrite: 0, ...usage, output: truncated ? cap : output },
  };
}

function send(outgoing, { status = 200, headers, body }) {
  const isText = typeof body === "string";
  outgoing.writeHead(status, { "content-type": isText ? "text/plain" : "application/json", ...headers });
  outgoing.end(isText ? body : JSON.stringify(body));
}
