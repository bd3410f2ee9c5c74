// The arguments of a request, checked against its verb (section 4).
import { parseTime } from "../../lookup/feed.ts";
import { UserError } from "../../messages/errors.ts";
import type { Form } from "../form.ts";
import { OaiError } from "./errors.ts";

const OF_LISTS = { required: ["metadataPrefix"], optional: ["from", "until", "set"], exclusive: "resumptionToken" };
const VERBS = {
  Identify: {},
  ListMetadataFormats: { optional: ["identifier"] },
  ListSets: { exclusive: "resumptionToken" },
  GetRecord: { required: ["identifier", "metadataPrefix"] },
  ListIdentifiers: OF_LISTS,
  ListRecords: OF_LISTS,
};

type Verb = keyof typeof VERBS;
type Name = "identifier" | "metadataPrefix" | "from" | "until" | "set" | "resumptionToken";

export type Arguments = { readonly verb: Verb } & { readonly [N in Name]?: string };

const LONGEST_ARGUMENT = 4_000;
const DATESTAMP = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\dZ)?$/;
/** As the protocol's schema has them. The arguments are echoed in the reply, which must stay valid. */
const SHAPES: Readonly<Record<string, RegExp>> = {
  metadataPrefix: /^[\w.!~*'()-]+$/,
  set: /^[\w.!~*'()-]+(?::[\w.!~*'()-]+)*$/,
  from: DATESTAMP,
  until: DATESTAMP,
};

export function readArguments({ parameters, garbled }: Form): Arguments {
  if (garbled !== undefined) throw new OaiError("badArgument", garbled);
  const [verb = "", ...more] = parameters.filter(([name]) => name === "verb").map(([, value]) => value);
  if (!Object.hasOwn(VERBS, verb) || more.length > 0) throw new OaiError("badVerb");
  const { required = [], optional = [], exclusive }: Partial<typeof OF_LISTS> = VERBS[verb as Verb];

  // Koha passes on a set and a date that were left empty.
  const given = parameters.filter(([name, value]) => name !== "verb" && (value !== "" || !optional.includes(name)));
  const names = given.map(([name]) => name);
  const isResumed = exclusive !== undefined && names.includes(exclusive);
  const allowed = isResumed ? [exclusive] : [...required, ...optional];
  for (const [index, [name, value]] of given.entries()) {
    const isSound = value !== "" && value.length <= LONGEST_ARGUMENT;
    if (!allowed.includes(name) || names.indexOf(name) < index || !isSound || SHAPES[name]?.test(value) === false)
      throw new OaiError("badArgument", name);
  }
  const missing = isResumed ? undefined : required.find((name) => !names.includes(name));
  if (missing) throw new OaiError("badArgument", missing);
  return { verb: verb as Verb, ...Object.fromEntries(given) };
}

/** As the store writes times. Both bounds are included, and so is all of the last day or second (section 3.3.1). */
export function periodOf({ from, until }: Arguments): { from: string; until: string | null } {
  if (from && until && (from.length !== until.length || from > until)) throw new OaiError("badArgument", "from, until");
  const last = until && (until.endsWith("Z") ? until.replace("Z", ".999Z") : `${until}T23:59:59.999Z`);
  return { from: from ? timeIn("from", from) : "", until: last ? timeIn("until", last) : null };
}

function timeIn(name: Name, text: string): string {
  try {
    return parseTime(text);
  } catch (error) {
    throw error instanceof UserError ? new OaiError("badArgument", name) : error;
  }
}

export function datestamp(time: string): string {
  return `${time.slice(0, 19)}Z`;
}
