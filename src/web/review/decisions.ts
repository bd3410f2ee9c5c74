// What has been decided in a review. A key is never kept waiting: decisions go to the server in turn, behind the user.
import { useRef, useState } from "react";
import { request } from "../client.ts";
import { UndoDocument } from "../generated/operations.ts";

export interface Outcome {
  readonly state: "pending" | "done" | "failed";
  readonly text?: string;
  readonly undo?: () => Promise<unknown>;
}

/** It tells `settle` of each row that it has dealt with. The others stay open. */
export type Decide<Row> = (
  rows: readonly Row[],
  settle: (rows: readonly Row[], outcome: Outcome) => void,
) => Promise<void>;

interface Decisions<Row> {
  readonly outcomes: ReadonlyMap<string, Outcome>;
  isOpen(row: Row): boolean;
  decide(how: Decide<Row>, rows: readonly Row[]): void;
  /** Without an outcome, the latest. Gives the id of the first row that is open again. */
  undo(outcome?: Outcome): Promise<string | undefined>;
}

export function useDecisions<Row extends { readonly id: string }>(): Decisions<Row> {
  const outcomes = useRef(new Map<string, Outcome>()).current;
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const [, redraw] = useState({});
  const mark = (ids: readonly string[], outcome: Outcome | null): void => {
    for (const id of ids) {
      // The latest comes last.
      outcomes.delete(id);
      if (outcome) outcomes.set(id, outcome);
    }
    redraw({});
  };
  const idsOf = (outcome: Outcome): string[] => [...outcomes].filter(([, own]) => own === outcome).map(([id]) => id);
  const inTurn = <Result>(work: () => Promise<Result>): Promise<Result> => {
    const result = queue.current.then(work);
    queue.current = result;
    return result;
  };
  const isOpen = ({ id }: Row): boolean => (outcomes.get(id)?.state ?? "failed") === "failed";
  return {
    outcomes,
    isOpen,
    decide(how, given) {
      const [rows, pending] = [given.filter(isOpen), { state: "pending" } as const];
      if (rows.length === 0) return;
      mark(
        rows.map(({ id }) => id),
        pending,
      );
      void inTurn(() =>
        how(rows, (settled, outcome) =>
          mark(
            settled.map(({ id }) => id),
            outcome,
          ),
        ).then(
          () => mark(idsOf(pending), null),
          ({ message }: Error) => mark(idsOf(pending), { state: "failed", text: message }),
        ),
      );
    },
    undo: (given) =>
      inTurn(async () => {
        const outcome = given ?? [...outcomes.values()].findLast(({ undo }) => undo);
        const ids = outcome ? idsOf(outcome) : [];
        if (ids.length === 0) return undefined;
        await outcome?.undo?.().then(
          () => mark(ids, null),
          ({ message }: Error) => mark(ids, { state: "done", text: message }),
        );
        return ids[0];
      }),
  };
}

/** One row that fails does not stop the others. */
export function oneByOne<Row>(decide: (row: Row) => Promise<Omit<Outcome, "state">>): Decide<Row> {
  return async (rows, settle) => {
    for (const row of rows)
      await decide(row).then(
        (outcome) => settle([row], { state: "done", ...outcome }),
        ({ message }: Error) => settle([row], { state: "failed", text: message }),
      );
  };
}

export function undoing(change: string | null | undefined): () => Promise<unknown> {
  return async () => change && request(UndoDocument, { change, dryRun: false });
}
