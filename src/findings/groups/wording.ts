// What two headings alone say of being one entity's.
import { datesConflict } from "../../headings/distinctions.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { scriptOf } from "../../headings/scripts.ts";
import { KINDS_OF_JURISDICTION } from "../../headings/vocabulary.ts";
import type { Word } from "../../headings/words.ts";
import { align } from "../../lookup/resolve/align.ts";
import { sameness } from "../../lookup/resolve/verdict.ts";
import { isOtherName, isUnit, type Shared } from "../../lookup/resolve/word-order.ts";
import { type Message, say } from "../../messages/message.ts";
import type { Catalogue } from "./catalogue.ts";
import { isShared, type Side, type Sides, sideBySide, unmet } from "./comparison.ts";
import { likelihoodOf, type Signs, signsOf } from "./likelihood.ts";
import { areUnderOneParent, type Obstacle, obstacleBetween } from "./obstacles.ts";
import type { Rarity } from "./rarity.ts";
import type { Shape } from "./shape.ts";

export interface Named {
  readonly heading: Heading;
  readonly shape: Shape;
}

export interface Wording {
  readonly obstacle: Obstacle | null;
  readonly chance: number;
  readonly sure: boolean;
  /** Null where the two have no word of their own in common. */
  readonly reason: Message | null;
}

/** The least chances of what the resolver takes for one name, and of what would be but for a qualifier or an acronym. */
const CHANCES = { sameName: 0.95, shorter: 0.7 };
/** How likely two other names must be to be sure: where their own names are one, and where one is fuller. */
const SURE = { sameOwnName: 0.8, fullerName: 0.93 };
/** Names with this share of their runs of letters in common may be one compound, divided in two ways. */
const ALIKE_LETTERS = 0.4;
/** Where each name has words that the other lacks, one shared word is not enough. A place or the spelling may be the second. */
const SIGNS_OF_ONE_NAME = 2;

const GENERATION = /[ (](jr|sr|jun(?:ior)?|sen(?:ior)?|ml|st)\.?\)?(?:,|$| \()/i;

const UNLIKE: Wording = { obstacle: null, chance: 0, sure: false, reason: null };

export function compareWording(a: Named, b: Named, catalogue: Catalogue): Wording {
  const { rarity } = catalogue;
  if (a.heading.type !== "CORPORATE_BODY") return compareNames(a, b, samenessOf(a.shape.words, b.shape.words, rarity));
  const sides = sideBySide(a.shape, b.shape);
  const obstacle = obstacleBetween(sides);
  if (obstacle) return { ...UNLIKE, obstacle };
  const signs = signsOf(sides, catalogue);
  const likelihood = likelihoodOf(signs);
  const same = signs.bothLack ? null : samenessOf(a.shape.words, b.shape.words, rarity);
  // A search may leave out a country. A catalogue that does may mean another country's "National Library".
  const isSame = same?.safe === true && !signs.oneMeeting && !signs.oneYear && !signs.oneElsewhere;
  const isSpelled = sides.every((side) => side.shape.own.every((word) => isShared(side, word)));
  const isShorter = (same !== null || isSpelled) && !signs.oneMeeting && !signs.bothElsewhere;
  return {
    obstacle,
    chance: Math.max(likelihood, isSame ? CHANCES.sameName : isShorter ? CHANCES.shorter : 0),
    sure: (isSame || isSure(sides, signs, likelihood, rarity)) && !mayBeTwo(sides, a, b),
    reason: reasonOf(sides, signs, same, a, b),
  };
}

function isSure(sides: Sides, signs: Signs, likelihood: number, rarity: Rarity): boolean {
  if (likelihood < SURE.sameOwnName || signs.oneYear || signs.bothLack || signs.bothElsewhere) return false;
  if ((signs.sameYear && signs.sharedLetters >= ALIKE_LETTERS) || differOnlyInSetting(sides, rarity)) return true;
  // Many bodies have the same initials, and few in one town.
  if (signs.initials) return !signs.oneLacks && haveOnePlace(sides) && likelihood >= SURE.fullerName;
  // A word at the end, or one such as "National", as often makes another body: an Energy Agency, an Atomic Energy Agency.
  const mayBeFuller = (side: Side): boolean => {
    const { own, words } = side.shape;
    const extra = unmet(side, own);
    return own.length > 1 && !isUnit(words) && extra.every((word) => !word.generic && word !== own.at(-1));
  };
  return likelihood >= SURE.fullerName && sides.every(mayBeFuller);
}

type Sameness = ReturnType<typeof sameness>;

/** The resolver's verdict, with whichever name as the query lacks nothing. */
function samenessOf(a: readonly Word[], b: readonly Word[], weights: Rarity): Sameness {
  const ask = (query: readonly Word[], stored: readonly Word[]): Sameness =>
    sameness({ query, stored, alignment: align(query, stored), explained: [], countries: [], weights });
  const first = ask(a, b);
  return first?.safe ? first : (ask(b, a) ?? first);
}

/** Whether the own names are one, and one name has whole parents or qualifiers that the other is merely without. */
function differOnlyInSetting([a, b]: Sides, rarity: Rarity): boolean {
  const ownName = ({ shape }: Side): Word[] =>
    shape.words.filter(({ level, inQualifier }) => level === shape.depth && !inQualifier);
  const lacksPart = (side: Side): boolean => {
    const setting = [...side.shape.parents, ...side.shape.places];
    const met = setting.filter((word) => side.pairings.has(word)).map(({ segment }) => segment);
    return unmet(side, setting).some(({ segment }) => met.includes(segment));
  };
  const isMereWord = ({ shape: { words } }: Side): boolean => words.length === 1;
  if ([a, b].some((side) => lacksPart(side) || isMereWord(side))) return false;
  return samenessOf(ownName(a), ownName(b), rarity)?.safe === true;
}

/** What is likely to be one name is not sure to be, since one of the two would be overwritten. */
function mayBeTwo(sides: Sides, a: Named, b: Named): boolean {
  const isOneAlphabet = scriptOf(a.heading) === scriptOf(b.heading);
  return isReordered(sides) || sides.some(hasOwnJurisdiction) || (isOneAlphabet && isRespelled(sides[0]));
}

/** `Georgia (Republic)` is not `Georgia`, nor is `Paris (Tex.). Mayor` the `Paris. Mayor`. */
function hasOwnJurisdiction(side: Side): boolean {
  const { words, isUnderPlace } = side.shape;
  return unmet(side, words).some(
    ({ inQualifier, level, full }) => inQualifier && level === 0 && (isUnderPlace || KINDS_OF_JURISDICTION.has(full)),
  );
}

/** Charleston and Charlestown are two towns, and so are Rothenburg and Rottenburg. */
function isRespelled({ pairings }: Side): boolean {
  return [...pairings].some(
    ([word, { likeness, other }]) =>
      (likeness === "typo" || likeness === "transliterated") && [word, other].every((one) => one.plain && !one.generic),
  );
}

/** A search for "University of Miami" may mean Miami University. A catalogue that has both means two. */
function isReordered([a, b]: Sides): boolean {
  const shared = a.shape.words.flatMap((word, index): Shared[] => {
    const other = word.kind === "content" && a.pairings.get(word)?.other;
    return other ? [[index, b.shape.words.indexOf(other)]] : [];
  });
  return isOtherName(a.shape.words, b.shape.words, shared, true);
}

function haveOnePlace(sides: Sides): boolean {
  return sides.some(({ shape, pairings }) => shape.places.some((word) => pairings.has(word)));
}

function reasonOf(sides: Sides, signs: Signs, same: Sameness, a: Named, b: Named): Message | null {
  const names = { first: a.heading.text, second: b.heading.text };
  const shared = sides[0].shape.own.filter((word) => sides[0].pairings.has(word));
  const isAcronym = shared.some((word) => sides[0].pairings.get(word)?.likeness === "initials");
  if (isAcronym || a.shape.acronyms.length !== b.shape.acronyms.length) return say("group-acronym", names);
  if (same && (signs.oneElsewhere || sides.some(hasOwnJurisdiction))) return say("group-qualifier", names);
  if (same && scriptOf(a.heading) !== scriptOf(b.heading)) return say("group-alphabet", names);
  const isSameUnit = sides.every((side) => unmet(side, side.shape.own).length === 0);
  if (isSameUnit && a.shape.depth !== b.shape.depth) return say("group-unit", names);
  if (same) return say("group-same-words", names);
  // What two units of one body have in common besides their parent must be most of their names.
  const isAlike = signs.sharedLetters >= ALIKE_LETTERS;
  if (signs.bothLack && !isAlike && areUnderOneParent(sides)) return null;
  const [year] = a.shape.years.filter((own) => b.shape.years.includes(own));
  const isOneMeeting = year && (shared.length > 0 || signs.sameNumber || haveOnePlace(sides));
  if (isOneMeeting) return say("group-year", { ...names, year });
  const telling = shared.filter(({ generic }) => !generic).length + Number(haveOnePlace(sides)) + Number(isAlike);
  if (shared.length > 0 && (!signs.bothLack || telling >= SIGNS_OF_ONE_NAME))
    return say("group-shared-words", { ...names, words: shared.map(({ text }) => text) });
  return isAlike ? say("group-letters", names) : null;
}

/** Persons, families and places. Many share a name, so only the other alphabet is sure. */
function compareNames(a: Named, b: Named, same: Sameness): Wording {
  const names = { first: a.heading.text, second: b.heading.text };
  const [ours, theirs] = [a.shape.years, b.shape.years];
  const hasOtherDates =
    ours.length > 0 &&
    theirs.length > 0 &&
    (ours[0] !== theirs[0] || (ours[1] ?? theirs[1]) !== (theirs[1] ?? ours[1]));
  const generations = [names.first, names.second].map((text) => GENERATION.exec(text)?.[1]?.charAt(0).toLowerCase());
  const isOtherGeneration = !generations.includes(undefined) && generations[0] !== generations[1];
  if (hasOtherDates || isOtherGeneration || datesConflict(names.first, names.second))
    return { ...UNLIKE, obstacle: "number" };
  if (same?.safe && same.grade === "respelled") {
    const isOtherAlphabet = scriptOf(a.heading) !== scriptOf(b.heading);
    const reason = say(isOtherAlphabet ? "group-alphabet" : "group-same-words", names);
    return { ...UNLIKE, chance: CHANCES.sameName, sure: isOtherAlphabet, reason };
  }
  const isShorter = a.heading.type === "PERSON" && (shortens(a.heading, b.heading) || shortens(b.heading, a.heading));
  if (isShorter) return { ...UNLIKE, chance: CHANCES.shorter, reason: say("group-shorter", names) };
  return { ...UNLIKE, obstacle: "place" };
}

/** `Novak, J.` for `Novak, Janez, 1950-`. */
function shortens(short: Heading, full: Heading): boolean {
  const partOf = ({ parts }: Heading, codes: string): string[] =>
    parts.flatMap(({ code, value }) => (codes.includes(code) ? matchKey(value).split(" ") : []));
  const forenames = partOf(full, "b");
  const given = partOf(short, "b");
  return (
    partOf(short, "ad").join() === partOf(full, "ad").join() &&
    given.length > 0 === forenames.length > 0 &&
    given.every((name, index) => name === forenames[index] || name === forenames[index]?.charAt(0))
  );
}
