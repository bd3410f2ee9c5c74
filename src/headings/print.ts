import type { Subfield } from "../marc/record.ts";
import type { EntityType } from "./heading.ts";

type Role = "level" | "qualifier" | "inverted" | "continuation" | "subdivision";

const SUBDIVISIONS: Readonly<Record<string, Role>> = {
  j: "subdivision",
  x: "subdivision",
  y: "subdivision",
  z: "subdivision",
};

// What each subfield is to the printed heading. One that is not listed begins a new level.
const ROLES: Readonly<Record<EntityType, Readonly<Record<string, Role>>>> = {
  CORPORATE_BODY: {
    ...SUBDIVISIONS,
    c: "qualifier",
    d: "qualifier",
    e: "qualifier",
    f: "qualifier",
    g: "inverted",
    h: "inverted",
  },
  PERSON: { ...SUBDIVISIONS, b: "inverted", c: "inverted", d: "continuation", f: "inverted", g: "qualifier" },
  FAMILY: { ...SUBDIVISIONS, c: "qualifier", d: "qualifier", f: "qualifier" },
  PLACE: { ...SUBDIVISIONS, c: "qualifier" },
  OTHER: SUBDIVISIONS,
};

const SEPARATORS: Readonly<Record<Exclude<Role, "qualifier">, string>> = {
  level: ". ",
  inverted: ", ",
  continuation: " ",
  subdivision: " -- ",
};

export function isQualifier(type: EntityType, code: string): boolean {
  return ROLES[type][code] === "qualifier";
}

/** `Body. Subdivision`, `Name (qualifier)`, `Meeting (12 ; 1981 ; Kranj, Bled)`. */
export function printHeading(type: EntityType, parts: readonly Subfield[]): string {
  let text = "";
  for (const [index, { code, value }] of parts.entries()) {
    const role = ROLES[type][code] ?? "level";
    if (role !== "qualifier") {
      text += text ? (role === "level" && text.endsWith(".") ? " " : SEPARATORS[role]) + value : value;
      continue;
    }
    const previous = parts[index - 1]?.code ?? "";
    if (!isQualifier(type, previous)) text += text ? " (" : "(";
    else text += code === "e" && previous === "e" ? ", " : " ; ";
    text += isQualifier(type, parts[index + 1]?.code ?? "") ? value : `${value})`;
  }
  return text;
}
