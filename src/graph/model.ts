import type {
  DialectName,
  GovernmentLevel,
  RecordKind,
  RecordStatus,
  Relation,
  VariantKind,
} from "../dialects/model/codes.ts";
import type { EntityType } from "../headings/entity-types.ts";
import type { AuthorityFiles } from "./ids.ts";

/** Raise this whenever the same records would give another graph. Older stores are then projected again. */
export const PROJECTION_VERSION = 5;

export interface RecordRef {
  readonly kind: RecordKind;
  readonly id: string;
}

/** The two kinds have separate ids. */
export function refKey({ kind, id }: RecordRef): string {
  return kind + id;
}

/** The truth, from which every row below is derived. */
export interface StoredRecord extends RecordRef {
  readonly source: string | null;
  /** Where the record's numbers and headings point. An authority record's point into its own source. */
  readonly authoritySource: AuthorityFiles;
  readonly dialect: DialectName;
  readonly version: number;
  /** The store's revision when it was last written. */
  readonly revision: number;
  /** The time of that commit, in ISO 8601. */
  readonly changedAt: string;
  /** Its creation was undone. It only keeps its id and version from being used again. */
  readonly creationUndone: boolean;
  /** Its present state was made here, and no import has brought that back. */
  readonly edited: boolean;
  /** `LocalEdits` as JSON. An edited record lacks them if it was made here, or was edited in format 1. */
  readonly localEdits: string | null;
  /** Packed: see marc/packed.ts. */
  readonly marc: string;
}

/** What a record is, without when it was written. */
export type RecordContent = Omit<StoredRecord, "version" | "revision" | "changedAt">;

export const RECORD_KINDS = ["AUTHORITY", "BIBLIOGRAPHIC"] as const;

export type Status = RecordStatus | "CITED" | "UNESTABLISHED";

export function hasRecord(status: Status): boolean {
  return status !== "CITED" && status !== "UNESTABLISHED";
}

export const RETIRED: readonly Status[] = ["DELETED", "SPLIT"];

export function isLive(status: Status): boolean {
  return !RETIRED.includes(status);
}

export function hasLiveRecord(status: Status): boolean {
  return hasRecord(status) && isLive(status);
}

/** A body, person, family or place: one with a record, or one that records only mention. */
export interface Entity {
  readonly id: string;
  readonly type: EntityType;
  readonly status: Status;
  readonly source: string | null;
  readonly heading: string;
  readonly countries: readonly string[];
  readonly governmentLevel: GovernmentLevel | null;
  readonly isMeeting: boolean;
  /** The forms under which other records mention it: see usage.ts. */
  readonly usage: string | null;
}

/**
 * HEADING: a 2XX, or the commonest form of an entity with no record. PARALLEL: a 7XX, or a rarer form.
 * VARIANT: a 4XX. CITED_VARIANT: a 9XX that the authority record lacks.
 */
export type NameRole = "HEADING" | "PARALLEL" | "VARIANT" | "CITED_VARIANT";

export const VARIANT_ROLES: readonly NameRole[] = ["VARIANT", "CITED_VARIANT"];

export function isVariant(role: NameRole): boolean {
  return VARIANT_ROLES.includes(role);
}

/** One form under which an entity is found. It repeats what a lookup must know of the entity. */
export interface Name {
  readonly authority: string;
  readonly role: NameRole;
  readonly text: string;
  readonly key: string;
  /** The key without non-filing words, where that is another. */
  readonly shortKey: string | null;
  readonly kind: VariantKind | null;
  readonly type: EntityType;
  readonly status: Status;
  readonly source: string | null;
}

/** As the projection makes it. `filing` is the form that it files under, in any collation. */
export interface ProjectedName extends Name {
  readonly filing: string;
  /** A reference that its record codes as not to be shown. */
  readonly hidden: boolean;
}

/** As a store holds it. */
export interface IndexedName extends Name {
  /** For the word index, with a space between them. */
  readonly terms: string;
  readonly sortKey: string;
}

export const EDGE_TYPES = ["SEE_ALSO", "SUBORDINATE_TO", "REPLACED_BY"] as const;
export type EdgeType = (typeof EDGE_TYPES)[number];

export interface Edge {
  readonly type: EdgeType;
  readonly from: string;
  readonly to: string;
  /** For SEE_ALSO: what `to` is to `from`. */
  readonly relation: Relation | null;
  /** How many records or headings state it. In a delta, the change in that number. */
  readonly statements: number;
}

export type VariantLink = "AUTHORITY_ID" | "SUBFIELD_6" | "SOLE_HEADING";

export interface AccessPoint {
  readonly record: string;
  readonly field: number;
  readonly tag: string;
  readonly heading: string;
  readonly authority: string | null;
  /** Each form once, ordered by text. */
  readonly variants: readonly { readonly text: string; readonly key: string; readonly linkedBy: VariantLink }[];
}

/** An entry of the one general index: see postings.ts for its keys. */
export interface Posting {
  readonly key: string;
  readonly value: string;
}

export interface GraphRows {
  readonly entities: Entity;
  readonly names: IndexedName;
  readonly edges: Edge;
  readonly accessPoints: AccessPoint;
  readonly postings: Posting;
}

export type Table = keyof GraphRows;

export interface RowDelta<Row, Gone = Row> {
  readonly added: readonly Row[];
  /** New values of rows that keep their identity. */
  readonly changed: readonly Row[];
  readonly removed: readonly Gone[];
}

export interface GraphDelta {
  readonly entities: RowDelta<Entity>;
  readonly names: RowDelta<IndexedName, Name>;
  readonly accessPoints: RowDelta<AccessPoint>;
  readonly postings: RowDelta<Posting>;
  readonly edges: readonly Edge[];
}
