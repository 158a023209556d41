/** The shapes that REST responses and events share. */

export const isBot = (login) => login.endsWith("[bot]");

function userPayload(login) {
  return { login, type: isBot(login) ? "Bot" : "User" };
}

export function repositoryPayload(site, fullName) {
  const [owner, name] = fullName.split("/");
  const html_url = `${site.url}/${fullName}`;
  return {
    name,
    full_name: fullName,
    owner: { login: owner },
    html_url,
    clone_url: `${html_url}.git`,
    default_branch: "main",
    private: false,
  };
}

export function issuePayload(pull) {
  return {
    number: pull.number,
    title: pull.title,
    body: pull.body || null,
    html_url: pull.url,
    user: userPayload(pull.author),
    state: pull.state === "open" ? "open" : "closed",
    draft: pull.draft,
    labels: pull.labels.map((name) => ({ name })),
    created_at: pull.createdAt,
    updated_at: pull.updatedAt,
    closed_at: pull.closedAt,
    pull_request: { html_url: pull.url },
  };
}

export function pullPayload(pull, site, repository) {
  const { pull_request: _, ...shared } = issuePayload(pull);
  const headName = pull.fork ? `${pull.author}/${repository.name}` : repository.fullName;
  return {
    ...shared,
    merged: pull.state === "merged",
    merged_at: pull.state === "merged" ? pull.closedAt : null,
    merged_by: pull.mergedBy && userPayload(pull.mergedBy),
    merge_commit_sha: pull.mergeCommit,
    base: { ...pull.base, repo: repository.payload() },
    head: { ...pull.head, repo: { ...repositoryPayload(site, headName), fork: pull.fork } },
  };
}

export function commentPayload(comment, thread) {
  const first = thread?.comments[0];
  return {
    id: comment.id,
    node_id: comment.nodeId,
    body: comment.body,
    user: userPayload(comment.user),
    html_url: comment.url,
    created_at: comment.createdAt,
    updated_at: comment.updatedAt,
    ...(thread && {
      path: thread.path,
      line: thread.line,
      side: thread.side,
      diff_hunk: thread.diffHunk,
      original_commit_id: thread.commit,
    }),
    ...(first && first !== comment && { in_reply_to_id: first.id }),
  };
}

export function reviewPayload({ id, user, state, body, commit, submittedAt }) {
  return { id, user: userPayload(user), state, body, commit_id: commit, submitted_at: submittedAt };
}
