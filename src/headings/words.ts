import type { Subfield } from "../marc/record.ts";
import { normalise } from "./match-key.ts";
import { cardinal, romanValue } from "./numbers.ts";
import { parseHeading } from "./parse.ts";
import { roleOf } from "./print.ts";
import { looseSpelling, romanise, UNSPACED } from "./scripts.ts";
import { ABBREVIATIONS, GENERIC_WORDS, LEGAL_FORMS, NUMBER_WORDS, SMALL_WORDS } from "./vocabulary.ts";

/** What can be said of a word without its neighbours. */
interface Spelling {
  /** Normalised, in its own script. */
  readonly text: string;
  /** In Latin letters, an abbreviation written out, an ordinal in digits. */
  readonly full: string;
  readonly loose: string;
  /** For a general word such as "Universität", its English form. */
  readonly generic: string | undefined;
  /** What the word index files it under. */
  readonly term: string;
  /** The term of its own letters, for type-ahead. It differs where the word is translated or a number. */
  readonly ownTerm: string;
  /** Written in ASCII alone. */
  readonly plain: boolean;
  readonly capitals: boolean;
}

interface Token extends Spelling {
  /** What the word lists make of it. Its place in the name may overrule them. */
  readonly listed: "content" | "number" | "small";
  readonly legalForm: boolean;
  readonly roman: number | null;
}

export interface Word extends Spelling {
  readonly kind: "content" | "number" | "small" | "legal";
  /** Counts the stretches between commas, dashes, brackets and the levels of a heading. */
  readonly segment: number;
  /** For `A. B. C`: 0 in A, 1 in B, and so on. A qualifier has that of the name before it. */
  readonly level: number;
  readonly inQualifier: boolean;
}

/** Cognates and inflections mostly agree this far, and so do most typing errors. */
export const TERM_LENGTH = 5;
const TERM = new RegExp(`^.{0,${TERM_LENGTH}}`, "su");
const NUMBER_TERM = /^.{0,20}/su;
export const LONGEST_ACRONYM = 10;
const LONGEST_NAME = 1_000;
export const MOST_WORDS = 60;
const UNSPACED_RUN = new RegExp(`(${UNSPACED.source}(?: ?${UNSPACED.source})*)`, "u");
const STRETCH_END = /[,;|—]|\s[-–]\s?|[-–]\s|: /;
const SPACED_CAPITALS = /^ ?(?:\p{Lu} )+\p{Lu} ?$/u;
const INITIALS = /(?<![\p{L}\p{M}\p{N}'’])(?:\p{LC}(?:\. ?|\/))+\p{LC}(?![\p{L}\p{M}\p{N}'’])/gu;
const ELIDED = /(?<![\p{L}\p{M}])(?:l|d|dell|dall|all|nell)['’`´](?=\p{L})/giu;
const REMEMBERED = 100_000;
const spellings = new Map<string, readonly Token[]>();

/** The words of a name, as the resolver compares them. */
export function wordsOf(name: string): Word[] {
  return wordsOfParts(parseHeading(name.slice(0, LONGEST_NAME)));
}

/** For a body's name whose division is known. */
export function wordsOfParts(parts: readonly Subfield[]): Word[] {
  const words: Word[] = [];
  let [segment, level] = [0, 0];
  let named = false;
  for (const { code, value } of parts) {
    const inQualifier = roleOf("CORPORATE_BODY", code) === "qualifier";
    if (code === "b") level++;
    for (const stretch of STRETCH_END.test(value) ? value.split(STRETCH_END) : [value]) {
      const found = spellingsOf(stretch);
      for (let index = 0; index < found.length && words.length < MOST_WORDS; index++) {
        const kind = kindOf(index, found);
        named ||= !inQualifier && (kind === "content" || kind === "number");
        words.push(toWord(found[index] as Spelling, kind, segment, level, inQualifier));
      }
      segment++;
    }
  }
  // In a name of nothing else, small words and legal forms are the name.
  return named ? words : words.map((word) => ({ ...word, kind: word.kind === "number" ? "number" : "content" }));
}

// Spelled out, because spreading an object takes several times as long, and every imported word comes this way.
function toWord(
  { text, full, loose, generic, term, ownTerm, plain, capitals }: Spelling,
  kind: Word["kind"],
  segment: number,
  level: number,
  inQualifier: boolean,
): Word {
  return { text, full, loose, generic, term, ownTerm, plain, capitals, kind, segment, level, inQualifier };
}

/** The index terms of a name, with a space between them. */
export function termsOf(name: string): string {
  const terms: string[] = [];
  const words = wordsOf(name);
  for (const { kind, term, ownTerm } of words) {
    if (kind === "small") continue;
    if (!terms.includes(term)) terms.push(term);
    if (ownTerm !== term && !terms.includes(ownTerm)) terms.push(ownTerm);
  }
  for (const initials of initialsOf(words)) terms.push(initialsTerm(initials));
  return terms.join(" ");
}

/** The first letters of a name's main words, and of its last unit's where it has one. None for a single word. */
export function initialsOf(words: readonly Word[]): string[] {
  let [whole, unit, level] = ["", "", 0];
  for (const word of words) {
    const letter = word.full.charAt(0);
    if (word.kind !== "content" || word.inQualifier || letter < "a" || letter > "z") continue;
    if (word.level > level) [unit, level] = ["", word.level];
    whole += letter;
    unit += letter;
  }
  return (unit === whole ? [whole] : [whole, unit]).filter(({ length }) => length > 1 && length <= LONGEST_ACRONYM);
}

/** No word's term has a q, so these meet none. */
export function initialsTerm(initials: string): string {
  return `q${initials}`;
}

export function termOf(normalised: string): string {
  return toTerm(looseSpelling(romanise(normalised)));
}

/**
 * Every term is made here. Both word indexes read signs as their query language, so a term has only letters and digits,
 * and is never empty: the word `1+1` has the term `101`.
 */
function toTerm(loose: string): string {
  const start = (/^\d/.test(loose) ? NUMBER_TERM : TERM).exec(loose)?.[0] || "0";
  return /[^a-jl-pr-z\d]/.test(start) ? start.replace(/[kq]/g, "c").replace(/[^\p{L}\p{N}\p{M}]/gu, "0") : start;
}

function kindOf(index: number, stretch: readonly Token[]): Word["kind"] {
  const { full, listed, legalForm } = stretch[index] as Token;
  if (legalForm && listed !== "number") {
    const leading = index === 0 && /^(?:ab|oy|nv|bv|ooo|oao|zao|pao|jsc|ojsc|pjsc|aktiebolaget)$/.test(full);
    if (leading || stretch.slice(index).every((later) => later.legalForm || later.full === "&" || later.full === "and"))
      return "legal";
  }
  // A small word needs something to lead to: the A of "School A" is a name. "Boston, City of" is inverted.
  return listed === "small" && index === stretch.length - 1 && full !== "of" && full !== "the" ? "content" : listed;
}

function spellingsOf(stretch: string): Token[] {
  const tokens =
    /^[A-Za-z0-9 -]*$/.test(stretch) && !SPACED_CAPITALS.test(stretch)
      ? (stretch.match(/\w+/g) ?? [])
      : tokensOf(stretch);
  const found: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as string;
    for (const spelling of spell(token[token.length - 1] === "." ? token.slice(0, -1) : token)) {
      const isNumber = spelling.roman !== null && tokens.length > 1 && isNumeral(tokens, index);
      found.push(isNumber ? asNumber(spelling, String(spelling.roman)) : spelling);
    }
  }
  return found;
}

function asNumber(token: Token, digits: string): Token {
  return { ...token, full: digits, loose: digits, term: toTerm(digits), listed: "number", legalForm: false };
}

function tokensOf(stretch: string): string[] {
  // d.o.o., S. A. Z. U., A/S and Sp. z o.o. are one word each.
  let joined = stretch.replace(/[[\]]/g, "").replace(/\bsp\.? ?z ?o\.? ?o\b/gi, "spzoo");
  // A pattern that looks behind is slow, so each is tried only where its mark is.
  if (/[./]/.test(joined)) joined = joined.replace(INITIALS, (initials) => initials.replace(/[. /]/g, ""));
  if (SPACED_CAPITALS.test(joined)) joined = joined.replaceAll(" ", "");
  if (/['’`´]/.test(joined)) joined = joined.replace(ELIDED, "de ");
  const spaced = (piece: string): string[] => piece.match(/[\p{L}\p{N}\p{M}\p{Cf}'’`´+#?\ufffd]+\.?|&/gu) ?? [];
  if (!UNSPACED.test(joined)) return spaced(joined);
  return joined.split(UNSPACED_RUN).flatMap((piece, index) => (index % 2 === 1 ? pairsOf(piece) : spaced(piece)));
}

/** One letter is a Roman numeral only where it can be no initial or preposition. */
function isNumeral(tokens: readonly string[], index: number): boolean {
  const token = tokens[index] ?? "";
  if (!/^.\.?$/.test(token)) return true;
  const next = tokens[index + 1];
  return token[0] !== "L" && (next === undefined || (token.endsWith(".") && /^\p{Ll}/u.test(next)));
}

/** Overlapping pairs of characters stand in for the words of a script that does not mark them. */
function pairsOf(run: string): string[] {
  const characters = [...run.normalize("NFKC").replaceAll(" ", "")];
  return characters.length === 1 ? characters : characters.slice(1).map((second, index) => characters[index] + second);
}

function spell(written: string): readonly Token[] {
  const known = spellings.get(written);
  if (known) return known;
  // A copy, since a slice would keep the whole text that it was cut from in memory.
  const token = ` ${written}`.slice(1);
  // A question mark inside a word stands for a letter that was lost on the way.
  const normalised = normalise(token.replace(/[?\ufffd]/g, ""));
  const plain = /^[ -~]*$/.test(token);
  const capitals = token.length > 1 && token !== token.toLowerCase() && token === token.toUpperCase();
  const roman = capitals || token.length === 1 ? romanValue(token) : null;
  const found = (normalised ? normalised.split(" ") : []).map((text): Token => {
    const latin = romanise(text) || text;
    const full = cardinal(text) ?? NUMBER_WORDS.get(latin) ?? ABBREVIATIONS.get(latin) ?? latin;
    const loose = looseSpelling(full);
    const generic = GENERIC_WORDS.get(full);
    const term = toTerm(generic ? looseSpelling(generic) : loose);
    const ownTerm =
      generic || (text !== full && latin !== full) ? toTerm(text === full ? loose : looseSpelling(latin)) : term;
    const listed = /^\d+$/.test(full) ? "number" : SMALL_WORDS.has(full) ? "small" : "content";
    return {
      text,
      full,
      loose,
      generic,
      term,
      ownTerm,
      plain,
      capitals,
      listed,
      legalForm: LEGAL_FORMS.has(full),
      roman,
    };
  });
  if (spellings.size >= REMEMBERED) spellings.clear();
  spellings.set(token, found);
  return found;
}
