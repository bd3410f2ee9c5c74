// Two hierarchies of sets: by source, and by type of entity.
import { unique } from "../../collections.ts";
import { TYPE_NAMES } from "../../export/dublin-core.ts";
import type { EntityType } from "../../headings/heading.ts";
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
    ...Object.entries(TYPE_NAMES).map(([type, name]) => ({ spec: typeSet(type as EntityType), name })),
  ];
}

/** A set takes in those below it. */
export function isWithin(spec: string, set: string): boolean {
  return spec === set || spec.startsWith(`${set}:`);
}
