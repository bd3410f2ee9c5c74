import { ambiguousLink } from "./checks/ambiguous-link.ts";
import { blindReference } from "./checks/blind-reference.ts";
import type { Check } from "./checks/check.ts";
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
import { rejectedRecord } from "./checks/rejected-record.ts";
import { unestablishedName } from "./checks/unestablished-name.ts";
import { unusedAuthority } from "./checks/unused-authority.ts";
import { variantConflict } from "./checks/variant-conflict.ts";
import { wrongEntityType } from "./checks/wrong-entity-type.ts";
import type { Severity } from "./severity.ts";

/** Raise this whenever the same records would give other findings. Stores are then checked again. */
export const FINDINGS_VERSION = 3;

/** Each with its usual severity, in the order in which they are listed. */
export const KINDS = {
  INVALID_FIELD: { severity: "FAULT", check: invalidField },
  ORPHAN_VARIANT: { severity: "FAULT", check: orphanVariant },
  AMBIGUOUS_LINK: { severity: "REVIEW", check: ambiguousLink },
  MISSING_AUTHORITY: { severity: "FAULT", check: missingAuthority },
  OUTDATED_HEADING: { severity: "FAULT", check: outdatedHeading },
  UNESTABLISHED_NAME: { severity: "REVIEW", check: unestablishedName },
  PROPOSED_VARIANT: { severity: "REVIEW", check: proposedVariant },
  DUPLICATE_HEADING: { severity: "FAULT", check: duplicateHeading },
  PROBABLE_DUPLICATE: { severity: "REVIEW", check: probableDuplicate },
  VARIANT_CONFLICT: { severity: "REVIEW", check: variantConflict },
  BLIND_REFERENCE: { severity: "FAULT", check: blindReference },
  ONE_WAY_REFERENCE: { severity: "FAULT", check: oneWayReference },
  CYCLE: { severity: "FAULT", check: cycle },
  UNUSED_AUTHORITY: { severity: "INFORMATION", check: unusedAuthority },
  WRONG_ENTITY_TYPE: { severity: "FAULT", check: wrongEntityType },
  EDIT_CONFLICT: { severity: "REVIEW", check: editConflict },
  REJECTED_RECORD: { severity: "FAULT", check: rejectedRecord },
} as const satisfies Record<string, { severity: Severity; check: Check }>;

export type FindingKind = keyof typeof KINDS;
export const FINDING_KINDS = Object.keys(KINDS) as FindingKind[];
