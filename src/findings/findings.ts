import { ScratchList } from "../io/scratch/list.ts";
import { checkPageSize, fromCursor, type Page, type PageRequest, pageInfo } from "../lookup/page.ts";
import type { Store } from "../store/store.ts";
import { ambiguousLink } from "./checks/ambiguous-link.ts";
import { blindReference } from "./checks/blind-reference.ts";
import type { Check, Remark } from "./checks/check.ts";
import { cycle } from "./checks/cycle.ts";
import { duplicateHeading } from "./checks/duplicate-heading.ts";
import { invalidField } from "./checks/invalid-field.ts";
import { missingAuthority } from "./checks/missing-authority.ts";
import { oneWayReference } from "./checks/one-way-reference.ts";
import { orphanVariant } from "./checks/orphan-variant.ts";
import { outdatedHeading } from "./checks/outdated-heading.ts";
import { probableDuplicate } from "./checks/probable-duplicate.ts";
import { proposedVariant } from "./checks/proposed-variant.ts";
import { unestablishedName } from "./checks/unestablished-name.ts";
import { unusedAuthority } from "./checks/unused-authority.ts";
import { variantConflict } from "./checks/variant-conflict.ts";
import { wrongEntityType } from "./checks/wrong-entity-type.ts";
import { inspectRecords } from "./inspect.ts";

const CHECKS = {
  INVALID_FIELD: invalidField,
  ORPHAN_VARIANT: orphanVariant,
  AMBIGUOUS_LINK: ambiguousLink,
  MISSING_AUTHORITY: missingAuthority,
  OUTDATED_HEADING: outdatedHeading,
  UNESTABLISHED_NAME: unestablishedName,
  PROPOSED_VARIANT: proposedVariant,
  DUPLICATE_HEADING: duplicateHeading,
  PROBABLE_DUPLICATE: probableDuplicate,
  VARIANT_CONFLICT: variantConflict,
  BLIND_REFERENCE: blindReference,
  ONE_WAY_REFERENCE: oneWayReference,
  CYCLE: cycle,
  UNUSED_AUTHORITY: unusedAuthority,
  WRONG_ENTITY_TYPE: wrongEntityType,
} as const satisfies Record<string, Check>;

export type FindingKind = keyof typeof CHECKS;
export const FINDING_KINDS = Object.keys(CHECKS) as FindingKind[];

export interface Finding extends Remark {
  readonly kind: FindingKind;
}

/** The findings of each kind, in order of record. There may be millions, so they are not held in memory. */
export type Findings = ReadonlyMap<FindingKind, ScratchList<Finding>>;

const remembered = new WeakMap<
  Store,
  { revision: number; byKind: Map<FindingKind, Promise<Findings>>; last: Promise<unknown> }
>();

/** A check reads the whole store, so its findings are remembered until that changes. */
export async function findings(store: Store, kinds: readonly FindingKind[]): Promise<Findings> {
  const { revision } = await store.state();
  const previous = remembered.get(store);
  const known =
    previous?.revision === revision
      ? previous
      : { revision, byKind: new Map(), last: previous?.last ?? Promise.resolve() };
  remembered.set(store, known);
  const wanted = FINDING_KINDS.filter((kind) => kinds.includes(kind));
  const missing = wanted.filter((kind) => !known.byKind.has(kind));
  if (missing.length > 0) {
    // One run at a time, however many clients ask.
    const run = known.last.then(() => runChecks(store, missing));
    for (const kind of missing) known.byKind.set(kind, run);
    known.last = run.catch(() => missing.map((kind) => known.byKind.delete(kind)));
  }
  const runs = await Promise.all(wanted.map((kind) => known.byKind.get(kind)));
  return new Map(wanted.map((kind, index) => [kind, runs[index]?.get(kind) as ScratchList<Finding>]));
}

export function pageOfFindings(found: Findings, request: PageRequest): Page<Finding> {
  const [after, size] = [fromCursor(request.after), checkPageSize(request.first)];
  const lists = [...found.values()];
  const following = lists.flatMap((list) => list.after(after, size + 1));
  const shown = following.slice(0, size);
  const [start] = lists.flatMap((list) => list.after("", 1));
  return {
    nodes: shown.map(({ item }) => item),
    pageInfo: pageInfo(
      shown.map(({ position }) => position),
      start?.position !== following[0]?.position,
      following.length > size,
    ),
    totalCount: lists.reduce((sum, { length }) => sum + length, 0),
  };
}

async function runChecks(store: Store, kinds: readonly FindingKind[]): Promise<Findings> {
  const checks = kinds.map((kind): [FindingKind, Check] => [kind, CHECKS[kind]]);
  const found = new Map(kinds.map((kind) => [kind, new ScratchList<Finding>()]));
  const note = (kind: FindingKind, { message, records, field }: Remark): void => {
    const rank = String(FINDING_KINDS.indexOf(kind)).padStart(2, "0");
    const position = [rank, records[0]?.id, records[0]?.kind, field, message].join("\t");
    found.get(kind)?.add(position, { kind, message, records, field });
  };
  if (checks.some(([, check]) => check.inRecord)) {
    for await (const inspections of inspectRecords(store)) {
      for (const inspection of inspections) {
        for (const [kind, check] of checks) for (const remark of check.inRecord?.(inspection) ?? []) note(kind, remark);
      }
    }
  }
  for (const [kind, check] of checks) for await (const remark of check.inStore?.(store) ?? []) note(kind, remark);
  return found;
}
