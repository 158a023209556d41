import type { Cli } from "./flags.ts";

export function addEval(_cli: Cli): void {}
