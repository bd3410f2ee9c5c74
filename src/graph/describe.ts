import { unique, uniqueBy } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { AuthorityData, BibliographicData } from "../dialects/model.ts";
import { unpack } from "../marc/packed.ts";
import type { MarcRecord } from "../marc/record.ts";
import { qualify, toIds } from "./ids.ts";
import type { StoredRecord } from "./model.ts";

/** An authority record and what it says. */
export interface DescribedAuthority<Record = StoredRecord> {
  readonly kind: "AUTHORITY";
  readonly record: Record;
  readonly data: AuthorityData;
  /** As ids, where `data` has numbers. */
  readonly replacements: readonly (readonly string[])[];
  readonly aliases: readonly string[];
}

export interface DescribedBibliographic {
  readonly kind: "BIBLIOGRAPHIC";
  readonly record: StoredRecord;
  readonly data: BibliographicData;
}

export type Described = DescribedAuthority | DescribedBibliographic;

/** Null for a record that adds nothing to the graph. Pass `marc` where it is already unpacked. */
export function describe(record: StoredRecord, marc?: MarcRecord): Described | null {
  if (record.withdrawn) return null;
  return record.kind === "AUTHORITY" ? describeAuthority(record, marc) : describeBibliographic(record, marc);
}

// A change reads each citing record to find its fields, and again for the graph as it was.
const alreadyRead = new WeakMap<StoredRecord, BibliographicData>();

export function describeBibliographic(record: StoredRecord, marc?: MarcRecord): DescribedBibliographic {
  const data = alreadyRead.get(record) ?? DIALECTS[record.dialect].readBibliographic(marc ?? unpack(record.marc));
  if (!marc) alreadyRead.set(record, data);
  return { kind: "BIBLIOGRAPHIC", record, data };
}

export function describeAuthority<Record extends Pick<StoredRecord, "id" | "source" | "dialect" | "marc">>(
  record: Record,
  marc = unpack(record.marc),
): DescribedAuthority<Record> | null {
  const dialect = DIALECTS[record.dialect];
  const data = dialect.readAuthority(marc);
  if (!data) return null;
  const { id, source } = record;
  const replacements = uniqueBy(
    data.replacements.map((numbers) => toIds(source, numbers)),
    ([first]) => first,
  ).filter(([first]) => first && first !== id);
  // A record stored under a derived id must not take citations from the one that kept the number.
  const keptNumber = data.aliases.length > 0 && id === qualify(source, dialect.numberOf(marc) ?? "");
  const aliases = keptNumber ? unique(toIds(source, data.aliases)).filter((alias) => alias !== id) : [];
  return { kind: "AUTHORITY", record, data, replacements, aliases };
}

/** Each form once. Of two fields with the same form, one that says its kind wins. */
export function ownVariants({ variants }: AuthorityData): AuthorityData["variants"] {
  if (variants.length < 2) return variants;
  const byText = new Map<string, AuthorityData["variants"][number]>();
  for (const variant of variants) {
    const first = byText.get(variant.heading.text);
    if (!first || (first.kind === "OTHER" && variant.kind !== "OTHER")) byText.set(variant.heading.text, variant);
  }
  return [...byText.values()];
}
