import type { AuthorityView } from "../../graph/authority-view.ts";
import { ownVariants } from "../../graph/parsed-record.ts";
import { looksLikeAcronym } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { named, say } from "../../messages/message.ts";
import { isBlockOf, keyOfBlock } from "../blocks.ts";
import { areNotTheSame } from "../dismissals.ts";
import { inOtherCountries } from "../evidence.ts";
import { authority, type Check, type Remark } from "./check.ts";

const MOST_LISTED = 20;
const MOST_NAMED = 5;

/** NACO: a variant may not equal another record's heading, though it may equal its variant. */
export const variantConflict: Check = {
  inBlock(block) {
    if (!isBlockOf("name", block)) return [];
    const headings = block.members.filter(({ note }) => note === "heading").map(({ view }) => view);
    return block.members.flatMap(({ view, own, note }) => {
      const holders = note === "variant" ? firstOthers(headings, view) : [];
      const variants = holders.length > 0 ? ownVariants(own.data) : [];
      return variants
        .filter(({ heading }) => matchKey(heading.text) === keyOfBlock(block))
        .map(async ({ heading: { text: variant }, kind }): Promise<Remark> => {
          const isHarmless =
            kind === "ACRONYM" || looksLikeAcronym(variant) || holders.every((other) => inOtherCountries(view, other));
          const parameters = { variant, entity: named(view), holders: holders.slice(0, MOST_NAMED).map(named) };
          const ids = [view, ...holders].map(({ id }) => id);
          const decided = await Promise.all(holders.map(({ id }) => areNotTheSame(block.reader, view.id, id)));
          const conflict = decided.every(Boolean) ? "variant-of-another" : "variant-conflict";
          return {
            message: say(isHarmless ? "variant-of-namesake" : conflict, parameters),
            records: ids.map(authority),
            facts: [variant, ...ids],
            type: view.type,
            condition: isHarmless ? { name: "harmless" } : undefined,
            remedy: { edit: "VARIANTS", record: authority(view.id) },
          };
        });
    });
  },
};

function firstOthers(views: readonly AuthorityView[], { id, type }: AuthorityView): AuthorityView[] {
  const found: AuthorityView[] = [];
  for (const view of views) if (view.id !== id && view.type === type && found.push(view) === MOST_LISTED) break;
  return found;
}
