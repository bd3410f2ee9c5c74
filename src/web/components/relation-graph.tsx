import { type ReactNode, useMemo, useState } from "react";
import { request } from "../client.ts";
import { ChildrenDocument, NeighboursDocument, type NeighboursQuery } from "../generated/operations.ts";
import { addressOf, Link, navigate } from "../router.tsx";
import { strings } from "../strings.ts";
import { Choice } from "./fields.tsx";
import { type Opened, toElements } from "./graph-elements.ts";
import { GraphPicture } from "./graph-picture.tsx";

const { graph } = strings;

function toOpened({ authority }: NeighboursQuery): Opened[] {
  return authority ? [{ entity: authority, children: "children" in authority ? authority.children : null }] : [];
}

export function RelationGraph({ id, neighbours }: { id: string; neighbours: NeighboursQuery }): ReactNode {
  const [resets, setResets] = useState(0);
  const start = useMemo(() => toOpened(neighbours), [neighbours]);
  return (
    <Graph key={JSON.stringify([resets, neighbours])} id={id} start={start} onReset={() => setResets(resets + 1)} />
  );
}

function Graph({ id, start, onReset }: { id: string; start: Opened[]; onReset: () => void }): ReactNode {
  const [opened, setOpened] = useState(start);
  const [focus, setFocus] = useState(id);
  const [failure, setFailure] = useState("");
  const elements = useMemo(() => toElements(opened), [opened]);
  const attempt = (work: Promise<void>): void => {
    setFailure("");
    work.catch((error: Error) => setFailure(error.message));
  };

  const open = async (entity: string): Promise<void> => {
    const found = toOpened(await request(NeighboursDocument, { id: entity }));
    setOpened((all) => (all.some((other) => other.entity.id === entity) ? all : [...all, ...found]));
    setFocus(entity);
  };
  // The next few children take the place of the last, so that a thousand of them never crowd the view.
  const turn = async (parent: string): Promise<void> => {
    const page = opened.find(({ entity }) => entity.id === parent)?.children?.pageInfo;
    const { authority } = await request(ChildrenDocument, {
      id: parent,
      first: 7,
      after: page?.hasNextPage ? page.endCursor : null,
    });
    const children = authority && "children" in authority ? authority.children : null;
    setOpened((all) => all.map((other) => (other.entity.id === parent ? { ...other, children } : other)));
  };

  const bodies = Object.fromEntries(elements.nodes.flatMap(({ entity, label }) => (entity ? [[entity, label]] : [])));
  return (
    <>
      <GraphPicture
        elements={elements}
        focus={focus}
        onOpen={(entity) => attempt(open(entity))}
        onMore={(parent) => attempt(turn(parent))}
        onGoTo={(entity) => navigate(addressOf("AUTHORITY", entity))}
      />
      <ul className="legend">
        {Object.entries(graph.legend).map(([kind, label]) => (
          <li key={kind} className={kind}>
            {label}
          </li>
        ))}
      </ul>
      {failure && (
        <p className="notice error" role="alert">
          {failure}
        </p>
      )}
      {Object.keys(bodies).length > 1 && (
        <div className="row graph-tools">
          <Choice
            label={graph.choose}
            hideLabel
            options={bodies}
            value={focus}
            onChange={(entity) => attempt(open(entity))}
          />
          {focus !== id && (
            <Link to={addressOf("AUTHORITY", focus)} className="button">
              {graph.goTo}
            </Link>
          )}
          {opened !== start && (
            <button type="button" onClick={onReset}>
              {graph.reset}
            </button>
          )}
          <small>{graph.hint}</small>
        </div>
      )}
    </>
  );
}
