import type { LongWork } from "../editing/core/long-change.ts";
import type { Author } from "../editing/core/operation.ts";
import { say } from "../messages/message.ts";
import { cutShort, unfinished } from "../projection/unfinished.ts";
import type { LongTask } from "../store/state.ts";
import type { Store } from "../store/store.ts";
import type { ActionContext, Interruption } from "./action.ts";
import { checkpoints } from "./action.ts";

/** Runs a change in parts. One that is cancelled is ended where it stands, or a server would go on with it. */
export async function inParts<T>(
  store: Store,
  task: LongTask,
  { dryRun }: Pick<Author, "dryRun">,
  context: ActionContext,
  operation: (work: LongWork) => Promise<T>,
): Promise<T> {
  const { editor, agency, signal, onNote } = context;
  try {
    return await operation({ editor, agency, dryRun, task, onNote, onProgress: checkpoints(context) });
  } catch (error) {
    const isCancelled = !dryRun && signal.reason === ("cancelled" satisfies Interruption);
    const open = isCancelled && unfinished(await store.state(), task);
    if (open) {
      await cutShort(store, open.id);
      onNote(say("cut-short", { id: open.id }));
    }
    throw error;
  }
}
