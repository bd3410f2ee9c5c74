import { localEditsOf } from "../../graph/local-edits.ts";
import { mrkLine } from "../../marc/syntaxes/mrk.ts";
import { say } from "../../messages/message.ts";
import type { Check } from "./check.ts";

/** An edit that gave way to an update is not lost without a word. */
export const editConflict: Check = {
  inRecord: ({ parsed, self }) =>
    (localEditsOf(parsed.record)?.conflicts ?? []).map(({ ours, theirs }) => ({
      message: theirs
        ? say("edit-conflict", { tag: ours.tag, ours: mrkLine(ours), theirs: mrkLine(theirs) })
        : say("edit-removed", { tag: ours.tag, ours: mrkLine(ours) }),
      records: [self],
    })),
};
