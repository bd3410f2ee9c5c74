import { byId, groupBy } from "../collections.ts";
import { UserError } from "../errors.ts";
import type { StoredRecord } from "../graph/model.ts";
import type { Collation } from "../headings/collations.ts";
import { commitChangeSet, type RecordChange } from "../maintenance/change-set.ts";
import { essence } from "../marc/packed.ts";
import type { Problem } from "../marc/problem.ts";
import type { FileLayout, Frame } from "../marc/syntaxes/syntax.ts";
import type { Store, StoreReader } from "../store/store.ts";
import { type Batch, type Entry, type Placed, type ReadingOptions, type Rejection, readBatches } from "./batches.ts";
import type { InputFile } from "./files.ts";
import { readAhead } from "./read-ahead.ts";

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

export interface ImportOptions extends ReadingOptions {
  readonly dryRun?: boolean;
  readonly onNotice?: (notice: Notice) => void;
  readonly onRejected?: (frame: Frame, layout: FileLayout) => void;
  readonly onProgress?: (counts: ImportCounts) => void;
  /** Takes the fault of a file that cannot be read, and lets the other files go on. Without it, that is thrown. */
  readonly onUnreadable?: (error: UserError) => void;
}

/** A smaller file is read before a thread could start. */
const WORTH_A_THREAD_BYTES = 500_000;

const OVERWRITTEN: Problem = {
  kind: "replaces-edited-record",
  field: null,
  message: "This replaces a record that was edited here. The history has the edited one, and undo brings it back.",
};

interface Plan {
  readonly changes: RecordChange[];
  readonly overwritten: Set<Entry>;
  readonly refused: Rejection[];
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
  /** Whether most of the last batch had to be written. */
  private writing = true;

  constructor(
    private readonly store: Store,
    private readonly file: InputFile,
    private readonly options: ImportOptions,
    private readonly counts: ImportCounts,
    private readonly pretended: Map<string, StoredRecord> | null,
  ) {}

  async run(): Promise<void> {
    const { file, options } = this;
    const { source, authoritySource, dialect, encoding } = options;
    const { collation } = await this.store.state();
    const assignment = { path: file.name, options: { source, authoritySource, dialect, encoding }, collation };
    const batches =
      (file.bytes ?? 0) >= WORTH_A_THREAD_BYTES
        ? readAhead(assignment, () => this.writing && !options.dryRun)
        : readBatches(file, options);
    for await (const batch of batches) await this.write(batch, collation);
  }

  private async write({ entries: batch, rejections, layout }: Batch, collation: Collation): Promise<void> {
    const { counts } = this;
    const fresh = batch.filter(({ repeated }) => !repeated);
    const { changes, refused, overwritten } = this.options.dryRun
      ? await this.plan(this.store, fresh, collation)
      : await this.store.write(async (transaction) => {
          const plan = await this.plan(transaction, fresh, collation);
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
    this.writing = changes.length * 2 > batch.length;
    for (const rejection of [...rejections, ...refused]) this.reject(rejection, layout);
    for (const entry of batch) {
      const warnings = overwritten.has(entry) ? [...entry.warnings, OVERWRITTEN] : entry.warnings;
      counts.warnings += warnings.length;
      for (const warning of warnings) this.notify("warning", entry, entry.stored.id, warning);
    }
    this.options.onProgress?.(counts);
  }

  private async plan(store: StoreReader, entries: readonly Entry[], collation: Collation): Promise<Plan> {
    // Keys that were made ahead are of no use if another process has changed the alphabet since.
    const keysHold = (await store.state()).collation === collation;
    const plan: Plan = { changes: [], refused: [], overwritten: new Set() };
    for (const [kind, group] of groupBy(entries, ({ stored }) => stored.kind)) {
      const existing = byId(
        await store.records(
          kind,
          group.map(({ stored }) => stored.id),
        ),
      );
      for (const entry of group) {
        const { stored, position, frame } = entry;
        const before = this.pretended?.get(kind + stored.id) ?? existing.get(stored.id) ?? null;
        const problem = before && !before.withdrawn && clash(before, stored);
        if (problem) plan.refused.push({ position, frame, id: stored.id, problem });
        else if (
          !before ||
          before.withdrawn ||
          essence(before.marc) !== essence(stored.marc) ||
          before.authoritySource !== stored.authoritySource
        ) {
          plan.changes.push({ before, after: stored, indexKeys: keysHold ? entry.indexKeys : undefined });
          if (before?.edited && !before.withdrawn) plan.overwritten.add(entry);
        }
      }
    }
    return plan;
  }

  private reject(rejection: Rejection, layout: FileLayout): void {
    this.counts.read++;
    this.counts.rejected++;
    this.notify("rejected", rejection, rejection.id, rejection.problem);
    this.options.onRejected?.(rejection.frame, layout);
  }

  private notify(severity: Notice["severity"], { position, frame }: Placed, id: string | null, problem: Problem): void {
    this.options.onNotice?.({ severity, file: this.file.name, record: position, place: frame.place, id, ...problem });
  }
}

/** Two records that share a number but not a dialect or a source come from different files. */
function clash(stored: StoredRecord, incoming: Entry["stored"]): Problem | null {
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
