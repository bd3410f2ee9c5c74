import { only, unique, uniqueBy } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { AuthorityData, BibliographicData, VariantKind } from "../dialects/model.ts";
import type { Heading } from "../headings/heading.ts";
import { matchKeys } from "../headings/match-key.ts";
import { filingForm } from "../headings/sort-key.ts";
import { unpack } from "../marc/packed.ts";
import type { MarcRecord } from "../marc/record.ts";
import { qualify, toIds } from "./ids.ts";
import type { Entity, NameRole, Posting, ProjectedName, StoredRecord } from "./model.ts";
import { aliasKey, identifierKey, parallelKey, redirectKey } from "./postings.ts";

/** An authority record, with the rows that it gives whatever else is stored. */
export interface DescribedAuthority {
  readonly kind: "AUTHORITY";
  readonly record: StoredRecord;
  readonly data: AuthorityData;
  readonly replacements: readonly (readonly string[])[];
  readonly aliases: readonly string[];
  readonly names: readonly ProjectedName[];
  readonly postings: readonly Posting[];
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

export function describeAuthority(record: StoredRecord, marc = unpack(record.marc)): DescribedAuthority | null {
  const dialect = DIALECTS[record.dialect];
  const data = dialect.readAuthority(marc);
  if (!data) return null;
  const { id, source } = record;
  const owner = { id, source, type: data.type, status: data.status };
  const headings = [
    ...data.headings.map((heading) => toName(owner, "HEADING", heading)),
    ...data.parallels.map((heading) => toName(owner, "PARALLEL", heading)),
  ];
  const variants = ownVariants(data).map(({ heading, kind }) => toName(owner, "VARIANT", heading, kind));

  const replacements = uniqueBy(
    data.replacements.map((numbers) => toIds(source, numbers)),
    ([first]) => first,
  ).filter(([first]) => first && first !== id);
  // A record stored under a derived id must not take citations from the one that kept the number.
  const keptNumber = data.aliases.length > 0 && id === qualify(source, dialect.numberOf(marc) ?? "");
  const aliases = keptNumber ? unique(toIds(source, data.aliases)).filter((alias) => alias !== id) : [];
  const parallelIds = data.linkedParallels.flatMap(({ numbers }) => toIds(source, numbers));
  const keys = unique([
    ...data.identifiers.map(identifierKey),
    ...aliases.map(aliasKey),
    ...parallelIds.map(parallelKey),
  ]);
  const postings = keys.map((key) => ({ key, value: id }));
  const replacement = only(replacements);
  if (data.status === "DELETED" && replacement) postings.push({ key: redirectKey(id), value: replacement.join("\n") });
  const names = [...uniqueBy(headings, ({ text }) => text), ...variants];
  return { kind: "AUTHORITY", record, data, replacements, aliases, names, postings };
}

/** Each form once. Of two fields with the same form, one that says its kind wins. */
export function ownVariants({ variants }: AuthorityData): AuthorityData["variants"] {
  const byText = new Map<string, AuthorityData["variants"][number]>();
  for (const variant of variants) {
    const first = byText.get(variant.heading.text);
    if (!first || (first.kind === "OTHER" && variant.kind !== "OTHER")) byText.set(variant.heading.text, variant);
  }
  return [...byText.values()];
}

export function toName(
  { id, type, status, source }: Pick<Entity, "id" | "type" | "status" | "source">,
  role: NameRole,
  heading: Heading,
  kind: VariantKind | null = null,
): ProjectedName {
  const [key = "", shortKey = null] = matchKeys(heading);
  return {
    authority: id,
    role,
    text: heading.text,
    key,
    shortKey,
    kind,
    type,
    status,
    source,
    filing: filingForm(heading),
  };
}
