import type { Cli } from "./flags.ts";

export function addReport(_cli: Cli): void {}
