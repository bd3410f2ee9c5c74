// A made-up COMARC catalogue of any size. Each record depends on the seed and its number alone, so nothing is held.
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { DataField } from "../src/marc/record.ts";
import { xmlWriter } from "../src/marc/syntaxes/xml.ts";
import { seeded } from "./statistics.ts";

export interface Size {
  readonly seed: number;
  readonly bodies: number;
  readonly books: number;
  /** Whether every other book names its bodies with no number, for `link` to find. */
  readonly halfLinked?: boolean;
}

/** The first books all cite this body. No other record names it, and no body is entered under it. */
export const MUCH_CITED = { body: 9, books: 10_000 };

const UPDATED_BODIES = 1_000;

const SYLLABLES = [..."bcčdghjklmnprsštvzž"].flatMap((first) => [..."aeiou"].map((vowel) => first + vowel));
const KINDS = ["Društvo", "Inštitut", "Univerza", "Zavod", "Muzej", "Association", "Institute", "Centre", "Council"];
const UNITS = ["Oddelek za", "Komisija za", "Sekcija za", "Department of"];
const COUNTRIES = ["svn", "hrv", "srb", "bih", "mkd", "aut", "ita"];
const FAMILY = 10;

type Random = () => number;

function pick(list: readonly string[], random: Random): string {
  return list[Math.floor(random() * list.length)] ?? "";
}

/** From 0 up to `count`, each about as likely as one over its rank, as words and cited bodies are. */
function skewed(count: number, random: Random): number {
  return Math.floor((count + 1) ** random()) - 1;
}

function word(number: number): string {
  const random = seeded(number);
  const text = Array.from({ length: 3 + (number % 2) }, () => pick(SYLLABLES, random)).join("");
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Of every ten bodies, the second and third are entered under the first. */
function nameOf(seed: number, body: number): string[] {
  const random = seeded(seed, 1, body);
  const common = word(skewed(50_000, random));
  const place = body % FAMILY;
  if (place === 1 || place === 2) return [...nameOf(seed, body - place), `b${pick(UNITS, random)} ${common} ${place}`];
  const qualifier = random() < 0.3 ? [`c${word(skewed(2_000, random))}`] : [];
  return [`a${pick(KINDS, random)} ${common} ${word(50_000 + body)}`, ...qualifier];
}

function variantsOf(seed: number, body: number): string[][] {
  const random = seeded(seed, 2, body);
  const words = nameOf(seed, body).flatMap((part) => part.slice(1).split(" "));
  const acronym = words.map((text) => text.slice(0, 2).toUpperCase()).join("");
  const all = [["5d", `a${acronym}`], [`a${words.slice(1).join(" ")} ${pick(KINDS, random)}`]];
  return all.filter(() => random() < 0.6);
}

/** Each subfield is written as its code and then its value. */
function field(tag: string, subfields: readonly string[], [ind1 = " ", ind2 = " "] = ""): DataField {
  return { tag, ind1, ind2, subfields: subfields.map((text) => ({ code: text.charAt(0), value: text.slice(1) })) };
}

function bodyRecord({ seed, bodies }: Size, body: number): DataField[] {
  const random = seeded(seed, 3, body);
  const seeAlso = (code: string, other: number): DataField[] =>
    other < bodies ? [field("510", [`3a${other}`, `5${code}`, ...nameOf(seed, other)], "02")] : [];
  const place = body % FAMILY;
  return [
    field("000", [`xa${body}`]),
    field("001", ["an", "bx", "cb"]),
    field("102", [`a${pick(COUNTRIES, random)}`]),
    field("150", ["ay", "b0"]),
    field("210", nameOf(seed, body), "02"),
    ...variantsOf(seed, body).map((variant) => field("410", variant, "02")),
    ...(place === 3 ? seeAlso("xxxq", FAMILY * skewed(Math.floor(body / FAMILY) + 1, random)) : []),
    ...(place === 4 ? seeAlso("b", body + 1) : place === 5 ? seeAlso("a", body - 1) : []),
  ];
}

/** One access point in five has no authority record, and ties its 912s by $6. */
function bookRecord({ seed, bodies, halfLinked }: Size, book: number): DataField[] {
  const random = seeded(seed, 4, book);
  const drawn = skewed(bodies - 1, random);
  const cited = [drawn < MUCH_CITED.body ? drawn : drawn + 1, ...(book < MUCH_CITED.books ? [MUCH_CITED.body] : [])];
  const links = cited.map((body) =>
    body !== MUCH_CITED.body && random() < 0.2
      ? { body: bodies + body, link: "601" }
      : { body, link: halfLinked && book % 2 ? (body === MUCH_CITED.body ? "602" : "601") : `3a${body}` },
  );
  return [
    field("000", [`xb${book}`]),
    field("001", ["an", "ba", "cm"]),
    field("200", [`a${word(skewed(50_000, random))} ${word(book)}`], "0 "),
    ...links.map(({ body, link }) => field("712", [link, ...nameOf(seed, body)], "02")),
    ...links.flatMap(({ body, link }) =>
      variantsOf(seed, body).map((variant) => field("912", [link, ...variant], "02")),
    ),
  ];
}

/** Writes the bodies and then the books, as gzipped XML. */
export function writeCatalogue(path: string, size: Size): Promise<void> {
  return writeRecords(path, size.bodies + size.books, (number) =>
    number < size.bodies ? bodyRecord(size, number) : bookRecord(size, number - size.bodies),
  );
}

/** A catalogue with no authority file, and about one name a book. Of every five, one is another's in a second form. */
export function writeUncontrolled(path: string, seed: number, books: number): Promise<void> {
  return writeRecords(path, books, (book) => {
    const random = seeded(seed, 6, book);
    const isRepeated = book % 5 === 4;
    const [entry = "", ...rest] = nameOf(seed, isRepeated ? Math.floor(random() * books) : book);
    const others = [
      [`${entry} d.o.o.`, ...rest],
      [entry.replace(/(.)(.)$/u, "$2$1"), ...rest],
      [entry, ...rest, `c${word(book % 2_000)}`],
    ];
    const name = (isRepeated && others[book % others.length]) || [entry, ...rest];
    return [
      field("000", [`xb${book}`]),
      field("001", ["an", "ba", "cm"]),
      field("200", [`a${word(book)}`], "0 "),
      field("712", name, "02"),
    ];
  });
}

/** What a placeholder in a dirty file brings about. */
export const CROWDS = {
  "forms under one id": (number: number) => [
    field("000", [`xb${number}`]),
    field("001", ["an", "ba", "cm"]),
    field("712", ["30", `a${word(number)} ${number}`], "02"),
    field("912", ["30", `a${number} ${word(number)}`], "02"),
  ],
  // Every other record is entered under that heading, or names it with no number.
  "records with one heading": (number: number) => [
    field("000", [`xa${number}`]),
    field("001", ["an", "bx", "cb"]),
    field("210", number % 4 === 1 ? ["aUnknown", `b${word(number)}`] : ["aUnknown"], "02"),
    ...(number % 4 === 3 ? [field("510", ["aUnknown"], "02")] : []),
  ],
};

/** A month's update of bodies that are drawn evenly. Each gets a new heading, and keeps the old one as a variant. */
export function writeUpdate(path: string, size: Size): Promise<void> {
  const random = seeded(size.seed, 5);
  const count = Math.min(UPDATED_BODIES, size.bodies);
  return writeRecords(path, count, (number) => {
    const body = Math.floor(((number + random()) * size.bodies) / count);
    const name = nameOf(size.seed, body);
    return bodyRecord(size, body).flatMap((own) =>
      own.tag === "210" ? [field("210", [...name, "cRenamed"], "02"), field("410", name, "02")] : own,
    );
  });
}

export async function writeRecords(
  path: string,
  count: number,
  fieldsOf: (number: number) => DataField[],
): Promise<void> {
  function* chunks(): Generator<string> {
    let text = xmlWriter.opening;
    for (let number = 0; number < count; number++) {
      text += xmlWriter.write({ leader: null, fields: fieldsOf(number) });
      if (text.length < 1 << 18) continue;
      yield text;
      text = "";
    }
    yield text + xmlWriter.closing;
  }
  await pipeline(chunks(), createGzip({ level: 1 }), createWriteStream(path));
}
