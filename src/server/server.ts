import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { codeOf, messageOf, UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { Store } from "../store/store.ts";
import { createRoutes, type RouteOptions } from "./routes.ts";
import { serverService } from "./service.ts";
import { warmUp } from "./warm-up.ts";

interface RunningServer {
  readonly url: string;
  /** Takes no more requests, and waits for the open ones, and puts a running job back into the queue. */
  close(): Promise<void>;
}

const GRACE_MS = 20_000;
/** Node would give a request five minutes to arrive, which is too little for a catalogue. */
const UPLOAD_MS = 3_600_000;

export async function startServer(
  store: Store,
  options: RouteOptions & { readonly port: number },
): Promise<RunningServer> {
  const { host, port } = options;
  const service = serverService(store, options.log, options.editors.length > 0);
  const routes = createRoutes(service, options);
  let closing = false;
  const server = createServer(
    getRequestListener(async (request, { outgoing }) => {
      const response = await routes.fetch(request);
      if (closing) outgoing.setHeader("connection", "close");
      return response;
    }),
  );
  // Longer than clients and proxies keep an idle connection, or one may be closed just as they use it again.
  server.keepAliveTimeout = 75_000;
  server.requestTimeout = UPLOAD_MS;
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    await service.close();
    const message =
      codeOf(error) === "EADDRINUSE"
        ? say("port-in-use", { port, host })
        : say("cannot-listen", { port, host, reason: messageOf(error) });
    throw new UserError("INVALID_INPUT", message);
  }
  await warmUp(store);
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      closing = true;
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await once(server.close(), "close");
      clearTimeout(deadline);
      await service.close();
    },
  };
}
