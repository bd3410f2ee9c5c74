import fc from "fast-check";
import { expect } from "vitest";
import { importFiles } from "../../src/import/import.ts";
import { withStore } from "../../src/projection/open.ts";
import { compareGraphs } from "../../src/projection/verify.ts";
import { stream, tempPath } from "../support/files.ts";
import { emptyLocation, onNeo4j, test } from "../support/library.ts";
import { record } from "../support/random-records.ts";

const load = (store, texts) =>
  importFiles(
    store,
    texts.map((text) => ({ name: "test file", open: () => stream(text) })),
  );

test("any order of the same records, after any history, gives the graph of one SQLite import", async () => {
  const scenario = fc.array(record, { minLength: 4, maxLength: 16, size: "max" }).chain((history) => {
    const final = [...new Map(history.map(({ key, text }) => [key, text])).values()];
    const shuffled = fc.shuffledSubarray(final, { minLength: final.length });
    return fc.record({ history: fc.constant(history.map(({ text }) => text)), shuffled });
  });
  await fc.assert(
    fc.asyncProperty(scenario, ({ history, shuffled }) =>
      withStore(tempPath("reference.db"), { create: true }, async (reference) => {
        await load(reference, [shuffled.toSorted().join("")]);
        for (const order of [history, shuffled]) {
          await withStore(await emptyLocation(), { create: true }, async (store) => {
            await load(store, order);
            expect(await compareGraphs(reference, store)).toEqual([]);
          });
        }
      }),
    ),
    { seed: 912, numRuns: Number(process.env.PROPERTY_RUNS ?? (onNeo4j ? 10 : 25)) },
  );
}, 0);
