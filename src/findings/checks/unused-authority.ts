import { inPages } from "../../collections.ts";
import { named } from "../../editing/edit.ts";
import { hasLiveRecord } from "../../graph/model.ts";
import { authorities, type Check } from "./check.ts";

/** A heading is established for the sake of publications. Topics and titles are never linked, so they are left out. */
export const unusedAuthority: Check = {
  async *inStore(store) {
    for await (const page of inPages(store.scan("entities"), 1_000)) {
      const entities = page.filter(({ status, type }) => hasLiveRecord(status) && type !== "OTHER");
      const used = new Set(await store.cited(entities.map(({ id }) => id)));
      for (const entity of entities.filter(({ id }) => !used.has(id))) {
        yield {
          message: `No bibliographic record cites ${named(entity)}. Delete it if it is not needed.`,
          records: authorities(entity.id),
        };
      }
    }
  },
};
