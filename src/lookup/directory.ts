import { groupBy, only, unique } from "../collections.ts";
import type { Mention } from "../dialects/model.ts";
import { canLink, idQuestion, Linker, type LinkIndex, questionsOf } from "../graph/linker.ts";
import { hasRecord, type Name } from "../graph/model.ts";
import type { AuthorityOutline } from "../graph/outline.ts";
import { aliasKey, type Question, redirectKey } from "../graph/postings.ts";
import { IDENTITY } from "../graph/rows.ts";
import type { StoreReader } from "../store/store.ts";

type Source = Pick<StoreReader, "names" | "postings" | "entities">;

interface IdAnswer {
  readonly aliasOf: string | null;
  readonly redirect: readonly string[];
}

/** Fetches in bulk what linking will ask, so that linking itself is a pure function that never waits. */
export class Directory implements LinkIndex {
  /** The most names that were read for one key. */
  mostHolders = 0;
  private readonly source: Source;
  private readonly ids = new Map<string, IdAnswer>();
  private readonly names = new Map<string, Name[]>();

  constructor(source: Source) {
    this.source = source;
  }

  /** Also loads what the answers lead to: the rest of a chain of merges. */
  async load(questions: readonly Question[]): Promise<this> {
    const asked = groupBy(unique(questions), (question) => question.startsWith("id:"));
    const keys = (asked.get(false) ?? []).map(subjectOf).filter((key) => !this.names.has(key));
    const found = keys.length > 0 ? await this.source.names(keys) : [];
    for (const { length } of groupBy(found, ({ key }) => key).values())
      this.mostHolders = Math.max(this.mostHolders, length);
    const names = found.filter(canLink);
    const fresh = new Map(keys.map((key): [string, Name[]] => [key, []]));
    for (const name of names) for (const key of keysOf(name)) fresh.get(key)?.push(name);
    for (const [key, holders] of fresh) this.names.set(key, holders);

    const deleted = names.filter(({ status }) => status === "DELETED").map(({ authority }) => authority);
    await this.loadChains([...(asked.get(true) ?? []).map(subjectOf), ...deleted]);
    return this;
  }

  aliasOf(id: string): string | null {
    return loaded(this.ids, id).aliasOf;
  }

  redirect(id: string): readonly string[] {
    return loaded(this.ids, id).redirect;
  }

  holders(key: string): readonly Name[] {
    return loaded(this.names, key);
  }

  /** The answer in a form that can be compared with another directory's. */
  answer(question: Question): string {
    if (question.startsWith("id:")) return JSON.stringify(loaded(this.ids, subjectOf(question)));
    const holders = this.holders(subjectOf(question));
    return holders
      .map((name) => [IDENTITY.names(name), name.status, name.type].join("\t"))
      .sort()
      .join("\n");
  }

  private async loadChains(start: readonly string[]): Promise<void> {
    for (let ids = start; ; ) {
      const missing = unique(ids).filter((id) => !this.ids.has(id));
      if (missing.length === 0) return;
      const postings = groupBy(
        await this.source.postings(missing.flatMap((id) => [aliasKey(id), redirectKey(id)])),
        ({ key }) => key,
      );
      const aliased = missing.filter((id) => postings.has(aliasKey(id)));
      const entities = aliased.length > 0 ? await this.source.entities(aliased) : [];
      const recorded = new Set(entities.filter(({ status }) => hasRecord(status)).map(({ id }) => id));
      ids = missing.flatMap((id) => {
        const aliasOf = recorded.has(id) ? null : (only(postings.get(aliasKey(id)) ?? [])?.value ?? null);
        const redirect = postings.get(redirectKey(id))?.[0]?.value.split("\n") ?? [];
        this.ids.set(id, { aliasOf, redirect });
        return aliasOf === null ? redirect : [aliasOf];
      });
    }
  }
}

/** A linker that is ready for these fields of a record whose numbers and headings point into `home`. */
export async function linkerFor(store: Source, fields: readonly Mention[], home: string | null): Promise<Linker> {
  return new Linker(await new Directory(store).load(fields.flatMap((field) => questionsOf(field, home))), home);
}

/** The store as it will be once the `replaced` authority records have given way to `incoming`. */
export function afterChange(
  store: Source,
  replaced: readonly AuthorityOutline[],
  incoming: readonly AuthorityOutline[],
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

/** The questions whose answers these records take part in, each once. */
export function questionsAnsweredBy(records: readonly AuthorityOutline[]): Question[] {
  const ids = new Set<string>();
  const keys = new Set<string>();
  for (const { entity, aliases, names } of records) {
    ids.add(entity.id);
    for (const alias of aliases) ids.add(alias);
    for (const name of names) if (canLink(name)) for (const key of keysOf(name)) keys.add(key);
  }
  return [...[...ids].map(idQuestion), ...[...keys].map((key): Question => `name:${key}`)];
}

function keysOf({ key, shortKey }: Name): string[] {
  return shortKey === null ? [key] : [key, shortKey];
}

function subjectOf(question: Question): string {
  return question.slice(question.indexOf(":") + 1);
}

function loaded<T>(answers: ReadonlyMap<string, T>, key: string): T {
  const answer = answers.get(key);
  if (answer === undefined) throw new Error(`Linking asked for "${key}", which was not loaded.`);
  return answer;
}
