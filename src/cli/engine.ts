// Settings of V8, the engine under Node.
import { setFlagsFromString } from "node:v8";

/** For a command that goes through millions of records and keeps none, as a server does when it is harvested. */
export function tuneHeapForBatches(): void {
  // Left alone, V8 lets garbage grow to three times what is in use, which doubles the memory of an import.
  setFlagsFromString("--heap-growing-percent=60");
  // It also takes a batch's rows for lasting ones, and would make them where they are dearest to collect.
  setFlagsFromString("--no-allocation-site-pretenuring");
}

/** How many bytes of a function's code run before V8 asks whether to compile it. Its own setting is 67,584. */
const INTERRUPT_BUDGET = 10_000;

/** A request runs each function once or twice, so the first several thousand would be answered by slow code. */
export function compileEarly(): void {
  // Later releases have no such setting, and would complain of it.
  if (process.versions.node.startsWith("20.")) setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET}`);
}
