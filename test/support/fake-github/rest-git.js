import { demand, forbidden, notFound, refuse } from "./refusal.js";

const MAX_INLINE_BYTES = 1024 * 1024;

export const gitRoutes = {
  "GET /git/ref/*ref": ({ bare, params }) => {
    if (!bare.resolve("HEAD")) refuse(409, "Git Repository is empty.");
    return { body: refPayload(`refs/${params.ref}`, bare.ref(`refs/${params.ref}`) ?? notFound()) };
  },

  "POST /git/refs": ({ repository, bare, body: { ref, sha } }) => {
    if (bare.ref(ref)) refuse(422, "Reference already exists");
    if (!ref.startsWith("refs/heads/") || /[\s~^:?*[\\]|\.\.|\/\.|\/\/|@\{|(\.|\/|\.lock)$/.test(ref)) {
      refuse(422, `${ref} is not a valid ref name.`);
    }
    return { status: 201, body: moveBranch(repository, ref, sha) };
  },

  "PATCH /git/refs/*ref": ({ repository, bare, params, body: { sha, force } }) => {
    const ref = `refs/${params.ref}`;
    const current = bare.ref(ref) ?? refuse(422, "Reference does not exist");
    if (!force && bare.resolve(sha) && bare.mergeBase(current, sha) !== current)
      refuse(422, "Update is not a fast forward");
    return { body: moveBranch(repository, ref, sha) };
  },

  "POST /git/blobs": ({ bare, body: { content, encoding } }) => ({
    status: 201,
    body: { sha: bare.write("blob", Buffer.from(content, encoding === "base64" ? "base64" : "utf8")) },
  }),

  "GET /git/blobs/:sha": ({ bare, params: { sha } }) => {
    const { content } = bare.read(sha)?.type === "blob" ? bare.read(sha) : notFound();
    return { body: { sha, size: content.length, encoding: "base64", content: content.toString("base64") } };
  },

  "POST /git/trees": ({ bare, body: { base_tree, tree } }) => {
    if (!bare.resolve("HEAD")) refuse(409, "Git Repository is empty.");
    if (base_tree && bare.read(base_tree)?.type !== "tree") refuse(422, "base_tree is not a valid tree oid");
    if (!tree?.length) refuse(422, "Invalid tree info");
    const changes = tree.map((entry) => [entry.path, treeEntry(bare, base_tree, entry)]);
    return { status: 201, body: { sha: bare.editTree(base_tree, changes) } };
  },

  "GET /git/commits/:sha": ({ bare, params }) => ({
    body: commitPayload(bare, bare.resolve(params.sha) ?? notFound()),
  }),

  "POST /git/commits": ({ bare, viewer, body: { message, tree, parents = [] } }) => {
    if (bare.read(tree)?.type !== "tree") refuse(422, "Tree SHA does not exist");
    if (!parents.every((sha) => bare.resolve(sha))) refuse(422, "Parent SHA does not exist or is not a commit object");
    return { status: 201, body: commitPayload(bare, bare.writeCommit({ tree, parents, message, author: viewer })) };
  },

  "GET /commits": ({ repository, bare, query: { sha = "HEAD", path = "." } }) => {
    demand(repository, "contents", "read");
    const log = bare.run("log", "--format=%H%x00%an%x00%cI", bare.resolve(sha) ?? notFound(), "--", path);
    const lines = log.split("\n").filter(Boolean);
    return { list: lines.map((line) => historyEntry(bare, ...line.split("\0"))) };
  },

  "GET /compare/*range": ({ bare, params }) => {
    const names = params.range.split("...");
    const [base, head] = names.map((name) => bare.resolve(name) ?? notFound());
    const sha = bare.mergeBase(base, head) ?? refuse(404, `No common ancestor between ${names.join(" and ")}.`);
    const status = base === head ? "identical" : sha === base ? "ahead" : sha === head ? "behind" : "diverged";
    return { body: { status, merge_base_commit: { sha } } };
  },

  "GET /contents/*path": ({ bare, params: { path }, query: { ref = "HEAD" } }) => {
    const commit = bare.resolve(ref) ?? refuse(404, `No commit found for the ref ${ref}`);
    const { type, sha } = bare.find(bare.readCommit(commit).tree, path) ?? notFound();
    if (type === "commit") return { body: { type: "submodule", path, sha } };
    if (type === "tree") {
      return {
        body: bare
          .entries(sha)
          .slice(0, 1000)
          .map(({ name, type }) => ({ name, type: type === "tree" ? "dir" : "file" })),
      };
    }
    const { content } = bare.read(sha);
    const inline =
      content.length > MAX_INLINE_BYTES
        ? { encoding: "none", content: "" }
        : { encoding: "base64", content: content.toString("base64") };
    return { body: { type: "file", path, sha, size: content.length, ...inline } };
  },
};

function treeEntry(bare, baseTree, { path, mode, sha, content }) {
  if (path.split("/").some((name) => ["", ".", "..", ".git"].includes(name)))
    refuse(422, "tree.path contains a malformed path component");
  if (path.startsWith(".github/workflows/")) forbidden();
  if ((sha === undefined) === (content === undefined)) refuse(422, "Must supply either tree.sha or tree.content");
  if (sha === null) return baseTree && bare.find(baseTree, path) ? null : refuse(422, "GitRPC::BadObjectState");
  if (sha && !bare.read(sha)) refuse(422, `tree.sha ${sha} is not a valid blob`);
  return { mode, sha: sha ?? bare.write("blob", Buffer.from(content)) };
}

function moveBranch(repository, ref, sha) {
  const branch = ref.slice("refs/heads/".length);
  if (!repository.sha(sha)) refuse(422, "Object does not exist");
  if (repository.protectedBranches.includes(branch))
    refuse(422, "Repository rule violations found\n\nCannot update this protected ref.");
  repository.setBranch(branch, sha);
  return refPayload(ref, sha);
}

function refPayload(ref, sha) {
  return { ref, object: { type: "commit", sha } };
}

/** No commit's address belongs to an account, so none has an `author`. */
function historyEntry(bare, sha, name, date) {
  const { message, parents } = commitPayload(bare, sha);
  return { sha, commit: { message, author: { name }, committer: { date } }, author: null, parents };
}

function commitPayload(bare, sha) {
  const { tree, parents, message } = bare.readCommit(sha);
  return { sha, message, tree: { sha: tree }, parents: parents.map((parent) => ({ sha: parent })) };
}
