import { randomUUID } from "node:crypto";
import { mkdir, readdir, rename, rm, rmdir, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const HEARTBEAT_MS = 2000;
/** Covers a holder whose pid now belongs to another process. */
const ABANDONED_AFTER_MS = 30_000;

/**
 * Runs `work` while holding the lock: a folder with one file, named after its holder. Renaming a folder onto it
 * succeeds only while it is absent or empty. Evicting a dead holder removes that holder's file by name, so two
 * waiters that evict at once cannot remove a live successor.
 */
export async function withLock<T>(lock: string, work: () => Promise<T>): Promise<T> {
  const holder = `${process.pid}-${randomUUID()}`;
  while (!(await claim(lock, holder))) {
    await evictDead(lock);
    await sleep(5 + Math.random() * 20);
  }
  const beat = (): Promise<void> => utimes(join(lock, holder), new Date(), new Date()).catch(() => {});
  const heartbeat = setInterval(beat, HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    await release(lock, holder);
  }
}

/** Turns the given file-system errors into a fallback value. */
export function tolerate<T>(codes: string[], fallback: T): (error: NodeJS.ErrnoException) => T {
  return (error) => {
    if (codes.includes(error.code ?? "")) return fallback;
    throw error;
  };
}

async function claim(lock: string, holder: string): Promise<boolean> {
  const offer = `${lock}-${holder}`;
  const taken = ["ENOTEMPTY", "EEXIST", ...(process.platform === "win32" ? ["EPERM"] : [])];
  await mkdir(offer, { recursive: true });
  try {
    await writeFile(join(offer, holder), "");
    return await rename(offer, lock).then(() => true, tolerate(taken, false));
  } finally {
    await rm(offer, { recursive: true, force: true });
  }
}

async function evictDead(lock: string): Promise<void> {
  for (const holder of await readdir(lock).catch(tolerate(["ENOENT"], []))) {
    const file = await stat(join(lock, holder)).catch(tolerate(["ENOENT"], null));
    const isSilent = file !== null && Date.now() - file.mtimeMs > ABANDONED_AFTER_MS;
    if (isSilent || !isRunning(Number.parseInt(holder, 10))) await rm(join(lock, holder), { force: true });
  }
  await removeIfEmpty(lock);
}

async function release(lock: string, holder: string): Promise<void> {
  await rm(join(lock, holder), { force: true });
  await removeIfEmpty(lock);
}

/** Windows cannot rename onto a folder, even an empty one. */
async function removeIfEmpty(lock: string): Promise<void> {
  await rmdir(lock).catch(tolerate(["ENOENT", "ENOTEMPTY", "EEXIST"], undefined));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
