import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import { unwatched } from "../actions/action.ts";
import type { ActionName, InputOf, ResultOf } from "../actions/registry.ts";
import { isOpenToReaders, perform } from "../actions/registry.ts";
import { agencyIn } from "../dialects/model/agency.ts";
import type { Actor } from "../editing/core/operation.ts";
import { FindingsKeeper, PATIENCE_MS } from "../findings/keeper.ts";
import { JobFiles } from "../jobs/job-files.ts";
import { JobRunner } from "../jobs/runner.ts";
import { StoreProcess } from "../jobs/store-process.ts";
import type { LinkShare } from "../lookup/link-shares.ts";
import type { Store } from "../store/store.ts";
import { checkedEditor } from "./editors.ts";

/** What all requests share. Closing it leaves the store open. */
export interface Service {
  readonly store: Store;
  readonly findings: FindingsKeeper;
  /** These two take long to count, so they are kept until the store changes. */
  linkShares(): Promise<readonly LinkShare[]>;
  numberedAccessPoints(): Promise<number>;
  /** Only a server has them. */
  readonly jobs: { readonly runner: JobRunner; readonly files: JobFiles } | null;
  /** `editor` is null for a request with no token. */
  perform<Name extends ActionName>(name: Name, input: InputOf<Name>, editor: string | null): Promise<ResultOf<Name>>;
  close(): Promise<void>;
}

/** Requests that come during a count share it, or get the last one if it takes long. */
function keptCount<T>(store: Store, count: () => Promise<T>): () => Promise<T> {
  let kept: { readonly changedAt: string; readonly value: T } | undefined;
  let counting: Promise<T> | undefined;
  return async () => {
    const { changedAt } = await store.settledState();
    if (kept?.changedAt === changedAt) return kept.value;
    counting ??= count()
      .then((value) => {
        kept = { changedAt, value };
        return value;
      })
      .finally(() => {
        counting = undefined;
      });
    return kept ? Promise.race([counting, sleep(PATIENCE_MS, kept.value)]) : counting;
  };
}

function keptCounts(store: Store, perform: Service["perform"]): Pick<Service, "linkShares" | "numberedAccessPoints"> {
  return {
    linkShares: keptCount(store, () => perform("linkShares", {}, null)),
    numberedAccessPoints: keptCount(store, () => perform("numberedAccessPoints", {}, null)),
  };
}

function actorFor(action: ActionName, editor: string | null): Actor {
  return { editor: isOpenToReaders(action) ? "" : checkedEditor(editor, "no-token"), agency: agencyIn(process.env) };
}

/** For a program that uses the library: all work is done on its own thread. */
export function embeddedService(store: Store): Service {
  const findings = new FindingsKeeper(store);
  const here: Service["perform"] = async (name, input, editor) =>
    perform(store, name, input, unwatched(actorFor(name, editor)));
  return {
    store,
    findings,
    ...keptCounts(store, here),
    jobs: null,
    perform: here,
    close: () => findings.close(),
  };
}

/** How large an edit or a check is shows only as it is made, so every one is made in another process. */
export function serverService(store: Store, log: Pick<Logger, "error">, hasEditors: boolean): Service {
  const editing = new StoreProcess(store.location);
  // Loading the code takes a moment, which need not be the first edit's.
  if (hasEditors) editing.start();
  const perform = (async (name, input, editor) => {
    const actor = actorFor(name, editor);
    return editing.start().perform(name, input, actor);
  }) as Service["perform"];
  let updating: Promise<void> | undefined;
  // Requests that come meanwhile share one run.
  const findings = new FindingsKeeper(store, () => {
    updating ??= perform("updateFindings", {}, null).finally(() => {
      updating = undefined;
    });
    return updating;
  });
  const runner = new JobRunner(store, agencyIn(process.env), (err) => log.error({ err }, "Unexpected error in a job"));
  return {
    store,
    findings,
    ...keptCounts(store, perform),
    jobs: { runner, files: new JobFiles(store.location) },
    perform,
    async close() {
      editing.interrupt("suspended");
      await Promise.all([findings.close(), editing.close(), runner.close()]);
    },
  };
}
