import type { Cli } from "./flags.ts";

export function addRefactor(_cli: Cli): void {}
