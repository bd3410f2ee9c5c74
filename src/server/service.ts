import type { Logger } from "pino";
import { applyEdit, type EditRequest } from "../editing/edits.ts";
import { RememberedFindings } from "../findings/remembered.ts";
import { JobFiles } from "../jobs/job-files.ts";
import { JobRunner } from "../jobs/runner.ts";
import { StoreThread } from "../jobs/thread.ts";
import type { Change } from "../lookup/history.ts";
import type { Store } from "../store/store.ts";

/** What all requests share. Closing it leaves the store open. */
export interface Service {
  readonly store: Store;
  readonly findings: RememberedFindings;
  /** Only a server has them. */
  readonly jobs: { readonly runner: JobRunner; readonly files: JobFiles } | null;
  edit(request: EditRequest): Promise<Change>;
  close(): Promise<void>;
}

/** For a program that uses the library: all work is done on its own thread. */
export function embeddedService(store: Store): Service {
  const findings = new RememberedFindings(store);
  return { store, findings, jobs: null, edit: (request) => applyEdit(store, request), close: () => findings.close() };
}

/** How large an edit is shows only as it is made, so every one is made on another thread. */
export function threadedService(store: Store, log: Pick<Logger, "error">, hasEditors: boolean): Service {
  const findings = new RememberedFindings(store);
  const editing = new StoreThread(store.location);
  if (hasEditors) editing.start();
  const runner = new JobRunner(store, (err) => log.error({ err }, "Unexpected error in a job"));
  return {
    store,
    findings,
    jobs: { runner, files: new JobFiles(store.location) },
    edit: (edit) => editing.perform({ edit }) as Promise<Change>,
    async close() {
      await Promise.all([findings.close(), editing.close(), runner.close()]);
    },
  };
}
