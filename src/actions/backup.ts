import type { BackupCounts } from "../backup/backup.ts";
import { allChanges, backUp } from "../backup/backup.ts";
import { restore } from "../backup/restore.ts";
import { inputFile } from "../io/files.ts";
import { isRestoring, needsRebuild } from "../projection/projected.ts";
import { finishRebuild } from "../projection/rebuild.ts";
import { recordCount } from "../store/state.ts";
import type { Run } from "./action.ts";
import { checkpoints } from "./action.ts";

export const runBackup: Run<{ readonly output?: string }, BackupCounts> = (store, { output }, context) =>
  backUp(store, output, checkpoints(context));

export const runRestore: Run<
  { readonly files: readonly [{ readonly path: string; readonly name?: string }] },
  BackupCounts
> = async (store, { files: [{ path, name }] }, context) => {
  const state = await store.state();
  // A job that was cut off after its last row has only the graph left to build.
  if (!(context.isResumed && needsRebuild(state) && !isRestoring(state)))
    return restore(store, inputFile(path, name), checkpoints(context));
  await finishRebuild(store, checkpoints(context));
  let changes = 0;
  for await (const _ of allChanges(store)) changes++;
  return { records: recordCount(state), changes };
};
