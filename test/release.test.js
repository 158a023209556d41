import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/product.js";
import { cleanEnv, createRepo, pathWith, tempDir } from "./support/repo.js";

/** A project with a bare remote. Its `gh` prints its arguments, and its `npm` names a tarball. */
function createProject() {
  const [repo, remote] = [createRepo(), tempDir()];
  repo.git("init", "--quiet", "--bare", "--template=", remote);
  repo.git("remote", "add", "origin", remote);
  const PATH = pathWith({ gh: 'echo "$*"', npm: "echo package.tgz" });
  const options = { cwd: repo.dir, env: { ...cleanEnv, PATH }, encoding: "utf8" };
  return {
    git: repo.git,
    commit: (version, built = version) =>
      repo.commit({ "package.json": JSON.stringify({ version }), "dist/cli.js": `console.log("${built}");` }),
    release: () => spawnSync(join(ROOT, "scripts/release.sh"), options),
    tags: () => {
      const refs = repo.git("ls-remote", "origin").matchAll(/^(\w+)\trefs\/tags\/(.+)$/gm);
      return Object.fromEntries([...refs].map(([, commit, tag]) => [tag, commit]));
    },
  };
}

test("the major tag follows each new version, but no pre-release and no repeat", () => {
  const { git, commit, release, tags } = createProject();
  const first = commit("1.0.0");
  expect(release().stdout).toBe("release create v1.0.0 package.tgz --verify-tag --generate-notes\n");
  expect(tags()).toEqual({ v1: first, "v1.0.0": first });

  const second = commit("1.1.0");
  release();
  const candidate = commit("1.2.0-rc.1");
  expect(release().stdout).toContain("--prerelease");
  git("checkout", "--quiet", first);
  expect(release().stdout).toContain("release create v1.0.0");
  expect(tags()).toEqual({ v1: second, "v1.0.0": first, "v1.1.0": second, "v1.2.0-rc.1": candidate });
});

test("a version that is taken, or that the bundle does not carry, releases nothing", () => {
  const { git, commit, release, tags } = createProject();
  const first = commit("1.0.0");
  git("push", "--quiet", "origin", "HEAD:refs/tags/v1.0.0");
  commit("1.0.0");
  expect(release()).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("Raise the version") });
  commit("1.1.0", "1.0.0");
  expect(release()).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("dist/ says 1.0.0") });
  expect(tags()).toEqual({ "v1.0.0": first });
});
