// What a bibliographic record copies from the publication itself. Its access points are the cataloguer's words.

import { cleanTitle } from "../../headings/clean.ts";
import type { Heading } from "../../headings/heading.ts";
import { normalise } from "../../headings/match-key.ts";
import type { MarcRecord } from "../../marc/record.ts";
import { isDataField } from "../../marc/record.ts";
import { table } from "../../table.ts";
import type { DialectName } from "./codes.ts";

const IN_UNIMARC = table({ 200: "acdefgi", 205: "fg", 210: "cg", 214: "c", 225: "afi" });

/** Title and responsibility, edition, imprint and series: each tag with its subfields. */
const TRANSCRIBED: Readonly<Record<DialectName, ReadonlyMap<string, string>>> = {
  MARC21: table({ 245: "abcp", 250: "b", 260: "bf", 264: "b", 490: "a" }),
  UNIMARC: IN_UNIMARC,
  COMARC: IN_UNIMARC,
};

/** A unit's name of fewer words, such as "Library", is any body's, and shows nothing without its parent's. */
const DISTINCTIVE_WORDS = 3;

/** The statement that has all the words of the name's own element: `by Eva Kos` for `Kos, Eva, 1930-`. */
export function statementOf({ type, parts }: Heading, book: MarcRecord, dialect: DialectName): string | undefined {
  const valuesOf = (codes: string): string[] =>
    parts.flatMap(({ code, value }) => (codes.includes(code) && normalise(value)) || []);
  const elements = valuesOf("ab");
  const isDistinctive = (elements.at(-1)?.split(" ").length ?? 0) >= DISTINCTIVE_WORDS;
  const wanted =
    type === "PERSON" ? elements.flatMap((own) => own.split(" ")) : elements.slice(isDistinctive ? -1 : -2);
  // The second meeting of a series does not show the name of the third.
  const figures = type === "CORPORATE_BODY" ? valuesOf("df") : [];
  const hasName = (statement: string): boolean => {
    const words = ` ${normalise(statement)} `;
    const has = (some: string): boolean => words.includes(` ${some} `);
    return wanted.every(has) && (figures.length === 0 || !/\d/.test(words) || figures.some(has));
  };
  const statements = book.fields.filter(isDataField).flatMap(({ tag, subfields }) => {
    const codes = TRANSCRIBED[dialect].get(tag);
    return codes ? subfields.flatMap(({ code, value }) => (codes.includes(code) && cleanTitle(value)) || []) : [];
  });
  return wanted.length > 0 ? statements.find(hasName) : undefined;
}
