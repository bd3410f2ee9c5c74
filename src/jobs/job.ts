import { setImmediate as pause } from "node:timers/promises";
import type { Progress } from "../io/progress.ts";
import type { Message, Texts } from "../messages/message.ts";
import type { Store } from "../store/store.ts";

/** Why a job's signal was raised. One that is suspended is to go on later, and leaves its work as a kill would. */
export type Interruption = "cancelled" | "suspended";

export interface JobContext {
  readonly signal: AbortSignal;
  readonly onProgress: (done: number, total: number | null) => void;
  /** For a fault that does not stop the job. */
  readonly onNote: (message: Message) => void;
  /** Those in which its reports are written. */
  readonly texts: Texts;
  /** Whether an earlier run of this job was cut off. */
  readonly isResumed?: boolean;
  /** The time of the store's last commit before the first run. */
  readonly begunAfter?: string;
}

/** Long work, the same for a command and for the server. Parameters and result are plain data, so they can be stored. */
export type Job<Parameters, Result> = (store: Store, parameters: Parameters, context: JobContext) => Promise<Result>;

/** Reports progress, and throws the signal's reason once that is raised. */
export function checkpoints({ signal, onProgress }: JobContext): Progress {
  return async (done, total) => {
    onProgress(done, total);
    // SQLite never waits, and a signal is heard only between turns of the event loop.
    await pause();
    signal.throwIfAborted();
  };
}
