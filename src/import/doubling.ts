// A forgotten or mistyped option would store a file's records a second time, lay them over others, or point its books at nothing.

import { byId, groupBy, unique, uniqueBy } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import { isDerivedId } from "../dialects/model/derived-ids.ts";
import type { IdField } from "../dialects/model/system-ids.ts";
import { numbersAt, SYSTEMS } from "../dialects/model/system-ids.ts";
import { localNumber, toIds } from "../graph/ids.ts";
import type { RecordContent, StoredRecord } from "../graph/model.ts";
import { unpack } from "../marc/packed.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { StoreReader } from "../store/store.ts";
import { OWN_NUMBER } from "./identify.ts";
import { areTwins, nameLost } from "./same-record.ts";
import type { Practice } from "./source-practice.ts";
import { holds } from "./source-practice.ts";

interface Loading {
  readonly file: string;
  /** Undefined where none was named. */
  readonly source: string | null | undefined;
  readonly practice: Practice;
  readonly newSource?: boolean;
}

/**
 * The share of a file's first batch that another source must have. Two catalogues may share many records, so a source that is named
 * is doubted only for nearly all. Where none is named and there are no bare ids yet, one record is enough.
 */
const SHARED = { named: 0.9, unnamed: 0.5 };

/** Two catalogues may both send the same few new books. */
const FEWEST_SHARED_BOOKS = 10;
const STRANGERS = { compared: 200, fewest: 5, share: 0.7 };
const SHORTEST_MISTYPED = 3;

/** Throws where the store has these records, all of one kind, under other ids. */
export async function checkNotDoubled(
  store: StoreReader,
  sample: readonly RecordContent[],
  { file, source: named, practice, newSource }: Loading,
): Promise<void> {
  const { holdings } = await store.state();
  const { kind, source } = sample[0] as RecordContent;
  const isKnown = holds(holdings, kind, source);
  const sources = holdings.flatMap((holding) => (holding.kind === kind ? [holding.source] : []));
  const looked = newSource || (isKnown && named !== undefined) ? sources.filter((one) => one === source) : sources;
  const fields = unique([practice.knownBy[kind] ?? [], SYSTEMS.map(({ field }) => field)].flat());
  const candidates = (looked.length > 0 ? sample : []).flatMap((record) =>
    numbersOf(record, fields).flatMap(([field, number]) =>
      looked.flatMap((other) => toIds(other, [number]).map((id) => ({ record, field, id, other }))),
    ),
  );
  if (candidates.every(({ id, record }) => id === record.id)) return;
  const stored = byId(
    (await store.records(kind, unique(candidates.map(({ id }) => id)))).filter(({ creationUndone }) => !creationUndone),
  );
  const found = candidates.filter(({ id, record }) => {
    const twin = stored.get(id);
    return twin !== undefined && areTwins(twin, record);
  });
  const held = new Set(found.flatMap(({ id, record }) => (id === record.id ? record : [])));
  const twins = groupBy(
    found.filter(({ record }) => !held.has(record)),
    ({ other }) => other,
  );
  for (const [other, own] of twins) {
    const count = unique(own.map(({ record }) => record)).length;
    const isSlip = other === source || (source !== null && other !== null && areAlike(source, other));
    const share = isSlip ? 0 : named !== undefined ? SHARED.named : isKnown ? SHARED.unnamed : 0;
    if (count <= held.size || count < share * sample.length) continue;
    if (kind === "BIBLIOGRAPHIC" && source && other && count < FEWEST_SHARED_BOOKS && !isSlip) continue;
    const { id = "", field = "" } = own[0] ?? {};
    const cause =
      other === source
        ? say("doubles-by-id", { file, id, field })
        : other === null
          ? say("doubles-bare-ids", { file, id })
          : say("doubles-source", { file, id, source: other });
    throw new UserError("INVALID_INPUT", cause);
  }
}

/** Two catalogues that name no agency may both count from 1. An update gives a few records another name, and not nearly all. */
export async function checkNotOverwriting(
  store: StoreReader,
  sample: readonly RecordContent[],
  file: string,
): Promise<void> {
  const { kind } = sample[0] as RecordContent;
  const stored = byId(
    await store.records(
      kind,
      sample.map(({ id }) => id),
    ),
  );
  const replacing = sample.filter(({ id }) => stored.get(id)?.creationUndone === false).slice(0, STRANGERS.compared);
  const losses = replacing.map((record) => ({
    id: record.id,
    name: nameLost(stored.get(record.id) as StoredRecord, record),
  }));
  // Many records with one name are rightly given others.
  const strangers = uniqueBy(
    losses.filter(({ name }) => name),
    ({ name }) => name,
  );
  if (strangers.length >= Math.max(STRANGERS.fewest, replacing.length * STRANGERS.share))
    throw new UserError("INVALID_INPUT", say("overwrites-others", { file, id: strangers[0]?.id ?? "" }));
}

/** `nat` and `nta`, `natl` or `national`. `branch1` and `branch2` are two. */
function areAlike(a: string, b: string): boolean {
  if (Math.min(a.length, b.length) < SHORTEST_MISTYPED || /\d/.test(a + b)) return a === b;
  const lacking = (one: string, other: string): number => [...one].filter((letter) => !other.includes(letter)).length;
  return a.startsWith(b) || b.startsWith(a) || Math.max(lacking(a, b), lacking(b, a)) <= 1;
}

/** The numbers that it could be stored under, each with its field. */
function numbersOf(record: RecordContent, fields: readonly IdField[]): [IdField, string][] {
  // The number that it came with is another record's.
  if (isDerivedId(record.id)) return [[OWN_NUMBER, localNumber(record.id, record.source)]];
  const marc = unpack(record.marc);
  const own = DIALECTS[record.dialect].numberOf(marc);
  return [
    ...fields.flatMap((field) => numbersAt(marc, field).map((number): [IdField, string] => [field, number])),
    ...[own ?? [], localNumber(record.id, record.source)]
      .flat()
      .map((number): [IdField, string] => [OWN_NUMBER, number]),
  ];
}

/** Books may come before their authority file. Once there is one, a name that no source has is more likely a slip. */
export function checkAuthoritySource(file: string, name: string, sources: readonly (string | null)[]): void {
  if (sources.length === 0 || sources.includes(name)) return;
  const known = sources.map((source) => source ?? say("bare-source"));
  throw new UserError("INVALID_INPUT", say("no-such-authority-source", { file, source: name, sources: known }));
}
