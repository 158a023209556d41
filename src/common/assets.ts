import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const here = dirname(fileURLToPath(import.meta.url));

/** The build puts the contract, the KB and the grammars beside the bundle; the source finds them at the root. */
export const isBundled: boolean = existsSync(join(here, "assets"));

export function assetPath(...segments: string[]): string {
  return join(here, isBundled ? "assets" : "../..", ...segments);
}
