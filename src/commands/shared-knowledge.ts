import { ConfigError, formatProblem, messageOf, UserError } from "../common/errors.ts";
import { isYaml } from "../common/languages.ts";
import { plural } from "../common/text.ts";
import type { Repository } from "../git/repository.ts";
import { GitError } from "../git/run.ts";
import type { Tree } from "../git/tree.ts";
import { forRepository, type GitHub } from "../github/client.ts";
import { siteOf } from "../github/site.ts";
import type { Entry } from "../kb/entry.ts";
import { loadKnowledge, SHARED_FOLDERS, type SharedKb } from "../kb/load.ts";
import type { Host } from "./host.ts";
import { withCommits } from "./pull-source.ts";
import { connectRemote } from "./remote.ts";

export interface Gathered {
  knowledge: Entry[];
  notices: string[];
}

/** The knowledge with these shared KBs under it. One that cannot be used costs a notice, and no more. */
export async function loadWithShared(
  host: Host,
  names: string[],
  base: Tree,
  github: GitHub | null,
): Promise<Gathered> {
  const configDir = host.options["config-dir"];

  const server = github ?? connectRemote(host, siteOf(host.env, "", "")).github;
  return withCommits(host, server, [], async (scratch) => {
    const shared: SharedKb[] = [];
    const unread: string[] = [];
    // One at a time, since shallow fetches into one repository share a lock.
    for (const [index, name] of names.entries()) {
      try {
        shared.push({ name, tree: await fetchShared(host, server, scratch, name, `refs/shared/${index}`) });
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        unread.push(notice(name, error.message));
      }
    }
    const { knowledge, notices } = await loadSound(base, configDir, shared);
    return { knowledge, notices: [...unread, ...notices] };
  });
}

async function fetchShared(host: Host, server: GitHub, scratch: Repository, name: string, into: string): Promise<Tree> {
  const [, owner = "", repo = "", ref = ""] = /^([^/]+)\/([^@]+)@(.+)$/.exec(name) ?? [];
  const url = forRepository(server, owner, repo).cloneUrl;
  await scratch.fetch({ url, token: host.options["github-token"], commits: [`${ref}:${into}`] }).catch((error) => {
    const reason = error.cause instanceof GitError ? error.cause.stderr.split("\n").at(-1) : messageOf(error);
    throw new UserError(`Check that the ref exists and that the token may read ${owner}/${repo} (${reason}).`);
  });
  const tree = scratch.tree(await scratch.resolve(into));
  const ids = await tree.search(["id"], { word: true, paths: SHARED_FOLDERS, limit: 100 });
  if (ids.some(({ path }) => isYaml(path))) return tree;
  throw new UserError(`It has no entries in ${SHARED_FOLDERS.map((folder) => `${folder}/`).join(" or ")}.`);
}

/** Leaves out the whole of a malformed shared KB. A fault in the repository's own still stops the run. */
async function loadSound(base: Tree, configDir: string, shared: SharedKb[]): Promise<Gathered> {
  try {
    return { knowledge: await loadKnowledge(base, configDir, shared), notices: [] };
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    for (const { name } of shared) {
      const problems = error.problems.filter(({ file }) => file.startsWith(`${name}:`));
      if (!problems[0]) continue;
      const others = shared.filter((each) => each.name !== name);
      const { knowledge, notices } = await loadSound(base, configDir, others);
      const reason = `It has ${plural(problems.length, "problem")}, starting with ${formatProblem(problems[0])}`;
      return { knowledge, notices: [notice(name, reason), ...notices] };
    }
    throw error;
  }
}

function notice(name: string, reason: string): string {
  return `The shared knowledge base ${name} was not used. ${reason}`;
}
