import { type Field, isDataField, type MarcRecord, type Subfield } from "./record.ts";
import { leaderCodes } from "./syntaxes/iso2709.ts";

// [leader, [tag, value], [tag, ind1, ind2, code, value, ...], ...]. Stores hold this text, so it can never change.
type Packed = [leader: string | null, ...fields: string[][]];

/** Equal records pack to equal text. */
export function pack(record: MarcRecord): string {
  const packed: Packed = [record.leader];
  for (const field of record.fields) {
    const row = isDataField(field) ? [field.tag, field.ind1, field.ind2] : [field.tag, field.value];
    if (isDataField(field)) for (const { code, value } of field.subfields) row.push(code, value);
    packed.push(row);
  }
  return JSON.stringify(packed);
}

export function unpack(text: string): MarcRecord {
  const [leader, ...rows] = JSON.parse(text) as Packed;
  return { leader, fields: rows.map(unpackField) };
}

function unpackField(row: string[]): Field {
  const [tag = "", first = "", ind2] = row;
  if (ind2 === undefined) return { tag, value: first };
  const subfields: Subfield[] = [];
  for (let i = 3; i < row.length; i += 2) subfields.push({ code: row[i] ?? "", value: row[i + 1] ?? "" });
  return { tag, ind1: first, ind2, subfields };
}

/** Packed text that is the same for one record from any syntax: the lengths in a leader depend on the syntax. */
export function essence(packed: string): string {
  return packed.replace(/^\["((?:[^"\\]|\\.)*)"/, (_, leader: string) => `["${leaderCodes(leader)}"`);
}
