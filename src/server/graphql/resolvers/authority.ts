import { DIALECTS } from "../../../dialects/dialects.ts";
import { type DescriptionRules, identifiersOf, notesOf } from "../../../dialects/model/description.ts";
import { allowedEdits } from "../../../editing/core/edit-kinds.ts";
import { editableFields } from "../../../editing/operations/editable-fields.ts";
import { inDialect } from "../../../export/in-dialect.ts";
import { Unpacked } from "../../../export/unpacked.ts";
import type { AuthorityView } from "../../../graph/authority-view.ts";
import { ENTITY_KINDS } from "../../../headings/entity-types.ts";
import { addressOf } from "../../../identifiers/identifier.ts";
import { citingRecords } from "../../../lookup/bibliographic.ts";
import { seeAlso } from "../../../lookup/references.ts";
import { widen } from "../../../lookup/search.ts";
import { children, descendants, reachable, replacements } from "../../../lookup/traverse.ts";
import { unpack } from "../../../marc/packed.ts";
import type { MarcRecord } from "../../../marc/record.ts";
import type { PersonResolvers, PlaceResolvers, Resolvers } from "../generated/resolver-types.ts";
import { inRecord } from "./heading.ts";
import { marcText } from "./marc.ts";

function described<T>({ own }: AuthorityView, read: (rules: DescriptionRules, record: MarcRecord) => T): T | null {
  if (!own || own.record.creationUndone) return null;
  return read(DIALECTS[own.record.dialect].editor.description, unpack(own.record.marc));
}

const authority: PersonResolvers = {
  heading: (view) => inRecord(view.heading, view),
  parallelHeadings: (view) => view.parallelHeadings.map((heading) => inRecord(heading, view)),
  variants: (view) => view.variants.map((variant) => ({ ...variant, heading: inRecord(variant.heading, view) })),
  version: ({ own }) => own?.record.version ?? 0,
  changedAt: ({ own }) => own?.record.changedAt ?? null,
  seeAlso: (view, { relations, ...page }, { reader }) => seeAlso(reader, view, relations, page),
  replacedBy: async ({ id, own }, _, { reader }) =>
    own?.replacements.length ? reader.views((await replacements(reader, id)).map((entity) => entity.id)) : [],
  bibliographicRecords: async ({ id }, { include, ...page }, { reader }) =>
    citingRecords(reader, await widen(reader, [id], include), page),
  identifiers: (view) => described(view, identifiersOf) ?? [],
  notes: (view, { kinds }) => (described(view, notesOf) ?? []).filter(({ kind }) => kinds?.includes(kind) ?? true),
  dates: (view) => described(view, (rules, record) => rules.datesOf(record)) ?? { start: null, end: null },
  allowedEdits,
  editableFields: ({ own }) => (own && !own.record.creationUndone ? editableFields(own) : []),
  async marc({ own }, { format, dialect }, { reader }) {
    if (!own || own.record.creationUndone) return null;
    const [converted] = dialect ? await inDialect(reader, [new Unpacked(own.record)], dialect) : [];
    return converted === null ? null : marcText(own.record, format, converted?.record);
  },
};

const hierarchical: PlaceResolvers = {
  ...authority,
  parents: ({ id }, _, { reader }) => reachable(reader, id, "up", 1),
  ancestors: ({ id }, _, { reader }) => reachable(reader, id, "up"),
  children: ({ id }, page, { reader }) => children(reader, id, page),
  descendants: ({ id }, page, { reader }) => descendants(reader, id, page),
  predecessors: ({ id }, _, { reader }) => reachable(reader, id, "earlier"),
  successors: ({ id }, _, { reader }) => reachable(reader, id, "later"),
};

export const authorityResolvers: Resolvers = {
  Query: { authority: (_, { id }, { reader }) => reader.authority(id) },
  Authority: { __resolveType: ({ type }) => ENTITY_KINDS[type].typeName },
  Identifier: { url: addressOf },
  CorporateBody: hierarchical,
  Place: hierarchical,
  Person: authority,
  Family: authority,
  OtherAuthority: authority,
};
