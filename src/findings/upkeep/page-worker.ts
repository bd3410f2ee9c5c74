// The other end of second-thread.ts.
import { on } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { messageOf, UserError } from "../../messages/errors.ts";
import { connect } from "../../store/connect.ts";
import type { Store } from "../../store/store.ts";
import { checkInTurn } from "./page.ts";
import type { Order, Reply } from "./second-thread.ts";

const port = parentPort as MessagePort;
let store: Store | undefined;

try {
  for await (const [pages] of on(port, "message") as AsyncIterable<[Order]>) {
    if (!pages) break;
    store ??= await connect(workerData as string);
    port.postMessage({ checked: await checkInTurn(store, pages) } satisfies Reply);
  }
} catch (error) {
  // The driver's errors would reach the first thread without their messages.
  if (!(error instanceof UserError)) throw new Error(messageOf(error), { cause: error });
  port.postMessage({ fault: { code: error.code, coded: error.coded } } satisfies Reply);
} finally {
  await store?.close();
}
