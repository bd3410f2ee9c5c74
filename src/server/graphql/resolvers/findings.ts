import { FINDING_KINDS, pageOfFindings } from "../../../findings/findings.ts";
import { remedyFor } from "../../../findings/remedies.ts";
import { inWords } from "../../../messages/message.ts";
import type { Resolvers } from "../generated/resolver-types.ts";

export const findingResolvers: Resolvers = {
  Query: {
    findingCounts: async (_, __, { findings }) =>
      [...(await findings.of(FINDING_KINDS))].map(([kind, { length }]) => ({ kind, count: length })),
    findings: async (_, { kinds, ...page }, { findings }) =>
      pageOfFindings(await findings.of(kinds ?? FINDING_KINDS), page),
  },
  Finding: { message: ({ message }) => inWords(message), codedMessage: ({ message }) => message, remedy: remedyFor },
};
