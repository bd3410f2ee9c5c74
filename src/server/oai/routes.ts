// OAI-PMH 2.0.
import { type Context, Hono } from "hono";
import type { Logger } from "pino";
import { type Content, element, startTag, written, XML_DECLARATION } from "../../io/xml.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import type { Store } from "../../store/store.ts";
import { baseAddress } from "../address.ts";
import { bodyOf, formOf } from "../form.ts";
import { type Arguments, datestamp, readArguments } from "./arguments.ts";
import { ResponseClock } from "./clock.ts";
import { OaiError } from "./errors.ts";
import { asMarcxml, FORMATS } from "./formats.ts";
import { schemaLocation } from "./records.ts";
import { answerVerb, type Repository } from "./verbs.ts";

type Address = Pick<Repository, "formats" | "isUnpaged"> & { readonly path: string };

/** The last two are for Koha, whose harvester keeps only the last page of a list. */
const ADDRESSES: readonly Address[] = [
  { path: "/oai", formats: FORMATS, isUnpaged: false },
  { path: "/oai/unpaged/marc21", formats: [...FORMATS, asMarcxml("MARC21")], isUnpaged: true },
  { path: "/oai/unpaged/unimarc", formats: [...FORMATS, asMarcxml("UNIMARC")], isUnpaged: true },
];
const OAI = {
  namespace: "http://www.openarchives.org/OAI/2.0/",
  schema: "http://www.openarchives.org/OAI/2.0/OAI-PMH.xsd",
};
const OPENING = XML_DECLARATION + startTag("OAI-PMH", { xmlns: OAI.namespace, ...schemaLocation(OAI) }).text;
const CLOSING = "</OAI-PMH>\n";
const HEADERS = { "content-type": "text/xml; charset=utf-8" };
/** The protocol requires an address. This one says that none was given (RFC 2606). */
const NO_ADMIN = "nobody@example.invalid";

interface Options {
  readonly publicUrl?: URL;
  readonly adminEmail?: string;
  readonly log: Pick<Logger, "error">;
}

export function oaiRoutes(store: Store, { publicUrl, adminEmail = NO_ADMIN, log }: Options): Hono {
  const clock = new ResponseClock(store);

  const answer = async (context: Context, { path, formats, isUnpaged }: Address): Promise<Response> => {
    const { req } = context;
    const form = formOf(req, await bodyOf(req));
    const base = baseAddress(req, publicUrl);
    const repository: Repository = {
      store,
      base,
      address: base + path,
      adminEmail,
      formats,
      isUnpaged,
      signal: req.raw.signal,
    };
    // Before anything is read.
    const date = element("responseDate", datestamp(await clock.now()));
    const opening = (echoed?: Arguments): string =>
      OPENING + written([date, element("request", repository.address, echoed)]);
    let given: Arguments | undefined;
    try {
      given = readArguments(form);
      const pieces = answerVerb(repository, given);
      const start = `${opening(given)}<${given.verb}>${written((await pieces.next()).value)}`;
      const end = `</${given.verb}>${CLOSING}`;
      const isStreamed = isUnpaged && req.method !== "HEAD";
      return context.body(isStreamed ? streamed(start, pieces, end, log) : Buffer.from(start + end), 200, HEADERS);
    } catch (error) {
      if (!(error instanceof OaiError)) throw error;
      const { code, message } = error;
      // Section 3.2: arguments that are not sound are not echoed.
      const echoed = code === "badArgument" ? undefined : given;
      return context.body(opening(echoed) + element("error", message, { code }).text + CLOSING, 200, HEADERS);
    }
  };

  const routes = new Hono();
  for (const address of ADDRESSES)
    routes.on(["GET", "POST"], [address.path, `${address.path}/`], (context) => answer(context, address));
  return routes.all("/oai/*", () => {
    throw new UserError("NOT_FOUND", say("no-such-database", { known: ADDRESSES.map(({ path }) => path) }));
  });
}

/** A piece is made only when the client has taken the one before. After a fault the XML is left unclosed, which tells it. */
function streamed(start: string, pieces: AsyncGenerator<Content>, end: string, log: Options["log"]): ReadableStream {
  return new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from(start)),
    async pull(controller) {
      const piece = await pieces.next().catch((err: unknown) => log.error({ err }, "A list was cut short"));
      if (piece) controller.enqueue(Buffer.from(piece.done ? end : written(piece.value)));
      if (piece?.done !== false) controller.close();
    },
  });
}
