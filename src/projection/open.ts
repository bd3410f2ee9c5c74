import { PROJECTION_VERSION } from "../graph/model.ts";
import { UserError } from "../messages/errors.ts";
import { connect, storeExists } from "../store/connect.ts";
import { newerStoreError, type Store } from "../store/store.ts";
import { finishRebuild, needsRebuild } from "./rebuild.ts";

interface OpenOptions {
  /** Whether a SQLite file may be made where there is none. */
  readonly create: boolean;
  readonly onRebuild?: (records: number) => void;
}

/** Opens a store and brings it up to this release: its migrations first, then its graph. */
export async function openStore(location: string, { create, onRebuild = () => {} }: OpenOptions): Promise<Store> {
  if (!create && !storeExists(location)) {
    throw new UserError(
      "STORE_UNAVAILABLE",
      `There is no store at ${location}. Check --store, or import a file to make one.`,
    );
  }
  const store = await connect(location);
  try {
    const state = await store.state();
    if (state.projection > PROJECTION_VERSION) throw newerStoreError(location);
    if (needsRebuild(state)) await finishRebuild(store, onRebuild);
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
