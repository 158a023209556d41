import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { branchStore } from "../../src/state/branch-store.ts";
import { folderStore } from "../../src/state/folder-store.ts";
import { connect, routes } from "../support/fake-github/connect.js";
import { startFakeGitHub } from "../support/fake-github.js";
import { createRepo, tempDir, writeFiles } from "../support/repo.js";
import { times } from "../support/times.js";

const BRANCH = "precedent-state";
const put = (files) => async () => new Map(Object.entries(files));
const append = (path, line) => async (latest) => new Map([[path, `${(await latest.read(path)) ?? ""}${line}\n`]]);
const text = async (store, path) => (await (await store.snapshot()).read(path))?.toString() ?? null;

async function startBranch(files) {
  const github = await startFakeGitHub(createRepo({ "app.js": "code\n" }));
  if (files) github.commit(BRANCH, files);
  const { client } = connect(github);
  return { github, client, store: branchStore(client, BRANCH) };
}

/** Each gives a function that opens the same state again, as another run would. */
const KINDS = {
  branch: async () => {
    const { github } = await startBranch();
    return () => branchStore(connect(github).client, BRANCH);
  },
  folder: async () => {
    const dir = join(tempDir(), "state");
    return () => folderStore(dir);
  },
};

describe.each(Object.entries(KINDS))("a %s store", (_, start) => {
  test("starts empty, then reads and lists what was committed", async () => {
    const store = (await start())();
    expect(await (await store.snapshot()).list("")).toEqual([]);
    await store.commit("Save", [put({ 'pulls/1/"é".md': "é\n", "pulls/a.md": "", "README.md": "Hi" })]);
    const snapshot = await store.snapshot();
    expect((await snapshot.list("")).map(({ name }) => name)).toEqual(["README.md", "pulls"]);
    expect(await snapshot.list("pulls")).toEqual([
      { name: "1", kind: "folder", size: 0 },
      { name: "a.md", kind: "file", size: 0 },
    ]);
    expect(String(await snapshot.read('pulls/1/"é".md'))).toBe("é\n");
    for (const path of ["pulls", "pulls/2/a", "README.md/a"]) expect(await snapshot.read(path)).toBeNull();
    for (const path of ["absent", "README.md"]) expect(await snapshot.list(path)).toEqual([]);
  });

  test("shows each update what the earlier ones wrote", async () => {
    const store = (await start())();
    const index = async (latest) => new Map([["index", JSON.stringify(await latest.list("logs"))]]);
    await store.commit("Save", [append("logs/a", "1"), append("logs/a", "2"), index]);
    expect(await text(store, "logs/a")).toBe("1\n2\n");
    expect(JSON.parse(await text(store, "index"))).toEqual([{ name: "a", kind: "file", size: 4 }]);
  });

  test("writes nothing when one update fails or leaves the state", async () => {
    const store = (await start())();
    await expect(store.commit("Save", [put({ a: "1" }), () => Promise.reject(new Error("No"))])).rejects.toThrow("No");
    await expect(store.commit("Save", [put({ a: "1", "../b": "2" })])).rejects.toThrow("not a path inside the state");
    expect(await text(store, "a")).toBeNull();
  });

  test("loses nothing to 20 writers at once", async () => {
    const open = await start();
    const names = times(20, (index) => `run ${index}`);
    await Promise.all(names.map((name) => open().commit("Save", [append("metrics/log", name)])));
    expect((await text(open(), "metrics/log")).trim().split("\n").sort()).toEqual(names.sort());
  });

  test("keeps both of two identical appends", async () => {
    const open = await start();
    await open().commit("Save", [append("log", "x")]);
    await Promise.all([open(), open()].map((store) => store.commit("Save", [append("log", "x")])));
    expect(await text(open(), "log")).toBe("x\nx\nx\n");
  });
});

describe("the state branch", () => {
  test("is an orphan with one commit for each save that writes", async () => {
    const { github, store } = await startBranch();
    await store.commit("Nothing", [put({})]);
    expect(github.sha(BRANCH)).toBeNull();
    await store.commit("First", [put({ a: "1" }), put({ b: "2" })]);
    await store.commit("Second", [put({ a: "3" })]);
    expect(github.git("log", "--format=%s", BRANCH)).toBe("Second\nFirst");
    expect(github.files(BRANCH)).toEqual({ a: "3", b: "2" });
  });

  test.each([10, 3000])("costs a run six requests with %i files of history", async (count) => {
    const history = times(count, (index) => [`pulls/${index % 50}/${index}.json`, "{}"]);
    const { github, client } = await startBranch(Object.fromEntries(history));
    await branchStore(client, BRANCH).commit("Earlier", [append("metrics/log", "0")]);
    github.requests.length = 0;

    const store = branchStore(client, BRANCH);
    const snapshot = await store.snapshot();
    await Promise.all([snapshot.read("pulls/1/1.json"), snapshot.read("pulls/1/absent"), snapshot.list("pulls/1")]);
    await store.commit(
      "Save",
      ["pulls/1/1.json", "pulls/1/log", "metrics/log"].map((path) => append(path, "1")),
    );
    expect(routes(github)).toEqual([
      "query Tip",
      "query Objects",
      "query Objects",
      "POST /git/trees",
      "POST /git/commits",
      "PATCH /git/refs/*ref",
    ]);
  });

  test("returns exact bytes that GraphQL would cut or transcode", async () => {
    const files = { big: Buffer.from("é\n".repeat(400_000)), latin1: Buffer.from([0xe9]), binary: Buffer.from([0, 1]) };
    const snapshot = await (await startBranch(files)).store.snapshot();
    for (const [path, bytes] of Object.entries(files)) expect((await snapshot.read(path)).equals(bytes)).toBe(true);
  });

  test("reads 120 files at once in three requests", async () => {
    const paths = times(120, (index) => `metrics/${index}`);
    const { github, store } = await startBranch(Object.fromEntries(paths.map((path) => [path, path])));
    const snapshot = await store.snapshot();
    expect((await Promise.all(paths.map((path) => snapshot.read(path)))).map(String)).toEqual(paths);
    expect(routes(github).filter((route) => route === "query Objects")).toHaveLength(3);
  });

  test("does not take a commit that GitHub cannot see yet for an empty one", async () => {
    const { github, store } = await startBranch({ log: "old\n" });
    github.failOnce("query Objects", { body: { data: { repository: { commit: null, at0: null } } } });
    await store.commit("Save", [append("log", "new")]);
    expect(github.files(BRANCH).log).toBe("old\nnew\n");
  });

  test("does not trust an old snapshot, whether it calls for a write or for none", async () => {
    const { github, store } = await startBranch({ log: "a\n" });
    await store.snapshot();
    github.commit(BRANCH, { log: "b\n" });
    await store.commit("Save", [append("log", "c")]);
    await store.snapshot();
    github.commit(BRANCH, { flag: "" });
    await store.commit("Save", [
      async (latest) => ((await latest.read("flag")) ? append("log", "d")(latest) : new Map()),
    ]);
    expect(github.files(BRANCH).log).toBe("b\nc\nd\n");
  });

  describe.each([
    ["POST /git/refs", undefined],
    ["PATCH /git/refs/*ref", { other: "" }],
  ])("after a 502 on %s", (route, files) => {
    test.each(["never", "before the answer", "after the check"])("appends once when it lands %s", async (when) => {
      const { github, store } = await startBranch(files);
      let first;
      const land = () => first.proceed().then(() => void github.commit(BRANCH, { later: "" }));
      github.intercept(async (request) => {
        if (request.route !== route) return;
        if (first) return when === "after the check" ? land() : undefined;
        first = request;
        if (when === "before the answer") await land();
        return { status: 502 };
      });
      await store.commit("Save", [append("log", "x")]);
      expect(github.files(BRANCH).log).toBe("x\n");
    });
  });

  test("gives up when it loses every race", async () => {
    const { github, store } = await startBranch({ a: "" });
    github.intercept(
      ({ method }) => method === "PATCH" && { status: 422, body: { message: "Update is not a fast forward" } },
    );
    await expect(store.commit("Save", [put({ a: "1" })])).rejects.toThrow("each of 25 attempts");
  });

  test.each(["main", "develop"])("is never the code on %s", async (branch) => {
    const { github, client } = await startBranch();
    github.git("branch", "develop", "main");
    await expect(branchStore(client, branch).commit("Save", [put({ a: "1" })])).rejects.toThrow("Set state-branch");
    expect(github.requests.filter(({ writes }) => writes)).toEqual([]);
  });
});

describe("the state folder", () => {
  test("is freed when the process that locked it is killed", async () => {
    const dir = tempDir();
    const script = `
      const { folderStore } = await import(${JSON.stringify(new URL("../../src/state/folder-store.ts", import.meta.url))});
      await folderStore(${JSON.stringify(dir)}).commit("Hang", [() => new Promise(() => console.log("locked"))]);`;
    const holder = spawn(process.execPath, ["--input-type=module", "-e", script], { env: {} });
    await once(holder.stdout, "data");
    const saves = ["a", "b", "c"].map((line) => folderStore(dir).commit("Save", [append("log", line)]));
    holder.kill("SIGKILL");
    await Promise.all(saves);
    expect((await text(folderStore(dir), "log")).trim().split("\n").sort()).toEqual(["a", "b", "c"]);
  });

  test("finishes a commit that a crash cut short, and drops one that had not begun", async () => {
    const dir = tempDir();
    writeFiles(dir, { a: "new", b: "old", ".work/stage/1": "new", ".work/stage/journal.json": '["a","b"]' });
    expect(await text(folderStore(dir), "b")).toBe("new");
    writeFiles(dir, { ".work/stage/0": "half" });
    await folderStore(dir).commit("Save", [append("b", "er")]);
    expect([await text(folderStore(dir), "a"), await text(folderStore(dir), "b")]).toEqual(["new", "newer\n"]);
  });

  test("stays usable after a write to a path that is a folder", async () => {
    const store = folderStore(tempDir());
    await store.commit("Save", [put({ "pulls/1": "" })]);
    await expect(store.commit("Save", [put({ a: "1", pulls: "" })])).rejects.toThrow("is a folder");
    await store.commit("Save", [append("a", "2")]);
    expect(await text(store, "a")).toBe("2\n");
  });
});
