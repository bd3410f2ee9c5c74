import { setFlagsFromString } from "node:v8";

/** For a command that goes through millions of records and keeps none, as a server does when it is harvested. */
export function tuneHeapForBatches(): void {
  // Left alone, V8 lets garbage grow to three times what is in use, which doubles the memory of an import.
  setFlagsFromString("--heap-growing-percent=60");
  // It also takes a batch's rows for lasting ones, and would make them where they are dearest to collect.
  setFlagsFromString("--no-allocation-site-pretenuring");
}
