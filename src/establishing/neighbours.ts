// Which names are worth comparing. Names that share a key are a block, and each name is compared with the few that
// share its smallest blocks, so the work grows as the number of names.
import { unique } from "../collections.ts";
import { quickHash } from "../digest.ts";
import { matchKey } from "../headings/match-key.ts";
import { initialsOf, type Word } from "../headings/words.ts";
import { acronymsIn, lettersOf } from "../matching/acronyms.ts";
import type { Shape } from "../matching/shape.ts";
import { MOST_VARIANTS, type NameInUse } from "./model.ts";
import type { Rarity } from "./rarity.ts";

/** A key that more names have is a pattern, such as "Department of History", and tells none of them. */
const LARGEST_BLOCK = 60;
const NEIGHBOURS = 12;
/** A name has a key for each of its rarest words, and for each two of them. */
const RAREST_WORDS = 5;
/** A key that is the whole name, a variant or an identifier counts as this many. */
const WHOLE_NAME = 4;
const FIRST_INITIALS = 3;

function keysOfLetters(letters: string): string[] {
  return [`initials ${letters}`, `initials ${letters.slice(0, FIRST_INITIALS)}`];
}

export function acronymKeys({ words, acronyms }: Shape): string[] {
  return [...acronymsIn(words).map(lettersOf), ...acronyms].flatMap(keysOfLetters);
}

/** `acronyms` are the keys of all the catalogue's acronyms. Initials that none of them has bring no names together. */
export function keysOf(
  { heading, variants, identifiers }: NameInUse,
  shape: Shape,
  { count }: Rarity,
  acronyms: ReadonlySet<string>,
): string[] {
  const termsOf = (words: readonly Word[]): string[] => unique(words.map(({ term }) => term));
  const all = [...termsOf([...shape.own, ...shape.parents, ...shape.places]), ...shape.years, ...shape.numbers];
  const rarest = all
    .toSorted((a, b) => count(a) - count(b) || (a < b ? -1 : 1))
    .slice(0, RAREST_WORDS)
    .sort();
  const whole = [
    `own ${termsOf(shape.own).sort().join(" ")}`,
    `all ${all.toSorted().join(" ")}`,
    ...[heading, ...variants.slice(0, MOST_VARIANTS)].map(({ text }) => `name ${matchKey(text)}`),
    ...identifiers,
  ];
  return unique([
    ...rarest.filter((term) => count(term) > 1 && count(term) <= LARGEST_BLOCK),
    ...rarest.flatMap((term, at) =>
      rarest.slice(at + 1).flatMap((other) => (count(term) > 1 && count(other) > 1 ? `${term} ${other}` : [])),
    ),
    ...[...acronymKeys(shape), ...initialsOf(shape.words).flatMap(keysOfLetters)].filter((key) => acronyms.has(key)),
    ...whole.map((key) => `=${key}`),
  ]);
}

const WHOLE = 1n << 31n;

/** Takes the names in order of their numbers, from 0. It keeps 8 bytes for a key. */
export class Blocks {
  /** The hash of a key, whether it is a whole name, and the name's number. */
  private entries = new BigUint64Array(1_024);
  private length = 0;
  private names = 0;

  add(keys: readonly string[]): void {
    if (this.length + keys.length > this.entries.length) {
      const grown = new BigUint64Array((this.length + keys.length) * 2);
      grown.set(this.entries);
      this.entries = grown;
    }
    for (const key of keys)
      this.entries[this.length++] =
        (BigInt(quickHash(key)) << 32n) | (key.startsWith("=") ? WHOLE : 0n) | BigInt(this.names);
    this.names++;
  }

  neighbours(): Neighbours {
    const sorted = this.entries.subarray(0, this.length).sort();
    const members = Int32Array.from(sorted, (entry) => Number(entry & (WHOLE - 1n)));
    // Each name's blocks are a chain through the entries, so that a million names take no million lists.
    const [first, next] = [new Int32Array(this.names).fill(-1), new Int32Array(this.length)];
    const [starts, sizes, weights] = [
      new Int32Array(this.length),
      new Uint8Array(this.length),
      new Float32Array(this.length),
    ];
    for (let start = 0, end = 0; start < sorted.length; start = end) {
      const key = (sorted[start] as bigint) >> 31n;
      while (end < sorted.length && (sorted[end] as bigint) >> 31n === key) end++;
      const size = end - start;
      for (let at = start; size > 1 && size <= LARGEST_BLOCK && at < end; at++) {
        const name = members[at] as number;
        [starts[at], sizes[at], next[at], first[name]] = [start, size, first[name] as number, at];
        weights[at] = (key & 1n ? WHOLE_NAME : 1) * Math.log((2 * LARGEST_BLOCK) / size);
      }
    }
    const listed = new Int32Array(this.names * NEIGHBOURS).fill(-1);
    for (let name = 0; name < this.names; name++) {
      const scores = new Map<number, number>();
      for (let at = first[name] as number; at >= 0; at = next[at] as number) {
        const start = starts[at] as number;
        for (const other of members.subarray(start, start + (sizes[at] as number)))
          if (other !== name) scores.set(other, (scores.get(other) ?? 0) + (weights[at] as number));
      }
      const best = [...scores].sort(([a, ours], [b, theirs]) => theirs - ours || a - b).slice(0, NEIGHBOURS);
      listed.set(
        best.map(([other]) => other),
        name * NEIGHBOURS,
      );
    }
    return new Neighbours(listed);
  }
}

export class Neighbours {
  constructor(private readonly listed: Int32Array) {}

  of(name: number): number[] {
    return [...this.listed.subarray(name * NEIGHBOURS, (name + 1) * NEIGHBOURS)].filter((other) => other >= 0);
  }

  /** Without those that came before it with it as their neighbour. */
  newTo(name: number): number[] {
    return this.of(name).filter((other) => other > name || !this.of(other).includes(name));
  }
}
