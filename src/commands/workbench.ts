import { loadContract } from "../contract/load.ts";
import type { Tree } from "../git/tree.ts";
import type { GitHub } from "../github/client.ts";
import { createGate } from "../guardrails/gate.ts";
import { connectModels } from "../models/connect.ts";
import { byVendor } from "../models/providers.ts";
import { Runner } from "../roles/runner.ts";
import type { Workbench } from "../roles/workbench.ts";
import type { Host } from "./host.ts";
import { gatherKnowledge } from "./knowledge.ts";
import { secretsOf } from "./options.ts";

/** Loads the rules from a trusted tree, which for a pull request is its base. A fault in them stops the run here. */
export async function openWorkbench(
  host: Host,
  base: Tree,
  paths: string[],
  github: GitHub | null,
): Promise<Workbench> {
  const { options } = host;
  const configDir = options["config-dir"];
  const contract = await loadContract(base, configDir);
  const { knowledge, notices } = await gatherKnowledge(host, contract, base, paths, github);

  const { redact_personal_data, link_hosts } = contract.review.settings;
  const linkHosts = github ? [...link_hosts, new URL(github.serverUrl).host] : link_hosts;
  const gate = createGate({ secrets: secretsOf(options), personalData: redact_personal_data, linkHosts });

  const connected = connectModels(
    {
      model: options.model,
      smallModel: options["small-model"],
      escalationModel: options["escalation-model"],
      ...byVendor((vendor) => ({ apiKey: options[`${vendor}-api-key`], baseUrl: options[`${vendor}-base-url`] })),
      maxTokens: options["max-tokens"],
      maxCostUsd: options["max-cost-usd"],
      prices: options.prices,
      fetch: host.fetch,
    },
    host.signal,
  );
  return {
    contract,
    knowledge,
    configDir,
    gate,
    notices,
    runner: connected && new Runner(connected.models, contract, gate),
  };
}
