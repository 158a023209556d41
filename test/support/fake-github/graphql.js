import { connection, execute, QueryError } from "./graphql-engine.js";
import { isBot } from "./payloads.js";
import { demand, Refusal } from "./refusal.js";

const MAX_TEXT_BYTES = 512_000;
const REACTIONS = { "+1": "THUMBS_UP", "-1": "THUMBS_DOWN" };

/** Errors arrive with status 200. */
export function answerGraphql(site, viewer, { query, variables = {} }) {
  try {
    return {
      body: {
        data: execute(query, variables, query.startsWith("mutation") ? mutations(site, viewer) : queries(site, viewer)),
      },
    };
  } catch (error) {
    if (!(error instanceof QueryError || error instanceof Refusal)) throw error;
    const type = error instanceof Refusal ? "FORBIDDEN" : error.type;
    return { body: { data: null, errors: [{ type, message: error.message }] } };
  }
}

function queries(site, viewer) {
  return {
    viewer: { login: viewer },
    repository: ({ owner, name }) =>
      repositoryNode(
        site.repositories.get(`${owner}/${name}`) ?? missing(`a Repository with the name '${owner}/${name}'`),
        viewer,
      ),
    node: ({ id }) => findNode(site, viewer, id).node(),
  };
}

function mutations(site, viewer) {
  const change =
    (act) =>
    ({ input }) => {
      const { repository, pull, thread, node } = findNode(site, viewer, input.threadId);
      demand(repository, "pull-requests", "write");
      demand(repository, "contents", "write");
      pull[act](thread, viewer);
      return { thread: node() };
    };
  return { resolveReviewThread: change("resolve"), unresolveReviewThread: change("unresolve") };
}

function missing(what) {
  throw new QueryError("NOT_FOUND", `Could not resolve to ${what}.`);
}

function findNode(site, viewer, id) {
  for (const repository of site.repositories.values()) {
    for (const pull of repository.pulls) {
      if (pull.nodeId === id) return { node: () => pullNode(pull, viewer) };
      const thread = pull.threads.find((candidate) => candidate.id === id);
      if (thread) return { repository, pull, thread, node: () => threadNode(thread) };
      const comment = [pull, ...pull.threads].flatMap(({ comments }) => comments).find(({ nodeId }) => nodeId === id);
      if (comment) return { node: () => commentNode(comment) };
    }
  }
  return missing(`a node with the global id of '${id}'`);
}

function repositoryNode(repository, viewer) {
  const { bare } = repository;
  const withContents = (field) => (args) => {
    demand(repository, "contents", "read");
    return field(args);
  };
  return {
    __typename: "Repository",
    defaultBranchRef: withContents(() => bare.resolve("HEAD") && { name: "main" }),
    ref: withContents(
      ({ qualifiedName }) => bare.ref(qualifiedName) && { target: objectNode(bare, bare.ref(qualifiedName)) },
    ),
    object: withContents(({ expression }) => {
      const [revision, ...path] = expression.split(":");
      const commit = bare.resolve(revision);
      const sha = commit && path.length > 0 ? bare.find(bare.readCommit(commit).tree, path.join(":"))?.sha : commit;
      return sha ? objectNode(bare, sha) : null;
    }),
    pullRequest: ({ number }) => {
      demand(repository, "pull-requests", "read");
      return pullNode(repository.pulls[number - 1] ?? missing(`a PullRequest with the number of ${number}`), viewer);
    },
  };
}

function objectNode(bare, oid) {
  const { type, content } = bare.read(oid);
  if (type === "blob") {
    return { __typename: "Blob", oid, text: content.includes(0) ? null : content.toString("utf8", 0, MAX_TEXT_BYTES) };
  }
  if (type === "tree") {
    const size = ({ type, sha }) => (type === "blob" ? bare.read(sha).content.length : 0);
    return {
      __typename: "Tree",
      oid,
      entries: () => bare.entries(oid).map((entry) => ({ ...entry, size: size(entry) })),
    };
  }
  const { message, tree } = bare.readCommit(oid);
  return { __typename: "Commit", oid, message, tree: () => objectNode(bare, tree) };
}

function pullNode(pull, viewer) {
  const threads = pull.threads.filter(({ pending, comments }) => !pending || comments[0].user === viewer);
  const reviews = pull.reviews.filter(({ state, user }) => state !== "PENDING" || user === viewer);
  return {
    __typename: "PullRequest",
    id: pull.nodeId,
    comments: connection(pull.comments, commentNode),
    reviewThreads: connection(threads, threadNode),
    reviews: connection(reviews, ({ id, body, user, state, commit, submittedAt }) => ({
      fullDatabaseId: String(id),
      url: `${pull.url}#pullrequestreview-${id}`,
      body,
      author: actor(user),
      state,
      commit: { oid: commit },
      submittedAt,
    })),
    timelineItems: connection(pull.labelEvents, ({ user, name, added, at }) => ({
      __typename: added ? "LabeledEvent" : "UnlabeledEvent",
      label: { name },
      actor: actor(user),
      createdAt: at,
    })),
  };
}

function threadNode({ id, path, line, original, isOutdated, resolvedBy, comments, pending, diffHunk, commit }) {
  const anchor = { state: pending ? "PENDING" : "SUBMITTED", diffHunk, originalCommit: { oid: commit } };
  return {
    __typename: "PullRequestReviewThread",
    id,
    path,
    line,
    originalLine: original.line,
    isOutdated,
    isResolved: resolvedBy !== null,
    resolvedBy: resolvedBy && asUser(resolvedBy),
    comments: connection(comments, (comment) => ({ ...commentNode(comment), ...anchor })),
  };
}

function commentNode({ id, nodeId, url, body, user, createdAt, reactions }) {
  return {
    interfaces: ["Reactable"],
    id: nodeId,
    fullDatabaseId: String(id),
    url,
    body,
    createdAt,
    author: actor(user),
    reactions: connection(reactions, ({ user, content }) => ({
      content: REACTIONS[content] ?? content.toUpperCase(),
      user: asUser(user),
    })),
  };
}

/** A bot loses its suffix as an Actor, and "ghost" is a deleted account. */
function actor(login) {
  return isBot(login) ? { __typename: "Bot", login: login.replace("[bot]", "") } : asUser(login);
}

function asUser(login) {
  return login === "ghost" ? null : { __typename: "User", login };
}
