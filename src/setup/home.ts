import { dirname } from "node:path";
import { assetPath } from "../common/assets.ts";
import { UserError } from "../common/errors.ts";
import { readOrigin } from "../git/origin.ts";
import { findRepository, type Repository } from "../git/repository.ts";
import { ask, type Environment } from "../git/run.ts";

/** The Action that the running CLI is a clone of, as `uses:` names it. Null when that is not on GitHub. */
export async function ownAction(env: Environment, folder = dirname(assetPath("kb"))): Promise<string | null> {
  try {
    const clone = await findRepository(folder, { ...env, GIT_DIR: undefined, GIT_WORK_TREE: undefined });
    return clone && (await actionOf(clone, folder));
  } catch (error) {
    // Git refuses another user's clone, which is no reason for init to fail.
    if (error instanceof UserError) return null;
    throw error;
  }
}

async function actionOf({ git }: Repository, folder: string): Promise<string | null> {
  // An installed copy, as under node_modules, lies within someone else's clone.
  const manifest = await ask(git, ["ls-files", "--", "action.yml"]);
  if (!manifest || !(await ask(git, ["ls-files", "--", folder])) || /[\\/]node_modules[\\/]/.test(folder)) return null;

  const origin = await readOrigin(git);
  if (origin?.host !== "github.com") return null;
  // The latest commit that origin is known to have: a local one could not be fetched by a runner.
  const pushed = await ask(git, ["for-each-ref", "--format=%(objectname)", "refs/remotes/origin"]);
  const commit = await ask(git, pushed ? ["merge-base", "HEAD", ...pushed.split("\n")] : ["rev-parse", "HEAD"]);
  return `${origin.owner}/${origin.repo}@${commit}`;
}
