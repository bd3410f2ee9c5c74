// Proposes which of a catalogue's names without a record are one entity.
import { compareText, groupBy, inPages, uniqueBy } from "../collections.ts";
import type { OnNote } from "../editing/core/bad-names.ts";
import { referringTo } from "../editing/fields/related-names.ts";
import { haveSameWords } from "../headings/same-words.ts";
import type { Progress } from "../io/progress.ts";
import { Reader } from "../lookup/reader.ts";
import type { StoreReader } from "../store/store.ts";
import { NAMES_BETWEEN_PAUSES, survey } from "./catalogue.ts";
import { type Grouped, Grouping, LEAST_CHANCE, type Pair, SURE_FIT } from "./grouping.ts";
import { withHeadingFirst } from "./heading-choice.ts";
import { Judge } from "./judge.ts";
import { APART, type Judgement, type NameGroup, type NameInUse } from "./model.ts";
import { type NameSelection, namesInUse } from "./names-in-use.ts";
import { standsForSeveral } from "./namesakes.ts";
import { notTheSameAmong } from "./not-the-same.ts";
import { recordsMeant } from "./records-meant.ts";
import { withoutRivals } from "./rivals.ts";

export interface Proposals {
  /** Those with most records first. No name is in two. */
  readonly groups: readonly NameGroup[];
  /** What may be joined unseen: whole groups, and the cores of others. */
  readonly sure: readonly NameGroup[];
  /** The names that nothing was proposed for. */
  readonly alone: readonly NameInUse[];
  /** The names that may mean several entities, or fit only a part of a group. They are in no group. */
  readonly ambiguous: readonly NameInUse[];
  /** All the names without a record, and how many they are. */
  readonly open: readonly NameInUse[];
  readonly names: number;
}

export async function cluster(
  store: StoreReader,
  selection: NameSelection,
  onProgress?: Progress,
  onNote?: OnNote,
): Promise<Proposals> {
  const open = await namesInUse(store, selection, onProgress);
  const catalogue = await survey(open, onProgress);
  const meant = await recordsMeant(store, open, onProgress, onNote);
  const names = [...open, ...meant.records];
  const nameAt = (index: number): NameInUse => names[index] as NameInUse;
  const judge = new Judge(catalogue);
  const isDecided = await notTheSameAmong(store, names);
  const areRelated = await relatedAmong(store, names);
  const between = (a: number, b: number): Judgement => {
    const judgement = isDecided(a, b) || areRelated(a, b) ? APART : judge.between(nameAt(a), nameAt(b));
    const isDoubted = judgement.sure && (!meant.allowsSure(a, b) || [a, b].map(nameAt).some(standsForSeveral));
    return isDoubted ? { ...judgement, sure: false } : judgement;
  };

  const found: Pair[] = [];
  for (const name of open.keys()) {
    for (const other of [...catalogue.neighbours.newTo(name), ...meant.candidatesOf(name)]) {
      const { chance, sure, reason } = between(name, other);
      if (reason && chance !== null && chance >= LEAST_CHANCE)
        found.push({ ends: [name, other], chance, sure, reason });
    }
    if (name % NAMES_BETWEEN_PAUSES === 0) await onProgress?.(name, open.length);
  }
  found.sort((a, b) => b.chance - a.chance);
  const { pairs, ambiguous } = withoutRivals(found, between, (index) => judge.named(nameAt(index).heading).shape);

  const grouping = new Grouping(between);
  const toGroups = (all: readonly Grouped[]): NameGroup[] =>
    all
      .map((group) => toGroup(group, nameAt))
      .sort((a, b) => sizeOf(b) - sizeOf(a) || compareText(headingOf(a), headingOf(b)));
  grouping.join(
    pairs.filter(({ sure }) => sure),
    true,
  );
  const sure = toGroups(grouping.all());
  grouping.join(pairs, false);
  const grouped = new Set(grouping.all().flatMap(({ members }) => members));
  // A name that fits one member of a group, and not the others, does not stand alone.
  for (const { ends, chance } of pairs) if (chance >= SURE_FIT) for (const end of ends) ambiguous.add(end);
  const isAmbiguous = (index: number): boolean =>
    ambiguous.has(index) || meant.isAmbiguous(index) || standsForSeveral(nameAt(index));
  const left = groupBy(
    [...open.keys()].filter((index) => !grouped.has(index)),
    isAmbiguous,
  );
  const [alone = [], several = []] = [false, true].map((key) => left.get(key)?.map(nameAt));
  return { groups: toGroups(grouping.all()), sure, alone, ambiguous: several, open, names: open.length };
}

/** Whether a see-also of one name gives the other, or a third entity's give both, as those of a merger's partners. */
async function relatedAmong(
  store: StoreReader,
  names: readonly NameInUse[],
): Promise<(a: number, b: number) => boolean> {
  const referring: string[][] = [];
  for await (const page of inPages(names, NAMES_BETWEEN_PAUSES))
    referring.push(...(await referringTo(new Reader(store), page)));
  return (a, b) => {
    const [ours = [], theirs = []] = [referring[a], referring[b]];
    const [one, other] = [names[a], names[b]] as [NameInUse, NameInUse];
    const haveOneReferrer = ours.some((id) => theirs.includes(id)) && !haveSameWords(one.heading, other.heading);
    return ours.includes(other.id) || theirs.includes(one.id) || haveOneReferrer;
  };
}

function toGroup({ members: indexes, reasons, sure }: Grouped, nameAt: (index: number) => NameInUse): NameGroup {
  const { members, reason } = withHeadingFirst(indexes.map(nameAt));
  return { sure, members, reasons: [...uniqueBy(reasons, (one) => JSON.stringify(one)), reason] };
}

export function sizeOf({ members }: Pick<NameGroup, "members">): number {
  return members.reduce((sum, { standing, records }) => sum + (standing === "record" ? 0 : records), 0);
}

function headingOf({ members }: NameGroup): string {
  return members[0]?.heading.text ?? "";
}
