/** A failure the user can mend. Its message says how, and is shown without a stack trace. */
export class UserError extends Error {
  override name = "UserError";
}

/** A fault at one place in a file that a person wrote. The message ends with the remedy. */
export interface Problem {
  file: string;
  line: number;
  message: string;
}

export class ConfigError extends UserError {
  override name = "ConfigError";
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map(formatProblem).join("\n"));
    this.problems = problems;
  }
}

export function formatProblem({ file, line, message }: Problem): string {
  return `${file}:${line}: ${message}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to tell the user. Only a fault in Precedent itself comes with its stack. */
export function describeError(error: unknown): string {
  if (error instanceof UserError) return error.message;
  return `Precedent met an unexpected error. Please report it.\n${error instanceof Error ? error.stack : error}`;
}
