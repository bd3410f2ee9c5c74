// A name is text, whatever a word index would make of its characters.
import fc from "fast-check";
import { expect } from "vitest";
import { cluster } from "../../src/establishing/cluster.ts";
import { termOf, termsOf, wordsOf } from "../../src/headings/words.ts";
import { Reader } from "../../src/lookup/reader.ts";
import { resolve } from "../../src/lookup/resolve/resolve.ts";
import { suggest } from "../../src/lookup/suggest.ts";
import { termsBeginning } from "../../src/lookup/typed-words.ts";
import { link } from "../support/edits.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";

const TERM = /^[\p{L}\p{N}\p{M}]+$/u;
const syntax = fc.constantFrom(
  ..."+#&*\"'^:()[]{}\\/-~!?|.,_ьъ⑴½ﷺ℀",
  "AND",
  "OR",
  "NOT",
  "NEAR",
  "1",
  "2",
  "q",
  " ",
  "Studio",
);
const word = fc.string({
  unit: fc.oneof(syntax, fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
  maxLength: 6,
});
const name = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => `Studio ${words.join(" ")}`);

const record = (id, tag, text) =>
  JSON.stringify({
    leader: `00000n${tag === "110" ? "z " : "am"} a2200000   4500`,
    fields: [{ "001": id }, { [tag]: { ind1: "2", ind2: " ", subfields: [{ a: text }] } }],
  });

aboveStore("every character of Unicode gives terms of letters and digits alone", () => {
  const faulty = [];
  for (let code = 0; code <= 0x10ffff; code++) {
    const character = String.fromCodePoint(code);
    if (/[\p{Cn}\p{Co}]/u.test(character) && code % 997 > 0) continue;
    if (/\p{sc=Han}|\p{sc=Hangul}/u.test(character) && character.normalize("NFKC") === character && code % 97 > 0)
      continue;
    const terms = [...termsOf(`1${character}1 ${character}`).split(" "), termOf(character)];
    if (!terms.every((term) => TERM.test(term))) faulty.push(character);
  }
  expect(faulty).toEqual([]);
  const typed = (text) => wordsOf(text).flatMap(termsBeginning);
  fc.assert(
    fc.property(name, (text) => typed(text).every((term) => TERM.test(term.slice(0, -1)))),
    { seed: 4_711, numRuns: 2_000 },
  );
});

test("any names can be stored, found, linked and established side by side", async () => {
  const names = ["Studio 1+1", "Studio 2#", ...fc.sample(name, { seed: 1_101, numRuns: 60 })];
  const catalogue = await library(
    names.map((text, at) => `${record(`a${at}`, "110", text)}\n${record(`b${at}`, "710", `${text} 7+7`)}\n`).join(""),
  );
  for (const [at, text] of names.entries()) {
    const reader = new Reader(catalogue.store);
    expect(
      (await resolve(reader, text, { first: 100 })).candidates.map(({ authority }) => authority.id),
      text,
    ).toContain(`a${at}`);
    await resolve(reader, text.slice("Studio".length));
    await suggest(reader, text.slice("Studio".length), null, 5);
  }
  const notes = [];
  await link(catalogue, { loose: true, onNote: (note) => notes.push(note) });
  await cluster(catalogue.store, {}, undefined, (note) => notes.push(note));
  expect(notes).toEqual([]);
  expect(await catalogue.cli(["establish", "--all"])).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining("passed over"),
  });
  await catalogue.expectSound();
});

aboveStore("a name that cannot be looked up is named, and the others are linked and established", async () => {
  const catalogue = await library(
    body("1", "Acme"),
    book("a", `712 02$a${"Endless".padEnd(5_000, " and on")}$b${"Further".padEnd(5_000, " and on")}`),
    book("b", "712 02$aAcme", "712 02$aBeta"),
  );
  const told = { code: 0, stderr: expect.stringMatching(/"Endless and on.*passed over/) };
  expect(await catalogue.cli(["link"])).toMatchObject({
    ...told,
    stdout: expect.stringContaining("1 access point linked"),
  });
  expect(await catalogue.cli(["cluster"])).toMatchObject(told);
  expect(await catalogue.cli(["establish", "--all"])).toMatchObject({
    ...told,
    stdout: expect.stringContaining("1 provisional record"),
  });
});
