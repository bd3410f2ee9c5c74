import type { Patience } from "../../http/client.ts";
import { excerpt } from "../../marc/problem.ts";
import { UserError } from "../../messages/errors.ts";
import { type Message, say } from "../../messages/message.ts";
import { Reply } from "./reply.ts";

export type RepositoryOptions = Partial<Patience>;

export const USUAL_TIMEOUT_SECONDS = 60;
const ARGUMENTS = ["verb", "metadataPrefix", "set", "from", "until", "resumptionToken", "identifier"];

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
    const { timeout = USUAL_TIMEOUT_SECONDS, signal, onNote } = this.options;
    // Loaded here, so that the other commands start without an HTTP library.
    const { get, HttpFailure } = await import("../../http/client.ts");
    return get(url, { timeout, signal, onNote }, ({ isOk, body, failure }) => {
      const reply = new Reply(body);
      // Some repositories send the protocol's errors with a status of their own.
      const isAnswer = isOk ? reply.error || reply.answers(verb) : reply.error && failure.kind === "lasting";
      if (isAnswer && !reply.fault) return reply;
      throw isOk ? new HttpFailure(say(`oai-${reply.fault ?? "not-oai"}`), "passing") : failure;
    }).catch((error: unknown) => {
      throw error instanceof HttpFailure ? this.failure(error.reason) : error;
    });
  }

  failure(reason: Message): UserError {
    return new UserError("INVALID_INPUT", say("cannot-harvest", { address: this.address, reason }));
  }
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
