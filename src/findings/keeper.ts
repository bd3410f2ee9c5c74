import { setTimeout as sleep } from "node:timers/promises";
import type { Progress } from "../io/progress.ts";
import { checkProjected } from "../projection/projected.ts";
import { connect, scratchLocation } from "../store/connect.ts";
import type { Store } from "../store/store.ts";
import { Findings } from "./queue.ts";
import { isCurrent, type Standing, standingOf } from "./upkeep/standing.ts";
import { updateFindings } from "./upkeep/update.ts";

/** Enough to follow a few edits, and short enough for a page to wait. */
export const PATIENCE_MS = 300;
const NONE_FOUND = { counts: {}, references: {} };

/** Gives a store's findings, up to date. Those of a store that cannot be written are kept in a scratch file until `close`. */
export class FindingsKeeper {
  private scratch: Promise<{ store: Store; remove(): void }> | undefined;
  private started: Promise<void> | undefined;

  /** `update` may run in another process. */
  constructor(
    private readonly store: Store,
    private readonly update: (onProgress?: Progress) => Promise<unknown> = (onProgress) =>
      updateFindings(store, onProgress),
  ) {}

  async current(onProgress?: Progress): Promise<Findings> {
    const { store } = this;
    const state = checkProjected(await store.state());
    for (let keeper = await this.keeper(); ; ) {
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

  /** The findings so far, at once. */
  async asTheyStand(): Promise<Findings> {
    const state = checkProjected(await this.store.state());
    return new Findings(this.store, await this.keeper(), (await this.standing()) ?? NONE_FOUND, state);
  }

  async standing(): Promise<Standing | undefined> {
    return standingOf(await this.keeper());
  }

  /** A long check goes on behind. If it fails, the next call is told. */
  async start(): Promise<void> {
    this.started ??= this.current().then(() => {
      this.started = undefined;
    });
    await Promise.race([this.started, sleep(PATIENCE_MS)]).catch((error: unknown) => {
      this.started = undefined;
      throw error;
    });
  }

  private async keeper(): Promise<Store> {
    return (await this.scratch)?.store ?? this.store;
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
