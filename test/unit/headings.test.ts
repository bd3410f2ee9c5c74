import { expect, test } from "vitest";
import { buildHeading } from "../../src/headings/build.ts";
import { matchKey } from "../../src/headings/match-key.ts";
import { toSubfield } from "../../src/marc/record-builder.ts";

const build = (written) => buildHeading("CORPORATE_BODY", written.split("$").slice(1).map(toSubfield));

test.each([
  ["$aAcme Society.", "Acme Society"],
  ["$aAcme Inc.", "Acme Inc."],
  ["$aAcme Inc.$bBoard.", "Acme Inc. Board"],
  ["$aAcme, d.o.o.", "Acme, d.o.o."],
  ["$aAcme$c(Kranj)$cdruštvo$bOdbor$c1997-....", "Acme (Kranj ; društvo). Odbor (1997-....)"],
  ["$aZborovanje$d12$f1981$eKranj$eBled", "Zborovanje (12 ; 1981 ; Kranj, Bled)"],
  ["$aMeeting$d(2 ;$f1968 ;$eGeneva).", "Meeting (2 ; 1968 ; Geneva)"],
  ["$aLilly$gEli$h& Company", "Lilly (Eli) & Company"],
  ["$a Acme \t Society ", "Acme Society"],
])("%s prints as %s", (written, text) => {
  expect(build(written).text).toBe(text);
});

test.each(["\u0098The \u009cAcme", "\u0088The \u0089Acme", "≠The ≠Acme", "ǂThe ǂAcme", "<<The>> Acme"])(
  "the non-filing marks of %j are hidden, and their words skipped in filing",
  (name) => expect(build(`$a${name}`)).toMatchObject({ text: "The Acme", filingText: "Acme" }),
);

test.each([
  ["Canal+", "Canal"],
  ["バス", "ハス"],
  ["काम", "कम"],
  ["Acme 1", "Acme 2"],
])("%s and %s have different keys", (a, b) => expect(matchKey(a)).not.toBe(matchKey(b)));
