// Authority records as another library's system gets them, one by one.
import { groupBy } from "../collections.ts";
import { traceable } from "../dialects/convert/numbers.ts";
import { DIALECTS, withDerivedIdNoted } from "../dialects/dialects.ts";
import type { DialectName } from "../dialects/model/codes.ts";
import { insertField } from "../dialects/writing/fields.ts";
import { localNumber } from "../graph/ids.ts";
import type { StoredRecord } from "../graph/model.ts";
import { type DataField, isDataField, type MarcRecord } from "../marc/record.ts";
import type { StoreReader } from "../store/store.ts";
import { inDialect } from "./in-dialect.ts";
import type { Unpacked } from "./unpacked.ts";

/** By id, and as stored where no dialect is given. One that cannot be had in the dialect is left out. */
export async function offeredRecords(
  store: StoreReader,
  records: readonly Unpacked[],
  dialect: DialectName | null,
): Promise<Map<string, MarcRecord>> {
  const offered = new Map<string, MarcRecord>();
  for (const group of groupBy(records, ({ stored }) => stored.source).values()) {
    const converted = dialect && (await inDialect(store, group, dialect));
    for (const [index, { stored, marc }] of group.entries()) {
      const record = converted ? converted[index]?.record : marc;
      if (record) offered.set(stored.id, identified(record, stored, dialect));
    }
  }
  return offered;
}

/** Koha cannot take a record that has no number, and two with one number would overwrite each other. */
function identified(record: MarcRecord, stored: StoredRecord, asked: DialectName | null): MarcRecord {
  const [dialect, number] = [asked ?? stored.dialect, localNumber(stored.id, stored.source)];
  const { editor, numberOf } = DIALECTS[dialect];
  const numbered = withDerivedIdNoted(
    numberOf(record) === null ? editor.numbered(record, number) : record,
    dialect,
    number,
  );
  return asked === stored.dialect ? traceable(numbered, dialect, stored.id, number) : numbered;
}

/**
 * A merged record under the heading of the one that replaced it, with its own as a variant. A system that copies a
 * changed heading into the fields that cite it then carries out the merge.
 */
export function underSurvivor(
  merged: MarcRecord,
  survivor: MarcRecord,
  number: string,
  dialect: DialectName,
): MarcRecord {
  const { editor, readAuthority } = DIALECTS[dialect];
  const [own, other] = [readAuthority(merged), readAuthority(survivor)];
  if (!own || !other) return merged;
  const fieldsAt = ({ fields }: MarcRecord, positions: readonly number[]): DataField[] =>
    positions.flatMap((position) => fields[position] ?? []).filter(isDataField);
  const old = fieldsAt(merged, own.headingFields);
  const added = [
    ...editor.merging.unpaired(fieldsAt(survivor, other.headingFields), merged),
    ...old.filter((_, index) => own.headings[index]?.text !== other.headings[0]?.text).map(editor.demoted),
  ];
  const kept = merged.fields.filter((_, position) => !own.headingFields.includes(position));
  const record = editor.withReferences({ leader: merged.leader, fields: added.reduce(insertField, kept) });
  const points = own.replacements.some(({ isOwnHeading }) => !isOwnHeading);
  return points ? record : editor.markDeleted(record, [editor.citations(survivor, number)[0] ?? number]);
}
