// The parts of the record form.
import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { Choice, Text } from "../components/fields.tsx";
import { NameBox, useSettled } from "../components/name-box.tsx";
import { EntityLink } from "../components/names.tsx";
import { type AuthorityFilter, ResolveDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import type { Line, Relative, StoredField } from "./record-draft.ts";

const { record: words } = strings;
/** A candidate that scores less shares only a word or two. */
const LIKE_ENOUGH = 0.7;
const TYPING_PAUSE_MS = 350;

interface LinesProps {
  readonly legend: string;
  readonly add: string;
  readonly lines: readonly Line[];
  readonly onChange: (lines: readonly Line[]) => void;
  /** The first is that of a new line. */
  readonly kinds?: Readonly<Record<string, string>>;
  readonly placeholder?: string;
  /** The rows that come first, and how many they are. */
  readonly children?: ReactNode;
  readonly before?: number;
}

export function LineList({
  legend,
  add,
  lines,
  onChange,
  kinds,
  placeholder,
  children,
  before = 0,
}: LinesProps): ReactNode {
  const set = (line: Line, change: Partial<Line>): void =>
    onChange(lines.with(lines.indexOf(line), { ...line, ...change }));
  const fresh = {
    key: Math.max(-1, ...lines.map(({ key }) => key)) + 1,
    kind: Object.keys(kinds ?? {})[0] ?? "",
    text: "",
    found: "",
  };
  return (
    <fieldset className="lines">
      <legend>{legend}</legend>
      {children}
      {lines.map((line, index) => {
        const place = { list: legend, position: before + index + 1 };
        return (
          <div key={line.key} className="row">
            {line.isFixed && <small className="stored-kind">{kinds?.[line.kind] ?? line.kind}</small>}
            {kinds && !line.isFixed && (
              <Choice
                label={words.kindOf(place)}
                hideLabel
                options={{ ...kinds, [line.kind]: kinds[line.kind] ?? line.kind }}
                value={line.kind}
                onChange={(kind) => set(line, { kind })}
              />
            )}
            <Text
              label={words.textOf(place)}
              hideLabel
              className="grow"
              placeholder={placeholder}
              readOnly={line.isFixed}
              value={line.text}
              onChange={(text) => set(line, { text })}
            />
            {(line.kind === "SOURCE" || line.found) && (
              <Text
                label={words.foundOf(place)}
                hideLabel
                className="grow"
                placeholder={words.found}
                value={line.found}
                onChange={(found) => set(line, { found })}
              />
            )}
            <button
              type="button"
              aria-label={words.removeOf(place)}
              onClick={() => onChange(lines.filter((other) => other !== line))}
            >
              {strings.remove}
            </button>
          </div>
        );
      })}
      <button type="button" className="small" onClick={() => onChange([...lines, fresh])}>
        {add}
      </button>
    </fieldset>
  );
}

interface StoredProps {
  readonly legend: string;
  readonly of: "variantKind" | "noteKind";
  readonly fields: readonly StoredField[];
  readonly onChange: (fields: readonly StoredField[]) => void;
}

/** A box for each subfield with words, so that a correction leaves the rest of its field alone. */
export function StoredFields({ legend, of, fields, onChange }: StoredProps): ReactNode {
  const set = (field: StoredField, at: number, value: string): void => {
    const texts = field.texts.map((text, index) => (index === at ? { ...text, value } : text));
    onChange(fields.with(fields.indexOf(field), { ...field, texts }));
  };
  return fields
    .filter((field) => field[of])
    .map((field, index) => {
      const place = { list: legend, position: index + 1 };
      const { noteKind, variantKind } = field;
      return (
        <div key={field.key} className="row">
          <small className="stored-kind" title={field.line}>
            {noteKind ? strings.noteKinds[noteKind] : variantKind && strings.variantKinds[variantKind]}
          </small>
          {field.texts.map(({ code, value }, at) => (
            <Text
              key={at}
              label={field.texts.length === 1 ? words.textOf(place) : `$${code}`}
              aria-label={field.texts.length === 1 ? undefined : `${words.textOf(place)} $${code}`}
              hideLabel={field.texts.length === 1}
              className="grow"
              placeholder={noteKind === "SOURCE" && code === "b" ? words.found : undefined}
              value={value}
              onChange={(typed) => set(field, at, typed)}
            />
          ))}
          <button
            type="button"
            aria-label={words.removeOf(place)}
            onClick={() =>
              onChange(fields.filter((other) => other !== field && !field.otherScripts.includes(other.line)))
            }
          >
            {strings.remove}
          </button>
        </div>
      );
    });
}

interface RelativeProps {
  readonly label: string;
  readonly value: Relative;
  readonly filter: AuthorityFilter;
  readonly onChange: (relative: Relative) => void;
}

export function RelativeBox({ label, value: { id, text }, filter, onChange }: RelativeProps): ReactNode {
  return (
    <>
      <NameBox
        label={label}
        value={text}
        filter={filter}
        onChange={(typed) => onChange({ text: typed })}
        onPick={(entity) => onChange({ id: entity.id, text: entity.heading.text })}
      />
      {text.trim() && <p className="empty">{id ? words.picked({ id }) : words.willBeMade}</p>}
    </>
  );
}

/** `own` is the record that is being edited. */
export function NearDuplicates({
  name,
  filter,
  own,
}: {
  name: string;
  filter: AuthorityFilter;
  own?: string;
}): ReactNode {
  const settled = useSettled(name.trim(), TYPING_PAUSE_MS);
  const { data } = useRequest(ResolveDocument, { name: settled, filter }, { enabled: settled !== "", keep: true });
  const alike =
    (settled &&
      data?.resolve.candidates.filter(({ score, authority }) => score >= LIKE_ENOUGH && authority.id !== own)) ||
    [];
  return (
    <div aria-live="polite">
      {alike.length > 0 && (
        <div className="notice caution">
          <strong>{strings.edit.nearDuplicates}</strong>
          <ul>
            {alike.map(({ authority }) => (
              <li key={authority.id}>
                <EntityLink entity={authority} detailed />
              </li>
            ))}
          </ul>
        </div>
      )}
    </div>
  );
}
