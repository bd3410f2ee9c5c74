import { romanise } from "../headings/scripts.ts";
import { LONGEST_ACRONYM, type Word } from "../headings/words.ts";

/** The words from `start` up to `end` spell an acronym. */
interface Spelled {
  readonly start: number;
  readonly end: number;
  readonly strength: number;
}

/** Many names have the same initials, so even perfect ones count less than the words, and fewer letters less still. */
const PERFECT_INITIALS = { most: 0.85, perLetter: 0.22 };
/** What each liberty takes off that: a word's next letter (UNIcef), a letter from within a compound, a word left out. */
const LIBERTIES = { nextLetter: 0.06, smallWord: 0.02, innerLetter: 0.12, skippedWord: 0.12 };
/** Two letters must be exact. Each further one allows this much. */
const LIBERTY_PER_LETTER = 0.08;
const SHORTEST_COMPOUND = 9;
/** With this many words in capitals and none without, a name was merely typed so. */
const WORDS_OF_SHOUTING = 3;

/** The words of a name that may be acronyms. */
export function acronymsIn(words: readonly Word[]): Word[] {
  if (!words.some(({ capitals }) => capitals)) return [];
  const main = words.filter(({ kind, text }) => kind !== "number" && text.length > 1);
  const isShouted =
    main.every(({ capitals }) => capitals) && (main.length >= WORDS_OF_SHOUTING || main.some(({ generic }) => generic));
  return isShouted
    ? []
    : main.filter(({ capitals, kind, text }) => capitals && kind === "content" && text.length <= LONGEST_ACRONYM);
}

export function lettersOf({ text }: Word): string {
  return romanise(text).replace(/[^a-z]/g, "");
}

/** The run of free words that spells the acronym with the fewest liberties. Two words at least must give letters. */
export function spelledBy(acronym: Word, words: readonly Word[], isFree: (index: number) => boolean): Spelled | null {
  const letters = lettersOf(acronym);
  const perfect = Math.min(PERFECT_INITIALS.most, letters.length * PERFECT_INITIALS.perLetter);
  let best: Spelled | null = null;
  let allowed = (letters.length - 2) * LIBERTY_PER_LETTER;
  const goOn = (start: number, index: number, at: number, cost: number, givers: number): void => {
    if (cost > allowed) return;
    if (at === letters.length) {
      if (givers < 2 || (best && cost === allowed)) return;
      [best, allowed] = [{ start, end: index, strength: perfect - cost }, cost];
      return;
    }
    const word = words[index];
    const isMain = word?.kind === "content";
    if (!word || (isMain && !isFree(index)) || word.inQualifier !== words[start]?.inQualifier) return;
    const { full } = word;
    const first = isMain ? cost : cost + LIBERTIES.smallWord;
    for (let taken = 1; taken <= full.length && full[taken - 1] === letters[at + taken - 1]; taken++)
      goOn(start, index + 1, at + taken, first + (taken - 1) * LIBERTIES.nextLetter, givers + Number(isMain));
    const inner = letters[at + 1];
    if (inner && full.length >= SHORTEST_COMPOUND && full[0] === letters[at] && full.includes(inner, 3))
      goOn(start, index + 1, at + 2, cost + LIBERTIES.innerLetter, givers + 1);
    if (index > start) goOn(start, index + 1, at, isMain ? cost + LIBERTIES.skippedWord : cost, givers);
  };
  for (const [start, { kind, full }] of words.entries())
    if (kind === "content" && full[0] === letters[0]) goOn(start, start, 0, 0, 0);
  return best;
}

/** One word in capitals whose letters come, in order, from the starts of the name's other words. */
export function isAcronymOf(candidate: readonly Word[], name: readonly Word[]): boolean {
  const [word] = candidate;
  if (!word?.capitals || candidate.length > 1) return false;
  const initials = name
    .filter((other) => other !== word && other.kind === "content" && !other.inQualifier)
    .map(({ text }) => text.charAt(0));
  let at = 0;
  const found = [...word.text].filter((letter) => {
    const next = initials.indexOf(letter, at);
    if (next >= 0) at = next + 1;
    return next >= 0;
  });
  return (
    found.length >= 2 &&
    word.text[0] === initials[0] &&
    found.length >= word.text.length - 1 &&
    found.length >= initials.length - 1
  );
}
