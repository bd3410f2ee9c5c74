import { addIfNew, compareText, groupBy, unique } from "../collections.ts";
import { CHAINS } from "../editing/core/guards.ts";
import { type Edge, hasRecord } from "../graph/model.ts";
import type { StoreReader } from "../store/store.ts";
import type { Loop } from "./checks/check.ts";

/** The loops that can be reached from the entities, by the lowest record in each. Every loop has a record. */
export async function loopsFrom(store: StoreReader, start: readonly string[]): Promise<Map<string, Loop[]>> {
  const loops: Loop[] = [];
  for (const { type, relation } of CHAINS) {
    const edges: Edge[] = [];
    const seen = new Set(start);
    for (let level = start; level.length > 0; ) {
      const onward = (await store.edges(type, "from", level)).filter((edge) => edge.relation === relation);
      for (const edge of onward) edges.push(edge);
      level = unique(onward.map(({ to }) => to)).filter((id) => addIfNew(seen, id));
    }
    for (const ids of loopsIn(edges))
      loops.push({ chain: type, entities: (await store.entities(ids)).sort((a, b) => compareText(a.id, b.id)) });
  }
  return groupBy(loops, ({ entities }) => entities.find(({ status }) => hasRecord(status))?.id ?? "");
}

/** The strongly connected components of two nodes or more, by Kosaraju's two passes, without recursion. */
function loopsIn(edges: readonly Edge[]): string[][] {
  const [onward, backward] = [groupBy(edges, ({ from }) => from), groupBy(edges, ({ to }) => to)];
  const finished: string[] = [];
  const seen = new Set<string>();
  for (const start of onward.keys()) {
    for (const stack = [{ id: start, done: false }]; stack.length > 0; ) {
      const { id = "", done } = stack.pop() ?? {};
      if (done) finished.push(id);
      else if (addIfNew(seen, id)) {
        stack.push({ id, done: true });
        for (const { to } of onward.get(id) ?? []) stack.push({ id: to, done: false });
      }
    }
  }
  const loops: string[][] = [];
  for (const start of finished.reverse()) {
    if (!seen.delete(start)) continue;
    const component = [start];
    for (const id of component)
      for (const { from } of backward.get(id) ?? []) if (seen.delete(from)) component.push(from);
    if (component.length > 1) loops.push(component);
  }
  return loops;
}
