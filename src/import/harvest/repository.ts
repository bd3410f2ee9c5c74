// Asking an OAI-PMH repository, with the patience that the protocol calls for.
import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { setTimeout as sleep } from "node:timers/promises";
import { excerpt } from "../../marc/problem.ts";
import { codeOf, messageOf, UserError } from "../../messages/errors.ts";
import { type Message, say } from "../../messages/message.ts";
import { Reply } from "./reply.ts";

export interface RepositoryOptions {
  /** For how many seconds the repository may be silent. */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
  readonly onNote?: (message: Message) => void;
}

export const USUAL_TIMEOUT_SECONDS = 60;
/** A reply that trickles in has this many times as long in all. */
const TIMEOUTS_TO_A_REPLY = 20;
const MOST_FAILURES = 4;
const MOST_SILENCES = 2;
const FIRST_PAUSE_MS = 500;
/** Being told to wait is no failure, and is borne more often. */
const MOST_WAITS = 10;
const LONGEST_WAIT_SECONDS = 3_600;
const LARGEST_REPLY_BYTES = 250_000_000;
const PASSING_STATUSES = [408, 425, 429, 500, 502, 503, 504];
const ARGUMENTS = ["verb", "metadataPrefix", "set", "from", "until", "resumptionToken", "identifier"];

interface Failure {
  readonly reason: Message;
  readonly kind: "passing" | "silence" | "lasting";
  /** What Retry-After says. */
  readonly seconds?: number;
}

/** Without the protocol's own arguments, which come along when an address is copied from a browser. */
export function parseAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new UserError("INVALID_INPUT", say("not-a-repository-address"));
  for (const name of ARGUMENTS) url.searchParams.delete(name);
  url.hash = "";
  return url.href;
}

/** The same with and without a slash at its end. */
export function addressKey(address: string): string {
  return address.replace(/\/$/, "");
}

export class Repository {
  constructor(
    readonly address: string,
    private readonly options: RepositoryOptions,
  ) {}

  /** A whole reply, which has the verb's element or an error. */
  async ask(verb: string, parameters: Readonly<Record<string, string | undefined>> = {}): Promise<Reply> {
    const pairs = Object.entries({ verb, ...parameters }).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}=${encodeURIComponent(value)}`,
    );
    const url = this.address + (this.address.includes("?") ? "&" : "?") + pairs.join("&");
    for (let [failures, waits] = [0, 0]; ; ) {
      const answer = await this.attempt(url, verb);
      if (answer instanceof Reply) return answer;
      const { reason, kind, seconds } = answer;
      if (seconds !== undefined && seconds > LONGEST_WAIT_SECONDS)
        throw this.failure(say("oai-come-later", { seconds }));
      const most = kind === "silence" ? MOST_SILENCES : MOST_FAILURES;
      if (kind === "lasting" || (seconds === undefined ? ++failures >= most : ++waits >= MOST_WAITS))
        throw this.failure(reason);
      if (seconds) this.options.onNote?.(say("oai-waiting", { seconds }));
      const pause = seconds === undefined ? FIRST_PAUSE_MS * 2 ** (failures - 1) : seconds * 1_000;
      await sleep(pause, undefined, { signal: this.options.signal });
    }
  }

  failure(reason: Message): UserError {
    return new UserError("INVALID_INPUT", say("cannot-harvest", { address: this.address, reason }));
  }

  private async attempt(url: string, verb: string): Promise<Reply | Failure> {
    const { timeout = USUAL_TIMEOUT_SECONDS, signal } = this.options;
    const request = new AbortController();
    const stop = (): void => request.abort();
    const [silence, deadline] = [1, TIMEOUTS_TO_A_REPLY].map((times) => setTimeout(stop, timeout * 1_000 * times));
    signal?.addEventListener("abort", stop);
    let hasBegun = false;
    try {
      signal?.throwIfAborted();
      const response = await fetch(url, { signal: request.signal, headers: { "user-agent": "authority-graph" } });
      hasBegun = true;
      const chunks: Buffer[] = [];
      let bytes = 0;
      for await (const chunk of response.body ? Readable.fromWeb(response.body as ReadableStream) : []) {
        silence?.refresh();
        chunks.push(chunk);
        bytes += chunk.length;
        if (bytes > LARGEST_REPLY_BYTES)
          return { kind: "lasting", reason: say("oai-too-large", { limit: LARGEST_REPLY_BYTES }) };
      }
      return judged(response, new Reply(Buffer.concat(chunks)), verb);
    } catch (error) {
      signal?.throwIfAborted();
      if (request.signal.aborted) return { kind: "silence", reason: say("oai-silent", { seconds: timeout }) };
      const cause = error instanceof Error && error.cause ? error.cause : error;
      const detail = messageOf(cause) || codeOf(cause);
      return { kind: "passing", reason: hasBegun ? say("oai-cut-short") : say("oai-unreachable", { detail }) };
    } finally {
      for (const timer of [silence, deadline]) clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
    }
  }
}

function judged({ status, ok, headers }: Response, reply: Reply, verb: string): Reply | Failure {
  const isPassing = PASSING_STATUSES.includes(status);
  // Some repositories send the protocol's errors with a status of their own.
  if (!reply.fault && (ok ? reply.error || reply.answers(verb) : reply.error && !isPassing)) return reply;
  if (ok) return { kind: "passing", reason: say(`oai-${reply.fault ?? "not-oai"}`) };
  const seconds = isPassing ? secondsToWait(headers) : undefined;
  return { kind: isPassing ? "passing" : "lasting", reason: say("oai-status", { status }), seconds };
}

/** RFC 9110, 10.2.3: a number of seconds, or a date by the server's clock. */
function secondsToWait(headers: Headers): number | undefined {
  const value = headers.get("retry-after")?.trim() ?? "";
  if (/^\d+$/.test(value)) return Number(value);
  const wait = Date.parse(value) - (Date.parse(headers.get("date") ?? "") || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, Math.ceil(wait / 1_000));
}

/** Under this prefix our own repository offers its records as they are, and not in another dialect. */
export const STORED_FORM = "stored";

/** What tells a format as MARC in XML, the surest first. `oai_marc` is an older syntax, which is not read. */
const MARC_SIGNS = [/MARC21\/?slim/i, /marcxchange|iso25577/i, /marc-?_?(?:21|xml)|(?:uni|co)marc|^marc /i];
const NOT_READ = /oai_marc|intermarc|danmarc|\bmab|holdings/i;

export async function marcPrefix(repository: Repository): Promise<string> {
  const { formats } = await repository.ask("ListMetadataFormats");
  const readable = formats
    .filter(({ prefix }) => !NOT_READ.test(prefix))
    .sort(
      (a, b) =>
        Number(b.prefix === STORED_FORM) - Number(a.prefix === STORED_FORM) || a.prefix.length - b.prefix.length,
    );
  const [best] = MARC_SIGNS.flatMap((sign) =>
    readable.filter(({ prefix, schema }) => sign.test(`${prefix} ${schema}`)),
  );
  if (best) return best.prefix;
  throw repository.failure(say("oai-no-marc", { formats: formats.map(({ prefix }) => excerpt(prefix)) }));
}
