// The changes that have more parts to come. They are in the store's state, so that each part commits how far it has come.
import { isDeepStrictEqual } from "node:util";
import { thisProcess } from "../io/owner.ts";
import { commitState } from "../store/commit-state.ts";
import type { LogHeader } from "../store/log.ts";
import type { LongTask, StoreState, UnfinishedChange } from "../store/state.ts";
import { nextState } from "../store/state.ts";
import type { Store } from "../store/store.ts";

export function unfinished(state: StoreState, task: LongTask): UnfinishedChange | undefined {
  return state.unfinished.find((open) => isDeepStrictEqual(open.task, task));
}

/** With null, the change is finished. */
export function withUnfinished(
  state: StoreState,
  { id, editor }: Pick<LogHeader, "id" | "editor">,
  open: Pick<UnfinishedChange, "task" | "position"> | null,
): StoreState {
  const others = state.unfinished.filter((other) => other.id !== id);
  return { ...state, unfinished: open ? [...others, { id, editor, ...open, owner: thisProcess() }] : others };
}

/** Ends an unfinished change where it stands. What it has written stays, and can be undone. */
export async function cutShort(store: Store, change: number): Promise<void> {
  const open = (await store.state()).unfinished.find(({ id }) => id === change);
  if (!open) return;
  await store.write(async (transaction) => {
    const state = withUnfinished(nextState(await transaction.state()), open, null);
    await commitState(transaction, state);
  });
}
