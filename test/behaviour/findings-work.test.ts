import { expect } from "vitest";
import { edit, exportAll, fieldsOf, findings } from "../support/edits.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { authority, body, book, deleted, marc21, split } from "../support/records.ts";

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

const lc = (id, name, ...fields) => marc21.authority(id, "003 XX", `110 2#$a${name}`, ...fields);

/** Two records, and the field that the second gets. Null where no fix is safe. */
const ANSWERS = {
  "a designator": [
    lc("1", "Alder", "510 2#$wr$iProduct of merger:$aBirch"),
    lc("2", "Birch"),
    "510 2#$wr$iComponent of merger:$aAlder$0(XX)1",
  ],
  "a real name": [
    authority(1, "200 #1$aAlder", "500 #1$32$5f$aBirch"),
    authority(2, "200 #1$aBirch"),
    "500 #1$31$5e$aAlder",
  ],
  "a member, as BnF codes it": [
    authority(1, "200 #1$aAlder", "510 02$32$5xxxk$aBirch"),
    body(2, "Birch"),
    "500 #1$31$5xxxl$aAlder",
  ],
  "a relation of works": [
    authority(1, "230 ##$aAlder", "530 ##$32$5xxl$aBirch"),
    authority(2, "230 ##$aBirch"),
    "530 ##$31$5z$aAlder",
  ],
  "what may be a partner in a merger": [
    lc("1", "Alder", "510 2#$wr$iComponent of merger:$aBirch", "510 2#$wb$aUnited") +
      lc("3", "United", "510 2#$wa$aAlder"),
    lc("2", "Birch"),
    null,
  ],
  "two opposite references": [lc("1", "Alder", "510 2#$wa$aBirch", "510 2#$wb$aBirch"), lc("2", "Birch"), null],
  "a reference that is answered by an old form": [
    lc("1", "Alder Films", "510 2#$wb$aBirch"),
    lc("2", "Birch", "510 2#$wa$aAlder Films, inc."),
    null,
  ],
};

for (const [name, [first, second, added]] of Object.entries(ANSWERS)) {
  aboveStore(`the inverse of ${name}`, async () => {
    const catalogue = await library(first, second);
    const before = await fieldsOf(catalogue, "2");
    const { fixed, skipped } = await json(catalogue, "fix", "--kinds", "one-way-reference");
    expect([fixed, skipped > 0]).toEqual(added ? [1, false] : [0, true]);
    expect((await fieldsOf(catalogue, "2")).filter((field) => !before.includes(field))).toEqual(added ? [added] : []);
  });
}

aboveStore("a fix that would close a loop costs no other, and one form is added once", async () => {
  const catalogue = await library(
    body(1, "Alder", "510 02$32$5b$aBirch"),
    body(2, "Birch", "510 02$5b$aJelša"),
    body(3, "Cedar", "510 02$5a$aOld Cedar"),
    ...[
      ["1$aAlder", "Jelša"],
      ["3$aCedar", "Cedra"],
      ["3$aCedar", "cedra."],
      ["3$aCedar", "Old Cedar"],
    ].map(([cited, form], id) => book(id, `710 02$3${cited}`, `916 02$a${form}`)),
  );
  for (const flags of [["--dry-run"], []])
    expect(await json(catalogue, "fix", "--kinds", "proposed-variant", ...flags)).toMatchObject({
      fixed: 2,
      skipped: 2,
      records: 1,
    });
  expect((await fieldsOf(catalogue, "3")).filter((field) => field.startsWith("410"))).toHaveLength(1);
  await catalogue.expectSound();
});

aboveStore("an id stands for one field and one body", async () => {
  const citing = (cited) => book("b", `710 02$3${cited}`, "712 92$aOne", "712 92$aTwo");
  expect(await findings(await library(citing("1$aAlder")), "INVALID_FIELD")).toEqual(
    expect.arrayContaining([expect.stringContaining('"One"'), expect.stringContaining('"Two"')]),
  );
  const catalogue = await library(body(1, "Alder"), body(2, "Birch"), book("b", "710 02$31$aAlder", "916 02$aBreza"));
  const [id] = await idsOf(catalogue, "proposed-variant");
  await catalogue.import(book("b", "710 02$32$aBirch", "916 02$aBreza"));
  expect((await catalogue.cli(["fix", id])).code).toBe(2);
});

test("what was said of a pair holds in a larger group, and outlasts that group's dismissal", async () => {
  const catalogue = await library(body("m1", "Mill"), body("m2", "Mill"));
  const dismiss = async (...flags) =>
    json(
      catalogue,
      "dismiss",
      ...(await idsOf(catalogue, "duplicate-heading", ...(flags[0] === "--undo" ? ["--dismissed"] : []))),
      ...flags,
    );
  await dismiss("--reason", "Two mills");
  await catalogue.import(body("m3", "Mill") + body("m1", "Mill", "410 02$aWorks"));
  expect(await findings(catalogue, "DUPLICATE_HEADING")).toEqual([expect.stringContaining("m1 from m3")]);
  await dismiss("--reason", "Three mills");
  await catalogue.expectSound();
  await dismiss("--undo");
  await catalogue.expectSound();
  await catalogue.import(body("m3", "Other") + body("m2", "Works"));
  expect(await findings(catalogue, "VARIANT_CONFLICT")).toEqual([expect.stringContaining("They are not the same")]);
  await catalogue.import(body("m2", "Mill"));
  expect(await json(catalogue, "check", "--dismissed")).toMatchObject([{ dismissal: { reason: "Two mills" } }]);
});

aboveStore("a source that is not there, and a filter beside ids, are refused", async () => {
  const catalogue = await library(body(1, "Alder"));
  const [id] = await idsOf(catalogue, "unused-authority");
  expect((await catalogue.cli(["check", "--source", "nope"])).stderr).toContain('no source "nope"');
  expect((await catalogue.cli(["fix", id, "--type", "person"])).code).toBe(2);
  expect((await catalogue.cli(["dismiss", id, "--undo"])).stdout).toContain("Restored 0");
});
