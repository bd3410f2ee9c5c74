import { isAuthorised } from "../../graph/index-keys.ts";
import type { Entity, Name } from "../../graph/model.ts";
import type { Grade, MatchMethod } from "../../matching/grades.ts";

interface Likeness {
  readonly method: MatchMethod;
  readonly score: number;
  /** Set where the two are the same name, or would be but for a qualifier that the query leaves out. */
  readonly grade: Grade | null;
  /** Whether the entity may be linked to, if no other has as good a claim. */
  readonly safe: boolean;
}

/** One way in which a query reaches a live entity. */
export interface Hit extends Likeness {
  readonly entity: Entity;
  /** Null for an identifier. It may be a name of a record that the entity replaced. */
  readonly name: Name | null;
}

/** 0 for the heading of an entity with an id, 1 for any variant, 2 for an unestablished heading. */
export function standing(name: Name | null): number {
  if (!name) return 0;
  if (!isAuthorised(name)) return 1;
  return name.status === "UNESTABLISHED" ? 2 : 0;
}
