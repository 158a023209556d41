import { z } from "zod";
import type { Problem } from "../common/errors.ts";
import { isRecord } from "../common/record.ts";
import { parseYaml, type YamlValue } from "../common/yaml.ts";

const text = z.string().min(1);
const labelFields = { path: text, start_line: z.int().min(1).optional(), line: z.int().min(1).optional(), text };
const labels = z.array(z.strictObject(labelFields)).default([]);
const about = { id: text, title: z.string().optional(), description: z.string().optional() };
const common = { ...about, kind: text.optional(), expected: labels, wrong: labels };

const inlineCaseSchema = z.strictObject({
  ...common,
  before: z.record(z.string(), z.string()).default({}),
  after: z.record(z.string(), z.string().nullable()),
});

const repositoryCaseSchema = z.strictObject({ ...common, repository: text, base: text, head: text });

/** AACR-Bench's files hold much else, so here an unknown key is no mistake. */
const aacrLabels = z.array(z.object(labelFields)).default([]);
const aacrCaseSchema = z
  .object({ ...about, repo: text, base: text, head: text, accepted: aacrLabels, rejected: aacrLabels })
  .transform(({ repo, accepted, rejected, ...rest }) => ({
    ...rest,
    repository: repo,
    expected: accepted,
    wrong: rejected,
  }));

const fileSchema = z.strictObject({
  version: z.literal(1),
  labels: z.string().optional(),
  cases: z.array(z.unknown()),
});

export type InlineCase = z.infer<typeof inlineCaseSchema>;
export type RepositoryCase = z.infer<typeof repositoryCaseSchema>;
export type Case = InlineCase | RepositoryCase;
/** A comment that a good review makes, or one that is known to be wrong. `line` is its last line. */
export type Label = Case["expected"][number];

/** A case, and where it is written. */
export type Filed = Case & { source: { file: string; line: number } };

/** The cases of a YAML or JSON file: a bare list, or a mapping with `version` and `cases`. */
export function parseCases(file: string, content: string, problems: Problem[]): Filed[] {
  return parseYaml(file, content, problems).flatMap((document) => {
    const isBare = Array.isArray(document.raw);
    if (!isBare && !document.read(fileSchema)) return [];
    const list = isBare ? document : document.at("cases");
    const items = Array.isArray(list.raw) ? list.raw.map((_, index) => list.at(index)) : [list];
    return items.flatMap((item) => {
      const found = readCase(item);
      return found ? [{ ...found, source: { file, line: item.line } }] : [];
    });
  });
}

function readCase(item: YamlValue): Case | undefined {
  const has = (...keys: string[]): boolean => isRecord(item.raw) && keys.some((key) => key in (item.raw as object));
  if (has("before", "after")) return item.read(inlineCaseSchema);
  return has("accepted", "rejected") ? item.read(aacrCaseSchema) : item.read(repositoryCaseSchema);
}
