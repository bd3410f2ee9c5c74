import type { DataField } from "../../marc/record.ts";
import type { HeadingRules } from "../wording.ts";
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
  withEntry(field, { ending, ind1, ind2 }): DataField | null {
    const tag = effectiveTag(field);
    const [own, given] = [tag.slice(1), ending].map((key) => NAME_FORMATS.get(key)?.type);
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
