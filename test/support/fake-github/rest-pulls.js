import { isBot, reviewPayload } from "./payloads.js";
import { checkBody, demand, invalid, notFound, refuse, unprocessable } from "./refusal.js";

const REACTIONS = ["+1", "-1", "laugh", "confused", "heart", "hooray", "rocket", "eyes"];
const REVIEW_STATES = { COMMENT: "COMMENTED", APPROVE: "APPROVED", REQUEST_CHANGES: "CHANGES_REQUESTED" };
const ACTIONS = "github-actions[bot]";

/** Each returns a response. One with a `list` is cut into pages. */
export const pullRoutes = {
  "GET /pulls": ({ repository, query: { state = "open", head, sort, direction = "desc" } }) => {
    const time = sort === "updated" ? "updatedAt" : "createdAt";
    const pulls = repository.pulls
      .filter((pull) => state === "all" || (state === "open") === (pull.state === "open"))
      // GitHub ignores a head without its owner.
      .filter(
        (pull) => !head?.includes(":") || head === `${pull.fork ? pull.author : repository.owner}:${pull.head.ref}`,
      )
      .sort((a, b) => a[time].localeCompare(b[time]) * (direction === "desc" ? -1 : 1));
    return { list: pulls.map((pull) => pull.payload()) };
  },

  "POST /pulls": ({ repository, viewer, body: { head, base, title, body, draft } }) => {
    if (!repository.mayOpenPulls && viewer === ACTIONS) {
      refuse(403, "GitHub Actions is not permitted to create or approve pull requests.");
    }
    checkBody(body, { optional: true });
    if (!title || title.length > 256) invalid("title is missing or too long (maximum is 256 characters)");
    const [headSha, baseSha] = Object.entries({ head, base }).map(
      ([field, ref]) => repository.sha(ref) ?? refuse(422, "Validation Failed", [{ field, code: "invalid" }]),
    );
    if (
      repository.pulls.some(
        (pull) => pull.state === "open" && !pull.fork && pull.head.ref === head && pull.base.ref === base,
      )
    ) {
      invalid(`A pull request already exists for ${repository.owner}:${head}.`);
    }
    const mergeBase = repository.bare.mergeBase(baseSha, headSha);
    if (!mergeBase) invalid(`The ${head} branch has no history in common with ${base}`);
    if (mergeBase === headSha) invalid(`No commits between ${base} and ${head}`);
    return created(repository.addPull({ head, base, title, body, draft, author: viewer }).payload());
  },

  "GET /commits/:sha/pulls": ({ repository, bare, params }) => {
    demand(repository, "pull-requests", "read");
    const sha = bare.resolve(params.sha) ?? refuse(422, `No commit found for SHA: ${params.sha}`);
    return { list: repository.pulls.filter((pull) => pull.brings(sha)).map((pull) => pull.payload()) };
  },

  "GET /pulls/:number": ({ pull }) => ({ body: pull.payload() }),

  "PATCH /pulls/:number": ({ pull, body: { title = pull.title, body = pull.body, state } }) => {
    checkBody(body, { optional: true });
    Object.assign(pull, { title, body, updatedAt: pull.touch() });
    if (state === "closed" && pull.state === "open") pull.close();
    if (state === "open" && pull.state === "closed") pull.reopen();
    return { body: pull.payload() };
  },

  "GET /pulls/:number/files": ({ pull }) => ({ list: pull.files().slice(0, 3000) }),

  "POST /pulls/:number/requested_reviewers": ({ repository, pull, body: { reviewers = [], team_reviewers = [] } }) => {
    if (reviewers.includes(pull.author)) refuse(422, "Review cannot be requested from pull request author.");
    const isKnown =
      reviewers.every((login) => repository.collaborators[login]) &&
      team_reviewers.every((team) => repository.teams.includes(team));
    if (!isKnown) refuse(422, "Reviews may only be requested from collaborators.");
    const names = [...reviewers, ...team_reviewers.map((team) => `${repository.owner}/${team}`)];
    pull.requestedReviewers = [...new Set([...pull.requestedReviewers, ...names.map((name) => `@${name}`)])];
    return created(pull.payload());
  },

  "GET /pulls/:number/reviews": ({ pull, viewer }) => ({
    list: pull.reviews.filter(({ state, user }) => state !== "PENDING" || user === viewer).map(reviewPayload),
  }),

  "POST /pulls/:number/reviews": ({ repository, pull, viewer, body: { event, body, commit_id, comments = [] } }) => {
    if (event === "COMMENT" && !body && comments.length === 0) unprocessable("");
    if (event === "APPROVE" && !repository.mayOpenPulls)
      unprocessable("GitHub Actions is not permitted to approve pull requests.");
    const review = pull.review(viewer, {
      state: REVIEW_STATES[event] ?? "PENDING",
      body,
      commit: commit_id,
      comments: comments.map((comment) => ({
        ...comment,
        startLine: comment.start_line,
        startSide: comment.start_side,
      })),
    });
    return { body: reviewPayload(review) };
  },

  "DELETE /pulls/:number/reviews/:id": ({ pull, viewer, params }) => {
    const review = pull.reviews.find(({ id, user }) => id === Number(params.id) && user === viewer) ?? notFound();
    if (review.state !== "PENDING") unprocessable("Can not delete a non-pending pull request review");
    pull.reviews.splice(pull.reviews.indexOf(review), 1);
    pull.threads = pull.threads.filter((thread) => !review.comments.includes(thread.comments[0]));
    return { body: reviewPayload(review) };
  },

  "POST /pulls/:number/comments/:id/replies": ({ pull, viewer, params, body }) => {
    const thread = pull.threads.find(({ comments }) => comments[0].id === Number(params.id)) ?? notFound();
    return created(pull.reply(thread, viewer, body.body).payload());
  },

  "POST /pulls/comments/:id/reactions": (call) =>
    react(call, (pull) => pull.threads.flatMap(({ comments }) => comments)),

  "POST /issues/comments/:id/reactions": (call) => react(call, (pull) => pull.comments),

  "POST /issues/:number/comments": ({ pull, viewer, body }) => created(pull.comment(viewer, body.body).payload()),

  "PATCH /issues/comments/:id": (call) => {
    const { pull, comment } = findComment(call, ({ comments }) => comments);
    checkBody(call.body.body);
    return { body: Object.assign(comment, { body: call.body.body.trimEnd(), updatedAt: pull.touch() }).payload() };
  },

  "DELETE /issues/comments/:id": (call) => {
    const { pull, comment } = findComment(call, ({ comments }) => comments);
    pull.comments.splice(pull.comments.indexOf(comment), 1);
    return { status: 204 };
  },

  "DELETE /pulls/comments/:id": (call) => {
    const { pull, comment } = findComment(call, ({ threads }) => threads.flatMap(({ comments }) => comments));
    for (const { comments } of pull.threads.filter(({ comments }) => comments.includes(comment))) {
      comments.splice(comments.indexOf(comment), 1);
    }
    pull.threads = pull.threads.filter(({ comments }) => comments.length > 0);
    return { status: 204 };
  },

  "POST /issues/:number/labels": ({ pull, viewer, body }) => {
    for (const name of body.labels) pull.label(viewer, name);
    return { body: pull.payload().labels };
  },

  "DELETE /issues/:number/labels/:name": ({ pull, viewer, params }) => {
    if (!pull.labels.includes(params.name)) refuse(404, "Label does not exist");
    pull.unlabel(viewer, params.name);
    return { body: pull.payload().labels };
  },

  "GET /collaborators/:login/permission": ({ repository, params: { login } }) => {
    if (login === "Copilot") refuse(404, `${login} is not a user`);
    const role = repository.collaborators[login] ?? (isBot(login) ? "none" : "read");
    return { body: { permission: { maintain: "write", triage: "read" }[role] ?? role, role_name: role } };
  },
};

function created(body) {
  return { status: 201, body };
}

function findComment({ repository, params }, commentsOf) {
  const all = repository.pulls.flatMap((pull) => commentsOf(pull).map((comment) => ({ pull, comment })));
  return all.find(({ comment }) => comment.id === Number(params.id)) ?? notFound();
}

function react(call, commentsOf) {
  const { pull, comment } = findComment(call, commentsOf);
  const { content } = call.body;
  if (!REACTIONS.includes(content)) invalid(`${content} is not a reaction`);
  return { status: pull.react(comment, call.viewer, content) ? 201 : 200, body: { content } };
}
