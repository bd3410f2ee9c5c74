import type { Verdict } from "../../editing/refresh/verdicts.ts";
import { type Message, named, say } from "../../messages/message.ts";
import { authorities, type Check } from "./check.ts";

/** A field should give the id and the heading of a record that is in use. */
export const outdatedHeading: Check = {
  inRecord: ({ links, self }) =>
    links.flatMap(({ tag, mention, verdict, target }) => {
      // A see-also to a deleted record is a blind reference.
      const isBlind = self.kind === "AUTHORITY" && verdict?.kind === "left" && verdict.reason === "deleted";
      if (!verdict || isBlind) return [];
      const others =
        verdict.kind === "left"
          ? [target?.id ?? verdict.cited.id, ...verdict.candidates.map(({ id }) => id)]
          : [verdict.target.id];
      return {
        message: say("outdated-heading", { tag, heading: mention.heading.text, fault: faultOf(verdict) }),
        records: [self, ...authorities(...new Set(others))],
        field: mention.field,
      };
    }),
};

function faultOf(verdict: Verdict): Message {
  if (verdict.kind !== "left") {
    const [cited, entity] = [named(verdict.cited), named(verdict.target)];
    return verdict.kind === "updated"
      ? say("not-authorised", { entity })
      : say(`cites-${verdict.kind}`, { cited, entity });
  }
  const { reason, cited, candidates } = verdict;
  const why = say(`doubt-${reason}`, { entity: named(cited) });
  return candidates.length > 0
    ? say("left-with-candidates", { why, candidates: candidates.map(named) })
    : say("left", { why });
}
