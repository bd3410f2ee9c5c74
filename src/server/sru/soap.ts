// SRU inside a SOAP envelope, as YAZ and Koha send it unless they are told otherwise.
import { SaxesParser } from "saxes";
import { type Content, element, type Markup } from "../../io/xml.ts";
import { wideEncoding } from "../../marc/charsets/charset.ts";
import { messageOf } from "../../messages/errors.ts";
import { decoded, type Parameter } from "../form.ts";
import { SRU_LIMITS } from "./limits.ts";

const SOAP_1_1 = "http://schemas.xmlsoap.org/soap/envelope/";
const SOAP_1_2 = "http://www.w3.org/2003/05/soap-envelope";
/** The envelope, its body, the request, and a parameter. */
const PARAMETER_DEPTH = 4;
/** No request has as many elements. */
const MOST_ELEMENTS = 1_000;

export interface SoapRequest {
  /** The namespace of the envelope. */
  readonly envelope: string;
  /** That of the request in it. */
  readonly namespace: string;
  readonly operation: string;
  readonly parameters: readonly Parameter[];
}

export class SoapFault extends Error {}

export function isSoap(body: Buffer): boolean {
  return wideEncoding(body) !== null || /^(?:\xef\xbb\xbf)?\s*</.test(body.toString("latin1", 0, 1_000));
}

/** A document type is refused (SOAP 1.1, section 3), so no entity can be declared. */
export function readSoap(body: Buffer, charset: string | undefined): SoapRequest {
  const declared = /^\s*<\?xml[^>]*\sencoding=["']([\w.:-]+)/.exec(body.toString("latin1", 0, 200))?.[1];
  const xml =
    decoded(body, wideEncoding(body) ?? charset ?? declared) ??
    fail("The request is not in the character set that it names.");
  const parser = new SaxesParser({ xmlns: true, position: false });
  const path: string[] = [];
  const parameters: Parameter[] = [];
  let [envelope, text, elements] = ["", "", 0];
  let request: { namespace: string; operation: string } | undefined;
  parser.on("doctype", () => fail("A SOAP request may have no document type."));
  parser.on("error", (error) => fail(`The request is not well-formed XML: ${messageOf(error).slice(0, 100)}`));
  parser.on("opentag", ({ local, uri }) => {
    if (path.push(local) > SRU_LIMITS.depth || ++elements > MOST_ELEMENTS) fail("The request has too many elements.");
    if (path.length === 1 && local === "Envelope" && [SOAP_1_1, SOAP_1_2].includes(uri)) envelope = uri;
    if (path.length === PARAMETER_DEPTH - 1 && path[1] === "Body") {
      if (request) fail("The body has more than one request.");
      request = { namespace: uri, operation: local.replace(/Request$/, "") };
    }
    if (path.length === PARAMETER_DEPTH) text = "";
  });
  const takeText = (chunk: string): void => {
    text += chunk;
  };
  parser.on("text", takeText);
  parser.on("cdata", takeText);
  parser.on("closetag", ({ local }) => {
    if (path.length === PARAMETER_DEPTH && path[1] === "Body") parameters.push([local, text.trim()]);
    path.pop();
  });
  parser.write(xml.trimStart()).close();
  return envelope && request
    ? { envelope, ...request, parameters }
    : fail("There is no SOAP envelope with a request in it.");
}

function fail(reason: string): never {
  throw new SoapFault(reason);
}

export function inEnvelope(content: Content, namespace = SOAP_1_1): Markup {
  return element("SOAP-ENV:Envelope", element("SOAP-ENV:Body", content), { "xmlns:SOAP-ENV": namespace });
}

export function faultReply({ message }: SoapFault): Markup {
  return inEnvelope(
    element("SOAP-ENV:Fault", [element("faultcode", "SOAP-ENV:Client"), element("faultstring", message)]),
  );
}

export function soapMediaType(namespace: string): string {
  return namespace === SOAP_1_2 ? "application/soap+xml" : "text/xml";
}
