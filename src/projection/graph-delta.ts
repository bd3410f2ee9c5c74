import { byId, groupBy, isPresent, unique, uniqueBy } from "../collections.ts";
import type { Indexer } from "../graph/index-keys.ts";
import { parentLinkKeys } from "../graph/link-keys.ts";
import { type GraphDelta, hasRecord, RECORD_KINDS } from "../graph/model.ts";
import { parseAuthority, parseRecord } from "../graph/parsed-record.ts";
import { type Dependent, fromWatch, type LinkKey, watchKey } from "../graph/postings.ts";
import { entityInput, projectEntity } from "../graph/project-entity.ts";
import { addLinkKeys, projectRecord } from "../graph/project-record.ts";
import {
  type AuthorityInput,
  authorityInput,
  type EntityInput,
  type ProjectionInput,
  projectionInput,
} from "../graph/projection-input.ts";
import { difference, noRows, type Rows } from "../graph/rows.ts";
import { type Citation, count, formsIn, packUsage, type Usage, unpackUsage } from "../graph/usage.ts";
import type { StoreReader, Transaction } from "../store/store.ts";
import { afterChange, LinkIndex, linkKeysOfRecords } from "./link-index.ts";

/** The world before the change, or after it. */
interface Side {
  readonly records: readonly ProjectionInput[];
  readonly authorities: readonly AuthorityInput[];
  readonly linkIndex: LinkIndex;
  readonly rows: Rows;
  /** What each of its citations adds to the stored counts. */
  readonly sign: -1 | 1;
}

/** By entity: what the change adds to the counts of the forms that mention it. */
type CitationChanges = Map<string, { readonly usage: Usage; ofVariants: boolean }>;

interface Projected {
  readonly graph: GraphDelta;
  /**
   * How many records the next change set of a series should have at least. Each reads all the names under a key and
   * all the forms of an entity that it meets, and a dirty file can give one thousands. Small ones would then take
   * quadratic time.
   */
  readonly leastSize: number;
}

/**
 * What must change in the graph when the records `before` give way to the records `after`.
 *
 * Everything that the change can reach is projected twice, against the store as it is and as it will be, and
 * the delta is the difference. It reaches the changed records; the records and entities that depend on a link key
 * whose answer now differs; and the entities that any of these describe or cite. Nothing further can change,
 * because links depend only on authority records' own names and replacements, never on other links.
 */
export async function graphDelta(
  store: StoreReader,
  before: readonly ProjectionInput[],
  after: readonly ProjectionInput[],
  keysOf: Indexer,
): Promise<Projected> {
  const replaced = before.filter(isAuthority);
  const incoming = after.filter(isAuthority);
  const old: Side = {
    records: before,
    authorities: replaced,
    linkIndex: new LinkIndex(store),
    rows: noRows(),
    sign: -1,
  };
  const linkIndex = new LinkIndex(afterChange(store, replaced, incoming));
  const next: Side = { records: after, authorities: incoming, linkIndex, rows: noRows(), sign: 1 };

  const dependents = groupBy(await disturbedDependents(store, old, next), ({ kind }) => kind);
  const changed = new Set(before.map((own) => own.kind + (own.kind === "AUTHORITY" ? own.entity : own.record).id));
  const bystanders: ProjectionInput[] = [];
  for (const kind of RECORD_KINDS) {
    const ids = (dependents.get(kind) ?? []).map(({ id }) => id).filter((id) => !changed.has(kind + id));
    for (const record of await store.records(kind, ids))
      bystanders.push(...[parseRecord(record)].filter(isPresent).map(projectionInput));
  }

  const citations: CitationChanges = new Map();
  for (const side of [old, next]) await linkRecords(side, [...side.records, ...bystanders], citations);

  const watching = new Set(dependents.get("ENTITY")?.map(({ id }) => id));
  const [oldEntities, nextEntities] = await entityInputs(store, old, next, citations, watching);
  await linkEntities(old, oldEntities);
  await linkEntities(next, nextEntities);
  const crowd = next.rows.entities.reduce((most, { usage }) => Math.max(most, formsIn(usage)), linkIndex.mostHolders);
  return { graph: difference(old.rows, next.rows, keysOf), leastSize: crowd };
}

/** A change set must fit in memory, however large the crowd. */
export function nextSize({ mostRecords }: Transaction, leastSize: number): number {
  return Math.min(leastSize, mostRecords);
}

function isAuthority(record: ProjectionInput): record is AuthorityInput {
  return record.kind === "AUTHORITY";
}

async function disturbedDependents(store: StoreReader, old: Side, next: Side): Promise<Dependent[]> {
  const touched = linkKeysOfRecords([...old.authorities, ...next.authorities]);
  const watches = (await store.postings(touched.map(watchKey))).map(fromWatch);
  const watched = watches.map(({ linkKey }) => linkKey);
  await old.linkIndex.load(watched);
  await next.linkIndex.load(watched);
  const dependents = [...groupBy(watches, ({ linkKey, interest }) => `${interest} ${linkKey}`).values()]
    .filter(([asked]) => asked && old.linkIndex.answer(asked) !== next.linkIndex.answer(asked))
    .flatMap((group) => group.map(({ dependent }) => dependent));
  return uniqueBy(dependents, ({ kind, id }) => `${kind}\t${id}`);
}

async function linkRecords(side: Side, records: readonly ProjectionInput[], citations: CitationChanges): Promise<void> {
  const linkKeys: LinkKey[] = [];
  for (const record of records) addLinkKeys(record, linkKeys);
  await side.linkIndex.load(linkKeys);
  const cite = (authority: string, citation: Citation): void => {
    const change = citations.get(authority) ?? { usage: new Map(), ofVariants: false };
    citations.set(authority, change);
    count(change.usage, JSON.stringify(citation), side.sign);
    change.ofVariants ||= citation.kind !== undefined;
  };
  for (const record of records) projectRecord(record, side.linkIndex, side.rows, cite);
}

/** The entities that the change reaches, as they are and as they will be. */
async function entityInputs(
  store: StoreReader,
  old: Side,
  next: Side,
  citations: CitationChanges,
  watching: ReadonlySet<string>,
): Promise<[EntityInput[], EntityInput[]]> {
  const replaced = new Map(old.authorities.map((own) => [own.entity.id, own]));
  const incoming = new Map(next.authorities.map((own) => [own.entity.id, own]));
  const cited = [...citations].filter(([, { usage }]) => usage.size > 0).map(([id]) => id);
  const ids = unique([...replaced.keys(), ...incoming.keys(), ...cited, ...watching]);
  const entities = byId(await store.entities(ids));
  // The entity says whether its record counts. During a rebuild, records that are not yet projected must not.
  const unchanged = [...entities.values()].filter(({ id, status }) => hasRecord(status) && !replaced.has(id));
  // Where a record's entity is only mentioned more or less often, its row is all that changes.
  const counted = byId(unchanged.filter(({ id }) => !watching.has(id) && !citations.get(id)?.ofVariants));
  const needed = unchanged.map(({ id }) => id).filter((id) => !counted.has(id));
  const parsed = (await store.records("AUTHORITY", needed)).map((record) => parseAuthority(record));
  const kept = new Map(parsed.filter(isPresent).map((own) => [own.record.id, authorityInput(own)]));

  const inputs = (id: string, own: AuthorityInput | undefined, usage: Usage): EntityInput | null => {
    const entity = counted.get(id);
    if (!entity) return entityInput(id, own ?? kept.get(id) ?? null, usage);
    return { entity: { ...entity, usage: packUsage(usage) }, names: [], subheading: null };
  };
  const before = [...entities.values()].map(({ id, usage }) => inputs(id, replaced.get(id), unpackUsage(usage)));
  const after = ids.map((id) => {
    const usage = unpackUsage(entities.get(id)?.usage);
    for (const [citation, change] of citations.get(id)?.usage ?? []) count(usage, citation, change);
    return inputs(id, incoming.get(id), usage);
  });
  return [before.filter(isPresent), after.filter(isPresent)];
}

async function linkEntities(side: Side, inputs: readonly EntityInput[]): Promise<void> {
  await side.linkIndex.load(inputs.flatMap(({ subheading }) => (subheading ? parentLinkKeys(subheading) : [])));
  for (const entity of inputs) projectEntity(entity, side.linkIndex, side.rows);
}
