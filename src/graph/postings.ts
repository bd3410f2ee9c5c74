import type { RecordKind } from "../dialects/model/codes.ts";
import { matchKey } from "../headings/match-key.ts";
import { agencyOf, bareNumber } from "../identifiers/numbers.ts";
import { registerNamed } from "../identifiers/registers.ts";
import type { Posting } from "./model.ts";

/** To the records that other records may cite by this id: see `toAlias`. */
export function aliasKey(id: string): string {
  return `alias:${id}`;
}

const CANCELLED = "\ncancelled";

export function toAlias(alias: string, record: string, cancelled: boolean): Posting {
  return { key: aliasKey(alias), value: cancelled ? record + CANCELLED : record };
}

export function fromAlias({ value }: Posting): { record: string; cancelled: boolean } {
  const cancelled = value.endsWith(CANCELLED);
  return { record: cancelled ? value.slice(0, -CANCELLED.length) : value, cancelled };
}

/** To the `Replacement` of a deleted record, as JSON. */
export function redirectKey(id: string): string {
  return `redirect:${id}`;
}

/** To a record's `LinkLimits`, as JSON, if it has any. */
export function limitsKey(id: string): string {
  return `limits:${id}`;
}

/** To the records of one kind with a field of which an element names this entity: see elements.ts. */
export function elementKey(kind: RecordKind, id: string): string {
  return `element:${kind.charAt(0)}${id}`;
}

/**
 * To the records that carry an ISNI or the like: see `toIdentified`. It has a register's number without the register,
 * so that a bare number finds it too. Case, spaces and punctuation do not count.
 */
export function identifierKey(key: string): string {
  return `identifier:${matchKey(registerNamed(agencyOf(key)) ? bareNumber(key) : key).replaceAll(" ", "")}`;
}

export function toIdentified(key: string, record: string): Posting {
  return { key: identifierKey(key), value: registerNamed(agencyOf(key)) ? `${record}\n${agencyOf(key)}` : record };
}

/** The records among an identifier's postings that have it. A bare number may be any register's. */
export function identifiedBy(key: string, postings: readonly Posting[]): string[] {
  const wanted = registerNamed(agencyOf(key)) && agencyOf(key);
  return postings.flatMap(({ value }) => {
    const [record = "", agency] = value.split("\n");
    return !wanted || agency === wanted ? record : [];
  });
}

/** To the bibliographic records with a form of this key in an access point that names no one entity. */
export function looseFormKey(key: string): `form:${string}` {
  return `form:${key}`;
}

/** To the bibliographic records with a see-also field (913) that gives a name of this key. */
export function relatedFormKey(key: string): string {
  return `related:${key}`;
}

/** To the authority records with a see-also field that gives a name of this key: see `projectAuthority`. */
export function seeAlsoKey(key: string): string {
  return `see-also:${key}`;
}

/** To the authority records with a parallel heading that gives this id. */
export function parallelKey(id: string): string {
  return `parallel:${id}`;
}

/**
 * What linking asks of the other records: where an id leads, who has a name with this key, or who names that id or name
 * as a component of its merger. The last is also the key of the postings that answer it.
 */
export type LinkKey = `${"id" | "name" | "component"}:${string}`;

export function isComponentKey(key: string): key is LinkKey {
  return key.startsWith("component:");
}

/**
 * How much of the answer about an id matters: the types that the asker accepts, as letters, or ANY_CHANGE. Most
 * records that arrive are of the type that their citations expect, and so disturb none of them.
 */
export type Interest = string;
export const ANY_CHANGE: Interest = "*";

export interface Dependency {
  readonly linkKey: LinkKey;
  readonly interest: Interest;
}

/** Whose rows depend on an answer: a record's links, or the parent that an entity's heading implies. */
export interface Dependent {
  readonly kind: RecordKind | "ENTITY";
  readonly id: string;
}

const WATCH = "watch:";
const KINDS: Readonly<Record<string, Dependent["kind"]>> = { A: "AUTHORITY", B: "BIBLIOGRAPHIC", E: "ENTITY" };

/** To the dependents that must be linked again when the answer changes. */
export function watchKey(linkKey: LinkKey): string {
  return WATCH + linkKey;
}

export function toWatch({ linkKey, interest }: Dependency, { kind, id }: Dependent): Posting {
  return { key: watchKey(linkKey), value: `${kind.charAt(0)}${interest} ${id}` };
}

export function fromWatch({ key, value }: Posting): Dependency & { dependent: Dependent } {
  const space = value.indexOf(" ");
  const dependent = { kind: KINDS[value.charAt(0)] ?? "ENTITY", id: value.slice(space + 1) };
  return { linkKey: key.slice(WATCH.length) as LinkKey, interest: value.slice(1, space), dependent };
}
