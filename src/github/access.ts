import { oncePer, rememberSuccess } from "../common/memo.ts";
import { type GitHub, repository } from "./client.ts";
import { GitHubError, isRefusal } from "./errors.ts";

const answersOf = oncePer((_: GitHub) => new Map<string, Promise<boolean>>());

/** Whether a person has write access. An outage throws: taking it for "no" would discard a maintainer's word. */
export function canWrite(github: GitHub, login: string): Promise<boolean> {
  return rememberSuccess(answersOf(github), login.toLowerCase(), () => ask(github, login));
}

async function ask(github: GitHub, username: string): Promise<boolean> {
  if (username === "" || username.endsWith("[bot]")) return false;
  try {
    const { data } = await github.api.repos.getCollaboratorPermissionLevel({ ...repository(github), username });
    return data.permission === "admin" || data.permission === "write";
  } catch (error) {
    if (error instanceof GitHubError && /is not a user/i.test(error.reason)) return false;
    if (isRefusal(error, 404)) return false;
    throw error;
  }
}
