// What a bibliographic record copies from the publication itself. Its access points are the cataloguer's words.

import { cleanTitle } from "../headings/clean.ts";
import type { Heading } from "../headings/heading.ts";
import { normalise } from "../headings/match-key.ts";
import type { MarcRecord } from "../marc/record.ts";
import { isDataField } from "../marc/record.ts";
import type { DialectName } from "./codes.ts";
import { table } from "./table.ts";

const IN_UNIMARC = table({ 200: "acdefgi", 205: "fg", 210: "cg", 214: "c", 225: "afi" });

/** Title and responsibility, edition, imprint and series: each tag with its subfields. */
const TRANSCRIBED: Readonly<Record<DialectName, ReadonlyMap<string, string>>> = {
  MARC21: table({ 245: "abcp", 250: "b", 260: "bf", 264: "b", 490: "a" }),
  UNIMARC: IN_UNIMARC,
  COMARC: IN_UNIMARC,
};

/** The statement that has all the words of the name's own element: `by Eva Kos` for `Kos, Eva, 1930-`. */
export function statementOf({ type, parts }: Heading, book: MarcRecord, dialect: DialectName): string | undefined {
  const elements = parts.filter(({ code }) => code === "a" || code === "b");
  const own = type === "CORPORATE_BODY" ? elements.slice(-1) : elements;
  const wanted = normalise(own.map(({ value }) => value).join(" "));
  const hasName = (statement: string): boolean => {
    const words = ` ${normalise(statement)} `;
    return (type === "PERSON" ? wanted.split(" ") : [wanted]).every((some) => words.includes(` ${some} `));
  };
  const statements = book.fields.filter(isDataField).flatMap(({ tag, subfields }) => {
    const codes = TRANSCRIBED[dialect].get(tag);
    return codes ? subfields.flatMap(({ code, value }) => (codes.includes(code) && cleanTitle(value)) || []) : [];
  });
  return wanted ? statements.find(hasName) : undefined;
}
