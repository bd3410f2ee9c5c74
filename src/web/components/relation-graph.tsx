import type { Core } from "cytoscape";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { request } from "../client.ts";
import { ChildrenDocument, NeighboursDocument, type NeighboursQuery } from "../generated/operations.ts";
import { addressOf, Link, navigate } from "../router.tsx";
import { strings } from "../strings.ts";
import { Choice } from "./fields.tsx";
import { createCanvas, draw, styleFor } from "./graph-canvas.ts";
import { type Opened, toElements } from "./graph-elements.ts";

const { graph } = strings;

function toOpened({ authority }: NeighboursQuery): Opened[] {
  return authority ? [{ entity: authority, children: "children" in authority ? authority.children : null }] : [];
}

export default function RelationGraph({ id, neighbours }: { id: string; neighbours: NeighboursQuery }): ReactNode {
  return <Graph key={JSON.stringify(neighbours)} id={id} start={toOpened(neighbours)} />;
}

function Graph({ id, start }: { id: string; start: Opened[] }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const canvas = useRef<Core>(null);
  const [opened, setOpened] = useState(start);
  const [focus, setFocus] = useState(id);
  const [failure, setFailure] = useState("");
  const elements = useMemo(() => toElements(opened), [opened]);
  const report = (error: Error): void => setFailure(error.message);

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

  useEffect(() => {
    const element = container.current as HTMLDivElement;
    const created = createCanvas(element);
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    const restyle = (): void => void created.style(styleFor(element));
    scheme.addEventListener("change", restyle);
    canvas.current = created;
    return () => {
      scheme.removeEventListener("change", restyle);
      created.destroy();
    };
  }, []);
  useEffect(() => {
    if (canvas.current) draw(canvas.current, elements, focus);
  }, [elements, focus]);
  useEffect(() => {
    canvas.current
      ?.removeListener("onetap dbltap")
      .on("onetap", "node[entity]", ({ target }) => void open(target.data("entity")).catch(report))
      .on("onetap", "node[more]", ({ target }) => void turn(target.data("more")).catch(report))
      .on("dbltap", "node[entity]", ({ target }) => navigate(addressOf("AUTHORITY", target.data("entity"))));
  });

  const nodes = elements.filter(({ data }) => !data.source);
  const bodies = Object.fromEntries(nodes.flatMap(({ data }) => (data.entity ? [[data.entity, data.label]] : [])));
  return (
    <>
      <div ref={container} className="graph" role="img" aria-label={graph.described({ count: nodes.length })} />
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
            onChange={(entity) => void open(entity).catch(report)}
          />
          {focus !== id && (
            <Link to={addressOf("AUTHORITY", focus)} className="button">
              {graph.goTo}
            </Link>
          )}
          {opened.length > 1 && (
            <button
              type="button"
              onClick={() => {
                setOpened(start);
                setFocus(id);
              }}
            >
              {graph.reset}
            </button>
          )}
          <small>{graph.hint}</small>
        </div>
      )}
    </>
  );
}
