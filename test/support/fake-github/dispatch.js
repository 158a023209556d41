import { answerGraphql } from "./graphql.js";
import { demand, notFound, Refusal, refuse } from "./refusal.js";
import { gitRoutes } from "./rest-git.js";
import { pullRoutes } from "./rest-pulls.js";
import { answerGit } from "./smart-http.js";

const HANDLERS = { ...pullRoutes, ...gitRoutes };
const SCOPES = {
  pulls: "pull-requests",
  issues: "pull-requests",
  git: "contents",
  contents: "contents",
  compare: "contents",
};

const PATTERNS = Object.keys(HANDLERS).map((route) => {
  const [method, template] = route.split(" ");
  const path = template.replace(/:(\w+)/g, "(?<$1>[^/]+)").replace(/\*(\w+)/, "(?<$1>.+)");
  return { route, pattern: new RegExp(`^${method} /api/v3/repos/(?<fullName>[^/]+/[^/]+)${path}$`) };
});

export function describeRequest({ method, url, headers }, bytes) {
  const { pathname: path, searchParams } = new URL(url, "http://127.0.0.1");
  const request = { method, path, query: Object.fromEntries(searchParams), headers };
  if (!path.startsWith("/api/")) return { ...request, route: "git", body: bytes, writes: false };

  const body = bytes.length > 0 ? JSON.parse(bytes) : {};
  if (path === "/api/graphql") {
    return { ...request, route: /^\w+ ?\w*/.exec(body.query)?.[0], body, writes: body.query.startsWith("mutation") };
  }
  const line = `${method} ${path}`;
  const match = PATTERNS.find(({ pattern }) => pattern.test(line));
  const groups = Object.entries(match?.pattern.exec(line).groups ?? {});
  const params = Object.fromEntries(groups.map(([name, value]) => [name, decodeURIComponent(value)]));
  return { ...request, route: match?.route ?? line, params, body, writes: method !== "GET" };
}

export async function answer(site, viewer, request) {
  if (request.route === "git") return answerGit(site, request);
  try {
    if (request.headers.authorization?.split(" ")[1] !== site.token) refuse(401, "Bad credentials");
    return request.path === "/api/graphql"
      ? answerGraphql(site, viewer, request.body)
      : answerRest(site, viewer, request);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { status: error.status, body: { message: error.message, errors: error.errors } };
  }
}

function answerRest(site, viewer, request) {
  const { route, params, query, body, writes } = request;
  const repository = site.repositories.get(params.fullName) ?? notFound();
  const scope = SCOPES[route.split("/")[1]];
  if (scope) demand(repository, scope, writes ? "write" : "read");
  const pull = params.number && (repository.pulls[params.number - 1] ?? notFound());
  const response = HANDLERS[route]({ repository, bare: repository.bare, pull, viewer, params, query, body });
  return response.list ? paginate(site, request, response.list) : response;
}

function paginate(site, { path, query }, list) {
  const size = Math.min(Number(query.per_page ?? 30), 100);
  const page = Number(query.page ?? 1);
  const link = `<${site.url}${path}?${new URLSearchParams({ ...query, page: page + 1 })}>; rel="next"`;
  return { body: list.slice((page - 1) * size, page * size), headers: page * size < list.length ? { link } : {} };
}
