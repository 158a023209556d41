import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { digest } from "../../common/digest.ts";
import { UserError } from "../../common/errors.ts";
import type { Change } from "../../diff/change.ts";
import { readRange } from "../../diff/read.ts";
import type { Filed, RepositoryCase } from "../../eval/cases.ts";
import { inlineChange } from "../../eval/inline-change.ts";
import { createBareRepository, findRepository, type Repository } from "../../git/repository.ts";
import { siteOf } from "../../github/site.ts";
import type { Host } from "../host.ts";

export interface Folders {
  /** Holds clones. When it is given, nothing is fetched. */
  repos?: string;
  cache: string;
}

const ADDRESS = /^(?:(?:https?|ssh|file):\/\/|[\w.-]+@[\w.-]+:)/;
const NAME = /^\w[\w-]*\/\w[\w.-]*$/;

/** Lends a case's change to `work`, as a promise, so that each variant can report a failure to read it. */
export async function withChange<T>(
  host: Host,
  filed: Filed,
  folders: Folders,
  work: (change: Promise<Change>) => Promise<T>,
): Promise<T> {
  let repository: Repository | undefined;
  const read = async (): Promise<Change> => {
    if ("after" in filed) return inlineChange(filed);
    repository = await locate(host, filed, dirname(filed.source.file), folders);
    const change = await readRange(repository, { from: filed.base, to: filed.head });
    const { title, description = "" } = filed;
    return title === undefined ? change : { ...change, title, description };
  };
  try {
    return await work(read());
  } finally {
    repository?.close();
  }
}

async function locate(host: Host, found: RepositoryCase, beside: string, folders: Folders): Promise<Repository> {
  const { repository: name } = found;
  const { repos, cache } = folders;
  const isAddress = ADDRESS.test(name);
  const isRemote = isAddress || (NAME.test(name) && !existsSync(resolve(beside, name)));
  if (isRemote && repos === undefined) return fetchCase(host, found, join(cache, "repositories"));

  const parts = name
    .replace(/(\.git)?\/*$/, "")
    .split(/[/:]/)
    .slice(-2);
  const places = isRemote
    ? ["/", "+"].map((joint) => resolve(repos ?? "", parts.join(joint)))
    : [resolve(beside, name)];
  for (const place of places) {
    const repository = await findRepository(place, host.env);
    if (repository) return repository;
  }
  throw new UserError(`There is no git repository at ${places.join(" or ")}. Clone it there.`);
}

/** Each case has a repository of its own, since two shallow fetches cannot share one. A later run finds it there. */
async function fetchCase({ env, options }: Host, found: RepositoryCase, folder: string): Promise<Repository> {
  const { id, repository: name, base, head } = found;
  if (![base, head].every((commit) => /^[\da-f]{40,64}$/.test(commit))) {
    throw new UserError(`To fetch from ${name}, base and head must be whole commit ids. Write those, or use --repos.`);
  }
  const { serverUrl } = siteOf(env, "", "");
  const url = ADDRESS.test(name) ? name : `${serverUrl}/${name}.git`;
  const repository = await createBareRepository(join(folder, digest([id, url, base, head])), env);
  if (!(await repository.find(base)) || !(await repository.find(head))) {
    // Anyone can write a case, and the token is for GitHub alone.
    const token = url.startsWith(`${serverUrl}/`) ? options["github-token"] : undefined;
    await repository.fetch({ url, token, commits: [base, head] });
  }
  return repository;
}
