import { readFile } from "node:fs/promises";
import { z } from "zod";
import { UserError } from "../common/errors.ts";
import type { Environment } from "../git/run.ts";

const user = z.object({ login: z.string(), type: z.string().optional() });

/** The parts of a webhook's payload that Precedent goes by. */
const payloadSchema = z.object({
  action: z.string().optional(),
  sender: user.nullish(),
  label: z.object({ name: z.string() }).nullish(),
  review: z.object({ state: z.string() }).nullish(),
  issue: z.object({ number: z.number(), pull_request: z.unknown().optional() }).nullish(),
  pull_request: z.object({ number: z.number(), labels: z.array(z.object({ name: z.string() })).default([]) }).nullish(),
  comment: z
    .object({
      id: z.number().transform(String),
      body: z.string().nullish(),
      html_url: z.string().default(""),
      user: user.nullish(),
      in_reply_to_id: z.number().transform(String).nullish(),
    })
    .nullish(),
  inputs: z.record(z.string(), z.unknown()).nullish(),
});

export type Event = z.infer<typeof payloadSchema> & { name: string };

export async function readEvent({ GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path }: Environment): Promise<Event> {
  if (!name)
    throw new UserError("This is the GitHub Action, and no runner started it. For the command line, run dist/cli.js.");
  return { name, ...payloadSchema.parse(path ? JSON.parse(await readFile(path, "utf8")) : {}) };
}
