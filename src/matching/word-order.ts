// Which changes of word order leave a name the same.
import { groupBy } from "../collections.ts";
import { CONJUNCTIONS, KINDS_OF_UNIT } from "../headings/vocabulary.ts";
import type { Word } from "../headings/words.ts";

/** A word that two names share, by its position in each. */
export type Shared = readonly [ours: number, theirs: number];

export function isUnit(words: readonly Word[]): boolean {
  return words.some(({ level, generic, full }) => level > 0 || KINDS_OF_UNIT.has(generic ?? full));
}

/**
 * A parent may move into the qualifier, and a name may be inverted at a comma. Any other order in a unit's name, or in a
 * list, is as often an earlier name: the Navy Department became the Department of the Navy. `strictly` treats any name so.
 */
export function isOtherName(
  ours: readonly Word[],
  theirs: readonly Word[],
  shared: readonly Shared[],
  strictly = isUnit(ours) || isUnit(theirs),
): boolean {
  const inName = shared.filter(([i, j]) => !ours[i]?.inQualifier && !theirs[j]?.inQualifier);
  const levelsOf = ([i, j]: Shared): Shared => [ours[i]?.level ?? 0, theirs[j]?.level ?? 0];
  const hasLevels = [ours, theirs].every((words) => words.some(({ level }) => level > 0));
  const levels = inName.map(levelsOf);
  if (hasLevels && levels.some(([a, b]) => levels.some(([c, d]) => a < c && b > d))) return true;

  return [...groupBy(inName, (pair) => levelsOf(pair).join()).values()].some((pairs) => {
    const turned = pairs.map(([i, j]): Shared => [j, i]).sort(([a], [b]) => a - b);
    const [ourBreaks, theirBreaks] = [breaksIn(ours, pairs), breaksIn(theirs, turned)];
    if (ourBreaks.length === 0) return false;
    if (ourBreaks.some(({ inList }) => inList) && theirBreaks.some(({ inList }) => inList)) return true;
    const isInverted = (breaks: readonly Break[]): boolean => breaks.every(({ atComma }) => atComma);
    return strictly && !isInverted(ourBreaks) && !isInverted(theirBreaks);
  });
}

interface Break {
  readonly atComma: boolean;
  readonly inList: boolean;
}

/** The places where a name goes on with a word that the other name has earlier. */
function breaksIn(words: readonly Word[], pairs: readonly Shared[]): Break[] {
  const joins = (some: readonly Word[]): boolean =>
    some.some(({ full, kind }) => kind === "small" && CONJUNCTIONS.has(full));
  return pairs.flatMap(([after, partner], index) => {
    const [before = 0, earlier = -1] = pairs[index - 1] ?? [];
    if (partner >= earlier) return [];
    const atComma = words[before]?.segment !== words[after]?.segment;
    return { atComma, inList: joins(words.slice(before, atComma ? undefined : after)) };
  });
}
