import { byId, groupBy } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import { UserError } from "../errors.ts";
import type { StoredRecord } from "../graph/model.ts";
import { commitChangeSet, type RecordChange } from "../maintenance/change-set.ts";
import type { Charset } from "../marc/charsets/charset.ts";
import type { ReadRecord } from "../marc/frame-reader.ts";
import { essence } from "../marc/packed.ts";
import { type Problem, RecordError } from "../marc/problem.ts";
import { openMarc } from "../marc/read.ts";
import type { Frame, SyntaxReader } from "../marc/syntaxes/syntax.ts";
import type { Store, StoreReader } from "../store/store.ts";
import { Admission, type AdmissionOptions, type Admitted } from "./admit.ts";

export interface ImportCounts {
  read: number;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  warnings: number;
}

export interface Notice extends Problem {
  readonly severity: "rejected" | "warning";
  readonly file: string;
  /** The record's position in the file, from 1. */
  readonly record: number;
  readonly place: string;
  readonly id: string | null;
}

export interface ImportOptions extends AdmissionOptions {
  readonly encoding?: Charset;
  readonly dryRun?: boolean;
  readonly onNotice?: (notice: Notice) => void;
  readonly onRejected?: (frame: Frame, syntax: SyntaxReader) => void;
  readonly onProgress?: (counts: ImportCounts) => void;
  /** Takes the fault of a file that cannot be read, and lets the other files go on. Without it, that is thrown. */
  readonly onUnreadable?: (error: UserError) => void;
}

export interface InputFile {
  readonly name: string;
  open(): AsyncIterable<Buffer>;
}

const BATCH_RECORDS = 2_000;
const BATCH_BYTES = 16_000_000;

const OVERWRITTEN: Problem = {
  kind: "replaces-edited-record",
  field: null,
  message: "This replaces a record that was edited here. The history has the edited one, and undo brings it back.",
};

interface Entry extends Admitted {
  readonly position: number;
  readonly frame: Frame;
}

interface Plan {
  readonly changes: RecordChange[];
  readonly overwritten: Set<Entry>;
  readonly refused: { readonly entry: Entry; readonly problem: Problem }[];
}

/** Commits in batches, so an import that stops leaves whole records, and can be run again. */
export async function importFiles(
  store: Store,
  files: readonly InputFile[],
  options: ImportOptions = {},
): Promise<ImportCounts> {
  const counts: ImportCounts = { read: 0, created: 0, updated: 0, unchanged: 0, rejected: 0, warnings: 0 };
  // A dry run stores nothing, so it must remember what the files before this one would have stored.
  const pretended = options.dryRun && files.length > 1 ? new Map<string, StoredRecord>() : null;
  for (const file of files) {
    try {
      await new FileImport(store, file, options, counts, pretended).run();
    } catch (error) {
      if (!(options.onUnreadable && error instanceof UserError && error.code === "INVALID_INPUT")) throw error;
      options.onUnreadable(error);
    }
  }
  return counts;
}

class FileImport {
  private readonly admission: Admission;
  private batch: Entry[] = [];
  private batchBytes = 0;
  private position = 0;

  constructor(
    private readonly store: Store,
    private readonly file: InputFile,
    private readonly options: ImportOptions,
    private readonly counts: ImportCounts,
    private readonly pretended: Map<string, StoredRecord> | null,
  ) {
    this.admission = new Admission(options);
  }

  async run(): Promise<void> {
    const { syntax, records } = await openMarc(this.file.name, this.file.open(), {
      encoding: this.options.encoding,
      declaredCharset: (record) => this.admission.declaredCharset(record),
    });
    for await (const some of records) {
      for (const record of some) this.take(record, syntax);
      if (this.batch.length >= BATCH_RECORDS || this.batchBytes >= BATCH_BYTES) await this.flush(syntax);
    }
    await this.flush(syntax);
  }

  private take(read: ReadRecord, syntax: SyntaxReader): void {
    const { frame } = read;
    const position = ++this.position;
    try {
      const { stored, marc, warnings, repeated } = this.admission.admit(read);
      this.batch.push({ stored, marc, warnings, repeated, position, frame });
      this.batchBytes += frame.bytes.length;
    } catch (error) {
      if (!(error instanceof RecordError)) throw error;
      // COMARC's way of finding the number also finds a plain 001.
      this.reject({ position, frame }, DIALECTS.COMARC.numberOf(read.record), error.problem, syntax);
    }
  }

  private async flush(syntax: SyntaxReader): Promise<void> {
    const { batch, counts } = this;
    this.batch = [];
    this.batchBytes = 0;
    const fresh = batch.filter(({ repeated }) => !repeated);
    const { changes, refused, overwritten } = this.options.dryRun
      ? await this.plan(this.store, fresh)
      : await this.store.write(async (transaction) => {
          const plan = await this.plan(transaction, fresh);
          const log = { editor: "import", summary: `Import of ${this.file.name}`, authority: null };
          await commitChangeSet(transaction, { changes: plan.changes, log, replacementsOnly: true });
          return plan;
        });

    for (const { before, after } of changes) {
      counts[before && !before.withdrawn ? "updated" : "created"]++;
      this.pretended?.set(after.kind + after.id, { ...after, version: 1, revision: 0 });
    }
    counts.read += batch.length - refused.length;
    counts.unchanged += batch.length - changes.length - refused.length;
    for (const { entry, problem } of refused) this.reject(entry, entry.stored.id, problem, syntax);
    for (const entry of batch) {
      const warnings = overwritten.has(entry) ? [...entry.warnings, OVERWRITTEN] : entry.warnings;
      counts.warnings += warnings.length;
      for (const warning of warnings) this.notify("warning", entry, entry.stored.id, warning);
    }
    this.options.onProgress?.(counts);
  }

  private async plan(store: StoreReader, entries: readonly Entry[]): Promise<Plan> {
    const plan: Plan = { changes: [], refused: [], overwritten: new Set() };
    for (const [kind, group] of groupBy(entries, ({ stored }) => stored.kind)) {
      const existing = byId(
        await store.records(
          kind,
          group.map(({ stored }) => stored.id),
        ),
      );
      for (const entry of group) {
        const { stored, marc } = entry;
        const before = this.pretended?.get(kind + stored.id) ?? existing.get(stored.id) ?? null;
        const problem = before && !before.withdrawn && clash(before, stored);
        if (problem) plan.refused.push({ entry, problem });
        else if (
          !before ||
          before.withdrawn ||
          essence(before.marc) !== essence(stored.marc) ||
          before.authoritySource !== stored.authoritySource
        ) {
          plan.changes.push({ before, after: stored, marc });
          if (before?.edited && !before.withdrawn) plan.overwritten.add(entry);
        }
      }
    }
    return plan;
  }

  private reject(
    entry: Pick<Entry, "position" | "frame">,
    id: string | null,
    problem: Problem,
    syntax: SyntaxReader,
  ): void {
    this.counts.read++;
    this.counts.rejected++;
    this.notify("rejected", entry, id, problem);
    this.options.onRejected?.(entry.frame, syntax);
  }

  private notify(
    severity: Notice["severity"],
    { position, frame }: Pick<Entry, "position" | "frame">,
    id: string | null,
    problem: Problem,
  ): void {
    this.options.onNotice?.({ severity, file: this.file.name, record: position, place: frame.place, id, ...problem });
  }
}

/** Two records that share a number but not a dialect or a source come from different files. */
function clash(stored: StoredRecord, incoming: Admitted["stored"]): Problem | null {
  if (stored.dialect === incoming.dialect && stored.source === incoming.source) return null;
  const other =
    stored.dialect === incoming.dialect
      ? "a record of another source"
      : `a ${stored.dialect} record, and this one is ${incoming.dialect}`;
  return {
    kind: "id-clash",
    field: null,
    message: `The store has this id for ${other}. Import the file with its own --source.`,
  };
}
