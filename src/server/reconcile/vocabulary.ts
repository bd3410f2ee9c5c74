import type { AuthorityView } from "../../graph/authority-view.ts";
import type { EntityType } from "../../headings/entity-types.ts";
import { ENTITY_KINDS, NAME_TYPES } from "../../headings/entity-types.ts";
import { addressOf } from "../../identifiers/identifier.ts";
import type { Reader } from "../../lookup/reader.ts";
import { identifiersOfEntity } from "../../lookup/resolve/with-identifiers.ts";
import { type Direction, reachable } from "../../lookup/traverse.ts";

export interface Named {
  readonly id: string;
  readonly name: string;
}

export const TYPES: readonly (Named & { readonly id: EntityType })[] = NAME_TYPES.map((id) => ({
  id,
  name: ENTITY_KINDS[id].label,
}));

interface Property extends Named {
  readonly type?: Named;
  values(view: AuthorityView, reader: Reader): Promise<readonly (Named | { str: string })[]>;
}

function relatives(id: string, name: string, direction: Direction, depth?: number): Property {
  return {
    id,
    name,
    type: TYPES[0],
    values: async (view, reader) => (await reachable(reader, view.id, direction, depth)).map(toNamed),
  };
}

export const ANY_IDENTIFIER = "identifier";
/** Each is a property, whose id is its name in small letters. */
export const SCHEMES = ["ISNI", "ORCID", "ROR", "VIAF", "Wikidata", "GND", "IdRef", "LCCN"];

/** What a matched column can be extended with. */
export const PROPERTIES: readonly Property[] = [
  {
    id: "variants",
    name: "Variants",
    values: async ({ variants }) => variants.map(({ heading }) => ({ str: heading.text })),
  },
  relatives("parent", "Parent", "up", 1),
  {
    id: "country",
    name: "Country",
    values: async ({ nationality }) => nationality.map(({ country }) => ({ str: country })),
  },
  relatives("earlierNames", "Earlier names", "earlier"),
  relatives("laterNames", "Later names", "later"),
  {
    id: ANY_IDENTIFIER,
    name: "Identifier",
    values: async (view) =>
      identifiersOfEntity(view).map((one) => ({ str: addressOf(one) ?? `(${one.scheme})${one.value}` })),
  },
  ...SCHEMES.map(
    (name): Property => ({
      id: name.toLowerCase(),
      name,
      values: async (view) =>
        identifiersOfEntity(view).flatMap(({ scheme, value }) => (scheme === name.toUpperCase() ? { str: value } : [])),
    }),
  ),
];

export function toNamed({ id, heading }: AuthorityView): Named {
  return { id, name: heading.text || id };
}

export function typesOf({ type }: AuthorityView): Named[] {
  return TYPES.filter(({ id }) => id === type);
}

/** What helps to tell two bodies of one name apart. */
export function descriptionOf({ status, nationality, variants }: AuthorityView): string {
  const facts = [
    status !== "ESTABLISHED" && status.toLowerCase(),
    ...nationality.map(({ country }) => country.toUpperCase()),
  ];
  return [...facts, ...variants.slice(0, 3).map(({ heading }) => heading.text)].filter(Boolean).join("; ");
}
