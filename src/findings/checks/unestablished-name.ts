import { say } from "../../messages/message.ts";
import type { Check } from "./check.ts";
import { withoutRecord } from "./missing-authority.ts";

/** Every name in use should have an authority record. */
export const unestablishedName: Check = {
  inStore: (store) =>
    withoutRecord(store, "UNESTABLISHED", ({ heading }, records) => say("unestablished-name", { heading, records })),
};
