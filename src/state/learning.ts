import { z } from "zod";
import type { Format } from "./journal.ts";
import { findingRecordSchema } from "./review-memory.ts";
import type { TableFormat } from "./table.ts";

/** A finding with the code that it was raised on, which is all that the challenger needs to rule on it again. */
const recordingSchema = z.object({
  finding: findingRecordSchema,
  lines: z.array(
    z.object({
      kind: z.enum(["added", "removed", "context"]),
      text: z.string(),
      oldLine: z.int().nullable(),
      newLine: z.int().nullable(),
    }),
  ),
});

const caseSchema = recordingSchema.extend({
  pull: z.int(),
  url: z.string(),
  outcome: z.enum(["fixed", "accepted", "rejected"]),
});

/** Something that a person with write access said or did. */
const evidenceSchema = z.object({
  /** Changes with the words, so that an edited comment is read again. */
  key: z.string(),
  kind: z.enum(["reply", "thumbs-down", "miss", "remember", "refactor", "comment"]),
  pull: z.int(),
  url: z.string(),
  author: z.string(),
  text: z.string(),
  paths: z.array(z.string()),
  /** The finding that it answers. */
  about: recordingSchema.nullable(),
});

const backtestSchema = z.object({ on: z.string(), passed: z.boolean(), lines: z.array(z.string()) });

const fieldsSchema = z.record(z.string(), z.unknown());

const candidateSchema = z.object({
  id: z.string(),
  /** The KB entry as it should read. */
  entry: fieldsSchema,
  /** The entry as Precedent last saw or wrote it. A field that now differs from this is a person's edit. */
  basis: fieldsSchema.nullable(),
  evidence: z.array(evidenceSchema),
  backtest: backtestSchema.nullable(),
  /** What was done about it. That holds until the entry or its evidence changes. */
  settled: z
    .object({
      on: z.string(),
      status: z.enum(["proposed", "failed", "declined"]),
      note: z.string(),
      url: z.string().nullable(),
    })
    .nullable(),
});

const analysisSchema = z.object({
  diagnosis: z.string(),
  hypotheses: z.string(),
  action: z.string(),
  verification: z.string(),
  out_of_scope: z.string(),
});

/** One question to the learner. */
const studySchema = z.object({
  signals: z.array(z.string()),
  stances: z.record(z.string(), z.enum(["rejects", "accepts", "neutral"])),
  /** Null when the answer was refused or stayed invalid, which counts towards giving up. */
  analysis: analysisSchema.nullable(),
  /** The candidates that it led to, and why any others were left out. */
  candidates: z.array(z.string()),
  dropped: z.array(z.string()),
});

/** The last look at a pull request. `digest` is null while some of its feedback has not been learned from. */
const visitSchema = z.object({ pull: z.int(), updated: z.string(), digest: z.string().nullable() });

export type Recording = z.infer<typeof recordingSchema>;
export type Case = z.infer<typeof caseSchema>;
export type Evidence = z.infer<typeof evidenceSchema>;
export type Backtest = z.infer<typeof backtestSchema>;
export type Candidate = z.infer<typeof candidateSchema>;
export type Analysis = z.infer<typeof analysisSchema>;
export type Study = z.infer<typeof studySchema>;
export type Visit = z.infer<typeof visitSchema>;

/** In each pull request's folder. The tables below are in `knowledge/<scope>/`. */
export const STUDIES: Format<Study> = { name: "studies", version: 1, schema: studySchema };

export const CANDIDATES: TableFormat<Candidate> = {
  name: "candidates",
  version: 1,
  schema: candidateSchema,
  keyOf: ({ id }) => id.toLowerCase(),
  limit: 500,
  merge: (ours, theirs) => ({ ...ours, evidence: joinEvidence(theirs.evidence, ours.evidence) }),
};

export const CASES: TableFormat<Case> = {
  name: "cases",
  version: 1,
  schema: caseSchema,
  keyOf: ({ pull, finding }) => `${pull}/${finding.id}`,
  limit: 300,
};

export const VISITS: TableFormat<Visit> = {
  name: "visits",
  version: 1,
  schema: visitSchema,
  keyOf: ({ pull }) => String(pull),
  limit: 2000,
};

/** The comments that `learn --history` has read. */
export const HISTORY: TableFormat<{ key: string }> = {
  name: "history",
  version: 1,
  schema: z.object({ key: z.string() }),
  keyOf: ({ key }) => key,
  limit: 10_000,
};

/** One piece for each link, the later telling of it. */
export function joinEvidence(earlier: Evidence[], later: Evidence[]): Evidence[] {
  return [...new Map([...earlier, ...later].map((piece) => [piece.url, piece])).values()];
}
