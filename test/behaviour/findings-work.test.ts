import { expect } from "vitest";
import { edit, exportAll, fieldsOf, findings } from "../support/edits.ts";
import { library, test } from "../support/library.ts";
import { body, book, deleted, split } from "../support/records.ts";

async function json(catalogue, ...words) {
  const { code, stdout, stderr } = await catalogue.cli([...words, "--json"]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return JSON.parse(stdout);
}

const idsOf = async (catalogue, kind, ...flags) =>
  (await json(catalogue, "check", "--kinds", kind, ...flags)).map(({ id }) => id);

test("a dismissal outlasts a reindex and an unrelated edit, lapses with its facts, and can be taken back", async () => {
  const catalogue = await library(body("1", "Acme Works"), book("b", "712 02$31$aAcme Wroks"));
  const [id] = await idsOf(catalogue, "outdated-heading");
  await json(catalogue, "dismiss", id, "--reason", "As on the title page", "--editor", "ana");
  await catalogue.cli(["reindex"]);
  await catalogue.import(book("b", "300 ##$aA note", "712 02$31$aAcme Wroks"));
  expect(await idsOf(catalogue, "outdated-heading")).toEqual([]);
  expect(await json(catalogue, "check", "--dismissed")).toMatchObject([
    { id, dismissal: { reason: "As on the title page", editor: "ana", at: expect.stringMatching(/^20/) } },
  ]);
  expect(await json(catalogue, "fix", "--kinds", "outdated-heading")).toMatchObject({ fixed: 0, changes: [] });

  await json(catalogue, "dismiss", id, "--undo");
  expect(await idsOf(catalogue, "outdated-heading")).toEqual([id]);
  await json(catalogue, "dismiss", id, "--reason", "Again");
  await catalogue.import(body("1", "Acme Steel Works"));
  expect(await idsOf(catalogue, "outdated-heading")).toEqual([expect.not.stringMatching(id)]);
  expect(await json(catalogue, "check", "--dismissed")).toEqual([]);
  await catalogue.expectSound();
});

test("two records that are not the same are not proposed again under other names", async () => {
  const catalogue = await library(body("1", "The Ljubljanica Society"), body("2", "Ljubljanica Society"));
  await json(catalogue, "dismiss", ...(await idsOf(catalogue, "probable-duplicate")), "--reason", "Two towns");
  await catalogue.import(body("1", "The Savinja Society") + body("2", "Savinja Society"));
  expect(await idsOf(catalogue, "probable-duplicate")).toEqual([]);
  await catalogue.import(body("3", "Savinja Society Ltd"));
  expect(await idsOf(catalogue, "probable-duplicate")).toHaveLength(2);
});

test("dismiss needs a reason and findings that exist, and does all or nothing", async () => {
  const catalogue = await library(body("1", "Acme"));
  const [id] = await idsOf(catalogue, "unused-authority");
  expect(await catalogue.cli(["dismiss", id])).toMatchObject({ code: 2, stderr: expect.stringContaining("reason") });
  expect(await catalogue.cli(["dismiss", id, "f0", "--reason", "x"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no finding "f0"'),
  });
  expect(await idsOf(catalogue, "unused-authority")).toEqual([id]);
});

test("what affects most records comes first, information stays out of the way, and the filters choose", async () => {
  const catalogue = await library(
    body("1", "Acme"),
    book("a", "712 02$aRare", "702 #1$aNovak$bAna"),
    book("b", "712 02$aUsual"),
    book("c", "712 02$aUsual"),
  );
  await catalogue.import(book("d", "712 02$aForeign"), { source: "nat" });
  const names = async (...flags) =>
    (await json(catalogue, "check", ...flags)).map(({ message }) => /"(.*?)"/.exec(message)[1]);
  expect(await names("--source", "", "--type", "corporate-body", "--severity", "review")).toEqual(["Usual", "Rare"]);
  expect([
    await names("--source", "nat"),
    await names("--type", "person"),
    await names("--severity", "information"),
  ]).toEqual([["Foreign"], ["Novak, Ana"], ["Acme"]]);
  const { stdout } = await catalogue.cli(["check"]);
  expect(stdout).not.toContain("Acme");
  expect(stdout).toContain("UNUSED_AUTHORITY 1");
});

const MENDABLE = [
  body("1", "Acme Works", "510 02$32$5b$aBeta Mills"),
  body("2", "Beta Mills", "510 02$3old$5z$aOld Gamma"),
  body("3", "Gamma Press"),
  deleted("old", "Old Gamma", "3"),
  split("s", "Sigma Press", "1 2"),
  book("a", "712 02$31$aAcme Wroks", "916 02$aAcme Factory"),
  book("b", "712 02$3s$aSigma Press"),
  body("t1", "Twin"),
  body("t2", "Twin"),
];
const KINDS = "one-way-reference,outdated-heading,proposed-variant,duplicate-heading";

test("fix mends what has one safe remedy, skips the rest, and is one change to undo", async () => {
  const catalogue = await library(...MENDABLE);
  const before = await exportAll(catalogue);
  expect(await json(catalogue, "fix", "--kinds", KINDS, "--dry-run")).toMatchObject({
    fixed: 5,
    skipped: 2,
    records: 4,
  });
  expect(await exportAll(catalogue)).toBe(before);

  const { changes, ...counts } = await json(catalogue, "fix", "--kinds", KINDS);
  expect([counts, changes.length]).toEqual([{ fixed: 5, skipped: 2, records: 4 }, 1]);
  expect([
    ...(await Promise.all([..."123"].map((id) => fieldsOf(catalogue, id)))),
    await fieldsOf(catalogue, "a", "book"),
  ]).toMatchInlineSnapshot(`
    [
      [
        "210 02$aAcme Works",
        "410 02$aAcme Factory",
        "510 02$32$5b$aBeta Mills",
      ],
      [
        "210 02$aBeta Mills",
        "510 02$33$5z$aGamma Press",
        "510 02$31$5a$aAcme Works",
      ],
      [
        "210 02$aGamma Press",
        "510 02$32$5z$aBeta Mills",
      ],
      [
        "712 02$31$aAcme Works",
        "916 02$aAcme Factory",
      ],
    ]
  `);
  expect(await idsOf(catalogue, KINDS)).toHaveLength(2);
  await catalogue.expectSound();
  await edit(catalogue, "undo", { change: String(changes[0].id) });
  expect(await exportAll(catalogue)).toBe(before);
});

test("a proposed variant is not added where it could be either body's, or is another's heading", async () => {
  const catalogue = await library(
    body("1", "Acme"),
    body("2", "Beta"),
    book("a", "710 02$31$aAcme", "712 02$32$aBeta", "916 02$aOmega"),
    book("b", "710 02$31$aAcme", "916 02$aBeta"),
  );
  expect(await json(catalogue, "fix", "--kinds", "proposed-variant")).toMatchObject({
    fixed: 0,
    skipped: 2,
    changes: [],
  });
});

test("findings are dismissed, restored and mended through GraphQL", async () => {
  const catalogue = await library(body("1", "Acme", "510 02$32$5b$aBeta"), body("2", "Beta"));
  const { findings: found } = await catalogue.query(
    "{ findings(severities: [FAULT], types: [CORPORATE_BODY]) { nodes { id fix { code } } } }",
  );
  expect(found.nodes).toMatchObject([{ fix: { code: "fix-reference" } }]);
  const mutate = async (text) =>
    (await catalogue.query(`mutation ($id: ID!) { done: ${text} }`, { id: found.nodes[0].id })).done;
  expect(await mutate('dismissFindings(ids: [$id], reason: "Known") { dismissal { editor reason } }')).toEqual([
    { dismissal: { editor: "tester", reason: "Known" } },
  ]);
  expect(await findings(catalogue, "ONE_WAY_REFERENCE")).toEqual([]);
  expect(await mutate("restoreFindings(ids: [$id]) { dismissal { reason } }")).toEqual([{ dismissal: null }]);
  expect(await mutate("fixFindings(ids: [$id]) { fixed change { editor } }")).toEqual({
    fixed: 1,
    change: { editor: "tester" },
  });
  expect(await catalogue.query(`{ finding(id: "${found.nodes[0].id}") { id } }`)).toEqual({ finding: null });
  const anonymous = await catalogue.request('mutation { dismissFindings(ids: ["f0"], reason: "x") { id } }', {}, null);
  expect(anonymous.errors[0].extensions.code).toBe("UNAUTHENTICATED");
});
