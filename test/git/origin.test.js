import { expect, test } from "vitest";
import { readOrigin } from "../../src/git/origin.ts";
import { createRepo } from "../support/repo.js";

test.each([
  ["https://git.example.com:8443/acme/shop.git", "git.example.com", "https://git.example.com:8443"],
  ["http://www.example.com/acme/shop", "example.com", "http://www.example.com"],
  ["https://ann@example.com@git.example.com/acme/shop", "git.example.com", "https://git.example.com"],
  ["ssh://git@SSH.GitHub.com:443/acme/shop.git", "github.com", "https://github.com"],
])("the origin %s is on %s, with its pages at %s", async (url, host, webUrl) => {
  const repo = createRepo();
  repo.git("remote", "add", "origin", url);
  expect(await readOrigin((await repo.open()).git)).toEqual({ host, webUrl, owner: "acme", repo: "shop" });
});
