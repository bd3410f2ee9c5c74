// A name that fits two others, which are not one entity, is neither's for sure.
import { groupBy } from "../collections.ts";
import type { Shape } from "../matching/shape.ts";
import type { Pair } from "./grouping.ts";
import type { Judgement } from "./model.ts";

/** A rival that is less likely by more than this is none. */
const MARGIN = 0.03;
const MOST_RIVALS = 6;

/**
 * `Acme Club` may be the one in Kranj or the one in Celje, and is left out. A name that says as much as its rivals do
 * stays with the likeliest. `pairs` come likeliest first.
 */
export function withoutRivals(
  pairs: readonly Pair[],
  judge: (a: number, b: number) => Judgement,
  shapeOf: (name: number) => Shape,
): { pairs: Pair[]; ambiguous: Set<number> } {
  const ends = pairs.flatMap((pair) =>
    pair.ends.map((name, at) => ({ name, other: pair.ends[1 - at] as number, pair })),
  );
  const [doubted, dropped, ambiguous] = [new Set<Pair>(), new Set<Pair>(), new Set<number>()];
  const isPlaced = ({ places, parents }: Shape): boolean => places.length + parents.length > 0;
  const isNumbered = ({ years, numbers }: Shape): boolean => years.length + numbers.length > 0;
  for (const [name, all] of groupBy(ends, (end) => end.name)) {
    const own = all.slice(0, MOST_RIVALS);
    for (const [at, first] of own.entries()) {
      for (const second of own.slice(at + 1)) {
        if (first.other === second.other || judge(first.other, second.other).chance !== null) continue;
        const isNear = second.pair.chance >= first.pair.chance - MARGIN;
        if (isNear && second.pair.sure) doubted.add(first.pair).add(second.pair);
        const saysLess = [isPlaced, isNumbered].some(
          (has) => !has(shapeOf(name)) && has(shapeOf(first.other)) && has(shapeOf(second.other)),
        );
        if (!isNear || !saysLess) continue;
        dropped.add(first.pair).add(second.pair);
        ambiguous.add(name);
      }
    }
  }
  const kept = pairs.filter((pair) => !dropped.has(pair));
  return { pairs: kept.map((pair) => (doubted.has(pair) ? { ...pair, sure: false } : pair)), ambiguous };
}
