import { describe, expect, test } from "vitest";
import { loadContract } from "../../src/contract/load.ts";
import { problemsOf, SAVED_AS, treeOf } from "../support/config.js";

const load = (files, configDir = ".") => loadContract(treeOf(files), configDir);
const review = (yaml, prose = "") => ({ "contracts/review.md": `---\nversion: 1\n${yaml}\n---\n${prose}` });
const builtIn = await load({});

describe("layers", () => {
  test("settings merge over the built-in ones, and keep its prose", async () => {
    const { settings, prose, digest } = (await load(review("max_findings: 3"))).review;
    expect(settings).toEqual({ ...builtIn.review.settings, max_findings: 3 });
    expect(prose).toBe(builtIn.review.prose);
    expect(digest).not.toBe(builtIn.review.digest);
  });

  test("prose replaces the built-in principles", async () => {
    const prose = "1. One\n   goes on.\n1. Two\n7) Seven\n\n```\n8. code\n```\n\n## More\n\n1. Again";
    expect([...(await load(review("", prose))).review.principles]).toEqual([
      ["1", "One\ngoes on.\nAgain"],
      ["2", "Two"],
      ["7", "Seven"],
    ]);
  });

  test.each(["x", "./x/", "x//", ".\\x"])("config-dir %s", async (configDir) => {
    const files = { "x/contracts/refactor.md": "---\nversion: 1\nverify: npm test\n---" };
    expect((await load(files, configDir)).refactor.settings.verify).toEqual(["npm test"]);
  });

  test.each(["../x", "/x", "C:\\x"])("refuses config-dir %s", async (configDir) => {
    await expect(load({}, configDir)).rejects.toThrow("inside the repository");
  });

  test("other files in contracts/ are left alone", async () => {
    const names = ["Token.sol", "README.md", "schemas/reviewer.v1.json", "roles/.gitkeep"];
    expect(await load(Object.fromEntries(names.map((name) => [`contracts/${name}`, ""])))).toEqual(builtIn);
  });
});

describe("as people write it", () => {
  const [[file, text]] = Object.entries(
    review('exclude:\n  - "café/**"\nmode: strict', "1. Café first.\n2. Then tea.\n"),
  );

  test.each(SAVED_AS)("%s", async (_, save) => {
    expect(await load({ [file]: save(text) })).toEqual(await load({ [file]: text }));
  });

  test.each([
    ["mode: STRICT", { mode: "strict" }],
    ["focus: Security", { focus: ["security"] }],
    ["exclude:\nmax_findings:", { exclude: [], max_findings: 10 }],
    ["exclude:\n  - 1.10\n  -", { exclude: ["1.10"] }],
    ['max_findings: "0"', { max_findings: 0 }],
    ["redact_personal_data: Yes", { redact_personal_data: true }],
    ["review_by: 2027-06-30 # yearly", { review_by: "2027-06-30" }],
    ["exclude: &generated [gen/]\nsensitive: *generated", { sensitive: ["gen/"] }],
    ['owners: "@acme/platform"\nknowledge: acme/kb@v3.1', { owners: ["@acme/platform"], knowledge: ["acme/kb@v3.1"] }],
  ])("%j", async (yaml, settings) => {
    expect((await load(review(yaml))).review.settings).toMatchObject(settings);
  });
});

describe("problems", () => {
  test.each([
    ["max_finding: 3", 3, 'Did you mean "max_findings"?'],
    ["exclud:", 3, 'Did you mean "exclude"?'],
    ["__proto__: x", 3, 'Unknown key "__proto__"'],
    ["mode: strct", 3, 'Did you mean "strict"?'],
    ["max_findings: ten", 3, "Write a number"],
    ["max_findings: -1", 3, "at least 0"],
    ["review_by: 2027-02-30", 3, "YYYY-MM-DD"],
    ["focus: security, performance", 3, "[security, performance]"],
    ["mode: strict\nmode: strict", 4, "already set on line 3"],
    ['exclude:\n  - a\n  - "[abc"', 5, "unbalanced"],
    ["knowledge: [acme/kb]", 3, "owner/repo@ref"],
    ["knowledge: [acme/kb@--all]", 3, "owner/repo@ref"],
    ["owners: [alice]", 3, '"@user" or "@org/team"'],
    ["owners:\n  - @acme/platform", 4, 'in quotes: "@acme/platform"'],
    ["exclude: [**/gen]", 3, 'in quotes: "**/gen"'],
    ["exclude:\n  - a\n  - !b", 5, 'in quotes: "!b"'],
    ["focus: [security\nmode: strict", 3, "end with a ]"],
    ['mode: "strict\nprofile: quiet', 3, "Missing closing"],
    [`exclude: ${"[".repeat(50_000)}`, 3, "nested over 32"],
    [`include: &a [a]\nexclude: [${"*a,".repeat(1001)}]`, 4, "over 1000 aliases"],
    [`a: &a [x]\nb: &b [${"*a,".repeat(50)}]\nc: &c [${"*b,".repeat(50)}]\nd: [${"*c,".repeat(50)}]`, 2, "aliases"],
  ])("setting %#", async (yaml, line, remedy) => {
    const problems = await problemsOf(load(review(yaml)));
    expect(problems).toEqual([expect.stringContaining(remedy)]);
    expect(problems[0]).toMatch(`contracts/review.md:${line}: `);
  });

  test.each([
    ["no front matter", "1. Be kind.", ":1: The front matter is missing"],
    ["unclosed front matter", "---\nversion: 1\n", ":1: The front matter never ends"],
    ["empty front matter", "---\n---\n", ':1: "version" is missing. Add "version: 1"'],
    ["no version", "---\nmode: strict\n---", ':2: "version" is missing. Add "version: 1"'],
    ["a later version", "\n---\nmode: strict\nversion: 2\n---", ':4: Version "2" is not supported'],
    ["a list", "---\n- version: 1\n---", ':2: Write the front matter as "key: value"'],
    ["binary", "\0\0", ":1: The file is not text"],
    ["a link", null, ":1: This is a link"],
    ["too large", "x".repeat(200_000), ":1: The file is over the limit of 128 KB"],
  ])("%s", async (_, text, problem) => {
    expect(await problemsOf(load({ "contracts/review.md": text }))).toEqual([expect.stringContaining(problem)]);
  });

  test.each([
    ["roles/reviwer.md", 'Did you mean "roles/reviewer.md"?'],
    ["roles/Reviewer.yml", 'Did you mean "roles/reviewer.md"?'],
    ["roles/poet.md", "Use one of: roles/reviewer.md"],
    ["reviewer.md", 'Did you mean "roles/reviewer.md"?'],
    ["REVIEW.md", 'Did you mean "review.md"?'],
    ["review.md.txt", 'Did you mean "review.md"?'],
  ])("a file named %s", async (name, remedy) => {
    expect(await problemsOf(load({ [`contracts/${name}`]: "" }))).toEqual([expect.stringContaining(remedy)]);
  });

  test("all come in one error, by file and line", async () => {
    const files = {
      ...review("modes: x\nprofile: loud"),
      "contracts/refactor.md": "---\nversion: 1\nmax_steps: 99\n---",
    };
    expect((await problemsOf(load(files))).map((problem) => problem.split(": ")[0])).toEqual([
      "contracts/refactor.md:3",
      "contracts/review.md:3",
      "contracts/review.md:4",
    ]);
  });
});
