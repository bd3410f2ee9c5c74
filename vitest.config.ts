import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

// The store's contract, the properties, the upgrades and one journey. `npm run test:neo4j` runs all the files there.
const ON_NEO4J = [
  "any-text",
  "backup",
  "browse",
  "feed",
  "findings-upkeep",
  "jobs",
  "long-edits",
  "monthly-cycle",
  "resolve-inexact",
  "search",
  "steps",
  "store",
  "undo-import",
  "upgrade",
];

/** Neo4j forgets its plans when an index is dropped, and its compiled code too when it is killed. */
const LAST = ["behaviour/upgrade.test.ts", "neo4j/faults.test.ts"];

class DisruptiveLast extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => LAST.findIndex((name) => moduleId.endsWith(name));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig(({ mode }) => ({
  // Vite would give our code graphql's ES build and the libraries its CommonJS one, with classes that differ.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  test: {
    // Loading the code afresh for each file would take longer than most files' tests.
    isolate: false,
    maxWorkers: Math.min(4, availableParallelism()),
    sequence: { sequencer: DisruptiveLast },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "unit", include: ["test/unit/**/*.test.ts"] } },
      { extends: true, test: { name: "sqlite", include: ["test/{behaviour,sqlite,service,browser}/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "neo4j",
          include: ["test/neo4j/*.test.ts", `test/behaviour/${mode === "all" ? "*" : `{${ON_NEO4J}}`}.test.ts`],
          env: { TEST_STORE: "neo4j", ALL_ON_NEO4J: mode === "all" ? "yes" : "" },
          globalSetup: "test/support/neo4j-server.ts",
          // Neo4j Community has one database, so its test files take turns.
          fileParallelism: false,
        },
      },
    ],
  },
}));
