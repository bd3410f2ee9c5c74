import { groupBy } from "../collections.ts";
import { inWords, type Message } from "../messages/message.ts";
import type { LogEntry, LoggedRecord, LogHeader } from "../store/log.ts";
import type { StoreState } from "../store/state.ts";
import type { StoreReader } from "../store/store.ts";

/** What the log is to say of a change set. */
export interface Logging extends Pick<LogHeader, "editor" | "authority"> {
  readonly summary: Message;
  /** The entry that it is a further step or part of. */
  readonly continues?: LogHeader | null;
}

/** An entry has each record once: as it was before the first step that wrote it, and after the last. */
export async function logEntryOf(
  store: StoreReader,
  { revision, changedAt }: StoreState,
  { editor, authority, summary, continues }: Logging,
  records: readonly LoggedRecord[],
): Promise<LogEntry> {
  const start = continues ?? { id: revision, editor, at: changedAt, size: 0, inParts: false };
  const earlier = new Map<string, LoggedRecord>();
  for (const [kind, group] of groupBy(continues ? records : [], ({ after }) => after.kind)) {
    const ids = group.map(({ after }) => after.id);
    for (const row of await store.logged(kind, ids, start.id)) earlier.set(keyOf(row), row);
  }
  const added = records.filter((row) => !earlier.has(keyOf(row)));
  const changed = records.flatMap((row) => {
    const first = earlier.get(keyOf(row));
    // Undo must not reach back past somebody else's edit in between.
    return first ? [first.after.version === row.before?.version ? { ...first, after: row.after } : row] : [];
  });
  return {
    ...start,
    authority,
    summary: inWords(summary),
    codedSummary: summary,
    size: start.size + added.length,
    added,
    changed,
  };
}

export function keyOf({ after }: LoggedRecord): string {
  return after.kind + after.id;
}
