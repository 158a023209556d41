import { type GitHub, graphql, repository } from "./client.ts";

interface Page<T> {
  nodes: T[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

/** Null for a deleted account. */
export type RawActor = { __typename: string; login: string } | null;

export interface RawComment {
  id: string;
  fullDatabaseId: string;
  url: string;
  body: string;
  author: RawActor;
  createdAt: string;
  reactions: Page<{ content: string; user: RawActor }>;
}

export interface RawThreadComment extends RawComment {
  state: "PENDING" | "SUBMITTED";
  diffHunk: string;
  originalCommit: { oid: string } | null;
}

export interface RawThread {
  id: string;
  path: string;
  line: number | null;
  originalLine: number | null;
  isOutdated: boolean;
  isResolved: boolean;
  resolvedBy: RawActor;
  comments: Page<RawThreadComment>;
}

export interface RawReview extends Pick<RawComment, "fullDatabaseId" | "url" | "body" | "author"> {
  state: "APPROVED" | "CHANGES_REQUESTED" | "COMMENTED" | "DISMISSED" | "PENDING";
  commit: { oid: string } | null;
  submittedAt: string;
}

interface RawPull {
  id: string;
  comments: Page<RawComment>;
  reviewThreads: Page<RawThread>;
  reviews: Page<RawReview>;
  timelineItems: Page<{ __typename: string; label: { name: string }; actor: RawActor; createdAt: string }>;
}

/** A list that comes in pages. */
interface List {
  field: string;
  filter?: string;
  selection: string;
}

const ACTOR = "{ __typename login }";
const LABEL_EVENT = `{ label { name } actor ${ACTOR} createdAt }`;

// GitHub prices a query by the product of its nested page sizes, so inner lists start with a short page.
const REACTIONS: List = { field: "reactions", selection: `content user ${ACTOR}` };
const COMMENTS: List = {
  field: "comments",
  selection: `id fullDatabaseId url body createdAt author ${ACTOR} ${select(REACTIONS, "first: 20")}`,
};
const THREAD_COMMENTS: List = {
  field: "comments",
  selection: `${COMMENTS.selection} state diffHunk originalCommit { oid }`,
};
const THREADS: List = {
  field: "reviewThreads",
  selection: `id path line originalLine isOutdated isResolved resolvedBy ${ACTOR} ${select(THREAD_COMMENTS, "first: 10")}`,
};
const REVIEWS: List = {
  field: "reviews",
  selection: `fullDatabaseId url body author ${ACTOR} state commit { oid } submittedAt`,
};
const LABEL_EVENTS: List = {
  field: "timelineItems",
  filter: "itemTypes: [LABELED_EVENT, UNLABELED_EVENT]",
  selection: `__typename ... on LabeledEvent ${LABEL_EVENT} ... on UnlabeledEvent ${LABEL_EVENT}`,
};

const DISCUSSION = `query Discussion($owner: String!, $repo: String!, $number: Int!) {
  viewer { login }
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      id ${[COMMENTS, THREADS, REVIEWS, LABEL_EVENTS].map((list) => select(list, "first: 100")).join("\n")}
    }
  }
}`;

/** The token's login and the pull request, with every list read to its end. */
export async function queryDiscussion(github: GitHub, number: number): Promise<{ viewer: string; pull: RawPull }> {
  type Data = { viewer: { login: string }; repository: { pullRequest: RawPull } };
  const data = await graphql<Data>(github, "pull-requests: read", DISCUSSION, { ...repository(github), number });
  const pull = data.repository.pullRequest;

  await readRest(github, "PullRequest", pull.id, COMMENTS, pull.comments);
  await readRest(github, "PullRequest", pull.id, THREADS, pull.reviewThreads);
  await readRest(github, "PullRequest", pull.id, REVIEWS, pull.reviews);
  await readRest(github, "PullRequest", pull.id, LABEL_EVENTS, pull.timelineItems);
  const threads = pull.reviewThreads.nodes;
  for (const { id, comments } of threads) {
    await readRest(github, "PullRequestReviewThread", id, THREAD_COMMENTS, comments);
  }
  for (const { id, reactions } of [...pull.comments.nodes, ...threads.flatMap(({ comments }) => comments.nodes)]) {
    await readRest(github, "Reactable", id, REACTIONS, reactions);
  }
  return { viewer: data.viewer.login, pull };
}

/** Appends the remaining pages of a node's list to its first. */
async function readRest<T>(github: GitHub, type: string, id: string, list: List, first: Page<T>): Promise<void> {
  while (first.pageInfo.hasNextPage) {
    const query = `query NextPage($id: ID!, $after: String) {
      node(id: $id) { ... on ${type} { page: ${select(list, "first: 100, after: $after")} } }
    }`;
    const variables = { id, after: first.pageInfo.endCursor };
    const { node } = await graphql<{ node: { page: Page<T> } }>(github, "pull-requests: read", query, variables);
    first.nodes.push(...node.page.nodes);
    first.pageInfo = node.page.pageInfo;
  }
}

function select({ field, filter = "", selection }: List, range: string): string {
  return `${field}(${range} ${filter}) { pageInfo { hasNextPage endCursor } nodes { ${selection} } }`;
}
