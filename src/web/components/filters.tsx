import { type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import { COUNTRIES } from "../codes.ts";
import { type AuthorityFilter, SessionDocument } from "../generated/operations.ts";
import { navigate, useAddress, withParameters } from "../router.tsx";
import { strings } from "../strings.ts";
import { Choice } from "./fields.tsx";

const { filters } = strings;
/** No source can be called this, so in an address it stands for that of bare ids. */
const BARE = "-";

export function keyOf<Key extends string>(
  options: Readonly<Record<Key, unknown>>,
  value: string | null | undefined,
): Key | undefined {
  return value && Object.hasOwn(options, value) ? (value as Key) : undefined;
}

export function useFilter(): AuthorityFilter {
  const { parameters } = useAddress();
  const type = keyOf(strings.types, parameters.get("type"));
  const status = keyOf(strings.statuses, parameters.get("status"));
  const source = parameters.get("source");
  return {
    types: type && [type],
    statuses: status && [status],
    source: source === BARE ? "" : (source ?? undefined),
    country: parameters.get("country") ?? undefined,
    governmentLevel: keyOf(strings.levels, parameters.get("level")),
    isMeeting: parameters.has("meeting") ? parameters.get("meeting") === "yes" : undefined,
  };
}

/** The name of a parameter of the address, its label, its values, and the label of none. */
type Filter = readonly [name: string, label: string, options: Readonly<Record<string, string>>, empty?: string];

interface Props {
  /** Of the usual ones. */
  readonly only?: readonly string[];
  readonly more?: readonly Filter[];
  readonly children?: ReactNode;
}

export function Filters({ only, more = [], children }: Props): ReactNode {
  const { parameters } = useAddress();
  const sources = useRequest(SessionDocument, {}).data?.statistics.sources ?? [];
  const usual: Filter[] = [
    ["type", filters.type, strings.types],
    ["status", filters.status, strings.statuses],
    ["country", filters.country, COUNTRIES],
    ["level", filters.level, strings.levels],
    ["meeting", filters.meeting, { yes: filters.only, no: filters.none }],
  ];
  if (sources.length > 1)
    usual.push([
      "source",
      filters.source,
      Object.fromEntries(sources.map((name) => [name || BARE, name || filters.bare])),
    ]);
  const choices = [...usual.filter(([name]) => only?.includes(name) ?? true), ...more];
  const set = choices.filter(([name]) => parameters.has(name)).length;
  const [openAtFirst] = useState(set > 0);
  return (
    <details className="filters" open={openAtFirst}>
      <summary>
        {filters.title}
        {set > 0 && ` (${set})`}
      </summary>
      <div className="row">
        {choices.map(([name, label, options, empty = filters.any]) => (
          <Choice
            key={name}
            label={label}
            empty={empty}
            options={options}
            value={parameters.get(name) ?? ""}
            onChange={(value) => navigate(withParameters({ [name]: value, after: null, before: null, at: null }))}
          />
        ))}
        {children}
      </div>
    </details>
  );
}
