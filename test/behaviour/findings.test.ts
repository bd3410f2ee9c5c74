import { parse } from "csv-parse/sync";
import { expect } from "vitest";
import { library, test } from "../support/library.ts";
import { body, book, deleted } from "../support/records.ts";

const FAULTS = [
  body("bad", "Badly Coded", "150 ##$aq"),
  body("t1", "Twin", "510 02$3t2$5z$aTwin"),
  body("t2", "TWIN."),
  body("p1", "The Beekeeping Society", "410 02$aTwin"),
  body("p2", "Beekeeping Society Ltd", "510 02$3gone$aGone"),
  body("p3", "Beekeeping Society$cCelje"),
  body("l1", "Loop One", "510 02$3l2$5b$aLoop Two", "510 02$3l2$5a$aLoop Two"),
  body("l2", "Loop Two", "510 02$3l1$5b$aLoop One", "510 02$3l1$5a$aLoop One"),
  deleted("old", "Old", "bad"),
  book(
    "b",
    "710 02$aTwin",
    "711 02$3old$aOld",
    "712 02$3absent$aAbsent",
    "712 02$aNobody",
    "912 02$aStray$609",
    "916 02$aProposed",
  ),
  book(
    "c",
    ...["t1:Twin", "t2:Twin", "p1:Wrong Form", "p2:Beekeeping Society Ltd", "l1:Loop One", "l2:Loop Two"].map(
      (cited) => `712 02$3${cited.replace(":", "$a")}`,
    ),
  ),
];

async function page(catalogue, rest) {
  return (
    await catalogue.query(`{ findings(${rest}) { totalCount nodes { kind records { id } } pageInfo { endCursor } } }`)
  ).findings;
}

const lines = ({ nodes }) =>
  nodes.map(({ kind, records }) => `${kind} ${records.map(({ id }) => (id.startsWith("_:") ? "_" : id))}`);

test("each kind of fault is found, and nothing else", async () => {
  const catalogue = await library(...FAULTS);
  const first = await page(catalogue, "first: 8");
  expect([...lines(first), ...lines(await page(catalogue, `after: "${first.pageInfo.endCursor}"`))]).toEqual([
    "INVALID_FIELD bad",
    "ORPHAN_VARIANT b",
    "AMBIGUOUS_LINK b,t1,t2",
    "MISSING_AUTHORITY absent,b",
    "OUTDATED_HEADING b,bad",
    "OUTDATED_HEADING c,p1",
    "UNESTABLISHED_NAME _,b",
    "PROPOSED_VARIANT b,bad,absent",
    "DUPLICATE_HEADING t1,t2",
    "PROBABLE_DUPLICATE p1,p2",
    "VARIANT_CONFLICT p1,t1,t2",
    "BLIND_REFERENCE p2,gone",
    "ONE_WAY_REFERENCE t1,t2",
    "CYCLE l1,l2",
    "UNUSED_AUTHORITY p3",
  ]);
  await catalogue.import(body("bad", "Badly Coded"));
  expect((await page(catalogue, "kinds: [INVALID_FIELD]")).totalCount).toBe(0);
});

test("check writes text, JSON and CSV", async () => {
  const catalogue = await library(body("=1", "Self", "510 02$3=1$5xxxq$aSelf"));
  const check = async (...flags) => (await catalogue.cli(["check", "--kinds", "cycle", ...flags])).stdout;
  expect(await check()).toContain("CYCLE: 1 finding\n  =1: ");
  expect(JSON.parse(await check("--json"))).toMatchObject([
    { kind: "CYCLE", records: [{ kind: "AUTHORITY", id: "=1" }] },
  ]);
  expect(parse(await check("--format", "csv"), { columns: true })).toMatchObject([{ kind: "CYCLE", id: "'=1" }]);
});
