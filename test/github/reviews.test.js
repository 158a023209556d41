import { expect, test } from "vitest";
import { postReview } from "../../src/github/reviews.ts";
import { appWith, routes, startWithPull } from "../support/fake-github/connect.js";
import { times } from "../support/times.js";

const POST = "POST /pulls/:number/reviews";
const at = (line, body, more) => ({ path: "app.js", side: "new", startLine: line, endLine: line, body, ...more });
const bodies = (pull) => pull.threads.map(({ comments }) => comments[0].body);
const post = ({ client, pull }, comments) => postReview(client, 1, { commit: pull.head.sha, body: "Intro", comments });

test("posts one review, pinned to the commit that was read", async () => {
  const { repo, github, pull, client } = await startWithPull();
  const commit = pull.head.sha;
  repo.commit({ "app.js": appWith(20) });
  github.push("feature");
  const comments = [at(9, "range", { endLine: 11 }), at(40, "removed", { side: "old" })];
  expect(await postReview(client, 1, { commit, body: "Intro", comments })).toEqual({ rejected: [] });
  expect(routes(github)).toEqual([POST]);
  expect(pull.reviews).toMatchObject([{ state: "COMMENTED", commit, body: "Intro" }]);
  expect(pull.threads).toMatchObject([{ side: "RIGHT", original: { startLine: 9, line: 11 } }, { side: "LEFT" }]);
});

test("posts the rest when GitHub refuses some comments", async () => {
  const setup = await startWithPull();
  const bad = [
    at(25, "outside the hunks"),
    at(10, "across hunks", { endLine: 40 }),
    at(10, "no such file", { path: "/dev/null" }),
    at(11, "reversed", { endLine: 9 }),
    at(10, "x".repeat(65_537)),
  ];
  const { rejected } = await post(setup, [bad[0], at(10, "a"), ...bad.slice(1), at(40, "b"), at(41, "c")]);
  expect(rejected).toEqual(bad);
  expect(bodies(setup.pull)).toEqual(["a", "b", "c"]);
  expect(setup.pull.reviews.filter(({ body }) => body === "Intro")).toHaveLength(1);
});

test.each(
  [
    undefined,
    ["Pull request review thread line must be part of the diff"],
    ["Pull request review thread diff hunk can't be blank"],
    [{ field: "pull_request_review_thread.line", message: "could not be resolved" }],
  ].map((errors) => [errors]),
)("finds the bad comment when the errors are %j", async (errors) => {
  const setup = await startWithPull();
  const refusal = { status: 422, body: { message: "Unprocessable Entity", errors } };
  setup.github.intercept(({ body }) => body.comments.some((comment) => comment.body === "bad") && refusal);
  expect((await post(setup, [at(10, "bad"), at(40, "good")])).rejected).toEqual([at(10, "bad")]);
  expect(bodies(setup.pull)).toEqual(["good"]);
});

test("does not blame the comments for an unknown commit", async () => {
  const { github, client } = await startWithPull();
  const review = { commit: "0".repeat(40), body: "", comments: [at(10, "a"), at(11, "b")] };
  await expect(postReview(client, 1, review)).rejects.toThrow("commitOID is not part of the pull request");
  expect(github.requests).toHaveLength(1);
});

test("splits 65 comments into reviews of 30, through a rate limit", async () => {
  const setup = await startWithPull();
  const limit = { status: 403, body: { message: "You have exceeded a secondary rate limit" } };
  setup.github.intercept(() => setup.github.requests.length === 2 && limit);
  await post(
    setup,
    times(65, (index) => at(10, `finding ${index}`)),
  );
  expect(setup.pull.reviews.map(({ comments }) => comments.length)).toEqual([30, 30, 5]);
});

test.each([
  ["a 502 after the write", undefined, true],
  ["a 502 before the write", undefined, false],
  ["a connection cut after the write", "drop", true],
])("posts each comment once after %s", async (_, fault, after) => {
  const setup = await startWithPull();
  setup.github.failOnce(POST, fault, { after });
  await post(setup, [at(10, "a"), at(40, "b")]);
  expect(bodies(setup.pull)).toEqual(["a", "b"]);
});

test("posts only what a half-stored review lacks", async () => {
  const setup = await startWithPull();
  setup.github.intercept(({ body }) => void (body.comments?.length === 2 && body.comments.pop()));
  setup.github.failOnce(POST, undefined, { after: true });
  await post(setup, [at(10, "a"), at(40, "b")]);
  expect(bodies(setup.pull)).toEqual(["a", "b"]);
});

test("does not post again while it cannot tell whether the first took effect", async () => {
  const setup = await startWithPull();
  setup.github.failOnce(POST, undefined, { after: true });
  setup.github.intercept(({ route }) => route === "query Discussion" && { status: 503 });
  await expect(post(setup, [at(10, "a")])).rejects.toMatchObject({ status: 503 });
  expect(bodies(setup.pull)).toEqual(["a"]);
});

test("discards a bot's leftover pending review", async () => {
  const setup = await startWithPull();
  setup.pull.reviewComment(setup.github.viewer, { path: "app.js", line: 10, body: "leftover", pending: true });
  await post(setup, [at(10, "a")]);
  expect(bodies(setup.pull)).toEqual(["a"]);
});

test("keeps the draft of the person whose token it uses", async () => {
  const setup = await startWithPull();
  setup.github.viewer = "maintainer";
  setup.pull.reviewComment("maintainer", { path: "app.js", line: 10, body: "draft", pending: true });
  await expect(post(setup, [at(10, "a")])).rejects.toThrow(/maintainer, who has an unsent review.*Submit or discard/);
  expect(setup.pull.reviews).toMatchObject([{ state: "PENDING", comments: [{ body: "draft" }] }]);
});
