import { spawn } from "node:child_process";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { GIT_ENV } from "./bare-git.js";

let greeting;

/** Serves fetches through `git upload-pack`, to the token alone. */
export async function answerGit(site, { method, path, query, headers, body }) {
  const [scheme, credentials = ""] = (headers.authorization ?? "").split(" ");
  if (scheme.toLowerCase() !== "basic" || Buffer.from(credentials, "base64").toString().split(":")[1] !== site.token) {
    return { status: 401, headers: { "www-authenticate": 'Basic realm="GitHub"' }, body: "Invalid username or token." };
  }
  const [, fullName, rest] = /^\/([^/]+\/[^/]+?)(?:\.git)?(\/.*)$/.exec(path) ?? [];
  const access = site.repositories.get(fullName)?.permissions.contents;
  if (access !== "read" && access !== "write") return { status: 404, body: "Repository not found." };

  if (rest === "/info/refs" && new URLSearchParams(query).get("service") === "git-upload-pack") {
    // In version 2 of the protocol, the greeting lists the server's abilities and no refs.
    greeting ??= uploadPack(site, fullName, ["--advertise-refs"]);
    return { headers: { "content-type": "application/x-git-upload-pack-advertisement" }, body: await greeting };
  }
  if (method !== "POST" || rest !== "/git-upload-pack") return { status: 403, body: "Only fetching is served." };
  const request = headers["content-encoding"] === "gzip" ? gunzipSync(body) : body;
  const result = await uploadPack(site, fullName, [], request);
  return { headers: { "content-type": "application/x-git-upload-pack-result" }, body: result };
}

function uploadPack(site, fullName, flags, input) {
  const options = { env: { ...GIT_ENV, GIT_PROTOCOL: "version=2" }, stdio: ["pipe", "pipe", "ignore"] };
  const server = spawn("git", ["upload-pack", "--stateless-rpc", ...flags, `${site.root}/${fullName}.git`], options);
  // It may answer without reading its input.
  server.stdin.on("error", () => {}).end(input);
  return buffer(server.stdout);
}
