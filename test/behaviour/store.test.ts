import { expect, vi } from "vitest";
import { PROJECTION_VERSION } from "../../src/graph/model.ts";
import { NO_CHANGE } from "../../src/graph/rows.ts";
import { openStore } from "../../src/projection/open.ts";
import { beginRebuild, finishRebuild } from "../../src/projection/rebuild.ts";
import { SEED } from "../support/files.ts";
import { aboveStore, library, libraryAt, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";

/** Commits past the change-set path, as another release or a fault would. */
function tamper(store, state, graph = {}) {
  return store.write(async (transaction) =>
    transaction.commit({
      state: { ...(await transaction.state()), ...state },
      records: [],
      graph: { ...NO_CHANGE, ...graph },
      log: null,
    }),
  );
}

const STRAY_EDGE = { edges: [{ type: "SUBORDINATE_TO", from: "150-1", to: "150-2", relation: null, statements: 1 }] };

test("verify names a row that the records do not give, and exits with 1", async () => {
  const catalogue = await library(SEED);
  await tamper(catalogue.store, {}, STRAY_EDGE);
  const { code, stdout } = await catalogue.cli(["verify", "--json"]);
  expect(code).toBe(1);
  expect(JSON.parse(stdout).differences).toEqual([
    { table: "edges", row: "150-1 SUBORDINATE_TO 150-2", problem: "unexpected" },
  ]);
});

test("an older projection is made again when the store is opened, even after that was cut off", async () => {
  const catalogue = await library(SEED);
  await tamper(catalogue.store, { projection: PROJECTION_VERSION - 1 }, STRAY_EDGE);
  const cutOff = () => {
    throw new Error("cut off");
  };
  await expect(finishRebuild(catalogue.store, cutOff)).rejects.toThrow("cut off");
  await expect(catalogue.import(body("1", "Acme"))).rejects.toThrow("rebuilt");

  const reopened = await libraryAt(catalogue.location);
  expect(await reopened.store.state()).toMatchObject({ projection: PROJECTION_VERSION, rebuild: null });
  expect((await reopened.resolve("DUPPS")).outcome).toBe("MATCHED");
  await reopened.expectSound();
});

test("half a surrogate pair in a country's code leaves the graph sound", async () => {
  const field = (tag, subfields) => ({ [tag]: { ind1: "0", ind2: "2", subfields } });
  const fields = [field("000", [{ x: "1" }]), field("102", [{ a: "SI\ud800" }]), field("210", [{ a: "Acme" }])];
  const catalogue = await library(JSON.stringify({ fields }));
  expect((await catalogue.authority("1", "nationality { country }")).nationality).toEqual([{ country: "svn" }]);
  await catalogue.expectSound();
});

test("a newer projection is refused untouched", async () => {
  const catalogue = await library(body("1", "Acme"));
  await tamper(catalogue.store, { projection: PROJECTION_VERSION + 1 });
  const state = await catalogue.store.state();
  await expect(openStore(catalogue.location, { create: false })).rejects.toThrow("newer release");
  expect(await catalogue.store.state()).toEqual(state);
});

test("a write that fails leaves nothing behind", async () => {
  const { store, expectSound } = await library(SEED);
  const failing = store.write(async (transaction) => {
    await tamper({ write: (work) => work(transaction) }, {}, STRAY_EDGE);
    throw new Error("too late");
  });
  await expect(failing).rejects.toThrow("too late");
  await expectSound();
});

test("imports from several processes at once give a sound graph", async () => {
  const catalogue = await library();
  const inputs = [
    body("1", "Acme"),
    body("2", "Acme$bBoard"),
    book("a", "712 02$aAcme"),
    book("b", "712 02$32$aBoard"),
  ];
  const results = await Promise.all(inputs.map((input) => catalogue.cliProcess(["import", "-"], { input })));
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
  await catalogue.expectSound();
});

test("a request reads each level of its query in one go", async () => {
  const units = Array.from({ length: 40 }, (_, index) => body(`u${index}`, `Acme$bUnit ${index}`));
  const catalogue = await library(body("top", "Acme"), ...units);
  const reads = ["gather", "edges", "citing"].map((method) => vi.spyOn(catalogue.store, method));
  const fields = "children { nodes { bibliographicRecords { totalCount } ... on CorporateBody { parents { id } } } }";
  expect((await catalogue.body("top", fields)).children.nodes).toHaveLength(40);
  expect(reads.map((read) => read.mock.calls.length)).toEqual([3, 2, 1]);
});

test("a bad page size or cursor is the client's error", async () => {
  const { request } = await library(body("1", "Acme"));
  const code = async (page) =>
    (await request(`{ authority(id: "1") { seeAlso(${page}) { totalCount } } }`)).errors[0].extensions.code;
  expect(await code("first: -1")).toBe("INVALID_INPUT");
  expect(await code('after: "nonsense"')).toBe("INVALID_INPUT");
  expect(await code("first: 1000000")).toBe("LIMIT_EXCEEDED");
});

test("an access point can turn from each shape into each other, in one commit", async () => {
  const shapes = [
    [],
    ["712 02$31$aAcme"],
    ["712 02$31$aAcme Works", "912 02$31$aAW"],
    ["712 02$31$aAcme Ltd", "912 02$31$aAW"],
    ["712 02$31$aAcme", "912 02$31$aAW", "912 02$31$aAcme Group"],
    ["710 02$39$aCited only", "910 02$39$aAW"],
    ["712 02$601$aNo record", "912 02$601$aAW"],
    ["712 02$601$aTwin", "912 02$601$aAW"],
    ["712 02$601$aTwin", "912 02$601$aTW"],
  ];
  const pairs = shapes.flatMap((before) => shapes.map((after) => [before, after]));
  const books = (side) => pairs.map((pair, at) => book(`b${at}`, ...pair[side])).join("");
  const catalogue = await library(body("1", "Acme"), body("2", "Twin"), body("3", "Twin"), books(0));
  expect(await catalogue.named(`b${pairs.length - 1}`)).toEqual([null]);
  expect(await catalogue.import(books(1))).toMatchObject({ updated: pairs.length - shapes.length });
  await catalogue.expectSound();
  await catalogue.import(pairs.map((_, at) => book(`b${at}`)).join(""));
  expect(await catalogue.authority("9", "id")).toBeNull();
  await catalogue.expectSound();
});

aboveStore("the steps of a rebuild grow with a crowd, but not past what a transaction may hold", async () => {
  const catalogue = await library(...Array.from({ length: 6_500 }, (_, n) => book(`b${n}`, `712 02$30$aForm ${n}`)));
  const { store } = catalogue;
  const write = store.write.bind(store);
  vi.spyOn(store, "write").mockImplementation((work) =>
    write((transaction) => work(Object.assign(transaction, { mostRecords: 2_200 }))),
  );
  const done = new Set();
  await beginRebuild(store);
  await finishRebuild(store, (count) => done.add(count));
  expect([...done]).toEqual([2_000, 4_000, 6_200, 6_500]);
});
