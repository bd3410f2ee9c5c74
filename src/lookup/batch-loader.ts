import DataLoader from "dataloader";
import type { Entity, Name, Posting, StoredRecord } from "../graph/model.ts";
import { checkProjected } from "../projection/projected.ts";
import type { StoreState } from "../store/state.ts";
import type { FiledName, StoreReader } from "../store/store.ts";

/** What can be asked for by a key, and the rows that answer. */
interface Answers {
  readonly state: StoreState;
  readonly names: FiledName;
  /** Names too, but their entities and records are fetched with them, to be at hand for the next step. */
  readonly ownedNames: Name;
  readonly postings: Posting;
  readonly entities: Entity;
  readonly authorityRecords: StoredRecord;
}

type Kind = keyof Answers;
type Rows = readonly Answers[Kind][];

const NONE: Rows = [];

/** Sends all that is asked for at the same time to the store as one read, whatever its kinds, and keeps the answers. */
export class BatchLoader {
  private readonly loader = new DataLoader<string, Rows>((requests) => this.read(requests));

  constructor(private readonly store: StoreReader) {}

  ask<K extends Kind>(kind: K, key: string): Promise<readonly Answers[K][]> {
    return this.loader.load(`${kind} ${key}`) as Promise<Answers[K][]>;
  }

  /** For a state that came with another read. */
  keepState(state: StoreState): void {
    this.loader.prime("state ", [checkProjected(state)]);
  }

  private async read(requests: readonly string[]): Promise<Rows[]> {
    const keys: Record<Kind, string[]> = {
      state: [],
      names: [],
      ownedNames: [],
      postings: [],
      entities: [],
      authorityRecords: [],
    };
    for (const request of requests) {
      const space = request.indexOf(" ");
      keys[request.slice(0, space) as Kind].push(request.slice(space + 1));
    }
    const { postings, entities, authorityRecords } = keys;
    const owners = keys.ownedNames.length > 0;
    const found = await this.store.gather({
      names: [...keys.names, ...keys.ownedNames],
      owners,
      postings,
      entities,
      authorityRecords,
    });
    checkProjected(found.state);

    const answers = new Map<string, Answers[Kind][]>();
    const file = (kind: Kind, key: string | null, row: Answers[Kind]): void => {
      const request = `${kind} ${key}`;
      if (key === null) return;
      const rows = answers.get(request) ?? [];
      rows.push(row);
      answers.set(request, rows);
    };
    file("state", "", found.state);
    for (const posting of found.postings) file("postings", posting.key, posting);
    for (const entity of found.entities) file("entities", entity.id, entity);
    for (const record of found.authorityRecords) file("authorityRecords", record.id, record);
    for (const kind of ["names", "ownedNames"] as const) {
      for (const name of keys[kind].length > 0 ? found.names : [])
        for (const key of [name.key, name.shortKey]) file(kind, key, name);
    }

    const unasked = owners
      ? found.names.flatMap(({ authority }) => [`entities ${authority}`, `authorityRecords ${authority}`])
      : [];
    for (const request of ["state ", ...unasked]) this.loader.prime(request, answers.get(request) ?? NONE);
    return requests.map((request) => answers.get(request) ?? NONE);
  }
}
