import type { AccessPointGroup } from "../graph/dependent-fields.ts";
import type { DescribedBibliographic } from "../graph/describe.ts";
import type { Profile } from "../graph/profile.ts";
import type { Catalogue } from "./catalogue.ts";
import { linkerFor } from "./directory.ts";
import { checkPageSize, fromCursor, type Page, type PageRequest, pageInfo } from "./page.ts";

/** An access point with the source that it points into. */
export interface PlacedAccessPoint extends AccessPointGroup {
  readonly authoritySource: string | null;
}

export async function namedEntity(
  catalogue: Catalogue,
  { accessPoint, authoritySource }: PlacedAccessPoint,
): Promise<Profile | null> {
  const id = (await linkerFor(catalogue, [accessPoint], authoritySource)).accessPoint(accessPoint);
  return id === null ? null : catalogue.profile(id);
}

/** The records that name any of `authorities`, and the `records` given, in order of id. */
export async function citingRecords(
  catalogue: Catalogue,
  authorities: readonly string[],
  request: PageRequest,
  records: readonly string[] = [],
): Promise<Page<DescribedBibliographic>> {
  const after = fromCursor(request.after);
  const size = checkPageSize(request.first);
  const { ids, total } = await catalogue.citing({ authorities, records, after, limit: size + 1 });
  const shown = ids.slice(0, size);
  return {
    nodes: await catalogue.bibliographic(shown),
    pageInfo: pageInfo(shown, after !== "", ids.length > size),
    totalCount: total,
  };
}
