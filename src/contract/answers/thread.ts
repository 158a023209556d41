import { z } from "zod";

const responseSchema = z.strictObject({
  action: z.enum(["ignore", "answer", "withdraw"]),
  reply: z.string().nullable(),
  basis: z.enum(["code", "policy"]).nullable(),
  evidence: z.string().nullable(),
});

export const THREAD_ANSWERS = { responder: { version: 1, schema: responseSchema } } as const;
