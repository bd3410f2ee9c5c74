// Two hierarchies of sets: by source, and by type of entity.
import { unique } from "../../collections.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import { ALL_TYPES, ENTITY_KINDS } from "../../headings/entity-types.ts";
import type { StoreState } from "../../store/state.ts";

export interface RecordSet {
  readonly spec: string;
  readonly name: string;
}

/** A setSpec is ASCII and has no %. No source's name has a ~, or begins with _. */
export function sourceSet(source: string | null): string {
  return `source:${source === null ? "_none" : encodeURIComponent(source).replaceAll("%", "~")}`;
}

export function typeSet(type: EntityType): string {
  return `type:${type.toLowerCase().replace("_", "-")}`;
}

export function setsOf({ holdings }: StoreState): RecordSet[] {
  const sources = unique(holdings.filter(({ kind }) => kind === "AUTHORITY").map(({ source }) => source));
  return [
    { spec: "source", name: "By source" },
    ...sources.map((source) => ({ spec: sourceSet(source), name: source ?? "Records with no source" })),
    { spec: "type", name: "By type of entity" },
    ...ALL_TYPES.map((type) => ({ spec: typeSet(type), name: ENTITY_KINDS[type].label })),
  ];
}

/** A set takes in those below it. */
export function isWithin(spec: string, set: string): boolean {
  return spec === set || spec.startsWith(`${set}:`);
}
