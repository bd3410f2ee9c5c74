import type { EntityType, Heading } from "../headings/heading.ts";
import type { Charset } from "../marc/charsets/charset.ts";
import type { Problem } from "../marc/problem.ts";
import type { MarcRecord } from "../marc/record.ts";
import type { Editor } from "./editor.ts";

export type DialectName = "COMARC" | "UNIMARC" | "MARC21";
export type RecordKind = "AUTHORITY" | "BIBLIOGRAPHIC";
export type RecordStatus = "ESTABLISHED" | "PROVISIONAL" | "DELETED" | "SPLIT";
export type VariantKind = "ACRONYM" | "OFFICIAL_NAME" | "EARLIER_NAME" | "LATER_NAME" | "OTHER";

export type GovernmentLevel =
  | "NATIONAL"
  | "STATE"
  | "COUNTY"
  | "LOCAL"
  | "MULTILOCAL"
  | "INTERGOVERNMENTAL"
  | "IN_EXILE"
  | "UNDETERMINED"
  | "NOT_GOVERNMENT"
  | "OTHER";

/** What the name in a see-also field is to the record's own heading, and the other way round. */
export const INVERSE_RELATION = {
  EARLIER: "LATER",
  LATER: "EARLIER",
  PARENT: "SUBORDINATE",
  SUBORDINATE: "PARENT",
  BROADER: "NARROWER",
  NARROWER: "BROADER",
  MEMBER: "MEMBER_OF",
  MEMBER_OF: "MEMBER",
  FOUNDER: "FOUNDED",
  FOUNDED: "FOUNDER",
  OWNER: "OWNED",
  OWNED: "OWNER",
  RELATED: "RELATED",
} as const;

export type Relation = keyof typeof INVERSE_RELATION;

export interface Variant {
  readonly heading: Heading;
  readonly kind: VariantKind;
}

/** How a field names an entity: by a record number where it has one, else by its heading alone. */
export interface Mention {
  readonly heading: Heading;
  /** The number, then other numbers or aliases under which the same record may be known. */
  readonly numbers: readonly string[];
  /** The file that the number belongs to, where that is not the name authority file. */
  readonly file?: string;
  /** MARC 21 cites a jurisdiction as a body, and establishes it as a place. */
  readonly orPlace?: boolean;
}

export interface SeeAlso extends Mention {
  /** Position in the record, from 0. */
  readonly field: number;
  readonly relation: Relation;
}

export interface Nationality {
  readonly country: string;
  readonly region: string | null;
}

export interface CodedData {
  readonly nationality: readonly Nationality[];
  readonly languages: readonly string[];
  readonly cataloguingLanguage: string | null;
  readonly cataloguingScript: string | null;
  readonly transliteration: string | null;
  readonly rules: string | null;
  readonly subjectSystem: string | null;
  readonly governmentLevel: GovernmentLevel | null;
  readonly isMeeting: boolean;
}

/** What an authority record says, in no dialect's terms. */
export interface AuthorityData {
  readonly type: EntityType;
  readonly status: RecordStatus;
  /** The heading, then its forms in other scripts. */
  readonly headings: readonly Heading[];
  /** Headings of the same entity in other languages or files. */
  readonly parallels: readonly Heading[];
  /** The position of each of `headings` in the record. */
  readonly headingFields: readonly number[];
  /** The parallel headings that give the number of another record in the same file. */
  readonly linkedParallels: readonly (Mention & { readonly field: number })[];
  readonly variants: readonly (Variant & { readonly field: number })[];
  readonly seeAlso: readonly SeeAlso[];
  /** The records that a deleted or split record leads to, each by its numbers. */
  readonly replacements: readonly Mention["numbers"][];
  /** Other numbers by which fields may cite this record. */
  readonly aliases: readonly string[];
  /** ISNI and the like. */
  readonly identifiers: readonly string[];
  readonly coded: CodedData;
}

/** A name field of a bibliographic record. */
export interface NameField extends Mention {
  readonly field: number;
  readonly tag: string;
  /** The authority id as written. */
  readonly authorityId: string | null;
  /** What ties the field to others in the record: COMARC's $6, or the occurrence number of an 880. */
  readonly linkNumber: string | null;
}

export interface AccessPointField extends NameField {
  readonly relators: readonly string[];
}

/** A field that belongs to an access point of the same record. */
export interface DependentField extends NameField {
  /** The tags that it may belong to. */
  readonly partners: readonly string[];
}

export interface VariantField extends DependentField, Variant {
  /** Whether the field needs no link subfield, because its partner does not repeat. */
  readonly soleHeading: boolean;
}

export interface RelatedField extends DependentField {
  readonly relation: Relation;
}

/** What a bibliographic record says of names, in no dialect's terms. */
export interface BibliographicData {
  readonly title: string | null;
  readonly accessPoints: readonly AccessPointField[];
  readonly variants: readonly VariantField[];
  readonly related: readonly RelatedField[];
  readonly proposed: readonly Heading[];
}

export interface Dialect {
  readonly name: DialectName;
  readonly editor: Editor;
  kindOf(record: MarcRecord): RecordKind;
  /** The record's number in its own file. */
  numberOf(record: MarcRecord): string | null;
  /** Null for a reference or explanatory record, which describes no entity. */
  readAuthority(record: MarcRecord): AuthorityData | null;
  readBibliographic(record: MarcRecord): BibliographicData;
  /** Faults that do not keep the record from being stored. */
  validate(record: MarcRecord, kind: RecordKind): Problem[];
  declaredCharset(record: MarcRecord): Charset | null;
  /** A leader for a record that has none. */
  standInLeader(record: MarcRecord): string;
  /** The record as it is stored and exported: in Unicode, and saying so. */
  inUnicode(record: MarcRecord): MarcRecord;
}
