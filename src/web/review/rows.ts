// The rows of a review. They are read a page at a time and never again, so that a decided one stays in its place.
import { useInfiniteQuery } from "@tanstack/react-query";
import { request } from "../client.ts";
import type { PagingFragment, TypedDocumentString } from "../generated/operations.ts";

interface Paged<Row> {
  readonly page: { readonly totalCount: number; readonly nodes: readonly Row[]; readonly pageInfo: PagingFragment };
}

export interface Rows<Row> {
  /** Undefined until the first page is there. */
  readonly data: readonly Row[] | undefined;
  readonly total: number;
  readonly error: Error | null;
  readonly hasMore: boolean;
  refetch(): unknown;
  /** Gives all the rows that have been read by then. */
  readMore(): Promise<{ rows: readonly Row[]; hasMore: boolean }>;
}

const FIRST_PAGE = 40;
const LATER_PAGES = 200;

export function useRows<Row, Variables extends { first: number; after?: string | null }>(
  document: TypedDocumentString<Paged<Row>, Variables>,
  variables: NoInfer<Omit<Variables, "first" | "after">>,
  /** When this changes, they are read anew. */
  occasion?: unknown,
): Rows<Row> {
  const query = useInfiniteQuery({
    queryKey: [String(document), variables, occasion],
    queryFn: ({ pageParam: after }) =>
      request(document, { ...variables, after, first: after ? LATER_PAGES : FIRST_PAGE } as Variables),
    initialPageParam: null as string | null,
    getNextPageParam: ({ page: { pageInfo } }) => (pageInfo.hasNextPage ? pageInfo.endCursor : null),
    gcTime: 0,
  });
  const rowsIn = (data: typeof query.data): Row[] | undefined => data?.pages.flatMap(({ page }) => page.nodes);
  return {
    data: rowsIn(query.data),
    total: query.data?.pages[0]?.page.totalCount ?? 0,
    error: query.error,
    hasMore: query.hasNextPage,
    refetch: query.refetch,
    async readMore() {
      const { data, hasNextPage, error } = await query.fetchNextPage({ cancelRefetch: false });
      if (error) throw error;
      return { rows: rowsIn(data) ?? [], hasMore: hasNextPage };
    },
  };
}
