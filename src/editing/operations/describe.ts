// The edits of what a record says besides names and references.
import type { GovernmentLevel } from "../../dialects/model/codes.ts";
import {
  type Dates,
  identifiersOf,
  type Note,
  notesOf,
  withoutIdentifier,
  withoutNotes,
} from "../../dialects/model/description.ts";
import { tidy } from "../../headings/clean.ts";
import { type Identifier, isSameIdentifier } from "../../identifiers/identifier.ts";
import { excerpt } from "../../marc/problem.ts";
import { UserError } from "../../messages/errors.ts";
import { type Message, named, say } from "../../messages/message.ts";
import type { Operation } from "../core/operation.ts";
import type { RecordEdit } from "../core/record-edit.ts";
import { enterAsMeeting } from "../fields/meeting.ts";
import {
  checkRegions,
  DATE_NAMES,
  type IdentifierInput,
  type NationalityInput,
  type NoteInput,
  readIdentifier,
  toDates,
  toNationality,
  toNote,
  toValidIdentifier,
} from "../input/description-input.ts";
import { refuse } from "../input/heading-input.ts";
import { addIdentifierTo, addNoteTo } from "./record-details.ts";

export interface Versioned {
  readonly id: string;
  readonly version: number;
}

/** `change` gives the summary. */
function describing({ id, version }: Versioned, change: (record: RecordEdit, entity: Message) => Message): Operation {
  return async (edit) => {
    const { view, record } = await edit.subject(id, version);
    return { summary: change(record, named(view)), authority: view.id };
  };
}

function hasIdentifier({ editor, original }: RecordEdit, identifier: Identifier): boolean {
  return identifiersOf(editor.description, original).some((own) => isSameIdentifier(own, identifier));
}

export function addIdentifier(input: Versioned & { readonly identifier: IdentifierInput }): Operation {
  return describing(input, (record, entity) => {
    const identifier = toValidIdentifier(input.identifier);
    if (hasIdentifier(record, identifier)) refuse(say("identifier-known", { entity, ...identifier }));
    addIdentifierTo(record, identifier);
    return say("added-identifier", { entity, ...identifier });
  });
}

export function removeIdentifier(input: Versioned & { readonly identifier: IdentifierInput }): Operation {
  return describing(input, (record, entity) => {
    const identifier = readIdentifier(input.identifier);
    if (!hasIdentifier(record, identifier))
      throw new UserError("NOT_FOUND", say("no-such-identifier", { entity, ...identifier }));
    record.finishWith((marc) => withoutIdentifier(record.editor.description, marc, identifier));
    return say("removed-identifier", { entity, ...identifier });
  });
}

/** Without `found`, a source is meant whatever was found in it. */
function isMeantBy({ kind, text, found }: NoteInput): (note: Note) => boolean {
  return (note) =>
    note.kind === kind && tidy(note.text) === tidy(text) && (!found || tidy(note.found ?? "") === tidy(found));
}

export function addNote(input: Versioned & { readonly note: NoteInput }): Operation {
  return describing(input, (record, entity) => {
    const note = toNote(input.note);
    const text = excerpt(note.text);
    if (notesOf(record.editor.description, record.original).some(isMeantBy(note)))
      refuse(say("note-known", { entity, text }));
    addNoteTo(record, note);
    return say("added-note", { entity, text });
  });
}

export function removeNote(input: Versioned & { readonly note: NoteInput }): Operation {
  return describing(input, (record, entity) => {
    const [{ description }, text] = [record.editor, excerpt(input.note.text)];
    if (!notesOf(description, record.original).some(isMeantBy(input.note)))
      throw new UserError("NOT_FOUND", say("no-such-note", { entity, text }));
    record.finishWith((marc) => withoutNotes(description, marc, isMeantBy(input.note)));
    return say("removed-note", { entity, text });
  });
}

export function setDates({ id, version }: Versioned, given: Partial<Dates>): Operation {
  return async (edit) => {
    const { view, own, record } = await edit.subject(id, version);
    const { description } = record.editor;
    const stored = description.datesOf(record.original);
    const [dates, heading = view.heading] = [toDates(given, stored), own.data.headings[0]];
    // A date that goes may be the one that shows where the other belongs.
    for (const which of dates.start === null ? DATE_NAMES.toReversed() : DATE_NAMES)
      if (dates[which] !== stored[which])
        record.finishWith((marc) => description.withDate(marc, which, dates[which], heading));
    return { summary: say("edited-entity", { entity: named(view) }), authority: view.id };
  };
}

export function setProvisional({ id, version }: Versioned, isProvisional: boolean): Operation {
  return async (edit) => {
    const { view, record } = await edit.subject(id, version);
    if (isProvisional !== (view.status === "PROVISIONAL")) {
      const coded = record.editor.description.withProvisional(record.original, isProvisional);
      if (!coded) refuse(say("no-place-for-status", { entity: named(view) }));
      record.finishWith(() => coded);
    }
    return { summary: say("edited-entity", { entity: named(view) }), authority: view.id };
  };
}

export interface CodedInput extends Versioned {
  readonly nationality?: readonly NationalityInput[] | null;
  readonly governmentLevel?: GovernmentLevel | null;
  readonly isMeeting?: boolean | null;
}

export function setCodedData(input: CodedInput): Operation {
  return async (edit) => {
    const subject = await edit.subject(input.id, input.version);
    const { view, record } = subject;
    const [{ description }, entity] = [record.editor, named(view)];
    const { governmentLevel } = input;
    const nationality = input.nationality === undefined ? undefined : toNationality(input.nationality ?? []);
    const isMeeting = input.isMeeting ?? undefined;
    if (view.type !== "CORPORATE_BODY" && (governmentLevel !== undefined || isMeeting !== undefined))
      refuse(say("codes-of-no-body", { entity }));
    checkRegions(description, nationality);
    if (isMeeting !== undefined) await enterAsMeeting(edit, subject, isMeeting);
    const entered = description.withCodes(record.finish(), { isMeeting }) ?? refuse(say("meeting-under-body"));
    const coded = description.withCodes(entered, { nationality, governmentLevel });
    if (!coded) refuse(say("no-place-for-codes", { entity }));
    record.finishWith(() => coded);
    return { summary: say("changed-codes", { entity }), authority: view.id };
  };
}
