import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../git/run.ts";

/** What tools need to find themselves and the network. A list of what to drop would miss the next secret. */
const PASSED = new RegExp(
  `^(?:${[
    "PATH|LANG|LANGUAGE|LC_[A-Z]+|TZ|USER|LOGNAME|LD_LIBRARY_PATH|PKG_CONFIG_PATH",
    "JAVA_HOME|GOROOT|GOPROXY|GOTOOLCHAIN|DOTNET_ROOT|RUSTUP_HOME|PYENV_ROOT|PYENV_VERSION|VIRTUAL_ENV",
    "HTTPS?_PROXY|NO_PROXY|SSL_CERT_(?:FILE|DIR)|NODE_EXTRA_CA_CERTS|NPM_CONFIG_REGISTRY|PIP_INDEX_URL",
  ].join("|")})$`,
  "i",
);
const URL_WITH_LOGIN = /(?:^|\/\/)[^/\s]+@/;

/** Python takes a file that changed within a second, and kept its size, for the one that it has compiled. */
export const FIXED_VARIABLES = { CI: "true", NO_COLOR: "1", PYTHONDONTWRITEBYTECODE: "1" };

/** The environment of the contract's commands. `mask` hides the run's own token and keys. */
export function commandEnvironment(env: Environment, mask: (text: string) => string): Environment {
  const passed = Object.entries(env).filter(
    ([name, value = ""]) => PASSED.test(name) && mask(value) === value && !URL_WITH_LOGIN.test(value),
  );
  // Commands get an empty home, in which rustup would find no compiler.
  const rustup = env.HOME && join(env.HOME, ".rustup");
  return {
    ...(rustup && existsSync(rustup) && { RUSTUP_HOME: rustup }),
    ...Object.fromEntries(passed),
    ...FIXED_VARIABLES,
  };
}

/** What the docker client needs to reach its engine and pull an image. None of it enters the container. */
export function dockerEnvironment(env: Environment): Environment {
  return Object.fromEntries(
    Object.entries(env).filter(([name]) => /^(?:PATH|HOME|XDG_RUNTIME_DIR|DOCKER_\w+)$/.test(name)),
  );
}
