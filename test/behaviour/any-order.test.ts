import fc from "fast-check";
import { expect } from "vitest";
import { importFiles } from "../../src/import/import.ts";
import { withStore } from "../../src/projection/open.ts";
import { compareGraphs } from "../../src/projection/verify.ts";
import { stream, tempPath } from "../support/files.ts";
import { emptyLocation, onNeo4j, test } from "../support/library.ts";
import { book, mrk } from "../support/records.ts";

// Few ids and names, so that records keep colliding, looping and replacing each other.
const id = fc.constantFrom("1", "2", "3", "4", "5", "6");
const name = fc.constantFrom(
  "Acme",
  "ACME.",
  "Beta",
  "AB",
  "≠The ≠Beta",
  "Acme$bBoard",
  "Acme$bBoard$bUnit",
  "Beta$bBoard",
);
const number = fc.oneof(
  fc.constant(""),
  id.map((value) => `$3${value}`),
);
const status = fc.oneof(
  { weight: 3, arbitrary: fc.constant("$an$bx") },
  { weight: 2, arbitrary: id.map((target) => `$ad$bx$x${target}`) },
  { weight: 1, arbitrary: fc.constantFrom("$ar$bx$x1 2", "$ad$bx", "$an$by") },
);
const field = (start, ...parts) => fc.tuple(start, ...parts).map((pieces) => pieces.join(""));
const named = name.map((value) => `$a${value}`);
const authorityField = fc.oneof(
  field(fc.constantFrom("410 02", "410 02$5d", "210 02", "710 02"), named),
  field(fc.constant("510 02"), number, fc.constantFrom("", "$5a", "$5b", "$5xxxq", "$5xxxp"), named),
);
const bookField = field(
  fc.constantFrom("712 02", "712 01", "912 02", "912 02$5d", "702 #1"),
  number,
  named,
  fc.constantFrom("", "$601"),
);
const record = fc.oneof(
  fc
    .tuple(
      id,
      status,
      field(fc.constantFrom("210 02", "210 01", "215 ##"), named),
      fc.array(authorityField, { maxLength: 3 }),
    )
    .map(([id, status, heading, rest]) => ({
      key: `a${id}`,
      text: mrk(`000 ##$x${id}`, `001 ##${status}`, heading, ...rest),
    })),
  fc
    .tuple(id, fc.array(bookField, { maxLength: 5 }))
    .map(([id, fields]) => ({ key: `b${id}`, text: book(id, ...fields) })),
);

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
    { seed: 912, numRuns: Number(process.env.PROPERTY_RUNS ?? (onNeo4j ? 10 : 40)) },
  );
}, 0);
