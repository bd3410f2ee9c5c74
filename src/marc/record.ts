export interface Subfield {
  readonly code: string;
  readonly value: string;
}

/** A field with no subfields. The tag does not decide this: COMARC's 000 and 001 are data fields. */
interface ControlField {
  readonly tag: string;
  readonly value: string;
}

export interface DataField {
  readonly tag: string;
  readonly ind1: string;
  readonly ind2: string;
  readonly subfields: readonly Subfield[];
}

export type Field = ControlField | DataField;

export const LEADER_LENGTH = 24;

export interface MarcRecord {
  /** COMARC records have none. */
  readonly leader: string | null;
  readonly fields: readonly Field[];
}

export function isDataField(field: Field): field is DataField {
  return "subfields" in field;
}

export function dataFields(record: MarcRecord, tag: string): DataField[] {
  return record.fields.filter((field): field is DataField => field.tag === tag && isDataField(field));
}

export function controlValue(record: MarcRecord, tag: string): string | null {
  const field = record.fields.find((field): field is ControlField => field.tag === tag && !isDataField(field));
  return field?.value ?? null;
}

/** Trimmed, with empty ones left out. */
export function subfieldValues(field: DataField, code: string): string[] {
  const values: string[] = [];
  for (const subfield of field.subfields) {
    const value = subfield.code === code ? subfield.value.trim() : "";
    if (value) values.push(value);
  }
  return values;
}

export function subfieldValue(field: DataField, code: string): string | null {
  for (const subfield of field.subfields) {
    const value = subfield.code === code && subfield.value.trim();
    if (value) return value;
  }
  return null;
}

export function recordValues(record: MarcRecord, tag: string, code: string): string[] {
  const values: string[] = [];
  for (const field of record.fields) {
    if (field.tag === tag && isDataField(field)) for (const value of subfieldValues(field, code)) values.push(value);
  }
  return values;
}

export function recordValue(record: MarcRecord, tag: string, code: string): string | null {
  for (const field of record.fields) {
    const value = field.tag === tag && isDataField(field) && subfieldValue(field, code);
    if (value) return value;
  }
  return null;
}
