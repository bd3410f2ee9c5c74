import type { IncomingMessage, ServerResponse } from "node:http";
import { UserError } from "../errors.ts";
import { LIMITS } from "./limits.ts";

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Buffer;
}

export function json(value: unknown, status = 200): Reply {
  return { status, headers: { "content-type": "application/json; charset=utf-8" }, body: JSON.stringify(value) };
}

/** In the shape of a GraphQL error, on every route. */
export function failure(status: number, code: string, message: string): Reply {
  return json({ errors: [{ message, extensions: { code } }] }, status);
}

export function send(response: ServerResponse, { status, headers, body }: Reply): void {
  response.writeHead(status, { ...headers, "content-length": Buffer.byteLength(body) }).end(body);
}

/** What comes past the limit is dropped as it arrives, so that the client still gets its answer. */
export function readBody(request: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(new UserError("LIMIT_EXCEEDED", `A request's body may have ${LIMITS.bodyBytes} bytes at most.`));
    const chunks: Buffer[] = [];
    let size = 0;
    if (Number(request.headers["content-length"]) > LIMITS.bodyBytes) refuse();
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size > LIMITS.bodyBytes) refuse();
      else chunks.push(chunk);
    });
    request.on("end", () => resolve(Buffer.concat(chunks)));
    request.on("error", () => reject(new UserError("INVALID_INPUT", "The request broke off.")));
  });
}
