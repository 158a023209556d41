import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    globalSetup: "test/support/scratch.js",
    // The default leaves a core idle, which is half of a small runner.
    maxWorkers: availableParallelism(),
    // Nothing mocks a module, so a worker loads the product once for all of its files.
    isolate: false,
    // A worker starts git thousands of times, and each fork copies its native heap, which optimisers swell.
    execArgv: ["--no-opt", "--liftoff-only", "--max-semi-space-size=16"],
    env: { MALLOC_ARENA_MAX: "1" },
    // Many tests spawn git and the bundle, which a busy runner can slow down severalfold.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
