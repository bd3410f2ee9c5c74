import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Vite would give our code graphql's ES build and the libraries its CommonJS one, with classes that differ.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  test: {
    // Loading the code afresh for each file would take longer than most files' tests.
    isolate: false,
    maxWorkers: Math.min(4, availableParallelism()),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "unit", include: ["test/unit/**/*.test.ts"] } },
      { extends: true, test: { name: "sqlite", include: ["test/{behaviour,sqlite,service,browser}/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "neo4j",
          include: ["test/{behaviour,neo4j}/**/*.test.ts"],
          env: { TEST_STORE: "neo4j" },
          globalSetup: "test/support/neo4j-server.ts",
          // Neo4j Community has one database, so its test files take turns.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
