import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Place } from "../git/run.ts";

export interface Limits {
  timeoutMs: number;
  signal?: AbortSignal;
}

export interface Exit {
  /** Null when it was killed, or could not start. */
  code: number | null;
  timedOut: boolean;
  /** The end of both streams. */
  output: string;
}

const KEPT_CHARACTERS = 200_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A process that left the group may hold the pipes open for ever. */
const DRAIN_MS = 1000;

/** Runs a program, and ends whatever it started when it exits, runs out of time or is cancelled. */
export async function runProcess([program = "", ...args]: string[], place: Place, limits: Limits): Promise<Exit> {
  limits.signal?.throwIfAborted();
  const child = spawn(program, args, { ...place, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const { pid } = child;
  if (pid === undefined) return { code: null, timedOut: false, output: String((await once(child, "error"))[0]) };

  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      // Half a line could be half a secret, which the gate would not know.
      if (output.length > 2 * KEPT_CHARACTERS) output = output.slice(-KEPT_CHARACTERS).replace(/^.*/, "");
    });
  }

  let timedOut = false;
  const stop = (): void => kill([-pid, ...familyOf(pid, place)]);
  const expire = (): void => {
    timedOut = true;
    stop();
  };
  const timer = setTimeout(expire, Math.min(limits.timeoutMs, LONGEST_TIMER_MS));
  limits.signal?.addEventListener("abort", stop);
  const closed = once(child, "close");
  const [code] = await once(child, "exit");
  clearTimeout(timer);
  limits.signal?.removeEventListener("abort", stop);

  kill([-pid]);
  await Promise.race([closed, sleep(DRAIN_MS, null, { ref: false })]);
  child.stdout.destroy();
  child.stderr.destroy();
  return { code, timedOut, output };
}

/** The process and its descendants, some of which may have a process group of their own. */
function familyOf(root: number, { env }: Place): number[] {
  const table = spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { env, encoding: "utf8" }).stdout ?? "";
  const rows = [...table.matchAll(/(\d+) +(\d+)/g)].map(([, pid, parent]) => [Number(pid), Number(parent)] as const);
  const family = new Set([root]);
  for (const member of family) for (const [pid, parent] of rows) if (parent === member) family.add(pid);
  return [...family];
}

function kill(pids: number[]): void {
  for (const pid of pids) {
    try {
      process.kill(pid, "SIGKILL");
    } catch {
      // It has already ended.
    }
  }
}
