/** Builds dist/: one bundle for the Action and the CLI, with the files that it reads at run time. */
import { execFileSync } from "node:child_process";
import { appendFileSync, existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";
import { minifySync } from "rolldown/utils";
import { BUILT_IN_CONTRACT } from "../src/contract/load.ts";
import { BUILT_IN_KB } from "../src/kb/load.ts";
import { GRAMMAR_FILES } from "../src/syntax/grammars.ts";
import { furtherNotices } from "./notices.ts";

const root = join(import.meta.dirname, "..");
process.chdir(root);

function run(script: string, ...args: string[]): void {
  execFileSync(process.execPath, [join("node_modules", script), ...args], { stdio: "inherit" });
}

function write(path: string, content: string | Buffer, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode });
}

/** Brotli's best setting takes a minute, so an archive that still holds the right bytes is kept. */
function compress(source: string, target: string): Buffer {
  const wasm = readFileSync(join("node_modules", source));
  const archive = existsSync(target) ? readFileSync(target) : null;
  return archive && brotliDecompressSync(archive).equals(wasm) ? archive : brotliCompressSync(wasm);
}

/** V8 reads every byte of a script at each start, and ASCII fastest. Names and lines stay, for stack traces. */
function minify(path: string): void {
  const options = {
    module: true,
    mangle: false,
    compress: { target: "node20", keepNames: { function: true, class: true } },
    codegen: { removeWhitespace: false, asciiOnly: true },
  };
  const { code, errors } = minifySync(path, readFileSync(path, "utf8"), options);
  if (errors.length > 0) throw new Error(`${path}: ${errors[0]?.message}`);
  write(path, code);
}

const grammars = Object.entries(GRAMMAR_FILES).map(([name, source]) => {
  const target = `dist/assets/grammars/${name}.wasm.br`;
  return [target, compress(source, target)] as const;
});

// ncc cannot load this version of TypeScript, so it bundles what tsc has emitted.
rmSync("build", { recursive: true, force: true });
run("typescript/bin/tsc");
rmSync("dist", { recursive: true, force: true });
for (const [path, archive] of grammars) write(path, archive);
run(
  "@vercel/ncc/dist/ncc/cli.js",
  "build",
  "build/main.js",
  "--out",
  "dist",
  "--quiet",
  "--no-cache",
  "--license",
  "licenses.txt",
);

for (const [source, name] of [
  ["web-tree-sitter/web-tree-sitter.js", "web-tree-sitter.js"],
  ["web-tree-sitter/LICENSE", "LICENSE-runtime"],
  ["@vscode/tree-sitter-wasm/LICENSE", "LICENSE-grammars"],
]) {
  write(`dist/assets/grammars/${name}`, readFileSync(`node_modules/${source}`));
}
appendFileSync("dist/licenses.txt", furtherNotices());
// `init` starts from this one.
write("dist/assets/contracts/review.md", readFileSync("contracts/review.md"));
for (const { name, load } of [BUILT_IN_CONTRACT, BUILT_IN_KB]) {
  write(`dist/assets/${name}`, `${JSON.stringify(await load(), null, 2)}\n`);
}
for (const path of globSync("dist/**/*.js")) minify(path);
write("dist/action.js", 'import { runAction } from "./index.js";\n\nawait runAction();\n');
write("dist/cli.js", '#!/usr/bin/env node\nimport { runCli } from "./index.js";\n\nawait runCli();\n', 0o755);
