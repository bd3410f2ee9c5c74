import querystring from "node:querystring";
import { z } from "zod";
import { isUnestablishedId } from "../../graph/ids.ts";
import type { Reader } from "../../lookup/reader.ts";
import { resolveInCountries } from "../../lookup/resolve/in-countries.ts";
import { LONGEST_NAME } from "../../lookup/resolve/resolve.ts";
import { withIdentifiers } from "../../lookup/resolve/with-identifiers.ts";
import { excerpt } from "../../marc/problem.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { LIMITS } from "../graphql/limits.ts";
import { ANY_IDENTIFIER, descriptionOf, PROPERTIES, SCHEMES, TYPES, toNamed, typesOf } from "./vocabulary.ts";

const value = z.union([z.string(), z.number(), z.boolean(), z.object({ id: z.string(), name: z.string().nullish() })]);
const query = z.object({
  query: z.string().nullish(),
  type: z.union([z.string(), z.array(z.string())]).nullish(),
  limit: z.number().int().nonnegative().nullish(),
  properties: z
    .array(z.object({ pid: z.string().optional(), v: z.union([value, z.array(value)]).nullish() }))
    .nullish(),
});
const extension = z.object({ ids: z.array(z.string()), properties: z.array(z.object({ id: z.string() })).max(20) });

const MOST_CANDIDATES = 100;
const MOST_IDENTIFIERS = 10;

function parse<T>(parameter: string, text: string, schema: z.ZodType<T>): T {
  let given: unknown;
  try {
    given = JSON.parse(text);
  } catch {
    throw new UserError("INVALID_INPUT", say("parameter-not-json", { parameter }));
  }
  const { data, error } = schema.safeParse(given);
  if (!error) return data;
  throw new UserError(
    "INVALID_INPUT",
    say("parameter-wrong", {
      parameter,
      place: excerpt(error.issues[0]?.path.join(".") ?? ""),
      reason: error.issues[0]?.message ?? "",
    }),
  );
}

export async function answerQueries(reader: Reader, text: string, identifierSpace: string): Promise<unknown> {
  const queries = Object.entries(parse("queries", text, z.record(z.string(), query)));
  if (queries.length > LIMITS.reconciledNames)
    throw new UserError("LIMIT_EXCEEDED", say("batch-too-large", { limit: LIMITS.reconciledNames }));
  return Object.fromEntries(
    await Promise.all(
      queries.map(async ([key, asked]) => [key, { result: await candidatesFor(reader, asked, identifierSpace) }]),
    ),
  );
}

async function candidatesFor(
  reader: Reader,
  { query: name, type, limit, properties }: z.infer<typeof query>,
  identifierSpace: string,
): Promise<unknown[]> {
  const asked = [type ?? []].flat().filter(Boolean);
  const types = TYPES.map(({ id }) => id).filter((id) => asked.includes(id));
  if (asked.length > 0 && types.length === 0) return [];
  const cellsOf = (property: string): string[][] =>
    (properties ?? [])
      .flatMap(({ pid, v }) => (pid === property ? (v ?? []) : []))
      .map((given) => (typeof given === "object" ? [given.id, given.name ?? ""] : [String(given)]));
  const identifiers = [null, ...SCHEMES].flatMap((scheme) =>
    cellsOf(scheme?.toLowerCase() ?? ANY_IDENTIFIER).flatMap(([cell = ""]) =>
      cell.trim() ? { scheme, value: idIn(cell.trim(), identifierSpace) } : [],
    ),
  );
  // One cell that can be nobody's must not fail its batch.
  if ([name ?? "", ...identifiers.map(({ value }) => value)].some(({ length }) => length > LONGEST_NAME)) return [];
  const first = Math.min(limit ?? 5, MOST_CANDIDATES);
  const byName = await resolveInCountries(reader, name ?? "", types, cellsOf("country"), first);
  const { candidates, match } = await withIdentifiers(reader, byName, identifiers.slice(0, MOST_IDENTIFIERS), types);
  return candidates.slice(0, first).map(({ authority, score, method }) => ({
    ...toNamed(authority),
    description: descriptionOf(authority),
    type: typesOf(authority),
    score: Math.round(score * 1000) / 10,
    features: [{ id: method.toLowerCase(), value: true }],
    // The handle of an unestablished name does not last, so it must not be kept in a sheet unseen.
    match: authority.id === match && !isUnestablishedId(match),
  }));
}

/** The service's own address of a record stands for its id. */
function idIn(cell: string, identifierSpace: string): string {
  return cell.startsWith(identifierSpace) ? querystring.unescape(cell.slice(identifierSpace.length)) : cell;
}

export async function extend(reader: Reader, text: string): Promise<unknown> {
  const { ids, properties: asked } = parse("extend", text, extension);
  if (ids.length > LIMITS.extendedIds)
    throw new UserError("LIMIT_EXCEEDED", say("too-many-ids", { limit: LIMITS.extendedIds }));
  const properties = asked.map(({ id }) => {
    const property = PROPERTIES.find((known) => known.id === id);
    if (property) return property;
    throw new UserError(
      "INVALID_INPUT",
      say("no-such-property", { id: excerpt(id), known: PROPERTIES.map((known) => known.id) }),
    );
  });
  const rows = ids.map(async (id) => {
    const view = await reader.authority(id);
    return [
      id,
      Object.fromEntries(
        await Promise.all(
          properties.map(async (property) => [property.id, view ? await property.values(view, reader) : []]),
        ),
      ),
    ];
  });
  return {
    meta: properties.map(({ id, name, type }) => ({ id, name, type })),
    rows: Object.fromEntries(await Promise.all(rows)),
  };
}
