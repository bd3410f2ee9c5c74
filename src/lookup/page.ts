import { compareText } from "../collections.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";

export const LARGEST_PAGE = 5_000;

export interface PageRequest {
  readonly first: number;
  readonly after?: string | null;
}

export interface PageInfo {
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
  readonly startCursor: string | null;
  readonly endCursor: string | null;
}

export interface Page<T> {
  readonly nodes: readonly T[];
  readonly pageInfo: PageInfo;
  readonly totalCount: number;
}

export function checkPageSize(size: number): number {
  if (size < 0) throw new UserError("INVALID_INPUT", say("negative-page", { size }));
  if (size > LARGEST_PAGE) throw new UserError("LIMIT_EXCEEDED", say("page-too-large", { limit: LARGEST_PAGE, size }));
  return size;
}

/** A cursor holds the last item's sort key and not its position, so paging survives changes to the list. */
export function toCursor(position: string): string {
  return Buffer.from(`>${position}`).toString("base64url");
}

/** "" where there is no cursor, which sorts before every position. */
export function fromCursor(cursor: string | null | undefined): string {
  if (!cursor) return "";
  const position = Buffer.from(cursor, "base64url").toString().slice(1);
  if (toCursor(position) === cursor) return position;
  throw new UserError("INVALID_INPUT", say("not-a-cursor"));
}

export function pageInfo(positions: readonly string[], hasPreviousPage: boolean, hasNextPage: boolean): PageInfo {
  const cursor = (position: string | undefined): string | null => (position === undefined ? null : toCursor(position));
  return { hasNextPage, hasPreviousPage, startCursor: cursor(positions[0]), endCursor: cursor(positions.at(-1)) };
}

/** Pages a list that is all in memory, in the order of `positionOf`, which must tell every two items apart. */
export function pageOf<T>(items: readonly T[], positionOf: (item: T) => string, request: PageRequest): Page<T> {
  const placed = items
    .map((item) => ({ item, position: positionOf(item) }))
    .sort((a, b) => compareText(a.position, b.position));
  const after = fromCursor(request.after);
  const following = placed.filter(({ position }) => compareText(position, after) > 0);
  const shown = following.slice(0, checkPageSize(request.first));
  return {
    nodes: shown.map(({ item }) => item),
    pageInfo: pageInfo(
      shown.map(({ position }) => position),
      following.length < items.length,
      shown.length < following.length,
    ),
    totalCount: items.length,
  };
}
