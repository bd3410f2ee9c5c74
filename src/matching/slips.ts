// Whether two words that differ a little are one word mistyped, or two words.
import type { Word } from "../headings/words.ts";
import { editDistance, type Pairing } from "./align.ts";
import type { Weights } from "./weights.ts";

interface WordPair {
  readonly word: Word;
  readonly partner: Word;
  readonly pairing: Pairing;
}

type Counts = Pick<Weights, "count">;

const MOST_SLIPS = 2;
/** In a word that other names have too, a slip is believed only from this length on. */
const LONG_WORD = 7;
/** One letter for another makes Nanning of Nanjing, and Zhangzhou of Zhengzhou. Longer names seldom come in such pairs. */
const LETTERS_TO_BEAR_A_WRONG_ONE = { usual: 10, inLongName: 9 };
/** One letter more or less makes Xiang of Xian. In the only word that tells a name, it takes this many to be a slip. */
const LETTERS_TO_BEAR_A_LOST_ONE = 8;
/** So many words do not all agree by chance. */
const MANY_WORDS = 5;
/** Each ending with what the singular has in its place. */
const PLURALS: readonly (readonly [RegExp, string])[] = [
  [/s$/, ""],
  [/es$/, ""],
  [/ies$/, "y"],
  [/(?<=[ae]u)x$/, ""],
  [/aux$/, "al"],
];

/** Beginnings that are a letter or two apart, and make another word. */
const OPPOSITES = [
  ["macro", "micro"],
  ["makro", "mikro"],
  ["inter", "intra"],
  ["hyper", "hypo"],
] as const;

/** "Office of Research" and "Offices of Research" are two bodies, or two names of one. */
export function isPlural({ word: a, partner: b, pairing }: WordPair): boolean {
  const [one, many] = a.text.length < b.text.length ? [a.text, b.text] : [b.text, a.text];
  return (
    one !== many &&
    pairing.likeness !== "joined" &&
    PLURALS.some(([ending, singular]) => many.replace(ending, singular) === one)
  );
}

/** `doubtful` are those of a comparison's `pairs` that are not the same word. */
export function areSlips(doubtful: readonly WordPair[], pairs: readonly WordPair[], counts: Counts): boolean {
  // A shared qualifier is no evidence that "Polarix" is a slip for "Polaris".
  const inName = pairs.filter(({ partner }) => !partner.inQualifier);
  if (doubtful.length > Math.min(MOST_SLIPS, inName.length / 2)) return false;
  const isTold = inName.some((pair) => !pair.partner.generic && !doubtful.includes(pair));
  return doubtful.every(({ word, partner, pairing }) => {
    if (pairing.likeness !== "typo" || word.inQualifier || partner.inQualifier || word.loose[0] !== partner.loose[0])
      return false;
    if (areOpposites(word, partner)) return false;
    if (partner.generic) return true;
    if (mayBeAnotherName(word, partner, isTold, inName.length >= MANY_WORDS)) return false;
    if (counts.count(word.term) === 0) return true;
    const isInLongName = inName.length >= MANY_WORDS && editDistance(word.full, partner.full, 1) === 1;
    return (word.term === partner.term || isInLongName) && partner.full.length >= LONG_WORD;
  });
}

function areOpposites({ full: a }: Word, { full: b }: Word): boolean {
  const opens = (one: string, other: string): boolean =>
    OPPOSITES.some(([first, second]) => one.startsWith(first) && other.startsWith(second));
  return opens(a, b) || opens(b, a);
}

/** Two letters that have changed places make no other name, nor does another romanisation of a long word. */
export function mayBeAnotherName(a: Word, b: Word, isTold: boolean, isInLongName: boolean): boolean {
  const [ours = "", theirs = ""] = [a, b].map(({ full }) => full.replace(/[kq]/g, "c").replaceAll("z", "s"));
  if ([...ours].sort().join() === [...theirs].sort().join()) return false;
  // Shanxi and Shaanxi are spelled alike too.
  if (a.loose === b.loose) return Math.max(ours.length, theirs.length) < LETTERS_TO_BEAR_A_LOST_ONE;
  if (ours.length === theirs.length)
    return ours.length < LETTERS_TO_BEAR_A_WRONG_ONE[isInLongName ? "inLongName" : "usual"];
  // A wrong code page drops the letters that have accents.
  if (a.plain && !b.plain && ours.length < theirs.length) return false;
  return !isTold && Math.max(ours.length, theirs.length) < LETTERS_TO_BEAR_A_LOST_ONE;
}
