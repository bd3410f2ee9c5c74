import { byId, groupBy, isPresent, unique } from "../collections.ts";
import type { RecordKind } from "../dialects/model/codes.ts";
import { filesIn } from "../graph/ids.ts";
import type { RecordContent, RecordRef, StoredRecord } from "../graph/model.ts";
import type { InputFile } from "../io/files.ts";
import type { Progress } from "../io/progress.ts";
import { essence } from "../marc/packed.ts";
import type { FileLayout, Frame } from "../marc/syntaxes/syntax.ts";
import { UserError } from "../messages/errors.ts";
import { type Message, say } from "../messages/message.ts";
import type { Notice } from "../messages/notice.ts";
import type { RecordChange } from "../projection/change-set.ts";
import { SIZES } from "../sizes.ts";
import type { Store, StoreReader } from "../store/store.ts";
import { Backlog } from "./backlog.ts";
import {
  type Batch,
  type Entry,
  type PlacedProblem,
  type ReadingOptions,
  readBatches,
  type Sealed,
} from "./batches.ts";
import { checkAuthoritySource, checkNotDoubled, checkNotOverwriting } from "./doubling.ts";
import { updateEdited } from "./edited-records.ts";
import type { Committed, Pending } from "./import-entry.ts";
import { ImportEntry, originOf } from "./import-entry.ts";
import { readAhead } from "./read-ahead.ts";
import { clash, isStumpOf } from "./same-record.ts";
import type { Practice } from "./source-practice.ts";
import { practiceOf } from "./source-practice.ts";

export interface ImportCounts {
  read: number;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  warnings: number;
}

export interface ImportOptions extends ReadingOptions {
  readonly dryRun?: boolean;
  /** The change that it is part of. Without one it is a change of its own, by `editor`. */
  readonly entry?: ImportEntry;
  readonly editor?: string;
  /** False lets a record's update take back what was edited here. */
  readonly keepEdits?: boolean;
  /** Told of each record that was not rejected, once it is stored, with its position in the file. */
  readonly onRecord?: (position: number, record: RecordRef) => void;
  readonly onAdvice?: (advice: Message) => void;
  readonly onNotice?: (notice: Notice) => void;
  readonly onRejected?: (frame: Frame, layout: FileLayout) => void;
  readonly onProgress?: Progress;
  /** Takes the fault of a file that cannot be read, and lets the other files go on. Without it, that is thrown. */
  readonly onUnreadable?: (error: UserError) => void;
}

/** What became of a batch. It is told only once the batch is committed. */
interface Outcome {
  readonly layout: FileLayout;
  readonly counts: Pick<ImportCounts, "created" | "updated" | "unchanged">;
  readonly rejections: PlacedProblem[];
  readonly warnings: PlacedProblem[];
  readonly taken: { readonly position: number; readonly record: RecordRef }[];
  readonly advice: Message | undefined;
}

export function noCounts(): ImportCounts {
  return { read: 0, created: 0, updated: 0, unchanged: 0, rejected: 0, warnings: 0 };
}

/** Commits in batches, so an import that stops leaves whole records, and can be run again. */
export async function importFiles(
  store: Store,
  files: readonly InputFile[],
  options: ImportOptions = {},
): Promise<ImportCounts> {
  if (!options.entry && !options.dryRun) {
    const entry = new ImportEntry(store, options.editor ?? "import", originOf(files, options.source));
    return entry.during(() => importFiles(store, files, { ...options, entry }));
  }
  const counts = noCounts();
  // A dry run stores nothing, so it must remember what the files before this one would have stored.
  const pretended = options.dryRun && files.length > 1 ? new Map<string, StoredRecord>() : null;
  for (const file of files) {
    try {
      const practice = await practiceOf(store, options.source ?? null);
      await new FileImport(store, file, options, practice, counts, pretended).run();
    } catch (error) {
      if (!(options.onUnreadable && error instanceof UserError && error.code === "INVALID_INPUT")) throw error;
      options.onUnreadable(error);
    }
  }
  return counts;
}

class FileImport {
  /** Whether most of the last batch had to be written. */
  private writing = true;
  private leastSize = 0;
  /** The kinds of record whose first batch has been found to belong into the source. */
  private readonly checked = new Set<RecordKind>();

  constructor(
    private readonly store: Store,
    private readonly file: InputFile,
    private readonly options: ImportOptions,
    private readonly practice: Practice,
    private readonly counts: ImportCounts,
    private readonly pretended: Map<string, StoredRecord> | null,
  ) {}

  async run(): Promise<void> {
    const backlog = new Backlog(await this.read());
    try {
      while (await backlog.fill(this.leastSize)) {
        const { entry, dryRun } = this.options;
        const outcomes =
          entry && !dryRun
            ? await entry.write((transaction, commit) => this.take(backlog, transaction, commit))
            : await this.take(backlog, this.store, async ({ changes }) => this.pretend(changes));
        backlog.batches.splice(0, outcomes.length);
        for (const outcome of outcomes) this.report(outcome);
        await this.options.onProgress?.(this.counts.read, null);
      }
    } finally {
      await backlog.close();
    }
  }

  private get batchSize(): number {
    return Math.min(this.store.batchSize, SIZES.batch);
  }

  private get isReadAhead(): boolean {
    return (this.file.onDisk?.bytes ?? 0) >= SIZES.readAheadBytes;
  }

  private async read(): Promise<AsyncGenerator<Sealed>> {
    const { file, options } = this;
    const { knownBy, authoritySource: usual } = this.practice;
    const { source, authoritySource = usual, dialect, encoding, idFrom, onRejected, dryRun } = options;
    const reading = { source, authoritySource, dialect, encoding, idFrom, knownBy };
    if (!file.onDisk || !this.isReadAhead) return readHere(file, reading);
    const assignment = {
      path: file.onDisk.path,
      name: file.name,
      options: reading,
      collation: (await this.store.state()).collation,
      batchSize: this.batchSize,
      withBytes: onRejected !== undefined,
    };
    return readAhead(assignment, () => this.writing && !dryRun);
  }

  /** Applies batches from the front of the backlog for as long as one transaction may last. */
  private async take(
    backlog: Backlog,
    store: StoreReader,
    apply: (pending: Pending) => Promise<Pick<Committed, "leastSize"> | undefined>,
  ): Promise<Outcome[]> {
    const deadline = performance.now() + SIZES.transactionMs;
    const outcomes: Outcome[] = [];
    let pending: Pending = { changes: [], returned: [] };
    for (const { open } of backlog.batches) {
      outcomes.push(await this.plan(store, open(), pending));
      const isLast = outcomes.length === backlog.batches.length;
      if (pending.changes.length < this.leastSize && !isLast) continue;
      this.leastSize = (await apply(pending))?.leastSize ?? 0;
      const isCrowded = this.leastSize > this.batchSize;
      pending = { changes: [], returned: [] };
      if (isCrowded || performance.now() > deadline) break;
      // Standard input may be silent for any time, and no other writer must wait for that.
      if (isLast && this.isReadAhead && this.writing) await backlog.readOne();
    }
    return outcomes;
  }

  private pretend(changes: readonly RecordChange[]): undefined {
    for (const { after } of changes)
      this.pretended?.set(after.kind + after.id, { ...after, version: 1, revision: 0, changedAt: "" });
  }

  private async checkSources(store: StoreReader, kind: RecordKind, records: readonly RecordContent[]): Promise<void> {
    const { file, options, practice } = this;
    const { source, authoritySource, newSource } = options;
    await checkNotDoubled(store, records, { file: file.name, source, practice, newSource });
    if (options.keepEdits !== false) await checkNotOverwriting(store, records, file.name);
    const known = [source ?? null, ...filesIn(practice.authoritySource ?? null)];
    const unknown = filesIn(authoritySource ?? null)
      .filter(isPresent)
      .filter((name) => !known.includes(name));
    if (kind === "BIBLIOGRAPHIC" && !newSource && unknown.length > 0) {
      const held = [...(await store.state()).holdings, ...(this.pretended?.values() ?? [])];
      const sources = unique(held.filter(({ kind }) => kind === "AUTHORITY").map(({ source }) => source));
      for (const name of unknown) checkAuthoritySource(file.name, name, sources);
    }
    this.checked.add(kind);
  }

  /** Adds what must be written to the pending lists. */
  private async plan(store: StoreReader, batch: Batch, { changes, returned }: Pending): Promise<Outcome> {
    const existing = { AUTHORITY: new Map<string, StoredRecord>(), BIBLIOGRAPHIC: new Map<string, StoredRecord>() };
    const fresh = batch.entries.filter(({ repeated }) => !repeated);
    for (const [kind, group] of groupBy(fresh, ({ stored }) => stored.kind)) {
      if (!this.checked.has(kind))
        await this.checkSources(
          store,
          kind,
          group.map(({ stored }) => stored),
        );
      const ids = group.map(({ stored }) => stored.id);
      existing[kind] = byId(await store.records(kind, ids));
    }
    const counts = { created: 0, updated: 0, unchanged: 0 };
    const outcome: Outcome = {
      layout: batch.layout,
      counts,
      rejections: [...batch.rejections],
      warnings: [],
      taken: [],
      advice: batch.entries.find(({ advice }) => advice)?.advice,
    };
    for (const { stored: read, position, frame, warnings, repeated, ahead } of batch.entries) {
      const { kind, id } = read;
      for (const problem of warnings) outcome.warnings.push({ position, frame, id, problem });
      const before = this.pretended?.get(kind + id) ?? existing[kind].get(id) ?? null;
      const live = before?.creationUndone ? null : before;
      const keepsSource = live && kind === "BIBLIOGRAPHIC" && this.options.authoritySource === undefined;
      const stored = keepsSource ? { ...read, authoritySource: live.authoritySource } : read;
      const isUnchanged = repeated || (live && isSame(live, stored));
      const message = !isUnchanged && live && clash(live, stored, this.options);
      const isCut = !isUnchanged && live && frame.mayBeCut && isStumpOf(live, stored);
      if (message || isCut) {
        const problem = message
          ? { kind: "id-clash", message }
          : { kind: "damaged-record", message: say("file-breaks-off") };
        outcome.rejections.push({ position, frame, id, problem: { ...problem, field: null } });
        continue;
      }
      if (this.options.onRecord) outcome.taken.push({ position, record: { kind, id } });
      if (isUnchanged) {
        if (!repeated && live?.edited) returned.push(live);
        counts.unchanged++;
        continue;
      }
      const update =
        live &&
        (live.edited || live.localEdits) &&
        (await updateEdited(store, live, stored, this.options.keepEdits ?? true));
      const after = update ? update.after : stored;
      for (const problem of update ? update.warnings : []) outcome.warnings.push({ position, frame, id, problem });
      if (after) changes.push({ before, after, ahead: after === stored ? ahead : undefined });
      counts[!after ? "unchanged" : live ? "updated" : "created"]++;
    }
    return outcome;
  }

  private report({
    layout,
    counts: { created, updated, unchanged },
    rejections,
    warnings,
    taken,
    advice,
  }: Outcome): void {
    const { counts, options } = this;
    counts.read += created + updated + unchanged + rejections.length;
    counts.created += created;
    counts.updated += updated;
    counts.unchanged += unchanged;
    counts.rejected += rejections.length;
    counts.warnings += warnings.length;
    this.writing = created + updated > unchanged;
    for (const rejection of rejections) {
      this.notify("rejected", rejection);
      options.onRejected?.(rejection.frame, layout);
    }
    for (const warning of warnings) this.notify("warning", warning);
    for (const { position, record } of taken) options.onRecord?.(position, record);
    if (advice) options.onAdvice?.(say("about-file", { file: this.file.name, message: advice }));
  }

  private notify(severity: Notice["severity"], { position, frame, id, problem }: PlacedProblem): void {
    const { kind, field, message } = problem;
    this.options.onNotice?.({
      severity,
      file: this.file.name,
      record: position,
      place: frame.place,
      id,
      kind,
      field,
      message,
    });
  }
}

async function* readHere(file: InputFile, options: ReadingOptions): AsyncGenerator<Sealed> {
  for await (const batch of readBatches(file, options, SIZES.batch, (entry) => entry))
    yield { records: batch.entries.length, open: () => batch };
}

function isSame(stored: StoredRecord, { marc, source, authoritySource, dialect }: Entry["stored"]): boolean {
  const isAlike = stored.source === source && stored.authoritySource === authoritySource && stored.dialect === dialect;
  return isAlike && (stored.marc === marc || essence(stored.marc) === essence(marc));
}
