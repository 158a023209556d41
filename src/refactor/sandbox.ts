import { randomUUID } from "node:crypto";
import type { Environment, Place } from "../git/run.ts";
import { commandEnvironment, dockerEnvironment, FIXED_VARIABLES } from "./environment.ts";
import { type Exit, type Limits, runProcess } from "./process.ts";
import { Halt, type Isolation } from "./result.ts";

/** Runs shell commands in the scratch work tree, as confined as the contract asks and the system allows. */
export interface Sandbox {
  isolation: Isolation;
  run(command: string, limits: Limits): Promise<Exit>;
}

export interface SandboxOptions {
  image: string | undefined;
  folders: { tree: string; home: string; temp: string };
  /** The process's own environment, of which little is passed on. */
  env: Environment;
  mask(text: string): string;
}

const PROBE: Limits = { timeoutMs: 30_000 };
const NEW_PIDS = ["--pid", "--fork", "--mount-proc", "--kill-child"];
/** A namespace's first process is deaf to signals, so a shell takes that place instead of the command. */
const AS_SECOND_PROCESS = ["sh", "-c", '"$@"; exit $?', "sh"];
/** The second is for root, on a system without user namespaces. */
const NAMESPACES = [
  ["unshare", "--user", "--map-current-user", ...NEW_PIDS, ...AS_SECOND_PROCESS],
  ["unshare", ...NEW_PIDS, ...AS_SECOND_PROCESS],
];

export async function openSandbox(options: SandboxOptions): Promise<Sandbox> {
  const { image, folders, env, mask } = options;
  if (image !== undefined) return openContainer(image, options);

  const place = {
    cwd: folders.tree,
    env: { ...commandEnvironment(env, mask), HOME: folders.home, TMPDIR: folders.temp },
  };
  const under = (isolation: Isolation, wrapper: string[]): Sandbox => ({
    isolation,
    run: (command, limits) => runProcess([...wrapper, "sh", "-ec", command], place, limits),
  });
  for (const wrapper of NAMESPACES) {
    const sandbox = under("pid-namespace", wrapper);
    if ((await sandbox.run("true", PROBE)).code === 0) return sandbox;
  }
  return under("none", []);
}

async function openContainer(image: string, { folders, env }: SandboxOptions): Promise<Sandbox> {
  if (image.startsWith("-")) throw new Halt("checks", `The contract's image, "${image}", is no image's name.`);
  const place: Place = { cwd: folders.tree, env: dockerEnvironment(env) };
  if ((await runProcess(["docker", "info"], place, PROBE)).code !== 0) {
    throw new Halt(
      "checks",
      `The contract names the image ${image}, but no Docker engine answers, so nothing was run. Start one, or remove "image" from refactor.md.`,
    );
  }

  const variables = Object.entries({ ...FIXED_VARIABLES, HOME: "/home/precedent" });
  const flags = [
    ...["--rm", "--init", "--cap-drop", "ALL", "--security-opt", "no-new-privileges"],
    // Files that the container's root wrote could be neither reset nor removed.
    ...(process.getuid && process.getgid ? ["--user", `${process.getuid()}:${process.getgid()}`] : []),
    ...["--volume", `${folders.tree}:/work`, "--volume", `${folders.home}:/home/precedent`, "--workdir", "/work"],
    ...variables.flatMap(([name, value]) => ["--env", `${name}=${value}`]),
  ];
  return {
    isolation: "container",
    async run(command, limits) {
      const name = `precedent-${randomUUID()}`;
      const args = ["docker", "run", "--name", name, ...flags, "--entrypoint", "sh", image, "-ec", command];
      const exit = await runProcess(args, place, limits);
      // A container outlives its killed client.
      if (exit.code === null) await runProcess(["docker", "rm", "--force", name], place, PROBE);
      return exit;
    },
  };
}
