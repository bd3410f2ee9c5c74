import { groupBy } from "../collections.ts";
import { refKey } from "../graph/model.ts";
import { importsThatCreated } from "../history/creations.ts";
import type { LoggedRecord } from "../history/steps.ts";
import { stepsOf, toStep } from "../history/steps.ts";
import type { Message } from "../messages/message.ts";
import { inWords } from "../messages/message.ts";
import type { LogEntry, LogHeader, LogRow } from "../store/log.ts";
import type { StoreState } from "../store/state.ts";
import type { StoreReader } from "../store/store.ts";

/** What the log is to say of a change set. */
export interface Logging extends Pick<LogHeader, "editor" | "authority"> {
  readonly summary: Message;
  /** The entry that it is a further step or part of. */
  readonly continues?: LogHeader | null;
  /** Set by an import, which lists the records that it creates: see history/creations.ts. */
  readonly listsCreations?: boolean;
}

/** An entry has one row for each record, with a step for each time that it wrote that. */
export async function logEntryOf(
  store: StoreReader,
  { revision, changedAt }: StoreState,
  { editor, authority, summary, continues, listsCreations }: Logging,
  records: readonly LoggedRecord[],
): Promise<LogEntry> {
  const start = continues ?? { id: revision, editor, at: changedAt, size: 0, inParts: Boolean(listsCreations) };
  // Only what was written since the change began can be its own work.
  const recent = records.flatMap(({ before }) => (before && before.revision >= start.id ? before : []));
  const rows = new Map<string, LogRow>();
  for (const [kind, group] of groupBy(recent, (version) => version.kind))
    for (const row of await store.logRows(
      kind,
      group.map(({ id }) => id),
      start.id,
    ))
      rows.set(refKey(row), row);
  const imports = await importsThatCreated(store, listsCreations ? recent : []);

  const [added, changed]: [LogRow[], LogRow[]] = [[], []];
  let { size } = start;
  for (const record of records) {
    const { before, after } = record;
    const row = rows.get(refKey(after));
    const isListed = before?.version === 1 && imports.get(before.revision) === start.id;
    if (!row && !isListed) size++;
    if (listsCreations && !before) continue;
    const steps = JSON.stringify([...(row ? stepsOf(row) : []), toStep(record)]);
    (row ? changed : added).push({ change: start.id, kind: after.kind, id: after.id, steps });
  }
  return { header: { ...start, authority, summary: inWords(summary), codedSummary: summary, size }, added, changed };
}
