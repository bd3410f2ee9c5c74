import { type GraphQLResolveInfo, Kind } from "graphql";
import { unique } from "../../../collections.ts";
import type { RecordKind } from "../../../dialects/model/codes.ts";
import { browse } from "../../../lookup/browse.ts";
import { authoritiesOfLine, headingOfLine, textOfLine } from "../../../lookup/index-entries.ts";
import { resolve } from "../../../lookup/resolve/resolve.ts";
import { search } from "../../../lookup/search.ts";
import { suggest } from "../../../lookup/suggest.ts";
import type { Resolvers } from "../generated/resolver-types.ts";

export const lookupResolvers: Resolvers = {
  Query: {
    resolve: (_, { name, ...options }, { reader }) => resolve(reader, name, options),
    search: (_, { name, include, ...page }, { reader }) => search(reader, name, include, page),
    suggest: (_, { prefix, filter, first }, { reader }) => reader.inTurn(() => suggest(reader, prefix, filter, first)),
    browse: (_, request, { reader }) => reader.inTurn(() => browse(reader, request)),
    linkShares: (_, __, context) => context.linkShares(),
    numberedAccessPoints: (_, __, context) => context.numberedAccessPoints(),
    async statistics(_, __, { store }) {
      const { holdings } = await store.state();
      const total = (kind: RecordKind): number =>
        holdings.reduce(
          (sum, holding) => sum + (holding.kind === kind ? holding.records - (holding.deleted ?? 0) : 0),
          0,
        );
      const sourcesOf = (some: typeof holdings): string[] => unique(some.map(({ source }) => source ?? ""));
      return {
        authorityRecords: total("AUTHORITY"),
        bibliographicRecords: total("BIBLIOGRAPHIC"),
        sources: sourcesOf(holdings),
        authoritySources: sourcesOf(holdings.filter(({ kind }) => kind === "AUTHORITY")),
      };
    },
  },
  IndexEntry: {
    heading: (line, _, { reader }, info) => (asksOnlyForText(info) ? textOfLine(line) : headingOfLine(reader, line)),
    authorities: (line, _, { reader }) => authoritiesOfLine(reader, line),
  },
  IndexEntryConnection: { pageInfo: (page) => page.pageInfo() },
};

/** The index has a heading's text as its record prints it. For anything more, the record must be read. */
function asksOnlyForText({ fieldNodes }: GraphQLResolveInfo): boolean {
  return fieldNodes.every(({ selectionSet }) =>
    selectionSet?.selections.every(
      (part) => part.kind === Kind.FIELD && !part.arguments?.length && ["text", "__typename"].includes(part.name.value),
    ),
  );
}
