// The other end of read-ahead.ts.
import { on } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { UserError } from "../errors.ts";
import { describeAuthority } from "../graph/describe.ts";
import { indexKeysOf } from "../graph/index-keys.ts";
import { readBatches } from "./batches.ts";
import { inputFile } from "./files.ts";
import type { Assignment, Delivery } from "./read-ahead.ts";

const { path, options, collation } = workerData as Assignment;
const port = parentPort as MessagePort;
const receipts = on(port, "message") as AsyncIterator<[wantsKeys: boolean]>;
const deliver = (delivery: Delivery): void => port.postMessage(delivery);

try {
  let wantsKeys = true;
  let first = true;
  for await (const batch of readBatches(inputFile(path), options)) {
    for (const entry of wantsKeys ? batch.entries : []) {
      const { stored } = entry;
      const described = stored.kind === "AUTHORITY" ? describeAuthority({ version: 0, revision: 0, ...stored }) : null;
      entry.indexKeys = described?.names.map((name) => indexKeysOf(name, collation));
    }
    if (!first) [wantsKeys] = (await receipts.next()).value;
    first = false;
    deliver({ batch });
  }
  deliver(null);
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  deliver({ fault: { code: error.code, message: error.message } });
}
