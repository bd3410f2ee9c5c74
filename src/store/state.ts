import { randomUUID } from "node:crypto";
import type { DialectName, RecordKind } from "../dialects/model/codes.ts";
import type { Collation } from "../headings/collations.ts";
import type { Owner } from "../io/owner.ts";

/** How many records of one kind a source has. */
export interface Holding {
  readonly kind: RecordKind;
  readonly source: string | null;
  readonly records: number;
  /** How many of them are deleted bibliographic records, if any are. */
  readonly deleted?: number;
  /** How many of them are in each dialect, but for reference records. */
  readonly dialects?: Readonly<Partial<Record<DialectName, number>>>;
}

/** The action that makes a change in parts, with all the input that it takes to go on with it. */
export interface LongTask {
  readonly action: string;
  readonly input: object;
}

/** Without what was left unsaid, so that two requests for the same work are equal. */
export function taskOf(action: string, input: object): LongTask {
  return { action, input: JSON.parse(JSON.stringify(input, (_, value) => value ?? undefined)) as object };
}

/** An entry of the log that has more parts to come. */
export interface UnfinishedChange {
  readonly id: number;
  readonly editor: string;
  readonly task: LongTask;
  /** Who committed its last part. */
  readonly owner: Owner;
  /** How far it has come, in the task's own terms. */
  readonly position: unknown;
}

/** Kept whole, as JSON, and replaced by every commit. */
export interface StoreState {
  /** Tells this store's cursors from another's. */
  readonly identity: string;
  /** Rises by one with each commit. A log entry takes the revision of its first commit as its id. */
  readonly revision: number;
  /** The time of the latest commit, in ISO 8601. */
  readonly changedAt: string;
  /** The version of the code that made the graph; 0 in a new store. */
  readonly projection: number;
  /** How far a rebuild of the graph has come, while one is under way. In the step RESTORE, `after` is the backup's checksum. */
  readonly rebuild: {
    readonly step: "RESTORE" | "CLEAR" | RecordKind;
    readonly after: string;
    readonly done?: number;
  } | null;
  readonly unfinished: readonly UnfinishedChange[];
  readonly holdings: readonly Holding[];
  readonly collation: Collation;
}

const NEW_STORE: StoreState = {
  identity: "",
  revision: 0,
  changedAt: new Date(0).toISOString(),
  projection: 0,
  rebuild: null,
  unfinished: [],
  holdings: [],
  collation: "root",
};

export function parseState(json: string | null | undefined): StoreState {
  const state = json ? { ...NEW_STORE, ...(JSON.parse(json) as Partial<StoreState>) } : NEW_STORE;
  return { ...state, unfinished: state.unfinished.map((open) => ({ ...open, task: inPresentForm(open.task) })) };
}

type Format2Task = {
  readonly name: string;
  readonly loose?: boolean;
  readonly selection?: string;
  readonly change?: number;
};

function inPresentForm(task: LongTask | Format2Task): LongTask {
  if ("action" in task) return task;
  const { name, loose, selection, change } = task;
  const input = { loose, selection: selection && JSON.parse(selection), change: change?.toString() };
  return taskOf(name === "establish" ? "establishAll" : name, input);
}

/** For the next commit. Its time is later than the last one's whatever the clock says, so that time orders the feed. */
export function nextState(state: StoreState): StoreState {
  const changedAt = new Date(Math.max(Date.now(), Date.parse(state.changedAt) + 1)).toISOString();
  return { ...state, identity: state.identity || randomUUID(), revision: state.revision + 1, changedAt };
}

export function recordCount({ holdings }: StoreState, kind?: RecordKind): number {
  return holdings.reduce((sum, holding) => sum + (holding.kind === (kind ?? holding.kind) ? holding.records : 0), 0);
}
