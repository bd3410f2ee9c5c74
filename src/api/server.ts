import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { codeOf, messageOf, UserError } from "../errors.ts";
import type { Store } from "../store/store.ts";
import { createGraphql } from "./graphql.ts";

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

export async function startServer(
  store: Store,
  { host, port }: { host: string; port: number },
): Promise<RunningServer> {
  const graphql = createGraphql(store, []);
  const server = createServer((request, response) => {
    if (request.url === "/") response.writeHead(302, { location: "/graphql" }).end();
    else void graphql(request, response);
  });
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const reason = codeOf(error) === "EADDRINUSE" ? "it is in use. Choose another with --port" : messageOf(error);
    throw new UserError("INVALID_INPUT", `Cannot listen on port ${port} of ${host}: ${reason}.`);
  }
  return {
    url: `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    close: async () => void (await once(server.close(), "close")),
  };
}
