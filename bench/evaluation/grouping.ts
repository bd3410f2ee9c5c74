import { groupBy } from "../../src/collections.ts";
import { cluster } from "../../src/establishing/cluster.ts";
import type { NameGroup } from "../../src/establishing/model.ts";
import type { Store } from "../../src/store/store.ts";
import { type LabelledRecord, share } from "./labels.ts";

/** The labels of the records that name each entity. */
export async function labelsByEntity(
  store: Store,
  labelled: readonly LabelledRecord[],
): Promise<Map<string, string[]>> {
  const labels = new Map(labelled.map(({ record, cluster: label }) => [record, label]));
  const byEntity = new Map<string, string[]>();
  for await (const { record, authority } of store.scan("accessPoints")) {
    const label = labels.get(record);
    if (authority !== null && label !== undefined) byEntity.set(authority, [...(byEntity.get(authority) ?? []), label]);
  }
  return byEntity;
}

function pairsAmong(count: number): number {
  return (count * (count - 1)) / 2;
}

function rightPairs(labels: readonly string[]): number {
  return [...groupBy(labels, String).values()].reduce((sum, { length }) => sum + pairsAmong(length), 0);
}

/** Pairs of records count where a group has both. Two with one name, and in no group, count as missed. */
export async function reportGroups(title: string, store: Store, labelled: readonly LabelledRecord[]): Promise<void> {
  const labels = await labelsByEntity(store, labelled);
  const { groups, sure } = await cluster(store, {});
  const wanted = rightPairs(labelled.map(({ cluster: label }) => label));
  const measured = (some: readonly NameGroup[]): string => {
    const inGroups = some.map(({ members }) => members.flatMap(({ id }) => labels.get(id) ?? []));
    const proposed = inGroups.reduce((sum, { length }) => sum + pairsAmong(length), 0);
    const right = inGroups.reduce((sum, own) => sum + rightPairs(own), 0);
    return `precision ${share(right, proposed)}, recall ${share(right, wanted)}, in ${some.length} groups`;
  };
  console.log(`${title}: ${labelled.length} records, ${wanted} pairs of one entity
  sure groups            ${measured(sure)}
  all proposals          ${measured(groups)}`);
}
