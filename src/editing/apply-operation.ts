import { agencyIn } from "../dialects/agency.ts";
import { Reader } from "../lookup/reader.ts";
import { UserError } from "../messages/errors.ts";
import { prepareChangeSet } from "../projection/change-set.ts";
import type { LoggedRecord, LogHeader, Store, StoreReader } from "../store/store.ts";
import { Edit } from "./edit.ts";
import { type Fault, newLoops, newSelfReferences, repeatedHeadings } from "./guards.ts";

interface Outcome extends Pick<Change, "summary" | "authority" | "leftBehind"> {
  /** Decides on the faults that the change would bring, in place of refusing them all. */
  readonly judge?: (faults: readonly Fault[]) => Promise<void>;
}

/** Changes records in an edit. It may be run more than once, so it does nothing else. */
export type Operation = (edit: Edit) => Promise<Outcome>;

export interface Change extends Omit<LogHeader, "id"> {
  /** Null for a dry run. */
  readonly id: number | null;
  /** Where they are at hand. Otherwise the log has them. */
  readonly records?: readonly LoggedRecord[];
  /** For a merge, as it is made: the fields that the surviving record does not take, as lines of MRK. */
  readonly leftBehind?: readonly string[];
}

export interface Author {
  readonly editor: string;
  readonly dryRun?: boolean;
}

/** Reads, checks and commits under the store's write lock. A dry run does all but commit, and takes no lock. */
export async function applyOperation(store: Store, operation: Operation, { editor, dryRun }: Author): Promise<Change> {
  const prepare = async (reader: StoreReader) => {
    const edit = new Edit(new Reader(reader), agencyIn(process.env));
    const { summary, authority, judge, leftBehind } = await operation(edit);
    const { commit, before, after } = await prepareChangeSet(reader, {
      changes: edit.changes(),
      log: { editor, summary, authority },
    });
    const faults = [
      ...(await repeatedHeadings(edit.reader, before, after)),
      ...newSelfReferences(before, after),
      ...(await newLoops(edit.reader, commit.graph)),
    ];
    if (judge) await judge(faults);
    else if (faults[0]) throw new UserError(faults[0].code, faults[0].message);
    if (!commit.log) throw new Error("An operation was left without its log entry.");
    return { commit, change: { ...commit.log, leftBehind } };
  };
  if (dryRun) return { ...(await prepare(store)).change, id: null, authority: null };
  return store.write(async (transaction) => {
    const { commit, change } = await prepare(transaction);
    await transaction.commit(commit);
    return change;
  });
}
