import type { Progress } from "../io/progress.ts";
import { checkProjected } from "../projection/projected.ts";
import { connect, scratchLocation } from "../store/connect.ts";
import type { Store } from "../store/store.ts";
import { Findings } from "./queue.ts";
import { isCurrent, standingOf } from "./upkeep/standing.ts";
import { updateFindings } from "./upkeep/update.ts";

/** Gives a store's findings, up to date. Those of a store that cannot be written are kept in a scratch file until `close`. */
export class FindingsKeeper {
  private scratch: Promise<{ store: Store; remove(): void }> | undefined;

  /** `update` may run on another thread. */
  constructor(
    private readonly store: Store,
    private readonly update: (onProgress?: Progress) => Promise<unknown> = (onProgress) =>
      updateFindings(store, onProgress),
  ) {}

  async current(onProgress?: Progress): Promise<Findings> {
    const { store } = this;
    const state = checkProjected(await store.state());
    for (let keeper = (await this.scratch)?.store ?? store; ; ) {
      const standing = await standingOf(keeper);
      if (standing && isCurrent(standing, state)) return new Findings(store, keeper, standing, state);
      if (keeper === store && !(await store.isReadOnly())) await this.update(onProgress);
      else {
        this.scratch ??= openScratch();
        keeper = (await this.scratch).store;
        await updateFindings(store, onProgress, keeper);
      }
    }
  }

  async close(): Promise<void> {
    const scratch = await this.scratch;
    await scratch?.store.close();
    scratch?.remove();
  }
}

async function openScratch(): Promise<{ store: Store; remove(): void }> {
  const { location, remove } = scratchLocation();
  return { store: await connect(location), remove };
}

export async function withFindings<T>(
  store: Store,
  onProgress: Progress,
  work: (findings: Findings) => Promise<T>,
): Promise<T> {
  const keeper = new FindingsKeeper(store);
  try {
    return await work(await keeper.current(onProgress));
  } finally {
    await keeper.close();
  }
}
