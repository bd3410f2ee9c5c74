// The first check of a store, and then the counts after each of some edits.
import { type Figures, latencies } from "./figures.ts";
import { timeCommand } from "./product.ts";
import type { Sample } from "./sample.ts";
import { ask, type Send, withServer } from "./server.ts";

const EDITS = 20;

const COUNTS = "{ findingCounts { kind count } }";
const CREATE = `mutation ($name: String!) {
  createCorporateBody(input: { heading: { parts: [{ code: "a", value: $name }] } }) { id } }`;

interface Counts {
  readonly findingCounts: readonly { readonly kind: string; readonly count: number }[];
}

/** Each edit makes a record named after one that is there. Nothing cites it, so the counts must have one more unused. */
async function countsAfterEdits(send: Send, { names }: Sample): Promise<number[]> {
  const unused = ({ findingCounts }: Counts): number =>
    findingCounts.find(({ kind }) => kind === "UNUSED_AUTHORITY")?.count ?? 0;
  const before = unused((await ask<Counts>(send, COUNTS)).data);
  const times: number[] = [];
  for (const { text } of names.slice(0, EDITS)) {
    await ask(send, CREATE, { name: `${text} Annex ${times.length}` });
    const { data, milliseconds } = await ask<Counts>(send, COUNTS);
    if (unused(data) !== before + times.push(milliseconds)) throw new Error("The counts lack an edit's finding.");
  }
  return times;
}

export async function timeFindings(store: string, sample: Sample, loadSeconds: number): Promise<Figures> {
  const check = await timeCommand(store, ["check"]);
  const times = await withServer(store, (send) => countsAfterEdits(send, sample));
  return {
    ...check,
    "check, % of the load": ((check["check, s"] ?? Number.NaN) / loadSeconds) * 100,
    ...latencies("counts after an edit", times),
    "the slowest of them, % of the load": (Math.max(...times) / 1000 / loadSeconds) * 100,
  };
}
