import type { Entity, Status } from "../../graph/model.ts";
import { Catalogue } from "../../lookup/catalogue.ts";
import { named } from "../draft.ts";
import { authorities, type Check, type Remark, type Survey } from "./check.ts";

/** One remark for each entity of this status that access points name, with the first few of their records. */
export async function* withoutRecord(
  { store, used }: Survey,
  status: Status,
  advice: (entity: Entity, records: string) => string,
): AsyncIterable<Remark> {
  const inUse = await used();
  const entities: Entity[] = [];
  for await (const entity of store.scan("entities"))
    if (entity.status === status && inUse.has(entity.id)) entities.push({ ...entity, usage: null });
  for (let start = 0; start < entities.length; start += 500) {
    const catalogue = new Catalogue(store);
    const remarks = entities.slice(start, start + 500).map(async (entity) => {
      const { ids, total } = await catalogue.citing({ authorities: [entity.id], records: [], after: "", limit: 5 });
      const citing = ids.map((id) => ({ kind: "BIBLIOGRAPHIC" as const, id }));
      return {
        message: advice(entity, total === 1 ? "1 record" : `${total} records`),
        records: [...authorities(entity.id), ...citing],
      };
    });
    yield* await Promise.all(remarks);
  }
}

/** An access point's $3 should lead to a record. */
export const missingAuthority: Check = {
  inStore: (survey) =>
    withoutRecord(
      survey,
      "CITED",
      (entity, records) =>
        `${named(entity)} is cited by ${records}, but its own is not in the store. Import it, or establish the name.`,
    ),
};
