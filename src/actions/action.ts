import { setImmediate as pause } from "node:timers/promises";
import type { Actor } from "../editing/core/operation.ts";
import type { Progress } from "../io/progress.ts";
import type { Message, Texts } from "../messages/message.ts";
import { ENGLISH } from "../messages/message.ts";
import type { Store } from "../store/store.ts";

/** Why an action's signal was raised. One that is suspended is to go on later, and leaves its work as a kill would. */
export type Interruption = "cancelled" | "suspended";

/** Who asks for an action, and how it tells them of its course. */
export interface ActionContext extends Actor {
  readonly signal: AbortSignal;
  readonly onProgress: (done: number, total: number | null) => void | Promise<void>;
  /** For a fault that does not stop it. */
  readonly onNote: (message: Message) => void;
  /** Those in which its reports are written. */
  readonly texts: Texts;
  /** Whether an earlier run of this job was cut off. */
  readonly isResumed?: boolean;
}

/** Input and result are plain data, so that they can be stored or sent to another process. */
export type Run<Input, Result> = (store: Store, input: Input, context: ActionContext) => Promise<Result>;

/** For a caller that neither watches nor cancels. */
export function unwatched(actor: Actor): ActionContext {
  return { ...actor, signal: new AbortController().signal, onProgress() {}, onNote() {}, texts: ENGLISH };
}

/** Reports progress, and throws the signal's reason once that is raised. */
export function checkpoints({ signal, onProgress }: ActionContext): Progress {
  return async (done, total) => {
    await onProgress(done, total);
    // SQLite never waits, and a signal is heard only between turns of the event loop.
    await pause();
    signal.throwIfAborted();
  };
}
