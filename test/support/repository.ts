import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { writeXmlRecord } from "../../src/marc/syntaxes/xml.ts";
import { readAll } from "./marc.ts";

const FORMATS = {
  oai_dc: "http://www.openarchives.org/OAI/2.0/oai_dc/",
  oai_marc: "http://www.openarchives.org/OAI/1.1/oai_marc",
  slim: "http://www.loc.gov/MARC21/slim",
};

/** An OAI-PMH repository on loopback, with a clock of its own that lies years back. */
export async function repository({ pageSize = 2, granularity = "YYYY-MM-DDThh:mm:ssZ" } = {}) {
  const items = new Map();
  const self = {
    clock: Date.parse("2011-03-01T10:00:00Z"),
    requests: [],
    /** Given each request first. It answers in the repository's place by returning true. */
    intercept: () => false,
    /** Tokens of an earlier generation have expired. */
    generation: 0,
    async put(identifier, mrk) {
      const xml = mrk?.startsWith("=") ? writeXmlRecord((await readAll(mrk))[0].record) : mrk;
      items.set(identifier, { xml, at: self.clock });
    },
    passDays(days) {
      self.clock += days * 86_400_000;
    },
    lists: () => self.requests.filter(({ verb }) => verb === "ListRecords"),
    envelope: (content) =>
      `<?xml version="1.0" encoding="UTF-8"?>\n<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>${stamp(self.clock)}</responseDate><request>here</request>${content}</OAI-PMH>`,
    answer: (query) => self.envelope(contentFor(query)),
  };
  const stamp = (time) => new Date(time).toISOString().replace(/\.\d+/, "");
  const error = (code) => `<error code="${code}">No.</error>`;

  function contentFor({ verb, from = "", resumptionToken, metadataPrefix }) {
    if (verb === "Identify") return `<Identify><granularity>${granularity}</granularity></Identify>`;
    if (verb === "ListMetadataFormats") {
      const formats = Object.entries(FORMATS).map(
        ([prefix, name]) =>
          `<metadataFormat><metadataPrefix>${prefix}</metadataPrefix><metadataNamespace>${name}</metadataNamespace></metadataFormat>`,
      );
      return `<ListMetadataFormats>${formats.join("")}</ListMetadataFormats>`;
    }
    const [generation, since, offset] = resumptionToken?.split(" & ") ?? [self.generation, from, 0];
    if (Number(generation) !== self.generation) return error("badResumptionToken");
    if (!resumptionToken && metadataPrefix !== "slim") return error("cannotDisseminateFormat");
    if (since.length > granularity.length) return error("badArgument");
    const all = [...items].filter(([, { at }]) => stamp(at) >= since);
    if (all.length === 0) return error("noRecordsMatch");
    const end = Number(offset) + pageSize;
    const records = all
      .slice(Number(offset), end)
      .map(
        ([identifier, { xml, at }]) =>
          `<record><header${xml ? "" : ' status="deleted"'}><identifier>${identifier}</identifier><datestamp>${stamp(at)}</datestamp></header>${xml ? `<metadata>${xml}</metadata>` : ""}</record>`,
      );
    const token = end < all.length ? [generation, since, end].join(" &amp; ") : "";
    return `<ListRecords>${records.join("")}<resumptionToken completeListSize="${all.length}">${token}</resumptionToken></ListRecords>`;
  }

  const server = createServer((request, response) => {
    const query = Object.fromEntries(new URL(request.url, "http://localhost").searchParams);
    self.requests.push(query);
    if (!self.intercept(query, response)) response.setHeader("content-type", "text/xml").end(self.answer(query));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(self, { url: `http://127.0.0.1:${server.address().port}/oai` });
}
