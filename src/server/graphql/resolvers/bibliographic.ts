import { groupFields } from "../../../graph/dependent-fields.ts";
import { filesIn } from "../../../graph/ids.ts";
import { linkedElements, namedEntity } from "../../../lookup/bibliographic.ts";
import { followReferences } from "../../../lookup/references.ts";
import type { Resolvers } from "../generated/resolver-types.ts";
import { marcText } from "./marc.ts";

export const bibliographicResolvers: Resolvers = {
  Query: { bibliographicRecord: async (_, { id }, { reader }) => (await reader.bibliographic([id]))[0] ?? null },
  BibliographicRecord: {
    id: ({ record }) => record.id,
    source: ({ record }) => record.source,
    dialect: ({ record }) => record.dialect,
    version: ({ record }) => record.version,
    changedAt: ({ record }) => record.changedAt,
    title: ({ data }) => data.title,
    authoritySources: ({ record }) => filesIn(record.authoritySource).map((source) => source ?? ""),
    isDeleted: ({ data }) => data.deleted,
    accessPoints: ({ record, data }, { tags }) =>
      groupFields(data)
        .groups.filter(({ accessPoint }) => !tags || tags.includes(accessPoint.tag))
        .map((group) => ({ ...group, authoritySource: record.authoritySource, elements: data.elements })),
    unlinkedVariants: ({ data }) => groupFields(data).unlinkedVariants.map(({ heading }) => heading),
    unlinkedRelatedHeadings: ({ data }) => groupFields(data).unlinkedRelated.map(({ heading }) => heading),
    proposedVariants: ({ data }) => data.proposed,
    marc: ({ record }, { format }) => marcText(record, format),
  },
  AccessPoint: {
    field: ({ accessPoint }) => accessPoint.field,
    tag: ({ accessPoint }) => accessPoint.tag,
    heading: ({ accessPoint }) => accessPoint.heading,
    relators: ({ accessPoint }) => accessPoint.relators,
    authorityId: ({ accessPoint }) => accessPoint.authorityId,
    linkNumber: ({ accessPoint }) => accessPoint.linkNumber,
    authority: (placed, _, { reader }) => namedEntity(reader, placed),
    elements: (placed, _, { reader }) => linkedElements(reader, placed),
    relatedHeadings: ({ related, authoritySource }, _, { reader }) =>
      followReferences(reader, related, authoritySource),
  },
};
