import { UserError } from "../common/errors.ts";

export async function runLearn(): Promise<void> {
  throw new UserError("This release cannot do that yet.");
}

export async function runRemember(): Promise<void> {
  throw new UserError("This release cannot do that yet.");
}
