import { posix } from "node:path";

/** A language has a grammar when src/syntax/grammars.ts lists one. Without it, KB entries can still name it. */
const EXTENSIONS = {
  typescript: ["ts", "tsx", "mts", "cts"],
  javascript: ["js", "jsx", "mjs", "cjs"],
  python: ["py", "pyi", "pyw"],
  go: ["go"],
  java: ["java"],
  rust: ["rs"],
  csharp: ["cs", "csx"],
  c: ["c", "h"],
  cpp: ["cpp", "cc", "cxx", "hpp", "hh", "hxx"],
  php: ["php"],
  ruby: ["rb", "rake", "gemspec"],
  shell: ["sh", "bash"],
  sql: ["sql"],
  dockerfile: ["dockerfile"],
  workflow: [],
  yaml: ["yml", "yaml"],
  kotlin: ["kt", "kts"],
  swift: ["swift"],
  scala: ["scala"],
  dart: ["dart"],
  elixir: ["ex", "exs"],
  lua: ["lua"],
  powershell: ["ps1", "psm1", "psd1"],
  terraform: ["tf", "tfvars"],
  vue: ["vue"],
  svelte: ["svelte"],
  html: ["html", "htm"],
  css: ["css", "scss", "less"],
  json: ["json", "jsonc"],
  toml: ["toml"],
  markdown: ["md", "mdx"],
} as const;

export type Language = keyof typeof EXTENSIONS;

export const LANGUAGES = Object.keys(EXTENSIONS) as readonly Language[];

const BY_EXTENSION = new Map<string, Language>(
  LANGUAGES.flatMap((language) => EXTENSIONS[language].map((extension) => [`.${extension}`, language] as const)),
);

export function languageOf(path: string): Language | null {
  if (/(?:^|\/)(?:\.github\/workflows\/[^/]+|action)\.ya?ml$/.test(path)) return "workflow";
  const language = BY_EXTENSION.get(posix.extname(path).toLowerCase());
  if (language) return language;
  const name = posix.basename(path);
  if (/^(?:docker|container)file(?:$|[.-])/i.test(name) && !name.endsWith(".dockerignore")) return "dockerfile";
  return name === "Gemfile" || name === "Rakefile" ? "ruby" : null;
}

export function isYaml(path: string): boolean {
  return /\.ya?ml$/i.test(path);
}

/** A path for which `languageOf` gives this language. */
export function samplePath(language: Language): string {
  return language === "workflow" ? ".github/workflows/example.yml" : `example.${EXTENSIONS[language][0]}`;
}
