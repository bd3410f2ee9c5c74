import { type Message, say } from "./message.ts";

/** A fault in one record of a file. */
export interface Notice {
  readonly severity: "rejected" | "warning";
  readonly kind: string;
  readonly file: string;
  /** The record's position in the file, from 1. */
  readonly record: number;
  readonly place: string;
  readonly id: string | null;
  readonly field: string | null;
  readonly message: Message;
}

export function describeNotice({ file, record, place, id, field, severity, message }: Notice): Message {
  const where = [
    say("at-record", { record }),
    placeOf(place),
    ...(id ? [say("at-id", { id: id.slice(0, 250) })] : []),
    ...(field ? [say("at-field", { field: field.slice(0, 20) })] : []),
  ];
  return say(`notice-${severity}`, { file, where, message });
}

/** A harvested record's is its identifier. */
function placeOf(place: string): Message | string {
  const [, unit, number = ""] = /^(line|byte) (\d+)$/.exec(place) ?? [];
  if (unit) return say(unit === "line" ? "at-line" : "at-byte", { number });
  return place === "end of file" ? say("at-end") : place;
}
