// What keeps two bodies' names out of one group, however alike they are.
import { countryNamed } from "../headings/countries.ts";
import { KINDS_OF_BODY, KINDS_OF_UNIT } from "../headings/vocabulary.ts";
import type { Word } from "../headings/words.ts";
import { acronymsIn } from "./acronyms.ts";
import { align } from "./align.ts";
import { eitherWay, isShared, SAME_WORD, type Side, type Sides, unmet } from "./comparison.ts";
import type { Shape } from "./shape.ts";
import { isPlural, mayBeAnotherName } from "./slips.ts";
import { isOtherName, type Shared } from "./word-order.ts";

export type Obstacle = "number" | "own-unit" | "place" | "sibling" | "namesake";

/** Bodies of these kinds have others under them, or meet under many names, and are seldom a part of one. */
const HIGHER_KINDS = ["university", "ministry", "academy", "association", "society", "foundation", "organization"];
/** A unit's name of fewer words is found under many parents. */
const DISTINCTIVE_WORDS = 4;
/** "Kranj" for "Novo mesto" is one name for another. Where more differs, the names may be in two languages. */
const WORDS_OF_TWO_PLACES = 3;
const LETTERS_OF_ENDING = 2;

export function obstacleBetween(sides: Sides): Obstacle | null {
  if (haveOtherNumbers(sides[0].shape, sides[1].shape)) return "number";
  if (eitherWay(sides, isAbove)) return "own-unit";
  if (areElsewhere(sides)) return "place";
  if (areSiblings(sides)) return "sibling";
  return differInOneName(sides) ? "namesake" : null;
}

/** The 78 of "Survimet 78" is no number where the other name has 1978. */
function haveOtherNumbers(a: Shape, b: Shape): boolean {
  const clash = (ours: readonly string[], theirs: readonly string[]): boolean =>
    ours.some((figure) => !theirs.includes(figure)) && theirs.some((figure) => !ours.includes(figure));
  const numbers = (one: Shape, other: Shape): string[] =>
    one.numbers.filter((number) => one.years.length > 0 || !other.years.some((year) => year.slice(2) === number));
  return clash(a.years, b.years) || clash(numbers(a, b), numbers(b, a));
}

function kindOf({ generic, full }: Word): string | undefined {
  const kind = generic ?? full;
  return KINDS_OF_BODY.has(kind) || KINDS_OF_UNIT.has(kind) ? kind : undefined;
}

function isKindOfUnit(word: Word): boolean {
  return KINDS_OF_UNIT.has(kindOf(word) ?? "");
}

/** Whether the other name has all of this one above its own, or adds a kind of unit to it. */
function isAbove(one: Side, other: Side): boolean {
  const { own } = one.shape;
  const lower = other.shape.own.filter((word) => !own.includes(other.pairings.get(word)?.other as Word));
  if (own.length === 0 || lower.length === 0) return false;
  const extra = unmet(other, lower);
  const isWithin = (above: readonly Word[]): boolean => {
    const { query } = align(own, above);
    return own.every((_, index) => (query[index]?.strength ?? 0) >= SAME_WORD);
  };
  const { parents, places } = other.shape;
  if (parents.length > 0 && isWithin(parents)) return true;
  if (extra.length > 0 && places.length > 0 && own.some(kindOf) && isWithin(places)) return true;
  const isLowerKind = (word: Word): boolean => kindOf(word) !== undefined && !HIGHER_KINDS.includes(kindOf(word) ?? "");
  return unmet(one, own).length === 0 && own.some(kindOf) && extra.some(isLowerKind);
}

function countryOf({ segment }: Word, words: readonly Word[]): string | undefined {
  return countryNamed(words.flatMap((word) => (word.segment === segment ? word.text : [])).join(" "));
}

/** `Prag` and `Praha`, but not `Nanjing` and `Nanning`. */
function isOtherEnding({ full: ours }: Word, { full: theirs }: Word): boolean {
  const stem = Math.max(ours.length, theirs.length) - LETTERS_OF_ENDING;
  return stem > LETTERS_OF_ENDING && ours.slice(0, stem) === theirs.slice(0, stem);
}

/** Whether the other name lacks one of these places or parents. After a town, `Nev.` is Nevada. `USA` is the United States. */
function hasStranger(one: Side, other: Side, words: readonly Word[]): boolean {
  const around = [...other.shape.places, ...other.shape.parents];
  return words.some((word, index) => {
    if (isShared(one, word) && one.pairings.get(word)?.likeness !== "typo") return false;
    const country = countryOf(word, words);
    if (country) return around.every((theirs) => countryOf(theirs, around) !== country);
    const isShortened = ({ full }: Word): boolean =>
      index > 0 && (full.startsWith(word.full) || word.full.startsWith(full));
    return !around.some((theirs) => isShortened(theirs) || isOtherEnding(word, theirs));
  });
}

/** A meeting's town has other names in other languages. Its year, with its number or a like town, says which it is. */
function isOneMeeting([a, b]: Sides): boolean {
  const agree = (figures: "years" | "numbers"): boolean =>
    a.shape[figures].some((own) => b.shape[figures].includes(own));
  const meets = (word: Word): boolean => !word.generic && a.pairings.has(word);
  return (
    a.shape.isMeeting &&
    b.shape.isMeeting &&
    agree("years") &&
    (a.shape.places.some(meets) || (agree("numbers") && a.shape.own.some(meets)))
  );
}

function areElsewhere(sides: Sides): boolean {
  const [a, b] = sides;
  if (isOneMeeting(sides)) return false;
  const differIn = (wordsOf: (shape: Shape) => readonly Word[]): boolean =>
    hasStranger(a, b, wordsOf(a.shape)) && hasStranger(b, a, wordsOf(b.shape));
  const above = ({ places, parents, depth }: Shape): Word[] =>
    [...parents, ...places].filter(({ level }) => level < depth);
  const qualifiersOf = ({ places, depth }: Shape): Word[] => places.filter(({ level }) => level === depth);
  const seatOf = (shape: Shape): Word[] =>
    shape.isUnderPlace ? above(shape).filter(({ level }) => level === 0) : qualifiersOf(shape);
  if (differIn(seatOf) || differIn(qualifiersOf)) return true;
  const isCommonName = sides.every(
    (side) =>
      !acronymsIn(side.shape.words).some((word) => side.shape.own.includes(word)) &&
      (side.shape.own.length < DISTINCTIVE_WORDS || side.shape.isUnderPlace || side.shape.own.some(isKindOfUnit)) &&
      side.shape.own.every((word) => isShared(side, word) && side.pairings.get(word)?.likeness !== "initials"),
  );
  return isCommonName && differIn(above);
}

export function areUnderOneParent(sides: Sides): boolean {
  return eitherWay(sides, ({ shape, pairings }, other) => {
    const isAboveOther = (word: Word): boolean => {
      const partner = pairings.get(word)?.other;
      return partner !== undefined && !other.shape.own.includes(partner);
    };
    return shape.parents.length > 0 && shape.parents.every(isAboveOther);
  });
}

/** Two units of one body whose names, in one language, differ by a word, a plural or their order. */
function areSiblings(sides: Sides): boolean {
  if (!areUnderOneParent(sides)) return false;
  const [a, b] = sides;
  const pairs = a.shape.own.flatMap((word) => {
    const pairing = a.pairings.get(word);
    return pairing && b.shape.own.includes(pairing.other) ? { word, partner: pairing.other, pairing } : [];
  });
  const lacking = sides.map((side) => side.shape.own.filter((word) => !isShared(side, word)));
  if (lacking.every((words) => words.some(kindOf))) return true;
  const isOneLanguage =
    pairs.some(({ pairing }) => pairing.likeness === "same") &&
    pairs.every(({ pairing }) => pairing.likeness !== "translated");
  if (lacking.every(({ length }) => length > 0)) return isOneLanguage;
  // A name that is entered directly may well have a word more or less, and any name its kind: "Department of".
  if (lacking.flat().some((word) => !kindOf(word))) return sides.every(({ shape }) => shape.depth > 0);
  if (pairs.some(({ pairing }) => pairing.likeness === "translated")) return false;
  const shared = pairs.map(
    ({ word, partner }): Shared => [a.shape.words.indexOf(word), b.shape.words.indexOf(partner)],
  );
  return pairs.some(isPlural) || isOtherName(a.shape.words, b.shape.words, shared);
}

/** "Beekeepers' Society of Kranj" and "Beekeepers' Society of Celje": one name, with another town in it. */
function differInOneName(sides: Sides): boolean {
  const isPlaced = ({ shape, pairings }: Side): boolean =>
    shape.years.length > 0 || shape.places.some((word) => pairings.has(word) && !countryOf(word, shape.places));
  if (sides.some(isPlaced)) return false;
  const [ours, theirs] = [sides[0].shape.own, sides[1].shape.own];
  const agreeing = (a: readonly Word[], b: readonly Word[]): number => {
    const first = a.findIndex((word, index) => word.full !== b[index]?.full);
    return first < 0 ? a.length : first;
  };
  const start = agreeing(ours, theirs);
  const end = agreeing(ours.slice(start).reverse(), theirs.slice(start).reverse());
  const rests = [ours, theirs].map((own) => own.slice(start, own.length - end));
  const isName = (words: readonly Word[], index: number): boolean => {
    const { shape, pairings } = sides[index] as Side;
    const isOwn = (word: Word): boolean => {
      const { likeness, other } = pairings.get(word) ?? {};
      const isOther =
        other &&
        (likeness === "related" || likeness === "typo") &&
        mayBeAnotherName(word, other, start + end > 1, false);
      return word.text.length > 1 && !word.generic && (!other || (isOther === true && !isOtherEnding(word, other)));
    };
    return words.length > 0 && words.every(isOwn) && !acronymsIn(shape.words).some((word) => words.includes(word));
  };
  return start + end > 0 && rests.every(isName) && rests.flat().length <= WORDS_OF_TWO_PLACES;
}
