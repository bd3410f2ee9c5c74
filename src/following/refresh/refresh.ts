import type { LongWork } from "../../editing/core/long-change.ts";
import { applyInParts, isPartFull, type PartOutcome } from "../../editing/core/long-change.ts";
import type { Operation } from "../../editing/core/operation.ts";
import type { RecordRef } from "../../graph/model.ts";
import { ScratchList } from "../../io/scratch/list.ts";
import type { Change } from "../../lookup/history.ts";
import { say } from "../../messages/message.ts";
import { checkProjected } from "../../projection/projected.ts";
import { SIZES } from "../../sizes.ts";
import { LedgerSection } from "../../store/ledger.ts";
import type { StoreState } from "../../store/state.ts";
import type { Store } from "../../store/store.ts";
import { correctFields } from "./correct.ts";
import { DueRecords } from "./due-records.ts";
import { FormerNames } from "./former-names.ts";
import { review } from "./review.ts";
import type { Verdict } from "./verdicts.ts";

interface RefreshOptions extends LongWork {
  /** Told of each field that was corrected or left, once that is committed. */
  readonly onVerdict?: (verdict: Verdict) => void;
  /** Told of the authority records that have been deleted, replaced or split since the last run. */
  readonly onRetired?: (ids: readonly string[]) => Promise<void>;
}

/** Of fields. */
export type RefreshCounts = Record<Verdict["kind"], number>;

/** The last record that was reviewed, and the counts so far. */
interface Position extends RefreshCounts {
  readonly after: string;
  readonly records: number;
}

/** How far the feed has been followed. */
interface Mark extends Pick<StoreState, "revision" | "changedAt"> {
  /** Records that are to move to one that has not come yet. Nothing else would tell them when it does. */
  readonly waiting: readonly RecordRef[];
}

const MARK = new LedgerSection<Mark>("refresh");

/** Brings linked fields up to date: those that changed since the last run, and those whose authority records did. */
export async function refresh(
  store: Store,
  options: RefreshOptions,
): Promise<RefreshCounts & { change: Change | null }> {
  const { revision, changedAt } = checkProjected(await store.settledState());
  const last = await MARK.get(store);
  const list = new ScratchList<RecordRef>();
  try {
    const formerNames = new FormerNames();
    const due = new DueRecords(store, list, formerNames);
    due.add(last?.waiting ?? []);
    await due.since(last, () => options.onProgress?.(0, list.length));
    await options.onRetired?.(due.retired);

    const waiting: RecordRef[] = [];
    const { change, position } = await correctAll(store, list, formerNames, options, (verdict) => {
      const { kind, id } = verdict.citing.record;
      if (verdict.kind === "left" && verdict.reason === "successor-missing") waiting.push({ kind, id });
      options.onVerdict?.(verdict);
    });
    if (!options.dryRun)
      await store.write(async (transaction) => {
        await formerNames.save(transaction);
        await MARK.set(transaction, { revision, changedAt, waiting });
      });
    const { updated, replaced, moved, left } = position;
    return { updated, replaced, moved, left, change };
  } finally {
    list.close();
  }
}

async function correctAll(
  store: Store,
  due: ScratchList<RecordRef>,
  formerNames: FormerNames,
  options: RefreshOptions,
  tell: (verdict: Verdict) => void,
): Promise<{ change: Change | null; position: Position }> {
  // A part may be run again, so what it did is told only when the next begins.
  let done: Verdict[] = [];
  const plan = async (from: Position): Promise<Operation<PartOutcome<Position>>> => {
    for (const verdict of done.splice(0)) tell(verdict);
    const { revision } = await store.state();
    const found: Verdict[] = [];
    let [{ after, records }, isLast] = [from, false];
    while (!isLast && !isPartFull(found.length, records - from.records)) {
      await options.onProgress?.(records, due.length);
      const page = due.after(after, SIZES.page);
      for (const verdict of await review(
        store,
        page.map(({ item }) => item),
        formerNames,
      ))
        found.push(verdict);
      [after, records, isLast] = [page.at(-1)?.position ?? after, records + page.length, page.length < SIZES.page];
    }
    return async (edit) => {
      // They were reviewed without the write lock.
      const isStale = (await edit.reader.state()).revision !== revision;
      const verdicts = isStale
        ? await review(
            edit.reader.store,
            found.map(({ citing }) => citing.record),
            formerNames,
          )
        : found;
      const corrections = verdicts.filter((verdict) => verdict.kind !== "left");
      done = [...verdicts.filter(({ kind }) => kind === "left"), ...(await correctFields(edit, corrections))];
      const position = { ...from, after, records };
      for (const { kind } of done) position[kind]++;
      const summary = say("refreshed", { fields: position.updated + position.replaced + position.moved });
      // The graph had followed the merges already, so a loop or a repeated heading here is the file's own.
      return { summary, authority: null, position, isLast, judge: async () => {} };
    };
  };

  const start = { after: "", records: 0, updated: 0, replaced: 0, moved: 0, left: 0 };
  // The feed is read again from the last whole run. What was corrected since needs nothing.
  const resume = (position: Position): Position => ({ ...position, after: "", records: 0, left: 0 });
  const outcome = await applyInParts(store, { start, resume, plan }, options);
  for (const verdict of done) tell(verdict);
  return outcome;
}
