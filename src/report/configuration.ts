import { z } from "zod";
import type { Contract } from "../contract/contract.ts";
import type { Format } from "../state/journal.ts";

/** Who answers for a configuration. It is stored because a dashboard covers all of them, and a run knows only its own. */
const configurationSchema = z.object({
  scope: z.string(),
  owners: z.array(z.string()),
});

export type Configuration = z.infer<typeof configurationSchema>;

export const CONFIGURATIONS: Format<Configuration> = { name: "configuration", version: 1, schema: configurationSchema };

export function configurationPath(scope: string): string {
  return `configurations/${scope}.jsonl`;
}

export function systemCardPath(scope: string): string {
  return scope === "default" ? "system-card.md" : `system-card-${scope}.md`;
}

export function configurationOf(scope: string, { review: { settings } }: Contract): Configuration {
  return { scope, owners: settings.owners };
}
