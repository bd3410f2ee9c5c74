// The indexes that a query may name.

import { ALL_TYPES } from "../../headings/entity-types.ts";
import type { Manner, NameCriterion } from "../../lookup/select/criterion.ts";
import type { Clause } from "./cql.ts";
import { refuse } from "./diagnostics.ts";

/** By prefix: the identifiers of each set, the present one first. */
export const CONTEXT_SETS = {
  cql: [
    "info:srw/cql-context-set/1/cql-v1.2",
    "info:srw/cql-context-set/1/cql-v1.1",
    "info:srw/cql-context-set/1/cql-v2.0",
  ],
  bath: ["http://zing.z3950.org/cql/bath/2.0/", "http://www.loc.gov/zing/cql/bath/2.0/"],
  rec: ["info:srw/cql-context-set/2/rec-1.1", "info:srw/cql-context-set/2/rec-1.0"],
  dc: ["info:srw/cql-context-set/1/dc-v1.1"],
} as const;

export interface Index {
  readonly title: string;
  /** Each with its prefix. */
  readonly names: readonly string[];
  /** `any` is a name, or else an identifier. */
  readonly holds: "any" | "name" | "id" | "identifier" | "changed" | "all";
  readonly scope?: NameCriterion["scope"];
}

export const INDEXES: readonly Index[] = [
  {
    title: "Any heading, variant or number",
    names: ["cql.serverChoice", "cql.anywhere", "cql.anyIndexes", "cql.allIndexes", "cql.keywords"],
    holds: "any",
    scope: { types: ALL_TYPES },
  },
  { title: "Name", names: ["bath.name", "dc.creator"], holds: "name", scope: {} },
  { title: "Person or family", names: ["bath.personalName"], holds: "name", scope: { types: ["PERSON", "FAMILY"] } },
  {
    title: "Corporate body or meeting",
    names: ["bath.corporateName"],
    holds: "name",
    scope: { types: ["CORPORATE_BODY"] },
  },
  {
    title: "Meeting",
    names: ["bath.conferenceName"],
    holds: "name",
    scope: { types: ["CORPORATE_BODY"], isMeeting: true },
  },
  { title: "Place", names: ["bath.geographicName"], holds: "name", scope: { types: ["PLACE"] } },
  { title: "Record id", names: ["rec.id", "rec.identifier"], holds: "id" },
  { title: "Identifier", names: ["dc.identifier", "bath.standardIdentifier"], holds: "identifier" },
  { title: "Time of the last change", names: ["rec.lastModificationDate"], holds: "changed" },
  { title: "Every record", names: ["cql.allRecords"], holds: "all" },
];

/** CQL 1.1 has `exact` for `==`, and `scr` for `=`. */
export const MANNERS: ReadonlyMap<string, Manner> = new Map([
  ["=", "usual"],
  ["scr", "usual"],
  ["==", "whole"],
  ["exact", "whole"],
  ["adj", "phrase"],
  ["all", "all"],
  ["any", "any"],
]);

/** An index without a prefix is looked for in every set, unless the query has named a default. */
export function indexOf({ index, sets }: Clause): Index {
  const dot = index.indexOf(".");
  const [written, name] = [index.slice(0, Math.max(dot, 0)).toLowerCase(), index.slice(dot + 1).toLowerCase()];
  const identifier = sets.get(written);
  const prefix =
    identifier === undefined
      ? written
      : (Object.entries(CONTEXT_SETS).find(([, known]) => known.some((one) => one === identifier))?.[0] ??
        refuse("contextSet", identifier));
  const isIt = (own: string): boolean => (prefix ? own === `${prefix}.${name}` : own.endsWith(`.${name}`));
  return INDEXES.find(({ names }) => names.some((own) => isIt(own.toLowerCase()))) ?? refuse("index", index);
}

export function relationOf({ relation }: Clause): string {
  return relation.replace(/^cql\./, "");
}
