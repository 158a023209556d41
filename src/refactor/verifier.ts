import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { decodeText } from "../common/encoding.ts";
import { plural } from "../common/text.ts";
import { stopsParsing } from "../syntax/parsing.ts";
import { Checkout } from "./checkout.ts";
import type { RefactorContext } from "./context.ts";
import type { FileVersion } from "./ledger.ts";
import { screenOutput } from "./output.ts";
import { Halt, type Isolation } from "./result.ts";
import { openSandbox, type Sandbox } from "./sandbox.ts";

/** Both texts have been through the gate. */
export interface FailedCheck {
  reason: string;
  output: string | null;
}

export interface Verifier {
  /** Null when there are no commands to run. */
  isolation: Isolation | null;
  /** Checks the code with these files in place of the change's own. Null when it passes. */
  check(edited: Map<string, FileVersion>): Promise<FailedCheck | null>;
}

/** Runs `setup`, and then `verify` on the untouched code: checks that already fail can vouch for no step. */
export async function startVerifier(context: RefactorContext): Promise<Verifier> {
  const { bench, workspace, start } = context;
  const { setup, verify, image } = bench.contract.refactor.settings;
  if (verify.length === 0) return { isolation: null, check: (edited) => checkSyntax(edited, context) };

  const { folder, ledger, env } = workspace;
  const folders = { tree: join(folder, "tree"), home: join(folder, "home"), temp: join(folder, "tmp") };
  await Promise.all(Object.values(folders).map((path) => mkdir(path)));
  const sandbox = await openSandbox({ image, folders, env, mask: bench.gate.maskOwnSecrets });
  const checkout = new Checkout(folders.tree, ledger);
  await checkout.create(start);
  context.isolation.add(sandbox.isolation);

  const insistOn = async (commands: string[]): Promise<void> => {
    const failed = await runCommands(commands, sandbox, context);
    if (!failed) return;
    const message = `The checks already fail before any edit, so nothing was changed. ${failed.reason}`;
    throw new Halt("checks", message, failed.output);
  };
  await insistOn(setup);
  // What `setup` did to tracked files lasts. What `verify` does to them is undone before the next check.
  const prepared = await checkout.snapshot();
  await insistOn(verify);
  context.record({ type: "baseline", setup, verify, isolation: sandbox.isolation });

  return {
    isolation: sandbox.isolation,
    async check(edited) {
      const broken = await checkSyntax(edited, context);
      if (broken) return broken;
      await checkout.reset(await ledger.write(prepared, edited));
      return runCommands(verify, sandbox, context);
    },
  };
}

async function checkSyntax(edited: Map<string, FileVersion>, context: RefactorContext): Promise<FailedCheck | null> {
  for (const [path, { content }] of edited) {
    const original = await context.original.read(path);
    const [before = "", after = ""] = [original, content].map((bytes) => (bytes ? decodeText(bytes)?.text : ""));
    if (await stopsParsing(path, before, after)) return { reason: `${path} no longer parses.`, output: null };
  }
  return null;
}

async function runCommands(
  commands: string[],
  sandbox: Sandbox,
  context: RefactorContext,
): Promise<FailedCheck | null> {
  const { bench, signal, progress } = context;
  const minutes = bench.contract.refactor.settings.timeout_minutes;
  for (const command of commands) {
    const shown = await bench.gate.redact(command);
    progress(`Running ${shown}`);
    const { code, timedOut, output } = await sandbox.run(command, { timeoutMs: minutes * 60_000, signal });
    signal.throwIfAborted();
    if (code === 0) continue;
    const ending = code === null ? "was killed, or could not start" : `exited with ${code}`;
    const reason = `"${shown}" ${timedOut ? `ran past the limit of ${plural(minutes, "minute")}` : ending}.`;
    return { reason, output: (await screenOutput(output, context)) || null };
  }
  return null;
}
