import { byId, groupBy, isPresent, unique, uniqueBy } from "../collections.ts";
import { describe, describeAuthority } from "../graph/describe.ts";
import type { Indexer } from "../graph/index-keys.ts";
import { type GraphDelta, hasRecord } from "../graph/model.ts";
import {
  type AuthorityOutline,
  type EntityOutline,
  type Outline,
  outline,
  outlineAuthority,
} from "../graph/outline.ts";
import { fromWatch, type Question, type Watcher, watchKey } from "../graph/postings.ts";
import { outlineEntity, projectEntity } from "../graph/project-entity.ts";
import { addRecordQuestions, projectRecord } from "../graph/project-record.ts";
import { parentQuestions } from "../graph/questions.ts";
import { difference, noRows, type Rows } from "../graph/rows.ts";
import { type Citation, count, formsIn, packUsage, type Usage, unpackUsage } from "../graph/usage.ts";
import { afterChange, Directory, questionsAnsweredBy } from "../lookup/directory.ts";
import type { StoreReader } from "../store/store.ts";

/** The world before the change, or after it. */
interface Side {
  readonly records: readonly Outline[];
  readonly authorities: readonly AuthorityOutline[];
  readonly directory: Directory;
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

/** A change set must fit in memory. */
const LARGEST_SIZE = 20_000;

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
  before: readonly Outline[],
  after: readonly Outline[],
  keysOf: Indexer,
): Promise<Projected> {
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
  const changed = new Set(before.map((own) => own.kind + (own.kind === "AUTHORITY" ? own.entity : own.record).id));
  const bystanders: Outline[] = [];
  for (const kind of ["AUTHORITY", "BIBLIOGRAPHIC"] as const) {
    const ids = (watchers.get(kind) ?? []).map(({ id }) => id).filter((id) => !changed.has(kind + id));
    for (const record of await store.records(kind, ids))
      bystanders.push(...[describe(record)].filter(isPresent).map(outline));
  }

  const citations: CitationChanges = new Map();
  for (const side of [old, next]) await linkRecords(side, [...side.records, ...bystanders], citations);

  const watching = new Set(watchers.get("ENTITY")?.map(({ id }) => id));
  const [oldEntities, nextEntities] = await outlineEntities(store, old, next, citations, watching);
  await linkEntities(old, oldEntities);
  await linkEntities(next, nextEntities);
  const crowd = next.rows.entities.reduce((most, { usage }) => Math.max(most, formsIn(usage)), directory.mostHolders);
  return { graph: difference(old.rows, next.rows, keysOf), leastSize: Math.min(crowd, LARGEST_SIZE) };
}

function isAuthority(record: Outline): record is AuthorityOutline {
  return record.kind === "AUTHORITY";
}

async function disturbedWatchers(store: StoreReader, old: Side, next: Side): Promise<Watcher[]> {
  const touched = questionsAnsweredBy([...old.authorities, ...next.authorities]);
  const watches = (await store.postings(touched.map(watchKey))).map(fromWatch);
  const watched = watches.map(({ question }) => question);
  await old.directory.load(watched);
  await next.directory.load(watched);
  const watchers = [...groupBy(watches, ({ question, interest }) => `${interest} ${question}`).values()]
    .filter(([asked]) => asked && old.directory.answer(asked) !== next.directory.answer(asked))
    .flatMap((group) => group.map(({ watcher }) => watcher));
  return uniqueBy(watchers, ({ kind, id }) => `${kind}\t${id}`);
}

async function linkRecords(side: Side, records: readonly Outline[], citations: CitationChanges): Promise<void> {
  const questions: Question[] = [];
  for (const record of records) addRecordQuestions(record, questions);
  await side.directory.load(questions);
  const cite = (authority: string, citation: Citation): void => {
    const change = citations.get(authority) ?? { usage: new Map(), ofVariants: false };
    citations.set(authority, change);
    count(change.usage, JSON.stringify(citation), side.sign);
    change.ofVariants ||= citation.kind !== undefined;
  };
  for (const record of records) projectRecord(record, side.directory, side.rows, cite);
}

/** The entities that the change reaches, as they are and as they will be. */
async function outlineEntities(
  store: StoreReader,
  old: Side,
  next: Side,
  citations: CitationChanges,
  watching: ReadonlySet<string>,
): Promise<[EntityOutline[], EntityOutline[]]> {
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
  const described = (await store.records("AUTHORITY", needed)).map((record) => describeAuthority(record));
  const kept = new Map(described.filter(isPresent).map((own) => [own.record.id, outlineAuthority(own)]));

  const outlines = (id: string, own: AuthorityOutline | undefined, usage: Usage): EntityOutline | null => {
    const entity = counted.get(id);
    if (!entity) return outlineEntity(id, own ?? kept.get(id) ?? null, usage);
    return { entity: { ...entity, usage: packUsage(usage) }, names: [], subheading: null };
  };
  const before = [...entities.values()].map(({ id, usage }) => outlines(id, replaced.get(id), unpackUsage(usage)));
  const after = ids.map((id) => {
    const usage = unpackUsage(entities.get(id)?.usage);
    for (const [citation, change] of citations.get(id)?.usage ?? []) count(usage, citation, change);
    return outlines(id, incoming.get(id), usage);
  });
  return [before.filter(isPresent), after.filter(isPresent)];
}

async function linkEntities(side: Side, outlines: readonly EntityOutline[]): Promise<void> {
  await side.directory.load(outlines.flatMap(({ subheading }) => (subheading ? parentQuestions(subheading) : [])));
  for (const entity of outlines) projectEntity(entity, side.directory, side.rows);
}
