// Starting an authority record.
import { randomBytes } from "node:crypto";
import { DIALECTS } from "../../dialects/dialects.ts";
import type { DialectName, RecordKind } from "../../dialects/model/codes.ts";
import type { Codes } from "../../dialects/model/description.ts";
import type { NewAuthority } from "../../dialects/writing/editor.ts";
import { type Form, wordingOf } from "../../dialects/writing/wording.ts";
import { qualify } from "../../graph/ids.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { type ParsedAuthority, parseAuthority } from "../../graph/parsed-record.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKeys } from "../../headings/match-key.ts";
import { nacoKey } from "../../headings/naco.ts";
import { pack } from "../../marc/packed.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { StoreState } from "../../store/state.ts";
import type { Edit, Subject } from "../core/edit.ts";
import type { RecordEdit } from "../core/record-edit.ts";
import { isEnteredAsMeeting, isEnteredUnderBody } from "../fields/meeting.ts";
import { headingForms, recordTarget, type Target } from "../fields/target.ts";
import { checkRegions } from "../input/description-input.ts";
import { type HeadingInput, refuse, toForm } from "../input/heading-input.ts";
import { checkHasName, dividedInput } from "../input/typed-input.ts";

/** Random, and not counted up, so that no file imported later has it, not even another store's export. */
export function newNumber(): string {
  return `ag-${randomBytes(8).toString("hex")}`;
}

export interface Created extends Target {
  readonly edit: RecordEdit;
}

/** Where a new record goes. */
export interface AuthorityFile {
  readonly source: string | null;
  readonly dialect: DialectName;
}

/** `tombstone` is what an undone record with the same id left behind. */
export function createRecord(
  edit: Edit,
  { source, dialect }: AuthorityFile,
  facts: Pick<NewAuthority, "form"> & Partial<NewAuthority> & Codes,
  tombstone: StoredRecord | null = null,
): Created {
  const { form, number = newNumber(), isProvisional = false, nationality, governmentLevel = null } = facts;
  const id = qualify(source, number);
  const { editor } = DIALECTS[dialect];
  checkRegions(editor.description, nationality);
  const bare = editor.newAuthority({ number, form, isProvisional }, edit.agency, edit.at);
  const isBody = form.heading.type === "CORPORATE_BODY";
  const placed =
    editor.description.withCodes(bare, { nationality, governmentLevel: isBody ? governmentLevel : undefined }) ?? bare;
  const isMeeting = facts.isMeeting ?? isEnteredAsMeeting(form.heading);
  const coded = isBody ? editor.description.withCodes(placed, { isMeeting }) : placed;
  if (!coded && facts.isMeeting !== undefined) refuse(say("meeting-under-body"));
  const marc = editor.created(coded ?? placed, "AUTHORITY", edit.agency, edit.at);
  const identity = { kind: "AUTHORITY", id, source, authoritySource: source, dialect } as const;
  const own = parseAuthority({ ...identity, marc: pack(marc) }, marc) as ParsedAuthority<
    typeof identity & { marc: string }
  >;
  const [citation = number] = editor.citations(marc, number);
  return { ...recordTarget(own, marc, citation), edit: edit.replace(identity, tombstone, marc) };
}

/** A new record in the source and dialect of `subject`, with its coded data and another heading. */
export async function createAfter(
  edit: Edit,
  { view, own, record }: Subject,
  input: HeadingInput,
  isProvisional = false,
): Promise<Created> {
  const { headings } = record.editor;
  const [previous] = headingForms(own, record.original);
  const given = await formInFile(edit, own.record, input, view.type, previous);
  const { heading } = given;
  await checkNotCited(edit, view.source, heading);
  const wording = wordingOf(headings, given, previous?.written?.wording, record.setting);
  const form = { heading, written: { dialect: headings.dialect, wording } };
  const { nationality, governmentLevel } = own.data.coded;
  const isMeeting = isEnteredUnderBody(heading) && own.data.coded.isMeeting ? true : undefined;
  return createRecord(edit, own.record, { nationality, governmentLevel, isMeeting, isProvisional, form });
}

/** A name that a user gives for a record of the file. `previous` is the heading that it corrects or follows. */
export async function formInFile(
  edit: Edit,
  file: AuthorityFile,
  input: HeadingInput,
  type: EntityType,
  previous?: Form,
): Promise<Form> {
  const { headings, description } = DIALECTS[file.dialect].editor;
  checkHasName(input, previous?.heading);
  const form = toForm(await dividedInput(edit, file, input, type, previous?.heading), type, headings, previous);
  const { language } = form.heading;
  if (language && language !== previous?.heading.language && !description.hasLanguageOfName)
    refuse(say("no-place-for-language"));
  return form;
}

/** Fields cite such an entity by an id of its own. A new record would be its twin, and stand in the way of establishing it. */
export async function checkNotCited(edit: Edit, source: string | null, heading: Heading): Promise<void> {
  const cited = (await edit.reader.names(matchKeys(heading))).find(
    (name) =>
      name.status === "CITED" &&
      name.role === "HEADING" &&
      name.source === source &&
      name.type === heading.type &&
      nacoKey([name.text]) === nacoKey([heading.text]),
  );
  if (!cited) return;
  const entity = named({ id: cited.authority, heading: cited.text });
  throw new UserError("DUPLICATE_HEADING", say("heading-is-cited", { entity }));
}

/** That of most of the source's records of a kind, so that an export stays in one dialect. */
export function commonestDialect(
  { holdings }: StoreState,
  kind: RecordKind,
  source: string | null,
): DialectName | undefined {
  const { dialects = {} } = holdings.find((holding) => holding.kind === kind && holding.source === source) ?? {};
  return (Object.entries(dialects) as [DialectName, number][]).sort(([, a], [, b]) => b - a)[0]?.[0];
}

export function usualDialect(state: StoreState, source: string | null): DialectName {
  return commonestDialect(state, "AUTHORITY", source) ?? commonestDialect(state, "BIBLIOGRAPHIC", source) ?? "COMARC";
}
