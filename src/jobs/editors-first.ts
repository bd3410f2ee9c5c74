// A check shares its process with the edits. A preview is several tasks, each of which would wait for one piece of it.
import { setTimeout as sleep } from "node:timers/promises";
import type { Progress } from "../io/progress.ts";
import type { TaskName } from "./tasks.ts";

/** None of these waits for a check. */
const EDITORS_TASKS: readonly TaskName[] = ["edit", "findingsCaused"];
/** The next task of a request comes within this time. */
const QUIET_MS = 250;
/** So that a stream of edits does not stop a check for good. */
const LONGEST_WAIT_MS = 3_000;

export class EditorsFirst {
  private atWork = 0;
  private endedAt = Number.NEGATIVE_INFINITY;

  async run<T>(task: TaskName, onProgress: Progress, work: (onProgress: Progress) => Promise<T>): Promise<T> {
    if (task === "updateFindings")
      return work(async (done, total) => {
        await onProgress(done, total);
        // Following a few edits is short, and a page may be waiting for it.
        if (done > 0) await this.quiet();
      });
    if (!EDITORS_TASKS.includes(task)) return work(onProgress);
    this.atWork++;
    return work(onProgress).finally(() => {
      this.atWork--;
      this.endedAt = performance.now();
    });
  }

  private async quiet(): Promise<void> {
    const end = performance.now() + LONGEST_WAIT_MS;
    while ((this.atWork > 0 || performance.now() < this.endedAt + QUIET_MS) && performance.now() < end)
      await sleep(QUIET_MS);
  }
}
