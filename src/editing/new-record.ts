// Starting an authority record.
import { randomBytes } from "node:crypto";
import type { DialectName, RecordKind } from "../dialects/codes.ts";
import type { Codes } from "../dialects/description.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { NewAuthority } from "../dialects/editor.ts";
import { type Form, wordingOf } from "../dialects/wording.ts";
import { qualify } from "../graph/ids.ts";
import type { StoredRecord } from "../graph/model.ts";
import { type ParsedAuthority, parseAuthority } from "../graph/parsed-record.ts";
import type { EntityType } from "../headings/heading.ts";
import { matchKey } from "../headings/match-key.ts";
import { typedParts } from "../headings/typed-name.ts";
import { pack } from "../marc/packed.ts";
import type { StoreState } from "../store/state.ts";
import type { Edit, Subject } from "./edit.ts";
import { type HeadingInput, toForm } from "./heading-input.ts";
import type { RecordEdit } from "./record-edit.ts";
import { headingForms, recordTarget, type Target } from "./target.ts";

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
  const bare = editor.newAuthority({ number, form, isProvisional }, edit.agency, edit.at);
  const { type, indicators } = form.heading;
  const isBody = type === "CORPORATE_BODY";
  const placed =
    editor.description.withCodes(bare, { nationality, governmentLevel: isBody ? governmentLevel : undefined }) ?? bare;
  const isMeeting = facts.isMeeting ?? indicators?.[0] === "1";
  const coded = (isBody && editor.description.withCodes(placed, { isMeeting })) || placed;
  const marc = editor.created(coded, "AUTHORITY", edit.agency, edit.at);
  const identity = { kind: "AUTHORITY", id, source, authoritySource: source, dialect } as const;
  const own = parseAuthority({ ...identity, marc: pack(marc) }, marc) as ParsedAuthority<
    typeof identity & { marc: string }
  >;
  const [citation = number] = editor.citations(marc, number);
  return { ...recordTarget(own, marc, citation), edit: edit.replace(identity, tombstone, marc) };
}

/** A new record in the source and dialect of `subject`, with its coded data and another heading. */
export function createAfter(
  edit: Edit,
  { view, own, record }: Subject,
  input: HeadingInput,
  isProvisional = false,
): Created {
  const { headings } = record.editor;
  const [previous] = headingForms(own, record.original);
  const given = toForm(input, view.type, headings, previous);
  const wording = wordingOf(headings, given, previous?.written?.wording, record.setting);
  const form = { heading: given.heading, written: { dialect: headings.dialect, wording } };
  const { nationality, governmentLevel, isMeeting } = own.data.coded;
  return createRecord(edit, own.record, { nationality, governmentLevel, isMeeting, isProvisional, form });
}

/** As `toForm`. A typed name that begins with a place of the source is entered under that jurisdiction. */
export async function formInFile(
  edit: Edit,
  file: AuthorityFile,
  input: HeadingInput,
  type: EntityType,
): Promise<Form> {
  const rules = DIALECTS[file.dialect].editor.headings;
  const form = toForm(input, type, rules);
  const parts = type === "CORPORATE_BODY" && input.text && !input.indicators ? typedParts(type, input.text) : [];
  const above = parts.slice(
    0,
    Math.max(
      0,
      parts.findIndex(({ code }) => code === "b"),
    ),
  );
  const names = above.length > 0 ? await edit.reader.names([matchKey(above.map(({ value }) => value).join(" "))]) : [];
  const isPlace = names.some((name) => name.type === "PLACE" && name.role === "HEADING" && name.source === file.source);
  return isPlace ? toForm({ ...input, indicators: "|1" }, type, rules) : form;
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
