import { execFile } from "node:child_process";
import { existsSync, globSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { loadContract } from "../src/contract/load.ts";
import { memoryTree } from "../src/git/memory-tree.ts";
import { parseEntries } from "../src/kb/load.ts";
import { checkExamples } from "../src/kb/patterns.ts";
import { MODEL_KEY, productEnv, projectFile, ROOT } from "./support/product.js";
import { pathWith, tempDir } from "./support/repo.js";
import { BUGGY_CART, CART, createShop, startModels } from "./support/reviewing.js";

const pages = globSync(["*.md", "docs/*.md"], { cwd: ROOT });

function blocks(language, pattern) {
  const all = pages.flatMap((page) =>
    [...projectFile(page).matchAll(/^```(\w+)\n([\s\S]*?)^```/gm)].map(([, lang, code]) => [page, code, lang]),
  );
  const found = all.filter(([, code, lang]) => lang === language && pattern.test(code));
  expect(found).not.toEqual([]);
  return found;
}

test("every link leads to a file, and to a heading in it", () => {
  const anchorsOf = (path) =>
    [...projectFile(path).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [...projectFile(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});

test.each(blocks("markdown", /^---/))("a contract in %s loads", async (_, code) => {
  const file = /^rules:/m.test(code) ? "roles/reviewer.md" : /^verify:/m.test(code) ? "refactor.md" : "review.md";
  const [builtIn, loaded] = await Promise.all(
    [{}, { [`contracts/${file}`]: code }].map((files) => loadContract(memoryTree(files), ".")),
  );
  expect(loaded).not.toEqual(builtIn);
});

test.each(blocks("yaml", /^(- )?id:/))("the KB entries in %s load and pass their examples", async (page, code) => {
  const patterns = parseEntries(page, Buffer.from(code), "local").filter(({ pattern }) => pattern);
  expect((await Promise.all(patterns.map(checkExamples))).flat()).toEqual([]);
});

test.each(blocks("sh", /^node dist\/cli\.js/))("the first command in %s finds a bug with no key", async (_, script) => {
  const clone = tempDir();
  for (const folder of ["dist", "examples"]) symlinkSync(join(ROOT, folder), join(clone, folder));
  const { stdout } = await promisify(execFile)("sh", ["-ec", script], { cwd: clone, env: productEnv });
  expect(stdout).toContain("REQUEST_CHANGES");
});

test.each(blocks("sh", /^precedent /m))("the commands in %s run", async (_, script) => {
  const label = { path: "src/cart.ts", line: 3, text: "Off by one." };
  const cases = JSON.stringify([
    { id: "cart", before: { "src/cart.ts": CART }, after: { "src/cart.ts": BUGGY_CART }, expected: [label] },
  ]);
  const origin = createShop({
    base: { "cases.yml": cases, "examples/eval/cases.yml": cases, ".github/precedent/kb/.gitkeep": "" },
  });
  origin.git("branch", "release", "main");
  const models = await startModels({
    planner: () => ({ answer: { steps: [] } }),
    plain: () => ({ answer: { findings: [] } }),
    judge: () => ({ answer: { matches: [{ reason: "The same.", finding: 1, label: 1 }] } }),
  });

  const dir = tempDir();
  origin.git("clone", "--quiet", origin.dir, join(dir, "shop"));
  const env = {
    ...productEnv,
    PATH: pathWith({ precedent: `exec "${process.execPath}" "${join(ROOT, "dist/cli.js")}" "$@"` }),
    XDG_CACHE_HOME: dir,
    ANTHROPIC_API_KEY: MODEL_KEY,
    ANTHROPIC_BASE_URL: models.url,
  };
  await expect(promisify(execFile)("sh", ["-ec", script], { cwd: join(dir, "shop"), env })).resolves.toBeDefined();
});
