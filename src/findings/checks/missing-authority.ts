import { inPages } from "../../collections.ts";
import type { Entity, Status } from "../../graph/model.ts";
import { type Message, named, say } from "../../messages/message.ts";
import type { GraphReader } from "../../store/store.ts";
import { authorities, type Check, type Remark } from "./check.ts";

/** One remark for each entity of this status that access points name, with the first few of their records. */
export async function* withoutRecord(
  store: GraphReader,
  status: Status,
  advice: (entity: Entity, records: number) => Message,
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
        message: advice(entity, total),
        records: [...authorities(entity.id), ...ids.map((id) => ({ kind: "BIBLIOGRAPHIC" as const, id }))],
      };
    }
  }
}

/** An access point's $3 should lead to a record. */
export const missingAuthority: Check = {
  inStore: (store) =>
    withoutRecord(store, "CITED", (entity, records) => say("missing-authority", { entity: named(entity), records })),
};
