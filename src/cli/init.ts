import type { Cli } from "./flags.ts";

export function addInit(_cli: Cli): void {}
