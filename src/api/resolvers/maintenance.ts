import { UserError } from "../../errors.ts";
import { mrkText } from "../../exchange/export.ts";
import { saveRecord } from "../../exchange/save.ts";
import { Catalogue } from "../../lookup/catalogue.ts";
import { history, loggedChange } from "../../lookup/history.ts";
import { pageOf } from "../../lookup/page.ts";
import { FINDING_KINDS, findings, pageOfFindings } from "../../maintenance/findings.ts";
import { type Change, type Operation, operate } from "../../maintenance/operate.ts";
import { changeHeading } from "../../maintenance/operations/change-heading.ts";
import { createCorporateBody } from "../../maintenance/operations/create.ts";
import { deleteAuthority } from "../../maintenance/operations/delete.ts";
import { establish } from "../../maintenance/operations/establish.ts";
import { linkAccessPoint } from "../../maintenance/operations/link-access-point.ts";
import { mergeAuthorities } from "../../maintenance/operations/merge.ts";
import { recordNameChange } from "../../maintenance/operations/record-name-change.ts";
import { addReference, removeReference } from "../../maintenance/operations/references.ts";
import { splitAuthority } from "../../maintenance/operations/split.ts";
import { undo } from "../../maintenance/operations/undo.ts";
import { addVariant, removeVariant } from "../../maintenance/operations/variants.ts";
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
    const change = await operate(store, operation(input), { editor, dryRun: input.dryRun });
    context.catalogue = new Catalogue(store);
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
    authority: ({ authority }, _, { catalogue }) => (authority === null ? null : catalogue.profile(authority)),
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
  RecordRef: {
    async label({ kind, id }, _, { catalogue }) {
      if (kind === "AUTHORITY") return (await catalogue.profile(id))?.heading.text || null;
      return (await catalogue.bibliographic([id]))[0]?.data.title ?? null;
    },
  },
};
