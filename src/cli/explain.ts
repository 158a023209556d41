import type { Cli } from "./flags.ts";

export function addExplain(_cli: Cli): void {}
