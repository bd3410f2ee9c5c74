// A harvester asks next time for what has changed since a reply's responseDate. A commit takes its time as it begins,
// and shows when it ends, so that date may not be later than the beginning of one that is under way.
import { setTimeout as sleep } from "node:timers/promises";
import type { Store } from "../../store/store.ts";

const WAIT_FOR_WRITER_MS = 200;
const LONGEST_COMMIT_MS = 3_600_000;

export class ResponseClock {
  /** Requests that come meanwhile share it, so that they never queue for the lock. */
  private asking: Promise<number | null> | undefined;

  constructor(private readonly store: Store) {}

  /** All that was committed with an earlier time can be read. */
  async now(): Promise<string> {
    this.asking ??= this.timeWithNoWriter().finally(() => {
      this.asking = undefined;
    });
    const time = await Promise.race([this.asking, sleep(WAIT_FOR_WRITER_MS, null, { ref: false })]);
    if (time !== null) return new Date(time).toISOString();
    const latest = Date.parse((await this.store.settledState()).changedAt);
    return new Date(Math.max(latest, Date.now() - LONGEST_COMMIT_MS)).toISOString();
  }

  /** Null where the lock cannot be had, as with a login that may only read. */
  private timeWithNoWriter(): Promise<number | null> {
    return this.store.write(async () => Date.now()).catch(() => null);
  }
}
