import { inPages, unique } from "../../collections.ts";
import { INVERSE_RELATION } from "../../dialects/codes.ts";
import { type Edge, hasLiveRecord } from "../../graph/model.ts";
import { grouped } from "../../io/scratch/groups.ts";
import { say } from "../../messages/message.ts";
import { authorities, type Check } from "./check.ts";

/** Each of two related records should refer to the other. */
export const oneWayReference: Check = {
  async *inStore(store) {
    const unanswered = grouped<Edge>(
      async (add) => {
        for await (const edge of store.scan("edges")) {
          // Both records' statements of a succession are counted on one edge.
          if (edge.type === "SEE_ALSO" && edge.statements <= 1) add(pairOf(edge), edge);
        }
      },
      1,
      1,
    );
    for await (const page of inPages(unanswered, 1_000)) {
      const edges = page.flat();
      const ends = await store.entities(unique(edges.flatMap(({ from, to }) => [from, to])));
      const recorded = new Set(ends.filter(({ status }) => hasLiveRecord(status)).map(({ id }) => id));
      for (const { from, to, relation } of edges) {
        if (!recorded.has(from) || !recorded.has(to)) continue;
        yield {
          message: say("one-way-reference", { to, relation: relation ?? "", from }),
          records: authorities(from, to),
        };
      }
    }
  },
};

/** The same for a reference and its answer. */
function pairOf({ from, to, relation }: Edge): string {
  return from < to ? `${from}\t${to}\t${relation}` : `${to}\t${from}\t${INVERSE_RELATION[relation ?? "RELATED"]}`;
}
