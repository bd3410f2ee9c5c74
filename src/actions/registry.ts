// All that can be asked of a store besides looking names up. Commands, the API and jobs take it from here, by name.

import { findingsCaused } from "../findings/preview.ts";
import { updateFindings } from "../findings/upkeep/update.ts";
import type { LoggedRecord } from "../history/steps.ts";
import { isImport } from "../import/import-entry.ts";
import { recognise } from "../import/recognise.ts";
import { inputFile } from "../io/files.ts";
import { isGone } from "../io/owner.ts";
import { linkShares, numberedAccessPoints } from "../lookup/link-shares.ts";
import type { ListChoice } from "../name-lists/name-list.ts";
import { finishRebuild } from "../projection/rebuild.ts";
import { cutShort } from "../projection/unfinished.ts";
import type { Store } from "../store/store.ts";
import type { ActionContext, Run } from "./action.ts";
import { checkpoints } from "./action.ts";
import { runBackup, runRestore } from "./backup.ts";
import { EDITS } from "./edits.ts";
import { runExport } from "./export.ts";
import { runCheck, runDismiss, runNotTheSame } from "./findings.ts";
import { runReindex, runVerify } from "./graph.ts";
import { runHarvest, runImport } from "./import.ts";
import { finishLeftEdits, runEstablish, runFinishEdit, runFix, runLink, runRefresh, runUndo } from "./long-changes.ts";
import { runCluster, runKeepGroups, runSheet } from "./names.ts";

/** The one place that says who may do what: an action is for editors unless it is listed here. */
const OPEN_TO_READERS: readonly ActionName[] = [
  "updateFindings",
  "findingsCaused",
  "linkShares",
  "numberedAccessPoints",
];

/** These change or hand over books, and so first finish an edit that a process has left half done. */
const AFTER_LEFT_EDITS: readonly string[] = [
  ...Object.keys(EDITS),
  "import",
  "harvest",
  "export",
  "link",
  "refresh",
  "fix",
  "establishAll",
];

interface Upload {
  readonly path: string;
  readonly name: string;
}

const ACTIONS = {
  ...EDITS,
  undo: runUndo,
  import: runImport,
  harvest: runHarvest,
  export: runExport,
  link: runLink,
  refresh: runRefresh,
  check: runCheck,
  fix: runFix,
  dismiss: runDismiss,
  notTheSame: runNotTheSame,
  cluster: runCluster,
  keepGroups: runKeepGroups,
  establishAll: runEstablish,
  resolveList: runSheet,
  backup: runBackup,
  restore: runRestore,
  verify: runVerify,
  reindex: runReindex,
  resume,
  finishEdit: runFinishEdit,
  updateFindings: (store: Store, _: object, context: ActionContext) => updateFindings(store, checkpoints(context)),
  findingsCaused: (store: Store, { records }: { records: readonly LoggedRecord[] }) => findingsCaused(store, records),
  linkShares: (store: Store, _: object) => linkShares(store),
  numberedAccessPoints: (store: Store, _: object) => numberedAccessPoints(store),
  recognise: (_: Store, { path, name, encoding }: Upload & Pick<ListChoice, "encoding">) =>
    recognise(inputFile(path, name), { encoding }),
  recogniseList: async (_: Store, { path, name, ...choice }: Upload & ListChoice) =>
    (await import("../name-lists/recognise-list.ts")).recogniseList(inputFile(path, name), choice),
};

export type ActionName = keyof typeof ACTIONS;
export type InputOf<Name extends ActionName> = Parameters<(typeof ACTIONS)[Name]>[1];
export type ResultOf<Name extends ActionName> = {
  [Own in ActionName]: Awaited<ReturnType<(typeof ACTIONS)[Own]>>;
}[Name];

/** The actions that a server queues as jobs. It harvests nothing, since it must not fetch whatever a client names. */
export const JOB_ACTIONS = {
  IMPORT: "import",
  EXPORT: "export",
  LINK: "link",
  REFRESH: "refresh",
  CHECK: "check",
  FIX: "fix",
  CLUSTER: "keepGroups",
  ESTABLISH: "establishAll",
  RESOLVE: "resolveList",
  VERIFY: "verify",
  REINDEX: "reindex",
  UNDO: "undo",
  BACKUP: "backup",
  RESTORE: "restore",
  RESUME: "resume",
} as const satisfies Record<string, ActionName>;

export type JobKind = keyof typeof JOB_ACTIONS;

export function isOpenToReaders(name: ActionName): boolean {
  return OPEN_TO_READERS.includes(name);
}

export async function perform<Name extends ActionName>(
  store: Store,
  name: Name,
  input: InputOf<Name>,
  context: ActionContext,
): Promise<ResultOf<Name>> {
  if (AFTER_LEFT_EDITS.includes(name) && !("dryRun" in input && input.dryRun)) await finishLeftEdits(store, context);
  return (ACTIONS[name] as unknown as Run<InputOf<Name>, ResultOf<Name>>)(store, input, context);
}

/** Finishes what a process that died has left: half a graph, or half a change. */
async function resume(store: Store, _: object, context: ActionContext): Promise<null> {
  await finishRebuild(store, checkpoints(context));
  for (;;) {
    const open = (await store.state()).unfinished.find(({ owner }) => isGone(owner));
    if (!open) return null;
    // An import cannot go on without its files. What it has stored stays.
    if (isImport(open.task)) await cutShort(store, open.id);
    else await perform(store, open.task.action as ActionName, open.task.input, { ...context, editor: open.editor });
  }
}
