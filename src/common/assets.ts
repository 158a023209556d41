import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { once } from "./memo.ts";

const here = dirname(fileURLToPath(import.meta.url));

/** The build puts the contract, the KB and the grammars beside the bundle; the source finds them at the root. */
export const isBundled: boolean = existsSync(join(here, "assets"));

export function assetPath(...segments: string[]): string {
  return join(here, isBundled ? "assets" : "../..", ...segments);
}

/** Data that is slow to work out and the same in every run. The build does the work, and ships the result as JSON. */
export interface Prebuilt<Data> {
  name: string;
  load(): Promise<Data>;
}

export function prebuilt<Data>(name: string, build: () => Promise<Data>): Prebuilt<Data> {
  return { name, load: once(isBundled ? () => readFile(assetPath(name), "utf8").then(JSON.parse) : build) };
}
