// The other end of read-ahead.ts.
import { once } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { UserError } from "../errors.ts";
import { describeAuthority } from "../graph/describe.ts";
import { indexKeysOf } from "../graph/index-keys.ts";
import { outlineAuthority } from "../graph/outline.ts";
import type { WorkedAhead } from "../maintenance/change-set.ts";
import type { Admitted } from "./admit.ts";
import { readBatches } from "./batches.ts";
import { inputFile } from "./files.ts";
import { wrap } from "./parcel.ts";
import type { Assignment, Delivery, Receipt } from "./read-ahead.ts";

const MOST_BYTES_AHEAD = 16_000_000;

const { path, options, collation, withBytes, batchSize } = workerData as Assignment;
const port = parentPort as MessagePort;
let bytesAhead = 0;
let withOutlines = true;
port.on("message", (receipt: Receipt) => {
  bytesAhead -= receipt.bytes;
  withOutlines = receipt.withOutlines;
});

function workAhead({ stored, marc }: Admitted): WorkedAhead | undefined {
  const described = withOutlines && stored.kind === "AUTHORITY" && describeAuthority(stored, marc);
  if (!described) return undefined;
  const outline = outlineAuthority(described);
  return { outline, indexKeys: outline.names.map((name) => indexKeysOf(name, collation)), collation };
}

try {
  for await (const batch of readBatches(inputFile(path), options, batchSize, workAhead)) {
    const parcel = wrap(batch, withBytes);
    bytesAhead += parcel.length;
    port.postMessage({ parcel } satisfies Delivery, [parcel.buffer as ArrayBuffer]);
    while (bytesAhead > MOST_BYTES_AHEAD) await once(port, "message");
  }
  port.postMessage(null satisfies Delivery);
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  port.postMessage({ fault: { code: error.code, message: error.message } } satisfies Delivery);
}
