import { isGone } from "../../io/owner.ts";
import { finishRebuild } from "../../projection/rebuild.ts";
import { checkpoints, type Job } from "../job.ts";
import { establishJob, fixJob, linkJob, refreshJob, undoJob } from "./long-changes.ts";

/** Finishes what a process that died has left: half a graph, or half a change. */
export const resumeJob: Job<object, null> = async (store, _, context) => {
  await finishRebuild(store, checkpoints(context));
  for (;;) {
    const open = (await store.state()).unfinished.find(({ owner }) => isGone(owner));
    if (!open) return null;
    const { task, editor } = open;
    if (task.name === "link") await linkJob(store, { editor, loose: task.loose }, context);
    else if (task.name === "refresh") await refreshJob(store, { editor }, context);
    else if (task.name === "fix") await fixJob(store, { editor, selection: JSON.parse(task.selection) }, context);
    else if (task.name === "establish")
      await establishJob(store, { editor, selection: JSON.parse(task.selection) }, context);
    else await undoJob(store, { editor, change: String(task.change) }, context);
  }
};
