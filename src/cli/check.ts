import type { Cli } from "./flags.ts";

export function addCheck(_cli: Cli): void {}
