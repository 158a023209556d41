import { UserError } from "../common/errors.ts";

export async function runReport(): Promise<void> {
  throw new UserError("This release cannot do that yet.");
}
