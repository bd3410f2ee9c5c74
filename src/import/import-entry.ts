// An import or a harvest is one entry of the log, however many files, pages and commits it takes.
import { randomUUID } from "node:crypto";
import { statSync } from "node:fs";
import { basename } from "node:path";
import { byId, groupBy } from "../collections.ts";
import { digest } from "../digest.ts";
import type { RecordRef, StoredRecord } from "../graph/model.ts";
import { logCreations } from "../history/creations.ts";
import type { InputFile } from "../io/files.ts";
import { isGone } from "../io/owner.ts";
import { loggedChange } from "../lookup/history.ts";
import { UserError } from "../messages/errors.ts";
import type { Message } from "../messages/message.ts";
import { say } from "../messages/message.ts";
import type { RecordChange } from "../projection/change-set.ts";
import { prepareChangeSet } from "../projection/change-set.ts";
import { nextSize } from "../projection/graph-delta.ts";
import { cutShort, unfinished, withUnfinished } from "../projection/unfinished.ts";
import { commitState } from "../store/commit-state.ts";
import { LedgerSection } from "../store/ledger.ts";
import type { LogHeader } from "../store/log.ts";
import type { LongTask } from "../store/state.ts";
import { nextState, taskOf } from "../store/state.ts";
import type { EditMark, Store, Transaction } from "../store/store.ts";

export interface Stored {
  readonly created: number;
  readonly updated: number;
}

/** What some batches call for. */
export interface Pending {
  readonly changes: RecordChange[];
  /** Edited records whose present state the import has brought back, as they are stored. */
  readonly returned: StoredRecord[];
}

export interface Committed {
  readonly change: number | undefined;
  /** Of the next change set: see graph-delta.ts. */
  readonly leastSize: number;
}

type Returned = EditMark & Pick<StoredRecord, "version">;

/** By change and revision: what the records that an import brought back were marked as before. */
const RETURNED = new LedgerSection<readonly Returned[]>("returned");
const NOTHING: Stored = { created: 0, updated: 0 };
const NAMES_TOLD = 5;
/** Well within the silence after which others take a process for dead: see io/owner.ts. */
const HEARTBEAT_MS = 30_000;

export function isImport({ action }: LongTask): boolean {
  return action === "import";
}

export interface Origin {
  /** Of the files or the repository. Others may read the history, so it gets no path. */
  readonly names: readonly string[];
  readonly source?: string | null;
  /** The same only for another run of the very same import. */
  readonly identity: unknown;
}

/** What comes from a pipe is never the same again. */
export function originOf(files: readonly InputFile[], source?: string | null): Origin {
  const stamps = files.map(({ onDisk }) =>
    onDisk ? [onDisk.path, onDisk.bytes, statSync(onDisk.path).mtimeMs] : randomUUID(),
  );
  return { names: files.map(({ name }) => name), source, identity: stamps };
}

export class ImportEntry {
  /** Null until something is stored. */
  header: LogHeader | null = null;
  /** What a run of the same import that was cut off has stored. */
  earlier = NOTHING;
  private readonly task: LongTask;
  private readonly summary: Message;
  private stored = NOTHING;

  constructor(
    private readonly store: Store,
    private readonly editor: string,
    { names, source, identity }: Origin,
  ) {
    const told = names.slice(0, NAMES_TOLD).map((name) => basename(name));
    const file = [...told, ...(names.length > NAMES_TOLD ? ["…"] : [])].join(", ");
    this.summary = source ? say("imported-into", { file, source }) : say("imported", { file });
    this.task = taskOf("import", { origin: digest(JSON.stringify([editor, source, identity])) });
  }

  /** Runs the import, as the rest of the same one if that was killed. With `staysOpen`, a later run is to go on with it. */
  async during<T>(work: () => Promise<T>, staysOpen: (error: unknown) => boolean = () => false): Promise<T> {
    const open = unfinished(await this.store.state(), this.task);
    if (open && isGone(open.owner)) {
      this.header = await loggedChange(this.store, String(open.id));
      this.earlier = this.stored = open.position as Stored;
    }
    // A harvest may wait for an hour, and must not be ended or undone meanwhile.
    const heart = setInterval(() => this.sayAlive().catch(() => undefined), HEARTBEAT_MS).unref();
    const end = async (): Promise<void> => (this.header ? cutShort(this.store, this.header.id) : undefined);
    const result = await work()
      .finally(() => clearInterval(heart))
      .catch(async (error: unknown) => {
        // The fault that stopped the import is the one to tell.
        if (!staysOpen(error)) await end().catch(() => undefined);
        throw error;
      });
    await end();
    return result;
  }

  private async sayAlive(): Promise<void> {
    if (!this.header) return;
    await this.store.write(async (transaction) => {
      const state = await transaction.state();
      const open = state.unfinished.find(({ id }) => id === this.header?.id);
      if (open)
        await commitState(transaction, withUnfinished(state, open, { task: open.task, position: open.position }));
    });
  }

  /** One transaction, of any number of commits. */
  async write<T>(
    work: (transaction: Transaction, commit: (pending: Pending) => Promise<Committed>) => Promise<T>,
  ): Promise<T> {
    const done = await this.store.write(async (transaction) => {
      // The transaction may be run again, so these are kept only once it is committed.
      let { header, stored } = this;
      if (header && (await transaction.state()).unfinished.every(({ id }) => id !== header?.id))
        throw new UserError("VERSION_CONFLICT", say("ended-elsewhere", { id: header.id }));
      const result = await work(transaction, async ({ changes, returned }) => {
        if (changes.length + returned.length === 0) return { change: header?.id, leastSize: 0 };
        const log = {
          editor: this.editor,
          summary: this.summary,
          authority: null,
          continues: header,
          listsCreations: true,
        };
        const marks = returned.map(asReturned);
        const { commit, leastSize } = await prepareChangeSet(transaction, { changes, marks, log });
        const updated = changes.filter(({ before }) => before && !before.creationUndone).length;
        stored = { created: stored.created + changes.length - updated, updated: stored.updated + updated };
        header = commit.log.header;
        await transaction.commit({
          ...commit,
          state: withUnfinished(commit.state, header, { task: this.task, position: stored }),
        });
        await logCreations(
          transaction,
          header.id,
          commit.records.flatMap(({ record, isNew }) => (isNew ? record : [])),
        );
        const before = returned.map(({ kind, id, version, edited, localEdits }) => ({
          kind,
          id,
          version,
          edited,
          localEdits,
        }));
        if (before.length > 0) await RETURNED.set(transaction, before, `${header.id}\t${commit.state.revision}`);
        return { change: header.id, leastSize: nextSize(transaction, leastSize) };
      });
      return { result, header, stored };
    });
    [this.header, this.stored] = [done.header, done.stored];
    return done.result;
  }
}

/** While an import is undone, the edits that it seemed to bring back are again to be handed over. */
export async function markReturned(store: Store, change: number, isReturned: boolean): Promise<void> {
  for await (const revisions of RETURNED.keysUnder(store, String(change), 1))
    for (const revision of revisions)
      await store.write(async (transaction) => {
        const key = `${change}\t${revision}`;
        const marks: Returned[] = [];
        for (const [kind, own] of groupBy((await RETURNED.get(transaction, key)) ?? [], (mark) => mark.kind)) {
          const current = byId(
            await transaction.records(
              kind,
              own.map(({ id }) => id),
            ),
          );
          marks.push(...own.filter(({ id, version }) => current.get(id)?.version === version));
        }
        await commitState(transaction, nextState(await transaction.state()), {
          marks: isReturned ? marks.map(asReturned) : marks,
        });
      });
}

function asReturned({ kind, id }: RecordRef): EditMark {
  return { kind, id, edited: false, localEdits: null };
}
