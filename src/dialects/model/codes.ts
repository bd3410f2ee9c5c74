// What the codes of records mean, in no dialect's terms.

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

export interface Nationality {
  readonly country: string;
  readonly region: string | null;
}

/** What an access point is for: a main or added entry, a subject, or a series. */
export type Use = "NAME" | "SUBJECT" | "SERIES";
