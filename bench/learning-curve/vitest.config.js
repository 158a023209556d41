import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { root: import.meta.dirname, include: ["run.js"], testTimeout: 6 * 3_600_000, disableConsoleIntercept: true },
});
