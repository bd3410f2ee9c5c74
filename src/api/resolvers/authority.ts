import type { EntityType } from "../../headings/heading.ts";
import { citingRecords } from "../../lookup/bibliographic.ts";
import { seeAlso } from "../../lookup/references.ts";
import { widen } from "../../lookup/search.ts";
import { children, descendants, reachable, replacements } from "../../lookup/traverse.ts";
import type { PersonResolvers, PlaceResolvers, Resolvers } from "../generated/resolver-types.ts";
import { inRecord } from "./heading.ts";
import { marcText } from "./marc.ts";

const TYPE_NAMES = {
  CORPORATE_BODY: "CorporateBody",
  PERSON: "Person",
  FAMILY: "Family",
  PLACE: "Place",
  OTHER: "OtherAuthority",
} as const satisfies Record<EntityType, string>;

const authority: PersonResolvers = {
  heading: (profile) => inRecord(profile.heading, profile),
  parallelHeadings: (profile) => profile.parallelHeadings.map((heading) => inRecord(heading, profile)),
  variants: (profile) =>
    profile.variants.map((variant) => ({ ...variant, heading: inRecord(variant.heading, profile) })),
  version: ({ own }) => own?.record.version ?? 0,
  seeAlso: (profile, { relations, ...page }, { catalogue }) => seeAlso(catalogue, profile, relations, page),
  replacedBy: async ({ id, own }, _, { catalogue }) =>
    own?.replacements.length ? catalogue.profiles((await replacements(catalogue, id)).map((entity) => entity.id)) : [],
  bibliographicRecords: async ({ id }, { include, ...page }, { catalogue }) =>
    citingRecords(catalogue, await widen(catalogue, [id], include), page),
  marc: ({ own }, { format }) => (own && !own.record.withdrawn ? marcText(own.record, format) : null),
};

const hierarchical: PlaceResolvers = {
  ...authority,
  parents: ({ id }, _, { catalogue }) => reachable(catalogue, id, "up", 1),
  ancestors: ({ id }, _, { catalogue }) => reachable(catalogue, id, "up"),
  children: ({ id }, page, { catalogue }) => children(catalogue, id, page),
  descendants: ({ id }, page, { catalogue }) => descendants(catalogue, id, page),
  predecessors: ({ id }, _, { catalogue }) => reachable(catalogue, id, "earlier"),
  successors: ({ id }, _, { catalogue }) => reachable(catalogue, id, "later"),
};

export const authorityResolvers: Resolvers = {
  Query: { authority: (_, { id }, { catalogue }) => catalogue.authority(id) },
  Authority: { __resolveType: ({ type }) => TYPE_NAMES[type] },
  CorporateBody: hierarchical,
  Place: hierarchical,
  Person: authority,
  Family: authority,
  OtherAuthority: authority,
};
