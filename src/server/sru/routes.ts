// SRU 1.1, 1.2 and 2.0, by GET, by a form and by SOAP.
import { type Context, Hono } from "hono";
import type { Logger } from "pino";
import { type Markup, XML_DECLARATION } from "../../io/xml.ts";
import { Reader } from "../../lookup/reader.ts";
import { UserError } from "../../messages/errors.ts";
import { inWords, say } from "../../messages/message.ts";
import type { Store } from "../../store/store.ts";
import { baseAddress } from "../address.ts";
import { publicMessage } from "../failure.ts";
import { bodyOf, charsetOf, type Form, formOf, type Parameter } from "../form.ts";
import { DATABASES, type Database } from "./database.ts";
import { Diagnostic, refuse } from "./diagnostics.ts";
import { explain } from "./explain.ts";
import { type Answer, reply, VERSION_2, zs } from "./reply.ts";
import { SruRequest } from "./request.ts";
import { Results } from "./results.ts";
import { scanIndex } from "./scan.ts";
import { searchRetrieve } from "./search.ts";
import { faultReply, inEnvelope, isSoap, readSoap, SoapFault, type SoapRequest, soapMediaType } from "./soap.ts";

export function sruRoutes(store: Store, publicUrl: URL | undefined, log: Pick<Logger, "error">): Hono {
  const results = new Results(store);

  /** Every fault is a diagnostic, with the status 200. */
  const answer = async ({ parameters, garbled }: Form, database: Database, base: string): Promise<Markup> => {
    const request = new SruRequest(parameters);
    const perform = async (): Promise<Answer> => {
      if (garbled !== undefined) refuse("value", garbled);
      request.check();
      if (request.operation === "explain") return explain(request, database, base);
      if (request.operation === "scan") return scanIndex(request, new Reader(store));
      return searchRetrieve(request, database, results, base);
    };
    const failed = (error: unknown): Answer => ({
      content: request.operation === "searchRetrieve" && zs("numberOfRecords", 0),
      diagnostic: toDiagnostic(error, log),
    });
    return reply(request, await perform().catch(failed));
  };

  const routes = new Hono();
  for (const database of DATABASES)
    routes.on(["GET", "POST"], [database.path, `${database.path}/`], async (context) => {
      const { req } = context;
      const [body, base] = [await bodyOf(req), baseAddress(req, publicUrl)];
      if (!isSoap(body)) return asXml(context, await answer(formOf(req, body), database, base));
      try {
        const soap = readSoap(body, charsetOf(req));
        const content = await answer({ parameters: parametersIn(soap) }, database, base);
        return asXml(context, inEnvelope(content, soap.envelope), soapMediaType(soap.envelope));
      } catch (error) {
        if (!(error instanceof SoapFault)) throw error;
        context.status(400);
        return asXml(context, faultReply(error));
      }
    });
  return routes.all("/sru/*", () => {
    throw new UserError("NOT_FOUND", say("no-such-database", { known: DATABASES.map(({ path }) => path) }));
  });
}

function parametersIn({ operation, namespace, parameters }: SoapRequest): Parameter[] {
  const isVersion2 = namespace.startsWith(VERSION_2) && parameters.every(([name]) => name !== "version");
  return [["operation", operation], ...(isVersion2 ? [["version", "2.0"] as const] : []), ...parameters];
}

function asXml(context: Context, { text }: Markup, type = "text/xml"): Response {
  context.header("content-type", `${type}; charset=utf-8`);
  return context.body(`${XML_DECLARATION}${text}\n`);
}

function toDiagnostic(error: unknown, log: Pick<Logger, "error">): Diagnostic {
  if (error instanceof Diagnostic) return error;
  if (error instanceof UserError && error.code === "LIMIT_EXCEEDED")
    return new Diagnostic("manyRecords", error.message);
  if (error instanceof UserError && error.code === "STORE_UNAVAILABLE") {
    log.error(error.message);
    return new Diagnostic("unavailable", inWords(publicMessage(error.coded)));
  }
  log.error({ err: error }, "Unexpected error");
  return new Diagnostic("system", inWords(say("unexpected")));
}
