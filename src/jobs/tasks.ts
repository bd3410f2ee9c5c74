// What a request waits for, and a server does in its editing process. It is asked for with plain data.
import type { Author } from "../editing/core/apply-operation.ts";
import { applyEdit, type EditRequest } from "../editing/edits.ts";
import { decideNotTheSame } from "../establishing/not-the-same.ts";
import { dismissFindings } from "../findings/dismiss.ts";
import type { Dismissal } from "../findings/dismissals.ts";
import { type FixSelection, fixFindings } from "../findings/fix.ts";
import { findingsCaused } from "../findings/preview.ts";
import { updateFindings } from "../findings/upkeep/update.ts";
import { recognise } from "../import/recognise.ts";
import { inputFile } from "../io/files.ts";
import type { Progress } from "../io/progress.ts";
import { linkShares, numberedAccessPoints } from "../lookup/link-shares.ts";
import type { ListChoice } from "../name-lists/name-list.ts";
import { recogniseList } from "../name-lists/recognise-list.ts";
import type { LoggedRecord } from "../store/log.ts";
import type { Store } from "../store/store.ts";

interface Upload {
  readonly path: string;
  readonly name: string;
}

const TASKS = {
  async edit(store: Store, request: EditRequest) {
    const change = await applyEdit(store, request);
    // The log has them, and the server reads only the page that it needs.
    return change.id === null ? change : { ...change, records: undefined };
  },
  findingsCaused: (store: Store, records: readonly LoggedRecord[]) => findingsCaused(store, records),
  updateFindings: (store: Store, _: null, onProgress?: Progress) => updateFindings(store, onProgress),
  dismiss: (store: Store, { ids, decision }: { ids: readonly string[]; decision: Dismissal | null }) =>
    dismissFindings(store, ids, decision),
  notTheSame: (store: Store, { ids, decision }: { ids: readonly string[]; decision: Dismissal | null }) =>
    decideNotTheSame(store, ids, decision),
  linkShares: (store: Store, _: null) => linkShares(store),
  numberedAccessPoints: (store: Store, _: null) => numberedAccessPoints(store),
  recognise: (_: Store, { path, name, encoding }: Upload & Pick<ListChoice, "encoding">) =>
    recognise(inputFile(path, name), { encoding }),
  recogniseList: (_: Store, { path, name, ...choice }: Upload & ListChoice) =>
    recogniseList(inputFile(path, name), choice),
  fix: (store: Store, { selection, author }: { selection: FixSelection; author: Author }) =>
    fixFindings(store, selection, author),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export function performTask<Name extends TaskName>(
  store: Store,
  name: Name,
  input: TaskInput<Name>,
  onProgress?: Progress,
): Promise<TaskResult<Name>> {
  const task = TASKS[name] as (
    store: Store,
    input: TaskInput<Name>,
    onProgress?: Progress,
  ) => Promise<TaskResult<Name>>;
  return task(store, input, onProgress);
}
