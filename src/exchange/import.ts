import { byId, groupBy } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import { isUsableNumber, LONGEST_NUMBER, qualify } from "../graph/ids.ts";
import type { StoredRecord } from "../graph/model.ts";
import { commitChangeSet, type RecordChange } from "../maintenance/change-set.ts";
import { pack } from "../marc/packed.ts";
import type { Problem } from "../marc/problem.ts";
import { type ReadRecord, readRecords } from "../marc/read.ts";
import type { MarcRecord } from "../marc/record.ts";
import type { Store, StoreReader } from "../store/store.ts";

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

export interface ImportOptions {
  readonly source?: string | null;
  readonly authoritySource?: string | null;
  readonly dryRun?: boolean;
  readonly onNotice?: (notice: Notice) => void;
  readonly onProgress?: (counts: ImportCounts) => void;
}

export interface InputFile {
  readonly name: string;
  open(): AsyncIterable<Buffer>;
}

const BATCH_RECORDS = 4_000;

interface Incoming {
  readonly stored: Omit<StoredRecord, "version">;
  readonly marc: MarcRecord;
}

export async function importFiles(
  store: Store,
  files: readonly InputFile[],
  options: ImportOptions = {},
): Promise<ImportCounts> {
  const counts: ImportCounts = { read: 0, created: 0, updated: 0, unchanged: 0, rejected: 0, warnings: 0 };
  const { source = null, authoritySource = source } = options;
  for (const file of files) {
    let batch = new Map<string, Incoming>();
    let position = 0;
    const flush = async (): Promise<void> => {
      const incoming = [...batch.values()];
      batch = new Map();
      const changes = await store.write(async (transaction) => {
        const changes = await plan(transaction, incoming);
        const records = changes.filter(({ before }) => before);
        const log = records.length > 0 ? { editor: "import", summary: `Import of ${file.name}`, records } : null;
        if (!options.dryRun) await commitChangeSet(transaction, { changes, log });
        return changes;
      });
      for (const { before } of changes) counts[before ? "updated" : "created"]++;
      counts.unchanged += incoming.length - changes.length;
      options.onProgress?.(counts);
    };
    const take = ({ record, place, fault }: ReadRecord): void => {
      counts.read++;
      position++;
      const dialect = DIALECTS.COMARC;
      const number = dialect.numberOf(record);
      if (fault || number === null || !isUsableNumber(number)) {
        counts.rejected++;
        const problem = fault ?? {
          kind: "no-id",
          field: "000",
          message: `The record needs an id of up to ${LONGEST_NUMBER} characters in 000 $x.`,
        };
        options.onNotice?.({ ...problem, severity: "rejected", file: file.name, record: position, place, id: number });
        return;
      }
      const kind = dialect.kindOf(record);
      const id = qualify(source, number);
      const stored = {
        kind,
        id,
        source,
        authoritySource: kind === "AUTHORITY" ? source : authoritySource,
        dialect: dialect.name,
        marc: pack(record),
      };
      batch.set(`${kind} ${id}`, { stored, marc: record });
    };
    for await (const records of readRecords(file.name, file.open())) {
      records.forEach(take);
      if (batch.size >= BATCH_RECORDS) await flush();
    }
    await flush();
  }
  return counts;
}

async function plan(store: StoreReader, incoming: readonly Incoming[]): Promise<RecordChange[]> {
  const changes: RecordChange[] = [];
  for (const [kind, group] of groupBy(incoming, ({ stored }) => stored.kind)) {
    const existing = byId(
      await store.records(
        kind,
        group.map(({ stored }) => stored.id),
      ),
    );
    for (const { stored, marc } of group) {
      const before = existing.get(stored.id) ?? null;
      if (before?.marc === stored.marc && before.authoritySource === stored.authoritySource) continue;
      changes.push({ before, after: { ...stored, version: (before?.version ?? 0) + 1 }, marc });
    }
  }
  return changes;
}
