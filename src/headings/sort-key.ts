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

const weightTables = new Map<Collation, ReadonlyMap<string, string>>();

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
  const weights = weightsOf(collation);
  const text = form.slice(0, LONGEST).normalize("NFKC").toLowerCase();
  let primary = "";
  let accents = "";
  let separator = "";
  const add = (weight: string): void => {
    primary += (primary && separator) + weight;
    accents += "0";
    separator = "";
  };
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    const next = text.charAt(at + 1);
    const digraph = next === "j" || next === "ž" ? weights.get(character + next) : undefined;
    const weight = digraph ?? weights.get(character);
    if (weight) {
      add(weight);
      if (digraph) at++;
    } else if (character >= "0" && character <= "9") {
      const digits = /^\d+/.exec(text.slice(at, at + 40))?.[0] ?? "";
      const value = digits.replace(/^0+(?=.)/, "");
      add(NUMBER + String.fromCharCode(FIRST_LETTER + value.length) + value);
      at += digits.length - 1;
    } else if (character === "\n" || character === "\t") separator = character === "\n" ? LEVEL : QUALIFIER;
    else if (character < "\x80") separator ||= character === "'" ? "" : WORD;
    else {
      for (const piece of pieces(character)) {
        const accent = ACCENTS.indexOf(piece);
        const base = weights.get(piece);
        if (base) add(base);
        else if (accent >= 0) accents += String.fromCharCode(FIRST_LETTER + 1 + accent);
        else if (/[\u0300-\u036f’ʹʺʻʼ\p{Cf}]/u.test(piece)) continue;
        else if (/[\p{L}\p{N}\p{M}\p{Cs}]/u.test(piece)) add(otherLetter(piece));
        else separator ||= WORD;
      }
    }
  }
  return tail === undefined ? primary : primary + END + accents.replace(/0+$/, "") + END + tail;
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

function weightsOf(collation: Collation): ReadonlyMap<string, string> {
  const weights =
    weightTables.get(collation) ??
    new Map(alphabetOf(collation).map((letter, index) => [letter, String.fromCharCode(FIRST_LETTER + index)]));
  weightTables.set(collation, weights);
  return weights;
}
