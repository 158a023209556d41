import type { ChildProcessWithoutNullStreams } from "node:child_process";
import type { Socket } from "node:net";
import { GitError, type Place, spawnGit } from "./run.ts";

interface Request {
  maxBytes: number;
  resolve(bytes: Buffer | null): void;
  reject(error: Error): void;
}

const NEWLINE = 0x0a;

/** Reads objects through one `git cat-file --batch`, which starts on demand and never keeps Node alive. */
export class BlobReader {
  readonly #place: Place;
  #batch: Batch | null = null;

  constructor(place: Place) {
    this.#place = place;
  }

  /** Null for a blob over `maxBytes`, which is passed over without being held. */
  read(id: string, maxBytes = Number.POSITIVE_INFINITY): Promise<Buffer | null> {
    if (!this.#batch?.running) this.#batch = new Batch(this.#place);
    return this.#batch.read(id, maxBytes);
  }

  close(): void {
    this.#batch?.end();
  }
}

class Batch {
  running = true;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #waiting: Request[] = [];
  #header = "";
  /** `left` counts the newline that follows the content. */
  #body: { left: number; chunks: Buffer[] | null } | null = null;

  constructor(place: Place) {
    let stderr = "";
    this.#child = spawnGit(["cat-file", "--batch"], place);
    this.#child.stdout.on("data", (chunk: Buffer) => this.#receive(chunk));
    this.#child.stderr.on("data", (chunk: Buffer) => {
      stderr += chunk;
    });
    this.#child.on("error", (error) => this.#fail(error.message));
    this.#child.on("close", () => this.#fail(stderr.trim() || "cat-file stopped early"));
  }

  read(id: string, maxBytes: number): Promise<Buffer | null> {
    return new Promise((resolve, reject) => {
      if (this.#waiting.push({ maxBytes, resolve, reject }) === 1) this.#holdProcess("ref");
      // Reads that start together reach git in one write.
      const { stdin } = this.#child;
      stdin.cork();
      stdin.write(`${id}\n`);
      process.nextTick(() => stdin.uncork());
    });
  }

  end(): void {
    this.running = false;
    this.#child.stdin.end();
  }

  #receive(chunk: Buffer): void {
    let rest = chunk;
    while (rest.length > 0) rest = rest.subarray(this.#takeBody(rest) ?? this.#takeHeader(rest));
    if (this.#waiting.length === 0) this.#holdProcess("unref");
  }

  #takeHeader(bytes: Buffer): number {
    const taken = bytes.indexOf(NEWLINE) + 1 || bytes.length;
    this.#header += bytes.toString("latin1", 0, taken);
    if (!this.#header.endsWith("\n")) return taken;
    const [id, , size] = this.#header.split(" ");
    this.#header = "";
    if (size === undefined) {
      this.#waiting.shift()?.reject(new GitError(`object ${id} is missing. Run "git fetch" and try again.`));
    } else {
      const wanted = Number(size) <= (this.#waiting[0]?.maxBytes ?? 0);
      this.#body = { left: Number(size) + 1, chunks: wanted ? [] : null };
    }
    return taken;
  }

  #takeBody(bytes: Buffer): number | null {
    const body = this.#body;
    if (!body) return null;
    const part = bytes.subarray(0, body.left);
    body.chunks?.push(part);
    body.left -= part.length;
    if (body.left === 0) {
      this.#body = null;
      this.#waiting.shift()?.resolve(body.chunks && Buffer.concat(body.chunks).subarray(0, -1));
    }
    return part.length;
  }

  #holdProcess(method: "ref" | "unref"): void {
    this.#child[method]();
    for (const pipe of this.#child.stdio) (pipe as Socket)[method]();
  }

  #fail(reason: string): void {
    this.running = false;
    for (const request of this.#waiting.splice(0)) request.reject(new GitError(reason));
  }
}
