import fc from "fast-check";
import { expect } from "vitest";
import { toFilter } from "../../src/graph/filter.ts";
import { NO_CHANGE } from "../../src/graph/rows.ts";
import { library, test } from "../support/library.ts";

const WORDS = ["alpha", "beta", "gamma"];
const TEXTS = [...WORDS, "alpha beta", "beta gamma", "gamma alpha"];

const nameOf = (text) => ({
  ...{ authority: "1", role: "VARIANT", text, key: text, shortKey: null, kind: null },
  ...{ type: "CORPORATE_BODY", status: "ESTABLISHED", source: null, terms: text, sortKey: text },
});

const SEARCHES = {
  async count(reader, texts) {
    const counts = WORDS.map((word) => texts.filter((text) => text.includes(word)).length);
    expect(await reader.termCounts(WORDS, 100)).toEqual(counts);
  },
  async find(reader, texts) {
    const found = await reader.namesWithWords([{ clauses: [["beta"]], limit: 100 }], toFilter());
    expect(found.map(({ text }) => text).sort()).toEqual(texts.filter((text) => text.includes("beta")).sort());
  },
};

test("the word index has the names that are left, however they come and go within a transaction", async () => {
  const { store } = await library();
  const stored = new Set();
  const toggle = async (transaction, texts) => {
    const removed = texts.filter((text) => stored.has(text));
    const added = texts.filter((text) => !stored.has(text));
    const names = { added: added.map(nameOf), changed: [], removed: removed.map(nameOf) };
    const state = await transaction.state();
    await transaction.commit({ state, records: [], graph: { ...NO_CHANGE, names }, log: null });
    for (const text of removed) stored.delete(text);
    for (const text of added) stored.add(text);
  };
  const step = fc.oneof(
    { weight: 5, arbitrary: fc.shuffledSubarray(TEXTS) },
    { weight: 1, arbitrary: fc.constantFrom("count", "find", "clear") },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 6 }), async (steps) => {
      await store.write(async (transaction) => {
        for (const next of steps) {
          if (Array.isArray(next)) await toggle(transaction, next);
          else if (next === "clear") await transaction.clearGraph().then(() => stored.clear());
          else await SEARCHES[next](transaction, [...stored]);
        }
      });
      for (const search of Object.values(SEARCHES)) await search(store, [...stored]);
    }),
    { seed: 5, numRuns: 200, endOnFailure: true },
  );
});
