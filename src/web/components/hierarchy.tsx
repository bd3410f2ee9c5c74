import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useRequest } from "../client.ts";
import {
  type BranchesFragment,
  type BriefFragment,
  ChildrenDocument,
  type EntityQuery,
  type NeighboursQuery,
} from "../generated/operations.ts";
import { number, strings } from "../strings.ts";
import { EntityLink, Name } from "./names.tsx";
import { Loaded, Section } from "./page.tsx";

export type Entity = NonNullable<EntityQuery["authority"]>;
type Hierarchical = Extract<Entity, { parents: unknown }>;

const { entity: words } = strings;
export const FIRST_BRANCHES = 12;
const MORE_BRANCHES = 100;

/** The line of first parents from the top down, then the body, then its children, which open one by one. */
export function Hierarchy({
  entity,
  neighbours,
}: {
  entity: Hierarchical;
  neighbours: UseQueryResult<NeighboursQuery>;
}): ReactNode {
  const around = neighbours.data?.authority;
  const above: BriefFragment[] = [];
  for (let id = entity.parents[0]?.id; id !== undefined; ) {
    const wanted: string = id;
    const parent = entity.ancestors.find((ancestor) => ancestor.id === wanted);
    if (!parent || above.includes(parent)) break;
    above.push(parent);
    id = "parents" in parent ? parent.parents[0]?.id : undefined;
  }
  const own = (
    <li>
      <strong aria-current="true">
        <Name form={entity.heading} />
      </strong>
      {entity.below.totalCount > 0 && (
        <ul>
          <Branches
            id={entity.id}
            query={neighbours}
            page={around && "tree" in around ? around.tree : null}
            shown={0}
          />
        </ul>
      )}
    </li>
  );
  return (
    <Section title={words.hierarchy}>
      {above.length + entity.below.totalCount === 0 ? (
        <p className="empty">{words.alone}</p>
      ) : (
        <ul className="tree">
          {above.reduce(
            (inner, parent) => (
              <li key={parent.id}>
                <EntityLink entity={parent} />
                <ul>{inner}</ul>
              </li>
            ),
            own,
          )}
        </ul>
      )}
      {entity.parents.slice(1).map((parent) => (
        <p key={parent.id}>
          <small>{words.alsoUnder} </small>
          <EntityLink entity={parent} />
        </p>
      ))}
    </Section>
  );
}

function Children({ id, after, shown }: { id: string; after: string | null; shown: number }): ReactNode {
  const query = useRequest(ChildrenDocument, { id, after, first: shown === 0 ? FIRST_BRANCHES : MORE_BRANCHES });
  const authority = query.data?.authority;
  return (
    <Branches
      id={id}
      query={query}
      page={authority && "children" in authority ? authority.children : null}
      shown={shown}
    />
  );
}

interface BranchesProps {
  readonly id: string;
  readonly query: UseQueryResult<unknown>;
  readonly page: BranchesFragment | null;
  readonly shown: number;
}

function Branches({ id, query, page, shown }: BranchesProps): ReactNode {
  const [continued, setContinued] = useState(false);
  if (!page)
    return (
      <li>
        <Loaded query={query}>{() => null}</Loaded>
      </li>
    );
  const { nodes, pageInfo, totalCount } = page;
  return (
    <>
      {nodes.map((child) => (
        <Branch key={child.id} entity={child} below={"below" in child ? child.below.totalCount : 0} />
      ))}
      {continued && <Children id={id} after={pageInfo.endCursor ?? null} shown={shown + nodes.length} />}
      {!continued && pageInfo.hasNextPage && (
        <li>
          <button type="button" className="small" onClick={() => setContinued(true)}>
            {strings.showMore({ count: totalCount - shown - nodes.length })}
          </button>
        </li>
      )}
    </>
  );
}

function Branch({ entity, below }: { entity: BriefFragment; below: number }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <li>
      <EntityLink entity={entity} />
      {below > 0 && (
        <button
          type="button"
          className="small twisty"
          aria-expanded={open}
          title={words.expand({ name: entity.heading.text })}
          onClick={() => setOpen(!open)}
        >
          {number(below)}
        </button>
      )}
      {open && (
        <ul>
          <Children id={entity.id} after={null} shown={0} />
        </ul>
      )}
    </li>
  );
}

/** Earlier names that lead to the same later ones, as in a merger, stand in one step. */
export function Succession({ entity }: { entity: Hierarchical }): ReactNode {
  if (entity.predecessors.length + entity.successors.length === 0) return null;
  const steps = new Map<number, BriefFragment[]>();
  for (const earlier of entity.predecessors) {
    const distance =
      "successors" in earlier
        ? earlier.successors.filter(({ id }) => entity.predecessors.some((other) => other.id === id)).length
        : 0;
    steps.set(distance, [...(steps.get(distance) ?? []), earlier]);
  }
  const links = (names: readonly BriefFragment[]): ReactNode =>
    names.map((name) => (
      <div key={name.id}>
        <EntityLink entity={name} />
      </div>
    ));
  return (
    <Section title={words.names}>
      <ol className="succession">
        {[...steps]
          .sort(([a], [b]) => b - a)
          .map(([distance, names]) => (
            <li key={distance}>{links(names)}</li>
          ))}
        <li aria-current="true">
          <strong>
            <Name form={entity.heading} />
          </strong>
        </li>
        {entity.successors.map((later) => (
          <li key={later.id}>{links([later])}</li>
        ))}
      </ol>
    </Section>
  );
}
