import type { EntityType } from "../../headings/entity-types.ts";
import type { Heading } from "../../headings/heading.ts";
import type { GovernmentLevel, Nationality, RecordStatus, Relation, Use, VariantKind } from "./codes.ts";

export interface Variant {
  readonly heading: Heading;
  readonly kind: VariantKind;
}

/** How a field names an entity: by a number where it has one that leads to a record, else by its heading. */
export interface Mention {
  readonly heading: Heading;
  /** Numbers in the file that the field points into, the surest first. They name an entity even without its record. */
  readonly numbers: readonly string[];
  /** Other files' numbers, which count only where a record has them. */
  readonly identifiers?: readonly string[];
  /** The digits in $9, which are a record's number if the record is Koha's. */
  readonly kohaNumber?: string;
  /** It cites another file, whether or not the store has that: an authority record, or only a register such as VIAF. */
  readonly citesOutside?: "record" | "register";
  /** The file that the number belongs to, where that is not the name authority file. */
  readonly file?: string;
  /** MARC 21 cites a jurisdiction as a body, and establishes it as a place. */
  readonly orPlace?: boolean;
  /** For a name with a title: the types that the name may be of. Its number may be the author's. */
  readonly nameTypes?: readonly EntityType[];
  /** A see-also has none. */
  readonly use?: Use;
  /** The subject system that the field says its heading is from. */
  readonly thesaurus?: string;
  /** For a see-also that names a component of a merger: how the record that has it can be named in turn. */
  readonly componentOf?: Pick<Mention, "heading" | "numbers">;
}

/**
 * A stretch at the start of a longer heading that names an entity of its own. `610 $aAcme. $bBoard. $tReport. $lFrench`
 * has the TITLE `Acme. Board. Report`, the NAME `Acme. Board` and the HIGHER_BODY `Acme`.
 */
export interface Element extends Mention {
  readonly role: "NAME" | "TITLE" | "HIGHER_BODY";
  readonly field: number;
}

/** What a record says of the fields that may be linked to it by their heading. */
export interface LinkLimits {
  readonly thesaurus?: string;
  readonly barredUses?: readonly Use[];
  /** The heading stands for several persons. */
  readonly undifferentiated?: boolean;
  /** Those whose file it is in. A field with another number of theirs means another record. */
  readonly agencies?: readonly string[];
  /** The words of the jurisdictions that its names are entered under. */
  readonly jurisdictions?: readonly string[];
  /** The digests of the keys of those variants that it also gives as another entity's heading. */
  readonly othersNames?: readonly string[];
}

/** What a deleted or split record says is to be used in its place: by number, by heading, or both. */
export interface ReplacementNote {
  readonly numbers: readonly string[];
  readonly text?: string;
  /** It says only that another record now has this, its own heading, as a name. */
  readonly isOwnHeading?: true;
}

/** COMARC/A 990: some of the bibliographic records that cite a record belong to another. */
export interface Move {
  readonly books: readonly string[];
  readonly to: string;
  /** YYYYMMDD, or empty. */
  readonly date: string;
}

export interface SeeAlso extends Mention {
  /** Position in the record, from 0. */
  readonly field: number;
  readonly relation: Relation;
  /** Set where the rules of its format do not have the other record refer back. */
  readonly isOneWay?: true;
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
  /** The position of each of `headings`, and of `parallels`, in the record. */
  readonly headingFields: readonly number[];
  readonly parallelFields: readonly number[];
  /** The parallel headings that give the number of another record in the same file. */
  readonly linkedParallels: readonly (Mention & { readonly field: number })[];
  /** A hidden one is coded as not to be shown in an index. */
  readonly variants: readonly (Variant & { readonly field: number; readonly hidden: boolean })[];
  readonly seeAlso: readonly SeeAlso[];
  readonly elements: readonly Element[];
  readonly replacements: readonly ReplacementNote[];
  readonly moves?: readonly Move[];
  /** Other numbers by which fields may cite this record. */
  readonly aliases: readonly string[];
  /** The numbers of records that were merged into it. */
  readonly cancelled: readonly string[];
  readonly limits: LinkLimits;
  /** The keys of its ISNI and the like. */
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
  /** It says that it has no partner, as an 880 may. */
  readonly standsAlone?: boolean;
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
  readonly deleted: boolean;
  readonly elements: readonly Element[];
  readonly accessPoints: readonly AccessPointField[];
  readonly variants: readonly VariantField[];
  readonly related: readonly RelatedField[];
  readonly proposed: readonly Heading[];
}
