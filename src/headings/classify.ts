// IFLA's categories and specifications. Their legend was not to be had: docs/rules.md gives this reading of them.
import type { Subfield } from "../marc/record.ts";
import { countryNamed } from "./countries.ts";
import { type Heading, looksLikeAcronym } from "./heading.ts";
import { normalise } from "./match-key.ts";
import { cardinal } from "./numbers.ts";
import {
  GENERIC_WORDS,
  KINDS_OF_BODY,
  KINDS_OF_JURISDICTION,
  KINDS_OF_QUALIFIER,
  LEGAL_FORMS,
  SMALL_WORDS,
} from "./vocabulary.ts";
import { type Word, wordsOf } from "./words.ts";

interface Structure {
  readonly categories: readonly number[];
  readonly specifications: readonly string[];
}

/** What a heading's record knows that the heading does not show. */
export interface Evidence {
  readonly officialName?: string;
  /** For a variant or a parallel heading: the authorised one. */
  readonly authorised?: Heading;
  readonly isVariant?: boolean;
  readonly isAcronym?: boolean;
}

/** The main category comes first. Only corporate bodies have any. */
export function classify(heading: Heading, evidence: Evidence = {}): Structure {
  const { type, parts } = heading;
  if (type !== "CORPORATE_BODY" || parts.length === 0) return { categories: [], specifications: [] };
  const lastLevel = parts.slice(parts.findLastIndex(({ code }) => code === "a" || code === "b"));
  const subordinate = parts.some(({ code }) => code === "b");
  const governmental = subordinate && isUnderJurisdiction(heading);
  const additions = parts.map((_, index) => kindOfAddition(parts, index));
  const ownAdditions = additions.slice(parts.length - lastLevel.length).filter((kind) => kind !== null);
  const compared =
    evidence.officialName && normalise(evidence.officialName) !== normalise(heading.text)
      ? compareWithOfficial(heading, evidence.officialName)
      : null;

  const complex =
    parts.some(({ code }) => code === "d" || code === "f") ||
    (ownAdditions[0] === "a3" && ownAdditions.length > 1) ||
    (ownAdditions[0] === "a1a" &&
      lastLevel.some(({ code, value }) => code === "c" && namesBody(value.split(", ").at(-1) ?? "")));
  const rearranged = parts.some(({ code }) => code === "g") || heading.indicators?.[1] === "0" || compared?.rearranged;
  const claims = [
    complex && 8,
    governmental && 7,
    subordinate && 6,
    rearranged && 5,
    compared?.shortened && 4,
    !complex && !subordinate && ownAdditions.length > (compared?.qualifiersMoved ?? 0) && 3,
    !subordinate && !rearranged && joinsTwoNames(parts[0]?.value ?? "") && 2,
  ].filter((claim) => typeof claim === "number");

  const otherLanguage =
    heading.language && evidence.authorised?.language && heading.language !== evidence.authorised.language;
  const acronym = evidence.isAcronym || (looksLikeAcronym(parts[0]?.value ?? "") && (parts[0]?.value.length ?? 0) <= 8);
  const shorter =
    compared?.shortened || compared?.qualifiersMoved || (acronym && !subordinate && (evidence.isVariant || compared));
  const specifications = {
    a1a: additions.includes("a1a"),
    a1b: governmental,
    a2: additions.includes("a2"),
    a3: additions.includes("a3"),
    a4: additions.includes("a4"),
    b1: acronym,
    b2: shorter && !evidence.isVariant,
    b3: shorter && evidence.isVariant,
    b4: evidence.isVariant && evidence.officialName === heading.text && !otherLanguage,
    c: otherLanguage,
  };
  return {
    categories: claims.length > 0 ? claims : [1],
    specifications: Object.entries(specifications)
      .filter(([, holds]) => holds)
      .map(([name]) => name),
  };
}

/** By the second indicator. Without one, only a country or a qualifier such as "State" shows it. */
function isUnderJurisdiction({ indicators, parts: [entry, next] }: Heading): boolean {
  if (/^.[012]/.test(indicators ?? "")) return indicators?.[1] === "1";
  return (
    countryNamed(entry?.value ?? "") !== undefined ||
    (next?.code === "c" && hasWordOf(next.value, KINDS_OF_JURISDICTION))
  );
}

function kindOfAddition(parts: readonly Subfield[], index: number): "a1a" | "a2" | "a3" | "a4" | null {
  const { code = "", value = "" } = parts[index] ?? {};
  if (code !== "c") return ({ d: "a2", e: "a1a", f: "a3" } as const)[code as "d" | "e" | "f"] ?? null;
  if (cardinal(value)) return "a2";
  if (/^\d{4}/.test(value)) return "a3";
  // After the years of an office comes its holder's name.
  if (/^\d{4}-/.test(parts[index - 1]?.value ?? "")) return "a4";
  const [first = ""] = value.split(", ");
  const capitalised = first
    .split(/[ -]/)
    .every((word) => !/^[\p{Ll}\d]/u.test(word) || word.length <= 3 || SMALL_WORDS.has(word));
  const other = hasWordOf(first, KINDS_OF_QUALIFIER) || hasWordOf(first, KINDS_OF_JURISDICTION) || namesBody(first);
  return countryNamed(first) || (capitalised && /^\p{Lu}/u.test(first) && !other) ? "a1a" : "a4";
}

function hasWordOf(text: string, words: ReadonlySet<string>): boolean {
  return normalise(text)
    .split(" ")
    .some((word) => words.has(word));
}

/** Has a word for a kind of body, or is an acronym. */
function namesBody(text: string): boolean {
  const words = normalise(text).split(" ");
  const acronym =
    /^\p{Lu}\p{Ll}?\p{Lu}[\p{L}\d]{0,4}$/u.test(text) &&
    text.length > 2 &&
    !countryNamed(text) &&
    !LEGAL_FORMS.has(words.join(""));
  return (
    acronym ||
    words.some(
      (word) =>
        KINDS_OF_BODY.has(GENERIC_WORDS.get(word) ?? "") || /.(?:forening|verein|verband|gesellschaft)$/.test(word),
    )
  );
}

/** A comma may as well lead to a place, so what follows it must name a body. */
function joinsTwoNames(name: string): boolean {
  const [, second, third] = name.split(", ");
  return (
    second !== undefined && third === undefined && second.includes(" ") && /^\p{Lu}/u.test(second) && namesBody(second)
  );
}

interface Comparison {
  readonly shortened: boolean;
  readonly rearranged: boolean;
  /** How many qualifiers are taken out of the name, and not added to it. */
  readonly qualifiersMoved: number;
}

function compareWithOfficial({ text, parts }: Heading, officialName: string): Comparison {
  const own = wordsOf(text).filter(({ kind }) => kind !== "small");
  const everyOfficial = wordsOf(officialName);
  const official = everyOfficial.filter(({ kind }) => kind !== "small");
  // Inflection changes an ending: Ljubljana, v Ljubljani.
  const placeOf = (word: Word): number => {
    const same = official.findIndex(({ full }) => full === word.full);
    return same >= 0
      ? same
      : official.findIndex(({ term, full }) => term === word.term && Math.abs(full.length - word.full.length) <= 2);
  };
  const name = own.filter(({ inQualifier }) => !inQualifier).map(placeOf);
  // A name that shares too little with the official one is another name, and no change to it.
  if (name.includes(-1) || parts.some(({ code }) => code === "b"))
    return { shortened: false, rearranged: false, qualifiersMoved: 0 };
  const moved = own
    .filter(({ inQualifier }) => inQualifier)
    .map(placeOf)
    .filter((place) => place >= 0 && !official[place]?.inQualifier);
  const inverted = name.some((place, index) => place < (name[index - 1] ?? 0));
  const allOwn = wordsOf(text);
  const lostSmallWord =
    everyOfficial.filter(({ kind }) => kind === "small").length > allOwn.filter(({ kind }) => kind === "small").length;
  const lostWord = official.some((word, place) => !word.inQualifier && !name.includes(place) && !moved.includes(place));
  return {
    shortened: lostWord || lostSmallWord,
    rearranged: inverted || moved.length > 0,
    qualifiersMoved: new Set(
      own.filter((word) => word.inQualifier && moved.includes(placeOf(word))).map(({ segment }) => segment),
    ).size,
  };
}

export interface HeadingInContext extends Heading {
  readonly evidence?: Evidence;
}
