import { once } from "node:events";
import { onTestFinished } from "vitest";

/** Serves on a loopback port until the test finishes, and returns the URL. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections?.());
  return `http://127.0.0.1:${server.address().port}`;
}
