import { applyOperation, type Change, type Operation } from "../../../editing/apply-operation.ts";
import { changeHeading } from "../../../editing/operations/change-heading.ts";
import { createCorporateBody } from "../../../editing/operations/create.ts";
import { deleteAuthority } from "../../../editing/operations/delete.ts";
import { establish } from "../../../editing/operations/establish.ts";
import { linkAccessPoint } from "../../../editing/operations/link-access-point.ts";
import { mergeAuthorities } from "../../../editing/operations/merge.ts";
import { recordNameChange } from "../../../editing/operations/record-name-change.ts";
import { addReference, removeReference } from "../../../editing/operations/references.ts";
import { saveRecord } from "../../../editing/operations/save.ts";
import { splitAuthority } from "../../../editing/operations/split.ts";
import { undo } from "../../../editing/operations/undo.ts";
import { addVariant, removeVariant } from "../../../editing/operations/variants.ts";
import { mrkText } from "../../../export/marc.ts";
import { FINDING_KINDS, findings, pageOfFindings } from "../../../findings/findings.ts";
import { remedyFor } from "../../../findings/remedies.ts";
import { history, loggedChange } from "../../../lookup/history.ts";
import { pageOf } from "../../../lookup/page.ts";
import { Reader } from "../../../lookup/reader.ts";
import { UserError } from "../../../messages/errors.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolver-types.ts";

function mutation<Input>(
  operation: (input: Input) => Operation,
): (parent: unknown, input: Input & { dryRun: boolean }, context: Context) => Promise<Change> {
  return async (_, input, context) => {
    const { store, editor } = context;
    if (editor === null)
      throw new UserError("UNAUTHENTICATED", "A change needs an editor's token, sent as Authorization: Bearer TOKEN.");
    // A read notices within seconds if the store is gone, and a write would wait.
    await store.state();
    const change = await applyOperation(store, operation(input), { editor, dryRun: input.dryRun });
    context.reader = new Reader(store);
    return change;
  };
}

export const maintenanceResolvers: Resolvers = {
  Query: {
    editor: (_, __, { editor }) => editor,
    change: (_, { id }, { store }) => loggedChange(store, id),
    async findingCounts(_, __, { store }) {
      return [...(await findings(store, FINDING_KINDS))].map(([kind, { length }]) => ({ kind, count: length }));
    },
    changes: (_, { record, ...page }, { store }) => history(store, record ?? null, page),
    findings: async (_, { kinds, ...page }, { store }) =>
      pageOfFindings(await findings(store, kinds ?? FINDING_KINDS), page),
  },
  Mutation: {
    createCorporateBody: (parent, { input, dryRun }, context) =>
      mutation(createCorporateBody)(parent, { ...input, dryRun }, context),
    saveAuthority: (parent, input, context) => mutation(() => saveRecord("AUTHORITY", input))(parent, input, context),
    saveBibliographicRecord: (parent, input, context) =>
      mutation(() => saveRecord("BIBLIOGRAPHIC", input))(parent, input, context),
    linkAccessPoint: mutation(linkAccessPoint),
    changeHeading: mutation(changeHeading),
    recordNameChange: mutation(recordNameChange),
    addVariant: mutation(addVariant),
    removeVariant: mutation(removeVariant),
    addReference: mutation(addReference),
    removeReference: mutation(removeReference),
    establish: mutation(establish),
    mergeAuthorities: mutation(mergeAuthorities),
    splitAuthority: mutation(splitAuthority),
    deleteAuthority: mutation(deleteAuthority),
    undo: mutation(({ change }: { change: string }) => undo(change)),
  },
  Change: {
    id: ({ id }) => (id === null ? null : String(id)),
    authority: ({ authority }, _, { reader }) => (authority === null ? null : reader.view(authority)),
    async records({ id, records, authority }, request, { store }) {
      const all = records ?? (await store.changedRecords(id ?? 0));
      // The record that the change was about comes first, then the other authority records.
      const page = pageOf(all, ({ after }) => `${after.kind}\t${Number(after.id !== authority)}${after.id}`, request);
      const nodes = page.nodes.map(({ before, after }) => ({
        record: after,
        before: mrkText(before),
        after: mrkText(after),
      }));
      return { ...page, nodes };
    },
  },
  Finding: { remedy: remedyFor },
  RecordRef: {
    async label({ kind, id }, _, { reader }) {
      if (kind === "AUTHORITY") return (await reader.view(id))?.heading.text || null;
      return (await reader.bibliographic([id]))[0]?.data.title ?? null;
    },
  },
};
