import { inWords } from "../../../messages/message.ts";
import type { Resolvers } from "../generated/resolver-types.ts";

export const messageResolvers: Resolvers = { CodedMessage: { text: (message) => inWords(message) } };
