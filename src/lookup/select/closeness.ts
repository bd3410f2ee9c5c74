// How closely a name has the words that are sought.
import type { Name } from "../../graph/model.ts";
import { normalise } from "../../headings/match-key.ts";
import { wordsOf } from "../../headings/words.ts";
import { Spelled } from "../typed-words.ts";

/** Each word that is missing makes it one more than `scattered`. */
export const CLOSENESS = { whole: 0, opening: 1, phrase: 2, scattered: 3 } as const;

export interface Sought {
  readonly text: string;
  readonly isUnfinished: boolean;
}

/** A text divides in two ways: `l'École` is one word or two, `d.o.o.` three or one, and `北京大学` one or three pairs. */
const DIVIDES_OTHERWISE = /['’`´./?]|[^\0-\u052f]/;

export function inPieces<T>(
  pieces: readonly string[],
  divide: (text: string) => T[],
): (T & Pick<Sought, "isUnfinished">)[] {
  return pieces.flatMap((piece, at) =>
    divide(piece).map((word, index, words) => ({
      ...word,
      isUnfinished: at < pieces.length - 1 && index === words.length - 1 && /[\p{L}\p{N}\p{M}]$/u.test(piece),
    })),
  );
}

/** Gives Infinity for a name that has none of the words. */
export function closenessTo(pieces: readonly string[]): (name: Pick<Name, "text" | "key">) => number {
  const plain = inPieces(pieces, (piece) => (normalise(piece).match(/\S+/g) ?? []).map((text) => ({ text })));
  const indexed = inPieces(pieces, wordsOf);
  const isAlike = plain.length === indexed.length && plain.every(({ text }, index) => text === indexed[index]?.text);
  const [byKey, byIndex] = [comparedWith(plain), comparedWith(indexed)];
  return ({ text, key }) => {
    // A long name's key ends in a hash.
    const closeness = byKey((key.includes("~") ? normalise(text) : key).split(" "));
    if (closeness <= CLOSENESS.opening || (isAlike && !DIVIDES_OTHERWISE.test(text))) return closeness;
    return Math.min(closeness, byIndex(wordsOf(text).map((word) => word.text)));
  };
}

/** Each word of the names is compared with the sought ones once, however many names have it. */
function comparedWith(sought: readonly Sought[]): (words: readonly string[]) => number {
  const typed = sought.map(({ text, isUnfinished }) => [new Spelled(text), isUnfinished] as const);
  const known = new Map<string, readonly number[]>();
  const positionsOf = (word: string): readonly number[] => {
    let positions = known.get(word);
    if (!positions) {
      const spelled = new Spelled(word);
      positions = [...typed.keys()].filter((at) => spelled.isTypedAs(...(typed[at] as (typeof typed)[number])));
      known.set(word, positions);
    }
    return positions;
  };
  return (words) => {
    const fitting = words.map(positionsOf);
    const met = new Set<number>();
    for (const positions of fitting) for (const position of positions) met.add(position);
    if (met.size === 0) return Infinity;
    if (met.size < sought.length) return CLOSENESS.scattered + sought.length - met.size;
    const start = words.findIndex((_, at) => sought.every((_, index) => fitting[at + index]?.includes(index)));
    if (start !== 0) return start < 0 ? CLOSENESS.scattered : CLOSENESS.phrase;
    return words.length === sought.length ? CLOSENESS.whole : CLOSENESS.opening;
  };
}
