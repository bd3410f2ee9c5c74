// The other end of read-ahead.ts.
import { once } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { indexKeysOf } from "../graph/index-keys.ts";
import { parseAuthority } from "../graph/parsed-record.ts";
import { authorityInput } from "../graph/projection-input.ts";
import { inputFile } from "../io/files.ts";
import type { MarcRecord } from "../marc/record.ts";
import { UserError } from "../messages/errors.ts";
import type { WorkedAhead } from "../projection/change-set.ts";
import { type Entry, readBatches } from "./batches.ts";
import { flatten } from "./flat-entry.ts";
import type { Assignment, Delivery, Receipt } from "./read-ahead.ts";

const MOST_CHARACTERS_AHEAD = 8_000_000;

const { path, name, options, collation, withBytes, batchSize } = workerData as Assignment;
const port = parentPort as MessagePort;
let charactersAhead = 0;
let withInputs = true;
port.on("message", (receipt: Receipt) => {
  charactersAhead -= receipt.characters;
  withInputs = receipt.withInputs;
});

function workAhead({ stored }: Entry, marc: MarcRecord): WorkedAhead | undefined {
  const parsed = withInputs && stored.kind === "AUTHORITY" && parseAuthority(stored, marc);
  if (!parsed) return undefined;
  const projectionInput = authorityInput(parsed);
  return { projectionInput, indexKeys: projectionInput.names.map((name) => indexKeysOf(name, collation)), collation };
}

try {
  const keep = (entry: Entry, marc: MarcRecord): string => flatten(entry, workAhead(entry, marc), withBytes);
  for await (const batch of readBatches(inputFile(path, name), options, batchSize, keep)) {
    const characters = batch.entries.reduce((sum, { length }) => sum + length, 0);
    charactersAhead += characters;
    port.postMessage({ batch, characters } satisfies Delivery);
    while (charactersAhead > MOST_CHARACTERS_AHEAD) await once(port, "message");
  }
  port.postMessage(null satisfies Delivery);
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  port.postMessage({ fault: { code: error.code, coded: error.coded } } satisfies Delivery);
}
