import { unique } from "../../collections.ts";
import type { Mention } from "../../dialects/model/model.ts";
import { type AuthorityView, formsOf } from "../../graph/authority-view.ts";
import { type AccessPointGroup, groupFields } from "../../graph/dependent-fields.ts";
import { isUsableNumber } from "../../graph/ids.ts";
import { linkKeysOf } from "../../graph/link-keys.ts";
import { type Link, Linker } from "../../graph/linker.ts";
import type { StoredRecord } from "../../graph/model.ts";
import type { ParsedRecord } from "../../graph/parsed-record.ts";
import { parallelKey, relatedFormKey } from "../../graph/postings.ts";
import { matchKeys } from "../../headings/match-key.ts";
import type { Reader } from "../../lookup/reader.ts";
import { LinkIndex } from "../../projection/link-index.ts";

/** A field that names an entity. */
export interface CitingField {
  readonly record: StoredRecord;
  readonly mention: Mention & { readonly field: number };
  /** An access point, a see-also (5XX or 913), or a parallel heading that gives the other record's id. */
  readonly use: "accessPoint" | "seeAlso" | "parallel";
  /** For an access point: its variant and see-also fields. */
  readonly group?: AccessPointGroup;
}

/** With how it was found to name its entity. */
export interface LinkedCitingField extends CitingField {
  readonly link: Link;
  /** Its numbers that lead to the entity by way of an earlier merge. */
  readonly keys: readonly string[];
}

/** Every field of a live record that names the entity, by id or by heading. */
export async function citingFieldsOf(reader: Reader, view: AuthorityView): Promise<LinkedCitingField[]> {
  const { id } = view;
  const [accessPoints, related, parallel, outward, inward] = await Promise.all([
    reader.citing({ authorities: [id], records: [], after: "", limit: 2 ** 31 - 1 }),
    reader.postings(unique(formsOf(view).flatMap(matchKeys)).map(relatedFormKey)),
    reader.postings([parallelKey(id)]),
    reader.edges("SEE_ALSO", "from", [id]),
    reader.edges("SEE_ALSO", "to", [id]),
  ]);
  const [books, neighbours] = await Promise.all([
    reader.bibliographic(unique([...accessPoints.ids, ...related.map(({ value }) => value)])),
    reader.views(
      unique([
        id,
        ...outward.map(({ to }) => to),
        ...inward.map(({ from }) => from),
        ...parallel.map(({ value }) => value),
      ]),
    ),
  ]);

  const candidates = [...books, ...neighbours.flatMap(({ own }) => own ?? [])].flatMap(citingFieldsIn);
  const linkIndex = await new LinkIndex(reader).load(
    candidates.flatMap(({ record, mention }) => linkKeysOf(mention, record.authoritySource)),
  );
  return candidates.flatMap((citing): LinkedCitingField[] => {
    const { record, mention, use } = citing;
    const linker = new Linker(linkIndex, record.authoritySource);
    const link = linker.link(mention);
    if ((link.id ?? (use === "accessPoint" ? linker.accessPoint(mention) : null)) !== id) return [];
    return [{ ...citing, link, keys: numbersLeadingTo(linker, mention, link) }];
  });
}

/** Every field of a record that can name an entity. */
export function citingFieldsIn({ kind, record, data }: ParsedRecord): CitingField[] {
  const as =
    (use: CitingField["use"]) =>
    (mention: CitingField["mention"]): CitingField => ({ record, mention, use });
  if (kind === "AUTHORITY") return [...data.seeAlso.map(as("seeAlso")), ...data.linkedParallels.map(as("parallel"))];
  return [
    ...groupFields(data).groups.map(
      (group): CitingField => ({ record, mention: group.accessPoint, use: "accessPoint", group }),
    ),
    ...data.related.map(as("seeAlso")),
  ];
}

/** Those of a field's numbers that lead to its entity, where it has several or they lead there by way of a merge. */
export function numbersLeadingTo(linker: Linker, mention: Mention, { id, cited }: Link): string[] {
  const { numbers, identifiers = [], kohaNumber } = mention;
  const leadsHere = (key: string): boolean =>
    isUsableNumber(key) &&
    linker.link({ ...mention, numbers: [key], identifiers: [], kohaNumber: undefined }).id === id;
  const written = [...numbers, ...identifiers, ...(kohaNumber === undefined ? [] : [kohaNumber])];
  const viaMerge = cited !== id;
  return cited !== null && (viaMerge || written.length > 1) ? written.filter(leadsHere) : [];
}
