import type { ReactNode } from "react";
import { Tick } from "../components/fields.tsx";

interface Props {
  readonly legend: string;
  readonly marc: string;
  readonly isTickedAtFirst: boolean;
  /** The fields whose tick the user has changed, each as `667/2` for the second with that tag. */
  readonly changed: readonly string[];
  readonly onChange: (changed: string[]) => void;
}

/** The record's lines of MRK, with a tick for each field that has subfields. */
export function FieldTicks({ legend, marc, isTickedAtFirst, changed, onChange }: Props): ReactNode {
  const seen = new Map<string, number>();
  const lines = marc
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => {
      const tag = line.slice(1, 4);
      seen.set(tag, (seen.get(tag) ?? 0) + 1);
      return { line, name: `${tag}/${seen.get(tag)}`, hasSubfields: line[8] === "$" };
    });
  return (
    <fieldset className="offered">
      <legend>{legend}</legend>
      {lines.map(({ line, name, hasSubfields }) =>
        hasSubfields ? (
          <Tick
            key={name}
            checked={changed.includes(name) !== isTickedAtFirst}
            onChange={(checked) =>
              onChange(checked === isTickedAtFirst ? changed.filter((other) => other !== name) : [...changed, name])
            }
          >
            {line}
          </Tick>
        ) : (
          <p key={name}>{line}</p>
        ),
      )}
    </fieldset>
  );
}
