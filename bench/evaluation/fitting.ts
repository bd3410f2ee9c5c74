// Fits the weights of src/establishing/weights.ts, by logistic regression on labelled pairs of neighbours.
import { survey } from "../../src/establishing/catalogue.ts";
import { likelihoodOf, type Signs, signsOf } from "../../src/establishing/likelihood.ts";
import { namesInUse } from "../../src/establishing/names-in-use.ts";
import { WEIGHTS } from "../../src/establishing/weights.ts";
import { sideBySide } from "../../src/matching/comparison.ts";
import { obstacleBetween } from "../../src/matching/obstacles.ts";
import { type Shape, shapeOf } from "../../src/matching/shape.ts";
import type { Store } from "../../src/store/store.ts";
import { labelsByEntity } from "./grouping.ts";
import type { LabelledRecord } from "./labels.ts";

export interface Example {
  readonly signs: Signs;
  readonly isOne: boolean;
}

const SIGNS = Object.keys(WEIGHTS) as (keyof Signs)[];
const STEPS = 15;
/** Keeps the weight of a rare sign from growing without bound. */
const PENALTY = 0.3;

export async function examplesIn(store: Store, labelled: readonly LabelledRecord[]): Promise<Example[]> {
  const labels = await labelsByEntity(store, labelled);
  const names = await namesInUse(store, { types: ["CORPORATE_BODY"] });
  const catalogue = await survey(names);
  const shapes = names.map(({ heading }) => shapeOf(heading));
  const labelOf = (index: number): string | undefined => labels.get(names[index]?.id ?? "")?.[0];
  return shapes.flatMap((shape, index) =>
    catalogue.neighbours.newTo(index).flatMap((other) => {
      const sides = sideBySide(shape, shapes[other] as Shape);
      if (obstacleBetween(sides) || !labelOf(index) || !labelOf(other)) return [];
      return { signs: signsOf(sides, catalogue), isOne: labelOf(index) === labelOf(other) };
    }),
  );
}

/** By Newton's method, to two places. */
export function fitWeights(examples: readonly Example[]): Signs {
  const named = (values: readonly number[]): Signs =>
    Object.fromEntries(SIGNS.map((sign, index) => [sign, values[index]])) as Signs;
  let values = SIGNS.map(() => 0);
  for (let step = 0; step < STEPS; step++) {
    const weights = named(values);
    // Each row is one of the Hessian, and ends in the gradient.
    const rows = SIGNS.map((sign) => [
      ...SIGNS.map((other) => (other === sign ? PENALTY : 0)),
      -PENALTY * weights[sign],
    ]);
    for (const { signs, isOne } of examples) {
      const chance = likelihoodOf(signs, weights);
      const terms = [...SIGNS.map((sign) => signs[sign] * chance * (1 - chance)), Number(isOne) - chance];
      for (const [at, sign] of SIGNS.entries()) rows[at] = added(rows[at] ?? [], terms, signs[sign]);
    }
    values = added(values, solved(rows), 1);
  }
  return named(values.map((value) => Number(value.toFixed(2))));
}

function added(a: readonly number[], b: readonly number[], factor: number): number[] {
  return a.map((value, index) => value + factor * (b[index] ?? 0));
}

/** By Gauss and Jordan. The matrix is positive definite, so no pivot is 0. */
function solved(rows: readonly number[][]): number[] {
  const reduced = rows.reduce(
    (system, _, at) => {
      const pivot = (system[at] ?? []).map((value, __, row) => value / (row[at] ?? 1));
      return system.map((row, index) => (index === at ? pivot : added(row, pivot, -(row[at] ?? 0))));
    },
    [...rows],
  );
  return reduced.map((row) => row.at(-1) ?? 0);
}
