import type { IncomingMessage } from "node:http";

export function isLoopback(host: string): boolean {
  return /^(?:localhost|(?:::ffff:)?127(?:\.\d{1,3}){3}|\[?::1\]?)$/i.test(host);
}

/** A page on another site can point its own name at 127.0.0.1, but it cannot change the Host that it sends. */
export function isForeignHost({ headers }: IncomingMessage, publicUrl: URL | undefined): boolean {
  const name = headers.host?.replace(/:\d+$/, "").toLowerCase() ?? "";
  return !isLoopback(name) && name !== publicUrl?.hostname;
}

/** Whether a browser sent this for a page of another origin. Programs send no Origin. */
export function isCrossOrigin(
  { headers: { origin, host, "sec-fetch-site": site } }: IncomingMessage,
  publicUrl: URL | undefined,
): boolean {
  if (origin === undefined || site === "same-origin") return false;
  return origin !== publicUrl?.origin && origin.replace(/^https?:\/\//, "") !== host;
}

/** Authorization is never among the headers allowed, so no other origin can send a token. */
export function readingAllowedFor(origin: string): Record<string, string> {
  return {
    "access-control-allow-origin": origin,
    "access-control-allow-methods": "GET, POST",
    "access-control-allow-headers": "content-type, accept, x-requested-with",
    "access-control-max-age": "3600",
  };
}
