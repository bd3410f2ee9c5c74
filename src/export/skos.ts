import { DataFactory, type NamedNode, type Quad_Object, Writer } from "n3";
import { uniqueBy } from "../collections.ts";
import type { AuthorityView } from "../graph/authority-view.ts";
import { isUnestablishedId } from "../graph/ids.ts";
import { isLive } from "../graph/model.ts";
import type { Heading } from "../headings/heading.ts";
import type { Progress } from "../io/progress.ts";
import type { Reader } from "../lookup/reader.ts";
import { type Direction, levels } from "../lookup/traverse.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { GraphReader } from "../store/store.ts";
import { allAuthorities } from "./all-authorities.ts";

const { namedNode, literal } = DataFactory;

const PREFIXES = {
  rdf: "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  skos: "http://www.w3.org/2004/02/skos/core#",
  dcterms: "http://purl.org/dc/terms/",
  madsrdf: "http://www.loc.gov/mads/rdf/v1#",
  owl: "http://www.w3.org/2002/07/owl#",
  xsd: "http://www.w3.org/2001/XMLSchema#",
};

function term(prefix: keyof typeof PREFIXES, name: string): NamedNode {
  return namedNode(PREFIXES[prefix] + name);
}

const LINKS: readonly (readonly [Direction, NamedNode])[] = [
  ["up", term("skos", "broader")],
  ["down", term("skos", "narrower")],
  ["earlier", term("madsrdf", "hasEarlierEstablishedForm")],
  ["later", term("madsrdf", "hasLaterEstablishedForm")],
  ["replacement", term("dcterms", "isReplacedBy")],
];

export function parseBaseIri(text: string | undefined): string {
  if (text && /^[a-z][a-z0-9+.-]*:[^\s<>"{}|\\^`\p{Cc}]+$/iu.test(text))
    return /[/#:=]$/.test(text) ? text : `${text}/`;
  throw new UserError("INVALID_INPUT", say("skos-needs-iri"));
}

/** Turtle, one concept for each entity with an id. An unestablished name has none that lasts. */
export async function* skos(
  store: GraphReader,
  source: string | null | undefined,
  base: string,
  onWritten: () => void,
  onProgress?: Progress,
): AsyncGenerator<string> {
  let text = "";
  const output = {
    write(chunk: string, _: unknown, done?: () => void) {
      text += chunk;
      done?.();
    },
  };
  const writer = new Writer(output, { prefixes: PREFIXES, end: false });
  writer.addQuad(namedNode(base), term("rdf", "type"), term("skos", "ConceptScheme"));
  for await (const { reader, views } of allAuthorities(store, source, onProgress)) {
    const concepts = views.filter(({ status }) => status !== "UNESTABLISHED");
    const statements = await Promise.all(concepts.map((view) => describeConcept(reader, view, base)));
    for (const [index, { id }] of concepts.entries()) {
      for (const [predicate, object] of statements[index] ?? []) writer.addQuad(iri(base, id), predicate, object);
      onWritten();
    }
    yield text;
    text = "";
  }
  writer.end();
  yield text;
}

function iri(base: string, id: string): NamedNode {
  return namedNode(base + encodeURIComponent(id).replaceAll("%3A", ":"));
}

async function describeConcept(reader: Reader, view: AuthorityView, base: string): Promise<[NamedNode, Quad_Object][]> {
  const { id, status, heading, parallelHeadings, variants } = view;
  const label = (form: Heading): Quad_Object => literal(form.text, languageTag(form));
  // SKOS S13 and S14: one preferred label a language, and no label both preferred and alternative.
  const preferred = uniqueBy(
    [heading, ...parallelHeadings].filter((form) => form.text),
    languageTag,
  );
  const labels = uniqueBy(
    [...preferred, ...parallelHeadings, ...variants.map((variant) => variant.heading)],
    (form) => `${languageTag(form)} ${form.text}`,
  );

  const [outward, inward, ...linked] = await Promise.all([
    reader
      .edges("SEE_ALSO", "from", [id])
      .then((edges) => edges.filter(({ relation }) => relation !== "LATER").map(({ to }) => to)),
    reader
      .edges("SEE_ALSO", "to", [id])
      .then((edges) => edges.filter(({ relation }) => relation !== "LATER").map(({ from }) => from)),
    ...LINKS.map(async ([direction]) =>
      (await levels(reader, [id], direction, 1)).flat().filter((other) => !isUnestablishedId(other)),
    ),
  ]);
  const related = new Set([...outward, ...inward]);
  for (const other of [...(linked[0] ?? []), ...(linked[1] ?? [])]) related.delete(other);
  // S27: nothing is both related to a concept and anywhere above it.
  const ancestors = async (start: string): Promise<string[]> => (await levels(reader, [start], "up")).flat();
  const above = related.size > 0 ? await ancestors(id) : [];
  const apart = await Promise.all(
    [...related].map(async (other) => (above.includes(other) || (await ancestors(other)).includes(id) ? [] : [other])),
  );

  return [
    [term("rdf", "type"), term("skos", "Concept")],
    [term("skos", "inScheme"), namedNode(base)],
    ...labels.map((form, index): [NamedNode, Quad_Object] => [
      term("skos", index < preferred.length ? "prefLabel" : "altLabel"),
      label(form),
    ]),
    ...LINKS.flatMap(([, predicate], index) =>
      (linked[index] ?? []).map((other): [NamedNode, Quad_Object] => [predicate, iri(base, other)]),
    ),
    ...apart
      .flat()
      .sort()
      .map((other): [NamedNode, Quad_Object] => [term("skos", "related"), iri(base, other)]),
    ...(isLive(status)
      ? []
      : [[term("owl", "deprecated"), literal("true", term("xsd", "boolean"))] as [NamedNode, Quad_Object]]),
  ];
}

const tags = new Map<string, string | undefined>();

/** BCP 47, such as `sl` or `sr-Cyrl`. A script is named only where it is not the language's usual one. */
function languageTag({ language, script }: Heading): string | undefined {
  const key = `${language ?? "und"}${script ? `-${script}` : ""}`;
  if (!tags.has(key)) {
    const locale = new Intl.Locale(key);
    const usual = language && language !== "srp" && new Intl.Locale(language).maximize().script === script;
    tags.set(key, key === "und" ? undefined : usual ? locale.language : locale.baseName);
  }
  return tags.get(key);
}
