import { compareText, unique, uniqueBy } from "../collections.ts";
import { type Filter, type FilterInput, toFilter } from "../graph/filter.ts";
import { normalise } from "../headings/match-key.ts";
import { UNSPACED } from "../headings/scripts.ts";
import { wordsOf } from "../headings/words.ts";
import { type FiledName, sizeOf } from "../store/store.ts";
import { keyOfText, readLines } from "./browse.ts";
import { type IndexLine, toLines } from "./index-entries.ts";
import { checkPageSize } from "./page.ts";
import type { Reader } from "./reader.ts";
import { cleanName } from "./resolve/resolve.ts";
import { Spelled, termsBeginning } from "./typed-words.ts";

const MOST_READ = 6_400;

/** Names that begin as typed, in filing order, and then the shortest in which each typed word begins some word. */
export async function suggest(
  reader: Reader,
  prefix: string,
  input: FilterInput | null | undefined,
  first: number,
): Promise<IndexLine[]> {
  checkPageSize(first);
  const text = cleanName(prefix);
  if (!normalise(text)) return [];
  const filter = toFilter(input);
  const key = await keyOfText(reader, text);
  const [opening, within] = await Promise.all([
    readLines(reader, key, false, first, filter),
    byAnyWord(reader, text, filter, first),
  ]);
  const leading = opening.filter(({ sortKey }) => sortKey.startsWith(key));
  // Some room is kept for the rest, or "Ljubljana" would never offer "Univerza v Ljubljani".
  const kept = Math.ceil(first * 0.6);
  return uniqueBy([...leading.slice(0, kept), ...within, ...leading], ({ sortKey }) => sortKey).slice(0, first);
}

async function byAnyWord(reader: Reader, text: string, filter: Filter, wanted: number): Promise<IndexLine[]> {
  const words = wordsOf(text).slice(0, 12);
  // The last word is unfinished, so it may be no small word after all.
  const sought = words.filter(({ kind }, index) => kind !== "small" || index === words.length - 1);
  const clauses = sought.filter(({ kind }) => kind !== "small" || sought.length === 1).map(termsBeginning);
  const typed = normalise(text).split(" ");
  for (let limit = Math.max(100, wanted * 4); clauses.length > 0; limit *= 8) {
    const found = await reader.store.namesWithWords([{ clauses, limit }], filter);
    // The limit falls among the longest names, and each store would give others of those.
    const isCut = found.length === limit && limit < MOST_READ;
    const longest = isCut ? Math.max(...found.map(({ terms }) => sizeOf(terms))) : Infinity;
    const names = found.filter((name) => sizeOf(name.terms) < longest && hasAll(name, typed));
    if (names.length < wanted && isCut) continue;
    names.sort((a, b) => a.text.length - b.text.length || compareText(a.sortKey, b.sortKey));
    const keys = new Set(unique(names.map(({ sortKey }) => sortKey)).slice(0, wanted * 2));
    return toLines(
      reader,
      names.filter(({ sortKey }) => keys.has(sortKey)),
      filter,
    );
  }
  return [];
}

function hasAll({ text }: FiledName, typed: readonly string[]): boolean {
  const key = normalise(text);
  const words = unique([...key.split(" "), ...wordsOf(text).map((word) => word.text)]);
  return typed.every((start) =>
    UNSPACED.test(start)
      ? key.replaceAll(" ", "").includes(start)
      : words.some((word) => new Spelled(word).isTypedAs(new Spelled(start), true)),
  );
}
