import { compareText, unique } from "../collections.ts";
import type { AuthorityView } from "../graph/authority-view.ts";
import { type Edge, type EdgeType, type Entity, isLive, type StoredRecord } from "../graph/model.ts";
import { filingFormOfText, sortKey } from "../headings/sort-key.ts";
import { type Page, type PageRequest, pageOf } from "./page.ts";
import type { Reader } from "./reader.ts";

interface Way {
  readonly type: EdgeType;
  readonly start: "from" | "to";
  readonly relation: Edge["relation"];
}

const WAYS = {
  up: { type: "SUBORDINATE_TO", start: "from", relation: null },
  down: { type: "SUBORDINATE_TO", start: "to", relation: null },
  earlier: { type: "SEE_ALSO", start: "to", relation: "LATER" },
  later: { type: "SEE_ALSO", start: "from", relation: "LATER" },
  replacement: { type: "REPLACED_BY", start: "from", relation: null },
  replaced: { type: "REPLACED_BY", start: "to", relation: null },
} as const satisfies Record<string, Way>;

export type Direction = keyof typeof WAYS;

/** The ids one step away, then two steps, and so on. Each comes once and the start never, so loops end. */
export async function levels(
  reader: Reader,
  start: readonly string[],
  direction: Direction,
  depth = Infinity,
): Promise<string[][]> {
  const way: Way = WAYS[direction];
  const seen = new Set(start);
  const found: string[][] = [];
  for (let level = start; found.length < depth; ) {
    const edges = (await reader.edges(way.type, way.start, level)).filter(({ relation }) => relation === way.relation);
    const next = unique(edges.map((edge) => (way.start === "from" ? edge.to : edge.from))).filter(
      (id) => !seen.has(id),
    );
    if (next.length === 0) break;
    for (const id of next) seen.add(id);
    found.push(next.sort(compareText));
    level = next;
  }
  return found;
}

/** Nearest first, and by id among those equally near. */
export async function reachable(
  reader: Reader,
  id: string,
  direction: Direction,
  depth = Infinity,
): Promise<AuthorityView[]> {
  return reader.views((await levels(reader, [id], direction, depth)).flat());
}

/** In order of heading. */
export async function children(reader: Reader, id: string, request: PageRequest): Promise<Page<AuthorityView>> {
  const [below, { collation }] = await Promise.all([levels(reader, [id], "down", 1), reader.state()]);
  // A count needs no order.
  if (request.first === 0 && !request.after) return { ...pageOf(below.flat(), String, request), nodes: [] };
  const entities = await reader.entities(below.flat());
  const page = pageOf(entities, (child) => sortKey(filingFormOfText(child.heading), collation, child.id), request);
  return { ...page, nodes: await reader.views(page.nodes.map((child) => child.id)) };
}

/** Nearest first. */
export async function descendants(reader: Reader, id: string, request: PageRequest): Promise<Page<AuthorityView>> {
  const all = (await levels(reader, [id], "down")).flatMap((level, depth) => level.map((id) => ({ id, depth })));
  const page = pageOf(all, (item) => `${String(item.depth).padStart(9, "0")}\t${item.id}`, request);
  return { ...page, nodes: await reader.views(page.nodes.map((item) => item.id)) };
}

/** The live entities at the ends of a deleted or split record's chains of replacement. */
export async function replacements(reader: Reader, id: string): Promise<Entity[]> {
  const entities = await reader.entities((await levels(reader, [id], "replacement")).flat());
  return entities.filter(({ status }) => isLive(status));
}

/** The record in use that this one was merged into, directly or not. Null where there was a split on the way. */
export async function survivorOf(reader: Reader, id: string): Promise<StoredRecord | null> {
  const steps = await levels(reader, [id], "replacement");
  if (steps.some(({ length }) => length > 1)) return null;
  const chain = (await reader.views([id, ...steps.flat()])).map(({ own }) => own);
  const last = chain.pop();
  const isMerge = chain.every((own) => own?.data.status === "DELETED" && own.replacements.length === 1);
  return last && isMerge && isLive(last.data.status) && !last.record.creationUndone ? last.record : null;
}
