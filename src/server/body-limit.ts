import type { Context, MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { LIMITS } from "./graphql/limits.ts";

function refuse(context: Context): never {
  // The rest of the body is never read, so the connection cannot serve another request.
  context.header("connection", "close");
  throw new UserError("LIMIT_EXCEEDED", say("body-too-large", { limit: LIMITS.bodyBytes }));
}

const counting = bodyLimit({ maxSize: LIMITS.bodyBytes, onError: refuse });

/** Hono's own check makes a stream of every body, which takes longer than most queries. Node holds a body to its stated length. */
export const limitedBody: MiddlewareHandler = (context, next) => {
  const length = context.req.header("content-length");
  if (length === undefined) return counting(context, next);
  return Number(length) > LIMITS.bodyBytes ? refuse(context) : next();
};
