import { z } from "zod";
import { CATEGORIES, SEVERITIES } from "../common/vocabulary.ts";
import type { Format } from "./journal.ts";

/** What the team made of a finding, or what it caught that Precedent had passed. The last line for an id holds. */
const outcomeRecordSchema = z.object({
  /** The finding's id, or for a miss an id of its own. */
  id: z.string(),
  pull: z.int(),
  time: z.iso.datetime(),
  outcome: z.enum(["fixed", "accepted", "rejected", "ignored", "missed"]),
  /** The commits of the diff that it was raised on. */
  base: z.string().nullable(),
  head: z.string().nullable(),
  path: z.string(),
  line: z.int().nullable(),
  quote: z.string(),
  title: z.string(),
  severity: z.enum(SEVERITIES).nullable(),
  category: z.enum(CATEGORIES).nullable(),
  rule: z.string().nullable(),
  /** The thread. */
  url: z.string(),
  /** The path of the lesson that it led to. */
  lesson: z.string().nullable(),
});

/** What became of a KB entry that Precedent proposed. The last line for an entry holds. */
const promotionRecordSchema = z.object({
  entry: z.string(),
  time: z.iso.datetime(),
  status: z.enum(["pushed", "open", "merged", "closed"]),
  pull: z.int().nullable(),
  /** `owner/repo` when it went to a shared KB. `pull` is then null, as it is no number of this repository. */
  shared: z.string().optional(),
  /** Who let a merged one in, as GitHub told it. */
  approval: z
    .object({ commit: z.string().nullable(), merged_by: z.string().nullable(), approved_by: z.array(z.string()) })
    .optional(),
});

export type OutcomeRecord = z.infer<typeof outcomeRecordSchema>;
export type PromotionRecord = z.infer<typeof promotionRecordSchema>;

/** In each pull request's folder. */
export const OUTCOMES: Format<OutcomeRecord> = { name: "outcomes", version: 1, schema: outcomeRecordSchema };
/** In `knowledge/<scope>/`. */
export const PROMOTIONS: Format<PromotionRecord> = { name: "promotions", version: 1, schema: promotionRecordSchema };
