import { expect } from "vitest";
import { SEED } from "../support/files.ts";
import { library, test } from "../support/library.ts";
import { body, book, deleted, marc21, unimarc } from "../support/records.ts";

async function page(catalogue, rest) {
  const fields =
    "nodes { heading { text } authorized authorities { id } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor }";
  const { nodes, pageInfo } = (await catalogue.query(`{ browse(${rest}) { ${fields} } }`)).browse;
  const lines = nodes.map(({ heading, authorized, authorities }) =>
    authorized ? heading.text : `${heading.text} > ${authorities.map(({ id }) => id)}`,
  );
  return { lines, ...pageInfo };
}

const bodies = (...names) => names.map((name, index) => body(index, name));

test("the order follows the store's collation", async () => {
  const catalogue = await library(...bodies("Zavod", "Čebela", "Cvet", "eZavod"));
  expect((await page(catalogue, "first: 9")).lines).toEqual(["Čebela", "Cvet", "eZavod", "Zavod"]);
  expect((await catalogue.cli(["reindex", "--collation", "sl"])).code).toBe(0);
  await catalogue.import(body("new", "Czar"));
  expect((await page(catalogue, "first: 9")).lines).toEqual(["Cvet", "Czar", "Čebela", "eZavod", "Zavod"]);
  expect((await catalogue.cli(["browse", "Č", "--first", "1"])).stdout).toBe("Čebela [1]\n");
  await catalogue.expectSound();
});

test("a body files before its subdivisions, word by word, and meetings by number", async () => {
  const filed = [
    "Acme",
    "Acme. Board",
    "Acme (Kranj)",
    "Acme (Kranj). Board",
    "The Acme Club",
    "Acme Zoo",
    "Acmea",
    "Forum (2 ; 1990)",
    "Forum (10 ; 1980)",
  ];
  const catalogue = await library(
    ...bodies(
      "Forum$d10$f1980",
      "Acmea",
      "Acme Zoo",
      "≠The ≠Acme Club",
      "Acme$cKranj$bBoard",
      "Acme (Kranj)",
      "Forum$d2$f1990",
      "Acme$bBoard",
      "Acme",
    ),
  );
  expect((await page(catalogue, "first: 20")).lines).toEqual(filed);
  expect((await page(catalogue, 'from: "acme (kranj)", first: 1')).lines).toEqual(["Acme (Kranj)"]);
});

test("each form is one entry, with all that it leads to", async () => {
  const catalogue = await library(
    body("1", "Acme Society", "410 02$aAS", "410 02$aAcme Society."),
    body("2", "Acme Inc.", "410 02$aAS"),
    deleted("3", "Acme Club", "1"),
    deleted("4", "Acme Gone"),
    book("b", "712 02$31$aAcme Society.", "912 02$31$aAS", "712 02$aAcme Society."),
  );
  expect((await page(catalogue, "first: 20")).lines).toEqual([
    "Acme Club > 1",
    "Acme Inc.",
    "Acme Society",
    "AS > 1,2",
  ]);
});

test("names that differ in an accent each come once, in either direction", async () => {
  const catalogue = await library(...bodies("Sol", "Šola", "Sola", "Solar"));
  const first = await page(catalogue, 'from: "Šola", first: 1');
  const second = await page(catalogue, `first: 5, after: "${first.endCursor}"`);
  const back = await page(catalogue, `last: 5, before: "${second.startCursor}"`);
  expect([first.lines, second.lines, back.lines]).toEqual([["Sola"], ["Šola", "Solar"], ["Sol", "Sola"]]);
  expect([
    first.hasPreviousPage,
    first.hasNextPage,
    second.hasNextPage,
    back.hasPreviousPage,
    back.hasNextPage,
  ]).toEqual([true, true, false, false, true]);
  expect((await page(catalogue, 'from: "Šola", last: 5')).lines).toEqual(["Sol"]);
});

test("paging the whole index gives every entry once, the same both ways", async () => {
  const catalogue = await library(
    SEED,
    ...Array.from({ length: 40 }, (_, index) => body(`same${index}`, `Body ${index}`, "410 02$aShared")),
  );
  const whole = (await page(catalogue, "first: 1000")).lines;
  const [forward, backward] = [[], []];
  for (let at = await page(catalogue, "first: 17"); forward.push(...at.lines) && at.hasNextPage; )
    at = await page(catalogue, `first: 17, after: "${at.endCursor}"`);
  for (let at = await page(catalogue, "last: 17"); backward.unshift(...at.lines) && at.hasPreviousPage; )
    at = await page(catalogue, `last: 17, before: "${at.startCursor}"`);
  expect(whole.length).toBeGreaterThan(300);
  expect([forward, backward]).toEqual([whole, whole]);
  expect((await page(catalogue, 'first: 2, filter: { country: "che", isMeeting: true }')).lines).toEqual([
    "Congrès européen de systématique (1 ; 1989 ; Lausanne, Suisse)",
  ]);
});

test("show draws a body's tree and its line of names", async () => {
  const catalogue = await library(
    ...bodies("Acme", "Acme$bBoard", "Acme$bBoard$bUnit"),
    body("old", "Old", "510 02$31$5b$aBoard"),
  );
  const { stdout } = await catalogue.cli(["show", "1"]);
  expect(stdout).toContain("  Acme [0]\n  └─ Acme. Board [1] *\n     └─ Acme. Board. Unit [2]\n");
  expect(stdout).toContain("  Old [old]\n    ↓\n  Acme. Board [1] *\n");
});

test("a reference that is coded as not to be shown is left out, and still resolves", async () => {
  const catalogue = await library(
    marc21.authority("1", "110 2#$aAcme", "410 2#$wnnaa$aHidden Club", "410 2#$wnne$aShown Club"),
    unimarc.authority("2", "210 02$aBeta", "410 02$5z0$aSuppressed Club"),
  );
  expect((await page(catalogue, "first: 9")).lines).toEqual(["Acme", "Beta", "Shown Club > 1"]);
  expect((await catalogue.resolve("Hidden Club")).match.id).toBe("1");
});
