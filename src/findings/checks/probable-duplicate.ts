import { compareText } from "../../collections.ts";
import { claims } from "../../editing/core/guards.ts";
import { likenessOf, needsHigherBody } from "../../matching/name-likeness.ts";
import { named, say } from "../../messages/message.ts";
import { areCandidates, blocksOf, isBlockOf } from "../blocks.ts";
import { corroboration, inOtherCountries, sharedIdentifier, toldApart } from "../evidence.ts";
import { authority, type Block, type Check, type Remark } from "./check.ts";

/** A name that more records share, such as "St. Joseph's Hospital", shows nothing by itself. */
const MOST_NAMESAKES = 3;

type Member = Block["members"][number];

/** Two records that nothing tells apart, and that have one identifier, or one name in two forms. */
export const probableDuplicate: Check = {
  inBlock(block) {
    if (isBlockOf("name", block)) return [];
    return block.members.flatMap((a, index) =>
      block.members
        .slice(index + 1)
        .filter((b) => a.view.id !== b.view.id && areCandidates(a.note, b.note) && firstBlockOf(a, b) === block.key)
        .map((b) => compare(block, a, b)),
    );
  },
};

/** Two records may meet in several blocks, and are compared in one. */
function firstBlockOf(a: Member, b: Member): string | undefined {
  const theirs = blocksOf(b.own);
  const shared = blocksOf(a.own).filter(
    (own) =>
      !isBlockOf("name", own) && theirs.some(({ key, note }) => key === own.key && areCandidates(own.note, note)),
  );
  return shared.map(({ key }) => key).sort(compareText)[0];
}

async function compare({ members, reader }: Block, a: Member, b: Member): Promise<Remark[]> {
  const identifier = sharedIdentifier(a.view, b.view);
  // The cheapest evidence rules out most pairs.
  if (!identifier && inOtherCountries(a.view, b.view)) return [];
  const likeness = likenessOf(a.own.data, b.own.data);
  if (!identifier && !likeness) return [];
  const keys = claims([a.own]).map(({ key }) => key);
  if (claims([b.own]).some(({ key }) => keys.includes(key)) || (await toldApart(reader, a.view, b.view))) return [];

  const support = corroboration(a.view, b.view);
  const isCommon = a.note === b.note && members.length > MOST_NAMESAKES;
  // Persons differ by a letter. So do bodies, but where their records say no more than a name, that is all there is to go by.
  const isBare = a.view.type !== "PERSON" && [a, b].some(({ view }) => view.nationality.length === 0);
  const isTelling = likeness !== "reordered" && !needsHigherBody(a.view.heading);
  const isEnough = isBare ? support || !isCommon : isTelling && (support || (likeness === "sure" && !isCommon));
  if (!identifier && !isEnough) return [];
  const [record, other] = [authority(a.view.id), authority(b.view.id)];
  const evidence = identifier ? say("same-identifier", { identifier }) : (support ?? say("same-name"));
  return [
    {
      message: say("probable-duplicate", { first: named(a.view), second: named(b.view), evidence }),
      records: [record, other],
      facts: [record.id, other.id],
      type: a.view.type,
      remedy: { edit: "MERGE", record, other },
    },
  ];
}
