// Rows are read as lists of values, which both drivers hand over faster than objects. Made here, a row also has its
// properties in one order whichever store it is from, and `verify` compares rows as JSON.
import { compareText } from "../collections.ts";
import type { RecordKind } from "../dialects/model/codes.ts";
import type { AccessPoint, Edge, Entity, IndexedName, StoredRecord } from "../graph/model.ts";
import type { FiledName, ListedName } from "./store.ts";

/** The values of a row's properties, in the order given. SQLite has numbers for booleans. */
type Columns<Row, Keys extends readonly (keyof Row)[]> = {
  [I in keyof Keys]: Row[Keys[I]] extends boolean ? boolean | number : Row[Keys[I]];
};

export type RecordColumns = Columns<
  StoredRecord,
  [
    "id",
    "source",
    "authoritySource",
    "dialect",
    "version",
    "revision",
    "creationUndone",
    "edited",
    "marc",
    "changedAt",
    "localEdits",
  ]
>;

export function toRecord(kind: RecordKind, columns: RecordColumns): StoredRecord {
  const [id, source, authoritySource, dialect, version, revision, creationUndone, edited, marc, changedAt, localEdits] =
    columns;
  return {
    kind,
    id,
    source,
    authoritySource,
    dialect,
    version,
    revision,
    changedAt,
    creationUndone: Boolean(creationUndone),
    edited: Boolean(edited),
    localEdits,
    marc,
  };
}

/** `flag` gives a boolean in the form that the store keeps. */
export function fromRecord(r: StoredRecord, flag: (value: boolean) => boolean | number): RecordColumns {
  return [
    r.id,
    r.source,
    r.authoritySource,
    r.dialect,
    r.version,
    r.revision,
    flag(r.creationUndone),
    flag(r.edited),
    r.marc,
    r.changedAt,
    r.localEdits,
  ];
}

/** SQLite has the countries as JSON. */
export type EntityColumns = Columns<
  Omit<Entity, "countries"> & { countries: string | string[] },
  ["id", "type", "status", "source", "heading", "countries", "governmentLevel", "isMeeting", "usage"]
>;

export function toEntity([
  id,
  type,
  status,
  source,
  heading,
  list,
  governmentLevel,
  isMeeting,
  usage,
]: EntityColumns): Entity {
  const countries = typeof list === "string" ? (JSON.parse(list) as string[]) : list;
  return { id, type, status, source, heading, countries, governmentLevel, isMeeting: Boolean(isMeeting), usage };
}

/** A read that needs the name's terms or its entity's heading adds that at the end. */
export type NameColumns = [
  ...Columns<
    FiledName,
    ["authority", "role", "text", "key", "shortKey", "kind", "type", "status", "source", "sortKey"]
  >,
  string,
];

export function toFiledName([
  authority,
  role,
  text,
  key,
  shortKey,
  kind,
  type,
  status,
  source,
  sortKey,
]: NameColumns): FiledName {
  return { authority, role, text, key, shortKey, kind, type, status, source, sortKey };
}

export function toListedName(columns: NameColumns): ListedName {
  return Object.assign(toFiledName(columns), { heading: columns[10] });
}

export function toIndexedName(columns: NameColumns): IndexedName {
  return Object.assign(toFiledName(columns), { terms: columns[10] });
}

export type EdgeColumns = Columns<Edge, ["type", "from", "to", "relation", "statements"]>;

export function toEdge([type, from, to, relation, statements]: EdgeColumns): Edge {
  return { type, from, to, relation, statements };
}

/** SQLite has the variants as JSON, and Neo4j has them in no order. */
type AccessPointColumns = [
  ...Columns<AccessPoint, ["record", "field", "tag", "heading", "authority"]>,
  string | AccessPoint["variants"],
];

export function toAccessPoint([record, field, tag, heading, authority, list]: AccessPointColumns): AccessPoint {
  const variants =
    typeof list === "string"
      ? (JSON.parse(list) as AccessPoint["variants"])
      : list.map(({ text, key, linkedBy }) => ({ text, key, linkedBy })).sort((a, b) => compareText(a.text, b.text));
  return { record, field, tag, heading, authority, variants };
}
