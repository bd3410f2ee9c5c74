import { addIfNew } from "../collections.ts";
import { remindOfRejections } from "../findings/unseen-rejections.ts";
import type { ReadingOptions } from "../import/batches.ts";
import { type HarvestRequest, harvest } from "../import/harvest/harvest.ts";
import type { HarvestOptions } from "../import/harvest/page.ts";
import { type ImportCounts, importFiles } from "../import/import.ts";
import { ImportEntry, originOf } from "../import/import-entry.ts";
import { type NoticesOfKind, NoticeTally } from "../import/notice-tally.ts";
import { recognise } from "../import/recognise.ts";
import { Rejects, Report } from "../import/side-files.ts";
import { inputFile } from "../io/files.ts";
import { unzipped } from "../io/zip.ts";
import type { Change } from "../lookup/history.ts";
import { say } from "../messages/message.ts";
import type { Interruption } from "./action.ts";
import { type ActionContext, checkpoints, type Run } from "./action.ts";

export interface LoadingParameters extends ReadingOptions {
  readonly report?: string;
  readonly rejects?: string;
}

export interface ImportParameters extends LoadingParameters {
  /** `name` is what messages and the history call the file. */
  readonly files: readonly { readonly path: string; readonly name?: string }[];
  readonly dryRun?: boolean;
  readonly keepEdits?: boolean;
  /** Whether to work out from the files' sizes how many records there are to come. */
  readonly isEstimated?: boolean;
}

export interface ImportResult extends ImportCounts {
  /** How many files could not be read at all. */
  readonly unreadable: number;
  readonly notices: readonly NoticesOfKind[];
  /** Null where nothing was stored. */
  readonly change: Change | null;
}

export const runImport: Run<ImportParameters, ImportResult> = async (
  store,
  { files, isEstimated, ...parameters },
  context,
) => {
  const inputs = files.map(({ path, name }) => inputFile(path, name));
  const inUse = [...files.map(({ path }) => path), store.location];
  let total = 0;
  for (const input of isEstimated ? inputs : []) total += (await recognise(input, parameters)).records;
  const onProgress = (done: number): void => void context.onProgress(done, isEstimated ? Math.max(done, total) : null);
  onProgress(0);
  const members = await unzipped(inputs);
  const entry = new ImportEntry(store, context.editor, originOf(inputs, parameters.source));
  const result = await loading(parameters, entry, inUse, { ...context, onProgress }, (options) =>
    importFiles(store, members, options),
  );
  if (!context.isResumed) return result;
  // The job has just read again what it stored before it was cut off, and found that unchanged.
  const created = Math.min(entry.earlier.created, result.unchanged);
  const updated = Math.min(entry.earlier.updated, result.unchanged - created);
  return {
    ...result,
    created: result.created + created,
    updated: result.updated + updated,
    unchanged: result.unchanged - created - updated,
  };
};

export const runHarvest: Run<LoadingParameters & HarvestRequest & { readonly timeout?: number }, ImportResult> = (
  store,
  parameters,
  context,
) =>
  // An address may carry a key, so the history has only its host.
  loading(
    parameters,
    new ImportEntry(store, context.editor, {
      names: [new URL(parameters.address).host],
      source: parameters.source,
      identity: [parameters.address, parameters.set],
    }),
    [store.location],
    context,
    async (options) => {
      const { revision } = await store.state();
      const { signal, onNote } = context;
      // A page that cannot be read must stop the harvest, or it would be passed over for good.
      const counts = await harvest(store, parameters, { ...options, onUnreadable: undefined, signal, onNote });
      const reminders = await remindOfRejections(store, parameters.address, revision, options);
      return { ...counts, warnings: counts.warnings + reminders };
    },
  );

async function loading(
  parameters: LoadingParameters & Pick<ImportParameters, "dryRun">,
  entry: ImportEntry,
  inUse: readonly string[],
  context: ActionContext,
  load: (options: HarvestOptions) => Promise<ImportCounts>,
): Promise<ImportResult> {
  const report = parameters.report === undefined ? null : new Report(parameters.report, context.texts);
  const rejects =
    parameters.rejects === undefined ? null : new Rejects(parameters.rejects, [...inUse, parameters.report]);
  const tally = new NoticeTally();
  const advised = new Set<string>();
  let unreadable = 0;
  const { signal } = context;
  try {
    const work = (): Promise<ImportCounts> =>
      load({
        ...parameters,
        entry,
        onNotice(notice) {
          tally.add(notice);
          report?.add(notice);
          const { file, record, message } = notice;
          // Among the other notices, the loss of half a file would look like that of one record.
          if (message.code === "file-breaks-off") context.onNote(say("file-cut", { file, records: record - 1 }));
          if (message.code === "file-ends-in-line") context.onNote(say("about-file", { file, message }));
        },
        onRejected: rejects ? (frame, layout) => rejects.add(frame, layout) : undefined,
        onAdvice(advice) {
          if (addIfNew(advised, JSON.stringify(advice))) context.onNote(advice);
        },
        onProgress: checkpoints(context),
        onUnreadable({ coded }) {
          context.onNote(coded);
          unreadable++;
        },
      });
    const isSuspended = (): boolean => signal.reason === ("suspended" satisfies Interruption);
    const counts = await (parameters.dryRun ? work() : entry.during(work, isSuspended));
    if (counts.read > 0 && counts.rejected === counts.read) context.onNote(say("all-rejected"));
    return { ...counts, unreadable, notices: tally.commonestFirst(), change: entry.header };
  } catch (error) {
    if (entry.header && signal.reason !== ("suspended" satisfies Interruption))
      context.onNote(say("cut-short", { id: entry.header.id }));
    throw error;
  } finally {
    report?.close();
    rejects?.close();
    for (const file of rejects?.others ?? []) context.onNote(say("other-rejects", { file }));
  }
}
