import { PROJECTION_VERSION } from "../graph/model.ts";
import type { Progress } from "../io/progress.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { connect, storeExists } from "../store/connect.ts";
import { recordCount } from "../store/state.ts";
import { newerStoreError, type Store } from "../store/store.ts";
import { isRestoring, needsRebuild } from "./projected.ts";
import { finishRebuild } from "./rebuild.ts";

interface OpenOptions {
  /** Whether a SQLite file may be made where there is none. */
  readonly create: boolean;
  readonly onRebuild?: Progress;
  /** The graph of a store with more records is left for the caller to rebuild. */
  readonly rebuildUpTo?: number;
}

/** Opens a store and brings it up to this release: its migrations first, then its graph. */
export async function openStore(
  location: string,
  { create, onRebuild, rebuildUpTo = Infinity }: OpenOptions,
): Promise<Store> {
  if (!create && !storeExists(location)) {
    throw new UserError("STORE_UNAVAILABLE", say("no-store", { store: location }));
  }
  const store = await connect(location);
  try {
    const state = await store.state();
    if (state.projection > PROJECTION_VERSION) throw newerStoreError(location);
    if (needsRebuild(state) && !isRestoring(state) && recordCount(state) <= rebuildUpTo)
      await finishRebuild(store, onRebuild);
    return store;
  } catch (error) {
    await store.close();
    throw error;
  }
}

export async function withStore<T>(
  location: string,
  options: OpenOptions,
  work: (store: Store) => Promise<T>,
): Promise<T> {
  const store = await openStore(location, options);
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
