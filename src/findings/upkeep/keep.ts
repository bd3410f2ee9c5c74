import { groupBy, uniqueBy } from "../../collections.ts";
import type { FindingRow } from "../../store/finding-rows.ts";
import type { StoreReader, Transaction } from "../../store/store.ts";
import { dismissalsOf } from "../dismissals.ts";
import { splitPosition, toRow } from "../finding.ts";
import type { Inspector } from "../inspect.ts";
import { type Standing, summed, WATCHES } from "./standing.ts";

/** What an inspector has found, as it is stored. */
export interface Outcome {
  readonly rows: readonly FindingRow[];
  readonly watches: ReadonlyMap<string, ReadonlySet<string>>;
}

export async function outcomeOf(store: StoreReader, inspector: Inspector): Promise<Outcome> {
  const all = (await inspector.found()).sort((a, b) => (a.remark.field ?? 0) - (b.remark.field ?? 0));
  // Two fields of a record with the same fault are one finding.
  const found = uniqueBy(all, ({ subject, id }) => subject + id);
  const dismissals = await dismissalsOf(
    store,
    found.map(({ id, kind, remark }) => ({ id, kind, records: remark.records })),
  );
  return { rows: found.map((one, index) => toRow(one, dismissals[index] !== null)), watches: inspector.watches };
}

export function joined(outcomes: readonly Outcome[]): Outcome {
  const watches = groupBy(
    outcomes.flatMap((outcome) => [...outcome.watches]),
    ([key]) => key,
  );
  return {
    rows: outcomes.flatMap(({ rows }) => rows),
    watches: new Map([...watches].map(([key, own]) => [key, new Set(own.flatMap(([, subjects]) => [...subjects]))])),
  };
}

/** Puts the outcome in the place of the subjects' findings. Gives the counts afterwards. */
export async function keepFindings(
  keeper: Transaction,
  { rows, watches }: Outcome,
  subjects: readonly string[],
  { counts }: Standing,
): Promise<Standing["counts"]> {
  const watched = await WATCHES.getAll(keeper, [...watches.keys()]);
  for (const [key, watching] of watches) watched.set(key, [...new Set([...(watched.get(key) ?? []), ...watching])]);
  await WATCHES.setAll(keeper, watched);
  return replaceRows(keeper, await keeper.findingRows("subject", subjects), rows, counts);
}

/** Gives the counts afterwards. */
export async function replaceRows(
  keeper: Transaction,
  before: readonly FindingRow[],
  after: readonly FindingRow[],
  counts: Standing["counts"],
): Promise<Standing["counts"]> {
  const without = (rows: readonly FindingRow[], others: readonly FindingRow[]): readonly FindingRow[] => {
    const known = new Map(rows.length > 0 ? others.map(({ position, json }) => [position, json]) : []);
    return rows.filter(({ position, json }) => known.get(position) !== json);
  };
  const [removed, added] = [without(before, after), without(after, before)];
  await keeper.writeFindings(
    removed.map(({ position }) => position),
    added,
  );
  const queues = (rows: readonly FindingRow[]): string[] => rows.map(({ position }) => splitPosition(position)[0]);
  return summed(counts, queues(removed), queues(added));
}
