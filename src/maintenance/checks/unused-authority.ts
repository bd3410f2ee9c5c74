import { hasRecord, isLive } from "../../graph/model.ts";
import { named } from "../draft.ts";
import { authorities, type Check } from "./check.ts";

/** A heading is established for the sake of publications. Topics and titles are never linked, so they are left out. */
export const unusedAuthority: Check = {
  async *inStore({ store, used }) {
    const inUse = await used();
    for await (const entity of store.scan("entities")) {
      if (!hasRecord(entity.status) || !isLive(entity.status) || entity.type === "OTHER" || inUse.has(entity.id))
        continue;
      yield {
        message: `No bibliographic record cites ${named(entity)}. Delete it if it is not needed.`,
        records: authorities(entity.id),
      };
    }
  },
};
