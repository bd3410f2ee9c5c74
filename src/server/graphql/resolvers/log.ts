import { mrkText } from "../../../export/marc.ts";
import { nearDuplicates } from "../../../findings/preview.ts";
import { undoneBy } from "../../../history/undone.ts";
import { changedRecords, isDeleted } from "../../../lookup/feed.ts";
import { history, loggedChange, recordsOfChange } from "../../../lookup/history.ts";
import { UserError } from "../../../messages/errors.ts";
import { say } from "../../../messages/message.ts";
import type { Store } from "../../../store/store.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolver-types.ts";
import { marcText } from "./marc.ts";

function storeForHistory({ store, mayReadHistory }: Context): Store {
  if (mayReadHistory) return store;
  throw new UserError("UNAUTHENTICATED", say("history-needs-token"));
}

export const logResolvers: Resolvers = {
  Query: {
    mayReadHistory: (_, __, { mayReadHistory }) => mayReadHistory,
    change: (_, { id }, context) => loggedChange(storeForHistory(context), id),
    changes: (_, { record, ...page }, context) => history(storeForHistory(context), record ?? null, page),
    changedRecords: (_, request, { store, reader }) => reader.inTurn(() => changedRecords(store, request)),
  },
  Change: {
    id: ({ id }) => (id === null ? null : String(id)),
    authority: ({ authority }, _, { reader }) => (authority === null ? null : reader.view(authority)),
    isFinished: async ({ id }, _, { store }) => (await store.state()).unfinished.every((open) => open.id !== id),
    undoneBy: async ({ id }, _, { store }) => (id === null ? null : ((await undoneBy(store, id))?.toString() ?? null)),
    findings: ({ id, records }, _, { perform }) =>
      id === null && records ? perform("findingsCaused", { records }, null) : null,
    nearDuplicates: ({ id, records }, _, { reader }) =>
      id === null && records ? nearDuplicates(reader, records) : null,
    records: (change, request, { store, reader }) => reader.inTurn(() => recordsOfChange(store, change, request)),
  },
  RecordChange: {
    record: ({ after }) => after,
    before: ({ before }) => mrkText(before),
    after: ({ after }) => mrkText(after),
  },
  ChangedRecord: {
    record: (record) => record,
    isDeleted,
    marc: (record, { format }) => (record.creationUndone ? null : marcText(record, format)),
  },
  RecordRef: {
    async label({ kind, id }, _, { reader }) {
      if (kind === "AUTHORITY") return (await reader.view(id))?.heading.text || null;
      return (await reader.bibliographic([id]))[0]?.data.title ?? null;
    },
  },
};
