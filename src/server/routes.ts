import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { cors } from "hono/cors";
import type { Logger } from "pino";
import { messageOf, UserError } from "../messages/errors.ts";
import type { Store } from "../store/store.ts";
import { isCrossOrigin, isLoopback, ownHostsOnly } from "./access.ts";
import { type EditorToken, editorOf } from "./editors.ts";
import { failure } from "./failure.ts";
import { createGraphql } from "./graphql/graphql.ts";
import { LIMITS } from "./graphql/limits.ts";
import { reconcileRoutes } from "./reconcile/routes.ts";
import { workbenchRoutes } from "./workbench.ts";

export interface RouteOptions {
  readonly host: string;
  readonly editors: readonly EditorToken[];
  /** The origins whose pages may read /graphql, or "*". */
  readonly origins: readonly string[];
  /** The address under which a proxy offers this server. */
  readonly publicUrl?: URL;
  readonly log: Logger;
}

const STATUSES: Partial<Record<string, 404 | 413 | 503>> = {
  NOT_FOUND: 404,
  LIMIT_EXCEEDED: 413,
  STORE_UNAVAILABLE: 503,
};
const SLOW_MS = 1_000;
// GraphiQL comes as one page with its scripts inside it. It still may reach no other host.
const GRAPHIQL_POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; frame-ancestors 'none'";

export function createRoutes(store: Store, { host, editors, origins, publicUrl, log }: RouteOptions): Hono {
  const graphql = createGraphql(store, log);
  const app = new Hono();

  app.use(async (context, next) => {
    const start = performance.now();
    await next();
    context.header("x-content-type-options", "nosniff");
    const { method, path } = context.req;
    const entry = {
      method,
      path: path.slice(0, 200),
      status: context.res.status,
      ms: Math.round(performance.now() - start),
    };
    log[entry.status >= 400 || entry.ms >= SLOW_MS ? "info" : "debug"](entry, "Request");
  });
  if (isLoopback(host)) app.use(ownHostsOnly(publicUrl));
  app.use(
    cors({
      origin: (origin, { req }) =>
        /^\/reconcile(?:\/|$)/.test(req.path) || origins.includes("*") ? "*" : origins.find((own) => own === origin),
      allowMethods: ["GET", "POST"],
      // Authorization is never among these, so no other origin can send a token.
      allowHeaders: ["content-type", "accept", "x-requested-with"],
      maxAge: 3_600,
    }),
  );
  app.use(async (context, next) => {
    if (["GET", "HEAD", "POST"].includes(context.req.method)) return next();
    context.header("allow", "GET, POST");
    return failure(context, 405, "INVALID_INPUT", "Use GET or POST.");
  });
  app.post(
    "*",
    bodyLimit({
      maxSize: LIMITS.bodyBytes,
      onError(context) {
        // The rest of the body is never read, so the connection cannot serve another request.
        context.header("connection", "close");
        throw new UserError("LIMIT_EXCEEDED", `A request's body may have ${LIMITS.bodyBytes} bytes at most.`);
      },
    }),
  );

  app.all("/graphql", async ({ req }) => {
    const { authorization = null, accept = "*/*", "content-type": sent = "" } = req.header();
    const editor = isCrossOrigin(req, publicUrl) ? null : editorOf(authorization, editors);
    const body = req.method === "POST" ? await req.text() : undefined;
    const request = { method: body === undefined ? "GET" : "POST", headers: { accept, "content-type": sent }, body };
    const answer = await graphql.fetch(req.url, request, { editor });
    const headers = new Headers([...answer.headers]);
    if (headers.get("content-type")?.startsWith("text/html")) headers.set("content-security-policy", GRAPHIQL_POLICY);
    return new Response(await answer.text(), { status: answer.status, headers });
  });
  app.route("/reconcile", reconcileRoutes(store, publicUrl));
  app.all("/health", async (context) => {
    const state = await store.state().catch((error: unknown) => log.error(messageOf(error)));
    return state
      ? context.json({ status: "ok", rebuilding: state.rebuild !== null })
      : context.json({ status: "unavailable" }, 503);
  });
  app.route("/", workbenchRoutes());

  return app.onError((error, context) => {
    if (error instanceof UserError) return failure(context, STATUSES[error.code] ?? 400, error.code, error.message);
    log.error({ err: error }, "Unexpected error");
    return failure(context, 500, "INTERNAL_SERVER_ERROR", "Unexpected error. The server's log has the details.");
  });
}
