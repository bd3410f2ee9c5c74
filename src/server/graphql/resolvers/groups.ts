import { proposedGroups } from "../../../establishing/proposed.ts";
import { checkPageSize } from "../../../lookup/page.ts";
import type { Resolvers } from "../generated/resolver-types.ts";
import { mutate } from "./edits.ts";

export const groupResolvers: Resolvers = {
  Query: {
    nameGroups: (_, { first, after, ...filter }, { store, reader }) =>
      reader.state().then(() => reader.inTurn(() => proposedGroups(store, filter, { first, after }))),
  },
  Mutation: {
    async markNotSame(_, { id, others, reason, undo }, context) {
      checkPageSize(others.length);
      const { entities } = await mutate(context, "notTheSame", { ids: [id, ...others], reason: undo ? null : reason });
      return context.reader.views(entities.map((one) => one.id));
    },
  },
  NameGroup: { isSure: ({ sure }) => sure },
  GroupMember: { authority: ({ id }, _, { reader }) => reader.view(id) },
};
