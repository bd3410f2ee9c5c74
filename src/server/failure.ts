import type { Context } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { inWords, type Message, say } from "../messages/message.ts";

/** Where the store lies and what ails it is for the log, and no business of a client's. */
export function publicMessage(coded: Message): Message {
  return "store" in coded.parameters ? say("store-unavailable") : coded;
}

export function publicError(code: string, coded: Message): { message: string; extensions: Record<string, unknown> } {
  const codedMessage = publicMessage(coded);
  return { message: inWords(codedMessage), extensions: { code, codedMessage } };
}

/** In the shape of a GraphQL error, on every route. */
export function failure(context: Context, status: ContentfulStatusCode, code: string, message: Message): Response {
  return context.json({ errors: [publicError(code, message)] }, status);
}
