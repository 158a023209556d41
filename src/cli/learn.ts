import type { Cli } from "./flags.ts";

export function addLearn(_cli: Cli): void {}
