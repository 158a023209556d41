import type { Cli } from "./flags.ts";

export function addAudit(_cli: Cli): void {}
