// The elements of a field, each with its own link. The field as a whole has another: see `Linker.accessPoint`.

import { only } from "../collections.ts";
import type { Element, Mention } from "../dialects/model/model.ts";
import { higherLevels, mayLieUnderPlace } from "../headings/build.ts";
import type { Linker } from "./linker.ts";

/** A name's higher bodies, the nearest first. */
function higherBodies({ heading, field, thesaurus }: Mention & Pick<Element, "field">): Element[] {
  const orPlace = mayLieUnderPlace(heading);
  return higherLevels(heading).map((level) => ({
    role: "HIGHER_BODY",
    field,
    heading: level,
    numbers: [],
    thesaurus,
    orPlace,
  }));
}

/** A record's elements with their higher bodies. Those of a field that is only a name are its entity's parents. */
export function withHigherBodies(elements: readonly Element[]): Element[] {
  return elements.flatMap((element) => [element, ...higherBodies(element)]);
}

/** All of one field's, the longest first. */
export function elementsIn(elements: readonly Element[], whole: Mention & Pick<Element, "field">): Element[] {
  const own = elements.filter(({ field, heading }) => field === whole.field && heading.text !== whole.heading.text);
  return [...own.toReversed(), ...[whole, ...own].flatMap(higherBodies)];
}

export function linkElement(linker: Linker, element: Element): string | null {
  return element.role === "HIGHER_BODY"
    ? (only(linker.bodiesHeaded(element.heading, element.orPlace)) ?? null)
    : linker.link(element).id;
}
