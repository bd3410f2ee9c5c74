import type { Subfield } from "../marc/record.ts";
import type { EntityType } from "./entity-types.ts";
import { cardinal, withOrdinal } from "./numbers.ts";
import { STYLES, type Style } from "./styles.ts";

type Role = "level" | "qualifier" | "inverted" | "continuation" | "subdivision";

const SUBDIVISIONS = { j: "subdivision", x: "subdivision", y: "subdivision", z: "subdivision" } as const;

// biome-ignore format: a table
const ROLES: Readonly<Record<EntityType, Readonly<Record<string, Role>>>> = {
  CORPORATE_BODY: {
    ...SUBDIVISIONS, c: "qualifier", d: "qualifier", e: "qualifier", f: "qualifier", g: "inverted", h: "continuation",
  },
  PERSON: { ...SUBDIVISIONS, b: "inverted", c: "inverted", d: "continuation", f: "inverted", g: "qualifier" },
  FAMILY: { ...SUBDIVISIONS, c: "qualifier", d: "qualifier", f: "qualifier" },
  PLACE: { ...SUBDIVISIONS, c: "qualifier" },
  OTHER: SUBDIVISIONS,
};

/** What a subfield is to the heading. One that is not listed begins a new level. */
export function roleOf(type: EntityType, code: string | undefined): Role {
  return ROLES[type][code ?? ""] ?? "level";
}

export function printHeading(type: EntityType, parts: readonly Subfield[], style: Style = STYLES.SLOVENIAN): string {
  let text = "";
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as Subfield;
    const role = roleOf(type, part.code);
    const next = parts[index + 1]?.code;
    if (role === "qualifier") {
      const previous = parts[index - 1]?.code;
      const opens = roleOf(type, previous) !== "qualifier";
      text += opens ? (text && " ") + style.brackets[0] : qualifierSeparator(previous, part.code, style);
      const closes = roleOf(type, next) !== "qualifier";
      const value = type === "CORPORATE_BODY" ? qualifierValue(part, style) : part.value;
      const spaced = closes || !qualifierSeparator(part.code, next, style).startsWith(" ");
      text += value + (spaced && /\d-$/.test(value) ? style.openDate : "") + (closes ? style.brackets[1] : "");
    } else if (!text) text = part.value;
    // The name goes on after the inverted element: `Miller (Steve) Band`.
    else if (part.code === "g" && next === "h") text += ` (${part.value})`;
    else if (role === "level") text += (style.level === ". " && text.endsWith(".") ? " " : style.level) + part.value;
    else text += { inverted: ", ", continuation: " ", subdivision: " -- " }[role] + part.value;
  }
  return text && !text.endsWith(style.end) ? text + style.end : text;
}

function qualifierSeparator(before: string | undefined, after: string | undefined, style: Style): string {
  if (before === "e" && after === "e") return ", ";
  return before === "c" && after === "c" ? style.qualifiers : style.meeting;
}

export function qualifierValue({ code, value }: Subfield, style: Style): string {
  const digits = code === "d" ? cardinal(value) : null;
  if (digits) return withOrdinal(digits, style.ordinal);
  return code === "f" ? value.replace(/^(\d{4})[-/](\d{2,4})$/, `$1${style.yearRange}$2`) : value;
}
