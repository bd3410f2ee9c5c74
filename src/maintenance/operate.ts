import { agencyIn } from "../dialects/agency.ts";
import { UserError } from "../errors.ts";
import { Catalogue } from "../lookup/catalogue.ts";
import type { LoggedRecord, LogHeader, Store, StoreReader } from "../store/store.ts";
import { prepareChangeSet } from "./change-set.ts";
import { Draft } from "./draft.ts";
import { type Fault, newLoops, newSelfReferences, repeatedHeadings } from "./guards.ts";

interface Outcome extends Pick<Change, "summary" | "authority" | "leftBehind"> {
  /** Decides on the faults that the change would bring, in place of refusing them all. */
  readonly judge?: (faults: readonly Fault[]) => Promise<void>;
}

/** Edits a draft. It may be run more than once, so it does nothing else. */
export type Operation = (draft: Draft) => Promise<Outcome>;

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
export async function operate(store: Store, operation: Operation, { editor, dryRun }: Author): Promise<Change> {
  const prepare = async (reader: StoreReader) => {
    const draft = new Draft(new Catalogue(reader), agencyIn(process.env));
    const { summary, authority, judge, leftBehind } = await operation(draft);
    const { commit, before, after } = await prepareChangeSet(reader, {
      changes: draft.changes(),
      log: { editor, summary, authority },
    });
    const faults = [
      ...(await repeatedHeadings(draft.catalogue, before, after)),
      ...newSelfReferences(before, after),
      ...(await newLoops(draft.catalogue, commit.graph)),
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
