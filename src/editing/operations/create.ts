import { randomBytes } from "node:crypto";
import type { DialectName, GovernmentLevel } from "../../dialects/codes.ts";
import { countryCode, isCountryCode } from "../../dialects/countries.ts";
import { DIALECTS } from "../../dialects/dialects.ts";
import type { NewAuthority } from "../../dialects/editor.ts";
import { type Form, wordingOf } from "../../dialects/wording.ts";
import { parseSource, qualify } from "../../graph/ids.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { type ParsedAuthority, parseAuthority } from "../../graph/parsed-record.ts";
import { looksLikeAcronym } from "../../headings/heading.ts";
import { pack } from "../../marc/packed.ts";
import { excerpt } from "../../marc/problem.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { Operation } from "../apply-operation.ts";
import type { Edit, Subject } from "../edit.ts";
import { type HeadingInput, toForm } from "../heading-input.ts";
import type { RecordEdit } from "../record-edit.ts";
import { headingForms, recordTarget, type Target } from "../target.ts";

export interface CorporateBodyInput {
  readonly source?: string | null;
  readonly dialect?: DialectName | null;
  readonly heading: HeadingInput;
  readonly variants?: readonly HeadingInput[];
  readonly nationality?: readonly { readonly country: string; readonly region?: string | null }[];
  readonly governmentLevel?: GovernmentLevel | null;
  readonly isMeeting?: boolean | null;
}

/** Random, and not counted up, so that no file imported later has it, not even another store's export. */
export function newNumber(): string {
  return `ag-${randomBytes(8).toString("hex")}`;
}

interface Created extends Target {
  readonly edit: RecordEdit;
}

/** `tombstone` is what an undone record with the same id left behind. */
export function createRecord(
  edit: Edit,
  source: string | null,
  dialect: DialectName,
  facts: NewAuthority,
  tombstone: StoredRecord | null = null,
): Created {
  const id = qualify(source, facts.number);
  const { editor } = DIALECTS[dialect];
  const marc = editor.created(editor.newAuthority(facts, edit.agency, edit.at), "AUTHORITY", edit.agency, edit.at);
  const identity = { kind: "AUTHORITY", id, source, authoritySource: source, dialect } as const;
  const own = parseAuthority({ ...identity, marc: pack(marc) }, marc) as ParsedAuthority<
    typeof identity & { marc: string }
  >;
  const [citation = facts.number] = editor.citations(marc, facts.number);
  return { ...recordTarget(own, marc, citation), edit: edit.replace(identity, tombstone, marc) };
}

/** A new record in the source and dialect of `subject`, with its coded data and another heading. */
export function createAfter(edit: Edit, { view, own, record }: Subject, input: HeadingInput): Created {
  const { headings } = record.editor;
  const [previous] = headingForms(own, record.original);
  const given = toForm(input, view.type, headings, previous);
  const wording = wordingOf(headings, given, previous?.written?.wording, record.setting);
  const form = { heading: given.heading, written: { dialect: headings.dialect, wording } };
  return createRecord(edit, view.source, own.record.dialect, { ...own.data.coded, number: newNumber(), form });
}

export function createCorporateBody(input: CorporateBodyInput): Operation {
  return async (edit) => {
    const source = parseSource(input.source ?? "");
    const dialect = input.dialect ?? (await usualDialect(edit, source));
    const formOf = (name: HeadingInput): Form => toForm(name, "CORPORATE_BODY", DIALECTS[dialect].editor.headings);
    const given = formOf(input.heading);
    const plainMeeting =
      input.isMeeting &&
      !/^[01]/.test(input.heading.indicators ?? "") &&
      given.heading.parts.every(({ code }) => code !== "b");
    const form = plainMeeting ? formOf({ ...input.heading, indicators: `1${given.heading.indicators?.[1]}` }) : given;
    const { heading } = form;
    const nationality = (input.nationality ?? []).map(({ country, region }) => {
      if (!isCountryCode(country))
        throw new UserError("INVALID_INPUT", say("invalid-country", { country: excerpt(country) }));
      if (region && !/^[a-z]{2}$/i.test(region))
        throw new UserError("INVALID_INPUT", say("invalid-region", { region: excerpt(region) }));
      return { country: countryCode(country), region: region?.toLowerCase() ?? null };
    });
    const facts = {
      number: newNumber(),
      form,
      nationality,
      governmentLevel: input.governmentLevel ?? null,
      isMeeting: input.isMeeting ?? heading.indicators?.[0] === "1",
    };
    const { id, edit: record } = createRecord(edit, source, dialect, facts);
    for (const variant of (input.variants ?? []).map(formOf))
      record.add(
        record.editor.variantField(
          variant,
          looksLikeAcronym(variant.heading.text) ? "ACRONYM" : "OTHER",
          record.setting,
        ),
      );
    return { summary: say("created", { subject: named({ id, heading }) }), authority: id };
  };
}

/** That of the source's first authority record, so that an export stays in one dialect. */
async function usualDialect(edit: Edit, source: string | null): Promise<DialectName> {
  const records = await edit.reader.store.recordsAfter("AUTHORITY", qualify(source, ""), 20);
  return records.find((record) => record.source === source)?.dialect ?? "COMARC";
}
