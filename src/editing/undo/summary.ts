import type { Message } from "../../messages/message.ts";
import { say } from "../../messages/message.ts";
import type { LogHeader } from "../../store/log.ts";

/** An undo of an undo tells the summaries of all before it. */
const LONGEST_SUMMARY = 950;

export function undoneSummary({ id, editor, summary, codedSummary, inParts }: LogHeader): Message {
  const isShort = summary.length <= LONGEST_SUMMARY;
  const undone = say("undone", { id, summary: (isShort && codedSummary) || summary.slice(0, LONGEST_SUMMARY) });
  // Formats 1 and 2 logged only the records that an import replaced, and had an entry for each of its commits.
  const isOldImport = editor === "import" && !inParts && (codedSummary?.code ?? "imported") === "imported";
  return isOldImport ? say("undone-replacements-only", { undone }) : undone;
}
