// What accepting a group of names does, and turning it down.
import { request } from "../client.ts";
import {
  type BriefFragment,
  EstablishGroupDocument,
  type EstablishGroupMutationVariables,
  MarkNotSameDocument,
  type NameGroupsQuery,
} from "../generated/operations.ts";
import { strings, summaryOf } from "../strings.ts";
import { type Outcome, undoing } from "./decisions.ts";

export type Group = NameGroupsQuery["page"]["nodes"][number];

/** How the user has changed a proposal. */
export interface Picks {
  readonly heading?: string;
  readonly strangers: readonly string[];
}

export const AS_PROPOSED: Picks = { strangers: [] };

export function namesOf({ members }: Group): BriefFragment[] {
  return members.flatMap(({ authority }) => authority ?? []);
}

/** The names that stay, with that of the heading first. A record keeps its own. */
export function keptOf(group: Group, { heading, strangers }: Picks): BriefFragment[] {
  const rank = ({ id, version }: BriefFragment): number => (version > 0 ? 0 : id === heading ? 1 : 2);
  return namesOf(group)
    .filter(({ id }) => !strangers.includes(id))
    .sort((a, b) => rank(a) - rank(b));
}

/** Null where no name is left to establish. */
export function establishing(group: Group, picks: Picks): Omit<EstablishGroupMutationVariables, "dryRun"> | null {
  const kept = keptOf(group, picks);
  const record = kept.find(({ version }) => version > 0);
  const [id, ...alsoIds] = kept.filter((name) => name !== record).map((name) => name.id);
  return id === undefined ? null : { id, alsoIds, into: record && { id: record.id, version: record.version } };
}

/** Each list is a name and those that it is not. */
async function tellApart(lists: readonly (readonly string[])[], undo: boolean): Promise<void> {
  for (const [id = "", ...others] of lists) await request(MarkNotSameDocument, { id, others, undo });
}

export async function acceptGroup(group: Group, picks: Picks): Promise<Omit<Outcome, "state">> {
  const variables = establishing(group, picks);
  if (!variables) throw new Error(strings.groups.nothingLeft);
  const { change } = await request(EstablishGroupDocument, { ...variables, dryRun: false });
  const apart = picks.strangers.map((stranger) => [stranger, change.authority?.id ?? ""]);
  await tellApart(apart, false);
  return { text: summaryOf(change), undo: () => tellApart(apart, true).then(undoing(change.id)) };
}

export async function dismissGroup(group: Group): Promise<Omit<Outcome, "state">> {
  const ids = namesOf(group).map(({ id }) => id);
  const apart = ids.slice(0, -1).map((_, index) => ids.slice(index));
  await tellApart(apart, false);
  return { text: strings.groups.toldApart, undo: () => tellApart(apart, true) };
}
