import { INVERSE_RELATION } from "../../dialects/model.ts";
import type { Edge } from "../../graph/model.ts";
import { IDENTITY } from "../../graph/rows.ts";
import { authorities, type Check } from "./check.ts";

/** Each of two related records should refer to the other. */
export const oneWayReference: Check = {
  async *inStore({ store, live }) {
    const recorded = await live();
    const unanswered = new Map<string, Edge>();
    for await (const edge of store.scan("edges")) {
      // Both records' statements of a succession are counted on one edge.
      if (edge.type !== "SEE_ALSO" || edge.statements > 1 || !recorded.has(edge.from) || !recorded.has(edge.to))
        continue;
      const answer = IDENTITY.edges({
        ...edge,
        from: edge.to,
        to: edge.from,
        relation: INVERSE_RELATION[edge.relation ?? "RELATED"],
      });
      if (!unanswered.delete(answer)) unanswered.set(IDENTITY.edges(edge), edge);
    }
    for (const { from, to, relation } of unanswered.values()) {
      yield {
        message: `Only one of the two records says that ${to} is ${relation} to ${from}. Add that reference again, and the other gets its field.`,
        records: authorities(from, to),
      };
    }
  },
};
