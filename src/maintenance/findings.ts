import { compareText, groupBy } from "../collections.ts";
import { hasRecord, isLive, type Name } from "../graph/model.ts";
import type { Store } from "../store/store.ts";
import { ambiguousLink } from "./checks/ambiguous-link.ts";
import { blindReference } from "./checks/blind-reference.ts";
import { type Check, headingKey, type Remark, type Survey } from "./checks/check.ts";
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
} as const satisfies Record<string, Check>;

export type FindingKind = keyof typeof CHECKS;
export const FINDING_KINDS = Object.keys(CHECKS) as FindingKind[];

export interface Finding extends Remark {
  readonly kind: FindingKind;
  /** Orders the findings, and tells each from every other. */
  readonly position: string;
}

type Findings = ReadonlyMap<FindingKind, readonly Finding[]>;

const remembered = new WeakMap<
  Store,
  { revision: number; byKind: Map<FindingKind, Promise<Findings>>; last: Promise<unknown> }
>();

/** By kind, then by record. A check reads the whole store, so its findings are remembered until that changes. */
export async function findings(store: Store, kinds: readonly FindingKind[]): Promise<Finding[]> {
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
  return (await Promise.all(wanted.map(async (kind) => (await known.byKind.get(kind))?.get(kind) ?? []))).flat();
}

async function runChecks(store: Store, kinds: readonly FindingKind[]): Promise<Findings> {
  const checks = kinds.map((kind): [FindingKind, Check] => [kind, CHECKS[kind]]);
  const found: Finding[] = [];
  const note = (kind: FindingKind, { message, records, field }: Remark): void => {
    const position = [
      String(FINDING_KINDS.indexOf(kind)).padStart(2, "0"),
      records[0]?.id,
      records[0]?.kind,
      field,
      message,
    ].join("\t");
    found.push({ kind, message, records, field, position });
  };
  if (checks.some(([, check]) => check.inRecord)) {
    for await (const inspections of inspectRecords(store)) {
      for (const inspection of inspections) {
        for (const [kind, check] of checks) for (const remark of check.inRecord?.(inspection) ?? []) note(kind, remark);
      }
    }
  }
  const survey = surveyOf(store);
  for (const [kind, check] of checks) for await (const remark of check.inStore?.(survey) ?? []) note(kind, remark);
  found.sort((a, b) => compareText(a.position, b.position));
  return groupBy(
    found.filter(({ position }, index) => position !== found[index - 1]?.position),
    ({ kind }) => kind,
  );
}

function surveyOf(store: Store): Survey {
  const once = <T>(read: () => Promise<T>): (() => Promise<T>) => {
    let result: Promise<T> | undefined;
    return () => (result ??= read());
  };
  return {
    store,
    headings: once(async () => {
      const claims: { key: string; name: Name }[] = [];
      for await (const name of store.scan("names")) {
        if (name.role !== "HEADING" || !hasRecord(name.status) || !isLive(name.status)) continue;
        for (const key of [name.key, name.shortKey]) if (key) claims.push({ key: headingKey(name, key), name });
      }
      return new Map(
        [...groupBy(claims, ({ key }) => key)].map(([key, group]) => [key, group.map(({ name }) => name)]),
      );
    }),
    used: once(async () => {
      const ids = new Set<string>();
      for await (const { authority } of store.scan("accessPoints")) if (authority) ids.add(authority);
      return ids;
    }),
    live: once(async () => {
      const ids = new Set<string>();
      for await (const { id, status } of store.scan("entities")) if (hasRecord(status) && isLive(status)) ids.add(id);
      return ids;
    }),
  };
}
