// Which of a group's names is proposed as its heading.
import { compareText } from "../../collections.ts";
import { looksLikeAcronym } from "../../headings/heading.ts";
import { type Message, type MessageCode, say } from "../../messages/message.ts";
import type { NameInUse } from "./model.ts";

type Preference = readonly [reason: Extract<MessageCode, `heading-by-${string}`>, merit: (name: NameInUse) => number];

/** The first that tells two names apart decides. RDA 11.2.2.5 takes the form that is found most. */
const PREFERENCES: readonly Preference[] = [
  ["heading-by-record", ({ standing }) => Number(standing === "record")],
  ["heading-by-number", ({ standing }) => Number(standing === "cited")],
  [
    "heading-by-full-name",
    ({ heading }) =>
      Number(!looksLikeAcronym(heading.parts[0]?.value ?? "") || heading.parts.some(({ code }) => code === "b")),
  ],
  ["heading-by-use", ({ records }) => records],
  ["heading-by-variants", ({ variants }) => variants.length],
  ["heading-by-qualifier", ({ heading }) => Number(heading.parts.length > 1 || heading.text.includes("("))],
  ["heading-by-fullness", ({ heading }) => Buffer.byteLength(heading.text)],
];

/** The names with the proposed heading first, and why it is. */
export function withHeadingFirst(names: readonly NameInUse[]): { members: NameInUse[]; reason: Message } {
  const deciding = (a: NameInUse, b: NameInUse): Preference | undefined =>
    PREFERENCES.find(([, merit]) => merit(a) !== merit(b));
  const members = names.toSorted((a, b) => {
    const merit = deciding(a, b)?.[1];
    return merit ? merit(b) - merit(a) : compareText(a.heading.text, b.heading.text);
  });
  const [first, second = first] = members as [NameInUse, NameInUse?];
  return { members, reason: say(deciding(first, second)?.[0] ?? "heading-by-order") };
}
