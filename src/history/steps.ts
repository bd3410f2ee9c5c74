// How the log keeps one write of one record. It has neither version whole: the later one is the stored record, or is
// what the next write replaced, and the earlier one is a difference from that.
import type { RecordRef, StoredRecord } from "../graph/model.ts";
import type { LogRow } from "../store/log.ts";
import type { Patch } from "./patch.ts";
import { patched, patchFor } from "./patch.ts";

/** Format 1 logged no times. */
export type LoggedVersion = Omit<StoredRecord, "changedAt"> & { readonly changedAt?: string };

export interface LoggedRecord {
  readonly before: LoggedVersion | null;
  readonly after: LoggedVersion;
  /** The change wrote the record earlier too, and somebody else's edit came in between. */
  readonly wasInterrupted?: boolean;
}

/** Format 1 has `withdrawn` for `creationUndone`. Formats 1 and 2 have `marc`. */
type Facts = Partial<StoredRecord> & { readonly withdrawn?: boolean };

export interface Step {
  /** What differs from `after`. Null where the step created the record. */
  readonly before: Facts | null;
  /** What differs from `USUAL`. */
  readonly after: Facts & Pick<StoredRecord, "version">;
  /** Makes the earlier record of the later one, where they differ. */
  readonly patch?: Patch;
}

const USUAL = { source: null, authoritySource: null, creationUndone: false, edited: false, localEdits: null };
const FACTS = [...Object.keys(USUAL), "dialect", "version", "revision", "changedAt"] as (keyof LoggedVersion)[];

function factsBeyond(version: LoggedVersion, known: Facts): Facts {
  return Object.fromEntries(FACTS.filter((name) => version[name] !== known[name]).map((name) => [name, version[name]]));
}

export function toStep({ before, after }: LoggedRecord): Step {
  return {
    before: before && factsBeyond(before, after),
    after: factsBeyond(after, USUAL) as Step["after"],
    patch: before && before.marc !== after.marc ? patchFor(after.marc, before.marc) : undefined,
  };
}

/** `marc` is the record as the step left it. */
export function fromStep({ kind, id }: RecordRef, step: Step, marc: string): LoggedRecord {
  const after = withFacts({ ...USUAL, kind, id, marc }, step.after);
  const earlier = step.patch ? patched(after.marc, step.patch) : after.marc;
  return { before: step.before && withFacts({ ...after, marc: earlier }, step.before), after };
}

function withFacts(known: Facts, { withdrawn, ...facts }: Facts): LoggedVersion {
  return { ...known, ...facts, ...(withdrawn !== undefined && { creationUndone: withdrawn }) } as LoggedVersion;
}

export function stepsOf({ steps }: LogRow): Step[] {
  return JSON.parse(steps) as Step[];
}

/** Several writes of a record by one change, as one. Undo must not reach back past somebody else's edit in between. */
export function joined(earlier: LoggedRecord | undefined, later: LoggedRecord): LoggedRecord {
  if (!earlier) return later;
  return earlier.after.version === later.before?.version
    ? { ...earlier, after: later.after }
    : { ...later, wasInterrupted: true };
}

/** What undo makes of a record's change. */
export function reversed({ before, after }: LoggedRecord): LoggedRecord {
  return { before: after, after: before ?? { ...after, creationUndone: true } };
}
