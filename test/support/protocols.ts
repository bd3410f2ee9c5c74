// SRU and OAI-PMH as a client sees them, with the server's routes in this process.
import { SaxesParser } from "saxes";
import { expect } from "vitest";
import { createRoutes } from "../../src/server/routes.ts";
import { embeddedService } from "../../src/server/service.ts";

class Element {
  children = [];
  text = "";

  constructor({ name, local, uri, attributes }) {
    Object.assign(this, { name, local, uri });
    this.attributes = Object.fromEntries(Object.values(attributes).map(({ name, value }) => [name, value]));
  }

  /** The outermost elements below this one that have the name, with any prefix. */
  all(local) {
    return this.children.flatMap((child) => (child.local === local ? child : child.all(local)));
  }

  texts(local) {
    return this.all(local).map(({ text }) => text);
  }

  /** The MARC fields below it, as "110 2#$aName". */
  get fields() {
    const subfields = (field) => field.children.map(({ attributes, text }) => `$${attributes.code}${text}`).join("");
    return [
      ...this.all("controlfield").map(({ attributes, text }) => `${attributes.tag} ${text}`),
      ...this.all("datafield").map((field) => {
        const { tag, ind1, ind2 } = field.attributes;
        return `${tag} ${(ind1 + ind2).replaceAll(" ", "#")}${subfields(field)}`;
      }),
    ];
  }
}

/** Throws unless it is well-formed. */
export function parseXml(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const path = [{ children: [] }];
  parser.on("opentag", (tag) => {
    const element = new Element(tag);
    path.at(-1).children.push(element);
    path.push(element);
  });
  parser.on("text", (text) => {
    path.at(-1).text += text;
  });
  parser.on("closetag", () => path.pop());
  parser.write(xml).close();
  return path[0].children[0];
}

/** Each call is a server that has just been started. */
export function protocols({ store }, options = {}) {
  const errors = [];
  const log = { debug() {}, info() {}, error: (entry) => errors.push(entry) };
  const routes = createRoutes(embeddedService(store), { host: "0.0.0.0", editors: [], origins: [], log, ...options });
  const send = async (path, init) => {
    const response = await routes.request(path, init);
    expect(errors).toEqual([]);
    expect(response.headers.get("content-type")).toMatch(/xml; charset=utf-8$/);
    return Object.assign(parseXml(await response.text()), { status: response.status });
  };
  const get = async (path, parameters) => {
    const reply = await send(`${path}?${new URLSearchParams(parameters)}`);
    expect(reply.status).toBe(200);
    return reply;
  };
  return { routes, send, get };
}
