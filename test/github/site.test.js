import { expect, test } from "vitest";
import { siteOf } from "../../src/github/site.ts";

test.each([
  [{}, "https://api.github.com", "https://api.github.com/graphql"],
  [
    { GITHUB_SERVER_URL: "https://git.acme.test/" },
    "https://git.acme.test/api/v3",
    "https://git.acme.test/api/graphql",
  ],
  [{ GITHUB_SERVER_URL: "https://acme.ghe.com" }, "https://api.acme.ghe.com", "https://api.acme.ghe.com/graphql"],
  [
    { GITHUB_API_URL: "https://a.test/v3", GITHUB_GRAPHQL_URL: "https://b.test/q" },
    "https://a.test/v3",
    "https://b.test/q",
  ],
])("%j has its API at %s", (env, apiUrl, graphqlUrl) => {
  expect(siteOf(env, "acme", "shop")).toMatchObject({ apiUrl, graphqlUrl });
});
