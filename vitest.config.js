import { defineConfig } from "vitest/config";

export default defineConfig({
  // Many tests spawn git and the bundle, which a busy runner can slow down severalfold.
  test: { include: ["test/**/*.test.js"], testTimeout: 120_000, hookTimeout: 120_000 },
});
