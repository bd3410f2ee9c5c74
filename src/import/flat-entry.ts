// An entry on its way between threads. As one string it leaves no objects to outlive a garbage collection on the
// reading thread, and is copied and split in a fraction of the time that objects take to serialise.
import type { IndexKeys } from "../graph/index-keys.ts";
import type { Entity, ProjectedName } from "../graph/model.ts";
import type { AuthorityInput } from "../graph/projection-input.ts";
import type { Collation } from "../headings/collations.ts";
import type { WorkedAhead } from "../projection/change-set.ts";
import type { Entry } from "./batches.ts";

/** No id, name or key has a control character, and JSON escapes them. */
const SEPARATOR = "\x1f";

/** What most records lack. It goes as JSON. */
type Rare = Partial<
  Pick<Entry, "warnings" | "repeated" | "advice"> &
    Pick<Entry["frame"], "bytes" | "mayBeCut"> &
    Pick<AuthorityInput, "subheading" | "seeAlso" | "elements" | "replacements" | "aliases" | "postings">
>;

const ifAny = <List extends readonly unknown[]>(list: List): List | undefined => (list.length > 0 ? list : undefined);

/** Null goes as the empty string, which is no value of any of these. */
export function flatten(entry: Entry, ahead: WorkedAhead | undefined, withBytes: boolean): string {
  const { position, frame, stored, warnings, repeated, advice } = entry;
  const input = ahead?.projectionInput;
  const rare: Rare = {
    warnings: ifAny(warnings),
    repeated: repeated || undefined,
    advice,
    bytes: withBytes ? frame.bytes : undefined,
    mayBeCut: frame.mayBeCut,
    subheading: input?.subheading ?? undefined,
    seeAlso: input && ifAny(input.seeAlso),
    elements: input && ifAny(input.elements),
    replacements: input && ifAny(input.replacements),
    aliases: input && ifAny(input.aliases),
    postings: input && ifAny(input.postings),
  };
  const { kind, id, source, authoritySource, dialect, marc } = stored;
  const values = [
    String(position),
    frame.place,
    JSON.stringify(rare),
    kind,
    id,
    source,
    authoritySource,
    dialect,
    marc,
  ];
  if (!input) return values.join(SEPARATOR);
  const { type, status, heading, countries, governmentLevel, isMeeting } = input.entity;
  values.push(type, status, heading, JSON.stringify(countries), governmentLevel, isMeeting ? "y" : null);
  for (const [index, { role, text, key, shortKey, kind, filing, hidden }] of input.names.entries()) {
    const [terms, sortKey] = ahead.indexKeys[index] as IndexKeys;
    values.push(role, text, key, shortKey, kind, filing, hidden ? "y" : null, terms, sortKey);
  }
  return values.join(SEPARATOR);
}

class Values {
  private readonly values: string[];
  private at = 0;

  constructor(flat: string) {
    this.values = flat.split(SEPARATOR);
  }

  get areLeft(): boolean {
    return this.at < this.values.length;
  }

  next<Value extends string>(): Value {
    return this.values[this.at++] as Value;
  }

  orNull<Value extends string>(): Value | null {
    return this.next<Value>() || null;
  }
}

export function unflatten(flat: string, collation: Collation): Entry {
  const values = new Values(flat);
  const [position, place, rare] = [Number(values.next()), values.next(), JSON.parse(values.next()) as Rare];
  const { warnings = [], repeated = false, advice, bytes = "", mayBeCut } = rare;
  const stored: Entry["stored"] = {
    kind: values.next(),
    id: values.next(),
    source: values.orNull(),
    authoritySource: values.orNull(),
    dialect: values.next(),
    marc: values.next(),
    creationUndone: false,
    edited: false,
    localEdits: null,
  };
  const ahead = values.areLeft ? toAhead(values, stored, rare, collation) : undefined;
  return { position, frame: { place, bytes, mayBeCut }, stored, warnings, repeated, advice, ahead };
}

function toAhead(values: Values, { id, source }: Entry["stored"], rare: Rare, collation: Collation): WorkedAhead {
  const entity: Entity = {
    id,
    type: values.next(),
    status: values.next(),
    source,
    heading: values.next(),
    countries: JSON.parse(values.next()) as string[],
    governmentLevel: values.orNull(),
    isMeeting: values.next() !== "",
    usage: null,
  };
  const names: ProjectedName[] = [];
  const indexKeys: IndexKeys[] = [];
  while (values.areLeft) {
    names.push({
      authority: id,
      role: values.next(),
      text: values.next(),
      key: values.next(),
      shortKey: values.orNull(),
      kind: values.orNull(),
      type: entity.type,
      status: entity.status,
      source,
      filing: values.next(),
      hidden: values.next() !== "",
    });
    indexKeys.push([values.next(), values.next()]);
  }
  const { subheading = null, seeAlso = [], elements = [], replacements = [], aliases = [], postings = [] } = rare;
  return {
    projectionInput: {
      kind: "AUTHORITY",
      entity,
      names,
      subheading,
      seeAlso,
      elements,
      replacements,
      aliases,
      postings,
    },
    indexKeys,
    collation,
  };
}
