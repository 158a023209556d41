import type { Host } from "../commands/host.ts";
import { withPullSource } from "../commands/pull-source.ts";
import { connectRemote } from "../commands/remote.ts";
import { reviewLocally } from "../commands/review/local.ts";
import { reviewPull } from "../commands/review/pull.ts";
import { UserError } from "../common/errors.ts";
import { getPull } from "../github/pulls.ts";
import { type Site, siteOf } from "../github/site.ts";
import type { Review } from "../review/result.ts";
import type { Store } from "../state/store.ts";

/** Without `post`, it is reviewed as a local change is, and remembered in `store`. */
export async function reviewNamedPull(
  host: Host,
  pr: string,
  store: Store | null,
  { post, retry }: { post?: boolean; retry: boolean },
): Promise<Review> {
  const { site, number } = parsePullName(host, pr);
  const remote = connectRemote(host, site);
  const pull = await getPull(remote.github, number);
  if (post) return (await reviewPull(host, remote, pull, { retry })).review;
  const name = `${site.owner}/${site.repo}#${number}`;
  return withPullSource(host, remote.github, pull, ({ change, rules }) =>
    reviewLocally(host, { change, rules, name, github: remote.github }, store, retry),
  );
}

/** Reads `OWNER/REPO#N`, or a pull request's address. */
function parsePullName({ env }: Host, name: string): { site: Site; number: number } {
  const [, owner, repo, number] =
    /^(?:https?:\/\/[^/]+\/)?([\w.-]+)\/([\w.-]+)(?:#|\/pull\/)(\d+)(?:[/#?].*)?$/.exec(name) ?? [];
  if (!owner || !repo) throw new UserError(`--pr is "${name}", but must be OWNER/REPO#NUMBER, such as acme/shop#42.`);
  return { site: siteOf(env, owner, repo), number: Number(number) };
}
