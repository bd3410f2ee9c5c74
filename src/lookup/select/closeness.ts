// How closely a name has the words that are sought.
import type { Name } from "../../graph/model.ts";
import { normalise } from "../../headings/match-key.ts";
import { wordsOf } from "../../headings/words.ts";
import { isTypedAs } from "../typed-words.ts";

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
  return ({ text, key }) => {
    // A long name's key ends in a hash.
    const words = (key.includes("~") ? normalise(text) : key).split(" ");
    const closeness = closenessOf(words, plain);
    if (closeness <= CLOSENESS.opening || (isAlike && !DIVIDES_OTHERWISE.test(text))) return closeness;
    return Math.min(
      closeness,
      closenessOf(
        wordsOf(text).map((word) => word.text),
        indexed,
      ),
    );
  };
}

function closenessOf(words: readonly string[], sought: readonly Sought[]): number {
  const fits = (word: string | undefined, { text, isUnfinished }: Sought): boolean =>
    word !== undefined && isTypedAs(word, text, isUnfinished);
  const missing = sought.filter((one) => !words.some((word) => fits(word, one))).length;
  if (missing > 0 || sought.length === 0) return missing === sought.length ? Infinity : CLOSENESS.scattered + missing;
  const start = words.findIndex((_, at) => sought.every((one, index) => fits(words[at + index], one)));
  if (start !== 0) return start < 0 ? CLOSENESS.scattered : CLOSENESS.phrase;
  return words.length === sought.length ? CLOSENESS.whole : CLOSENESS.opening;
}
