import type { RecordKind } from "../../dialects/model.ts";
import { resolve } from "../../lookup/resolve/resolve.ts";
import type { Resolvers } from "../generated/resolver-types.ts";

export const lookupResolvers: Resolvers = {
  Query: {
    resolve: (_, { name, first }, { catalogue }) => resolve(catalogue, name, first),
    async statistics(_, __, { catalogue }) {
      const { holdings } = await catalogue.store.state();
      const total = (kind: RecordKind): number =>
        holdings.reduce((sum, holding) => sum + (holding.kind === kind ? holding.records : 0), 0);
      return { authorityRecords: total("AUTHORITY"), bibliographicRecords: total("BIBLIOGRAPHIC") };
    },
  },
};
