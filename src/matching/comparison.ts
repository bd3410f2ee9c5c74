// Two names side by side, word by word.
import type { Word } from "../headings/words.ts";
import { type Alignment, align, type Pairing } from "./align.ts";
import type { Shape } from "./shape.ts";

/** One name as the other meets it. */
export interface Side {
  readonly shape: Shape;
  /** For each of its words that the other has. */
  readonly pairings: ReadonlyMap<Word, Pairing & { readonly other: Word }>;
}

export type Sides = readonly [Side, Side];

/** Three letters that are spelled exactly, or more with a liberty or two. */
const TELLING_INITIALS = 0.6;

/** Own names are paired first, so that a word which a name repeats is not taken from its parent. */
export function sideBySide(a: Shape, b: Shape): Sides {
  const sides = [a, b].map((shape) => ({ shape, pairings: new Map() })) as [Writable, Writable];
  const pair = (ours: readonly Word[], theirs: readonly Word[]): void => {
    if (ours.length === 0 || theirs.length === 0) return;
    const { query, stored } = align(ours, theirs);
    note(sides[0], ours, theirs, query);
    note(sides[1], theirs, ours, stored);
  };
  const lastLevel = ({ words, depth }: Shape): Word[] =>
    words.filter(({ level, inQualifier }) => level === depth && !inQualifier);
  const free = ({ shape, pairings }: Side): Word[] => shape.words.filter((word) => !pairings.has(word));
  pair(lastLevel(a), lastLevel(b));
  if ([a, b].some(({ own, words }) => words.some((word) => word.kind === "content" && !own.includes(word))))
    pair(free(sides[0]), free(sides[1]));
  if (isChanceAcronym(sides))
    for (const { pairings } of sides)
      for (const [word, { likeness }] of pairings) if (likeness === "initials") pairings.delete(word);
  return sides;
}

/** Some words of most long names spell a short acronym. It counts where it spells the whole name, or other words agree. */
function isChanceAcronym(sides: Sides): boolean {
  if (![...sides[0].pairings.values()].some(({ likeness }) => likeness === "initials")) return false;
  const met = sides.flatMap(({ shape, pairings }) => shape.own.map((word) => pairings.get(word)));
  const initials = met.flatMap((pairing) => (pairing?.likeness === "initials" ? pairing.strength : []));
  if (initials.length === 0 || met.some((pairing) => pairing && pairing.likeness !== "initials")) return false;
  const [{ shape: a }, { shape: b }] = sides;
  if (a.numbers.some((number) => b.numbers.includes(number)) && !met.includes(undefined)) return false;
  return met.includes(undefined) || Math.min(...initials) < TELLING_INITIALS;
}

interface Writable extends Side {
  readonly pairings: Map<Word, Pairing & { readonly other: Word }>;
}

function note({ pairings }: Writable, ours: readonly Word[], theirs: readonly Word[], found: Alignment["query"]): void {
  for (const [index, pairing] of found.entries()) {
    if (!pairing) continue;
    const { likeness, strength, partner } = pairing;
    pairings.set(ours[index] as Word, { likeness, strength, partner, other: theirs[partner] as Word });
  }
}

/** Words that are less alike than this, such as Austria and Australia, tell places and units apart. */
export const SAME_WORD = 0.75;

export function isShared({ pairings }: Side, word: Word): boolean {
  const pairing = pairings.get(word);
  return pairing !== undefined && (pairing.strength >= SAME_WORD || pairing.likeness === "initials");
}

/** Those of a side's words that the other name lacks. */
export function unmet({ pairings }: Side, words: readonly Word[]): Word[] {
  return words.filter((word) => !pairings.has(word));
}

/** Whether `test` holds with either name first. */
export function eitherWay([a, b]: Sides, test: (one: Side, other: Side) => boolean): boolean {
  return test(a, b) || test(b, a);
}
