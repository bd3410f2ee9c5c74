import { expect } from "vitest";
import { ImportEntry } from "../../src/import/import-entry.ts";
import { say } from "../../src/messages/message.ts";
import { commitChangeSet } from "../../src/projection/change-set.ts";
import { act, attempt, edit, exportAll, history, link, rename } from "../support/edits.ts";
import { disown, manyBodies } from "../support/faults.ts";
import { tempFile } from "../support/files.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";
import { repository } from "../support/repository.ts";
import { dyingAfter, withSizes } from "../support/sizes.ts";

const SMALL = { part: 4, page: 3, batch: 5, transactionMs: 0 };

test("an import of several files and commits is one change by its editor, and all of it is undone", async () => {
  withSizes(SMALL);
  const catalogue = await library(body("1", "Acme"), book("b", "712 02$31$aAcme"));
  const start = await exportAll(catalogue);
  const first = tempFile("first.mrk", body("1", "Acme Works") + manyBodies(12) + book("c", "712 02$3m1$aBody 1"));
  const second = tempFile("second.mrk", body("m3", "Body 3 Ltd"));
  const { changes } = JSON.parse((await catalogue.cli(["import", first, second, "--editor", "ana", "--json"])).stdout);
  const [{ id }] = changes;
  const entry = { id, editor: "ana", summary: "Import of first.mrk, second.mrk", isFinished: true, size: 14 };
  expect(await history(catalogue)).toEqual([entry, expect.anything()]);
  for (const record of ["m3", "m4"])
    expect(JSON.parse((await catalogue.cli(["history", record, "--json"])).stdout).nodes).toMatchObject([{ id }]);

  const undone = JSON.parse((await catalogue.cli(["undo", id, "--json"])).stdout);
  expect([undone.summary, undone.records.length]).toEqual([`Undid change ${id}: ${entry.summary}`, 14]);
  expect(await exportAll(catalogue)).toBe(start);
  await catalogue.expectSound();
  expect((await attempt(catalogue, "undo", { change: id })).message).toContain("undone already");
  await edit(catalogue, "undo", { change: undone.id });
  expect((await catalogue.resolve("Body 3 Ltd")).match.id).toBe("m3");
});

aboveStore("the pages of an import's records have each once", async () => {
  withSizes(SMALL);
  const catalogue = await library(manyBodies(3));
  await catalogue.import(
    body("m1", "Body 1 Ltd") +
      manyBodies(11)
        .split(/(?==000)/)
        .slice(3)
        .join("") +
      book("b"),
  );
  const [{ id }] = await history(catalogue);
  const seen = [];
  for (let after = null, more = true; more; ) {
    const { records } = (
      await catalogue.query(
        `query ($after: String) { change(id: ${id}) { records(first: 2, after: $after) { nodes { record { id } before } pageInfo { endCursor hasNextPage } } } }`,
        { after },
      )
    ).change;
    seen.push(...records.nodes.map(({ record, before }) => record.id + (before ? " updated" : "")));
    [after, more] = [records.pageInfo.endCursor, records.pageInfo.hasNextPage];
  }
  expect(seen).toEqual(["m1 updated", "m3", "m4", "m5", "m6", "m7", "m8", "m9", "m10", "b"]);
});

aboveStore("a cancelled import is undone whole, and a cancelled undo says that it is partial", async () => {
  withSizes(SMALL);
  const catalogue = await library();
  const cancelled = async (name, input, after) => {
    const [cancelling, notes] = [new AbortController(), []];
    const onProgress = (done) => void (done >= after && cancelling.abort("cancelled"));
    const context = { signal: cancelling.signal, onProgress, onNote: ({ code }) => notes.push(code) };
    await expect(act(catalogue, name, input, context)).rejects.toBe("cancelled");
    expect(notes).toContain("cut-short");
    return (await history(catalogue))[0];
  };
  const loaded = await cancelled("import", { files: [{ path: tempFile("a.mrk", manyBodies(20)) }] }, 10);
  expect(loaded).toMatchObject({ isFinished: true, size: 10 });
  expect((await cancelled("undo", { change: loaded.id }, 4)).summary).toContain("but only in part: 4 of 10 records");
  await edit(catalogue, "undo", { change: loaded.id });
  expect(await catalogue.export()).toBe("");
});

aboveStore("an import that is under way is not undone", async () => {
  withSizes(SMALL);
  const catalogue = await library();
  let refusal = null;
  const onProgress = async () => {
    refusal ??= await attempt(catalogue, "undo", { change: (await history(catalogue))[0].id });
  };
  await catalogue.import(manyBodies(12), { onProgress });
  expect([refusal.message, await history(catalogue)]).toMatchObject([
    expect.stringContaining("still being loaded"),
    [{ size: 12 }],
  ]);
});

aboveStore(
  "an import is undone only after the later work that rests on it, and nothing is written meanwhile",
  async () => {
    withSizes(SMALL);
    const catalogue = await library(book("b", "712 02$aBody 7"));
    await catalogue.import(manyBodies(9));
    const [{ id }] = await history(catalogue);
    const linked = (await link(catalogue)).change;
    const renamed = await rename(catalogue, "m8", { text: "Body Eight" });
    const before = await exportAll(catalogue);
    expect((await attempt(catalogue, "undo", { change: id })).message).toContain("has changed since");
    expect(await exportAll(catalogue)).toBe(before);
    await edit(catalogue, "undo", { change: renamed.id });
    expect((await attempt(catalogue, "undo", { change: id })).message).toMatch(/Body 7.*record b/);
    await edit(catalogue, "undo", { change: String(linked.id) });
    await edit(catalogue, "undo", { change: id });
    expect(await catalogue.export()).toBe("");
  },
);

aboveStore("an undone import leaves the edits that it seemed to bring back to be handed over", async () => {
  const catalogue = await library(body("1", "Acme"));
  await rename(catalogue, "1", { text: "Acme Works" });
  const edited = await catalogue.export({ edited: true });
  await catalogue.import(edited);
  expect(await catalogue.export({ edited: true })).toBe("");
  const [{ id: change }] = await history(catalogue);
  const undone = await edit(catalogue, "undo", { change });
  expect(await catalogue.export({ edited: true })).toBe(edited);
  expect((await attempt(catalogue, "undo", { change })).code).toBe("UNDO_CONFLICT");
  const redone = await edit(catalogue, "undo", { change: undone.id });
  expect(await catalogue.export({ edited: true })).toBe("");
  expect((await attempt(catalogue, "undo", { change: undone.id })).code).toBe("UNDO_CONFLICT");
  await edit(catalogue, "undo", { change: redone.id });
  expect(await catalogue.export({ edited: true })).toBe(edited);
});

aboveStore(
  "a harvest of several pages is one change, and after its undo the next one brings the records again",
  async () => {
    const remote = await repository({ pageSize: 2 });
    for (const n of [1, 2, 3, 4, 5]) await remote.put(`oai:x:${n}`, body(`h${n}`, `Body ${n}`));
    remote.passDays(2);
    const catalogue = await library();
    const harvest = async () => JSON.parse((await catalogue.cli(["harvest", remote.url, "--json"])).stdout);
    const { changes } = await harvest();
    expect(await history(catalogue)).toMatchObject([{ id: changes[0].id, size: 5 }]);
    await edit(catalogue, "undo", { change: changes[0].id });
    expect([await catalogue.export(), (await harvest()).created]).toEqual(["", 5]);
  },
);

aboveStore("an undo that is killed goes on as the same change", async () => {
  withSizes(SMALL);
  const catalogue = await library(manyBodies(10));
  const [{ id }] = await history(catalogue);
  await expect(act(catalogue, "undo", { change: id }, { onProgress: dyingAfter(0) })).rejects.toThrow("killed");
  await edit(catalogue, "undo", { change: id });
  expect(await history(catalogue)).toMatchObject([
    { isFinished: true, size: 10, summary: expect.not.stringContaining("in part") },
    { id },
  ]);
});

test("a dismissal and a not-the-same are in the history, and are undone from there", async () => {
  const catalogue = await library(body("1", "Acme"), body("2", "Acme"), body("3", "Beta", "510 02$399$aNobody"));
  const kinds = async () =>
    JSON.parse((await catalogue.cli(["check", "--dismissed", "--json"])).stdout).map(({ kind }) => kind);
  const blind = JSON.parse((await catalogue.cli(["check", "--kinds", "blind-reference", "--json"])).stdout);
  await catalogue.cli(["dismiss", blind[0].id, "--reason", "Comes next month", "--editor", "ana"]);
  await catalogue.cli(["not-same", "1", "2", "--reason", "Two towns"]);
  await catalogue.cli(["not-same", "2", "1", "--reason", "Two towns"]);
  const [apart, dismissed] = await history(catalogue);
  expect([apart.summary, dismissed]).toMatchObject([
    'Said that "Acme" (1) is not the same as "Acme" (2) (Two towns)',
    { editor: "ana", summary: expect.stringContaining("Dismissed a finding (Comes next month)"), size: 0 },
  ]);
  await edit(catalogue, "undo", { change: apart.id, dryRun: true });
  expect((await kinds()).sort()).toEqual(["BLIND_REFERENCE", "DUPLICATE_HEADING"]);
  await edit(catalogue, "undo", { change: apart.id });
  await edit(catalogue, "undo", { change: dismissed.id });
  expect(await kinds()).toEqual([]);
  expect((await attempt(catalogue, "undo", { change: dismissed.id })).code).toBe("UNDO_CONFLICT");
  await catalogue.expectSound();
});

test("the history of an edit costs the field that changed, however large the record", async () => {
  const notes = Array.from({ length: 100 }, (_, n) => `300 0#$aNote ${n} ${"x".repeat(200)}`);
  const catalogue = await library(body("1", "Acme", ...notes));
  const { id, records } = await rename(catalogue, "1", { text: "Acme Works" });
  await rename(catalogue, "1", { text: "Acme Mills" });
  for (const { steps } of await catalogue.store.logRows("AUTHORITY", ["1"])) expect(steps.length).toBeLessThan(2_000);
  const { change } = await catalogue.query(
    `{ change(id: ${id}) { records { nodes { record { kind id } before after } } } }`,
  );
  expect([change.records, records.nodes[0].before]).toEqual([records, expect.stringContaining("Note 99")]);
});

aboveStore("the undo of an import that an earlier release logged says that created records stay", async () => {
  const catalogue = await library(body("1", "Acme"));
  const [before] = await catalogue.store.records("AUTHORITY", ["1"]);
  const changes = [{ before, after: { ...before, marc: before.marc.replace("Acme", "Beta") } }];
  const log = { editor: "import", summary: say("imported", { file: "old.mrc" }), authority: null };
  const { id } = await catalogue.store.write((transaction) => commitChangeSet(transaction, { changes, log }));
  expect((await edit(catalogue, "undo", { change: String(id) })).summary).toContain(
    "only the records that this entry replaced",
  );
});

aboveStore("harvests that are undone oldest first are all brought again", async () => {
  const [remote, catalogue] = [await repository(), await library()];
  const harvest = async () => JSON.parse((await catalogue.cli(["harvest", remote.url, "--json"])).stdout);
  const changes = [];
  for (const n of [1, 2]) {
    await remote.put(`oai:x:${n}`, body(`h${n}`, `Body ${n}`));
    remote.passDays(2);
    changes.push((await harvest()).changes[0].id);
    remote.passDays(2);
  }
  for (const change of changes) await edit(catalogue, "undo", { change: `0${change}` });
  expect((await harvest()).created).toBe(2);
});

aboveStore(
  "an undo that goes on after a kill stops at a record that has come into use, and says how far it got",
  async () => {
    withSizes(SMALL);
    const catalogue = await library(manyBodies(10));
    const [{ id }] = await history(catalogue);
    await expect(act(catalogue, "undo", { change: id }, { onProgress: dyingAfter(0) })).rejects.toThrow("killed");
    await catalogue.import(book("b", "712 02$3m9$aBody 9"));
    expect((await attempt(catalogue, "undo", { change: id })).message).toMatch(/record b.*stopped part-way/);
    expect((await catalogue.authority("m9", "status")).status).toBe("ESTABLISHED");
  },
);

aboveStore("another file of the same name is not taken for the rest of a killed import", async () => {
  withSizes(SMALL);
  const catalogue = await library();
  const stopping = new AbortController();
  const context = { signal: stopping.signal, onProgress: (done) => void (done > 0 && stopping.abort("suspended")) };
  const load = (records, ...rest) =>
    act(catalogue, "import", { files: [{ path: tempFile("a.mrk", records) }] }, ...rest);
  await expect(load(manyBodies(10), context)).rejects.toBe("suspended");
  await disown(catalogue);
  await load(body("1", "Acme"));
  expect(await history(catalogue)).toMatchObject([{ size: 1 }, { size: 5 }]);
});

test("the history names an import's source, and marks it for as long as it is undone", async () => {
  const catalogue = await library();
  await catalogue.cli(["import", tempFile("a.mrk", body("1", "Acme")), "--source", "town"]);
  const first = async () =>
    (await catalogue.query("{ changes { nodes { id summary undoneBy } } }")).changes.nodes.at(-1);
  const { id, ...loaded } = await first();
  expect(loaded).toEqual({ summary: "Import of a.mrk into the source town", undoneBy: null });
  const undo = await edit(catalogue, "undo", { change: id });
  expect((await first()).undoneBy).toBe(undo.id);
  expect((await catalogue.cli(["history"])).stdout).toContain(`town  [undone by ${undo.id}]`);
  expect((await catalogue.cli(["verify"])).stdout).toContain("the 0 stored records");
  await edit(catalogue, "undo", { change: undo.id });
  expect((await first()).undoneBy).toBeNull();
});

aboveStore("the undo of an import says so where an edit came between two of its writes of a record", async () => {
  const catalogue = await library(body("1", "Acme"));
  const entry = new ImportEntry(catalogue.store, "ana", { names: ["a.mrk", "b.mrk"], identity: 1 });
  const renamed = await entry.during(async () => {
    await catalogue.import(body("1", "Acme", "300 0#$aJanuary"), { entry });
    const change = await rename(catalogue, "1", { text: "Acme Works" });
    await catalogue.import(body("1", "Acme", "300 0#$aFebruary"), { entry });
    return change;
  });
  const { summary } = await edit(catalogue, "undo", { change: (await history(catalogue))[1].id });
  expect(summary).toContain("but for 1 record that was edited meanwhile");
  expect(await catalogue.export()).toBe(renamed.records.nodes[0].after);
});

aboveStore("an undo that goes on after a kill also takes back what was imported again since", async () => {
  withSizes(SMALL);
  const catalogue = await library(manyBodies(10));
  const [start, update] = [await catalogue.export(), manyBodies(10).replaceAll("Body", "Firm")];
  await catalogue.import(update);
  const [{ id }] = await history(catalogue);
  await expect(act(catalogue, "undo", { change: id }, { onProgress: dyingAfter(0) })).rejects.toThrow("killed");
  expect((await catalogue.import(update)).updated).toBeGreaterThan(0);
  await edit(catalogue, "undo", { change: id });
  expect(await catalogue.export()).toBe(start);
});
