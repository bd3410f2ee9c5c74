import fc from "fast-check";
import { expect, test } from "vitest";
import { buildHeading } from "../../src/headings/build.ts";
import { matchKey, normalise } from "../../src/headings/match-key.ts";
import { wordsOf } from "../../src/headings/words.ts";
import { termsBeginning } from "../../src/lookup/typed-words.ts";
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

test("each beginning of a word leads to its term in the word index", () => {
  const word = fc
    .array(fc.constantFrom(..."abcehijkopstuyzшц"), { minLength: 2, maxLength: 8 })
    .map((letters) => letters.join(""));
  fc.assert(
    fc.property(word, fc.nat(), (whole, cut) => {
      const [start] = wordsOf(whole.slice(0, 1 + (cut % whole.length)));
      const terms = termsBeginning(start).map((term) => term.slice(0, -1));
      expect(terms.filter((term) => wordsOf(whole)[0].ownTerm.startsWith(term))).not.toEqual([]);
    }),
    { seed: 18, numRuns: 10_000 },
  );
});

test("a name comes out the same letter by letter as it does whole", () => {
  // A separate accent or a great length sends the name the long way, and neither leaves a trace.
  const differs = (text, ending = "\u0301") => normalise(text) !== normalise(text + ending);
  const everyCharacter = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  expect(everyCharacter.map((own) => `하${own}か${own} Α${own}`).filter((text) => differs(text))).toEqual([]);
  const unit = fc.constantFrom(..."aZ2ndß &+#'.,-()\u00a0\u200dŁéΣİǅ½ﬁЖかｶﾞ하ㄱㅏ𠮷\u0301\u3099");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 12 }), (text) => !differs(text, " ".repeat(1_001))),
    { seed: 15, numRuns: 3_000 },
  );
});
