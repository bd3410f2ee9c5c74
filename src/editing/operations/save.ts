import { Readable } from "node:stream";
import { only } from "../../collections.ts";
import { DIALECTS } from "../../dialects/dialects.ts";
import type { RecordKind } from "../../dialects/model/codes.ts";
import { isUsableNumber, localNumber, parseAuthorityFiles, parseSource, qualify } from "../../graph/ids.ts";
import { isLive, type StoredRecord } from "../../graph/model.ts";
import { parseAuthority } from "../../graph/parsed-record.ts";
import { derivedNumber, type IdentifiedRecord, Identifier } from "../../import/identify.ts";
import type { ReadRecord } from "../../marc/frame-reader.ts";
import { unpack } from "../../marc/packed.ts";
import { excerpt, RecordError } from "../../marc/problem.ts";
import { openMarc } from "../../marc/read.ts";
import { clashLine, merge3 } from "../../merge/merge3.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { checkVersion, type Edit } from "../core/edit.ts";
import type { Operation } from "../core/operation.ts";
import { stillUsed, usersOf } from "./delete.ts";
import { newNumber } from "./new-record.ts";

export interface SaveInput {
  readonly marc: string;
  /** The record to replace. Without it, the text's own id counts. */
  readonly id?: string | null;
  readonly source?: string | null;
  readonly authoritySource?: string | null;
  readonly version?: number | null;
  /** The version that the text was made from, where a colleague has saved another since. */
  readonly baseVersion?: number | null;
}

/** Creates or replaces one whole record, given in any syntax that import reads. */
export function saveRecord(kind: RecordKind, input: SaveInput): Operation {
  return async (edit) => {
    const named = typeof input.id === "string" ? await namedRecord(edit, kind, input.id) : null;
    const source = named && typeof input.source !== "string" ? named.source : parseSource(input.source ?? "");
    const { stored: given, marc: written } = await readOne(input.marc, source);
    if (given.kind !== kind) throw new UserError("INVALID_INPUT", say(`not-${kind}`));

    const dialect = DIALECTS[given.dialect];
    const own = dialect.numberOf(written);
    if (named) checkSameRecord(named, source, own);
    else if (own !== null && !isUsableNumber(own)) throw new UserError("INVALID_INPUT", say("reserved-id"));
    const hasId = own !== null || derivedNumber(written, own) !== null;
    const id = named?.id ?? (hasId ? given.id : qualify(source, newNumber()));
    const storedNumber = named ? numberIn(named) : hasId ? own : localNumber(id, source);
    const typed = own === null && storedNumber !== null ? dialect.editor.numbered(written, storedNumber) : written;

    const before = await edit.stored(kind, id);
    const existing = before?.creationUndone ? null : before;
    if (existing && typeof input.version !== "number")
      throw new UserError("VERSION_CONFLICT", say("record-exists", { id, version: existing.version }));
    if (!before && input.version) throw new UserError("NOT_FOUND", say("no-record-at-version", { id }));
    if (existing) checkVersion(existing, input.version ?? undefined);
    if (existing && (existing.dialect !== given.dialect || existing.source !== source)) {
      throw new UserError(
        "INVALID_INPUT",
        existing.source === null
          ? say("keep-dialect", { id, dialect: existing.dialect })
          : say("keep-dialect-and-source", { id, dialect: existing.dialect, source: existing.source }),
      );
    }

    const asked = typeof input.authoritySource === "string" ? parseAuthorityFiles(input.authoritySource) : undefined;
    const authoritySource = asked !== undefined ? asked : existing ? existing.authoritySource : source;
    const identity = { kind, id, source, authoritySource, dialect: given.dialect };
    const base = existing && (await edit.base(existing, input.baseVersion));
    const merged = existing && base && merge3(unpack(base.marc), typed, unpack(existing.marc), existing);
    const marc = merged?.record ?? typed;
    edit.replace(identity, before, marc);

    // Setting the status by hand must not get round what deleteAuthority refuses.
    const view = kind === "AUTHORITY" && existing ? await edit.reader.view(id) : null;
    const saved = existing && view && parseAuthority(existing, marc);
    if (
      view?.own &&
      isLive(view.status) &&
      (!saved || (!isLive(saved.data.status) && saved.data.replacements.length === 0))
    ) {
      const users = await usersOf(edit.reader, view);
      if (users.length > 0) throw new UserError("IN_USE", stillUsed(view, users));
    }
    return {
      summary: say(existing ? "edited" : "created", { subject: say("record", { kind: say(`kind-${kind}`), id }) }),
      authority: kind === "AUTHORITY" ? id : null,
      clashes: merged?.conflicts.map(clashLine),
    };
  };
}

async function namedRecord(edit: Edit, kind: RecordKind, id: string): Promise<StoredRecord> {
  const stored = await edit.stored(kind, id);
  if (stored && !stored.creationUndone) return stored;
  throw new UserError("NOT_FOUND", say("nothing-to-replace", { kind: say(`kind-${kind}`), id: excerpt(id) }));
}

function numberIn({ dialect, marc }: StoredRecord): string | null {
  return DIALECTS[dialect].numberOf(unpack(marc));
}

/** A record with a derived id has another number in its text. It may keep that, or take the id. */
function checkSameRecord(stored: StoredRecord, source: string | null, number: string | null): void {
  const isOwn = number === null || number === numberIn(stored) || qualify(source, number) === stored.id;
  if (isOwn && source === stored.source) return;
  throw new UserError(
    "INVALID_INPUT",
    say("id-cannot-change", { given: excerpt(qualify(source, number ?? "")), id: stored.id }),
  );
}

async function readOne(text: string, source: string | null): Promise<IdentifiedRecord> {
  const { records } = await openMarc("The text", Readable.from([Buffer.from(`${text}\n`)]), {
    declaredCharset: () => null,
  });
  const all: ReadRecord[] = [];
  for await (const some of records) all.push(...some.slice(0, 2));
  const read = only(all);
  if (!read) throw new UserError("INVALID_INPUT", say("not-one-record"));
  try {
    return new Identifier({ source }).identifyRecord(read);
  } catch (error) {
    if (!(error instanceof RecordError)) throw error;
    const { field, message } = error.problem;
    throw new UserError("INVALID_INPUT", field ? say("in-field", { field, fault: message }) : message);
  }
}
