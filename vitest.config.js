import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/fixtures/**"],
    // Loading a grammar and its packs once per worker keeps the suite quick.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
