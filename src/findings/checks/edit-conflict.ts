import { localEditsOf } from "../../graph/local-edits.ts";
import { mrkLine } from "../../marc/syntaxes/mrk.ts";
import { say } from "../../messages/message.ts";
import { type Check, inRecord } from "./check.ts";

/** An edit that gave way to an update is not lost without a word. */
export const editConflict: Check = {
  inRecord: ({ parsed, self }) =>
    (localEditsOf(parsed.record)?.conflicts ?? []).map((conflict) => {
      const [tag, ours, theirs] = [
        conflict.ours.tag,
        mrkLine(conflict.ours),
        conflict.theirs && mrkLine(conflict.theirs),
      ];
      return {
        message: inRecord(
          parsed,
          theirs ? say("edit-conflict", { tag, ours, theirs }) : say("edit-removed", { tag, ours }),
        ),
        records: [self],
        facts: [self.kind, self.id, ours, theirs],
        type: parsed.kind === "AUTHORITY" ? parsed.data.type : null,
        remedy: { edit: "MARC", record: self },
      };
    }),
};
