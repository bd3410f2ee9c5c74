// Which of a group's names is proposed as its heading.
import { compareText } from "../collections.ts";
import { type Heading, looksLikeAcronym } from "../headings/heading.ts";
import { romanise, scriptOf } from "../headings/scripts.ts";
import { shapeOf } from "../matching/shape.ts";
import { type Message, type MessageCode, say } from "../messages/message.ts";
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
  ["heading-by-qualifier", ({ heading }) => Number(hasSetting(heading))],
  ["heading-by-fullness", ({ heading }) => fullnessOf(heading)],
];

/** An acronym in brackets is none. */
function hasSetting(heading: Heading): boolean {
  return (heading.parts.length > 1 || heading.text.includes("(")) && shapeOf(heading).acronyms.length === 0;
}

/** Its letters, as Latin ones, and its accents. An article or an acronym makes no name fuller. */
function fullnessOf(heading: Heading): number {
  const words = shapeOf(heading).words.filter(({ kind }) => kind !== "small");
  const accents = scriptOf(heading) === "Latn" ? (heading.text.normalize("NFD").match(/\p{M}/gu)?.length ?? 0) : 0;
  return words.reduce((sum, { text }) => sum + romanise(text).length, accents);
}

function byPlainness({ heading: a }: NameInUse, { heading: b }: NameInUse): number {
  return a.text.split(" ").length - b.text.split(" ").length || compareText(a.text, b.text);
}

/** The names with the proposed heading first, and why it is. */
export function withHeadingFirst(names: readonly NameInUse[]): { members: NameInUse[]; reason: Message } {
  const deciding = (a: NameInUse, b: NameInUse): Preference | undefined =>
    PREFERENCES.find(([, merit]) => merit(a) !== merit(b));
  const members = names.toSorted((a, b) => {
    const merit = deciding(a, b)?.[1];
    return merit ? merit(b) - merit(a) : byPlainness(a, b);
  });
  const [first, second = first] = members as [NameInUse, NameInUse?];
  return { members, reason: say(deciding(first, second)?.[0] ?? "heading-by-order") };
}
