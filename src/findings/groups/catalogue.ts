// What is learnt of a catalogue's names as a whole, before any two are judged.
import { sideBySide, unmet } from "./comparison.ts";
import type { NameInUse } from "./model.ts";
import { Blocks, keysOf, type Neighbours } from "./neighbours.ts";
import { obstacleBetween } from "./obstacles.ts";
import { FEWEST_NAMES, Rarity } from "./rarity.ts";
import { type Shape, shapeOf } from "./shape.ts";

export interface Catalogue {
  readonly rarity: Rarity;
  /** The share of its names whose own words another has too. The more there are, the likelier are all its pairs. */
  readonly repeated: number;
}

const SAMPLE = 3_000;
/** The range of the catalogues that the weights were fitted on. */
const REPEATED = { least: 0.1, most: 0.6 };

export function survey(names: readonly NameInUse[]): Catalogue & { readonly neighbours: Neighbours } {
  const shapeAt = (index: number): Shape => shapeOf((names[index] as NameInUse).heading);
  const rarity = new Rarity();
  for (const index of names.keys()) rarity.add(shapeAt(index).words);
  const blocks = new Blocks();
  for (const [index, name] of names.entries()) blocks.add(keysOf(name, shapeAt(index), rarity));
  const neighbours = blocks.neighbours();

  const step = Math.ceil(names.length / SAMPLE);
  const repeating = [...names.keys()].filter((index) => {
    if (index % step !== 0) return false;
    const shape = shapeAt(index);
    return neighbours.of(index).some((other) => {
      const sides = sideBySide(shape, shapeAt(other));
      return sides.every((side) => unmet(side, side.shape.own).length === 0) && !obstacleBetween(sides);
    });
  });
  const share = (repeating.length * step) / Math.max(names.length, FEWEST_NAMES);
  return { rarity, repeated: Math.min(Math.max(share, REPEATED.least), REPEATED.most), neighbours };
}
