import { localEditsOf } from "../../graph/local-edits.ts";
import { mrkLine } from "../../marc/syntaxes/mrk.ts";
import { say } from "../../messages/message.ts";
import { type Check, inRecord } from "./check.ts";

/** An edit that gave way to an update is not lost without a word. */
export const editConflict: Check = {
  inRecord: ({ parsed, self }) =>
    (localEditsOf(parsed.record)?.conflicts ?? []).map((conflict) => {
      const { tag } = conflict.ours ?? conflict.removed;
      const [ours, theirs] = [conflict.ours && mrkLine(conflict.ours), conflict.theirs && mrkLine(conflict.theirs)];
      const message = !conflict.ours
        ? say("removal-gave-way", { tag, removed: mrkLine(conflict.removed), theirs: mrkLine(conflict.theirs) })
        : theirs
          ? say("edit-conflict", { tag, ours: mrkLine(conflict.ours), theirs })
          : say("edit-removed", { tag, ours: mrkLine(conflict.ours) });
      return {
        message: inRecord(parsed, message),
        records: [self],
        facts: [self.kind, self.id, ours, theirs],
        type: parsed.kind === "AUTHORITY" ? parsed.data.type : null,
        remedy: { edit: "MARC", record: self },
      };
    }),
};
