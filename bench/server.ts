import { spawn } from "node:child_process";
import { once } from "node:events";
import { Client, type Timed } from "./client.ts";

export const BIN = "dist/cli/main.js";

export type Send = (method: string, body?: string) => Promise<Timed>;

/** Serves the store from the built command for as long as `work` takes. */
export async function withServer<T>(
  store: string,
  work: (send: Send, server: { origin: string; pid: number }) => Promise<T>,
): Promise<T> {
  const server = spawn(process.execPath, [BIN, "serve", "--port", "0", "--store", store], {
    env: { ...process.env, AUTHORITY_GRAPH_TOKENS: "", AUTHORITY_GRAPH_LOG: "error" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  const client = new Client();
  try {
    const [line] = await Promise.race([once(server.stdout, "data"), exited]);
    const link = new URL(/http:\S+/.exec(String(line))?.[0] ?? "");
    const headers = { "content-type": "application/json", authorization: `Bearer ${link.hash.split("=")[1]}` };
    const send: Send = (method, body) => client.send(`${link.origin}/graphql`, method, headers, body);
    return await work(send, { origin: link.origin, pid: server.pid as number });
  } finally {
    client.close();
    server.kill();
    await exited;
  }
}

export async function ask<Data>(
  send: Send,
  query: string,
  variables = {},
): Promise<{ data: Data; milliseconds: number }> {
  const { answer, milliseconds } = await send("POST", JSON.stringify({ query, variables }));
  if (!answer.startsWith('{"data":')) throw new Error(`A query failed: ${answer}`);
  return { data: (JSON.parse(answer) as { data: Data }).data, milliseconds };
}
