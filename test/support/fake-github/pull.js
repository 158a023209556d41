import { resolveAnchor, shiftOf } from "./patches.js";
import { commentPayload, issuePayload, pullPayload } from "./payloads.js";
import { checkBody, unprocessable } from "./refusal.js";

/** A pull request. People act on it through these methods, and so does the API, under the same rules. */
export class Pull {
  #site;
  #repository;
  state = "open";
  closedAt = null;
  mergeCommit = null;
  mergedBy = null;
  comments = [];
  threads = [];
  reviews = [];
  labels = [];
  labelEvents = [];
  requestedReviewers = [];

  constructor(site, repository, { number, head, base, title, body, author, draft, fork }) {
    this.#site = site;
    this.#repository = repository;
    Object.assign(this, { number, title, body, author, draft, fork, head: { ref: head }, base: { ref: base } });
    this.nodeId = `PR_${site.nextId()}`;
    this.url = `${site.url}/${repository.fullName}/pull/${number}`;
    this.createdAt = this.touch();
    this.follow();
  }

  payload() {
    return pullPayload(this, this.#site, this.#repository);
  }

  issuePayload() {
    return issuePayload(this);
  }

  touch() {
    this.updatedAt = this.#site.now();
    return this.updatedAt;
  }

  /** Catches up with the branches. */
  follow() {
    const { bare } = this.#repository;
    const sha = bare.ref(`refs/${this.fork ? "forks" : "heads"}/${this.head.ref}`);
    this.base = { ...this.base, sha: bare.ref(`refs/heads/${this.base.ref}`) };
    if (!sha || sha === this.head.sha) return;
    this.head = { ...this.head, sha };
    bare.setRef(`refs/pull/${this.number}/head`, sha);
    for (const thread of this.threads) this.#place(thread);
    this.touch();
  }

  files(commit = this.head.sha) {
    return this.#repository.diff(this.base.sha, commit);
  }

  /** Whether a commit is one of its own, or the one that merged it. */
  brings(sha) {
    const { bare } = this.#repository;
    return sha === this.mergeCommit || bare.history(this.head.sha).difference(bare.history(this.base.sha)).has(sha);
  }

  comment(user, body) {
    const comment = this.#newComment(user, body);
    this.comments.push(comment);
    return comment;
  }

  /** All or nothing: one bad comment refuses the review. */
  review(user, { state, body = "", commit = this.head.sha, comments = [] }) {
    if (this.reviews.some((review) => review.user === user && review.state === "PENDING")) {
      unprocessable("User can only have one pending review per pull request");
    }
    if (!this.#repository.bare.resolve(commit)) unprocessable("The commitOID is not part of the pull request");
    checkBody(body, { optional: true });
    const threads = comments.map((comment) => this.#newThread(user, commit, comment, state === "PENDING"));
    const review = {
      id: this.#site.nextId(),
      user,
      state,
      body,
      commit,
      comments: threads.map(({ comments }) => comments[0]),
    };
    review.submittedAt = state === "PENDING" ? null : this.touch();
    this.threads.push(...threads);
    this.reviews.push(review);
    return review;
  }

  reviewComment(user, { pending, ...comment }) {
    this.review(user, { state: pending ? "PENDING" : "COMMENTED", comments: [comment] });
    return this.threads.at(-1);
  }

  reply(thread, user, body) {
    const comment = this.#newComment(user, body, thread);
    this.review(user, { state: "COMMENTED" }).comments.push(comment);
    thread.comments.push(comment);
    return comment;
  }

  /** Returns whether the reaction is new. As on GitHub, reacting and resolving leave `updatedAt` alone. */
  react(target, user, content) {
    const { reactions } = target.comments?.[0] ?? target;
    const isNew = !reactions.some((reaction) => reaction.user === user && reaction.content === content);
    if (isNew) reactions.push({ user, content });
    return isNew;
  }

  resolve(thread, user) {
    thread.resolvedBy ??= user;
  }

  unresolve(thread) {
    thread.resolvedBy = null;
  }

  approve(user) {
    if (user === this.author) unprocessable("Review Can not approve your own pull request");
    return this.review(user, { state: "APPROVED" });
  }

  label(user, name) {
    if (this.labels.includes(name)) return;
    this.labels.push(name);
    this.labelEvents.push({ user, name, added: true, at: this.touch() });
  }

  unlabel(user, name) {
    if (!this.labels.includes(name)) return;
    this.labels.splice(this.labels.indexOf(name), 1);
    this.labelEvents.push({ user, name, added: false, at: this.touch() });
  }

  close() {
    Object.assign(this, { state: "closed", closedAt: this.touch() });
  }

  reopen() {
    Object.assign(this, { state: "open", closedAt: null, updatedAt: this.touch() });
    this.follow();
  }

  /** Makes a merge commit on the base branch, and throws on a conflict. */
  merge(user = "maintainer") {
    const { bare } = this.#repository;
    const parents = [this.base.sha, this.head.sha];
    const tree = bare.history(this.head.sha).has(this.base.sha)
      ? bare.readCommit(this.head.sha).tree
      : bare.run("merge-tree", "--write-tree", ...parents).trim();
    const mergeCommit = bare.writeCommit({
      tree,
      parents,
      message: `Merge pull request #${this.number}`,
      author: "GitHub",
    });
    Object.assign(this, { state: "merged", closedAt: this.touch(), mergeCommit, mergedBy: user });
    this.#repository.setBranch(this.base.ref, mergeCommit);
    return mergeCommit;
  }

  #newComment(user, body, thread) {
    checkBody(body);
    const id = this.#site.nextId();
    const url = `${this.url}#${thread ? "discussion_r" : "issuecomment-"}${id}`;
    const createdAt = this.touch();
    const comment = {
      id,
      nodeId: `C_${id}`,
      url,
      user,
      body: body.trimEnd(),
      createdAt,
      updatedAt: createdAt,
      reactions: [],
    };
    return Object.defineProperty(comment, "payload", { value: () => commentPayload(comment, thread) });
  }

  #newThread(user, commit, anchor, pending) {
    const { path, line, startLine = line, side = "RIGHT", body } = anchor;
    const diffHunk = resolveAnchor(this.files(commit), anchor);
    const thread = { id: `PRRT_${this.#site.nextId()}`, path, side, commit, diffHunk, pending, resolvedBy: null };
    thread.original = { startLine, line };
    thread.comments = [this.#newComment(user, body, thread)];
    this.#place(thread);
    return thread;
  }

  /** A thread moves with its lines, and is outdated once they change. */
  #place(thread) {
    const { startLine, line } = thread.original;
    const [before, after] = [thread.commit, this.head.sha].map((sha) => this.#repository.text(sha, thread.path));
    const canMove = thread.side === "RIGHT" && after !== null;
    const shift = before === after ? 0 : canMove ? shiftOf(before, after, startLine, line) : null;
    thread.isOutdated = shift === null;
    thread.startLine = shift === null ? null : startLine + shift;
    thread.line = shift === null ? null : line + shift;
  }
}
