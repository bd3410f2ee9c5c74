import { inPages } from "../../collections.ts";
import { hasLiveRecord } from "../../graph/model.ts";
import { named, say } from "../../messages/message.ts";
import { authorities, type Check } from "./check.ts";

/** A heading is established for the sake of publications. Topics and titles are never linked, so they are left out. */
export const unusedAuthority: Check = {
  async *inStore(store) {
    for await (const page of inPages(store.scan("entities"), 1_000)) {
      const entities = page.filter(({ status, type }) => hasLiveRecord(status) && type !== "OTHER");
      const used = new Set(await store.cited(entities.map(({ id }) => id)));
      for (const entity of entities.filter(({ id }) => !used.has(id))) {
        yield {
          message: say("unused-authority", { entity: named(entity) }),
          records: authorities(entity.id),
        };
      }
    }
  },
};
