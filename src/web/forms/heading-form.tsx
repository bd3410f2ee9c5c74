import type { ReactNode } from "react";
import { Choice, Text, Tick } from "../components/fields.tsx";
import type { FullFormFragment, HeadingInput } from "../generated/operations.ts";
import { strings } from "../strings.ts";

const { headingForm: words } = strings;

export interface HeadingDraft {
  readonly parts: readonly { readonly key: number; readonly code: string; readonly value: string }[];
  /** COMARC's second indicator. Empty where it is to follow from the name. */
  readonly entry: string;
  readonly language: string;
  /** Those two as the heading has them, if the draft corrects one. */
  readonly stored: { readonly entry: string; readonly language: string } | null;
  /** Set where the server would divide a name that is one part, such as `Pro. Ject`. */
  readonly isLiteral: boolean;
}

type StoredHeading = Pick<FullFormFragment, "parts" | "indicators" | "language">;

/** Where the server may divide a name: at its punctuation, a date or a closing numeral. */
const DIVISIBLE = /[.,:/(<[（]|\d-| [IVXL]+$/;

/** For a new record, which may begin as a copy of another's heading. */
export function newDraftOf(model?: StoredHeading): HeadingDraft {
  const parts = model?.parts.filter(({ code }) => !"jxyz".includes(code)) ?? [];
  return {
    parts: (parts.length > 0 ? parts : [{ code: "a", value: "" }]).map(({ code, value }, key) => ({
      key,
      code,
      value,
    })),
    entry: "",
    language: model?.language ?? "",
    stored: null,
    isLiteral: false,
  };
}

export function draftOf(heading: StoredHeading): HeadingDraft {
  const stored = { entry: heading.indicators?.[1]?.trim() || "2", language: heading.language ?? "" };
  return { ...newDraftOf(heading), ...stored, stored };
}

/** Null until some part is filled in. The first goes even if it is empty, so that no other is taken for the name. */
export function inputOf({ parts, entry, language, stored, isLiteral }: HeadingDraft): HeadingInput | null {
  if (parts.every(({ value }) => !value.trim())) return null;
  return {
    parts: parts.filter(({ value }, index) => index === 0 || value.trim()).map(({ code, value }) => ({ code, value })),
    divideParts: !isLiteral,
    // Without these, the record keeps its own.
    indicators: entry && entry !== stored?.entry ? `|${entry}` : null,
    language: language === stored?.language ? null : language.trim(),
  };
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
              options={code in codes ? codes : { ...codes, [code]: `$${code}` }}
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
            empty={draft.stored ? undefined : words.entryFromName}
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
      {parts.some(({ value }) => DIVISIBLE.test(value)) && (
        <Tick checked={draft.isLiteral} onChange={(isLiteral) => onChange({ ...draft, isLiteral })}>
          {words.literal}
        </Tick>
      )}
      {children}
    </fieldset>
  );
}
