// The jobs that work on names and write no record.
import { cluster } from "../../findings/groups/cluster.ts";
import type { NameSelection } from "../../findings/groups/names-in-use.ts";
import { keepGroups } from "../../findings/groups/proposed.ts";
import { inputFile, writeOutput } from "../../io/files.ts";
import type { Resolution } from "../../lookup/resolve/resolve.ts";
import { parseCharset } from "../../marc/charsets/charset.ts";
import { loadNameSheet, resolveRows, toResultSheet } from "../../name-lists/resolve-batch.ts";
import { checkpoints, type Job } from "../job.ts";

export const groupsJob: Job<NameSelection, { groups: number; names: number }> = async (store, selection, context) => {
  const { groups, names } = await cluster(store, selection, checkpoints(context));
  await keepGroups(store, groups);
  return { groups: groups.length, names };
};

export interface SheetParameters {
  readonly files: readonly [{ readonly path: string; readonly name: string }];
  readonly column?: string;
  readonly encoding?: string;
  readonly output?: string;
}

const ROWS_BETWEEN_CHECKPOINTS = 50;

/** Gives the number of rows with each outcome. */
export const sheetJob: Job<SheetParameters, Record<Resolution["outcome"], number>> = async (
  store,
  parameters,
  context,
) => {
  const {
    files: [{ path, name }],
    column,
    encoding,
    output,
  } = parameters;
  const settings = {
    column,
    encoding: encoding === undefined ? undefined : parseCharset(encoding),
    onNote: context.onNote,
  };
  const sheet = await loadNameSheet(store, inputFile(path, name), settings);
  const counts = { MATCHED: 0, AMBIGUOUS: 0, UNCERTAIN: 0, NOT_FOUND: 0 };
  const onProgress = checkpoints(context);
  async function* counted(): ReturnType<typeof resolveRows> {
    let done = 0;
    for await (const row of resolveRows(store, sheet, settings)) {
      if (row.resolution) counts[row.resolution.outcome]++;
      if (done++ % ROWS_BETWEEN_CHECKPOINTS === 0) await onProgress(done, sheet.rows.length);
      yield row;
    }
  }
  async function* content(): AsyncGenerator<string> {
    // Without it, a spreadsheet takes the file for its own code page.
    yield "\ufeff";
    yield* toResultSheet(sheet, counted());
  }
  await writeOutput(output, content());
  return counts;
};
