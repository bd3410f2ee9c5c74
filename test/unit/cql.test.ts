import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCql, parseUnescapedCql } from "../../src/server/sru/cql.ts";
import { readQuery, readTerm } from "../../src/server/sru/criteria.ts";
import { Diagnostic } from "../../src/server/sru/diagnostics.ts";

const SETTINGS = { seed: 18, numRuns: 1_000 };
const PARTS = [
  ...'""()=<>/*?^\\ \n',
  "and",
  " and ",
  " or ",
  "prox",
  "sortby",
  "bath.name",
  "rec.id",
  "any",
  "š",
  "2020",
  "==",
];
const text = fc
  .array(fc.oneof(fc.constantFrom(...PARTS), fc.string({ unit: "binary", maxLength: 2 })))
  .map((parts) => parts.join(""));
const escaped = (term) => term.replace(/["\\*?^]/g, "\\$&");

test("any text is read or gets a diagnostic", () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(text, (query) => {
      try {
        outcomes.add(readQuery(query).criterion.kind);
      } catch (error) {
        expect(error).toBeInstanceOf(Diagnostic);
        outcomes.add(error.message);
      }
    }),
    { ...SETTINGS, numRuns: 5_000 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(["name", "Query syntax error", "Unsupported index"]));
});

test("a query that is written out is read as the same tree", () => {
  const clause = fc.record({
    index: fc.constantFrom("bath.name", "id"),
    relation: fc.constantFrom("=", "==", "<=", "<>", "adj"),
    term: text.map(escaped),
    sets: fc.constant(new Map()),
  });
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      clause,
      fc.record({ operator: fc.constantFrom("and", "or", "not"), left: tie("tree"), right: tie("tree") }),
    ),
  }));
  // The left side needs no brackets, since booleans bind from there.
  const written = ({ operator, left, right, index, relation, term }) =>
    operator ? `${written(left)} ${operator} (${written(right)})` : `${index} ${relation} "${term}"`;
  fc.assert(
    fc.property(tree, (query) => void expect(parseCql(written(query))).toEqual(query)),
    SETTINGS,
  );
});

test("an escaped term is its text, with nothing cut short or masked", () => {
  fc.assert(
    fc.property(text, (term) => void expect(readTerm(escaped(term))).toEqual({ pieces: [term.trimEnd()], marks: "" })),
    SETTINGS,
  );
});

test("the boxes that Koha joins are told apart, whatever quotes were typed into them", () => {
  const typed = fc.array(fc.constantFrom(...'"\\?() &', "Kekec", "and co")).map((parts) => parts.join(""));
  fc.assert(
    fc.property(typed, typed, (first, second) => {
      const { left, right } = parseUnescapedCql(`bath.name="${first}" and dc.creator="${second}"`);
      expect([left.term, right.term]).toEqual([first, second].map(escaped));
    }),
    SETTINGS,
  );
});
