import { standingOf } from "../findings/upkeep/standing.ts";
import type { Job } from "../jobs/job.ts";
import { StoreThread } from "../jobs/thread.ts";
import { recordCount } from "../store/state.ts";

/** Fewer are checked in about the time that a thread saves and takes to start. */
const MANY_RECORDS = 5_000;

/** Has a large store's first check made on a thread, since the main thread's heap cannot be sized once it runs. */
export function afterFirstCheck<Parameters, Result>(job: Job<Parameters, Result>): Job<Parameters, Result> {
  return async (store, parameters, context) => {
    if (!(await standingOf(store)) && recordCount(await store.state()) >= MANY_RECORDS && !(await store.isReadOnly())) {
      const thread = new StoreThread(store.location, (news) => {
        if ("progress" in news) context.onProgress(news.progress.done, news.progress.total);
        if (context.signal.aborted) thread.interrupt("cancelled");
      });
      await thread.perform({ task: "updateFindings", input: null }).finally(() => thread.close(true));
    }
    return job(store, parameters, context);
  };
}
