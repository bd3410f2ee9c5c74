import { EDITS } from "../../../actions/edits.ts";
import type { ActionName, InputOf, ResultOf } from "../../../actions/registry.ts";
import type { Change } from "../../../lookup/history.ts";
import { Reader } from "../../../lookup/reader.ts";
import type { Context } from "../context.ts";
import type { MutationResolvers, Resolvers } from "../generated/resolver-types.ts";

/** What is read afterwards is read anew. */
export async function mutate<Name extends ActionName>(
  context: Context,
  name: Name,
  input: InputOf<Name>,
): Promise<ResultOf<Name>> {
  const result = await context.perform(name, input, context.editor);
  context.reader = new Reader(context.store);
  return result;
}

type EditName = keyof typeof EDITS | "undo";

/** The compiler holds each mutation's arguments to be its action's input. */
const edits: MutationResolvers = Object.fromEntries(
  [...Object.keys(EDITS), "undo"].map((name) => [
    name,
    (_: unknown, input: InputOf<EditName>, context: Context) => mutate(context, name as EditName, input),
  ]),
) as { [Name in EditName]: (parent: unknown, input: InputOf<Name>, context: Context) => Promise<Change> };

export const editResolvers: Resolvers = { Query: { editor: (_, __, { editor }) => editor }, Mutation: edits };
