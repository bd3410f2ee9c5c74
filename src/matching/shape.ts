// A body's name, taken apart into what it is called and what it is only placed by.
import { unique } from "../collections.ts";
import { countryNamed } from "../headings/countries.ts";
import type { Heading } from "../headings/heading.ts";
import { dividedFully } from "../headings/parse.ts";
import { KINDS_OF_JURISDICTION, KINDS_OF_QUALIFIER } from "../headings/vocabulary.ts";
import { type Word, wordsOf, wordsOfParts } from "../headings/words.ts";
import { acronymsIn, lettersOf, spelledBy } from "./acronyms.ts";
import { isSignificant } from "./verdict.ts";

export interface Shape {
  /** Without an acronym that stands beside its full form. */
  readonly words: readonly Word[];
  /** Those acronyms, in lower case. */
  readonly acronyms: readonly string[];
  /** The main words of its last level, of the levels above that, and of its qualifiers. Numbers are in none of them. */
  readonly own: readonly Word[];
  readonly parents: readonly Word[];
  readonly places: readonly Word[];
  readonly years: readonly string[];
  readonly numbers: readonly string[];
  readonly depth: number;
  readonly isMeeting: boolean;
  readonly isUnderPlace: boolean;
}

const YEAR = /^(?:1\d|20)\d\d$/;
/** An acronym that is spelled less well may be that of the body's parent. */
const WELL_SPELLED = 0.5;

export function shapeOf({ type, parts, text, indicators }: Heading): Shape {
  const divided = type === "CORPORATE_BODY" ? dividedFully(parts) : null;
  const { words, acronyms } = spelledOut(divided ? wordsOfParts(divided) : wordsOf(text));
  const main = words.filter(({ kind }) => kind === "content");
  const depth = main.findLast(({ inQualifier }) => !inQualifier)?.level ?? 0;
  const figures = words.filter((word) => isSignificant(word) && word.kind === "number").map(({ full }) => full);
  const years = figures.filter((figure) => YEAR.test(figure));
  const saysKind = ({ full, generic }: Word): boolean =>
    KINDS_OF_QUALIFIER.has(generic ?? full) || KINDS_OF_JURISDICTION.has(full);
  return {
    words,
    acronyms,
    own: main.filter(({ inQualifier, level }) => !inQualifier && level === depth),
    parents: main.filter(({ inQualifier, level }) => !inQualifier && level < depth),
    places: main.filter((word) => word.inQualifier && !saysKind(word)),
    years: unique(years),
    numbers: unique(figures.filter((figure) => !years.includes(figure))),
    depth,
    isMeeting: indicators?.[0] === "1" || (divided?.some(({ code }) => code === "d" || code === "e") ?? false),
    isUnderPlace: depth > 0 && (indicators?.[1] === "1" || countryNamed(divided?.[0]?.value ?? "") !== undefined),
  };
}

/** `ZRC (Znanstveno raziskovalni center)` is compared as its full form. */
function spelledOut(words: readonly Word[]): Pick<Shape, "words" | "acronyms"> {
  for (const acronym of acronymsIn(words)) {
    const run = spelledBy(acronym, words, (index) => words[index]?.segment !== acronym.segment);
    const isAlone = words.every(
      (word) => word === acronym || word.segment !== acronym.segment || word.kind !== "content",
    );
    if (!run || run.strength < WELL_SPELLED || !isAlone) continue;
    const { level } = acronym.inQualifier ? (words[run.start] as Word) : acronym;
    const full = words.map((word, index) =>
      index >= run.start && index < run.end
        ? { ...word, level, inQualifier: word.inQualifier && acronym.inQualifier }
        : word,
    );
    return { words: full.filter((word) => word !== acronym), acronyms: [lettersOf(acronym)] };
  }
  return { words, acronyms: [] };
}
