import { expect, test } from "vitest";
import { startFakeModels } from "../support/fake-models.js";
import { KEY, OK } from "./kit.js";

const user = { role: "user", content: "Go." };
const headers = { authorization: `Bearer ${KEY}`, "anthropic-version": "2026-10-21" };
const VALID = {
  messages: { model: "m", max_tokens: 100, messages: [user] },
  responses: { model: "m", input: [user] },
  "chat/completions": { model: "m", messages: [user] },
};
const thought = { role: "assistant", content: [{ type: "thinking", thinking: "", signature: "old" }] };

test.each([
  ["messages", { temperature: 0 }, "temperature"],
  ["messages", { tool_choice: { type: "any" } }, "tool_choice"],
  ["messages", { output_config: { format: { schema: { type: "number", minimum: 0 } } } }, "minimum"],
  ["messages", { messages: [user, thought, user] }, "different conversation"],
  ["messages", { messages: [user, { role: "assistant", content: "{" }] }, "must end with a user"],
  ["responses", { text: { format: { name: "a.v1", schema: {} } } }, "Invalid name"],
  ["responses", { text: { format: { name: "a", strict: true, schema: { type: "object" } } } }, "additionalProperties"],
  ["responses", { input: [user, { type: "reasoning", encrypted_content: "old" }, user] }, "could not be verified"],
  ["chat/completions", { messages: [user, { role: "tool", tool_call_id: "x", content: "" }] }, "No call was made"],
])("the fake's %s refuses %j", async (path, change, reason) => {
  const fake = await startFakeModels(() => OK);
  const post = (body, headers) =>
    fetch(`${fake.url}/v1/${path}`, { method: "POST", headers, body: JSON.stringify(body) });
  expect((await post(VALID[path], headers)).status).toBe(200);
  expect((await post({ ...VALID[path], ...change }, headers)).status).toBe(400);
  expect(fake.refused).toEqual([expect.stringContaining(reason)]);
});
