import type { Agency } from "../dialects/agency.ts";
import type { RecordKind } from "../dialects/codes.ts";
import { UserError } from "../errors.ts";
import type { DescribedAuthority } from "../graph/describe.ts";
import { isLive, type RecordRef, type StoredRecord } from "../graph/model.ts";
import type { Profile } from "../graph/profile.ts";
import type { Catalogue } from "../lookup/catalogue.ts";
import { pack, unpack } from "../marc/packed.ts";
import type { MarcRecord } from "../marc/record.ts";
import type { RecordChange } from "./change-set.ts";

import { type Identity, RecordDraft } from "./record-draft.ts";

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

  readonly at = new Date();

  constructor(
    readonly catalogue: Catalogue,
    readonly agency: Agency,
  ) {}

  open(stored: StoredRecord): RecordDraft {
    return (
      this.records.get(stored.kind + stored.id) ?? this.keep(new RecordDraft(stored, stored, unpack(stored.marc), true))
    );
  }

  /** Starts a record from `marc`, in the place of `before` if there is one. */
  replace(identity: Identity, before: StoredRecord | null, marc: MarcRecord): RecordDraft {
    return this.keep(new RecordDraft(identity, before, marc, false));
  }

  private keep(draft: RecordDraft): RecordDraft {
    this.records.set(draft.identity.kind + draft.identity.id, draft);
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
      const finished = draft.finish();
      const after = {
        kind,
        id,
        source,
        authoritySource,
        dialect,
        marc: pack(finished),
        withdrawn: false,
        edited: true,
      };
      if (draft.before && sameContent(draft.before, after)) return [];
      // A record that only points into another source now has not been corrected.
      const marc = draft.before?.marc === after.marc ? finished : draft.stamped(finished, this.agency, this.at);
      return [{ before: draft.before, after: { ...after, marc: pack(marc) }, marc }];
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
