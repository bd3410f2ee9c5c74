// The jobs that make a change in parts.

import type { Author } from "../../editing/apply-operation.ts";
import type { LinkOutcome } from "../../editing/link-decisions.ts";
import { cutShort, unfinished } from "../../editing/long-change.ts";
import { linkCatalogue } from "../../editing/operations/link.ts";
import { undo } from "../../editing/operations/undo.ts";
import type { Change } from "../../lookup/history.ts";
import { say } from "../../messages/message.ts";
import type { LongTask } from "../../store/state.ts";
import type { Store } from "../../store/store.ts";
import { checkpoints, type Interruption, type Job, type JobContext } from "../job.ts";

const EXAMPLES = 20;

export interface LinkResult extends Record<LinkOutcome, number> {
  readonly change: Change | null;
  readonly examples: Record<LinkOutcome, { name: string; authority: string | null }[]>;
}

export const linkJob: Job<Author & { readonly loose: boolean }, LinkResult> = async (store, parameters, context) => {
  const examples: LinkResult["examples"] = { linked: [], ambiguous: [], notFound: [] };
  const linking = linkCatalogue(store, {
    ...parameters,
    onProgress: checkpoints(context),
    onResume: ({ id, editor }) => context.onNote(say("going-on", { id, editor })),
    onField(outcome, { mention: { heading } }, authority) {
      const known = examples[outcome];
      if (known.length < EXAMPLES && known.every(({ name }) => name !== heading.text))
        known.push({ name: heading.text, authority });
    },
  });
  return {
    ...(await unlessCancelled(linking, store, { name: "link", loose: parameters.loose }, parameters, context)),
    examples,
  };
};

export const undoJob: Job<Author & { readonly change: string }, Change> = (store, parameters, context) => {
  const undoing = undo(store, parameters.change, parameters, checkpoints(context));
  return unlessCancelled(undoing, store, { name: "undo", change: Number(parameters.change) }, parameters, context);
};

/** A change that was cancelled is ended where it stands, or a server would go on with it. */
async function unlessCancelled<T>(
  work: Promise<T>,
  store: Store,
  task: LongTask,
  { dryRun }: Author,
  { signal, onNote }: JobContext,
): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const open =
      !dryRun && signal.reason === ("cancelled" satisfies Interruption) && unfinished(await store.state(), task);
    if (open) {
      await cutShort(store, open.id);
      onNote(say("cut-short", { id: open.id }));
    }
    throw error;
  }
}
