import type { RecordKind } from "../dialects/model.ts";
import { matchKey } from "../headings/match-key.ts";
import type { Posting } from "./model.ts";

/** To the records that other records may cite by this id. */
export function aliasKey(id: string): string {
  return `alias:${id}`;
}

/** To the ids, one a line, of the record that replaces a deleted one. */
export function redirectKey(id: string): string {
  return `redirect:${id}`;
}

/** To the records that carry an ISNI or the like. Spaces and punctuation in it do not count. */
export function identifierKey(identifier: string): string {
  return `identifier:${matchKey(identifier).replaceAll(" ", "")}`;
}

/** To the bibliographic records with a form of this key in an access point that names no one entity. */
export function looseFormKey(key: string): string {
  return `form:${key}`;
}

/** To the bibliographic records with a see-also field (913) that gives a name of this key. */
export function relatedFormKey(key: string): string {
  return `related:${key}`;
}

/** To the authority records with a parallel heading that gives this id. */
export function parallelKey(id: string): string {
  return `parallel:${id}`;
}

/** What linking asks of the other records: where an id leads, or who has a name with this key. */
export type Question = `id:${string}` | `name:${string}`;

/** Whose rows depend on an answer: a record's links, or the parent that an entity's heading implies. */
export interface Watcher {
  readonly kind: RecordKind | "ENTITY";
  readonly id: string;
}

const WATCH = "watch:";
const KINDS: Readonly<Record<string, Watcher["kind"]>> = { A: "AUTHORITY", B: "BIBLIOGRAPHIC", E: "ENTITY" };

/** To the watchers that must be linked again when the answer changes. */
export function watchKey(question: Question): string {
  return WATCH + question;
}

export function toWatch(question: Question, { kind, id }: Watcher): Posting {
  return { key: watchKey(question), value: kind.charAt(0) + id };
}

export function fromWatch({ key, value }: Posting): { question: Question; watcher: Watcher } {
  const kind = KINDS[value.charAt(0)] ?? "ENTITY";
  return { question: key.slice(WATCH.length) as Question, watcher: { kind, id: value.slice(1) } };
}
