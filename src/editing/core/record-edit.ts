import { isDeepStrictEqual } from "node:util";
import { uniqueBy } from "../../collections.ts";
import { DIALECTS, withDerivedIdNoted } from "../../dialects/dialects.ts";
import type { Agency } from "../../dialects/model/agency.ts";
import { canHold } from "../../dialects/writing/copy-heading.ts";
import type { Editor } from "../../dialects/writing/editor.ts";
import { gist, insertField } from "../../dialects/writing/fields.ts";
import type { Form, Setting } from "../../dialects/writing/wording.ts";
import { localNumber } from "../../graph/ids.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { unpack } from "../../marc/packed.ts";
import { type DataField, type Field, isDataField, type MarcRecord } from "../../marc/record.ts";

export type Identity = Pick<StoredRecord, "kind" | "id" | "source" | "authoritySource" | "dialect">;

/** One record under edit. Fields keep their first positions until it is finished, whatever is added or removed. */
export class RecordEdit {
  readonly editor: Editor;
  readonly setting: Setting;
  /** The positions of the fields whose headings have been replaced. */
  readonly rewritten = new Set<number>();
  private readonly slots: (Field | null)[];
  private readonly added: Field[] = [];
  private finishing = (record: MarcRecord): MarcRecord => record;

  constructor(
    readonly identity: Identity,
    readonly before: StoredRecord | null,
    readonly original: MarcRecord,
    /** False where `original` was given in the place of the stored record. */
    private readonly isAsStored: boolean,
  ) {
    this.editor = DIALECTS[identity.dialect].editor;
    this.setting = { record: original, kind: identity.kind };
    this.slots = [...original.fields];
  }

  /** The stored record, where the edit began with that. */
  get asStored(): MarcRecord | undefined {
    return this.isAsStored ? this.original : undefined;
  }

  field(index: number): DataField | null {
    const field = this.slots[index];
    return field && isDataField(field) ? field : null;
  }

  edit(index: number, change: (field: DataField) => DataField): void {
    const field = this.field(index);
    const changed = field && change(field);
    if (changed && !isDeepStrictEqual(changed, field)) this.slots[index] = changed;
  }

  /** Whether the field is one for that kind of heading. An author's name with a title is not one for a topic. */
  canHold(index: number, form: Form | undefined): boolean {
    const field = this.field(index);
    return !field || !form || canHold(this.editor.headings, field, this.setting, form);
  }

  otherScripts(index: number): number[] {
    return this.editor.otherScripts(this.original, index);
  }

  /** After an edit that may have changed the field's tag. */
  keepPaired(index: number): void {
    const field = this.field(index);
    for (const other of field ? this.otherScripts(index) : [])
      this.edit(other, (own) => this.editor.pairedWith(own, field as DataField));
  }

  /** With its forms in other scripts, which would be left without a partner. */
  remove(index: number): void {
    for (const position of [index, ...this.otherScripts(index)]) this.slots[position] = null;
  }

  add(field: Field): void {
    this.added.push(field);
  }

  /** For a change to the record as a whole, which is made after those to its fields. */
  finishWith(change: (record: MarcRecord) => MarcRecord): void {
    const earlier = this.finishing;
    this.finishing = (record) => change(earlier(record));
  }

  markDeleted(replacements: readonly string[]): void {
    this.finishWith((record) => this.editor.markDeleted(record, replacements));
  }

  /** A field that an edit made the same as another is dropped. Twins that were there before stay. */
  finish(): MarcRecord {
    const touched = (field: Field, index: number): boolean => field !== this.original.fields[index];
    const tags = new Set(
      [...this.added, ...this.slots.filter((field, index) => field && touched(field, index))].map(
        (field) => field?.tag,
      ),
    );
    const untouched = this.slots.filter(
      (field, index): field is Field => field !== null && tags.has(field.tag) && !touched(field, index),
    );
    const seen = new Set(untouched.map(gist));
    const fields: Field[] = [];
    for (const [index, field] of this.slots.entries()) {
      if (!field || (touched(field, index) && seen.has(gist(field)))) continue;
      if (touched(field, index)) seen.add(gist(field));
      fields.push(field);
    }
    const added = uniqueBy(this.added, gist).filter((field) => !seen.has(gist(field)));
    const record = this.finishing({ leader: this.original.leader, fields: added.reduce(insertField, fields) });
    return this.identity.kind === "AUTHORITY" && added.length > 0 ? this.editor.withReferences(record) : record;
  }

  /** The finished record with what says that it was made or changed here. */
  stamped(record: MarcRecord, agency: Agency, at: Date): MarcRecord {
    const { identity, before, editor } = this;
    if (!before || before.creationUndone) return editor.created(record, identity.kind, agency, at);
    const noted = withDerivedIdNoted(record, identity.dialect, localNumber(identity.id, identity.source));
    return editor.corrected(noted, this.asStored ?? unpack(before.marc), at);
  }
}
