import { type ReactNode, useId } from "react";
import { Tick } from "../components/fields.tsx";
import type { RecognizeQuery } from "../generated/operations.ts";
import { strings } from "../strings.ts";

interface ReadingsProps {
  readonly readings: RecognizeQuery["recognize"]["readings"];
  readonly value: string | null;
  readonly onChange: (encoding: string) => void;
}

/** Some words of a file in each character set that it could be in, to choose from. */
export function Readings({ readings, value, onChange }: ReadingsProps): ReactNode {
  const group = useId();
  if (readings.length === 0) return null;
  return (
    <fieldset className="notice caution">
      <legend>{strings.files.whichReading}</legend>
      {readings.map(({ encoding, samples }) => (
        <Tick key={encoding} group={group} checked={encoding === value} onChange={() => onChange(encoding)}>
          <bdi>{samples.join(", ")}</bdi> <small>{encoding}</small>
        </Tick>
      ))}
    </fieldset>
  );
}
