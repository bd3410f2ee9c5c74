import { inPages } from "../../collections.ts";
import { named } from "../../editing/edit.ts";
import type { Entity, Status } from "../../graph/model.ts";
import type { Store } from "../../store/store.ts";
import { authorities, type Check, type Remark } from "./check.ts";

/** One remark for each entity of this status that access points name, with the first few of their records. */
export async function* withoutRecord(
  store: Store,
  status: Status,
  advice: (entity: Entity, records: string) => string,
): AsyncIterable<Remark> {
  for await (const page of inPages(store.scan("entities"), 2_000)) {
    const entities = page.filter((entity) => entity.status === status);
    const citing = await store.citing(
      entities.map(({ id }) => ({ authorities: [id], records: [], after: "", limit: 5 })),
    );
    for (const [index, { ids, total }] of citing.entries()) {
      const entity = entities[index] as Entity;
      if (total === 0) continue;
      yield {
        message: advice(entity, total === 1 ? "1 record" : `${total} records`),
        records: [...authorities(entity.id), ...ids.map((id) => ({ kind: "BIBLIOGRAPHIC" as const, id }))],
      };
    }
  }
}

/** An access point's $3 should lead to a record. */
export const missingAuthority: Check = {
  inStore: (store) =>
    withoutRecord(
      store,
      "CITED",
      (entity, records) =>
        `${named(entity)} is cited by ${records}, but its own is not in the store. Import it, or establish the name.`,
    ),
};
