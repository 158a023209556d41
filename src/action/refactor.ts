import { UserError } from "../common/errors.ts";

export async function runRefactor(): Promise<void> {
  throw new UserError("This release cannot do that yet.");
}
