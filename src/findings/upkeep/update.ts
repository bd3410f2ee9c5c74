import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { isLive, type StoredRecord } from "../../graph/model.ts";
import { parseAuthority } from "../../graph/parsed-record.ts";
import { REJECTIONS_CHANGED } from "../../import/harvest/rejected.ts";
import { isGone, thisProcess } from "../../io/owner.ts";
import type { Progress } from "../../io/progress.ts";
import { checkProjected } from "../../projection/projected.ts";
import { recordCount, type StoreState } from "../../store/state.ts";
import type { Store, StoreReader, Transaction } from "../../store/store.ts";
import { REJECTIONS_SUBJECT, subjectOf } from "../inspect.ts";
import { referenceKeys } from "../severity.ts";
import { Due, namesSubject } from "./due.ts";
import { keepFindings } from "./keep.ts";
import { SecondThread } from "./second-thread.ts";
import { BUCKETS, isCurrent, STANDING, type Standing, standingOf, summed, VERSIONS, WATCHES } from "./standing.ts";
import { type Touched, touchedSince } from "./touched.ts";
import { WholePass } from "./whole-pass.ts";

const WAIT_MS = 200;

/**
 * Brings the findings up to the store's present revision, or a later one. They are kept in `keeper`, which is another
 * store only where this one is not to be written. While another run is at work, this one waits for it.
 */
export async function updateFindings(store: Store, onProgress?: Progress, keeper = store): Promise<void> {
  const state = checkProjected(await store.settledState());
  const run = new Run(store.batchSize);
  try {
    for (let standing = await standingOf(keeper); !isCurrent(standing, state); ) {
      await onProgress?.(standing?.run?.done ?? 0, standing?.run?.total ?? null);
      if (run.isAnothers(standing)) {
        await sleep(WAIT_MS);
        standing = await standingOf(keeper);
      } else {
        await run.prepare(store, standing);
        const step = await keeper.write((transaction) => run.step(keeper === store ? transaction : store, transaction));
        step.onCommit?.();
        standing = step.standing;
      }
    }
  } catch (error) {
    // Others would wait for a run that has ended.
    await keeper.write((transaction) => run.giveUp(transaction)).catch(() => undefined);
    throw error;
  } finally {
    await run.close();
  }
}

interface Step {
  readonly standing: Standing | undefined;
  readonly onCommit?: () => void;
}

/** Each step first follows the feed, under the write lock. So all that has been checked is right, or is due. */
class Run {
  private readonly token = randomUUID();
  private due = new Due();
  private whole: WholePass | null = null;
  private second: SecondThread | null = null;

  constructor(private readonly size: number) {}

  isAnothers(standing: Standing | undefined): boolean {
    return Boolean(standing?.run && standing.run.token !== this.token && !isGone(standing.run.owner));
  }

  /** What need not be done under the write lock. */
  async prepare(store: Store, standing: Standing | undefined): Promise<void> {
    if (this.second || this.whole?.isDone !== false || !SecondThread.isOfUse(store, standing?.run?.total ?? 0)) return;
    this.second = new SecondThread(store.location);
    await this.second.open();
  }

  async step(store: StoreReader, keeper: Transaction): Promise<Step> {
    const state = checkProjected(await store.state());
    const before = await standingOf(keeper);
    if (this.isAnothers(before) || isCurrent(before, state)) return { standing: before };
    const isUsable = before && (before.run === null || before.run.token === this.token);
    const touched = isUsable && (before.revision < state.revision ? await touchedSince(store, before) : NOTHING);
    if (!before || !touched) return this.beginAgain(keeper, state);

    const news = await this.subjectsOf(keeper, touched);
    const checkedUpTo = this.whole?.isDone === false ? 0 : before.revision;
    if (((await REJECTIONS_CHANGED.get(store)) ?? 0) > checkedUpTo) news.push(REJECTIONS_SUBJECT);
    const setting = { store, keeper, size: this.size };
    const piece =
      this.whole?.isDone === false
        ? { ...(await this.whole.next(setting, this.second)), isLast: false }
        : await this.due.next(setting, news);
    const counted = touched.authorities.filter(({ now }) => this.whole?.hasCounted(now.id) ?? true);
    const done = (before.run?.done ?? 0) + piece.size;
    const total = Math.max(before.run?.total ?? 0, done + this.due.size);
    const standing = {
      ...this.standingAt(state, done, total),
      counts: await keepFindings(keeper, piece.outcome, piece.subjects, before),
      references: summed(
        before.references,
        counted.flatMap(({ checked }) => referencesIn(checked)),
        [...counted.flatMap(({ now }) => referencesIn(now)), ...(piece.references ?? [])],
      ),
      ...(piece.isLast && { run: null }),
    };
    await STANDING.set(keeper, standing);
    return {
      standing,
      onCommit: () => {
        this.due.add(news);
        piece.onCommit();
      },
    };
  }

  async giveUp(keeper: Transaction): Promise<void> {
    if ((await standingOf(keeper))?.run?.token === this.token) await STANDING.set(keeper, null);
  }

  async close(): Promise<void> {
    this.whole?.close();
    await this.second?.close();
  }

  /** What there was may take several steps to clear away. */
  private async beginAgain(keeper: Transaction, state: StoreState): Promise<Step> {
    const isClear = (await keeper.clearFindings()) && (await BUCKETS.clear(keeper)) && (await WATCHES.clear(keeper));
    const standing = isClear
      ? { ...this.standingAt(state, 0, recordCount(state)), counts: {}, references: {} }
      : undefined;
    await STANDING.set(keeper, standing ?? null);
    return {
      standing,
      onCommit: () => {
        this.whole?.close();
        this.due = new Due();
        this.whole = new WholePass(this.due);
      },
    };
  }

  private standingAt(
    { revision, changedAt }: StoreState,
    done: number,
    total: number,
  ): Omit<Standing, "counts" | "references"> {
    const run = { token: this.token, owner: thisProcess(), done, total };
    return { revision, changedAt, versions: VERSIONS, run };
  }

  /** A subject that is checked again asks anew for what it must watch. */
  private async subjectsOf(keeper: Transaction, { entities, records, keys }: Touched): Promise<string[]> {
    const watching = await WATCHES.getAll(keeper, keys);
    await WATCHES.setAll(keeper, new Map([...watching.keys()].map((key) => [key, null])));
    return [
      ...entities.flatMap((id) => [subjectOf({ kind: "AUTHORITY", id }), namesSubject(id)]),
      ...records.map(subjectOf),
      ...[...watching.values()].flat(),
    ];
  }
}

const NOTHING: Touched = { authorities: [], entities: [], records: [], keys: [] };

function referencesIn(record: StoredRecord | undefined): string[] {
  const own = record && !record.creationUndone ? parseAuthority(record) : null;
  return own && isLive(own.data.status) ? referenceKeys(own) : [];
}
