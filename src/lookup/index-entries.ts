import { compareText, groupBy, uniqueBy } from "../collections.ts";
import type { Filter } from "../graph/filter.ts";
import { isAuthorised } from "../graph/index-keys.ts";
import type { Entity } from "../graph/model.ts";
import { formsOf, type Profile } from "../graph/profile.ts";
import type { Heading } from "../headings/heading.ts";
import type { FiledName } from "../store/store.ts";
import type { Catalogue } from "./catalogue.ts";
import { leadsTo } from "./resolve/leads-to.ts";

/** One line of the index: a heading, or a see reference to one or more. */
export interface IndexLine {
  readonly sortKey: string;
  readonly name: FiledName;
  readonly authorized: boolean;
  readonly entities: readonly Entity[];
}

/** Joins names with one sort key into one line, in the order given, and leaves out those that lead nowhere. */
export async function toLines(catalogue: Catalogue, names: readonly FiledName[], filter: Filter): Promise<IndexLine[]> {
  const lines = [...groupBy(names, ({ sortKey }) => sortKey)].map(async ([sortKey, group]): Promise<IndexLine[]> => {
    const sorted = group.toSorted((a, b) => compareText(a.authority, b.authority));
    const targets = (await Promise.all(sorted.map(({ authority }) => leadsTo(catalogue, authority, filter)))).flat();
    const [name] = sorted;
    if (!name) return [];
    const authorized = isAuthorised(name);
    // "Acme, see Acme" helps nobody.
    const entities = uniqueBy(targets, ({ id }) => id).filter(
      ({ id, heading, status }) =>
        authorized ||
        heading !== name.text ||
        (id === name.authority && name.role === "HEADING" && status === name.status),
    );
    return entities.length > 0 ? [{ sortKey, name, authorized, entities }] : [];
  });
  return (await Promise.all(lines)).flat();
}

export async function headingOfLine(catalogue: Catalogue, { name }: IndexLine): Promise<Heading> {
  const owner = await catalogue.profile(name.authority);
  return (
    (owner && formsOf(owner).find(({ text }) => text === name.text)) ?? { type: name.type, text: name.text, parts: [] }
  );
}

export function authoritiesOfLine(catalogue: Catalogue, { entities }: IndexLine): Promise<Profile[]> {
  return catalogue.profiles(entities.map(({ id }) => id));
}
