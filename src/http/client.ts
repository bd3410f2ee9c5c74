// Every request that the program makes of another server.
import { setTimeout as sleep } from "node:timers/promises";
import pRetry from "p-retry";
import { Agent, fetch, type Headers, type Response } from "undici";
import { codeOf, messageOf } from "../messages/errors.ts";
import type { Message } from "../messages/message.ts";
import { say } from "../messages/message.ts";

export interface Patience {
  /** For how many seconds the server may be silent. */
  readonly timeout: number;
  readonly signal?: AbortSignal;
  readonly onNote?: (message: Message) => void;
}

/** Why a request brought nothing, and whether another may. */
export class HttpFailure extends Error {
  constructor(
    readonly reason: Message,
    readonly kind: "passing" | "silence" | "lasting",
    /** What Retry-After says. */
    readonly seconds?: number,
  ) {
    super(reason.code);
  }
}

export interface HttpAnswer {
  readonly isOk: boolean;
  readonly body: Buffer;
  /** What its status means, where that is not 2XX. */
  readonly failure: HttpFailure;
}

/** A reply that trickles in has this many times as long in all. */
const TIMEOUTS_TO_A_REPLY = 20;
const MOST_FAILURES = { passing: 4, silence: 2, lasting: 1 };
const FIRST_PAUSE_MS = 500;
/** Being told to wait is no failure, and is borne more often. */
const MOST_WAITS = 10;
const LONGEST_WAIT_SECONDS = 3_600;
const LARGEST_REPLY_BYTES = 250_000_000;
const PASSING_STATUSES = [408, 425, 429, 500, 502, 503, 504];

/** Asks until `read` takes an answer. It throws an `HttpFailure` for one that it does not, as this does in the end. */
export async function get<T>(url: string, patience: Patience, read: (answer: HttpAnswer) => T): Promise<T> {
  const { signal, onNote } = patience;
  return pRetry(async () => read(await attempt(url, patience)), {
    retries: Infinity,
    minTimeout: FIRST_PAUSE_MS,
    signal,
    shouldConsumeRetry: ({ error }) => (error as HttpFailure).seconds === undefined,
    async shouldRetry({ error, attemptNumber, retriesConsumed: failures }) {
      if (!(error instanceof HttpFailure)) return false;
      const { kind, seconds } = error;
      if (seconds === undefined) return failures + 1 < MOST_FAILURES[kind];
      if (seconds > LONGEST_WAIT_SECONDS) throw new HttpFailure(say("oai-come-later", { seconds }), "lasting");
      if (attemptNumber - failures >= MOST_WAITS) return false;
      if (seconds > 0) onNote?.(say("oai-waiting", { seconds }));
      return sleep(seconds * 1_000, true, { signal });
    },
  });
}

const agents = new Map<number, Agent>();

async function attempt(url: string, { timeout, signal }: Patience): Promise<HttpAnswer> {
  const wait = timeout * 1_000;
  const dispatcher = agents.get(wait) ?? new Agent({ connectTimeout: wait, headersTimeout: wait, bodyTimeout: wait });
  agents.set(wait, dispatcher);
  const deadline = AbortSignal.timeout(wait * TIMEOUTS_TO_A_REPLY);
  let response: Response | undefined;
  try {
    response = await fetch(url, {
      dispatcher,
      signal: AbortSignal.any(signal ? [signal, deadline] : [deadline]),
      headers: { "user-agent": "authority-graph" },
    });
    return { isOk: response.ok, body: await bodyOf(response), failure: failureOf(response) };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof HttpFailure) throw error;
    const cause = error instanceof Error && error.cause ? error.cause : error;
    if (deadline.aborted || /^UND_ERR_\w+_TIMEOUT$/.test(codeOf(cause)))
      throw new HttpFailure(say("oai-silent", { seconds: timeout }), "silence");
    const detail = messageOf(cause) || codeOf(cause);
    throw new HttpFailure(response ? say("oai-cut-short") : say("oai-unreachable", { detail }), "passing");
  }
}

/** undici's own limit counts packed bytes, and a small gzip may unpack to any size. */
async function bodyOf({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body ?? []) {
    chunks.push(chunk);
    bytes += chunk.length;
    if (bytes > LARGEST_REPLY_BYTES)
      throw new HttpFailure(say("oai-too-large", { limit: LARGEST_REPLY_BYTES }), "lasting");
  }
  return Buffer.concat(chunks);
}

function failureOf({ status, headers }: Response): HttpFailure {
  const reason = say("oai-status", { status });
  return PASSING_STATUSES.includes(status)
    ? new HttpFailure(reason, "passing", secondsToWait(headers))
    : new HttpFailure(reason, "lasting");
}

/** RFC 9110, 10.2.3: a number of seconds, or a date by the server's clock. */
function secondsToWait(headers: Headers): number | undefined {
  const value = headers.get("retry-after")?.trim() ?? "";
  if (/^\d+$/.test(value)) return Number(value);
  const wait = Date.parse(value) - (Date.parse(headers.get("date") ?? "") || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, Math.ceil(wait / 1_000));
}
