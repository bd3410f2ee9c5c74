// A check shares its process with the edits. A preview is several actions, each of which would wait for one piece of it.
import { setTimeout as sleep } from "node:timers/promises";
import type { ActionContext } from "../actions/action.ts";
import { EDITS } from "../actions/edits.ts";
import type { ActionName } from "../actions/registry.ts";

/** None of these waits for a check. */
const EDITORS_ACTIONS: readonly string[] = [...Object.keys(EDITS), "undo", "findingsCaused"];
/** The next action of a request comes within this time. */
const QUIET_MS = 250;
/** So that a stream of edits does not stop a check for good. */
const LONGEST_WAIT_MS = 3_000;

export class EditorsFirst {
  private atWork = 0;
  private endedAt = Number.NEGATIVE_INFINITY;

  async run<T>(action: ActionName, context: ActionContext, work: (context: ActionContext) => Promise<T>): Promise<T> {
    // Following a few edits is short, and a page may be waiting for it.
    if (action === "updateFindings")
      return work({ ...context, onProgress: (done) => (done > 0 ? this.quiet() : undefined) });
    if (!EDITORS_ACTIONS.includes(action)) return work(context);
    this.atWork++;
    return work(context).finally(() => {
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
