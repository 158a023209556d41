import { spawn } from "node:child_process";
import { buffer } from "node:stream/consumers";
import { GIT_ENV } from "./bare-git.js";

/** Serves fetches through `git http-backend`, to the token alone. */
export async function answerGit(site, { method, path, query, headers, body }) {
  const [scheme, credentials = ""] = (headers.authorization ?? "").split(" ");
  if (scheme.toLowerCase() !== "basic" || Buffer.from(credentials, "base64").toString().split(":")[1] !== site.token) {
    return { status: 401, headers: { "www-authenticate": 'Basic realm="GitHub"' }, body: "Invalid username or token." };
  }
  const [, fullName, rest] = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/.*)$/.exec(path) ?? [];
  const access = site.repositories.get(fullName)?.permissions.contents;
  if (access !== "read" && access !== "write") return { status: 404, body: "Repository not found." };

  const env = {
    ...GIT_ENV,
    GIT_PROJECT_ROOT: site.root,
    GIT_HTTP_EXPORT_ALL: "1",
    GIT_PROTOCOL: headers["git-protocol"],
    PATH_INFO: `/${fullName}.git${rest}`,
    QUERY_STRING: new URLSearchParams(query).toString(),
    REQUEST_METHOD: method,
    CONTENT_TYPE: headers["content-type"],
    HTTP_CONTENT_ENCODING: headers["content-encoding"],
  };
  const backend = spawn("git", ["http-backend"], { env, stdio: ["pipe", "pipe", "ignore"] });
  // The backend may answer without reading its input.
  backend.stdin.on("error", () => {}).end(body);
  const output = await buffer(backend.stdout);
  const end = output.indexOf("\r\n\r\n");
  const lines = output.toString("utf8", 0, end).split("\r\n");
  const { Status = "200", ...sent } = Object.fromEntries(lines.map((line) => line.split(": ")));
  return { status: Number.parseInt(Status, 10), headers: sent, body: output.subarray(end + 4) };
}
