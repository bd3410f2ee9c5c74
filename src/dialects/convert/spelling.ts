// One heading in another dialect's subfields and indicators.
import { buildHeading } from "../../headings/build.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import { type Heading, isSubdivision, MEETING_PARTS } from "../../headings/heading.ts";
import { beginsWithJurisdiction } from "../../headings/typed-name.ts";
import type { DataField, Subfield } from "../../marc/record.ts";
import { codeFor, table } from "../../table.ts";
import { type Form, type Wording, wordingIn } from "../writing/wording.ts";
import type { Passage } from "./passage.ts";

/** How the tags of titles, topics and genres end: in COMARC and UNIMARC, and in MARC 21. */
const OTHER_ENDINGS = table({ 30: "30", 50: "50", 80: "55" });
/** MARC 21 has no tag for these. It enters a trademark as a body, and a name with a title under its author. */
const [TRADEMARK, NAME_AND_TITLE] = ["16", "40"];
const TITLE = "30";
/** The subfields of a name that COMARC and UNIMARC have once. */
const SINGLE: Partial<Record<EntityType, string>> = { CORPORATE_BODY: "adfgh", PERSON: "abdf", FAMILY: "a" };

/** Null where the other dialect has no field for that kind of heading. */
export function respelled(passage: Passage, field: DataField, read: Heading): Form | null {
  const { from, to } = passage;
  const own = wordingIn(from.editor.headings, field, "AUTHORITY");
  const isTrademark = to.name === "MARC21" && own.ending === TRADEMARK;
  const [first, ...rest] = read.parts;
  // BnF has titles without an author in the field for a name and a title.
  const isBareTitle = to.name === "MARC21" && first?.code === "t";
  const parts = isBareTitle ? [{ code: "a", value: first.value }, ...rest] : read.parts;
  const heading = withIndicators(
    { ...read, parts, type: isTrademark ? "CORPORATE_BODY" : read.type },
    // A see-also is another entity's name.
    passage.data.coded.isMeeting && !field.tag.startsWith("5"),
  );
  const like =
    heading.type === "OTHER" ? entryOfOther(passage, isBareTitle ? { ...own, ending: TITLE } : own) : undefined;
  if (like === null) return null;
  let wording = to.editor.headings.spell(heading, like);
  // Parts do not show that a name without a forename is a surname.
  if (heading.type === "PERSON" && (from.name === "MARC21" ? own.ind1 : own.ind2) === "1")
    wording = { ...wording, [to.name === "MARC21" ? "ind1" : "ind2"]: "1" };
  if (to.name !== "MARC21") wording = { ...wording, name: inFewerSubfields(heading, wording.name) };
  return { heading, written: { dialect: to.name, wording } };
}

function entryOfOther({ to, isInFamily }: Passage, own: Wording): Wording | null | undefined {
  const blank = { ind1: " ", ind2: " ", name: [], title: [], subdivisions: [] };
  if (isInFamily) return own;
  if (to.name !== "MARC21") {
    const ending = codeFor(OTHER_ENDINGS, own.ending);
    return ending ? { ...blank, ending } : own.title.length > 0 ? undefined : null;
  }
  const ending = OTHER_ENDINGS.get(own.ending);
  if (ending) return { ...blank, ending };
  if (own.title.length === 0) return null;
  const isInverted = own.ending === NAME_AND_TITLE && /^[^(]*, /.test(own.name[0]?.value ?? "");
  return own.ending === "00" || isInverted
    ? { ...blank, ending: "00", ind1: "1" }
    : { ...blank, ending: "10", ind1: "2" };
}

/** BnF and Sudoc leave a body's indicators blank. Their 150 $b says whether it is a meeting. */
function withIndicators(heading: Heading, isMeeting: boolean): Heading {
  const { type, parts, indicators = "" } = heading;
  if (type !== "CORPORATE_BODY") return heading;
  const has = (codes: string): boolean => parts.some(({ code }) => codes.includes(code));
  const kind = /^[01]/.exec(indicators)?.[0] ?? String(Number((isMeeting || has(MEETING_PARTS)) && !has("b")));
  const order =
    /^.([012])/.exec(indicators)?.[1] ?? (has("g") ? "0" : has("b") && beginsWithJurisdiction(parts) ? "1" : "2");
  return { ...heading, indicators: kind + order };
}

/** A place's name is one $a. A subfield that may not come again is joined to another, and stays what it was. */
function inFewerSubfields({ type, parts }: Heading, name: readonly Subfield[]): readonly Subfield[] {
  if (type === "PLACE" && name.length > 1)
    return [
      {
        code: "a",
        value: buildHeading(
          type,
          parts.filter((part) => !isSubdivision(part)),
        ).text,
      },
    ];
  const kept: Subfield[] = [];
  for (const { code, value } of name) {
    const first = SINGLE[type]?.includes(code) ? kept.findIndex((other) => other.code === code) : -1;
    const isOfMeeting = type === "CORPORATE_BODY" && MEETING_PARTS.includes(code);
    const append = (at: number, separator: string): void => {
      const own = kept[at] as Subfield;
      kept[at] = { code: own.code, value: own.value + separator + value };
    };
    if (first < 0) kept.push({ code, value });
    // The date of a committee is not that of the congress above it, so it becomes the committee's qualifier.
    else if (isOfMeeting && kept.slice(first).some((other) => other.code === "b")) kept.push({ code: "c", value });
    // A meeting that was held twice: `$f2019 ; 2020 $eOrlen $eFennby`.
    else if (isOfMeeting || code === "f") append(first, " ; ");
    else append(kept.length - 1, " ");
  }
  return kept;
}
