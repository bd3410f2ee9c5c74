import fc from "fast-check";
import { expect } from "vitest";
import { dismissal, dismissFindings } from "../../src/findings/dismiss.ts";
import { withFindings } from "../../src/findings/keeper.ts";
import { FINDING_KINDS } from "../../src/findings/kinds.ts";
import { updateFindings } from "../../src/findings/upkeep/update.ts";
import { compareFindings } from "../../src/findings/verify.ts";
import { act, attempt, heading, link, refresh, rename } from "../support/edits.ts";
import { aboveStore, library, onNeo4j, test } from "../support/library.ts";
import { marc21Record, record } from "../support/random-records.ts";
import { body, book } from "../support/records.ts";

const listed = (store) =>
  withFindings(
    store,
    () => {},
    async (findings) => (await findings.page({}, { first: 100 })).nodes,
  );

const STEPS = {
  import: (catalogue, records) => catalogue.import(records.map(({ text }) => text).join("")),
  check: ({ store }) => updateFindings(store),
  link: (catalogue) => link(catalogue),
  refresh: (catalogue) => refresh(catalogue),
  fix: (catalogue) => act(catalogue, "fix", { selection: { kinds: FINDING_KINDS } }),
  async dismiss({ store }, records) {
    const found = await listed(store);
    await dismissFindings(
      store,
      found.slice(records.length, records.length + 2).map(({ id }) => id),
      dismissal("Seen", "tester"),
      "tester",
    );
  },
  async undo(catalogue) {
    const { changes } = await catalogue.query("{ changes(first: 1) { nodes { id } } }");
    for (const { id } of changes.nodes) await attempt(catalogue, "undo", { change: id });
  },
};

test.each([
  ["COMARC", record],
  ["MARC 21", marc21Record],
])(
  "after any history of %s records, the stored findings are those of a fresh check",
  async (_, records) => {
    const names = fc.constantFrom("import", "import", "import", "import", "check", "check", ...Object.keys(STEPS));
    const step = fc.tuple(names, fc.array(records, { minLength: 1, maxLength: 4 }));
    const history = fc.tuple(
      fc.array(records, { minLength: 8, maxLength: 8 }),
      fc.array(step, { minLength: 12, maxLength: 12 }),
    );
    const numRuns = Number(process.env.PROPERTY_RUNS ?? (onNeo4j ? 1 : 3));
    for (const [first, steps] of fc.sample(history, { seed: 916, numRuns, unbiased: true })) {
      const catalogue = await library(...first.map(({ text }) => text));
      expect(await listed(catalogue.store)).not.toEqual([]);
      for (const [name, given] of steps) {
        await STEPS[name](catalogue, given);
        if (name === "check")
          expect(await compareFindings(catalogue.store), JSON.stringify([first, steps])).toEqual([]);
      }
      await catalogue.expectSound();
    }
  },
  0,
);

const SEVERAL_PIECES = 2_100;
const MANY = Array.from({ length: SEVERAL_PIECES }, (_, n) => body(`m${n}`, `Body ${n}`)).join("");

aboveStore("an import checks nothing, and an edit has only what it touched checked again", async () => {
  const catalogue = await library(MANY, body("a", "Acme"), body("b", "Beta"));
  const progress = async () => (await catalogue.query("{ findingsProgress { isChecked isCurrent } }")).findingsProgress;
  expect(await progress()).toEqual({ isChecked: false, isCurrent: false });
  const told = [];
  await updateFindings(catalogue.store, (done, total) => told.push(`${done}/${total}`));
  expect(told).toEqual(expect.arrayContaining(["2000/2102", "2102/2102"]));

  await catalogue.import(body("b", "Acme"));
  expect(await progress()).toEqual({ isChecked: true, isCurrent: false });
  told.length = 0;
  await updateFindings(catalogue.store, (done, total) => told.push(`${done}/${total}`));
  expect(told).toEqual(["0/null"]);
  const { findingCounts } = await catalogue.query("{ findingCounts { kind count } }");
  expect(findingCounts).toContainEqual({ kind: "DUPLICATE_HEADING", count: 1 });
});

test("records may change at any point of a whole check", async () => {
  const catalogue = await library(MANY, body("0", "Acme"), body("z", "Zenith"), book("b", "712 02$aAcme"));
  let turn = 0;
  await updateFindings(catalogue.store, async () => {
    if (++turn > 6) return;
    await catalogue.import(
      body("0", `Name ${turn}`, "510 02$3z$5a$aZenith") +
        body("z", `Name ${turn - (turn % 2)}`) +
        book(`n${turn}`, `712 02$aName ${turn - 1}`),
    );
  });
  expect(turn).toBeGreaterThan(5);
  await catalogue.expectSound();
});

aboveStore("a check that is stopped leaves no half of its findings behind", async () => {
  const catalogue = await library(MANY);
  const stop = (done) => (done > 0 ? Promise.reject(new Error("Stopped")) : undefined);
  await expect(updateFindings(catalogue.store, stop)).rejects.toThrow("Stopped");
  expect((await catalogue.query("{ findings(kinds: [UNUSED_AUTHORITY]) { totalCount } }")).findings.totalCount).toBe(
    SEVERAL_PIECES,
  );
  await catalogue.expectSound();
});

test("verify tells of a finding that the store has lost, and a reindex brings it back", async () => {
  const catalogue = await library(body("1", "Acme"), body("2", "Beta"));
  await rename(catalogue, "2", heading("Gamma"));
  const [{ id }] = await listed(catalogue.store);
  const [{ position }] = await catalogue.store.findingRows("id", [id]);
  await catalogue.store.write((transaction) => transaction.writeFindings([position], []));
  expect(await catalogue.cli(["verify"])).toMatchObject({ code: 1, stdout: expect.stringContaining(id) });
  await catalogue.cli(["reindex"]);
  expect((await listed(catalogue.store)).map((finding) => finding.id)).toContain(id);
});
