// The other end of store-process.ts.
import { writeFile } from "node:fs/promises";
import { constants, getPriority, setPriority } from "node:os";
import { unwatched } from "../actions/action.ts";
import { perform } from "../actions/registry.ts";
import { callsOver } from "../io/calls.ts";
import { connect } from "../store/connect.ts";
import type { Store } from "../store/store.ts";
import { EditorsFirst } from "./editors-first.ts";
import type { Listeners, Orders } from "./store-process.ts";

/** The highest of Linux's marks for which process to kill when the machine has no memory left. */
const KILLED_FIRST = "1000";

export function takeOrders(location: string): void {
  const interruption = new AbortController();
  const editorsFirst = new EditorsFirst();
  let opening: Promise<Store> | undefined;
  // A store that could not be reached is tried again for the next order.
  const openedStore = (): Promise<Store> => {
    opening ??= connect(location).catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
    return opening;
  };
  const orders: Orders = {
    async perform(name, input, caller) {
      const context = { ...unwatched(caller), ...listeners, signal: interruption.signal };
      const store = await openedStore();
      return editorsFirst.run(name, context, (patient) => perform(store, name, input, patient));
    },
    // Readers come before a job, for the processor and for memory. Only Linux has that file.
    async standBack() {
      setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
      await writeFile("/proc/self/oom_score_adj", KILLED_FIRST, { flag: "r+" }).catch(() => undefined);
    },
    interrupt: (reason) => interruption.abort(reason),
    async close() {
      await opening?.then((store) => store.close()).catch(() => undefined);
      process.disconnect();
    },
  };
  const server = callsOver<Listeners>(process, (packet) => process.connected && process.send?.(packet), orders);
  const listeners: Listeners = { onProgress: server.onProgress.asEvent, onNote: server.onNote.asEvent };
  // Ctrl-C and a service manager signal all of a server's processes. The server says when this one is to stop.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
  process.on("disconnect", () => process.exit());
}
