import { expect, test } from "vitest";
import { z } from "zod";
import { parseYaml } from "../../src/common/yaml.ts";
import { answerSchema, fieldsOf } from "../../src/contract/answer-schema.ts";
import { tighten } from "../../src/contract/tighten.ts";

const current = { text: { references: "diff", min_length: 2, one_of: ["aa", "bb"] } };

test.each([
  ["references: read", "only tighten"],
  ["min_length: 1", "2 or more"],
  ["one_of: [aa, cc]", '"cc" is not an allowed value'],
])("%s loosens a rule in force", (rule, remedy) => {
  const problems = [];
  const [written] = parseYaml("role.md", `text: { ${rule} }`, problems);
  tighten(current, written, fieldsOf(answerSchema(z.object({ text: z.string() }), current)));
  expect(problems).toEqual([{ file: "role.md", line: 1, message: expect.stringContaining(remedy) }]);
});
