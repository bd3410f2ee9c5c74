import { isDeepStrictEqual } from "node:util";
import { DIALECTS } from "../dialects/dialects.ts";
import { type Editor, insertField } from "../dialects/editor.ts";
import type { RecordKind } from "../dialects/model.ts";
import { UserError } from "../errors.ts";
import type { DescribedAuthority } from "../graph/describe.ts";
import { isLive, type RecordRef, type StoredRecord } from "../graph/model.ts";
import type { Profile } from "../graph/profile.ts";
import type { Catalogue } from "../lookup/catalogue.ts";
import { pack, unpack } from "../marc/packed.ts";
import { type DataField, type Field, isDataField, type MarcRecord } from "../marc/record.ts";
import type { RecordChange } from "./change-set.ts";

type Identity = Pick<StoredRecord, "kind" | "id" | "source" | "authoritySource" | "dialect">;

/** One record under edit. Fields keep their first positions until it is finished, whatever is added or removed. */
export class RecordDraft {
  readonly editor: Editor;
  private readonly slots: (Field | null)[];
  private readonly added: Field[] = [];
  private finishing = (record: MarcRecord): MarcRecord => record;

  constructor(
    readonly identity: Identity,
    readonly before: StoredRecord | null,
    readonly original: MarcRecord,
  ) {
    this.editor = DIALECTS[identity.dialect].editor;
    this.slots = [...original.fields];
  }

  field(index: number): DataField | null {
    const field = this.slots[index];
    return field && isDataField(field) ? field : null;
  }

  edit(index: number, change: (field: DataField) => DataField): void {
    const field = this.field(index);
    const changed = field && change(field);
    if (changed && !isDeepStrictEqual(changed, field)) this.slots[index] = changed;
  }

  remove(index: number): void {
    this.slots[index] = null;
  }

  add(field: Field): void {
    this.added.push(field);
  }

  withdraw(replacements: readonly string[]): void {
    this.finishing = (record) => this.editor.withdrawn(record, replacements);
  }

  /** A field that an edit made identical to another is dropped. Twins that were there before stay. */
  finish(): MarcRecord {
    const touched = (field: Field, index: number): boolean => field !== this.original.fields[index];
    const seen = new Set(
      this.slots.filter((field, index) => field && !touched(field, index)).map((field) => JSON.stringify(field)),
    );
    const isNew = (field: Field): boolean => seen.size < seen.add(JSON.stringify(field)).size;
    const kept = this.slots.filter(
      (field, index): field is Field => field !== null && (!touched(field, index) || isNew(field)),
    );
    return this.finishing({ leader: this.original.leader, fields: this.added.filter(isNew).reduce(insertField, kept) });
  }
}

/** An entity with a live record, and that record under edit. */
export interface Subject {
  readonly profile: Profile;
  readonly own: DescribedAuthority;
  readonly record: RecordDraft;
}

/** The records that one operation edits. It reads the store as it was when the write lock was taken. */
export class Draft {
  private readonly records = new Map<string, RecordDraft>();
  private readonly given: RecordChange[] = [];

  constructor(readonly catalogue: Catalogue) {}

  open(stored: StoredRecord): RecordDraft {
    return this.records.get(stored.kind + stored.id) ?? this.replace(stored, stored, unpack(stored.marc));
  }

  /** Starts a record from `marc`, in the place of `before` if there is one. */
  replace(identity: Identity, before: StoredRecord | null, marc: MarcRecord): RecordDraft {
    const draft = new RecordDraft(identity, before, marc);
    this.records.set(identity.kind + identity.id, draft);
    return draft;
  }

  /** For a change that is known to the byte, as undo's are. */
  put(change: RecordChange): void {
    this.given.push(change);
  }

  async entity(id: string): Promise<Profile> {
    const profile = await this.catalogue.authority(id);
    if (profile) return profile;
    throw new UserError("NOT_FOUND", `There is no authority with the id "${id}".`);
  }

  /** Without a `version`, any will do. */
  async subject(id: string, version?: number): Promise<Subject> {
    const profile = await this.entity(id);
    const { own, status } = profile;
    if (!own) throw new UserError("INVALID_INPUT", `${named(profile)} has no record. Establish it first.`);
    checkVersion(own.record, version);
    if (!isLive(status))
      throw new UserError(
        "INVALID_INPUT",
        `${named(profile)} is ${status.toLowerCase()}, and can no longer be changed or cited.`,
      );
    return { profile, own, record: this.open(own.record) };
  }

  async stored(kind: RecordKind, id: string): Promise<StoredRecord | null> {
    return (await this.catalogue.store.records(kind, [id]))[0] ?? null;
  }

  /** Only records that really differ. */
  changes(): RecordChange[] {
    const edited = [...this.records.values()].flatMap((draft): RecordChange[] => {
      const { kind, id, source, authoritySource, dialect } = draft.identity;
      const marc = draft.finish();
      const after = { kind, id, source, authoritySource, dialect, marc: pack(marc), withdrawn: false, edited: true };
      return draft.before && sameContent(draft.before, after) ? [] : [{ before: draft.before, after, marc }];
    });
    return [...edited, ...this.given];
  }
}

export function sameContent(a: RecordChange["after"], b: RecordChange["after"]): boolean {
  return a.withdrawn === b.withdrawn && a.marc === b.marc && a.authoritySource === b.authoritySource;
}

export function checkVersion(record: RecordRef & { readonly version: number }, expected: number | undefined): void {
  if (expected === undefined || expected === record.version) return;
  const message = `Record ${record.id} is at version ${record.version}, not ${expected}: someone changed it meanwhile. Read it again.`;
  throw new UserError("VERSION_CONFLICT", message);
}

export function named({
  id,
  heading,
}: {
  readonly id: string;
  readonly heading: { readonly text: string } | string;
}): string {
  return `"${typeof heading === "string" ? heading : heading.text}" (${id})`;
}
