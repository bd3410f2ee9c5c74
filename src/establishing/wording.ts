// What two headings alone say of being one entity's.
import { datesConflict, symbolsOf } from "../headings/distinctions.ts";
import type { Heading } from "../headings/heading.ts";
import { matchKey } from "../headings/match-key.ts";
import { haveSameWords } from "../headings/same-words.ts";
import { scriptOf } from "../headings/scripts.ts";
import { KINDS_OF_JURISDICTION } from "../headings/vocabulary.ts";
import type { Word } from "../headings/words.ts";
import { align } from "../matching/align.ts";
import { isShared, type Side, type Sides, sideBySide, unmet } from "../matching/comparison.ts";
import { areUnderOneParent, type Obstacle, obstacleBetween } from "../matching/obstacles.ts";
import type { Shape } from "../matching/shape.ts";
import { sameness } from "../matching/verdict.ts";
import { type Message, say } from "../messages/message.ts";
import type { Catalogue } from "./catalogue.ts";
import { likelihoodOf, type Signs, signsOf } from "./likelihood.ts";
import type { Rarity } from "./rarity.ts";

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
  const obstacle = symbolsOf(a.heading.text) === symbolsOf(b.heading.text) ? obstacleBetween(sides) : "namesake";
  if (obstacle) return { ...UNLIKE, obstacle };
  const signs = signsOf(sides, catalogue);
  const likelihood = likelihoodOf(signs);
  const same = signs.bothLack ? null : samenessOf(a.shape.words, b.shape.words, rarity);
  // A search may leave out a country. A catalogue that does may mean another country's "National Library".
  const isSame = same?.safe === true && !signs.oneMeeting && !signs.oneYear && !signs.oneElsewhere;
  const isSpelled = sides.every((side) => side.shape.own.every((word) => isShared(side, word)));
  const isShorter = (same !== null || isSpelled) && !signs.oneMeeting && !signs.bothElsewhere;
  const sure = !signs.oneMeeting && haveSameWords(a.heading, b.heading);
  return {
    obstacle,
    chance: Math.max(likelihood, isSame || sure ? CHANCES.sameName : isShorter ? CHANCES.shorter : 0),
    sure,
    reason: reasonOf(sides, signs, same, a, b),
  };
}

type Sameness = ReturnType<typeof sameness>;

/** The resolver's verdict, with whichever name as the query lacks nothing. */
function samenessOf(a: readonly Word[], b: readonly Word[], weights: Rarity): Sameness {
  const ask = (query: readonly Word[], stored: readonly Word[]): Sameness =>
    sameness({ query, stored, alignment: align(query, stored), explained: [], countries: [], weights });
  const first = ask(a, b);
  return first?.safe ? first : (ask(b, a) ?? first);
}

/** `Georgia (Republic)` is not `Georgia`, nor is `Paris (Tex.). Mayor` the `Paris. Mayor`. */
function hasOwnJurisdiction(side: Side): boolean {
  const { words, isUnderPlace } = side.shape;
  return unmet(side, words).some(
    ({ inQualifier, level, full }) => inQualifier && level === 0 && (isUnderPlace || KINDS_OF_JURISDICTION.has(full)),
  );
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
    return {
      ...UNLIKE,
      chance: CHANCES.sameName,
      sure: isOtherAlphabet && haveSameWords(a.heading, b.heading),
      reason,
    };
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
