import { isOwnRelative } from "../../editing/core/guards.ts";
import { idLinkKey } from "../../graph/link-keys.ts";
import { named, say } from "../../messages/message.ts";
import { authority, type Check } from "./check.ts";

const MOST_NAMED = 10;

/** No body lies above or comes before itself. */
export const cycle: Check = {
  inRecord({ parsed, self }) {
    if (parsed.kind !== "AUTHORITY" || !isOwnRelative(parsed)) return [];
    const { type, headings } = parsed.data;
    const message = say("own-relative", { entity: named({ id: self.id, heading: headings[0] ?? "" }) });
    return [{ message, records: [self], facts: [self.id], type, remedy: { edit: "REFERENCES", record: self } }];
  },
  inEntity: ({ entity, loops, watch }) =>
    loops.map(({ chain, entities }) => {
      const ids = entities.map(({ id }) => id);
      watch(ids.map(idLinkKey));
      return {
        message: say("loop", { entities: entities.slice(0, MOST_NAMED).map(named), chain: say(`chain-${chain}`) }),
        records: ids.map(authority),
        facts: [chain, ...ids],
        type: entity.type,
        remedy: { edit: "REFERENCES", record: authority(entity.id) },
      };
    }),
};
