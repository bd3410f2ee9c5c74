import { expect, onTestFinished, vi } from "vitest";
import { UserError } from "../../src/messages/errors.ts";
import { say } from "../../src/messages/message.ts";
import { Listener } from "../../src/store/neo4j/silence.ts";
import { act, heading } from "../support/edits.ts";
import { cypher, library, test } from "../support/library.ts";
import { body } from "../support/records.ts";

/** The listener is told of each query that the server has answered. */
async function queriesOf(work) {
  const answered = vi.spyOn(Listener.prototype, "heard");
  onTestFinished(() => answered.mockRestore());
  answered.mockClear();
  await work();
  return answered.mock.calls.length;
}

const entry = (key) => [[key, "1"]];
const keysIn = async (store, keys) => (await store.ledgerEntries(keys)).map(({ key }) => key).sort();

test("a read and an edit each take few queries", async () => {
  const catalogue = await library(body("1", "Acme", "510 02$32$5a$aOld"), body("2", "Old"));
  const input = { id: "1", version: 1, kind: "OTHER", heading: heading("AS") };
  const counts = {
    name: await queriesOf(() => catalogue.query('{ resolve(name: "Acme") { match { heading { text } } } }')),
    page: await queriesOf(() => catalogue.query('{ browse(from: "A") { nodes { heading { text } } } }')),
    edit: await queriesOf(() => act(catalogue, "addVariant", input)),
  };
  expect(counts).toEqual({ name: 1, page: 1, edit: 11 });
});

test("writes that wait together share a transaction, and one that fails takes no other with it", async () => {
  const { store } = await library();
  const transactions = async () => (await cypher("MATCH (s:Store) RETURN s.writes AS writes"))[0].writes;
  const refusal = new UserError("INVALID_INPUT", say("empty-note"));
  const writing = (key, error) =>
    store.write(async (transaction) => {
      if (key) await transaction.writeLedger(entry(key));
      if (error) throw error;
      return key;
    });
  const outcomes = await Promise.allSettled([
    ...["a", "b"].map((key) => writing(key)),
    writing(null, refusal),
    writing("c"),
    writing("refused late", refusal),
    writing("d"),
    writing("broken", new Error("Broken")),
    writing("e"),
  ]);
  expect(outcomes.map(({ value, reason }) => value ?? reason.code ?? reason.message)).toEqual([
    "a",
    "b",
    "INVALID_INPUT",
    "c",
    "INVALID_INPUT",
    "d",
    "Broken",
    "e",
  ]);
  expect(await keysIn(store, [..."abcde", "refused late", "broken"])).toEqual([..."abcde"]);

  const before = await transactions();
  await Promise.all(Array.from({ length: 20 }, () => writing(null)));
  expect((await transactions()).filter((token) => !before.includes(token)).length).toBeLessThan(20);
});

test("text goes to the server as it is, whatever characters it has", async () => {
  const { store } = await library();
  for (const values of [
    ["", "x", ""],
    ["a\x1fb", "\x1e", "$rows"],
    ["\x1e\x1e", "'\\", "😀"],
  ]) {
    const entries = values.map((value, at) => [`${value}${at}`, value]);
    await store.write((transaction) => transaction.writeLedger(entries));
    const read = await store.ledgerEntries(entries.map(([key]) => key));
    expect(read.map(({ key, value }) => [key, value])).toEqual(entries);
  }
});

test("many keys find the same rows as few, whether the store has many among them or few", async () => {
  const numbered = (start, length) => Array.from({ length }, (_, n) => `${start}${n}`);
  // Ids that begin alike, a crowd, and two that JavaScript and the index put in different orders.
  const asked = ["zｶ", "y", "a", "a1", "a10", "m99", "z𠮷"];
  const stored = new Set([...asked, ...numbered("m", 450)]);
  const { store } = await library(...[...stored].map((id) => body(id, `Body ${id}`, `510 02$3${id}-$aCited ${id}`)));
  // The second stretch has the whole crowd before "m99", and the last one ends in a stored key.
  const ids = [...asked, ...numbered("b", 300), ...numbered("x", 300)];
  for (const [read, keys] of [
    [(some) => store.records("AUTHORITY", some), ids],
    [(some) => store.entities(some), ids],
    [(some) => store.postings(some), ids.map((id) => `watch:id:${id}-`)],
  ]) {
    const few = [...(await read(keys.slice(0, 460))), ...(await read(keys.slice(460)))];
    expect(few).toHaveLength(asked.length);
    expect(await read(keys)).toEqual(few);
  }
});
