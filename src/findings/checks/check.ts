import type { Edit } from "../../editing/core/edit.ts";
import type { EditKind } from "../../editing/core/edit-kinds.ts";
import type { CitingField } from "../../editing/fields/citing-fields.ts";
import type { Verdict } from "../../following/refresh/verdicts.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import type { Link, Linker } from "../../graph/linker.ts";
import type { Entity, RecordRef } from "../../graph/model.ts";
import type { ParsedAuthority, ParsedRecord } from "../../graph/parsed-record.ts";
import type { LinkKey } from "../../graph/postings.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import type { Rejection } from "../../import/harvest/rejected.ts";
import type { Reader } from "../../lookup/reader.ts";
import type { MarcRecord } from "../../marc/record.ts";
import { type Message, say } from "../../messages/message.ts";
import type { Condition } from "../severity.ts";

/** The edit by which a cataloguer would mend a finding. */
export interface Remedy {
  readonly edit: EditKind;
  readonly record: RecordRef;
  /** The record to merge with, refer to or link to. */
  readonly other?: RecordRef;
}

/** The one safe way to mend a finding. */
export interface Fix {
  readonly message: Message;
  /** The record that it writes. */
  readonly record: RecordRef;
  /** False if it turns out not to be safe after all, and nothing was changed. */
  apply(edit: Edit): Promise<boolean>;
}

export interface Remark {
  /** What is wrong, then what to do. */
  readonly message: Message;
  /** The record to mend comes first. */
  readonly records: readonly RecordRef[];
  /** The position of the field at fault in that record. */
  readonly field?: number;
  /** Its id is made of these and its kind. Dismissals are kept by that id, so what is given here must never change. */
  readonly facts: readonly unknown[];
  /** That of the name concerned. */
  readonly type: EntityType | null;
  /** How many records it affects. Without it: its records, and the publications that cite the first. */
  readonly affects?: number;
  readonly condition?: Condition;
  readonly remedy?: Remedy;
  readonly fix?: Fix;
}

/** An access point or a see-also, with what it was found to name. */
export interface CheckedField {
  readonly citing: CitingField;
  readonly tag: string;
  readonly linker: Linker;
  readonly link: Link;
  readonly target: Entity | null;
  /** The record of another type that its number leads to. */
  readonly misfit: Entity | null;
  /** Null where it is up to date. */
  readonly verdict: Verdict | null;
}

/** Asks for the subject to be checked again when an answer changes. An id's changes with any citation of it too. */
export type Watch = (keys: readonly (LinkKey | `form:${string}`)[]) => void;

export interface Inspection {
  readonly parsed: ParsedRecord;
  readonly marc: MarcRecord;
  readonly self: RecordRef;
  readonly fields: readonly CheckedField[];
  readonly reader: Reader;
  readonly watch: Watch;
}

export interface EntityInspection {
  readonly entity: Entity;
  /** The first few bibliographic records that cite it, and their number. */
  readonly books: { readonly ids: readonly string[]; readonly total: number };
  /** The loops whose lowest record it is. */
  readonly loops: readonly Loop[];
  readonly reader: Reader;
  readonly watch: Watch;
}

export interface Loop {
  readonly chain: "SUBORDINATE_TO" | "SEE_ALSO" | "REPLACED_BY";
  readonly entities: readonly Entity[];
}

/** Live records that share a key: see blocks.ts. */
export interface Block {
  readonly key: string;
  readonly members: readonly { readonly view: AuthorityView; readonly own: ParsedAuthority; readonly note: string }[];
  readonly reader: Reader;
}

/** Most subjects have nothing to wait for, and get an empty list at once. */
export type Remarks = readonly (Remark | Promise<Remark | readonly Remark[]>)[];

/** A check looks at each record, entity or block by itself, so that a change costs only what it touches. */
export interface Check {
  inRecord?(inspection: Inspection): Remarks;
  inEntity?(inspection: EntityInspection): Remarks;
  inBlock?(block: Block): Remarks;
  inRejection?(rejection: Rejection): Remarks;
}

export function authority(id: string): RecordRef {
  return { kind: "AUTHORITY", id };
}

/** A message about a field, after the heading or title of its record. */
export function inRecord({ kind, data }: ParsedRecord, message: Message): Message {
  const name = kind === "AUTHORITY" ? data.headings[0]?.text : data.title;
  return name ? say("in-record", { name, message }) : message;
}
