import { unique, uniqueBy } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import { isDerivedId } from "../dialects/model/derived-ids.ts";
import type { AuthorityData, BibliographicData } from "../dialects/model/model.ts";
import type { EntityType } from "../headings/entity-types.ts";
import { compact, numberKey } from "../identifiers/numbers.ts";
import { unpack } from "../marc/packed.ts";
import type { MarcRecord } from "../marc/record.ts";
import { localNumber, toIds } from "./ids.ts";
import { isLive, type StoredRecord } from "./model.ts";

/** An authority record and what it says. */
export interface ParsedAuthority<Record = StoredRecord> {
  readonly kind: "AUTHORITY";
  readonly record: Record;
  readonly data: AuthorityData;
  readonly replacements: readonly Replacement[];
  /** As ids, where `data` has numbers. */
  readonly aliases: readonly string[];
  readonly cancelled: readonly string[];
}

/** What is known of a record that is to be used in the place of a deleted or split one. The first that leads anywhere counts. */
export interface Replacement {
  readonly source: string | null;
  readonly ids: readonly string[];
  /** Its heading. The type is that of the record that it replaces, if that has a heading. */
  readonly name?: { readonly text: string; readonly type?: EntityType };
  /** Where the old record names no other: its own ids, which the new one may have as cancelled numbers. */
  readonly cancelling?: readonly string[];
}

// A replacement is stored as the value of an index key, which must be short.
const MOST_IDS = 5;
const LONGEST_NAME = 600;

export interface ParsedBibliographic {
  readonly kind: "BIBLIOGRAPHIC";
  readonly record: StoredRecord;
  readonly data: BibliographicData;
}

export type ParsedRecord = ParsedAuthority | ParsedBibliographic;

/** Null for a record that adds nothing to the graph. Pass `marc` where it is already unpacked. */
export function parseRecord(record: StoredRecord, marc?: MarcRecord): ParsedRecord | null {
  if (record.creationUndone) return null;
  return record.kind === "AUTHORITY" ? parseAuthority(record, marc) : parseBibliographic(record, marc);
}

/** Neither deleted nor split. */
export function isInUse(parsed: ParsedRecord): boolean {
  return parsed.kind === "AUTHORITY" ? isLive(parsed.data.status) : !parsed.data.deleted;
}

// A change reads each citing record to find its fields, and again for the graph as it was.
const alreadyRead = new WeakMap<StoredRecord, BibliographicData>();

export function parseBibliographic(record: StoredRecord, marc?: MarcRecord): ParsedBibliographic {
  const data = alreadyRead.get(record) ?? DIALECTS[record.dialect].readBibliographic(marc ?? unpack(record.marc));
  if (!marc) alreadyRead.set(record, data);
  return { kind: "BIBLIOGRAPHIC", record, data };
}

export function parseAuthority<Record extends Pick<StoredRecord, "id" | "source" | "dialect" | "marc">>(
  record: Record,
  marc = unpack(record.marc),
): ParsedAuthority<Record> | null {
  const dialect = DIALECTS[record.dialect];
  const data = dialect.readAuthority(marc);
  if (!data) return null;
  const { id, source } = record;
  const others = (numbers: readonly string[]): string[] =>
    unique(toIds(source, numbers)).filter((other) => other !== id);
  const [own, number] = [localNumber(id, source), dialect.numberOf(marc)];
  let [aliases, cancelled] = [others(data.aliases), others(data.cancelled)];
  if (number !== null && number !== own && !isDerivedId(own)) {
    // Its id was taken from a library system's field, and it answers to both numbers.
    aliases = others([...data.aliases, number, ...dialect.editor.citations(marc, own).map(numberKey)]);
  } else if (number !== null && number !== own && data.aliases.length > 0) {
    // A record stored under a derived id must not take citations from the one that kept the number.
    const derived = dialect.editor
      .citations(marc, own)
      .map(numberKey)
      .filter((key) => key.endsWith(own));
    cancelled = [...cancelled, ...others(data.aliases.filter((alias) => !alias.endsWith(compact(number))))];
    aliases = others(derived);
  }
  cancelled = unique(cancelled).filter((other) => !aliases.includes(other));
  const replacements = replacementsOf(data, id, source, aliases);
  return { kind: "AUTHORITY", record, data, replacements, aliases, cancelled };
}

function replacementsOf(
  data: AuthorityData,
  id: string,
  source: string | null,
  aliases: readonly string[],
): Replacement[] {
  if (isLive(data.status)) return [];
  const cancelling = [id, ...aliases].slice(0, MOST_IDS);
  if (data.replacements.length === 0) return data.status === "DELETED" ? [{ source, ids: [], cancelling }] : [];
  const type = data.headings[0]?.type;
  const given = data.replacements.map(({ numbers, text, isOwnHeading }): Replacement => {
    const name = text && text.length <= LONGEST_NAME ? { text, type } : undefined;
    return { source, ids: toIds(source, numbers).slice(0, MOST_IDS), name, ...(isOwnHeading && { cancelling }) };
  });
  const usable = given.filter(({ ids: [first], name, cancelling }) =>
    first === undefined ? (name ?? cancelling) : first !== id,
  );
  return uniqueBy(usable, ({ ids: [first], name }) => first ?? name?.text);
}

/** Each form once. Of two fields with the same form, one that says its kind wins, and it is hidden only if both are. */
export function ownVariants({ variants }: AuthorityData): AuthorityData["variants"] {
  if (variants.length < 2) return variants;
  const byText = new Map<string, AuthorityData["variants"][number]>();
  for (const variant of variants) {
    const first = byText.get(variant.heading.text);
    const better = !first || (first.kind === "OTHER" && variant.kind !== "OTHER") ? variant : first;
    byText.set(variant.heading.text, first && first.hidden !== variant.hidden ? { ...better, hidden: false } : better);
  }
  return [...byText.values()];
}
