import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readRange } from "../../src/diff/read.ts";
import { createBareRepository, findRepository, openRepository } from "../../src/git/repository.ts";
import { listen } from "../support/listen.js";
import { cleanEnv, cloneOf, createRepo, tempDir } from "../support/repo.js";

describe("opening", () => {
  test("says what is missing", async () => {
    expect(await findRepository(tempDir(), cleanEnv)).toBeNull();
    await expect(openRepository(tempDir(), cleanEnv)).rejects.toThrow("is not in a git repository");
    await expect(openRepository(tempDir(), { PATH: tempDir() })).rejects.toThrow("Install git");
  });

  test("finds the root and the shared git directory from a linked work tree's subfolder", async () => {
    const repo = createRepo({ "sub/a": "1" });
    const linked = tempDir();
    repo.git("worktree", "add", "-b", "topic", linked);
    const opened = await openRepository(join(linked, "sub"), cleanEnv);
    expect(opened).toMatchObject({ root: linked, gitDir: join(repo.dir, ".git") });
    expect(await opened.currentBranch()).toBe("topic");
  });

  test("takes a bare repository, which has no working files", async () => {
    const bare = await cloneOf(createRepo({ a: "1" }), "--bare");
    expect(bare.root).toBeNull();
    expect(String(await bare.tree("main").read("a"))).toBe("1");
    expect(() => bare.workTree()).toThrow("no working files");
  });

  test("lets the process end without close, but not before its reads do", () => {
    const script = `
      import { openRepository } from ${JSON.stringify(new URL("../../src/git/repository.ts", import.meta.url))};
      const tree = (await openRepository(".", process.env)).tree("HEAD");
      console.log(String(await tree.read("a")) + (await tree.read("b")));`;
    const options = { cwd: createRepo({ a: "1", b: "2" }).dir, env: cleanEnv, input: script, timeout: 60_000 };
    expect(String(execFileSync(process.execPath, ["--input-type=module"], options))).toBe("12\n");
  });
});

describe("refs", () => {
  test("resolve to commits, or name the remedy", async () => {
    const repo = createRepo();
    const head = repo.commit({ a: "1" }, "Findable");
    repo.git("tag", "-a", "v1", "-m", "v1");
    const opened = await repo.open();
    expect([await opened.resolve("v1"), await opened.resolve(":/Findable")]).toEqual([head, head]);
    expect(await opened.mergeBase("v1", "HEAD^")).toBe(repo.git("rev-parse", "HEAD^"));
    for (const ref of ["nope", "", "HEAD:a", "1".repeat(40), "HEAD^..HEAD"]) {
      await expect(opened.resolve(ref), ref).rejects.toThrow('run "git fetch"');
    }
    await expect(opened.resolve("--all")).rejects.toThrow("starts with a dash");
    await expect((await cloneOf(repo, "--depth=1")).resolve("HEAD^")).rejects.toThrow("--unshallow");
  });

  test("the default base is origin's HEAD, else main or master", async () => {
    const repo = createRepo();
    const opened = await repo.open();
    expect(await opened.defaultBase()).toBe("main");
    repo.git("branch", "-m", "trunk");
    await expect(opened.defaultBase()).rejects.toThrow("--base");
    expect(await (await cloneOf(repo)).defaultBase()).toBe("origin/trunk");
    repo.git("checkout", "--detach");
    expect(await opened.currentBranch()).toBeNull();
  });
});

describe("fetch", () => {
  const token = ["made", "up", "token"].join("-");

  async function refusingServer() {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push({ url: request.url, authorization: request.headersDistinct.authorization });
      response.writeHead(401, { "www-authenticate": "Basic" }).end();
    });
    return { origin: await listen(server), requests };
  }

  test("brings single commits into a bare repository", async () => {
    const origin = createRepo();
    const [from, between, to] = ["1\n", "2\n", "3\n"].map((a) => origin.commit({ a }));
    const bare = await createBareRepository(join(tempDir(), "new"), cleanEnv);
    await bare.fetch({ url: `file://${origin.dir}`, commits: [from, to] });
    expect((await readRange(bare, { from, to })).files).toMatchObject([{ path: "a" }]);
    expect(await bare.find(between)).toBeNull();
    await expect(bare.mergeBase(from, to)).rejects.toThrow("shallow");
  });

  test("never makes a whole clone shallow", async () => {
    const origin = createRepo();
    const clone = await cloneOf(origin);
    const head = origin.commit({ a: "1" });
    await clone.fetch({ url: `file://${origin.dir}`, commits: [head] });
    expect(await clone.mergeBase("HEAD", head)).toBe(await clone.resolve("HEAD"));
  });

  test("sends the token as its only credential, and keeps it out of errors and files", async () => {
    const { origin, requests } = await refusingServer();
    const bare = await createBareRepository(tempDir(), cleanEnv);
    await bare.git(["config", `http.${origin}/.extraHeader`, "Authorization: left behind"]);
    const error = await bare.fetch({ url: `${origin}/a/b.git`, token, commits: ["1".repeat(40)] }).catch((e) => e);
    const basic = btoa(`x-access-token:${token}`);
    expect(requests[0].authorization).toEqual([`Basic ${basic}`]);
    expect(error.message).toContain("contents: read");
    expect(error.message + readFileSync(join(bare.gitDir, "config"))).not.toMatch(new RegExp(`${token}|${basic}`));
  });

  test("goes through the environment's proxy", async () => {
    const [proxy, target] = [await refusingServer(), await refusingServer()];
    const bare = await createBareRepository(tempDir(), { ...cleanEnv, http_proxy: proxy.origin });
    await expect(bare.fetch({ url: `${target.origin}/a.git`, commits: ["1".repeat(40)] })).rejects.toThrow();
    expect(proxy.requests[0].url).toContain(`${target.origin}/a.git`);
    expect(target.requests).toEqual([]);
  });
});
