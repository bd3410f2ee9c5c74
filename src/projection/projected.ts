import { PROJECTION_VERSION } from "../graph/model.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { StoreState } from "../store/state.ts";

export function needsRebuild(state: StoreState): boolean {
  return state.projection < PROJECTION_VERSION || state.rebuild !== null;
}

/** Half a graph would say that names which exist do not, and a change would link against it. */
export function checkProjected(state: StoreState): StoreState {
  if (state.projection === PROJECTION_VERSION && !state.rebuild) return state;
  checkNotRestoring(state);
  const message = state.projection > PROJECTION_VERSION ? say("newer-graph") : say("rebuilding");
  throw new UserError("STORE_UNAVAILABLE", message);
}

export function isRestoring({ rebuild }: StoreState): boolean {
  return rebuild?.step === "RESTORE";
}

/** Such a store has only some of its records. */
export function checkNotRestoring(state: StoreState): StoreState {
  if (isRestoring(state)) throw new UserError("STORE_UNAVAILABLE", say("restore-unfinished"));
  return state;
}
