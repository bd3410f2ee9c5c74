// The actions that make a change in parts.
import { isDeepStrictEqual } from "node:util";
import { finishEdit, restTask } from "../editing/core/rest-of-edit.ts";
import { undo } from "../editing/undo/undo.ts";
import { type BulkResult, type BulkSelection, establishAll } from "../establishing/establish-all.ts";
import { type Report, ReportTally } from "../export/report.ts";
import { writeReport } from "../export/report-formats.ts";
import { isDecision, undoDecision } from "../findings/decisions.ts";
import { type FixResult, type FixSelection, fixFindings } from "../findings/fix.ts";
import { linkCatalogue } from "../following/link.ts";
import type { LinkOutcome } from "../following/link-decisions.ts";
import { type RefreshCounts, refresh } from "../following/refresh/refresh.ts";
import { markUndone } from "../history/undone.ts";
import { checkWritable } from "../io/output-checks.ts";
import { isGone } from "../io/owner.ts";
import type { Change } from "../lookup/history.ts";
import { say } from "../messages/message.ts";
import { taskOf } from "../store/state.ts";
import type { Store } from "../store/store.ts";
import type { ActionContext, Run } from "./action.ts";
import { withoutLoggedRecords } from "./edits.ts";
import { inParts } from "./in-parts.ts";

const EXAMPLES = 20;

export interface LinkResult extends Record<LinkOutcome, number> {
  readonly change: Change | null;
  readonly examples: Record<LinkOutcome, { name: string; authority: string | null }[]>;
}

export interface Trying {
  readonly dryRun?: boolean;
}

export interface Reporting extends Trying {
  /** The file to write the report to. */
  readonly report?: string;
}

export const runLink: Run<Reporting & { readonly loose: boolean }, LinkResult> = async (store, input, context) => {
  const { loose } = input;
  const examples: LinkResult["examples"] = { linked: [], ambiguous: [], notFound: [] };
  const tally = tallyFor(input);
  const result = await inParts(store, taskOf("link", { loose }), input, context, (work) =>
    linkCatalogue(store, {
      ...work,
      loose,
      onField(citing, decision) {
        const [known, name] = [examples[decision.outcome], citing.mention.heading.text];
        if (known.length < EXAMPLES && known.every((other) => other.name !== name))
          known.push({ name, authority: decision.authority });
        tally?.addDecision(citing, decision);
      },
    }),
  );
  await report(store, "link", tally, result.change, input, context);
  return { ...result, examples };
};

export interface RefreshResult extends RefreshCounts {
  /** How many records it wrote. */
  readonly records: number;
  readonly change: Change | null;
}

export const runRefresh: Run<Reporting, RefreshResult> = async (store, input, context) => {
  const tally = tallyFor(input);
  const { change, ...counts } = await inParts(store, taskOf("refresh", {}), input, context, (work) =>
    refresh(store, {
      ...work,
      onVerdict: (verdict) => tally?.addVerdict(verdict),
      onRetired: async (ids) => tally?.addRetired(store, ids),
    }),
  );
  await report(store, "refresh", tally, change, input, context);
  return { ...counts, records: change?.size ?? 0, change };
};

export const runFix: Run<Trying & { readonly selection: FixSelection }, FixResult> = (store, input, context) => {
  const { selection } = input;
  return inParts(store, taskOf("fix", { selection }), input, context, (work) => fixFindings(store, selection, work));
};

export const runEstablish: Run<Trying & { readonly selection: BulkSelection }, BulkResult> = (
  store,
  input,
  context,
) => {
  const { selection } = input;
  return inParts(store, taskOf("establishAll", { selection }), input, context, (work) =>
    establishAll(store, selection, work),
  );
};

export const runUndo: Run<Trying & { readonly change: string }, Change> = async (store, input, context) => {
  // `04` is the change 4.
  const [change, { dryRun }] = [input.change.replace(/^0+(?=\d)/, ""), input];
  const undone = (await isDecision(store, change))
    ? await undoDecision(store, change, { editor: context.editor, dryRun })
    : await inParts(store, taskOf("undo", { change }), input, context, (work) => undo(store, change, work));
  if (undone.id !== null) await markUndone(store, change, undone.id);
  return withoutLoggedRecords(undone);
};

export const runFinishEdit: Run<{ readonly change: number }, Change> = (store, { change }, context) =>
  finishEdit(store, change, context);

/** An edit that was killed between two parts cannot be asked for again, so the next work on the books finishes it. */
export async function finishLeftEdits(store: Store, context: ActionContext): Promise<void> {
  for (const { id, editor, task, owner } of (await store.state()).unfinished) {
    if (!isDeepStrictEqual(task, restTask(id)) || !isGone(owner) || (await store.isReadOnly())) continue;
    context.onNote(say("going-on", { id, editor }));
    await runFinishEdit(store, { change: id }, context);
  }
}

/** A second run would have nothing to report, so the file is tried before the first. */
function tallyFor({ report: path }: Reporting): ReportTally | null {
  if (path === undefined) return null;
  checkWritable(path);
  return new ReportTally();
}

async function report(
  store: Store,
  of: Report["of"],
  tally: ReportTally | null,
  change: Change | null,
  { report: path, dryRun = false }: Reporting,
  { texts }: ActionContext,
): Promise<void> {
  if (tally && path !== undefined)
    await writeReport(path, await tally.finish(store, { of, isDryRun: dryRun, change: change?.id ?? null }), texts);
}
