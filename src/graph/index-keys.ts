import { hash } from "node:crypto";
import type { Collation } from "../headings/collations.ts";
import { sortKey } from "../headings/sort-key.ts";
import { termsOf } from "../headings/words.ts";
import { type IndexedName, isLive, type Name, type ProjectedName } from "./model.ts";

export function isAuthorised({ role, status }: Pick<Name, "role" | "status">): boolean {
  return role === "HEADING" && isLive(status);
}

/** What the word index and the alphabetical index file a name under. Names with one sort key are one entry. */
export type IndexKeys = readonly [terms: string, sortKey: string];

export type Indexer = (name: ProjectedName) => IndexKeys;

// A sort key ends in one of these and a hash. Among names that file alike, a heading comes first.
const RANKS = { authorised: "0", reference: "1", hidden: "2" } as const;
const HASH_LENGTH = 6;

export function isHidden({ sortKey }: Pick<IndexedName, "sortKey">): boolean {
  return sortKey.at(-1 - HASH_LENGTH) === RANKS.hidden;
}

/** What the names that file alike have in common. It comes just before their sort keys. */
export function filingPlace({ sortKey }: Pick<IndexedName, "sortKey">): string {
  return sortKey.slice(0, -1 - HASH_LENGTH);
}

/** A key that comes just after them. */
export function pastFilingPlace(place: string): string {
  return `${place}~`;
}

export function indexKeysOf(name: ProjectedName, collation: Collation): IndexKeys {
  const rank = RANKS[isAuthorised(name) ? "authorised" : name.hidden ? "hidden" : "reference"];
  const tail = rank + hash("md5", name.text, "base64url").slice(0, HASH_LENGTH);
  return [termsOf(name.text), sortKey(name.filing, collation, tail)];
}

export function withIndexKeys(name: ProjectedName, [terms, sortKey]: IndexKeys): IndexedName {
  const { authority, role, text, key, shortKey, kind, type, status, source } = name;
  return { authority, role, text, key, shortKey, kind, type, status, source, terms, sortKey };
}
