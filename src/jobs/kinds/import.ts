import type { ReadingOptions } from "../../import/batches.ts";
import { type ImportCounts, importFiles } from "../../import/import.ts";
import { type NoticesOfKind, NoticeTally } from "../../import/notice-tally.ts";
import { Rejects, Report } from "../../import/side-files.ts";
import { inputFile } from "../../io/files.ts";
import { say } from "../../messages/message.ts";
import { checkpoints, type Job } from "../job.ts";

export interface ImportParameters extends ReadingOptions {
  /** `name` is what messages and the history call the file. */
  readonly files: readonly { readonly path: string; readonly name?: string }[];
  readonly dryRun?: boolean;
  readonly report?: string;
  readonly rejects?: string;
}

export interface ImportResult extends ImportCounts {
  /** How many files could not be read at all. */
  readonly unreadable: number;
  readonly notices: readonly NoticesOfKind[];
}

export const importJob: Job<ImportParameters, ImportResult> = async (store, { files, ...options }, context) => {
  const inputs = files.map(({ path, name }) => inputFile(path, name));
  const inUse = [...files.map(({ path }) => path), store.location, options.report];
  const report = options.report === undefined ? null : new Report(options.report, context.texts);
  const rejects = options.rejects === undefined ? null : new Rejects(options.rejects, inUse);
  const tally = new NoticeTally();
  let unreadable = 0;
  try {
    const counts = await importFiles(store, inputs, {
      ...options,
      onNotice(notice) {
        tally.add(notice);
        report?.add(notice);
      },
      onRejected: rejects ? (frame, layout) => rejects.add(frame, layout) : undefined,
      onProgress: checkpoints(context),
      onUnreadable({ coded }) {
        context.onNote(coded);
        unreadable++;
      },
    });
    return { ...counts, unreadable, notices: tally.commonestFirst() };
  } finally {
    report?.close();
    rejects?.close();
    for (const file of rejects?.others ?? []) context.onNote(say("other-rejects", { file }));
  }
};
