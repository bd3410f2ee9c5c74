import { basename } from "node:path";
import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { inWords, type Message, say } from "../messages/message.ts";

/** Where the store and the files lie, and what ails the store, is for the log and no business of a client's. */
export function publicMessage({ code, parameters }: Message): Message {
  if ("store" in parameters) return say("store-unavailable");
  const { file } = parameters;
  return { code, parameters: typeof file === "string" ? { ...parameters, file: basename(file) } : parameters };
}

export function publicError(code: string, coded: Message): { message: string; extensions: Record<string, unknown> } {
  const codedMessage = publicMessage(coded);
  return { message: inWords(codedMessage), extensions: { code, codedMessage } };
}

/** In the shape of a GraphQL error, on every route. */
export function failure(context: Context, status: ContentfulStatusCode, code: string, message: Message): Response {
  return context.json({ errors: [publicError(code, message)] }, status);
}
