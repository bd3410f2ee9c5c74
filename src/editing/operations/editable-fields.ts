// A record's variants and notes as fields, whose words can be corrected while all else in them stays.

import { isDeepStrictEqual } from "node:util";
import { DIALECTS } from "../../dialects/dialects.ts";
import type { VariantKind } from "../../dialects/model/codes.ts";
import { type NoteKind, noteFormatOf } from "../../dialects/model/description.ts";
import { withoutSubfields } from "../../dialects/writing/fields.ts";
import { corrected } from "../../dialects/writing/typed-heading.ts";
import type { ParsedAuthority } from "../../graph/parsed-record.ts";
import { tidy } from "../../headings/clean.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { dividedParts } from "../../headings/typed-name.ts";
import { unpack } from "../../marc/packed.ts";
import { excerpt } from "../../marc/problem.ts";
import { type DataField, isDataField, type Subfield } from "../../marc/record.ts";
import { mrkLine } from "../../marc/syntaxes/mrk.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { Edit } from "../core/edit.ts";
import type { Operation } from "../core/operation.ts";
import type { RecordEdit } from "../core/record-edit.ts";
import { keepLinksByName } from "../fields/shared-names.ts";
import { headingForms } from "../fields/target.ts";
import { isWritten } from "../input/description-input.ts";
import { type HeadingInput, LONGEST_BYTES, refuse, toForm } from "../input/heading-input.ts";
import { checkHasName, dividedInput } from "../input/typed-input.ts";
import type { Versioned } from "./describe.ts";
import { formInFile } from "./new-record.ts";
import { checkNotHeading } from "./variants.ts";

export interface EditableField {
  readonly position: number;
  readonly line: string;
  readonly variantKind: VariantKind | null;
  readonly noteKind: NoteKind | null;
  readonly otherScripts: readonly string[];
  /** Those of `subfields` that hold words. */
  readonly texts: readonly Subfield[];
  readonly subfields: readonly Subfield[];
}

export interface FieldCorrection {
  readonly line: string;
  readonly texts: readonly string[];
}

/** Digits are control subfields in every dialect, and so is $w in MARC 21. */
const NAME_CODE = /[a-vx-z]/;

export function editableFields({ record, data }: ParsedAuthority): EditableField[] {
  const [{ description, otherScripts }, marc] = [DIALECTS[record.dialect].editor, unpack(record.marc)];
  const kinds = new Map(data.variants.map(({ field, kind }) => [field, kind]));
  return marc.fields.flatMap((field, position): EditableField[] => {
    const [variantKind = null, note] = [kinds.get(position), noteFormatOf(description, field)];
    if (!isDataField(field) || !(variantKind || (note && isWritten(note.kind)))) return [];
    const subfields = withRoomFor(field, note?.found);
    const texts = subfields.filter(({ code }) =>
      note ? `${note.text}${note.found ?? ""}u`.includes(code) : NAME_CODE.test(code),
    );
    const partners = otherScripts(marc, position).map((at) => mrkLine(marc.fields[at] as DataField));
    return [
      {
        position,
        otherScripts: partners,
        line: mrkLine(field),
        variantKind,
        noteKind: note?.kind ?? null,
        texts,
        subfields,
      },
    ];
  });
}

/** A source that does not say what was found has an empty place for it, after its citation. */
function withRoomFor({ subfields }: DataField, code: string | undefined): readonly Subfield[] {
  if (!code || subfields.some((one) => one.code === code)) return subfields;
  return subfields.toSpliced(subfields.findLastIndex((one) => one.code === "a") + 1, 0, { code, value: "" });
}

/** Where the heading gets a `replacement` in the same change, a variant may take its words. */
export function correctFields(
  { id, version }: Versioned,
  corrections: readonly FieldCorrection[],
  replacement: HeadingInput | null | undefined,
): Operation {
  return async (edit) => {
    const { view, own, record } = await edit.subject(id, version);
    const next =
      replacement &&
      (await formInFile(edit, own.record, replacement, view.type, headingForms(own, record.original)[0]));
    const isReplaced = Boolean(next && next.heading.text !== view.heading.text);
    const left = editableFields(own);
    const staying: EditableField[] = [];
    for (const { line, texts } of corrections) {
      const at = left.findIndex((field) => field.line === line && [0, field.texts.length].includes(texts.length));
      if (at < 0) throw new UserError("NOT_FOUND", say("no-such-field", { entity: named(view), field: excerpt(line) }));
      const field = left.splice(at, 1)[0] as EditableField;
      if (Buffer.byteLength(texts.join("")) > LONGEST_BYTES)
        throw new UserError("LIMIT_EXCEEDED", say("note-too-long", { limit: LONGEST_BYTES }));
      if (!texts.some(tidy)) {
        removeField(record, field.position);
        continue;
      }
      record.edit(field.position, (old) => ({ ...old, subfields: reworded(field, texts) }));
      staying.push(field);
      if (!field.variantKind || !record.field(field.position)) continue;
      const heading = await divideVariant(edit, record, field.position);
      if (!isReplaced) checkNotHeading(heading, own.data.headings);
      if (field.variantKind !== "ACRONYM") await keepLinksByName(edit, view, heading);
    }
    const lost = staying.find(({ position }) => !record.field(position));
    if (lost) refuse(say("goes-with-partner", { field: excerpt(lost.line) }));
    return { summary: say("edited-entity", { entity: named(view) }), authority: view.id };
  };
}

/**
 * `Acme (Kranj)`, typed into a variant's $a, is divided as a new variant would be. A field that had such a name whole
 * in one subfield keeps it so. Gives the corrected name.
 */
async function divideVariant(edit: Edit, record: RecordEdit, position: number): Promise<Heading> {
  const { headings: rules } = record.editor;
  const field = record.field(position) as DataField;
  const before = rules.read(record.original.fields[position] as DataField, "AUTHORITY");
  const typed = rules.read(field, "AUTHORITY");
  const { type, parts } = typed;
  if (!matchKey(typed.text) || (before.parts[0]?.code === "a" && parts[0]?.code !== "a"))
    refuse(say("no-entry-subfield"));
  checkHasName({ parts }, before);
  const input = await dividedInput(edit, record.identity, { parts, divideParts: true }, type, before);
  const wasWhole = dividedParts(type, before.parts, [], false).length > before.parts.length;
  if (wasWhole || isDeepStrictEqual(input.parts, parts)) return typed;
  const form = toForm(input, type, rules, { heading: before });
  record.edit(position, () => corrected(rules, field, record.setting, form, !input.indicators));
  record.keepPaired(position);
  return form.heading;
}

/** A field whose only form in another script goes must not point to it. */
function removeField(record: RecordEdit, position: number): void {
  record.remove(position);
  for (const at of record.original.fields.keys()) {
    const others = record.otherScripts(at);
    if (others.includes(position) && others.every((other) => !record.field(other)))
      record.edit(at, (field) => withoutSubfields(field, "6"));
  }
}

function reworded(field: EditableField, texts: readonly string[]): Subfield[] {
  const form = field.line === field.line.normalize("NFC") ? "NFC" : "NFD";
  return field.subfields.flatMap((subfield) => {
    const typed = texts[field.texts.indexOf(subfield)];
    if (typed === undefined) return subfield;
    const value = typed === subfield.value ? typed : tidy(typed).normalize(form);
    return value ? { ...subfield, value } : [];
  });
}
