import { spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";

export const BIN = "dist/cli/main.js";

export type Send = (method: string, body?: string) => Promise<{ answer: string; milliseconds: number }>;

/** Serves the store from the built command for as long as `work` takes. */
export async function withServer<T>(
  store: string,
  work: (send: Send, server: { origin: string; pid: number }) => Promise<T>,
): Promise<T> {
  const server = spawn(process.execPath, [BIN, "serve", "--port", "0", "--store", store], {
    env: { ...process.env, AUTHORITY_GRAPH_TOKENS: "" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  const agent = new Agent({ keepAlive: true });
  try {
    const [line] = await Promise.race([once(server.stdout, "data"), exited]);
    const link = new URL(/http:\S+/.exec(String(line))?.[0] ?? "");
    const headers = { "content-type": "application/json", authorization: `Bearer ${link.hash.split("=")[1]}` };
    const send: Send = async (method, body) => {
      const start = performance.now();
      const [response] = await once(
        request(`${link.origin}/graphql`, { method, agent, headers }).end(body),
        "response",
      );
      return { answer: await text(response), milliseconds: performance.now() - start };
    };
    return await work(send, { origin: link.origin, pid: server.pid as number });
  } finally {
    agent.destroy();
    server.kill();
    await exited;
  }
}
