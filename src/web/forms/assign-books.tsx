import { type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import { Action } from "../components/action.tsx";
import { Text, Tick } from "../components/fields.tsx";
import { Loaded } from "../components/page.tsx";
import { AllTitlesDocument } from "../generated/operations.ts";
import { strings } from "../strings.ts";

const { edit: words } = strings;
const SHOWN_AT_ONCE = 200;

interface Props {
  readonly authority: string;
  /** The names of the new records. */
  readonly parts: readonly string[];
  /** By publication, the position of its record among those. */
  readonly assigned: ReadonlyMap<string, number>;
  readonly onChange: (assigned: ReadonlyMap<string, number>) => void;
}

/** For one new record at a time: narrow the list by its words, and tick some or all. */
export function AssignBooks({ authority, parts, assigned, onChange }: Props): ReactNode {
  const [part, setPart] = useState(0);
  const [sought, setSought] = useState("");
  const [limit, setLimit] = useState(SHOWN_AT_ONCE);
  const assign = (ids: readonly string[], isTicked: boolean): void => {
    const next = new Map(assigned);
    for (const id of ids) isTicked ? next.set(id, part) : next.get(id) === part && next.delete(id);
    onChange(next);
  };
  return (
    <Loaded query={useRequest(AllTitlesDocument, { id: authority })}>
      {({ authority: found }) => {
        const { nodes = [], totalCount = 0 } = found?.bibliographicRecords ?? {};
        if (totalCount === 0) return null;
        const books = nodes
          .map(({ id, title }) => ({ id, label: `${title ?? strings.noTitle} (${id})` }))
          .filter(({ label }) => label.toLowerCase().includes(sought.trim().toLowerCase()));
        return (
          <fieldset className="card">
            <legend>{words.assign}</legend>
            {parts.map((name, index) => (
              <Tick key={name} group="part" checked={index === part} onChange={() => setPart(index)}>
                {words.assignTo({ name, count: [...assigned.values()].filter((own) => own === index).length })}
              </Tick>
            ))}
            <Text label={words.narrow} type="search" value={sought} onChange={setSought} />
            <Tick
              checked={books.length > 0 && books.every(({ id }) => assigned.get(id) === part)}
              onChange={(isTicked) =>
                assign(
                  books.map(({ id }) => id),
                  isTicked,
                )
              }
            >
              <strong>{words.allOfThese({ count: books.length })}</strong>
            </Tick>
            <div className="scrolling">
              {books.slice(0, limit).map(({ id, label }) => (
                <Tick key={id} checked={assigned.get(id) === part} onChange={(isTicked) => assign([id], isTicked)}>
                  <bdi>{label}</bdi>{" "}
                  {(assigned.get(id) ?? part) !== part && <span className="tag">{parts[assigned.get(id) ?? 0]}</span>}
                </Tick>
              ))}
              {books.length > limit && (
                <Action className="small" onPress={async () => setLimit(limit + SHOWN_AT_ONCE)}>
                  {strings.showMore({ count: books.length - limit })}
                </Action>
              )}
            </div>
            {totalCount > nodes.length && (
              <p className="empty">{words.notListed({ count: totalCount - nodes.length })}</p>
            )}
          </fieldset>
        );
      }}
    </Loaded>
  );
}
