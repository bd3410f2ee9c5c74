import { onTestFinished } from "vitest";
import { SIZES } from "../../src/sizes.ts";

const USUAL = { ...SIZES };

/** For the rest of the test, in this process and in those that it starts. */
export function withSizes(sizes) {
  Object.assign(SIZES, sizes);
  process.env.AUTHORITY_GRAPH_SIZES = JSON.stringify(SIZES);
  onTestFinished(() => {
    Object.assign(SIZES, USUAL);
    delete process.env.AUTHORITY_GRAPH_SIZES;
  });
}

/** Between two parts, an error leaves the store as a kill would. */
export const dyingAfter = (records) => (done) => {
  if (done > records) throw new Error("killed");
};
