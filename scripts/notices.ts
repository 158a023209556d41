/** The notices that the bundler misses, as it takes one file from the root of each package. */
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Under node_modules. Most are for code that a package carries from another project. */
const FILES = [
  "@anthropic-ai/sdk/LICENSE-MIT",
  "@anthropic-ai/sdk/src/internal/qs/LICENSE.md",
  "echarts/NOTICE",
  "echarts/licenses/LICENSE-d3",
  "openai/src/_vendor/partial-json-parser/LICENSE",
  "openai/src/internal/qs/LICENSE.md",
  "undici/lib/web/fetch/LICENSE",
];

/** The grammars come compiled, in a package that holds none of their licences. All are MIT. */
const GRAMMAR_COPYRIGHTS = {
  bash: ["2017 Max Brunsfeld"],
  "c-sharp": ["2014-2023 Max Brunsfeld, Damien Guard, Amaan Qureshi, and contributors."],
  cpp: ["2014 Max Brunsfeld"],
  go: ["2014 Max Brunsfeld"],
  java: ["2017 Ayman Nadeem"],
  javascript: ["2014 Max Brunsfeld"],
  php: ["2017 Josh Vera, GitHub", "2019 Max Brunsfeld, Amaan Qureshi, Christian Frøystad, Caleb White"],
  python: ["2016 Max Brunsfeld"],
  ruby: ["2016 Rob Rix"],
  rust: ["2017 Maxim Sokolov"],
  typescript: ["2017 Max Brunsfeld"],
};

/** Their licence files name no one. */
const SUZUKI =
  "boundary, structured-source\nBSD-2-Clause, as above\nCopyright (C) 2012-2014 Yusuke Suzuki and other contributors.";

const read = (path: string): string => readFileSync(join(import.meta.dirname, "../node_modules", path), "utf8").trim();

export function furtherNotices(): string {
  const copyrights = Object.entries(GRAMMAR_COPYRIGHTS).flatMap(([name, lines]) =>
    lines.map((line) => `tree-sitter-${name}: Copyright (c) ${line}`),
  );
  const permission = read("web-tree-sitter/LICENSE").replace(/^[\s\S]*?(?=Permission is)/, "");
  const grammars = `assets/grammars\nMIT\n${copyrights.join("\n")}\n\n${permission}`;
  return [...FILES.map((path) => `${path}\n${read(path)}`), SUZUKI, grammars]
    .map((notice) => `\n\n${notice}\n`)
    .join("");
}
