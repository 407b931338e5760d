import { defineConfig } from "vitest/config";

// The installation tests need the registry and rebuild dist/, so they run apart from the others.
export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "install" ? ["test/install.check.ts"] : ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    testTimeout: 120_000,
  },
}));
