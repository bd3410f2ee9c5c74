import type { HonoRequest, MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { say } from "../messages/message.ts";
import { failure } from "./failure.ts";

export function isLoopback(host: string): boolean {
  return /^(?:localhost|(?:::ffff:)?127(?:\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);
}

/** A page on another site can point its own name at 127.0.0.1, but it cannot change the Host that it sends. */
export function ownHostsOnly(publicUrl: URL | undefined): MiddlewareHandler {
  return async (context, next) => {
    const name = context.req.header("host")?.replace(/:\d+$/, "").toLowerCase() ?? "";
    if (isLoopback(name) || name === publicUrl?.hostname) return next();
    const message = say("foreign-host");
    return failure(context, 403, "INVALID_INPUT", message);
  };
}

/** Lets the pages of `origins` read. OpenRefine's pages are on loopback, so those may use reconciliation too. */
export function otherOrigins(origins: readonly string[]): MiddlewareHandler {
  const isOpen = origins.includes("*");
  const isAllowed = (origin: string, path: string): boolean =>
    origins.includes(origin) ||
    (/^\/reconcile(?:\/|$)/.test(path) && URL.canParse(origin) && isLoopback(new URL(origin).hostname));
  const allowing = cors({
    origin: (origin, { req }) => (isOpen ? "*" : isAllowed(origin, req.path) ? origin : null),
    allowMethods: ["GET", "POST"],
    // Authorization is never among these, so no other origin can send a token.
    allowHeaders: ["content-type", "accept", "x-requested-with"],
    maxAge: 3_600,
  });
  return (context, next) => {
    const { req } = context;
    if (req.header("origin") !== undefined || req.method === "OPTIONS" || isOpen) return allowing(context, next);
    // It would add only this header, and copy the whole answer to do so.
    context.header("vary", "Origin");
    return next();
  };
}

/** The same pages, as the sources of `frame-ancestors`. A page that could frame a preview could tell which ids exist. */
export function framingPages(origins: readonly string[]): string {
  return ["'self'", "localhost:*", "127.0.0.1:*", ...origins].join(" ");
}

/** A proxy sets one of these, also where nobody has told the server its public URL. */
const PROXY_HEADERS = ["forwarded", "via", "x-forwarded-for", "x-forwarded-host", "x-real-ip"];

/** Whether a request may have come from another machine. */
export function isOffLoopback(request: HonoRequest, host: string, publicUrl: URL | undefined): boolean {
  return (
    !isLoopback(host) ||
    (publicUrl !== undefined && !isLoopback(publicUrl.hostname)) ||
    PROXY_HEADERS.some((name) => request.header(name) !== undefined)
  );
}

/** Whether a browser sent this for a page of another origin. Programs send no Origin. */
export function isCrossOrigin(request: HonoRequest, publicUrl: URL | undefined): boolean {
  const { origin, host, "sec-fetch-site": site } = request.header();
  if (origin === undefined || site === "same-origin") return false;
  return origin !== publicUrl?.origin && origin.replace(/^https?:\/\//, "") !== host;
}
