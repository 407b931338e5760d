import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

// Only tests that import the source can see a mutant, and only quick ones can be run for each.
export default defineConfig({
  resolve: { alias: [{ find: /^etalon$/, replacement: resolve("packages/api/src/public.ts") }] },
  test: {
    include: [
      "packages/{numbers,checker,study}/test/*.test.ts",
      "test/{cases-library,library,compile,profiles}.test.ts",
      "test/properties/{uncertainty,back-ends}.test.ts",
    ],
    setupFiles: ["test/support/seed.ts"],
    isolate: false,
    testTimeout: 60_000,
  },
});
