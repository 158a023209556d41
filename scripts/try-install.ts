/** Installs the committed package as a user would, from a tarball and from a git URL, and reviews a change with it. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

const root = join(import.meta.dirname, "..");
const scratch = mkdtempSync(join(tmpdir(), "precedent-install-"));

function npm(cwd: string, ...args: string[]): string {
  return execFileSync("npm", [...args, "--loglevel=error", "--no-audit", "--no-fund"], {
    cwd,
    encoding: "utf8",
  }).trim();
}

function install(name: string, spec: string, manifest: object = {}): string {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, ...manifest }));
  npm(project, "install", spec);
  return project;
}

function review(project: string, nodeFolder: string): string {
  const options = {
    cwd: project,
    env: { PATH: `${nodeFolder}${delimiter}${process.env.PATH}` },
    encoding: "utf8",
  } as const;
  const args = ["review", "--diff", join(root, "examples/checkout.diff"), "--format", "json"];
  const { verdict, findings } = JSON.parse(execFileSync(join(project, "node_modules/.bin/precedent"), args, options));
  assert.deepEqual([verdict, findings.length], ["REQUEST_CHANGES", 2]);
  return execFileSync("node", ["--version"], options).trim();
}

/** The Node that npm runs on, when that is version 20, saves a download. */
function findNode20(): string {
  const node = process.env.npm_node_execpath;
  if (node && execFileSync(node, ["--version"], { encoding: "utf8" }).startsWith("v20.")) return dirname(node);
  return join(install("node20", "node@20", { allowScripts: { node: true } }), "node_modules/.bin");
}

try {
  const clone = join(scratch, "clone");
  execFileSync("git", ["clone", "--quiet", "--depth=1", pathToFileURL(root).href, clone]);
  const node20 = findNode20();
  const sources = {
    tarball: join(scratch, npm(clone, "pack", "--pack-destination", scratch)),
    git: `git+${pathToFileURL(root)}`,
  };
  for (const [name, spec] of Object.entries(sources)) {
    const project = install(name, spec);
    const installed = (folder: string): string[] =>
      readdirSync(join(project, folder)).filter((each) => each[0] !== ".");
    assert.deepEqual(installed("node_modules"), ["precedent-review"]);
    assert.deepEqual(installed("node_modules/precedent-review").sort(), [
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
    ]);
    const versions = [node20, dirname(process.execPath)].map((folder) => review(project, folder));
    assert.match(versions.join(" "), /^v20\.\S+ v24\./);
    console.log(`The ${name} install reviews a change on Node ${versions.join(" and ")}.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
