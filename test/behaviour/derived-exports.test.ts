import { Parser } from "n3";
import { expect } from "vitest";
import { library, test } from "../support/library.ts";
import { body, book, deleted } from "../support/records.ts";

test("synonyms are escaped, and leave out what several bodies share", async () => {
  const catalogue = await library(
    body("1", "#1 Acme, Inc.", "410 02$aA=>B {bsol} C", "410 02$aAC", "410 02$a..."),
    body("2", "Athletic Club", "410 02$aac"),
    deleted("3", "Former", "1"),
    book("b", "712 02$aPlanners$601", "912 02$aDUPPS$601"),
  );
  expect((await catalogue.cli(["export", "--format", "solr-synonyms"])).stdout).toBe(
    "\\#1 Acme\\, Inc., A\\=>B \\\\ C, Former\nPlanners, DUPPS\n",
  );
});

test("SKOS has one preferred label a language, and every kind of link", async () => {
  const catalogue = await library(
    body(
      "a b",
      'Acme "One"',
      "410 02$9ger$aAkme",
      "510 02$32$5xxxq$aTop",
      "510 02$32$5z$aTop",
      "510 02$33$5b$aNext",
      "510 02$34$aFriend",
      "710 02$9slv$aPrvi",
      "710 02$9slv$aDrugi",
      "710 02$7cb$9srp$aПрви",
    ),
    deleted("old", "Old", "2"),
  );
  expect((await catalogue.cli(["export", "--format", "skos"])).stderr).toContain("--base-iri");
  const { stdout } = await catalogue.cli(["export", "--format", "skos", "--base-iri", "https://example.org/a"]);
  const local = ({ value, language }) => value.replace(/^https?:.*[/#](?=.)/, "") + (language ? `@${language}` : "");
  const about = (id) =>
    new Parser()
      .parse(stdout)
      .filter(({ subject }) => local(subject) === id)
      .map(({ predicate, object }) => `${local(predicate)} ${local(object)}`)
      .slice(2);
  expect(about("a%20b")).toEqual([
    'prefLabel Acme "One"',
    "prefLabel Prvi@sl",
    "prefLabel Први@sr-cyrl",
    "altLabel Drugi@sl",
    "altLabel Akme@de",
    "broader 2",
    "hasLaterEstablishedForm 3",
    "related 4",
  ]);
  expect([about("old"), about("2")]).toEqual([
    ["prefLabel Old", "isReplacedBy 2", "deprecated true"],
    ["prefLabel Top", "narrower a%20b"],
  ]);
});
