import type { Subfield } from "../marc/record.ts";
import { alphabetOf, type Collation } from "./collations.ts";
import type { Heading } from "./heading.ts";
import { cardinal, romanValue } from "./numbers.ts";
import { parseHeading } from "./parse.ts";
import { roleOf } from "./print.ts";

// What may follow a word, in filing order: so "Acme", "Acme. Board", "Acme (Kranj)", "Acme Society".
const END = " ";
const LEVEL = "!";
const QUALIFIER = '"';
const WORD = "#";
const NUMBER = "$";
const FIRST_LETTER = 0x30;

// Letters with no decomposition, as the base letters and the accent that Unicode's default order gives them.
// biome-ignore format: a table
const EXPANSIONS: Readonly<Record<string, string>> = {
  đ: "d\u0335", ð: "d\u0336", ł: "l\u0335", ø: "o\u0338", ħ: "h\u0335", ß: "s\u0336s", æ: "a\u0336e", œ: "o\u0336e",
  ς: "σ", ґ: "г\u0336",
};
// In the order in which they break ties.
const ACCENTS = "\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0338\u0327\u0328\u0304\u0335\u0336";
const LONGEST = 600;
// Neo4j fails a whole transaction on an index key over 8 kB, and one character can stand for eighteen.
const MOST_WEIGHTS = 1_500;

/** What a character, or a part of one, does to a key. A break overrules a gap. */
interface Sign {
  readonly role: "letter" | "accent" | "gap" | "break";
  readonly first: number;
  readonly rest: readonly number[] | null;
}

interface Alphabet {
  readonly weights: ReadonlyMap<string, string>;
  /** By character code, as they are met. */
  readonly signs: (readonly Sign[] | undefined)[];
  readonly hasDigraphs: boolean;
}

const alphabets = new Map<Collation, Alphabet>();

/** The words that a heading files under, with a line break before each level and a tab before each qualifier. */
export function filingForm({ type, parts, text, filingText }: Heading): string {
  // Brackets and full stops inside one subfield must file as subfields would.
  const parsed = filingText !== undefined || (parts.length === 1 && type !== "PERSON");
  return parsed ? filingFormOfText(filingText ?? text) : joinParts(type, parts);
}

export function filingFormOfText(text: string): string {
  return joinParts("CORPORATE_BODY", parseHeading(text.slice(0, LONGEST)));
}

function joinParts(type: Heading["type"], parts: readonly Subfield[]): string {
  let form = "";
  for (const { code, value } of parts) {
    const role = roleOf(type, code);
    const number = code === "d" ? (cardinal(value) ?? romanValue(value.replace(/\.$/, ""))) : null;
    form += (role === "qualifier" ? "\t" : role === "level" || role === "subdivision" ? "\n" : " ") + (number ?? value);
  }
  return form.trim();
}

/**
 * Text whose order by code point is the filing order, since that is the only order both stores have. `tail`
 * tells apart what files alike. Without one, the key comes just before every name that files as `form` does.
 */
export function sortKey(form: string, collation: Collation, tail?: string): string {
  const { weights, signs, hasDigraphs } = alphabetFor(collation);
  const start = form.slice(0, LONGEST);
  const text = (/[^\0-~]/.test(start) ? start.normalize("NFKC") : start).toLowerCase();
  // Character codes, because a text that grows by one letter at a time is slower.
  const primary: number[] = [];
  const accents: number[] = [];
  let sinceAccent = 0;
  let separator = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const digraph = hasDigraphs && /[jž]/.test(text.charAt(at + 1)) && weights.get(text.slice(at, at + 2));
    let found: readonly Sign[];
    if (digraph) {
      found = [sign("letter", digraph)];
      at++;
    } else if (code >= 0x30 && code <= 0x39) {
      const digits = /^\d+/.exec(text.slice(at, at + 40))?.[0] ?? "";
      const value = digits.replace(/^0+(?=.)/, "");
      found = [sign("letter", NUMBER + String.fromCharCode(FIRST_LETTER + value.length) + value)];
      at += digits.length - 1;
    } else found = signs[code] ??= signsOf(text.charAt(at), weights);

    for (let index = 0; index < found.length; index++) {
      const { role, first, rest } = found[index] as Sign;
      if (role === "letter") {
        if (separator && primary.length > 0) primary.push(separator);
        primary.push(first);
        if (rest) primary.push(...rest);
        sinceAccent++;
        separator = 0;
      } else if (role === "accent") {
        for (; sinceAccent > 0; sinceAccent--) accents.push(FIRST_LETTER);
        accents.push(first);
      } else separator = role === "gap" ? separator || first : first;
    }
  }
  const key = textOf(primary);
  return tail === undefined ? key : key + END + textOf(accents) + END + tail;
}

function textOf(codes: readonly number[]): string {
  return String.fromCharCode(...(codes.length > MOST_WEIGHTS ? codes.slice(0, MOST_WEIGHTS) : codes));
}

function sign(role: Sign["role"], text: string): Sign {
  const [first = 0, ...rest] = text.split("").map((character) => character.charCodeAt(0));
  return { role, first, rest: rest.length > 0 ? rest : null };
}

function signsOf(character: string, weights: Alphabet["weights"]): Sign[] {
  if (character === "\n" || character === "\t") return [sign("break", character === "\n" ? LEVEL : QUALIFIER)];
  return (weights.has(character) ? [character] : pieces(character)).flatMap((piece) => {
    const weight = weights.get(piece);
    const accent = ACCENTS.indexOf(piece);
    if (weight) return [sign("letter", weight)];
    if (accent >= 0) return [sign("accent", String.fromCharCode(FIRST_LETTER + 1 + accent))];
    if (/[\u0300-\u036f'’ʹʺʻʼ\p{Cf}]/u.test(piece)) return [];
    return [/[\p{L}\p{N}\p{M}\p{Cs}]/u.test(piece) ? sign("letter", otherLetter(piece)) : sign("gap", WORD)];
  });
}

function pieces(character: string): string[] {
  // Hangul syllables are already in order, and kana file alike in both syllabaries.
  if (character >= "\u3400") return [character];
  const decomposed = EXPANSIONS[character] ?? character.normalize("NFD");
  return [...decomposed.replace(/[ァ-ヶ]/, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))];
}

/** After the listed alphabets, by code point. Surrogates are moved down, because the stores differ over them. */
function otherLetter(letter: string): string {
  const code = letter.charCodeAt(0);
  if (code >= 0xd800) return `\ud7ff${String.fromCharCode(code - 0x8000)}`;
  return code < 0x500 ? `\u04ff${letter}` : letter;
}

function alphabetFor(collation: Collation): Alphabet {
  const known = alphabets.get(collation);
  if (known) return known;
  const letters = alphabetOf(collation);
  const weights = new Map(letters.map((letter, index) => [letter, String.fromCharCode(FIRST_LETTER + index)]));
  const hasDigraphs = letters.some(({ length }) => length > 1);
  const alphabet = { weights, signs: new Array<undefined>(0x10000), hasDigraphs };
  alphabets.set(collation, alphabet);
  return alphabet;
}
