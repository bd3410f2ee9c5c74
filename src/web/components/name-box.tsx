import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from "react";
import { useRequest } from "../client.ts";
import { countryName } from "../codes.ts";
import { type AuthorityFilter, type BriefFragment, ResolveDocument, SuggestDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";
import { Name } from "./names.tsx";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly filter: AuthorityFilter;
  readonly onChange: (text: string) => void;
  readonly onPick: (entity: BriefFragment) => void;
}

const TYPING_PAUSE_MS = 120;

/** The text as it was when the user last paused. */
export function useSettled(text: string, pause: number): string {
  const [settled, setSettled] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), pause);
    return () => clearTimeout(timer);
  }, [text, pause]);
  return settled;
}

/** A text box with type-ahead, after the ARIA combobox pattern. */
export function NameBox({ label, value, filter, onChange, onPick }: Props): ReactNode {
  const id = useId();
  const [typing, setTyping] = useState(false);
  const [active, setActive] = useState(-1);
  const prefix = useSettled(value.trim(), TYPING_PAUSE_MS);
  const { data } = useRequest(SuggestDocument, { prefix, filter }, { enabled: typing && prefix !== "", keep: true });
  const mayBeNumber = typing && /\d/.test(prefix);
  const resolved = useRequest(ResolveDocument, { name: prefix, filter }, { enabled: mayBeNumber }).data?.resolve;
  const identified = (resolved?.candidates ?? [])
    .filter(({ method }) => method === "IDENTIFIER")
    .map(({ authority }) => ({ heading: authority.heading, authorities: [authority] }));
  const suggested = data?.suggest.filter(({ authorities }) =>
    identified.every((one) => one.authorities[0]?.id !== authorities[0]?.id),
  );
  const entries = typing && prefix ? [...identified, ...(suggested ?? [])] : [];
  const options = entries
    .flatMap(({ heading, authorities }) => authorities.slice(0, 4).map((entity) => ({ heading, entity })))
    .slice(0, 10);

  const pick = (entity: BriefFragment): void => {
    setTyping(false);
    onPick(entity);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = options[active];
    if (step && options.length > 0)
      setActive((Math.max(active, step > 0 ? -1 : 0) + step + options.length) % options.length);
    else if (event.key === "Enter" && chosen) pick(chosen.entity);
    else {
      if (event.key === "Enter" || event.key === "Escape") setTyping(false);
      return;
    }
    event.preventDefault();
  };

  return (
    <div className="field grow name-box">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        role="combobox"
        dir="auto"
        autoComplete="off"
        spellCheck={false}
        aria-autocomplete="list"
        aria-expanded={options.length > 0}
        aria-controls={`${id}-list`}
        aria-activedescendant={options[active] ? `${id}-${active}` : undefined}
        value={value}
        onChange={(event) => {
          onChange(event.target.value);
          setTyping(true);
          setActive(-1);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => setTyping(false)}
      />
      <div id={`${id}-list`} role="listbox" aria-label={strings.search.suggestions} hidden={options.length === 0}>
        {options.map(({ heading, entity }, index) => (
          <div
            key={`${heading.text}\t${entity.id}`}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onMouseDown={() => pick(entity)}
          >
            <Name form={heading} />
            {heading.text !== entity.heading.text && (
              <small>
                {" "}
                {strings.index.see} <Name form={entity.heading} />
              </small>
            )}
            <small> {entity.nationality.map(({ country }) => countryName(country)).join(", ")}</small>
          </div>
        ))}
      </div>
    </div>
  );
}
