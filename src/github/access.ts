import { type GitHub, repository } from "./client.ts";
import { GitHubError, isRefusal } from "./errors.ts";

const answers = new WeakMap<GitHub, Map<string, Promise<boolean>>>();

/** Whether a person has write access. An outage throws: taking it for "no" would discard a maintainer's word. */
export function canWrite(github: GitHub, login: string): Promise<boolean> {
  const known = answers.get(github) ?? new Map<string, Promise<boolean>>();
  const key = login.toLowerCase();
  const answer = known.get(key) ?? ask(github, login);
  answers.set(github, known.set(key, answer));
  answer.catch(() => known.delete(key));
  return answer;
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
