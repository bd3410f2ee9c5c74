import type { Progress } from "../io/progress.ts";
import { ScratchList } from "../io/scratch/list.ts";
import { checkPageSize, fromCursor, type Page, type PageRequest, pageInfo } from "../lookup/page.ts";
import { inWords } from "../messages/message.ts";
import { checkProjected } from "../projection/projected.ts";
import { recordCount } from "../store/state.ts";
import type { Store } from "../store/store.ts";
import { watched } from "../store/watched.ts";
import { ambiguousLink } from "./checks/ambiguous-link.ts";
import { blindReference } from "./checks/blind-reference.ts";
import type { Check, Remark } from "./checks/check.ts";
import { cycle } from "./checks/cycle.ts";
import { duplicateHeading } from "./checks/duplicate-heading.ts";
import { editConflict } from "./checks/edit-conflict.ts";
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
  EDIT_CONFLICT: editConflict,
} as const satisfies Record<string, Check>;

export type FindingKind = keyof typeof CHECKS;
export const FINDING_KINDS = Object.keys(CHECKS) as FindingKind[];

export interface Finding extends Remark {
  readonly kind: FindingKind;
}

/** The findings of each kind, in order of record. There may be millions, so they are not held in memory. */
export type Findings = ReadonlyMap<FindingKind, ScratchList<Finding>>;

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

/** Reads the whole store. Close what it gives. */
export async function runChecks(store: Store, asked: readonly FindingKind[], onProgress?: Progress): Promise<Findings> {
  const total = recordCount(checkProjected(await store.state()));
  const kinds = FINDING_KINDS.filter((kind) => asked.includes(kind));
  const checks = kinds.map((kind): [FindingKind, Check] => [kind, CHECKS[kind]]);
  const found = new Map(kinds.map((kind) => [kind, new ScratchList<Finding>()]));
  const note = (kind: FindingKind, { message, records, field }: Remark): void => {
    const rank = String(FINDING_KINDS.indexOf(kind)).padStart(2, "0");
    const position = [rank, records[0]?.id, records[0]?.kind, field, inWords(message)].join("\t");
    found.get(kind)?.add(position, { kind, message, records, field });
  };
  try {
    let done = 0;
    for await (const inspections of checks.some(([, check]) => check.inRecord) ? inspectRecords(store) : []) {
      for (const inspection of inspections) {
        for (const [kind, check] of checks) for (const remark of check.inRecord?.(inspection) ?? []) note(kind, remark);
      }
      done += inspections.length;
      await onProgress?.(done, total);
    }
    const graph = watched(store, () => onProgress?.(total, total));
    for (const [kind, check] of checks) for await (const remark of check.inStore?.(graph) ?? []) note(kind, remark);
    checkProjected(await store.state());
    return found;
  } catch (error) {
    closeFindings(found);
    throw error;
  }
}

export function closeFindings(found: Findings): void {
  for (const list of found.values()) list.close();
}
