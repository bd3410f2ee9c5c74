import type { DataField } from "../../marc/record.ts";
import { divide } from "../model/spans.ts";
import type { HeadingRules } from "../writing/wording.ts";
import { NAME_FORMATS } from "./codes.ts";
import { effectiveTag, readHeading, spanTable } from "./headings.ts";
import { closed, withoutClosingMark } from "./punctuation.ts";
import { retagged } from "./scripts.ts";
import { spell } from "./spell.ts";

const UNIFORM_TITLE = "30";

export const marc21Headings: HeadingRules = {
  dialect: "MARC21",
  spanTable,
  read: (field, kind) => readHeading(field, kind, "subdivisions"),
  entryOf(field) {
    const ending = effectiveTag(field).slice(1);
    // Only a title's second indicator is about the heading: it counts the characters that do not file.
    return { ending, ind1: field.ind1, ind2: ending === UNIFORM_TITLE ? field.ind2 : " " };
  },
  withEntry(field, { ending, ind1, ind2 }, kind, whole): DataField | null {
    const tag = effectiveTag(field);
    const [own, given] = [tag.slice(1), ending].map((key) => NAME_FORMATS.get(key)?.type);
    const isSubject = tag.startsWith("6");
    const isBareName = whole && !divide(field, spanTable(field, kind)).includes("title");
    // A place by itself is a geographic subject: `610 $aLake Orlen $xHistory` becomes a 651.
    if (own === "CORPORATE_BODY" && given === "PLACE" && isSubject && isBareName)
      return { ...retagged(field, `6${ending}`), ind1: " " };
    // A 751 is a place that the work has to do with, and no body can stand for that.
    if (own === "PLACE" && given === "CORPORATE_BODY" && (isSubject || tag.startsWith("5")))
      return { ...retagged(field, tag.charAt(0) + ending), ind1 };
    // A place that is an author is a body entered under a jurisdiction.
    if (own === "CORPORATE_BODY" && given === "PLACE") return { ...retagged(field, `${tag.charAt(0)}10`), ind1: "1" };
    if (own !== given) return null;
    const entered = retagged(field, tag.charAt(0) + ending);
    if (ending === UNIFORM_TITLE) return { ...entered, ind2 };
    return own !== "OTHER" && own !== "PLACE" && /\d/.test(ind1) ? { ...entered, ind1 } : entered;
  },
  fitted: (wording, field, kind) => (spanTable(field, kind).subdivisions ? wording : { ...wording, subdivisions: [] }),
  opened: withoutClosingMark,
  closed,
  spell,
};
