import { type Filter, passes } from "../../graph/filter.ts";
import { type Entity, isLive } from "../../graph/model.ts";
import type { Reader } from "../reader.ts";
import { replacements } from "../traverse.ts";

/** The entity with this id, or what replaced it, if that passes the filter. */
export async function leadsTo(reader: Reader, id: string, filter: Filter): Promise<Entity[]> {
  const entity = await reader.entity(id);
  if (!entity) return [];
  // A filter that asks for deleted or split records gets them, and not their replacements.
  const itself = isLive(entity.status) || filter.statuses?.includes(entity.status);
  return (itself ? [entity] : await replacements(reader, id)).filter((found) => passes(found, filter));
}
