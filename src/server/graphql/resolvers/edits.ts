import type { EditInput, EditName } from "../../../editing/edits.ts";
import type { Change } from "../../../lookup/history.ts";
import { Reader } from "../../../lookup/reader.ts";
import { UserError } from "../../../messages/errors.ts";
import { say } from "../../../messages/message.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolver-types.ts";

function mutation<Name extends EditName>(
  name: Name,
): (parent: unknown, input: EditInput<Name> & { dryRun: boolean }, context: Context) => Promise<Change> {
  return (_, input, context) =>
    asEditor(context, (editor) => context.perform("edit", { name, input, author: { editor, dryRun: input.dryRun } }));
}

/** What is read afterwards is read anew. */
export async function asEditor<T>(context: Context, work: (editor: string) => Promise<T>): Promise<T> {
  if (context.editor === null) throw new UserError("UNAUTHENTICATED", say("no-token"));
  const result = await work(context.editor);
  context.reader = new Reader(context.store);
  return result;
}

export const editResolvers: Resolvers = {
  Query: { editor: (_, __, { editor }) => editor },
  Mutation: {
    createCorporateBody: (parent, { input, dryRun }, context) =>
      mutation("createCorporateBody")(parent, { ...input, dryRun }, context),
    createPerson: (parent, { input, dryRun }, context) =>
      mutation("createPerson")(parent, { ...input, dryRun }, context),
    saveAuthority: mutation("saveAuthority"),
    saveBibliographicRecord: mutation("saveBibliographicRecord"),
    linkAccessPoint: mutation("linkAccessPoint"),
    changeHeading: mutation("changeHeading"),
    recordNameChange: mutation("recordNameChange"),
    addVariant: mutation("addVariant"),
    removeVariant: mutation("removeVariant"),
    addReference: mutation("addReference"),
    removeReference: mutation("removeReference"),
    addIdentifier: mutation("addIdentifier"),
    removeIdentifier: mutation("removeIdentifier"),
    addNote: mutation("addNote"),
    removeNote: mutation("removeNote"),
    setCodedData: mutation("setCodedData"),
    editAuthority: mutation("editAuthority"),
    establish: mutation("establish"),
    mergeAuthorities: mutation("mergeAuthorities"),
    splitAuthority: mutation("splitAuthority"),
    splitOff: mutation("splitOff"),
    deleteAuthority: mutation("deleteAuthority"),
    undo: mutation("undo"),
  },
};
