import { type Context, Hono } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { Logger } from "pino";
import { messageOf, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { needsRebuild } from "../projection/projected.ts";
import { isCrossOrigin, isLoopback, isOffLoopback, otherOrigins, ownHostsOnly } from "./access.ts";
import { limitedBody } from "./body-limit.ts";
import { type EditorToken, editorOf } from "./editors.ts";
import { failure } from "./failure.ts";
import { createGraphql } from "./graphql/graphql.ts";
import { jobFileRoutes } from "./job-files.ts";
import { oaiRoutes } from "./oai/routes.ts";
import { reconcileRoutes } from "./reconcile/routes.ts";
import type { Service } from "./service.ts";
import { sruRoutes } from "./sru/routes.ts";
import { workbenchRoutes } from "./workbench.ts";

export interface RouteOptions {
  readonly host: string;
  /** Refuse other names than localhost and that of `publicUrl`, as a server on loopback always does. */
  readonly checkHost?: boolean;
  readonly editors: readonly EditorToken[];
  /** The origins whose pages may read, or "*". */
  readonly origins: readonly string[];
  /** The address under which a proxy offers this server. */
  readonly publicUrl?: URL;
  /** Whom an OAI-PMH harvester may write to. */
  readonly adminEmail?: string;
  readonly log: Logger;
}

const STATUSES: Partial<Record<string, 401 | 404 | 413 | 503>> = {
  UNAUTHENTICATED: 401,
  NOT_FOUND: 404,
  LIMIT_EXCEEDED: 413,
  STORE_UNAVAILABLE: 503,
};
const SLOW_MS = 1_000;
const RETRY_SECONDS = 30;
// GraphiQL comes as one page with its scripts inside it. It still may reach no other host.
const GRAPHIQL_POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; frame-ancestors 'none'";

export function createRoutes(
  service: Service,
  { host, checkHost, editors, origins, publicUrl, adminEmail, log }: RouteOptions,
): Hono {
  const { store, jobs } = service;
  const graphql = createGraphql(service, log);
  const editorIn = ({ req }: Context): string | null =>
    isCrossOrigin(req, publicUrl) ? null : editorOf(req.header("authorization") ?? null, editors);
  const app = new Hono();

  app.use(async (context, next) => {
    const start = performance.now();
    context.header("x-content-type-options", "nosniff");
    await next();
    const { method, path } = context.req;
    const entry = {
      method,
      path: path.slice(0, 200),
      status: context.res.status,
      ms: Math.round(performance.now() - start),
    };
    log[entry.status >= 400 || entry.ms >= SLOW_MS ? "info" : "debug"](entry, "Request");
  });
  if (isLoopback(host) || checkHost) app.use(ownHostsOnly(publicUrl));
  app.use(otherOrigins(origins));
  app.use(async (context, next) => {
    if (["GET", "HEAD", "POST"].includes(context.req.method)) return next();
    context.header("allow", "GET, POST");
    return failure(context, 405, "INVALID_INPUT", say("wrong-method"));
  });
  if (jobs) app.route("/", jobFileRoutes(store, jobs.files, editorIn));
  app.post("*", limitedBody);

  app.all("/graphql", async (context) => {
    const { req } = context;
    const { accept = "*/*", "content-type": sent = "" } = req.header();
    const body = req.method === "POST" ? await req.text() : undefined;
    const request = { method: body === undefined ? "GET" : "POST", headers: { accept, "content-type": sent }, body };
    const caller = { editor: editorIn(context), isOffLoopback: isOffLoopback(req, host, publicUrl) };
    const answer = await graphql.fetch(req.url, request, caller);
    const headers = Object.fromEntries(answer.headers);
    if (headers["content-type"]?.startsWith("text/html")) headers["content-security-policy"] = GRAPHIQL_POLICY;
    return context.body(await answer.text(), answer.status as ContentfulStatusCode, headers);
  });
  app.route("/reconcile", reconcileRoutes(store, publicUrl, origins));
  app.route("/", sruRoutes(store, publicUrl, log));
  app.route("/", oaiRoutes(store, { publicUrl, adminEmail, log }));
  app.all("/health", async (context) => {
    const state = await store.state().catch((error: unknown) => log.error(messageOf(error)));
    if (!state) return context.json({ status: "unavailable" }, 503);
    const rebuilding = needsRebuild(state);
    return context.json({ status: rebuilding ? "rebuilding" : "ok", rebuilding });
  });
  app.route("/", workbenchRoutes());

  return app.onError((error, context) => {
    if (error instanceof UserError && error.code === "STORE_UNAVAILABLE") {
      log.error(error.message);
      // A harvester waits only if it is told for how long.
      context.header("retry-after", String(RETRY_SECONDS));
    }
    if (error instanceof UserError) return failure(context, STATUSES[error.code] ?? 400, error.code, error.coded);
    log.error({ err: error }, "Unexpected error");
    return failure(context, 500, "INTERNAL_SERVER_ERROR", say("unexpected"));
  });
}
