import { isDeepStrictEqual } from "node:util";
import { type Indexer, withIndexKeys } from "./index-keys.ts";
import {
  type Edge,
  type GraphDelta,
  type GraphRows,
  type IndexedName,
  isVariant,
  type Name,
  type ProjectedName,
  type RowDelta,
  type Table,
} from "./model.ts";

/** What makes a row the same row. */
export const IDENTITY: { readonly [T in Table]: (row: T extends "names" ? Name : GraphRows[T]) => string } = {
  entities: ({ id }) => id,
  names: ({ authority, role, text }) => `${authority}\t${isVariant(role) ? "variant" : "heading"}\t${text}`,
  edges: ({ from, type, relation, to }) => `${from}\t${type}\t${relation ?? ""}\t${to}`,
  accessPoints: ({ record, field }) => `${record}\t${field}`,
  postings: ({ key, value }) => `${key}\t${value}`,
};

/** A part of the graph, gathered row by row. */
export type Rows = { readonly [T in Exclude<Table, "names">]: GraphRows[T][] } & { readonly names: ProjectedName[] };

export function noRows(): Rows {
  return { entities: [], names: [], edges: [], accessPoints: [], postings: [] };
}

export function difference(before: Rows, after: Rows, keysOf: Indexer): GraphDelta {
  // Index keys cost more than all else in a name, so only names that are written get them.
  const names = rowDelta(before.names, after.names, IDENTITY.names);
  const indexed = (list: readonly ProjectedName[]): IndexedName[] =>
    list.map((name) => withIndexKeys(name, keysOf(name)));
  return {
    entities: rowDelta(before.entities, after.entities, IDENTITY.entities),
    names: { added: indexed(names.added), changed: indexed(names.changed), removed: names.removed },
    accessPoints: rowDelta(before.accessPoints, after.accessPoints, IDENTITY.accessPoints),
    postings: rowDelta(before.postings, after.postings, IDENTITY.postings),
    edges: edgeDelta(before.edges, after.edges),
  };
}

export const NO_CHANGE: GraphDelta = difference(noRows(), noRows(), () => ["", ""]);

function rowDelta<Row>(before: readonly Row[], after: readonly Row[], identify: (row: Row) => string): RowDelta<Row> {
  if (before.length === 0) return { added: after, changed: [], removed: [] };
  const old = new Map<string, Row>();
  for (const row of before) old.set(identify(row), row);
  const added: Row[] = [];
  const changed: Row[] = [];
  for (const row of after) {
    const identity = identify(row);
    const earlier = old.get(identity);
    if (!earlier) added.push(row);
    else if (!isDeepStrictEqual(earlier, row)) changed.push(row);
    old.delete(identity);
  }
  return { added, changed, removed: [...old.values()] };
}

/** Either end may state an edge, so edges are counted and not owned. */
function edgeDelta(before: readonly Edge[], after: readonly Edge[]): Edge[] {
  const sums = new Map<string, Edge>();
  const count = (edge: Edge, sign: number): void => {
    const identity = IDENTITY.edges(edge);
    const statements = (sums.get(identity)?.statements ?? 0) + sign * edge.statements;
    sums.set(identity, statements === edge.statements ? edge : { ...edge, statements });
  };
  for (const edge of before) count(edge, -1);
  for (const edge of after) count(edge, 1);
  return [...sums.values()].filter(({ statements }) => statements !== 0);
}
