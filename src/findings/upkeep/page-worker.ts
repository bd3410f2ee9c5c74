// The other end of second-thread.ts.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { callsOver } from "../../io/calls.ts";
import { connect } from "../../store/connect.ts";
import type { Store } from "../../store/store.ts";
import { checkInTurn } from "./page.ts";
import type { Checker } from "./second-thread.ts";

const port = parentPort as MessagePort;
let store: Store | undefined;

const checker: Checker = {
  async check(pages) {
    store ??= await connect(workerData as string);
    return checkInTurn(store, pages);
  },
  async close() {
    await store?.close();
    port.close();
  },
};
callsOver(port, (packet) => port.postMessage(packet), checker);
