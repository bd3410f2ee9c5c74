// A tick belongs to a field's line, and not to its place, which a colleague's edit may change.
import { type ReactNode, useState } from "react";
import { linesOf } from "../codes.ts";
import { Tick } from "../components/fields.tsx";
import { Marc } from "../components/names.tsx";
import { strings } from "../strings.ts";

interface Row {
  readonly line: string;
  /** The line, and which of its twins it is. */
  readonly key: string;
  /** As the server calls it: `667/2` for the second with that tag. */
  readonly name: string;
}

interface Ticks {
  readonly rows: readonly Row[];
  /** Those whose tick the user has changed. */
  readonly changed: readonly Row[];
  /** The lines whose tick was changed, and that the record no longer has. */
  readonly lost: readonly string[];
  change(row: Row, isChanged: boolean): void;
}

function rowsOf(marc: string): Row[] {
  return linesOf(marc).map((line, index, lines) => {
    const [tag, upToHere] = [line.slice(1, 4), lines.slice(0, index + 1)];
    const twins = upToHere.filter((other) => other === line);
    const namesakes = upToHere.filter((other) => other.slice(1, 4) === tag);
    return { line, key: `${twins.length} ${line}`, name: `${tag}/${namesakes.length}` };
  });
}

/** Each record keeps its own ticks while another is shown. */
export function useFieldTicks(record: { readonly id: string; readonly marc?: string | null } | null): Ticks {
  const [byRecord, setByRecord] = useState<ReadonlyMap<string, readonly Row[]>>(new Map());
  const { id = "", marc } = record ?? {};
  const [rows, chosen] = [rowsOf(marc ?? ""), byRecord.get(id) ?? []];
  const isAmong = (others: readonly Row[], { key }: Row): boolean => others.some((other) => other.key === key);
  return {
    rows,
    changed: rows.filter((row) => isAmong(chosen, row)),
    lost: chosen.filter((row) => !isAmong(rows, row)).map(({ line }) => line),
    change(row, isChanged) {
      const others = chosen.filter(({ key }) => key !== row.key);
      setByRecord(new Map(byRecord).set(id, isChanged ? [...others, row] : others));
    },
  };
}

interface Props {
  readonly legend: string;
  readonly ticks: Ticks;
  readonly isTickedAtFirst: boolean;
}

/** The record's lines of MRK, with a tick for each field that has subfields. */
export function FieldTicks({ legend, ticks: { rows, changed, lost, change }, isTickedAtFirst }: Props): ReactNode {
  return (
    <>
      {lost.length > 0 && (
        <div className="notice caution">
          <p>{strings.edit.ticksLost}</p>
          <Marc text={lost.join("\n")} />
        </div>
      )}
      <fieldset className="offered">
        <legend>{legend}</legend>
        {rows.map((row) =>
          row.line[8] === "$" ? (
            <Tick
              key={row.key}
              checked={changed.includes(row) !== isTickedAtFirst}
              onChange={(checked) => change(row, checked !== isTickedAtFirst)}
            >
              {row.line}
            </Tick>
          ) : (
            <p key={row.key}>{row.line}</p>
          ),
        )}
      </fieldset>
    </>
  );
}
