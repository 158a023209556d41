/** Teaches the fake GitHub the history of its own repository. `mergers` names who merged each pull request. */
export function serveHistory(github, mergers = {}) {
  const commitsTo = ({ sha, path, per_page }) =>
    github
      .git("log", `-${per_page}`, "--format=%H|%P|%an|%cI|%s", sha, "--", path)
      .split("\n")
      .map((line) => {
        const [sha, parents, name, date, message] = line.split("|");
        const commit = { message, author: { name }, committer: { date } };
        return { sha, commit, author: null, parents: parents.split(" ").map((sha) => ({ sha })) };
      });
  const pullsOf = (sha) => github.pulls.filter(({ head, mergeCommit }) => [head.sha, mergeCommit].includes(sha));

  github.intercept(async ({ route, path, params, query, proceed }) => {
    if (path.endsWith("/shop/commits")) return { body: commitsTo(query) };
    const sha = /\/commits\/(\w+)\/pulls$/.exec(path)?.[1];
    if (sha) return { body: pullsOf(sha).map((pull) => pull.payload()) };
    const login = route === "GET /pulls/:number" && mergers[params.number];
    return login && { body: { ...(await proceed()).body, merged_by: { login } } };
  });
}
