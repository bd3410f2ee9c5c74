// The actions that go over the whole graph.
import { forgetFindings } from "../findings/upkeep/standing.ts";
import { verifyAll } from "../findings/verify.ts";
import type { Collation } from "../headings/collations.ts";
import { needsRebuild } from "../projection/projected.ts";
import { beginRebuild, finishRebuild } from "../projection/rebuild.ts";
import type { Verification } from "../projection/verify.ts";
import { recordCount } from "../store/state.ts";
import { checkpoints, type Run } from "./action.ts";

export const runVerify: Run<object, Verification> = (store, _, context) => verifyAll(store, checkpoints(context));

export const runReindex: Run<{ readonly collation?: Collation }, { records: number; collation: Collation }> = async (
  store,
  { collation },
  context,
) => {
  context.signal.throwIfAborted();
  await forgetFindings(store);
  if (!(context.isResumed && needsRebuild(await store.state()))) await beginRebuild(store, collation);
  await finishRebuild(store, checkpoints(context));
  const state = await store.state();
  return { records: recordCount(state), collation: state.collation };
};
