import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Logger } from "pino";
import { codeOf, messageOf, UserError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { isCrossOrigin, isForeignHost, isLoopback, readingAllowedFor } from "./access.ts";
import { type EditorToken, editorOf } from "./editors.ts";
import { createGraphqlRoute } from "./graphql-route.ts";
import { failure, json, type Reply, readBody, send } from "./http.ts";
import { reconcile } from "./reconcile/routes.ts";
import { createWorkbench } from "./workbench.ts";

interface ServerOptions {
  readonly host: string;
  readonly port: number;
  readonly editors: readonly EditorToken[];
  /** The origins whose pages may read /graphql, or "*". */
  readonly origins: readonly string[];
  /** The address under which a proxy offers this server. */
  readonly publicUrl?: URL;
  readonly log: Logger;
}

interface RunningServer {
  readonly url: string;
  /** Takes no more requests, and waits for the open ones. */
  close(): Promise<void>;
}

const STATUSES: Readonly<Record<string, number>> = { NOT_FOUND: 404, LIMIT_EXCEEDED: 413, STORE_UNAVAILABLE: 503 };
const GRACE_MS = 20_000;

export async function startServer(store: Store, options: ServerOptions): Promise<RunningServer> {
  const { host, port, log } = options;
  const route = createRouter(store, options);
  let closing = false;
  const server = createServer(async (request, response) => {
    const start = performance.now();
    const reply = await route(request, response).catch((error: unknown) => {
      if (error instanceof UserError) return failure(STATUSES[error.code] ?? 400, error.code, error.message);
      log.error({ err: error }, "Unexpected error");
      return failure(500, "INTERNAL_SERVER_ERROR", "Unexpected error. The server's log has the details.");
    });
    if (closing) response.setHeader("connection", "close");
    send(response, reply);
    const entry = {
      method: request.method,
      path: request.url?.split("?")[0]?.slice(0, 200),
      status: reply.status,
      ms: Math.round(performance.now() - start),
    };
    log[reply.status >= 400 || entry.ms >= 1_000 ? "info" : "debug"](entry, "Request");
  });
  // Longer than clients and proxies keep an idle connection, or one may be closed just as they use it again.
  server.keepAliveTimeout = 75_000;
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const reason = codeOf(error) === "EADDRINUSE" ? "it is in use, so choose another with --port" : messageOf(error);
    throw new UserError("INVALID_INPUT", `Cannot listen on port ${port} of ${host}: ${reason}.`);
  }
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      closing = true;
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await once(server.close(), "close");
      clearTimeout(deadline);
    },
  };
}

function createRouter(
  store: Store,
  options: ServerOptions,
): (request: IncomingMessage, response: ServerResponse) => Promise<Reply> {
  const { editors, origins, publicUrl, log } = options;
  const graphql = createGraphqlRoute(store, log);
  const workbench = createWorkbench();
  const loopback = isLoopback(options.host);

  return async (request, response) => {
    const { method = "GET", url = "/", headers } = request;
    const [path = "", search = ""] = url.split(/\?(.*)/s);
    const reconciling = path === "/reconcile" || path.startsWith("/reconcile/");
    const mayRead = reconciling || origins.includes("*") ? "*" : origins.find((origin) => origin === headers.origin);
    response.setHeader("x-content-type-options", "nosniff").setHeader("vary", "origin");
    for (const [name, value] of Object.entries(mayRead ? readingAllowedFor(mayRead) : {}))
      response.setHeader(name, value);

    if (loopback && isForeignHost(request, publicUrl)) {
      return failure(
        403,
        "INVALID_INPUT",
        "This server answers only to localhost. Behind a proxy, start it with --public-url.",
      );
    }
    if (method === "OPTIONS") return { status: 204, headers: {}, body: "" };
    if (!["GET", "HEAD", "POST"].includes(method)) {
      response.setHeader("allow", "GET, POST");
      return failure(405, "INVALID_INPUT", "Use GET or POST.");
    }
    const body = method === "POST" ? await readBody(request) : undefined;

    if (path === "/graphql") {
      const editor = isCrossOrigin(request, publicUrl) ? null : editorOf(headers.authorization ?? null, editors);
      return graphql({ search, headers, body: body?.toString(), editor });
    }
    if (reconciling) {
      const parameters = new URLSearchParams([search, body?.toString() ?? ""].join("&"));
      return reconcile(
        store,
        path.slice("/reconcile".length),
        parameters,
        publicUrl?.origin ?? `http://${headers.host}`,
      );
    }
    if (path === "/health") {
      const state = await store.state().catch((error: unknown) => log.error(messageOf(error)));
      return state ? json({ status: "ok", rebuilding: state.rebuild !== null }) : json({ status: "unavailable" }, 503);
    }
    return workbench(path);
  };
}
