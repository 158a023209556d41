import { expect, test } from "vitest";
import { createComment, deleteComment, react, replyInThread, updateComment } from "../../src/github/comments.ts";
import { readDiscussion, resolveThread, unresolveThread } from "../../src/github/discussion.ts";
import { appWith, startWithPull } from "../support/fake-github/connect.js";
import { times } from "../support/times.js";

const BOT = "github-actions[bot]";
const AT_10 = { path: "app.js", line: 10, body: "Why?" };

test("reads everything in one request, and tells its own words from a copy", async () => {
  const { github, pull, client } = await startWithPull();
  for (const user of [BOT, "github-actions", "ghost"]) pull.comment(user, "Summary");
  const thread = pull.reviewComment(BOT, AT_10);
  pull.react(thread, "maintainer", "-1");
  pull.react(thread, "author", "heart");
  pull.resolve(thread, "author");
  pull.approve("maintainer");
  pull.label(BOT, "held");
  pull.unlabel("maintainer", "held");
  pull.reviewComment(BOT, { ...AT_10, pending: true });

  const { comments, threads, reviews, labelEvents } = await readDiscussion(client, 1);
  expect(github.requests).toHaveLength(1);
  expect(comments.map(({ author, isOwn }) => [author.login, author.isBot, isOwn])).toEqual([
    [BOT, true, true],
    ["github-actions", false, false],
    ["ghost", false, false],
  ]);
  expect(threads).toMatchObject([
    {
      line: 10,
      resolvedBy: { login: "author", isSelf: false },
      original: { commit: pull.head.sha, line: 10, diffHunk: expect.stringMatching(/\+new 10$/) },
      comments: [{ id: String(thread.comments[0].id), thumbsUp: [], thumbsDown: ["maintainer"] }],
    },
  ]);
  expect(reviews.map(({ state }) => state)).toEqual(["COMMENTED", "APPROVED"]);
  expect(labelEvents).toMatchObject([
    { label: "held", action: "added", actor: { login: BOT } },
    { label: "held", action: "removed", actor: { login: "maintainer" } },
  ]);
});

test("reads every level past 100", async () => {
  const { pull, client } = await startWithPull();
  const users = times(125, (index) => `user${index}`);
  for (const user of users) {
    pull.comment(user, "Hello");
    pull.reviewComment(user, AT_10);
    pull.label(user, user);
  }
  const thread = pull.threads.at(-1);
  for (const user of users) pull.reply(thread, user, "Agreed");
  for (const user of users) pull.react(thread.comments.at(-1), user, "+1");

  const discussion = await readDiscussion(client, 1);
  expect(Object.values(discussion).map((list) => list.length)).toEqual([125, 125, 250, 125]);
  expect(discussion.threads.at(-1).comments).toHaveLength(126);
  expect(discussion.threads.at(-1).comments.at(-1).thumbsUp).toEqual(users);
});

test("a push moves one thread and outdates another, and both keep their origin", async () => {
  const { repo, github, pull, client } = await startWithPull();
  const commit = pull.head.sha;
  for (const line of [10, 40]) pull.reviewComment(BOT, { ...AT_10, line });
  repo.commit({ "app.js": `header\n${appWith(10)}` });
  github.push("feature");
  expect((await readDiscussion(client, 1)).threads).toMatchObject([
    { line: 11, isOutdated: false, original: { commit, line: 10 } },
    { line: null, isOutdated: true, original: { commit, line: 40 } },
  ]);
});

test("resolves and reopens a thread, given contents: write", async () => {
  const { github, pull, client } = await startWithPull();
  const thread = pull.reviewComment(BOT, AT_10);
  await resolveThread(client, thread.id);
  expect((await readDiscussion(client, 1)).threads[0].resolvedBy).toEqual({ login: BOT, isBot: true, isSelf: true });
  await unresolveThread(client, thread.id);
  expect(thread.resolvedBy).toBeNull();
  github.permissions.contents = "read";
  await expect(resolveThread(client, thread.id)).rejects.toMatchObject({ missingPermission: "contents: write" });
});

test.each([true, false])("comments and replies once through a 502 (took effect: %s)", async (after) => {
  const { github, pull, client } = await startWithPull();
  const thread = pull.reviewComment("author", AT_10);
  pull.comment("stranger", "Summary");
  github.failOnce("POST /issues/:number/comments", undefined, { after });
  github.failOnce("POST /pulls/:number/comments/:id/replies", "drop", { after });
  const posted = await createComment(client, 1, "Summary\n");
  await replyInThread(client, 1, String(thread.comments[0].id), "Because.");
  expect(pull.comments.slice(1)).toMatchObject([{ id: Number(posted.id), url: posted.url, user: BOT }]);
  expect(thread.comments.map(({ body }) => body)).toEqual(["Why?", "Because."]);
});

test("edits, reacts to and deletes comments", async () => {
  const { pull, client } = await startWithPull();
  const { id } = await createComment(client, 1, "First");
  const [inline] = pull.reviewComment("author", AT_10).comments;
  await updateComment(client, id, "Second");
  await react(client, { id, inThread: false }, "eyes");
  await react(client, { id: String(inline.id), inThread: true }, "+1");
  expect(pull.comments).toMatchObject([{ body: "Second", reactions: [{ content: "eyes" }] }]);
  expect(inline.reactions).toEqual([{ user: BOT, content: "+1" }]);
  await expect(updateComment(client, id, "x".repeat(65_537))).rejects.toThrow("Body is too long");
  await deleteComment(client, id);
  await deleteComment(client, id);
  await expect(updateComment(client, id, "Third")).rejects.toMatchObject({ status: 404 });
});
