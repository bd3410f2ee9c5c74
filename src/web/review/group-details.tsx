import type { ReactNode } from "react";
import { useRequest } from "../client.ts";
import { Differences } from "../components/differences.tsx";
import { Tick } from "../components/fields.tsx";
import { EntityLink } from "../components/names.tsx";
import { Loaded } from "../components/page.tsx";
import {
  EstablishGroupDocument,
  type EstablishGroupMutationVariables,
  SomeTitlesDocument,
} from "../generated/operations.ts";
import { said, strings } from "../strings.ts";
import { establishing, type Group, keptOf, type Picks } from "./group-decisions.ts";

const { groups: words } = strings;

interface Props {
  readonly group: Group;
  readonly picks: Picks;
  /** Not for a reader. */
  readonly onChange?: (picks: Picks) => void;
}

export function GroupDetails({ group, picks, onChange }: Props): ReactNode {
  const [first] = keptOf(group, picks);
  const variables = establishing(group, picks);
  const keep = (id: string, isKept: boolean): void =>
    onChange?.({
      ...picks,
      strangers: isKept ? picks.strangers.filter((other) => other !== id) : [...picks.strangers, id],
    });
  return (
    <div className="columns">
      <div>
        <ul className="list members">
          {group.members.map(
            ({ authority, records }) =>
              authority && (
                <li key={authority.id}>
                  <EntityLink entity={authority} /> <small>{strings.records({ count: records })}</small>
                  <Titles id={authority.id} />
                  {onChange && (
                    <div className="row">
                      <Tick
                        checked={!picks.strangers.includes(authority.id)}
                        onChange={(isKept) => keep(authority.id, isKept)}
                      >
                        {words.belongs}
                        <span className="unseen"> {authority.heading.text}</span>
                      </Tick>
                      {!picks.strangers.includes(authority.id) && (first?.version === 0 || authority === first) && (
                        <Tick
                          group={group.id}
                          checked={authority === first}
                          onChange={() => onChange({ ...picks, heading: authority.id })}
                        >
                          {words.heading}
                          <span className="unseen"> {authority.heading.text}</span>
                        </Tick>
                      )}
                    </div>
                  )}
                </li>
              ),
          )}
        </ul>
        {[...new Set(group.reasons.map(said))].map((reason) => (
          <div key={reason}>
            <small>{reason}</small>
          </div>
        ))}
      </div>
      <div>{onChange && (variables ? <Preview {...variables} /> : <p className="empty">{words.nothingLeft}</p>)}</div>
    </div>
  );
}

function Titles({ id }: { id: string }): ReactNode {
  const books = useRequest(SomeTitlesDocument, { id }).data?.authority?.bibliographicRecords.nodes ?? [];
  return (
    <div className="titles">
      <small>
        <bdi>{books.map(({ title }) => title ?? strings.noTitle).join(" | ")}</bdi>
      </small>
    </div>
  );
}

function Preview(variables: Omit<EstablishGroupMutationVariables, "dryRun">): ReactNode {
  return (
    <>
      <h2>{strings.edit.previewTitle}</h2>
      <Loaded query={useRequest(EstablishGroupDocument, { ...variables, dryRun: true })}>
        {({ change: { records } }) => <Differences {...records} linked={false} />}
      </Loaded>
    </>
  );
}
