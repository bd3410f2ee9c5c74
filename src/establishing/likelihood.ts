// How likely two bodies' names are to be one entity's, by their words alone.
import type { Word } from "../headings/words.ts";
import { isShared, type Side, type Sides, unmet } from "../matching/comparison.ts";
import type { Shape } from "../matching/shape.ts";
import type { Catalogue } from "./catalogue.ts";
import { WEIGHTS } from "./weights.ts";

export type Signs = Record<keyof typeof WEIGHTS, number>;

/** Many bodies have a second unit, and few a 179th. */
const TELLING_DIGITS = 3;

export function likelihoodOf(signs: Signs, weights: Signs = WEIGHTS): number {
  let sum = 0;
  for (const sign of Object.keys(weights) as (keyof Signs)[]) sum += weights[sign] * signs[sign];
  return 1 / (1 + Math.exp(-sum));
}

export function signsOf(sides: Sides, { rarity: { weigh, crowdOf }, repeated }: Catalogue): Signs {
  const [a, b] = sides;
  const mass = (words: readonly Word[], share = (_: Word): number => 1): number =>
    Math.log1p(words.reduce((sum, word) => sum + weigh(word) * share(word), 0));
  const around = ({ parents, places }: Shape): Word[] => [...parents, ...places];
  const all = (shape: Shape): Word[] => [...shape.own, ...around(shape)];
  const shared = sides.map(({ shape, pairings }) => mass(all(shape), (word) => pairings.get(word)?.strength ?? 0));
  const lacking = sides.map((side) => mass(unmet(side, side.shape.own)));
  const strange = sides.map((side) => mass(unmet(side, around(side.shape))));
  const telling = (words: readonly Word[]): Word[][] =>
    words
      .filter((word) => !word.generic && isShared(a, word) && a.pairings.get(word)?.likeness !== "initials")
      .map((word) => [word, a.pairings.get(word)?.other as Word]);
  const howMany = (test: (shape: Shape, side: Side) => boolean): number =>
    sides.filter((side) => test(side.shape, side)).length;
  const has = (likeness: string): number =>
    Number(all(a.shape).some((word) => a.pairings.get(word)?.likeness === likeness));
  const [dated, meetings] = [howMany(({ years }) => years.length > 0), howMany(({ isMeeting }) => isMeeting)];
  return {
    base: 1,
    repeated: Math.log(repeated),
    sharedWords: Math.min(...shared),
    crowd: Math.log(crowdOf(telling(all(a.shape)))),
    sharedLetters: sharedLetters(a.shape, b.shape),
    contained: Number(Math.min(...lacking) === 0),
    bothLack: Math.min(...lacking),
    oneLacks: Math.max(...lacking),
    bothElsewhere: Math.min(...strange),
    oneElsewhere: Math.max(...strange),
    sameYear: Number(dated === 2),
    oneYear: Number(dated === 1),
    sameNumber: Number(
      a.shape.numbers.some(
        (number) => b.shape.numbers.includes(number) && (meetings > 0 || number.length >= TELLING_DIGITS),
      ),
    ),
    initials: has("initials"),
    translated: has("translated"),
    underPlace: Number(howMany(({ isUnderPlace }) => isUnderPlace) > 0),
    bothUnits: Number(howMany(({ depth }) => depth > 0) === 2),
    oneMeeting: Number(meetings === 1),
    otherKinds: Number(howMany(({ own }, side) => unmet(side, own).some(({ generic }) => generic)) === 2),
  };
}

const GRAM = 3;

/** The share of runs of letters that two own names have in common. It sees into compounds, which words do not. */
function sharedLetters(a: Shape, b: Shape): number {
  const [ours, theirs] = [a, b].map(({ own }) => {
    const letters = own.map(({ loose }) => loose).join("");
    const grams = new Set<string>();
    for (let end = GRAM; end <= letters.length; end++) grams.add(letters.slice(end - GRAM, end));
    return grams;
  }) as [Set<string>, Set<string>];
  return [...ours].filter((gram) => theirs.has(gram)).length / Math.max(1, ours.size, theirs.size);
}
