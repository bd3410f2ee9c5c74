import { compareText, groupBy, uniqueBy } from "../collections.ts";
import { type AuthorityView, formsOf } from "../graph/authority-view.ts";
import type { Filter } from "../graph/filter.ts";
import { isAuthorised, isHidden } from "../graph/index-keys.ts";
import { type Entity, isLive } from "../graph/model.ts";
import type { Heading } from "../headings/heading.ts";
import type { FiledName, ListedName } from "../store/store.ts";
import type { Reader } from "./reader.ts";
import { leadsTo } from "./resolve/leads-to.ts";

type Target = Pick<Entity, "id" | "heading" | "status">;

/** One line of the index: a heading, or a see reference to one or more. */
export interface IndexLine {
  readonly sortKey: string;
  readonly name: FiledName;
  readonly authorized: boolean;
  readonly entities: readonly Target[];
}

/**
 * Joins names with one sort key into one line, in the order given, and leaves out those that lead nowhere or
 * are hidden. They must have been read with the same filter.
 */
export async function toLines(
  reader: Reader,
  names: readonly (FiledName | ListedName)[],
  filter: Filter,
): Promise<IndexLine[]> {
  const known = (name: FiledName | ListedName): Target[] | undefined =>
    "heading" in name && isLive(name.status)
      ? [{ id: name.authority, heading: name.heading, status: name.status }]
      : undefined;
  const unknown = names.filter((name) => !known(name));
  const targets = await Promise.all(unknown.map(({ authority }) => leadsTo(reader, authority, filter)));
  const read = new Map(unknown.map((name, index) => [name, targets[index] ?? []]));

  const lines: IndexLine[] = [];
  for (const [sortKey, group] of groupBy(names, (name) => name.sortKey)) {
    if (isHidden({ sortKey })) continue;
    const name = group.sort((a, b) => compareText(a.authority, b.authority))[0] as FiledName;
    const authorized = isAuthorised(name);
    const reached = group.flatMap((each): Target[] => known(each) ?? read.get(each) ?? []);
    // "Acme, see Acme" helps nobody.
    const entities = uniqueBy(reached, ({ id }) => id).filter(
      ({ id, heading, status }) =>
        authorized ||
        heading !== name.text ||
        (id === name.authority && name.role === "HEADING" && status === name.status),
    );
    if (entities.length > 0) lines.push({ sortKey, name, authorized, entities });
  }
  return lines;
}

/** All of the line's heading that is known without its record. */
export function textOfLine({ name: { type, text } }: IndexLine): Heading {
  return { type, text, parts: [] };
}

export async function headingOfLine(reader: Reader, line: IndexLine): Promise<Heading> {
  const owner = await reader.view(line.name.authority);
  return (owner && formsOf(owner).find(({ text }) => text === line.name.text)) ?? textOfLine(line);
}

export function authoritiesOfLine(reader: Reader, { entities }: IndexLine): Promise<AuthorityView[]> {
  return reader.views(entities.map(({ id }) => id));
}
