import { proposedGroups } from "../../../establishing/proposed.ts";
import { dismissal } from "../../../findings/dismiss.ts";
import { checkPageSize } from "../../../lookup/page.ts";
import type { Resolvers } from "../generated/resolver-types.ts";
import { asEditor } from "./edits.ts";

export const groupResolvers: Resolvers = {
  Query: {
    nameGroups: (_, { first, after, ...filter }, { store, reader }) =>
      reader.state().then(() => reader.inTurn(() => proposedGroups(store, filter, { first, after }))),
  },
  Mutation: {
    async markNotSame(_, { id, others, reason, undo }, context) {
      checkPageSize(others.length);
      const decided = await asEditor(context, (editor) =>
        context.perform("notTheSame", { ids: [id, ...others], decision: undo ? null : dismissal(reason, editor) }),
      );
      return context.reader.views(decided.map((one) => one.id));
    },
  },
  NameGroup: { isSure: ({ sure }) => sure },
  GroupMember: { authority: ({ id }, _, { reader }) => reader.view(id) },
};
