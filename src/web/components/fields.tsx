import { type InputHTMLAttributes, type ReactNode, useId } from "react";
import { useRequest } from "../client.ts";
import { SessionDocument } from "../generated/operations.ts";

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly value: string;
  readonly options: Readonly<Partial<Record<Value, string>>>;
  /** The label of the choice of nothing, where that is one. */
  readonly empty?: string;
  readonly hideLabel?: boolean;
  readonly onChange: (value: Value) => void;
}

export function Choice<Value extends string>({
  label,
  value,
  options,
  empty,
  hideLabel,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? "unseen" : undefined}>
        {label}
      </label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {empty && <option value="">{empty}</option>}
        {Object.entries(options).map(([key, text]) => (
          <option key={key} value={key}>
            {String(text)}
          </option>
        ))}
      </select>
    </div>
  );
}

interface TextProps extends Omit<InputHTMLAttributes<HTMLInputElement>, "onChange"> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly onChange: (value: string) => void;
}

export function Text({ label, hideLabel, onChange, className = "", ...attributes }: TextProps): ReactNode {
  const id = useId();
  return (
    <div className={`field ${className}`}>
      <label htmlFor={id} className={hideLabel ? "unseen" : undefined}>
        {label}
      </label>
      <input id={id} dir="auto" onChange={(event) => onChange(event.target.value)} {...attributes} />
    </div>
  );
}

/** One of the store's sources, or the name of a new one. */
export function SourceName(props: Pick<TextProps, "label" | "value" | "onChange">): ReactNode {
  const id = useId();
  const sources = useRequest(SessionDocument, {}).data?.statistics.sources ?? [];
  return (
    <>
      <Text {...props} list={id} size={12} maxLength={40} />
      <datalist id={id}>
        {sources.filter(Boolean).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}

export function Lines({
  label,
  value,
  rows,
  onChange,
}: {
  label: string;
  value: string;
  rows: number;
  onChange: (value: string) => void;
}): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        value={value}
        rows={rows}
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}

interface TickProps {
  readonly checked: boolean;
  /** Makes it one of a group of radio buttons. */
  readonly group?: string;
  readonly onChange: (checked: boolean) => void;
  readonly children: ReactNode;
}

export function Tick({ checked, group, onChange, children }: TickProps): ReactNode {
  return (
    <label className="tick">
      <input
        type={group ? "radio" : "checkbox"}
        name={group}
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span>{children}</span>
    </label>
  );
}
