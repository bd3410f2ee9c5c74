// What no edit may bring about. Only what a change adds is looked at, so faults that came by import block nothing.

import { groupBy, isPresent, unique } from "../../collections.ts";
import { DIALECTS } from "../../dialects/dialects.ts";
import { comparisonKey } from "../../dialects/writing/comparison.ts";
import { localNumber } from "../../graph/ids.ts";
import { type Edge, type GraphDelta, hasRecord, isLive } from "../../graph/model.ts";
import type { ParsedAuthority, ParsedRecord } from "../../graph/parsed-record.ts";
import { IDENTITY } from "../../graph/rows.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKeys } from "../../headings/match-key.ts";
import type { Reader } from "../../lookup/reader.ts";
import { unpack } from "../../marc/packed.ts";
import { type Message, named, say } from "../../messages/message.ts";

export interface Fault {
  readonly code: "DUPLICATE_HEADING" | "CYCLE" | "IN_USE";
  readonly message: Message;
  /** The authority records that take part in it. */
  readonly authorities: readonly string[];
}

export const CHAINS = [
  { type: "SUBORDINATE_TO", relation: null },
  { type: "SEE_ALSO", relation: "LATER" },
  { type: "REPLACED_BY", relation: null },
] as const satisfies Pick<Edge, "type" | "relation">[];

const LONGEST_LOOP_TOLD = 20;

function liveAuthorities(records: readonly ParsedRecord[]): ParsedAuthority[] {
  return records.filter(
    (parsed): parsed is ParsedAuthority => parsed.kind === "AUTHORITY" && isLive(parsed.data.status),
  );
}

interface Claim {
  readonly id: string;
  readonly heading: Heading;
  /** No other record's heading may have it. */
  readonly key: string;
  /** Nor this, which is the same for `$aOntario. Film Office` and `$aOntario $bFilm Office`. */
  readonly printed: string;
}

/** Each heading of the records. */
export function claims(records: readonly ParsedAuthority[]): Claim[] {
  return records.flatMap(({ record: { id, source, dialect, marc }, data }) => {
    const record = unpack(marc);
    return data.headings.map((heading, position) => {
      const key = comparisonKey(DIALECTS[dialect], record, data.headingFields[position] as number);
      // A topic and a genre may read alike.
      const printed = heading.type === "OTHER" ? key : `${heading.type}\t${heading.text}`;
      return { id, heading, key: `${source}\t${key}`, printed: `${source}\t${printed}` };
    });
  });
}

export async function repeatedHeadings(
  reader: Reader,
  before: readonly ParsedRecord[],
  after: readonly ParsedRecord[],
): Promise<Fault[]> {
  const changed = claims(liveAuthorities(after));
  if (changed.length === 0) return [];
  const held = new Set(claims(liveAuthorities(before)).map(({ id, key }) => `${id}\t${key}`));
  const fresh = changed.filter(({ id, key }) => !held.has(`${id}\t${key}`));

  const changedIds = new Set(
    [...before, ...after].filter(({ kind }) => kind === "AUTHORITY").map(({ record }) => record.id),
  );
  const names = await reader.names(unique(fresh.flatMap(({ heading }) => matchKeys(heading))));
  const otherIds = names
    .filter(({ role, status, authority }) => role === "HEADING" && hasRecord(status) && !changedIds.has(authority))
    .map(({ authority }) => authority);
  const others = liveAuthorities((await reader.views(unique(otherIds))).map(({ own }) => own).filter(isPresent));
  const all = [...claims(others), ...changed];
  const [holders, lookalikes] = [groupBy(all, ({ key }) => key), groupBy(all, ({ printed }) => printed)];
  return fresh.flatMap(({ id, heading, key, printed }) =>
    unique([...(holders.get(key) ?? []), ...(lookalikes.get(printed) ?? [])])
      .filter((holder) => holder.id !== id)
      .map(
        (holder): Fault => ({
          code: "DUPLICATE_HEADING",
          message: say("would-repeat-heading", { holder: named(holder), entity: named({ id, heading }) }),
          authorities: [id, holder.id],
        }),
      ),
  );
}

export async function newLoops(reader: Reader, delta: GraphDelta): Promise<Fault[]> {
  const faults: Fault[] = [];
  for (const { type, relation } of CHAINS) {
    const own = delta.edges.filter((edge) => edge.type === type && edge.relation === relation);
    if (own.every(({ statements }) => statements < 0)) continue;
    const changes = groupBy(own, ({ from }) => from);
    const stored = async (ids: readonly string[]): Promise<Edge[]> =>
      (await reader.edges(type, "from", ids)).filter((edge) => edge.relation === relation);
    const afterwards = async (ids: readonly string[]): Promise<Edge[]> => {
      const edges = groupBy([...(await stored(ids)), ...ids.flatMap((id) => changes.get(id) ?? [])], IDENTITY.edges);
      return [...edges.values()].flatMap((group) =>
        group.reduce((sum, { statements }) => sum + statements, 0) > 0 ? group.slice(0, 1) : [],
      );
    };
    const existing = new Set((await stored([...changes.keys()])).map(IDENTITY.edges));
    const added = [...changes.values()]
      .flat()
      .filter((edge) => edge.statements > 0 && !existing.has(IDENTITY.edges(edge)));
    for (const path of (await Promise.all(added.map((edge) => pathBack(edge, afterwards)))).filter(isPresent)) {
      const headings = new Map(
        [...(await reader.entities(path)), ...delta.entities.added, ...delta.entities.changed].map((entity) => [
          entity.id,
          named(entity),
        ]),
      );
      // The far end of a long loop is left out.
      const ends = path.slice(0, LONGEST_LOOP_TOLD).map((id): string | Message => headings.get(id) ?? id);
      const steps = ends.reduce((first, second) => say(`step-${type}`, { first, second }));
      const message = say("would-loop", { chain: say(`chain-${type}`), steps });
      faults.push({ code: "CYCLE", message, authorities: path });
    }
  }
  return faults;
}

/** The shortest loop through an edge, as ids that end where they began. */
async function pathBack(
  { from, to }: Edge,
  onward: (ids: readonly string[]) => Promise<Edge[]>,
): Promise<string[] | null> {
  const reachedFrom = new Map([[to, from]]);
  for (let level = [to]; level.length > 0 && !reachedFrom.has(from); ) {
    const edges = (await onward(level)).filter(
      (edge) => !reachedFrom.has(edge.to) && reachedFrom.set(edge.to, edge.from),
    );
    level = edges.map((edge) => edge.to);
  }
  if (!reachedFrom.has(from)) return null;
  const path = [from];
  for (let id = reachedFrom.get(from); id !== undefined && id !== from; id = reachedFrom.get(id)) path.unshift(id);
  return [from, ...path];
}

/** The graph has no edge from a record to itself, so this loop is looked for in the record. */
export function isOwnRelative({ record, data, aliases }: ParsedAuthority): boolean {
  const own = [record.id, ...aliases].map((id) => localNumber(id, record.source));
  return data.seeAlso.some(
    ({ numbers, relation }) =>
      numbers.some((number) => own.includes(number)) &&
      ["PARENT", "SUBORDINATE", "EARLIER", "LATER"].includes(relation),
  );
}

export function newSelfReferences(before: readonly ParsedRecord[], after: readonly ParsedRecord[]): Fault[] {
  const known = new Set(
    liveAuthorities(before)
      .filter(isOwnRelative)
      .map(({ record }) => record.id),
  );
  return liveAuthorities(after)
    .filter((parsed) => isOwnRelative(parsed) && !known.has(parsed.record.id))
    .map(({ record: { id } }) => ({
      code: "CYCLE",
      message: say("would-refer-to-itself", { id }),
      authorities: [id],
    }));
}
