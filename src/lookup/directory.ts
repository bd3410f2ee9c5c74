import { groupBy, isPresent, only, unique } from "../collections.ts";
import type { DescribedAuthority } from "../graph/describe.ts";
import { canLink, idQuestion, type LinkIndex } from "../graph/linker.ts";
import { type Entity, hasRecord, type Name } from "../graph/model.ts";
import { aliasKey, type Question, redirectKey } from "../graph/postings.ts";
import { IDENTITY } from "../graph/rows.ts";
import type { StoreReader } from "../store/store.ts";

interface Source extends Pick<StoreReader, "names" | "postings"> {
  entities(ids: readonly string[]): Promise<readonly Pick<Entity, "id" | "status">[]>;
}

interface IdAnswer {
  readonly aliasOf: string | null;
  readonly redirect: readonly string[];
}

/** Fetches in bulk what linking will ask, so that linking itself is a pure function that never waits. */
export class Directory implements LinkIndex {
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
    const names = keys.length > 0 ? (await this.source.names(keys)).filter(canLink) : [];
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

/** The store as it will be once the `replaced` authority records have given way to `incoming`. */
export function afterChange(
  store: Source,
  replaced: readonly DescribedAuthority[],
  incoming: readonly DescribedAuthority[],
): Source {
  const ids = new Set([...replaced, ...incoming].map(({ record }) => record.id));
  const gone = new Set(replaced.flatMap(({ postings }) => postings.map(IDENTITY.postings)));
  return {
    async names(keys) {
      const wanted = new Set(keys);
      const kept = (await store.names(keys)).filter(({ authority }) => !ids.has(authority));
      const added = incoming.flatMap(({ names }) =>
        names.filter((name) => keysOf(name).some((key) => wanted.has(key))),
      );
      return [...kept, ...added];
    },
    async entities(wanted) {
      const asked = new Set(wanted);
      const kept = (await store.entities(wanted)).filter(({ id }) => !ids.has(id));
      const added = incoming.filter(({ record }) => asked.has(record.id));
      return [...kept, ...added.map(({ record, data }) => ({ id: record.id, status: data.status }))];
    },
    async postings(keys) {
      const wanted = new Set(keys);
      const kept = (await store.postings(keys)).filter((posting) => !gone.has(IDENTITY.postings(posting)));
      return [...kept, ...incoming.flatMap(({ postings }) => postings.filter(({ key }) => wanted.has(key)))];
    },
  };
}

/** The questions whose answers a record takes part in. */
export function questionsAnsweredBy({ record, aliases, names }: DescribedAuthority): Question[] {
  return [
    ...[record.id, ...aliases].map(idQuestion),
    ...names
      .filter(canLink)
      .flatMap(keysOf)
      .map((key): Question => `name:${key}`),
  ];
}

function keysOf({ key, shortKey }: Name): string[] {
  return [key, shortKey].filter(isPresent);
}

function subjectOf(question: Question): string {
  return question.slice(question.indexOf(":") + 1);
}

function loaded<T>(answers: ReadonlyMap<string, T>, key: string): T {
  const answer = answers.get(key);
  if (answer === undefined) throw new Error(`Linking asked for "${key}", which was not loaded.`);
  return answer;
}
