import type { ReactNode } from "react";
import { Choice, Text } from "../components/fields.tsx";
import type { FullFormFragment, HeadingInput } from "../generated/operations.ts";
import { strings } from "../strings.ts";

const { headingForm: words } = strings;

export interface HeadingDraft {
  readonly parts: readonly { readonly key: number; readonly code: string; readonly value: string }[];
  /** COMARC's second indicator. */
  readonly entry: string;
  /** The one that the heading had, if the draft began as a heading. */
  readonly entryBefore: string | null;
  readonly language: string;
}

export function draftOf(form?: Pick<FullFormFragment, "parts" | "indicators" | "language">): HeadingDraft {
  const parts = form?.parts.filter(({ code }) => !"jxyz".includes(code)) ?? [];
  const entry = form?.indicators?.[1]?.trim() || "2";
  return {
    parts: (parts.length > 0 ? parts : [{ code: "a", value: "" }]).map(({ code, value }, key) => ({
      key,
      code,
      value,
    })),
    entry,
    entryBefore: form ? entry : null,
    language: form?.language ?? "",
  };
}

/** Null until the name is there. */
export function inputOf({ parts, entry, entryBefore, language }: HeadingDraft): HeadingInput | null {
  const filled = parts.filter(({ value }) => value.trim()).map(({ code, value }) => ({ code, value }));
  // Without indicators, the record keeps its own.
  const indicators = entry === entryBefore ? null : `|${entry}`;
  const [first, second] = filled;
  const details = { indicators, language: language.trim() || null };
  // A new name that is typed in one box is divided for the user. A stored one keeps the parts that it has.
  if (first && !second && entryBefore === null)
    return { ...details, text: first.value, indicators: entry === "2" ? null : indicators };
  return first ? { ...details, parts: filled } : null;
}

interface Props {
  readonly legend?: string;
  readonly isBody: boolean;
  readonly draft: HeadingDraft;
  readonly onChange: (draft: HeadingDraft) => void;
  readonly children?: ReactNode;
}

export function HeadingForm({ legend = words.legend, isBody, draft, onChange, children }: Props): ReactNode {
  const { parts } = draft;
  const { a: entryElement, ...codes } = isBody ? words.body : words.other;
  const set = (key: number, change: { code?: string; value?: string }): void =>
    onChange({ ...draft, parts: parts.map((part) => (part.key === key ? { ...part, ...change } : part)) });
  const add = (): void =>
    onChange({
      ...draft,
      parts: [...parts, { key: Math.max(...parts.map(({ key }) => key)) + 1, code: "b", value: "" }],
    });
  return (
    <fieldset className="card">
      <legend>{legend}</legend>
      {parts.map(({ key, code, value }, index) =>
        index === 0 ? (
          <Text key={key} label={entryElement} value={value} onChange={(text) => set(key, { value: text })} />
        ) : (
          <div key={key} className="row">
            <Choice
              label={words.part({ position: index + 1 })}
              hideLabel
              options={codes}
              value={code}
              onChange={(chosen) => set(key, { code: chosen })}
            />
            <Text
              label={words.text({ position: index + 1 })}
              hideLabel
              className="grow"
              value={value}
              onChange={(text) => set(key, { value: text })}
            />
            <button
              type="button"
              onClick={() => onChange({ ...draft, parts: parts.filter((part) => part.key !== key) })}
            >
              {strings.remove}
            </button>
          </div>
        ),
      )}
      <div className="row">
        <button type="button" onClick={add}>
          {words.add}
        </button>
        {isBody && (
          <Choice
            label={words.entry}
            options={words.entries}
            value={draft.entry}
            onChange={(entry) => onChange({ ...draft, entry })}
          />
        )}
        <Text
          label={words.language}
          size={6}
          maxLength={3}
          value={draft.language}
          onChange={(language) => onChange({ ...draft, language })}
        />
      </div>
      {children}
    </fieldset>
  );
}
