import type { Rejection } from "../../import/harvest/rejected.ts";
import { say } from "../../messages/message.ts";
import type { Check, Remark } from "./check.ts";

/** A record that a harvest rejected is missing from the store, or is out of date there, until somebody sees to it. */
export const rejectedRecord: Check = { inRejection: (rejection) => [remarkOn(rejection)] };

export function remarkOn({ repository, identifier, source, digest, field, message }: Rejection): Remark {
  const reason = field ? say("in-field", { field, fault: message }) : message;
  return {
    message: say("rejected-record", { repository, identifier, reason }),
    records: [],
    facts: [repository, source, identifier, digest],
    type: null,
    affects: 1,
  };
}
