// The parameters of SRU and OAI-PMH, which come in the address or as a form.
import type { HonoRequest } from "hono";

export type Parameter = readonly [name: string, value: string];

/** In the character set that the request names, or else UTF-8. Null where the bytes are not of that set. */
export function decoded(bytes: Uint8Array, charset = "utf-8"): string | null {
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

export function charsetOf(request: HonoRequest): string | undefined {
  return /;\s*charset="?([\w.:-]+)/i.exec(request.header("content-type") ?? "")?.[1];
}

export async function bodyOf(request: HonoRequest): Promise<Buffer> {
  return request.method === "POST" ? Buffer.from(await request.arrayBuffer()) : Buffer.alloc(0);
}

/** No request of either protocol has as many, so the rest need not be read to refuse it. */
const MOST_PARAMETERS = 100;

export interface Form {
  /** With those that repeat. */
  readonly parameters: readonly Parameter[];
  /** The name of one that is not in the character set, where `URLSearchParams` would search for U+FFFD. */
  readonly garbled?: string;
}

export function formOf(request: HonoRequest, body: Buffer): Form {
  let garbled: string | undefined;
  const read = (form: string, charset?: string): Parameter[] =>
    form
      .split(/&+/, MOST_PARAMETERS)
      .filter(Boolean)
      .map((pair) => {
        const [, written = "", value = ""] = /^([^=]*)=?(.*)$/s.exec(pair) ?? [];
        const [name, text] = [unescaped(written).toString(), decoded(unescaped(value), charset)];
        if (text === null) garbled = name;
        return [name, text ?? value];
      });
  const query = read(new URL(request.url).search.slice(1));
  return { parameters: [...query, ...read(body.toString("latin1").trim(), charsetOf(request))], garbled };
}

function unescaped(text: string): Buffer {
  const toByte = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(text.replaceAll("+", " ").replace(/%([\da-f]{2})/gi, toByte), "latin1");
}
