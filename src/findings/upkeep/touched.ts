// Reads the change feed, and works out which subjects must be checked again.
import { unique } from "../../collections.ts";
import type { RecordKind } from "../../dialects/model/codes.ts";
import { concernsFields, keysLeadingTo, recordsAsking } from "../../following/refresh/concerned.ts";
import { groupFields } from "../../graph/dependent-fields.ts";
import { idLinkKey, linkKeysOf } from "../../graph/link-keys.ts";
import { Linker } from "../../graph/linker.ts";
import type { RecordRef, StoredRecord } from "../../graph/model.ts";
import { parseBibliographic } from "../../graph/parsed-record.ts";
import { looseFormKey } from "../../graph/postings.ts";
import { inputOf } from "../../graph/projection-input.ts";
import { matchKeys } from "../../headings/match-key.ts";
import { earlierVersions } from "../../history/versions.ts";
import { feedPages, justAfter } from "../../lookup/feed.ts";
import { graphDelta } from "../../projection/graph-delta.ts";
import { afterChange, LinkIndex } from "../../projection/link-index.ts";
import type { StoreReader } from "../../store/store.ts";
import type { Standing } from "./standing.ts";

/** Beyond this, checking everything again is simpler, and holds the store no longer. */
const MOST_FOLLOWED: Readonly<Record<RecordKind, number>> = { AUTHORITY: 20_000, BIBLIOGRAPHIC: 50_000 };
const BOOKS_AT_ONCE = 2_000;

/** A record as it is, and as it has been since the findings were last brought up to date. */
export interface Changed {
  readonly now: StoredRecord;
  /** The version that was last checked. Undefined for a new record. */
  readonly checked: StoredRecord | undefined;
  readonly between: readonly StoredRecord[];
}

export interface Touched {
  readonly authorities: readonly Changed[];
  /** Those whose record, rows or citations have changed. */
  readonly entities: readonly string[];
  /** Those that have changed, or have a field whose link may have. */
  readonly records: readonly RecordRef[];
  /** The keys whose answers may have changed. */
  readonly keys: readonly string[];
}

/** Null where that is too much, or cannot be told. */
export async function touchedSince(store: StoreReader, standing: Standing): Promise<Touched | null> {
  const authorities = await changedSince(store, "AUTHORITY", standing);
  const books = authorities && (await changedSince(store, "BIBLIOGRAPHIC", standing));
  if (!authorities || !books) return null;

  // The graph as it was differs from the present one by what it would take to put these records back.
  const [present, past] = [
    authorities.flatMap(({ now }) => inputOf(now)),
    authorities.flatMap(({ checked }) => (checked ? inputOf(checked) : [])),
  ];
  const entities = new Set(authorities.map(({ now }) => now.id));
  const forms = new Set<string>();
  if (authorities.length > 0) {
    const { graph } = await graphDelta(store, present, past, () => ["", ""]);
    for (const rows of Object.values(graph.entities)) for (const { id } of rows) entities.add(id);
    for (const { from, to } of graph.edges) entities.add(from).add(to);
    for (const { key } of [...graph.postings.added, ...graph.postings.removed])
      if (key.startsWith(looseFormKey(""))) forms.add(key);
    // One entity may have gained a citation and lost another of the same form.
    for (const { authority } of graph.accessPoints.changed) if (authority !== null) entities.add(authority);
  }
  for (let at = 0; at < books.length; at += BOOKS_AT_ONCE) {
    const some = books.slice(at, at + BOOKS_AT_ONCE);
    await addNamed(
      new LinkIndex(store),
      some.map(({ now }) => now),
      entities,
      forms,
    );
    await addNamed(
      new LinkIndex(afterChange(store, present, past)),
      some.flatMap(({ checked }) => checked ?? []),
      entities,
      forms,
    );
  }

  const concerning = authorities.filter(({ checked, between, now }) =>
    concernsFields([checked ?? null, ...between, now]),
  );
  const linkKeys = await keysLeadingTo(
    store,
    concerning.flatMap(({ checked, between, now }) => [checked ?? now, ...between, now]),
  );
  const asking = await recordsAsking(store, linkKeys);
  return {
    authorities,
    entities: [...entities],
    records: [...books.map(({ now }) => now), ...asking],
    keys: unique([...linkKeys, ...[...entities].map(idLinkKey), ...forms]),
  };
}

async function changedSince(store: StoreReader, kind: RecordKind, standing: Standing): Promise<Changed[] | null> {
  const changed: Changed[] = [];
  for await (const page of feedPages(store, { kind, since: justAfter(standing.changedAt) })) {
    const earlier = await earlierVersions(store, page);
    for (const now of page) {
      const recent = (earlier.get(now.id) ?? []).filter(({ until }) => until > standing.revision);
      const checked = recent.find(({ revision }) => revision <= standing.revision);
      const between = recent.filter((version) => version !== checked);
      changed.push({ now, checked, between });
    }
    if (changed.length > MOST_FOLLOWED[kind]) return null;
  }
  return changed;
}

/** Adds the entities that the records' access points name, and the forms of those that name none. */
async function addNamed(
  index: LinkIndex,
  books: readonly StoredRecord[],
  entities: Set<string>,
  forms: Set<string>,
): Promise<void> {
  const groups = books.flatMap((book) =>
    groupFields(parseBibliographic(book).data).groups.map((group) => ({ ...group, home: book.authoritySource })),
  );
  await index.load(groups.flatMap(({ accessPoint, home }) => linkKeysOf(accessPoint, home)));
  for (const { accessPoint, variants, home } of groups) {
    const id = new Linker(index, home).accessPoint(accessPoint);
    if (id !== null) entities.add(id);
    else
      for (const key of [accessPoint, ...variants].flatMap(({ heading }) => matchKeys(heading)))
        forms.add(looseFormKey(key));
  }
}
