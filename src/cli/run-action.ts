import { constants, userInfo } from "node:os";
import type { Interruption } from "../actions/action.ts";
import type { ActionName, InputOf, ResultOf } from "../actions/registry.ts";
import { perform } from "../actions/registry.ts";
import { agencyIn } from "../dialects/model/agency.ts";
import { usingStore } from "./command.ts";
import { tuneHeapForBatches } from "./engine.ts";
import { progress, warn, warnOf } from "./terminal.ts";
import { COMMAND_LINE } from "./texts.ts";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
/** An action that waits for a pipe or a lock reaches no point at which to stop. */
const STOPPING_MS = 10_000;

/** A signal has stopped an action. */
export class Interrupted {
  constructor(readonly exitCode: number) {}
}

interface Setting {
  readonly store: string;
  readonly editor?: string;
  /** What the line of progress begins with. */
  readonly verb?: string;
  readonly create?: boolean;
}

/** Ctrl-C cancels the action at the next point where it can stop. A second one ends the process at once. */
export function runAction<Name extends ActionName>(
  name: Name,
  input: InputOf<Name>,
  { store: location, editor = process.env.USER ?? userInfo().username, verb = "Read", create }: Setting,
): Promise<ResultOf<Name>> {
  const actor = { editor, agency: agencyIn(process.env) };
  tuneHeapForBatches();
  return usingStore(
    location,
    async (store) => {
      const cancelling = new AbortController();
      let [exitCode, deadline]: [number, NodeJS.Timeout?] = [0];
      const stop = (signal: (typeof SIGNALS)[number]): void => {
        exitCode = 128 + constants.signals[signal];
        if (cancelling.signal.aborted) process.exit(exitCode);
        cancelling.abort("cancelled" satisfies Interruption);
        warn("Stopping.");
        deadline = setTimeout(() => process.exit(exitCode), STOPPING_MS);
      };
      for (const signal of SIGNALS) process.on(signal, stop);
      try {
        const context = {
          ...actor,
          signal: cancelling.signal,
          onProgress: progress(verb),
          onNote: warnOf,
          texts: COMMAND_LINE,
        };
        return await perform(store, name, input, context);
      } catch (error) {
        throw cancelling.signal.aborted ? new Interrupted(exitCode) : error;
      } finally {
        clearTimeout(deadline);
        for (const signal of SIGNALS) process.off(signal, stop);
      }
    },
    { create },
  );
}
