import { formsOf } from "../../graph/authority-view.ts";
import { matchKey } from "../../headings/match-key.ts";
import { say } from "../../messages/message.ts";
import { authorities, type Check } from "./check.ts";

/** A 916 waits for someone who may edit the authority record. */
export const proposedVariant: Check = {
  inRecord({ parsed, named, self }) {
    if (parsed.kind !== "BIBLIOGRAPHIC") return [];
    const bodies = named.filter(({ type }) => type === "CORPORATE_BODY");
    const known = new Set(bodies.flatMap(formsOf).map(({ text }) => matchKey(text)));
    return parsed.data.proposed
      .filter(({ text }) => !known.has(matchKey(text)))
      .map(({ text }) => ({
        message: say("proposed-variant", { name: text }),
        records: [self, ...authorities(...bodies.map(({ id }) => id))],
      }));
  },
};
