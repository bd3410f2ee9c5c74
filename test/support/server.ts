import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { onTestFinished } from "vitest";
import { BIN } from "./commands.ts";

/** The built `serve` command, on a free port, for the length of one test. */
export async function serve(location, { flags = [], env = {} } = {}) {
  const child = spawn(process.execPath, [BIN, "serve", "--port", "0", "--store", location, ...flags], {
    env: { ...process.env, ...env },
  });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await exited;
  });
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const [line] = await Promise.race([once(child.stdout, "data"), exited.then(() => Promise.reject(new Error(log)))]);
  const link = /http:\S+/.exec(line)[0];
  const { port, hash } = new URL(link);
  const url = `http://127.0.0.1:${port}`;

  // Not fetch, which would not send the Host and Origin headers that some tests need.
  const send = (path, { method = "GET", headers = {}, body } = {}) =>
    new Promise((resolve, reject) => {
      const outgoing = request(url + path, { method, headers }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, text, json: () => JSON.parse(text) });
      });
      outgoing.on("error", reject).end(body);
    });
  const graphql = async (query, { variables, headers } = {}) =>
    (
      await send("/graphql", {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
        body: JSON.stringify({ query, variables }),
      })
    ).json();
  return { child, exited, link, url, port, token: hash.replace("#token=", ""), send, graphql, log: () => log };
}

export function codeOf({ errors }) {
  return errors?.[0].extensions?.code;
}
