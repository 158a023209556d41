import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";

export const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
};

const CONFIG = `[core]
  repositoryformatversion = 0
  bare = true
[user]
  name = GitHub
  email = noreply@example.com
[gc]
  auto = 0
[maintenance]
  auto = false
[fetch]
  unpackLimit = 2000
[uploadpack]
  allowAnySHA1InWant = true
  allowFilter = true
`;

const FOLDER = "40000";

/** A real bare repository. Loose objects and refs are read and written here, since starting git costs far more. */
export class BareGit {
  #objects = new Map();

  constructor(dir) {
    this.dir = dir;
  }

  static create(dir) {
    for (const folder of ["objects", "refs/heads"]) mkdirSync(join(dir, folder), { recursive: true });
    writeFileSync(join(dir, "HEAD"), "ref: refs/heads/main\n");
    writeFileSync(join(dir, "config"), CONFIG);
    return new BareGit(dir);
  }

  run(...args) {
    return execFileSync("git", args, {
      cwd: this.dir,
      env: GIT_ENV,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
      stdio: "pipe",
    });
  }

  ref(name) {
    const file = join(this.dir, name);
    return existsSync(file) && statSync(file).isFile() ? readFileSync(file, "utf8").trim() : null;
  }

  setRef(name, sha) {
    this.#save(name, `${sha}\n`);
  }

  /** The commit that a sha, a branch, a tag or a full ref names, or null. */
  resolve(name) {
    const refs = name.startsWith("refs/") ? [name] : [`refs/heads/${name}`, `refs/tags/${name}`, `refs/${name}`];
    const sha =
      name === "HEAD" ? this.ref("refs/heads/main") : (refs.map((ref) => this.ref(ref)).find(Boolean) ?? name);
    const type = this.read(sha)?.type;
    return type === "tag" ? this.resolve(this.#links(sha)[0]) : type === "commit" ? sha : null;
  }

  read(sha) {
    if (!/^[0-9a-f]{40}$/.test(sha)) return null;
    if (!this.#objects.get(sha)) this.#objects.set(sha, this.#readLoose(sha) ?? this.#readPacked(sha));
    return this.#objects.get(sha);
  }

  /** Copies an object from another repository, with all that it leads to. */
  take(source, sha) {
    if (existsSync(join(this.dir, loosePath(sha)))) return;
    for (const linked of source.#links(sha)) this.take(source, linked);
    this.write(source.read(sha).type, source.read(sha).content);
  }

  write(type, content) {
    const whole = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
    const sha = createHash("sha1").update(whole).digest("hex");
    if (!existsSync(join(this.dir, loosePath(sha)))) this.#save(loosePath(sha), deflateSync(whole, { level: 1 }));
    this.#objects.set(sha, { type, content });
    return sha;
  }

  readCommit(sha) {
    const [header, ...message] = this.read(sha).content.toString().split("\n\n");
    const parents = [...header.matchAll(/^parent (\w+)/gm)].map((match) => match[1]);
    return { sha, tree: header.slice(5, 45), parents, message: message.join("\n\n").trimEnd() };
  }

  writeCommit({ tree, parents, message, author }) {
    const stamp = `${author} <noreply@example.com> ${Math.floor(Date.now() / 1000)} +0000`;
    const header = [`tree ${tree}`, ...parents.map((sha) => `parent ${sha}`), `author ${stamp}`, `committer ${stamp}`];
    return this.write("commit", Buffer.from(`${header.join("\n")}\n\n${message}\n`));
  }

  /** A commit that writes `{ path: text, bytes or null }` over its parent, which may be null. */
  commitFiles(parent, files, { message = "Edit files", author = "maintainer" } = {}) {
    const changes = Object.entries(files).map(([path, content]) => [
      path,
      content === null ? null : { mode: "100644", sha: this.write("blob", Buffer.from(content)) },
    ]);
    const tree = this.editTree(parent && this.readCommit(parent).tree, changes);
    return this.writeCommit({ tree, parents: parent ? [parent] : [], message, author });
  }

  entries(tree) {
    const { content } = this.read(tree);
    const entries = [];
    for (let at = 0; at < content.length; ) {
      const [space, end] = [content.indexOf(32, at), content.indexOf(0, at)];
      const mode = content.toString("utf8", at, space);
      const type = mode === FOLDER ? "tree" : mode === "160000" ? "commit" : "blob";
      at = end + 21;
      entries.push({
        mode,
        type,
        name: content.toString("utf8", space + 1, end),
        sha: content.toString("hex", end + 1, at),
      });
    }
    return entries;
  }

  /** The entry at a path under a tree, or null. */
  find(tree, path) {
    let entry = { type: "tree", sha: tree };
    for (const name of path.split("/").filter(Boolean)) {
      entry = entry?.type === "tree" ? this.entries(entry.sha).find((child) => child.name === name) : null;
    }
    return entry ?? null;
  }

  /** `tree` with changes of the form [path, { mode, sha } or null]. */
  editTree(tree, changes) {
    const entries = new Map((tree ? this.entries(tree) : []).map((entry) => [entry.name, entry]));
    const nested = new Map();
    for (const [path, entry] of changes) {
      const [name, ...rest] = path.split("/");
      if (rest.length > 0) nested.set(name, (nested.get(name) ?? new Map()).set(rest.join("/"), entry));
      else if (entry) entries.set(name, { ...entry, name });
      else entries.delete(name);
    }
    for (const [name, inner] of nested) {
      const sha = this.editTree(entries.get(name)?.mode === FOLDER ? entries.get(name).sha : null, inner);
      if (this.read(sha).content.length > 0) entries.set(name, { mode: FOLDER, name, sha });
      else entries.delete(name);
    }
    const rows = [...entries.values()]
      .map((entry) => ({ ...entry, key: Buffer.from(entry.mode === FOLDER ? `${entry.name}/` : entry.name) }))
      .sort((a, b) => Buffer.compare(a.key, b.key))
      .flatMap(({ mode, name, sha }) => [Buffer.from(`${mode} ${name}\0`), Buffer.from(sha, "hex")]);
    return this.write("tree", Buffer.concat(rows));
  }

  /** [path, content] for every file under a tree. */
  walk(tree, prefix = "") {
    return this.entries(tree).flatMap(({ type, name, sha }) => {
      if (type === "tree") return this.walk(sha, `${prefix}${name}/`);
      return type === "blob" ? [[prefix + name, this.read(sha).content]] : [];
    });
  }

  /** A commit and all that lead to it. */
  history(sha) {
    const found = new Set([sha]);
    for (const each of found) for (const parent of this.#parents(each)) found.add(parent);
    return found;
  }

  /** The latest commit that both lead to, or null. */
  mergeBase(a, b) {
    const shared = this.history(a).intersection(this.history(b));
    const earlier = new Set([...shared].flatMap((sha) => this.#parents(sha)));
    return [...shared].find((sha) => !earlier.has(sha)) ?? null;
  }

  /** A shallow repository lacks some. */
  #parents(sha) {
    return this.readCommit(sha).parents.filter((parent) => this.read(parent));
  }

  #links(sha) {
    const { type, content } = this.read(sha);
    if (type === "blob") return [];
    if (type === "tree") return this.entries(sha).flatMap((entry) => (entry.type === "commit" ? [] : entry.sha));
    const header = content.toString("utf8", 0, content.indexOf("\n\n"));
    return header.match(/(?<=^(tree|parent|object) )\w+/gm);
  }

  #readLoose(sha) {
    const file = join(this.dir, loosePath(sha));
    if (!existsSync(file)) return null;
    const whole = inflateSync(readFileSync(file));
    return { type: whole.toString("utf8", 0, whole.indexOf(32)), content: whole.subarray(whole.indexOf(0) + 1) };
  }

  #readPacked(sha) {
    const output = execFileSync("git", ["cat-file", "--batch"], {
      cwd: this.dir,
      env: GIT_ENV,
      input: sha,
      maxBuffer: 2 ** 30,
    });
    const [, type] = output.toString("utf8", 0, output.indexOf(10)).split(" ");
    return type === "missing" ? null : { type, content: output.subarray(output.indexOf(10) + 1, -1) };
  }

  #save(path, content) {
    mkdirSync(dirname(join(this.dir, path)), { recursive: true });
    writeFileSync(join(this.dir, path), content);
  }
}

function loosePath(sha) {
  return `objects/${sha.slice(0, 2)}/${sha.slice(2)}`;
}
