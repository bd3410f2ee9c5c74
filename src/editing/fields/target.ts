import { DIALECTS } from "../../dialects/dialects.ts";
import type { DialectName } from "../../dialects/model/codes.ts";
import type { LinkLimits } from "../../dialects/model/model.ts";
import type { Citable } from "../../dialects/writing/links.ts";
import { type Form, formIn } from "../../dialects/writing/wording.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { localNumber, qualify } from "../../graph/ids.ts";
import { idLinkKey } from "../../graph/link-keys.ts";
import { isLocalRecord } from "../../graph/local-records.ts";
import type { StoredRecord } from "../../graph/model.ts";
import type { ParsedAuthority } from "../../graph/parsed-record.ts";
import { aliasKey, fromAlias } from "../../graph/postings.ts";
import { agencyOf, numberKey } from "../../identifiers/numbers.ts";
import type { Reader } from "../../lookup/reader.ts";
import { unpack } from "../../marc/packed.ts";
import type { DataField, MarcRecord } from "../../marc/record.ts";
import { LinkIndex } from "../../projection/link-index.ts";
import type { Edit } from "../core/edit.ts";
import { type CitingField, citingFieldsOf } from "./citing-fields.ts";

/** An entity as the fields that are to cite it need it. */
export interface Target {
  readonly id: string;
  readonly source: string | null;
  /** Its heading, then that in other scripts. */
  readonly forms: readonly Form[];
  readonly limits: LinkLimits;
  /** Whether the library made its record: see local-records.ts. */
  readonly isLocal: boolean;
  /** Numbers that lead to it, and that a field should give up for its present one. */
  readonly cancelled: readonly string[];
  /** The other sources in which its bare number leads to a record. */
  readonly alsoIn: readonly (string | null)[];
  citable(citing: DialectName): Citable;
  /** Call when `citation` has been written. The record may have to take that number in order to answer to it. */
  cited(citation: string): void;
}

type OwnRecord = ParsedAuthority<Pick<StoredRecord, "id" | "source" | "dialect">>;

export function headingForms({ record, data }: OwnRecord, marc: MarcRecord): Form[] {
  const { headings } = DIALECTS[record.dialect].editor;
  return data.headingFields.map((index) => formIn(headings, marc.fields[index] as DataField, "AUTHORITY"));
}

/** All that a field may have written to cite the entity. */
export function keysOf({ id, source, own }: AuthorityView): string[] {
  return [id, ...(own?.aliases ?? []), ...(own?.cancelled ?? [])].map((key) => localNumber(key, source));
}

/** `marc` is the entity's record, where the edit is about to change its numbers. */
export async function targetOf(edit: Edit, view: AuthorityView, own = view.own, marc?: MarcRecord): Promise<Target> {
  if (!own) return citedTarget(view, writtenForm(edit, view, await citingFieldsOf(edit.reader, view)));
  const { id, source, dialect } = own.record;
  const record = marc ?? unpack(own.record.marc);
  const { editor } = DIALECTS[dialect];
  const number = localNumber(id, source);

  // A number that another record has too, as a second copy of one record does, would lead to neither.
  const candidates = editor.citations(record, number);
  const claims = await Promise.all(
    candidates.map((citation) => edit.reader.postings([aliasKey(qualify(source, numberKey(citation)))])),
  );
  const isFree = (index: number): boolean =>
    (claims[index] ?? []).map(fromAlias).every((claim) => claim.record === id || claim.cancelled);
  const known = candidates.find((_, index) => isFree(index));
  const local = known === undefined ? editor.localCitation(number, edit.agency) : null;
  return {
    ...recordTarget(own, record, known ?? local?.citation ?? number),
    isLocal: isLocalRecord(own),
    alsoIn: await sourcesWith(edit.reader, number, source),
    cited(citation) {
      if (citation === local?.citation) edit.open(own.record).add(local.field);
    },
  };
}

async function sourcesWith(reader: Reader, number: string, except: string | null): Promise<(string | null)[]> {
  const { holdings } = await reader.state();
  const others = holdings
    .filter(({ kind, source }) => kind === "AUTHORITY" && source !== except)
    .map(({ source }) => source);
  if (others.length === 0) return [];
  const index = await new LinkIndex(reader).load(others.map((source) => idLinkKey(qualify(source, number))));
  return others.filter((source) => {
    const { record, aliasOf } = index.about(qualify(source, number));
    return record !== null || aliasOf !== null;
  });
}

export function recordTarget(own: OwnRecord, marc: MarcRecord, citation: string): Target {
  const { id, source, dialect } = own.record;
  const number = localNumber(id, source);
  const keys = new Set([
    number,
    citation,
    numberKey(citation),
    ...own.aliases.map((alias) => localNumber(alias, source)),
  ]);
  const native = { number, citation, keys, ...DIALECTS[dialect].editor.citable(marc, number) };
  // Only MARC 21 writes an agency before a number.
  const foreign = { ...native, citation: agencyOf(citation) ? number : citation, ownNumbers: [], system: null };
  return {
    id,
    source,
    forms: headingForms(own, marc),
    limits: own.data.limits,
    isLocal: true,
    alsoIn: [],
    cancelled: own.cancelled.map((key) => localNumber(key, source)),
    citable: (citing) => (citing === dialect ? native : foreign),
    cited() {},
  };
}

function citedTarget({ id, source }: AuthorityView, form: Form): Target {
  const number = localNumber(id, source);
  const citable = { number, citation: number, ownNumbers: [], keys: new Set([number]), system: null };
  return {
    id,
    source,
    forms: [form],
    limits: {},
    isLocal: false,
    cancelled: [],
    alsoIn: [],
    citable: () => citable,
    cited() {},
  };
}

/** The heading of an entity with no record, as one of the fields that give it has it. */
export function writtenForm(
  edit: Edit,
  { heading }: Pick<AuthorityView, "heading">,
  citingFields: readonly CitingField[],
  dialect?: DialectName,
): Form {
  const giving = citingFields.filter(
    ({ mention }) => mention.heading.text === heading.text && mention.heading.type === heading.type,
  );
  const citing = giving.find(({ record }) => record.dialect === dialect) ?? giving[0];
  return citing ? citedForm(edit, citing.record, citing.mention) : { heading };
}

/** The name in a field, without the subdivisions that a subject adds to it. */
export function citedForm(
  edit: Edit,
  record: StoredRecord,
  { field, heading }: Pick<CitingField["mention"], "field" | "heading">,
): Form {
  const { editor, original } = edit.open(record);
  const written = original.fields[field] as DataField;
  const { subdivisions } = editor.headings.spanTable(written, record.kind);
  const name = { ...written, subfields: written.subfields.filter(({ code }) => !subdivisions.includes(code)) };
  return { ...formIn(editor.headings, record.kind === "AUTHORITY" ? written : name, record.kind), heading };
}
