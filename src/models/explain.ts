import { truncate } from "../common/text.ts";
import type { Fault, FaultKind } from "./fault.ts";
import { ModelError } from "./model.ts";

type Failure = Exclude<FaultKind, "policy">;

const WORDING: Record<Failure, [what: string, remedy: string]> = {
  credentials: ["did not accept the API key", "Check the key, and that it may use this model."],
  quota: ["has no credit or quota left", "Add credit or raise the limit with the provider."],
  "unknown-model": ["was not found", "Check the model's name and the base URL."],
  "too-long": ["cannot take a prompt this long", "Use a model or a server setting with a larger context window."],
  rejected: ["rejected the request", "Check that the server supports this model and protocol."],
  unavailable: ["is unavailable", "Check the provider's status and the base URL, then run again."],
};

export function explain(model: string, failure: Failure, detail: string): ModelError {
  const [what, remedy] = WORDING[failure];
  return new ModelError(failure, `${model} ${what} (${detail}). ${remedy}`);
}

/** The server's words on one short line. Some servers repeat the key, whole or partly masked. */
export function quote({ status, message }: Fault, apiKey: string | undefined): string {
  const keyless = (apiKey ? message.replaceAll(apiKey, "[key]") : message).replace(/\bsk-[\w*.-]+/g, "[key]");
  const words = truncate(keyless.replace(/\s+/g, " ").trim().replace(/\.$/, ""), 200);
  return status ? `${status}: ${words}` : words;
}
