import { expect } from "vitest";
import { ids, library, test } from "../support/library.ts";
import { authority, body, book, deleted } from "../support/records.ts";

const SEE_ALSO = "seeAlso { nodes { relation target { id } } }";
const references = ({ seeAlso }) => seeAlso.nodes.map(({ relation, target }) => `${relation} ${target?.id}`);

test("one record with two 510s has two references", async () => {
  const catalogue = await library(
    body("1", "Acme", "510 02$32$aBeta", "510 02$aGamma"),
    body("2", "Beta"),
    body("3", "Gamma"),
  );
  expect(references(await catalogue.authority("1", SEE_ALSO))).toEqual(["RELATED 2", "RELATED 3"]);
  expect(await catalogue.store.edges("SEE_ALSO", "from", ["1"])).toHaveLength(2);
});

test("every $5 code has its relation, and the inverse from the other end", async () => {
  const codes = {
    a: "EARLIER LATER",
    b: "LATER EARLIER",
    g: "BROADER NARROWER",
    h: "NARROWER BROADER",
    xxxk: "MEMBER MEMBER_OF",
    xxxl: "MEMBER_OF MEMBER",
    xxxm: "FOUNDER FOUNDED",
    xxxn: "FOUNDED FOUNDER",
    xxxp: "SUBORDINATE PARENT",
    xxxq: "PARENT SUBORDINATE",
    xxxs: "OWNER OWNED",
    xxxt: "OWNED OWNER",
    ...Object.fromEntries(["z", "k", "e", "xxxg", "xxxh", "xxxz", "xxxeg"].map((code) => [code, "RELATED RELATED"])),
  };
  const catalogue = await library(
    ...Object.keys(codes).map((code) => body(code, "Acme", `510 02$3to-${code}$5${code}$aBeta`)),
  );
  for (const [code, pair] of Object.entries(codes)) {
    const [relation, inverse] = pair.split(" ");
    expect(references(await catalogue.authority(code, SEE_ALSO))).toEqual([`${relation} to-${code}`]);
    expect(references(await catalogue.authority(`to-${code}`, SEE_ALSO))).toEqual([`${inverse} ${code}`]);
  }
});

test("a succession stated in both records is one reference, and outlasts one of the statements", async () => {
  const catalogue = await library(
    body("1", "Old", "510 02$32$5b$aNew"),
    body("2", "New", "510 02$5a$aOld", "510 02$33$5b$aNewest"),
  );
  expect(references(await catalogue.authority("1", SEE_ALSO))).toEqual(["LATER 2"]);
  await catalogue.import(body("1", "Old"));
  expect(ids((await catalogue.body("1", "successors { id }")).successors)).toEqual(["2", "3"]);
  expect(ids((await catalogue.body("3", "predecessors { id }")).predecessors)).toEqual(["2", "1"]);
  await catalogue.expectSound();
});

test("a see-also that fits no record, or several, is kept without a target", async () => {
  const catalogue = await library(
    body("1", "Acme", "510 02$5a$aNobody", "510 02$5b$aTwin"),
    body("2", "Twin"),
    body("3", "Twin"),
  );
  expect(
    (await catalogue.authority("1", "seeAlso(relations: [LATER]) { nodes { heading { text } target { id } } }")).seeAlso
      .nodes,
  ).toEqual([{ heading: { text: "Twin" }, target: null }]);
  expect(references(await catalogue.authority("1", SEE_ALSO))).toEqual(["EARLIER undefined", "LATER undefined"]);
});

test("a heading lies under the nearest level that has a record", async () => {
  const catalogue = await library(body("abc", "Acme$bBoard$bCommittee", "510 02$3x$5xxxq$aOther"), body("a", "Acme"));
  const parents = async () => ids((await catalogue.body("abc", "parents { id }")).parents);
  expect(await parents()).toEqual(["a", "x"]);
  await catalogue.import(body("ab", "Acme.$bBoard"));
  expect(await parents()).toEqual(["ab", "x"]);
  expect(ids((await catalogue.body("abc", "ancestors { id }")).ancestors)).toEqual(["ab", "x", "a"]);
  expect(ids((await catalogue.body("a", "descendants { nodes { id } }")).descendants)).toEqual(["ab", "abc"]);
  await catalogue.expectSound();
});

test("a heading implies no parent that is a variant, is shared or has another qualifier", async () => {
  const catalogue = await library(
    body("1", "Acme$cKranj", "410 02$aAcme Society"),
    body("2", "Twin"),
    body("3", "Twin"),
    ...["Acme Society", "Twin", "Acme", "Acme$cCelje"].map((name, index) => body(`unit${index}`, `${name}$bLibrary`)),
  );
  for (const index of [0, 1, 2, 3])
    expect((await catalogue.body(`unit${index}`, "parents { id }")).parents).toEqual([]);
  await catalogue.import(deleted("2", "Twin", "3"));
  expect(ids((await catalogue.body("unit1", "parents { id }")).parents)).toEqual(["3"]);
});

test("a government body lies under its place, with or without a record of its own", async () => {
  const catalogue = await library(
    authority("si", "215 ##$aSlovenija"),
    authority("1", "210 01$aSlovenija$bVlada"),
    book("b", "712 01$aSlovenija$bArhiv"),
  );
  expect(
    (await catalogue.authority("si", "... on Place { children { nodes { heading { text } } } }")).children.nodes,
  ).toEqual([{ heading: { text: "Slovenija. Arhiv" } }, { heading: { text: "Slovenija. Vlada" } }]);
});

test("loops load, and every traversal ends", async () => {
  const link = (id, next) =>
    body(id, `Body ${id}`, `510 02$3${next}$5xxxq$aBody ${next}`, `510 02$3${next}$5b$aBody ${next}`);
  const catalogue = await library(link("a", "b"), link("b", "c"), link("c", "a"), link("self", "self"));
  const fields = "ancestors { id } descendants { nodes { id } } predecessors { id } successors { id }";
  expect(Object.values(await catalogue.body("a", fields)).map(ids)).toEqual([
    ["b", "c"],
    ["c", "b"],
    ["c", "b"],
    ["b", "c"],
  ]);
  expect(Object.values(await catalogue.body("self", fields)).map(ids)).toEqual([[], [], [], []]);
  await catalogue.expectSound();
});

test("children are paged in order of heading, each once", async () => {
  const names = Array.from({ length: 25 }, (_, index) => `Unit ${String.fromCharCode(122 - index)}`);
  const catalogue = await library(
    body("top", "Acme"),
    ...names.map((name, index) => body(`u${index}`, name, "510 02$3top$5xxxq$aAcme")),
  );
  const seen = [];
  for (let after = null, more = true; more; ) {
    const fields = `children(first: 10, after: ${JSON.stringify(after)}) { totalCount nodes { heading { text } } pageInfo { hasNextPage endCursor } }`;
    const { children } = await catalogue.body("top", fields);
    expect(children.totalCount).toBe(25);
    seen.push(...children.nodes.map(({ heading }) => heading.text));
    ({ endCursor: after, hasNextPage: more } = children.pageInfo);
  }
  expect(seen).toEqual(names.toReversed());
});

test("a region belongs to the country directly before it", async () => {
  const catalogue = await library(body("1", "Acme", "100 ##$bc", "102 ##$bko$asrb$bvj$bcs$asrb$bcs$azzz"));
  expect(await catalogue.authority("1", "status nationality { country region }")).toEqual({
    status: "PROVISIONAL",
    nationality: [
      { country: "srb", region: "vj" },
      { country: "srb", region: "cs" },
      { country: "zzz", region: null },
    ],
  });
});
