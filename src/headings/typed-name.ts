// A name that is typed as it would be printed, divided into its parts.
import { iso31662 } from "iso-3166/2.js";
import type { Subfield } from "../marc/record.ts";
import { tidy } from "./clean.ts";
import { countryNamed } from "./countries.ts";
import type { EntityType } from "./entity-types.ts";
import { normalise } from "./match-key.ts";
import { parseHeading } from "./parse.ts";
import { KINDS_OF_JURISDICTION } from "./vocabulary.ts";

/** What follows a name that has no surname: `Francis, of Assisi`, `Patrick, Saint`. */
const EPITHET =
  /^(?:\p{Ll}+ \p{Lu}|(?:[Ss]ainte?|sv\.|sveti|Pope|pape|papež|Sister|Brother|King|Queen|Emperor)(?: |$))/u;

/** With `keepsBrackets`, a person's `(Poet)` has them as part of its text, as in MARC 21. */
export function typedParts(type: EntityType, typed: string, keepsBrackets = false): Subfield[] {
  const text = tidy(typed);
  if (type === "PERSON") return personParts(text, keepsBrackets);
  return type === "CORPORATE_BODY" || type === "FAMILY" ? parseHeading(text) : [{ code: "a", value: text }];
}

/**
 * Divides each part with a name in it, but for those that the heading had `before`, and corrections of them. What was
 * typed takes the place of such a part: `$aNova šola (Maribor) $cCelje` is `$aNova šola $cMaribor`.
 */
export function dividedParts(
  type: EntityType,
  parts: readonly Subfield[],
  before: readonly Subfield[],
  keepsBrackets: boolean,
): Subfield[] {
  const isAmong = (others: readonly Subfield[], { code, value }: Subfield): boolean =>
    others.some((other) => other.code === code && other.value === tidy(value));
  const found: Subfield[] = [];
  return parts.flatMap((part) => {
    const isReplaced = isAmong(before, part) && found.some(({ code }) => code === part.code);
    if (isAmong(found, part) || isReplaced) return [];
    const hasName = part.code === "a" || (part.code === "b" && type === "CORPORATE_BODY");
    const [first, ...rest] = hasName && !isAmong(before, part) ? typedParts(type, part.value, keepsBrackets) : [];
    if (first?.code !== "a" || rest.length === 0) return [part];
    // `Acme d.o.o. Maribr` was stored whole, so to correct its last word makes no unit of that.
    const isCorrection = before.some((old) => {
      const pieces = old.code === part.code ? typedParts(type, old.value, keepsBrackets) : [];
      return pieces.length > rest.length && pieces[1]?.code === rest[0]?.code;
    });
    if (isCorrection) return [part];
    found.push(...rest);
    return [{ code: part.code, value: first.value }, ...rest];
  });
}

/** `Novak, Janez, 1950-`, `Hugo, Victor (1802-1885)`, `Eliot, T. S. (Thomas Stearns)`, `Pius XII, Pope`. */
function personParts(text: string, keepsBrackets: boolean): Subfield[] {
  const brackets = [...text.matchAll(/\(([^()]*)\)/g)].flatMap(([, inside = ""]) => inside.split(";"));
  const [entry = "", ...others] = text
    .replace(/ ?\([^()]*\)/g, "")
    .replace(/(?<=\p{Lu}[\p{L}\p{M}]*\.?) (?=\d{3,4}\??-)/u, ", ")
    .split(",")
    .map((piece) => piece.trim());
  const isDate = (piece: string): boolean => /\d\d/.test(piece);
  const inBrackets = (value: string, index: number): string =>
    keepsBrackets && index >= others.length ? `(${value})` : value;
  const [, name = entry, numeral] = /^(.+) ([IVXL]+\.?)$/.exec(entry) ?? [];
  const forename = numeral || isDate(others[0] ?? "") || EPITHET.test(others[0] ?? "") ? "" : (others.shift() ?? "");
  const spellsOut = (piece: string): boolean => forename.includes(".") && piece.charAt(0) === forename.charAt(0);
  const additions = [...others, ...brackets.map((piece) => piece.trim())].map((value, index) => {
    const code = isDate(value) ? "f" : index >= others.length && spellsOut(value) ? "g" : "c";
    return { code, value: code === "c" ? inBrackets(value, index) : value };
  });
  const inOrder = [..."gcf"].flatMap((code) => additions.filter((part) => part.code === code));
  return [
    { code: "a", value: name },
    { code: "b", value: forename },
    { code: "d", value: numeral ?? "" },
    ...inOrder,
  ].filter(({ value }) => value);
}

let regions: ReadonlySet<string> | undefined;

/** Whether a body's name begins with a country, a region of ISO 3166-2, or a name with a qualifier such as "State". */
export function beginsWithJurisdiction(parts: readonly Subfield[]): boolean {
  regions ??= new Set(iso31662.flatMap(({ name }) => name.split(/[[(,]/, 2).map(normalise)));
  const [entry, next] = parts;
  const isKind =
    next?.code === "c" &&
    normalise(next.value)
      .split(" ")
      .some((word) => KINDS_OF_JURISDICTION.has(word));
  return isKind || countryNamed(entry?.value ?? "") !== undefined || regions.has(normalise(entry?.value ?? ""));
}
