import { randomBytes } from "node:crypto";
import { countryCode, isCountryCode } from "../../dialects/countries.ts";
import { DIALECTS } from "../../dialects/dialects.ts";
import type { NewAuthority } from "../../dialects/editor.ts";
import type { DialectName, GovernmentLevel } from "../../dialects/model.ts";
import { UserError } from "../../errors.ts";
import { parseSource, qualify } from "../../graph/ids.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { looksLikeAcronym } from "../../headings/heading.ts";
import { quote } from "../../marc/problem.ts";
import { type Draft, named, type RecordDraft } from "../draft.ts";
import { type HeadingInput, toHeading } from "../heading-input.ts";
import type { Operation } from "../operate.ts";
import type { Target } from "../rewrite.ts";

interface CorporateBodyInput {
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
  readonly draft: RecordDraft;
}

/** `tombstone` is what an undone record with the same id left behind. */
export function createRecord(
  draft: Draft,
  source: string | null,
  dialect: DialectName,
  facts: NewAuthority,
  tombstone: StoredRecord | null = null,
): Created {
  const id = qualify(source, facts.number);
  const marc = DIALECTS[dialect].editor.newAuthority(facts);
  const record = draft.replace({ kind: "AUTHORITY", id, source, authoritySource: source, dialect }, tombstone, marc);
  return { id, source, headings: [facts.heading], record: { dialect, marc }, draft: record };
}

export function createCorporateBody(input: CorporateBodyInput): Operation {
  return async (draft) => {
    const source = parseSource(input.source ?? "");
    const given = toHeading(input.heading, "CORPORATE_BODY");
    const plainMeeting = input.isMeeting && !input.heading.indicators && given.parts.every(({ code }) => code !== "b");
    const heading = plainMeeting ? { ...given, indicators: `1${given.indicators?.[1]}` } : given;
    const nationality = (input.nationality ?? []).map(({ country, region }) => {
      if (!isCountryCode(country))
        throw new UserError("INVALID_INPUT", `${quote(country)} is no country. Use a code of ISO 3166, xxx or zzz.`);
      if (region && !/^[a-z]{2}$/i.test(region))
        throw new UserError("INVALID_INPUT", `${quote(region)} is no region. Use its two letters.`);
      return { country: countryCode(country), region: region?.toLowerCase() ?? null };
    });
    const facts = {
      number: newNumber(),
      heading,
      nationality,
      governmentLevel: input.governmentLevel ?? null,
      isMeeting: input.isMeeting ?? heading.indicators?.[0] === "1",
    };
    const { id, draft: record } = createRecord(
      draft,
      source,
      input.dialect ?? (await usualDialect(draft, source)),
      facts,
    );
    for (const variant of (input.variants ?? []).map((form) => toHeading(form, "CORPORATE_BODY"))) {
      record.add(record.editor.variantField(variant, looksLikeAcronym(variant.text) ? "ACRONYM" : "OTHER"));
    }
    return { summary: `Created ${named({ id, heading })}`, authority: id };
  };
}

/** That of the source's first authority record, so that an export stays in one dialect. */
async function usualDialect(draft: Draft, source: string | null): Promise<DialectName> {
  const records = await draft.catalogue.store.recordsAfter("AUTHORITY", qualify(source, ""), 20);
  return records.find((record) => record.source === source)?.dialect ?? "COMARC";
}
