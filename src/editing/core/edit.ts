import type { Agency } from "../../dialects/model/agency.ts";
import type { RecordKind } from "../../dialects/model/codes.ts";
import { excessOf } from "../../dialects/model/record-size.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { viewOf } from "../../graph/authority-view.ts";
import { localEditsOf } from "../../graph/local-edits.ts";
import { isLive, type RecordContent, type RecordRef, type StoredRecord } from "../../graph/model.ts";
import type { ParsedAuthority } from "../../graph/parsed-record.ts";
import { parseAuthority } from "../../graph/parsed-record.ts";
import { atVersion } from "../../history/versions.ts";
import type { Reader } from "../../lookup/reader.ts";
import { pack, unpack } from "../../marc/packed.ts";
import type { MarcRecord } from "../../marc/record.ts";
import { arrangedBlocks } from "../../merge/field-order.ts";
import { editsAfter } from "../../merge/local-edits.ts";
import { UserError } from "../../messages/errors.ts";
import { named, say } from "../../messages/message.ts";
import type { RecordChange } from "../../projection/change-set.ts";
import { type Identity, RecordEdit } from "./record-edit.ts";

/** An entity with a live record, and that record under edit. */
export interface Subject {
  readonly view: AuthorityView;
  readonly own: ParsedAuthority;
  readonly record: RecordEdit;
}

/** The records that one operation edits. It reads the store as it was when the write lock was taken. */
export class Edit {
  private readonly records = new Map<string, RecordEdit>();
  private readonly given: RecordChange[] = [];

  readonly at = new Date();

  constructor(
    readonly reader: Reader,
    readonly agency: Agency,
    /** For a trial: an earlier version of an authority record, to take in the place of the stored one. */
    private readonly earlier?: StoredRecord,
  ) {}

  open(stored: StoredRecord): RecordEdit {
    return (
      this.records.get(stored.kind + stored.id) ?? this.keep(new RecordEdit(stored, stored, unpack(stored.marc), true))
    );
  }

  /** Starts a record from `marc`, in the place of `before` if there is one. */
  replace(identity: Identity, before: StoredRecord | null, marc: MarcRecord): RecordEdit {
    return this.keep(new RecordEdit(identity, before, marc, false));
  }

  private keep(edit: RecordEdit): RecordEdit {
    this.records.set(edit.identity.kind + edit.identity.id, edit);
    return edit;
  }

  /** For a change that is known to the byte, as undo's are. */
  put(change: RecordChange): void {
    this.given.push(change);
  }

  async entity(id: string): Promise<AuthorityView> {
    const view = await this.reader.authority(id);
    if (!view) throw new UserError("NOT_FOUND", say("no-such-authority", { id }));
    return (view.id === this.earlier?.id && viewOf(view.id, parseAuthority(this.earlier), new Map())) || view;
  }

  /** Without a `version`, any will do. */
  async subject(id: string, version?: number): Promise<Subject> {
    const view = await this.entity(id);
    const { own, status } = view;
    if (!own) throw new UserError("INVALID_INPUT", say("not-established", { entity: named(view) }));
    checkVersion(own.record, version);
    if (!isLive(status)) throw new UserError("INVALID_INPUT", say("retired", { entity: named(view), status }));
    return { view, own, record: this.open(own.record) };
  }

  async stored(kind: RecordKind, id: string): Promise<StoredRecord | null> {
    return (await this.reader.store.records(kind, [id]))[0] ?? null;
  }

  /** The version that an edit was made on, where that is not the present one. */
  async base(stored: StoredRecord, version: number | null | undefined): Promise<StoredRecord | null> {
    if ((version ?? stored.version) === stored.version) return null;
    const base = await atVersion(this.reader.store, stored, version as number);
    if (base) return base;
    throw new UserError(
      "VERSION_CONFLICT",
      say("version-conflict", { id: stored.id, version: stored.version, expected: version as number }),
    );
  }

  /** Only records that really differ. */
  changes(): RecordChange[] {
    const edited = [...this.records.values()].flatMap((edit): RecordChange[] => {
      const { kind, id, source, authoritySource, dialect } = edit.identity;
      const finished = edit.finish();
      const after = {
        kind,
        id,
        source,
        authoritySource,
        dialect,
        marc: pack(finished),
        creationUndone: false,
        edited: true,
        localEdits: null,
      };
      if (edit.before && sameContent(edit.before, after)) return [];
      // One that an earlier release stored beyond the limits can still be corrected.
      const excess = excessOf(finished, dialect, kind);
      if (excess && !(edit.before && excessOf(unpack(edit.before.marc), dialect, kind)))
        throw new UserError("LIMIT_EXCEEDED", excess.message);
      // A record that only points into another source now has not been corrected.
      const marc = edit.before?.marc === after.marc ? finished : edit.stamped(finished, this.agency, this.at);
      const localEdits = editsUpTo(edit.before, marc, edit.asStored);
      return [{ before: edit.before, after: { ...after, marc: pack(marc), localEdits }, marc }];
    });
    return [...edited, ...this.given];
  }
}

/** What `marc` has, and lacks, beside the state in which the record was last imported. `stored` is `before`, unpacked. */
export function editsUpTo(before: RecordContent | null, marc: MarcRecord, stored?: MarcRecord): string | null {
  const earlier = before && !before.creationUndone && localEditsOf(before);
  if (!earlier) return null;
  const old = stored ?? unpack(before.marc);
  const arranged = [...(earlier.arranged ?? []), ...arrangedBlocks(old, marc)];
  return JSON.stringify(editsAfter({ ...earlier, arranged }, old, marc));
}

export function sameContent(a: RecordChange["after"], b: RecordChange["after"]): boolean {
  return a.creationUndone === b.creationUndone && a.marc === b.marc && a.authoritySource === b.authoritySource;
}

export function checkVersion(record: RecordRef & { readonly version: number }, expected: number | undefined): void {
  if (expected === undefined || expected === record.version) return;
  const message = say("version-conflict", { id: record.id, version: record.version, expected });
  throw new UserError("VERSION_CONFLICT", message);
}
