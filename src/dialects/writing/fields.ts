// Small changes to fields and leaders, which every dialect's editor makes.
import { type DataField, type Field, isDataField, type MarcRecord, type Subfield } from "../../marc/record.ts";

/** Puts `replacements` where the first subfield that `matches` was, or else at `fallback`, and drops the others. */
export function replaceSubfields(
  field: DataField,
  matches: (subfield: Subfield) => boolean,
  replacements: readonly Subfield[],
  fallback: "start" | "end",
): DataField {
  const found = field.subfields.findIndex(matches);
  const at = found >= 0 ? found : fallback === "start" ? 0 : field.subfields.length;
  const later = field.subfields.slice(at).filter((subfield) => !matches(subfield));
  return { ...field, subfields: [...field.subfields.slice(0, at), ...replacements, ...later] };
}

export function withoutSubfields(field: DataField, codes: string): DataField {
  return { ...field, subfields: field.subfields.filter(({ code }) => !codes.includes(code)) };
}

/** For coded data, whose elements stand at fixed positions. */
export function overwritten(data: string, position: number, code: string): string {
  return data.slice(0, position).padEnd(position) + code + data.slice(position + code.length);
}

/** Without a value, the field stays as it is. */
export function setSubfield(field: DataField, code: string, value: string | undefined): DataField {
  return value === undefined
    ? field
    : replaceSubfields(field, (subfield) => subfield.code === code, [{ code, value }], "start");
}

/** Before the first field with a higher tag that no field with its own tag follows, since files keep no strict order. */
export function insertField(fields: readonly Field[], added: Field): Field[] {
  const sameTag = fields.findLastIndex(({ tag }) => tag === added.tag);
  const higher = fields.findIndex(({ tag }) => tag > added.tag && /^\d/.test(tag));
  const sameBlock = fields.findLastIndex(({ tag }) => tag[0] === added.tag[0] && tag < added.tag);
  const after = sameTag >= 0 ? sameTag : sameBlock;
  return fields.toSpliced(after >= 0 ? after + 1 : higher >= 0 ? higher : fields.length, 0, added);
}

export function setControlField(fields: readonly Field[], tag: string, value: string): Field[] {
  const at = fields.findIndex((field) => field.tag === tag);
  return at < 0 ? insertField(fields, { tag, value }) : fields.with(at, { tag, value });
}

/** Changes the first field with the tag, or an empty one. It is left out if it has no subfield then. */
export function withField(fields: readonly Field[], tag: string, change: (field: DataField) => DataField): Field[] {
  const at = fields.findIndex((field) => field.tag === tag && isDataField(field));
  const changed = change((fields[at] as DataField | undefined) ?? dataField(tag, "  "));
  if (changed.subfields.length === 0) return fields.filter((_, index) => index !== at);
  return at < 0 ? insertField(fields, changed) : fields.with(at, changed);
}

/** Adds those of `added` whose tags the record lacks. */
export function withMissingFields(fields: readonly Field[], added: readonly Field[]): Field[] {
  return added.filter(({ tag }) => fields.every((field) => field.tag !== tag)).reduce(insertField, [...fields]);
}

/** Takes pairs of a code and a value, and leaves out those without a value. */
export function dataField(
  tag: string,
  indicators: string,
  ...pairs: readonly (readonly [string, string | null | undefined])[]
): DataField {
  const subfields: Subfield[] = [];
  for (const [code, value] of pairs) if (value) subfields.push({ code, value });
  return { tag, ind1: indicators.charAt(0), ind2: indicators.charAt(1), subfields };
}

/** Leader/05, in MARC 21 and UNIMARC alike. */
export function withStatus(leader: string, status: string): string {
  return leader.padEnd(5).slice(0, 5) + status + leader.slice(6);
}

/** As 005 has it: yyyymmddhhmmss.f, in UTC. */
export function timestamp(at: Date): string {
  const day = at.getUTCFullYear() * 10_000 + (at.getUTCMonth() + 1) * 100 + at.getUTCDate();
  const time = at.getUTCHours() * 10_000 + at.getUTCMinutes() * 100 + at.getUTCSeconds();
  return `${String(day * 1_000_000 + time).padStart(14, "0")}.${Math.floor(at.getUTCMilliseconds() / 100)}`;
}

/** A new 005 and the status c. A deleted record keeps its status, and so does one that the edit itself gave another. */
export function markCorrected(
  { leader, fields }: MarcRecord & { readonly leader: string },
  before: MarcRecord,
  at: Date,
  isDeleted: boolean,
): MarcRecord {
  const kept = isDeleted || (before.leader !== null && !["n", before.leader[5]].includes(leader[5]));
  return { leader: kept ? leader : withStatus(leader, "c"), fields: setControlField(fields, "005", timestamp(at)) };
}

/** The same for two fields that differ only in final stops, or in how their accents are composed. */
export function gist(field: Field): string {
  if (!isDataField(field)) return JSON.stringify([field.tag, field.value]);
  const subfields = field.subfields.map(({ code, value }) => code + value.trim().replace(/\.$/, "").normalize("NFC"));
  return JSON.stringify([field.tag, field.ind1, field.ind2, subfields]);
}

/** Whether the field only identifies or dates its record. */
export function isRecordLabel({ tag }: Field): boolean {
  return /^00[0-5]$/.test(tag);
}
