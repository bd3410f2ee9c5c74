import { byId, groupBy, isPresent, unique, uniqueBy } from "../collections.ts";
import { type Described, type DescribedAuthority, describe, describeAuthority } from "../graph/describe.ts";
import type { Indexer } from "../graph/index-keys.ts";
import { type GraphDelta, hasRecord } from "../graph/model.ts";
import { fromWatch, type Watcher, watchKey } from "../graph/postings.ts";
import { type Profile, profileOf } from "../graph/profile.ts";
import { entityQuestions, projectEntity } from "../graph/project-entity.ts";
import { projectRecord, recordQuestions } from "../graph/project-record.ts";
import { difference, noRows, type Rows } from "../graph/rows.ts";
import { count, type Usage, unpackUsage } from "../graph/usage.ts";
import { afterChange, Directory, questionsAnsweredBy } from "../lookup/directory.ts";
import type { StoreReader } from "../store/store.ts";

/** The world before the change, or after it. */
interface Side {
  readonly records: readonly Described[];
  readonly authorities: readonly DescribedAuthority[];
  readonly directory: Directory;
  readonly rows: Rows;
  /** What each of its citations adds to the stored counts. */
  readonly sign: -1 | 1;
}

/**
 * What must change in the graph when the records `before` give way to the records `after`.
 *
 * Everything that the change can reach is projected twice, against the store as it is and as it will be, and
 * the delta is the difference. It reaches the changed records; the records and entities that asked a question
 * whose answer now differs; and the entities that any of these describe or cite. Nothing further can change,
 * because links depend only on authority records' own names and replacements, never on other links.
 */
export async function graphDelta(
  store: StoreReader,
  before: readonly Described[],
  after: readonly Described[],
  keysOf: Indexer,
): Promise<GraphDelta> {
  const replaced = before.filter(isAuthority);
  const incoming = after.filter(isAuthority);
  const old: Side = {
    records: before,
    authorities: replaced,
    directory: new Directory(store),
    rows: noRows(),
    sign: -1,
  };
  const directory = new Directory(afterChange(store, replaced, incoming));
  const next: Side = { records: after, authorities: incoming, directory, rows: noRows(), sign: 1 };

  const watchers = groupBy(await disturbedWatchers(store, old, next), ({ kind }) => kind);
  const bystanders: Described[] = [];
  for (const kind of ["AUTHORITY", "BIBLIOGRAPHIC"] as const) {
    const changed = new Set(before.filter((described) => described.kind === kind).map(({ record }) => record.id));
    const ids = (watchers.get(kind) ?? []).map(({ id }) => id).filter((id) => !changed.has(id));
    for (const record of await store.records(kind, ids)) bystanders.push(...[describe(record)].filter(isPresent));
  }

  const usageChanges = new Map<string, Usage>();
  for (const side of [old, next]) await linkRecords(side, [...side.records, ...bystanders], usageChanges);

  const entityIds = unique([
    ...[...replaced, ...incoming].map(({ record }) => record.id),
    ...[...usageChanges].filter(([, change]) => change.size > 0).map(([id]) => id),
    ...(watchers.get("ENTITY") ?? []).map(({ id }) => id),
  ]);
  const [oldProfiles, nextProfiles] = await loadProfiles(store, entityIds, old, next, usageChanges);
  await linkEntities(old, oldProfiles);
  await linkEntities(next, nextProfiles);
  return difference(old.rows, next.rows, keysOf);
}

function isAuthority(described: Described): described is DescribedAuthority {
  return described.kind === "AUTHORITY";
}

async function disturbedWatchers(store: StoreReader, old: Side, next: Side): Promise<Watcher[]> {
  const touched = unique([...old.authorities, ...next.authorities].flatMap(questionsAnsweredBy));
  const watches = groupBy((await store.postings(touched.map(watchKey))).map(fromWatch), ({ question }) => question);
  const watched = [...watches.keys()];
  await old.directory.load(watched);
  await next.directory.load(watched);
  const disturbed = watched.filter((question) => old.directory.answer(question) !== next.directory.answer(question));
  const watchers = disturbed.flatMap((question) => watches.get(question) ?? []).map(({ watcher }) => watcher);
  return uniqueBy(watchers, ({ kind, id }) => `${kind}\t${id}`);
}

async function linkRecords(side: Side, records: readonly Described[], usageChanges: Map<string, Usage>): Promise<void> {
  await side.directory.load(records.flatMap(recordQuestions));
  for (const described of records) {
    projectRecord(described, side.directory, side.rows, (authority, citation) => {
      const change = usageChanges.get(authority) ?? new Map();
      usageChanges.set(authority, change);
      count(change, JSON.stringify(citation), side.sign);
    });
  }
}

async function loadProfiles(
  store: StoreReader,
  ids: readonly string[],
  old: Side,
  next: Side,
  usageChanges: ReadonlyMap<string, Usage>,
): Promise<[Profile[], Profile[]]> {
  const entities = byId(await store.entities(ids));
  const replaced = new Map(old.authorities.map((described) => [described.record.id, described]));
  const incoming = new Map(next.authorities.map((described) => [described.record.id, described]));
  // The entity says whether its record counts. During a rebuild, records that are not yet projected must not.
  const unchangedIds = [...entities.values()]
    .filter(({ id, status }) => hasRecord(status) && !replaced.has(id))
    .map(({ id }) => id);
  const unchanged = new Map(
    (await store.records("AUTHORITY", unchangedIds)).map((record) => [record.id, describeAuthority(record)]),
  );

  const before = ids.map((id) =>
    profileOf(id, replaced.get(id) ?? unchanged.get(id) ?? null, unpackUsage(entities.get(id)?.usage)),
  );
  const after = ids.map((id) => {
    const usage = unpackUsage(entities.get(id)?.usage);
    for (const [citation, change] of usageChanges.get(id) ?? []) count(usage, citation, change);
    return profileOf(id, incoming.get(id) ?? unchanged.get(id) ?? null, usage);
  });
  return [before.filter(isPresent), after.filter(isPresent)];
}

async function linkEntities(side: Side, profiles: readonly Profile[]): Promise<void> {
  await side.directory.load(profiles.flatMap(entityQuestions));
  for (const profile of profiles) projectEntity(profile, side.directory, side.rows);
}
