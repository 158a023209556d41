import { UserError } from "../common/errors.ts";

export async function runAnswer(): Promise<void> {
  throw new UserError("This release cannot do that yet.");
}
