// All that a new record can be given beside its heading, in the step that makes it.
import { only, unique, uniqueBy } from "../../collections.ts";
import type { Relation, VariantKind } from "../../dialects/model/codes.ts";
import { INVERSE_RELATION } from "../../dialects/model/codes.ts";
import { type Dates, type Note, withNote } from "../../dialects/model/description.ts";
import { insertField } from "../../dialects/writing/fields.ts";
import type { Form } from "../../dialects/writing/wording.ts";
import { toFilter } from "../../graph/filter.ts";
import { hasLiveRecord } from "../../graph/model.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import { looksLikeAcronym } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { beginsWithJurisdiction } from "../../headings/typed-name.ts";
import type { Identifier } from "../../identifiers/identifier.ts";
import { byIdentifier } from "../../lookup/resolve/exact.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { Edit } from "../core/edit.ts";
import type { RecordEdit } from "../core/record-edit.ts";
import { type Target, targetOf } from "../fields/target.ts";
import {
  type IdentifierInput,
  type NoteInput,
  toDates,
  toNote,
  toValidIdentifier,
} from "../input/description-input.ts";
import { type HeadingInput, refuse } from "../input/heading-input.ts";
import { type AuthorityFile, type Created, createRecord, formInFile } from "./new-record.ts";
import { addSeeAlso } from "./references.ts";
import { checkNotHeading } from "./variants.ts";

/** An address; digits alone; five and more behind a short prefix; or digits behind an agency's code. */
const ONLY_A_NUMBER =
  /^(?:(?:https?|ark):\S+|\d[\d -]{3,}[\dX]|(?:[a-z]{1,3}[ -]+|[a-z]{1,5})\d{5,}X?|\([\w-]+\)[a-z ]{0,5}\d[\dX-]*)$/i;

/** An LC number may have blanks and hyphens among its digits. A span of years is a name's. */
const NUMBER_IN_PIECES = /^[a-z]{0,3}[ -]?(?!\d{4}-\d{4}$)(?:\d[ -]?){6,}X?$/i;

/** A record by its id, or by its heading. Where no record or cited entity has that heading, a record is made. */
interface RelativeInput {
  readonly id?: string | null;
  readonly heading?: HeadingInput | null;
}

export interface RecordDetails {
  readonly parent?: RelativeInput | null;
  readonly earlierName?: RelativeInput | null;
  readonly sources?: readonly { readonly citation: string; readonly found?: string | null }[];
  readonly notes?: readonly NoteInput[];
  readonly identifiers?: readonly IdentifierInput[];
  readonly dates?: Partial<Dates> | null;
  readonly isProvisional?: boolean;
}

export function addVariantForm(record: RecordEdit, form: Form, kind: VariantKind = "OTHER"): void {
  const coded = kind === "OTHER" && looksLikeAcronym(form.heading.text) ? "ACRONYM" : kind;
  record.add(record.editor.variantField(form, coded, record.setting));
}

/** One that the user has typed for a new record. */
export function addGivenVariant({ edit: record, forms }: Created, form: Form): void {
  checkNotHeading(
    form.heading,
    forms.map(({ heading }) => heading),
  );
  addVariantForm(record, form);
}

export function addNoteTo(record: RecordEdit, note: Note): void {
  record.finishWith((marc) => withNote(record.editor.description, marc, note));
}

export function addIdentifierTo(record: RecordEdit, identifier: Identifier): void {
  const { identifierField } = record.editor.description;
  record.finishWith((marc) => ({ ...marc, fields: insertField(marc.fields, identifierField(identifier, marc)) }));
}

/** Each refers to the other. `relation` is what `other` is to `created`. */
export function relate(created: Created, other: Target & { readonly edit?: RecordEdit }, relation: Relation): void {
  addSeeAlso(created.edit, other, relation);
  if (other.edit) addSeeAlso(other.edit, created, INVERSE_RELATION[relation]);
}

export async function addDetails(edit: Edit, created: Created, details?: RecordDetails | null): Promise<void> {
  const { parent, earlierName, sources = [], notes = [], identifiers = [], dates } = details ?? {};
  const { edit: record, forms } = created;
  const { heading } = forms[0] as Form;
  const cited = sources.map(({ citation, found }) => toNote({ kind: "SOURCE", text: citation, found }));
  for (const note of uniqueBy([...cited, ...notes.map(toNote)], (one) => JSON.stringify(one))) addNoteTo(record, note);
  for (const identifier of uniqueBy(identifiers.map(toValidIdentifier), (one) => JSON.stringify(one)))
    addIdentifierTo(record, identifier);
  for (const field of record.editor.description.dateFields(toDates(dates ?? {}), heading)) record.add(field);

  if (parent && heading.type !== "CORPORATE_BODY") refuse(say("parent-of-no-body"));
  const relatives = [
    [parent, "PARENT", ["CORPORATE_BODY", "PLACE"]],
    [earlierName, "EARLIER", [heading.type]],
  ] as const;
  for (const [input, relation, types] of relatives) {
    if (!input) continue;
    const id = await relativeId(edit, created, input, types);
    if (id !== undefined) relate(created, await storedRelative(edit, created, id, types), relation);
    else {
      const form = await relativeForm(edit, record.identity, input.heading as HeadingInput, types);
      // Only its name is known, from the same sources.
      const made = createRecord(edit, record.identity, { form, isProvisional: true });
      for (const { text } of cited) addNoteTo(made.edit, { kind: "SOURCE", text, found: null });
      relate(created, made, relation);
    }
  }
}

/** A government is a place in MARC 21, and a body under its jurisdiction in the others. */
async function relativeForm(
  edit: Edit,
  file: AuthorityFile,
  input: HeadingInput,
  [type, other]: readonly [EntityType, EntityType?],
): Promise<Form> {
  const form = await formInFile(edit, file, input, type);
  const { parts, text } = form.heading;
  const isBare = parts.every(({ code }) => code === "a" || code === "c");
  if (other !== "PLACE" || input.indicators || !isBare || !beginsWithJurisdiction(parts)) return form;
  return file.dialect === "MARC21"
    ? formInFile(edit, file, { text }, "PLACE")
    : formInFile(edit, file, { ...input, indicators: "01" }, type);
}

async function relativeId(
  edit: Edit,
  created: Created,
  { id, heading }: RelativeInput,
  types: readonly EntityType[],
): Promise<string | undefined> {
  if (!id === !heading) refuse(say("id-or-heading"));
  if (!heading) return id ?? undefined;
  // A number that is typed as a name must not become a heading.
  const typed = heading.text?.trim() ?? "";
  const numbered = /\d/.test(typed)
    ? await byIdentifier(edit.reader, typed, toFilter({ source: created.source ?? "" }))
    : [];
  const meant = unique(numbered.map(({ entity }) => entity.id));
  if (meant.length > 0) return only(meant) ?? refuse(say("several-have-heading", { heading: typed, ids: meant }));
  if (ONLY_A_NUMBER.test(typed) || NUMBER_IN_PIECES.test(typed))
    throw new UserError("NOT_FOUND", say("no-such-authority", { id: typed }));
  const { text } = (await formInFile(edit, created.edit.identity, heading, types[0] as EntityType)).heading;
  const names = (await edit.reader.names([matchKey(text)])).filter(
    ({ type, status, source, role }) =>
      types.includes(type) &&
      source === created.source &&
      (hasLiveRecord(status) || (status === "CITED" && role === "HEADING")),
  );
  // A record goes before an entity that is only cited.
  const headed = names.filter(({ role }) => role === "HEADING");
  const recorded = headed.filter(({ status }) => hasLiveRecord(status));
  const holders = recorded.length > 0 ? recorded : headed;
  const ofType =
    types.map((type) => holders.filter((name) => name.type === type)).find(({ length }) => length > 0) ?? [];
  const ids = unique(ofType.map(({ authority }) => authority));
  if (ids.length === 0 && names.length > 0)
    refuse(say("heading-is-variant", { heading: text, ids: unique(names.map(({ authority }) => authority)) }));
  return ids.length > 1 ? refuse(say("several-have-heading", { heading: text, ids })) : only(ids);
}

async function storedRelative(
  edit: Edit,
  { source }: Created,
  id: string,
  types: readonly EntityType[],
): Promise<Target & { edit?: RecordEdit }> {
  const cited = await edit.entity(id);
  const { view, record } = cited.status === "CITED" ? { view: cited, record: undefined } : await edit.subject(id);
  if (view.source !== source) refuse(say("reference-across-sources", { other: named(view) }));
  if (!types.includes(view.type)) refuse(say("relative-of-other-kind", { other: named(view) }));
  return { ...(await targetOf(edit, view)), edit: record };
}
