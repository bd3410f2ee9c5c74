// What is learnt of a catalogue's names as a whole, before any two are judged.
import type { Progress } from "../io/progress.ts";
import { sideBySide, unmet } from "../matching/comparison.ts";
import { obstacleBetween } from "../matching/obstacles.ts";
import { type Shape, shapeOf } from "../matching/shape.ts";
import type { NameInUse } from "./model.ts";
import { acronymKeys, Blocks, keysOf, type Neighbours } from "./neighbours.ts";
import { FEWEST_NAMES, Rarity } from "./rarity.ts";

export interface Catalogue {
  readonly rarity: Rarity;
  /** The share of its names whose own words another has too. The more there are, the likelier are all its pairs. */
  readonly repeated: number;
}

export const NAMES_BETWEEN_PAUSES = 500;
const SAMPLE = 3_000;
/** The range of the catalogues that the weights were fitted on. */
const REPEATED = { least: 0.1, most: 0.6 };

export async function survey(
  names: readonly NameInUse[],
  onProgress?: Progress,
): Promise<Catalogue & { readonly neighbours: Neighbours }> {
  const shapeAt = (index: number): Shape => shapeOf((names[index] as NameInUse).heading);
  const rarity = new Rarity();
  const acronyms = new Set<string>();
  for (const [index, { heading }] of names.entries()) {
    if (index % NAMES_BETWEEN_PAUSES === 0) await onProgress?.(0, names.length);
    const shape = shapeOf(heading);
    rarity.add(shape.words);
    for (const key of acronymKeys(shape)) acronyms.add(key);
  }
  const blocks = new Blocks();
  for (const [index, name] of names.entries()) {
    if (index % NAMES_BETWEEN_PAUSES === 0) await onProgress?.(0, names.length);
    blocks.add(keysOf(name, shapeAt(index), rarity, acronyms));
  }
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
