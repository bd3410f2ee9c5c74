// The groups of the last clustering that a server ran, kept so that cataloguers can go through them.
import { byId, inPages } from "../collections.ts";
import { hasLiveRecord, hasRecord } from "../graph/model.ts";
import type { EntityType } from "../headings/entity-types.ts";
import { type Page, type PageRequest, pageOf } from "../lookup/page.ts";
import { LedgerSection } from "../store/ledger.ts";
import type { Store, StoreReader } from "../store/store.ts";
import type { NameGroup, NameInUse } from "./model.ts";
import { notTheSameAmong } from "./not-the-same.ts";

export interface ProposedGroup extends NameGroup {
  /** Its place in the list that it was proposed in. */
  readonly id: string;
}

export interface GroupFilter {
  readonly types?: readonly EntityType[] | null;
  /** "" is that of bare ids. */
  readonly source?: string | null;
  readonly isSure?: boolean | null;
}

const GROUPS = new LedgerSection<NameGroup>("proposed");
/** The commonest. Once they are done, another clustering brings the next. */
const MOST_KEPT = 2_000;
const READ_AT_ONCE = 2_000;

export function keepGroups(store: Store, groups: readonly NameGroup[]): Promise<void> {
  const slim = (member: NameInUse): NameInUse => ({ ...member, variants: [], identifiers: [] });
  const kept = groups.slice(0, MOST_KEPT).map((group) => ({ ...group, members: group.members.map(slim) }));
  const keyAt = (index: number): string => String(index).padStart(String(MOST_KEPT).length, "0");
  return store.write(async (transaction) => {
    while (!(await GROUPS.clear(transaction)));
    await GROUPS.setAll(transaction, new Map(kept.map((group, index) => [keyAt(index), group])));
  });
}

/**
 * Those that still wait for a decision. Nothing marks a group as done: it lacks the names that have got a record since,
 * and those that were told apart from its first. So an undo brings it back.
 */
export async function proposedGroups(
  store: StoreReader,
  filter: GroupFilter,
  request: PageRequest,
): Promise<Page<ProposedGroup>> {
  const wanted = [...(await GROUPS.first(store, MOST_KEPT))].filter(
    ([, { sure, members }]) =>
      members.every(({ source }) => (filter.source?.toLowerCase() ?? source ?? "") === (source ?? "")) &&
      members.some(({ type }) => filter.types?.includes(type) ?? true) &&
      sure === (filter.isSure ?? sure),
  );
  const names = wanted.flatMap(([, { members }]) => members);
  const isOpen = await stillOpen(store, names);
  const isApart = await notTheSameAmong(store, names);
  let position = 0;
  const groups = wanted.flatMap(([id, group]) => {
    const [first = 0, ...others] = group.members.map(() => position++).filter((at) => isOpen(names[at] as NameInUse));
    const members = [first, ...others.filter((at) => !isApart(first, at))].map((at) => names[at] as NameInUse);
    return members.length > 1 ? { ...group, id, members } : [];
  });
  return pageOf(groups, ({ id }) => id, request);
}

async function stillOpen(store: StoreReader, names: readonly NameInUse[]): Promise<(name: NameInUse) => boolean> {
  const found = [];
  for await (const ids of inPages(
    names.map(({ id }) => id),
    READ_AT_ONCE,
  ))
    found.push(...(await store.entities(ids)));
  const entities = byId(found);
  return ({ id, standing }) => {
    const status = entities.get(id)?.status;
    return status !== undefined && (standing === "record" ? hasLiveRecord(status) : !hasRecord(status));
  };
}
