import type { Element } from "../dialects/model/model.ts";
import type { AuthorityView } from "../graph/authority-view.ts";
import type { AccessPointGroup } from "../graph/dependent-fields.ts";
import { elementsIn, linkElement } from "../graph/elements.ts";
import type { AuthorityFiles } from "../graph/ids.ts";
import type { ParsedBibliographic } from "../graph/parsed-record.ts";
import { linkerFor } from "../projection/link-index.ts";
import { checkPageSize, fromCursor, type Page, type PageRequest, pageInfo } from "./page.ts";
import type { Reader } from "./reader.ts";

/** An access point with the files that it points into, and the elements of its record's fields. */
export interface PlacedAccessPoint extends AccessPointGroup {
  readonly authoritySource: AuthorityFiles;
  readonly elements: readonly Element[];
}

export async function namedEntity(
  reader: Reader,
  { accessPoint, authoritySource }: PlacedAccessPoint,
): Promise<AuthorityView | null> {
  const id = (await linkerFor(reader, [accessPoint], authoritySource)).accessPoint(accessPoint);
  return id === null ? null : reader.view(id);
}

/** The records that name any of `authorities`, and the `records` given, in order of id. */
export async function citingRecords(
  reader: Reader,
  authorities: readonly string[],
  request: PageRequest,
  records: readonly string[] = [],
): Promise<Page<ParsedBibliographic>> {
  const after = fromCursor(request.after);
  const size = checkPageSize(request.first);
  const { ids, total } = await reader.citing({ authorities, records, after, limit: size + 1 });
  const shown = ids.slice(0, size);
  return {
    nodes: await reader.bibliographic(shown),
    pageInfo: pageInfo(shown, after !== "", ids.length > size),
    totalCount: total,
  };
}

export interface LinkedElement extends Pick<Element, "role" | "heading"> {
  readonly authority: AuthorityView | null;
}

export async function linkedElements(
  reader: Reader,
  { accessPoint, elements, authoritySource }: PlacedAccessPoint,
): Promise<LinkedElement[]> {
  const own = elementsIn(elements, accessPoint);
  const linker = await linkerFor(reader, own, authoritySource);
  return Promise.all(
    own.map(async (element) => {
      const id = linkElement(linker, element);
      return { role: element.role, heading: element.heading, authority: id === null ? null : await reader.view(id) };
    }),
  );
}
