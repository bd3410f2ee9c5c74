// A finding as it is stored.
import { digest } from "../digest.ts";
import type { RecordRef } from "../graph/model.ts";
import type { EntityType } from "../headings/entity-types.ts";
import type { Message } from "../messages/message.ts";
import type { FindingRow } from "../store/finding-rows.ts";
import type { Remark, Remedy } from "./checks/check.ts";
import type { FindingKind } from "./kinds.ts";
import type { Condition } from "./severity.ts";

export interface Finding {
  readonly id: string;
  readonly kind: FindingKind;
  readonly message: Message;
  readonly records: readonly RecordRef[];
  readonly field?: number;
  readonly affects: number;
  readonly remedy?: Remedy;
  readonly fix?: { readonly message: Message; readonly record: RecordRef };
}

/** All that findings are filtered and counted by. Those that agree in it are one queue. */
export interface Facets {
  readonly kind: FindingKind;
  readonly source: string | null;
  readonly type: EntityType | null;
  readonly condition?: Condition;
  readonly isDismissed: boolean;
}

/** A remark, with what was checked to find it. */
export interface Found {
  readonly id: string;
  readonly kind: FindingKind;
  readonly subject: string;
  readonly source: string | null;
  readonly affects: number;
  readonly remark: Remark;
}

const ID_DIGITS = 15;
const MOST_AFFECTED = 99_999_999;

export function findingId(kind: FindingKind, { facts }: Remark): string {
  // With a letter before them, no spreadsheet takes the digits for a number.
  return `f${digest(JSON.stringify([kind, ...facts])).slice(0, ID_DIGITS)}`;
}

export function queueOf({ kind, source, type, condition, isDismissed }: Facets): string {
  return `${kind} ${source ?? ""} ${type ?? ""} ${isDismissed ? "dismissed" : ""} ${condition ? JSON.stringify(condition) : ""}`;
}

export function facetsOf(queue: string): Facets {
  const [kind, source, type, dismissed, condition] = queue.split(" ");
  return {
    kind: kind as FindingKind,
    source: source || null,
    type: (type || null) as EntityType | null,
    condition: condition ? (JSON.parse(condition) as Condition) : undefined,
    isDismissed: Boolean(dismissed),
  };
}

/** A position is the finding's queue, and then its rank: what affects most records first, then by record and field. */
export function splitPosition(position: string): [queue: string, rank: string] {
  const tab = position.indexOf("\t");
  return [position.slice(0, tab), position.slice(tab + 1)];
}

export function toRow({ id, kind, subject, source, affects, remark }: Found, isDismissed: boolean): FindingRow {
  const { message, records, field, type, condition, remedy, fix } = remark;
  const finding: Finding = {
    id,
    kind,
    message,
    records,
    field,
    affects,
    remedy,
    fix: fix && { message: fix.message, record: fix.record },
  };
  const rank = [
    String(Math.max(0, MOST_AFFECTED - affects)).padStart(8, "0"),
    records[0]?.id,
    String(field ?? "").padStart(4, "0"),
    id,
    // Two buckets may find the same thing.
    subject.startsWith("#") ? subject : "",
  ];
  const position = [queueOf({ kind, source, type, condition, isDismissed }), ...rank].join("\t");
  return { position, subject, id, json: JSON.stringify(finding) };
}

export function fromRow({ json }: FindingRow): Finding {
  return JSON.parse(json) as Finding;
}
