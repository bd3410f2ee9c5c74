import { type ReactNode, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Action } from "../components/action.tsx";
import { withParameters } from "../router.tsx";
import { number, strings } from "../strings.ts";
import { type Decide, type Outcome, useDecisions } from "./decisions.ts";
import { type Command, KEYS, useKeys } from "./keys.ts";
import type { Rows } from "./rows.ts";

const { review: words } = strings;
/** The most that one request to the server may name. */
const MOST_TICKED = 5_000;
const READ_AHEAD = 10;

interface Choice<Row> {
  readonly label: string;
  readonly decide: Decide<Row>;
}

export type Choices<Row> = Partial<Record<"accept" | "dismiss", Choice<Row>>>;

interface Props<Row> {
  readonly list: Rows<Row>;
  readonly rows: readonly Row[];
  /** The heading of the main column. */
  readonly subject: string;
  /** Without these, it can only be read. */
  readonly choices: Choices<Row>;
  readonly summary: (row: Row) => ReactNode;
  readonly records: (row: Row) => number;
  readonly details: (row: Row) => ReactNode;
}

/** One row is open at a time. A decided row stays where it is, with its undo. */
export function ReviewTable<Row extends { readonly id: string }>(props: Props<Row>): ReactNode {
  const { list, rows, subject, choices, summary, records, details } = props;
  const { outcomes, isOpen, decide, undo } = useDecisions<Row>();
  const [wanted, setPosition] = useState(() => Number(new URLSearchParams(location.search).get("at")) || 0);
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const position = Math.max(0, Math.min(wanted, rows.length - 1));
  const current = rows[position] as Row;
  const currentBody = useRef<HTMLTableSectionElement>(null);
  const mayDecide = Object.keys(choices).length > 0;

  useEffect(() => {
    if (list.hasMore && wanted + READ_AHEAD > rows.length) list.readMore().catch(() => undefined);
  }, [wanted, rows.length]);
  // The decided rows are gone when the user comes back, so the address counts only the others.
  const at = rows.slice(0, position).filter(isOpen).length;
  useEffect(() => history.replaceState(null, "", withParameters({ at: at > 0 ? String(at) : null })), [at]);
  useEffect(() => {
    if (position > 0) currentBody.current?.firstElementChild?.scrollIntoView({ block: "center" });
  }, [position]);

  // At once, since the next key may come before React would draw.
  const moveTo = (index: number): void => flushSync(() => setPosition(Math.max(0, Math.min(index, rows.length - 1))));
  const tick = (some: readonly Row[], isTicked: boolean): void => {
    const ids = new Set(some.map(({ id }) => id));
    setTicked(new Set(isTicked ? [...ticked, ...ids] : [...ticked].filter((id) => !ids.has(id))));
  };
  const decideCurrent = (choice: Choice<Row> | undefined): void => {
    if (!choice) return;
    decide(choice.decide, [current]);
    const next = rows.findIndex((row, index) => index > position && isOpen(row));
    moveTo(next < 0 ? position : next);
  };
  const open = rows.filter(isOpen);
  const chosen = open.filter(({ id }) => ticked.has(id));
  const decideChosen = (how: Decide<Row>): void => {
    decide(how, chosen);
    flushSync(() => setTicked(new Set()));
  };
  const decideByKey = (choice: Choice<Row> | undefined): void =>
    choice && chosen.length > 0 ? decideChosen(choice.decide) : decideCurrent(choice);
  const takeBack = async (outcome?: Outcome): Promise<void> => {
    const id = await undo(outcome);
    if (id !== undefined) moveTo(rows.findIndex((row) => row.id === id));
  };
  const commands: Record<Command, () => void> = {
    accept: () => decideByKey(choices.accept),
    dismiss: () => decideByKey(choices.dismiss),
    next: () => moveTo(position + 1),
    previous: () => moveTo(position - 1),
    tick: () => tick([current], !ticked.has(current.id)),
    undo: () => void takeBack(),
  };
  useKeys(commands);

  const left = Math.max(open.length, list.total - (rows.length - open.length));
  const tickAll = async (): Promise<void> => {
    let read = { rows, hasMore: list.hasMore };
    while (read.hasMore && read.rows.length < MOST_TICKED) read = await list.readMore();
    tick(read.rows.slice(0, MOST_TICKED), true);
  };
  return (
    <div className="card review">
      <div className="review-bar">
        <p role="status">{chosen.length > 0 ? words.ticked({ count: chosen.length }) : words.left({ count: left })}</p>
        {chosen.length > 0 && (
          <div className="buttons">
            {Object.values(choices).map(({ label, decide: how }) => (
              <button key={label} type="button" className="small" onClick={() => decideChosen(how)}>
                {words.forTicked({ action: label })}
              </button>
            ))}
          </div>
        )}
        {mayDecide && chosen.length < Math.min(left, MOST_TICKED) && (
          <Action className="small quiet" onPress={tickAll}>
            {left > MOST_TICKED ? words.tickFirst({ count: MOST_TICKED }) : words.tickAll({ count: left })}
          </Action>
        )}
        <p className="keys">
          {(mayDecide ? (["next", "previous", "tick", "undo"] as const) : (["next", "previous"] as const)).map(
            (command) => (
              <small key={command}>
                <kbd>{KEYS[command]}</kbd> {words.keys[command]}
              </small>
            ),
          )}
        </p>
      </div>
      <table>
        <thead>
          <tr>
            {mayDecide && (
              <th scope="col" className="narrow-cell">
                <input
                  type="checkbox"
                  aria-label={words.tickShown}
                  checked={chosen.length > 0 && chosen.length === open.length}
                  onChange={({ target }) => tick(rows, target.checked)}
                />
              </th>
            )}
            <th scope="col">{subject}</th>
            <th scope="col" className="narrow-cell">
              {words.records}
            </th>
          </tr>
        </thead>
        {rows.map((row, index) => {
          const [outcome, isCurrent] = [outcomes.get(row.id), index === position];
          return (
            <tbody
              key={row.id}
              ref={isCurrent ? currentBody : undefined}
              className={`${isCurrent ? "current" : ""} ${outcome?.state ?? ""}`}
            >
              <tr>
                {mayDecide && (
                  <td>
                    <input
                      type="checkbox"
                      aria-label={words.tickRow({ position: index + 1 })}
                      disabled={!isOpen(row)}
                      checked={isOpen(row) && ticked.has(row.id)}
                      onChange={({ target }) => tick([row], target.checked)}
                    />
                  </td>
                )}
                <td>
                  <button
                    type="button"
                    className="row-button"
                    aria-expanded={isCurrent && isOpen(row)}
                    onClick={() => setPosition(index)}
                  >
                    {summary(row)}
                  </button>
                  {outcome && <OutcomeLine outcome={outcome} onUndo={() => void takeBack(outcome)} />}
                </td>
                <td className="number">{number(records(row))}</td>
              </tr>
              {isCurrent && isOpen(row) && (
                <tr>
                  <td colSpan={mayDecide ? 3 : 2} className="details">
                    <p className="buttons">
                      {(["accept", "dismiss"] as const).map(
                        (name) =>
                          choices[name] && (
                            <button
                              key={name}
                              type="button"
                              className={name === "accept" ? "primary" : undefined}
                              aria-keyshortcuts={chosen.length > 0 ? undefined : KEYS[name]}
                              onClick={() => decideCurrent(choices[name])}
                            >
                              {choices[name].label} {chosen.length === 0 && <kbd aria-hidden>{KEYS[name]}</kbd>}
                            </button>
                          ),
                      )}
                    </p>
                    {details(row)}
                  </td>
                </tr>
              )}
            </tbody>
          );
        })}
      </table>
      {list.hasMore && (
        <p>
          <Action onPress={list.readMore}>{strings.showMore({ count: Math.max(0, list.total - rows.length) })}</Action>
        </p>
      )}
    </div>
  );
}

function OutcomeLine({ outcome: { state, text, undo }, onUndo }: { outcome: Outcome; onUndo: () => void }): ReactNode {
  return (
    <div className="outcome" role={state === "failed" ? "alert" : undefined}>
      {text ?? words.saving}{" "}
      {undo && (
        <button type="button" className="small" onClick={onUndo}>
          {strings.edit.undo}
        </button>
      )}
    </div>
  );
}
