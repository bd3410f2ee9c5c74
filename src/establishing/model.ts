import type { EntityType } from "../headings/entity-types.ts";
import type { Heading } from "../headings/heading.ts";
import type { Message } from "../messages/message.ts";

/** An entity that access points name and that has no record, or a record that such a name may mean. */
export interface NameInUse {
  readonly id: string;
  readonly source: string | null;
  readonly type: EntityType;
  /** A cited name has a number, of a record that is not in the store. */
  readonly standing: "unestablished" | "cited" | "record";
  readonly heading: Heading;
  /** How many bibliographic records have it. */
  readonly records: number;
  /** Its 912s and 880s, or its record's other names. */
  readonly variants: readonly Heading[];
  /** The numbers and identifiers that its fields give, each after its agency in brackets. */
  readonly identifiers: readonly string[];
  readonly fields: FieldCounts;
}

/** A name's access points, by whether a local record may take them. */
export interface FieldCounts {
  /** Those that it may. */
  open: number;
  /** Those that cite an outside record, and those that cite only a register such as VIAF. */
  record: number;
  register: number;
  otherThesaurus: number;
}

/** Names that are proposed as one entity. One of them at most is a record. */
export interface NameGroup {
  /** Whether they may be joined unseen. */
  readonly sure: boolean;
  /** The one whose heading is proposed comes first. */
  readonly members: readonly NameInUse[];
  readonly reasons: readonly Message[];
}

/** What is thought of two names. */
export interface Judgement {
  /** That they are one entity, from 0 to 1. Null where they must never be in one group. */
  readonly chance: number | null;
  readonly sure: boolean;
  readonly reason: Message | null;
}

/** A name with more is compared by its commonest. */
export const MOST_VARIANTS = 20;

export const APART: Judgement = { chance: null, sure: false, reason: null };
