// An 880 repeats a field in another script. The two carry each other's tag and one occurrence number in $6.
import { type DataField, isDataField, type MarcRecord, subfieldValue } from "../../marc/record.ts";
import { withoutSubfields } from "../writing/fields.ts";
import { NAME_FORMATS } from "./codes.ts";
import { effectiveTag } from "./headings.ts";

/** Null where there is none, and for 00, which says that an 880 has no partner. */
export function occurrenceOf(field: DataField): string | null {
  return /^\d{3}-(?!00)(\d+)/.exec(subfieldValue(field, "6") ?? "")?.[1] ?? null;
}

function arePartners(a: DataField, b: DataField): boolean {
  const number = occurrenceOf(a);
  const oneIs880 = (a.tag === "880") !== (b.tag === "880");
  return (
    number !== null && oneIs880 && Number(occurrenceOf(b)) === Number(number) && effectiveTag(a) === effectiveTag(b)
  );
}

export function otherScripts({ fields }: MarcRecord, index: number): number[] {
  const field = fields[index];
  if (!field || !isDataField(field) || field.tag === "880" || !occurrenceOf(field)) return [];
  return fields.flatMap((other, position) => (isDataField(other) && arePartners(field, other) ? [position] : []));
}

function withLinkage(field: DataField, change: (linkage: string) => string): DataField {
  const subfields = field.subfields.map((own) =>
    own.code === "6" ? { code: "6", value: change(own.value.trim()) } : own,
  );
  return { ...field, subfields };
}

/** The field under another tag. Between a body and a meeting, the codes of a unit and of a relator change too. */
export function retagged(field: DataField, tag: string): DataField {
  const old = effectiveTag(field);
  if (old === tag) return field;
  const [from, to] = [old, tag].map((own) => NAME_FORMATS.get(own.slice(1))?.spans);
  const subfields = field.subfields.map((subfield) => {
    const { code, value } = subfield;
    if (!from?.units || !to?.units) return subfield;
    if (code === from.units) return { code: to.units, value };
    return code === from.relators[0] ? { code: to.relators.charAt(0), value } : subfield;
  });
  const changed = { ...field, subfields };
  return field.tag === "880" ? withLinkage(changed, (linkage) => tag + linkage.slice(3)) : { ...changed, tag };
}

/** Out of its pair. An 880 becomes the field that it stands for. */
export function unpaired(field: DataField): DataField {
  return { ...withoutSubfields(field, "6"), tag: effectiveTag(field) || field.tag };
}

/** Fields of another record, with numbers for their pairs that `record` does not use. */
export function renumbered(taken: readonly DataField[], record: MarcRecord): DataField[] {
  let highest = Math.max(0, ...record.fields.filter(isDataField).map((field) => Number(occurrenceOf(field))));
  const numbers = new Map<number, string>();
  return taken.map((field) => {
    const old = occurrenceOf(field);
    if (old === null) return field;
    if (!taken.some((other) => arePartners(field, other))) return unpaired(field);
    const number = numbers.get(Number(old)) ?? String(++highest).padStart(2, "0");
    numbers.set(Number(old), number);
    return withLinkage(field, (linkage) => linkage.replace(/-\d+/, `-${number}`));
  });
}
