import { byId, groupBy, only, unique } from "../collections.ts";
import type { LinkLimits, Mention } from "../dialects/model/model.ts";
import type { AuthorityFiles } from "../graph/ids.ts";
import { idLinkKey, linkKeysOf, replacementLinkKeys } from "../graph/link-keys.ts";
import { canLink, type IdAnswer, isOfType, type LinkAnswers, Linker } from "../graph/linker.ts";
import { type Entity, hasRecord, isLive, type Name } from "../graph/model.ts";
import type { Replacement } from "../graph/parsed-record.ts";
import {
  ANY_CHANGE,
  aliasKey,
  type Dependency,
  fromAlias,
  isComponentKey,
  type LinkKey,
  limitsKey,
  redirectKey,
} from "../graph/postings.ts";
import type { AuthorityInput } from "../graph/projection-input.ts";
import { IDENTITY } from "../graph/rows.ts";
import type { StoreReader } from "../store/store.ts";

interface Source extends Pick<StoreReader, "postings" | "entities"> {
  names(keys: readonly string[]): Promise<Name[]>;
}

const NO_LIMITS: LinkLimits = {};

/** Fetches in bulk what linking will ask, so that linking itself is a pure function that never waits. */
export class LinkIndex implements LinkAnswers {
  /** The most names that were read for one key. */
  mostHolders = 0;
  private readonly source: Source;
  private readonly ids = new Map<string, IdAnswer>();
  private readonly names = new Map<string, Name[]>();
  private readonly components = new Map<string, string[]>();
  private readonly limits = new Map<string, LinkLimits>();

  constructor(source: Source) {
    this.source = source;
  }

  /** Also loads what the answers lead to: the rest of a chain of merges. */
  async load(linkKeys: readonly LinkKey[]): Promise<this> {
    for (let open = linkKeys; open.length > 0; ) {
      const asked = groupBy(unique(open), (linkKey) => linkKey.slice(0, linkKey.indexOf(":")));
      const components = asked.get("component");
      if (components) await this.loadComponents(components);
      const keys = (asked.get("name") ?? []).map(subjectOf).filter((key) => !this.names.has(key));
      const ids = (asked.get("id") ?? []).map(subjectOf).filter((id) => !this.ids.has(id));
      open = (await Promise.all([this.loadNames(keys), this.loadIds(ids)])).flat();
    }
    return this;
  }

  about(id: string): IdAnswer {
    return loaded(this.ids, id);
  }

  holders(key: string): readonly Name[] {
    return loaded(this.names, key);
  }

  limitsOf(id: string): LinkLimits {
    return this.limits.get(id) ?? NO_LIMITS;
  }

  mergedFrom(key: LinkKey): readonly string[] {
    return loaded(this.components, key);
  }

  /** As much of the answer as the dependent is interested in, in a form that can be compared with another index's. */
  answer({ linkKey, interest }: Dependency): string {
    if (linkKey.startsWith("id:")) {
      const { record, ...leads } = this.about(subjectOf(linkKey));
      return JSON.stringify([leads, interest === ANY_CHANGE ? record : isOfType(record, interest)]);
    }
    if (isComponentKey(linkKey)) return this.mergedFrom(linkKey).toSorted().join("\n");
    return this.holders(subjectOf(linkKey))
      .map((name) =>
        [IDENTITY.names(name), name.status, name.type, JSON.stringify(this.limitsOf(name.authority))].join("\t"),
      )
      .sort()
      .join("\n");
  }

  private async loadComponents(keys: readonly LinkKey[]): Promise<void> {
    const found = groupBy(await this.source.postings(keys), ({ key }) => key);
    for (const key of keys) this.components.set(key, found.get(key)?.map(({ value }) => value) ?? []);
  }

  /** Gives the keys that the answers raise, as `loadIds` does. */
  private async loadNames(keys: readonly string[]): Promise<LinkKey[]> {
    if (keys.length === 0) return [];
    const found = await this.source.names(keys);
    for (const { length } of groupBy(found, ({ key }) => key).values())
      this.mostHolders = Math.max(this.mostHolders, length);
    const names = found.filter(canLink);
    const fresh = new Map(keys.map((key): [string, Name[]] => [key, []]));
    for (const name of names) for (const key of keysOf(name)) fresh.get(key)?.push(name);
    for (const [key, holders] of fresh) this.names.set(key, holders);

    const owners = new Map(names.map(({ authority }) => [limitsKey(authority), authority]));
    for (const { key, value } of owners.size > 0 ? await this.source.postings([...owners.keys()]) : [])
      this.limits.set(owners.get(key) ?? "", JSON.parse(value) as LinkLimits);
    return names.filter(({ status }) => status === "DELETED").map(({ authority }) => idLinkKey(authority));
  }

  private async loadIds(ids: readonly string[]): Promise<LinkKey[]> {
    if (ids.length === 0) return [];
    const [found, entities] = await Promise.all([
      this.source.postings(ids.flatMap((id) => [aliasKey(id), redirectKey(id)])),
      this.source.entities(ids),
    ]);
    const postings = groupBy(found, ({ key }) => key);
    const claimsTo = (id: string) => (postings.get(aliasKey(id)) ?? []).map(fromAlias);
    const rivals = unique(
      ids.map(claimsTo).flatMap((claims) => (claims.length > 1 ? claims.map(({ record }) => record) : [])),
    );
    const live = new Set(
      (rivals.length > 0 ? await this.source.entities(rivals) : [])
        .filter(({ status }) => isLive(status))
        .map(({ id }) => id),
    );
    const recorded: ReadonlyMap<string, Entity> = byId(entities.filter(({ status }) => hasRecord(status)));

    const raised = ids.flatMap((id) => {
      const claims = claimsTo(id);
      const holder = (cancelled: boolean): string | null => {
        const records = claims.filter((claim) => claim.cancelled === cancelled).map(({ record }) => record);
        return only(records) ?? only(records.filter((record) => live.has(record))) ?? null;
      };
      const entity = recorded.get(id);
      const cancelledIn = holder(true);
      const aliasOf = entity ? null : claims.every(({ cancelled }) => cancelled) ? cancelledIn : holder(false);
      const written = postings.get(redirectKey(id))?.[0]?.value;
      const redirect = written ? (JSON.parse(written) as Replacement) : null;
      const record = entity ? { type: entity.type, heading: entity.heading } : null;
      this.ids.set(id, { record, aliasOf, cancelledIn, redirect });
      const onward = [aliasOf, cancelledIn].flatMap((other) => (other === null ? [] : [idLinkKey(other)]));
      return redirect ? [...onward, ...replacementLinkKeys(redirect)] : onward;
    });
    // A chain goes on from a replacement that is given by its heading, as it does from one given by number.
    const keys = unique(raised.filter((linkKey) => linkKey.startsWith("name:")).map(subjectOf));
    const more = await this.loadNames(keys.filter((key) => !this.names.has(key)));
    const called = keys.flatMap((key) => this.holders(key)).map(({ authority }) => idLinkKey(authority));
    return [...raised, ...more, ...called];
  }
}

/** A linker that is ready for these fields of a record whose numbers and headings point into `home`. */
export async function linkerFor(store: Source, fields: readonly Mention[], home: AuthorityFiles): Promise<Linker> {
  return new Linker(await new LinkIndex(store).load(fields.flatMap((field) => linkKeysOf(field, home))), home);
}

/** The store as it will be once the `replaced` authority records have given way to `incoming`. */
export function afterChange(
  store: Source,
  replaced: readonly AuthorityInput[],
  incoming: readonly AuthorityInput[],
): Source {
  const ids = new Set([...replaced, ...incoming].map(({ entity }) => entity.id));
  const gone = new Set(replaced.flatMap(({ postings }) => postings.map(IDENTITY.postings)));
  const newPostings = incoming.flatMap(({ postings }) => postings);
  return {
    async names(keys) {
      const wanted = new Set<string | null>(keys);
      const found = (await store.names(keys)).filter(({ authority }) => !ids.has(authority));
      for (const { names } of incoming)
        for (const name of names) if (wanted.has(name.key) || wanted.has(name.shortKey)) found.push(name);
      return found;
    },
    async entities(wanted) {
      const asked = new Set(wanted);
      const kept = (await store.entities(wanted)).filter(({ id }) => !ids.has(id));
      return [...kept, ...incoming.map(({ entity }) => entity).filter(({ id }) => asked.has(id))];
    },
    async postings(keys) {
      const wanted = new Set(newPostings.length > 0 ? keys : []);
      const kept = (await store.postings(keys)).filter((posting) => !gone.has(IDENTITY.postings(posting)));
      return [...kept, ...newPostings.filter(({ key }) => wanted.has(key))];
    },
  };
}

/** The keys whose answers these records take part in, each once. */
export function linkKeysOfRecords(records: readonly AuthorityInput[]): LinkKey[] {
  const ids = new Set<string>();
  const keys = new Set<string>();
  const components = new Set<LinkKey>();
  for (const { entity, aliases, names, postings } of records) {
    for (const { key } of postings) if (isComponentKey(key)) components.add(key);
    ids.add(entity.id);
    for (const alias of aliases) ids.add(alias);
    for (const name of names) if (canLink(name)) for (const key of keysOf(name)) keys.add(key);
  }
  return [...[...ids].map(idLinkKey), ...[...keys].map((key): LinkKey => `name:${key}`), ...components];
}

function keysOf({ key, shortKey }: Name): string[] {
  return shortKey === null ? [key] : [key, shortKey];
}

function subjectOf(linkKey: LinkKey): string {
  return linkKey.slice(linkKey.indexOf(":") + 1);
}

function loaded<T>(answers: ReadonlyMap<string, T>, key: string): T {
  const answer = answers.get(key);
  if (answer === undefined) throw new Error(`Linking asked for "${key}", which was not loaded.`);
  return answer;
}
