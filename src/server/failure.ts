import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";

/** In the shape of a GraphQL error, on every route. */
export function failure(context: Context, status: ContentfulStatusCode, code: string, message: string): Response {
  return context.json({ errors: [{ message, extensions: { code } }] }, status);
}
