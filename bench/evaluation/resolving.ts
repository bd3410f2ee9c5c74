import { Reader } from "../../src/lookup/reader.ts";
import { resolve } from "../../src/lookup/resolve/resolve.ts";
import { replacements } from "../../src/lookup/traverse.ts";
import type { Store } from "../../src/store/store.ts";
import { mean } from "../statistics.ts";
import { type LabelledName, share } from "./labels.ts";

export interface Result extends LabelledName {
  readonly outcome: string;
  /** The place of the first right candidate, from 0; -1 if there is none. */
  readonly rank: number;
  readonly exact: boolean;
  readonly milliseconds: number;
  readonly candidates: readonly string[];
}

export async function resolveLabelled(store: Store, row: LabelledName): Promise<Result> {
  const start = performance.now();
  const { outcome, candidates } = await resolve(new Reader(store), row.query);
  const milliseconds = performance.now() - start;
  // A label may be older than a merge.
  const successors = await Promise.all(row.ids.map((id) => replacements(new Reader(store), id)));
  const right = [...row.ids, ...successors.flat().map(({ id }) => id)];
  return {
    ...row,
    outcome,
    rank: candidates.findIndex(({ authority }) => right.includes(authority.id)),
    exact: ["IDENTIFIER", "EXACT", "NORMALIZED"].includes(candidates[0]?.method ?? ""),
    milliseconds,
    candidates: candidates.map(
      ({ authority, score, method, matchedForm }) => `${score} ${method} ${authority.id} ${matchedForm.text}`,
    ),
  };
}

export function isMiss({ ids, rank, outcome }: Result): boolean {
  return ids.length > 0 ? rank !== 0 || outcome !== "MATCHED" : outcome === "MATCHED";
}

export function reportResolved(title: string, results: readonly Result[]): void {
  const labelled = results.filter(({ ids }) => ids.length > 0);
  const matched = results.filter(({ outcome }) => outcome === "MATCHED");
  const right = matched.filter(({ rank }) => rank === 0).length;
  const absent = matched.filter(({ ids, exact }) => ids.length === 0 && !exact).length;
  const time = (some: readonly Result[]): string =>
    `${mean(some.map(({ milliseconds }) => milliseconds)).toFixed(2)} ms`;
  console.log(`${title}: ${results.length} rows, ${labelled.length} labelled
  first candidate right  ${share(labelled.filter(({ rank }) => rank === 0).length, labelled.length)}
  right in first five    ${share(labelled.filter(({ rank }) => rank >= 0).length, labelled.length)}
  precision of MATCHED   ${share(right, matched.length)}
  recall of MATCHED      ${share(right, labelled.length)}
  rightly MATCHED        ${right}
  absent, yet MATCHED    ${absent} of ${results.length - labelled.length}, by an inexact form
  time a name            ${time(results)}; with no exact form ${time(results.filter(({ exact }) => !exact))}`);
}
