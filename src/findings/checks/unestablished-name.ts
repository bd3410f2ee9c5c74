import type { Check } from "./check.ts";
import { withoutRecord } from "./missing-authority.ts";

/** Every name in use should have an authority record. */
export const unestablishedName: Check = {
  inStore: (store) =>
    withoutRecord(
      store,
      "UNESTABLISHED",
      ({ heading }, records) =>
        `"${heading}" is used in ${records} and has no authority record. Establish it, or link those to one.`,
    ),
};
