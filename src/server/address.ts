import type { HonoRequest } from "hono";

/** The server's address as a client knows it, with no slash at its end. */
export function baseAddress(request: HonoRequest, publicUrl: URL | undefined): string {
  return publicUrl ? publicUrl.origin + publicUrl.pathname.replace(/\/+$/, "") : new URL(request.url).origin;
}
