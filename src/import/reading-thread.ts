// The other end of read-ahead.ts.
import { once } from "node:events";
import { serialize } from "node:v8";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { indexKeysOf } from "../graph/index-keys.ts";
import { parseAuthority } from "../graph/parsed-record.ts";
import { authorityInput } from "../graph/projection-input.ts";
import { inputFile } from "../io/files.ts";
import { UserError } from "../messages/errors.ts";
import type { WorkedAhead } from "../projection/change-set.ts";
import { type Entry, readBatches } from "./batches.ts";
import type { IdentifiedRecord } from "./identify.ts";
import type { Assignment, Delivery, Receipt } from "./read-ahead.ts";

const MOST_BYTES_AHEAD = 16_000_000;

const { path, name, options, collation, withBytes, batchSize } = workerData as Assignment;
const port = parentPort as MessagePort;
let bytesAhead = 0;
let withInputs = true;
port.on("message", (receipt: Receipt) => {
  bytesAhead -= receipt.bytes;
  withInputs = receipt.withInputs;
});

function workAhead({ stored, marc }: IdentifiedRecord): WorkedAhead | undefined {
  const parsed = withInputs && stored.kind === "AUTHORITY" && parseAuthority(stored, marc);
  if (!parsed) return undefined;
  const projectionInput = authorityInput(parsed);
  return { projectionInput, indexKeys: projectionInput.names.map((name) => indexKeysOf(name, collation)), collation };
}

function withoutBytes(entry: Entry): Entry {
  return { ...entry, frame: { place: entry.frame.place, bytes: "" } };
}

try {
  for await (const batch of readBatches(inputFile(path, name), options, batchSize, workAhead)) {
    const entries = withBytes ? batch.entries : batch.entries.map(withoutBytes);
    const bytes = serialize({ ...batch, entries });
    bytesAhead += bytes.length;
    port.postMessage({ batch: bytes } satisfies Delivery, [bytes.buffer as ArrayBuffer]);
    while (bytesAhead > MOST_BYTES_AHEAD) await once(port, "message");
  }
  port.postMessage(null satisfies Delivery);
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  port.postMessage({ fault: { code: error.code, coded: error.coded } } satisfies Delivery);
}
