import type { AuthorityView } from "../graph/authority-view.ts";
import type { AccessPointGroup } from "../graph/dependent-fields.ts";
import type { ParsedBibliographic } from "../graph/parsed-record.ts";
import { linkerFor } from "../projection/link-index.ts";
import { checkPageSize, fromCursor, type Page, type PageRequest, pageInfo } from "./page.ts";
import type { Reader } from "./reader.ts";

/** An access point with the source that it points into. */
export interface PlacedAccessPoint extends AccessPointGroup {
  readonly authoritySource: string | null;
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
