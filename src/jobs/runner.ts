import { setTimeout as sleep } from "node:timers/promises";
import type { Interruption } from "../actions/action.ts";
import { JOB_ACTIONS } from "../actions/registry.ts";
import type { Agency } from "../dialects/model/agency.ts";
import { isGone, isThisProcess, thisProcess } from "../io/owner.ts";
import { UserError } from "../messages/errors.ts";
import { type Message, say } from "../messages/message.ts";
import { isRestoring, needsRebuild } from "../projection/projected.ts";
import type { Store } from "../store/store.ts";
import { StoreProcess } from "./store-process.ts";
import { activeJobs, addJob, ended, isActive, type JobState, newJobId, updateJob } from "./table.ts";

const TICK_MS = 1_000;
/** A rebuild that has committed nothing for this long is taken to be left. Were it not, the two would share it. */
const ABANDONED_MS = 10_000;
const RESUME_AGAIN_MS = 60_000;
/** A job that was cut off so often may be what kills the server. */
const MOST_RUNS = 5;
const MOST_NOTES = 100;
/** How long a job has to reach a point where it can stop, when the server does. */
const SUSPENDING_MS = 5_000;

/** Runs a store's jobs one at a time, each in a process of its own, and finishes what dead processes have left. */
export class JobRunner {
  private running: { readonly id: string; readonly worker: StoreProcess } | null = null;
  private isClosed = false;
  private resumedAt = -Infinity;
  private wake = (): void => {};
  private readonly loop: Promise<void>;

  constructor(
    private readonly store: Store,
    private readonly agency: Agency,
    private readonly onFault: (error: unknown) => void,
  ) {
    this.loop = this.work();
  }

  async add(request: Parameters<typeof addJob>[1]): Promise<JobState> {
    const job = await addJob(this.store, request);
    this.wake();
    return job;
  }

  /** A job that another server runs stops when that next looks. */
  async cancel(id: string): Promise<JobState> {
    const isRebuilding = needsRebuild(await this.store.state());
    const job = await updateJob(this.store, id, (own) => {
      if (!isActive(own)) return null;
      if (own.runs > 0 && (own.kind === "REINDEX" || (isRebuilding && rebuilds(own))))
        throw new UserError("INVALID_INPUT", say("rebuild-must-finish"));
      return own.runs === 0 ? ended("CANCELLED") : { isCancelling: true };
    });
    if (!job) throw new UserError("NOT_FOUND", say("no-such-job", { id }));
    if (this.running?.id === id) this.running.worker.interrupt("cancelled");
    return job;
  }

  /** The running job goes back into the queue. */
  async close(): Promise<void> {
    this.isClosed = true;
    const worker = this.running?.worker;
    worker?.interrupt("suspended");
    const deadline = setTimeout(() => worker?.close(), SUSPENDING_MS);
    this.wake();
    await this.loop;
    clearTimeout(deadline);
  }

  private async work(): Promise<void> {
    for (let isFirst = true; !this.isClosed; isFirst = false) {
      const woken = new Promise<void>((resolve) => {
        this.wake = resolve;
        setTimeout(resolve, TICK_MS).unref();
      });
      try {
        const job = await this.claimNext(isFirst);
        if (job) await this.run(job);
        else await woken;
      } catch (error) {
        // Requests report a store that is away.
        if (!(error instanceof UserError)) this.onFault(error);
        await woken;
      }
    }
  }

  private async claimNext(hasJustStarted: boolean): Promise<JobState | null> {
    const [state, active] = await Promise.all([this.store.state(), activeJobs(this.store)]);
    // Nothing else can run on half a graph.
    const eligible = needsRebuild(state) ? active.filter(rebuilds) : active;
    const isSilent = hasJustStarted || Date.now() - Date.parse(state.changedAt) > ABANDONED_MS;
    // A restore cannot go on without its file.
    const isLeft = needsRebuild(state)
      ? isSilent && !isRestoring(state)
      : state.unfinished.some(({ owner }) => isGone(owner));
    if (eligible.length === 0 && isLeft && Date.now() - this.resumedAt > RESUME_AGAIN_MS) {
      this.resumedAt = Date.now();
      eligible.push(
        await addJob(this.store, { id: newJobId(), kind: "RESUME", parameters: {}, editor: "server", file: null }),
      );
    }

    const next = eligible.find(isFree);
    if (!next || this.isClosed) return null;
    const job = await updateJob(this.store, next.id, (own) => {
      if (!isFree(own)) return null;
      if (own.runs >= MOST_RUNS) return { ...ended("FAILED"), error: say("job-cut-off-often") };
      return {
        status: "RUNNING",
        owner: thisProcess(),
        runs: own.runs + 1,
      };
    });
    return job && isThisProcess(job.owner) ? job : null;
  }

  private async run({ id, kind, parameters, editor, runs, isCancelling }: JobState): Promise<void> {
    let progress: Partial<JobState> = {};
    const notes: Message[] = [];
    const worker = new StoreProcess(this.store.location, {
      onProgress(done, total) {
        progress = { done, total };
      },
      onNote(note) {
        if (notes.length < MOST_NOTES) notes.push(note);
      },
    });
    const save = (more: Partial<JobState>): Promise<JobState | null> =>
      updateJob(this.store, id, ({ owner }) =>
        isThisProcess(owner) ? { ...progress, notes, owner: thisProcess(), ...more } : null,
      );

    const beat = async (): Promise<void> => {
      const job = await save({});
      if (job?.isCancelling) worker.interrupt("cancelled");
      else if (!isThisProcess(job?.owner ?? null)) worker.interrupt("suspended");
    };
    const heart = repeatedly(beat);
    this.running = { id, worker };
    const orders = worker.start();
    void orders.standBack.asEvent();
    const performing = orders.perform(JOB_ACTIONS[kind], parameters, {
      editor,
      agency: this.agency,
      isResumed: runs > 1,
    });
    // Even then it is begun, so that it ends what an earlier run left open.
    if (isCancelling || this.isClosed) worker.interrupt(isCancelling ? "cancelled" : "suspended");
    const ending = await performing.then(
      (result) => ({ ...ended("DONE"), result }),
      (error: unknown) => this.endingFor(error, runs),
    );
    await worker.close(!this.isClosed);
    heart.abort();
    this.running = null;
    if (kind === "RESUME" && ending.status === "DONE") this.resumedAt = -Infinity;
    // What it has left half done would fill the memory again, so that waits for an editor or for the next start.
    if (ending.error?.code === "out-of-memory" && kind === "RESUME") this.resumedAt = Infinity;
    // Otherwise a job that is done would be run again.
    for (let isSaved = false; !isSaved; ) {
      isSaved = await save(ending).then(
        () => true,
        () => this.isClosed || sleep(TICK_MS, false),
      );
    }
  }

  private endingFor(error: unknown, runs: number): Partial<JobState> {
    if (error === ("cancelled" satisfies Interruption)) return ended("CANCELLED");
    if (error instanceof UserError) return { ...ended("FAILED"), error: error.coded };
    // An orderly stop does not count against the job, but it has been begun.
    if (this.isClosed || error === ("suspended" satisfies Interruption))
      return { status: "QUEUED", owner: null, runs: Math.max(1, runs - 1) };
    this.onFault(error);
    return { ...ended("FAILED"), error: say("unexpected") };
  }
}

/** Calls `beat` after each tick, never two at once, until it is told to stop. A beat that fails is made up by the next. */
function repeatedly(beat: () => Promise<void>): AbortController {
  const stop = new AbortController();
  const loop = async (): Promise<void> => {
    for (;;) {
      await sleep(TICK_MS, undefined, { signal: stop.signal });
      await beat().catch(() => undefined);
    }
  };
  loop().catch(() => undefined);
  return stop;
}

function rebuilds({ kind }: JobState): boolean {
  return kind === "REINDEX" || kind === "RESUME" || kind === "RESTORE";
}

function isFree(job: JobState): boolean {
  return isActive(job) && (!job.owner || isGone(job.owner));
}
