import { existsSync, globSync } from "node:fs";
import { dirname, join } from "node:path";
import { remember } from "../../../src/common/memo.ts";
import { BareGit } from "./bare-git.js";
import { changedFiles } from "./patches.js";
import { repositoryPayload } from "./payloads.js";
import { Pull } from "./pull.js";

/** Commit ids tell the content, so all repositories can share these. */
const diffs = new Map();

export class Repository {
  #site;
  #source;
  pulls = [];
  collaborators = { maintainer: "admin", author: "write" };
  teams = ["platform"];
  permissions = { contents: "write", "pull-requests": "write" };
  mayOpenPulls = true;
  protectedBranches = [];

  constructor(site, fullName, source) {
    this.#site = site;
    this.#source = new BareGit(join(source.dir, ".git"));
    this.fullName = fullName;
    [this.owner, this.name] = fullName.split("/");
    this.dir = join(site.root, `${fullName}.git`);
    this.bare = BareGit.create(this.dir);
    this.#fetchAll();
    site.repositories.set(fullName, this);
  }

  payload() {
    return repositoryPayload(this.#site, this.fullName);
  }

  git(...args) {
    const output = this.bare.run(...args).trim();
    this.#movePulls();
    return output;
  }

  sha(ref) {
    return this.bare.resolve(ref);
  }

  branches() {
    return this.git("for-each-ref", "--format=%(refname:lstrip=2)", "refs/heads").split("\n").filter(Boolean);
  }

  files(ref) {
    const sha = this.sha(ref);
    const files = sha ? this.bare.walk(this.bare.readCommit(sha).tree) : [];
    return Object.fromEntries(files.map(([path, content]) => [path, content.toString()]));
  }

  text(ref, path) {
    const entry = this.bare.find(this.bare.readCommit(this.sha(ref)).tree, path);
    return entry?.type === "blob" ? this.bare.read(entry.sha).content.toString() : null;
  }

  /** The files that `head` has changed since it left `base`. */
  diff(base, head) {
    const from = this.bare.mergeBase(base, head);
    return remember(diffs, `${from}..${head}`, () => changedFiles(this.bare, from, head));
  }

  push(branch, { fork = this.pulls.some((pull) => pull.fork && pull.head.ref === branch) } = {}) {
    this.#fetch(`refs/heads/${branch}`, `refs/${fork ? "forks" : "heads"}/${branch}`);
    this.#movePulls();
  }

  commit(branch, files, details) {
    const sha = this.bare.commitFiles(this.bare.ref(`refs/heads/${branch}`), files, details);
    this.setBranch(branch, sha);
    return sha;
  }

  setBranch(branch, sha) {
    this.bare.setRef(`refs/heads/${branch}`, sha);
    this.#movePulls();
  }

  openPull(options) {
    const { head, fork = false } = options;
    try {
      this.push(head, { fork });
    } catch (error) {
      // A branch made through the API exists only here.
      if (!this.sha(head)) throw error;
    }
    if (fork && head !== "main") this.git("update-ref", "-d", `refs/heads/${head}`);
    return this.addPull(options);
  }

  addPull({
    head,
    base = "main",
    title = `Change ${head}`,
    body = "",
    author = "author",
    draft = false,
    fork = false,
  }) {
    const number = this.pulls.length + 1;
    const pull = new Pull(this.#site, this, { number, head, base, title, body, author, draft, fork });
    this.pulls.push(pull);
    return pull;
  }

  #fetchAll() {
    if (this.#needsGit()) return this.#runFetch("+refs/heads/*:refs/heads/*", "+refs/tags/*:refs/tags/*");
    for (const ref of globSync("refs/{heads,tags}/**", { cwd: this.#source.dir })) {
      if (this.#source.ref(ref)) this.#fetch(ref, ref);
    }
  }

  /** `git fetch` starts five processes, so it is kept for what cannot simply be copied. */
  #fetch(from, to) {
    const sha = this.#source.ref(from);
    if (!sha || this.#needsGit()) return this.#runFetch(`+${from}:${to}`);
    this.bare.take(this.#source, sha);
    this.bare.setRef(to, sha);
  }

  /** Whether the source is bare, packed or shallow, as a clone may be. */
  #needsGit() {
    const { dir } = this.#source;
    return !existsSync(dir) || globSync(["objects/pack/*", "packed-refs", "shallow"], { cwd: dir }).length > 0;
  }

  #runFetch(...refspecs) {
    this.bare.run("fetch", "--quiet", "--no-tags", "--update-shallow", dirname(this.#source.dir), ...refspecs);
  }

  #movePulls() {
    for (const pull of this.pulls) if (pull.state === "open") pull.follow();
  }
}
