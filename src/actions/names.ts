// The actions that work on names and write no record.

import type { Proposals } from "../establishing/cluster.ts";
import { cluster } from "../establishing/cluster.ts";
import type { NameSelection } from "../establishing/names-in-use.ts";
import { keepGroups } from "../establishing/proposed.ts";
import { inputFile, writeOutput } from "../io/files.ts";
import type { Resolution } from "../lookup/resolve/resolve.ts";
import type { ListChoice } from "../name-lists/name-list.ts";
import { checkpoints, type Run } from "./action.ts";

export const runCluster: Run<NameSelection, Proposals> = (store, selection, context) =>
  cluster(store, selection, checkpoints(context), context.onNote);

/** For review in the workbench. */
export const runKeepGroups: Run<NameSelection, { groups: number; names: number }> = async (
  store,
  selection,
  context,
) => {
  const { groups, names } = await runCluster(store, selection, context);
  await keepGroups(store, groups);
  return { groups: groups.length, names };
};

export interface SheetParameters extends ListChoice {
  readonly files: readonly [{ readonly path: string; readonly name: string }];
  readonly output?: string;
}

const NAMES_BETWEEN_CHECKPOINTS = 50;

/** Gives the number of rows with each outcome. */
export const runSheet: Run<SheetParameters, Record<Resolution["outcome"], number>> = async (
  store,
  { files: [{ path, name }], output, ...choice },
  context,
) => {
  // Loaded here, so that the other commands start without what reads spreadsheets.
  const [{ withNameList }, { resolveRows, toResultSheet }] = await Promise.all([
    import("../name-lists/name-list.ts"),
    import("../name-lists/resolve-batch.ts"),
  ]);
  return withNameList(inputFile(path, name), choice, async (list) => {
    const counts = { MATCHED: 0, AMBIGUOUS: 0, UNCERTAIN: 0, NOT_FOUND: 0 };
    const onProgress = checkpoints(context);
    async function* counted(): ReturnType<typeof resolveRows> {
      let done = 0;
      for await (const row of resolveRows(store, list, context)) {
        if (row.resolution) counts[row.resolution.outcome]++;
        if (row.name && done++ % NAMES_BETWEEN_CHECKPOINTS === 0) await onProgress(done, list.names);
        yield row;
      }
    }
    async function* content(): AsyncGenerator<string> {
      // Without it, a spreadsheet takes the file for its own code page.
      yield "\ufeff";
      yield* toResultSheet(list, counted());
    }
    await writeOutput(output, content());
    return counts;
  });
};
