/** The test kit, loaded outside a test run. */
import { registerHooks } from "node:module";

const HOOKS = import.meta.resolve("./hooks.ts");
registerHooks({ resolve: (name, context, next) => next(name === "vitest" ? HOOKS : name, context) });

export const { startFakeGitHub } = await import("../../test/support/fake-github.js");
export const { startFakeModels } = await import("../../test/support/fake-models.js");
export const { events, MODEL_KEY, ROOT, runAction } = await import("../../test/support/product.js");
export const { cleanEnv, tempDir } = await import("../../test/support/repo.js");
export const { createShop, findingOn, linesIn, pathsIn, reviewed, ruling } = await import(
  "../../test/support/reviewing.js"
);
