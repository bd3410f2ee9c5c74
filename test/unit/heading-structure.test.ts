import fc from "fast-check";
import { expect, test } from "vitest";
import { surveyHeadings } from "../../bench/heading-survey.ts";
import { compareText } from "../../src/collections.ts";
import { analyzeHeading } from "../../src/headings/analyze.ts";
import { classify } from "../../src/headings/classify.ts";
import { printHeading } from "../../src/headings/print.ts";
import { sortKey } from "../../src/headings/sort-key.ts";
import { STYLES } from "../../src/headings/styles.ts";

const coded = ({ parts }) => parts.map(({ code, value }) => `$${code}${value}`).join("");

test.each([
  ["United States / Infantry Division <27>", "$aUnited States$bInfantry Division$d27"],
  ["Italia : Ministero del turismo e dello spettacolo", "$aItalia$bMinistero del turismo e dello spettacolo"],
  ["Concilio Vaticano (2°. 1962-1965)", "$aConcilio Vaticano$d2$f1962-1965"],
  ["Universiteit van Amsterdam . Faculteit der Letteren", "$aUniversiteit van Amsterdam$bFaculteit der Letteren"],
  ["United States. President (1801-1809 : Jefferson)", "$aUnited States$bPresident$c1801-1809$cJefferson"],
  ["Jung Institut, C. G. (Zürich, Suisse)", "$aJung Institut$gC. G.$cZürich, Suisse"],
  ["Acme Inc. Board", "$aAcme Inc.$bBoard"],
  ["Université de Paris IV. Bibliothèque", "$aUniversité de Paris IV$bBibliothèque"],
  ...[
    "C. G. Jung Institut",
    "I. osnovna šola Celje",
    "12. Nasprotje",
    "St. Mary's College",
    "Knjižnica dr. Toneta Pretnarja",
    "Acme Co. Ltd.",
    "(Re)search (open",
  ].map((name) => [name, `$a${name}`]),
])("%s is taken apart", (text, parts) => expect(coded(analyzeHeading(text))).toBe(parts));

test("a told style divides at its own marks alone", () => {
  expect(coded(analyzeHeading("Input / Output Club. Board", STYLES.FRENCH))).toBe("$aInput / Output Club$bBoard");
});

test.each([
  ["SLOVENIAN", "Acme (Kranj ; klub). Forum (22 ; 1962-1965 ; Bled)"],
  ["ANGLO_AMERICAN", "Acme (Kranj : klub). Forum (22nd : 1962-1965 : Bled)"],
  ["NORDIC", "Acme (Kranj : klub). Forum (22 : 1962-1965 : Bled)"],
  ["FRENCH", "Acme (Kranj ; klub). Forum (22 ; 1962/1965 ; Bled)"],
  ["SPANISH", "Acme (Kranj, klub). Forum (22°. 1962-1965. Bled)"],
  ["GERMAN", "Acme <Kranj, klub> / Forum <22, 1962-1965, Bled>"],
  ["ITALIAN", "Acme <Kranj ; klub> : Forum <22. ; 1962-1965 ; Bled>"],
  ["DUTCH", "Acme (Kranj ; klub) . Forum (22 ; 1962-1965 ; Bled)"],
  ["RUSSIAN", "Acme (Kranj; klub). Forum (22; 1962-1965; Bled)."],
])("%s", (style, text) => {
  const { parts } = analyzeHeading("Acme (Kranj ; klub). Forum (22 ; 1962-1965 ; Bled)");
  expect(printHeading("CORPORATE_BODY", parts, STYLES[style])).toBe(text);
});

test.each([
  ["American Library Association", undefined, "1", ""],
  ["Forum, Instituut voor Multiculturele Ontwikkeling", undefined, "2", ""],
  ["University of California, Los Angeles", undefined, "1", ""],
  ["Nokia (yhtiö)", undefined, "3", "a4"],
  ["Univerza (Ljubljana)", undefined, "3", "a1a"],
  ["Univerza (Ljubljana)", "Univerza v Ljubljani", "5 4", "a1a b2"],
  ["Finlayson", "Oy Finlayson Ab", "4", "b2"],
  ["Miller Band, Steve", "Steve Miller Band", "5", ""],
  ["Air France. Comité central d'entreprise", undefined, "6", ""],
  ["Slovenija. Urad za prostorsko planiranje", undefined, "7 6", "a1b"],
  ["United States. President (1993- : Clinton)", undefined, "8 7 6", "a1b a3 a4"],
  ["Winter Olympic Games (17th : 1994 : Lillehammer, Norway)", undefined, "8", "a1a a2 a3"],
])("%s, officially %s, is of category %s", (text, officialName, categories, specifications) => {
  const structure = classify(analyzeHeading(text, undefined, officialName), { officialName });
  expect([structure.categories.join(" "), structure.specifications.join(" ")]).toEqual([categories, specifications]);
});

test("at least 95% of IFLA's headings print back as they were", () => {
  for (const [, trials] of Object.entries(surveyHeadings()).filter(([measure]) => measure.startsWith("printed back"))) {
    expect(trials.filter(({ right }) => right).length / trials.length).toBeGreaterThanOrEqual(0.95);
  }
});

const LATIN = "abcčćdđejlłnoøöóôsšuzžß";
const CYRILLIC = "абгдђеёжзијклљнњстћуцчџшщъыьэюя";

test.each([
  ["root", "en", `${LATIN}αάβω${CYRILLIC}й`],
  ["sl", "sl", LATIN + CYRILLIC],
  ["hr", "hr", LATIN + CYRILLIC],
  ["bs", "bs", LATIN],
  ["sr-Latn", "sr-Latn", LATIN],
  ["sr", "sr", `${CYRILLIC}abc`],
  ["mk", "mk", "абгдѓежзѕијклљнњстќуцчџшabc"],
  ["bg", "bg", `${CYRILLIC}йabc`],
  ["ru", "ru", `${CYRILLIC}йabc`],
  ["uk", "uk", "агґдеєжзиіїйкяabc"],
])("the sort key of %s orders words as Intl.Collator does", (collation, locale, letters) => {
  const collator = new Intl.Collator(locale, { sensitivity: "accent", numeric: true });
  const word = fc.string({ unit: fc.constantFrom(...letters, ..."019"), minLength: 1, maxLength: 4 });
  const key = (text) => sortKey(text, collation, "");
  fc.assert(
    fc.property(word, word, word, (start, a, b) => {
      expect(Math.sign(compareText(key(start + a), key(start + b)))).toBe(collator.compare(start + a, start + b));
    }),
    { seed: 150, numRuns: 3000 },
  );
});

test.each(["root", "sl", "hr"])(
  "an ASCII name has the sort key of %s that the way for all others gives",
  (collation) => {
    const unit = fc.oneof(fc.constantFrom(..." \t\nadljn"), fc.string({ minLength: 1, maxLength: 1 }));
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 12 }), (form) => {
        // A word joiner is no ASCII, and has no weight.
        expect(sortKey(form, collation, "x")).toBe(sortKey(`${form}\u2060`, collation, "x"));
      }),
      { seed: 150, numRuns: 2000 },
    );
  },
);
