// The jobs that make a change in parts.

import type { Author } from "../../editing/core/apply-operation.ts";
import type { OnNote } from "../../editing/core/bad-names.ts";
import { cutShort, unfinished } from "../../editing/core/long-change.ts";
import { undo } from "../../editing/operations/undo.ts";
import { type BulkResult, type BulkSelection, establishAll, establishTask } from "../../establishing/establish-all.ts";
import { type Report, ReportTally } from "../../export/report.ts";
import { writeReport } from "../../export/report-formats.ts";
import { type FixResult, type FixSelection, fixFindings, fixTask } from "../../findings/fix.ts";
import { linkCatalogue } from "../../following/link.ts";
import type { LinkOutcome } from "../../following/link-decisions.ts";
import { type RefreshCounts, refresh } from "../../following/refresh/refresh.ts";
import { checkWritable } from "../../io/files.ts";
import type { Progress } from "../../io/progress.ts";
import type { Change } from "../../lookup/history.ts";
import { say } from "../../messages/message.ts";
import type { LogHeader } from "../../store/log.ts";
import type { LongTask } from "../../store/state.ts";
import type { Store } from "../../store/store.ts";
import { checkpoints, type Interruption, type Job, type JobContext } from "../job.ts";

const EXAMPLES = 20;

export interface LinkResult extends Record<LinkOutcome, number> {
  readonly change: Change | null;
  readonly examples: Record<LinkOutcome, { name: string; authority: string | null }[]>;
}

export interface Reporting extends Author {
  /** The file to write the report to. */
  readonly report?: string;
}

export const linkJob: Job<Reporting & { readonly loose: boolean }, LinkResult> = async (store, parameters, context) => {
  const examples: LinkResult["examples"] = { linked: [], ambiguous: [], notFound: [] };
  const tally = tallyFor(parameters);
  const linking = linkCatalogue(store, {
    ...parameters,
    ...watching(context),
    onField(citing, decision) {
      const [known, name] = [examples[decision.outcome], citing.mention.heading.text];
      if (known.length < EXAMPLES && known.every((other) => other.name !== name))
        known.push({ name, authority: decision.authority });
      tally?.addDecision(citing, decision);
    },
  });
  const result = await unlessCancelled(linking, store, { name: "link", loose: parameters.loose }, parameters, context);
  await report(store, "link", tally, result.change, parameters, context);
  return { ...result, examples };
};

export interface RefreshResult extends RefreshCounts {
  /** How many records it wrote. */
  readonly records: number;
  readonly change: Change | null;
}

export const refreshJob: Job<Reporting, RefreshResult> = async (store, parameters, context) => {
  const tally = tallyFor(parameters);
  const refreshing = refresh(store, {
    ...parameters,
    ...watching(context),
    onVerdict: (verdict) => tally?.addVerdict(verdict),
    onRetired: async (ids) => tally?.addRetired(store, ids),
  });
  const { change, ...counts } = await unlessCancelled(refreshing, store, { name: "refresh" }, parameters, context);
  await report(store, "refresh", tally, change, parameters, context);
  return { ...counts, records: change?.size ?? 0, change };
};

export const fixJob: Job<Author & { readonly selection: FixSelection }, FixResult> = (store, parameters, context) => {
  const fixing = fixFindings(store, parameters.selection, { ...parameters, ...watching(context) });
  return unlessCancelled(fixing, store, fixTask(parameters.selection), parameters, context);
};

export const establishJob: Job<Author & { readonly selection: BulkSelection }, BulkResult> = (
  store,
  parameters,
  context,
) => {
  const establishing = establishAll(store, parameters.selection, { ...parameters, ...watching(context) });
  return unlessCancelled(establishing, store, establishTask(parameters.selection), parameters, context);
};

export const undoJob: Job<Author & { readonly change: string }, Change> = (store, parameters, context) => {
  const undoing = undo(store, parameters.change, parameters, checkpoints(context));
  return unlessCancelled(undoing, store, { name: "undo", change: Number(parameters.change) }, parameters, context);
};

function watching(context: JobContext): {
  onProgress: Progress;
  onNote: OnNote;
  onResume(entry: LogHeader): void;
} {
  return {
    onProgress: checkpoints(context),
    onNote: context.onNote,
    onResume: ({ id, editor }) => context.onNote(say("going-on", { id, editor })),
  };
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
  { texts }: JobContext,
): Promise<void> {
  if (tally && path !== undefined)
    await writeReport(path, await tally.finish(store, { of, isDryRun: dryRun, change: change?.id ?? null }), texts);
}

/** A change that was cancelled is ended where it stands, or a server would go on with it. */
async function unlessCancelled<T>(
  work: Promise<T>,
  store: Store,
  task: LongTask,
  { dryRun }: Author,
  { signal, onNote }: JobContext,
): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const open =
      !dryRun && signal.reason === ("cancelled" satisfies Interruption) && unfinished(await store.state(), task);
    if (open) {
      await cutShort(store, open.id);
      onNote(say("cut-short", { id: open.id }));
    }
    throw error;
  }
}
