import { groupBy } from "../../collections.ts";
import type { Agency } from "../../dialects/model/agency.ts";
import type { Change } from "../../lookup/history.ts";
import { Reader } from "../../lookup/reader.ts";
import { UserError } from "../../messages/errors.ts";
import type { Message } from "../../messages/message.ts";
import type { Prepared, RecordChange } from "../../projection/change-set.ts";
import { prepareChangeSet } from "../../projection/change-set.ts";
import type { LogHeader } from "../../store/log.ts";
import type { StoreReader } from "../../store/store.ts";
import { Edit } from "./edit.ts";
import { type Fault, newLoops, newSelfReferences, repeatedHeadings } from "./guards.ts";

export interface Outcome extends Pick<Change, "authority" | "leftBehind" | "clashes"> {
  /** That of the last step is the one in the log. */
  readonly summary: Message;
  /** Decides on the faults that the change would bring, in place of refusing them all. */
  readonly judge?: (faults: readonly Fault[]) => Promise<void>;
  /** A further step of the same change, which reads what this one has written. */
  readonly next?: Operation;
}

/** Changes records in an edit. It may be run more than once, so it does nothing else. */
export type Operation<Result extends Outcome = Outcome> = (edit: Edit) => Promise<Result>;

/** The name to put in the log, and the library that new records name as theirs. */
export interface Actor {
  readonly editor: string;
  readonly agency: Agency;
}

export interface Author extends Actor {
  readonly dryRun?: boolean;
}

export interface Step<Result> extends Pick<Prepared, "commit" | "logged"> {
  readonly outcome: Result;
  /** The changes to books beyond `mostBooks`, which the commit lacks. */
  readonly rest: readonly RecordChange[];
}

/** Runs one step and its guards, and gives what is to be committed. `continues` is the entry of the steps before. */
export async function prepareStep<Result extends Outcome>(
  reader: StoreReader,
  step: Operation<Result>,
  { editor, agency }: Actor,
  continues: LogHeader | null,
  mostBooks = Infinity,
): Promise<Step<Result>> {
  const edit = new Edit(new Reader(reader), agency);
  const outcome = await step(edit);
  const { summary, authority, judge } = outcome;
  let books = 0;
  const isBeyond = groupBy(edit.changes(), ({ before }) => before?.kind === "BIBLIOGRAPHIC" && ++books > mostBooks);
  const { commit, logged, before, after } = await prepareChangeSet(reader, {
    changes: isBeyond.get(false) ?? [],
    log: { editor, summary, authority, continues },
  });
  const faults = [
    ...(await repeatedHeadings(edit.reader, before, after)),
    ...newSelfReferences(before, after),
    ...(await newLoops(edit.reader, commit.graph)),
  ];
  if (judge) await judge(faults);
  else if (faults[0]) throw new UserError(faults[0].code, faults[0].message);
  return { commit, logged, outcome, rest: isBeyond.get(true) ?? [] };
}

export function asPreview(change: Change): Change {
  return { ...change, id: null, authority: null };
}
